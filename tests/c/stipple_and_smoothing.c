/* Line and polygon stipple, point parameters, smooth points, lines and polygons, and multisampling. */
#include "images.h"

static void use_line_stipple(int factor, GLushort pattern)
{
    glEnable(GL_LINE_STIPPLE);
    glLineStipple(factor, pattern);
}

SCENE(line_stipple_patterns_factors_and_widths)
{
    int y = 3;
    use_pixel_units();
    FOR_EACH(width, 1, 3) {
        glLineWidth(width);
        FOR_EACH(pattern, 0x0101, 0x00FF, 0x1C47, 0) {
            FOR_EACH(factor, 0, 2, 5, 300) {
                use_line_stipple(factor, pattern);
                pick_color(y);
                segment(4.5f, y + 0.5f, 150.5f, y + 0.5f);
                y += 2 * width + 1;
            }
        }
    }
}

static void staircase(GLenum mode, float x, float y)
{
    glBegin(mode);
    for (int k = 0; k < 6; k++) glVertex2f(x + 13 * ((k + 1) / 2), y + 17 * (k / 2));
    glEnd();
}

/* The count runs on along strips, loops and outlines, and starts again with each separate line. */
LOOSE_SCENE(line_stipple_counts_along_each_primitive)
{
    use_pixel_units();
    use_line_stipple(2, 0x3F4F);
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    for (int i = 0; i < 3; i++) {
        float x = 5.5f + 52 * i;
        glLineWidth(i == 2 ? 3 : 1);
        if (i == 1) glLineStipple(1, 0x0FFF);
        pick_color(i + 1);
        staircase(GL_LINES, x, 5.5f);
        staircase(GL_LINE_STRIP, x, 45.5f);
        glBegin(GL_LINE_LOOP);
        for (int k = 0; k < 4; k++) glVertex2f(x + 0.2f + 38.7f * corner_x(k), 88.7f + 26.7f * corner_y(k));
        glEnd();
        glRectf(x + 0.2f, 125.7f, x + 38.9f, 152.4f);
    }
}

/* A slanted line counts pixels along its longer axis, whatever its direction and perspective. */
LOOSE_SCENE(line_stipple_is_measured_in_the_window)
{
    use_line_stipple(3, 0x0F3F);
    glBegin(GL_LINES);
    for (int i = 0; i < 24; i++) {
        float x = cosf(0.1f + 0.262f * i), y = sinf(0.1f + 0.262f * i), w = 1 + i % 3;
        glVertex2f(0.1f * x, 0.1f * y);
        glVertex4f(0.95f * x * w, 0.95f * y * w, 0, w);
    }
    glEnd();
}

CASE(stippled_list_follows_the_matrix_and_pattern_of_its_caller)
{
    /* A power of two keeps lengths whole: Mesa counts a fragment more for a rounding error. */
    glViewport(0, 0, 256, 256);
    glMatrixMode(GL_PROJECTION);
    gluOrtho2D(0, 256, 0, 256);
    glMatrixMode(GL_MODELVIEW);
    glNewList(1, GL_COMPILE);
    staircase(GL_LINE_STRIP, 0, 0);
    glEndList();
    for (int i = 0; i < 6; i++) {
        if (i) use_line_stipple(1 + i / 4, 0x1F3F);
        glLoadIdentity();
        glTranslatef(4.5f + 80 * (i % 2), 4.5f + 50 * (i / 2), 0);
        glScalef(i % 3 ? 1 : 2, 1, 1);
        glCallList(1);
    }
}

SCENE(polygon_stipple_is_fixed_to_the_window)
{
    use_cells(4);
    glShadeModel(GL_FLAT);
    glEnable(GL_POLYGON_STIPPLE);
    next_tile();
    for (int i = 0; i < 6; i++) {
        glPixelStorei(GL_UNPACK_LSB_FIRST, i % 2);
        set_store(0, (struct store){i < 2 ? 4 : 8, i < 4 ? 0 : 50, i < 4 ? 0 : 8, i / 2});
        glPolygonStipple(noise(0));
        next_cell(), figure(FILLED_PRIMITIVES[i], 8);
    }
    set_store(0, STORES[0]);
    /* It spares all but filled polygons. */
    glPointSize(9);
    glLineWidth(5);
    next_cell(), dot(0, 0.5f, 0), segment(-0.8f, -0.4f, 0.8f, -0.4f);
    next_cell(), glPolygonMode(GL_FRONT, GL_POINT), square(0.6f), glPolygonMode(GL_FRONT, GL_FILL);
    next_raster_cell(), draw_noise(30, 30);
    next_raster_cell(), glBitmap(32, 30, 0, 0, 0, 0, plain_pixels(6));
    use_line_stipple(1, 0);
    next_tile();
    use_noise(GL_TEXTURE_2D, GL_RGB, 0);
    next_tile();
    glViewport(7, -5, SIZE, SIZE);
    next_tile();
}

/* Distances are chosen so that every size is whole. */
SCENE(point_size_falls_with_distance_between_its_limits)
{
    static const GLfloat attenuations[][3] = {{1, 0, 0}, {4, 0, 0}, {0, 1, 0}, {0, 0, 1}, {0, 0, 1}};
    glMatrixMode(GL_PROJECTION);
    glOrtho(-1, 1, -1, 1, -40, 40);
    glMatrixMode(GL_MODELVIEW);
    glPointSize(24);
    for (int row = 0; row < 5; row++) {
        glPointParameterfv(GL_POINT_DISTANCE_ATTENUATION, attenuations[row]);
        if (row == 4) glPointParameterf(GL_POINT_SIZE_MIN, 8), glPointParameteri(GL_POINT_SIZE_MAX, 14);
        FOR_EACH(root, 1, 2, 3, 4, 6) {
            glViewport(32 * root_index, 32 * row, 32, 32);
            pick_color(row);
            dot(0, 0, row == 2 ? -1.0f * root * root : -1.0f * root);
        }
    }
}

/* How much red has been drawn in the window, in pixels, and how many pixels are only partly covered. */
static float coverage;
static int partial_pixels;

static void measure(void)
{
    static window_pixels rgb;
    read_window(rgb);
    coverage = partial_pixels = 0;
    for (int i = 0; i < SIZE * SIZE; i++) {
        int red = rgb[i / SIZE][i % SIZE][0];
        coverage += red / 255.0f;
        partial_pixels += red > 10 && red < 245;
    }
}

static int covers(float area, float tolerance)
{
    measure();
    return fabsf(coverage - area) <= tolerance * area;
}

static void wipe(void) { glClear(GL_COLOR_BUFFER_BIT); }

static void use_coverage_blend(GLenum smoothing)
{
    use_pixel_units();
    glEnable(smoothing);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE);
}

CASE(smooth_points_are_discs)
{
    use_coverage_blend(GL_POINT_SMOOTH);
    glNewList(1, GL_COMPILE);
    dot(80.3f, 80.6f, 0);
    glEndList();
    FOR_EACH(size, 12, 25, 40) {
        glPointSize(size);
        size == 25 ? glCallList(1) : dot(80.3f, 80.6f, 0);
        /* Mesa's discs have hard edges. */
        REQUIRE(covers(M_PI * size * size / 4, 0.2f) && (ON_MESA || partial_pixels >= size));
        REQUIRE(red_at(80, 80) == 255 && red_at(80 + 0.45f * size, 80 + 0.45f * size) == 0);
        wipe();
    }
    /* Without blending the corners are still missing. */
    glDisable(GL_BLEND);
    dot(80.3f, 80.6f, 0);
    REQUIRE(covers(M_PI * 400, 0.15f));
    wipe();
}

/* Mesa's discs have hard edges, so it gets only what it can show. */
CASE(smooth_points_of_every_size_cover_their_area_wherever_they_lie)
{
    use_coverage_blend(GL_POINT_SMOOTH);
    FOR_EACH(tenths, 3, 5, 8, 10, 15, 20, 30, 50, 110, 230, 1500) {
        float size = tenths / 10.0f;
        int count = size < 12 ? 10 : 1;
        glPointSize(size);
        /* As points, as the corners of a polygon, and as those of one whose other side is filled. */
        for (int way = 0; way < (count > 1 ? 3 : 1); way++) {
            glPolygonMode(GL_FRONT, GL_POINT), glPolygonMode(GL_BACK, way == 1 ? GL_POINT : GL_FILL);
            glBegin(way ? GL_POLYGON : GL_POINTS);
            for (int i = 0; i < count; i++) glVertex2f(80.5f + (count > 1) * 61 * cosf(0.6f * i), 80.5f + 61 * sinf(0.6f * i));
            glEnd();
            REQUIRE(ON_MESA || covers(count * M_PI * size * size / 4, 0.025f));
            wipe();
        }
    }
    /* A disc of one pixel on the corner of four gives each a quarter. */
    glPointSize(1);
    dot(80, 80, 0);
    for (int i = 0; i < 4; i++) REQUIRE(ON_MESA || abs(red_at(79 + i % 2, 79 + i / 2) - 50) <= 1);
    wipe();
}

SCENE(wide_lines_end_where_their_middles_leave_the_view)
{
    use_pixel_units();
    glLineWidth(9);
    segment(20.3f, 150.2f, 140.3f, 168.2f);
    segment(20.3f, 8.2f, 140.3f, -9.2f);
    segment(-2, 30, -2, 130);
    segment(150.2f, 30.3f, 171.2f, 130.3f);
}

CASE(smooth_segments_shorter_than_a_pixel_fade_from_their_middle)
{
    use_coverage_blend(GL_LINE_SMOOTH);
    require_close_pixels();
    for (int i = 0; i < 100; i++) {
        float x = 20.01f + 10.1f * (i % 10), y = 20.5f + 10 * (i / 10);
        segment(x, y, x + 0.05f + 0.1f * (i / 10), y);
    }
}

CASE(smooth_lines_cover_their_rectangles)
{
    use_coverage_blend(GL_LINE_SMOOTH);
    FOR_EACH(tenths, 10, 25, 60) {
        glLineWidth(tenths / 10.0f);
        /* 100 long; an aliased line of this slope would cover a fifth less. */
        segment(30.2f, 40.4f, 110.2f, 100.4f);
        REQUIRE(covers(10 * tenths, 0.12f) && partial_pixels > 80);
        wipe();
    }
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    glLineWidth(2);
    glRectf(30.3f, 30.3f, 130.3f, 130.3f);
    REQUIRE(covers(800, 0.12f) && partial_pixels > 300);
    wipe();
    use_line_stipple(2, 0x00FF);
    segment(10.3f, 80.3f, 138.3f, 80.3f);
    REQUIRE(covers(128, 0.2f) && red_at(18, 80) > 200 && red_at(34, 80) == 0);
    wipe();
}

static void slanted_triangle(void)
{
    glBegin(GL_TRIANGLES);
    glVertex2f(20, 20), glVertex2f(140, 50), glVertex2f(60, 130);
    glEnd();
}

enum { TRIANGLE_AREA = 6000 };

CASE(smooth_polygon_keeps_its_area)
{
    use_coverage_blend(GL_POLYGON_SMOOTH);
    glHint(GL_POLYGON_SMOOTH_HINT, GL_NICEST);
    slanted_triangle();
    REQUIRE(covers(TRIANGLE_AREA, 0.02f));
    wipe();
}

/* Mesa reads one sample of each pixel, so it cannot show a share of them. */
CASE_IN_MODE(multisampling_softens_edges, USUAL_MODE | GLUT_MULTISAMPLE)
{
    GLint buffers, samples;
    GLfloat depth;
    glGetIntegerv(GL_SAMPLE_BUFFERS, &buffers);
    glGetIntegerv(GL_SAMPLES, &samples);
    REQUIRE(buffers == 1 && samples >= 2);
    use_pixel_units();
    slanted_triangle();
    REQUIRE(covers(TRIANGLE_AREA, 0.01f) && (ON_MESA || partial_pixels > 150));
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 0, 0, 64, 64, 0);
    glWindowPos2i(140, 140);
    glCopyPixels(60, 60, 10, 10, GL_COLOR);
    REQUIRE(red_at(145, 145) == 255);
    wipe();
    glDisable(GL_MULTISAMPLE);
    glEnable(GL_DEPTH_TEST);
    slanted_triangle();
    REQUIRE(covers(TRIANGLE_AREA, 0.01f) && partial_pixels == 0);
    glReadPixels(60, 60, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, &depth);
    REQUIRE(fabsf(depth - 0.5f) < 1e-4f);
    wipe();
}

CASE_IN_MODE(sample_coverage_drops_samples, USUAL_MODE | GLUT_MULTISAMPLE)
{
    use_pixel_units();
    glEnable(GL_SAMPLE_COVERAGE);
    glSampleCoverage(0.5f, GL_FALSE);
    slanted_triangle();
    REQUIRE(ON_MESA || covers(TRIANGLE_AREA / 2, 0.1f));
    glSampleCoverage(0.5f, GL_TRUE);
    slanted_triangle();
    REQUIRE(covers(TRIANGLE_AREA, 0.01f));
    wipe();
    glDisable(GL_SAMPLE_COVERAGE);
    glEnable(GL_SAMPLE_ALPHA_TO_COVERAGE);
    glColor4f(1, 1, 1, 0.5f);
    slanted_triangle();
    REQUIRE(ON_MESA || covers(TRIANGLE_AREA / 2, 0.1f));
    wipe();
}

SCENE(sample_switches_do_nothing_without_samples)
{
    FOR_EACH(name, GL_SAMPLE_COVERAGE, GL_SAMPLE_ALPHA_TO_COVERAGE, GL_SAMPLE_ALPHA_TO_ONE) glEnable(name);
    glSampleCoverage(0, GL_FALSE);
    blend_over_blue();
    glColor4f(1, 1, 0, 0.3f);
    square(0.5f);
}

CASE(stippled_loop_through_pixel_centres_has_every_dash_whole)
{
    require_exact_pixels();
    use_pixel_units();
    for (int factor = 1; factor <= 3; factor++) {
        int low = 21 * factor - 11, side = 159 - 2 * low;
        if (!ON_MESA) use_line_stipple(factor, 0xf731);
        glBegin(ON_MESA ? GL_POINTS : GL_LINE_LOOP);
        for (int fragment = 0; fragment < 4 * side; fragment++) {
            int k = fragment / side, step = fragment % side;
            if (ON_MESA ? !(0xf731 >> fragment / factor % 16 & 1) : step > 0) continue;
            glVertex2f(low + 0.5f + side * corner_x(k) + step * (corner_x((k + 1) % 4) - corner_x(k)),
                       low + 0.5f + side * corner_y(k) + step * (corner_y((k + 1) % 4) - corner_y(k)));
        }
        glEnd();
    }
}

CASE(wide_smooth_lines_that_are_clipped_cover_their_thin_selves)
{
    static GLubyte pixels[2][SIZE * SIZE][4];
    glMatrixMode(GL_PROJECTION);
    gluPerspective(40, 1.33, 1, 250);
    glMatrixMode(GL_MODELVIEW);
    gluLookAt(0, 20, 30, 0, 0, 0, 0, 1, 0);
    glRotatef(20, 0, 1, 0.2f);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    for (int is_wide = 0; is_wide < 2; is_wide++) {
        if (is_wide) glEnable(GL_LINE_SMOOTH), glEnable(GL_BLEND), glLineWidth(4);
        glBegin(GL_LINES);
        for (int at = -100; at < 100; at += 4) {
            glVertex3f(at, 0, -100), glVertex3f(at, 0, 100);
            glVertex3f(-100, 0, at), glVertex3f(100, 0, at);
        }
        glEnd();
        glReadPixels(0, 0, SIZE, SIZE, GL_RGBA, GL_UNSIGNED_BYTE, pixels[is_wide]);
        glClear(GL_COLOR_BUFFER_BIT);
    }
    int holes = 0;
    for (int i = 0; i < SIZE * SIZE; i++) holes += pixels[0][i][0] && pixels[1][i][0] < 128;
    REQUIRE(ON_MESA || holes == 0);
}
