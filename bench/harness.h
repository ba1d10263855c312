/* Runs the scenes of one file, which defines SCENES and prepare().
 *
 *   PROGRAM                               list the scenes
 *   PROGRAM NAME OUT.ppm                  save frame 0, to compare implementations
 *   PROGRAM NAME --time SECONDS [COPIES]  draw the scene COPIES times a frame; print when the first
 *                                         frame ended, the peak KiB, and the median ms per frame
 *   PROGRAM NAME --steps FRAMES           draw FRAMES frames, print "step" and read a line, over and over;
 *                                         the caller measures in between
 *
 * Every frame differs from the last and ends in glFinish. With -DWITH_GLX, GLUT is not called.
 */
#include <GL/glut.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <time.h>
#ifdef WITH_GLX
#include "glx_window.h"
#endif

enum { WIDTH = 640, HEIGHT = 480, WARM_UP = 5, MAX_FRAMES = 100000 };

struct scene { const char *name; void (*draw)(void); unsigned buffering; };
/* Ended by a null name. */
extern const struct scene SCENES[];
static void prepare(const char *name);

static const struct scene *scene;
static const char *picture_path;
static int frame, copies = 1, frames_per_step;
static double budget_ms, spent_ms, frame_ms[MAX_FRAMES];
static struct timespec first_frame;

static inline void camera_3d(double far_plane)
{
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluPerspective(45, (double)WIDTH / HEIGHT, 1, far_plane);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    glEnable(GL_DEPTH_TEST);
}

static inline void orbit(double radius, double height)
{
    double angle = 0.4 + 0.01 * frame;
    camera_3d(1000);
    gluLookAt(radius * sin(angle), height, radius * cos(angle), 0, 0, 0, 0, 1, 0);
}

static inline void camera_2d(void)
{
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluOrtho2D(0, WIDTH, 0, HEIGHT);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
}

static inline void light_on(int track_color)
{
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    if (track_color) glEnable(GL_COLOR_MATERIAL);
}

static double now_ms(void)
{
    struct timespec t;
    clock_gettime(CLOCK_MONOTONIC, &t);
    return t.tv_sec * 1e3 + t.tv_nsec / 1e6;
}

static int ascending(const void *a, const void *b)
{
    double x = *(const double *)a, y = *(const double *)b;
    return (x > y) - (x < y);
}

static void save_picture(void)
{
    static unsigned char rgb[HEIGHT][WIDTH][3];
    FILE *file = fopen(picture_path, "wb");
    if (!file) { perror(picture_path); exit(1); }
    glReadPixels(0, 0, WIDTH, HEIGHT, GL_RGB, GL_UNSIGNED_BYTE, rgb);
    fprintf(file, "P6\n%d %d\n255\n", WIDTH, HEIGHT);
    for (int y = HEIGHT - 1; y >= 0; y--) fwrite(rgb[y], 3, WIDTH, file);
    fclose(file);
}

static void display(void)
{
    double start = now_ms();
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    for (int copy = 0; copy < copies; copy++) scene->draw();
    if (picture_path) {
        save_picture();
        exit(0);
    }
#ifdef WITH_GLX
    glXSwapBuffers(glx_display, glx_window);
#else
    if (scene->buffering == GLUT_DOUBLE) glutSwapBuffers();
    glutPostRedisplay();
#endif
    glFinish();
    if (frames_per_step) {
        if (++frame % frames_per_step == 0 && (puts("step"), fflush(stdout), getchar() == EOF)) exit(0);
        return;
    }
    if (frame == 0) clock_gettime(CLOCK_REALTIME, &first_frame);
    int timed = ++frame - WARM_UP;
    if (timed > 0) spent_ms += frame_ms[timed - 1] = now_ms() - start;
    if (timed >= 3 && (spent_ms >= budget_ms || timed == MAX_FRAMES)) {
        qsort(frame_ms, timed, sizeof *frame_ms, ascending);
        struct rusage usage;
        getrusage(RUSAGE_SELF, &usage);
        printf("%.6f %ld %.4f\n", first_frame.tv_sec + first_frame.tv_nsec / 1e9, usage.ru_maxrss, frame_ms[timed / 2]);
        exit(0);
    }
}

int main(int argc, char **argv)
{
    for (scene = SCENES; scene->name && (argc < 2 || strcmp(argv[1], scene->name)); scene++) {}
    if (!scene->name || argc < 3) {
        for (scene = SCENES; scene->name; scene++) puts(scene->name);
        return argc < 2 ? 0 : 2;
    }
    if (argc > 4) copies = atoi(argv[4]);
    if (argc > 3 && !strcmp(argv[2], "--steps")) frames_per_step = atoi(argv[3]);
    else if (argc > 3) budget_ms = 1e3 * atof(argv[3]);
    else picture_path = argv[2];
#ifdef WITH_GLX
    open_glx_window(WIDTH, HEIGHT);
#else
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_RGB | GLUT_DEPTH | scene->buffering);
    glutInitWindowSize(WIDTH, HEIGHT);
    glutCreateWindow(scene->name);
    glutDisplayFunc(display);
#endif
    glClearColor(0.1f, 0.15f, 0.3f, 1);
    prepare(scene->name);
#ifdef WITH_GLX
    for (;;) display();
#else
    glutMainLoop();
#endif
    return 0;
}
