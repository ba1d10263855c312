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
float component(int source, vec4 texel) {
    return source == Swizzle_Red ? texel.r
        : source == Swizzle_Green ? texel.g
        : source == Swizzle_Blue ? texel.b
        : source == Swizzle_Alpha ? texel.a
        : float(source == Swizzle_One);
}

vec4 swizzled(ivec4 swizzle, vec4 texel) {
    return vec4(component(swizzle.r, texel), component(swizzle.g, texel), component(swizzle.b, texel), component(swizzle.a, texel));
}

vec4 sources[CombineSource_COUNT];

vec4 argument(int source, int operand) {
    bool is_alpha = operand == CombineOperand_SrcAlpha || operand == CombineOperand_OneMinusSrcAlpha;
    bool is_inverted = operand == CombineOperand_OneMinusSrcColor || operand == CombineOperand_OneMinusSrcAlpha;
    vec4 value = is_alpha ? sources[source].aaaa : sources[source];
    return is_inverted ? 1.0 - value : value;
}

vec4 combined(Combiner combiner, bool clamps) {
    vec4 a = argument(combiner.sources.x, combiner.operands.x);
    vec4 b = argument(combiner.sources.y, combiner.operands.y);
    vec4 c = argument(combiner.sources.z, combiner.operands.z);
    int function = combiner.function;
    vec4 result = function == CombineFunction_Replace ? a
        : function == CombineFunction_Modulate ? a * b
        : function == CombineFunction_Add ? a + b
        : function == CombineFunction_AddSigned ? a + b - 0.5
        : function == CombineFunction_Interpolate ? mix(b, a, c)
        : function == CombineFunction_Subtract ? a - b
        : vec4(4.0 * dot(a.rgb - 0.5, b.rgb - 0.5));
    return clamps ? clamp(result * combiner.scale, 0.0, 1.0) : result * combiner.scale;
}

void apply(Unit settings, vec4 constant) {
    sources[CombineSource_Constant] = constant;
    vec4 color = combined(settings.rgb, settings.clamps.x);
    sources[CombineSource_Previous] = vec4(color.rgb, settings.rgb.function == CombineFunction_Dot3Rgba ? color.a : combined(settings.alpha, settings.clamps.y).a);
}

vec4 textured(vec4 color) {
    sources[CombineSource_PrimaryColor] = color;
    sources[CombineSource_Previous] = color;
#define LOOK_UP(rank, number, sampler) sources[rank] = swizzled(UNITS[rank].swizzle, look_up(u_texture##number, UNITS[rank], TEX_COORD(number)));
    EACH_UNIT(LOOK_UP)
#define APPLY(rank, number, sampler) apply(UNITS[rank], u_constants[rank]);
    EACH_UNIT(APPLY)
    return sources[CombineSource_Previous];
}
