/* Changes all of GL 1.5's state, and prints it by offering every constant to every getter. */
#include "constants.h"

enum { ROOM = 80, UNTOUCHED = 123, PLANES = 6, MAPS = 9 };

/* Values that an implementation chooses. Only their number is compared. */
static int is_limit(const struct constant *constant)
{
    const char *name = constant->name;
    return !strncmp(name, "GL_MAX_", 7) || strstr(name, "_BITS") || strstr(name, "_GRANULARITY") ||
           strstr(name, "_SIZE_RANGE") || strstr(name, "_WIDTH_RANGE") || strstr(name, "COMPRESSED_TEXTURE_FORMATS") ||
           IS_AMONG(constant->value, GL_TEXTURE_RED_SIZE, GL_TEXTURE_GREEN_SIZE, GL_TEXTURE_BLUE_SIZE,
                    GL_TEXTURE_ALPHA_SIZE, GL_TEXTURE_LUMINANCE_SIZE, GL_TEXTURE_INTENSITY_SIZE, GL_TEXTURE_DEPTH_SIZE);
}

static const struct constant *asked;

static void show_answer(const char *call, const double *values)
{
    if (glGetError() != GL_NO_ERROR) {
        if (values[0] != UNTOUCHED && !ON_MESA) printf("%s %s failed, but wrote\n", call, asked->name);
        return;
    }
    printf("%s %s", call, asked->name);
    for (int i = 0; i < ROOM && values[i] != UNTOUCHED && asked->value != GL_COMPRESSED_TEXTURE_FORMATS; i++) {
        is_limit(asked) ? printf(" some") : printf(" %.10g", values[i]);
    }
    printf("\n");
}

/* `call` has the constant as `name`, and writes to `values`. */
#define ASK(type, call) ASK_OR_ROUND(type, call, 0, (void)floats)

/* Where `is_wrong`, Mesa does not round to an integer as specified, and its answer to `float_call` is rounded. */
#define ASK_OR_ROUND(type, call, is_wrong, float_call) \
    FOR_EACH_CONSTANT(constant) { \
        type values[ROOM]; \
        GLfloat floats[ROOM]; \
        double wide[ROOM]; \
        GLenum name = (asked = constant)->value; \
        for (int i = 0; i < ROOM; i++) values[i] = floats[i] = UNTOUCHED; \
        int rounds = ON_MESA && (type)0.5 == 0 && (is_wrong); \
        rounds ? float_call : call; \
        for (int i = 0; i < ROOM; i++) wide[i] = rounds ? round(floats[i]) : values[i]; \
        show_answer(#call, wide); \
    }

/* Mesa transposes the first unit's texture matrix, whichever is active. */
#define DEFINE_GET(function, type, get) \
    static inline void function(GLenum name, type *values) \
    { \
        type columns[16]; \
        if (!ON_MESA || name != GL_TRANSPOSE_TEXTURE_MATRIX) return get(name, values); \
        get(GL_TEXTURE_MATRIX, columns); \
        for (int i = 0; i < 16; i++) values[i] = columns[i % 4 * 4 + i / 4]; \
    }
DEFINE_GET(get_floats, GLfloat, glGetFloatv)
DEFINE_GET(get_doubles, GLdouble, glGetDoublev)

static inline void show_switches(void)
{
    FOR_EACH_CONSTANT(constant) {
        /* Mesa takes this for a switch. */
        if (ON_MESA && constant->value == GL_SAMPLE_COVERAGE_INVERT) continue;
        int is_on = glIsEnabled(constant->value);
        if (glGetError() == GL_NO_ERROR) printf("glIsEnabled %s %d\n", constant->name, is_on);
    }
}

static inline void show_pointers(void)
{
    FOR_EACH_CONSTANT(constant) {
        void *pointer = NULL;
        glGetPointerv(constant->value, &pointer);
        if (glGetError() != GL_NO_ERROR) continue;
        printf("glGetPointerv %s %d\n", constant->name, pointer ? (int)((GLubyte *)pointer - noise(0)) : -1);
    }
}

/* Runs the statement with each unit active on both sides, and then with the one that was. */
#define IN_EACH_UNIT(statement) \
    do { \
        GLint server, client; \
        glGetIntegerv(GL_ACTIVE_TEXTURE, &server), glGetIntegerv(GL_CLIENT_ACTIVE_TEXTURE, &client); \
        FOR_EACH(unit, GL_TEXTURE0, GL_TEXTURE3) { \
            glActiveTexture(unit), glClientActiveTexture(unit); \
            statement; \
        } \
        glActiveTexture(server), glClientActiveTexture(client); \
    } while (0)

#define TEXTURE_TARGETS GL_TEXTURE_1D, GL_TEXTURE_2D, GL_TEXTURE_3D, GL_TEXTURE_CUBE_MAP

/* What the getters other than glGet* report, in the type that `suffix` names. */
#define SHOW_OBJECTS(type, suffix) \
    FOR_EACH(light, GL_LIGHT0, GL_LIGHT7) \
        ASK_OR_ROUND(type, glGetLight##suffix(light, name, values), name >= GL_POSITION, glGetLightfv(light, name, floats)); \
    FOR_EACH(face, GL_FRONT, GL_BACK) ASK(type, glGetMaterial##suffix(face, name, values)); \
    IN_EACH_UNIT({ \
        ASK(type, glGetTexEnv##suffix(GL_TEXTURE_ENV, name, values)); \
        ASK(type, glGetTexEnv##suffix(GL_TEXTURE_FILTER_CONTROL, name, values)); \
        FOR_EACH(axis, GL_S, GL_T, GL_R, GL_Q) \
            ASK_OR_ROUND(type, glGetTexGen##suffix(axis, name, values), 1, glGetTexGenfv(axis, name, floats)); \
        FOR_EACH(target, TEXTURE_TARGETS) ASK(type, glGetTexParameter##suffix(target, name, values)); \
    }); \
    ASK(type, glGetMap##suffix(name, GL_ORDER, values)); \
    ASK(type, glGetMap##suffix(name, GL_DOMAIN, values)); \
    ASK(type, glGetMap##suffix(name, GL_COEFF, values));

static inline void show_whole_state(void)
{
    GLubyte stipple[1024] = {0};
    show_error();
    ASK(GLfloat, get_floats(name, values));
    IN_EACH_UNIT({ ASK(GLfloat, get_floats(name, values)); show_switches(); show_pointers(); });
    SHOW_OBJECTS(GLfloat, fv);
    ASK(GLfloat, glGetPixelMapfv(name, values));
    for (int i = 0; i < PLANES; i++) {
        GLdouble plane[4];
        glGetClipPlane(GL_CLIP_PLANE0 + i, plane);
        printf("plane %g %g %g %g\n", plane[0], plane[1], plane[2], plane[3]);
    }
    glPushClientAttrib(GL_CLIENT_PIXEL_STORE_BIT);
    set_store(1, STORES[0]);
    glGetPolygonStipple(stipple);
    glPopClientAttrib();
    show_bytes("stipple", stipple, 128);
}

/* The changes below take a `way` of 0 or 1, and give each value something that the other way does not. */
static int way;
#define EITHER(first, second) (way ? second : first)
static inline float fraction(int index) { return (1 + (index + 5 * way) % 15) / 16.0f + 0.01f; }
#define FRACTIONS(index) FLOATS(fraction(index), fraction(index + 1), fraction(index + 2), fraction(index + 3))
#define FOUR(index) fraction(index), fraction(index + 1), fraction(index + 2), fraction(index + 3)

static inline void change_transformation(void)
{
    FOR_EACH(stack, GL_PROJECTION, GL_MODELVIEW) load_identity(stack), glTranslatef(fraction(stack) / 8, 0.125f, 0);
    glViewport(3 + way, 5 + way, 90 + way, 70 + way);
    glDepthRange(fraction(1), fraction(7));
    for (int i = 0; i < PLANES; i++) glClipPlane(GL_CLIP_PLANE0 + i, DOUBLES(fraction(i), 0, 1, 9));
}

static inline void change_current_values(void)
{
    glColor4fv(FRACTIONS(1));
    glSecondaryColor3fv(FRACTIONS(2));
    glNormal3fv(FRACTIONS(3));
    glFogCoordf(fraction(4));
    glIndexf(3 + way);
    glEdgeFlag(way);
    for (int unit = 0; unit < UNITS; unit++) glMultiTexCoord4fv(GL_TEXTURE0 + unit, FRACTIONS(unit));
    glWindowPos3f(10.25f + way, 20 + way, fraction(6));
}

static inline void change_lighting_and_fog(void)
{
    glShadeModel(EITHER(GL_FLAT, GL_SMOOTH));
    glColorMaterial(EITHER(GL_FRONT, GL_BACK), EITHER(GL_EMISSION, GL_SPECULAR));
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, FRACTIONS(0));
    FOR_EACH(name, GL_LIGHT_MODEL_LOCAL_VIEWER, GL_LIGHT_MODEL_TWO_SIDE) glLightModeli(name, !way);
    glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, EITHER(GL_SEPARATE_SPECULAR_COLOR, GL_SINGLE_COLOR));
    FOR_EACH(light, GL_LIGHT0, GL_LIGHT7) {
        for (GLenum name = GL_AMBIENT; name <= GL_QUADRATIC_ATTENUATION; name++) glLightfv(light, name, FRACTIONS(name + light));
    }
    FOR_EACH(face, GL_FRONT, GL_BACK) {
        FOR_EACH(name, GL_AMBIENT, GL_DIFFUSE, GL_SPECULAR, GL_EMISSION, GL_SHININESS, GL_COLOR_INDEXES) {
            glMaterialfv(face, name, FRACTIONS(name + face));
        }
    }
    FOR_EACH(name, GL_FOG_COLOR, GL_FOG_DENSITY, GL_FOG_START, GL_FOG_END, GL_FOG_INDEX) glFogfv(name, FRACTIONS(name));
    glFogi(GL_FOG_MODE, EITHER(GL_LINEAR, GL_EXP2));
    glFogi(GL_FOG_COORD_SRC, EITHER(GL_FOG_COORD, GL_FRAGMENT_DEPTH));
}

static inline void change_rasterisation(void)
{
    glPointSize(2.25f + way);
    FOR_EACH(name, GL_POINT_SIZE_MIN, GL_POINT_SIZE_MAX, GL_POINT_FADE_THRESHOLD_SIZE) glPointParameterf(name, 2 + name_index + way);
    glPointParameterfv(GL_POINT_DISTANCE_ATTENUATION, FRACTIONS(0));
    glLineWidth(3.75f + way);
    glLineStipple(3 + way, EITHER(0x8421, 0x00F0));
    glCullFace(EITHER(GL_FRONT, GL_FRONT_AND_BACK));
    glFrontFace(EITHER(GL_CW, GL_CCW));
    glPolygonMode(GL_FRONT, EITHER(GL_LINE, GL_POINT));
    glPolygonMode(GL_BACK, EITHER(GL_POINT, GL_LINE));
    glPolygonOffset(1.25f + way, -2.75f - way);
    glPolygonStipple(noise(way));
    glSampleCoverage(fraction(2), !way);
    FOR_EACH(name, GL_PERSPECTIVE_CORRECTION_HINT, GL_POINT_SMOOTH_HINT, GL_LINE_SMOOTH_HINT, GL_POLYGON_SMOOTH_HINT,
             GL_FOG_HINT, GL_GENERATE_MIPMAP_HINT, GL_TEXTURE_COMPRESSION_HINT) {
        glHint(name, (name_index + way) % 2 ? GL_FASTEST : GL_NICEST);
    }
}

static inline void change_texture_unit(int unit)
{
    glActiveTexture(GL_TEXTURE0 + unit);
    load_identity(GL_TEXTURE), glScalef(2 + unit, 3 + way, 1);
    set_environment(GL_TEXTURE_ENV_MODE, EITHER(GL_COMBINE, GL_BLEND));
    glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, FRACTIONS(unit));
    glTexEnvf(GL_TEXTURE_FILTER_CONTROL, GL_TEXTURE_LOD_BIAS, 1.25f + unit + way);
    set_environment(GL_COMBINE_RGB, EITHER(GL_DOT3_RGB, GL_SUBTRACT));
    set_environment(GL_COMBINE_ALPHA, EITHER(GL_ADD_SIGNED, GL_INTERPOLATE));
    set_environment(GL_RGB_SCALE, EITHER(2, 4));
    set_environment(GL_ALPHA_SCALE, EITHER(4, 2));
    for (int i = 0; i < 3; i++) {
        set_environment(GL_SRC0_RGB + i, EITHER(GL_PRIMARY_COLOR, GL_TEXTURE1 + i));
        set_environment(GL_SRC0_ALPHA + i, EITHER(GL_TEXTURE0 + i, GL_PRIMARY_COLOR));
        set_environment(GL_OPERAND0_RGB + i, EITHER(GL_ONE_MINUS_SRC_COLOR, GL_ONE_MINUS_SRC_ALPHA));
        set_environment(GL_OPERAND0_ALPHA + i, EITHER(GL_ONE_MINUS_SRC_ALPHA, GL_SRC_ALPHA));
    }
    FOR_EACH(axis, GL_S, GL_T, GL_R, GL_Q) {
        glTexGeni(axis, GL_TEXTURE_GEN_MODE, EITHER(GL_OBJECT_LINEAR, (axis == GL_Q ? GL_EYE_LINEAR : GL_NORMAL_MAP)));
        FOR_EACH(plane, GL_OBJECT_PLANE, GL_EYE_PLANE) glTexGenfv(axis, plane, FRACTIONS(axis + plane + unit));
    }
    FOR_EACH(target, TEXTURE_TARGETS) {
        /* One way keeps the default objects of a unit, whose parameters must be restored too. */
        glBindTexture(target, unit == 3 ? 1 + target_index : EITHER(0, 11 + 4 * unit + target_index));
        glTexParameteri(target, GL_TEXTURE_MIN_FILTER, EITHER(GL_NEAREST, GL_LINEAR_MIPMAP_NEAREST));
        glTexParameteri(target, GL_TEXTURE_MAG_FILTER, EITHER(GL_NEAREST, GL_LINEAR));
        glTexParameteri(target, GL_TEXTURE_WRAP_S, EITHER(GL_CLAMP, GL_CLAMP_TO_EDGE));
        glTexParameteri(target, GL_TEXTURE_WRAP_T, EITHER(GL_CLAMP_TO_BORDER, GL_CLAMP));
        glTexParameteri(target, GL_TEXTURE_WRAP_R, EITHER(GL_MIRRORED_REPEAT, GL_CLAMP_TO_BORDER));
        FOR_EACH(name, GL_TEXTURE_BORDER_COLOR, GL_TEXTURE_PRIORITY) glTexParameterfv(target, name, FRACTIONS(target));
        FOR_EACH(name, GL_TEXTURE_MIN_LOD, GL_TEXTURE_MAX_LOD, GL_TEXTURE_LOD_BIAS) glTexParameterf(target, name, 1.25f + name_index + way);
        FOR_EACH(name, GL_TEXTURE_BASE_LEVEL, GL_TEXTURE_MAX_LEVEL) glTexParameteri(target, name, 1 + 2 * name_index + way);
        glTexParameteri(target, GL_GENERATE_MIPMAP, !way);
        glTexParameteri(target, GL_DEPTH_TEXTURE_MODE, EITHER(GL_ALPHA, GL_INTENSITY));
        glTexParameteri(target, GL_TEXTURE_COMPARE_MODE, EITHER(GL_COMPARE_R_TO_TEXTURE, GL_NONE));
        glTexParameteri(target, GL_TEXTURE_COMPARE_FUNC, EITHER(GL_GEQUAL, GL_LESS));
        set_switch(target, (unit + !way) % 2);
    }
    for (int i = 0; i < 4; i++) set_switch(GL_TEXTURE_GEN_S + i, (i + unit + way) % 2);
}

static inline void change_fragment_operations(void)
{
    glScissor(1 + way, 2 + way, 30 + way, 40 + way);
    glAlphaFunc(EITHER(GL_LESS, GL_EQUAL), fraction(3));
    glStencilFunc(EITHER(GL_GREATER, GL_NEVER), 5 + way, 0x33 + way);
    glStencilOp(EITHER(GL_INCR_WRAP, GL_ZERO), EITHER(GL_INVERT, GL_DECR_WRAP), EITHER(GL_REPLACE, GL_DECR));
    glStencilMask(0x55 + way);
    glDepthFunc(EITHER(GL_GEQUAL, GL_NOTEQUAL));
    glDepthMask(way);
    glBlendFuncSeparate(EITHER(GL_DST_COLOR, GL_SRC_COLOR), EITHER(GL_CONSTANT_COLOR, GL_ONE),
                        EITHER(GL_SRC_ALPHA_SATURATE, GL_ZERO), EITHER(GL_DST_ALPHA, GL_CONSTANT_ALPHA));
    glBlendEquation(EITHER(GL_MIN, GL_FUNC_SUBTRACT));
    glBlendColor(FOUR(2));
    glLogicOp(EITHER(GL_XOR, GL_NAND));
    glColorMask(way, !way, way, way);
    glIndexMask(6 + way);
    glDrawBuffer(EITHER(GL_FRONT, GL_FRONT_AND_BACK));
    glClearColor(FOUR(4));
    glClearAccum(FOUR(6));
    glClearDepth(fraction(8));
    glClearStencil(9 + way);
    glClearIndex(2 + way);
}

static inline void change_pixel_modes_and_evaluators(void)
{
    glReadBuffer(EITHER(GL_FRONT, GL_BACK_LEFT));
    glPixelZoom(2.25f + way, -3.25f - way);
    FOR_EACH(name, GL_MAP_COLOR, GL_MAP_STENCIL) glPixelTransferi(name, !way);
    FOR_EACH(name, GL_INDEX_SHIFT, GL_INDEX_OFFSET) glPixelTransferi(name, -2 - (int)name_index - way);
    FOR_EACH(name, GL_RED_SCALE, GL_GREEN_SCALE, GL_BLUE_SCALE, GL_ALPHA_SCALE, GL_DEPTH_SCALE, GL_RED_BIAS,
             GL_GREEN_BIAS, GL_BLUE_BIAS, GL_ALPHA_BIAS, GL_DEPTH_BIAS) glPixelTransferf(name, 2 + fraction(name_index));
    for (GLenum map = GL_PIXEL_MAP_I_TO_I; map <= GL_PIXEL_MAP_A_TO_A; map++) {
        glPixelMapfv(map, EITHER(2, 4), map <= GL_PIXEL_MAP_S_TO_S ? FLOATS(3, 9 + way, 200, 1) : FRACTIONS(map));
    }
    GLfloat points[40];
    for (int i = 0; i < COUNT(points); i++) points[i] = i % 7 + fraction(i);
    for (int i = 0; i < MAPS; i++) {
        glMap1f(GL_MAP1_COLOR_4 + i, i, -1.25f - way, 5, 2 + way, points);
        glMap2f(GL_MAP2_COLOR_4 + i, 0, 2.25f + way, 4, 2 + way, -3, i, 13, 2, points + i);
    }
    glMapGrid1f(5 + way, fraction(0), 3);
    glMapGrid2f(6 + way, fraction(1), 4, 7 + way, fraction(2), 5);
    glListBase(40 + way);
}

static inline void change_switches(void)
{
    FOR_EACH(name, GL_ALPHA_TEST, GL_AUTO_NORMAL, GL_BLEND, GL_COLOR_LOGIC_OP, GL_COLOR_SUM, GL_CULL_FACE, GL_DEPTH_TEST,
             GL_FOG, GL_INDEX_LOGIC_OP, GL_LIGHTING, GL_LINE_SMOOTH, GL_LINE_STIPPLE, GL_NORMALIZE, GL_POINT_SMOOTH,
             GL_POLYGON_OFFSET_FILL, GL_POLYGON_OFFSET_LINE, GL_POLYGON_OFFSET_POINT, GL_POLYGON_SMOOTH,
             GL_POLYGON_STIPPLE, GL_RESCALE_NORMAL, GL_SAMPLE_ALPHA_TO_COVERAGE, GL_SAMPLE_ALPHA_TO_ONE,
             GL_SAMPLE_COVERAGE, GL_SCISSOR_TEST, GL_STENCIL_TEST) set_switch(name, !way);
    FOR_EACH(name, GL_DITHER, GL_MULTISAMPLE) set_switch(name, way);
    for (int i = 0; i < 8; i++) set_switch(GL_LIGHT0 + i, !way);
    for (int i = 0; i < PLANES; i++) set_switch(GL_CLIP_PLANE0 + i, !way);
    for (int i = 0; i < MAPS; i++) set_switch(GL_MAP1_COLOR_4 + i, !way), set_switch(GL_MAP2_COLOR_4 + i, !way);
}

/* All that a list can change, but for colour material, which would tie two groups together. */
static inline void change_server_state(int new_way)
{
    way = new_way;
    change_transformation();
    change_lighting_and_fog();
    change_current_values();
    change_rasterisation();
    for (int unit = 0; unit < UNITS; unit++) change_texture_unit(unit);
    change_fragment_operations();
    change_pixel_modes_and_evaluators();
    change_switches();
    glActiveTexture(GL_TEXTURE1 + way);
    glMatrixMode(EITHER(GL_TEXTURE, GL_PROJECTION));
}

static inline void change_client_state(int new_way)
{
    way = new_way;
    for (int packing = 0; packing < 2; packing++) {
        set_store(packing, (struct store){2 >> way, 40 + way + packing, 1 + way, 3 + way, 7 + way, 5 + way});
    }
    FOR_EACH(name, GL_PACK_SWAP_BYTES, GL_PACK_LSB_FIRST, GL_UNPACK_SWAP_BYTES, GL_UNPACK_LSB_FIRST) glPixelStorei(name, !way);
    glVertexPointer(2 + way, EITHER(GL_SHORT, GL_INT), 20 + way, noise(1 + way));
    glNormalPointer(EITHER(GL_BYTE, GL_DOUBLE), 30 + way, noise(3 + way));
    glColorPointer(3 + way, EITHER(GL_UNSIGNED_BYTE, GL_INT), 40 + way, noise(5 + way));
    glSecondaryColorPointer(3, EITHER(GL_UNSIGNED_SHORT, GL_BYTE), 50 + way, noise(7 + way));
    glFogCoordPointer(EITHER(GL_DOUBLE, GL_FLOAT), 60 + way, noise(9 + way));
    glIndexPointer(EITHER(GL_UNSIGNED_BYTE, GL_SHORT), 70 + way, noise(11 + way));
    glEdgeFlagPointer(80 + way, noise(13 + way));
    for (int unit = 0; unit < UNITS; unit++) {
        glClientActiveTexture(GL_TEXTURE0 + unit);
        glTexCoordPointer(1 + (unit + way) % 3, EITHER(GL_INT, GL_SHORT), 90 + unit + way, noise(15 + unit + way));
        ((unit + way) % 2 ? glEnableClientState : glDisableClientState)(GL_TEXTURE_COORD_ARRAY);
    }
    FOR_EACH(array, GL_VERTEX_ARRAY, GL_NORMAL_ARRAY, GL_COLOR_ARRAY, GL_SECONDARY_COLOR_ARRAY, GL_FOG_COORD_ARRAY,
             GL_INDEX_ARRAY, GL_EDGE_FLAG_ARRAY) (way ? glDisableClientState : glEnableClientState)(array);
    glClientActiveTexture(GL_TEXTURE1 + way);
}

/* Lets the harness read the picture. */
static inline void restore_reading(void)
{
    set_store(1, STORES[0]);
    glPopAttrib();
}
