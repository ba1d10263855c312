/* Evaluated curves and surfaces. */
#include "images.h"

static const GLfloat CURVE[4][4] = {{-0.8f, -0.8f, 0, 1}, {-0.9f, 1.6f, 0.5f, 2}, {0.9f, -0.9f, 0, 0.5f}, {0.8f, 0.8f, 0, 1}};
static const GLfloat RAINBOW[4][4] = {{1, 0, 0, 1}, {0, 1, 0, 1}, {0, 0.2f, 1, 1}, {1, 1, 0, 1}};

/* A hill of order 4 along u and 3 along v. */
static void use_hill(GLenum target)
{
    GLdouble points[3][4][5];
    for (int i = 0; i < 12; i++) {
        int u = i % 4, v = i / 4, is_inner = u % 3 && v == 1;
        double w = target == GL_MAP2_VERTEX_4 && is_inner ? 3 : 1;
        memcpy(points[v][u], DOUBLES(w * (u / 1.9 - 0.8), w * (0.79 * v - 0.8 + 0.05 * (u == 1)), w * is_inner, w), 32);
    }
    glMap2d(target, 0, 1, 5, 4, 0, 1, 20, 3, points[0][0]);
    glEnable(target);
}

static void use_rainbow_surface(void)
{
    glMap2f(GL_MAP2_COLOR_4, 0, 1, 4, 2, 0, 1, 8, 2, RAINBOW[0]);
    glEnable(GL_MAP2_COLOR_4);
}

LOOSE_SCENE(curves_by_coordinate_point_and_mesh)
{
    use_cells(4);
    glPointSize(3);
    glMap1f(GL_MAP1_COLOR_4, 2, 4, 4, 3, RAINBOW[0]);
    glEnable(GL_MAP1_COLOR_4);
    /* The map with four coordinates wins when both are on. */
    FOR_EACH(target, GL_MAP1_VERTEX_3, GL_MAP1_VERTEX_4) {
        glMap1f(target, 2, 4, 4, 4, CURVE[0]);
        glEnable(target);
        glMapGrid1f(12, 2, 4);
        next_cell(), glEvalMesh1(GL_LINE, 0, 12);
        next_cell(), glEvalMesh1(GL_POINT, 2, 9);
        next_cell(), glEvalMesh1(GL_LINE, 5, 4);
        glMapGrid1d(6, 3.5, 2.5);
        next_cell(), glEvalMesh1(GL_LINE, -3, 9);
        next_cell(), glBegin(GL_POINTS);
        for (int i = 0; i < 7; i++) glEvalPoint1(i);
        glEnd();
        next_cell(), glBegin(GL_TRIANGLE_FAN);
        glEvalCoord1f(2), glEvalCoord1d(2.5), glEvalCoord1fv(FLOATS(3.25f)), glEvalCoord1dv(DOUBLES(4));
        glEnd();
    }
}

LOOSE_SCENE(surfaces_by_coordinate_point_and_mesh)
{
    use_cells(4);
    glPointSize(2);
    use_rainbow_surface();
    FOR_EACH(target, GL_MAP2_VERTEX_3, GL_MAP2_VERTEX_4) {
        use_hill(target);
        glMapGrid2f(8, 0, 1, 6, 0, 1);
        next_cell(), glEvalMesh2(GL_FILL, 0, 8, 0, 6);
        next_cell(), glEvalMesh2(GL_POINT, 1, 8, 2, 6);
        next_cell(), glEvalMesh2(GL_LINE, 0, 5, 1, 6);
        next_cell(), glEvalMesh2(GL_FILL, 3, 3, 0, 6), glEvalMesh2(GL_FILL, 0, 8, 4, 3);
        glMapGrid2d(2, 0.9, 0.5, 3, 0.2, 0.8);
        next_cell(), glEvalMesh2(GL_FILL, 0, 4, -1, 3);
        next_cell(), glBegin(GL_TRIANGLES), glEvalPoint2(0, 0), glEvalPoint2(4, 1), glEvalPoint2(1, 3), glEnd();
        next_cell(), glBegin(GL_TRIANGLE_FAN);
        glEvalCoord2f(0, 0), glEvalCoord2d(1, 0.1), glEvalCoord2fv(FLOATS(0.8f, 0.9f)), glEvalCoord2dv(DOUBLES(0.1, 1));
        glEnd();
    }
}

LOOSE_SCENE(normals_come_from_the_surface_a_map_or_the_current_value)
{
    use_cells(3);
    light_on();
    glLightfv(GL_LIGHT0, GL_POSITION, FLOATS(1, 0.5f, 1, 0));
    glMapGrid2f(12, 0, 1, 12, 0, 1);
    glMap2f(GL_MAP2_NORMAL, 0, 1, 3, 2, 0, 1, 3, 1, FLOATS(1, 0, 0, -0.6f, 0, 0.8f));
    FOR_EACH(target, GL_MAP2_VERTEX_3, GL_MAP2_VERTEX_4) {
        use_hill(target);
        for (int i = 0; i < 4; i++) {
            set_switch(GL_MAP2_NORMAL, i & 1);
            set_switch(GL_AUTO_NORMAL, i & 2);
            /* Mesa lets an earlier mesh change the current normal. */
            if (ON_MESA) glNormal3f(0, 0, 1);
            next_cell(), glEvalMesh2(GL_FILL, 0, 12, 0, 12);
        }
    }
}

LOOSE_SCENE(highest_texture_map_feeds_the_first_unit)
{
    use_cells(2);
    use_noise(GL_TEXTURE_3D, GL_RGB, 0);
    set_filters(GL_TEXTURE_3D, GL_LINEAR);
    use_hill(GL_MAP2_VERTEX_3);
    glMapGrid2f(8, 0, 1, 8, 0, 1);
    for (GLenum target = GL_MAP2_TEXTURE_COORD_1; target <= GL_MAP2_TEXTURE_COORD_4; target++) {
        glMap2f(target, 0, 1, 4, 2, 0, 1, 8, 2, FLOATS(0, 0, 0, 1, 1, 0, 0.5f, 2, 0, 1, 0.5f, 2, 1, 1, 1, 2));
        glEnable(target);
        next_cell(), glEvalMesh2(GL_FILL, 0, 8, 0, 8);
    }
}

LOOSE_SCENE(evaluated_colours_reach_colour_material_and_culling_sees_the_winding)
{
    use_cells(2);
    light_on();
    FOR_EACH(name, GL_COLOR_MATERIAL, GL_AUTO_NORMAL, GL_CULL_FACE) glEnable(name);
    use_hill(GL_MAP2_VERTEX_3);
    use_rainbow_surface();
    glMapGrid2f(10, 0, 1, 10, 0, 1);
    FOR_EACH(face, GL_FRONT, GL_BACK) glCullFace(face), next_cell(), glEvalMesh2(GL_FILL, 0, 10, 0, 10);
}

CASE(evaluation_leaves_the_current_values_alone)
{
    use_hill(GL_MAP2_VERTEX_3);
    use_rainbow_surface();
    glEnable(GL_AUTO_NORMAL);
    glColor3f(0.5f, 0.25f, 1);
    glMapGrid2f(2, 0, 1, 2, 0, 1);
    glEvalMesh2(GL_FILL, 0, 1, 0, 1);
    glBegin(GL_TRIANGLES), glEvalCoord2f(0.5f, 0.5f), glVertex2f(1, 1), glVertex2f(0, 1), glEnd();
    SHOW(GL_CURRENT_COLOR, 4);
    SHOW(GL_CURRENT_NORMAL, 3);
    glDisable(GL_MAP2_VERTEX_3);
    glBegin(GL_TRIANGLES), glEvalCoord2f(0, 0), glEvalCoord2f(1, 0), glEvalCoord2f(1, 1), glEnd();
}

CASE(list_evaluates_the_maps_and_grid_of_its_caller)
{
    use_cells(3);
    glNewList(1, GL_COMPILE);
    glEvalMesh2(GL_FILL, 0, 6, 0, 6);
    glEndList();
    glNewList(2, GL_COMPILE);
    glBegin(GL_TRIANGLES), glEvalCoord2f(0, 0), glVertex2f(0.9f, -0.9f), glEvalPoint2(3, 6), glEnd();
    glEndList();
    for (int i = 0; i < 4; i++) {
        use_hill(i < 2 ? GL_MAP2_VERTEX_3 : GL_MAP2_VERTEX_4);
        if (i == 3) use_rainbow_surface();
        glMapGrid2f(6 + 2 * i, 0, 1, 6, 0, 1);
        pick_color(i);
        FOR_EACH(list, 1, 2) next_cell(), glCallList(list);
    }
}

CASE(curves_of_the_lowest_and_highest_orders)
{
    GLint most;
    GLfloat points[8][3], feedback[8];
    glGetIntegerv(GL_MAX_EVAL_ORDER, &most);
    REQUIRE(most >= 8);
    for (int i = 0; i < 24; i++) points[i / 3][i % 3] = noise(0)[i] / 256.0f - 0.5f;
    glEnable(GL_MAP1_VERTEX_3);
    glFeedbackBuffer(COUNT(feedback), GL_3D, feedback);
    FOR_EACH(order, 1, 2, 8) {
        glMap1f(GL_MAP1_VERTEX_3, -1, 1, 3, order, points[0]);
        glRenderMode(GL_FEEDBACK);
        glBegin(GL_POINTS), glEvalCoord1f(0.3f), glEvalCoord1f(1), glEnd();
        glRenderMode(GL_RENDER);
        show_floats("points", feedback, 8);
    }
}

CASE(flat_mesh_of_one_colour_has_the_diagonals_of_a_smooth_one)
{
    texture_with_coordinates();
    use_hill(GL_MAP2_VERTEX_3);
    /* Twisted, so that a cell's middle depends on its diagonal. */
    glMap2f(GL_MAP2_TEXTURE_COORD_2, 0, 1, 2, 2, 0, 1, 4, 2, FLOATS(0, 1, 1, 0, 1, 0, 0, 1));
    glEnable(GL_MAP2_TEXTURE_COORD_2);
    glShadeModel(GL_FLAT);
    glMapGrid2f(2, 0, 1, 2, 0, 1);
    glEvalMesh2(GL_FILL, 0, 2, 0, 2);
}
