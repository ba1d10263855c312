/* Calls GL before there is a window, and on a thread that has none, then reports whether any of it took effect. */
#include <pthread.h>
#include "bars.h"

static void *widen_lines(void *unused)
{
    glLineWidth(7);
    return unused;
}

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
    pthread_t thread;
    if (pthread_create(&thread, NULL, widen_lines, NULL) || pthread_join(thread, NULL)) return 1;
    glGetFloatv(GL_LINE_WIDTH, &width);
    printf("after: width %g, lighting %d, error %u\n", width, glIsEnabled(GL_LIGHTING), glGetError());
    return 0;
}
