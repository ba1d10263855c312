/* The interface of glad 1 and 2, for a project that left out its generated files. There is nothing to
   load, since the library exports every function. */

#ifndef __glad_h_
#define __glad_h_

#include "core_gl.h"

typedef void *(*GLADloadproc)(const char *name);
typedef void (*(*GLADloadfunc)(const char *name))(void);

#define GLAD_VERSION_MAJOR(version) ((version) / 10000)
#define GLAD_VERSION_MINOR(version) ((version) % 10000)

/* The context's version, as glad 2 spells it, or 0. */
static __inline__ int gladLoaderLoadGL(void)
{
    const GLubyte *version = glGetString(GL_VERSION);
    return version ? 10000 * (version[0] - '0') + version[2] - '0' : 0;
}

#define gladLoadGL(...) gladLoaderLoadGL()
#define gladLoadGLLoader(loader) ((void)(loader), gladLoaderLoadGL() != 0)

#endif
