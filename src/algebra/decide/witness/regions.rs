//! Points on both sides of the places where an expression can change its sign or its branch.
//!
//! Fixed samples miss a region that is small or far away, such as the disc of radius 1/100 about
//! (500, 0). So the points here are found from the expression's own [boundaries](super::boundaries).
//! The last variable takes a value in each gap between their roots. The other variables are chosen
//! first in the same way, from the polynomials that say where the number of those roots changes.
//!
//! A search for a witness is cut short where it would be long, and rounds constants. That is
//! harmless, since each point is only a candidate, and the caller evaluates the expression there
//! exactly. A search for all cells fails in place of that.

use std::collections::BTreeSet;

use super::boundaries::{Care, boundaries, branch_point};
use super::{Point, sample};
use crate::algebra::decide::cases::SIGNATURES;
use crate::algebra::number::dense::derivative;
use crate::algebra::number::{Sign, between_roots};
use crate::algebra::poly::{Splitting, determinant, expand};
use crate::algebra::simplify::{Assignment, coefficients, factors, from_coefficients};
use crate::algebra::tree::{Domain, Ex, Mark, Symbol, order, symbols_in};
use crate::checked::attempt;
use crate::error::Result;

/// How far a search goes.
#[derive(Clone, Copy)]
struct Reach {
    points: usize,
    /// A resultant is formed only if the estimate of its terms is below this.
    resultant_terms: f64,
    care: Care,
}

/// Zeros are searched only where the answer would otherwise be "cannot tell".
const AROUND_ZEROS: Reach = Reach { points: 256, resultant_terms: 1e6, care: Care::Rough };
/// Branch points are searched for every divisor with a logarithm or an inverse function.
const AROUND_BRANCH_POINTS: Reach = Reach { points: 18, resultant_terms: 500.0, care: Care::Rough };
const ALL_CELLS: Reach = Reach { points: 2_000, resultant_terms: 1e6, care: Care::Complete };

/// The cells of a formula with more symbols are not sought, nor those with a longer boundary.
const MOST_SYMBOLS_OF_CELLS: usize = 6;
const MOST_TERMS_OF_CELLS: u32 = 400;
/// A resultant in one more symbol is cheap up to this order, whatever the estimate of its terms.
const CHEAP_ORDER: usize = 16;

/// With more symbols, only so many get values from the boundaries.
const MOST_VARIABLES: usize = 32;
/// A boundary past one of these is left out.
const MOST_TERMS: u32 = 20_000;
const MOST_DEGREE: usize = 40;
/// With more boundaries in one variable, their pairs would swamp the search.
const MOST_PAIRED: usize = 4;
/// The search for all cells ends at so many boundaries for the other variables.
const MOST_PROJECTED: usize = 100;

/// Points for the symbols, on both sides of the zeros, poles and branch points of the expressions.
pub(super) fn around_zeros(expressions: &[Ex], symbols: &[Symbol]) -> Vec<Point> {
    search(expressions, expressions.to_vec(), symbols, AROUND_ZEROS)
}

/// Points for the symbols, on both sides of the branch points of the roots and functions.
pub(super) fn around_branch_points(expressions: &[Ex], symbols: &[Symbol]) -> Vec<Point> {
    search(expressions, Vec::new(), symbols, AROUND_BRANCH_POINTS)
}

/// A point in each open cell on which formulas in square roots keep their signs and their branches.
/// It is `None` if they would be too many. The symbols are real, continuous and independent.
pub(in crate::algebra::decide) fn in_each_cell(expressions: &[Ex]) -> Option<Vec<Point>> {
    let (symbols, mut changing) = (symbols_in(expressions), expressions.to_vec());
    for x in expressions {
        x.for_each_leaf(Mark::Atom, &mut |_, node| changing.extend(branch_point(node)));
    }
    let points = || {
        let all =
            changing.iter().map(|x| boundaries(x, Care::Complete)).collect::<Result<Vec<_>>>()?;
        lift(all.concat(), sample::point(&symbols, 0), ALL_CELLS)
    };
    (symbols.len() <= MOST_SYMBOLS_OF_CELLS).then(|| attempt(points).ok())?
}

/// The boundaries are the zeros and poles of `changing`, and the branch points in `expressions`.
fn search(
    expressions: &[Ex],
    mut changing: Vec<Ex>,
    symbols: &[Symbol],
    reach: Reach,
) -> Vec<Point> {
    let points = attempt(|| {
        for x in expressions {
            x.for_each_leaf(Mark::Atom, &mut |_, node| changing.extend(branch_point(node)));
        }
        changing.retain(|part| !part.is_constant());
        let mut points = Vec::new();
        if changing.is_empty() {
            return Ok(points);
        }
        let (products, symbols) = with_coordinates(symbols);
        let at_products: Assignment = products.iter().cloned().collect();
        let starts = starting_points(&symbols);
        let reach = Reach { points: reach.points.div_ceil(starts.len()), ..reach };
        for start in &starts {
            let signatures = start.iter().filter(|(s, _)| s.domain() == Domain::Signature);
            let at_signatures: Assignment = signatures.cloned().collect();
            let parts = changing.iter().filter_map(|part| {
                attempt(|| boundaries(&at_signatures.apply(&at_products.apply(part)?)?, reach.care))
                    .ok()
            });
            let found = lift(parts.flatten().collect(), start.clone(), reach)?;
            for mut point in found {
                let at: Assignment = point.iter().cloned().collect();
                for (product, value) in &products {
                    point.push((*product, at.apply(value)?));
                }
                points.push(point);
            }
        }
        Ok(points)
    });
    points.unwrap_or_default()
}

/// The Euclidean products of named vectors are not independent, so each vector gets coordinates.
/// Returns those products in coordinates, and the symbols that are then free.
fn with_coordinates(symbols: &[Symbol]) -> (Point, Vec<Symbol>) {
    let vectors_of = |symbol: &Symbol| symbol.as_dot().filter(|dot| dot.form.is_none());
    let dots = symbols.iter().filter_map(vectors_of);
    let vectors: BTreeSet<_> = dots.flat_map(|dot| &dot.vectors).collect();
    // After a rotation, the first vector has one coordinate, the second has two, and so on.
    let coordinates = |vector: &String| {
        let count = vectors.range::<&String, _>(..=vector).count();
        let name = vector.clone();
        (0..count).map(move |i| Symbol::private(&format!("{name}[{i}]"), Domain::Real))
    };
    let (mut products, mut free) = (Vec::new(), Vec::new());
    for symbol in symbols {
        match vectors_of(symbol).map(|dot| &dot.vectors) {
            Some([p, q]) => {
                products
                    .push((*symbol, coordinates(p).zip(coordinates(q)).map(|(a, b)| a * b).sum()));
            }
            None => free.push(*symbol),
        }
    }
    free.extend(vectors.iter().flat_map(|vector| coordinates(vector)));
    (products, free)
}

/// A value for each symbol, once for each case of the first two signature symbols.
fn starting_points(symbols: &[Symbol]) -> Vec<Point> {
    let mut points = vec![sample::point(symbols, 0)];
    for symbol in symbols.iter().filter(|s| s.domain() == Domain::Signature).take(2) {
        let cases =
            |point: &Point| SIGNATURES.map(|value| with_value(point, *symbol, value.into()));
        points = points.iter().flat_map(cases).collect();
    }
    points
}

fn with_value(point: &Point, symbol: Symbol, value: Ex) -> Point {
    let others = point.iter().filter(|(other, _)| *other != symbol).cloned();
    others.chain([(symbol, value)]).collect()
}

/// Points that differ from `start` in the variables of the polynomials.
fn lift(mut polynomials: Vec<Ex>, start: Point, reach: Reach) -> Result<Vec<Point>> {
    let mut levels = Vec::new();
    while levels.len() < MOST_VARIABLES {
        let split = attempt(|| Level::split(&polynomials, reach));
        let Some((level, projected)) = split.or_else(|_| reach.care.leave_out().map(|()| None))?
        else {
            break;
        };
        levels.push(level);
        polynomials = projected;
    }
    let mut points = vec![start];
    for level in levels.iter().rev() {
        for point in std::mem::take(&mut points) {
            let values = attempt(|| level.values(&point, reach.care)).unwrap_or_default();
            if values.is_empty() {
                reach.care.leave_out()?;
                points.push(point.clone());
            }
            points
                .extend(values.into_iter().map(|value| with_value(&point, level.variable, value)));
            if points.len() > reach.points {
                reach.care.leave_out()?;
            }
        }
        points = evenly_thinned(points, reach.points);
    }
    Ok(points)
}

fn evenly_thinned(points: Vec<Point>, most: usize) -> Vec<Point> {
    // An odd step does not always take the same side of a boundary.
    let step = points.len().div_ceil(most) | 1;
    points.into_iter().step_by(step).collect()
}

/// A variable, and the polynomials that have it, each by its coefficients.
struct Level {
    variable: Symbol,
    polynomials: Vec<Vec<Ex>>,
}

impl Level {
    /// The level of the variable of least degree, and the boundaries for the other variables.
    fn split(polynomials: &[Ex], reach: Reach) -> Result<Option<(Self, Vec<Ex>)>> {
        // The resultant of two polynomials with a common factor would say nothing.
        let (most_terms, splitting) = match reach.care {
            Care::Rough => (MOST_TERMS, Splitting::SquareFree),
            Care::Complete => (MOST_TERMS_OF_CELLS, Splitting::Irreducible),
        };
        let mut usable = Vec::new();
        for polynomial in polynomials.iter().filter(|x| !x.is_constant()) {
            let size = polynomial.measured().size();
            if size.terms <= most_terms && size.degree as usize <= MOST_DEGREE {
                let factors = factors(&expand(polynomial)?, splitting)?.1;
                usable.extend(factors.into_iter().map(|(factor, _)| factor));
            } else {
                reach.care.leave_out()?;
            }
        }
        let mut usable = order::sorted_by(usable, |x| x);
        usable.dedup();
        let levels = symbols_in(&usable).into_iter().map(|variable| {
            let own = usable.iter().filter(|polynomial| polynomial.has(variable));
            let polynomials = own.map(|x| coefficients(x, variable)).collect::<Result<_>>()?;
            Ok(Self { variable, polynomials })
        });
        let levels: Vec<_> = levels.collect::<Result<_>>()?;
        let degree = |level: &Self| level.polynomials.iter().map(Vec::len).max();
        let Some(level) = levels.into_iter().min_by_key(degree) else { return Ok(None) };
        usable.retain(|polynomial| !polynomial.has(level.variable));
        usable.extend(level.projection(reach)?);
        Ok(Some((level, usable)))
    }

    /// Where a root goes to infinity, leaves the domain, or meets another root.
    fn projection(&self, reach: Reach) -> Result<Vec<Ex>> {
        let mut projected = Vec::new();
        for (i, polynomial) in self.polynomials.iter().enumerate() {
            projected.extend(polynomial.last().cloned());
            if self.variable.domain() == Domain::Positive {
                projected.push(polynomial[0].clone());
            }
            if polynomial.len() > 2 {
                projected.extend(resultant(polynomial, &derivative(polynomial), reach)?);
            }
            if self.polynomials.len() <= MOST_PAIRED || reach.care == Care::Complete {
                for other in &self.polynomials[..i] {
                    projected.extend(resultant(polynomial, other, reach)?);
                }
            }
            if reach.care == Care::Complete && projected.len() > MOST_PROJECTED {
                reach.care.leave_out()?;
            }
        }
        Ok(projected)
    }

    /// A value in each gap between the roots, with the other variables at the point.
    fn values(&self, point: &Point, care: Care) -> Result<Vec<Ex>> {
        let (x, at) = (self.variable, Assignment::from_iter(point.iter().cloned()));
        let is_positive = x.domain() == Domain::Positive;
        let mut product = if is_positive { x.into() } else { Ex::ONE };
        for polynomial in &self.polynomials {
            let at_point = polynomial.iter().map(|c| at.apply(c)).collect::<Result<Vec<_>>>()?;
            let factor = from_coefficients(&at_point, x);
            let degree = product.measured().size().degree as usize + at_point.len() - 1;
            if !factor.is_literal_zero() && degree <= MOST_DEGREE {
                product = expand(&(product * factor))?;
            } else {
                care.leave_out()?;
            }
        }
        let numbers = coefficients(&product, x)?.iter().map(Ex::as_rational).collect::<Option<_>>();
        let mut values = numbers.map_or(Ok(Vec::new()), between_roots)?;
        values.retain(|value| !is_positive || value.sign() == Sign::Positive);
        Ok(values.into_iter().map(Ex::from).collect())
    }
}

/// Sylvester's determinant, which is zero where two polynomials share a root, unless it is large.
fn resultant(a: &[Ex], b: &[Ex], reach: Reach) -> Result<Option<Ex>> {
    let order = a.len() + b.len() - 2;
    if a.iter().chain(b).all(Ex::is_constant) {
        return Ok(None);
    }
    let terms =
        |coefficients: &[Ex]| coefficients.iter().map(|c| c.terms().len()).sum::<usize>() as f64;
    let estimate = terms(a).powi(b.len() as i32 - 1) * terms(b).powi(a.len() as i32 - 1);
    let is_cheap = || {
        reach.care == Care::Complete
            && order <= CHEAP_ORDER
            && symbols_in(a.iter().chain(b)).len() == 1
    };
    if estimate > reach.resultant_terms && !is_cheap() {
        return reach.care.leave_out().map(|()| None);
    }
    let entry = |row: usize, column: usize| {
        let (polynomial, shift) = row.checked_sub(b.len() - 1).map_or((a, row), |shift| (b, shift));
        column.checked_sub(shift).and_then(|n| polynomial.get(n)).cloned().unwrap_or_default()
    };
    let entries: Vec<_> = (0..order * order).map(|i| entry(i / order, i % order)).collect();
    determinant(&entries, order).map(Some).or_else(|_| reach.care.leave_out().map(|()| None))
}
