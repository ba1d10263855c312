//! Draws that take several passes, because the driver lacks logic ops, counts of samples, or separate stencil masks.
//!
//! A draw is cut into runs, within which the order of the elements does not matter. Each run gets all its passes
//! before the next begins.

use std::ops::Range;

use glam::{UVec2, Vec2, Vec4, Vec4Swizzles};
use glow::HasContext;

use super::draw::{Geometry, Pass};
use super::textures::{SCRATCH_UNIT, bind};
use super::{Readable, Renderer};
use crate::model::geometry::{Layout, Tag};
use crate::model::state::{Attribute, Blend, Buffers, Face, Rect, StencilOp};
use crate::queue::{CanvasId, Rasterization, Setup, Switches, Tables};

/// Each element is compared with all those of its run.
const LONGEST_RUN: usize = 64;

/// Consecutive elements of one instance.
struct Run {
    range: Range<u32>,
    /// Holds all the pixels that they can touch, if there are any.
    area: Option<Rect>,
    /// Which channels have all their bits set, if every fragment has such a colour.
    plain_color: Option<[bool; 4]>,
}

impl Renderer {
    #[cold]
    pub(super) fn draw_in_passes(
        &mut self,
        id: CanvasId,
        tables: &Tables,
        pass: Pass,
        geometry: &Geometry,
        is_counted: bool,
    ) -> Result<(), String> {
        let writes = pass.driver_state.writes;
        let whole = Rect::of_size(self.describe(Readable::drawn_by(id, &writes, None), Buffers::DEPTH).size);
        let Some(bounds) = writes.scissor.map_or(Some(whole), |scissor| scissor.intersection(whole)) else {
            return Ok(());
        };
        // Each count waits for the driver, so all the instances share one.
        if !pass.setup.needs_ordered_passes() {
            let runs = geometry.each_instance().flat_map(|part| runs(tables, pass.setup, &part, bounds));
            let Some(area) = runs.filter_map(|run| run.area).reduce(Rect::union) else { return Ok(()) };
            self.count_samples(id, pass, geometry, area)?;
            self.choose_outputs(id, &writes)?;
            return self.draw_faces(pass, geometry);
        }
        for mut part in geometry.each_instance() {
            for Run { range, area, plain_color } in runs(tables, pass.setup, &part, bounds) {
                let Some(area) = area else { continue };
                part.range = range;
                if is_counted {
                    self.count_samples(id, pass, &part, area)?;
                }
                if pass.setup.needs_destination_copy() && plain_color.is_none() {
                    self.draw_over_copies(id, pass, &part, area)?;
                    continue;
                }
                let mut pass = pass;
                if let Some((operation, source)) = pass.key.logic_op.zip(plain_color) {
                    pass.key.switches -= Switches::READS_DESTINATION;
                    pass.driver_state.blend = Some(Blend::of_logic_op(operation, source));
                }
                self.choose_outputs(id, &writes)?;
                self.draw_faces(pass, &part)?;
            }
        }
        self.choose_outputs(id, &writes)
    }

    /// Draws into one colour buffer after the other, with a copy of it for the logic op.
    fn draw_over_copies(
        &mut self,
        id: CanvasId,
        pass: Pass,
        geometry: &Geometry,
        area: Rect,
    ) -> Result<(), String> {
        let writes = pass.driver_state.writes;
        for (output, &slot) in writes.slots.iter().enumerate() {
            let is_last = output + 1 == usize::from(writes.outputs());
            if slot.is_none() && !is_last {
                continue;
            }
            let mut pass = pass;
            let state = &mut pass.driver_state;
            state.writes.slots = std::array::from_fn(|other| slot.filter(|_| other == output));
            // Each pass has to meet the same depths and stencil indices, so only the last may change them.
            if !is_last {
                state.writes.depth = false;
                state.stencil.iter_mut().flatten().for_each(|test| test.operations = [StencilOp::Keep; 3]);
            }
            let copy = slot
                .map(|_| self.stage(Readable::drawn_by(id, &writes, slot), Buffers::COLOR, area))
                .transpose()?;
            self.choose_outputs(id, &state.writes)?;
            bind(&self.gl, SCRATCH_UNIT, glow::TEXTURE_2D, copy.and_then(|copy| copy.color?.as_texture()));
            self.draw_faces(pass, geometry)?;
        }
        Ok(())
    }

    /// Draws a pass into the bound framebuffer, for each face in turn if it has to.
    pub(super) fn draw_faces(&mut self, pass: Pass, geometry: &Geometry) -> Result<(), String> {
        // SAFETY: the context is current, and the array is this renderer's. A copy may have bound another.
        unsafe { self.gl.bind_vertex_array(geometry.array) };
        if !pass.setup.needs_pass_for_each_face() {
            self.apply(&pass, geometry.inherited);
            return self.draw_geometry(pass.setup, geometry);
        }
        let is_culled = pass.driver_state.culled.map_or([false; 2], Face::sides);
        for (side, other) in
            [Face::Back, Face::Front].into_iter().enumerate().filter(|&(side, _)| !is_culled[side])
        {
            let mut pass = pass;
            let state = &mut pass.driver_state;
            (state.culled, state.writes.stencil) = (Some(other), [state.writes.stencil[side]; 2]);
            state.stencil = state.stencil.map(|tests| [tests[side]; 2]);
            self.apply(&pass, geometry.inherited);
            self.draw_geometry(pass.setup, geometry)?;
            // No face of a point or a line is culled, and each is a front face.
            if geometry.element_size.is_some_and(|size| size < 3) {
                break;
            }
        }
        Ok(())
    }
}

/// Cuts one instance into runs. `bounds` holds all the pixels that can be written.
fn runs(tables: &Tables, setup: &Setup, geometry: &Geometry, bounds: Rect) -> Vec<Run> {
    let (Some((vertices, indices)), Some(size)) = (geometry.copy, geometry.element_size) else {
        return vec![Run { range: geometry.range.clone(), area: Some(bounds), plain_color: None }];
    };
    let takes_plain_colors = setup.needs_destination_copy()
        && !setup.needs_pass_for_each_face()
        && keeps_vertex_colors(setup)
        && !geometry.inherited.contains(Attribute::COLOR);
    let (mut runs, mut areas) = (Vec::<Run>::new(), Vec::new());
    for first in geometry.range.clone().step_by(size as usize) {
        let corners = || indices[first as usize..][..size as usize].iter().map(|&index| vertices.get(index));
        let area = element_area(tables, setup, geometry, corners())
            .map_or(Some(bounds), |it| it.intersection(bounds));
        let mut colors = corners().map(|vertex| plain_color(vertex[Layout::COLOR]));
        let plain_color = colors
            .next()
            .flatten()
            .filter(|&first| takes_plain_colors && colors.all(|other| other == Some(first)));
        let is_ordered = setup.needs_ordered_passes() && plain_color.is_none();
        let collides = || {
            areas.len() >= LONGEST_RUN
                || area.is_some_and(|area| areas.iter().any(|&other| area.intersection(other).is_some()))
        };
        match runs.last_mut().filter(|run| run.plain_color == plain_color && !(is_ordered && collides())) {
            Some(run) => {
                run.range.end = first + size;
                run.area = run.area.into_iter().chain(area).reduce(Rect::union);
            }
            None => {
                runs.push(Run { range: first..first + size, area, plain_color });
                areas.clear();
            }
        }
        areas.extend(area.filter(|_| is_ordered));
    }
    runs
}

/// Whether an element whose vertices have one colour gives that to each fragment.
fn keeps_vertex_colors(Setup { key, .. }: &Setup) -> bool {
    use crate::queue::PixelSource::Colors;
    let changing = Switches::COLOR_SUM
        | Switches::SMOOTH_POINTS
        | Switches::SMOOTH_LINES
        | Switches::ATTENUATION
        | Switches::ALPHA_TO_ONE
        | Switches::DECODES_SRGB;
    (key.lighting.is_none() && key.units.is_none() && key.fog.is_none() && key.program.is_none())
        && key.rasterization != Rasterization::Pixels(Colors)
        && !key.switches.intersects(changing)
}

fn plain_color(color: Vec4) -> Option<[bool; 4]> {
    (color.cmple(Vec4::ZERO) | color.cmpge(Vec4::ONE)).all().then(|| color.cmpge(Vec4::ONE).into())
}

/// A rectangle that holds every pixel of an element, unless that is hard to say. It finds rows as `rows.glsl` does.
fn element_area<'a>(
    tables: &Tables,
    setup: &Setup,
    geometry: &Geometry,
    corners: impl Iterator<Item = &'a [Vec4]>,
) -> Option<Rect> {
    if setup.key.switches.contains(Switches::USER_VERTEX) {
        return None;
    }
    let [first_row, first_slot, row_len, _] = geometry.addressing;
    let (mut low, mut high) = (Vec2::INFINITY, Vec2::NEG_INFINITY);
    for vertex in corners {
        let slot = Tag::of(vertex).slot().wrapping_sub(first_slot as u16);
        let clip = tables.matrix((first_row + u32::from(slot) * row_len) as usize) * vertex[Layout::POSITION];
        let place = Some(setup.driver_state.viewport.window_position(clip).xy());
        let place = place.filter(|place| clip.w > 0.0 && place.is_finite())?;
        (low, high) = (low.min(place), high.max(place));
    }
    // The conversions saturate, and no framebuffer reaches below 0.
    let [low, high] = [low - setup.margin, high + setup.margin].map(|corner| corner.round().as_uvec2());
    let [low, high] = [low, high].map(|corner| corner.min(UVec2::splat(i32::MAX as u32)));
    Some(Rect { origin: low.as_ivec2(), size: high.saturating_sub(low) })
}
