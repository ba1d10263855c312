//! What a program can ask: which objects were hit, what was drawn, and how many samples passed.
//!
//! Selection and feedback run on the CPU. Only an occlusion query waits for the driver.

mod feedback;
mod occlusion;
mod render_mode;
mod selection;

pub use self::feedback::{FeedbackRecord, FeedbackVertex};
pub(super) use self::occlusion::Queries;
pub use self::occlusion::Query;
pub use self::selection::Hit;
