/* Single-buffered: each click adds a bar to what is already there, and nothing is ever redrawn. */
#include "bars.h"

static int bars;

static void display(void)
{
    if (!bars) glClear(GL_COLOR_BUFFER_BIT);
    glFlush();
    puts("display");
}

static void mouse(int button, int state, int x, int y)
{
    if (state != GLUT_DOWN) return;
    draw_bar(bars++);
    glFlush();
}

int main(int argc, char **argv)
{
    open_window(&argc, argv, GLUT_SINGLE);
    glutDisplayFunc(display);
    glutMouseFunc(mouse);
    glutMainLoop();
    return 0;
}
