/* Every name of every getter, in each type: at its default, after a change, and after glPopAttrib. */
#include "whole_state.h"

static void show_in_every_type(void)
{
    show_whole_state();
    ASK(GLboolean, glGetBooleanv(name, values));
    ASK(GLdouble, get_doubles(name, values));
    ASK_OR_ROUND(GLint, glGetIntegerv(name, values), strstr(asked->name, "_MATRIX"), get_floats(name, floats));
    SHOW_OBJECTS(GLint, iv);
    FOR_EACH(axis, GL_S, GL_Q) ASK(GLdouble, glGetTexGendv(axis, name, values));
    ASK(GLdouble, glGetMapdv(GL_MAP2_NORMAL, name, values));
    ASK_OR_ROUND(GLuint, glGetPixelMapuiv(name, values), name <= GL_PIXEL_MAP_S_TO_S, glGetPixelMapfv(name, floats));
    ASK(GLushort, glGetPixelMapusv(name, values));
}

static void change_whole_state(int way)
{
    change_server_state(way);
    change_client_state(way);
}

CASE(defaults) { show_in_every_type(); }

CASE(changes)
{
    glPushAttrib(GL_PIXEL_MODE_BIT);
    glSelectBuffer(10, (GLuint *)noise(30));
    glFeedbackBuffer(20, GL_3D_COLOR, (GLfloat *)noise(31));
    for (int way = 0; way < 2; way++) change_whole_state(way), show_in_every_type();
    restore_reading();
}

CASE(changes_wait_until_their_list_is_called)
{
    glPushAttrib(GL_PIXEL_MODE_BIT);
    glNewList(1, GL_COMPILE);
    change_whole_state(0);
    glEndList();
    show_whole_state();
    glCallList(1);
    /* Mesa's lists garble this one. */
    if (ON_MESA) glClearIndex(2);
    show_whole_state();
    restore_reading();
}

static void show_level(GLenum target, int level)
{
    ASK(GLint, glGetTexLevelParameteriv(target, level, name, values));
    ASK(GLfloat, glGetTexLevelParameterfv(target, level, name, values));
}

CASE(texture_levels)
{
    FOR_EACH(target, TEXTURE_TARGETS) FOR_EACH(format, GL_RGB8, GL_LUMINANCE_ALPHA) {
        define_level(target, 1, format, 4, noise(0));
        show_level(target == GL_TEXTURE_CUBE_MAP ? GL_TEXTURE_CUBE_MAP_NEGATIVE_Z : target, 1);
    }
    FOR_EACH(format, BASE_FORMATS, GL_DEPTH_COMPONENT, 3, GL_RGB5_A1, GL_INTENSITY16) {
        GLenum source = format == GL_DEPTH_COMPONENT ? format : GL_RGBA;
        glTexImage2D(GL_TEXTURE_2D, 0, format, 2, 2, 0, source, GL_UNSIGNED_BYTE, noise(0));
        printf("0x%04x has", format);
        FOR_EACH(name, GL_TEXTURE_RED_SIZE, GL_TEXTURE_GREEN_SIZE, GL_TEXTURE_BLUE_SIZE, GL_TEXTURE_ALPHA_SIZE,
                 GL_TEXTURE_LUMINANCE_SIZE, GL_TEXTURE_INTENSITY_SIZE, GL_TEXTURE_DEPTH_SIZE, GL_TEXTURE_INTERNAL_FORMAT) {
            GLint value;
            glGetTexLevelParameteriv(GL_TEXTURE_2D, 0, name, &value);
            printf(" %d", name == GL_TEXTURE_INTERNAL_FORMAT ? value : value > 0);
        }
        printf("\n");
    }
}

CASE(limits_reach_the_specified_minimums)
{
    static const struct { GLenum name; GLint least; } limits[] = {
        {GL_MAX_CLIP_PLANES, 6}, {GL_MAX_TEXTURE_SIZE, 64}, {GL_MAX_3D_TEXTURE_SIZE, 16}, {GL_MAX_TEXTURE_UNITS, UNITS},
        {GL_MAX_CUBE_MAP_TEXTURE_SIZE, 16}, {GL_MAX_TEXTURE_LOD_BIAS, 2}, {GL_MAX_PIXEL_MAP_TABLE, 32},
        {GL_MAX_ATTRIB_STACK_DEPTH, 16}, {GL_MAX_CLIENT_ATTRIB_STACK_DEPTH, 16}, {GL_STENCIL_BITS, 1},
    };
    for (int i = 0; i < COUNT(limits); i++) {
        GLint value = 0;
        glGetIntegerv(limits[i].name, &value);
        REQUIRE(value >= limits[i].least);
    }
}

/* What Mesa forgets to restore. */
static void finish_popping(GLbitfield bits)
{
    if (bits & GL_HINT_BIT) glHint(GL_GENERATE_MIPMAP_HINT, GL_FASTEST);
    if (bits & GL_FOG_BIT) glFogi(GL_FOG_COORD_SRC, GL_FOG_COORD);
    if (bits & (GL_FOG_BIT | GL_ENABLE_BIT)) glEnable(GL_COLOR_SUM);
    for (int i = 0; i < 8 && bits & GL_ENABLE_BIT; i++) glEnable(GL_LIGHT0 + i);
}

/* Shows what popping `bits` brings back, and what it leaves. */
static void push_change_and_pop(GLbitfield bits, int through_a_list)
{
    printf("bits 0x%x\n", bits);
    change_server_state(0);
    if (through_a_list) glNewList(1, GL_COMPILE);
    glPushAttrib(bits);
    change_server_state(1);
    glPopAttrib();
    if (through_a_list) glEndList(), glCallList(1);
    if (ON_MESA) finish_popping(bits);
    show_whole_state();
}

#define GROUP_CASE(name, ...) \
    CASE(popping_##name) \
    { \
        glPushAttrib(GL_PIXEL_MODE_BIT); \
        FOR_EACH(bits, __VA_ARGS__) push_change_and_pop(bits, !ON_MESA && bits_index % 2); \
        restore_reading(); \
    }
GROUP_CASE(nothing_and_everything, 0, GL_ALL_ATTRIB_BITS)
GROUP_CASE(vertex_groups, GL_CURRENT_BIT, GL_TRANSFORM_BIT, GL_VIEWPORT_BIT, GL_LIGHTING_BIT, GL_EVAL_BIT, GL_LIST_BIT)
GROUP_CASE(raster_groups, GL_POINT_BIT, GL_LINE_BIT, GL_POLYGON_BIT, GL_POLYGON_STIPPLE_BIT, GL_MULTISAMPLE_BIT, GL_HINT_BIT)
GROUP_CASE(buffer_groups, GL_COLOR_BUFFER_BIT, GL_DEPTH_BUFFER_BIT, GL_STENCIL_BUFFER_BIT, GL_ACCUM_BUFFER_BIT, GL_SCISSOR_BIT)
GROUP_CASE(other_groups, GL_TEXTURE_BIT, GL_ENABLE_BIT, GL_FOG_BIT, GL_PIXEL_MODE_BIT)

CASE(popping_client_groups)
{
    glPushAttrib(GL_PIXEL_MODE_BIT);
    FOR_EACH(bits, 0, GL_CLIENT_PIXEL_STORE_BIT, GL_CLIENT_VERTEX_ARRAY_BIT, GL_CLIENT_ALL_ATTRIB_BITS) {
        change_client_state(0);
        glPushClientAttrib(bits);
        change_client_state(1);
        glPopClientAttrib();
        show_whole_state();
    }
    restore_reading();
}

CASE(attribute_stacks_nest_overflow_and_underflow)
{
    GLint server, client;
    glGetIntegerv(GL_MAX_ATTRIB_STACK_DEPTH, &server);
    glGetIntegerv(GL_MAX_CLIENT_ATTRIB_STACK_DEPTH, &client);
    for (int i = 0; i < server; i++) glLineWidth(1 + i), glPushAttrib(i % 3 ? GL_LINE_BIT : GL_FOG_BIT);
    for (int i = 0; i < client; i++) glPixelStorei(GL_UNPACK_SKIP_ROWS, i), glPushClientAttrib(GL_CLIENT_PIXEL_STORE_BIT);
    show_error();
    SHOW_ERROR_OF(glPushAttrib(GL_LINE_BIT));
    SHOW_ERROR_OF(glPushClientAttrib(GL_CLIENT_PIXEL_STORE_BIT));
    for (; server > 0; server--) {
        glPopAttrib();
        if (server < 9) SHOW(GL_ATTRIB_STACK_DEPTH, 1), SHOW(GL_LINE_WIDTH, 1);
    }
    for (; client > 0; client--) {
        glPopClientAttrib();
        if (client < 9) SHOW(GL_CLIENT_ATTRIB_STACK_DEPTH, 1), SHOW(GL_UNPACK_SKIP_ROWS, 1);
    }
    SHOW_ERROR_OF(glPopAttrib());
    SHOW_ERROR_OF(glPopClientAttrib());
}

CASE(popped_state_is_drawn_with)
{
    use_cells(3);
    light_on();
    use_noise_in_unit(0, GL_RGB);
    glEnable(GL_COLOR_MATERIAL);
    glColor3f(1, 0.5f, 0.2f);
    FOR_EACH(bits, GL_ALL_ATTRIB_BITS, GL_LIGHTING_BIT, GL_CURRENT_BIT, GL_ENABLE_BIT) {
        next_tile();
        glPushAttrib(bits);
        pick_color(bits_index + 1);
        glDisable(GL_COLOR_MATERIAL);
        glMaterialfv(GL_FRONT, GL_EMISSION, FLOATS(0, 0, 0.1f * bits_index, 1));
        set_filters(GL_TEXTURE_2D, bits_index % 2 ? GL_NEAREST : GL_LINEAR);
        next_tile();
        glPopAttrib();
        /* Mesa lets the popped material override the colour. */
        if (ON_MESA && glIsEnabled(GL_COLOR_MATERIAL)) glDisable(GL_COLOR_MATERIAL), glEnable(GL_COLOR_MATERIAL);
        show_materials();
    }
    next_tile();
}

CASE(popping_the_binding_of_a_deleted_texture_draws_untextured)
{
    use_noise_in_unit(0, GL_RGB);
    glPushAttrib(GL_TEXTURE_BIT);
    glDeleteTextures(1, (const GLuint[]){10});
    SHOW_ERROR_OF(glPopAttrib());
    tile();
}
