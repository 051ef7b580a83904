//! A tape in exact numbers, and the values of a figure as the library's own types.

use std::fmt;

use super::formulas::Form;
use super::language::{Kind, Program, TermId};
use super::tape::{Arithmetic, Node, Place, Run};
use super::trace::Case;
use crate::algebra::{Ex, Field, Rational, Ring, Scalar, Sign, Workspace};
use crate::error::{Error, Result};
use crate::geometry::{Cycle, Metric, Point, Vector};

/// The exact value of a step of a [`Figure`](crate::Figure), where it is drawn.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Value {
    /// A point, perhaps the one at infinity.
    Point(Point),
    /// A cycle, scaled so that the first non-zero of `k`, `l`, `m` is 1.
    Cycle(Cycle),
    /// A number.
    Number(Ex),
    /// An angle: in radians from 0 to below `Pi` in the elliptic plane, a difference of slopes in
    /// the parabolic plane, and a hyperbolic angle in the third.
    Angle(Ex),
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Point(point) => point.fmt(f),
            Self::Cycle(cycle) => cycle.fmt(f),
            Self::Number(x) | Self::Angle(x) => x.fmt(f),
        }
    }
}

/// Exact numbers at one position.
pub(super) struct Exact {
    place: Place,
    workspace: Workspace,
}

impl Exact {
    pub(super) fn at(place: Place) -> Self {
        Self { place, workspace: Workspace::default() }
    }
}

impl Arithmetic for Exact {
    type Value = Scalar;

    fn constant(&mut self, x: &Rational) -> Scalar {
        x.clone().into()
    }

    fn free(&mut self, start: &Scalar, key: u32) -> Result<Scalar> {
        let ([multiple, _], unit) =
            (self.place.multiples(key), Rational::from(10).pow(-i64::from(self.place.places))?);
        Ok(start.plus(&(unit * multiple).into()))
    }

    fn inverse(&mut self, x: &Scalar) -> Result<Option<Scalar>> {
        (!x.vanishes()?).then(|| x.inverse()).transpose()
    }

    fn root(&mut self, x: &Scalar) -> Result<Option<Scalar>> {
        self.workspace.real_sqrt(x, &mut Vec::new())
    }

    fn sign(&mut self, x: &Scalar) -> Result<Option<Scalar>> {
        Ok(Some(x.decide_sign()?)
            .filter(|sign| *sign != Sign::Zero)
            .map(|sign| (sign as i64).into()))
    }

    fn half_turns(&mut self, x: &Scalar, _: Node) -> Result<Option<[Scalar; 2]>> {
        let angle = Ex::pi() * x.to_ex();
        Ok(Some([self.workspace.admit(&angle.cos())?, self.workspace.admit(&angle.sin())?]))
    }

    fn rescaled(&mut self, all: &[&Scalar], _: Node) -> Result<Option<Vec<Scalar>>> {
        for divisor in all.iter().rev() {
            if let Some(sign) = self.sign(divisor)? {
                let all: Vec<_> = all.iter().copied().cloned().collect();
                return Scalar::quotients(&all, &divisor.times(&sign)).map(Some);
            }
        }
        Ok(None)
    }
}

/// The value of a term. With signature symbols it is a polynomial in them, which has the value of
/// each case.
pub(super) fn value(
    program: &Program,
    cases: &[Case],
    metric: &Metric,
    id: TermId,
    bits: u32,
) -> Result<Value> {
    let mut all = Vec::new();
    for case in cases {
        all.push(parts(program[id].kind, &case.form, coordinates(program, case, id, bits)?)?);
    }
    if all.iter().any(|parts| parts.len() != all[0].len()) {
        return Err(Error::undefined("it is at infinity for some values of the signature only"));
    }
    let interpolated = |i: usize| match all.iter().all(|parts| parts[i] == all[0][i]) {
        true => all[0][i].clone(),
        false => cases
            .iter()
            .zip(&all)
            .map(|(case, parts)| indicator(case) * &parts[i])
            .sum::<Ex>()
            .expand(),
    };
    let mut parts: Vec<_> = (0..all[0].len()).map(interpolated).collect();
    Ok(match program[id].kind {
        Kind::Point if parts.is_empty() => Value::Point(Point::infinity()),
        Kind::Point => Value::Point(Vector::from(parts).into()),
        Kind::Cycle => Value::Cycle(Cycle::from_normal(parts, metric)),
        Kind::Angle => Value::Angle(parts.remove(0)),
        _ => Value::Number(parts.remove(0)),
    })
}

/// The polynomial that is 1 in this case, and 0 in the others.
fn indicator(case: &Case) -> Ex {
    let factor = |&(symbol, sign): &(crate::algebra::Symbol, i64)| match sign {
        0 => 1 - symbol * symbol,
        _ => (symbol * symbol + symbol * sign) / 2,
    };
    case.signs.iter().map(factor).product()
}

/// The coordinates of a term, with a number's root taken. What its formulas took for zero is checked.
fn coordinates(program: &Program, case: &Case, id: TermId, bits: u32) -> Result<Vec<Scalar>> {
    let ((case, tape), mut run) =
        (case.for_term(program, id, bits)?, Run::new(Exact::at(Place::DRAWN)));
    let degenerate = || Error::undecided("a step is too close to a degenerate one");
    let zeros = case.trace.zeros(&program.ancestors(id, true));
    if !Scalar::all_vanish(&run.values(&tape.ops, &zeros)?.ok_or_else(degenerate)?)? {
        return Err(degenerate());
    }
    let values = run.values(&tape.ops, &case.trace[id].value)?.ok_or_else(degenerate)?;
    Ok(match (program[id].kind, &values[..]) {
        (Kind::Number, [factor, radicand]) => {
            vec![factor.times(&run.arithmetic.root(radicand)?.unwrap_or(Scalar::ZERO))]
        }
        _ => values,
    })
}

/// The components of a point, the standard coefficients of a cycle, or one number.
fn parts(kind: Kind, form: &Form, coordinates: Vec<Scalar>) -> Result<Vec<Ex>> {
    let over = |values: &[Scalar], divisor| {
        Ok(Scalar::quotients(values, divisor)?.iter().map(|x| x.to_ex().normal()).collect())
    };
    match (kind, &coordinates[..]) {
        (Kind::Point, [.., z]) if z.vanishes()? => Ok(Vec::new()),
        (Kind::Point, [x @ .., z]) => over(x, z),
        (Kind::Cycle, all) => {
            for first in all {
                if !first.vanishes()? {
                    return over(all, first);
                }
            }
            Err(Error::internal("a cycle of a figure is zero"))
        }
        (Kind::Angle, [cosine, sine]) => Ok(vec![measure(form, cosine, sine)?]),
        (_, all) => over(all, &Scalar::ONE),
    }
}

fn measure(form: &Form, cosine: &Scalar, sine: &Scalar) -> Result<Ex> {
    let det = if form.dimension == 2 { form.det.clone() } else { Rational::ONE };
    let no_measure = || {
        Error::undefined(
            "the lines have squared lengths of opposite signs, so their angle is not real",
        )
    };
    if cosine.vanishes()? {
        return if det.sign() == Sign::Positive { Ok(Ex::pi() / 2) } else { Err(no_measure()) };
    }
    let slope = (sine / cosine).to_ex() * form.definite.map_or(1, |sign| sign as i64);
    let tangent = (&slope * Ex::from(det.abs()).sqrt()).normal();
    Ok(match det.sign() {
        Sign::Positive if tangent.decide_sign()? == Sign::Negative => Ex::pi() + tangent.atan(),
        Sign::Positive => tangent.atan(),
        Sign::Zero => (slope * Ex::from(&form.q[0][0] + &form.q[1][1])).normal(),
        Sign::Negative if (1 - &tangent * &tangent).decide_sign()? == Sign::Positive => {
            tangent.atanh()
        }
        Sign::Negative => return Err(no_measure()),
    })
}
