/* random_matrices SEEDS: prints "seed call m0 ... m15" after each call of a short random sequence. */
#include <GL/glut.h>
#include <stdio.h>
#include <stdlib.h>
#include "random.h"

/* Longer sequences make matrices so ill-conditioned that rounding alone tells them apart. */
enum { CALLS_PER_SEED = 8 };

static const GLenum MODES[] = {GL_MODELVIEW, GL_PROJECTION, GL_TEXTURE};
static const GLenum MATRICES[] = {GL_MODELVIEW_MATRIX, GL_PROJECTION_MATRIX, GL_TEXTURE_MATRIX};
static int depth;

#define CALL(function, ...) (function(__VA_ARGS__), #function)

static const char *random_call(void)
{
    GLdouble d[16], size[3];
    GLfloat f[16];
    for (int i = 0; i < 16; i++) f[i] = d[i] = between(-3, 3);
    for (int i = 0; i < 3; i++) size[i] = between(0.2, 5);
    int axis = below(3);
    switch (below(18)) {
    case 0: return CALL(glTranslatef, f[0], f[1], f[2]);
    case 1: return CALL(glTranslated, d[0], d[1], d[2]);
    case 2: return CALL(glScalef, size[0], -size[1], size[2]);
    case 3: return CALL(glScaled, size[0], size[1], size[2]);
    case 4: return CALL(glRotatef, 120 * f[0], f[1], f[2], f[3]);
    case 5: return CALL(glRotated, 120 * d[0], d[1], d[2], d[3]);
    case 6: return CALL(glRotatef, 15 * (int)(8 * f[0]), axis == 0, axis == 1, axis == 2);
    case 7: return CALL(glMultMatrixf, f);
    case 8: return CALL(glMultMatrixd, d);
    case 9: return axis ? CALL(glLoadMatrixf, f) : CALL(glLoadMatrixd, d);
    case 10: return CALL(glOrtho, d[0], d[0] + size[0], d[1], d[1] + size[1], d[2], d[2] + size[2]);
    case 11: return CALL(glFrustum, d[0], d[0] + size[0], d[1], d[1] + size[1], size[2], size[2] * (5 + d[2]));
    case 12: return CALL(gluOrtho2D, d[0], d[0] + size[0], d[1] + size[1], d[1]);
    case 13: return CALL(gluPerspective, 70 + 15 * d[0], size[0], size[1], size[1] + 40 * size[2]);
    case 14: return CALL(gluLookAt, d[0], d[1], d[2], d[3], d[4], d[5], d[6], d[7], d[8]);
    case 15: return CALL(gluLookAt, d[0], d[1], 1 + size[0], 0, 0, 0, 0, 1, 0);
    case 16: return depth++, CALL(glPushMatrix);
    default: return depth ? (depth--, CALL(glPopMatrix)) : CALL(glLoadIdentity);
    }
}

int main(int argc, char **argv)
{
    int seeds = atoi(argv[1]);
    glutInit(&argc, argv);
    glutCreateWindow("random matrices");
    for (int seed = 0; seed < seeds; seed++) {
        random_state = seed;
        glMatrixMode(MODES[seed % 3]);
        glLoadIdentity();
        for (int call = 0; call < CALLS_PER_SEED; call++) {
            GLfloat matrix[16];
            printf("%d %s", seed, random_call());
            glGetFloatv(MATRICES[seed % 3], matrix);
            for (int i = 0; i < 16; i++) printf(" %.9g", matrix[i]);
            printf("\n");
        }
        for (; depth; depth--) glPopMatrix();
    }
    return glGetError() != GL_NO_ERROR;
}
