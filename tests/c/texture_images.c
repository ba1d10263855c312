/* Defining, changing, copying and reading texture images; names and proxies. */
#include "images.h"

static void use_unfiltered(GLenum target)
{
    set_filters(target, GL_NEAREST);
    glEnable(target);
}

/* Components are 0 or 1, because the precision of a format is left open. */
SCENE(every_internal_format)
{
    GLubyte texels[64];
    for (int i = 0; i < COUNT(texels); i++) texels[i] = noise(0)[i] < 100 ? 0 : 255;
    blend_over_blue();
    use_cells(8);
    use_unfiltered(GL_TEXTURE_2D);
    glColor4f(1, 0.8f, 0.6f, 0.9f);
    FOR_EACH(format, 1, 2, 3, 4, BASE_FORMATS, GL_R3_G3_B2) define_level(GL_TEXTURE_2D, 0, format, 4, texels), next_tile();
    for (GLenum format = GL_ALPHA4; format <= GL_RGBA16; format++) {
        if (format != GL_RGB4 - 1) define_level(GL_TEXTURE_2D, 0, format, 4, texels), next_tile();
    }
    /* Compression is left open too, so Mesa draws the formats that these stand for. */
    FOR_EACH(base, BASE_FORMATS) {
        define_level(GL_TEXTURE_2D, 0, ON_MESA ? base : GL_COMPRESSED_ALPHA + base_index, 4, texels);
        next_tile();
    }
}

SCENE(every_source_format_and_type)
{
    blend_over_blue();
    use_cells(10);
    use_unfiltered(GL_TEXTURE_2D);
    for (int i = 0; i < LAYOUTS; i++) {
        struct layout layout = layout_at(i);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 3, 4, 0, layout.format, layout.type, noise_of(layout.type));
        next_tile();
    }
}

SCENE(sources_are_converted_to_each_base_format)
{
    blend_over_blue();
    use_cells(6);
    use_unfiltered(GL_TEXTURE_2D);
    FOR_EACH(source, GL_GREEN, GL_ALPHA, GL_LUMINANCE, GL_LUMINANCE_ALPHA, GL_RGB, GL_BGRA) {
        FOR_EACH(base, BASE_FORMATS) {
            glTexImage2D(GL_TEXTURE_2D, 0, base, 4, 4, 0, source, GL_UNSIGNED_BYTE, noise(1));
            next_tile();
        }
    }
}

SCENE(images_and_parts_of_odd_sizes_under_every_store)
{
    const GLenum BYTES = GL_UNSIGNED_BYTE;
    use_cells(8);
    for (int dimensions = 1; dimensions <= 3; dimensions++) {
        GLenum target = TARGETS[dimensions - 1];
        use_unfiltered(target);
        for (int i = 0; i < COUNT(STORES); i++) {
            struct store store = STORES[i];
            /* Mesa does not skip rows in a 1D image. */
            if (dimensions == 1) store.skip_rows = 0;
            set_store(0, store);
            if (dimensions == 1) glTexImage1D(target, 0, GL_RGB, 5, 0, GL_RGB, BYTES, noise(0));
            if (dimensions == 2) glTexImage2D(target, 0, GL_RGB, 5, 3, 0, GL_RGB, BYTES, noise(0));
            if (dimensions == 3) glTexImage3D(target, 0, GL_RGB, 5, 3, 3, 0, GL_RGB, BYTES, noise(0));
            next_tile();
            if (dimensions == 1) glTexSubImage1D(target, 0, 1, 3, GL_LUMINANCE, BYTES, noise(3));
            if (dimensions == 2) glTexSubImage2D(target, 0, 1, 1, 3, 2, GL_LUMINANCE, BYTES, noise(3));
            if (dimensions == 3) glTexSubImage3D(target, 0, 1, 1, 1, 3, 2, 2, GL_LUMINANCE, BYTES, noise(3));
            next_tile();
        }
    }
}

SCENE(pixel_transfer_applies_to_images_parts_and_copies)
{
    fill_window_with_noise();
    use_cells(3);
    use_unfiltered(GL_TEXTURE_2D);
    glPixelMapfv(GL_PIXEL_MAP_I_TO_R, 4, FLOATS(0, 1, 0.5f, 1));
    glPixelMapfv(GL_PIXEL_MAP_I_TO_G, 2, FLOATS(1, 0.25f));
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 4, 4, 0, GL_COLOR_INDEX, GL_UNSIGNED_BYTE, noise(0));
    next_tile();
    glPixelTransferf(GL_RED_SCALE, 0.25f);
    glPixelTransferf(GL_BLUE_BIAS, 0.5f);
    FOR_EACH(base, GL_RGB, GL_LUMINANCE) {
        define_level(GL_TEXTURE_2D, 0, base, 4, noise(0));
        next_tile();
        glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 2, 4, GL_RGBA, GL_UNSIGNED_BYTE, plain_pixels(2));
        next_tile();
        /* Mesa garbles such a copy. */
        if (ON_MESA) glTexImage2D(GL_TEXTURE_2D, 0, base, 8, 8, 0, GL_RGBA, GL_FLOAT, stored_pixels(120, 10, 8, 8, GL_RGBA));
        else glCopyTexImage2D(GL_TEXTURE_2D, 0, base, 120, 10, 8, 8, 0);
        next_tile();
    }
}

SCENE(null_image_is_filled_in_later)
{
    use_cells(2);
    FOR_EACH(target, GL_TEXTURE_1D, GL_TEXTURE_2D, GL_TEXTURE_3D) {
        define_level(target, 0, GL_RGB, 4, NULL);
        use_unfiltered(target);
        for (int x = 0; x < 4; x++) {
            if (target == GL_TEXTURE_1D) glTexSubImage1D(target, 0, x, 1, GL_RGBA, GL_UNSIGNED_BYTE, noise(x));
            if (target == GL_TEXTURE_2D) glTexSubImage2D(target, 0, x, 0, 1, 4, GL_RGBA, GL_UNSIGNED_BYTE, noise(x));
            if (target == GL_TEXTURE_3D) glTexSubImage3D(target, 0, x, 0, 0, 1, 4, 4, GL_RGBA, GL_UNSIGNED_BYTE, noise(x));
        }
        next_tile();
    }
}

/* Mesa drops the border, so these sample only the inside. */
SCENE(image_lies_inside_its_border)
{
    use_cells(2);
    use_unfiltered(GL_TEXTURE_1D);
    glTexImage1D(GL_TEXTURE_1D, 0, GL_RGB, 6, 1, GL_RGBA, GL_UNSIGNED_BYTE, noise(0));
    next_tile();
    use_unfiltered(GL_TEXTURE_2D);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 6, 4, 1, GL_RGBA, GL_UNSIGNED_BYTE, noise(0));
    next_tile();
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 2, 1, GL_RGBA, GL_UNSIGNED_BYTE, plain_pixels(0));
    next_tile();
    use_unfiltered(GL_TEXTURE_3D);
    glTexImage3D(GL_TEXTURE_3D, 0, GL_RGB, 6, 4, 4, 1, GL_RGBA, GL_UNSIGNED_BYTE, noise(0));
    next_tile();
}

SCENE_IN_MODE(copies_from_the_window, USUAL_MODE | GLUT_ALPHA)
{
    glWindowPos2i(0, 0);
    draw_noise(SIZE, 30);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    use_cells(5);
    use_unfiltered(GL_TEXTURE_1D);
    glCopyTexImage1D(GL_TEXTURE_1D, 0, GL_RGB, 3, 5, 8, 0);
    next_tile();
    glCopyTexSubImage1D(GL_TEXTURE_1D, 0, 2, 40, 7, 3);
    next_tile();
    use_unfiltered(GL_TEXTURE_2D);
    FOR_EACH(base, BASE_FORMATS) {
        glCopyTexImage2D(GL_TEXTURE_2D, 0, base, 3, 5, 5, 4, 0);
        next_tile();
        glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 1, 2, 50, 9, 3, 2);
        next_tile();
    }
    /* What has just been drawn, with the texture that is being replaced. */
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 96, 64, 32, 32, 0);
    next_tile();
    use_noise(GL_TEXTURE_3D, GL_RGB, 0);
    glCopyTexSubImage3D(GL_TEXTURE_3D, 0, 0, 1, 2, 70, 3, 4, 3);
    next_tile();
    use_noise(GL_TEXTURE_CUBE_MAP, GL_RGB, 0);
    glCopyTexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X, 0, GL_RGB, 9, 9, 4, 4, 0);
    glCopyTexSubImage2D(GL_TEXTURE_CUBE_MAP_NEGATIVE_Y, 0, 0, 0, 90, 9, 4, 2);
    next_cell();
    tile_between(-1, 1.1f);
}

/* Draws wait in a queue, and must still see the texture as it was. */
CASE(changes_do_not_reach_earlier_draws)
{
    require_close_pixels();
    use_cells(4);
    for (GLuint name = 1; name <= 2; name++) {
        glBindTexture(GL_TEXTURE_2D, name);
        use_noise(GL_TEXTURE_2D, GL_RGB, name);
        next_tile();
        glTexSubImage2D(GL_TEXTURE_2D, 0, 1, 1, 2, 2, GL_RGBA, GL_UNSIGNED_BYTE, plain_pixels(name));
        next_tile();
        set_filters(GL_TEXTURE_2D, GL_LINEAR);
        next_tile();
        define_level(GL_TEXTURE_2D, 0, GL_LUMINANCE, 8, noise(name));
        next_tile();
    }
    for (int i = 0; i < 4; i++) glBindTexture(GL_TEXTURE_2D, 1 + i % 2), next_tile();
    glDeleteTextures(1, (const GLuint[]){2});
    next_tile();
    glBindTexture(GL_TEXTURE_2D, 2);
    next_tile();
    use_noise(GL_TEXTURE_2D, GL_RGB, 9);
    next_tile();
}

CASE(list_keeps_its_pixels_and_looks_up_its_textures)
{
    GLubyte texels[64];
    memcpy(texels, noise(0), sizeof texels);
    require_close_pixels();
    use_cells(3);
    glNewList(1, GL_COMPILE);
    define_level(GL_TEXTURE_2D, 0, GL_RGB, 4, texels);
    use_unfiltered(GL_TEXTURE_2D);
    glEndList();
    glNewList(2, GL_COMPILE);
    tile();
    glEndList();
    glNewList(3, GL_COMPILE);
    glBindTexture(GL_TEXTURE_2D, 5);
    glCallList(2);
    glEndList();
    printf("%d\n", glIsTexture(5));
    memset(texels, 0, sizeof texels);
    /* Unpacking is done when a list is compiled, and the transfer when it is called. */
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 1);
    for (int i = 0; i < 3; i++) {
        glPixelTransferf(GL_GREEN_SCALE, 1 - 0.5f * i);
        glBindTexture(GL_TEXTURE_2D, 4 + i);
        next_cell(), glCallList(2);
        glCallList(1);
        next_cell(), glCallList(2);
        next_cell(), glCallList(3);
    }
    glPixelTransferf(GL_GREEN_SCALE, 1);
}

CASE(list_without_coordinates_takes_those_of_its_caller)
{
    require_close_pixels();
    use_cells(4);
    use_noise_in_unit(0, GL_RGB);
    use_noise_in_unit(2, GL_RGB);
    set_environment(GL_TEXTURE_ENV_MODE, GL_ADD);
    glNewList(1, GL_COMPILE);
    square(0.8f);
    glEndList();
    for (int i = 0; i < 16; i++) {
        if (i % 2) glTexCoord2f(0.1f + i / 16.0f, 0.3f);
        else glMultiTexCoord2f(GL_TEXTURE2, 0.6f, 0.1f + i / 16.0f);
        next_cell();
        if (i < 8) glCallList(1);
        else glutSolidCube(1.6);
    }
}

CASE(names_are_made_by_binding_and_freed_by_deleting)
{
    GLuint names[3];
    GLboolean resident[2];
    glBindTexture(GL_TEXTURE_2D, 1);
    glBindTexture(GL_TEXTURE_1D, 0xFFFFFFF0);
    glGenTextures(3, names);
    REQUIRE(names[0] > 1 && names[1] > 1 && names[2] > 1);
    REQUIRE(names[0] != names[1] && names[1] != names[2] && names[0] != names[2]);
    printf("%d %d %d %d\n", glIsTexture(0), glIsTexture(1), glIsTexture(0xFFFFFFF0), glIsTexture(names[0]));
    FOR_EACH(unit, GL_TEXTURE1, GL_TEXTURE3) glActiveTexture(unit), glBindTexture(GL_TEXTURE_3D, names[0]);
    SHOW_ERROR_OF(glBindTexture(GL_TEXTURE_2D, names[0]));
    glBindTexture(GL_TEXTURE_2D, names[1]);
    glPrioritizeTextures(3, (const GLuint[]){0, 999, names[1]}, FLOATS(0, 0, 0.25f));
    GLfloat priority;
    glGetTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_PRIORITY, &priority);
    printf("%g %d\n", priority, glAreTexturesResident(2, names, resident));
    glDeleteTextures(4, (const GLuint[]){0, 999, names[0], names[0]});
    FOR_EACH(unit, GL_TEXTURE1, GL_TEXTURE3) glActiveTexture(unit), SHOW(GL_TEXTURE_BINDING_3D, 1);
    printf("%d %d\n", glIsTexture(names[0]), glIsTexture(names[1]));
    SHOW_ERROR_OF(glBindTexture(GL_TEXTURE_CUBE_MAP, names[0]));
    SHOW_ERROR_OF((glGenTextures(0, NULL), glDeleteTextures(0, NULL)));
}

static void show_level(GLenum target, int level)
{
    printf("level %d:", level);
    FOR_EACH(name, GL_TEXTURE_WIDTH, GL_TEXTURE_HEIGHT, GL_TEXTURE_DEPTH, GL_TEXTURE_BORDER) {
        GLint value = -1;
        glGetTexLevelParameteriv(target, level, name, &value);
        printf(" %d", value);
    }
    show_labelled_error("");
}

CASE(proxies_say_what_would_fit)
{
    GLint most;
    /* Mesa has room for no proxy of a cube map. */
    GLenum cube = ON_MESA ? GL_PROXY_TEXTURE_2D : GL_PROXY_TEXTURE_CUBE_MAP;
    show_level(GL_PROXY_TEXTURE_2D, 0);
    /* Proxies are never compiled. */
    glNewList(1, GL_COMPILE);
    FOR_EACH(size, 64, 1 << 24, 12) {
        glTexImage1D(GL_PROXY_TEXTURE_1D, 0, GL_RGB, size, 0, GL_RGB, GL_UNSIGNED_BYTE, NULL);
        glTexImage2D(GL_PROXY_TEXTURE_2D, 1, GL_RGBA8, size, 16, 0, GL_RGB, GL_FLOAT, NULL);
        glTexImage3D(GL_PROXY_TEXTURE_3D, 0, GL_LUMINANCE, 4, 8, size, 0, GL_RGB, GL_SHORT, NULL);
        glTexImage2D(cube, 0, 3, size, size, 0, GL_RGB, GL_UNSIGNED_BYTE, NULL);
        show_level(GL_PROXY_TEXTURE_1D, 0);
        show_level(GL_PROXY_TEXTURE_2D, 1);
        show_level(GL_PROXY_TEXTURE_3D, 0);
        show_level(cube, 0);
    }
    glEndList();
    show_level(GL_TEXTURE_2D, 1);
    glGetIntegerv(GL_MAX_TEXTURE_SIZE, &most);
    for (int beyond = 0; beyond < 2; beyond++) {
        GLint width;
        glTexImage2D(GL_PROXY_TEXTURE_2D, 0, GL_RGB, most << beyond, 1, 0, GL_RGB, GL_UNSIGNED_BYTE, NULL);
        glGetTexLevelParameteriv(GL_PROXY_TEXTURE_2D, 0, GL_TEXTURE_WIDTH, &width);
        REQUIRE(width == (beyond ? 0 : most));
    }
}

CASE(images_are_read_back)
{
    GLubyte bytes[2 * 2 * 2 * 4];
    GLfloat depths[4];
    glPixelStorei(GL_PACK_ALIGNMENT, 1);
    FOR_EACH(base, BASE_FORMATS) {
        define_level(GL_TEXTURE_2D, 1, base, 2, noise(0));
        FOR_EACH(format, GL_RGBA, GL_BGR, GL_ALPHA, GL_GREEN, GL_LUMINANCE_ALPHA) {
            /* Mesa takes luminance from red alone, where the specification adds green and blue. */
            if (format == GL_LUMINANCE_ALPHA && (base == GL_RGB || base == GL_RGBA)) continue;
            memset(bytes, 0xEE, sizeof bytes);
            glGetTexImage(GL_TEXTURE_2D, 1, format, GL_UNSIGNED_BYTE, bytes);
            printf("0x%04x as 0x%04x", base, format);
            show_bytes("", bytes, 16);
        }
    }
    for (int i = 0; i < COUNT(TARGETS); i++) define_level(TARGETS[i], 0, GL_RGBA, 2, noise(i));
    glTexSubImage2D(GL_TEXTURE_CUBE_MAP_NEGATIVE_Y, 0, 1, 0, 1, 2, GL_RGBA, GL_UNSIGNED_BYTE, plain_pixels(0));
    FOR_EACH(target, GL_TEXTURE_1D, GL_TEXTURE_3D, GL_TEXTURE_CUBE_MAP_POSITIVE_X, GL_TEXTURE_CUBE_MAP_NEGATIVE_Y) {
        for (int level = 0; level < 2; level++) {
            memset(bytes, 0xEE, sizeof bytes);
            glGetTexImage(target, level, GL_BGRA, GL_UNSIGNED_INT_8_8_8_8, bytes);
            show_bytes("whole", bytes, sizeof bytes);
        }
    }
    glTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT24, 2, 2, 0, GL_DEPTH_COMPONENT, GL_FLOAT, FLOATS(0, 0.3f, 0.9f, 1));
    glGetTexImage(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, GL_FLOAT, depths);
    show_floats("depths", depths, 4);
    clear_to(1, 0.2f, 0.4f, 1);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 0, 0, 1, 2, 0);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, bytes);
    show_bytes("copied", bytes, 8);
}
