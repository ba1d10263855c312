/* A window titled "bars" and a bar chart, whose picture the tests work out by hand. */
#include <GL/glut.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { WIDTH = 128, HEIGHT = 64 };

/* Without `argc`, glutInit is left out. */
static inline void open_window(int *argc, char **argv, unsigned buffering)
{
    setvbuf(stdout, NULL, _IOLBF, 0);
    if (argc) glutInit(argc, argv);
    glutInitDisplayMode(GLUT_RGB | buffering);
    glutInitWindowSize(WIDTH, HEIGHT);
    glutInitWindowPosition(30, 20);
    glutCreateWindow("bars");
    glClearColor(0, 0, 1, 0);
    gluOrtho2D(0, WIDTH, 0, HEIGHT);
}

/* Bar `index`, from 0, is 16 pixels wide and one step of 8 taller than the last. */
static inline void draw_bar(int index)
{
    glColor3f(1, index % 2, 0);
    glRecti(16 * index, 0, 16 * index + 16, 8 * index + 8);
}

static inline void draw_bars(int count)
{
    glClear(GL_COLOR_BUFFER_BIT);
    for (int index = 0; index < count; index++) draw_bar(index);
}
