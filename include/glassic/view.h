/* glassic's viewing mathematics: cameras, projections, clipping and the viewport. No GL context is
 * needed, and any thread may call.
 *
 *     const float eye[3] = {4, 3, 5}, target[3] = {0, 0, 0}, up[3] = {0, 1, 0};
 *     glassic_view_frame camera;
 *     float matrix[16];
 *     glassic_view_status status = glassic_view_look_at(eye, target, up, &camera);
 *     if (!status) status = glassic_view_view_matrix(&camera, matrix);
 *     if (!status) glLoadMatrixf(matrix);
 *     else fprintf(stderr, "%s\n", glassic_view_message(status));
 *
 * The conventions are GL's. Matrices are column-major, as glLoadMatrixf takes them. Angles are in
 * degrees. The eye looks along -z with y up, and z_near and z_far are distances along that direction.
 * A plane (a, b, c, d) holds the points with ax + by + cz + d = 0.
 *
 * Outputs follow inputs, and may be the same memory. A call that fails leaves them untouched. No
 * pointer may be null. Numbers that are not finite are refused, except by the calls marked "unchecked",
 * which are plain arithmetic.
 */

#ifndef GLASSIC_VIEW_H
#define GLASSIC_VIEW_H

#ifdef __cplusplus
extern "C" {
#endif

/* ---- Statuses ---- */

typedef int glassic_view_status;

enum {
    GLASSIC_VIEW_OK = 0,
    GLASSIC_VIEW_NULL_POINTER = 1,
    GLASSIC_VIEW_BAD_ARGUMENT = 2,           /* a negative count or size, or an unknown constant */
    GLASSIC_VIEW_NO_ROOM = 3,                /* the result exceeds the capacity */
    GLASSIC_VIEW_INTERNAL_FAULT = 4,         /* a bug in glassic */
    GLASSIC_VIEW_NOT_FINITE = 5,             /* an argument is infinite or not a number */
    GLASSIC_VIEW_OUT_OF_RANGE = 6,           /* the result is too large or too small for a float */
    GLASSIC_VIEW_EYE_AT_TARGET = 7,
    GLASSIC_VIEW_ZERO_DIRECTION = 8,         /* a direction or a plane's normal has no length */
    GLASSIC_VIEW_ZERO_UP = 9,
    GLASSIC_VIEW_UP_ALONG_VIEW = 10,
    GLASSIC_VIEW_NOT_ORTHONORMAL = 11,       /* a frame that was passed as a camera is not one */
    GLASSIC_VIEW_DISTANCE_NOT_POSITIVE = 12, /* from the eye to the target or the picture plane */
    GLASSIC_VIEW_NEAR_NOT_POSITIVE = 13,
    GLASSIC_VIEW_FAR_NOT_POSITIVE = 14,
    GLASSIC_VIEW_EMPTY_VOLUME = 15,
    GLASSIC_VIEW_FIELD_OF_VIEW = 16,         /* it must be above 0 and below 180 */
    GLASSIC_VIEW_ASPECT_NOT_POSITIVE = 17,
    GLASSIC_VIEW_PROJECTOR_ANGLE = 18,       /* it must be above 0 and at most 90 */
    GLASSIC_VIEW_DIRECTION_IN_PLANE = 19,    /* the projectors never meet the plane */
    GLASSIC_VIEW_CENTER_ON_PLANE = 20,
    GLASSIC_VIEW_SINGULAR_MATRIX = 21,
    GLASSIC_VIEW_POINT_AT_INFINITY = 22,     /* its w is 0 */
    GLASSIC_VIEW_EMPTY_VIEWPORT = 23
};

/* A sentence that names the cause. It is never null, and stays valid for ever. */
const char *glassic_view_message(glassic_view_status status);

/* ---- Frames and cameras ---- */

/* A coordinate system, in the world's coordinates. A camera is a right-handed orthonormal frame at the
 * eye: u points right, v up, and w backward. */
typedef struct {
    float origin[3], u[3], v[3], w[3];
} glassic_view_frame;

enum {
    GLASSIC_VIEW_FRONT_VIEW = 0,    /* along -z, with y up */
    GLASSIC_VIEW_TOP_VIEW = 1,      /* along -y, with -z up */
    GLASSIC_VIEW_SIDE_VIEW = 2,     /* along -x, with y up */
    GLASSIC_VIEW_ISOMETRIC_VIEW = 3 /* along (1, -1, -1), with y upright */
};

/* The camera of gluLookAt. Up need not be unit, nor perpendicular to the line of sight. */
glassic_view_status glassic_view_look_at(
    const float eye[3], const float target[3], const float up[3], glassic_view_frame *camera);

/* The same from a direction, which may have any length. */
glassic_view_status glassic_view_look_along(
    const float eye[3], const float look[3], const float up[3], glassic_view_frame *camera);

/* A camera that sees the target from a distance, in one of the four views above. */
glassic_view_status glassic_view_standard_camera(
    int view, const float target[3], float distance, glassic_view_frame *camera);

/* A camera that starts at the front view, circles toward +x by the azimuth, and rises toward +y by the
 * elevation. The isometric view has -45 and 35.26. */
glassic_view_status glassic_view_axonometric_camera(
    float azimuth, float elevation, const float target[3], float distance, glassic_view_frame *camera);

/* From world to eye coordinates: the transposed rotation R, with -R * eye as the last column. */
glassic_view_status glassic_view_view_matrix(const glassic_view_frame *camera, float matrix[16]);

/* The view matrix times the model matrix, which is unchecked. */
glassic_view_status glassic_view_modelview(
    const glassic_view_frame *camera, const float model[16], float matrix[16]);

/* From a frame's coordinates to the world's. For a camera, the inverse of its view matrix. Unchecked. */
glassic_view_status glassic_view_frame_matrix(const glassic_view_frame *frame, float matrix[16]);

/* From coordinates in one frame to coordinates in another. Axes need not be unit or perpendicular. */
glassic_view_status glassic_view_change_of_basis(
    const glassic_view_frame *from, const glassic_view_frame *to, float matrix[16]);

/* The 3x3 matrix that keeps normals perpendicular to their surfaces: the transpose of the inverse. */
glassic_view_status glassic_view_normal_matrix(const float modelview[16], float matrix[9]);

/* ---- View volumes and their projections ---- */

/* The arguments of glOrtho and glFrustum. */
typedef struct {
    float left, right, bottom, top, z_near, z_far;
} glassic_view_planes;

/* The factors of a frustum's matrix, in the order in which they act. */
typedef struct {
    float shear[16];     /* slides the centre of the window onto the z axis */
    float scale[16];     /* makes the sides slope at 45 degrees */
    float warp[16];      /* turns the pyramid into a box, and leaves the near plane as it is */
    float translate[16]; /* moves the centre of the box to the origin */
    float fit[16];       /* scales the box to the cube from -1 to 1, and flips z */
} glassic_view_stages;

/* A volume whose window is centred on the line of sight. Unchecked. */
glassic_view_status glassic_view_centered_planes(
    float width, float height, float z_near, float z_far, glassic_view_planes *planes);

/* The frustum of gluPerspective. */
glassic_view_status glassic_view_field_of_view_planes(
    float fovy, float aspect, float z_near, float z_far, glassic_view_planes *planes);

/* The frustum through which an eye with z > 0, looking along -z, sees a screen of this size that is
 * centred on the origin in the plane z = 0. */
glassic_view_status glassic_view_off_axis_planes(
    const float eye[3], float width, float height, float z_near, float z_far, glassic_view_planes *planes);

/* The matrices of glOrtho, glFrustum and gluPerspective. */
glassic_view_status glassic_view_orthographic(const glassic_view_planes *planes, float matrix[16]);
glassic_view_status glassic_view_frustum(const glassic_view_planes *planes, float matrix[16]);
glassic_view_status glassic_view_perspective(
    float fovy, float aspect, float z_near, float z_far, float matrix[16]);

/* fit * translate * warp * scale * shear is the matrix of glFrustum. */
glassic_view_status glassic_view_frustum_stages(
    const glassic_view_planes *planes, glassic_view_stages *stages);

/* ---- Oblique projections ----
 *
 * Each gives the shear that turns the projectors onto the z axis, and leaves the plane z = -distance in
 * place. It keeps z: load an orthographic matrix, then multiply by the shear. Depth recedes in the
 * picture at `angle`, counter-clockwise from +x; one unit of it is drawn as (-shear[8], -shear[9]).
 */

/* The projectors meet the picture plane at projector_angle, whose cotangent scales depths. */
glassic_view_status glassic_view_oblique_from_angles(
    float angle, float projector_angle, float distance, float shear[16]);

/* The projectors run along a direction in eye coordinates, or against it. */
glassic_view_status glassic_view_oblique_from_direction(
    const float direction[3], float distance, float shear[16]);

/* Depths are drawn at their full length (cavalier) or at half of it (cabinet). */
glassic_view_status glassic_view_cavalier(float angle, float distance, float shear[16]);
glassic_view_status glassic_view_cabinet(float angle, float distance, float shear[16]);

/* ---- Projections onto a plane, which keep no depth ---- */

/* Slides every point along a direction until it lies on the plane. */
glassic_view_status glassic_view_parallel_onto_plane(
    const float direction[3], const float plane[4], float matrix[16]);

/* Slides every point along its line through a centre. w is 1 on the plane, and 0 level with the centre. */
glassic_view_status glassic_view_perspective_onto_plane(
    const float center[3], const float plane[4], float matrix[16]);

/* The perspective from the origin onto the plane z = -distance. */
glassic_view_status glassic_view_pinhole(float distance, float matrix[16]);

/* ---- Normalising transforms ---- */

/* Where a projection puts the near and the far plane. In each, x and y run from -1 to 1. */
enum {
    GLASSIC_VIEW_GL_CONVENTION = 0,        /* z = -1 and 1 */
    GLASSIC_VIEW_CANONICAL_CONVENTION = 1, /* z = 0 and -1 */
    GLASSIC_VIEW_UNHINGED_CONVENTION = 2   /* z = 0 and 1 */
};

typedef struct {
    float translation[16];   /* T moves the eye to the origin */
    float rotation[16];      /* R turns u, v and w onto x, y and z */
    float scale[16];         /* S puts the far plane at z = -1, with x and y from -1 to 1 */
    float unhinge[16];       /* M turns the pyramid into a box; the identity for a parallel view */
    float matrix[16];        /* M * S * R * T */
    float inverse[16];       /* the viewing transform, from the canonical volume to the world */
    float gl_projection[16]; /* M * S in GL's convention */
} glassic_view_normalizing;

/* For a box from the eye to z_far, with S(2/width, 2/height, 1/z_far). It ends in the canonical
 * convention. */
glassic_view_status glassic_view_normalizing_parallel(
    const glassic_view_frame *camera, float width, float height, float z_far,
    glassic_view_normalizing *normalizing);

/* For a frustum, with S(1/(z_far tan(fovx/2)), 1/(z_far tan(fovy/2)), 1/z_far). It ends in the unhinged
 * convention. */
glassic_view_status glassic_view_normalizing_perspective(
    const glassic_view_frame *camera, float fovx, float fovy, float z_near, float z_far,
    glassic_view_normalizing *normalizing);

/* From one convention's clip coordinates to another's. Multiply a projection by it from the left. */
glassic_view_status glassic_view_conversion(int from, int to, float matrix[16]);

/* ---- Vanishing points ----
 *
 * With projection * modelview as the matrix, directions are in object coordinates, and points in
 * normalised device coordinates.
 */

typedef struct {
    int exists; /* 0 when the lines stay parallel in the picture; x and y are then 0 */
    float x, y;
} glassic_view_vanishing;

/* Where all lines along a direction meet. */
glassic_view_status glassic_view_vanishing_point(
    const float matrix[16], const float direction[3], glassic_view_vanishing *vanishing);

/* The same for the x, y and z axes. */
glassic_view_status glassic_view_principal_vanishing_points(
    const float matrix[16], glassic_view_vanishing vanishing[3]);

/* 1, 2 or 3 for a one-, two- or three-point perspective, and 0 for a parallel projection. */
glassic_view_status glassic_view_perspective_kind(const float matrix[16], int *points);

/* ---- Clipping to -w <= x, y, z <= w, in clip coordinates ---- */

/* The bits of an outcode. */
enum {
    GLASSIC_VIEW_OUTSIDE_LEFT = 1,
    GLASSIC_VIEW_OUTSIDE_RIGHT = 2,
    GLASSIC_VIEW_OUTSIDE_BOTTOM = 4,
    GLASSIC_VIEW_OUTSIDE_TOP = 8,
    GLASSIC_VIEW_OUTSIDE_NEAR = 16,
    GLASSIC_VIEW_OUTSIDE_FAR = 32
};

typedef struct {
    int is_visible;     /* 0 when all of the segment is outside; the rest is then 0 too */
    float enter, leave; /* from 0 at the segment's start to 1 at its end */
    float start[4], end[4];
} glassic_view_segment;

/* w + x, w - x, w + y, w - y, w + z and w - z. Each is negative outside its plane. Unchecked. */
glassic_view_status glassic_view_boundary_coordinates(const float clip[4], float coordinates[6]);

/* The planes that a point is outside. Unchecked: one that is not a number is outside all. */
glassic_view_status glassic_view_outcode(const float clip[4], int *outcode);

/* The part of a segment that is inside (Cyrus-Beck). It may pass behind the eye. */
glassic_view_status glassic_view_clip_segment(
    const float start[4], const float end[4], glassic_view_segment *inside);

/* The part of a polygon that is inside (Sutherland-Hodgman), with the same winding. A vertex is four
 * floats, and the counts and the capacity are in vertices. A flat convex polygon gains at most 6, and
 * a capacity of 12 * count is enough for any. A count above 1,048,576 is a bad argument. */
glassic_view_status glassic_view_clip_polygon(
    const float *vertices, int count, float *clipped, int capacity, int *clipped_count);

/* ---- The window ---- */

/* The arguments of glViewport and glDepthRange; the usual depths are 0 and 1. */
typedef struct {
    int x, y, width, height;
    float near_depth, far_depth;
} glassic_view_viewport;

typedef struct {
    int is_inside; /* 0 outside the viewport; x and y are then 0 */
    int x, y;
} glassic_view_pixel;

/* One point in all six coordinate systems. */
typedef struct {
    float object[4], world[4], eye[4], clip[4], device[3], window[3];
    int is_at_infinity; /* 1 when clip[3] is 0; device and window are then 0 */
} glassic_view_point_trace;

/* A capacity that holds the table of any trace. */
enum { GLASSIC_VIEW_TABLE_CAPACITY = 2048 };

/* From normalised device coordinates to the window, as a matrix and for one point. Unchecked. */
glassic_view_status glassic_view_viewport_matrix(const glassic_view_viewport *viewport, float matrix[16]);
glassic_view_status glassic_view_to_window(
    const glassic_view_viewport *viewport, const float device[3], float window[3]);

/* The way back. */
glassic_view_status glassic_view_to_device(
    const glassic_view_viewport *viewport, const float window[3], float device[3]);

/* The pixel that holds a point. The edges x = 1 and y = 1 belong to the last pixels. Unchecked. */
glassic_view_status glassic_view_to_pixel(
    const glassic_view_viewport *viewport, const float device[2], glassic_view_pixel *pixel);

/* As gluProject and gluUnProject. Nothing is clipped, so a point behind the eye comes out mirrored. */
glassic_view_status glassic_view_project(
    const float object[3], const float modelview[16], const float projection[16],
    const glassic_view_viewport *viewport, float window[3]);
glassic_view_status glassic_view_unproject(
    const float window[3], const float modelview[16], const float projection[16],
    const glassic_view_viewport *viewport, float object[3]);

/* Follows a point from object to window coordinates, even if it is outside the view volume. */
glassic_view_status glassic_view_trace(
    const float object[3], const float model[16], const float view[16], const float projection[16],
    const glassic_view_viewport *viewport, glassic_view_point_trace *trace);

/* The trace as a table for puts(). The capacity is in bytes, with the final zero. Unchecked. */
glassic_view_status glassic_view_format_trace(
    const glassic_view_point_trace *trace, char *text, int capacity);

#ifdef __cplusplus
}
#endif

#endif
