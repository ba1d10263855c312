/* Lighting (section 2.14 of the specification). */
#include "props.h"

static void use_lit_grid(int columns)
{
    use_grid(columns);
    light_on();
}

static void ball(void) { glutSolidSphere(0.95, 16, 12); }

/* A finely divided square facing the eye, to catch spots and highlights. */
static void wall(void)
{
    glNormal3f(0, 0, 1);
    for (int row = 0; row < 12; row++) {
        glBegin(GL_TRIANGLE_STRIP);
        for (int k = 0; k < 26; k++) glVertex2f(k / 2 * 0.16f - 0.96f, (row + 1 - k % 2) * 0.16f - 0.96f);
        glEnd();
    }
}

static void shine(float exponent)
{
    glMaterialfv(GL_FRONT_AND_BACK, GL_DIFFUSE, FLOATS(0.1f, 0.2f, 0.5f, 1));
    glMaterialfv(GL_FRONT_AND_BACK, GL_SPECULAR, FLOATS(1, 0.8f, 0.3f, 1));
    glMaterialf(GL_FRONT_AND_BACK, GL_SHININESS, exponent);
}

/* Defines a case that runs its body in each cell of a lit grid, with `i` as the cell's number. */
#define LIT_CELLS(name, columns) \
    static void name##_cell(int i); \
    CASE(name) \
    { \
        use_lit_grid(columns); \
        for (int i = 0; i < columns * columns; i++) enter_cell(i), name##_cell(i); \
    } \
    static void name##_cell(int i)

LIT_CELLS(default_light_and_material_ignore_the_colour, 2)
{
    if (i == 2) glDisable(GL_LIGHT0);
    if (i == 3) glDisable(GL_LIGHTING);
    pick_color(i);
    ball();
}

LIT_CELLS(each_of_eight_lights_alone_and_then_all, 3)
{
    for (int k = 0; k < 8; k++) (k == i || i == 8 ? glEnable : glDisable)(GL_LIGHT0 + k);
    if (i < 8) {
        glLightfv(GL_LIGHT0 + i, GL_POSITION, FLOATS(cosf(0.8f * i), sinf(0.8f * i), 0.3f, 0));
        glLightfv(GL_LIGHT0 + i, GL_DIFFUSE, FLOATS(i % 2 * 0.6f, i % 3 * 0.3f, 0.7f - 0.1f * i, 1));
    }
    ball();
}

LIT_CELLS(ambient_and_emissive_terms, 2)
{
    if (i == 0) glLightModelfv(GL_LIGHT_MODEL_AMBIENT, FLOATS(1, 0.2f, 0, 1));
    if (i == 1) glLightfv(GL_LIGHT0, GL_AMBIENT, FLOATS(0, 1, 0.5f, 1));
    if (i == 2) glMaterialfv(GL_FRONT, GL_AMBIENT, FLOATS(0.1f, 0.5f, 0, 1));
    if (i == 3) glMaterialfv(GL_FRONT, GL_EMISSION, FLOATS(0, 0, 0.6f, 1));
    ball();
}

LIT_CELLS(highlights_of_every_shininess, 3)
{
    static const GLfloat exponents[] = {0, 0.5f, 1, 2, 5, 10, 30, 64, 128};
    glLightfv(GL_LIGHT0, GL_POSITION, FLOATS(2, 1, 1, 0));
    shine(exponents[i]);
    ball();
}

LIT_CELLS(light_from_behind_makes_no_highlight, 2)
{
    glLightfv(GL_LIGHT0, GL_POSITION, FLOATS(1, 0, -0.4f * i, 0));
    shine(1);
    ball();
}

LIT_CELLS(local_viewer_moves_the_highlight, 2)
{
    glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, i % 2);
    glTranslatef(0, 0, -3);
    glLightfv(GL_LIGHT0, GL_POSITION, FLOATS(0, 1, 3, i / 2));
    shine(12);
    ball();
}

LIT_CELLS(attenuation_fades_positional_lights_only, 3)
{
    glLightfv(GL_LIGHT0, GL_POSITION, FLOATS(0.3f, 0.2f, 0.6f, i < 8));
    glLightfv(GL_LIGHT0, GL_AMBIENT, FLOATS(1, 0, 0, 1));
    glLightf(GL_LIGHT0, GL_CONSTANT_ATTENUATION, i & 1 ? 2 : 0.5f);
    glLightf(GL_LIGHT0, GL_LINEAR_ATTENUATION, i & 2 ? 1.5f : 0);
    glLightf(GL_LIGHT0, GL_QUADRATIC_ATTENUATION, i >= 4 ? 2 : 0);
    wall();
}

LIT_CELLS(spot_cutoffs_and_exponents, 3)
{
    static const GLfloat cutoffs[] = {25, 50, 90}, exponents[] = {0, 3, 20};
    glLightfv(GL_LIGHT0, GL_POSITION, FLOATS(-0.2f, 0.1f, 0.9f, 1));
    glLightfv(GL_LIGHT0, GL_AMBIENT, FLOATS(0, 0, 1, 1));
    glLightfv(GL_LIGHT0, GL_SPOT_DIRECTION, FLOATS(1, 0, -4));
    glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, cutoffs[i % 3]);
    glLightf(GL_LIGHT0, GL_SPOT_EXPONENT, exponents[i / 3]);
    wall();
}

LIT_CELLS(spot_exponent_needs_a_cutoff, 2)
{
    glLightfv(GL_LIGHT0, GL_POSITION, FLOATS(0, 0, 1, 1));
    glLightf(GL_LIGHT0, GL_SPOT_EXPONENT, 10);
    glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, i % 3 ? 180 : 80);
    wall();
}

LIT_CELLS(spot_direction_turns_with_the_matrix, 2)
{
    glPushMatrix();
    glTranslatef(0, 0, 1);
    glRotatef(10 * i, 1, 1, 0);
    glScalef(1 + i, 1, 1);
    glLightfv(GL_LIGHT0, GL_POSITION, FLOATS(0, 0, 0, 1));
    glLightfv(GL_LIGHT0, GL_SPOT_DIRECTION, FLOATS(0.15f, 0, -1));
    glPopMatrix();
    glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, 30);
    wall();
}

LIT_CELLS(homogeneous_light_position, 2)
{
    float w = 0.5f + i;
    glLightfv(GL_LIGHT0, GL_POSITION, FLOATS(0.4f * w, 0.3f * w, 0.5f * w, w));
    wall();
}

LIT_CELLS(bright_and_negative_lights_are_clamped_at_the_vertex, 2)
{
    glEnable(GL_LIGHT1);
    glLightfv(GL_LIGHT0, GL_DIFFUSE, FLOATS(4, 1 + i, 0.5f, 1));
    glLightfv(GL_LIGHT1, GL_DIFFUSE, FLOATS(-2 * i, -1, 0, 1));
    glLightfv(GL_LIGHT1, GL_POSITION, FLOATS(1, 0, 0, 0));
    glutSolidSphere(0.95, 6, 4);
}

LIT_CELLS(normals_follow_the_inverse_transpose, 3)
{
    (i % 3 ? glEnable : glDisable)(GL_NORMALIZE);
    glLightfv(GL_LIGHT0, GL_POSITION, FLOATS(1, 1, 1, 0));
    if (i / 3 == 0) glScalef(1, 0.5f, 2);
    if (i / 3 == 1) glMultMatrixf(FLOATS(0.7f, 0, 0.5f, 0, 0.5f, 0.8f, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1));
    if (i / 3 == 2) glScalef(-1, 0.8f, 1);
    if (i % 3 == 2) glRotatef(60, 1, 0, 0);
    ball();
}

LIT_CELLS(normals_of_any_length, 3)
{
    (i % 2 ? glEnable : glDisable)(GL_NORMALIZE);
    glNormal3f(0.1f * (i / 2), 0, 0.25f * (i / 2));
    square(0.9f);
}

LIT_CELLS(flat_scale_of_two_dimensional_code, 2)
{
    (i % 2 ? glEnable : glDisable)(GL_NORMALIZE);
    glScalef(0.9f, 0.7f, i / 2);
    figure(GL_POLYGON, 8);
}

LIT_CELLS(points_and_lines_are_lit_from_the_front, 2)
{
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE);
    glMaterialfv(GL_BACK, GL_EMISSION, FLOATS(1, 0, 0, 1));
    glPointSize(7);
    glLineWidth(i == 3 ? 1 : 5);
    figure(PRIMITIVES[i], 8);
}

static void two_materials(void)
{
    light_on();
    glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, FLOATS(0, 0.8f, 0, 1));
    glMaterialfv(GL_BACK, GL_AMBIENT_AND_DIFFUSE, FLOATS(0.9f, 0, 0.3f, 1));
    glMaterialfv(GL_BACK, GL_SPECULAR, FLOATS(0, 1, 1, 1));
    glMaterialf(GL_BACK, GL_SHININESS, 20);
}

CASE(one_sided_lighting_uses_the_front_material_everywhere)
{
    two_materials();
    figures_from_both_sides();
}

CASE(two_sided_lighting_reverses_the_normal)
{
    two_materials();
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE);
    figures_from_both_sides();
}

CASE(two_sided_flat_lighting_with_clockwise_fronts)
{
    two_materials();
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE);
    glEnable(GL_LIGHT1);
    glLightfv(GL_LIGHT1, GL_DIFFUSE, FLOATS(1, 0.5f, 1, 1));
    glLightfv(GL_LIGHT1, GL_POSITION, FLOATS(1, 0, -1, 0));
    glShadeModel(GL_FLAT);
    glFrontFace(GL_CW);
    figures_from_both_sides();
}

static const GLenum TRACKED[] = {GL_AMBIENT, GL_DIFFUSE, GL_SPECULAR, GL_EMISSION, GL_AMBIENT_AND_DIFFUSE};

LIT_CELLS(colour_material_tracks_each_parameter, 3)
{
    glDisable(GL_COLOR_MATERIAL);
    for (int k = 0; k < 4; k++) glMaterialfv(GL_FRONT_AND_BACK, TRACKED[k], FLOATS(0.1f, 0.1f, 0.1f, 1));
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE);
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, FLOATS(0.5f, 0.5f, 0.5f, 1));
    glLightfv(GL_LIGHT0, GL_SPECULAR, FLOATS(0.4f, 0.3f, 0.2f, 1));
    /* The back of a turned polygon is lit as the front of a mirrored one, which Mesa tracks correctly. */
    int shows_back = i >= 5 && i != 8, mirrored = shows_back && ON_MESA;
    glColorMaterial(mirrored ? GL_FRONT : FACES[i / 5], TRACKED[i % 5]);
    glEnable(GL_COLOR_MATERIAL);
    glFrontFace(mirrored ? GL_CW : GL_CCW);
    if (shows_back) glScalef(-1, 1, mirrored ? 1 : -1);
    figure(GL_POLYGON, 8);
}

CASE(colour_material_leaves_its_colour_in_the_material)
{
    glEnable(GL_COLOR_MATERIAL);
    for (int i = 0; i < 5; i++) {
        glColorMaterial(FACES[i % 3], TRACKED[i]);
        glColor4f(0.1f * i, 0.5f, 1, 0.25f);
        show_materials();
    }
}

LIT_CELLS(tracked_parameter_ignores_material_calls, 2)
{
    glColor3f(0, 0.8f, 0);
    (i < 2 ? glEnable : glDisable)(GL_COLOR_MATERIAL);
    if (i % 2) glMaterialfv(GL_FRONT, GL_DIFFUSE, FLOATS(1, 0, 0, 1));
    ball();
    show_materials();
}

LIT_CELLS(material_changes_inside_begin, 2)
{
    glShadeModel(i / 2 ? GL_FLAT : GL_SMOOTH);
    glMaterialfv(GL_FRONT, i % 2 ? GL_DIFFUSE : GL_EMISSION, FLOATS(0.1f, 0.1f, 0.1f, 1));
    glBegin(GL_TRIANGLE_STRIP);
    for (int k = 0; k < 8; k++) {
        glMaterialfv(GL_FRONT, i % 2 ? GL_EMISSION : GL_DIFFUSE, FLOATS(k % 2 * 0.7f, k / 10.f, k % 3 * 0.3f, 1));
        figure_vertex(GL_TRIANGLE_STRIP, k);
    }
    glEnd();
}

LIT_CELLS(alpha_comes_from_the_diffuse_material, 2)
{
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glLightfv(GL_LIGHT0, GL_DIFFUSE, FLOATS(1, 1, 1, 0.1f));
    glMaterialfv(GL_FRONT, GL_DIFFUSE, FLOATS(1, 1, 0, 0.3f + 0.5f * i));
    glColor4f(0, 1, 1, 0.5f);
    /* Mesa goes on drawing with a material that was set just before colour material was enabled. */
    if (i == 3 && ON_MESA) glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, FLOATS(0, 1, 1, 0.5f));
    else if (i == 3) glEnable(GL_COLOR_MATERIAL);
    square(0.9f);
}

CASE(compiled_light_is_placed_when_called)
{
    glNewList(1, GL_COMPILE);
    glLightfv(GL_LIGHT0, GL_POSITION, FLOATS(2, 0, 1, 1));
    ball();
    glEndList();
    use_lit_grid(2);
    for (int i = 0; i < 4; i++) {
        enter_cell(i);
        glRotatef(90 * i, 0, 0, 1);
        glCallList(1);
    }
    show_light(GL_LIGHT0);
}

CASE(light_set_before_the_camera_follows_the_eye)
{
    glLightfv(GL_LIGHT0, GL_POSITION, FLOATS(-2, 1, -2, 1));
    use_lit_camera();
    shine(25);
    glutSolidSphere(1.3, 30, 30);
}

LIT_CELLS(hundreds_of_materials_in_one_frame, 32)
{
    glMaterialfv(GL_FRONT, GL_DIFFUSE, FLOATS(i % 5 / 4.f, i % 7 / 6.f, i % 3 / 2.f, 1));
    glMaterialfv(GL_FRONT, GL_EMISSION, FLOATS(0, 0, i % 11 / 20.f, 1));
    square(1);
}
