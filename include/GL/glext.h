/* GL beyond 1.3. Define GL_GLEXT_PROTOTYPES to declare its functions, even after gl.h or glut.h.

   This file has what glassic implements: GL 1.4 to 2.1, its extensions, and the later functions that
   it exports. gl.h takes only that, since the rest of the registry is slow to compile. A program that
   includes this file itself gets the rest too.

   Generated: do not edit. Run `GLASSIC_BLESS=1 cargo test --test headers` instead.
   Names, values and signatures come from the OpenGL API registry (gl.xml),
   Copyright (c) 2013-2018 The Khronos Group Inc., under the Apache License, Version 2.0. */

#include "gl.h"

#ifdef __cplusplus
extern "C" {
#endif

/* A loader such as GLEW defines this guard when it has declared everything in its own way. */
#ifndef __gl_glext_h_
#define __gl_glext_h_ 1
#define GLASSIC_GLEXT_H

/* Khronos's header brings this in, so programs use uint8_t and its kin without asking for them. */
#include <stdint.h>

typedef char GLchar;
typedef char GLcharARB;
typedef unsigned int GLhandleARB;
typedef unsigned short GLhalfARB;
typedef long GLintptr;
typedef long GLintptrARB;
typedef long GLsizeiptr;
typedef long GLsizeiptrARB;

/* GL_VERSION_1_4 */

#define GL_VERSION_1_4 1
#define GL_BLEND_DST_RGB                        0x80C8
#define GL_BLEND_SRC_RGB                        0x80C9
#define GL_BLEND_DST_ALPHA                      0x80CA
#define GL_BLEND_SRC_ALPHA                      0x80CB
#define GL_POINT_FADE_THRESHOLD_SIZE            0x8128
#define GL_DEPTH_COMPONENT16                    0x81A5
#define GL_DEPTH_COMPONENT24                    0x81A6
#define GL_DEPTH_COMPONENT32                    0x81A7
#define GL_MIRRORED_REPEAT                      0x8370
#define GL_MAX_TEXTURE_LOD_BIAS                 0x84FD
#define GL_TEXTURE_LOD_BIAS                     0x8501
#define GL_INCR_WRAP                            0x8507
#define GL_DECR_WRAP                            0x8508
#define GL_TEXTURE_DEPTH_SIZE                   0x884A
#define GL_TEXTURE_COMPARE_MODE                 0x884C
#define GL_TEXTURE_COMPARE_FUNC                 0x884D
#define GL_POINT_SIZE_MIN                       0x8126
#define GL_POINT_SIZE_MAX                       0x8127
#define GL_POINT_DISTANCE_ATTENUATION           0x8129
#define GL_GENERATE_MIPMAP                      0x8191
#define GL_GENERATE_MIPMAP_HINT                 0x8192
#define GL_FOG_COORDINATE_SOURCE                0x8450
#define GL_FOG_COORDINATE                       0x8451
#define GL_FRAGMENT_DEPTH                       0x8452
#define GL_CURRENT_FOG_COORDINATE               0x8453
#define GL_FOG_COORDINATE_ARRAY_TYPE            0x8454
#define GL_FOG_COORDINATE_ARRAY_STRIDE          0x8455
#define GL_FOG_COORDINATE_ARRAY_POINTER         0x8456
#define GL_FOG_COORDINATE_ARRAY                 0x8457
#define GL_COLOR_SUM                            0x8458
#define GL_CURRENT_SECONDARY_COLOR              0x8459
#define GL_SECONDARY_COLOR_ARRAY_SIZE           0x845A
#define GL_SECONDARY_COLOR_ARRAY_TYPE           0x845B
#define GL_SECONDARY_COLOR_ARRAY_STRIDE         0x845C
#define GL_SECONDARY_COLOR_ARRAY_POINTER        0x845D
#define GL_SECONDARY_COLOR_ARRAY                0x845E
#define GL_TEXTURE_FILTER_CONTROL               0x8500
#define GL_DEPTH_TEXTURE_MODE                   0x884B
#define GL_COMPARE_R_TO_TEXTURE                 0x884E
#define GL_BLEND_COLOR                          0x8005
#define GL_BLEND_EQUATION                       0x8009
#define GL_CONSTANT_COLOR                       0x8001
#define GL_ONE_MINUS_CONSTANT_COLOR             0x8002
#define GL_CONSTANT_ALPHA                       0x8003
#define GL_ONE_MINUS_CONSTANT_ALPHA             0x8004
#define GL_FUNC_ADD                             0x8006
#define GL_FUNC_REVERSE_SUBTRACT                0x800B
#define GL_FUNC_SUBTRACT                        0x800A
#define GL_MIN                                  0x8007
#define GL_MAX                                  0x8008

void glBlendColor(GLfloat red, GLfloat green, GLfloat blue, GLfloat alpha);
void glBlendEquation(GLenum mode);

typedef void (*PFNGLBLENDFUNCSEPARATEPROC)(GLenum sfactorRGB, GLenum dfactorRGB, GLenum sfactorAlpha, GLenum dfactorAlpha);
typedef void (*PFNGLMULTIDRAWARRAYSPROC)(GLenum mode, const GLint *first, const GLsizei *count, GLsizei drawcount);
typedef void (*PFNGLMULTIDRAWELEMENTSPROC)(GLenum mode, const GLsizei *count, GLenum type, const void *const*indices, GLsizei drawcount);
typedef void (*PFNGLPOINTPARAMETERFPROC)(GLenum pname, GLfloat param);
typedef void (*PFNGLPOINTPARAMETERFVPROC)(GLenum pname, const GLfloat *params);
typedef void (*PFNGLPOINTPARAMETERIPROC)(GLenum pname, GLint param);
typedef void (*PFNGLPOINTPARAMETERIVPROC)(GLenum pname, const GLint *params);
typedef void (*PFNGLFOGCOORDFPROC)(GLfloat coord);
typedef void (*PFNGLFOGCOORDFVPROC)(const GLfloat *coord);
typedef void (*PFNGLFOGCOORDDPROC)(GLdouble coord);
typedef void (*PFNGLFOGCOORDDVPROC)(const GLdouble *coord);
typedef void (*PFNGLFOGCOORDPOINTERPROC)(GLenum type, GLsizei stride, const void *pointer);
typedef void (*PFNGLSECONDARYCOLOR3BPROC)(GLbyte red, GLbyte green, GLbyte blue);
typedef void (*PFNGLSECONDARYCOLOR3BVPROC)(const GLbyte *v);
typedef void (*PFNGLSECONDARYCOLOR3DPROC)(GLdouble red, GLdouble green, GLdouble blue);
typedef void (*PFNGLSECONDARYCOLOR3DVPROC)(const GLdouble *v);
typedef void (*PFNGLSECONDARYCOLOR3FPROC)(GLfloat red, GLfloat green, GLfloat blue);
typedef void (*PFNGLSECONDARYCOLOR3FVPROC)(const GLfloat *v);
typedef void (*PFNGLSECONDARYCOLOR3IPROC)(GLint red, GLint green, GLint blue);
typedef void (*PFNGLSECONDARYCOLOR3IVPROC)(const GLint *v);
typedef void (*PFNGLSECONDARYCOLOR3SPROC)(GLshort red, GLshort green, GLshort blue);
typedef void (*PFNGLSECONDARYCOLOR3SVPROC)(const GLshort *v);
typedef void (*PFNGLSECONDARYCOLOR3UBPROC)(GLubyte red, GLubyte green, GLubyte blue);
typedef void (*PFNGLSECONDARYCOLOR3UBVPROC)(const GLubyte *v);
typedef void (*PFNGLSECONDARYCOLOR3UIPROC)(GLuint red, GLuint green, GLuint blue);
typedef void (*PFNGLSECONDARYCOLOR3UIVPROC)(const GLuint *v);
typedef void (*PFNGLSECONDARYCOLOR3USPROC)(GLushort red, GLushort green, GLushort blue);
typedef void (*PFNGLSECONDARYCOLOR3USVPROC)(const GLushort *v);
typedef void (*PFNGLSECONDARYCOLORPOINTERPROC)(GLint size, GLenum type, GLsizei stride, const void *pointer);
typedef void (*PFNGLWINDOWPOS2DPROC)(GLdouble x, GLdouble y);
typedef void (*PFNGLWINDOWPOS2DVPROC)(const GLdouble *v);
typedef void (*PFNGLWINDOWPOS2FPROC)(GLfloat x, GLfloat y);
typedef void (*PFNGLWINDOWPOS2FVPROC)(const GLfloat *v);
typedef void (*PFNGLWINDOWPOS2IPROC)(GLint x, GLint y);
typedef void (*PFNGLWINDOWPOS2IVPROC)(const GLint *v);
typedef void (*PFNGLWINDOWPOS2SPROC)(GLshort x, GLshort y);
typedef void (*PFNGLWINDOWPOS2SVPROC)(const GLshort *v);
typedef void (*PFNGLWINDOWPOS3DPROC)(GLdouble x, GLdouble y, GLdouble z);
typedef void (*PFNGLWINDOWPOS3DVPROC)(const GLdouble *v);
typedef void (*PFNGLWINDOWPOS3FPROC)(GLfloat x, GLfloat y, GLfloat z);
typedef void (*PFNGLWINDOWPOS3FVPROC)(const GLfloat *v);
typedef void (*PFNGLWINDOWPOS3IPROC)(GLint x, GLint y, GLint z);
typedef void (*PFNGLWINDOWPOS3IVPROC)(const GLint *v);
typedef void (*PFNGLWINDOWPOS3SPROC)(GLshort x, GLshort y, GLshort z);
typedef void (*PFNGLWINDOWPOS3SVPROC)(const GLshort *v);
typedef void (*PFNGLBLENDCOLORPROC)(GLfloat red, GLfloat green, GLfloat blue, GLfloat alpha);
typedef void (*PFNGLBLENDEQUATIONPROC)(GLenum mode);

/* GL_VERSION_1_5 */

#define GL_VERSION_1_5 1
#define GL_BUFFER_SIZE                          0x8764
#define GL_BUFFER_USAGE                         0x8765
#define GL_QUERY_COUNTER_BITS                   0x8864
#define GL_CURRENT_QUERY                        0x8865
#define GL_QUERY_RESULT                         0x8866
#define GL_QUERY_RESULT_AVAILABLE               0x8867
#define GL_ARRAY_BUFFER                         0x8892
#define GL_ELEMENT_ARRAY_BUFFER                 0x8893
#define GL_ARRAY_BUFFER_BINDING                 0x8894
#define GL_ELEMENT_ARRAY_BUFFER_BINDING         0x8895
#define GL_VERTEX_ATTRIB_ARRAY_BUFFER_BINDING   0x889F
#define GL_READ_ONLY                            0x88B8
#define GL_WRITE_ONLY                           0x88B9
#define GL_READ_WRITE                           0x88BA
#define GL_BUFFER_ACCESS                        0x88BB
#define GL_BUFFER_MAPPED                        0x88BC
#define GL_BUFFER_MAP_POINTER                   0x88BD
#define GL_STREAM_DRAW                          0x88E0
#define GL_STREAM_READ                          0x88E1
#define GL_STREAM_COPY                          0x88E2
#define GL_STATIC_DRAW                          0x88E4
#define GL_STATIC_READ                          0x88E5
#define GL_STATIC_COPY                          0x88E6
#define GL_DYNAMIC_DRAW                         0x88E8
#define GL_DYNAMIC_READ                         0x88E9
#define GL_DYNAMIC_COPY                         0x88EA
#define GL_SAMPLES_PASSED                       0x8914
#define GL_SRC1_ALPHA                           0x8589
#define GL_VERTEX_ARRAY_BUFFER_BINDING          0x8896
#define GL_NORMAL_ARRAY_BUFFER_BINDING          0x8897
#define GL_COLOR_ARRAY_BUFFER_BINDING           0x8898
#define GL_INDEX_ARRAY_BUFFER_BINDING           0x8899
#define GL_TEXTURE_COORD_ARRAY_BUFFER_BINDING   0x889A
#define GL_EDGE_FLAG_ARRAY_BUFFER_BINDING       0x889B
#define GL_SECONDARY_COLOR_ARRAY_BUFFER_BINDING 0x889C
#define GL_FOG_COORDINATE_ARRAY_BUFFER_BINDING  0x889D
#define GL_WEIGHT_ARRAY_BUFFER_BINDING          0x889E
#define GL_FOG_COORD_SRC                        0x8450
#define GL_FOG_COORD                            0x8451
#define GL_CURRENT_FOG_COORD                    0x8453
#define GL_FOG_COORD_ARRAY_TYPE                 0x8454
#define GL_FOG_COORD_ARRAY_STRIDE               0x8455
#define GL_FOG_COORD_ARRAY_POINTER              0x8456
#define GL_FOG_COORD_ARRAY                      0x8457
#define GL_FOG_COORD_ARRAY_BUFFER_BINDING       0x889D
#define GL_SRC0_RGB                             0x8580
#define GL_SRC1_RGB                             0x8581
#define GL_SRC2_RGB                             0x8582
#define GL_SRC0_ALPHA                           0x8588
#define GL_SRC2_ALPHA                           0x858A

typedef void (*PFNGLGENQUERIESPROC)(GLsizei n, GLuint *ids);
typedef void (*PFNGLDELETEQUERIESPROC)(GLsizei n, const GLuint *ids);
typedef GLboolean (*PFNGLISQUERYPROC)(GLuint id);
typedef void (*PFNGLBEGINQUERYPROC)(GLenum target, GLuint id);
typedef void (*PFNGLENDQUERYPROC)(GLenum target);
typedef void (*PFNGLGETQUERYIVPROC)(GLenum target, GLenum pname, GLint *params);
typedef void (*PFNGLGETQUERYOBJECTIVPROC)(GLuint id, GLenum pname, GLint *params);
typedef void (*PFNGLGETQUERYOBJECTUIVPROC)(GLuint id, GLenum pname, GLuint *params);
typedef void (*PFNGLBINDBUFFERPROC)(GLenum target, GLuint buffer);
typedef void (*PFNGLDELETEBUFFERSPROC)(GLsizei n, const GLuint *buffers);
typedef void (*PFNGLGENBUFFERSPROC)(GLsizei n, GLuint *buffers);
typedef GLboolean (*PFNGLISBUFFERPROC)(GLuint buffer);
typedef void (*PFNGLBUFFERDATAPROC)(GLenum target, GLsizeiptr size, const void *data, GLenum usage);
typedef void (*PFNGLBUFFERSUBDATAPROC)(GLenum target, GLintptr offset, GLsizeiptr size, const void *data);
typedef void (*PFNGLGETBUFFERSUBDATAPROC)(GLenum target, GLintptr offset, GLsizeiptr size, void *data);
typedef void *(*PFNGLMAPBUFFERPROC)(GLenum target, GLenum access);
typedef GLboolean (*PFNGLUNMAPBUFFERPROC)(GLenum target);
typedef void (*PFNGLGETBUFFERPARAMETERIVPROC)(GLenum target, GLenum pname, GLint *params);
typedef void (*PFNGLGETBUFFERPOINTERVPROC)(GLenum target, GLenum pname, void **params);

/* GL_VERSION_2_0 */

#define GL_VERSION_2_0 1
#define GL_BLEND_EQUATION_RGB                   0x8009
#define GL_VERTEX_ATTRIB_ARRAY_ENABLED          0x8622
#define GL_VERTEX_ATTRIB_ARRAY_SIZE             0x8623
#define GL_VERTEX_ATTRIB_ARRAY_STRIDE           0x8624
#define GL_VERTEX_ATTRIB_ARRAY_TYPE             0x8625
#define GL_CURRENT_VERTEX_ATTRIB                0x8626
#define GL_VERTEX_PROGRAM_POINT_SIZE            0x8642
#define GL_VERTEX_ATTRIB_ARRAY_POINTER          0x8645
#define GL_STENCIL_BACK_FUNC                    0x8800
#define GL_STENCIL_BACK_FAIL                    0x8801
#define GL_STENCIL_BACK_PASS_DEPTH_FAIL         0x8802
#define GL_STENCIL_BACK_PASS_DEPTH_PASS         0x8803
#define GL_MAX_DRAW_BUFFERS                     0x8824
#define GL_DRAW_BUFFER0                         0x8825
#define GL_DRAW_BUFFER1                         0x8826
#define GL_DRAW_BUFFER2                         0x8827
#define GL_DRAW_BUFFER3                         0x8828
#define GL_DRAW_BUFFER4                         0x8829
#define GL_DRAW_BUFFER5                         0x882A
#define GL_DRAW_BUFFER6                         0x882B
#define GL_DRAW_BUFFER7                         0x882C
#define GL_DRAW_BUFFER8                         0x882D
#define GL_DRAW_BUFFER9                         0x882E
#define GL_DRAW_BUFFER10                        0x882F
#define GL_DRAW_BUFFER11                        0x8830
#define GL_DRAW_BUFFER12                        0x8831
#define GL_DRAW_BUFFER13                        0x8832
#define GL_DRAW_BUFFER14                        0x8833
#define GL_DRAW_BUFFER15                        0x8834
#define GL_BLEND_EQUATION_ALPHA                 0x883D
#define GL_MAX_VERTEX_ATTRIBS                   0x8869
#define GL_VERTEX_ATTRIB_ARRAY_NORMALIZED       0x886A
#define GL_MAX_TEXTURE_IMAGE_UNITS              0x8872
#define GL_FRAGMENT_SHADER                      0x8B30
#define GL_VERTEX_SHADER                        0x8B31
#define GL_MAX_FRAGMENT_UNIFORM_COMPONENTS      0x8B49
#define GL_MAX_VERTEX_UNIFORM_COMPONENTS        0x8B4A
#define GL_MAX_VARYING_FLOATS                   0x8B4B
#define GL_MAX_VERTEX_TEXTURE_IMAGE_UNITS       0x8B4C
#define GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS     0x8B4D
#define GL_SHADER_TYPE                          0x8B4F
#define GL_FLOAT_VEC2                           0x8B50
#define GL_FLOAT_VEC3                           0x8B51
#define GL_FLOAT_VEC4                           0x8B52
#define GL_INT_VEC2                             0x8B53
#define GL_INT_VEC3                             0x8B54
#define GL_INT_VEC4                             0x8B55
#define GL_BOOL                                 0x8B56
#define GL_BOOL_VEC2                            0x8B57
#define GL_BOOL_VEC3                            0x8B58
#define GL_BOOL_VEC4                            0x8B59
#define GL_FLOAT_MAT2                           0x8B5A
#define GL_FLOAT_MAT3                           0x8B5B
#define GL_FLOAT_MAT4                           0x8B5C
#define GL_SAMPLER_1D                           0x8B5D
#define GL_SAMPLER_2D                           0x8B5E
#define GL_SAMPLER_3D                           0x8B5F
#define GL_SAMPLER_CUBE                         0x8B60
#define GL_SAMPLER_1D_SHADOW                    0x8B61
#define GL_SAMPLER_2D_SHADOW                    0x8B62
#define GL_DELETE_STATUS                        0x8B80
#define GL_COMPILE_STATUS                       0x8B81
#define GL_LINK_STATUS                          0x8B82
#define GL_VALIDATE_STATUS                      0x8B83
#define GL_INFO_LOG_LENGTH                      0x8B84
#define GL_ATTACHED_SHADERS                     0x8B85
#define GL_ACTIVE_UNIFORMS                      0x8B86
#define GL_ACTIVE_UNIFORM_MAX_LENGTH            0x8B87
#define GL_SHADER_SOURCE_LENGTH                 0x8B88
#define GL_ACTIVE_ATTRIBUTES                    0x8B89
#define GL_ACTIVE_ATTRIBUTE_MAX_LENGTH          0x8B8A
#define GL_FRAGMENT_SHADER_DERIVATIVE_HINT      0x8B8B
#define GL_SHADING_LANGUAGE_VERSION             0x8B8C
#define GL_CURRENT_PROGRAM                      0x8B8D
#define GL_POINT_SPRITE_COORD_ORIGIN            0x8CA0
#define GL_LOWER_LEFT                           0x8CA1
#define GL_UPPER_LEFT                           0x8CA2
#define GL_STENCIL_BACK_REF                     0x8CA3
#define GL_STENCIL_BACK_VALUE_MASK              0x8CA4
#define GL_STENCIL_BACK_WRITEMASK               0x8CA5
#define GL_VERTEX_PROGRAM_TWO_SIDE              0x8643
#define GL_POINT_SPRITE                         0x8861
#define GL_COORD_REPLACE                        0x8862
#define GL_MAX_TEXTURE_COORDS                   0x8871

typedef void (*PFNGLBLENDEQUATIONSEPARATEPROC)(GLenum modeRGB, GLenum modeAlpha);
typedef void (*PFNGLDRAWBUFFERSPROC)(GLsizei n, const GLenum *bufs);
typedef void (*PFNGLSTENCILOPSEPARATEPROC)(GLenum face, GLenum sfail, GLenum dpfail, GLenum dppass);
typedef void (*PFNGLSTENCILFUNCSEPARATEPROC)(GLenum face, GLenum func, GLint ref, GLuint mask);
typedef void (*PFNGLSTENCILMASKSEPARATEPROC)(GLenum face, GLuint mask);
typedef void (*PFNGLATTACHSHADERPROC)(GLuint program, GLuint shader);
typedef void (*PFNGLBINDATTRIBLOCATIONPROC)(GLuint program, GLuint index, const GLchar *name);
typedef void (*PFNGLCOMPILESHADERPROC)(GLuint shader);
typedef GLuint (*PFNGLCREATEPROGRAMPROC)(void);
typedef GLuint (*PFNGLCREATESHADERPROC)(GLenum type);
typedef void (*PFNGLDELETEPROGRAMPROC)(GLuint program);
typedef void (*PFNGLDELETESHADERPROC)(GLuint shader);
typedef void (*PFNGLDETACHSHADERPROC)(GLuint program, GLuint shader);
typedef void (*PFNGLDISABLEVERTEXATTRIBARRAYPROC)(GLuint index);
typedef void (*PFNGLENABLEVERTEXATTRIBARRAYPROC)(GLuint index);
typedef void (*PFNGLGETACTIVEATTRIBPROC)(GLuint program, GLuint index, GLsizei bufSize, GLsizei *length, GLint *size, GLenum *type, GLchar *name);
typedef void (*PFNGLGETACTIVEUNIFORMPROC)(GLuint program, GLuint index, GLsizei bufSize, GLsizei *length, GLint *size, GLenum *type, GLchar *name);
typedef void (*PFNGLGETATTACHEDSHADERSPROC)(GLuint program, GLsizei maxCount, GLsizei *count, GLuint *shaders);
typedef GLint (*PFNGLGETATTRIBLOCATIONPROC)(GLuint program, const GLchar *name);
typedef void (*PFNGLGETPROGRAMIVPROC)(GLuint program, GLenum pname, GLint *params);
typedef void (*PFNGLGETPROGRAMINFOLOGPROC)(GLuint program, GLsizei bufSize, GLsizei *length, GLchar *infoLog);
typedef void (*PFNGLGETSHADERIVPROC)(GLuint shader, GLenum pname, GLint *params);
typedef void (*PFNGLGETSHADERINFOLOGPROC)(GLuint shader, GLsizei bufSize, GLsizei *length, GLchar *infoLog);
typedef void (*PFNGLGETSHADERSOURCEPROC)(GLuint shader, GLsizei bufSize, GLsizei *length, GLchar *source);
typedef GLint (*PFNGLGETUNIFORMLOCATIONPROC)(GLuint program, const GLchar *name);
typedef void (*PFNGLGETUNIFORMFVPROC)(GLuint program, GLint location, GLfloat *params);
typedef void (*PFNGLGETUNIFORMIVPROC)(GLuint program, GLint location, GLint *params);
typedef void (*PFNGLGETVERTEXATTRIBDVPROC)(GLuint index, GLenum pname, GLdouble *params);
typedef void (*PFNGLGETVERTEXATTRIBFVPROC)(GLuint index, GLenum pname, GLfloat *params);
typedef void (*PFNGLGETVERTEXATTRIBIVPROC)(GLuint index, GLenum pname, GLint *params);
typedef void (*PFNGLGETVERTEXATTRIBPOINTERVPROC)(GLuint index, GLenum pname, void **pointer);
typedef GLboolean (*PFNGLISPROGRAMPROC)(GLuint program);
typedef GLboolean (*PFNGLISSHADERPROC)(GLuint shader);
typedef void (*PFNGLLINKPROGRAMPROC)(GLuint program);
typedef void (*PFNGLSHADERSOURCEPROC)(GLuint shader, GLsizei count, const GLchar *const*string, const GLint *length);
typedef void (*PFNGLUSEPROGRAMPROC)(GLuint program);
typedef void (*PFNGLUNIFORM1FPROC)(GLint location, GLfloat v0);
typedef void (*PFNGLUNIFORM2FPROC)(GLint location, GLfloat v0, GLfloat v1);
typedef void (*PFNGLUNIFORM3FPROC)(GLint location, GLfloat v0, GLfloat v1, GLfloat v2);
typedef void (*PFNGLUNIFORM4FPROC)(GLint location, GLfloat v0, GLfloat v1, GLfloat v2, GLfloat v3);
typedef void (*PFNGLUNIFORM1IPROC)(GLint location, GLint v0);
typedef void (*PFNGLUNIFORM2IPROC)(GLint location, GLint v0, GLint v1);
typedef void (*PFNGLUNIFORM3IPROC)(GLint location, GLint v0, GLint v1, GLint v2);
typedef void (*PFNGLUNIFORM4IPROC)(GLint location, GLint v0, GLint v1, GLint v2, GLint v3);
typedef void (*PFNGLUNIFORM1FVPROC)(GLint location, GLsizei count, const GLfloat *value);
typedef void (*PFNGLUNIFORM2FVPROC)(GLint location, GLsizei count, const GLfloat *value);
typedef void (*PFNGLUNIFORM3FVPROC)(GLint location, GLsizei count, const GLfloat *value);
typedef void (*PFNGLUNIFORM4FVPROC)(GLint location, GLsizei count, const GLfloat *value);
typedef void (*PFNGLUNIFORM1IVPROC)(GLint location, GLsizei count, const GLint *value);
typedef void (*PFNGLUNIFORM2IVPROC)(GLint location, GLsizei count, const GLint *value);
typedef void (*PFNGLUNIFORM3IVPROC)(GLint location, GLsizei count, const GLint *value);
typedef void (*PFNGLUNIFORM4IVPROC)(GLint location, GLsizei count, const GLint *value);
typedef void (*PFNGLUNIFORMMATRIX2FVPROC)(GLint location, GLsizei count, GLboolean transpose, const GLfloat *value);
typedef void (*PFNGLUNIFORMMATRIX3FVPROC)(GLint location, GLsizei count, GLboolean transpose, const GLfloat *value);
typedef void (*PFNGLUNIFORMMATRIX4FVPROC)(GLint location, GLsizei count, GLboolean transpose, const GLfloat *value);
typedef void (*PFNGLVALIDATEPROGRAMPROC)(GLuint program);
typedef void (*PFNGLVERTEXATTRIB1DPROC)(GLuint index, GLdouble x);
typedef void (*PFNGLVERTEXATTRIB1DVPROC)(GLuint index, const GLdouble *v);
typedef void (*PFNGLVERTEXATTRIB1FPROC)(GLuint index, GLfloat x);
typedef void (*PFNGLVERTEXATTRIB1FVPROC)(GLuint index, const GLfloat *v);
typedef void (*PFNGLVERTEXATTRIB1SPROC)(GLuint index, GLshort x);
typedef void (*PFNGLVERTEXATTRIB1SVPROC)(GLuint index, const GLshort *v);
typedef void (*PFNGLVERTEXATTRIB2DPROC)(GLuint index, GLdouble x, GLdouble y);
typedef void (*PFNGLVERTEXATTRIB2DVPROC)(GLuint index, const GLdouble *v);
typedef void (*PFNGLVERTEXATTRIB2FPROC)(GLuint index, GLfloat x, GLfloat y);
typedef void (*PFNGLVERTEXATTRIB2FVPROC)(GLuint index, const GLfloat *v);
typedef void (*PFNGLVERTEXATTRIB2SPROC)(GLuint index, GLshort x, GLshort y);
typedef void (*PFNGLVERTEXATTRIB2SVPROC)(GLuint index, const GLshort *v);
typedef void (*PFNGLVERTEXATTRIB3DPROC)(GLuint index, GLdouble x, GLdouble y, GLdouble z);
typedef void (*PFNGLVERTEXATTRIB3DVPROC)(GLuint index, const GLdouble *v);
typedef void (*PFNGLVERTEXATTRIB3FPROC)(GLuint index, GLfloat x, GLfloat y, GLfloat z);
typedef void (*PFNGLVERTEXATTRIB3FVPROC)(GLuint index, const GLfloat *v);
typedef void (*PFNGLVERTEXATTRIB3SPROC)(GLuint index, GLshort x, GLshort y, GLshort z);
typedef void (*PFNGLVERTEXATTRIB3SVPROC)(GLuint index, const GLshort *v);
typedef void (*PFNGLVERTEXATTRIB4NBVPROC)(GLuint index, const GLbyte *v);
typedef void (*PFNGLVERTEXATTRIB4NIVPROC)(GLuint index, const GLint *v);
typedef void (*PFNGLVERTEXATTRIB4NSVPROC)(GLuint index, const GLshort *v);
typedef void (*PFNGLVERTEXATTRIB4NUBPROC)(GLuint index, GLubyte x, GLubyte y, GLubyte z, GLubyte w);
typedef void (*PFNGLVERTEXATTRIB4NUBVPROC)(GLuint index, const GLubyte *v);
typedef void (*PFNGLVERTEXATTRIB4NUIVPROC)(GLuint index, const GLuint *v);
typedef void (*PFNGLVERTEXATTRIB4NUSVPROC)(GLuint index, const GLushort *v);
typedef void (*PFNGLVERTEXATTRIB4BVPROC)(GLuint index, const GLbyte *v);
typedef void (*PFNGLVERTEXATTRIB4DPROC)(GLuint index, GLdouble x, GLdouble y, GLdouble z, GLdouble w);
typedef void (*PFNGLVERTEXATTRIB4DVPROC)(GLuint index, const GLdouble *v);
typedef void (*PFNGLVERTEXATTRIB4FPROC)(GLuint index, GLfloat x, GLfloat y, GLfloat z, GLfloat w);
typedef void (*PFNGLVERTEXATTRIB4FVPROC)(GLuint index, const GLfloat *v);
typedef void (*PFNGLVERTEXATTRIB4IVPROC)(GLuint index, const GLint *v);
typedef void (*PFNGLVERTEXATTRIB4SPROC)(GLuint index, GLshort x, GLshort y, GLshort z, GLshort w);
typedef void (*PFNGLVERTEXATTRIB4SVPROC)(GLuint index, const GLshort *v);
typedef void (*PFNGLVERTEXATTRIB4UBVPROC)(GLuint index, const GLubyte *v);
typedef void (*PFNGLVERTEXATTRIB4UIVPROC)(GLuint index, const GLuint *v);
typedef void (*PFNGLVERTEXATTRIB4USVPROC)(GLuint index, const GLushort *v);
typedef void (*PFNGLVERTEXATTRIBPOINTERPROC)(GLuint index, GLint size, GLenum type, GLboolean normalized, GLsizei stride, const void *pointer);

/* GL_VERSION_2_1 */

#define GL_VERSION_2_1 1
#define GL_PIXEL_PACK_BUFFER                    0x88EB
#define GL_PIXEL_UNPACK_BUFFER                  0x88EC
#define GL_PIXEL_PACK_BUFFER_BINDING            0x88ED
#define GL_PIXEL_UNPACK_BUFFER_BINDING          0x88EF
#define GL_FLOAT_MAT2x3                         0x8B65
#define GL_FLOAT_MAT2x4                         0x8B66
#define GL_FLOAT_MAT3x2                         0x8B67
#define GL_FLOAT_MAT3x4                         0x8B68
#define GL_FLOAT_MAT4x2                         0x8B69
#define GL_FLOAT_MAT4x3                         0x8B6A
#define GL_SRGB                                 0x8C40
#define GL_SRGB8                                0x8C41
#define GL_SRGB_ALPHA                           0x8C42
#define GL_SRGB8_ALPHA8                         0x8C43
#define GL_COMPRESSED_SRGB                      0x8C48
#define GL_COMPRESSED_SRGB_ALPHA                0x8C49
#define GL_CURRENT_RASTER_SECONDARY_COLOR       0x845F
#define GL_SLUMINANCE_ALPHA                     0x8C44
#define GL_SLUMINANCE8_ALPHA8                   0x8C45
#define GL_SLUMINANCE                           0x8C46
#define GL_SLUMINANCE8                          0x8C47
#define GL_COMPRESSED_SLUMINANCE                0x8C4A
#define GL_COMPRESSED_SLUMINANCE_ALPHA          0x8C4B

typedef void (*PFNGLUNIFORMMATRIX2X3FVPROC)(GLint location, GLsizei count, GLboolean transpose, const GLfloat *value);
typedef void (*PFNGLUNIFORMMATRIX3X2FVPROC)(GLint location, GLsizei count, GLboolean transpose, const GLfloat *value);
typedef void (*PFNGLUNIFORMMATRIX2X4FVPROC)(GLint location, GLsizei count, GLboolean transpose, const GLfloat *value);
typedef void (*PFNGLUNIFORMMATRIX4X2FVPROC)(GLint location, GLsizei count, GLboolean transpose, const GLfloat *value);
typedef void (*PFNGLUNIFORMMATRIX3X4FVPROC)(GLint location, GLsizei count, GLboolean transpose, const GLfloat *value);
typedef void (*PFNGLUNIFORMMATRIX4X3FVPROC)(GLint location, GLsizei count, GLboolean transpose, const GLfloat *value);

/* GL_VERSION_3_0 */

typedef GLboolean (*PFNGLISRENDERBUFFERPROC)(GLuint renderbuffer);
typedef void (*PFNGLBINDRENDERBUFFERPROC)(GLenum target, GLuint renderbuffer);
typedef void (*PFNGLDELETERENDERBUFFERSPROC)(GLsizei n, const GLuint *renderbuffers);
typedef void (*PFNGLGENRENDERBUFFERSPROC)(GLsizei n, GLuint *renderbuffers);
typedef void (*PFNGLRENDERBUFFERSTORAGEPROC)(GLenum target, GLenum internalformat, GLsizei width, GLsizei height);
typedef void (*PFNGLGETRENDERBUFFERPARAMETERIVPROC)(GLenum target, GLenum pname, GLint *params);
typedef GLboolean (*PFNGLISFRAMEBUFFERPROC)(GLuint framebuffer);
typedef void (*PFNGLBINDFRAMEBUFFERPROC)(GLenum target, GLuint framebuffer);
typedef void (*PFNGLDELETEFRAMEBUFFERSPROC)(GLsizei n, const GLuint *framebuffers);
typedef void (*PFNGLGENFRAMEBUFFERSPROC)(GLsizei n, GLuint *framebuffers);
typedef GLenum (*PFNGLCHECKFRAMEBUFFERSTATUSPROC)(GLenum target);
typedef void (*PFNGLFRAMEBUFFERTEXTURE1DPROC)(GLenum target, GLenum attachment, GLenum textarget, GLuint texture, GLint level);
typedef void (*PFNGLFRAMEBUFFERTEXTURE2DPROC)(GLenum target, GLenum attachment, GLenum textarget, GLuint texture, GLint level);
typedef void (*PFNGLFRAMEBUFFERTEXTURE3DPROC)(GLenum target, GLenum attachment, GLenum textarget, GLuint texture, GLint level, GLint zoffset);
typedef void (*PFNGLFRAMEBUFFERRENDERBUFFERPROC)(GLenum target, GLenum attachment, GLenum renderbuffertarget, GLuint renderbuffer);
typedef void (*PFNGLGETFRAMEBUFFERATTACHMENTPARAMETERIVPROC)(GLenum target, GLenum attachment, GLenum pname, GLint *params);
typedef void (*PFNGLGENERATEMIPMAPPROC)(GLenum target);
typedef void (*PFNGLBLITFRAMEBUFFERPROC)(GLint srcX0, GLint srcY0, GLint srcX1, GLint srcY1, GLint dstX0, GLint dstY0, GLint dstX1, GLint dstY1, GLbitfield mask, GLenum filter);
typedef void (*PFNGLRENDERBUFFERSTORAGEMULTISAMPLEPROC)(GLenum target, GLsizei samples, GLenum internalformat, GLsizei width, GLsizei height);
typedef void (*PFNGLFRAMEBUFFERTEXTURELAYERPROC)(GLenum target, GLenum attachment, GLuint texture, GLint level, GLint layer);
typedef void *(*PFNGLMAPBUFFERRANGEPROC)(GLenum target, GLintptr offset, GLsizeiptr length, GLbitfield access);
typedef void (*PFNGLFLUSHMAPPEDBUFFERRANGEPROC)(GLenum target, GLintptr offset, GLsizeiptr length);
typedef void (*PFNGLBINDVERTEXARRAYPROC)(GLuint array);
typedef void (*PFNGLDELETEVERTEXARRAYSPROC)(GLsizei n, const GLuint *arrays);
typedef void (*PFNGLGENVERTEXARRAYSPROC)(GLsizei n, GLuint *arrays);
typedef GLboolean (*PFNGLISVERTEXARRAYPROC)(GLuint array);

/* GL_VERSION_3_3 */

typedef void (*PFNGLGENSAMPLERSPROC)(GLsizei count, GLuint *samplers);
typedef void (*PFNGLDELETESAMPLERSPROC)(GLsizei count, const GLuint *samplers);
typedef GLboolean (*PFNGLISSAMPLERPROC)(GLuint sampler);
typedef void (*PFNGLBINDSAMPLERPROC)(GLuint unit, GLuint sampler);
typedef void (*PFNGLSAMPLERPARAMETERIPROC)(GLuint sampler, GLenum pname, GLint param);
typedef void (*PFNGLSAMPLERPARAMETERIVPROC)(GLuint sampler, GLenum pname, const GLint *param);
typedef void (*PFNGLSAMPLERPARAMETERFPROC)(GLuint sampler, GLenum pname, GLfloat param);
typedef void (*PFNGLSAMPLERPARAMETERFVPROC)(GLuint sampler, GLenum pname, const GLfloat *param);
typedef void (*PFNGLSAMPLERPARAMETERIIVPROC)(GLuint sampler, GLenum pname, const GLint *param);
typedef void (*PFNGLSAMPLERPARAMETERIUIVPROC)(GLuint sampler, GLenum pname, const GLuint *param);
typedef void (*PFNGLGETSAMPLERPARAMETERIVPROC)(GLuint sampler, GLenum pname, GLint *params);
typedef void (*PFNGLGETSAMPLERPARAMETERIIVPROC)(GLuint sampler, GLenum pname, GLint *params);
typedef void (*PFNGLGETSAMPLERPARAMETERFVPROC)(GLuint sampler, GLenum pname, GLfloat *params);
typedef void (*PFNGLGETSAMPLERPARAMETERIUIVPROC)(GLuint sampler, GLenum pname, GLuint *params);

/* GL_VERSION_4_2 */

typedef void (*PFNGLTEXSTORAGE1DPROC)(GLenum target, GLsizei levels, GLenum internalformat, GLsizei width);
typedef void (*PFNGLTEXSTORAGE2DPROC)(GLenum target, GLsizei levels, GLenum internalformat, GLsizei width, GLsizei height);
typedef void (*PFNGLTEXSTORAGE3DPROC)(GLenum target, GLsizei levels, GLenum internalformat, GLsizei width, GLsizei height, GLsizei depth);

/* GL_VERSION_4_3 */

typedef void (*GLDEBUGPROC)(GLenum source, GLenum type, GLuint id, GLenum severity, GLsizei length, const GLchar *message, const void *userParam);

typedef void (*PFNGLDEBUGMESSAGECONTROLPROC)(GLenum source, GLenum type, GLenum severity, GLsizei count, const GLuint *ids, GLboolean enabled);
typedef void (*PFNGLDEBUGMESSAGECALLBACKPROC)(GLDEBUGPROC callback, const void *userParam);

/* GL_ARB_depth_buffer_float */

#define GL_ARB_depth_buffer_float 1
#define GL_DEPTH_COMPONENT32F                   0x8CAC
#define GL_DEPTH32F_STENCIL8                    0x8CAD
#define GL_FLOAT_32_UNSIGNED_INT_24_8_REV       0x8DAD

/* GL_ARB_depth_texture */

#define GL_ARB_depth_texture 1
#define GL_DEPTH_COMPONENT16_ARB                0x81A5
#define GL_DEPTH_COMPONENT24_ARB                0x81A6
#define GL_DEPTH_COMPONENT32_ARB                0x81A7
#define GL_TEXTURE_DEPTH_SIZE_ARB               0x884A
#define GL_DEPTH_TEXTURE_MODE_ARB               0x884B

/* GL_ARB_draw_buffers */

#define GL_ARB_draw_buffers 1
#define GL_MAX_DRAW_BUFFERS_ARB                 0x8824
#define GL_DRAW_BUFFER0_ARB                     0x8825
#define GL_DRAW_BUFFER1_ARB                     0x8826
#define GL_DRAW_BUFFER2_ARB                     0x8827
#define GL_DRAW_BUFFER3_ARB                     0x8828
#define GL_DRAW_BUFFER4_ARB                     0x8829
#define GL_DRAW_BUFFER5_ARB                     0x882A
#define GL_DRAW_BUFFER6_ARB                     0x882B
#define GL_DRAW_BUFFER7_ARB                     0x882C
#define GL_DRAW_BUFFER8_ARB                     0x882D
#define GL_DRAW_BUFFER9_ARB                     0x882E
#define GL_DRAW_BUFFER10_ARB                    0x882F
#define GL_DRAW_BUFFER11_ARB                    0x8830
#define GL_DRAW_BUFFER12_ARB                    0x8831
#define GL_DRAW_BUFFER13_ARB                    0x8832
#define GL_DRAW_BUFFER14_ARB                    0x8833
#define GL_DRAW_BUFFER15_ARB                    0x8834

typedef void (*PFNGLDRAWBUFFERSARBPROC)(GLsizei n, const GLenum *bufs);

/* GL_ARB_explicit_attrib_location */

#define GL_ARB_explicit_attrib_location 1

/* GL_ARB_fragment_shader */

#define GL_ARB_fragment_shader 1
#define GL_FRAGMENT_SHADER_ARB                  0x8B30
#define GL_MAX_FRAGMENT_UNIFORM_COMPONENTS_ARB  0x8B49
#define GL_FRAGMENT_SHADER_DERIVATIVE_HINT_ARB  0x8B8B

/* GL_ARB_framebuffer_object */

#define GL_ARB_framebuffer_object 1
#define GL_INVALID_FRAMEBUFFER_OPERATION        0x0506
#define GL_FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING 0x8210
#define GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE 0x8211
#define GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE      0x8212
#define GL_FRAMEBUFFER_ATTACHMENT_GREEN_SIZE    0x8213
#define GL_FRAMEBUFFER_ATTACHMENT_BLUE_SIZE     0x8214
#define GL_FRAMEBUFFER_ATTACHMENT_ALPHA_SIZE    0x8215
#define GL_FRAMEBUFFER_ATTACHMENT_DEPTH_SIZE    0x8216
#define GL_FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE  0x8217
#define GL_FRAMEBUFFER_DEFAULT                  0x8218
#define GL_FRAMEBUFFER_UNDEFINED                0x8219
#define GL_DEPTH_STENCIL_ATTACHMENT             0x821A
#define GL_MAX_RENDERBUFFER_SIZE                0x84E8
#define GL_DEPTH_STENCIL                        0x84F9
#define GL_UNSIGNED_INT_24_8                    0x84FA
#define GL_DEPTH24_STENCIL8                     0x88F0
#define GL_TEXTURE_STENCIL_SIZE                 0x88F1
#define GL_UNSIGNED_NORMALIZED                  0x8C17
#define GL_FRAMEBUFFER_BINDING                  0x8CA6
#define GL_DRAW_FRAMEBUFFER_BINDING             0x8CA6
#define GL_RENDERBUFFER_BINDING                 0x8CA7
#define GL_READ_FRAMEBUFFER                     0x8CA8
#define GL_DRAW_FRAMEBUFFER                     0x8CA9
#define GL_READ_FRAMEBUFFER_BINDING             0x8CAA
#define GL_RENDERBUFFER_SAMPLES                 0x8CAB
#define GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE   0x8CD0
#define GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME   0x8CD1
#define GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL 0x8CD2
#define GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE 0x8CD3
#define GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER 0x8CD4
#define GL_FRAMEBUFFER_COMPLETE                 0x8CD5
#define GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT    0x8CD6
#define GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT 0x8CD7
#define GL_FRAMEBUFFER_INCOMPLETE_DRAW_BUFFER   0x8CDB
#define GL_FRAMEBUFFER_INCOMPLETE_READ_BUFFER   0x8CDC
#define GL_FRAMEBUFFER_UNSUPPORTED              0x8CDD
#define GL_MAX_COLOR_ATTACHMENTS                0x8CDF
#define GL_COLOR_ATTACHMENT0                    0x8CE0
#define GL_COLOR_ATTACHMENT1                    0x8CE1
#define GL_COLOR_ATTACHMENT2                    0x8CE2
#define GL_COLOR_ATTACHMENT3                    0x8CE3
#define GL_COLOR_ATTACHMENT4                    0x8CE4
#define GL_COLOR_ATTACHMENT5                    0x8CE5
#define GL_COLOR_ATTACHMENT6                    0x8CE6
#define GL_COLOR_ATTACHMENT7                    0x8CE7
#define GL_COLOR_ATTACHMENT8                    0x8CE8
#define GL_COLOR_ATTACHMENT9                    0x8CE9
#define GL_COLOR_ATTACHMENT10                   0x8CEA
#define GL_COLOR_ATTACHMENT11                   0x8CEB
#define GL_COLOR_ATTACHMENT12                   0x8CEC
#define GL_COLOR_ATTACHMENT13                   0x8CED
#define GL_COLOR_ATTACHMENT14                   0x8CEE
#define GL_COLOR_ATTACHMENT15                   0x8CEF
#define GL_DEPTH_ATTACHMENT                     0x8D00
#define GL_STENCIL_ATTACHMENT                   0x8D20
#define GL_FRAMEBUFFER                          0x8D40
#define GL_RENDERBUFFER                         0x8D41
#define GL_RENDERBUFFER_WIDTH                   0x8D42
#define GL_RENDERBUFFER_HEIGHT                  0x8D43
#define GL_RENDERBUFFER_INTERNAL_FORMAT         0x8D44
#define GL_STENCIL_INDEX1                       0x8D46
#define GL_STENCIL_INDEX4                       0x8D47
#define GL_STENCIL_INDEX8                       0x8D48
#define GL_STENCIL_INDEX16                      0x8D49
#define GL_RENDERBUFFER_RED_SIZE                0x8D50
#define GL_RENDERBUFFER_GREEN_SIZE              0x8D51
#define GL_RENDERBUFFER_BLUE_SIZE               0x8D52
#define GL_RENDERBUFFER_ALPHA_SIZE              0x8D53
#define GL_RENDERBUFFER_DEPTH_SIZE              0x8D54
#define GL_RENDERBUFFER_STENCIL_SIZE            0x8D55
#define GL_FRAMEBUFFER_INCOMPLETE_MULTISAMPLE   0x8D56
#define GL_MAX_SAMPLES                          0x8D57
#define GL_INDEX                                0x8222

/* GL_ARB_half_float_pixel */

#define GL_ARB_half_float_pixel 1
#define GL_HALF_FLOAT_ARB                       0x140B

/* GL_ARB_map_buffer_range */

#define GL_ARB_map_buffer_range 1
#define GL_MAP_READ_BIT                         0x0001
#define GL_MAP_WRITE_BIT                        0x0002
#define GL_MAP_INVALIDATE_RANGE_BIT             0x0004
#define GL_MAP_INVALIDATE_BUFFER_BIT            0x0008
#define GL_MAP_FLUSH_EXPLICIT_BIT               0x0010
#define GL_MAP_UNSYNCHRONIZED_BIT               0x0020

/* GL_ARB_multisample */

#define GL_ARB_multisample 1
#define GL_MULTISAMPLE_ARB                      0x809D
#define GL_SAMPLE_ALPHA_TO_COVERAGE_ARB         0x809E
#define GL_SAMPLE_ALPHA_TO_ONE_ARB              0x809F
#define GL_SAMPLE_COVERAGE_ARB                  0x80A0
#define GL_SAMPLE_BUFFERS_ARB                   0x80A8
#define GL_SAMPLES_ARB                          0x80A9
#define GL_SAMPLE_COVERAGE_VALUE_ARB            0x80AA
#define GL_SAMPLE_COVERAGE_INVERT_ARB           0x80AB
#define GL_MULTISAMPLE_BIT_ARB                  0x20000000

typedef void (*PFNGLSAMPLECOVERAGEARBPROC)(GLfloat value, GLboolean invert);

/* GL_ARB_occlusion_query */

#define GL_ARB_occlusion_query 1
#define GL_QUERY_COUNTER_BITS_ARB               0x8864
#define GL_CURRENT_QUERY_ARB                    0x8865
#define GL_QUERY_RESULT_ARB                     0x8866
#define GL_QUERY_RESULT_AVAILABLE_ARB           0x8867
#define GL_SAMPLES_PASSED_ARB                   0x8914

typedef void (*PFNGLGENQUERIESARBPROC)(GLsizei n, GLuint *ids);
typedef void (*PFNGLDELETEQUERIESARBPROC)(GLsizei n, const GLuint *ids);
typedef GLboolean (*PFNGLISQUERYARBPROC)(GLuint id);
typedef void (*PFNGLBEGINQUERYARBPROC)(GLenum target, GLuint id);
typedef void (*PFNGLENDQUERYARBPROC)(GLenum target);
typedef void (*PFNGLGETQUERYIVARBPROC)(GLenum target, GLenum pname, GLint *params);
typedef void (*PFNGLGETQUERYOBJECTIVARBPROC)(GLuint id, GLenum pname, GLint *params);
typedef void (*PFNGLGETQUERYOBJECTUIVARBPROC)(GLuint id, GLenum pname, GLuint *params);

/* GL_ARB_pixel_buffer_object */

#define GL_ARB_pixel_buffer_object 1
#define GL_PIXEL_PACK_BUFFER_ARB                0x88EB
#define GL_PIXEL_UNPACK_BUFFER_ARB              0x88EC
#define GL_PIXEL_PACK_BUFFER_BINDING_ARB        0x88ED
#define GL_PIXEL_UNPACK_BUFFER_BINDING_ARB      0x88EF

/* GL_ARB_point_parameters */

#define GL_ARB_point_parameters 1
#define GL_POINT_SIZE_MIN_ARB                   0x8126
#define GL_POINT_SIZE_MAX_ARB                   0x8127
#define GL_POINT_FADE_THRESHOLD_SIZE_ARB        0x8128
#define GL_POINT_DISTANCE_ATTENUATION_ARB       0x8129

typedef void (*PFNGLPOINTPARAMETERFARBPROC)(GLenum pname, GLfloat param);
typedef void (*PFNGLPOINTPARAMETERFVARBPROC)(GLenum pname, const GLfloat *params);

/* GL_ARB_point_sprite */

#define GL_ARB_point_sprite 1
#define GL_POINT_SPRITE_ARB                     0x8861
#define GL_COORD_REPLACE_ARB                    0x8862

/* GL_ARB_sampler_objects */

#define GL_ARB_sampler_objects 1
#define GL_SAMPLER_BINDING                      0x8919

/* GL_ARB_shader_objects */

#define GL_ARB_shader_objects 1
#define GL_PROGRAM_OBJECT_ARB                   0x8B40
#define GL_SHADER_OBJECT_ARB                    0x8B48
#define GL_OBJECT_TYPE_ARB                      0x8B4E
#define GL_OBJECT_SUBTYPE_ARB                   0x8B4F
#define GL_FLOAT_VEC2_ARB                       0x8B50
#define GL_FLOAT_VEC3_ARB                       0x8B51
#define GL_FLOAT_VEC4_ARB                       0x8B52
#define GL_INT_VEC2_ARB                         0x8B53
#define GL_INT_VEC3_ARB                         0x8B54
#define GL_INT_VEC4_ARB                         0x8B55
#define GL_BOOL_ARB                             0x8B56
#define GL_BOOL_VEC2_ARB                        0x8B57
#define GL_BOOL_VEC3_ARB                        0x8B58
#define GL_BOOL_VEC4_ARB                        0x8B59
#define GL_FLOAT_MAT2_ARB                       0x8B5A
#define GL_FLOAT_MAT3_ARB                       0x8B5B
#define GL_FLOAT_MAT4_ARB                       0x8B5C
#define GL_SAMPLER_1D_ARB                       0x8B5D
#define GL_SAMPLER_2D_ARB                       0x8B5E
#define GL_SAMPLER_3D_ARB                       0x8B5F
#define GL_SAMPLER_CUBE_ARB                     0x8B60
#define GL_SAMPLER_1D_SHADOW_ARB                0x8B61
#define GL_SAMPLER_2D_SHADOW_ARB                0x8B62
#define GL_SAMPLER_2D_RECT_ARB                  0x8B63
#define GL_SAMPLER_2D_RECT_SHADOW_ARB           0x8B64
#define GL_OBJECT_DELETE_STATUS_ARB             0x8B80
#define GL_OBJECT_COMPILE_STATUS_ARB            0x8B81
#define GL_OBJECT_LINK_STATUS_ARB               0x8B82
#define GL_OBJECT_VALIDATE_STATUS_ARB           0x8B83
#define GL_OBJECT_INFO_LOG_LENGTH_ARB           0x8B84
#define GL_OBJECT_ATTACHED_OBJECTS_ARB          0x8B85
#define GL_OBJECT_ACTIVE_UNIFORMS_ARB           0x8B86
#define GL_OBJECT_ACTIVE_UNIFORM_MAX_LENGTH_ARB 0x8B87
#define GL_OBJECT_SHADER_SOURCE_LENGTH_ARB      0x8B88

typedef void (*PFNGLDELETEOBJECTARBPROC)(GLhandleARB obj);
typedef GLhandleARB (*PFNGLGETHANDLEARBPROC)(GLenum pname);
typedef void (*PFNGLDETACHOBJECTARBPROC)(GLhandleARB containerObj, GLhandleARB attachedObj);
typedef GLhandleARB (*PFNGLCREATESHADEROBJECTARBPROC)(GLenum shaderType);
typedef void (*PFNGLSHADERSOURCEARBPROC)(GLhandleARB shaderObj, GLsizei count, const GLcharARB **string, const GLint *length);
typedef void (*PFNGLCOMPILESHADERARBPROC)(GLhandleARB shaderObj);
typedef GLhandleARB (*PFNGLCREATEPROGRAMOBJECTARBPROC)(void);
typedef void (*PFNGLATTACHOBJECTARBPROC)(GLhandleARB containerObj, GLhandleARB obj);
typedef void (*PFNGLLINKPROGRAMARBPROC)(GLhandleARB programObj);
typedef void (*PFNGLUSEPROGRAMOBJECTARBPROC)(GLhandleARB programObj);
typedef void (*PFNGLVALIDATEPROGRAMARBPROC)(GLhandleARB programObj);
typedef void (*PFNGLUNIFORM1FARBPROC)(GLint location, GLfloat v0);
typedef void (*PFNGLUNIFORM2FARBPROC)(GLint location, GLfloat v0, GLfloat v1);
typedef void (*PFNGLUNIFORM3FARBPROC)(GLint location, GLfloat v0, GLfloat v1, GLfloat v2);
typedef void (*PFNGLUNIFORM4FARBPROC)(GLint location, GLfloat v0, GLfloat v1, GLfloat v2, GLfloat v3);
typedef void (*PFNGLUNIFORM1IARBPROC)(GLint location, GLint v0);
typedef void (*PFNGLUNIFORM2IARBPROC)(GLint location, GLint v0, GLint v1);
typedef void (*PFNGLUNIFORM3IARBPROC)(GLint location, GLint v0, GLint v1, GLint v2);
typedef void (*PFNGLUNIFORM4IARBPROC)(GLint location, GLint v0, GLint v1, GLint v2, GLint v3);
typedef void (*PFNGLUNIFORM1FVARBPROC)(GLint location, GLsizei count, const GLfloat *value);
typedef void (*PFNGLUNIFORM2FVARBPROC)(GLint location, GLsizei count, const GLfloat *value);
typedef void (*PFNGLUNIFORM3FVARBPROC)(GLint location, GLsizei count, const GLfloat *value);
typedef void (*PFNGLUNIFORM4FVARBPROC)(GLint location, GLsizei count, const GLfloat *value);
typedef void (*PFNGLUNIFORM1IVARBPROC)(GLint location, GLsizei count, const GLint *value);
typedef void (*PFNGLUNIFORM2IVARBPROC)(GLint location, GLsizei count, const GLint *value);
typedef void (*PFNGLUNIFORM3IVARBPROC)(GLint location, GLsizei count, const GLint *value);
typedef void (*PFNGLUNIFORM4IVARBPROC)(GLint location, GLsizei count, const GLint *value);
typedef void (*PFNGLUNIFORMMATRIX2FVARBPROC)(GLint location, GLsizei count, GLboolean transpose, const GLfloat *value);
typedef void (*PFNGLUNIFORMMATRIX3FVARBPROC)(GLint location, GLsizei count, GLboolean transpose, const GLfloat *value);
typedef void (*PFNGLUNIFORMMATRIX4FVARBPROC)(GLint location, GLsizei count, GLboolean transpose, const GLfloat *value);
typedef void (*PFNGLGETOBJECTPARAMETERFVARBPROC)(GLhandleARB obj, GLenum pname, GLfloat *params);
typedef void (*PFNGLGETOBJECTPARAMETERIVARBPROC)(GLhandleARB obj, GLenum pname, GLint *params);
typedef void (*PFNGLGETINFOLOGARBPROC)(GLhandleARB obj, GLsizei maxLength, GLsizei *length, GLcharARB *infoLog);
typedef void (*PFNGLGETATTACHEDOBJECTSARBPROC)(GLhandleARB containerObj, GLsizei maxCount, GLsizei *count, GLhandleARB *obj);
typedef GLint (*PFNGLGETUNIFORMLOCATIONARBPROC)(GLhandleARB programObj, const GLcharARB *name);
typedef void (*PFNGLGETACTIVEUNIFORMARBPROC)(GLhandleARB programObj, GLuint index, GLsizei maxLength, GLsizei *length, GLint *size, GLenum *type, GLcharARB *name);
typedef void (*PFNGLGETUNIFORMFVARBPROC)(GLhandleARB programObj, GLint location, GLfloat *params);
typedef void (*PFNGLGETUNIFORMIVARBPROC)(GLhandleARB programObj, GLint location, GLint *params);
typedef void (*PFNGLGETSHADERSOURCEARBPROC)(GLhandleARB obj, GLsizei maxLength, GLsizei *length, GLcharARB *source);

/* GL_ARB_shader_texture_lod */

#define GL_ARB_shader_texture_lod 1

/* GL_ARB_shading_language_100 */

#define GL_ARB_shading_language_100 1
#define GL_SHADING_LANGUAGE_VERSION_ARB         0x8B8C

/* GL_ARB_shadow */

#define GL_ARB_shadow 1
#define GL_TEXTURE_COMPARE_MODE_ARB             0x884C
#define GL_TEXTURE_COMPARE_FUNC_ARB             0x884D
#define GL_COMPARE_R_TO_TEXTURE_ARB             0x884E

/* GL_ARB_texture_border_clamp */

#define GL_ARB_texture_border_clamp 1
#define GL_CLAMP_TO_BORDER_ARB                  0x812D

/* GL_ARB_texture_compression */

#define GL_ARB_texture_compression 1
#define GL_COMPRESSED_ALPHA_ARB                 0x84E9
#define GL_COMPRESSED_LUMINANCE_ARB             0x84EA
#define GL_COMPRESSED_LUMINANCE_ALPHA_ARB       0x84EB
#define GL_COMPRESSED_INTENSITY_ARB             0x84EC
#define GL_COMPRESSED_RGB_ARB                   0x84ED
#define GL_COMPRESSED_RGBA_ARB                  0x84EE
#define GL_TEXTURE_COMPRESSION_HINT_ARB         0x84EF
#define GL_TEXTURE_COMPRESSED_IMAGE_SIZE_ARB    0x86A0
#define GL_TEXTURE_COMPRESSED_ARB               0x86A1
#define GL_NUM_COMPRESSED_TEXTURE_FORMATS_ARB   0x86A2
#define GL_COMPRESSED_TEXTURE_FORMATS_ARB       0x86A3

typedef void (*PFNGLCOMPRESSEDTEXIMAGE3DARBPROC)(GLenum target, GLint level, GLenum internalformat, GLsizei width, GLsizei height, GLsizei depth, GLint border, GLsizei imageSize, const void *data);
typedef void (*PFNGLCOMPRESSEDTEXIMAGE2DARBPROC)(GLenum target, GLint level, GLenum internalformat, GLsizei width, GLsizei height, GLint border, GLsizei imageSize, const void *data);
typedef void (*PFNGLCOMPRESSEDTEXIMAGE1DARBPROC)(GLenum target, GLint level, GLenum internalformat, GLsizei width, GLint border, GLsizei imageSize, const void *data);
typedef void (*PFNGLCOMPRESSEDTEXSUBIMAGE3DARBPROC)(GLenum target, GLint level, GLint xoffset, GLint yoffset, GLint zoffset, GLsizei width, GLsizei height, GLsizei depth, GLenum format, GLsizei imageSize, const void *data);
typedef void (*PFNGLCOMPRESSEDTEXSUBIMAGE2DARBPROC)(GLenum target, GLint level, GLint xoffset, GLint yoffset, GLsizei width, GLsizei height, GLenum format, GLsizei imageSize, const void *data);
typedef void (*PFNGLCOMPRESSEDTEXSUBIMAGE1DARBPROC)(GLenum target, GLint level, GLint xoffset, GLsizei width, GLenum format, GLsizei imageSize, const void *data);
typedef void (*PFNGLGETCOMPRESSEDTEXIMAGEARBPROC)(GLenum target, GLint level, void *img);

/* GL_ARB_texture_cube_map */

#define GL_ARB_texture_cube_map 1
#define GL_NORMAL_MAP_ARB                       0x8511
#define GL_REFLECTION_MAP_ARB                   0x8512
#define GL_TEXTURE_CUBE_MAP_ARB                 0x8513
#define GL_TEXTURE_BINDING_CUBE_MAP_ARB         0x8514
#define GL_TEXTURE_CUBE_MAP_POSITIVE_X_ARB      0x8515
#define GL_TEXTURE_CUBE_MAP_NEGATIVE_X_ARB      0x8516
#define GL_TEXTURE_CUBE_MAP_POSITIVE_Y_ARB      0x8517
#define GL_TEXTURE_CUBE_MAP_NEGATIVE_Y_ARB      0x8518
#define GL_TEXTURE_CUBE_MAP_POSITIVE_Z_ARB      0x8519
#define GL_TEXTURE_CUBE_MAP_NEGATIVE_Z_ARB      0x851A
#define GL_PROXY_TEXTURE_CUBE_MAP_ARB           0x851B
#define GL_MAX_CUBE_MAP_TEXTURE_SIZE_ARB        0x851C

/* GL_ARB_texture_env_add */

#define GL_ARB_texture_env_add 1

/* GL_ARB_texture_env_combine */

#define GL_ARB_texture_env_combine 1
#define GL_COMBINE_ARB                          0x8570
#define GL_COMBINE_RGB_ARB                      0x8571
#define GL_COMBINE_ALPHA_ARB                    0x8572
#define GL_SOURCE0_RGB_ARB                      0x8580
#define GL_SOURCE1_RGB_ARB                      0x8581
#define GL_SOURCE2_RGB_ARB                      0x8582
#define GL_SOURCE0_ALPHA_ARB                    0x8588
#define GL_SOURCE1_ALPHA_ARB                    0x8589
#define GL_SOURCE2_ALPHA_ARB                    0x858A
#define GL_OPERAND0_RGB_ARB                     0x8590
#define GL_OPERAND1_RGB_ARB                     0x8591
#define GL_OPERAND2_RGB_ARB                     0x8592
#define GL_OPERAND0_ALPHA_ARB                   0x8598
#define GL_OPERAND1_ALPHA_ARB                   0x8599
#define GL_OPERAND2_ALPHA_ARB                   0x859A
#define GL_RGB_SCALE_ARB                        0x8573
#define GL_ADD_SIGNED_ARB                       0x8574
#define GL_INTERPOLATE_ARB                      0x8575
#define GL_SUBTRACT_ARB                         0x84E7
#define GL_CONSTANT_ARB                         0x8576
#define GL_PRIMARY_COLOR_ARB                    0x8577
#define GL_PREVIOUS_ARB                         0x8578

/* GL_ARB_texture_env_crossbar */

#define GL_ARB_texture_env_crossbar 1

/* GL_ARB_texture_env_dot3 */

#define GL_ARB_texture_env_dot3 1
#define GL_DOT3_RGB_ARB                         0x86AE
#define GL_DOT3_RGBA_ARB                        0x86AF

/* GL_ARB_texture_float */

#define GL_ARB_texture_float 1
#define GL_TEXTURE_RED_TYPE_ARB                 0x8C10
#define GL_TEXTURE_GREEN_TYPE_ARB               0x8C11
#define GL_TEXTURE_BLUE_TYPE_ARB                0x8C12
#define GL_TEXTURE_ALPHA_TYPE_ARB               0x8C13
#define GL_TEXTURE_LUMINANCE_TYPE_ARB           0x8C14
#define GL_TEXTURE_INTENSITY_TYPE_ARB           0x8C15
#define GL_TEXTURE_DEPTH_TYPE_ARB               0x8C16
#define GL_UNSIGNED_NORMALIZED_ARB              0x8C17
#define GL_RGBA32F_ARB                          0x8814
#define GL_RGB32F_ARB                           0x8815
#define GL_ALPHA32F_ARB                         0x8816
#define GL_INTENSITY32F_ARB                     0x8817
#define GL_LUMINANCE32F_ARB                     0x8818
#define GL_LUMINANCE_ALPHA32F_ARB               0x8819
#define GL_RGBA16F_ARB                          0x881A
#define GL_RGB16F_ARB                           0x881B
#define GL_ALPHA16F_ARB                         0x881C
#define GL_INTENSITY16F_ARB                     0x881D
#define GL_LUMINANCE16F_ARB                     0x881E
#define GL_LUMINANCE_ALPHA16F_ARB               0x881F

/* GL_ARB_texture_mirrored_repeat */

#define GL_ARB_texture_mirrored_repeat 1
#define GL_MIRRORED_REPEAT_ARB                  0x8370

/* GL_ARB_texture_non_power_of_two */

#define GL_ARB_texture_non_power_of_two 1

/* GL_ARB_texture_rectangle */

#define GL_ARB_texture_rectangle 1
#define GL_TEXTURE_RECTANGLE_ARB                0x84F5
#define GL_TEXTURE_BINDING_RECTANGLE_ARB        0x84F6
#define GL_PROXY_TEXTURE_RECTANGLE_ARB          0x84F7
#define GL_MAX_RECTANGLE_TEXTURE_SIZE_ARB       0x84F8

/* GL_ARB_texture_rg */

#define GL_ARB_texture_rg 1
#define GL_RG                                   0x8227
#define GL_RG_INTEGER                           0x8228
#define GL_R8                                   0x8229
#define GL_R16                                  0x822A
#define GL_RG8                                  0x822B
#define GL_RG16                                 0x822C
#define GL_R16F                                 0x822D
#define GL_R32F                                 0x822E
#define GL_RG16F                                0x822F
#define GL_RG32F                                0x8230
#define GL_R8I                                  0x8231
#define GL_R8UI                                 0x8232
#define GL_R16I                                 0x8233
#define GL_R16UI                                0x8234
#define GL_R32I                                 0x8235
#define GL_R32UI                                0x8236
#define GL_RG8I                                 0x8237
#define GL_RG8UI                                0x8238
#define GL_RG16I                                0x8239
#define GL_RG16UI                               0x823A
#define GL_RG32I                                0x823B
#define GL_RG32UI                               0x823C

/* GL_ARB_texture_storage */

#define GL_ARB_texture_storage 1
#define GL_TEXTURE_IMMUTABLE_FORMAT             0x912F

/* GL_ARB_texture_swizzle */

#define GL_ARB_texture_swizzle 1
#define GL_TEXTURE_SWIZZLE_R                    0x8E42
#define GL_TEXTURE_SWIZZLE_G                    0x8E43
#define GL_TEXTURE_SWIZZLE_B                    0x8E44
#define GL_TEXTURE_SWIZZLE_A                    0x8E45
#define GL_TEXTURE_SWIZZLE_RGBA                 0x8E46

/* GL_ARB_transpose_matrix */

#define GL_ARB_transpose_matrix 1
#define GL_TRANSPOSE_MODELVIEW_MATRIX_ARB       0x84E3
#define GL_TRANSPOSE_PROJECTION_MATRIX_ARB      0x84E4
#define GL_TRANSPOSE_TEXTURE_MATRIX_ARB         0x84E5
#define GL_TRANSPOSE_COLOR_MATRIX_ARB           0x84E6

typedef void (*PFNGLLOADTRANSPOSEMATRIXFARBPROC)(const GLfloat *m);
typedef void (*PFNGLLOADTRANSPOSEMATRIXDARBPROC)(const GLdouble *m);
typedef void (*PFNGLMULTTRANSPOSEMATRIXFARBPROC)(const GLfloat *m);
typedef void (*PFNGLMULTTRANSPOSEMATRIXDARBPROC)(const GLdouble *m);

/* GL_ARB_vertex_array_object */

#define GL_ARB_vertex_array_object 1
#define GL_VERTEX_ARRAY_BINDING                 0x85B5

/* GL_ARB_vertex_buffer_object */

#define GL_ARB_vertex_buffer_object 1
#define GL_BUFFER_SIZE_ARB                      0x8764
#define GL_BUFFER_USAGE_ARB                     0x8765
#define GL_ARRAY_BUFFER_ARB                     0x8892
#define GL_ELEMENT_ARRAY_BUFFER_ARB             0x8893
#define GL_ARRAY_BUFFER_BINDING_ARB             0x8894
#define GL_ELEMENT_ARRAY_BUFFER_BINDING_ARB     0x8895
#define GL_VERTEX_ARRAY_BUFFER_BINDING_ARB      0x8896
#define GL_NORMAL_ARRAY_BUFFER_BINDING_ARB      0x8897
#define GL_COLOR_ARRAY_BUFFER_BINDING_ARB       0x8898
#define GL_INDEX_ARRAY_BUFFER_BINDING_ARB       0x8899
#define GL_TEXTURE_COORD_ARRAY_BUFFER_BINDING_ARB 0x889A
#define GL_EDGE_FLAG_ARRAY_BUFFER_BINDING_ARB   0x889B
#define GL_SECONDARY_COLOR_ARRAY_BUFFER_BINDING_ARB 0x889C
#define GL_FOG_COORDINATE_ARRAY_BUFFER_BINDING_ARB 0x889D
#define GL_WEIGHT_ARRAY_BUFFER_BINDING_ARB      0x889E
#define GL_VERTEX_ATTRIB_ARRAY_BUFFER_BINDING_ARB 0x889F
#define GL_READ_ONLY_ARB                        0x88B8
#define GL_WRITE_ONLY_ARB                       0x88B9
#define GL_READ_WRITE_ARB                       0x88BA
#define GL_BUFFER_ACCESS_ARB                    0x88BB
#define GL_BUFFER_MAPPED_ARB                    0x88BC
#define GL_BUFFER_MAP_POINTER_ARB               0x88BD
#define GL_STREAM_DRAW_ARB                      0x88E0
#define GL_STREAM_READ_ARB                      0x88E1
#define GL_STREAM_COPY_ARB                      0x88E2
#define GL_STATIC_DRAW_ARB                      0x88E4
#define GL_STATIC_READ_ARB                      0x88E5
#define GL_STATIC_COPY_ARB                      0x88E6
#define GL_DYNAMIC_DRAW_ARB                     0x88E8
#define GL_DYNAMIC_READ_ARB                     0x88E9
#define GL_DYNAMIC_COPY_ARB                     0x88EA

typedef void (*PFNGLBINDBUFFERARBPROC)(GLenum target, GLuint buffer);
typedef void (*PFNGLDELETEBUFFERSARBPROC)(GLsizei n, const GLuint *buffers);
typedef void (*PFNGLGENBUFFERSARBPROC)(GLsizei n, GLuint *buffers);
typedef GLboolean (*PFNGLISBUFFERARBPROC)(GLuint buffer);
typedef void (*PFNGLBUFFERDATAARBPROC)(GLenum target, GLsizeiptrARB size, const void *data, GLenum usage);
typedef void (*PFNGLBUFFERSUBDATAARBPROC)(GLenum target, GLintptrARB offset, GLsizeiptrARB size, const void *data);
typedef void (*PFNGLGETBUFFERSUBDATAARBPROC)(GLenum target, GLintptrARB offset, GLsizeiptrARB size, void *data);
typedef void *(*PFNGLMAPBUFFERARBPROC)(GLenum target, GLenum access);
typedef GLboolean (*PFNGLUNMAPBUFFERARBPROC)(GLenum target);
typedef void (*PFNGLGETBUFFERPARAMETERIVARBPROC)(GLenum target, GLenum pname, GLint *params);
typedef void (*PFNGLGETBUFFERPOINTERVARBPROC)(GLenum target, GLenum pname, void **params);

/* GL_ARB_vertex_shader */

#define GL_ARB_vertex_shader 1
#define GL_VERTEX_SHADER_ARB                    0x8B31
#define GL_MAX_VERTEX_UNIFORM_COMPONENTS_ARB    0x8B4A
#define GL_MAX_VARYING_FLOATS_ARB               0x8B4B
#define GL_MAX_VERTEX_TEXTURE_IMAGE_UNITS_ARB   0x8B4C
#define GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS_ARB 0x8B4D
#define GL_OBJECT_ACTIVE_ATTRIBUTES_ARB         0x8B89
#define GL_OBJECT_ACTIVE_ATTRIBUTE_MAX_LENGTH_ARB 0x8B8A
#define GL_MAX_VERTEX_ATTRIBS_ARB               0x8869
#define GL_MAX_TEXTURE_IMAGE_UNITS_ARB          0x8872
#define GL_MAX_TEXTURE_COORDS_ARB               0x8871
#define GL_VERTEX_PROGRAM_POINT_SIZE_ARB        0x8642
#define GL_VERTEX_PROGRAM_TWO_SIDE_ARB          0x8643
#define GL_VERTEX_ATTRIB_ARRAY_ENABLED_ARB      0x8622
#define GL_VERTEX_ATTRIB_ARRAY_SIZE_ARB         0x8623
#define GL_VERTEX_ATTRIB_ARRAY_STRIDE_ARB       0x8624
#define GL_VERTEX_ATTRIB_ARRAY_TYPE_ARB         0x8625
#define GL_VERTEX_ATTRIB_ARRAY_NORMALIZED_ARB   0x886A
#define GL_CURRENT_VERTEX_ATTRIB_ARB            0x8626
#define GL_VERTEX_ATTRIB_ARRAY_POINTER_ARB      0x8645

typedef void (*PFNGLVERTEXATTRIB1FARBPROC)(GLuint index, GLfloat x);
typedef void (*PFNGLVERTEXATTRIB1SARBPROC)(GLuint index, GLshort x);
typedef void (*PFNGLVERTEXATTRIB1DARBPROC)(GLuint index, GLdouble x);
typedef void (*PFNGLVERTEXATTRIB2FARBPROC)(GLuint index, GLfloat x, GLfloat y);
typedef void (*PFNGLVERTEXATTRIB2SARBPROC)(GLuint index, GLshort x, GLshort y);
typedef void (*PFNGLVERTEXATTRIB2DARBPROC)(GLuint index, GLdouble x, GLdouble y);
typedef void (*PFNGLVERTEXATTRIB3FARBPROC)(GLuint index, GLfloat x, GLfloat y, GLfloat z);
typedef void (*PFNGLVERTEXATTRIB3SARBPROC)(GLuint index, GLshort x, GLshort y, GLshort z);
typedef void (*PFNGLVERTEXATTRIB3DARBPROC)(GLuint index, GLdouble x, GLdouble y, GLdouble z);
typedef void (*PFNGLVERTEXATTRIB4FARBPROC)(GLuint index, GLfloat x, GLfloat y, GLfloat z, GLfloat w);
typedef void (*PFNGLVERTEXATTRIB4SARBPROC)(GLuint index, GLshort x, GLshort y, GLshort z, GLshort w);
typedef void (*PFNGLVERTEXATTRIB4DARBPROC)(GLuint index, GLdouble x, GLdouble y, GLdouble z, GLdouble w);
typedef void (*PFNGLVERTEXATTRIB4NUBARBPROC)(GLuint index, GLubyte x, GLubyte y, GLubyte z, GLubyte w);
typedef void (*PFNGLVERTEXATTRIB1FVARBPROC)(GLuint index, const GLfloat *v);
typedef void (*PFNGLVERTEXATTRIB1SVARBPROC)(GLuint index, const GLshort *v);
typedef void (*PFNGLVERTEXATTRIB1DVARBPROC)(GLuint index, const GLdouble *v);
typedef void (*PFNGLVERTEXATTRIB2FVARBPROC)(GLuint index, const GLfloat *v);
typedef void (*PFNGLVERTEXATTRIB2SVARBPROC)(GLuint index, const GLshort *v);
typedef void (*PFNGLVERTEXATTRIB2DVARBPROC)(GLuint index, const GLdouble *v);
typedef void (*PFNGLVERTEXATTRIB3FVARBPROC)(GLuint index, const GLfloat *v);
typedef void (*PFNGLVERTEXATTRIB3SVARBPROC)(GLuint index, const GLshort *v);
typedef void (*PFNGLVERTEXATTRIB3DVARBPROC)(GLuint index, const GLdouble *v);
typedef void (*PFNGLVERTEXATTRIB4FVARBPROC)(GLuint index, const GLfloat *v);
typedef void (*PFNGLVERTEXATTRIB4SVARBPROC)(GLuint index, const GLshort *v);
typedef void (*PFNGLVERTEXATTRIB4DVARBPROC)(GLuint index, const GLdouble *v);
typedef void (*PFNGLVERTEXATTRIB4IVARBPROC)(GLuint index, const GLint *v);
typedef void (*PFNGLVERTEXATTRIB4BVARBPROC)(GLuint index, const GLbyte *v);
typedef void (*PFNGLVERTEXATTRIB4UBVARBPROC)(GLuint index, const GLubyte *v);
typedef void (*PFNGLVERTEXATTRIB4USVARBPROC)(GLuint index, const GLushort *v);
typedef void (*PFNGLVERTEXATTRIB4UIVARBPROC)(GLuint index, const GLuint *v);
typedef void (*PFNGLVERTEXATTRIB4NBVARBPROC)(GLuint index, const GLbyte *v);
typedef void (*PFNGLVERTEXATTRIB4NSVARBPROC)(GLuint index, const GLshort *v);
typedef void (*PFNGLVERTEXATTRIB4NIVARBPROC)(GLuint index, const GLint *v);
typedef void (*PFNGLVERTEXATTRIB4NUBVARBPROC)(GLuint index, const GLubyte *v);
typedef void (*PFNGLVERTEXATTRIB4NUSVARBPROC)(GLuint index, const GLushort *v);
typedef void (*PFNGLVERTEXATTRIB4NUIVARBPROC)(GLuint index, const GLuint *v);
typedef void (*PFNGLVERTEXATTRIBPOINTERARBPROC)(GLuint index, GLint size, GLenum type, GLboolean normalized, GLsizei stride, const void *pointer);
typedef void (*PFNGLENABLEVERTEXATTRIBARRAYARBPROC)(GLuint index);
typedef void (*PFNGLDISABLEVERTEXATTRIBARRAYARBPROC)(GLuint index);
typedef void (*PFNGLBINDATTRIBLOCATIONARBPROC)(GLhandleARB programObj, GLuint index, const GLcharARB *name);
typedef void (*PFNGLGETACTIVEATTRIBARBPROC)(GLhandleARB programObj, GLuint index, GLsizei maxLength, GLsizei *length, GLint *size, GLenum *type, GLcharARB *name);
typedef GLint (*PFNGLGETATTRIBLOCATIONARBPROC)(GLhandleARB programObj, const GLcharARB *name);
typedef void (*PFNGLGETVERTEXATTRIBDVARBPROC)(GLuint index, GLenum pname, GLdouble *params);
typedef void (*PFNGLGETVERTEXATTRIBFVARBPROC)(GLuint index, GLenum pname, GLfloat *params);
typedef void (*PFNGLGETVERTEXATTRIBIVARBPROC)(GLuint index, GLenum pname, GLint *params);
typedef void (*PFNGLGETVERTEXATTRIBPOINTERVARBPROC)(GLuint index, GLenum pname, void **pointer);

/* GL_ARB_window_pos */

#define GL_ARB_window_pos 1

typedef void (*PFNGLWINDOWPOS2DARBPROC)(GLdouble x, GLdouble y);
typedef void (*PFNGLWINDOWPOS2DVARBPROC)(const GLdouble *v);
typedef void (*PFNGLWINDOWPOS2FARBPROC)(GLfloat x, GLfloat y);
typedef void (*PFNGLWINDOWPOS2FVARBPROC)(const GLfloat *v);
typedef void (*PFNGLWINDOWPOS2IARBPROC)(GLint x, GLint y);
typedef void (*PFNGLWINDOWPOS2IVARBPROC)(const GLint *v);
typedef void (*PFNGLWINDOWPOS2SARBPROC)(GLshort x, GLshort y);
typedef void (*PFNGLWINDOWPOS2SVARBPROC)(const GLshort *v);
typedef void (*PFNGLWINDOWPOS3DARBPROC)(GLdouble x, GLdouble y, GLdouble z);
typedef void (*PFNGLWINDOWPOS3DVARBPROC)(const GLdouble *v);
typedef void (*PFNGLWINDOWPOS3FARBPROC)(GLfloat x, GLfloat y, GLfloat z);
typedef void (*PFNGLWINDOWPOS3FVARBPROC)(const GLfloat *v);
typedef void (*PFNGLWINDOWPOS3IARBPROC)(GLint x, GLint y, GLint z);
typedef void (*PFNGLWINDOWPOS3IVARBPROC)(const GLint *v);
typedef void (*PFNGLWINDOWPOS3SARBPROC)(GLshort x, GLshort y, GLshort z);
typedef void (*PFNGLWINDOWPOS3SVARBPROC)(const GLshort *v);

/* GL_ATI_draw_buffers */

#define GL_ATI_draw_buffers 1
#define GL_MAX_DRAW_BUFFERS_ATI                 0x8824
#define GL_DRAW_BUFFER0_ATI                     0x8825
#define GL_DRAW_BUFFER1_ATI                     0x8826
#define GL_DRAW_BUFFER2_ATI                     0x8827
#define GL_DRAW_BUFFER3_ATI                     0x8828
#define GL_DRAW_BUFFER4_ATI                     0x8829
#define GL_DRAW_BUFFER5_ATI                     0x882A
#define GL_DRAW_BUFFER6_ATI                     0x882B
#define GL_DRAW_BUFFER7_ATI                     0x882C
#define GL_DRAW_BUFFER8_ATI                     0x882D
#define GL_DRAW_BUFFER9_ATI                     0x882E
#define GL_DRAW_BUFFER10_ATI                    0x882F
#define GL_DRAW_BUFFER11_ATI                    0x8830
#define GL_DRAW_BUFFER12_ATI                    0x8831
#define GL_DRAW_BUFFER13_ATI                    0x8832
#define GL_DRAW_BUFFER14_ATI                    0x8833
#define GL_DRAW_BUFFER15_ATI                    0x8834

typedef void (*PFNGLDRAWBUFFERSATIPROC)(GLsizei n, const GLenum *bufs);

/* GL_EXT_abgr */

#define GL_EXT_abgr 1
#define GL_ABGR_EXT                             0x8000

/* GL_EXT_bgra */

#define GL_EXT_bgra 1
#define GL_BGR_EXT                              0x80E0
#define GL_BGRA_EXT                             0x80E1

/* GL_EXT_blend_color */

#define GL_EXT_blend_color 1
#define GL_CONSTANT_COLOR_EXT                   0x8001
#define GL_ONE_MINUS_CONSTANT_COLOR_EXT         0x8002
#define GL_CONSTANT_ALPHA_EXT                   0x8003
#define GL_ONE_MINUS_CONSTANT_ALPHA_EXT         0x8004
#define GL_BLEND_COLOR_EXT                      0x8005

typedef void (*PFNGLBLENDCOLOREXTPROC)(GLfloat red, GLfloat green, GLfloat blue, GLfloat alpha);

/* GL_EXT_blend_equation_separate */

#define GL_EXT_blend_equation_separate 1
#define GL_BLEND_EQUATION_RGB_EXT               0x8009
#define GL_BLEND_EQUATION_ALPHA_EXT             0x883D

typedef void (*PFNGLBLENDEQUATIONSEPARATEEXTPROC)(GLenum modeRGB, GLenum modeAlpha);

/* GL_EXT_blend_func_separate */

#define GL_EXT_blend_func_separate 1
#define GL_BLEND_DST_RGB_EXT                    0x80C8
#define GL_BLEND_SRC_RGB_EXT                    0x80C9
#define GL_BLEND_DST_ALPHA_EXT                  0x80CA
#define GL_BLEND_SRC_ALPHA_EXT                  0x80CB

typedef void (*PFNGLBLENDFUNCSEPARATEEXTPROC)(GLenum sfactorRGB, GLenum dfactorRGB, GLenum sfactorAlpha, GLenum dfactorAlpha);

/* GL_EXT_blend_minmax */

#define GL_EXT_blend_minmax 1
#define GL_MIN_EXT                              0x8007
#define GL_MAX_EXT                              0x8008
#define GL_FUNC_ADD_EXT                         0x8006
#define GL_BLEND_EQUATION_EXT                   0x8009

typedef void (*PFNGLBLENDEQUATIONEXTPROC)(GLenum mode);

/* GL_EXT_blend_subtract */

#define GL_EXT_blend_subtract 1
#define GL_FUNC_SUBTRACT_EXT                    0x800A
#define GL_FUNC_REVERSE_SUBTRACT_EXT            0x800B

/* GL_EXT_compiled_vertex_array */

#define GL_EXT_compiled_vertex_array 1
#define GL_ARRAY_ELEMENT_LOCK_FIRST_EXT         0x81A8
#define GL_ARRAY_ELEMENT_LOCK_COUNT_EXT         0x81A9

typedef void (*PFNGLLOCKARRAYSEXTPROC)(GLint first, GLsizei count);
typedef void (*PFNGLUNLOCKARRAYSEXTPROC)(void);

/* GL_EXT_copy_texture */

#define GL_EXT_copy_texture 1

typedef void (*PFNGLCOPYTEXIMAGE1DEXTPROC)(GLenum target, GLint level, GLenum internalformat, GLint x, GLint y, GLsizei width, GLint border);
typedef void (*PFNGLCOPYTEXIMAGE2DEXTPROC)(GLenum target, GLint level, GLenum internalformat, GLint x, GLint y, GLsizei width, GLsizei height, GLint border);
typedef void (*PFNGLCOPYTEXSUBIMAGE1DEXTPROC)(GLenum target, GLint level, GLint xoffset, GLint x, GLint y, GLsizei width);
typedef void (*PFNGLCOPYTEXSUBIMAGE2DEXTPROC)(GLenum target, GLint level, GLint xoffset, GLint yoffset, GLint x, GLint y, GLsizei width, GLsizei height);
typedef void (*PFNGLCOPYTEXSUBIMAGE3DEXTPROC)(GLenum target, GLint level, GLint xoffset, GLint yoffset, GLint zoffset, GLint x, GLint y, GLsizei width, GLsizei height);

/* GL_EXT_draw_range_elements */

#define GL_EXT_draw_range_elements 1
#define GL_MAX_ELEMENTS_VERTICES_EXT            0x80E8
#define GL_MAX_ELEMENTS_INDICES_EXT             0x80E9

typedef void (*PFNGLDRAWRANGEELEMENTSEXTPROC)(GLenum mode, GLuint start, GLuint end, GLsizei count, GLenum type, const void *indices);

/* GL_EXT_fog_coord */

#define GL_EXT_fog_coord 1
#define GL_FOG_COORDINATE_SOURCE_EXT            0x8450
#define GL_FOG_COORDINATE_EXT                   0x8451
#define GL_FRAGMENT_DEPTH_EXT                   0x8452
#define GL_CURRENT_FOG_COORDINATE_EXT           0x8453
#define GL_FOG_COORDINATE_ARRAY_TYPE_EXT        0x8454
#define GL_FOG_COORDINATE_ARRAY_STRIDE_EXT      0x8455
#define GL_FOG_COORDINATE_ARRAY_POINTER_EXT     0x8456
#define GL_FOG_COORDINATE_ARRAY_EXT             0x8457

typedef void (*PFNGLFOGCOORDFEXTPROC)(GLfloat coord);
typedef void (*PFNGLFOGCOORDFVEXTPROC)(const GLfloat *coord);
typedef void (*PFNGLFOGCOORDDEXTPROC)(GLdouble coord);
typedef void (*PFNGLFOGCOORDDVEXTPROC)(const GLdouble *coord);
typedef void (*PFNGLFOGCOORDPOINTEREXTPROC)(GLenum type, GLsizei stride, const void *pointer);

/* GL_EXT_framebuffer_blit */

#define GL_EXT_framebuffer_blit 1
#define GL_READ_FRAMEBUFFER_EXT                 0x8CA8
#define GL_DRAW_FRAMEBUFFER_EXT                 0x8CA9
#define GL_DRAW_FRAMEBUFFER_BINDING_EXT         0x8CA6
#define GL_READ_FRAMEBUFFER_BINDING_EXT         0x8CAA

typedef void (*PFNGLBLITFRAMEBUFFEREXTPROC)(GLint srcX0, GLint srcY0, GLint srcX1, GLint srcY1, GLint dstX0, GLint dstY0, GLint dstX1, GLint dstY1, GLbitfield mask, GLenum filter);

/* GL_EXT_framebuffer_multisample */

#define GL_EXT_framebuffer_multisample 1
#define GL_RENDERBUFFER_SAMPLES_EXT             0x8CAB
#define GL_FRAMEBUFFER_INCOMPLETE_MULTISAMPLE_EXT 0x8D56
#define GL_MAX_SAMPLES_EXT                      0x8D57

typedef void (*PFNGLRENDERBUFFERSTORAGEMULTISAMPLEEXTPROC)(GLenum target, GLsizei samples, GLenum internalformat, GLsizei width, GLsizei height);

/* GL_EXT_framebuffer_object */

#define GL_EXT_framebuffer_object 1
#define GL_INVALID_FRAMEBUFFER_OPERATION_EXT    0x0506
#define GL_MAX_RENDERBUFFER_SIZE_EXT            0x84E8
#define GL_FRAMEBUFFER_BINDING_EXT              0x8CA6
#define GL_RENDERBUFFER_BINDING_EXT             0x8CA7
#define GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE_EXT 0x8CD0
#define GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME_EXT 0x8CD1
#define GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL_EXT 0x8CD2
#define GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE_EXT 0x8CD3
#define GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_3D_ZOFFSET_EXT 0x8CD4
#define GL_FRAMEBUFFER_COMPLETE_EXT             0x8CD5
#define GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT_EXT 0x8CD6
#define GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT_EXT 0x8CD7
#define GL_FRAMEBUFFER_INCOMPLETE_DIMENSIONS_EXT 0x8CD9
#define GL_FRAMEBUFFER_INCOMPLETE_FORMATS_EXT   0x8CDA
#define GL_FRAMEBUFFER_INCOMPLETE_DRAW_BUFFER_EXT 0x8CDB
#define GL_FRAMEBUFFER_INCOMPLETE_READ_BUFFER_EXT 0x8CDC
#define GL_FRAMEBUFFER_UNSUPPORTED_EXT          0x8CDD
#define GL_MAX_COLOR_ATTACHMENTS_EXT            0x8CDF
#define GL_COLOR_ATTACHMENT0_EXT                0x8CE0
#define GL_COLOR_ATTACHMENT1_EXT                0x8CE1
#define GL_COLOR_ATTACHMENT2_EXT                0x8CE2
#define GL_COLOR_ATTACHMENT3_EXT                0x8CE3
#define GL_COLOR_ATTACHMENT4_EXT                0x8CE4
#define GL_COLOR_ATTACHMENT5_EXT                0x8CE5
#define GL_COLOR_ATTACHMENT6_EXT                0x8CE6
#define GL_COLOR_ATTACHMENT7_EXT                0x8CE7
#define GL_COLOR_ATTACHMENT8_EXT                0x8CE8
#define GL_COLOR_ATTACHMENT9_EXT                0x8CE9
#define GL_COLOR_ATTACHMENT10_EXT               0x8CEA
#define GL_COLOR_ATTACHMENT11_EXT               0x8CEB
#define GL_COLOR_ATTACHMENT12_EXT               0x8CEC
#define GL_COLOR_ATTACHMENT13_EXT               0x8CED
#define GL_COLOR_ATTACHMENT14_EXT               0x8CEE
#define GL_COLOR_ATTACHMENT15_EXT               0x8CEF
#define GL_DEPTH_ATTACHMENT_EXT                 0x8D00
#define GL_STENCIL_ATTACHMENT_EXT               0x8D20
#define GL_FRAMEBUFFER_EXT                      0x8D40
#define GL_RENDERBUFFER_EXT                     0x8D41
#define GL_RENDERBUFFER_WIDTH_EXT               0x8D42
#define GL_RENDERBUFFER_HEIGHT_EXT              0x8D43
#define GL_RENDERBUFFER_INTERNAL_FORMAT_EXT     0x8D44
#define GL_STENCIL_INDEX1_EXT                   0x8D46
#define GL_STENCIL_INDEX4_EXT                   0x8D47
#define GL_STENCIL_INDEX8_EXT                   0x8D48
#define GL_STENCIL_INDEX16_EXT                  0x8D49
#define GL_RENDERBUFFER_RED_SIZE_EXT            0x8D50
#define GL_RENDERBUFFER_GREEN_SIZE_EXT          0x8D51
#define GL_RENDERBUFFER_BLUE_SIZE_EXT           0x8D52
#define GL_RENDERBUFFER_ALPHA_SIZE_EXT          0x8D53
#define GL_RENDERBUFFER_DEPTH_SIZE_EXT          0x8D54
#define GL_RENDERBUFFER_STENCIL_SIZE_EXT        0x8D55

typedef GLboolean (*PFNGLISRENDERBUFFEREXTPROC)(GLuint renderbuffer);
typedef void (*PFNGLBINDRENDERBUFFEREXTPROC)(GLenum target, GLuint renderbuffer);
typedef void (*PFNGLDELETERENDERBUFFERSEXTPROC)(GLsizei n, const GLuint *renderbuffers);
typedef void (*PFNGLGENRENDERBUFFERSEXTPROC)(GLsizei n, GLuint *renderbuffers);
typedef void (*PFNGLRENDERBUFFERSTORAGEEXTPROC)(GLenum target, GLenum internalformat, GLsizei width, GLsizei height);
typedef void (*PFNGLGETRENDERBUFFERPARAMETERIVEXTPROC)(GLenum target, GLenum pname, GLint *params);
typedef GLboolean (*PFNGLISFRAMEBUFFEREXTPROC)(GLuint framebuffer);
typedef void (*PFNGLBINDFRAMEBUFFEREXTPROC)(GLenum target, GLuint framebuffer);
typedef void (*PFNGLDELETEFRAMEBUFFERSEXTPROC)(GLsizei n, const GLuint *framebuffers);
typedef void (*PFNGLGENFRAMEBUFFERSEXTPROC)(GLsizei n, GLuint *framebuffers);
typedef GLenum (*PFNGLCHECKFRAMEBUFFERSTATUSEXTPROC)(GLenum target);
typedef void (*PFNGLFRAMEBUFFERTEXTURE1DEXTPROC)(GLenum target, GLenum attachment, GLenum textarget, GLuint texture, GLint level);
typedef void (*PFNGLFRAMEBUFFERTEXTURE2DEXTPROC)(GLenum target, GLenum attachment, GLenum textarget, GLuint texture, GLint level);
typedef void (*PFNGLFRAMEBUFFERTEXTURE3DEXTPROC)(GLenum target, GLenum attachment, GLenum textarget, GLuint texture, GLint level, GLint zoffset);
typedef void (*PFNGLFRAMEBUFFERRENDERBUFFEREXTPROC)(GLenum target, GLenum attachment, GLenum renderbuffertarget, GLuint renderbuffer);
typedef void (*PFNGLGETFRAMEBUFFERATTACHMENTPARAMETERIVEXTPROC)(GLenum target, GLenum attachment, GLenum pname, GLint *params);
typedef void (*PFNGLGENERATEMIPMAPEXTPROC)(GLenum target);

/* GL_EXT_multi_draw_arrays */

#define GL_EXT_multi_draw_arrays 1

typedef void (*PFNGLMULTIDRAWARRAYSEXTPROC)(GLenum mode, const GLint *first, const GLsizei *count, GLsizei primcount);
typedef void (*PFNGLMULTIDRAWELEMENTSEXTPROC)(GLenum mode, const GLsizei *count, GLenum type, const void *const*indices, GLsizei primcount);

/* GL_EXT_packed_depth_stencil */

#define GL_EXT_packed_depth_stencil 1
#define GL_DEPTH_STENCIL_EXT                    0x84F9
#define GL_UNSIGNED_INT_24_8_EXT                0x84FA
#define GL_DEPTH24_STENCIL8_EXT                 0x88F0
#define GL_TEXTURE_STENCIL_SIZE_EXT             0x88F1

/* GL_EXT_packed_float */

#define GL_EXT_packed_float 1
#define GL_R11F_G11F_B10F_EXT                   0x8C3A
#define GL_UNSIGNED_INT_10F_11F_11F_REV_EXT     0x8C3B
#define GL_RGBA_SIGNED_COMPONENTS_EXT           0x8C3C

/* GL_EXT_packed_pixels */

#define GL_EXT_packed_pixels 1
#define GL_UNSIGNED_BYTE_3_3_2_EXT              0x8032
#define GL_UNSIGNED_SHORT_4_4_4_4_EXT           0x8033
#define GL_UNSIGNED_SHORT_5_5_5_1_EXT           0x8034
#define GL_UNSIGNED_INT_8_8_8_8_EXT             0x8035
#define GL_UNSIGNED_INT_10_10_10_2_EXT          0x8036

/* GL_EXT_pixel_buffer_object */

#define GL_EXT_pixel_buffer_object 1
#define GL_PIXEL_PACK_BUFFER_EXT                0x88EB
#define GL_PIXEL_UNPACK_BUFFER_EXT              0x88EC
#define GL_PIXEL_PACK_BUFFER_BINDING_EXT        0x88ED
#define GL_PIXEL_UNPACK_BUFFER_BINDING_EXT      0x88EF

/* GL_EXT_point_parameters */

#define GL_EXT_point_parameters 1
#define GL_POINT_SIZE_MIN_EXT                   0x8126
#define GL_POINT_SIZE_MAX_EXT                   0x8127
#define GL_POINT_FADE_THRESHOLD_SIZE_EXT        0x8128
#define GL_DISTANCE_ATTENUATION_EXT             0x8129

typedef void (*PFNGLPOINTPARAMETERFEXTPROC)(GLenum pname, GLfloat param);
typedef void (*PFNGLPOINTPARAMETERFVEXTPROC)(GLenum pname, const GLfloat *params);

/* GL_EXT_polygon_offset */

#define GL_EXT_polygon_offset 1
#define GL_POLYGON_OFFSET_EXT                   0x8037
#define GL_POLYGON_OFFSET_FACTOR_EXT            0x8038
#define GL_POLYGON_OFFSET_BIAS_EXT              0x8039

typedef void (*PFNGLPOLYGONOFFSETEXTPROC)(GLfloat factor, GLfloat bias);

/* GL_EXT_rescale_normal */

#define GL_EXT_rescale_normal 1
#define GL_RESCALE_NORMAL_EXT                   0x803A

/* GL_EXT_secondary_color */

#define GL_EXT_secondary_color 1
#define GL_COLOR_SUM_EXT                        0x8458
#define GL_CURRENT_SECONDARY_COLOR_EXT          0x8459
#define GL_SECONDARY_COLOR_ARRAY_SIZE_EXT       0x845A
#define GL_SECONDARY_COLOR_ARRAY_TYPE_EXT       0x845B
#define GL_SECONDARY_COLOR_ARRAY_STRIDE_EXT     0x845C
#define GL_SECONDARY_COLOR_ARRAY_POINTER_EXT    0x845D
#define GL_SECONDARY_COLOR_ARRAY_EXT            0x845E

typedef void (*PFNGLSECONDARYCOLOR3BEXTPROC)(GLbyte red, GLbyte green, GLbyte blue);
typedef void (*PFNGLSECONDARYCOLOR3BVEXTPROC)(const GLbyte *v);
typedef void (*PFNGLSECONDARYCOLOR3DEXTPROC)(GLdouble red, GLdouble green, GLdouble blue);
typedef void (*PFNGLSECONDARYCOLOR3DVEXTPROC)(const GLdouble *v);
typedef void (*PFNGLSECONDARYCOLOR3FEXTPROC)(GLfloat red, GLfloat green, GLfloat blue);
typedef void (*PFNGLSECONDARYCOLOR3FVEXTPROC)(const GLfloat *v);
typedef void (*PFNGLSECONDARYCOLOR3IEXTPROC)(GLint red, GLint green, GLint blue);
typedef void (*PFNGLSECONDARYCOLOR3IVEXTPROC)(const GLint *v);
typedef void (*PFNGLSECONDARYCOLOR3SEXTPROC)(GLshort red, GLshort green, GLshort blue);
typedef void (*PFNGLSECONDARYCOLOR3SVEXTPROC)(const GLshort *v);
typedef void (*PFNGLSECONDARYCOLOR3UBEXTPROC)(GLubyte red, GLubyte green, GLubyte blue);
typedef void (*PFNGLSECONDARYCOLOR3UBVEXTPROC)(const GLubyte *v);
typedef void (*PFNGLSECONDARYCOLOR3UIEXTPROC)(GLuint red, GLuint green, GLuint blue);
typedef void (*PFNGLSECONDARYCOLOR3UIVEXTPROC)(const GLuint *v);
typedef void (*PFNGLSECONDARYCOLOR3USEXTPROC)(GLushort red, GLushort green, GLushort blue);
typedef void (*PFNGLSECONDARYCOLOR3USVEXTPROC)(const GLushort *v);
typedef void (*PFNGLSECONDARYCOLORPOINTEREXTPROC)(GLint size, GLenum type, GLsizei stride, const void *pointer);

/* GL_EXT_separate_specular_color */

#define GL_EXT_separate_specular_color 1
#define GL_LIGHT_MODEL_COLOR_CONTROL_EXT        0x81F8
#define GL_SINGLE_COLOR_EXT                     0x81F9
#define GL_SEPARATE_SPECULAR_COLOR_EXT          0x81FA

/* GL_EXT_shadow_funcs */

#define GL_EXT_shadow_funcs 1

/* GL_EXT_stencil_wrap */

#define GL_EXT_stencil_wrap 1
#define GL_INCR_WRAP_EXT                        0x8507
#define GL_DECR_WRAP_EXT                        0x8508

/* GL_EXT_subtexture */

#define GL_EXT_subtexture 1

typedef void (*PFNGLTEXSUBIMAGE1DEXTPROC)(GLenum target, GLint level, GLint xoffset, GLsizei width, GLenum format, GLenum type, const void *pixels);
typedef void (*PFNGLTEXSUBIMAGE2DEXTPROC)(GLenum target, GLint level, GLint xoffset, GLint yoffset, GLsizei width, GLsizei height, GLenum format, GLenum type, const void *pixels);

/* GL_EXT_texture */

#define GL_EXT_texture 1
#define GL_ALPHA4_EXT                           0x803B
#define GL_ALPHA8_EXT                           0x803C
#define GL_ALPHA12_EXT                          0x803D
#define GL_ALPHA16_EXT                          0x803E
#define GL_LUMINANCE4_EXT                       0x803F
#define GL_LUMINANCE8_EXT                       0x8040
#define GL_LUMINANCE12_EXT                      0x8041
#define GL_LUMINANCE16_EXT                      0x8042
#define GL_LUMINANCE4_ALPHA4_EXT                0x8043
#define GL_LUMINANCE6_ALPHA2_EXT                0x8044
#define GL_LUMINANCE8_ALPHA8_EXT                0x8045
#define GL_LUMINANCE12_ALPHA4_EXT               0x8046
#define GL_LUMINANCE12_ALPHA12_EXT              0x8047
#define GL_LUMINANCE16_ALPHA16_EXT              0x8048
#define GL_INTENSITY_EXT                        0x8049
#define GL_INTENSITY4_EXT                       0x804A
#define GL_INTENSITY8_EXT                       0x804B
#define GL_INTENSITY12_EXT                      0x804C
#define GL_INTENSITY16_EXT                      0x804D
#define GL_RGB2_EXT                             0x804E
#define GL_RGB4_EXT                             0x804F
#define GL_RGB5_EXT                             0x8050
#define GL_RGB8_EXT                             0x8051
#define GL_RGB10_EXT                            0x8052
#define GL_RGB12_EXT                            0x8053
#define GL_RGB16_EXT                            0x8054
#define GL_RGBA2_EXT                            0x8055
#define GL_RGBA4_EXT                            0x8056
#define GL_RGB5_A1_EXT                          0x8057
#define GL_RGBA8_EXT                            0x8058
#define GL_RGB10_A2_EXT                         0x8059
#define GL_RGBA12_EXT                           0x805A
#define GL_RGBA16_EXT                           0x805B
#define GL_TEXTURE_RED_SIZE_EXT                 0x805C
#define GL_TEXTURE_GREEN_SIZE_EXT               0x805D
#define GL_TEXTURE_BLUE_SIZE_EXT                0x805E
#define GL_TEXTURE_ALPHA_SIZE_EXT               0x805F
#define GL_TEXTURE_LUMINANCE_SIZE_EXT           0x8060
#define GL_TEXTURE_INTENSITY_SIZE_EXT           0x8061
#define GL_REPLACE_EXT                          0x8062
#define GL_PROXY_TEXTURE_1D_EXT                 0x8063
#define GL_PROXY_TEXTURE_2D_EXT                 0x8064
#define GL_TEXTURE_TOO_LARGE_EXT                0x8065

/* GL_EXT_texture3D */

#define GL_EXT_texture3D 1
#define GL_PACK_SKIP_IMAGES_EXT                 0x806B
#define GL_PACK_IMAGE_HEIGHT_EXT                0x806C
#define GL_UNPACK_SKIP_IMAGES_EXT               0x806D
#define GL_UNPACK_IMAGE_HEIGHT_EXT              0x806E
#define GL_TEXTURE_3D_EXT                       0x806F
#define GL_PROXY_TEXTURE_3D_EXT                 0x8070
#define GL_TEXTURE_DEPTH_EXT                    0x8071
#define GL_TEXTURE_WRAP_R_EXT                   0x8072
#define GL_MAX_3D_TEXTURE_SIZE_EXT              0x8073

typedef void (*PFNGLTEXIMAGE3DEXTPROC)(GLenum target, GLint level, GLenum internalformat, GLsizei width, GLsizei height, GLsizei depth, GLint border, GLenum format, GLenum type, const void *pixels);
typedef void (*PFNGLTEXSUBIMAGE3DEXTPROC)(GLenum target, GLint level, GLint xoffset, GLint yoffset, GLint zoffset, GLsizei width, GLsizei height, GLsizei depth, GLenum format, GLenum type, const void *pixels);

/* GL_EXT_texture_cube_map */

#define GL_EXT_texture_cube_map 1
#define GL_NORMAL_MAP_EXT                       0x8511
#define GL_REFLECTION_MAP_EXT                   0x8512
#define GL_TEXTURE_CUBE_MAP_EXT                 0x8513
#define GL_TEXTURE_BINDING_CUBE_MAP_EXT         0x8514
#define GL_TEXTURE_CUBE_MAP_POSITIVE_X_EXT      0x8515
#define GL_TEXTURE_CUBE_MAP_NEGATIVE_X_EXT      0x8516
#define GL_TEXTURE_CUBE_MAP_POSITIVE_Y_EXT      0x8517
#define GL_TEXTURE_CUBE_MAP_NEGATIVE_Y_EXT      0x8518
#define GL_TEXTURE_CUBE_MAP_POSITIVE_Z_EXT      0x8519
#define GL_TEXTURE_CUBE_MAP_NEGATIVE_Z_EXT      0x851A
#define GL_PROXY_TEXTURE_CUBE_MAP_EXT           0x851B
#define GL_MAX_CUBE_MAP_TEXTURE_SIZE_EXT        0x851C

/* GL_EXT_texture_env_add */

#define GL_EXT_texture_env_add 1

/* GL_EXT_texture_env_combine */

#define GL_EXT_texture_env_combine 1
#define GL_COMBINE_EXT                          0x8570
#define GL_COMBINE_RGB_EXT                      0x8571
#define GL_COMBINE_ALPHA_EXT                    0x8572
#define GL_RGB_SCALE_EXT                        0x8573
#define GL_ADD_SIGNED_EXT                       0x8574
#define GL_INTERPOLATE_EXT                      0x8575
#define GL_CONSTANT_EXT                         0x8576
#define GL_PRIMARY_COLOR_EXT                    0x8577
#define GL_PREVIOUS_EXT                         0x8578
#define GL_SOURCE0_RGB_EXT                      0x8580
#define GL_SOURCE1_RGB_EXT                      0x8581
#define GL_SOURCE2_RGB_EXT                      0x8582
#define GL_SOURCE0_ALPHA_EXT                    0x8588
#define GL_SOURCE1_ALPHA_EXT                    0x8589
#define GL_SOURCE2_ALPHA_EXT                    0x858A
#define GL_OPERAND0_RGB_EXT                     0x8590
#define GL_OPERAND1_RGB_EXT                     0x8591
#define GL_OPERAND2_RGB_EXT                     0x8592
#define GL_OPERAND0_ALPHA_EXT                   0x8598
#define GL_OPERAND1_ALPHA_EXT                   0x8599
#define GL_OPERAND2_ALPHA_EXT                   0x859A

/* GL_EXT_texture_filter_anisotropic */

#define GL_EXT_texture_filter_anisotropic 1
#define GL_TEXTURE_MAX_ANISOTROPY_EXT           0x84FE
#define GL_MAX_TEXTURE_MAX_ANISOTROPY_EXT       0x84FF

/* GL_EXT_texture_integer */

#define GL_EXT_texture_integer 1
#define GL_RGBA32UI_EXT                         0x8D70
#define GL_RGB32UI_EXT                          0x8D71
#define GL_ALPHA32UI_EXT                        0x8D72
#define GL_INTENSITY32UI_EXT                    0x8D73
#define GL_LUMINANCE32UI_EXT                    0x8D74
#define GL_LUMINANCE_ALPHA32UI_EXT              0x8D75
#define GL_RGBA16UI_EXT                         0x8D76
#define GL_RGB16UI_EXT                          0x8D77
#define GL_ALPHA16UI_EXT                        0x8D78
#define GL_INTENSITY16UI_EXT                    0x8D79
#define GL_LUMINANCE16UI_EXT                    0x8D7A
#define GL_LUMINANCE_ALPHA16UI_EXT              0x8D7B
#define GL_RGBA8UI_EXT                          0x8D7C
#define GL_RGB8UI_EXT                           0x8D7D
#define GL_ALPHA8UI_EXT                         0x8D7E
#define GL_INTENSITY8UI_EXT                     0x8D7F
#define GL_LUMINANCE8UI_EXT                     0x8D80
#define GL_LUMINANCE_ALPHA8UI_EXT               0x8D81
#define GL_RGBA32I_EXT                          0x8D82
#define GL_RGB32I_EXT                           0x8D83
#define GL_ALPHA32I_EXT                         0x8D84
#define GL_INTENSITY32I_EXT                     0x8D85
#define GL_LUMINANCE32I_EXT                     0x8D86
#define GL_LUMINANCE_ALPHA32I_EXT               0x8D87
#define GL_RGBA16I_EXT                          0x8D88
#define GL_RGB16I_EXT                           0x8D89
#define GL_ALPHA16I_EXT                         0x8D8A
#define GL_INTENSITY16I_EXT                     0x8D8B
#define GL_LUMINANCE16I_EXT                     0x8D8C
#define GL_LUMINANCE_ALPHA16I_EXT               0x8D8D
#define GL_RGBA8I_EXT                           0x8D8E
#define GL_RGB8I_EXT                            0x8D8F
#define GL_ALPHA8I_EXT                          0x8D90
#define GL_INTENSITY8I_EXT                      0x8D91
#define GL_LUMINANCE8I_EXT                      0x8D92
#define GL_LUMINANCE_ALPHA8I_EXT                0x8D93
#define GL_RED_INTEGER_EXT                      0x8D94
#define GL_GREEN_INTEGER_EXT                    0x8D95
#define GL_BLUE_INTEGER_EXT                     0x8D96
#define GL_ALPHA_INTEGER_EXT                    0x8D97
#define GL_RGB_INTEGER_EXT                      0x8D98
#define GL_RGBA_INTEGER_EXT                     0x8D99
#define GL_BGR_INTEGER_EXT                      0x8D9A
#define GL_BGRA_INTEGER_EXT                     0x8D9B
#define GL_LUMINANCE_INTEGER_EXT                0x8D9C
#define GL_LUMINANCE_ALPHA_INTEGER_EXT          0x8D9D
#define GL_RGBA_INTEGER_MODE_EXT                0x8D9E

typedef void (*PFNGLTEXPARAMETERIIVEXTPROC)(GLenum target, GLenum pname, const GLint *params);
typedef void (*PFNGLTEXPARAMETERIUIVEXTPROC)(GLenum target, GLenum pname, const GLuint *params);
typedef void (*PFNGLGETTEXPARAMETERIIVEXTPROC)(GLenum target, GLenum pname, GLint *params);
typedef void (*PFNGLGETTEXPARAMETERIUIVEXTPROC)(GLenum target, GLenum pname, GLuint *params);
typedef void (*PFNGLCLEARCOLORIIEXTPROC)(GLint red, GLint green, GLint blue, GLint alpha);
typedef void (*PFNGLCLEARCOLORIUIEXTPROC)(GLuint red, GLuint green, GLuint blue, GLuint alpha);

/* GL_EXT_texture_lod_bias */

#define GL_EXT_texture_lod_bias 1
#define GL_MAX_TEXTURE_LOD_BIAS_EXT             0x84FD
#define GL_TEXTURE_FILTER_CONTROL_EXT           0x8500
#define GL_TEXTURE_LOD_BIAS_EXT                 0x8501

/* GL_EXT_texture_object */

#define GL_EXT_texture_object 1
#define GL_TEXTURE_PRIORITY_EXT                 0x8066
#define GL_TEXTURE_RESIDENT_EXT                 0x8067
#define GL_TEXTURE_1D_BINDING_EXT               0x8068
#define GL_TEXTURE_2D_BINDING_EXT               0x8069
#define GL_TEXTURE_3D_BINDING_EXT               0x806A

typedef GLboolean (*PFNGLARETEXTURESRESIDENTEXTPROC)(GLsizei n, const GLuint *textures, GLboolean *residences);
typedef void (*PFNGLBINDTEXTUREEXTPROC)(GLenum target, GLuint texture);
typedef void (*PFNGLDELETETEXTURESEXTPROC)(GLsizei n, const GLuint *textures);
typedef void (*PFNGLGENTEXTURESEXTPROC)(GLsizei n, GLuint *textures);
typedef GLboolean (*PFNGLISTEXTUREEXTPROC)(GLuint texture);
typedef void (*PFNGLPRIORITIZETEXTURESEXTPROC)(GLsizei n, const GLuint *textures, const GLclampf *priorities);

/* GL_EXT_texture_sRGB */

#define GL_EXT_texture_sRGB 1
#define GL_SRGB_EXT                             0x8C40
#define GL_SRGB8_EXT                            0x8C41
#define GL_SRGB_ALPHA_EXT                       0x8C42
#define GL_SRGB8_ALPHA8_EXT                     0x8C43
#define GL_SLUMINANCE_ALPHA_EXT                 0x8C44
#define GL_SLUMINANCE8_ALPHA8_EXT               0x8C45
#define GL_SLUMINANCE_EXT                       0x8C46
#define GL_SLUMINANCE8_EXT                      0x8C47
#define GL_COMPRESSED_SRGB_EXT                  0x8C48
#define GL_COMPRESSED_SRGB_ALPHA_EXT            0x8C49
#define GL_COMPRESSED_SLUMINANCE_EXT            0x8C4A
#define GL_COMPRESSED_SLUMINANCE_ALPHA_EXT      0x8C4B
#define GL_COMPRESSED_SRGB_S3TC_DXT1_EXT        0x8C4C
#define GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT1_EXT  0x8C4D
#define GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT3_EXT  0x8C4E
#define GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT  0x8C4F

/* GL_EXT_texture_shared_exponent */

#define GL_EXT_texture_shared_exponent 1
#define GL_RGB9_E5_EXT                          0x8C3D
#define GL_UNSIGNED_INT_5_9_9_9_REV_EXT         0x8C3E
#define GL_TEXTURE_SHARED_SIZE_EXT              0x8C3F

/* GL_EXT_texture_snorm */

#define GL_EXT_texture_snorm 1
#define GL_ALPHA_SNORM                          0x9010
#define GL_LUMINANCE_SNORM                      0x9011
#define GL_LUMINANCE_ALPHA_SNORM                0x9012
#define GL_INTENSITY_SNORM                      0x9013
#define GL_ALPHA8_SNORM                         0x9014
#define GL_LUMINANCE8_SNORM                     0x9015
#define GL_LUMINANCE8_ALPHA8_SNORM              0x9016
#define GL_INTENSITY8_SNORM                     0x9017
#define GL_ALPHA16_SNORM                        0x9018
#define GL_LUMINANCE16_SNORM                    0x9019
#define GL_LUMINANCE16_ALPHA16_SNORM            0x901A
#define GL_INTENSITY16_SNORM                    0x901B
#define GL_RED_SNORM                            0x8F90
#define GL_RG_SNORM                             0x8F91
#define GL_RGB_SNORM                            0x8F92
#define GL_RGBA_SNORM                           0x8F93
#define GL_R8_SNORM                             0x8F94
#define GL_RG8_SNORM                            0x8F95
#define GL_RGB8_SNORM                           0x8F96
#define GL_RGBA8_SNORM                          0x8F97
#define GL_R16_SNORM                            0x8F98
#define GL_RG16_SNORM                           0x8F99
#define GL_RGB16_SNORM                          0x8F9A
#define GL_RGBA16_SNORM                         0x8F9B
#define GL_SIGNED_NORMALIZED                    0x8F9C

/* GL_EXT_texture_swizzle */

#define GL_EXT_texture_swizzle 1
#define GL_TEXTURE_SWIZZLE_R_EXT                0x8E42
#define GL_TEXTURE_SWIZZLE_G_EXT                0x8E43
#define GL_TEXTURE_SWIZZLE_B_EXT                0x8E44
#define GL_TEXTURE_SWIZZLE_A_EXT                0x8E45
#define GL_TEXTURE_SWIZZLE_RGBA_EXT             0x8E46

/* GL_EXT_vertex_array */

#define GL_EXT_vertex_array 1
#define GL_VERTEX_ARRAY_EXT                     0x8074
#define GL_NORMAL_ARRAY_EXT                     0x8075
#define GL_COLOR_ARRAY_EXT                      0x8076
#define GL_INDEX_ARRAY_EXT                      0x8077
#define GL_TEXTURE_COORD_ARRAY_EXT              0x8078
#define GL_EDGE_FLAG_ARRAY_EXT                  0x8079
#define GL_VERTEX_ARRAY_SIZE_EXT                0x807A
#define GL_VERTEX_ARRAY_TYPE_EXT                0x807B
#define GL_VERTEX_ARRAY_STRIDE_EXT              0x807C
#define GL_VERTEX_ARRAY_COUNT_EXT               0x807D
#define GL_NORMAL_ARRAY_TYPE_EXT                0x807E
#define GL_NORMAL_ARRAY_STRIDE_EXT              0x807F
#define GL_NORMAL_ARRAY_COUNT_EXT               0x8080
#define GL_COLOR_ARRAY_SIZE_EXT                 0x8081
#define GL_COLOR_ARRAY_TYPE_EXT                 0x8082
#define GL_COLOR_ARRAY_STRIDE_EXT               0x8083
#define GL_COLOR_ARRAY_COUNT_EXT                0x8084
#define GL_INDEX_ARRAY_TYPE_EXT                 0x8085
#define GL_INDEX_ARRAY_STRIDE_EXT               0x8086
#define GL_INDEX_ARRAY_COUNT_EXT                0x8087
#define GL_TEXTURE_COORD_ARRAY_SIZE_EXT         0x8088
#define GL_TEXTURE_COORD_ARRAY_TYPE_EXT         0x8089
#define GL_TEXTURE_COORD_ARRAY_STRIDE_EXT       0x808A
#define GL_TEXTURE_COORD_ARRAY_COUNT_EXT        0x808B
#define GL_EDGE_FLAG_ARRAY_STRIDE_EXT           0x808C
#define GL_EDGE_FLAG_ARRAY_COUNT_EXT            0x808D
#define GL_VERTEX_ARRAY_POINTER_EXT             0x808E
#define GL_NORMAL_ARRAY_POINTER_EXT             0x808F
#define GL_COLOR_ARRAY_POINTER_EXT              0x8090
#define GL_INDEX_ARRAY_POINTER_EXT              0x8091
#define GL_TEXTURE_COORD_ARRAY_POINTER_EXT      0x8092
#define GL_EDGE_FLAG_ARRAY_POINTER_EXT          0x8093

typedef void (*PFNGLARRAYELEMENTEXTPROC)(GLint i);
typedef void (*PFNGLCOLORPOINTEREXTPROC)(GLint size, GLenum type, GLsizei stride, GLsizei count, const void *pointer);
typedef void (*PFNGLDRAWARRAYSEXTPROC)(GLenum mode, GLint first, GLsizei count);
typedef void (*PFNGLEDGEFLAGPOINTEREXTPROC)(GLsizei stride, GLsizei count, const GLboolean *pointer);
typedef void (*PFNGLGETPOINTERVEXTPROC)(GLenum pname, void **params);
typedef void (*PFNGLINDEXPOINTEREXTPROC)(GLenum type, GLsizei stride, GLsizei count, const void *pointer);
typedef void (*PFNGLNORMALPOINTEREXTPROC)(GLenum type, GLsizei stride, GLsizei count, const void *pointer);
typedef void (*PFNGLTEXCOORDPOINTEREXTPROC)(GLint size, GLenum type, GLsizei stride, GLsizei count, const void *pointer);
typedef void (*PFNGLVERTEXPOINTEREXTPROC)(GLint size, GLenum type, GLsizei stride, GLsizei count, const void *pointer);

/* GL_NV_blend_square */

#define GL_NV_blend_square 1

/* GL_NV_texgen_reflection */

#define GL_NV_texgen_reflection 1
#define GL_NORMAL_MAP_NV                        0x8511
#define GL_REFLECTION_MAP_NV                    0x8512

/* GL_NV_texture_rectangle */

#define GL_NV_texture_rectangle 1
#define GL_TEXTURE_RECTANGLE_NV                 0x84F5
#define GL_TEXTURE_BINDING_RECTANGLE_NV         0x84F6
#define GL_PROXY_TEXTURE_RECTANGLE_NV           0x84F7
#define GL_MAX_RECTANGLE_TEXTURE_SIZE_NV        0x84F8

/* GL_SGIS_generate_mipmap */

#define GL_SGIS_generate_mipmap 1
#define GL_GENERATE_MIPMAP_SGIS                 0x8191
#define GL_GENERATE_MIPMAP_HINT_SGIS            0x8192

/* GL_SGIS_texture_border_clamp */

#define GL_SGIS_texture_border_clamp 1
#define GL_CLAMP_TO_BORDER_SGIS                 0x812D

/* GL_SGIS_texture_edge_clamp */

#define GL_SGIS_texture_edge_clamp 1
#define GL_CLAMP_TO_EDGE_SGIS                   0x812F

/* GL_SGIS_texture_lod */

#define GL_SGIS_texture_lod 1
#define GL_TEXTURE_MIN_LOD_SGIS                 0x813A
#define GL_TEXTURE_MAX_LOD_SGIS                 0x813B
#define GL_TEXTURE_BASE_LEVEL_SGIS              0x813C
#define GL_TEXTURE_MAX_LEVEL_SGIS               0x813D

#endif

#if defined GLASSIC_GLEXT_H && defined GL_GLEXT_PROTOTYPES && !defined GLASSIC_GLEXT_PROTOTYPES
#define GLASSIC_GLEXT_PROTOTYPES

/* GL_VERSION_1_4 */
void glBlendFuncSeparate(GLenum sfactorRGB, GLenum dfactorRGB, GLenum sfactorAlpha, GLenum dfactorAlpha);
void glMultiDrawArrays(GLenum mode, const GLint *first, const GLsizei *count, GLsizei drawcount);
void glMultiDrawElements(GLenum mode, const GLsizei *count, GLenum type, const void *const*indices, GLsizei drawcount);
void glPointParameterf(GLenum pname, GLfloat param);
void glPointParameterfv(GLenum pname, const GLfloat *params);
void glPointParameteri(GLenum pname, GLint param);
void glPointParameteriv(GLenum pname, const GLint *params);
void glFogCoordf(GLfloat coord);
void glFogCoordfv(const GLfloat *coord);
void glFogCoordd(GLdouble coord);
void glFogCoorddv(const GLdouble *coord);
void glFogCoordPointer(GLenum type, GLsizei stride, const void *pointer);
void glSecondaryColor3b(GLbyte red, GLbyte green, GLbyte blue);
void glSecondaryColor3bv(const GLbyte *v);
void glSecondaryColor3d(GLdouble red, GLdouble green, GLdouble blue);
void glSecondaryColor3dv(const GLdouble *v);
void glSecondaryColor3f(GLfloat red, GLfloat green, GLfloat blue);
void glSecondaryColor3fv(const GLfloat *v);
void glSecondaryColor3i(GLint red, GLint green, GLint blue);
void glSecondaryColor3iv(const GLint *v);
void glSecondaryColor3s(GLshort red, GLshort green, GLshort blue);
void glSecondaryColor3sv(const GLshort *v);
void glSecondaryColor3ub(GLubyte red, GLubyte green, GLubyte blue);
void glSecondaryColor3ubv(const GLubyte *v);
void glSecondaryColor3ui(GLuint red, GLuint green, GLuint blue);
void glSecondaryColor3uiv(const GLuint *v);
void glSecondaryColor3us(GLushort red, GLushort green, GLushort blue);
void glSecondaryColor3usv(const GLushort *v);
void glSecondaryColorPointer(GLint size, GLenum type, GLsizei stride, const void *pointer);
void glWindowPos2d(GLdouble x, GLdouble y);
void glWindowPos2dv(const GLdouble *v);
void glWindowPos2f(GLfloat x, GLfloat y);
void glWindowPos2fv(const GLfloat *v);
void glWindowPos2i(GLint x, GLint y);
void glWindowPos2iv(const GLint *v);
void glWindowPos2s(GLshort x, GLshort y);
void glWindowPos2sv(const GLshort *v);
void glWindowPos3d(GLdouble x, GLdouble y, GLdouble z);
void glWindowPos3dv(const GLdouble *v);
void glWindowPos3f(GLfloat x, GLfloat y, GLfloat z);
void glWindowPos3fv(const GLfloat *v);
void glWindowPos3i(GLint x, GLint y, GLint z);
void glWindowPos3iv(const GLint *v);
void glWindowPos3s(GLshort x, GLshort y, GLshort z);
void glWindowPos3sv(const GLshort *v);

/* GL_VERSION_1_5 */
void glGenQueries(GLsizei n, GLuint *ids);
void glDeleteQueries(GLsizei n, const GLuint *ids);
GLboolean glIsQuery(GLuint id);
void glBeginQuery(GLenum target, GLuint id);
void glEndQuery(GLenum target);
void glGetQueryiv(GLenum target, GLenum pname, GLint *params);
void glGetQueryObjectiv(GLuint id, GLenum pname, GLint *params);
void glGetQueryObjectuiv(GLuint id, GLenum pname, GLuint *params);
void glBindBuffer(GLenum target, GLuint buffer);
void glDeleteBuffers(GLsizei n, const GLuint *buffers);
void glGenBuffers(GLsizei n, GLuint *buffers);
GLboolean glIsBuffer(GLuint buffer);
void glBufferData(GLenum target, GLsizeiptr size, const void *data, GLenum usage);
void glBufferSubData(GLenum target, GLintptr offset, GLsizeiptr size, const void *data);
void glGetBufferSubData(GLenum target, GLintptr offset, GLsizeiptr size, void *data);
void *glMapBuffer(GLenum target, GLenum access);
GLboolean glUnmapBuffer(GLenum target);
void glGetBufferParameteriv(GLenum target, GLenum pname, GLint *params);
void glGetBufferPointerv(GLenum target, GLenum pname, void **params);

/* GL_VERSION_2_0 */
void glBlendEquationSeparate(GLenum modeRGB, GLenum modeAlpha);
void glDrawBuffers(GLsizei n, const GLenum *bufs);
void glStencilOpSeparate(GLenum face, GLenum sfail, GLenum dpfail, GLenum dppass);
void glStencilFuncSeparate(GLenum face, GLenum func, GLint ref, GLuint mask);
void glStencilMaskSeparate(GLenum face, GLuint mask);
void glAttachShader(GLuint program, GLuint shader);
void glBindAttribLocation(GLuint program, GLuint index, const GLchar *name);
void glCompileShader(GLuint shader);
GLuint glCreateProgram(void);
GLuint glCreateShader(GLenum type);
void glDeleteProgram(GLuint program);
void glDeleteShader(GLuint shader);
void glDetachShader(GLuint program, GLuint shader);
void glDisableVertexAttribArray(GLuint index);
void glEnableVertexAttribArray(GLuint index);
void glGetActiveAttrib(GLuint program, GLuint index, GLsizei bufSize, GLsizei *length, GLint *size, GLenum *type, GLchar *name);
void glGetActiveUniform(GLuint program, GLuint index, GLsizei bufSize, GLsizei *length, GLint *size, GLenum *type, GLchar *name);
void glGetAttachedShaders(GLuint program, GLsizei maxCount, GLsizei *count, GLuint *shaders);
GLint glGetAttribLocation(GLuint program, const GLchar *name);
void glGetProgramiv(GLuint program, GLenum pname, GLint *params);
void glGetProgramInfoLog(GLuint program, GLsizei bufSize, GLsizei *length, GLchar *infoLog);
void glGetShaderiv(GLuint shader, GLenum pname, GLint *params);
void glGetShaderInfoLog(GLuint shader, GLsizei bufSize, GLsizei *length, GLchar *infoLog);
void glGetShaderSource(GLuint shader, GLsizei bufSize, GLsizei *length, GLchar *source);
GLint glGetUniformLocation(GLuint program, const GLchar *name);
void glGetUniformfv(GLuint program, GLint location, GLfloat *params);
void glGetUniformiv(GLuint program, GLint location, GLint *params);
void glGetVertexAttribdv(GLuint index, GLenum pname, GLdouble *params);
void glGetVertexAttribfv(GLuint index, GLenum pname, GLfloat *params);
void glGetVertexAttribiv(GLuint index, GLenum pname, GLint *params);
void glGetVertexAttribPointerv(GLuint index, GLenum pname, void **pointer);
GLboolean glIsProgram(GLuint program);
GLboolean glIsShader(GLuint shader);
void glLinkProgram(GLuint program);
void glShaderSource(GLuint shader, GLsizei count, const GLchar *const*string, const GLint *length);
void glUseProgram(GLuint program);
void glUniform1f(GLint location, GLfloat v0);
void glUniform2f(GLint location, GLfloat v0, GLfloat v1);
void glUniform3f(GLint location, GLfloat v0, GLfloat v1, GLfloat v2);
void glUniform4f(GLint location, GLfloat v0, GLfloat v1, GLfloat v2, GLfloat v3);
void glUniform1i(GLint location, GLint v0);
void glUniform2i(GLint location, GLint v0, GLint v1);
void glUniform3i(GLint location, GLint v0, GLint v1, GLint v2);
void glUniform4i(GLint location, GLint v0, GLint v1, GLint v2, GLint v3);
void glUniform1fv(GLint location, GLsizei count, const GLfloat *value);
void glUniform2fv(GLint location, GLsizei count, const GLfloat *value);
void glUniform3fv(GLint location, GLsizei count, const GLfloat *value);
void glUniform4fv(GLint location, GLsizei count, const GLfloat *value);
void glUniform1iv(GLint location, GLsizei count, const GLint *value);
void glUniform2iv(GLint location, GLsizei count, const GLint *value);
void glUniform3iv(GLint location, GLsizei count, const GLint *value);
void glUniform4iv(GLint location, GLsizei count, const GLint *value);
void glUniformMatrix2fv(GLint location, GLsizei count, GLboolean transpose, const GLfloat *value);
void glUniformMatrix3fv(GLint location, GLsizei count, GLboolean transpose, const GLfloat *value);
void glUniformMatrix4fv(GLint location, GLsizei count, GLboolean transpose, const GLfloat *value);
void glValidateProgram(GLuint program);
void glVertexAttrib1d(GLuint index, GLdouble x);
void glVertexAttrib1dv(GLuint index, const GLdouble *v);
void glVertexAttrib1f(GLuint index, GLfloat x);
void glVertexAttrib1fv(GLuint index, const GLfloat *v);
void glVertexAttrib1s(GLuint index, GLshort x);
void glVertexAttrib1sv(GLuint index, const GLshort *v);
void glVertexAttrib2d(GLuint index, GLdouble x, GLdouble y);
void glVertexAttrib2dv(GLuint index, const GLdouble *v);
void glVertexAttrib2f(GLuint index, GLfloat x, GLfloat y);
void glVertexAttrib2fv(GLuint index, const GLfloat *v);
void glVertexAttrib2s(GLuint index, GLshort x, GLshort y);
void glVertexAttrib2sv(GLuint index, const GLshort *v);
void glVertexAttrib3d(GLuint index, GLdouble x, GLdouble y, GLdouble z);
void glVertexAttrib3dv(GLuint index, const GLdouble *v);
void glVertexAttrib3f(GLuint index, GLfloat x, GLfloat y, GLfloat z);
void glVertexAttrib3fv(GLuint index, const GLfloat *v);
void glVertexAttrib3s(GLuint index, GLshort x, GLshort y, GLshort z);
void glVertexAttrib3sv(GLuint index, const GLshort *v);
void glVertexAttrib4Nbv(GLuint index, const GLbyte *v);
void glVertexAttrib4Niv(GLuint index, const GLint *v);
void glVertexAttrib4Nsv(GLuint index, const GLshort *v);
void glVertexAttrib4Nub(GLuint index, GLubyte x, GLubyte y, GLubyte z, GLubyte w);
void glVertexAttrib4Nubv(GLuint index, const GLubyte *v);
void glVertexAttrib4Nuiv(GLuint index, const GLuint *v);
void glVertexAttrib4Nusv(GLuint index, const GLushort *v);
void glVertexAttrib4bv(GLuint index, const GLbyte *v);
void glVertexAttrib4d(GLuint index, GLdouble x, GLdouble y, GLdouble z, GLdouble w);
void glVertexAttrib4dv(GLuint index, const GLdouble *v);
void glVertexAttrib4f(GLuint index, GLfloat x, GLfloat y, GLfloat z, GLfloat w);
void glVertexAttrib4fv(GLuint index, const GLfloat *v);
void glVertexAttrib4iv(GLuint index, const GLint *v);
void glVertexAttrib4s(GLuint index, GLshort x, GLshort y, GLshort z, GLshort w);
void glVertexAttrib4sv(GLuint index, const GLshort *v);
void glVertexAttrib4ubv(GLuint index, const GLubyte *v);
void glVertexAttrib4uiv(GLuint index, const GLuint *v);
void glVertexAttrib4usv(GLuint index, const GLushort *v);
void glVertexAttribPointer(GLuint index, GLint size, GLenum type, GLboolean normalized, GLsizei stride, const void *pointer);

/* GL_VERSION_2_1 */
void glUniformMatrix2x3fv(GLint location, GLsizei count, GLboolean transpose, const GLfloat *value);
void glUniformMatrix3x2fv(GLint location, GLsizei count, GLboolean transpose, const GLfloat *value);
void glUniformMatrix2x4fv(GLint location, GLsizei count, GLboolean transpose, const GLfloat *value);
void glUniformMatrix4x2fv(GLint location, GLsizei count, GLboolean transpose, const GLfloat *value);
void glUniformMatrix3x4fv(GLint location, GLsizei count, GLboolean transpose, const GLfloat *value);
void glUniformMatrix4x3fv(GLint location, GLsizei count, GLboolean transpose, const GLfloat *value);

/* GL_VERSION_3_0 */
GLboolean glIsRenderbuffer(GLuint renderbuffer);
void glBindRenderbuffer(GLenum target, GLuint renderbuffer);
void glDeleteRenderbuffers(GLsizei n, const GLuint *renderbuffers);
void glGenRenderbuffers(GLsizei n, GLuint *renderbuffers);
void glRenderbufferStorage(GLenum target, GLenum internalformat, GLsizei width, GLsizei height);
void glGetRenderbufferParameteriv(GLenum target, GLenum pname, GLint *params);
GLboolean glIsFramebuffer(GLuint framebuffer);
void glBindFramebuffer(GLenum target, GLuint framebuffer);
void glDeleteFramebuffers(GLsizei n, const GLuint *framebuffers);
void glGenFramebuffers(GLsizei n, GLuint *framebuffers);
GLenum glCheckFramebufferStatus(GLenum target);
void glFramebufferTexture1D(GLenum target, GLenum attachment, GLenum textarget, GLuint texture, GLint level);
void glFramebufferTexture2D(GLenum target, GLenum attachment, GLenum textarget, GLuint texture, GLint level);
void glFramebufferTexture3D(GLenum target, GLenum attachment, GLenum textarget, GLuint texture, GLint level, GLint zoffset);
void glFramebufferRenderbuffer(GLenum target, GLenum attachment, GLenum renderbuffertarget, GLuint renderbuffer);
void glGetFramebufferAttachmentParameteriv(GLenum target, GLenum attachment, GLenum pname, GLint *params);
void glGenerateMipmap(GLenum target);
void glBlitFramebuffer(GLint srcX0, GLint srcY0, GLint srcX1, GLint srcY1, GLint dstX0, GLint dstY0, GLint dstX1, GLint dstY1, GLbitfield mask, GLenum filter);
void glRenderbufferStorageMultisample(GLenum target, GLsizei samples, GLenum internalformat, GLsizei width, GLsizei height);
void glFramebufferTextureLayer(GLenum target, GLenum attachment, GLuint texture, GLint level, GLint layer);
void *glMapBufferRange(GLenum target, GLintptr offset, GLsizeiptr length, GLbitfield access);
void glFlushMappedBufferRange(GLenum target, GLintptr offset, GLsizeiptr length);
void glBindVertexArray(GLuint array);
void glDeleteVertexArrays(GLsizei n, const GLuint *arrays);
void glGenVertexArrays(GLsizei n, GLuint *arrays);
GLboolean glIsVertexArray(GLuint array);

/* GL_VERSION_3_3 */
void glGenSamplers(GLsizei count, GLuint *samplers);
void glDeleteSamplers(GLsizei count, const GLuint *samplers);
GLboolean glIsSampler(GLuint sampler);
void glBindSampler(GLuint unit, GLuint sampler);
void glSamplerParameteri(GLuint sampler, GLenum pname, GLint param);
void glSamplerParameteriv(GLuint sampler, GLenum pname, const GLint *param);
void glSamplerParameterf(GLuint sampler, GLenum pname, GLfloat param);
void glSamplerParameterfv(GLuint sampler, GLenum pname, const GLfloat *param);
void glSamplerParameterIiv(GLuint sampler, GLenum pname, const GLint *param);
void glSamplerParameterIuiv(GLuint sampler, GLenum pname, const GLuint *param);
void glGetSamplerParameteriv(GLuint sampler, GLenum pname, GLint *params);
void glGetSamplerParameterIiv(GLuint sampler, GLenum pname, GLint *params);
void glGetSamplerParameterfv(GLuint sampler, GLenum pname, GLfloat *params);
void glGetSamplerParameterIuiv(GLuint sampler, GLenum pname, GLuint *params);

/* GL_VERSION_4_2 */
void glTexStorage1D(GLenum target, GLsizei levels, GLenum internalformat, GLsizei width);
void glTexStorage2D(GLenum target, GLsizei levels, GLenum internalformat, GLsizei width, GLsizei height);
void glTexStorage3D(GLenum target, GLsizei levels, GLenum internalformat, GLsizei width, GLsizei height, GLsizei depth);

/* GL_VERSION_4_3 */
void glDebugMessageControl(GLenum source, GLenum type, GLenum severity, GLsizei count, const GLuint *ids, GLboolean enabled);
void glDebugMessageCallback(GLDEBUGPROC callback, const void *userParam);

/* GL_ARB_draw_buffers */
void glDrawBuffersARB(GLsizei n, const GLenum *bufs);

/* GL_ARB_multisample */
void glSampleCoverageARB(GLfloat value, GLboolean invert);

/* GL_ARB_occlusion_query */
void glGenQueriesARB(GLsizei n, GLuint *ids);
void glDeleteQueriesARB(GLsizei n, const GLuint *ids);
GLboolean glIsQueryARB(GLuint id);
void glBeginQueryARB(GLenum target, GLuint id);
void glEndQueryARB(GLenum target);
void glGetQueryivARB(GLenum target, GLenum pname, GLint *params);
void glGetQueryObjectivARB(GLuint id, GLenum pname, GLint *params);
void glGetQueryObjectuivARB(GLuint id, GLenum pname, GLuint *params);

/* GL_ARB_point_parameters */
void glPointParameterfARB(GLenum pname, GLfloat param);
void glPointParameterfvARB(GLenum pname, const GLfloat *params);

/* GL_ARB_shader_objects */
void glDeleteObjectARB(GLhandleARB obj);
GLhandleARB glGetHandleARB(GLenum pname);
void glDetachObjectARB(GLhandleARB containerObj, GLhandleARB attachedObj);
GLhandleARB glCreateShaderObjectARB(GLenum shaderType);
void glShaderSourceARB(GLhandleARB shaderObj, GLsizei count, const GLcharARB **string, const GLint *length);
void glCompileShaderARB(GLhandleARB shaderObj);
GLhandleARB glCreateProgramObjectARB(void);
void glAttachObjectARB(GLhandleARB containerObj, GLhandleARB obj);
void glLinkProgramARB(GLhandleARB programObj);
void glUseProgramObjectARB(GLhandleARB programObj);
void glValidateProgramARB(GLhandleARB programObj);
void glUniform1fARB(GLint location, GLfloat v0);
void glUniform2fARB(GLint location, GLfloat v0, GLfloat v1);
void glUniform3fARB(GLint location, GLfloat v0, GLfloat v1, GLfloat v2);
void glUniform4fARB(GLint location, GLfloat v0, GLfloat v1, GLfloat v2, GLfloat v3);
void glUniform1iARB(GLint location, GLint v0);
void glUniform2iARB(GLint location, GLint v0, GLint v1);
void glUniform3iARB(GLint location, GLint v0, GLint v1, GLint v2);
void glUniform4iARB(GLint location, GLint v0, GLint v1, GLint v2, GLint v3);
void glUniform1fvARB(GLint location, GLsizei count, const GLfloat *value);
void glUniform2fvARB(GLint location, GLsizei count, const GLfloat *value);
void glUniform3fvARB(GLint location, GLsizei count, const GLfloat *value);
void glUniform4fvARB(GLint location, GLsizei count, const GLfloat *value);
void glUniform1ivARB(GLint location, GLsizei count, const GLint *value);
void glUniform2ivARB(GLint location, GLsizei count, const GLint *value);
void glUniform3ivARB(GLint location, GLsizei count, const GLint *value);
void glUniform4ivARB(GLint location, GLsizei count, const GLint *value);
void glUniformMatrix2fvARB(GLint location, GLsizei count, GLboolean transpose, const GLfloat *value);
void glUniformMatrix3fvARB(GLint location, GLsizei count, GLboolean transpose, const GLfloat *value);
void glUniformMatrix4fvARB(GLint location, GLsizei count, GLboolean transpose, const GLfloat *value);
void glGetObjectParameterfvARB(GLhandleARB obj, GLenum pname, GLfloat *params);
void glGetObjectParameterivARB(GLhandleARB obj, GLenum pname, GLint *params);
void glGetInfoLogARB(GLhandleARB obj, GLsizei maxLength, GLsizei *length, GLcharARB *infoLog);
void glGetAttachedObjectsARB(GLhandleARB containerObj, GLsizei maxCount, GLsizei *count, GLhandleARB *obj);
GLint glGetUniformLocationARB(GLhandleARB programObj, const GLcharARB *name);
void glGetActiveUniformARB(GLhandleARB programObj, GLuint index, GLsizei maxLength, GLsizei *length, GLint *size, GLenum *type, GLcharARB *name);
void glGetUniformfvARB(GLhandleARB programObj, GLint location, GLfloat *params);
void glGetUniformivARB(GLhandleARB programObj, GLint location, GLint *params);
void glGetShaderSourceARB(GLhandleARB obj, GLsizei maxLength, GLsizei *length, GLcharARB *source);

/* GL_ARB_texture_compression */
void glCompressedTexImage3DARB(GLenum target, GLint level, GLenum internalformat, GLsizei width, GLsizei height, GLsizei depth, GLint border, GLsizei imageSize, const void *data);
void glCompressedTexImage2DARB(GLenum target, GLint level, GLenum internalformat, GLsizei width, GLsizei height, GLint border, GLsizei imageSize, const void *data);
void glCompressedTexImage1DARB(GLenum target, GLint level, GLenum internalformat, GLsizei width, GLint border, GLsizei imageSize, const void *data);
void glCompressedTexSubImage3DARB(GLenum target, GLint level, GLint xoffset, GLint yoffset, GLint zoffset, GLsizei width, GLsizei height, GLsizei depth, GLenum format, GLsizei imageSize, const void *data);
void glCompressedTexSubImage2DARB(GLenum target, GLint level, GLint xoffset, GLint yoffset, GLsizei width, GLsizei height, GLenum format, GLsizei imageSize, const void *data);
void glCompressedTexSubImage1DARB(GLenum target, GLint level, GLint xoffset, GLsizei width, GLenum format, GLsizei imageSize, const void *data);
void glGetCompressedTexImageARB(GLenum target, GLint level, void *img);

/* GL_ARB_transpose_matrix */
void glLoadTransposeMatrixfARB(const GLfloat *m);
void glLoadTransposeMatrixdARB(const GLdouble *m);
void glMultTransposeMatrixfARB(const GLfloat *m);
void glMultTransposeMatrixdARB(const GLdouble *m);

/* GL_ARB_vertex_buffer_object */
void glBindBufferARB(GLenum target, GLuint buffer);
void glDeleteBuffersARB(GLsizei n, const GLuint *buffers);
void glGenBuffersARB(GLsizei n, GLuint *buffers);
GLboolean glIsBufferARB(GLuint buffer);
void glBufferDataARB(GLenum target, GLsizeiptrARB size, const void *data, GLenum usage);
void glBufferSubDataARB(GLenum target, GLintptrARB offset, GLsizeiptrARB size, const void *data);
void glGetBufferSubDataARB(GLenum target, GLintptrARB offset, GLsizeiptrARB size, void *data);
void *glMapBufferARB(GLenum target, GLenum access);
GLboolean glUnmapBufferARB(GLenum target);
void glGetBufferParameterivARB(GLenum target, GLenum pname, GLint *params);
void glGetBufferPointervARB(GLenum target, GLenum pname, void **params);

/* GL_ARB_vertex_shader */
void glVertexAttrib1fARB(GLuint index, GLfloat x);
void glVertexAttrib1sARB(GLuint index, GLshort x);
void glVertexAttrib1dARB(GLuint index, GLdouble x);
void glVertexAttrib2fARB(GLuint index, GLfloat x, GLfloat y);
void glVertexAttrib2sARB(GLuint index, GLshort x, GLshort y);
void glVertexAttrib2dARB(GLuint index, GLdouble x, GLdouble y);
void glVertexAttrib3fARB(GLuint index, GLfloat x, GLfloat y, GLfloat z);
void glVertexAttrib3sARB(GLuint index, GLshort x, GLshort y, GLshort z);
void glVertexAttrib3dARB(GLuint index, GLdouble x, GLdouble y, GLdouble z);
void glVertexAttrib4fARB(GLuint index, GLfloat x, GLfloat y, GLfloat z, GLfloat w);
void glVertexAttrib4sARB(GLuint index, GLshort x, GLshort y, GLshort z, GLshort w);
void glVertexAttrib4dARB(GLuint index, GLdouble x, GLdouble y, GLdouble z, GLdouble w);
void glVertexAttrib4NubARB(GLuint index, GLubyte x, GLubyte y, GLubyte z, GLubyte w);
void glVertexAttrib1fvARB(GLuint index, const GLfloat *v);
void glVertexAttrib1svARB(GLuint index, const GLshort *v);
void glVertexAttrib1dvARB(GLuint index, const GLdouble *v);
void glVertexAttrib2fvARB(GLuint index, const GLfloat *v);
void glVertexAttrib2svARB(GLuint index, const GLshort *v);
void glVertexAttrib2dvARB(GLuint index, const GLdouble *v);
void glVertexAttrib3fvARB(GLuint index, const GLfloat *v);
void glVertexAttrib3svARB(GLuint index, const GLshort *v);
void glVertexAttrib3dvARB(GLuint index, const GLdouble *v);
void glVertexAttrib4fvARB(GLuint index, const GLfloat *v);
void glVertexAttrib4svARB(GLuint index, const GLshort *v);
void glVertexAttrib4dvARB(GLuint index, const GLdouble *v);
void glVertexAttrib4ivARB(GLuint index, const GLint *v);
void glVertexAttrib4bvARB(GLuint index, const GLbyte *v);
void glVertexAttrib4ubvARB(GLuint index, const GLubyte *v);
void glVertexAttrib4usvARB(GLuint index, const GLushort *v);
void glVertexAttrib4uivARB(GLuint index, const GLuint *v);
void glVertexAttrib4NbvARB(GLuint index, const GLbyte *v);
void glVertexAttrib4NsvARB(GLuint index, const GLshort *v);
void glVertexAttrib4NivARB(GLuint index, const GLint *v);
void glVertexAttrib4NubvARB(GLuint index, const GLubyte *v);
void glVertexAttrib4NusvARB(GLuint index, const GLushort *v);
void glVertexAttrib4NuivARB(GLuint index, const GLuint *v);
void glVertexAttribPointerARB(GLuint index, GLint size, GLenum type, GLboolean normalized, GLsizei stride, const void *pointer);
void glEnableVertexAttribArrayARB(GLuint index);
void glDisableVertexAttribArrayARB(GLuint index);
void glBindAttribLocationARB(GLhandleARB programObj, GLuint index, const GLcharARB *name);
void glGetActiveAttribARB(GLhandleARB programObj, GLuint index, GLsizei maxLength, GLsizei *length, GLint *size, GLenum *type, GLcharARB *name);
GLint glGetAttribLocationARB(GLhandleARB programObj, const GLcharARB *name);
void glGetVertexAttribdvARB(GLuint index, GLenum pname, GLdouble *params);
void glGetVertexAttribfvARB(GLuint index, GLenum pname, GLfloat *params);
void glGetVertexAttribivARB(GLuint index, GLenum pname, GLint *params);
void glGetVertexAttribPointervARB(GLuint index, GLenum pname, void **pointer);

/* GL_ARB_window_pos */
void glWindowPos2dARB(GLdouble x, GLdouble y);
void glWindowPos2dvARB(const GLdouble *v);
void glWindowPos2fARB(GLfloat x, GLfloat y);
void glWindowPos2fvARB(const GLfloat *v);
void glWindowPos2iARB(GLint x, GLint y);
void glWindowPos2ivARB(const GLint *v);
void glWindowPos2sARB(GLshort x, GLshort y);
void glWindowPos2svARB(const GLshort *v);
void glWindowPos3dARB(GLdouble x, GLdouble y, GLdouble z);
void glWindowPos3dvARB(const GLdouble *v);
void glWindowPos3fARB(GLfloat x, GLfloat y, GLfloat z);
void glWindowPos3fvARB(const GLfloat *v);
void glWindowPos3iARB(GLint x, GLint y, GLint z);
void glWindowPos3ivARB(const GLint *v);
void glWindowPos3sARB(GLshort x, GLshort y, GLshort z);
void glWindowPos3svARB(const GLshort *v);

/* GL_ATI_draw_buffers */
void glDrawBuffersATI(GLsizei n, const GLenum *bufs);

/* GL_EXT_blend_color */
void glBlendColorEXT(GLfloat red, GLfloat green, GLfloat blue, GLfloat alpha);

/* GL_EXT_blend_equation_separate */
void glBlendEquationSeparateEXT(GLenum modeRGB, GLenum modeAlpha);

/* GL_EXT_blend_func_separate */
void glBlendFuncSeparateEXT(GLenum sfactorRGB, GLenum dfactorRGB, GLenum sfactorAlpha, GLenum dfactorAlpha);

/* GL_EXT_blend_minmax */
void glBlendEquationEXT(GLenum mode);

/* GL_EXT_compiled_vertex_array */
void glLockArraysEXT(GLint first, GLsizei count);
void glUnlockArraysEXT(void);

/* GL_EXT_copy_texture */
void glCopyTexImage1DEXT(GLenum target, GLint level, GLenum internalformat, GLint x, GLint y, GLsizei width, GLint border);
void glCopyTexImage2DEXT(GLenum target, GLint level, GLenum internalformat, GLint x, GLint y, GLsizei width, GLsizei height, GLint border);
void glCopyTexSubImage1DEXT(GLenum target, GLint level, GLint xoffset, GLint x, GLint y, GLsizei width);
void glCopyTexSubImage2DEXT(GLenum target, GLint level, GLint xoffset, GLint yoffset, GLint x, GLint y, GLsizei width, GLsizei height);
void glCopyTexSubImage3DEXT(GLenum target, GLint level, GLint xoffset, GLint yoffset, GLint zoffset, GLint x, GLint y, GLsizei width, GLsizei height);

/* GL_EXT_draw_range_elements */
void glDrawRangeElementsEXT(GLenum mode, GLuint start, GLuint end, GLsizei count, GLenum type, const void *indices);

/* GL_EXT_fog_coord */
void glFogCoordfEXT(GLfloat coord);
void glFogCoordfvEXT(const GLfloat *coord);
void glFogCoorddEXT(GLdouble coord);
void glFogCoorddvEXT(const GLdouble *coord);
void glFogCoordPointerEXT(GLenum type, GLsizei stride, const void *pointer);

/* GL_EXT_framebuffer_blit */
void glBlitFramebufferEXT(GLint srcX0, GLint srcY0, GLint srcX1, GLint srcY1, GLint dstX0, GLint dstY0, GLint dstX1, GLint dstY1, GLbitfield mask, GLenum filter);

/* GL_EXT_framebuffer_multisample */
void glRenderbufferStorageMultisampleEXT(GLenum target, GLsizei samples, GLenum internalformat, GLsizei width, GLsizei height);

/* GL_EXT_framebuffer_object */
GLboolean glIsRenderbufferEXT(GLuint renderbuffer);
void glBindRenderbufferEXT(GLenum target, GLuint renderbuffer);
void glDeleteRenderbuffersEXT(GLsizei n, const GLuint *renderbuffers);
void glGenRenderbuffersEXT(GLsizei n, GLuint *renderbuffers);
void glRenderbufferStorageEXT(GLenum target, GLenum internalformat, GLsizei width, GLsizei height);
void glGetRenderbufferParameterivEXT(GLenum target, GLenum pname, GLint *params);
GLboolean glIsFramebufferEXT(GLuint framebuffer);
void glBindFramebufferEXT(GLenum target, GLuint framebuffer);
void glDeleteFramebuffersEXT(GLsizei n, const GLuint *framebuffers);
void glGenFramebuffersEXT(GLsizei n, GLuint *framebuffers);
GLenum glCheckFramebufferStatusEXT(GLenum target);
void glFramebufferTexture1DEXT(GLenum target, GLenum attachment, GLenum textarget, GLuint texture, GLint level);
void glFramebufferTexture2DEXT(GLenum target, GLenum attachment, GLenum textarget, GLuint texture, GLint level);
void glFramebufferTexture3DEXT(GLenum target, GLenum attachment, GLenum textarget, GLuint texture, GLint level, GLint zoffset);
void glFramebufferRenderbufferEXT(GLenum target, GLenum attachment, GLenum renderbuffertarget, GLuint renderbuffer);
void glGetFramebufferAttachmentParameterivEXT(GLenum target, GLenum attachment, GLenum pname, GLint *params);
void glGenerateMipmapEXT(GLenum target);

/* GL_EXT_multi_draw_arrays */
void glMultiDrawArraysEXT(GLenum mode, const GLint *first, const GLsizei *count, GLsizei primcount);
void glMultiDrawElementsEXT(GLenum mode, const GLsizei *count, GLenum type, const void *const*indices, GLsizei primcount);

/* GL_EXT_point_parameters */
void glPointParameterfEXT(GLenum pname, GLfloat param);
void glPointParameterfvEXT(GLenum pname, const GLfloat *params);

/* GL_EXT_polygon_offset */
void glPolygonOffsetEXT(GLfloat factor, GLfloat bias);

/* GL_EXT_secondary_color */
void glSecondaryColor3bEXT(GLbyte red, GLbyte green, GLbyte blue);
void glSecondaryColor3bvEXT(const GLbyte *v);
void glSecondaryColor3dEXT(GLdouble red, GLdouble green, GLdouble blue);
void glSecondaryColor3dvEXT(const GLdouble *v);
void glSecondaryColor3fEXT(GLfloat red, GLfloat green, GLfloat blue);
void glSecondaryColor3fvEXT(const GLfloat *v);
void glSecondaryColor3iEXT(GLint red, GLint green, GLint blue);
void glSecondaryColor3ivEXT(const GLint *v);
void glSecondaryColor3sEXT(GLshort red, GLshort green, GLshort blue);
void glSecondaryColor3svEXT(const GLshort *v);
void glSecondaryColor3ubEXT(GLubyte red, GLubyte green, GLubyte blue);
void glSecondaryColor3ubvEXT(const GLubyte *v);
void glSecondaryColor3uiEXT(GLuint red, GLuint green, GLuint blue);
void glSecondaryColor3uivEXT(const GLuint *v);
void glSecondaryColor3usEXT(GLushort red, GLushort green, GLushort blue);
void glSecondaryColor3usvEXT(const GLushort *v);
void glSecondaryColorPointerEXT(GLint size, GLenum type, GLsizei stride, const void *pointer);

/* GL_EXT_subtexture */
void glTexSubImage1DEXT(GLenum target, GLint level, GLint xoffset, GLsizei width, GLenum format, GLenum type, const void *pixels);
void glTexSubImage2DEXT(GLenum target, GLint level, GLint xoffset, GLint yoffset, GLsizei width, GLsizei height, GLenum format, GLenum type, const void *pixels);

/* GL_EXT_texture3D */
void glTexImage3DEXT(GLenum target, GLint level, GLenum internalformat, GLsizei width, GLsizei height, GLsizei depth, GLint border, GLenum format, GLenum type, const void *pixels);
void glTexSubImage3DEXT(GLenum target, GLint level, GLint xoffset, GLint yoffset, GLint zoffset, GLsizei width, GLsizei height, GLsizei depth, GLenum format, GLenum type, const void *pixels);

/* GL_EXT_texture_integer */
void glTexParameterIivEXT(GLenum target, GLenum pname, const GLint *params);
void glTexParameterIuivEXT(GLenum target, GLenum pname, const GLuint *params);
void glGetTexParameterIivEXT(GLenum target, GLenum pname, GLint *params);
void glGetTexParameterIuivEXT(GLenum target, GLenum pname, GLuint *params);
void glClearColorIiEXT(GLint red, GLint green, GLint blue, GLint alpha);
void glClearColorIuiEXT(GLuint red, GLuint green, GLuint blue, GLuint alpha);

/* GL_EXT_texture_object */
GLboolean glAreTexturesResidentEXT(GLsizei n, const GLuint *textures, GLboolean *residences);
void glBindTextureEXT(GLenum target, GLuint texture);
void glDeleteTexturesEXT(GLsizei n, const GLuint *textures);
void glGenTexturesEXT(GLsizei n, GLuint *textures);
GLboolean glIsTextureEXT(GLuint texture);
void glPrioritizeTexturesEXT(GLsizei n, const GLuint *textures, const GLclampf *priorities);

/* GL_EXT_vertex_array */
void glArrayElementEXT(GLint i);
void glColorPointerEXT(GLint size, GLenum type, GLsizei stride, GLsizei count, const void *pointer);
void glDrawArraysEXT(GLenum mode, GLint first, GLsizei count);
void glEdgeFlagPointerEXT(GLsizei stride, GLsizei count, const GLboolean *pointer);
void glGetPointervEXT(GLenum pname, void **params);
void glIndexPointerEXT(GLenum type, GLsizei stride, GLsizei count, const void *pointer);
void glNormalPointerEXT(GLenum type, GLsizei stride, GLsizei count, const void *pointer);
void glTexCoordPointerEXT(GLint size, GLenum type, GLsizei stride, GLsizei count, const void *pointer);
void glVertexPointerEXT(GLint size, GLenum type, GLsizei stride, GLsizei count, const void *pointer);

#endif

#ifdef __cplusplus
}
#endif

#if defined GLASSIC_GLEXT_H && !defined GLASSIC_IMPLEMENTED_ONLY
#include "../glassic/glext_rest.h"
#endif
