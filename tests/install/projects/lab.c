#include <GL/glut.h>

static void display(void)
{
    glClear(GL_COLOR_BUFFER_BIT);
    glColor3f(0, 1, 0);
    glRectf(-1, -1, 1, 1);
    glFlush();
}

int main(int argc, char **argv)
{
    glutInit(&argc, argv);
    glutCreateWindow("lab");
    glMatrixMode(GL_PROJECTION);
    gluOrtho2D(-2, 2, -2, 2);
    glutDisplayFunc(display);
    glutMainLoop();
    return 0;
}
