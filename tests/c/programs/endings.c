/* endings WAY: shows eight bars, and ends in a way that GLUT's manual does not foresee. */
#include <GL/freeglut.h>
#include <pthread.h>
#include <signal.h>
#include <unistd.h>
#include "bars.h"

static const char *way;

static int is(const char *name) { return !strcmp(way, name); }

static void end(int signal)
{
    if (strstr(way, "leave")) glutLeaveMainLoop();
    else exit(7);
}

static void *end_soon(void *loop)
{
    usleep(100000);
    if (strstr(way, "signal")) pthread_kill((pthread_t)loop, SIGUSR1);
    else end(0);
    return NULL;
}

static void display(void)
{
    static int frames;
    pthread_t other;
    draw_bars(8);
    glutSwapBuffers();
    if (!frames++ && (strstr(way, "signal") || strstr(way, "thread"))) pthread_create(&other, NULL, end_soon, (void *)pthread_self());
    if (is("busy-thread-exit")) glutPostRedisplay();
}

static void close_window(void)
{
    glutDestroyWindow(glutGetWindow()), glutMainLoopEvent();
    puts("closed");
}

static void *open_another(void *unused) { return glutCreateWindow("another"), NULL; }

int main(int argc, char **argv)
{
    way = argv[1];
    signal(SIGUSR1, end);
    if (is("replaced")) glutInitWindowSize(9, 9), glutDestroyWindow(glutCreateWindow("first"));
    open_window(&argc, argv, GLUT_DOUBLE);
    glutDisplayFunc(display);
    if (is("replaced")) return display(), 7;
    if (is("early-leave")) return glutLeaveMainLoop(), glutMainLoopEvent(), close_window(), 7;
    if (is("second-maker")) {
        pthread_t other;
        return pthread_create(&other, NULL, open_another, NULL), pthread_join(other, NULL);
    }
    if (is("handler")) atexit(close_window);
    else glutTimerFunc(3600000, exit, 9);
    glutSetOption(GLUT_ACTION_ON_WINDOW_CLOSE, GLUT_ACTION_GLUTMAINLOOP_RETURNS);
    glutLeaveMainLoop();
    glutMainLoop();
    return 7;
}
