//! Points that meet the hypotheses.

use super::component::{Component, Step};
use super::{Given, without_hypotheses};
use crate::algebra::decide::domain::check_domain;
use crate::algebra::decide::signs::sign_at;
use crate::algebra::decide::witness::{self, Point, Source};
use crate::algebra::decide::zero::is_zero_at;
use crate::algebra::number::Sign;
use crate::algebra::simplify::{Assignment, normal_if_simpler, real_roots};
use crate::algebra::tree::{Ex, Symbol, symbols_in};
use crate::checked::attempt;
use crate::error::Result;

/// So many points with short values are tried in a component, and so many ordinary ones.
const SHORT_POINTS: u64 = 24;
const ORDINARY_POINTS: u64 = 48;
const MOST_KEPT: usize = 4;

/// How far a search goes.
#[derive(Clone, Copy)]
pub(super) enum Reach {
    Near,
    /// The values that were solved for may be real, or positive, in a remote region only.
    Remote,
}

impl Given {
    /// A point of the component that meets the facts and passes a test on these expressions.
    pub(super) fn find_point(
        &self,
        component: &Component,
        expressions: &[Ex],
        reach: Reach,
        test: impl Fn(&Assignment) -> bool,
    ) -> Option<Point> {
        without_hypotheses(|| {
            let passes = |point: &Point| test(&point.iter().cloned().collect());
            let symbols = symbols_in(self.facts.all().chain(expressions));
            let known = component.known_points.borrow().clone();
            let others = witness::points_for(&[], &symbols, Source::Short(0..SHORT_POINTS));
            let known = known
                .iter()
                .cycle()
                .zip(others)
                .map(|(point, other)| witness::merged(point, &other));
            if let Some(point) = known.take(MOST_KEPT).find(passes) {
                return Some(point);
            }
            let completed = |point| attempt(|| completed(component, point)).unwrap_or_default();
            let point = candidates(component, expressions, &symbols, reach)
                .flat_map(completed)
                .find(|point| passes(point) && self.is_met_at(point))?;
            let mut known = component.known_points.borrow_mut();
            if known.len() < MOST_KEPT {
                known.push(
                    point.iter().filter(|(x, _)| self.symbols.contains(x)).cloned().collect(),
                );
            }
            Some(point)
        })
    }

    fn is_met_at(&self, point: &Point) -> bool {
        let at: Assignment = point.iter().cloned().collect();
        self.facts.nonzero.iter().all(|x| is_zero_at(x, &at) == Some(false))
            && self.facts.positive.iter().all(|x| sign_at(x, &at) == Some(Sign::Positive))
            && self.facts.zero.iter().all(|x| is_zero_at(x, &at) == Some(true))
    }
}

fn candidates(
    component: &Component,
    expressions: &[Ex],
    symbols: &[Symbol],
    reach: Reach,
) -> impl Iterator<Item = Point> {
    let (mut changing, sources) = match reach {
        Reach::Near => {
            (Vec::new(), [Source::Short(0..SHORT_POINTS), Source::Fixed(0..ORDINARY_POINTS)])
        }
        Reach::Remote => (component.positive.clone(), [Source::Zeros, Source::Far]),
    };
    if let Reach::Remote = reach {
        let values = component.steps.iter().map(|(symbol, _)| Ex::from(symbol));
        let restricted = |x: Ex| component.restricted(&x).ok()?.defined();
        changing.extend(values.chain(expressions.iter().cloned()).filter_map(restricted));
    }
    sources.into_iter().flat_map(move |source| witness::points_for(&changing, symbols, source))
}

/// The points that have the values of this one for the free symbols, and follow the steps.
fn completed(component: &Component, point: Point) -> Result<Vec<Point>> {
    let mut points = vec![point];
    for (symbol, step) in component.steps.iter().rev() {
        // Only the sampled products are known to belong to real vectors.
        if symbol.as_dot().is_some() {
            return Ok(Vec::new());
        }
        for point in std::mem::take(&mut points) {
            let at: Assignment = point.iter().cloned().collect();
            let value = |x: &Ex| at.apply(x).map(normal_if_simpler);
            let values = match step {
                Step::Value(formula) => vec![value(formula)?],
                Step::RootOf(by_degree) => {
                    real_roots(&by_degree.iter().map(value).collect::<Result<Vec<_>>>()?)?
                }
            };
            let values = values.into_iter().filter(|value| check_domain(*symbol, value).is_ok());
            points.extend(values.map(|value| witness::merged(&vec![(*symbol, value)], &point)));
        }
    }
    Ok(points)
}
