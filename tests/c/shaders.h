/* Building programs in cases. */
#include "props.h"

#define GLSL(...) #__VA_ARGS__
#define GLSL_120(...) "#version 120\n" #__VA_ARGS__

#define PLAIN_VERTEX GLSL(void main() { gl_Position = ftransform(); gl_FrontColor = gl_Color; })
#define PLAIN_FRAGMENT GLSL(void main() { gl_FragColor = gl_Color; })

static inline GLint shader_value(GLuint shader, GLenum name)
{
    GLint value = -1;
    glGetShaderiv(shader, name, &value);
    return value;
}

static inline GLint program_value(GLuint program, GLenum name)
{
    GLint value = -1;
    glGetProgramiv(program, name, &value);
    return value;
}

static inline GLuint compiled(GLenum stage, const char *source)
{
    GLuint shader = glCreateShader(stage);
    glShaderSource(shader, 1, &source, NULL);
    glCompileShader(shader);
    return shader;
}

static inline void attach(GLuint program, GLenum stage, const char *source)
{
    char log[2000];
    GLuint shader = compiled(stage, source);
    glGetShaderInfoLog(shader, sizeof log, NULL, log);
    if (!shader_value(shader, GL_COMPILE_STATUS)) fputs(log, stderr), has_failed = 1;
    glAttachShader(program, shader);
    glDeleteShader(shader);
}

/* The fixed function supplies a stage whose source is null. */
static inline GLuint unlinked(const char *vertex, const char *fragment)
{
    GLuint program = glCreateProgram();
    if (vertex) attach(program, GL_VERTEX_SHADER, vertex);
    if (fragment) attach(program, GL_FRAGMENT_SHADER, fragment);
    return program;
}

static inline GLuint link_and_use(GLuint program)
{
    char log[2000];
    glLinkProgram(program);
    glGetProgramInfoLog(program, sizeof log, NULL, log);
    if (!program_value(program, GL_LINK_STATUS)) fputs(log, stderr), has_failed = 1;
    glUseProgram(program);
    return program;
}

static inline GLuint use(const char *vertex, const char *fragment) { return link_and_use(unlinked(vertex, fragment)); }

/* As `use`, with the attributes `a0` to `a15` at the locations of their numbers. */
static inline GLuint use_numbered(const char *vertex, const char *fragment)
{
    GLuint program = unlinked(vertex, fragment);
    for (int i = 0; i < 16; i++) {
        char name[8];
        snprintf(name, sizeof name, "a%d", i);
        glBindAttribLocation(program, i, name);
    }
    return link_and_use(program);
}

/* In the program that is in use. */
static inline GLint uniform(const char *name)
{
    GLint program;
    glGetIntegerv(GL_CURRENT_PROGRAM, &program);
    return glGetUniformLocation(program, name);
}

static inline GLuint buffer_of(GLenum target, const void *data, size_t size)
{
    GLuint buffer;
    glGenBuffers(1, &buffer);
    glBindBuffer(target, buffer);
    glBufferData(target, size, data, GL_STATIC_DRAW);
    return buffer;
}
