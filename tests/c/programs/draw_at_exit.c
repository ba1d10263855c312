/* Calls GL from an atexit handler, as the destructors of C++ globals do. */
#include "bars.h"

static GLuint list;

static void farewell(void)
{
    GLubyte pixel[4] = {0};
    glCallList(list);
    glReadPixels(20, 4, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
    glDeleteLists(list, 1);
    printf("pixel %d %d %d, list %d, error %u\n", pixel[0], pixel[1], pixel[2], glIsList(list), glGetError());
}

static void display(void)
{
    draw_bars(1);
    glFlush();
    exit(0);
}

int main(int argc, char **argv)
{
    /* Handlers run in reverse, so this one runs after any that the library or the driver registers. */
    if (!strcmp(argv[1], "registered-first")) atexit(farewell);
    open_window(&argc, argv, GLUT_SINGLE);
    if (!strcmp(argv[1], "registered-last")) atexit(farewell);
    list = glGenLists(1);
    glNewList(list, GL_COMPILE);
    draw_bar(1);
    glEndList();
    glutDisplayFunc(display);
    glutMainLoop();
    return 0;
}
