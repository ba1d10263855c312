/* The commands that random streams are made of. To cover new state, add a row to GENERATORS. */
#define GL_GLEXT_PROTOTYPES
#include <GL/glut.h>
#include <math.h>
#include <stdio.h>
#include "random.h"

#define COUNT(array) ((int)(sizeof(array) / sizeof *(array)))
#define FLOATS(...) ((const GLfloat[]){__VA_ARGS__})
#define ONE_OF(...) one_of((const GLenum[]){__VA_ARGS__}, COUNT(((const GLenum[]){__VA_ARGS__})))

enum { UNITS = 4 };

static GLenum one_of(const GLenum *choices, int count) { return choices[below(count)]; }

/* Fresh for each command: `u` lies between 0 and 1, and `s` between -1 and 1. */
static GLfloat u[4], s[4];

/* Set to leave out what Mesa gets wrong, and what the specification leaves open. */
static int comparable_with_mesa;

static void set_switch(GLenum name, int on) { (on ? glEnable : glDisable)(name); }
static GLenum any_face(void) { return ONE_OF(GL_FRONT, GL_BACK, GL_FRONT_AND_BACK); }
static GLenum any_material_color(void) { return ONE_OF(GL_AMBIENT, GL_DIFFUSE, GL_SPECULAR, GL_AMBIENT_AND_DIFFUSE); }

/* Geometry */

/* Mesa gets the outline of a loop or a polygon wrong if an attribute is first set inside it. */
static int attributes_are_unsafe;

static GLenum any_primitive(void)
{
    GLenum mode = GL_POINTS + below(10);
    /* Random quads are bent or crossed, so their look depends on the diagonal that splits them. See `quads`. */
    return comparable_with_mesa && (mode == GL_QUADS || mode == GL_QUAD_STRIP) ? GL_TRIANGLES : mode;
}

static void begin(void)
{
    GLenum mode = any_primitive();
    attributes_are_unsafe = comparable_with_mesa && (mode == GL_LINE_LOOP || mode == GL_POLYGON);
    /* Mesa can lose a primitive that follows an empty one, unless a flush comes between. */
    if (comparable_with_mesa) glFlush();
    glBegin(mode);
}

static void end(void)
{
    attributes_are_unsafe = 0;
    glEnd();
}

/* Counts a stream's vertices, so that those of a block that is called twice do not tie in depth. */
static int vertices;

static float fresh_depth(void) { return comparable_with_mesa ? 0.004f * (vertices++ % 37) : 0; }
static void vertex(void) { glVertex3f(s[0], s[1], 0.6f * s[2] + fresh_depth()); }

/* Mesa splits a quad along either diagonal. That shows only if what is interpolated is not linear across it. */
static void hide_diagonals(void)
{
    if (!comparable_with_mesa) return;
    if (glIsEnabled(GL_LIGHTING)) glShadeModel(GL_FLAT);
    GLint active;
    glGetIntegerv(GL_ACTIVE_TEXTURE, &active);
    for (int i = 0; i < 3 * UNITS; i++) {
        GLint mode;
        glActiveTexture(GL_TEXTURE0 + i / 3);
        glGetTexGeniv(GL_S + i % 3, GL_TEXTURE_GEN_MODE, &mode);
        if (mode != GL_OBJECT_LINEAR && mode != GL_EYE_LINEAR) glDisable(GL_TEXTURE_GEN_S + i % 3);
    }
    glActiveTexture(active);
}

static void rectangle(void)
{
    hide_diagonals();
    glRectf(s[0], s[1], s[0] + 0.6f * s[2], s[1] + 0.6f * s[3]);
}

/* A folded row of parallelograms, each with colours that change evenly across it. */
static void quads(void)
{
    GLfloat at[3] = {0.7f * s[0], 0.7f * s[1], 0.5f * s[2] + fresh_depth()}, side[3] = {0.1f + 0.3f * u[0], 0.3f * s[3], 0.2f * u[1]};
    GLenum mode = ONE_OF(GL_QUADS, GL_QUAD_STRIP);
    hide_diagonals();
    glBegin(mode);
    for (int rung = 0; rung < 4; rung++) {
        GLfloat red = between(0, 1), blue = between(0, 0.5f);
        for (int k = 0; k < 2; k++) {
            int end = mode == GL_QUADS && rung % 2 ? 1 - k : k;
            glColor4f(red, 0.2f + 0.8f * u[2] * end, blue + 0.5f * end, 0.4f + 0.6f * u[3]);
            glVertex3f(at[0] + end * side[0], at[1] + end * side[1], at[2] + end * side[2]);
        }
        for (int axis = 0; axis < 3; axis++) at[axis] += between(-0.3f, 0.3f);
    }
    glEnd();
}

/* A shape's edges are a few pixels long. Drawn as quads, their lit colours may be half a pixel off. */
static int shape_would_have_widened_edges(void)
{
    GLint modes[2], width;
    glGetIntegerv(GL_POLYGON_MODE, modes);
    glGetIntegerv(GL_LINE_WIDTH, &width);
    return width > 1 || (modes[0] == GL_LINE) != (modes[1] == GL_LINE);
}

static void shape(void)
{
    if (comparable_with_mesa && glIsEnabled(GL_LIGHTING) && shape_would_have_widened_edges()) return;
    int kind = below(5);
    if (kind == 2) hide_diagonals();
    /* A wire cube has each edge twice, and rounding would decide whether the second passes a depth test. */
    if (kind == 3 && comparable_with_mesa) glDisable(GL_DEPTH_TEST);
    glPushMatrix();
    glTranslatef(s[0], s[1], s[2]);
    glRotatef(180 * s[3], 1, u[1], u[2]);
    switch (kind) {
    case 0: glutSolidSphere(0.3, 7, 5); break;
    case 1: glutSolidCone(0.3, 0.5, 6, 2); break;
    case 2: glutSolidCube(0.2 + 0.3 * u[0]); break;
    case 3: glutWireCube(0.5); break;
    default: glutWireSphere(0.3, 5, 3);
    }
    glPopMatrix();
}

/* Mesa gives bitmaps and images the wrong texture coordinates, secondary colour and distance. */
static int pixels_are_unsafe(void)
{
    static const GLenum targets[] = {GL_TEXTURE_1D, GL_TEXTURE_2D, GL_TEXTURE_3D, GL_TEXTURE_CUBE_MAP};
    GLint active, control, is_textured = 0;
    if (!comparable_with_mesa) return 0;
    glGetIntegerv(GL_ACTIVE_TEXTURE, &active);
    glGetIntegerv(GL_LIGHT_MODEL_COLOR_CONTROL, &control);
    for (int i = 0; i < 4 * UNITS; i++) glActiveTexture(GL_TEXTURE0 + i / 4), is_textured |= glIsEnabled(targets[i % 4]);
    glActiveTexture(active);
    return is_textured || control != GL_SINGLE_COLOR || glIsEnabled(GL_COLOR_SUM) || glIsEnabled(GL_FOG);
}

/* In eye coordinates, because Mesa measures to a positional light from the untransformed point. It ignores GL_NORMALIZE too. */
static void label(void)
{
    if (pixels_are_unsafe()) return;
    if (comparable_with_mesa) glNormal3f(0.6f, 0, 0.8f);
    glPushMatrix();
    glLoadIdentity();
    glRasterPos3f(1.4f * s[0], 1.4f * s[1], s[2] - 3.5f);
    glPopMatrix();
    glutBitmapCharacter(GLUT_BITMAP_8_BY_13, 'A' + below(26));
}

/* Current attributes */

static void color(void) { glColor4f(u[0], u[1], u[2], 0.4f + 0.6f * u[3]); }
static void normal(void) { glNormal3f(0.7f * s[0], 0.7f * s[1], u[2]); }
/* After the long form, Mesa can keep the trailing components in the short one. */
static void tex_coord(void) { comparable_with_mesa ? glTexCoord4f(s[0], s[1], 0, 1) : glTexCoord2fv(s); }
static void edge_flag(void) { glEdgeFlag(comparable_with_mesa || u[0] < 0.8f); }

static void reset_attributes(void)
{
    vertices = 0;
    glColor4f(1, 1, 1, 1);
    glNormal3f(0, 0, 1);
    glTexCoord2f(0, 0);
    glEdgeFlag(GL_TRUE);
}

/* Matrices: small steps, so that most geometry stays in view. */

static void move(void)
{
    switch (below(3)) {
    case 0: glTranslatef(0.15f * s[0], 0.15f * s[1], 0.1f * s[2]); break;
    case 1: glRotatef(50 * s[0], 0.3f * s[1], 0.3f * s[2], 1); break;
    default: glScalef((u[3] < 0.2f ? -1 : 1) * (0.97f + 0.15f * s[0]), 0.97f + 0.15f * s[1], 1 + 0.15f * s[2]);
    }
}

static void load_camera(int perspective)
{
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    if (perspective) gluPerspective(42, 1, 1, 8);
    else glOrtho(-1.3, 1.3, -1.3, 1.3, 1, 8);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    gluLookAt(0.4, 0.3, 3.5, 0, 0, 0, 0, 1, 0);
}

static void camera(void) { load_camera(u[0] < 0.5f); }
static void reset_camera(void) { load_camera(1); }

/* Rasterisation and fragments */

static void shade_model(void) { glShadeModel(ONE_OF(GL_FLAT, GL_SMOOTH)); }
static void sizes(void) { (u[0] < 0.5f ? glPointSize : glLineWidth)(1 + below(5)); }

/* Outlines have their inner edges twice, and rounding would decide which passes a depth test. */
static void avoid_depth_ties(void)
{
    GLint modes[2];
    if (!comparable_with_mesa) return;
    glGetIntegerv(GL_POLYGON_MODE, modes);
    if (modes[0] == GL_LINE || modes[1] == GL_LINE) glDisable(GL_DEPTH_TEST);
}

static void polygon_mode(void)
{
    GLenum face = any_face();
    glPolygonMode(face, ONE_OF(GL_FILL, GL_FILL, GL_FILL, GL_FILL, GL_LINE, GL_LINE, GL_POINT));
    avoid_depth_ties();
}

static void culling(void)
{
    set_switch(GL_CULL_FACE, u[0] < 0.4f);
    glCullFace(ONE_OF(GL_FRONT, GL_BACK));
    glFrontFace(ONE_OF(GL_CW, GL_CCW));
}

static void reset_rasterisation(void)
{
    glShadeModel(GL_SMOOTH);
    glPointSize(1);
    glLineWidth(1);
    glPolygonMode(GL_FRONT_AND_BACK, GL_FILL);
    glDisable(GL_CULL_FACE);
    glCullFace(GL_BACK);
    glFrontFace(GL_CCW);
}

static void depth(void)
{
    set_switch(GL_DEPTH_TEST, u[0] < 0.7f);
    glDepthMask(u[1] < 0.8f);
    glDepthFunc(ONE_OF(GL_LESS, GL_LEQUAL));
    avoid_depth_ties();
}

static void blending(void)
{
    set_switch(GL_BLEND, u[0] < 0.5f);
    glBlendFunc(GL_SRC_ALPHA, ONE_OF(GL_ONE, GL_ONE_MINUS_SRC_ALPHA));
}

static void reset_fragments(void)
{
    glDisable(GL_DEPTH_TEST);
    glDepthMask(GL_TRUE);
    glDepthFunc(GL_LESS);
    glDisable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ZERO);
}

/* Lighting */

static void lighting_switch(void)
{
    /* Without a query in between, Mesa lets an earlier glMaterial override colour material. */
    GLfloat unused[4];
    if (comparable_with_mesa) glGetMaterialfv(GL_FRONT, GL_DIFFUSE, unused);
    set_switch(ONE_OF(GL_LIGHTING, GL_LIGHTING, GL_LIGHT1, GL_NORMALIZE, GL_COLOR_MATERIAL), u[0] < 0.65f);
}

static void material(void)
{
    GLenum face = any_face();
    if (below(5)) glMaterialfv(face, any_material_color(), FLOATS(u[0], u[1], u[2], 0.5f + 0.5f * u[3]));
    else glMaterialf(face, GL_SHININESS, 1 + 40 * u[0]);
}

static void color_material(void)
{
    GLenum face = any_face();
    glColorMaterial(face, any_material_color());
}

static void light(void)
{
    GLenum which = ONE_OF(GL_LIGHT0, GL_LIGHT1);
    switch (below(5)) {
    case 0: glLightfv(which, GL_POSITION, FLOATS(2 * s[0], 2 * s[1], 1 + u[2], u[3] < 0.6f)); break;
    case 1: glLightf(which, GL_LINEAR_ATTENUATION, 0.4f * u[0]); break;
    case 2: glLightModeli(ONE_OF(GL_LIGHT_MODEL_TWO_SIDE, GL_LIGHT_MODEL_LOCAL_VIEWER), u[0] < 0.6f); break;
    default: glLightfv(which, ONE_OF(GL_AMBIENT, GL_DIFFUSE, GL_SPECULAR), u);
    }
}

static void reset_lighting(void)
{
    static const GLenum switches[] = {GL_LIGHTING, GL_LIGHT1, GL_NORMALIZE, GL_COLOR_MATERIAL};
    for (int i = 0; i < COUNT(switches); i++) glDisable(switches[i]);
    glEnable(GL_LIGHT0);
    glColorMaterial(GL_FRONT_AND_BACK, GL_AMBIENT_AND_DIFFUSE);
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_FALSE);
    glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, GL_FALSE);
    glMaterialf(GL_FRONT_AND_BACK, GL_SHININESS, 10);
    for (GLenum name = GL_AMBIENT; name <= GL_SPECULAR; name++) {
        glMaterialfv(GL_FRONT_AND_BACK, name, FLOATS(0.7f, 0.6f, 0.5f, 1));
    }
    for (GLenum which = GL_LIGHT0; which <= GL_LIGHT1; which++) {
        glLightfv(which, GL_AMBIENT, FLOATS(0.1f, 0.1f, 0.1f, 1));
        glLightfv(which, GL_DIFFUSE, FLOATS(0.6f, 0.7f, 0.8f, 1));
        glLightfv(which, GL_SPECULAR, FLOATS(0.3f, 0.3f, 0.3f, 1));
        glLightfv(which, GL_POSITION, FLOATS(which - GL_LIGHT0, 0, 1, 0));
        glLightf(which, GL_LINEAR_ATTENUATION, 0);
    }
}

#include "texture_generators.h"
#include "raster_generators.h"

/* Bad input */

static void mistake(void) { u[0] < 0.5f ? glShadeModel(GL_LINE) : glLineWidth(0); }

/* Where a command may stand, relative to glBegin and glEnd. */
enum place { OUTSIDE = 1, INSIDE = 2, ANYWHERE = OUTSIDE | INSIDE };

static const struct generator {
    void (*issue)(void);
    int weight;
    enum place place;
    void (*reset)(void); /* prepares it for a stream, after glPopAttrib; rows may share one */
    GLenum shown[3];     /* what is printed after a stream */
} GENERATORS[] = {
    {begin, 30, OUTSIDE},
    {end, 8, INSIDE},
    {vertex, 50, INSIDE},
    {rectangle, 6, OUTSIDE},
    {quads, 6, OUTSIDE},
    {shape, 8, OUTSIDE},
    {label, 3, OUTSIDE},
    {color, 16, ANYWHERE, reset_attributes, {GL_CURRENT_COLOR}},
    {normal, 8, ANYWHERE},
    {tex_coord, 1, ANYWHERE, NULL, {GL_CURRENT_TEXTURE_COORDS}},
    {edge_flag, 1, ANYWHERE, NULL, {GL_EDGE_FLAG}},
    {move, 14, OUTSIDE, NULL, {GL_MODELVIEW_MATRIX}},
    {camera, 2, OUTSIDE, reset_camera, {GL_PROJECTION_MATRIX}},
    {shade_model, 3, OUTSIDE, reset_rasterisation, {GL_SHADE_MODEL}},
    {sizes, 4, OUTSIDE, NULL, {GL_POINT_SIZE, GL_LINE_WIDTH}},
    {polygon_mode, 2, OUTSIDE, NULL, {GL_POLYGON_MODE}},
    {culling, 2, OUTSIDE, NULL, {GL_CULL_FACE, GL_CULL_FACE_MODE, GL_FRONT_FACE}},
    {depth, 3, OUTSIDE, reset_fragments, {GL_DEPTH_TEST, GL_DEPTH_WRITEMASK, GL_DEPTH_FUNC}},
    {blending, 2, OUTSIDE, NULL, {GL_BLEND, GL_BLEND_DST}},
    {lighting_switch, 9, OUTSIDE, reset_lighting, {GL_LIGHTING, GL_NORMALIZE, GL_COLOR_MATERIAL}},
    {material, 4, ANYWHERE},
    {color_material, 1, OUTSIDE, NULL, {GL_COLOR_MATERIAL_FACE, GL_COLOR_MATERIAL_PARAMETER}},
    {light, 4, OUTSIDE, NULL, {GL_LIGHT_MODEL_TWO_SIDE, GL_LIGHT_MODEL_LOCAL_VIEWER}},
    {mistake, 1, OUTSIDE},
    {texture_switch, 6, OUTSIDE, reset_textures, {GL_ACTIVE_TEXTURE, GL_TEXTURE_2D, GL_TEXTURE_BINDING_2D}},
    {texture_image, 2, OUTSIDE},
    {texture_parameter, 3, OUTSIDE},
    {texture_environment, 3, OUTSIDE},
    {texture_generation, 3, OUTSIDE, NULL, {GL_TEXTURE_GEN_S}},
    {texture_matrix, 1, OUTSIDE, NULL, {GL_TEXTURE_MATRIX}},
    {multi_tex_coord, 8, ANYWHERE},
    {fog, 2, OUTSIDE, NULL, {GL_FOG, GL_FOG_MODE, GL_FOG_COLOR}},
    {fog_coord, 2, ANYWHERE, NULL, {GL_CURRENT_FOG_COORD}},
    {color_sum, 2, OUTSIDE, NULL, {GL_COLOR_SUM, GL_LIGHT_MODEL_COLOR_CONTROL}},
    {secondary_color, 2, ANYWHERE},
    {clip_plane, 2, OUTSIDE, NULL, {GL_CLIP_PLANE0, GL_CLIP_PLANE5}},
    {arrays, 7, OUTSIDE},
    {evaluator_maps, 1, OUTSIDE, reset_evaluators, {GL_AUTO_NORMAL, GL_MAP2_GRID_DOMAIN}},
    {evaluator_mesh, 3, OUTSIDE},
    {pixels, 3, OUTSIDE},
    {pixel_modes, 1, OUTSIDE, NULL, {GL_ZOOM_X, GL_RED_SCALE}},
    {accumulation, 1, OUTSIDE},
    {stipple_and_smoothing, 2, OUTSIDE, NULL, {GL_POLYGON_STIPPLE, GL_LINE_STIPPLE_PATTERN}},
    {point_parameters, 1, OUTSIDE, NULL, {GL_POINT_DISTANCE_ATTENUATION}},
    {polygon_offset, 1, OUTSIDE, NULL, {GL_POLYGON_OFFSET_FILL, GL_POLYGON_OFFSET_UNITS}},
    {scissor_and_alpha_test, 2, OUTSIDE, NULL, {GL_SCISSOR_BOX, GL_ALPHA_TEST_REF}},
    {stencil, 1, OUTSIDE, NULL, {GL_STENCIL_FUNC, GL_STENCIL_PASS_DEPTH_PASS}},
    {color_writes, 1, OUTSIDE, NULL, {GL_COLOR_WRITEMASK, GL_BLEND_EQUATION}},
    {name, 3, OUTSIDE},
};

static void show_values(const char *label, GLenum name, const GLfloat *values, int count)
{
    printf("; %s-%04x", label, name);
    for (int i = 0; i < count && !isnan(values[i]); i++) printf(" %.9g", values[i]);
}

/* State that glGetFloatv does not reach. */
static void show_lights_and_materials(void)
{
    GLfloat values[4];
    for (GLenum name = GL_AMBIENT; name <= GL_POSITION; name++) {
        for (int i = 0; i < 2; i++) {
            glGetLightfv(GL_LIGHT0 + i, name, values);
            show_values("light", name, values, 4);
            glGetMaterialfv(GL_FRONT + i, name == GL_POSITION ? GL_SHININESS : name, values);
            show_values("material", name, values, name == GL_POSITION ? 1 : 4);
        }
    }
}
