//! Derives from the state what one kind of draw depends on.
//!
//! Draws with equal setups merge, so nothing irrelevant may enter a setup, and nothing relevant may stay out.

mod cache;
mod combiners;
mod coordinates;
mod driver_state;
mod emulation;
mod hidden_faces;
mod inventory;
mod lighting;
mod lookups;
mod programs;
mod rasterization;
mod stores;
mod texturing;

pub(super) use self::cache::SetupCache;
pub(super) use self::emulation::stored_clear_color;
use self::hidden_faces::keeps_only_the_nearest;

use glam::Vec4;

use crate::model::geometry::{Layout, Topology};
use crate::model::state::*;
use crate::queue::{
    Canvas, DriverState, PixelSource, Route, RowLayout, Setup, ShaderKey, Switches, Uniform, Uniforms,
};

/// The side of the largest bitmap that is drawn as a point. Every driver's points can be that large.
pub const MAX_SPRITE: u32 = 32;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum DrawKind {
    Points,
    Lines,
    Triangles,
    Bitmap,
    /// A bitmap that is drawn as one point.
    Sprite,
    Colors,
    Depths,
    /// Triangles that the driver outlines.
    Outlines,
}

impl DrawKind {
    pub const COUNT: usize = 8;

    pub fn has_faces(self) -> bool {
        matches!(self, Self::Triangles | Self::Outlines)
    }
}

impl From<Topology> for DrawKind {
    fn from(topology: Topology) -> Self {
        match topology {
            Topology::Points => Self::Points,
            Topology::Lines => Self::Lines,
            Topology::Triangles => Self::Triangles,
        }
    }
}

impl Setup {
    pub(super) fn new(state: &State, kind: DrawKind, canvas: &Canvas) -> Self {
        let pipeline = &*state.pipeline.as_rgba();
        let mut setup = Self::plain(DriverState::new(pipeline, canvas), canvas);
        setup.key.switches.set(Switches::INDEXED, pipeline.is_indexed);
        match kind {
            DrawKind::Points => setup.for_points(pipeline),
            DrawKind::Lines => setup.for_lines(pipeline),
            DrawKind::Triangles => setup.for_polygons(pipeline, canvas),
            DrawKind::Outlines => setup.for_outlines(pipeline),
            DrawKind::Bitmap => setup.for_pixels(PixelSource::Bitmap, canvas),
            DrawKind::Sprite => {
                setup.for_pixels(PixelSource::Sprite, canvas);
                (setup.topology, setup.margin) = (Topology::Points, MAX_SPRITE as f32 / 2.0 + 1.0);
            }
            DrawKind::Colors => setup.for_pixels(PixelSource::Colors, canvas),
            DrawKind::Depths => setup.for_pixels(PixelSource::Depths, canvas),
        }
        if !kind.has_faces() {
            setup.driver_state.ignore_facing();
        }
        if setup.topology == Topology::Lines {
            setup.key.switches.set(Switches::REPLACES_WINDOW, canvas.replaces_window);
        }
        let is_geometry = !setup.row.is_for_window;
        if is_geometry {
            setup.add_clip_planes(pipeline);
            setup.add_point_sprite(pipeline);
        }
        match state.programs.executable() {
            Some(executable) => setup.add_program(state, pipeline, executable, kind),
            None => {
                setup.add_fixed_fragment_stage(state, pipeline);
                setup.add_fixed_vertex_stage(state, pipeline, kind);
            }
        }
        setup.add_alpha_test(pipeline);
        setup.emulate_missing_state(canvas);
        setup.layout = Layout::holding(setup.attributes).with_auxiliaries(u8::from(!is_geometry));
        setup.is_opaque =
            !pipeline.is_counting_samples && canvas.format.depth_bits >= 24 && keeps_only_the_nearest(&setup);
        if pipeline.render_mode != RenderMode::Render {
            setup.route = Route::Selection;
        }
        setup
    }

    fn add_fixed_fragment_stage(&mut self, state: &State, pipeline: &Pipeline) {
        if !pipeline.is_indexed {
            self.key.tex_coords = self.add_textures(state);
        }
        self.add_secondary_color(pipeline, pipeline.enabled.contains(Capability::ColorSum));
        if pipeline.enabled.contains(Capability::Fog) {
            self.add_fog(pipeline);
        }
    }

    /// The vertex stage supplies what the fragment stage reads, so that stage has to be added first.
    fn add_fixed_vertex_stage(&mut self, state: &State, pipeline: &Pipeline, kind: DrawKind) {
        if !self.row.is_for_window {
            self.add_lighting(pipeline, kind);
        }
        self.add_coordinates(state);
        if self.key.switches.contains(Switches::COLOR_SUM) && self.key.lighting.is_none() {
            self.attributes = self.attributes.with(Attribute::SECONDARY_COLOR);
        }
    }

    fn plain(driver_state: DriverState, canvas: &Canvas) -> Self {
        Self {
            capabilities: canvas.capabilities,
            key: ShaderKey { outputs: driver_state.writes.outputs(), ..ShaderKey::default() },
            driver_state,
            uniforms: Uniforms::default(),
            textures: Vec::new(),
            program: None,
            is_outlined: false,
            topology: Topology::Triangles,
            expansion: None,
            attributes: Attributes::NONE.with(Attribute::COLOR),
            layout: Layout::default(),
            row: RowLayout::default(),
            is_smooth_fill: false,
            has_dashes: false,
            route: Route::Drawn,
            margin: 1.0,
            is_opaque: false,
        }
    }

    fn add_clip_planes(&mut self, pipeline: &Pipeline) {
        let count = pipeline.enabled_clip_planes().count() as u8;
        if count > 0 {
            (self.key.clip_planes, self.row.has_modelview) = (count, true);
            self.uniforms.set(Uniform::ClipPlanes, pipeline.enabled_clip_planes());
        }
        if self.expansion.is_some()
            && self.topology == Topology::Triangles
            && !self.places_lines_in_fragments()
        {
            self.key.view_planes = (CLIP_PLANES as u8 - count).min(4);
        }
        self.driver_state.clip_planes = count + self.key.view_planes;
    }

    /// Lighting makes a secondary colour only if it separates the highlights.
    fn add_secondary_color(&mut self, pipeline: &Pipeline, is_used_unlit: bool) {
        let is_lit = pipeline.enabled.contains(Capability::Lighting);
        let is_on = if is_lit { pipeline.lighting.separates_specular } else { is_used_unlit };
        self.key.switches.set(Switches::COLOR_SUM, is_on);
    }

    fn add_fog(&mut self, pipeline: &Pipeline) {
        let fog = &pipeline.fog;
        let source = if self.row.is_for_window { FogSource::FogCoord } else { fog.source };
        match source {
            FogSource::FogCoord => self.attributes = self.attributes.with(Attribute::FOG_COORD),
            FogSource::FragmentDepth => self.row.has_modelview = true,
        }
        self.key.fog = Some((fog.mode, source));
        // A program's own shader gets the infinite `gl_Fog.scale` that GLSL defines. Ours has to give a colour.
        let scale = if fog.end == fog.start { 1.0 } else { fog.scale() };
        self.uniforms.set(Uniform::Fog, [fog.color, Vec4::new(fog.density, fog.end, scale, 0.0)]);
    }

    fn add_alpha_test(&mut self, pipeline: &Pipeline) {
        let (comparison, reference) = pipeline.color.alpha_test;
        if pipeline.enabled.contains(Capability::AlphaTest) && comparison != Comparison::Always {
            self.key.alpha_test = Some(comparison);
            self.uniforms.set(Uniform::AlphaReference, [Vec4::splat((reference * 255.0).round())]);
        }
    }
}
