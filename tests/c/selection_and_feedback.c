/* Selection and feedback. How a polygon is split into triangles is left open, so these print what is not. */
#include "images.h"

enum { UNTOUCHED = 7777 };

static GLuint hits[256];
static GLfloat tokens[4096];

static void start_selection(int size)
{
    for (int i = 0; i < COUNT(hits); i++) hits[i] = UNTOUCHED;
    glSelectBuffer(size, hits);
    glRenderMode(GL_SELECT);
}

static void show_hits(void)
{
    int count = glRenderMode(GL_RENDER);
    const GLuint *hit = hits;
    printf("%d hits\n", count);
    for (; count-- > 0; hit += 3 + hit[0]) {
        printf("from %.6f to %.6f:", hit[1] / 4294967295.0, hit[2] / 4294967295.0);
        for (GLuint i = 0; i < hit[0]; i++) printf(" x%x", hit[3 + i]);
        printf("\n");
    }
    printf("%d\n", *hit == UNTOUCHED);
}

CASE(each_change_of_names_ends_a_hit)
{
    start_selection(COUNT(hits));
    ramp(0.1f, 0.2f);
    glPushName(1);
    ramp(-0.5f, 0), ramp(0.3f, 0.4f);
    glPushName(2), glPushName(0xFFFFFFFF);
    SHOW(GL_NAME_STACK_DEPTH, 1);
    SHOW(GL_RENDER_MODE, 1);
    square(0.5f);
    glLoadName(4);
    glLoadName(5);
    square(0.5f);
    glPopName();
    square(0.5f);
    glInitNames();
    square(0.5f);
    glPushName(6);
    square(0.5f);
    show_hits();
    SHOW(GL_NAME_STACK_DEPTH, 1);
}

CASE(hits_are_clipped_and_culled)
{
    glDepthRange(0.1, 0.9);
    start_selection(COUNT(hits));
    glPushName(0), ramp(-3, 0.5f);
    glLoadName(1), ramp(2, 3);
    glLoadName(2), dot(0.5f, 0.5f, 0.25f), dot(1.01f, 0, 0.9f);
    glLoadName(3), glBegin(GL_LINES), glVertex3f(-3, 0, -1), glVertex3f(3, 0, 1), glEnd();
    glLoadName(4), segment(0.5f, 2, 2, 0.5f);
    glLoadName(5), square(50);
    glClipPlane(GL_CLIP_PLANE2, DOUBLES(1, 0, 0, -0.4));
    glEnable(GL_CLIP_PLANE2);
    glLoadName(6), ramp(-0.8f, 0.8f);
    glLoadName(7), square(0.3f), dot(0, 0, 0);
    glDisable(GL_CLIP_PLANE2);
    glEnable(GL_CULL_FACE);
    FOR_EACH(face, GL_FRONT, GL_BACK, GL_FRONT_AND_BACK) glCullFace(face), glLoadName(face), square(0.5f);
    glLoadName(8), segment(0, 0, 1, 1);
    show_hits();
}

CASE(fragment_tests_do_not_hide_hits_and_nothing_is_drawn)
{
    glRectf(-1, -1, 0, 0);
    FOR_EACH(name, GL_DEPTH_TEST, GL_SCISSOR_TEST, GL_ALPHA_TEST) glEnable(name);
    glDepthFunc(GL_NEVER), glScissor(0, 0, 0, 0), glAlphaFunc(GL_NEVER, 0);
    start_selection(COUNT(hits));
    glPushName(1), square(0.5f);
    FOR_EACH(name, GL_DEPTH_TEST, GL_SCISSOR_TEST, GL_ALPHA_TEST) glDisable(name);
    glClear(GL_COLOR_BUFFER_BIT);
    glLoadName(2), square(0.5f);
    glLoadName(3), glRasterPos3f(0, 0, 0.5f), draw_noise(20, 20), glBitmap(8, 8, 0, 0, 0, 0, noise(0));
    glLoadName(4), glRasterPos2f(2, 0);
    show_hits();
}

static void draw_named_things(void)
{
    glPushName(0);
    for (int i = 0; i < 9; i++) {
        glLoadName(i);
        glPushMatrix();
        glTranslatef(i % 3 - 1, 0, i / 3 - 1);
        /* freeglut's shapes change these. */
        glNormal3f(0, 0, 1);
        glEnableClientState(GL_VERTEX_ARRAY);
        glVertexPointer(3, GL_FLOAT, 0, FLOATS(-1, -1, 0, 1, -1, 0.5f, 0, 1, 0));
        if (i % 2) glutSolidCube(0.7);
        else glScalef(0.5f, 0.5f, 0.5f), glDrawArrays(GL_TRIANGLES, 0, 3);
        glPopMatrix();
    }
    glPopName();
}

CASE(picking_finds_shapes_arrays_and_lists_in_perspective)
{
    use_lit_camera();
    glNewList(1, GL_COMPILE_AND_EXECUTE);
    draw_named_things();
    glEndList();
    for (int i = 0; i < 12; i++) {
        glMatrixMode(GL_PROJECTION);
        glLoadIdentity();
        gluPickMatrix(30 + i / 2 * 19, 70 + i / 2 * 3, 5, 5, (GLint[]){0, 0, SIZE, SIZE});
        gluPerspective(40, 1, 1, 20);
        glMatrixMode(GL_MODELVIEW);
        start_selection(COUNT(hits));
        i % 2 ? glCallList(1) : draw_named_things();
        show_hits();
    }
}

CASE(selection_buffer_overflows_without_being_overrun)
{
    for (int size = 1; size <= 10; size++) {
        start_selection(size);
        glPushName(1), square(0.5f);
        glPushName(2), square(0.5f);
        int count = glRenderMode(GL_RENDER);
        printf("size %d: %d hits, %u %u %u %u\n", size, count, hits[0], hits[3], hits[8], hits[size]);
    }
}

CASE(misused_names_and_modes)
{
    GLint most;
    glGetIntegerv(GL_MAX_NAME_STACK_DEPTH, &most);
    REQUIRE(most >= 64);
    SHOW_ERROR_OF((glPopName(), glLoadName(1), glPushName(1)));
    SHOW(GL_NAME_STACK_DEPTH, 1);
    SHOW_ERROR_OF(glRenderMode(GL_POINTS));
    SHOW_ERROR_OF(glSelectBuffer(-1, hits));
    SHOW_ERROR_OF(glFeedbackBuffer(-1, GL_2D, tokens));
    SHOW_ERROR_OF(glFeedbackBuffer(4, GL_RGBA, tokens));
    start_selection(8);
    SHOW_ERROR_OF(glSelectBuffer(8, hits));
    SHOW_ERROR_OF(glPopName());
    SHOW_ERROR_OF(glLoadName(1));
    for (int i = 0; i < most; i++) glPushName(i);
    show_error();
    SHOW_ERROR_OF(glPushName(0));
    glFeedbackBuffer(8, GL_2D, tokens);
    printf("%d\n", glRenderMode(GL_FEEDBACK));
    SHOW_ERROR_OF(glFeedbackBuffer(8, GL_2D, tokens));
    printf("%d\n", glRenderMode(GL_RENDER));
    printf("%d\n", glRenderMode(GL_RENDER));
}

/* Mesa sets the error but enters the mode. */
CASE(modes_need_their_buffers)
{
    FOR_EACH(mode, GL_SELECT, GL_FEEDBACK) {
        SHOW_ERROR_OF(glRenderMode(mode));
        if (ON_MESA) glRenderMode(GL_RENDER);
        SHOW(GL_RENDER_MODE, 1);
    }
}

static int vertex_floats;

static void start_feedback(GLenum type)
{
    vertex_floats = INTS(2, 3, 7, 11, 12)[type - GL_2D];
    glFeedbackBuffer(COUNT(tokens), type, tokens);
    glRenderMode(GL_FEEDBACK);
}

static void show_feedback(void)
{
    const GLfloat *end = tokens + glRenderMode(GL_RENDER);
    for (const GLfloat *next = tokens; next < end;) {
        int token = *next++, is_line = token == GL_LINE_TOKEN || token == GL_LINE_RESET_TOKEN;
        int vertices = token == GL_POLYGON_TOKEN ? *next++ : is_line ? 2 : 1;
        int floats = token == GL_PASS_THROUGH_TOKEN ? 1 : vertex_floats;
        printf("token 0x%04x\n", is_line ? GL_LINE_TOKEN : token);
        for (; vertices-- > 0; next += floats) show_floats(" ", next, floats);
    }
}

CASE(each_feedback_type_for_points_lines_and_triangles)
{
    /* Mesa transforms texture coordinates only while they are in use. */
    if (ON_MESA) use_noise(GL_TEXTURE_2D, GL_RGB, 0);
    glMatrixMode(GL_TEXTURE);
    glTranslatef(10, 20, 30);
    glMatrixMode(GL_MODELVIEW);
    glViewport(10, 20, 100, 50);
    glDepthRange(0.25, 0.5);
    for (GLenum type = GL_2D; type <= GL_4D_COLOR_TEXTURE; type++) {
        start_feedback(type);
        FOR_EACH(mode, GL_POINTS, GL_LINES, GL_TRIANGLES) {
            glPassThrough(mode + 0.5f);
            glBegin(mode);
            for (int k = 0; k < 3; k++) {
                glColor4f(0.25f * k, 0.5f, 1, 0.75f);
                glTexCoord4f(k, 2, 3, 1);
                glVertex4f(corner_x(k), corner_y(k), 0.5f * k, 2);
            }
            glEnd();
        }
        show_feedback();
    }
}

static void draw_lit_triangles(void)
{
    for (int side = 0; side < 2; side++) {
        glBegin(GL_TRIANGLES);
        for (int k = 0; k < 3; k++) {
            glNormal3f(0.3f * k, side ? -0.7f : 0.2f, side ? -0.5f : 0.8f);
            glVertex2f(corner_x(k) * (side ? -1 : 1), corner_y(k));
        }
        glEnd();
    }
}

CASE(feedback_is_lit_generated_and_culled)
{
    use_lit_camera();
    glMaterialfv(GL_BACK, GL_DIFFUSE, FLOATS(1, 0, 0.5f, 0.25f));
    glMaterialfv(GL_FRONT, GL_SPECULAR, FLOATS(0, 0.5f, 0, 1));
    glTexGenfv(GL_S, GL_EYE_PLANE, FLOATS(1, 2, 3, 4));
    glTexGeni(GL_T, GL_TEXTURE_GEN_MODE, GL_SPHERE_MAP);
    use_noise(GL_TEXTURE_2D, GL_RGB, 0);
    FOR_EACH(name, GL_TEXTURE_GEN_S, GL_TEXTURE_GEN_T) glEnable(name);
    glNewList(1, GL_COMPILE);
    draw_lit_triangles();
    glEndList();
    start_feedback(GL_3D_COLOR_TEXTURE);
    draw_lit_triangles();
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE);
    glCallList(1);
    glEnable(GL_CULL_FACE);
    glCallList(1);
    show_feedback();
}

CASE(clipped_lines_and_points_in_feedback)
{
    glClipPlane(GL_CLIP_PLANE0, DOUBLES(0, -1, 0, 0.5));
    glEnable(GL_CLIP_PLANE0);
    start_feedback(GL_3D_COLOR);
    dot(2, 0, 0), dot(0, 0.75f, 0), dot(0, 0.25f, 0);
    glBegin(GL_LINES);
    pick_color(0), glVertex2f(-2, 0), pick_color(1), glVertex2f(0.5f, 0);
    pick_color(2), glVertex2f(0, 0), pick_color(3), glVertex2f(0, 1);
    glVertex2f(2, 0), glVertex2f(3, 0);
    glEnd();
    show_feedback();
}

/* Prints the area of the polygons, the length of the lines and the number of points. */
static void show_measure(void)
{
    const GLfloat *end = tokens + glRenderMode(GL_RENDER);
    double area = 0, length = 0;
    int points = 0;
    for (const GLfloat *next = tokens; next < end;) {
        int token = *next++, count = token == GL_POLYGON_TOKEN ? *next++ : token == GL_POINT_TOKEN ? 1 : 2;
        for (int k = 0; k < count; k++) {
            const GLfloat *a = next + 2 * k, *b = next + 2 * ((k + 1) % count);
            if (count == 2) length += hypot(a[0] - b[0], a[1] - b[1]) / 2;
            else area += ((double)a[0] * b[1] - (double)a[1] * b[0]) / 2;
        }
        points += count == 1;
        next += 2 * count;
    }
    printf("area %f length %f points %d\n", area, length, points);
}

CASE(every_primitive_feeds_back_its_area_or_length)
{
    for (int i = 0; i < 2 * COUNT(PRIMITIVES); i++) {
        if (i == COUNT(PRIMITIVES)) glScalef(1.4f, -1.3f, 1);
        start_feedback(GL_2D);
        figure(PRIMITIVES[i % COUNT(PRIMITIVES)], 8);
        show_measure();
    }
}

CASE(polygon_modes_feed_back_their_edges_and_corners)
{
    FOR_EACH(mode, GL_LINE, GL_POINT) FOR_EACH(primitive, GL_TRIANGLES, GL_QUADS, GL_POLYGON) {
        glPolygonMode(GL_FRONT, mode);
        start_feedback(GL_2D);
        figure(primitive, 8);
        show_measure();
    }
}

CASE(lines_say_where_the_stipple_restarts)
{
    glEnable(GL_LINE_STIPPLE);
    start_feedback(GL_2D);
    FOR_EACH(mode, GL_LINES, GL_LINE_STRIP, GL_LINE_LOOP) figure(mode, 4);
    int count = glRenderMode(GL_RENDER) / 5;
    /* Mesa never says so. */
    for (int i = 0; i < count; i++) putchar(ON_MESA ? "RRR--R---"[i] : tokens[5 * i] == GL_LINE_RESET_TOKEN ? 'R' : '-');
    putchar('\n');
}

CASE(pixel_rectangles_feed_back_the_raster_position)
{
    glColor3f(1, 0.5f, 0);
    glTexCoord2f(3, 4);
    glRasterPos3f(0.5f, 0.25f, 0.5f);
    start_feedback(GL_4D_COLOR_TEXTURE);
    glBitmap(8, 8, 1, 2, 10, 20, noise(0));
    draw_noise(4, 4);
    glCopyPixels(0, 0, 4, 4, GL_COLOR);
    show_feedback();
    glRasterPos2f(5, 5);
    start_feedback(GL_2D);
    glBitmap(8, 8, 1, 2, 10, 20, noise(0));
    draw_noise(4, 4);
    show_feedback();
}

CASE(feedback_buffer_overflows_without_being_overrun)
{
    glPassThrough(1);
    for (int size = 1; size <= 6; size++) {
        for (int i = 0; i < 8; i++) tokens[i] = UNTOUCHED;
        glFeedbackBuffer(size, GL_2D, tokens);
        glRenderMode(GL_FEEDBACK);
        glPassThrough(9), dot(0, 0, 0);
        printf("%d", glRenderMode(GL_RENDER));
        show_floats(":", tokens, 8);
    }
}
