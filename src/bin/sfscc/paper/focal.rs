//! Focal orthogonality, and the inversion that it defines.

use sfscc::{Cycle2D, Metric, Result};

use super::entry::Entry;
use super::neat::neat;
use super::setting::{Setting, flat, point_above, twist};

pub fn prove(s: &Setting) -> Result<Vec<Entry>> {
    let mut entries = Vec::from(real_line(s)?);
    entries.extend(conditions(s)?);
    entries.extend(ghost(s)?);
    Ok(entries)
}

fn real_line(s: &Setting) -> Result<[Entry; 3]> {
    let line = &s.real_line;
    let reflected =
        twist(&twist(&s.real_line, &s.s2)?.reflect_in(&twist(&s.c, &s.s3)?, &s.cycles)?, &s.s2)?;
    Ok([
        Entry::new("focal.real-line-invariant", "Every map $g$ keeps the real line.")
            .proved(line.transform_in(&s.g, &s.cycles)?.is_same(line)),
        Entry::new("focal.reflection-in-real-line", "The reflection of $Z$ in the real line has")
            .cycle(&s.z.reflect_in(&s.real_line, &s.cycles)?.normalize()?),
        Entry::new("focal.reflection-of-real-line", "The reflection of the real line in $C$ has")
            .cycle(&reflected.normal()),
    ])
}

fn conditions(s: &Setting) -> Result<[Entry; 5]> {
    let condition = |id: &str, statement: &str, a: &Cycle2D, b: &Cycle2D, order: &[&str]| {
        let equation = twist(a, &s.s2)?.focal_orthogonality_in(&twist(b, &s.s2)?, &s.cycles)?;
        // The signs leave one factor s2, whose square is 1.
        Ok::<_, sfscc::Error>(
            Entry::new(id, statement).condition(neat(&(equation.lhs() * &s.s2), order)?),
        )
    };
    let other = Cycle2D::with_radius_squared_in(&s.w1, 0, &s.points, &s.points)?;
    Ok([
        condition(
            "focal.generic",
            "The cycle $C$ is focally orthogonal to $C_tilde$ when",
            &s.c,
            &s.c1,
            &["n_tilde"],
        )?,
        condition(
            "focal.two-lines",
            "For two lines this reads",
            &flat(&s.c)?,
            &flat(&s.c1)?,
            &["n_tilde"],
        )?,
        condition(
            "focal.to-zero-radius",
            "The cycle $C$ is focally orthogonal to $Z_breve$ when",
            &s.c,
            &s.zb,
            &["v"],
        )?,
        condition(
            "focal.from-zero-radius",
            "The other way round, $Z_breve$ is focally orthogonal to $C$ when",
            &s.zb,
            &s.c,
            &["k"],
        )?,
        condition(
            "focal.two-zero-radius",
            "And $Z_breve$ is focally orthogonal to the cycle that $Z$ becomes for $W'$ when",
            &s.zb,
            &other,
            &[],
        )?,
    ])
}

fn ghost(s: &Setting) -> Result<[Entry; 4]> {
    let pencil =
        s.c1.subject_to([s.c1.passing(&s.w)?, s.c.focal_orthogonality_in(&s.c1, &s.cycles)?])?;
    let focus = s.c.focus_in(&Metric::plane(-s.sigma_b))?;
    let chi = s.sigma.chi();
    let ghost = s.c.focal_ghost(s.sigma_b)?;
    let inverse = twist(&ghost, -&chi)?.normal().moebius_map_in(&s.w, &s.points)?;
    Ok([
        Entry::new("focal.lines-through-focus", "Every line to which $C$ is focally orthogonal passes through the focus of $C$ for the signature $-sigma_breve$.")
            .proved(point_above(&flat(&pencil)?, &focus[0])?.is_same(&focus)),
        Entry::new("focal.ghost-roots", "The focal ghost cycle is $C$ with $chi(sigma)*(l^2 - k*m + sigma_breve*n^2)/(2*n)$ in place of $n$. \
            For $sigma_breve = chi(sigma)$ it is the reflection of the real line in $C$. It meets the real line where $C$ does.")
            .proved(s.shares_roots(&ghost)?),
        Entry::new("focal.ghost-centre", "Its centre for the signature $chi(sigma)$ is that focus of $C$.").proved(ghost.center_in(&Metric::plane(chi))?.is_same(&focus)),
        Entry::new("focal.ghost-inversion", "A cycle through $W$ to which $C$ is focally orthogonal passes through the image of $W$ under the matrix of the focal ghost cycle, with $n$ multiplied by $-chi(sigma)$.")
            .proved(pencil.passing(inverse)?.holds()),
    ])
}
