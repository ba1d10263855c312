//! The calls that produce geometry: primitives, their attributes, evaluators, shapes and bitmaps.
//!
//! A frame may have millions of vertex calls, so those reach the batcher without becoming a [`Command`].

mod evaluators;
mod primitive_builder;
mod shapes;

use glam::{Vec2, Vec3, Vec4};

pub use self::primitive_builder::PrimitiveBuilder;
pub(super) use self::shapes::ShapeCache;
use super::{Context, DisplayList};
use crate::model::command::Command;
use crate::model::state::{Attribute, checked_unit};
use crate::{Bitmap, Components, Primitive, Result};

impl Context {
    /// Draws a primitive from the vertices that `build` gives: `glBegin` and `glEnd`.
    ///
    /// ```
    /// # fn example(gl: &mut glassic::Context) {
    /// gl.draw(glassic::Primitive::LineLoop, |outline| {
    ///     for corner in [[0.0, 0.0], [1.0, 0.0], [0.0, 1.0]] {
    ///         outline.vertex(corner);
    ///     }
    /// });
    /// # }
    /// ```
    #[doc(alias = "glBegin", alias = "glEnd")]
    pub fn draw<T>(&mut self, primitive: Primitive, build: impl FnOnce(&mut PrimitiveBuilder) -> T) -> T {
        self.begin(primitive);
        let result = self.undoing_on_panic(|context| build(&mut PrimitiveBuilder { context }), Self::end);
        self.end();
        result
    }

    /// Records a list of vertices and attributes alone, which [`PrimitiveBuilder::call_list`] can add to a
    /// primitive.
    ///
    /// # Errors
    /// As [`Context::record_list`].
    #[doc(alias = "glNewList", alias = "glEndList")]
    pub fn record_vertices(
        &mut self,
        build: impl FnOnce(&mut PrimitiveBuilder) -> Result,
    ) -> Result<DisplayList> {
        self.record_list(|context| build(&mut PrimitiveBuilder { context }))
    }

    /// Draws the rectangle between two opposite corners in the plane z = 0: `glRect`.
    #[doc(alias = "glRect")]
    pub fn rect(&mut self, corner: impl Into<Vec2>, opposite: impl Into<Vec2>) {
        self.run_infallible(&Command::Rect(corner.into(), opposite.into()));
    }

    /// Sets the colour of what is drawn next: `glColor`. Alpha is 1 unless given.
    #[doc(alias = "glColor")]
    #[inline]
    pub fn color(&mut self, color: impl Components) {
        self.attribute(Attribute::COLOR, color.to_vec4());
    }

    /// Sets the colour of what is drawn next in colour-index mode: `glIndex`.
    #[doc(alias = "glIndex")]
    pub fn color_index(&mut self, index: f32) {
        self.run_infallible(&Command::Index(index));
    }

    /// Sets the normal of what is drawn next: `glNormal`.
    #[doc(alias = "glNormal")]
    #[inline]
    pub fn normal(&mut self, normal: impl Into<Vec3>) {
        self.attribute(Attribute::NORMAL, normal.into().extend(0.0));
    }

    /// Sets the texture coordinates of what is drawn next: `glTexCoord`.
    #[doc(alias = "glTexCoord")]
    #[inline]
    pub fn tex_coord(&mut self, coordinates: impl Components) {
        self.attribute(Attribute::tex_coord(0), coordinates.to_vec4());
    }

    /// Sets the texture coordinates of unit 0 to 7: `glMultiTexCoord`.
    ///
    /// # Errors
    /// When there is no such unit.
    #[doc(alias = "glMultiTexCoord")]
    #[inline]
    pub fn multi_tex_coord(&mut self, unit: usize, coordinates: impl Components) -> Result {
        self.attribute(Attribute::tex_coord(checked_unit(unit)?), coordinates.to_vec4());
        Ok(())
    }

    /// Sets the colour that [`Capability::ColorSum`](crate::Capability) adds after texturing: `glSecondaryColor`.
    #[doc(alias = "glSecondaryColor")]
    pub fn secondary_color(&mut self, color: impl Into<Vec3>) {
        self.attribute(Attribute::SECONDARY_COLOR, color.into().extend(1.0));
    }

    /// Sets the distance for [`FogSource::FogCoord`](crate::FogSource): `glFogCoord`.
    #[doc(alias = "glFogCoord")]
    pub fn fog_coord(&mut self, distance: f32) {
        self.attribute(Attribute::FOG_COORD, [distance].to_vec4());
    }

    /// Sets whether a polygon's outline has the edges that start at the next vertices: `glEdgeFlag`.
    #[doc(alias = "glEdgeFlag")]
    pub fn edge_flag(&mut self, is_drawn: bool) {
        self.attribute(Attribute::EDGE_FLAG, if is_drawn { Vec4::X } else { Vec4::ZERO });
    }

    /// Places the next bitmap where this point would be drawn, in its colour: `glRasterPos`.
    ///
    /// If the point is out of view, no bitmap is drawn until the position is set again.
    #[doc(alias = "glRasterPos")]
    pub fn raster_position(&mut self, position: impl Components) {
        self.run_infallible(&Command::RasterPosition(position.to_vec4()));
    }

    /// Places the next bitmap at a pixel, counted from the lower left, in the current colour:
    /// `glWindowPos`. A third component is the depth, from 0 to 1.
    #[doc(alias = "glWindowPos")]
    pub fn window_position(&mut self, position: impl Components) {
        self.run_infallible(&Command::WindowPosition(position.to_vec4().truncate()));
    }

    /// Draws a bitmap at the raster position, and advances that: `glBitmap`.
    #[doc(alias = "glBitmap")]
    #[inline]
    pub fn bitmap(&mut self, bitmap: &Bitmap) {
        // Text is thousands of bitmaps a frame, and a command would have to own a copy of each.
        if self.executes_at_once() {
            self.draw_bitmap(bitmap);
        } else {
            self.run_on_slow_path(Command::Bitmap(bitmap.clone()));
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn begin(&mut self, primitive: Primitive) {
        if self.executes_at_once() {
            match self.require_drawable() {
                Ok(()) => self.batcher.begin(&mut self.state, primitive),
                Err(error) => self.note_error(error),
            }
        } else {
            self.run_on_slow_path(Command::Begin(primitive));
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn end(&mut self) {
        if self.recording.is_none() && self.batcher.is_in_primitive() {
            self.batcher.end(&mut self.state);
        } else {
            self.run_on_slow_path(Command::End);
        }
    }

    /// Keeps the code for recording and for errors out of the callers' fast path.
    #[inline(never)]
    fn run_on_slow_path(&mut self, command: Command) {
        self.run_infallible(&command);
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn vertex(&mut self, position: Vec4) {
        if self.recording.is_none() {
            self.batcher.vertex(&mut self.state, position);
        } else {
            self.record_vertex(position);
        }
    }

    /// Attribute 0 is a vertex's position.
    #[inline]
    pub(crate) fn generic_attribute(&mut self, index: usize, value: Vec4) {
        match Attribute::generic(index) {
            Some(attribute) => self.attribute(attribute, value),
            None => self.vertex(value),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn attribute(&mut self, attribute: Attribute, value: Vec4) {
        // In colour-index mode, the red channel holds the index.
        if attribute == Attribute::COLOR && self.state.pipeline.is_indexed {
            return;
        }
        if self.recording.is_none() {
            self.store_attribute(attribute, value);
        } else {
            self.record_attribute(attribute, value);
        }
    }
}
