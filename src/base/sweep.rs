//! Says when to look for objects that nothing needs any more.
//!
//! That is whenever their cost has doubled, which bounds both waste and time.

/// What an object is reckoned to cost beyond its bytes.
const OVERHEAD: usize = 4096;
const SMALLEST_SWEEP: usize = 1 << 20;

#[derive(Debug, Default)]
pub struct SweepBudget {
    cost: usize,
    cost_after_sweep: usize,
}

impl SweepBudget {
    pub fn add(&mut self, bytes: usize) {
        self.cost += bytes + OVERHEAD;
    }

    pub fn remove(&mut self, bytes: usize) {
        self.cost -= bytes + OVERHEAD;
    }

    pub fn is_spent(&self) -> bool {
        self.cost > 2 * self.cost_after_sweep + SMALLEST_SWEEP
    }

    /// Starts to count anew, after a sweep.
    pub fn renew(&mut self) {
        self.cost_after_sweep = self.cost;
    }
}
