//! From the conditions to their solutions: linear equations, and at most one quadratic one.

use super::Conditions;
use crate::algebra::Sign;
use crate::error::{Error, Result};
use crate::figure::formulas::linear::{Kernel, are_same, combination, dot};
use crate::figure::formulas::pencil::{Pencil, Solution};
use crate::figure::formulas::space::Row;
use crate::figure::tape::{Real, are_zero};
use crate::limits;

const MANY: &str = "infinitely many cycles meet these conditions, or none: add another";
const NONE: &str = "no cycle meets these conditions";
const MIXED: &str = "these conditions give two quadratic equations, which no square root solves";

/// A bilinear form, as a sum of multiples of `f*g` and of the product of cycles.
struct Quadratic<'t> {
    factors: Option<[Row<'t>; 2]>,
    product: Real<'t>,
    /// A form that is not zero on a proper solution. It gets a positive sign.
    weight: Row<'t>,
}

impl<'t> Conditions<'t> {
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
        let is_that_tangent = |f: &Row<'t>| match (dot(f, x) * c.k).sign() {
            // One that is a point only as it is drawn would have the other tangent once it moves.
            Sign::Zero => space.tape.rely_on_zero(&[dot(f, x)]),
            sign => sign == Sign::Positive,
        };
        let is_graph = space.form.null_axis.is_some_and(|axis| !are_zero(&[c.l.0[axis]]));
        let is_allowed = is_graph || {
            let det = if self.has_zero_radius { Sign::Zero } else { space.det(c).sign() };
            match (space.is_real(det), det == Sign::Zero || space.form.null_axis.is_some()) {
                (false, _) => self.allows_imaginary && !self.has_tangents,
                (true, true) => self.allows_points || self.has_zero_radius && !are_zero(&[c.k]),
                (true, false) => true,
            }
        };
        is_allowed
            && !(self.is_curved && are_zero(&[c.k]))
            && !(self.has_focus && are_zero(&[c.l.0[1]]))
            && self.sides.iter().all(is_on_its_side)
            && self.tangents.iter().all(is_that_tangent)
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
