//! The cycle that meets some conditions. They mean what they do for a
//! [`Construction`](crate::Construction), which finds all solutions at one position; here one
//! solution becomes a formula for all positions.

mod solve;

use super::angles::Angle;
use super::linear::combination;
use super::numbers::Number;
use super::power::{FIRST_IS_CURVED, FIRST_IS_REAL};
use super::space::{Cycle, Point, Row, Space};
use crate::construct::forms::{Side, Unknown};
use crate::error::{Error, Result};
use crate::figure::language::Word;
use crate::figure::tape::{Real, Wording, are_zero};
use crate::geometry::formulas::Tangent;
use crate::limits;

/// Conditions on the unknown `X`. A row `f` stands for the linear form `f(X)`.
pub(in crate::figure) struct Conditions<'t> {
    space: Space<'t>,
    zero: Vec<Row<'t>>,
    /// `f^2 = weight*det`: a contact, an angle, a radius or the length of a tangent.
    measures: Vec<(Row<'t>, Real<'t>)>,
    /// `det = n*f` for the component `n` of `l` along an axis: a parabolic contact or slope,
    /// focal orthogonality or a focus.
    slopes: Vec<(usize, Row<'t>)>,
    /// `f*g = 0`.
    either: Vec<[Row<'t>; 2]>,
    /// `f*g > 0`: the side of a contact.
    sides: Vec<[Row<'t>; 2]>,
    /// `f*k > 0`, or `f = 0` for a point: whether a common tangent is an outer or an inner one.
    tangents: Vec<Row<'t>>,
    excluded: Vec<Row<'t>>,
    is_curved: bool,
    has_focus: bool,
    has_tangents: bool,
    has_zero_radius: bool,
    allows_points: bool,
    allows_imaginary: bool,
}

impl<'t> Conditions<'t> {
    pub(in crate::figure) fn new(space: Space<'t>) -> Self {
        Self {
            space,
            zero: Vec::new(),
            measures: Vec::new(),
            slopes: Vec::new(),
            either: Vec::new(),
            sides: Vec::new(),
            tangents: Vec::new(),
            excluded: Vec::new(),
            is_curved: false,
            has_focus: false,
            has_tangents: false,
            has_zero_radius: false,
            allows_points: false,
            allows_imaginary: false,
        }
    }

    /// `product(X, c)`.
    fn product(&self, c: Cycle<'t>) -> Row<'t> {
        self.space.product_with(&self.space.of_cycle(c))
    }

    pub(in crate::figure) fn add(&mut self, word: Word, arguments: &[Row<'t>]) -> Result<()> {
        let space = self.space;
        let (cycle, number) = (|| space.cycle(&arguments[0]), |i: usize| Number::of(&arguments[i]));
        match word {
            Word::Through => self.zero.push(space.through(space.point(&arguments[0]))),
            Word::IsFlat => self.zero.push(self.space.coefficient(0)),
            Word::WithCenter => self.add_center(self.finite(&arguments[0])?),
            Word::WithFocus => self.add_focus(self.finite(&arguments[0])?)?,
            Word::WithRadius => {
                if !space.tape.rely_on_zero(&[number(0).squared()]) {
                    space.check_radius(
                        number(0),
                        Wording("{0} is positive", "the radius {0} is not positive"),
                    )?;
                }
                self.add_radius(number(0).squared())?;
            }
            Word::WithRadiusSquared => self.add_radius(space.resolved(number(0))?)?,
            Word::ZeroRadius => self.has_zero_radius = true,
            Word::OrthogonalTo => self.zero.push(self.product(cycle())),
            Word::FocallyOrthogonalTo => self.add_focal(cycle())?,
            Word::FocallyOrthogonalFrom => {
                self.zero.push(space.focally_orthogonal_from(&arguments[0]))
            }
            Word::TangentTo => self.add_contact(cycle())?,
            Word::TangentOutside => self.add_side(cycle(), Side::Outside)?,
            Word::TangentInside => self.add_side(cycle(), Side::Inside)?,
            Word::TangentAround => self.add_side(cycle(), Side::Around)?,
            Word::AtAngle => {
                let angle = Angle::of(&arguments[1]);
                self.add_angle(cycle(), || angle.cosine.squared() / space.norm(angle))?;
            }
            Word::AtCosine => self.add_angle(cycle(), || number(1).squared())?,
            Word::AtSlope => self.add_slope(cycle(), number(1).squared())?,
            Word::AtSteinerPower => {
                self.zero.push(self.excess_power(cycle(), space.resolved(number(1))?)?);
                self.is_curved = true;
            }
            Word::AtOuterTangentLength => self.add_tangent(cycle(), number(1), Tangent::Outer)?,
            Word::AtInnerTangentLength => self.add_tangent(cycle(), number(1), Tangent::Inner)?,
            Word::Satisfying => self.add_equations(arguments)?,
            Word::OtherThan => self.excluded.push(arguments[0].clone()),
            Word::AllowPoints => self.allows_points = true,
            Word::AllowImaginary => self.allows_imaginary = true,
            _ => return Err(Error::internal("a word that is no condition")),
        }
        limits::FIGURE_CONDITIONS.check(self.measures.len(), "a cycle of a figure")
    }

    fn finite(&self, point: &[Real<'t>]) -> Result<Point<'t>> {
        let point = Some(self.space.point(point)).filter(|point| !point.is_infinite());
        point.ok_or_else(|| Error::undefined("{} needs a finite point"))
    }

    fn add_center(&mut self, p: Point<'t>) {
        let space = self.space;
        let equation =
            |i: usize| space.row(p.x.0[i], space.raise(space.axis(i)) * -p.z, space.zero);
        self.zero.extend((0..space.dimension()).map(equation));
        self.is_curved = true;
    }

    /// With the factor `a` of `k*u^2`, the focus `(u, v)` has `l = a*u*k` and
    /// `l^2 - n^2 - a*k*m = -2*a*v*n*k`. The left side is `a*det` less a multiple of `n^2`.
    fn add_focus(&mut self, p: Point<'t>) -> Result<()> {
        let (space, scale) = (self.space, self.space.focal_scale()?);
        let [k, l] = [0, 1].map(|place| space.coefficient(place));
        self.zero.push(combination(scale * p.x.0[0], &k, -p.z, &l));
        let gap = scale.inverse() + space.raise(space.axis(1)).0[1];
        self.slopes.push((1, space.focus_at_height(p.position().0[1], gap)));
        (self.is_curved, self.has_focus) = (true, true);
        Ok(())
    }

    /// `k*(steiner_power(X, c) - power)`.
    fn excess_power(&self, c: Cycle<'t>, power: Real<'t>) -> Result<Row<'t>> {
        self.space.tape.need_nonzero(&[c.k], FIRST_IS_CURVED)?;
        Ok(self.space.excess_power(&self.space.of_cycle(c), power))
    }

    fn add_tangent(&mut self, c: Cycle<'t>, length: Number<'t>, tangent: Tangent) -> Result<()> {
        let space = self.space;
        space.check_euclidean()?;
        if !space.tape.rely_on_zero(&[length.squared()]) {
            let positive = Wording("{1} is positive", "the length {1} is not positive");
            space.check_radius(length, positive)?;
        }
        let excess = self.excess_power(c, length.squared())?;
        (self.is_curved, self.has_tangents) = (true, true);
        if space.tape.rely_on_zero(&[space.det(c)]) {
            self.zero.push(excess);
            return Ok(());
        }
        space.tape.need_positive(space.det(c), FIRST_IS_REAL)?;
        let (weight, side) = space.tangent_of_length(tangent, &space.of_cycle(c), &excess);
        self.tangents.push(side);
        self.measures.push((excess, weight));
        Ok(())
    }

    fn add_radius(&mut self, squared: Real<'t>) -> Result<()> {
        if self.space.tape.rely_on_zero(&[squared]) {
            self.has_zero_radius = true;
            return Ok(());
        }
        self.space.tape.need_nonzero(&[squared], Wording("{0} is not 0", "{0} is 0"))?;
        self.measures.push((self.space.coefficient(0), squared.inverse()));
        self.is_curved = true;
        Ok(())
    }

    fn add_focal(&mut self, c: Cycle<'t>) -> Result<()> {
        let (tape, last) = (self.space.tape, self.space.dimension() - 1);
        if tape.rely_on_zero(&[c.l.0[last]]) {
            self.either.push([self.product(c), self.space.coefficient(last + 1)]);
            return Ok(());
        }
        tape.need_nonzero(&[c.l.0[last]], Wording("{0} has n other than 0", "{0} has n = 0"))?;
        self.slopes.push((last, self.space.focally_orthogonal_to(&self.space.of_cycle(c))));
        Ok(())
    }

    fn add_contact(&mut self, c: Cycle<'t>) -> Result<()> {
        self.excluded.push(self.space.of_cycle(c));
        match self.space.form.null_axis {
            Some(_) => self.add_slope(c, self.space.zero),
            None => self.add_cosine(c, self.space.one),
        }
    }

    fn add_angle(&mut self, c: Cycle<'t>, squared_cosine: impl FnOnce() -> Real<'t>) -> Result<()> {
        if self.space.form.null_axis.is_some() {
            return Err(Error::invalid(
                "a parabolic metric measures angles by slopes: use `at_slope`",
            ));
        }
        let proper = Wording("{0} is not degenerate", "{0} is degenerate, so it makes no angle");
        self.space.tape.need_nonzero(&[self.space.det(c)], proper)?;
        self.add_cosine(c, squared_cosine())
    }

    fn add_cosine(&mut self, c: Cycle<'t>, squared_cosine: Real<'t>) -> Result<()> {
        let weight = self.space.cosine_weight(&self.space.of_cycle(c), squared_cosine);
        if self.space.tape.rely_on_zero(&[weight]) {
            self.zero.push(self.product(c));
            return Ok(());
        }
        if are_zero(&[weight]) {
            return Err(Error::undefined(
                "{} is degenerate as the figure is drawn: a radius or a cosine is 0",
            ));
        }
        self.measures.push((self.product(c), weight));
        Ok(())
    }

    fn add_slope(&mut self, c: Cycle<'t>, squared_slope: Real<'t>) -> Result<()> {
        let space = self.space;
        let axis = space
            .form
            .null_axis
            .ok_or_else(|| Error::invalid("slopes measure angles in a parabolic metric only"))?;
        let n = c.l.0[axis];
        space.tape.need_nonzero(
            &[n],
            Wording("{0} is not vertical", "{0} is vertical, so it has no slope"),
        )?;
        // Where the other axes have one entry, slopes are those of the graphs.
        let mut entries =
            (0..space.dimension()).filter(|i| *i != axis).map(|i| &space.form.q[i][i]);
        let first = entries.next().filter(|first| entries.all(|entry| entry == *first));
        let scale = first.map_or(space.one, |entry| space.tape.constant(entry.clone()));
        let n = space.coefficient(axis + 1);
        self.slopes.push((axis, space.at_slope(&n, &space.of_cycle(c), squared_slope / scale)));
        Ok(())
    }

    fn add_side(&mut self, c: Cycle<'t>, side: Side) -> Result<()> {
        let (space, given) = (self.space, self.space.of_cycle(c));
        let parabolic = space.form.null_axis.map(|axis| space.coefficient(axis + 1));
        let (size, own) = space.size(parabolic.as_ref(), &given);
        let sided =
            Wording("{curved 0}", "{0} is flat or degenerate, so it has no inside or outside");
        self.space.tape.need_nonzero(&[c.k * own], sided)?;
        self.sides.push(space.on_side(side, &given, (size, own)));
        self.add_contact(c)
    }

    /// An equation with a constant term is about the multiple with `k = 1`.
    fn add_equations(&mut self, factors: &[Row<'t>]) -> Result<()> {
        for equation in factors.chunks(self.space.dimension() + 3) {
            let resolved = equation.iter().map(|x| self.space.resolved(Number::of(x)));
            let mut row: Row<'t> = resolved.collect::<Result<_>>()?;
            let constant = row.pop().unwrap_or(self.space.zero);
            self.is_curved |= !constant.vanishes();
            row[0] = row[0] + constant;
            self.zero.push(row);
        }
        Ok(())
    }
}
