/* Asks for the screen's size on the main thread, and then runs GLUT on another. */
#include <pthread.h>
#include "bars.h"

static void display(void)
{
    draw_bars(8);
    glutSwapBuffers();
}

static void *run_glut(void *unused)
{
    open_window(NULL, NULL, GLUT_DOUBLE);
    glutDisplayFunc(display);
    glutMainLoop();
    return NULL;
}

int main(int argc, char **argv)
{
    pthread_t other;
    glutInit(&argc, argv);
    if (glutGet(GLUT_SCREEN_WIDTH) < WIDTH) return 1;
    pthread_create(&other, NULL, run_glut, NULL);
    return pthread_join(other, NULL);
}
