/* frame_rates WAY: animates for a second of its clock in one of several ways, and prints the count of frames. */
#include <GL/freeglut.h>
#include "bars.h"

void *glXGetCurrentDisplay(void);
unsigned long glXGetCurrentDrawable(void);
const char *glXQueryExtensionsString(void *display, int screen);
void *eglGetCurrentDisplay(void);

static const char *way;
static int frames;

static int has(const char *word) { return strstr(way, word) != NULL; }

static void set_interval(const char *function, int interval)
{
    GLUTproc set = glutGetProcAddress(function);
    if (has("glXSwapIntervalEXT")) {
        void *display = glXGetCurrentDisplay();
        if (strstr(glXQueryExtensionsString(display, 0), "GLX_EXT_swap_control") && glXGetCurrentDrawable())
            ((void (*)(void *, unsigned long, int))set)(display, glXGetCurrentDrawable(), interval);
    } else if (has("egl")) {
        ((int (*)(void *, int))set)(eglGetCurrentDisplay(), interval);
    } else {
        ((int (*)(int))set)(interval);
    }
}

static void draw(void)
{
    if (!has("adds")) glClear(GL_COLOR_BUFFER_BIT);
    if (!has("nothing")) draw_bar(frames % 8);
    frames++;
    glutSwapBuffers();
}

static void stop(int unused)
{
    printf("%d\n", frames);
    exit(0);
}

int main(int argc, char **argv)
{
    way = argv[1];
    open_window(&argc, argv, has("single") ? GLUT_SINGLE : GLUT_DOUBLE);
    if (has("SwapInterval")) set_interval(way, atoi(argv[2]));
    glutDisplayFunc(draw);
    glutIdleFunc(has("idle") ? draw : glutPostRedisplay);
    glutTimerFunc(1000, stop, 0);
    glutMainLoop();
}
