/* The state that glGet* and glIsEnabled report, implementation limits aside. */
#include "props.h"

#define NAMED(name) {#name, name}
struct named { const char *label; GLenum name; };

static const struct named VALUES[] = {
    NAMED(GL_CURRENT_COLOR), NAMED(GL_CURRENT_NORMAL), NAMED(GL_CURRENT_TEXTURE_COORDS), NAMED(GL_EDGE_FLAG),
    NAMED(GL_CURRENT_RASTER_POSITION), NAMED(GL_CURRENT_RASTER_POSITION_VALID),
    NAMED(GL_CURRENT_RASTER_COLOR), NAMED(GL_CURRENT_RASTER_TEXTURE_COORDS),
    NAMED(GL_MATRIX_MODE), NAMED(GL_VIEWPORT), NAMED(GL_DEPTH_RANGE),
    NAMED(GL_MODELVIEW_STACK_DEPTH), NAMED(GL_PROJECTION_STACK_DEPTH), NAMED(GL_TEXTURE_STACK_DEPTH),
    NAMED(GL_SHADE_MODEL), NAMED(GL_COLOR_MATERIAL_FACE), NAMED(GL_COLOR_MATERIAL_PARAMETER),
    NAMED(GL_LIGHT_MODEL_AMBIENT), NAMED(GL_LIGHT_MODEL_LOCAL_VIEWER), NAMED(GL_LIGHT_MODEL_TWO_SIDE),
    NAMED(GL_POINT_SIZE), NAMED(GL_LINE_WIDTH),
    NAMED(GL_CULL_FACE_MODE), NAMED(GL_FRONT_FACE), NAMED(GL_POLYGON_MODE),
    NAMED(GL_DEPTH_FUNC), NAMED(GL_DEPTH_WRITEMASK), NAMED(GL_BLEND_SRC), NAMED(GL_BLEND_DST),
    NAMED(GL_COLOR_CLEAR_VALUE), NAMED(GL_DEPTH_CLEAR_VALUE),
    NAMED(GL_LIST_BASE), NAMED(GL_LIST_INDEX), NAMED(GL_LIST_MODE),
    NAMED(GL_UNPACK_ALIGNMENT), NAMED(GL_UNPACK_ROW_LENGTH), NAMED(GL_UNPACK_SKIP_ROWS),
    NAMED(GL_UNPACK_SKIP_PIXELS), NAMED(GL_UNPACK_LSB_FIRST), NAMED(GL_UNPACK_SWAP_BYTES),
    NAMED(GL_PACK_ALIGNMENT), NAMED(GL_PACK_ROW_LENGTH), NAMED(GL_PACK_SKIP_ROWS),
    NAMED(GL_PACK_SKIP_PIXELS), NAMED(GL_PACK_LSB_FIRST), NAMED(GL_PACK_SWAP_BYTES),
};

static const struct named MATRICES[] = {
    NAMED(GL_MODELVIEW_MATRIX), NAMED(GL_PROJECTION_MATRIX), NAMED(GL_TEXTURE_MATRIX),
};

static const struct named SWITCHES[] = {
    NAMED(GL_DEPTH_TEST), NAMED(GL_CULL_FACE), NAMED(GL_BLEND), NAMED(GL_DITHER),
    NAMED(GL_LIGHTING), NAMED(GL_COLOR_MATERIAL), NAMED(GL_NORMALIZE),
    NAMED(GL_LIGHT0), NAMED(GL_LIGHT1), NAMED(GL_LIGHT2), NAMED(GL_LIGHT3),
    NAMED(GL_LIGHT4), NAMED(GL_LIGHT5), NAMED(GL_LIGHT6), NAMED(GL_LIGHT7),
};

/* Room for one value more than any name has, filled with a value that none has. */
enum { ROOM = 17, UNTOUCHED = 123 };

/* Prints just the values that were written, so that a wrong count shows too. */
#define DEFINE_SHOW(function, type, get) \
    static inline void function(const struct named *table, int count) \
    { \
        for (int i = 0; i < count; i++) { \
            type values[ROOM]; \
            for (int k = 0; k < ROOM; k++) values[k] = UNTOUCHED; \
            get(table[i].name, values); \
            printf("%s %s", #get, table[i].label); \
            for (int k = 0; k < ROOM && values[k] != UNTOUCHED; k++) printf(" %.10g", (double)values[k]); \
            printf("\n"); \
        } \
    }
DEFINE_SHOW(show_as_booleans, GLboolean, glGetBooleanv)
DEFINE_SHOW(show_as_integers, GLint, glGetIntegerv)
DEFINE_SHOW(show_as_floats, GLfloat, glGetFloatv)
DEFINE_SHOW(show_as_doubles, GLdouble, glGetDoublev)

static inline void show_state(void)
{
    show_as_floats(VALUES, COUNT(VALUES));
    show_as_floats(MATRICES, COUNT(MATRICES));
    for (int i = 0; i < COUNT(SWITCHES); i++) printf("%s %d\n", SWITCHES[i].label, glIsEnabled(SWITCHES[i].name));
    show_light(GL_LIGHT0);
    show_light(GL_LIGHT1);
    show_materials();
}

/* Moves everything that show_state prints off its default, except the list being compiled. */
static inline void change_state(void)
{
    static const GLenum stacks[] = {GL_MODELVIEW, GL_PROJECTION, GL_TEXTURE};
    static const GLenum stores[] = {
        GL_UNPACK_ALIGNMENT, GL_UNPACK_ROW_LENGTH, GL_UNPACK_SKIP_ROWS, GL_UNPACK_SKIP_PIXELS,
        GL_UNPACK_LSB_FIRST, GL_UNPACK_SWAP_BYTES, GL_PACK_LSB_FIRST, GL_PACK_SWAP_BYTES, GL_PACK_ALIGNMENT,
    };
    for (int i = 0; i < COUNT(stacks); i++) {
        glMatrixMode(stacks[i]);
        for (int k = 0; k <= i % 2; k++) glPushMatrix();
        glTranslatef(0.125f, -0.25f * i, 0);
        glScalef(0.5f, 1.75f, 1);
    }
    for (int i = 0; i < COUNT(stores); i++) glPixelStorei(stores[i], i ? i : 2);
    glViewport(4, 8, 100, 120);
    glDepthRange(0.25, 0.75);
    glColor4f(0.25f, 0.5f, 0, 0.75f);
    glNormal3f(0.6f, -0.8f, 0);
    glTexCoord4f(2.25f, -3.75f, 0, 7);
    glEdgeFlag(GL_FALSE);
    glRasterPos3f(0.3f, 0.1f, 0.4f);
    glShadeModel(GL_FLAT);
    glMaterialfv(GL_FRONT, GL_SPECULAR, FLOATS(0.1f, 0.2f, 0.3f, 0.4f));
    glMaterialf(GL_BACK, GL_SHININESS, 17);
    glColorMaterial(GL_BACK, GL_EMISSION);
    glLightfv(GL_LIGHT1, GL_POSITION, FLOATS(1, 2, 3, 1));
    glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, 40);
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, FLOATS(0.5f, -0.25f, 1, 0));
    glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, 1);
    glLightModelf(GL_LIGHT_MODEL_TWO_SIDE, 1);
    glPointSize(3.75f);
    glLineWidth(2.25f);
    glCullFace(GL_FRONT);
    glFrontFace(GL_CW);
    glPolygonMode(GL_FRONT, GL_LINE);
    glPolygonMode(GL_BACK, GL_POINT);
    glDepthFunc(GL_GEQUAL);
    glDepthMask(GL_FALSE);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_DST_COLOR);
    glClearColor(0.1f, 0, 1, 0.4f);
    glClearDepth(0.625);
    glListBase(40);
    for (int i = 0; i < COUNT(SWITCHES); i++) (SWITCHES[i].name == GL_DITHER ? glDisable : glEnable)(SWITCHES[i].name);
}
