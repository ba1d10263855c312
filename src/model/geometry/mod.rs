//! Vertices and primitives, from the legacy forms to those that core GL draws.
//!
//! Vertices keep their object coordinates, so that each path to the driver gives them the same depth.

mod bounds;
mod dashes;
mod expand;
mod mesh;
mod model;
mod primitive;
mod shade;
mod solid;
mod vertices;

pub(crate) use bounds::Bounds;
pub(crate) use dashes::Dasher;
pub(crate) use expand::{Cuts, Expansion, Role, Run};
pub(crate) use mesh::{Mesh, MeshBuilder, Part};
pub(crate) use model::{Generics, Model, ModelVertex};
pub use primitive::Primitive;
pub(crate) use primitive::{Piece, Topology};
pub(crate) use shade::{Shaded, normal_matrix, raster_position, window_position};
pub(crate) use solid::Solids;
pub(crate) use vertices::{INHERITED, Layout, Tag, Vertices};
