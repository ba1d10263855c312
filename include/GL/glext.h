/* glassic's GL beyond 1.3: the constants of GL 1.4, 1.5 and the supported extensions, and those of
   their functions that the library exports. Define GL_GLEXT_PROTOTYPES to declare the functions.

   Generated: do not edit. Run `GLASSIC_BLESS=1 cargo test --test headers` instead.
   Names, values and signatures come from the OpenGL API registry (gl.xml),
   Copyright (c) 2013-2018 The Khronos Group Inc., under the Apache License, Version 2.0. */

#ifndef __gl_glext_h_
#define __gl_glext_h_ 1

/* Khronos's header brings this in, so programs use uint8_t and its kin without asking for them. */
#include <stdint.h>

#include "gl.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef char GLchar;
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
#ifdef GL_GLEXT_PROTOTYPES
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
#endif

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

#ifdef GL_GLEXT_PROTOTYPES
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
#endif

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

/* GL_ARB_depth_texture */

#define GL_ARB_depth_texture 1
#define GL_DEPTH_COMPONENT16_ARB                0x81A5
#define GL_DEPTH_COMPONENT24_ARB                0x81A6
#define GL_DEPTH_COMPONENT32_ARB                0x81A7
#define GL_TEXTURE_DEPTH_SIZE_ARB               0x884A
#define GL_DEPTH_TEXTURE_MODE_ARB               0x884B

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

#ifdef GL_GLEXT_PROTOTYPES
void glSampleCoverageARB(GLfloat value, GLboolean invert);
#endif

typedef void (*PFNGLSAMPLECOVERAGEARBPROC)(GLfloat value, GLboolean invert);

/* GL_ARB_occlusion_query */

#define GL_ARB_occlusion_query 1
#define GL_QUERY_COUNTER_BITS_ARB               0x8864
#define GL_CURRENT_QUERY_ARB                    0x8865
#define GL_QUERY_RESULT_ARB                     0x8866
#define GL_QUERY_RESULT_AVAILABLE_ARB           0x8867
#define GL_SAMPLES_PASSED_ARB                   0x8914

#ifdef GL_GLEXT_PROTOTYPES
void glGenQueriesARB(GLsizei n, GLuint *ids);
void glDeleteQueriesARB(GLsizei n, const GLuint *ids);
GLboolean glIsQueryARB(GLuint id);
void glBeginQueryARB(GLenum target, GLuint id);
void glEndQueryARB(GLenum target);
void glGetQueryivARB(GLenum target, GLenum pname, GLint *params);
void glGetQueryObjectivARB(GLuint id, GLenum pname, GLint *params);
void glGetQueryObjectuivARB(GLuint id, GLenum pname, GLuint *params);
#endif

typedef void (*PFNGLGENQUERIESARBPROC)(GLsizei n, GLuint *ids);
typedef void (*PFNGLDELETEQUERIESARBPROC)(GLsizei n, const GLuint *ids);
typedef GLboolean (*PFNGLISQUERYARBPROC)(GLuint id);
typedef void (*PFNGLBEGINQUERYARBPROC)(GLenum target, GLuint id);
typedef void (*PFNGLENDQUERYARBPROC)(GLenum target);
typedef void (*PFNGLGETQUERYIVARBPROC)(GLenum target, GLenum pname, GLint *params);
typedef void (*PFNGLGETQUERYOBJECTIVARBPROC)(GLuint id, GLenum pname, GLint *params);
typedef void (*PFNGLGETQUERYOBJECTUIVARBPROC)(GLuint id, GLenum pname, GLuint *params);

/* GL_ARB_point_parameters */

#define GL_ARB_point_parameters 1
#define GL_POINT_SIZE_MIN_ARB                   0x8126
#define GL_POINT_SIZE_MAX_ARB                   0x8127
#define GL_POINT_FADE_THRESHOLD_SIZE_ARB        0x8128
#define GL_POINT_DISTANCE_ATTENUATION_ARB       0x8129

#ifdef GL_GLEXT_PROTOTYPES
void glPointParameterfARB(GLenum pname, GLfloat param);
void glPointParameterfvARB(GLenum pname, const GLfloat *params);
#endif

typedef void (*PFNGLPOINTPARAMETERFARBPROC)(GLenum pname, GLfloat param);
typedef void (*PFNGLPOINTPARAMETERFVARBPROC)(GLenum pname, const GLfloat *params);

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

#ifdef GL_GLEXT_PROTOTYPES
void glCompressedTexImage3DARB(GLenum target, GLint level, GLenum internalformat, GLsizei width, GLsizei height, GLsizei depth, GLint border, GLsizei imageSize, const void *data);
void glCompressedTexImage2DARB(GLenum target, GLint level, GLenum internalformat, GLsizei width, GLsizei height, GLint border, GLsizei imageSize, const void *data);
void glCompressedTexImage1DARB(GLenum target, GLint level, GLenum internalformat, GLsizei width, GLint border, GLsizei imageSize, const void *data);
void glCompressedTexSubImage3DARB(GLenum target, GLint level, GLint xoffset, GLint yoffset, GLint zoffset, GLsizei width, GLsizei height, GLsizei depth, GLenum format, GLsizei imageSize, const void *data);
void glCompressedTexSubImage2DARB(GLenum target, GLint level, GLint xoffset, GLint yoffset, GLsizei width, GLsizei height, GLenum format, GLsizei imageSize, const void *data);
void glCompressedTexSubImage1DARB(GLenum target, GLint level, GLint xoffset, GLsizei width, GLenum format, GLsizei imageSize, const void *data);
void glGetCompressedTexImageARB(GLenum target, GLint level, void *img);
#endif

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

/* GL_ARB_texture_mirrored_repeat */

#define GL_ARB_texture_mirrored_repeat 1
#define GL_MIRRORED_REPEAT_ARB                  0x8370

/* GL_ARB_texture_non_power_of_two */

#define GL_ARB_texture_non_power_of_two 1

/* GL_ARB_transpose_matrix */

#define GL_ARB_transpose_matrix 1
#define GL_TRANSPOSE_MODELVIEW_MATRIX_ARB       0x84E3
#define GL_TRANSPOSE_PROJECTION_MATRIX_ARB      0x84E4
#define GL_TRANSPOSE_TEXTURE_MATRIX_ARB         0x84E5
#define GL_TRANSPOSE_COLOR_MATRIX_ARB           0x84E6

#ifdef GL_GLEXT_PROTOTYPES
void glLoadTransposeMatrixfARB(const GLfloat *m);
void glLoadTransposeMatrixdARB(const GLdouble *m);
void glMultTransposeMatrixfARB(const GLfloat *m);
void glMultTransposeMatrixdARB(const GLdouble *m);
#endif

typedef void (*PFNGLLOADTRANSPOSEMATRIXFARBPROC)(const GLfloat *m);
typedef void (*PFNGLLOADTRANSPOSEMATRIXDARBPROC)(const GLdouble *m);
typedef void (*PFNGLMULTTRANSPOSEMATRIXFARBPROC)(const GLfloat *m);
typedef void (*PFNGLMULTTRANSPOSEMATRIXDARBPROC)(const GLdouble *m);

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

#ifdef GL_GLEXT_PROTOTYPES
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
#endif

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

/* GL_ARB_window_pos */

#define GL_ARB_window_pos 1

#ifdef GL_GLEXT_PROTOTYPES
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
#endif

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

#ifdef GL_GLEXT_PROTOTYPES
void glBlendColorEXT(GLfloat red, GLfloat green, GLfloat blue, GLfloat alpha);
#endif

typedef void (*PFNGLBLENDCOLOREXTPROC)(GLfloat red, GLfloat green, GLfloat blue, GLfloat alpha);

/* GL_EXT_blend_func_separate */

#define GL_EXT_blend_func_separate 1
#define GL_BLEND_DST_RGB_EXT                    0x80C8
#define GL_BLEND_SRC_RGB_EXT                    0x80C9
#define GL_BLEND_DST_ALPHA_EXT                  0x80CA
#define GL_BLEND_SRC_ALPHA_EXT                  0x80CB

#ifdef GL_GLEXT_PROTOTYPES
void glBlendFuncSeparateEXT(GLenum sfactorRGB, GLenum dfactorRGB, GLenum sfactorAlpha, GLenum dfactorAlpha);
#endif

typedef void (*PFNGLBLENDFUNCSEPARATEEXTPROC)(GLenum sfactorRGB, GLenum dfactorRGB, GLenum sfactorAlpha, GLenum dfactorAlpha);

/* GL_EXT_blend_minmax */

#define GL_EXT_blend_minmax 1
#define GL_MIN_EXT                              0x8007
#define GL_MAX_EXT                              0x8008
#define GL_FUNC_ADD_EXT                         0x8006
#define GL_BLEND_EQUATION_EXT                   0x8009

#ifdef GL_GLEXT_PROTOTYPES
void glBlendEquationEXT(GLenum mode);
#endif

typedef void (*PFNGLBLENDEQUATIONEXTPROC)(GLenum mode);

/* GL_EXT_blend_subtract */

#define GL_EXT_blend_subtract 1
#define GL_FUNC_SUBTRACT_EXT                    0x800A
#define GL_FUNC_REVERSE_SUBTRACT_EXT            0x800B

/* GL_EXT_compiled_vertex_array */

#define GL_EXT_compiled_vertex_array 1
#define GL_ARRAY_ELEMENT_LOCK_FIRST_EXT         0x81A8
#define GL_ARRAY_ELEMENT_LOCK_COUNT_EXT         0x81A9

#ifdef GL_GLEXT_PROTOTYPES
void glLockArraysEXT(GLint first, GLsizei count);
void glUnlockArraysEXT(void);
#endif

typedef void (*PFNGLLOCKARRAYSEXTPROC)(GLint first, GLsizei count);
typedef void (*PFNGLUNLOCKARRAYSEXTPROC)(void);

/* GL_EXT_copy_texture */

#define GL_EXT_copy_texture 1

#ifdef GL_GLEXT_PROTOTYPES
void glCopyTexImage1DEXT(GLenum target, GLint level, GLenum internalformat, GLint x, GLint y, GLsizei width, GLint border);
void glCopyTexImage2DEXT(GLenum target, GLint level, GLenum internalformat, GLint x, GLint y, GLsizei width, GLsizei height, GLint border);
void glCopyTexSubImage1DEXT(GLenum target, GLint level, GLint xoffset, GLint x, GLint y, GLsizei width);
void glCopyTexSubImage2DEXT(GLenum target, GLint level, GLint xoffset, GLint yoffset, GLint x, GLint y, GLsizei width, GLsizei height);
void glCopyTexSubImage3DEXT(GLenum target, GLint level, GLint xoffset, GLint yoffset, GLint zoffset, GLint x, GLint y, GLsizei width, GLsizei height);
#endif

typedef void (*PFNGLCOPYTEXIMAGE1DEXTPROC)(GLenum target, GLint level, GLenum internalformat, GLint x, GLint y, GLsizei width, GLint border);
typedef void (*PFNGLCOPYTEXIMAGE2DEXTPROC)(GLenum target, GLint level, GLenum internalformat, GLint x, GLint y, GLsizei width, GLsizei height, GLint border);
typedef void (*PFNGLCOPYTEXSUBIMAGE1DEXTPROC)(GLenum target, GLint level, GLint xoffset, GLint x, GLint y, GLsizei width);
typedef void (*PFNGLCOPYTEXSUBIMAGE2DEXTPROC)(GLenum target, GLint level, GLint xoffset, GLint yoffset, GLint x, GLint y, GLsizei width, GLsizei height);
typedef void (*PFNGLCOPYTEXSUBIMAGE3DEXTPROC)(GLenum target, GLint level, GLint xoffset, GLint yoffset, GLint zoffset, GLint x, GLint y, GLsizei width, GLsizei height);

/* GL_EXT_draw_range_elements */

#define GL_EXT_draw_range_elements 1
#define GL_MAX_ELEMENTS_VERTICES_EXT            0x80E8
#define GL_MAX_ELEMENTS_INDICES_EXT             0x80E9

#ifdef GL_GLEXT_PROTOTYPES
void glDrawRangeElementsEXT(GLenum mode, GLuint start, GLuint end, GLsizei count, GLenum type, const void *indices);
#endif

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

#ifdef GL_GLEXT_PROTOTYPES
void glFogCoordfEXT(GLfloat coord);
void glFogCoordfvEXT(const GLfloat *coord);
void glFogCoorddEXT(GLdouble coord);
void glFogCoorddvEXT(const GLdouble *coord);
void glFogCoordPointerEXT(GLenum type, GLsizei stride, const void *pointer);
#endif

typedef void (*PFNGLFOGCOORDFEXTPROC)(GLfloat coord);
typedef void (*PFNGLFOGCOORDFVEXTPROC)(const GLfloat *coord);
typedef void (*PFNGLFOGCOORDDEXTPROC)(GLdouble coord);
typedef void (*PFNGLFOGCOORDDVEXTPROC)(const GLdouble *coord);
typedef void (*PFNGLFOGCOORDPOINTEREXTPROC)(GLenum type, GLsizei stride, const void *pointer);

/* GL_EXT_multi_draw_arrays */

#define GL_EXT_multi_draw_arrays 1

#ifdef GL_GLEXT_PROTOTYPES
void glMultiDrawArraysEXT(GLenum mode, const GLint *first, const GLsizei *count, GLsizei primcount);
void glMultiDrawElementsEXT(GLenum mode, const GLsizei *count, GLenum type, const void *const*indices, GLsizei primcount);
#endif

typedef void (*PFNGLMULTIDRAWARRAYSEXTPROC)(GLenum mode, const GLint *first, const GLsizei *count, GLsizei primcount);
typedef void (*PFNGLMULTIDRAWELEMENTSEXTPROC)(GLenum mode, const GLsizei *count, GLenum type, const void *const*indices, GLsizei primcount);

/* GL_EXT_packed_pixels */

#define GL_EXT_packed_pixels 1
#define GL_UNSIGNED_BYTE_3_3_2_EXT              0x8032
#define GL_UNSIGNED_SHORT_4_4_4_4_EXT           0x8033
#define GL_UNSIGNED_SHORT_5_5_5_1_EXT           0x8034
#define GL_UNSIGNED_INT_8_8_8_8_EXT             0x8035
#define GL_UNSIGNED_INT_10_10_10_2_EXT          0x8036

/* GL_EXT_point_parameters */

#define GL_EXT_point_parameters 1
#define GL_POINT_SIZE_MIN_EXT                   0x8126
#define GL_POINT_SIZE_MAX_EXT                   0x8127
#define GL_POINT_FADE_THRESHOLD_SIZE_EXT        0x8128
#define GL_DISTANCE_ATTENUATION_EXT             0x8129

#ifdef GL_GLEXT_PROTOTYPES
void glPointParameterfEXT(GLenum pname, GLfloat param);
void glPointParameterfvEXT(GLenum pname, const GLfloat *params);
#endif

typedef void (*PFNGLPOINTPARAMETERFEXTPROC)(GLenum pname, GLfloat param);
typedef void (*PFNGLPOINTPARAMETERFVEXTPROC)(GLenum pname, const GLfloat *params);

/* GL_EXT_polygon_offset */

#define GL_EXT_polygon_offset 1
#define GL_POLYGON_OFFSET_EXT                   0x8037
#define GL_POLYGON_OFFSET_FACTOR_EXT            0x8038
#define GL_POLYGON_OFFSET_BIAS_EXT              0x8039

#ifdef GL_GLEXT_PROTOTYPES
void glPolygonOffsetEXT(GLfloat factor, GLfloat bias);
#endif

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

#ifdef GL_GLEXT_PROTOTYPES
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
#endif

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

#ifdef GL_GLEXT_PROTOTYPES
void glTexSubImage1DEXT(GLenum target, GLint level, GLint xoffset, GLsizei width, GLenum format, GLenum type, const void *pixels);
void glTexSubImage2DEXT(GLenum target, GLint level, GLint xoffset, GLint yoffset, GLsizei width, GLsizei height, GLenum format, GLenum type, const void *pixels);
#endif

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

#ifdef GL_GLEXT_PROTOTYPES
void glTexImage3DEXT(GLenum target, GLint level, GLenum internalformat, GLsizei width, GLsizei height, GLsizei depth, GLint border, GLenum format, GLenum type, const void *pixels);
void glTexSubImage3DEXT(GLenum target, GLint level, GLint xoffset, GLint yoffset, GLint zoffset, GLsizei width, GLsizei height, GLsizei depth, GLenum format, GLenum type, const void *pixels);
#endif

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

#ifdef GL_GLEXT_PROTOTYPES
GLboolean glAreTexturesResidentEXT(GLsizei n, const GLuint *textures, GLboolean *residences);
void glBindTextureEXT(GLenum target, GLuint texture);
void glDeleteTexturesEXT(GLsizei n, const GLuint *textures);
void glGenTexturesEXT(GLsizei n, GLuint *textures);
GLboolean glIsTextureEXT(GLuint texture);
void glPrioritizeTexturesEXT(GLsizei n, const GLuint *textures, const GLclampf *priorities);
#endif

typedef GLboolean (*PFNGLARETEXTURESRESIDENTEXTPROC)(GLsizei n, const GLuint *textures, GLboolean *residences);
typedef void (*PFNGLBINDTEXTUREEXTPROC)(GLenum target, GLuint texture);
typedef void (*PFNGLDELETETEXTURESEXTPROC)(GLsizei n, const GLuint *textures);
typedef void (*PFNGLGENTEXTURESEXTPROC)(GLsizei n, GLuint *textures);
typedef GLboolean (*PFNGLISTEXTUREEXTPROC)(GLuint texture);
typedef void (*PFNGLPRIORITIZETEXTURESEXTPROC)(GLsizei n, const GLuint *textures, const GLclampf *priorities);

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

#ifdef GL_GLEXT_PROTOTYPES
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

#ifdef __cplusplus
}
#endif

#endif
