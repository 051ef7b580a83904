//! Each closed form against the product of Clifford matrices that defines it.

use sfscc::{Clifford, CliffordMatrix, Cycle, Metric, Result, Sl2, Symbol, Vector, symbols};

use crate::support::*;

/// Each starts with -1, so that SL2 acts.
fn metrics() -> [Metric; 8] {
    [
        "diag(-1, s)",
        "diag(-1, 0)",
        "[[-1, p], [p, s]]",
        "[[-1, 1], [1, -1]]",
        "diag(-1, s, t)",
        "diag(-1, 0, 1)",
        "[[-1, 2, 3], [2, 5, -1], [3, -1, 7]]",
        "[[-1, 0, p], [0, 0, 1], [p, 1, 0]]",
    ]
    .map(read)
}

/// Also the fully generic forms.
fn all_metrics() -> impl Iterator<Item = Metric> {
    let generic = ["[[r, p], [p, s]]", "[[r, p, q], [p, s, w], [q, w, t]]"];
    metrics().into_iter().chain(generic.map(read))
}

fn generic_vector(name: &str, metric: &Metric) -> Vector {
    (0..metric.dimension().unwrap()).map(|i| Symbol::new(format!("{name}{i}"))).collect()
}

fn generic_cycle(tag: &str, metric: &Metric) -> Result<Cycle> {
    let [k, m] = symbols([format!("k{tag}"), format!("m{tag}")]);
    Cycle::new(k, generic_vector(&format!("l{tag}"), metric), m, metric)
}

fn generic_map() -> Sl2 {
    read("[[a, b], [c, d]]")
}

fn embed(x: &Vector, metric: &Metric) -> Result<Clifford> {
    let mut sum = Clifford::from(0);
    for (i, component) in x.components()?.iter().enumerate() {
        sum = sum + metric.clifford_unit(i)? * component;
    }
    Ok(sum)
}

/// The map of `g`, and its inverse up to a scalar.
fn matrices(g: &Sl2, metric: &Metric) -> Result<[CliffordMatrix; 2]> {
    let ([a, b, c, d], e0) = (g.entries(), metric.clifford_unit(0)?);
    Ok([CliffordMatrix::new(a, &e0 * b, &e0 * -c, d), CliffordMatrix::new(d, &e0 * -b, &e0 * c, a)])
}

/// Asserts that the matrix sends `x` to `y`.
fn assert_maps(matrix: &CliffordMatrix, x: &Vector, y: &Vector, metric: &Metric) -> Result<()> {
    let image = matrix.moebius_map(&embed(x, metric)?)?.to_components()?;
    assert_eq!(y.is_same(image), Some(true), "{metric}");
    Ok(())
}

#[test]
fn units_anticommute_to_twice_the_form() -> Result<()> {
    for metric in all_metrics() {
        for (i, row) in metric.to_matrix()?.rows().enumerate() {
            for (j, entry) in row.iter().enumerate() {
                let (x, y) = (metric.clifford_unit(i)?, metric.clifford_unit(j)?);
                assert_equal((&x * &y + &y * &x).to_scalar()?, 2 * entry);
            }
        }
    }
    Ok(())
}

#[test]
fn the_clifford_product_is_associative_and_reversal_swaps_it() -> Result<()> {
    for metric in all_metrics() {
        let [x, y, z] = ["x", "y", "z"].map(|name| embed(&generic_vector(name, &metric), &metric));
        let (x, y, z) = (x?, y?, z?);
        assert_eq!((&x * &y * &z - &x * (&y * &z)).is_zero(), Some(true), "{metric}");
        assert_eq!(((&x * &y * &z).reverse() - &z * &y * &x).is_zero(), Some(true), "{metric}");
    }
    Ok(())
}

#[test]
fn a_cycle_and_its_matrix_determine_each_other() -> Result<()> {
    for metric in all_metrics() {
        let c = generic_cycle("a", &metric)?;
        let l = embed(c.l(), &metric)?;
        assert_eq!(c.to_matrix_in(&metric)?, CliffordMatrix::new(&l, c.m(), c.k(), -&l));
        assert_eq!(Cycle::from_matrix(&c.to_matrix_in(&metric)?, &metric)?, c);
    }
    Ok(())
}

#[test]
fn det_is_the_determinant_of_the_matrix() -> Result<()> {
    for metric in all_metrics() {
        let cycle = generic_cycle("a", &metric)?;
        let matrix = cycle.to_matrix_in(&metric)?;
        let [a, b, c, d] = matrix.entries();
        assert_equal(cycle.det_in(&metric)?, (a * d - b * c).to_scalar()?);
    }
    Ok(())
}

#[test]
fn the_product_is_the_trace_of_the_matrix_product() -> Result<()> {
    for metric in all_metrics() {
        let (a, b) = (generic_cycle("a", &metric)?, generic_cycle("b", &metric)?);
        let trace = (a.to_matrix_in(&metric)? * b.to_matrix_in(&metric)?).trace();
        assert_equal(a.product_in(&b, &metric)?, trace.scalar_part());
    }
    Ok(())
}

#[test]
fn reflection_and_focal_orthogonality_come_from_the_sandwich_product() -> Result<()> {
    for metric in all_metrics() {
        let (mirror, c) = (generic_cycle("a", &metric)?, generic_cycle("b", &metric)?);
        let outer = mirror.to_matrix_in(&metric)?;
        let image = Cycle::from_matrix(&(&outer * &c.to_matrix_in(&metric)? * outer), &metric)?;
        assert_eq!((&c.reflect_in(&mirror, &metric)? - &image).is_zero(), Some(true), "{metric}");
        let last = image.l().components()?.last().unwrap();
        assert_equal(mirror.focal_orthogonality_in(&c, &metric)?.lhs(), last);
    }
    Ok(())
}

#[test]
fn the_map_of_a_cycle_is_that_of_its_matrix() -> Result<()> {
    for metric in metrics() {
        let (c, x) = (generic_cycle("a", &metric)?, generic_vector("x", &metric));
        assert_maps(&c.to_matrix_in(&metric)?, &x, &c.moebius_map_in(&x, &metric)?, &metric)?;
    }
    Ok(())
}

#[test]
fn sl2_acts_on_cycles_by_similarity() -> Result<()> {
    for metric in metrics() {
        let (c, g) = (generic_cycle("a", &metric)?, generic_map());
        let [forth, back] = matrices(&g, &metric)?;
        assert_eq!(g.to_clifford(&metric)?, forth);
        let closed = c.transform_in(&g, &metric)?;
        assert_eq!((&c.similarity(&forth)? - &closed).is_zero(), Some(true), "{metric}");
        let difference = forth * c.to_matrix_in(&metric)? * back - closed.to_matrix_in(&metric)?;
        assert_eq!(difference.is_zero(), Some(true), "{metric}");
    }
    Ok(())
}

#[test]
fn sl2_acts_on_points_as_its_matrix_does() -> Result<()> {
    for metric in metrics() {
        let (x, g) = (generic_vector("x", &metric), generic_map());
        assert_maps(&matrices(&g, &metric)?[0], &x, &g.apply(&x, &metric)?, &metric)?;
    }
    Ok(())
}

#[test]
fn transform_carries_the_locus_to_its_image_in_every_metric() -> Result<()> {
    for metric in metrics() {
        let (c, x, g) = (generic_cycle("a", &metric)?, generic_vector("x", &metric), generic_map());
        let through = c.subject_to([c.passing(&x)?])?;
        assert_equal(through.transform(&g)?.value(g.apply(&x, &metric)?)?, 0);
    }
    Ok(())
}

#[test]
fn the_parabolic_cayley_transform_follows_the_cayley_matrix() -> Result<()> {
    let (plane, [u, v, s]) = (Metric::plane(0), symbols(["u", "v", "s"]));
    let e1 = plane.clifford_unit(1)?;
    let (x, y) = (Vector::from((u, v)), Vector::from((u, v - 1 - s * u * u)));
    assert_maps(&CliffordMatrix::new(1, -&e1, &e1 * s, 1), &x, &y, &plane)?;
    let c = cycle("(k, [l, n], m) in diag(-1, 0)");
    assert_equal(c.parabolic_cayley(s)?.value(y)?, c.value(x)?);
    Ok(())
}
