/* Fog and user clip planes. */
#include "images.h"

/* Mesa measures fog along the eye's z axis, as the specification allows. */
static void use_fog(GLenum mode)
{
    glEnable(GL_FOG);
    glFogi(GL_FOG_MODE, mode);
    glFogfv(GL_FOG_COLOR, FLOATS(0.1f, 0.4f, 0.9f, 0.2f));
    glFogf(GL_FOG_DENSITY, 0.3f);
    glFogf(GL_FOG_START, 1);
    glFogf(GL_FOG_END, 6);
    glColor4f(1, 0.7f, 0.1f, 0.9f);
}

SCENE(every_fog_mode_with_its_parameters)
{
    blend_over_blue();
    use_cells(5);
    glEnable(GL_FOG);
    next_cell(), ramp(0, -3);
    FOR_EACH(mode, GL_LINEAR, GL_EXP, GL_EXP2) {
        use_fog(mode);
        next_cell(), ramp(0, -9);
        next_cell(), ramp(1, 9);
        next_cell(), glTranslatef(0, 0, -3), ramp(0, -2);
        glFogiv(GL_FOG_COLOR, INTS(0, 2147483647, 1 << 30, 0));
        next_cell(), ramp(0, -9);
        glFogiv(GL_FOG_START, INTS(8));
        glFogfv(GL_FOG_DENSITY, FLOATS(0));
        next_cell(), ramp(0, -9);
        glFogi(GL_FOG_END, -2);
        glFogi(GL_FOG_DENSITY, 2);
        next_cell(), ramp(0, -9);
        glDisable(GL_FOG);
        next_cell(), ramp(0, -9);
    }
}

SCENE(fog_coordinates_replace_the_distance)
{
    use_cells(4);
    FOR_EACH(mode, GL_LINEAR, GL_EXP, GL_EXP2) {
        use_fog(mode);
        FOR_EACH(source, GL_FRAGMENT_DEPTH, GL_FOG_COORDINATE) {
            glFogi(GL_FOG_COORDINATE_SOURCE, source);
            glFogCoordd(2 + mode_index);
            next_cell(), ramp(0, -8);
            next_cell();
            glBegin(GL_QUADS);
            for (int k = 0; k < 4; k++) glFogCoordf(7 * corner_y(k)), corner(k, -2);
            glEnd();
        }
    }
}

LOOSE_SCENE(fog_covers_everything_after_lighting_and_texturing)
{
    use_cells(3);
    use_fog(GL_LINEAR);
    glPointSize(9);
    FOR_EACH(mode, GL_POINTS, GL_LINE_STRIP, GL_LINE_LOOP, GL_POLYGON) {
        glLineWidth(1 + 2 * (mode_index > 1));
        glPolygonMode(GL_FRONT, GL_LINE);
        next_cell(), glTranslatef(0, 0, -3), glScalef(1, 1, 4), glRotatef(30, 0, 1, 0), figure(mode, 8);
    }
    glPolygonMode(GL_FRONT, GL_FILL);
    use_noise(GL_TEXTURE_2D, GL_RGB, 0);
    glColor3f(1, 1, 1);
    next_cell(), glTranslatef(0, 0, -3), tile();
    glEnable(GL_COLOR_SUM);
    /* Mesa does not clamp the sum before it fogs it. */
    glColor3f(0, 1, 1);
    glSecondaryColor3f(1, 0, 0);
    next_cell(), glTranslatef(0, 0, -4), tile();
    glDisable(GL_TEXTURE_2D);
    glColor3f(ON_MESA ? 0 : 0.9f, 0, 0);
    square(0.4f);
    glDisable(GL_COLOR_SUM);
    light_on();
    for (int i = 0; i < 3; i++) next_cell(), glTranslatef(0, 0, -2 - 2 * i), glutSolidSphere(0.9, 10, 8);
}

CASE(list_takes_fog_and_secondary_colour_from_its_caller)
{
    require_close_pixels();
    use_cells(4);
    glNewList(1, GL_COMPILE);
    square(0.8f);
    glEndList();
    use_fog(GL_LINEAR);
    glEnable(GL_COLOR_SUM);
    glColor3f(0.3f, 0.3f, 0);
    for (int i = 0; i < 16; i++) {
        glFogi(GL_FOG_COORDINATE_SOURCE, i < 4 ? GL_FRAGMENT_DEPTH : GL_FOG_COORDINATE);
        if (i % 2) glFogCoordf(i / 3.0f);
        else glSecondaryColor3f(i / 24.0f, 0, 0.2f);
        next_cell();
        glTranslatef(0, 0, -i / 2.0f);
        if (i < 10) glCallList(1);
        else glutSolidCube(1.6);
    }
}

/* Plane `k` of six round the current origin. */
static void clip_side(int k)
{
    glClipPlane(GL_CLIP_PLANE0 + k, DOUBLES(cos(k * 1.05), sin(k * 1.05), 0, 0.5));
    glEnable(GL_CLIP_PLANE0 + k);
}

static void stop_clipping(void)
{
    for (int k = 0; k < 6; k++) glDisable(GL_CLIP_PLANE0 + k);
}

LOOSE_SCENE(each_plane_alone_and_with_the_others)
{
    use_cells(4);
    for (int k = 0; k < 6; k++) next_cell(), pick_color(k), clip_side(k), square(0.8f), stop_clipping();
    for (int count = 1; count <= 6; count++) {
        next_cell();
        for (int k = 0; k < count; k++) clip_side(5 - k);
        figure(GL_TRIANGLE_FAN, 8);
    }
    stop_clipping();
    /* A plane stays where it was put when the matrix moves on. */
    for (int i = 0; i < 4; i++) {
        next_cell();
        glPushMatrix();
        glRotatef(40 * i, 0, 0, 1);
        glScalef(0.3f, 1, 2);
        clip_side(0);
        glPopMatrix();
        glRotatef(15 * i, 0, 0, 1);
        square(0.7f);
    }
}

LOOSE_SCENE(points_lines_shapes_and_text_are_clipped)
{
    use_cells(4);
    glPointSize(5);
    FOR_EACH(width, 1, 3) {
        glLineWidth(width);
        FOR_EACH(mode, GL_POINTS, GL_LINES, GL_LINE_LOOP) next_cell(), clip_side(1), figure(mode, 8);
    }
    glLineWidth(1);
    glShadeModel(GL_FLAT);
    FOR_EACH(mode, GL_TRIANGLES, GL_QUAD_STRIP, GL_POLYGON) next_cell(), clip_side(1), figure(mode, 8);
    for (int i = 0; i < 2; i++) {
        next_cell(), clip_side(1);
        glRasterPos2f(-0.7f, i ? -0.7f : 0.1f);
        write_text("abc");
    }
    glShadeModel(GL_SMOOTH);
    light_on();
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE);
    for (int i = 0; i < 3; i++) next_cell(), glRotatef(50 * i, 1, 1, 0), clip_side(1), glutSolidSphere(0.9, 10, 8);
}

CASE(one_list_under_moving_planes_in_perspective)
{
    use_lit_camera();
    glNewList(1, GL_COMPILE);
    glutSolidCube(0.7);
    glEndList();
    glEnable(GL_CLIP_PLANE2);
    for (int i = 0; i < 9; i++) {
        if (i % 3 == 0) glClipPlane(GL_CLIP_PLANE2, DOUBLES(0.2, -1, 0.1, 0.1 * i - 0.3));
        glPushMatrix();
        glTranslatef(i % 3 - 1, 0, i / 3 - 1);
        glCallList(1);
        glPopMatrix();
    }
}

LOOSE_SCENE(outlines_are_closed_along_the_planes)
{
    use_cells(4);
    glShadeModel(GL_FLAT);
    glPointSize(4);
    FOR_EACH(plane, GL_CLIP_PLANE0, GL_CLIP_PLANE4) glEnable(plane);
    for (int i = 0; i < 16; i++) {
        /* Mesa puts points on the diagonals of larger polygons too. */
        GLenum mode = i >= 12 ? GL_TRIANGLE_FAN : FILLED_PRIMITIVES[i % 6];
        next_cell();
        glClipPlane(GL_CLIP_PLANE0, DOUBLES(1, 0.3, 0, 0.4));
        glClipPlane(GL_CLIP_PLANE4, DOUBLES(0.2, -1, 0, i % 2 ? 0.5 : 5));
        glLineWidth(i < 6 ? 1 : 2);
        glPolygonMode(GL_FRONT, i >= 12 ? GL_POINT : GL_LINE);
        glPolygonMode(GL_BACK, i < 8 || i % 2 ? GL_LINE : GL_FILL);
        if (i % 4 == 2) glRotatef(180, 0, 1, 0);
        figure(mode, 8);
    }
}
