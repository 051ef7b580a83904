//! The signs of a formula in square roots, from one point of each cell on which it keeps its sign.
//!
//! The cells are the open ones of a cylindrical algebraic decomposition. What is left between them
//! is thin, and there a continuous formula has the sign of a neighbor or is zero.

use super::domain::can_stand_for_real;
use super::given::{Region, without_hypotheses};
use super::signs::{sign, sign_at};
use super::structure::has_strict_sign;
use super::witness::{self, Point};
use crate::algebra::number::Sign;
use crate::algebra::number::Signs;
use crate::algebra::number::dense::derivative;
use crate::algebra::simplify::{Assignment, coefficients, from_coefficients};
use crate::algebra::tree::walk::atoms_in;
use crate::algebra::tree::{Atom, Domain, Ex, Function, Mark, Symbol, symbols_in};
use crate::checked::attempt;

/// Whether the symbols are real, continuous and independent, and the atoms are square roots and `abs`.
pub(super) fn is_semialgebraic(x: &Ex) -> bool {
    let is_plain = |symbol: &Symbol| {
        matches!(symbol.domain(), Domain::Real | Domain::Positive) && symbol.as_dot().is_none()
    };
    let fits =
        |atom: &Ex| matches!(atom.as_atom(), Some(Atom::Root(_, 2) | Atom::Call(Function::Abs, _)));
    x.free_symbols().iter().all(is_plain) && atoms_in([x], Mark::Atom).iter().all(fits)
}

pub(super) struct Cells<'a> {
    x: Ex,
    region: Option<&'a Region>,
    /// One for each cell of the region.
    points: Vec<Assignment>,
}

impl<'a> Cells<'a> {
    /// `None` if the formula is not [`is_semialgebraic`], or its cells are too many to find.
    pub(super) fn of(x: &Ex, region: Option<&'a Region>) -> Option<Self> {
        let facts = region.map_or(Vec::new(), |region| linked(x, &region.open));
        let all = [&facts[..], std::slice::from_ref(x)].concat();
        without_hypotheses(|| {
            let points = is_semialgebraic(x).then(|| witness::in_each_cell(&all))??;
            let inside = inside(points, &facts)?;
            Some(Self { x: x.clone(), region, points: inside })
        })
    }

    pub(super) fn is_empty(&self) -> bool {
        self.points.is_empty()
    }

    /// Whether the formula has this sign on some cell. A cell on which it is not real has none.
    pub(super) fn take_sign(&self, wanted: Sign) -> Option<bool> {
        let signs = without_hypotheses(|| {
            let sign = |at: &Assignment| {
                // The root of what is not real could cross its cut inside the cell.
                self.arguments().iter().all(|x| sign_at(x, at).is_some()).then_some(())?;
                let value = at.apply(&self.x).ok()?;
                let is_real = can_stand_for_real(&value)?;
                if is_real { sign(&value).map(Some) } else { Some(None) }
            };
            self.points.iter().map(sign).collect::<Option<Vec<_>>>()
        });
        Some(signs?.contains(&Some(wanted)))
    }

    /// A set that has the sign of every value, if all its roots are real.
    pub(super) fn signs(&self) -> Option<Signs> {
        without_hypotheses(|| {
            let radicands =
                atoms_in([&self.x], Mark::Root).into_iter().filter_map(|atom| {
                    match atom.as_atom() {
                        Some(Atom::Root(radicand, _)) => Some(radicand),
                        _ => None,
                    }
                });
            for radicand in radicands {
                self.signs_of(&radicand).filter(|signs| !signs.has(Sign::Negative))?;
            }
            let signs = self.signs_of(&self.x).filter(|_| !self.is_empty())?;
            let has_no_zero = || {
                witness::zeros_of(&self.x)
                    .is_some_and(|factors| factors.iter().all(|x| self.lacks_zeros(x)))
            };
            Some(if signs.only().is_some() && has_no_zero() {
                signs
            } else {
                signs.or(Signs::of(Sign::Zero))
            })
        })
    }

    fn arguments(&self) -> Vec<Ex> {
        let atoms = atoms_in([&self.x], Mark::Atom).into_iter().filter_map(|atom| atom.as_atom());
        atoms.flat_map(|atom| atom.arguments().cloned().collect::<Vec<_>>()).collect()
    }

    fn signs_of(&self, x: &Ex) -> Option<Signs> {
        self.points.iter().try_fold(Signs::NONE, |all, at| Some(all.or(Signs::of(sign_at(x, at)?))))
    }

    /// For an irreducible boundary. Unless it changes its sign, it can only touch zero, and there
    /// all its derivatives are zero too.
    fn lacks_zeros(&self, polynomial: &Ex) -> bool {
        let is_strict = |signs: Option<Signs>| signs.is_some_and(|signs| !signs.has(Sign::Zero));
        if has_strict_sign(polynomial)
            || is_strict(self.region.and_then(|region| region.stated_signs(polynomial)))
        {
            return true;
        }
        let symbols = polynomial.free_symbols();
        let is_monotonic = |symbol: &_| {
            let slope = attempt(|| {
                Ok(from_coefficients(&derivative(&coefficients(polynomial, *symbol)?), *symbol))
            });
            slope.is_ok_and(|slope| has_strict_sign(&slope))
        };
        self.signs_of(polynomial).and_then(Signs::only).is_some()
            && (symbols.len() == 1 || symbols.iter().any(is_monotonic))
    }
}

/// The points at which all facts are positive, unless that is not known of one.
fn inside(points: Vec<Point>, facts: &[Ex]) -> Option<Vec<Assignment>> {
    let mut inside = Vec::new();
    for at in points.into_iter().map(Assignment::from_iter) {
        let signs: Vec<_> = facts.iter().map(|fact| sign_at(fact, &at)).collect();
        if signs.iter().flatten().all(|sign| *sign == Sign::Positive) {
            signs.iter().all(Option::is_some).then(|| inside.push(at))?;
        }
    }
    Some(inside)
}

/// The facts that a chain of shared symbols links to the formula. For a constant it is all of them.
fn linked(x: &Ex, facts: &[Ex]) -> Vec<Ex> {
    if x.is_constant() {
        return facts.to_vec();
    }
    let mut linked = Vec::new();
    loop {
        let symbols = symbols_in(linked.iter().chain([x]));
        let more: Vec<_> = facts
            .iter()
            .filter(|fact| symbols.iter().any(|symbol| fact.has(*symbol)))
            .cloned()
            .collect();
        if more.len() == linked.len() {
            return linked;
        }
        linked = more;
    }
}
