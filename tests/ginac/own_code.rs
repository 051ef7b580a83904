//! Users' own C++, through `sfscc.h`.

use std::fs;
use std::path::Path;
use std::process::Command;

use crate::builder::assert_lines;
use crate::programs::{PROBE, PROJECT, build_copy, lines, probe};
use crate::support::{assert_equal, ex};

/// As `make valgrind` runs it.
fn under_valgrind(program: &Path) -> Command {
    let mut valgrind = Command::new("valgrind");
    valgrind.args(["--quiet", "--error-exitcode=1", "--leak-check=full", "--fair-sched=yes"]);
    valgrind.args(
        ["show-leak-kinds", "errors-for-leak-kinds"]
            .map(|flag| format!("--{flag}=definite,indirect")),
    );
    valgrind.arg(format!("--suppressions={PROJECT}/tests/valgrind.supp")).arg(program);
    valgrind
}

#[test]
#[ignore = "builds a crate with C++, and needs valgrind"]
fn the_example_crate_runs_from_outside_the_checkout_and_under_valgrind() {
    let outside = tempfile::tempdir().unwrap();
    let program = build_copy("examples/ginac", outside.path()).join("sfscc-with-ginac");
    for mut command in [Command::new(&program), under_valgrind(&program)] {
        assert_lines(
            &lines(command.current_dir(&outside).output().unwrap()),
            &[
                "The envelope is",
                "at 30 degrees: proved",
                "volume Pi*r^2 where r: positive",
                "volume 4*Pi*r^3/3",
                "volume Pi^2*r^4/2",
                "volume 8*Pi^2*r^5/15",
                "the function `tgamma` is unknown",
            ],
        );
    }
}

#[test]
#[ignore = "builds a crate with C++"]
fn ginac_gets_its_own_roots_and_functions_and_knows_the_domains() {
    let ours = ["sqrt(x)", "sin(Pi/7)", "2^70/3", "I", "abs(x)^2", "abs(z)^3 where z: complex"];
    let theirs = ["sqrt(x)", "sin(1/7*Pi)", "1180591620717411303424/3", "I", "x^2", "abs(z)^3"];
    assert_eq!(probe("print", &ours), theirs);
    // GiNaC joins these exponents for a positive base alone.
    assert_eq!(probe("print", &["(p^2)^x where p: positive", "(y^2)^x"]), ["p^(2*x)", "(y^2)^x"]);
}

#[test]
#[ignore = "builds a crate with C++"]
fn an_expression_comes_back_as_it_was() {
    let texts = [
        "p*s + x*z where p: positive, s: signature, z: complex",
        "sqrt(1/x) + chi(1 - y)",
        "\"a b\"*u' + 2^(1/3)",
        "abs(x + I*sqrt(2))",
    ];
    let returned: Vec<_> = probe("return", &texts).iter().map(|line| ex(line)).collect();
    assert_eq!(returned, texts.map(ex));
}

#[test]
#[ignore = "builds a crate with C++"]
fn a_users_own_symbol_stands_for_ours_of_its_name_and_domain() {
    let texts = ["x*sigma^2", "sigma^2 where sigma: signature", "sigma where sigma: positive"];
    let lines = probe("differentiate", &texts);
    assert_eq!(lines[..2], ["2*sigma*x", "2*sigma where sigma: signature"]);
    assert_lines(&lines[2..], &["sigma is positive in this expression, and real in the converter"]);
}

#[test]
#[ignore = "builds a crate with C++, and needs valgrind"]
fn a_users_own_expression_is_converted_exactly_or_refused_by_name() {
    let converted = [
        ("domains", "x + p + z where p: positive, z: complex"),
        ("floats", "x/10 + 5*I/2"),
        ("fraction", "sqrt(p)/(x + 1)^2 where p: positive"),
        ("functions", "atan(y/p) + conjugate(z) + step(p - 1) where p: positive, z: complex"),
    ];
    let refused = [
        ("zeta", "the function `zeta`"),
        ("constant", "the constant `Catalan`"),
        ("series", "a series"),
        ("list", "a list"),
        ("namesakes", "two different symbols have the name x"),
        ("hidden zero", "division by zero"),
    ];
    let names = converted.iter().chain(&refused).map(|(name, _)| name);
    let lines = lines(under_valgrind(&PROBE).arg("own").args(names).output().unwrap());
    for (line, (_, value)) in lines.iter().zip(converted) {
        assert_equal(ex(line), ex(value));
    }
    assert_lines(&lines[converted.len()..], &refused.map(|(_, cause)| cause));
}

#[test]
#[ignore = "builds a crate with C++"]
fn what_ginac_could_not_hold_is_refused() {
    let lines = probe("print", &["dot(p, q)", "x@real*x@complex"]);
    assert_lines(&lines, &["named vectors", "the symbol x is"]);
    assert_lines(&probe("unlocked", &["x"]), &["only inside `sfscc::with_ginac`"]);
}

#[test]
fn the_pieces_in_the_manual_are_those_of_the_example() {
    let text = |file: &str| fs::read_to_string(Path::new(PROJECT).join(file)).unwrap();
    let sources = ["build.rs", "src/main.rs", "src/own.cpp"];
    let (page, example) =
        (text("docs/ginac.md"), sources.map(|file| text(&format!("examples/ginac/{file}"))));
    let excerpt = |block| ["rs\n", "cpp\n"].iter().find_map(|tag| str::strip_prefix(block, tag));
    let pieces: Vec<_> = page.split("```").filter_map(excerpt).collect();
    assert!(!pieces.is_empty());
    for piece in pieces {
        assert!(example.iter().any(|source| source.contains(piece)), "{piece}");
    }
}
