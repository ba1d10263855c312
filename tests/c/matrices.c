/* The three matrix stacks, the viewport and the depth range. */
#include "props.h"

static const struct stack { GLenum mode, matrix, depth, limit; } STACKS[] = {
    {GL_MODELVIEW, GL_MODELVIEW_MATRIX, GL_MODELVIEW_STACK_DEPTH, GL_MAX_MODELVIEW_STACK_DEPTH},
    {GL_PROJECTION, GL_PROJECTION_MATRIX, GL_PROJECTION_STACK_DEPTH, GL_MAX_PROJECTION_STACK_DEPTH},
    {GL_TEXTURE, GL_TEXTURE_MATRIX, GL_TEXTURE_STACK_DEPTH, GL_MAX_TEXTURE_STACK_DEPTH},
};

static void show_stacks(void)
{
    for (int i = 0; i < COUNT(STACKS); i++) {
        show("depth", STACKS[i].depth, 1);
        show("matrix", STACKS[i].matrix, 16);
    }
}

#define SHOW_MATRIX_OF(call) (glLoadIdentity(), call, show(#call, GL_MODELVIEW_MATRIX, 16))

CASE(calls_act_on_the_current_stack_only)
{
    for (int i = 0; i < COUNT(STACKS); i++) {
        glMatrixMode(STACKS[i].mode);
        glTranslated(1 + i, 2, 3);
        glPushMatrix();
        glRotated(25, 1, i, 0);
        glScaled(2, -1, 0.5);
        show_stacks();
    }
    for (int i = 0; i < COUNT(STACKS); i++) {
        glMatrixMode(STACKS[i].mode);
        glPopMatrix();
        show_stacks();
    }
}

CASE(overflow_and_underflow_change_nothing)
{
    for (const struct stack *stack = STACKS; stack < STACKS + COUNT(STACKS); stack++) {
        GLint limit, depth;
        glGetIntegerv(stack->limit, &limit);
        glMatrixMode(stack->mode);
        glScalef(2, 3, 4);
        for (int i = 1; i < limit; i++) {
            glPushMatrix();
            glLoadIdentity();
            glTranslatef(limit - i, 0, 0);
        }
        show_error();
        SHOW_ERROR_OF(glPushMatrix());
        glGetIntegerv(stack->depth, &depth);
        printf("room %d\n", limit - depth);
        show("full", stack->matrix, 16);
        for (int i = 1; i < limit; i++) glPopMatrix();
        show_error();
        SHOW_ERROR_OF(glPopMatrix());
        show_stacks();
    }
}

CASE(load_and_multiply_are_column_major)
{
    GLfloat floats[16];
    GLdouble doubles[16];
    for (int i = 0; i < 16; i++) floats[i] = i * i % 7 - 2.5f, doubles[i] = i * 0.1 - i % 3;
    SHOW_MATRIX_OF((glScalef(2, 2, 2), glLoadMatrixf(floats)));
    SHOW_MATRIX_OF((glScalef(2, 2, 2), glLoadMatrixd(doubles)));
    SHOW_MATRIX_OF((glLoadMatrixf(floats), glMultMatrixd(doubles)));
    SHOW_MATRIX_OF((glLoadMatrixd(doubles), glMultMatrixf(floats)));
    SHOW_MATRIX_OF((glLoadMatrixf(floats), glTranslatef(1, 2, 3), glScalef(4, 5, 6)));
}

CASE(rotations_about_odd_axes)
{
    SHOW_MATRIX_OF(glRotatef(90, 0, 0, -1));
    SHOW_MATRIX_OF(glRotatef(-30, 0, 250, 0));
    SHOW_MATRIX_OF(glRotatef(45, -0.001f, 0, 0));
    SHOW_MATRIX_OF(glRotatef(750, 3, -4, 5));
    SHOW_MATRIX_OF(glRotated(0, 1, 1, 1));
    SHOW_MATRIX_OF(glRotatef(60, 0, 0, 0));
}

CASE(reversed_and_lopsided_volumes)
{
    SHOW_MATRIX_OF(gluOrtho2D(0, 640, 480, 0));
    SHOW_MATRIX_OF(glOrtho(5, -5, -1, 9, 10, -10));
    SHOW_MATRIX_OF(glFrustum(2, -1, 3, 1, 9, 2));
    SHOW_MATRIX_OF(gluPerspective(-45, 2, 1, 10));
    SHOW_MATRIX_OF(gluPerspective(170, 0.1, 0.001, 1e6));
}

CASE(common_camera_mistakes)
{
    SHOW_MATRIX_OF(gluPerspective(45, 1, 0, 100));
    SHOW_MATRIX_OF(gluPerspective(45, 1, -1, 1));
    SHOW_MATRIX_OF(gluPerspective(0, 1, 1, 10));
    SHOW_MATRIX_OF(gluPerspective(45, 1, 5, 5));
    SHOW_MATRIX_OF(gluLookAt(0, 5, 0, 0, 0, 0, 0, 1, 0));
    SHOW_MATRIX_OF(gluLookAt(1, 2, 3, 1, 2, 3, 0, 1, 0));
    SHOW_MATRIX_OF(gluLookAt(1, 2, 3, 0, 0, 0, 0, 0, 0));
}

CASE(robot_arm)
{
    use_pixel_units();
    glTranslatef(30, 20, 0);
    for (int joint = 0; joint < 6; joint++) {
        glRotatef(22, 0, 0, 1);
        glPushMatrix();
        glScalef(28, 12 - joint, 1);
        pick_color(joint);
        glRectf(0, -0.5f, 1, 0.5f);
        glPopMatrix();
        glTranslatef(30, 0, 0);
    }
}

CASE(overlay_pushes_the_projection)
{
    use_lit_camera();
    glutSolidCube(1);
    glMatrixMode(GL_PROJECTION);
    glPushMatrix();
    glLoadIdentity();
    use_pixel_units();
    glPushMatrix();
    glLoadIdentity();
    glRecti(5, 5, 155, 25);
    glPopMatrix();
    glMatrixMode(GL_PROJECTION);
    glPopMatrix();
    glMatrixMode(GL_MODELVIEW);
    glTranslatef(0, 1.1f, 0);
    glutSolidCube(0.5);
}

CASE(camera_on_the_modelview_stack)
{
    gluPerspective(50, 1, 1, 10);
    gluLookAt(1, 1, 2, 0, 0, 0, 0, 1, 0);
    figure(GL_POLYGON, 8);
}

CASE(flattening_matrix_casts_a_shadow)
{
    use_lit_camera();
    glTranslatef(0, -0.8f, 0);
    for (int shadow = 0; shadow < 2; shadow++) {
        glPushMatrix();
        if (shadow) glMultMatrixf(FLOATS(4, 0, 0, 0, 1, 0, -1, -1, 0, 0, 4, 0, 0, 0, 0, 4));
        glTranslatef(0, 1.2f, 0);
        glutSolidCube(0.7);
        glPopMatrix();
        glDisable(GL_LIGHTING);
        glColor3f(0.3f, 0.3f, 0.6f);
    }
}

CASE(texture_matrix_moves_no_vertex)
{
    glMatrixMode(GL_TEXTURE);
    glScalef(0.1f, 0.1f, 1);
    figure(GL_QUADS, 8);
}

CASE(each_draw_keeps_its_viewport)
{
    static const GLint viewports[][4] = {
        {0, 0, 80, 80}, {80, 0, 80, 40}, {-40, 100, 80, 80}, {100, 60, 200, 100}, {60, 90, 0, 0},
    };
    require_exact_pixels();
    for (int i = 0; i < COUNT(viewports); i++) {
        glViewport(viewports[i][0], viewports[i][1], viewports[i][2], viewports[i][3]);
        SHOW(GL_VIEWPORT, 4);
        pick_color(i);
        glRectf(-0.5f, -0.5f, 3, 3);
    }
}

CASE(viewport_clips_lines_but_not_the_clear)
{
    glViewport(40, 30, 70, 90);
    glClearColor(0, 0, 0.4f, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glScalef(1.6f, 1.3f, 1);
    for (int i = 0; i < 9; i++) {
        glRotatef(9, 0, 0, 1);
        figure(GL_LINE_LOOP, 4);
    }
}

CASE(depth_range_decides_what_is_in_front)
{
    static const GLdouble ranges[][2] = {{0.5, 1}, {0, 0.4}, {1, 0}, {0.3, 0.3}};
    glEnable(GL_DEPTH_TEST);
    for (int i = 0; i < COUNT(ranges); i++) {
        glDepthRange(ranges[i][0], ranges[i][1]);
        glLoadIdentity();
        glRotatef(25 * i, 0, 0, 1);
        glRotatef(50, 0, 1, 0);
        pick_color(i);
        square(0.9f - 0.1f * i);
    }
}

CASE(near_and_far_planes_cut_polygons)
{
    glMatrixMode(GL_PROJECTION);
    glFrustum(-1, 1, -1, 1, 1, 6);
    glMatrixMode(GL_MODELVIEW);
    glTranslatef(0, -0.7f, -3);
    glRotatef(-85, 1, 0, 0);
    glScalef(1, 6, 1);
    figure(GL_TRIANGLE_FAN, 8);
}
