/* Draws in a window of SDL 2. */

#include <SDL2/SDL.h>
#include <SDL2/SDL_opengl.h>

#include <GL/glu.h>

#include "scenes.h"

int main(void)
{
    REQUIRE(SDL_Init(SDL_INIT_VIDEO) == 0);
    SDL_GL_SetAttribute(SDL_GL_RED_SIZE, 8);
    SDL_Window *window = SDL_CreateWindow("sdl", 0, 0, WIDTH, HEIGHT, SDL_WINDOW_OPENGL);
    SDL_GLContext context = SDL_GL_CreateContext(window);
    REQUIRE(context && SDL_GL_ExtensionSupported("GL_ARB_multitexture"));
    /* SDL may have asked for GL_MAJOR_VERSION, which came with GL 3.0. */
    glGetError();
    for (int frame = 1; frame <= FRAMES; frame++) {
        SDL_PumpEvents();
        draw_frame(frame);
        SDL_GL_SwapWindow(window);
    }
    SDL_GL_DeleteContext(context);
    SDL_Quit();
    return 0;
}
