//! What a picture shows.

use sfscc::{Picture, Style};

use crate::support::{blank, cycle, showing, text_formats};

#[test]
fn fit_holds_every_circle_with_little_to_spare() {
    for scale in [1e-9, 1.0, 1e9] {
        let circle = |u: f64, r: f64| sfscc::Cycle2D::circle((u * scale, 0), r * scale).unwrap();
        let (u, v) = Picture::fit([&circle(10.0, 1.0), &circle(15.0, 2.0)]).unwrap().window();
        let [left, right, bottom, top] = [u.start, u.end, v.start, v.end].map(|x| x / scale);
        assert!(left < 9.0 && right > 17.0 && bottom < -2.0 && top > 2.0, "{u:?} {v:?}");
        assert!(right - left < 16.0 && top - bottom < 16.0, "{u:?} {v:?}");
    }
}

#[test]
fn fit_shows_every_branch_of_an_unbounded_or_degenerate_cycle() {
    for (text, branches) in [
        ("(0, [1, 1], 200)", 1),
        ("(1, [50, 0], 2500)", 1),
        ("(1, [50, 1], 0) in diag(-1, 0)", 1),
        ("(1, [50, 0], 0) in diag(-1, 0)", 2),
        ("(1, [50, 7], 0) in diag(-1, 1)", 2),
        ("(1, [0, 0], 1)", 0),
    ] {
        let (u, v) = Picture::fit([&cycle(text)]).unwrap().window();
        assert_eq!(cycle(text).arcs(u, v).unwrap().len(), branches, "{text}");
    }
}

#[test]
fn an_imaginary_cycle_and_a_hidden_complex_one_show_nothing() {
    let nothing = text_formats(&blank());
    assert_eq!(text_formats(&showing("(1, [0, 0], 1)", Style::new())), nothing);
    assert_eq!(text_formats(&showing("(1, [0, I], -4)", Style::new().hide_complex())), nothing);
}

#[test]
fn a_complex_multiple_of_a_real_cycle_is_that_cycle() {
    let real = showing("(1, [0, 0], -4)", Style::new()).to_svg();
    assert_eq!(showing("(1 + I, [0, 0], -4 - 4*I)", Style::new()).to_svg(), real);
}

#[cfg(feature = "png")]
mod png {
    use resvg::tiny_skia::Pixmap;
    use sfscc::Color;

    use super::*;

    const INK: Color = Color::BLUE;

    fn pen() -> Style {
        Style::new().color(INK).width(5.0)
    }

    /// The colour at each point of a picture of the window from -3 to 3, at 50 pixels a unit.
    fn colors(picture: &Picture) -> impl Fn((f64, f64)) -> [u8; 3] + use<> {
        let image = Pixmap::decode_png(&picture.to_png_scaled(1.0).unwrap()).unwrap();
        move |(u, v)| {
            let x = f64::from(image.width()) / 2.0 + 50.0 * u;
            let y = f64::from(image.height()) / 2.0 - 50.0 * v;
            let pixel = image.pixel(x as u32, y as u32).unwrap();
            [pixel.red(), pixel.green(), pixel.blue()]
        }
    }

    #[track_caller]
    fn assert_ink(picture: &Picture, inked: &[(f64, f64)], white: &[(f64, f64)]) {
        let at = colors(picture);
        for (points, color) in [(inked, INK), (white, Color::WHITE)] {
            for &point in points {
                assert_eq!(at(point), color.to_rgb(), "at {point:?}");
            }
        }
    }

    #[test]
    fn a_fill_covers_the_part_of_the_disc_that_is_in_the_window() {
        let disc = |text| showing(text, Style::new().fill(INK));
        assert_ink(&disc("(1, [1, 1], 1)"), &[(1.0, 1.0), (1.6, 1.6)], &[(1.8, 1.8), (0.0, 0.0)]);
        assert_ink(&disc("(1, [3, 3], 14)"), &[(2.9, 2.9), (1.7, 1.7)], &[(1.5, 1.5)]);
        assert_ink(&disc("(1, [0, 0], -12)"), &[(0.0, 2.9), (-2.9, 0.0)], &[(2.9, 2.9)]);
        assert_ink(&disc("(-1, [0, 0], 100)"), &[(0.0, 0.0), (-2.9, 2.9)], &[]);
        assert_ink(&disc("(1, [0, 1e9], 0)"), &[(-2.9, 0.1), (2.9, 2.9)], &[(0.0, -0.1)]);
        assert_ink(&disc("(1, [9, 0], 80)"), &[], &[(0.0, 0.0), (2.9, 0.0)]);
    }

    #[test]
    fn half_opacity_is_half_way_to_the_background() {
        let style = Style::new().fill(Color::rgb(55, 155, 255)).opacity(0.5);
        let color = colors(&showing("(1, [0, 0], -4)", style))((0.0, 0.0));
        assert!(color.iter().zip([155, 205, 255]).all(|(a, b)| a.abs_diff(b) <= 1), "{color:?}");
    }

    #[test]
    fn an_arc_of_a_circle_runs_counterclockwise() {
        let (short, long) = ([(1.2, 1.6)], [(-2.0, 0.0), (0.0, -2.0), (1.6, -1.2)]);
        for text in ["(1, [0, 0], -4)", "(-1, [0, 0], 4)"] {
            assert_ink(blank().arc(&cycle(text), (2, 0), (0, 2), pen()).unwrap(), &short, &long);
            assert_ink(blank().arc(&cycle(text), (0, 2), (2, 0), pen()).unwrap(), &long, &short);
        }
    }

    #[test]
    fn an_arc_of_an_unbounded_cycle_is_the_part_between_its_ends() {
        let parabola = cycle("(1, [0, 1/2], 0) in diag(-1, 0)");
        let (between, beyond) = ([(0.0, 0.0), (0.5, 0.25)], [(1.5, 2.25), (-1.5, 2.25)]);
        assert_ink(blank().arc(&parabola, (-1, 1), (1, 1), pen()).unwrap(), &between, &beyond);
        assert_ink(blank().arc(&parabola, (1, 1), (-1, 1), pen()).unwrap(), &between, &beyond);
        let hyperbola = cycle("(1, [0, 0], -1) in diag(-1, 1)");
        let mut picture = blank();
        picture.arc(&hyperbola, (1.25, 0.75), (1.25, -0.75), pen()).unwrap();
        assert_ink(&picture, &[(1.0, 0.0)], &[(-1.0, 0.0), (2.6, 2.4)]);
        let mut picture = blank();
        picture.arc(&cycle("(0, [0, 1], 0)"), (9, 0), (1, 0), pen()).unwrap();
        assert_ink(&picture, &[(2.9, 0.0)], &[(0.5, 0.0)]);
    }

    #[test]
    fn cycle_within_stops_at_its_box() {
        let mut picture = blank();
        picture.cycle_within(&cycle("(1, [0, 0], -4)"), -9.0..9.0, 0.0..9.0, pen()).unwrap();
        assert_ink(&picture, &[(0.0, 2.0)], &[(0.0, -2.0)]);
    }

    #[test]
    fn a_point_cycle_is_a_dot() {
        assert_ink(&showing("(1, [1, 2], 5)", pen()), &[(1.0, 2.0)], &[(1.0, -2.0), (2.0, 1.0)]);
    }

    #[test]
    fn a_complex_cycle_shows_its_real_points_in_green() {
        // u² + v² - 4 = 0 and v = 0.
        let at = colors(&showing("(1, [0, I], -4)", pen()));
        assert_eq!([(2.0, 0.0), (-2.0, 0.0)].map(&at), [Color::GREEN.to_rgb(); 2]);
        assert_eq!([(0.0, 2.0), (0.0, 0.0)].map(&at), [Color::WHITE.to_rgb(); 2]);
    }

    #[test]
    fn a_segment_with_distant_ends_crosses_the_window() {
        let mut picture = blank();
        picture.segment((-1e12, -1e12), (1e12, 1e12), pen()).unwrap();
        assert_ink(&picture, &[(-2.9, -2.9), (0.0, 0.0), (2.9, 2.9)], &[(1.0, -1.0)]);
    }

    #[test]
    fn a_plot_breaks_at_a_pole_and_where_it_is_undefined() {
        let mut picture = blank();
        picture.plot(-3.0..3.0, |t| (t, 1.0 / (t - 0.1)), pen()).unwrap();
        assert_ink(&picture, &[(1.1, 1.0), (-0.4, -2.0)], &[(0.1, 0.0), (0.1, 2.0)]);
        let mut picture = blank();
        picture.plot(-3.0..3.0, |t| (t, (t * t - 1.0).sqrt()), pen()).unwrap();
        assert_ink(&picture, &[(1.25, 0.75), (-1.0, 0.05)], &[(0.0, 0.0), (0.0, 0.2)]);
    }
}
