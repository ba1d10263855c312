//! Memory of a size that the program chooses, where running out is an error and not the end.
//!
//! Small allocations abort when they fail, and the driver may crash. So whatever can be large is claimed
//! first, and a claim is refused while there is still room for the rest.
//!
//! Only a process with a limit on its address space is probed for that room. Any other is granted whatever fits into
//! the machine, however much is in use, so a probe would cost time and tell nothing.

mod system;

use std::hint::black_box;
use std::sync::atomic::{AtomicUsize, Ordering};

use crate::{Error, Result};

pub use self::system::limits_address_space;

pub const EXHAUSTED: Error = Error::memory("there is not enough memory");

/// The size limit of one buffer, list or mesh. Drivers take sizes as 32-bit integers.
pub const MAX_BYTES: usize = i32::MAX as usize;

const MIB: usize = 1 << 20;
/// A probe maps memory, which is slow, so it waits until claims add up to this. As much can go unchecked.
const BYTES_PER_PROBE: usize = 4 * MIB;

/// The margin covers this much memory that is freed again at once.
const TEMPORARY_BYTES: usize = 16 * MIB;

struct Margin {
    /// What a claim has to leave free. Above 32 MiB, glibc maps and unmaps it, so a probe leaves no trace.
    spare: usize,
    unprobed: AtomicUsize,
}

impl Margin {
    const fn of(spare: usize) -> Self {
        Self { spare, unprobed: AtomicUsize::new(0) }
    }

    #[inline]
    fn claim(&self, earlier: usize, bytes: usize) -> Result {
        // Threads may lose each other's claims, which only delays a probe.
        let unprobed = self.unprobed.load(Ordering::Relaxed).saturating_add(bytes - earlier);
        let is_due = unprobed >= BYTES_PER_PROBE;
        let has_room = !is_due || self.has_room_for(bytes);
        self.unprobed.store(if is_due && has_room { 0 } else { unprobed }, Ordering::Relaxed);
        EXHAUSTED.unless(has_room)
    }

    /// A program may set its limit at any time, so the limit is asked anew.
    #[cold]
    fn has_room_for(&self, bytes: usize) -> bool {
        if limits_address_space() { self.probe(bytes) } else { bytes <= system::total_memory() }
    }

    fn probe(&self, bytes: usize) -> bool {
        // What a program has freed may lie in the heap in pieces, which serve small allocations as well.
        let in_pieces = || std::iter::once(bytes).chain(std::iter::repeat_n(MIB, self.spare / MIB));
        allocated(bytes.saturating_add(self.spare)).is_some()
            || in_pieces().map(allocated).collect::<Option<Vec<_>>>().is_some()
    }
}

fn allocated(bytes: usize) -> Option<Vec<u8>> {
    let mut block = Vec::new();
    block.try_reserve_exact(bytes).ok()?;
    // The optimiser takes an allocation that is never used for a success.
    Some(black_box(block))
}

/// Refuses unless `bytes` more could be allocated now. It holds nothing.
#[inline]
pub fn claim(bytes: usize) -> Result {
    raise_claim(0, bytes)
}

/// Does what [`claim`] does, for something that has grown since an `earlier` one. Only the growth brings a probe nearer.
#[inline]
pub fn raise_claim(earlier: usize, bytes: usize) -> Result {
    static MARGIN: Margin = Margin::of(64 * MIB);
    MARGIN.claim(earlier, bytes)
}

/// Claims memory that is freed again before the frame ends. Unless it is large, that needs no check.
#[inline]
pub fn claim_temporary(bytes: usize) -> Result {
    if bytes <= TEMPORARY_BYTES { Ok(()) } else { claim(bytes) }
}

/// Claims memory for something that takes the place of `replaced` bytes. Programs that stream do so in every frame.
#[inline]
pub fn claim_replacement(replaced: usize, bytes: usize) -> Result {
    if bytes <= replaced { claim_temporary(bytes) } else { raise_claim(replaced, bytes) }
}

/// Claims with a smaller margin, so that what exists can still be drawn once nothing more can be made.
pub fn claim_for_driver(bytes: usize) -> Result<(), String> {
    static MARGIN: Margin = Margin::of(40 * MIB);
    MARGIN.claim(0, bytes).map_err(|error| error.to_string())
}

pub fn vec_with_capacity<T>(capacity: usize) -> Result<Vec<T>> {
    claim(capacity.saturating_mul(size_of::<T>()))?;
    try_vec(capacity)
}

/// Room for items that are dropped again before the frame ends.
pub fn temporary_vec<T>(capacity: usize) -> Result<Vec<T>> {
    claim_temporary(capacity.saturating_mul(size_of::<T>()))?;
    try_vec(capacity)
}

/// `len` copies of `item`, which are dropped again before the frame ends.
pub fn temporary_filled<T: Clone>(item: T, len: usize) -> Result<Vec<T>> {
    claim_temporary(len.saturating_mul(size_of::<T>()))?;
    try_filled(item, len)
}

/// Makes no claim, so that it can serve in every frame. It fails only when no margin is left.
pub fn try_filled<T: Clone>(item: T, len: usize) -> Result<Vec<T>> {
    let mut items = try_vec(len)?;
    items.resize(len, item);
    Ok(items)
}

/// Allocates what the caller has claimed.
pub fn try_vec<T>(capacity: usize) -> Result<Vec<T>> {
    let mut items = Vec::new();
    items.try_reserve_exact(capacity).or(Err(EXHAUSTED))?;
    Ok(items)
}

/// Does what [`Vec::reserve`] does, up to [`MAX_BYTES`].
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
