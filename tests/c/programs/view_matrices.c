/* view_matrices SEEDS: prints "seed what numbers..." for random cameras and projections. They come from
 * GL and GLU on Mesa, and from <glassic/view.h>, with no context, on glassic. */
#include <GL/glut.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include "random.h"

static int seed;
static float eye[3], target[3], up[3], point[3], place[3], model[16];
static float left, right, bottom, top, z_near, z_far, fovy, aspect, azimuth, elevation;

static void choose_arguments(void)
{
    for (int i = 0; i < 3; i++) {
        eye[i] = between(-5, 5);
        target[i] = between(-5, 5);
        up[i] = between(-2, 2);
        point[i] = between(-1, 1);
        place[i] = between(0.1, 0.9) * (i < 2 ? 100 : 1);
    }
    /* A distortion that leaves `point` well in front of an eye at the origin. */
    for (int i = 0; i < 16; i++) model[i] = (i % 5 == 0) + (i % 4 == 3 ? 0 : between(-0.2, 0.2));
    model[14] -= 4;
    left = between(-2, 1);
    right = left + between(0.5, 4);
    bottom = between(-2, 1);
    top = bottom + between(0.5, 4);
    z_near = between(0.5, 3);
    z_far = z_near + between(1, 50);
    fovy = between(10, 150);
    aspect = between(0.3, 3);
    azimuth = between(-180, 180);
    elevation = between(-180, 180);
}

static void show(const char *what, const float *numbers, int count)
{
    printf("%d %s", seed, what);
    for (int i = 0; i < count; i++) printf(" %.9g", numbers[i]);
    printf("\n");
}

#ifdef ON_MESA

static float *current(void)
{
    static float matrix[16];
    glGetFloatv(GL_MODELVIEW_MATRIX, matrix);
    return matrix;
}

#define SHOW(what, calls) (glLoadIdentity(), calls, show(what, current(), 16))

static void look(void)
{
    gluLookAt(eye[0], eye[1], eye[2], target[0], target[1], target[2], up[0], up[1], up[2]);
}

static void show_all(void)
{
    GLdouble modelview[16], projection[16], d[3];
    const GLint viewport[4] = {-7, 5, 120, 90};

    SHOW("exact-look-at", look());
    SHOW("modelview", (look(), glMultMatrixf(model)));
    SHOW("axonometric", (glTranslatef(0, 0, -z_near), glRotatef(elevation, 1, 0, 0),
        glRotatef(-azimuth, 0, 1, 0),
                         glTranslatef(-target[0], -target[1], -target[2])));
    SHOW("isometric", gluLookAt(-z_near / sqrt(3), z_near / sqrt(3), z_near / sqrt(3), 0, 0, 0, 0, 1, 0));
    SHOW("exact-orthographic", glOrtho(left, right, bottom, top, z_near, z_far));
    SHOW("exact-perspective", gluPerspective(fovy, aspect, z_near, z_far));
    SHOW("field-of-view", gluPerspective(fovy, aspect, z_near, z_far));
    SHOW("normalizing-parallel", glOrtho(-aspect / 2, aspect / 2, -z_near / 2, z_near / 2, 0, z_far));
    SHOW("normalizing-perspective", gluPerspective(fovy, 1 / tan(fovy * M_PI / 360), z_near, z_far));
    SHOW("stages", glFrustum(left, right, bottom, top, z_near, z_far));
    SHOW("exact-frustum", glFrustum(left, right, bottom, top, z_near, z_far));

    glGetDoublev(GL_MODELVIEW_MATRIX, projection);
    for (int i = 0; i < 16; i++) modelview[i] = model[i];
    gluProject(point[0], point[1], point[2], modelview, projection, viewport, d, d + 1, d + 2);
    show("project", (float[]){d[0], d[1]}, 2);
    show("depth", (float[]){d[2]}, 1);
    gluUnProject(place[0], place[1], place[2], modelview, projection, viewport, d, d + 1, d + 2);
    show("unproject", (float[]){d[0], d[1], d[2]}, 3);

    float raster[4];
    glLoadIdentity();
    glViewport(viewport[0], viewport[1], viewport[2], viewport[3]);
    glDepthRange(place[2], 0.25);
    glRasterPos3fv(point);
    glGetFloatv(GL_CURRENT_RASTER_POSITION, raster);
    show("viewport", raster, 2);
    show("depth-range", raster + 2, 1);
}

#else

#include <glassic/view.h>
#include <string.h>

static float result[16];

/* A call that fails leaves the previous result, which then differs from Mesa's. */
#define SHOW(what, calls) (calls, show(what, result, 16))

/* Lets `factor` act after the result so far. */
static void apply(const float factor[16])
{
    float product[16] = {0};
    for (int i = 0; i < 16; i++)
        for (int k = 0; k < 4; k++) product[i] += factor[4 * k + i % 4] * result[i - i % 4 + k];
    memcpy(result, product, sizeof product);
}

static void show_all(void)
{
    const glassic_view_planes planes = {left, right, bottom, top, z_near, z_far};
    glassic_view_viewport viewport = {-7, 5, 120, 90, 0, 1};
    glassic_view_frame camera;
    glassic_view_planes centered;
    glassic_view_normalizing normalizing;
    glassic_view_stages stages;
    float found[3];

    glassic_view_look_at(eye, target, up, &camera);
    SHOW("exact-look-at", glassic_view_view_matrix(&camera, result));
    SHOW("modelview", glassic_view_modelview(&camera, model, result));
    glassic_view_axonometric_camera(azimuth, elevation, target, z_near, &camera);
    SHOW("axonometric", glassic_view_view_matrix(&camera, result));
    glassic_view_standard_camera(GLASSIC_VIEW_ISOMETRIC_VIEW, (float[3]){0}, z_near, &camera);
    SHOW("isometric", glassic_view_view_matrix(&camera, result));
    SHOW("exact-orthographic", glassic_view_orthographic(&planes, result));
    SHOW("exact-perspective", glassic_view_perspective(fovy, aspect, z_near, z_far, result));
    glassic_view_field_of_view_planes(fovy, aspect, z_near, z_far, &centered);
    SHOW("field-of-view", glassic_view_frustum(&centered, result));

    glassic_view_normalizing_parallel(&camera, aspect, z_near, z_far, &normalizing);
    show("normalizing-parallel", normalizing.gl_projection, 16);
    glassic_view_normalizing_perspective(&camera, 90, fovy, z_near, z_far, &normalizing);
    show("normalizing-perspective", normalizing.gl_projection, 16);

    glassic_view_frustum_stages(&planes, &stages);
    memcpy(result, stages.shear, sizeof result);
    SHOW("stages", (apply(stages.scale), apply(stages.warp), apply(stages.translate), apply(stages.fit)));
    SHOW("exact-frustum", glassic_view_frustum(&planes, result));

    glassic_view_project(point, model, result, &viewport, found);
    show("project", found, 2);
    show("depth", found + 2, 1);
    glassic_view_unproject(place, model, result, &viewport, found);
    show("unproject", found, 3);

    viewport.near_depth = place[2];
    viewport.far_depth = 0.25;
    glassic_view_to_window(&viewport, point, found);
    show("viewport", found, 2);
    show("depth-range", found + 2, 1);
}

#endif

int main(int argc, char **argv)
{
    int seeds = atoi(argv[1]);
#ifdef ON_MESA
    glutInit(&argc, argv);
    glutCreateWindow("view matrices");
#endif
    for (seed = 0; seed < seeds; seed++) {
        random_state = seed;
        choose_arguments();
        show_all();
    }
    return 0;
}
