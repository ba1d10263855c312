//! The integer names in use for one kind of object.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

/// A set of names, held as runs so that reserving two billion costs as little as reserving one.
#[derive(Debug, Default)]
pub struct Names {
    /// It maps the first name of each run to the last. Runs neither overlap nor touch.
    runs: BTreeMap<u32, u32>,
    highest_ever: u32,
}

impl Names {
    pub fn contains(&self, name: u32) -> bool {
        self.runs.range(..=name).next_back().is_some_and(|(_, &last)| name <= last)
    }

    /// Reserves `count` consecutive names and returns the first.
    ///
    /// Deleted names come back only when fresh ones run out, so that a stale name stays harmless.
    pub fn reserve(&mut self, count: u32) -> Option<u32> {
        let span = count.checked_sub(1)?;
        let fresh = self.highest_ever.checked_add(count).map(|last| last - span);
        let first = fresh.or_else(|| self.first_gap(count))?;
        self.insert(first..=first + span);
        Some(first)
    }

    fn first_gap(&self, count: u32) -> Option<u32> {
        let mut candidate: u32 = 1;
        for (&first, &last) in &self.runs {
            if first.saturating_sub(candidate) >= count {
                break;
            }
            candidate = last.checked_add(1)?;
        }
        candidate.checked_add(count - 1).map(|_| candidate)
    }

    pub fn insert(&mut self, names: RangeInclusive<u32>) {
        self.remove(names.clone());
        let (mut first, mut last) = names.into_inner();
        self.highest_ever = self.highest_ever.max(last);
        if let Some((&start, &end)) = self.runs.range(..first).next_back()
            && end + 1 == first
        {
            first = start;
        }
        if let Some(end) = last.checked_add(1).and_then(|next| self.runs.remove(&next)) {
            last = end;
        }
        self.runs.insert(first, last);
    }

    pub fn remove(&mut self, names: RangeInclusive<u32>) {
        let (first, last) = names.into_inner();
        while let Some((&start, &end)) = self.runs.range(..=last).next_back()
            && end >= first
        {
            self.runs.remove(&start);
            if start < first {
                self.runs.insert(start, first - 1);
            }
            if end > last {
                self.runs.insert(last + 1, end);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use proptest::prelude::*;

    use super::*;

    proptest! {
        #[test]
        fn behaves_as_a_set(edits in prop::collection::vec((any::<bool>(), 1..40u32, 0..8u32), 0..40)) {
            let (mut names, mut model) = (Names::default(), BTreeSet::new());
            for (is_insertion, first, span) in edits {
                let range = first..=first + span;
                if is_insertion {
                    names.insert(range.clone());
                    model.extend(range);
                } else {
                    names.remove(range.clone());
                    model.retain(|name| !range.contains(name));
                }
            }
            prop_assert!((0..50).all(|name| names.contains(name) == model.contains(&name)));
        }
    }

    #[test]
    fn deleted_names_return_only_when_fresh_ones_run_out() {
        let mut names = Names::default();
        assert_eq!(names.reserve(10), Some(1));
        names.remove(3..=5);
        assert_eq!(names.reserve(3), Some(11));
        names.insert(14..=u32::MAX);
        assert_eq!(names.reserve(4), None);
        assert_eq!(names.reserve(3), Some(3));
    }
}
