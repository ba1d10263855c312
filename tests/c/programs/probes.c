/* Prints how often glassic probes for free memory: while a program streams its frames, and for one large new texture.
 *
 *   probes            without a limit on the address space
 *   probes limited    under a generous one
 */
#define GL_GLEXT_PROTOTYPES
#include <GL/glut.h>
#include <stdio.h>
#include <sys/resource.h>

enum { SIDE = 512, VERTICES = 60000, FRAMES = 8, SMALLEST_PROBE = 40 << 20 };

static _Atomic int probes;
static GLubyte texels[SIDE][SIDE][4];
static GLfloat points[VERTICES][3];

void *__libc_malloc(size_t size);

/* Nothing else that this program causes is as large as a probe. */
void *malloc(size_t size)
{
    if (size >= SMALLEST_PROBE) probes++;
    return __libc_malloc(size);
}

static void frame(GLuint program)
{
    glClear(GL_COLOR_BUFFER_BIT);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, SIDE, SIDE, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    glGenerateMipmap(GL_TEXTURE_2D);
    glBegin(GL_POINTS);
    for (int i = 0; i < VERTICES; i++) glVertex2f(2, i);
    glEnd();
    glUseProgram(program);
    glBufferData(GL_ARRAY_BUFFER, sizeof points, points, GL_STREAM_DRAW);
    glDrawArrays(GL_TRIANGLES, 0, VERTICES);
    glUseProgram(0);
    glReadPixels(0, 0, SIDE, SIDE, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    glutSwapBuffers();
}

int main(int argc, char **argv)
{
    const char *source = "void main() { gl_Position = gl_Vertex; }";
    glutInit(&argc, argv);
    if (argc > 1 && setrlimit(RLIMIT_AS, &(struct rlimit){64L << 30, 64L << 30})) return 2;
    glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE);
    glutInitWindowSize(SIDE, SIDE);
    glutCreateWindow("probes");
    GLuint program = glCreateProgram(), shader = glCreateShader(GL_VERTEX_SHADER);
    glShaderSource(shader, 1, &source, NULL);
    glCompileShader(shader);
    glAttachShader(program, shader);
    glLinkProgram(program);
    glBindBuffer(GL_ARRAY_BUFFER, 1);
    glVertexPointer(3, GL_FLOAT, 0, NULL);
    glEnableClientState(GL_VERTEX_ARRAY);

    frame(program);
    probes = 0;
    for (int i = 0; i < FRAMES; i++) frame(program);
    printf("frames %d\n", probes);

    probes = 0;
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 4 * SIDE, 4 * SIDE, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    printf("texture %d\n", probes);
    return glGetError() != GL_NO_ERROR;
}
