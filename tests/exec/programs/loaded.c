/* Links with no GL library. It opens the one that the first argument names for GLX and the second for GL,
   or asks glXGetProcAddressARB if there is no second. At the end it closes them. */

#include <GL/glx.h>
#include <dlfcn.h>
#include <stdio.h>

static void *glx, *gl;

static void *find(const char *name)
{
    void *(*get_address)(const char *) = dlsym(glx, "glXGetProcAddressARB");
    return name[2] == 'X' ? dlsym(glx, name) : gl ? dlsym(gl, name) : get_address(name);
}

#define CALL(name) ((__typeof__(&name))find(#name))

int main(int count, char **arguments)
{
    int wishes[] = {GLX_RED_SIZE, 8, GLX_DRAWABLE_TYPE, GLX_PBUFFER_BIT, None}, found;
    int size[] = {GLX_PBUFFER_WIDTH, 8, GLX_PBUFFER_HEIGHT, 8, None};
    void *first = glx = dlopen(arguments[1], RTLD_NOW);
    Display *display = XOpenDisplay(NULL);
    GLXFBConfig config = *CALL(glXChooseFBConfig)(display, DefaultScreen(display), wishes, &found);
    /* By now the system's library is loaded too, under the same name. */
    glx = dlopen("libGLX.so.0", RTLD_NOW);
    gl = count > 2 ? dlopen(arguments[2], RTLD_NOW) : NULL;
    GLXContext context = CALL(glXCreateNewContext)(display, config, GLX_RGBA_TYPE, NULL, True);
    CALL(glXMakeCurrent)(display, CALL(glXCreatePbuffer)(display, config, size), context);

    GLubyte pixel[4];
    CALL(glColor3f)(1, 0, 1);
    CALL(glRectd)(-1, -1, 1, 1);
    CALL(glReadPixels)(4, 4, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
    printf("%d %d %d\n", pixel[0], pixel[1], pixel[2]);

    CALL(glXMakeCurrent)(display, None, NULL);
    XCloseDisplay(display);
    if (gl) dlclose(gl);
    return dlclose(glx) || dlclose(first);
}
