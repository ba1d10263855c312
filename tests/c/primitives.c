/* The ten primitives, and flat and smooth shading. */
#include "props.h"

/* Points and lines cover few pixels, so they are judged apart from polygons. */
static void thin_figures(void)
{
    use_grid(2);
    for (int i = 0; i < 4; i++) {
        enter_cell(i);
        figure(PRIMITIVES[i], 8);
    }
}

CASE(smooth_points_and_lines)
{
    glPointSize(3);
    thin_figures();
}

CASE(flat_points_and_lines)
{
    glShadeModel(GL_FLAT);
    glPointSize(3);
    thin_figures();
}

CASE(flat_wide_lines)
{
    glShadeModel(GL_FLAT);
    glLineWidth(4);
    thin_figures();
}

CASE(smooth_polygons) { figures_from_both_sides(); }

CASE(flat_polygons)
{
    glShadeModel(GL_FLAT);
    figures_from_both_sides();
}

CASE(flat_lit_polygons)
{
    light_on();
    glShadeModel(GL_FLAT);
    figures_from_both_sides();
}

/* Each row is a primitive with 0 to 7 vertices; leftovers must not join the next one. */
static void every_vertex_count(const GLenum *modes, int count)
{
    use_grid(8);
    for (int i = 0; i < 8 * count; i++) {
        enter_cell(i);
        figure(modes[i / 8], i % 8);
    }
}

CASE(leftover_vertices_of_points_and_lines) { every_vertex_count(PRIMITIVES, 4); }

CASE(leftover_vertices_of_polygons)
{
    require_exact_pixels();
    glShadeModel(GL_FLAT);
    every_vertex_count(FILLED_PRIMITIVES, 6);
}

CASE(shade_model_changes_between_draws)
{
    use_grid(3);
    for (int i = 0; i < 9; i++) {
        enter_cell(i);
        glShadeModel(i % 2 ? GL_FLAT : GL_SMOOTH);
        figure(GL_TRIANGLE_STRIP, 6);
    }
}

CASE(clipped_flat_polygons_keep_their_colour)
{
    glShadeModel(GL_FLAT);
    use_grid(3);
    for (int i = 0; i < 6; i++) {
        enter_cell(i);
        glTranslatef(0, 0, 9.6f);
        glRotatef(40, 1, i % 2, 0);
        figure(FILLED_PRIMITIVES[i], 8);
    }
}

CASE(later_primitives_cover_earlier_ones_of_any_kind)
{
    glPointSize(15);
    glLineWidth(7);
    for (int i = 0; i < 20; i++) {
        glRotatef(31, 0, 0, 1);
        glScalef(0.93f, 0.93f, 1);
        figure(PRIMITIVES[i * 3 % 10], 6);
    }
}

/* Undefined by the specification, but course code leans on how drivers split them. */
CASE(concave_and_crossed_polygons)
{
    static const GLenum modes[] = {GL_POLYGON, GL_QUADS, GL_QUAD_STRIP};
    static const GLfloat corners[][4][2] = {
        {{-0.9f, -0.9f}, {0, -0.2f}, {0.9f, -0.9f}, {0, 0.9f}},
        {{0, -0.2f}, {0.9f, -0.9f}, {0, 0.9f}, {-0.9f, -0.9f}},
        {{-0.8f, -0.8f}, {0.8f, -0.8f}, {-0.8f, 0.8f}, {0.8f, 0.8f}},
    };
    use_grid(3);
    for (int i = 0; i < 9; i++) {
        enter_cell(i);
        glBegin(modes[i / 3]);
        for (int k = 0; k < 4; k++) glVertex2fv(corners[i % 3][k]);
        glEnd();
    }
}

CASE(colour_is_interpolated_in_perspective)
{
    use_lit_camera();
    glDisable(GL_LIGHTING);
    glRotatef(-80, 1, 0, 0);
    glScalef(2, 4, 1);
    figure(GL_QUAD_STRIP, 8);
}

CASE(colours_are_clamped_before_interpolation)
{
    glBegin(GL_TRIANGLES);
    glColor3f(255, 0, 0);
    glVertex2f(-0.9f, -0.9f);
    glColor3f(0, 3, -2);
    glVertex2f(0.9f, -0.8f);
    glColor3f(-1, 0, 1);
    glVertex2f(0, 0.9f);
    glEnd();
}

CASE(attributes_outlast_their_primitive)
{
    glBegin(GL_TRIANGLES);
    glColor3f(1, 0.5f, 0);
    glNormal3f(1, 2, 3);
    glTexCoord2f(4, 5);
    glEnd();
    SHOW(GL_CURRENT_NORMAL, 3);
    SHOW(GL_CURRENT_TEXTURE_COORDS, 4);
    square(0.5f);
}

CASE(vertices_outside_begin_draw_nothing)
{
    require_exact_pixels();
    for (int k = 0; k < 4; k++) figure_vertex(GL_POLYGON, k);
    square(0.25f);
}

CASE_IN_MODE(primitive_that_is_open_at_a_swap_keeps_its_matrix, GLUT_RGB | GLUT_SINGLE)
{
    glEnable(GL_LIGHTING), glEnable(GL_LIGHT0);
    for (int k = 0; k < 5; k++) glTranslatef(0.05f, 0, 0), square(0.1f);
    glRotatef(30, 0, 0, 1);
    glBegin(GL_TRIANGLE_STRIP);
    for (int k = 0; k < 4; k++) glVertex2f(k % 2 - 0.5f, k / 2 - 0.5f), glutSwapBuffers();
    glEnd();
    /* Whether a swap is an error there is the window system's affair. */
    glGetError();
}

CASE(vertices_at_infinity_and_behind_it)
{
    glBegin(GL_TRIANGLES);
    glVertex2f(0.01f, 0.02f);
    glVertex4f(1, 0.3f, 0, 0);
    glVertex4f(0.2f, 1, 0, 0);
    glColor3f(1, 0, 0);
    glVertex2f(-0.5f, -0.1f);
    glVertex2f(-0.1f, -0.5f);
    glVertex4f(-0.5f, -0.6f, 0, -0.2f);
    glEnd();
}

CASE(neighbours_share_no_pixel_and_leave_no_gap)
{
    require_exact_pixels();
    use_pixel_units();
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    glColor3ub(100, 50, 25);
    for (int i = 0; i < 64; i++) glRecti(16 + i % 8 * 16, 16 + i / 8 * 16, 32 + i % 8 * 16, 32 + i / 8 * 16);
}

CASE(edges_through_pixel_centres)
{
    use_pixel_units();
    for (int i = 0; i < 100; i++) {
        float x = 4.5f + i % 10 * 15, y = 4.5f + i / 10 * 15;
        pick_color(i);
        glRectf(x, y, x + 3 + i % 4, y + 2 + i % 5);
    }
}

CASE_IN_MODE(single_buffered_drawing, GLUT_RGB | GLUT_SINGLE)
{
    figure(GL_POLYGON, 8);
    glFlush();
    square(0.3f);
    glFinish();
}
