//! The owner of one GiNaC expression.

use std::hash::{Hash, Hasher};
use std::ptr::{self, NonNull};

use super::bridge::{self, Node, Operand, Size, Value};
use super::lock::{self, Lock};
use crate::error::Error;

/// One counted reference to a GiNaC node, or a small rational that needs none.
///
/// A rational is always held inline if it fits, so equal values have equal representations.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) struct Handle(Repr);

#[derive(Clone, PartialEq, Eq, Hash)]
enum Repr {
    Small(i64, i64),
    Node(Reference),
    Placeholder,
}

struct Reference {
    node: NonNull<Node>,
    /// It is kept here because stopped work may not get the lock, and a hash must never change.
    hash: u32,
    size: Size,
}

// SAFETY: the node is only touched under the lock, also to clone and to drop it.
unsafe impl Send for Reference {}
// SAFETY: as for `Send`.
unsafe impl Sync for Reference {}

// A node is logically immutable, so a panic cannot leave it half changed.
impl std::panic::UnwindSafe for Reference {}
impl std::panic::RefUnwindSafe for Reference {}

impl Handle {
    /// The range of an inline numerator or denominator; `small_bits` in the shim agrees.
    const SMALL: i128 = 1 << 62;

    /// Stands for the result of an operation that failed. The shim refuses it.
    pub(crate) const PLACEHOLDER: Self = Self(Repr::Placeholder);

    #[inline]
    pub(crate) fn is_placeholder(&self) -> bool {
        matches!(self.0, Repr::Placeholder)
    }

    /// Why the placeholder is refused. It is not `Undefined`, which would let a proof drop a case.
    #[cold]
    pub(crate) fn placeholder_error() -> Error {
        Error::invalid("this value comes from an operation that failed inside `checked`")
    }

    /// The rational `numer/denom`, given in lowest terms with `denom > 0`, if it fits inline.
    #[inline]
    pub(crate) const fn small(numer: i128, denom: i128) -> Option<Self> {
        if -Self::SMALL <= numer && numer < Self::SMALL && denom < Self::SMALL {
            Some(Self(Repr::Small(numer as i64, denom as i64)))
        } else {
            None
        }
    }

    pub(crate) const fn from_i32(n: i32) -> Self {
        Self(Repr::Small(n as i64, 1))
    }

    #[inline]
    pub(crate) fn as_small(&self) -> Option<(i64, i64)> {
        match self.0 {
            Repr::Small(numer, denom) => Some((numer, denom)),
            Repr::Node(_) | Repr::Placeholder => None,
        }
    }

    #[inline]
    pub(crate) fn size(&self) -> Size {
        match &self.0 {
            Repr::Node(reference) => reference.size,
            Repr::Small(numer, denom) => Size {
                nodes: 1,
                bits: 64 - (numer.unsigned_abs() | denom.unsigned_abs()).leading_zeros(),
                terms: 1,
                ..Size::default()
            },
            // With every mark, no shortcut applies to it.
            Repr::Placeholder => Size { nodes: 1, terms: 1, marks: u32::MAX, ..Size::default() },
        }
    }

    pub(super) fn set_size(&mut self, size: Size) {
        if let Repr::Node(reference) = &mut self.0 {
            reference.size = size;
        }
    }

    /// Takes over the reference that the shim returned.
    #[inline]
    pub(super) fn adopt(Value { operand, size }: Value) -> Self {
        Self(match NonNull::new(operand.node.cast_mut()) {
            Some(node) => Repr::Node(Reference { node, hash: operand.hash, size }),
            None => Repr::Small(operand.numer, operand.denom),
        })
    }

    /// Valid for as long as `self` lives.
    #[inline]
    pub(super) fn operand(&self) -> Operand {
        match self.0 {
            Repr::Node(ref reference) => reference.operand(),
            Repr::Small(numer, denom) => Operand { node: ptr::null(), numer, denom, hash: 0 },
            Repr::Placeholder => Operand { node: ptr::null(), numer: 0, denom: 0, hash: 0 },
        }
    }
}

impl Reference {
    fn operand(&self) -> Operand {
        Operand { node: self.node.as_ptr(), numer: 0, denom: 0, hash: self.hash }
    }
}

impl Clone for Reference {
    fn clone(&self) -> Self {
        // SAFETY: `self` owns a reference.
        unsafe { lock::count(self.node.as_ptr(), 1) };
        Self { ..*self }
    }
}

impl Drop for Reference {
    fn drop(&mut self) {
        // SAFETY: this is the last use of the reference that `self` owns.
        unsafe { lock::count(self.node.as_ptr(), -1) };
    }
}

impl PartialEq for Reference {
    fn eq(&self, other: &Self) -> bool {
        if self.node == other.node {
            return true;
        }
        if self.hash != other.hash {
            return false;
        }
        match Lock::take() {
            // SAFETY: the lock is held, and the two references keep their nodes alive.
            Ok(_held) => unsafe { bridge::equal(self.operand(), other.operand()) },
            // The work has been stopped, and its result is discarded. Until it ends, a table must
            // still find its keys, so the equal hashes decide.
            Err(_) => true,
        }
    }
}

impl Eq for Reference {}

impl Hash for Reference {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u32(self.hash);
    }
}
