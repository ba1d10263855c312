// Texture lookups and environments (GL 1.5, section 3.8). Every function arrives as a combiner.

#include "units.glsl"

#define DECLARE_SAMPLER(rank, number, sampler) uniform sampler u_texture##number;
EACH_UNIT(DECLARE_SAMPLER)
uniform vec4 u_constants[UNIT_COUNT];

// GL_CLAMP. Just short of the end, so that the nearest texel is never the border. The level of detail
// still has to come from the unclamped coordinates.
vec3 clamped(Unit settings, vec3 place, vec3 end) {
    return mix(place, clamp(place, vec3(0.0), 0.999999 * end), settings.clamped);
}

// LAYOUT arranges a place as the sampler takes it, and AXES are those that the image has.
#define LOOK_UP_WITH(Sampler, LAYOUT, AXES) vec4 look_up(Sampler image, Unit settings, vec4 coordinates) { vec3 place = coordinates.xyz / coordinates.w; if (!any(settings.clamped)) return vec4(texture(image, LAYOUT(place))); vec3 inside = clamped(settings, place, vec3(1.0)); return vec4(textureGrad(image, LAYOUT(inside), dFdx(place.AXES), dFdy(place.AXES))); }
// A 1D texture is an array of one layer.
#define IN_ROW(place) vec2(place.x, 0.0)
#define IN_COMPARED_ROW(place) vec3(place.x, 0.0, place.z)
LOOK_UP_WITH(sampler1DArray, IN_ROW, x)
LOOK_UP_WITH(sampler1DArrayShadow, IN_COMPARED_ROW, x)
LOOK_UP_WITH(sampler2D, vec2, xy)
LOOK_UP_WITH(sampler2DShadow, vec3, xy)
LOOK_UP_WITH(sampler3D, vec3, xyz)

vec4 look_up(sampler2DRect image, Unit settings, vec4 coordinates) {
    return texture(image, clamped(settings, coordinates.xyz / coordinates.w, vec3(textureSize(image), 1.0)).xy);
}

vec4 look_up(sampler2DRectShadow image, Unit settings, vec4 coordinates) {
    return vec4(texture(image, clamped(settings, coordinates.xyz / coordinates.w, vec3(textureSize(image), 1.0))));
}

vec4 look_up(samplerCube image, Unit settings, vec4 coordinates) {
    return texture(image, coordinates.xyz);
}

vec4 look_up(samplerCubeShadow image, Unit settings, vec4 coordinates) {
    return vec4(texture(image, coordinates));
}

// The driver swizzles all but the results of comparisons.
vec4 swizzled(ivec4 swizzle, vec4 texel) {
    float choices[6] = float[](texel.r, texel.g, texel.b, texel.a, 0.0, 1.0);
    return vec4(choices[swizzle.r], choices[swizzle.g], choices[swizzle.b], choices[swizzle.a]);
}

const int CONSTANT = 9, PRIMARY_COLOR = 10, PREVIOUS = 11;
vec4 sources[12];

vec4 argument(int source, int operand) {
    vec4 value = operand >= 2 ? sources[source].aaaa : sources[source];
    return (operand & 1) == 1 ? 1.0 - value : value;
}

const int REPLACE = 0, MODULATE = 1, ADD = 2, ADD_SIGNED = 3, INTERPOLATE = 4, SUBTRACT = 5, DOT3_RGBA = 7;

vec4 combined(Combiner combiner, bool clamps) {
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
    return clamps ? clamp(result * combiner.scale, 0.0, 1.0) : result * combiner.scale;
}

void apply(Unit settings, vec4 constant) {
    sources[CONSTANT] = constant;
    vec4 color = combined(settings.rgb, settings.clamps.x);
    sources[PREVIOUS] = vec4(color.rgb, settings.rgb.function == DOT3_RGBA ? color.a : combined(settings.alpha, settings.clamps.y).a);
}

vec4 textured(vec4 color) {
    sources[PRIMARY_COLOR] = color;
    sources[PREVIOUS] = color;
#define LOOK_UP(rank, number, sampler) sources[rank] = swizzled(UNITS[rank].swizzle, look_up(u_texture##number, UNITS[rank], TEX_COORD(number)));
    EACH_UNIT(LOOK_UP)
#define APPLY(rank, number, sampler) apply(UNITS[rank], u_constants[rank]);
    EACH_UNIT(APPLY)
    return sources[PREVIOUS];
}
