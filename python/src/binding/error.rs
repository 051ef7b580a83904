//! The library's errors as the exceptions of `_errors.py`.

use std::fmt::Display;

use pyo3::prelude::*;
use sfscc::ErrorKind;

pub fn to_exception(error: &sfscc::Error) -> PyErr {
    let class = match error.kind() {
        ErrorKind::Undecided => "UndecidedError",
        ErrorKind::Undefined => "UndefinedError",
        ErrorKind::InvalidInput => "InvalidInputError",
        ErrorKind::Limit => "LimitError",
        ErrorKind::Io => "FileError",
        ErrorKind::Interrupted => "TimeLimitError",
        _ => "InternalError",
    };
    exception(class, error, Some(error))
}

pub fn invalid(message: impl Display) -> PyErr {
    exception("InvalidInputError", message, None)
}

pub fn undecided(message: impl Display) -> PyErr {
    exception("UndecidedError", message, None)
}

pub fn unknown_name(message: impl Display) -> PyErr {
    exception("UnknownNameError", message, None)
}

pub fn internal(message: impl Display) -> PyErr {
    exception("InternalError", format!("a fault in sfscc: {message}"), None)
}

pub fn no_thread(cause: std::io::Error) -> PyErr {
    exception("LimitError", format!("cannot start a thread for long work: {cause}"), None)
}

pub fn too_many(most: usize) -> PyErr {
    exception("LimitError", format!("an argument is past the limit of {most} items"), None)
}

pub fn time_is_up(seconds: f64) -> PyErr {
    let message = format!("the work was stopped at its time limit of {seconds} s");
    exception("TimeLimitError", message, None)
}

fn exception(class: &str, text: impl Display, source: Option<&sfscc::Error>) -> PyErr {
    let (message, position) =
        (source.map(sfscc::Error::message), source.and_then(|e| e.position()));
    Python::attach(|py| {
        let class = py.import("sfscc._errors")?.getattr(class)?;
        class
            .call_method1("_from_library", (text.to_string(), message, position))
            .map(PyErr::from_value)
    })
    .unwrap_or_else(|error| error)
}
