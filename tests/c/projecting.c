/* GLU's projection of points, its pick matrix, and its strings. */
#include "props.h"

static GLdouble modelview[16], projection[16], out[4];
static GLint viewport[4] = {10, -20, 300, 200};

static void take_matrices(void)
{
    glGetDoublev(GL_MODELVIEW_MATRIX, modelview);
    glGetDoublev(GL_PROJECTION_MATRIX, projection);
}

/* What a call leaves alone stays 7. */
static void show_result(GLint status)
{
    printf("%d: %.9g %.9g %.9g %.9g\n", status, out[0], out[1], out[2], out[3]);
    for (int i = 0; i < 4; i++) out[i] = 7;
}

static void map_both_ways(double x, double y, double z)
{
    show_result(gluProject(x, y, z, modelview, projection, viewport, out, out + 1, out + 2));
    x *= 100, y *= 100, z /= 4;
    show_result(gluUnProject(x, y, z, modelview, projection, viewport, out, out + 1, out + 2));
    for (int w = -1; w < 3; w++) {
        show_result(gluUnProject4(x, y, z, w, modelview, projection, viewport, 0.2, 0.7, out, out + 1, out + 2, out + 3));
    }
}

CASE(points_in_and_out_of_view)
{
    use_lit_camera();
    glScalef(1, -2, 0.5f);
    take_matrices();
    for (int i = 0; i < 40; i++) map_both_ways(3 * sin(i), 2 * cos(3 * i), i * 0.7 - 9);
}

CASE(a_point_level_with_the_eye_has_no_projection)
{
    glMatrixMode(GL_PROJECTION);
    glFrustum(-1, 1, -1, 1, 1, 3);
    take_matrices();
    map_both_ways(1, 2, 0);
}

CASE(a_singular_matrix_cannot_be_undone)
{
    glScalef(1, 0, 1);
    take_matrices();
    map_both_ways(0.3, 0.2, 0.1);
}

CASE(a_reversed_viewport_mirrors)
{
    take_matrices();
    viewport[3] = -200;
    map_both_ways(0.3, 0.2, 0.1);
}

CASE(double_precision_is_kept)
{
    take_matrices();
    modelview[12] = -1e9;
    gluProject(1e9 + 0.125, 0, 0, modelview, projection, viewport, out, out + 1, out + 2);
    printf("%.9g\n", out[0]);
    gluUnProject(out[0], out[1], out[2], modelview, projection, viewport, out, out + 1, out + 2);
    printf("%.9g\n", out[0] - 1e9);
}

CASE(null_pointers_fail_a_projection)
{
    take_matrices();
    printf("%d\n", ON_MESA ? 0 : gluProject(0, 0, 0, NULL, projection, viewport, out, out + 1, out + 2));
    printf("%d\n", ON_MESA ? 0 : gluUnProject(0, 0, 0, modelview, projection, NULL, out, out + 1, out + 2));
}

CASE(pick_matrix_enlarges_a_region)
{
    glMatrixMode(GL_PROJECTION);
    glNewList(1, GL_COMPILE);
    gluPickMatrix(100, 90, 50, 30, (GLint[]){0, 0, SIZE, SIZE});
    glEndList();
    SHOW(GL_PROJECTION_MATRIX, 16);
    glCallList(1);
    figure(GL_POLYGON, 8);
    gluPickMatrix(33.5, 7, 5, 3, viewport);
    SHOW(GL_PROJECTION_MATRIX, 16);
}

CASE(an_empty_pick_region_changes_nothing)
{
    gluPickMatrix(30, 40, 0, 5, viewport);
    gluPickMatrix(30, 40, 5, -1, viewport);
    SHOW(GL_MODELVIEW_MATRIX, 16);
}

CASE(every_error_string)
{
    for (GLenum code = 0; code < 200000; code++) {
        if (gluErrorString(code)) printf("%#x %s\n", code, gluErrorString(code));
    }
    printf("%d\n", !gluErrorString(0xffffffff));
}

CASE(version_and_extensions)
{
    printf("%s, %s, %d\n", gluGetString(GLU_VERSION), gluGetString(GLU_EXTENSIONS), !gluGetString(GL_VERSION));
}

CASE(extensions_match_as_whole_words)
{
    static const char *const names[] = {"GL_a", "GL_ab", "GL_b", "GL", "", "GL_a GL_ab"};
    static const char *const lists[] = {"GL_a GL_ab", " GL_ab  GL_b ", "GL_a\tGL_b", ""};
    for (int i = 0; i < COUNT(names) * COUNT(lists); i++) {
        printf("%d ", gluCheckExtension((const GLubyte *)names[i / COUNT(lists)], (const GLubyte *)lists[i % COUNT(lists)]));
    }
    printf("%d\n", !ON_MESA && gluCheckExtension(NULL, (const GLubyte *)"a"));
    printf("%d\n", !ON_MESA && gluCheckExtension((const GLubyte *)"a", NULL));
}
