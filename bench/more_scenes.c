/* Benchmark scenes for textures, large models, arrays, wide lines, stroke text and changing lists. */
#include "harness.h"

enum { TEXTURES = 8, TEXTURE_SIZE = 32, MODEL_SIDE = 224, PATCH_SIDE = 16, MODEL_LIST = 1, WAVE_LIST };

static GLuint textures[TEXTURES];
static struct { GLfloat normal[3], position[3]; } patch[PATCH_SIDE + 1][PATCH_SIDE + 1];
static GLushort patch_indices[PATCH_SIDE][PATCH_SIDE][6];

/* The corners of a grid cell's two triangles. */
static const int CELL[6][2] = {{0, 0}, {0, 1}, {1, 1}, {0, 0}, {1, 1}, {1, 0}};

/* A point of a rippled square, for u and v from 0 to 1. */
static void ripple(float u, float v, float phase, GLfloat normal[3], GLfloat position[3])
{
    float slope = 0.6f * cosf(12 * u + phase), length = sqrtf(1 + slope * slope);
    normal[0] = -slope / length, normal[1] = 1 / length, normal[2] = 0;
    position[0] = 2 * u - 1, position[1] = 0.1f * sinf(12 * u + phase), position[2] = 2 * v - 1;
}

static void rippled_triangles(int side, float phase)
{
    glBegin(GL_TRIANGLES);
    for (int i = 0; i < side * side * 6; i++) {
        GLfloat normal[3], position[3];
        ripple((float)(i / 6 % side + CELL[i % 6][0]) / side, (float)(i / 6 / side + CELL[i % 6][1]) / side, phase, normal, position);
        glNormal3fv(normal);
        glVertex3fv(position);
    }
    glEnd();
}

static void sprites(void)
{
    camera_2d();
    glEnable(GL_TEXTURE_2D);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    for (int i = 0; i < 2000; i++) {
        int x = (i * 37 + frame) % WIDTH, y = i * 91 % HEIGHT;
        glBindTexture(GL_TEXTURE_2D, textures[i % TEXTURES]);
        glBegin(GL_QUADS);
        for (int k = 0; k < 4; k++) {
            int s = k == 1 || k == 2, t = k >= 2;
            glTexCoord2i(s, t);
            glVertex2i(x + 16 * s - 8, y + 16 * t - 8);
        }
        glEnd();
    }
}

static void model(void)
{
    orbit(2.6, 1.6);
    light_on(0);
    glCallList(MODEL_LIST);
}

static void arrays(void)
{
    orbit(30, 18);
    light_on(1);
    glInterleavedArrays(GL_N3F_V3F, 0, patch);
    for (int i = 0; i < 100; i++) {
        glColor3ub(80 + i, 200 - i, 120);
        glPushMatrix();
        glTranslatef(i % 10 * 2.2f - 10, 0, i / 10 * 2.2f - 10);
        glDrawElements(GL_TRIANGLES, sizeof patch_indices / sizeof(GLushort), GL_UNSIGNED_SHORT, patch_indices);
        glPopMatrix();
    }
}

static void wide_wires(void)
{
    orbit(22, 8);
    glLineWidth(3);
    for (int i = 0; i < 36; i++) {
        glColor3ub(255 - 4 * i, 100 + 4 * i, 90);
        glPushMatrix();
        glTranslatef((i % 6 - 2.5f) * 3, 0, (i / 6 - 2.5f) * 3);
        if (i % 2) glutWireSphere(1.2, 12, 12);
        else glutWireTorus(0.3, 0.9, 8, 16);
        glPopMatrix();
    }
}

static void stroke_text(void)
{
    char line[96];
    camera_2d();
    for (int row = 0; row < 30; row++) {
        snprintf(line, sizeof line, "frame %06d row %02d: eye, centre and up make the view matrix", frame, row);
        glColor3ub(255, 255 - 6 * row, 80);
        glPushMatrix();
        glTranslatef(8.3f, 6.3f + 15 * row, 0);
        glScalef(0.11f, 0.11f, 1);
        for (const char *c = line; *c; c++) glutStrokeCharacter(GLUT_STROKE_ROMAN, *c);
        glPopMatrix();
    }
}

static void recompiled(void)
{
    glNewList(WAVE_LIST, GL_COMPILE);
    rippled_triangles(40, 0.1f * frame);
    glEndList();
    orbit(2.6, 1.6);
    light_on(0);
    glCallList(WAVE_LIST);
}

const struct scene SCENES[] = {
    {"sprites", sprites, GLUT_DOUBLE},
    {"model", model, GLUT_DOUBLE},
    {"arrays", arrays, GLUT_DOUBLE},
    {"wide-wires", wide_wires, GLUT_DOUBLE},
    {"stroke-text", stroke_text, GLUT_DOUBLE},
    {"recompiled", recompiled, GLUT_DOUBLE},
    {NULL, NULL, 0},
};

static void make_textures(void)
{
    static GLubyte texels[TEXTURE_SIZE][TEXTURE_SIZE][4];
    glGenTextures(TEXTURES, textures);
    for (int i = 0; i < TEXTURES; i++) {
        for (int k = 0; k < TEXTURE_SIZE * TEXTURE_SIZE; k++) {
            int x = k % TEXTURE_SIZE, y = k / TEXTURE_SIZE;
            GLubyte texel[4] = {30 * i, 8 * x, 8 * y, hypot(x - 15.5, y - 15.5) < 15 ? 255 : 0};
            memcpy(texels[y][x], texel, sizeof texel);
        }
        glBindTexture(GL_TEXTURE_2D, textures[i]);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, TEXTURE_SIZE, TEXTURE_SIZE, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    }
}

static void make_patch(void)
{
    for (int v = 0; v <= PATCH_SIDE; v++)
        for (int u = 0; u <= PATCH_SIDE; u++) {
            ripple((float)u / PATCH_SIDE, (float)v / PATCH_SIDE, 0, patch[v][u].normal, patch[v][u].position);
            for (int k = 0; k < 6 && u < PATCH_SIDE && v < PATCH_SIDE; k++)
                patch_indices[v][u][k] = (v + CELL[k][1]) * (PATCH_SIDE + 1) + u + CELL[k][0];
        }
}

static void prepare(const char *name)
{
    make_textures();
    make_patch();
    if (strcmp(name, "model")) return;
    glNewList(MODEL_LIST, GL_COMPILE);
    rippled_triangles(MODEL_SIDE, 0);
    glEndList();
}
