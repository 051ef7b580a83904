//! The declarations that cxx turns into calls of `cpp/shim.h`.
//!
//! # Safety
//!
//! Every function needs the lock, and operands whose nodes are alive. `count_references` and
//! `equal` need a node. The other functions need a `prepare` that has succeeded.

pub(crate) use shim::*;

use super::gate::must_stop;

#[cxx::bridge(namespace = "sfscc")]
mod shim {
    /// A GiNaC node, or the rational `numer/denom` where `node` is null. The placeholder is `0/0`.
    /// An argument is borrowed; a result owns one reference.
    #[derive(Clone, Copy)]
    struct Operand {
        node: *const Node,
        numer: i64,
        denom: i64,
        /// GiNaC's hash of the node. Equal nodes have equal hashes.
        hash: u32,
    }

    /// Upper bounds on an expression.
    #[derive(Clone, Copy, Default)]
    struct Size {
        depth: u32,
        /// Nodes of the tree, with shared ones repeated, and the lengths of numbers and names.
        nodes: u32,
        /// Bits of the longest numerator or denominator.
        bits: u32,
        /// Total degree in symbols and atoms, negative exponents counted as positive.
        degree: u32,
        /// Terms after expansion, if none combine.
        terms: u32,
        /// The `Mark`s of what it may contain.
        marks: u32,
        /// Whether a sum may stand in a product or a power, so that there is something to expand.
        bracketed: bool,
    }

    #[repr(u32)]
    enum Mark {
        Denominator = 1,
        Symbol = 2,
        Signature = 4,
        Atom = 8,
        Root = 16,
        /// An atom that is not a square root.
        Function = 32,
    }

    struct Value {
        operand: Operand,
        size: Size,
    }

    enum Kind {
        Number,
        Symbol,
        Sum,
        Product,
        Atom,
    }

    /// One level of a tree. A sum or product lists its number, then pairs of an operand and its
    /// coefficient or exponent. An atom lists its two arguments.
    struct Parts {
        kind: Kind,
        id: u32,
        values: Vec<Value>,
    }

    /// A scalar times a product of Clifford units in increasing order.
    struct Blade {
        units: Vec<u32>,
        coefficient: Value,
    }

    enum Unary {
        Expand,
        Factor,
        SquareFree,
        Content,
        /// The content, with the sign of the term that GiNaC holds first.
        SignedContent,
        // These take a rational number.
        Numerator,
        Denominator,
        Floor,
        IntegerSqrt,
    }

    enum Binary {
        Gcd,
        /// The exact quotient of two polynomials, or 0 if there is none.
        Quotient,
        Derivative,
        // These take rational numbers.
        Sum,
        Product,
        /// -1, 0 or 1.
        Compare,
        RationalGcd,
        // These take integers.
        Modulo,
        /// The `y`th root of `x`, or 0 if it is irrational.
        ExactRoot,
        /// `x*2^y`, rounded down and up. The caller keeps `y` within the limit on bits.
        ShiftDown,
        ShiftUp,
    }

    enum Numeric {
        Sqrt,
        Exp,
        Log,
        Sin,
        Cos,
        Atan,
    }

    /// The type of an exception.
    enum Failure {
        DivisionByZero,
        Memory,
        Stack,
        /// An operand was the placeholder.
        Placeholder,
        /// Another copy of this library has used GiNaC in this process.
        SecondCopy,
        /// `must_stop` said so.
        Stopped,
        Other,
    }

    extern "Rust" {
        fn must_stop() -> bool;
    }

    // SAFETY: cxx checks these signatures against the header at compile time.
    unsafe extern "C++" {
        include!("sfscc/cpp/shim.h");

        type Node;

        /// Adds references or takes them away, and frees a node that has none left.
        unsafe fn count_references(node: *const Node, change: i64);
        unsafe fn equal(x: Operand, y: Operand) -> bool;
        unsafe fn measure(x: Operand) -> Result<Size>;
        unsafe fn parts(x: Operand) -> Result<Parts>;
        unsafe fn has_leaf(x: Operand, marks: u32) -> Result<bool>;
        /// The symbols and atoms with one of the marks, not entering an atom. Equal ones may repeat.
        unsafe fn leaves(x: Operand, marks: u32) -> Result<Vec<Value>>;

        /// Registers the atom, and builds the statics that GiNaC and CLN build on first use.
        unsafe fn prepare() -> Result<()>;
        /// Why the last call that failed did so.
        unsafe fn last_failure() -> Failure;
        /// Fails unless so many bytes can be allocated and leave a reserve.
        unsafe fn need(bytes: usize) -> Result<()>;

        unsafe fn symbol(id: u32, marks: u32, nodes: u32) -> Result<Value>;
        unsafe fn atom(code: u32, marks: u32, x: Operand, y: Operand) -> Result<Value>;
        unsafe fn integer(digits: &str) -> Result<Value>;
        unsafe fn decimal(x: Operand) -> Result<String>;
        unsafe fn to_double(x: Operand) -> Result<f64>;

        unsafe fn add(x: Operand, y: Operand) -> Result<Operand>;
        unsafe fn multiply(x: Operand, y: Operand) -> Result<Operand>;
        unsafe fn power(x: Operand, exponent: i64) -> Result<Operand>;
        /// Each term is the product of `width` factors in a row. `width` is not 0.
        unsafe fn sum_of_products(factors: &[Operand], width: usize) -> Result<Operand>;
        /// Each term is followed by its rational coefficient.
        unsafe fn linear_combination(pairs: &[Operand]) -> Result<Operand>;

        unsafe fn unary(function: Unary, x: Operand) -> Result<Value>;
        unsafe fn binary(function: Binary, x: Operand, y: Operand) -> Result<Value>;
        /// The function in floating point of `bits` bits, as a rational.
        unsafe fn evaluate(function: Numeric, x: Operand, bits: u32) -> Result<Value>;
        unsafe fn determinant(entries: &[Operand], order: u32) -> Result<Value>;
        /// A value for each unknown. None at all means an inconsistent system or a failure, which
        /// GiNaC does not tell apart.
        unsafe fn lsolve(zeros: &[Operand], unknowns: &[Operand]) -> Result<Vec<Value>>;
        /// The product of the given `clifford_unit`s of a symmetric form.
        unsafe fn clifford_product(
            form: &[Operand],
            order: u32,
            units: &[u32],
        ) -> Result<Vec<Blade>>;
    }
}
