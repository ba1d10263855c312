// Texture lookups and environments (GL 1.5, section 3.8). Every function arrives as a combiner.

#include "units.glsl"

#include "unit lookups"
uniform vec4 u_constants[UNIT_COUNT];

vec4 projected(vec4 coordinates) {
    return vec4(coordinates.xyz / coordinates.w, 1.0);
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
#define LOOK_UP(rank, number, passed, look_up, image, place) sources[rank] = look_up(image, place(TEX_COORD(number, passed)));
    EACH_UNIT(LOOK_UP)
#define APPLY(rank, number, passed, look_up, image, place) apply(UNITS[rank], u_constants[rank]);
    EACH_UNIT(APPLY)
    return sources[CombineSource_Previous];
}
