/* show_and_wait flush|swap|before-loop sleep|scanf: shows eight bars, then stays out of GLUT. */
#include <unistd.h>
#include "bars.h"

static int swaps, sleeps;

static void display(void)
{
    int number;
    /* In quick succession, so that an implementation which paces its presents holds the last one back. */
    for (int count = 1; count <= 8; count++) {
        draw_bars(count);
        if (swaps) glutSwapBuffers();
        else glFlush();
    }
    puts("waiting");
    if (sleeps) sleep(60);
    else if (scanf("%d", &number) == 1) printf("read %d\n", number);
    exit(0);
}

int main(int argc, char **argv)
{
    swaps = !strcmp(argv[1], "swap");
    sleeps = !strcmp(argv[2], "sleep");
    open_window(&argc, argv, swaps ? GLUT_DOUBLE : GLUT_SINGLE);
    if (!strcmp(argv[1], "before-loop")) display();
    glutDisplayFunc(display);
    glutMainLoop();
    return 0;
}
