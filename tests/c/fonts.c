/* GLUT's seven bitmap fonts and two stroke fonts. */
#include "props.h"
#include <GL/freeglut.h>

#define TEXT(text) ((const unsigned char *)(text))

static const char *const SAMPLES[] = {"", "\n", "Wiggly", "ab\nWWx\xe9\n-", "tab\there\n"};

/* The glyphs overlap, so that all of them fit; each takes one channel, so that none hides another. */
static void every_glyph(void *font, int first)
{
    require_exact_pixels();
    use_pixel_units();
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    for (int i = 0; i < 128; i++) {
        glColor3f(i % 3 == 0, i % 3 == 1, i % 3 == 2);
        glRasterPos2i(3 + i / 3 % 7 * 22, 138 - i / 21 * 22);
        glutBitmapCharacter(font, first + i);
        SHOW(GL_CURRENT_RASTER_POSITION, 2);
    }
}

static void bitmap_strings(void *font)
{
    require_exact_pixels();
    use_pixel_units();
    printf("height %d\n", glutBitmapHeight(font));
    for (int c = -1; c <= 256; c++) printf("%d ", glutBitmapWidth(font, c));
    glRasterPos2i(5, 135);
    for (int i = 0; i < COUNT(SAMPLES); i++) {
        printf("length %d\n", glutBitmapLength(font, TEXT(SAMPLES[i])));
        glutBitmapString(font, TEXT(SAMPLES[i]));
        SHOW(GL_CURRENT_RASTER_POSITION, 2);
    }
}

#define BITMAP_CASES(name, FONT) \
    CASE(ascii_in_##name) { every_glyph(FONT, 0); } \
    CASE(latin_1_in_##name) { every_glyph(FONT, 128); } \
    CASE(strings_in_##name) { bitmap_strings(FONT); }

BITMAP_CASES(fixed_8_by_13, GLUT_BITMAP_8_BY_13)
BITMAP_CASES(fixed_9_by_15, GLUT_BITMAP_9_BY_15)
BITMAP_CASES(times_roman_10, GLUT_BITMAP_TIMES_ROMAN_10)
BITMAP_CASES(times_roman_24, GLUT_BITMAP_TIMES_ROMAN_24)
BITMAP_CASES(helvetica_10, GLUT_BITMAP_HELVETICA_10)
BITMAP_CASES(helvetica_12, GLUT_BITMAP_HELVETICA_12)
BITMAP_CASES(helvetica_18, GLUT_BITMAP_HELVETICA_18)

/* The odd numbers keep strokes off the boundaries of pixels, where ties are broken. */
static void start_stroke_line(float y, float scale)
{
    glLoadIdentity();
    glTranslatef(-0.9713f, y + 0.0031f, 0);
    glScalef(scale, scale, 1);
}

/* Thirty-two glyphs. Our @ and code 127 have other strokes than freeglut's. */
static void stroke_glyphs(void *font, int first)
{
    for (int i = 0; i < 32; i++) {
        if (i % 7 == 0) start_stroke_line(0.66f - i / 7 * 0.38f, 0.002617f);
        if (first + i != '@' && first + i != 127) glutStrokeCharacter(font, first + i);
    }
}

static void stroke_strings(void *font)
{
    printf("height %.9g\n", glutStrokeHeight(font));
    for (int c = -1; c <= 256; c++) printf("%d %.9g\n", glutStrokeWidth(font, c), glutStrokeWidthf(font, c));
    start_stroke_line(0.9f, 0.00193f);
    for (int i = 0; i < COUNT(SAMPLES); i++) {
        printf("length %d %.9g\n", glutStrokeLength(font, TEXT(SAMPLES[i])), glutStrokeLengthf(font, TEXT(SAMPLES[i])));
        glutStrokeString(font, TEXT(SAMPLES[i]));
        SHOW(GL_MODELVIEW_MATRIX, 16);
    }
}

#define STROKE_CASES(name, FONT) \
    CASE(signs_in_##name) { stroke_glyphs(FONT, 32); } \
    CASE(capitals_in_##name) { stroke_glyphs(FONT, 64); } \
    CASE(small_letters_in_##name) { stroke_glyphs(FONT, 96); } \
    CASE(strings_in_##name) { stroke_strings(FONT); }

STROKE_CASES(stroke_roman, GLUT_STROKE_ROMAN)
STROKE_CASES(stroke_mono_roman, GLUT_STROKE_MONO_ROMAN)

CASE(compiled_wide_stroke_text_takes_the_callers_colour)
{
    glNewList(1, GL_COMPILE);
    glutStrokeString(GLUT_STROKE_ROMAN, TEXT("Lists &\nlines "));
    glutStrokeCharacter(GLUT_STROKE_MONO_ROMAN, '8');
    glEndList();
    for (int i = 0; i < 2; i++) {
        start_stroke_line(0.6f - i, 0.0031f);
        glRotatef(5, 0, 0, 1);
        glLineWidth(1 + 2 * i);
        pick_color(i + 2);
        glCallList(1);
        SHOW(GL_MODELVIEW_MATRIX, 16);
    }
}

CASE(codes_without_a_stroke_glyph_take_no_room)
{
    static const int codes[] = {-23, 0, '\n', 31, 128, 233, 256 + 'A'};
    glScalef(0.005f, 0.005f, 1);
    for (int i = 0; i < COUNT(codes); i++) glutStrokeCharacter(GLUT_STROKE_ROMAN, codes[i]);
    glutStrokeString(GLUT_STROKE_ROMAN, NULL);
    printf("%d\n", glutStrokeLength(GLUT_STROKE_ROMAN, NULL));
    SHOW(GL_MODELVIEW_MATRIX, 16);
}

CASE(a_font_of_the_other_kind_is_named)
{
    expect_message("GLUT_STROKE_*");
    expect_message("GLUT_BITMAP_*");
    glutStrokeCharacter(GLUT_BITMAP_8_BY_13, 'A');
    glutBitmapCharacter(GLUT_STROKE_ROMAN, 'A');
    printf("%d %d\n", glutStrokeWidth(GLUT_BITMAP_8_BY_13, 'A'), glutBitmapWidth(GLUT_STROKE_ROMAN, 'A'));
}

/* Feedback gives each line's ends, which a picture of small glyphs would show only roughly. */
CASE(stroke_glyphs_have_the_lines_of_freeglut)
{
    static GLfloat tokens[1000];
    glOrtho(-200, 200, -200, 200, -1, 1);
    glFeedbackBuffer(COUNT(tokens), GL_2D, tokens);
    for (int i = 0; i < 2 * 127; i++) {
        if (i / 2 == '@') continue;
        glPushMatrix();
        glRenderMode(GL_FEEDBACK);
        glutStrokeCharacter(i % 2 ? GLUT_STROKE_MONO_ROMAN : GLUT_STROKE_ROMAN, i / 2);
        int count = glRenderMode(GL_RENDER);
        glPopMatrix();
        /* The sums do not depend on the order or the direction of the lines. */
        double sums[3] = {0};
        for (const GLfloat *line = tokens; line < tokens + count; line += 5) {
            sums[0] += line[1] + line[3], sums[1] += line[2] + line[4];
            sums[2] += line[1] * line[2] + line[3] * line[4];
        }
        printf("code %d: %d lines %.9g %.9g %.9g\n", i / 2, count / 5, sums[0], sums[1], sums[2]);
    }
}

CASE(stroke_characters_have_dots_at_their_joins_on_request)
{
    use_pixel_units();
    glutSetOption(GLUT_STROKE_FONT_DRAW_JOIN_DOTS, 1);
    glPointSize(5);
    glTranslatef(10.3f, 30.3f, 0);
    glScalef(0.7f, 0.7f, 1);
    glutStrokeCharacter(GLUT_STROKE_ROMAN, 'E');
    glutStrokeString(GLUT_STROKE_ROMAN, (const unsigned char *)"T");
    printf("%d\n", glutGet(GLUT_STROKE_FONT_DRAW_JOIN_DOTS));
}
