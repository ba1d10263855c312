// Texture coordinate generation and the texture matrices (GL 1.5, section 2.11.4).

#define DECLARE_INPUT(rank, number, place, given, passed, modes, has_matrix) layout(location = place) in vec4 given;
EACH_COORDINATE(DECLARE_INPUT)
uniform vec4 u_coordinates[8 * COORDINATE_COUNT];

// A coordinate that is not generated has a negative mode.
float generated(int mode, int index, vec4 given, vec4 plane, vec4 object, vec4 eye, vec3 normal) {
    vec3 reflected = reflect(unit(eye.xyz), normal);
    if (mode == TexGenMode_ObjectLinear) return dot(plane, object);
    if (mode == TexGenMode_EyeLinear) return dot(plane, eye);
    if (mode == TexGenMode_SphereMap) return 0.5 * vec4(unit(reflected + vec3(0.0, 0.0, 1.0)), 0.0)[index] + 0.5;
    if (mode == TexGenMode_ReflectionMap) return vec4(reflected, 0.0)[index];
    if (mode == TexGenMode_NormalMap) return vec4(normal, 0.0)[index];
    return given[index];
}

vec4 tex_coord(ivec4 modes, bool has_matrix, int at, vec4 given, vec4 object, vec4 eye, vec3 normal) {
    vec4 result = vec4(
        generated(modes.x, 0, given, u_coordinates[at], object, eye, normal),
        generated(modes.y, 1, given, u_coordinates[at + 1], object, eye, normal),
        generated(modes.z, 2, given, u_coordinates[at + 2], object, eye, normal),
        generated(modes.w, 3, given, u_coordinates[at + 3], object, eye, normal));
    mat4 matrix = mat4(u_coordinates[at + 4], u_coordinates[at + 5], u_coordinates[at + 6], u_coordinates[at + 7]);
    return has_matrix ? matrix * result : result;
}

void write_tex_coords(int row, vec4 object, vec4 eye, vec3 normal) {
#define WRITE(rank, number, place, given, passed, modes, has_matrix) passed = tex_coord(modes, has_matrix, 8 * rank, attribute_value(row, place - 1, INHERITED_AT[place - 1], given), object, eye, normal);
    EACH_COORDINATE(WRITE)
}
