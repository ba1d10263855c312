/* GLU's tessellator. The choice of triangles is free, so cases print and draw only what does not depend on it. */
#include "props.h"

typedef struct { GLdouble position[3], color[3]; } Vertex;

static const GLenum RULES[] = {
    GLU_TESS_WINDING_ODD, GLU_TESS_WINDING_NONZERO, GLU_TESS_WINDING_POSITIVE,
    GLU_TESS_WINDING_NEGATIVE, GLU_TESS_WINDING_ABS_GEQ_TWO,
};

static GLUtesselator *tess;
static Vertex pool[40000];
static int pool_size;

#define CALLBACK(name, function) gluTessCallback(tess, GLU_TESS_##name, (_GLUfuncptr)(function))
#define DOUBLES(...) ((const GLdouble[]){__VA_ARGS__})
#define CONTOUR(...) contour(DOUBLES(__VA_ARGS__), COUNT(DOUBLES(__VA_ARGS__)) / 2)
#define POLYGON(contours) (gluTessBeginPolygon(tess, NULL), contours, gluTessEndPolygon(tess))
#define LOGGED(calls) (puts(#calls), calls)

/* The colour is linear in the position, so every triangulation shades alike. */
static Vertex *new_vertex(GLdouble x, GLdouble y, GLdouble z)
{
    pool[pool_size] = (Vertex){{x, y, z}, {0.6 + 0.4 * x, 0.6 + 0.4 * y, 0.6 - 0.4 * x}};
    return &pool[pool_size++];
}

static void add_in_space(GLdouble x, GLdouble y, GLdouble z)
{
    Vertex *vertex = new_vertex(x, y, z);
    gluTessVertex(tess, vertex->position, vertex);
}

static void add(GLdouble x, GLdouble y) { add_in_space(x, y, 0); }
static void add_triangle(void) { add(0, 0), add(1, 0), add(0, 1); }

static void contour(const GLdouble *xy, int count)
{
    gluTessBeginContour(tess);
    for (int i = 0; i < count; i++) add(xy[2 * i], xy[2 * i + 1]);
    gluTessEndContour(tess);
}

/* Every `stride`th of `count` points on a circle, with alternate ones at `inner` times the radius. */
static void ring(int count, int stride, double radius, double inner)
{
    gluTessBeginContour(tess);
    for (int i = 0; i < count; i++) {
        double angle = 0.3 + 2 * M_PI * i * stride / count, distance = i % 2 ? radius * inner : radius;
        add(distance * cos(angle), distance * sin(angle));
    }
    gluTessEndContour(tess);
}

static void bow_tie(void) { CONTOUR(-0.9, -0.9, 0.9, 0.9, 0.9, -0.9, -0.9, 0.1); }

enum { SHAPES = 7 };

static void shape(int index)
{
    gluTessBeginPolygon(tess, NULL);
    switch (index) {
    case 0: ring(4, 1, 0.95, 1), ring(4, 1, 0.65, 1), ring(4, 1, 0.3, 1); break;
    case 1: ring(4, 1, 0.95, 1), ring(4, -1, 0.65, 1), ring(4, -1, 0.3, 1); break;
    case 2: ring(7, 3, 0.95, 1); break;
    case 3: bow_tie(); break;
    case 4: ring(6, -1, 0.9, 1); break;
    case 5: ring(12, -1, 0.95, 0.4), ring(3, -1, 0.8, 1); break;
    /* Shared and overlapping edges, a vertex on an edge, and a repeated vertex. */
    case 6:
        CONTOUR(-0.75, -0.75, 0, -0.75, 0, 0.5, 0, 0.5, -0.75, 0.5);
        CONTOUR(0, -0.75, 0.75, -0.75, 0.75, 0, 0, 0);
        CONTOUR(-0.75, 0, 0.5, -0.5, 0.5, 0.875);
    }
    gluTessEndPolygon(tess);
}

static void combine(GLdouble position[3], Vertex *sources[4], GLfloat weights[4], Vertex **result)
{
    Vertex *vertex = *result = new_vertex(position[0], position[1], position[2]);
    for (int channel = 0; channel < 3; channel++) {
        vertex->color[channel] = 0;
        for (int i = 0; i < 4; i++)
            if (weights[i]) vertex->color[channel] += weights[i] * sources[i]->color[channel];
    }
}

/* The # makes the code a word, which is compared exactly. */
static void log_error(GLenum code) { printf("tess error #%u\n", code); }

static void delete_tess(void)
{
    if (tess) gluDeleteTess(tess);
    tess = NULL;
}

static void use_callbacks(void (*begin)(GLenum), void (*vertex)(Vertex *), void (*end)(void))
{
    delete_tess(), tess = gluNewTess();
    CALLBACK(BEGIN, begin);
    CALLBACK(VERTEX, vertex);
    CALLBACK(END, end);
    CALLBACK(COMBINE, combine);
    CALLBACK(ERROR, log_error);
}

/* Drawing */

static void draw_vertex(Vertex *vertex)
{
    glColor3dv(vertex->color);
    glVertex3dv(vertex->position);
}

static void use_drawing(void) { use_callbacks(glBegin, draw_vertex, glEnd); }

static void each_shape_by_each_rule(void (*after)(void))
{
    use_grid(6);
    for (int i = 0; i < SHAPES * COUNT(RULES); i++) {
        enter_cell(i);
        gluTessProperty(tess, GLU_TESS_WINDING_RULE, RULES[i % COUNT(RULES)]);
        shape(i / COUNT(RULES));
        if (after) after();
    }
}

CASE(winding_rules_fill_anticlockwise_and_once)
{
    use_drawing();
    gluTessNormal(tess, 0, 0, 1);
    glEnable(GL_CULL_FACE);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    each_shape_by_each_rule(NULL);
}

CASE(boundaries_are_drawn_as_loops)
{
    use_drawing();
    gluTessProperty(tess, GLU_TESS_BOUNDARY_ONLY, GL_TRUE);
    each_shape_by_each_rule(NULL);
}

CASE(edge_flags_hide_inner_edges)
{
    use_drawing();
    CALLBACK(EDGE_FLAG, glEdgeFlag);
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    each_shape_by_each_rule(NULL);
}

CASE(list_holds_what_the_callbacks_drew)
{
    use_drawing();
    glNewList(1, GL_COMPILE);
    shape(2);
    glEndList();
    use_grid(2);
    enter_cell(0);
    glNewList(2, GL_COMPILE_AND_EXECUTE);
    shape(5);
    glEndList();
    delete_tess();
    for (int i = 1; i < 4; i++) enter_cell(i), glCallList(1 + i / 3);
}

CASE(convex_contour_is_shaded_as_a_fan)
{
    use_drawing();
    gluTessBeginPolygon(tess, NULL);
    ring(7, 1, 0.95, 1);
    for (int i = 0; i < pool_size; i++) pool[i].color[i % 3] = 0;
    gluTessEndPolygon(tess);
}

CASE(calls_of_glu_1_0_make_holes)
{
    delete_tess(), tess = gluNewTess();
    gluTessCallback(tess, GLU_BEGIN, (_GLUfuncptr)glBegin);
    gluTessCallback(tess, GLU_VERTEX, (_GLUfuncptr)glVertex3dv);
    gluTessCallback(tess, GLU_END, glEnd);
    gluBeginPolygon(tess);
    add(-0.9, -0.8), add(0.9, -0.7), add(0.2, 0), add(0.1, 0.9);
    gluNextContour(tess, GLU_INTERIOR);
    add(-0.4, -0.6), add(0.4, -0.5), add(0, 0.1);
    gluNextContour(tess, GLU_EXTERIOR);
    add(0.5, 0.3), add(0.9, 0.4), add(0.6, 0.9);
    gluEndPolygon(tess);
}

/* Measuring: the area as a vector, which shows the orientation, and the length of the boundary. */

static struct { double area[3], boundary; } total;
static struct { GLenum mode; int count; const GLdouble *at[40000]; GLboolean flags[40000]; } primitive;
static GLboolean edge_flag;

static void measure_begin(GLenum mode) { primitive.mode = mode, primitive.count = 0; }
static void measure_edge_flag(GLboolean flag) { edge_flag = flag; }

static void measure_vertex(Vertex *vertex)
{
    primitive.flags[primitive.count] = edge_flag || primitive.mode == GL_LINE_LOOP;
    primitive.at[primitive.count++] = vertex->position;
}

static void measure_edge(int from, int to)
{
    const GLdouble *a = primitive.at[from], *b = primitive.at[to];
    for (int i = 0; i < 3; i++)
        total.area[i] += (a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3]) / 2;
    if (primitive.flags[from]) total.boundary += hypot(hypot(a[0] - b[0], a[1] - b[1]), a[2] - b[2]);
}

static void measure_triangle(int a, int b, int c) { measure_edge(a, b), measure_edge(b, c), measure_edge(c, a); }

static void measure_end(void)
{
    for (int i = 0; i < primitive.count; i++) {
        if (primitive.mode == GL_LINE_LOOP) measure_edge(i, (i + 1) % primitive.count);
        else if (i < 2) continue;
        else if (primitive.mode == GL_TRIANGLE_FAN) measure_triangle(0, i - 1, i);
        else if (primitive.mode == GL_TRIANGLE_STRIP) measure_triangle(i - 2 + i % 2, i - 1 - i % 2, i);
        else if (i % 3 == 2) measure_triangle(i - 2, i - 1, i);
    }
}

static void use_measuring(void) { use_callbacks(measure_begin, measure_vertex, measure_end); }
static void use_measuring_with_flags(void) { use_measuring(), CALLBACK(EDGE_FLAG, measure_edge_flag); }

static void show_total(void)
{
    printf("area %.9g %.9g %.9g boundary %.9g\n", total.area[0], total.area[1], total.area[2], total.boundary);
    memset(&total, 0, sizeof total);
}

CASE(area_and_orientation_follow_rule_and_normal)
{
    for (int output = 0; output < 3; output++) {
        use_measuring();
        gluTessProperty(tess, GLU_TESS_BOUNDARY_ONLY, output == 1);
        if (output == 2) CALLBACK(EDGE_FLAG, measure_edge_flag);
        for (int z = -1; z <= 1; z++) gluTessNormal(tess, 0, 0, z), each_shape_by_each_rule(show_total);
    }
}

CASE(polygon_may_lie_in_any_plane)
{
    static const double xy[][2] = {{0, 0}, {4, 4}, {4, 0}, {0, 2}, {-1, 1}};
    use_measuring();
    gluTessProperty(tess, GLU_TESS_WINDING_RULE, GLU_TESS_WINDING_POSITIVE);
    for (int i = 0; i < 60; i++) {
        double turn = i / 3 * 0.9, tilt = i / 3 * 0.7, side = i % 3 - 1;
        double u[] = {cos(turn), sin(turn)}, v[] = {-u[1] * cos(tilt), u[0] * cos(tilt), sin(tilt)};
        gluTessNormal(tess, side * u[1] * v[2], -side * u[0] * v[2], side * cos(tilt));
        gluTessBeginPolygon(tess, NULL);
        gluTessBeginContour(tess);
        for (int k = 0; k < COUNT(xy); k++)
            add_in_space(xy[k][0] * u[0] + xy[k][1] * v[0], xy[k][0] * u[1] + xy[k][1] * v[1], 3 + xy[k][1] * v[2]);
        gluTessEndContour(tess);
        gluTessEndPolygon(tess);
        show_total();
    }
}

CASE(warped_polygon_faces_along_the_normal)
{
    use_measuring();
    gluTessNormal(tess, 0, 1, 1.1);
    POLYGON((gluTessBeginContour(tess), add(0, 0), add(1, 0), add_in_space(0, 1, 5), gluTessEndContour(tess)));
    show_total();
}

CASE(degenerate_contours_add_nothing)
{
    use_measuring_with_flags();
    for (int has_company = 0; has_company < 2; has_company++) {
        for (int kind = 0; kind < 7; kind++) {
            gluTessBeginPolygon(tess, NULL);
            if (has_company) CONTOUR(0, 0, 9, 0, 0, 9);
            if (kind == 1) contour(NULL, 0);
            if (kind == 2) CONTOUR(1, 1);
            if (kind == 3) CONTOUR(1, 1, -2, 2);
            if (kind == 4) CONTOUR(1, 1, 1, 1, 1, 1, 1, 1);
            if (kind == 5) CONTOUR(1, 1, 3, 3, 2, 2);
            if (kind == 6) CONTOUR(1, 1, 3, 1, 1, 3), CONTOUR(1, 1, 1, 3, 3, 1);
            gluTessEndPolygon(tess);
            show_total();
        }
    }
}

CASE(ten_thousand_vertices)
{
    use_measuring_with_flags();
    POLYGON((ring(10000, 1, 1, 0.9), ring(500, 1, 0.5, 1)));
    show_total();
}

/* Combining */

static void log_combine(GLdouble position[3], Vertex *sources[4], GLfloat weights[4], Vertex **result)
{
    printf("combine at %.9g %.9g %.9g from", position[0], position[1], position[2]);
    for (Vertex *source = pool; source < pool + pool_size; source++)
        for (int i = 0; i < 4; i++)
            if (sources[i] == source && weights[i]) printf(" %d by %.9g", (int)(source - pool), weights[i]);
    printf("\n");
    combine(position, sources, weights, result);
}

static void decline_to_combine(GLdouble position[3], void *sources[4], GLfloat weights[4], void **result)
{
    (void)position, (void)sources, (void)weights;
    *result = NULL;
}

static void crossings_and_merges(void)
{
    CALLBACK(EDGE_FLAG, measure_edge_flag);
    LOGGED(POLYGON(bow_tie())), show_total();
    LOGGED(POLYGON(CONTOUR(0, 0, 1, 0, 1, 0, 0, 1))), show_total();
    LOGGED(POLYGON(CONTOUR(0, 0, 1, 0, 0, 1, 0, 0))), show_total();
    LOGGED(POLYGON((CONTOUR(0, 0, 1, 0, 0, 1), CONTOUR(0, 0, -1, 0, 0, -1)))), show_total();
    LOGGED(POLYGON((CONTOUR(0, 0, 4, 4, 0, 4), CONTOUR(1, 1, 3, 0, 4, 1)))), show_total();
    gluTessProperty(tess, GLU_TESS_WINDING_RULE, GLU_TESS_WINDING_ABS_GEQ_TWO);
    LOGGED(POLYGON(bow_tie())), show_total();
}

CASE(combine_gets_the_position_sources_and_weights)
{
    use_measuring();
    CALLBACK(COMBINE, log_combine);
    gluTessNormal(tess, 0, 0, 1);
    gluBeginPolygon(tess);
    add(0, 0), add_in_space(4, 4, 1), add(4, 0), add(0, 2);
    gluEndPolygon(tess);
    show_total();
    crossings_and_merges();
}

CASE(only_a_crossing_needs_combine)
{
    for (int is_set = 0; is_set < 2; is_set++) {
        use_measuring();
        CALLBACK(COMBINE, is_set ? decline_to_combine : NULL);
        crossings_and_merges();
    }
}

/* Logging: single triangles and fans, for which the order of the callbacks is the same everywhere. */

static const char *name_of(const char *data) { return data ? data : "null"; }
static void log_begin(GLenum mode) { printf("begin %u\n", mode); }
static void log_vertex(Vertex *vertex) { printf("vertex %d\n", (int)(vertex - pool)); }
static void log_end(void) { puts("end"); }
static void log_begin_data(GLenum mode, char *data) { printf("%s: ", name_of(data)), log_begin(mode); }
static void log_vertex_data(Vertex *vertex, char *data) { printf("%s: ", name_of(data)), log_vertex(vertex); }
static void log_end_data(char *data) { printf("%s: ", name_of(data)), log_end(); }
static void log_error_data(GLenum code, char *data) { printf("%s: ", name_of(data)), log_error(code); }
static void log_edge_flag_data(GLboolean flag, char *data) { printf("%s: flag %d\n", name_of(data), flag); }

static void log_combine_data(GLdouble position[3], Vertex *sources[4], GLfloat weights[4], Vertex **result, char *data)
{
    printf("%s: ", name_of(data));
    log_combine(position, sources, weights, result);
}

static void use_logging(void) { use_callbacks(log_begin, log_vertex, log_end); }

CASE(data_callbacks_get_the_polygon_data_and_win)
{
    use_logging();
    CALLBACK(BEGIN_DATA, log_begin_data);
    CALLBACK(VERTEX_DATA, log_vertex_data);
    CALLBACK(END_DATA, log_end_data);
    CALLBACK(ERROR_DATA, log_error_data);
    CALLBACK(COMBINE_DATA, log_combine_data);
    gluTessBeginPolygon(tess, "first");
    gluTessBeginPolygon(tess, "second");
    add_triangle();
    gluTessEndPolygon(tess);
    gluTessEndPolygon(tess);
    gluBeginPolygon(tess), add_triangle(), gluEndPolygon(tess);

    CALLBACK(BEGIN_DATA, NULL);
    CALLBACK(VERTEX_DATA, NULL);
    CALLBACK(VERTEX, NULL);
    CALLBACK(EDGE_FLAG_DATA, log_edge_flag_data);
    gluTessBeginPolygon(tess, "third");
    bow_tie();
    gluTessEndPolygon(tess);
}

CASE(fans_start_at_the_first_vertex)
{
    use_logging();
    CALLBACK(COMBINE, log_combine);
    for (int i = 0; i < 6; i++) {
        gluTessNormal(tess, 0, 0, i % 3 - 1);
        gluTessProperty(tess, GLU_TESS_BOUNDARY_ONLY, i / 3);
        POLYGON(CONTOUR(0, 0, 0, 1, 1, 0));
        POLYGON(CONTOUR(0, 0, 2, 0, 2, 1, 1, 1, 1, 2, 0, 2, 0, 0));
    }
}

static void make_call(int call)
{
    static const char *const names[] = {"polygon", "contour", "vertices", "end contour", "end polygon",
                                        "old begin", "old next", "old end", "delete"};
    puts(names[call]);
    switch (call) {
    case 0: gluTessBeginPolygon(tess, NULL); break;
    case 1: gluTessBeginContour(tess); break;
    case 2: add_triangle(); break;
    case 3: gluTessEndContour(tess); break;
    case 4: gluTessEndPolygon(tess); break;
    case 5: gluBeginPolygon(tess); break;
    case 6: gluNextContour(tess, GLU_UNKNOWN); break;
    case 7: gluEndPolygon(tess); break;
    case 8: delete_tess(), use_measuring_with_flags();
    }
}

/* Without edge flags, GLU would fill a triangle that is wound twice, against the winding rule. */
CASE(missing_begins_and_ends_are_reported_and_supplied)
{
    use_measuring_with_flags();
    for (int calls = 0; calls < 9 * 9 * 9; calls++) {
        make_call(calls / 81), make_call(calls / 9 % 9), make_call(calls % 9), make_call(4);
        show_total();
    }
}

CASE(large_coordinates_are_reported_and_clamped)
{
    use_logging();
    gluTessNormal(tess, 0, 0, 1);
    POLYGON(CONTOUR(0, 0, GLU_TESS_MAX_COORD, 0, 0, GLU_TESS_MAX_COORD));
    POLYGON(CONTOUR(0, 0, 1e151, 0, 0, 1));
    POLYGON(CONTOUR(0, 0, 1e151, -1e200, 0, INFINITY));
    use_measuring();
    CALLBACK(COMBINE, log_combine);
    gluTessProperty(tess, GLU_TESS_WINDING_RULE, GLU_TESS_WINDING_ABS_GEQ_TWO);
    POLYGON(CONTOUR(0, 0, 1e200, 4e149, 1e300, 0, 0, 2e149));
}

static void show_properties(void)
{
    for (GLenum name = GLU_TESS_WINDING_RULE; name <= GLU_TESS_TOLERANCE; name++) {
        GLdouble value = -5;
        gluGetTessProperty(tess, name, &value);
        /* Relative to the first rule, since large numbers are compared loosely. */
        printf("property %g\n", name == GLU_TESS_WINDING_RULE ? value - GLU_TESS_WINDING_ODD : value);
    }
}

CASE(properties_are_checked_and_kept)
{
    static const GLdouble values[] = {0.5, -1, 1, 0, 2.5};
    GLdouble value = -5;
    use_logging();
    show_properties();
    for (int i = 0; i < COUNT(values); i++) {
        gluTessProperty(tess, GLU_TESS_WINDING_RULE, RULES[i]);
        gluTessProperty(tess, GLU_TESS_WINDING_RULE, GLU_TESS_WINDING_ODD + 0.5);
        gluTessProperty(tess, GLU_TESS_BOUNDARY_ONLY, values[i]);
        gluTessProperty(tess, GLU_TESS_TOLERANCE, values[i]);
        show_properties();
    }
    /* GLU takes a whole number that is no rule for a value of GLU_TESS_BOUNDARY_ONLY. */
    gluTessProperty(tess, GLU_TESS_WINDING_RULE, ON_MESA ? -1 : GLU_TESS_WINDING_ABS_GEQ_TWO + 1);
    gluTessProperty(tess, GLU_TESS_BEGIN, 1);
    gluTessCallback(tess, GLU_TESS_WINDING_RULE, NULL);
    gluTessCallback(tess, 0, NULL);
    gluGetTessProperty(tess, GLU_TESS_BEGIN, &value);
    printf("%g\n", value);
    show_properties();
}

static void tessellate_another(void)
{
    GLUtesselator *outer = tess;
    show_properties();
    tess = NULL, use_logging();
    POLYGON(CONTOUR(0, 0, 1, 0, 0, 1));
    delete_tess();
    tess = outer;
}

CASE(callback_may_use_tessellators)
{
    use_logging();
    CALLBACK(END, tessellate_another);
    POLYGON(CONTOUR(0, 0, 1, 0, 1, 1, 0, 1));
}

CASE(null_pointers_and_nan_are_survived)
{
    use_logging();
    gluBeginPolygon(tess);
    add_triangle();
    if (ON_MESA) {
        log_error(GLU_INVALID_VALUE);
    } else {
        add(NAN, 1);
        gluTessVertex(tess, NULL, NULL);
        gluGetTessProperty(tess, GLU_TESS_TOLERANCE, NULL);
        gluTessEndPolygon(NULL);
        gluDeleteTess(NULL);
    }
    gluEndPolygon(tess);
}
