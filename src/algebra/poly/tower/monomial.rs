//! Products of generators as expressions. Each is multiplied out once.

use std::sync::Arc;

use crate::algebra::number::Rational;
use crate::algebra::tree::{Atom, Ex};
use crate::checked::still_sound;
use crate::error::Result;
use crate::memory::Table;

/// The search for a known product is linear, so only so many are kept.
const MOST_KNOWN: usize = 64;

/// A product of different generators. `None` is the empty one.
#[derive(Clone)]
pub(crate) struct Monomial(Option<Arc<Written>>);

struct Written {
    atoms: Ex,
    /// What folding has left in front of the atoms.
    number: Rational,
    /// Whether each atom is the root of an integer.
    is_of_integers: bool,
}

impl Monomial {
    pub(super) const ONE: Self = Self(None);

    /// A product of atoms, and a number in front of it.
    pub(super) fn parts(&self) -> (&Ex, &Rational) {
        static ONE: (Ex, Rational) = (Ex::ONE, Rational::ONE);
        self.0.as_ref().map_or((&ONE.0, &ONE.1), |written| (&written.atoms, &written.number))
    }
}

/// A generator's atom, and its products with lower monomials.
pub(super) struct Products {
    own: Arc<Written>,
    known: Table<Vec<[Arc<Written>; 2]>>,
}

impl Products {
    pub(super) fn of(atom: Ex) -> Self {
        let is_of_integers =
            matches!(atom.as_atom(), Some(Atom::Root(x, _)) if x.is_plain_number());
        let own = Arc::new(Written { atoms: atom, number: Rational::ONE, is_of_integers });
        Self { own, known: Table::default() }
    }

    pub(super) fn times(&self, lower: &Monomial) -> Result<Monomial> {
        let Some(lower) = &lower.0 else { return Ok(Monomial(Some(self.own.clone()))) };
        let known = self.known.with(|known| {
            known
                .iter()
                .find(|[factor, _]| Arc::ptr_eq(factor, lower))
                .map(|[_, product]| product.clone())
        });
        if known.is_some() {
            return Ok(Monomial(known));
        }
        let product = Arc::new(product(&self.own, lower)?);
        // The generator may outlive a failure, so nothing that came of one is kept.
        still_sound()?;
        let entry = [lower.clone(), product.clone()];
        self.known.with(|known| known.extend((known.len() < MOST_KNOWN).then_some(entry)));
        Ok(Monomial(Some(product)))
    }
}

fn product(root: &Written, lower: &Written) -> Result<Written> {
    // Nothing folds between the roots of integers and any other root.
    let (atoms, factor) = if lower.is_of_integers && !root.is_of_integers {
        (lower.atoms.unfolded_product(&root.atoms)?, Rational::ONE)
    } else {
        lower.atoms.try_mul(&root.atoms)?.split_coefficient()
    };
    let is_of_integers = lower.is_of_integers && root.is_of_integers;
    Ok(Written { atoms, number: factor * &lower.number, is_of_integers })
}
