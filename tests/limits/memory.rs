//! Values that are each within the limits can still fill memory together.

use sfscc::{Ex, Matrix, Result, Symbol, checked};

use crate::{assert_limit, ex, many};

/// Runs a job with about 100 MB of address space left, so that the end comes soon.
fn cramped<T>(job: impl FnOnce() -> T) -> T {
    let block = || {
        let mut block = Vec::<u8>::new();
        block.try_reserve_exact(10 << 20).ok().map(|()| block)
    };
    let mut blocks = Vec::with_capacity(200);
    blocks.extend(std::iter::from_fn(block));
    blocks.truncate(blocks.len() - 10);
    job()
}

/// Keeps every value until one cannot be had.
fn hoard<T>(value: impl FnMut(usize) -> Result<T>) -> Result<Vec<T>> {
    cramped(|| (0..).map(value).collect())
}

in_children! { crate::child::confined;
    /// GMP aborts if it has no scratch space for a long product.
    fn long_products() {
        let long = ex("3^300000");
        assert_limit(hoard(|_| long.checked_mul(&long)), "memory");
    }

    fn a_matrix_of_long_numbers() {
        let matrix = Matrix::new((0..300).map(|i| (2..300).map(move |j| i + j)))?;
        assert_limit(cramped(|| checked(|| matrix * ex("2^4000000"))), "memory");
    }

    fn many_expansions() {
        assert_limit(hoard(|i| (ex("a + b + c") + i).checked_pow(20)?.checked_expand()), "memory");
    }

    /// The printer's tree is Rust's, whose allocator aborts.
    fn printing_a_shared_expression() {
        let y = Symbol::new("y");
        let shared = (0..19).fold(ex("x"), |e, _| &e * y + e.sin());
        assert_limit(cramped(|| checked(|| shared.to_latex())), "memory");
    }

    fn a_symbol_that_cannot_be_made_is_made_later() {
        let mut last = String::new();
        let symbols = hoard(|i| {
            last = format!("{}{i}", "x".repeat(500));
            last.parse::<Symbol>()
        });
        assert_limit(symbols, "memory");
        assert_eq!(Symbol::new(&last).to_string(), last);
        assert_eq!(Symbol::new(&last).pow(2).free_symbols(), [Symbol::new(&last)]);
    }

    fn a_long_sum_takes_the_memory_of_its_result() {
        assert_eq!(cramped(|| (1..=5_000_000).sum::<Ex>()), Ex::from(2_500_000i64 * 5_000_001));
        assert_eq!(cramped(|| ex(&"+1".repeat(3_000_000))), Ex::from(3_000_000));
        assert_eq!(many("x", 10_000).product::<Ex>().free_symbols().len(), 10_000);
    }
}
