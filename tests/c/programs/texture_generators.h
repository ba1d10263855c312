/* Random commands for texturing, fog and clipping. generators.h includes this. */

enum { TEXTURES = 5 };

static const GLenum TEXTURE_TARGETS[TEXTURES] = {GL_TEXTURE_2D, GL_TEXTURE_2D, GL_TEXTURE_1D, GL_TEXTURE_3D, GL_TEXTURE_CUBE_MAP};

/* Bright and fairly opaque, so that several textures still leave a picture. */
static const GLubyte *random_texels(void)
{
    static GLubyte texels[8 * 8 * 4];
    for (int i = 0; i < COUNT(texels); i++) texels[i] = 110 + below(146);
    return texels;
}

static GLenum any_base_format(void) { return ONE_OF(GL_RGB, GL_RGBA, GL_LUMINANCE, GL_LUMINANCE_ALPHA, GL_INTENSITY, GL_ALPHA); }

static void define_texture(GLenum target)
{
    const GLenum format = any_base_format(), BYTES = GL_UNSIGNED_BYTE;
    if (target == GL_TEXTURE_1D) glTexImage1D(target, 0, format, 4, 0, GL_RGBA, BYTES, random_texels());
    if (target == GL_TEXTURE_2D) glTexImage2D(target, 0, format, 4, 4, 0, GL_RGBA, BYTES, random_texels());
    if (target == GL_TEXTURE_3D) glTexImage3D(target, 0, format, 2, 2, 2, 0, GL_RGBA, BYTES, random_texels());
    for (int i = 0; target == GL_TEXTURE_CUBE_MAP && i < 6; i++) {
        glTexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X + i, 0, format, 2, 2, 0, GL_RGBA, BYTES, random_texels());
    }
}

static void choose_unit(void) { glActiveTexture(GL_TEXTURE0 + ONE_OF(0, 0, 0, 1, 1, 2, 3)); }

static GLenum bind_any_texture(void)
{
    int index = below(TEXTURES);
    choose_unit();
    glBindTexture(TEXTURE_TARGETS[index], 1 + index);
    return TEXTURE_TARGETS[index];
}

static void texture_switch(void) { set_switch(bind_any_texture(), u[0] < 0.7f); }

static void texture_image(void)
{
    GLenum target = bind_any_texture();
    if (target != GL_TEXTURE_2D || u[0] < 0.4f) define_texture(target);
    else if (u[0] < 0.7f || comparable_with_mesa) glTexSubImage2D(target, 0, 1, 1, 2, 3, GL_RGBA, GL_UNSIGNED_BYTE, random_texels());
    else glCopyTexSubImage2D(target, 0, 0, 0, 120 * u[1], 120 * u[2], 4, 2);
}

static void texture_parameter(void)
{
    GLenum target = bind_any_texture(), axis = ONE_OF(GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T, GL_TEXTURE_WRAP_R);
    glTexParameteri(target, axis, ONE_OF(GL_REPEAT, GL_CLAMP, GL_CLAMP_TO_EDGE, GL_CLAMP_TO_BORDER, GL_MIRRORED_REPEAT));
    glTexParameterfv(target, GL_TEXTURE_BORDER_COLOR, u);
    GLenum filter = ONE_OF(GL_LINEAR, GL_LINEAR, GL_NEAREST);
    glTexParameteri(target, GL_TEXTURE_MAG_FILTER, filter);
    /* With no mipmaps, the second makes the texture incomplete. */
    glTexParameteri(target, GL_TEXTURE_MIN_FILTER, below(8) ? filter : GL_LINEAR_MIPMAP_LINEAR);
}

static void texture_environment(void)
{
    choose_unit();
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, ONE_OF(GL_MODULATE, GL_REPLACE, GL_BLEND, GL_ADD, GL_COMBINE, GL_COMBINE));
    glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, u);
    glTexEnvi(GL_TEXTURE_ENV, GL_COMBINE_RGB, ONE_OF(GL_MODULATE, GL_ADD_SIGNED, GL_INTERPOLATE, GL_SUBTRACT));
    glTexEnvi(GL_TEXTURE_ENV, GL_COMBINE_ALPHA, ONE_OF(GL_REPLACE, GL_ADD, GL_INTERPOLATE));
    int argument = below(3);
    glTexEnvi(GL_TEXTURE_ENV, GL_SRC0_RGB + argument, ONE_OF(GL_TEXTURE, GL_CONSTANT, GL_PRIMARY_COLOR, GL_PREVIOUS));
    glTexEnvi(GL_TEXTURE_ENV, GL_OPERAND0_RGB + argument, GL_SRC_COLOR + below(4));
}

static void texture_generation(void)
{
    int axis = below(3);
    choose_unit();
    set_switch(GL_TEXTURE_GEN_S + axis, u[0] < 0.8f);
    GLenum mode = ONE_OF(GL_OBJECT_LINEAR, GL_EYE_LINEAR, GL_NORMAL_MAP, GL_REFLECTION_MAP, GL_SPHERE_MAP);
    glTexGeni(GL_S + axis, GL_TEXTURE_GEN_MODE, mode);
    glTexGenfv(GL_S + axis, ONE_OF(GL_OBJECT_PLANE, GL_EYE_PLANE), s);
}

static void texture_matrix(void)
{
    choose_unit();
    glMatrixMode(GL_TEXTURE);
    glTranslatef(0.3f * s[0], 0.3f * s[1], 0.3f * s[2]);
    glRotatef(90 * s[3], 0, u[0], 1);
    glMatrixMode(GL_MODELVIEW);
}

static void multi_tex_coord(void) { glMultiTexCoord4f(GL_TEXTURE0 + below(UNITS), s[0], s[1], s[2], 1 + u[3]); }

static void reset_textures(void)
{
    random_state = 0;
    for (int i = 0; i < TEXTURES; i++) {
        glDeleteTextures(1, (const GLuint[]){1 + i});
        glBindTexture(TEXTURE_TARGETS[i], 1 + i);
        define_texture(TEXTURE_TARGETS[i]);
        glTexParameteri(TEXTURE_TARGETS[i], GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    }
    for (int unit = UNITS - 1; unit >= 0; unit--) {
        glActiveTexture(GL_TEXTURE0 + unit);
        glMatrixMode(GL_TEXTURE);
        glLoadIdentity();
        /* Off the edges of texels and of a cube's faces, where rounding would choose. */
        glMultiTexCoord4f(GL_TEXTURE0 + unit, 0.31f, 0.17f, 0.07f, 1);
    }
    glMatrixMode(GL_MODELVIEW);
}

static void fog_coord(void) { glFogCoordf(4 * u[0]); }
static void secondary_color(void) { glSecondaryColor3f(0.5f * u[0], 0.5f * u[1], 0.5f * u[2]); }

/* Mesa does not clamp the sum of the colours before it fogs it, so there the two take turns. */
static void fog(void)
{
    if (comparable_with_mesa) glDisable(GL_COLOR_SUM), glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, GL_SINGLE_COLOR);
    set_switch(GL_FOG, u[3] < 0.7f);
    glFogi(GL_FOG_MODE, ONE_OF(GL_LINEAR, GL_EXP, GL_EXP2));
    glFogi(GL_FOG_COORD_SRC, ONE_OF(GL_FRAGMENT_DEPTH, GL_FRAGMENT_DEPTH, GL_FOG_COORD));
    glFogfv(GL_FOG_COLOR, u);
    glFogf(GL_FOG_DENSITY, 0.2f + 0.1f * s[0]);
    glFogf(GL_FOG_START, 2 + s[1]);
    glFogf(GL_FOG_END, 6 + s[2]);
}

static void color_sum(void)
{
    if (comparable_with_mesa) glDisable(GL_FOG);
    set_switch(GL_COLOR_SUM, u[0] < 0.6f);
    set_switch(GL_RESCALE_NORMAL, u[1] < 0.3f);
    glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, ONE_OF(GL_SINGLE_COLOR, GL_SEPARATE_SPECULAR_COLOR));
}

static void clip_plane(void)
{
    GLenum plane = GL_CLIP_PLANE0 + ONE_OF(0, 1, 5);
    glClipPlane(plane, (const GLdouble[]){s[0], s[1], s[2], 0.2 + 0.5 * u[0]});
    set_switch(plane, u[1] < 0.7f);
}
