/* A teapot with a pop-up menu on the right button: glassic run examples/c/menus.c */
#include <GL/glut.h>

enum { TOGGLE_WIRE, TURN, QUIT };

static const struct { const char *name; GLfloat color[4]; } GLAZES[] = {
    {"Terracotta", {0.85f, 0.42f, 0.25f, 1}},
    {"Celadon", {0.55f, 0.75f, 0.62f, 1}},
    {"Cobalt", {0.20f, 0.35f, 0.80f, 1}},
    {"Porcelain", {0.92f, 0.92f, 0.88f, 1}},
};

static int glaze, is_wire, degrees = 20;

static void display(void)
{
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glLoadIdentity();
    gluLookAt(0, 2, 5, 0, 0, 0, 0, 1, 0);
    glRotatef(degrees, 0, 1, 0);
    glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, GLAZES[glaze].color);
    if (is_wire) glutWireTeapot(1);
    else glutSolidTeapot(1);
    glutSwapBuffers();
}

static void reshape(int width, int height)
{
    glViewport(0, 0, width, height);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluPerspective(30, (double)width / height, 1, 10);
    glMatrixMode(GL_MODELVIEW);
}

static void choose_glaze(int value)
{
    glaze = value;
    glutPostRedisplay();
}

static void choose_action(int value)
{
    if (value == QUIT) exit(0);
    if (value == TURN) degrees += 45;
    if (value == TOGGLE_WIRE) {
        is_wire = !is_wire;
        /* The menu that was chosen from is current. */
        glutChangeToMenuEntry(1, is_wire ? "Solid" : "Wireframe", TOGGLE_WIRE);
    }
    glutPostRedisplay();
}

static void keyboard(unsigned char key, int x, int y)
{
    if (key == 'q') exit(0);
}

int main(int argc, char **argv)
{
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE | GLUT_DEPTH);
    glutInitWindowSize(480, 280);
    glutCreateWindow("menus");
    glClearColor(0.12f, 0.13f, 0.16f, 1);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);

    int glazes = glutCreateMenu(choose_glaze);
    for (int i = 0; i < (int)(sizeof GLAZES / sizeof *GLAZES); i++) glutAddMenuEntry(GLAZES[i].name, i);
    glutCreateMenu(choose_action);
    glutAddMenuEntry("Wireframe", TOGGLE_WIRE);
    glutAddSubMenu("Glaze", glazes);
    glutAddMenuEntry("Turn by 45 degrees", TURN);
    glutAddMenuEntry("Quit", QUIT);
    glutAttachMenu(GLUT_RIGHT_BUTTON);

    glutDisplayFunc(display);
    glutReshapeFunc(reshape);
    glutKeyboardFunc(keyboard);
    glutMainLoop();
    return 0;
}
