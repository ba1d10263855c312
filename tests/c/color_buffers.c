/* The front, back and accumulation buffers. */
#include "images.h"

enum { WITH_ACCUM = USUAL_MODE | GLUT_ACCUM };
#define IGNORED_BY_RETURN GL_DEPTH_TEST, GL_STENCIL_TEST, GL_ALPHA_TEST, GL_BLEND, GL_COLOR_LOGIC_OP, GL_FOG

static void show_both_buffers(int x, int y)
{
    FOR_EACH(buffer, GL_FRONT, GL_BACK) glReadBuffer(buffer), show_pixel(x, y);
}

/* Mesa's front buffer does not show what a swap put there, so there the picture is copied. */
static void swap(void)
{
    if (!ON_MESA) return glutSwapBuffers();
    glPushAttrib(GL_COLOR_BUFFER_BIT);
    glDrawBuffer(GL_FRONT);
    glWindowPos2i(0, 0);
    glCopyPixels(0, 0, SIZE, SIZE, GL_COLOR);
    glPopAttrib();
}

CASE(each_draw_buffer_takes_clears_draws_and_pixels)
{
    FOR_EACH(buffer, GL_FRONT, GL_BACK, GL_FRONT_AND_BACK, GL_LEFT, GL_FRONT_LEFT, GL_BACK_LEFT, GL_NONE) {
        glDrawBuffer(GL_FRONT_AND_BACK);
        clear_to(0, 0, 0, 1);
        SHOW_ERROR_OF(glDrawBuffer(buffer));
        SHOW(GL_DRAW_BUFFER, 1);
        clear_to(0, 0, 1, 1);
        square(0.5f);
        glWindowPos2i(10, 10);
        draw_noise(4, 4);
        glWindowPos2i(20, 10);
        glBitmap(8, 1, 0, 0, 0, 0, (const GLubyte[]){255});
        show_both_buffers(2, 2), show_both_buffers(80, 80), show_both_buffers(11, 11), show_both_buffers(22, 10);
    }
}

CASE(both_buffers_blend_with_their_own_contents_and_share_one_depth_test)
{
    FOR_EACH(buffer, GL_FRONT, GL_BACK) glDrawBuffer(buffer), clear_to(buffer == GL_FRONT, 0, buffer == GL_BACK, 1);
    glDrawBuffer(GL_FRONT_AND_BACK);
    FOR_EACH(name, GL_BLEND, GL_DEPTH_TEST, GL_STENCIL_TEST) glEnable(name);
    glBlendFunc(GL_ONE, GL_ONE);
    glStencilOp(GL_KEEP, GL_KEEP, GL_INCR);
    glColor3f(0, 1, 0);
    square(0.5f);
    show_both_buffers(80, 80);
    GLubyte stencil;
    glReadPixels(80, 80, 1, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, &stencil);
    printf("stencil %d\n", stencil);
}

CASE(no_draw_buffer_still_writes_depth)
{
    require_close_pixels();
    glEnable(GL_DEPTH_TEST);
    glDrawBuffer(GL_NONE);
    square(0.5f);
    glDrawBuffer(GL_BACK);
    square(0.8f);
}

CASE(swapped_picture_is_read_and_copied_from_the_front)
{
    require_close_pixels();
    fill_window_with_noise();
    swap();
    clear_to(0, 0.4f, 0, 1);
    show_both_buffers(31, 47);
    glReadBuffer(GL_FRONT);
    glWindowPos2i(5, 5);
    glCopyPixels(30, 30, 50, 50, GL_COLOR);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 8, 8, 8, 8, 0);
    glReadBuffer(GL_BACK);
    set_filters(GL_TEXTURE_2D, GL_NEAREST);
    glEnable(GL_TEXTURE_2D);
    use_cells(2);
    enter_cell(1);
    tile();
}

CASE(rubber_band_in_the_front_buffer_leaves_the_back_alone)
{
    clear_to(1, 0, 0, 1);
    swap();
    clear_to(0, 0, 1, 1);
    glDrawBuffer(GL_FRONT);
    glEnable(GL_COLOR_LOGIC_OP);
    glLogicOp(GL_XOR);
    for (int i = 0; i < 2; i++) square(0.5f), glFlush(), show_both_buffers(80, 80);
}

static void try_every_buffer(void)
{
    FOR_EACH(buffer, GL_FRONT_LEFT, GL_FRONT_RIGHT, GL_BACK_LEFT, GL_BACK_RIGHT, GL_FRONT, GL_BACK, GL_LEFT, GL_RIGHT,
             GL_AUX0, GL_AUX3, GL_DEPTH) {
        printf("0x%04x\n", buffer);
        /* Mesa lets a single-buffered window choose the back buffer. */
        if (ON_MESA && !(chosen->mode & GLUT_DOUBLE) && (buffer == GL_BACK || buffer == GL_BACK_LEFT)) buffer = GL_BACK_RIGHT;
        SHOW_ERROR_OF(glDrawBuffer(buffer));
        SHOW_ERROR_OF(glReadBuffer(buffer));
        SHOW(GL_DRAW_BUFFER, 1);
        SHOW(GL_READ_BUFFER, 1);
    }
}

CASE(buffers_that_a_double_buffered_window_lacks) { try_every_buffer(); }
CASE_IN_MODE(buffers_that_a_single_buffered_window_lacks, GLUT_RGB | GLUT_SINGLE) { try_every_buffer(); }

/* Mesa accumulates as if the window held sRGB, so on Mesa section 4.2.4 is worked by hand. */
static GLfloat sums[SIZE][SIZE][4];

static int is_in_scissor(int x, int y)
{
    GLint box[4];
    glGetIntegerv(GL_SCISSOR_BOX, box);
    return !glIsEnabled(GL_SCISSOR_TEST) || (x >= box[0] && x < box[0] + box[2] && y >= box[1] && y < box[1] + box[3]);
}

static void clear_accumulation(void)
{
    if (!ON_MESA) return glClear(GL_ACCUM_BUFFER_BIT);
    for (int y = 0; y < SIZE; y++) for (int x = 0; x < SIZE; x++) {
        if (is_in_scissor(x, y)) glGetFloatv(GL_ACCUM_CLEAR_VALUE, sums[y][x]);
    }
}

static void accumulate(GLenum operation, float value)
{
    static GLfloat pixels[SIZE][SIZE][4];
    if (!ON_MESA) return glAccum(operation, value);
    glReadPixels(0, 0, SIZE, SIZE, GL_RGBA, GL_FLOAT, pixels);
    for (int y = 0; y < SIZE; y++) for (int x = 0; x < SIZE; x++) for (int k = 0; k < 4 && is_in_scissor(x, y); k++) {
        GLfloat *sum = &sums[y][x][k], *pixel = &pixels[y][x][k];
        if (operation == GL_LOAD) *sum = value * *pixel;
        if (operation == GL_ACCUM) *sum += value * *pixel;
        if (operation == GL_ADD) *sum += value;
        if (operation == GL_MULT) *sum *= value;
        if (operation == GL_RETURN) *pixel = value * *sum;
    }
    if (operation != GL_RETURN) return;
    glPushAttrib(GL_ENABLE_BIT);
    FOR_EACH(name, IGNORED_BY_RETURN) glDisable(name);
    glWindowPos2i(0, 0);
    glDrawPixels(SIZE, SIZE, GL_RGBA, GL_FLOAT, pixels);
    glPopAttrib();
}

SCENE_IN_MODE(each_accumulation_operation, WITH_ACCUM)
{
    static const struct { GLenum operation; float value; } steps[] = {
        {GL_LOAD, 0.5f}, {GL_ACCUM, 0.25f}, {GL_ACCUM, -0.6f}, {GL_ADD, 0.3f}, {GL_ADD, -0.5f}, {GL_MULT, 0.5f},
        {GL_MULT, -1}, {GL_RETURN, 3},
    };
    glClearAccum(0.4f, -0.2f, 0.1f, 0);
    clear_accumulation();
    fill_window_with_noise();
    glEnable(GL_SCISSOR_TEST);
    for (int i = 0; i < COUNT(steps); i++) {
        glScissor(20 * i, 20, 18, 120);
        accumulate(steps[i].operation, steps[i].value);
        if (steps[i].operation != GL_RETURN) accumulate(GL_RETURN, 1);
    }
}

SCENE_IN_MODE(jittered_frames_are_averaged, WITH_ACCUM)
{
    clear_accumulation();
    use_pixel_units();
    for (int i = 0; i < 16; i++) {
        glClear(GL_COLOR_BUFFER_BIT);
        pick_color(i / 4);
        glRecti(10 + 4 * i, 20 + i, 80 + 4 * i, 120 + i);
        accumulate(GL_ACCUM, 1 / 16.0f);
    }
    accumulate(GL_RETURN, 1);
}

SCENE_IN_MODE(return_obeys_only_the_scissor_and_colour_mask, WITH_ACCUM)
{
    fill_window_with_noise();
    glColorMask(1, 0, 1, 1);
    accumulate(GL_LOAD, 1);
    glColorMask(1, 1, 1, 1);
    clear_to(0.3f, 0.3f, 0.3f, 1);
    glEnable(GL_SCISSOR_TEST);
    glScissor(40, 0, 20, SIZE);
    glClearAccum(1, 1, 0, 1);
    clear_accumulation();
    FOR_EACH(name, IGNORED_BY_RETURN) glEnable(name);
    glDepthFunc(GL_NEVER), glStencilFunc(GL_NEVER, 0, 0), glAlphaFunc(GL_NEVER, 0), glBlendFunc(GL_ZERO, GL_ONE);
    glLogicOp(GL_CLEAR);
    glViewport(0, 0, 10, 10);
    glScissor(0, 0, SIZE, 70);
    accumulate(GL_RETURN, 1);
    glScissor(0, 80, SIZE, 70);
    glColorMask(0, 1, 1, 1);
    accumulate(GL_RETURN, 0.7f);
}

CASE_IN_MODE(accumulation_follows_the_read_and_draw_buffers_and_survives_a_swap, WITH_ACCUM | GLUT_ALPHA)
{
    GLint bits;
    glGetIntegerv(GL_ACCUM_RED_BITS, &bits);
    REQUIRE(bits >= 16);
    clear_to(1, 0, 0, 1);
    accumulate(GL_LOAD, 1);
    clear_to(0, 1, 0, 0);
    swap();
    clear_to(0, 0, 1, 0);
    glReadBuffer(GL_FRONT);
    accumulate(GL_ACCUM, 1);
    glDrawBuffer(GL_FRONT);
    accumulate(GL_RETURN, 2);
    show_both_buffers(9, 9);
}

CASE_IN_MODE(accumulation_keeps_steps_too_small_for_the_window, WITH_ACCUM)
{
    clear_accumulation();
    clear_to(0.2f, 0.2f, 0.2f, 1);
    for (int i = 0; i < 120; i++) accumulate(GL_ACCUM, 1 / 120.0f);
    glClear(GL_COLOR_BUFFER_BIT), accumulate(GL_RETURN, 4);
    REQUIRE(abs(red_at(5, 5) - 204) <= 8);
    clear_to(0, 0, 0, 0);
}

CASE_IN_MODE(multisampled_window_takes_pixels_and_gives_them_back, USUAL_MODE | GLUT_MULTISAMPLE)
{
    GLubyte stencil[4];
    require_close_pixels();
    glWindowPos2i(10, 10);
    draw_noise(40, 40);
    glDrawPixels(4, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, noise(0));
    glReadPixels(10, 10, 4, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, stencil);
    show_bytes("stencil", stencil, 4);
    glWindowPos2i(60, 10);
    glBitmap(32, 32, 0, 0, 40, 0, noise(0));
    glCopyPixels(20, 20, 30, 30, GL_COLOR);
    swap();
    glReadBuffer(GL_FRONT);
}
