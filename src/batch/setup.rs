//! Boils the state down to what one kind of draw depends on. Draws with equal setups can merge, so
//! nothing irrelevant may enter a setup.

use glam::{Vec3, Vec4};

use super::RowLayout;
use crate::geometry::{Expansion, Layout, Topology};
use crate::render::Canvas;
use crate::state::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DrawKind {
    Points,
    Lines,
    Triangles,
    Bitmap,
}

impl DrawKind {
    pub const COUNT: usize = 4;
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

/// How the vertex shader places a vertex.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Shape {
    #[default]
    Plain,
    Point,
    Line,
    ExpandedLine,
    ExpandedPolygon {
        uses_quads: bool,
    },
    Bitmap,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct LightKind {
    pub is_local: bool,
    pub is_spot: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct LightingKey {
    /// The enabled lights first.
    pub lights: [Option<LightKind>; LIGHTS],
    pub has_local_viewer: bool,
    pub is_two_sided: bool,
    pub normalizes: bool,
    /// Front and back.
    pub following_color: [MaterialColors; 2],
}

/// Everything that is a constant in the shaders.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct ShaderKey {
    pub shape: Shape,
    pub is_flat: bool,
    pub lighting: Option<LightingKey>,
}

/// The state that core GL still has.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Fixed {
    pub viewport: Viewport,
    pub depth: Option<(Comparison, bool)>,
    pub blend: Option<Blend>,
    pub culled: Option<Face>,
    pub front: Winding,
}

/// An array of `vec4`s in the shaders.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Uniform {
    /// The viewport's centre and half size; then the point size, the line width, the faces that
    /// show, and the sign of a front face's area.
    Raster,
    /// The model's ambient colour, then six entries for each light.
    Lights,
}

impl Uniform {
    pub const ALL: [Self; 2] = [Self::Raster, Self::Lights];
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Uniforms {
    values: Vec<Vec4>,
    /// Each array, with the index at which its values end.
    ends: Vec<(Uniform, usize)>,
}

impl Uniforms {
    fn set(&mut self, uniform: Uniform, values: impl IntoIterator<Item = Vec4>) {
        self.values.extend(values);
        self.ends.push((uniform, self.values.len()));
    }

    pub fn iter(&self) -> impl Iterator<Item = (Uniform, &[Vec4])> {
        self.ends.iter().scan(0, |start, &(uniform, end)| {
            Some((uniform, &self.values[std::mem::replace(start, end)..end]))
        })
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Setup {
    pub key: ShaderKey,
    pub fixed: Fixed,
    pub uniforms: Uniforms,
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
    /// Whether the state lets nothing of this kind show.
    pub is_invisible: bool,
}

impl Setup {
    pub fn new(state: &State, kind: DrawKind, canvas: &Canvas) -> Self {
        let pipeline = &*state.pipeline;
        let is_on = |capability: Capability| pipeline.enabled.contains(capability);
        let has_depth_test = is_on(Capability::DepthTest) && canvas.format.depth_bits > 0;
        let mut setup = Self {
            key: ShaderKey::default(),
            fixed: Fixed {
                viewport: pipeline.viewport,
                depth: has_depth_test.then_some((pipeline.depth.comparison, pipeline.depth.is_writable)),
                blend: is_on(Capability::Blend).then_some(pipeline.color.blend),
                culled: None,
                front: Winding::CounterClockwise,
            },
            uniforms: Uniforms::default(),
            topology: Topology::Triangles,
            expansion: None,
            attributes: Attributes::NONE.with(Attribute::COLOR),
            layout: Layout::default(),
            row: RowLayout::default(),
            is_smooth_fill: false,
            is_invisible: false,
        };
        match kind {
            DrawKind::Points => setup.for_points(pipeline),
            DrawKind::Lines => setup.for_lines(pipeline),
            DrawKind::Triangles => setup.for_polygons(pipeline),
            DrawKind::Bitmap => setup.for_bitmaps(canvas),
        }
        if kind != DrawKind::Bitmap && is_on(Capability::Lighting) {
            setup.add_lighting(pipeline, kind);
        }
        setup.layout = Layout::holding(setup.attributes).with_auxiliaries(u8::from(kind == DrawKind::Bitmap));
        setup
    }

    fn for_points(&mut self, pipeline: &Pipeline) {
        (self.topology, self.key.shape) = (Topology::Points, Shape::Point);
        self.set_raster(Vec4::new(point_size(pipeline), 0.0, 0.0, 0.0));
    }

    fn for_lines(&mut self, pipeline: &Pipeline) {
        self.key.is_flat = pipeline.lighting.shade_model == ShadeModel::Flat;
        if line_width(pipeline) == 1.0 {
            (self.topology, self.key.shape) = (Topology::Lines, Shape::Line);
            self.set_raster(Vec4::ZERO);
        } else {
            (self.expansion, self.key.shape) = (Some(Expansion::Lines), Shape::ExpandedLine);
            self.set_raster(Vec4::new(0.0, line_width(pipeline), 0.0, 0.0));
        }
    }

    fn for_polygons(&mut self, pipeline: &Pipeline) {
        let polygon = &pipeline.polygon;
        let is_flat = pipeline.lighting.shade_model == ShadeModel::Flat;
        let culled = pipeline.enabled.contains(Capability::CullFace).then_some(polygon.culled);
        let modes = match culled {
            None => polygon.modes,
            Some(Face::Front) => [polygon.modes[1]; 2],
            Some(Face::Back | Face::FrontAndBack) => [polygon.modes[0]; 2],
        };
        (self.key.is_flat, self.is_invisible) = (is_flat, culled == Some(Face::FrontAndBack));
        if modes == [PolygonMode::Fill; 2] {
            (self.fixed.culled, self.fixed.front, self.is_smooth_fill) = (culled, polygon.front, !is_flat);
            return;
        }
        // Mixed modes go into one list of triangles, so that the polygons keep their order.
        let uses_quads = modes[0] != modes[1] || modes[0] == PolygonMode::Line && line_width(pipeline) != 1.0;
        let expansion = Expansion::Polygons { modes, uses_quads, is_flat };
        (self.expansion, self.topology) = (Some(expansion), expansion.output());
        self.key.shape = Shape::ExpandedPolygon { uses_quads };
        let [hides_front, hides_back] = culled.map_or([false; 2], Face::sides);
        let shown_faces = u8::from(!hides_front) | u8::from(!hides_back) << 1;
        let front_sign = if polygon.front == Winding::CounterClockwise { 1.0 } else { -1.0 };
        self.set_raster(Vec4::new(
            point_size(pipeline),
            line_width(pipeline),
            shown_faces.into(),
            front_sign,
        ));
    }

    fn for_bitmaps(&mut self, canvas: &Canvas) {
        // A bitmap is placed in window coordinates, and is not confined to the viewport.
        (self.key.shape, self.row, self.fixed.viewport) =
            (Shape::Bitmap, RowLayout::WINDOW, Viewport::covering(canvas.size));
    }

    fn set_raster(&mut self, parameters: Vec4) {
        let area = self.fixed.viewport.area;
        let half = area.size.as_vec2() / 2.0;
        self.uniforms.set(Uniform::Raster, [Vec4::from((area.origin.as_vec2() + half, half)), parameters]);
    }

    fn add_lighting(&mut self, pipeline: &Pipeline, kind: DrawKind) {
        let lighting = &pipeline.lighting;
        let is_two_sided = lighting.is_two_sided && kind == DrawKind::Triangles;
        let mut key = LightingKey {
            has_local_viewer: lighting.has_local_viewer,
            is_two_sided,
            normalizes: pipeline.enabled.contains(Capability::Normalize),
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

        self.attributes = self.attributes.with(Attribute::NORMAL);
        if key.following_color == [MaterialColors::empty(); 2] {
            self.attributes = self.attributes.without(Attribute::COLOR);
        }
        self.row.has_normal_matrix = true;
        self.row.has_modelview |=
            key.has_local_viewer || pipeline.enabled_lights().any(LightSource::is_local);
        self.row.material_sides = 1 + u8::from(is_two_sided);
        let lights = pipeline.enabled_lights().flat_map(light_entries);
        self.uniforms.set(Uniform::Lights, std::iter::once(lighting.ambient).chain(lights));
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

/// In whole pixels. Halves round down, as on Mesa.
fn point_size(pipeline: &Pipeline) -> f32 {
    (pipeline.point.size - 0.5).ceil().clamp(1.0, MAX_SIZE)
}

fn line_width(pipeline: &Pipeline) -> f32 {
    pipeline.line.width.round().clamp(1.0, MAX_SIZE)
}
