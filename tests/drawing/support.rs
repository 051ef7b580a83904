use sfscc::{Arc, Cycle2D, Picture, Style};

pub type Point = [f64; 2];

/// The promised accuracy, as a share of the window's size.
pub const ACCURACY: f64 = 1e-4;

pub fn cycle(text: &str) -> Cycle2D {
    text.parse().unwrap()
}

/// The arcs of a cycle in the square of the given half-width about the origin.
pub fn arcs(text: &str, half: f64) -> Vec<Arc> {
    cycle(text).arcs(-half..half, -half..half).unwrap()
}

/// The window from -3 to 3, with nothing in it.
pub fn blank() -> Picture {
    Picture::new(-3.0..3.0, -3.0..3.0).unwrap()
}

pub fn showing(text: &str, style: Style) -> Picture {
    let mut picture = blank();
    picture.cycle(&cycle(text), style).unwrap();
    picture
}

pub fn text_formats(picture: &Picture) -> [String; 4] {
    [picture.to_svg(), picture.to_asymptote(), picture.to_metapost(), picture.to_tikz()]
}

/// Points along an arc, in order.
pub fn samples(arc: &Arc) -> Vec<Point> {
    let at = |[a, b, c, d]: [Point; 4], t: f64| {
        let s = 1.0 - t;
        [0, 1].map(|i| {
            let [b, c, d] = [b, c, d].map(|p| p[i] - a[i]);
            a[i] + t * (3.0 * s * s * b + 3.0 * s * t * c + t * t * d)
        })
    };
    arc.segments().iter().flat_map(|&s| (0..=64).map(move |i| at(s, f64::from(i) / 64.0))).collect()
}

/// The distance from a point to the nearest of some polylines.
pub fn distance(lines: &[Vec<Point>], [u, v]: Point) -> f64 {
    let to_chord = |ends: &[Point]| {
        let (du, dv) = (ends[1][0] - ends[0][0], ends[1][1] - ends[0][1]);
        let (u, v) = (u - ends[0][0], v - ends[0][1]);
        let t = ((u * du + v * dv) / (du * du + dv * dv).max(f64::MIN_POSITIVE)).clamp(0.0, 1.0);
        (u - t * du).powi(2) + (v - t * dv).powi(2)
    };
    lines.iter().flat_map(|line| line.windows(2)).map(to_chord).fold(f64::INFINITY, f64::min).sqrt()
}

/// Asserts that arcs in a window of this size reach `points`, and that `miss`, the distance to the
/// true curve, is within the promised accuracy all along them.
#[track_caller]
pub fn assert_traces(arcs: &[Arc], size: f64, points: &[Point], miss: impl Fn(f64, f64) -> f64) {
    let lines: Vec<_> = arcs.iter().map(samples).collect();
    for &[u, v] in lines.iter().flatten() {
        assert!(miss(u, v).abs() <= ACCURACY * size, "({u}, {v}) is off by {}", miss(u, v));
    }
    for &point in points {
        assert!(distance(&lines, point) <= 3.0 * ACCURACY * size, "{point:?} is not reached");
    }
}
