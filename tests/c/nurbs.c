/* GLU's NURBS: pictures, properties, errors and callbacks. */
#include "props.h"

#define ARRAY(...) ((GLfloat[]){__VA_ARGS__})
#define SET(property, value) gluNurbsProperty(nurbs, property, value)
#define ON(which, function) gluNurbsCallback(nurbs, which, (_GLUfuncptr)function)
#define POLYLINE(...) gluPwlCurve(nurbs, COUNT(ARRAY(__VA_ARGS__)) / 2, ARRAY(__VA_ARGS__), 2, GLU_MAP1_TRIM_2)
#define LOOP(...) (gluBeginTrim(nurbs), POLYLINE(__VA_ARGS__), gluEndTrim(nurbs))
#define WITH_NEW_RENDERER(...) (puts(#__VA_ARGS__), new_silent_tessellator(), __VA_ARGS__)

static const GLfloat ROOT = 0.70710678f;
static GLUnurbs *nurbs;
static GLfloat LINEAR[] = {0, 0, 1, 1}, CUBIC[] = {0, 0, 0, 0, 1, 1, 1, 1};
static GLfloat CIRCLE[] = {0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4};
static GLfloat SHEET[] = {-0.8f, -0.7f, 0, -0.8f, 0.8f, 0, 0.7f, -0.7f, 0, 0.7f, 0.8f, 0};
static GLfloat COLORS[] = {1, 0, 0, 1, 0, 1, 0, 1, 0, 0, 1, 1, 1, 1, 0, 0.5f};
static int vertex_count;

/* As a word, because numbers this large pass as equal when they differ by one. */
static void print_error(GLenum error) { printf("nurbs_error_%u\n", error); }
static void print_begin(GLenum primitive) { printf("begin %u\n", primitive); }
static void print_end(void) { puts("end"); }
static void print_vertex(GLfloat *values) { show_floats("vertex", values, 3); }
static void print_normal(GLfloat *values) { show_floats("normal", values, 3); }
static void print_color(GLfloat *values) { show_floats("color", values, 4); }
static void print_tex_coord(GLfloat *values) { show_floats("tex_coord", values, 2); }
static void print_begin_data(GLenum primitive, void *data) { printf("%s %u\n", (char *)data, primitive); }
static void print_values_data(GLfloat *values, void *data) { show_floats(data, values, 2); }
static void print_end_data(void *data) { puts(data); }
static void count_vertex(GLfloat *values) { vertex_count += values != NULL; }

static void new_renderer(void)
{
    gluDeleteNurbsRenderer(nurbs ? nurbs : gluNewNurbsRenderer());
    nurbs = gluNewNurbsRenderer();
    ON(GLU_ERROR, print_error);
}

static void sample_domain(GLfloat u_steps, GLfloat v_steps)
{
    SET(GLU_SAMPLING_METHOD, GLU_DOMAIN_DISTANCE);
    SET(GLU_U_STEP, u_steps);
    SET(GLU_V_STEP, v_steps);
}

/* With fewer steps along u than along v, GLU gives the same cells in another order. */
static void new_silent_tessellator(void)
{
    new_renderer();
    SET(GLU_NURBS_MODE, GLU_NURBS_TESSELLATOR);
    sample_domain(3.5f, 2.5f);
}

static void new_printing_tessellator(void)
{
    new_silent_tessellator();
    ON(GLU_NURBS_BEGIN, print_begin);
    ON(GLU_NURBS_VERTEX, print_vertex);
    ON(GLU_NURBS_NORMAL, print_normal);
    ON(GLU_NURBS_COLOR, print_color);
    ON(GLU_NURBS_TEXTURE_COORD, print_tex_coord);
    ON(GLU_NURBS_END, print_end);
}

static void bilinear(GLfloat *corners, int size, GLenum type)
{
    gluNurbsSurface(nurbs, 4, LINEAR, 4, LINEAR, 2 * size, size, corners, 2, 2, type);
}

static void sheet(void) { bilinear(SHEET, 3, GL_MAP2_VERTEX_3); }
static void line(void) { gluNurbsCurve(nurbs, 4, LINEAR, 3, SHEET, 2, GL_MAP1_VERTEX_3); }

static void hill(void)
{
    static GLfloat points[4][4][3];
    for (int u = 0; u < 4; u++) {
        for (int v = 0; v < 4; v++) {
            memcpy(points[u][v], FLOATS(0.7f * u - 1.05f, 0.7f * v - 1.05f, u % 3 && v % 3 ? 1 : -0.4f), sizeof **points);
        }
    }
    gluNurbsSurface(nurbs, 8, CUBIC, 8, CUBIC, 12, 3, **points, 4, 4, GL_MAP2_VERTEX_3);
}

static void hill_with_hole(void)
{
    gluBeginSurface(nurbs);
    hill();
    LOOP(0, 0, 1, 0, 1, 1, 0, 1, 0, 0);
    gluBeginTrim(nurbs);
    gluNurbsCurve(nurbs, 8, CUBIC, 2, ARRAY(0.3f, 0.5f, 0.3f, 0.8f, 0.7f, 0.8f, 0.7f, 0.5f), 4, GLU_MAP1_TRIM_2);
    POLYLINE(0.7f, 0.5f, 0.65f, 0.45f, 0.6f, 0.4f, 0.55f, 0.35f, 0.5f, 0.3f, 0.45f, 0.35f, 0.4f, 0.4f, 0.35f, 0.45f,
             0.3f, 0.5f);
    gluEndTrim(nurbs);
    gluEndSurface(nurbs);
}

/* Homogeneous x, y and weight of a control point of the unit circle. */
static void circle_control(int index, GLfloat *x, GLfloat *y, GLfloat *weight)
{
    *x = cosf(index % 8 * 0.78539816f);
    *y = sinf(index % 8 * 0.78539816f);
    *weight = index % 2 ? ROOT : 1;
}

static void torus(void)
{
    static GLfloat points[9][9][4];
    for (int k = 0; k < 81; k++) {
        GLfloat x, y, around, out, up, tube;
        circle_control(k / 9, &x, &y, &around);
        circle_control(k % 9, &out, &up, &tube);
        GLfloat radius = tube + 0.4f * out;
        memcpy(points[k / 9][k % 9], FLOATS(x * radius, y * radius, 0.4f * up * around, around * tube), sizeof **points);
    }
    gluNurbsSurface(nurbs, 12, CIRCLE, 12, CIRCLE, 36, 4, **points, 3, 3, GL_MAP2_VERTEX_4);
}

static void use_lit_renderer(void)
{
    use_lit_camera();
    glEnable(GL_AUTO_NORMAL);
    new_renderer();
    SET(GLU_SAMPLING_TOLERANCE, 3);
}

CASE(lit_surface)
{
    use_lit_renderer();
    glMaterialfv(GL_FRONT, GL_SPECULAR, FLOATS(1, 1, 1, 1));
    glMaterialf(GL_FRONT, GL_SHININESS, 30);
    gluBeginSurface(nurbs);
    hill();
    gluEndSurface(nurbs);
}

CASE(surface_without_auto_normal_has_the_current_normal)
{
    use_lit_renderer();
    glDisable(GL_AUTO_NORMAL);
    glNormal3f(0.6f, 0, 0.8f);
    hill();
}

CASE(rational_surface_by_each_method)
{
    static const GLfloat methods[][2] = {
        {GLU_PATH_LENGTH, 2}, {GLU_PARAMETRIC_ERROR, 0.03f}, {GLU_OBJECT_PATH_LENGTH, 0.1f}, {GLU_OBJECT_PARAMETRIC_ERROR, 0.001f},
    };
    use_grid(2);
    light_on();
    glEnable(GL_AUTO_NORMAL);
    glEnable(GL_NORMALIZE);
    for (int i = 0; i < COUNT(methods); i++) {
        new_renderer();
        SET(GLU_SAMPLING_METHOD, methods[i][0]);
        SET(i % 2 ? GLU_PARAMETRIC_TOLERANCE : GLU_SAMPLING_TOLERANCE, methods[i][1]);
        enter_cell(i);
        glRotatef(20 * i, 1, 1, 0);
        glScalef(0.7f, 0.7f, 0.7f);
        torus();
    }
}

CASE(colour_and_normal_maps_have_knots_of_their_own)
{
    light_on();
    glEnable(GL_COLOR_MATERIAL);
    new_renderer();
    SET(GLU_SAMPLING_TOLERANCE, 10);
    gluBeginSurface(nurbs);
    bilinear(COLORS, 4, GL_MAP2_COLOR_4);
    gluNurbsSurface(nurbs, 5, ARRAY(0, 0, 0.4f, 1, 1), 4, LINEAR, 3, 0, ARRAY(0, 0, 0.2f, 0, 0, 1, 0, 0, 0.4f), 2, 2,
                    GL_MAP2_NORMAL);
    sheet();
    gluEndSurface(nurbs);
}

CASE(trimmed_surface)
{
    use_lit_renderer();
    hill_with_hole();
}

CASE(trimmed_surface_keeps_its_winding)
{
    use_lit_renderer();
    glEnable(GL_CULL_FACE);
    glRotatef(-50, 1, 0, 0);
    hill_with_hole();
}

CASE(island_in_a_rational_hole)
{
    GLfloat hole[9][3];
    for (int k = 0; k < 9; k++) {
        GLfloat x, y, weight;
        circle_control(k, &x, &y, &weight);
        memcpy(hole[k], FLOATS(0.5f * weight + 0.35f * x, 0.5f * weight - 0.35f * y, weight), sizeof *hole);
    }
    new_renderer();
    SET(GLU_SAMPLING_TOLERANCE, 6);
    gluBeginSurface(nurbs);
    sheet();
    bilinear(COLORS, 4, GL_MAP2_COLOR_4);
    LOOP(0, 0, 1, 0, 1, 1, 0, 1, 0, 0);
    gluBeginTrim(nurbs);
    gluNurbsCurve(nurbs, 12, CIRCLE, 3, *hole, 3, GLU_MAP1_TRIM_3);
    gluEndTrim(nurbs);
    gluBeginTrim(nurbs);
    gluPwlCurve(nurbs, 4, ARRAY(0.6f, 0.8f, 2, 0.7f, 0.4f, 1, 1.5f, 2.1f, 3, 0.3f, 0.4f, 1), 3, GLU_MAP1_TRIM_3);
    gluEndTrim(nurbs);
    gluEndSurface(nurbs);
}

CASE(display_modes)
{
    use_grid(2);
    for (int i = 0; i < 4; i++) {
        new_renderer();
        enter_cell(i);
        pick_color(i);
        SET(GLU_DISPLAY_MODE, i < 2 ? GLU_OUTLINE_POLYGON : GLU_OUTLINE_PATCH);
        if (i < 3) sample_domain(4.5f, 3.5f);
        if (i == 1 || i == 2) {
            glRotatef(40, 1, 1, 0);
            glScalef(0.6f, 0.6f, 0.6f);
            torus();
            continue;
        }
        gluBeginSurface(nurbs);
        sheet();
        if (i == 3) {
            LOOP(0, 0, 1, 0, 1, 1, 0, 1, 0, 0);
            LOOP(0.2f, 0.2f, 0.5f, 0.8f, 0.8f, 0.3f, 0.2f, 0.2f);
        }
        gluEndSurface(nurbs);
    }
}

CASE(curves)
{
    GLfloat circle[9][4] = {{0}};
    for (int k = 0; k < 9; k++) circle_control(k, &circle[k][0], &circle[k][1], &circle[k][3]);
    glScalef(0.9f, 0.9f, 1);
    new_renderer();
    sample_domain(7.5f, 1);
    gluNurbsCurve(nurbs, 12, CIRCLE, 4, *circle, 3, GL_MAP1_VERTEX_4);
    new_renderer();
    SET(GLU_SAMPLING_TOLERANCE, 11);
    gluBeginCurve(nurbs);
    gluNurbsCurve(nurbs, 8, CUBIC, 4, COLORS, 4, GL_MAP1_COLOR_4);
    gluNurbsCurve(nurbs, 8, CUBIC, 3, SHEET, 4, GL_MAP1_VERTEX_3);
    gluEndCurve(nurbs);
}

CASE(list_takes_its_colour_from_the_caller)
{
    use_lit_renderer();
    glEnable(GL_COLOR_MATERIAL);
    glNewList(1, GL_COMPILE);
    hill_with_hole();
    glEndList();
    gluDeleteNurbsRenderer(nurbs), nurbs = NULL;
    glColor3f(1, 0.5f, 0);
    glCallList(1);
}

CASE(list_enables_auto_normal_itself)
{
    use_lit_renderer();
    glDisable(GL_AUTO_NORMAL);
    glNewList(1, GL_COMPILE);
    glEnable(GL_AUTO_NORMAL);
    hill();
    glEndList();
    glCallList(1);
}

CASE(list_obeys_auto_normal_when_it_is_called)
{
    use_grid(3);
    light_on();
    glEnable(GL_NORMALIZE);
    for (int i = 0; i < 8; i++) {
        new_renderer();
        sample_domain(20, 20);
        (i & 1 ? glEnable : glDisable)(GL_AUTO_NORMAL);
        glNewList(1, GL_COMPILE);
        gluBeginSurface(nurbs);
        if (i & 4) bilinear(ARRAY(0, 0, 1, 0, 1, 0.2f, 1, 0, 0.5f, 0, 0, 1), 3, GL_MAP2_NORMAL);
        hill();
        gluEndSurface(nurbs);
        glEndList();
        enter_cell(i);
        glScalef(0.8f, 0.8f, 0.8f);
        glNormal3f(0.8f, 0, 0.6f);
        (i & 2 ? glEnable : glDisable)(GL_AUTO_NORMAL);
        glCallList(1);
    }
}

CASE(display_mode_overrides_the_polygon_mode_of_a_lists_caller)
{
    new_renderer();
    glNewList(1, GL_COMPILE);
    sheet();
    glEndList();
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    glCallList(1);
    /* GLU's list sets the mode back to what it was during compilation. */
    if (ON_MESA) glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    SHOW(GL_POLYGON_MODE, 2);
}

CASE(list_is_executed_while_it_is_compiled)
{
    use_lit_renderer();
    glTranslatef(-0.6f, 0, 0);
    glNewList(1, GL_COMPILE_AND_EXECUTE);
    torus();
    glEndList();
    glTranslatef(1, 0, -1);
    /* In Mesa's list, the triangles beside the knots have wrong normals. */
    if (ON_MESA) torus();
    else glCallList(1);
}

CASE(display_mode_overrides_polygon_mode)
{
    new_renderer();
    glPolygonMode(GL_FRONT, GL_LINE);
    glPolygonMode(GL_BACK, GL_POINT);
    sheet();
    SHOW(GL_POLYGON_MODE, 2);
}

CASE(second_map_of_a_kind_is_ignored)
{
    use_lit_renderer();
    gluBeginSurface(nurbs);
    hill();
    sheet();
    gluEndSurface(nurbs);
}

CASE(culling_keeps_what_is_in_view)
{
    use_lit_renderer();
    SET(GLU_CULLING, GL_TRUE);
    glTranslatef(1.9f, 0, 0);
    torus();
}

CASE(coarse_surface_in_perspective_has_the_rates_of_glu)
{
    use_lit_renderer();
    SET(GLU_SAMPLING_TOLERANCE, 50);
    torus();
}

CASE(current_attributes_are_left_alone)
{
    new_renderer();
    glEnable(GL_AUTO_NORMAL);
    for (int is_listed = 0; is_listed < 2; is_listed++) {
        glColor3f(0.25f, 0.5f, is_listed);
        glNormal3f(1, 0, 0);
        glTexCoord2f(3, 4);
        /* Mesa's evaluators leave other attributes' values behind. */
        if (ON_MESA) SHOW(GL_CURRENT_COLOR, 4), SHOW(GL_CURRENT_NORMAL, 3), SHOW(GL_CURRENT_TEXTURE_COORDS, 4);
        if (is_listed) glNewList(1, GL_COMPILE);
        gluBeginSurface(nurbs);
        sheet();
        bilinear(COLORS, 4, GL_MAP2_COLOR_4);
        bilinear(COLORS, 4, GL_MAP2_TEXTURE_COORD_4);
        gluEndSurface(nurbs);
        if (is_listed) glEndList(), glCallList(1);
        if (!ON_MESA) SHOW(GL_CURRENT_COLOR, 4), SHOW(GL_CURRENT_NORMAL, 3), SHOW(GL_CURRENT_TEXTURE_COORDS, 4);
    }
}

CASE(properties)
{
    static const GLenum names[] = {
        GLU_NURBS_MODE, GLU_AUTO_LOAD_MATRIX, GLU_CULLING, GLU_PARAMETRIC_TOLERANCE, GLU_SAMPLING_TOLERANCE,
        GLU_DISPLAY_MODE, GLU_SAMPLING_METHOD, GLU_U_STEP, GLU_V_STEP, GLU_FILL,
    };
    static const GLfloat values[] = {
        0, -1, 2.5f, GLU_NURBS_TESSELLATOR, GLU_NURBS_RENDERER, GLU_OUTLINE_PATCH, GLU_OUTLINE_POLYGON, GLU_FILL,
        GLU_PARAMETRIC_ERROR, GLU_DOMAIN_DISTANCE, GLU_OBJECT_PATH_LENGTH, GLU_OBJECT_PARAMETRIC_ERROR, GLU_PATH_LENGTH,
    };
    for (int i = 0; i < COUNT(names); i++) {
        new_renderer();
        for (int k = -1; k < COUNT(values); k++) {
            GLfloat value = 7;
            if (k >= 0) SET(names[i], values[k]);
            gluGetNurbsProperty(nurbs, names[i], &value);
            printf("%u is %.1f\n", names[i], value - (value > 1e5f) * 1e5f);
        }
    }
    ON(GLU_FILL, print_end);
}

static void curve_with(int count, GLfloat *knots, int stride, int order, GLenum type)
{
    gluBeginCurve(nurbs);
    gluNurbsCurve(nurbs, count, knots, stride, SHEET, order, type);
    gluEndCurve(nurbs);
}

CASE(errors_of_maps)
{
    new_printing_tessellator();
    curve_with(8, CUBIC, 3, 0, GL_MAP1_VERTEX_3);
    curve_with(8, CUBIC, 3, 25, GL_MAP1_VERTEX_3);
    curve_with(7, CUBIC, 3, 4, GL_MAP1_VERTEX_3);
    curve_with(4, ARRAY(0, 1, 1, 2), 3, 2, GL_MAP1_VERTEX_3);
    curve_with(4, ARRAY(1, 0, 1, 2), 3, 2, GL_MAP1_VERTEX_3);
    curve_with(5, ARRAY(0, 0, 0, 1, 1), 3, 2, GL_MAP1_VERTEX_3);
    curve_with(4, LINEAR, -3, 2, GL_MAP1_VERTEX_3);
    curve_with(4, LINEAR, 3, 2, GL_FILL);
    gluNurbsCurve(nurbs, 4, LINEAR, 3, NULL, 2, GL_MAP1_VERTEX_3);
    gluNurbsSurface(nurbs, 4, LINEAR, 4, ARRAY(0, 0, 1, 0.5f), 6, 3, SHEET, 2, 2, GL_MAP2_VERTEX_3);
    gluBeginSurface(nurbs);
    bilinear(SHEET, 3, GL_FILL);
    sheet();
    gluEndSurface(nurbs);
    line();
}

static void trim_with(int count, int stride, GLenum type)
{
    gluBeginSurface(nurbs);
    sheet();
    gluBeginTrim(nurbs);
    gluPwlCurve(nurbs, count, SHEET, stride, type);
    gluEndTrim(nurbs);
    gluEndSurface(nurbs);
}

CASE(errors_of_nesting_and_polylines)
{
    WITH_NEW_RENDERER(gluEndCurve(nurbs), gluEndSurface(nurbs), gluEndTrim(nurbs), POLYLINE(0, 0, 1, 1));
    WITH_NEW_RENDERER(gluBeginTrim(nurbs), gluEndTrim(nurbs));
    WITH_NEW_RENDERER(gluBeginCurve(nurbs), gluBeginCurve(nurbs), line(), gluEndCurve(nurbs), gluEndCurve(nurbs));
    WITH_NEW_RENDERER(gluBeginSurface(nurbs), gluBeginSurface(nurbs), sheet(), gluEndSurface(nurbs), gluEndSurface(nurbs));
    WITH_NEW_RENDERER(gluBeginSurface(nurbs), sheet(), gluBeginTrim(nurbs), gluBeginTrim(nurbs), gluEndSurface(nurbs));
    WITH_NEW_RENDERER(trim_with(-1, 2, GLU_MAP1_TRIM_2));
    WITH_NEW_RENDERER(trim_with(2, -2, GLU_MAP1_TRIM_2));
    WITH_NEW_RENDERER(trim_with(2, 2, GL_FILL));
    WITH_NEW_RENDERER(trim_with(2, 2, GL_MAP1_VERTEX_3));
}

/* GLU crashes on each of these. */
CASE(null_pointers_and_negative_counts_are_refused)
{
    static const GLenum expected[] = {GLU_NURBS_ERROR36, GLU_NURBS_ERROR33, GLU_NURBS_ERROR36, GLU_INVALID_VALUE};
    if (ON_MESA) {
        for (int i = 0; i < COUNT(expected); i++) print_error(expected[i]);
        return;
    }
    new_printing_tessellator();
    curve_with(4, NULL, 3, 2, GL_MAP1_VERTEX_3);
    curve_with(-1, LINEAR, 3, 2, GL_MAP1_VERTEX_3);
    gluPwlCurve(nurbs, 2, NULL, 2, GLU_MAP1_TRIM_2);
    gluLoadSamplingMatrices(nurbs, NULL, NULL, NULL);
    gluGetNurbsProperty(nurbs, GLU_CULLING, NULL);
    gluBeginCurve(NULL);
    gluDeleteNurbsRenderer(NULL);
}

static void coloured_textured_sheet(void)
{
    gluBeginSurface(nurbs);
    sheet();
    bilinear(COLORS, 4, GL_MAP2_COLOR_4);
    bilinear(COLORS, 2, GL_MAP2_TEXTURE_COORD_2);
    gluEndSurface(nurbs);
}

CASE(callbacks_get_what_would_be_drawn)
{
    new_printing_tessellator();
    hill();
    coloured_textured_sheet();
    gluBeginSurface(nurbs);
    sheet();
    bilinear(COLORS, 3, GL_MAP2_NORMAL);
    gluEndSurface(nurbs);
    curve_with(7, ARRAY(-1, 0, 0.5f, 1, 2.7f, 3, 5), 3, 3, GL_MAP1_VERTEX_3);
    curve_with(6, ARRAY(0, 0, 1, 1, 2, 2), 3, 2, GL_MAP1_VERTEX_3);
    SET(GLU_DISPLAY_MODE, GLU_OUTLINE_PATCH);
    sheet();
}

CASE(data_callbacks_replace_plain_ones)
{
    new_printing_tessellator();
    ON(GLU_NURBS_BEGIN_DATA, print_begin_data);
    for (GLenum which = GLU_NURBS_VERTEX_DATA; which < GLU_NURBS_END_DATA; which++) ON(which, print_values_data);
    ON(GLU_NURBS_END_DATA_EXT, print_end_data);
    gluNurbsCallbackData(nurbs, "first");
    coloured_textured_sheet();
    gluNurbsCallbackDataEXT(nurbs, "second");
    ON(GLU_NURBS_VERTEX_DATA, NULL);
    line();
    SET(GLU_NURBS_MODE, GLU_NURBS_RENDERER);
    sheet();
}

CASE(callbacks_may_draw)
{
    use_lit_renderer();
    SET(GLU_NURBS_MODE, GLU_NURBS_TESSELLATOR);
    ON(GLU_NURBS_BEGIN, glBegin);
    ON(GLU_NURBS_NORMAL, glNormal3fv);
    ON(GLU_NURBS_VERTEX, glVertex3fv);
    ON(GLU_NURBS_END, glEnd);
    hill_with_hole();
}

CASE(loaded_matrices_decide_sampling_and_culling)
{
    GLfloat matrix[16] = {[0] = 1, [5] = 1, [10] = 1, [15] = 1}, identity[16];
    memcpy(identity, matrix, sizeof matrix);
    new_renderer();
    SET(GLU_NURBS_MODE, GLU_NURBS_TESSELLATOR);
    SET(GLU_AUTO_LOAD_MATRIX, GL_FALSE);
    ON(GLU_NURBS_VERTEX, count_vertex);
    for (int i = 0; i < 8; i++) {
        SET(GLU_CULLING, i / 4);
        matrix[12] = i % 2 * 3;
        gluLoadSamplingMatrices(nurbs, matrix, identity, INTS(0, 0, 100, i / 2 % 2 ? 700 : 300));
        vertex_count = 0;
        line();
        printf("line %d\n", vertex_count);
        vertex_count = 0;
        sheet();
        printf("sheet %d\n", vertex_count > 0);
    }
}

static int pick(int choices) { return rand() % choices; }

/* One number in `rarity` is extreme; the others are eighths, which coincide often. */
static GLfloat odd_number(int rarity)
{
    static const GLfloat extremes[] = {NAN, INFINITY, -INFINITY, 3e38f, -3e38f, 1e-44f, 1e-20f, -0.0f, 1e9f, -1};
    return pick(rarity) ? pick(9) / 8.0f : extremes[pick(COUNT(extremes))];
}

/* Exactly as large as the call describes, so that a memory checker sees any other access. */
static GLfloat *odd_numbers(int count)
{
    GLfloat *numbers = malloc(count * sizeof *numbers);
    for (int i = 0; i < count; i++) numbers[i] = odd_number(4 * count);
    return numbers;
}

static GLfloat *odd_knots(int count)
{
    GLfloat *knots = odd_numbers(count);
    for (int i = 1; i < count; i++) knots[i] = knots[i - 1] + knots[i] * 0.7f;
    return knots;
}

static void odd_curve(GLenum type, int size)
{
    int order = 1 + pick(4), count = order + pick(4);
    GLfloat *knots = odd_knots(count + order), *points = odd_numbers(count * size);
    if (pick(2)) {
        gluNurbsCurve(nurbs, count + order, knots, size, points, order, type);
    } else {
        memmove(points + (count - 1) * size, points, size * sizeof *points);
        gluPwlCurve(nurbs, count, points, size, type);
    }
    free(knots), free(points);
}

static void odd_surface(GLenum type, int size)
{
    int u_order = 1 + pick(4), v_order = 1 + pick(4), rows = u_order + pick(3), columns = v_order + pick(3);
    GLfloat *u = odd_knots(rows + u_order), *v = odd_knots(columns + v_order), *points = odd_numbers(rows * columns * size);
    gluNurbsSurface(nurbs, rows + u_order, u, columns + v_order, v, columns * size, size, points, u_order, v_order, type);
    free(u), free(v), free(points);
}

static void odd_figure(void)
{
    static void (*const brackets[])(GLUnurbs *) = {
        gluBeginCurve, gluEndCurve, gluBeginSurface, gluEndSurface, gluBeginTrim, gluEndTrim,
    };
    SET(GLU_NURBS_MODE, pick(2) ? GLU_NURBS_TESSELLATOR : GLU_NURBS_RENDERER);
    SET(GLU_DISPLAY_MODE, pick(2) ? GLU_FILL : GLU_OUTLINE_POLYGON + pick(2));
    SET(GLU_SAMPLING_METHOD, pick(2) ? GLU_PATH_LENGTH + pick(3) : GLU_OBJECT_PARAMETRIC_ERROR + pick(2));
    SET(GLU_CULLING, pick(2));
    odd_curve(GL_MAP1_VERTEX_4, 4);
    gluBeginSurface(nurbs);
    pick(2) ? odd_surface(GL_MAP2_VERTEX_3, 3) : odd_surface(GL_MAP2_VERTEX_4, 4);
    if (!pick(4)) odd_surface(GL_MAP2_COLOR_4, 4);
    for (int loops = pick(3); loops > 0; loops--) {
        gluBeginTrim(nurbs);
        if (!pick(8)) brackets[pick(COUNT(brackets))](nurbs);
        pick(2) ? odd_curve(GLU_MAP1_TRIM_2, 2) : odd_curve(GLU_MAP1_TRIM_3, 3);
        gluEndTrim(nurbs);
    }
    gluEndSurface(nurbs);
}

/* GLU does not survive these figures. A fault in glassic would show on standard error. */
CASE(degenerate_figures_leave_the_renderer_usable)
{
    new_silent_tessellator();
    ON(GLU_ERROR, NULL);
    SET(GLU_SAMPLING_TOLERANCE, 200);
    SET(GLU_PARAMETRIC_TOLERANCE, 50);
    srand(1);
    for (int i = 0; i < (ON_MESA ? 0 : 300); i++) odd_figure();
    gluEndCurve(nurbs);
    glClear(GL_COLOR_BUFFER_BIT);
    SET(GLU_NURBS_MODE, GLU_NURBS_RENDERER);
    SET(GLU_DISPLAY_MODE, GLU_FILL);
    sheet();
}

static void delete_renderer(void)
{
    gluDeleteNurbsRenderer(nurbs);
    nurbs = NULL;
}

CASE(callback_may_delete_its_renderer)
{
    new_printing_tessellator();
    /* GLU would go on to use the freed object. */
    ON(GLU_NURBS_BEGIN, (ON_MESA ? NULL : delete_renderer));
    sheet();
}
