/* Benchmark scenes that use buffers and shaders alone. */
#define GL_GLEXT_PROTOTYPES
#include "harness.h"

#define GLSL(...) "#version 120\n" #__VA_ARGS__

enum { PARTICLES = 20000, MATERIALS = 4 };

static struct mesh { GLuint array; int indices; } small_ball, ball, large_ball, screen;
static struct program { GLuint name; GLint place, turn, tint; } lit[2], sparks, blur;
static GLuint textures[MATERIALS], particle_array, picture, framebuffer;

static struct program make_program(const char *vertex, const char *fragment)
{
    GLuint name = glCreateProgram();
    for (int stage = 0; stage < 2; stage++) {
        GLuint shader = glCreateShader(stage ? GL_FRAGMENT_SHADER : GL_VERTEX_SHADER);
        glShaderSource(shader, 1, stage ? &fragment : &vertex, NULL);
        glCompileShader(shader);
        glAttachShader(name, shader);
    }
    glBindAttribLocation(name, 0, "point");
    glBindAttribLocation(name, 1, "texel");
    glLinkProgram(name);
    return (struct program){name, glGetUniformLocation(name, "place"), glGetUniformLocation(name, "turn"), glGetUniformLocation(name, "tint")};
}

/* Binds a new vertex array of points and texture coordinates, and its buffer. */
static GLuint make_array(const void *vertices, int count)
{
    GLuint array, buffer;
    glGenVertexArrays(1, &array);
    glBindVertexArray(array);
    glGenBuffers(1, &buffer);
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    glBufferData(GL_ARRAY_BUFFER, count * 5 * sizeof(GLfloat), vertices, GL_STATIC_DRAW);
    for (int i = 0; i < 2; i++) {
        glVertexAttribPointer(i, 3 - i, GL_FLOAT, GL_FALSE, 5 * sizeof(GLfloat), (void *)(i * 3 * sizeof(GLfloat)));
        glEnableVertexAttribArray(i);
    }
    return array;
}

/* A grid of `side` by `side` cells, which is wrapped round a ball unless it has one cell. */
static struct mesh make_mesh(int side)
{
    static GLfloat vertices[201 * 201][5];
    static GLushort indices[200 * 200 * 6];
    for (int i = 0; i < (side + 1) * (side + 1); i++) {
        float s = (float)(i % (side + 1)) / side, t = (float)(i / (side + 1)) / side, ring = sinf(M_PI * t);
        GLfloat round[] = {ring * sinf(2 * M_PI * s), -cosf(M_PI * t), ring * cosf(2 * M_PI * s), s, t};
        memcpy(vertices[i], side > 1 ? round : (GLfloat[]){2 * s - 1, 2 * t - 1, 0, s, t}, sizeof round);
    }
    for (int i = 0; i < side * side * 6; i++) {
        indices[i] = i / 6 / side * (side + 1) + i / 6 % side + (int[]){0, 1, side + 2, 0, side + 2, side + 1}[i % 6];
    }
    GLuint buffer, array = make_array(vertices, (side + 1) * (side + 1));
    glGenBuffers(1, &buffer);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, buffer);
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, side * side * 6 * sizeof *indices, indices, GL_STATIC_DRAW);
    return (struct mesh){array, side * side * 6};
}

static void draw_mesh(struct mesh mesh)
{
    glBindVertexArray(mesh.array);
    glDrawElements(GL_TRIANGLES, mesh.indices, GL_UNSIGNED_SHORT, NULL);
}

/* Draws ball `i` of a square grid that fills the window. */
static void draw_ball(const struct program *program, struct mesh mesh, int i, int columns)
{
    float angle = 0.4f + 0.01f * frame + i, c = cosf(angle), s = sinf(angle), size = 0.9f / columns;
    glUniformMatrix3fv(program->turn, 1, GL_FALSE, (GLfloat[]){c, 0, -s, 0, 1, 0, s, 0, c});
    glUniform4f(program->place, (i % columns * 2 + 1.0f) / columns - 1, (i / columns * 2 + 1.0f) / columns - 1, 0, size);
    glUniform3f(program->tint, 1, i % 5 / 4.0f, i % 3 / 2.0f);
    draw_mesh(mesh);
}

static void balls(struct mesh mesh, int columns)
{
    glUseProgram(lit[0].name);
    glBindTexture(GL_TEXTURE_2D, textures[0]);
    for (int i = 0; i < columns * columns; i++) draw_ball(&lit[0], mesh, i, columns);
}

static void model(void) { balls(large_ball, 1); }
static void objects(void) { balls(small_ball, 40); }

static void switching(void)
{
    for (int i = 0; i < 400; i++) {
        glUseProgram(lit[i % 2].name);
        glBindTexture(GL_TEXTURE_2D, textures[i / 2 % MATERIALS]);
        draw_ball(&lit[i % 2], i % 3 ? small_ball : ball, i, 20);
    }
}

static void particles(void)
{
    static GLfloat vertices[PARTICLES][5];
    for (int i = 0; i < PARTICLES; i++) {
        vertices[i][0] = (i * 37 + frame) % WIDTH / (WIDTH / 2.0f) - 1, vertices[i][1] = i * 91 % 997 / 498.5f - 1;
        vertices[i][3] = i % 7 / 6.0f, vertices[i][4] = i % 4 / 3.0f;
    }
    glUseProgram(sparks.name);
    glDisable(GL_DEPTH_TEST);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    glEnable(GL_POINT_SPRITE);
    glEnable(GL_VERTEX_PROGRAM_POINT_SIZE);
    glBindVertexArray(particle_array);
    glBufferData(GL_ARRAY_BUFFER, sizeof vertices, vertices, GL_STREAM_DRAW);
    glDrawArrays(GL_POINTS, 0, PARTICLES);
}

static void passes(void)
{
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glClear(GL_COLOR_BUFFER_BIT);
    balls(ball, 4);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    glUseProgram(blur.name);
    glBindTexture(GL_TEXTURE_2D, picture);
    draw_mesh(screen);
}

static GLuint make_texture(int width, int height, const void *texels)
{
    GLuint texture;
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, width, height, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    return texture;
}

static void prepare(const char *name)
{
    const char *placing = GLSL(
        attribute vec3 point; attribute vec2 texel; uniform mat3 turn; uniform vec4 place; varying vec3 normal; varying vec2 at;
        void main() { normal = turn * point; at = texel; gl_Position = vec4(place.xyz + place.w * normal * vec3(1, 1, -1), 1); });
    const char *flat = GLSL(
        attribute vec3 point; attribute vec2 texel; varying vec2 at;
        void main() { at = texel; gl_Position = vec4(point, 1); gl_PointSize = 4.0; });
    lit[0] = make_program(placing, GLSL(
        uniform sampler2D image; uniform vec3 tint; varying vec3 normal; varying vec2 at;
        void main() {
            float facing = max(dot(normalize(normal), vec3(0.48, 0.6, 0.64)), 0.0);
            gl_FragColor = vec4(tint * texture2D(image, at).rgb * (0.2 + facing) + pow(facing, 40.0), 1);
        }));
    lit[1] = make_program(placing, GLSL(
        uniform sampler2D image; uniform vec3 tint; varying vec3 normal; varying vec2 at;
        void main() { gl_FragColor = vec4(tint * texture2D(image, at).rgb * (0.6 + 0.4 * normal.y), 1); }));
    sparks = make_program(flat, GLSL(varying vec2 at; void main() { gl_FragColor = vec4(at, gl_PointCoord) * 0.3; }));
    blur = make_program(flat, GLSL(
        uniform sampler2D image; varying vec2 at;
        void main() { gl_FragColor = (texture2D(image, at - 0.004) + texture2D(image, at) + texture2D(image, at + 0.004)) / 3.0; }));

    small_ball = make_mesh(4), ball = make_mesh(16), large_ball = make_mesh(200), screen = make_mesh(1);
    particle_array = make_array(NULL, PARTICLES);
    for (int i = 0; i < MATERIALS; i++) {
        static GLubyte texels[16 * 16][4];
        for (int k = 0; k < 16 * 16; k++) memset(texels[k], (k / (i + 1) + k / 16) % 2 ? 255 : 150, 4);
        textures[i] = make_texture(16, 16, texels);
    }
    picture = make_texture(WIDTH, HEIGHT, NULL);
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, picture, 0);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_CULL_FACE);
}

const struct scene SCENES[] = {
    {"shaded-model", model, GLUT_DOUBLE},
    {"shaded-objects", objects, GLUT_DOUBLE},
    {"shaded-switching", switching, GLUT_DOUBLE},
    {"shaded-particles", particles, GLUT_DOUBLE},
    {"shaded-passes", passes, GLUT_DOUBLE},
    {NULL, NULL, 0},
};
