/* Glassic touches exactly the memory that a call describes: all else here is unmapped, and inputs are read-only.
 *
 * Each case runs twice, with the first and then the last byte of every row next to a guard. Mesa, which reads
 * whole spans, gets plain memory, and says what the results should be.
 */
#include <sys/mman.h>
#include <unistd.h>
#include "images.h"

enum { MOST_ROWS = 32 };

/* WebAssembly cannot protect memory, so only the results are compared there. */
#ifdef __wasm__
#define HAS_GUARDS 0
#else
#define HAS_GUARDS !ON_MESA
#endif

static int hugs_the_end;

#define GUARDED_CASE(name) \
    static void run_##name(void); \
    CASE(name) \
    { \
        require_close_pixels(); \
        for (hugs_the_end = 0; hugs_the_end < 2; hugs_the_end++) keeping_state(run_##name); \
    } \
    static void run_##name(void)

/* The distance between rows, which every size of pixel divides. Mesa limits the strides of arrays. */
static int pitch(void) { return HAS_GUARDS ? 3 * getpagesize() : 1536; }

/* Rows of `size` bytes taken in turn from `bytes`. Those of an output start as 0xEE. */
static GLubyte *guarded_rows(const void *bytes, int size, int rows)
{
    int page = getpagesize();
    GLubyte *map = mmap(NULL, page + MOST_ROWS * pitch(), HAS_GUARDS ? PROT_NONE : PROT_READ | PROT_WRITE,
                        MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (map == MAP_FAILED || rows > MOST_ROWS) abort();
    GLubyte *first = map + page + (hugs_the_end && HAS_GUARDS ? page - size : 0);
    for (int i = 0; i < rows && size; i++) {
        GLubyte *row = first + i * pitch(), *row_page = map + page + i * pitch();
        if (HAS_GUARDS) mprotect(row_page, page, PROT_READ | PROT_WRITE);
        bytes ? memcpy(row, (const GLubyte *)bytes + i * size, size) : memset(row, 0xEE, size);
        if (HAS_GUARDS && bytes) mprotect(row_page, page, PROT_READ);
    }
    return first;
}

static const void *input(const void *bytes, int size) { return guarded_rows(bytes, size, 1); }
static void *output(int size) { return guarded_rows(NULL, size, 1); }
#define INPUT(type, ...) input((const type[]){__VA_ARGS__}, sizeof((const type[]){__VA_ARGS__}))

enum { WIDTH = 3, HEIGHT = 2, DEPTH = 2 };

/* An image whose rows lie between guards, as does all that the store skips. */
static GLubyte *guarded_image(int packing, struct layout layout, int dimensions)
{
    struct store store = {8, pitch() / layout.pixel, 5, dimensions > 1, HEIGHT, 2};
    int skipped_rows = store.skip_rows + (dimensions == 3) * store.skip_images * HEIGHT;
    int rows = INTS(1, HEIGHT, HEIGHT * DEPTH)[dimensions - 1];
    set_store(packing, store);
    GLubyte *first = guarded_rows(packing ? NULL : noise_of(layout.type), WIDTH * layout.pixel, rows);
    return first - skipped_rows * pitch() - store.skip_pixels * layout.pixel;
}

static void unpack_in_every_call(struct layout layout)
{
    GLenum format = layout.format, type = layout.type;
    const void *line = guarded_image(0, layout, 1);
    glTexImage1D(GL_TEXTURE_1D, 0, GL_RGB, WIDTH, 0, format, type, line);
    glTexSubImage1D(GL_TEXTURE_1D, 0, 0, WIDTH, format, type, line);
    const void *block = guarded_image(0, layout, 3);
    glTexImage3D(GL_TEXTURE_3D, 0, GL_RGB, WIDTH, HEIGHT, DEPTH, 0, format, type, block);
    glTexSubImage3D(GL_TEXTURE_3D, 0, 0, 0, 0, WIDTH, HEIGHT, DEPTH, format, type, block);
    const void *picture = guarded_image(0, layout, 2);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, WIDTH, HEIGHT, 0, format, type, picture);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, WIDTH, HEIGHT, format, type, picture);
    glDrawPixels(WIDTH, HEIGHT, format, type, picture);
}

GUARDED_CASE(images_of_every_layout_are_read_directly_and_into_lists)
{
    glPixelZoom(4, 4);
    for (int i = 0; i < LAYOUTS; i++) {
        glWindowPos2i(i % 10 * 16, i / 10 * 18 + 9 * hugs_the_end);
        unpack_in_every_call(layout_at(i));
        glNewList(1, GL_COMPILE);
        unpack_in_every_call(layout_at(i));
        glEndList();
    }
}

GUARDED_CASE(last_row_has_no_padding)
{
    FOR_EACH(alignment, 1, 2, 4, 8) {
        int size = (9 + alignment - 1) / alignment * alignment + 9;
        set_store(0, (struct store){alignment}), set_store(1, (struct store){alignment});
        glWindowPos2i(10 * alignment, 10);
        glDrawPixels(3, 2, GL_RGB, GL_UNSIGNED_BYTE, input(noise(0), size));
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 3, 2, 0, GL_RGB, GL_UNSIGNED_BYTE, input(noise(1), size));
        void *window = output(size), *texture = output(size);
        glReadPixels(10 * alignment, 10, 3, 2, GL_RGB, GL_UNSIGNED_BYTE, window);
        glGetTexImage(GL_TEXTURE_2D, 0, GL_RGB, GL_UNSIGNED_BYTE, texture);
        show_bytes("window", window, size), show_bytes("texture", texture, size);
    }
}

static int is_written(const GLubyte *image, int rows, struct layout layout, int skipped_rows)
{
    const GLubyte *first = image + skipped_rows * pitch() + 5 * layout.pixel;
    int is_whole = 1;
    for (int row = 0; row < rows; row++) {
        is_whole &= first[row * pitch()] != 0xEE && first[row * pitch() + WIDTH * layout.pixel - 1] != 0xEE;
    }
    return is_whole;
}

GUARDED_CASE(images_of_every_layout_are_written)
{
    static const GLubyte black[WIDTH * HEIGHT * DEPTH * 4];
    glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA, WIDTH, HEIGHT, DEPTH, 0, GL_RGBA, GL_UNSIGNED_BYTE, black);
    for (int i = 0; i < LAYOUTS + 2; i++) {
        struct layout layout = i < LAYOUTS ? layout_at(i) : (struct layout){GL_STENCIL_INDEX + i - LAYOUTS, GL_FLOAT, 4, 4};
        GLubyte *picture = guarded_image(1, layout, 2);
        glReadPixels(0, 0, WIDTH, HEIGHT, layout.format, layout.type, picture);
        REQUIRE(is_written(picture, HEIGHT, layout, 1));
        if (i >= LAYOUTS) continue;
        GLubyte *block = guarded_image(1, layout, 3);
        glGetTexImage(GL_TEXTURE_3D, 0, layout.format, layout.type, block);
        REQUIRE(is_written(block, HEIGHT * DEPTH, layout, 1 + 2 * HEIGHT));
    }
}

GUARDED_CASE(bitmaps_and_stipples_are_touched_only_where_their_bits_lie)
{
    for (int skipped = 0; skipped < 20; skipped += 3) {
        struct store store = {4, 8 * pitch(), skipped, 2};
        int before = 2 * pitch() + skipped / 8;
        set_store(0, store), set_store(1, store);
        glWindowPos2i(5 + 7 * skipped, 10 + 20 * hugs_the_end);
        glBitmap(13, 9, 0, 0, 0, 0, guarded_rows(noise(0), (skipped % 8 + 13 + 7) / 8, 9) - before);
        int size = 4 + (skipped % 8 > 0);
        glPolygonStipple(guarded_rows(noise(0), size, 32) - before);
        GLubyte *stipple = guarded_rows(NULL, size, 32);
        glGetPolygonStipple(stipple - before);
        show_bytes("inside of the last row", stipple + 31 * pitch() + 1, 3);
    }
}

GUARDED_CASE(empty_and_refused_calls_touch_nothing)
{
    void *nothing = output(0);
    glDrawPixels(0, 5, GL_RGB, GL_FLOAT, nothing);
    glReadPixels(0, 0, 5, 0, GL_RGB, GL_FLOAT, nothing);
    glBitmap(0, 5, 0, 0, 0, 0, nothing);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 0, 5, 0, GL_RGB, GL_FLOAT, nothing);
    glTexImage2D(GL_PROXY_TEXTURE_2D, 0, GL_RGB, 4, 4, 0, GL_RGB, GL_FLOAT, nothing);
    glGetTexImage(GL_TEXTURE_2D, 3, GL_RGB, GL_FLOAT, nothing);
    glEnableClientState(GL_VERTEX_ARRAY);
    glVertexPointer(2, GL_FLOAT, 0, nothing);
    glDrawArrays(GL_POINTS, 9, 0);
    glDrawElements(GL_POINTS, 0, GL_UNSIGNED_INT, nothing);
    show_error();
    SHOW_ERROR_OF(glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 1 << 20, 1 << 20, 0, GL_RGB, GL_FLOAT, nothing));
    SHOW_ERROR_OF(glTexImage2D(GL_TEXTURE_2D, -1, GL_RGB, 4, 4, 0, GL_RGB, GL_FLOAT, nothing));
    SHOW_ERROR_OF(glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 4, 4, GL_RGB, GL_FLOAT, nothing));
    SHOW_ERROR_OF(glMap1f(GL_MAP1_NORMAL, 0, 1, 3, 1000, nothing));
    SHOW_ERROR_OF(glPixelMapfv(GL_PIXEL_MAP_I_TO_R, 3, nothing));
    SHOW_ERROR_OF(glDrawArrays(GL_POLYGON + 99, 0, 3));
}

/* Elements 1 to 3 of an array; the others are unmapped. */
#define ELEMENTS(type, size, ...) \
    (guarded_rows((const type[]){__VA_ARGS__}, size * sizeof(type), 3) - pitch())

GUARDED_CASE(arrays_are_read_only_at_the_elements_that_are_drawn)
{
    void *nothing = output(0);
    use_cells(4);
    next_cell_index = 8 * hugs_the_end;
    FOR_EACH(array, GL_VERTEX_ARRAY, GL_COLOR_ARRAY, GL_NORMAL_ARRAY, GL_TEXTURE_COORD_ARRAY, GL_EDGE_FLAG_ARRAY,
             GL_FOG_COORD_ARRAY, GL_SECONDARY_COLOR_ARRAY) glEnableClientState(array);
    glVertexPointer(3, GL_SHORT, pitch(), ELEMENTS(GLshort, 3, -1, -1, 0, 1, 0, 0, 0, 1, 0));
    glColorPointer(3, GL_UNSIGNED_BYTE, pitch(), ELEMENTS(GLubyte, 3, 255, 0, 0, 0, 255, 0, 0, 0, 255));
    glNormalPointer(GL_BYTE, pitch(), ELEMENTS(GLbyte, 3, 1, 2, 3, 4, 5, 6, 7, 8, 9));
    glTexCoordPointer(1, GL_DOUBLE, pitch(), ELEMENTS(GLdouble, 1, 1, 2, 3));
    glEdgeFlagPointer(pitch(), ELEMENTS(GLboolean, 1, 1, 1, 1));
    glFogCoordPointer(GL_FLOAT, pitch(), ELEMENTS(GLfloat, 1, 1, 2, 3));
    glSecondaryColorPointer(3, GL_INT, pitch(), ELEMENTS(GLint, 3, 1, 2, 3, 4, 5, 6, 7, 8, 9));
    glIndexPointer(GL_INT, 0, nothing);
    next_cell(), glDrawArrays(GL_TRIANGLES, 1, 3);
    next_cell(), glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_BYTE, INPUT(GLubyte, 3, 1, 2));
    next_cell(), glDrawRangeElements(GL_TRIANGLES, 0, 9, 3, GL_UNSIGNED_SHORT, INPUT(GLushort, 3, 1, 2));
    next_cell(), glMultiDrawArrays(GL_TRIANGLES, INPUT(GLint, 1, 20), INPUT(GLsizei, 3, 0), 2);
    const void *indices = INPUT(GLuint, 1, 2, 3);
    next_cell(), glMultiDrawElements(GL_TRIANGLES, INPUT(GLsizei, 3), GL_UNSIGNED_INT, input(&indices, sizeof indices), 1);
    next_cell(), glBegin(GL_TRIANGLES), glArrayElement(1), glArrayElement(2), glArrayElement(3), glEnd();
    glNewList(1, GL_COMPILE);
    glDrawArrays(GL_TRIANGLES, 1, 3);
    glEndList();
    next_cell(), glCallList(1);

    /* Only every other element exists. */
    const GLubyte *corners = guarded_rows(FLOATS(-0.8f, -0.8f, 0.8f, 0, 0, 0.8f), 8, 3);
    FOR_EACH(array, GL_FOG_COORD_ARRAY, GL_SECONDARY_COLOR_ARRAY) glDisableClientState(array);
    glInterleavedArrays(GL_V2F, pitch() / 2, corners);
    glColor3f(1, 1, 0);
    next_cell(), glDrawElements(GL_TRIANGLES, 6, GL_UNSIGNED_BYTE, INPUT(GLubyte, 0, 2, 4, 4, 2, 0));
}

GUARDED_CASE(arrays_that_are_drawn_again_are_still_read_only_where_the_indices_say)
{
    GLubyte indices[300];
    GLubyte *corners = guarded_rows(FLOATS(-0.8f, -0.8f, 0.8f, 0, 0, 0.8f, -0.8f, 0.8f), 8, 4);
    use_cells(4);
    next_cell_index = 8 * hugs_the_end;
    glInterleavedArrays(GL_V2F, pitch() / 2, corners);
    for (int i = 0; i < COUNT(indices); i++) indices[i] = 2 + i % 3 * 2;
    for (int i = 0; i < 6; i++) next_cell(), glDrawElements(GL_TRIANGLES, COUNT(indices), GL_UNSIGNED_BYTE, indices);
    /* The last element goes away with the indices that named it. */
    for (int i = 0; i < COUNT(indices); i++) indices[i] -= 2;
    if (HAS_GUARDS) munmap((void *)((size_t)(corners + 3 * pitch()) & -getpagesize()), getpagesize());
    next_cell(), glDrawElements(GL_TRIANGLES, COUNT(indices), GL_UNSIGNED_BYTE, indices);
}

GUARDED_CASE(control_points_are_read_without_their_gaps)
{
    GLfloat *coefficients = output(12 * sizeof(GLfloat));
    glMap1f(GL_MAP1_NORMAL, 0, 1, pitch() / 4, 4, (GLfloat *)guarded_rows(noise_of(GL_FLOAT), 12, 4));
    glGetMapfv(GL_MAP1_NORMAL, GL_COEFF, coefficients);
    show_floats("curve", coefficients, 12);
    const GLubyte *points = guarded_rows(DOUBLES(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12), 16, 6);
    glMap2d(GL_MAP2_TEXTURE_COORD_2, 0, 1, pitch() / 8, 3, 0, 1, 3 * pitch() / 8, 2, (const GLdouble *)points);
    glGetMapfv(GL_MAP2_TEXTURE_COORD_2, GL_COEFF, coefficients);
    show_floats("surface", coefficients, 12);
}

GUARDED_CASE(parameters_and_tables_have_their_own_lengths)
{
    const GLfloat *one = INPUT(GLfloat, 1), *three = INPUT(GLfloat, 1, 0, 0), *four = INPUT(GLfloat, 1, 0, 0, 1);
    glFogfv(GL_FOG_END, one), glFogfv(GL_FOG_COLOR, four);
    glLightfv(GL_LIGHT0, GL_SPOT_DIRECTION, three), glLightfv(GL_LIGHT0, GL_SPOT_CUTOFF, one);
    glLightModelfv(GL_LIGHT_MODEL_TWO_SIDE, one);
    glMaterialfv(GL_FRONT, GL_COLOR_INDEXES, three), glMaterialfv(GL_FRONT, GL_SHININESS, one);
    glPointParameterfv(GL_POINT_DISTANCE_ATTENUATION, three), glPointParameterfv(GL_POINT_SIZE_MIN, one);
    glTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_MIN_LOD, one), glTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, four);
    glTexEnvfv(GL_TEXTURE_ENV, GL_RGB_SCALE, one), glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, four);
    glTexGeniv(GL_S, GL_TEXTURE_GEN_MODE, INPUT(GLint, GL_SPHERE_MAP)), glTexGenfv(GL_S, GL_EYE_PLANE, four);
    glSecondaryColor3fv(three), glWindowPos3fv(three), glFogCoordfv(one), glMultiTexCoord1fv(GL_TEXTURE1, one);
    glClipPlane(GL_CLIP_PLANE0, INPUT(GLdouble, 1, 2, 3, 4)), glGetClipPlane(GL_CLIP_PLANE0, output(32));
    glPixelMapusv(GL_PIXEL_MAP_R_TO_R, 3, INPUT(GLushort, 1, 2, 3)), glGetPixelMapusv(GL_PIXEL_MAP_R_TO_R, output(6));
    GLuint *names = output(12);
    glGenTextures(3, names), glBindTexture(GL_TEXTURE_2D, names[0]);
    glAreTexturesResident(1, names, output(1)), glPrioritizeTextures(3, names, three), glDeleteTextures(3, names);
    glGenQueries(3, names), glDeleteQueries(3, names);
    glGenBuffers(3, names), glBindBuffer(GL_ARRAY_BUFFER, names[0]);
    glBufferData(GL_ARRAY_BUFFER, 7, input(noise(0), 7), GL_STATIC_DRAW);
    glBufferSubData(GL_ARRAY_BUFFER, 1, 3, input(noise(1), 3));
    void *bytes = output(5);
    glGetBufferSubData(GL_ARRAY_BUFFER, 2, 5, bytes), glDeleteBuffers(3, names);
    show_bytes("buffer", bytes, 5);
}

GUARDED_CASE(full_selection_and_feedback_buffers_are_not_overrun)
{
    FOR_EACH(size, 1, 5, 11) {
        glSelectBuffer(size, output(4 * size));
        glFeedbackBuffer(size, GL_4D_COLOR_TEXTURE, output(4 * size));
        FOR_EACH(mode, GL_SELECT, GL_FEEDBACK) {
            glRenderMode(mode);
            for (int i = 0; i < 9; i++) glPushName(i), square(0.5f);
            printf("%d\n", glRenderMode(GL_RENDER));
        }
    }
}
