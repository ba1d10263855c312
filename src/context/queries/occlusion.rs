//! Occlusion queries (GL 1.5 §4.1.7). The driver does the counting.

use rustc_hash::FxHashMap;

use crate::base::names::Names;
use crate::context::Context;
use crate::model::command::Command;
use crate::model::handles::reserve_unique;
use crate::queue::{CanvasId, QueryId, Step};
use crate::{Error, Result};

const ANOTHER_IS_ACTIVE: Error = Error::operation("another query is active");

/// A counter of the samples that pass the depth test. It belongs to the context that made it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Query(pub(crate) u32);

#[derive(Debug, Default)]
pub(crate) struct Queries {
    names: Names,
    /// The queries that exist, and whether each has been begun. A name from C has no query until then.
    has_begun: FxHashMap<u32, bool>,
    active: Option<Query>,
}

impl Context {
    /// Makes an occlusion query: `glGenQueries`.
    ///
    /// ```
    /// # #[cfg(feature = "window")] {
    /// # let mut window = glassic::Window::headless([8, 8])?;
    /// # let gl = window.gl();
    /// let query = gl.create_query()?;
    /// gl.with_query(query, |gl| Ok(gl.rect([-1.0, -1.0], [0.0, 0.0])))?;
    /// assert_eq!(gl.query_result(query)?, 16);
    /// # }
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// When all four billion names are in use.
    #[doc(alias = "glGenQueries")]
    pub fn create_query(&mut self) -> Result<Query> {
        let name =
            reserve_unique(&mut self.queries.names, 1).ok_or(Error::memory("no query name is free"))?;
        self.queries.has_begun.insert(name, false);
        Ok(Query(name))
    }

    /// Counts in `query` the samples that `body` draws: `glBeginQuery` and `glEndQuery`. The counting ends even if
    /// `body` fails or panics.
    ///
    /// # Errors
    /// When the query has been deleted or is of another context, another one is counting, or `body` fails.
    #[doc(alias = "glBeginQuery", alias = "glEndQuery")]
    pub fn with_query<T>(&mut self, query: Query, body: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        Error::operation("the query has been deleted, or belongs to another context")
            .unless(self.is_query(query))?;
        // A list records a call before it is refused, and would then hold a beginning without an end.
        ANOTHER_IS_ACTIVE.unless(self.only_records() || self.queries.active.is_none())?;
        self.run(&Command::BeginQuery(query.0))?;
        self.closing(body, |gl| gl.run(&Command::EndQuery))
    }

    /// How many samples a query counted when it last ran: `glGetQueryObject`. This waits for the driver, so it is
    /// faster to run all of a frame's queries before asking.
    ///
    /// # Errors
    /// When the query has never run, or is still counting.
    #[doc(alias = "glGetQueryObject")]
    pub fn query_result(&mut self, query: Query) -> Result<u32> {
        let has_begun = self.queries.has_begun.get(&query.0) == Some(&true);
        Error::operation("the query has not ended")
            .unless(has_begun && self.queries.active != Some(query))?;
        self.submit();
        let canvas = self.canvas().id;
        Ok(self
            .device()
            .with_renderer(|renderer| renderer.query_result(canvas, QueryId(query.0)))
            .unwrap_or(0))
    }

    /// The query that is counting now: `glGetQuery`.
    #[doc(alias = "glGetQuery")]
    pub fn active_query(&self) -> Option<Query> {
        self.queries.active
    }

    /// Whether the query was made by this context, and has not been deleted: `glIsQuery`.
    #[doc(alias = "glIsQuery")]
    pub fn is_query(&self, query: Query) -> bool {
        self.queries.has_begun.contains_key(&query.0)
    }

    /// Frees a query, and ends it if it is counting: `glDeleteQueries`.
    #[doc(alias = "glDeleteQueries")]
    pub fn delete_query(&mut self, query: Query) {
        self.queries.names.remove(query.0..=query.0);
        if self.queries.has_begun.remove(&query.0) == Some(true) {
            if self.queries.active == Some(query) {
                self.stop_counting();
            }
            self.submit();
            let canvas = self.canvas().id;
            self.device().with_renderer(|renderer| renderer.delete_query(canvas, QueryId(query.0)));
        }
    }

    /// The renderer keeps the counts with the canvas that the context draws into. Nothing may be queued.
    pub(in crate::context) fn move_queries_to(&mut self, canvas: CanvasId) {
        if !self.queries.has_begun.is_empty() {
            self.device().with_renderer(|renderer| renderer.move_queries(self.canvas().id, canvas));
        }
    }

    /// Reserves `count` consecutive names, and returns the first.
    pub(crate) fn generate_queries(&mut self, count: u32) -> Option<u32> {
        self.queries.names.reserve(count)
    }

    pub(in crate::context) fn begin_query(&mut self, name: u32) -> Result {
        Error::operation("0 is not a query's name").unless(name != 0)?;
        ANOTHER_IS_ACTIVE.unless(self.queries.active.is_none())?;
        self.queries.names.insert(name..=name);
        self.queries.has_begun.insert(name, true);
        self.queries.active = Some(Query(name));
        self.state.pipeline.is_counting_samples = true;
        self.batcher.push_step(Step::BeginQuery(QueryId(name)));
        Ok(())
    }

    pub(in crate::context) fn end_query(&mut self) -> Result {
        Error::operation("no query is active").unless(self.queries.active.is_some())?;
        self.stop_counting();
        Ok(())
    }

    fn stop_counting(&mut self) {
        (self.queries.active, self.state.pipeline.is_counting_samples) = (None, false);
        self.batcher.push_step(Step::EndQuery);
    }
}
