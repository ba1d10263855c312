/* Draws its bars twice, through a viewport that it sets once and that is twice as wide as the window. */
#include "bars.h"

static void display(void)
{
    static int frames;
    draw_bars(8);
    glutSwapBuffers();
    if (++frames == 2) puts("waiting");
    else glutPostRedisplay();
}

static void reshape(int width, int height)
{
    glViewport(0, 0, 2 * width, height);
    glLoadIdentity();
    gluOrtho2D(0, 2 * WIDTH, 0, HEIGHT);
}

int main(int argc, char **argv)
{
    open_window(&argc, argv, GLUT_DOUBLE);
    glutDisplayFunc(display);
    glutReshapeFunc(reshape);
    glutMainLoop();
    return 0;
}
