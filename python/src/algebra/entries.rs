//! What `subs` and `map` need, for every class that is made of expressions.

use pyo3::types::PyMapping;

use super::{Equation, Ex, Symbol};
use crate::binding::prelude::*;

type Pair = (sfscc::Symbol, sfscc::Ex);

/// Reads the arguments of `subs`.
pub fn replacements(object: &Bound<'_, PyAny>, value: Option<Ex>) -> PyResult<Vec<Pair>> {
    if let Some(value) = value {
        return Ok(vec![(object.extract::<Symbol>()?.0, value.0)]);
    }
    let all = match object.cast::<PyMapping>() {
        Ok(mapping) => mapping.items()?.iter().collect(),
        Err(_) if object.is_instance_of::<Equation>() => vec![object.clone()],
        Err(_) => items(object, "a mapping from symbols to values, or a list of pairs")?,
    };
    all.iter().map(pair).collect()
}

fn pair(object: &Bound<'_, PyAny>) -> PyResult<Pair> {
    let [symbol, value] = match object.is_instance_of::<Equation>() {
        true => [object.getattr("lhs")?, object.getattr("rhs")?],
        false => exactly(ordered(object, "a symbol with its value")?, "items in a replacement")?,
    };
    Ok((symbol.extract::<Symbol>()?.0, value.extract::<Ex>()?.0))
}

/// Runs the library's `map` with a function of Python, which cannot be called from inside it.
///
/// So one pass collects the entries, and a second one puts the new ones in their places.
pub fn mapped<T: Wrap<U>, U: Send>(
    change: &Bound<'_, PyAny>,
    map: impl Fn(&mut dyn FnMut(&sfscc::Ex) -> sfscc::Ex) -> T + Sync,
) -> PyResult<U> {
    let entries: Vec<Ex> = run(|| {
        let mut entries = Vec::new();
        map(&mut |x| {
            entries.push(x.clone());
            x.clone()
        });
        entries
    })?;
    let changed = entries.into_iter().map(|x| change.call1((x,))?.extract());
    let changed = changed.collect::<PyResult<Vec<Ex>>>()?;
    run(|| {
        let mut changed = changed.iter();
        map(&mut |x| changed.next().map_or(x, |new| &new.0).clone())
    })
}
