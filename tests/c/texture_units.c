/* Texture environments, several units, generated coordinates and texture matrices. */
#include "images.h"

static void use_translucent_colors(int columns)
{
    blend_over_blue();
    use_cells(columns);
    glColor4f(0.9f, 0.6f, 0.3f, 0.8f);
    glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, FLOATS(0.1f, 0.9f, 0.6f, 0.4f));
}

SCENE(every_mode_with_every_base_format)
{
    use_translucent_colors(6);
    FOR_EACH(mode, GL_REPLACE, GL_MODULATE, GL_BLEND, GL_ADD, GL_DECAL) {
        set_environment(GL_TEXTURE_ENV_MODE, mode);
        FOR_EACH(base, BASE_FORMATS) {
            /* GL_DECAL is undefined for the others. */
            if (mode != GL_DECAL || base == GL_RGB || base == GL_RGBA) use_noise(GL_TEXTURE_2D, base, 0), next_tile();
        }
    }
}

#define FUNCTIONS GL_REPLACE, GL_MODULATE, GL_ADD, GL_ADD_SIGNED, GL_INTERPOLATE, GL_SUBTRACT

SCENE(every_combine_function_and_scale)
{
    use_translucent_colors(5);
    use_noise(GL_TEXTURE_2D, GL_RGBA, 0);
    set_environment(GL_TEXTURE_ENV_MODE, GL_COMBINE);
    next_tile();
    FOR_EACH(function, FUNCTIONS, GL_DOT3_RGB, GL_DOT3_RGBA) set_environment(GL_COMBINE_RGB, function), next_tile();
    set_environment(GL_COMBINE_RGB, GL_MODULATE);
    FOR_EACH(function, FUNCTIONS) set_environment(GL_COMBINE_ALPHA, function), next_tile();
    FOR_EACH(function, GL_MODULATE, GL_ADD_SIGNED, GL_DOT3_RGB) {
        set_environment(GL_COMBINE_RGB, function);
        set_environment(GL_COMBINE_ALPHA, GL_MODULATE);
        FOR_EACH(scale, 2, 4) {
            glTexEnvf(GL_TEXTURE_ENV, GL_RGB_SCALE, scale);
            glTexEnviv(GL_TEXTURE_ENV, GL_ALPHA_SCALE, INTS(4 / scale));
            next_tile();
        }
    }
    /* The other modes take no notice of the scales. */
    set_environment(GL_TEXTURE_ENV_MODE, GL_MODULATE);
    next_tile();
}

SCENE(every_combine_source_and_operand)
{
    static const GLenum sources[] = {GL_TEXTURE, GL_CONSTANT, GL_PRIMARY_COLOR, GL_PREVIOUS, GL_TEXTURE0};
    use_noise_in_unit(0, GL_RGBA);
    use_noise_in_unit(1, GL_RGBA);
    use_translucent_colors(5);
    set_environment(GL_TEXTURE_ENV_MODE, GL_COMBINE);
    FOR_EACH(function, GL_COMBINE_RGB, GL_COMBINE_ALPHA) set_environment(function, GL_INTERPOLATE);
    for (int i = 0; i < 20; i++) {
        for (int k = 0; k < 3; k++) {
            set_environment(GL_SOURCE0_RGB + k, sources[(i + k) % 5]);
            set_environment(GL_SOURCE0_ALPHA + k, sources[(i + 2 * k + 1) % 5]);
            set_environment(GL_OPERAND0_RGB + k, GL_SRC_COLOR + (i + k) % 4);
            set_environment(GL_OPERAND0_ALPHA + k, GL_SRC_ALPHA + (i + k) % 2);
        }
        next_tile();
    }
    /* As a source, an alpha texture is black and a luminance texture opaque. */
    set_environment(GL_SOURCE0_RGB, GL_TEXTURE);
    set_environment(GL_OPERAND0_RGB, GL_ONE_MINUS_SRC_COLOR);
    set_environment(GL_SOURCE0_ALPHA, GL_TEXTURE);
    set_environment(GL_OPERAND0_ALPHA, GL_SRC_ALPHA);
    FOR_EACH(base, GL_ALPHA, GL_LUMINANCE, GL_INTENSITY, GL_RGB) use_noise(GL_TEXTURE_2D, base, 0), next_tile();
}

SCENE(every_subset_of_four_units)
{
    static const GLenum modes[] = {GL_MODULATE, GL_ADD, GL_BLEND, GL_DECAL};
    use_translucent_colors(4);
    for (int unit = 0; unit < UNITS; unit++) {
        glActiveTexture(GL_TEXTURE0 + unit);
        use_noise(TARGETS[unit % 3], GL_RGBA, unit);
        set_environment(GL_TEXTURE_ENV_MODE, modes[unit]);
        glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, FLOATS(0.3f * unit, 1, 0, 1));
        glMatrixMode(GL_TEXTURE);
        glTranslatef(0.25f * unit, 0, 0);
        glMatrixMode(GL_MODELVIEW);
    }
    for (int enabled = 0; enabled < 16; enabled++) {
        for (int unit = 0; unit < UNITS; unit++) {
            glActiveTexture(GL_TEXTURE0 + unit);
            set_switch(TARGETS[unit % 3], enabled >> unit & 1);
        }
        next_tile();
    }
}

static void generate(int coordinates, GLenum mode)
{
    for (int i = 0; i < 4; i++) {
        set_switch(GL_TEXTURE_GEN_S + i, i < coordinates);
        if (i < coordinates) glTexGeni(GL_S + i, GL_TEXTURE_GEN_MODE, mode);
    }
}

static void use_smooth_noise(GLenum target)
{
    use_noise(target, GL_RGB, 0);
    set_filters(target, GL_LINEAR);
}

SCENE(linear_generation_in_object_and_eye_coordinates)
{
    use_cells(4);
    use_smooth_noise(GL_TEXTURE_3D);
    FOR_EACH(mode, GL_OBJECT_LINEAR, GL_EYE_LINEAR) {
        GLenum plane = mode == GL_OBJECT_LINEAR ? GL_OBJECT_PLANE : GL_EYE_PLANE;
        for (int coordinates = 1; coordinates <= 4; coordinates++) {
            generate(coordinates, mode);
            next_cell();
            glRotatef(20, 0, 0, 1);
            glTexGenfv(GL_S, plane, FLOATS(0.5f, 0.2f, 0, 0.1f));
            glTexGendv(GL_T, plane, DOUBLES(0, -0.7, 0.3, 0));
            glTexGeniv(GL_R, plane, INTS(1, 0, 0, 0));
            glTexGenfv(GL_Q, plane, FLOATS(0.2f, 0.1f, 0, 1.2f));
            glRotatef(-20, 0, 0, 1);
            tile();
            next_cell();
            glScalef(0.9f, 0.7f, 1);
            tile();
        }
    }
}

static void next_ball(void)
{
    next_cell();
    glRotatef(30 * next_cell_index, 1, 2, 0);
    glScalef(0.9f, 0.8f, 0.7f);
    glutSolidSphere(1, 10, 8);
}

LOOSE_SCENE(sphere_normal_and_reflection_maps)
{
    use_cells(3);
    glEnable(GL_DEPTH_TEST);
    use_smooth_noise(GL_TEXTURE_2D);
    generate(2, GL_SPHERE_MAP);
    next_ball();
    glEnable(GL_NORMALIZE);
    next_ball();
    glTexGend(GL_T, GL_TEXTURE_GEN_MODE, GL_OBJECT_LINEAR);
    next_ball();
    use_smooth_noise(GL_TEXTURE_CUBE_MAP);
    FOR_EACH(mode, GL_NORMAL_MAP, GL_REFLECTION_MAP) generate(3, mode), next_ball();
    light_on();
    next_ball();
    glMatrixMode(GL_TEXTURE);
    glRotatef(70, 1, 1, 0);
    glMatrixMode(GL_MODELVIEW);
    next_ball();
    glActiveTexture(GL_TEXTURE3);
    use_smooth_noise(GL_TEXTURE_1D);
    set_environment(GL_TEXTURE_ENV_MODE, GL_ADD);
    generate(1, GL_SPHERE_MAP);
    next_ball();
    generate(1, GL_EYE_LINEAR);
    next_ball();
}

/* Mesa draws wrongly when two units have matrices, so it is given the products. */
static void tile_transformed_by_hand(void)
{
    GLfloat matrices[2][16];
    glMatrixMode(GL_TEXTURE);
    for (int unit = 0; unit < 2; unit++) glActiveTexture(GL_TEXTURE0 + unit), glGetFloatv(GL_TEXTURE_MATRIX, matrices[unit]), glLoadIdentity();
    glBegin(GL_QUADS);
    for (int k = 0; k < 4; k++) {
        for (int unit = 0; unit < 2; unit++) {
            GLfloat given[] = {corner_x(k), corner_y(k), (corner_x(k) + corner_y(k)) / 2.0f, 1}, product[4] = {0};
            for (int i = 0; i < 16; i++) product[i % 4] += matrices[unit][i] * given[i / 4];
            glMultiTexCoord4fv(GL_TEXTURE0 + unit, product);
        }
        corner(k, 0);
    }
    glEnd();
    for (int unit = 0; unit < 2; unit++) glActiveTexture(GL_TEXTURE0 + unit), glLoadMatrixf(matrices[unit]);
    glMatrixMode(GL_MODELVIEW);
}

SCENE(texture_matrices_and_their_stacks)
{
    GLfloat pushed[16];
    use_cells(4);
    for (int unit = 0; unit < 2; unit++) {
        use_noise_in_unit(unit, GL_RGB);
        set_filters(GL_TEXTURE_2D, GL_LINEAR);
        for (int i = 0; i < 8; i++) {
            next_cell();
            glMatrixMode(GL_TEXTURE);
            if (i == 0) glTranslatef(0.3f, 0.1f, 0);
            /* Mesa draws with the wrong matrix after a push or a pop. */
            if (i == 1) ON_MESA ? glGetFloatv(GL_TEXTURE_MATRIX, pushed) : glPushMatrix(), glRotatef(40, 0, 0, 1);
            if (i == 2) glScalef(2, 0.5f, 1);
            if (i == 3) ON_MESA ? glLoadMatrixf(pushed) : glPopMatrix();
            if (i == 4) glLoadMatrixf(FLOATS(1, 0, 0, 0.8f, 0, 1, 0, 0.4f, 0, 0, 1, 0, 0, 0, 0, 0.5f));
            if (i == 5) glMultTransposeMatrixd(DOUBLES(0, 0, 1, 0, 1, 0, 0, 0.3, 0, 1, 0, 0, 0, 0, 0, 1));
            if (i == 6) glLoadTransposeMatrixf(FLOATS(0, 2, 0, 0.1f, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1));
            if (i == 7) glOrtho(0, 2, 0, 3, -1, 1);
            glMatrixMode(GL_MODELVIEW);
            ON_MESA && unit ? tile_transformed_by_hand() : tile();
        }
    }
}

SCENE(q_divides_each_fragment)
{
    use_cells(2);
    FOR_EACH(target, GL_TEXTURE_1D, GL_TEXTURE_2D, GL_TEXTURE_3D) {
        use_smooth_noise(target);
        next_cell();
        glBegin(GL_QUADS);
        for (int k = 0; k < 4; k++) {
            float q = 1 + 2 * corner_y(k);
            glTexCoord4f(q * corner_x(k), q * corner_y(k), 0.7f, q);
            corner(k, 0);
        }
        glEnd();
    }
}

LOOSE_SCENE(points_lines_and_outlines_are_textured)
{
    use_cells(4);
    use_smooth_noise(GL_TEXTURE_2D);
    set_environment(GL_TEXTURE_ENV_MODE, GL_REPLACE);
    glPointSize(7);
    FOR_EACH(width, 1, 3) {
        glLineWidth(width);
        FOR_EACH(mode, GL_POINT, GL_LINE) {
            glPolygonMode(GL_FRONT_AND_BACK, mode);
            generate(0, 0);
            next_cell(), tile_between(0.1f, 0.8f);
            generate(2, GL_OBJECT_LINEAR);
            next_tile();
            next_cell(), figure(mode == GL_POINT ? GL_POINTS : GL_LINE_LOOP, 8);
        }
    }
}

LOOSE_SCENE(separate_specular_and_secondary_colour_come_after_the_texture)
{
    use_cells(4);
    use_smooth_noise(GL_TEXTURE_2D);
    generate(2, GL_OBJECT_LINEAR);
    glSecondaryColor3f(0.6f, 0, 0.2f);
    glMaterialfv(GL_FRONT_AND_BACK, GL_SPECULAR, FLOATS(0.2f, 0.8f, 0.8f, 1));
    glMaterialf(GL_FRONT_AND_BACK, GL_SHININESS, 3);
    light_on();
    for (int i = 0; i < 12; i++) {
        set_switch(GL_COLOR_SUM, i & 1);
        set_switch(GL_TEXTURE_2D, i & 2);
        set_switch(GL_LIGHTING, i >= 4);
        glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, i >= 8 ? GL_SEPARATE_SPECULAR_COLOR : GL_SINGLE_COLOR);
        glColor3f(0.3f, 0.7f, 0.5f);
        next_ball();
    }
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE);
    glMaterialfv(GL_BACK, GL_SPECULAR, FLOATS(1, 0, 0, 1));
    next_cell(), glRotatef(180, 0, 1, 0), figure(GL_TRIANGLE_FAN, 8);
    glEnable(GL_RESCALE_NORMAL);
    next_cell(), glScalef(0.5f, 0.5f, 0.5f), glutSolidSphere(1.8, 10, 8);
    glDisable(GL_LIGHTING);
    FOR_EACH(model, GL_SMOOTH, GL_FLAT) {
        glShadeModel(model);
        next_cell();
        glBegin(GL_TRIANGLE_FAN);
        for (int k = 0; k < 4; k++) glSecondaryColor3ubv(noise(k)), corner(k, 0);
        glEnd();
    }
}

SCENE(a_texture_that_is_bound_again_shows_whatever_changed_meanwhile)
{
    use_translucent_colors(6);
    for (int name = 1; name <= 2; name++) glBindTexture(GL_TEXTURE_2D, name), use_noise(GL_TEXTURE_2D, GL_RGB, name);
    for (int change = 0; change < 6; change++) {
        if (change == 1) glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
        if (change == 2) set_environment(GL_TEXTURE_ENV_MODE, GL_ADD);
        if (change == 3) use_noise(GL_TEXTURE_2D, GL_ALPHA, 3);
        if (change == 4) glDisable(GL_BLEND);
        if (change == 5) glMatrixMode(GL_TEXTURE), glScalef(2, 2, 1), glMatrixMode(GL_MODELVIEW);
        for (int i = 0; i < 6; i++) glBindTexture(GL_TEXTURE_2D, 1 + i % 2), next_tile();
    }
}
