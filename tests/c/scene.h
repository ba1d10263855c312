/* Scenes: cases that only draw, and so can be drawn from a list as well as directly.
 *
 * A scene is compiled, which must draw nothing, and called between glPushAttrib and glPopAttrib. Then it is
 * drawn directly, which must give the same pixels. Mesa, whose lists have faults, only draws it directly.
 */
#include "props.h"

#define SCENE(name) SCENE_IN_MODE(name, USUAL_MODE)
#define SCENE_IN_MODE(name, mode) JUDGED_SCENE(name, mode, require_close_pixels())
/* For slanted lines and other things of which a few pixels may differ. */
#define LOOSE_SCENE(name) JUDGED_SCENE(name, USUAL_MODE, (void)0)
#define JUDGED_SCENE(name, mode, rule) \
    static void draw_##name(void); \
    CASE_IN_MODE(name, mode) { rule, draw_from_a_list_and_directly(draw_##name); } \
    static void draw_##name(void)

enum { UNITS = 4, SCENE_LIST = 1000, LAST_SCENE_TEXTURE = 64 };

typedef GLubyte window_pixels[SIZE][SIZE][3];

static int next_cell_index;

static inline void read_window(window_pixels rgb) { glReadPixels(0, 0, SIZE, SIZE, GL_RGB, GL_UNSIGNED_BYTE, rgb); }

static inline int count_differences(window_pixels a, window_pixels b)
{
    int count = 0;
    for (int i = 0; i < SIZE * SIZE; i++) count += memcmp(a[i / SIZE][i % SIZE], b[i / SIZE][i % SIZE], 3) != 0;
    return count;
}

static inline void load_identity(GLenum stack)
{
    glMatrixMode(stack);
    glLoadIdentity();
}

/* Undoes what glPopAttrib does not. */
static inline void start_afresh(void)
{
    for (int unit = UNITS - 1; unit >= 0; unit--) {
        glActiveTexture(GL_TEXTURE0 + unit);
        load_identity(GL_TEXTURE);
    }
    load_identity(GL_PROJECTION);
    load_identity(GL_MODELVIEW);
    for (GLuint name = 1; name <= LAST_SCENE_TEXTURE; name++) glDeleteTextures(1, &name);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
}

static inline void keeping_state(void (*draw)(void))
{
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glPushClientAttrib(GL_CLIENT_ALL_ATTRIB_BITS);
    draw();
    glPopClientAttrib();
    glPopAttrib();
}

static inline void draw_from_a_list_and_directly(void (*draw)(void))
{
    static window_pixels black, compiled, replayed, direct;
    if (!ON_MESA) {
        glNewList(SCENE_LIST, GL_COMPILE);
        keeping_state(draw);
        glEndList();
        read_window(compiled);
        glCallList(SCENE_LIST);
        read_window(replayed);
        start_afresh();
    }
    keeping_state(draw);
    read_window(direct);
    int drawn_by_compiling = count_differences(black, compiled);
    int changed_by_the_list = ON_MESA ? 0 : count_differences(direct, replayed);
    if (drawn_by_compiling) printf("compiling drew %d pixels\n", drawn_by_compiling);
    if (changed_by_the_list) printf("%d pixels differ when drawn from a list\n", changed_by_the_list);
}

/* A grid whose cells next_cell enters in turn. */
static inline void use_cells(int columns)
{
    use_grid(columns);
    next_cell_index = 0;
}

static inline void next_cell(void)
{
    if (next_cell_index == grid_columns * grid_columns) abort();
    enter_cell(next_cell_index++);
}

/* Enters the next cell, and sets the raster position near its lower left corner. */
static inline void next_raster_cell(void)
{
    next_cell();
    glRasterPos2f(-0.8f, -0.8f);
}

static inline void set_switch(GLenum name, int on) { (on ? glEnable : glDisable)(name); }

static inline void clear_to(float red, float green, float blue, float alpha)
{
    glClearColor(red, green, blue, alpha);
    glClear(GL_COLOR_BUFFER_BIT);
}

/* Makes alpha visible. */
static inline void blend_over_blue(void)
{
    clear_to(0.2f, 0.2f, 0.6f, 1);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
}

/* Corner `k` of a square from 0 to 1, anticlockwise. */
static inline int corner_x(int k) { return k == 1 || k == 2; }
static inline int corner_y(int k) { return k >> 1; }
static inline void corner(int k, float z) { glVertex3f(1.6f * corner_x(k) - 0.8f, 1.6f * corner_y(k) - 0.8f, z); }

/* A square on which s, t and r run from `low` to `high` in every unit; r runs along a diagonal. */
static inline void tile_between(float low, float high)
{
    glBegin(GL_QUADS);
    for (int k = 0; k < 4; k++) {
        float x = corner_x(k), y = corner_y(k), span = high - low;
        for (GLenum unit = GL_TEXTURE0; unit < GL_TEXTURE0 + UNITS; unit++) {
            glMultiTexCoord3f(unit, low + span * x, low + span * y, low + span * (x + y) / 2);
        }
        corner(k, 0);
    }
    glEnd();
}

static inline void tile(void) { tile_between(0, 1); }
static inline void next_tile(void) { next_cell(), tile(); }

/* A square whose z runs from `left` to `right`. */
static inline void ramp(float left, float right)
{
    glBegin(GL_QUADS);
    for (int k = 0; k < 4; k++) corner(k, corner_x(k) ? right : left);
    glEnd();
}

static inline void dot(float x, float y, float z)
{
    glBegin(GL_POINTS);
    glVertex3f(x, y, z);
    glEnd();
}

static inline void segment(float x0, float y0, float x1, float y1)
{
    glBegin(GL_LINES);
    glVertex2f(x0, y0);
    glVertex2f(x1, y1);
    glEnd();
}

static inline void show_pixel(int x, int y)
{
    GLubyte rgba[4];
    glReadPixels(x, y, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, rgba);
    printf("pixel %d %d: %d %d %d %d\n", x, y, rgba[0], rgba[1], rgba[2], rgba[3]);
}

static inline int red_at(int x, int y)
{
    GLubyte red;
    glReadPixels(x, y, 1, 1, GL_RED, GL_UNSIGNED_BYTE, &red);
    return red;
}
