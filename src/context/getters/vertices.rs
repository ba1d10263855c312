//! The getters of what happens to a vertex: current values, transformation, lighting, evaluators and stacks.

use std::ops::RangeInclusive;

use glam::{Mat4, Vec3, Vec4};

use super::{Value, rectangle};
use crate::base::gl_enum::GlEnum;
use crate::base::registry::{GL_SEPARATE_SPECULAR_COLOR, GL_SINGLE_COLOR};
use crate::context::DisplayList;
use crate::model::list::ListMode;
use crate::model::state::{
    Attribute, Face, GridAxis, MaterialColor, MatrixMode, RenderMode, ShadeModel, State,
};

getters! { fn vertex_state(|gl, state|) {
    /// The current colour.
    color: Vec4 = state.current.color() => [GL_CURRENT_COLOR: Value::color];
    /// The current colour index.
    color_index: f32 = state.index => [GL_CURRENT_INDEX];
    /// The current normal.
    normal: Vec3 = state.current.normal() => [GL_CURRENT_NORMAL: |normal| Value::normalized(normal.to_array())];
    /// The current texture coordinates of the active unit.
    tex_coord: Vec4 = state.current[active_tex_coord(state)] => [GL_CURRENT_TEXTURE_COORDS];
    /// The current secondary colour.
    secondary_color: Vec4 = state.current[Attribute::SECONDARY_COLOR] => [GL_CURRENT_SECONDARY_COLOR: Value::color];
    /// The current fog coordinate.
    fog_coord: f32 = state.current[Attribute::FOG_COORD].x => [GL_CURRENT_FOG_COORD];
    /// The current edge flag.
    edge_flag: bool = state.current.edge_flag() => [GL_EDGE_FLAG];

    /// The raster position: the window's x and y, the depth, and the clip coordinate w.
    raster_position: Vec4 = state.raster.position => [GL_CURRENT_RASTER_POSITION];
    /// Whether the raster position was in view when it was set.
    is_raster_position_valid: bool = state.raster.is_valid => [GL_CURRENT_RASTER_POSITION_VALID];
    /// The raster position's distance for fog.
    raster_distance: f32 = state.raster.attributes[Attribute::FOG_COORD].x => [GL_CURRENT_RASTER_DISTANCE];
    /// The raster position's colour, after lighting.
    raster_color: Vec4 = state.raster.attributes.color() => [GL_CURRENT_RASTER_COLOR: Value::color];
    /// The raster position's colour index. It stays 1 outside colour-index mode.
    raster_index: f32 = state.raster_index() => [GL_CURRENT_RASTER_INDEX];
    /// The raster position's secondary colour.
    raster_secondary_color: Vec4 = state.raster.attributes[Attribute::SECONDARY_COLOR]
        => [GL_CURRENT_RASTER_SECONDARY_COLOR: Value::color];
    /// The raster position's texture coordinates in the active unit.
    raster_tex_coord: Vec4 = state.raster.attributes[active_tex_coord(state)] => [GL_CURRENT_RASTER_TEXTURE_COORDS];

    /// The stack that the matrix calls act on.
    matrix_mode: MatrixMode = state.matrices.mode => [GL_MATRIX_MODE];
    /// The current modelview matrix.
    modelview_matrix: Mat4 = gl.matrix(MatrixMode::Modelview)
        => [GL_MODELVIEW_MATRIX, GL_TRANSPOSE_MODELVIEW_MATRIX: |matrix| matrix.transpose()];
    /// The current projection matrix.
    projection_matrix: Mat4 = gl.matrix(MatrixMode::Projection)
        => [GL_PROJECTION_MATRIX, GL_TRANSPOSE_PROJECTION_MATRIX: |matrix| matrix.transpose()];
    /// The current texture matrix of the active unit.
    texture_matrix: Mat4 = gl.matrix(MatrixMode::Texture)
        => [GL_TEXTURE_MATRIX, GL_TRANSPOSE_TEXTURE_MATRIX: |matrix| matrix.transpose()];
    /// How many matrices the modelview stack holds, counting the current one.
    modelview_stack_depth: usize = state.matrices.modelview.depth() => [GL_MODELVIEW_STACK_DEPTH];
    /// How many matrices the projection stack holds.
    projection_stack_depth: usize = state.matrices.projection.depth() => [GL_PROJECTION_STACK_DEPTH];
    /// How many matrices the active unit's texture stack holds.
    texture_stack_depth: usize = state.matrices.stack(MatrixMode::Texture).depth() => [GL_TEXTURE_STACK_DEPTH];
    /// The viewport's x, y, width and height.
    viewport: [i32; 4] = rectangle(state.pipeline.viewport.area) => [GL_VIEWPORT];
    /// The depths of the near and the far plane.
    depth_range: [f32; 2] = state.pipeline.viewport.depth_range => [GL_DEPTH_RANGE: Value::normalized];

    /// Whether colours vary across a primitive.
    shade_model: ShadeModel = state.pipeline.lighting.shade_model => [GL_SHADE_MODEL];
    /// The light that comes from no source.
    light_model_ambient: Vec4 = state.pipeline.lighting.ambient => [GL_LIGHT_MODEL_AMBIENT: Value::color];
    /// Whether highlights depend on the direction from each vertex to the eye.
    light_model_local_viewer: bool = state.pipeline.lighting.has_local_viewer => [GL_LIGHT_MODEL_LOCAL_VIEWER];
    /// Whether back faces are lit with the back material.
    light_model_two_side: bool = state.pipeline.lighting.is_two_sided => [GL_LIGHT_MODEL_TWO_SIDE];
    /// Whether highlights are added after texturing.
    light_model_separate_specular: bool = state.pipeline.lighting.separates_specular
        => [GL_LIGHT_MODEL_COLOR_CONTROL: |is_on| if is_on { GL_SEPARATE_SPECULAR_COLOR } else { GL_SINGLE_COLOR }];
    /// The part of the materials that can follow the current colour.
    color_material: (Face, MaterialColor) = state.pipeline.lighting.color_material
        => [GL_COLOR_MATERIAL_FACE: |(face, _)| face, GL_COLOR_MATERIAL_PARAMETER: |(_, which)| which];

    /// The number of segments in the grid of curves.
    map1_grid_segments: u32 = state.evaluators.grids.curve.segments.cast_unsigned() => [GL_MAP1_GRID_SEGMENTS];
    /// The domain of the grid of curves.
    map1_grid_domain: RangeInclusive<f32> = domain(state.evaluators.grids.curve) => [GL_MAP1_GRID_DOMAIN: ends];
    /// The numbers of segments in the grid of surfaces, in u and in v.
    map2_grid_segments: [u32; 2] = state.evaluators.grids.surface.map(|axis| axis.segments.cast_unsigned()) => [GL_MAP2_GRID_SEGMENTS];
    /// The domains of the grid of surfaces, in u and in v.
    map2_grid_domain: [RangeInclusive<f32>; 2] = state.evaluators.grids.surface.map(domain)
        => [GL_MAP2_GRID_DOMAIN: |axes| Value::list(axes.into_iter().flat_map(ends))];

    /// How many sets of attributes are saved.
    attribute_stack_depth: usize = state.saved.len() => [GL_ATTRIB_STACK_DEPTH];
    /// Whether primitives are drawn, or go to selection or feedback.
    render_mode: RenderMode = state.pipeline.render_mode => [GL_RENDER_MODE];
    /// How many names the name stack holds.
    name_stack_depth: usize = state.selection.names.len() => [GL_NAME_STACK_DEPTH];
    /// The list that the offsets of [`Context::call_lists`](crate::Context::call_lists) count from.
    list_base: Option<DisplayList> = (state.list_base != 0).then_some(DisplayList(state.list_base))
        => [GL_LIST_BASE: |base| base.map_or(0, |list| list.0)];
    /// The list that is being recorded, and in which mode.
    open_list: Option<(DisplayList, ListMode)> = gl.open_list() => [
        GL_LIST_INDEX: |open| open.map_or(0, |(list, _)| list.0),
        GL_LIST_MODE: |open| open.map_or(0, |(_, mode)| mode.to_gl()),
    ];
}}

/// A unit that has no coordinates shows those of the first.
fn active_tex_coord(state: &State) -> Attribute {
    Attribute::tex_coord(state.matrices.coordinate_unit().unwrap_or(0))
}

fn domain(axis: GridAxis) -> RangeInclusive<f32> {
    axis.start..=axis.end
}

fn ends(domain: RangeInclusive<f32>) -> [f32; 2] {
    domain.into_inner().into()
}
