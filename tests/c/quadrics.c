/* GLU's spheres, cylinders and disks. */
#include "props.h"
#include <sys/resource.h>

static GLUquadric *quadric;

static void print_error(GLenum code) { printf("callback %#x\n", code); }

static void delete_quadric(void)
{
    if (quadric) gluDeleteQuadric(quadric);
    quadric = NULL;
}

static void make_quadric(GLenum style, GLenum normals)
{
    delete_quadric(), quadric = gluNewQuadric();
    gluQuadricCallback(quadric, GLU_ERROR, (_GLUfuncptr)print_error);
    gluQuadricDrawStyle(quadric, style);
    gluQuadricNormals(quadric, normals);
}

static void show_current(void)
{
    SHOW(GL_CURRENT_NORMAL, 3);
    SHOW(GL_CURRENT_TEXTURE_COORDS, 4);
}

static void sphere(void) { gluSphere(quadric, 0.9, 7, 5); }
static void cylinder(void) { gluCylinder(quadric, 0.7, 0.3, 0.8, 7, 3); }
static void disks(void)
{
    gluDisk(quadric, 0, 0.45, 7, 2);
    gluPartialDisk(quadric, 0.55, 0.95, 5, 2, 20, 250);
}

/* Facing out and in, without and with texture coordinates. */
static void in_four_ways(void (*surface)(void))
{
    use_grid(2);
    for (int i = 0; i < 4; i++) {
        enter_cell(i);
        glRotatef(35 + 70 * i, 1, 0.4f, 0.2f);
        gluQuadricOrientation(quadric, i & 1 ? GLU_INSIDE : GLU_OUTSIDE);
        gluQuadricTexture(quadric, i >> 1);
        /* Debian's flat sphere starts with the current normal, and ours with that of the pole. */
        glNormal3f(0, 0, i & 1 ? -1 : 1);
        glTexCoord4f(5, 6, 7, 8);
        surface();
        show_current();
    }
}

static void lit(void (*surface)(void), GLenum style, GLenum normals)
{
    make_quadric(style, normals);
    light_each_axis();
    /* Where lines meet, rounding would decide which passes a depth test. */
    if (style != GLU_FILL) glDisable(GL_DEPTH_TEST);
    glPointSize(4);
    in_four_ways(surface);
}

static void textured(void (*surface)(void), GLenum style)
{
    make_quadric(style, GLU_NONE);
    texture_with_coordinates();
    in_four_ways(surface);
}

/* Debian's GLU takes the flat normals of points and silhouettes from uninitialised memory. Those of
 * points are meant to be the smooth ones. */
#define SURFACE_CASES(surface) \
    CASE(filled_##surface) { lit(surface, GLU_FILL, GLU_SMOOTH); } \
    CASE(lines_of_##surface) { lit(surface, GLU_LINE, GLU_SMOOTH); } \
    CASE(silhouette_of_##surface) { lit(surface, GLU_SILHOUETTE, GLU_SMOOTH); } \
    CASE(points_of_##surface) { lit(surface, GLU_POINT, GLU_SMOOTH); } \
    CASE(filled_##surface##_with_flat_normals) { lit(surface, GLU_FILL, GLU_FLAT); } \
    CASE(lines_of_##surface##_with_flat_normals) { lit(surface, GLU_LINE, GLU_FLAT); } \
    CASE(points_of_##surface##_with_flat_normals) { lit(surface, GLU_POINT, ON_MESA ? GLU_SMOOTH : GLU_FLAT); } \
    CASE(textured_##surface) { textured(surface, GLU_FILL); } \
    CASE(textured_lines_of_##surface) { textured(surface, GLU_LINE); } \
    CASE(surface##_without_normals) { lit(surface, GLU_FILL, GLU_NONE); } \
    CASE(flat_shaded_##surface) { glShadeModel(GL_FLAT), lit(surface, GLU_FILL, GLU_FLAT); } \
    CASE(outlined_fronts_of_##surface) \
    { \
        glEnable(GL_CULL_FACE); \
        glPolygonMode(GL_FRONT_AND_BACK, GL_LINE); \
        make_quadric(GLU_FILL, GLU_SMOOTH); \
        in_four_ways(surface); \
    }

SURFACE_CASES(sphere)
SURFACE_CASES(cylinder)
SURFACE_CASES(disks)

CASE(silhouette_of_sphere_with_flat_normals) { lit(sphere, ON_MESA ? GLU_LINE : GLU_SILHOUETTE, GLU_FLAT); }

static void all_through_a_list(void)
{
    glNewList(1, GL_COMPILE);
    glScalef(0.9f, 0.9f, 0.9f);
    cylinder();
    disks();
    glScalef(0.4f, 0.4f, 0.4f);
    sphere();
    /* It takes the normal that the sphere leaves. */
    glRectf(1, 1, 2, 2);
    glEndList();
    show_current();
    gluQuadricDrawStyle(quadric, GLU_POINT);
    glCallList(1);
    gluQuadricDrawStyle(quadric, GLU_FILL);
}

CASE(a_list_keeps_the_settings_of_its_time) { lit(all_through_a_list, GLU_FILL, GLU_SMOOTH); }
CASE(a_list_without_normals_takes_the_callers) { lit(all_through_a_list, GLU_FILL, GLU_NONE); }

static void odd_sweeps(GLenum style)
{
    static const double sweeps[] = {90, -90, 360, -360, 400, -400, 0, 359, 200};
    make_quadric(style, GLU_SMOOTH);
    use_grid(3);
    for (int i = 0; i < COUNT(sweeps); i++) {
        enter_cell(i);
        gluPartialDisk(quadric, i == 8 ? 0.9 : i % 2 * 0.3, 0.9, 5, 1 + i % 3, 31, sweeps[i]);
    }
}

CASE(odd_sweeps_filled) { odd_sweeps(GLU_FILL); }
CASE(odd_sweeps_as_lines) { odd_sweeps(GLU_LINE); }
CASE(odd_sweeps_as_silhouettes) { odd_sweeps(GLU_SILHOUETTE); }

CASE(surfaces_that_differ_in_one_parameter)
{
    make_quadric(GLU_FILL, GLU_SMOOTH);
    light_each_axis();
    use_grid(3);
    for (int i = 0; i < 9; i++) {
        enter_cell(i);
        glRotatef(-60, 1, 0, 0);
        if (i < 6) gluCylinder(quadric, i == 1 ? 0 : 0.8, i == 2 ? 0 : 0.5, i == 3 ? 0 : 0.7, i == 4 ? 3 : 9, 1 + i / 5);
        else gluSphere(quadric, 0.8, i == 7 ? 3 : 9, i == 8 ? 2 : 9);
    }
}

CASE(bad_arguments_reach_the_callback_and_draw_nothing)
{
    make_quadric(GLU_FILL, GLU_SMOOTH);
    gluQuadricCallback(quadric, GLU_TESS_BEGIN, NULL);
    gluQuadricDrawStyle(quadric, GLU_SILHOUETTE + 1);
    gluQuadricNormals(quadric, GLU_SMOOTH - 1);
    gluQuadricOrientation(quadric, GL_CW);
    for (int i = 0; i < 6; i++) {
        int slices = i == 4 ? 1 : 8, stacks = i == 5 ? 0 : 2;
        printf("round %d\n", i);
        gluSphere(quadric, i < 4 ? -1 : 1, slices, stacks);
        gluCylinder(quadric, i == 0 ? -1 : 1, i == 1 ? -1 : 1, i == 2 ? -1 : i != 3, slices, stacks);
        gluDisk(quadric, i == 0 ? -1 : i == 1 ? 2 : 0, i == 2 ? -1 : i != 3, slices, stacks);
    }
    gluQuadricCallback(quadric, GLU_ERROR, NULL);
    gluSphere(quadric, 1, -5, -5);
    show_current();
    gluDisk(quadric, 0, 0.2, 4, 1);
    delete_quadric();
}

static void draw_a_square_and_delete(GLenum code)
{
    print_error(code);
    square(0.5f);
    delete_quadric();
}

CASE(the_callback_may_draw_and_delete)
{
    delete_quadric(), quadric = gluNewQuadric();
    gluQuadricCallback(quadric, GLU_ERROR, (_GLUfuncptr)draw_a_square_and_delete);
    gluSphere(quadric, -1, 8, 8);
}

CASE(a_null_quadric_is_named)
{
    expect_message("gluNewQuadric");
    if (!ON_MESA) gluSphere(NULL, 1, 8, 8);
    gluDeleteQuadric(NULL);
    square(0.2f);
}

CASE(absurd_counts_are_limited)
{
    enum { ABSURD = 0x7fffffff };
    /* Debian's GLU has no limit on the stacks of a cylinder or the loops of a disk. */
    int straight = ON_MESA ? 1024 : ABSURD;
    make_quadric(GLU_FILL, GLU_SMOOTH);
    light_each_axis();
    glRotatef(50, 1, 1, 0);
    gluSphere(quadric, 0.4, ABSURD, ABSURD);
    gluCylinder(quadric, 0.5, 0.6, 0.4, ABSURD, straight);
    gluDisk(quadric, 0.6, 0.9, 12, straight);
    show_current();
}

static long peak_megabytes(void)
{
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
    return usage.ru_maxrss / 1024;
}

CASE(a_frame_of_different_fine_spheres_does_not_keep_them_all)
{
    make_quadric(GLU_FILL, GLU_SMOOTH);
    glTranslatef(9, 0, 0);
    gluSphere(quadric, 1, 8, 8);
    glFinish();
    long before = peak_megabytes();
    /* Together they would take 500 MB. */
    for (int i = 0; i < 60; i++) gluSphere(quadric, 1 + 0.01 * i, 239, 239);
    glFinish();
    printf("%d\n", ON_MESA || peak_megabytes() - before < 250);
}
