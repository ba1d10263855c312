/* Drawing into framebuffer objects, reading and copying them, and their queries and errors. */
#include "offscreen.h"

CASE(every_target_and_level_can_be_drawn_into)
{
    static GLubyte texels[4 * 4 * 4 * 4];
    new_framebuffer();
    FOR_EACH(target, GL_TEXTURE_1D, GL_TEXTURE_2D, GL_TEXTURE_3D, GL_TEXTURE_CUBE_MAP, GL_TEXTURE_RECTANGLE_ARB) {
        GLuint texture = new_texture(target);
        GLenum image = target == GL_TEXTURE_CUBE_MAP ? GL_TEXTURE_CUBE_MAP_NEGATIVE_Y : target;
        int level = target != GL_TEXTURE_RECTANGLE_ARB;
        if (level) define_level(target, 0, GL_RGBA, 8, plain_pixels(1)), glGenerateMipmap(target);
        else glTexImage2D(target, 0, GL_RGBA, 4, 4, 0, GL_RGBA, BYTES, NULL);
        if (target == GL_TEXTURE_1D) glFramebufferTexture1D(GL_FRAMEBUFFER, COLOR0, image, texture, level);
        else if (target == GL_TEXTURE_3D) glFramebufferTexture3D(GL_FRAMEBUFFER, COLOR0, image, texture, level, 2);
        else glFramebufferTexture2D(GL_FRAMEBUFFER, COLOR0, image, texture, level);
        SHOW_STATUS();
        paint(4, target_index);
        glGetTexImage(image, level, GL_RGBA, BYTES, texels);
        show_bytes("texels", texels, sizeof texels);
    }
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
}

/* Enough alternating draws to be reordered, each of which depends on the one before. */
CASE(passes_keep_their_order_across_bindings)
{
    GLuint framebuffer = new_framebuffer();
    attach_texture(COLOR0, GL_RGB, SIZE);
    require_close_pixels();
    paint(SIZE, 0);
    use_cells(7);
    for (int i = 0; i < 49; i++) {
        glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
        enter_cell(24), pick_color(i), square(1);
        glBindFramebuffer(GL_FRAMEBUFFER, 0);
        glEnable(GL_TEXTURE_2D), glColor3f(1, 1, 1);
        next_cell(), tile_between(0.45f, 0.55f);
        glDisable(GL_TEXTURE_2D);
    }
}

static void draw_with_tests_and_pixels(void)
{
    glViewport(0, 0, 2 * SIZE, 2 * SIZE);
    glEnable(GL_DEPTH_TEST), glEnable(GL_STENCIL_TEST), glStencilOp(GL_KEEP, GL_KEEP, GL_INCR);
    pick_color(4), ramp(-0.5f, 0.5f), pick_color(5), ramp(0.5f, -0.5f);
    glDisable(GL_DEPTH_TEST), glStencilFunc(GL_EQUAL, 2, 0xFF);
    pick_color(0), square(0.4f);
    glDisable(GL_STENCIL_TEST);
    glWindowPos2i(200, 220), draw_noise(80, 80);
    glWindowPos2i(10, 220), glCopyPixels(200, 220, 80, 80, GL_COLOR);
    pick_color(2), glWindowPos2i(170, 180), write_text("beyond the window");
}

CASE(depths_stencil_and_pixels_act_in_an_object_larger_than_the_window)
{
    new_framebuffer();
    attach_texture(COLOR0, GL_RGBA, 2 * SIZE);
    attach_renderbuffer(GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH24_STENCIL8, 2 * SIZE + 9, 0);
    paint(2 * SIZE, 1);
    keeping_state(draw_with_tests_and_pixels);
    require_close_pixels();
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    glBlitFramebuffer(0, 0, 2 * SIZE, 2 * SIZE, 0, 0, SIZE, SIZE, GL_COLOR_BUFFER_BIT, GL_LINEAR);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, 0);
}

CASE(draw_buffers_choose_among_attachments_and_belong_to_their_framebuffer)
{
    GLuint framebuffer = new_framebuffer(), textures[3];
    require_close_pixels();
    for (int i = 0; i < 3; i++) textures[i] = attach_texture(COLOR0 + 2 * i, GL_RGB, SIDE);
    glDrawBuffers(4, (const GLenum[]){COLOR0 + 4, GL_NONE, COLOR0, COLOR0 + 2}), paint(SIDE, 0);
    glPushAttrib(GL_COLOR_BUFFER_BIT | GL_PIXEL_MODE_BIT);
    glDrawBuffer(COLOR0 + 2), paint(SIDE, 1);
    glReadBuffer(COLOR0 + 2), show_pixel(1, 1);
    glDrawBuffer(GL_NONE), paint(SIDE, 2);
    glPopAttrib();
    FOR_EACH(name, framebuffer, 0) {
        glBindFramebuffer(GL_FRAMEBUFFER, name);
        SHOW(GL_DRAW_BUFFER, 1), SHOW(GL_DRAW_BUFFER1_ARB, 1), SHOW(GL_DRAW_BUFFER3_ARB, 1), SHOW(GL_READ_BUFFER, 1);
        SHOW(GL_DOUBLEBUFFER, 1);
        SHOW_ERROR_OF(glDrawBuffers(2, ((const GLenum[]){COLOR0, COLOR0})));
        SHOW_ERROR_OF(glDrawBuffers(1, (const GLenum[]){GL_FRONT_AND_BACK}));
        SHOW_ERROR_OF(glDrawBuffers(1, (const GLenum[]){GL_BACK_LEFT}));
        SHOW_ERROR_OF(glDrawBuffers(99, NULL));
        SHOW_ERROR_OF(glReadBuffer(name ? GL_BACK : COLOR0));
    }
    use_cells(2);
    for (int i = 0; i < 3; i++) show_texture(textures[i]);
}

static void blit(int x, int y, int to_x, int to_y, int width, int height, GLbitfield mask, GLenum filter)
{
    glBlitFramebuffer(x, y, x + SIDE, y + SIDE, to_x, to_y, to_x + width, to_y + height, mask, filter);
}

CASE(blits_scale_mirror_and_obey_only_the_scissor_box)
{
    GLuint framebuffer = new_framebuffer();
    attach_renderbuffer(COLOR0, GL_RGBA8, SIDE, 0);
    attach_renderbuffer(GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH24_STENCIL8, SIDE, 0);
    glClearDepth(0.25), glClearStencil(9), paint(SIDE, 3);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    SHOW(GL_DRAW_FRAMEBUFFER_BINDING, 1), SHOW(GL_READ_FRAMEBUFFER_BINDING, 1);
    glColorMask(0, 1, 1, 1);
    blit(0, 0, 0, 0, SIDE, SIDE, ALL_BUFFERS, GL_NEAREST);
    blit(0, 0, 104, 64, -64, -64, GL_COLOR_BUFFER_BIT, GL_LINEAR);
    glEnable(GL_SCISSOR_TEST), glScissor(10, 80, 40, 50);
    blit(0, 0, 0, 70, 64, 64, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glDisable(GL_SCISSOR_TEST), glColorMask(1, 1, 1, 1);
    glWindowPos2i(110, 10), glCopyPixels(0, 0, SIDE, SIDE, GL_COLOR);
    SHOW_ERROR_OF(blit(0, 0, 0, 0, 1, 1, GL_DEPTH_BUFFER_BIT, GL_LINEAR));
    SHOW_ERROR_OF(blit(0, 0, 0, 0, 1, 1, GL_ACCUM_BUFFER_BIT, GL_NEAREST));
    SHOW_ERROR_OF(blit(0, 0, 0, 0, 1, 1, GL_COLOR_BUFFER_BIT, GL_LINEAR_MIPMAP_LINEAR));
    glBindFramebuffer(GL_READ_FRAMEBUFFER, 0);
    show_read_floats("depth", 5, 5, GL_DEPTH_COMPONENT, 1), show_read_floats("stencil", 5, 5, GL_STENCIL_INDEX, 1);
    blit(0, 0, 100, 100, SIDE, SIDE, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, framebuffer);
    glFramebufferRenderbuffer(GL_DRAW_FRAMEBUFFER, GL_STENCIL_ATTACHMENT, GL_RENDERBUFFER, 0);
    attach_renderbuffer(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT16, SIDE, 0);
    SHOW_ERROR_OF(blit(0, 0, 0, 0, SIDE, SIDE, GL_DEPTH_BUFFER_BIT, GL_NEAREST));
    SHOW_ERROR_OF(blit(0, 0, 0, 0, SIDE, SIDE, GL_STENCIL_BUFFER_BIT, GL_NEAREST));
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
}

/* The part of the back buffer that the blit misses keeps the picture from before the swap. */
CASE(a_blit_after_a_swap_reaches_the_back_buffer)
{
    paint(SIZE, 4);
    if (!ON_MESA) glutSwapBuffers();
    new_framebuffer();
    attach_renderbuffer(COLOR0, GL_RGB8, SIDE, 0), paint(SIDE, 0);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    blit(0, 0, 40, 40, 96, 96, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
}

CASE(samples_are_resolved_by_a_blit_and_by_nothing_else)
{
    GLubyte pixel[4];
    new_framebuffer();
    attach_renderbuffer(COLOR0, GL_RGB8, SIDE, 4);
    attach_renderbuffer(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT24, SIDE, 0), SHOW_STATUS();
    attach_renderbuffer(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT24, SIDE, 4), SHOW_STATUS();
    SHOW(GL_SAMPLE_BUFFERS, 1), SHOW(GL_SAMPLES, 1);
    paint(SIDE, 0);
    glViewport(0, 0, SIDE, SIDE), glRotatef(20, 0, 0, 1), square(0.6f);
    SHOW_ERROR_OF(glReadPixels(0, 0, 1, 1, GL_RGB, BYTES, pixel));
    SHOW_ERROR_OF(glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 0, 0, 4, 4, 0));
    REQUIRE_UNLIKE_MESA(glRenderbufferStorageMultisample(GL_RENDERBUFFER, 999, GL_RGB8, 1, 1), GL_INVALID_VALUE);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    SHOW_ERROR_OF(blit(0, 0, 0, 0, 64, 64, GL_COLOR_BUFFER_BIT, GL_NEAREST));
    blit(0, 0, 0, 0, SIDE, SIDE, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
}

CASE(an_incomplete_framebuffer_refuses_drawing_and_reading)
{
    GLubyte pixel[4];
    new_framebuffer(), SHOW_STATUS();
    SHOW_ERROR_OF(glClear(GL_COLOR_BUFFER_BIT));
    SHOW_ERROR_OF(square(1));
    SHOW_ERROR_OF(glutSolidCube(1));
    GLUquadric *quadric = gluNewQuadric();
    SHOW_ERROR_OF(gluSphere(quadric, 1, 8, 8));
    gluDeleteQuadric(quadric);
    glMap1f(GL_MAP1_VERTEX_3, 0, 1, 3, 2, FLOATS(0, 0, 0, 1, 1, 1)), glEnable(GL_MAP1_VERTEX_3);
    SHOW_ERROR_OF(glEvalMesh1(GL_LINE, 0, 1));
    REQUIRE_UNLIKE_MESA(draw_noise(9, 9), GL_INVALID_FRAMEBUFFER_OPERATION);
    REQUIRE_UNLIKE_MESA(glBitmap(8, 8, 0, 0, 0, 0, noise(0)), GL_INVALID_FRAMEBUFFER_OPERATION);
    SHOW_ERROR_OF(glReadPixels(0, 0, 1, 1, GL_RGB, BYTES, pixel));
    SHOW_ERROR_OF(glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 0, 0, 4, 4, 0));
    SHOW_ERROR_OF(blit(0, 0, 0, 0, 1, 1, GL_COLOR_BUFFER_BIT, GL_NEAREST));
    glFramebufferTexture2D(GL_FRAMEBUFFER, COLOR0, GL_TEXTURE_2D, new_texture(GL_TEXTURE_2D), 0), SHOW_STATUS();
    FOR_EACH(side, 0, 4) define_level(GL_TEXTURE_2D, 0, GL_RGB, side, NULL), SHOW_STATUS();
    paint(4, 0), show_pixel(0, 0), show_error();
    FOR_EACH(format, GL_RGB8, GL_STENCIL_INDEX8, GL_DEPTH_COMPONENT16) attach_renderbuffer(GL_DEPTH_ATTACHMENT, format, 8, 0), SHOW_STATUS();
    glRenderbufferStorage(GL_RENDERBUFFER, GL_DEPTH_COMPONENT16, 0, 8), SHOW_STATUS();
    glBindFramebuffer(GL_FRAMEBUFFER, 0), SHOW_STATUS();
}

static void show_attachment(GLenum point)
{
    printf("point 0x%04x:", point);
    FOR_EACH(name, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME, GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL,
             GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE, GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE, GL_FRAMEBUFFER_ATTACHMENT_ALPHA_SIZE,
             GL_FRAMEBUFFER_ATTACHMENT_DEPTH_SIZE, GL_FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE, GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE) {
        GLint value = -1;
        glGetFramebufferAttachmentParameteriv(GL_FRAMEBUFFER, point, name, &value);
        printf(" %d/%x", value, glGetError());
    }
    printf("\n");
}

CASE(attachments_and_renderbuffers_answer_queries)
{
    GLuint cube = new_texture(GL_TEXTURE_CUBE_MAP);
    define_level(GL_TEXTURE_CUBE_MAP, 0, GL_RGBA16F_ARB, 4, noise(0)), glGenerateMipmap(GL_TEXTURE_CUBE_MAP);
    SHOW_ERROR_OF(glRenderbufferStorage(GL_RENDERBUFFER, GL_RGB8, 1, 1));
    SHOW_ERROR_OF(glFramebufferRenderbuffer(GL_FRAMEBUFFER, COLOR0, GL_RENDERBUFFER, 0));
    new_framebuffer();
    glFramebufferTexture2D(GL_FRAMEBUFFER, COLOR0, GL_TEXTURE_CUBE_MAP_POSITIVE_Z, cube, 1);
    attach_renderbuffer(GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH32F_STENCIL8, 4, 0);
    FOR_EACH(point, COLOR0, COLOR0 + 1, GL_DEPTH_ATTACHMENT, GL_DEPTH_STENCIL_ATTACHMENT, GL_BACK_LEFT) show_attachment(point);
    SHOW(GL_RED_BITS, 1), SHOW(GL_ALPHA_BITS, 1), SHOW(GL_DEPTH_BITS, 1), SHOW(GL_STENCIL_BITS, 1), SHOW(GL_RENDERBUFFER_BINDING, 1);
    FOR_EACH(format, GL_RGB, GL_RGBA16, GL_RG16F, GL_ALPHA8, GL_LUMINANCE8_ALPHA8, GL_DEPTH_COMPONENT16, GL_DEPTH_STENCIL, GL_STENCIL_INDEX8) {
        glRenderbufferStorage(GL_RENDERBUFFER, format, 3, 5);
        for (GLenum name = GL_RENDERBUFFER_WIDTH; name <= GL_RENDERBUFFER_STENCIL_SIZE; name++) {
            GLint value;
            glGetRenderbufferParameteriv(GL_RENDERBUFFER, name, &value);
            if (glGetError() == GL_NO_ERROR) printf("%d ", value);
        }
        printf("\n");
    }
    REQUIRE_UNLIKE_MESA(glRenderbufferStorage(GL_RENDERBUFFER, GL_RGB9_E5_EXT, 1, 1), GL_INVALID_ENUM);
    SHOW_ERROR_OF(glRenderbufferStorage(GL_RENDERBUFFER, GL_RGB8, -1, 1));
    SHOW_ERROR_OF(glRenderbufferStorage(GL_RENDERBUFFER, GL_RGB8, 1, 1 << 20));
    SHOW_ERROR_OF(glFramebufferRenderbuffer(GL_FRAMEBUFFER, COLOR0, GL_RENDERBUFFER, 77));
    SHOW_ERROR_OF(glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_FRONT, GL_RENDERBUFFER, 0));
    SHOW_ERROR_OF(glFramebufferTexture2D(GL_FRAMEBUFFER, COLOR0, GL_TEXTURE_2D, cube, 0));
    SHOW_ERROR_OF(glFramebufferTexture2D(GL_FRAMEBUFFER, COLOR0, GL_TEXTURE_2D, 77, 0));
    SHOW_ERROR_OF(glFramebufferTexture2D(GL_FRAMEBUFFER, COLOR0, GL_TEXTURE_CUBE_MAP_POSITIVE_Z, cube, 99));
    SHOW_ERROR_OF(glBindFramebuffer(GL_RENDERBUFFER, 0));
    glBindFramebufferEXT(GL_FRAMEBUFFER, 77);
    REQUIRE(glIsFramebuffer(77));
    REQUIRE_UNLIKE_MESA(glBindFramebuffer(GL_FRAMEBUFFER, 78), GL_INVALID_OPERATION);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
}

CASE(deleted_images_leave_bound_framebuffers_and_live_on_in_others)
{
    GLuint first = new_framebuffer(), texture = attach_texture(COLOR0, GL_RGB, SIDE), second = new_framebuffer();
    glFramebufferTexture2D(GL_FRAMEBUFFER, COLOR0, GL_TEXTURE_2D, texture, 0);
    GLuint depths = attach_renderbuffer(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT24, SIDE, 0);
    paint(SIDE, 1);
    glDeleteRenderbuffers(1, &depths), SHOW_STATUS(), SHOW(GL_DEPTH_BITS, 1), SHOW(GL_RENDERBUFFER_BINDING, 1);
    glDeleteTextures(1, &texture), SHOW_STATUS();
    glDeleteFramebuffers(1, &second), SHOW(GL_FRAMEBUFFER_BINDING, 1);
    REQUIRE(!glIsTexture(texture) && !glIsRenderbuffer(depths) && !glIsFramebuffer(second));
    square(0.2f);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, first);
    blit(0, 0, 0, 0, 64, 64, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glDeleteFramebuffers(1, &first), SHOW(GL_READ_FRAMEBUFFER_BINDING, 1);
}

CASE(a_query_counts_in_every_framebuffer_and_not_in_a_blit)
{
    GLuint framebuffer = new_framebuffer(), samples;
    attach_renderbuffer(COLOR0, GL_RGB8, SIDE, 0);
    glBeginQuery(GL_SAMPLES_PASSED, 1);
    square(1);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    blit(0, 0, 0, 0, SIDE, SIDE, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    square(0.5f);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, framebuffer);
    glEndQuery(GL_SAMPLES_PASSED);
    glGetQueryObjectuiv(1, GL_QUERY_RESULT, &samples);
    REQUIRE(samples == SIDE * SIDE + SIZE * SIZE / 4);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
}

CASE(each_base_format_is_drawn_read_copied_and_sampled)
{
    require_close_pixels();
    use_cells(4);
    blend_over_blue();
    FOR_EACH(format, BASE_FORMATS, GL_RED, GL_RG) {
        new_framebuffer();
        GLuint texture = attach_texture(COLOR0, format, SIDE), copy = new_texture(GL_TEXTURE_2D);
        paint(SIDE, 2), show_pixel(SIDE - 1, 0);
        glCopyTexImage2D(GL_TEXTURE_2D, 0, format, 0, 0, SIDE, SIDE, 0);
        glBindTexture(GL_TEXTURE_2D, texture);
        glGenerateMipmap(GL_TEXTURE_2D), glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, 2);
        show_texture(texture), show_texture(copy);
    }
}

CASE(float_buffers_keep_colours_beyond_0_and_1)
{
    GLfloat texel[4 * 4];
    new_framebuffer();
    attach_renderbuffer(COLOR0, GL_RGBA32F_ARB, 2, 0);
    glClearColor(-2, 0.123456f, 300, 4), glClear(GL_COLOR_BUFFER_BIT), SHOW(GL_COLOR_CLEAR_VALUE, 4);
    glWindowPos2i(1, 0), glDrawPixels(1, 1, GL_RGB, GL_FLOAT, FLOATS(5, -6, 0.654321f));
    FOR_EACH(x, 0, 1) show_read_floats("color", x, 0, GL_RGBA, 4), show_read_floats("luminance", x, 0, GL_LUMINANCE, 1);
    show_pixel(0, 0);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA16F_ARB, 0, 0, 2, 2, 0);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_FLOAT, texel), show_floats("copy", texel, 8);
    glBindFramebuffer(GL_FRAMEBUFFER, 0), SHOW(GL_COLOR_CLEAR_VALUE, 4);
}

CASE(a_shadow_map_needs_no_colour_buffer)
{
    new_framebuffer();
    GLuint depths = attach_texture(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT16, SIZE);
    /* Mesa lets a draw or read buffer name an empty point, as GL does from 4.1. */
    REQUIRE(ON_MESA || glCheckFramebufferStatus(GL_FRAMEBUFFER) == GL_FRAMEBUFFER_INCOMPLETE_DRAW_BUFFER);
    glDrawBuffer(GL_NONE);
    REQUIRE(ON_MESA || glCheckFramebufferStatus(GL_FRAMEBUFFER) == GL_FRAMEBUFFER_INCOMPLETE_READ_BUFFER);
    glReadBuffer(GL_NONE), SHOW_STATUS();
    glClear(ALL_BUFFERS), glEnable(GL_DEPTH_TEST), ramp(0.9f, -0.9f), glDisable(GL_DEPTH_TEST);
    SHOW_ERROR_OF(red_at(0, 0));
    use_cells(2);
    show_texture(depths);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_R_TO_TEXTURE);
    show_texture(depths);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_G, GL_ONE);
    show_texture(depths);
}
