/* Bad arguments to the calls for textures, pixels, arrays and evaluators, directly and through a list. */
#include "constants.h"

enum { BAD = 0x1234, BYTES = GL_UNSIGNED_BYTE, HUGE_SIZE = 1 << 20, MOST = 0x7FFFFFFF };

static _Alignas(8) GLubyte memory[4096];
static GLfloat ones[64] = {1, 1, 1, 1};
static int through_a_list;

static void start_call(void)
{
    if (through_a_list) glNewList(1, GL_COMPILE);
}

/* Mesa's lists raise some errors when they are compiled, so Mesa makes every call directly. */
static GLenum finish_call(void)
{
    if (!through_a_list) return glGetError();
    glEndList();
    if (glGetError() != GL_NO_ERROR) return BAD;
    glCallList(1);
    return glGetError();
}

#define ERROR_OF(call) (start_call(), call, finish_call())
#define TRY(call) printf("%s: error 0x%04x\n", #call, ERROR_OF(call))

/* Offers every constant as `name`, and prints those that are treated otherwise than a number that is none.
 * Any further arguments are constants that GL 2.1 with our extensions treats like that number, and Mesa does not. */
#define OFFER(call, ...) \
    { \
        GLenum name = BAD, usual = ERROR_OF(call); \
        printf("%s: error 0x%04x, but", #call, usual); \
        FOR_EACH_CONSTANT(constant) { \
            name = constant->value; \
            GLenum error = ON_MESA && IS_AMONG(name, BAD, __VA_ARGS__) ? usual : ERROR_OF(call); \
            if (error != usual) printf(error ? " %s:%x" : " %s", constant->name, error); \
        } \
        printf("\n"); \
    }

#define TYPES_OF_MESA GL_UNSIGNED_INT_2_10_10_10_REV, GL_HALF_FLOAT_ARB
#define FORMATS_OF_MESA \
    GL_STENCIL_INDEX, GL_STENCIL_INDEX1, GL_STENCIL_INDEX4, GL_STENCIL_INDEX8, GL_STENCIL_INDEX16, GL_COMPRESSED_SRGB_S3TC_DXT1_EXT, \
    GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT1_EXT, GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT3_EXT, GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT

/* Mesa takes the internal formats of integers for formats of pixels. */
static GLenum pixel_format(GLenum name)
{
    int is_internal = (name >= GL_R8I && name <= GL_RG32UI) || (name >= GL_RGBA32UI_EXT && name <= GL_LUMINANCE_ALPHA8I_EXT);
    return ON_MESA && is_internal ? BAD : name;
}

/* Mesa gives the wrong error where a shared exponent does not fit the format. */
static GLenum pixel_type(GLenum name)
{
    return ON_MESA && name == GL_UNSIGNED_INT_5_9_9_9_REV_EXT ? GL_UNSIGNED_INT_10F_11F_11F_REV_EXT : name;
}

#define BOTH_WAYS(name) \
    static void try_##name(void); \
    CASE(name) { keeping_state(try_##name); } \
    CASE(name##_in_lists) { through_a_list = !ON_MESA, keeping_state(try_##name), through_a_list = 0; } \
    static void try_##name(void)

BOTH_WAYS(constants_for_rasterisation_and_fragments)
{
    OFFER(glEnable(name), GL_SAMPLE_COVERAGE_INVERT);
    OFFER(glDisable(name), GL_SAMPLE_COVERAGE_INVERT);
    OFFER(glHint(name, GL_NICEST));
    OFFER(glHint(GL_FOG_HINT, name));
    OFFER(glFogfv(name, ones));
    OFFER(glFogi(GL_FOG_MODE, name));
    OFFER(glFogi(GL_FOG_COORD_SRC, name));
    OFFER(glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, name));
    OFFER(glClipPlane(name, DOUBLES(0, 0, 0, 1)));
    OFFER(glPointParameterfv(name, ones));
    OFFER(glAlphaFunc(name, 0));
    OFFER(glStencilFunc(name, 0, 0));
    OFFER(glStencilOp(GL_KEEP, name, GL_KEEP));
    OFFER(glBlendFunc(name, GL_ONE), GL_SRC1_ALPHA);
    OFFER(glBlendFuncSeparate(GL_ONE, GL_ONE, GL_ONE, name), GL_SRC1_ALPHA);
    OFFER(glBlendEquation(name));
    OFFER(glLogicOp(name));
    OFFER(glDrawBuffer(name));
    OFFER(glReadBuffer(name));
}

BOTH_WAYS(constants_for_texture_state)
{
    OFFER(glBindTexture(name, 0));
    OFFER(glTexParameteri(name, GL_TEXTURE_MAG_FILTER, GL_LINEAR));
    OFFER(glTexParameterfv(GL_TEXTURE_2D, name, ones));
    OFFER(glTexParameterf(GL_TEXTURE_2D, name, 1));
    FOR_EACH(parameter, GL_TEXTURE_MIN_FILTER, GL_TEXTURE_MAG_FILTER, GL_TEXTURE_WRAP_R, GL_DEPTH_TEXTURE_MODE,
             GL_TEXTURE_COMPARE_MODE, GL_TEXTURE_COMPARE_FUNC) OFFER(glTexParameteri(GL_TEXTURE_2D, parameter, name));
    OFFER(glTexEnvfv(name, GL_TEXTURE_ENV_COLOR, ones));
    OFFER(glTexEnvfv(GL_TEXTURE_ENV, name, FLOATS(2, 2, 2, 2)));
    OFFER(glTexEnvfv(GL_TEXTURE_FILTER_CONTROL, name, ones));
    FOR_EACH(parameter, GL_TEXTURE_ENV_MODE, GL_COMBINE_RGB, GL_COMBINE_ALPHA, GL_SRC1_RGB, GL_SRC2_ALPHA, GL_OPERAND0_RGB,
             GL_OPERAND2_ALPHA) OFFER(glTexEnvi(GL_TEXTURE_ENV, parameter, name), GL_ZERO, GL_ONE);
    OFFER(glTexGenfv(name, GL_EYE_PLANE, ones));
    OFFER(glTexGenfv(GL_S, name, ones));
    FOR_EACH(axis, GL_T, GL_R, GL_Q) OFFER(glTexGeni(axis, GL_TEXTURE_GEN_MODE, name));
}

BOTH_WAYS(constants_for_images)
{
    OFFER(glTexImage1D(name, 0, GL_RGB, 2, 0, GL_RGB, BYTES, memory));
    OFFER(glTexImage2D(name, 0, GL_RGB, 2, 2, 0, GL_RGB, BYTES, memory));
    OFFER(glTexImage3D(name, 0, GL_RGB, 2, 2, 2, 0, GL_RGB, BYTES, memory));
    OFFER(glTexSubImage1D(name, 0, 0, 1, GL_RGB, BYTES, memory));
    OFFER(glTexSubImage2D(name, 0, 0, 0, 1, 1, GL_RGB, BYTES, memory));
    OFFER(glCopyTexImage1D(name, 0, GL_RGB, 0, 0, 2, 0));
    OFFER(glCopyTexImage2D(name, 0, GL_RGB, 0, 0, 2, 2, 0));
    OFFER(glCopyTexSubImage2D(name, 0, 0, 0, 0, 0, 1, 1));
    OFFER(glCopyTexSubImage3D(name, 0, 0, 0, 0, 0, 0, 1, 1));
    OFFER(glTexImage2D(GL_TEXTURE_2D, 0, name, 2, 2, 0, GL_RGB, BYTES, memory), FORMATS_OF_MESA);
    OFFER(glCopyTexImage2D(GL_TEXTURE_2D, 0, name, 0, 0, 2, 2, 0), FORMATS_OF_MESA);
    OFFER(glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 2, 2, 0, name, BYTES, memory), GL_STENCIL_INDEX);
    OFFER(glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 2, 2, 0, GL_RGB, name, memory));
    OFFER(glDrawPixels(1, 1, pixel_format(name), BYTES, memory));
    FOR_EACH(format, GL_RGB, GL_BGRA, GL_COLOR_INDEX, GL_DEPTH_COMPONENT) OFFER(glDrawPixels(1, 1, format, pixel_type(name), memory));
    OFFER(glCopyPixels(0, 0, 1, 1, name));
    OFFER(glPixelTransferi(name, 1));
    OFFER(glPixelMapfv(name, 1, ones));
    /* Mesa lets one map of indices have any size. */
    OFFER(glPixelMapfv(ON_MESA && name == GL_PIXEL_MAP_I_TO_I ? GL_PIXEL_MAP_S_TO_S : name, 3, ones));
}

BOTH_WAYS(constants_for_geometry)
{
    OFFER(glDrawArrays(name, 0, 0));
    OFFER(glDrawElements(GL_POINTS, 0, name, memory));
    OFFER(glMap1f(name, 0, 1, 4, 1, ones));
    OFFER(glMap2f(name, 0, 1, 4, 1, 0, 1, 4, 1, ones));
    OFFER(glEvalMesh1(name, 0, 0));
    OFFER(glEvalMesh2(name, 0, 0, 0, 0));
}

CASE(constants_for_calls_that_act_at_once)
{
    glPushClientAttrib(GL_CLIENT_ALL_ATTRIB_BITS);
    define_level(GL_TEXTURE_2D, 0, GL_RGB, 1, memory);
    OFFER(glGetTexImage(name, 0, GL_RGB, BYTES, memory));
    OFFER(glGetTexImage(GL_TEXTURE_2D, 0, name, BYTES, memory), GL_STENCIL_INDEX, GL_COLOR_INDEX);
    OFFER(glGetTexLevelParameteriv(name, 0, GL_TEXTURE_WIDTH, (GLint *)memory));
    OFFER(glReadPixels(0, 0, 1, 1, name, BYTES, memory));
    OFFER(glReadPixels(0, 0, 1, 1, GL_RGBA, pixel_type(name), memory));
    OFFER(glPixelStorei(name, 1));
    OFFER(glEnableClientState(name));
    OFFER(glVertexPointer(3, name, 0, memory), TYPES_OF_MESA);
    OFFER(glNormalPointer(name, 0, memory), TYPES_OF_MESA);
    OFFER(glColorPointer(3, name, 0, memory), TYPES_OF_MESA);
    OFFER(glSecondaryColorPointer(3, name, 0, memory), TYPES_OF_MESA);
    OFFER(glFogCoordPointer(name, 0, memory), TYPES_OF_MESA);
    OFFER(glIndexPointer(name, 0, memory));
    OFFER(glTexCoordPointer(2, name, 0, memory), TYPES_OF_MESA);
    OFFER(glInterleavedArrays(name, 0, memory));
    OFFER(glBindBuffer(name, 0));
    OFFER(glBindFramebuffer(name, 0));
    FOR_EACH(target, GL_TEXTURE_1D, GL_TEXTURE_3D) define_level(target, 0, GL_RGB, 1, memory);
    OFFER(glGenerateMipmap(name));
    glBindRenderbufferEXT(GL_RENDERBUFFER, 1), glBindFramebufferEXT(GL_FRAMEBUFFER, 1);
    /* Mesa knows sRGB renderbuffers only by their sized names. */
    OFFER(glRenderbufferStorage(GL_RENDERBUFFER, ON_MESA && IS_AMONG(name, GL_SRGB_EXT, GL_SRGB_ALPHA_EXT) ? GL_SRGB8_EXT : name, 1, 1), GL_RGB9_E5_EXT);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_DEPTH_STENCIL, 1, 1);
    OFFER(glFramebufferRenderbuffer(GL_FRAMEBUFFER, name, GL_RENDERBUFFER, 1));
    OFFER(glDrawBuffer(name));
    OFFER(glDrawBuffers(1, &name));
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    OFFER(glFeedbackBuffer(4, name, ones));
    glPopClientAttrib();
}

BOTH_WAYS(sizes_levels_and_offsets_of_textures)
{
    use_noise(GL_TEXTURE_2D, GL_RGB, 0);
    FOR_EACH(target, GL_TEXTURE_1D, GL_TEXTURE_3D) define_level(target, 0, GL_RGB, 4, memory);
    /* The ends of the range crash Mesa. */
    FOR_EACH(size, -1, HUGE_SIZE, ON_MESA ? HUGE_SIZE : MOST, ON_MESA ? -1 : MOST + 1u) {
        TRY(glTexImage1D(GL_TEXTURE_1D, 0, GL_RGB, size, 0, GL_RGB, BYTES, NULL));
        TRY(glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 4, size, 0, GL_RGB, BYTES, NULL));
        TRY(glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, size, size, 1, GL_RGBA, GL_FLOAT, memory));
        TRY(glTexImage3D(GL_TEXTURE_3D, 0, GL_RGB, size, size, size, 0, GL_RGB, BYTES, NULL));
        TRY(glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 0, 0, size, size, 0));
        TRY(glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, size, size, GL_RGB, BYTES, memory));
        TRY(glTexSubImage3D(GL_TEXTURE_3D, 0, 0, 0, size, 0, 0, 0, GL_RGB, BYTES, memory));
        TRY(glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, 1, size));
        TRY(glTexImage2D(GL_TEXTURE_2D, size, GL_RGB, 1, 1, 0, GL_RGB, BYTES, memory));
        TRY(glTexSubImage2D(GL_TEXTURE_2D, size, 0, 0, 1, 1, GL_RGB, BYTES, memory));
        TRY(glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 8, 8, size, GL_RGB, BYTES, memory));
    }
    TRY(glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 1, 1, 1, GL_RGB, BYTES, memory));
    TRY(glTexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_Y, 0, GL_RGB, 4, 2, 0, GL_RGB, BYTES, memory));
    TRY(glTexImage3D(GL_TEXTURE_3D, 0, GL_DEPTH_COMPONENT, 2, 2, 2, 0, GL_DEPTH_COMPONENT, BYTES, memory));
    TRY(glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 2, 2, 0, GL_DEPTH_COMPONENT, BYTES, memory));
    TRY(glTexSubImage1D(GL_TEXTURE_1D, 0, 3, 2, GL_RGB, BYTES, memory));
    TRY(glTexSubImage2D(GL_TEXTURE_2D, 0, -1, 0, 2, 2, GL_RGB, BYTES, memory));
    TRY(glTexSubImage2D(GL_TEXTURE_2D, 1, 0, 0, 1, 1, GL_RGB, BYTES, memory));
    TRY(glTexSubImage2D(GL_TEXTURE_2D, 0, 4, 4, 0, 0, GL_RGB, BYTES, NULL));
    TRY(glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_DEPTH_COMPONENT, BYTES, memory));
    TRY(glCopyTexSubImage3D(GL_TEXTURE_3D, 0, 0, 0, 4, 0, 0, 1, 1));
    TRY(glCopyTexSubImage2D(GL_TEXTURE_2D, 2, 0, 0, 0, 0, 1, 1));
    TRY(glCompressedTexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_RGB, 4, 4, 0, 8, memory));
    TRY(glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, -1));
    TRY(glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, -1));
    TRY(glTexEnvf(GL_TEXTURE_ENV, GL_RGB_SCALE, 3));
    TRY(glActiveTexture(GL_TEXTURE0 - 1));
    TRY(glActiveTexture(GL_TEXTURE0 + 1000));
    TRY(glPrioritizeTextures(-1, NULL, NULL));
    tile();
}

BOTH_WAYS(other_sizes_and_ranges)
{
    TRY(glDrawPixels(-1, 1, GL_RGB, BYTES, memory));
    TRY(glCopyPixels(0, 0, 1, -1, GL_COLOR));
    TRY(glScissor(0, 0, -1, 1));
    TRY(glFogf(GL_FOG_DENSITY, -1));
    TRY(glPointParameterf(GL_POINT_SIZE_MIN, -1));
    TRY(glPointParameterf(GL_POINT_FADE_THRESHOLD_SIZE, -1));
    TRY(glAccum(GL_LOAD, 1));
    TRY(glAccum(BAD, 1));
    TRY(glDrawArrays(GL_POINTS, 0, -1));
    /* Mesa reads before the array. */
    TRY(glDrawArrays(GL_POINTS, -1, ON_MESA ? -1 : 1));
    TRY(glDrawElements(GL_POINTS, -1, BYTES, memory));
    TRY(glDrawRangeElements(GL_POINTS, 2, 1, 1, BYTES, memory));
    TRY(glMultiDrawArrays(GL_POINTS, INTS(0), INTS(1), -1));
    TRY(glMultiDrawArrays(GL_POINTS, INTS(0, 0), INTS(1, -1), 2));
    FOR_EACH(size, 0, -1, HUGE_SIZE) {
        TRY(glPixelMapfv(GL_PIXEL_MAP_R_TO_R, size, ones));
        TRY(glMap1f(GL_MAP1_NORMAL, 0, 1, 3, size, ones));
        TRY(glMap2f(GL_MAP2_NORMAL, 0, 1, 3, 1, 0, 1, 3, size, ones));
        TRY(glMapGrid1f(size, 0, 1));
        TRY(glMapGrid2f(1, 0, 1, size, 0, 1));
    }
    TRY(glMap1f(GL_MAP1_NORMAL, 1, 1, 3, 1, ones));
    TRY(glMap1f(GL_MAP1_NORMAL, 0, 1, 2, 1, ones));
    TRY(glMap2f(GL_MAP2_NORMAL, 0, 1, 3, 1, 2, 2, 3, 1, ones));
    TRY(glMap2f(GL_MAP2_NORMAL, 0, 1, 3, 1, 0, 1, -3, 1, ones));
    glActiveTexture(GL_TEXTURE1);
    TRY(glMap1f(GL_MAP1_TEXTURE_COORD_1, 0, 1, 1, 1, ones));
    TRY(glLineStipple(-5, 1));
    SHOW(GL_LINE_STIPPLE_REPEAT, 1);
    TRY(glLineStipple(999, 1));
    SHOW(GL_LINE_STIPPLE_REPEAT, 1);
}

CASE(sizes_for_calls_that_act_at_once)
{
    FOR_EACH(size, -1, 0, 1, 2, 5) {
        TRY(glVertexPointer(size, GL_FLOAT, 0, memory));
        TRY(glColorPointer(size, GL_FLOAT, 0, memory));
        TRY(glSecondaryColorPointer(size, GL_FLOAT, 0, memory));
        TRY(glTexCoordPointer(size, GL_FLOAT, 0, memory));
    }
    TRY(glVertexPointer(2, GL_FLOAT, -1, memory));
    TRY(glEdgeFlagPointer(-1, memory));
    TRY(glInterleavedArrays(GL_V2F, -1, memory));
    TRY(glClientActiveTexture(GL_TEXTURE0 + 1000));
    TRY(glGenTextures(-1, NULL));
    TRY(glDeleteTextures(-1, NULL));
    TRY(glGenBuffers(-1, NULL));
    TRY(glDeleteBuffers(-1, NULL));
    TRY(glGenQueries(-1, NULL));
    TRY(glDeleteQueries(-1, NULL));
    TRY(glAreTexturesResident(-1, NULL, NULL));
    TRY(glAreTexturesResident(1, (const GLuint[]){5}, memory));
    TRY(glGetTexImage(GL_TEXTURE_2D, -1, GL_RGB, BYTES, memory));
    TRY(glGetTexLevelParameterfv(GL_TEXTURE_2D, 99, GL_TEXTURE_WIDTH, ones));
    TRY(glTexImage2D(GL_PROXY_TEXTURE_2D, 0, GL_RGB, -1, 1, 0, GL_RGB, BYTES, NULL));
    define_level(GL_TEXTURE_2D, 0, GL_RGB, 4, memory);
    TRY(glGetCompressedTexImage(GL_TEXTURE_2D, 0, memory));
}

CASE_IN_MODE(missing_depth_and_stencil_buffers, GLUT_RGB | GLUT_DOUBLE)
{
    GLint depth_bits, stencil_bits;
    glGetIntegerv(GL_DEPTH_BITS, &depth_bits), glGetIntegerv(GL_STENCIL_BITS, &stencil_bits);
    /* A window may have more than it asked for, but must act on what it says it has. */
    FOR_EACH(format, GL_DEPTH_COMPONENT, GL_STENCIL_INDEX) {
        GLenum wanted = (format_index ? stencil_bits : depth_bits) ? GL_NO_ERROR : GL_INVALID_OPERATION;
        REQUIRE(ERROR_OF(glReadPixels(0, 0, 1, 1, format, BYTES, memory)) == wanted);
        REQUIRE(ERROR_OF(glDrawPixels(1, 1, format, BYTES, memory)) == wanted);
        REQUIRE(ERROR_OF(glCopyPixels(0, 0, 1, 1, format_index ? GL_STENCIL : GL_DEPTH)) == wanted);
    }
}

#define INSIDE_BEGIN(call) (glBegin(GL_POINTS), call, glEnd(), show_labelled_error(#call))

CASE(calls_that_may_not_stand_inside_begin)
{
    INSIDE_BEGIN(glBindTexture(GL_TEXTURE_2D, 1));
    INSIDE_BEGIN(glActiveTexture(GL_TEXTURE1));
    INSIDE_BEGIN(define_level(GL_TEXTURE_2D, 0, GL_RGB, 1, memory));
    INSIDE_BEGIN(glTexImage1D(GL_PROXY_TEXTURE_1D, 0, GL_RGB, 1, 0, GL_RGB, BYTES, NULL));
    INSIDE_BEGIN(set_filters(GL_TEXTURE_2D, GL_LINEAR));
    INSIDE_BEGIN(set_environment(GL_TEXTURE_ENV_MODE, GL_ADD));
    INSIDE_BEGIN(glGenTextures(1, (GLuint *)memory));
    INSIDE_BEGIN(glFogf(GL_FOG_END, 2));
    INSIDE_BEGIN(glPushAttrib(GL_FOG_BIT));
    INSIDE_BEGIN(draw_noise(9, 9));
    INSIDE_BEGIN(glCopyPixels(0, 0, 1, 1, GL_COLOR));
    INSIDE_BEGIN(glWindowPos2i(1, 1));
    INSIDE_BEGIN(glDrawArrays(GL_POINTS, 0, 1));
    INSIDE_BEGIN(glDrawElements(GL_POINTS, 1, BYTES, memory));
    INSIDE_BEGIN(glBindBuffer(GL_ARRAY_BUFFER, 1));
    INSIDE_BEGIN(glBeginQuery(GL_SAMPLES_PASSED, 1));
    INSIDE_BEGIN(glEvalMesh1(GL_POINT, 0, 1));
    INSIDE_BEGIN(glMapGrid1f(2, 0, 1));
    INSIDE_BEGIN(glRenderMode(GL_RENDER));
    INSIDE_BEGIN(glPushName(1));
    INSIDE_BEGIN(glPassThrough(1));
    INSIDE_BEGIN((glIndexi(1), glFogCoordf(1), glSecondaryColor3f(1, 1, 1), glEvalPoint1(0), glArrayElement(0)));
}

CASE(null_data_is_survived)
{
    glBindBuffer(GL_ARRAY_BUFFER, 1);
    TRY(glBufferData(GL_ARRAY_BUFFER, 16, NULL, GL_STATIC_DRAW));
    TRY(glBindBuffer(GL_ARRAY_BUFFER, 0));
    TRY(glBitmap(8, 8, 0, 0, 1, 1, NULL));
    TRY(define_level(GL_TEXTURE_2D, 0, GL_RGB, 4, NULL));
    TRY(glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 2, 2, GL_RGB, BYTES, NULL));
    /* The specification does not allow these. */
    if (!ON_MESA) {
        glDrawPixels(4, 4, GL_RGB, BYTES, NULL), glReadPixels(0, 0, 4, 4, GL_RGB, BYTES, NULL);
        glGetTexImage(GL_TEXTURE_2D, 0, GL_RGB, BYTES, NULL);
        glPolygonStipple(NULL), glGetPolygonStipple(NULL), glGetFloatv(GL_FOG_COLOR, NULL), glGenTextures(2, NULL);
        glMap1f(GL_MAP1_NORMAL, 0, 1, 3, 2, NULL), glPixelMapfv(GL_PIXEL_MAP_R_TO_R, 2, NULL), glFogfv(GL_FOG_COLOR, NULL);
        glEnableClientState(GL_VERTEX_ARRAY);
        glDrawArrays(GL_POINTS, 0, 3), glDrawElements(GL_POINTS, 3, BYTES, NULL);
        glSelectBuffer(8, NULL), glRenderMode(GL_SELECT), square(1), glRenderMode(GL_RENDER);
        glGetError();
    }
    glClear(GL_COLOR_BUFFER_BIT);
    square(0.5f);
}

/* The results are left open, and Mesa does not survive them all. The program must go on, and draw. */
CASE(extreme_values_are_survived)
{
    if (!ON_MESA) {
        FOR_EACH(place, MOST, MOST + 1u, -5) {
            glReadPixels(place, place, 4, 4, GL_RGB, BYTES, memory);
            glCopyPixels(place, place, MOST, MOST, GL_COLOR);
            glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, place, place, 8, 8, 0);
            glCopyTexSubImage2D(GL_TEXTURE_2D, 0, place, place, 0, 0, MOST, MOST);
        }
        glPushAttrib(GL_ALL_ATTRIB_BITS);
        FOR_EACH(name, GL_SCISSOR_TEST, GL_FOG, GL_LINE_STIPPLE, GL_MAP1_VERTEX_3, GL_TEXTURE_2D) glEnable(name);
        glScissor(MOST, -MOST, MOST, MOST), glClear(GL_COLOR_BUFFER_BIT), glScissor(-9, -9, MOST, MOST);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, MOST);
        for (int i = 0; i < 4; i++) {
            float odd = FLOATS(NAN, INFINITY, -1e30f, 1e30f)[i];
            glPixelZoom(odd, odd), draw_noise(4, 4);
            glWindowPos2f(odd, odd), draw_noise(4, 4), glCopyPixels(0, 0, 4, 4, GL_STENCIL), glWindowPos2i(0, 0);
            glPixelTransferf(GL_INDEX_SHIFT, odd), glPixelTransferf(GL_INDEX_OFFSET, odd), glPixelTransferf(GL_RED_BIAS, odd);
            glDrawPixels(1, 1, GL_STENCIL_INDEX, GL_FLOAT, &odd), glDrawPixels(1, 1, GL_COLOR_INDEX, GL_INT, INTS(MOST));
            glFogf(GL_FOG_END, odd), glPolygonOffset(odd, odd), glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, odd);
            segment(0, 0, odd, 1), square(odd);
            glMapGrid1f(MOST, 0, odd), glEvalMesh1(GL_LINE, MOST - 2, MOST);
            glSelectBuffer(8, (GLuint *)memory), glRenderMode(GL_SELECT), square(odd), glRenderMode(GL_RENDER);
        }
        glPopAttrib();
        glGetError();
    }
    glClear(GL_COLOR_BUFFER_BIT);
    square(0.5f);
}
