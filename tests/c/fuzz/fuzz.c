/* Makes the random calls of one seed, and prints each before it is made.
 *
 *   fuzz SEED
 *
 * A call that takes too long ends the program with SIGPROF. The last line is
 * `tally JUDGED ACCEPTED FRAMES DRAWN`: random GL calls whose error could be asked for, those that raised
 * none, frames that the driver drew, and those that showed more than one colour.
 */
#include "function.h"
#include "numbers.h"
#include "texts.h"
#include "memory.h"
#include "pointers.h"
#include "calls.h"
#include "scenes.h"

#include <sys/resource.h>

enum { FRAMES = 16, STEPS_PER_FRAME = 40, SIDE = 48, MEMORY_CAP = 768 << 20 };

static int is_drawing, judged, accepted, frames, drawn;

/* Half of the calls go by family, so that the 24 forms of glVertex do not crowd out glClear. */
static const struct function *any_function(void)
{
    static int relatives[COUNT(functions)];
    for (int by_family = one_in(2);;) {
        int index = below(COUNT(functions));
        for (int i = 0, is_known = relatives[index]; i < COUNT(functions) && !is_known; i++)
            relatives[index] += !strcmp(functions[i].family, functions[index].family);
        if (!by_family || one_in(relatives[index])) return &functions[index];
    }
}

static void make_random_call(void)
{
    const struct function *function = any_function();
    /* Calls that leave no window to draw in, or a fresh one, would keep the state shallow. */
    while ((makes_window(function) || is_one_of(function->name, " glutExit glutDestroyWindow ")) && !one_in(4))
        function = any_function();
    int is_gl = !starts_with(function->name, "glu") && !starts_with(function->name, "glassic");
    int acts_at_once = state(GL_LIST_INDEX) == 0;
    call_with(function, NULL, 0);
    if (is_gl && acts_at_once && state(GL_LIST_INDEX) == 0) judged++, accepted += glGetError() == GL_NO_ERROR;
}

static void open_window(void)
{
    long mode = GLUT_DEPTH | (random_bits() & (GLUT_DOUBLE | GLUT_ALPHA | GLUT_STENCIL | GLUT_ACCUM));
    if (one_in(4)) mode |= ONE_OF(long, GLUT_MULTISAMPLE, GLUT_INDEX);
    CALL(glutInitDisplayMode, mode), CALL(glutInitWindowSize, SIDE, SIDE), CALL(glutCreateWindow), CALL(glutDisplayFunc);
}

/* Leaves whatever mode keeps drawing from the window, and mostly also what hides it there. */
static void begin_frame(void)
{
    if (!glutGetWindow()) open_window();
    CALL(glEnd), CALL(glEndList), CALL(glRenderMode, GL_RENDER), CALL(glBindFramebuffer, GL_FRAMEBUFFER, 0);
    if (!one_in(4)) {
        CALL(glPopAttrib), CALL(glPushAttrib, GL_ALL_ATTRIB_BITS), CALL(glUseProgram, 0);
        CALL(glPopClientAttrib), CALL(glPushClientAttrib, GL_CLIENT_ALL_ATTRIB_BITS);
        CALL(glMatrixMode, GL_PROJECTION), CALL(glLoadIdentity), CALL(glMatrixMode, GL_MODELVIEW), CALL(glLoadIdentity);
    }
    CALL(glClear, GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
}

static void end_frame(void)
{
    GLuint *picture = next_slot(0);
    int is_plain = 1;
    CALL(glEnd), CALL(glEndList), CALL(glBindFramebuffer, GL_READ_FRAMEBUFFER, 0), CALL(glBindBuffer, GL_PIXEL_PACK_BUFFER, 0);
    CALL(glPixelStorei, GL_PACK_ROW_LENGTH, 0), CALL(glPixelStorei, GL_PACK_SKIP_ROWS, 0), CALL(glPixelStorei, GL_PACK_SKIP_PIXELS, 0);
    int width = glutGet(GLUT_WINDOW_WIDTH), height = glutGet(GLUT_WINDOW_HEIGHT);
    width = width < SIDE ? width & ~1 : SIDE, height = height < SIDE ? height : SIDE;
    memset(picture, 0, SIDE * SIDE * sizeof *picture);
    glReadPixels(0, 0, width, height, GL_RGBA, GL_UNSIGNED_BYTE, picture);
    for (int i = 1; i < width * height; i++) is_plain &= picture[i] == picture[0];
    if (is_drawing) frames++, drawn += !is_plain;
    CALL(glutSwapBuffers);
}

static void print_tally(void)
{
    is_ending = 1;
    printf("tally %d %d %d %d\n", judged, accepted, frames, drawn);
    fflush(stdout);
}

/* GLUT ends the program if it cannot make a window. No other call may. */
static void excuse_exit(void)
{
    if (running && makes_window(running)) print_tally(), _exit(0);
}

int main(int argc, char **argv)
{
    if (argc != 2) return fputs("usage: fuzz SEED\n", stderr), 2;
    random_state = strtoull(argv[1], NULL, 10);
    /* Most of the time goes into compiling the driver's shaders, so three seeds in four have it drop the draws. */
    is_drawing = random_state % 4 == 0;
    if (!is_drawing) setenv("GALLIUM_NOOP", "1", 1);
    setenv("MESA_SHADER_CACHE_DISABLE", "true", 1);
    /* The stacks of the driver's threads count as data, so their number must not depend on the machine. */
    setenv("LP_NUM_THREADS", "0", 1);
    setrlimit(RLIMIT_DATA, &(struct rlimit){MEMORY_CAP, MEMORY_CAP});
    map_arenas();
    glutInit(&argc, argv);
    open_window();
    atexit(excuse_exit);

    int seeds_wildness = ONE_OF(int, 10, 30, 30, 100, 100, 300);
    for (int frame = 0; frame < FRAMES && has_time(); frame++) {
        wildness = 0;
        begin_frame();
        wildness = seeds_wildness;
        for (int step = 0; step < STEPS_PER_FRAME && has_time(); step++) one_in(8) ? play_scene() : make_random_call();
        wildness = 0;
        end_frame();
    }
    print_tally();
}
