//! From the parts that a search finds to the answer: each solution once, in a stable order.

use super::condition::Conditions;
use super::linear::{Ray, Span};
use super::search::Found;
use super::setting::Setting;
use super::wedge::Region;
use crate::algebra::{Domain, Ex, Family, Sign, Solutions, Symbol, symbols_in};
use crate::error::Result;
use crate::geometry::{CycleOf, Dimension};

pub(super) fn answer<D: Dimension>(
    setting: &Setting,
    conditions: &Conditions,
    found: Found,
) -> Result<Solutions<CycleOf<D>>> {
    let (mut single, mut spans, mut cones) = (Vec::new(), Vec::<Span>::new(), Vec::new());
    let mut linear = found.linear;
    linear.sort_by_key(|region| std::cmp::Reverse(region.free.0.len()));
    for region in linear {
        match (&region.edges, region.free.0.len()) {
            _ if region.edges.is_none() && is_within(&region.free, &spans)? => {}
            (None, 1) => single.extend(region.free.0),
            (None, _) => spans.push(region.free.canonical()?),
            (Some(_), _) => cones.push(region),
        }
    }
    let mut solutions = Solutions::of(isolated(setting, conditions, single)?);
    solutions.assumptions = found.assumptions;
    for span in &found.curved {
        solutions.unlisted |= !is_within(span, &spans)?;
    }
    for region in spans.into_iter().map(|free| Region { edges: None, free }).chain(cones) {
        solutions.families.push(family(setting, conditions, region)?);
    }
    Ok(solutions)
}

fn is_within(span: &Span, others: &[Span]) -> Result<bool> {
    for other in others {
        if other.contains(span)? {
            return Ok(true);
        }
    }
    Ok(false)
}

fn isolated<D: Dimension>(
    setting: &Setting,
    conditions: &Conditions,
    rays: Vec<Ray>,
) -> Result<Vec<CycleOf<D>>> {
    let standard = |ray: &Ray| setting.cycle::<D>(ray)?.standard();
    let excluded: Vec<_> = conditions.excluded.iter().map(standard).collect::<Result<_>>()?;
    let numeric = rays.iter().flatten().all(Ex::is_constant);
    let mut cycles = Vec::new();
    'rays: for ray in &rays {
        let cycle = standard(ray)?;
        for other in excluded.iter().chain(&cycles) {
            if cycle.decide_same(other)? {
                continue 'rays;
            }
        }
        let mut place = cycles.len();
        while numeric && place > 0 && precedes(&cycle, &cycles[place - 1])? {
            place -= 1;
        }
        cycles.insert(place, cycle);
    }
    Ok(cycles)
}

/// Curved cycles come first, and then the coefficients decide in turn.
fn precedes<D: Dimension>(a: &CycleOf<D>, b: &CycleOf<D>) -> Result<bool> {
    for (i, (x, y)) in a.coefficients().zip(b.coefficients()).enumerate() {
        match (x - y).decide_sign()? {
            Sign::Zero => {}
            sign => return Ok((sign == Sign::Negative) == (i > 0)),
        }
    }
    Ok(false)
}

fn family<D: Dimension>(
    setting: &Setting,
    conditions: &Conditions,
    Region { edges, free }: Region,
) -> Result<Family<CycleOf<D>>> {
    let edges = edges.into_iter().flatten().map(|ray| (ray, Domain::Positive));
    let rays = edges.chain(free.0.into_iter().map(|ray| (ray, Domain::Real)));
    let taken = [conditions.symbols(), symbols_in(setting.metric.parts())].concat();
    let names =
        (1..).map(|i| format!("t{i}")).filter(|name| taken.iter().all(|x| x.name() != name));
    let (rays, parameters): (Vec<_>, Vec<_>) = rays
        .zip(names)
        .map(|((ray, domain), name)| (ray, Symbol::with_domain(name, domain)))
        .unzip();
    let coefficient = |i: usize| rays.iter().zip(&parameters).map(|(ray, t)| &ray[i] * t).sum();
    let member: Vec<Ex> = (0..setting.dimension + 2).map(coefficient).collect();
    Ok(Family { member: setting.cycle(&member)?, parameters })
}
