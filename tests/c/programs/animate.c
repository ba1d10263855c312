/* animate DRIVER [single]: frame N prints its number and shows N bars. DRIVER asks for the next frame:
 *
 *   display, idle, timer   that callback posts a redisplay, for ever
 *   twice                  a timer posts one redisplay
 *   still                  nothing does
 *   destroy                a timer flushes twice, so that a present is still due, and destroys the window
 *   exit                   as display, but frame 4 exits with status 7 before it swaps
 */
#include "bars.h"

static const char *driver;
static int frame, single;

static int driven_by(const char *name) { return !strcmp(driver, name); }

static void tick(int value) { glutPostRedisplay(); }

static void destroy(int value)
{
    for (int flush = 0; flush < 2; flush++) draw_bars(2), glFlush();
    glutDestroyWindow(glutGetWindow());
}

static void display(void)
{
    printf("frame %d\n", ++frame);
    draw_bars(frame);
    if (driven_by("exit") && frame == 4) {
        glFlush();
        exit(7);
    }
    if (single) glFlush();
    else glutSwapBuffers();
    if (driven_by("display") || driven_by("exit")) glutPostRedisplay();
    if (driven_by("timer") || (driven_by("twice") && frame == 1)) glutTimerFunc(20, tick, 0);
    if (driven_by("destroy") && frame == 1) glutTimerFunc(20, destroy, 0);
}

int main(int argc, char **argv)
{
    driver = argv[1];
    single = argc > 2;
    open_window(&argc, argv, single ? GLUT_SINGLE : GLUT_DOUBLE);
    glutDisplayFunc(display);
    if (driven_by("idle")) glutIdleFunc(glutPostRedisplay);
    glutMainLoop();
    return 0;
}
