/* Random commands for arrays, evaluators, pixels and the later fragment operations. generators.h includes this. */

/* Client state is not compiled, so each draw sets all that it needs. Arrays leave current values undefined. */
static void arrays(void)
{
    static const GLubyte indices[] = {4, 1, 0, 5, 2, 3};
    GLfloat elements[6][12];
    GLenum mode = any_primitive();
    for (int i = 0; i < 6 * 12; i++) elements[i / 12][i % 12] = i % 12 < 9 ? between(0.2, 1) : between(-1, 1);
    glPushClientAttrib(GL_CLIENT_VERTEX_ARRAY_BIT);
    if (u[0] < 0.3f) {
        glBindBuffer(GL_ARRAY_BUFFER, 1);
        glBufferData(GL_ARRAY_BUFFER, sizeof elements, elements, GL_STREAM_DRAW);
    }
    GLenum unit = GL_TEXTURE0 + below(2);
    glClientActiveTexture(unit);
    glInterleavedArrays(GL_T2F_C4F_N3F_V3F, 0, u[0] < 0.3f ? NULL : elements);
    glDisableClientState(ONE_OF(GL_NORMAL_ARRAY, GL_COLOR_ARRAY, GL_TEXTURE_COORD_ARRAY, GL_INDEX_ARRAY));
    if (u[1] < 0.5f) glDrawArrays(mode, 0, 6);
    else glDrawElements(mode, 6, GL_UNSIGNED_BYTE, indices);
    glPopClientAttrib();
    color();
    normal();
    glMultiTexCoord4f(unit, s[0], s[1], s[2], 1);
}

static void evaluator_maps(void)
{
    GLfloat points[9][4];
    for (int i = 0; i < 9; i++) {
        for (int k = 0; k < 4; k++) points[i][k] = 0.4f * s[k] + FLOATS(i / 3 - 1, i % 3 - 1, 0, 0)[k] * 0.4f + between(-0.1, 0.1);
    }
    glActiveTexture(GL_TEXTURE0);
    glMap2f(GL_MAP2_VERTEX_3, 0, 1, 12, 3, 0, 1, 4, 3, points[0]);
    glMap1f(GL_MAP1_VERTEX_3, 0, 1, 8, 4, points[0]);
    glMap2f(GL_MAP2_COLOR_4, 0, 1, 4, 2, 0, 1, 4, 1, FLOATS(u[0], u[1], u[2], 1, u[3], u[0], u[1], 1));
    glMapGrid2f(3, 0, 1, 2, 0, 0.5f + u[0]);
    glMapGrid1f(5, 0, 1);
    set_switch(ONE_OF(GL_AUTO_NORMAL, GL_MAP2_COLOR_4), u[1] < 0.7f);
}

static void reset_evaluators(void)
{
    random_state = 0;
    for (int i = 0; i < 4; i++) u[i] = 0.9f - 0.1f * i, s[i] = 0;
    evaluator_maps();
    glEnable(GL_MAP1_VERTEX_3);
    glEnable(GL_MAP2_VERTEX_3);
}

/* Mesa fills a mesh with triangles, not quads, which shows in outlines and in flat shading. */
static int mesh_would_show_its_diagonals(void)
{
    GLint modes[2], model;
    glGetIntegerv(GL_POLYGON_MODE, modes);
    glGetIntegerv(GL_SHADE_MODEL, &model);
    return modes[0] != GL_FILL || modes[1] != GL_FILL || model == GL_FLAT;
}

/* Mesa lets evaluation change the current values, so they are set afterwards. */
static void evaluator_mesh(void)
{
    glPushMatrix();
    glTranslatef(0.5f * s[0], 0.5f * s[1], 0.5f * s[2]);
    if (u[0] < 0.3f) glEvalMesh1(GL_LINE, 0, 5);
    else glEvalMesh2(comparable_with_mesa && mesh_would_show_its_diagonals() ? GL_POINT : ONE_OF(GL_FILL, GL_FILL, GL_POINT), 0, 3, 0, 2);
    glPopMatrix();
    color();
    normal();
}

static void pixels(void)
{
    if (pixels_are_unsafe()) return;
    glWindowPos3f(below(110), (int)(110 * u[0]), u[1]);
    /* A copy would multiply the few pixels that may differ from Mesa's. */
    if (u[2] < 0.3f && !comparable_with_mesa) return glCopyPixels(100 * u[3], 50, 12, 12, ONE_OF(GL_COLOR, GL_DEPTH, GL_STENCIL));
    GLenum format = ONE_OF(GL_RGBA, GL_LUMINANCE, GL_BGR);
    glDrawPixels(8, 8, format, GL_UNSIGNED_BYTE, random_texels());
}

static void pixel_modes(void)
{
    glPixelZoom(1 + (int)(3 * u[0]), u[1] < 0.3f ? -2 : 1);
    glPixelTransferf(ONE_OF(GL_RED_SCALE, GL_GREEN_SCALE, GL_BLUE_SCALE, GL_ALPHA_SCALE), 0.6f + 0.4f * u[2]);
}

/* Mesa accumulates as if the window held sRGB. */
static void accumulation(void)
{
    if (!comparable_with_mesa) glAccum(ONE_OF(GL_LOAD, GL_ACCUM, GL_ACCUM, GL_MULT, GL_RETURN), 0.5f + 0.5f * u[0]);
}

/* How far a stipple has run at a clipped or slanted line's pixel is left open, as is how coverage is computed. */
static void stipple_and_smoothing(void)
{
    set_switch(GL_POLYGON_STIPPLE, u[0] < 0.5f);
    glPolygonStipple(random_texels());
    glLineStipple(1 + 3 * u[1], 0x0F00 | random_bits());
    if (!comparable_with_mesa) set_switch(ONE_OF(GL_LINE_STIPPLE, GL_LINE_STIPPLE, GL_LINE_SMOOTH, GL_POINT_SMOOTH), u[2] < 0.6f);
}

static void point_parameters(void)
{
    glPointParameterfv(GL_POINT_DISTANCE_ATTENUATION, u[0] < 0.5f ? FLOATS(1, 0, 0) : FLOATS(0.1f, 0.1f * u[1], 0));
    glPointParameterf(GL_POINT_SIZE_MAX, 3 + below(5));
}

/* Mesa offsets selected depths, and offsets filled polygons under the switch for outlines. */
static void polygon_offset(void)
{
    GLint mode = GL_RENDER;
    if (comparable_with_mesa) glGetIntegerv(GL_RENDER_MODE, &mode);
    GLenum name = comparable_with_mesa || u[1] < 0.6f ? GL_POLYGON_OFFSET_FILL : GL_POLYGON_OFFSET_LINE;
    set_switch(name, u[0] < 0.7f && mode == GL_RENDER);
    glPolygonOffset(2 * s[0], 100 * s[1]);
}

static void scissor_and_alpha_test(void)
{
    set_switch(ONE_OF(GL_SCISSOR_TEST, GL_ALPHA_TEST), u[0] < 0.6f);
    glScissor(30 * u[1], 30 * u[2], 90, 90);
    glAlphaFunc(GL_GREATER, 0.6f * u[3]);
}

static void stencil(void)
{
    set_switch(GL_STENCIL_TEST, u[0] < 0.7f);
    glStencilFunc(ONE_OF(GL_ALWAYS, GL_GEQUAL, GL_NOTEQUAL), 1 + (int)(3 * u[1]), 3);
    glStencilOp(GL_KEEP, GL_KEEP, ONE_OF(GL_INCR, GL_REPLACE, GL_INVERT, GL_DECR_WRAP));
}

/* A logic op would magnify a difference in the last bit, so Mesa gets only the one that keeps the order of values. */
static void color_writes(void)
{
    glColorMask(u[0] < 0.8f, u[1] < 0.8f, 1, 1);
    set_switch(GL_COLOR_LOGIC_OP, u[2] < 0.25f);
    glLogicOp(comparable_with_mesa ? GL_COPY_INVERTED : ONE_OF(GL_XOR, GL_OR, GL_NAND));
    glBlendEquation(ONE_OF(GL_FUNC_ADD, GL_FUNC_ADD, GL_MAX, GL_FUNC_SUBTRACT));
}

static void name(void) { glLoadName(below(100)); }
