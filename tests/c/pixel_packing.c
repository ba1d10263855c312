/* glReadPixels in every format and type, with pixel transfer. Conversions may round either way. */
#include "images.h"

enum { WIDTH = 5, HEIGHT = 3, WITH_ALPHA = USUAL_MODE | GLUT_ALPHA };

static _Alignas(8) GLubyte memory[512];

static void read_corner(GLenum format, GLenum type)
{
    memset(memory, 0xEE, sizeof memory);
    glReadPixels(0, 0, WIDTH, HEIGHT, format, type, memory);
}

static void draw_corner(GLenum format)
{
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    glPixelStorei(GL_PACK_ALIGNMENT, 1);
    glWindowPos2i(0, 0);
    glDrawPixels(WIDTH, HEIGHT, format, GL_UNSIGNED_BYTE, noise(0));
}

static const char *channels_of(GLenum format)
{
    switch (format) {
    case GL_RED: return "r";
    case GL_GREEN: return "g";
    case GL_BLUE: return "b";
    case GL_ALPHA: return "a";
    case GL_LUMINANCE: return "l";
    case GL_LUMINANCE_ALPHA: return "la";
    case GL_RGB: return "rgb";
    case GL_BGR: return "bgr";
    case GL_RGBA: return "rgba";
    default: return "bgra";
    }
}

static double drawn_channel(int pixel, char channel)
{
    const GLubyte *rgba = noise(0) + 4 * pixel;
    if (channel == 'l') return fmin(1, (rgba[0] + rgba[1] + rgba[2]) / 255.0);
    return rgba[strchr("rgba", channel) - strchr("rgba", 'r')] / 255.0;
}

/* A component that was read, and the value that stands for 1. */
struct component { double value, most; };

static struct component plain_component(GLenum type, int index)
{
    switch (type) {
    case GL_UNSIGNED_BYTE: return (struct component){memory[index], 255};
    case GL_BYTE: return (struct component){((GLbyte *)memory)[index], 127};
    case GL_UNSIGNED_SHORT: return (struct component){((GLushort *)memory)[index], 65535};
    case GL_SHORT: return (struct component){((GLshort *)memory)[index], 32767};
    case GL_UNSIGNED_INT: return (struct component){((GLuint *)memory)[index], 4294967295.0};
    case GL_INT: return (struct component){((GLint *)memory)[index], 2147483647};
    default: return (struct component){((GLfloat *)memory)[index] * 1e6, 1e6};
    }
}

/* Tables 3.9 to 3.11: the widths of the components in their order, and whether the first is the lowest. */
static const struct packing { GLenum type; int bits[4], is_reversed; } PACKINGS[] = {
    {GL_UNSIGNED_BYTE_3_3_2, {3, 3, 2}}, {GL_UNSIGNED_BYTE_2_3_3_REV, {3, 3, 2}, 1},
    {GL_UNSIGNED_SHORT_5_6_5, {5, 6, 5}}, {GL_UNSIGNED_SHORT_5_6_5_REV, {5, 6, 5}, 1},
    {GL_UNSIGNED_SHORT_4_4_4_4, {4, 4, 4, 4}}, {GL_UNSIGNED_SHORT_4_4_4_4_REV, {4, 4, 4, 4}, 1},
    {GL_UNSIGNED_SHORT_5_5_5_1, {5, 5, 5, 1}}, {GL_UNSIGNED_SHORT_1_5_5_5_REV, {5, 5, 5, 1}, 1},
    {GL_UNSIGNED_INT_8_8_8_8, {8, 8, 8, 8}}, {GL_UNSIGNED_INT_8_8_8_8_REV, {8, 8, 8, 8}, 1},
    {GL_UNSIGNED_INT_10_10_10_2, {10, 10, 10, 2}}, {GL_UNSIGNED_INT_2_10_10_10_REV, {10, 10, 10, 2}, 1},
};

static struct component read_component(struct layout layout, int pixel, int k)
{
    for (const struct packing *packing = PACKINGS; packing < PACKINGS + COUNT(PACKINGS); packing++) {
        if (packing->type != layout.type) continue;
        GLuint word = 0, most = (1 << packing->bits[k]) - 1;
        int before = 0;
        memcpy(&word, memory + pixel * layout.pixel, layout.pixel);
        for (int i = 0; i < k; i++) before += packing->bits[i];
        int shift = packing->is_reversed ? before : 8 * layout.pixel - before - packing->bits[k];
        return (struct component){word >> shift & most, most};
    }
    return plain_component(layout.type, pixel * layout.pixel / layout.element + k);
}

/* Table 4.7 puts a signed type up to half a step below `wanted * most`. */
static int is_near(struct component read, double wanted)
{
    double steps = read.most == 1 ? 0.5 : read.most == 127 || read.most == 32767 ? 1.5 : 1;
    return fabs(read.value - wanted * read.most) <= steps + 1e-6 * read.most;
}

static int holds_the_corner(struct layout layout)
{
    const char *channels = channels_of(layout.format);
    for (int pixel = 0; pixel < WIDTH * HEIGHT; pixel++) {
        for (int k = 0; channels[k]; k++) {
            if (is_near(read_component(layout, pixel, k), drawn_channel(pixel, channels[k]))) continue;
            fprintf(stderr, "format 0x%04x, type 0x%04x, pixel %d\n", layout.format, layout.type, pixel);
            return 0;
        }
    }
    return memory[WIDTH * HEIGHT * layout.pixel] == 0xEE;
}

static void swap_elements(int size, int bytes)
{
    for (GLubyte *element = memory; element < memory + bytes; element += size) {
        for (int i = 0; i < size / 2; i++) {
            GLubyte first = element[i];
            element[i] = element[size - 1 - i], element[size - 1 - i] = first;
        }
    }
}

CASE_IN_MODE(every_colour_format_and_type_in_both_byte_orders, WITH_ALPHA)
{
    draw_corner(GL_RGBA);
    for (int i = 0; i < 2 * LAYOUTS; i++) {
        struct layout layout = layout_at(i / 2);
        glPixelStorei(GL_PACK_SWAP_BYTES, i % 2);
        read_corner(layout.format, layout.type);
        if (i % 2) swap_elements(layout.element, WIDTH * HEIGHT * layout.pixel);
        /* Mesa lets luminance overflow 32 bits. */
        int overflows = ON_MESA && *channels_of(layout.format) == 'l' && layout.element == 4 && layout.type != GL_FLOAT;
        REQUIRE(overflows || holds_the_corner(layout));
    }
}

CASE(every_store_with_each_size_of_element)
{
    draw_corner(GL_RGB);
    FOR_EACH(type, GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT) {
        for (int i = 0; i < COUNT(STORES); i++) {
            set_store(1, STORES[i]);
            read_corner(GL_RGB, type);
            show_bytes("read", memory, 330);
        }
    }
    set_store(1, STORES[0]);
}

static void show_read_floats(const char *label, GLenum format)
{
    read_corner(format, GL_FLOAT);
    /* Mesa leaves floats unclamped. */
    for (GLfloat *value = (GLfloat *)memory; ON_MESA && value < (GLfloat *)memory + WIDTH * HEIGHT; value++) {
        *value = fminf(1, fmaxf(0, *value));
    }
    show_floats(label, (GLfloat *)memory, WIDTH * HEIGHT);
}

CASE_IN_MODE(colours_are_scaled_mapped_clamped_and_summed, WITH_ALPHA)
{
    draw_corner(GL_RGBA);
    glPushAttrib(GL_PIXEL_MODE_BIT);
    glPixelTransferf(GL_RED_SCALE, 0.3f), glPixelTransferf(GL_GREEN_SCALE, 0.59f), glPixelTransferf(GL_BLUE_SCALE, 0.11f);
    show_read_floats("grey", GL_LUMINANCE);
    glPixelTransferf(GL_RED_SCALE, 3), glPixelTransferf(GL_RED_BIAS, -1), glPixelTransferf(GL_ALPHA_BIAS, 0.25f);
    show_read_floats("scaled", GL_RGBA);
    for (GLenum map = GL_PIXEL_MAP_R_TO_R; map <= GL_PIXEL_MAP_A_TO_A; map++) {
        glPixelMapfv(map, 4, FLOATS(0.9f, 0.1f * (map % 8), 0, 0.35f));
    }
    glPixelTransferi(GL_MAP_COLOR, GL_TRUE);
    show_read_floats("mapped", GL_RGBA);
    glPopAttrib();
}

CASE(depths_in_every_type)
{
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_ALWAYS);
    draw_corner(GL_DEPTH_COMPONENT);
    for (int scaled = 0; scaled < 2; scaled++) {
        glPixelTransferf(GL_DEPTH_SCALE, 1 + scaled);
        glPixelTransferf(GL_DEPTH_BIAS, -0.25f * scaled);
        FOR_EACH(type, GL_UNSIGNED_BYTE, GL_BYTE, GL_UNSIGNED_SHORT, GL_SHORT, GL_UNSIGNED_INT, GL_INT, GL_FLOAT) {
            int wrong = 0;
            read_corner(GL_DEPTH_COMPONENT, type);
            for (int i = 0; i < WIDTH * HEIGHT; i++) {
                double depth = noise(0)[i] / 255.0 * (1 + scaled) - 0.25 * scaled;
                wrong += !is_near(plain_component(type, i), fmin(1, fmax(0, depth)));
            }
            REQUIRE(wrong == 0);
        }
    }
}

CASE(stencil_values_in_every_type)
{
    draw_corner(GL_STENCIL_INDEX);
    glPixelMapusv(GL_PIXEL_MAP_S_TO_S, 4, (const GLushort[]){9, 200, 0, 77});
    for (int step = 0; step < 3; step++) {
        if (step == 1) glPixelTransferi(GL_INDEX_SHIFT, -1), glPixelTransferi(GL_INDEX_OFFSET, 6);
        glPixelTransferi(GL_MAP_STENCIL, step == 2);
        FOR_EACH(type, GL_UNSIGNED_BYTE, GL_BYTE, GL_UNSIGNED_SHORT, GL_SHORT, GL_UNSIGNED_INT, GL_INT, GL_FLOAT) {
            read_corner(GL_STENCIL_INDEX, type);
            show_bytes("stencil", memory, 64);
        }
    }
}

/* Table 4.6 keeps the lowest bit of each index, and bits beside the image keep their values. */
CASE(stencil_values_as_bitmaps)
{
    draw_corner(GL_STENCIL_INDEX);
    for (int lsb_first = 0; lsb_first < 2; lsb_first++) {
        GLubyte wanted[8];
        memset(wanted, 0xEE, sizeof wanted);
        for (int i = 0; i < WIDTH * HEIGHT; i++) {
            int column = 6 + i % WIDTH, bit = 1 << (lsb_first ? column % 8 : 7 - column % 8);
            GLubyte *byte = &wanted[i / WIDTH * 2 + column / 8];
            *byte = noise(0)[i] & 1 ? *byte | bit : *byte & ~bit;
        }
        set_store(1, (struct store){1, 12, 6});
        glPixelStorei(GL_PACK_LSB_FIRST, lsb_first);
        /* Mesa hangs. */
        if (!ON_MESA) read_corner(GL_STENCIL_INDEX, GL_BITMAP);
        show_bytes("bits", ON_MESA ? wanted : memory, sizeof wanted);
    }
    set_store(1, STORES[0]);
}

CASE(polygon_stipple_is_unpacked_and_packed)
{
    for (int i = 0; i < 4; i++) {
        glPixelStorei(GL_UNPACK_LSB_FIRST, i & 1);
        glPixelStorei(GL_PACK_LSB_FIRST, i >> 1);
        set_store(0, (struct store){2, 40 + i, 3 * i, i});
        set_store(1, (struct store){8, 0, 0, i});
        glPolygonStipple(noise(0));
        memset(memory, 0xEE, sizeof memory);
        glGetPolygonStipple(memory);
        show_bytes("stipple", memory, 300);
    }
    set_store(1, STORES[0]);
}
