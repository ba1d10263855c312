/* GLUT's solid and wire shapes. */
#include "props.h"
#include <GL/freeglut.h>

static void solid_sphere(int i) { glutSolidSphere(0.9, 3 + 4 * i, 2 + 3 * i); }
static void wire_sphere(int i) { glutWireSphere(0.9, 3 + 2 * i, 2 + 2 * i); }
static void solid_cone(int i) { glutSolidCone(0.7, 0.9, 3 + 4 * i, 1 + i); }
static void wire_cone(int i) { glutWireCone(0.7, 0.9, 3 + 3 * i, 1 + i); }
static void solid_cube(int i) { glutSolidCube(1.1 - 0.1 * i); }
static void wire_cube(int i) { glutWireCube(1.1 - 0.1 * i); }

static void solids(int i) { (i == 0 ? solid_cube : i == 2 ? solid_sphere : solid_cone)(i); }
static void wires(int i) { (i == 0 ? wire_cube : i == 2 ? wire_sphere : wire_cone)(i); }

static void from_four_sides(void (*shape)(int))
{
    use_grid(2);
    for (int i = 0; i < 4; i++) {
        enter_cell(i);
        glRotatef(35 + 70 * i, 1, 0.4f, 0.2f);
        shape(i);
    }
}

/* A second light from behind makes the normals of the far side count too. */
static void light_both_sides(void)
{
    light_on();
    glLightfv(GL_LIGHT0, GL_POSITION, FLOATS(1, 2, 3, 0));
    glEnable(GL_LIGHT1);
    glLightfv(GL_LIGHT1, GL_POSITION, FLOATS(-1, -1, -2, 0));
    glLightfv(GL_LIGHT1, GL_DIFFUSE, FLOATS(1, 0.4f, 0, 1));
}

static void lit(void (*shape)(int))
{
    light_both_sides();
    from_four_sides(shape);
}

CASE(lit_spheres) { lit(solid_sphere); }
CASE(lit_cones) { lit(solid_cone); }
CASE(lit_cubes) { lit(solid_cube); }
CASE(wire_spheres) { from_four_sides(wire_sphere); }
CASE(wire_cones) { from_four_sides(wire_cone); }
CASE(wire_cubes) { from_four_sides(wire_cube); }
/* A cube has each edge twice, with two normals; rounding would decide which passes a depth test. */
CASE(lit_wide_wires) { glLineWidth(3), glDepthFunc(GL_ALWAYS), lit(wires); }
CASE(flat_spheres) { glShadeModel(GL_FLAT), lit(solid_sphere); }
CASE(flat_cones) { glShadeModel(GL_FLAT), lit(solid_cone); }
CASE(flat_wires) { glShadeModel(GL_FLAT), glDepthFunc(GL_ALWAYS), lit(wires); }
CASE(outlined_solids) { glPolygonMode(GL_FRONT_AND_BACK, GL_LINE), from_four_sides(solids); }
CASE(solids_show_their_insides_when_fronts_are_culled) { glEnable(GL_CULL_FACE), glCullFace(GL_FRONT), lit(solids); }

CASE(outlined_solids_without_their_backs)
{
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    glEnable(GL_CULL_FACE);
    from_four_sides(solids);
}

CASE(without_a_depth_test_the_last_face_wins)
{
    light_both_sides();
    glDisable(GL_DEPTH_TEST);
    from_four_sides(solids);
}

CASE(translucent_solids_show_both_sides)
{
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glColor4f(1, 1, 0, 0.4f);
    from_four_sides(solids);
}

static void through_a_list(int i)
{
    glNewList(1, GL_COMPILE);
    solids(i);
    glScalef(1.2f, 1.2f, 1.2f);
    wire_cube(i);
    glEndList();
    pick_color(i);
    glCallList(1);
}

CASE(compiled_shapes_take_the_colour_of_the_caller) { glEnable(GL_COLOR_MATERIAL), lit(through_a_list); }

CASE(shapes_that_differ_in_one_parameter)
{
    light_on();
    use_grid(3);
    for (int i = 0; i < 9; i++) {
        enter_cell(i);
        glRotatef(-60, 1, 0, 0);
        if (i < 4) glutSolidSphere(i == 1 ? 0.5 : 0.9, i == 2 ? 4 : 9, i == 3 ? 3 : 9);
        else glutSolidCone(i == 5 ? 0.4 : 0.8, i == 6 ? 0.4 : 1, i == 7 ? 4 : 9, i == 8 ? 1 : 3);
    }
}

CASE(negative_sizes_turn_shapes_inside_out)
{
    light_both_sides();
    use_grid(2);
    for (int i = 0; i < 4; i++) {
        enter_cell(i);
        glRotatef(50, 1, 1, 0);
        if (i == 0) glutSolidSphere(-0.8, 10, 10);
        else if (i == 1) glutSolidCube(-1);
        else glutSolidCone(i == 2 ? -0.6 : 0.6, i == 2 ? 0.9 : -0.9, 10, 2);
    }
}

CASE(shapes_with_too_few_divisions_draw_nothing)
{
    require_exact_pixels();
    glutSolidSphere(0.9, 0, 0);
    glutSolidSphere(0.9, 10, 1);
    glutWireSphere(0.9, 0, 5);
    glutSolidCone(0.9, 0.5, 10, 0);
    glutWireCone(0.9, 0.5, 0, 3);
    glutSolidCylinder(0.9, 0.5, 10, 0);
    glutWireCylinder(0.9, 0.5, 0, 3);
    glutWireTorus(0.2, 0.6, 1, 8);
    glutWireTorus(0.2, 0.6, 8, 1);
    glutSolidTorus(0.2, 0.6, -8, 8);
    glutSolidSierpinskiSponge(-1, (double[]){0, 0, 0}, 1);
    square(0.25f);
}

CASE(finely_divided_sphere)
{
    use_lit_camera();
    glutSolidSphere(1.4, 200, 200);
}

CASE(shapes_leave_the_matrix_and_colour_alone)
{
    glColor3f(0.2f, 0.4f, 0.6f);
    glScalef(0.5f, 0.5f, 0.5f);
    for (int i = 0; i < 3; i++) solids(i), wires(i);
    SHOW(GL_CURRENT_COLOR, 4);
    SHOW(GL_MODELVIEW_MATRIX, 16);
    SHOW(GL_MODELVIEW_STACK_DEPTH, 1);
}

static int is_wire;
#define DRAW(Shape, ...) (is_wire ? glutWire##Shape(__VA_ARGS__) : glutSolid##Shape(__VA_ARGS__))

static void cylinder(int i) { DRAW(Cylinder, 0.6, i == 3 ? -0.7 : 0.7, 3 + 3 * i, 1 + i); }
static void torus(int i) { DRAW(Torus, 0.3, 0.6, 3 - is_wire + 2 * i, 9 - 2 * i); }
static void tetrahedron(int i) { DRAW(Tetrahedron); }
static void octahedron(int i) { DRAW(Octahedron); }
static void dodecahedron(int i) { glScalef(0.55f, 0.55f, 0.55f), DRAW(Dodecahedron); }
static void icosahedron(int i) { DRAW(Icosahedron); }
static void rhombic_dodecahedron(int i) { DRAW(RhombicDodecahedron); }
static void sponge(int i) { DRAW(SierpinskiSponge, i, (double[]){0.1, -0.05, 0.02 * i}, i == 1 ? -0.9 : 0.9); }
static void teapot(int i) { DRAW(Teapot, i == 3 ? -0.6 : 0.6); }
static void teacup(int i) { DRAW(Teacup, 1.4); }
static void teaspoon(int i) { glTranslatef(0, 0, -0.8f), DRAW(Teaspoon, 3); }

/* Without a depth test the picture also shows the order of the faces. */
static void in_order(void (*shape)(int))
{
    light_each_axis();
    glDisable(GL_DEPTH_TEST);
    from_four_sides(shape);
}

#define SHAPE_CASES(shape) \
    CASE(solid_##shape) { light_each_axis(), from_four_sides(shape); } \
    CASE(wire_##shape) { is_wire = 1, in_order(shape); } \
    CASE(flat_faces_in_order_of_##shape) { glShadeModel(GL_FLAT), in_order(shape); } \
    CASE(outlined_fronts_of_##shape) \
    { \
        glEnable(GL_CULL_FACE); \
        glPolygonMode(GL_FRONT_AND_BACK, GL_LINE); \
        from_four_sides(shape); \
    }

SHAPE_CASES(cylinder)
SHAPE_CASES(torus)
SHAPE_CASES(tetrahedron)
SHAPE_CASES(octahedron)
SHAPE_CASES(dodecahedron)
SHAPE_CASES(icosahedron)
SHAPE_CASES(rhombic_dodecahedron)
SHAPE_CASES(sponge)
SHAPE_CASES(teapot)
SHAPE_CASES(teacup)
SHAPE_CASES(teaspoon)

static void textured(void (*shape)(int))
{
    texture_with_coordinates();
    glTexCoord2f(0.9f, 0.4f);
    from_four_sides(shape);
    SHOW(GL_CURRENT_TEXTURE_COORDS, 4);
    SHOW(GL_CURRENT_NORMAL, 3);
}

CASE(textured_teapot) { textured(teapot); }
CASE(textured_teacup) { textured(teacup); }
CASE(textured_teaspoon) { textured(teaspoon); }
CASE(wire_teapot_takes_the_current_texture_coordinates) { is_wire = 1, textured(teapot); }
CASE(torus_takes_the_current_texture_coordinates) { textured(torus); }

CASE(compiled_tea_set)
{
    glNewList(1, GL_COMPILE);
    glutSolidTeapot(0.9);
    glTranslatef(0.6f, -0.4f, 1.4f);
    glutSolidTeacup(0.9);
    glTranslatef(1, -0.3f, -1);
    glutSolidTeaspoon(1.5);
    glEndList();
    use_lit_camera();
    glCallList(1);
}

CASE(shapes_too_fine_for_memory_are_refused)
{
    if (!ON_MESA) glutSolidSierpinskiSponge(0x7fffffff, (double[]){0, 0, 0}, 1);
    printf("%d\n", ON_MESA || glGetError() == GL_OUT_OF_MEMORY);
    if (!ON_MESA) glutWireTorus(0.2, 0.6, 0x7fffffff, 0x7fffffff);
    printf("%d\n", ON_MESA || glGetError() == GL_OUT_OF_MEMORY);
}

CASE(normals_are_shown_on_solid_shapes_on_request)
{
    use_lit_camera();
    glDisable(GL_LIGHTING);
    glutSetOption(GLUT_GEOMETRY_VISUALIZE_NORMALS, 1);
    glColor3f(0.1f, 0.3f, 0.9f);
    glutSolidCube(1);
    glutWireSphere(1, 5, 4);
    glTranslatef(1, 0.7f, 0);
    glutSolidSphere(0.3, 8, 6);
    SHOW(GL_CURRENT_COLOR, 4);
    printf("%d\n", glutGet(GLUT_GEOMETRY_VISUALIZE_NORMALS));
}
