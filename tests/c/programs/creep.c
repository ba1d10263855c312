/* creep WAY STEP: moves a bar by STEP pixels, or turns it by STEP degrees, in each of 200 frames. */
#include "bars.h"

static const char *way;
static float step;
static int frames;

static int is(const char *name) { return !strcmp(way, name); }

static void display(void)
{
    float distance = step * (is("by-clock") ? glutGet(GLUT_ELAPSED_TIME) / 16.7f : frames);
    if (is("late") && frames < 100) distance = 0;
    glClear(GL_COLOR_BUFFER_BIT);
    if (is("beside-runner")) glRecti(frames, 0, frames + 4, 4);
    glPushMatrix();
    if (is("turns")) glRotatef(distance, 0, 0, 1);
    else glTranslatef(is("ticks") ? frames / 30 : distance, 0, 0);
    draw_bar(3);
    glPopMatrix();
    glutSwapBuffers();
    if (++frames == 200) exit(0);
}

static void tick(int unused)
{
    glutPostRedisplay();
    glutTimerFunc(16, tick, 0);
}

int main(int argc, char **argv)
{
    way = argv[1];
    step = atof(argv[2]);
    open_window(&argc, argv, GLUT_DOUBLE);
    glutDisplayFunc(display);
    if (is("by-timer")) tick(0);
    else glutIdleFunc(glutPostRedisplay);
    glutMainLoop();
}
