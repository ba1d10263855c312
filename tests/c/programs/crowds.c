/* Draws a hundred of the thing that its argument names, each under its own matrix, frame after frame. */
#include <GL/freeglut.h>
#include <string.h>

static const char *kind;
static GLUquadric *quadric;

static void display(void)
{
    glClear(GL_COLOR_BUFFER_BIT);
    for (int i = 0; i < 100; i++) {
        glLoadIdentity();
        glTranslatef(i % 10 * 0.2f - 0.9f, i / 10 * 0.2f - 0.9f, 0);
        glScalef(0.0002f, 0.0002f, 0.0002f);
        if (!strcmp(kind, "quadrics")) gluSphere(quadric, 400, 8, 8);
        else if (!strcmp(kind, "teapots")) glutSolidTeapot(200);
        else glutStrokeString(GLUT_STROKE_ROMAN, (const unsigned char *)"Characters");
    }
    glutSwapBuffers();
    glutPostRedisplay();
}

int main(int argc, char **argv)
{
    glutInit(&argc, argv);
    if (argc < 2) return 2;
    kind = argv[1];
    quadric = gluNewQuadric();
    glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE);
    glutCreateWindow(kind);
    glutDisplayFunc(display);
    glutMainLoop();
    return 0;
}
