//! A shared library with a copy of sfscc of its own, as each cell of an evcxr notebook has.
#![allow(unsafe_code)]

use std::ffi::{CString, c_char};

/// What this copy says to a formula: its text, or the error.
///
/// # Panics
///
/// If that text has a zero byte.
#[unsafe(no_mangle)]
pub extern "C" fn answer() -> *mut c_char {
    let formula = "x + 1".parse::<sfscc::Ex>();
    let text = formula.map_or_else(|error| error.to_string(), |x| x.to_string());
    CString::new(text).unwrap().into_raw()
}
