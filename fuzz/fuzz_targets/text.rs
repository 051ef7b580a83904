//! No text makes a parser panic, and what one reads survives printing and reading again.
#![no_main]

use std::fmt::{Debug, Display};
use std::str::FromStr;

use sfscc::{
    Circle3D, Cycle, Disc, Equation, Error, ErrorKind, Ex, Hypotheses, Metric, Moebius, Point,
    Polygon, Segment, Signs, Sl2,
};

fn check<T: FromStr<Err = Error> + Display + Debug + PartialEq>(text: &str) {
    match text.parse::<T>() {
        Ok(value) => match value.to_string().parse::<T>() {
            Err(error) if error.kind() == ErrorKind::Limit => {}
            again => assert_eq!(again, Ok(value)),
        },
        Err(error) => assert_ne!(error.kind(), ErrorKind::Internal, "{error}"),
    }
}

libfuzzer_sys::fuzz_target!(|text: &str| {
    check::<Ex>(text);
    if text.contains('=') {
        check::<Equation>(text);
    }
    if text.contains(['=', '<', '>', '≠']) {
        check::<Hypotheses>(text);
    }
    if text.contains([',', '{', '=', 'z']) {
        check::<Cycle>(text);
        check::<Moebius>(text);
        check::<Circle3D>(text);
        check::<Disc>(text);
        check::<Polygon>(text);
        check::<Segment>(text);
        check::<Metric>(text);
        check::<Point>(text);
        check::<Signs>(text);
        check::<Sl2>(text);
    }
});
