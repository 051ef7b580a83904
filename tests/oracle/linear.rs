//! `lsolve` and `subject_to`, against elimination in the oracle's numbers.

use fastrand::Rng;
use sfscc::{Cycle2D, ErrorKind, Ex, Metric, lsolve};

use crate::classes::*;
use crate::number::Number;
use crate::tree::{Point, Tree, symbol};
use crate::trial::{Outcome, Verdict, build, ensure, generic_point, refusal, run};

fn rank(mut rows: Vec<Vec<Number>>, columns: usize) -> usize {
    let count = rows.len();
    for j in 0..columns {
        let candidates = (0..rows.len()).filter(|&i| !rows[i][j].is_zero());
        let size = |i: &usize| rows[*i][j].magnitude();
        let Some(i) = candidates.max_by(|a, b| size(a).total_cmp(&size(b))) else { continue };
        let pivot = rows.remove(i);
        for row in &mut rows {
            let factor = row[j].times(&pivot[j].inverse().unwrap());
            row.iter_mut().zip(&pivot).for_each(|(x, y)| *x = x.minus(&factor.times(y)));
        }
    }
    count - rows.len()
}

fn values(trees: &[Tree], point: &Point) -> Option<Vec<Number>> {
    trees.iter().map(|tree| tree.at(point)).collect()
}

/// Whether `answer`, a solution and its number of parameters, is right at generic points. Each
/// row has the coefficients of the unknowns, and then the right side.
fn solves(
    class: &Class,
    rng: &mut Rng,
    rows: &[Vec<Tree>],
    answer: Option<(&[Ex], usize)>,
) -> bool {
    let n = rows[0].len() - 1;
    let answer = answer.map(|(x, free)| (x.iter().map(Tree::of).collect::<Vec<_>>(), free));
    (0..if class.constant { 1 } else { 5 }).all(|_| {
        let point = generic_point(rng);
        let rows: Option<Vec<_>> = rows.iter().map(|row| values(row, &point)).collect();
        let Some(rows) = rows else { return true };
        let (left, whole) = (rank(rows.clone(), n), rank(rows.clone(), n + 1));
        let Some((solution, free)) = &answer else { return left < whole };
        let Some(x) = values(solution, &point) else { return false };
        let residue = |row: &[Number]| {
            x.iter().zip(row).fold(row[n].clone(), |rest, (x, a)| rest.minus(&a.times(x)))
        };
        left + free == n && rows.iter().all(|row| residue(row).is_zero())
    })
}

/// Rows of which the last ones are combinations of the others, but for one disguised difference.
fn system(class: &Class, rng: &mut Rng, unknowns: usize) -> Vec<Vec<String>> {
    let row = |rng: &mut Rng| (0..=unknowns).map(|_| class.expression(rng, 0)).collect::<Vec<_>>();
    let mut rows: Vec<_> = (0..rng.usize(1..=unknowns)).map(|_| row(rng)).collect();
    for _ in 0..rng.u8(..3) {
        let [a, b] = [(); 2].map(|()| class.expression(rng, 0));
        let pairs = rows[0].iter().zip(&rows[rows.len() - 1]);
        rows.push(pairs.map(|(x, y)| format!("({a}*{x} + {b}*{y})")).collect());
    }
    let (i, j) = (rng.usize(..rows.len()), rng.usize(..=unknowns));
    let difference = class.difference(rng, 0);
    rows[i][j] = if rng.bool() { difference } else { format!("{} + {difference}", rows[i][j]) };
    rng.shuffle(&mut rows);
    rows
}

#[test]
fn linear_systems_have_the_solutions_that_their_ranks_give() {
    let classes = [
        (RATIONAL, 200),
        (SURDS, 200),
        (COMPLEX, 150),
        (HEPTAGON, 100),
        (SIGNATURES, 200),
        (PIECEWISE, 100),
        (ROOTS, 60),
    ];
    for (class, count) in classes {
        let promised = class.constant || class.name == RATIONAL.name;
        run("lsolve", &class, promised, count, |rng| {
            let most = if promised { 3 } else { 2 };
            let unknowns = &['u', 'v', 'w'].map(symbol)[..rng.usize(1..=most)];
            let texts = system(&class, rng, unknowns.len());
            let (mut rows, mut equations) = (Vec::new(), Vec::new());
            for row in &texts {
                let built = row.iter().map(|text| build(&class, rng, text));
                let (trees, entries): (Vec<_>, Vec<_>) = built.collect::<Outcome<_>>()?;
                let left: Ex = entries.iter().zip(unknowns).map(|(a, x)| a * x).sum();
                equations.push(left.equals(&entries[unknowns.len()]));
                rows.push(trees);
            }
            let question = format!("lsolve of {texts:?}");
            let found =
                lsolve(equations, unknowns.to_vec()).map_err(|error| refusal(&question, &error))?;
            let family =
                found.families().first().map(|all| (&all.member()[..], all.parameters().len()));
            let answer = family.or(found.isolated().first().map(|only| (&only[..], 0)));
            ensure(solves(&class, rng, &rows, answer), || format!("{question} is not {answer:?}"))
        });
    }
}

#[test]
fn a_cycle_subject_to_points_is_the_most_general_one_through_them() {
    let generic: Cycle2D = "(k, [l, n], m)".parse().unwrap();
    for class in [SURDS, SIGNATURES] {
        run("subject_to", &class, class.constant, 150, |rng| {
            let sigma = pick(rng, &["(-1)", "0", "1", if class.constant { "(-1)" } else { "s" }]);
            let mut texts: Vec<_> =
                (0..rng.u8(1..5)).map(|_| [(); 2].map(|()| class.expression(rng, 0))).collect();
            let [u, v] = texts[0].clone();
            texts.push([format!("({u} + {})", class.difference(rng, 0)), v]);
            let cycle = generic.with_metric(&Metric::plane(build(&class, rng, sigma)?.1)).unwrap();
            let (mut rows, mut conditions) = (Vec::new(), Vec::new());
            for [u, v] in &texts {
                let (tree, x) = build(&class, rng, u)?;
                if class.constant && tree.at(&Point::new()).and_then(|u| u.sign()).is_none() {
                    return Err(Verdict::Void);
                }
                conditions.push(cycle.passing((x, build(&class, rng, v)?.1)).unwrap());
                let row = format!("{u}^2 - {sigma}*{v}^2; -2*{u}; -2*{v}; 1; 0");
                rows.push(row.split(';').map(Tree::read).collect());
            }
            let question = format!("the cycle through {texts:?} at sigma = {sigma}");
            let (solution, free) = match cycle.subject_to(conditions) {
                Ok(c) => {
                    let free = c.free_symbols().into_iter().filter(|x| "klnm".contains(x.name()));
                    ([c.k(), &c.l()[0], c.n(), c.m()].map(Ex::clone), free.count())
                }
                Err(error) if error.kind() == ErrorKind::Undefined => (Default::default(), 0),
                Err(error) => return Err(refusal(&question, &error)),
            };
            let right = solves(&class, rng, &rows, Some((&solution, free)));
            ensure(right, || format!("{question} is not {solution:?}"))
        });
    }
}
