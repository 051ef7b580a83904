//! The arguments of words: terms, their text, and plain data.

use sfscc::words::{self, kind};

use super::term::Term;
use crate::algebra::Ex;
use crate::binding::prelude::*;
use crate::geometry::Cycle;

/// What a word takes where it wants the kind `K`.
pub struct Given<K>(pub words::Term<K>);

/// A kind of term, with the plain data that stands for a fixed thing of that kind.
pub trait Kind: Sized {
    fn of_data(object: &Bound<'_, PyAny>) -> PyResult<words::Term<Self>>;
}

impl<'a, 'py, K: Kind> FromPyObject<'a, 'py> for Given<K>
where
    words::Term<K>: for<'t> TryFrom<&'t Term, Error = PyErr>,
{
    type Error = PyErr;
    const INPUT_TYPE: PyStaticExpr = hint!("_types", "TermLike");

    fn extract(object: Borrowed<'a, 'py, PyAny>) -> PyResult<Self> {
        match object.cast::<Term>() {
            Ok(term) => term.get().try_into().map(Self),
            Err(_) => K::of_data(&object).map(Self),
        }
    }
}

impl<K: Send + 'static> Wrap<Self> for words::Term<K> {
    fn wrap(self) -> sfscc::Result<Self> {
        Ok(self)
    }
}

impl Kind for kind::Number {
    fn of_data(object: &Bound<'_, PyAny>) -> PyResult<words::Term<Self>> {
        text_or(object, || {
            let x = object.extract::<Ex>()?.0;
            run_plainly(|| words::Term::of(&x))
        })
    }
}

impl Kind for kind::Point {
    fn of_data(object: &Bound<'_, PyAny>) -> PyResult<words::Term<Self>> {
        text_or(object, || match &ordered::<Given<kind::Number>>(object, "a point")?[..] {
            [x, y] => Ok(words::Term::of((&x.0, &y.0))),
            [x, y, z] => Ok(words::Term::of((&x.0, &y.0, &z.0))),
            all => Err(invalid(format!("a point has 2 or 3 coordinates, not {}", all.len()))),
        })
    }
}

impl Kind for kind::Cycle {
    fn of_data(object: &Bound<'_, PyAny>) -> PyResult<words::Term<Self>> {
        text_or(object, || {
            let cycle = object.cast::<Cycle>().map_err(|_| wrong_type("a cycle", object))?.get();
            run_plainly(|| words::Term::of(&cycle.0))
        })
    }
}

impl Kind for kind::Angle {
    fn of_data(object: &Bound<'_, PyAny>) -> PyResult<words::Term<Self>> {
        text_or(object, || Err(wrong_type("an angle, such as degrees(60)", object)))
    }
}

impl Kind for kind::Condition {
    fn of_data(object: &Bound<'_, PyAny>) -> PyResult<words::Term<Self>> {
        text_or(object, || Err(wrong_type("a condition, such as through(P)", object)))
    }
}

impl Kind for kind::Claim {
    fn of_data(object: &Bound<'_, PyAny>) -> PyResult<words::Term<Self>> {
        text_or(object, || Err(wrong_type("a claim: write a.equals(b), not a == b", object)))
    }
}

fn text_or<K>(
    object: &Bound<'_, PyAny>,
    otherwise: impl FnOnce() -> PyResult<words::Term<K>>,
) -> PyResult<words::Term<K>> {
    match object.cast::<PyString>() {
        Ok(text) => Ok(words::Term::text(text.to_str()?)),
        Err(_) => otherwise(),
    }
}

/// The argument of a word that takes more than one kind. Text is taken for a point, since the
/// figure checks what it is.
pub struct Any(pub Term);

argument!(Any as "TermLike", |object| {
    Ok(Self(if let Ok(term) = object.cast::<Term>() {
        term.get().clone()
    } else if object.is_instance_of::<Cycle>() {
        kind::Cycle::of_data(object)?.into()
    } else if object.hasattr("__iter__")? {
        kind::Point::of_data(object)?.into()
    } else {
        kind::Number::of_data(object)?.into()
    }))
});

/// An argument of the same kind as another term.
pub fn like<'py, K>(_: &words::Term<K>, object: &Bound<'py, PyAny>) -> PyResult<words::Term<K>>
where
    Given<K>: FromPyObjectOwned<'py, Error = PyErr>,
{
    object.extract::<Given<K>>().map(|given| given.0)
}
