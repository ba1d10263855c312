/* Calls each function of <glassic/view.h> with every pointer null in turn, then for a result that was
 * calculated by hand, and provokes each status. It reports faults on standard error. */
#include <glassic/view.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

#define V(...) ((const float[]){__VA_ARGS__})
#define CHECK(condition) (void)((condition) || fprintf(stderr, "line %d: %s\n", __LINE__, #condition))

/* Where every result goes. */
static struct {
    union {
        float numbers[128];
        int whole;
        char text[GLASSIC_VIEW_TABLE_CAPACITY];
        glassic_view_stages stages;
        glassic_view_normalizing normalizing;
        glassic_view_vanishing vanishing[3];
        glassic_view_segment segment;
        glassic_view_pixel pixel;
        glassic_view_point_trace trace;
    };
    int count;
} out, untouched;

static int pointers_seen, null_pointer;

/* Passes a pointer on, unless it is its turn to be null. */
static void *P(const void *pointer) { return ++pointers_seen == null_pointer ? NULL : (void *)pointer; }
#define OUT P(&out)

static int is_near(const float *actual, const float *expected, size_t size)
{
    for (size_t i = 0; i < size / sizeof(float); i++)
        if (!(fabsf(actual[i] - expected[i]) < 1e-5f)) return 0;
    return 1;
}

#define EXPECT(actual, ...) CHECK(is_near(actual, V(__VA_ARGS__), sizeof V(__VA_ARGS__)))

#define CALL(name, ...)                                                                             \
    for (null_pointer = 1;; null_pointer++) {                                                       \
        out = untouched, pointers_seen = 0;                                                         \
        glassic_view_status status = glassic_view_##name(__VA_ARGS__);                              \
        if (pointers_seen < null_pointer) {                                                         \
            CHECK(status == GLASSIC_VIEW_OK);                                                       \
            break;                                                                                  \
        }                                                                                           \
        CHECK(status == GLASSIC_VIEW_NULL_POINTER && memcmp(&out, &untouched, sizeof out) == 0);    \
    }

/* The result is these floats, and nothing is stored after them. */
#define GIVES(...) \
    (EXPECT(out.numbers, __VA_ARGS__), CHECK(out.text[sizeof V(__VA_ARGS__)] == untouched.text[0]))

#define REFUSED(cause, words, name, ...)                                                            \
    (out = untouched, null_pointer = 0, CHECK(glassic_view_##name(__VA_ARGS__) == GLASSIC_VIEW_##cause), \
     CHECK(memcmp(&out, &untouched, sizeof out) == 0),                                              \
     CHECK(strstr(glassic_view_message(GLASSIC_VIEW_##cause), words)))

static const float zero[3], x[3] = {1, 0, 0}, y[3] = {0, 1, 0}, ground[4] = {0, 1, 0, 0};
static const float identity[16] = {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1};
static const float stretch[16] = {2, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1};
/* gluPerspective(90, 1, 1, 3) */
static const float lens[16] = {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, -2, -1, 0, 0, -3, 0};
static const float triangle[12] = {0, 0, 0, 1, 2, 0, 0, 1, 0, 1, 0, 1};
static const glassic_view_frame world = {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
static const glassic_view_frame side = {{5, 0, 0}, {0, 0, -1}, {0, 1, 0}, {1, 0, 0}};
static const glassic_view_planes planes = {-1, 3, 0, 2, 2, 10};
static const glassic_view_viewport window = {10, 20, 200, 100, 0, 1};

static void cameras(void)
{
    CALL(look_at, P(side.origin), P(x), P(y), OUT) GIVES(5, 0, 0, 0, 0, -1, 0, 1, 0, 1, 0, 0);
    CALL(look_along, P(side.origin), P(x), P(y), OUT) GIVES(5, 0, 0, 0, 0, 1, 0, 1, 0, -1, 0, 0);
    CALL(standard_camera, GLASSIC_VIEW_FRONT_VIEW, P(x), 4, OUT) EXPECT(out.numbers, 1, 0, 4);
    CALL(standard_camera, GLASSIC_VIEW_TOP_VIEW, P(x), 4, OUT) EXPECT(out.numbers, 1, 4, 0);
    CALL(standard_camera, GLASSIC_VIEW_SIDE_VIEW, P(x), 4, OUT) EXPECT(out.numbers, 5, 0, 0);
    CALL(axonometric_camera, 90, 0, P(x), 4, OUT) GIVES(5, 0, 0, 0, 0, -1, 0, 1, 0, 1, 0, 0);
    CALL(view_matrix, P(&side), OUT) GIVES(0, 0, 1, 0, 0, 1, 0, 0, -1, 0, 0, 0, 0, 0, -5, 1);
    CALL(modelview, P(&side), P(stretch), OUT) GIVES(0, 0, 2, 0, 0, 1, 0, 0, -1, 0, 0, 0, 0, 0, -5, 1);
    CALL(frame_matrix, P(&side), OUT) GIVES(0, 0, -1, 0, 0, 1, 0, 0, 1, 0, 0, 0, 5, 0, 0, 1);
    CALL(change_of_basis, P(&world), P(&side), OUT) EXPECT(out.numbers + 12, 0, 0, -5, 1);
    CALL(normal_matrix, P(stretch), OUT) GIVES(0.5, 0, 0, 0, 1, 0, 0, 0, 1);
}

static void projections(void)
{
    CALL(centered_planes, 4, 2, 1, 9, OUT) GIVES(-2, 2, -1, 1, 1, 9);
    CALL(field_of_view_planes, 90, 2, 1, 9, OUT) GIVES(-2, 2, -1, 1, 1, 9);
    CALL(off_axis_planes, P(V(-2, -2, 4)), 8, 4, 2, 10, OUT) GIVES(-1, 3, 0, 2, 2, 10);
    CALL(orthographic, P(&planes), OUT) GIVES(0.5, 0, 0, 0, 0, 1, 0, 0, 0, 0, -0.25, 0, -0.5, -1, -1.5, 1);
    CALL(frustum, P(&planes), OUT) GIVES(1, 0, 0, 0, 0, 2, 0, 0, 0.5, 1, -1.5, -1, 0, 0, -5, 0);
    CALL(perspective, 90, 1, 1, 3, OUT) CHECK(is_near(out.numbers, lens, sizeof lens));
    CALL(frustum_stages, P(&planes), OUT) EXPECT(out.stages.warp + 10, 12, -1, 0, 0, 20, 0);
    CALL(oblique_from_angles, 180, 45, 3, OUT) EXPECT(out.numbers + 8, 1, 0, 1, 0, 3, 0, 0, 1);
    CALL(oblique_from_direction, P(V(2, 1, 4)), 4, OUT)
    EXPECT(out.numbers + 8, -0.5, -0.25, 1, 0, -2, -1, 0, 1);
    CALL(cavalier, 90, 3, OUT) EXPECT(out.numbers + 8, 0, -1, 1, 0, 0, -3, 0, 1);
    CALL(cabinet, 0, 3, OUT) EXPECT(out.numbers + 8, -0.5, 0, 1, 0, -1.5, 0, 0, 1);
    CALL(parallel_onto_plane, P(V(1, -2, 0)), P(ground), OUT) EXPECT(out.numbers + 4, 0.5, 0, 0, 0);
    CALL(perspective_onto_plane, P(V(1, 4, 0)), P(ground), OUT) EXPECT(out.numbers + 4, -0.25, 0, 0, -0.25);
    CALL(pinhole, 2, OUT) EXPECT(out.numbers + 8, 0, 0, 1, -0.5, 0, 0, 0, 0);
}

static void canonical_volumes_and_vanishing_points(void)
{
    CALL(normalizing_parallel, P(&side), 4, 8, 10, OUT)
    EXPECT(out.normalizing.translation + 12, -5, 0, 0, 1);
    EXPECT(out.normalizing.rotation, 0, 0, 1, 0);
    EXPECT(out.normalizing.scale, 0.5, 0, 0, 0, 0, 0.25, 0, 0, 0, 0, 0.1);
    EXPECT(out.normalizing.matrix + 12, 0, 0, -0.5, 1);
    EXPECT(out.normalizing.inverse + 8, 10, 0, 0, 0, 5, 0, 0, 1);
    CALL(normalizing_perspective, P(&side), 90, 90, 2, 10, OUT)
    EXPECT(out.normalizing.unhinge + 10, -1.25, -1, 0, 0, -0.25, 0);
    CALL(conversion, GLASSIC_VIEW_CANONICAL_CONVENTION, GLASSIC_VIEW_GL_CONVENTION, OUT)
    EXPECT(out.numbers + 10, -2, 0, 0, 0, -1, 1);
    CALL(conversion, GLASSIC_VIEW_GL_CONVENTION, GLASSIC_VIEW_UNHINGED_CONVENTION, OUT)
    EXPECT(out.numbers + 10, 0.5, 0, 0, 0, 0.5, 1);

    CALL(vanishing_point, P(lens), P(V(3, 1, -4)), OUT)
    CHECK(out.vanishing->exists == 1 && out.vanishing->x == 0.75f && out.vanishing->y == 0.25f);
    CALL(principal_vanishing_points, P(lens), OUT)
    CHECK(!out.vanishing[0].exists && !out.vanishing[1].exists && out.vanishing[2].exists == 1);
    CALL(perspective_kind, P(lens), OUT) CHECK(out.whole == 1);
}

static void clipping(void)
{
    CALL(boundary_coordinates, P(V(3, -4, 2, 2)), OUT) GIVES(5, -1, -2, 6, 4, 0);
    CALL(outcode, P(V(3, -4, 5, 2)), OUT)
    CHECK(out.whole == (GLASSIC_VIEW_OUTSIDE_RIGHT | GLASSIC_VIEW_OUTSIDE_BOTTOM | GLASSIC_VIEW_OUTSIDE_FAR));
    CALL(outcode, P(V(-3, 4, -5, 2)), OUT)
    CHECK(out.whole == (GLASSIC_VIEW_OUTSIDE_LEFT | GLASSIC_VIEW_OUTSIDE_TOP | GLASSIC_VIEW_OUTSIDE_NEAR));
    CALL(clip_segment, P(triangle), P(triangle + 4), OUT)
    CHECK(out.segment.is_visible == 1 && out.segment.enter == 0 && out.segment.leave == 0.5f);
    EXPECT(out.segment.end, 1, 0, 0, 1);
    CALL(clip_segment, P(triangle + 4), P(triangle + 4), OUT) CHECK(!out.segment.is_visible);
    CALL(clip_polygon, P(triangle), 3, OUT, 4, P(&out.count))
    GIVES(0, 0, 0, 1, 1, 0, 0, 1, 1, 0.5, 0, 1, 0, 1, 0, 1), CHECK(out.count == 4);
}

static void the_window(void)
{
    CALL(viewport_matrix, P(&window), OUT) GIVES(100, 0, 0, 0, 0, 50, 0, 0, 0, 0, 0.5, 0, 110, 70, 0.5, 1);
    CALL(to_window, P(&window), P(x), OUT) GIVES(210, 70, 0.5);
    CALL(to_device, P(&window), P(V(210, 70, 0.5)), OUT) GIVES(1, 0, 0);
    CALL(to_pixel, P(&window), P(x), OUT)
    CHECK(out.pixel.is_inside == 1 && out.pixel.x == 209 && out.pixel.y == 70);
    CALL(project, P(V(0.5, 1, -2)), P(stretch), P(lens), P(&window), OUT) GIVES(160, 95, 0.75);
    CALL(unproject, P(V(160, 95, 0.75)), P(stretch), P(lens), P(&window), OUT) GIVES(0.5, 1, -2);
    CALL(trace, P(V(0.5, 1, -2)), P(stretch), P(identity), P(lens), P(&window), OUT)
    EXPECT(out.trace.world, 1, 1, -2, 1), EXPECT(out.trace.clip, 1, 1, 1, 2),
    EXPECT(out.trace.window, 160, 95, 0.75);

    glassic_view_point_trace trace = out.trace;
    CALL(format_trace, P(&trace), OUT, GLASSIC_VIEW_TABLE_CAPACITY)
    CHECK(strstr(out.text, "\ndevice      0.500      0.500      0.500\n"));
    int length = strlen(out.text);
    REFUSED(NO_ROOM, "capacity", format_trace, &trace, OUT, length);
    trace.object[0] = -3.4e38f;
    CALL(format_trace, P(&trace), OUT, GLASSIC_VIEW_TABLE_CAPACITY)
    CALL(trace, P(x), P(identity), P(identity), P(lens), P(&window), OUT)
    CHECK(out.trace.is_at_infinity == 1);
}

static void statuses(void)
{
    REFUSED(NULL_POINTER, "null", frustum, NULL, OUT);
    REFUSED(BAD_ARGUMENT, "constant", standard_camera, 4, x, 1, OUT);
    REFUSED(BAD_ARGUMENT, "constant", conversion, -1, 0, OUT);
    REFUSED(BAD_ARGUMENT, "negative", clip_polygon, triangle, -1, OUT, 9, &out.count);
    REFUSED(BAD_ARGUMENT, "negative", clip_polygon, triangle, 3, OUT, -1, &out.count);
    REFUSED(BAD_ARGUMENT, "negative", viewport_matrix, &(glassic_view_viewport){.width = -1}, OUT);
    REFUSED(NO_ROOM, "capacity", clip_polygon, triangle, 3, OUT, 3, &out.count);
    REFUSED(NOT_FINITE, "not a number", cabinet, NAN, 1, OUT);
    REFUSED(OUT_OF_RANGE, "too large", project, V(3e38, 0, 0), identity, identity, &window, OUT);
    REFUSED(EYE_AT_TARGET, "at the target", look_at, x, x, y, OUT);
    REFUSED(ZERO_DIRECTION, "direction", look_along, x, zero, y, OUT);
    REFUSED(ZERO_UP, "up vector has no length", look_at, x, y, zero, OUT);
    REFUSED(UP_ALONG_VIEW, "line of sight", look_at, zero, y, y, OUT);
    REFUSED(NOT_ORTHONORMAL, "perpendicular", view_matrix, &(glassic_view_frame){.u = {1}}, OUT);
    REFUSED(DISTANCE_NOT_POSITIVE, "distance", pinhole, 0, OUT);
    REFUSED(NEAR_NOT_POSITIVE, "near plane", perspective, 45, 1, 0, 9, OUT);
    REFUSED(FAR_NOT_POSITIVE, "far plane", perspective, 45, 1, 1, 0, OUT);
    REFUSED(EMPTY_VOLUME, "view volume", perspective, 45, 1, 2, 2, OUT);
    REFUSED(FIELD_OF_VIEW, "field of view", perspective, 180, 1, 1, 9, OUT);
    REFUSED(ASPECT_NOT_POSITIVE, "aspect", perspective, 45, 0, 1, 9, OUT);
    REFUSED(PROJECTOR_ANGLE, "projectors", oblique_from_angles, 30, 0, 1, OUT);
    REFUSED(DIRECTION_IN_PLANE, "along the plane", parallel_onto_plane, x, ground, OUT);
    REFUSED(CENTER_ON_PLANE, "centre", perspective_onto_plane, x, ground, OUT);
    REFUSED(SINGULAR_MATRIX, "inverse", normal_matrix, (float[16]){0}, OUT);
    REFUSED(POINT_AT_INFINITY, "infinity", project, x, identity, lens, &window, OUT);
    REFUSED(EMPTY_VIEWPORT, "viewport", to_device, &(glassic_view_viewport){0}, x, OUT);
    CHECK(strstr(glassic_view_message(GLASSIC_VIEW_INTERNAL_FAULT), "report"));
    /* A cause that the header lacks would have the next number. */
    CHECK(strstr(glassic_view_message(GLASSIC_VIEW_EMPTY_VIEWPORT + 1), "not a status"));
    CHECK(strstr(glassic_view_message(-1), "not a status"));
}

int main(void)
{
    memset(&untouched, 'U', sizeof untouched);
    cameras();
    projections();
    canonical_volumes_and_vanishing_points();
    clipping();
    the_window();
    statuses();
    puts("done");
    return 0;
}
