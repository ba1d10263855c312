/* Framebuffer objects for cases to draw into, and ways to show what they hold. */
#include "images.h"

enum { SIDE = 32, BYTES = GL_UNSIGNED_BYTE, COLOR0 = GL_COLOR_ATTACHMENT0, ALL_BUFFERS = GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT };

#define SHOW_STATUS() printf("line %d: status 0x%04x\n", __LINE__, glCheckFramebufferStatus(GL_FRAMEBUFFER))

/* Where Mesa departs from the specification, only glassic makes the call. */
#define REQUIRE_UNLIKE_MESA(call, error) REQUIRE(ON_MESA || (call, glGetError() == error))

/* Each of the next three binds what it makes. */
static inline GLuint new_framebuffer(void)
{
    GLuint name;
    glGenFramebuffers(1, &name);
    glBindFramebuffer(GL_FRAMEBUFFER, name);
    return name;
}

static inline GLuint new_texture(GLenum target)
{
    GLuint name;
    glGenTextures(1, &name);
    glBindTexture(target, name);
    set_filters(target, GL_NEAREST);
    return name;
}

static inline GLuint attach_renderbuffer(GLenum point, GLenum format, int side, int samples)
{
    GLuint name;
    glGenRenderbuffers(1, &name);
    glBindRenderbuffer(GL_RENDERBUFFER, name);
    glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, format, side, side);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, point, GL_RENDERBUFFER, name);
    return name;
}

static inline GLuint attach_texture(GLenum point, GLenum format, int side)
{
    GLuint name = new_texture(GL_TEXTURE_2D);
    glTexImage2D(GL_TEXTURE_2D, 0, format, side, side, 0, point == GL_DEPTH_ATTACHMENT ? GL_DEPTH_COMPONENT : GL_RGBA, BYTES, NULL);
    glFramebufferTexture2D(GL_FRAMEBUFFER, point, GL_TEXTURE_2D, name, 0);
    return name;
}

/* Clears what is bound, and draws a picture that differs with `seed` and has no symmetry. */
static inline void paint(int side, int seed)
{
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glViewport(0, 0, side, side);
    glDisable(GL_TEXTURE_2D);
    FOR_EACH(stack, GL_PROJECTION, GL_MODELVIEW) glMatrixMode(stack), glPushMatrix(), glLoadIdentity();
    glClearColor(0.25f, 0.5f, seed % 3 / 2.0f, 0.75f);
    glClear(ALL_BUFFERS);
    pick_color(seed), glRectf(-1, -1, 0.5f, 0);
    pick_color(seed + 2), glRectf(-0.5f, -0.5f, 0, 1);
    FOR_EACH(stack, GL_PROJECTION, GL_MODELVIEW) glMatrixMode(stack), glPopMatrix();
    glPopAttrib();
}

/* Draws a 2D texture into the next cell of the window. */
static inline void show_texture(GLuint texture)
{
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    glBindTexture(GL_TEXTURE_2D, texture);
    glEnable(GL_TEXTURE_2D);
    next_tile();
    glDisable(GL_TEXTURE_2D);
}

static inline void show_read_floats(const char *label, int x, int y, GLenum format, int count)
{
    GLfloat values[4];
    glReadPixels(x, y, 1, 1, format, GL_FLOAT, values);
    show_floats(label, values, count);
}
