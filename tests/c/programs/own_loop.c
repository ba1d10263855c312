/* own_loop WORDS: draws in a loop that does not return to GLUT. Picture N has N bars, and prints its number. */
#include <unistd.h>
#include "bars.h"

static const char *way;

static int has(const char *word) { return strstr(way, word) != NULL; }

static void display(void)
{
    for (int count = 1; !has("twice") || count <= 2; count++) {
        if (has("finite") && count > 8) return;
        if (count == 1 || !has("adds")) glClear(GL_COLOR_BUFFER_BIT);
        for (int index = 0; index < count && index < 8; index++) {
            draw_bar(index);
            glFlush();
        }
        if (has("double")) glutSwapBuffers();
        if (count <= 8) printf("%d\n", count);
        if (has("sleeps")) usleep(100000);
    }
}

int main(int argc, char **argv)
{
    way = argv[1];
    open_window(&argc, argv, has("double") ? GLUT_DOUBLE : GLUT_SINGLE);
    if (has("early")) display();
    glutDisplayFunc(display);
    glutMainLoop();
}
