//! The declarations that cxx turns into calls of `cpp/flint/mpoly.h`.
//!
//! # Safety
//!
//! The functions that return `Result` touch GiNaC, and need what those of the main bridge need.
//! The others need no lock. Two polynomials in one call must have the same number of variables.

pub(crate) use shim::*;

use super::worker::Errand;

#[cxx::bridge(namespace = "sfscc")]
mod shim {
    #[derive(Clone, Copy)]
    struct Shape {
        terms: usize,
        /// A bound on the total degree, which is exact where it is high, and 0 for a number.
        degree: usize,
        /// A bound on the bits of a coefficient.
        bits: usize,
        /// Whether `Primitive` would change nothing.
        is_primitive: bool,
    }

    enum Operation {
        Sum,
        Product,
        Power,
        /// `x`, which is not 0, over its content.
        Primitive,
        /// The greatest monomial that divides each term of `x`.
        Monomial,
        /// `x` in more variables.
        Renumber,
        /// `x/y` for a `y` that is not 0. It has no result if there is a remainder.
        Quotient,
        /// The gcd, and `x` and `y` over it.
        Cofactors,
        // These two give factors up to a number.
        SquareFree,
        Factor,
    }

    struct Request {
        operation: Operation,
        /// The number of variables of the results.
        variables: usize,
        /// For `Power`.
        exponent: u64,
        /// For `Renumber`: the new number of each variable.
        places: Vec<usize>,
    }

    enum Status {
        Done,
        GaveUp,
        NoMemory,
        TooLarge,
        Abandoned,
    }

    struct Power {
        base: UniquePtr<Mpoly>,
        exponent: i64,
    }

    struct Outcome {
        status: Status,
        powers: Vec<Power>,
    }

    extern "Rust" {
        type Errand;

        fn is_abandoned(&self) -> bool;
    }

    // SAFETY: cxx checks these signatures against the header at compile time.
    unsafe extern "C++" {
        include!("sfscc/src/ffi/bridge.rs.h");
        include!("sfscc/cpp/flint/mpoly.h");

        type Mpoly;
        type Operand = crate::ffi::bridge::Operand;
        type Value = crate::ffi::bridge::Value;

        /// The variables of an expanded polynomial. It may stop once it has more than `most`.
        unsafe fn variables_of(x: Operand, most: usize) -> Result<Vec<Value>>;
        unsafe fn from_ginac(x: Operand, variables: &[Operand]) -> Result<UniquePtr<Mpoly>>;
        unsafe fn to_ginac(x: &Mpoly, variables: &[Operand]) -> Result<Value>;
        /// The content, with the sign of the term that FLINT holds first.
        unsafe fn content_of(x: &Mpoly) -> Result<Value>;

        fn shape_of(x: &Mpoly) -> Shape;
        unsafe fn are_equal(x: &Mpoly, y: &Mpoly) -> bool;
        /// It aborts if memory ends.
        unsafe fn compute(request: &Request, x: &Mpoly, y: &Mpoly) -> Outcome;
        /// It must be the first use of FLINT on its thread.
        unsafe fn compute_guarded(
            request: &Request,
            x: &Mpoly,
            y: &Mpoly,
            errand: &Errand,
            most_bytes: usize,
        ) -> Outcome;
    }
}
