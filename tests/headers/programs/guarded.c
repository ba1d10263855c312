/* Checks at run time before it uses what the library may lack, and prints what it finds. */

#include <stdio.h>

#include <compat/GL/glew.h>
#include <GL/glut.h>

int main(int count, char **words)
{
    GLuint program = 0;
    printf("%d %d\n", glewInit() == GLEW_ERROR_NO_GL_VERSION, GLEW_VERSION_1_1);
    glutInit(&count, words);
    glutCreateWindow("guarded");
    glewExperimental = GL_TRUE;
    if (glewInit() != GLEW_OK) return 1;

#ifdef GL_ARB_fragment_program
    if (GLEW_ARB_fragment_program) glGenProgramsARB(1, &program);
    if (GLEW_GET_VAR(__GLEW_NV_fog_distance)) glFogi(GL_FOG_DISTANCE_MODE_NV, GL_EYE_RADIAL_NV);
    if (__GLEW_VERSION_4_3) __glewDispatchCompute(1, 1, 1);
#else
#error the registry has this extension
#endif

    glBegin(GL_POINTS);
    printf("%d %d %d\n", GLEW_ARB_multitexture, glewIsSupported("GL_VERSION_2_1 GL_EXT_bgra"), GLEW_VERSION_3_0);
    glEnd();
    printf("%d %d %d\n", glewGetExtension("GL_EXT_bgra"), glewGetExtension("GL_EXT_bgr"), (int)glGetError());

    /* An unguarded call warns, and an implemented one still reaches the library. */
    printf("%d\n", glIsProgramARB(program));
    glGenBuffers(1, &program);
    printf("%u\n", program);

    puts((const char *)glGetString(GL_EXTENSIONS));
#define FLAG(name) if (GLEW_##name) printf("GL_%s ", #name);
#include "flags.h"
    return 0;
}
