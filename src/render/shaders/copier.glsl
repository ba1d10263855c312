// Fills the viewport from part of an image. WORK is a variant of `Work` in `copier.rs`.

#if IS_VERTEX_STAGE
// The texture coordinates of the lower left corner, then the size in them.
uniform vec4 u_part;
out vec2 v_place;

void main() {
    vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1);
    v_place = u_part.xy + corner * u_part.zw;
    gl_Position = vec4(2.0 * (WORK == Work_LevelInPart ? v_place : corner) - 1.0, 0.0, 1.0);
}
#else
uniform float u_number;
in vec2 v_place;

#if WORK == Work_BitsOf3D
uniform sampler3D u_image;
#elif WORK == Work_BitsOfCube
uniform samplerCube u_image;
#elif WORK != Work_Level && WORK != Work_LevelInPart
uniform sampler2D u_image;
#endif

#if WORK == Work_Bits || WORK == Work_BitsOf3D || WORK == Work_BitsOfCube
out uvec4 o_bits;
#else
out vec4 o_color;
#endif

void main() {
#if WORK == Work_Colors
    o_color = texture(u_image, v_place);
#elif WORK == Work_Depths
    gl_FragDepth = texture(u_image, v_place).r;
    o_color = vec4(0.0);
#elif WORK == Work_StencilBit
    if ((int(u_number) & ~int(texture(u_image, v_place).r * 255.0 + 0.5)) != 0) discard;
    o_color = vec4(0.0);
#elif WORK == Work_Level || WORK == Work_LevelInPart
    o_color = vec4(u_number / 255.0);
#elif WORK == Work_Bits
    o_bits = floatBitsToUint(texture(u_image, v_place));
#elif WORK == Work_BitsOf3D
    o_bits = floatBitsToUint(texture(u_image, vec3(v_place, u_number)));
#else
    // GL 2.1, table 3.19.
    float s = 2.0 * v_place.x - 1.0, t = 2.0 * v_place.y - 1.0, way = (int(u_number) & 1) == 0 ? 1.0 : -1.0;
    vec3 direction = u_number < 2.0 ? vec3(way, -t, -way * s) : u_number < 4.0 ? vec3(s, way, way * t) : vec3(way * s, -t, way);
    o_bits = floatBitsToUint(texture(u_image, direction));
#endif
}
#endif
