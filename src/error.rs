//! The one error type.

use std::fmt::{self, Display};
use std::sync::Arc;

/// A result whose error is [`Error`].
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Why an operation has no answer. The message names the thing and the cause.
///
/// ```
/// use sfscc::{Cycle2D, ErrorKind};
///
/// let error = "(0, [1, 0], 2)".parse::<Cycle2D>()?.center().unwrap_err();
/// assert_eq!(error.kind(), ErrorKind::Undefined);
/// assert_eq!(error.to_string(), "the centre of (0, [1, 0], 2) is at infinity: k = 0");
/// # Ok::<(), sfscc::Error>(())
/// ```
#[derive(Clone, PartialEq, Eq, thiserror::Error)]
#[error("{}", .0.message)]
pub struct Error(Arc<Details>);

#[derive(PartialEq, Eq)]
struct Details {
    kind: ErrorKind,
    message: String,
    position: Option<(usize, usize)>,
    /// The bytes at the start of the message that give the position.
    prefix: usize,
}

/// The broad cause of an [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The answer depends on a question that the library cannot settle.
    Undecided,
    /// What was asked for does not exist: the centre of a line, a quotient by zero.
    Undefined,
    /// The arguments are malformed or do not fit each other.
    InvalidInput,
    /// The job is past one of the stated limits.
    Limit,
    /// A file could not be read or written.
    Io,
    /// A fault in this library or in one that it calls.
    Internal,
    /// A [`Budget`](crate::Budget) ran out.
    Interrupted,
}

impl Error {
    /// The broad cause.
    #[must_use]
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// For an error in parsed text, its line and its column in characters, both from 1.
    #[must_use]
    pub fn position(&self) -> Option<(usize, usize)> {
        self.0.position
    }

    /// The message without its [`position`](Self::position), for showing that in your own way.
    #[must_use]
    pub fn message(&self) -> &str {
        &self.0.message[self.0.prefix..]
    }

    #[cold]
    pub(crate) fn new(kind: ErrorKind, message: impl Display) -> Self {
        Self(Arc::new(Details { kind, message: message.to_string(), position: None, prefix: 0 }))
    }

    pub(crate) fn undecided(message: impl Display) -> Self {
        Self::new(ErrorKind::Undecided, message)
    }

    pub(crate) fn undefined(message: impl Display) -> Self {
        Self::new(ErrorKind::Undefined, message)
    }

    pub(crate) fn invalid(message: impl Display) -> Self {
        Self::new(ErrorKind::InvalidInput, message)
    }

    pub(crate) fn limit(message: impl Display) -> Self {
        Self::new(ErrorKind::Limit, message)
    }

    pub(crate) fn memory() -> Self {
        Self::limit("the work is past the limit of the memory that the process can have")
    }

    pub(crate) fn internal(message: impl Display) -> Self {
        Self::new(ErrorKind::Internal, message)
    }

    /// Says what was being done, and keeps the kind.
    pub(crate) fn context(self, doing: impl Display) -> Self {
        Self(Arc::new(Details { message: format!("{doing}: {self}"), prefix: 0, ..*self.0 }))
    }

    /// Adds what would help, and keeps the kind.
    pub(crate) fn advised(self, advice: &str) -> Self {
        Self(Arc::new(Details { message: format!("{self}; {advice}"), ..*self.0 }))
    }

    /// Gives the error a place in parsed text, unless it has one.
    pub(crate) fn at(self, line: usize, column: usize) -> Self {
        if self.0.position.is_some() {
            return self;
        }
        match line {
            1 => self.placed(format!("column {column}: "), (line, column)),
            _ => self.in_file(line, column),
        }
    }

    /// Gives the error a new place, in a text whose first line is one of many.
    pub(crate) fn in_file(self, line: usize, column: usize) -> Self {
        self.placed(format!("line {line}, column {column}: "), (line, column))
    }

    fn placed(self, place: String, position: (usize, usize)) -> Self {
        let (prefix, message) = (place.len(), place + self.message());
        Self(Arc::new(Details { kind: self.kind(), message, position: Some(position), prefix }))
    }
}

/// `main` and `unwrap` print this form, so it leads with the message.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{self} ({:?})", self.kind())
    }
}
