/* Makes and deletes lists, textures and shapes of ever new sizes for 10,000 frames, and prints the
 * resident MiB after every 2,000. */
#include <GL/glut.h>
#include <stdio.h>
#include <unistd.h>

static double resident_mib(void)
{
    long pages = 0;
    FILE *file = fopen("/proc/self/statm", "r");
    if (!file || fscanf(file, "%*d %ld", &pages) != 1) exit(1);
    fclose(file);
    return pages * (double)sysconf(_SC_PAGESIZE) / (1 << 20);
}

static void display(void)
{
    static GLubyte texels[64][64][4];
    static int frame;
    GLuint texture, list = glGenLists(1);
    glClear(GL_COLOR_BUFFER_BIT);
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1 + frame % 64, 64, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    glEnable(GL_TEXTURE_2D);
    glNewList(list, GL_COMPILE);
    glutSolidTorus(0.1, 0.3 + frame * 1e-5, 8, 8 + frame % 16);
    glEndList();
    glCallList(list);
    glutSolidSphere(0.1 + frame * 1e-5, 8 + frame % 16, 12);
    glDeleteLists(list, 1);
    glDeleteTextures(1, &texture);
    glutSwapBuffers();
    if (++frame % 2000 == 0) printf("%8.1f", resident_mib());
    if (frame == 10000) exit(puts("") < 0);
    glutPostRedisplay();
}

int main(int argc, char **argv)
{
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE);
    glutInitWindowSize(64, 64);
    glutCreateWindow("churn");
    glutDisplayFunc(display);
    glutMainLoop();
    return 0;
}
