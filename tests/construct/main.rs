//! Cycles from conditions.

mod agreement;
mod assumptions;
mod conditions;
mod errors;
mod focus;
mod power;
mod random;
mod samples;
#[allow(dead_code, reason = "the file serves another test program too")]
#[path = "../library/support.rs"]
mod support;
mod symbolic;

use sfscc::{Construction, Cycle2D, Metric, Planar};

fn in_plane(sigma: i64) -> Construction<Planar> {
    Cycle2D::construct(&Metric::plane(sigma))
}

/// The solutions are these, in any order.
#[track_caller]
fn assert_solves(construction: Construction<Planar>, expected: &[&str]) {
    let found = construction.solve().unwrap().into_vec().unwrap();
    assert_eq!(found.len(), expected.len(), "{found:?}");
    for text in expected {
        let wanted = support::cycle(text).with_metric(found[0].metric()).unwrap();
        assert!(found.iter().any(|x| x.is_same(&wanted) == Some(true)), "no {text} in {found:?}");
    }
}
