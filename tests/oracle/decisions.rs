//! `is_zero`, `holds`, `sign`, `holds_given` and `is_same`.

use fastrand::Rng;
use sfscc::{Cycle2D, Metric, Sign};

use crate::classes::*;
use crate::number::Number;
use crate::tree::{Point, Tree};
use crate::trial::{Outcome, Verdict, build, ensure, far_point, generic_point, points, run};

/// How many points must agree with a proof, and among how many a counterexample must show.
const CONFIRM: usize = 9;
const SEARCH: usize = 3_000;

/// Checks an answer to "is this so at every point?". `fails` says where it is not.
fn judge(
    class: &Class,
    rng: &mut Rng,
    question: &str,
    answer: Option<bool>,
    mut fails: impl FnMut(Point) -> bool,
) -> Outcome {
    let right = match answer.ok_or_else(|| Verdict::Undecided(question.into()))? {
        true => !points(class, rng, CONFIRM).any(&mut fails),
        false => {
            points(class, rng, SEARCH).any(&mut fails)
                || (0..SEARCH / 10).any(|_| fails(far_point(rng)))
        }
    };
    ensure(right, || format!("{question} is not {answer:?}"))
}

fn is_nonzero(tree: &Tree, point: &Point) -> bool {
    tree.at(point).is_some_and(|value| !value.is_zero())
}

fn zeros(class: &Class, depth: u32, count: u64) {
    run("is_zero", class, class.promised, count, |rng| {
        let [left, right] = class.sides(rng, depth);
        let text = format!("{left} - {right}");
        let (mut tree, x) = build(class, rng, &text)?;
        let answer = match rng.bool() {
            true => x.is_zero(),
            false => build(class, rng, &left)?.1.equals(build(class, rng, &right)?.1).holds(),
        };
        // `s/s` is 1 as soon as it is built, so a counterexample may lie at `s = 0`.
        if answer == Some(false) && !class.constant {
            tree = Tree::of(&x);
        }
        judge(class, rng, &format!("is_zero({text})"), answer, |point| is_nonzero(&tree, &point))
    });
}

#[test]
fn zero_tests_agree_on_rational_functions() {
    zeros(&RATIONAL, 2, 1_500);
    zeros(&SIGNATURES, 2, 1_500);
}

#[test]
fn zero_tests_agree_on_constants() {
    zeros(&SURDS, 2, 1_200);
    zeros(&COMPLEX, 1, 1_000);
    zeros(&TRANSCENDENTAL, 1, 200);
}

#[test]
fn zero_tests_agree_on_roots_and_functions_of_symbols() {
    zeros(&PIECEWISE, 1, 500);
    zeros(&ROOTS, 1, 300);
    zeros(&ELEMENTARY, 1, 100);
}

#[test]
fn zero_tests_agree_on_algebraic_constants_and_their_logarithms() {
    zeros(&RADICALS, 0, 500);
    zeros(&COSINES, 1, 500);
    zeros(&LOGARITHMS, 0, 500);
}

#[test]
fn zero_tests_agree_on_identities_of_angles() {
    zeros(&ANGLES, 0, 200);
    zeros(&INVERSES, 0, 200);
}

#[test]
fn constants_have_their_signs() {
    let classes = [
        (SURDS, 2, 1_000),
        (COMPLEX, 1, 500),
        (TRANSCENDENTAL, 1, 100),
        (RADICALS, 0, 200),
        (COSINES, 1, 200),
        (LOGARITHMS, 0, 200),
    ];
    for (class, depth, count) in classes {
        run("sign", &class, class.promised, count, |rng| {
            let text = class.difference(rng, depth);
            let (tree, x) = build(&class, rng, &text)?;
            match (x.sign(), tree.at(&Point::new()).and_then(|x| x.sign()).map(Sign::from)) {
                (None, Some(_)) => Err(Verdict::Undecided(format!("sign({text})"))),
                (found, sign) => ensure(found == sign, || format!("sign({text}) is not {found:?}")),
            }
        });
    }
}

#[test]
fn a_formula_with_a_sign_has_it_everywhere() {
    let shapes = [
        "A^2 + 1e-50",
        "-abs(A) - p",
        "A^2 + 2*A*B + B^2 + p",
        "1/(A^2 + p)",
        "A^2",
        "A*p",
        "A^2 - A*B + B^2 + 1e-50",
        "sqrt(A^2 + p) - A",
        "A^4 - 4*A + 3 - 1e-50",
    ];
    for (class, count) in
        [(RATIONAL, 200), (SIGNATURES, 200), (PIECEWISE, 200), (ROOTS, 100), (ELEMENTARY, 100)]
    {
        run("sign", &class, false, count, |rng| {
            let shape = pick(rng, &shapes);
            let text = class.fill(rng, shape, 2);
            let (tree, x) = build(&class, rng, &text)?;
            let signs = |rng: &mut Rng, count| {
                let values = points(&class, rng, count).filter_map(|point| tree.at(&point));
                values.map(|value| value.sign().map(Sign::from))
            };
            let Some(found) = x.sign() else {
                let mut signs = signs(rng, 60);
                let first = signs.next().flatten();
                let varies = first.is_none() || signs.any(|sign| sign != first);
                return if varies { Ok(()) } else { Err(Verdict::Undecided(text)) };
            };
            let right = signs(rng, CONFIRM).all(|sign| sign == Some(found));
            ensure(right, || format!("sign({text}) is not {found:?}"))
        });
    }
}

/// Relations, each with its solutions for `x`. At `y = 0` or `s = 0` there may be others.
const RELATIONS: &[&str] = &[
    "x - A; A",
    "(x - A)*(x - B); A; B",
    "x^2 - (A + B)*x + A*B; A; B",
    "x^2 - A; sqrt(A); -sqrt(A)",
    "y*x - y*A; A",
    "y*x - 1; 1/y",
    "s*(x - A); A",
    "x^3 - x*A^2; 0; A; -A",
];

#[test]
fn claims_hold_where_their_relations_do() {
    let small = ["y", "(y + 1)", "(-y)", "(y^2)", "p", "(-p)", "s", "(s*y)", "0", "1", "2", "(-1)"];
    let claims =
        ["C*(R)", "C*(R) + 1e-50", "x - A", "y*(x - A)", "x^2 - A^2", "abs(x) - A", "x^y - 1"];
    for class in [RATIONAL, SIGNATURES] {
        run("holds_given", &class, false, 250, |rng| {
            let pattern = pick(rng, RELATIONS);
            let claim = pick(rng, &claims).replace('R', pattern.split(';').next().unwrap());
            let all = format!("{claim};{pattern}").replace('A', pick(rng, &small));
            let all = all.replace('B', pick(rng, &small));
            let all = class.fill(rng, &all, 1);
            let texts: Vec<_> = all.split(';').collect();
            let (mut claim, x) = build(&class, rng, texts[0])?;
            let (relation, zero) = build(&class, rng, texts[1])?;
            let roots: Vec<_> = texts[2..].iter().map(|text| Tree::read(text)).collect();
            let answer = x.equals(0).holds_given([zero.equals(0)]);
            if answer == Some(false) {
                claim = Tree::of(&x);
            }
            let question = format!("{} = 0 given {} = 0", texts[0], texts[1]);
            judge(&class, rng, &question, answer, |mut point| {
                let values = roots.iter().filter_map(|root| root.at(&point));
                let values: Vec<_> = values.chain([point[&'x'].clone()]).collect();
                values.into_iter().filter(|x| x.sign().is_some()).any(|x| {
                    point.insert('x', x);
                    relation.at(&point).is_some_and(|r| r.is_zero()) && is_nonzero(&claim, &point)
                })
            })
        });
    }
}

fn are_proportional(a: &[Number], b: &[Number]) -> bool {
    let is_null = |x: &[Number]| x.iter().all(Number::is_zero);
    let minor = |i: usize, j: usize| a[i].times(&b[j]).minus(&a[j].times(&b[i]));
    is_null(a) == is_null(b) && (0..4).all(|i| (0..i).all(|j| minor(i, j).is_zero()))
}

#[test]
fn cycles_are_the_same_when_they_are_proportional() {
    for (class, count) in [(RATIONAL, 200), (SIGNATURES, 200), (SURDS, 200), (COMPLEX, 100)] {
        run("is_same", &class, class.constant, count, |rng| {
            let factor = class.expression(rng, 1);
            let first = [(); 4].map(|()| class.expression(rng, 1));
            let mut second = first.clone().map(|x| format!("{factor}*{x}"));
            second[rng.usize(..4)] += &format!(" + {}", class.difference(rng, 0));
            let texts = [first, second].concat();
            let built = texts.iter().map(|text| Ok(build(&class, rng, text)?.1));
            let x: Vec<_> = built.collect::<Outcome<_>>()?;
            let [a, b] = [&x[..4], &x[4..]]
                .map(|x| Cycle2D::new(&x[0], &x[1..3], &x[3], &Metric::plane(-1)).unwrap());
            let trees: Vec<_> = x.iter().map(Tree::of).collect();
            let mut generic = rng.fork();
            let differs = |point: &Point| {
                let values: Option<Vec<_>> = trees.iter().map(|tree| tree.at(point)).collect();
                values.is_some_and(|x| !are_proportional(&x[..4], &x[4..]))
            };
            // A factor such as `x` may vanish at special points.
            let question = format!("is_same of {texts:?}");
            judge(&class, rng, &question, a.is_same(&b), |_| differs(&generic_point(&mut generic)))
        });
    }
}
