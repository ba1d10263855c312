//! The tessellator as Rust sees it: contours go in, and indexed triangles or loops come out.

use glam::DVec3;

use super::input::MAX_COORDINATE;
use super::polygon::Polygon;
use super::{Client, Properties, WindingRule};
use crate::base::memory;
use crate::glu::{Error, Result};
use crate::{Context, Primitive};

/// What the polygon and the collector need for each vertex when their vectors double.
const BYTES_PER_INPUT_VERTEX: usize = 256;

/// Cuts a flat polygon into triangles, even if it is concave, has holes or crosses itself. It needs no context.
///
/// ```
/// use glassic::glu::Tessellator;
///
/// let bow_tie = [[0.0, 0.0, 0.0], [2.0, 2.0, 0.0], [2.0, 0.0, 0.0], [0.0, 2.0, 0.0]];
/// let filled = Tessellator::new().triangles([bow_tie])?;
/// assert_eq!(filled.triangles.len(), 2);
/// // The two edges that cross have got a vertex there.
/// assert_eq!(filled.vertices[4].position.to_array(), [1.0, 1.0, 0.0]);
/// # Ok::<(), glassic::glu::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
#[must_use]
pub struct Tessellator {
    /// Which regions are inside.
    #[doc(alias = "gluGetTessProperty")]
    pub winding_rule: WindingRule,
    /// The side from which "anticlockwise" is seen. With zero, it is the side that makes the total area positive.
    pub normal: DVec3,
}

/// A vertex of a tessellated polygon.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct TessVertex {
    /// Where the vertex is.
    pub position: DVec3,
    /// How the vertex was combined from others. `None` for one that the contours had.
    pub blend: Option<Blend>,
}

/// Says how to give a colour or other data to a vertex that was made where edges cross or vertices coincide.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Blend {
    /// The indices of four earlier vertices.
    pub sources: [usize; 4],
    /// The share of each source. They add up to 1.
    pub weights: [f32; 4],
}

/// A triangle of a [`Triangulation`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Triangle {
    /// The indices of its vertices, anticlockwise about the polygon's normal.
    pub corners: [usize; 3],
    /// Whether the edge from each corner to the next separates the inside from the outside.
    pub is_boundary: [bool; 3],
}

/// The inside of a polygon, from [`Tessellator::triangles`].
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Triangulation {
    /// All vertices of the contours in their order, and then the combined ones. Some may be unused.
    pub vertices: Vec<TessVertex>,
    /// The triangles, which do not overlap.
    pub triangles: Vec<Triangle>,
}

/// The edge of a polygon's inside, from [`Tessellator::boundary`].
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Boundary {
    /// All vertices of the contours in their order, and then the combined ones. Some may be unused.
    pub vertices: Vec<TessVertex>,
    /// Closed loops, as indices of vertices. Outer loops run anticlockwise, and those around holes clockwise.
    pub loops: Vec<Vec<usize>>,
}

impl Tessellator {
    /// A tessellator with the rule [`WindingRule::Odd`], which finds each polygon's normal by itself.
    #[doc(alias = "gluNewTess")]
    pub fn new() -> Self {
        Self::default()
    }

    /// Chooses which regions are inside.
    #[doc(alias = "gluTessProperty")]
    pub fn winding_rule(self, winding_rule: WindingRule) -> Self {
        Self { winding_rule, ..self }
    }

    /// Gives the polygon's normal. The vertices are projected along it.
    #[doc(alias = "gluTessNormal")]
    pub fn normal(self, normal: impl Into<DVec3>) -> Self {
        Self { normal: normal.into(), ..self }
    }

    /// Fills the polygon that has these closed contours.
    ///
    /// # Errors
    /// [`Error::CoordinateOutOfRange`], or [`Error::OutOfMemory`] for more than 2²⁰ crossings or when memory runs out.
    #[doc(alias = "gluTessBeginPolygon", alias = "gluTessEndPolygon", alias = "gluTessVertex")]
    #[doc(alias = "gluTessBeginContour", alias = "gluTessEndContour", alias = "gluTessCallback")]
    #[doc(alias = "gluBeginPolygon", alias = "gluNextContour", alias = "gluEndPolygon")]
    pub fn triangles<P: Into<DVec3>>(
        &self,
        contours: impl IntoIterator<Item = impl IntoIterator<Item = P>>,
    ) -> Result<Triangulation> {
        let Collector { vertices, primitives, edge_flags, .. } = self.collect(contours, false)?;
        let indices = primitives.concat();
        let triangles = indices.as_chunks().0.iter().zip(edge_flags.as_chunks().0);
        let triangles = triangles.map(|(&corners, &is_boundary)| Triangle { corners, is_boundary }).collect();
        Ok(Triangulation { vertices, triangles })
    }

    /// Traces the edge of what [`Tessellator::triangles`] would fill, as `GLU_TESS_BOUNDARY_ONLY` does.
    ///
    /// # Errors
    /// As [`Tessellator::triangles`].
    #[doc(alias = "gluTessProperty")]
    pub fn boundary<P: Into<DVec3>>(
        &self,
        contours: impl IntoIterator<Item = impl IntoIterator<Item = P>>,
    ) -> Result<Boundary> {
        let Collector { vertices, primitives, .. } = self.collect(contours, true)?;
        Ok(Boundary { vertices, loops: primitives })
    }

    fn collect<P: Into<DVec3>>(
        &self,
        contours: impl IntoIterator<Item = impl IntoIterator<Item = P>>,
        boundary_only: bool,
    ) -> Result<Collector> {
        let (mut polygon, mut collector) = (Polygon::default(), Collector::default());
        for contour in contours {
            for position in contour.into_iter().map(Into::into) {
                Error::CoordinateOutOfRange
                    .unless(position.abs().cmple(DVec3::splat(MAX_COORDINATE)).all())?;
                let count = collector.vertices.len();
                // The vectors double here, and the iterators may give more than memory can hold.
                if count.is_power_of_two() {
                    memory::claim_temporary(count * BYTES_PER_INPUT_VERTEX).or(Err(Error::OutOfMemory))?;
                }
                polygon.add_vertex(position, collector.add(position, None));
            }
            polygon.close_contour();
        }
        let Self { winding_rule, normal } = *self;
        let properties = Properties { winding_rule, normal, boundary_only, ..Properties::default() };
        // The collector combines whatever it is asked to, so only memory can run out.
        polygon.tessellate(&properties, &mut collector).or(Err(Error::OutOfMemory))?;
        Ok(collector)
    }
}

impl Triangulation {
    /// Draws the triangles with the current attributes. In the polygon mode for lines, only the boundary shows.
    ///
    /// It leaves the edge flag on.
    ///
    /// # Errors
    /// When a triangle has an index that is not that of a vertex.
    pub fn draw(&self, gl: &mut Context) -> crate::Result {
        let mut corners = self.triangles.iter().flat_map(|triangle| triangle.corners);
        crate::Error::value("a triangle's corner is not one of the vertices")
            .unless(corners.all(|index| index < self.vertices.len()))?;
        gl.draw(Primitive::Triangles, |triangles| {
            for Triangle { corners, is_boundary } in &self.triangles {
                for (&index, &is_drawn) in corners.iter().zip(is_boundary) {
                    triangles.edge_flag(is_drawn).vertex(self.vertices[index].position.as_vec3());
                }
            }
            triangles.edge_flag(true);
        });
        Ok(())
    }
}

/// Keeps what C's callbacks would get. A vertex's data is its index.
#[derive(Default)]
struct Collector {
    vertices: Vec<TessVertex>,
    primitives: Vec<Vec<usize>>,
    /// One flag for each index in `primitives`.
    edge_flags: Vec<bool>,
    is_boundary: bool,
}

impl Collector {
    fn add(&mut self, position: DVec3, blend: Option<Blend>) -> usize {
        self.vertices.push(TessVertex { position, blend });
        self.vertices.len() - 1
    }
}

impl Client<usize> for Collector {
    fn combine(&mut self, position: DVec3, sources: [usize; 4], weights: [f32; 4]) -> Option<usize> {
        Some(self.add(position, Some(Blend { sources, weights })))
    }

    fn wants_edge_flags(&self) -> bool {
        true
    }

    fn begin(&mut self, _: Primitive) {
        self.primitives.push(Vec::new());
    }

    fn edge_flag(&mut self, is_boundary: bool) {
        self.is_boundary = is_boundary;
    }

    fn vertex(&mut self, index: usize) {
        self.primitives.last_mut().expect("`begin` comes before any vertex").push(index);
        self.edge_flags.push(self.is_boundary);
    }

    fn end(&mut self) {}
}
