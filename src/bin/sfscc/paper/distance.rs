//! The distance between two points, as the extremal diameter of the cycles through them.

use sfscc::{Cycle2D, Ex, Metric, Result, Symbol, Vector, lsolve, symbols};

use super::conformal::{factor, is_conformal, perpendicular, sign_erratum};
use super::entry::{Entry, Value};
use super::lengths;
use super::neat::neat;
use super::setting::Setting;

const CONFORMAL: &str = "A length is conformal if, as $W'$ tends to $W$, the map $g$ changes it by a factor \
    that is not 0 and does not depend on the direction. ";

pub fn prove(s: &Setting) -> Result<Vec<Entry>> {
    let pencil = through(s, &s.w1)?;
    let mut entries = Vec::from(extremal(s, &pencil)?);
    entries.extend(parabolic(s, &pencil)?);
    entries.push(equal_heights(s)?);
    entries.extend(lengths::prove(s)?);
    Ok(entries)
}

/// The cycles with `k = 1` through `W` and another point.
fn through(s: &Setting, other: &Vector) -> Result<Cycle2D> {
    let cycle = s.c.subs([s.c.k().equals(1)])?;
    cycle.subject_to([cycle.passing(&s.w)?, cycle.passing(other)?])
}

/// The member of a pencil whose squared diameter is stationary in `free`, and that value.
fn stationary(s: &Setting, pencil: &Cycle2D, free: Symbol) -> Result<(Cycle2D, Ex)> {
    let diameter = (4 * pencil.radius_squared_in(&s.cycles)?).normal();
    let slope = diameter.diff(free)?;
    let at = lsolve([slope.equals(0)], [free])?.unique()?.remove(0);
    // The diameter is quadratic, so its value there follows from its value and slope at 0.
    let value = diameter.subs([(free, 0)])? + slope.subs([(free, 0)])? * &at / 2;
    Ok((pencil.subs([(free, at)])?, value))
}

fn extremal(s: &Setting, pencil: &Cycle2D) -> Result<[Entry; 5]> {
    let [u, v, u1, v1, l] = symbols(["u", "v", "u'", "v'", "l"]);
    let (cycle, distance) = stationary(s, pencil, l)?;
    let distance = neat(&distance, &[])?;
    let q = (u - u1).pow(2) - s.sigma * (v - v1).pow(2);
    let closed = &q * (s.sigma_b * &q + 4 * (1 - s.sigma * s.sigma_b) * v * v1)
        / (s.sigma_b * (u - u1).pow(2) - (v - v1).pow(2));
    let direction = perpendicular(s, &cycle)?;
    let direction = Vector::from((neat(&direction[0], &[])?, neat(&direction[1], &[])?));
    Ok([
        Entry::new("distance.extremal", "Among the cycles through $W$ and $W'$, the extremal squared diameter is the squared distance").formula("", distance.clone()),
        Entry::new(
            "distance.extremal-agrees",
            "With $Q = (u - u')^2 - sigma*(v - v')^2$, it equals $Q*(sigma_breve*Q + 4*(1 - sigma*sigma_breve)*v*v')/(sigma_breve*(u - u')^2 - (v - v')^2)$.",
        )
        .proved(distance.equals(closed).holds()),
        conformality(s, "elliptic", &distance, -1)?,
        conformality(s, "hyperbolic", &distance, 1)?,
        Entry::new(
            "distance.perpendicular",
            "A perpendicular to the interval from $W$ to $W'$ is a direction of $W'$ in which its length is stationary. \
             It is the tangent $(n + sigma*k*v', k*u' - l)$ to the cycle that gives the length. For the distance it has",
        )
        .point(&direction)
        .erratum(sign_erratum(&direction[1]) + " In the Euclidean plane, from $(0, 1)$ to $(1, 2)$, the paper's vector is parallel to the interval."),
    ])
}

fn conformality(s: &Setting, plane: &str, distance: &Ex, sigma: i64) -> Result<Entry> {
    let cases = if sigma == 0 { "for each" } else { "only for $sigma_breve = sigma$, out" };
    let definition = if sigma == -1 { CONFORMAL } else { "" };
    let mut entry = Entry::new(
        format!("distance.conformal-{plane}"),
        format!(
            "{definition}In the {plane} plane the distance is conformal {cases} of the three values of $sigma_breve$."
        ),
    );
    let metric = Metric::plane(sigma);
    for sigma_b in -1..=1 {
        let length = distance.subs([(s.sigma, sigma), (s.sigma_b, sigma_b)])?;
        let computed = is_conformal(&factor(s, &length, &metric)?)?;
        entry = entry.with(
            format!("conformal for $sigma_breve = {sigma_b}$"),
            Value::Verdict { claimed: sigma == 0 || sigma == sigma_b, computed },
        );
    }
    Ok(entry)
}

fn parabolic(s: &Setting, pencil: &Cycle2D) -> Result<[Entry; 3]> {
    let middle =
        pencil.subs([(s.sigma, Ex::ZERO), (Symbol::new("l"), (&s.w[0] + &s.w1[0]) / 2)])?;
    let distance = (4 * middle.radius_squared_in(&s.cycles)?).factor();
    let direction = perpendicular(s, &middle)?.normal();
    Ok([
        Entry::new(
            "distance.parabolic",
            "In the parabolic plane the distance is not an extremum. It is taken at $k = 1$ and $l = (u + u')/2$, \
             where the parabolas through $W$ and $W'$ turn from opening upwards to downwards. The squared diameter there is",
        )
        .formula("", distance.clone()),
        conformality(s, "parabolic", &distance, 0)?,
        Entry::new("distance.parabolic-perpendicular", "The perpendicular then has")
            .point(&direction)
            .erratum(sign_erratum(&direction[1]) + " It prints $sigma*v'$ for the first coordinate, because it leaves $sigma$ in the formula after setting it to 0 in the cycle."),
    ])
}

fn equal_heights(s: &Setting) -> Result<Entry> {
    let (_, distance) = stationary(s, &through(s, &(&s.w1[0], &s.w[1]).into())?, Symbol::new("n"))?;
    Ok(Entry::new(
        "distance.equal-heights",
        "For two points at one height, $v' = v$, the squared distance is",
    )
    .formula("", neat(&distance, &[])?))
}
