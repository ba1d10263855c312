/* Two frames of noise, which no format can shrink. Its argument names what it does between them. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include <GL/freeglut.h>

enum { SIDE = 128 };

static void show_noise(void)
{
    static unsigned char pixels[SIDE * SIDE];
    for (size_t nth = 0; nth < sizeof pixels; nth++) pixels[nth] = rand();
    glDrawPixels(SIDE, SIDE, GL_LUMINANCE, GL_UNSIGNED_BYTE, pixels);
    glutSwapBuffers();
    usleep(100000);
}

static const char *task = "";

static void display(void)
{
    show_noise();
    if (!strcmp(task, "fork")) {
        if (fork() == 0) exit(0);
        wait(NULL);
    }
    if (*task) {
        srand(7);
        puts("halfway");
        fflush(stdout);
        getchar();
    }
    show_noise();
}

int main(int count, char **words)
{
    if (count > 1) task = words[1];
    glutInit(&count, words);
    glutInitDisplayMode(GLUT_DOUBLE);
    glutInitWindowSize(SIDE, SIDE);
    glutCreateWindow("noise");
    glutDisplayFunc(display);
    glutMainLoop();
    return 0;
}
