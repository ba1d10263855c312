//! Memory of a size that the program chooses, where running out is an error and not the end.
//!
//! Small allocations abort when they fail, and the driver may crash. So whatever can be large is claimed
//! first, and a claim is refused while there is still room for the rest.

use std::hint::black_box;
use std::sync::atomic::{AtomicUsize, Ordering};

use crate::{Error, Result};

pub const EXHAUSTED: Error = Error::memory("there is not enough memory");

/// Of one buffer, list or mesh. Drivers take sizes as 32-bit integers.
pub const MAX_BYTES: usize = i32::MAX as usize;

/// What a claim has to leave free. Above 32 MiB, glibc always maps and unmaps, so a probe leaves no trace.
const SPARE_BYTES: usize = 64 << 20;
/// A probe costs two system calls, so it waits until claims add up to this.
const BYTES_PER_PROBE: usize = 4 << 20;

/// Refuses unless `bytes` more could be allocated now. It holds nothing.
#[inline]
pub fn claim(bytes: usize) -> Result {
    static UNPROBED: AtomicUsize = AtomicUsize::new(0);
    // Threads may lose each other's claims, which only delays a probe.
    let unprobed = UNPROBED.load(Ordering::Relaxed).saturating_add(bytes);
    let has_room = unprobed < BYTES_PER_PROBE || can_allocate(bytes.saturating_add(SPARE_BYTES));
    let is_settled = has_room && unprobed >= BYTES_PER_PROBE;
    UNPROBED.store(if is_settled { 0 } else { unprobed }, Ordering::Relaxed);
    EXHAUSTED.unless(has_room)
}

#[cold]
fn can_allocate(bytes: usize) -> bool {
    let mut probe = Vec::<u8>::new();
    let is_allocated = probe.try_reserve_exact(bytes).is_ok();
    // The optimiser takes an allocation that is never used for a success.
    black_box(&mut probe);
    is_allocated
}

pub fn vec_with_capacity<T>(capacity: usize) -> Result<Vec<T>> {
    claim(capacity.saturating_mul(size_of::<T>()))?;
    let mut items = Vec::new();
    items.try_reserve_exact(capacity).or(Err(EXHAUSTED))?;
    Ok(items)
}

/// As [`Vec::reserve`], up to [`MAX_BYTES`].
#[inline]
pub fn reserve<T>(items: &mut Vec<T>, more: usize) -> Result {
    if more <= items.capacity() - items.len() { Ok(()) } else { grow(items, more) }
}

#[inline]
pub fn push<T>(items: &mut Vec<T>, item: T) -> Result {
    reserve(items, 1).map(|()| items.push(item))
}

#[cold]
fn grow<T>(items: &mut Vec<T>, more: usize) -> Result {
    let (needed, most) = (items.len().saturating_add(more), MAX_BYTES / size_of::<T>());
    Error::memory("the geometry takes 2 GiB or more").unless(needed <= most)?;
    let capacity = (2 * items.capacity()).clamp(needed, most);
    claim((capacity - items.capacity()) * size_of::<T>())?;
    items.try_reserve_exact(capacity - items.len()).or(Err(EXHAUSTED))
}
