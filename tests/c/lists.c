/* Display lists (section 5.4 of the specification). */
#include "props.h"

#define COMPILE(list, ...) (glNewList(list, GL_COMPILE), __VA_ARGS__, glEndList())

static void show_x(const char *label)
{
    GLfloat matrix[16];
    glGetFloatv(GL_MODELVIEW_MATRIX, matrix);
    printf("%s %g\n", label, matrix[12]);
    glLoadIdentity();
}

static void corners(int first, int last)
{
    for (int k = first; k <= last; k++) figure_vertex(GL_POLYGON, k);
}

CASE(only_compile_and_execute_draws_at_once)
{
    use_grid(2);
    for (int i = 0; i < 2; i++) {
        enter_cell(i);
        glNewList(1 + i, i ? GL_COMPILE_AND_EXECUTE : GL_COMPILE);
        SHOW(GL_LIST_INDEX, 1);
        SHOW(GL_LIST_MODE, 1);
        figure(GL_POLYGON, 5 + i);
        glEndList();
        SHOW(GL_CURRENT_COLOR, 4);
        enter_cell(2 + i);
        glCallList(1 + i);
    }
}

CASE(every_primitive_in_one_list)
{
    /* Mesa splits a smooth quad along another diagonal in a list than outside one. */
    if (!ON_MESA) glNewList(1, GL_COMPILE);
    glPointSize(5);
    glLineWidth(3);
    use_grid(4);
    for (int i = 0; i < 16; i++) {
        enter_cell(i);
        glShadeModel(i < 10 ? GL_SMOOTH : GL_FLAT);
        figure(i < 10 ? PRIMITIVES[i] : FILLED_PRIMITIVES[i - 10], 7);
    }
    if (!ON_MESA) glEndList(), glCallList(1);
}

CASE(generated_names_are_free_empty_and_consecutive)
{
    COMPILE(2, glTranslatef(1, 0, 0));
    COMPILE(5, glTranslatef(1, 0, 0));
    GLuint first = glGenLists(4), second = glGenLists(2);
    for (GLuint list = first; list < first + 4; list++) {
        printf("%d %d\n", glIsList(list), list == 2 || list == 5 || list == second || list == second + 1);
        glCallList(list);
    }
    show_x("moved");
    printf("%u %d\n", glGenLists(0), glIsList(0));
}

CASE(first_generated_name_is_one)
{
    /* Not promised, but programs call glGenLists and then use 1. */
    printf("%u\n", glGenLists(1));
    printf("%u\n", glGenLists(3));
}

CASE(any_name_can_be_defined)
{
    static const GLuint names[] = {1000000, 0x7fffffff, 0xfffffffe};
    for (int i = 0; i < COUNT(names); i++) {
        COMPILE(names[i], glTranslatef(i + 1, 0, 0));
        glCallList(names[i]);
        show_x(glIsList(names[i]) ? "defined" : "undefined");
    }
    printf("%d\n", glGenLists(10) != 0);
}

CASE(deleting_covers_its_range_and_ignores_gaps)
{
    for (int list = 1; list < 10; list += 2) COMPILE(list, glTranslatef(1 << list, 0, 0));
    glDeleteLists(2, 5);
    glDeleteLists(9, 0);
    glDeleteLists(100, 1000);
    for (int list = 1; list < 10; list++) {
        printf("%d ", glIsList(list));
        glCallList(list);
    }
    show_x("moved");
}

CASE(list_is_replaced_only_at_its_end)
{
    COMPILE(1, glTranslatef(1, 0, 0));
    glNewList(1, GL_COMPILE_AND_EXECUTE);
    glTranslatef(10, 0, 0);
    glCallList(1);
    glEndList();
    show_x("the old list ran");
    glCallList(1);
    show_x("the new list calls itself");
    glNewList(2, GL_COMPILE);
    printf("%d\n", glIsList(2));
    glEndList();
    printf("%d\n", glIsList(2));
}

CASE(list_deleted_while_being_compiled_is_still_defined)
{
    COMPILE(1, glTranslatef(1, 0, 0));
    COMPILE(1, glTranslatef(2, 0, 0), glDeleteLists(1, 1));
    glCallList(1);
    show_x("moved");
}

CASE(draws_survive_the_redefinition_and_deletion_of_their_list)
{
    use_grid(3);
    for (int i = 0; i < 9; i++) {
        COMPILE(1, figure(GL_POLYGON, 3 + i % 6));
        enter_cell(i);
        glCallList(1);
        if (i % 2) glDeleteLists(1, 1);
    }
}

CASE(change_deep_in_a_tree_shows_at_its_root)
{
    COMPILE(1, glCallList(2), glTranslatef(0, -0.9f, 0), glCallList(2));
    COMPILE(2, glCallList(3), glRectf(0.5f, 0.1f, 0.9f, 0.8f));
    use_grid(3);
    for (int i = 0; i < 9; i++) {
        if (i == 2 || i == 7) COMPILE(3, pick_color(i), glRectf(-0.9f, 0.1f, 0.05f * i, 0.8f));
        if (i == 4) COMPILE(3, glScalef(0.7f, 0.7f, 1));
        if (i == 6) glDeleteLists(3, 1);
        enter_cell(i);
        glCallList(1);
    }
}

CASE(nesting_stops_after_64_levels)
{
    for (int list = 1; list <= 70; list++) COMPILE(list, glTranslatef(1, 0, 0), glCallList(list + 1));
    for (int list = 1; list <= 9; list++) {
        glCallList(list);
        show_x("levels");
    }
}

CASE(recursion_draws_64_times)
{
    COMPILE(1, glRectf(0.7f, 0, 0.9f, 0.08f), glRotatef(13, 0, 0, 1), glScalef(0.98f, 0.98f, 1), glCallList(1));
    glCallList(1);
    SHOW(GL_MODELVIEW_MATRIX, 16);
}

CASE(long_list_that_calls_itself_once_is_drawn)
{
    glNewList(2, GL_COMPILE);
    glRectf(0, 0, 0.02f, 0.02f);
    glEndList();
    glNewList(1, GL_COMPILE);
    for (int i = 0; i < 900; i++) {
        glPushMatrix();
        glTranslatef(i % 30 * 0.05f - 0.8f, i / 30 * 0.05f - 0.8f, 0);
        glCallList(2);
        glPopMatrix();
    }
    glCallList(1);
    glEndList();
    glCallList(1);
}

CASE(mutual_recursion_unwinds)
{
    COMPILE(1, glTranslatef(1, 0, 0), glCallList(2), glTranslatef(100, 0, 0));
    COMPILE(2, glCallLists(1, GL_INT, INTS(1)), glTranslatef(10000, 0, 0));
    glCallList(1);
    show_x("moved");
}

CASE(depth_limit_counts_from_the_outermost_call)
{
    COMPILE(100, glCallList(101), glRectf(-0.9f, -0.9f, 0.9f, -0.5f));
    COMPILE(101, square(0.4f));
    for (int list = 1; list < 64; list++) COMPILE(list, glCallList(list < 63 ? list + 1 : 100));
    use_grid(2);
    for (int i = 0; i < 4; i++) {
        enter_cell(i);
        glCallList(i % 2 ? 1 : i ? 2 : 100);
    }
}

static void define_numbered_lists(void)
{
    static const GLuint names[] = {1, 2, 98, 101, 102, 200, 258, 300, 358, 40100, 66051, 66151, 16909160};
    for (int i = 0; i < COUNT(names); i++) COMPILE(names[i], glTranslatef(1 << i, 0, 0));
}

#define CALL_AS(name, type, count, ...) glCallLists(count, name, (const type[]){__VA_ARGS__}), show_x(#name)

CASE(call_lists_in_every_type)
{
    define_numbered_lists();
    for (int base = 0; base <= 100; base += 100) {
        glListBase(base);
        CALL_AS(GL_BYTE, GLbyte, 2, 1, -2);
        CALL_AS(GL_UNSIGNED_BYTE, GLubyte, 2, 2, 200);
        CALL_AS(GL_SHORT, GLshort, 2, 258, -2);
        CALL_AS(GL_UNSIGNED_SHORT, GLushort, 2, 1, 40000);
        CALL_AS(GL_INT, GLint, 2, 66051, -2);
        CALL_AS(GL_UNSIGNED_INT, GLuint, 2, 66051, 2);
        CALL_AS(GL_FLOAT, GLfloat, 2, 1, 200);
        CALL_AS(GL_2_BYTES, GLubyte, 2, 1, 2, 0, 1);
        CALL_AS(GL_3_BYTES, GLubyte, 2, 1, 2, 3, 0, 0, 2);
        CALL_AS(GL_4_BYTES, GLubyte, 2, 1, 2, 3, 4, 0, 0, 1, 2);
        CALL_AS(GL_BYTE, GLbyte, 0, 1);
    }
}

CASE(base_applies_when_call_lists_runs)
{
    define_numbered_lists();
    COMPILE(7, glCallLists(2, GL_INT, INTS(1, 2)));
    COMPILE(8, glListBase(0));
    SHOW(GL_LIST_BASE, 1);
    glListBase(100);
    glCallList(7);
    show_x("base 100");
    glCallList(1);
    show_x("glCallList has no base");
    glCallList(8);
    glCallList(7);
    show_x("base set by a list");
}

CASE(base_is_read_once_for_each_call_lists)
{
    define_numbered_lists();
    COMPILE(8, glListBase(100));
    CALL_AS(GL_INT, GLint, 2, 8, 1);
    SHOW(GL_LIST_BASE, 1);
}

CASE(stroked_font_made_of_lists)
{
    GLuint base = glGenLists(128);
    for (int letter = 0; letter < 3; letter++) {
        COMPILE(base + 'A' + letter, figure(GL_LINE_LOOP, 3 + 2 * letter), glTranslatef(2, 0, 0));
    }
    COMPILE(base + ' ', glTranslatef(2, 0, 0));
    glListBase(base);
    use_grid(5);
    for (int row = 0; row < 5; row++) {
        enter_cell(5 * row);
        glCallLists(5, GL_UNSIGNED_BYTE, "CAB?A BAC" + row);
    }
}

CASE(arguments_are_copied_when_compiled)
{
    GLfloat values[16] = {0.5f, 0, 0, 0, 0, 0.5f, 0, 0, 0, 0, 1, 0, 0.25f, 0, 0, 1};
    GLubyte names[] = {2};
    COMPILE(2, square(1));
    COMPILE(1, glMultMatrixf(values), glColor3fv(values), glLightfv(GL_LIGHT1, GL_DIFFUSE, values),
            glMaterialfv(GL_BACK, GL_EMISSION, values), glCallLists(1, GL_UNSIGNED_BYTE, names));
    memset(values, 0, sizeof values);
    names[0] = 0;
    glCallList(1);
    show_light(GL_LIGHT1);
    show_materials();
}

CASE(begin_and_end_in_different_lists)
{
    COMPILE(1, glBegin(GL_POLYGON), corners(0, 1));
    COMPILE(2, glColor3f(1, 1, 1), corners(2, 4));
    COMPILE(3, corners(5, 6), glEnd());
    COMPILE(4, glCallList(1), glCallList(2), glCallList(3));
    use_grid(2);
    glColor3f(1, 0, 0);
    enter_cell(0), glCallList(1), glCallList(2), glCallList(3);
    glColor3f(0, 1, 0);
    enter_cell(1), glCallList(1), corners(4, 4), glEnd();
    enter_cell(2), glBegin(GL_TRIANGLE_FAN), corners(1, 1), glCallList(3);
    glColor3f(0, 0, 1);
    enter_cell(3), glCallList(4);
}

CASE(list_ends_one_primitive_and_begins_another)
{
    COMPILE(1, corners(2, 2), glEnd(), glColor3f(1, 0, 0), square(0.2f), glBegin(GL_TRIANGLES), corners(4, 4));
    glBegin(GL_TRIANGLES);
    corners(0, 1);
    glCallList(1);
    corners(5, 6);
    glEnd();
}

CASE(compiled_primitive_ended_by_a_called_list)
{
    COMPILE(2, corners(2, 2), glEnd());
    glNewList(1, GL_COMPILE);
    /* Mesa 22 cannot be trusted with a call compiled inside glBegin. */
    glBegin(GL_TRIANGLES);
    corners(0, 1);
    if (ON_MESA) corners(2, 2), glEnd();
    else glCallList(2);
    glRectf(-0.9f, -0.9f, -0.4f, -0.4f);
    glutSolidCube(0.5);
    glEndList();
    glCallList(1);
}

CASE(list_of_bare_vertices_serves_any_primitive)
{
    COMPILE(1, corners(0, 2), glColor3f(1, 1, 1), corners(3, 5));
    glPointSize(5);
    glLineWidth(3);
    use_grid(4);
    for (int i = 0; i < COUNT(PRIMITIVES); i++) {
        enter_cell(i);
        pick_color(i);
        glBegin(PRIMITIVES[i]);
        glCallList(1);
        corners(6, 7);
        glEnd();
    }
}

static void polygon_with_calls(void)
{
    glBegin(GL_POLYGON);
    corners(0, 1);
    glCallList(2);
    corners(4, 5);
    glCallLists(1, GL_INT, INTS(3));
    glEnd();
}

CASE(compiled_call_inside_begin)
{
    /* Mesa 22 crashes on this list. */
    if (!ON_MESA) COMPILE(1, polygon_with_calls());
    COMPILE(2, glColor3f(1, 1, 1), corners(2, 3));
    COMPILE(3, glColor3f(0.5f, 0.5f, 0), corners(6, 7));
    use_grid(2);
    for (int i = 0; i < 4; i++) {
        enter_cell(i);
        pick_color(i);
        if (ON_MESA) polygon_with_calls();
        else glCallList(1);
    }
}

CASE(compiled_material_inside_begin)
{
    glNewList(1, GL_COMPILE);
    glBegin(GL_QUAD_STRIP);
    for (int k = 0; k < 8; k++) {
        if (k >= 3) glMaterialfv(GL_FRONT, GL_DIFFUSE, FLOATS(k & 1, k / 8.f, 1, 1));
        figure_vertex(GL_QUAD_STRIP, k);
    }
    glEnd();
    glEndList();
    light_on();
    use_grid(2);
    for (int i = 0; i < 4; i++) {
        enter_cell(i);
        if (i < 3) glMaterialfv(GL_FRONT, GL_DIFFUSE, FLOATS(i == 0, i == 1, i == 2, 1));
        glCallList(1);
    }
    show_materials();
}

CASE(nested_lists_pass_colour_down_and_back_up)
{
    COMPILE(1, glRectf(-0.9f, 0.1f, -0.1f, 0.9f), glCallList(2), glRectf(0.1f, -0.9f, 0.9f, -0.1f));
    COMPILE(2, glRectf(0.1f, 0.1f, 0.9f, 0.9f), glColor3f(0.5f, 0.5f, 0.5f), glRectf(-0.9f, -0.9f, -0.1f, -0.1f));
    use_grid(3);
    for (int i = 0; i < 9; i++) enter_cell(i), pick_color(i), glCallList(1);
}

CASE(second_call_inherits_what_the_first_left)
{
    COMPILE(1, square(0.2f), glColor3f(1, 0, 0), glTranslatef(0.5f, 0.1f, 0));
    glTranslatef(-0.6f, 0, 0);
    for (int i = 0; i < 3; i++) glCallList(1);
}

CASE(normal_and_material_come_from_the_caller)
{
    COMPILE(1, square(0.9f));
    light_on();
    use_grid(3);
    for (int i = 0; i < 9; i++) {
        enter_cell(i);
        glNormal3f(sinf(i % 3 * 0.6f), 0, cosf(i % 3 * 0.6f));
        glMaterialfv(GL_FRONT, GL_DIFFUSE, FLOATS(i / 3 == 0, i / 3 == 1, 1, 1));
        glCallList(1);
    }
}

CASE(lighting_is_decided_when_a_list_is_called)
{
    COMPILE(1, figure(GL_TRIANGLE_STRIP, 8), glColor3f(1, 0.5f, 0));
    glEnable(GL_LIGHT0);
    use_grid(2);
    for (int i = 0; i < 4; i++) {
        enter_cell(i);
        (i & 1 ? glEnable : glDisable)(GL_LIGHTING);
        (i & 2 ? glEnable : glDisable)(GL_COLOR_MATERIAL);
        glCallList(1);
    }
    show_materials();
}

static void triangle_with_late_attributes(void)
{
    glBegin(GL_TRIANGLES);
    glTexCoord3f(1, 2, 3);
    corners(0, 2);
    glNormal3f(4, 5, 6);
    glEnd();
    glColor4f(0.1f, 0.2f, 0.3f, 0.4f);
}

CASE(last_attributes_of_a_list_become_current)
{
    /* Mesa mixes attributes up when a list first sets one after its last vertex. */
    if (ON_MESA) triangle_with_late_attributes();
    else COMPILE(1, triangle_with_late_attributes()), glCallList(1);
    SHOW(GL_CURRENT_COLOR, 4);
    SHOW(GL_CURRENT_NORMAL, 3);
    SHOW(GL_CURRENT_TEXTURE_COORDS, 4);
}

CASE(compiled_matrix_calls_act_on_the_stack_of_the_caller)
{
    COMPILE(1, glPushMatrix(), glScalef(0.5f, 0.5f, 1), square(0.5f), glPopMatrix(), glTranslatef(0.4f, 0, 0));
    glTranslatef(-0.6f, 0.3f, 0);
    glRotatef(-30, 0, 0, 1);
    glCallList(1);
    glMatrixMode(GL_PROJECTION);
    glColor3f(1, 0, 0);
    glCallList(1);
    glMatrixMode(GL_TEXTURE);
    glColor3f(0, 1, 0);
    glCallList(1);
    SHOW(GL_MODELVIEW_MATRIX, 16);
    SHOW(GL_PROJECTION_MATRIX, 16);
    SHOW(GL_TEXTURE_MATRIX, 16);
}

CASE(push_and_pop_in_different_lists)
{
    COMPILE(1, glPushMatrix(), glScalef(0.4f, 0.4f, 1), square(1));
    COMPILE(2, glTranslatef(1.2f, 1.2f, 0), square(0.5f), glPopMatrix(), glRectf(-0.9f, -0.9f, 0.9f, -0.6f));
    glCallList(1);
    SHOW(GL_MODELVIEW_STACK_DEPTH, 1);
    glCallList(2);
    SHOW(GL_MODELVIEW_STACK_DEPTH, 1);
}

CASE(list_overflows_a_stack_that_is_already_full)
{
    GLint limit;
    COMPILE(1, glPushMatrix(), glTranslatef(0.5f, 0, 0), square(0.25f), glPopMatrix());
    glGetIntegerv(GL_MAX_MODELVIEW_STACK_DEPTH, &limit);
    for (int i = 1; i < limit; i++) glPushMatrix();
    glTranslatef(0, 0.5f, 0);
    SHOW_ERROR_OF(glCallList(1));
    square(0.25f);
}

CASE(whole_frame_in_a_list)
{
    COMPILE(1, glClearColor(0, 0, 0.4f, 1), glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT),
            glViewport(20, 0, 120, 120), glMatrixMode(GL_PROJECTION), glLoadIdentity(), glMatrixMode(GL_MODELVIEW),
            glLoadIdentity(), use_lit_camera(), glutSolidCube(1.5));
    square(0.9f);
    glCallList(1);
    glCallList(1);
}

CASE(list_out_of_sight_still_changes_state)
{
    COMPILE(1, figure(GL_QUADS, 4), glShadeModel(GL_FLAT), glTranslatef(-50, 0, 0));
    glTranslatef(50, 0, 0);
    glCallList(1);
    square(0.3f);
    SHOW(GL_SHADE_MODEL, 1);
}

CASE(list_that_straddles_the_view_is_drawn)
{
    COMPILE(1, glRectf(-30, -0.2f, 30, 0.2f));
    COMPILE(2, glLoadIdentity(), glRectf(-0.5f, 0.4f, 0.5f, 0.8f));
    glCallList(1);
    glTranslatef(50, 0, 0);
    glCallList(2);
    gluPerspective(60, 1, 1, 5);
    glTranslatef(0, -0.8f, 0);
    glRotatef(90, 0, 1, 0);
    glRotatef(90, 1, 0, 0);
    glCallList(1);
}

CASE(some_commands_run_at_once_and_are_not_compiled)
{
    GLubyte pixel[4] = {0};
    square(0.5f);
    COMPILE(5, glTranslatef(1, 0, 0));
    glNewList(1, GL_COMPILE);
    glEnable(GL_BLEND);
    printf("%d %d %d\n", glIsEnabled(GL_BLEND), glIsList(5), glIsList(glGenLists(1)));
    glDeleteLists(5, 1);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    glReadPixels(80, 80, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
    glFlush();
    glFinish();
    glEndList();
    printf("%d %d\n", glIsList(5), pixel[0]);
    SHOW(GL_UNPACK_ALIGNMENT, 1);
    COMPILE(5, glTranslatef(1, 0, 0));
    glPixelStorei(GL_UNPACK_ALIGNMENT, 8);
    glCallList(1);
    printf("%d\n", glIsList(5));
    SHOW(GL_UNPACK_ALIGNMENT, 1);
}

CASE(called_list_neither_runs_nor_is_copied_while_compiling)
{
    COMPILE(2, glTranslatef(1, 0, 0));
    COMPILE(1, glCallList(2));
    show_x("compiled");
    glNewList(3, GL_COMPILE_AND_EXECUTE);
    glCallList(2);
    glEndList();
    show_x("executed");
    COMPILE(2, glTranslatef(10, 0, 0));
    glCallList(1);
    glCallList(3);
    show_x("redefined");
}

CASE(thousands_of_small_lists)
{
    GLuint first = glGenLists(6400);
    require_exact_pixels();
    use_pixel_units();
    for (int i = 0; i < 6400; i++) {
        COMPILE(first + i, pick_color(i), glRecti(i % 80 * 2, i / 80 * 2, i % 80 * 2 + 2, i / 80 * 2 + 1));
    }
    for (int i = 0; i < 6400; i++) glCallList(first + i * 37 % 6400);
}
