/* Prints the driver's name for the hardware, and whether glassic can draw into signed bytes on it, which only desktop GL can. */
#define GL_GLEXT_PROTOTYPES
#include <GL/glut.h>
#include <stdio.h>

int main(int argc, char **argv)
{
    glutInit(&argc, argv);
    glutCreateWindow("driver kind");
    puts((const char *)glGetString(GL_RENDERER));

    glBindFramebufferEXT(GL_FRAMEBUFFER, 1);
    glBindRenderbufferEXT(GL_RENDERBUFFER, 1);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8_SNORM, 4, 4);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, 1);
    for (int time = 0; time < 2; time++) printf("status 0x%04x\n", glCheckFramebufferStatus(GL_FRAMEBUFFER));
    return 0;
}
