/* GLEW's interface. There is nothing to load, since the library exports every function.

   The flags hold what the context said at glewInit. So a program can read them between glBegin and
   glEnd, where a context answers nothing. The builtins keep string.h, and the names that it claims,
   out of the program. */

#ifndef __glew_h__
#define __glew_h__
#define __GLEW_H__

#include <stddef.h>

#ifndef GL_GLEXT_PROTOTYPES
#define GL_GLEXT_PROTOTYPES
#endif
#include "../../GL/glext.h"
#include "../../GL/glu.h"
#include "../glew_names.h"

#define GLEW_OK 0
#define GLEW_NO_ERROR 0
#define GLEW_ERROR_NO_GL_VERSION 1
#define GLEW_ERROR_GL_VERSION_10_ONLY 2
#define GLEW_ERROR_GLX_VERSION_11_ONLY 3
#define GLEW_ERROR_NO_GLX_DISPLAY 4

#define GLEW_VERSION 1
#define GLEW_VERSION_MAJOR 2
#define GLEW_VERSION_MINOR 3
#define GLEW_VERSION_MICRO 4

#define GLEWAPIENTRY
#define GLEW_GET_VAR(flag) (*(const GLboolean *)&flag)
#define GLEW_GET_FUN(function) function

#ifdef __cplusplus
extern "C" {
#endif

/* They are weak, so that all the sources of a program share one copy. */
__attribute__((weak)) GLboolean glewExperimental = GL_FALSE;
__attribute__((weak)) GLboolean glassic_glew_has_answers = GL_FALSE;
__attribute__((weak)) GLboolean glassic_glew_answers[GLASSIC_GLEW_FLAGS] = {GL_FALSE};

#ifdef __cplusplus
}
#endif

static __inline__ const char *glassic_glew_name(int flag)
{
    static const char *const names[GLASSIC_GLEW_FLAGS] = {GLASSIC_GLEW_NAMES};
    return names[flag];
}

/* Whether the list, whose words spaces separate, has this word. */
static __inline__ GLboolean glassic_glew_lists(const char *list, const char *word, size_t length)
{
    while (list && *list) {
        size_t listed = __builtin_strcspn(list, " ");
        if (listed == length && __builtin_strncmp(list, word, length) == 0) return GL_TRUE;
        list += listed ? listed : 1;
    }
    return GL_FALSE;
}

/* The number of the flag with this name, or -1. */
static __inline__ int glassic_glew_flag(const char *name, size_t length)
{
    int flag = GLASSIC_GLEW_FLAGS;
    while (--flag >= 0)
        if (__builtin_strncmp(glassic_glew_name(flag), name, length) == 0 && !glassic_glew_name(flag)[length]) break;
    return flag;
}

static __inline__ GLboolean glassic_glew_ask(const char *name, size_t length)
{
    const char *version = (const char *)glGetString(GL_VERSION);
    GLint count = 0;
    if (!version) return GL_FALSE;
    if (length >= sizeof "GL_VERSION_1_1" - 1 && __builtin_strncmp(name, "GL_VERSION_", 11) == 0)
        return name[11] < version[0] || (name[11] == version[0] && name[13] <= version[2]);
    if (version[0] < '3') return glassic_glew_lists((const char *)glGetString(GL_EXTENSIONS), name, length);
    /* A core context names its extensions one by one. */
    glGetIntegerv(GL_NUM_EXTENSIONS, &count);
    while (count > 0)
        if (glassic_glew_lists((const char *)glGetStringi(GL_EXTENSIONS, (GLuint)--count), name, length)) return GL_TRUE;
    return GL_FALSE;
}

static __inline__ GLboolean glewGetExtension(const char *name)
{
    return name && glassic_glew_ask(name, __builtin_strlen(name));
}

static __inline__ GLenum glewInit(void)
{
    int flag;
    if (!glGetString(GL_VERSION)) return GLEW_ERROR_NO_GL_VERSION;
    for (flag = 0; flag < GLASSIC_GLEW_FLAGS; flag++) glassic_glew_answers[flag] = glewGetExtension(glassic_glew_name(flag));
    glassic_glew_has_answers = GL_TRUE;
    return GLEW_OK;
}

/* A program that was written for GLee never calls glewInit. */
static __inline__ GLboolean *glassic_glew_flags(void)
{
    if (!glassic_glew_has_answers) glewInit();
    return glassic_glew_answers;
}

/* Whether all of the names, which spaces separate, are supported. */
static __inline__ GLboolean glewIsSupported(const char *names)
{
    while (names && *names) {
        size_t length = __builtin_strcspn(names, " \t\r\n");
        int flag = glassic_glew_flag(names, length);
        if (length && !(flag < 0 ? glassic_glew_ask(names, length) : glassic_glew_flags()[flag])) return GL_FALSE;
        names += length ? length : 1;
    }
    return names != NULL;
}

#define glewIsExtensionSupported glewIsSupported

static __inline__ const GLubyte *glewGetErrorString(GLenum error)
{
    return (const GLubyte *)(error == GLEW_OK ? "No error" : error == GLEW_ERROR_NO_GL_VERSION ? "Missing GL version" : "Unknown error");
}

static __inline__ const GLubyte *glewGetString(GLenum name)
{
    static const char *const strings[] = {NULL, "2.0.0 (glassic)", "2", "0", "0"};
    return name <= GLEW_VERSION_MICRO ? (const GLubyte *)strings[name] : NULL;
}

#endif
