//! The benchmarks. `make bench` runs them with divan, and `make bench BASELINE=DIR` adds the ratios
//! to the paper's C++. `docs/performance.md` has the method.

mod binding;
mod compare;
mod constructions;
#[cfg(feature = "flint")]
#[path = "../../tests/support/large.rs"]
mod large;
mod operations;
mod program;

fn main() {
    match std::env::var_os("SFSCC_COMPARE") {
        Some(baseline) => compare::print_ratios(baseline.as_ref()),
        None => divan::main(),
    }
}
