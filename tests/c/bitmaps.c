/* The raster position, glBitmap and the 8x13 font. */
#include "props.h"

static void show_raster(void)
{
    SHOW(GL_CURRENT_RASTER_POSITION_VALID, 1);
    SHOW(GL_CURRENT_RASTER_POSITION, 4);
    SHOW(GL_CURRENT_RASTER_COLOR, 4);
    SHOW(GL_CURRENT_RASTER_TEXTURE_COORDS, 4);
}

/* Bits with no symmetry, so that any slip in unpacking shows. */
static GLubyte *noise(void)
{
    static GLubyte bits[8192];
    for (unsigned i = 0; i < sizeof bits; i++) bits[i] = (i + 1) * (i + 7) * 2654435761u >> 24;
    return bits;
}

static void use_exact_pixels(void)
{
    require_exact_pixels();
    use_pixel_units();
}

CASE(raster_position_goes_through_the_whole_transformation)
{
    use_lit_camera();
    glDisable(GL_LIGHTING);
    glViewport(10, 20, 100, 120);
    glDepthRange(0.2, 0.7);
    glMatrixMode(GL_TEXTURE);
    glTranslatef(1, 2, 3);
    glTexCoord2f(0.25f, 0.5f);
    glColor4f(0.1f, 0.2f, 0.3f, 0.4f);
    glRasterPos3f(0.5f, -0.3f, 0.7f);
    show_raster();
}

CASE(raster_distance_is_measured_from_the_eye)
{
    use_lit_camera();
    glLoadIdentity();
    glRasterPos3f(0, 0, -4);
    SHOW(GL_CURRENT_RASTER_DISTANCE, 1);
}

CASE(raster_colour_is_lit)
{
    light_on();
    glNormal3f(0.36f, 0.48f, 0.8f);
    glMaterialfv(GL_FRONT, GL_SPECULAR, FLOATS(0.3f, 0.1f, 0, 1));
    glMaterialf(GL_FRONT, GL_SHININESS, 4);
    glLightfv(GL_LIGHT1, GL_DIFFUSE, FLOATS(0.1f, 1, 1, 1));
    /* The modelview matrix changes last: Mesa measures to a positional light from the untransformed point. */
    for (int step = 0; step < 7; step++) {
        if (step == 1) glLightfv(GL_LIGHT0, GL_POSITION, FLOATS(1, 2, 3, 1));
        if (step == 2) glLightf(GL_LIGHT0, GL_QUADRATIC_ATTENUATION, 0.05f);
        if (step == 3) glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, 60), glLightf(GL_LIGHT0, GL_SPOT_EXPONENT, 2);
        if (step == 4) glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, GL_TRUE);
        if (step == 5) glEnable(GL_COLOR_MATERIAL), glColor4f(3, 0.5f, 0, 0.5f);
        if (step == 6) glDisable(GL_LIGHT0), glEnable(GL_LIGHT1), glEnable(GL_NORMALIZE), glScalef(1, 1.2f, 1.5f);
        /* Mesa ignores GL_NORMALIZE here, so it gets the normal that the scale turns into a unit vector. */
        if (step == 6 && ON_MESA) glNormal3f(0.36f / 0.757657f, 0.48f / 0.757657f, 0.8f / 0.757657f);
        glRasterPos3f(-0.5f, 0.2f * step - 0.7f, -0.5f);
        SHOW(GL_CURRENT_RASTER_COLOR, 4);
        write_text("lit");
    }
}

CASE(clipped_raster_position_draws_nothing_and_stays_put)
{
    static const GLfloat outside[][4] = {{-1.01f, 0, 0, 1}, {0, 1.01f, 0, 1}, {0, 0, 1.5f, 1}, {0, 0, 0, -1}};
    require_exact_pixels();
    for (int i = 0; i < COUNT(outside); i++) {
        glRasterPos2f(-1, -1 + 0.25f * i);
        write_text("on the edge");
        glRasterPos4fv(outside[i]);
        write_text("never seen");
        SHOW(GL_CURRENT_RASTER_POSITION_VALID, 1);
    }
}

CASE(colour_is_fixed_when_the_position_is_set)
{
    use_exact_pixels();
    glColor3f(1, 0, 0);
    write_text("default");
    glRasterPos2i(10, 80);
    glColor3f(0, 1, 0);
    glTranslatef(30, 30, 0);
    write_text("still red");
}

CASE(origin_and_advance)
{
    use_exact_pixels();
    glRasterPos2f(20.25f, 20.25f);
    for (int i = 0; i < 9; i++) glBitmap(9, 11, 1.3f * i - 4, 3 - 0.9f * i, 13.4f, 11.7f, noise());
    show_raster();
}

CASE(empty_bitmap_moves_the_position_out_of_the_window)
{
    use_exact_pixels();
    glRasterPos2i(0, 0);
    glBitmap(0, 0, 0, 0, -12, -6, NULL);
    show_raster();
    glBitmap(32, 32, 0, 0, 155, 150, noise());
    glBitmap(32, 32, 0, 0, 0, 0, noise());
}

CASE(bitmaps_ignore_the_edge_of_the_viewport)
{
    require_exact_pixels();
    glViewport(40, 40, 40, 40);
    glRasterPos2f(0.5f, 0.5f);
    glBitmap(64, 64, 0, 0, 0, 0, noise());
}

CASE(every_alignment_and_bit_order)
{
    use_exact_pixels();
    for (int i = 0; i < 16; i++) {
        glPixelStorei(GL_UNPACK_ALIGNMENT, 1 << i % 4);
        glPixelStoref(GL_UNPACK_LSB_FIRST, i / 4 % 2);
        glRasterPos2i(2 + i % 4 * 40, 2 + i / 4 * 40);
        glBitmap(i < 8 ? 19 : 33, 30, 0, 0, 0, 0, noise());
    }
}

CASE(row_length_and_skips)
{
    use_exact_pixels();
    glPixelStorei(GL_UNPACK_ALIGNMENT, 2);
    for (int i = 0; i < 16; i++) {
        glPixelStorei(GL_UNPACK_ROW_LENGTH, i & 1 ? 70 : 40);
        glPixelStorei(GL_UNPACK_SKIP_ROWS, i & 2 ? 3 : 0);
        glPixelStorei(GL_UNPACK_SKIP_PIXELS, i & 4 ? 11 : 0);
        glPixelStorei(GL_UNPACK_LSB_FIRST, i & 8);
        glRasterPos2i(2 + i % 4 * 40, 2 + i / 4 * 40);
        glBitmap(21, 30, 0, 0, 0, 0, noise());
    }
}

CASE(same_memory_with_new_bits)
{
    GLubyte bits[64];
    use_exact_pixels();
    glRasterPos2i(5, 70);
    for (int i = 0; i < 8; i++) {
        memcpy(bits, noise() + 64 * i, sizeof bits);
        glBitmap(16, 16, 0, 0, 19, 0, bits);
    }
}

CASE(bitmap_larger_than_the_window)
{
    use_exact_pixels();
    glRasterPos2i(0, 60);
    glBitmap(2100, 30, 1900, 0, 0, 0, noise());
}

CASE(thousands_of_different_bitmaps)
{
    use_exact_pixels();
    for (int i = 0; i < 6400; i++) {
        pick_color(i);
        glRasterPos2i(i % 80 * 2, i / 80 * 2);
        glBitmap(32, 32, 30, 30, 0, 0, noise() + i);
    }
}

CASE(compiled_bitmap_is_unpacked_at_once)
{
    GLubyte *bits = noise();
    use_exact_pixels();
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    glNewList(1, GL_COMPILE);
    glBitmap(20, 20, 0, 0, 25, 10, bits);
    glEndList();
    memset(bits, 0, 100);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 8);
    glRasterPos2i(10, 10);
    glCallLists(4, GL_UNSIGNED_BYTE, "\1\1\1\1");
    show_raster();
}

CASE(bitmaps_are_depth_tested_blended_and_ordered)
{
    use_pixel_units();
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glRecti(0, 20, 160, 40);
    for (int i = 0; i < 2; i++) {
        glColor4f(1, 0, i, 0.6f);
        glRasterPos3f(10 + 80 * i, 10, i - 0.5f);
        glBitmap(60, 120, 0, 0, 0, 0, noise());
    }
    glColor3f(0, 1, 0);
    glRecti(0, 90, 160, 110);
}

static void write_characters(int first, int last)
{
    use_exact_pixels();
    for (int c = first; c <= last; c++) {
        if (c == first || c % 16 == 0) glRasterPos2i(10, 140 - c % 128 / 16 * 16);
        glutBitmapCharacter(GLUT_BITMAP_8_BY_13, c);
    }
    show_raster();
}

CASE(ascii_characters) { write_characters(32, 126); }
CASE(latin_1_characters) { write_characters(160, 255); }
CASE(control_characters) { write_characters(0, 31); }

CASE(characters_out_of_range_are_skipped)
{
    use_exact_pixels();
    glRasterPos2i(10, 80);
    write_text("caf\xc3\xa9s");
    glutBitmapCharacter(GLUT_BITMAP_8_BY_13, 300);
    show_raster();
}

CASE(text_neither_uses_nor_changes_the_pixel_store)
{
    use_exact_pixels();
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 50);
    glPixelStorei(GL_UNPACK_LSB_FIRST, GL_TRUE);
    glRasterPos2i(10, 80);
    write_text("Legible");
    SHOW(GL_UNPACK_ROW_LENGTH, 1);
    SHOW(GL_UNPACK_ALIGNMENT, 1);
}

CASE(text_at_every_whole_coordinate)
{
    require_exact_pixels();
    gluOrtho2D(0, SIZE, SIZE, 0);
    for (int i = 0; i < SIZE; i++) {
        pick_color(i);
        glRasterPos2i(i, i * 37 % SIZE);
        write_text("L");
    }
}

CASE(compiled_labels_follow_the_matrix)
{
    require_exact_pixels();
    glNewList(1, GL_COMPILE);
    glRasterPos2f(-0.8f, 0);
    write_text("label");
    glEndList();
    use_grid(3);
    for (int i = 0; i < 9; i++) {
        enter_cell(i);
        pick_color(i);
        glCallList(1);
    }
}
