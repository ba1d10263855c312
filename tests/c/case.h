/* Harness for small legacy GL cases that print state and draw one picture.
 *
 *   program               list the cases
 *   program NAME OUT.ppm  run one
 *   program --all         run each in a window of its own, for valgrind, under which a start takes seconds
 *
 * A case starts in a cleared SIZE x SIZE window with GL's default state.
 * Printed lines that start with '#' tell the comparison how to judge the case.
 */
#define GL_GLEXT_PROTOTYPES
#include <GL/freeglut.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { SIZE = 160, USUAL_MODE = GLUT_RGB | GLUT_DOUBLE | GLUT_DEPTH | GLUT_STENCIL };

static struct test_case { const char *name; void (*run)(void); unsigned mode; } cases[256], *chosen;
static int case_count, has_failed;
static const char *picture_path;

#define CASE(name) CASE_IN_MODE(name, USUAL_MODE)
#define CASE_IN_MODE(name, mode) \
    static void name(void); \
    __attribute__((constructor)) static void add_##name(void) \
    { \
        cases[case_count++] = (struct test_case){#name, name, mode}; \
    } \
    static void name(void)
#define FLOATS(...) ((const GLfloat[]){__VA_ARGS__})
#define INTS(...) ((const GLint[]){__VA_ARGS__})
#define DOUBLES(...) ((const GLdouble[]){__VA_ARGS__})
#define COUNT(array) ((int)(sizeof(array) / sizeof *(array)))
#define FOR_EACH(name, ...) \
    for (GLenum name##_values[] = {__VA_ARGS__}, name##_index = 0, name; \
         name##_index < COUNT(name##_values) && (name = name##_values[name##_index], 1); name##_index++)
#define SHOW(pname, count) show(#pname, pname, count)
#define SHOW_ERROR_OF(call) (call, show_labelled_error(#call))

/* No pixel may differ from Mesa's at all. */
static inline void require_exact_pixels(void) { puts("#exact"); }

/* No pixel may differ from Mesa's by more than rounding explains, so that one wrong cell of many shows. */
static inline void require_close_pixels(void) { puts("#close"); }

/* What the specification demands, where it leaves the rest open. It must hold on Mesa too. */
#define REQUIRE(condition) require(condition, #condition, __LINE__)
static inline void require(int holds, const char *condition, int line)
{
    fprintf(holds ? stdout : stderr, "line %d requires %s\n", line, condition);
    has_failed |= !holds;
}

/* Standard error must contain `text`; otherwise it must be empty. */
static inline void expect_message(const char *text) { printf("#message %s\n", text); }

/* Where Mesa departs from the specification, a case reaches the specified result another way `if (ON_MESA)`. */
#ifndef ON_MESA
#define ON_MESA 0
#endif

static inline void show_floats(const char *label, const GLfloat *values, int count)
{
    printf("%s", label);
    for (int i = 0; i < count; i++) printf(" %.9g", values[i]);
    printf("\n");
}

static inline void show(const char *label, GLenum pname, int count)
{
    GLfloat values[16] = {0};
    glGetFloatv(pname, values);
    show_floats(label, values, count);
}

static inline void show_error(void) { printf("error 0x%04x\n", glGetError()); }
static inline void show_labelled_error(const char *label) { printf("%s: error 0x%04x\n", label, glGetError()); }

static inline void use_pixel_units(void)
{
    glMatrixMode(GL_PROJECTION);
    gluOrtho2D(0, SIZE, 0, SIZE);
    glMatrixMode(GL_MODELVIEW);
}

static inline void use_lit_camera(void)
{
    glMatrixMode(GL_PROJECTION);
    gluPerspective(40, 1, 1, 20);
    glMatrixMode(GL_MODELVIEW);
    gluLookAt(2, 2, 4, 0, 0, 0, 0, 1, 0);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
}

static unsigned char picture_rows[SIZE][SIZE][3];

static void draw_chosen(void)
{
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    chosen->run();
    show_error();
    glReadPixels(0, 0, SIZE, SIZE, GL_RGB, GL_UNSIGNED_BYTE, picture_rows);
}

static void run_chosen(void)
{
    draw_chosen();
    FILE *file = fopen(picture_path, "wb");
    if (!file) { perror(picture_path); exit(1); }
    fprintf(file, "P6\n%d %d\n255\n", SIZE, SIZE);
    for (int y = SIZE - 1; y >= 0; y--) fwrite(picture_rows[y], 3, SIZE, file);
    fclose(file);
    exit(has_failed);
}

static int open_window_of_chosen(void)
{
    glutInitDisplayMode(chosen->mode);
    glutInitWindowSize(SIZE, SIZE);
    return glutCreateWindow(chosen->name);
}

static int run_all(int argc, char **argv)
{
    glutInit(&argc, argv);
    for (chosen = cases; chosen < cases + case_count; chosen++) {
        int window = open_window_of_chosen(), had_failed = has_failed;
        draw_chosen();
        /* Under valgrind the driver is softpipe, which has no samples to meet such a case's requirements with. */
        if (chosen->mode & GLUT_MULTISAMPLE) has_failed = had_failed;
        glutDestroyWindow(window);
        glutMainLoopEvent();
    }
    printf("all %d cases have run\n", case_count);
    return has_failed;
}

int main(int argc, char **argv)
{
    if (argc == 2 && !strcmp(argv[1], "--all")) return run_all(argc, argv);
    for (int i = 0; i < case_count; i++) {
        if (argc < 3) puts(cases[i].name);
        else if (!strcmp(argv[1], cases[i].name)) chosen = &cases[i];
    }
    if (!chosen) return argc < 2 ? 0 : 2;
    picture_path = argv[2];
    glutInit(&argc, argv);
    open_window_of_chosen();
    glutDisplayFunc(run_chosen);
    glutMainLoop();
    return 0;
}
