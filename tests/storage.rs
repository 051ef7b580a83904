//! The serde form. The files in `fixtures/storage/v1` were written by format version 1 in another
//! process, and must open in every release: add files, and never change one.

use std::fmt::Debug;
use std::fs;

use serde::Serialize;
use serde::de::DeserializeOwned;
use sfscc::{
    Cycle, Cycle2D, Disc, Ex, Matrix, Metric, Moebius, Point, Polygon, Result, Segment, Signs, Sl2,
    Symbol, Vector, symbols,
};

fn fixture(name: &str) -> String {
    format!("{}/tests/fixtures/storage/v1/{name}.json", env!("CARGO_MANIFEST_DIR"))
}

/// The stored file holds these values, and they survive JSON and a binary format.
#[track_caller]
fn check<T: Serialize + DeserializeOwned + PartialEq + Debug>(name: &str, values: Vec<T>) {
    let stored: Vec<T> = serde_json::from_slice(&fs::read(fixture(name)).unwrap()).unwrap();
    assert_eq!(stored, values);
    let sorted_keys = serde_json::to_value(&values).unwrap();
    assert_eq!(serde_json::from_value::<Vec<T>>(sorted_keys).unwrap(), values);
    let bytes = postcard::to_allocvec(&values).unwrap();
    assert_eq!(postcard::from_bytes::<Vec<T>>(&bytes).unwrap(), values);
}

fn refusal<T: DeserializeOwned + Debug>(json: &str) -> String {
    serde_json::from_str::<T>(json).unwrap_err().to_string()
}

#[test]
fn stored_algebra_opens() -> Result<()> {
    let ([x, y], p, z) = (symbols(["x", "y"]), Symbol::positive("p"), Symbol::complex("z"));
    let s = Symbol::signature("σ");
    let circular = x.sin() + x.cos() * x.tan() + x.asin() - x.acos() / x.atan();
    let hyperbolic = x.sinh() + x.cosh() * x.tanh() + x.asinh() - x.acosh() / x.atanh();
    let expressions = vec![
        Ex::ZERO,
        Ex::from(-3).pow(201) / 7,
        (x + 1).pow(2) / (y - x) - s * p,
        (1 + Ex::from(2).sqrt()).sqrt() + Ex::i() * Ex::pi(),
        (x * y).pow(Ex::ratio(2, 3)) + p.pow(x) - (1 / x).sqrt(),
        x.abs() * y.chi() + z.real_part() - z.imag_part() + x.exp() * p.log(),
        circular * hyperbolic,
        x + Symbol::positive("x") * Symbol::complex("x"),
        Vector::named("a").dot(Vector::named("b"))?,
        // A release that learns these functions must still read them as names.
        symbols(["erf", "gamma", "zeta", "floor", "max", "Euler", "e", "infinity"])
            .into_iter()
            .sum(),
    ];
    check("expressions", expressions);
    let odd = ["I", "sqrt", "where", "two words", "", "a\"\\\n", "u₁'", "漢"].map(Symbol::positive);
    check("symbols", [[x, p, z, s].to_vec(), odd.to_vec()].concat());
    check("equations", vec![(x * y).equals(1 + p)]);
    check("matrices", vec![Matrix::new([[x, y, p], [s, z, x]])?]);
    Ok(())
}

#[test]
fn stored_figures_open() -> Result<()> {
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures/figures/v1/three-planes.fig");
    check("figures", vec![sfscc::Figure::parse(&fs::read_to_string(path).unwrap())?]);
    Ok(())
}

#[test]
fn stored_geometry_opens() -> Result<()> {
    let ([k, l, n, m], r) = (symbols(["k", "l", "n", "m"]), Symbol::positive("r"));
    let (plane, named) = (Metric::plane(Symbol::signature("sigma")), Metric::named("B"));
    let tilted = Metric::from_matrix(&Matrix::new([[-2, 1], [1, -1]])?)?;
    let abstract_l = Vector::named("a") * 2 - Vector::named("b") * r;
    let metrics =
        [&Metric::euclidean(3), &plane, &tilted, &Metric::euclidean_any(), &named, named.dual()?];
    check("metrics", metrics.map(Metric::clone).to_vec());
    check(
        "vectors",
        vec![Vector::from((0.5, r, l)), abstract_l.clone(), &abstract_l - &abstract_l],
    );
    check(
        "signs",
        vec![Signs::diagonal((1, r)), Signs::from_matrix(&Matrix::new([[0, 1], [1, 0]])?)?],
    );
    check("sl2", vec![Sl2::new(k, l, n, m), Sl2::subgroup_k(r)]);
    let planar = vec![
        Cycle2D::circle((3, Ex::from(2).sqrt()), r)?,
        Cycle2D::new(k, (l, n), m, &plane)?,
        Cycle2D::new(0, (1, 2), 3, &tilted)?,
    ];
    check("planar_cycles", planar.clone());
    check("planar_cycles", planar.into_iter().map(Cycle::from).collect());
    let any = [Cycle::sphere(&abstract_l, r)?, Cycle::new(k, abstract_l, m, &named)?];
    check("cycles", [Cycle::sphere((1, 2, 3), 4)?].into_iter().chain(any).collect());
    let inversion = Moebius::inversion(&Cycle2D::with_center((0, 0), 1, &Metric::plane(1))?)?;
    check("points", vec![Point::from((1, r)), Point::infinity(), inversion.apply((2, 2))?]);
    check(
        "maps",
        vec![inversion, Moebius::translation((l, n), &plane)?, Moebius::complex(1, Ex::i(), 2, 3)?],
    );
    Ok(())
}

#[test]
fn stored_pieces_open() -> Result<()> {
    let (r, plane) = (Symbol::positive("r"), Metric::plane(-1));
    let ray = |via| Segment::through((0, 0), via, Point::infinity(), &plane);
    let arc = Segment::through((r, 0), (0, r), (-r, 0), &plane)?;
    let parabolic = Segment::through((0, 0), (1, 1), (2, 4), &Metric::plane(0))?;
    check("segments", vec![arc, ray((1, 0))?, parabolic]);
    let outside = Disc::inside(&Cycle2D::circle((0, 0), r)?)?.complement();
    check("discs", vec![outside, Disc::inside(&Cycle2D::real_line(&plane)?)?]);
    check("polygons", vec![Polygon::new([ray((1, 0))?, ray((0, 1))?.reversed()])?]);
    let equator =
        Cycle::sphere((0, 0, 0), r)?.intersection_circle(&"(0, [0, 0, 1], 0)".parse()?)?;
    check("circles_in_space", vec![equator]);
    Ok(())
}

/// An italic Greek letter stays a symbol, and stays apart from the plain one.
#[test]
fn stored_italic_names_open() {
    let [x, pi, alpha, other] = symbols(["x", "𝜋", "𝛼", "sigma_italic"]);
    let sigma = Symbol::signature("sigma");
    let apart = 1 / (other - sigma);
    check("italic_names", vec![alpha * x + Symbol::positive("𝜌"), pi - Ex::pi(), apart]);
}

#[test]
fn a_failed_value_is_not_stored() {
    let mut failed = Ex::ZERO;
    assert!(sfscc::checked(|| failed = Ex::ONE / 0).is_err());
    assert!(serde_json::to_string(&failed).is_err());
}

#[test]
fn the_record_is_as_the_manual_shows_it() -> Result<()> {
    let manual = include_str!("../docs/storage.md");
    let shown = manual.lines().find(|line| line.starts_with("{ \"format\"")).unwrap();
    let written = serde_json::to_value(Cycle2D::circle((3, 4), 5)?).unwrap();
    assert_eq!(written, shown.parse::<serde_json::Value>().unwrap());
    Ok(())
}

#[test]
fn no_truncation_or_flipped_bit_gives_another_value() {
    let file = fs::read(fixture("planar_cycles")).unwrap();
    let read = |bytes: &[u8]| serde_json::from_slice::<Vec<Cycle2D>>(bytes).ok();
    let original = read(&file).unwrap();
    for i in 0..file.trim_ascii_end().len() {
        assert_eq!(read(&file[..i]), None);
        for bit in 0..8 {
            let mut damaged = file.clone();
            damaged[i] ^= 1 << bit;
            assert!(read(&damaged).is_none_or(|found| found == original), "byte {i}, bit {bit}");
        }
    }
}

#[test]
fn a_refusal_names_its_cause() -> Result<()> {
    let json = serde_json::to_string(&Cycle::sphere((1, 2, 3), 4)?).unwrap();
    let changed = |from: &str, to: &str| refusal::<Cycle>(&json.replacen(from, to, 1));
    for (message, cause) in [
        (changed(":1,", ":2,"), "format version 2, which needs a later release"),
        (refusal::<Ex>(r#"{"extra": [1], "format": 7, "text": {"tree": []}}"#), "version 7"),
        (changed("[1,", "[7,"), "damaged"),
        (changed("\"format\":1,", ""), "missing field `format`"),
        (changed("{", "{\"note\":0,"), "unknown field `note`"),
        (changed("{", "{\"text\":\"0\","), "duplicate field `text`"),
        (refusal::<Sl2>(&json), "its kind is \"cycle\""),
        (refusal::<Cycle2D>(&json), "dimension 2"),
        (refusal::<Ex>("\"x + 1\""), "an sfscc record"),
    ] {
        assert!(message.contains(cause), "{message}");
    }
    Ok(())
}
