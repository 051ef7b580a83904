//! Values that are each within the limits can still fill memory together.

use sfscc::{Cycle2D, Ex, Matrix, Picture, Result, Style, Symbol, Vector, checked};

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

/// Adds to a picture until that is refused.
fn fill(add: impl Fn(&mut Picture) -> Result<()>) -> Result<()> {
    let mut picture = Picture::new(-2.0..2.0, -2.0..2.0)?;
    cramped(|| {
        loop {
            add(&mut picture)?;
        }
    })
}

fn many_circles(count: usize) -> Result<Picture> {
    let (mut picture, circle) = (Picture::new(-2.0..2.0, -2.0..2.0)?, Cycle2D::circle((0, 0), 1)?);
    (0..count).try_for_each(|_| picture.cycle(&circle, Style::new()).map(drop))?;
    Ok(picture)
}

in_children! { crate::child::confined;
    /// GMP aborts if it has no scratch space for a long product.
    fn long_products() {
        let long = ex("3^300000");
        assert_limit(hoard(|_| long.checked_mul(&long)), "memory");
    }

    fn a_matrix_of_long_numbers() {
        let matrix = Matrix::new((0..300).map(|i| (2..300).map(move |j| i + j)))?;
        let long = ex("2^4000000");
        assert_limit(cramped(|| checked(|| matrix * long)), "memory");
    }

    fn many_expansions() {
        let sum = ex("a + b + c");
        assert_limit(hoard(|i| sum.checked_add(i)?.checked_pow(20)?.checked_expand()), "memory");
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

    /// Short rationals never reach GiNaC, so only Rust allocates here.
    fn matrices_and_vectors_of_short_numbers() {
        assert_limit(hoard(|_| Matrix::identity(300)), "memory");
        assert_limit(hoard(|_| checked(|| (0..100_000).collect::<Vector>())), "memory");
        let text = format!("[{}1]", "1,".repeat(2_000_000));
        assert_limit(hoard(|_| text.parse::<Vector>()), "memory");
    }

    fn work_on_a_large_matrix_of_short_numbers() {
        let large = Matrix::identity(1400)?;
        assert_limit(cramped(|| large.inverse()), "memory");
        assert_limit(cramped(|| large.rank()), "memory");
        assert_limit(cramped(|| large.checked_sub(&large)), "memory");
    }

    fn a_picture_that_grows_without_end() {
        let (circle, text) = (Cycle2D::circle((0, 0), 1)?, "text ".repeat(1000));
        assert_limit(fill(|picture| picture.segment((0, 0), (1, 1), Style::new()).map(drop)), "memory");
        assert_limit(fill(|picture| picture.cycle(&circle, Style::new()).map(drop)), "memory");
        assert_limit(fill(|picture| picture.label(&*text, (0, 0)).map(drop)), "memory");
        assert_limit(fill(|picture| picture.caption(&*text).map(drop)), "memory");
        assert_limit(fill(|picture| checked(|| { picture.axes(); })), "memory");
    }

    fn a_picture_too_large_to_write_leaves_the_old_file() {
        let (picture, folder) = (many_circles(150_000)?, tempfile::tempdir().unwrap());
        for name in ["a.svg", "a.asy", "a.mp", "a.tex"] {
            let path = folder.path().join(name);
            std::fs::write(&path, "old").unwrap();
            assert_limit(cramped(|| picture.save(&path)), "memory");
            assert_eq!(std::fs::read(&path).unwrap(), b"old");
        }
        assert_limit(cramped(|| picture.to_metapost_commands()), "memory");
        assert_limit(cramped(|| checked(|| picture.to_svg())), "memory");
    }

    fn a_label_too_long_to_lay_out() {
        let mut picture = many_circles(0)?;
        picture.label("\n".repeat(5_000_000), (0, 0))?;
        assert_limit(cramped(|| checked(|| picture.to_tikz())), "memory");
    }

    #[cfg(feature = "png")]
    fn an_image_too_large_to_render() {
        let (crowded, empty) = (many_circles(20_000)?, many_circles(0)?);
        assert_limit(cramped(|| crowded.to_png()), "memory");
        assert_limit(cramped(|| empty.to_png_scaled(20.0)), "memory");
    }

    fn a_long_sum_takes_the_memory_of_its_result() {
        assert_eq!(cramped(|| (1..=5_000_000).sum::<Ex>()), Ex::from(2_500_000i64 * 5_000_001));
        assert_eq!(cramped(|| ex(&"+1".repeat(3_000_000))), Ex::from(3_000_000));
        assert_eq!(many("x", 10_000).product::<Ex>().free_symbols().len(), 10_000);
    }
}
