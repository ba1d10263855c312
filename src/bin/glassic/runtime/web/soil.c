/* The loading functions of SOIL, for a page. A texture keeps its size and its exact colours, whatever its flags ask. */

#include <GL/gl.h>

#include "stb_decoder.h"

/* The flags of SOIL.h, which need not be installed. */
enum { MIPMAPS = 2, REPEATS = 4, MULTIPLY_ALPHA = 8, INVERT_Y = 16, NTSC_SAFE_RGB = 128, RECTANGLE = 512 };

static const char *last_result = "SOIL initialized";

static unsigned char *with_result(unsigned char *pixels)
{
    last_result = pixels ? "Image loaded" : stbi_failure_reason();
    return pixels;
}

WEAK const char *SOIL_last_result(void) { return last_result; }
WEAK void SOIL_free_image_data(unsigned char *pixels) { free(pixels); }

WEAK unsigned char *SOIL_load_image(const char *name, int *width, int *height, int *channels, int forced)
{
    return with_result(stbi_load(name, width, height, channels, forced));
}

WEAK unsigned char *SOIL_load_image_from_memory(const unsigned char *bytes, int size, int *width, int *height, int *channels,
                                                int forced)
{
    return with_result(stbi_load_from_memory(bytes, size, width, height, channels, forced));
}

static void adjust_colours(unsigned char *pixels, size_t count, int channels, unsigned flags)
{
    int has_alpha = channels % 2 == 0;
    for (unsigned char *pixel = pixels; pixel < pixels + count * channels; pixel += channels)
        for (int at = 0; at < channels - has_alpha; at++) {
            if (flags & NTSC_SAFE_RGB) pixel[at] = 15.501f + pixel[at] * (235.499f - 15.501f) / 255;
            if (flags & MULTIPLY_ALPHA && has_alpha) pixel[at] = (pixel[at] * pixel[channels - 1] + 128) >> 8;
        }
}

/* `face` is the target itself, except in a cube map. */
static unsigned upload(GLenum target, GLenum face, const unsigned char *given, int width, int height, int channels,
                       GLuint texture, unsigned flags)
{
    static const GLenum formats[] = {GL_LUMINANCE, GL_LUMINANCE_ALPHA, GL_RGB, GL_RGBA};
    size_t row_size = (size_t)width * channels;
    int is_image = given && width > 0 && height > 0 && channels >= 1 && channels <= 4;
    unsigned char *pixels = is_image ? malloc(row_size * height) : NULL;
    if (!pixels) return 0;
    memcpy(pixels, given, row_size * height);
    if (flags & INVERT_Y) flip_rows(pixels, row_size, height);
    if (flags & (NTSC_SAFE_RGB | MULTIPLY_ALPHA)) adjust_colours(pixels, (size_t)width * height, channels, flags);
    if (flags & RECTANGLE && target == GL_TEXTURE_2D) target = face = GL_TEXTURE_RECTANGLE_ARB, flags &= ~(MIPMAPS | REPEATS);

    if (!texture) glGenTextures(1, &texture);
    glBindTexture(target, texture);
    if (flags & MIPMAPS) glTexParameteri(target, GL_GENERATE_MIPMAP, GL_TRUE);
    upload_tight_rows(face, formats[channels - 1], formats[channels - 1], width, height, pixels);
    free(pixels);
    glTexParameteri(target, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
    glTexParameteri(target, GL_TEXTURE_MIN_FILTER, flags & MIPMAPS ? GL_LINEAR_MIPMAP_LINEAR : GL_LINEAR);
    GLint wrap = flags & REPEATS ? GL_REPEAT : GL_CLAMP;
    glTexParameteri(target, GL_TEXTURE_WRAP_S, wrap);
    glTexParameteri(target, GL_TEXTURE_WRAP_T, wrap);
    if (target == GL_TEXTURE_CUBE_MAP) glTexParameteri(target, GL_TEXTURE_WRAP_R, wrap);
    last_result = "Image loaded as an OpenGL texture";
    return texture;
}

static unsigned upload_file(GLenum target, GLenum face, const char *name, int forced, GLuint texture, unsigned flags)
{
    int width, height, channels;
    unsigned char *pixels = with_result(stbi_load(name, &width, &height, &channels, forced));
    texture = pixels ? upload(target, face, pixels, width, height, forced ? forced : channels, texture, flags) : 0;
    free(pixels);
    return texture;
}

WEAK unsigned SOIL_create_OGL_texture(const unsigned char *pixels, int width, int height, int channels, unsigned texture,
                                      unsigned flags)
{
    return upload(GL_TEXTURE_2D, GL_TEXTURE_2D, pixels, width, height, channels, texture, flags);
}

WEAK unsigned SOIL_load_OGL_texture(const char *name, int forced, unsigned texture, unsigned flags)
{
    return upload_file(GL_TEXTURE_2D, GL_TEXTURE_2D, name, forced, texture, flags);
}

WEAK unsigned SOIL_load_OGL_texture_from_memory(const unsigned char *bytes, int size, int forced, unsigned texture, unsigned flags)
{
    int width, height, channels;
    unsigned char *pixels = with_result(stbi_load_from_memory(bytes, size, &width, &height, &channels, forced));
    texture = pixels ? upload(GL_TEXTURE_2D, GL_TEXTURE_2D, pixels, width, height, forced ? forced : channels, texture, flags) : 0;
    free(pixels);
    return texture;
}

WEAK unsigned SOIL_load_OGL_cubemap(const char *right, const char *left, const char *top, const char *bottom, const char *front,
                                    const char *back, int forced, unsigned texture, unsigned flags)
{
    const char *names[] = {right, left, top, bottom, front, back};
    for (int face = 0; face < 6; face++) {
        texture = upload_file(GL_TEXTURE_CUBE_MAP, GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, names[face], forced, texture, flags);
        if (!texture) break;
    }
    return texture;
}
