/* GLEW's interface. There is nothing to load, since the library exports every function.
   Versions and extensions are answered from glGetString. */

#ifndef __glew_h__
#define __glew_h__
#define __GLEW_H__

#include <stddef.h>

#include "../core_gl.h"
#include "../../GL/glu.h"

#define GLEW_OK 0
#define GLEW_NO_ERROR 0
#define GLEW_ERROR_NO_GL_VERSION 1
#define GLEW_VERSION 1

static GLboolean glewExperimental __attribute__((unused));

static __inline__ GLenum glewInit(void)
{
    return glGetString(GL_VERSION) ? GLEW_OK : GLEW_ERROR_NO_GL_VERSION;
}

static __inline__ const GLubyte *glewGetErrorString(GLenum error)
{
    return (const GLubyte *)(error == GLEW_OK ? "No error" : "Missing GL version");
}

static __inline__ const GLubyte *glewGetString(GLenum name)
{
    return name == GLEW_VERSION ? (const GLubyte *)"2.0.0 (glassic)" : NULL;
}

/* The builtins keep string.h, and the names that it claims, out of the program. */
static __inline__ GLboolean glassic_supports(const char *name, size_t length)
{
    const char *version = (const char *)glGetString(GL_VERSION);
    const char *word;
    GLint count = 0;
    if (!version) return GL_FALSE;
    if (length == sizeof "GL_VERSION_1_1" - 1 && __builtin_strncmp(name, "GL_VERSION_", 11) == 0)
        return name[11] < version[0] || (name[11] == version[0] && name[13] <= version[2]);
    /* A core context names its extensions one by one. */
    if (version[0] >= '3') glGetIntegerv(GL_NUM_EXTENSIONS, &count);
    while (count > 0) {
        word = (const char *)glGetStringi(GL_EXTENSIONS, --count);
        if (__builtin_strncmp(word, name, length) == 0 && !word[length]) return GL_TRUE;
    }
    word = version[0] >= '3' ? "" : (const char *)glGetString(GL_EXTENSIONS);
    while (*word) {
        size_t word_length = __builtin_strcspn(word, " ");
        if (word_length == length && __builtin_strncmp(word, name, length) == 0) return GL_TRUE;
        word += word_length ? word_length : 1;
    }
    return GL_FALSE;
}

/* Whether all of the names, which spaces separate, are supported. */
static __inline__ GLboolean glewIsSupported(const char *names)
{
    while (*names) {
        size_t length = __builtin_strcspn(names, " ");
        if (length && !glassic_supports(names, length)) return GL_FALSE;
        names += length ? length : 1;
    }
    return GL_TRUE;
}

#define glewIsExtensionSupported glewIsSupported
#define glewGetExtension glewIsSupported

#define GLEW_VERSION_1_1 glewIsSupported("GL_VERSION_1_1")
#define GLEW_VERSION_1_2 glewIsSupported("GL_VERSION_1_2")
#define GLEW_VERSION_1_3 glewIsSupported("GL_VERSION_1_3")
#define GLEW_VERSION_1_4 glewIsSupported("GL_VERSION_1_4")
#define GLEW_VERSION_1_5 glewIsSupported("GL_VERSION_1_5")
#define GLEW_VERSION_2_0 glewIsSupported("GL_VERSION_2_0")
#define GLEW_VERSION_2_1 glewIsSupported("GL_VERSION_2_1")
#define GLEW_VERSION_3_0 glewIsSupported("GL_VERSION_3_0")
#define GLEW_VERSION_3_1 glewIsSupported("GL_VERSION_3_1")
#define GLEW_VERSION_3_2 glewIsSupported("GL_VERSION_3_2")
#define GLEW_VERSION_3_3 glewIsSupported("GL_VERSION_3_3")
#define GLEW_VERSION_4_0 glewIsSupported("GL_VERSION_4_0")
#define GLEW_VERSION_4_1 glewIsSupported("GL_VERSION_4_1")
#define GLEW_VERSION_4_2 glewIsSupported("GL_VERSION_4_2")
#define GLEW_VERSION_4_3 glewIsSupported("GL_VERSION_4_3")
#define GLEW_VERSION_4_4 glewIsSupported("GL_VERSION_4_4")
#define GLEW_VERSION_4_5 glewIsSupported("GL_VERSION_4_5")
#define GLEW_VERSION_4_6 glewIsSupported("GL_VERSION_4_6")
#define GLEW_ARB_depth_texture glewIsSupported("GL_ARB_depth_texture")
#define GLEW_ARB_fragment_program glewIsSupported("GL_ARB_fragment_program")
#define GLEW_ARB_fragment_shader glewIsSupported("GL_ARB_fragment_shader")
#define GLEW_ARB_framebuffer_object glewIsSupported("GL_ARB_framebuffer_object")
#define GLEW_ARB_imaging glewIsSupported("GL_ARB_imaging")
#define GLEW_ARB_multisample glewIsSupported("GL_ARB_multisample")
#define GLEW_ARB_multitexture glewIsSupported("GL_ARB_multitexture")
#define GLEW_ARB_occlusion_query glewIsSupported("GL_ARB_occlusion_query")
#define GLEW_ARB_point_parameters glewIsSupported("GL_ARB_point_parameters")
#define GLEW_ARB_point_sprite glewIsSupported("GL_ARB_point_sprite")
#define GLEW_ARB_shader_objects glewIsSupported("GL_ARB_shader_objects")
#define GLEW_ARB_shading_language_100 glewIsSupported("GL_ARB_shading_language_100")
#define GLEW_ARB_shadow glewIsSupported("GL_ARB_shadow")
#define GLEW_ARB_texture_compression glewIsSupported("GL_ARB_texture_compression")
#define GLEW_ARB_texture_cube_map glewIsSupported("GL_ARB_texture_cube_map")
#define GLEW_ARB_texture_env_combine glewIsSupported("GL_ARB_texture_env_combine")
#define GLEW_ARB_texture_non_power_of_two glewIsSupported("GL_ARB_texture_non_power_of_two")
#define GLEW_ARB_vertex_array_object glewIsSupported("GL_ARB_vertex_array_object")
#define GLEW_ARB_vertex_buffer_object glewIsSupported("GL_ARB_vertex_buffer_object")
#define GLEW_ARB_vertex_program glewIsSupported("GL_ARB_vertex_program")
#define GLEW_ARB_vertex_shader glewIsSupported("GL_ARB_vertex_shader")
#define GLEW_ARB_window_pos glewIsSupported("GL_ARB_window_pos")
#define GLEW_EXT_bgra glewIsSupported("GL_EXT_bgra")
#define GLEW_EXT_fog_coord glewIsSupported("GL_EXT_fog_coord")
#define GLEW_EXT_framebuffer_object glewIsSupported("GL_EXT_framebuffer_object")
#define GLEW_EXT_texture_filter_anisotropic glewIsSupported("GL_EXT_texture_filter_anisotropic")

#endif
