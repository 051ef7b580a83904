//! One walk through an expression, for every kind of value that it can be given: a residue, an
//! interval, a series, a set of signs.

use super::ex::Ex;
use super::node::{Atom, Node};
use super::obstacle::{Obstacle, try_each};
use super::symbol::Symbol;
use crate::algebra::number::{Rational, Ring};

pub(crate) trait Interpretation {
    type Value: Clone;
    /// Why there is no value.
    type Stop: Obstacle;

    fn number(&mut self, x: &Rational) -> Result<Self::Value, Self::Stop>;
    fn symbol(&mut self, symbol: Symbol) -> Result<Self::Value, Self::Stop>;
    /// `whole` is the atom as an expression.
    fn atom(&mut self, whole: &Ex, atom: &Atom) -> Result<Self::Value, Self::Stop>;
    fn add(&mut self, a: Self::Value, b: Self::Value) -> Result<Self::Value, Self::Stop>;
    fn multiply(&mut self, a: &Self::Value, b: &Self::Value) -> Result<Self::Value, Self::Stop>;
    fn invert(&mut self, a: Self::Value) -> Result<Self::Value, Self::Stop>;

    /// The value of a subexpression that need not be taken apart.
    fn whole(&mut self, _: &Ex) -> Option<Self::Value> {
        None
    }

    fn square(&mut self, a: &Self::Value) -> Result<Self::Value, Self::Stop> {
        self.multiply(a, a)
    }

    /// For `n >= 1`.
    fn power(&mut self, a: Self::Value, n: u64) -> Result<Self::Value, Self::Stop> {
        let mut result = a.clone();
        for bit in (0..n.ilog2()).rev() {
            result = self.square(&result)?;
            if n >> bit & 1 == 1 {
                result = self.multiply(&result, &a)?;
            }
        }
        Ok(result)
    }

    fn of(&mut self, x: &Ex) -> Result<Self::Value, Self::Stop> {
        if let Some(value) = self.whole(x) {
            return Ok(value);
        }
        match x.node() {
            Node::Number(number) => self.number(&number),
            Node::Symbol(symbol) => self.symbol(symbol),
            Node::Atom(atom) => self.atom(x, &atom),
            Node::Sum(constant, terms) => self.of_sum(&constant, &terms),
            Node::Product(coefficient, factors) => self.of_product(&coefficient, &factors),
        }
    }

    /// Adds by halves, which keeps the cost near linear where values grow with their terms.
    fn of_sum(
        &mut self,
        constant: &Rational,
        terms: &[(Ex, Rational)],
    ) -> Result<Self::Value, Self::Stop> {
        let mut values = Vec::with_capacity(terms.len() + 1);
        try_each(terms, |(term, coefficient)| {
            let value = self.of(term)?;
            self.scale(value, coefficient).map(|value| values.push(value))
        })?;
        if !constant.is_literal_zero() {
            values.push(self.number(constant)?);
        }
        let mut queue = std::collections::VecDeque::from(values);
        while let Some(a) = queue.pop_front() {
            match queue.pop_front() {
                Some(b) => queue.push_back(self.add(a, b)?),
                None => return Ok(a),
            }
        }
        self.number(constant)
    }

    fn of_product(
        &mut self,
        coefficient: &Rational,
        factors: &[(Ex, i64)],
    ) -> Result<Self::Value, Self::Stop> {
        let mut product = None;
        try_each(factors, |(base, n)| {
            let mut value = self.of(base)?;
            if *n < 0 {
                value = self.invert(value)?;
            }
            if n.unsigned_abs() > 1 {
                value = self.power(value, n.unsigned_abs())?;
            }
            product = Some(match product.take() {
                Some(product) => self.multiply(&product, &value)?,
                None => value,
            });
            Ok(())
        })?;
        match product {
            Some(product) => self.scale(product, coefficient),
            None => self.number(coefficient),
        }
    }

    fn scale(&mut self, a: Self::Value, coefficient: &Rational) -> Result<Self::Value, Self::Stop> {
        if coefficient.is_one() {
            return Ok(a);
        }
        let coefficient = self.number(coefficient)?;
        self.multiply(&coefficient, &a)
    }
}
