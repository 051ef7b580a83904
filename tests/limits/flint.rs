//! FLINT aborts when memory ends, so work that is too large for it must be left in time.

use sfscc::Ex;

use crate::{assert_limit, ex};

/// A sum whose exponents are so far apart that few of its products combine.
fn sparse(terms: i64, seed: u64, degree: i64) -> Ex {
    let (mut rng, variables) =
        (fastrand::Rng::with_seed(seed), ["a", "b", "c", "d", "e", "f"].map(ex));
    let mut term = |i| variables.iter().map(|x| x.pow(rng.i64(0..degree))).product::<Ex>() * i;
    (1..=terms).map(&mut term).sum()
}

/// FLINT works as before, and has all its memory back.
fn assert_flint_works() {
    let product = (sparse(1_000, 3, 9) * sparse(1_000, 4, 9)).expand();
    assert_eq!(product.gcd(sparse(1_000, 3, 9)), Ok(sparse(1_000, 3, 9)));
}

in_children! { crate::child::confined;
    fn a_product_of_too_many_terms() {
        let product = sparse(12_000, 1, 3_000) * sparse(12_000, 2, 3_000);
        assert_limit(product.checked_expand(), "memory");
        assert_flint_works();
    }

    /// Here it is GMP that allocates.
    fn a_product_of_long_numbers() {
        let long = |seed| sparse(1_500, seed, 3_000) * ex("3^3000") + 1;
        for _ in 0..2 {
            assert_limit((long(1) * long(2)).checked_expand(), "memory");
        }
        assert_flint_works();
    }

    /// The gcd is short, and each polynomial over it has a billion terms.
    fn a_gcd_with_huge_cofactors() {
        let product = |n| ["a", "b", "c", "d", "e"].iter().map(|x| ex(x).pow(n) - 1).product::<Ex>().expand();
        assert_limit(product(67).gcd(product(61)), "memory");
        assert_flint_works();
    }
}
