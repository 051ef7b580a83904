//! `near` and `other_than`.

use super::dispatch::Tracer;
use crate::error::{Error, Result};
use crate::figure::decimals;
use crate::figure::formulas::{Row, Solution, are_same};
use crate::figure::language::{Kind, TermId};
use crate::figure::tape::are_zero;

/// Two solutions are equally near if their distances differ by less than this share.
const TIE: f64 = 1e-9;
/// An error shows candidates with so many digits, and so many of them.
const DIGITS: usize = 5;
const CANDIDATES_SHOWN: usize = 8;

impl<'t> Tracer<'_, 't> {
    /// `settled` is an `other_than` that has been applied already.
    pub(super) fn choose(
        &self,
        mut solutions: Vec<Solution<'t>>,
        settled: Option<TermId>,
    ) -> Result<Row<'t>> {
        let choice = &self.program[self.id].choice;
        if !self.space.is_for_proof() {
            for other in choice.others.iter().filter(|other| Some(**other) != settled) {
                solutions.retain(|solution| !self.is(&solution.coordinates, *other));
                if solutions.is_empty() {
                    let other = self.program.describe(*other);
                    return Err(Error::undefined(format!(
                        "{{}} has no solution other than {other}"
                    )));
                }
            }
        }
        let solution = match choice.near {
            _ if solutions.len() == 1 => solutions.remove(0),
            Some(near) => self.nearest(solutions, near)?,
            None => return Err(self.ambiguity("{} has several solutions", &solutions)),
        };
        if solution.is_branch_point {
            return Err(Error::undefined(
                "{} is degenerate: two solutions coincide as the figure is drawn, and part or vanish when it moves",
            ));
        }
        self.space.tape.add_facts(solution.facts);
        Ok(solution.coordinates)
    }

    fn is(&self, value: &Row<'t>, other: TermId) -> bool {
        let (space, other) = (self.space, self.trace.row(self.space, other));
        match self.program[self.id].kind {
            Kind::Point => are_zero(&space.same_point(space.point(value), space.point(&other))),
            _ => are_same(value, &other),
        }
    }

    fn nearest(&self, solutions: Vec<Solution<'t>>, near: TermId) -> Result<Solution<'t>> {
        let (space, target) = (self.space, self.target(near)?);
        let distance = |solution: &Solution<'t>| match self.program[self.id].kind {
            Kind::Point => {
                let step = space.point(&solution.coordinates).position() - target;
                space.tape.floats(&step.0).into_iter().fold(0.0, f64::hypot)
            }
            _ => space.quadric_about(space.cycle(&solution.coordinates), target).distance(),
        };
        let mut ranked: Vec<_> =
            solutions.into_iter().map(|solution| (distance(&solution), solution)).collect();
        ranked.sort_by(|(a, _), (b, _)| a.abs().total_cmp(&b.abs()));
        let bound =
            ranked[0].0 * (1.0 + TIE) + TIE * ranked[ranked.len() - 1].0.min(f64::MAX) * TIE;
        if ranked[1].0 > bound {
            return Ok(ranked.swap_remove(0).1);
        }
        let all: Vec<_> = ranked.into_iter().map(|(_, solution)| solution).collect();
        let near = self.program.describe(near);
        Err(self.ambiguity(&format!("two solutions of {{}} are equally near to {near}"), &all))
    }

    fn ambiguity(&self, cause: &str, solutions: &[Solution<'t>]) -> Error {
        let mut shown: Vec<_> =
            solutions.iter().take(CANDIDATES_SHOWN).map(|x| self.sketch(&x.coordinates)).collect();
        shown.extend((solutions.len() > CANDIDATES_SHOWN).then(|| "and more".into()));
        Error::invalid(format!(
            "{cause}: {}; choose one with `near` or `other_than`, at the end of a line of its own",
            shown.join("; ")
        ))
    }

    /// A solution in a few digits, with a point that `near` can take.
    fn sketch(&self, coordinates: &Row<'t>) -> String {
        let space = self.space;
        if self.program[self.id].kind == Kind::Point {
            let position = space.components(space.point(coordinates).position());
            return format!("({})", decimals::listed(&space.tape.floats(&position), DIGITS));
        }
        let c = space.cycle(coordinates);
        let origin = space.infinity().x;
        let on_it = space.quadric_about(c, origin).nearest().map_or(String::new(), |point| {
            format!(" through ({})", decimals::listed(&point[..space.dimension()], DIGITS))
        });
        if are_zero(&[c.k]) {
            return format!("a {}{on_it}", if space.dimension() == 2 { "line" } else { "plane" });
        }
        let center = space.tape.floats(&space.components(space.raise(c.l) * c.k.inverse()));
        format!("a cycle about ({}){on_it}", decimals::listed(&center, DIGITS))
    }
}
