/* Buffer objects and occlusion queries. */
#include "images.h"

static const struct corner { GLfloat place[2]; GLubyte color[4]; } CORNERS[] = {
    {{-0.8f, -0.8f}, {255, 0, 0}}, {{0.8f, -0.8f}, {0, 255, 0}}, {{0.8f, 0.8f}, {0, 0, 255}}, {{-0.8f, 0.8f}, {255, 255, 0}},
};
static const GLushort INDICES[] = {0, 1, 2, 2, 3, 0};

#define OFFSET(bytes) ((const void *)(size_t)(bytes))

static void use_buffers(void)
{
    glBindBuffer(GL_ARRAY_BUFFER, 7);
    glBufferData(GL_ARRAY_BUFFER, sizeof CORNERS, CORNERS, GL_STATIC_DRAW);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, 8);
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, sizeof INDICES, INDICES, GL_DYNAMIC_DRAW);
    glVertexPointer(2, GL_FLOAT, sizeof *CORNERS, OFFSET(0));
    glColorPointer(3, GL_UNSIGNED_BYTE, sizeof *CORNERS, OFFSET(8));
    FOR_EACH(array, GL_VERTEX_ARRAY, GL_COLOR_ARRAY) glEnableClientState(array);
}

static void next_square(void) { next_cell(), glDrawElements(GL_TRIANGLES, 6, GL_UNSIGNED_SHORT, OFFSET(0)); }

SCENE(every_draw_reads_from_buffers)
{
    use_cells(3);
    use_buffers();
    next_square();
    next_cell(), glDrawArrays(GL_TRIANGLES, 1, 3);
    next_cell(), glDrawRangeElements(GL_TRIANGLES, 0, 3, 3, GL_UNSIGNED_SHORT, OFFSET(6));
    next_cell(), glMultiDrawElements(GL_TRIANGLES, INTS(3, 3), GL_UNSIGNED_SHORT, (const void *[]){OFFSET(6), OFFSET(0)}, 2);
    next_cell(), glBegin(GL_TRIANGLES), glArrayElement(3), glArrayElement(0), glArrayElement(1), glEnd();
    /* An array keeps the buffer that was bound when it was set. */
    glBindBuffer(GL_ARRAY_BUFFER, 0);
    glColorPointer(3, GL_UNSIGNED_BYTE, 0, noise(0));
    next_square();
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, 0);
    next_cell(), glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_SHORT, INDICES);
    glBindBuffer(GL_ARRAY_BUFFER, 7);
    glInterleavedArrays(GL_V2F, sizeof *CORNERS, OFFSET(sizeof *CORNERS));
    glColor3f(1, 0, 1);
    next_cell(), glDrawArrays(GL_TRIANGLES, 0, 3);
}

SCENE(changes_to_a_buffer_reach_only_later_draws)
{
    use_cells(3);
    use_buffers();
    next_square();
    glBufferSubData(GL_ARRAY_BUFFER, sizeof *CORNERS, 8, FLOATS(0.3f, -0.3f));
    next_square();
    struct corner *mapped = glMapBuffer(GL_ARRAY_BUFFER, GL_READ_WRITE);
    mapped[3].color[2] = mapped[0].color[0];
    glUnmapBuffer(GL_ARRAY_BUFFER);
    next_square();
    GLushort *indices = glMapBuffer(GL_ELEMENT_ARRAY_BUFFER, GL_WRITE_ONLY);
    indices[5] = 2;
    glUnmapBuffer(GL_ELEMENT_ARRAY_BUFFER);
    next_square();
    glBufferData(GL_ARRAY_BUFFER, 1000, NULL, GL_STREAM_DRAW);
    glBufferSubData(GL_ARRAY_BUFFER, 0, sizeof CORNERS, CORNERS);
    next_square();
    glDeleteBuffers(2, (const GLuint[]){7, 8});
}

static void show_buffer(GLenum target)
{
    void *pointer = &pointer;
    FOR_EACH(name, GL_BUFFER_SIZE, GL_BUFFER_USAGE, GL_BUFFER_MAPPED) {
        GLint value = -1;
        glGetBufferParameteriv(target, name, &value);
        printf("%d ", value);
    }
    glGetBufferPointerv(target, GL_BUFFER_MAP_POINTER, &pointer);
    show_labelled_error(pointer ? "a pointer" : "null");
}

CASE(buffers_report_their_state_and_contents)
{
    GLubyte bytes[12];
    GLint access;
    glBindBuffer(GL_ARRAY_BUFFER, 3);
    show_buffer(GL_ARRAY_BUFFER);
    FOR_EACH(usage, GL_STREAM_DRAW, GL_STREAM_READ, GL_STREAM_COPY, GL_STATIC_DRAW, GL_STATIC_READ, GL_STATIC_COPY,
             GL_DYNAMIC_DRAW, GL_DYNAMIC_READ, GL_DYNAMIC_COPY) {
        glBufferData(GL_ARRAY_BUFFER, 4 * usage_index, noise(0), usage);
        show_buffer(GL_ARRAY_BUFFER);
    }
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, 3);
    FOR_EACH(mode, GL_READ_ONLY, GL_WRITE_ONLY, GL_READ_WRITE) {
        void *mapped = glMapBuffer(GL_ARRAY_BUFFER, mode), *asked;
        glGetBufferPointerv(GL_ELEMENT_ARRAY_BUFFER, GL_BUFFER_MAP_POINTER, &asked);
        glGetBufferParameteriv(GL_ARRAY_BUFFER, GL_BUFFER_ACCESS, &access);
        REQUIRE(mapped == asked && access == mode && (size_t)mapped % sizeof(GLdouble) == 0);
        show_buffer(GL_ELEMENT_ARRAY_BUFFER);
        printf("%d\n", glUnmapBuffer(GL_ELEMENT_ARRAY_BUFFER));
    }
    memset(bytes, 0xEE, sizeof bytes);
    glGetBufferSubData(GL_ELEMENT_ARRAY_BUFFER, 22, 10, bytes);
    show_bytes("read", bytes, sizeof bytes);
    glMapBuffer(GL_ARRAY_BUFFER, GL_READ_ONLY);
    glBufferData(GL_ARRAY_BUFFER, 8, NULL, GL_STATIC_DRAW);
    show_buffer(GL_ARRAY_BUFFER);
}

static void show_bindings(void)
{
    FOR_EACH(name, GL_ARRAY_BUFFER_BINDING, GL_ELEMENT_ARRAY_BUFFER_BINDING, GL_VERTEX_ARRAY_BUFFER_BINDING,
             GL_COLOR_ARRAY_BUFFER_BINDING, GL_NORMAL_ARRAY_BUFFER_BINDING) show("binding", name, 1);
}

CASE(buffer_names_are_made_by_binding_and_unbound_by_deleting)
{
    GLuint names[2];
    use_buffers();
    glGenBuffers(2, names);
    REQUIRE(names[0] != names[1] && names[0] && names[1] && names[0] != 7 && names[1] != 7);
    printf("%d %d %d\n", glIsBuffer(0), glIsBuffer(7), glIsBuffer(names[0]));
    glPushClientAttrib(GL_CLIENT_VERTEX_ARRAY_BIT);
    FOR_EACH(target, GL_ARRAY_BUFFER, GL_ELEMENT_ARRAY_BUFFER) glBindBuffer(target, 0);
    glVertexPointer(2, GL_FLOAT, 0, CORNERS);
    show_bindings();
    glPopClientAttrib();
    show_bindings();
    glDeleteBuffers(4, (const GLuint[]){0, 7, 8, 99});
    show_bindings();
    printf("%d\n", glIsBuffer(7));
}

CASE(misused_buffers)
{
    GLubyte bytes[64] = {0};
    GLint value;
    SHOW_ERROR_OF(glBufferData(GL_ARRAY_BUFFER, 4, bytes, GL_STATIC_DRAW));
    SHOW_ERROR_OF(glBufferSubData(GL_ARRAY_BUFFER, 0, 4, bytes));
    SHOW_ERROR_OF(glGetBufferParameteriv(GL_ARRAY_BUFFER, GL_BUFFER_SIZE, &value));
    SHOW_ERROR_OF(printf("%d\n", !glMapBuffer(GL_ARRAY_BUFFER, GL_READ_ONLY)));
    use_buffers();
    SHOW_ERROR_OF(glBindBuffer(GL_VERTEX_ARRAY, 1));
    SHOW_ERROR_OF(glBufferData(GL_ARRAY_BUFFER, -1, NULL, GL_STATIC_DRAW));
    SHOW_ERROR_OF(glBufferData(GL_ARRAY_BUFFER, 4, NULL, GL_READ_ONLY));
    SHOW_ERROR_OF(glBufferSubData(GL_ARRAY_BUFFER, -1, 4, bytes));
    SHOW_ERROR_OF(glBufferSubData(GL_ARRAY_BUFFER, 4, -1, bytes));
    SHOW_ERROR_OF(glBufferSubData(GL_ARRAY_BUFFER, 45, 4, bytes));
    SHOW_ERROR_OF(glBufferSubData(GL_ARRAY_BUFFER, 48, 0, NULL));
    SHOW_ERROR_OF(glGetBufferSubData(GL_ARRAY_BUFFER, 1, 48, bytes));
    SHOW_ERROR_OF(glGetBufferParameteriv(GL_ARRAY_BUFFER, GL_BUFFER_MAP_POINTER, &value));
    SHOW_ERROR_OF(printf("%d\n", glUnmapBuffer(GL_ARRAY_BUFFER)));
    SHOW_ERROR_OF(glMapBuffer(GL_ARRAY_BUFFER, GL_STATIC_DRAW));
    glMapBuffer(GL_ARRAY_BUFFER, GL_READ_ONLY);
    SHOW_ERROR_OF(printf("%d\n", !glMapBuffer(GL_ARRAY_BUFFER, GL_READ_ONLY)));
    SHOW_ERROR_OF(glBufferSubData(GL_ARRAY_BUFFER, 0, 4, bytes));
    SHOW_ERROR_OF(glGetBufferSubData(GL_ARRAY_BUFFER, 0, 4, bytes));
    /* Mesa draws from a mapped buffer. */
    if (!ON_MESA) glDrawArrays(GL_TRIANGLES, 0, 3);
    REQUIRE(ON_MESA || glGetError() == GL_INVALID_OPERATION);
    glUnmapBuffer(GL_ARRAY_BUFFER);
    show_buffer(GL_ARRAY_BUFFER);
    GLsizeiptr beyond_memory = sizeof(GLsizeiptr) > 4 ? (GLsizeiptr)(1LL << 60) : 0x7FFFFFFF;
    SHOW_ERROR_OF(glBufferData(GL_ARRAY_BUFFER, beyond_memory, NULL, GL_STATIC_DRAW));
}

/* What such draws show is left open, but the program must go on. */
CASE(draws_beyond_the_end_of_a_buffer_are_survived)
{
    use_buffers();
    if (!ON_MESA) {
        glDrawArrays(GL_TRIANGLES, 3, 3000);
        glDrawElements(GL_TRIANGLES, 3000, GL_UNSIGNED_SHORT, OFFSET(0));
        glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_INT, OFFSET(0));
        glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_SHORT, OFFSET(-2));
        glBegin(GL_POINTS), glArrayElement(1 << 30), glEnd();
        glGetError();
    }
    glClear(GL_COLOR_BUFFER_BIT);
    glDrawArrays(GL_TRIANGLES, 0, 3);
}

static void show_query(GLuint name)
{
    GLuint samples = 12345, available = 7;
    GLint signed_samples = -1;
    glGetQueryObjectuiv(name, GL_QUERY_RESULT, &samples);
    glGetQueryObjectiv(name, GL_QUERY_RESULT, &signed_samples);
    glGetQueryObjectuiv(name, GL_QUERY_RESULT_AVAILABLE, &available);
    printf("query %u: %u %d %u\n", name, samples, signed_samples, available);
}

#define COUNTED(name, drawing) (glBeginQuery(GL_SAMPLES_PASSED, name), drawing, glEndQuery(GL_SAMPLES_PASSED))

CASE(queries_count_the_samples_of_their_own_draws)
{
    use_pixel_units();
    glRecti(0, 0, 50, 50);
    COUNTED(1, glRecti(10, 10, 30, 40));
    glRecti(0, 0, 50, 50);
    COUNTED(2, (void)0);
    COUNTED(3, (glRecti(0, 0, 10, 10), glFinish(), glClear(GL_COLOR_BUFFER_BIT), red_at(0, 0), glRecti(-5, 0, 10, 10)));
    glWindowPos2i(100, 100);
    COUNTED(4, draw_noise(7, 9));
    COUNTED(5, glBitmap(8, 2, 0, 0, 0, 0, (const GLubyte[]){0xF0, 0, 0, 0, 0x81, 0, 0, 0}));
    glPointSize(4);
    COUNTED(6, dot(80, 80, 0));
    glLineWidth(3);
    COUNTED(7, segment(10, 120.5f, 60, 120.5f));
    for (GLuint name = 1; name <= 7; name++) show_query(name);
    COUNTED(1, glRecti(10, 10, 12, 12));
    show_query(1);
}

CASE(queries_count_only_what_passes_every_test)
{
    use_pixel_units();
    glEnable(GL_DEPTH_TEST);
    glRecti(0, 0, 30, SIZE);
    glColorMask(0, 0, 0, 0);
    glDepthMask(GL_FALSE);
    glScissor(0, 0, SIZE, 25);
    glAlphaFunc(GL_LESS, 0.5f);
    glPolygonStipple(noise(0));
    FOR_EACH(name, GL_DITHER, GL_SCISSOR_TEST, GL_POLYGON_STIPPLE, GL_ALPHA_TEST) {
        glEnable(name);
        COUNTED(1, glRecti(20, 20, 60, 40));
        show_query(1);
    }
}

CASE(queries_begin_and_end_in_lists_and_outlast_a_swap)
{
    GLint current;
    use_pixel_units();
    glNewList(1, GL_COMPILE);
    COUNTED(5, glRecti(0, 0, 9, 9));
    glBeginQuery(GL_SAMPLES_PASSED, 6);
    glEndList();
    printf("%d\n", glIsQuery(5));
    glCallList(1);
    glGetQueryiv(GL_SAMPLES_PASSED, GL_CURRENT_QUERY, &current);
    glRecti(0, 0, 4, 4);
    glutSwapBuffers();
    glClear(GL_COLOR_BUFFER_BIT);
    glRecti(0, 0, 5, 5);
    glEndQuery(GL_SAMPLES_PASSED);
    printf("%d %d\n", current, glIsQuery(5));
    show_query(5), show_query(6);
}

CASE(a_query_counts_through_many_reads_and_only_in_its_own_window)
{
    GLubyte red;
    int own = glutGetWindow();
    use_pixel_units();
    glBeginQuery(GL_SAMPLES_PASSED, 1);
    for (int i = 0; i < 150; i++) glRecti(0, 0, 2, 3), glReadPixels(0, 0, 1, 1, GL_RED, GL_UNSIGNED_BYTE, &red);
    glutCreateWindow("other");
    COUNTED(1, glRectf(-1, -1, 1, 1));
    show_query(1);
    glutSetWindow(own);
    glEndQuery(GL_SAMPLES_PASSED);
    show_query(1);
}

CASE(polling_a_query_ends)
{
    GLint available = 0, bits;
    COUNTED(1, square(0.5f));
    while (!available) glGetQueryObjectiv(1, GL_QUERY_RESULT_AVAILABLE, &available);
    glGetQueryiv(GL_SAMPLES_PASSED, GL_QUERY_COUNTER_BITS, &bits);
    REQUIRE(bits >= 24);
}

CASE(misused_queries)
{
    GLuint names[2];
    GLint value;
    glGenQueries(2, names);
    REQUIRE(names[0] && names[1] && names[0] != names[1] && !glIsQuery(names[0]));
    SHOW_ERROR_OF(glGetQueryObjectiv(names[0], GL_QUERY_RESULT, &value));
    SHOW_ERROR_OF(glEndQuery(GL_SAMPLES_PASSED));
    SHOW_ERROR_OF(glBeginQuery(GL_SAMPLES_PASSED, 0));
    SHOW_ERROR_OF(glBeginQuery(GL_SAMPLES, 9));
    glBeginQuery(GL_SAMPLES_PASSED, 9);
    SHOW_ERROR_OF(glBeginQuery(GL_SAMPLES_PASSED, 10));
    SHOW_ERROR_OF(glGetQueryObjectiv(9, GL_QUERY_RESULT, &value));
    SHOW_ERROR_OF(glGetQueryiv(GL_SAMPLES_PASSED, GL_QUERY_RESULT, &value));
    SHOW_ERROR_OF(glEndQuery(GL_SAMPLES));
    glEndQuery(GL_SAMPLES_PASSED);
    SHOW_ERROR_OF(glGetQueryObjectiv(9, GL_CURRENT_QUERY, &value));
    SHOW_ERROR_OF(glDeleteQueries(3, (const GLuint[]){0, 9, 77}));
    printf("%d %d\n", glIsQuery(9), glIsQuery(10));
    SHOW_ERROR_OF(glGetQueryObjectiv(9, GL_QUERY_RESULT, &value));
}
