//! A bounded map for values that can be made again.
//!
//! It has two generations: when the young one is full it becomes the old one, and whatever was not
//! used during its time is dropped. The generations start small, and grow only when something that
//! was dropped is asked for again.

use std::hash::{BuildHasher, Hash};

use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

const FIRST_GENERATION_BYTES: usize = 1 << 20;
const MOST_GENERATION_BYTES: usize = 32 << 20;
/// What an entry is reckoned to cost beyond its data, here and in the driver.
const OVERHEAD: usize = 2048;
/// It remembers as many keys as the largest generation can hold.
const MOST_REMEMBERED: usize = MOST_GENERATION_BYTES / OVERHEAD;

pub trait Weighed {
    fn byte_size(&self) -> usize;
}

#[derive(Debug)]
pub struct Cache<K, V> {
    young: FxHashMap<K, V>,
    old: FxHashMap<K, V>,
    young_bytes: usize,
    generation_bytes: usize,
    /// The hashes of keys that were dropped at the present size.
    dropped: FxHashSet<u64>,
}

impl<K, V> Default for Cache<K, V> {
    fn default() -> Self {
        Self {
            young: FxHashMap::default(),
            old: FxHashMap::default(),
            young_bytes: 0,
            generation_bytes: FIRST_GENERATION_BYTES,
            dropped: FxHashSet::default(),
        }
    }
}

impl<K: Clone + Eq + Hash, V: Weighed> Cache<K, V> {
    /// Lets `visit` use or change the value of `key`, which `make` supplies if there is none.
    #[inline]
    pub fn with<T, E>(
        &mut self,
        key: &K,
        make: impl FnOnce() -> Result<V, E>,
        visit: impl FnOnce(&mut V) -> T,
    ) -> Result<T, E> {
        let Some(value) = self.young.get_mut(key) else { return self.admit(key, make, visit) };
        let before = value.byte_size();
        let result = visit(value);
        self.young_bytes = self.young_bytes - before + value.byte_size();
        Ok(result)
    }

    #[cold]
    fn admit<T, E>(
        &mut self,
        key: &K,
        make: impl FnOnce() -> Result<V, E>,
        visit: impl FnOnce(&mut V) -> T,
    ) -> Result<T, E> {
        let mut value = self.old.remove(key).map_or_else(make, Ok)?;
        if self.dropped.contains(&FxBuildHasher.hash_one(key)) {
            self.generation_bytes = (2 * self.generation_bytes).min(MOST_GENERATION_BYTES);
            self.dropped.clear();
        }
        if self.young_bytes > self.generation_bytes {
            self.age();
        }
        let result = visit(&mut value);
        self.young_bytes += value.byte_size() + OVERHEAD;
        self.young.insert(key.clone(), value);
        Ok(result)
    }

    fn age(&mut self) {
        if self.dropped.len() > MOST_REMEMBERED {
            self.dropped.clear();
        }
        self.dropped.extend(self.old.drain().map(|(key, _)| FxBuildHasher.hash_one(key)));
        std::mem::swap(&mut self.young, &mut self.old);
        self.young_bytes = 0;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const MIB: usize = 1 << 20;

    impl Weighed for usize {
        fn byte_size(&self) -> usize {
            *self
        }
    }

    fn had_to_make(cache: &mut Cache<u32, usize>, key: u32, bytes: usize) -> bool {
        let mut is_made = false;
        let make = || {
            is_made = true;
            Ok::<_, ()>(bytes)
        };
        cache.with(&key, make, |_| ()).unwrap();
        is_made
    }

    fn bytes_held(cache: &Cache<u32, usize>) -> usize {
        cache.young.values().chain(cache.old.values()).sum()
    }

    #[test]
    fn a_value_in_use_is_made_once_while_passing_ones_take_little_room() {
        let (mut cache, mut makings) = (Cache::default(), 0);
        for passing in 1..50_000 {
            had_to_make(&mut cache, passing, 10_000);
            makings += usize::from(had_to_make(&mut cache, 0, 10_000));
            assert!(bytes_held(&cache) < 2 * MIB);
        }
        assert_eq!(makings, 1);
    }

    #[test]
    fn it_grows_to_hold_what_keeps_coming_back() {
        let mut cache = Cache::default();
        let mut round = || (0..20).filter(|&key| had_to_make(&mut cache, key, MIB)).count();
        assert_eq!(std::iter::repeat_with(&mut round).nth(6), Some(0));
    }

    #[test]
    fn it_never_grows_beyond_its_bound() {
        let mut cache = Cache::default();
        for key in (0..200).cycle().take(10_000) {
            had_to_make(&mut cache, key, MIB);
            assert!(bytes_held(&cache) <= 2 * (MOST_GENERATION_BYTES + MIB));
        }
    }
}
