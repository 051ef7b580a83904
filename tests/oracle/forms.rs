//! Changing an expression's form keeps its value.

use sfscc::{Ex, Vector};

use crate::classes::*;
use crate::number::Number;
use crate::tree::{Point, Tree, symbol};
use crate::trial::{Verdict, build, ensure, points, refusal, run, special_point};

type Change = fn(&Ex) -> sfscc::Result<Ex>;

const CHANGES: [(&str, Change); 6] = [
    ("normal", Ex::checked_normal),
    ("expand", Ex::checked_expand),
    ("factor", Ex::checked_factor),
    ("reread", |x| x.to_string().parse()),
    ("fraction", |x| sfscc::checked(|| x.numerator() / x.denominator())),
    ("parts", |x| sfscc::checked(|| x.conjugate() + 2 * Ex::i() * x.imag_part())),
];

#[test]
fn every_form_has_the_same_value() {
    let classes = [
        RATIONAL,
        SIGNATURES,
        SURDS,
        COMPLEX,
        PIECEWISE,
        ROOTS,
        TRANSCENDENTAL,
        ELEMENTARY,
        RADICALS,
        COSINES,
        ANGLES,
    ];
    for class in classes {
        run("forms", &class, class.promised, 200, |rng| {
            // Cube roots inside cube roots are soon past the limit of precision.
            let depth = u32::from(class.name != RADICALS.name);
            let text = if rng.bool() {
                class.expression(rng, 2 + depth)
            } else {
                class.difference(rng, depth)
            };
            let (tree, x) = build(&class, rng, &text)?;
            let (name, change) = pick(rng, &CHANGES);
            let changed =
                change(&x).map_err(|error| refusal(&format!("{name}({text})"), &error))?;
            let result = Tree::of(&changed);
            let right =
                points(&class, rng, 6).all(|point| match (tree.at(&point), result.at(&point)) {
                    (Some(before), Some(after)) => before.minus(&after).is_zero(),
                    // Only exponentials leave the oracle's range.
                    (Some(_), None) => {
                        [TRANSCENDENTAL.name, ELEMENTARY.name, ANGLES.name].contains(&class.name)
                    }
                    (None, _) => true,
                });
            ensure(right, || format!("{name}({text}) is not {changed:#}"))
        });
    }
}

#[test]
fn substitution_gives_the_value_at_the_point() {
    for class in [RATIONAL, SIGNATURES, PIECEWISE, ROOTS, ELEMENTARY] {
        run("subs", &class, class.promised, 150, |rng| {
            let text = class.expression(rng, 3);
            let (tree, x) = build(&class, rng, &text)?;
            let values = [
                ('x', SURDS.difference(rng, 0)),
                ('y', SURDS.expression(rng, 1)),
                ('z', COMPLEX.expression(rng, 1)),
                ('p', pick(rng, &["1", "1/3", "sqrt(2) - 1"]).into()),
                ('s', rng.i8(-1..=1).to_string()),
                ('t', rng.i8(-1..=1).to_string()),
            ];
            let (mut point, mut pairs) = (special_point(rng), Vec::new());
            for (name, text) in &values {
                let (tree, value) = build(&SURDS, rng, text)?;
                let number = tree.at(&point).filter(|x| *name == 'z' || x.sign().is_some());
                // Powers of a tiny number would sink into the oracle's noise.
                let number = number.filter(|x| x.is_zero() || (1e-6..1e6).contains(&x.magnitude()));
                point.insert(*name, number.ok_or(Verdict::Void)?);
                pairs.push((symbol(*name), value));
            }
            let expected = tree.at(&point).ok_or(Verdict::Void)?;
            let question = format!("{text} at {values:?}");
            let found = x.subs(pairs).map_err(|error| refusal(&question, &error))?;
            let value = Tree::of(&found).at(&point).ok_or(Verdict::Void)?;
            ensure(value.minus(&expected).is_zero(), || format!("{question} is not {found}"))
        });
    }
}

#[test]
fn decimals_have_the_digits_asked_for() {
    for (class, count) in [(SURDS, 200), (COMPLEX, 200), (TRANSCENDENTAL, 100), (COSINES, 100)] {
        run("evalf", &class, class.promised, count, |rng| {
            let text = if rng.bool() { class.expression(rng, 2) } else { class.difference(rng, 1) };
            let (tree, x) = build(&class, rng, &text)?;
            let digits = rng.i32(1..40);
            let decimal = x.evalf(digits as u32).map_err(|error| refusal(&text, &error))?;
            let [exact, rounded] = [tree, Tree::of(&decimal)].map(|x| x.at(&Point::new()).unwrap());
            let error = exact.minus(&rounded);
            let right = [Number::re, Number::im].iter().all(|part| {
                part(&error).magnitude() <= part(&exact).magnitude() * 10f64.powi(1 - digits)
            });
            ensure(right, || format!("{text} to {digits} digits is not {decimal}"))
        });
    }
}

/// A vector keeps its components in their short form, and must read back as it is printed.
#[test]
fn a_short_form_is_its_own_short_form() {
    for (class, depth) in [(SURDS, 3), (RADICALS, 2), (COSINES, 3), (ANGLES, 2)] {
        run("reread", &class, false, 200, |rng| {
            let text =
                if rng.bool() { class.expression(rng, depth) } else { class.difference(rng, 0) };
            let vector = Vector::from([build(&class, rng, &text)?.1]);
            let again =
                vector.to_string().parse::<Vector>().map_err(|error| refusal(&text, &error))?;
            ensure(again == vector, || format!("{text} is {vector}, and then {again}"))
        });
    }
}
