/* Gets a context and a drawable from GLX in the way that the argument names. */

#define GL_GLEXT_PROTOTYPES
#define GLX_GLXEXT_PROTOTYPES
#define WITH_SHADERS
#include <GL/glu.h>
#include <GL/glx.h>

#include "scenes.h"
#include "x_window.h"

static Display *display;

static GLXContext with_attributes(GLXFBConfig config, int major, int minor, int profile)
{
    int list[] = {GLX_CONTEXT_MAJOR_VERSION_ARB, major, GLX_CONTEXT_MINOR_VERSION_ARB, minor,
                  GLX_CONTEXT_PROFILE_MASK_ARB, profile, None};
    PFNGLXCREATECONTEXTATTRIBSARBPROC create = (void *)glXGetProcAddress((const GLubyte *)"glXCreateContextAttribsARB");
    return create(display, config, NULL, True, list);
}

static GLXContext create_context(GLXFBConfig config, XVisualInfo *visual)
{
    if (is_mode("new")) return glXCreateNewContext(display, config, GLX_RGBA_TYPE, NULL, True);
    if (is_mode("sgix")) return glXCreateContextWithConfigSGIX(display, config, GLX_RGBA_TYPE, NULL, True);
    if (is_mode("2.1")) return with_attributes(config, 2, 1, GLX_CONTEXT_CORE_PROFILE_BIT_ARB);
    if (is_mode("compatibility")) return with_attributes(config, 3, 3, GLX_CONTEXT_COMPATIBILITY_PROFILE_BIT_ARB);
    if (is_mode("core")) return with_attributes(config, 3, 3, GLX_CONTEXT_CORE_PROFILE_BIT_ARB);
    if (is_mode("es")) return with_attributes(config, 3, 0, GLX_CONTEXT_ES2_PROFILE_BIT_EXT);
    return glXCreateContext(display, visual, NULL, True);
}

static GLXDrawable create_drawable(GLXFBConfig config, XVisualInfo *visual)
{
    int size[] = {GLX_PBUFFER_WIDTH, WIDTH, GLX_PBUFFER_HEIGHT, HEIGHT, None};
    if (is_mode("pbuffer")) return glXCreatePbuffer(display, config, size);
    if (is_mode("pixmap"))
        return glXCreateGLXPixmap(display, visual, XCreatePixmap(display, DefaultRootWindow(display), WIDTH, HEIGHT, visual->depth));
    Window window = open_window(display, visual);
    return is_mode("new") ? glXCreateWindow(display, config, window, NULL) : window;
}

static void write_text(void)
{
    XFontStruct *font = XLoadQueryFont(display, "fixed");
    /* Mesa fails on the empty bitmap of a space. */
    glXUseXFont(font->fid, 33, 94, 133);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glListBase(100);
    glWindowPos2i(3, 50);
    glCallLists(22, GL_UNSIGNED_BYTE, "Quick-jig,!{glX}@#1_^~");
    save_picture();
}

int main(int count, char **arguments)
{
    mode = count > 1 ? arguments[1] : "";
    int is_single = is_mode("single") || is_mode("swapped-single") || is_mode("pixmap") || is_mode("pbuffer"), found;
    int wishes[] = {GLX_RED_SIZE, 8, GLX_DEPTH_SIZE, 24, GLX_DOUBLEBUFFER, !is_single, GLX_ACCUM_RED_SIZE, is_mode("resized"),
                    GLX_DRAWABLE_TYPE, GLX_WINDOW_BIT | GLX_PIXMAP_BIT | GLX_PBUFFER_BIT, None};
    REQUIRE(display = XOpenDisplay(NULL));
    GLXFBConfig config = *glXChooseFBConfig(display, DefaultScreen(display), wishes, &found);
    XVisualInfo *visual = glXGetVisualFromFBConfig(display, config);
    GLXContext context = create_context(config, visual);
    GLXDrawable drawable = create_drawable(config, visual);
    REQUIRE(glXMakeCurrent(display, drawable, context));
    REQUIRE(glXGetCurrentContext() == context && glXGetCurrentDisplay() == display);

    for (int frame = 1; frame <= FRAMES; frame++) {
        if (is_mode("resized") && frame == FRAMES) {
            XResizeWindow(display, drawable, 2 * WIDTH, 2 * HEIGHT);
            XSync(display, False);
            glXSwapBuffers(display, drawable);
            glViewport(0, 0, 2 * WIDTH, 2 * HEIGHT);
        }
        /* The accumulation buffer has to grow with the window. */
        if (is_mode("resized")) glAccum(GL_LOAD, 1);
        draw_frame(frame);
        if (is_mode("font") && frame == FRAMES) write_text();
        if (is_mode("pixmap")) glXWaitGL();
        else if (is_single) glFlush();
        if (!is_single || is_mode("swapped-single")) glXSwapBuffers(display, drawable);
    }
    for (XEvent event; is_mode("waiting");) XNextEvent(display, &event);

    glXMakeCurrent(display, None, NULL);
    glXDestroyContext(display, context);
    XCloseDisplay(display);
    return 0;
}
