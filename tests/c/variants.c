/* Every type variant of vertex, colour, normal, texture coordinate, rectangle and raster position. */
#include "props.h"

#define FIRST_1(v) v[0]
#define FIRST_2(v) v[0], v[1]
#define FIRST_3(v) v[0], v[1], v[2]
#define FIRST_4(v) v[0], v[1], v[2], v[3]

/* Hands the scalar and the vector form of one variant to `CHECK`, with the given values in `v`. */
#define BOTH_FORMS(CHECK, family, size, suffix, type, ...) \
    { \
        const type v[] = {__VA_ARGS__}; \
        CHECK(#family #size #suffix, family##size##suffix(FIRST_##size(v))); \
        CHECK(#family #size #suffix "v", family##size##suffix##v(v)); \
    }
#define COORDINATE_TYPES(CHECK, family, size) \
    BOTH_FORMS(CHECK, family, size, s, GLshort, -3, 2, 1, 2) \
    BOTH_FORMS(CHECK, family, size, i, GLint, 2, -4, -1, 2) \
    BOTH_FORMS(CHECK, family, size, f, GLfloat, 1.25f, -2.75f, 0.5f, 0.5f) \
    BOTH_FORMS(CHECK, family, size, d, GLdouble, -2.25, 1.75, -0.5, 0.5)
#define SIGNED_TYPES(CHECK, family, size) \
    BOTH_FORMS(CHECK, family, size, b, GLbyte, 127, -128, 0, 50) \
    BOTH_FORMS(CHECK, family, size, s, GLshort, -32768, 0, 32767, 9000) \
    BOTH_FORMS(CHECK, family, size, i, GLint, 1, 2147483647, -2147483647 - 1, 1 << 29) \
    BOTH_FORMS(CHECK, family, size, f, GLfloat, 0.25f, -2, 3, 0.5f) \
    BOTH_FORMS(CHECK, family, size, d, GLdouble, 0.1, 7, -0.3, 0.9)
#define UNSIGNED_TYPES(CHECK, family, size) \
    BOTH_FORMS(CHECK, family, size, ub, GLubyte, 255, 0, 128, 7) \
    BOTH_FORMS(CHECK, family, size, us, GLushort, 0, 65535, 255, 40000) \
    BOTH_FORMS(CHECK, family, size, ui, GLuint, 3000000000u, 255, 4294967295u, 1 << 30)

static int through_list, cell;

/* Runs `call` directly, or by way of a list. */
#define ISSUE(call) (through_list ? (glNewList(1, GL_COMPILE), call, glEndList(), glCallList(1)) : call)

/* What a short form must overwrite with its default. Mesa can fail to, so it starts from the default. */
#define STALE(default_value) (ON_MESA ? default_value : 9)

#define COLOR(label, call) glColor4f(9, 9, 9, STALE(1)), ISSUE(call), show(label, GL_CURRENT_COLOR, 4)
#define NORMAL(label, call) glNormal3f(9, 9, 9), ISSUE(call), show(label, GL_CURRENT_NORMAL, 3)
#define TEX_COORD(label, call) \
    glTexCoord4f(9, STALE(0), STALE(0), STALE(1)), ISSUE(call), show(label, GL_CURRENT_TEXTURE_COORDS, 4)
#define RASTER_POS(label, call) glRasterPos2f(0, 0), ISSUE(call), show(label, GL_CURRENT_RASTER_POSITION, 4)
#define VERTEX(label, call) next_cell(), ISSUE((glBegin(GL_TRIANGLES), base_of_triangle(), call, glEnd()))
#define RECT(call) next_cell(), ISSUE(call)

/* Shears z into x and y, so that a wrong z shows. */
static void next_cell(void)
{
    enter_cell(cell);
    pick_color(cell++);
    glScalef(0.14f, 0.14f, 1);
    glMultMatrixf(FLOATS(1, 0, 0, 0, 0, 1, 0, 0, 1, 0.7f, 1, 0, 0, 0, 0, 1));
}

static void base_of_triangle(void)
{
    glVertex2f(-6, -6);
    glVertex2f(6, 6.5f);
}

static void show_attributes(void)
{
    SIGNED_TYPES(COLOR, glColor, 3)
    SIGNED_TYPES(COLOR, glColor, 4)
    UNSIGNED_TYPES(COLOR, glColor, 3)
    UNSIGNED_TYPES(COLOR, glColor, 4)
    SIGNED_TYPES(NORMAL, glNormal, 3)
    COORDINATE_TYPES(TEX_COORD, glTexCoord, 1)
    COORDINATE_TYPES(TEX_COORD, glTexCoord, 2)
    COORDINATE_TYPES(TEX_COORD, glTexCoord, 3)
    COORDINATE_TYPES(TEX_COORD, glTexCoord, 4)
    glOrtho(-8, 8, -8, 8, -8, 8);
    COORDINATE_TYPES(RASTER_POS, glRasterPos, 2)
    COORDINATE_TYPES(RASTER_POS, glRasterPos, 3)
    COORDINATE_TYPES(RASTER_POS, glRasterPos, 4)
}

static void draw_vertices_and_rectangles(void)
{
    require_exact_pixels();
    use_grid(6);
    COORDINATE_TYPES(VERTEX, glVertex, 2)
    COORDINATE_TYPES(VERTEX, glVertex, 3)
    COORDINATE_TYPES(VERTEX, glVertex, 4)
    RECT(glRects(-5, -2, 3, 6));
    RECT(glRecti(4, -6, -1, 2));
    RECT(glRectf(-2.5f, 5.5f, 6.5f, -1.5f));
    RECT(glRectd(5.5, 4.5, -3.5, -6.5));
    RECT(glRectsv(((const GLshort[]){-5, -2}), ((const GLshort[]){3, 6})));
    RECT(glRectiv(INTS(4, -6), INTS(-1, 2)));
    RECT(glRectfv(FLOATS(-2.5f, 5.5f), FLOATS(6.5f, -1.5f)));
    RECT(glRectdv(((const GLdouble[]){5.5, 4.5}), ((const GLdouble[]){-3.5, -6.5})));
}

CASE(attributes_in_every_type) { show_attributes(); }
CASE(vertices_and_rectangles_in_every_type) { draw_vertices_and_rectangles(); }

CASE(compiled_attributes_in_every_type)
{
    through_list = 1;
    show_attributes();
}

CASE(compiled_vertices_and_rectangles_in_every_type)
{
    through_list = 1;
    draw_vertices_and_rectangles();
}

#define SWATCH(label, call) enter_cell(cell++), call, square(0.9f)

CASE(colours_of_every_type_are_drawn)
{
    use_grid(4);
    SIGNED_TYPES(SWATCH, glColor, 3)
    UNSIGNED_TYPES(SWATCH, glColor, 4)
}

CASE(types_mix_within_a_primitive)
{
    glBegin(GL_TRIANGLE_FAN);
    glVertex2i(0, 0);
    glColor3ub(255, 0, 0);
    glVertex3f(0.9f, 0.1f, 0.5f);
    glColor4d(0, 1, 0, 0.5);
    glVertex4d(0.2, 1.8, 0, 2);
    glColor3s(0, 0, 32767);
    glVertex2s(-1, 0);
    glEnd();
}
