/* Logs its input, and does what its argument names. */

#include <assert.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/time.h>
#include <time.h>
#include <unistd.h>

#include <GL/freeglut.h>

static const char *task = "";
static float red = 1, green, shift;

static int is(const char *name) { return !strcmp(task, name); }

static int descend(int depth) { return depth < 0 ? 0 : descend(depth + 1) + 1; } /* overflow */

static void misbehave(void)
{
    volatile int zero = 0, *nowhere = NULL;
    printf("before\n");
    if (is("null")) *nowhere = 1; /* null */
    if (is("pointer")) glVertex3fv((const GLfloat *)(size_t)(zero + 4096)); /* pointer */
    if (is("print")) printf("%s%s", "", (const char *)(size_t)(zero + 8)); /* print */
    if (is("divide")) zero = 7 / zero; /* divide */
    if (is("index")) nowhere[1 << 15] = 1; /* index */
    if (is("image")) glDrawPixels(3, 3, GL_RGB, GL_UNSIGNED_BYTE, (const void *)(size_t)(zero + (1 << 17))); /* image */
    if (is("answer") && getchar() == EOF) zero = 7 / zero; /* answer */
    if (is("assert")) assert(zero); /* assert */
    if (is("overflow")) descend(0);
    if (is("read")) getchar();
    if (is("child") && system("sleep 99")) exit(0); /* child */
    for (int shade = 0; is("blink") && shade < 3; shade++) {
        glClear(GL_COLOR_BUFFER_BIT);
        glFlush();
        glColor3ub(100 + shade, 0, 0);
        glRectf(-1, -1, 1, 1);
        glFlush();
        sleep(1);
    }
    if (is("hang")) {
        /* A grandchild that has left its parent and its session. */
        fflush(stdout);
        if (fork() == 0) {
            setsid();
            if (fork() == 0) {
                printf("%d\n", getpid());
                fflush(stdout);
                for (;;) pause();
            }
            _exit(0);
        }
        while (!zero) {} /* hang */
    }
}

static void display(void)
{
    glClear(GL_COLOR_BUFFER_BIT);
    glColor3f(red, green, 0);
    glRectf(shift - 1, -1, shift, 0);
    glFlush();
    /* So soon after the first, this flush is put off. */
    glColor3f(0, 0, 1);
    glRectf(0, 0, 1, 1);
    glFlush();
    if (*task && !is("slide") && !is("clocks")) misbehave();
}

static void key(unsigned char key, int x, int y)
{
    printf("key %d at %d %d with %d\n", key, x, y, glutGetModifiers());
    if (key == 27) exit(7);
}

static void key_up(unsigned char key, int x, int y) { (void)x, (void)y, printf("up %d\n", key); }
static void special(int key, int x, int y) { (void)x, (void)y, printf("special %d\n", key); }
static void mouse(int button, int state, int x, int y) { printf("mouse %d %d at %d %d\n", button, state, x, y); }
static void motion(int x, int y) { printf("motion %d %d\n", x, y); }

static void reshape(int width, int height)
{
    printf("size %d %d\n", width, height);
    glViewport(0, 0, width, height);
}

static void choose(int value)
{
    printf("menu %d\n", value);
    red = value == 1, green = value == 2;
    glutPostRedisplay();
}

static void slide(int step)
{
    shift = step / 10.0f;
    glutPostRedisplay();
    if (step < 10) glutTimerFunc(100, slide, step + 1);
}

/* Half an hour of every way to wait, and then an animation by every clock. */
static void use_clocks(void)
{
    static int has_waited;
    if (!has_waited++) {
        sleep(600);
        usleep(600000000);
        nanosleep(&(struct timespec){600, 0}, NULL);
        for (clock_t start = clock(); clock() - start < CLOCKS_PER_SEC;) {}
        printf("%d s\n", glutGet(GLUT_ELAPSED_TIME) / 1000);
    }
    struct timeval day;
    struct timespec uptime;
    gettimeofday(&day, NULL);
    clock_gettime(CLOCK_MONOTONIC, &uptime);
    srand(time(NULL) + day.tv_usec + uptime.tv_nsec);
    red = rand() % 256 / 255.0f, green = rand() % 256 / 255.0f;
    glutPostRedisplay();
}

static void tell_time(void) { printf("%ld %d\n", (long)time(NULL), glutGet(GLUT_ELAPSED_TIME) / 1000); }

int main(int count, char **words)
{
    if (count > 1) task = words[1];
    if (is("date")) return tell_time(), 0;
    glutInit(&count, words);
    glutInitWindowSize(40, 20);
    glutCreateWindow("submission");
    glutDisplayFunc(display);
    glutReshapeFunc(reshape);
    glutKeyboardFunc(key);
    glutKeyboardUpFunc(key_up);
    glutSpecialFunc(special);
    glutMouseFunc(mouse);
    glutMotionFunc(motion);
    const int colours = glutCreateMenu(choose);
    glutAddMenuEntry("Rosé", 1);
    glutAddMenuEntry("  Bright  green ", 2);
    glutCreateMenu(choose);
    glutAddSubMenu("Colour", colours);
    glutAttachMenu(GLUT_RIGHT_BUTTON);
    if (is("slide")) glutTimerFunc(100, slide, 1);
    if (is("clocks")) glutIdleFunc(use_clocks), atexit(tell_time);
    glutMainLoop();
    return 0;
}
