//! The hypotheses that hold on this thread.

use std::cell::{Cell, RefCell};
use std::mem::ManuallyDrop;
use std::rc::Rc;

use super::{Facts, Given, Region};
use crate::algebra::decide::defined::case_divisors;
use crate::algebra::tree::Ex;
use crate::checked::attempt;
use crate::error::{Error, ErrorKind, Result};

/// A user's scope has both parts. Work on one component has its region alone.
#[derive(Default)]
struct Scope {
    given: Option<Rc<Given>>,
    region: Option<Rc<Region>>,
}

thread_local! {
    // Neither has a destructor, so both work while other thread-locals are dropped.
    static IS_SET: Cell<bool> = const { Cell::new(false) };
    static SCOPE: ManuallyDrop<RefCell<Scope>> =
        const { ManuallyDrop::new(RefCell::new(Scope { given: None, region: None })) };
}

/// Whether any hypothesis holds. It is quick.
#[inline]
fn is_assuming() -> bool {
    IS_SET.get()
}

#[inline]
pub(in crate::algebra::decide) fn current_given() -> Option<Rc<Given>> {
    is_assuming().then(|| SCOPE.with(|scope| scope.borrow().given.clone()))?
}

#[inline]
pub(in crate::algebra::decide) fn current_region() -> Option<Rc<Region>> {
    is_assuming().then(|| SCOPE.with(|scope| scope.borrow().region.clone()))?
}

/// Whether an equation holds, so that even a rational function may be a hidden zero.
#[inline]
pub(crate) fn has_equations() -> bool {
    current_given().is_some_and(|given| !given.facts.zero.is_empty())
}

/// Runs the body with these facts added to those that hold. It is an `InvalidInput` error if they
/// are found to contradict each other.
pub(crate) fn assuming<T>(facts: &Facts, body: impl FnOnce() -> Result<T>) -> Result<T> {
    attempt(|| {
        if facts.is_empty() {
            return body();
        }
        let given = Given::new(Facts::current().and(facts))?.ok_or_else(contradiction)?;
        let region = Region::new(&given.facts.positive, &given.facts.nonzero)?;
        within(Scope { given: Some(given), region }, body)
    })
}

pub(super) fn contradiction() -> Error {
    Error::invalid("the hypotheses contradict each other")
}

/// Runs the body, and if it is undecided runs it again with facts that its input implies.
pub(crate) fn or_assuming<T>(
    facts: impl FnOnce() -> Result<Facts>,
    body: impl Fn() -> Result<T>,
) -> Result<T> {
    let error = match attempt(&body) {
        Err(error) if error.kind() == ErrorKind::Undecided => error,
        result => return result,
    };
    match attempt(facts) {
        Ok(facts) if !facts.is_empty() => {
            assuming(&facts, || Ok(attempt(body))).unwrap_or(Err(error))
        }
        _ => Err(error),
    }
}

/// Runs a generic computation, which may divide by what its input already divides by.
pub(crate) fn where_defined<'a, T, I: IntoIterator<Item = &'a Ex>>(
    input: impl FnOnce() -> I,
    body: impl Fn() -> Result<T>,
) -> Result<T> {
    or_assuming(|| case_divisors(input()).map(Facts::of_nonzero), body)
}

/// For work whose result must hold whatever the hypotheses are.
#[inline]
pub(crate) fn without_hypotheses<T>(body: impl FnOnce() -> T) -> T {
    if is_assuming() { within(Scope::default(), body) } else { body() }
}

pub(super) fn in_region<T>(region: Option<Rc<Region>>, body: impl FnOnce() -> T) -> T {
    within(Scope { given: None, region }, body)
}

fn within<T>(scope: Scope, body: impl FnOnce() -> T) -> T {
    let _outer = Outer(replace(scope));
    body()
}

fn replace(new: Scope) -> Scope {
    IS_SET.set(new.given.is_some() || new.region.is_some());
    SCOPE.with(|scope| scope.replace(new))
}

/// Brings the outer scope back, also after a panic.
struct Outer(Scope);

impl Drop for Outer {
    fn drop(&mut self) {
        replace(std::mem::take(&mut self.0));
    }
}
