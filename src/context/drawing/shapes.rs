//! Draws shapes and quadrics. Their meshes are kept for a while, so that each is built and uploaded once.

use std::mem::{Discriminant, discriminant};
use std::sync::Arc;

use crate::base::cache::{Cache, Weighed};
use crate::context::Context;
use crate::context::programs::checked_attribute;
use crate::model::command::Command;
use crate::model::geometry::{Generics, Mesh, Model, ModelVertex};
use crate::model::shapes::quadric::{Normals, Quadric, QuadricKind, Surface};
use crate::model::shapes::{Shape, Style};
use crate::model::state::Attribute;
use crate::{Primitive, Result};

const SHOWN_NORMAL_LENGTH: f32 = 0.25;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum ShapeKind {
    Glut(Discriminant<Shape>, Style, Generics),
    Quadric(QuadricKind),
}

/// Everything that a mesh depends on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
struct ShapeKey {
    kind: ShapeKind,
    /// The sizes are kept as bits, so that a size of NaN still finds its entry.
    sizes: [u32; 4],
    counts: [u32; 2],
}

impl ShapeKey {
    #[inline]
    fn new(kind: ShapeKind, (sizes, counts): ([f32; 4], [u32; 2])) -> Self {
        Self { kind, sizes: sizes.map(f32::to_bits), counts }
    }
}

#[derive(Clone, Debug)]
struct Entry {
    mesh: Arc<Mesh>,
    last_vertex: ModelVertex,
}

impl Entry {
    fn of(model: Model) -> Result<Self> {
        Ok(Self { last_vertex: model.last_vertex().unwrap_or_default(), mesh: model.into_mesh()? })
    }
}

impl Weighed for Entry {
    fn byte_size(&self) -> usize {
        self.mesh.byte_size()
    }
}

#[derive(Debug, Default)]
pub struct ShapeCache(Cache<ShapeKey, Entry>);

impl Context {
    /// Draws a shape's faces, as `glutSolidSphere` and its like do. Its mesh is cached.
    ///
    /// # Errors
    /// When the shape has more than four million vertices.
    #[doc(alias = "glutSolidCube", alias = "glutSolidSphere", alias = "glutSolidCone")]
    #[doc(alias = "glutSolidCylinder", alias = "glutSolidTorus", alias = "glutSolidTetrahedron")]
    #[doc(alias = "glutSolidOctahedron", alias = "glutSolidDodecahedron", alias = "glutSolidIcosahedron")]
    #[doc(alias = "glutSolidRhombicDodecahedron", alias = "glutSolidSierpinskiSponge")]
    #[doc(alias = "glutSolidTeapot", alias = "glutSolidTeacup", alias = "glutSolidTeaspoon")]
    pub fn solid(&mut self, shape: Shape) -> Result {
        self.shape(shape, Style::Solid)
    }

    /// Draws a shape's edges, as `glutWireSphere` and its like do. Its mesh is cached.
    ///
    /// # Errors
    /// When the shape has more than four million vertices.
    #[doc(alias = "glutWireCube", alias = "glutWireSphere", alias = "glutWireCone")]
    #[doc(alias = "glutWireCylinder", alias = "glutWireTorus", alias = "glutWireTetrahedron")]
    #[doc(alias = "glutWireOctahedron", alias = "glutWireDodecahedron", alias = "glutWireIcosahedron")]
    #[doc(alias = "glutWireRhombicDodecahedron", alias = "glutWireSierpinskiSponge")]
    #[doc(alias = "glutWireTeapot", alias = "glutWireTeacup", alias = "glutWireTeaspoon")]
    pub fn wire(&mut self, shape: Shape) -> Result {
        self.shape(shape, Style::Wire)
    }

    /// Chooses whether [`Context::solid`] also draws each vertex's normal as a short line, as freeglut's option
    /// `GLUT_GEOMETRY_VISUALIZE_NORMALS` does.
    pub fn show_normals(&mut self, is_on: bool) {
        self.shows_normals = is_on;
    }

    /// What [`Context::show_normals`] chose.
    pub fn shows_normals(&self) -> bool {
        self.shows_normals
    }

    /// Also sends the positions, normals and texture coordinates of shapes to a vertex shader's attributes at these
    /// locations. Without a location for the position, the other two are ignored.
    ///
    /// # Errors
    /// When a location is not from 0 to 15.
    #[doc(alias = "glutSetVertexAttribCoord3", alias = "glutSetVertexAttribNormal")]
    #[doc(alias = "glutSetVertexAttribTexCoord2")]
    pub fn shape_attributes(
        &mut self,
        position: Option<usize>,
        normal: Option<usize>,
        tex_coord: Option<usize>,
    ) -> Result {
        let locations = [position, normal, tex_coord];
        locations.into_iter().flatten().try_for_each(|location| checked_attribute(location).map(drop))?;
        for (role, location) in locations.into_iter().enumerate() {
            self.set_shape_attribute(role, location.map(|location| location as u8));
        }
        Ok(())
    }

    /// `role` is an index into [`Generics`], and `location` is one that exists.
    pub(crate) fn set_shape_attribute(&mut self, role: usize, location: Option<u8>) {
        self.shape_generics[role] = location;
    }

    #[inline]
    pub(crate) fn shape(&mut self, shape: Shape, style: Style) -> Result {
        // Without a location for the position, the other locations are ignored.
        let generics = if self.shape_generics[0].is_some() { self.shape_generics } else { [None; 3] };
        let key = ShapeKey::new(ShapeKind::Glut(discriminant(&shape), style, generics), shape.numbers());
        self.cached_shape(key, || Ok(Model { generics, ..shape.model(style)? }))?;
        if self.shows_normals && style == Style::Solid { self.draw_normals(shape) } else { Ok(()) }
    }

    /// Draws a line from each vertex, in the complement of the current colour.
    #[cold]
    fn draw_normals(&mut self, shape: Shape) -> Result {
        let (model, color) = (shape.model(Style::Solid)?, self.state.current[Attribute::COLOR]);
        self.color((1.0 - color).with_w(color.w));
        self.draw(Primitive::Lines, |lines| {
            for vertex in &model.vertices {
                lines.vertex(vertex.position).vertex(vertex.position + vertex.normal * SHOWN_NORMAL_LENGTH);
            }
        });
        self.color(color);
        Ok(())
    }

    /// Leaves the normal and the texture coordinates of the last vertex current, if it has them.
    pub(crate) fn quadric(&mut self, quadric: Quadric, surface: Surface) -> Result {
        let key = ShapeKey::new(ShapeKind::Quadric(quadric.kind(surface)), surface.numbers());
        let last = self.cached_shape(key, || Ok(quadric.model(surface)))?;
        if quadric.normals != Normals::None {
            self.normal(last.normal);
        }
        if quadric.has_tex_coords {
            self.tex_coord(last.tex_coord);
        }
        Ok(())
    }

    /// Draws the model that `build` makes, which is called only if `key` is not in the cache.
    /// Returns the model's last vertex.
    #[inline]
    fn cached_shape(&mut self, key: ShapeKey, build: impl FnOnce() -> Result<Model>) -> Result<ModelVertex> {
        let make = || build().and_then(Entry::of);
        if self.executes_at_once() {
            self.require_drawable()?;
            // Drawing directly saves the atomic reference count that a command would need.
            return self.shapes.0.with(&key, make, |entry| {
                self.batcher.draw_mesh(&mut self.state, &entry.mesh);
                entry.last_vertex
            });
        }
        let Entry { mesh, last_vertex } = self.shapes.0.with(&key, make, |entry| entry.clone())?;
        self.run(&Command::Shape(mesh)).and(Ok(last_vertex))
    }
}
