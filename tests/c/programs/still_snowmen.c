/* The snowmen example with its clock stopped, so that the camera stays where it starts. */

#include <GL/glut.h>

#define glutGet(what) ((what) == GLUT_ELAPSED_TIME ? 0 : glutGet(what))

#include "../../../examples/c/snowmen.c"
