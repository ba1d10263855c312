/* glDrawPixels and glCopyPixels: formats, zoom, transfer and maps, and the positions that they start from. */
#include "images.h"

#define COMPONENT_TYPES GL_UNSIGNED_BYTE, GL_BYTE, GL_UNSIGNED_SHORT, GL_SHORT, GL_UNSIGNED_INT, GL_INT, GL_FLOAT

/* Window cells of 16 pixels, or of a multiple of that. */
static void move_to_cell(int index, int size)
{
    glWindowPos2i(index % (SIZE / size) * size + 1, index / (SIZE / size) * size + 1);
}

/* Mesa's copies can skip the colour mask and the depth's scale, so there the pixels are read and drawn. */
static void copy_pixels(int x, int y, int width, int height, GLenum buffer)
{
    GLenum format = buffer == GL_COLOR ? GL_RGBA : GL_DEPTH_COMPONENT;
    if (ON_MESA) glDrawPixels(width, height, format, GL_FLOAT, stored_pixels(x, y, width, height, format));
    else glCopyPixels(x, y, width, height, buffer);
}

/* Section 3.6.4 by hand: a rectangle for each RGBA pixel, from the raster position. */
static void draw_as_rectangles(int width, int height, GLenum type, const void *pixels)
{
    GLfloat at[4], zoom_x, zoom_y;
    glGetFloatv(GL_CURRENT_RASTER_POSITION, at), glGetFloatv(GL_ZOOM_X, &zoom_x), glGetFloatv(GL_ZOOM_Y, &zoom_y);
    load_identity(GL_PROJECTION);
    use_pixel_units();
    glPushAttrib(GL_CURRENT_BIT);
    for (int i = 0; i < width * height; i++) {
        float x = at[0] + zoom_x * (i % width), y = at[1] + zoom_y * (i / width);
        type == GL_FLOAT ? glColor4fv((const GLfloat *)pixels + 4 * i) : glColor4ubv((const GLubyte *)pixels + 4 * i);
        glRectf(x, y, x + zoom_x, y + zoom_y);
    }
    glPopAttrib();
}

/* Paints each stencil value from 0 to 7 in its own colour. */
static void reveal_stencil(void)
{
    glEnable(GL_STENCIL_TEST);
    for (int value = 1; value < 8; value++) {
        glStencilFunc(GL_EQUAL, value, 7);
        pick_color(value - 1);
        square(1);
    }
}

/* Paints depth in seven bands. */
static void reveal_depth(void)
{
    glEnable(GL_DEPTH_TEST);
    glDepthMask(GL_FALSE);
    glDepthFunc(GL_LESS);
    for (int band = 0; band < 7; band++) {
        pick_color(band);
        glPushMatrix();
        glTranslatef(0, 0, -0.8713f + 0.2737f * band);
        square(1);
        glPopMatrix();
    }
}

SCENE(every_colour_format_and_type)
{
    blend_over_blue();
    glPixelZoom(4, 3);
    for (int i = 0; i < LAYOUTS; i++) {
        struct layout layout = layout_at(i);
        move_to_cell(i, 16);
        glDrawPixels(3, 4, layout.format, layout.type, noise_of(layout.type));
    }
}

SCENE(swapped_bytes_in_every_integer_type)
{
    glPixelZoom(4, 3);
    glPixelStorei(GL_UNPACK_SWAP_BYTES, GL_TRUE);
    for (int i = 0; i < LAYOUTS; i++) {
        struct layout layout = layout_at(i);
        move_to_cell(i, 16);
        if (layout.type != GL_FLOAT) glDrawPixels(3, 4, layout.format, layout.type, noise(0));
    }
    move_to_cell(99, 16);
    glDrawPixels(1, 1, GL_RGB, GL_FLOAT, (const GLuint[]){0x0000803F, 0x0000003F, 0x0000803E});
}

SCENE(every_store_with_each_size_of_element)
{
    int cell = 0;
    glPixelZoom(2, 4);
    FOR_EACH(type, GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT, GL_FLOAT, GL_UNSIGNED_SHORT_5_6_5, GL_UNSIGNED_BYTE_3_3_2) {
        for (int i = 0; i < COUNT(STORES); i++) {
            set_store(0, STORES[i]);
            move_to_cell(cell++, 16);
            glDrawPixels(7, 3, GL_RGB, type, unseen(noise_of(type)));
        }
    }
}

SCENE(whole_zooms_in_each_direction)
{
    static const float zooms[][2] = {{1, 1}, {2, 3}, {-1, 1}, {1, -1}, {-2, -3}, {3, -1}, {0, 1}, {1, 0}, {0.5f, 1}};
    for (int i = 0; i < COUNT(zooms); i++) {
        glWindowPos2i(i % 3 * 52 + 26, i / 3 * 52 + 26);
        glPixelZoom(zooms[i][0], zooms[i][1]);
        /* Halving leaves open which of two columns is kept, so those are equal. */
        glDrawPixels(10, 8, GL_RGBA, GL_UNSIGNED_BYTE, i == 8 ? plain_pixels(2) : noise(i));
    }
}

/* No edge of a source pixel falls on a pixel centre. */
SCENE(fractional_zooms_and_positions)
{
    for (int i = 0; i < 16; i++) {
        glWindowPos2f(i % 4 * 38 + 16.13f + 0.25f * (i % 4), i / 4 * 38 + 16.13f + 0.25f * (i / 4));
        glPixelZoom(i % 3 ? 2.75f : 1, i % 5 ? 1.25f : -2.25f);
        /* Mesa first rounds the position. */
        ON_MESA ? draw_as_rectangles(6, 6, GL_UNSIGNED_BYTE, noise(0)) : draw_noise(6, 6);
    }
}

SCENE(images_are_cut_by_the_window_and_scissor_but_not_the_viewport)
{
    glViewport(40, 40, 20, 20);
    glRasterPos2f(0, 0);
    draw_noise(30, 20);
    FOR_EACH(corner, 0, 1, 2, 3) {
        glWindowPos2i(corner_x(corner) ? SIZE - 20 : -13, corner_y(corner) ? SIZE - 20 : -17);
        draw_noise(40, 40);
    }
    glRasterPos2f(2, 0);
    draw_noise(50, 50);
    glCopyPixels(0, 0, 50, 50, GL_COLOR);
    glEnable(GL_SCISSOR_TEST);
    glScissor(100, 60, 25, 15);
    glWindowPos2i(90, 50);
    draw_noise(50, 50);
    draw_noise(0, 50);
    draw_noise(50, 0);
}

CASE(image_wider_than_any_texture)
{
    enum { WIDTH = 40000 };
    static GLubyte row[2][WIDTH];
    for (int i = 0; i < 2 * WIDTH; i++) row[i / WIDTH][i % WIDTH] = i * 7;
    require_exact_pixels();
    glPixelZoom(1, 20);
    /* Mesa cuts such an image short, so it is given only the part that shows. */
    int hidden = ON_MESA ? WIDTH - 100 : 0;
    set_store(0, (struct store){1, WIDTH, hidden});
    glWindowPos2i(100 - WIDTH + hidden, 10);
    glDrawPixels(WIDTH - hidden, 2, GL_LUMINANCE, GL_UNSIGNED_BYTE, row);
}

static void use_color_maps(void)
{
    glPixelMapfv(GL_PIXEL_MAP_R_TO_R, 2, FLOATS(1, 0));
    glPixelMapusv(GL_PIXEL_MAP_G_TO_G, 4, (const GLushort[]){0, 50000, 20000, 65535});
    glPixelMapuiv(GL_PIXEL_MAP_B_TO_B, 2, (const GLuint[]){1u << 30, 3u << 30});
    glPixelMapfv(GL_PIXEL_MAP_A_TO_A, 1, FLOATS(0.75f));
    glPixelTransferi(GL_MAP_COLOR, GL_TRUE);
}

static void use_index_maps(void)
{
    glPixelMapfv(GL_PIXEL_MAP_I_TO_R, 4, FLOATS(0, 1, 0.5f, 2));
    glPixelMapfv(GL_PIXEL_MAP_I_TO_G, 8, FLOATS(1, 0.25f, 0, 0, 0.75f, 1, 0.5f, 0));
    glPixelMapusv(GL_PIXEL_MAP_I_TO_B, 2, (const GLushort[]){10000, 60000});
    glPixelMapfv(GL_PIXEL_MAP_I_TO_A, 2, FLOATS(1, 0.6f));
}

/* Mesa gets colour maps wrong when it draws, but not when it defines a texture. */
static void draw_transferred(GLenum format, GLenum type, const void *pixels)
{
    GLfloat transferred[8 * 8 * 4];
    GLboolean maps;
    glGetBooleanv(GL_MAP_COLOR, &maps);
    if (!ON_MESA || !maps) return glDrawPixels(8, 8, format, type, pixels);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 8, 8, 0, format, type, pixels);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_FLOAT, transferred);
    draw_as_rectangles(8, 8, GL_FLOAT, transferred);
}

SCENE(scale_bias_and_maps_apply_to_draws_and_copies)
{
    blend_over_blue();
    glWindowPos2i(140, 140);
    draw_noise(8, 8);
    glPixelZoom(2, 2);
    int cell = 0;
    FOR_EACH(name, GL_RED_SCALE, GL_GREEN_BIAS, GL_BLUE_SCALE, GL_RED_BIAS, GL_GREEN_SCALE, GL_BLUE_BIAS,
             GL_ALPHA_SCALE, GL_ALPHA_BIAS, GL_MAP_COLOR) {
        if (name == GL_MAP_COLOR) use_color_maps();
        else glPixelTransferf(name, FLOATS(0.5f, 0.3f, -1, -0.1f, 1.5f, 0.9f, 0.4f, 0.3f)[name_index]);
        FOR_EACH(format, GL_RGBA, GL_LUMINANCE, GL_ALPHA, GL_BLUE) {
            move_to_cell(cell++, 20);
            draw_transferred(format, GL_UNSIGNED_BYTE, noise(0));
        }
        move_to_cell(cell++, 20);
        if (ON_MESA && name == GL_MAP_COLOR) draw_transferred(GL_RGBA, GL_FLOAT, stored_pixels(140, 140, 8, 8, GL_RGBA));
        else glCopyPixels(140, 140, 8, 8, GL_COLOR);
    }
}

static int index_in_noise(int pixel, GLenum type, struct store store, int lsb_first)
{
    int row_bits = 8 * store.alignment, row_length = store.row_length ? store.row_length : 8;
    row_bits *= (row_length + row_bits - 1) / row_bits;
    int bit = (store.skip_rows + pixel / 8) * row_bits + store.skip_pixels + pixel % 8;
    switch (type) {
    case GL_BITMAP: return noise(0)[bit / 8] >> (lsb_first ? bit % 8 : 7 - bit % 8) & 1;
    case GL_UNSIGNED_BYTE: return noise(0)[pixel];
    case GL_BYTE: return ((const GLbyte *)noise(0))[pixel];
    case GL_UNSIGNED_SHORT: return ((const GLushort *)noise(0))[pixel];
    case GL_SHORT: return ((const GLshort *)noise(0))[pixel];
    case GL_FLOAT: return pixel;
    default: return ((const GLint *)noise(0))[pixel];
    }
}

static const GLuint STENCIL_MAP[] = {7, 1, 4, 2};

/* Draws 8 x 8 indices. Mesa does not shift them, map stencil indices or cope with GL_BITMAP: it is given the results. */
static void draw_indices(GLenum format, GLenum type, struct store store, int lsb_first)
{
    static GLubyte bytes[2048];
    GLfloat floats[64];
    GLint shift, offset, maps;
    glGetIntegerv(GL_INDEX_SHIFT, &shift), glGetIntegerv(GL_INDEX_OFFSET, &offset), glGetIntegerv(GL_MAP_STENCIL, &maps);
    for (int i = 0; i < 64; i++) {
        GLuint index = index_in_noise(i, type, store, lsb_first);
        floats[i] = i, bytes[i] = (shift > 0 ? index << shift : index >> -shift) + offset;
        if (maps) bytes[i] = STENCIL_MAP[bytes[i] % COUNT(STENCIL_MAP)];
    }
    set_store(0, ON_MESA ? STORES[0] : store);
    glPixelStorei(GL_UNPACK_LSB_FIRST, lsb_first);
    if (ON_MESA) glDrawPixels(8, 8, format, GL_UNSIGNED_BYTE, unseen(bytes));
    else glDrawPixels(8, 8, format, type, type == GL_FLOAT ? (const void *)floats : noise(0));
}

/* Mesa shifts and maps stencil indices when it reads them, but not when it copies them. */
static void copy_stencil(int x, int y, int size)
{
    static GLubyte bytes[2048];
    if (!ON_MESA) return glCopyPixels(x, y, size, size, GL_STENCIL);
    glReadPixels(x, y, size, size, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, bytes);
    glDrawPixels(size, size, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, unseen(bytes));
}

SCENE(colour_indices_are_shifted_and_looked_up)
{
    int cell = 0;
    blend_over_blue();
    use_index_maps();
    glPixelZoom(2, 2);
    /* Scale and bias are for components, and must not touch these. */
    glPixelTransferf(GL_RED_SCALE, 0.1f);
    for (int shift = -1; shift <= 1; shift++) {
        glPixelTransferi(GL_INDEX_SHIFT, shift);
        glPixelTransferi(GL_INDEX_OFFSET, 3 * shift);
        FOR_EACH(type, COMPONENT_TYPES, GL_BITMAP) {
            move_to_cell(cell++, 20);
            draw_indices(GL_COLOR_INDEX, type, STORES[0], 0);
        }
    }
}

SCENE(bitmap_indices_under_every_store_and_bit_order)
{
    use_index_maps();
    glPixelZoom(3, 3);
    for (int i = 0; i < 2 * COUNT(STORES); i++) {
        move_to_cell(i, 32);
        draw_indices(GL_COLOR_INDEX, GL_BITMAP, STORES[i / 2], i % 2);
    }
}

SCENE(stencil_values_are_drawn_masked_mapped_and_copied)
{
    int cell = 0;
    glPixelZoom(2, 2);
    /* Neither test applies to them. */
    glEnable(GL_DEPTH_TEST), glDepthFunc(GL_NEVER);
    glEnable(GL_STENCIL_TEST), glStencilFunc(GL_NEVER, 0, 0);
    for (int step = 0; step < 4; step++) {
        glStencilMask(step == 1 ? 5 : 255);
        if (step == 2) glPixelTransferi(GL_INDEX_SHIFT, -2), glPixelTransferi(GL_INDEX_OFFSET, 1);
        if (step == 3) glPixelMapuiv(GL_PIXEL_MAP_S_TO_S, COUNT(STENCIL_MAP), STENCIL_MAP);
        glPixelTransferi(GL_MAP_STENCIL, step == 3);
        FOR_EACH(type, COMPONENT_TYPES, GL_BITMAP) {
            move_to_cell(cell++, 20);
            draw_indices(GL_STENCIL_INDEX, type, STORES[0], 0);
        }
        glPixelZoom(1, 1);
        move_to_cell(cell++, 20);
        copy_stencil(1, 1, 16);
        glPixelZoom(2, 2);
    }
    glDisable(GL_DEPTH_TEST);
    reveal_stencil();
}

SCENE(depths_are_drawn_scaled_tested_and_copied)
{
    int cell = 0;
    glEnable(GL_DEPTH_TEST);
    glColorMask(0, 0, 0, 0);
    glPixelZoom(2, 2);
    for (int step = 0; step < 3; step++) {
        if (step == 1) glPixelTransferf(GL_DEPTH_SCALE, 0.5f), glPixelTransferf(GL_DEPTH_BIAS, 0.25f);
        FOR_EACH(type, COMPONENT_TYPES) {
            move_to_cell(cell++, 20);
            if (step == 2) glDrawPixels(8, 8, GL_DEPTH_COMPONENT, GL_UNSIGNED_BYTE, noise(5));
            glDrawPixels(8, 8, GL_DEPTH_COMPONENT, type, unseen(noise_of(type)));
        }
        move_to_cell(cell++, 20);
        copy_pixels(1, 1, 8, 8, GL_DEPTH);
    }
    glColorMask(1, 1, 1, 1);
    reveal_depth();
}

SCENE(depth_image_has_the_raster_colour_and_needs_the_depth_test)
{
    glPixelZoom(8, 8);
    for (int i = 0; i < 2; i++) {
        set_switch(GL_DEPTH_TEST, i);
        glColor3f(0.2f, 0.9f, 0.5f);
        glWindowPos2i(10 + 75 * i, 10);
        glColor3f(1, 0, 0);
        glDrawPixels(8, 16, GL_DEPTH_COMPONENT, GL_UNSIGNED_BYTE, noise(0));
    }
    glTranslatef(0, 0.4f, 0.003f);
    glRectf(-1, -0.5f, 1, 0.5f);
}

static void draw_each_kind_of_rectangle(int row)
{
    glWindowPos3f(4, 4 + 20 * row, 0.5f);
    /* Mesa textures no copy, and gives an image the coordinates of the first unit alone. */
    int by_hand = ON_MESA && glIsEnabled(GL_TEXTURE_2D);
    by_hand ? draw_as_rectangles(40, 16, GL_UNSIGNED_BYTE, noise(0)) : draw_noise(40, 16);
    glBitmap(0, 0, 0, 0, 50, 0, NULL);
    glBitmap(40, 16, 0, 0, 50, 0, noise(0));
    by_hand ? draw_as_rectangles(40, 16, GL_FLOAT, stored_pixels(4, 4, 40, 16, GL_RGBA)) : copy_pixels(4, 4, 40, 16, GL_COLOR);
}

SCENE(rectangles_make_fragments_like_any_other)
{
    glColor4f(1, 0.8f, 0.6f, 0.7f);
    draw_each_kind_of_rectangle(0);
    glEnable(GL_DEPTH_TEST);
    glColor3f(0.3f, 0.2f, 0.5f);
    ramp(-0.3f, 0.33f);
    glColor4f(1, 0.8f, 0.6f, 0.7f);
    FOR_EACH(name, GL_DEPTH_TEST, GL_ALPHA_TEST, GL_BLEND, GL_COLOR_LOGIC_OP, GL_STENCIL_TEST) {
        glAlphaFunc(GL_GREATER, 0.5f);
        glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
        glLogicOp(GL_XOR);
        glStencilOp(GL_KEEP, GL_KEEP, GL_INCR);
        glEnable(name);
        draw_each_kind_of_rectangle(1 + name_index);
        glDisable(name);
    }
    /* These are for polygons alone. */
    glEnable(GL_CULL_FACE), glCullFace(GL_FRONT_AND_BACK);
    glEnable(GL_POLYGON_STIPPLE), glPolygonStipple(noise(0));
    glPolygonMode(GL_FRONT_AND_BACK, GL_POINT);
    glEnable(GL_CLIP_PLANE0), glClipPlane(GL_CLIP_PLANE0, DOUBLES(0, 0, 0, -1));
    glColorMask(1, 0, 1, 1);
    draw_each_kind_of_rectangle(6);
    FOR_EACH(name, GL_CULL_FACE, GL_POLYGON_STIPPLE, GL_CLIP_PLANE0) glDisable(name);
    glPolygonMode(GL_FRONT_AND_BACK, GL_FILL);
    reveal_stencil();
}

SCENE(rectangles_are_textured_with_the_raster_coordinates)
{
    draw_each_kind_of_rectangle(0);
    use_noise_in_unit(0, GL_RGB);
    for (int row = 1; row < 6; row++) {
        if (row == 4) use_noise_in_unit(1, GL_RGB), set_environment(GL_TEXTURE_ENV_MODE, GL_ADD);
        glTexCoord2f(0.1f + 0.25f * row, 0.4f);
        glMultiTexCoord2f(GL_TEXTURE1, 0.6f, 0.1f + 0.25f * row);
        draw_each_kind_of_rectangle(row);
    }
}

/* Mesa does neither, so it draws rectangles with the same values. */
SCENE(rectangles_are_summed_and_fogged_with_the_raster_values)
{
    glEnable(GL_COLOR_SUM);
    glFogfv(GL_FOG_COLOR, FLOATS(0, 0.5f, 1, 1));
    glPixelZoom(4, 4);
    for (int i = 0; i < 9; i++) {
        set_switch(GL_FOG, i >= 3);
        glFogi(GL_FOG_COORD_SRC, GL_FOG_COORD);
        glFogCoordf(0.1f * i);
        glSecondaryColor3f(0, 0.1f * i, 0);
        move_to_cell(i, 50);
        if (ON_MESA) draw_as_rectangles(8, 8, GL_UNSIGNED_BYTE, plain_pixels(0));
        glFogCoordf(9), glSecondaryColor3f(0, 0, 1);
        if (!ON_MESA) glDrawPixels(8, 8, GL_RGBA, GL_UNSIGNED_BYTE, plain_pixels(0));
    }
}

SCENE(copies_read_everything_before_they_write)
{
    fill_window_with_noise();
    static const int steps[][2] = {{5, 3}, {-5, 3}, {5, -3}, {-5, -3}};
    for (int i = 0; i < 4; i++) {
        glWindowPos2i(10 + 36 * i + steps[i][0], 10 + steps[i][1]);
        glCopyPixels(10 + 36 * i, 10, 24, 24, GL_COLOR);
    }
    glPixelZoom(3, -2);
    glWindowPos2i(20, 120);
    glCopyPixels(30, 80, 20, 20, GL_COLOR);
    glPixelZoom(1, 1);
    glRectf(0.5f, 0.5f, 0.6f, 0.6f);
    glWindowPos2i(145, 70);
    glCopyPixels(110, 110, 30, 30, GL_COLOR);
}

static void show_raster_state(void)
{
    SHOW(GL_CURRENT_RASTER_POSITION, 4);
    SHOW(GL_CURRENT_RASTER_POSITION_VALID, 1);
    SHOW(GL_CURRENT_RASTER_COLOR, 4);
    SHOW(GL_CURRENT_RASTER_DISTANCE, 1);
    FOR_EACH(unit, GL_TEXTURE2, GL_TEXTURE0) glActiveTexture(unit), SHOW(GL_CURRENT_RASTER_TEXTURE_COORDS, 4);
}

CASE(window_position_skips_transformation_lighting_and_clipping)
{
    use_lit_camera();
    glDepthRange(0.2, 0.6);
    glColor4f(0.1f, 2, 0.3f, 0.4f);
    glTexCoord2f(3, 4);
    glMultiTexCoord3f(GL_TEXTURE2, 5, 6, 7);
    glEnable(GL_TEXTURE_GEN_S);
    glMatrixMode(GL_TEXTURE);
    glScalef(2, 2, 2);
    glRasterPos2f(100, 100);
    glWindowPos2s(-3, 500), show_raster_state();
    glWindowPos3d(1.5, 2.5, 0.25), show_raster_state();
    glWindowPos3iv(INTS(1, 2, 3)), show_raster_state();
    glFogi(GL_FOG_COORD_SRC, GL_FOG_COORD);
    glFogCoordf(2.5f);
    glNewList(1, GL_COMPILE);
    glWindowPos3fv(FLOATS(7, 8, -1));
    glEndList();
    show_raster_state();
    glCallList(1);
    show_raster_state();
}

CASE(raster_position_generates_coordinates_and_is_clipped_by_planes)
{
    glTranslatef(0.1f, 0.2f, -0.3f);
    glTexGeni(GL_S, GL_TEXTURE_GEN_MODE, GL_OBJECT_LINEAR);
    glTexGenfv(GL_S, GL_OBJECT_PLANE, FLOATS(1, 2, 3, 4));
    FOR_EACH(name, GL_TEXTURE_GEN_S, GL_TEXTURE_GEN_T) glEnable(name);
    glActiveTexture(GL_TEXTURE2);
    glMatrixMode(GL_TEXTURE);
    glTranslatef(5, 6, 7);
    glMultiTexCoord2f(GL_TEXTURE2, 1, 2);
    glRasterPos3f(0.5f, 0.25f, 0.125f);
    show_raster_state();
    glClipPlane(GL_CLIP_PLANE3, DOUBLES(1, 0, 0, 0));
    glEnable(GL_CLIP_PLANE3);
    FOR_EACH(side, 0, 1) glRasterPos2f(side - 0.5f, 0), SHOW(GL_CURRENT_RASTER_POSITION_VALID, 1);
}

CASE(list_keeps_its_image_and_takes_zoom_and_transfer_from_its_caller)
{
    GLubyte pixels[8 * 8 * 4];
    memcpy(pixels, noise(0), sizeof pixels);
    require_close_pixels();
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 8);
    glNewList(1, GL_COMPILE);
    glDrawPixels(5, 8, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    glEndList();
    memset(pixels, 0, sizeof pixels);
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 3);
    for (int i = 0; i < 4; i++) {
        glPixelZoom(1 + i, 4 - i);
        glPixelTransferf(GL_RED_SCALE, i / 3.0f);
        move_to_cell(i, 40);
        glCallList(1);
    }
}

CASE(hundreds_of_images_keep_their_order_among_other_draws)
{
    require_close_pixels();
    use_pixel_units();
    for (int i = 0; i < 400; i++) {
        int x = i * 37 % 140, y = i * 53 % 140;
        glRasterPos2f(x + 0.1f, y + 0.1f);
        glDrawPixels(5 + i % 11, 5 + i % 7, GL_RGB, GL_UNSIGNED_BYTE, noise(i));
        pick_color(i);
        glRecti(x + 3, y + 3, x + 9, y + 9);
    }
}
