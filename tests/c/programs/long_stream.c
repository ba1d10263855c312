/* Streams so much in one frame that the buffers of vertices, indices and matrices are each filled several times.
 *
 * Every pixel gets a shape of its own in each of eight passes, and each pass adds one bit of the pixel's colour. So
 * one shape that the driver reads from the wrong place changes the picture, which is saved as a PPM file.
 */
#include <GL/glut.h>
#include <stdio.h>

enum { SIDE = 256 };

int main(int argc, char **argv)
{
    static GLubyte rgb[SIDE][SIDE][3];
    static const GLfloat SQUARE[4][2] = {{0, 0}, {1, 0}, {1, 1}, {0, 1}};
    static const GLfloat TRIANGLE[3][2] = {{0.1f, 0.1f}, {0.9f, 0.1f}, {0.5f, 0.9f}};
    unsigned random = 1;
    glutInit(&argc, argv);
    FILE *file = argc == 2 ? fopen(argv[1], "wb") : NULL;
    if (!file) return 2;
    glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE);
    glutInitWindowSize(SIDE, SIDE);
    glutCreateWindow("long stream");
    glMatrixMode(GL_PROJECTION);
    glOrtho(0, SIDE, 0, SIDE, -1, 1);
    glMatrixMode(GL_MODELVIEW);
    glClear(GL_COLOR_BUFFER_BIT);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    for (int bit = 1; bit < 256; bit *= 2) {
        for (int pixel = 0; pixel < SIDE * SIDE; pixel++) {
            int x = pixel % SIDE, y = pixel / SIDE;
            /* Queues with the same shapes would share their indices. */
            int is_square = (random = random * 1103515245 + 12345) >> 16 & 3;
            glLoadIdentity();
            glTranslatef(x, y, 0);
            glColor3ub(x & bit, y & bit, (x ^ y) & bit);
            glBegin(GL_POLYGON);
            for (int i = 0; i < (is_square ? 4 : 3); i++) glVertex2fv(is_square ? SQUARE[i] : TRIANGLE[i]);
            glEnd();
        }
    }
    glReadPixels(0, 0, SIDE, SIDE, GL_RGB, GL_UNSIGNED_BYTE, rgb);
    fprintf(file, "P6\n%d %d\n255\n", SIDE, SIDE);
    fwrite(rgb, sizeof rgb, 1, file);
    return fclose(file) != 0;
}
