/* leaver WAY [STATUS]: shows a red picture and then a half blue one, and ends in the way that is named. */

#define _GNU_SOURCE
#include <malloc.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

#include <GL/freeglut.h>

static const char *way;
static int status;

static int is(const char *name) { return !strcmp(way, name); }

static void leave(int signal)
{
    (void)signal;
    if (is("_exit-in-malloc")) _exit(status);
    exit(status);
}

static ssize_t interrupt(void *cookie, const char *bytes, size_t count)
{
    (void)cookie, (void)bytes;
    raise(is("abort-in-malloc") ? SIGABRT : SIGUSR1);
    return count;
}

/* malloc_stats prints while it holds the lock of the arena, as malloc itself would when a signal comes. */
static void stop_inside_malloc(void)
{
    signal(SIGUSR1, leave);
    stderr = fopencookie(NULL, "w", (cookie_io_functions_t){.write = interrupt});
    setbuf(stderr, NULL);
    fputs("written", fopen("score.txt", "w"));
    malloc_stats();
}

static void display(void)
{
    glColor3f(1, 0, 0);
    glRectf(-1, -1, 1, 1);
    glFlush();
    usleep(100000);
    if (is("children")) {
        for (int nth = 0; nth < 3; nth++) {
            if (fork() == 0) (nth == 0 ? _exit : nth == 1 ? quick_exit : exit)(0);
            wait(NULL);
        }
        if (access("last.png", F_OK) == 0 || access("all.gif", F_OK) == 0) exit(99);
    }
    glFlush();
    /* So soon after another, this flush is put off. */
    glColor3f(0, 0, 1);
    glRectf(0, -1, 1, 1);
    glFlush();

    if (strstr(way, "-in-malloc")) stop_inside_malloc();
    if (is("_Exit")) _Exit(status);
    if (is("quick_exit")) quick_exit(status);
    if (is("exit")) exit(status);
    if (is("execl")) execl("/bin/sh", "sh", "-c", "exit $5", "0", "1", "2", "3", "4", status ? "7" : "0", (char *)NULL);
    if (is("execvp")) execvp("sh", (char *[]){"sh", "-c", status ? "exit 7" : "exit 0", NULL});
    if (is("system-call")) syscall(SYS_exit_group, status);
    if (is("signal")) for (raise(status);;) pause();
    _exit(status);
}

int main(int count, char **words)
{
    way = words[1];
    status = count > 2 ? atoi(words[2]) : 0;
    /* Large blocks come from the arena too, as they do once a program has freed one. */
    mallopt(M_MMAP_THRESHOLD, 16 << 20);
    if (is("early")) return status;
    if (is("early-_exit")) _exit(status);
    if (is("early-fork")) return fork(), wait(NULL), status;
    if (is("early-exec")) execlp("true", "true", (char *)NULL);
    if (is("child-draws") && fork()) return wait(NULL), status;
    if (is("orphan-draws") && fork()) return status;
    glutInit(&count, words);
    glutInitWindowSize(40, 20);
    glutCreateWindow("leaver");
    glutDisplayFunc(display);
    glutMainLoop();
    return 0;
}
