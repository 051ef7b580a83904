//! Lengths of an interval, as the radius of a cycle with its centre or its focus at one end.

use sfscc::{Cycle2D, Error, Ex, Metric, Result, Symbol, Vector, symbols};

use super::conformal::{factor, is_conformal, perpendicular, sign_erratum};
use super::entry::{Entry, Value, all};
use super::neat::neat;
use super::setting::Setting;

const NOT_ZERO: &str =
    "It does not tend to 0 as $W'$ tends to $W$, so the direction does not matter.";

pub fn prove(s: &Setting) -> Result<Vec<Entry>> {
    let mut entries = Vec::from(from_center(s)?);
    // The focus is at W when sigma_r*p^2 - 2*b*p + c = 0.
    let p = Symbol::new("p");
    let condition = 2 * p * (with_n(s, &p)?.focus_in(&s.foci)?[1].clone() - &s.w[1]);
    let [c, b] = [0, 1].map(|power| Ok::<_, Error>(condition.coefficients(p)?.swap_remove(power)));
    let (b, c) = (-b? / 2, c?);
    let root = neat(&(&b * &b - s.sigma_r * &c), &["sigma_ring"])?.sqrt();
    entries.extend(from_focus(s, "plus", s.sigma_r * (&b + &root), &[-1, 1])?);
    entries.extend(from_focus(s, "minus", s.sigma_r * (&b - root), &[-1, 1])?);
    entries.extend(from_focus(s, "parabolic", neat(&(c / (2 * b)), &[])?, &[0])?);
    Ok(entries)
}

/// The cycle `(1, [u, n], m)` through `W'`.
fn with_n(s: &Setting, n: &Ex) -> Result<Cycle2D> {
    let without_m = Cycle2D::new(1, (&s.w[0], n), 0, &s.points)?;
    Cycle2D::new(1, without_m.l(), -without_m.value(&s.w1)?, &s.points)
}

fn from_center(s: &Setting) -> Result<[Entry; 3]> {
    let cycle = s.c.subs([s.c.k().equals(1)])?;
    let center = cycle.center_in(&s.foci)?;
    let cycle = cycle.subject_to([
        cycle.passing(&s.w1)?,
        center[0].equals(&s.w[0]),
        center[1].equals(&s.w[1]),
    ])?;
    let length = neat(&cycle.radius_squared_in(&s.cycles)?, &[])?;
    let direction = perpendicular(s, &cycle)?.map(Ex::expand);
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
}

fn from_focus(s: &Setting, name: &str, p: Ex, signatures: &[i64]) -> Result<Vec<Entry>> {
    let [u, v, u1, v1] = symbols(["u", "v", "u'", "v'"]);
    let case = |&sigma_r: &i64| {
        let p = p.subs([(s.sigma_r, sigma_r)])?;
        let cycle = with_n(s, &p)?;
        Ok(Case { sigma_r, length: cycle.radius_squared_in(&s.cycles)?, p, cycle })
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
    let direction = |case: &Case| {
        Ok(perpendicular(s, &case.cycle)?.is_same(Vector::from((s.sigma * v1 + &case.p, u1 - u))))
    };
    entries.push(
        entry("perpendicular", "Its perpendicular is $(sigma*v' + p, u' - u)$.")
            .proved(in_each(&direction)?)
            .erratum(sign_erratum(&(u1 - u))),
    );
    Ok(entries)
}
