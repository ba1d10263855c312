/* What each internal format keeps, the types that go with them, rectangles, swizzles and samplers. */
#include "offscreen.h"

#define FINE_FORMATS \
    GL_ALPHA16, GL_LUMINANCE16, GL_LUMINANCE16_ALPHA16, GL_INTENSITY16, GL_RGB16, GL_RGBA16, GL_RGB10_A2, GL_R16, GL_RG8, \
    GL_SRGB8_EXT, GL_SLUMINANCE8_ALPHA8_EXT, GL_R8_SNORM, GL_RGBA16_SNORM, GL_INTENSITY16_SNORM, GL_ALPHA16F_ARB, \
    GL_LUMINANCE32F_ARB, GL_RG16F, GL_RGB32F_ARB, GL_R11F_G11F_B10F_EXT, GL_RGB9_E5_EXT

static const GLfloat WIDE_COLORS[] = {0.1234567f, -0.4f, 2.5f, 0.7654321f, 17.25f, 0.31f, -3, 0.2f};

static void show_level_parameters(void)
{
    FOR_EACH(name, GL_TEXTURE_INTERNAL_FORMAT, GL_TEXTURE_RED_SIZE, GL_TEXTURE_BLUE_SIZE, GL_TEXTURE_ALPHA_SIZE, GL_TEXTURE_LUMINANCE_SIZE,
             GL_TEXTURE_INTENSITY_SIZE, GL_TEXTURE_DEPTH_SIZE, GL_TEXTURE_STENCIL_SIZE, GL_TEXTURE_SHARED_SIZE_EXT,
             GL_TEXTURE_RED_TYPE_ARB, GL_TEXTURE_ALPHA_TYPE_ARB, GL_TEXTURE_LUMINANCE_TYPE_ARB, GL_TEXTURE_DEPTH_TYPE_ARB) {
        GLint value;
        glGetTexLevelParameteriv(GL_TEXTURE_2D, 0, name, &value);
        printf("%d ", value);
    }
}

/* Bytes in the other order take the way through our own conversion, and have to arrive the same. */
CASE(formats_keep_their_precision_and_range)
{
    GLuint swapped[COUNT(WIDE_COLORS)];
    GLfloat texels[COUNT(WIDE_COLORS)];
    memcpy(swapped, WIDE_COLORS, sizeof swapped);
    for (int i = 0; i < COUNT(swapped); i++) swapped[i] = __builtin_bswap32(swapped[i]);
    FOR_EACH(format, FINE_FORMATS) FOR_EACH(swaps, 0, 1) {
        glPixelStorei(GL_UNPACK_SWAP_BYTES, swaps);
        glTexImage2D(GL_TEXTURE_2D, 0, format, 2, 1, 0, GL_RGBA, GL_FLOAT, swaps ? (const void *)swapped : WIDE_COLORS);
        show_level_parameters();
        glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_FLOAT, texels);
        show_floats("holds", texels, COUNT(texels));
    }
}

SCENE(formats_are_sampled_with_their_borders)
{
    use_cells(5);
    blend_over_blue();
    set_wraps(GL_TEXTURE_2D, GL_CLAMP_TO_BORDER);
    glTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, FLOATS(1, 0, 1, 0.6f));
    FOR_EACH(format, FINE_FORMATS, GL_RGBA4) use_noise(GL_TEXTURE_2D, format, 1), next_cell(), tile_between(-0.25f, 1.25f);
}

/* Each once as the driver converts it, and once in the other byte order, as we do. */
CASE(small_floats_go_in_and_out)
{
    static const GLfloat exact[] = {0.125f, 3, 0.75f, 96, 0, 20};
    FOR_EACH(type, GL_HALF_FLOAT_ARB, GL_UNSIGNED_INT_10F_11F_11F_REV_EXT, GL_UNSIGNED_INT_5_9_9_9_REV_EXT) FOR_EACH(swaps, 0, 1) {
        GLuint packed[3] = {0};
        GLfloat back[COUNT(exact)];
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB32F_ARB, 2, 1, 0, GL_RGB, GL_FLOAT, exact);
        glPushClientAttrib(GL_CLIENT_PIXEL_STORE_BIT);
        glPixelStorei(GL_PACK_SWAP_BYTES, swaps), glPixelStorei(GL_UNPACK_SWAP_BYTES, swaps);
        glGetTexImage(GL_TEXTURE_2D, 0, GL_RGB, type, packed), show_bytes("packed", packed, sizeof packed);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB32F_ARB, 2, 1, 0, GL_RGB, type, packed);
        glPopClientAttrib();
        glGetTexImage(GL_TEXTURE_2D, 0, GL_RGB, GL_FLOAT, back);
        REQUIRE(!memcmp(back, exact, sizeof exact));
    }
}

CASE(depths_travel_with_stencil_indices)
{
    /* Mesa draws a depth near 1 a step too far. */
    const GLuint packed[] = {0x12345678, ON_MESA ? 0x7EDCBA98 : 0xFEDCBA98, 0x800000FF, 0x00000100};
    GLuint back[COUNT(packed)];
    /* No test applies to such pixels. */
    glEnable(GL_DEPTH_TEST), glDepthFunc(GL_NEVER);
    glWindowPos2i(3, 3), glDrawPixels(2, 2, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, packed);
    glReadPixels(3, 3, 2, 2, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, back), REQUIRE(!memcmp(back, packed, sizeof back));
    glWindowPos2i(9, 9), glCopyPixels(3, 3, 2, 2, GL_DEPTH_STENCIL);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH24_STENCIL8, 9, 9, 2, 2, 0), show_level_parameters();
    glGetTexImage(GL_TEXTURE_2D, 0, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, back), REQUIRE(!memcmp(back, packed, sizeof back));
    back[1] = 0xFEDCBA98;
    FOR_EACH(format, GL_DEPTH_COMPONENT16, GL_DEPTH_COMPONENT32F, GL_DEPTH32F_STENCIL8) {
        GLfloat depths[4];
        glTexImage2D(GL_TEXTURE_2D, 0, format, 2, 2, 0, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, back), show_level_parameters();
        glGetTexImage(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, GL_FLOAT, depths), show_floats("depths", depths, 4);
    }
    glPixelTransferi(GL_INDEX_OFFSET, 3), glPixelTransferf(GL_DEPTH_SCALE, 0);
    glReadPixels(3, 3, 2, 2, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, back), show_bytes("transferred", back, sizeof back);
}

SCENE(rectangles_count_in_texels_and_rank_above_2d)
{
    const GLenum RECTANGLE = GL_TEXTURE_RECTANGLE_ARB;
    use_cells(3);
    use_noise(GL_TEXTURE_2D, GL_RGB, 0);
    glTexImage2D(RECTANGLE, 0, GL_RGB, 5, 3, 0, GL_RGBA, BYTES, noise(1));
    glEnable(RECTANGLE);
    FOR_EACH(filter, GL_LINEAR, GL_NEAREST) FOR_EACH(wrap, GL_CLAMP_TO_EDGE, GL_CLAMP, GL_CLAMP_TO_BORDER) {
        set_filters(RECTANGLE, filter), set_wraps(RECTANGLE, wrap);
        next_cell(), tile_between(-1, 6);
    }
    use_noise(GL_TEXTURE_3D, GL_RGB, 2), next_tile();
}

SCENE(swizzles_act_on_what_the_format_gives)
{
    use_cells(4);
    blend_over_blue();
    FOR_EACH(format, BASE_FORMATS, GL_RG) {
        use_noise(GL_TEXTURE_2D, format, 3);
        glTexParameteriv(GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_RGBA, INTS(GL_ALPHA, GL_ZERO, GL_GREEN, GL_RED)), next_tile();
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_G, GL_ONE), next_tile();
    }
}

CASE(rectangles_swizzles_and_anisotropy_have_their_limits)
{
    const GLenum RECTANGLE = GL_TEXTURE_RECTANGLE_ARB;
    GLfloat values[4];
    SHOW_ERROR_OF(glTexParameteri(RECTANGLE, GL_TEXTURE_WRAP_T, GL_REPEAT));
    SHOW_ERROR_OF(glTexParameteri(RECTANGLE, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR));
    SHOW_ERROR_OF(glTexImage2D(RECTANGLE, 1, GL_RGB, 1, 1, 0, GL_RGB, BYTES, NULL));
    SHOW_ERROR_OF(glTexImage2D(RECTANGLE, 0, GL_RGB, 4, 4, 1, GL_RGB, BYTES, NULL));
    SHOW_ERROR_OF(glGenerateMipmap(RECTANGLE));
    SHOW_ERROR_OF(glGenerateMipmap(GL_TEXTURE_CUBE_MAP));
    REQUIRE_UNLIKE_MESA(glTexParameteriv(GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_RGBA, INTS(GL_ONE, GL_ONE, GL_RGB, GL_ONE)), GL_INVALID_ENUM);
    glGetTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_RGBA, values), show_floats("swizzle", values, 4);
    FOR_EACH(ratio, 0, 4, 999) {
        SHOW_ERROR_OF(glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_MAX_ANISOTROPY_EXT, ratio));
        glGetTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_MAX_ANISOTROPY_EXT, values), show_floats("anisotropy", values, 1);
    }
}

CASE(anisotropy_keeps_a_slanted_texture_sharp)
{
    use_cells(2);
    define_level(GL_TEXTURE_2D, 0, GL_RGB, 64, noise(0)), glGenerateMipmap(GL_TEXTURE_2D), glEnable(GL_TEXTURE_2D);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
    FOR_EACH(ratio, 1, 8) {
        glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_MAX_ANISOTROPY_EXT, ratio);
        next_cell(), glScalef(1, 0.2f, 1), tile();
    }
}

CASE(later_units_hold_textures_but_no_coordinates)
{
    GLfloat values[16];
    glActiveTexture(GL_TEXTURE15), show_error();
    glBindTexture(GL_TEXTURE_2D, 5), define_level(GL_TEXTURE_2D, 0, GL_RGB, 1, noise(0));
    glPushAttrib(GL_TEXTURE_BIT), glActiveTexture(GL_TEXTURE0), glPopAttrib();
    SHOW(GL_ACTIVE_TEXTURE, 1), SHOW(GL_TEXTURE_BINDING_2D, 1);
    SHOW_ERROR_OF(glTexEnvf(GL_TEXTURE_FILTER_CONTROL, GL_TEXTURE_LOD_BIAS, 1));
    SHOW_ERROR_OF(glTexGeni(GL_S, GL_TEXTURE_GEN_MODE, GL_SPHERE_MAP));
    SHOW_ERROR_OF(glGetTexGenfv(GL_S, GL_EYE_PLANE, values));
    SHOW_ERROR_OF(glGetFloatv(GL_TEXTURE_MATRIX, values));
    SHOW_ERROR_OF(glGetFloatv(GL_CURRENT_TEXTURE_COORDS, values));
    glMatrixMode(GL_TEXTURE);
    REQUIRE_UNLIKE_MESA(glLoadIdentity(), GL_INVALID_OPERATION);
}

static void show_integers(const char *label, const GLint *values)
{
    printf("%s x%x x%x x%x x%x: error 0x%04x\n", label, values[0], values[1], values[2], values[3], glGetError());
}

CASE(integers_are_stored_cleared_copied_and_read_exactly)
{
    GLint back[4];
    FOR_EACH(format, GL_RGBA32I_EXT, GL_RGB16UI_EXT, GL_RG8I, GL_ALPHA32UI_EXT, GL_LUMINANCE_ALPHA16I_EXT) {
        FOR_EACH(source, GL_RGBA_INTEGER_EXT, GL_LUMINANCE_ALPHA_INTEGER_EXT) {
            glTexImage2D(GL_TEXTURE_2D, 0, format, 1, 1, 0, source, GL_INT, INTS(0x12345679, 77, -300, 0x7FFFFFFF));
            show_level_parameters();
            glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA_INTEGER_EXT, GL_INT, back), show_integers("holds", back);
        }
    }
    glGetTexImage(GL_TEXTURE_2D, 0, GL_BGRA_INTEGER_EXT, GL_UNSIGNED_INT_8_8_8_8, back), show_integers("packed", back);
    SHOW_ERROR_OF(glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_INT, back));
    SHOW_ERROR_OF(glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGBA, BYTES, back));
    SHOW_ERROR_OF(glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, 1, 1));
    SHOW_ERROR_OF(glGenerateMipmap(GL_TEXTURE_2D));
    SHOW_ERROR_OF(glDrawPixels(1, 1, GL_RGBA_INTEGER_EXT, GL_INT, back));
    glTexParameterIivEXT(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, INTS(-1, 2, 0x7FC00001, 4));
    glGetTexParameterIivEXT(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, back), show_integers("border", back);
    new_framebuffer();
    attach_renderbuffer(COLOR0, GL_RGBA32I_EXT, 2, 0), SHOW(GL_RGBA_INTEGER_MODE_EXT, 1);
    glClearColorIiEXT(-1, 0x12345679, 3, 4), glClear(GL_COLOR_BUFFER_BIT);
    glReadPixels(1, 1, 1, 1, GL_RGBA_INTEGER_EXT, GL_INT, back), show_integers("cleared", back);
    glReadPixels(1, 1, 1, 1, GL_GREEN_INTEGER_EXT, GL_SHORT, back), show_integers("narrowed", back);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA32I_EXT, 0, 0, 1, 1, 0);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_BGRA_INTEGER_EXT, GL_INT, back), show_integers("copied", back);
    SHOW_ERROR_OF(red_at(0, 0));
    SHOW_ERROR_OF(square(1));
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    SHOW_ERROR_OF(glBlitFramebuffer(0, 0, 1, 1, 0, 0, 1, 1, GL_COLOR_BUFFER_BIT, GL_NEAREST));
    glBindFramebuffer(GL_READ_FRAMEBUFFER, 0);
}

CASE(samplers_let_two_units_read_one_texture_in_different_ways)
{
    GLuint sampler;
    GLint wrap;
    require_close_pixels();
    use_cells(2);
    use_noise_in_unit(0, GL_RGB);
    glActiveTexture(GL_TEXTURE1), glBindTexture(GL_TEXTURE_2D, 10), glEnable(GL_TEXTURE_2D);
    glGenSamplers(1, &sampler), REQUIRE(glIsSampler(sampler));
    /* Its initial filter needs mipmaps. */
    glBindSampler(1, sampler), SHOW(GL_SAMPLER_BINDING, 1), next_tile();
    glSamplerParameteri(sampler, GL_TEXTURE_MIN_FILTER, GL_LINEAR), next_tile();
    glSamplerParameteri(sampler, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_BORDER), next_cell(), tile_between(-1, 2);
    glGetSamplerParameteriv(sampler, GL_TEXTURE_WRAP_S, &wrap), REQUIRE(wrap == GL_CLAMP_TO_BORDER);
    SHOW_ERROR_OF(glSamplerParameteri(sampler, GL_TEXTURE_BASE_LEVEL, 1));
    SHOW_ERROR_OF(glBindSampler(999, sampler));
    glDeleteSamplers(1, &sampler), SHOW(GL_SAMPLER_BINDING, 1), next_tile();
    SHOW_ERROR_OF(glBindSampler(0, sampler));
}

CASE(fixed_storage_keeps_its_shape_and_bounds_the_levels)
{
    GLint is_fixed;
    SHOW_ERROR_OF(glTexStorage2D(GL_TEXTURE_2D, 1, GL_RGB8, 4, 4));
    glBindTexture(GL_TEXTURE_2D, 1);
    SHOW_ERROR_OF(glTexStorage2D(GL_TEXTURE_2D, 4, GL_RGB8, 4, 4));
    SHOW_ERROR_OF(glTexStorage2D(GL_TEXTURE_2D, 1, GL_RGB, 4, 4));
    SHOW_ERROR_OF(glTexStorage2D(GL_TEXTURE_2D, 0, GL_RGB8, 4, 4));
    SHOW_ERROR_OF(glTexStorage2D(GL_TEXTURE_2D, 2, GL_RGB8, 16, 8));
    SHOW_ERROR_OF(glTexStorage2D(GL_TEXTURE_2D, 2, GL_RGB8, 16, 8));
    SHOW_ERROR_OF(define_level(GL_TEXTURE_2D, 0, GL_RGB8, 4, NULL));
    glGetTexParameteriv(GL_TEXTURE_2D, GL_TEXTURE_IMMUTABLE_FORMAT, &is_fixed), REQUIRE(is_fixed);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 16, 8, GL_ABGR_EXT, BYTES, noise(0)), glGenerateMipmap(GL_TEXTURE_2D);
    use_cells(2);
    glEnable(GL_TEXTURE_2D), next_tile();
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, 9), next_tile();
}
