//! What we write is read back by us, and by GiNaC.

use std::fs;

use sfscc::{Archive, ArchiveValue, Cycle, Equation, Ex, Matrix, Metric, Result, Symbol};

use crate::archives::{expected, fixture};
use crate::programs::read_by_ginac;
use crate::support::{assert_equal, ex, read};

const EXPRESSIONS: &[&str] = &[
    "-22/7 + 10^40*x",
    "(x - y)^3/(1 - x*y) + I*Pi",
    "sqrt(2 + sqrt(3))*2^(1/3) + (-1)^(2/5)",
    "sqrt(1/x) + (-2/(1 - y))^(1/3) + x^y",
    "sin(x)^2*exp(-y) + atanh(x)/log(y) + abs(x - y)",
    "chi(x) + 2*chi(1 - y)",
];

const CYCLES: &[&str] = &[
    "(1, [3, 4], 0)",
    "(1, [0, 0], -1) in diag(-1, 1)",
    "(k, [l, sqrt(2)], m) in diag(-1, sigma)",
    "(0, [1, 2], 3) in [[-2, 1], [1, -2]]",
    "(1, [1, 2, 3], -2)",
    "(2, [1], 0)",
    "(1, [5, 6], 7)",
];

fn sample() -> Archive {
    let mut archive = Archive::new();
    EXPRESSIONS.iter().for_each(|text| _ = archive.add(*text, ex(text)));
    CYCLES.iter().for_each(|text| _ = archive.add(*text, read::<Cycle>(text)));
    archive.add("equation", read::<Equation>("x^2 + y^2 == 1"));
    archive.add("matrix", read::<Matrix>("[[1, x, 1/2], [0, -y, sqrt(2)]]"));
    archive
}

#[test]
fn we_read_back_what_we_write_with_its_domains() -> Result<()> {
    let mut archive = sample();
    archive.add(
        "",
        ex("r*s + real_part(z) + z + \"a b\" where r: positive, s: signature, z: complex"),
    );
    let folder = tempfile::tempdir().unwrap();
    archive.save(folder.path().join("all.gar"))?;
    assert_eq!(Archive::open(folder.path().join("all.gar"))?, archive);

    let bytes = Archive::new().add("g", Metric::plane(1)).to_bytes()?;
    assert_eq!(Archive::from_bytes(&bytes)?.get::<Metric>("g")?, Metric::plane(1));
    Ok(())
}

/// The file was written by an earlier run, and is never changed.
#[test]
fn a_file_that_we_have_written_opens_whole() -> Result<()> {
    let path = fixture("../storage/archives/written.gar");
    let mut archive = sample();
    archive.add("domains", ex("r*s*z where r: positive, s: signature, z: complex"));
    assert_eq!(Archive::open(path)?, archive);
    Ok(())
}

#[test]
fn what_ginac_could_not_tell_apart_is_refused_and_the_old_file_stays() {
    let one = |value: ArchiveValue| Archive::new().add("v", value).clone();
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("old.gar");
    fs::write(&path, "old").unwrap();
    for (archive, cause) in [
        (one(ex("x@real + x@positive").into()), "`x` belongs to two symbols"),
        (one(Ex::ONE.into()).add("v", Ex::ONE).clone(), "an earlier one has its name"),
        (one(Symbol::new("a\0b").into()), "zero byte"),
        (one(Symbol::new("").into()), "that of an index"),
        (one(ex("dot(p, q)").into()), "named vectors"),
        (one(read::<Cycle>("(1, {p: 1}, 0)").into()), "components"),
        (Archive::open(fixture("15-refused.gar")).unwrap(), "entry `zeta`"),
    ] {
        let error = archive.save(&path).unwrap_err();
        assert!(error.to_string().contains(cause), "{error}");
        assert_eq!(fs::read(&path).unwrap(), b"old");
    }
}

#[track_caller]
fn assert_same(printed: &str, value: &ArchiveValue) {
    let symbols = [Symbol::complex("z")];
    match value {
        ArchiveValue::Expression(x) => assert_equal(Ex::parse_with(printed, symbols).unwrap(), x),
        ArchiveValue::Equation(equation) => assert_eq!(&read::<Equation>(printed), equation),
        ArchiveValue::Matrix(matrix) => assert_eq!(&read::<Matrix>(printed), matrix),
        ArchiveValue::Cycle(cycle) => assert_eq!(&read::<Cycle>(printed), cycle),
        other => panic!("no test for {other}"),
    }
}

#[test]
#[ignore = "builds a crate with C++"]
fn ginacs_reader_gets_the_same_values() -> Result<()> {
    let mut archives = vec![sample()];
    for file in expected().keys() {
        let (saved, mut again) = (Archive::open(fixture(file))?, Archive::new());
        for (name, value) in saved.entries() {
            value.into_iter().for_each(|value| _ = again.add(name, value));
        }
        archives.extend((again != Archive::new()).then_some(again));
    }
    for archive in archives {
        let lines = read_by_ginac(&archive);
        assert_eq!(lines.len(), archive.entries().len());
        for (line, (_, value)) in lines.iter().zip(archive.entries()) {
            assert_same(line, value.unwrap());
        }
    }
    Ok(())
}

#[test]
#[ignore = "builds a crate with C++"]
fn ginac_gets_its_own_normal_form() {
    let mut archive = Archive::new();
    archive.add("sum", ex("exp(x)^2 + exp(2*x)")).add("product", ex("exp(x)^2/exp(2*x)*y"));
    assert_eq!(read_by_ginac(&archive), ["2*exp(2*x)", "y"]);
}
