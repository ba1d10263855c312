/* Logs the display, reshape, keyboard, special and mouse callbacks. 'r' asks for a redisplay; 'q' quits. */
#include "bars.h"

static void display(void)
{
    GLint viewport[4];
    glGetIntegerv(GL_VIEWPORT, viewport);
    draw_bars(8);
    glutSwapBuffers();
    printf("display %d %d\n", viewport[2], viewport[3]);
}

static void reshape(int width, int height)
{
    printf("reshape %d %d\n", width, height);
    glViewport(0, 0, width, height);
}

static void keyboard(unsigned char key, int x, int y)
{
    printf("keyboard %d at %d %d\n", key, x, y);
    if (key == 'r') glutPostRedisplay();
    if (key == 'q') exit(0);
}

static void special(int key, int x, int y) { printf("special %d at %d %d\n", key, x, y); }
static void mouse(int button, int state, int x, int y) { printf("mouse %d %d at %d %d\n", button, state, x, y); }

int main(int argc, char **argv)
{
    open_window(&argc, argv, GLUT_DOUBLE);
    glutDisplayFunc(display);
    if (argc < 2 || strcmp(argv[1], "default-reshape")) glutReshapeFunc(reshape);
    glutKeyboardFunc(keyboard);
    glutSpecialFunc(special);
    glutMouseFunc(mouse);
    glutMainLoop();
    return 0;
}
