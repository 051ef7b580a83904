//! The distance between two points, as the extremal diameter of the cycles through them.

use sfscc::{Ex, Length, Metric, Result, Vector, symbols};

use super::conformal::{factor, is_conformal, sign_erratum};
use super::entry::{Entry, Value};
use super::lengths;
use super::neat::neat;
use super::setting::Setting;

const CONFORMAL: &str = "A length is conformal if, as $W'$ tends to $W$, the map $g$ changes it by a factor \
    that is not 0 and does not depend on the direction. ";

pub fn prove(s: &Setting) -> Result<Vec<Entry>> {
    let length = Length::distance(s.sigma, s.sigma_b);
    let mut entries = Vec::from(extremal(s, &length)?);
    entries.extend(parabolic(s)?);
    entries.push(equal_heights(s, &length)?);
    entries.extend(lengths::prove(s)?);
    Ok(entries)
}

fn extremal(s: &Setting, length: &Length) -> Result<[Entry; 5]> {
    let [u, v, u1, v1] = symbols(["u", "v", "u'", "v'"]);
    let distance = neat(&length.squared(&s.w, &s.w1)?, &[])?;
    let q = (u - u1).pow(2) - s.sigma * (v - v1).pow(2);
    let closed = &q * (s.sigma_b * &q + 4 * (1 - s.sigma * s.sigma_b) * v * v1)
        / (s.sigma_b * (u - u1).pow(2) - (v - v1).pow(2));
    let direction = length.perpendicular(&s.w, &s.w1)?;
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

fn parabolic(s: &Setting) -> Result<[Entry; 3]> {
    let length = Length::distance(0, s.sigma_b);
    let distance = length.squared(&s.w, &s.w1)?.factor();
    let direction = length.perpendicular(&s.w, &s.w1)?;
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

fn equal_heights(s: &Setting, length: &Length) -> Result<Entry> {
    let distance = length.squared(&s.w, (&s.w1[0], &s.w[1]))?;
    Ok(Entry::new(
        "distance.equal-heights",
        "For two points at one height, $v' = v$, the squared distance is",
    )
    .formula("", neat(&distance, &[])?))
}
