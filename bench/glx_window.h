/* The harness's window, opened as a program without GLUT would. */
#include <GL/glx.h>

static Display *glx_display;
static Window glx_window;

static void open_glx_window(int width, int height)
{
    int wanted[] = {GLX_RGBA, GLX_DOUBLEBUFFER, GLX_DEPTH_SIZE, 24, None};
    glx_display = XOpenDisplay(NULL);
    XVisualInfo *visual = glx_display ? glXChooseVisual(glx_display, DefaultScreen(glx_display), wanted) : NULL;
    if (!visual) fputs("there is no display with a suitable visual\n", stderr), exit(1);
    Window root = DefaultRootWindow(glx_display);
    XSetWindowAttributes attributes = {.colormap = XCreateColormap(glx_display, root, visual->visual, AllocNone)};
    glx_window = XCreateWindow(glx_display, root, 0, 0, width, height, 0, visual->depth, InputOutput, visual->visual, CWColormap, &attributes);
    XMapWindow(glx_display, glx_window);
    glXMakeCurrent(glx_display, glx_window, glXCreateContext(glx_display, visual, NULL, True));
}
