/* A libEGL.so.1 that stands in front of ANGLE's, so that its contexts are as strict as a browser's.
 *
 * They are of OpenGL ES 3.0 and no later, follow WebGL's rules, and have only the extensions that STRICT_EXTENSIONS
 * lists. Each call that ANGLE refuses is reported on standard error. All other functions are ANGLE's own, because
 * dlsym also searches the libraries that this one is linked with.
 */
#define _GNU_SOURCE
#include <EGL/egl.h>
#include <GL/glcorearb.h>
#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { BACKWARDS_COMPATIBLE_ANGLE = 0x3483, WEBGL_COMPATIBILITY_ANGLE = 0x33AC, MOST_ATTRIBUTES = 64 };

#define OF_ANGLE(function) ((__typeof__(function) *)dlsym(RTLD_NEXT, #function))

static EGLContext new_context;

EGLContext eglCreateContext(EGLDisplay display, EGLConfig config, EGLContext shared, const EGLint *asked)
{
    EGLint attributes[MOST_ATTRIBUTES] = {BACKWARDS_COMPATIBLE_ANGLE, EGL_FALSE, WEBGL_COMPATIBILITY_ANGLE, EGL_TRUE};
    int count = 4;
    for (; asked && *asked != EGL_NONE && count + 2 < MOST_ATTRIBUTES; asked += 2, count += 2)
        memcpy(attributes + count, asked, 2 * sizeof *asked);
    attributes[count] = EGL_NONE;
    return new_context = OF_ANGLE(eglCreateContext)(display, config, shared, attributes);
}

static void report(GLenum source, GLenum type, GLuint id, GLenum severity, GLsizei length, const GLchar *text, const void *data)
{
    if (type == GL_DEBUG_TYPE_ERROR) fprintf(stderr, "ANGLE refused a call with %#x: %.*s\n", id, (int)length, text);
}

static void prepare_context(void)
{
    ((PFNGLDEBUGMESSAGECALLBACKPROC)OF_ANGLE(eglGetProcAddress)("glDebugMessageCallbackKHR"))(report, NULL);
    ((PFNGLENABLEPROC)OF_ANGLE(eglGetProcAddress)("glEnable"))(GL_DEBUG_OUTPUT);
    char *names = strdup(getenv("STRICT_EXTENSIONS") ?: "");
    for (char *rest, *name = strtok_r(names, " ", &rest); name; name = strtok_r(NULL, " ", &rest))
        ((void (*)(const char *))OF_ANGLE(eglGetProcAddress)("glRequestExtensionANGLE"))(name);
    free(names);
}

EGLBoolean eglMakeCurrent(EGLDisplay display, EGLSurface drawn, EGLSurface read, EGLContext context)
{
    EGLBoolean is_current = OF_ANGLE(eglMakeCurrent)(display, drawn, read, context);
    if (is_current && context != EGL_NO_CONTEXT && context == new_context) {
        new_context = EGL_NO_CONTEXT;
        prepare_context();
    }
    return is_current;
}
