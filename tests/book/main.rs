//! Computer exercises of V. V. Kisil's *Geometry of Möbius Transformations*, each under its number.
//!
//! The point metric is `diag(-1, sigma)`, the cycle metric `diag(-1, sb)`, and that of centres and
//! foci `diag(-1, sr)`.

mod cycles;
mod lengths;
mod orthogonality;
mod setting;
#[allow(dead_code, reason = "the tests of the library use the rest")]
#[path = "../library/support.rs"]
mod support;
