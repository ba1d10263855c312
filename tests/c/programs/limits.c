/* Absurd sizes, faults that the fuzzer has found, and running out of memory, each under caps on memory and CPU time.
 *
 *   limits                          list the cases
 *   limits NAME                     run one, and print the time and the memory that it took
 *   limits window|subwindow SIDE    ask for a window
 *   limits picture                  end with a large window, and no room to read it
 *   limits stream                   draw until there is no room for a new buffer of vertices
 */
#define GL_GLEXT_PROTOTYPES
#include <GL/freeglut.h>
#include <glassic/view.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/resource.h>

/* The cap on memory is on top of what the program has once its window is open. */
enum { MEMORY_CAP = 160 << 20, CPU_SECONDS = 20, BILLIONS = 2000000000, MILLION = 1000000, SIDE = 16 };

#define CHECK(condition) ((condition) ? (void)0 : (fprintf(stderr, "line %d: %s\n", __LINE__, #condition), exit(2)))
#define GIVES(error, call) ((void)(call), CHECK(glGetError() == (error)))
#define REFUSED(call) GIVES(GL_OUT_OF_MEMORY, call)
#define ACCEPTED(call) GIVES(GL_NO_ERROR, call)

static struct { const char *name; void (*run)(void); } cases[64];
static int case_count;

#define LIMIT(case_name) \
    static void case_name(void); \
    __attribute__((constructor)) static void add_##case_name(void) \
    { \
        cases[case_count].name = #case_name, cases[case_count++].run = case_name; \
    } \
    static void case_name(void)

/* A tebibyte that can be read and takes no memory, so that giant sizes come with valid pointers. */
static void *zeros;

static void fill(void) { glRectf(-1, -1, 1, 1); }

static unsigned centre(void)
{
    GLubyte rgb[3];
    glReadPixels(SIDE / 2, SIDE / 2, 1, 1, GL_RGB, GL_UNSIGNED_BYTE, rgb);
    return rgb[0] << 16 | rgb[1] << 8 | rgb[2];
}

static void define_green_list(GLuint name) { glNewList(name, GL_COMPILE), glColor3f(0, 1, 0), fill(), glEndList(); }

static int draws_green(GLuint list)
{
    glClear(GL_COLOR_BUFFER_BIT), glCallList(list);
    return centre() == 0x00ff00 && glGetError() == GL_NO_ERROR;
}

/* Leaves about `megabytes`. What it takes is never touched. */
static void leave_only(int megabytes)
{
    void *volatile spare = malloc((size_t)megabytes << 20), *volatile taken;
    CHECK(spare);
    do taken = malloc(1 << 20);
    while (taken);
    free(spare);
}

#define PLAIN_SHADER "void main() { gl_FrontColor = gl_Color; gl_Position = gl_Vertex; }"

static void use_vertex_shader(const char *source)
{
    GLuint program = glCreateProgram(), shader = glCreateShader(GL_VERTEX_SHADER);
    glShaderSource(shader, 1, &source, NULL), glCompileShader(shader), glAttachShader(program, shader), glLinkProgram(program);
    ACCEPTED(glUseProgram(program));
}

static GLenum glu_error;
static void note_glu_error(GLenum error) { glu_error = error; }

LIMIT(two_billion_names)
{
    void (*const generators[])(GLsizei, GLuint *) = {glGenTextures, glGenBuffers, glGenQueries, glGenFramebuffers,
                                                     glGenRenderbuffers, glGenVertexArrays, glGenSamplers};
    REFUSED(CHECK(glGenLists(BILLIONS) == 0));
    REFUSED(CHECK(glGenLists((1 << 24) + 1) == 0));
    ACCEPTED(CHECK(glGenLists(1 << 24) == 1 && glIsList(1 << 24)));
    ACCEPTED(glDeleteLists(1, BILLIONS));
    /* `zeros` cannot be written, so a refusal has to leave it alone. */
    for (int i = 0; i < sizeof generators / sizeof *generators; i++) REFUSED(generators[i](BILLIONS, zeros));
}

LIMIT(two_billion_items)
{
    float clipped[4];
    int count;
    REFUSED(glDeleteTextures(BILLIONS, zeros));
    REFUSED(glPrioritizeTextures(BILLIONS, zeros, zeros));
    REFUSED(glAreTexturesResident(BILLIONS, zeros, zeros));
    REFUSED(glCallLists(BILLIONS, GL_BYTE, zeros));
    REFUSED(glMultiDrawArrays(GL_POINTS, zeros, zeros, BILLIONS));
    REFUSED(glShaderSource(glCreateShader(GL_VERTEX_SHADER), BILLIONS, zeros, NULL));
    REFUSED(glUniformMatrix4fv(0, BILLIONS, GL_FALSE, zeros));
    CHECK(glassic_view_clip_polygon(zeros, BILLIONS, clipped, 1, &count) == GLASSIC_VIEW_BAD_ARGUMENT);
}

LIMIT(two_billion_vertices)
{
    glEnableClientState(GL_VERTEX_ARRAY), glVertexPointer(2, GL_FLOAT, 0, zeros);
    REFUSED(glDrawArrays(GL_POINTS, 0, BILLIONS));
    REFUSED(glDrawElements(GL_POINTS, BILLIONS, GL_UNSIGNED_BYTE, zeros));
    REFUSED(glDrawElements(GL_POINTS, 200 * MILLION, GL_UNSIGNED_BYTE, zeros));
    glDisableClientState(GL_VERTEX_ARRAY), use_vertex_shader(PLAIN_SHADER);
    REFUSED(glDrawArrays(GL_POINTS, 0, BILLIONS));
}

LIMIT(indices_that_span_all_32_bits)
{
    enum { STRIDE = 8 };
    GLfloat *first = mmap(NULL, (size_t)STRIDE << 32, PROT_READ, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    GLfloat *last = first + 2 * (size_t)UINT_MAX;
    CHECK(first != MAP_FAILED && !mprotect((char *)(last + 2) - 65536, 65536, PROT_READ | PROT_WRITE));
    last[0] = 0.75f;
    glPointSize(4), glTranslatef(-0.75f, 0, 0), glEnableClientState(GL_VERTEX_ARRAY), glVertexPointer(2, GL_FLOAT, STRIDE, first);
    ACCEPTED(glDrawElements(GL_POINTS, 2, GL_UNSIGNED_INT, (GLuint[]){0, UINT_MAX}));
    CHECK(centre() == 0xffffff);
}

LIMIT(interleaved_arrays_at_null_draw_nothing)
{
    glInterleavedArrays(GL_T2F_C3F_V3F, 0, NULL);
    ACCEPTED(glDrawArrays(GL_POINTS, 0, 2));
    CHECK(centre() == 0);
}

LIMIT(one_target_for_each_unit)
{
    use_vertex_shader("uniform sampler2D s; void main() { gl_FrontColor = 1.0 - texture2DLod(s, vec2(0), 0.0); gl_Position = gl_Vertex; }");
    glEnable(GL_TEXTURE_3D), GIVES(GL_INVALID_OPERATION, fill());
    CHECK(centre() == 0);
    glDisable(GL_TEXTURE_3D), glEnable(GL_TEXTURE_2D), ACCEPTED(fill());
    CHECK(centre() == 0xffffff);
}

LIMIT(attached_texture_with_a_giant_base_level)
{
    const GLubyte green[] = {0, 255, 0, 255};
    for (int base = 1; base < INT_MAX / 7; base *= 7) {
        glBindTexture(GL_TEXTURE_2D, base), glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, base);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, green);
        glBindFramebufferEXT(GL_READ_FRAMEBUFFER, 1), glClear(GL_COLOR_BUFFER_BIT);
        glFramebufferTexture2D(GL_READ_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, base, 0);
        ACCEPTED(glBlitFramebuffer(0, 0, 1, 1, 0, 0, SIDE, SIDE, GL_COLOR_BUFFER_BIT, GL_NEAREST));
        glBindFramebuffer(GL_READ_FRAMEBUFFER, 0);
        CHECK(centre() == 0x00ff00);
        ACCEPTED(glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 4, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, zeros));
    }
}

LIMIT(anisotropy_with_every_target)
{
    const GLenum targets[] = {GL_TEXTURE_1D, GL_TEXTURE_2D, GL_TEXTURE_RECTANGLE_ARB, GL_TEXTURE_3D, GL_TEXTURE_CUBE_MAP};
    const GLubyte green[] = {0, 255, 0, 255};
    glTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, green);
    glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA, 1, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, green);
    for (int i = 0; i < 8; i++) {
        GLenum image = i < 6 ? GL_TEXTURE_CUBE_MAP_POSITIVE_X + i : targets[i - 5];
        glTexImage2D(image, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, green);
    }
    glTexCoord3f(0.5f, 0.4f, 0.3f);
    for (int i = 0; i < sizeof targets / sizeof *targets; i++) {
        glTexParameterf(targets[i], GL_TEXTURE_MAX_ANISOTROPY_EXT, 16), glEnable(targets[i]);
        glClear(GL_COLOR_BUFFER_BIT), ACCEPTED(fill());
        CHECK(centre() == 0x00ff00);
    }
}

LIMIT(no_colour_indices_among_integers)
{
    GLfloat index;
    glutInitDisplayMode(GLUT_INDEX), glutCreateWindow("indices");
    glBindTexture(GL_TEXTURE_2D, 1), glTexImage2D(GL_TEXTURE_2D, 0, GL_RG16I, 2, 2, 0, GL_RG_INTEGER, GL_SHORT, zeros);
    glBindFramebufferEXT(GL_READ_FRAMEBUFFER, 1);
    ACCEPTED(glFramebufferTexture2D(GL_READ_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, 1, 0));
    GIVES(GL_INVALID_OPERATION, glReadPixels(0, 0, 1, 1, GL_COLOR_INDEX, GL_FLOAT, &index));
    GIVES(GL_INVALID_OPERATION, glCopyPixels(0, 0, 1, 1, GL_COLOR));
}

LIMIT(shapes_of_a_million_slices)
{
    /* The second is within the limit, but not within the memory. */
    for (int slices = MILLION; slices > 0; slices -= MILLION - 2000) {
        REFUSED(glutSolidSphere(1, slices, slices));
        REFUSED(glutWireSphere(1, slices, slices));
        REFUSED(glutSolidCone(1, 1, slices, slices));
        REFUSED(glutSolidCylinder(1, 1, slices, slices));
        REFUSED(glutWireTorus(1, 2, slices, slices));
    }
    REFUSED(glutSolidSphere(1, MILLION, 20));
    REFUSED(glutSolidSierpinskiSponge(MILLION, zeros, 1));
    CHECK(centre() == 0);
}

LIMIT(quadrics_of_a_million_slices_are_coarsened)
{
    GLUquadric *quadric = gluNewQuadric();
    ACCEPTED(gluSphere(quadric, 1, MILLION, MILLION));
    CHECK(centre() == 0xffffff);
    ACCEPTED(gluCylinder(quadric, 1, 1, 1, 4, MILLION));
    ACCEPTED(gluPartialDisk(quadric, 0, 1, MILLION, 4, 0, 90));
}

LIMIT(giant_evaluator_meshes)
{
    glEnable(GL_MAP1_VERTEX_3), glEnable(GL_MAP2_VERTEX_3);
    REFUSED(glEvalMesh1(GL_LINE, INT_MIN, INT_MAX));
    REFUSED(glEvalMesh2(GL_FILL, 0, MILLION, 0, MILLION));
    REFUSED(glEvalMesh2(GL_FILL, 0, 2000, 0, 2000));
}

LIMIT(giant_nurbs)
{
    float knots[] = {0, 0, 1, 1}, corners[] = {0, 0, 0, 0, 1, 0, 1, 0, 0, 1, 1, 0};
    GLUnurbs *nurbs = gluNewNurbsRenderer();
    gluNurbsCallback(nurbs, GLU_ERROR, (_GLUfuncptr)note_glu_error);
    gluBeginCurve(nurbs), gluNurbsCurve(nurbs, BILLIONS, zeros, 3, zeros, 4, GL_MAP1_VERTEX_3);
    CHECK(glu_error == GLU_OUT_OF_MEMORY);
    gluEndCurve(nurbs), glu_error = 0;
    gluNurbsProperty(nurbs, GLU_SAMPLING_METHOD, GLU_DOMAIN_DISTANCE);
    gluNurbsProperty(nurbs, GLU_U_STEP, MILLION), gluNurbsProperty(nurbs, GLU_V_STEP, MILLION);
    gluBeginSurface(nurbs), gluNurbsSurface(nurbs, 4, knots, 4, knots, 6, 3, corners, 2, 2, GL_MAP2_VERTEX_3), gluEndSurface(nurbs);
    CHECK(glu_error == GLU_OUT_OF_MEMORY);
}

LIMIT(trimmed_nurbs_on_a_narrow_domain)
{
    const float width = 1e-4f;
    float u[] = {0, 0, 1, 1}, v[] = {0, 0, width, width}, corners[] = {-1, -1, 0, -1, 1, 0, 1, -1, 0, 1, 1, 0};
    float triangle[] = {0.1f, 0.1f * width, 0.9f, 0.2f * width, 0.5f, 0.9f * width, 0.1f, 0.1f * width};
    GLUnurbs *nurbs = gluNewNurbsRenderer();
    gluNurbsProperty(nurbs, GLU_SAMPLING_METHOD, GLU_DOMAIN_DISTANCE);
    gluNurbsProperty(nurbs, GLU_U_STEP, 320), gluNurbsProperty(nurbs, GLU_V_STEP, 320 / width);
    gluBeginSurface(nurbs), gluNurbsSurface(nurbs, 4, u, 4, v, 6, 3, corners, 2, 2, GL_MAP2_VERTEX_3);
    gluBeginTrim(nurbs), gluPwlCurve(nurbs, 4, triangle, 2, GLU_MAP1_TRIM_2), gluEndTrim(nurbs), gluEndSurface(nurbs);
    CHECK(centre() == 0xffffff);
}

LIMIT(list_that_calls_itself_twice)
{
    glNewList(1, GL_COMPILE), fill(), glutSolidTeapot(1), glCallList(1), glCallList(1), glEndList();
    REFUSED(glCallList(1));
    CHECK(centre() == 0);
    define_green_list(1);
    CHECK(draws_green(1));
}

/* Their calls multiply slowly enough to stay under 2^26. */
LIMIT(lists_that_call_each_other_in_two_circles)
{
    GLfloat matrix[16];
    glNewList(1, GL_COMPILE), glCallList(2), glCallList(3), glTranslatef(1, 0, 0), glEndList();
    glNewList(2, GL_COMPILE), glCallList(1), glEndList();
    for (int name = 3; name < 6; name++) glNewList(name, GL_COMPILE), glCallList(name < 5 ? name + 1 : 1), glEndList();
    REFUSED(glCallList(1));
    glDeleteLists(3, 1), ACCEPTED(glCallList(1));
    glGetFloatv(GL_MODELVIEW_MATRIX, matrix);
    CHECK(matrix[12] == 32);
}

LIMIT(lists_that_each_call_the_next_twice)
{
    GLfloat matrix[16];
    for (int name = 1; name < 60; name++) glNewList(name, GL_COMPILE), glCallLists(2, GL_INT, (int[]){name + 1, name + 1}), glEndList();
    glNewList(60, GL_COMPILE), glTranslatef(1, 0, 0), glEndList();
    REFUSED(glCallList(1));
    ACCEPTED(glCallList(44));
    glGetFloatv(GL_MODELVIEW_MATRIX, matrix);
    CHECK(matrix[12] == 1 << 16);
}

LIMIT(lists_of_one_call_share_its_limit)
{
    GLfloat matrix[16];
    glNewList(1, GL_COMPILE), glCallList(1), glTranslatef(1, 0, 0), glEndList();
    glNewList(2, GL_COMPILE);
    for (int i = 0; i < 10000; i++) glTranslatef(1, 0, 0);
    glEndList();
    for (int name = 2; name > 0; name--) glListBase(name), REFUSED(glCallLists(1 << 16, GL_BYTE, zeros));
    ACCEPTED(glCallLists(3, GL_BYTE, zeros));
    glGetFloatv(GL_MODELVIEW_MATRIX, matrix);
    CHECK(matrix[12] == 3 * 64);
}

static void draw_many_vertices(void) { glutSolidSphere(1, 200, 200); }
static void draw_many_pixels(void) { glDrawPixels(1024, 1024, GL_RGBA, GL_UNSIGNED_BYTE, zeros); }
static void evaluate_many_points(void) { glEvalMesh2(GL_POINT, 0, 200, 0, 200); }

/* A hundred calls stay far under the limit if only commands are counted. */
LIMIT(size_counts_in_a_list_that_calls_itself)
{
    void (*const draws[])(void) = {draw_many_vertices, draw_many_pixels, evaluate_many_points};
    const GLfloat corners[] = {0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0};
    glMap2f(GL_MAP2_VERTEX_3, 0, 1, 3, 2, 0, 1, 6, 2, corners), glEnable(GL_MAP2_VERTEX_3), glListBase(1);
    for (int i = 0; i < 3; i++) {
        GLfloat matrix[16];
        glLoadIdentity(), glTranslatef(10, 0, 0), glRasterPos2f(0, 0);
        glNewList(1, GL_COMPILE), draws[i](), glTranslatef(1, 0, 0), glCallList(1), glEndList();
        REFUSED(glCallLists(100, GL_BYTE, zeros));
        ACCEPTED(glCallList(1));
        glGetFloatv(GL_MODELVIEW_MATRIX, matrix);
        CHECK(matrix[12] == 10 + 64);
    }
}

LIMIT(list_that_reaches_itself_through_the_base)
{
    glNewList(7, GL_COMPILE), fill(), glListBase(7), glCallLists(2, GL_BYTE, zeros), glEndList();
    REFUSED(glCallList(7));
    CHECK(centre() == 0);
}

/* The base comes from the attribute stack, where no forecast looks. */
LIMIT(list_whose_recursion_shows_only_as_it_runs)
{
    glNewList(7, GL_COMPILE), glCallLists(2, GL_BYTE, zeros);
    for (int i = 0; i < 1000; i++) glColor3f(0, 0, 0), glCallList(9);
    glEndList();
    glNewList(1, GL_COMPILE), glPopAttrib(), glCallList(7), glEndList();
    glListBase(7), glPushAttrib(GL_LIST_BIT), glListBase(100);
    REFUSED(glCallList(1));
}

static void refuse_endless_list(int repetitions, void (*record)(void))
{
    define_green_list(1);
    glNewList(1, GL_COMPILE);
    while (repetitions--) record();
    glGetError();
    REFUSED(glEndList());
    CHECK(draws_green(1));
}

static void vertices(void) { for (int i = 0; i < 1000; i++) glVertex2f(i, 0); }
static void open_primitive(void) { static int is_open; is_open++ ? vertices() : glBegin(GL_QUAD_STRIP); }
static void matrices(void) { for (int i = 0; i < 1000; i++) glLoadIdentity(); }
static void teapot(void) { glutSolidTeapot(1); }
static void image(void) { glDrawPixels(512, 512, GL_RGBA, GL_UNSIGNED_BYTE, zeros); }
static void giant_image(void) { glDrawPixels(8192, 8192, GL_RGBA, GL_UNSIGNED_BYTE, zeros); }
static void giant_array(void) { glDrawArrays(GL_POINTS, 0, 20 * MILLION); }

LIMIT(endless_lists_leave_the_old_one)
{
    refuse_endless_list(5000, open_primitive);
    refuse_endless_list(3000, matrices);
    refuse_endless_list(2000, teapot);
    refuse_endless_list(200, image);
    refuse_endless_list(1, giant_image);
    glEnableClientState(GL_VERTEX_ARRAY), glVertexPointer(2, GL_FLOAT, 0, zeros);
    refuse_endless_list(1, giant_array);
}

LIMIT(small_lists_until_memory_runs_out)
{
    GLuint name = 1;
    leave_only(80);
    do define_green_list(name++);
    while (glGetError() == GL_NO_ERROR);
    CHECK(name > 1000 && !glIsList(name - 1) && draws_green(1));
    glDeleteLists(1, name), define_green_list(2);
    CHECK(draws_green(2));
}

LIMIT(draws_of_many_indices_take_constant_memory)
{
    GLfloat corners[6] = {0};
    glEnableClientState(GL_VERTEX_ARRAY), glVertexPointer(2, GL_FLOAT, 0, corners);
    for (int draw = 0; draw < 200; draw++) corners[0] = 2 + draw, ACCEPTED(glDrawElements(GL_POINTS, 300000, GL_UNSIGNED_BYTE, zeros));
    ACCEPTED(glFinish());
}

LIMIT(endless_primitive_is_drawn_in_constant_memory)
{
    glBegin(GL_LINE_STRIP);
    for (int i = 0; i < 4 * MILLION; i++) glVertex2f(5, i & 1);
    ACCEPTED(glEnd());
}

LIMIT(endless_primitive_in_selection)
{
    GLuint hits[8];
    glSelectBuffer(8, hits), glRenderMode(GL_SELECT), glBegin(GL_POINTS);
    for (int i = 0; i < 2 * MILLION; i++) glVertex2f(0, 0);
    REFUSED(glEnd());
    CHECK(glRenderMode(GL_RENDER) == 1);
}

LIMIT(dashes_and_outlines_beyond_memory)
{
    glViewport(0, 0, 16384, 16384), glEnable(GL_LINE_STIPPLE), glLineStipple(1, 0x5555), glLineWidth(3);
    glBegin(GL_LINE_STRIP);
    for (int i = 0; i < 4000; i++) glVertex2f(i % 2 ? 1 : -1, 0.5f);
    REFUSED(glEnd());
    glDisable(GL_LINE_STIPPLE), glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    REFUSED(glutSolidSphere(1, 300, 300));
}

LIMIT(giant_textures_leave_the_old_image)
{
    const GLubyte green[] = {0, 255, 0, 255};
    glBindTexture(GL_TEXTURE_2D, 1), glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, green);
    GIVES(GL_INVALID_VALUE, glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, MILLION, MILLION, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL));
    REFUSED(glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA, 2048, 2048, 2048, 0, GL_RGBA, GL_UNSIGNED_BYTE, zeros));
    REFUSED(glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 16384, 16384, 0, GL_RGBA, GL_UNSIGNED_BYTE, zeros));
    REFUSED(glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 0, 0, 16384, 16384, 0));
    REFUSED(glTexStorage2D(GL_TEXTURE_2D, 3, GL_RGBA8, 16384, 16384));
    glEnable(GL_TEXTURE_2D), fill();
    CHECK(centre() == 0x00ff00);
}

LIMIT(textures_until_memory_runs_out)
{
    GLuint name = 1;
    do glBindTexture(GL_TEXTURE_2D, name++), glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 512, 512, 0, GL_RGBA, GL_UNSIGNED_BYTE, zeros);
    while (glGetError() == GL_NO_ERROR);
    CHECK(name > 20);
    glDeleteTextures(8, (GLuint[]){1, 2, 3, 4, 5, 6, 7, 8}), glFinish();
    ACCEPTED(glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 512, 512, 0, GL_RGBA, GL_UNSIGNED_BYTE, zeros));
}

LIMIT(giant_renderbuffers_leave_the_old_storage)
{
    GLint width;
    GLuint name;
    glGenRenderbuffers(1, &name), glBindRenderbuffer(GL_RENDERBUFFER, name), glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, 5, 5);
    GIVES(GL_INVALID_VALUE, glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, MILLION, MILLION));
    REFUSED(glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, 16384, 16384));
    REFUSED(glRenderbufferStorageMultisample(GL_RENDERBUFFER, 4, GL_RGBA8, 4096, 4096));
    glGetRenderbufferParameteriv(GL_RENDERBUFFER, GL_RENDERBUFFER_WIDTH, &width);
    CHECK(width == 5);
}

LIMIT(giant_buffers_leave_the_old_contents)
{
    char kept[4];
    glBindBuffer(GL_ARRAY_BUFFER, 1), glBufferData(GL_ARRAY_BUFFER, 4, "old", GL_STATIC_DRAW);
    REFUSED(glBufferData(GL_ARRAY_BUFFER, LONG_MAX, NULL, GL_STATIC_DRAW));
    REFUSED(glBufferData(GL_ARRAY_BUFFER, 1 << 30, zeros, GL_STATIC_DRAW));
    glGetBufferSubData(GL_ARRAY_BUFFER, 0, 4, kept);
    CHECK(!strcmp(kept, "old"));
}

LIMIT(buffer_that_the_driver_has_no_room_for)
{
    use_vertex_shader(PLAIN_SHADER);
    glBindBuffer(GL_ARRAY_BUFFER, 1), ACCEPTED(glBufferData(GL_ARRAY_BUFFER, 64 << 20, NULL, GL_STATIC_DRAW));
    glEnableClientState(GL_VERTEX_ARRAY), glVertexPointer(2, GL_FLOAT, 0, NULL);
    REFUSED(glDrawArrays(GL_POINTS, 0, 1));
}

LIMIT(list_that_the_driver_has_no_room_for)
{
    glNewList(1, GL_COMPILE), glColor3f(0, 1, 0), glutSolidSphere(1, 200, 200), ACCEPTED(glEndList());
    void *volatile hoard = malloc(110 << 20);
    glCallList(1), REFUSED(glFinish());
    free(hoard);
    CHECK(draws_green(1));
}

static void stream_until_refused(void)
{
    GLenum error = GL_NO_ERROR;
    void *volatile hoard = malloc(100 << 20);
    leave_only(6);
    for (int frame = 0; frame < 2000 && !error; frame++) {
        for (int i = 0; i < 300; i++) glTranslatef(1e-3f, 0, 0), glRectf(5, 5, 6, 6);
        glLoadIdentity(), glFinish(), error = glGetError();
    }
    CHECK(error == GL_OUT_OF_MEMORY);
    free(hoard), fill(), ACCEPTED(glFinish());
}

LIMIT(fonts_work_after_a_refusal)
{
    leave_only(12);
    REFUSED(glBitmap(4096, 4096, 0, 0, 0, 0, zeros));
    CHECK(glutBitmapWidth(GLUT_BITMAP_8_BY_13, 'x') == 8);
}

LIMIT(giant_images_and_bitmaps)
{
    glWindowPos2i(0, 0);
    ACCEPTED(glDrawPixels(MILLION, MILLION, GL_RED, GL_UNSIGNED_BYTE, zeros));
    ACCEPTED(glCopyPixels(0, 0, BILLIONS, BILLIONS, GL_COLOR));
    glPixelZoom(1e-6f, 1e-6f);
    REFUSED(glDrawPixels(MILLION, MILLION, GL_RED, GL_UNSIGNED_BYTE, zeros));
    REFUSED(glBitmap(MILLION, MILLION, 0, 0, 0, 0, zeros));
    REFUSED(glBitmap(16384, 16384, 0, 0, 0, 0, zeros));
    CHECK(gluBuild2DMipmaps(GL_TEXTURE_2D, GL_RGB, MILLION, MILLION, GL_RED, GL_UNSIGNED_BYTE, zeros) == GLU_OUT_OF_MEMORY);
    CHECK(gluBuild2DMipmaps(GL_TEXTURE_2D, GL_RGB, 15000, 15000, GL_RGB, GL_UNSIGNED_BYTE, zeros) == GLU_OUT_OF_MEMORY);
    CHECK(gluScaleImage(GL_RED, 1, 1, GL_BYTE, zeros, MILLION, MILLION, GL_BYTE, zeros) == GLU_OUT_OF_MEMORY);
    CHECK(gluScaleImage(GL_RED, MILLION, MILLION, GL_BYTE, zeros, 1, 1, GL_BYTE, zeros) == GLU_OUT_OF_MEMORY);
}

LIMIT(giant_blits_copy_what_is_in_view)
{
    const GLubyte rows[][4] = {{0, 255, 0, 255}, {0, 0, 255, 255}};
    glBindTexture(GL_TEXTURE_2D, 1), glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, rows);
    glBindFramebufferEXT(GL_READ_FRAMEBUFFER, 1);
    glFramebufferTexture2D(GL_READ_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, 1, 0);
    const struct { int from[2], to[2]; unsigned color; } blits[] = {
        {{0, 2}, {0, BILLIONS}, 0x00ff00}, {{0, 2}, {BILLIONS, 0}, 0x0000ff}, {{0, 2}, {-65536, SIDE}, 0x0000ff},
        {{0, 2}, {SIDE, BILLIONS}, 0}, {{-MILLION, MILLION}, {SIDE / 2 - MILLION, SIDE / 2 + MILLION}, 0x00ff00},
    };
    for (int i = 0; i < sizeof blits / sizeof *blits; i++) {
        const int *from = blits[i].from, *to = blits[i].to;
        glClear(GL_COLOR_BUFFER_BIT), glBindFramebuffer(GL_READ_FRAMEBUFFER, 1);
        ACCEPTED(glBlitFramebuffer(0, from[0], 1, from[1], 0, to[0], SIDE, to[1], GL_COLOR_BUFFER_BIT, GL_NEAREST));
        glBindFramebuffer(GL_READ_FRAMEBUFFER, 0);
        CHECK(centre() == blits[i].color);
    }
}

LIMIT(reads_beyond_memory)
{
    glutInitWindowSize(2048, 2048), glutInitDisplayMode(GLUT_ACCUM), glutCreateWindow("large");
    glTexImage2D(GL_TEXTURE_2D, 0, GL_ALPHA, 1024, 1024, 0, GL_ALPHA, GL_UNSIGNED_BYTE, zeros);
    leave_only(12);
    REFUSED(glReadPixels(0, 0, 2048, 2048, GL_LUMINANCE, GL_UNSIGNED_BYTE, zeros));
    REFUSED(glGetTexImage(GL_TEXTURE_2D, 0, GL_ALPHA, GL_UNSIGNED_BYTE, zeros));
    REFUSED(glAccum(GL_LOAD, 1));
}

LIMIT(giant_reshape_leaves_the_window)
{
    glutDisplayFunc(fill), glutReshapeWindow(BILLIONS, BILLIONS), glutMainLoopEvent();
    CHECK(glutGet(GLUT_WINDOW_WIDTH) == SIDE && centre() == 0xffffff);
}

static long status_kilobytes(const char *field)
{
    char line[256];
    long kilobytes = 0;
    FILE *status = fopen("/proc/self/status", "r");
    while (fgets(line, sizeof line, status))
        if (!strncmp(line, field, strlen(field))) kilobytes = atol(line + strlen(field));
    fclose(status);
    return kilobytes;
}

static double cpu_seconds(void)
{
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
    return usage.ru_utime.tv_sec + usage.ru_stime.tv_sec + (usage.ru_utime.tv_usec + usage.ru_stime.tv_usec) / 1e6;
}

int main(int argc, char **argv)
{
    for (int i = 0; i < case_count && argc == 1; i++) puts(cases[i].name);
    if (argc == 1) return 0;
    zeros = mmap(NULL, 1L << 40, PROT_READ, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    CHECK(zeros != MAP_FAILED);
    glutInit(&argc, argv), glutInitWindowSize(SIDE, SIDE), glutCreateWindow("limits");
    fill(), glClear(GL_COLOR_BUFFER_BIT), glFinish();

    rlim_t cap = 1024 * status_kilobytes("VmData:") + MEMORY_CAP;
    CHECK(!setrlimit(RLIMIT_DATA, &(struct rlimit){cap, cap}) && !setrlimit(RLIMIT_CPU, &(struct rlimit){CPU_SECONDS, CPU_SECONDS}));
    if (!strcmp(argv[1], "stream")) return stream_until_refused(), 0;
    if (!strcmp(argv[1], "picture")) {
        glutDisplayFunc(fill), glutReshapeWindow(2000, 2000), glutMainLoopEvent(), glutMainLoopEvent();
        CHECK(glutGet(GLUT_WINDOW_WIDTH) == 2000);
        leave_only(8);
        glutMainLoop();
    }
    if (argc == 3) {
        int side = atoi(argv[2]);
        glutInitWindowSize(side, side);
        return !(strcmp(argv[1], "window") ? glutCreateSubWindow(1, 0, 0, side, side) : glutCreateWindow("giant"));
    }
    for (int i = 0; i < case_count; i++) {
        if (strcmp(argv[1], cases[i].name)) continue;
        double start = cpu_seconds();
        long resident = status_kilobytes("VmHWM:");
        cases[i].run();
        printf("%.3f s, %ld MiB\n", cpu_seconds() - start, (status_kilobytes("VmHWM:") - resident) >> 10);
        return 0;
    }
    return 2;
}
