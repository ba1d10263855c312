// The fragment stage's outputs, and the operations on them that the driver cannot do itself.

#if FETCHES_DESTINATION
layout(location = 0) inout vec4 o_colors[OUTPUTS];
#define DESTINATION(index) o_colors[index]
#elif READS_DESTINATION
layout(location = 0) out vec4 o_colors[OUTPUTS];
// A copy of the one colour buffer that is drawn into.
uniform sampler2D u_destination;
#define DESTINATION(index) texelFetch(u_destination, ivec2(gl_FragCoord.xy), 0)
#else
layout(location = 0) out vec4 o_colors[OUTPUTS];
#define DESTINATION(index) vec4(0.0)
#endif
#if SCALES_COLOR
uniform vec4 u_source_factor[1];
#endif

vec4 stored_color(vec4 color, vec4 destination) {
#if ALPHA_TO_ONE
    color.a = 1.0;
#endif
#if SCALES_COLOR
    color.rgb = clamp(color.rgb, 0.0, 1.0) * clamp(u_source_factor[0].rgb, 0.0, 1.0);
#endif
#if HAS_LOGIC_OP
    // The number of an op is its truth table.
    ivec4 new = ivec4(clamp(color, 0.0, 1.0) * 255.0 + 0.5), old = ivec4(destination * 255.0 + 0.5);
    ivec4 bits = (new & old) * (LOGIC_OP & 1) | (new & ~old) * (LOGIC_OP >> 1 & 1)
        | (~new & old) * (LOGIC_OP >> 2 & 1) | (~new & ~old) * (LOGIC_OP >> 3);
    color = vec4(bits & 255) / 255.0;
#endif
#if DECODES_SRGB
    vec3 levels = clamp(color.rgb, 0.0, 1.0);
    color.rgb = mix(levels / 12.92, pow((levels + 0.055) / 1.055, vec3(2.4)), greaterThan(levels, vec3(0.04045)));
#endif
#if COUNTED_LEVELS > 0
    // Alpha may still decide the coverage.
    color.r = float(COUNTED_LEVELS) / 255.0;
#endif
    return color;
}
