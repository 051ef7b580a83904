//! The cycle that meets some conditions. They mean what they do for a
//! [`Construction`](crate::Construction), which finds all solutions at one position; here one
//! solution becomes a formula for all positions.

use super::angles::Angle;
use super::linear::{Kernel, are_same, combination, dot};
use super::numbers::Number;
use super::pencil::{Pencil, Solution};
use super::space::{Cycle, Row, Space};
use crate::algebra::Sign;
use crate::error::{Error, Result};
use crate::figure::language::Word;
use crate::figure::tape::{Real, Wording, are_zero};
use crate::limits;

const MANY: &str = "infinitely many cycles meet these conditions, or none: add another";
const NONE: &str = "no cycle meets these conditions";
const MIXED: &str = "these conditions give two quadratic equations, which no square root solves";

/// Conditions on the unknown `X`. A row `f` stands for the linear form `f(X)`.
pub(in crate::figure) struct Conditions<'t> {
    space: Space<'t>,
    zero: Vec<Row<'t>>,
    /// `f^2 = weight*det`: a contact, an angle or a radius.
    measures: Vec<(Row<'t>, Real<'t>)>,
    /// `det = n*f` for the component `n` of `l` along an axis: a parabolic contact or slope, or
    /// focal orthogonality.
    slopes: Vec<(usize, Row<'t>)>,
    /// `f*g = 0`.
    either: Vec<[Row<'t>; 2]>,
    /// `f*g > 0`: the side of a contact.
    sides: Vec<[Row<'t>; 2]>,
    excluded: Vec<Row<'t>>,
    is_curved: bool,
    has_zero_radius: bool,
    allows_points: bool,
    allows_imaginary: bool,
}

/// A bilinear form, as a sum of multiples of `f*g` and of the product of cycles.
struct Quadratic<'t> {
    factors: Option<[Row<'t>; 2]>,
    product: Real<'t>,
    /// A form that is not zero on a proper solution. It gets a positive sign.
    weight: Row<'t>,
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
            excluded: Vec::new(),
            is_curved: false,
            has_zero_radius: false,
            allows_points: false,
            allows_imaginary: false,
        }
    }

    /// `product(X, c)`.
    fn product(&self, c: Cycle<'t>) -> Row<'t> {
        self.space.row(c.m, self.space.raise(c.l) * self.space.tape.constant(-2), c.k)
    }

    pub(in crate::figure) fn add(&mut self, word: Word, arguments: &[Row<'t>]) -> Result<()> {
        let space = self.space;
        let (cycle, number) = (|| space.cycle(&arguments[0]), |i: usize| Number::of(&arguments[i]));
        match word {
            Word::Through => self.zero.push(space.through(space.point(&arguments[0]))),
            Word::IsFlat => self.zero.push(self.space.coefficient(0)),
            Word::WithCenter => self.add_center(&arguments[0])?,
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
                let (c, last) = (cycle(), space.dimension());
                self.zero.push(combination(
                    c.l.0[last - 1],
                    &self.product(c),
                    space.det(c),
                    &self.space.coefficient(last),
                ));
            }
            Word::TangentTo => self.add_contact(cycle())?,
            Word::TangentOutside | Word::TangentInside | Word::TangentAround => {
                self.add_side(cycle(), word)?
            }
            Word::AtAngle => {
                let angle = Angle::of(&arguments[1]);
                self.add_angle(cycle(), || angle.cosine.squared() / space.norm(angle))?;
            }
            Word::AtCosine => self.add_angle(cycle(), || number(1).squared())?,
            Word::AtSlope => self.add_slope(cycle(), number(1).squared())?,
            Word::Satisfying => self.add_equations(arguments)?,
            Word::OtherThan => self.excluded.push(arguments[0].clone()),
            Word::AllowPoints => self.allows_points = true,
            Word::AllowImaginary => self.allows_imaginary = true,
            _ => return Err(Error::internal("a word that is no condition")),
        }
        limits::FIGURE_CONDITIONS.check(self.measures.len(), "a cycle of a figure")
    }

    fn add_center(&mut self, point: &[Real<'t>]) -> Result<()> {
        let (space, p) = (self.space, self.space.point(point));
        if p.is_infinite() {
            return Err(Error::undefined("{} needs a finite point"));
        }
        let equation =
            |i: usize| space.row(p.x.0[i], space.raise(space.axis(i)) * -p.z, space.zero);
        self.zero.extend((0..space.dimension()).map(equation));
        self.is_curved = true;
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
        self.slopes.push((last, self.product(c).iter().map(|x| -*x / c.l.0[last]).collect()));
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
        let (tape, weight) = (self.space.tape, squared_cosine * self.space.det(c) * 4);
        if tape.rely_on_zero(&[weight]) {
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
        let own = squared_slope / scale - space.det(c) / n.squared();
        self.slopes.push((
            axis,
            combination(own, &self.space.coefficient(axis + 1), -n.inverse(), &self.product(c)),
        ));
        Ok(())
    }

    /// The ratio `k/unit` of the curvatures tells the side.
    fn add_side(&mut self, c: Cycle<'t>, side: Word) -> Result<()> {
        let (size, own) = match self.space.form.null_axis {
            Some(axis) => (self.space.coefficient(axis + 1), c.l.0[axis]),
            None => (self.product(c), self.space.det(c) * -2),
        };
        let sided =
            Wording("{curved 0}", "{0} is flat or degenerate, so it has no inside or outside");
        self.space.tape.need_nonzero(&[c.k * own], sided)?;
        let (k, one, zero) = (self.space.coefficient(0), self.space.one, self.space.zero);
        let form = |a: Real<'t>, b: Real<'t>| combination(a, &k, b * c.k / own, &size);
        self.sides.push(match side {
            Word::TangentOutside => [form(-one, zero), form(zero, one)],
            Word::TangentInside => [form(one, -one), form(zero, one)],
            _ => [form(-one, one), form(one, zero)],
        });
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

    /// The solutions. With `wanted`, it is that one alone.
    pub(in crate::figure) fn solve(
        mut self,
        wanted: Option<&[Real<'t>]>,
    ) -> Result<Vec<Solution<'t>>> {
        let quadratic = self.reduce()?;
        let mut solutions: Vec<Solution<'t>> = Vec::new();
        for rows in self.branches(wanted)? {
            let (found, facts) =
                self.space.tape.apart(|| self.solve_branch(&rows, quadratic.as_ref(), wanted));
            for mut solution in found? {
                let is_new = || {
                    !solutions
                        .iter()
                        .any(|other| are_same(&other.coordinates, &solution.coordinates))
                };
                if wanted.is_some() || self.counts(&solution.coordinates) && is_new() {
                    solution.facts.extend(facts.iter().cloned());
                    solutions.push(self.oriented(solution, quadratic.as_ref()));
                }
            }
        }
        if solutions.is_empty() { Err(Error::undefined(NONE)) } else { Ok(solutions) }
    }

    /// The one quadratic equation that is left. The others differ from it by linear ones.
    fn reduce(&mut self) -> Result<Option<Quadratic<'t>>> {
        let one = self.space.one;
        if self.has_zero_radius {
            self.zero.extend(self.measures.drain(..).map(|(form, _)| form));
        }
        let kinds = [self.has_zero_radius, !self.measures.is_empty(), !self.slopes.is_empty()];
        let has_two_axes = self.slopes.iter().any(|(axis, _)| *axis != self.slopes[0].0);
        if kinds.iter().filter(|is| **is).count() > 1 || has_two_axes {
            return Err(Error::undecided(MIXED));
        }
        limits::FIGURE_CONDITIONS
            .check(self.measures.len() + self.either.len(), "a cycle of a figure")?;
        if let Some(((axis, first), others)) = self.slopes.split_first() {
            self.zero.extend(others.iter().map(|(_, form)| combination(one, form, -one, first)));
            let n = self.space.coefficient(axis + 1);
            return Ok(Some(Quadratic {
                factors: Some([n.clone(), first.clone()]),
                product: one,
                weight: n,
            }));
        }
        Ok(match self.measures.first() {
            Some((form, weight)) => Some(Quadratic {
                factors: Some([form.clone(), form.clone()]),
                product: *weight,
                weight: form.clone(),
            }),
            None => self.has_zero_radius.then(|| Quadratic {
                factors: None,
                product: one,
                weight: self.space.coefficient(0),
            }),
        })
    }

    /// Each further measure is one of two linear equations, `w1*f = ±sqrt(w1*w)*f1`. This gives
    /// the linear equations for each way to choose, or for the one that `wanted` satisfies.
    fn branches(&self, wanted: Option<&[Real<'t>]>) -> Result<Vec<Vec<Row<'t>>>> {
        let mut pairs = self.either.clone();
        if let Some(((first, first_weight), others)) = self.measures.split_first() {
            for (form, weight) in others {
                if (*first_weight * *weight).sign() != Sign::Positive {
                    return Err(Error::undefined(NONE));
                }
                let root = (*first_weight * *weight).sqrt();
                pairs.push([root, -root].map(|root| {
                    self.space.tape.rescaled(combination(*first_weight, form, root, first))
                }));
            }
        }
        let mut branches = vec![self.zero.clone()];
        for pair in pairs {
            let mut options = pair.to_vec();
            if let Some(wanted) = wanted {
                let gaps = pair.each_ref().map(|row| dot(row, wanted));
                let in_floats = || gaps.iter().position(|gap| gap.is_clearly_nonzero());
                let other = in_floats().or_else(|| gaps.iter().position(|gap| !are_zero(&[*gap])));
                let other = other
                    .ok_or_else(|| Error::undecided("the solutions of {} cannot be told apart"))?;
                self.space.tape.note_nonzero(&gaps[other..=other], None);
                options.remove(other);
            }
            let extended = |rows: &Vec<Row<'t>>| {
                options
                    .iter()
                    .map(|row| [&rows[..], std::slice::from_ref(row)].concat())
                    .collect::<Vec<_>>()
            };
            branches = branches.iter().flat_map(extended).collect();
        }
        Ok(branches)
    }

    fn solve_branch(
        &self,
        rows: &[Row<'t>],
        quadratic: Option<&Quadratic<'t>>,
        wanted: Option<&[Real<'t>]>,
    ) -> Result<Vec<Solution<'t>>> {
        let (space, order) = (self.space, Vec::from_iter(0..self.space.dimension() + 2));
        let form = |x: &[Real<'t>], y: &[Real<'t>]| {
            let Some(Quadratic { factors, product, .. }) = quadratic else { return space.zero };
            let split =
                factors.as_ref().map(|[f, g]| dot(f, x) * dot(g, y) + dot(f, y) * dot(g, x));
            split.unwrap_or(space.zero) + *product * space.product(space.cycle(x), space.cycle(y))
        };
        let zeros = match space.kernel(rows, &order)? {
            Kernel::Ray(x) if space.tape.rely_on_zero(&[form(&x, &x)]) => {
                space.tape.note_nonzero(&x, Some("the conditions of {} are independent"));
                vec![Solution::plain(x)]
            }
            Kernel::Zero | Kernel::Ray(_) => Vec::new(),
            Kernel::Plane(basis, orientation) => {
                let pencil = Pencil {
                    space,
                    basis,
                    orientation,
                    form: &form,
                    words: "{} is real, and no double solution",
                };
                pencil.zeros().ok_or_else(|| Error::undefined(MANY))?
            }
            Kernel::Larger => return Err(Error::undefined(MANY)),
        };
        wanted.map_or(Ok(zeros.clone()), |wanted| {
            space.identified(zeros, wanted).map(|zero| vec![zero])
        })
    }

    /// Whether a solution of the equations is one of the conditions.
    fn counts(&self, x: &[Real<'t>]) -> bool {
        let (space, c) = (self.space, self.space.cycle(x));
        let is_on_its_side =
            |[f, g]: &[Row<'t>; 2]| (dot(f, x) * dot(g, x)).sign() == Sign::Positive;
        let is_graph = space.form.null_axis.is_some_and(|axis| !are_zero(&[c.l.0[axis]]));
        let is_allowed = is_graph || {
            let det = if self.has_zero_radius { Sign::Zero } else { space.det(c).sign() };
            match (space.is_real(det), det == Sign::Zero || space.form.null_axis.is_some()) {
                (false, _) => self.allows_imaginary,
                (true, true) => self.allows_points || self.has_zero_radius && !are_zero(&[c.k]),
                (true, false) => true,
            }
        };
        is_allowed
            && !(self.is_curved && are_zero(&[c.k]))
            && self.sides.iter().all(is_on_its_side)
            && !self.excluded.iter().any(|other| are_same(other, x))
    }

    /// The sign of a zero of the quadratic would otherwise change with our basis.
    fn oriented(
        &self,
        mut solution: Solution<'t>,
        quadratic: Option<&Quadratic<'t>>,
    ) -> Solution<'t> {
        let weight = quadratic.map(|quadratic| dot(&quadratic.weight, &solution.coordinates));
        if let Some(weight) =
            weight.filter(|weight| !self.space.is_for_proof() && !are_zero(&[*weight]))
        {
            solution.coordinates.iter_mut().for_each(|x| *x = *x * weight.signum());
        }
        solution
    }
}
