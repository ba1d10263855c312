/* Draws in a window of GLUT, with GLEW, in the mode that the argument names. */

#include <GL/glew.h>
#include <GL/freeglut.h>

#define WITH_SHADERS
#include "scenes.h"

static int is_single;

static void display(void)
{
    static int frame;
    if (glutGet(GLUT_WINDOW_WIDTH) != WIDTH) glutReshapeWindow(WIDTH, HEIGHT);
    if (glutGet(GLUT_WINDOW_WIDTH) != WIDTH || frame == FRAMES) return;
    draw_frame(++frame);
    if (is_mode("shapes")) {
        glutWireTeapot(1);
        glWindowPos2i(2, 2);
        glutBitmapCharacter(GLUT_BITMAP_9_BY_15, 'G');
        save_picture();
    }
    if (is_single) glFlush();
    else glutSwapBuffers();
    if (frame < FRAMES) glutPostRedisplay();
    else glutLeaveMainLoop();
}

int main(int count, char **arguments)
{
    glutInit(&count, arguments);
    mode = count > 1 ? arguments[1] : "";
    is_single = is_mode("core-single");
    glutInitDisplayMode(GLUT_DEPTH | (is_single ? GLUT_SINGLE : GLUT_DOUBLE));
    glutInitWindowSize(is_mode("core-resized") ? 50 : WIDTH, HEIGHT);
    if (!is_mode("shapes")) glutInitContextVersion(3, 3);
    if (is_mode("core")) glutInitContextProfile(GLUT_CORE_PROFILE);
    if (is_mode("compatibility")) glutInitContextProfile(GLUT_COMPATIBILITY_PROFILE);
    glutCreateWindow("glut");
    REQUIRE(glewInit() == GLEW_OK);
    glutDisplayFunc(display);
    glutMainLoop();
    return 0;
}
