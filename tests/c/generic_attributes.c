/* Generic attributes between begin and end, in lists, in arrays and in vertex array objects. */
#include "shaders.h"
#include <GL/freeglut.h>

static const GLfloat CORNERS[] = {-0.8f, -0.8f, 0.8f, -0.8f, 0.8f, 0.8f, -0.8f, 0.8f};
static const GLubyte COLORS[] = {255, 0, 0, 0, 255, 0, 0, 0, 255, 255, 255, 0};

static void use_coloured_corners(int columns)
{
    use_numbered(GLSL(attribute vec2 a0; attribute vec3 a7; attribute float a15;
                      void main() { gl_Position = gl_ModelViewProjectionMatrix * vec4(a0, 0, 1); gl_FrontColor = vec4(a7 + a15, 1); }), NULL);
    use_grid(columns);
}

static void corner(int k) { glVertexAttrib2fv(0, CORNERS + 2 * k); }

CASE(every_spelling_sets_the_current_value)
{
#define SHOW_AFTER(call) do { GLfloat values[4]; call; glGetVertexAttribfv(9, GL_CURRENT_VERTEX_ATTRIB, values); show_floats(#call, values, 4); } while (0)
    SHOW_AFTER((void)0);
    SHOW_AFTER(glVertexAttrib1s(9, -3));
    SHOW_AFTER(glVertexAttrib2dARB(9, 0.5, 7));
    SHOW_AFTER(glVertexAttrib3fv(9, FLOATS(1, 2, 3)));
    SHOW_AFTER(glVertexAttrib4iv(9, INTS(-1, 2, -3, 4)));
    SHOW_AFTER(glVertexAttrib4ubv(9, COLORS));
    SHOW_AFTER(glVertexAttrib4Nubv(9, COLORS + 1));
    SHOW_AFTER(glVertexAttrib4Nub(9, 51, 102, 153, 204));
    SHOW_AFTER(glVertexAttrib4Nusv(9, ((const GLushort[]){0, 13107, 65535, 1})));
    SHOW_AFTER(glVertexAttrib4Nsv(9, ((const GLshort[]){32767, -32768, 16384, -16384})));
    glPushAttrib(GL_CURRENT_BIT);
    glVertexAttrib1f(9, 0);
    SHOW_AFTER(glPopAttrib());
    GLfloat value[4];
    SHOW_ERROR_OF(glGetVertexAttribfv(0, GL_CURRENT_VERTEX_ATTRIB, value));
    SHOW_ERROR_OF(glGetVertexAttribfv(16, GL_VERTEX_ATTRIB_ARRAY_SIZE, value));
    SHOW_ERROR_OF(glGetVertexAttribfv(1, GL_VERTEX_ARRAY_SIZE, value));
    SHOW_ERROR_OF(glVertexAttrib1f(16, 0));
    SHOW_ERROR_OF(glEnableVertexAttribArray(16));
    SHOW_ERROR_OF(glVertexAttribPointer(1, 5, GL_FLOAT, GL_FALSE, 0, NULL));
    SHOW_ERROR_OF(glVertexAttribPointer(1, 4, GL_RGBA, GL_FALSE, 0, NULL));
    SHOW_ERROR_OF(glVertexAttribPointer(1, 4, GL_FLOAT, GL_FALSE, -1, NULL));
}

CASE(attribute_zero_is_the_vertex_of_the_fixed_function_too)
{
    glBegin(GL_TRIANGLES);
    for (int k = 0; k < 3; k++) corner(k);
    glEnd();
    glColor3f(1, 0, 0);
    glVertexPointer(2, GL_FLOAT, 0, FLOATS(0, 0, 0, 0, 0, 0));
    glEnableClientState(GL_VERTEX_ARRAY);
    glVertexAttribPointer(0, 2, GL_FLOAT, GL_FALSE, 0, CORNERS + 2);
    glEnableVertexAttribArray(0);
    glScalef(0.6f, 0.6f, 1);
    glDrawArrays(GL_TRIANGLES, 0, 3);
}

/* Its first two vertices take their colour from whoever draws it. */
static void partly_coloured_square(void)
{
    glBegin(GL_TRIANGLE_FAN);
    for (int k = 0; k < 4; k++) {
        if (k >= 2) glVertexAttrib3f(7, k == 2, 0, 1);
        corner(k);
    }
    glEnd();
}

CASE(lists_take_from_their_caller_the_attributes_that_they_have_not_set)
{
    static GLubyte direct[SIZE * SIZE][4], listed[SIZE * SIZE][4];
    use_coloured_corners(3);
    glNewList(1, GL_COMPILE);
    partly_coloured_square();
    glEndList();
    for (int is_listed = 0; is_listed <= !ON_MESA; is_listed++) {
        glClear(GL_COLOR_BUFFER_BIT);
        for (int i = 0; i < 9; i++) {
            enter_cell(i);
            glVertexAttrib3f(7, i % 3 / 2.0f, 1, 0);
            glVertexAttrib1f(15, i / 3 * -0.25f);
            if (is_listed) glCallList(1); else partly_coloured_square();
        }
        glReadPixels(0, 0, SIZE, SIZE, GL_RGBA, GL_UNSIGNED_BYTE, is_listed ? listed : direct);
    }
    REQUIRE(ON_MESA || memcmp(direct, listed, sizeof direct) == 0);
}

CASE(attributes_that_a_called_list_sets_reach_the_vertices_after_the_call)
{
    use_coloured_corners(1);
    enter_cell(0);
    glNewList(2, GL_COMPILE);
    glVertexAttrib3f(7, 0, 1, 0);
    glEndList();
    glNewList(1, GL_COMPILE);
    glVertexAttrib3f(7, 1, 0, 0);
    square(0.9f);
    glCallList(2);
    square(0.5f);
    glEndList();
    glCallList(1);
}

CASE(attribute_zero_keeps_a_value_for_draws_that_have_no_array_for_it)
{
    use_numbered(GLSL(attribute vec4 a0, a1; void main() { gl_Position = a1; gl_FrontColor = a0; }), NULL);
    glEnableVertexAttribArray(1);
    for (int is_buffered = 0; is_buffered < 2; is_buffered++) {
        if (is_buffered) buffer_of(GL_ARRAY_BUFFER, CORNERS, sizeof CORNERS);
        glVertexAttribPointer(1, 2, GL_FLOAT, GL_FALSE, 0, is_buffered ? (void *)8 : CORNERS);
        glVertexAttrib3f(0, 1, is_buffered, 0);
        glDrawArrays(GL_TRIANGLES, 0, 3);
    }
}

CASE(matrix_attributes_take_a_location_for_each_column)
{
    use_numbered(GLSL_120(attribute mat3x2 a4;
                          void main() { gl_Position = vec4(a4 * gl_Vertex.xyw, 0, 1); gl_FrontColor = gl_MultiTexCoord7; }), NULL);
    glVertexAttrib2f(4, 0.5f, 0.2f);
    glVertexAttrib2f(5, -0.1f, 0.6f);
    glVertexAttrib2f(6, 0.2f, 0.1f);
    glMultiTexCoord3f(GL_TEXTURE7, 1, 0.5f, 0);
    square(1);
}

CASE(all_sixteen_attributes_can_be_read_at_once)
{
    use_numbered(GLSL(attribute vec4 a0; attribute mat4 a1, a5, a9; attribute mat3 a13;
        void main() {
            gl_Position = a0;
            gl_FrontColor = (a1 + a5 + a9) * vec4(1.0) + vec4(a13 * vec3(1.0), 0.0);
        }), NULL);
    for (int i = 1; i < 16; i++) glVertexAttrib3f(i, 0.05f, i * 0.004f, i == 15);
    square(0.8f);
    glVertexAttrib3f(15, 0, 0, -1);
    glutSolidCube(0.5);
}

/* Directly, and from a list that leaves most attributes to its caller. */
CASE(wide_and_stippled_lines_and_outlines_are_drawn_under_any_number_of_attributes)
{
    use_grid(5);
    glLineStipple(2, 0x0FFF);
    for (int count = 12; count <= 16; count++) {
        char source[999] = "attribute vec4 a0";
        for (int i = 1; i < count; i++) sprintf(source + strlen(source), ", a%d", i);
        strcat(source, "; void main() { gl_Position = gl_ModelViewProjectionMatrix * a0; gl_FrontColor = a1");
        for (int i = 2; i < count; i++) sprintf(source + strlen(source), " + a%d", i);
        use_numbered(strcat(source, "; }"), NULL);
        for (int i = 2; i < count; i++) glVertexAttrib3f(i, 0, 0.05f, i == count - 1);
        for (int way = 0; way < 5; way++) {
            enter_cell(5 * (count - 12) + way);
            glLineWidth(way == 2 ? 1 : 3);
            glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
            (way == 4 ? glEnable : glDisable)(GL_LINE_STIPPLE);
            if (way % 2) glNewList(1, GL_COMPILE);
            glVertexAttrib3f(1, 0.25f * way, 0, 0);
            glBegin(way == 2 || way == 3 ? GL_TRIANGLES : GL_LINE_STRIP);
            glVertex2f(-0.78f, -0.72f), glVertex2f(0.73f, -0.72f), glVertex2f(0.73f, 0.77f);
            glEnd();
            if (way % 2) glEndList(), glCallList(1);
        }
    }
}

CASE(glut_sends_its_shapes_through_the_attributes_that_it_is_given)
{
    use_numbered(GLSL(attribute vec3 a2, a5; void main() { gl_Position = vec4(a2, 1); gl_FrontColor = vec4(a5 * 0.5 + 0.5, 1); }), NULL);
    glEnable(GL_DEPTH_TEST);
    glutSetVertexAttribCoord3(2);
    glutSetVertexAttribNormal(5);
    glutSolidSphere(0.8, 16, 12);
}

static void point_at_square(const void *corners, const void *colors)
{
    glVertexAttribPointer(0, 2, GL_FLOAT, GL_FALSE, 0, corners);
    glVertexAttribPointer(7, 3, GL_UNSIGNED_BYTE, GL_TRUE, 0, colors);
    glEnableVertexAttribArray(0);
    glEnableVertexAttribArray(7);
}

static GLuint put_square_into_buffer(void)
{
    GLuint buffer = buffer_of(GL_ARRAY_BUFFER, NULL, sizeof CORNERS + sizeof COLORS);
    glBufferSubData(GL_ARRAY_BUFFER, 0, sizeof CORNERS, CORNERS);
    glBufferSubData(GL_ARRAY_BUFFER, sizeof CORNERS, sizeof COLORS, COLORS);
    point_at_square(NULL, (void *)sizeof CORNERS);
    return buffer;
}

CASE(every_primitive_is_drawn_from_memory_from_buffers_and_from_a_list)
{
    use_coloured_corners(6);
    glPointSize(4);
    for (int way = 0; way < 3; way++) {
        if (way == 0) point_at_square(CORNERS, COLORS); else put_square_into_buffer();
        if (way == 2) glNewList(1, GL_COMPILE);
        for (int i = 0; i < 10; i++) {
            enter_cell(12 * way + i);
            glDrawArrays(PRIMITIVES[i], 0, PRIMITIVES[i] == GL_QUADS ? 0 : 4);
        }
    }
    glEndList();
    glCallList(1);
}

CASE(each_draw_sees_the_buffers_as_they_were_when_it_was_made)
{
    use_coloured_corners(3);
    put_square_into_buffer();
    buffer_of(GL_ELEMENT_ARRAY_BUFFER, (const GLushort[]){9, 0, 1, 2, 3}, 10);
    for (int i = 0; i < 9; i++) {
        enter_cell(i);
        glDrawElements(GL_TRIANGLE_FAN, 4, GL_UNSIGNED_SHORT, (void *)2);
        if (i == 0) glBufferSubData(GL_ARRAY_BUFFER, sizeof CORNERS, 3, (const GLubyte[]){255, 255, 255});
        if (i == 1) *(GLfloat *)glMapBuffer(GL_ARRAY_BUFFER, GL_READ_WRITE) = 0, glUnmapBuffer(GL_ARRAY_BUFFER);
        if (i == 2) glBufferSubData(GL_ELEMENT_ARRAY_BUFFER, 8, 2, (const GLushort[]){2});
        if (i == 3) glDisableVertexAttribArray(7), glVertexAttrib3f(7, 1, 0.5f, 0);
        if (i == 4) glVertexAttrib1f(15, 0.5f);
        if (i == 5) glBufferData(GL_ARRAY_BUFFER, 24, FLOATS(-0.8f, 0, 0.8f, 0, 0, 0.8f), GL_STREAM_DRAW);
        if (i == 6) glBindBuffer(GL_ARRAY_BUFFER, 0), point_at_square(CORNERS, COLORS);
        if (i == 7) put_square_into_buffer();
    }
}

CASE(draws_from_far_apart_in_a_large_buffer_each_see_their_changes)
{
    use_coloured_corners(4);
    buffer_of(GL_ARRAY_BUFFER, NULL, 1 << 16);
    for (int i = 0; i < 16; i++) {
        GLintptr corners = i * 7001 % 30000 * 2 & ~3, colors = 65000 - i % 3 * 1020;
        if (i % 5 == 4) glBufferData(GL_ARRAY_BUFFER, 1 << 16, NULL, GL_STREAM_DRAW);
        glBufferSubData(GL_ARRAY_BUFFER, corners, sizeof CORNERS, CORNERS);
        GLubyte *mapped = glMapBuffer(GL_ARRAY_BUFFER, GL_WRITE_ONLY);
        for (int k = 0; k < 12; k++) mapped[colors + k] = COLORS[(k + i) % 12];
        glUnmapBuffer(GL_ARRAY_BUFFER);
        point_at_square((void *)corners, (void *)colors);
        enter_cell(i);
        glDrawArrays(GL_TRIANGLE_FAN, i % 2, 3);
    }
}

CASE(range_of_a_buffer_is_mapped_alone)
{
    use_coloured_corners(2);
    put_square_into_buffer();
    for (int i = 0; i < 2; i++) {
        enter_cell(i);
        glDrawArrays(GL_TRIANGLE_FAN, 0, 4);
        memset(glMapBufferRange(GL_ARRAY_BUFFER, sizeof CORNERS + 3, 6, GL_MAP_WRITE_BIT | GL_MAP_FLUSH_EXPLICIT_BIT), 255, 6);
        FOR_EACH(name, GL_BUFFER_ACCESS, GL_BUFFER_MAPPED, 0x911F /* access flags */, 0x9120 /* length */, 0x9121 /* offset */) {
            GLint value = -1;
            glGetBufferParameteriv(GL_ARRAY_BUFFER, name, &value);
            printf("0x%x ", value);
        }
        SHOW_ERROR_OF(glFlushMappedBufferRange(GL_ARRAY_BUFFER, 0, 6));
        SHOW_ERROR_OF(glFlushMappedBufferRange(GL_ARRAY_BUFFER, 1, 6));
        SHOW_ERROR_OF(glMapBufferRange(GL_ARRAY_BUFFER, 0, 1, GL_MAP_READ_BIT));
        glUnmapBuffer(GL_ARRAY_BUFFER);
    }
    SHOW_ERROR_OF(glFlushMappedBufferRange(GL_ARRAY_BUFFER, 0, 1));
    SHOW_ERROR_OF(glMapBufferRange(GL_ARRAY_BUFFER, 40, 5, GL_MAP_READ_BIT));
    SHOW_ERROR_OF(glMapBufferRange(GL_ARRAY_BUFFER, 0, 0, GL_MAP_READ_BIT));
    FOR_EACH(flags, 0, 1 << 20, GL_MAP_READ_BIT | GL_MAP_UNSYNCHRONIZED_BIT, GL_MAP_READ_BIT | GL_MAP_FLUSH_EXPLICIT_BIT)
        SHOW_ERROR_OF(glMapBufferRange(GL_ARRAY_BUFFER, 0, 4, flags));
}

CASE(arrays_of_every_type_are_converted)
{
    use_coloured_corners(4);
    GLuint corners = buffer_of(GL_ARRAY_BUFFER, CORNERS, sizeof CORNERS);
    point_at_square(NULL, NULL);
    FOR_EACH(type, GL_BYTE, GL_UNSIGNED_BYTE, GL_SHORT, GL_UNSIGNED_SHORT, GL_INT, GL_UNSIGNED_INT, GL_FLOAT, GL_DOUBLE) {
        GLubyte bytes[4][32];
        for (int i = 0; i < (int)sizeof bytes; i++) bytes[i / 32][i % 32] = 0x3f + i / 32 * (type < GL_FLOAT ? 20 : 0);
        if (type == GL_DOUBLE) for (int i = 0; i < 4; i++) memcpy(bytes[i], DOUBLES(0.25 * i, 1), 16);
        for (int is_buffered = 0; is_buffered < 2; is_buffered++) {
            if (is_buffered) buffer_of(GL_ARRAY_BUFFER, bytes, sizeof bytes); else glBindBuffer(GL_ARRAY_BUFFER, 0);
            glVertexAttribPointer(7, 2, type, GL_TRUE, 32, is_buffered ? NULL : bytes);
            enter_cell(2 * type_index + is_buffered);
            glDrawArrays(GL_TRIANGLE_FAN, 0, 4);
        }
    }
    glDeleteBuffers(1, &corners);
    require_close_pixels();
}

CASE(draws_from_buffers_obey_the_polygon_mode_and_culling)
{
    use_coloured_corners(3);
    put_square_into_buffer();
    glPointSize(5);
    for (int i = 0; i < 9; i++) {
        enter_cell(i);
        glPolygonMode(GL_FRONT_AND_BACK, (GLenum[]){GL_LINE, GL_FILL, GL_POINT}[i % 3]);
        if (i >= 3) glRotatef(180, 0, 1, 0);
        if (i >= 6) glEnable(GL_CULL_FACE);
        glDrawArrays(GL_TRIANGLE_FAN, 0, 4);
    }
}

CASE(draws_that_reach_beyond_a_buffer_are_refused)
{
    use_coloured_corners(1);
    enter_cell(0);
    put_square_into_buffer();
    buffer_of(GL_ELEMENT_ARRAY_BUFFER, (const GLubyte[]){0, 1, 2, 4}, 4);
    glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_BYTE, NULL);
    for (int way = 0; way < 4; way++) {
        if (!ON_MESA && way == 0) glDrawArrays(GL_TRIANGLES, 2, 3);
        if (!ON_MESA && way == 1) glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_BYTE, (void *)1);
        if (!ON_MESA && way == 2) glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_BYTE, (void *)2);
        if (way == 3) glBufferSubData(GL_ELEMENT_ARRAY_BUFFER, 0, 1, (const GLubyte[]){200});
        if (!ON_MESA && way == 3) glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_BYTE, NULL);
        REQUIRE(ON_MESA || glGetError() == GL_INVALID_OPERATION);
    }
}

static void show_array(void)
{
    FOR_EACH(name, GL_VERTEX_ATTRIB_ARRAY_ENABLED, GL_VERTEX_ATTRIB_ARRAY_SIZE, GL_VERTEX_ATTRIB_ARRAY_TYPE,
             GL_VERTEX_ATTRIB_ARRAY_STRIDE, GL_VERTEX_ATTRIB_ARRAY_NORMALIZED, GL_VERTEX_ATTRIB_ARRAY_BUFFER_BINDING) {
        GLint value = -1;
        glGetVertexAttribiv(7, name, &value);
        printf("%d ", value);
    }
    SHOW(GL_VERTEX_ARRAY_BINDING, 1);
    SHOW(GL_ELEMENT_ARRAY_BUFFER_BINDING, 1);
    SHOW(GL_ARRAY_BUFFER_BINDING, 1);
    SHOW(GL_NORMAL_ARRAY, 1);
}

CASE(vertex_array_objects_hold_the_arrays_and_the_element_buffer)
{
    GLuint objects[2];
    glGenVertexArrays(2, objects);
    REQUIRE(!glIsVertexArray(objects[0]));
    glBindVertexArray(objects[0]);
    put_square_into_buffer();
    buffer_of(GL_ELEMENT_ARRAY_BUFFER, COLORS, 4);
    glEnableClientState(GL_NORMAL_ARRAY);
    FOR_EACH(object, objects[1], 0, objects[0]) glBindVertexArray(object), show_array();
    glPushClientAttrib(GL_CLIENT_VERTEX_ARRAY_BIT);
    glDisableVertexAttribArray(7);
    glBindVertexArray(objects[1]);
    glPopClientAttrib();
    show_array();
    SHOW_ERROR_OF(glBindVertexArray(77));
    glDeleteVertexArrays(1, objects);
    show_array();
    REQUIRE(!glIsVertexArray(objects[0]) && glIsVertexArray(objects[1]));
    SHOW_ERROR_OF(glBindVertexArray(objects[0]));
}

CASE(deleted_buffer_lives_on_in_a_vertex_array_object_that_is_not_bound)
{
    GLuint object, buffer;
    use_coloured_corners(1);
    enter_cell(0);
    glGenVertexArrays(1, &object);
    glBindVertexArray(object);
    buffer = put_square_into_buffer();
    glBindVertexArray(0);
    glDeleteBuffers(1, &buffer);
    REQUIRE(!glIsBuffer(buffer));
    for (int i = 0; i < 8; i++) {
        GLuint large = buffer_of(GL_ARRAY_BUFFER, NULL, 1 << 20);
        glDeleteBuffers(1, &large);
    }
    glBindVertexArray(object);
    glDrawArrays(GL_TRIANGLE_FAN, 0, 4);
}

CASE(draw_without_arrays_in_a_list_is_refused_between_begin_and_end)
{
    glNewList(1, GL_COMPILE);
    glDrawArrays(GL_POINTS, 0, 1);
    glEndList();
    SHOW_ERROR_OF(glCallList(1));
    glBegin(GL_POINTS);
    glCallList(1);
    SHOW_ERROR_OF(glEnd());
}
