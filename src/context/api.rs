//! The public names that belong to `Context`, which the crate root exports.

pub use super::arrays::{Array, ArrayElement, Arrays, BufferObject, IndexType, Indices};
pub use super::getters::StateView;
pub use super::images::api::*;
pub use super::queries::{FeedbackRecord, FeedbackVertex, Hit, Query};
pub use super::{Context, DisplayList, Embedded, PrimitiveBuilder};
pub use crate::model::list::ListMode;
pub use crate::model::state::{BufferUsage, LightSource, MapKind, Material, RenderMode};
