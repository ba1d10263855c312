// The fixed-function vertex stage. The constants in capitals come from the shader key.

layout(location = 0) in vec4 a_position;
layout(location = 1) in vec4 a_color;
// The normal's bits, and the tag: a slot below, a bit for each inherited attribute above.
layout(location = 2) in uvec4 a_normal_and_tag;
layout(location = 3) in vec4 a_secondary_color;
layout(location = 4) in vec4 a_fog_coord;
layout(location = 13) in vec4 a_auxiliary0;
layout(location = 14) in vec4 a_auxiliary1;
layout(location = 15) in vec4 a_auxiliary2;

#include "rows.glsl"
#if CLIP_PLANES > 0
uniform vec4 u_clip_planes[CLIP_PLANES];
#endif

// Multipass drawing needs the same depth from every variant of this shader.
invariant gl_Position;

#define VARYING out
#include "varyings.glsl"
#include "raster.glsl"
#include "lighting.glsl"

vec4 transform(int matrix, vec4 point) {
    return rows[matrix] * point.x + rows[matrix + 1] * point.y + rows[matrix + 2] * point.z + rows[matrix + 3] * point.w;
}

#if COORDINATE_COUNT > 0
#include "coordinates.glsl"
#endif

vec4 to_eye(int row, vec4 object) {
    return HAS_MODELVIEW == 1 ? transform(row + MODELVIEW_AT, object) : vec4(0.0, 0.0, 0.0, 1.0);
}

vec3 eye_normal(int row) {
    vec3 normal = attribute_value(row, 1, INHERITED_AT[1], uintBitsToFloat(a_normal_and_tag)).xyz;
    normal = rows[row + 4].xyz * normal.x + rows[row + 5].xyz * normal.y + rows[row + 6].xyz * normal.z;
    return NORMALIZE == 1 ? unit(normal) : normal;
}

// `shift` follows a vertex that was moved along its edge.
void write_colors(int row, vec4 color, vec4 shift, vec4 eye, vec3 normal, bool is_back) {
    vec3 secondary = vec3(0.0);
#if LIGHTING
    int material = ONE_MATERIAL == 1 ? 0 : int(rows[row + 4].w);
    v_color = lit_color(read_material(material, FRONT_FOLLOWS_COLOR, color + shift), eye.xyz / eye.w, normal, secondary);
#if TWO_SIDED
    vec3 back_secondary;
    Material back = read_material(material + 4, BACK_FOLLOWS_COLOR, color + shift);
    vec4 back_color = lit_color(back, eye.xyz / eye.w, -normal, back_secondary);
#if HAS_BACK_COLORS
    v_back_color = back_color;
#if COLOR_SUM
    v_back_secondary = vec4(back_secondary, 1.0);
#endif
#else
    if (is_back) {
        v_color = back_color;
        secondary = back_secondary;
    }
#endif
#endif
#else
    v_color = clamp(color, 0.0, 1.0) + shift;
#if COLOR_SUM
    secondary = clamp(attribute_value(row, 2, INHERITED_AT[2], a_secondary_color).rgb, 0.0, 1.0);
#endif
#endif
#if COLOR_SUM
    v_secondary = vec4(secondary, 1.0);
#endif
}

void main() {
    int row = own_row();
    vec4 clip = transform(row, a_position);
    vec4 object = a_position;
    vec4 lit_position = a_position;
    vec4 color = attribute_value(row, 0, INHERITED_AT[0], a_color);
    vec4 color_shift = vec4(0.0);
    bool is_back = false;
    float fade = 1.0;

#if POINT
    float size = point_size(to_eye(row, a_position), fade);
    gl_PointSize = square_side(size);
    gl_Position = place_point(clip, size);
#elif LINE
    gl_Position = break_ties_as_in_a_window(clip);
#elif EXPANDED_LINE || EXPANDED_POLYGON
    Role role = unpack_role(int(a_auxiliary2.x));
    vec4 next = transform(row, a_auxiliary0);
    vec4 previous = transform(row, a_auxiliary1);
    float size = role.kind == Role_Corner ? point_size(to_eye(row, a_position), fade) : 1.0;
    float share;
    is_back = place_outline(role, clip, next, previous, size, share);
    object = mix(object, role.kind == Role_EdgeStart ? a_auxiliary0 : a_auxiliary1, share);
#if !FLAT
    color_shift = share * color_step(role, color, a_auxiliary2.zw, rows[row + max(INHERITED_AT[0], 0)]);
#endif
#if EXPANDED_POLYGON && FLAT
    lit_position = corner(role, 2, a_position, a_auxiliary0, a_auxiliary1);
#endif
#else
    gl_Position = clip;
#endif

#if SPRITE
    gl_PointSize = max(a_auxiliary0.z, a_auxiliary0.w);
    v_texel = vec4(a_auxiliary0.xy - (a_position.xy - gl_PointSize / 2.0), a_auxiliary0.xy + a_auxiliary0.zw);
#elif PIXELS
    v_texel = a_auxiliary0.xy;
#endif

    vec3 normal = HAS_NORMALS == 1 ? eye_normal(row) : vec3(0.0);
    write_colors(row, color, color_shift, to_eye(row, lit_position), normal, is_back);
    v_color.a *= fade;

    vec4 eye = to_eye(row, object);
#if CLIP_PLANES > 0
    for (int plane = 0; plane < CLIP_PLANES; plane++) CLIP_DISTANCE(plane) = dot(u_clip_planes[plane], eye);
#endif
#if COORDINATE_COUNT > 0
    write_tex_coords(row, object, eye, normal);
#endif
#if FOG && FOG_COORD
    v_fog_distance = abs(attribute_value(row, 3, INHERITED_AT[3], a_fog_coord).x);
#elif FOG
    v_fog_distance = abs(eye.z);
#endif
    finish_vertex();
}
