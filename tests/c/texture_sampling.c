/* Wrapping, filtering, mipmaps, completeness, cube maps and depth textures. */
#include "images.h"

#define WRAPS GL_REPEAT, GL_MIRRORED_REPEAT, GL_CLAMP, GL_CLAMP_TO_EDGE, GL_CLAMP_TO_BORDER

static void next_wide_tile(void) { next_cell(), tile_between(-0.5f, 1.5f); }

SCENE(every_wrap_with_each_filter_and_dimension)
{
    use_cells(6);
    FOR_EACH(target, GL_TEXTURE_1D, GL_TEXTURE_2D, GL_TEXTURE_3D) {
        use_noise(target, GL_RGB, 0);
        glTexParameterfv(target, GL_TEXTURE_BORDER_COLOR, FLOATS(1, 0.5f, 0, 1));
        FOR_EACH(filter, GL_NEAREST, GL_LINEAR) {
            set_filters(target, filter);
            FOR_EACH(wrap, WRAPS) set_wraps(target, wrap), next_wide_tile();
            next_cell();
        }
    }
}

SCENE(axes_wrap_apart_and_the_border_takes_the_base_format)
{
    blend_over_blue();
    use_cells(4);
    glTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, FLOATS(0.9f, 0.1f, 0.4f, 0.6f));
    FOR_EACH(base, BASE_FORMATS) {
        use_noise(GL_TEXTURE_2D, base, 0);
        set_filters(GL_TEXTURE_2D, GL_LINEAR);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP);
        glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_REPEAT);
        next_wide_tile();
        glTexParameteriv(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, INTS(GL_MIRRORED_REPEAT));
        glTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, FLOATS(GL_CLAMP_TO_BORDER));
        next_wide_tile();
    }
}

/* Levels from 16 texels down, each in a colour of its own. */
static void use_colored_levels(GLenum target)
{
    for (int level = 0; level <= 4; level++) define_level(target, level, GL_RGB, 16 >> level, plain_pixels(level));
    glTexParameteri(target, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST);
    glEnable(target);
}

/* Cells are 20 pixels wide and tiles 16. The scale is a power of two, where the choice of level is not left open. */
static void row_of_levels(void)
{
    for (int level = -1; level < 7; level++) next_cell(), tile_between(0, ldexpf(1, level));
}

SCENE(each_mipmap_filter_chooses_its_level)
{
    use_cells(8);
    use_colored_levels(GL_TEXTURE_1D);
    row_of_levels();
    use_colored_levels(GL_TEXTURE_2D);
    FOR_EACH(filter, GL_NEAREST, GL_LINEAR, GL_NEAREST_MIPMAP_NEAREST, GL_LINEAR_MIPMAP_NEAREST,
             GL_NEAREST_MIPMAP_LINEAR, GL_LINEAR_MIPMAP_LINEAR) {
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, filter);
        row_of_levels();
    }
    use_colored_levels(GL_TEXTURE_3D);
    row_of_levels();
}

SCENE(limits_and_biases_move_the_level)
{
    static const struct { GLenum name; float value, usual; } changes[] = {
        {GL_TEXTURE_BASE_LEVEL, 2, 0}, {GL_TEXTURE_MAX_LEVEL, 2, 1000}, {GL_TEXTURE_MIN_LOD, 2, -1000},
        {GL_TEXTURE_MAX_LOD, 1, 1000}, {GL_TEXTURE_LOD_BIAS, -2, 0},
    };
    use_cells(8);
    use_colored_levels(GL_TEXTURE_2D);
    for (int i = 0; i < COUNT(changes); i++) {
        glTexParameterf(GL_TEXTURE_2D, changes[i].name, changes[i].value);
        row_of_levels();
        glTexParameterf(GL_TEXTURE_2D, changes[i].name, changes[i].usual);
    }
    glTexEnvf(GL_TEXTURE_FILTER_CONTROL, GL_TEXTURE_LOD_BIAS, 2);
    row_of_levels();
    glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_LOD_BIAS, -1);
    row_of_levels();
}

/* Shows each level of a texture of 4 texels by making it the only one that may be sampled. */
static void each_level(GLenum target)
{
    glTexParameteri(target, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST);
    for (int level = 0; level < 3; level++) {
        glTexParameterf(target, GL_TEXTURE_MIN_LOD, level);
        next_cell();
        tile_between(target == GL_TEXTURE_CUBE_MAP ? -1.1f : 0, 1);
    }
}

SCENE(mipmaps_are_generated_when_the_base_changes)
{
    use_cells(6);
    FOR_EACH(target, GL_TEXTURE_1D, GL_TEXTURE_2D, GL_TEXTURE_3D) {
        glBindTexture(target, 1 + target_index);
        glTexParameteri(target, GL_GENERATE_MIPMAP, GL_TRUE);
        use_noise(target, GL_RGB, 0);
        each_level(target);
    }
    glDisable(GL_TEXTURE_3D);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 3, 2, GL_RGBA, GL_UNSIGNED_BYTE, plain_pixels(0));
    each_level(GL_TEXTURE_2D);
    glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 2, 0, 0, 0, 2, 4);
    each_level(GL_TEXTURE_2D);
    glTexSubImage2D(GL_TEXTURE_2D, 1, 0, 0, 2, 1, GL_RGBA, GL_UNSIGNED_BYTE, plain_pixels(1));
    each_level(GL_TEXTURE_2D);
    glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_FALSE);
    define_level(GL_TEXTURE_2D, 0, GL_RGB, 4, plain_pixels(3));
    each_level(GL_TEXTURE_2D);
}

SCENE(levels_may_come_in_any_order_and_shape)
{
    use_cells(4);
    glBindTexture(GL_TEXTURE_2D, 1);
    use_noise(GL_TEXTURE_2D, GL_RGB, 0);
    FOR_EACH(level, 2, 0, 1) define_level(GL_TEXTURE_2D, level, GL_LUMINANCE, 4 >> level, noise(level));
    each_level(GL_TEXTURE_2D);
    FOR_EACH(width, 4, 7) {
        for (int level = 0; level < 3; level++) {
            glTexImage2D(GL_TEXTURE_2D, level, GL_RGB, width >> level, level ? 1 : 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, noise(level));
        }
        each_level(GL_TEXTURE_2D);
    }
    /* The other levels outlast a base of the wrong size. */
    define_level(GL_TEXTURE_2D, 0, GL_RGB, 16, noise(5));
    next_tile();
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 7, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, noise(7));
    each_level(GL_TEXTURE_2D);
}

/* An untextured tile is grey. Each fault is followed by its repair. */
SCENE(incomplete_texture_turns_its_unit_off)
{
    use_cells(5);
    glColor3f(0.6f, 0.6f, 0.6f);
    glBindTexture(GL_TEXTURE_2D, 1);
    glEnable(GL_TEXTURE_2D);
    next_tile();
    for (int level = 0; level < 3; level++) define_level(GL_TEXTURE_2D, level, GL_RGB, 4 >> level, noise(0)), next_tile();
    define_level(GL_TEXTURE_2D, 1, GL_RGB, 4, noise(0)), next_tile();
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, 0), next_tile();
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, 1), next_tile();
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, 1), next_tile();
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, 0);
    define_level(GL_TEXTURE_2D, 1, GL_LUMINANCE, 2, noise(0)), next_tile();
    set_filters(GL_TEXTURE_2D, GL_LINEAR), next_tile();
    define_level(GL_TEXTURE_2D, 0, GL_RGB, 0, NULL), next_tile();
    use_noise_in_unit(1, GL_RGB), next_tile();
    glBindTexture(GL_TEXTURE_CUBE_MAP, 2);
    glDisable(GL_TEXTURE_2D);
    set_filters(GL_TEXTURE_CUBE_MAP, GL_NEAREST);
    glEnable(GL_TEXTURE_CUBE_MAP);
    FOR_EACH(face, 0, 1, 2, 3, 4, 5, 3) {
        int size = face_index == 3 ? 2 : 4;
        glTexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, 3, size, size, 0, GL_RGBA, GL_UNSIGNED_BYTE, plain_pixels(1));
        next_tile();
    }
}

SCENE(highest_enabled_target_wins)
{
    use_cells(5);
    for (int i = 0; i < COUNT(TARGETS); i++) {
        define_level(TARGETS[i], 0, GL_RGB, 2, plain_pixels(i));
        set_filters(TARGETS[i], GL_NEAREST);
    }
    for (int enabled = 0; enabled < 16; enabled++) {
        for (int i = 0; i < COUNT(TARGETS); i++) set_switch(TARGETS[i], enabled >> i & 1);
        next_tile();
    }
    /* Even an incomplete one, where Mesa falls back to the next. */
    glBindTexture(GL_TEXTURE_CUBE_MAP, 1);
    for (int i = 0; ON_MESA && i < COUNT(TARGETS); i++) glDisable(TARGETS[i]);
    next_tile();
}

SCENE(cube_faces_have_their_orientation)
{
    use_cells(4);
    use_noise(GL_TEXTURE_CUBE_MAP, GL_RGB, 0);
    set_wraps(GL_TEXTURE_CUBE_MAP, GL_CLAMP_TO_EDGE);
    FOR_EACH(filter, GL_NEAREST, GL_LINEAR) {
        set_filters(GL_TEXTURE_CUBE_MAP, filter);
        for (int face = 0; face < 6; face++) {
            next_cell();
            glBegin(GL_QUADS);
            for (int k = 0; k < 4; k++) {
                GLfloat direction[3];
                direction[face / 2] = face % 2 ? -3 : 3;
                direction[(face / 2 + 1) % 3] = 8 * corner_x(k) - 4;
                direction[(face / 2 + 2) % 3] = 6 * corner_y(k) - 3;
                glTexCoord3fv(direction);
                corner(k, 0);
            }
            glEnd();
        }
    }
}

SCENE(depth_textures_in_every_mode_and_comparison)
{
    blend_over_blue();
    use_cells(5);
    set_filters(GL_TEXTURE_2D, GL_NEAREST);
    glEnable(GL_TEXTURE_2D);
    glColor4f(1, 0.8f, 0.3f, 0.9f);
    FOR_EACH(format, GL_DEPTH_COMPONENT, GL_DEPTH_COMPONENT16, GL_DEPTH_COMPONENT24, GL_DEPTH_COMPONENT32) {
        GLenum type = format_index % 2 ? GL_UNSIGNED_SHORT : GL_UNSIGNED_BYTE;
        glTexImage2D(GL_TEXTURE_2D, 0, format, 4, 4, 0, GL_DEPTH_COMPONENT, type, noise(0));
        next_tile();
    }
    FOR_EACH(mode, GL_ALPHA, GL_INTENSITY, GL_LUMINANCE) {
        glTexParameteri(GL_TEXTURE_2D, GL_DEPTH_TEXTURE_MODE, mode);
        FOR_EACH(comparing, GL_NONE, GL_COMPARE_R_TO_TEXTURE) {
            glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, comparing);
            next_tile();
        }
    }
    FOR_EACH(function, COMPARISONS) glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_FUNC, function), next_tile();
    /* Comparing means nothing to a colour texture. */
    use_noise(GL_TEXTURE_2D, GL_RGB, 0);
    next_tile();
    glDisable(GL_TEXTURE_2D);
    /* Mesa compares a 1D texture with t, not r. */
    GLenum target = ON_MESA ? GL_TEXTURE_2D : GL_TEXTURE_1D;
    const GLfloat *depths = FLOATS(0.4f, 0.2f, 0.9f, 0.6f);
    glBindTexture(target, 1);
    if (ON_MESA) glTexImage2D(target, 0, GL_DEPTH_COMPONENT, 4, 1, 0, GL_DEPTH_COMPONENT, GL_FLOAT, depths);
    else glTexImage1D(target, 0, GL_DEPTH_COMPONENT, 4, 0, GL_DEPTH_COMPONENT, GL_FLOAT, depths);
    set_filters(target, GL_NEAREST);
    glEnable(target);
    next_tile();
    glTexParameteri(target, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_R_TO_TEXTURE);
    next_tile();
}

static void ball_over_a_floor(void)
{
    glutSolidSphere(0.5, 12, 8);
    glPushMatrix();
    glTranslatef(0, 0, -0.7f);
    square(0.95f);
    glPopMatrix();
}

LOOSE_SCENE(shadow_map_copied_from_the_depth_buffer)
{
    glEnable(GL_DEPTH_TEST);
    glRotatef(180, 0, 1, 0);
    ball_over_a_floor();
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, 0, 0, SIZE, SIZE, 0);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    set_filters(GL_TEXTURE_2D, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_R_TO_TEXTURE);
    glEnable(GL_TEXTURE_2D);
    glLoadIdentity();
    use_lit_camera();
    /* Planes of the world, doubled so that the division by q shows. */
    for (int i = 0; i < 4; i++) {
        static const GLfloat planes[4][4] = {{-1, 0, 0, 1}, {0, 1, 0, 1}, {0, 0, -1, 0.9f}, {0, 0, 0, 2}};
        glTexGenfv(GL_S + i, GL_EYE_PLANE, planes[i]);
        glEnable(GL_TEXTURE_GEN_S + i);
    }
    ball_over_a_floor();
}

LOOSE_SCENE(floor_in_perspective_is_filtered)
{
    glMatrixMode(GL_PROJECTION);
    gluPerspective(60, 1, 0.5, 30);
    glMatrixMode(GL_MODELVIEW);
    gluLookAt(0.3, -2, 1, 0, 2, 0, 0, 0, 1);
    glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
    use_noise(GL_TEXTURE_2D, GL_RGB, 0);
    set_filters(GL_TEXTURE_2D, GL_LINEAR);
    glScalef(8, 8, 1);
    tile_between(0, 4);
}
