//! The printed results have the properties that the report's sentences give them.

use std::sync::LazyLock;

use serde_json::Value;
use sfscc::{Cycle2D, Ex, Metric, Result, Signs, Symbol, symbols};

use crate::appendix::{entries, strings};
use crate::stdout;

static REPORT: LazyLock<Vec<Value>> =
    LazyLock::new(|| entries(&stdout(&["paper", "--format", "json"])));

fn entry(id: &str) -> &'static Value {
    REPORT.iter().find(|entry| entry["id"] == format!("distance.{id}")).unwrap()
}

fn values(id: &str) -> Vec<Ex> {
    strings(&entry(id)["values"]).into_iter().map(|text| text.parse().unwrap()).collect()
}

/// The formula between two pieces of a sentence.
fn quoted<'a>(sentence: &'a Value, before: &str, after: &str) -> &'a str {
    sentence.as_str().unwrap().split_once(before).unwrap().1.rsplit_once(after).unwrap().0
}

/// A squared length, and the id and the coordinates of its perpendicular.
struct Length {
    length: Ex,
    id: String,
    direction: Vec<Ex>,
}

fn lengths() -> Result<Vec<Length>> {
    let mut all = Vec::new();
    for (length, id) in [
        ("extremal", "perpendicular"),
        ("parabolic", "parabolic-perpendicular"),
        ("from-centre", "from-centre-perpendicular"),
    ] {
        all.push(Length { length: values(length).remove(0), id: id.into(), direction: values(id) });
    }
    let [p, sigma_r] = symbols(["p", "sigma_r"]);
    for (name, signature) in
        [("plus", -1), ("plus", 1), ("minus", -1), ("minus", 1), ("parabolic", 0)]
    {
        let value = values(&format!("from-focus-{name}-p")).remove(0);
        let at_p =
            |text: &str| text.parse::<Ex>()?.subs([(p, &value)])?.subs([(sigma_r, signature)]);
        let length =
            at_p(quoted(&entry(&format!("from-focus-{name}-length"))["statement"], ", is ", "."))?;
        let id = format!("from-focus-{name}-perpendicular");
        let direction = quoted(&entry(&id)["statement"], "is (", ").").split(',').map(at_p);
        all.push(Length { length, direction: direction.collect::<Result<_>>()?, id });
    }
    Ok(all)
}

fn is_stationary(length: &Ex, [x, y]: [&Ex; 2]) -> Result<Option<bool>> {
    let [u1, v1] = symbols(["u1", "v1"]);
    Ok((length.diff(u1)? * x + length.diff(v1)? * y).is_zero())
}

#[test]
fn each_length_is_stationary_along_its_perpendicular_and_not_along_the_papers() -> Result<()> {
    for Length { length, id, direction } in lengths()? {
        assert_eq!(is_stationary(&length, [&direction[0], &direction[1]])?, Some(true), "{id}");

        let erratum = &entry(&id)["erratum"];
        let printed: Ex = quoted(erratum, ", and prints ", " for it.").parse()?;
        assert_eq!((&printed + &direction[1]).is_zero(), Some(true), "{id}");
        // In the parabolic plane the first coordinate is 0, so the sign keeps the direction.
        let is_harmless = direction[0] == Ex::ZERO;
        assert_eq!(is_stationary(&length, [&direction[0], &printed])?, Some(is_harmless), "{id}");
    }
    Ok(())
}

#[test]
fn the_euclidean_perpendicular_is_at_a_right_angle() -> Result<()> {
    let names = symbols(["sigma", "sigma_b", "u", "v", "u1", "v1"]);
    let at = |x: &Ex| x.subs(names.into_iter().zip([-1, -1, 0, 1, 1, 2]));
    let direction = values("perpendicular");
    assert_eq!([at(&direction[0])?, at(&direction[1])?], [Ex::ratio(-1, 2), Ex::ratio(1, 2)]);
    Ok(())
}

#[test]
fn the_parabolic_distance_is_taken_where_the_parabolas_turn_and_is_no_extremum() -> Result<()> {
    let [u, v, u1, v1, l, sigma_b] = symbols(["u", "v", "u1", "v1", "l", "sigma_b"]);
    let any: Cycle2D = "(1, [l, n], m) in diag(-1, 0)".parse()?;
    let pencil = any.subject_to([any.passing((u, v))?, any.passing((u1, v1))?])?;
    let diameter = 4 * pencil.radius_squared_in(&Metric::plane(sigma_b))?;
    let vanishes_midway = |x: &Ex| x.subs([(l, (u + u1) / 2)]).map(|value| value.is_zero());
    assert_eq!(vanishes_midway(&(&diameter - &values("parabolic")[0]))?, Some(true));
    assert_eq!(vanishes_midway(&diameter.diff(l)?)?, Some(false));
    // A parabola opens upwards where `n > 0`.
    assert_eq!(vanishes_midway(pencil.n())?, Some(true));
    assert_eq!(vanishes_midway(&pencil.n().diff(l)?)?, Some(false));
    Ok(())
}

#[test]
fn the_generic_lengths_from_the_centre_and_the_foci_do_not_tend_to_zero() -> Result<()> {
    let [u, v, u1, v1] = symbols(["u", "v", "u1", "v1"]);
    for Length { length, id, .. } in lengths()? {
        if id.starts_with("from") && !id.contains("parabolic") {
            assert_eq!(length.subs([(u1, u), (v1, v)])?.is_zero(), Some(false), "{id}");
        }
    }
    Ok(())
}

#[test]
fn where_sigma_is_a_unit_the_ghosts_are_what_their_sentences_say() -> Result<()> {
    let point = symbols(["u", "v"]);
    for sigma in [-1, 1] {
        let plane = Metric::plane(sigma);
        let c = "(k, [l, n], m)".parse::<Cycle2D>()?.with_metric(&plane)?;
        let by_matrix = c.twist(&Signs::diagonal((1, -sigma)))?.moebius_map(point)?;
        assert_eq!(by_matrix.is_same(c.invert(point)?), Some(true));

        let statement =
            &REPORT.iter().find(|entry| entry["id"] == "focal.ghost-roots").unwrap()["statement"];
        let n: Ex = quoted(statement, "is C with ", " in place").parse()?;
        let ghost = c.subs([(
            Symbol::new("n"),
            n.subs(symbols(["sigma", "sigma_b"]).map(|s| (s, sigma)))?,
        )])?;
        assert_eq!(Cycle2D::real_line(&plane)?.reflect(&c)?.is_same(&ghost), Some(true));
    }
    Ok(())
}
