/* The same, with its functions from GLEW. */

#include <GL/glew.h>

#define WITH_SHADERS
#define LOAD (glewInit() == GLEW_OK && GLEW_VERSION_1_5 && glewIsSupported(is_mode("core") ? "GL_ARB_sync" : "GL_ARB_multitexture"))
#include "glfw.c"
