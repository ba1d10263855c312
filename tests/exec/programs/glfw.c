/* Draws in a window of GLFW, with the context that the argument names. */

#include <GLFW/glfw3.h>

#include <GL/glu.h>

#include "scenes.h"

#ifndef LOAD
#define LOAD 1
#endif

int main(int count, char **arguments)
{
    mode = count > 1 ? arguments[1] : "";
    REQUIRE(glfwInit());
    if (is_mode("egl")) glfwWindowHint(GLFW_CONTEXT_CREATION_API, GLFW_EGL_CONTEXT_API);
    if (is_mode("core")) {
        glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
        glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
        glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
    }
    GLFWwindow *window = glfwCreateWindow(WIDTH, HEIGHT, "glfw", NULL, NULL);
    REQUIRE(window);
    glfwMakeContextCurrent(window);
    REQUIRE(LOAD);
    for (int frame = 1; frame <= FRAMES; frame++) {
        glfwPollEvents();
        draw_frame(frame);
        glfwSwapBuffers(window);
    }
    glfwTerminate();
    return 0;
}
