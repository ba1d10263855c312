/* glassic's GLUT: the constants and the functions of GLUT 3.7.
   What freeglut adds is in freeglut.h. */

#ifndef __GLUT_H__
#define __GLUT_H__
#define __FREEGLUT_STD_H__

/* Programs count on glut.h to declare exit(). Any other header would claim names that they use. */
#include <stdlib.h>

#include "gl.h"
#include "glu.h"

#ifdef __cplusplus
extern "C" {
#endif

/* Programs test these before they use freeglut's additions. */
#define FREEGLUT 1
#define FREEGLUT_VERSION_2_0 1

/* The version of the interface */
#define GLUT_API_VERSION         4
#define GLUT_XLIB_IMPLEMENTATION 13

/* glutInitDisplayMode: bits */
#define GLUT_RGB         0x0000
#define GLUT_RGBA        0x0000
#define GLUT_SINGLE      0x0000
#define GLUT_INDEX       0x0001
#define GLUT_DOUBLE      0x0002
#define GLUT_ACCUM       0x0004
#define GLUT_ALPHA       0x0008
#define GLUT_DEPTH       0x0010
#define GLUT_STENCIL     0x0020
#define GLUT_MULTISAMPLE 0x0080
#define GLUT_STEREO      0x0100
#define GLUT_LUMINANCE   0x0200

/* glutSetKeyRepeat */
#define GLUT_KEY_REPEAT_OFF     0
#define GLUT_KEY_REPEAT_ON      1
#define GLUT_KEY_REPEAT_DEFAULT 2

/* Special keys */
#define GLUT_KEY_F1        1
#define GLUT_KEY_F2        2
#define GLUT_KEY_F3        3
#define GLUT_KEY_F4        4
#define GLUT_KEY_F5        5
#define GLUT_KEY_F6        6
#define GLUT_KEY_F7        7
#define GLUT_KEY_F8        8
#define GLUT_KEY_F9        9
#define GLUT_KEY_F10       10
#define GLUT_KEY_F11       11
#define GLUT_KEY_F12       12
#define GLUT_KEY_LEFT      100
#define GLUT_KEY_UP        101
#define GLUT_KEY_RIGHT     102
#define GLUT_KEY_DOWN      103
#define GLUT_KEY_PAGE_UP   104
#define GLUT_KEY_PAGE_DOWN 105
#define GLUT_KEY_HOME      106
#define GLUT_KEY_END       107
#define GLUT_KEY_INSERT    108

/* glutGetModifiers: bits */
#define GLUT_ACTIVE_SHIFT 0x0001
#define GLUT_ACTIVE_CTRL  0x0002
#define GLUT_ACTIVE_ALT   0x0004

/* Mouse buttons */
#define GLUT_LEFT_BUTTON   0
#define GLUT_MIDDLE_BUTTON 1
#define GLUT_RIGHT_BUTTON  2

/* Button states */
#define GLUT_DOWN 0
#define GLUT_UP   1

/* Joystick buttons: bits */
#define GLUT_JOYSTICK_BUTTON_A 0x0001
#define GLUT_JOYSTICK_BUTTON_B 0x0002
#define GLUT_JOYSTICK_BUTTON_C 0x0004
#define GLUT_JOYSTICK_BUTTON_D 0x0008

/* The entry callback */
#define GLUT_LEFT    0
#define GLUT_ENTERED 1

/* The visibility callback */
#define GLUT_NOT_VISIBLE 0
#define GLUT_VISIBLE     1

/* The window status callback */
#define GLUT_HIDDEN             0
#define GLUT_FULLY_RETAINED     1
#define GLUT_PARTIALLY_RETAINED 2
#define GLUT_FULLY_COVERED      3

/* The menu status callback */
#define GLUT_MENU_NOT_IN_USE 0
#define GLUT_MENU_IN_USE     1

/* glutSetCursor */
#define GLUT_CURSOR_RIGHT_ARROW         0
#define GLUT_CURSOR_LEFT_ARROW          1
#define GLUT_CURSOR_INFO                2
#define GLUT_CURSOR_DESTROY             3
#define GLUT_CURSOR_HELP                4
#define GLUT_CURSOR_CYCLE               5
#define GLUT_CURSOR_SPRAY               6
#define GLUT_CURSOR_WAIT                7
#define GLUT_CURSOR_TEXT                8
#define GLUT_CURSOR_CROSSHAIR           9
#define GLUT_CURSOR_UP_DOWN             10
#define GLUT_CURSOR_LEFT_RIGHT          11
#define GLUT_CURSOR_TOP_SIDE            12
#define GLUT_CURSOR_BOTTOM_SIDE         13
#define GLUT_CURSOR_LEFT_SIDE           14
#define GLUT_CURSOR_RIGHT_SIDE          15
#define GLUT_CURSOR_TOP_LEFT_CORNER     16
#define GLUT_CURSOR_TOP_RIGHT_CORNER    17
#define GLUT_CURSOR_BOTTOM_RIGHT_CORNER 18
#define GLUT_CURSOR_BOTTOM_LEFT_CORNER  19
#define GLUT_CURSOR_INHERIT             100
#define GLUT_CURSOR_NONE                101
#define GLUT_CURSOR_FULL_CROSSHAIR      102

/* glutGetColor */
#define GLUT_RED   0
#define GLUT_GREEN 1
#define GLUT_BLUE  2

/* glutUseLayer */
#define GLUT_NORMAL  0
#define GLUT_OVERLAY 1

/* glutGet */
#define GLUT_WINDOW_X                100
#define GLUT_WINDOW_Y                101
#define GLUT_WINDOW_WIDTH            102
#define GLUT_WINDOW_HEIGHT           103
#define GLUT_WINDOW_BUFFER_SIZE      104
#define GLUT_WINDOW_STENCIL_SIZE     105
#define GLUT_WINDOW_DEPTH_SIZE       106
#define GLUT_WINDOW_RED_SIZE         107
#define GLUT_WINDOW_GREEN_SIZE       108
#define GLUT_WINDOW_BLUE_SIZE        109
#define GLUT_WINDOW_ALPHA_SIZE       110
#define GLUT_WINDOW_ACCUM_RED_SIZE   111
#define GLUT_WINDOW_ACCUM_GREEN_SIZE 112
#define GLUT_WINDOW_ACCUM_BLUE_SIZE  113
#define GLUT_WINDOW_ACCUM_ALPHA_SIZE 114
#define GLUT_WINDOW_DOUBLEBUFFER     115
#define GLUT_WINDOW_RGBA             116
#define GLUT_WINDOW_PARENT           117
#define GLUT_WINDOW_NUM_CHILDREN     118
#define GLUT_WINDOW_COLORMAP_SIZE    119
#define GLUT_WINDOW_NUM_SAMPLES      120
#define GLUT_WINDOW_STEREO           121
#define GLUT_WINDOW_CURSOR           122
#define GLUT_WINDOW_FORMAT_ID        123
#define GLUT_SCREEN_WIDTH            200
#define GLUT_SCREEN_HEIGHT           201
#define GLUT_SCREEN_WIDTH_MM         202
#define GLUT_SCREEN_HEIGHT_MM        203
#define GLUT_MENU_NUM_ITEMS          300
#define GLUT_DISPLAY_MODE_POSSIBLE   400
#define GLUT_INIT_WINDOW_X           500
#define GLUT_INIT_WINDOW_Y           501
#define GLUT_INIT_WINDOW_WIDTH       502
#define GLUT_INIT_WINDOW_HEIGHT      503
#define GLUT_INIT_DISPLAY_MODE       504
#define GLUT_ELAPSED_TIME            700

/* glutLayerGet */
#define GLUT_OVERLAY_POSSIBLE  800
#define GLUT_LAYER_IN_USE      801
#define GLUT_HAS_OVERLAY       802
#define GLUT_TRANSPARENT_INDEX 803
#define GLUT_NORMAL_DAMAGED    804
#define GLUT_OVERLAY_DAMAGED   805

/* glutGameModeGet */
#define GLUT_GAME_MODE_ACTIVE          0
#define GLUT_GAME_MODE_POSSIBLE        1
#define GLUT_GAME_MODE_WIDTH           2
#define GLUT_GAME_MODE_HEIGHT          3
#define GLUT_GAME_MODE_PIXEL_DEPTH     4
#define GLUT_GAME_MODE_REFRESH_RATE    5
#define GLUT_GAME_MODE_DISPLAY_CHANGED 6

/* glutVideoResizeGet */
#define GLUT_VIDEO_RESIZE_POSSIBLE     900
#define GLUT_VIDEO_RESIZE_IN_USE       901
#define GLUT_VIDEO_RESIZE_X_DELTA      902
#define GLUT_VIDEO_RESIZE_Y_DELTA      903
#define GLUT_VIDEO_RESIZE_WIDTH_DELTA  904
#define GLUT_VIDEO_RESIZE_HEIGHT_DELTA 905
#define GLUT_VIDEO_RESIZE_X            906
#define GLUT_VIDEO_RESIZE_Y            907
#define GLUT_VIDEO_RESIZE_WIDTH        908
#define GLUT_VIDEO_RESIZE_HEIGHT       909

/* glutDeviceGet */
#define GLUT_HAS_KEYBOARD             600
#define GLUT_HAS_MOUSE                601
#define GLUT_HAS_SPACEBALL            602
#define GLUT_HAS_DIAL_AND_BUTTON_BOX  603
#define GLUT_HAS_TABLET               604
#define GLUT_NUM_MOUSE_BUTTONS        605
#define GLUT_NUM_SPACEBALL_BUTTONS    606
#define GLUT_NUM_BUTTON_BOX_BUTTONS   607
#define GLUT_NUM_DIALS                608
#define GLUT_NUM_TABLET_BUTTONS       609
#define GLUT_DEVICE_IGNORE_KEY_REPEAT 610
#define GLUT_DEVICE_KEY_REPEAT        611
#define GLUT_HAS_JOYSTICK             612
#define GLUT_OWNS_JOYSTICK            613
#define GLUT_JOYSTICK_BUTTONS         614
#define GLUT_JOYSTICK_AXES            615
#define GLUT_JOYSTICK_POLL_RATE       616

/* A font is the address of a variable. */
#define GLUT_BITMAP_8_BY_13        ((void *)&glutBitmap8By13)
#define GLUT_BITMAP_9_BY_15        ((void *)&glutBitmap9By15)
#define GLUT_BITMAP_TIMES_ROMAN_10 ((void *)&glutBitmapTimesRoman10)
#define GLUT_BITMAP_TIMES_ROMAN_24 ((void *)&glutBitmapTimesRoman24)
#define GLUT_BITMAP_HELVETICA_10   ((void *)&glutBitmapHelvetica10)
#define GLUT_BITMAP_HELVETICA_12   ((void *)&glutBitmapHelvetica12)
#define GLUT_BITMAP_HELVETICA_18   ((void *)&glutBitmapHelvetica18)
#define GLUT_STROKE_ROMAN          ((void *)&glutStrokeRoman)
#define GLUT_STROKE_MONO_ROMAN     ((void *)&glutStrokeMonoRoman)

#ifdef __wasm__
/* Rust exports no variables to WebAssembly, so these addresses are fixed. Nothing is read from them. */
#define glutBitmap8By13        (*(void **)16)
#define glutBitmap9By15        (*(void **)20)
#define glutBitmapTimesRoman10 (*(void **)24)
#define glutBitmapTimesRoman24 (*(void **)28)
#define glutBitmapHelvetica10  (*(void **)32)
#define glutBitmapHelvetica12  (*(void **)36)
#define glutBitmapHelvetica18  (*(void **)40)
#define glutStrokeRoman        (*(void **)44)
#define glutStrokeMonoRoman    (*(void **)48)
#else
extern void *glutBitmap8By13;
extern void *glutBitmap9By15;
extern void *glutBitmapTimesRoman10;
extern void *glutBitmapTimesRoman24;
extern void *glutBitmapHelvetica10;
extern void *glutBitmapHelvetica12;
extern void *glutBitmapHelvetica18;
extern void *glutStrokeRoman;
extern void *glutStrokeMonoRoman;
#endif

/* Starting */
void glutInit(int *argc, char **argv);
void glutInitDisplayMode(unsigned int mode);
void glutInitDisplayString(const char *description);
void glutInitWindowPosition(int x, int y);
void glutInitWindowSize(int width, int height);
void glutMainLoop(void);

/* Windows */
int glutCreateWindow(const char *title);
int glutCreateSubWindow(int parent, int x, int y, int width, int height);
void glutDestroyWindow(int window);
int glutGetWindow(void);
void glutSetWindow(int window);
void glutSetWindowTitle(const char *title);
void glutSetIconTitle(const char *title);
void glutReshapeWindow(int width, int height);
void glutPositionWindow(int x, int y);
void glutShowWindow(void);
void glutHideWindow(void);
void glutIconifyWindow(void);
void glutPopWindow(void);
void glutPushWindow(void);
void glutFullScreen(void);
void glutPostRedisplay(void);
void glutPostWindowRedisplay(int window);
void glutSwapBuffers(void);
void glutSetCursor(int cursor);
void glutWarpPointer(int x, int y);

/* Game mode */
void glutGameModeString(const char *description);
int glutEnterGameMode(void);
void glutLeaveGameMode(void);
int glutGameModeGet(GLenum name);

/* Menus */
int glutCreateMenu(void (*callback)(int value));
void glutDestroyMenu(int menu);
int glutGetMenu(void);
void glutSetMenu(int menu);
void glutAddMenuEntry(const char *label, int value);
void glutAddSubMenu(const char *label, int menu);
void glutChangeToMenuEntry(int item, const char *label, int value);
void glutChangeToSubMenu(int item, const char *label, int menu);
void glutRemoveMenuItem(int item);
void glutAttachMenu(int button);
void glutDetachMenu(int button);

/* Colour-index mode */
void glutSetColor(int index, GLfloat red, GLfloat green, GLfloat blue);
GLfloat glutGetColor(int index, int component);
void glutCopyColormap(int window);

/* Callbacks */
void glutDisplayFunc(void (*callback)(void));
void glutReshapeFunc(void (*callback)(int width, int height));
void glutIdleFunc(void (*callback)(void));
void glutKeyboardFunc(void (*callback)(unsigned char key, int x, int y));
void glutKeyboardUpFunc(void (*callback)(unsigned char key, int x, int y));
void glutSpecialFunc(void (*callback)(int key, int x, int y));
void glutSpecialUpFunc(void (*callback)(int key, int x, int y));
void glutMouseFunc(void (*callback)(int button, int state, int x, int y));
void glutMotionFunc(void (*callback)(int x, int y));
void glutPassiveMotionFunc(void (*callback)(int x, int y));
void glutEntryFunc(void (*callback)(int state));
void glutVisibilityFunc(void (*callback)(int state));
void glutWindowStatusFunc(void (*callback)(int status));
void glutMenuStatusFunc(void (*callback)(int state, int x, int y));
void glutMenuStateFunc(void (*callback)(int state));
void glutTimerFunc(unsigned int milliseconds, void (*callback)(int value), int value);

/* State */
int glutGet(GLenum name);
int glutDeviceGet(GLenum name);
int glutGetModifiers(void);
void glutIgnoreKeyRepeat(int ignore);
void glutSetKeyRepeat(int mode);
int glutExtensionSupported(const char *name);
void glutReportErrors(void);

/* Hardware that is reported absent */
void glutOverlayDisplayFunc(void (*callback)(void));
void glutSpaceballMotionFunc(void (*callback)(int x, int y, int z));
void glutSpaceballRotateFunc(void (*callback)(int x, int y, int z));
void glutSpaceballButtonFunc(void (*callback)(int button, int state));
void glutButtonBoxFunc(void (*callback)(int button, int state));
void glutDialsFunc(void (*callback)(int dial, int degrees));
void glutTabletMotionFunc(void (*callback)(int x, int y));
void glutTabletButtonFunc(void (*callback)(int button, int state, int x, int y));
void glutJoystickFunc(void (*callback)(unsigned int buttons, int x, int y, int z), int milliseconds);
void glutForceJoystickFunc(void);
int glutLayerGet(GLenum name);
void glutEstablishOverlay(void);
void glutRemoveOverlay(void);
void glutUseLayer(GLenum layer);
void glutPostOverlayRedisplay(void);
void glutPostWindowOverlayRedisplay(int window);
void glutShowOverlay(void);
void glutHideOverlay(void);
int glutVideoResizeGet(GLenum name);
void glutSetupVideoResizing(void);
void glutStopVideoResizing(void);
void glutVideoResize(int x, int y, int width, int height);
void glutVideoPan(int x, int y, int width, int height);

/* Text */
void glutBitmapCharacter(void *font, int character);
int glutBitmapWidth(void *font, int character);
int glutBitmapLength(void *font, const unsigned char *text);
void glutStrokeCharacter(void *font, int character);
int glutStrokeWidth(void *font, int character);
GLfloat glutStrokeWidthf(void *font, int character);
int glutStrokeLength(void *font, const unsigned char *text);
GLfloat glutStrokeLengthf(void *font, const unsigned char *text);

/* Shapes */
void glutSolidCube(double size);
void glutWireCube(double size);
void glutSolidSphere(double radius, GLint slices, GLint stacks);
void glutWireSphere(double radius, GLint slices, GLint stacks);
void glutSolidCone(double radius, double height, GLint slices, GLint stacks);
void glutWireCone(double radius, double height, GLint slices, GLint stacks);
void glutSolidTorus(double tube_radius, double ring_radius, GLint sides, GLint rings);
void glutWireTorus(double tube_radius, double ring_radius, GLint sides, GLint rings);
void glutSolidTetrahedron(void);
void glutWireTetrahedron(void);
void glutSolidOctahedron(void);
void glutWireOctahedron(void);
void glutSolidDodecahedron(void);
void glutWireDodecahedron(void);
void glutSolidIcosahedron(void);
void glutWireIcosahedron(void);
void glutSolidTeapot(double size);
void glutWireTeapot(double size);

#ifdef __cplusplus
}
#endif

#endif
