//! The circle of two spheres or planes.

use sfscc::{Circle3D, Cycle, ErrorKind, Ex, Moebius, Vector, symbols};

use crate::{cycle, plane, sphere};

fn passes(circle: &Circle3D, point: impl Into<Vector>) -> bool {
    circle.passing(point).unwrap().iter().all(|equation| equation.holds() == Some(true))
}

#[test]
fn the_radius_is_the_height_of_the_triangle_of_the_radii() {
    let [p, q, x, y, z] = symbols(["p", "q", "x", "y", "z"]);
    let circle = sphere((0, 0, 0), p).intersection_circle(&sphere((x, y, z), q)).unwrap();
    let (base, center) = (x * x + y * y + z * z, circle.center().unwrap());
    // Heron's formula, and the law of cosines.
    let height = ((p + q).pow(2) - &base) * (&base - (p - q).pow(2)) / (4 * &base);
    assert_eq!((circle.radius_squared().unwrap() - height).is_zero(), Some(true));
    let share = (&base + p * p - q * q) / (2 * &base);
    assert_eq!(center.is_same(Vector::from((x, y, z)) * share), Some(true));
    assert_eq!(circle.plane().unwrap().passing(center).unwrap().holds(), Some(true));
}

#[test]
fn common_points_lie_in_the_plane_at_the_radius_from_the_centre() {
    let (a, third) = (&sphere((1, 2, 3), 4) * -3, plane((1, 1, 0), 4));
    for b in [sphere((3, 1, 0), 3), plane((1, -2, 5), 7)] {
        for circle in [a.intersection_circle(&b).unwrap(), b.intersection_circle(&a).unwrap()] {
            let ball = sphere(circle.center().unwrap(), circle.radius().unwrap());
            let points = a.intersection_points(&b, &third).unwrap().into_vec().unwrap();
            assert_eq!(points.len(), 2);
            let again = ball.intersection_circle(&circle.plane().unwrap()).unwrap();
            assert!(points.iter().all(|point| passes(&again, point)));
            assert_eq!(again.is_same(&circle), Some(true));
            assert_eq!(a.intersection_circle(&third).unwrap().is_same(&circle), Some(false));
        }
    }
}

#[test]
fn spheres_that_touch_give_a_circle_of_radius_zero_in_their_tangent_plane() {
    for other in [sphere((3, 0, 0), 2), sphere((-1, 0, 0), 2), plane((1, 0, 0), 1)] {
        let circle = sphere((0, 0, 0), 1).intersection_circle(&other).unwrap();
        assert_eq!((circle.center(), circle.radius()), (Ok((1, 0, 0).into()), Ok(Ex::ZERO)));
        assert_eq!(circle.plane().unwrap().is_same(&plane((1, 0, 0), 1)), Some(true));
    }
}

#[test]
fn two_planes_give_a_line() {
    let line = plane((1, 0, 0), 1).intersection_circle(&plane((0, 1, 1), 2)).unwrap();
    assert!(line.is_line() && passes(&line, (1, 5, -3)) && !passes(&line, (1, 5, 3)));
    assert!(line.center().unwrap_err().to_string().ends_with("a line, which has no centre"));
    assert!(line.radius().is_err() && line.plane().is_err());
    assert_eq!(line.to_string(), "circle((0, [1, 0, 0], 2), (0, [0, 1, 1], 4))");
}

#[test]
fn an_error_says_why_there_is_no_circle() {
    let (unit, floor, [t]) = (sphere((0, 0, 0), 1), plane((0, 0, 1), 0), symbols(["t"]));
    for (a, b, cause) in [
        (&unit, sphere((3, 0, 0), 1), "they do not meet"),
        (&unit, sphere((1, 0, 0), 3), "they do not meet"),
        (&unit, plane((0, 0, 1), 2), "they do not meet"),
        (&unit, plane((0, 0, 1), 1 + t * t), "unless they touch"),
        (&floor, cycle("(1, [0, 0, 0], 1)"), "they do not meet"),
        (&unit, sphere((0, 0, 0), 2), "concentric"),
        (&unit, &unit * 2, "the same"),
        (&floor, plane((0, 0, 2), 1), "parallel"),
        (&unit, cycle("(0, [0, 0, 0], 1)"), "no finite point"),
    ] {
        let error = a.intersection_circle(&b).unwrap_err();
        assert!(error.kind() == ErrorKind::Undefined && error.message().contains(cause), "{error}");
    }
    for text in ["(1, [0, 0], -1)", "(1, [0, 0, 0], -1) in diag(-1, -1, 1)", "(1, [I, 0, 0], 0)"] {
        assert_eq!(
            unit.intersection_circle(&cycle(text)).unwrap_err().kind(),
            ErrorKind::InvalidInput
        );
    }
}

#[test]
fn the_image_of_a_circle_passes_through_the_images_of_its_points() {
    let circle = sphere((0, 0, 0), 13).intersection_circle(&plane((0, 0, 1), 12)).unwrap();
    for (pole, is_line) in [((1, 2, 3), false), ((-5, 0, 12), true)] {
        let map = Moebius::inversion(&sphere(pole, 2)).unwrap();
        let image = circle.transform(&map).unwrap();
        assert_eq!(image.is_line(), is_line);
        for point in [(3, 4, 12), (5, 0, 12), (-4, 3, 12)] {
            let point = map.apply(Vector::from(point)).unwrap().into_vector().unwrap();
            assert!(passes(&image, &point));
            if let Ok(center) = image.center() {
                let ball = Cycle::sphere(center, image.radius().unwrap()).unwrap();
                assert_eq!(ball.passing(point).unwrap().holds(), Some(true));
            }
        }
        assert_eq!(image.transform(&map).unwrap().is_same(&circle), Some(true));
    }
}

#[test]
fn substitution_is_right_at_special_values() {
    let [k] = symbols(["k"]);
    let circle = cycle("(k, [1, 0, 0], 0)").intersection_circle(&plane((0, 0, 1), 0)).unwrap();
    assert_eq!(circle.subs([(k, 2)]).unwrap().radius(), Ok(Ex::ONE / 2));
    assert!(!circle.is_line() && circle.subs([(k, 0)]).unwrap().is_line());
}
