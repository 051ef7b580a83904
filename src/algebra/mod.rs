//! GiNaC in safe Rust. This layer knows no geometry.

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

pub use calculus::series::Series;
pub(crate) use clifford::Algebra;
pub use clifford::{Clifford, CliffordMatrix};
pub(crate) use decide::Vanishing;
pub use ex::equation::Equation;
pub(crate) use ex::operators::{operator_from_checked, scalar_operators};
pub use number::sign::Sign;
pub(crate) use simplify::subs::Assignment;
pub use simplify::subs::Substitution;
pub(crate) use solve::elimination::Echelon;
pub(crate) use solve::lsolve::linear_row;
pub use solve::lsolve::lsolve;
pub use solve::matrix::Matrix;
pub(crate) use solve::quadratic::solve_quadratic;
pub use solve::solutions::{Family, Solutions};
pub use text::decimal::Decimal;
pub use tree::ex::Ex;
pub use tree::symbol::{Domain, Symbol, symbols};
pub(crate) use tree::symbol::{Dot, symbols_in};
