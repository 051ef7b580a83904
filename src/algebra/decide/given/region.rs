//! What inequalities say about signs, and points that meet them.

use std::cell::{OnceCell, RefCell};
use std::collections::HashMap;
use std::rc::Rc;

use super::scope::{current_region, in_region, without_hypotheses};
use crate::algebra::decide::cells::{Cells, is_semialgebraic};
use crate::algebra::decide::signs::sign_at;
use crate::algebra::decide::structure::is_known_nonnegative;
use crate::algebra::decide::witness::{self, Point, Source};
use crate::algebra::number::Sign;
use crate::algebra::number::Signs;
use crate::algebra::simplify::{Assignment, normal};
use crate::algebra::tree::order::signed_content;
use crate::algebra::tree::walk::atoms_in;
use crate::algebra::tree::{Atom, Ex, Mark, Symbol, symbols_in};
use crate::checked::attempt;
use crate::error::Result;

/// So many fixed points are tried, and so many points of the region are kept.
const SAMPLES: u64 = 48;
const MOST_POINTS: usize = 12;

/// The values of the symbols at which some expressions are positive, and some polynomials are not zero.
#[derive(Clone, Default)]
pub(in crate::algebra::decide) struct Region {
    positive: Vec<Ex>,
    /// Those of them that are real and continuous, so that they bound an open set.
    pub(in crate::algebra::decide) open: Vec<Ex>,
    symbols: Vec<Symbol>,
    /// The signs of the expressions themselves, each over its signed content.
    stated: HashMap<Ex, Signs>,
    derived: RefCell<HashMap<Ex, Option<Signs>>>,
    points: OnceCell<Vec<Point>>,
}

impl Region {
    /// `None` if the facts say nothing about signs.
    pub(super) fn new(positive: &[Ex], nonzero: &[Ex]) -> Result<Option<Rc<Self>>> {
        without_hypotheses(|| {
            attempt(|| {
                let mut region = Self::default();
                for x in nonzero
                    .iter()
                    .filter(|x| x.measured().is_plain_polynomial() && !x.is_constant())
                {
                    region.state(x, Signs::NONZERO)?;
                }
                for x in positive.iter().filter(|x| !x.is_constant()) {
                    let x = match x.as_atom() {
                        Some(Atom::Root(radicand, _)) => radicand,
                        _ => x.clone(),
                    };
                    region.state(&x, Signs::POSITIVE)?;
                    region.positive.push(x);
                }
                if region.stated.is_empty() {
                    return Ok(None);
                }
                region.symbols = symbols_in(&region.positive);
                let is_open = |x: &&Ex| is_semialgebraic(x) && has_real_roots(x);
                let stated = Some(Rc::new(region.clone()));
                region.open =
                    in_region(stated, || region.positive.iter().filter(is_open).cloned().collect());
                Ok(Some(Rc::new(region)))
            })
        })
    }

    fn state(&mut self, x: &Ex, signs: Signs) -> Result<()> {
        for form in [x.clone(), normal(x)?].iter().filter(|form| !form.is_constant()) {
            let content = signed_content(form)?;
            self.stated.insert(form / &content, signs.times(content.sign()));
        }
        Ok(())
    }

    /// The signs of a multiple of one of the facts.
    pub(in crate::algebra::decide) fn stated_signs(&self, x: &Ex) -> Option<Signs> {
        let content = signed_content(x).ok().filter(|_| !x.is_literal_zero())?;
        let signs = self.stated.get(&(x / &content))?.times(content.sign());
        // What is merely not zero need not be real.
        (signs != Signs::NONZERO || is_semialgebraic(x)).then_some(signs)
    }

    /// The signs of a polynomial, from the cells of the region.
    pub(in crate::algebra::decide) fn derived_signs(&self, x: &Ex) -> Option<Signs> {
        if !self.open.iter().any(|fact| x.free_symbols().into_iter().any(|symbol| fact.has(symbol)))
        {
            return None;
        }
        if let Some(known) = self.derived.borrow().get(x) {
            return *known;
        }
        let signs =
            attempt(|| Ok(Cells::of(x, Some(self)).and_then(|cells| cells.signs()))).ok()?;
        self.derived.borrow_mut().insert(x.clone(), signs);
        signs
    }

    /// True only if no point meets the inequalities.
    pub(super) fn is_empty(&self) -> bool {
        !self.open.is_empty()
            && self.points().is_empty()
            && Cells::of(&Ex::ONE, Some(self)).is_some_and(|cells| cells.is_empty())
    }

    /// Runs a test in the current region without its holes, if that is convex and so connected.
    pub(in crate::algebra::decide) fn holds_if_convex(test: impl FnOnce() -> bool) -> bool {
        let Some(region) = current_region() else { return test() };
        let is_linear = |x: &Ex| x.is_plain_polynomial() && x.size().degree <= 1;
        region.positive.iter().all(|x| is_linear(&x.measured()))
            && Self::new(&region.positive, &[]).is_ok_and(|filled| in_region(filled, test))
    }

    /// The point with values for the region's symbols too. Unless it lies inside, those are
    /// replaced by one of the points that are known, which `turn` selects.
    pub(in crate::algebra::decide) fn moved_inside(
        &self,
        point: Point,
        turn: usize,
    ) -> Option<Point> {
        let known = self.points().get(turn % self.points().len().max(1))?;
        let extended = witness::merged(&point, known);
        Some(if self.contains(&extended) { extended } else { witness::merged(known, &point) })
    }

    fn contains(&self, point: &Point) -> bool {
        let at = Assignment::from_iter(point.iter().cloned());
        let is_positive = |x: &Ex| sign_at(x, &at) == Some(Sign::Positive);
        without_hypotheses(|| self.positive.iter().all(is_positive))
    }

    fn points(&self) -> &[Point] {
        self.points.get_or_init(|| {
            let inside = |source| -> Vec<_> {
                let points = witness::points_for(&self.positive, &self.symbols, source);
                points.filter(|point| self.contains(point)).take(MOST_POINTS).collect()
            };
            without_hypotheses(|| match inside(Source::Fixed(0..SAMPLES)) {
                none if none.is_empty() => inside(Source::Zeros),
                points => points,
            })
        })
    }
}

fn has_real_roots(x: &Ex) -> bool {
    atoms_in([x], Mark::Root).iter().all(|atom| match atom.as_atom() {
        Some(Atom::Root(radicand, _)) => is_known_nonnegative(&radicand),
        _ => true,
    })
}
