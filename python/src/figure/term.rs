//! `Term`: the library's typed terms, with their kind checked when they are used.

use pyo3::exceptions::PyTypeError;
use sfscc::words::{self, kind};

use super::given::{Given, Kind, like};
use crate::binding::prelude::*;

/// A value of a figure, or a condition or a claim, as it is written there.
///
/// Where a word takes a term, it also takes the text of one, such as the name of a step. Numbers,
/// pairs of numbers and cycles stand for fixed things.
///
/// >>> from sfscc.words import distance, midpoint
/// >>> print(distance("A", midpoint("B", (0, 1))).equals(2 * distance("A", "B")))
/// distance(A, midpoint(B, (0, 1))) == 2*distance(A, B)
#[pyclass(module = "sfscc.words", frozen)]
#[derive(Clone)]
pub struct Term(pub Kinded);

macro_rules! kinds {
    ($($kind:ident $said:literal),*) => {
        #[derive(Clone)]
        pub enum Kinded {$($kind(words::Term<kind::$kind>)),*}

        impl Term {
            fn kind(&self) -> &'static str {
                match self.0 {$(Kinded::$kind(_) => $said),*}
            }

            fn of_text(kind: &str, text: &str) -> Option<Self> {
                match kind {
                    $($said => Some(Self(Kinded::$kind(words::Term::text(text)))),)*
                    _ => None,
                }
            }

            fn text(&self) -> String {
                match &self.0 {$(Kinded::$kind(term) => term.to_string()),*}
            }
        }

        $(
            impl From<words::Term<kind::$kind>> for Term {
                fn from(term: words::Term<kind::$kind>) -> Self {
                    Self(Kinded::$kind(term))
                }
            }

            impl TryFrom<&Term> for words::Term<kind::$kind> {
                type Error = PyErr;

                fn try_from(term: &Term) -> PyResult<Self> {
                    match &term.0 {
                        Kinded::$kind(term) => Ok(term.clone()),
                        _ => Err(term.is_not($said)),
                    }
                }
            }
        )*
    };
}

kinds!(
    Point "a point", Cycle "a cycle", Number "a number", Angle "an angle",
    Condition "a condition", Claim "a claim"
);

/// Evaluates an expression for a term of one of the listed kinds.
macro_rules! with_term {
    ($term:expr, [$($kind:ident)*] or $wanted:literal, |$inner:ident| $body:expr) => {
        match &$term.0 {
            $(Kinded::$kind($inner) => $body,)*
            _ => Err($term.is_not($wanted)),
        }
    };
}

impl Term {
    pub fn is_not(&self, wanted: &str) -> PyErr {
        PyTypeError::new_err(format!("{} is {}, not {wanted}", self.text(), self.kind()))
    }

    pub fn add_step(&self, figure: &Shared<sfscc::Figure>, name: &str) -> PyResult<Self> {
        let mut named = self.clone();
        with_term!(self, [Point Cycle Number Angle] or "a value", |value| {
            figure.change(|figure| figure.step(name, value.clone()).map(|term| named = term.into()))
        })?;
        Ok(named)
    }
}

type Number = Given<kind::Number>;

#[pymethods]
impl Term {
    /// The claim `self == other`.
    #[pyo3(signature = (other: "_types.TermLike"))]
    fn equals(&self, other: &Bound<'_, PyAny>) -> PyResult<Self> {
        with_term!(self, [Point Cycle Number Angle] or "a value", |x| {
            Ok(x.equals(like(x, other)?).into())
        })
    }

    /// Of the solutions, the nearest point, or the cycle that passes nearest.
    fn near(&self, point: Given<kind::Point>) -> PyResult<Self> {
        with_term!(self, [Point Cycle] or "a point or a cycle", |x| Ok(x.clone().near(point.0).into()))
    }

    /// Of the solutions, not this one.
    #[pyo3(signature = (other: "_types.TermLike"))]
    fn other_than(&self, other: &Bound<'_, PyAny>) -> PyResult<Self> {
        with_term!(self, [Point Cycle] or "a point or a cycle", |x| {
            Ok(x.clone().other_than(like(x, other)?).into())
        })
    }

    fn __add__(&self, other: &Bound<'_, PyAny>) -> PyResult<Self> {
        with_term!(self, [Number Angle] or "a number or an angle", |x| Ok((x + like(x, other)?).into()))
    }

    fn __radd__(&self, other: &Bound<'_, PyAny>) -> PyResult<Self> {
        with_term!(self, [Number Angle] or "a number or an angle", |x| Ok((like(x, other)? + x).into()))
    }

    fn __sub__(&self, other: &Bound<'_, PyAny>) -> PyResult<Self> {
        with_term!(self, [Number Angle] or "a number or an angle", |x| Ok((x - like(x, other)?).into()))
    }

    fn __rsub__(&self, other: &Bound<'_, PyAny>) -> PyResult<Self> {
        with_term!(self, [Number Angle] or "a number or an angle", |x| Ok((like(x, other)? - x).into()))
    }

    fn __mul__(&self, other: &Bound<'_, PyAny>) -> PyResult<Self> {
        product(self, &factor(other)?)
    }

    fn __rmul__(&self, other: &Bound<'_, PyAny>) -> PyResult<Self> {
        product(&factor(other)?, self)
    }

    fn __truediv__(&self, other: Number) -> PyResult<Self> {
        with_term!(self, [Number] or "a number", |x| Ok((x / other.0).into()))
    }

    fn __rtruediv__(&self, other: Number) -> PyResult<Self> {
        with_term!(self, [Number] or "a number", |x| Ok((other.0 / x).into()))
    }

    fn __pow__(&self, other: Number, modulus: Option<Py<PyAny>>) -> PyResult<Self> {
        if modulus.is_some() {
            return Err(PyTypeError::new_err("a power of a term takes no modulus"));
        }
        with_term!(self, [Number] or "a number", |x| Ok(x.pow(other.0).into()))
    }

    fn __neg__(&self) -> PyResult<Self> {
        with_term!(self, [Number Angle] or "a number or an angle", |x| Ok((-x).into()))
    }

    /// A claim is not decided until a figure proves it.
    fn __bool__(&self) -> PyResult<bool> {
        Err(PyTypeError::new_err("a term is not true or false: add it to a figure, and prove that"))
    }

    fn __str__(&self) -> String {
        self.text()
    }

    fn __repr__(&self) -> String {
        format!("<Term {}>", self.text())
    }

    /// Whether the two are written alike. `equals` makes a claim.
    fn __eq__(&self, other: &Self) -> bool {
        (self.kind(), self.text()) == (other.kind(), other.text())
    }

    fn __hash__(&self) -> isize {
        hash_of(&self.text())
    }

    #[staticmethod]
    fn _unpickle(kind: &str, text: &str) -> PyResult<Self> {
        Self::of_text(kind, text).ok_or_else(|| invalid(format!("no term is {kind}")))
    }

    fn __reduce__(&self, py: Python<'_>) -> PyResult<Reduced> {
        let class = Self::type_object(py).unbind();
        Ok(Origin::new(class, "_unpickle", (self.kind(), self.text()))?.reduced(py))
    }
}

/// A term of any kind, or else a number.
fn factor(object: &Bound<'_, PyAny>) -> PyResult<Term> {
    match object.cast::<Term>() {
        Ok(term) => Ok(term.get().clone()),
        Err(_) => kind::Number::of_data(object).map(Term::from),
    }
}

fn product(left: &Term, right: &Term) -> PyResult<Term> {
    match (&left.0, &right.0) {
        (Kinded::Number(x), Kinded::Number(y)) => Ok((x * y).into()),
        (Kinded::Angle(angle), Kinded::Number(n)) | (Kinded::Number(n), Kinded::Angle(angle)) => {
            Ok((angle * n).into())
        }
        (Kinded::Number(_) | Kinded::Angle(_), _) => Err(right.is_not("a number")),
        _ => Err(left.is_not("a number")),
    }
}
