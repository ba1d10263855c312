//! Boils the state down to what one kind of draw depends on. Draws with equal setups can merge, so
//! nothing irrelevant may enter a setup.

use std::sync::Arc;

use glam::{Vec3, Vec4};

use super::key::{LightKind, LightingKey, PixelSource, ShaderKey, Shape, Switches, Uniform, Uniforms};
use super::{Binding, Fixed, RowLayout, Writes};
use crate::geometry::{Expansion, Layout, Topology};
use crate::program::Executable;
use crate::render::Canvas;
use crate::state::*;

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

    fn for_points(&mut self, pipeline: &Pipeline) {
        (self.topology, self.key.shape) = (Topology::Points, Shape::Point);
        let size = self.use_points(pipeline);
        self.set_raster(Vec4::new(size, 0.0, 0.0, 0.0));
    }

    fn for_lines(&mut self, pipeline: &Pipeline) {
        let is_flat = self.use_shade_model(pipeline);
        let (width, uses_quads) = self.use_lines(pipeline);
        (self.topology, self.key.shape) = (Topology::Lines, Shape::Line);
        if uses_quads || self.has_dashes {
            self.expand(Expansion::Lines { uses_quads, is_flat }, Shape::ExpandedLine { uses_quads });
        }
        self.set_raster(Vec4::new(0.0, width, 0.0, 0.0));
    }

    fn for_polygons(&mut self, pipeline: &Pipeline, canvas: &Canvas) {
        let (polygon, is_flat) = (&pipeline.polygon, self.use_shade_model(pipeline));
        let culled = pipeline.enabled.contains(Capability::CullFace).then_some(polygon.culled);
        let modes = match culled {
            None => polygon.modes,
            Some(Face::Front) => [polygon.modes[1]; 2],
            Some(Face::Back) => [polygon.modes[0]; 2],
            Some(Face::FrontAndBack) => return self.route = Route::Dropped,
        };
        if modes.contains(&PolygonMode::Fill) && pipeline.enabled.contains(Capability::PolygonStipple) {
            self.key.switches |= Switches::POLYGON_STIPPLE;
            let halves = |[even, odd]: [u32; 2]| {
                Vec4::from_array([even & 0xffff, even >> 16, odd & 0xffff, odd >> 16].map(|half| half as f32))
            };
            self.uniforms
                .set(Uniform::Stipple, pipeline.polygon_stipple.0.as_chunks().0.iter().copied().map(halves));
        }
        if modes == [PolygonMode::Fill; 2] {
            (self.fixed.culled, self.fixed.front, self.is_smooth_fill) = (culled, polygon.front, !is_flat);
            self.fixed.offset =
                pipeline.enabled.contains(Capability::PolygonOffsetFill).then_some(polygon.offset);
            return;
        }
        let (width, has_wide_lines) =
            if modes.contains(&PolygonMode::Line) { self.use_lines(pipeline) } else { (0.0, false) };
        let size = if modes.contains(&PolygonMode::Point) { self.use_points(pipeline) } else { 0.0 };
        // Mixed modes go into one list of triangles, so that the polygons keep their order.
        let uses_quads = modes[0] != modes[1] || has_wide_lines;
        self.expand(
            Expansion::Polygons { modes, uses_quads, is_flat },
            Shape::ExpandedPolygon { uses_quads },
        );
        if pipeline.enabled_clip_planes().next().is_some() {
            self.route = Route::Cut;
        }
        let [hides_front, hides_back] = culled.map_or([false; 2], Face::sides);
        let shown_faces = u8::from(!hides_front) | u8::from(!hides_back) << 1;
        let front_sign = if polygon.front == Winding::CounterClockwise { 1.0 } else { -1.0 };
        self.set_raster(Vec4::new(size, width, shown_faces.into(), front_sign));
        self.add_outline_offset(pipeline, canvas);
    }

    fn for_outlines(&mut self, pipeline: &Pipeline) {
        self.use_shade_model(pipeline);
        self.fixed.culled =
            pipeline.enabled.contains(Capability::CullFace).then_some(pipeline.polygon.culled);
        (self.fixed.front, self.is_outlined) = (pipeline.polygon.front, true);
    }

    fn add_point_sprite(&mut self, pipeline: &Pipeline) {
        if self.topology == Topology::Points && pipeline.enabled.contains(Capability::PointSprite) {
            self.key.switches = (self.key.switches - Switches::SMOOTH_POINTS) | Switches::POINT_SPRITE;
            self.key
                .switches
                .set(Switches::FLIPS_SPRITE, pipeline.point.sprite_origin == SpriteOrigin::LowerLeft);
            self.key.replaced_coordinates = pipeline.point.replaced_coordinates;
        }
    }

    fn for_pixels(&mut self, source: PixelSource, canvas: &Canvas) {
        // Pixels are placed in window coordinates, and are not confined to the viewport.
        (self.key.shape, self.row, self.fixed.viewport) =
            (Shape::Pixels(source), RowLayout::WINDOW, Viewport::covering(canvas.size));
        self.layout = self.layout.with_auxiliaries(1);
    }

    fn expand(&mut self, expansion: Expansion, shape: Shape) {
        (self.expansion, self.topology, self.key.shape) = (Some(expansion), expansion.output(), shape);
    }

    /// Returns whether shading is flat.
    fn use_shade_model(&mut self, pipeline: &Pipeline) -> bool {
        self.key.switches.set(Switches::FLAT, pipeline.lighting.shade_model == ShadeModel::Flat);
        self.key.switches.contains(Switches::FLAT)
    }

    /// Chooses between multisampled, smooth and aliased. Returns whether it is aliased.
    fn use_antialiasing(&mut self, is_smooth: bool, smooth: Switches) -> bool {
        match (self.fixed.multisample, is_smooth) {
            (Some(_), _) => self.key.switches |= Switches::MULTISAMPLE,
            (None, true) => self.key.switches |= smooth,
            (None, false) => return true,
        }
        false
    }

    /// Returns the size.
    fn use_points(&mut self, pipeline: &Pipeline) -> f32 {
        let point = &pipeline.point;
        self.use_antialiasing(pipeline.enabled.contains(Capability::PointSmooth), Switches::SMOOTH_POINTS);
        let largest = point.max_size.min(MAX_SIZE);
        if point.attenuation == Vec3::X {
            return point.size.max(point.min_size).min(largest);
        }
        self.key.switches |= Switches::ATTENUATION;
        self.row.has_modelview = true;
        self.uniforms.set(
            Uniform::Attenuation,
            [point.attenuation.extend(point.fade_threshold), Vec4::new(point.min_size, largest, 0.0, 0.0)],
        );
        point.size
    }

    /// Returns the width, and whether the driver's lines will not do.
    fn use_lines(&mut self, pipeline: &Pipeline) -> (f32, bool) {
        let line = &pipeline.line;
        if pipeline.enabled.contains(Capability::LineStipple) && line.stipple_pattern != u16::MAX {
            (self.has_dashes, self.route) = (true, Route::Cut);
        }
        let is_aliased =
            self.use_antialiasing(pipeline.enabled.contains(Capability::LineSmooth), Switches::SMOOTH_LINES);
        let width = if is_aliased { line.width.round() } else { line.width }.clamp(1.0, MAX_SIZE);
        (width, width != 1.0 || self.key.switches.contains(Switches::SMOOTH_LINES))
    }

    fn set_raster(&mut self, parameters: Vec4) {
        let widest = if self.key.switches.contains(Switches::ATTENUATION) {
            MAX_SIZE
        } else {
            parameters.x.max(parameters.y)
        };
        self.reach = widest / 2.0 + 2.0;
        let area = self.fixed.viewport.area;
        let half = area.size.as_vec2() / 2.0;
        self.uniforms.set(Uniform::Raster, [Vec4::from((area.origin.as_vec2() + half, half)), parameters]);
    }

    /// The driver offsets only what it draws as polygons itself.
    fn add_outline_offset(&mut self, pipeline: &Pipeline, canvas: &Canvas) {
        use Capability::{PolygonOffsetFill, PolygonOffsetLine, PolygonOffsetPoint};
        let roles = [PolygonOffsetPoint, PolygonOffsetLine, PolygonOffsetLine, PolygonOffsetFill];
        let role_bits =
            roles.iter().fold(0, |bits, &role| bits << 1 | u8::from(pipeline.enabled.contains(role)));
        let ([factor, units], [near, far]) = (pipeline.polygon.offset, pipeline.viewport.depth_range);
        if role_bits != 0 && near != far {
            // A float resolves no more than this near the far plane, whatever the buffer holds.
            let step = (-(canvas.format.depth_bits.min(f32::MANTISSA_DIGITS - 1) as f32)).exp2();
            self.key.switches |= Switches::OUTLINE_OFFSET;
            let to_device = 2.0 / (far - near);
            self.uniforms.set(
                Uniform::Offset,
                [Vec4::new(factor * to_device.signum(), units * step * to_device, role_bits.into(), 0.0)],
            );
        }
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
            (self.key.clip_planes, self.fixed.clip_planes, self.row.has_modelview) = (count, count, true);
            self.uniforms.set(Uniform::ClipPlanes, pipeline.enabled_clip_planes());
        }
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
