/* glaux.h's shapes and window, through GLUT and GLU. */

#include <GL/glut.h>
#include <compat/GL/glaux.h>

enum { SLICES = 16, SPECIAL_KEYS = 256 };

/* GLUT's tetrahedron, octahedron and icosahedron have radius 1, and its dodecahedron has this. */
static const double ROOT_3 = 1.7320508075688772;

/* The normals keep their length, as they do when a shape is built at its size. */
static void draw_scaled(void (*draw)(void), double x, double y, double z)
{
    glPushAttrib(GL_TRANSFORM_BIT);
    glEnable(GL_NORMALIZE);
    glPushMatrix();
    glScaled(x, y, z);
    draw();
    glPopMatrix();
    glPopAttrib();
}

/* An open tube around the y axis, which hangs down from y = 1. */
static void draw_cylinder(GLenum style, double radius, double height)
{
    GLUquadric *quadric = gluNewQuadric();
    gluQuadricDrawStyle(quadric, style);
    glPushMatrix();
    glRotated(90, 1, 0, 0);
    glTranslated(0, 0, -1);
    gluCylinder(quadric, radius, radius, height, SLICES, 2);
    glPopMatrix();
    gluDeleteQuadric(quadric);
}

static void solid_unit_cube(void) { glutSolidCube(1); }
static void wire_unit_cube(void) { glutWireCube(1); }

WEAK void auxSolidSphere(GLdouble radius) { glutSolidSphere(radius, SLICES, SLICES); }
WEAK void auxWireSphere(GLdouble radius) { glutWireSphere(radius, SLICES, SLICES); }
WEAK void auxSolidCube(GLdouble size) { glutSolidCube(size); }
WEAK void auxWireCube(GLdouble size) { glutWireCube(size); }
WEAK void auxSolidBox(GLdouble x, GLdouble y, GLdouble z) { draw_scaled(solid_unit_cube, x, y, z); }
WEAK void auxWireBox(GLdouble x, GLdouble y, GLdouble z) { draw_scaled(wire_unit_cube, x, y, z); }
WEAK void auxSolidTorus(GLdouble inner, GLdouble outer) { glutSolidTorus(inner, outer, SLICES / 2, SLICES); }
WEAK void auxWireTorus(GLdouble inner, GLdouble outer) { glutWireTorus(inner, outer, SLICES / 2, SLICES); }
WEAK void auxSolidCylinder(GLdouble radius, GLdouble height) { draw_cylinder(GLU_FILL, radius, height); }
WEAK void auxWireCylinder(GLdouble radius, GLdouble height) { draw_cylinder(GLU_LINE, radius, height); }
WEAK void auxSolidCone(GLdouble radius, GLdouble height) { glutSolidCone(radius, height, SLICES, SLICES / 2); }
WEAK void auxWireCone(GLdouble radius, GLdouble height) { glutWireCone(radius, height, SLICES, SLICES / 2); }
WEAK void auxSolidTetrahedron(GLdouble r) { draw_scaled(glutSolidTetrahedron, r, r, r); }
WEAK void auxWireTetrahedron(GLdouble r) { draw_scaled(glutWireTetrahedron, r, r, r); }
WEAK void auxSolidOctahedron(GLdouble r) { draw_scaled(glutSolidOctahedron, r, r, r); }
WEAK void auxWireOctahedron(GLdouble r) { draw_scaled(glutWireOctahedron, r, r, r); }
WEAK void auxSolidIcosahedron(GLdouble r) { draw_scaled(glutSolidIcosahedron, r, r, r); }
WEAK void auxWireIcosahedron(GLdouble r) { draw_scaled(glutWireIcosahedron, r, r, r); }
WEAK void auxSolidDodecahedron(GLdouble r) { draw_scaled(glutSolidDodecahedron, r / ROOT_3, r / ROOT_3, r / ROOT_3); }
WEAK void auxWireDodecahedron(GLdouble r) { draw_scaled(glutWireDodecahedron, r / ROOT_3, r / ROOT_3, r / ROOT_3); }
WEAK void auxSolidTeapot(GLdouble size) { glutSolidTeapot(size); }
WEAK void auxWireTeapot(GLdouble size) { glutWireTeapot(size); }

static void (*key_actions[2 * SPECIAL_KEYS])(void);
static void (*idle_action)(void);

/* aux redraws the window after a key, and after each idle call. */
static void act(void (*action)(void))
{
    if (!action) return;
    action();
    glutPostRedisplay();
}

static void on_key(unsigned char key, int x, int y)
{
    (void)x, (void)y;
    if (key == AUX_ESCAPE && !key_actions[key]) exit(0);
    act(key_actions[key]);
}

static void on_special_key(int key, int x, int y)
{
    (void)x, (void)y;
    act(key_actions[SPECIAL_KEYS + key % SPECIAL_KEYS]);
}

static void on_idle(void) { act(idle_action); }

WEAK void auxInitDisplayMode(GLenum mode) { glutInitDisplayMode(mode); }

WEAK void auxInitPosition(int x, int y, int width, int height)
{
    glutInitWindowPosition(x, y);
    glutInitWindowSize(width, height);
}

WEAK GLenum auxInitWindow(const char *title)
{
    glutCreateWindow(title);
    glutKeyboardFunc(on_key);
    glutSpecialFunc(on_special_key);
    return GL_TRUE;
}

WEAK void auxReshapeFunc(void (*reshape)(GLsizei, GLsizei)) { glutReshapeFunc(reshape); }

WEAK void auxIdleFunc(void (*idle)(void))
{
    idle_action = idle;
    glutIdleFunc(idle ? on_idle : NULL);
}

WEAK void auxKeyFunc(int key, void (*action)(void))
{
    if (key >= 0 && key < 2 * SPECIAL_KEYS) key_actions[key] = action;
}

WEAK void auxMainLoop(void (*display)(void))
{
    glutDisplayFunc(display);
    glutMainLoop();
}

WEAK void auxSwapBuffers(void) { glutSwapBuffers(); }
WEAK void auxQuit(void) { exit(0); }
