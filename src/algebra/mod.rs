//! GiNaC in safe Rust. This layer knows no geometry.
//!
//! Each of its rooms uses only the earlier ones. `docs/architecture.md` has their order and a map.

mod calculus;
mod clifford;
mod decide;
mod ex;
mod number;
mod poly;
mod simplify;
mod solve;
pub(crate) mod text;
mod tree;

pub use calculus::{Approach, Series};
pub(crate) use clifford::Algebra;
pub use clifford::{Clifford, CliffordMatrix};
pub(crate) use decide::{
    Facts, Vanishing, all_vanish, all_zero_on, has_equations, or_assuming, refuted_by_shape,
    vanish_together, where_defined, without_hypotheses,
};
pub use ex::{Decision, Equation, Hypotheses, Substitution, Tree, Verdict};
pub(crate) use ex::{apply_in_ginac, operator_from_checked, scalar_operators};
pub use number::Sign;
pub(crate) use number::{Bounds, Complex, Enclosing, Field, Interval, Quadratic, Rational, Ring};
pub(crate) use poly::tower::{Germ, Germs, Position};
pub(crate) use simplify::{Assignment, exported};
pub(crate) use solve::{
    Assumed, Echelon, Scalar, Workspace, choose_pivot, linear_row, shorter_multiple,
    solve_quadratic,
};
pub use solve::{Family, Matrix, Solutions, lsolve};
pub use text::Decimal;
pub use tree::{Domain, Ex, Symbol, symbols};
pub(crate) use tree::{Dot, spelling, symbols_in};
