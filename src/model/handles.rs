//! The names inside Rust's handles. They come from one counter for the whole process, so that a handle of one context
//! names nothing in another. C's names count from 1 in each context instead, because old programs rely on that.

use std::sync::atomic::{AtomicU64, Ordering};

use crate::base::names::Names;

/// How names are chosen: [`Names::reserve`] for C, or [`reserve_unique`] for Rust.
pub type Naming = fn(&mut Names, u32) -> Option<u32>;

/// Reserves `count` consecutive names that no other handle has had, and returns the first.
///
/// After four billion handles it takes names that are free in `names`, so that a long-running program can go on.
pub fn reserve_unique(names: &mut Names, count: u32) -> Option<u32> {
    static TAKEN: AtomicU64 = AtomicU64::new(0);
    reserve_from(&TAKEN, names, count)
}

fn reserve_from(taken: &AtomicU64, names: &mut Names, count: u32) -> Option<u32> {
    let span = count.checked_sub(1)?;
    let last = taken.fetch_add(count.into(), Ordering::Relaxed) + u64::from(count);
    let Ok(last) = u32::try_from(last) else { return names.reserve(count) };
    names.insert(last - span..=last);
    Some(last - span)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn free_names_serve_once_the_counter_is_spent() {
        let (taken, mut names) = (AtomicU64::new(u64::from(u32::MAX) - 2), Names::default());
        let firsts = [2, 3, 1].map(|count| reserve_from(&taken, &mut names, count));
        assert_eq!(firsts, [Some(u32::MAX - 1), Some(1), Some(4)]);
    }
}
