//! Questions under hypotheses. Each case starts from a point, and its hypotheses are made to hold there.

use std::cmp::Ordering;
use std::time::Duration;

use fastrand::Rng;
use sfscc::{Budget, Decision, Equation, ErrorKind, Ex, Hypotheses, Sign};

use crate::classes::*;
use crate::number::Number;
use crate::tree::{Point, Tree};
use crate::trial::{Outcome, Verdict, build, ensure, generic_point, refusal, run, special_point};

/// Elimination can take hours, and a case that is given up is only undecided.
const TIME: Duration = Duration::from_millis(300);
/// So many more points are tried on hypotheses that have no equation.
const MORE_POINTS: usize = 40;

struct Case {
    point: Point,
    /// The texts of what is zero, not zero and positive.
    facts: [Vec<String>; 3],
    hypotheses: Hypotheses,
}

impl Case {
    fn new(class: &Class, rng: &mut Rng, equations: usize, inequalities: usize) -> Outcome<Self> {
        let (point, mut facts) = (special_point(rng), <[Vec<String>; 3]>::default());
        for _ in 0..equations {
            let text = POLYNOMIALS.expression(rng, 2);
            let Some(Number::Exact(value)) = Tree::read(&text).at(&point) else {
                return Err(Verdict::Void);
            };
            facts[0].push(format!("({text} - ({value}))"));
        }
        for _ in 0..inequalities {
            let text = if rng.bool() { class } else { &POLYNOMIALS }.expression(rng, 2);
            match Tree::read(&text).at(&point).and_then(|x| x.sign()) {
                None | Some(Ordering::Equal) => {}
                _ if rng.u8(..4) == 0 => facts[1].push(text),
                Some(Ordering::Less) => facts[2].push(format!("(-{text})")),
                Some(Ordering::Greater) => facts[2].push(text),
            }
        }
        let add: [fn(Hypotheses, Ex) -> Hypotheses; 3] =
            [|all, x| all.equation(x.equals(0)), Hypotheses::nonzero, Hypotheses::positive];
        let mut hypotheses = Hypotheses::new();
        for (texts, add) in facts.iter().zip(add) {
            for text in texts {
                hypotheses = add(hypotheses, build(class, rng, text)?.1);
            }
        }
        Ok(Self { point, facts, hypotheses })
    }

    /// By the hypotheses as they were built, in which a divisor may have cancelled.
    fn is_met_at(&self, point: &Point) -> bool {
        let value = |x: &Ex| Tree::of(x).at(point);
        let all = &self.hypotheses;
        all.equations().iter().all(|x| value(x.lhs()).is_some_and(|x| x.is_zero()))
            && all.nonzero_values().iter().all(|x| value(x).is_some_and(|x| !x.is_zero()))
            && all
                .positive_values()
                .iter()
                .all(|x| value(x).and_then(|x| x.sign()) == Some(Ordering::Greater))
    }

    /// Points that meet the hypotheses.
    fn points(&self, rng: &mut Rng) -> Vec<Point> {
        let more = (0..MORE_POINTS)
            .map(|i| if i % 2 == 0 { special_point(rng) } else { generic_point(rng) });
        more.filter(|point| self.is_met_at(point)).chain([self.point.clone()]).collect()
    }

    fn judge(&self, rng: &mut Rng, claim: &Equation, decision: &Decision) -> Outcome {
        let question = format!("{claim:#} given {:?}", self.facts);
        let sides = [claim.lhs(), claim.rhs()].map(Tree::of);
        let gap = |point: &Point| Some(sides[0].at(point)?.minus(&sides[1].at(point)?));
        let fails = |point: &Point| gap(point).is_some_and(|x| !x.is_zero());
        let right = match (decision.counterexample(), decision.reason().map(sfscc::Error::kind)) {
            (Some(values), _) => {
                let mut point = self.point.clone();
                for (symbol, value) in values {
                    point.insert(
                        symbol.name().parse().unwrap(),
                        Tree::of(value).at(&point).ok_or(Verdict::Void)?,
                    );
                }
                let is_special = |point: &Point| {
                    decision
                        .conditions()
                        .iter()
                        .any(|x| Tree::of(x).at(point).is_none_or(|x| x.is_zero()))
                };
                let others_hold = decision.conditions().is_empty()
                    || self.points(rng).iter().all(|x| is_special(x) || !fails(x));
                gap(&point).ok_or(Verdict::Void)?;
                self.is_met_at(&point) && fails(&point) && others_hold
            }
            (None, None) => !self.points(rng).iter().any(fails),
            (None, Some(ErrorKind::Undefined)) => {
                self.points(rng).iter().all(|point| gap(point).is_none())
            }
            (None, Some(ErrorKind::InvalidInput | ErrorKind::Internal)) => false,
            (None, Some(_)) => return Err(Verdict::Undecided(question)),
        };
        ensure(right, || format!("{question} is not {decision}"))
    }

    fn decide(&self, class: &Class, rng: &mut Rng, [left, right]: [String; 2]) -> Outcome {
        let claim = build(class, rng, &left)?.1.equals(build(class, rng, &right)?.1);
        self.judge(rng, &claim, &claim.decide_within(&self.hypotheses, &Budget::new().time(TIME)))
    }

    fn run<T>(&self, question: &str, work: impl FnOnce() -> sfscc::Result<T>) -> Outcome<T> {
        Budget::new().time(TIME).run(|| self.hypotheses.run(work)).map_err(|error| {
            match error.kind() {
                ErrorKind::Interrupted => Verdict::Undecided(question.into()),
                // The expression may be undefined wherever the hypotheses hold.
                ErrorKind::Undefined => Verdict::Void,
                _ => refusal(question, &error),
            }
        })
    }
}

#[test]
fn consequences_of_equations_are_told_from_near_misses() {
    let claims = [
        "A*F + B*G",
        "A*F + B*G + 1e-50",
        "F^2 + G^2 + 1e-50*A",
        "A*F/B",
        "abs(A) - A + F",
        "A - B",
        "x - y",
    ];
    run("equations", &POLYNOMIALS, false, 400, |rng| {
        let (equations, inequalities) = (rng.usize(1..=3), rng.usize(..2));
        let case = Case::new(&POLYNOMIALS, rng, equations, inequalities)?;
        let claim = pick(rng, &claims);
        let claim = POLYNOMIALS
            .fill(rng, claim, 1)
            .replace('F', &case.facts[0][0])
            .replace('G', &case.facts[0][equations - 1]);
        case.decide(&POLYNOMIALS, rng, [claim, "0".into()])
    });
}

#[test]
fn branches_are_right_wherever_the_hypotheses_hold() {
    for (class, count) in [(PIECEWISE, 300), (ROOTS, 200), (INVERSES, 150)] {
        run("given", &class, false, count, |rng| {
            let (equations, inequalities) = (usize::from(rng.u8(..4) == 0), rng.usize(..4));
            let case = Case::new(&class, rng, equations, inequalities)?;
            let mut sides = class.sides(rng, 0);
            // A law about what is known to be positive is the one most likely to be proved.
            if let Some(positive) = case.facts[2].first().filter(|_| rng.bool()) {
                sides = sides.map(|side| {
                    side.replace("abs", "#").replace("exp", "%").replace('x', positive)
                });
                sides = sides.map(|side| side.replace('#', "abs").replace('%', "exp"));
            }
            case.decide(&class, rng, sides)
        });
    }
}

#[test]
fn signs_and_normal_forms_hold_wherever_the_hypotheses_do() {
    let shapes = [
        "A",
        "F + A^2",
        "F*G + 1e-50",
        "F - 1e-50",
        "sqrt(F) - A",
        "abs(A)*F",
        "sqrt(A^2 + F) - A",
    ];
    for (class, count) in [(POLYNOMIALS, 300), (PIECEWISE, 200), (ROOTS, 100)] {
        run("given signs", &class, false, count, |rng| {
            let (equations, inequalities) = (rng.usize(..2), rng.usize(1..4));
            let case = Case::new(&class, rng, equations, inequalities)?;
            let facts = case.facts.concat();
            let (first, last) =
                (facts.first().ok_or(Verdict::Void)?, facts.last().ok_or(Verdict::Void)?);
            let shape = pick(rng, &shapes);
            let text = class.fill(rng, shape, 1).replace('F', last).replace('G', first);
            let (question, (tree, x)) =
                (format!("{text} given {:?}", case.facts), build(&class, rng, &text)?);
            let (sign, normal) = case.run(&question, || Ok((x.sign(), x.checked_normal()?)))?;
            let is_right = |point: &Point| {
                tree.at(point).is_none_or(|value| {
                    sign.is_none_or(|sign| value.sign().map(Sign::from) == Some(sign))
                        && Tree::of(&normal)
                            .at(point)
                            .is_some_and(|other| other.minus(&value).is_zero())
                })
            };
            ensure(case.points(rng).iter().all(is_right), || {
                format!("{question} is not {normal:#}, {sign:?}")
            })
        });
    }
}
