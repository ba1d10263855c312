/* Threads make and delete textures and renderbuffers, while a context that shares them draws. */

#define GL_GLEXT_PROTOTYPES
#include <GL/glu.h>
#include <GL/glx.h>
#include <pthread.h>

#include "scenes.h"

enum { LOADERS = 2, ROUNDS = 200, SIDE = 4, KEPT = 9000 };

static Display *display;
static struct worker { GLXContext context; GLXPbuffer pbuffer; GLuint texture, renderbuffer; } workers[1 + LOADERS];

static void use(const struct worker *worker)
{
    REQUIRE(glXMakeCurrent(display, worker ? worker->pbuffer : None, worker ? worker->context : NULL));
}

static void define(GLuint texture, int red, int green)
{
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RG8, 1, 1, 0, GL_RG, GL_UNSIGNED_BYTE, (GLubyte[]){red, green});
}

/* Leaves one texture, and a renderbuffer in the framebuffer that has its name. */
static void *load(void *argument)
{
    struct worker *worker = argument;
    int nth = worker - workers;
    use(worker);
    for (int round = 1; round <= ROUNDS; round++) {
        glDeleteTextures(1, &worker->texture);
        glGenTextures(1, &worker->texture);
        define(worker->texture, 50 * nth, round);
    }
    glGenRenderbuffersEXT(1, &worker->renderbuffer);
    glBindRenderbufferEXT(GL_RENDERBUFFER, worker->renderbuffer);
    glRenderbufferStorageEXT(GL_RENDERBUFFER, GL_RGB8, SIDE, SIDE);
    glBindFramebufferEXT(GL_FRAMEBUFFER, worker->renderbuffer);
    glFramebufferRenderbufferEXT(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, worker->renderbuffer);
    glClearColor(0, 0.2f * nth, 1, 1), glClear(GL_COLOR_BUFFER_BIT);
    glFinish();
    use(NULL);
    return NULL;
}

static int read_color(void)
{
    GLubyte pixel[4] = {0};
    glReadPixels(1, 1, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
    return pixel[0] << 16 | pixel[1] << 8 | pixel[2];
}

static int sample(GLuint texture)
{
    glBindTexture(GL_TEXTURE_2D, texture);
    glRecti(-1, -1, 1, 1);
    return read_color();
}

int main(void)
{
    pthread_t threads[LOADERS];
    int count, size[] = {GLX_PBUFFER_WIDTH, SIDE, GLX_PBUFFER_HEIGHT, SIDE, None};
    XInitThreads();
    REQUIRE(display = XOpenDisplay(NULL));
    GLXFBConfig config = *glXChooseFBConfig(display, 0, (int[]){GLX_DRAWABLE_TYPE, GLX_PBUFFER_BIT, GLX_RED_SIZE, 8, None}, &count);
    for (int nth = 0; nth <= LOADERS; nth++) {
        GLXContext context = glXCreateNewContext(display, config, GLX_RGBA_TYPE, workers[0].context, True);
        workers[nth] = (struct worker){context, glXCreatePbuffer(display, config, size)};
    }
    use(workers);
    glEnable(GL_TEXTURE_2D);
    define(KEPT, 1, 2), define(KEPT + 1, 3, 4);
    for (int nth = 0; nth < LOADERS; nth++) pthread_create(&threads[nth], NULL, load, &workers[1 + nth]);
    for (int round = 0; round < ROUNDS; round++) REQUIRE(sample(KEPT + round % 2) == (round % 2 ? 0x030400 : 0x010200));
    for (int nth = 0; nth < LOADERS; nth++) pthread_join(threads[nth], NULL);

    for (const struct worker *loader = workers + 1; loader <= workers + LOADERS; loader++) {
        printf("texture %06x\n", sample(loader->texture));
        glBindFramebufferEXT(GL_FRAMEBUFFER, loader->renderbuffer);
        printf("renderbuffer %06x\n", read_color());
        glBindFramebufferEXT(GL_FRAMEBUFFER, 0);
    }
    glBindTexture(GL_TEXTURE_2D, KEPT);
    use(workers + 1), define(KEPT, 5, 6), glDeleteTextures(1, (GLuint[]){KEPT}), glFinish();
    use(workers), glRecti(-1, -1, 1, 1);
    printf("deleted while bound %06x, is a texture %d, error %#x\n", read_color(), glIsTexture(KEPT), glGetError());
    return 0;
}
