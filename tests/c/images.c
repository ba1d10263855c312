/* GLU's image scaling and mipmaps. */
#include "props.h"
#include <sys/mman.h>
#include <unistd.h>

static const GLenum FORMATS[] = {
    GL_RED, GL_GREEN, GL_BLUE, GL_ALPHA, GL_LUMINANCE, GL_LUMINANCE_ALPHA, GL_RGB, GL_BGR, GL_RGBA, GL_BGRA,
};
static const GLenum PLAIN_TYPES[] = {
    GL_UNSIGNED_BYTE, GL_BYTE, GL_UNSIGNED_SHORT, GL_SHORT, GL_UNSIGNED_INT, GL_INT, GL_FLOAT,
};
/* The first four are for three components, and the rest for four. */
static const GLenum PACKED_TYPES[] = {
    GL_UNSIGNED_BYTE_3_3_2, GL_UNSIGNED_BYTE_2_3_3_REV, GL_UNSIGNED_SHORT_5_6_5, GL_UNSIGNED_SHORT_5_6_5_REV,
    GL_UNSIGNED_SHORT_4_4_4_4, GL_UNSIGNED_SHORT_4_4_4_4_REV, GL_UNSIGNED_SHORT_5_5_5_1, GL_UNSIGNED_SHORT_1_5_5_5_REV,
    GL_UNSIGNED_INT_8_8_8_8, GL_UNSIGNED_INT_8_8_8_8_REV, GL_UNSIGNED_INT_10_10_10_2, GL_UNSIGNED_INT_2_10_10_10_REV,
};

enum { ROOM = 1 << 16 };
static union { GLubyte bytes[ROOM]; GLushort shorts[ROOM / 2]; GLuint ints[ROOM / 4]; GLfloat floats[ROOM / 4]; } in, out;

/* Fills `in` with numbers of a type. None is negative, as Debian's GLU lets those wrap round. */
static const void *noise(GLenum type)
{
    unsigned state = type;
    GLuint mask = type == GL_BYTE ? 0x7f7f7f7f : type == GL_SHORT ? 0x7fff7fff : type == GL_INT ? 0x7fffffff : ~0u;
    for (int i = 0; i < ROOM; i++) in.bytes[i] = (state = state * 1103515245 + 12345) >> 16;
    for (int i = 0; i < ROOM / 4; i++) {
        if (type == GL_FLOAT) in.floats[i] = in.ints[i] / 4294967296.0;
        else in.ints[i] &= mask;
    }
    return &in;
}

static int pen_x, pen_y, line_height, zoom = 2;

/* Puts an image after the one before, as in lines of text. Its alpha goes beside it, as grey. */
static void put(int width, int height, GLenum format, GLenum type, const void *pixels)
{
    static GLubyte alphas[SIZE * SIZE];
    if (pen_x + 2 * width * zoom > SIZE) pen_x = 0, pen_y += line_height, line_height = 0;
    if (height * zoom > line_height) line_height = height * zoom;
    if (pen_y + line_height > SIZE) fputs("the images do not fit the window\n", stderr), exit(1);

    glPushClientAttrib(GL_CLIENT_PIXEL_STORE_BIT);
    glPixelZoom(zoom, zoom);
    glWindowPos2i(pen_x, pen_y);
    glDrawPixels(width, height, format, type, pixels);
    glPixelStorei(GL_PACK_ALIGNMENT, 1), glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    glReadPixels(pen_x, pen_y, width * zoom, height * zoom, GL_ALPHA, GL_UNSIGNED_BYTE, alphas);
    glPixelZoom(1, 1);
    glWindowPos2i(pen_x + width * zoom, pen_y);
    glDrawPixels(width * zoom, height * zoom, GL_LUMINANCE, GL_UNSIGNED_BYTE, alphas);
    glPopClientAttrib();
    pen_x += 2 * width * zoom;
}

#define IMAGE_CASE(name) \
    static void put_##name(void); \
    CASE_IN_MODE(name, USUAL_MODE | GLUT_ALPHA) { pen_x = pen_y = line_height = 0, zoom = 2, put_##name(); } \
    static void put_##name(void)

static void reset_store(void)
{
    static const GLenum names[] = {
        GL_UNPACK_ROW_LENGTH, GL_UNPACK_SKIP_ROWS, GL_UNPACK_SKIP_PIXELS, GL_UNPACK_SWAP_BYTES, GL_UNPACK_IMAGE_HEIGHT,
        GL_UNPACK_SKIP_IMAGES, GL_PACK_ROW_LENGTH, GL_PACK_SKIP_ROWS, GL_PACK_SKIP_PIXELS, GL_PACK_SWAP_BYTES,
    };
    for (int i = 0; i < COUNT(names); i++) glPixelStorei(names[i], 0);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 4), glPixelStorei(GL_PACK_ALIGNMENT, 4);
}

static void scale_and_put(GLenum format, int width, int height, GLenum from, int new_width, int new_height, GLenum to)
{
    printf("%d ", gluScaleImage(format, width, height, from, noise(from), new_width, new_height, to, &out));
    put(new_width, new_height, format, to, &out);
}

IMAGE_CASE(scaling_between_all_sizes)
{
    static const int sides[] = {1, 2, 3, 4, 7, 8};
    for (int i = 0; i < 6 * 6; i++) {
        int from = sides[i / 6], to = sides[i % 6];
        scale_and_put(GL_RGB, from, from, GL_UNSIGNED_BYTE, to, to, GL_UNSIGNED_BYTE);
        scale_and_put(GL_RGB, from, to, GL_UNSIGNED_BYTE, to, from, GL_UNSIGNED_BYTE);
    }
}

IMAGE_CASE(scaling_each_format_and_plain_type)
{
    for (int i = 0; i < COUNT(FORMATS) * COUNT(PLAIN_TYPES); i++) {
        scale_and_put(FORMATS[i / 7], 3, 7, PLAIN_TYPES[i % 7], 5, 4, PLAIN_TYPES[(i + i / 7) % 7]);
    }
}

IMAGE_CASE(scaling_from_packed_types)
{
    for (int i = 0; i < COUNT(PACKED_TYPES); i++) {
        scale_and_put(i < 4 ? GL_RGB : i % 3 ? GL_RGBA : GL_BGRA, 7, 9, PACKED_TYPES[i], 9, 7, GL_UNSIGNED_BYTE);
    }
}

IMAGE_CASE(scaling_to_packed_types)
{
    for (int i = 0; i < COUNT(PACKED_TYPES); i++) {
        scale_and_put(i < 4 ? GL_RGB : i % 3 ? GL_RGBA : GL_BGRA, 7, 9, GL_UNSIGNED_SHORT, 9, 7, PACKED_TYPES[i]);
    }
}

CASE(scaling_indices_depths_and_bits)
{
    static const GLubyte numbers[] = {1, 3, 200, 0, 9, 9, 9, 9};
    static const GLubyte bits[] = {0xc7, 0x3c, 0, 0};
    for (GLenum format = GL_COLOR_INDEX; format <= GL_DEPTH_COMPONENT; format++) {
        gluScaleImage(format, 8, 1, GL_UNSIGNED_BYTE, numbers, 4, 1, GL_FLOAT, &out);
        for (int i = 0; i < 4; i++) printf("%.3f ", out.floats[i]);
    }
    for (int is_lsb_first = 0; is_lsb_first < 2; is_lsb_first++) {
        glPixelStorei(GL_UNPACK_LSB_FIRST, is_lsb_first);
        memset(&out, 0x55, 2);
        gluScaleImage(GL_COLOR_INDEX, 14, 1, GL_BITMAP, bits, 7, 1, GL_BITMAP, &out);
        printf("\n%#x %#x", out.bytes[0], out.bytes[1]);
    }
    puts("");
}

static void use_odd_unpacking(void)
{
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 11), glPixelStorei(GL_UNPACK_ALIGNMENT, 8);
    glPixelStorei(GL_UNPACK_SKIP_ROWS, 2), glPixelStorei(GL_UNPACK_SKIP_PIXELS, 3);
}

static void use_odd_packing(void)
{
    glPixelStorei(GL_PACK_ROW_LENGTH, 7), glPixelStorei(GL_PACK_ALIGNMENT, 8);
    glPixelStorei(GL_PACK_SKIP_ROWS, 1), glPixelStorei(GL_PACK_SKIP_PIXELS, 2);
}

IMAGE_CASE(scaling_obeys_the_pixel_store)
{
    for (int i = 0; i < 4; i++) {
        use_odd_unpacking(), use_odd_packing();
        glPixelStorei(GL_UNPACK_SWAP_BYTES, i & 1), glPixelStorei(GL_PACK_SWAP_BYTES, i >> 1);
        memset(&out, 0x60, ROOM);
        gluScaleImage(GL_RGB, 6, 5, GL_UNSIGNED_SHORT, noise(0), 4, 6, GL_UNSIGNED_SHORT, &out);
        reset_store();
        put(8, 8, GL_RGB, GL_UNSIGNED_SHORT, &out);
    }
}

IMAGE_CASE(scaling_in_place)
{
    gluScaleImage(GL_RGBA, 8, 8, GL_UNSIGNED_BYTE, noise(0), 20, 20, GL_UNSIGNED_BYTE, &in);
    put(20, 20, GL_RGBA, GL_UNSIGNED_BYTE, &in);
}

/* Prints the size of each level, and puts down its layers one above the other. */
static void put_levels(GLenum target, GLint status)
{
    printf("status %d:", status);
    reset_store();
    for (int level = 0; level < 8; level++) {
        GLint width, height, depth;
        glGetTexLevelParameteriv(target, level, GL_TEXTURE_WIDTH, &width);
        glGetTexLevelParameteriv(target, level, GL_TEXTURE_HEIGHT, &height);
        glGetTexLevelParameteriv(target, level, GL_TEXTURE_DEPTH, &depth);
        if (width == 0) continue;
        printf(" %d is %d %d %d,", level, width, height, depth);
        glGetTexImage(target, level, GL_RGBA, GL_UNSIGNED_BYTE, &out);
        put(width, height * depth, GL_RGBA, GL_UNSIGNED_BYTE, &out);
    }
    puts("");
    glDeleteTextures(1, (GLuint[]){1});
}

static void build(int dimensions, int width, int height, int depth, GLenum format, GLenum type, const void *data)
{
    GLenum target = dimensions == 1 ? GL_TEXTURE_1D : dimensions == 2 ? GL_TEXTURE_2D : GL_TEXTURE_3D;
    glBindTexture(target, 1);
    put_levels(target, dimensions == 1 ? gluBuild1DMipmaps(target, GL_RGBA8, width, format, type, data)
                     : dimensions == 2 ? gluBuild2DMipmaps(target, GL_RGBA8, width, height, format, type, data)
                     : gluBuild3DMipmaps(target, GL_RGBA8, width, height, depth, format, type, data));
}

/* In 3D and for packed types, Debian's GLU makes levels without padding, but loads them as if they had it. */
static void avoid_padding(void) { glPixelStorei(GL_UNPACK_ALIGNMENT, 1); }

static void build_each_size(int dimensions)
{
    static const int sizes[][3] = {{1, 1, 1}, {8, 8, 2}, {16, 2, 2}, {2, 4, 4}, {3, 3, 3}, {5, 6, 2}, {11, 5, 3}, {12, 7, 2}};
    for (int i = 0; i < COUNT(sizes); i++) {
        if (dimensions == 3) avoid_padding();
        build(dimensions, sizes[i][0], sizes[i][1], sizes[i][2], GL_RGB, GL_UNSIGNED_BYTE, noise(i));
    }
}

static void build_each_format_and_plain_type(int dimensions)
{
    zoom = 1;
    for (int i = 0; i < COUNT(FORMATS) * COUNT(PLAIN_TYPES); i++) {
        build(dimensions, 4 + i % 2, 4 + i % 2, 2, FORMATS[i / 7], PLAIN_TYPES[i % 7], noise(PLAIN_TYPES[i % 7]));
    }
}

static void build_each_packed_type(int dimensions)
{
    for (int i = 0; i < COUNT(PACKED_TYPES); i++) {
        avoid_padding();
        /* In 1D, Debian's GLU garbles the smaller levels. */
        build(ON_MESA && dimensions == 1 ? 2 : dimensions, 4, dimensions == 1 ? 1 : 4, 2, i < 4 ? GL_RGB : GL_RGBA, PACKED_TYPES[i], noise(i));
    }
}

static void build_from_an_odd_store(int dimensions)
{
    for (int i = 0; i < 4; i++) {
        int width = 8 - i % 2, height = 4 + i % 2, swaps = i >> 1;
        const void *data = noise(0);
        if (ON_MESA) {
            /* Debian's GLU misreads some of these, so it is given the same pixels without padding. */
            enum { ROW = 72 / 2, LAYER = 9 * ROW };
            for (int n = 0; n < 3 * width * height * 2; n++) {
                int row = n / (3 * width), layer = dimensions == 3 ? 1 + row / height : 0;
                GLushort number = in.shorts[layer * LAYER + (2 + row % height) * ROW + 3 * 3 + n % (3 * width)];
                out.shorts[n] = swaps ? number << 8 | number >> 8 : number;
            }
            glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
            data = &out;
        } else {
            use_odd_unpacking();
            glPixelStorei(GL_UNPACK_SWAP_BYTES, swaps);
            glPixelStorei(GL_UNPACK_IMAGE_HEIGHT, 9), glPixelStorei(GL_UNPACK_SKIP_IMAGES, 1);
        }
        build(dimensions, width, height, 2, GL_RGB, GL_UNSIGNED_SHORT, data);
    }
}

#define MIPMAP_CASES(dimensions) \
    IMAGE_CASE(mipmaps_in_##dimensions##d_of_each_size) { build_each_size(dimensions); } \
    IMAGE_CASE(mipmaps_in_##dimensions##d_of_each_format_and_plain_type) { build_each_format_and_plain_type(dimensions); } \
    IMAGE_CASE(mipmaps_in_##dimensions##d_of_each_packed_type) { build_each_packed_type(dimensions); } \
    IMAGE_CASE(mipmaps_in_##dimensions##d_obey_the_pixel_store) { build_from_an_odd_store(dimensions); }

MIPMAP_CASES(1)
MIPMAP_CASES(2)
MIPMAP_CASES(3)

/* Debian's GLU leaves the last row unset when only the width changes, so it is given rows that need no change. */
IMAGE_CASE(mipmaps_of_a_changed_width_keep_their_last_row)
{
    static const GLubyte narrow[] = {30, 120, 240, 0, 240, 150, 60, 0}, wide[] = {30, 90, 160, 240, 240, 180, 120, 60};
    zoom = 8;
    build(2, ON_MESA ? 4 : 3, 2, 1, GL_LUMINANCE, GL_UNSIGNED_BYTE, ON_MESA ? wide : narrow);
}

IMAGE_CASE(ranges_of_levels)
{
    static const int ranges[][3] = {{0, 0, 3}, {1, 2, 3}, {2, 2, 2}, {-1, 0, 1}, {1, 1, 5}, {1, 0, 3}, {0, 2, 1}, {-1, -1, 1}};
    for (int i = 0; i < COUNT(ranges); i++) {
#define REST GL_RGBA, GL_UNSIGNED_BYTE, ranges[i][0], ranges[i][1], ranges[i][2], noise(i)
        glBindTexture(GL_TEXTURE_1D, 1);
        put_levels(GL_TEXTURE_1D, gluBuild1DMipmapLevels(GL_TEXTURE_1D, 4, 8, REST));
        glBindTexture(GL_TEXTURE_2D, 1);
        put_levels(GL_TEXTURE_2D, gluBuild2DMipmapLevels(GL_TEXTURE_2D, 4, 8, 4, REST));
        glBindTexture(GL_TEXTURE_3D, 1);
        put_levels(GL_TEXTURE_3D, gluBuild3DMipmapLevels(GL_TEXTURE_3D, 4, 8, 4, 2, REST));
    }
}

IMAGE_CASE(mipmaps_of_a_cube_face)
{
    glBindTexture(GL_TEXTURE_CUBE_MAP, 1);
    GLenum face = GL_TEXTURE_CUBE_MAP_NEGATIVE_Y;
    put_levels(face, gluBuild2DMipmaps(face, GL_LUMINANCE_ALPHA, 13, 14, GL_RGBA, GL_UNSIGNED_BYTE, noise(0)));
}

IMAGE_CASE(mipmaps_pass_through_the_pixel_transfer_once)
{
    glPixelTransferf(GL_RED_SCALE, 0.5f);
    glBindTexture(GL_TEXTURE_2D, 1);
    GLint status = gluBuild2DMipmaps(GL_TEXTURE_2D, 4, 13, 15, GL_RGBA, GL_UNSIGNED_BYTE, noise(0));
    glPixelTransferf(GL_RED_SCALE, 1);
    put_levels(GL_TEXTURE_2D, status);
}

CASE(compiled_mipmaps_texture_a_floor)
{
    use_odd_unpacking();
    glNewList(1, GL_COMPILE);
    gluBuild2DMipmaps(GL_TEXTURE_2D, 3, 7, 30, GL_RGB, GL_UNSIGNED_BYTE, noise(0));
    glEndList();
    SHOW(GL_UNPACK_ROW_LENGTH, 1), SHOW(GL_UNPACK_SKIP_ROWS, 1), SHOW(GL_UNPACK_ALIGNMENT, 1);
    reset_store(), noise(1);
    glCallList(1);
    glEnable(GL_TEXTURE_2D);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
    glBegin(GL_QUADS);
    for (int i = 0; i < 4; i++) {
        int is_right = i == 1 || i == 2, is_far = i >= 2;
        glTexCoord2f(2 * is_right, 6 * is_far);
        glVertex4f(2 * is_right - 1, is_far ? 5 : -1, 0, is_far ? 6 : 1);
    }
    glEnd();
}

CASE(an_image_too_wide_for_a_texture_is_reduced)
{
    GLint limit, width, height;
    glGetIntegerv(GL_MAX_TEXTURE_SIZE, &limit);
    void *data = calloc(2 * limit, 8);
    printf("%d\n", gluBuild2DMipmaps(GL_TEXTURE_2D, 1, 2 * limit, 8, GL_LUMINANCE, GL_UNSIGNED_BYTE, data));
    glGetTexLevelParameteriv(GL_TEXTURE_2D, 0, GL_TEXTURE_WIDTH, &width);
    glGetTexLevelParameteriv(GL_TEXTURE_2D, 0, GL_TEXTURE_HEIGHT, &height);
    printf("%d %d\n", width == limit, height);
    free(data);
}

#define SHOW_STATUS(call) (printf("%d ", call), show_labelled_error(#call))

CASE(bad_arguments_give_glu_or_gl_errors)
{
    const GLenum T = GL_TEXTURE_2D, L = GL_LUMINANCE, U = GL_UNSIGNED_BYTE;
    SHOW_STATUS(gluScaleImage(L, 0, 1, U, &in, -1, 1, U, &out));
    SHOW_STATUS(gluScaleImage(0, -1, 1, U, &in, 1, 1, U, &out));
    SHOW_STATUS(gluScaleImage(0, 1, 1, U, &in, 1, 1, U, &out));
    SHOW_STATUS(gluScaleImage(L, 1, 1, U, &in, 1, 1, GL_DOUBLE, &out));
    SHOW_STATUS(gluScaleImage(L, 1, 1, U, &in, 1, 1, GL_UNSIGNED_BYTE_3_3_2, &out));
    SHOW_STATUS(gluBuild1DMipmaps(GL_TEXTURE_1D, 3, 0, L, U, &in));
    SHOW_STATUS(gluBuild2DMipmaps(T, 3, 4, -4, L, U, &in));
    SHOW_STATUS(gluBuild2DMipmaps(T, 3, -1, 4, 0, U, &in));
    SHOW_STATUS(gluBuild2DMipmaps(T, 3, 4, 4, GL_STENCIL_INDEX, U, &in));
    SHOW_STATUS(gluBuild2DMipmaps(T, 3, 4, 4, L, GL_DOUBLE, &in));
    SHOW_STATUS(gluBuild2DMipmaps(T, 3, 4, 4, GL_BGR, GL_UNSIGNED_SHORT_5_6_5, &in));
    SHOW_STATUS(gluBuild2DMipmaps(T, 3, 4, 4, GL_DEPTH_COMPONENT, U, &in));
    SHOW_STATUS(gluBuild2DMipmaps(T, GL_DEPTH_COMPONENT, 4, 4, GL_DEPTH_COMPONENT, U, &in));
    SHOW_STATUS(gluBuild2DMipmaps(T, 3, 8, 8, GL_COLOR_INDEX, GL_BITMAP, &in));
    SHOW_STATUS(gluBuild2DMipmaps(T, 77, 4, 4, L, U, &in));
    SHOW_STATUS(gluBuild2DMipmaps(77, 3, 4, 4, L, U, &in));
    SHOW_STATUS(gluBuild2DMipmapLevels(T, 3, 6, 5, L, U, 0, 0, 2, &in));
    SHOW_STATUS(gluBuild3DMipmaps(GL_TEXTURE_3D, 3, 4, 4, 0, L, U, &in));
    /* Debian's GLU follows null pointers. */
    SHOW_STATUS(ON_MESA ? GLU_INVALID_VALUE : gluBuild2DMipmaps(T, 3, 4, 4, L, U, NULL));
    SHOW_STATUS(ON_MESA ? GLU_INVALID_VALUE : gluScaleImage(L, 1, 1, U, &in, 1, 1, U, NULL));
}

/* Memory in which only `len` bytes from `skipped` on are to be used. On our side the page just before or
 * just after those faults. */
static GLubyte *fenced(int skipped, int len, int fence_is_after)
{
    long page = sysconf(_SC_PAGESIZE);
    GLubyte *pages = mmap(NULL, 3 * page, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    memset(pages, fence_is_after ? 0xff : 0, 3 * page);
    if (!ON_MESA) mprotect(pages, page, PROT_NONE), mprotect(pages + 2 * page, page, PROT_NONE);
    return (fence_is_after ? pages + 2 * page - len : pages + page) - skipped;
}

CASE(only_the_described_bytes_are_touched)
{
    /* Rows of 11 and 7 RGB pixels are padded to 40 and 24 bytes. */
    enum { IN_SKIPPED = 2 * 40 + 3 * 3, IN_LEN = 4 * 40 + 6 * 3, OUT_SKIPPED = 24 + 2 * 3, OUT_LEN = 2 * 24 + 4 * 3 };
    use_odd_unpacking(), use_odd_packing();
    for (int after = 0; after < 2; after++) {
        GLubyte *source = fenced(IN_SKIPPED, IN_LEN, after), *target = fenced(OUT_SKIPPED, OUT_LEN, after);
        memset(source + IN_SKIPPED, 0x80, IN_LEN);
        printf("%d ", gluScaleImage(GL_RGB, 6, 5, GL_UNSIGNED_BYTE, source, 4, 3, GL_UNSIGNED_BYTE, target));
        for (int i = 0; i < OUT_LEN; i++) putchar(abs(target[OUT_SKIPPED + i] - 0x80) < 2 ? 'x' : '-');
        printf(" %d", gluBuild2DMipmaps(GL_TEXTURE_2D, 3, 6, 5, GL_RGB, GL_UNSIGNED_BYTE, source));
        /* With a depth of 1, Debian's GLU overruns its own memory. */
        printf(" %d", ON_MESA ? 0 : gluBuild3DMipmaps(GL_TEXTURE_3D, 3, 6, 5, 1, GL_RGB, GL_UNSIGNED_BYTE, source));
        printf(" %d\n", gluBuild1DMipmaps(GL_TEXTURE_1D, 3, 6, GL_RGB, GL_UNSIGNED_BYTE, source + (after ? 4 * 40 : 0)));
    }
}
