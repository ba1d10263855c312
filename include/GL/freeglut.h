/* What freeglut 3.4 adds to GLUT. */

#ifndef __FREEGLUT_H__
#define __FREEGLUT_H__
#define __FREEGLUT_EXT_H__

/* freeglut's header brings this in, and programs that print formatted text count on it. */
#include <stdarg.h>

#include "glut.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef void (*GLUTproc)();

/* glutInitDisplayMode: bits */
#define GLUT_CAPTIONLESS 0x0400
#define GLUT_BORDERLESS  0x0800
#define GLUT_AUX         0x1000
#define GLUT_AUX1        0x1000
#define GLUT_SRGB        0x1000
#define GLUT_AUX2        0x2000
#define GLUT_AUX3        0x4000
#define GLUT_AUX4        0x8000

/* glutInitContextFlags: bits */
#define GLUT_DEBUG              0x0001
#define GLUT_FORWARD_COMPATIBLE 0x0002

/* glutInitContextProfile: bits */
#define GLUT_CORE_PROFILE          0x0001
#define GLUT_COMPATIBILITY_PROFILE 0x0002

/* Special keys */
#define GLUT_KEY_NUM_LOCK 109
#define GLUT_KEY_BEGIN    110
#define GLUT_KEY_DELETE   111
#define GLUT_KEY_SHIFT_L  112
#define GLUT_KEY_SHIFT_R  113
#define GLUT_KEY_CTRL_L   114
#define GLUT_KEY_CTRL_R   115
#define GLUT_KEY_ALT_L    116
#define GLUT_KEY_ALT_R    117
#define GLUT_KEY_SUPER_L  118
#define GLUT_KEY_SUPER_R  119

/* glutGetModifiers: bits */
#define GLUT_ACTIVE_SUPER 0x0008

/* Spaceball buttons: bits */
#define GLUT_SPACEBALL_BUTTON_A 0x0001
#define GLUT_SPACEBALL_BUTTON_B 0x0002
#define GLUT_SPACEBALL_BUTTON_C 0x0004
#define GLUT_SPACEBALL_BUTTON_D 0x0008
#define GLUT_SPACEBALL_BUTTON_E 0x0010

/* The application status callback */
#define GLUT_APPSTATUS_PAUSE  1
#define GLUT_APPSTATUS_RESUME 2

/* The interface has multi-touch callbacks */
#define GLUT_HAS_MULTI 1

/* Values of GLUT_ACTION_ON_WINDOW_CLOSE */
#define GLUT_ACTION_EXIT                 0
#define GLUT_ACTION_GLUTMAINLOOP_RETURNS 1
#define GLUT_ACTION_CONTINUE_EXECUTION   2

/* Values of GLUT_RENDERING_CONTEXT */
#define GLUT_CREATE_NEW_CONTEXT  0
#define GLUT_USE_CURRENT_CONTEXT 1

/* Values of GLUT_DIRECT_RENDERING */
#define GLUT_FORCE_INDIRECT_CONTEXT 0
#define GLUT_ALLOW_DIRECT_CONTEXT   1
#define GLUT_TRY_DIRECT_CONTEXT     2
#define GLUT_FORCE_DIRECT_CONTEXT   3

/* glutGet and glutSetOption */
#define GLUT_INIT_STATE                     124
#define GLUT_WINDOW_SRGB                    125
#define GLUT_ACTION_ON_WINDOW_CLOSE         505
#define GLUT_WINDOW_BORDER_WIDTH            506
#define GLUT_WINDOW_BORDER_HEIGHT           507
#define GLUT_WINDOW_HEADER_HEIGHT           507
#define GLUT_VERSION                        508
#define GLUT_RENDERING_CONTEXT              509
#define GLUT_DIRECT_RENDERING               510
#define GLUT_FULL_SCREEN                    511
#define GLUT_INIT_MAJOR_VERSION             512
#define GLUT_INIT_MINOR_VERSION             513
#define GLUT_INIT_FLAGS                     514
#define GLUT_INIT_PROFILE                   515
#define GLUT_SKIP_STALE_MOTION_EVENTS       516
#define GLUT_GEOMETRY_VISUALIZE_NORMALS     517
#define GLUT_STROKE_FONT_DRAW_JOIN_DOTS     518
#define GLUT_ALLOW_NEGATIVE_WINDOW_POSITION 519

/* Starting, looping and ending */
void glutInitContextVersion(int major, int minor);
void glutInitContextFlags(int flags);
void glutInitContextProfile(int profile);
void glutSetOption(GLenum name, int value);
int *glutGetModeValues(GLenum name, int *count);
void glutMainLoopEvent(void);
void glutLeaveMainLoop(void);
void glutExit(void);

/* Windows and menus */
void glutFullScreenToggle(void);
void glutLeaveFullScreen(void);
void *glutGetWindowData(void);
void glutSetWindowData(void *data);
void *glutGetMenuData(void);
void glutSetMenuData(void *data);
void glutSetMenuFont(int menu, void *font);

/* Callbacks */
void glutMouseWheelFunc(void (*callback)(int wheel, int direction, int x, int y));
void glutPositionFunc(void (*callback)(int x, int y));
void glutCloseFunc(void (*callback)(void));
void glutWMCloseFunc(void (*callback)(void));
void glutMenuDestroyFunc(void (*callback)(void));
void glutMultiEntryFunc(void (*callback)(int pointer, int state));
void glutMultiButtonFunc(void (*callback)(int pointer, int x, int y, int button, int state));
void glutMultiMotionFunc(void (*callback)(int pointer, int x, int y));
void glutMultiPassiveFunc(void (*callback)(int pointer, int x, int y));
void glutInitContextFunc(void (*callback)(void));
void glutAppStatusFunc(void (*callback)(int status));
void glutInitErrorFunc(void (*callback)(const char *format, va_list arguments));
void glutInitWarningFunc(void (*callback)(const char *format, va_list arguments));

/* Callbacks that are handed a pointer of the program's own */
int glutCreateMenuUcall(void (*callback)(int value, void *data), void *data);
void glutTimerFuncUcall(unsigned int milliseconds, void (*callback)(int value, void *data), int value, void *data);
void glutJoystickFuncUcall(void (*callback)(unsigned int buttons, int x, int y, int z, void *data), int milliseconds, void *data);
void glutDisplayFuncUcall(void (*callback)(void *data), void *data);
void glutReshapeFuncUcall(void (*callback)(int width, int height, void *data), void *data);
void glutIdleFuncUcall(void (*callback)(void *data), void *data);
void glutKeyboardFuncUcall(void (*callback)(unsigned char key, int x, int y, void *data), void *data);
void glutKeyboardUpFuncUcall(void (*callback)(unsigned char key, int x, int y, void *data), void *data);
void glutSpecialFuncUcall(void (*callback)(int key, int x, int y, void *data), void *data);
void glutSpecialUpFuncUcall(void (*callback)(int key, int x, int y, void *data), void *data);
void glutMouseFuncUcall(void (*callback)(int button, int state, int x, int y, void *data), void *data);
void glutMotionFuncUcall(void (*callback)(int x, int y, void *data), void *data);
void glutPassiveMotionFuncUcall(void (*callback)(int x, int y, void *data), void *data);
void glutEntryFuncUcall(void (*callback)(int state, void *data), void *data);
void glutVisibilityFuncUcall(void (*callback)(int state, void *data), void *data);
void glutWindowStatusFuncUcall(void (*callback)(int status, void *data), void *data);
void glutMenuStatusFuncUcall(void (*callback)(int state, int x, int y, void *data), void *data);
void glutOverlayDisplayFuncUcall(void (*callback)(void *data), void *data);
void glutSpaceballMotionFuncUcall(void (*callback)(int x, int y, int z, void *data), void *data);
void glutSpaceballRotateFuncUcall(void (*callback)(int x, int y, int z, void *data), void *data);
void glutSpaceballButtonFuncUcall(void (*callback)(int button, int state, void *data), void *data);
void glutButtonBoxFuncUcall(void (*callback)(int button, int state, void *data), void *data);
void glutDialsFuncUcall(void (*callback)(int dial, int degrees, void *data), void *data);
void glutTabletMotionFuncUcall(void (*callback)(int x, int y, void *data), void *data);
void glutTabletButtonFuncUcall(void (*callback)(int button, int state, int x, int y, void *data), void *data);
void glutMouseWheelFuncUcall(void (*callback)(int wheel, int direction, int x, int y, void *data), void *data);
void glutPositionFuncUcall(void (*callback)(int x, int y, void *data), void *data);
void glutCloseFuncUcall(void (*callback)(void *data), void *data);
void glutWMCloseFuncUcall(void (*callback)(void *data), void *data);
void glutMenuDestroyFuncUcall(void (*callback)(void *data), void *data);
void glutMultiEntryFuncUcall(void (*callback)(int pointer, int state, void *data), void *data);
void glutMultiButtonFuncUcall(void (*callback)(int pointer, int x, int y, int button, int state, void *data), void *data);
void glutMultiMotionFuncUcall(void (*callback)(int pointer, int x, int y, void *data), void *data);
void glutMultiPassiveFuncUcall(void (*callback)(int pointer, int x, int y, void *data), void *data);
void glutInitContextFuncUcall(void (*callback)(void *data), void *data);
void glutAppStatusFuncUcall(void (*callback)(int status, void *data), void *data);
void glutInitErrorFuncUcall(void (*callback)(const char *format, va_list arguments, void *data), void *data);
void glutInitWarningFuncUcall(void (*callback)(const char *format, va_list arguments, void *data), void *data);

/* Joysticks, which are reported absent */
int glutJoystickNotWorking(int joystick);
int glutJoystickGetNumAxes(int joystick);
int glutJoystickGetNumButtons(int joystick);
float glutJoystickGetDeadBand(int joystick, int axis);
void glutJoystickSetDeadBand(int joystick, int axis, float value);
float glutJoystickGetSaturation(int joystick, int axis);
void glutJoystickSetSaturation(int joystick, int axis, float value);
void glutJoystickGetMinRange(int joystick, float *axes);
void glutJoystickSetMinRange(int joystick, float *axes);
void glutJoystickGetMaxRange(int joystick, float *axes);
void glutJoystickSetMaxRange(int joystick, float *axes);
void glutJoystickGetCenter(int joystick, float *axes);
void glutJoystickSetCenter(int joystick, float *axes);

/* Text */
int glutBitmapHeight(void *font);
void glutBitmapString(void *font, const unsigned char *text);
GLfloat glutStrokeHeight(void *font);
void glutStrokeString(void *font, const unsigned char *text);

/* Shapes */
void glutSolidCylinder(double radius, double height, GLint slices, GLint stacks);
void glutWireCylinder(double radius, double height, GLint slices, GLint stacks);
void glutSolidRhombicDodecahedron(void);
void glutWireRhombicDodecahedron(void);
void glutSolidSierpinskiSponge(int levels, double centre[3], double scale);
void glutWireSierpinskiSponge(int levels, double centre[3], double scale);
void glutSolidTeacup(double size);
void glutWireTeacup(double size);
void glutSolidTeaspoon(double size);
void glutWireTeaspoon(double size);
void glutSetVertexAttribCoord3(GLint location);
void glutSetVertexAttribNormal(GLint location);
void glutSetVertexAttribTexCoord2(GLint location);

/* Functions by name */
GLUTproc glutGetProcAddress(const char *name);

#ifdef __cplusplus
}
#endif

#endif
