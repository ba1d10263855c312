out vec2 device;

// One triangle that covers the window.
void main() {
    device = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 4.0 - 1.0;
    gl_Position = vec4(device, 0.0, 1.0);
}
