/* Images that come from and go to buffer objects. */
#include "offscreen.h"

#define AT(offset) ((void *)(size_t)(offset))
enum { PACK = GL_PIXEL_PACK_BUFFER_ARB, UNPACK = GL_PIXEL_UNPACK_BUFFER_ARB, BUFFER_BYTES = 4096 };

static void bind_noise(GLenum target, GLuint name)
{
    glBindBuffer(target, name);
    glBufferData(target, BUFFER_BYTES, noise(name), GL_STREAM_DRAW);
}

CASE(images_come_from_a_buffer_as_it_was_when_their_list_was_compiled)
{
    require_close_pixels();
    bind_noise(UNPACK, 1);
    glNewList(1, GL_COMPILE);
    use_cells(3);
    next_raster_cell(), glDrawPixels(24, 24, GL_RGB, BYTES, AT(0));
    next_raster_cell(), glBitmap(32, 32, 0, 0, 0, 0, AT(7));
    glPolygonStipple(AT(100)), glEnable(GL_POLYGON_STIPPLE), next_tile(), glDisable(GL_POLYGON_STIPPLE);
    define_level(GL_TEXTURE_2D, 0, GL_RGB, 4, AT(0)), set_filters(GL_TEXTURE_2D, GL_NEAREST), glEnable(GL_TEXTURE_2D), next_tile();
    glTexSubImage2D(GL_TEXTURE_2D, 0, 1, 1, 2, 2, GL_LUMINANCE, GL_UNSIGNED_SHORT, AT(202)), next_tile();
    glEndList();
    glPixelMapusv(GL_PIXEL_MAP_R_TO_R, 4, AT(40));
    GLfloat map[4];
    glGetPixelMapfv(GL_PIXEL_MAP_R_TO_R, map), show_floats("map", map, 4);
    bind_noise(UNPACK, 2), glDeleteBuffers(1, (const GLuint[]){1});
    glCallList(1);
}

CASE(images_go_into_a_buffer)
{
    GLubyte bytes[256];
    paint(SIZE, 0);
    define_level(GL_TEXTURE_2D, 0, GL_RGB, 2, noise(3)), glPolygonStipple(noise(4));
    glPixelMapfv(GL_PIXEL_MAP_G_TO_G, 2, FLOATS(0.25f, 1));
    bind_noise(PACK, 1);
    glReadPixels(39, 39, 3, 2, GL_BGR, BYTES, AT(0));
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, BYTES, AT(40));
    glGetPixelMapfv(GL_PIXEL_MAP_G_TO_G, AT(64));
    glGetPolygonStipple(AT(100));
    glGetBufferSubData(PACK, 0, sizeof bytes, bytes), show_bytes("buffer", bytes, sizeof bytes);
    glBindBuffer(PACK, 0);
}

CASE(a_buffer_has_to_hold_the_image_and_not_be_mapped)
{
    bind_noise(UNPACK, 1), bind_noise(PACK, 2);
    define_level(GL_TEXTURE_2D, 0, GL_RGB, 4, AT(BUFFER_BYTES - 64)), show_error();
    FOR_EACH(offset, BUFFER_BYTES - 4, -64, 0) {
        if (offset == 0) glMapBuffer(UNPACK, GL_READ_ONLY), glMapBuffer(PACK, GL_READ_ONLY);
        SHOW_ERROR_OF(glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 4, 4, GL_RGBA, BYTES, AT(offset)));
        SHOW_ERROR_OF(glDrawPixels(4, 4, GL_RGBA, BYTES, AT(offset)));
        SHOW_ERROR_OF(glBitmap(8, 8, 0, 0, 0, 0, AT(offset)));
        SHOW_ERROR_OF(glPolygonStipple(AT(offset)));
        REQUIRE_UNLIKE_MESA(glPixelMapfv(GL_PIXEL_MAP_R_TO_R, 2, AT(offset)), GL_INVALID_OPERATION);
        SHOW_ERROR_OF(glReadPixels(0, 0, 4, 4, GL_RGBA, BYTES, AT(offset)));
        SHOW_ERROR_OF(glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, BYTES, AT(offset)));
        SHOW_ERROR_OF(glGetPolygonStipple(AT(offset)));
    }
    glUnmapBuffer(UNPACK), glUnmapBuffer(PACK);
    SHOW_ERROR_OF(glDrawPixels(1, 1, GL_RED, GL_FLOAT, AT(2)));
    SHOW_ERROR_OF(glReadPixels(0, 0, 1, 1, GL_RED, GL_SHORT, AT(1)));
    REQUIRE_UNLIKE_MESA(glTexImage2D(GL_PROXY_TEXTURE_2D, 0, GL_RGB, 64, 64, 0, GL_RGBA, BYTES, AT(0)), GL_NO_ERROR);
    glBindBuffer(PACK, 0);
}
