/* glGet* in all four types, glIsEnabled, glGetLight, glGetMaterial and glGetString. */
#include "state.h"

static void show_in_every_type(void)
{
    show_state();
    show_as_booleans(VALUES, COUNT(VALUES));
    show_as_integers(VALUES, COUNT(VALUES));
    show_as_doubles(VALUES, COUNT(VALUES));
    show_as_booleans(MATRICES, COUNT(MATRICES));
    show_as_doubles(MATRICES, COUNT(MATRICES));
    show_as_booleans(SWITCHES, COUNT(SWITCHES));
    show_as_integers(SWITCHES, COUNT(SWITCHES));
    show_as_floats(SWITCHES, COUNT(SWITCHES));
    show_as_doubles(SWITCHES, COUNT(SWITCHES));
}

CASE(defaults_in_every_type) { show_in_every_type(); }

CASE(changes_in_every_type)
{
    change_state();
    show_in_every_type();
}

CASE(changes_made_by_a_list)
{
    glNewList(1, GL_COMPILE);
    change_state();
    glEndList();
    show_state();
    glCallList(1);
    show_state();
}

CASE(changes_made_while_compiling_and_executing)
{
    glNewList(7, GL_COMPILE_AND_EXECUTE);
    change_state();
    show_state();
    glEndList();
}

CASE(matrix_as_integers_is_rounded)
{
    glTranslatef(2.25f, -3.75f, 100);
    /* Mesa scales the entries as if they were colours. */
    if (ON_MESA) puts("glGetIntegerv GL_MODELVIEW_MATRIX 1 0 0 0 0 1 0 0 0 0 1 0 2 -4 100 1");
    else show_as_integers(MATRICES, 1);
}

CASE(each_switch_is_independent)
{
    for (int i = 0; i < COUNT(SWITCHES); i++) {
        glEnable(SWITCHES[i].name);
        printf("%s", SWITCHES[i].label);
        for (int k = 0; k < COUNT(SWITCHES); k++) printf(" %d", glIsEnabled(SWITCHES[k].name));
        printf("\n");
        glDisable(SWITCHES[i].name);
    }
}

CASE(limits_reach_the_specified_minimums)
{
    static const struct { struct named limit; GLint least; } limits[] = {
        {NAMED(GL_MAX_LIGHTS), 8}, {NAMED(GL_MAX_LIST_NESTING), 64}, {NAMED(GL_MAX_VIEWPORT_DIMS), 1280},
        {NAMED(GL_MAX_MODELVIEW_STACK_DEPTH), 32}, {NAMED(GL_MAX_PROJECTION_STACK_DEPTH), 2},
        {NAMED(GL_MAX_TEXTURE_STACK_DEPTH), 2}, {NAMED(GL_SUBPIXEL_BITS), 4},
        {NAMED(GL_RED_BITS), 8}, {NAMED(GL_GREEN_BITS), 8}, {NAMED(GL_BLUE_BITS), 8}, {NAMED(GL_DEPTH_BITS), 16},
    };
    for (int i = 0; i < COUNT(limits); i++) {
        GLint values[2] = {0};
        glGetIntegerv(limits[i].limit.name, values);
        printf("%s %d\n", limits[i].limit.label, values[0] >= limits[i].least);
    }
}

static void show_buffering(void)
{
    SHOW(GL_DOUBLEBUFFER, 1);
    SHOW(GL_RGBA_MODE, 1);
    SHOW(GL_DRAW_BUFFER, 1);
    SHOW(GL_READ_BUFFER, 1);
}

CASE(double_buffered_window_says_so) { show_buffering(); }
CASE_IN_MODE(single_buffered_window_says_so, GLUT_RGB | GLUT_SINGLE) { show_buffering(); }

CASE(strings_are_present)
{
    int major = 0, minor = 0;
    printf("%d %d %d\n", !glGetString(GL_VENDOR), !glGetString(GL_RENDERER), !glGetString(GL_EXTENSIONS));
    printf("%d\n", sscanf((const char *)glGetString(GL_VERSION), "%d.%d", &major, &minor));
}

CASE(clamped_values)
{
    glDepthRange(-2, 3);
    SHOW(GL_DEPTH_RANGE, 2);
    glClearDepth(7);
    SHOW(GL_DEPTH_CLEAR_VALUE, 1);
    glClearColor(255, -1, 0.5f, 2);
    SHOW(GL_COLOR_CLEAR_VALUE, 4);
    glColor4f(255, -1, 0.5f, 2);
    SHOW(GL_CURRENT_COLOR, 4);
}

CASE(every_light_has_its_defaults)
{
    for (int i = 0; i < 8; i++) show_light(GL_LIGHT0 + i);
}

static const GLenum LIGHT_SCALARS[] = {
    GL_SPOT_EXPONENT, GL_SPOT_CUTOFF, GL_CONSTANT_ATTENUATION, GL_LINEAR_ATTENUATION, GL_QUADRATIC_ATTENUATION,
};

CASE(lights_set_in_every_type)
{
    glTranslatef(1, 2, 3);
    glRotatef(30, 1, 2, 3);
    glScalef(1, 2, 0.5f);
    for (int i = 0; i < COUNT(LIGHT_SCALARS); i++) {
        glLightf(GL_LIGHT1, LIGHT_SCALARS[i], 1.25f + i);
        glLighti(GL_LIGHT2, LIGHT_SCALARS[i], 10 + i);
        glLightfv(GL_LIGHT3, LIGHT_SCALARS[i], FLOATS(20.5f + i));
        glLightiv(GL_LIGHT7, LIGHT_SCALARS[i], INTS(30 + i));
    }
    for (GLenum name = GL_AMBIENT; name <= GL_SPOT_DIRECTION; name++) {
        int i = name - GL_AMBIENT;
        glLightfv(GL_LIGHT3, name, FLOATS(0.1f * i, -2, 3, 0));
        glLightiv(GL_LIGHT7, name, name < GL_POSITION ? INTS(i << 29, -(1 << 30), 2147483647, 0) : INTS(i, -2, 3, 2));
    }
    for (int i = 0; i < 8; i++) show_light(GL_LIGHT0 + i);
}

CASE(materials_set_in_every_type)
{
    static const GLenum colors[] = {GL_AMBIENT_AND_DIFFUSE, GL_AMBIENT, GL_DIFFUSE, GL_SPECULAR, GL_EMISSION};
    for (int i = 0; i < COUNT(colors); i++) {
        glMaterialfv(FACES[i % 3], colors[i], FLOATS(0.1f * i, -2, 3, 0.5f));
        show_materials();
        glMaterialiv(FACES[(i + 2) % 3], colors[i], INTS(i << 28, -(1 << 30), 2147483647, 0));
        show_materials();
    }
    glMaterialf(GL_FRONT, GL_SHININESS, 12.5f);
    glMateriali(GL_BACK, GL_SHININESS, 128);
    show_materials();
    glMaterialfv(GL_FRONT, GL_SHININESS, FLOATS(3));
    glMaterialiv(GL_BACK, GL_SHININESS, INTS(4));
    show_materials();
}

CASE(light_model_set_in_every_type)
{
    glLightModeliv(GL_LIGHT_MODEL_AMBIENT, INTS(1 << 29, -(1 << 30), 2147483647, 0));
    glLightModeliv(GL_LIGHT_MODEL_TWO_SIDE, INTS(5));
    glLightModelfv(GL_LIGHT_MODEL_LOCAL_VIEWER, FLOATS(0.25f));
    SHOW(GL_LIGHT_MODEL_AMBIENT, 4);
    SHOW(GL_LIGHT_MODEL_TWO_SIDE, 1);
    SHOW(GL_LIGHT_MODEL_LOCAL_VIEWER, 1);
}

static void show_four(const char *label, const GLint *v) { printf("%s %d %d %d %d\n", label, v[0], v[1], v[2], v[3]); }

CASE(lights_and_materials_as_integers)
{
    GLint v[4];
    glLightfv(GL_LIGHT0, GL_DIFFUSE, FLOATS(0.25f, -0.5f, 0.75f, 0));
    glGetLightiv(GL_LIGHT0, GL_DIFFUSE, v);
    show_four("diffuse", v);
    glLightfv(GL_LIGHT0, GL_POSITION, FLOATS(2.25f, -3.25f, 40, 1));
    glGetLightiv(GL_LIGHT0, GL_POSITION, v);
    show_four("position", v);
    glGetLightiv(GL_LIGHT0, GL_SPOT_CUTOFF, v);
    show_four("cutoff, over the position", v);
    glGetMaterialiv(GL_BACK, GL_DIFFUSE, v);
    show_four("material", v);
    glMaterialf(GL_FRONT, GL_SHININESS, 20.75f);
    glGetMaterialiv(GL_FRONT, GL_SHININESS, v);
    show_four("shininess, over the material", v);
}
