/* The auxiliary library of Windows and of the Red Book's first edition: its BMP loader, its shapes,
   and a window with display, reshape, idle and key callbacks. */

#ifndef __GLAUX_H__
#define __GLAUX_H__

#include "../../GL/gl.h"
#include "../../GL/glu.h"
#include "../windows.h"

#ifdef __cplusplus
extern "C" {
#endif

/* Rows of RGB bytes without padding, the bottom one first. The caller frees `data` and the record. */
typedef struct _AUX_RGBImageRec {
    GLint sizeX, sizeY;
    unsigned char *data;
} AUX_RGBImageRec;

/* These return NULL, and say why, if the file is not an uncompressed BMP. */
AUX_RGBImageRec *auxDIBImageLoadA(const char *path);
AUX_RGBImageRec *auxDIBImageLoadW(const wchar_t *path);
AUX_RGBImageRec *auxDIBImageLoad(const char *path);

void auxSolidSphere(GLdouble radius);
void auxWireSphere(GLdouble radius);
void auxSolidCube(GLdouble size);
void auxWireCube(GLdouble size);
void auxSolidBox(GLdouble width, GLdouble height, GLdouble depth);
void auxWireBox(GLdouble width, GLdouble height, GLdouble depth);
void auxSolidTorus(GLdouble inner_radius, GLdouble outer_radius);
void auxWireTorus(GLdouble inner_radius, GLdouble outer_radius);
void auxSolidCylinder(GLdouble radius, GLdouble height);
void auxWireCylinder(GLdouble radius, GLdouble height);
void auxSolidCone(GLdouble radius, GLdouble height);
void auxWireCone(GLdouble radius, GLdouble height);
void auxSolidTetrahedron(GLdouble radius);
void auxWireTetrahedron(GLdouble radius);
void auxSolidOctahedron(GLdouble radius);
void auxWireOctahedron(GLdouble radius);
void auxSolidDodecahedron(GLdouble radius);
void auxWireDodecahedron(GLdouble radius);
void auxSolidIcosahedron(GLdouble radius);
void auxWireIcosahedron(GLdouble radius);
void auxSolidTeapot(GLdouble size);
void auxWireTeapot(GLdouble size);

/* The values are GLUT's. */
#define AUX_RGB 0
#define AUX_RGBA 0
#define AUX_SINGLE 0
#define AUX_DIRECT 0
#define AUX_DOUBLE 0x02
#define AUX_ACCUM 0x04
#define AUX_ALPHA 0x08
#define AUX_DEPTH 0x10
#define AUX_DEPTH16 0x10
#define AUX_DEPTH24 0x10
#define AUX_STENCIL 0x20

/* Any other key is given as its character. */
#define AUX_RETURN 13
#define AUX_ESCAPE 27
#define AUX_SPACE 32
#define AUX_LEFT (256 + 100)
#define AUX_UP (256 + 101)
#define AUX_RIGHT (256 + 102)
#define AUX_DOWN (256 + 103)

void auxInitDisplayMode(GLenum mode);
void auxInitPosition(int x, int y, int width, int height);
GLenum auxInitWindow(const char *title);
void auxReshapeFunc(void (*reshape)(GLsizei width, GLsizei height));
void auxIdleFunc(void (*idle)(void));
void auxKeyFunc(int key, void (*action)(void));
void auxMainLoop(void (*display)(void));
void auxSwapBuffers(void);
void auxQuit(void);

#ifdef __cplusplus
}

extern "C++" inline AUX_RGBImageRec *auxDIBImageLoad(const wchar_t *path) { return auxDIBImageLoadW(path); }
#endif

#endif
