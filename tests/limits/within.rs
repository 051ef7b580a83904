//! Large jobs within the limits get their answers.

use sfscc::{Clifford, Cycle, Ex, Matrix, Metric, Symbol};

use crate::{ex, many};

in_children! { crate::child::confined;
    fn a_long_sum() {
        let sum: Ex = many("x", 10_000).zip(1..).map(|(x, i)| x * i).sum();
        assert_eq!(ex(&sum.to_string()), sum);
        assert_eq!(sum.subs(many("x", 10_000).map(|x| (x, 2)))?, Ex::from(10_000 * 10_001));
    }

    /// The matrix is the identity times `x`, plus ones: its eigenvalues are `x` and `x + 30`.
    fn a_dense_determinant_in_one_symbol() {
        let x = Symbol::new("x");
        let matrix = Matrix::new((0..30).map(|i| (0..30).map(move |j| x * u8::from(i == j) + 1)))?;
        assert_eq!(matrix.det()?, (x.pow(29) * (x + 30)).expand());
    }

    fn a_series_whose_exponents_multiply() {
        let x = Symbol::new("x");
        let tiny = (0..4).fold(Ex::from(x), |e, _| e.pow(1_000_000).sin());
        assert_eq!((x + tiny).series(x, 0, 3)?.truncated(), *x);
    }

    /// Each `tan` adds a third to the coefficient of `x^3`.
    fn a_series_of_nested_tangents() {
        let x = Symbol::new("x");
        let nested = (0..60).fold(Ex::from(x), |e, _| e.tan());
        assert_eq!(nested.series(x, 0, 4)?.truncated(), x + 20 * x.pow(3));
    }

    /// GiNaC's polynomial algorithms recurse once for each variable.
    fn factors_in_the_most_variables() {
        let squares: Ex = many("x", 500).map(|x| x * x).sum();
        assert_eq!(squares.checked_factor()?, squares);
    }

    /// GiNaC before 1.8.5 does not finish this.
    fn four_linear_factors_in_two_symbols() {
        let product = ex("(1 + 2*x + y)*(1 + 2*x - y)*(2*x - y)*(2*x + y)");
        assert_eq!(product.expand().checked_factor()?.to_string(), product.to_string());
    }

    fn a_long_product_of_orthogonal_units_is_reversed() {
        let unit = |i| Metric::euclidean(18).clifford_unit(i).unwrap();
        let word = (0..18).map(unit).fold(Clifford::from(1), |word, unit| word * unit);
        assert_eq!(word.reverse(), -&word);
    }

    fn the_longest_numbers() {
        let long = ex("2^4194303 - 1");
        assert_eq!(long.checked_div(&long)?, Ex::ONE);
        assert_eq!(long.to_string().len(), 1_262_612);
    }

    fn the_highest_dimension() {
        let sphere = Cycle::sphere(vec![1; 1000], 2)?;
        assert_eq!(sphere.reflect(&Cycle::sphere(vec![1; 1000], 4)?)?.radius()?, Ex::from(8));
    }
}
