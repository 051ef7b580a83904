//! Theorems and formulas as they are naturally stated, whose polynomials are large.

#[cfg_attr(not(feature = "flint"), allow(dead_code))]
#[path = "../support/large.rs"]
mod jobs;

use sfscc::{Ex, Matrix, Result, Symbol};

use crate::support::ex;

/// The discriminant is a square, which shows only while it stays factored.
#[test]
fn two_general_circles_meet_in_their_two_common_points() -> Result<()> {
    jobs::two_circles()
}

#[cfg(feature = "flint")]
#[test]
fn the_large_jobs_get_their_answers() -> Result<()> {
    jobs::ALL.iter().try_for_each(|(_, job)| job())
}

/// Cauchy's formula for the determinant of `1/(x_i + y_j)`.
#[test]
fn a_matrix_of_fractions_has_cauchys_determinant_and_an_inverse() -> Result<()> {
    let [x, y] = ["x", "y"].map(|name| [0, 1, 2].map(|i| Symbol::new(format!("{name}{i}"))));
    let matrix = Matrix::new(x.map(|x| y.map(|y| 1 / (x + y))))?;
    let gaps: Ex =
        [(0, 1), (0, 2), (1, 2)].map(|(i, j)| (x[i] - x[j]) * (y[i] - y[j])).iter().product();
    let sums: Ex = x.iter().flat_map(|x| y.map(|y| x + y)).product();
    assert_eq!(matrix.det()?, (gaps / sums).normal());
    assert_eq!((&matrix * matrix.inverse()?).normal(), Matrix::identity(3)?);
    Ok(())
}

/// Some rows sit out some steps, and so have to make up for them later.
#[test]
fn a_sparse_matrix_of_polynomials_has_its_inverse() -> Result<()> {
    let matrix: Matrix =
        "[[a + 1, 0, b, 0], [0, a*b - 1, 0, c], [c^2, 0, 0, a - b], [0, b + c, a, 2*c + 1]]"
            .parse()?;
    assert_eq!((matrix.inverse()? * &matrix).normal(), Matrix::identity(4)?);
    Ok(())
}

/// A bound on its terms is past the limit, but most of them combine.
#[test]
fn a_square_that_is_within_the_limits_is_not_refused() {
    let sum = ex("(a + b + c + d + e + f + g + h)^6 + a^40").expand();
    let at_ones = "abcdefgh".chars().map(|name| (Symbol::new(name.to_string()), 1));
    assert_eq!(sum.pow(2).expand().subs(at_ones), Ok(ex("(8^6 + 1)^2")));
}
