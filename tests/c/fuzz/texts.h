/* Chooses strings and shader sources. */
#include <stdio.h>

static const char *const VERTEX_SHADERS[] = {
    "varying vec4 v; void main() { v = gl_Color; gl_Position = ftransform(); }",
    "#version 120\nattribute vec4 a; attribute mat2 b; uniform mat4 m; uniform float f[4]; uniform ivec2 i; varying vec4 v;\n"
    "void main() { v = m * a + f[i.x] + b[1].x; gl_PointSize = f[0]; gl_Position = gl_ModelViewProjectionMatrix * gl_Vertex + a; }",
    "#define LIGHT(n) gl_LightSource[n]\nvarying vec4 v; uniform bool i; uniform sampler2D s;\n"
    "void main() { vec3 n = gl_NormalMatrix * gl_Normal; v = LIGHT(1).diffuse * gl_FrontMaterial.diffuse * n.z;\n"
    "gl_FrontColor = i ? texture2DLod(s, n.xy, 0.0) : gl_Color; gl_BackColor = v; "
    "gl_TexCoord[0] = gl_TextureMatrix[0] * gl_MultiTexCoord0;\n"
    "gl_FogFragCoord = gl_FogCoord; gl_ClipVertex = gl_ModelViewMatrix * gl_Vertex; gl_Position = gl_ProjectionMatrix * gl_ClipVertex; }",
    "#version 120\nstruct S { vec3 p; mat2x3 q; }; uniform S u[2]; attribute vec3 a; varying vec4 v;\n"
    "vec4 lift(in vec3 p) { return vec4(p, 1); } void main() { v = lift(u[1].q[0] + u[0].p); gl_Position = lift(a); }",
};

static const char *const FRAGMENT_SHADERS[] = {
    "varying vec4 v; void main() { gl_FragColor = v + 0.5; }",
    "uniform sampler2D s; uniform samplerCube c; uniform vec4 k; uniform mat3 n;\n"
    "void main() { gl_FragColor = texture2D(s, gl_TexCoord[0].st) + textureCube(c, n[0]) + k + gl_Color; }",
    "#version 120\n#if __VERSION__ > 110\nuniform vec2 k = vec2(0.5);\n#endif\nuniform sampler2DShadow s; uniform sampler3D c;\n"
    "void main() { if (gl_FragCoord.x < k.x) discard; gl_FragDepth = k.y; gl_FragData[0] = gl_Fog.color + gl_Color;\n"
    "gl_FragData[1] = shadow2D(s, vec3(gl_PointCoord, gl_FrontFacing)); }",
};

static const char *const WORDS[] = {
    "", "a", "b", "m", "f", "f[3]", "f[99999999999]", "i", "k", "s", "c", "u[1].q", "u[", "gl_Vertex", "glBegin", "GL_EXT_abgr",
    "Two\nlines \xc3\xa9\xff", "rgb double depth>=16 stencil samples=4", "index acca samples>=99999999999", "64x48:24@60",
    "0x0", "99999x99999", "-geometry", "40x30-5+7", "40x30-2147483647-2147483647", "-iconic", "-sync",
};

enum { LONGEST_TEXT = 1024 };

/* Overwrites parts with other parts, and with any bytes. */
static void garble(char *text)
{
    int length = strlen(text);
    for (int edits = 1 + below(3); length && edits--;) {
        int from = below(length), to = below(length), span = below(12), room = length - (from > to ? from : to);
        if (one_in(3)) text[to] = below(256);
        else memmove(text + to, text + from, span < room ? span : room);
    }
}

static char *copy_of(const char *original)
{
    static char texts[128][LONGEST_TEXT];
    static int made;
    char *text = texts[made++ % COUNT(texts)];
    snprintf(text, LONGEST_TEXT, "%s", original);
    if (is_wild() || is_wild()) garble(text);
    return text;
}

static char *any_word(void) { return copy_of(WORDS[below(COUNT(WORDS))]); }

static char *source_for(GLenum stage)
{
    if (stage == GL_VERTEX_SHADER) return copy_of(VERTEX_SHADERS[below(COUNT(VERTEX_SHADERS))]);
    return copy_of(FRAGMENT_SHADERS[below(COUNT(FRAGMENT_SHADERS))]);
}
