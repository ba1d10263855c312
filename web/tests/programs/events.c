/* Prints each callback, and does what its keys say. The first window is red, with a blue subwindow. */
#include <GL/freeglut.h>
#include <stdio.h>
#include <stdlib.h>

enum { WIDTH = 400, HEIGHT = 300 };

static int is_warping, first;

static void display(void)
{
    glClear(GL_COLOR_BUFFER_BIT);
    glutSwapBuffers();
}

static void reshape(int width, int height) { printf("reshape %d: %d %d\n", glutGetWindow(), width, height); }
static void key_up(unsigned char key, int x, int y) { printf("key up %d\n", key); }
static void special(int key, int x, int y) { printf("special %d\n", key); }
static void motion(int x, int y) { printf("drag %d %d\n", x, y); }
static void entry(int state) { printf("entry %d: %d\n", glutGetWindow(), state); }
static void timer(int value) { printf("timer %d\n", value); }
static void closed(void) { printf("close %d\n", glutGetWindow()); }
static void visibility(int state) { printf("visible %d: %d\n", glutGetWindow(), state); }

static void mouse(int button, int state, int x, int y)
{
    printf("mouse %d: button %d %s at %d %d\n", glutGetWindow(), button, state == GLUT_DOWN ? "down" : "up", x, y);
}

static void passive(int x, int y)
{
    if (!is_warping) printf("move %d %d\n", x, y);
    if (!is_warping || (x == WIDTH / 2 && y == HEIGHT / 2)) return;
    printf("turn %d %d\n", x - WIDTH / 2, y - HEIGHT / 2);
    glutWarpPointer(WIDTH / 2, HEIGHT / 2);
}

static void choose(int value)
{
    printf("menu %d\n", value);
    glClearColor(value == 1, value == 2, 0, 1);
    glutPostRedisplay();
}

static void keyboard(unsigned char key, int x, int y);

static void set_up(float red, float green, float blue)
{
    glClearColor(red, green, blue, 1);
    glutDisplayFunc(display);
    glutReshapeFunc(reshape);
    glutKeyboardFunc(keyboard);
    glutKeyboardUpFunc(key_up);
    glutSpecialFunc(special);
    glutMouseFunc(mouse);
    glutMotionFunc(motion);
    glutPassiveMotionFunc(passive);
    glutEntryFunc(entry);
    glutCloseFunc(closed);
    glutVisibilityFunc(visibility);
}

static void keyboard(unsigned char key, int x, int y)
{
    printf("key %d in %d, modifiers %d\n", key, glutGetWindow(), glutGetModifiers());
    if (key == 'c') glutSetCursor(GLUT_CURSOR_CROSSHAIR);
    if (key == 'f') glutFullScreenToggle();
    if (key == 'i') glutIconifyWindow();
    if (key == 'l') glutSetWindowTitle("<img src=x onerror=alert(1)> &amp;");
    if (key == 'q') exit(3);
    if (key == 'r') glutReshapeWindow(500, 200);
    if (key == 't') glutTimerFunc(50, timer, 7);
    if (key == 'w') is_warping = 1, glutWarpPointer(WIDTH / 2, HEIGHT / 2);
    if (key == 'n') {
        glutInitWindowSize(200, 350);
        glutCreateWindow("second");
        set_up(0, 1, 0);
    }
    if (key == 'g') {
        glutGameModeString("320x240");
        glutEnterGameMode();
        set_up(1, 1, 1);
    }
}

int main(int argc, char **argv)
{
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE);
    glutInitWindowSize(WIDTH, HEIGHT);
    glutSetOption(GLUT_ACTION_ON_WINDOW_CLOSE, GLUT_ACTION_CONTINUE_EXECUTION);
    first = glutCreateWindow("events");
    set_up(1, 0, 0);
    glutCreateMenu(choose);
    glutAddMenuEntry("Red", 1);
    glutAddMenuEntry("Green", 2);
    glutAttachMenu(GLUT_RIGHT_BUTTON);
    glutCreateSubWindow(first, 320, 220, 80, 80);
    set_up(0, 0, 1);
    puts("ready");
    glutMainLoop();
    return 0;
}
