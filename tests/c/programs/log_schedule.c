/* Logs the order of display, idle and timer callbacks. Each stage starts the next, so no race decides it. */
#include <time.h>
#include "bars.h"

static int displays, idles;
static double armed_ms;

static double now_ms(void)
{
    struct timespec t;
    clock_gettime(CLOCK_MONOTONIC, &t);
    return t.tv_sec * 1e3 + t.tv_nsec / 1e6;
}

static void finish(int value)
{
    printf("finish after %d displays and %d idles\n", displays, idles);
    exit(0);
}

static void idle(void)
{
    printf("idle %d\n", ++idles);
    if (idles == 2 || idles == 3) glutPostRedisplay();
    if (idles == 5) {
        glutIdleFunc(NULL);
        glutTimerFunc(50, finish, 0);
    }
}

static void timer(int delay)
{
    /* GLUT's clock counts whole milliseconds. */
    printf("timer %d %s\n", delay, now_ms() - armed_ms >= delay - 1 ? "in time" : "early");
    if (delay == 150) {
        for (int i = 0; i < 3; i++) glutPostRedisplay();
    }
}

static void tied_timer(int value) { printf("tied timer %d\n", value); }

static void arm_timers(int value)
{
    static const int delays[] = {150, 0, 100, 50};
    armed_ms = now_ms();
    for (int i = 0; i < 4; i++) glutTimerFunc(delays[i], timer, delays[i]);
    for (int i = 0; i < 3; i++) glutTimerFunc(75, tied_timer, i);
}

static void display(void)
{
    printf("display %d\n", ++displays);
    draw_bars(displays);
    glutSwapBuffers();
    if (displays == 1) glutTimerFunc(100, arm_timers, 0);
    if (displays == 2) glutPostRedisplay();
    if (displays == 3) glutIdleFunc(idle);
}

static void reshape(int width, int height) { printf("reshape %d %d\n", width, height); }

int main(int argc, char **argv)
{
    open_window(&argc, argv, GLUT_DOUBLE);
    glutDisplayFunc(display);
    glutReshapeFunc(reshape);
    puts("entering the loop");
    glutMainLoop();
    return 0;
}
