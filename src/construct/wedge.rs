//! Conditions `f*g > 0` on two linear forms, such as touching from one side.

use super::forms::LinearForm;
use super::linear::{Form, Pivots, Ray, Span, shifted};
use super::quadric::Quadric;
use crate::algebra::{Scalar, Sign};
use crate::error::Result;

#[derive(Clone)]
pub(super) struct Wedge(pub(super) Form, pub(super) Form);

/// The rays `s*edges[0] + t*edges[1] + x` with positive `s`, `t` and any `x` in `free`. Without
/// edges it is all of `free`.
pub(super) struct Region {
    pub(super) edges: Option<[Ray; 2]>,
    pub(super) free: Span,
}

fn sign(form: &Form, x: &[Scalar]) -> Result<Sign> {
    form.at(x).decide_sign()
}

fn all_hold(wedges: &[Wedge], x: &[Scalar]) -> Result<bool> {
    let mut verdict = Ok(true);
    for Wedge(f, g) in wedges {
        match (f.at(x) * g.at(x)).decide_sign() {
            Ok(Sign::Positive) => {}
            Ok(_) => return Ok(false),
            Err(error) => verdict = Err(error),
        }
    }
    verdict
}

/// The parts of a span in which all wedges hold. At most two of their forms are independent there.
pub(super) fn regions(wedges: &[Wedge], span: &Span) -> Result<Vec<Region>> {
    let forms = || wedges.iter().flat_map(|Wedge(f, g)| [f, g]);
    let (mut free, mut outside) = (span.clone(), Vec::new());
    for form in forms() {
        let (rest, ray) = free.cut(form, Pivots::InOrder)?;
        free = rest;
        outside.extend(ray.map(|(ray, _)| (form, ray)));
    }
    let [(_, p), (second, q)] = &outside[..] else {
        let holds = outside.first().map_or(Ok(wedges.is_empty()), |(_, x)| all_hold(wedges, x))?;
        return Ok(holds.then(|| Region { edges: None, free: span.clone() }).into_iter().collect());
    };
    // Each edge is the zero of a form, so no solution is lost between the cones.
    let p = shifted(p, &(-second.at(p) / second.at(q)), q);
    let mut cones = vec![[p.clone(), q.clone()], [q.clone(), p.iter().map(|x| -x).collect()]];
    for form in forms() {
        for i in 0..cones.len() {
            let [x, y] = cones[i].clone();
            if sign(form, &x)? * sign(form, &y)? == Sign::Negative {
                cones[i][1] = shifted(&x, &(-form.at(&x) / form.at(&y)), &y);
                cones.push([cones[i][1].clone(), y]);
            }
        }
    }
    let mut regions = Vec::new();
    for [x, y] in cones {
        if all_hold(wedges, &shifted(&x, &Scalar::ONE, &y))? {
            regions.push(Region { edges: Some([x, y]), free: free.clone() });
        }
    }
    Ok(regions)
}

impl Region {
    /// Whether a quadric whose zeros are curved has one here.
    pub(super) fn meets(&self, quadric: &Quadric) -> Result<bool> {
        let Some(mut edges) = self.edges.clone() else { return Ok(true) };
        let squares = quadric.squares(&self.free)?;
        let mut signs = Vec::new();
        for (axis, value) in &squares.axes {
            quadric.project(&mut edges, axis, value);
            signs.push(value.decide_sign()?);
        }
        signs.dedup();
        let [x, y] = edges.each_ref().map(|edge| quadric.polar(edge));
        // Unless the free directions give one sign alone, they lead from anywhere to a zero.
        let ([sign], true) =
            (&signs[..], squares.radical.annuls(&x)? && squares.radical.annuls(&y)?)
        else {
            return Ok(true);
        };
        // Then `a*s^2 + 2*b*s*t + c*t^2` must make up for it.
        let (a, b, c) = (x.at(&edges[0]), x.at(&edges[1]), y.at(&edges[1]));
        let opposes = |value: &Scalar| value.decide_sign().map(|found| found == -*sign);
        Ok(opposes(&a)?
            || opposes(&c)?
            || opposes(&b)? && (&b * &b - a * c).decide_sign()? == Sign::Positive)
    }
}
