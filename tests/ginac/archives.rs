//! Reading. The fixtures were written by GiNaC 1.8.6 and the paper's library.

use std::fs;
use std::path::PathBuf;

use serde_json::Value;
use sfscc::{Archive, Cycle, Cycle2D, ErrorKind, Ex, Matrix, Result, Symbol};

use crate::builder::*;
use crate::programs::PROJECT;
use crate::support::{ex, read};

pub fn fixture(name: &str) -> PathBuf {
    [PROJECT, "tests/fixtures/archives", name].iter().collect()
}

/// The names of the files, each with its entries.
pub fn expected() -> serde_json::Map<String, Value> {
    serde_json::from_slice(&fs::read(fixture("expected.json")).unwrap()).unwrap()
}

#[test]
fn every_entry_of_the_fixtures_is_read_or_refused_with_its_cause() -> Result<()> {
    assert_eq!(expected().len() + 1, fs::read_dir(fixture("")).unwrap().count());
    for (file, entries) in expected() {
        let (archive, entries) = (Archive::open(fixture(&file))?, entries.as_array().unwrap());
        assert_eq!(archive.entries().len(), entries.len(), "{file}");
        for ((name, value), wanted) in archive.entries().zip(entries) {
            assert_eq!(name, wanted["name"]);
            match value {
                Ok(value) => {
                    let variant = format!("{value:?}").to_lowercase();
                    assert_eq!(variant.split('(').next().unwrap(), wanted["kind"], "{name}");
                    assert_eq!(value.to_string(), wanted["text"], "{name}");
                }
                Err(refusal) => {
                    let cause = wanted["refused"].as_str().unwrap_or_else(|| panic!("{refusal}"));
                    assert!(refusal.to_string().contains(cause), "{name}: {refusal}");
                }
            }
        }
    }
    Ok(())
}

#[test]
fn a_saved_cycle_passes_through_the_point_that_it_was_made_for() -> Result<()> {
    let sigma = Symbol::signature("σ");
    let archive = Archive::open_with(fixture("10-symbolic-metric.gar"), [sigma])?;
    let cycle: Cycle2D = archive.get("passing")?;
    assert_eq!(cycle.metric(), &sfscc::Metric::plane(sigma));
    assert_eq!(cycle.passing((ex("u"), ex("v")))?.holds(), Some(true));
    Ok(())
}

#[test]
fn getting_an_entry_says_why_there_is_none() -> Result<()> {
    let (spheres, refused) = (fixture("11-spheres.gar"), fixture("15-refused.gar"));
    let spheres = Archive::open(spheres)?;
    assert_eq!(spheres.get::<Cycle>("sphere")?.radius_squared()?, Ex::from(16));
    let mut twice = Archive::new();
    twice.add("x", Ex::ONE).add("x", Ex::ZERO);
    for (error, cause) in [
        (spheres.get::<Cycle2D>("sphere").unwrap_err(), "dimension"),
        (spheres.get::<Matrix>("sphere").unwrap_err(), "its kind is cycle, not matrix"),
        (spheres.get::<Ex>("ball").unwrap_err(), "`ball`: the archive has none"),
        (twice.get::<Ex>("x").unwrap_err(), "several"),
        (Archive::open(refused)?.get::<Ex>("zeta").unwrap_err(), "function `zeta`"),
    ] {
        assert!(error.to_string().contains(cause), "{error}");
    }
    let missing = Archive::open(fixture("missing.gar")).unwrap_err();
    assert!(missing.kind() == ErrorKind::Io && missing.to_string().contains("missing.gar"));
    let both = [Symbol::new("x"), Symbol::positive("x")];
    assert!(Archive::open_with(fixture("04-surds.gar"), both).is_err());
    Ok(())
}

fn number(text: &str) -> Result<Ex> {
    let mut file = Builder::default();
    let root = file.number(text);
    file.entry("x", root);
    Archive::from_bytes(&file.bytes())?.get("x")
}

#[test]
fn each_form_of_a_number_is_read() -> Result<()> {
    let (half, three) = ("1 9223372036854775808 -64", "-1 13835058055282163712 -62");
    for (text, value) in [
        ("1i", "I"),
        ("-1i", "-I"),
        ("-1/2i", "-I/2"),
        ("1/2-3/4i", "1/2 - 3*I/4"),
        ("-2+1i", "-2 + I"),
        (&format!("C{half} {three}"), "1/2 - 3*I"),
        (&format!("H2/3 {half}"), "2/3 + I/2"),
        (&format!("J{three} -1/7"), "-3 - I/7"),
        // The `float` next to 0.1, and the `double`, as CLN holds them unwidened.
        ("R1 13421773 -27", "1/10"),
        ("R1 7205759403792794 -56", "1/10"),
    ] {
        assert_eq!(number(text)?, ex(value), "{text}");
    }
    for text in ["", "i", "1/0", "1.5", "--1", "1+i", "R1 5", "R2 5 0", "R1 -5 0", "σ", "1 "] {
        assert!(number(text).unwrap_err().to_string().contains("no number"), "{text}");
    }
    assert_eq!(number("R1 5 4000000000").unwrap_err().kind(), ErrorKind::Limit);
    Ok(())
}

#[test]
fn a_double_is_read_as_the_same_number_as_an_f64() -> Result<()> {
    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..300 {
        let (fraction, exponent) = (rng.u64(..1 << 52), rng.u64(1..2047));
        let float = Ex::from(f64::from_bits(exponent << 52 | fraction));
        let (mantissa, exponent) = (1 << 52 | fraction, exponent as i64 - 1075);
        assert_eq!(number(&format!("R1 {} {}", mantissa << 11, exponent - 11))?, float);
        assert_eq!(number(&format!("R1 {mantissa} {exponent}"))?, float);
    }
    Ok(())
}

#[test]
fn only_the_functions_that_ginac_defines_are_read() {
    let mut file = Builder::default();
    let (x, minus_one, zero) = (file.symbol("x"), file.number("-1"), file.number("0"));
    for (name, arguments) in [
        ("atan2", &[zero, minus_one][..]),
        ("csgn", &[minus_one]),
        ("step", &[zero]),
        ("cot", &[x]),
        ("chi", &[x]),
        ("sin", &[x, x]),
        ("log", &[zero]),
    ] {
        let root = file.call(name, arguments);
        file.entry(name, root);
    }
    let unknown = "is unknown";
    assert_lines(&file.lines(), &[": Pi", ": -1", ": 1/2", unknown, unknown, unknown, "a pole"]);
}

#[test]
fn names_stay_text_and_two_symbols_never_become_one() {
    let mut file = Builder::default();
    let items = ["pi", "a b", "A-(0)", "x\u{1b}[2J", "sigma", "σ"].map(|name| file.symbol(name));
    let (empty, inner) = (file.list(&[]), file.list(&items));
    let outer = file.list(&[empty, inner]);
    file.entry("all", outer);
    assert_lines(
        &file.lines(),
        &[
            "all[1][0]: \"pi\"",
            "all[1][1]: \"a b\"",
            "all[1][2]: \"A-(0)\"",
            "all[1][3]: \"x\\u{1b}[2J\"",
            "all[1][4]: sigma",
            "all[1][5]: refused: two different symbols have the name `sigma`",
        ],
    );
}

#[test]
fn a_metric_is_its_symmetric_part_and_must_fit_its_cycle() -> Result<()> {
    let mut file = Builder::default();
    let unit = file.unit(|file| file.indexed(&[&[-2, 3], &[-1, -2]]));
    for (name, l) in [("plane", &[1, 2][..]), ("space", &[1, 2, 3])] {
        let (one, l) = (file.number("1"), file.indexed(&[l]));
        let parts = [("k-param", one), ("l-param", l), ("m-param", one), ("unit", unit)];
        let root = file.node("cycle", &parts.map(|(name, id)| (name, Node(id))));
        file.entry(name, root);
    }
    let archive = Archive::from_bytes(&file.bytes())?;
    assert_eq!(archive.get::<Cycle>("plane")?, read("(1, [1, 2], 1) in [[-2, 1], [1, -2]]"));
    assert!(archive.get::<Cycle>("space").unwrap_err().to_string().contains("dimension 3"));
    Ok(())
}
