// Texture lookups and environments (GL 1.5, section 3.8). Every function arrives as a combiner.

#include "units.glsl"

#define DECLARE_SAMPLER(rank, number, sampler) uniform sampler u_texture##number;
EACH_UNIT(DECLARE_SAMPLER)
uniform vec4 u_constants[UNIT_COUNT];

// A 1D texture is a 2D texture of one row.
vec3 projected(Unit settings, vec4 coordinates) {
    vec3 place = coordinates.xyz / coordinates.w;
    return settings.is_1d ? vec3(place.x, 0.5, place.z) : place;
}

// GL_CLAMP. Just short of 1, so that the nearest texel is never the border. The level of detail
// still has to come from the unclamped coordinates.
vec3 clamped(Unit settings, vec3 place) {
    return mix(place, clamp(place, 0.0, 0.999999), settings.clamped);
}

vec4 look_up(sampler2D image, Unit settings, vec4 coordinates) {
    vec3 place = projected(settings, coordinates);
    if (!any(settings.clamped)) return texture(image, place.xy);
    return textureGrad(image, clamped(settings, place).xy, dFdx(place.xy), dFdy(place.xy));
}

vec4 look_up(sampler2DShadow image, Unit settings, vec4 coordinates) {
    vec3 place = projected(settings, coordinates);
    if (!any(settings.clamped)) return vec4(texture(image, place));
    return vec4(textureGrad(image, clamped(settings, place), dFdx(place.xy), dFdy(place.xy)));
}

vec4 look_up(sampler3D image, Unit settings, vec4 coordinates) {
    vec3 place = projected(settings, coordinates);
    if (!any(settings.clamped)) return texture(image, place);
    return textureGrad(image, clamped(settings, place), dFdx(place), dFdy(place));
}

vec4 look_up(samplerCube image, Unit settings, vec4 coordinates) {
    return texture(image, coordinates.xyz);
}

vec4 with_depth_mode(int mode, vec4 texel) {
    if (mode == 1) return vec4(texel.rrr, 1.0);
    if (mode == 2) return texel.rrrr;
    if (mode == 3) return vec4(0.0, 0.0, 0.0, texel.r);
    return texel;
}

const int CONSTANT = 9, PRIMARY_COLOR = 10, PREVIOUS = 11;
vec4 sources[12];

vec4 argument(int source, int operand) {
    vec4 value = operand >= 2 ? sources[source].aaaa : sources[source];
    return (operand & 1) == 1 ? 1.0 - value : value;
}

const int REPLACE = 0, MODULATE = 1, ADD = 2, ADD_SIGNED = 3, INTERPOLATE = 4, SUBTRACT = 5, DOT3_RGBA = 7;

vec4 combined(Combiner combiner) {
    vec4 a = argument(combiner.sources.x, combiner.operands.x);
    vec4 b = argument(combiner.sources.y, combiner.operands.y);
    vec4 c = argument(combiner.sources.z, combiner.operands.z);
    int function = combiner.function;
    vec4 result = function == REPLACE ? a
        : function == MODULATE ? a * b
        : function == ADD ? a + b
        : function == ADD_SIGNED ? a + b - 0.5
        : function == INTERPOLATE ? mix(b, a, c)
        : function == SUBTRACT ? a - b
        : vec4(4.0 * dot(a.rgb - 0.5, b.rgb - 0.5));
    bool stays_in_range = combiner.scale == 1.0 && (function <= MODULATE || function == INTERPOLATE);
    return stays_in_range ? result : clamp(result * combiner.scale, 0.0, 1.0);
}

void apply(Unit settings, vec4 constant) {
    sources[CONSTANT] = constant;
    vec4 color = combined(settings.rgb);
    sources[PREVIOUS] = vec4(color.rgb, settings.rgb.function == DOT3_RGBA ? color.a : combined(settings.alpha).a);
}

vec4 textured(vec4 color) {
    sources[PRIMARY_COLOR] = color;
    sources[PREVIOUS] = color;
#define LOOK_UP(rank, number, sampler) sources[rank] = with_depth_mode(UNITS[rank].depth_mode, look_up(u_texture##number, UNITS[rank], TEX_COORD(number)));
    EACH_UNIT(LOOK_UP)
#define APPLY(rank, number, sampler) apply(UNITS[rank], u_constants[rank]);
    EACH_UNIT(APPLY)
    return sources[PREVIOUS];
}
