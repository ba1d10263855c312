/* glReadPixels: formats, packing and what it sees. */
#include "props.h"

/* Gives each pixel near the origin its own colour. */
static void paint_corner(void)
{
    use_pixel_units();
    for (int i = 0; i < 64; i++) {
        glColor4ub(10 + i, 100 + i, 250 - i, 3 * i);
        glRecti(i % 8, i / 8, i % 8 + 1, i / 8 + 1);
    }
}

/* Prints the bytes around the image too, which must stay as they were. */
static void show_bytes(int x, int y, int width, int height, GLenum format)
{
    GLubyte bytes[96];
    memset(bytes, 1, sizeof bytes);
    glReadPixels(x, y, width, height, format, GL_UNSIGNED_BYTE, bytes);
    printf("0x%04x", format);
    for (int i = 0; i < COUNT(bytes); i++) printf(" %d", bytes[i]);
    printf("\n");
}

static void show_formats(void)
{
    static const GLenum formats[] = {GL_RGB, GL_RGBA, GL_BGR, GL_BGRA, GL_RED, GL_GREEN, GL_BLUE, GL_ALPHA};
    paint_corner();
    for (int i = 0; i < COUNT(formats); i++) show_bytes(1, 2, 3, 2, formats[i]);
}

CASE(bytes_in_every_colour_format) { show_formats(); }
CASE_IN_MODE(bytes_with_an_alpha_buffer, GLUT_RGBA | GLUT_ALPHA | GLUT_DOUBLE) { show_formats(); }

CASE(floats_as_flood_fills_read_them)
{
    GLfloat values[6];
    paint_corner();
    glReadPixels(3, 4, 2, 1, GL_RGB, GL_FLOAT, values);
    show_floats("colours", values, 6);
}

CASE(read_floats_equal_the_colour_that_was_drawn)
{
    GLfloat values[3];
    glColor3f(1, 0, 1);
    square(0.5f);
    glReadPixels(80, 80, 1, 1, GL_RGB, GL_FLOAT, values);
    printf("%d %d %d\n", values[0] == 1, values[1] == 0, values[2] == 1);
}

CASE(wider_integers)
{
    GLushort shorts[4];
    GLuint ints[4];
    paint_corner();
    glReadPixels(3, 4, 1, 1, GL_RGBA, GL_UNSIGNED_SHORT, shorts);
    glReadPixels(3, 4, 1, 1, GL_RGBA, GL_UNSIGNED_INT, ints);
    for (int i = 0; i < 4; i++) printf("%u %u\n", shorts[i], ints[i]);
}

CASE(depth_as_picking_reads_it)
{
    GLfloat depths[2];
    use_lit_camera();
    glutSolidCube(1.5);
    glReadPixels(70, 90, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, &depths[0]);
    glReadPixels(2, 2, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, &depths[1]);
    show_floats("depths", depths, 2);
}

CASE(packing_writes_only_the_image)
{
    static const GLenum names[] = {GL_PACK_ROW_LENGTH, GL_PACK_SKIP_PIXELS, GL_PACK_SKIP_ROWS};
    static const GLint values[] = {5, 2, 1};
    paint_corner();
    for (int alignment = 1; alignment <= 8; alignment *= 2) {
        glPixelStorei(GL_PACK_ALIGNMENT, alignment);
        show_bytes(2, 1, 3, 3, GL_RGB);
    }
    for (int i = 0; i < COUNT(names); i++) {
        glPixelStorei(names[i], values[i]);
        show("store", names[i], 1);
        show_bytes(2, 1, 3, 3, GL_RGB);
    }
    for (int i = 0; i < COUNT(names); i++) glPixelStorei(names[i], 0);
}

CASE(reads_outside_the_window_leave_memory_alone)
{
    paint_corner();
    show_bytes(-1, -1, 3, 3, GL_RGBA);
    show_bytes(SIZE - 1, SIZE - 1, 2, 2, GL_RGBA);
    show_bytes(500, 0, 2, 2, GL_RGBA);
    show_bytes(0, 0, 0, 4, GL_RGBA);
}

static void fill_from(int x, int y)
{
    GLubyte pixel[4];
    glReadPixels(x, y, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
    if (pixel[0] || pixel[1]) return;
    glBegin(GL_POINTS);
    glVertex2f(x + 0.5f, y + 0.5f);
    glEnd();
    glFlush();
    for (int i = 0; i < 4; i++) fill_from(x + (i == 0) - (i == 1), y + (i == 2) - (i == 3));
}

CASE_IN_MODE(flood_fill_sees_each_pixel_it_has_drawn, GLUT_RGB | GLUT_SINGLE)
{
    use_pixel_units();
    require_exact_pixels();
    glColor3f(1, 0, 0);
    glRecti(70, 70, 90, 86);
    glColor3f(0, 0, 1);
    glRecti(72, 72, 88, 84);
    glColor3f(0, 1, 0);
    fill_from(80, 80);
}
