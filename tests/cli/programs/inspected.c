/* A red square and a green triangle, under a camera and a light. It prints a line for each frame. */

#include <stdio.h>

#include <GL/glut.h>

static void display(void)
{
    glClear(GL_COLOR_BUFFER_BIT);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluPerspective(90, 1, 2, 6);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    gluLookAt(0, 0, 4, 0, 0, 0, 0, 1, 0);
    glLightfv(GL_LIGHT0, GL_POSITION, (GLfloat[]){0, 0, 1, 0});

    glColor3f(1, 0, 0);
    glPushMatrix();
    glTranslatef(2, 0, 0);
    glRectf(-1, -1, 0, 1);
    glPopMatrix();
    glColor3f(0, 1, 0);
    glBegin(GL_TRIANGLES);
    glVertex2f(0, 0);
    glVertex2f(-2, 1);
    glVertex2f(-2, -1);
    glEnd();
    glutSwapBuffers();
    puts("frame");
    fflush(stdout);
}

static void tick(int value)
{
    glutPostRedisplay();
    glutTimerFunc(100, tick, value);
}

int main(int count, char **words)
{
    glutInit(&count, words);
    glutInitDisplayMode(GLUT_DOUBLE);
    glutInitWindowSize(100, 100);
    glutInitWindowPosition(1150, 0);
    glutCreateWindow("inspected");
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glEnable(GL_COLOR_MATERIAL);
    glutDisplayFunc(display);
    tick(0);
    glutMainLoop();
    return 0;
}
