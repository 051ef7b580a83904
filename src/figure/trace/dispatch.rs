//! From a word to its formula.

use super::{Trace, key};
use crate::algebra::Rational;
use crate::error::{Error, Result};
use crate::figure::decimals;
use crate::figure::formulas::{
    Angle, Conditions, Cycle, Known, Number, Point, Row, Solution, Space, Vector,
};
use crate::figure::language::{Kind, Program, TermId, Word};
use crate::figure::tape::{Wording, are_zero};
use crate::geometry::formulas::Tangent;

/// One term while it is traced.
pub(super) struct Tracer<'a, 't> {
    pub(super) space: Space<'t>,
    pub(super) program: &'a Program,
    pub(super) trace: &'a Trace,
    pub(super) id: TermId,
    pub(super) wanted: Option<Row<'t>>,
}

impl<'t> Tracer<'_, 't> {
    fn arguments(&self) -> &[TermId] {
        &self.program[self.id].arguments
    }

    fn kind(&self, place: usize) -> Kind {
        self.program[self.arguments()[place]].kind
    }

    fn row(&self, place: usize) -> Row<'t> {
        self.trace.row(self.space, self.arguments()[place])
    }

    /// An argument that may be the point at infinity.
    fn any_point(&self, place: usize) -> Point<'t> {
        self.space.point(&self.row(place))
    }

    fn point(&self, place: usize) -> Result<Point<'t>> {
        let point = Some(self.any_point(place)).filter(|point| !point.is_infinite());
        point.ok_or_else(|| {
            Error::undefined(format!("{{{place}}} is at infinity, but {{}} needs a finite point"))
        })
    }

    fn cycle(&self, place: usize) -> Cycle<'t> {
        self.space.cycle(&self.row(place))
    }

    fn flat(&self, place: usize) -> Result<Cycle<'t>> {
        let flat = self.space.as_flat(self.cycle(place), &format!("{{{place}}}"))?;
        if are_zero(&flat.l.0) {
            return Err(Error::undefined(format!(
                "{{{place}}} is the point at infinity, and has no direction"
            )));
        }
        Ok(flat)
    }

    fn number(&self, place: usize) -> Number<'t> {
        Number::of(&self.row(place))
    }

    fn angle(&self, place: usize) -> Angle<'t> {
        Angle::of(&self.row(place))
    }

    fn each<T>(&self, argument: impl Fn(usize) -> Result<T>) -> Result<Vec<T>> {
        (0..self.arguments().len()).map(argument).collect()
    }

    fn any_points(&self) -> Vec<Point<'t>> {
        (0..self.arguments().len()).map(|place| self.any_point(place)).collect()
    }

    fn numbers(&self) -> Result<Row<'t>> {
        self.each(|place| self.space.resolved(self.number(place)))
    }

    /// The point of a `near`.
    pub(super) fn target(&self, near: TermId) -> Result<Vector<'t>> {
        let point = Some(self.trace.point(self.space, near)).filter(|point| !point.is_infinite());
        point.map(Point::position).ok_or_else(|| Error::invalid("`near` needs a finite point"))
    }

    /// The value, and for a free thing the coordinates that can move.
    pub(super) fn value(&self) -> Result<(Row<'t>, Row<'t>)> {
        let (space, term) = (self.space, &self.program[self.id]);
        let value = match (term.word, term.kind) {
            (Word::Point | Word::Number, _) => {
                let free = self.freed(self.numbers()?);
                let z = (term.kind == Kind::Point).then_some(space.one);
                return Ok((free.iter().copied().chain(z).collect(), free));
            }
            (Word::PointOn, _) => return self.point_on(),
            (Word::Meet, _) => self.meet()?,
            (Word::Cycle, _) => self
                .choose(self.conditions(self.arguments())?.solve(self.wanted.as_deref())?, None)?,
            (_, Kind::Point) => {
                self.choose(vec![Solution::plain(space.of_point(self.point_value()?))], None)?
            }
            (_, Kind::Cycle) => {
                self.choose(vec![Solution::plain(space.of_cycle(self.cycle_value()?))], None)?
            }
            (_, Kind::Number) => self.number_value()?.to_row(),
            (_, Kind::Angle) => self.angle_value().map(|angle| vec![angle.cosine, angle.sine])?,
            (_, Kind::Claim) => self.defects()?,
            // It is added once alone, so that its errors and facts speak of its own arguments.
            (_, Kind::Condition) => {
                Conditions::new(space).add(term.word, &self.each(|place| Ok(self.row(place)))?)?;
                Vec::new()
            }
        };
        Ok((value, Vec::new()))
    }

    fn freed(&self, start: Row<'t>) -> Row<'t> {
        start.into_iter().enumerate().map(|(axis, x)| x.freed(key(self.id, axis))).collect()
    }

    /// What moves freely is a target, from which the point is projected to the cycle.
    fn point_on(&self) -> Result<(Row<'t>, Row<'t>)> {
        let (space, c) = (self.space, self.cycle(0));
        let near = self.program[self.id].choice.near.ok_or_else(|| Error::internal("no `near`"))?;
        let mut start = space.components(self.target(near)?);
        let is_round = space.form.is_round() || c.k.is_literal_zero();
        if !is_round || !self.program[near].is_fixed {
            let step = space.quadric_about(c, space.vector(&start)).nearest();
            let step = step.ok_or_else(|| Error::undefined("{0} has no real point"))?;
            let floats: Vec<_> =
                space.tape.floats(&start).iter().zip(step).map(|(x, step)| x + step).collect();
            let exact = decimals::rounded(&floats, decimals::ALL_DIGITS)
                .into_iter()
                .map(|x| decimals::exact(&x));
            start = exact
                .map(|x: Result<Rational>| Ok(space.tape.constant(x?)))
                .collect::<Result<_>>()?;
        }
        let free = self.freed(start);
        Ok((space.of_point(space.projected(space.vector(&free), c)?), free))
    }

    fn meet(&self) -> Result<Row<'t>> {
        let (space, cycles) = (self.space, self.each(|place| Ok(self.cycle(place)))?);
        let others = &self.program[self.id].choice.others;
        let excluded = others
            .iter()
            .copied()
            .find(|other| self.trace.lies_on(space, *other, self.arguments()));
        let is_linear = cycles.iter().all(|c| c.k.is_literal_zero());
        let known = excluded.or_else(|| {
            if is_linear { None } else { self.trace.common_point(space, self.arguments()) }
        });
        let known = known.map(|id| Known {
            point: self.trace.point(space, id),
            is_excluded: excluded.is_some(),
        });
        let wanted = self.wanted.as_ref().map(|row| space.point(row));
        let point = self.choose(space.meet(&cycles, known, wanted)?, excluded)?;
        Ok(if is_linear { point } else { space.refined(point, &cycles) })
    }

    fn conditions(&self, ids: &[TermId]) -> Result<Conditions<'t>> {
        let mut conditions = Conditions::new(self.space);
        for term in ids.iter().map(|id| &self.program[*id]) {
            let rows: Vec<_> =
                term.arguments.iter().map(|id| self.trace.row(self.space, *id)).collect();
            self.space.tape.apart(|| conditions.add(term.word, &rows)).0?;
        }
        Ok(conditions)
    }

    fn point_value(&self) -> Result<Point<'t>> {
        let space = self.space;
        match self.program[self.id].word {
            Word::FixedPoint => Ok(Point { x: space.vector(&self.numbers()?), z: space.one }),
            Word::Infinity => Ok(space.infinity()),
            Word::Midpoint => Ok(space.midpoint(self.point(0)?, self.point(1)?)),
            Word::Along => {
                Ok(space.along(self.point(0)?, self.point(1)?, space.resolved(self.number(2))?))
            }
            Word::Center => space
                .center(self.cycle(0), Wording("{curved 0}", "{flat 0}, so there is no centre")),
            Word::Focus => space.focus(self.cycle(0)),
            Word::LobachevskyMidpoint => {
                space.lobachevsky_midpoint(self.any_point(0), self.any_point(1), self.cycle(2))
            }
            Word::Foot => space.foot(self.point(0)?, self.flat(1)?),
            Word::Contact => space.contact(self.cycle(0), self.cycle(1)),
            Word::Reflect => space.reflected_point(self.any_point(0), self.cycle(1)),
            _ => Err(no_formula()),
        }
    }

    fn cycle_value(&self) -> Result<Cycle<'t>> {
        let space = self.space;
        match self.program[self.id].word {
            Word::FixedCycle => Ok(space.cycle(&self.numbers()?)),
            Word::RealLine => {
                Ok(Cycle { k: space.zero, l: space.axis(space.dimension() - 1), m: space.zero })
            }
            Word::Flat => space.flat_through(&self.each(|place| self.point(place))?),
            Word::PerpendicularLine => space.perpendicular_line(self.point(0)?, self.flat(1)?),
            Word::ParallelLine => Ok(space.flat_with(self.point(0)?, self.flat(1)?.l)),
            Word::PerpendicularBisector => {
                space.perpendicular_bisector(self.point(0)?, self.point(1)?)
            }
            Word::AngleBisector => {
                space.angle_bisector(self.point(0)?, self.point(1)?, self.point(2)?)
            }
            Word::LineAtAngle => space.line_at_angle(self.point(0)?, self.flat(1)?, self.angle(2)),
            Word::RadicalAxis => space.radical_axis(self.cycle(0), self.cycle(1)),
            Word::Polar => space.polar(self.point(0)?, self.cycle(1)),
            Word::Circle => space.circle(&self.any_points()),
            Word::CircleAbout if self.kind(1) == Kind::Number => {
                space.circle_of_radius(self.point(0)?, self.number(1))
            }
            Word::CircleAbout => space.circle_through(self.point(0)?, self.point(1)?),
            Word::CircleOn => space.circle_on(self.point(0)?, self.point(1)?),
            Word::Ghost => space.ghost(self.cycle(0), space.resolved(self.number(1))?),
            Word::FocalGhost => space.focal_ghost(self.cycle(0), space.resolved(self.number(1))?),
            Word::LobachevskyBisector => space.lobachevsky_perpendicular_bisector(
                self.any_point(0),
                self.any_point(1),
                self.cycle(2),
            ),
            Word::LobachevskyCircle => {
                space.lobachevsky_circle_about(self.any_point(0), self.any_point(1), self.cycle(2))
            }
            Word::Horocycle => space.horocycle(self.any_point(0), self.any_point(1), self.cycle(2)),
            Word::Reflect => space.reflected_cycle(self.cycle(0), self.cycle(1)),
            _ => Err(no_formula()),
        }
    }

    fn number_value(&self) -> Result<Number<'t>> {
        let (space, term) = (self.space, &self.program[self.id]);
        match term.word {
            Word::Literal => {
                Ok(Number::plain(space.tape.literal(term.number.clone().ok_or_else(no_formula)?)))
            }
            Word::Add => space.sum(self.number(0), self.number(1)),
            Word::Subtract => space.sum(self.number(0), self.number(1).negated()),
            Word::Multiply => Ok(self.number(0).times(self.number(1))),
            Word::Divide => {
                let inverse = space.inverse(
                    self.number(1),
                    Wording("{1} is not 0", "division by zero: {1} is 0"),
                )?;
                Ok(self.number(0).times(inverse))
            }
            Word::Raise => space.raised(self.number(0), self.number(1)),
            Word::Negate => Ok(self.number(0).negated()),
            Word::Sqrt => space.sqrt(self.number(0)),
            Word::Distance => space.distance(self.point(0)?, self.point(1)?),
            Word::Radius => space.radius(self.cycle(0)),
            Word::Power => space.power(self.point(0)?, self.cycle(1)),
            Word::SteinerPower => {
                space.steiner_power(self.cycle(0), self.cycle(1)).map(Number::plain)
            }
            Word::OuterTangentLength => {
                space.tangent_length(self.cycle(0), self.cycle(1), Tangent::Outer)
            }
            Word::InnerTangentLength => {
                space.tangent_length(self.cycle(0), self.cycle(1), Tangent::Inner)
            }
            Word::SlopeAt => space.slope_at(self.point(0)?, self.cycle(1)).map(Number::plain),
            Word::CrossRatio => space
                .cross_ratio([0, 1, 2, 3].map(|place| self.any_point(place)))
                .map(Number::plain),
            _ => Err(no_formula()),
        }
    }

    fn angle_value(&self) -> Result<Angle<'t>> {
        let space = self.space;
        match self.program[self.id].word {
            Word::Degrees => space.degrees(self.number(0)),
            Word::DirectedAngle => space.directed_angle(self.flat(0)?, self.flat(1)?),
            Word::Add => Ok(space.angle_sum(self.angle(0), self.angle(1))),
            Word::Subtract => Ok(space.angle_sum(self.angle(0), self.angle(1).negated())),
            Word::Negate => Ok(self.angle(0).negated()),
            Word::Multiply if self.kind(0) == Kind::Angle => {
                space.angle_multiple(self.angle(0), self.number(1))
            }
            Word::Multiply => space.angle_multiple(self.angle(1), self.number(0)),
            _ => Err(no_formula()),
        }
    }

    fn defects(&self) -> Result<Row<'t>> {
        let space = self.space;
        Ok(match self.program[self.id].word {
            Word::Equal => match self.kind(0) {
                Kind::Number => vec![space.gap(self.number(0), self.number(1))?],
                Kind::Point => space.same_point(self.any_point(0), self.any_point(1)),
                _ => space.same(&self.row(0), &self.row(1)),
            },
            Word::On => vec![space.incidence(self.cycle(1), self.any_point(0))],
            Word::Tangent => space.tangent(self.cycle(0), self.cycle(1)),
            Word::Orthogonal => vec![space.product(self.cycle(0), self.cycle(1))],
            Word::Parallel => space.parallel(self.flat(0)?, self.flat(1)?),
            Word::Perpendicular => vec![space.normal(self.flat(0)?.l).dot(self.flat(1)?.l)],
            Word::Collinear => space.in_flat(&self.any_points(), 1),
            Word::Coplanar => space.in_flat(&self.any_points(), 2),
            Word::Concyclic => space.on_sphere(&self.any_points(), 1),
            Word::Cospherical => space.on_sphere(&self.any_points(), 2),
            Word::Concurrent => space.concurrent(&self.each(|place| self.flat(place))?),
            _ => return Err(no_formula()),
        })
    }
}

fn no_formula() -> Error {
    Error::internal("a word has no formula")
}
