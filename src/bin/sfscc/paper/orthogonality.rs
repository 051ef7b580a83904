//! Orthogonality, and the inversions that it defines.

use sfscc::{Cycle2D, Ex, Metric, Result, Vector, symbols};

use super::entry::{Entry, all};
use super::neat::neat;
use super::setting::{Setting, flat, point_above, twist};

pub fn prove(s: &Setting) -> Result<Vec<Entry>> {
    let mut entries = Vec::from(conditions(s)?);
    entries.extend(inverse_point(s)?);
    entries.extend(ghost(s)?);
    entries.extend([
        real_line_mirror(s, "minus", -1)?,
        real_line_mirror(s, "plus", 1)?,
        yaglom(s)?,
    ]);
    Ok(entries)
}

fn conditions(s: &Setting) -> Result<[Entry; 4]> {
    let product = |a: &Cycle2D, b: &Cycle2D| a.product_in(b, &s.cycles);
    let signed = |a: &Cycle2D, b: &Cycle2D| product(&twist(a, &s.s2)?, &twist(b, &s.s2)?);
    let other = Cycle2D::with_radius_squared_in(&s.w1, 0, &s.points, &s.cycles)?;
    Ok([
        Entry::new("orthogonality.generic", "The cycles $C$ and $C_tilde$ are orthogonal when").condition(signed(&s.c, &s.c1)?.normal()),
        Entry::new("orthogonality.two-lines", "Two lines are orthogonal when").condition((signed(&flat(&s.c)?, &flat(&s.c1)?)? / 2).normal()),
        Entry::new("orthogonality.to-zero-radius", "The cycle $C$ is orthogonal to $Z$ when").condition(product(&s.c, &s.z)?),
        Entry::new("orthogonality.two-zero-radius", "The cycle $Z_breve$, and the same cycle for $W'$, are orthogonal when")
            .condition(neat(&product(&other, &s.zb)?, &[])?)
            .erratum("The paper passes a sign matrix for the metric, so its condition has a stray $chi(sigma_2)$ and fails even for $W = W'$."),
    ])
}

/// The inverse of a point in `C`.
fn inverse(s: &Setting, point: &Vector, sigma_b: impl Into<Ex>) -> Result<Vector> {
    twist(&s.c, -sigma_b.into())?.moebius_map_in(point, &s.points)
}

fn inverse_point(s: &Setting) -> Result<[Entry; 5]> {
    let p = inverse(s, &s.w, s.sigma_b)?;
    let (through, orthogonal) = (s.c1.passing(&s.w)?, s.c1.orthogonality_in(&s.c, &s.cycles)?);
    let pencil = s.c1.subject_to([&through, &orthogonal])?;
    let also_through_p = s.c1.subject_to([through, orthogonal, s.c1.passing(&p)?])?;

    let line = flat(&s.c1)?;
    let line = line.subject_to([line.passing(&s.w)?, line.passing(&p)?])?;
    let common = point_above(&line, &s.c.center_in(&s.points)?[0])?;
    let center = s.c.center_in(&s.cycles)?;
    let ray = inverse(s, &(&center + &s.w), s.sigma_b)? - center;
    Ok([
        Entry::new(
            "orthogonality.inverse-adds-no-condition",
            "The inverse $P$ of $W$ in $C$ is its image under the matrix of $C$, with $n$ multiplied by $-sigma_breve$. The cycles through $W$ that are orthogonal to $C$ are the same family as those that also pass through $P$.",
        )
        .proved(pencil.is_same(&also_through_p)),
        Entry::new("orthogonality.passes-inverse", "Each of them passes through $P$.").proved(pencil.passing(&p)?.holds()),
        Entry::new("orthogonality.line-through-inverse", "The line through $W$ and $P$ is orthogonal to $C$.").proved(line.orthogonality_in(&s.c, &s.cycles)?.holds()),
        Entry::new("orthogonality.lines-common-point", "Whatever $W$ is, that line passes through the point with").point(&common),
        Entry::new("orthogonality.inverse-is-collinear", "That point, any other point and its inverse lie on one line.")
            .proved((&ray[0] * &s.w[1]).equals(&ray[1] * &s.w[0]).holds()),
    ])
}

fn ghost(s: &Setting) -> Result<[Entry; 3]> {
    let (ghost, chi) = (s.c.ghost(s.sigma_b)?, s.sigma.chi());
    Ok([
        Entry::new(
            "orthogonality.ghost-roots",
            "The ghost cycle is $C$ with $n$ multiplied by $chi(sigma)*sigma_breve$. It meets the real line where $C$ does.",
        )
        .proved(s.shares_roots(&ghost)?),
        Entry::new(
            "orthogonality.ghost-centre",
            "Its centre for the signature $chi(sigma)$ is the centre of $C$ for $sigma_breve$.",
        )
        .proved(ghost.center_in(&Metric::plane(&chi))?.is_same(s.c.center_in(&s.cycles)?)),
        Entry::new(
            "orthogonality.ghost-inversion",
            "The matrix of the ghost cycle, with $n$ multiplied by $-chi(sigma)$, takes $W$ to $P$. For $sigma^2 = 1$ that map is the ordinary inversion in the ghost cycle.",
        )
        .proved(
            twist(&ghost, -chi)?
                .moebius_map_in(&s.w, &s.points)?
                .is_same(inverse(s, &s.w, s.sigma_b)?),
        ),
    ])
}

fn real_line_mirror(s: &Setting, name: &str, sign: i64) -> Result<Entry> {
    let in_each_plane = |claim: &dyn Fn(&Cycle2D, &Metric) -> Result<Option<bool>>| {
        all([-1, 1].map(|sigma_b: i64| {
            let metric = Metric::plane(sigma_b);
            let n = s.c.n() + sign * (-sigma_b * s.c.det_in(&metric)?).sqrt();
            claim(&Cycle2D::new(s.c.k(), (&s.c.l()[0], n), s.c.m(), &s.points)?, &metric)
        }))
    };
    let operator = if sign < 0 { '-' } else { '+' };
    let statement = format!(
        "Let $sigma_breve^2 = 1$, let $D$ be the determinant of $C$ in the metric of cycles, and let $M$ be $C$ with $n {operator} sqrt(-sigma_breve*D)$ in place of $n$. That number may be complex."
    );
    Ok(Entry::new(format!("orthogonality.real-line-mirror-{name}"), statement)
        .part(
            "$M$ reflects the real line to $C$",
            in_each_plane(&|mirror, metric| {
                Ok(s.real_line.reflect_in(mirror, metric)?.is_same(&s.c))
            })?,
        )
        .part(
            "$M$ reflects $C$ to the real line",
            in_each_plane(&|mirror, metric| {
                Ok(s.c.reflect_in(mirror, metric)?.is_same(&s.real_line))
            })?,
        )
        .part(
            "$M$ meets the real line where $C$ does",
            in_each_plane(&|mirror, _| s.shares_roots(mirror))?,
        )
        .part(
            "for $sigma = sigma_breve$, $C$ passes through the centre of $M$",
            in_each_plane(&|mirror, metric| {
                Ok(s.c.with_metric(metric)?.passing(mirror.center_in(metric)?)?.holds())
            })?,
        ))
}

fn yaglom(s: &Setting) -> Result<Entry> {
    let [k, l, m, u, v] = symbols(["k", "l", "m", "u", "v"]);
    let parabola = |n: Ex| Cycle2D::with_radius_squared_in((l, n), -m / k, &s.points, &s.points);
    // The map of the real line is 0/0 at sigma = 0, so sigma is cancelled from it first.
    let flip = s.real_line.moebius_map(&s.w)?.normal();
    let mut point = s.w.clone();
    for mirror in [parabola(2 * m)?, parabola(Ex::ZERO)?] {
        point = mirror.subs([(s.sigma, 0)])?.moebius_map(point)?.normal();
    }
    let image = flip.subs([(u, &point[0]), (v, &point[1])])?;
    Ok(Entry::new(
        "orthogonality.yaglom",
        "In the parabolic plane, Yaglom's inversion of the second kind, from $(u, v)$ to $(u, 2*(k*(u - l)^2 + m) - v)$, is a product of reflections in two cycles and in the real line.",
    )
    .proved(image.is_same((u, 2 * (k * (u - l).pow(2) + m) - v))))
}
