//! FLINT as an engine for polynomials, and when work goes to it.

use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
use std::sync::Arc;

use super::divisor::Splitting;
use super::polynomial::{Forms, Poly};
use crate::algebra::number::Rational;
use crate::algebra::tree::{Ex, handles};
use crate::error::{Error, Result};
use crate::ffi::flint::{Mpoly, Operation, variables_of};
use crate::limits;
use crate::memory::Kept;

/// From so many products of terms, FLINT gains more on an expansion than the conversions cost.
pub(super) const MANY_PRODUCTS: f64 = 1_000.0;
/// The same for one product of two expanded polynomials, which needs only two conversions.
const MANY_PAIRS: usize = 32;
/// With a shorter factor few terms combine, and GiNaC must build each term of the result anyway.
const SHORTEST_FACTOR: usize = 4;
/// The same as `MANY_PRODUCTS` for a gcd or a factorization, in terms times the degree.
const HARD_DIVISION: usize = 120;
/// FLINT stores every exponent of every term, so with more variables GiNaC does better.
const MOST_VARIABLES: usize = 128;

/// The environment variable that sends all work to one engine, so that each can check the other.
const ENGINE: &str = "SFSCC_ENGINE";

#[derive(Clone, Copy, PartialEq, Eq)]
enum Engine {
    BySize,
    Ginac,
    Flint,
}

fn engine() -> Result<Engine> {
    static CHOSEN: Kept<Engine> = Kept::new();
    if let Some(engine) = CHOSEN.get() {
        return Ok(*engine);
    }
    let engine = match std::env::var_os(ENGINE).unwrap_or_default() {
        name if name.is_empty() => Engine::BySize,
        name if name == "ginac" => Engine::Ginac,
        name if name == "flint" => Engine::Flint,
        name => {
            return Err(Error::invalid(format!(
                "{ENGINE} is {name:?}, not \"ginac\" or \"flint\""
            )));
        }
    };
    Ok(*CHOSEN.keep(engine))
}

pub(super) fn is_engine_forced() -> Result<bool> {
    Ok(engine()? != Engine::BySize)
}

/// Whether FLINT gets work that is large, or that is not.
pub(super) fn takes(is_large: bool) -> Result<bool> {
    Ok(match engine()? {
        Engine::BySize => is_large,
        engine => engine == Engine::Flint,
    })
}

pub(super) fn is_large_product(a: &Poly, b: &Poly) -> bool {
    let (m, n) = (a.terms(), b.terms());
    m.min(n) >= SHORTEST_FACTOR && m.saturating_mul(n) >= MANY_PAIRS
}

pub(super) fn is_hard_to_divide(x: &Poly) -> bool {
    x.terms() * x.0.degree >= HARD_DIVISION
}

/// The polynomials in FLINT with one list of variables, unless the work stays in GiNaC.
pub(super) fn operands<const N: usize>(
    polynomials: [&Poly; N],
    is_large: bool,
) -> Result<Option<[InFlint; N]>> {
    if !takes(is_large || !polynomials.iter().all(|x| x.is_in_ginac()))? {
        return Ok(None);
    }
    let Some(variables) = common_variables(&polynomials)? else { return Ok(None) };
    let all: Result<Vec<_>> = polynomials.iter().map(|x| InFlint::of(x, &variables)).collect();
    Ok(all?.try_into().ok())
}

/// `None` if there are too many.
fn common_variables(polynomials: &[&Poly]) -> Result<Option<Arc<[Ex]>>> {
    let lists = || polynomials.iter().filter_map(|x| Some(&x.0.in_flint.get()?.variables));
    let longest = lists().max_by_key(|list| list.len());
    let mut all = longest.map_or_else(Vec::new, |list| list.to_vec());
    for x in polynomials {
        let own = match x.0.in_flint.get() {
            Some(form) if longest.is_some_and(|list| Arc::ptr_eq(list, &form.variables)) => {
                continue;
            }
            Some(form) => form.variables.to_vec(),
            None => match variables_of(&x.unfolded()?.0, MOST_VARIABLES)? {
                Some(found) => found.into_iter().map(Ex).collect(),
                None => return Ok(None),
            },
        };
        let new: Vec<_> = own.into_iter().filter(|variable| !all.contains(variable)).collect();
        all.extend(new);
    }
    if let Some(list) = longest.filter(|list| list.len() == all.len()) {
        return Ok(Some(list.clone()));
    }
    // With one order for all lists, adding variables leaves the terms sorted.
    let hasher = BuildHasherDefault::<DefaultHasher>::default();
    all.sort_by_cached_key(|variable| (variable.as_symbol(), hasher.hash_one(variable)));
    Ok((all.len() <= MOST_VARIABLES).then(|| all.into()))
}

#[derive(Clone)]
pub(super) struct InFlint {
    variables: Arc<[Ex]>,
    value: Mpoly,
}

impl InFlint {
    fn of(x: &Poly, variables: &Arc<[Ex]>) -> Result<Self> {
        let with = |value| Self { variables: variables.clone(), value };
        let Some(known) = x.0.in_flint.get() else {
            let new = with(Mpoly::from_ginac(&x.unfolded()?.0, &handles(variables.iter()))?);
            x.0.in_flint.keep(new.clone());
            return Ok(new);
        };
        if known.variables == *variables {
            return Ok(with(known.value.clone()));
        }
        let place = |own| variables.iter().position(|variable| variable == own);
        let places = known.variables.iter().filter_map(place).collect();
        only(known.value.renumber(places, variables.len())?).map(with)
    }

    pub(super) fn to_ginac(&self) -> Result<Ex> {
        let shape = self.value.shape();
        limits::TERMS.check(shape.terms, "an expansion")?;
        limits::BITS.check(shape.bits / 2, "an expansion")?;
        Ex::within_limits(self.value.to_ginac(&handles(self.variables.iter()))?)
    }

    fn result(&self, value: Mpoly) -> Result<Poly> {
        let (shape, form) = (value.shape(), Self { variables: self.variables.clone(), value });
        limits::BITS.check(shape.bits / 2, "a polynomial")?;
        if shape.terms < 2 {
            return form.to_ginac().map(Poly::from_ginac);
        }
        let (terms, degree, bits) = (shape.terms, shape.degree, shape.bits);
        Ok(Poly(Arc::new(Forms { terms, degree, bits, in_flint: form.into(), ..Forms::default() })))
    }

    fn results(&self, operation: Operation, other: &Self) -> Result<Vec<(Poly, i64)>> {
        let powers = self.value.apply(operation, &other.value)?;
        powers.into_iter().map(|(base, n)| Ok((self.result(base)?, n))).collect()
    }

    pub(super) fn count_variables(&self) -> usize {
        self.variables.len()
    }

    pub(super) fn is_same(&self, other: &Self) -> Result<bool> {
        self.value.equals(&other.value)
    }

    /// `None` if it is primitive already.
    pub(super) fn primitive(&self) -> Result<Option<(Rational, Poly)>> {
        if self.value.shape().is_primitive {
            return Ok(None);
        }
        let content = Rational::from_handle(self.value.content()?.within_limits()?);
        Ok(Some((content, only(self.results(Operation::Primitive, self)?)?)))
    }

    pub(super) fn plus(&self, other: &Self) -> Result<Poly> {
        only(self.results(Operation::Sum, other)?)
    }

    pub(super) fn times(&self, other: &Self) -> Result<Poly> {
        only(self.results(Operation::Product, other)?)
    }

    pub(super) fn pow(&self, n: i64) -> Result<Poly> {
        self.result(only(self.value.power(n.unsigned_abs())?)?)
    }

    pub(super) fn monomial(&self) -> Result<Poly> {
        only(self.results(Operation::Monomial, self)?)
    }

    pub(super) fn quotient(&self, other: &Self) -> Result<Option<Poly>> {
        Ok(self.results(Operation::Quotient, other)?.pop().map(|(quotient, _)| quotient))
    }

    /// The gcd, and the two polynomials over it.
    pub(super) fn cofactors(&self, other: &Self) -> Result<[Poly; 3]> {
        let all = self.results(Operation::Cofactors, other)?.into_iter().map(|(x, _)| x);
        all.collect::<Vec<_>>().try_into().map_err(|_| Error::internal("FLINT gave no gcd"))
    }

    /// The factors, up to a number.
    pub(super) fn factors(&self, splitting: Splitting) -> Result<Vec<(Poly, i64)>> {
        let operation = match splitting {
            Splitting::SquareFree => Operation::SquareFree,
            Splitting::Irreducible => Operation::Factor,
        };
        self.results(operation, self)
    }
}

fn only<T>(mut results: Vec<(T, i64)>) -> Result<T> {
    results.pop().map(|(result, _)| result).ok_or_else(|| Error::internal("FLINT gave no result"))
}
