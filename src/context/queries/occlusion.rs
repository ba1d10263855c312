//! Occlusion queries (GL 1.5 §4.1.7). The driver does the counting.

use rustc_hash::FxHashSet;

use crate::base::names::Names;
use crate::batch::{QueryId, Step};
use crate::context::Context;
use crate::{Error, Result};

#[derive(Debug, Default)]
pub(crate) struct Queries {
    pub names: Names,
    /// Those that have been begun.
    pub made: FxHashSet<u32>,
    /// 0 for none.
    pub active: u32,
}

impl Context {
    pub(in crate::context) fn begin_query(&mut self, name: u32) -> Result {
        Error::operation("0 is not a query's name").unless(name != 0)?;
        Error::operation("another query is active").unless(self.queries.active == 0)?;
        self.queries.names.insert(name..=name);
        self.queries.made.insert(name);
        self.queries.active = name;
        self.state.pipeline.is_counting_samples = true;
        self.batcher.push_step(Step::BeginQuery(QueryId(name)));
        Ok(())
    }

    pub(in crate::context) fn end_query(&mut self) -> Result {
        Error::operation("no query is active").unless(std::mem::take(&mut self.queries.active) != 0)?;
        self.state.pipeline.is_counting_samples = false;
        self.batcher.push_step(Step::EndQuery);
        Ok(())
    }

    /// Waits for the driver.
    pub(crate) fn query_result(&mut self, name: u32) -> Result<u32> {
        Error::operation("the query has not ended")
            .unless(self.queries.made.contains(&name) && self.queries.active != name)?;
        self.submit();
        let canvas = self.canvas().id;
        Ok(self.device().with_renderer(|renderer| renderer.query_result(canvas, QueryId(name))).unwrap_or(0))
    }

    pub(crate) fn delete_query(&mut self, name: u32) -> Result {
        self.queries.names.remove(name..=name);
        if self.queries.made.remove(&name) {
            if self.queries.active == name {
                self.end_query()?;
            }
            self.submit();
            let canvas = self.canvas().id;
            self.device().with_renderer(|renderer| renderer.delete_query(canvas, QueryId(name)));
        }
        Ok(())
    }
}
