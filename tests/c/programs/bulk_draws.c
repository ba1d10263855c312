/* bulk_draws SCENE: draws the same large scene in every frame, for tests/suite/counts.rs to count. */
#define GL_GLEXT_PROTOTYPES
#include <GL/glut.h>
#include <string.h>

enum { SIDE = 64, VERTICES = SIDE * SIDE, OBJECTS = 500 };

static const char *scene;
static GLfloat places[VERTICES][3];
static GLushort quads[(SIDE - 1) * (SIDE - 1)][4];

static int is(const char *name) { return !strcmp(scene, name); }
static void draw_grid(void) { glDrawElements(GL_QUADS, sizeof quads / sizeof(GLushort), GL_UNSIGNED_SHORT, quads); }

static void prepare(void)
{
    int count = 0;
    for (int i = 0; i < VERTICES; i++) {
        places[i][0] = i % SIDE / (float)SIDE, places[i][1] = i / SIDE / (float)SIDE;
        if (i % SIDE && i / SIDE) memcpy(quads[count++], (GLushort[]){i - SIDE - 1, i - SIDE, i, i - 1}, sizeof *quads);
    }
    glEnableClientState(GL_VERTEX_ARRAY);
    glVertexPointer(3, GL_FLOAT, 0, places);
    if (is("buffer")) {
        glBindBuffer(GL_ARRAY_BUFFER, 1);
        glBufferData(GL_ARRAY_BUFFER, sizeof places, places, GL_STATIC_DRAW);
        glVertexPointer(3, GL_FLOAT, 0, NULL);
    }
    if (is("textured")) {
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 2, 2, 0, GL_RGB, GL_FLOAT, places);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
        glEnable(GL_TEXTURE_2D);
    }
    glMap2f(GL_MAP2_VERTEX_3, 0, 1, 3, 4, 0, 1, 3 * SIDE, 4, places[0]);
    glEnable(GL_MAP2_VERTEX_3);
    glMapGrid2f(SIDE - 1, 0, 1, SIDE - 1, 0, 1);
    glNewList(1, GL_COMPILE);
    draw_grid();
    glEndList();
}

/* Small objects, each with a matrix and colour of its own, and state changes that cancel out. */
static void draw_objects(void)
{
    for (int i = 0; i < OBJECTS; i++) {
        glPushAttrib(GL_ALL_ATTRIB_BITS);
        glPushMatrix();
        glTranslatef(i / (float)OBJECTS, 0, 0);
        glColor3f(i % 2, 1, 0);
        glBindTexture(GL_TEXTURE_2D, 0);
        i % 2 ? glDrawArrays(GL_TRIANGLES, SIDE - 2, 3) : glDrawElements(GL_QUADS, 4, GL_UNSIGNED_SHORT, quads[i]);
        glPopMatrix();
        glPopAttrib();
    }
}

static void display(void)
{
    glClear(GL_COLOR_BUFFER_BIT);
    if (is("arrays")) glDrawArrays(GL_TRIANGLE_STRIP, 0, VERTICES);
    if (is("elements") || is("buffer")) draw_grid();
    if (is("list")) glCallList(1);
    if (is("mesh")) glEvalMesh2(GL_FILL, 0, SIDE - 1, 0, SIDE - 1);
    if (is("wire-mesh")) glEvalMesh2(GL_LINE, 0, SIDE - 1, 0, SIDE - 1);
    if (is("objects") || is("textured")) draw_objects();
    glutSwapBuffers();
    glutPostRedisplay();
}

int main(int argc, char **argv)
{
    if (argc < 2) return 2;
    scene = argv[1];
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE);
    glutCreateWindow(scene);
    prepare();
    glutDisplayFunc(display);
    glutMainLoop();
    return 0;
}
