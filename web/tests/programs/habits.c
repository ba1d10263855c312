/* Habits that a processor tolerates and WebAssembly does not. The window is green if all goes well. */
#define GL_GLEXT_PROTOTYPES
#include <GL/glut.h>
#include <GL/glext.h>
#include <stdio.h>

static int vertices;

static int count_vertex(void) { return ++vertices; }
static void keyboard(unsigned char key) { printf("key %c\n", key); }
static void timer(void) { puts("timer"); }
static double reshape(int width, int height, float unused, int also_unused) { return printf("size %d %d\n", width, height); }

static int display(void)
{
    glClearColor(0, vertices == 3, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glutSwapBuffers();
    return 0;
}

int main(int argc, char **argv)
{
    static GLdouble corners[3][3] = {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}};
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE);
    glutCreateWindow("habits");
    GLUtesselator *tessellator = gluNewTess();
    gluTessCallback(tessellator, GLU_TESS_VERTEX, (void (*)(void))count_vertex);
    gluTessBeginPolygon(tessellator, NULL);
    gluTessBeginContour(tessellator);
    for (int i = 0; i < 3; i++) gluTessVertex(tessellator, corners[i], corners[i]);
    gluTessEndContour(tessellator);
    gluTessEndPolygon(tessellator);
    /* Emscripten has the first of these, and nobody has the second. */
    glInvalidateFramebuffer(GL_FRAMEBUFFER, 0, NULL);
    glDispatchCompute(1, 1, 1);
    glutDisplayFunc((void (*)(void))display);
    glutKeyboardFunc((void (*)(unsigned char, int, int))keyboard);
    glutReshapeFunc((void (*)(int, int))reshape);
    glutTimerFunc(0, (void (*)(int))timer, 0);
    glutMainLoop();
    return 0;
}
