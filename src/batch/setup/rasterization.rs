//! What a setup holds of how points, lines, polygons and pixels are rasterised.

use glam::{Vec3, Vec4};

use crate::model::geometry::{Expansion, Topology};
use crate::model::state::*;
use crate::queue::{
    Canvas, DriverCapabilities, PixelSource, Rasterization, Route, RowLayout, Setup, Switches, Uniform,
};

impl Setup {
    pub(super) fn for_points(&mut self, pipeline: &Pipeline) {
        (self.topology, self.key.rasterization) = (Topology::Points, Rasterization::Point);
        let size = self.use_points(pipeline);
        self.set_raster(Vec4::new(size, 0.0, 0.0, 0.0));
    }

    pub(super) fn for_lines(&mut self, pipeline: &Pipeline) {
        let is_flat = self.use_shade_model(pipeline);
        let (width, uses_quads) = self.use_lines(pipeline);
        (self.topology, self.key.rasterization) = (Topology::Lines, Rasterization::Line);
        if uses_quads || self.has_dashes {
            self.expand(Expansion::Lines { uses_quads, is_flat }, Rasterization::ExpandedLine { uses_quads });
        }
        self.set_raster(Vec4::new(0.0, width, 0.0, 0.0));
    }

    pub(super) fn for_polygons(&mut self, pipeline: &Pipeline, canvas: &Canvas) {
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
            (self.driver_state.culled, self.driver_state.front, self.is_smooth_fill) =
                (culled, polygon.front, !is_flat);
            self.driver_state.offset =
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
            Rasterization::ExpandedPolygon { uses_quads },
        );
        if pipeline.enabled_clip_planes().next().is_some() {
            self.route = Route::Streamed;
        }
        let [hides_front, hides_back] = culled.map_or([false; 2], Face::sides);
        let shown_faces = u8::from(!hides_front) | u8::from(!hides_back) << 1;
        let front_sign = if polygon.front == Winding::CounterClockwise { 1.0 } else { -1.0 };
        self.set_raster(Vec4::new(size, width, shown_faces.into(), front_sign));
        self.add_outline_offset(pipeline, canvas);
    }

    pub(super) fn for_outlines(&mut self, pipeline: &Pipeline) {
        self.use_shade_model(pipeline);
        self.driver_state.culled =
            pipeline.enabled.contains(Capability::CullFace).then_some(pipeline.polygon.culled);
        (self.driver_state.front, self.is_outlined) = (pipeline.polygon.front, true);
    }

    pub(super) fn add_point_sprite(&mut self, pipeline: &Pipeline) {
        if self.topology == Topology::Points && pipeline.enabled.contains(Capability::PointSprite) {
            self.key.switches = (self.key.switches - Switches::SMOOTH_POINTS - Switches::FADES_POINTS)
                | Switches::POINT_SPRITE;
            self.key
                .switches
                .set(Switches::FLIPS_SPRITE, pipeline.point.sprite_origin == SpriteOrigin::LowerLeft);
            self.key.replaced_coordinates = pipeline.point.replaced_coordinates;
        }
    }

    pub(super) fn for_pixels(&mut self, source: PixelSource, canvas: &Canvas) {
        // Pixels are placed in window coordinates, and are not confined to the viewport.
        (self.key.rasterization, self.row, self.driver_state.viewport) =
            (Rasterization::Pixels(source), RowLayout::WINDOW, Viewport::covering(canvas.size));
        self.layout = self.layout.with_auxiliaries(1);
    }

    fn expand(&mut self, expansion: Expansion, rasterization: Rasterization) {
        (self.expansion, self.topology, self.key.rasterization) =
            (Some(expansion), expansion.output(), rasterization);
    }

    /// Returns whether shading is flat.
    fn use_shade_model(&mut self, pipeline: &Pipeline) -> bool {
        self.key.switches.set(Switches::FLAT, pipeline.lighting.shade_model == ShadeModel::Flat);
        self.key.switches.contains(Switches::FLAT)
    }

    /// Chooses between multisampled, smooth and aliased. Returns whether it is aliased.
    fn use_antialiasing(&mut self, is_smooth: bool, smooth: Switches) -> bool {
        match (self.driver_state.multisample, is_smooth) {
            (Some(_), _) => self.key.switches |= Switches::MULTISAMPLE,
            (None, true) => self.key.switches |= smooth,
            (None, false) => return true,
        }
        false
    }

    /// Whether a fragment's alpha bears on what becomes of its colour.
    fn shows_alpha(&self, pipeline: &Pipeline) -> bool {
        use BlendFactor::{OneMinusSrcAlpha, SrcAlpha, SrcAlphaSaturate};
        let reads_alpha = |factor| matches!(factor, SrcAlpha | OneMinusSrcAlpha | SrcAlphaSaturate);
        self.driver_state.blend.is_some_and(|blend| blend.factors.into_iter().any(reads_alpha))
            || pipeline.enabled.contains(Capability::AlphaTest)
            || pipeline.is_indexed
    }

    /// Returns the size.
    fn use_points(&mut self, pipeline: &Pipeline) -> f32 {
        let point = &pipeline.point;
        self.use_antialiasing(pipeline.enabled.contains(Capability::PointSmooth), Switches::SMOOTH_POINTS);
        if self.key.switches.contains(Switches::SMOOTH_POINTS) {
            self.key.switches.set(Switches::FADES_POINTS, self.shows_alpha(pipeline));
        }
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
            (self.has_dashes, self.route) = (true, Route::Streamed);
        }
        let is_aliased =
            self.use_antialiasing(pipeline.enabled.contains(Capability::LineSmooth), Switches::SMOOTH_LINES);
        let width = if is_aliased { line.width.round() } else { line.width }.clamp(1.0, MAX_SIZE);
        let is_coarse = !self.capabilities.contains(DriverCapabilities::FINE_RASTERIZER);
        self.key.switches.set(Switches::EXACT_LINES, is_aliased && is_coarse);
        (width, width != 1.0 || is_coarse || self.key.switches.contains(Switches::SMOOTH_LINES))
    }

    fn set_raster(&mut self, parameters: Vec4) {
        let widest = if self.key.switches.contains(Switches::ATTENUATION) {
            MAX_SIZE
        } else {
            parameters.x.max(parameters.y)
        };
        self.margin = widest / 2.0 + 2.0;
        self.uniforms.set(Uniform::Raster, [self.viewport_centre_and_half(), parameters]);
    }

    pub(super) fn viewport_centre_and_half(&self) -> Vec4 {
        let area = self.driver_state.viewport.area;
        let half = area.size.as_vec2() / 2.0;
        Vec4::from((area.origin.as_vec2() + half, half))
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
}
