// Fills the viewport with part of a picture.

#if IS_VERTEX_STAGE
// The texture coordinates of the lower left corner, then the size in them.
uniform vec4 u_part;
out vec2 v_place;

void main() {
    vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1);
    v_place = u_part.xy + corner * u_part.zw;
    gl_Position = vec4(2.0 * corner - 1.0, 0.0, 1.0);
}
#else
uniform sampler2D u_image;
in vec2 v_place;
out vec4 o_color;

void main() {
    o_color = texture(u_image, v_place);
}
#endif
