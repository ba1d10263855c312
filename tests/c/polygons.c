/* Polygon modes, edge flags and culling. */
#include "props.h"

static void in_modes(GLenum front, GLenum back)
{
    glPolygonMode(GL_FRONT, front);
    glPolygonMode(GL_BACK, back);
    figures_from_both_sides();
}

static void cull(GLenum face)
{
    glEnable(GL_CULL_FACE);
    glCullFace(face);
}

CASE(outlines) { in_modes(GL_LINE, GL_LINE); }
CASE(front_filled_and_back_outlined) { in_modes(GL_FILL, GL_LINE); }
CASE(front_outlined_and_back_as_corners) { in_modes(GL_LINE, GL_POINT); }

CASE(large_corners)
{
    glPointSize(4);
    in_modes(GL_POINT, GL_POINT);
}

CASE(wide_outlines)
{
    glLineWidth(3);
    in_modes(GL_LINE, GL_LINE);
}

CASE(flat_outlines_take_the_colour_of_their_polygon)
{
    glShadeModel(GL_FLAT);
    in_modes(GL_LINE, GL_LINE);
}

CASE(flat_corners_take_the_colour_of_their_polygon)
{
    glShadeModel(GL_FLAT);
    glPointSize(5);
    in_modes(GL_POINT, GL_POINT);
}

CASE(lit_outlines)
{
    light_on();
    glDisable(GL_DEPTH_TEST);
    in_modes(GL_LINE, GL_LINE);
}

CASE(outlines_are_lit_on_the_side_that_shows)
{
    light_on();
    glDisable(GL_DEPTH_TEST);
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE);
    glMaterialfv(GL_BACK, GL_DIFFUSE, FLOATS(1, 0, 0, 1));
    in_modes(GL_LINE, GL_LINE);
}

CASE(back_faces_culled)
{
    cull(GL_BACK);
    in_modes(GL_FILL, GL_FILL);
}

CASE(front_faces_culled)
{
    cull(GL_FRONT);
    in_modes(GL_FILL, GL_FILL);
}

CASE(culled_outlines)
{
    cull(GL_BACK);
    in_modes(GL_LINE, GL_LINE);
}

CASE(culled_corners)
{
    cull(GL_FRONT);
    glPointSize(3);
    in_modes(GL_FILL, GL_POINT);
}

CASE(clockwise_front_swaps_the_modes)
{
    glFrontFace(GL_CW);
    in_modes(GL_FILL, GL_LINE);
}

CASE(clockwise_front_swaps_the_culling)
{
    glFrontFace(GL_CW);
    cull(GL_BACK);
    in_modes(GL_FILL, GL_FILL);
}

CASE(culling_and_modes_spare_points_lines_and_text)
{
    cull(GL_FRONT_AND_BACK);
    glPolygonMode(GL_FRONT_AND_BACK, GL_POINT);
    glPointSize(5);
    glLineWidth(3);
    use_grid(4);
    for (int i = 0; i < COUNT(PRIMITIVES); i++) {
        enter_cell(i);
        figure(PRIMITIVES[i], 8);
    }
    enter_cell(12);
    glRasterPos2f(0, 0);
    write_text("not culled");
}

CASE(mirrors_and_corner_order_turn_a_rectangle_over)
{
    require_exact_pixels();
    cull(GL_BACK);
    use_grid(4);
    for (int i = 0; i < 16; i++) {
        float x = i & 1 ? -0.8f : 0.8f, y = i & 2 ? -0.8f : 0.8f;
        enter_cell(i);
        glScalef(i & 4 ? -1 : 1, 1, i & 8 ? -1 : 1);
        glRectf(-x, -y, x, y);
    }
}

static void flagged_figures(void)
{
    use_grid(3);
    for (int i = 0; i < 6; i++) {
        enter_cell(i);
        glBegin(FILLED_PRIMITIVES[i]);
        for (int k = 0; k < 8; k++) {
            /* Mesa obeys the flags in strips and fans too. */
            GLboolean flag = k % 3 != 1 || (ON_MESA && (i == 1 || i == 2 || i == 4));
            if (k % 2) glEdgeFlag(flag);
            else glEdgeFlagv(&flag);
            figure_vertex(FILLED_PRIMITIVES[i], k);
        }
        glEnd();
    }
}

CASE(edge_flags_hide_edges_except_in_strips_and_fans)
{
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    flagged_figures();
}

CASE(edge_flags_hide_corners)
{
    glPolygonMode(GL_FRONT_AND_BACK, GL_POINT);
    glPointSize(3);
    flagged_figures();
}

CASE(compiled_edge_flags)
{
    glNewList(1, GL_COMPILE);
    flagged_figures();
    glEndList();
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    glCallList(1);
    SHOW(GL_EDGE_FLAG, 1);
}

CASE(list_takes_its_edge_flag_from_the_caller)
{
    glNewList(1, GL_COMPILE);
    figure(GL_POLYGON, 8);
    glEndList();
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    use_grid(2);
    for (int i = 0; i < 4; i++) {
        enter_cell(i);
        glEdgeFlag(i % 3 == 0);
        glCallList(1);
    }
}

CASE(one_list_in_every_mode)
{
    static const GLenum modes[] = {GL_FILL, GL_LINE, GL_POINT};
    glNewList(1, GL_COMPILE);
    figure(GL_QUAD_STRIP, 6);
    glEndList();
    glPointSize(5);
    glLineWidth(3);
    use_grid(3);
    for (int i = 0; i < 9; i++) {
        enter_cell(i);
        glPolygonMode(GL_FRONT_AND_BACK, modes[i % 3]);
        glShadeModel(i / 3 == 1 ? GL_FLAT : GL_SMOOTH);
        glCallList(1);
    }
}

CASE(compiled_outlines_have_no_diagonals)
{
    glNewList(1, GL_COMPILE);
    in_modes(GL_LINE, GL_LINE);
    glEndList();
    glCallList(1);
}

CASE(outline_over_its_own_fill)
{
    for (int pass = 0; pass < 2; pass++) {
        glPolygonMode(GL_FRONT_AND_BACK, pass ? GL_LINE : GL_FILL);
        pick_color(pass);
        for (int i = 0; i < 6; i++) glRectf(-0.91f + 0.3f * i, -0.71f, -0.83f + 0.3f * i, 0.13f * i);
    }
}

CASE(outlines_at_whole_coordinates)
{
    use_pixel_units();
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    for (int i = 0; i < 9; i++) glRecti(5 + 8 * i, 7 + 7 * i, 155 - 7 * i, 150 - 8 * i);
}

CASE(outline_that_passes_behind_the_eye)
{
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    cull(GL_BACK);
    gluPerspective(70, 1, 0.1, 20);
    glTranslatef(0.1f, -0.5f, 0);
    glRotatef(-90, 1, 0, 0);
    for (int i = -2; i < 2; i++) glRectf(i * 0.6f, -3, i * 0.6f + 0.4f, 4);
}

/* Without a stencil buffer, Mesa's window has 32 bits of depth, in which one unit of offset is lost. */
CASE_IN_MODE(one_unit_of_offset_shows_a_decal_that_faces_the_viewer, ON_MESA ? USUAL_MODE : GLUT_RGB | GLUT_DEPTH)
{
    require_exact_pixels();
    SHOW(GL_DEPTH_BITS, 1);
    glEnable(GL_DEPTH_TEST);
    glRectf(-0.8f, -0.8f, 0.8f, 0.8f);
    glEnable(GL_POLYGON_OFFSET_FILL);
    glPolygonOffset(-1, -1);
    glColor3f(1, 0, 0);
    glRectf(-0.4f, -0.4f, 0.4f, 0.4f);
}
