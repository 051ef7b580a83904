//! Division of numbers in a few roots, in machine integers.
//!
//! Clearing the roots from a divisor is most of the work on numbers, and with rational coefficients
//! each of its steps costs a gcd. Here a number is a list of integers, one for each product of
//! generators, and only the result is reduced. `None` means that something does not fit.

use std::sync::Arc;

use super::surd::{Generator, Surd};
use crate::algebra::number::{Rational, small};

/// The lists double with each generator.
const MOST_GENERATORS: usize = 6;

type Real = Surd<Rational>;
/// Bit `i` of an index says whether generator `i` is in the product.
type Coordinates = Vec<i128>;

/// Each value over a divisor that is not zero.
pub(super) fn quotients(values: &[&Real], divisor: &Real) -> Option<Vec<Real>> {
    let basis = Basis::spanning(values.iter().copied().chain([divisor]))?;
    let (below, scale) = basis.coordinates(divisor)?;
    let multiplier = basis.rationalizer(&below)?;
    let norm = basis.product(&below, &multiplier)?[0];
    if norm == 0 {
        return None;
    }
    let quotient = |value: &&Real| {
        if std::ptr::eq(*value, divisor) {
            return Some(Rational::ONE.into());
        }
        let (value, denominator) = basis.coordinates(value)?;
        let common = small::wide_gcd(scale, denominator);
        let mut above = basis.product(&value, &multiplier)?;
        above.iter_mut().try_for_each(|n| n.checked_mul(scale / common).map(|new| *n = new))?;
        above.push(norm.checked_mul(denominator / common)?);
        remove_content(&mut above);
        let (denominator, above) = above.split_last()?;
        basis.number(above, *denominator)
    };
    values.iter().map(quotient).collect()
}

struct Basis<'a> {
    /// From the lowest up.
    generators: Vec<&'a Arc<Generator<Rational>>>,
    /// The square of each product of the first generators, as far as those are roots of integers.
    squares: Vec<i128>,
    /// The radicand of each later generator, in the generators below it.
    nested: Vec<Coordinates>,
}

impl<'a> Basis<'a> {
    fn spanning(values: impl Iterator<Item = &'a Real>) -> Option<Self> {
        let (mut generators, mut pending) = (Vec::<&Arc<_>>::new(), Vec::from_iter(values));
        while let Some(value) = pending.pop() {
            let Surd::Extended(x) = value else { continue };
            pending.extend([&x.a, &x.b]);
            if !generators.iter().any(|known| Arc::ptr_eq(known, &x.generator)) {
                generators.push(&x.generator);
                pending.push(&x.generator.radicand);
            }
            if generators.len() > MOST_GENERATORS {
                return None;
            }
        }
        generators.sort_by_key(|generator| generator.level);
        let mut basis = Self { generators, squares: vec![1], nested: Vec::new() };
        for i in 0..basis.generators.len() {
            let (mut radicand, 1) = basis.coordinates(&basis.generators[i].radicand)? else {
                return None;
            };
            radicand.truncate(1 << i);
            if basis.nested.is_empty() && !has_terms(&radicand[1..]) {
                let more: Option<Vec<_>> =
                    basis.squares.iter().map(|n| n.checked_mul(radicand[0])).collect();
                basis.squares.extend(more?);
            } else {
                basis.nested.push(radicand);
            }
        }
        Some(basis)
    }

    /// The integers, and their common denominator.
    fn coordinates(&self, x: &Real) -> Option<(Coordinates, i128)> {
        let (mut coordinates, mut denominator) = (vec![0; 1 << self.generators.len()], 1);
        self.fill(x, 0, &mut coordinates, &mut denominator)?;
        Some((coordinates, denominator.into()))
    }

    fn fill(&self, x: &Real, index: usize, all: &mut [i128], denominator: &mut i64) -> Option<()> {
        match x {
            Surd::Base(number) => {
                let (n, d) = number.as_small()?;
                if *denominator % d != 0 {
                    let factor = d / small::gcd(d, *denominator);
                    *denominator = denominator.checked_mul(factor)?;
                    // Each is a short numerator times a part of the denominator, so it fits.
                    all.iter_mut().for_each(|known| *known *= i128::from(factor));
                }
                all[index] = i128::from(n) * i128::from(*denominator / d);
                Some(())
            }
            Surd::Extended(x) => {
                let bit =
                    self.generators.iter().position(|known| Arc::ptr_eq(known, &x.generator))?;
                self.fill(&x.a, index, all, denominator)?;
                self.fill(&x.b, index | 1 << bit, all, denominator)
            }
        }
    }

    /// The number with these coordinates over `below`, in as many generators as they need.
    fn number(&self, above: &[i128], below: i128) -> Option<Real> {
        if !has_terms(&above[1..]) {
            return Rational::from_wide(above[0], below).map(Surd::Base);
        }
        let (a, b) = above.split_at(above.len() / 2);
        let generator = self.generators[a.len().ilog2() as usize];
        Some(Surd::new(self.number(a, below)?, self.number(b, below)?, generator))
    }

    /// A number whose product with `x` is rational: a product of its conjugates.
    fn rationalizer(&self, x: &[i128]) -> Option<Coordinates> {
        let (mut rest, mut product) = (x.to_vec(), vec![0; x.len()]);
        product[0] = 1;
        // Each step clears the highest generator that is left.
        while let Some(last) = rest.iter().rposition(|n| *n != 0).filter(|last| *last > 0) {
            remove_content(&mut rest);
            let mut conjugate = rest.clone();
            let with_root = &mut conjugate[1 << last.ilog2()..];
            with_root.iter_mut().try_for_each(|n| n.checked_neg().map(|new| *n = new))?;
            (rest, product) =
                (self.product(&rest, &conjugate)?, self.product(&product, &conjugate)?);
        }
        Some(product)
    }

    fn product(&self, x: &[i128], y: &[i128]) -> Option<Coordinates> {
        let mut product = vec![0; x.len()];
        self.add_product(x, y, &mut product).map(|()| product)
    }

    fn add_product(&self, x: &[i128], y: &[i128], sum: &mut [i128]) -> Option<()> {
        if !has_terms(x) || !has_terms(y) {
            return Some(());
        }
        if x.len() == self.squares.len() {
            for (i, m) in x.iter().enumerate().filter(|(_, m)| **m != 0) {
                for (j, n) in y.iter().enumerate().filter(|(_, n)| **n != 0) {
                    let term = m.checked_mul(*n)?.checked_mul(self.squares[i & j])?;
                    sum[i ^ j] = sum[i ^ j].checked_add(term)?;
                }
            }
            return Some(());
        }
        let half = x.len() / 2;
        let ((a, b), (c, d), (plain, with_root)) =
            (x.split_at(half), y.split_at(half), sum.split_at_mut(half));
        let radicand = &self.nested[(half / self.squares.len()).ilog2() as usize];
        self.add_product(a, c, plain)?;
        self.add_product(&self.product(b, d)?, radicand, plain)?;
        self.add_product(a, d, with_root)?;
        self.add_product(b, c, with_root)
    }
}

fn has_terms(coordinates: &[i128]) -> bool {
    coordinates.iter().any(|n| *n != 0)
}

fn remove_content(integers: &mut [i128]) {
    let content = integers.iter().fold(0, |content, n| small::wide_gcd(*n, content));
    if content > 1 {
        integers.iter_mut().filter(|n| **n != 0).for_each(|n| *n /= content);
    }
}
