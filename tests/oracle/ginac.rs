//! What GiNaC builds from one of our expressions has the value of that expression.

use sfscc::{Archive, Ex};

use crate::classes::*;
use crate::programs::{ginsh, probe, read_by_ginac};
use crate::tree::{Tree, symbol};
use crate::trial::{Verdict, build, ensure, points, refusal, run};

/// Shapes on which GiNaC's own rules go wrong.
const TRAPS: &[&str] = &[
    "A",
    "sqrt(1/A)",
    "(p/A)^(2/3)",
    "sqrt(abs(A)^2/A^3)",
    "sqrt(cos(atan(A))^2)",
    "sqrt(sqrt(4*A)/(sqrt(A)*B))",
    "abs(A + I*sqrt(2)*p)",
    "abs(I*A^2)",
    "sqrt((A^2 + I*p)^3)",
    "real_part(log(A^2 + I*B^2))",
    "acosh(A)",
    "chi(x - y)*A",
];

/// `through` gives the text of what GiNaC has built.
fn check(topic: &str, through: fn(&Ex) -> sfscc::Result<String>) {
    for class in [SIGNATURES, COMPLEX, PIECEWISE, ROOTS, TRANSCENDENTAL, ELEMENTARY] {
        run(topic, &class, false, 100, |rng| {
            let (pattern, depth) = (pick(rng, TRAPS), rng.u32(..3));
            let text = class.fill(rng, pattern, depth);
            let (tree, x) = build(&class, rng, &text)?;
            let printed = through(&x).map_err(|error| refusal(&text, &error))?;
            if printed.starts_with("refused: cannot decide") {
                return Err(Verdict::Undecided(printed));
            }
            let back = Ex::parse_with(&printed, "pstz".chars().map(symbol));
            let back = back.map_err(|error| refusal(&format!("{text} as {printed}"), &error))?;
            let result = Tree::of(&back);
            let points: Vec<_> = points(&ROOTS, rng, 6).collect();
            let values = points.iter().filter_map(|point| tree.at(point).zip(result.at(point)));
            let differences: Vec<_> = values.map(|(before, after)| before.minus(&after)).collect();
            if differences.is_empty() {
                return Err(Verdict::Void);
            }
            ensure(differences.iter().all(|x| x.is_zero()), || format!("{text} became {printed}"))
        });
    }
}

#[test]
#[ignore = "needs ginsh"]
fn ginsh_keeps_the_value() {
    check("ginsh", |x| Ok(ginsh(&format!("{};", x.to_ginsh()?)).concat()));
}

#[test]
#[ignore = "builds a crate with C++"]
fn the_reader_of_archives_keeps_the_value() {
    check("archive", |x| Ok(read_by_ginac(Archive::new().add("x", x)).concat()));
}

#[test]
#[ignore = "builds a crate with C++"]
fn the_converter_keeps_the_value() {
    check("converter", |x| Ok(probe("return", &[&x.to_string()]).concat()));
}

#[test]
#[ignore = "builds a crate with C++"]
fn an_expansion_in_ginac_keeps_the_value_too() {
    check("expanded", |x| Ok(probe("expand", &[&x.to_string()]).concat()));
}
