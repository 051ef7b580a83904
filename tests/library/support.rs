//! Short ways to write values and claims.

use std::fmt::Debug;
use std::str::FromStr;

use sfscc::{Cycle2D, Error, ErrorKind, Ex, Result, Vector};

#[track_caller]
pub fn read<T: FromStr<Err = Error>>(text: &str) -> T {
    match text.parse() {
        Ok(value) => value,
        Err(error) => panic!("cannot read {text}: {error}"),
    }
}

#[track_caller]
pub fn ex(text: &str) -> Ex {
    read(text)
}

#[track_caller]
pub fn cycle(text: &str) -> Cycle2D {
    read(text)
}

#[track_caller]
pub fn assert_equal(found: impl Into<Ex>, expected: impl Into<Ex>) {
    let claim = found.into().equals(expected);
    assert_eq!(claim.holds(), Some(true), "{claim}");
}

#[track_caller]
pub fn assert_point(found: Vector, expected: impl Into<Vector>) {
    let expected = expected.into();
    assert_eq!(found.is_same(&expected), Some(true), "{found} is not {expected}");
}

/// Equal coefficient by coefficient, not merely up to a factor.
#[track_caller]
pub fn assert_cycle(found: Cycle2D, expected: &str) {
    assert_eq!((&found - &cycle(expected)).is_zero(), Some(true), "{found} is not {expected}");
}

#[track_caller]
pub fn assert_fails<T: Debug>(result: Result<T>, kind: ErrorKind) {
    let error = result.expect_err("there should be no answer");
    assert_eq!(error.kind(), kind, "{error}");
}

#[track_caller]
pub fn assert_round_trip<T: FromStr<Err = Error> + ToString + PartialEq + Debug>(value: T) {
    assert_eq!(read::<T>(&value.to_string()), value);
}
