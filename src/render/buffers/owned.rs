//! A map of the driver's objects, each kept for as long as its owner lives, and a little longer.

use std::sync::{Arc, Weak};

use rustc_hash::FxHashMap;

use crate::base::sweep::SweepBudget;

struct Entry<Owner, Value> {
    owner: Weak<Owner>,
    value: Value,
    bytes: usize,
}

pub struct OwnedObjects<Owner, Value> {
    entries: FxHashMap<u64, Entry<Owner, Value>>,
    budget: SweepBudget,
}

impl<Owner, Value> Default for OwnedObjects<Owner, Value> {
    fn default() -> Self {
        Self { entries: FxHashMap::default(), budget: SweepBudget::default() }
    }
}

impl<Owner, Value> OwnedObjects<Owner, Value> {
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
        let entry = Entry { owner: Arc::downgrade(owner), value, bytes };
        self.budget.add(bytes);
        if let Some(replaced) = self.entries.insert(id, entry) {
            self.budget.remove(replaced.bytes);
        }
        if self.budget.is_spent() {
            self.remove_where(|owner| owner.strong_count() == 0, delete);
        }
    }

    pub fn remove_all(&mut self, delete: impl FnMut(Value)) {
        self.remove_where(|_| true, delete);
    }

    fn remove_where(&mut self, is_dead: impl Fn(&Weak<Owner>) -> bool, mut delete: impl FnMut(Value)) {
        for (_, dead) in self.entries.extract_if(|_, entry| is_dead(&entry.owner)) {
            self.budget.remove(dead.bytes);
            delete(dead.value);
        }
        self.budget.renew();
    }
}
