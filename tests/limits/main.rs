//! No input ends the process. Each test is a child with 1 GB of address space and a 2 MB stack.
#![cfg(target_os = "linux")]

#[macro_use]
#[path = "../support/child.rs"]
mod child;

mod depth;
mod exceptions;
#[cfg(feature = "flint")]
mod flint;
mod memory;
mod past;
mod within;

use sfscc::{ErrorKind, Ex, Result, Symbol};

#[track_caller]
fn ex(text: &str) -> Ex {
    text.parse().unwrap()
}

/// The symbols `x0`, `x1`, and so on.
fn many(name: &str, count: usize) -> impl Iterator<Item = Symbol> {
    (0..count).map(move |i| Symbol::new(format!("{name}{i}")))
}

/// The error is of kind `Limit` and names the cause, and the library still works.
#[track_caller]
fn assert_limit<T>(result: Result<T>, cause: &str) {
    let Err(error) = result else { panic!("there should be no answer") };
    assert_eq!(error.kind(), ErrorKind::Limit, "{error}");
    assert!(error.to_string().contains(cause), "{error}");
    assert_eq!(ex("(x^2 - 4^50)/(x - 2^50)").normal(), ex("x + 2^50"));
}
