/* A teapot that cannot be seen: glassic run --explain examples/c/black_window.c
 * Any argument mends it:       glassic run --inspect examples/c/black_window.c -- mended */
#include <GL/glut.h>

static int is_mended;

static void display(void)
{
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glLoadIdentity();
    gluLookAt(0, 2, is_mended ? 6 : 16, 0, 0, 0, 0, 1, 0);
    glLightfv(GL_LIGHT0, GL_POSITION, (GLfloat[]){2, 3, 2, 1});

    glColor3f(0.9f, 0.5f, 0.2f);
    glPushMatrix();
    glRotatef(20, 0, 1, 0);
    glutSolidTeapot(1);
    glPopMatrix();

    glColor3f(0.3f, 0.6f, 1);
    glTranslatef(2, 0, -2);
    glRotatef(30, 0, 1, 0);
    glutSolidCube(1.2);
    glutSwapBuffers();
}

static void reshape(int width, int height)
{
    glViewport(0, 0, width, height);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluPerspective(40, (double)width / height, 2, 10);
    glMatrixMode(GL_MODELVIEW);
}

int main(int argc, char **argv)
{
    glutInit(&argc, argv);
    is_mended = argc > 1;
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_DEPTH);
    glutInitWindowSize(320, 240);
    glutInitWindowPosition(0, 0);
    glutCreateWindow("teapot");
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    if (is_mended) glEnable(GL_COLOR_MATERIAL);
    glutDisplayFunc(display);
    glutReshapeFunc(reshape);
    glutMainLoop();
    return 0;
}
