/* What the programs draw, whichever library opens their window. Each saves its last frame as picture.ppm. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { WIDTH = 160, HEIGHT = 120, FRAMES = 3 };

#define REQUIRE(condition) ((condition) ? (void)0 : (fprintf(stderr, "failed: %s\n", #condition), exit(1)))

static const char *mode = "";

static inline int is_mode(const char *name)
{
    return strcmp(mode, name) == 0;
}

static inline void save_picture(void)
{
    GLint viewport[4];
    glGetIntegerv(GL_VIEWPORT, viewport);
    int width = viewport[2], height = viewport[3];
    GLubyte *pixels = malloc(4 * width * height);
    glReadPixels(0, 0, width, height, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    FILE *file = fopen("picture.ppm", "wb");
    fprintf(file, "P6\n%d %d\n255\n", width, height);
    for (int y = height - 1; y >= 0; y--)
        for (int x = 0; x < width; x++) fwrite(pixels + 4 * (y * width + x), 3, 1, file);
    fclose(file);
    free(pixels);
    printf("error %#x\n", glGetError());
}

/* A lit sphere from a list, cut by a textured square. It leaves the viewport as the context began. */
static inline void draw_legacy(int frame)
{
    static const GLubyte texels[] = {255, 0, 0, 255, 0, 255, 0, 255, 0, 0, 255, 255, 255, 255, 0, 255};
    if (!glIsList(1)) {
        GLUquadric *quadric = gluNewQuadric();
        glNewList(1, GL_COMPILE);
        gluSphere(quadric, 0.8, 16, 12);
        glEndList();
        gluDeleteQuadric(quadric);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    }
    glClearColor(0.1f, 0.2f, 0.3f, 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluPerspective(50, (double)WIDTH / HEIGHT, 1, 10);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    glTranslatef(0, 0, -3);
    glRotatef(20 * frame, 0, 1, 1);
    glEnable(GL_DEPTH_TEST);

    glPushAttrib(GL_ENABLE_BIT);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glCallList(1);
    glDisable(GL_LIGHTING);
    glEnable(GL_TEXTURE_2D);
    glBegin(GL_TRIANGLE_STRIP);
    for (int corner = 0; corner < 4; corner++) {
        glTexCoord2i(corner % 2, corner / 2);
        glVertex2i(corner % 2 * 2 - 1, corner / 2 * 2 - 1);
    }
    glEnd();
    glPopAttrib();
}

#ifdef WITH_SHADERS
static inline void attach(GLuint program, GLenum kind, const char *text)
{
    int is_es = strstr((const char *)glGetString(GL_VERSION), "OpenGL ES") != NULL;
    const char *parts[] = {is_es ? "#version 300 es\nprecision highp float;\n" : "#version 330 core\n", text};
    GLuint shader = glCreateShader(kind);
    glShaderSource(shader, 2, parts, NULL);
    glCompileShader(shader);
    glAttachShader(program, shader);
}

/* Needs GL 3.3 or ES 3.0, and leaves state behind that would mislead a careless screenshot. */
static inline void draw_modern(int frame)
{
    static GLuint array, framebuffer, buffer;
    if (!array) {
        GLuint program = glCreateProgram();
        attach(program, GL_VERTEX_SHADER,
               "layout(location = 0) in vec4 tint; out vec4 color; void main() { color = tint / float(1 + gl_InstanceID);"
               "gl_Position = vec4(gl_VertexID % 2 - gl_InstanceID, float(gl_VertexID / 2) - tint.r, 0, 1); }");
        attach(program, GL_FRAGMENT_SHADER, "in vec4 color; out vec4 result; void main() { result = color; }");
        glLinkProgram(program);
        glUseProgram(program);
        glGenVertexArrays(1, &array);
        glBindVertexArray(array);
        glGenFramebuffers(1, &framebuffer);
        glGenBuffers(1, &buffer);
        printf("from the driver: %d\n", strstr((const char *)glGetString(GL_VERSION), "Mesa") != NULL);
    } else {
        GLint length, reading;
        glGetIntegerv(GL_PACK_ROW_LENGTH, &length);
        glGetIntegerv(GL_READ_FRAMEBUFFER_BINDING, &reading);
        printf("left as it was: %d %d\n", length, reading == (GLint)framebuffer);
    }
    glPixelStorei(GL_PACK_ROW_LENGTH, 0);
    glBindBuffer(GL_PIXEL_PACK_BUFFER, 0);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    glClearColor(0.3f, 0.2f, 0.1f, 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glVertexAttrib4f(0, 0.25f * frame, 0.9f, 0.5f, 1);
    glDrawArraysInstanced(GL_TRIANGLES, 0, 3, 2);
    if (frame == FRAMES) save_picture();
    glPixelStorei(GL_PACK_ROW_LENGTH, 7);
    glBindBuffer(GL_PIXEL_PACK_BUFFER, buffer);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, framebuffer);
}
#endif

/* Frames count from 1. The modes whose names start with "core" or "es" have a context of the driver's. */
static inline void draw_frame(int frame)
{
    printf("frame %d\n", frame);
#ifdef WITH_SHADERS
    if (strncmp(mode, "core", 4) == 0 || strncmp(mode, "es", 2) == 0) {
        draw_modern(frame);
        return;
    }
#endif
    draw_legacy(frame);
    if (frame == FRAMES) save_picture();
}
