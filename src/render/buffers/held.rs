//! A map of the driver's objects, each kept for as long as its owner lives, and a little longer.

use std::sync::{Arc, Weak};

use rustc_hash::FxHashMap;

/// What an object is reckoned to cost the driver beyond its data.
const OVERHEAD: usize = 4096;
const SMALLEST_SWEEP: usize = 1 << 20;

struct Entry<Owner, Value> {
    owner: Weak<Owner>,
    value: Value,
    cost: usize,
}

pub struct Held<Owner, Value> {
    entries: FxHashMap<u64, Entry<Owner, Value>>,
    cost: usize,
    /// Dead owners are looked for whenever the cost has doubled, which bounds both waste and time.
    cost_after_sweep: usize,
}

impl<Owner, Value> Default for Held<Owner, Value> {
    fn default() -> Self {
        Self { entries: FxHashMap::default(), cost: 0, cost_after_sweep: 0 }
    }
}

impl<Owner, Value> Held<Owner, Value> {
    #[inline]
    pub fn get(&self, id: u64) -> Option<&Value> {
        self.entries.get(&id).map(|entry| &entry.value)
    }

    /// Replaces any value of that id. `delete` gets those whose owners are found dead.
    pub fn insert(
        &mut self,
        id: u64,
        owner: &Arc<Owner>,
        value: Value,
        bytes: usize,
        delete: impl FnMut(Value),
    ) {
        let entry = Entry { owner: Arc::downgrade(owner), value, cost: bytes + OVERHEAD };
        self.cost += entry.cost;
        self.cost -= self.entries.insert(id, entry).map_or(0, |replaced| replaced.cost);
        if self.cost > 2 * self.cost_after_sweep + SMALLEST_SWEEP {
            self.remove_where(|owner| owner.strong_count() == 0, delete);
        }
    }

    pub fn remove_all(&mut self, delete: impl FnMut(Value)) {
        self.remove_where(|_| true, delete);
    }

    fn remove_where(&mut self, is_dead: impl Fn(&Weak<Owner>) -> bool, mut delete: impl FnMut(Value)) {
        for (_, dead) in self.entries.extract_if(|_, entry| is_dead(&entry.owner)) {
            self.cost -= dead.cost;
            delete(dead.value);
        }
        self.cost_after_sweep = self.cost;
    }
}
