/* The functions of DevIL that load pictures and make textures of them, for a page. Every image has 8 bits a channel. */

#include <strings.h>

#include <GL/gl.h>
#include <IL/il.h>

#include "stb_decoder.h"

struct image {
    int is_used, width, height;
    ILenum format, origin;
    ILubyte *pixels;
};

/* Image 0 is bound at the start. */
static struct image first_image = {.is_used = 1}, *images = &first_image;
static ILuint image_count = 1, bound;
static ILenum last_error, wanted_origin = IL_ORIGIN_LOWER_LEFT;
static int sets_origin;

static ILboolean fail(ILenum error)
{
    last_error = error;
    return IL_FALSE;
}

/* Returns 0 for a format that we lack. */
static int channels_of(ILenum format)
{
    switch (format) {
    case IL_LUMINANCE: return 1;
    case IL_LUMINANCE_ALPHA: return 2;
    case IL_RGB: case IL_BGR: return 3;
    case IL_RGBA: case IL_BGRA: return 4;
    default: return 0;
    }
}

static int is_blue_first(ILenum format) { return format == IL_BGR || format == IL_BGRA; }
static size_t row_size(const struct image *image) { return (size_t)image->width * channels_of(image->format); }

static void set_origin(struct image *image, ILenum origin)
{
    if (image->origin != origin) flip_rows(image->pixels, row_size(image), image->height);
    image->origin = origin;
}

static ILboolean convert(ILenum format)
{
    struct image *image = &images[bound];
    int from = channels_of(image->format), to = channels_of(format);
    size_t count = (size_t)image->width * image->height;
    if (!image->pixels || !to) return fail(to ? IL_ILLEGAL_OPERATION : IL_INVALID_CONVERSION);
    ILubyte *pixels = malloc(count * to);
    if (!pixels) return fail(IL_OUT_OF_MEMORY);
    for (size_t at = 0; at < count; at++) {
        ILubyte *old = image->pixels + at * from, *new = pixels + at * to, rgb[3];
        for (int part = 0; part < 3; part++) rgb[part] = old[from < 3 ? 0 : is_blue_first(image->format) ? 2 - part : part];
        for (int part = 0; part < 3 && to >= 3; part++) new[part] = rgb[is_blue_first(format) ? 2 - part : part];
        if (to < 3) new[0] = from < 3 ? old[0] : 0.212671f * rgb[0] + 0.715160f * rgb[1] + 0.072169f * rgb[2];
        if (to % 2 == 0) new[to - 1] = from % 2 == 0 ? old[from - 1] : 255;
    }
    free(image->pixels);
    image->pixels = pixels, image->format = format;
    return IL_TRUE;
}

static ILenum type_of(const char *name)
{
    static const struct { const char *extension; ILenum type; } types[] = {
        {".bmp", IL_BMP}, {".gif", IL_GIF}, {".jpeg", IL_JPG}, {".jpg", IL_JPG}, {".pgm", IL_PNM},
        {".png", IL_PNG}, {".ppm", IL_PNM}, {".psd", IL_PSD},  {".tga", IL_TGA},
    };
    const char *extension = name ? strrchr(name, '.') : NULL;
    for (size_t at = 0; extension && at < sizeof types / sizeof *types; at++)
        if (!strcasecmp(extension, types[at].extension)) return types[at].type;
    return IL_TYPE_UNKNOWN;
}

/* An image has the order of rows and of colours that its file has. */
static ILboolean load(const char *name)
{
    static const ILenum formats[] = {IL_LUMINANCE, IL_LUMINANCE_ALPHA, IL_RGB, IL_RGBA};
    enum { TGA_FLAGS = 17, TGA_TOP_FIRST = 0x20, BMP_SIGN_OF_HEIGHT = 25 };
    unsigned char header[BMP_SIGN_OF_HEIGHT + 1] = {0};
    FILE *file = name ? fopen(name, "rb") : NULL;
    if (!file) return fail(IL_COULD_NOT_OPEN_FILE);
    fread(header, 1, sizeof header, file);
    rewind(file);
    int width, height, channels;
    ILubyte *pixels = stbi_load_from_file(file, &width, &height, &channels, 0);
    fclose(file);
    if (!pixels) return fail(type_of(name) ? IL_INVALID_FILE_HEADER : IL_INVALID_EXTENSION);

    struct image *image = &images[bound];
    free(image->pixels);
    *image = (struct image){1, width, height, formats[channels - 1], IL_ORIGIN_UPPER_LEFT, pixels};
    int is_bmp = !memcmp(header, "BM", 2), is_tga = type_of(name) == IL_TGA;
    if (sets_origin)
        set_origin(image, wanted_origin);
    else if ((is_bmp && header[BMP_SIGN_OF_HEIGHT] < 0x80) || (is_tga && !(header[TGA_FLAGS] & TGA_TOP_FIRST)))
        set_origin(image, IL_ORIGIN_LOWER_LEFT);
    return (is_bmp || is_tga) && channels >= 3 ? convert(channels == 3 ? IL_BGR : IL_BGRA) : IL_TRUE;
}

/* Makes `name` an image if it is none. */
static ILboolean use(ILuint name)
{
    if (name >= image_count) {
        struct image *more = calloc((size_t)name + 1, sizeof *more);
        if (!more) return fail(IL_OUT_OF_MEMORY);
        memcpy(more, images, image_count * sizeof *more);
        if (images != &first_image) free(images);
        images = more, image_count = name + 1;
    }
    return images[name].is_used = 1;
}

WEAK void ilInit(void) {}
WEAK void iluInit(void) {}
WEAK void ilutInit(void) {}
WEAK void ilShutDown(void) {}
WEAK ILboolean ilLoadImage(const char *name) { return load(name); }
WEAK ILboolean ilLoad(ILenum type, const char *name) { return (void)type, load(name); }
WEAK ILenum ilTypeFromExt(const char *name) { return type_of(name); }
WEAK ILubyte *ilGetData(void) { return images[bound].pixels; }
WEAK void ilBindImage(ILuint name) { bound = use(name) ? name : bound; }
WEAK ILboolean ilEnable(ILenum mode) { return sets_origin |= mode == IL_ORIGIN_SET, IL_TRUE; }
WEAK ILboolean ilDisable(ILenum mode) { return sets_origin &= mode != IL_ORIGIN_SET, IL_TRUE; }
WEAK ILboolean ilOriginFunc(ILenum origin) { return wanted_origin = origin, IL_TRUE; }

WEAK ILboolean ilConvertImage(ILenum format, ILenum type)
{
    return type == IL_UNSIGNED_BYTE ? convert(format) : fail(IL_INVALID_CONVERSION);
}

WEAK ILuint ilGenImage(void)
{
    ILuint name = 1;
    while (name < image_count && images[name].is_used) name++;
    return use(name) ? name : 0;
}

WEAK void ilGenImages(ILsizei count, ILuint *names)
{
    for (ILsizei at = 0; at < count; at++) names[at] = ilGenImage();
}

WEAK void ilDeleteImage(ILuint name)
{
    if (name == 0 || name >= image_count) return;
    free(images[name].pixels);
    images[name] = (struct image){0};
    if (bound == name) bound = 0;
}

WEAK void ilDeleteImages(ILsizei count, const ILuint *names)
{
    for (ILsizei at = 0; at < count; at++) ilDeleteImage(names[at]);
}

WEAK ILint ilGetInteger(ILenum which)
{
    const struct image *image = &images[bound];
    switch (which) {
    case IL_VERSION_NUM: return IL_VERSION;
    case IL_CUR_IMAGE: return bound;
    case IL_IMAGE_WIDTH: return image->width;
    case IL_IMAGE_HEIGHT: return image->height;
    case IL_IMAGE_DEPTH: case IL_IMAGE_BPC: return 1;
    case IL_IMAGE_BYTES_PER_PIXEL: case IL_IMAGE_CHANNELS: return channels_of(image->format);
    case IL_IMAGE_BITS_PER_PIXEL: return 8 * channels_of(image->format);
    case IL_IMAGE_SIZE_OF_DATA: return row_size(image) * image->height;
    case IL_IMAGE_FORMAT: return image->format;
    case IL_IMAGE_TYPE: return IL_UNSIGNED_BYTE;
    case IL_IMAGE_ORIGIN: return image->origin;
    default: return fail(IL_INVALID_ENUM);
    }
}

WEAK ILenum ilGetError(void)
{
    ILenum error = last_error;
    last_error = IL_NO_ERROR;
    return error;
}

WEAK const char *iluErrorString(ILenum error)
{
    switch (error) {
    case IL_NO_ERROR: return "no error";
    case IL_COULD_NOT_OPEN_FILE: return "could not open file";
    case IL_INVALID_FILE_HEADER: return "invalid file header";
    case IL_INVALID_EXTENSION: return "invalid extension";
    case IL_INVALID_CONVERSION: return "invalid conversion";
    case IL_INVALID_ENUM: return "invalid enumerant";
    case IL_OUT_OF_MEMORY: return "out of memory";
    default: return "illegal operation";
    }
}

WEAK ILboolean iluFlipImage(void)
{
    flip_rows(images[bound].pixels, row_size(&images[bound]), images[bound].height);
    return IL_TRUE;
}

/* Takes the nearest pixel, which is DevIL's filter unless a program chooses another. */
WEAK ILboolean iluScale(ILuint width, ILuint height, ILuint depth)
{
    struct image *image = &images[bound];
    int channels = channels_of(image->format);
    if (!image->pixels || !width || !height || depth > 1) return fail(IL_ILLEGAL_OPERATION);
    ILubyte *pixels = calloc(height, (size_t)width * channels);
    if (!pixels) return fail(IL_OUT_OF_MEMORY);
    for (size_t y = 0; y < height; y++)
        for (size_t x = 0; x < width; x++) {
            size_t from = y * image->height / height * image->width + x * image->width / width;
            memcpy(pixels + (y * width + x) * channels, image->pixels + from * channels, channels);
        }
    free(image->pixels);
    image->pixels = pixels, image->width = width, image->height = height;
    return IL_TRUE;
}

static GLuint make_texture(int has_mipmaps)
{
    struct image *image = &images[bound];
    if (!image->pixels) return fail(IL_ILLEGAL_OPERATION);
    GLuint texture;
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, has_mipmaps ? GL_LINEAR_MIPMAP_LINEAR : GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, has_mipmaps);
    ILenum origin = image->origin;
    set_origin(image, IL_ORIGIN_LOWER_LEFT);
    /* DevIL's formats have the values of GL's. */
    upload_tight_rows(GL_TEXTURE_2D, channels_of(image->format), image->format, image->width, image->height, image->pixels);
    set_origin(image, origin);
    return texture;
}

WEAK GLuint ilutGLBindTexImage(void) { return make_texture(0); }
WEAK GLuint ilutGLBindMipmaps(void) { return make_texture(1); }

WEAK ILboolean ilutRenderer(ILenum renderer)
{
    (void)renderer;
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    return IL_TRUE;
}

WEAK GLuint ilutGLLoadImage(char *name)
{
    ILuint before = bound, own = ilGenImage();
    ilBindImage(own);
    GLuint texture = load(name) ? make_texture(0) : 0;
    ilDeleteImage(own);
    ilBindImage(before);
    return texture;
}
