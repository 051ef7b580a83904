//! The library's serde form, as JSON.

use serde::Serialize;
use serde::de::DeserializeOwned;

use super::prelude::*;

pub fn to_json<T: Serialize + Sync>(value: &T) -> PyResult<String> {
    settle(|| serde_json::to_string(value))
}

pub fn from_json<T: DeserializeOwned + Wrap<U>, U: Send>(text: &str) -> PyResult<U> {
    settle(|| serde_json::from_str::<T>(text))
}

/// Runs work whose errors are serde's. A stop comes first, since it causes such an error too.
fn settle<T: Wrap<U>, U: Send>(work: impl Fn() -> serde_json::Result<T> + Sync) -> PyResult<U> {
    let mut cause = String::new();
    let value: Option<U> = run_plainly(|| work().map_err(|error| cause = error.to_string()).ok())?;
    value.ok_or_else(|| invalid(cause))
}
