/* Gets a context and a surface from EGL in the way that the argument names. */

#define GL_GLEXT_PROTOTYPES
#define WITH_SHADERS
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <GL/glu.h>

#include "scenes.h"
#include "x_window.h"

static EGLSurface window_surface(Display *x, EGLDisplay display, EGLConfig config)
{
    EGLint id, found;
    eglGetConfigAttrib(display, config, EGL_NATIVE_VISUAL_ID, &id);
    XVisualInfo *visual = XGetVisualInfo(x, VisualIDMask, &(XVisualInfo){.visualid = id}, &found);
    return eglCreateWindowSurface(display, config, open_window(x, visual), NULL);
}

int main(int count, char **arguments)
{
    mode = count > 1 ? arguments[1] : "";
    Display *x = is_mode("pbuffer") ? NULL : XOpenDisplay(NULL);
    EGLDisplay display = eglGetPlatformDisplay(x ? EGL_PLATFORM_X11_KHR : EGL_PLATFORM_SURFACELESS_MESA, x, NULL);
    REQUIRE(eglInitialize(display, NULL, NULL));
    EGLint wishes[] = {EGL_RED_SIZE, 8, EGL_BUFFER_SIZE, 24, EGL_DEPTH_SIZE, 24, EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT,
                       EGL_SURFACE_TYPE, x ? EGL_WINDOW_BIT : EGL_PBUFFER_BIT, EGL_NONE};
    EGLConfig configs[256], *config = configs;
    EGLint found, red;
    REQUIRE(eglChooseConfig(display, wishes, configs, 256, &found) && found);
    while (eglGetConfigAttrib(display, *config, EGL_RED_SIZE, &red) && red != 8) config++;

    EGLint version[] = {EGL_CONTEXT_MAJOR_VERSION, 3, EGL_CONTEXT_MINOR_VERSION, is_mode("core") ? 3 : 0, EGL_NONE};
    int is_versioned = is_mode("core") || is_mode("es") || is_mode("3.0");
    eglBindAPI(is_mode("es") ? EGL_OPENGL_ES_API : EGL_OPENGL_API);
    EGLContext context = eglCreateContext(display, *config, EGL_NO_CONTEXT, is_versioned ? version : NULL);
    EGLint size[] = {EGL_WIDTH, WIDTH, EGL_HEIGHT, HEIGHT, EGL_NONE};
    EGLSurface surface = x ? window_surface(x, display, *config) : eglCreatePbufferSurface(display, *config, size);
    if (is_mode("surfaceless")) {
        REQUIRE(eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, context));
        printf("list %d\n", glGenLists(1) != 0);
        glDeleteLists(1, 1);
    }
    REQUIRE(eglMakeCurrent(display, surface, surface, context));

    /* A refused switch leaves the context current, and its error to be read. */
    REQUIRE(!eglMakeCurrent(display, EGL_NO_SURFACE, surface, context));
    printf("refused with %#x\n", eglGetError());

    void (*finish)(void) = eglGetProcAddress("glFinish");
    for (int frame = 1; frame <= FRAMES; frame++) {
        draw_frame(frame);
        if (x) eglSwapBuffers(display, surface);
        else finish();
    }
    eglTerminate(display);
    eglReleaseThread();
    return 0;
}
