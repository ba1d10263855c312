// The fixed-function vertex stage. The constants in capitals come from the shader key.

layout(location = 0) in vec4 a_position;
layout(location = 1) in vec4 a_color;
// The normal's bits, and the tag: a slot below, a bit for each inherited attribute above.
layout(location = 2) in uvec4 a_normal_and_tag;
layout(location = 13) in vec4 a_auxiliary0;
layout(location = 14) in vec4 a_auxiliary1;
layout(location = 15) in vec4 a_auxiliary2;

layout(std140) uniform Rows { vec4 rows[TABLE_ENTRIES]; };
// The first row's address, the first slot, the length of a row, and that of an instance's rows.
uniform ivec4 u_addressing;

// Multipass drawing needs the same depth from every variant of this shader.
invariant gl_Position;

SHADING out vec4 v_color;
#if TWO_SIDED && !EXPANDED_POLYGON
SHADING out vec4 v_back_color;
#endif
#if BITMAP
out vec2 v_atlas_texel;
#endif

#include "raster.glsl"
#include "lighting.glsl"

vec4 transform(int matrix, vec4 point) {
    return rows[matrix] * point.x + rows[matrix + 1] * point.y + rows[matrix + 2] * point.z + rows[matrix + 3] * point.w;
}

// The vertex's own value, or that which the caller of its display list had set.
vec4 attribute_value(int row, int index, int address, vec4 own) {
    bool is_inherited = address >= 0 && ((a_normal_and_tag.w >> (16 + index)) & 1u) == 1u;
    return is_inherited ? rows[row + max(address, 0)] : own;
}

void main() {
    int slot = (int(a_normal_and_tag.w) - u_addressing.y) & 0xffff;
    int row = u_addressing.x + slot * u_addressing.z + gl_InstanceID * u_addressing.w;
    vec4 clip = transform(row, a_position);
    vec4 lit_position = a_position;
    vec4 color = attribute_value(row, 0, INHERITED_AT[0], a_color);
    vec4 color_shift = vec4(0.0);
    bool is_back = false;

#if POINT
    gl_PointSize = u_point_size;
    gl_Position = snap_point(clip);
#elif LINE
    gl_Position = break_ties_as_in_a_window(clip);
#elif EXPANDED_LINE || EXPANDED_POLYGON
    Role role = unpack_role(int(a_auxiliary2.x));
    vec4 next = transform(row, a_auxiliary0);
    vec4 previous = transform(row, a_auxiliary1);
    float share;
    gl_Position = place_expanded(role, clip, next, previous, share);
#if !FLAT
    color_shift = share * color_step(role, color, a_auxiliary2.zw, rows[row + max(INHERITED_AT[0], 0)]);
#endif
#if EXPANDED_POLYGON
    gl_PointSize = u_point_size;
    is_back = faces_back(role, clip, next, previous);
    if ((role.faces & u_shown_faces & (is_back ? 2 : 1)) == 0) gl_Position = NOWHERE;
#if FLAT
    lit_position = corner(role, 2, a_position, a_auxiliary0, a_auxiliary1);
#endif
#endif
#else
    gl_Position = clip;
#endif

#if BITMAP
    v_atlas_texel = a_auxiliary0.xy;
#endif

#if LIGHTING
    color += color_shift;
    vec3 normal = attribute_value(row, 1, INHERITED_AT[1], uintBitsToFloat(a_normal_and_tag)).xyz;
    normal = rows[row + 4].xyz * normal.x + rows[row + 5].xyz * normal.y + rows[row + 6].xyz * normal.z;
#if NORMALIZE
    normal = unit(normal);
#endif
    vec3 eye = vec3(0.0);
#if HAS_MODELVIEW
    vec4 homogeneous_eye = transform(row + MODELVIEW_AT, lit_position);
    eye = homogeneous_eye.xyz / homogeneous_eye.w;
#endif
    int material = int(rows[row + 4].w);
    v_color = lit_color(read_material(material, FRONT_FOLLOWS_COLOR, color), eye, normal);
#if TWO_SIDED
    vec4 back_color = lit_color(read_material(material + 4, BACK_FOLLOWS_COLOR, color), eye, -normal);
#if EXPANDED_POLYGON
    if (is_back) v_color = back_color;
#else
    v_back_color = back_color;
#endif
#endif
#else
    v_color = clamp(color, 0.0, 1.0) + color_shift;
#endif
}
