/* Primitives too long for any one buffer. */
#include "props.h"

/* Adds 1 to a channel, so that a vertex which is lost or drawn twice changes the picture. */
static void use_counting_blend(void)
{
    require_exact_pixels();
    use_pixel_units();
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
}

CASE(ten_million_vertices_in_one_begin)
{
    static GLubyte rgb[SIZE * SIZE * 3];
    long drawn = 0;
    use_counting_blend();
    glBegin(GL_POINTS);
    for (int i = 0; i < 10000000; i++) {
        int pixel = i % (SIZE * SIZE), channel = i / (SIZE * SIZE) % 3;
        if (pixel == 0) glColor3ub(channel == 0, channel == 1, channel == 2);
        glVertex2f(pixel % SIZE + 0.5f, pixel / SIZE + 0.5f);
    }
    glEnd();
    glReadPixels(0, 0, SIZE, SIZE, GL_RGB, GL_UNSIGNED_BYTE, rgb);
    for (int i = 0; i < COUNT(rgb); i++) drawn += rgb[i];
    printf("missing %ld\n", 10000000 - drawn);
}

enum { LONG = 150000 };

/* A ribbon that runs to and fro; culling keeps the runs that go one way, if the winding is kept up. */
static void ribbon(GLenum mode, int y)
{
    glBegin(mode);
    for (int i = 0; i < LONG; i++) {
        int step = i / 2 % 300, lap = i / 600;
        glColor3ub(lap % 3 == 0, lap % 3 == 1, lap % 3 == 2);
        glVertex2i(5 + (step < 150 ? step : 300 - step), y + (i % 2 ? 0 : 2));
    }
    glEnd();
}

/* A disc whose slices are far thinner than a pixel, and which closes on its first vertex. */
static void disc(GLenum mode, float x)
{
    glColor3ub(60, 90, 120);
    glBegin(mode);
    for (int i = 0; i < LONG; i++) glVertex2d(x + 22 * cos(i * 5.0 / LONG), 100.2 + 22 * sin(i * 5.0 / LONG));
    glEnd();
}

static void long_strips(void)
{
    glEnable(GL_CULL_FACE);
    glShadeModel(GL_FLAT);
    ribbon(GL_TRIANGLE_STRIP, 20);
    ribbon(GL_QUAD_STRIP, 40);
}

CASE(long_strips_keep_their_winding)
{
    use_counting_blend();
    long_strips();
}

CASE(long_strips_in_a_list)
{
    use_counting_blend();
    glNewList(1, GL_COMPILE);
    long_strips();
    glEndList();
    glCallList(1);
}

CASE(long_fans_and_polygons_keep_their_first_vertex)
{
    use_pixel_units();
    disc(GL_TRIANGLE_FAN, 40.3f);
    disc(GL_POLYGON, 120.3f);
}

CASE(long_loop_closes_on_its_first_vertex)
{
    use_pixel_units();
    glBegin(GL_LINE_LOOP);
    glVertex2f(10.3f, 10.4f);
    for (int i = 0; i < LONG; i++) glVertex2f(i % 2 ? 140.3f : 150.3f, i < LONG / 2 ? 20.4f : 150.4f);
    glEnd();
}
