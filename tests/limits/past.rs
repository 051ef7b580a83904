//! Past each limit comes an error that names it.

use std::iter::{repeat, repeat_n};

use sfscc::{
    Clifford, Cycle, Cycle2D, Equation, Ex, Matrix, Metric, Moebius, Result, Symbol, Vector,
    checked, lsolve, symbols,
};

use crate::{assert_limit, ex, many};

fn iterate(steps: usize, step: impl Fn(&Ex) -> Ex) -> Result<Ex> {
    (0..steps).try_fold(ex("x"), |e, _| checked(|| step(&e)))
}

/// The product of all the units of a form.
fn volume(form: &Metric) -> Result<Clifford> {
    let mut units = (0..form.dimension().unwrap()).map(|i| form.clifford_unit(i));
    units.try_fold(Clifford::from(1), |product, unit| product.checked_mul(unit?))
}

in_children! { crate::child::confined;
    fn huge_numbers() {
        for text in ["9^9^9", "1e999999999", "1e-999999999", "(1/3)^(10^7)"] {
            assert_limit(text.parse::<Ex>(), "bits");
        }
        assert_limit("7".repeat(2_000_000).parse::<Ex>(), "bits");
        assert_limit(iterate(64, |e| (e.subs([(Symbol::new("x"), 3)]).unwrap()).pow(2)), "bits");
        assert_limit(ex("x^1000000").subs([(Symbol::new("x"), ex("10^100"))]), "bits");
        assert_limit(checked(|| repeat_n(ex("2^1000"), usize::MAX).product::<Ex>()), "bits");
    }

    fn huge_exponents() {
        let powers = ["(2*x)^(10^10)", "(x + 1)^(2^64 + 2)", "(x^1000)^1001"];
        for text in powers.into_iter().chain(["2^(100000000001/2)", "x^(1/10^7)"]) {
            assert_limit(text.parse::<Ex>(), "degree");
        }
        assert_limit(iterate(64, |e| e * e), "degree");
    }

    fn a_million_open_brackets() {
        for open in ["(", "sin(", "-(", "√", "2^", "2^(", "1/("] {
            assert_limit(open.repeat(1_000_000).parse::<Ex>(), "nesting");
        }
        let brackets = "(".repeat(1_000_000);
        assert_limit(brackets.parse::<Cycle2D>(), "nesting");
        assert_limit(brackets.parse::<Equation>(), "nesting");
        assert_limit(format!("[[{brackets}").parse::<Matrix>(), "nesting");
        assert_limit(format!("x{}", "^(1)".repeat(1_000_000)).parse::<Ex>(), "nesting");
    }

    fn long_text() {
        assert_limit(" ".repeat((64 << 20) + 1).parse::<Ex>(), "bytes of text");
        assert_limit(format!("[{}[]]", "[],".repeat(5_000_000)).parse::<Matrix>(), "items");
    }

    fn nesting_by_a_loop() {
        let [x, y] = symbols(["x", "y"]);
        assert_limit(iterate(100_000, |e| e * y + 1), "nesting");
        assert_limit(iterate(100_000, |e| (e + 1).sqrt()), "nesting");
        assert_limit(iterate(100_000, |e| y.pow(e)), "nesting");
        let deep = iterate(200, Ex::sin)?;
        assert_limit(deep.subs([(x, &deep)]), "nesting");
    }

    fn shared_subtrees() {
        let y = Symbol::new("y");
        assert_limit(iterate(100, |e| e * y + e.sin()), "nodes");
    }

    fn a_long_name_in_many_terms() {
        let long = Symbol::new("x".repeat(1 << 20));
        let print = || many("y", 2000).map(|y| y * long).sum::<Ex>().to_string();
        assert_limit(checked(print), "nodes");
    }

    fn huge_expansions() {
        assert_limit(ex("(a + b + c + d + e)^200").checked_expand(), "terms");
        assert_limit(many("x", 40).map(|x| x + 1).product::<Ex>().checked_expand(), "terms");
        assert_limit(ex("(x + 1)^999999").checked_expand(), "nodes");
        assert_limit(ex("(x + 10^1000)^1000").checked_normal(), "nodes");
        assert_limit(ex("1/(a + b + c + d + e)^200 + 1").checked_normal(), "terms");
        assert_limit(ex("(a + b + c + d + e)^200").coefficients(Symbol::new("a")), "terms");
        assert_limit(many("x", 1000).sum::<Ex>().checked_mul(ex("2^1000000")), "nodes");
    }

    fn huge_factors_and_divisors() {
        assert_limit(ex("x^100000 - 1").checked_factor(), "degree");
        assert_limit(ex("x^100000 - 1").gcd(ex("x^99999 - 1")), "degree");
        assert_limit(ex("(x^100000 - 1)/(x - 1)").checked_normal(), "degree");
        assert_limit(many("x", 600).map(|x| x * x).sum::<Ex>().checked_factor(), "variables");
    }

    fn huge_series_derivatives_and_decimals() {
        let x = Symbol::new("x");
        for order in [1001, i64::MAX, i64::MIN] {
            assert_limit(x.exp().series(x, 0, order), "terms");
        }
        assert_limit(ex("1/(x^1000*(1 - x))").series(x, 0, 1), "cancel");
        assert_limit(ex("1/sin(x^1000)^2000").series(x, 0, 1), "series");
        assert_limit(many("a", 5000).map(|a| a + x).product::<Ex>().diff(x), "nodes");
        assert_limit(Ex::pi().evalf(u32::MAX), "digits");
    }

    fn huge_dimensions() {
        assert_limit(Metric::checked_euclidean(usize::MAX), "dimensions");
        assert_limit(Cycle::sphere(vec![0; 1001], 1), "dimensions");
        assert_limit(format!("diag({}1)", "1, ".repeat(1000)).parse::<Metric>(), "dimensions");
        assert_limit(Matrix::identity(usize::MAX), "entries");
        let row = Matrix::new([repeat_n(1, 100_000)])?;
        assert_limit(row.transpose().checked_mul(&row), "entries");
    }

    fn endless_iterators() {
        let x = Symbol::new("x");
        assert_limit(Matrix::new([repeat(1)]), "entries");
        assert_limit(Matrix::new(repeat([1])), "entries");
        assert_limit(Matrix::diagonal(repeat(1)), "entries");
        assert_limit(checked(|| repeat(1).collect::<Vector>()), "entries");
        assert_limit(Clifford::vector(&Matrix::identity(2)?, repeat(1)), "entries");
        assert_limit(lsolve(repeat(x.equals(1)), [x]), "entries");
        assert_limit(lsolve([x.equals(1)], repeat(x)), "entries");
        let circle = Cycle2D::circle((0, 0), x)?;
        assert_limit(circle.subject_to_for([x.equals(1)], repeat(x)), "entries");
        assert_eq!(x.equals(1).holds_given(repeat(x.equals(1))), None);
    }

    fn one_equation_with_a_huge_kernel() {
        assert_limit(lsolve([ex("x0 + x1").equals(1)], many("x", 20_000)), "entries");
    }

    fn huge_determinants() {
        let generic = Matrix::new((0..12).map(|i| many("a", 144).skip(12 * i).take(12)))?;
        assert_limit(generic.det(), "terms");
        assert_limit(Matrix::diagonal(many("x", 40).map(|x| x + 1))?.det(), "terms");
        assert_limit(Matrix::diagonal(repeat_n(ex("2^1000000"), 5))?.det(), "bits");
    }

    fn huge_clifford_numbers() {
        assert_limit(volume(&Metric::euclidean(33)), "Clifford units");
        assert_limit((volume(&Metric::euclidean(12))? + 2).inverse(), "Clifford units");
        let dense = Matrix::new((0..30).map(|i| (0..30).map(move |j| 1 + i * j)))?;
        let word = volume(&Metric::from_matrix(&dense)?)?;
        assert_limit(checked(|| word.scalar_part()), "terms");
    }

    fn a_map_squared_again_and_again() {
        let map = Moebius::dilation(ex("2^100000"), &Metric::euclidean(2))?;
        assert_limit((0..64).try_fold(map, |map, _| map.checked_mul(&map)), "bits");
    }

    fn a_construction_with_too_many_cases() {
        let metric = Metric::euclidean(13);
        let mut construction = Cycle::construct(&metric);
        for i in 0..13 {
            let center: Vector = (0..13).map(|j| if i == j { 5 } else { 0 }).collect();
            construction = construction.tangent_to(&Cycle::sphere(center, 1)?);
        }
        let origin = Cycle::sphere(vec![0; 13], 1)?;
        assert_limit(construction.tangent_to(&origin).solve(), "cases");
    }

    #[cfg(feature = "png")]
    fn a_huge_image() {
        assert_limit(sfscc::Picture::new(0.0..1.0, 0.0..1.0)?.to_png_scaled(100.0), "pixels");
    }
}
