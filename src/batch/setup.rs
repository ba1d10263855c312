//! Boils the state down to what one kind of draw depends on. Draws with equal setups can merge, so
//! nothing irrelevant may enter a setup.

use std::sync::Arc;

use glam::{Vec3, Vec4};

use super::key::{LightKind, LightingKey, PixelSource, ShaderKey, Shape, Switches, Uniform, Uniforms};
use super::{Binding, Fixed, RowLayout, Writes};
use crate::model::geometry::{Expansion, Layout, Topology};
use crate::model::program::Executable;
use crate::model::state::*;
use crate::queue::Canvas;

/// The side of the largest bitmap that is drawn as a point. Every driver's points can be that large.
pub const MAX_SPRITE: u32 = 32;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum DrawKind {
    Points,
    Lines,
    Triangles,
    Bitmap,
    /// A bitmap as one point.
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

/// What becomes of the geometry.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Route {
    Drawn,
    /// Cut up by the line stipple, outlined where clip planes cut it, or placed by a vertex shader
    /// before it is expanded. That depends on the view, so no mesh can be cached.
    Cut,
    /// To selection or feedback.
    Reported,
    /// The state lets nothing of this kind show.
    Dropped,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Setup {
    pub key: ShaderKey,
    pub fixed: Fixed,
    pub uniforms: Uniforms,
    pub textures: Vec<Binding>,
    pub program: Option<Arc<Executable>>,
    /// Whether the driver is to draw the edges of its triangles.
    pub is_outlined: bool,
    /// What the driver draws, after any expansion.
    pub topology: Topology,
    pub expansion: Option<Expansion>,
    /// The attributes that the shaders read.
    pub attributes: Attributes,
    /// Of streamed vertices, before any expansion.
    pub layout: Layout,
    pub row: RowLayout,
    /// Whether polygons are filled and smoothly shaded, which decides how quads are split.
    pub is_smooth_fill: bool,
    pub has_dashes: bool,
    pub route: Route,
    /// How many pixels beyond its vertices a draw can touch.
    pub reach: f32,
    /// Whether a face that lies behind another leaves no trace, in whichever order they are drawn.
    pub is_opaque: bool,
}

impl Setup {
    pub fn new(state: &State, kind: DrawKind, canvas: &Canvas) -> Self {
        let pipeline = &*state.pipeline.in_colors();
        let mut setup = Self::plain(Fixed::new(pipeline, canvas));
        setup.key.switches.set(Switches::INDEXED, pipeline.is_indexed);
        match kind {
            DrawKind::Points => setup.for_points(pipeline),
            DrawKind::Lines => setup.for_lines(pipeline),
            DrawKind::Triangles => setup.for_polygons(pipeline, canvas),
            DrawKind::Outlines => setup.for_outlines(pipeline),
            DrawKind::Bitmap => setup.for_pixels(PixelSource::Bitmap, canvas),
            DrawKind::Sprite => {
                setup.for_pixels(PixelSource::Sprite, canvas);
                (setup.topology, setup.reach) = (Topology::Points, MAX_SPRITE as f32 / 2.0 + 1.0);
            }
            DrawKind::Colors => setup.for_pixels(PixelSource::Colors, canvas),
            DrawKind::Depths => setup.for_pixels(PixelSource::Depths, canvas),
        }
        if !kind.has_faces() {
            setup.fixed.ignore_facing();
        }
        if setup.topology == Topology::Lines {
            setup.key.switches.set(Switches::STAND_IN, canvas.is_stand_in);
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
        setup.layout = Layout::holding(setup.attributes).with_auxiliaries(u8::from(!is_geometry));
        setup.is_opaque = setup.is_smooth_fill
            && !pipeline.is_counting_samples
            && canvas.format.depth_bits >= 24
            && setup.keeps_only_the_nearest();
        if pipeline.render_mode != RenderMode::Render {
            setup.route = Route::Reported;
        }
        setup
    }

    pub(super) fn add_fixed_fragment_stage(&mut self, state: &State, pipeline: &Pipeline) {
        if !pipeline.is_indexed {
            self.key.tex_coords = self.add_textures(state);
        }
        self.add_secondary_color(pipeline, pipeline.enabled.contains(Capability::ColorSum));
        if pipeline.enabled.contains(Capability::Fog) {
            self.add_fog(pipeline);
        }
    }

    /// It supplies what the fragment stage reads, so that has to be known.
    pub(super) fn add_fixed_vertex_stage(&mut self, state: &State, pipeline: &Pipeline, kind: DrawKind) {
        if !self.row.is_for_window {
            self.add_lighting(pipeline, kind);
        }
        self.add_coordinates(state);
        if self.key.switches.contains(Switches::COLOR_SUM) && self.key.lighting.is_none() {
            self.attributes = self.attributes.with(Attribute::SECONDARY_COLOR);
        }
    }

    /// Stores an image's colours untouched by the pipeline, as the accumulation buffer returns them.
    pub fn storing_colors(pipeline: &Pipeline, canvas: &Canvas) -> Self {
        let mut setup = Self::plain(Fixed::plain(pipeline.viewport, Writes::new(pipeline, canvas)));
        setup.for_pixels(PixelSource::Colors, canvas);
        setup
    }

    /// A shader cannot write stencil indices. So one pass clears them, with `bit` 0, and one pass
    /// for each bit sets it where the image has it.
    pub fn storing_stencil(pipeline: &Pipeline, canvas: &Canvas, bit: u8) -> Self {
        let mut setup = Self::storing_colors(pipeline, canvas);
        setup.key.shape = Shape::Pixels(PixelSource::StencilIndices);
        setup.fixed.writes.color = [false; 4];
        setup.fixed.writes.stencil =
            [setup.fixed.writes.stencil[0] & if bit == 0 { u8::MAX } else { bit }; 2];
        let operations = [StencilOp::Replace; 3];
        let test =
            StencilTest { comparison: Comparison::Always, reference: bit.into(), value_mask: 0, operations };
        setup.fixed.stencil = Some([test; 2]);
        setup.uniforms.set(Uniform::StencilBits, [Vec4::splat(bit.into())]);
        setup
    }

    pub(super) fn plain(fixed: Fixed) -> Self {
        Self {
            key: ShaderKey { outputs: fixed.writes.outputs(), ..ShaderKey::default() },
            fixed,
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
            reach: 1.0,
            is_opaque: false,
        }
    }

    fn keeps_only_the_nearest(&self) -> bool {
        let Fixed { viewport, writes, depth, .. } = self.fixed;
        let only_depth_test = Fixed { depth, front: self.fixed.front, ..Fixed::plain(viewport, writes) };
        self.fixed == only_depth_test
            && matches!(depth, Some(Comparison::Less | Comparison::LessOrEqual))
            && writes.depth
            && self.textures.is_empty()
            && self.program.is_none()
            && self.key.alpha_test.is_none()
            && !self.key.switches.contains(Switches::POLYGON_STIPPLE)
            && self.row.material_sides < 2
    }

    pub(super) fn read_normals(&mut self, pipeline: &Pipeline) {
        self.key.switches.set(Switches::NORMALIZE, pipeline.enabled.contains(Capability::Normalize));
        (self.attributes, self.row.has_normal_matrix) = (self.attributes.with(Attribute::NORMAL), true);
    }

    fn add_lighting(&mut self, pipeline: &Pipeline, kind: DrawKind) {
        if !pipeline.enabled.contains(Capability::Lighting) {
            return;
        }
        let lighting = &pipeline.lighting;
        let is_two_sided = lighting.is_two_sided && kind == DrawKind::Triangles;
        let mut key = LightingKey {
            has_local_viewer: lighting.has_local_viewer,
            is_two_sided,
            following_color: pipeline.properties_following_color(),
            ..LightingKey::default()
        };
        if !is_two_sided {
            key.following_color[1] = MaterialColors::empty();
        }
        for (slot, light) in key.lights.iter_mut().zip(pipeline.enabled_lights()) {
            *slot = Some(LightKind { is_local: light.is_local(), is_spot: light.is_spot() });
        }
        self.key.lighting = Some(key);

        self.read_normals(pipeline);
        if key.following_color == [MaterialColors::empty(); 2] {
            self.attributes = self.attributes.without(Attribute::COLOR);
        }
        self.row.has_modelview |=
            key.has_local_viewer || pipeline.enabled_lights().any(LightSource::is_local);
        self.row.material_sides = 1 + u8::from(is_two_sided);
        let lights = pipeline.enabled_lights().flat_map(light_entries);
        self.uniforms.set(Uniform::Lights, std::iter::once(lighting.ambient).chain(lights));
    }

    fn add_clip_planes(&mut self, pipeline: &Pipeline) {
        let count = pipeline.enabled_clip_planes().count() as u8;
        if count > 0 {
            (self.key.clip_planes, self.row.has_modelview) = (count, true);
            self.uniforms.set(Uniform::ClipPlanes, pipeline.enabled_clip_planes());
        }
        if self.expansion.is_some() && self.topology == Topology::Triangles {
            self.key.view_planes = (CLIP_PLANES as u8 - count).min(4);
        }
        self.fixed.clip_planes = count + self.key.view_planes;
    }

    /// Lighting makes one only if it separates the highlights.
    pub(super) fn add_secondary_color(&mut self, pipeline: &Pipeline, is_used_unlit: bool) {
        let is_lit = pipeline.enabled.contains(Capability::Lighting);
        let is_on = if is_lit { pipeline.lighting.separates_specular } else { is_used_unlit };
        self.key.switches.set(Switches::COLOR_SUM, is_on);
    }

    pub(super) fn add_fog(&mut self, pipeline: &Pipeline) {
        let fog = &pipeline.fog;
        let source = if self.row.is_for_window { FogSource::FogCoord } else { fog.source };
        match source {
            FogSource::FogCoord => self.attributes = self.attributes.with(Attribute::FOG_COORD),
            FogSource::FragmentDepth => self.row.has_modelview = true,
        }
        self.key.fog = Some((fog.mode, source));
        // A program's own shader gets the infinite `gl_Fog.scale` that GLSL defines. Ours has to give a colour.
        let scale = if fog.end == fog.start { 1.0 } else { (fog.end - fog.start).recip() };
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

/// In the order in which `lighting.glsl` reads them.
fn light_entries(light: &LightSource) -> [Vec4; 6] {
    let place = light.place_or_direction();
    // A distant light is not attenuated, so its half vector takes that place.
    let falloff = if light.is_local() { light.attenuation } else { (place + Vec3::Z).normalize_or_zero() };
    [
        light.ambient,
        light.diffuse,
        light.specular,
        place.extend(0.0),
        light.spot_direction.normalize_or_zero().extend(light.spot_cosine()),
        falloff.extend(light.spot_exponent),
    ]
}
