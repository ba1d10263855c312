#define LIGHTS 2
#define JOIN(a, b) a ## b
#if defined(LIGHTS) && LIGHTS * 2 > 3
#line 20 1
#elif 0
#error too dark
#endif
attribute vec3 tangent;
varying vec4 gl_TexCoord[LIGHTS], shade;
struct Surface { struct { float gloss[2]; } coat; vec3 normal; };
vec4 eye = gl_ModelViewMatrix * gl_Vertex; // not constant

void light(const in int index, inout vec4 sum) {
    float falloff(float);
    gl_LightSourceParameters source = gl_LightSource[index];
    sum += source.diffuse * max(dot(gl_Normal, tangent), 0.) * falloff(-eye.z);
}

void main(void) {
    Surface surface;
    for (int i = 0; i < LIGHTS; ++i) {
        if (i == 0x1) continue; else if (!(i > 07)) light(i, gl_FrontColor); else break;
        gl_TexCoord[i] = JOIN(gl_MultiTexCoord, 0);
    }
    do surface.coat.gloss[1] -= 1e-2; while (false);
    gl_Position = ftransform();
}

float falloff(float range) { return 1.0 / range; }
