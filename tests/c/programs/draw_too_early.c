/* Calls GL before there is a window, then reports whether any of it took effect. */
#include "bars.h"

int main(int argc, char **argv)
{
    GLfloat width = -1;
    glLineWidth(5);
    glEnable(GL_LIGHTING);
    glBegin(GL_POINTS);
    glVertex2i(0, 0);
    gluLookAt(1, 2, 3, 0, 0, 0, 0, 1, 0);
    glGetFloatv(GL_LINE_WIDTH, &width);
    printf("before: width %g, list %u, version %d\n", width, glGenLists(1), glGetString(GL_VERSION) != NULL);
    open_window(&argc, argv, GLUT_SINGLE);
    glGetFloatv(GL_LINE_WIDTH, &width);
    printf("after: width %g, lighting %d, error %u\n", width, glIsEnabled(GL_LIGHTING), glGetError());
    return 0;
}
