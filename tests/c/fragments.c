/* Clearing, the depth test and blending. */
#include "props.h"

static void square_at_depth(float half, float z)
{
    glPushMatrix();
    glTranslatef(0, 0, z);
    square(half);
    glPopMatrix();
}

CASE(every_depth_function)
{
    require_exact_pixels();
    glEnable(GL_DEPTH_TEST);
    use_grid(5);
    for (int i = 0; i < 24; i++) {
        enter_cell(i);
        glDepthFunc(GL_ALWAYS);
        glColor3f(0, 0, 1);
        square_at_depth(0.9f, 0);
        glDepthFunc(GL_NEVER + i / 3);
        glColor3f(1, 1, 0);
        square_at_depth(0.6f, i % 3 - 1);
    }
}

CASE(depth_is_written_only_when_tested_and_unmasked)
{
    require_exact_pixels();
    use_grid(2);
    for (int i = 0; i < 4; i++) {
        enter_cell(i);
        (i & 1 ? glEnable : glDisable)(GL_DEPTH_TEST);
        glDepthMask(i >> 1);
        glColor3f(1, 0, 0);
        square_at_depth(0.9f, 1);
        glEnable(GL_DEPTH_TEST);
        glColor3f(0, 1, 0);
        square_at_depth(0.5f, 0);
    }
}

CASE(depth_mask_guards_against_the_clear)
{
    require_exact_pixels();
    glEnable(GL_DEPTH_TEST);
    square_at_depth(0.5f, 0);
    glDepthMask(GL_FALSE);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    square_at_depth(0.75f, 0.5f);
}

CASE(clearing_depth_keeps_the_colour)
{
    glEnable(GL_DEPTH_TEST);
    square_at_depth(0.9f, -0.9f);
    glClearDepth(0.55);
    glClear(GL_DEPTH_BUFFER_BIT);
    glRotatef(45, 0, 1, 0);
    figure(GL_POLYGON, 8);
}

CASE(clear_wipes_earlier_draws_with_the_colour_of_its_time)
{
    require_exact_pixels();
    square(0.75f);
    glClearColor(0.2f, 0.4f, 7, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glClearColor(1, 0, 0, 1);
    glClear(0);
    square(0.25f);
}

static void near_square_then_far_square(void)
{
    glClear(GL_DEPTH_BUFFER_BIT);
    glEnable(GL_DEPTH_TEST);
    square_at_depth(0.75f, -0.5f);
    glColor3f(1, 0, 0);
    glTranslatef(0.5f, 0, 0);
    square_at_depth(0.5f, 0.5f);
}

/* Programs that forget GLUT_DEPTH are common, and their look depends on what they get. */
CASE_IN_MODE(depth_test_without_asking_for_a_depth_buffer, GLUT_RGB | GLUT_DOUBLE) { near_square_then_far_square(); }
CASE_IN_MODE(depth_test_when_single_buffered, GLUT_RGB | GLUT_SINGLE | GLUT_DEPTH) { near_square_then_far_square(); }

CASE(points_and_lines_are_depth_tested)
{
    glEnable(GL_DEPTH_TEST);
    glColor3f(0.3f, 0.3f, 0.3f);
    glRectf(-1, -0.5f, 1, 0.5f);
    glRotatef(40, 0, 1, 0);
    glLineWidth(5);
    glPointSize(15);
    figure(GL_LINE_LOOP, 8);
    figure(GL_POINTS, 8);
}

static void tilted_wheel(void)
{
    glBegin(GL_TRIANGLE_FAN);
    for (int k = 0; k < 8; k++) figure_vertex(GL_TRIANGLE_FAN, k);
    glEnd();
    glutSolidSphere(0.5, 9, 7);
}

CASE(second_pass_lands_on_the_same_depth)
{
    require_exact_pixels();
    glNewList(1, GL_COMPILE);
    tilted_wheel();
    glEndList();
    use_lit_camera();
    glRotatef(33, 1, 2, 3);
    glScalef(1.7f, 1.3f, 1.1f);
    tilted_wheel();
    glDisable(GL_LIGHTING);
    glDepthFunc(GL_EQUAL);
    glColor3f(0, 1, 0);
    glCallList(1);
}

static void blend_factor_grid(void)
{
    static const GLenum factors[] = {
        GL_ZERO, GL_ONE, GL_SRC_COLOR, GL_ONE_MINUS_SRC_COLOR, GL_DST_COLOR, GL_ONE_MINUS_DST_COLOR,
        GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_DST_ALPHA, GL_ONE_MINUS_DST_ALPHA, GL_SRC_ALPHA_SATURATE,
    };
    glClearColor(0.2f, 0.5f, 0.7f, 0.6f);
    glClear(GL_COLOR_BUFFER_BIT);
    glEnable(GL_BLEND);
    glColor4f(0.8f, 0.4f, 0.1f, 0.7f);
    use_grid(4);
    /* Each factor appears on both sides, but for the last, which is for sources only. */
    for (int i = 0; i < COUNT(factors); i++) {
        enter_cell(i);
        glBlendFunc(factors[i], factors[(i + 3) % 10]);
        square(0.9f);
    }
}

CASE_IN_MODE(every_blend_factor, GLUT_RGBA | GLUT_ALPHA | GLUT_DOUBLE) { blend_factor_grid(); }
CASE(destination_alpha_is_one_without_an_alpha_buffer) { blend_factor_grid(); }

static void blend_by_alpha(void)
{
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
}

CASE(translucent_draws_blend_in_order)
{
    glNewList(1, GL_COMPILE);
    glRectf(-0.3f, -0.3f, 0.7f, 0.6f);
    glEndList();
    blend_by_alpha();
    for (int i = 0; i < 9; i++) {
        glRotatef(40, 0, 0, 1);
        glColor4f(i % 3 == 0, i % 3 == 1, i % 3 == 2, 0.6f);
        if (i % 4) glCallList(1);
        else square(0.4f);
    }
}

CASE(alpha_is_interpolated_and_needs_blending)
{
    use_grid(2);
    for (int i = 0; i < 2; i++) {
        enter_cell(3 * i);
        glBegin(GL_QUAD_STRIP);
        for (int k = 0; k < 8; k++) {
            glColor4f(1, 1, 0, k / 2 * 0.6f - 0.3f);
            figure_vertex(GL_QUAD_STRIP, k);
        }
        glEnd();
        blend_by_alpha();
    }
}

CASE(translucent_lines_cover_each_pixel_once)
{
    blend_by_alpha();
    glColor4f(1, 1, 1, 0.4f);
    for (int width = 1; width <= 5; width += 2) {
        glLineWidth(width);
        glBegin(GL_LINE_LOOP);
        for (int k = 0; k < 40; k++) glVertex2f(0.17f * width * cosf(k * 0.157f), 0.17f * width * sinf(k * 0.157f));
        glEnd();
    }
}
