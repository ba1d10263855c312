/* habits HABIT: does one thing that course programs do and GLUT's manual frowns on. Each shows eight bars. */
#include <GL/freeglut.h>
#include <stdexcept>
#include <thread>
#include <unistd.h>
#include "bars.h"

static const char *habit;
static int frames, idles;

static bool has(const char *name) { return !strcmp(habit, name); }

static void show(int = 0)
{
    draw_bars(8);
    glutSwapBuffers();
    glFlush();
}

static void draw_from_idle()
{
    show();
    glutIdleFunc(NULL);
}

static void count_frame()
{
    static const int start = glutGet(GLUT_ELAPSED_TIME);
    if (++frames < 11) return;
    printf("%d %d\n", glutGet(GLUT_ELAPSED_TIME) - start, idles);
    exit(0);
}

static void display()
{
    static int throws;
    if (has("key") || has("unflushed") || has("idle") || has("timer")) glClear(GL_COLOR_BUFFER_BIT);
    else if (!has("thread") || frames++) show();
    puts("display");
    if (has("throw") && !throws++) throw std::runtime_error("thrown");
    if (has("spin")) for (volatile int spins = 0;; spins = 1 - spins) {}
    if (has("rate-of-loop")) for (;; show()) count_frame();
    if (!strncmp(habit, "rate", 4)) count_frame();
    if (has("rate-of-display")) glutPostRedisplay();
}

/* As a C++ wrapper around a window would. */
static struct Closer {
    ~Closer()
    {
        if (glutGetWindow()) glutDestroyWindow(glutGetWindow());
        glutExit();
    }
} closer;

int main(int argc, char **argv)
{
    habit = argv[1];
    unsigned buffering = argc > 2 ? GLUT_DOUBLE : GLUT_SINGLE;
    if (has("gl-constants")) buffering = GL_DOUBLE | GL_RGB;
    open_window(has("no-init") ? NULL : &argc, argv, buffering);
    if (has("no-display")) show();
    else glutDisplayFunc(display);
    if (has("key")) glutKeyboardFunc([](unsigned char, int, int) { show(); });
    if (has("idle")) glutIdleFunc(draw_from_idle);
    if (has("timer")) glutTimerFunc(100, show, 0);
    if (has("unflushed")) glutTimerFunc(100, draw_bars, 8);
    if (has("rate-of-idle")) glutIdleFunc(glutPostRedisplay);
    if (has("rate-of-display")) glutIdleFunc([] { idles++; });
    if (has("thread")) std::thread([] { while (getchar() != EOF) glutPostRedisplay(); }).detach();
    try {
        glutMainLoop();
    } catch (const std::exception &error) {
        puts(error.what());
        glutPostRedisplay();
        glutMainLoop();
    }
}
