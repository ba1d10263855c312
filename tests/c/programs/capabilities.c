/* Prints what a program sees of the two capabilities that it can tell from their absence. */
#include <GL/glut.h>
#include <stdio.h>
#include <string.h>

int main(int argc, char **argv)
{
    GLubyte pixel[3];
    glutInit(&argc, argv);
    glutCreateWindow("capabilities");

    const char *extensions = (const char *)glGetString(GL_EXTENSIONS);
    glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_MAX_ANISOTROPY_EXT, 2);
    printf("anisotropy %d 0x%04x\n", strstr(extensions, "_filter_anisotropic") != NULL, glGetError());

    glClearColor(1, 1, 0, 0);
    glClear(GL_COLOR_BUFFER_BIT);
    glEnable(GL_COLOR_LOGIC_OP);
    glLogicOp(GL_XOR);
    glColor3f(0, 1, 1);
    glRectf(-1, -1, 1, 1);
    glReadPixels(0, 0, 1, 1, GL_RGB, GL_UNSIGNED_BYTE, pixel);
    printf("xor %d %d %d\n", pixel[0], pixel[1], pixel[2]);
    return 0;
}
