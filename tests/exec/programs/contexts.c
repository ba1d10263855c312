/* Uses several contexts and threads in the way that the argument names, and prints what each draws. */

#define GL_GLEXT_PROTOTYPES
#include <GL/glu.h>
#include <GL/glx.h>
#include <pthread.h>

#include "scenes.h"

static Display *display;
static GLXFBConfig config;

typedef struct {
    GLXContext context;
    GLXPbuffer pbuffer;
    GLubyte seen[4];
} Target;

static Target create(const Target *sharing)
{
    int size[] = {GLX_PBUFFER_WIDTH, 32, GLX_PBUFFER_HEIGHT, 32, None};
    GLXContext context = glXCreateNewContext(display, config, GLX_RGBA_TYPE, sharing ? sharing->context : NULL, True);
    return (Target){context, glXCreatePbuffer(display, config, size)};
}

static void use(const Target *target)
{
    REQUIRE(glXMakeCurrent(display, target ? target->pbuffer : None, target ? target->context : NULL));
}

static void show(const char *label)
{
    GLubyte pixel[4] = {0};
    glReadPixels(16, 16, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
    printf("%s: %d %d %d, error %#x\n", label, pixel[0], pixel[1], pixel[2], glGetError());
}

static void fill(void)
{
    glRecti(-1, -1, 1, 1);
}

static void separate(void)
{
    Target first = create(NULL), second = create(NULL);
    use(&first);
    glColor3ub(255, 0, 0);
    glNewList(1, GL_COMPILE_AND_EXECUTE);
    fill();
    glEndList();
    use(&second);
    printf("list: %d\n", glIsList(1));
    fill();
    show("second");
    use(&(Target){second.context, first.pbuffer});
    show("what the first left queued");
    use(&first);
    glCallList(1);
    show("first");
}

static void shared(void)
{
    static const GLfloat corners[] = {-1, -1, 3, -1, -1, 3};
    Target first = create(NULL), second = create(&first);
    use(&first);
    glNewList(1, GL_COMPILE);
    fill();
    glEndList();
    glBindTexture(GL_TEXTURE_2D, 5);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, "\x20\x40\x60\xff");
    glBindBuffer(GL_ARRAY_BUFFER, 7);
    glBufferData(GL_ARRAY_BUFFER, sizeof corners, corners, GL_STATIC_DRAW);
    glCallList(1);
    glFinish();
    use(&second);
    glXDestroyContext(display, first.context);

    glColor3ub(0, 255, 0);
    glCallList(1);
    show("list");
    glColor3ub(0, 0, 255);
    glBindBuffer(GL_ARRAY_BUFFER, 7);
    glVertexPointer(2, GL_FLOAT, 0, NULL);
    glEnableClientState(GL_VERTEX_ARRAY);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    show("buffer");

    Target third = create(&second);
    use(&third);
    glBindTexture(GL_TEXTURE_2D, 5);
    glEnable(GL_TEXTURE_2D);
    glCallList(1);
    show("texture");
}

/* Adds the target's own colour many times over, from a list that all share. */
static void *accumulate(void *argument)
{
    Target *target = argument;
    use(target);
    glClear(GL_COLOR_BUFFER_BIT);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    for (int round = 0; round < 200; round++) {
        glColor3ubv(target->seen);
        if (round % 2) glCallList(1);
        else fill();
        if (round % 16 == 0) glFlush();
    }
    glReadPixels(16, 16, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, target->seen);
    use(NULL);
    return NULL;
}

static void threads(void)
{
    Target targets[3], first = create(NULL);
    pthread_t workers[3];
    use(&first);
    glNewList(1, GL_COMPILE);
    fill();
    glEndList();
    glFinish();
    for (int nth = 0; nth < 3; nth++) {
        targets[nth] = create(&first);
        targets[nth].seen[nth] = 1;
        pthread_create(&workers[nth], NULL, accumulate, &targets[nth]);
    }
    for (int nth = 0; nth < 3; nth++) {
        pthread_join(workers[nth], NULL);
        printf("thread %d: %d %d %d\n", nth, targets[nth].seen[0], targets[nth].seen[1], targets[nth].seen[2]);
    }
}

static void *continue_drawing(void *target)
{
    use(target);
    fill();
    glColor3ub(0, 255, 255);
    use(NULL);
    return NULL;
}

static void moving(void)
{
    Target target = create(NULL);
    pthread_t worker;
    use(&target);
    glColor3ub(255, 0, 255);
    use(NULL);
    pthread_create(&worker, NULL, continue_drawing, &target);
    pthread_join(worker, NULL);
    use(&target);
    show("drawn by the other thread");
    fill();
    show("in its colour");
}

static void destroyed(void)
{
    for (int round = 1; round <= 3; round++) {
        Target target = create(NULL);
        use(&target);
        printf("list: %d\n", glIsList(1));
        glGenLists(1);
        glXDestroyContext(display, target.context);
        glColor3ub(60 * round, 0, 0);
        fill();
        show("while current");
    }
    use(NULL);
}

static void mixed(void)
{
    int core[] = {GLX_CONTEXT_MAJOR_VERSION_ARB, 3, GLX_CONTEXT_MINOR_VERSION_ARB, 3, None};
    PFNGLXCREATECONTEXTATTRIBSARBPROC create_core = (void *)glXGetProcAddress((const GLubyte *)"glXCreateContextAttribsARB");
    Target legacy = create(NULL), modern = {create_core(display, config, NULL, True, core), legacy.pbuffer};
    for (int round = 1; round <= 2; round++) {
        use(&legacy);
        glColor3ub(0, 100 * round, 0);
        fill();
        use(&modern);
        show("legacy drawing");
        glClearBufferfv(GL_COLOR, 0, (GLfloat[]){1, 0, 1, 1});
        glPushMatrix();
        show("core drawing");
    }
}

static void draw_late(void)
{
    glEnable(GL_FOG);
    fill();
    glFinish();
    glDeleteLists(1, 1);
    GLXContext context = glXGetCurrentContext();
    use(NULL);
    glXDestroyContext(display, context);
    puts("handler ran");
}

static void exiting(void)
{
    Target target = create(NULL);
    use(&target);
    fill();
    show("before the exit");
    fill();
}

/* In the window system's framebuffer, llvmpipe has a shortcut for such a shader, which reads the wrong column. */
static void simple(void)
{
    const char *source = "uniform mat4 colors; void main() { gl_FragColor = colors[3]; }";
    Target target = create(NULL);
    use(&target);
    GLuint shader = glCreateShader(GL_FRAGMENT_SHADER), program = glCreateProgram();
    glShaderSource(shader, 2, (const char *[]){"#version 120\n", source}, NULL);
    glCompileShader(shader);
    glAttachShader(program, shader);
    glLinkProgram(program);
    glUseProgram(program);
    glUniformMatrix4fv(glGetUniformLocation(program, "colors"), 1, GL_FALSE, (GLfloat[16]){1, 0, 0, 1, [12] = 0, 1, 0, 1});
    glBegin(GL_TRIANGLE_STRIP);
    for (int k = 0; k < 4; k++) glVertex2i(k % 2 * 2 - 1, k / 2 * 2 - 1);
    glEnd();
    show("the last column");
}

static long resident_mib(void)
{
    long pages = 0;
    FILE *file = fopen("/proc/self/statm", "r");
    REQUIRE(file && fscanf(file, "%*d %ld", &pages) == 1);
    fclose(file);
    return pages >> 8;
}

/* Each context draws from 8 MiB of a shared buffer, with a program that is then deleted. */
static void replaced(void)
{
    enum { BYTES = 8 << 20 };
    const char *source = "void main() { gl_Position = gl_Vertex; }";
    Target first = create(NULL);
    use(&first);
    glBindBuffer(GL_ARRAY_BUFFER, 1);
    glBufferData(GL_ARRAY_BUFFER, BYTES, NULL, GL_STATIC_DRAW);
    long before = 0;
    for (int round = 0; round < 12; round++) {
        Target next = create(&first);
        use(&next);
        GLuint shader = glCreateShader(GL_VERTEX_SHADER), program = glCreateProgram();
        glShaderSource(shader, 1, &source, NULL);
        glCompileShader(shader);
        glAttachShader(program, shader);
        glLinkProgram(program);
        glUseProgram(program);
        glDeleteProgram(program);
        glBindBuffer(GL_ARRAY_BUFFER, 1);
        glVertexPointer(2, GL_SHORT, 2048, NULL);
        glEnableClientState(GL_VERTEX_ARRAY);
        glDrawArrays(GL_POINTS, 0, BYTES / 2048);
        use(&first);
        glXDestroyContext(display, next.context);
        REQUIRE(!glIsProgram(program));
        if (round == 3) before = resident_mib();
    }
    printf("grew by a copy for each context: %d\n", resident_mib() - before > 40);
}

static void release(void)
{
    use(NULL);
    puts("released");
}

/* The driver registers more handlers when it first draws and takes an image, so they run before this one. */
static void releasing(void)
{
    Target target = create(NULL);
    use(&target);
    atexit(release);
    for (int is_queued = 0; is_queued < 2; is_queued++) {
        if (is_queued) show("before the exit"), glEnable(GL_FOG);
        glDrawPixels(1, 1, GL_RGBA, is_queued ? GL_FLOAT : GL_UNSIGNED_BYTE, (GLfloat[4]){0});
        fill();
    }
}

/* It has no counterpart on Mesa. */
static void unimplemented(void)
{
    Target target = create(NULL);
    glEnd();
    use(&target);
    void (*by_address)(GLuint, GLuint, GLuint) = (void *)glXGetProcAddress((const GLubyte *)"glDispatchCompute");
    glDispatchCompute(1, 1, 1);
    by_address(1, 1, 1);
    printf("%u\n", glCreateShaderProgramv(GL_VERTEX_SHADER, 0, NULL));
    glXUseXFont(0, 0, 10, 1);
    fill();
    show("afterwards");
}

int main(int count, char **arguments)
{
    mode = arguments[count - 1];
    int alpha = is_mode("simple") ? 8 : 0;
    int wishes[] = {GLX_RED_SIZE, 8, GLX_ALPHA_SIZE, alpha, GLX_DOUBLEBUFFER, False, GLX_DRAWABLE_TYPE, GLX_PBUFFER_BIT, None}, found;
    if (is_mode("exiting")) atexit(draw_late);
    XInitThreads();
    REQUIRE(display = XOpenDisplay(NULL));
    config = *glXChooseFBConfig(display, DefaultScreen(display), wishes, &found);
#define OFFER(name) if (is_mode(#name)) name()
    OFFER(separate);
    OFFER(shared);
    OFFER(threads);
    OFFER(moving);
    OFFER(destroyed);
    OFFER(mixed);
    OFFER(exiting);
    OFFER(releasing);
    OFFER(replaced);
    OFFER(simple);
    OFFER(unimplemented);
    return 0;
}
