//! Allocations of our own that can fail. Rust's allocator aborts when memory ends, so they share
//! the reserve that the shim keeps, and fail while it is still there.

use std::cell::Cell;
use std::fmt::Display;
use std::hint::black_box;

use crate::error::{Error, Result};
use crate::ffi;
pub(crate) use crate::ffi::{Kept, Table};
use crate::limits::Limit;

/// Smaller amounts are added up first, since asking the shim takes the lock.
const BATCH: usize = 256 << 10;

thread_local! {
    static UNREPORTED: Cell<usize> = const { Cell::new(0) };
}

/// Fails unless so many bytes can be allocated and leave the reserve.
#[inline]
pub(crate) fn need(bytes: usize) -> Result<()> {
    let total = UNREPORTED.get().saturating_add(bytes);
    if total < BATCH {
        UNREPORTED.set(total);
        return Ok(());
    }
    UNREPORTED.set(0);
    ffi::need(total)
}

/// [`need`] for one block of so many values of a type.
#[inline]
pub(crate) fn need_for<T>(count: usize) -> Result<()> {
    let bytes = count.saturating_mul(size_of::<T>());
    need(bytes)?;
    if bytes >= BATCH {
        // The shim is content with memory in pieces.
        let mut block = Vec::<u8>::new();
        block.try_reserve_exact(bytes).map_err(|_| Error::memory())?;
        black_box(block);
    }
    Ok(())
}

/// Makes room for more items.
#[inline]
pub(crate) fn reserve<T>(list: &mut Vec<T>, more: usize) -> Result<()> {
    if more <= list.capacity() - list.len() {
        return Ok(());
    }
    // A list at least doubles when it grows.
    need_for::<T>(more.max(list.capacity()))?;
    list.try_reserve(more).map_err(|_| Error::memory())
}

#[inline]
pub(crate) fn push<T>(list: &mut Vec<T>, item: T) -> Result<()> {
    reserve(list, 1).map(|()| list.push(item))
}

pub(crate) fn push_str(text: &mut String, piece: &str) -> Result<()> {
    if piece.len() > text.capacity() - text.len() {
        need(piece.len().max(text.capacity()))?;
        text.try_reserve(piece.len()).map_err(|_| Error::memory())?;
    }
    text.push_str(piece);
    Ok(())
}

/// Collects the items, and stops at the first one past the limit, so they may be endless.
#[inline]
pub(crate) fn collect<T>(
    items: impl IntoIterator<Item = T>,
    limit: Limit,
    what: impl Display,
) -> Result<Vec<T>> {
    let items = items.into_iter().take(limit.most as usize + 1);
    let expected = items.size_hint().0;
    need_for::<T>(expected)?;
    let mut list = Vec::with_capacity(expected);
    for item in items {
        push(&mut list, item)?;
    }
    limit.check(list.len(), what).map(|()| list)
}
