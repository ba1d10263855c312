/* Things for cases to draw and print. */
#include "case.h"

static const GLenum PRIMITIVES[] = {
    GL_POINTS, GL_LINES, GL_LINE_LOOP, GL_LINE_STRIP, GL_TRIANGLES,
    GL_TRIANGLE_STRIP, GL_TRIANGLE_FAN, GL_QUADS, GL_QUAD_STRIP, GL_POLYGON,
};
static const GLenum FILLED_PRIMITIVES[] = {
    GL_TRIANGLES, GL_TRIANGLE_STRIP, GL_TRIANGLE_FAN, GL_QUADS, GL_QUAD_STRIP, GL_POLYGON,
};
static const GLenum FACES[] = {GL_FRONT, GL_BACK, GL_FRONT_AND_BACK};

static int grid_columns;

/* Divides the window into square cells, each spanning -1 to 1. */
static inline void use_grid(int columns)
{
    grid_columns = columns;
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glOrtho(0, 2 * columns, 0, 2 * columns, -10, 10);
    glMatrixMode(GL_MODELVIEW);
}

/* Cells count from the top left. The odd offset keeps edges off pixel centres, where ties are broken. */
static inline void enter_cell(int index)
{
    glLoadIdentity();
    glTranslatef(index % grid_columns * 2 + 1.003f, (grid_columns - index / grid_columns) * 2 - 0.993f, 0);
}

static inline void light_on(void)
{
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
}

/* Lights under which red, green and blue show a normal's x, y and z, whatever their signs. */
static inline void light_each_axis(void)
{
    light_on();
    glMaterialfv(GL_FRONT_AND_BACK, GL_AMBIENT_AND_DIFFUSE, FLOATS(1, 1, 1, 1));
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, FLOATS(0.5f, 0.5f, 0.5f, 1));
    for (int i = 0; i < 6; i++) {
        GLfloat way[4] = {0}, color[4] = {0};
        way[i / 2] = i % 2 ? -1 : 1;
        color[i / 2] = way[i / 2] * 0.45f;
        glEnable(GL_LIGHT0 + i);
        glLightfv(GL_LIGHT0 + i, GL_POSITION, way);
        glLightfv(GL_LIGHT0 + i, GL_DIFFUSE, color);
    }
}

/* A texture whose red and green show the s and t that it is sampled at. */
static inline void texture_with_coordinates(void)
{
    static const GLubyte texels[] = {0, 0, 99, 0, 255, 0, 99, 0, 0, 255, 99, 0, 255, 255, 99, 0};
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glEnable(GL_TEXTURE_2D);
    glMatrixMode(GL_TEXTURE);
    glTranslatef(0.25f, 0.25f, 0);
    glScalef(0.5f, 0.5f, 1);
    glMatrixMode(GL_MODELVIEW);
}

/* Seven bright colours in rotation, which no rounding can change. */
static inline void pick_color(int index)
{
    int bits = index % 7 + 1;
    glColor3f(bits & 1, bits >> 1 & 1, bits >> 2);
}

static inline void square(float half) { glRectf(-half, -half, half, half); }

/* Vertex `k` of up to eight, placed so that `mode` makes convex anticlockwise shapes that do not overlap. */
static inline void figure_vertex(GLenum mode, int k)
{
    if (mode == GL_TRIANGLE_STRIP || mode == GL_QUAD_STRIP) {
        glVertex2f(k / 2 * 0.55f - 0.85f + k % 2 * 0.07f, k % 2 ? -0.8f : 0.7f + 0.02f * k);
    } else {
        glVertex2f(0.9f * cosf(0.2f + 0.77f * k), 0.9f * sinf(0.2f + 0.77f * k));
    }
}

/* A primitive in which each vertex has its own colour and normal. */
static inline void figure(GLenum mode, int vertices)
{
    glBegin(mode);
    for (int k = 0; k < vertices; k++) {
        pick_color(k);
        glNormal3f(sinf(0.35f * k - 1.2f), 0, cosf(0.35f * k - 1.2f));
        figure_vertex(mode, k);
    }
    glEnd();
}

/* Six cells of the filled primitives seen from the front, then six seen from behind. */
static inline void figures_from_both_sides(void)
{
    use_grid(4);
    for (int i = 0; i < 12; i++) {
        enter_cell(i);
        if (i >= 6) glRotatef(180, 0, 1, 0);
        figure(FILLED_PRIMITIVES[i % 6], 8);
    }
}

static inline void write_text(const char *text)
{
    while (*text) glutBitmapCharacter(GLUT_BITMAP_8_BY_13, *text++);
}

static inline void show_light(GLenum light)
{
    static const struct { const char *label; GLenum name; int count; } parameters[] = {
        {"ambient", GL_AMBIENT, 4}, {"diffuse", GL_DIFFUSE, 4}, {"specular", GL_SPECULAR, 4},
        {"position", GL_POSITION, 4}, {"direction", GL_SPOT_DIRECTION, 3},
        {"exponent", GL_SPOT_EXPONENT, 1}, {"cutoff", GL_SPOT_CUTOFF, 1},
        {"constant", GL_CONSTANT_ATTENUATION, 1}, {"linear", GL_LINEAR_ATTENUATION, 1},
        {"quadratic", GL_QUADRATIC_ATTENUATION, 1},
    };
    for (int i = 0; i < COUNT(parameters); i++) {
        GLfloat values[4] = {0};
        glGetLightfv(light, parameters[i].name, values);
        printf("light %u ", light - GL_LIGHT0);
        show_floats(parameters[i].label, values, parameters[i].count);
    }
}

static inline void show_materials(void)
{
    static const struct { const char *label; GLenum name; } parameters[] = {
        {"ambient", GL_AMBIENT}, {"diffuse", GL_DIFFUSE}, {"specular", GL_SPECULAR},
        {"emission", GL_EMISSION}, {"shininess", GL_SHININESS},
    };
    for (int side = 0; side < 2; side++) {
        for (int i = 0; i < COUNT(parameters); i++) {
            GLfloat values[4] = {0};
            glGetMaterialfv(FACES[side], parameters[i].name, values);
            printf(side ? "back " : "front ");
            show_floats(parameters[i].label, values, parameters[i].name == GL_SHININESS ? 1 : 4);
        }
    }
}
