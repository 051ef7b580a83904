//! Möbius maps and reflections act on cycles as they act on points.

use sfscc::{Cycle2D, Metric, Result, Sl2, Vector, symbols};

use super::entry::Entry;
use super::setting::{Setting, twist};

pub fn prove(s: &Setting) -> Result<Vec<Entry>> {
    let mut entries = vec![image_passes_image(s)?, k_orbit(s)?];
    entries.extend(zero_radius(s)?);
    entries.extend(images_of_zero_radius(s)?);
    Ok(entries)
}

/// The similarity of a matrix that is written with the sign `s2`.
fn signed_image(s: &Setting, cycle: &Cycle2D, metric: &Metric) -> Result<Cycle2D> {
    twist(&twist(cycle, &s.s2)?.transform_in(&s.g, metric)?, &s.s2)
}

fn image_passes_image(s: &Setting) -> Result<Entry> {
    let through = s.c.subject_to([s.c.passing(&s.w)?])?;
    let point = s.g.apply(&s.w, &s.points)?;
    Ok(Entry::new("moebius.image-passes-image", "If a cycle passes through $W$, its conjugate by $g$ passes through the image of $W$ under $g$.")
        .proved(signed_image(s, &through, &s.cycles)?.passing(point)?.holds()))
}

fn k_orbit(s: &Setting) -> Result<Entry> {
    let [t, x] = symbols(["t", "x"]);
    let orbit = Cycle2D::new(1, (0, (1 / t - s.sigma * t) / 2), 1, &s.points)?;
    Ok(Entry::new("moebius.k-orbit", "The cycle with $k = 1$, $l = 0$, $n = (1/t - sigma*t)/2$ and $m = 1$ contains the orbit of $(0, t)$ under the subgroup $K$.")
        .part("each rotation in $K$ keeps it", orbit.transform_in(&Sl2::subgroup_k(x), &s.points)?.is_same(&orbit))
        .part("it passes through $(0, t)$", orbit.passing((0, t))?.holds()))
}

fn zero_radius(s: &Setting) -> Result<[Entry; 4]> {
    Ok([
        Entry::new("moebius.zero-radius-det", "The cycle $Z_breve$ has zero radius in the metric of cycles. Its determinant in the metric of points is")
            .formula("", twist(&s.zb, &s.s2)?.det_in(&s.points)?.factor()),
        Entry::new("moebius.zero-radius-focus", "The focus of $Z_breve$ in the metric of points has").point(&s.zb.focus_in(&s.points)?.map(|x| x.factor())),
        Entry::new("moebius.zero-radius-centre", "The centre of $Z_breve$ in the metric of points has").point(&s.zb.center_in(&s.points)?),
        Entry::new("moebius.zero-radius-focal-length", "The focal length of $Z_breve$ is").formula("", s.zb.focal_length()?),
    ])
}

fn images_of_zero_radius(s: &Setting) -> Result<[Entry; 4]> {
    let has_zero_radius = |cycle: &Cycle2D, metric| {
        Ok::<_, sfscc::Error>(twist(cycle, &s.s2)?.det_in(metric)?.is_zero())
    };
    let sits_at = |entry: Entry, cycle: &Cycle2D, point: Vector| {
        let agrees = |i: usize| (&point[i] * cycle.k()).equals(&cycle.l()[i]).holds();
        entry.part("first coordinate", agrees(0)).part("second coordinate", agrees(1))
    };
    let reflected =
        twist(&twist(&s.z, &s.s2)?.reflect_in(&twist(&s.c, &s.s3)?, &s.points)?, &s.s2)?;
    Ok([
        Entry::new(
            "moebius.sl2-keeps-zero-radius",
            "The conjugate of $Z_breve$ by $g$ has zero radius in the metric of cycles again.",
        )
        .proved(has_zero_radius(&signed_image(s, &s.zb, &s.points)?, &s.cycles)?),
        sits_at(
            Entry::new(
                "moebius.sl2-moves-centre",
                "For the conjugate of $Z$ by $g$, the point $(l/k, n/k)$ is the image of $W$ under $g$.",
            ),
            &signed_image(s, &s.z, &s.points)?,
            s.g.apply(&s.w, &s.points)?,
        ),
        Entry::new(
            "moebius.reflection-keeps-zero-radius",
            "In the metric of points, the reflection of $Z$ in $C$ has zero radius again.",
        )
        .proved(has_zero_radius(&reflected, &s.points)?),
        sits_at(
            Entry::new(
                "moebius.reflection-moves-centre",
                "For that reflection, the point $(l/k, n/k)$ is the image of $W$ under the matrix of $C$, with $n$ multiplied by both signs.",
            ),
            &reflected,
            twist(&s.c, &s.s2 * &s.s3)?.moebius_map_in(&s.w, &s.points)?,
        ),
    ])
}
