//! From the parts that a search finds to the answer: each solution once, in a stable order.

use super::condition::Conditions;
use super::forms::LinearForm;
use super::linear::{Ray, Span, expressions};
use super::search::Found;
use super::setting::Setting;
use super::wedge::Region;
use crate::algebra::{
    Assumed, Domain, Ex, Family, Ring, Scalar, Sign, Solutions, Symbol, Vanishing, has_equations,
    shorter_multiple, symbols_in,
};
use crate::error::Result;
use crate::geometry::{CycleOf, Dimension};

pub(super) fn answer<D: Dimension>(
    setting: &Setting,
    conditions: &Conditions,
    found: Found,
) -> Result<Solutions<CycleOf<D>>> {
    let (mut single, mut spans, mut cones) = (Vec::new(), Vec::<Span>::new(), Vec::new());
    let mut linear = found.linear;
    linear.sort_by_key(|(region, _)| std::cmp::Reverse(region.free.0.len()));
    for (region, assumed) in linear {
        match (&region.edges, region.free.0.len()) {
            _ if region.edges.is_none() && is_within(&region.free, &spans)? => {}
            (None, 1) => single.extend(region.free.0.into_iter().map(|ray| (ray, assumed.clone()))),
            (None, _) => spans.push(region.free.canonical()?),
            (Some(_), _) => cones.push(region),
        }
    }
    let mut solutions =
        Solutions::each_assuming(isolated(setting, conditions, single)?).assuming(found.assumed);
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
    rays: Vec<(Ray, Assumed)>,
) -> Result<Vec<(CycleOf<D>, Assumed)>> {
    let standard = |ray: &Ray| Standard::<D>::of(setting, ray);
    let excluded: Vec<_> = conditions.excluded.iter().map(standard).collect::<Result<_>>()?;
    let are_constant = rays.iter().flat_map(|(ray, _)| ray).all(Scalar::is_constant);
    let mut kept: Vec<(Standard<D>, Assumed)> = Vec::new();
    'rays: for (ray, mut assumed) in rays {
        let next = Standard::shortest(setting, &ray)?;
        for other in excluded.iter().chain(kept.iter().map(|(other, _)| other)) {
            if next.is_same(other)? {
                continue 'rays;
            }
        }
        let mut place = kept.len();
        while are_constant && place > 0 && next.precedes(&kept[place - 1].0)? {
            place -= 1;
        }
        if !are_constant {
            next.note_nonzero(setting, conditions, &mut assumed);
        }
        kept.insert(place, (next, assumed));
    }
    Ok(kept.into_iter().map(|(solution, assumed)| (solution.cycle, assumed)).collect())
}

/// The multiple of a cycle whose first coefficient that may be divided by is 1.
struct Standard<D: Dimension> {
    coefficients: Vec<Scalar>,
    /// The ray's own `w`, if that is not zero. It is the root of the determinant.
    w: Option<Scalar>,
    cycle: CycleOf<D>,
}

impl<D: Dimension> Standard<D> {
    fn of(setting: &Setting, ray: &Ray) -> Result<Self> {
        let own = &ray[..setting.dimension + 2];
        for leading in own {
            if leading.vanishing()? == Vanishing::Rarely {
                let coefficients = Scalar::quotients(own, leading)?;
                let cycle = CycleOf::from_normal(expressions(&coefficients), &setting.metric);
                let cycle = if has_equations() { cycle.normal() } else { cycle };
                return Ok(Self {
                    coefficients,
                    w: ray.last().filter(|w| !w.is_literal_zero()).cloned(),
                    cycle,
                });
            }
        }
        Err(setting.cycle::<D>(&expressions(own))?.lacks_leading_coefficient())
    }

    /// [`of`](Self::of) the shortest multiple of the ray that is found. Scaled to `w = 1`, a circle
    /// that touches three lines is linear in their roots, as `(a*A + b*B + c*C)/(a + b + c)` shows.
    fn shortest(setting: &Setting, ray: &Ray) -> Result<Self> {
        let Some(pivot) =
            [ray.len() - 1].into_iter().chain(0..ray.len()).find(|i| !ray[*i].is_literal_zero())
        else {
            return Self::of(setting, ray);
        };
        match shorter_multiple(ray, pivot)? {
            Some(shorter) if shorter[pivot].vanishing() == Ok(Vanishing::Rarely) => {
                Self::of(setting, &shorter)
            }
            _ => Self::of(setting, ray),
        }
    }

    /// Notes that the cycle is defined and proper, and meets the conditions that exclude a zero.
    fn note_nonzero(&self, setting: &Setting, conditions: &Conditions, assumed: &mut Assumed) {
        assumed.note_divisors(&self.coefficients);
        let proper = setting.parabolic.iter().filter(|_| !conditions.allow_points);
        for form in conditions.nonzero.iter().chain(proper) {
            assumed.note_product([&form.at(&self.coefficients)]);
        }
        if let Some(w) = &self.w {
            assumed.note_product([w]);
        } else if setting.parabolic.is_none() && !conditions.allow_points {
            let cycle = self.cycle.of_any_dimension();
            assumed.note_later(move || Ok(vec![cycle.checked_det()?]));
        }
    }

    fn is_same(&self, other: &Self) -> Result<bool> {
        let mut pairs = self.coefficients.iter().zip(&other.coefficients);
        if pairs.clone().all(|(x, y)| x.is_number() && y.is_number()) {
            return Ok(pairs.all(|(x, y)| x.compare(y) == Ok(Sign::Zero)));
        }
        // A difference of formulas is mostly shown not to be zero without expanding it.
        self.cycle.decide_same(&other.cycle)
    }

    /// Curved cycles come first, and then the coefficients decide in turn.
    fn precedes(&self, other: &Self) -> Result<bool> {
        for (i, (x, y)) in self.coefficients.iter().zip(&other.coefficients).enumerate() {
            match x.compare(y)? {
                Sign::Zero => {}
                sign => return Ok((sign == Sign::Negative) == (i > 0)),
            }
        }
        Ok(false)
    }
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
        .map(|((ray, domain), name)| (expressions(&ray), Symbol::with_domain(name, domain)))
        .unzip();
    let coefficient = |i: usize| rays.iter().zip(&parameters).map(|(ray, t)| &ray[i] * t).sum();
    let member: Vec<Ex> = (0..setting.dimension + 2).map(coefficient).collect();
    Ok(Family { member: setting.cycle(&member)?, parameters })
}
