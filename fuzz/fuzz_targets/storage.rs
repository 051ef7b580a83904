//! No file makes the serde reader panic, and what it reads survives another round.
#![no_main]

use std::fmt::Debug;

use serde::{Serialize, de::DeserializeOwned};
use sfscc::{Cycle, Cycle2D, Equation, Ex, Matrix, Metric, Moebius, Point, Sl2, Symbol, Vector};

fn check<T: Serialize + DeserializeOwned + Debug + PartialEq>(file: &[u8]) {
    if let Ok(values) = serde_json::from_slice::<Vec<T>>(file) {
        let again = serde_json::to_vec(&values).unwrap();
        assert_eq!(serde_json::from_slice::<Vec<T>>(&again).unwrap(), values);
    }
}

libfuzzer_sys::fuzz_target!(|file: &[u8]| {
    check::<Cycle>(file);
    check::<Cycle2D>(file);
    check::<Equation>(file);
    check::<Ex>(file);
    check::<Matrix>(file);
    check::<Metric>(file);
    check::<Moebius>(file);
    check::<Point>(file);
    check::<Sl2>(file);
    check::<Symbol>(file);
    check::<Vector>(file);
});
