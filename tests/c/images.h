/* Images and textures for scenes to draw. */
#include "scene.h"
#include "programs/random.h"

enum { NOISE_BYTES = 1 << 16 };

/* Fixed noise, in which a misplaced byte shows. Each seed starts at another place. */
static inline const GLubyte *noise(int seed)
{
    static _Alignas(8) GLubyte bytes[NOISE_BYTES];
    if (!bytes[0]) {
        random_state = 1;
        for (int i = 0; i < NOISE_BYTES; i++) bytes[i] = random_bits();
        bytes[0] = 255;
    }
    return bytes + 72 * seed;
}

/* The same as components of `type`. Floats lie a little beyond 0 and 1, so that clamping shows. */
static inline const void *noise_of(GLenum type)
{
    static GLfloat floats[NOISE_BYTES / 4];
    if (type != GL_FLOAT) return noise(0);
    for (int i = 0; i < COUNT(floats); i++) floats[i] = noise(0)[i] / 200.0f - 0.1f;
    return floats;
}

/* Enough RGBA pixels for a 64 x 64 image, in the colour that pick_color gives for `index`. */
static inline const GLubyte *plain_pixels(int index)
{
    static GLubyte pixels[64 * 64][4];
    int bits = index % 7 + 1;
    for (int i = 0; i < COUNT(pixels); i++) {
        for (int k = 0; k < 4; k++) pixels[i][k] = k == 3 || bits >> k & 1 ? 255 : 0;
    }
    return pixels[0];
}

static const GLenum TARGETS[] = {GL_TEXTURE_1D, GL_TEXTURE_2D, GL_TEXTURE_3D, GL_TEXTURE_CUBE_MAP};
#define BASE_FORMATS GL_ALPHA, GL_LUMINANCE, GL_LUMINANCE_ALPHA, GL_INTENSITY, GL_RGB, GL_RGBA
#define COMPARISONS GL_NEVER, GL_LESS, GL_EQUAL, GL_LEQUAL, GL_GREATER, GL_NOTEQUAL, GL_GEQUAL, GL_ALWAYS

static inline void set_filters(GLenum target, GLenum filter)
{
    glTexParameteri(target, GL_TEXTURE_MIN_FILTER, filter);
    glTexParameteri(target, GL_TEXTURE_MAG_FILTER, filter);
}

static inline void set_wraps(GLenum target, GLenum wrap)
{
    FOR_EACH(axis, GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T, GL_TEXTURE_WRAP_R) glTexParameteri(target, axis, wrap);
}

/* Defines a level of any target from RGBA bytes. Each face of a cube map starts a few pixels further on. */
static inline void define_level(GLenum target, int level, GLint format, int size, const GLubyte *rgba)
{
    const GLenum BYTES = GL_UNSIGNED_BYTE;
    if (target == GL_TEXTURE_1D) glTexImage1D(target, level, format, size, 0, GL_RGBA, BYTES, rgba);
    if (target == GL_TEXTURE_2D) glTexImage2D(target, level, format, size, size, 0, GL_RGBA, BYTES, rgba);
    if (target == GL_TEXTURE_3D) glTexImage3D(target, level, format, size, size, size, 0, GL_RGBA, BYTES, rgba);
    for (int i = 0; target == GL_TEXTURE_CUBE_MAP && i < 6; i++) {
        glTexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X + i, level, format, size, size, 0, GL_RGBA, BYTES, rgba + 68 * i);
    }
}

/* Fills the bound texture with 4 texels of noise each way, unfiltered, and enables it. */
static inline void use_noise(GLenum target, GLint format, int seed)
{
    define_level(target, 0, format, 4, noise(seed));
    set_filters(target, GL_NEAREST);
    glEnable(target);
}

/* The same for a 2D texture of its own in `unit`, which stays active. */
static inline void use_noise_in_unit(int unit, GLint format)
{
    glActiveTexture(GL_TEXTURE0 + unit);
    glBindTexture(GL_TEXTURE_2D, 10 + unit);
    use_noise(GL_TEXTURE_2D, format, unit);
}

static inline void set_environment(GLenum name, GLint value) { glTexEnvi(GL_TEXTURE_ENV, name, value); }
static inline void draw_noise(int width, int height) { glDrawPixels(width, height, GL_RGBA, GL_UNSIGNED_BYTE, noise(0)); }

/* A copy of some noise at a new address. Mesa draws an image that it has seen as it did then, whatever has changed. */
static inline const void *unseen(const void *bytes)
{
    static _Alignas(8) GLubyte copies[8][2048];
    static int next;
    return memcpy(copies[next++ % 8], bytes, sizeof *copies);
}

/* Reads what is stored, past the pixel transfer. */
static inline const void *stored_pixels(int x, int y, int width, int height, GLenum format)
{
    static GLfloat pixels[64 * 64 * 4];
    glPushAttrib(GL_PIXEL_MODE_BIT);
    FOR_EACH(name, GL_RED_SCALE, GL_GREEN_SCALE, GL_BLUE_SCALE, GL_ALPHA_SCALE, GL_DEPTH_SCALE) glPixelTransferf(name, 1);
    FOR_EACH(name, GL_RED_BIAS, GL_GREEN_BIAS, GL_BLUE_BIAS, GL_ALPHA_BIAS, GL_DEPTH_BIAS, GL_MAP_COLOR) glPixelTransferf(name, 0);
    glReadPixels(x, y, width, height, format, GL_FLOAT, pixels);
    glPopAttrib();
    return pixels;
}

static inline void fill_window_with_noise(void)
{
    glWindowPos2i(0, 0);
    glPixelZoom(2, 2);
    draw_noise(SIZE / 2, SIZE / 2);
    glPixelZoom(1, 1);
}

/* Every pairing of a colour format with a type. `element` is the size that swapping and alignment go by. */
struct layout { GLenum format, type; int element, pixel; };
enum { LAYOUTS = 10 * 7 + 4 + 2 * 8 };

static inline struct layout layout_at(int index)
{
    static const struct sized { GLenum name; int size; } formats[] = {
        {GL_RED, 1}, {GL_GREEN, 1}, {GL_BLUE, 1}, {GL_ALPHA, 1}, {GL_LUMINANCE, 1},
        {GL_LUMINANCE_ALPHA, 2}, {GL_RGB, 3}, {GL_BGR, 3}, {GL_RGBA, 4}, {GL_BGRA, 4},
    }, types[] = {
        {GL_UNSIGNED_BYTE, 1}, {GL_BYTE, 1}, {GL_UNSIGNED_SHORT, 2}, {GL_SHORT, 2},
        {GL_UNSIGNED_INT, 4}, {GL_INT, 4}, {GL_FLOAT, 4},
    }, packed[] = {
        {GL_UNSIGNED_BYTE_3_3_2, 1}, {GL_UNSIGNED_BYTE_2_3_3_REV, 1},
        {GL_UNSIGNED_SHORT_5_6_5, 2}, {GL_UNSIGNED_SHORT_5_6_5_REV, 2},
        {GL_UNSIGNED_SHORT_4_4_4_4, 2}, {GL_UNSIGNED_SHORT_4_4_4_4_REV, 2},
        {GL_UNSIGNED_SHORT_5_5_5_1, 2}, {GL_UNSIGNED_SHORT_1_5_5_5_REV, 2},
        {GL_UNSIGNED_INT_8_8_8_8, 4}, {GL_UNSIGNED_INT_8_8_8_8_REV, 4},
        {GL_UNSIGNED_INT_10_10_10_2, 4}, {GL_UNSIGNED_INT_2_10_10_10_REV, 4},
    };
    if (index < 70) {
        struct sized format = formats[index % 10], type = types[index / 10];
        return (struct layout){format.name, type.name, type.size, type.size * format.size};
    }
    struct sized type = packed[index < 82 ? index - 70 : index - 78];
    return (struct layout){index < 74 ? GL_RGB : index < 82 ? GL_RGBA : GL_BGRA, type.name, type.size, type.size};
}

/* How an image lies in memory. */
struct store { int alignment, row_length, skip_pixels, skip_rows, image_height, skip_images; };
static const struct store STORES[] = {
    {4}, {1}, {2}, {8}, {1, 11}, {8, 9, 2}, {4, 0, 0, 3}, {2, 13, 5, 1, 9}, {4, 0, 0, 0, 0, 2}, {8, 10, 1, 2, 8, 1},
};

static inline void set_store(int packing, struct store store)
{
    glPixelStorei(packing ? GL_PACK_ALIGNMENT : GL_UNPACK_ALIGNMENT, store.alignment);
    glPixelStorei(packing ? GL_PACK_ROW_LENGTH : GL_UNPACK_ROW_LENGTH, store.row_length);
    glPixelStorei(packing ? GL_PACK_SKIP_PIXELS : GL_UNPACK_SKIP_PIXELS, store.skip_pixels);
    glPixelStorei(packing ? GL_PACK_SKIP_ROWS : GL_UNPACK_SKIP_ROWS, store.skip_rows);
    glPixelStorei(packing ? GL_PACK_IMAGE_HEIGHT : GL_UNPACK_IMAGE_HEIGHT, store.image_height);
    glPixelStorei(packing ? GL_PACK_SKIP_IMAGES : GL_UNPACK_SKIP_IMAGES, store.skip_images);
}

static inline void show_bytes(const char *label, const void *bytes, int count)
{
    printf("%s x", label);
    for (int i = 0; i < count; i++) printf("%02x", ((const GLubyte *)bytes)[i]);
    printf("\n");
}
