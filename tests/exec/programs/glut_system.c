/* Reaches past GLUT, as the argument says: to Xlib and GLX, to the callback for errors, or to `exit` at once. */

#define GL_GLEXT_PROTOTYPES
#include <GL/freeglut.h>
#include <GL/glx.h>

#include "scenes.h"

static void write_with_x_font(void)
{
    Display *display = glXGetCurrentDisplay();
    XWindowAttributes window;
    XGetWindowAttributes(display, glXGetCurrentDrawable(), &window);
    printf("window: %d by %d\n", window.width, window.height);
    glXUseXFont(XLoadFont(display, "fixed"), 'a', 26, 'a');
    glClear(GL_COLOR_BUFFER_BIT);
    glRasterPos2f(-0.9f, -0.8f);
    glCallLists(5, GL_UNSIGNED_BYTE, "orbit");
    save_picture();
    glXSwapBuffers(display, glXGetCurrentDrawable());
}

static void on_message(GLenum source, GLenum type, GLuint id, GLenum severity, GLsizei length, const GLchar *text,
                       const void *data)
{
    if (type == GL_DEBUG_TYPE_ERROR)
        printf("%s: %#x %#x %d\n", (const char *)data, source, severity, length > 0 && length == strlen(text));
}

static void fail(const char *situation)
{
    puts(situation);
    glLineWidth(-1);
    printf("error %#x, output %d\n", glGetError(), glIsEnabled(GL_DEBUG_OUTPUT));
}

static void report_errors(void)
{
    void *function, *data;
    glDebugMessageCallback(on_message, "told");
    glGetPointerv(GL_DEBUG_CALLBACK_FUNCTION, &function);
    glGetPointerv(GL_DEBUG_CALLBACK_USER_PARAM, &data);
    printf("installed %d, %s\n", function == (void *)on_message, (const char *)data);
    fail("disabled");
    glEnable(GL_DEBUG_OUTPUT);
    glEnable(GL_DEBUG_OUTPUT_SYNCHRONOUS);
    glDebugMessageControl(GL_DONT_CARE, GL_DONT_CARE, GL_DEBUG_SEVERITY_LOW, 0, NULL, GL_FALSE);
    fail("enabled");
    glDebugMessageControl(GL_DEBUG_SOURCE_API, GL_DEBUG_TYPE_ERROR, GL_DONT_CARE, 0, NULL, GL_FALSE);
    fail("muted");
    glDebugMessageControl(GL_DONT_CARE, GL_DONT_CARE, GL_DONT_CARE, 0, NULL, GL_TRUE);
    glDebugMessageControl(GL_LIGHTING, GL_DONT_CARE, GL_DONT_CARE, 0, NULL, GL_TRUE);
    printf("error %#x\n", glGetError());
    glDebugMessageCallback(NULL, NULL);
    fail("removed");
}

static void display(void)
{
    if (is_mode("font")) write_with_x_font();
    if (is_mode("errors")) report_errors();
    if (is_mode("destroyed")) {
        GLuint list = glGenLists(1);
        glutDestroyWindow(glutGetWindow());
        printf("window %d, list %d\n", glutGetWindow(), glIsList(list));
    }
    if (is_mode("exit")) {
        glEnable(GL_LIGHTING);
        glutSolidTeapot(0.5);
        glutSwapBuffers();
    }
    exit(0);
}

int main(int count, char **arguments)
{
    glutInit(&count, arguments);
    mode = arguments[1];
    glutInitDisplayMode(GLUT_DOUBLE);
    glutInitWindowSize(WIDTH, HEIGHT);
    glutCreateWindow("glut");
    glutDisplayFunc(display);
    glutMainLoop();
    return 0;
}
