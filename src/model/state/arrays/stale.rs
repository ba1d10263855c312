//! The bytes of a buffer that have changed since the driver got them.

use std::ops::Range;

/// With more ranges than this, the gaps between them count as stale too.
const MAX_RANGES: usize = 64;

/// Ranges in ascending order, which neither overlap nor touch.
#[derive(Debug, Default)]
pub(crate) struct StaleRanges(Vec<Range<usize>>);

impl StaleRanges {
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn insert(&mut self, added: Range<usize>) {
        if added.is_empty() {
            return;
        }
        let touched = match self.0.len() < MAX_RANGES {
            true => {
                self.0.partition_point(|known| known.end < added.start)
                    ..self.0.partition_point(|known| known.start <= added.end)
            }
            false => 0..self.0.len(),
        };
        let joined = (self.0[touched.clone()].iter())
            .fold(added, |joined, known| joined.start.min(known.start)..joined.end.max(known.end));
        self.0.splice(touched, [joined]);
    }

    /// Removes and returns the first stale bytes within `wanted`.
    pub fn take_within(&mut self, wanted: &Range<usize>) -> Option<Range<usize>> {
        let index = self.0.partition_point(|known| known.end <= wanted.start);
        let known = self.0.get(index)?.clone();
        let taken = Some(known.start.max(wanted.start)..known.end.min(wanted.end))
            .filter(|taken| !taken.is_empty())?;
        let rests = [known.start..taken.start, taken.end..known.end];
        self.0.splice(index..=index, rests.into_iter().filter(|rest| !rest.is_empty()));
        Some(taken)
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #[test]
        fn gives_back_exactly_the_bytes_that_were_put_in(
            edits in prop::collection::vec((any::<bool>(), 0..50usize, 0..14usize), 0..40)
        ) {
            let (mut stale, mut model) = (StaleRanges::default(), 0u64);
            let bits = |range: Range<usize>| range.fold(0, |bits, byte| bits | 1 << byte);
            for (is_change, start, len) in edits {
                let range = start..start + len;
                if is_change {
                    model |= bits(range.clone());
                    stale.insert(range);
                } else {
                    let taken: u64 = std::iter::from_fn(|| stale.take_within(&range)).map(bits).sum();
                    prop_assert_eq!(taken, model & bits(range));
                    model &= !taken;
                }
            }
        }
    }
}
