/* Mistakes that --explain has to name, each with its mended twin: `mistakes CASE broken|mended`.
 *
 * A case is a display callback. The line to blame ends in a comment with the code and phrases of the finding.
 * A case without such a comment is a habit that looks odd but works, and must raise nothing. */

#include <math.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include <GL/glut.h>

enum { USUAL = GLUT_DOUBLE | GLUT_DEPTH, BOTH = GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT };

static int broken, frame;
static unsigned mode;
static void (*chosen)(void);

#define CASE_IN_MODE(name, broken_mode, mended_mode)                          \
    static void name(void);                                                   \
    __attribute__((constructor)) static void offer_##name(int count, char **words) \
    {                                                                         \
        if (count == 3 && !strcmp(words[1], #name))                           \
            chosen = name, mode = strcmp(words[2], "broken") ? (mended_mode) : (broken_mode); \
    }                                                                         \
    static void name(void)
#define CASE(name) CASE_IN_MODE(name, USUAL, USUAL)

static void start(void)
{
    glClear(BOTH);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
}

static void start_in_perspective(void)
{
    start();
    glMatrixMode(GL_PROJECTION);
    gluPerspective(60, 1, 1, 20);
    glMatrixMode(GL_MODELVIEW);
}

static void start_lit(void)
{
    start_in_perspective();
    glTranslatef(0, 0, -4);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
}

static void square(void) { glRectf(-0.5f, -0.5f, 0.5f, 0.5f); }
static void show(void) { glutSwapBuffers(); }
static void ignore_click(int button, int state, int x, int y) { (void)button, (void)state, (void)x, (void)y; }
static void ignore_choice(int value) { (void)value; }

/* Out of view */

CASE(scene_behind_the_camera)
{
    start_in_perspective();
    glTranslatef(0, 0, broken ? 5 : -5);
    glutSolidCube(2); /* behind-camera: by 4 or more | x -1 to 1, y -1 to 1, z 4 to 6 | at (0, 0, 0) and looks along (0, 0, -1) | 60 degrees */
    show();
}

CASE(flat_drawing_under_a_perspective)
{
    start_in_perspective();
    if (!broken) glTranslatef(0, 0, -2);
    glRectf(-0.5f, -0.5f, 0.5f, 0.5f); /* behind-camera: the near plane is at 1 | glTranslatef(0, 0, -3) */
    show();
}

CASE(camera_looks_away)
{
    start_in_perspective();
    gluLookAt(5, 0, 0, broken ? 9 : 0, 0, 0, 0, 1, 0);
    glutWireCube(2); /* behind-camera: at (5, 0, 0) and looks along (1, 0, 0) | look at (0, 0, 0) */
    show();
}

CASE(list_beyond_the_far_plane)
{
    start_in_perspective();
    glNewList(1, GL_COMPILE);
    glutSolidCube(4);
    glEndList();
    gluLookAt(0, 0, broken ? 50 : 10, 0, 0, 0, 0, 1, 0);
    glCallList(1); /* beyond-far-plane: at least 48 from the camera | far plane is at 20 | above 52 */
    show();
}

CASE(pixel_coordinates_without_a_projection)
{
    start();
    if (!broken) gluOrtho2D(0, 300, 0, 300);
    glBegin(GL_LINES); /* outside-view: to the right of and above | x 100 to 200, y 50 to 150 | no projection is set | gluOrtho2D(90, 210, 40, 160) */
    glVertex2i(100, 50);
    glVertex2i(200, 150);
    glEnd();
    show();
}

CASE(arrays_beside_a_projection_on_the_modelview_stack)
{
    const GLfloat corners[] = {-30, 10, -20, 10, -20, 20};
    start();
    gluOrtho2D(broken ? 0 : -100, 100, 0, 100);
    glEnableClientState(GL_VERTEX_ARRAY);
    glVertexPointer(2, GL_FLOAT, 0, corners);
    glDrawArrays(GL_TRIANGLES, 0, 3); /* outside-view: to the left of | x -30 to -20 | it sees x 0 to 100, y 0 to 100 */
    show();
}

CASE(text_placed_out_of_view)
{
    start();
    glRasterPos2f(0, broken ? -8 : 0); /* outside-view: below the view */
    glutBitmapCharacter(GLUT_BITMAP_9_BY_15, 'A');
    show();
}

/* Cameras */

CASE(near_plane_at_zero)
{
    start();
    glEnable(GL_DEPTH_TEST);
    glMatrixMode(GL_PROJECTION);
    gluPerspective(45, 4.0 / 3, broken ? 0 : 0.1, 100); /* near-not-positive: every depth is the same | gluPerspective(45, 1.33, 0, 100) */
    glMatrixMode(GL_MODELVIEW);
    glTranslatef(0, 0, -3);
    square();
    show();
}

CASE(frustum_with_a_negative_near_plane)
{
    start();
    glFrustum(-1, 1, -1, 1, broken ? -1 : 1, 9); /* near-not-positive: at -1 and 9 */
    glTranslatef(0, 0, -3);
    square();
    show();
}

CASE(up_along_the_line_of_sight)
{
    start_in_perspective();
    gluLookAt(0, 5, 0, 0, 0, 0, 0, broken, -!broken); /* degenerate-camera: up vector (0, 1, 0) | line of sight (0, -5, 0) */
    glutSolidCube(1);
    show();
}

CASE(eye_on_its_target)
{
    start_in_perspective();
    gluLookAt(0, 0, broken ? 0 : 5, 0, 0, 0, 0, 1, 0); /* degenerate-camera: are both (0, 0, 0) */
    glutSolidCube(1);
    show();
}

CASE(aspect_from_whole_numbers)
{
    start();
    gluPerspective(45, broken ? 300 / 400 : 300.0 / 400, 1, 9); /* degenerate-camera: aspect ratio is 0 | (double)width */
    glTranslatef(0, 0, -3);
    square();
    show();
}

CASE(ortho_with_its_sides_in_the_wrong_order)
{
    start();
    gluOrtho2D(-1, broken ? -1 : 1, broken ? 1 : -1, 1); /* degenerate-camera: left and right are both -1 */
    square();
    show();
}

CASE(rotation_by_no_number)
{
    start();
    glRotatef(broken ? NAN : 30, 0, 0, 1); /* degenerate-camera: not finite */
    square();
    show();
}

/* Buffers */

CASE(flush_in_place_of_a_swap)
{
    start();
    glRectf(0, 0, 1, 1); /* never-presented: glutSwapBuffers | glutInitDisplayMode at */
    if (broken) glFlush(); else show();
}

CASE(only_colours_are_cleared)
{
    glEnable(GL_DEPTH_TEST);
    glClear(broken ? GL_COLOR_BUFFER_BIT : BOTH); /* depth-not-cleared: GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT) */
    square();
    show();
}

CASE(depth_mask_left_off)
{
    glEnable(GL_DEPTH_TEST);
    glClear(BOTH); /* depth-not-cleared: glDepthMask(GL_TRUE) */
    glDepthMask(GL_TRUE);
    square();
    glDepthMask(!broken);
    show();
}

CASE_IN_MODE(window_without_depths, GLUT_DOUBLE, USUAL)
{
    start_in_perspective();
    glEnable(GL_DEPTH_TEST); /* no-depth-buffer: GLUT_DEPTH | glEnable(GL_DEPTH_TEST) */
    glTranslatef(0, 0, -4);
    glutSolidCube(1);
    show();
}

/* In view, but unseen */

CASE(white_on_white)
{
    glClearColor(1, 1, 1, 1);
    start();
    if (!broken) glColor3f(0, 0, 1);
    glRectf(0, 0, 1, 1); /* same-as-background: drawn in (1, 1, 1), on a background of (1, 1, 1) */
    show();
}

CASE(clear_colour_chosen_too_late)
{
    glClearColor(!broken, !broken, !broken, 1);
    start();
    glClearColor(1, 1, 1, 1);
    glColor3f(0, 0, 0);
    glRectf(0, 0, 1, 1); /* same-as-background: call glClear after it */
    show();
}

CASE(lighting_without_a_light)
{
    start_in_perspective();
    glEnable(GL_LIGHTING); /* no-light: glEnable(GL_LIGHT0) */
    if (!broken) glEnable(GL_LIGHT0);
    glTranslatef(0, 0, -4);
    glutSolidSphere(1, 12, 12);
    show();
}

CASE(light_behind_the_scene)
{
    start_lit();
    glLightfv(GL_LIGHT0, GL_POSITION, (GLfloat[]){0, 0, broken ? -9 : 9, 1});
    glRectf(0, 0, 1, 1); /* no-light: no light reaches | at (0, 0, -13) in eye coordinates */
    show();
}

CASE(clockwise_polygon_under_culling)
{
    start();
    glEnable(GL_CULL_FACE);
    glRectf(broken, 0, !broken, 1); /* all-culled: all 2 triangles | run clockwise | glEnable(GL_CULL_FACE) at */
    show();
}

CASE(alpha_of_zero)
{
    start();
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glColor4f(1, 0, 0, !broken);
    glRectf(0, 0, 1, 1); /* hidden: alpha is 0 */
    show();
}

CASE(drawing_smaller_than_a_pixel)
{
    start();
    gluOrtho2D(0, broken ? 1000 : 2, 0, broken ? 1000 : 2);
    glRectf(0, 0, 1, 1); /* hidden: only 0.1 pixels across */
    show();
}

CASE(picture_whose_texture_is_not_enabled)
{
    start();
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 2, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, "z  z zzz");
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    if (!broken) glEnable(GL_TEXTURE_2D);
    glBegin(GL_TRIANGLES); /* hidden: fills the whole window | glEnable(GL_TEXTURE_2D) */
    for (int corner = 0; corner < 3; corner++) glTexCoord1f(corner), glVertex2f(corner == 1 ? 4 : -1, corner == 2 ? 4 : -1);
    glEnd();
    show();
}

static void display(void);

CASE(empty_frame_after_another_window_has_gone)
{
    const int own = glutGetWindow();
    if (frame == 0) {
        glutDisplayFunc(display); /* nothing-drawn: the frame draws nothing */
        glutCreateWindow("other");
        glutDisplayFunc(square);
        glutDestroyWindow(glutGetWindow());
        glutSetWindow(own);
    }
    start();
    if (!broken) square();
    show();
}

CASE(mesh_whose_first_part_has_the_colour_of_the_background)
{
    static GLfloat corners[999][2], colours[999][3];
    for (int i = 0; i < 999; i++) corners[i][0] = i % 3 == 1, corners[i][1] = i % 3 == 2, colours[i][0] = i > 900;
    start();
    glColorMask(!broken, !broken, !broken, 1);
    glEnableClientState(GL_VERTEX_ARRAY), glVertexPointer(2, GL_FLOAT, 0, corners);
    glEnableClientState(GL_COLOR_ARRAY), glColorPointer(3, GL_FLOAT, 0, colours);
    glDrawArrays(GL_TRIANGLES, 0, 999); /* hidden: glColorMask */
    show();
}

CASE(loop_that_never_runs)
{
    glutMouseFunc(NULL);
    start();
    glBegin(GL_POLYGON); /* nothing-drawn: too few vertices */
    for (int corner = 0; broken ? corner > 5 : corner < 5; corner++) glVertex2f(cos(corner), sin(corner));
    glEnd();
    show();
}

CASE(clear_after_drawing)
{
    if (!broken) glClear(BOTH);
    square();
    if (broken) glClear(BOTH); /* cleared-after-drawing: glRectf(-0.5, -0.5, 0.5, 0.5) at */
    show();
}

/* Matrices */

CASE(push_without_a_pop)
{
    start();
    glPushMatrix(); /* unbalanced-stack: leaves 1 matrix more on the modelview stack */
    square();
    if (!broken) glPopMatrix();
    show();
}

CASE(pop_under_another_mode)
{
    start();
    glMatrixMode(GL_PROJECTION);
    glPushMatrix();
    if (broken) glMatrixMode(GL_MODELVIEW);
    square();
    glPopMatrix(); /* unbalanced-stack: nothing was pushed on the modelview stack | went to the projection stack */
    show();
}

CASE(look_at_without_a_load)
{
    if (frame == 0) start_in_perspective(); else glClear(BOTH);
    if (!broken) glLoadIdentity();
    gluLookAt(0, 0, 3, 0, 0, 0, 0, 1, 0); /* matrix-accumulates: modelview matrix again | glLoadIdentity() */
    square();
    show();
}

CASE(translation_without_a_load)
{
    if (frame == 0) start_in_perspective(); else glClear(BOTH);
    if (!broken) glLoadIdentity();
    glTranslatef(0, 0, -8); /* matrix-accumulates: glTranslatef(0, 0, -8) */
    glutSolidCube(3);
    show();
}

CASE(two_projections_on_each_other)
{
    start();
    if (broken) gluOrtho2D(0, 500, 0, 500);
    gluOrtho2D(0, 400, 0, 400); /* matrix-accumulates: gluOrtho2D(0, 500, 0, 500) at */
    glRectf(100, 100, 200, 200);
    show();
}

CASE(mode_left_at_projection)
{
    start();
    glMatrixMode(GL_PROJECTION);
    gluPerspective(60, 1, 1, 20); /* wrong-matrix-mode: stays GL_PROJECTION | glLoadIdentity() at */
    if (!broken) glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    glTranslatef(0, 0, -4);
    square();
    show();
}

CASE(projection_wiped_from_the_modelview_stack)
{
    start();
    if (!broken) glMatrixMode(GL_PROJECTION);
    gluOrtho2D(0, 100, 0, 100); /* wrong-matrix-mode: goes on the modelview stack | glLoadIdentity() at */
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    glRectf(10, 10, 50, 50);
    show();
}

CASE(perspective_on_the_modelview_stack_under_lighting)
{
    start();
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    if (!broken) glMatrixMode(GL_PROJECTION);
    gluPerspective(60, 1, 1, 20); /* wrong-matrix-mode: spoils the lighting | and glLoadIdentity() before it */
    glMatrixMode(GL_MODELVIEW);
    glTranslatef(0, 0, -4);
    glutSolidSphere(1, 12, 12);
    show();
}

/* It shows, but not as meant */

CASE(colour_under_lighting)
{
    start_lit();
    if (!broken) glEnable(GL_COLOR_MATERIAL);
    glColor3f(1, 0, 0); /* color-ignored: (1, 0, 0) is ignored | (0.8, 0.8, 0.8) | GL_COLOR_MATERIAL */
    glutSolidSphere(1, 12, 12);
    show();
}

CASE(scale_under_lighting)
{
    start_lit();
    if (!broken) glEnable(GL_NORMALIZE);
    glScalef(4, 4, 4); /* scaled-normals: 0.25 long | too dark | GL_NORMALIZE */
    glutSolidSphere(0.25, 12, 12);
    show();
}

CASE(long_normals)
{
    start_lit();
    glNormal3f(0, 0, broken ? 5 : 1);
    glRectf(0, 0, 1, 1); /* scaled-normals: are 5 long | too bright */
    show();
}

CASE(texture_without_mipmaps)
{
    start();
    glEnable(GL_TEXTURE_2D);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, "zzzzzzzzzzzzzzzz"); /* incomplete-texture: (2 by 2) lacks the mipmaps | GL_LINEAR */
    if (!broken) glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    square();
    show();
}

/* Refused calls */

CASE(wrong_constant)
{
    start();
    square();
    glEnable(broken ? GL_DEPTH : GL_DEPTH_TEST); /* gl-error: glEnable is refused with GL_INVALID_ENUM: a constant does not belong there | glEnable(GL_DEPTH) | GL_DEPTH_TEST */
    show();
}

CASE(constant_of_another_parameter)
{
    start();
    square();
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, broken ? GL_MODULATE : GL_REPEAT); /* gl-error: GL_TEXTURE_WRAP_S, GL_MODULATE) | pass one of | GL_REPEAT */
    show();
}

CASE(refused_primitive_is_the_whole_cause)
{
    start();
    glBegin(broken ? GL_POINT : GL_POINTS); /* gl-error: write GL_POINTS */
    glVertex2f(0, 0);
    glEnd();
    show();
}

CASE(call_between_begin_and_end)
{
    start();
    glPointSize(5);
    glBegin(GL_POINTS);
    if (broken) glPointSize(9); /* gl-error: GL_INVALID_OPERATION | glBegin(GL_POINTS) at */
    glVertex2f(0, 0);
    glEnd();
    show();
}

CASE(call_before_the_window)
{
    start();
    square();
    show();
}

static void before_the_window(void)
{
    if (broken) glClearColor(0, 0, 1, 1); /* no-context: glClearColor(0, 0, 1, 1) | after glutCreateWindow */
}

/* Input */

CASE(nothing_until_a_click)
{
    glutMouseFunc(ignore_click); /* waiting-for-input: waits for a click | click X Y */
    start();
    if (!broken) square();
    show();
}

CASE(nothing_until_a_menu_choice)
{
    if (frame == 0) glutCreateMenu(ignore_choice);
    glutAttachMenu(GLUT_RIGHT_BUTTON); /* waiting-for-input: waits for a menu choice */
    start();
    if (!broken) square();
    show();
}

CASE(line_whose_ends_are_yet_to_be_clicked)
{
    glutMouseFunc(ignore_click); /* waiting-for-input: waits for a click */
    start();
    glBegin(GL_LINES);
    glVertex2f(0, 0);
    glVertex2f(!broken, 0);
    glEnd();
    show();
}

CASE(size_from_input_that_has_ended)
{
    float size = 0;
    if (!broken || scanf("%f", &size) == 1) size = 1;
    start();
    glRectf(0, 0, size, size); /* waiting-for-input: has read standard input */
    show();
}

CASE_IN_MODE(line_that_is_a_dot_without_its_input, GLUT_SINGLE, GLUT_SINGLE)
{
    int length = 0;
    if (!broken || scanf("%d", &length) == 1) length = 80;
    start();
    gluOrtho2D(0, 100, 0, 100);
    glPointSize(3);
    glBegin(GL_POINTS); /* waiting-for-input: has read standard input */
    for (int x = 0; x <= length; x++) glVertex2i(x, 0);
    glEnd();
    glFlush();
}

/* Habits */

CASE(single_dot)
{
    start();
    glBegin(GL_POINTS);
    glVertex2f(0, 0);
    glEnd();
    show();
}

CASE(scene_partly_out_of_view)
{
    start_in_perspective();
    for (int z = -30; z <= 30; z += 10) {
        glPushMatrix();
        glTranslatef(0, 0, z);
        glutSolidCube(1);
        glPopMatrix();
    }
    show();
}

CASE(animation_that_flies_in)
{
    start();
    glTranslatef(3 - frame * 1.5f, 0, 0);
    square();
    show();
}

CASE(animation_that_flies_out_by_accumulating)
{
    glClear(BOTH);
    square();
    glTranslatef(0.9f, 0, 0);
    glRotatef(5, 0, 1, 0);
    show();
}

CASE_IN_MODE(animation_within_one_callback_that_ends_out_of_view, GLUT_SINGLE, GLUT_SINGLE)
{
    for (int x = -3; x <= 3; x++) {
        start();
        glTranslatef(x, 0, 0);
        square();
        glFlush();
        usleep(30000);
    }
}

CASE(flat_drawing_that_passes_its_old_depths)
{
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_LEQUAL);
    glClear(GL_COLOR_BUFFER_BIT);
    square();
    show();
}

CASE(polygon_with_all_its_corners_out_of_view)
{
    start();
    glRectf(-9, -0.1f, 9, 0.1f);
    show();
}

CASE(whole_camera_on_one_stack)
{
    start();
    gluPerspective(60, 1, 0, 20);
    gluLookAt(0, 0, 4, 0, 0, 0, 0, 1, 0);
    glutWireCube(1);
    show();
}

CASE(wiped_projection_that_is_not_needed)
{
    start();
    gluOrtho2D(0, 100, 0, 100);
    glLoadIdentity();
    square();
    show();
}

CASE(scale_under_ambient_light_alone)
{
    start_lit();
    glLightfv(GL_LIGHT0, GL_AMBIENT, (GLfloat[]){1, 1, 1, 1});
    glLightfv(GL_LIGHT0, GL_DIFFUSE, (GLfloat[]){0, 0, 0, 1});
    glScalef(4, 4, 4);
    glutSolidSphere(0.25, 12, 12);
    show();
}

CASE(pop_after_the_swap)
{
    start();
    glPushMatrix();
    square();
    show();
    glPopMatrix();
}

CASE(clear_after_the_swap)
{
    glEnable(GL_DEPTH_TEST);
    square();
    show();
    glClear(BOTH);
}

CASE(colour_left_over_from_unlit_axes)
{
    start_lit();
    glDisable(GL_LIGHTING);
    glColor3f(0, 1, 0);
    glutWireCube(2);
    glEnable(GL_LIGHTING);
    glutSolidSphere(1, 12, 12);
    show();
}

CASE(texturing_left_on_with_no_texture)
{
    start();
    glEnable(GL_TEXTURE_2D);
    square();
    show();
}

CASE_IN_MODE(flat_drawing_with_a_depth_test_and_no_depths, GLUT_SINGLE, GLUT_SINGLE)
{
    start();
    glEnable(GL_DEPTH_TEST);
    square();
}

CASE(picking_under_a_narrow_projection)
{
    GLuint hits[8];
    start();
    glSelectBuffer(8, hits);
    glRenderMode(GL_SELECT);
    glRectf(5, 5, 6, 6);
    glRenderMode(GL_RENDER);
    square();
    show();
}

static void display(void)
{
    chosen();
    if (++frame < 4) glutPostRedisplay();
}

int main(int count, char **words)
{
    if (!chosen) return 2;
    broken = !strcmp(words[2], "broken");
    glutInit(&count, words);
    glutInitDisplayMode(mode);
    glutInitWindowSize(100, 100);
    if (chosen == call_before_the_window) before_the_window();
    glutCreateWindow(words[1]);
    glutDisplayFunc(display);
    glutMainLoop();
    return 0;
}
