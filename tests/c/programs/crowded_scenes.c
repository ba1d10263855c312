/* crowded_scenes COUNT OUT.ppm: draws COUNT random scenes, one below the other, of the kinds in which
 * the optimisations have something to do, and under the state that has to stop them. */
#include <GL/glut.h>
#include <stdio.h>
#include <string.h>

enum { SIDE = 128, SOLIDS = 1, GRID, TEXTURES = 3 };

static unsigned long long state;
static struct { GLfloat normal[3], position[3]; } dome[40 * 40 * 4];

static int below(int end) { return ((state = state * 6364136223846793005ULL + 1442695040888963407ULL) >> 33) % end; }
static float within(float reach) { return (below(2001) - 1000) * reach / 1000; }
static int one_in(int count) { return !below(count); }

static void paint(void)
{
    int red = below(256), green = below(256), blue = below(256);
    glColor4ub(red, green, blue, 100 + below(156));
}

static void move(float across, float deep)
{
    float x = within(across), y = within(across), z = within(deep);
    glTranslatef(x, y, z);
}

static void sometimes(GLenum capability, int count)
{
    if (one_in(count)) glEnable(capability);
}

static void solids(void)
{
    static const GLfloat white[] = {1, 1, 1, 1};
    static const GLdouble plane[] = {0, 0.3, -1, -5};
    glMatrixMode(GL_PROJECTION);
    if (one_in(4)) glOrtho(-5, 5, -5, 5, 1, 12);
    else gluPerspective(70, 1, one_in(6) ? 1e-6 : one_in(3) ? 4 : 0.5, 9);
    glMatrixMode(GL_MODELVIEW);
    glClipPlane(GL_CLIP_PLANE0, plane);
    glEnable(GL_LIGHT0), glEnable(GL_COLOR_MATERIAL), glEnable(GL_NORMALIZE), glEnable(GL_LIGHTING);
    if (!one_in(8)) glEnable(GL_DEPTH_TEST);
    sometimes(GL_BLEND, 8), sometimes(GL_CLIP_PLANE0, 8), sometimes(GL_CULL_FACE, 8);
    if (one_in(8)) glDepthMask(GL_FALSE);
    if (one_in(8)) glDepthRange(1, 0);
    if (one_in(8)) glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, 1);
    if (one_in(3)) glMaterialfv(GL_FRONT, GL_SPECULAR, white), glMaterialf(GL_FRONT, GL_SHININESS, 20);
    for (int i = 0, count = one_in(4) ? 1 : 14; i < count; i++) {
        glLoadIdentity();
        glTranslatef(0, 0, -5.5f);
        move(count == 1 ? 1 : 7, 3.5f);
        glRotatef(within(180), 1, 2, 3);
        glScalef(one_in(5) ? -1 : 1, 1, 0.7f);
        paint();
        if (one_in(3)) glutSolidSphere(one_in(5) ? -1.1 : 1.1, 24, 16);
        else if (one_in(3)) glDrawArrays(GL_QUADS, 0, sizeof dome / sizeof *dome);
        else glCallList(one_in(3) ? GRID : SOLIDS);
        if (one_in(40)) dome[below(sizeof dome / sizeof *dome)].position[2] = within(1);
    }
}

static void flat_shapes(void)
{
    static const GLenum KINDS[] = {GL_TRIANGLES, GL_LINE_LOOP, GL_POINTS, GL_QUADS};
    glMatrixMode(GL_PROJECTION);
    if (one_in(3)) glFrustum(-1, 1, -1, 1, 0.9, 3);
    else glOrtho(-1, 1, -1, 1, 0, 3);
    glMatrixMode(GL_MODELVIEW);
    glEnable(GL_BLEND);
    sometimes(GL_TEXTURE_2D, 2), sometimes(GL_LINE_SMOOTH, 4);
    glLineWidth(1 + 4 * below(3));
    glPointSize(1 + 6 * below(3));
    for (int i = 0; i < 500; i++) {
        float size = one_in(100) ? 2 : 0.05f;
        glLoadIdentity();
        glTranslatef(0, 0, -1.1f);
        move(1.1f, 0);
        glBindTexture(GL_TEXTURE_2D, 1 + below(TEXTURES));
        paint();
        if (one_in(150)) glutSolidCube(0.3);
        glBegin(KINDS[below(4)]);
        for (int k = 0; k < 4; k++) {
            float x = within(size), y = within(size);
            glVertex3f(x, y, within(size));
        }
        glEnd();
    }
}

static void text(void)
{
    void *const fonts[] = {GLUT_BITMAP_8_BY_13, GLUT_BITMAP_HELVETICA_10, GLUT_BITMAP_TIMES_ROMAN_24};
    sometimes(GL_BLEND, 2), sometimes(GL_DEPTH_TEST, 2), sometimes(GL_TEXTURE_2D, 4);
    for (int i = 0; i < 30; i++) {
        float x = within(1), y = within(1);
        paint();
        glRasterPos3f(x, y, within(1));
        glBitmap(0, 0, 0, 0, -20, -6, NULL);
        for (int k = 0, font = below(3); k < 6; k++) glutBitmapCharacter(fonts[font], '!' + below(94));
    }
}

static void prepare(void)
{
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    for (int name = 1; name <= TEXTURES; name++) {
        GLubyte texel[4] = {255, 80 * name, 255 - 60 * name, 255};
        glBindTexture(GL_TEXTURE_2D, name);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, texel);
    }
    glNewList(SOLIDS, GL_COMPILE);
    glutSolidSphere(0.9, 20, 20);
    glTranslatef(0, 1, 0);
    glColor3f(1, 0.5f, 0);
    glutSolidCone(0.4, 1.2, 8, 2);
    glTranslatef(1, 0, 0);
    glRectf(0, 0, 1, 1);
    glEndList();
    glNewList(GRID, GL_COMPILE);
    glBegin(GL_QUADS);
    for (int i = 0; i < 40 * 40 * 4; i++) {
        float x = (i / 4 % 40 + (i + 1) / 2 % 2) / 20.f - 1, y = (i / 160 + i / 2 % 2) / 20.f - 1;
        memcpy(&dome[i], (GLfloat[]){x, y, 1, x, y, -(x * x + y * y) / 2}, sizeof *dome);
        glNormal3fv(dome[i].normal);
        glVertex3fv(dome[i].position);
    }
    glEnd();
    glEndList();
    glInterleavedArrays(GL_N3F_V3F, 0, dome);
}

int main(int argc, char **argv)
{
    static GLubyte rgb[SIDE][SIDE][3];
    static void (*const KINDS[])(void) = {solids, solids, solids, flat_shapes, text};
    glutInit(&argc, argv);
    FILE *file = argc == 3 ? fopen(argv[2], "wb") : NULL;
    if (!file) return 2;
    glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE | GLUT_DEPTH);
    glutInitWindowSize(SIDE, SIDE);
    glutCreateWindow("crowded");
    prepare();
    fprintf(file, "P6\n%d %d\n255\n", SIDE, SIDE * atoi(argv[1]));
    for (int seed = 0; seed < atoi(argv[1]); seed++) {
        state = seed;
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
        glPushAttrib(GL_ALL_ATTRIB_BITS);
        KINDS[seed % 5]();
        glPopAttrib();
        glMatrixMode(GL_PROJECTION), glLoadIdentity();
        glMatrixMode(GL_MODELVIEW), glLoadIdentity();
        glReadPixels(0, 0, SIDE, SIDE, GL_RGB, GL_UNSIGNED_BYTE, rgb);
        fwrite(rgb, sizeof rgb, 1, file);
    }
    return fclose(file) != 0;
}
