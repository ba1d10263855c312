// The lighting equation (GL 1.5, section 2.14.1), in eye coordinates.

// Unlike normalize(), it leaves a zero vector as it is.
vec3 unit(vec3 vector) {
    return vector * inversesqrt(max(dot(vector, vector), 1e-37));
}

#if LIGHTING
layout(std140) uniform Materials { vec4 materials[TABLE_ENTRIES]; };
uniform vec4 u_lights[1 + 6 * LIGHT_COUNT];

struct Material {
    vec3 emission;
    vec3 ambient;
    vec4 diffuse;
    vec3 specular;
    float shininess;
};

// `following` has a bit for each property that takes the vertex's colour.
Material read_material(int address, int following, vec4 color) {
    return Material(
        (following & MaterialColors_EMISSION) != 0 ? color.rgb : materials[address].rgb,
        (following & MaterialColors_AMBIENT) != 0 ? color.rgb : materials[address + 1].rgb,
        (following & MaterialColors_DIFFUSE) != 0 ? color : materials[address + 2],
        (following & MaterialColors_SPECULAR) != 0 ? color.rgb : materials[address + 3].rgb,
        materials[address + 3].w);
}

// The specification defines 0 to the power of 0 as 1; GLSL leaves it undefined.
float power(float base, float exponent) {
    return exponent == 0.0 ? 1.0 : base > 0.0 ? pow(base, exponent) : 0.0;
}

// With COLOR_SUM, highlights go into `secondary`.
vec4 lit_color(Material material, vec3 eye, vec3 normal, out vec3 secondary) {
    vec3 specular = vec3(0.0);
    vec3 color = material.emission + material.ambient * u_lights[0].rgb;
    vec3 to_viewer = LOCAL_VIEWER == 1 ? -unit(eye) : vec3(0.0, 0.0, 1.0);
    for (int light = 0; light < LIGHT_COUNT; light++) {
        int at = 1 + 6 * light;
        bool is_local = ((LOCAL_LIGHTS >> light) & 1) == 1;
        vec3 to_light = u_lights[at + 3].xyz;
        vec4 spot = u_lights[at + 4];
        vec4 falloff = u_lights[at + 5];

        float strength = 1.0;
        if (is_local) {
            float range = distance(to_light, eye);
            to_light = unit(to_light - eye);
            strength = 1.0 / dot(falloff.xyz, vec3(1.0, range, range * range));
        }
        if (((SPOT_LIGHTS >> light) & 1) == 1) {
            float cosine = -dot(to_light, spot.xyz);
            strength *= cosine >= spot.w ? power(cosine, falloff.w) : 0.0;
        }
        vec3 halfway = is_local || LOCAL_VIEWER == 1 ? unit(to_light + to_viewer) : falloff.xyz;
        float facing = max(dot(normal, to_light), 0.0);
        float highlight = facing > 0.0 ? power(dot(normal, halfway), material.shininess) : 0.0;
        // Unnormalised normals can make it infinite, which a black specular colour would turn into NaN.
        highlight = min(highlight, 1e30);
        color += strength * (u_lights[at].rgb * material.ambient + facing * (u_lights[at + 1].rgb * material.diffuse.rgb));
        if (NO_HIGHLIGHTS == 0) specular += strength * (highlight * (u_lights[at + 2].rgb * material.specular));
    }
    secondary = clamp(specular, 0.0, 1.0);
    return clamp(vec4(COLOR_SUM == 1 ? color : color + specular, material.diffuse.a), 0.0, 1.0);
}
#endif
