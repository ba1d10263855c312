/* Fills the last of eight bars pixel by pixel, prints the pixels and the calls of eglMakeCurrent, and then blocks. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <unistd.h>
#include "bars.h"

static unsigned (*real_make_current)(void *, void *, void *, void *);
static int pixels, switches;

static unsigned make_current(void *display, void *draw, void *read, void *context)
{
    switches++;
    return real_make_current(display, draw, read, context);
}

/* Optimised, so that it ends in a jump: RTLD_NEXT depends on the caller's address. */
__attribute__((optimize("O2"))) void *dlsym(void *library, const char *name)
{
    void *(*real)(void *, const char *) = dlvsym(RTLD_NEXT, "dlsym", "GLIBC_2.34");
    if (strcmp(name, "eglMakeCurrent")) return real(library, name);
    real_make_current = real(library, name);
    return make_current;
}

static void fill(int x, int y)
{
    float color[3] = {0};
    if (x < WIDTH - 16) return;
    glReadPixels(x, y, 1, 1, GL_RGB, GL_FLOAT, color);
    if (color[2] == 0) return;
    glRecti(x, y, x + 1, y + 1);
    glFlush();
    pixels++;
    fill(x + 1, y);
    fill(x - 1, y);
    fill(x, y + 1);
    fill(x, y - 1);
}

int main(int argc, char **argv)
{
    open_window(&argc, argv, GLUT_SINGLE);
    draw_bars(7);
    glColor3f(1, 1, 0);
    fill(WIDTH - 8, 30);
    printf("%d %d\n", pixels, switches);
    pause();
}
