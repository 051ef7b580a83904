//! The identities that atoms and signature symbols obey. Each holds wherever its left side is
//! defined, on the principal branches.

use std::collections::HashMap;

use super::addition::Units;
use super::complex::complex_parts;
use super::factor::{Factors, factors};
use super::function;
use super::normal::{normal, normal_with};
use super::subs::{map_atom, rewrite_leaves};
use crate::algebra::decide::{evident_sign, is_known_nonnegative, is_known_real, weak_sign};
use crate::algebra::number::{Rational, Ring, Sign};
use crate::algebra::poly::tower::{Formulas, complement, rational_angle, standard_cosine};
use crate::algebra::poly::{Fraction, Splitting, expand};
use crate::algebra::tree::order::leads_with_minus;
use crate::algebra::tree::walk::rebuild_sum;
use crate::algebra::tree::{Atom, Domain, Ex, Function, Mark, Node};
use crate::checked::attempt;
use crate::error::Result;

/// What is rewritten. The last three do everything that can bring two equal expressions to one
/// form, and differ in the functions that they keep.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Effort {
    /// Only what makes an expression simpler to read.
    Reading,
    /// Keeps sines, cosines and the inverse functions, whose ranges are known.
    Inverses,
    /// Keeps sines and cosines, and writes inverse functions by their definitions.
    Sines,
    /// Keeps the inverse functions, and writes sines and cosines as exponentials or roots.
    Exponentials,
}

pub(crate) struct Rewriter {
    effort: Effort,
    units: Units,
    done: HashMap<Ex, Ex>,
}

/// A radicand that is nested deeper than this is not searched for a square.
const MOST_DENESTED: u32 = 16;
/// The addition theorems can make a radicand of thousands of terms, which no one could wait to see
/// factored. One with functions and more terms than this stays whole.
const MOST_FACTORED: u32 = 300;

impl Rewriter {
    pub(crate) fn new(effort: Effort) -> Self {
        Self { effort, units: Units::default(), done: HashMap::new() }
    }

    /// A new rewriter that writes the fractions of one angle in one unit, if this one has not.
    pub(crate) fn with_common_units(&self) -> Option<Self> {
        self.units.common().map(|units| Self { units, ..Self::new(self.effort) })
    }

    fn is_proving(&self) -> bool {
        self.effort != Effort::Reading
    }

    /// Brings each atom to its standard form, arguments first.
    pub(crate) fn atoms(&mut self, x: &Ex) -> Result<Ex> {
        let changed = rewrite_leaves(x, Mark::Atom, &mut |leaf, node| {
            let Node::Atom(atom) = node else { return Ok(None) };
            if !self.done.contains_key(leaf) {
                let standard = self.atom(atom)?;
                self.done.insert(leaf.clone(), standard);
            }
            Ok(self.done.get(leaf).filter(|standard| *standard != leaf).cloned())
        })?;
        Ok(changed.unwrap_or_else(|| x.clone()))
    }

    fn atom(&mut self, atom: &Atom) -> Result<Ex> {
        let rebuilt = map_atom(atom, |argument| normal_with(argument, self))?;
        let proving = self.is_proving();
        match rebuilt.as_atom().as_ref().and_then(rational_angle) {
            Some((Function::Cos, r)) => return standard_cosine(&r),
            Some((Function::Sin, r)) => return standard_cosine(&complement(&r)),
            _ => {}
        }
        match rebuilt.as_atom() {
            Some(Atom::Root(x, index)) if !x.is_rational() => self.root(&x, index),
            Some(Atom::Call(Function::Abs, x)) => self.abs(&x),
            Some(Atom::Call(function, x)) if proving => {
                Ok(self.call(function, &x)?.unwrap_or(rebuilt))
            }
            Some(Atom::Power(x, y)) if proving && evident_sign(&x) == Some(Sign::Positive) => {
                self.atoms(&(y * x.log()).exp())
            }
            _ => Ok(rebuilt),
        }
    }

    /// Takes out of a root what is positive and a whole power.
    fn root(&mut self, x: &Ex, index: i64) -> Result<Ex> {
        let proving = self.is_proving();
        let (content, factors) = with_sines(self.factors(x)?);
        if content.is_literal_zero() {
            return Ok(Ex::ZERO);
        }
        let (whole, part) = content.abs().split_power(index)?;
        let (mut outside, mut inside) = (vec![whole.into()], vec![Ex::from(content.sign() as i8)]);
        let (part, mut below) = (Ex::from(part), Vec::new());
        if proving {
            outside.push(part.root(index)?)
        } else {
            inside.push(part)
        }
        for (base, n) in factors {
            let (base, n) = match (index == 2).then(|| real_square_root(&base)).flatten() {
                Some(root) => (root, 2 * n),
                None => (base, n),
            };
            // A proof wants one root of each base. A reader wants `1/sqrt(x)`, not `sqrt(x)/x`.
            let whole = if proving { n.div_euclid(index) } else { n / index };
            let part = n - whole * index;
            if is_known_nonnegative(&base) {
                outside.push(base.powi(whole)?);
                if proving {
                    outside.push(base.root(index)?.powi(part)?)
                } else if part < 0 {
                    below.push(base.powi(-part)?)
                } else {
                    inside.push(base.powi(part)?)
                }
            } else if whole != 0 && index % 2 == 0 && is_known_real(&base) {
                outside.push(self.abs_of_factor(&base)?.powi(whole)?);
                inside.push(base.powi(part)?);
            } else {
                inside.push(base.powi(n)?);
            }
        }
        let mut root = |factors: &[Ex]| normal_with(&Ex::product_of(factors)?, self)?.root(index);
        Ok(Ex::product_of(&outside)? * root(&inside)? * root(&below)?.powi(-1)?)
    }

    fn factors(&self, x: &Ex) -> Result<Factors> {
        if self.is_proving() && x.may_have(Mark::Function) && x.size().terms > MOST_FACTORED {
            return Ok((Rational::ONE, vec![(x.clone(), 1)]));
        }
        factors(x, if self.is_proving() { Splitting::Irreducible } else { Splitting::SquareFree })
    }

    fn abs(&mut self, x: &Ex) -> Result<Ex> {
        let (content, factors) = self.factors(x)?;
        let factors: Result<Vec<_>> =
            factors.into_iter().map(|(base, n)| Ok((self.abs_of_factor(&base)?, n))).collect();
        Ex::from_factors(&content.abs(), factors?)
    }

    fn abs_of_factor(&mut self, x: &Ex) -> Result<Ex> {
        let abs = function::call(Function::Abs, x)?;
        Ok(match abs.as_atom() {
            Some(Atom::Call(Function::Abs, x)) if self.is_proving() && is_known_real(&x) => {
                self.sign_off_zeros(&x)? * x
            }
            _ => abs,
        })
    }

    /// The sign of a real irreducible factor, where it is not zero.
    fn sign_off_zeros(&mut self, x: &Ex) -> Result<Ex> {
        let Some(simpler) = with_same_sign(x) else {
            // The sign of what was taken out of a nested root is often fixed, though not evident.
            if let Some(sign) = x.may_have(Mark::Root).then(|| weak_sign(x)).flatten() {
                return Ok((sign as i64).into());
            }
            return Ok(self.call(Function::Chi, x)?.unwrap_or_else(|| x.chi()));
        };
        let simpler = normal_with(&simpler, self)?;
        let (content, factors) = self.factors(&simpler)?;
        let mut sign = Ex::from(content.sign() as i64);
        for (factor, _) in factors.iter().filter(|(_, n)| n % 2 != 0) {
            // A real product can have factors that are not.
            if !is_known_real(factor) {
                return Ok(x.chi());
            }
            sign *= self.sign_off_zeros(factor)?;
        }
        Ok(sign)
    }

    /// The function in terms of fewer functions of simpler arguments, or `None` if it is already.
    fn call(&mut self, function: Function, x: &Ex) -> Result<Option<Ex>> {
        use Function::*;
        let in_exponentials = self.effort == Effort::Exponentials;
        Ok(match function {
            Chi => match x.as_symbol().filter(|s| s.domain() == Domain::Signature) {
                Some(s) => Some(1 + s - s * s),
                None => with_same_sign(x).map(|y| self.atoms(&y.chi())).transpose()?,
            },
            Re => Some(x - Ex::i() * x.imag_part()),
            Exp if in_exponentials => {
                let product = self.units.exponential_in_roots(x)?;
                Some(self.roots(&product)?)
            }
            Exp => Some(self.units.exponential(x)?),
            Sin | Cos if in_exponentials => {
                let i = Ex::i();
                let [up, down] = [&i * x, -&i * x].map(|y| self.call(Exp, &y));
                let halves = up?.zip(down?).map(|(up, down)| (up / 2, down / 2));
                halves.map(|(up, down)| if function == Cos { up + down } else { i * (down - up) })
            }
            Sin | Cos => {
                let [cos, sin] = self.units.cos_and_sin(x)?;
                Some(if function == Sin { sin } else { cos })
            }
            Asinh | Acosh | Atanh | Acos if self.effort != Effort::Sines => None,
            Tan | Sinh | Cosh | Tanh | Asinh | Acosh | Atanh | Acos => {
                function::definition(function, x).map(|y| self.atoms(&y)).transpose()?
            }
            Log => x
                .as_rational()
                .filter(|x| x.sign() == Sign::Positive)
                .map(log_by_primes)
                .transpose()?,
            // The angle of a point, which is what `atan2` becomes.
            Im if in_exponentials => match x.as_atom() {
                Some(Atom::Call(Log, z)) => {
                    let log_of_size = complex_parts(&z)?.norm().log() / 2;
                    Some(self.atoms(&(Ex::i() * (log_of_size - x)))?)
                }
                _ => None,
            },
            Asin | Atan | Abs | Im => None,
        })
    }

    /// [`atoms`](Self::atoms) for the outermost roots alone.
    fn roots(&mut self, x: &Ex) -> Result<Ex> {
        let changed = rewrite_leaves(x, Mark::Root, &mut |leaf, node| {
            matches!(node, Node::Atom(Atom::Root(..))).then(|| self.atoms(leaf)).transpose()
        })?;
        Ok(changed.unwrap_or_else(|| x.clone()))
    }

    /// Lowers the powers in an expanded polynomial that an identity lowers.
    pub(crate) fn reduce(&mut self, x: &Ex) -> Result<Ex> {
        let lowered = lower_powers(x, Identities::OfSigns)?.unwrap_or_else(|| x.clone());
        // `sin^2 = 1 - cos^2` is no simpler unless terms cancel.
        Ok(match lower_powers(&lowered, Identities::OfSines)? {
            Some(y) if self.is_proving() || y.terms().len() < lowered.terms().len() => y,
            _ => lowered,
        })
    }
}

fn log_by_primes(x: Rational) -> Result<Ex> {
    let log = |integer: Rational| {
        let factors = integer.small_primes_and_rest()?.into_iter();
        Ex::from_terms(factors.map(|(prime, n)| (Ex::from(prime).log(), n.into())))
    };
    let (numer, denom) = x.parts();
    log(numer)?.try_sub(&log(denom)?)
}

/// For a real, increasing function: a simpler expression that has its sign everywhere.
fn with_same_sign(x: &Ex) -> Option<Ex> {
    use Function::*;
    if let Some(Atom::Call(Exp, y)) = (x + 1).as_atom() {
        return is_known_real(&y).then_some(y);
    }
    match x.as_atom().filter(|_| is_known_real(x))? {
        Atom::Call(Atan | Sinh | Tanh | Asinh, y) => Some(y),
        Atom::Call(Log, y) => Some(y - 1),
        _ => None,
    }
}

/// The factors with `-sin(y)^2` for each `(cos(y) - 1)*(cos(y) + 1)`, which hides that square.
fn with_sines((mut content, mut factors): Factors) -> Factors {
    for i in 0..factors.len() {
        let cosine = &factors[i].0 + 1;
        let Some(Atom::Call(Function::Cos, angle)) = cosine.as_atom() else { continue };
        let Some(j) = factors.iter().position(|(base, _)| *base == &cosine + 1) else { continue };
        let (m, n) = (factors[i].1, factors[j].1);
        let common = if m * n > 0 { m.abs().min(n.abs()) * m.signum() } else { 0 };
        (factors[i].1, factors[j].1) = (m - common, n - common);
        content = if common % 2 == 0 { content } else { -content };
        factors.push((angle.sin(), 2 * common));
    }
    factors.retain(|(_, n)| *n != 0);
    (content, factors)
}

/// A real polynomial whose square is `x`, in the roots that `x` has, as `sqrt(p) + 1` for
/// `p + 2*sqrt(p) + 1`. Factoring takes the roots for variables, and so misses it.
fn real_square_root(x: &Ex) -> Option<Ex> {
    let size = x.size();
    let is_worth_trying = x.may_have(Mark::Root) && size.terms > 1 && size.depth <= MOST_DENESTED;
    if !is_worth_trying || x.is_constant() || !is_known_real(x) {
        return None;
    }
    let found = attempt(|| {
        let mut tower = Formulas::default();
        tower.adjoin_roots_of(x, is_known_nonnegative)?;
        tower.find_sqrt(&Fraction::of(x)?)?.as_ref().map(normal).transpose()
    });
    // A denominator would leave the root undefined at points where `x` is not.
    let root = found.ok()?.filter(|root| !root.has_denominator() && is_known_real(root))?;
    Some(if leads_with_minus(&root) { -root } else { root })
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Identities {
    /// For the powers of signature symbols, `chi` and `abs`.
    OfSigns,
    /// For the squares of `sin` and `sinh`.
    OfSines,
}

fn lower_powers(x: &Ex, identities: Identities) -> Result<Option<Ex>> {
    let sines = identities == Identities::OfSines;
    let mut applies = !sines && x.may_have(Mark::Signature);
    x.for_each_leaf(Mark::Function, &mut |_, node| {
        applies |= match node {
            Node::Atom(Atom::Call(Function::Sin | Function::Sinh, _)) => sines,
            Node::Atom(Atom::Call(Function::Chi | Function::Abs, _)) => !sines,
            _ => false,
        }
    });
    if !applies {
        return Ok(None);
    }
    let lowered = rebuild_sum(Rational::ZERO, x.terms(), |term| {
        let (coefficient, mut factors) = term.factors();
        let mut changed = false;
        for (base, n) in &mut factors {
            if let Some(power) = (*n >= 2).then(|| lower_power(base, *n, identities)).flatten() {
                (*base, *n, changed) = (power, 1, true);
            }
        }
        changed.then(|| Ex::from_factors(&coefficient, factors)).transpose()
    })?;
    lowered.map(|x| expand(&x)).transpose()
}

fn lower_power(base: &Ex, n: i64, identities: Identities) -> Option<Ex> {
    let sines = identities == Identities::OfSines;
    let square = match base.node() {
        Node::Symbol(s) if s.domain() == Domain::Signature && n > 2 => {
            return Some(base.pow(2 - n % 2));
        }
        Node::Atom(Atom::Call(Function::Chi, _)) => Ex::ONE,
        Node::Atom(Atom::Call(Function::Abs, x)) if is_known_real(&x) => x.pow(2),
        Node::Atom(Atom::Call(Function::Sin, x)) if sines => 1 - x.cos().pow(2),
        Node::Atom(Atom::Call(Function::Sinh, x)) if sines => x.cosh().pow(2) - 1,
        _ => return None,
    };
    Some(square.pow(n / 2) * if n % 2 == 1 { base.clone() } else { Ex::ONE })
}
