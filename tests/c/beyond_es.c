/* What OpenGL ES or WebGL lacks, at the points where its emulation has to take care. */
#include "case.h"

static void corner_square(float x, float y, float side) { glRectf(x, y, x + side, y + side); }

static void show_depth_and_stencil(int x, int y)
{
    GLfloat depth = -1;
    GLubyte index = 0;
    glReadPixels(x, y, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, &depth);
    glReadPixels(x, y, 1, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, &index);
    printf("depth %.4f stencil %d\n", depth, index);
}

static void show_samples(GLuint query)
{
    GLuint count = 0;
    glGetQueryObjectuiv(query, GL_QUERY_RESULT, &count);
    printf("samples %u\n", count);
}

CASE(logic_ops_keep_the_order_of_overlapping_shapes)
{
    require_exact_pixels();
    use_pixel_units();
    glClearColor(0.2f, 0.6f, 0.8f, 0), glClear(GL_COLOR_BUFFER_BIT);
    glEnable(GL_COLOR_LOGIC_OP);
    for (int op = 0; op < 16; op++) {
        glLogicOp(GL_CLEAR + op);
        for (int i = 0; i < 6; i++) {
            /* Full and empty channels take another path than the rest. */
            if (i % 3 == 2) glColor3ub(255, 0, 255);
            else glColor3ub(37 * i + op, 201 - 29 * i, 90 + 13 * op);
            corner_square(op % 4 * 40 + 2 + 3 * i, op / 4 * 40 + 2 + 2 * i, 18);
        }
    }
}

CASE(a_rubber_band_from_a_list_in_both_buffers_is_undone)
{
    require_exact_pixels();
    use_pixel_units();
    glNewList(1, GL_COMPILE);
    corner_square(0, 0, 30), corner_square(10, 10, 30);
    glEndList();
    glDrawBuffer(GL_FRONT), glClearColor(0.9f, 0.2f, 0.4f, 0), glClear(GL_COLOR_BUFFER_BIT);
    glDrawBuffer(GL_FRONT_AND_BACK);
    glEnable(GL_COLOR_LOGIC_OP), glLogicOp(GL_XOR), glColor3ub(100, 150, 200);
    FOR_EACH(x, 10, 35, 100, 10) glPushMatrix(), glTranslatef(x, x, 0), glCallList(1), glPopMatrix();
    glReadBuffer(GL_FRONT), glDrawBuffer(GL_BACK), glDisable(GL_COLOR_LOGIC_OP);
    glWindowPos2i(0, 80), glCopyPixels(0, 0, 80, 80, GL_COLOR);
    glReadBuffer(GL_BACK);
}

static void count_deep_piles(void)
{
    use_pixel_units();
    glEnable(GL_DEPTH_TEST);
    FOR_EACH(comparison, GL_ALWAYS, GL_LESS) {
        glClear(GL_DEPTH_BUFFER_BIT), glDepthFunc(comparison);
        glBeginQuery(GL_SAMPLES_PASSED, 1);
        glBegin(GL_QUADS);
        /* Every other square is nearer than all before it. */
        for (int i = 0; i < 1000; i++)
            for (int k = 0; k < 4; k++) glVertex3f(20 + 4 * (k == 1 || k == 2), 20 + 3 * (k >> 1), i % 2 ? -0.5f : i / 2000.0f);
        glEnd();
        glEndQuery(GL_SAMPLES_PASSED);
        show_samples(1);
    }
}

CASE(a_query_counts_hundreds_of_layers) { count_deep_piles(); }
CASE_IN_MODE(a_query_counts_each_sample_of_hundreds_of_layers, USUAL_MODE | GLUT_MULTISAMPLE) { count_deep_piles(); }

CASE(a_query_counts_each_call_of_a_list)
{
    use_pixel_units();
    glNewList(1, GL_COMPILE);
    corner_square(0, 0, 5);
    glEndList();
    FOR_EACH(step, 7, 0) {
        glBeginQuery(GL_SAMPLES_PASSED, 1);
        for (int i = 0; i < 300; i++) glPushMatrix(), glTranslatef(step * (i % 20), step * (i / 20), 0), glCallList(1), glPopMatrix();
        glEndQuery(GL_SAMPLES_PASSED);
        show_samples(1);
    }
}

CASE_IN_MODE(depths_and_stencil_indices_are_copied_into_samples, USUAL_MODE | GLUT_MULTISAMPLE)
{
    glBindFramebufferEXT(GL_FRAMEBUFFER, 1);
    FOR_EACH(point, GL_COLOR_ATTACHMENT0, GL_DEPTH_STENCIL_ATTACHMENT) {
        glBindRenderbufferEXT(GL_RENDERBUFFER, point);
        glRenderbufferStorage(GL_RENDERBUFFER, point_index ? GL_DEPTH24_STENCIL8 : GL_RGBA8, 40, 40);
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, point, GL_RENDERBUFFER, point);
    }
    glClearColor(0, 0.6f, 1, 1), glClearDepth(0.25), glClearStencil(0xA6);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    glBindFramebufferEXT(GL_DRAW_FRAMEBUFFER, 0);
    glBlitFramebuffer(0, 0, 40, 40, 50, 60, 90, 100, GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT, GL_NEAREST);
    glBindFramebufferEXT(GL_FRAMEBUFFER, 0);
    show_depth_and_stencil(50, 60), show_depth_and_stencil(49, 60), show_depth_and_stencil(89, 99);
}

CASE(blend_factors_mix_the_constants_colour_and_alpha)
{
    require_close_pixels();
    use_pixel_units();
    glClearColor(0.8f, 0.4f, 0.2f, 0), glClear(GL_COLOR_BUFFER_BIT);
    glEnable(GL_BLEND), glBlendColor(0.2f, 0.9f, 0.5f, 0.3f), glColor3f(0.3f, 0.7f, 1);
    for (int i = 0; i < 16; i++) {
        glBlendFunc(GL_CONSTANT_COLOR + i % 4, GL_CONSTANT_COLOR + i / 4);
        corner_square(i % 4 * 40 + 4, i / 4 * 40 + 4, 32);
    }
}

CASE(faces_with_their_own_stencil_references_keep_their_order)
{
    use_pixel_units();
    glEnable(GL_STENCIL_TEST), glStencilOp(GL_REPLACE, GL_REPLACE, GL_REPLACE);
    glStencilFuncSeparate(GL_FRONT, GL_ALWAYS, 5, 0xFF), glStencilFuncSeparate(GL_BACK, GL_ALWAYS, 9, 0x0F);
    glRectf(10, 10, 60, 60), glRectf(80, 30, 30, 80), glRectf(50, 50, 100, 100);
    FOR_EACH(place, 20, 40, 70) show_depth_and_stencil(place, place);
}

CASE(borders_blend_into_each_mipmap)
{
    static GLubyte texels[16 * 16][3];
    glEnable(GL_TEXTURE_2D);
    for (int level = 0; level < 5; level++) {
        for (int i = 0; i < COUNT(texels); i++) texels[i][0] = 60 * level, texels[i][1] = 255 - 60 * level;
        glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
        glTexImage2D(GL_TEXTURE_2D, level, GL_RGB, 16 >> level, 16 >> level, 0, GL_RGB, GL_UNSIGNED_BYTE, texels);
    }
    glTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, FLOATS(0, 0, 1, 1));
    use_pixel_units();
    FOR_EACH(wrap, GL_CLAMP, GL_CLAMP_TO_BORDER) FOR_EACH(filter, GL_LINEAR_MIPMAP_NEAREST, GL_LINEAR_MIPMAP_LINEAR) {
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, wrap), glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, wrap);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, filter);
        for (int level = 0; level < 4; level++) {
            /* A pixel takes one texel of the base, so the bias alone chooses the level. */
            glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_LOD_BIAS, level + (filter_index ? 0.5f : 0.25f));
            glBegin(GL_QUADS);
            for (int k = 0; k < 4; k++) {
                int x = k == 1 || k == 2, y = k >> 1;
                glTexCoord2f(2 * x - 0.5f, 2 * y - 0.5f);
                glVertex2i(40 * level + 4 + 32 * x, 40 * (2 * wrap_index + filter_index) + 4 + 32 * y);
            }
            glEnd();
        }
    }
}

CASE(depths_and_floats_are_filtered_and_get_mipmaps)
{
    require_close_pixels();
    GLfloat texels[4 * 4];
    for (int i = 0; i < COUNT(texels); i++) texels[i] = i * 7 % 16 / 15.0f;
    glEnable(GL_TEXTURE_2D);
    use_pixel_units();
    FOR_EACH(format, GL_DEPTH_COMPONENT24, GL_LUMINANCE32F_ARB, GL_LUMINANCE16, GL_R8_SNORM) {
        glBindTexture(GL_TEXTURE_2D, format);
        glTexImage2D(GL_TEXTURE_2D, 0, format, 4, 4, 0, format_index ? GL_RED : GL_DEPTH_COMPONENT, GL_FLOAT, texels);
        glGenerateMipmap(GL_TEXTURE_2D);
        for (int level = 0; level < 3; level++) {
            glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, level);
            glBegin(GL_QUADS);
            for (int k = 0; k < 4; k++) {
                int x = k == 1 || k == 2, y = k >> 1;
                glTexCoord2f(x, y), glVertex2i(40 * level + 4 + 32 * x, 40 * format_index + 4 + 32 * y);
            }
            glEnd();
        }
    }
}

CASE(an_srgb_image_stores_colours_as_they_are_drawn)
{
    GLubyte texels[2][4];
    glBindTexture(GL_TEXTURE_2D, 1);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_SRGB8, 2, 1, 0, GL_RGB, GL_UNSIGNED_BYTE, NULL);
    glBindFramebufferEXT(GL_FRAMEBUFFER, 1);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, 1, 0);
    glViewport(0, 0, 2, 1);
    glClearColor(0.2f, 0.4f, 0.8f, 0), glClear(GL_COLOR_BUFFER_BIT);
    glColor4f(0.6f, 0.2f, 1, 0), glRectf(0, -1, 1, 1);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    glBindFramebufferEXT(GL_FRAMEBUFFER, 0);
    /* Decoding and encoding may each round. */
    for (int i = 0; i < 8; i++) printf("%d\n", (texels[i / 4][i % 4] + 1) / 3);
}

CASE(the_greatest_index_is_a_vertex_and_a_buffer_holds_both)
{
    static struct { GLfloat places[256][2]; GLubyte indices[3]; } data = {
        {[0] = {-0.5f, -0.5f}, [7] = {0.5f, -0.5f}, [254] = {0.5f, 0.5f}, [255] = {-0.5f, 0.5f}}, {0, 7, 255}};
    const char *source = "void main() { gl_Position = gl_Vertex; gl_FrontColor = gl_Color; }";
    GLuint program = glCreateProgram(), shader = glCreateShader(GL_VERTEX_SHADER);
    glShaderSource(shader, 1, &source, NULL), glCompileShader(shader);
    glAttachShader(program, shader), glLinkProgram(program), glUseProgram(program);
    glBindBuffer(GL_ARRAY_BUFFER, 1), glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, 1);
    glEnableClientState(GL_VERTEX_ARRAY), glVertexPointer(2, GL_FLOAT, 0, NULL);
    FOR_EACH(last, 255, 254) {
        data.indices[2] = last;
        glBufferData(GL_ARRAY_BUFFER, sizeof data, &data, GL_STATIC_DRAW);
        glColor3f(last_index, 1, 0);
        glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_BYTE, (void *)sizeof data.places);
    }
}
