//! What the files of a picture of space hold, and what it refuses.

use std::time::Duration;

use sfscc::{Budget, Color, ErrorKind, Ex, Picture3D, Result, Style, Symbol, Viewpoint};

use crate::{cycle, plane, sphere};

fn from_above() -> Picture3D {
    Picture3D::new(Viewpoint::new((0, 0, 1)).unwrap())
}

fn lines<'a>(svg: &'a str, part: &str) -> Vec<&'a str> {
    svg.lines().filter(|line| line.contains(part)).collect()
}

#[test]
fn a_dot_keeps_the_share_that_the_surfaces_in_front_let_through() -> Result<()> {
    let dots = |height: i64, opacity: f64| {
        let mut picture = from_above();
        picture.cycle(&sphere((0, 0, 0), 5), Style::new().opacity(opacity))?;
        picture.cycle(&plane((0, 0, 1), -1), Style::new().opacity(0.5))?;
        let svg = picture.dot((3, 0, height), Color::RED)?.to_svg()?;
        let opacity = |line: &&str| line.split('"').nth(9).map_or(1.0, |x| x.parse().unwrap());
        Result::Ok(lines(&svg, "<circle").iter().map(opacity).collect::<Vec<f64>>())
    };
    // On the near side, inside, on the plane, and on the far side.
    assert_eq!([4, 0, -1, -4].map(|z| dots(z, 0.2).unwrap()), [[1.0], [0.8], [0.8], [0.4]]);
    assert_eq!((dots(4, 1.0)?, dots(0, 1.0)?), (vec![1.0], vec![]));
    Ok(())
}

#[test]
fn the_far_half_of_a_great_circle_is_dashed() -> Result<()> {
    let (globe, mut picture) = (sphere((0, 0, 0), 1), Picture3D::default());
    picture.cycle(&globe, Style::new().opacity(0.5))?;
    let svg =
        picture.circle(&globe.intersection_circle(&plane((0, 0, 1), 0))?, Color::RED)?.to_svg()?;
    let (far, near): (Vec<&str>, Vec<_>) =
        lines(&svg, "#cc2529").iter().partition(|line| line.contains("dasharray"));
    assert!(!far.is_empty() && far.iter().all(|line| line.contains("stroke-opacity=\"0.4\"")));
    assert!(!near.is_empty() && near.iter().all(|line| !line.contains("opacity")));
    Ok(())
}

#[test]
fn a_file_stays_small() -> Result<()> {
    let mut picture = Picture3D::default();
    let glass = Style::new().color(Color::BLUE).opacity(0.4);
    assert!(picture.cycle(&sphere((0, 0, 0), 3), &glass)?.to_svg()?.len() < 1_500);
    // Three more through one circle, whose borders coincide.
    for other in [sphere((0, 0, 4), 5), sphere((0, 0, -4), 5), plane((0, 0, 1), 0)] {
        picture.cycle(&other, &glass)?;
    }
    assert!(picture.to_svg()?.len() < 15_000, "{}", picture.to_svg()?.len());
    Ok(())
}

#[test]
fn a_point_is_a_dot_and_what_has_no_real_point_is_nothing() -> Result<()> {
    let mut picture = Picture3D::default();
    let empty = picture.to_svg()?;
    for text in ["(1, [0, 0, 0], 1)", "(0, [0, 0, 0], 1)"] {
        assert_eq!(picture.cycle(&cycle(text), Color::RED)?.to_svg()?, empty);
    }
    picture.cycle(&sphere((1, 2, 3), 0), Color::RED)?;
    picture.circle(&sphere((0, 0, 0), 1).intersection_circle(&plane((0, 0, 1), 1))?, Color::RED)?;
    assert_eq!(lines(&picture.to_svg()?, "<circle").len(), 2);
    Ok(())
}

#[test]
fn text_stays_text() -> Result<()> {
    let (text, mut picture) = (r"<b> & 'it'); \input $x$ 5%", Picture3D::default());
    picture.label(text, (0, 0, 0))?.caption(text)?.legend(text, Color::RED)?;
    assert_eq!(lines(&picture.to_svg()?, "&lt;b&gt; &amp;").len(), 3);
    let program = picture.to_asymptote()?;
    assert_eq!(lines(&program, "input").len(), 3);
    assert!(
        !program.contains(r"\\input") && !program.contains("$x$") && !program.contains("it');")
    );
    Ok(())
}

#[test]
fn asymptote_gets_the_coordinates_of_space() -> Result<()> {
    let mut picture = from_above();
    let program = picture.cycle(&sphere((1, -2, 3), 0.5), Color::RED)?.to_asymptote()?;
    assert!(program.starts_with("import three;"));
    assert!(program.contains("orthographic((0.0,0.0,1.0), up=(0.0,1.0,0.0))"));
    assert!(program.contains("shift((1.0,-2.0,3.0))*scale3(0.5)*unitsphere"));
    Ok(())
}

#[test]
fn save_writes_each_format_and_refuses_others() -> Result<()> {
    let (folder, mut picture) = (tempfile::tempdir().unwrap(), Picture3D::default());
    picture.cycle(&sphere((0, 0, 0), 1), Color::BLUE)?.axes();
    let flat = picture.to_picture()?;
    for (name, text) in [
        ("a.svg", picture.to_svg()?),
        ("a.ASY", picture.to_asymptote()?),
        ("a.mp", flat.to_metapost()),
        ("a.tex", flat.to_tikz()),
    ] {
        picture.save(folder.path().join(name))?;
        assert_eq!(std::fs::read_to_string(folder.path().join(name)).unwrap(), text);
    }
    let kind = |name| picture.save(folder.path().join(name)).unwrap_err().kind();
    assert_eq!([kind("a.pdf"), kind("absent/a.svg")], [ErrorKind::InvalidInput, ErrorKind::Io]);
    Ok(())
}

#[test]
fn bad_input_is_an_error_and_adds_nothing() {
    let (t, unit, mut picture) = (Symbol::new("t"), sphere((0, 0, 0), 1), Picture3D::default());
    let symbolic = unit.intersection_circle(&plane((0, 0, 1), t)).unwrap();
    let mut errors = vec![
        (picture.circle(&symbolic, Color::RED).map(drop), "t"),
        (picture.dot((0, 0), Color::RED).map(drop), "not a point of space"),
        (picture.dot((0, f64::NAN, 0), Color::RED).map(drop), "NaN"),
        (picture.label("A", (0, 1e200, 0)).map(drop), "too large"),
        (picture.segment((0, 0, 0), (0, 0, t), Color::RED).map(drop), "t"),
        (picture.cycle(&unit, Style::new().opacity(f64::NAN)).map(drop), "opacity"),
        (picture.zoom_to((0, 0, 0), 0).map(drop), "not positive"),
        (picture.zoom_to((0, 0, 0), f64::INFINITY).map(drop), "inf"),
        (picture.size(1e9).map(drop), "size"),
        (Viewpoint::new((0, 0, 0)).map(drop), "is zero"),
        (Viewpoint::new((1, 1)).map(drop), "three coordinates"),
        (Viewpoint::new((1, f64::NAN, 1)).map(drop), "NaN"),
    ];
    for (text, cause) in [
        ("(1, [0, 0, rho], 0)", "rho"),
        ("(1, [0, 0], -1)", "three dimensions"),
        ("(1, [0, 0, 0], -1) in diag(-1, -1, 1)", "Euclidean"),
        ("(1, [0, 0, I], -1)", "not real"),
        ("(0, [0, 0, 0], 0)", "no cycle"),
    ] {
        errors.push((picture.cycle(&cycle(text), Color::RED).map(drop), cause));
    }
    for (result, cause) in errors {
        let error = result.unwrap_err();
        assert!(error.message().contains(cause), "{error}");
    }
    assert_eq!(picture, Picture3D::default());
}

#[test]
fn the_scale_of_space_does_not_matter() -> Result<()> {
    let elements = |scale: Ex| {
        let mut picture = Picture3D::default();
        picture.cycle(&sphere((0, 0, 0), 2 * &scale), Style::new().opacity(0.5))?;
        picture.cycle(&plane((&scale, 0, 3 * &scale), &scale * &scale), Color::RED)?;
        Result::Ok(picture.axes().to_svg()?.lines().count())
    };
    for exponent in [-90, -9, 9, 90] {
        assert_eq!(elements(Ex::from(10).pow(exponent))?, elements(Ex::ONE)?, "{exponent}");
    }
    let mut vast = Picture3D::default();
    vast.cycle(&sphere((1e20, 0, 0), 1e20), Color::RED)?.zoom_to((0, 0, 0), 1)?;
    assert_eq!(vast.to_svg().unwrap_err().kind(), ErrorKind::Limit);
    let mut speck = Picture3D::default();
    let error = speck.cycle(&sphere((1e20, 0, 0), 1), Color::RED)?.to_svg().unwrap_err();
    assert!(error.message().contains("floats cannot draw"), "{error}");
    Ok(())
}

#[test]
fn what_is_seen_end_on_or_has_no_length_is_drawn_without_harm() -> Result<()> {
    let (wall, mut picture) = (plane((1, 0, 0), 0), from_above());
    picture.arrow((0, 0, 0), (0, 0, 1), Color::RED)?.arrow((0, 0, 0), (0, 0, 0), Color::RED)?;
    picture.circle(&wall.intersection_circle(&plane((0, 1, 0), 0))?, Color::RED)?;
    picture.circle(&wall.intersection_circle(&sphere((0, 0, 0), 1))?, Color::RED)?;
    picture.cycle(&wall, Color::BLUE)?.axes();
    for text in [picture.to_svg()?, picture.to_asymptote()?] {
        assert!(!text.contains("NaN") && !text.contains("inf"), "{text}");
    }
    Ok(())
}

#[test]
fn a_budget_or_the_limit_ends_the_work_on_a_crowd() -> Result<()> {
    let (mut random, mut picture) = (fastrand::Rng::with_seed(3), Picture3D::default());
    for _ in 0..400 {
        let center = [(); 3].map(|()| random.i32(-99..99));
        picture.cycle(&sphere(center, 150), Style::new().opacity(0.1))?;
    }
    let stopped = Budget::new().time(Duration::ZERO).run(|| picture.to_svg());
    assert_eq!(stopped.unwrap_err().kind(), ErrorKind::Interrupted);
    assert_eq!(picture.to_svg().unwrap_err().kind(), ErrorKind::Limit);
    assert!(picture.to_asymptote().is_ok());
    Ok(())
}
