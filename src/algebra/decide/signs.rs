//! The signs that an expression can take, read from its structure.

use super::{interval, real_constant_sign, regions, sample};
use crate::algebra::number::sign::Sign;
use crate::algebra::simplify::function::Function;
use crate::algebra::tree::ex::Ex;
use crate::algebra::tree::interpret::Interpretation;
use crate::algebra::tree::node::Atom;
use crate::algebra::tree::symbol::{Domain, Symbol};
use crate::checked::{attempt, checked};
use crate::error::{Error, ErrorKind, Result};
use crate::ffi::Mark;
use crate::limits;

/// A set of signs that contains the sign of every value.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Signs(u8);

const EACH: [Sign; 3] = [Sign::Negative, Sign::Zero, Sign::Positive];

impl Signs {
    const NONE: Self = Self(0);
    const ALL: Self = Self(0b111);
    const POSITIVE: Self = Self::of(Sign::Positive);
    const NONNEGATIVE: Self = Self::of(Sign::Zero).or(Self::POSITIVE);

    const fn of(sign: Sign) -> Self {
        Self(1 << (sign as i8 + 1))
    }

    const fn or(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    fn has(self, sign: Sign) -> bool {
        self.0 & Self::of(sign).0 != 0
    }

    fn flat_map(self, image: impl Fn(Sign) -> Self) -> Self {
        EACH.into_iter().filter(|sign| self.has(*sign)).map(image).fold(Self::NONE, Self::or)
    }

    pub(super) fn only(self) -> Option<Sign> {
        EACH.into_iter().find(|sign| self == Self::of(*sign))
    }
}

impl Ex {
    fn signs(&self) -> Option<Signs> {
        // Measured, because a stale mark would hide that the whole is a constant.
        attempt(|| Ok(Structure.of(&self.measured()).ok())).ok()?
    }

    /// True only if every value is real.
    pub(crate) fn is_known_real(&self) -> bool {
        self.size().marks == 0 || self.signs().is_some()
    }

    /// True only if every value is real and not negative.
    pub(crate) fn is_known_nonnegative(&self) -> bool {
        self.signs().is_some_and(|signs| !signs.has(Sign::Negative))
    }

    /// The sign, if it shows without algebra on the symbols.
    pub(crate) fn evident_sign(&self) -> Option<Sign> {
        self.signs()?.only()
    }

    /// Also reads the normal and the factored form, for each value of the signature symbols.
    pub(super) fn signs_by_algebra(&self) -> Result<Option<Signs>> {
        let switches = self.signature_symbols();
        limits::CASES.check(3u32.saturating_pow(switches.len() as u32), "a sign")?;
        if let Some(&switch) = switches.first() {
            let mut all = Some(Signs::NONE);
            for case in self.signature_cases(switch) {
                all = all.zip(case?.signs_by_algebra()?).map(|(a, b)| a.or(b));
            }
            return Ok(all);
        }
        let normal = self.checked_normal()?;
        let (content, factors) = normal.factored(false)?;
        let forms = [self.signs(), normal.signs(), Self::from_factors(&content, factors)?.signs()];
        Ok(forms.into_iter().flatten().reduce(|a, b| Signs(a.0 & b.0)))
    }

    /// Whether some values of the symbols give a real expression this sign.
    pub(crate) fn takes_sign(&self, sign: Sign) -> Result<bool> {
        if self.is_constant() {
            return Ok(self.decide_sign()? == sign);
        }
        if sample::values(self, 0..96).any(|value| value.sign() == Some(sign)) {
            return Ok(true);
        }
        let signs = attempt(|| self.signs_by_algebra());
        if matches!(signs, Ok(Some(signs)) if !signs.has(sign)) {
            return Ok(false);
        }
        let remote = regions::around_zeros(std::slice::from_ref(self), &self.free_symbols());
        let mut values = sample::values_at(self, remote).chain(sample::far_values(self));
        // These are many, so each gets the quick test alone.
        let quick_sign = |value| checked(|| real_constant_sign(&value, interval::QUICK)).ok()?;
        if values.any(|value| quick_sign(value) == Some(sign)) {
            return Ok(true);
        }
        signs.and(Err(Error::undecided(format!("cannot decide the sign of {}", self.brief()))))
    }

    /// False only if a real expression is never positive, or never negative.
    pub(crate) fn may_change_sign(&self) -> bool {
        [Sign::Positive, Sign::Negative].into_iter().all(|sign| self.takes_sign(sign) != Ok(false))
    }

    pub(crate) fn signature_symbols(&self) -> Vec<Symbol> {
        let all = if self.may_have(Mark::Signature) { self.free_symbols() } else { Vec::new() };
        all.into_iter().filter(|symbol| symbol.domain() == Domain::Signature).collect()
    }

    /// The expression at those of -1, 0 and 1 where it is defined.
    pub(super) fn signature_cases(&self, symbol: Symbol) -> impl Iterator<Item = Result<Self>> {
        let cases = (-1..=1).map(move |value| self.at(symbol, value));
        cases.filter(|case| !case.as_ref().is_err_and(|error| error.kind() == ErrorKind::Undefined))
    }
}

/// Stops at whatever may not be real.
struct Structure;

type Outcome = std::result::Result<Signs, ()>;

impl Interpretation for Structure {
    type Value = Signs;
    type Stop = ();

    fn whole(&mut self, x: &Ex) -> Option<Signs> {
        (!x.may_have(Mark::Symbol))
            .then(|| real_constant_sign(x, interval::THOROUGH))?
            .map(Signs::of)
    }

    fn number(&mut self, x: &Ex) -> Outcome {
        Ok(Signs::of(x.rational_sign()))
    }

    fn symbol(&mut self, symbol: Symbol) -> Outcome {
        match symbol.domain() {
            Domain::Complex => Err(()),
            Domain::Positive => Ok(Signs::POSITIVE),
            _ if symbol.is_squared_length() => Ok(Signs::NONNEGATIVE),
            _ => Ok(Signs::ALL),
        }
    }

    fn atom(&mut self, _: &Ex, atom: &Atom) -> Outcome {
        use Function::*;
        match atom {
            Atom::Pi => Ok(Signs::POSITIVE),
            Atom::Root(x, _) => {
                Some(self.of(x)?).filter(|signs| !signs.has(Sign::Negative)).ok_or(())
            }
            Atom::Power(x, y) => (self.of(x)? == Signs::POSITIVE && self.of(y).is_ok())
                .then_some(Signs::POSITIVE)
                .ok_or(()),
            Atom::Call(function, x) => match (function, self.of(x)) {
                (Abs, Ok(signs)) => self.square(&signs),
                (Abs, Err(())) => Ok(Signs::NONNEGATIVE),
                (Chi, _) => Ok(Signs::POSITIVE.or(Signs::of(Sign::Negative))),
                (Re | Im, _) | (Sin | Cos | Tan, Ok(_)) | (Log, Ok(Signs::POSITIVE)) => {
                    Ok(Signs::ALL)
                }
                (Exp | Cosh, Ok(_)) => Ok(Signs::POSITIVE),
                (Atan | Sinh | Tanh | Asinh, signs) => signs,
                _ => Err(()),
            },
        }
    }

    fn add(&mut self, a: Signs, b: Signs) -> Outcome {
        Ok(a.flat_map(|x| {
            b.flat_map(|y| match (x, y) {
                (Sign::Zero, z) | (z, Sign::Zero) => Signs::of(z),
                _ if x == y => Signs::of(x),
                _ => Signs::ALL,
            })
        }))
    }

    fn multiply(&mut self, a: &Signs, b: &Signs) -> Outcome {
        Ok(a.flat_map(|x| b.flat_map(|y| Signs::of(x * y))))
    }

    fn square(&mut self, a: &Signs) -> Outcome {
        Ok(a.flat_map(|x| Signs::of(x * x)))
    }

    fn invert(&mut self, a: Signs) -> Outcome {
        Some(Signs(a.0 & !Signs::of(Sign::Zero).0)).filter(|signs| *signs != Signs::NONE).ok_or(())
    }
}
