/* Which pixels points and lines cover. Course code puts them on pixel boundaries all the time. */
#include "props.h"

static void use_offset_pixels(float offset)
{
    use_pixel_units();
    glTranslatef(offset, offset, 0);
}

static void plot(int x, int y)
{
    glBegin(GL_POINTS);
    glVertex2i(x, y);
    glEnd();
}

static void segment(int x0, int y0, int x1, int y1)
{
    glBegin(GL_LINES);
    glVertex2i(x0, y0);
    glVertex2i(x1, y1);
    glEnd();
}

/* Touches every row and column, the window's edges included. */
static void scatter(void)
{
    for (int i = 0; i <= SIZE; i++) {
        pick_color(i);
        plot(i, i * 37 % (SIZE + 1));
    }
}

CASE(points_at_whole_coordinates) { use_offset_pixels(0), scatter(); }
CASE(points_at_pixel_centres) { require_exact_pixels(), use_offset_pixels(0.5f), scatter(); }
CASE(points_with_y_pointing_down) { gluOrtho2D(0, SIZE, SIZE, 0), scatter(); }
CASE(points_in_units_that_are_not_pixels) { gluOrtho2D(-20, 179, -50, 200), scatter(); }

static void points_of_sizes(float first, float step)
{
    for (int i = 0; i < 16; i++) {
        glPointSize(first + step * i);
        pick_color(i);
        plot(20 + i % 4 * 40, 20 + i / 4 * 40);
    }
}

CASE(whole_point_sizes_at_whole_coordinates) { require_exact_pixels(), use_offset_pixels(0), points_of_sizes(1, 1); }
CASE(whole_point_sizes_at_pixel_centres) { require_exact_pixels(), use_offset_pixels(0.5f), points_of_sizes(1, 1); }
CASE(whole_point_sizes_between) { require_exact_pixels(), use_offset_pixels(0.3f), points_of_sizes(1, 1); }
CASE(fractional_point_sizes_at_whole_coordinates) { use_offset_pixels(0), points_of_sizes(0.25f, 0.375f); }
CASE(fractional_point_sizes_between) { use_offset_pixels(0.7f), points_of_sizes(0.25f, 0.375f); }

CASE(large_points_at_the_edge_of_the_window)
{
    use_pixel_units();
    glPointSize(40);
    plot(3, 80);
    plot(158, 158);
    plot(80, 2);
}

CASE(points_beyond_the_near_and_far_planes_vanish)
{
    glPointSize(9);
    gluPerspective(60, 1, 2, 6);
    glBegin(GL_POINTS);
    for (int i = -4; i < 16; i++) glVertex3f(0.9f, 0.1f * i - 0.5f, -0.25f - 0.5f * i);
    glEnd();
}

/* Spokes in 32 directions, the axes and diagonals among them; every other run points inwards. */
static void spokes(float width)
{
    glLineWidth(width);
    for (int i = 0; i < 32; i++) {
        int along = i % 8 - 4, side = i / 8;
        int dx = side % 2 ? (side == 1 ? 4 : -4) : (side ? -along : along);
        int dy = side % 2 ? (side == 1 ? along : -along) : (side ? 4 : -4);
        pick_color(i);
        if (i % 3) segment(80 + 7 * dx, 80 + 7 * dy, 80 + 18 * dx, 80 + 18 * dy);
        else segment(80 + 18 * dx, 80 + 18 * dy, 80 + 7 * dx, 80 + 7 * dy);
    }
}

CASE(thin_lines_just_off_a_row_round_as_in_a_window)
{
    require_exact_pixels();
    use_offset_pixels(0);
    for (int i = -8; i <= 8; i++) {
        glBegin(GL_LINES);
        glVertex2f(10.3f, 80 + 8 * i + 0.0007f * i);
        glVertex2f(150.3f, 80 + 8 * i + 0.0007f * i);
        glEnd();
    }
}

CASE(thin_spokes_at_whole_coordinates) { use_offset_pixels(0), spokes(1); }
CASE(thin_spokes_at_pixel_centres) { use_offset_pixels(0.5f), spokes(1); }
CASE(thin_spokes_between) { use_offset_pixels(0.375f), spokes(1); }
CASE(thin_spokes_with_y_pointing_down) { gluOrtho2D(0, SIZE, SIZE, 0), spokes(1); }
CASE(even_width_spokes_at_whole_coordinates) { use_offset_pixels(0), spokes(2); }
CASE(even_width_spokes_at_pixel_centres) { use_offset_pixels(0.5f), spokes(4); }
CASE(odd_width_spokes_at_whole_coordinates) { use_offset_pixels(0), spokes(3); }
CASE(odd_width_spokes_at_pixel_centres) { use_offset_pixels(0.5f), spokes(5); }
CASE(wide_spokes_between) { use_offset_pixels(0.375f), spokes(3); }

static void lines_of_widths(float first, float step)
{
    for (int i = 0; i < 10; i++) {
        glLineWidth(first + step * i);
        pick_color(i);
        segment(5, 10 + 15 * i, 35, 10 + 15 * i);
        segment(45, 5 + 15 * i, 75, 14 + 15 * i);
        segment(90 + i % 5 * 15, 10 + i / 5 * 80, 90 + i % 5 * 15, 70 + i / 5 * 80);
    }
}

CASE(whole_line_widths) { use_offset_pixels(0), lines_of_widths(1, 1); }
CASE(fractional_line_widths_at_whole_coordinates) { use_offset_pixels(0), lines_of_widths(0.1f, 0.4f); }
CASE(fractional_line_widths_between) { use_offset_pixels(0.3f), lines_of_widths(0.1f, 0.4f); }

CASE(graph_paper_reaches_the_edges)
{
    use_pixel_units();
    for (int i = 0; i <= SIZE; i += 16) {
        segment(i, 0, i, SIZE);
        segment(0, i, SIZE, i);
    }
}

CASE(axes_through_the_origin)
{
    segment(-1, 0, 1, 0);
    segment(0, -1, 0, 1);
}

static void small_boxes(void)
{
    for (int i = 0; i < 100; i++) {
        int x = 5 + i % 10 * 15, y = 5 + i / 10 * 15, side = 3 + i % 7;
        glBegin(i % 3 ? GL_LINE_LOOP : GL_LINE_STRIP);
        for (int k = 0; k < 4; k++) {
            int corner = i % 2 ? k : 3 - k;
            glVertex2i(x + side * (corner == 1 || corner == 2), y + side * (corner >> 1));
        }
        glEnd();
    }
}

CASE(corners_of_boxes_at_whole_coordinates) { use_offset_pixels(0), small_boxes(); }
CASE(corners_of_boxes_at_pixel_centres) { use_offset_pixels(0.5f), small_boxes(); }
CASE(corners_of_wide_boxes) { glLineWidth(3), use_offset_pixels(0), small_boxes(); }

CASE(very_short_lines)
{
    /* With a power of two the ends are exact, so rounding does not choose a diagonal's major axis. */
    glViewport(0, 0, 256, 256);
    gluOrtho2D(0, 256, 0, 256);
    for (int i = 0; i < 75; i++) {
        int x = 10 + i % 15 * 10, y = 10 + i / 15 * 30;
        glLineWidth(1 + i % 15 / 5);
        segment(x, y, x + i % 5 - 2, y + i / 15 - 2);
    }
}

CASE(curves_of_many_short_segments)
{
    for (int width = 1; width <= 4; width++) {
        glLineWidth(width);
        glBegin(GL_LINE_STRIP);
        for (float x = -1; x < 1; x += 0.004f) glVertex2f(x, 0.4f * width - 1 + 0.3f * sinf(7 * x));
        glEnd();
    }
}

static void floor_around_the_eye(float width)
{
    glLineWidth(width);
    gluPerspective(60, 1, 0.5, 12);
    gluLookAt(0.3, 1, 0.2, 1, 0.2, -3, 0, 1, 0);
    glBegin(GL_LINES);
    for (int i = -6; i <= 6; i++) {
        for (int end = -1; end <= 1; end += 2) {
            glColor3f(1, end > 0, 0);
            glVertex3f(i, 0, i % 2 ? 20 * end : -20 * end);
        }
    }
    glEnd();
}

CASE(thin_lines_that_pass_behind_the_eye) { floor_around_the_eye(1); }
CASE(wide_lines_that_pass_behind_the_eye) { floor_around_the_eye(4); }

CASE(lines_that_end_far_outside)
{
    use_pixel_units();
    for (int i = 0; i < 4; i++) {
        glLineWidth(1 + i);
        segment(-30000, 20 + 30 * i - 4100, 30000, 20 + 30 * i + 4100);
    }
}

CASE(width_is_in_pixels_in_a_narrow_viewport)
{
    glViewport(50, 0, 50, SIZE);
    glLineWidth(5);
    figure(GL_LINE_LOOP, 8);
}

CASE(list_takes_sizes_from_the_caller)
{
    glNewList(1, GL_COMPILE);
    figure(GL_LINE_STRIP, 4);
    glRotatef(180, 0, 0, 1);
    figure(GL_POINTS, 4);
    glEndList();
    use_grid(2);
    for (int i = 0; i < 4; i++) {
        enter_cell(i);
        glLineWidth(1 + 2 * i);
        glPointSize(9 - 2 * i);
        glCallList(1);
    }
}
