/* random_streams WAY FIRST_SEED SEEDS OUT.ppm
 *
 * Issues one random stream for each seed, prints a line of the state that it leaves, and appends its
 * picture to OUT.ppm. The line also says what the stream gives in selection and feedback modes.
 * A stream is a few blocks of commands; each may call earlier blocks, and the last
 * is the root. WAY says how they are issued:
 *
 *   direct    no lists: a called block is issued again
 *   plain     the same, within what can be compared with Mesa; only single drawings are lists
 *   listed    the same, cut into lists wherever a block is called; the picture is that of a list which calls them
 *   called    the root is issued directly and calls the others as lists
 *   executed  the same, while the root is compiled with GL_COMPILE_AND_EXECUTE
 *   replayed  the root is a list too, and the picture is that of its second call
 */
#include <stdlib.h>
#include <string.h>
#include "generators.h"

enum { SIZE = 128, BLOCKS = 8, ROOT = BLOCKS - 1, MAX_STEPS = 100, MAX_CALLED_COST = 120 };

struct step {
    const struct generator *generator; /* NULL in a call */
    uint32_t seed;
    int callee, placed; /* a placed call has a matrix of its own */
};

/* A block may start or end between glBegin and glEnd, so lists split primitives. */
static struct block {
    struct step steps[MAX_STEPS + 1];
    int length, cost;
    enum place entry, exit;
} blocks[BLOCKS];

/* Each stream of every command makes the driver compile some hundred shaders, so the first seeds keep to
 * the rows of GENERATORS before texturing, and explore those more closely. */
enum { FIRST_SEED_WITH_EVERYTHING = 48 };
static int has_everything;

static int through_lists, root_is_a_list;

/* A comparable stream looks at the state as it goes, so each of its lists is executed while it is compiled. */
enum { FIRST_PIECE = 100 };
static GLuint open_piece;

static void begin_next_piece(void)
{
    glEndList();
    glNewList(++open_piece, GL_COMPILE_AND_EXECUTE);
}

static const struct generator *pick_generator(enum place place)
{
    int total = 0;
    const struct generator *picked = NULL;
    for (const struct generator *g = GENERATORS; g < GENERATORS + COUNT(GENERATORS); g++) {
        if (g->issue == texture_switch && !has_everything) break;
        if (g->place & place && below(total += g->weight) < g->weight) picked = g;
    }
    return picked;
}

static struct step plan_step(int index, struct block *block)
{
    struct step step = {.seed = random_bits(), .callee = index ? below(index) : 0};
    const struct block *callee = &blocks[step.callee];
    int wants_call = index && below(block->exit == OUTSIDE ? 3 : 8) == 0;
    if (wants_call && callee->entry == block->exit && callee->cost < MAX_CALLED_COST) {
        step.placed = callee->entry == OUTSIDE && callee->exit == OUTSIDE && below(3);
        block->exit = callee->exit;
        block->cost += callee->cost;
        return step;
    }
    step.generator = pick_generator(block->exit);
    if (step.generator->issue == begin) block->exit = INSIDE;
    if (step.generator->issue == end) block->exit = OUTSIDE;
    block->cost++;
    return step;
}

static void plan_block(int index)
{
    static const struct generator closing = {end};
    struct block *block = &blocks[index];
    int length = index == ROOT ? MAX_STEPS : 2 + below(25);
    int whole = index == ROOT || below(3);
    *block = (struct block){.entry = whole || below(2) ? OUTSIDE : INSIDE};
    block->exit = block->entry;
    for (; block->length < length; block->length++) block->steps[block->length] = plan_step(index, block);
    if (whole && block->exit == INSIDE) {
        block->steps[block->length++] = (struct step){.generator = &closing};
        block->exit = OUTSIDE;
    }
}

/* Mesa's lists get too much wrong to hold whole streams. They do hold some of the drawings that are one step. */
static void issue_step(const struct generator *generator)
{
    int is_drawing = generator->issue == rectangle || generator->issue == quads || generator->issue == shape;
    int is_listed = comparable_with_mesa && !open_piece && is_drawing && u[3] < 0.5f;
    /* In selection, Mesa can crash on a list. */
    GLint mode = GL_RENDER;
    if (is_listed) glGetIntegerv(GL_RENDER_MODE, &mode);
    is_listed &= mode == GL_RENDER;
    if (is_listed) glNewList(FIRST_PIECE, GL_COMPILE);
    if (!attributes_are_unsafe || generator->place != ANYWHERE) generator->issue();
    if (is_listed) glEndList(), glCallList(FIRST_PIECE);
}

static void issue_block(int index)
{
    for (const struct step *step = blocks[index].steps; step < blocks[index].steps + blocks[index].length; step++) {
        random_state = step->seed;
        for (int i = 0; i < 4; i++) u[i] = between(0, 1), s[i] = between(-1, 1);
        if (step->generator) {
            issue_step(step->generator);
            continue;
        }
        GLbitfield saved = step->placed && u[0] < 0.4f ? random_bits() & 0xFFFFF : 0;
        /* Mesa restores only part of these groups. */
        if (comparable_with_mesa) saved &= ~(GL_CURRENT_BIT | GL_ENABLE_BIT | GL_FOG_BIT | GL_LIGHTING_BIT | GL_TRANSFORM_BIT);
        if (saved) glPushAttrib(saved);
        if (step->placed) {
            glPushMatrix();
            glTranslatef(0.6f * s[0], 0.6f * s[1], 0.3f * s[2]);
            glScalef(0.6f, 0.6f, 0.6f);
        }
        /* A block that is called twice in one place would tie with itself in the depth test. */
        if (comparable_with_mesa && blocks[step->callee].entry == OUTSIDE) glTranslatef(0, 0, 0.01f * s[3]);
        if (open_piece && blocks[step->callee].entry == OUTSIDE) begin_next_piece();
        if (through_lists) glCallList(1 + step->callee);
        else issue_block(step->callee);
        if (step->placed) glPopMatrix();
        if (saved) glPopAttrib(), avoid_depth_ties();
    }
}

static void compile_block(int index, GLenum mode)
{
    glNewList(1 + index, mode);
    issue_block(index);
    glEndList();
}

static void reset(void)
{
    glPopAttrib();
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    /* Mesa does not always pop these. */
    glLineStipple(1, 0xFFFF);
    glDisable(GL_COLOR_SUM);
    glFogi(GL_FOG_COORD_SRC, GL_FRAGMENT_DEPTH);
    for (int i = 0; i < COUNT(GENERATORS); i++) {
        if (GENERATORS[i].reset) GENERATORS[i].reset();
    }
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT | GL_ACCUM_BUFFER_BIT);
    glGetError();
}

static void issue_stream(const char *way)
{
    int is_listed = !strcmp(way, "listed");
    comparable_with_mesa = is_listed || !strcmp(way, "plain");
    through_lists = !comparable_with_mesa && strcmp(way, "direct");
    root_is_a_list = is_listed || (through_lists && strcmp(way, "called"));
    reset();
    /* Callers come first, so that no list can take a copy of those it calls. */
    for (int index = ROOT - 1; through_lists && index >= 0; index--) compile_block(index, GL_COMPILE);
    if (!strcmp(way, "executed")) {
        compile_block(ROOT, GL_COMPILE_AND_EXECUTE);
    } else if (!strcmp(way, "replayed")) {
        compile_block(ROOT, GL_COMPILE);
        glCallList(1 + ROOT);
        reset();
        glCallList(1 + ROOT);
    } else if (is_listed) {
        glNewList(open_piece = FIRST_PIECE, GL_COMPILE_AND_EXECUTE);
        issue_block(ROOT);
        glEndList();
        glNewList(1 + ROOT, GL_COMPILE);
        for (GLuint piece = FIRST_PIECE; piece <= open_piece; piece++) glCallList(piece);
        glEndList();
        reset();
        glCallList(1 + ROOT);
    } else {
        issue_block(ROOT);
    }
}

static void show_state(int seed)
{
    printf("seed %d error 0x%04x", seed, glGetError());
    for (int i = 0; i < COUNT(GENERATORS); i++) {
        for (int k = 0; k < COUNT(GENERATORS[i].shown) && GENERATORS[i].shown[k]; k++) {
            GLfloat values[16];
            for (int n = 0; n < 16; n++) values[n] = NAN;
            glGetFloatv(GENERATORS[i].shown[k], values);
            show_values("get", GENERATORS[i].shown[k], values, 16);
        }
    }
    show_lights_and_materials();
}

static void issue_again(void)
{
    if (root_is_a_list) glCallList(1 + ROOT);
    else issue_block(ROOT);
}

static void show_hits(void)
{
    static GLuint hits[4096];
    reset();
    glSelectBuffer(COUNT(hits), hits);
    glRenderMode(GL_SELECT);
    glPushName(0);
    issue_again();
    for (int i = 0, count = glRenderMode(GL_RENDER); i < count; i++) {
        printf("; hit %u %.6f %.6f", hits[4 * i + 3], hits[4 * i + 1] / 4294967295.0, hits[4 * i + 2] / 4294967295.0);
    }
}

/* Neither how polygons are split nor a count of samples can be held to Mesa's. */
static void show_feedback_and_samples(void)
{
    static GLfloat tokens[1 << 20];
    GLuint samples;
    double sum = 0;
    reset();
    glFeedbackBuffer(COUNT(tokens), GL_3D_COLOR_TEXTURE, tokens);
    glRenderMode(GL_FEEDBACK);
    issue_again();
    int count = glRenderMode(GL_RENDER);
    for (int i = 0; i < count; i++) sum += tokens[i];
    reset();
    glBeginQuery(GL_SAMPLES_PASSED, 1);
    issue_again();
    glEndQuery(GL_SAMPLES_PASSED);
    glGetQueryObjectuiv(1, GL_QUERY_RESULT, &samples);
    printf("; feedback x%x %f; samples x%x", count, sum, samples);
}

static char **arguments;

static void display(void)
{
    static unsigned char rgb[SIZE][SIZE][3];
    int first = atoi(arguments[2]), seeds = atoi(arguments[3]);
    FILE *file = fopen(arguments[4], "wb");
    if (!file) { perror(arguments[4]); exit(1); }
    fprintf(file, "P6\n%d %d\n255\n", SIZE, SIZE * seeds);
    for (int seed = first; seed < first + seeds; seed++) {
        random_state = seed;
        has_everything = seed >= FIRST_SEED_WITH_EVERYTHING;
        for (int index = 0; index < BLOCKS; index++) plan_block(index);
        issue_stream(arguments[1]);
        show_state(seed);
        for (int i = 0; i < 3; i++) glPixelTransferf((GLenum[]){GL_RED_SCALE, GL_GREEN_SCALE, GL_BLUE_SCALE}[i], 1);
        glReadPixels(0, 0, SIZE, SIZE, GL_RGB, GL_UNSIGNED_BYTE, rgb);
        for (int y = SIZE - 1; y >= 0; y--) fwrite(rgb[y], 3, SIZE, file);
        /* Mesa takes over a second to select. */
        if (!comparable_with_mesa || seed % 8 == 0) show_hits();
        if (!comparable_with_mesa) show_feedback_and_samples();
        printf("\n");
    }
    fclose(file);
    exit(0);
}

int main(int argc, char **argv)
{
    if (argc != 5) return 2;
    arguments = argv;
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE | GLUT_DEPTH | GLUT_STENCIL | GLUT_ACCUM);
    glutInitWindowSize(SIZE, SIZE);
    glutCreateWindow("random streams");
    glutDisplayFunc(display);
    glutMainLoop();
    return 0;
}
