uniform mat4 world_to_clip;
uniform vec3 towards_sun;
in vec2 device;
out vec4 color;

const float RADIUS = 1.5;

vec3 unproject(float z) {
    vec4 point = inverse(world_to_clip) * vec4(device, z, 1.0);
    return point.xyz / point.w;
}

// Follows this pixel's ray until it meets a sphere around the origin.
void main() {
    vec3 start = unproject(-1.0);
    vec3 ray = normalize(unproject(1.0) - start);
    vec3 closest = start - dot(start, ray) * ray;
    float miss = length(closest);
    if (miss > RADIUS) {
        color = vec4(vec3(0.11, 0.13, 0.18) + vec3(0.10, 0.18, 0.30) * exp(1.6 * (RADIUS - miss)), 1.0);
        gl_FragDepth = 1.0;
        return;
    }
    vec3 hit = closest - sqrt(RADIUS * RADIUS - miss * miss) * ray;
    float band = 0.5 + 0.5 * sin(7.0 * hit.y + sin(3.0 * hit.x) * cos(2.0 * hit.z));
    float light = 0.35 + 0.65 * max(dot(hit / RADIUS, towards_sun), 0.0);
    color = vec4(light * mix(vec3(0.33, 0.52, 0.86), vec3(0.52, 0.72, 0.96), band), 1.0);

    // The depth that the legacy pipeline gives the same point.
    vec4 clip = world_to_clip * vec4(hit, 1.0);
    gl_FragDepth = 0.5 + 0.5 * clip.z / clip.w;
}
