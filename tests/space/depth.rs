//! The pixels of pictures, against rays that are cast through them.

use resvg::tiny_skia::Pixmap;
use sfscc::{Color, Picture3D, Style, Viewpoint};

use crate::{plane, sphere};

type Triple = [f64; 3];

/// In points: the longer side of the window, and the paper about it.
const SIZE: f64 = 120.0;
const MARGIN: f64 = 6.0;
const PIXELS_PER_POINT: f64 = 2.0;

#[derive(Clone, Copy, Debug)]
enum Surface {
    Sphere(Triple, f64),
    Plane(Triple, f64),
}

fn dot(a: Triple, b: Triple) -> f64 {
    (0..3).map(|i| a[i] * b[i]).sum()
}

/// To the right, up, and toward the eye, from its longitude and latitude.
fn frame([x, y, z]: Triple) -> [Triple; 3] {
    let longitude = if x == 0.0 && y == 0.0 { (-1.0_f64).atan2(0.0) } else { y.atan2(x) };
    let ((s, c), (t, d)) = (longitude.sin_cos(), z.atan2(x.hypot(y)).sin_cos());
    [[-s, c, 0.0], [-t * c, -t * s, d], [d * c, d * s, t]]
}

impl Surface {
    /// How far toward the eye from a point its ray last meets the surface.
    fn hit(self, point: Triple, eye: Triple) -> f64 {
        match self {
            Self::Plane(normal, offset) => (offset - dot(normal, point)) / dot(normal, eye),
            Self::Sphere(center, radius) => {
                let step = [0, 1, 2].map(|i| center[i] - point[i]);
                dot(step, eye) + (dot(step, eye).powi(2) - dot(step, step) + radius * radius).sqrt()
            }
        }
    }
}

struct Image {
    pixels: Pixmap,
    /// The upper left corner of the window, and the length of a pixel.
    corner: [f64; 2],
    unit: f64,
}

impl Image {
    fn of(picture: &mut Picture3D) -> Self {
        let (u, v) = picture.size(SIZE).unwrap().to_picture().unwrap().window();
        let unit = (u.end - u.start).max(v.end - v.start) / SIZE / PIXELS_PER_POINT;
        let pixels = Pixmap::decode_png(&picture.to_png().unwrap()).unwrap();
        Self { pixels, corner: [u.start, v.end], unit }
    }

    fn color(&self, x: u32, y: u32) -> Triple {
        let pixel = self.pixels.pixel(x, y).unwrap();
        [pixel.red(), pixel.green(), pixel.blue()].map(f64::from)
    }

    fn place(&self, x: u32, y: u32) -> [f64; 2] {
        let [x, y] = [x, y].map(|n| (f64::from(n) + 0.5 - MARGIN * PIXELS_PER_POINT) * self.unit);
        [self.corner[0] + x, self.corner[1] - y]
    }

    fn color_at(&self, [u, v]: [f64; 2]) -> Triple {
        let [x, y] = [u - self.corner[0], self.corner[1] - v]
            .map(|length| (length / self.unit + MARGIN * PIXELS_PER_POINT) as u32);
        self.color(x, y)
    }
}

fn picture(surfaces: &[Surface], opacity: impl Fn(usize) -> f64, eye: Triple) -> Picture3D {
    let colors =
        [Color::RED, Color::BLUE, Color::GREEN, Color::ORANGE, Color::PURPLE, Color::BLACK];
    let mut picture = Picture3D::new(Viewpoint::new(eye).unwrap());
    for (i, surface) in surfaces.iter().enumerate() {
        let cycle = match *surface {
            Surface::Sphere(center, radius) => sphere(center, radius),
            Surface::Plane(normal, offset) => plane(normal, offset),
        };
        picture.cycle(&cycle, Style::new().fill(colors[i]).width(0.0).opacity(opacity(i))).unwrap();
    }
    picture
}

/// Each surface alone gives its colours. A ray gives their order, and so the colour of them all.
fn assert_depth(surfaces: &[Surface], opacities: &[f64], eye: Triple, zoom: Option<f64>) {
    let image = |opacity: &dyn Fn(usize) -> f64| {
        let mut picture = picture(surfaces, opacity, eye);
        if let Some(radius) = zoom {
            picture.zoom_to((0, 0, 0), radius).unwrap();
        }
        Image::of(&mut picture)
    };
    let alone: Vec<_> = (0..surfaces.len()).map(|own| image(&|i| f64::from(i == own))).collect();
    let (all, [right, up, toward]) = (image(&|i| opacities[i]), frame(eye));
    let order = |x, y| {
        let [u, v] = all.place(x, y);
        let point = [0, 1, 2].map(|i| u * right[i] + v * up[i]);
        let covering = (0..surfaces.len()).filter(|i| alone[*i].color(x, y) != [255.0; 3]);
        let mut order: Vec<_> = covering.collect();
        order.sort_by(|a, b| {
            surfaces[*a].hit(point, toward).total_cmp(&surfaces[*b].hit(point, toward))
        });
        order
    };
    let (width, height, mut covered) = (all.pixels.width(), all.pixels.height(), 0);
    for (x, y) in (2..width - 2).step_by(2).flat_map(|x| (2..height - 2).map(move |y| (x, y))) {
        // A pixel on a border is a blend.
        let here = order(x, y);
        let about = [(0, 0), (0, 2), (0, 4), (2, 0), (2, 4), (4, 0), (4, 2), (4, 4)];
        let is_sliver =
            |i: &usize| matches!(surfaces[*i], Surface::Plane(n, _) if dot(n, toward).abs() < 0.1);
        if about.iter().any(|(i, j)| order(x + i - 2, y + j - 2) != here)
            || here.iter().any(is_sliver)
        {
            continue;
        }
        let expected = here.iter().fold([255.0; 3], |under, i| {
            let own = alone[*i].color(x, y);
            [0, 1, 2].map(|c| under[c] + (own[c] - under[c]) * opacities[*i])
        });
        let found = all.color(x, y);
        assert!(
            (0..3).all(|c| (found[c] - expected[c]).abs() < 8.0),
            "{found:?} for {expected:?} at {x}, {y}: {here:?} of {surfaces:?}, {opacities:?} from {eye:?}"
        );
        covered += usize::from(!here.is_empty());
    }
    assert!(covered > 500, "{covered}");
}

#[test]
fn surfaces_that_cut_each_other_are_in_the_order_in_which_a_ray_meets_them() {
    let mut random = fastrand::Rng::with_seed(7);
    for round in 0..24 {
        // Small integers make many of them touch, coincide or face the eye.
        let mut triple = || loop {
            let triple = [(); 3].map(|()| f64::from(random.i8(-2..=2)));
            if triple != [0.0; 3] {
                break triple;
            }
        };
        let eye = triple();
        let surfaces = [0, 1, 2, 3, 4, 5].map(|i| match (i + round) % 3 {
            0 => Surface::Plane(triple(), triple()[0]),
            _ => Surface::Sphere(triple(), triple()[0].abs() + 1.0),
        });
        let opacities = [(); 6].map(|()| [0.3, 0.6, 1.0, 1.0][random.usize(..2 + round % 3)]);
        assert_depth(&surfaces, &opacities, eye, (round % 4 == 3).then_some(2.0));
    }
}

#[test]
fn surfaces_that_touch_coincide_or_share_a_circle_are_in_order_too() {
    use Surface::{Plane, Sphere};
    let pencil = [
        Sphere([0.0; 3], 4.0),
        Sphere([0.0, 0.0, 3.0], 5.0),
        Sphere([0.0, 0.0, -3.0], 5.0),
        Plane([0.0, 0.0, 1.0], 0.0),
        Sphere([0.0; 3], 4.0),
        Plane([0.0, 0.0, 1.0], 0.0),
    ];
    let touching = [
        Sphere([0.0; 3], 3.0),
        Sphere([1.0, 0.0, 0.0], 2.0),
        Sphere([-2.0, 0.0, 0.0], 1.0),
        Sphere([0.0, 4.0, 0.0], 1.0),
        Plane([0.0, 0.0, 1.0], -3.0),
        Plane([1.0, 0.0, 0.0], 3.0),
    ];
    for eye in [[0.0, 0.0, 1.0], [1.0, 0.0, 0.0], [2.0, -3.0, 1.0]] {
        for opacities in [[0.5; 6], [1.0; 6], [0.4, 1.0, 0.4, 0.4, 0.7, 1.0]] {
            assert_depth(&pencil, &opacities, eye, None);
            assert_depth(&touching, &opacities, eye, None);
        }
    }
}

#[test]
fn a_huge_sphere_is_cut_off_at_the_window() {
    let surfaces = [Surface::Sphere([0.0, 0.0, -1e6], 1e6), Surface::Sphere([0.0; 3], 1.0)];
    assert_depth(&surfaces, &[0.5, 1.0], [1.0, 1.0, 1.0], Some(2.0));
    assert_depth(&surfaces, &[1.0, 0.5], [1.0, 0.0, 0.0], Some(2.0));
}

#[test]
fn a_circle_on_an_opaque_sphere_shows_just_where_no_ray_meets_a_surface() {
    let surfaces = [Surface::Sphere([0.0; 3], 5.0), Surface::Sphere([4.0, -4.0, 4.0], 2.0)];
    let circle = sphere((0, 0, 0), 5).intersection_circle(&plane((0, 0, 1), 3)).unwrap();
    let (eye, cyan) = ([2.0, -3.0, 1.0], Color::rgb(0, 255, 255));
    let mut picture = picture(&surfaces, |_| 1.0, eye);
    let image = Image::of(picture.circle(&circle, Style::from(cyan).width(1.5)).unwrap());
    let [right, up, toward] = frame(eye);
    let at = |degrees: i32| {
        let (sin, cos) = f64::from(degrees).to_radians().sin_cos();
        [4.0 * cos, 4.0 * sin, 3.0]
    };
    let is_seen = |degrees| !surfaces.iter().any(|surface| surface.hit(at(degrees), toward) > 1e-6);
    let mut counts = [0; 2];
    for degrees in
        (0..360).filter(|d| is_seen(d - 12) == is_seen(*d) && is_seen(d + 12) == is_seen(*d))
    {
        let color = image.color_at([right, up].map(|axis| dot(axis, at(degrees))));
        assert_eq!(color == [0.0, 255.0, 255.0], is_seen(degrees), "at {degrees} degrees");
        counts[usize::from(is_seen(degrees))] += 1;
    }
    assert!(counts.iter().all(|count| *count > 30), "{counts:?}");
}

#[test]
fn the_line_of_two_planes_runs_through_their_common_points() {
    let line = plane((1, 2, 0), 7).intersection_circle(&plane((0, 1, -1), 1)).unwrap();
    let (eye, mut picture) = ([1.0, 1.0, 2.0], Picture3D::new(Viewpoint::new((1, 1, 2)).unwrap()));
    picture.circle(&line, Style::new().width(2.0)).unwrap().zoom_to((3, 2, 1), 4).unwrap();
    let (image, [right, up, _]) = (Image::of(&mut picture), frame(eye));
    let color = |point| image.color_at([right, up].map(|axis| dot(axis, point)));
    assert_eq!([[5.0, 1.0, 0.0], [1.0, 3.0, 2.0]].map(color), [[0.0; 3]; 2]);
    assert_eq!(color([3.0, 2.0, 2.0]), [255.0; 3]);
}
