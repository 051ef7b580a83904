//! What a figure's picture shows.

use sfscc::{Figure, Viewpoint};

use crate::{TRIANGLE, figure};

/// The value of an attribute in an element's text.
fn number(element: &str, attribute: &str) -> f64 {
    element
        .split_once(&format!(" {attribute}=\""))
        .unwrap()
        .1
        .split('"')
        .next()
        .unwrap()
        .parse()
        .unwrap()
}

pub fn places(svg: &str, tag: &str, [x, y]: [&str; 2]) -> Vec<[f64; 2]> {
    svg.lines()
        .filter(|line| line.starts_with(tag))
        .map(|line| [number(line, x), number(line, y)])
        .collect()
}

#[test]
fn the_window_holds_the_points_and_the_circles_of_their_size() {
    let steps = "c = circle(A, B, C)\nhuge = circle_about(along(A, B, 1000), A)\nhide c\nd = circle_about(B, C)";
    let (u, v) = figure(&format!("{TRIANGLE}{steps}")).picture().unwrap().window();
    assert!(u.contains(&0.0) && u.contains(&13.4) && v.contains(&-5.4) && v.contains(&7.4));
    let (u, v) = figure(&format!("{TRIANGLE}window (-1, -2), (3, 4)")).picture().unwrap().window();
    assert_eq!((u, v), (-1.0..3.0, -2.0..4.0));
}

#[test]
fn labels_keep_clear_of_each_other_and_of_the_curves() {
    // Four points close together on a level line, which a label must not cross.
    let text = "l = real_line\nA = point(0, 0)\nB = point(10, 0)\nC = point(5, 0)\nD = point(5.2, 0)\nE = point(5.4, 0)\nF = point(5.6, 0)";
    let svg = figure(text).picture().unwrap().to_svg();
    let (labels, level) =
        (places(&svg, "<text", ["x", "y"]), places(&svg, "<circle", ["cx", "cy"])[0][1]);
    assert_eq!(labels.len(), 7);
    for (i, [x, baseline]) in labels.iter().enumerate() {
        assert!(!(baseline - 7.0..*baseline).contains(&level), "{svg}");
        assert!(
            labels[..i]
                .iter()
                .all(|other| (other[0] - x).abs() > 7.0 || (other[1] - baseline).abs() > 7.0),
            "{svg}"
        );
    }
}

#[test]
fn styles_reach_the_picture() {
    let styled = format!(
        "{TRIANGLE}c = circle(A, B, C)\nstyle c: rgb(1, 2, 3), dashed, width(2), label(\"<b> & c\")\nhide B"
    );
    let svg = figure(&styled).picture().unwrap().to_svg();
    assert!(
        svg.contains(r##"stroke="#010203" stroke-width="2" stroke-dasharray="##)
            && svg.contains("&lt;b&gt; &amp; c")
    );
    // A free point is a ring, which takes two dots.
    assert_eq!(places(&svg, "<circle", ["cx", "cy"]).len(), 4);
}

#[test]
fn the_steps_of_a_definition_are_not_drawn() {
    let text = format!(
        "define far(P, Q)\n  c = circle_about(P, Q)\n  return center(c)\n{TRIANGLE}D = far(A, B)"
    );
    assert!(!figure(&text).picture().unwrap().to_svg().contains("<path"));
}

#[test]
fn empty_and_extreme_figures_have_pictures() {
    for text in [
        "",
        "x = number(1)",
        "P = infinity",
        "A = point(1e300, 0)\nB = point(1e400, 1)",
        "A = point(1e-300, 0)\nB = point(0, 0)",
        "c = (1, [0, 0], 1)",
    ] {
        let figure = figure(text);
        assert!(!figure.picture().unwrap().to_svg().contains("NaN"), "{text}");
        assert!(figure.to_html(&[]).unwrap().ends_with("</html>\n"));
    }
}

fn in_space(steps: &str) -> Figure {
    figure(&format!("metric diag(-1, -1, -1)\n{steps}"))
}

fn program(steps: &str) -> String {
    in_space(steps).picture_3d(Viewpoint::default()).unwrap().to_asymptote().unwrap()
}

#[test]
fn a_figure_in_space_shows_its_spheres_its_planes_and_their_circles() {
    let steps = "s = sphere_about((1, 2, 3), 5)\np = plane((0, 0, 6), (1, 0, 6), (0, 1, 6))";
    let (shown, hidden) = (program(steps), program(&format!("{steps}\nhide helpers")));
    assert!(shown.contains("shift((1.0,2.0,3.0))*scale3(5.0)*unitsphere"));
    let piece = shown.lines().find(|line| line.contains("surface(patch(")).unwrap();
    assert_eq!(piece.matches(",6.0)").count(), 4);
    assert!(shown.contains("circle((1.0,2.0,6.0), 4.0,") && !hidden.contains("6.0), 4.0,"));
    assert!(shown.contains("$s$") && shown.contains("$p$"));
}

#[test]
fn claims_in_space_show_their_circle_and_their_plane() {
    let points = "(4, 4, 2), (6, 0, 2), (-3, 3, 2), (1, -5, 2)";
    assert!(program(&format!("claim concyclic({points})")).contains("circle((1.0,0.0,2.0), 5.0,"));
    assert!(program(&format!("claim coplanar({points})")).contains("surface(patch("));
}

#[test]
fn the_viewpoint_decides_what_an_opaque_sphere_hides() {
    let figure = in_space(
        "s = sphere_about((0, 0, 0), 2)\nP = (0, 0, 2)\nstyle s: opacity(1)\nhide helpers",
    );
    let dots = |eye| {
        let picture = figure.picture_3d(Viewpoint::new(eye).unwrap()).unwrap();
        picture.to_svg().unwrap().matches("<circle").count()
    };
    assert_eq!([dots((0, 1, 1)), dots((0, 1, -1))], [1, 0]);
    assert!(crate::figure(TRIANGLE).picture_3d(Viewpoint::default()).is_err());
}

#[test]
fn empty_and_extreme_figures_in_space_have_pictures() {
    for text in [
        "",
        "p = real_line",
        "p = (0, [0, 0, 0], 1)\nc = (1, [0, 0, 0], 1)\nd = (1, [0, 0, 0], 0)",
        "A = point(1e300, 0, 0)\nB = point(1e400, 1, 0)\ns = sphere_on(A, B)",
        "A = point(1e-300, 0, 0)\nB = point(0, 0, 0)\ns = sphere_on(A, B)\np = real_line",
        "A = point(1e90, 0, 0)\ns = sphere_about(A, 1)\np = real_line",
        "s = sphere((0, 0, 0), (1, 0, 0), (0, 1, 0), (1, 1, 1e-12))",
        "s = sphere_about((0, 0, 0), 2)\np = real_line\nwindow (0, 0), (1000, 1)",
    ] {
        let figure = in_space(text);
        assert!(!figure.picture().unwrap().to_svg().contains("NaN"), "{text}");
        assert!(!program(text).contains("NaN"), "{text}");
        assert!(figure.to_html(&[]).unwrap().ends_with("</html>\n"));
    }
}
