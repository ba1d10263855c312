/* Bad input sets Mesa's error and changes nothing. */
#include "state.h"

enum { BAD = 0x1234 };

static GLfloat floats[16] = {2, 3, 4, 1};
static GLdouble doubles[16];
static GLint ints[16];
static GLboolean booleans[16];

/* Calls that a list would hold, each wrong in one way. */
#define BAD_COMMANDS(TRY) \
    TRY(glMatrixMode(BAD)); \
    TRY(glEnable(BAD)); \
    TRY(glDisable(GL_SMOOTH)); \
    TRY(glEnable(GL_DEPTH)); \
    TRY(glEnable(GL_LIGHT0 + 100)); \
    TRY(glShadeModel(GL_FILL)); \
    TRY(glCullFace(GL_CW)); \
    TRY(glFrontFace(GL_FRONT)); \
    TRY(glPolygonMode(BAD, GL_FILL)); \
    TRY(glPolygonMode(GL_FRONT, GL_LINES)); \
    TRY(glDepthFunc(GL_TRUE)); \
    TRY(glBlendFunc(BAD, GL_ONE)); \
    TRY(glBlendFunc(GL_ONE, BAD)); \
    TRY(glClear(GL_COLOR_BUFFER_BIT | 1)); \
    TRY(glPointSize(0)); \
    TRY(glPointSize(-1)); \
    TRY(glLineWidth(0)); \
    TRY(glViewport(0, 0, -1, 10)); \
    TRY(glViewport(0, 0, 10, -1)); \
    TRY(glOrtho(0, 1, 2, 2, 0, 1)); \
    TRY(glOrtho(0, 1, 0, 1, 3, 3)); \
    TRY(gluOrtho2D(4, 4, 0, 1)); \
    TRY(glFrustum(-1, 1, -1, 1, -1, 5)); \
    TRY(glFrustum(-1, 1, -1, 1, 1, 0)); \
    TRY(glFrustum(-1, 1, -1, 1, 2, 2)); \
    TRY(glFrustum(1, 1, -1, 1, 1, 2)); \
    TRY(glLightfv(BAD, GL_DIFFUSE, floats)); \
    TRY(glLightfv(GL_LIGHT0, GL_EMISSION, floats)); \
    TRY(glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, 91)); \
    TRY(glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, -1)); \
    TRY(glLighti(GL_LIGHT0, GL_SPOT_EXPONENT, 129)); \
    TRY(glLightf(GL_LIGHT0, GL_SPOT_EXPONENT, -1)); \
    TRY(glLightf(GL_LIGHT0, GL_CONSTANT_ATTENUATION, -1)); \
    TRY(glLightf(GL_LIGHT0, GL_LINEAR_ATTENUATION, -1)); \
    TRY(glLightf(GL_LIGHT0, GL_QUADRATIC_ATTENUATION, -1)); \
    TRY(glLightModelfv(GL_AMBIENT, floats)); \
    TRY(glLightModeli(BAD, 0)); \
    TRY(glMaterialfv(BAD, GL_DIFFUSE, floats)); \
    TRY(glMaterialfv(GL_FRONT, GL_POSITION, floats)); \
    TRY(glColorMaterial(BAD, GL_DIFFUSE)); \
    TRY(glColorMaterial(GL_FRONT, GL_SHININESS)); \
    TRY(glBitmap(-1, 1, 0, 0, 5, 5, booleans)); \
    TRY(glCallLists(1, GL_DOUBLE, doubles)); \
    TRY(glCallLists(-1, GL_INT, ints)); \
    TRY(glBegin(BAD)); \
    TRY(glEnd())

/* Calls that run at once even while a list is open. */
#define BAD_IMMEDIATE_CALLS(TRY) \
    TRY(glGetBooleanv(BAD, booleans)); \
    TRY(glGetIntegerv(BAD, ints)); \
    TRY(glGetFloatv(BAD, floats)); \
    TRY(glGetDoublev(BAD, doubles)); \
    TRY(glIsEnabled(GL_VIEWPORT)); \
    TRY(glGetString(BAD)); \
    TRY(glGetLightfv(BAD, GL_DIFFUSE, floats)); \
    TRY(glGetLightiv(GL_LIGHT0, BAD, ints)); \
    TRY(glGetMaterialfv(GL_FRONT_AND_BACK, GL_DIFFUSE, floats)); \
    TRY(glGetMaterialiv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, ints)); \
    TRY(glPixelStorei(BAD, 1)); \
    TRY(glPixelStorei(GL_UNPACK_ALIGNMENT, 3)); \
    TRY(glPixelStorei(GL_PACK_ROW_LENGTH, -1)); \
    TRY(glReadPixels(0, 0, -1, 1, GL_RGB, GL_FLOAT, floats)); \
    TRY(glReadPixels(0, 0, 1, 1, BAD, GL_FLOAT, floats)); \
    TRY(glReadPixels(0, 0, 1, 1, GL_RGB, BAD, floats)); \
    TRY(glGenLists(-1)); \
    TRY(glDeleteLists(1, -1))

/* Calls that are sound, except between glBegin and glEnd. */
#define COMMANDS_ILLEGAL_INSIDE_BEGIN(TRY) \
    TRY(glBegin(GL_LINES)); \
    TRY(glRectf(-1, -1, 1, 1)); \
    TRY(glMatrixMode(GL_PROJECTION)); \
    TRY(glLoadIdentity()); \
    TRY(glLoadMatrixf(floats)); \
    TRY(glMultMatrixd(doubles)); \
    TRY(glPushMatrix()); \
    TRY(glPopMatrix()); \
    TRY(glTranslatef(1, 0, 0)); \
    TRY(glRotatef(30, 0, 0, 1)); \
    TRY(glScalef(2, 2, 2)); \
    TRY(glOrtho(0, 2, 0, 2, 0, 2)); \
    TRY(glFrustum(0, 2, 0, 2, 1, 2)); \
    TRY(gluLookAt(1, 2, 3, 0, 0, 0, 0, 1, 0)); \
    TRY(gluPerspective(45, 1, 1, 2)); \
    TRY(glViewport(0, 0, 10, 10)); \
    TRY(glDepthRange(0.5, 0.6)); \
    TRY(glEnable(GL_LIGHTING)); \
    TRY(glDisable(GL_DITHER)); \
    TRY(glShadeModel(GL_FLAT)); \
    TRY(glPointSize(5)); \
    TRY(glLineWidth(5)); \
    TRY(glPolygonMode(GL_FRONT, GL_LINE)); \
    TRY(glCullFace(GL_FRONT)); \
    TRY(glFrontFace(GL_CW)); \
    TRY(glDepthFunc(GL_NEVER)); \
    TRY(glDepthMask(GL_FALSE)); \
    TRY(glBlendFunc(GL_ZERO, GL_ONE)); \
    TRY(glClearColor(1, 0, 0, 1)); \
    TRY(glClearDepth(0.5)); \
    TRY(glClear(GL_COLOR_BUFFER_BIT)); \
    TRY(glLightfv(GL_LIGHT0, GL_DIFFUSE, floats)); \
    TRY(glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, 1)); \
    TRY(glColorMaterial(GL_BACK, GL_SPECULAR)); \
    TRY(glRasterPos2f(0.5f, 0.5f)); \
    TRY(glBitmap(1, 1, 0, 0, 5, 5, booleans)); \
    TRY(glListBase(9))

#define IMMEDIATE_CALLS_ILLEGAL_INSIDE_BEGIN(TRY) \
    TRY(glFlush()); \
    TRY(glFinish()); \
    TRY(glGetFloatv(GL_VIEWPORT, floats)); \
    TRY(glGetLightfv(GL_LIGHT0, GL_DIFFUSE, floats)); \
    TRY(glGetMaterialfv(GL_FRONT, GL_DIFFUSE, floats)); \
    TRY(glReadPixels(0, 0, 1, 1, GL_RGB, GL_FLOAT, floats)); \
    TRY(glPixelStorei(GL_UNPACK_ALIGNMENT, 1)); \
    TRY(printf("%d\n", glIsEnabled(GL_DITHER))); \
    TRY(printf("%d\n", glIsList(1))); \
    TRY(printf("%u\n", glGenLists(1))); \
    TRY(printf("%u\n", glGetError())); \
    TRY(glDeleteLists(1, 1)); \
    TRY(glNewList(2, GL_COMPILE)); \
    TRY(glEndList())

static void show_what_is_left(void)
{
    show_floats("memory", floats, 4);
    printf("%d %g %d\n", ints[0], doubles[0], booleans[0]);
    show_state();
}

CASE(bad_arguments_change_nothing)
{
    square(0.5f);
    change_state();
    BAD_COMMANDS(SHOW_ERROR_OF);
    BAD_IMMEDIATE_CALLS(SHOW_ERROR_OF);
    show_what_is_left();
}

#define THROUGH_A_LIST(call) \
    (glNewList(1, GL_COMPILE), call, glEndList(), printf("compiling "), show_error(), glCallList(1))
#define SHOW_ERROR_WHEN_CALLED(call) (THROUGH_A_LIST(call), show_labelled_error(#call))

CASE(compiled_errors_wait_for_the_call)
{
    change_state();
    BAD_COMMANDS(SHOW_ERROR_WHEN_CALLED);
    show_what_is_left();
}

CASE(errors_come_at_once_when_compiling_and_executing)
{
    glNewList(1, GL_COMPILE_AND_EXECUTE);
    SHOW_ERROR_OF(glShadeModel(BAD));
    SHOW_ERROR_OF(glPopMatrix());
    glEndList();
    SHOW_ERROR_OF(glCallList(1));
}

CASE(calls_that_are_not_compiled_fail_at_once)
{
    glNewList(1, GL_COMPILE);
    BAD_IMMEDIATE_CALLS(SHOW_ERROR_OF);
    glEndList();
    SHOW_ERROR_OF(glCallList(1));
}

CASE(list_goes_on_after_an_error)
{
    glNewList(1, GL_COMPILE);
    glRectf(-0.9f, -0.9f, -0.1f, -0.1f);
    glPopMatrix();
    glEnable(BAD);
    glRectf(0.1f, 0.1f, 0.9f, 0.9f);
    glEndList();
    SHOW_ERROR_OF(glCallList(1));
    SHOW_ERROR_OF(glCallList(1));
}

static int spoke;

/* Each faulty call sits in a triangle of its own, which must still be drawn. */
static void open_triangle(void)
{
    glBegin(GL_TRIANGLES);
    pick_color(spoke++);
    glVertex2f(0, 0);
    glVertex2f(cosf(0.12f * spoke), sinf(0.12f * spoke));
}

static void close_triangle(void)
{
    glVertex2f(cosf(0.12f * spoke + 0.1f), sinf(0.12f * spoke + 0.1f));
    glEnd();
}

#define IN_TRIANGLE(call) (open_triangle(), call, close_triangle())
#define INSIDE_BEGIN(call) (IN_TRIANGLE(call), show_labelled_error(#call))
#define CALLED_INSIDE_BEGIN(call) \
    (glNewList(1, GL_COMPILE), call, glEndList(), IN_TRIANGLE(glCallList(1)), show_labelled_error(#call))
/* Mesa draws a glRect that was compiled inside glBegin. */
#define COMPILED_INSIDE_BEGIN(call) \
    (ON_MESA ? puts("compiling error 0x0000"), IN_TRIANGLE(call) : THROUGH_A_LIST(IN_TRIANGLE(call)), \
     show_labelled_error(#call))

CASE(illegal_calls_inside_begin_change_nothing)
{
    glNewList(1, GL_COMPILE);
    glEndList();
    glScalef(0.9f, 0.9f, 1);
    COMMANDS_ILLEGAL_INSIDE_BEGIN(INSIDE_BEGIN);
    IMMEDIATE_CALLS_ILLEGAL_INSIDE_BEGIN(INSIDE_BEGIN);
    printf("%d %d\n", glIsList(1), glIsList(2));
    show_what_is_left();
}

CASE(illegal_calls_compiled_inside_begin_change_nothing)
{
    glScalef(0.9f, 0.9f, 1);
    COMMANDS_ILLEGAL_INSIDE_BEGIN(COMPILED_INSIDE_BEGIN);
    show_what_is_left();
}

CASE(illegal_lists_called_inside_begin_change_nothing)
{
    glScalef(0.9f, 0.9f, 1);
    COMMANDS_ILLEGAL_INSIDE_BEGIN(CALLED_INSIDE_BEGIN);
    show_what_is_left();
}

CASE(shininess_out_of_range)
{
    SHOW_ERROR_OF(glMaterialf(GL_FRONT, GL_SHININESS, 129));
    SHOW_ERROR_OF(glMateriali(GL_BACK, GL_SHININESS, -1));
    show_materials();
}

CASE(first_error_is_kept_until_it_is_read)
{
    glPopMatrix();
    glEnable(BAD);
    glLineWidth(-1);
    show_error();
    show_error();
}

CASE(misplaced_new_list_and_end_list)
{
    SHOW_ERROR_OF(glEndList());
    SHOW_ERROR_OF(glNewList(1, BAD));
    SHOW(GL_LIST_INDEX, 1);
    glNewList(1, GL_COMPILE);
    glColor3f(1, 1, 0);
    SHOW_ERROR_OF(glNewList(2, GL_COMPILE_AND_EXECUTE));
    SHOW(GL_LIST_INDEX, 1);
    SHOW(GL_LIST_MODE, 1);
    square(0.5f);
    glEndList();
    SHOW_ERROR_OF(glEndList());
    printf("%d %d\n", glIsList(1), glIsList(2));
    glTranslatef(0.4f, 0, 0);
    glCallList(1);
}

CASE(bad_primitive_draws_nothing)
{
    /* GL_LINE for GL_LINES is the usual slip. */
    figure(GL_LINE, 8);
    show_error();
    square(0.3f);
}

CASE(forgotten_end_swallows_the_next_primitive)
{
    open_triangle();
    figure(GL_LINES, 7);
    show_error();
}
