/* A C++ exception that leaves a callback of GLU reaches the caller, and GLU goes on working. */
#include <GL/glut.h>
#include <stdio.h>
#include <stdlib.h>

static void fail() { throw 7; }
static void count() { puts("begun"); }

template <typename Call> static void attempt(const char *name, Call call)
{
    try {
        call();
        printf("%s returned\n", name);
    } catch (int) {
        printf("%s threw\n", name);
    }
}

/* Its edges cross, so every callback is called. */
static void bow_tie(GLUtesselator *tess, int corners)
{
    static GLdouble points[4][3] = {{0, 0}, {1, 1}, {1, 0}, {0, 1}};
    gluTessBeginPolygon(tess, NULL);
    gluTessBeginContour(tess);
    for (int i = 0; i < corners; i++) gluTessVertex(tess, points[i], points[i]);
    gluTessEndContour(tess);
    gluTessEndPolygon(tess);
}

static void line(GLUnurbs *nurbs, int order)
{
    GLfloat knots[] = {0, 0, 1, 1}, points[] = {0, 0, 0, 1, 1, 0};
    gluBeginCurve(nurbs);
    gluNurbsCurve(nurbs, 4, knots, 3, points, order, GL_MAP1_VERTEX_3);
    gluEndCurve(nurbs);
}

int main(int argc, char **argv)
{
    glutInit(&argc, argv);
    glutCreateWindow("exceptions");
    const GLenum of_tessellator[] = {GLU_TESS_BEGIN, GLU_TESS_VERTEX, GLU_TESS_END, GLU_TESS_COMBINE, GLU_TESS_ERROR};
    for (GLenum name : of_tessellator) {
        GLUtesselator *tess = gluNewTess();
        gluTessCallback(tess, name, fail);
        attempt("polygon", [&] { bow_tie(tess, name == GLU_TESS_COMBINE || name == GLU_TESS_ERROR ? 4 : 3); });
    }
    const GLenum of_nurbs[] = {GLU_NURBS_BEGIN, GLU_NURBS_VERTEX, GLU_NURBS_END, GLU_NURBS_ERROR};
    for (GLenum name : of_nurbs) {
        GLUnurbs *nurbs = gluNewNurbsRenderer();
        gluNurbsProperty(nurbs, GLU_NURBS_MODE, GLU_NURBS_TESSELLATOR);
        gluNurbsCallback(nurbs, name, fail);
        attempt("curve", [&] { line(nurbs, name == GLU_NURBS_ERROR ? 99 : 2); });
    }
    GLUquadric *quadric = gluNewQuadric();
    gluQuadricCallback(quadric, GLU_ERROR, fail);
    attempt("sphere", [&] { gluSphere(quadric, 1, 0, 0); });
    attempt("sphere", [&] { gluSphere(quadric, 1, 8, 8); });

    GLUtesselator *tess = gluNewTess();
    gluTessCallback(tess, GLU_TESS_BEGIN, count);
    attempt("polygon", [&] { bow_tie(tess, 3); });
}
