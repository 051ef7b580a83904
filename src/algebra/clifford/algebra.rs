//! The multiplication table of one algebra, which GiNaC fills in on demand.

use std::collections::HashMap;
use std::hash::{Hash, Hasher};
use std::sync::Arc;

use crate::algebra::solve::Matrix;
use crate::algebra::tree::Ex;
use crate::checked::attempt;
use crate::error::Result;
use crate::limits;
use crate::memory::Table;

/// A product of different units, in increasing order.
pub(super) type Blade = Vec<u32>;
pub(super) type Terms = Vec<(Blade, Ex)>;

pub(crate) struct Algebra {
    pub(super) form: Matrix,
    products: Table<HashMap<(Blade, u32), Terms>>,
}

impl Algebra {
    /// The form is symmetric.
    pub(crate) fn new(form: Matrix) -> Arc<Self> {
        Arc::new(Self { form, products: Table::default() })
    }

    pub(super) fn dimension(&self) -> usize {
        self.form.shape().0
    }

    /// `blade * e_unit` as a sum of blades.
    pub(super) fn times_unit(&self, blade: &Blade, unit: u32) -> Result<Terms> {
        limits::CLIFFORD_GRADE.check(blade.len() + 1, "a Clifford number")?;
        let word = [&blade[..], &[unit]].concat();
        if blade.last().is_none_or(|last| *last < unit) {
            return Ok(vec![(word, Ex::ONE)]);
        }
        let key = (blade.clone(), unit);
        if let Some(known) = self.products.with(|products| products.get(&key).cloned()) {
            return Ok(known);
        }
        let terms = attempt(|| self.in_ginac(&word))?;
        self.products.with(|products| products.insert(key, terms.clone()));
        Ok(terms)
    }

    /// GiNaC sees only the units of this one product, so units of two forms never meet in it.
    fn in_ginac(&self, word: &[u32]) -> Result<Terms> {
        let mut units = word.to_vec();
        units.sort_unstable();
        units.dedup();
        let form = units
            .iter()
            .flat_map(|&i| units.iter().map(move |&j| &self.form[(i as usize, j as usize)]));
        let local: Vec<_> =
            word.iter().map(|unit| units.partition_point(|other| other < unit) as u32).collect();
        let mut blades = Ex::clifford_product_in_ginac(form, units.len(), &local)?;
        // GiNaC multiplies in a generic form, so most of its terms vanish in a sparse one.
        blades.retain(|(_, coefficient)| !coefficient.is_literal_zero());
        blades.iter_mut().flat_map(|(blade, _)| blade).for_each(|i| *i = units[*i as usize]);
        Ok(blades)
    }

    /// The part of grade 0 of a product of units: a Pfaffian, which is 0 for orthogonal units.
    pub(super) fn scalar_part(&self, blade: &[u32], steps: &mut u32) -> Result<Ex> {
        let Some((&first, rest)) = blade.split_first() else { return Ok(Ex::ONE) };
        if !blade.len().is_multiple_of(2) {
            return Ok(Ex::ZERO);
        }
        let mut terms = Vec::new();
        for (i, &unit) in rest.iter().enumerate() {
            let entry = &self.form[(first as usize, unit as usize)];
            if !entry.is_literal_zero() {
                *steps += 1;
                limits::TERMS.check(*steps, "a scalar part")?;
                let others = self.scalar_part(&[&rest[..i], &rest[i + 1..]].concat(), steps)?;
                let sign = Ex::from(if i % 2 == 0 { 1 } else { -1 });
                terms.push(entry.try_mul(&others)?.try_mul(&sign)?);
            }
        }
        Ex::sum_of(&terms)
    }
}

impl PartialEq for Algebra {
    fn eq(&self, other: &Self) -> bool {
        self.form == other.form
    }
}

impl Eq for Algebra {}

impl Hash for Algebra {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.form.hash(state);
    }
}
