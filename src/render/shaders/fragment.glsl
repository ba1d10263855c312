// The fragment stage: the fixed function, or what surrounds the program's own shader.
// The constants in capitals come from the shader key, and those such as FogMode_Exp from Rust's enums.

#define VARYING in
#include "varyings.glsl"

vec2 sprite_coordinates() {
    return FLIPS_SPRITE == 1 ? vec2(gl_PointCoord.x, 1.0 - gl_PointCoord.y) : gl_PointCoord;
}

#define TEX_COORD(number, passed) (((REPLACED_COORDINATES >> number) & 1) == 1 ? vec4(sprite_coordinates(), 0.0, 1.0) : passed)
#if USER_FRAGMENT
#include "user_fragment.glsl"
#elif UNIT_COUNT > 0
#include "texturing.glsl"
#endif

uniform sampler2D u_atlas;
uniform sampler2D u_image;
uniform vec4 u_stencil_bits[1];
uniform vec4 u_stipple[16];
uniform vec4 u_viewport[1];
uniform vec4 u_fog[2];
uniform vec4 u_alpha_reference[1];
#if AVOIDS_SIMPLE_SHADERS
// It is never set. See `Workarounds::SIMPLE_SHADERS`.
uniform float u_zero;
#else
const float u_zero = 0.0;
#endif

#include "outputs.glsl"

bool is_stippled_out() {
    ivec2 place = ivec2(gl_FragCoord.xy) & 31;
    int half_row = int(u_stipple[place.y >> 1][(place.y & 1) * 2 + (place.x >> 4)]);
    return ((half_row >> (place.x & 15)) & 1) == 0;
}

// The share of a fragment's own colour.
float fog_factor(float range) {
    float depth = u_fog[1].x * range;
    return clamp(FOG_MODE == FogMode_Linear ? (u_fog[1].y - range) * u_fog[1].z : exp(FOG_MODE == FogMode_Exp ? -depth : -depth * depth), 0.0, 1.0);
}

// The share of a pixel that a smooth line covers. A segment shorter than a pixel has its own length
// in the middle, and fades evenly from there, as on Mesa. Finely sampled curves are made of such.
float line_coverage(vec4 place) {
#if SMOOTH_LINES && !HAS_FINE_RASTERIZER
    // The place was interpolated between corners that the rasteriser had rounded.
    vec2 forward = normalize(v_line.zw - v_line.xy), from_middle = gl_FragCoord.xy - (v_line.xy + v_line.zw) / 2.0;
    place.xy = vec2(forward.x * from_middle.y - forward.y * from_middle.x, dot(forward, from_middle));
    vec2 middle = gl_FragCoord.xy - place.x * vec2(-forward.y, forward.x);
    if (any(greaterThan(abs(middle - u_viewport[0].xy), u_viewport[0].zw + 1.0 / 512.0))) discard;
#endif
    vec2 reach = place.zw + 0.5;
    vec2 inside = clamp((reach - abs(place.xy)) * min(2.0 * place.zw / reach, 1.0), 0.0, 1.0);
    return inside.x * inside.y;
}

#if EXACT_LINES
// Whether the pixel's centre lies outside the line's parallelogram, to which its left or else its lower side belongs.
bool is_beside_line() {
    bool is_steep = v_line.w < 0.0;
    vec2 from_line = (is_steep ? gl_FragCoord.yx : gl_FragCoord.xy) - v_line.xy;
    // A tie must not be left to rounding, so the centre moves a little.
    float across = from_line.y - from_line.x * v_line.z + (!is_steep && v_line.z > 0.0 ? -1.0 : 1.0) / 4096.0;
    // A segment is clipped before it is widened (GL 1.5, section 2.12), so it ends where its middle leaves the view.
    vec2 view = is_steep ? u_viewport[0].xz : u_viewport[0].yw;
    bool is_clipped = abs(v_line.y + from_line.x * v_line.z - view.x) > view.y + 1.0 / 512.0;
    return v_line.w != 0.0 && (abs(across) > abs(v_line.w) || is_clipped);
}
#endif

// The share of a pixel that a smooth point covers. Where that would not show, the point gets a hard edge.
float point_coverage(vec2 from_centre, float radius) {
    if (FADES_POINTS == 0) return float(dot(from_centre, from_centre) <= radius * radius);
    // The disc's height within the pixel is summed along the axis in which its edge is flatter, by Gauss's rule.
    const vec4 PLACES = vec4(0.0694318, 0.3300095, 0.6699905, 0.9305682);
    const vec4 WEIGHTS = vec4(0.1739274, 0.3260726, 0.3260726, 0.1739274);
    vec2 away = abs(from_centre);
    float along = min(away.x, away.y), across = max(away.x, away.y);
    float start = max(along - 0.5, -radius), width = max(min(along + 0.5, radius) - start, 0.0);
    vec4 places = start + width * PLACES;
    vec4 tops = sqrt(max(radius * radius - places * places, 0.0));
    return min(width * dot(WEIGHTS, max(min(tops, across + 0.5) - max(-tops, across - 0.5), 0.0)), 1.0);
}

// The number of a comparison is the union of those of the outcomes that pass it. The specification
// compares at the framebuffer's precision.
bool passes_alpha_test(float alpha) {
    float excess = floor(clamp(alpha, 0.0, 1.0) * 255.0 + 0.5) - u_alpha_reference[0].x;
    return (ALPHA_TEST & (excess < 0.0 ? Comparison_Less : excess == 0.0 ? Comparison_Equal : Comparison_Greater)) != 0;
}

void main() {
#if EXPANDED_POLYGON && QUADS
    int role = v_role;
#else
    int role = SMOOTH_POINTS == 1 ? Role_Corner : SMOOTH_LINES == 1 ? Role_EdgeStart : Role_Interior;
#endif
    vec4 color = v_color;
#if HAS_BACK_COLORS
    if (!gl_FrontFacing) color = v_back_color;
#endif
#if CORRECTS_COLORS
    vec4 along_x = dFdx(color), along_y = dFdy(color);
    color = clamp(color + v_stretch * (v_line.w < 0.0 ? along_y : along_x), 0.0, 1.0);
#endif

#if SPRITE
    vec2 texel = gl_FragCoord.xy + v_texel.xy;
    if (any(greaterThan(texel, v_texel.zw)) || texelFetch(u_atlas, ivec2(texel), 0).r == 0.0) discard;
#elif BITMAP
    if (texelFetch(u_atlas, ivec2(v_texel), 0).r == 0.0) discard;
#elif PIXELS
    // With several samples, a fragment's centre can lie just outside the image.
    vec4 pixel = texelFetch(u_image, clamp(ivec2(v_texel), ivec2(0), textureSize(u_image, 0) - 1), 0);
#if COLOR_PIXELS
    color = pixel;
#elif DEPTH_PIXELS
    gl_FragDepth = pixel.r;
#else
    if ((int(u_stencil_bits[0].x) & ~int(pixel.r * 255.0 + 0.5)) != 0) discard;
#endif
#endif

    vec4 secondary = vec4(0.0, 0.0, 0.0, 1.0);
#if COLOR_SUM
    secondary = v_secondary;
#if HAS_BACK_COLORS
    if (!gl_FrontFacing) secondary = v_back_secondary;
#endif
#endif

#if USER_FRAGMENT
    color = user_color(color, secondary);
#else
#if UNIT_COUNT > 0
    color = textured(color);
#endif
#if COLOR_SUM
    color.rgb = min(color.rgb + secondary.rgb, 1.0);
#endif
#if FOG && INDEXED
    color.r += u_fog[0].r * (1.0 - fog_factor(v_fog_distance));
#elif FOG
    color.rgb = mix(u_fog[0].rgb, color.rgb, fog_factor(v_fog_distance));
#endif
#endif

#if EXACT_LINES
    if (is_beside_line()) discard;
#endif
#if POLYGON_STIPPLE
    if (role == Role_Interior && is_stippled_out()) discard;
#endif
#if SMOOTH_LINES
    if (role == Role_EdgeStart || role == Role_EdgeEnd) color.a *= line_coverage(v_coverage * gl_FragCoord.w);
#endif
#if SMOOTH_POINTS
    float coverage = role == Role_Corner ? point_coverage(gl_FragCoord.xy - v_coverage.xy, v_coverage.z) : 1.0;
    if (coverage == 0.0) discard;
    color.a *= coverage;
#endif
#if INDEXED && (SMOOTH_LINES || SMOOTH_POINTS)
    // Coverage replaces the four low bits of an index.
    if (role != Role_Interior) color.r = (floor((color.r * 255.0 + 0.5) / 16.0) * 16.0 + round(color.a * 15.0)) / 255.0;
#endif
#if ALPHA_TEST != Comparison_Always
    if (!passes_alpha_test(color.a)) discard;
#endif

#if CLIP_COUNT > 0 && !HAS_CLIP_DISTANCES
    // This comes last, so that no derivative above misses a neighbour.
    for (int plane = 0; plane < CLIP_COUNT; plane++) if (CLIP_DISTANCE(plane) < 0.0) discard;
#endif

#if SEPARATE_OUTPUTS
#define WRITE_COLOR(index) o_colors[index] = stored_color(index == 0 ? color - u_zero : glassic_FragData[index], DESTINATION(index));
#else
#define WRITE_COLOR(index) o_colors[index] = stored_color(color - u_zero, DESTINATION(index));
#endif
    EACH_COLOR_BUFFER(WRITE_COLOR)
}
