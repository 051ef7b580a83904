//! Lengths of an interval, as the radius of a cycle with its centre or its focus at one end.

use sfscc::{Cycle2D, Ex, Length, Metric, Result, Sign, Vector, symbols};

use super::conformal::{factor, is_conformal, sign_erratum};
use super::entry::{Entry, Value, all};
use super::neat::neat;
use super::setting::Setting;

const NOT_ZERO: &str =
    "It does not tend to 0 as $W'$ tends to $W$, so the direction does not matter.";

pub fn prove(s: &Setting) -> Result<Vec<Entry>> {
    let mut entries = Vec::from(from_center(s)?);
    let p = |sigma_r: Ex, root| -> Result<Ex> {
        Ok(Length::from_focus(s.sigma, s.sigma_b, sigma_r, root).cycle(&s.w, &s.w1)?.n().clone())
    };
    // With sigma_r^2 = 1, the two values are shown as sigma_r*(middle ± root).
    let (plus, minus) =
        (p(s.sigma_r.into(), Sign::Positive)?, p(s.sigma_r.into(), Sign::Negative)?);
    let middle = (s.sigma_r * (&plus + &minus) / 2).normal();
    let root = neat(&(s.sigma_r * (plus - minus) / 2).pow(2), &["sigma_ring"])?.sqrt();
    entries.extend(from_focus(s, Sign::Positive, s.sigma_r * (&middle + &root))?);
    entries.extend(from_focus(s, Sign::Negative, s.sigma_r * (middle - root))?);
    entries.extend(from_focus(s, Sign::Zero, neat(&p(Ex::ZERO, Sign::Zero)?, &[])?)?);
    Ok(entries)
}

fn from_center(s: &Setting) -> Result<[Entry; 3]> {
    let measure = Length::from_center(s.sigma, s.sigma_b, s.sigma_r);
    let length = neat(&measure.squared(&s.w, &s.w1)?, &[])?;
    let direction = measure.perpendicular(&s.w, &s.w1)?.map(Ex::expand);
    Ok([
        Entry::new(
            "distance.from-centre",
            "The cycle through $W'$ with its centre for $sigma_ring$ at $W$ has the squared radius",
        )
        .formula("", length.clone()),
        Entry::new(
            "distance.from-centre-conformal",
            format!("For generic signatures this length from the centre is conformal. {NOT_ZERO}"),
        )
        .proved(is_conformal(&factor(s, &length, &s.points)?)?),
        Entry::new("distance.from-centre-perpendicular", "Its perpendicular has")
            .point(&direction)
            .erratum(sign_erratum(&direction[1])),
    ])
}

/// One signature of the foci, with the value of `p` and the cycle for it.
struct Case {
    sigma_r: i64,
    p: Ex,
    cycle: Cycle2D,
    length: Ex,
    perpendicular: Vector,
}

/// The results for one sign of the root in `p`, or with no root for `sigma_r = 0`.
fn from_focus(s: &Setting, root: Sign, p: Ex) -> Result<Vec<Entry>> {
    let [u, v, u1, v1] = symbols(["u", "v", "u'", "v'"]);
    let (name, signatures) = match root {
        Sign::Positive => ("plus", &[-1, 1][..]),
        Sign::Negative => ("minus", &[-1, 1][..]),
        Sign::Zero => ("parabolic", &[0][..]),
    };
    let case = |&sigma_r: &i64| {
        let measure = Length::from_focus(s.sigma, s.sigma_b, sigma_r, root);
        Ok(Case {
            sigma_r,
            p: p.subs([(s.sigma_r, sigma_r)])?,
            cycle: measure.cycle(&s.w, &s.w1)?,
            length: measure.squared(&s.w, &s.w1)?,
            perpendicular: measure.perpendicular(&s.w, &s.w1)?,
        })
    };
    let cases: Vec<_> = signatures.iter().map(case).collect::<Result<_>>()?;
    let in_each = |claim: &dyn Fn(&Case) -> Result<Option<bool>>| all(cases.iter().map(claim));
    let entry = |id: &str, statement: &str| {
        Entry::new(format!("distance.from-focus-{name}-{id}"), statement)
    };
    let opening = match name {
        "plus" => {
            "Let $sigma_ring^2 = 1$. Two cycles with $k = 1$ pass through $W'$ and have their focus for $sigma_ring$ at $W$. They are real where the root below is. The first has $l = u$ and $n = p$, for"
        }
        "minus" => "The second has",
        _ => "For $sigma_ring = 0$ there is one such cycle, with",
    };
    let mut entries = vec![
        entry("p", opening).formula("$p$", p.clone()),
        entry("length", "Its squared radius, the length from the focus, is $(sigma_ring - sigma_breve)*p^2 - 2*v*p$.")
            .proved(in_each(&|case| Ok(case.length.equals((case.sigma_r - s.sigma_b) * case.p.pow(2) - 2 * v * &case.p).holds()))?),
        entry("checks", "The cycle meets both conditions.")
            .part("it passes through $W'$", in_each(&|case| Ok(case.cycle.passing(&s.w1)?.holds()))?)
            .part("its focus is $W$", in_each(&|case| Ok(case.cycle.focus_in(&Metric::plane(case.sigma_r))?.is_same(&s.w)))?),
    ];
    if let [case] = &cases[..] {
        let factor = factor(s, &case.length, &s.points)?;
        entries.extend([
            entry("conformal", "This length is not conformal.").with("conformal", Value::Verdict { claimed: false, computed: is_conformal(&factor)? }),
            entry("factor", "Under $g$ it changes by a factor that depends on the direction $(x, y)$ of the interval:").formula("", neat(&factor, &["x", "y"])?),
        ]);
    } else {
        let conformal = in_each(&|case| is_conformal(&factor(s, &case.length, &s.points)?))?;
        entries.push(
            entry(
                "conformal",
                &format!(
                    "For generic $sigma$ and $sigma_breve$ this length is conformal. {NOT_ZERO}"
                ),
            )
            .proved(conformal),
        );
    }
    let direction = |case: &Case| Ok(case.perpendicular.is_same((s.sigma * v1 + &case.p, u1 - u)));
    entries.push(
        entry("perpendicular", "Its perpendicular is $(sigma*v' + p, u' - u)$.")
            .proved(in_each(&direction)?)
            .erratum(sign_erratum(&(u1 - u))),
    );
    Ok(entries)
}
