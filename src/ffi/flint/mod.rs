//! FLINT's polynomials in numbered variables.

mod bridge;
mod thread;
mod worker;

use std::panic::{RefUnwindSafe, UnwindSafe};
use std::sync::Arc;

pub(crate) use bridge::{Operation, Shape};
use bridge::{Outcome, Request, Status};
use cxx::UniquePtr;

use super::calls::{need, operands};
use super::gate::gate;
use super::handle::Handle;
use crate::checked::still_sound;
use crate::error::{Error, Result};
use crate::limits;

/// Work that is certain to need no more bytes than this takes milliseconds, and gets no thread.
const SMALL_BYTES: f64 = 16e6;

#[derive(Clone)]
pub(crate) struct Mpoly(Arc<Owned>);

struct Owned {
    value: UniquePtr<bridge::Mpoly>,
    variables: usize,
    shape: Shape,
}

// SAFETY: the polynomial never changes, and FLINT lets any thread read it or free it.
unsafe impl Send for Owned {}
// SAFETY: as for `Send`.
unsafe impl Sync for Owned {}
impl UnwindSafe for Owned {}
impl RefUnwindSafe for Owned {}

/// The variables of an expanded polynomial, or `None` if there are more than `most`.
pub(crate) fn variables_of(x: &Handle, most: usize) -> Result<Option<Vec<Handle>>> {
    // SAFETY: the gate holds the lock, and `x` is borrowed.
    let values = gate(|| unsafe { bridge::variables_of(x.operand(), most) })?;
    let variables: Vec<_> = values.into_iter().map(Handle::adopt).collect();
    Ok((variables.len() <= most).then_some(variables))
}

impl Mpoly {
    fn new(value: UniquePtr<bridge::Mpoly>, variables: usize) -> Self {
        Self(Arc::new(Owned { shape: bridge::shape_of(&value), value, variables }))
    }

    /// `x` is an expanded polynomial in the variables.
    pub(crate) fn from_ginac(x: &Handle, variables: &[impl AsRef<Handle>]) -> Result<Self> {
        // SAFETY: the gate holds the lock, and the handles are borrowed.
        let value = gate(|| unsafe { bridge::from_ginac(x.operand(), &operands(variables)) })?;
        Ok(Self::new(value, variables.len()))
    }

    pub(crate) fn to_ginac(&self, variables: &[impl AsRef<Handle>]) -> Result<Handle> {
        self.check_variables(variables.len())?;
        // SAFETY: the gate holds the lock, the handles are borrowed, and their number fits.
        gate(|| unsafe { bridge::to_ginac(&self.0.value, &operands(variables)) }).map(Handle::adopt)
    }

    pub(crate) fn content(&self) -> Result<Handle> {
        // SAFETY: the gate holds the lock.
        gate(|| unsafe { bridge::content_of(&self.0.value) }).map(Handle::adopt)
    }

    pub(crate) fn shape(&self) -> Shape {
        self.0.shape
    }

    pub(crate) fn equals(&self, other: &Self) -> Result<bool> {
        self.check_variables(other.0.variables)?;
        // SAFETY: they have the same variables.
        Ok(unsafe { bridge::are_equal(&self.0.value, &other.0.value) })
    }

    /// The results of an operation, each with its exponent. One on `self` alone ignores `other`.
    pub(crate) fn apply(&self, operation: Operation, other: &Self) -> Result<Vec<(Self, i64)>> {
        self.compute(self.request(operation), other)
    }

    pub(crate) fn power(&self, exponent: u64) -> Result<Vec<(Self, i64)>> {
        self.compute(Request { exponent, ..self.request(Operation::Power) }, self)
    }

    /// The polynomial with its variables at the given places among more of them.
    pub(crate) fn renumber(&self, places: Vec<usize>, count: usize) -> Result<Vec<(Self, i64)>> {
        self.check_variables(places.len())?;
        if places.len() > count || places.iter().any(|place| *place >= count) {
            return Err(Error::internal("a variable of FLINT has no place"));
        }
        self.compute(
            Request { places, variables: count, ..self.request(Operation::Renumber) },
            self,
        )
    }

    fn request(&self, operation: Operation) -> Request {
        Request { operation, variables: self.0.variables, exponent: 1, places: Vec::new() }
    }

    fn check_variables(&self, count: usize) -> Result<()> {
        if self.0.variables == count {
            Ok(())
        } else {
            Err(Error::internal("a polynomial of FLINT has other variables than expected"))
        }
    }

    fn compute(&self, request: Request, other: &Self) -> Result<Vec<(Self, i64)>> {
        still_sound()?;
        self.check_variables(other.0.variables)?;
        let (x, y) = (self.clone(), other.clone());
        match most_bytes(&request, self.shape(), other.shape()) {
            Some(bytes) if bytes <= SMALL_BYTES => {
                need(bytes as usize)?;
                // SAFETY: the variables fit, and the memory is there.
                results(unsafe { bridge::compute(&request, &x.0.value, &y.0.value) }, &request)
            }
            _ => worker::run(move |errand| {
                let (x, y, most) = (&x.0.value, &y.0.value, limits::FLINT_BYTES.most as usize);
                // SAFETY: the variables fit, and the thread is new.
                results(unsafe { bridge::compute_guarded(&request, x, y, errand, most) }, &request)
            })?,
        }
    }
}

/// A bound on the memory of an operation, where one is known.
fn most_bytes(request: &Request, x: Shape, y: Shape) -> Option<f64> {
    let terms = match request.operation {
        Operation::Product => x.terms as f64 * y.terms as f64,
        Operation::Sum | Operation::Primitive | Operation::Monomial | Operation::Renumber => {
            (x.terms + y.terms) as f64
        }
        _ => return None,
    };
    // A long number has a header of about 64 bytes, and lists double as they grow.
    let per_term = 2 * (64 + (x.bits + y.bits) / 8 + 4 * request.variables);
    Some(terms * per_term as f64)
}

fn results(Outcome { status, powers }: Outcome, request: &Request) -> Result<Vec<(Mpoly, i64)>> {
    let adopt = |power: bridge::Power| (Mpoly::new(power.base, request.variables), power.exponent);
    match status {
        Status::Done => Ok(powers.into_iter().map(adopt).collect()),
        Status::NoMemory => Err(Error::memory()),
        Status::TooLarge => Err(limits::FLINT_BYTES.exceeded("a step in FLINT")),
        _ => Err(Error::limit("a polynomial is past the limit of what FLINT can do")),
    }
}
