//! The driver's side of one context's occlusion queries.
//!
//! The driver counts every draw, also those of other windows and our copy to the screen. So it counts
//! only while a queue runs, and a query's result is the sum over its queues. For a driver that cannot count,
//! `counting.rs` does it.

use glow::HasContext;
use rustc_hash::FxHashMap;

use crate::queue::{DriverCapabilities, QueryId};

/// Beyond this many uncollected counts, a query waits for them.
const MOST_PENDING: usize = 64;

#[derive(Default)]
struct Tally {
    collected: u32,
    pending: Vec<glow::Query>,
}

impl Tally {
    fn collect(&mut self, gl: &glow::Context) -> u32 {
        for &handle in &self.pending {
            // SAFETY: the context is current, and the query has ended.
            let count = unsafe { gl.get_query_parameter_u32(handle, glow::QUERY_RESULT) };
            self.collected = self.collected.saturating_add(count);
        }
        self.drop_pending(gl);
        self.collected
    }

    fn drop_pending(&mut self, gl: &glow::Context) {
        // SAFETY: the context is current, and nothing else holds the handles.
        self.pending.drain(..).for_each(|handle| unsafe { gl.delete_query(handle) });
    }
}

#[derive(Default)]
pub struct Queries {
    tallies: FxHashMap<QueryId, Tally>,
    active: Option<QueryId>,
    is_counting: bool,
    /// Whether the renderer has to count for the active query.
    is_emulated: bool,
}

impl Queries {
    pub fn begin(
        &mut self,
        gl: &glow::Context,
        query: QueryId,
        capabilities: DriverCapabilities,
    ) -> Result<(), String> {
        self.is_emulated = !capabilities.contains(DriverCapabilities::SAMPLE_COUNTS);
        self.delete(gl, query);
        self.active = Some(query);
        self.resume(gl)
    }

    pub fn end(&mut self, gl: &glow::Context) {
        self.suspend(gl);
        self.active = None;
    }

    /// Whether each draw's samples have to be counted and added.
    pub fn needs_counts(&self) -> bool {
        self.is_emulated && self.active.is_some()
    }

    pub fn add(&mut self, samples: u32) {
        if let Some(tally) = self.active.map(|query| self.tallies.entry(query).or_default()) {
            tally.collected = tally.collected.saturating_add(samples);
        }
    }

    pub fn resume(&mut self, gl: &glow::Context) -> Result<(), String> {
        let Some(query) = self.active.filter(|_| !self.is_emulated) else { return Ok(()) };
        let tally = self.tallies.entry(query).or_default();
        if tally.pending.len() >= MOST_PENDING {
            tally.collect(gl);
        }
        // SAFETY: the context is current, and no query is active in it.
        unsafe {
            let handle = gl.create_query()?;
            gl.begin_query(glow::SAMPLES_PASSED, handle);
            tally.pending.push(handle);
        }
        self.is_counting = true;
        Ok(())
    }

    pub fn suspend(&mut self, gl: &glow::Context) {
        if std::mem::take(&mut self.is_counting) {
            // SAFETY: the context is current, and a query is active in it.
            unsafe { gl.end_query(glow::SAMPLES_PASSED) };
        }
    }

    /// The samples that passed during a query that has ended. It waits for the driver.
    pub fn result(&mut self, gl: &glow::Context, query: QueryId) -> u32 {
        self.tallies.get_mut(&query).map_or(0, |tally| tally.collect(gl))
    }

    pub fn delete(&mut self, gl: &glow::Context, query: QueryId) {
        self.tallies.remove(&query).iter_mut().for_each(|tally| tally.drop_pending(gl));
    }

    pub fn delete_all(&mut self, gl: &glow::Context) {
        self.tallies.drain().for_each(|(_, mut tally)| tally.drop_pending(gl));
    }
}
