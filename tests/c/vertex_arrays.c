/* Client arrays: every type and size, each way to draw them, interleaved formats, and lists. */
#include "images.h"

#define COORDINATE_TYPES GL_SHORT, GL_INT, GL_FLOAT, GL_DOUBLE
#define COLOR_TYPES GL_BYTE, GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT, GL_UNSIGNED_INT, COORDINATE_TYPES

enum { PADDED_STRIDE = 40 };

/* Four elements as `size` components of `type`, valid until the slot is used again.
 * With `is_fraction`, 1 becomes the greatest value of an integer type. */
static const void *encode(int slot, const double values[4][4], int size, GLenum type, int stride, int is_fraction)
{
    static _Alignas(8) char slots[4][4 * PADDED_STRIDE];
    memset(slots[slot], 0x55, sizeof slots[slot]);
    for (int i = 0; i < 4 * size; i++) {
#define STORE(name, c_type, most) \
    if (type == name) \
        ((c_type *)(slots[slot] + i / size * stride))[stride ? i % size : i] = values[i / size][i % size] * (is_fraction ? most : 1)
        STORE(GL_BYTE, GLbyte, 127);
        STORE(GL_UNSIGNED_BYTE, GLubyte, 255);
        STORE(GL_SHORT, GLshort, 32767);
        STORE(GL_UNSIGNED_SHORT, GLushort, 65535);
        STORE(GL_INT, GLint, 2147483647);
        STORE(GL_UNSIGNED_INT, GLuint, 4294967295u);
        STORE(GL_FLOAT, GLfloat, 1);
        STORE(GL_DOUBLE, GLdouble, 1);
    }
    return slots[slot];
}

static const double COLORS[4][4] = {{1, 0, 0.2, 1}, {0.1, 1, 0, 0.3}, {0, 0.3, 1, 0.6}, {0.9, 0.8, 0.1, 1}};
static const GLfloat SQUARE[] = {-0.8f, -0.8f, 0.8f, -0.8f, 0.8f, 0.8f, -0.8f, 0.8f};

static void use_square_and(GLenum array)
{
    glEnableClientState(GL_VERTEX_ARRAY);
    glVertexPointer(2, GL_FLOAT, 0, SQUARE);
    glEnableClientState(array);
}

static void next_fan(void) { next_cell(), glDrawArrays(GL_TRIANGLE_FAN, 0, 4); }

SCENE(vertices_of_every_size_and_type)
{
    static const double corners[4][4] = {{-8, -8, 1, 1}, {8, -8, 2, 2}, {8, 8, 3, 1}, {-8, 8, -4, 1}};
    use_cells(5);
    glEnableClientState(GL_VERTEX_ARRAY);
    FOR_EACH(size, 2, 3, 4) FOR_EACH(type, COORDINATE_TYPES) FOR_EACH(stride, 0, PADDED_STRIDE) {
        glVertexPointer(size, type, stride, encode(0, corners, size, type, stride, 0));
        next_cell();
        /* Shears z into x, so that it shows. */
        glMultMatrixf(FLOATS(0.1f, 0, 0, 0, 0, 0.1f, 0, 0, 0.0313f, 0, 0.1f, 0, 0, 0, 0, 1));
        glDrawArrays(GL_TRIANGLE_FAN, 0, 4);
    }
}

SCENE(colours_of_every_size_and_type)
{
    blend_over_blue();
    use_cells(7);
    use_square_and(GL_COLOR_ARRAY);
    FOR_EACH(size, 3, 4) FOR_EACH(type, COLOR_TYPES) FOR_EACH(stride, 0, PADDED_STRIDE) {
        glColorPointer(size, type, stride, encode(0, COLORS, size, type, stride, 1));
        next_fan();
    }
    glDisableClientState(GL_COLOR_ARRAY);
    glEnableClientState(GL_SECONDARY_COLOR_ARRAY);
    glEnable(GL_COLOR_SUM);
    glColor3f(0.2f, 0.1f, 0);
    FOR_EACH(type, COLOR_TYPES) FOR_EACH(stride, 0, PADDED_STRIDE) {
        glSecondaryColorPointer(3, type, stride, encode(0, COLORS, 3, type, stride, 1));
        next_fan();
    }
}

SCENE(normals_and_fog_coordinates_of_every_type)
{
    static const double normals[4][4] = {{0, 0, 1}, {0.8, 0, 0.6}, {0, -0.96, 0.28}, {-0.6, 0, 0.8}};
    use_cells(4);
    light_on();
    glLightfv(GL_LIGHT0, GL_POSITION, FLOATS(1, -0.5f, 1, 0));
    use_square_and(GL_NORMAL_ARRAY);
    FOR_EACH(type, GL_BYTE, COORDINATE_TYPES) FOR_EACH(stride, 0, PADDED_STRIDE) {
        glNormalPointer(type, stride, encode(0, normals, 3, type, stride, 1));
        next_fan();
    }
    glEnable(GL_FOG);
    glFogfv(GL_FOG_COLOR, FLOATS(1, 0, 0, 1));
    glFogi(GL_FOG_MODE, GL_LINEAR);
    glFogi(GL_FOG_COORD_SRC, GL_FOG_COORD);
    glEnableClientState(GL_FOG_COORD_ARRAY);
    FOR_EACH(type, GL_FLOAT, GL_DOUBLE) FOR_EACH(stride, 0, PADDED_STRIDE) {
        glFogCoordPointer(type, stride, encode(1, COLORS, 1, type, stride, 0));
        next_fan();
    }
}

SCENE(texture_coordinates_of_every_size_and_type_in_each_unit)
{
    static const double coordinates[4][4] = {{0, 0, 0, 1}, {2, 0, 1, 2}, {2, 2, 2, 2}, {0, 1, 1, 1}};
    use_cells(4);
    use_square_and(GL_VERTEX_ARRAY);
    FOR_EACH(size, 1, 2, 3, 4) FOR_EACH(type, COORDINATE_TYPES) {
        GLenum unit = GL_TEXTURE0 + (size + type_index) % UNITS;
        int stride = type_index % 2 * PADDED_STRIDE;
        glActiveTexture(unit);
        use_noise(GL_TEXTURE_3D, GL_RGB, 0);
        set_filters(GL_TEXTURE_3D, GL_LINEAR);
        /* The client's unit is chosen apart from the server's. */
        glActiveTexture(GL_TEXTURE0);
        glClientActiveTexture(unit);
        glEnableClientState(GL_TEXTURE_COORD_ARRAY);
        glTexCoordPointer(size, type, stride, encode(0, coordinates, size, type, stride, 0));
        next_fan();
        glDisableClientState(GL_TEXTURE_COORD_ARRAY);
        glActiveTexture(unit);
        glDisable(GL_TEXTURE_3D);
    }
}

/* The figure of props.h, after two elements that are not part of it. */
static void use_figure(GLenum mode)
{
    static GLfloat places[10][2], colors[10][3];
    for (int k = 0; k < 8; k++) {
        int is_strip = mode == GL_TRIANGLE_STRIP || mode == GL_QUAD_STRIP, bits = k % 7 + 1;
        places[2 + k][0] = is_strip ? k / 2 * 0.55f - 0.85f + k % 2 * 0.07f : 0.9f * cosf(0.2f + 0.77f * k);
        places[2 + k][1] = is_strip ? (k % 2 ? -0.8f : 0.7f + 0.02f * k) : 0.9f * sinf(0.2f + 0.77f * k);
        for (int c = 0; c < 3; c++) colors[2 + k][c] = bits >> c & 1;
    }
    FOR_EACH(array, GL_VERTEX_ARRAY, GL_COLOR_ARRAY) glEnableClientState(array);
    glVertexPointer(2, GL_FLOAT, 0, places);
    glColorPointer(3, GL_FLOAT, 0, colors);
}

static const GLubyte BYTE_INDICES[] = {2, 3, 4, 5, 6, 7, 8, 9};
static const GLushort SHORT_INDICES[] = {2, 3, 4, 5, 6, 7, 8, 9};
static const GLuint INT_INDICES[] = {2, 3, 4, 5, 6, 7, 8, 9};

static void draw_figure_by(int way, GLenum mode)
{
    const void *halves[] = {SHORT_INDICES, SHORT_INDICES, SHORT_INDICES + 4};
    switch (way) {
    case 0: return glDrawArrays(mode, 2, 8);
    case 1: return glDrawElements(mode, 7, GL_UNSIGNED_BYTE, BYTE_INDICES);
    case 2: return glDrawElements(mode, 8, GL_UNSIGNED_INT, INT_INDICES);
    case 3: return glDrawRangeElements(mode, 1, 9, 8, GL_UNSIGNED_SHORT, SHORT_INDICES);
    case 4: return glMultiDrawArrays(mode, INTS(2, 0, 6), INTS(4, 0, 4), 3);
    case 5: return glMultiDrawElements(mode, INTS(4, 0, 4), GL_UNSIGNED_SHORT, halves, 3);
    case 6: return glDrawArrays(mode, 2, 2);
    }
    glBegin(mode);
    for (int k = 2; k < 10; k++) glArrayElement(k);
    glEnd();
}

static void draw_every_primitive_in_every_way(void)
{
    use_cells(9);
    glShadeModel(GL_FLAT);
    for (int i = 0; i < 8 * COUNT(PRIMITIVES); i++) {
        use_figure(PRIMITIVES[i / 8]);
        next_cell();
        draw_figure_by(i % 8, PRIMITIVES[i / 8]);
    }
}

LOOSE_SCENE(every_primitive_drawn_in_every_way) { draw_every_primitive_in_every_way(); }

LOOSE_SCENE(arrays_as_wide_lines_and_outlines)
{
    glLineWidth(2);
    glPointSize(3);
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    draw_every_primitive_in_every_way();
}

SCENE(edge_flag_array_hides_edges)
{
    use_cells(3);
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    use_square_and(GL_EDGE_FLAG_ARRAY);
    FOR_EACH(mode, GL_QUADS, GL_POLYGON) FOR_EACH(stride, 0, 2) {
        /* To Mesa only 1 is true. */
        glEdgeFlagPointer(stride, (const GLboolean[]){1, 0, ON_MESA ? 1 : 7, 1, 0, 0, 0, 0});
        next_cell(), glDrawArrays(mode, 0, 4);
        next_cell(), glDrawElements(mode, 4, GL_UNSIGNED_BYTE, (const GLubyte[]){2, 3, 0, 1});
    }
}

static void show_array(const char *label, GLenum array, GLenum size, GLenum type, GLenum stride, GLenum pointer, const void *base)
{
    GLint values[3] = {0};
    void *address;
    printf("%s %d", label, glIsEnabled(array));
    if (glIsEnabled(array)) {
        FOR_EACH(name, size, type, stride) if (name) glGetIntegerv(name, &values[name_index]);
        glGetPointerv(pointer, &address);
        printf(" %d %d %d +%d", values[0], values[1], values[2], (int)((const char *)address - (const char *)base));
    }
    printf("\n");
}

/* Table 2.5, in the order of the formats' values: floats of texture coordinate, colour, normal and vertex. */
static const struct { int texture, color, normal, vertex; } INTERLEAVED[] = {
    {0, 0, 0, 2}, {0, 0, 0, 3}, {0, 1, 0, 2}, {0, 1, 0, 3}, {0, 3, 0, 3}, {0, 0, 3, 3}, {0, 4, 3, 3},
    {2, 0, 0, 3}, {4, 0, 0, 4}, {2, 1, 0, 3}, {2, 3, 0, 3}, {2, 0, 3, 3}, {2, 4, 3, 3}, {4, 4, 3, 4},
};

static const void *interleave(int format, int stride)
{
    static GLfloat floats[4 * 16];
    GLfloat *next = floats;
    for (int k = 0; k < 4; k++) {
        if (stride) next = floats + k * stride / 4;
        for (int i = 0; i < INTERLEAVED[format].texture; i++) *next++ = FLOATS(corner_x(k), corner_y(k), 0, 1.5f)[i];
        if (INTERLEAVED[format].color == 1) memcpy(next++, noise(k), 4);
        else for (int i = 0; i < INTERLEAVED[format].color; i++) *next++ = COLORS[k][i];
        for (int i = 0; i < INTERLEAVED[format].normal; i++) *next++ = FLOATS(0.2f * k, 0, 1 - 0.25f * k)[i];
        for (int i = 0; i < INTERLEAVED[format].vertex; i++) *next++ = FLOATS(SQUARE[2 * k], SQUARE[2 * k + 1], 0, 1.25f)[i];
    }
    return floats;
}

SCENE(every_interleaved_format)
{
    use_cells(6);
    use_noise(GL_TEXTURE_2D, GL_RGB, 0);
    set_filters(GL_TEXTURE_2D, GL_LINEAR);
    light_on();
    glEnable(GL_COLOR_MATERIAL);
    for (int format = 0; format < COUNT(INTERLEAVED); format++) FOR_EACH(stride, 0, 64) {
        glColor3f(1, 1, 1), glNormal3f(0, 0, 1), glTexCoord2f(0.1f, 0.1f);
        glInterleavedArrays(GL_V2F + format, stride, interleave(format, stride));
        next_fan();
    }
}

CASE(interleaved_formats_set_and_clear_each_array)
{
    static GLfloat base[1];
    glClientActiveTexture(GL_TEXTURE2);
    for (int format = 0; format < COUNT(INTERLEAVED); format++) {
        FOR_EACH(array, GL_EDGE_FLAG_ARRAY, GL_INDEX_ARRAY, GL_COLOR_ARRAY, GL_NORMAL_ARRAY) glEnableClientState(array);
        glInterleavedArrays(GL_V2F + format, format % 2 * 100, base);
#define SHOW_ARRAY(name, size) show_array(#name, name, size, name##_TYPE, name##_STRIDE, name##_POINTER, base)
        SHOW_ARRAY(GL_VERTEX_ARRAY, GL_VERTEX_ARRAY_SIZE);
        SHOW_ARRAY(GL_COLOR_ARRAY, GL_COLOR_ARRAY_SIZE);
        SHOW_ARRAY(GL_NORMAL_ARRAY, 0);
        SHOW_ARRAY(GL_TEXTURE_COORD_ARRAY, GL_TEXTURE_COORD_ARRAY_SIZE);
        printf("%d %d\n", glIsEnabled(GL_EDGE_FLAG_ARRAY), glIsEnabled(GL_INDEX_ARRAY));
    }
    /* Mesa leaves these two on. */
    FOR_EACH(array, GL_SECONDARY_COLOR_ARRAY, GL_FOG_COORD_ARRAY) {
        if (!ON_MESA) glEnableClientState(array);
        glInterleavedArrays(GL_V2F, 0, base);
        REQUIRE(!glIsEnabled(array));
    }
}

CASE(array_element_sets_current_values_and_mixes_with_other_calls)
{
    require_close_pixels();
    glEnableClientState(GL_COLOR_ARRAY);
    glColorPointer(4, GL_DOUBLE, 0, COLORS);
    glEnableClientState(GL_INDEX_ARRAY);
    glIndexPointer(GL_SHORT, 0, (const GLshort[]){5, 6, 7, 8});
    glArrayElement(2);
    SHOW(GL_CURRENT_COLOR, 4);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    glBegin(GL_TRIANGLES);
    for (int k = 0; k < 3; k++) glArrayElement(k), glVertex2fv(SQUARE + 2 * k);
    glEnd();
    glDisableClientState(GL_COLOR_ARRAY);
    use_square_and(GL_VERTEX_ARRAY);
    glBegin(GL_TRIANGLES);
    FOR_EACH(k, 2, 3, 0) pick_color(k), glArrayElement(k);
    glEnd();
}

CASE(arrays_are_read_when_drawn_or_compiled_and_not_later)
{
    GLfloat places[8];
    GLubyte indices[] = {0, 1, 2};
    require_close_pixels();
    use_cells(4);
    memcpy(places, SQUARE, sizeof places);
    glNewList(1, GL_COMPILE);
    glEnableClientState(GL_VERTEX_ARRAY);
    glVertexPointer(2, GL_FLOAT, 0, places);
    glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_BYTE, indices);
    glEndList();
    for (int i = 0; i < 8; i++) {
        pick_color(i);
        places[i] *= 0.5f, indices[2] = 3;
        next_fan();
        next_cell(), glCallList(1);
    }
    memset(places, 0, sizeof places);
}

CASE(attributes_without_arrays_stay_current)
{
    glNormal3f(0.6f, 0, 0.8f);
    glTexCoord2f(3, 4);
    use_square_and(GL_COLOR_ARRAY);
    glColorPointer(3, GL_DOUBLE, sizeof COLORS[0], COLORS);
    glDrawArrays(GL_TRIANGLE_FAN, 0, 4);
    SHOW(GL_CURRENT_NORMAL, 3);
    SHOW(GL_CURRENT_TEXTURE_COORDS, 4);
}

/* More vertices than a queue or a 16-bit index holds. */
LOOSE_SCENE(large_arrays_in_order_and_by_index)
{
    enum { SIDE = 270 };
    static GLfloat places[SIDE * SIDE][2];
    static GLubyte colors[SIDE * SIDE][3];
    static GLuint indices[SIDE * SIDE * 4];
    int count = 0;
    for (int i = 0; i < SIDE * SIDE; i++) {
        int x = i % SIDE, y = i / SIDE;
        places[i][0] = 1.8f * x / SIDE - 0.9f, places[i][1] = 1.8f * y / SIDE - 0.9f;
        colors[i][0] = x * 255 / SIDE, colors[i][1] = y * 255 / SIDE, colors[i][2] = 128;
        if (x && y) FOR_EACH(back, SIDE + 1, SIDE, 0, 1) indices[count++] = i - back;
    }
    FOR_EACH(array, GL_VERTEX_ARRAY, GL_COLOR_ARRAY) glEnableClientState(array);
    glVertexPointer(2, GL_FLOAT, 0, places);
    glColorPointer(3, GL_UNSIGNED_BYTE, 0, colors);
    use_cells(2);
    next_cell(), glDrawElements(GL_QUADS, count, GL_UNSIGNED_INT, indices);
    next_cell(), glDrawArrays(GL_POINTS, 0, SIDE * SIDE);
    next_cell(), glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_INT, (const GLuint[]){0, SIDE - 1, SIDE * SIDE - 1});
}
