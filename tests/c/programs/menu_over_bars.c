/* Draws once, leaves state that would spoil any other drawing, and checks on a key or a choice that both last. */
#include "bars.h"

static struct snapshot {
    unsigned char pixels[HEIGHT][WIDTH][4];
    GLfloat projection[16], viewport[4], color[4], raster[4], lighting, error;
} first;

static void take(struct snapshot *snapshot)
{
    glReadPixels(0, 0, WIDTH, HEIGHT, GL_RGBA, GL_UNSIGNED_BYTE, snapshot->pixels);
    glGetFloatv(GL_PROJECTION_MATRIX, snapshot->projection);
    glGetFloatv(GL_VIEWPORT, snapshot->viewport);
    glGetFloatv(GL_CURRENT_COLOR, snapshot->color);
    glGetFloatv(GL_CURRENT_RASTER_POSITION, snapshot->raster);
    glGetFloatv(GL_LIGHTING, &snapshot->lighting);
    snapshot->error = glGetError();
}

static void check(unsigned char key, int x, int y)
{
    static struct snapshot now;
    take(&now);
    puts(memcmp(&now, &first, sizeof now) ? "changed" : "unchanged");
}

static void choose(int value)
{
    check(0, 0, 0);
    puts("chosen");
}

static void display(void)
{
    draw_bars(8);
    glFlush();
    glEnable(GL_LIGHTING);
    glEnable(GL_SCISSOR_TEST);
    glScissor(0, 0, 1, 1);
    glViewport(1, 2, 3, 4);
    glColorMask(0, 0, 0, 0);
    take(&first);
    puts("display");
}

int main(int argc, char **argv)
{
    open_window(&argc, argv, GLUT_SINGLE);
    glutCreateMenu(choose);
    glutAddMenuEntry("first", 1);
    glutAddMenuEntry("second", 2);
    glutAttachMenu(GLUT_RIGHT_BUTTON);
    glutDisplayFunc(display);
    glutKeyboardFunc(check);
    glutMainLoop();
    return 0;
}
