// The fixed-function fragment stage. The constants in capitals come from the shader key.

SHADING in vec4 v_color;
#if TWO_SIDED && !EXPANDED_POLYGON
SHADING in vec4 v_back_color;
#endif
#if BITMAP
in vec2 v_atlas_texel;
uniform sampler2D u_atlas;
#endif

layout(location = 0) out vec4 o_color;

void main() {
#if BITMAP
    if (texelFetch(u_atlas, ivec2(v_atlas_texel), 0).r == 0.0) discard;
#endif
    vec4 color = v_color;
#if TWO_SIDED && !EXPANDED_POLYGON
    if (!gl_FrontFacing) color = v_back_color;
#endif
    o_color = color;
}
