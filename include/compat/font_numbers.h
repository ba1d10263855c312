/* On Windows GLUT's fonts are small numbers, so programs keep them in an `int` and switch on them.
   glassic includes this in a source that does so. Where a font must be a number, it uses the enumerator. */

#ifndef GLASSIC_FONT_NUMBERS_H
#define GLASSIC_FONT_NUMBERS_H

#include "../GL/freeglut.h"

enum {
    GLUT_STROKE_ROMAN_glassic,
    GLUT_STROKE_MONO_ROMAN_glassic,
    GLUT_BITMAP_9_BY_15_glassic,
    GLUT_BITMAP_8_BY_13_glassic,
    GLUT_BITMAP_TIMES_ROMAN_10_glassic,
    GLUT_BITMAP_TIMES_ROMAN_24_glassic,
    GLUT_BITMAP_HELVETICA_10_glassic,
    GLUT_BITMAP_HELVETICA_12_glassic,
    GLUT_BITMAP_HELVETICA_18_glassic,
    GLASSIC_FONT_COUNT
};

static __inline__ void *glassic_font(const void *font)
{
    void *const fonts[GLASSIC_FONT_COUNT] = {
        GLUT_STROKE_ROMAN,
        GLUT_STROKE_MONO_ROMAN,
        GLUT_BITMAP_9_BY_15,
        GLUT_BITMAP_8_BY_13,
        GLUT_BITMAP_TIMES_ROMAN_10,
        GLUT_BITMAP_TIMES_ROMAN_24,
        GLUT_BITMAP_HELVETICA_10,
        GLUT_BITMAP_HELVETICA_12,
        GLUT_BITMAP_HELVETICA_18,
    };
    return (size_t)font < GLASSIC_FONT_COUNT ? fonts[(size_t)font] : (void *)font;
}

#undef GLUT_STROKE_ROMAN
#define GLUT_STROKE_ROMAN ((void *)GLUT_STROKE_ROMAN_glassic)
#undef GLUT_STROKE_MONO_ROMAN
#define GLUT_STROKE_MONO_ROMAN ((void *)GLUT_STROKE_MONO_ROMAN_glassic)
#undef GLUT_BITMAP_9_BY_15
#define GLUT_BITMAP_9_BY_15 ((void *)GLUT_BITMAP_9_BY_15_glassic)
#undef GLUT_BITMAP_8_BY_13
#define GLUT_BITMAP_8_BY_13 ((void *)GLUT_BITMAP_8_BY_13_glassic)
#undef GLUT_BITMAP_TIMES_ROMAN_10
#define GLUT_BITMAP_TIMES_ROMAN_10 ((void *)GLUT_BITMAP_TIMES_ROMAN_10_glassic)
#undef GLUT_BITMAP_TIMES_ROMAN_24
#define GLUT_BITMAP_TIMES_ROMAN_24 ((void *)GLUT_BITMAP_TIMES_ROMAN_24_glassic)
#undef GLUT_BITMAP_HELVETICA_10
#define GLUT_BITMAP_HELVETICA_10 ((void *)GLUT_BITMAP_HELVETICA_10_glassic)
#undef GLUT_BITMAP_HELVETICA_12
#define GLUT_BITMAP_HELVETICA_12 ((void *)GLUT_BITMAP_HELVETICA_12_glassic)
#undef GLUT_BITMAP_HELVETICA_18
#define GLUT_BITMAP_HELVETICA_18 ((void *)GLUT_BITMAP_HELVETICA_18_glassic)

#define GLASSIC_FONT(font) glassic_font((const void *)(size_t)(font))
#define glutBitmapCharacter(font, text) glutBitmapCharacter(GLASSIC_FONT(font), text)
#define glutBitmapWidth(font, text) glutBitmapWidth(GLASSIC_FONT(font), text)
#define glutBitmapLength(font, text) glutBitmapLength(GLASSIC_FONT(font), text)
#define glutBitmapString(font, text) glutBitmapString(GLASSIC_FONT(font), text)
#define glutBitmapHeight(font) glutBitmapHeight(GLASSIC_FONT(font))
#define glutStrokeCharacter(font, text) glutStrokeCharacter(GLASSIC_FONT(font), text)
#define glutStrokeWidth(font, text) glutStrokeWidth(GLASSIC_FONT(font), text)
#define glutStrokeLength(font, text) glutStrokeLength(GLASSIC_FONT(font), text)
#define glutStrokeString(font, text) glutStrokeString(GLASSIC_FONT(font), text)
#define glutStrokeWidthf(font, text) glutStrokeWidthf(GLASSIC_FONT(font), text)
#define glutStrokeLengthf(font, text) glutStrokeLengthf(GLASSIC_FONT(font), text)
#define glutStrokeHeight(font) glutStrokeHeight(GLASSIC_FONT(font))

#endif
