/* Scissor, alpha and stencil tests, blending beyond its factors, logic ops, masks and polygon offset. */
#include "images.h"

enum { CELL = SIZE / 4 };

/* Cuts a few pixels off the cell of a grid of four that was entered last. */
static void scissor_cell(void)
{
    int index = next_cell_index - 1;
    glScissor(index % 4 * CELL + 9, (3 - index / 4) * CELL + 12, 19, 21);
    glEnable(GL_SCISSOR_TEST);
}

SCENE(scissor_cuts_every_kind_of_drawing)
{
    use_cells(4);
    next_cell(), scissor_cell(), figure(GL_TRIANGLE_FAN, 8);
    next_cell(), scissor_cell(), clear_to(0, 0.6f, 0.3f, 1);
    next_cell(), scissor_cell(), glPointSize(30), dot(0, 0, 0);
    next_cell(), scissor_cell(), glLineWidth(5), segment(-1, 0, 1, 0);
    next_raster_cell(), scissor_cell(), glBitmap(32, 32, 0, 0, 0, 0, noise(0));
    next_raster_cell(), scissor_cell(), draw_noise(32, 32);
    next_raster_cell(), scissor_cell(), glCopyPixels(4, 124, 32, 32, GL_COLOR);
    next_cell(), glScissor(0, 0, 0, 0), square(0.8f);
    next_cell(), glScissor(-50, -50, 70, 1000), square(0.8f);
    next_cell(), glDisable(GL_SCISSOR_TEST), square(0.8f);
    /* Clears of depth and stencil are cut too. */
    glClearDepth(0);
    glClearStencil(1);
    glStencilFunc(GL_EQUAL, 1, 1);
    FOR_EACH(test, GL_DEPTH_TEST, GL_STENCIL_TEST) {
        next_cell(), scissor_cell(), glClear(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
        glDisable(GL_SCISSOR_TEST);
        glEnable(test), square(0.8f), glDisable(test);
    }
}

SCENE(every_alpha_function)
{
    use_cells(4);
    glEnable(GL_ALPHA_TEST);
    FOR_EACH(function, COMPARISONS) {
        glAlphaFunc(function, 0.6f);
        next_cell();
        for (int i = 0; i < 3; i++) {
            glColor4f(i == 0, i == 1, i == 2, i == 1 ? 0.6f : 0.2f + 0.35f * i);
            glRectf(0.6f * i - 0.9f, -0.8f, 0.6f * i - 0.4f, 0.8f);
        }
    }
    glColor4f(1, 1, 1, 1);
    FOR_EACH(reference, 0, 7) glAlphaFunc(GL_EQUAL, reference), next_tile();
    glAlphaFunc(GL_GREATER, 0.5f);
    next_raster_cell(), draw_noise(32, 32);
    /* The test sees the texture's alpha, and what it drops leaves no depth behind. */
    glEnable(GL_DEPTH_TEST);
    use_noise(GL_TEXTURE_2D, GL_RGBA, 0);
    next_tile();
    glDisable(GL_TEXTURE_2D);
    glColor3f(0, 0, 1);
    ramp(-1, -1);
}

#define STENCIL_OPERATIONS GL_KEEP, GL_ZERO, GL_REPLACE, GL_INCR, GL_DECR, GL_INVERT, GL_INCR_WRAP, GL_DECR_WRAP

static void show_stencil(const char *label)
{
    GLubyte values[4];
    glReadPixels(78, 80, 4, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, values);
    show_bytes(label, values, 4);
}

static void seed_stencil(void)
{
    glWindowPos2i(78, 80);
    glDrawPixels(4, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, (const GLubyte[]){0, 0x35, 0x80, 0xFF});
}

CASE(every_stencil_operation_on_each_outcome)
{
    glEnable(GL_DEPTH_TEST);
    FOR_EACH(operation, STENCIL_OPERATIONS) {
        int outcome = operation_index % 3;
        for (int step = 0; step < 2; step++, outcome = (outcome + 1) % 3) {
            glDisable(GL_STENCIL_TEST);
            glDepthFunc(GL_ALWAYS);
            glStencilMask(~0u);
            seed_stencil();
            glEnable(GL_STENCIL_TEST);
            glStencilMask(step ? 0x0F : ~0u);
            glStencilFunc(outcome == 0 ? GL_NEVER : GL_ALWAYS, 0x5A, 1);
            glDepthFunc(outcome == 1 ? GL_NEVER : GL_ALWAYS);
            glStencilOp(outcome == 0 ? operation : GL_ZERO, outcome == 1 ? operation : GL_ZERO,
                        outcome == 2 ? operation : GL_ZERO);
            square(0.5f);
            printf("0x%04x %d", operation, outcome);
            show_stencil("");
        }
    }
    glClearStencil(0x1C3);
    glClear(GL_STENCIL_BUFFER_BIT);
    show_stencil("masked clear");
    glStencilMask(~0u);
    glClear(GL_STENCIL_BUFFER_BIT);
    show_stencil("clear");
    glDisable(GL_DEPTH_TEST);
    glStencilOp(GL_REPLACE, GL_ZERO, GL_REPLACE);
    FOR_EACH(reference, 300, -4) glStencilFunc(GL_ALWAYS, reference, ~0u), square(0.5f), show_stencil("clamped");
}

SCENE(every_stencil_function_and_mask)
{
    glEnable(GL_STENCIL_TEST);
    glStencilOp(GL_KEEP, GL_KEEP, GL_INCR);
    glColorMask(0, 0, 0, 0);
    use_pixel_units();
    for (int step = 1; step < 8; step++) {
        for (int x = 0; x < SIZE; x += CELL) glRecti(x + 5 * step, 0, x + CELL, SIZE);
    }
    glColorMask(1, 1, 1, 1);
    glStencilOp(GL_KEEP, GL_KEEP, GL_KEEP);
    use_cells(4);
    FOR_EACH(mask, ~0u, 5) {
        FOR_EACH(function, COMPARISONS) glStencilFunc(function, 3, mask), pick_color(function_index), next_tile();
    }
}

SCENE_IN_MODE(stencil_test_passes_without_a_stencil_buffer, GLUT_RGB | GLUT_DOUBLE)
{
    glEnable(GL_STENCIL_TEST);
    glStencilFunc(GL_NEVER, 1, 1);
    square(0.5f);
}

LOOSE_SCENE(stencilled_reflection_with_a_clip_plane)
{
    use_lit_camera();
    glEnable(GL_STENCIL_TEST);
    glStencilFunc(GL_ALWAYS, 1, 1);
    glStencilOp(GL_KEEP, GL_KEEP, GL_REPLACE);
    glDepthMask(GL_FALSE);
    glPushMatrix(), glRotatef(-90, 1, 0, 0), square(1.1f), glPopMatrix();
    glDepthMask(GL_TRUE);
    glStencilFunc(GL_EQUAL, 1, 1);
    glEnable(GL_COLOR_MATERIAL);
    FOR_EACH(is_real, 0, 1) {
        glPushMatrix();
        glScalef(1, is_real ? 1 : -1, 1);
        glClipPlane(GL_CLIP_PLANE0, DOUBLES(0, 1, 0, 0));
        glEnable(GL_CLIP_PLANE0);
        set_switch(GL_STENCIL_TEST, !is_real);
        pick_color(is_real);
        glTranslatef(0, 0.5f, 0);
        glutSolidSphere(0.7, 12, 10);
        glPopMatrix();
    }
}

SCENE(every_logic_op)
{
    fill_window_with_noise();
    use_cells(5);
    glColor3ub(0x35, 0xC6, 0x9A);
    glEnable(GL_COLOR_LOGIC_OP);
    for (GLenum operation = GL_CLEAR; operation <= GL_SET; operation++) glLogicOp(operation), next_tile();
    /* It overrides blending, applies to everything drawn, and undoes itself. */
    glLogicOp(GL_XOR);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ZERO, GL_ONE);
    next_tile();
    next_tile(), square(0.5f);
    next_raster_cell(), draw_noise(24, 24);
    next_raster_cell(), glBitmap(24, 24, 0, 0, 0, 0, noise(0));
    next_cell(), glLineWidth(3), segment(-0.8f, 0.1f, 0.8f, 0.1f), segment(0.1f, -0.8f, 0.1f, 0.8f);
    /* The switch for colour indices does nothing here. */
    glDisable(GL_COLOR_LOGIC_OP);
    glDisable(GL_BLEND);
    glEnable(GL_INDEX_LOGIC_OP);
    next_tile();
}

SCENE_IN_MODE(colour_masks_guard_draws_and_clears, USUAL_MODE | GLUT_ALPHA)
{
    clear_to(0.3f, 0.3f, 0.3f, 0.5f);
    use_cells(4);
    glColor4f(0.9f, 0.8f, 0.7f, 1);
    for (int mask = 0; mask < 16; mask++) {
        glColorMask(mask & 1, mask & 2, mask & 4, mask & 8);
        next_tile();
        scissor_cell(), clear_to(0, 0.1f, 0.6f, 0.2f), glDisable(GL_SCISSOR_TEST);
    }
    glLoadIdentity();
    glEnable(GL_BLEND);
    glBlendFunc(GL_ZERO, GL_DST_ALPHA);
    glRectf(0, 0, 8, 8);
}

SCENE_IN_MODE(blend_equations_constants_and_separate_factors, USUAL_MODE | GLUT_ALPHA)
{
    fill_window_with_noise();
    use_cells(5);
    glEnable(GL_BLEND);
    glColor4f(0.8f, 0.5f, 0.2f, 0.6f);
    glBlendColor(0.2f, 0.9f, 1.5f, 0.3f);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE);
    FOR_EACH(equation, GL_FUNC_SUBTRACT, GL_FUNC_REVERSE_SUBTRACT, GL_MIN, GL_MAX, GL_FUNC_ADD) {
        glBlendEquation(equation), next_tile();
    }
    FOR_EACH(factor, GL_CONSTANT_COLOR, GL_ONE_MINUS_CONSTANT_COLOR, GL_CONSTANT_ALPHA, GL_ONE_MINUS_CONSTANT_ALPHA) {
        glBlendFunc(factor, GL_ZERO), next_tile();
        glBlendFunc(GL_ZERO, factor), next_tile();
    }
    glBlendColor(1, 0, 0, 0.8f), next_tile();
    glBlendFunc(GL_SRC_COLOR, GL_DST_COLOR), next_tile();
    glBlendFuncSeparate(GL_ONE, GL_ZERO, GL_ZERO, GL_ONE), next_tile();
    glBlendFuncSeparate(GL_ZERO, GL_ONE, GL_ONE, GL_ZERO), next_tile();
    glLoadIdentity();
    glBlendFunc(GL_ZERO, GL_DST_ALPHA);
    glRectf(0, 2, 10, 4);
}

/* Each switch pulls forward only polygons drawn in its own mode. */
SCENE(polygon_offset_in_each_mode)
{
    use_cells(4);
    glEnable(GL_DEPTH_TEST);
    glPointSize(6);
    FOR_EACH(offset, GL_POLYGON_OFFSET_FILL, GL_POLYGON_OFFSET_LINE, GL_POLYGON_OFFSET_POINT) {
        FOR_EACH(mode, GL_FILL, GL_LINE, GL_POINT, GL_LINES) {
            next_cell();
            glColor3f(0.3f, 0.3f, 0.3f);
            glPolygonMode(GL_FRONT_AND_BACK, GL_FILL);
            glPushMatrix(), glScalef(1.2f, 1.2f, 1), ramp(0.001f, 0.001f), glPopMatrix();
            pick_color(offset_index);
            /* Mesa offsets filled polygons under any of the switches. */
            set_switch(offset, !ON_MESA || mode != GL_FILL || offset == GL_POLYGON_OFFSET_FILL);
            glPolygonOffset(0, -20000);
            if (mode == GL_LINES) segment(-0.8f, 0.02f, 0.8f, 0.02f), dot(0, 0.5f, 0);
            else glPolygonMode(GL_FRONT_AND_BACK, mode), square(0.62f);
            glDisable(offset);
        }
    }
}

CASE(offset_factor_multiplies_the_slope)
{
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_ALWAYS);
    glPointSize(3);
    FOR_EACH(offset, GL_POLYGON_OFFSET_FILL, GL_POLYGON_OFFSET_LINE, GL_POLYGON_OFFSET_POINT) glEnable(offset);
    FOR_EACH(mode, GL_FILL, GL_LINE, GL_POINT) {
        glPolygonMode(GL_FRONT_AND_BACK, mode);
        FOR_EACH(width, 1, 3) {
            GLfloat depths[2];
            glLineWidth(width);
            for (int i = 0; i < 2; i++) {
                glPolygonOffset(5 * i, 0);
                glLoadIdentity();
                glTranslatef(0.004f, 0.004f, 0);
                ramp(-0.64f, 0.64f);
                glReadPixels(mode == GL_POINT ? 16 : 80, 16, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, &depths[i]);
            }
            /* Depth rises by 0.64 over 128 pixels. */
            printf("0x%04x %d ", mode, width);
            REQUIRE(fabsf(depths[1] - depths[0] - 5 * 0.005f) < 1e-4f);
        }
    }
}

LOOSE_SCENE(hidden_lines_removed_by_offset_faces)
{
    use_lit_camera();
    glDisable(GL_LIGHTING);
    glEnable(GL_POLYGON_OFFSET_FILL);
    glPolygonOffset(1, 1);
    glColor3f(0.2f, 0.2f, 0.5f);
    glutSolidCube(1.8);
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    glColor3f(1, 1, 0);
    glutSolidCube(1.8);
}
