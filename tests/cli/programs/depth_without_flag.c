/* Tests depths in a window and a subwindow that ask for no depth buffer, and prints the colour of each centre. */
#include <GL/glut.h>
#include <stdio.h>

#ifdef MARKED
const char _glassic_written_for_windows = 1;
#endif

static void square(float radius, float z)
{
    glLoadIdentity();
    glTranslatef(0, 0, z);
    glRectf(-radius, -radius, radius, radius);
}

static void display(void)
{
    unsigned char centre[4];
    glEnable(GL_DEPTH_TEST);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glColor3f(0, 1, 0);
    square(0.4f, -0.5f);
    glColor3f(1, 0, 0);
    square(0.8f, 0.5f);
    glReadPixels(glutGet(GLUT_WINDOW_WIDTH) / 2, glutGet(GLUT_WINDOW_HEIGHT) / 2, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, centre);
    puts(centre[1] ? "green" : "red");
    glutSwapBuffers();
}

int main(int argc, char **argv)
{
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_RGB);
    int window = glutCreateWindow("depth");
    glutDisplayFunc(display);
    glutCreateSubWindow(window, 0, 0, 40, 40);
    glutDisplayFunc(display);
    glutMainLoop();
}
