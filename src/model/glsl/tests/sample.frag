#version 120
#extension GL_ARB_shader_texture_lod : enable
#pragma STDGL invariant(all)
#define MIX(a, b) \
    mix(a, b, 0.5f)
invariant centroid varying vec4 shade;
varying mat2x3 frame;
invariant frame;
uniform sampler2D layers[2];
uniform sampler1DShadow depths;
uniform float[2] weights = float[](.25, 0.75);

/* An overload. */
vec4 texture2D(sampler2D image, float s) { return texture2D(image, vec2(s)); }

void main() {
    int i = weights.length();
    while (bool goes_on = i-- > 0) gl_FragData[i] = texture2D(layers[i], weights[i]);
    if (gl_FrontFacing ^^ shade.a < 0.1) discard;
    vec4 lit = shadow1DProjLod(depths, gl_TexCoord[0], 1.0);
    gl_FragData[1] = (i, true) ? MIX(lit, MIX(gl_Color, gl_Fog.color)) : vec4(frame[0], __LINE__);
    return;
}
