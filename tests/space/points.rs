//! The common points of three spheres or planes.

use sfscc::{Cycle, ErrorKind, Ex, Hypotheses, Metric, Symbol, Vector, symbols};

use crate::{cycle, plane, sphere};

/// The points, or `None` for infinitely many. The order of the cycles must not matter.
fn points(a: &Cycle, b: &Cycle, c: &Cycle) -> Option<Vec<Vector>> {
    let orders = [(a, b, c), (b, c, a), (c, a, b), (c, b, a)];
    let [first, rest @ ..] =
        orders.map(|(a, b, c)| a.intersection_points(b, c).unwrap().into_vec().ok());
    assert!(rest.iter().all(|other| *other == first), "{first:?} and {rest:?}");
    first
}

fn is_on_all(point: &Vector, cycles: &[Cycle]) -> bool {
    cycles.iter().all(|cycle| cycle.passing(point).unwrap().holds() == Some(true))
}

#[test]
fn the_points_are_the_spheres_of_zero_radius_that_are_orthogonal_to_all_three() {
    let (mut random, mut counts) = (fastrand::Rng::with_seed(1), [0; 3]);
    for _ in 0..60 {
        let cycles = [(); 3].map(|()| {
            let vector = [(); 3].map(|()| random.i64(-3..=3) * 2 + 1);
            if random.u8(..4) == 0 {
                plane(vector, random.i64(-4..=4))
            } else {
                sphere(vector, random.i64(4..=9))
            }
        });
        let found = points(&cycles[0], &cycles[1], &cycles[2]).unwrap();
        let problem = Cycle::construct(&Metric::euclidean(3)).zero_radius();
        let problem = cycles.iter().fold(problem, |problem, cycle| problem.orthogonal_to(cycle));
        let solved = problem.solve().unwrap().into_vec().unwrap();
        let centers: Vec<_> = solved.iter().filter_map(|point| point.center().ok()).collect();
        assert_eq!(found.len(), centers.len(), "{cycles:?}");
        for point in &found {
            assert!(is_on_all(point, &cycles));
            assert!(centers.iter().any(|center| center.is_same(point) == Some(true)));
        }
        let floats = |point: &Vector| [0, 1, 2].map(|i| point[i].to_f64().unwrap());
        assert!(found.iter().map(floats).is_sorted());
        counts[found.len()] += 1;
    }
    assert!(counts[0] > 5 && counts[2] > 5, "{counts:?}");
}

#[test]
fn special_positions_have_one_point_none_or_infinitely_many() {
    let (unit, far) = (sphere((0, 0, 0), 1), sphere((5, 0, 0), 1));
    let (x, y, z) = (plane((1, 0, 0), 1), plane((0, 1, 0), 0), plane((0, 0, 1), 0));
    let (touching, crossing) = (sphere((3, 0, 0), 2), sphere((1, 0, 0), 1));
    let (one, none) = (Some(vec![Vector::from((1, 0, 0))]), Some(Vec::new()));
    let (point, imaginary) = (sphere((1, 0, 0), 0), cycle("(1, [0, 0, 0], 1)"));
    for (a, b, c, expected) in [
        (&x, &y, &z, &one),
        (&unit, &x, &y, &one),
        (&unit, &touching, &x, &one),
        (&unit, &touching, &touching, &one),
        (&point, &point, &point, &one),
        (&point, &unit, &z, &one),
        (&unit, &far, &far, &none),
        (&unit, &far, &z, &none),
        (&unit, &crossing, &x, &none),
        (&unit, &sphere((0, 0, 0), 2), &z, &none),
        (&imaginary, &imaginary, &imaginary, &none),
        (&x, &plane((2, 0, 0), 1), &z, &none),
        (&y, &z, &plane((0, 1, 1), 1), &none),
        (&unit, &z, &cycle("(0, [0, 0, 0], 1)"), &none),
        (&y, &z, &plane((0, 1, 1), 0), &None),
        (&unit, &crossing, &plane((2, 0, 0), 1), &None),
        (&unit, &unit, &(&unit * 3), &None),
        (&z, &z, &z, &None),
    ] {
        assert_eq!(points(a, b, c), *expected, "{a}, {b}, {c}");
    }
}

#[test]
fn symbolic_points_come_with_what_they_assume() {
    let [r, d] = symbols(["r", "d"]);
    let cycles = [sphere((0, 0, 0), r), sphere((2 * d, 0, 0), r), sphere((0, 2, 0), r)];
    let found = cycles[0].intersection_points(&cycles[1], &cycles[2]).unwrap();
    assert_eq!(found.assumptions(), [r * r - d * d - 1]);
    assert_eq!(found.nonzero_values().unwrap(), [Ex::from(d)]);
    let found = found.into_vec().unwrap();
    assert!(found.len() == 2 && found.iter().all(|point| is_on_all(point, &cycles)));

    let apart = Hypotheses::new().positive(1 + d * d - r * r);
    assert!(
        apart.run(|| cycles[0].intersection_points(&cycles[1], &cycles[2])).unwrap().is_empty()
    );

    // Parallel planes miss each other unless they are the same.
    let missing =
        plane((0, 0, 1), d).intersection_points(&plane((0, 0, 1), 1), &cycles[0]).unwrap();
    assert!(missing.is_empty() && missing.nonzero_values().unwrap() == [d - 1]);
}

/// Wherever the assumptions hold, the symbolic answer must be the answer for those numbers.
#[test]
fn a_symbolic_answer_holds_at_each_value_that_it_does_not_exclude() {
    let (t, mut compared) = (Symbol::new("t"), 0);
    let shapes = [
        "(1, [0, 0, 0], -4)",
        "(t, [1, 0, 0], -1)",
        "(1, [0, 0, t], -1)",
        "(0, [t, 1, 0], 2)",
        "(0, [0, 0, t], t)",
        "(1, [0, 0, 0], t)",
    ]
    .map(cycle);
    for (i, j, k) in (0..6).flat_map(|i| (i..6).flat_map(move |j| (j..6).map(move |k| (i, j, k)))) {
        let found = match shapes[i].intersection_points(&shapes[j], &shapes[k]) {
            Err(error) if error.kind() == ErrorKind::Undecided => continue,
            found => found.unwrap(),
        };
        for value in -5..=3 {
            let at = |x: &Ex| x.subs([(t, value)]).and_then(|x| x.to_f64()).unwrap_or(0.0);
            let is_meant = found.assumptions().iter().all(|x| at(x) > 0.0)
                && found.nonzero_values().unwrap().iter().all(|x| at(x) != 0.0);
            let [a, b, c] = [i, j, k].map(|n| shapes[n].subs([(t, value)]).unwrap());
            let Some(direct) = a.intersection_points(&b, &c).ok().filter(|_| is_meant) else {
                continue;
            };
            let counts = [&found, &direct].map(|all| all.finite().map(<[_]>::len));
            assert_eq!(counts[0], counts[1], "{a}, {b}, {c}");
            for point in found.isolated() {
                let point = point.subs([(t, value)]).unwrap();
                assert!(direct.isolated().iter().any(|other| other.is_same(&point) == Some(true)));
            }
            compared += 1;
        }
    }
    assert!(compared > 200, "{compared}");
}

#[test]
fn other_metrics_have_their_own_points() {
    let in_metric = |metric: &str, texts: [&str; 3]| {
        let [a, b, c] = texts.map(|text| cycle(&format!("{text} in {metric}")));
        points(&a, &b, &c)
    };
    let (hyperboloid, cone) = ("(1, [0, 0, 0], 1)", "(1, [0, 0, 0], 0)");
    let (x, y, z) = ("(0, [1, 0, 0], 0)", "(0, [0, 1, 0], 0)", "(0, [0, 0, 1], 0)");
    let minkowski = "diag(-1, -1, 1)";
    let poles = vec![(0, 0, -1).into(), (0, 0, 1).into()];
    assert_eq!(in_metric(minkowski, [hyperboloid, x, y]), Some(poles));
    assert_eq!(in_metric(minkowski, [hyperboloid, z, z]), Some(Vec::new()));
    assert_eq!(in_metric(minkowski, [cone, z, z]), Some(vec![(0, 0, 0).into()]));
    // A whole ray of light lies on the cone.
    assert_eq!(in_metric(minkowski, [cone, y, "(0, [1, 0, -1], 0)"]), None);
    // The paraboloid x^2 + y^2 = 2*z meets a vertical line once.
    let vertical = ["(1, [0, 0, 1], 0)", "(0, [1, 0, 0], 4)", y];
    assert_eq!(in_metric("diag(-1, -1, 0)", vertical), Some(vec![(2, 0, 2).into()]));
}

#[test]
fn cycles_that_do_not_fit_are_errors() {
    let unit = sphere((0, 0, 0), 1);
    for (text, cause) in [
        ("(1, [0, 0], -1)", "three dimensions"),
        ("(1, [0, 0, 0], -1) in diag(-1, -1, 1)", "cannot mix"),
        ("(0, [0, 0, 0], 0)", "no cycle"),
        ("(1, [I, 0, 0], 0)", "not real"),
    ] {
        let error = unit.intersection_points(&unit, &cycle(text)).unwrap_err().to_string();
        assert!(error.contains(cause), "{error}");
    }
}
