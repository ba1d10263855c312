//! What each command does: check, then act.

use glam::{IVec2, Vec2, Vec4, Vec4Swizzles};

use super::Context;
use crate::base::registry::GL_BITMAP_TOKEN;
use crate::batch::{ObservedEvent, feed_back_raster};
use crate::model::command::{Command, MatrixCommand};
use crate::model::geometry::window_position;
use crate::model::pixel::Bitmap;
use crate::model::state::{Attribute, Face, MaterialProperty, Matrices, RasterPosition, RenderMode};
use crate::view::classic;
use crate::{Error, Result};

impl Context {
    /// This is inlined, so that a caller which names its command keeps only that arm.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn execute(&mut self, command: &Command) -> Result {
        if !command.is_legal_in_primitive() {
            self.require_outside_primitive()?;
        }
        match command {
            &Command::Begin(primitive) => {
                self.require_drawable()?;
                self.batcher.begin(&mut self.state, primitive)
            }
            Command::End => {
                Error::NO_PRIMITIVE.unless(self.batcher.is_in_primitive())?;
                self.batcher.end(&mut self.state);
            }
            &Command::Vertex(position) => self.batcher.vertex(&mut self.state, position),
            &Command::Attribute(attribute, value) => self.store_attribute(attribute, value),
            &Command::Index(index) => self.state.set_index(index),
            &Command::Evaluate(evaluation) => self.evaluate(evaluation)?,
            &Command::Material(face, property) => self.store_material(face, property)?,
            &Command::Rect(a, b) => self.execute_each(&Command::rect_steps(a, b))?,
            &Command::CallList(name) => self.replay(name, true)?,
            Command::CallLists(offsets) => self.replay_each(offsets)?,
            &Command::Refused { error, .. } => return Err(error),
            Command::Shape(mesh) => {
                self.require_drawable()?;
                self.batcher.draw_mesh(&mut self.state, mesh)
            }
            Command::Nurbs(meshes) => self.draw_nurbs(meshes)?,
            Command::Matrix(command) => {
                change_matrix(&mut self.state.matrices, command)?;
                self.notify(ObservedEvent::Matrix(command))
            }
            Command::Set(setting) => self.apply(setting)?,
            &Command::Clear(buffers) => self.fill_buffers(buffers)?,
            &Command::Blit(blit) => self.blit(blit)?,
            &Command::RasterPosition(position) => {
                let raster = self.transformed_raster(position);
                self.store_raster(raster);
                self.notify(ObservedEvent::RasterPosition(position))
            }
            &Command::WindowPosition(position) => self.store_raster(window_position(&self.state, position)),
            Command::Bitmap(bitmap) => self.draw_bitmap(bitmap),
            Command::Image(command) => self.execute_image(command)?,
            &Command::Accumulate(operation, value) => self.execute_accumulation(operation, value)?,
            &Command::PushAttributes(groups) => self.state.push_attributes(groups)?,
            Command::PopAttributes => self.state.pop_attributes().map(|()| self.update_draw_target())?,
            &Command::Names(change) => self.change_names(change)?,
            &Command::PassThrough(marker) => self.add_feedback_marker(marker),
            &Command::BeginQuery(name) => self.begin_query(name)?,
            Command::EndQuery => self.end_query()?,
            Command::Program(command) => self.execute_program(command)?,
        }
        Ok(())
    }

    #[inline(never)]
    fn execute_each(&mut self, commands: &[Command]) -> Result {
        commands.iter().try_for_each(|command| self.execute(command))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn store_attribute(&mut self, attribute: Attribute, value: Vec4) {
        self.state.current[attribute] = value;
        if attribute == Attribute::EDGE_FLAG {
            self.batcher.check_next_vertex();
        }
    }

    #[inline]
    fn store_material(&mut self, face: Face, property: MaterialProperty) -> Result {
        self.batcher.check_next_vertex();
        face.select(&mut self.state.materials).iter_mut().try_for_each(|material| material.set(property))
    }

    fn store_raster(&mut self, raster: RasterPosition) {
        self.state.raster = raster;
        if raster.is_valid && self.state.pipeline.render_mode == RenderMode::Select {
            self.state.selection.hit(raster.position.z);
        }
    }

    pub(crate) fn draw_bitmap(&mut self, bitmap: &Bitmap) {
        // Keeps a position that is whole but for rounding errors from falling into the pixel below.
        const TOLERANCE: f32 = 1e-4;
        if let Err(error) = self.require_drawable() {
            return self.note_error(error);
        }
        if !self.state.raster.is_valid {
            return;
        }
        if feed_back_raster(&mut self.state, GL_BITMAP_TOKEN)
            && let Some(mask) = &bitmap.mask
        {
            let corner = pixel_at(self.state.raster.position.xy() + TOLERANCE - bitmap.origin);
            self.batcher.draw_mask(&mut self.state, mask, corner.saturating_add_unsigned(mask.offset));
            self.notify(ObservedEvent::Bitmap);
        }
        self.state.raster.position += bitmap.advance.extend(0.0).extend(0.0);
    }
}

/// Rounds down. Without SSE 4, `floor` would be a call.
#[inline]
fn pixel_at(point: Vec2) -> IVec2 {
    let truncated = point.as_ivec2();
    truncated.saturating_sub(IVec2::from(truncated.as_vec2().cmpgt(point)))
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn change_matrix(matrices: &mut Matrices, command: &MatrixCommand) -> Result {
    const EMPTY_VOLUME: Error = Error::value("the view volume has no width, no height or no depth");
    match command {
        &MatrixCommand::Mode(mode) => matrices.mode = mode,
        MatrixCommand::Push => matrices.current_mut()?.push()?,
        MatrixCommand::Pop => matrices.current_mut()?.pop()?,
        &MatrixCommand::Load(matrix) => matrices.current_mut()?.top = matrix,
        &MatrixCommand::Multiply(matrix) => matrices.current_mut()?.top *= matrix,
        &MatrixCommand::Translate(offset) => matrices.current_mut()?.translate(offset),
        &MatrixCommand::Scale(factors) => matrices.current_mut()?.scale(factors),
        MatrixCommand::Ortho(planes) => {
            EMPTY_VOLUME.unless(planes.has_volume())?;
            matrices.current_mut()?.top *= classic::ortho(*planes);
        }
        MatrixCommand::Frustum(planes) => {
            Error::value("the near and the far plane must be in front of the eye")
                .unless(planes.near > 0.0 && planes.far > 0.0)?;
            EMPTY_VOLUME.unless(planes.has_volume())?;
            matrices.current_mut()?.top *= classic::frustum(*planes);
        }
    }
    Ok(())
}
