/* The part of GL/glext.h that glassic does not implement, for programs that check at run time.
   Include GL/glext.h, and not this file.

   In a core context these functions are the driver's. In a legacy context they warn and do nothing.

   Generated: do not edit. Run `GLASSIC_BLESS=1 cargo test --test headers` instead.
   Names, values and signatures come from the OpenGL API registry (gl.xml),
   Copyright (c) 2013-2018 The Khronos Group Inc., under the Apache License, Version 2.0. */

#ifdef __cplusplus
extern "C" {
#endif

#ifndef GLASSIC_GLEXT_REST_H
#define GLASSIC_GLEXT_REST_H

#ifndef GL_VERSION_3_0
#define GL_VERSION_3_0 1
#define GL_COMPARE_REF_TO_TEXTURE               0x884E
#define GL_CLIP_DISTANCE0                       0x3000
#define GL_CLIP_DISTANCE1                       0x3001
#define GL_CLIP_DISTANCE2                       0x3002
#define GL_CLIP_DISTANCE3                       0x3003
#define GL_CLIP_DISTANCE4                       0x3004
#define GL_CLIP_DISTANCE5                       0x3005
#define GL_CLIP_DISTANCE6                       0x3006
#define GL_CLIP_DISTANCE7                       0x3007
#define GL_MAX_CLIP_DISTANCES                   0x0D32
#define GL_MAJOR_VERSION                        0x821B
#define GL_MINOR_VERSION                        0x821C
#define GL_NUM_EXTENSIONS                       0x821D
#define GL_CONTEXT_FLAGS                        0x821E
#define GL_COMPRESSED_RED                       0x8225
#define GL_COMPRESSED_RG                        0x8226
#define GL_CONTEXT_FLAG_FORWARD_COMPATIBLE_BIT  0x00000001
#define GL_RGBA32F                              0x8814
#define GL_RGB32F                               0x8815
#define GL_RGBA16F                              0x881A
#define GL_RGB16F                               0x881B
#define GL_VERTEX_ATTRIB_ARRAY_INTEGER          0x88FD
#define GL_MAX_ARRAY_TEXTURE_LAYERS             0x88FF
#define GL_MIN_PROGRAM_TEXEL_OFFSET             0x8904
#define GL_MAX_PROGRAM_TEXEL_OFFSET             0x8905
#define GL_CLAMP_READ_COLOR                     0x891C
#define GL_FIXED_ONLY                           0x891D
#define GL_MAX_VARYING_COMPONENTS               0x8B4B
#define GL_TEXTURE_1D_ARRAY                     0x8C18
#define GL_PROXY_TEXTURE_1D_ARRAY               0x8C19
#define GL_TEXTURE_2D_ARRAY                     0x8C1A
#define GL_PROXY_TEXTURE_2D_ARRAY               0x8C1B
#define GL_TEXTURE_BINDING_1D_ARRAY             0x8C1C
#define GL_TEXTURE_BINDING_2D_ARRAY             0x8C1D
#define GL_R11F_G11F_B10F                       0x8C3A
#define GL_UNSIGNED_INT_10F_11F_11F_REV         0x8C3B
#define GL_RGB9_E5                              0x8C3D
#define GL_UNSIGNED_INT_5_9_9_9_REV             0x8C3E
#define GL_TEXTURE_SHARED_SIZE                  0x8C3F
#define GL_TRANSFORM_FEEDBACK_VARYING_MAX_LENGTH 0x8C76
#define GL_TRANSFORM_FEEDBACK_BUFFER_MODE       0x8C7F
#define GL_MAX_TRANSFORM_FEEDBACK_SEPARATE_COMPONENTS 0x8C80
#define GL_TRANSFORM_FEEDBACK_VARYINGS          0x8C83
#define GL_TRANSFORM_FEEDBACK_BUFFER_START      0x8C84
#define GL_TRANSFORM_FEEDBACK_BUFFER_SIZE       0x8C85
#define GL_PRIMITIVES_GENERATED                 0x8C87
#define GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN 0x8C88
#define GL_RASTERIZER_DISCARD                   0x8C89
#define GL_MAX_TRANSFORM_FEEDBACK_INTERLEAVED_COMPONENTS 0x8C8A
#define GL_MAX_TRANSFORM_FEEDBACK_SEPARATE_ATTRIBS 0x8C8B
#define GL_INTERLEAVED_ATTRIBS                  0x8C8C
#define GL_SEPARATE_ATTRIBS                     0x8C8D
#define GL_TRANSFORM_FEEDBACK_BUFFER            0x8C8E
#define GL_TRANSFORM_FEEDBACK_BUFFER_BINDING    0x8C8F
#define GL_RGBA32UI                             0x8D70
#define GL_RGB32UI                              0x8D71
#define GL_RGBA16UI                             0x8D76
#define GL_RGB16UI                              0x8D77
#define GL_RGBA8UI                              0x8D7C
#define GL_RGB8UI                               0x8D7D
#define GL_RGBA32I                              0x8D82
#define GL_RGB32I                               0x8D83
#define GL_RGBA16I                              0x8D88
#define GL_RGB16I                               0x8D89
#define GL_RGBA8I                               0x8D8E
#define GL_RGB8I                                0x8D8F
#define GL_RED_INTEGER                          0x8D94
#define GL_GREEN_INTEGER                        0x8D95
#define GL_BLUE_INTEGER                         0x8D96
#define GL_RGB_INTEGER                          0x8D98
#define GL_RGBA_INTEGER                         0x8D99
#define GL_BGR_INTEGER                          0x8D9A
#define GL_BGRA_INTEGER                         0x8D9B
#define GL_SAMPLER_1D_ARRAY                     0x8DC0
#define GL_SAMPLER_2D_ARRAY                     0x8DC1
#define GL_SAMPLER_1D_ARRAY_SHADOW              0x8DC3
#define GL_SAMPLER_2D_ARRAY_SHADOW              0x8DC4
#define GL_SAMPLER_CUBE_SHADOW                  0x8DC5
#define GL_UNSIGNED_INT_VEC2                    0x8DC6
#define GL_UNSIGNED_INT_VEC3                    0x8DC7
#define GL_UNSIGNED_INT_VEC4                    0x8DC8
#define GL_INT_SAMPLER_1D                       0x8DC9
#define GL_INT_SAMPLER_2D                       0x8DCA
#define GL_INT_SAMPLER_3D                       0x8DCB
#define GL_INT_SAMPLER_CUBE                     0x8DCC
#define GL_INT_SAMPLER_1D_ARRAY                 0x8DCE
#define GL_INT_SAMPLER_2D_ARRAY                 0x8DCF
#define GL_UNSIGNED_INT_SAMPLER_1D              0x8DD1
#define GL_UNSIGNED_INT_SAMPLER_2D              0x8DD2
#define GL_UNSIGNED_INT_SAMPLER_3D              0x8DD3
#define GL_UNSIGNED_INT_SAMPLER_CUBE            0x8DD4
#define GL_UNSIGNED_INT_SAMPLER_1D_ARRAY        0x8DD6
#define GL_UNSIGNED_INT_SAMPLER_2D_ARRAY        0x8DD7
#define GL_QUERY_WAIT                           0x8E13
#define GL_QUERY_NO_WAIT                        0x8E14
#define GL_QUERY_BY_REGION_WAIT                 0x8E15
#define GL_QUERY_BY_REGION_NO_WAIT              0x8E16
#define GL_BUFFER_ACCESS_FLAGS                  0x911F
#define GL_BUFFER_MAP_LENGTH                    0x9120
#define GL_BUFFER_MAP_OFFSET                    0x9121
#define GL_TEXTURE_RED_TYPE                     0x8C10
#define GL_TEXTURE_GREEN_TYPE                   0x8C11
#define GL_TEXTURE_BLUE_TYPE                    0x8C12
#define GL_TEXTURE_ALPHA_TYPE                   0x8C13
#define GL_TEXTURE_DEPTH_TYPE                   0x8C16
#define GL_COLOR_ATTACHMENT16                   0x8CF0
#define GL_COLOR_ATTACHMENT17                   0x8CF1
#define GL_COLOR_ATTACHMENT18                   0x8CF2
#define GL_COLOR_ATTACHMENT19                   0x8CF3
#define GL_COLOR_ATTACHMENT20                   0x8CF4
#define GL_COLOR_ATTACHMENT21                   0x8CF5
#define GL_COLOR_ATTACHMENT22                   0x8CF6
#define GL_COLOR_ATTACHMENT23                   0x8CF7
#define GL_COLOR_ATTACHMENT24                   0x8CF8
#define GL_COLOR_ATTACHMENT25                   0x8CF9
#define GL_COLOR_ATTACHMENT26                   0x8CFA
#define GL_COLOR_ATTACHMENT27                   0x8CFB
#define GL_COLOR_ATTACHMENT28                   0x8CFC
#define GL_COLOR_ATTACHMENT29                   0x8CFD
#define GL_COLOR_ATTACHMENT30                   0x8CFE
#define GL_COLOR_ATTACHMENT31                   0x8CFF
#define GL_TEXTURE_LUMINANCE_TYPE               0x8C14
#define GL_TEXTURE_INTENSITY_TYPE               0x8C15
#define GL_FRAMEBUFFER_SRGB                     0x8DB9
#define GL_HALF_FLOAT                           0x140B
#define GL_COMPRESSED_RED_RGTC1                 0x8DBB
#define GL_COMPRESSED_SIGNED_RED_RGTC1          0x8DBC
#define GL_COMPRESSED_RG_RGTC2                  0x8DBD
#define GL_COMPRESSED_SIGNED_RG_RGTC2           0x8DBE
#define GL_CLAMP_VERTEX_COLOR                   0x891A
#define GL_CLAMP_FRAGMENT_COLOR                 0x891B
#define GL_ALPHA_INTEGER                        0x8D97
typedef unsigned short GLhalf;
typedef void (*PFNGLCOLORMASKIPROC)(GLuint index, GLboolean r, GLboolean g, GLboolean b, GLboolean a);
typedef void (*PFNGLGETBOOLEANI_VPROC)(GLenum target, GLuint index, GLboolean *data);
typedef void (*PFNGLGETINTEGERI_VPROC)(GLenum target, GLuint index, GLint *data);
typedef void (*PFNGLENABLEIPROC)(GLenum target, GLuint index);
typedef void (*PFNGLDISABLEIPROC)(GLenum target, GLuint index);
typedef GLboolean (*PFNGLISENABLEDIPROC)(GLenum target, GLuint index);
typedef void (*PFNGLBEGINTRANSFORMFEEDBACKPROC)(GLenum primitiveMode);
typedef void (*PFNGLENDTRANSFORMFEEDBACKPROC)(void);
typedef void (*PFNGLBINDBUFFERRANGEPROC)(GLenum target, GLuint index, GLuint buffer, GLintptr offset, GLsizeiptr size);
typedef void (*PFNGLBINDBUFFERBASEPROC)(GLenum target, GLuint index, GLuint buffer);
typedef void (*PFNGLTRANSFORMFEEDBACKVARYINGSPROC)(GLuint program, GLsizei count, const GLchar *const*varyings, GLenum bufferMode);
typedef void (*PFNGLGETTRANSFORMFEEDBACKVARYINGPROC)(GLuint program, GLuint index, GLsizei bufSize, GLsizei *length, GLsizei *size, GLenum *type, GLchar *name);
typedef void (*PFNGLCLAMPCOLORPROC)(GLenum target, GLenum clamp);
typedef void (*PFNGLBEGINCONDITIONALRENDERPROC)(GLuint id, GLenum mode);
typedef void (*PFNGLENDCONDITIONALRENDERPROC)(void);
typedef void (*PFNGLVERTEXATTRIBIPOINTERPROC)(GLuint index, GLint size, GLenum type, GLsizei stride, const void *pointer);
typedef void (*PFNGLGETVERTEXATTRIBIIVPROC)(GLuint index, GLenum pname, GLint *params);
typedef void (*PFNGLGETVERTEXATTRIBIUIVPROC)(GLuint index, GLenum pname, GLuint *params);
typedef void (*PFNGLVERTEXATTRIBI1IPROC)(GLuint index, GLint x);
typedef void (*PFNGLVERTEXATTRIBI2IPROC)(GLuint index, GLint x, GLint y);
typedef void (*PFNGLVERTEXATTRIBI3IPROC)(GLuint index, GLint x, GLint y, GLint z);
typedef void (*PFNGLVERTEXATTRIBI4IPROC)(GLuint index, GLint x, GLint y, GLint z, GLint w);
typedef void (*PFNGLVERTEXATTRIBI1UIPROC)(GLuint index, GLuint x);
typedef void (*PFNGLVERTEXATTRIBI2UIPROC)(GLuint index, GLuint x, GLuint y);
typedef void (*PFNGLVERTEXATTRIBI3UIPROC)(GLuint index, GLuint x, GLuint y, GLuint z);
typedef void (*PFNGLVERTEXATTRIBI4UIPROC)(GLuint index, GLuint x, GLuint y, GLuint z, GLuint w);
typedef void (*PFNGLVERTEXATTRIBI1IVPROC)(GLuint index, const GLint *v);
typedef void (*PFNGLVERTEXATTRIBI2IVPROC)(GLuint index, const GLint *v);
typedef void (*PFNGLVERTEXATTRIBI3IVPROC)(GLuint index, const GLint *v);
typedef void (*PFNGLVERTEXATTRIBI4IVPROC)(GLuint index, const GLint *v);
typedef void (*PFNGLVERTEXATTRIBI1UIVPROC)(GLuint index, const GLuint *v);
typedef void (*PFNGLVERTEXATTRIBI2UIVPROC)(GLuint index, const GLuint *v);
typedef void (*PFNGLVERTEXATTRIBI3UIVPROC)(GLuint index, const GLuint *v);
typedef void (*PFNGLVERTEXATTRIBI4UIVPROC)(GLuint index, const GLuint *v);
typedef void (*PFNGLVERTEXATTRIBI4BVPROC)(GLuint index, const GLbyte *v);
typedef void (*PFNGLVERTEXATTRIBI4SVPROC)(GLuint index, const GLshort *v);
typedef void (*PFNGLVERTEXATTRIBI4UBVPROC)(GLuint index, const GLubyte *v);
typedef void (*PFNGLVERTEXATTRIBI4USVPROC)(GLuint index, const GLushort *v);
typedef void (*PFNGLGETUNIFORMUIVPROC)(GLuint program, GLint location, GLuint *params);
typedef void (*PFNGLBINDFRAGDATALOCATIONPROC)(GLuint program, GLuint color, const GLchar *name);
typedef GLint (*PFNGLGETFRAGDATALOCATIONPROC)(GLuint program, const GLchar *name);
typedef void (*PFNGLUNIFORM1UIPROC)(GLint location, GLuint v0);
typedef void (*PFNGLUNIFORM2UIPROC)(GLint location, GLuint v0, GLuint v1);
typedef void (*PFNGLUNIFORM3UIPROC)(GLint location, GLuint v0, GLuint v1, GLuint v2);
typedef void (*PFNGLUNIFORM4UIPROC)(GLint location, GLuint v0, GLuint v1, GLuint v2, GLuint v3);
typedef void (*PFNGLUNIFORM1UIVPROC)(GLint location, GLsizei count, const GLuint *value);
typedef void (*PFNGLUNIFORM2UIVPROC)(GLint location, GLsizei count, const GLuint *value);
typedef void (*PFNGLUNIFORM3UIVPROC)(GLint location, GLsizei count, const GLuint *value);
typedef void (*PFNGLUNIFORM4UIVPROC)(GLint location, GLsizei count, const GLuint *value);
typedef void (*PFNGLTEXPARAMETERIIVPROC)(GLenum target, GLenum pname, const GLint *params);
typedef void (*PFNGLTEXPARAMETERIUIVPROC)(GLenum target, GLenum pname, const GLuint *params);
typedef void (*PFNGLGETTEXPARAMETERIIVPROC)(GLenum target, GLenum pname, GLint *params);
typedef void (*PFNGLGETTEXPARAMETERIUIVPROC)(GLenum target, GLenum pname, GLuint *params);
typedef void (*PFNGLCLEARBUFFERIVPROC)(GLenum buffer, GLint drawbuffer, const GLint *value);
typedef void (*PFNGLCLEARBUFFERUIVPROC)(GLenum buffer, GLint drawbuffer, const GLuint *value);
typedef void (*PFNGLCLEARBUFFERFVPROC)(GLenum buffer, GLint drawbuffer, const GLfloat *value);
typedef void (*PFNGLCLEARBUFFERFIPROC)(GLenum buffer, GLint drawbuffer, GLfloat depth, GLint stencil);
typedef const GLubyte *(*PFNGLGETSTRINGIPROC)(GLenum name, GLuint index);
#endif

#ifndef GL_VERSION_3_1
#define GL_VERSION_3_1 1
#define GL_SAMPLER_2D_RECT                      0x8B63
#define GL_SAMPLER_2D_RECT_SHADOW               0x8B64
#define GL_SAMPLER_BUFFER                       0x8DC2
#define GL_INT_SAMPLER_2D_RECT                  0x8DCD
#define GL_INT_SAMPLER_BUFFER                   0x8DD0
#define GL_UNSIGNED_INT_SAMPLER_2D_RECT         0x8DD5
#define GL_UNSIGNED_INT_SAMPLER_BUFFER          0x8DD8
#define GL_TEXTURE_BUFFER                       0x8C2A
#define GL_MAX_TEXTURE_BUFFER_SIZE              0x8C2B
#define GL_TEXTURE_BINDING_BUFFER               0x8C2C
#define GL_TEXTURE_BUFFER_DATA_STORE_BINDING    0x8C2D
#define GL_TEXTURE_RECTANGLE                    0x84F5
#define GL_TEXTURE_BINDING_RECTANGLE            0x84F6
#define GL_PROXY_TEXTURE_RECTANGLE              0x84F7
#define GL_MAX_RECTANGLE_TEXTURE_SIZE           0x84F8
#define GL_PRIMITIVE_RESTART                    0x8F9D
#define GL_PRIMITIVE_RESTART_INDEX              0x8F9E
#define GL_COPY_READ_BUFFER                     0x8F36
#define GL_COPY_WRITE_BUFFER                    0x8F37
#define GL_UNIFORM_BUFFER                       0x8A11
#define GL_UNIFORM_BUFFER_BINDING               0x8A28
#define GL_UNIFORM_BUFFER_START                 0x8A29
#define GL_UNIFORM_BUFFER_SIZE                  0x8A2A
#define GL_MAX_VERTEX_UNIFORM_BLOCKS            0x8A2B
#define GL_MAX_GEOMETRY_UNIFORM_BLOCKS          0x8A2C
#define GL_MAX_FRAGMENT_UNIFORM_BLOCKS          0x8A2D
#define GL_MAX_COMBINED_UNIFORM_BLOCKS          0x8A2E
#define GL_MAX_UNIFORM_BUFFER_BINDINGS          0x8A2F
#define GL_MAX_UNIFORM_BLOCK_SIZE               0x8A30
#define GL_MAX_COMBINED_VERTEX_UNIFORM_COMPONENTS 0x8A31
#define GL_MAX_COMBINED_GEOMETRY_UNIFORM_COMPONENTS 0x8A32
#define GL_MAX_COMBINED_FRAGMENT_UNIFORM_COMPONENTS 0x8A33
#define GL_UNIFORM_BUFFER_OFFSET_ALIGNMENT      0x8A34
#define GL_ACTIVE_UNIFORM_BLOCK_MAX_NAME_LENGTH 0x8A35
#define GL_ACTIVE_UNIFORM_BLOCKS                0x8A36
#define GL_UNIFORM_TYPE                         0x8A37
#define GL_UNIFORM_SIZE                         0x8A38
#define GL_UNIFORM_NAME_LENGTH                  0x8A39
#define GL_UNIFORM_BLOCK_INDEX                  0x8A3A
#define GL_UNIFORM_OFFSET                       0x8A3B
#define GL_UNIFORM_ARRAY_STRIDE                 0x8A3C
#define GL_UNIFORM_MATRIX_STRIDE                0x8A3D
#define GL_UNIFORM_IS_ROW_MAJOR                 0x8A3E
#define GL_UNIFORM_BLOCK_BINDING                0x8A3F
#define GL_UNIFORM_BLOCK_DATA_SIZE              0x8A40
#define GL_UNIFORM_BLOCK_NAME_LENGTH            0x8A41
#define GL_UNIFORM_BLOCK_ACTIVE_UNIFORMS        0x8A42
#define GL_UNIFORM_BLOCK_ACTIVE_UNIFORM_INDICES 0x8A43
#define GL_UNIFORM_BLOCK_REFERENCED_BY_VERTEX_SHADER 0x8A44
#define GL_UNIFORM_BLOCK_REFERENCED_BY_GEOMETRY_SHADER 0x8A45
#define GL_UNIFORM_BLOCK_REFERENCED_BY_FRAGMENT_SHADER 0x8A46
#define GL_INVALID_INDEX                        0xFFFFFFFFu
typedef void (*PFNGLDRAWARRAYSINSTANCEDPROC)(GLenum mode, GLint first, GLsizei count, GLsizei instancecount);
typedef void (*PFNGLDRAWELEMENTSINSTANCEDPROC)(GLenum mode, GLsizei count, GLenum type, const void *indices, GLsizei instancecount);
typedef void (*PFNGLTEXBUFFERPROC)(GLenum target, GLenum internalformat, GLuint buffer);
typedef void (*PFNGLPRIMITIVERESTARTINDEXPROC)(GLuint index);
typedef void (*PFNGLCOPYBUFFERSUBDATAPROC)(GLenum readTarget, GLenum writeTarget, GLintptr readOffset, GLintptr writeOffset, GLsizeiptr size);
typedef void (*PFNGLGETUNIFORMINDICESPROC)(GLuint program, GLsizei uniformCount, const GLchar *const*uniformNames, GLuint *uniformIndices);
typedef void (*PFNGLGETACTIVEUNIFORMSIVPROC)(GLuint program, GLsizei uniformCount, const GLuint *uniformIndices, GLenum pname, GLint *params);
typedef void (*PFNGLGETACTIVEUNIFORMNAMEPROC)(GLuint program, GLuint uniformIndex, GLsizei bufSize, GLsizei *length, GLchar *uniformName);
typedef GLuint (*PFNGLGETUNIFORMBLOCKINDEXPROC)(GLuint program, const GLchar *uniformBlockName);
typedef void (*PFNGLGETACTIVEUNIFORMBLOCKIVPROC)(GLuint program, GLuint uniformBlockIndex, GLenum pname, GLint *params);
typedef void (*PFNGLGETACTIVEUNIFORMBLOCKNAMEPROC)(GLuint program, GLuint uniformBlockIndex, GLsizei bufSize, GLsizei *length, GLchar *uniformBlockName);
typedef void (*PFNGLUNIFORMBLOCKBINDINGPROC)(GLuint program, GLuint uniformBlockIndex, GLuint uniformBlockBinding);
#endif

#ifndef GL_VERSION_3_2
#define GL_VERSION_3_2 1
#define GL_CONTEXT_CORE_PROFILE_BIT             0x00000001
#define GL_CONTEXT_COMPATIBILITY_PROFILE_BIT    0x00000002
#define GL_LINES_ADJACENCY                      0x000A
#define GL_LINE_STRIP_ADJACENCY                 0x000B
#define GL_TRIANGLES_ADJACENCY                  0x000C
#define GL_TRIANGLE_STRIP_ADJACENCY             0x000D
#define GL_PROGRAM_POINT_SIZE                   0x8642
#define GL_MAX_GEOMETRY_TEXTURE_IMAGE_UNITS     0x8C29
#define GL_FRAMEBUFFER_ATTACHMENT_LAYERED       0x8DA7
#define GL_FRAMEBUFFER_INCOMPLETE_LAYER_TARGETS 0x8DA8
#define GL_GEOMETRY_SHADER                      0x8DD9
#define GL_GEOMETRY_VERTICES_OUT                0x8916
#define GL_GEOMETRY_INPUT_TYPE                  0x8917
#define GL_GEOMETRY_OUTPUT_TYPE                 0x8918
#define GL_MAX_GEOMETRY_UNIFORM_COMPONENTS      0x8DDF
#define GL_MAX_GEOMETRY_OUTPUT_VERTICES         0x8DE0
#define GL_MAX_GEOMETRY_TOTAL_OUTPUT_COMPONENTS 0x8DE1
#define GL_MAX_VERTEX_OUTPUT_COMPONENTS         0x9122
#define GL_MAX_GEOMETRY_INPUT_COMPONENTS        0x9123
#define GL_MAX_GEOMETRY_OUTPUT_COMPONENTS       0x9124
#define GL_MAX_FRAGMENT_INPUT_COMPONENTS        0x9125
#define GL_CONTEXT_PROFILE_MASK                 0x9126
#define GL_DEPTH_CLAMP                          0x864F
#define GL_QUADS_FOLLOW_PROVOKING_VERTEX_CONVENTION 0x8E4C
#define GL_FIRST_VERTEX_CONVENTION              0x8E4D
#define GL_LAST_VERTEX_CONVENTION               0x8E4E
#define GL_PROVOKING_VERTEX                     0x8E4F
#define GL_TEXTURE_CUBE_MAP_SEAMLESS            0x884F
#define GL_MAX_SERVER_WAIT_TIMEOUT              0x9111
#define GL_OBJECT_TYPE                          0x9112
#define GL_SYNC_CONDITION                       0x9113
#define GL_SYNC_STATUS                          0x9114
#define GL_SYNC_FLAGS                           0x9115
#define GL_SYNC_FENCE                           0x9116
#define GL_SYNC_GPU_COMMANDS_COMPLETE           0x9117
#define GL_UNSIGNALED                           0x9118
#define GL_SIGNALED                             0x9119
#define GL_ALREADY_SIGNALED                     0x911A
#define GL_TIMEOUT_EXPIRED                      0x911B
#define GL_CONDITION_SATISFIED                  0x911C
#define GL_WAIT_FAILED                          0x911D
#define GL_TIMEOUT_IGNORED                      0xFFFFFFFFFFFFFFFFull
#define GL_SYNC_FLUSH_COMMANDS_BIT              0x00000001
#define GL_SAMPLE_POSITION                      0x8E50
#define GL_SAMPLE_MASK                          0x8E51
#define GL_SAMPLE_MASK_VALUE                    0x8E52
#define GL_MAX_SAMPLE_MASK_WORDS                0x8E59
#define GL_TEXTURE_2D_MULTISAMPLE               0x9100
#define GL_PROXY_TEXTURE_2D_MULTISAMPLE         0x9101
#define GL_TEXTURE_2D_MULTISAMPLE_ARRAY         0x9102
#define GL_PROXY_TEXTURE_2D_MULTISAMPLE_ARRAY   0x9103
#define GL_TEXTURE_BINDING_2D_MULTISAMPLE       0x9104
#define GL_TEXTURE_BINDING_2D_MULTISAMPLE_ARRAY 0x9105
#define GL_TEXTURE_SAMPLES                      0x9106
#define GL_TEXTURE_FIXED_SAMPLE_LOCATIONS       0x9107
#define GL_SAMPLER_2D_MULTISAMPLE               0x9108
#define GL_INT_SAMPLER_2D_MULTISAMPLE           0x9109
#define GL_UNSIGNED_INT_SAMPLER_2D_MULTISAMPLE  0x910A
#define GL_SAMPLER_2D_MULTISAMPLE_ARRAY         0x910B
#define GL_INT_SAMPLER_2D_MULTISAMPLE_ARRAY     0x910C
#define GL_UNSIGNED_INT_SAMPLER_2D_MULTISAMPLE_ARRAY 0x910D
#define GL_MAX_COLOR_TEXTURE_SAMPLES            0x910E
#define GL_MAX_DEPTH_TEXTURE_SAMPLES            0x910F
#define GL_MAX_INTEGER_SAMPLES                  0x9110
typedef struct __GLsync *GLsync;
typedef uint64_t GLuint64;
typedef int64_t GLint64;
typedef void (*PFNGLDRAWELEMENTSBASEVERTEXPROC)(GLenum mode, GLsizei count, GLenum type, const void *indices, GLint basevertex);
typedef void (*PFNGLDRAWRANGEELEMENTSBASEVERTEXPROC)(GLenum mode, GLuint start, GLuint end, GLsizei count, GLenum type, const void *indices, GLint basevertex);
typedef void (*PFNGLDRAWELEMENTSINSTANCEDBASEVERTEXPROC)(GLenum mode, GLsizei count, GLenum type, const void *indices, GLsizei instancecount, GLint basevertex);
typedef void (*PFNGLMULTIDRAWELEMENTSBASEVERTEXPROC)(GLenum mode, const GLsizei *count, GLenum type, const void *const*indices, GLsizei drawcount, const GLint *basevertex);
typedef void (*PFNGLPROVOKINGVERTEXPROC)(GLenum mode);
typedef GLsync (*PFNGLFENCESYNCPROC)(GLenum condition, GLbitfield flags);
typedef GLboolean (*PFNGLISSYNCPROC)(GLsync sync);
typedef void (*PFNGLDELETESYNCPROC)(GLsync sync);
typedef GLenum (*PFNGLCLIENTWAITSYNCPROC)(GLsync sync, GLbitfield flags, GLuint64 timeout);
typedef void (*PFNGLWAITSYNCPROC)(GLsync sync, GLbitfield flags, GLuint64 timeout);
typedef void (*PFNGLGETINTEGER64VPROC)(GLenum pname, GLint64 *data);
typedef void (*PFNGLGETSYNCIVPROC)(GLsync sync, GLenum pname, GLsizei bufSize, GLsizei *length, GLint *values);
typedef void (*PFNGLGETINTEGER64I_VPROC)(GLenum target, GLuint index, GLint64 *data);
typedef void (*PFNGLGETBUFFERPARAMETERI64VPROC)(GLenum target, GLenum pname, GLint64 *params);
typedef void (*PFNGLFRAMEBUFFERTEXTUREPROC)(GLenum target, GLenum attachment, GLuint texture, GLint level);
typedef void (*PFNGLTEXIMAGE2DMULTISAMPLEPROC)(GLenum target, GLsizei samples, GLenum internalformat, GLsizei width, GLsizei height, GLboolean fixedsamplelocations);
typedef void (*PFNGLTEXIMAGE3DMULTISAMPLEPROC)(GLenum target, GLsizei samples, GLenum internalformat, GLsizei width, GLsizei height, GLsizei depth, GLboolean fixedsamplelocations);
typedef void (*PFNGLGETMULTISAMPLEFVPROC)(GLenum pname, GLuint index, GLfloat *val);
typedef void (*PFNGLSAMPLEMASKIPROC)(GLuint maskNumber, GLbitfield mask);
#endif

#ifndef GL_VERSION_3_3
#define GL_VERSION_3_3 1
#define GL_VERTEX_ATTRIB_ARRAY_DIVISOR          0x88FE
#define GL_SRC1_COLOR                           0x88F9
#define GL_ONE_MINUS_SRC1_COLOR                 0x88FA
#define GL_ONE_MINUS_SRC1_ALPHA                 0x88FB
#define GL_MAX_DUAL_SOURCE_DRAW_BUFFERS         0x88FC
#define GL_ANY_SAMPLES_PASSED                   0x8C2F
#define GL_RGB10_A2UI                           0x906F
#define GL_TIME_ELAPSED                         0x88BF
#define GL_TIMESTAMP                            0x8E28
#define GL_INT_2_10_10_10_REV                   0x8D9F
typedef void (*PFNGLBINDFRAGDATALOCATIONINDEXEDPROC)(GLuint program, GLuint colorNumber, GLuint index, const GLchar *name);
typedef GLint (*PFNGLGETFRAGDATAINDEXPROC)(GLuint program, const GLchar *name);
typedef void (*PFNGLQUERYCOUNTERPROC)(GLuint id, GLenum target);
typedef void (*PFNGLGETQUERYOBJECTI64VPROC)(GLuint id, GLenum pname, GLint64 *params);
typedef void (*PFNGLGETQUERYOBJECTUI64VPROC)(GLuint id, GLenum pname, GLuint64 *params);
typedef void (*PFNGLVERTEXATTRIBDIVISORPROC)(GLuint index, GLuint divisor);
typedef void (*PFNGLVERTEXATTRIBP1UIPROC)(GLuint index, GLenum type, GLboolean normalized, GLuint value);
typedef void (*PFNGLVERTEXATTRIBP1UIVPROC)(GLuint index, GLenum type, GLboolean normalized, const GLuint *value);
typedef void (*PFNGLVERTEXATTRIBP2UIPROC)(GLuint index, GLenum type, GLboolean normalized, GLuint value);
typedef void (*PFNGLVERTEXATTRIBP2UIVPROC)(GLuint index, GLenum type, GLboolean normalized, const GLuint *value);
typedef void (*PFNGLVERTEXATTRIBP3UIPROC)(GLuint index, GLenum type, GLboolean normalized, GLuint value);
typedef void (*PFNGLVERTEXATTRIBP3UIVPROC)(GLuint index, GLenum type, GLboolean normalized, const GLuint *value);
typedef void (*PFNGLVERTEXATTRIBP4UIPROC)(GLuint index, GLenum type, GLboolean normalized, GLuint value);
typedef void (*PFNGLVERTEXATTRIBP4UIVPROC)(GLuint index, GLenum type, GLboolean normalized, const GLuint *value);
typedef void (*PFNGLVERTEXP2UIPROC)(GLenum type, GLuint value);
typedef void (*PFNGLVERTEXP2UIVPROC)(GLenum type, const GLuint *value);
typedef void (*PFNGLVERTEXP3UIPROC)(GLenum type, GLuint value);
typedef void (*PFNGLVERTEXP3UIVPROC)(GLenum type, const GLuint *value);
typedef void (*PFNGLVERTEXP4UIPROC)(GLenum type, GLuint value);
typedef void (*PFNGLVERTEXP4UIVPROC)(GLenum type, const GLuint *value);
typedef void (*PFNGLTEXCOORDP1UIPROC)(GLenum type, GLuint coords);
typedef void (*PFNGLTEXCOORDP1UIVPROC)(GLenum type, const GLuint *coords);
typedef void (*PFNGLTEXCOORDP2UIPROC)(GLenum type, GLuint coords);
typedef void (*PFNGLTEXCOORDP2UIVPROC)(GLenum type, const GLuint *coords);
typedef void (*PFNGLTEXCOORDP3UIPROC)(GLenum type, GLuint coords);
typedef void (*PFNGLTEXCOORDP3UIVPROC)(GLenum type, const GLuint *coords);
typedef void (*PFNGLTEXCOORDP4UIPROC)(GLenum type, GLuint coords);
typedef void (*PFNGLTEXCOORDP4UIVPROC)(GLenum type, const GLuint *coords);
typedef void (*PFNGLMULTITEXCOORDP1UIPROC)(GLenum texture, GLenum type, GLuint coords);
typedef void (*PFNGLMULTITEXCOORDP1UIVPROC)(GLenum texture, GLenum type, const GLuint *coords);
typedef void (*PFNGLMULTITEXCOORDP2UIPROC)(GLenum texture, GLenum type, GLuint coords);
typedef void (*PFNGLMULTITEXCOORDP2UIVPROC)(GLenum texture, GLenum type, const GLuint *coords);
typedef void (*PFNGLMULTITEXCOORDP3UIPROC)(GLenum texture, GLenum type, GLuint coords);
typedef void (*PFNGLMULTITEXCOORDP3UIVPROC)(GLenum texture, GLenum type, const GLuint *coords);
typedef void (*PFNGLMULTITEXCOORDP4UIPROC)(GLenum texture, GLenum type, GLuint coords);
typedef void (*PFNGLMULTITEXCOORDP4UIVPROC)(GLenum texture, GLenum type, const GLuint *coords);
typedef void (*PFNGLNORMALP3UIPROC)(GLenum type, GLuint coords);
typedef void (*PFNGLNORMALP3UIVPROC)(GLenum type, const GLuint *coords);
typedef void (*PFNGLCOLORP3UIPROC)(GLenum type, GLuint color);
typedef void (*PFNGLCOLORP3UIVPROC)(GLenum type, const GLuint *color);
typedef void (*PFNGLCOLORP4UIPROC)(GLenum type, GLuint color);
typedef void (*PFNGLCOLORP4UIVPROC)(GLenum type, const GLuint *color);
typedef void (*PFNGLSECONDARYCOLORP3UIPROC)(GLenum type, GLuint color);
typedef void (*PFNGLSECONDARYCOLORP3UIVPROC)(GLenum type, const GLuint *color);
#endif

#ifndef GL_VERSION_4_0
#define GL_VERSION_4_0 1
#define GL_SAMPLE_SHADING                       0x8C36
#define GL_MIN_SAMPLE_SHADING_VALUE             0x8C37
#define GL_MIN_PROGRAM_TEXTURE_GATHER_OFFSET    0x8E5E
#define GL_MAX_PROGRAM_TEXTURE_GATHER_OFFSET    0x8E5F
#define GL_TEXTURE_CUBE_MAP_ARRAY               0x9009
#define GL_TEXTURE_BINDING_CUBE_MAP_ARRAY       0x900A
#define GL_PROXY_TEXTURE_CUBE_MAP_ARRAY         0x900B
#define GL_SAMPLER_CUBE_MAP_ARRAY               0x900C
#define GL_SAMPLER_CUBE_MAP_ARRAY_SHADOW        0x900D
#define GL_INT_SAMPLER_CUBE_MAP_ARRAY           0x900E
#define GL_UNSIGNED_INT_SAMPLER_CUBE_MAP_ARRAY  0x900F
#define GL_DRAW_INDIRECT_BUFFER                 0x8F3F
#define GL_DRAW_INDIRECT_BUFFER_BINDING         0x8F43
#define GL_GEOMETRY_SHADER_INVOCATIONS          0x887F
#define GL_MAX_GEOMETRY_SHADER_INVOCATIONS      0x8E5A
#define GL_MIN_FRAGMENT_INTERPOLATION_OFFSET    0x8E5B
#define GL_MAX_FRAGMENT_INTERPOLATION_OFFSET    0x8E5C
#define GL_FRAGMENT_INTERPOLATION_OFFSET_BITS   0x8E5D
#define GL_MAX_VERTEX_STREAMS                   0x8E71
#define GL_DOUBLE_VEC2                          0x8FFC
#define GL_DOUBLE_VEC3                          0x8FFD
#define GL_DOUBLE_VEC4                          0x8FFE
#define GL_DOUBLE_MAT2                          0x8F46
#define GL_DOUBLE_MAT3                          0x8F47
#define GL_DOUBLE_MAT4                          0x8F48
#define GL_DOUBLE_MAT2x3                        0x8F49
#define GL_DOUBLE_MAT2x4                        0x8F4A
#define GL_DOUBLE_MAT3x2                        0x8F4B
#define GL_DOUBLE_MAT3x4                        0x8F4C
#define GL_DOUBLE_MAT4x2                        0x8F4D
#define GL_DOUBLE_MAT4x3                        0x8F4E
#define GL_ACTIVE_SUBROUTINES                   0x8DE5
#define GL_ACTIVE_SUBROUTINE_UNIFORMS           0x8DE6
#define GL_ACTIVE_SUBROUTINE_UNIFORM_LOCATIONS  0x8E47
#define GL_ACTIVE_SUBROUTINE_MAX_LENGTH         0x8E48
#define GL_ACTIVE_SUBROUTINE_UNIFORM_MAX_LENGTH 0x8E49
#define GL_MAX_SUBROUTINES                      0x8DE7
#define GL_MAX_SUBROUTINE_UNIFORM_LOCATIONS     0x8DE8
#define GL_NUM_COMPATIBLE_SUBROUTINES           0x8E4A
#define GL_COMPATIBLE_SUBROUTINES               0x8E4B
#define GL_PATCHES                              0x000E
#define GL_PATCH_VERTICES                       0x8E72
#define GL_PATCH_DEFAULT_INNER_LEVEL            0x8E73
#define GL_PATCH_DEFAULT_OUTER_LEVEL            0x8E74
#define GL_TESS_CONTROL_OUTPUT_VERTICES         0x8E75
#define GL_TESS_GEN_MODE                        0x8E76
#define GL_TESS_GEN_SPACING                     0x8E77
#define GL_TESS_GEN_VERTEX_ORDER                0x8E78
#define GL_TESS_GEN_POINT_MODE                  0x8E79
#define GL_ISOLINES                             0x8E7A
#define GL_FRACTIONAL_ODD                       0x8E7B
#define GL_FRACTIONAL_EVEN                      0x8E7C
#define GL_MAX_PATCH_VERTICES                   0x8E7D
#define GL_MAX_TESS_GEN_LEVEL                   0x8E7E
#define GL_MAX_TESS_CONTROL_UNIFORM_COMPONENTS  0x8E7F
#define GL_MAX_TESS_EVALUATION_UNIFORM_COMPONENTS 0x8E80
#define GL_MAX_TESS_CONTROL_TEXTURE_IMAGE_UNITS 0x8E81
#define GL_MAX_TESS_EVALUATION_TEXTURE_IMAGE_UNITS 0x8E82
#define GL_MAX_TESS_CONTROL_OUTPUT_COMPONENTS   0x8E83
#define GL_MAX_TESS_PATCH_COMPONENTS            0x8E84
#define GL_MAX_TESS_CONTROL_TOTAL_OUTPUT_COMPONENTS 0x8E85
#define GL_MAX_TESS_EVALUATION_OUTPUT_COMPONENTS 0x8E86
#define GL_MAX_TESS_CONTROL_UNIFORM_BLOCKS      0x8E89
#define GL_MAX_TESS_EVALUATION_UNIFORM_BLOCKS   0x8E8A
#define GL_MAX_TESS_CONTROL_INPUT_COMPONENTS    0x886C
#define GL_MAX_TESS_EVALUATION_INPUT_COMPONENTS 0x886D
#define GL_MAX_COMBINED_TESS_CONTROL_UNIFORM_COMPONENTS 0x8E1E
#define GL_MAX_COMBINED_TESS_EVALUATION_UNIFORM_COMPONENTS 0x8E1F
#define GL_UNIFORM_BLOCK_REFERENCED_BY_TESS_CONTROL_SHADER 0x84F0
#define GL_UNIFORM_BLOCK_REFERENCED_BY_TESS_EVALUATION_SHADER 0x84F1
#define GL_TESS_EVALUATION_SHADER               0x8E87
#define GL_TESS_CONTROL_SHADER                  0x8E88
#define GL_TRANSFORM_FEEDBACK                   0x8E22
#define GL_TRANSFORM_FEEDBACK_BUFFER_PAUSED     0x8E23
#define GL_TRANSFORM_FEEDBACK_BUFFER_ACTIVE     0x8E24
#define GL_TRANSFORM_FEEDBACK_BINDING           0x8E25
#define GL_MAX_TRANSFORM_FEEDBACK_BUFFERS       0x8E70
typedef void (*PFNGLMINSAMPLESHADINGPROC)(GLfloat value);
typedef void (*PFNGLBLENDEQUATIONIPROC)(GLuint buf, GLenum mode);
typedef void (*PFNGLBLENDEQUATIONSEPARATEIPROC)(GLuint buf, GLenum modeRGB, GLenum modeAlpha);
typedef void (*PFNGLBLENDFUNCIPROC)(GLuint buf, GLenum src, GLenum dst);
typedef void (*PFNGLBLENDFUNCSEPARATEIPROC)(GLuint buf, GLenum srcRGB, GLenum dstRGB, GLenum srcAlpha, GLenum dstAlpha);
typedef void (*PFNGLDRAWARRAYSINDIRECTPROC)(GLenum mode, const void *indirect);
typedef void (*PFNGLDRAWELEMENTSINDIRECTPROC)(GLenum mode, GLenum type, const void *indirect);
typedef void (*PFNGLUNIFORM1DPROC)(GLint location, GLdouble x);
typedef void (*PFNGLUNIFORM2DPROC)(GLint location, GLdouble x, GLdouble y);
typedef void (*PFNGLUNIFORM3DPROC)(GLint location, GLdouble x, GLdouble y, GLdouble z);
typedef void (*PFNGLUNIFORM4DPROC)(GLint location, GLdouble x, GLdouble y, GLdouble z, GLdouble w);
typedef void (*PFNGLUNIFORM1DVPROC)(GLint location, GLsizei count, const GLdouble *value);
typedef void (*PFNGLUNIFORM2DVPROC)(GLint location, GLsizei count, const GLdouble *value);
typedef void (*PFNGLUNIFORM3DVPROC)(GLint location, GLsizei count, const GLdouble *value);
typedef void (*PFNGLUNIFORM4DVPROC)(GLint location, GLsizei count, const GLdouble *value);
typedef void (*PFNGLUNIFORMMATRIX2DVPROC)(GLint location, GLsizei count, GLboolean transpose, const GLdouble *value);
typedef void (*PFNGLUNIFORMMATRIX3DVPROC)(GLint location, GLsizei count, GLboolean transpose, const GLdouble *value);
typedef void (*PFNGLUNIFORMMATRIX4DVPROC)(GLint location, GLsizei count, GLboolean transpose, const GLdouble *value);
typedef void (*PFNGLUNIFORMMATRIX2X3DVPROC)(GLint location, GLsizei count, GLboolean transpose, const GLdouble *value);
typedef void (*PFNGLUNIFORMMATRIX2X4DVPROC)(GLint location, GLsizei count, GLboolean transpose, const GLdouble *value);
typedef void (*PFNGLUNIFORMMATRIX3X2DVPROC)(GLint location, GLsizei count, GLboolean transpose, const GLdouble *value);
typedef void (*PFNGLUNIFORMMATRIX3X4DVPROC)(GLint location, GLsizei count, GLboolean transpose, const GLdouble *value);
typedef void (*PFNGLUNIFORMMATRIX4X2DVPROC)(GLint location, GLsizei count, GLboolean transpose, const GLdouble *value);
typedef void (*PFNGLUNIFORMMATRIX4X3DVPROC)(GLint location, GLsizei count, GLboolean transpose, const GLdouble *value);
typedef void (*PFNGLGETUNIFORMDVPROC)(GLuint program, GLint location, GLdouble *params);
typedef GLint (*PFNGLGETSUBROUTINEUNIFORMLOCATIONPROC)(GLuint program, GLenum shadertype, const GLchar *name);
typedef GLuint (*PFNGLGETSUBROUTINEINDEXPROC)(GLuint program, GLenum shadertype, const GLchar *name);
typedef void (*PFNGLGETACTIVESUBROUTINEUNIFORMIVPROC)(GLuint program, GLenum shadertype, GLuint index, GLenum pname, GLint *values);
typedef void (*PFNGLGETACTIVESUBROUTINEUNIFORMNAMEPROC)(GLuint program, GLenum shadertype, GLuint index, GLsizei bufsize, GLsizei *length, GLchar *name);
typedef void (*PFNGLGETACTIVESUBROUTINENAMEPROC)(GLuint program, GLenum shadertype, GLuint index, GLsizei bufsize, GLsizei *length, GLchar *name);
typedef void (*PFNGLUNIFORMSUBROUTINESUIVPROC)(GLenum shadertype, GLsizei count, const GLuint *indices);
typedef void (*PFNGLGETUNIFORMSUBROUTINEUIVPROC)(GLenum shadertype, GLint location, GLuint *params);
typedef void (*PFNGLGETPROGRAMSTAGEIVPROC)(GLuint program, GLenum shadertype, GLenum pname, GLint *values);
typedef void (*PFNGLPATCHPARAMETERIPROC)(GLenum pname, GLint value);
typedef void (*PFNGLPATCHPARAMETERFVPROC)(GLenum pname, const GLfloat *values);
typedef void (*PFNGLBINDTRANSFORMFEEDBACKPROC)(GLenum target, GLuint id);
typedef void (*PFNGLDELETETRANSFORMFEEDBACKSPROC)(GLsizei n, const GLuint *ids);
typedef void (*PFNGLGENTRANSFORMFEEDBACKSPROC)(GLsizei n, GLuint *ids);
typedef GLboolean (*PFNGLISTRANSFORMFEEDBACKPROC)(GLuint id);
typedef void (*PFNGLPAUSETRANSFORMFEEDBACKPROC)(void);
typedef void (*PFNGLRESUMETRANSFORMFEEDBACKPROC)(void);
typedef void (*PFNGLDRAWTRANSFORMFEEDBACKPROC)(GLenum mode, GLuint id);
typedef void (*PFNGLDRAWTRANSFORMFEEDBACKSTREAMPROC)(GLenum mode, GLuint id, GLuint stream);
typedef void (*PFNGLBEGINQUERYINDEXEDPROC)(GLenum target, GLuint index, GLuint id);
typedef void (*PFNGLENDQUERYINDEXEDPROC)(GLenum target, GLuint index);
typedef void (*PFNGLGETQUERYINDEXEDIVPROC)(GLenum target, GLuint index, GLenum pname, GLint *params);
#endif

#ifndef GL_VERSION_4_1
#define GL_VERSION_4_1 1
#define GL_FIXED                                0x140C
#define GL_IMPLEMENTATION_COLOR_READ_TYPE       0x8B9A
#define GL_IMPLEMENTATION_COLOR_READ_FORMAT     0x8B9B
#define GL_LOW_FLOAT                            0x8DF0
#define GL_MEDIUM_FLOAT                         0x8DF1
#define GL_HIGH_FLOAT                           0x8DF2
#define GL_LOW_INT                              0x8DF3
#define GL_MEDIUM_INT                           0x8DF4
#define GL_HIGH_INT                             0x8DF5
#define GL_SHADER_COMPILER                      0x8DFA
#define GL_SHADER_BINARY_FORMATS                0x8DF8
#define GL_NUM_SHADER_BINARY_FORMATS            0x8DF9
#define GL_MAX_VERTEX_UNIFORM_VECTORS           0x8DFB
#define GL_MAX_VARYING_VECTORS                  0x8DFC
#define GL_MAX_FRAGMENT_UNIFORM_VECTORS         0x8DFD
#define GL_RGB565                               0x8D62
#define GL_PROGRAM_BINARY_RETRIEVABLE_HINT      0x8257
#define GL_PROGRAM_BINARY_LENGTH                0x8741
#define GL_NUM_PROGRAM_BINARY_FORMATS           0x87FE
#define GL_PROGRAM_BINARY_FORMATS               0x87FF
#define GL_VERTEX_SHADER_BIT                    0x00000001
#define GL_FRAGMENT_SHADER_BIT                  0x00000002
#define GL_GEOMETRY_SHADER_BIT                  0x00000004
#define GL_TESS_CONTROL_SHADER_BIT              0x00000008
#define GL_TESS_EVALUATION_SHADER_BIT           0x00000010
#define GL_ALL_SHADER_BITS                      0xFFFFFFFF
#define GL_PROGRAM_SEPARABLE                    0x8258
#define GL_ACTIVE_PROGRAM                       0x8259
#define GL_PROGRAM_PIPELINE_BINDING             0x825A
#define GL_MAX_VIEWPORTS                        0x825B
#define GL_VIEWPORT_SUBPIXEL_BITS               0x825C
#define GL_VIEWPORT_BOUNDS_RANGE                0x825D
#define GL_LAYER_PROVOKING_VERTEX               0x825E
#define GL_VIEWPORT_INDEX_PROVOKING_VERTEX      0x825F
#define GL_UNDEFINED_VERTEX                     0x8260
typedef void (*PFNGLRELEASESHADERCOMPILERPROC)(void);
typedef void (*PFNGLSHADERBINARYPROC)(GLsizei count, const GLuint *shaders, GLenum binaryformat, const void *binary, GLsizei length);
typedef void (*PFNGLGETSHADERPRECISIONFORMATPROC)(GLenum shadertype, GLenum precisiontype, GLint *range, GLint *precision);
typedef void (*PFNGLDEPTHRANGEFPROC)(GLfloat n, GLfloat f);
typedef void (*PFNGLCLEARDEPTHFPROC)(GLfloat d);
typedef void (*PFNGLGETPROGRAMBINARYPROC)(GLuint program, GLsizei bufSize, GLsizei *length, GLenum *binaryFormat, void *binary);
typedef void (*PFNGLPROGRAMBINARYPROC)(GLuint program, GLenum binaryFormat, const void *binary, GLsizei length);
typedef void (*PFNGLPROGRAMPARAMETERIPROC)(GLuint program, GLenum pname, GLint value);
typedef void (*PFNGLUSEPROGRAMSTAGESPROC)(GLuint pipeline, GLbitfield stages, GLuint program);
typedef void (*PFNGLACTIVESHADERPROGRAMPROC)(GLuint pipeline, GLuint program);
typedef GLuint (*PFNGLCREATESHADERPROGRAMVPROC)(GLenum type, GLsizei count, const GLchar *const*strings);
typedef void (*PFNGLBINDPROGRAMPIPELINEPROC)(GLuint pipeline);
typedef void (*PFNGLDELETEPROGRAMPIPELINESPROC)(GLsizei n, const GLuint *pipelines);
typedef void (*PFNGLGENPROGRAMPIPELINESPROC)(GLsizei n, GLuint *pipelines);
typedef GLboolean (*PFNGLISPROGRAMPIPELINEPROC)(GLuint pipeline);
typedef void (*PFNGLGETPROGRAMPIPELINEIVPROC)(GLuint pipeline, GLenum pname, GLint *params);
typedef void (*PFNGLPROGRAMUNIFORM1IPROC)(GLuint program, GLint location, GLint v0);
typedef void (*PFNGLPROGRAMUNIFORM1IVPROC)(GLuint program, GLint location, GLsizei count, const GLint *value);
typedef void (*PFNGLPROGRAMUNIFORM1FPROC)(GLuint program, GLint location, GLfloat v0);
typedef void (*PFNGLPROGRAMUNIFORM1FVPROC)(GLuint program, GLint location, GLsizei count, const GLfloat *value);
typedef void (*PFNGLPROGRAMUNIFORM1DPROC)(GLuint program, GLint location, GLdouble v0);
typedef void (*PFNGLPROGRAMUNIFORM1DVPROC)(GLuint program, GLint location, GLsizei count, const GLdouble *value);
typedef void (*PFNGLPROGRAMUNIFORM1UIPROC)(GLuint program, GLint location, GLuint v0);
typedef void (*PFNGLPROGRAMUNIFORM1UIVPROC)(GLuint program, GLint location, GLsizei count, const GLuint *value);
typedef void (*PFNGLPROGRAMUNIFORM2IPROC)(GLuint program, GLint location, GLint v0, GLint v1);
typedef void (*PFNGLPROGRAMUNIFORM2IVPROC)(GLuint program, GLint location, GLsizei count, const GLint *value);
typedef void (*PFNGLPROGRAMUNIFORM2FPROC)(GLuint program, GLint location, GLfloat v0, GLfloat v1);
typedef void (*PFNGLPROGRAMUNIFORM2FVPROC)(GLuint program, GLint location, GLsizei count, const GLfloat *value);
typedef void (*PFNGLPROGRAMUNIFORM2DPROC)(GLuint program, GLint location, GLdouble v0, GLdouble v1);
typedef void (*PFNGLPROGRAMUNIFORM2DVPROC)(GLuint program, GLint location, GLsizei count, const GLdouble *value);
typedef void (*PFNGLPROGRAMUNIFORM2UIPROC)(GLuint program, GLint location, GLuint v0, GLuint v1);
typedef void (*PFNGLPROGRAMUNIFORM2UIVPROC)(GLuint program, GLint location, GLsizei count, const GLuint *value);
typedef void (*PFNGLPROGRAMUNIFORM3IPROC)(GLuint program, GLint location, GLint v0, GLint v1, GLint v2);
typedef void (*PFNGLPROGRAMUNIFORM3IVPROC)(GLuint program, GLint location, GLsizei count, const GLint *value);
typedef void (*PFNGLPROGRAMUNIFORM3FPROC)(GLuint program, GLint location, GLfloat v0, GLfloat v1, GLfloat v2);
typedef void (*PFNGLPROGRAMUNIFORM3FVPROC)(GLuint program, GLint location, GLsizei count, const GLfloat *value);
typedef void (*PFNGLPROGRAMUNIFORM3DPROC)(GLuint program, GLint location, GLdouble v0, GLdouble v1, GLdouble v2);
typedef void (*PFNGLPROGRAMUNIFORM3DVPROC)(GLuint program, GLint location, GLsizei count, const GLdouble *value);
typedef void (*PFNGLPROGRAMUNIFORM3UIPROC)(GLuint program, GLint location, GLuint v0, GLuint v1, GLuint v2);
typedef void (*PFNGLPROGRAMUNIFORM3UIVPROC)(GLuint program, GLint location, GLsizei count, const GLuint *value);
typedef void (*PFNGLPROGRAMUNIFORM4IPROC)(GLuint program, GLint location, GLint v0, GLint v1, GLint v2, GLint v3);
typedef void (*PFNGLPROGRAMUNIFORM4IVPROC)(GLuint program, GLint location, GLsizei count, const GLint *value);
typedef void (*PFNGLPROGRAMUNIFORM4FPROC)(GLuint program, GLint location, GLfloat v0, GLfloat v1, GLfloat v2, GLfloat v3);
typedef void (*PFNGLPROGRAMUNIFORM4FVPROC)(GLuint program, GLint location, GLsizei count, const GLfloat *value);
typedef void (*PFNGLPROGRAMUNIFORM4DPROC)(GLuint program, GLint location, GLdouble v0, GLdouble v1, GLdouble v2, GLdouble v3);
typedef void (*PFNGLPROGRAMUNIFORM4DVPROC)(GLuint program, GLint location, GLsizei count, const GLdouble *value);
typedef void (*PFNGLPROGRAMUNIFORM4UIPROC)(GLuint program, GLint location, GLuint v0, GLuint v1, GLuint v2, GLuint v3);
typedef void (*PFNGLPROGRAMUNIFORM4UIVPROC)(GLuint program, GLint location, GLsizei count, const GLuint *value);
typedef void (*PFNGLPROGRAMUNIFORMMATRIX2FVPROC)(GLuint program, GLint location, GLsizei count, GLboolean transpose, const GLfloat *value);
typedef void (*PFNGLPROGRAMUNIFORMMATRIX3FVPROC)(GLuint program, GLint location, GLsizei count, GLboolean transpose, const GLfloat *value);
typedef void (*PFNGLPROGRAMUNIFORMMATRIX4FVPROC)(GLuint program, GLint location, GLsizei count, GLboolean transpose, const GLfloat *value);
typedef void (*PFNGLPROGRAMUNIFORMMATRIX2DVPROC)(GLuint program, GLint location, GLsizei count, GLboolean transpose, const GLdouble *value);
typedef void (*PFNGLPROGRAMUNIFORMMATRIX3DVPROC)(GLuint program, GLint location, GLsizei count, GLboolean transpose, const GLdouble *value);
typedef void (*PFNGLPROGRAMUNIFORMMATRIX4DVPROC)(GLuint program, GLint location, GLsizei count, GLboolean transpose, const GLdouble *value);
typedef void (*PFNGLPROGRAMUNIFORMMATRIX2X3FVPROC)(GLuint program, GLint location, GLsizei count, GLboolean transpose, const GLfloat *value);
typedef void (*PFNGLPROGRAMUNIFORMMATRIX3X2FVPROC)(GLuint program, GLint location, GLsizei count, GLboolean transpose, const GLfloat *value);
typedef void (*PFNGLPROGRAMUNIFORMMATRIX2X4FVPROC)(GLuint program, GLint location, GLsizei count, GLboolean transpose, const GLfloat *value);
typedef void (*PFNGLPROGRAMUNIFORMMATRIX4X2FVPROC)(GLuint program, GLint location, GLsizei count, GLboolean transpose, const GLfloat *value);
typedef void (*PFNGLPROGRAMUNIFORMMATRIX3X4FVPROC)(GLuint program, GLint location, GLsizei count, GLboolean transpose, const GLfloat *value);
typedef void (*PFNGLPROGRAMUNIFORMMATRIX4X3FVPROC)(GLuint program, GLint location, GLsizei count, GLboolean transpose, const GLfloat *value);
typedef void (*PFNGLPROGRAMUNIFORMMATRIX2X3DVPROC)(GLuint program, GLint location, GLsizei count, GLboolean transpose, const GLdouble *value);
typedef void (*PFNGLPROGRAMUNIFORMMATRIX3X2DVPROC)(GLuint program, GLint location, GLsizei count, GLboolean transpose, const GLdouble *value);
typedef void (*PFNGLPROGRAMUNIFORMMATRIX2X4DVPROC)(GLuint program, GLint location, GLsizei count, GLboolean transpose, const GLdouble *value);
typedef void (*PFNGLPROGRAMUNIFORMMATRIX4X2DVPROC)(GLuint program, GLint location, GLsizei count, GLboolean transpose, const GLdouble *value);
typedef void (*PFNGLPROGRAMUNIFORMMATRIX3X4DVPROC)(GLuint program, GLint location, GLsizei count, GLboolean transpose, const GLdouble *value);
typedef void (*PFNGLPROGRAMUNIFORMMATRIX4X3DVPROC)(GLuint program, GLint location, GLsizei count, GLboolean transpose, const GLdouble *value);
typedef void (*PFNGLVALIDATEPROGRAMPIPELINEPROC)(GLuint pipeline);
typedef void (*PFNGLGETPROGRAMPIPELINEINFOLOGPROC)(GLuint pipeline, GLsizei bufSize, GLsizei *length, GLchar *infoLog);
typedef void (*PFNGLVERTEXATTRIBL1DPROC)(GLuint index, GLdouble x);
typedef void (*PFNGLVERTEXATTRIBL2DPROC)(GLuint index, GLdouble x, GLdouble y);
typedef void (*PFNGLVERTEXATTRIBL3DPROC)(GLuint index, GLdouble x, GLdouble y, GLdouble z);
typedef void (*PFNGLVERTEXATTRIBL4DPROC)(GLuint index, GLdouble x, GLdouble y, GLdouble z, GLdouble w);
typedef void (*PFNGLVERTEXATTRIBL1DVPROC)(GLuint index, const GLdouble *v);
typedef void (*PFNGLVERTEXATTRIBL2DVPROC)(GLuint index, const GLdouble *v);
typedef void (*PFNGLVERTEXATTRIBL3DVPROC)(GLuint index, const GLdouble *v);
typedef void (*PFNGLVERTEXATTRIBL4DVPROC)(GLuint index, const GLdouble *v);
typedef void (*PFNGLVERTEXATTRIBLPOINTERPROC)(GLuint index, GLint size, GLenum type, GLsizei stride, const void *pointer);
typedef void (*PFNGLGETVERTEXATTRIBLDVPROC)(GLuint index, GLenum pname, GLdouble *params);
typedef void (*PFNGLVIEWPORTARRAYVPROC)(GLuint first, GLsizei count, const GLfloat *v);
typedef void (*PFNGLVIEWPORTINDEXEDFPROC)(GLuint index, GLfloat x, GLfloat y, GLfloat w, GLfloat h);
typedef void (*PFNGLVIEWPORTINDEXEDFVPROC)(GLuint index, const GLfloat *v);
typedef void (*PFNGLSCISSORARRAYVPROC)(GLuint first, GLsizei count, const GLint *v);
typedef void (*PFNGLSCISSORINDEXEDPROC)(GLuint index, GLint left, GLint bottom, GLsizei width, GLsizei height);
typedef void (*PFNGLSCISSORINDEXEDVPROC)(GLuint index, const GLint *v);
typedef void (*PFNGLDEPTHRANGEARRAYVPROC)(GLuint first, GLsizei count, const GLdouble *v);
typedef void (*PFNGLDEPTHRANGEINDEXEDPROC)(GLuint index, GLdouble n, GLdouble f);
typedef void (*PFNGLGETFLOATI_VPROC)(GLenum target, GLuint index, GLfloat *data);
typedef void (*PFNGLGETDOUBLEI_VPROC)(GLenum target, GLuint index, GLdouble *data);
#endif

#ifndef GL_VERSION_4_2
#define GL_VERSION_4_2 1
#define GL_COPY_READ_BUFFER_BINDING             0x8F36
#define GL_COPY_WRITE_BUFFER_BINDING            0x8F37
#define GL_TRANSFORM_FEEDBACK_ACTIVE            0x8E24
#define GL_TRANSFORM_FEEDBACK_PAUSED            0x8E23
#define GL_UNPACK_COMPRESSED_BLOCK_WIDTH        0x9127
#define GL_UNPACK_COMPRESSED_BLOCK_HEIGHT       0x9128
#define GL_UNPACK_COMPRESSED_BLOCK_DEPTH        0x9129
#define GL_UNPACK_COMPRESSED_BLOCK_SIZE         0x912A
#define GL_PACK_COMPRESSED_BLOCK_WIDTH          0x912B
#define GL_PACK_COMPRESSED_BLOCK_HEIGHT         0x912C
#define GL_PACK_COMPRESSED_BLOCK_DEPTH          0x912D
#define GL_PACK_COMPRESSED_BLOCK_SIZE           0x912E
#define GL_NUM_SAMPLE_COUNTS                    0x9380
#define GL_MIN_MAP_BUFFER_ALIGNMENT             0x90BC
#define GL_ATOMIC_COUNTER_BUFFER                0x92C0
#define GL_ATOMIC_COUNTER_BUFFER_BINDING        0x92C1
#define GL_ATOMIC_COUNTER_BUFFER_START          0x92C2
#define GL_ATOMIC_COUNTER_BUFFER_SIZE           0x92C3
#define GL_ATOMIC_COUNTER_BUFFER_DATA_SIZE      0x92C4
#define GL_ATOMIC_COUNTER_BUFFER_ACTIVE_ATOMIC_COUNTERS 0x92C5
#define GL_ATOMIC_COUNTER_BUFFER_ACTIVE_ATOMIC_COUNTER_INDICES 0x92C6
#define GL_ATOMIC_COUNTER_BUFFER_REFERENCED_BY_VERTEX_SHADER 0x92C7
#define GL_ATOMIC_COUNTER_BUFFER_REFERENCED_BY_TESS_CONTROL_SHADER 0x92C8
#define GL_ATOMIC_COUNTER_BUFFER_REFERENCED_BY_TESS_EVALUATION_SHADER 0x92C9
#define GL_ATOMIC_COUNTER_BUFFER_REFERENCED_BY_GEOMETRY_SHADER 0x92CA
#define GL_ATOMIC_COUNTER_BUFFER_REFERENCED_BY_FRAGMENT_SHADER 0x92CB
#define GL_MAX_VERTEX_ATOMIC_COUNTER_BUFFERS    0x92CC
#define GL_MAX_TESS_CONTROL_ATOMIC_COUNTER_BUFFERS 0x92CD
#define GL_MAX_TESS_EVALUATION_ATOMIC_COUNTER_BUFFERS 0x92CE
#define GL_MAX_GEOMETRY_ATOMIC_COUNTER_BUFFERS  0x92CF
#define GL_MAX_FRAGMENT_ATOMIC_COUNTER_BUFFERS  0x92D0
#define GL_MAX_COMBINED_ATOMIC_COUNTER_BUFFERS  0x92D1
#define GL_MAX_VERTEX_ATOMIC_COUNTERS           0x92D2
#define GL_MAX_TESS_CONTROL_ATOMIC_COUNTERS     0x92D3
#define GL_MAX_TESS_EVALUATION_ATOMIC_COUNTERS  0x92D4
#define GL_MAX_GEOMETRY_ATOMIC_COUNTERS         0x92D5
#define GL_MAX_FRAGMENT_ATOMIC_COUNTERS         0x92D6
#define GL_MAX_COMBINED_ATOMIC_COUNTERS         0x92D7
#define GL_MAX_ATOMIC_COUNTER_BUFFER_SIZE       0x92D8
#define GL_MAX_ATOMIC_COUNTER_BUFFER_BINDINGS   0x92DC
#define GL_ACTIVE_ATOMIC_COUNTER_BUFFERS        0x92D9
#define GL_UNIFORM_ATOMIC_COUNTER_BUFFER_INDEX  0x92DA
#define GL_UNSIGNED_INT_ATOMIC_COUNTER          0x92DB
#define GL_VERTEX_ATTRIB_ARRAY_BARRIER_BIT      0x00000001
#define GL_ELEMENT_ARRAY_BARRIER_BIT            0x00000002
#define GL_UNIFORM_BARRIER_BIT                  0x00000004
#define GL_TEXTURE_FETCH_BARRIER_BIT            0x00000008
#define GL_SHADER_IMAGE_ACCESS_BARRIER_BIT      0x00000020
#define GL_COMMAND_BARRIER_BIT                  0x00000040
#define GL_PIXEL_BUFFER_BARRIER_BIT             0x00000080
#define GL_TEXTURE_UPDATE_BARRIER_BIT           0x00000100
#define GL_BUFFER_UPDATE_BARRIER_BIT            0x00000200
#define GL_FRAMEBUFFER_BARRIER_BIT              0x00000400
#define GL_TRANSFORM_FEEDBACK_BARRIER_BIT       0x00000800
#define GL_ATOMIC_COUNTER_BARRIER_BIT           0x00001000
#define GL_ALL_BARRIER_BITS                     0xFFFFFFFF
#define GL_MAX_IMAGE_UNITS                      0x8F38
#define GL_MAX_COMBINED_IMAGE_UNITS_AND_FRAGMENT_OUTPUTS 0x8F39
#define GL_IMAGE_BINDING_NAME                   0x8F3A
#define GL_IMAGE_BINDING_LEVEL                  0x8F3B
#define GL_IMAGE_BINDING_LAYERED                0x8F3C
#define GL_IMAGE_BINDING_LAYER                  0x8F3D
#define GL_IMAGE_BINDING_ACCESS                 0x8F3E
#define GL_IMAGE_1D                             0x904C
#define GL_IMAGE_2D                             0x904D
#define GL_IMAGE_3D                             0x904E
#define GL_IMAGE_2D_RECT                        0x904F
#define GL_IMAGE_CUBE                           0x9050
#define GL_IMAGE_BUFFER                         0x9051
#define GL_IMAGE_1D_ARRAY                       0x9052
#define GL_IMAGE_2D_ARRAY                       0x9053
#define GL_IMAGE_CUBE_MAP_ARRAY                 0x9054
#define GL_IMAGE_2D_MULTISAMPLE                 0x9055
#define GL_IMAGE_2D_MULTISAMPLE_ARRAY           0x9056
#define GL_INT_IMAGE_1D                         0x9057
#define GL_INT_IMAGE_2D                         0x9058
#define GL_INT_IMAGE_3D                         0x9059
#define GL_INT_IMAGE_2D_RECT                    0x905A
#define GL_INT_IMAGE_CUBE                       0x905B
#define GL_INT_IMAGE_BUFFER                     0x905C
#define GL_INT_IMAGE_1D_ARRAY                   0x905D
#define GL_INT_IMAGE_2D_ARRAY                   0x905E
#define GL_INT_IMAGE_CUBE_MAP_ARRAY             0x905F
#define GL_INT_IMAGE_2D_MULTISAMPLE             0x9060
#define GL_INT_IMAGE_2D_MULTISAMPLE_ARRAY       0x9061
#define GL_UNSIGNED_INT_IMAGE_1D                0x9062
#define GL_UNSIGNED_INT_IMAGE_2D                0x9063
#define GL_UNSIGNED_INT_IMAGE_3D                0x9064
#define GL_UNSIGNED_INT_IMAGE_2D_RECT           0x9065
#define GL_UNSIGNED_INT_IMAGE_CUBE              0x9066
#define GL_UNSIGNED_INT_IMAGE_BUFFER            0x9067
#define GL_UNSIGNED_INT_IMAGE_1D_ARRAY          0x9068
#define GL_UNSIGNED_INT_IMAGE_2D_ARRAY          0x9069
#define GL_UNSIGNED_INT_IMAGE_CUBE_MAP_ARRAY    0x906A
#define GL_UNSIGNED_INT_IMAGE_2D_MULTISAMPLE    0x906B
#define GL_UNSIGNED_INT_IMAGE_2D_MULTISAMPLE_ARRAY 0x906C
#define GL_MAX_IMAGE_SAMPLES                    0x906D
#define GL_IMAGE_BINDING_FORMAT                 0x906E
#define GL_IMAGE_FORMAT_COMPATIBILITY_TYPE      0x90C7
#define GL_IMAGE_FORMAT_COMPATIBILITY_BY_SIZE   0x90C8
#define GL_IMAGE_FORMAT_COMPATIBILITY_BY_CLASS  0x90C9
#define GL_MAX_VERTEX_IMAGE_UNIFORMS            0x90CA
#define GL_MAX_TESS_CONTROL_IMAGE_UNIFORMS      0x90CB
#define GL_MAX_TESS_EVALUATION_IMAGE_UNIFORMS   0x90CC
#define GL_MAX_GEOMETRY_IMAGE_UNIFORMS          0x90CD
#define GL_MAX_FRAGMENT_IMAGE_UNIFORMS          0x90CE
#define GL_MAX_COMBINED_IMAGE_UNIFORMS          0x90CF
#define GL_COMPRESSED_RGBA_BPTC_UNORM           0x8E8C
#define GL_COMPRESSED_SRGB_ALPHA_BPTC_UNORM     0x8E8D
#define GL_COMPRESSED_RGB_BPTC_SIGNED_FLOAT     0x8E8E
#define GL_COMPRESSED_RGB_BPTC_UNSIGNED_FLOAT   0x8E8F
typedef void (*PFNGLDRAWARRAYSINSTANCEDBASEINSTANCEPROC)(GLenum mode, GLint first, GLsizei count, GLsizei instancecount, GLuint baseinstance);
typedef void (*PFNGLDRAWELEMENTSINSTANCEDBASEINSTANCEPROC)(GLenum mode, GLsizei count, GLenum type, const void *indices, GLsizei instancecount, GLuint baseinstance);
typedef void (*PFNGLDRAWELEMENTSINSTANCEDBASEVERTEXBASEINSTANCEPROC)(GLenum mode, GLsizei count, GLenum type, const void *indices, GLsizei instancecount, GLint basevertex, GLuint baseinstance);
typedef void (*PFNGLGETINTERNALFORMATIVPROC)(GLenum target, GLenum internalformat, GLenum pname, GLsizei bufSize, GLint *params);
typedef void (*PFNGLGETACTIVEATOMICCOUNTERBUFFERIVPROC)(GLuint program, GLuint bufferIndex, GLenum pname, GLint *params);
typedef void (*PFNGLBINDIMAGETEXTUREPROC)(GLuint unit, GLuint texture, GLint level, GLboolean layered, GLint layer, GLenum access, GLenum format);
typedef void (*PFNGLMEMORYBARRIERPROC)(GLbitfield barriers);
typedef void (*PFNGLDRAWTRANSFORMFEEDBACKINSTANCEDPROC)(GLenum mode, GLuint id, GLsizei instancecount);
typedef void (*PFNGLDRAWTRANSFORMFEEDBACKSTREAMINSTANCEDPROC)(GLenum mode, GLuint id, GLuint stream, GLsizei instancecount);
#endif

#ifndef GL_VERSION_4_3
#define GL_VERSION_4_3 1
#define GL_NUM_SHADING_LANGUAGE_VERSIONS        0x82E9
#define GL_VERTEX_ATTRIB_ARRAY_LONG             0x874E
#define GL_COMPRESSED_RGB8_ETC2                 0x9274
#define GL_COMPRESSED_SRGB8_ETC2                0x9275
#define GL_COMPRESSED_RGB8_PUNCHTHROUGH_ALPHA1_ETC2 0x9276
#define GL_COMPRESSED_SRGB8_PUNCHTHROUGH_ALPHA1_ETC2 0x9277
#define GL_COMPRESSED_RGBA8_ETC2_EAC            0x9278
#define GL_COMPRESSED_SRGB8_ALPHA8_ETC2_EAC     0x9279
#define GL_COMPRESSED_R11_EAC                   0x9270
#define GL_COMPRESSED_SIGNED_R11_EAC            0x9271
#define GL_COMPRESSED_RG11_EAC                  0x9272
#define GL_COMPRESSED_SIGNED_RG11_EAC           0x9273
#define GL_PRIMITIVE_RESTART_FIXED_INDEX        0x8D69
#define GL_ANY_SAMPLES_PASSED_CONSERVATIVE      0x8D6A
#define GL_MAX_ELEMENT_INDEX                    0x8D6B
#define GL_COMPUTE_SHADER                       0x91B9
#define GL_MAX_COMPUTE_UNIFORM_BLOCKS           0x91BB
#define GL_MAX_COMPUTE_TEXTURE_IMAGE_UNITS      0x91BC
#define GL_MAX_COMPUTE_IMAGE_UNIFORMS           0x91BD
#define GL_MAX_COMPUTE_SHARED_MEMORY_SIZE       0x8262
#define GL_MAX_COMPUTE_UNIFORM_COMPONENTS       0x8263
#define GL_MAX_COMPUTE_ATOMIC_COUNTER_BUFFERS   0x8264
#define GL_MAX_COMPUTE_ATOMIC_COUNTERS          0x8265
#define GL_MAX_COMBINED_COMPUTE_UNIFORM_COMPONENTS 0x8266
#define GL_MAX_COMPUTE_WORK_GROUP_INVOCATIONS   0x90EB
#define GL_MAX_COMPUTE_WORK_GROUP_COUNT         0x91BE
#define GL_MAX_COMPUTE_WORK_GROUP_SIZE          0x91BF
#define GL_COMPUTE_WORK_GROUP_SIZE              0x8267
#define GL_UNIFORM_BLOCK_REFERENCED_BY_COMPUTE_SHADER 0x90EC
#define GL_ATOMIC_COUNTER_BUFFER_REFERENCED_BY_COMPUTE_SHADER 0x90ED
#define GL_DISPATCH_INDIRECT_BUFFER             0x90EE
#define GL_DISPATCH_INDIRECT_BUFFER_BINDING     0x90EF
#define GL_COMPUTE_SHADER_BIT                   0x00000020
#define GL_DEBUG_OUTPUT_SYNCHRONOUS             0x8242
#define GL_DEBUG_NEXT_LOGGED_MESSAGE_LENGTH     0x8243
#define GL_DEBUG_CALLBACK_FUNCTION              0x8244
#define GL_DEBUG_CALLBACK_USER_PARAM            0x8245
#define GL_DEBUG_SOURCE_API                     0x8246
#define GL_DEBUG_SOURCE_WINDOW_SYSTEM           0x8247
#define GL_DEBUG_SOURCE_SHADER_COMPILER         0x8248
#define GL_DEBUG_SOURCE_THIRD_PARTY             0x8249
#define GL_DEBUG_SOURCE_APPLICATION             0x824A
#define GL_DEBUG_SOURCE_OTHER                   0x824B
#define GL_DEBUG_TYPE_ERROR                     0x824C
#define GL_DEBUG_TYPE_DEPRECATED_BEHAVIOR       0x824D
#define GL_DEBUG_TYPE_UNDEFINED_BEHAVIOR        0x824E
#define GL_DEBUG_TYPE_PORTABILITY               0x824F
#define GL_DEBUG_TYPE_PERFORMANCE               0x8250
#define GL_DEBUG_TYPE_OTHER                     0x8251
#define GL_MAX_DEBUG_MESSAGE_LENGTH             0x9143
#define GL_MAX_DEBUG_LOGGED_MESSAGES            0x9144
#define GL_DEBUG_LOGGED_MESSAGES                0x9145
#define GL_DEBUG_SEVERITY_HIGH                  0x9146
#define GL_DEBUG_SEVERITY_MEDIUM                0x9147
#define GL_DEBUG_SEVERITY_LOW                   0x9148
#define GL_DEBUG_TYPE_MARKER                    0x8268
#define GL_DEBUG_TYPE_PUSH_GROUP                0x8269
#define GL_DEBUG_TYPE_POP_GROUP                 0x826A
#define GL_DEBUG_SEVERITY_NOTIFICATION          0x826B
#define GL_MAX_DEBUG_GROUP_STACK_DEPTH          0x826C
#define GL_DEBUG_GROUP_STACK_DEPTH              0x826D
#define GL_BUFFER                               0x82E0
#define GL_SHADER                               0x82E1
#define GL_PROGRAM                              0x82E2
#define GL_QUERY                                0x82E3
#define GL_PROGRAM_PIPELINE                     0x82E4
#define GL_SAMPLER                              0x82E6
#define GL_MAX_LABEL_LENGTH                     0x82E8
#define GL_DEBUG_OUTPUT                         0x92E0
#define GL_CONTEXT_FLAG_DEBUG_BIT               0x00000002
#define GL_MAX_UNIFORM_LOCATIONS                0x826E
#define GL_FRAMEBUFFER_DEFAULT_WIDTH            0x9310
#define GL_FRAMEBUFFER_DEFAULT_HEIGHT           0x9311
#define GL_FRAMEBUFFER_DEFAULT_LAYERS           0x9312
#define GL_FRAMEBUFFER_DEFAULT_SAMPLES          0x9313
#define GL_FRAMEBUFFER_DEFAULT_FIXED_SAMPLE_LOCATIONS 0x9314
#define GL_MAX_FRAMEBUFFER_WIDTH                0x9315
#define GL_MAX_FRAMEBUFFER_HEIGHT               0x9316
#define GL_MAX_FRAMEBUFFER_LAYERS               0x9317
#define GL_MAX_FRAMEBUFFER_SAMPLES              0x9318
#define GL_INTERNALFORMAT_SUPPORTED             0x826F
#define GL_INTERNALFORMAT_PREFERRED             0x8270
#define GL_INTERNALFORMAT_RED_SIZE              0x8271
#define GL_INTERNALFORMAT_GREEN_SIZE            0x8272
#define GL_INTERNALFORMAT_BLUE_SIZE             0x8273
#define GL_INTERNALFORMAT_ALPHA_SIZE            0x8274
#define GL_INTERNALFORMAT_DEPTH_SIZE            0x8275
#define GL_INTERNALFORMAT_STENCIL_SIZE          0x8276
#define GL_INTERNALFORMAT_SHARED_SIZE           0x8277
#define GL_INTERNALFORMAT_RED_TYPE              0x8278
#define GL_INTERNALFORMAT_GREEN_TYPE            0x8279
#define GL_INTERNALFORMAT_BLUE_TYPE             0x827A
#define GL_INTERNALFORMAT_ALPHA_TYPE            0x827B
#define GL_INTERNALFORMAT_DEPTH_TYPE            0x827C
#define GL_INTERNALFORMAT_STENCIL_TYPE          0x827D
#define GL_MAX_WIDTH                            0x827E
#define GL_MAX_HEIGHT                           0x827F
#define GL_MAX_DEPTH                            0x8280
#define GL_MAX_LAYERS                           0x8281
#define GL_MAX_COMBINED_DIMENSIONS              0x8282
#define GL_COLOR_COMPONENTS                     0x8283
#define GL_DEPTH_COMPONENTS                     0x8284
#define GL_STENCIL_COMPONENTS                   0x8285
#define GL_COLOR_RENDERABLE                     0x8286
#define GL_DEPTH_RENDERABLE                     0x8287
#define GL_STENCIL_RENDERABLE                   0x8288
#define GL_FRAMEBUFFER_RENDERABLE               0x8289
#define GL_FRAMEBUFFER_RENDERABLE_LAYERED       0x828A
#define GL_FRAMEBUFFER_BLEND                    0x828B
#define GL_READ_PIXELS                          0x828C
#define GL_READ_PIXELS_FORMAT                   0x828D
#define GL_READ_PIXELS_TYPE                     0x828E
#define GL_TEXTURE_IMAGE_FORMAT                 0x828F
#define GL_TEXTURE_IMAGE_TYPE                   0x8290
#define GL_GET_TEXTURE_IMAGE_FORMAT             0x8291
#define GL_GET_TEXTURE_IMAGE_TYPE               0x8292
#define GL_MIPMAP                               0x8293
#define GL_MANUAL_GENERATE_MIPMAP               0x8294
#define GL_AUTO_GENERATE_MIPMAP                 0x8295
#define GL_COLOR_ENCODING                       0x8296
#define GL_SRGB_READ                            0x8297
#define GL_SRGB_WRITE                           0x8298
#define GL_FILTER                               0x829A
#define GL_VERTEX_TEXTURE                       0x829B
#define GL_TESS_CONTROL_TEXTURE                 0x829C
#define GL_TESS_EVALUATION_TEXTURE              0x829D
#define GL_GEOMETRY_TEXTURE                     0x829E
#define GL_FRAGMENT_TEXTURE                     0x829F
#define GL_COMPUTE_TEXTURE                      0x82A0
#define GL_TEXTURE_SHADOW                       0x82A1
#define GL_TEXTURE_GATHER                       0x82A2
#define GL_TEXTURE_GATHER_SHADOW                0x82A3
#define GL_SHADER_IMAGE_LOAD                    0x82A4
#define GL_SHADER_IMAGE_STORE                   0x82A5
#define GL_SHADER_IMAGE_ATOMIC                  0x82A6
#define GL_IMAGE_TEXEL_SIZE                     0x82A7
#define GL_IMAGE_COMPATIBILITY_CLASS            0x82A8
#define GL_IMAGE_PIXEL_FORMAT                   0x82A9
#define GL_IMAGE_PIXEL_TYPE                     0x82AA
#define GL_SIMULTANEOUS_TEXTURE_AND_DEPTH_TEST  0x82AC
#define GL_SIMULTANEOUS_TEXTURE_AND_STENCIL_TEST 0x82AD
#define GL_SIMULTANEOUS_TEXTURE_AND_DEPTH_WRITE 0x82AE
#define GL_SIMULTANEOUS_TEXTURE_AND_STENCIL_WRITE 0x82AF
#define GL_TEXTURE_COMPRESSED_BLOCK_WIDTH       0x82B1
#define GL_TEXTURE_COMPRESSED_BLOCK_HEIGHT      0x82B2
#define GL_TEXTURE_COMPRESSED_BLOCK_SIZE        0x82B3
#define GL_CLEAR_BUFFER                         0x82B4
#define GL_TEXTURE_VIEW                         0x82B5
#define GL_VIEW_COMPATIBILITY_CLASS             0x82B6
#define GL_FULL_SUPPORT                         0x82B7
#define GL_CAVEAT_SUPPORT                       0x82B8
#define GL_IMAGE_CLASS_4_X_32                   0x82B9
#define GL_IMAGE_CLASS_2_X_32                   0x82BA
#define GL_IMAGE_CLASS_1_X_32                   0x82BB
#define GL_IMAGE_CLASS_4_X_16                   0x82BC
#define GL_IMAGE_CLASS_2_X_16                   0x82BD
#define GL_IMAGE_CLASS_1_X_16                   0x82BE
#define GL_IMAGE_CLASS_4_X_8                    0x82BF
#define GL_IMAGE_CLASS_2_X_8                    0x82C0
#define GL_IMAGE_CLASS_1_X_8                    0x82C1
#define GL_IMAGE_CLASS_11_11_10                 0x82C2
#define GL_IMAGE_CLASS_10_10_10_2               0x82C3
#define GL_VIEW_CLASS_128_BITS                  0x82C4
#define GL_VIEW_CLASS_96_BITS                   0x82C5
#define GL_VIEW_CLASS_64_BITS                   0x82C6
#define GL_VIEW_CLASS_48_BITS                   0x82C7
#define GL_VIEW_CLASS_32_BITS                   0x82C8
#define GL_VIEW_CLASS_24_BITS                   0x82C9
#define GL_VIEW_CLASS_16_BITS                   0x82CA
#define GL_VIEW_CLASS_8_BITS                    0x82CB
#define GL_VIEW_CLASS_S3TC_DXT1_RGB             0x82CC
#define GL_VIEW_CLASS_S3TC_DXT1_RGBA            0x82CD
#define GL_VIEW_CLASS_S3TC_DXT3_RGBA            0x82CE
#define GL_VIEW_CLASS_S3TC_DXT5_RGBA            0x82CF
#define GL_VIEW_CLASS_RGTC1_RED                 0x82D0
#define GL_VIEW_CLASS_RGTC2_RG                  0x82D1
#define GL_VIEW_CLASS_BPTC_UNORM                0x82D2
#define GL_VIEW_CLASS_BPTC_FLOAT                0x82D3
#define GL_UNIFORM                              0x92E1
#define GL_UNIFORM_BLOCK                        0x92E2
#define GL_PROGRAM_INPUT                        0x92E3
#define GL_PROGRAM_OUTPUT                       0x92E4
#define GL_BUFFER_VARIABLE                      0x92E5
#define GL_SHADER_STORAGE_BLOCK                 0x92E6
#define GL_VERTEX_SUBROUTINE                    0x92E8
#define GL_TESS_CONTROL_SUBROUTINE              0x92E9
#define GL_TESS_EVALUATION_SUBROUTINE           0x92EA
#define GL_GEOMETRY_SUBROUTINE                  0x92EB
#define GL_FRAGMENT_SUBROUTINE                  0x92EC
#define GL_COMPUTE_SUBROUTINE                   0x92ED
#define GL_VERTEX_SUBROUTINE_UNIFORM            0x92EE
#define GL_TESS_CONTROL_SUBROUTINE_UNIFORM      0x92EF
#define GL_TESS_EVALUATION_SUBROUTINE_UNIFORM   0x92F0
#define GL_GEOMETRY_SUBROUTINE_UNIFORM          0x92F1
#define GL_FRAGMENT_SUBROUTINE_UNIFORM          0x92F2
#define GL_COMPUTE_SUBROUTINE_UNIFORM           0x92F3
#define GL_TRANSFORM_FEEDBACK_VARYING           0x92F4
#define GL_ACTIVE_RESOURCES                     0x92F5
#define GL_MAX_NAME_LENGTH                      0x92F6
#define GL_MAX_NUM_ACTIVE_VARIABLES             0x92F7
#define GL_MAX_NUM_COMPATIBLE_SUBROUTINES       0x92F8
#define GL_NAME_LENGTH                          0x92F9
#define GL_TYPE                                 0x92FA
#define GL_ARRAY_SIZE                           0x92FB
#define GL_OFFSET                               0x92FC
#define GL_BLOCK_INDEX                          0x92FD
#define GL_ARRAY_STRIDE                         0x92FE
#define GL_MATRIX_STRIDE                        0x92FF
#define GL_IS_ROW_MAJOR                         0x9300
#define GL_ATOMIC_COUNTER_BUFFER_INDEX          0x9301
#define GL_BUFFER_BINDING                       0x9302
#define GL_BUFFER_DATA_SIZE                     0x9303
#define GL_NUM_ACTIVE_VARIABLES                 0x9304
#define GL_ACTIVE_VARIABLES                     0x9305
#define GL_REFERENCED_BY_VERTEX_SHADER          0x9306
#define GL_REFERENCED_BY_TESS_CONTROL_SHADER    0x9307
#define GL_REFERENCED_BY_TESS_EVALUATION_SHADER 0x9308
#define GL_REFERENCED_BY_GEOMETRY_SHADER        0x9309
#define GL_REFERENCED_BY_FRAGMENT_SHADER        0x930A
#define GL_REFERENCED_BY_COMPUTE_SHADER         0x930B
#define GL_TOP_LEVEL_ARRAY_SIZE                 0x930C
#define GL_TOP_LEVEL_ARRAY_STRIDE               0x930D
#define GL_LOCATION                             0x930E
#define GL_LOCATION_INDEX                       0x930F
#define GL_IS_PER_PATCH                         0x92E7
#define GL_SHADER_STORAGE_BUFFER                0x90D2
#define GL_SHADER_STORAGE_BUFFER_BINDING        0x90D3
#define GL_SHADER_STORAGE_BUFFER_START          0x90D4
#define GL_SHADER_STORAGE_BUFFER_SIZE           0x90D5
#define GL_MAX_VERTEX_SHADER_STORAGE_BLOCKS     0x90D6
#define GL_MAX_GEOMETRY_SHADER_STORAGE_BLOCKS   0x90D7
#define GL_MAX_TESS_CONTROL_SHADER_STORAGE_BLOCKS 0x90D8
#define GL_MAX_TESS_EVALUATION_SHADER_STORAGE_BLOCKS 0x90D9
#define GL_MAX_FRAGMENT_SHADER_STORAGE_BLOCKS   0x90DA
#define GL_MAX_COMPUTE_SHADER_STORAGE_BLOCKS    0x90DB
#define GL_MAX_COMBINED_SHADER_STORAGE_BLOCKS   0x90DC
#define GL_MAX_SHADER_STORAGE_BUFFER_BINDINGS   0x90DD
#define GL_MAX_SHADER_STORAGE_BLOCK_SIZE        0x90DE
#define GL_SHADER_STORAGE_BUFFER_OFFSET_ALIGNMENT 0x90DF
#define GL_SHADER_STORAGE_BARRIER_BIT           0x00002000
#define GL_MAX_COMBINED_SHADER_OUTPUT_RESOURCES 0x8F39
#define GL_DEPTH_STENCIL_TEXTURE_MODE           0x90EA
#define GL_TEXTURE_BUFFER_OFFSET                0x919D
#define GL_TEXTURE_BUFFER_SIZE                  0x919E
#define GL_TEXTURE_BUFFER_OFFSET_ALIGNMENT      0x919F
#define GL_TEXTURE_VIEW_MIN_LEVEL               0x82DB
#define GL_TEXTURE_VIEW_NUM_LEVELS              0x82DC
#define GL_TEXTURE_VIEW_MIN_LAYER               0x82DD
#define GL_TEXTURE_VIEW_NUM_LAYERS              0x82DE
#define GL_TEXTURE_IMMUTABLE_LEVELS             0x82DF
#define GL_VERTEX_ATTRIB_BINDING                0x82D4
#define GL_VERTEX_ATTRIB_RELATIVE_OFFSET        0x82D5
#define GL_VERTEX_BINDING_DIVISOR               0x82D6
#define GL_VERTEX_BINDING_OFFSET                0x82D7
#define GL_VERTEX_BINDING_STRIDE                0x82D8
#define GL_MAX_VERTEX_ATTRIB_RELATIVE_OFFSET    0x82D9
#define GL_MAX_VERTEX_ATTRIB_BINDINGS           0x82DA
#define GL_VERTEX_BINDING_BUFFER                0x8F4F
#define GL_DISPLAY_LIST                         0x82E7
typedef void (*PFNGLCLEARBUFFERDATAPROC)(GLenum target, GLenum internalformat, GLenum format, GLenum type, const void *data);
typedef void (*PFNGLCLEARBUFFERSUBDATAPROC)(GLenum target, GLenum internalformat, GLintptr offset, GLsizeiptr size, GLenum format, GLenum type, const void *data);
typedef void (*PFNGLDISPATCHCOMPUTEPROC)(GLuint num_groups_x, GLuint num_groups_y, GLuint num_groups_z);
typedef void (*PFNGLDISPATCHCOMPUTEINDIRECTPROC)(GLintptr indirect);
typedef void (*PFNGLCOPYIMAGESUBDATAPROC)(GLuint srcName, GLenum srcTarget, GLint srcLevel, GLint srcX, GLint srcY, GLint srcZ, GLuint dstName, GLenum dstTarget, GLint dstLevel, GLint dstX, GLint dstY, GLint dstZ, GLsizei srcWidth, GLsizei srcHeight, GLsizei srcDepth);
typedef void (*PFNGLFRAMEBUFFERPARAMETERIPROC)(GLenum target, GLenum pname, GLint param);
typedef void (*PFNGLGETFRAMEBUFFERPARAMETERIVPROC)(GLenum target, GLenum pname, GLint *params);
typedef void (*PFNGLGETINTERNALFORMATI64VPROC)(GLenum target, GLenum internalformat, GLenum pname, GLsizei bufSize, GLint64 *params);
typedef void (*PFNGLINVALIDATETEXSUBIMAGEPROC)(GLuint texture, GLint level, GLint xoffset, GLint yoffset, GLint zoffset, GLsizei width, GLsizei height, GLsizei depth);
typedef void (*PFNGLINVALIDATETEXIMAGEPROC)(GLuint texture, GLint level);
typedef void (*PFNGLINVALIDATEBUFFERSUBDATAPROC)(GLuint buffer, GLintptr offset, GLsizeiptr length);
typedef void (*PFNGLINVALIDATEBUFFERDATAPROC)(GLuint buffer);
typedef void (*PFNGLINVALIDATEFRAMEBUFFERPROC)(GLenum target, GLsizei numAttachments, const GLenum *attachments);
typedef void (*PFNGLINVALIDATESUBFRAMEBUFFERPROC)(GLenum target, GLsizei numAttachments, const GLenum *attachments, GLint x, GLint y, GLsizei width, GLsizei height);
typedef void (*PFNGLMULTIDRAWARRAYSINDIRECTPROC)(GLenum mode, const void *indirect, GLsizei drawcount, GLsizei stride);
typedef void (*PFNGLMULTIDRAWELEMENTSINDIRECTPROC)(GLenum mode, GLenum type, const void *indirect, GLsizei drawcount, GLsizei stride);
typedef void (*PFNGLGETPROGRAMINTERFACEIVPROC)(GLuint program, GLenum programInterface, GLenum pname, GLint *params);
typedef GLuint (*PFNGLGETPROGRAMRESOURCEINDEXPROC)(GLuint program, GLenum programInterface, const GLchar *name);
typedef void (*PFNGLGETPROGRAMRESOURCENAMEPROC)(GLuint program, GLenum programInterface, GLuint index, GLsizei bufSize, GLsizei *length, GLchar *name);
typedef void (*PFNGLGETPROGRAMRESOURCEIVPROC)(GLuint program, GLenum programInterface, GLuint index, GLsizei propCount, const GLenum *props, GLsizei bufSize, GLsizei *length, GLint *params);
typedef GLint (*PFNGLGETPROGRAMRESOURCELOCATIONPROC)(GLuint program, GLenum programInterface, const GLchar *name);
typedef GLint (*PFNGLGETPROGRAMRESOURCELOCATIONINDEXPROC)(GLuint program, GLenum programInterface, const GLchar *name);
typedef void (*PFNGLSHADERSTORAGEBLOCKBINDINGPROC)(GLuint program, GLuint storageBlockIndex, GLuint storageBlockBinding);
typedef void (*PFNGLTEXBUFFERRANGEPROC)(GLenum target, GLenum internalformat, GLuint buffer, GLintptr offset, GLsizeiptr size);
typedef void (*PFNGLTEXSTORAGE2DMULTISAMPLEPROC)(GLenum target, GLsizei samples, GLenum internalformat, GLsizei width, GLsizei height, GLboolean fixedsamplelocations);
typedef void (*PFNGLTEXSTORAGE3DMULTISAMPLEPROC)(GLenum target, GLsizei samples, GLenum internalformat, GLsizei width, GLsizei height, GLsizei depth, GLboolean fixedsamplelocations);
typedef void (*PFNGLTEXTUREVIEWPROC)(GLuint texture, GLenum target, GLuint origtexture, GLenum internalformat, GLuint minlevel, GLuint numlevels, GLuint minlayer, GLuint numlayers);
typedef void (*PFNGLBINDVERTEXBUFFERPROC)(GLuint bindingindex, GLuint buffer, GLintptr offset, GLsizei stride);
typedef void (*PFNGLVERTEXATTRIBFORMATPROC)(GLuint attribindex, GLint size, GLenum type, GLboolean normalized, GLuint relativeoffset);
typedef void (*PFNGLVERTEXATTRIBIFORMATPROC)(GLuint attribindex, GLint size, GLenum type, GLuint relativeoffset);
typedef void (*PFNGLVERTEXATTRIBLFORMATPROC)(GLuint attribindex, GLint size, GLenum type, GLuint relativeoffset);
typedef void (*PFNGLVERTEXATTRIBBINDINGPROC)(GLuint attribindex, GLuint bindingindex);
typedef void (*PFNGLVERTEXBINDINGDIVISORPROC)(GLuint bindingindex, GLuint divisor);
typedef void (*PFNGLDEBUGMESSAGEINSERTPROC)(GLenum source, GLenum type, GLuint id, GLenum severity, GLsizei length, const GLchar *buf);
typedef GLuint (*PFNGLGETDEBUGMESSAGELOGPROC)(GLuint count, GLsizei bufSize, GLenum *sources, GLenum *types, GLuint *ids, GLenum *severities, GLsizei *lengths, GLchar *messageLog);
typedef void (*PFNGLPUSHDEBUGGROUPPROC)(GLenum source, GLuint id, GLsizei length, const GLchar *message);
typedef void (*PFNGLPOPDEBUGGROUPPROC)(void);
typedef void (*PFNGLOBJECTLABELPROC)(GLenum identifier, GLuint name, GLsizei length, const GLchar *label);
typedef void (*PFNGLGETOBJECTLABELPROC)(GLenum identifier, GLuint name, GLsizei bufSize, GLsizei *length, GLchar *label);
typedef void (*PFNGLOBJECTPTRLABELPROC)(const void *ptr, GLsizei length, const GLchar *label);
typedef void (*PFNGLGETOBJECTPTRLABELPROC)(const void *ptr, GLsizei bufSize, GLsizei *length, GLchar *label);
#endif

#ifndef GL_VERSION_4_4
#define GL_VERSION_4_4 1
#define GL_MAX_VERTEX_ATTRIB_STRIDE             0x82E5
#define GL_PRIMITIVE_RESTART_FOR_PATCHES_SUPPORTED 0x8221
#define GL_TEXTURE_BUFFER_BINDING               0x8C2A
#define GL_MAP_PERSISTENT_BIT                   0x0040
#define GL_MAP_COHERENT_BIT                     0x0080
#define GL_DYNAMIC_STORAGE_BIT                  0x0100
#define GL_CLIENT_STORAGE_BIT                   0x0200
#define GL_CLIENT_MAPPED_BUFFER_BARRIER_BIT     0x00004000
#define GL_BUFFER_IMMUTABLE_STORAGE             0x821F
#define GL_BUFFER_STORAGE_FLAGS                 0x8220
#define GL_CLEAR_TEXTURE                        0x9365
#define GL_LOCATION_COMPONENT                   0x934A
#define GL_TRANSFORM_FEEDBACK_BUFFER_INDEX      0x934B
#define GL_TRANSFORM_FEEDBACK_BUFFER_STRIDE     0x934C
#define GL_QUERY_BUFFER                         0x9192
#define GL_QUERY_BUFFER_BARRIER_BIT             0x00008000
#define GL_QUERY_BUFFER_BINDING                 0x9193
#define GL_QUERY_RESULT_NO_WAIT                 0x9194
#define GL_MIRROR_CLAMP_TO_EDGE                 0x8743
typedef void (*PFNGLBUFFERSTORAGEPROC)(GLenum target, GLsizeiptr size, const void *data, GLbitfield flags);
typedef void (*PFNGLCLEARTEXIMAGEPROC)(GLuint texture, GLint level, GLenum format, GLenum type, const void *data);
typedef void (*PFNGLCLEARTEXSUBIMAGEPROC)(GLuint texture, GLint level, GLint xoffset, GLint yoffset, GLint zoffset, GLsizei width, GLsizei height, GLsizei depth, GLenum format, GLenum type, const void *data);
typedef void (*PFNGLBINDBUFFERSBASEPROC)(GLenum target, GLuint first, GLsizei count, const GLuint *buffers);
typedef void (*PFNGLBINDBUFFERSRANGEPROC)(GLenum target, GLuint first, GLsizei count, const GLuint *buffers, const GLintptr *offsets, const GLsizeiptr *sizes);
typedef void (*PFNGLBINDTEXTURESPROC)(GLuint first, GLsizei count, const GLuint *textures);
typedef void (*PFNGLBINDSAMPLERSPROC)(GLuint first, GLsizei count, const GLuint *samplers);
typedef void (*PFNGLBINDIMAGETEXTURESPROC)(GLuint first, GLsizei count, const GLuint *textures);
typedef void (*PFNGLBINDVERTEXBUFFERSPROC)(GLuint first, GLsizei count, const GLuint *buffers, const GLintptr *offsets, const GLsizei *strides);
#endif

#ifndef GL_VERSION_4_5
#define GL_VERSION_4_5 1
#define GL_CONTEXT_LOST                         0x0507
#define GL_NEGATIVE_ONE_TO_ONE                  0x935E
#define GL_ZERO_TO_ONE                          0x935F
#define GL_CLIP_ORIGIN                          0x935C
#define GL_CLIP_DEPTH_MODE                      0x935D
#define GL_QUERY_WAIT_INVERTED                  0x8E17
#define GL_QUERY_NO_WAIT_INVERTED               0x8E18
#define GL_QUERY_BY_REGION_WAIT_INVERTED        0x8E19
#define GL_QUERY_BY_REGION_NO_WAIT_INVERTED     0x8E1A
#define GL_MAX_CULL_DISTANCES                   0x82F9
#define GL_MAX_COMBINED_CLIP_AND_CULL_DISTANCES 0x82FA
#define GL_TEXTURE_TARGET                       0x1006
#define GL_QUERY_TARGET                         0x82EA
#define GL_GUILTY_CONTEXT_RESET                 0x8253
#define GL_INNOCENT_CONTEXT_RESET               0x8254
#define GL_UNKNOWN_CONTEXT_RESET                0x8255
#define GL_RESET_NOTIFICATION_STRATEGY          0x8256
#define GL_LOSE_CONTEXT_ON_RESET                0x8252
#define GL_NO_RESET_NOTIFICATION                0x8261
#define GL_CONTEXT_FLAG_ROBUST_ACCESS_BIT       0x00000004
#define GL_CONTEXT_RELEASE_BEHAVIOR             0x82FB
#define GL_CONTEXT_RELEASE_BEHAVIOR_FLUSH       0x82FC
typedef void (*PFNGLCLIPCONTROLPROC)(GLenum origin, GLenum depth);
typedef void (*PFNGLCREATETRANSFORMFEEDBACKSPROC)(GLsizei n, GLuint *ids);
typedef void (*PFNGLTRANSFORMFEEDBACKBUFFERBASEPROC)(GLuint xfb, GLuint index, GLuint buffer);
typedef void (*PFNGLTRANSFORMFEEDBACKBUFFERRANGEPROC)(GLuint xfb, GLuint index, GLuint buffer, GLintptr offset, GLsizeiptr size);
typedef void (*PFNGLGETTRANSFORMFEEDBACKIVPROC)(GLuint xfb, GLenum pname, GLint *param);
typedef void (*PFNGLGETTRANSFORMFEEDBACKI_VPROC)(GLuint xfb, GLenum pname, GLuint index, GLint *param);
typedef void (*PFNGLGETTRANSFORMFEEDBACKI64_VPROC)(GLuint xfb, GLenum pname, GLuint index, GLint64 *param);
typedef void (*PFNGLCREATEBUFFERSPROC)(GLsizei n, GLuint *buffers);
typedef void (*PFNGLNAMEDBUFFERSTORAGEPROC)(GLuint buffer, GLsizeiptr size, const void *data, GLbitfield flags);
typedef void (*PFNGLNAMEDBUFFERDATAPROC)(GLuint buffer, GLsizeiptr size, const void *data, GLenum usage);
typedef void (*PFNGLNAMEDBUFFERSUBDATAPROC)(GLuint buffer, GLintptr offset, GLsizeiptr size, const void *data);
typedef void (*PFNGLCOPYNAMEDBUFFERSUBDATAPROC)(GLuint readBuffer, GLuint writeBuffer, GLintptr readOffset, GLintptr writeOffset, GLsizeiptr size);
typedef void (*PFNGLCLEARNAMEDBUFFERDATAPROC)(GLuint buffer, GLenum internalformat, GLenum format, GLenum type, const void *data);
typedef void (*PFNGLCLEARNAMEDBUFFERSUBDATAPROC)(GLuint buffer, GLenum internalformat, GLintptr offset, GLsizeiptr size, GLenum format, GLenum type, const void *data);
typedef void *(*PFNGLMAPNAMEDBUFFERPROC)(GLuint buffer, GLenum access);
typedef void *(*PFNGLMAPNAMEDBUFFERRANGEPROC)(GLuint buffer, GLintptr offset, GLsizeiptr length, GLbitfield access);
typedef GLboolean (*PFNGLUNMAPNAMEDBUFFERPROC)(GLuint buffer);
typedef void (*PFNGLFLUSHMAPPEDNAMEDBUFFERRANGEPROC)(GLuint buffer, GLintptr offset, GLsizeiptr length);
typedef void (*PFNGLGETNAMEDBUFFERPARAMETERIVPROC)(GLuint buffer, GLenum pname, GLint *params);
typedef void (*PFNGLGETNAMEDBUFFERPARAMETERI64VPROC)(GLuint buffer, GLenum pname, GLint64 *params);
typedef void (*PFNGLGETNAMEDBUFFERPOINTERVPROC)(GLuint buffer, GLenum pname, void **params);
typedef void (*PFNGLGETNAMEDBUFFERSUBDATAPROC)(GLuint buffer, GLintptr offset, GLsizeiptr size, void *data);
typedef void (*PFNGLCREATEFRAMEBUFFERSPROC)(GLsizei n, GLuint *framebuffers);
typedef void (*PFNGLNAMEDFRAMEBUFFERRENDERBUFFERPROC)(GLuint framebuffer, GLenum attachment, GLenum renderbuffertarget, GLuint renderbuffer);
typedef void (*PFNGLNAMEDFRAMEBUFFERPARAMETERIPROC)(GLuint framebuffer, GLenum pname, GLint param);
typedef void (*PFNGLNAMEDFRAMEBUFFERTEXTUREPROC)(GLuint framebuffer, GLenum attachment, GLuint texture, GLint level);
typedef void (*PFNGLNAMEDFRAMEBUFFERTEXTURELAYERPROC)(GLuint framebuffer, GLenum attachment, GLuint texture, GLint level, GLint layer);
typedef void (*PFNGLNAMEDFRAMEBUFFERDRAWBUFFERPROC)(GLuint framebuffer, GLenum buf);
typedef void (*PFNGLNAMEDFRAMEBUFFERDRAWBUFFERSPROC)(GLuint framebuffer, GLsizei n, const GLenum *bufs);
typedef void (*PFNGLNAMEDFRAMEBUFFERREADBUFFERPROC)(GLuint framebuffer, GLenum src);
typedef void (*PFNGLINVALIDATENAMEDFRAMEBUFFERDATAPROC)(GLuint framebuffer, GLsizei numAttachments, const GLenum *attachments);
typedef void (*PFNGLINVALIDATENAMEDFRAMEBUFFERSUBDATAPROC)(GLuint framebuffer, GLsizei numAttachments, const GLenum *attachments, GLint x, GLint y, GLsizei width, GLsizei height);
typedef void (*PFNGLCLEARNAMEDFRAMEBUFFERIVPROC)(GLuint framebuffer, GLenum buffer, GLint drawbuffer, const GLint *value);
typedef void (*PFNGLCLEARNAMEDFRAMEBUFFERUIVPROC)(GLuint framebuffer, GLenum buffer, GLint drawbuffer, const GLuint *value);
typedef void (*PFNGLCLEARNAMEDFRAMEBUFFERFVPROC)(GLuint framebuffer, GLenum buffer, GLint drawbuffer, const GLfloat *value);
typedef void (*PFNGLCLEARNAMEDFRAMEBUFFERFIPROC)(GLuint framebuffer, GLenum buffer, GLint drawbuffer, GLfloat depth, GLint stencil);
typedef void (*PFNGLBLITNAMEDFRAMEBUFFERPROC)(GLuint readFramebuffer, GLuint drawFramebuffer, GLint srcX0, GLint srcY0, GLint srcX1, GLint srcY1, GLint dstX0, GLint dstY0, GLint dstX1, GLint dstY1, GLbitfield mask, GLenum filter);
typedef GLenum (*PFNGLCHECKNAMEDFRAMEBUFFERSTATUSPROC)(GLuint framebuffer, GLenum target);
typedef void (*PFNGLGETNAMEDFRAMEBUFFERPARAMETERIVPROC)(GLuint framebuffer, GLenum pname, GLint *param);
typedef void (*PFNGLGETNAMEDFRAMEBUFFERATTACHMENTPARAMETERIVPROC)(GLuint framebuffer, GLenum attachment, GLenum pname, GLint *params);
typedef void (*PFNGLCREATERENDERBUFFERSPROC)(GLsizei n, GLuint *renderbuffers);
typedef void (*PFNGLNAMEDRENDERBUFFERSTORAGEPROC)(GLuint renderbuffer, GLenum internalformat, GLsizei width, GLsizei height);
typedef void (*PFNGLNAMEDRENDERBUFFERSTORAGEMULTISAMPLEPROC)(GLuint renderbuffer, GLsizei samples, GLenum internalformat, GLsizei width, GLsizei height);
typedef void (*PFNGLGETNAMEDRENDERBUFFERPARAMETERIVPROC)(GLuint renderbuffer, GLenum pname, GLint *params);
typedef void (*PFNGLCREATETEXTURESPROC)(GLenum target, GLsizei n, GLuint *textures);
typedef void (*PFNGLTEXTUREBUFFERPROC)(GLuint texture, GLenum internalformat, GLuint buffer);
typedef void (*PFNGLTEXTUREBUFFERRANGEPROC)(GLuint texture, GLenum internalformat, GLuint buffer, GLintptr offset, GLsizeiptr size);
typedef void (*PFNGLTEXTURESTORAGE1DPROC)(GLuint texture, GLsizei levels, GLenum internalformat, GLsizei width);
typedef void (*PFNGLTEXTURESTORAGE2DPROC)(GLuint texture, GLsizei levels, GLenum internalformat, GLsizei width, GLsizei height);
typedef void (*PFNGLTEXTURESTORAGE3DPROC)(GLuint texture, GLsizei levels, GLenum internalformat, GLsizei width, GLsizei height, GLsizei depth);
typedef void (*PFNGLTEXTURESTORAGE2DMULTISAMPLEPROC)(GLuint texture, GLsizei samples, GLenum internalformat, GLsizei width, GLsizei height, GLboolean fixedsamplelocations);
typedef void (*PFNGLTEXTURESTORAGE3DMULTISAMPLEPROC)(GLuint texture, GLsizei samples, GLenum internalformat, GLsizei width, GLsizei height, GLsizei depth, GLboolean fixedsamplelocations);
typedef void (*PFNGLTEXTURESUBIMAGE1DPROC)(GLuint texture, GLint level, GLint xoffset, GLsizei width, GLenum format, GLenum type, const void *pixels);
typedef void (*PFNGLTEXTURESUBIMAGE2DPROC)(GLuint texture, GLint level, GLint xoffset, GLint yoffset, GLsizei width, GLsizei height, GLenum format, GLenum type, const void *pixels);
typedef void (*PFNGLTEXTURESUBIMAGE3DPROC)(GLuint texture, GLint level, GLint xoffset, GLint yoffset, GLint zoffset, GLsizei width, GLsizei height, GLsizei depth, GLenum format, GLenum type, const void *pixels);
typedef void (*PFNGLCOMPRESSEDTEXTURESUBIMAGE1DPROC)(GLuint texture, GLint level, GLint xoffset, GLsizei width, GLenum format, GLsizei imageSize, const void *data);
typedef void (*PFNGLCOMPRESSEDTEXTURESUBIMAGE2DPROC)(GLuint texture, GLint level, GLint xoffset, GLint yoffset, GLsizei width, GLsizei height, GLenum format, GLsizei imageSize, const void *data);
typedef void (*PFNGLCOMPRESSEDTEXTURESUBIMAGE3DPROC)(GLuint texture, GLint level, GLint xoffset, GLint yoffset, GLint zoffset, GLsizei width, GLsizei height, GLsizei depth, GLenum format, GLsizei imageSize, const void *data);
typedef void (*PFNGLCOPYTEXTURESUBIMAGE1DPROC)(GLuint texture, GLint level, GLint xoffset, GLint x, GLint y, GLsizei width);
typedef void (*PFNGLCOPYTEXTURESUBIMAGE2DPROC)(GLuint texture, GLint level, GLint xoffset, GLint yoffset, GLint x, GLint y, GLsizei width, GLsizei height);
typedef void (*PFNGLCOPYTEXTURESUBIMAGE3DPROC)(GLuint texture, GLint level, GLint xoffset, GLint yoffset, GLint zoffset, GLint x, GLint y, GLsizei width, GLsizei height);
typedef void (*PFNGLTEXTUREPARAMETERFPROC)(GLuint texture, GLenum pname, GLfloat param);
typedef void (*PFNGLTEXTUREPARAMETERFVPROC)(GLuint texture, GLenum pname, const GLfloat *param);
typedef void (*PFNGLTEXTUREPARAMETERIPROC)(GLuint texture, GLenum pname, GLint param);
typedef void (*PFNGLTEXTUREPARAMETERIIVPROC)(GLuint texture, GLenum pname, const GLint *params);
typedef void (*PFNGLTEXTUREPARAMETERIUIVPROC)(GLuint texture, GLenum pname, const GLuint *params);
typedef void (*PFNGLTEXTUREPARAMETERIVPROC)(GLuint texture, GLenum pname, const GLint *param);
typedef void (*PFNGLGENERATETEXTUREMIPMAPPROC)(GLuint texture);
typedef void (*PFNGLBINDTEXTUREUNITPROC)(GLuint unit, GLuint texture);
typedef void (*PFNGLGETTEXTUREIMAGEPROC)(GLuint texture, GLint level, GLenum format, GLenum type, GLsizei bufSize, void *pixels);
typedef void (*PFNGLGETCOMPRESSEDTEXTUREIMAGEPROC)(GLuint texture, GLint level, GLsizei bufSize, void *pixels);
typedef void (*PFNGLGETTEXTURELEVELPARAMETERFVPROC)(GLuint texture, GLint level, GLenum pname, GLfloat *params);
typedef void (*PFNGLGETTEXTURELEVELPARAMETERIVPROC)(GLuint texture, GLint level, GLenum pname, GLint *params);
typedef void (*PFNGLGETTEXTUREPARAMETERFVPROC)(GLuint texture, GLenum pname, GLfloat *params);
typedef void (*PFNGLGETTEXTUREPARAMETERIIVPROC)(GLuint texture, GLenum pname, GLint *params);
typedef void (*PFNGLGETTEXTUREPARAMETERIUIVPROC)(GLuint texture, GLenum pname, GLuint *params);
typedef void (*PFNGLGETTEXTUREPARAMETERIVPROC)(GLuint texture, GLenum pname, GLint *params);
typedef void (*PFNGLCREATEVERTEXARRAYSPROC)(GLsizei n, GLuint *arrays);
typedef void (*PFNGLDISABLEVERTEXARRAYATTRIBPROC)(GLuint vaobj, GLuint index);
typedef void (*PFNGLENABLEVERTEXARRAYATTRIBPROC)(GLuint vaobj, GLuint index);
typedef void (*PFNGLVERTEXARRAYELEMENTBUFFERPROC)(GLuint vaobj, GLuint buffer);
typedef void (*PFNGLVERTEXARRAYVERTEXBUFFERPROC)(GLuint vaobj, GLuint bindingindex, GLuint buffer, GLintptr offset, GLsizei stride);
typedef void (*PFNGLVERTEXARRAYVERTEXBUFFERSPROC)(GLuint vaobj, GLuint first, GLsizei count, const GLuint *buffers, const GLintptr *offsets, const GLsizei *strides);
typedef void (*PFNGLVERTEXARRAYATTRIBBINDINGPROC)(GLuint vaobj, GLuint attribindex, GLuint bindingindex);
typedef void (*PFNGLVERTEXARRAYATTRIBFORMATPROC)(GLuint vaobj, GLuint attribindex, GLint size, GLenum type, GLboolean normalized, GLuint relativeoffset);
typedef void (*PFNGLVERTEXARRAYATTRIBIFORMATPROC)(GLuint vaobj, GLuint attribindex, GLint size, GLenum type, GLuint relativeoffset);
typedef void (*PFNGLVERTEXARRAYATTRIBLFORMATPROC)(GLuint vaobj, GLuint attribindex, GLint size, GLenum type, GLuint relativeoffset);
typedef void (*PFNGLVERTEXARRAYBINDINGDIVISORPROC)(GLuint vaobj, GLuint bindingindex, GLuint divisor);
typedef void (*PFNGLGETVERTEXARRAYIVPROC)(GLuint vaobj, GLenum pname, GLint *param);
typedef void (*PFNGLGETVERTEXARRAYINDEXEDIVPROC)(GLuint vaobj, GLuint index, GLenum pname, GLint *param);
typedef void (*PFNGLGETVERTEXARRAYINDEXED64IVPROC)(GLuint vaobj, GLuint index, GLenum pname, GLint64 *param);
typedef void (*PFNGLCREATESAMPLERSPROC)(GLsizei n, GLuint *samplers);
typedef void (*PFNGLCREATEPROGRAMPIPELINESPROC)(GLsizei n, GLuint *pipelines);
typedef void (*PFNGLCREATEQUERIESPROC)(GLenum target, GLsizei n, GLuint *ids);
typedef void (*PFNGLGETQUERYBUFFEROBJECTI64VPROC)(GLuint id, GLuint buffer, GLenum pname, GLintptr offset);
typedef void (*PFNGLGETQUERYBUFFEROBJECTIVPROC)(GLuint id, GLuint buffer, GLenum pname, GLintptr offset);
typedef void (*PFNGLGETQUERYBUFFEROBJECTUI64VPROC)(GLuint id, GLuint buffer, GLenum pname, GLintptr offset);
typedef void (*PFNGLGETQUERYBUFFEROBJECTUIVPROC)(GLuint id, GLuint buffer, GLenum pname, GLintptr offset);
typedef void (*PFNGLMEMORYBARRIERBYREGIONPROC)(GLbitfield barriers);
typedef void (*PFNGLGETTEXTURESUBIMAGEPROC)(GLuint texture, GLint level, GLint xoffset, GLint yoffset, GLint zoffset, GLsizei width, GLsizei height, GLsizei depth, GLenum format, GLenum type, GLsizei bufSize, void *pixels);
typedef void (*PFNGLGETCOMPRESSEDTEXTURESUBIMAGEPROC)(GLuint texture, GLint level, GLint xoffset, GLint yoffset, GLint zoffset, GLsizei width, GLsizei height, GLsizei depth, GLsizei bufSize, void *pixels);
typedef GLenum (*PFNGLGETGRAPHICSRESETSTATUSPROC)(void);
typedef void (*PFNGLGETNCOMPRESSEDTEXIMAGEPROC)(GLenum target, GLint lod, GLsizei bufSize, void *pixels);
typedef void (*PFNGLGETNTEXIMAGEPROC)(GLenum target, GLint level, GLenum format, GLenum type, GLsizei bufSize, void *pixels);
typedef void (*PFNGLGETNUNIFORMDVPROC)(GLuint program, GLint location, GLsizei bufSize, GLdouble *params);
typedef void (*PFNGLGETNUNIFORMFVPROC)(GLuint program, GLint location, GLsizei bufSize, GLfloat *params);
typedef void (*PFNGLGETNUNIFORMIVPROC)(GLuint program, GLint location, GLsizei bufSize, GLint *params);
typedef void (*PFNGLGETNUNIFORMUIVPROC)(GLuint program, GLint location, GLsizei bufSize, GLuint *params);
typedef void (*PFNGLREADNPIXELSPROC)(GLint x, GLint y, GLsizei width, GLsizei height, GLenum format, GLenum type, GLsizei bufSize, void *data);
typedef void (*PFNGLGETNMAPDVPROC)(GLenum target, GLenum query, GLsizei bufSize, GLdouble *v);
typedef void (*PFNGLGETNMAPFVPROC)(GLenum target, GLenum query, GLsizei bufSize, GLfloat *v);
typedef void (*PFNGLGETNMAPIVPROC)(GLenum target, GLenum query, GLsizei bufSize, GLint *v);
typedef void (*PFNGLGETNPIXELMAPFVPROC)(GLenum map, GLsizei bufSize, GLfloat *values);
typedef void (*PFNGLGETNPIXELMAPUIVPROC)(GLenum map, GLsizei bufSize, GLuint *values);
typedef void (*PFNGLGETNPIXELMAPUSVPROC)(GLenum map, GLsizei bufSize, GLushort *values);
typedef void (*PFNGLGETNPOLYGONSTIPPLEPROC)(GLsizei bufSize, GLubyte *pattern);
typedef void (*PFNGLGETNCOLORTABLEPROC)(GLenum target, GLenum format, GLenum type, GLsizei bufSize, void *table);
typedef void (*PFNGLGETNCONVOLUTIONFILTERPROC)(GLenum target, GLenum format, GLenum type, GLsizei bufSize, void *image);
typedef void (*PFNGLGETNSEPARABLEFILTERPROC)(GLenum target, GLenum format, GLenum type, GLsizei rowBufSize, void *row, GLsizei columnBufSize, void *column, void *span);
typedef void (*PFNGLGETNHISTOGRAMPROC)(GLenum target, GLboolean reset, GLenum format, GLenum type, GLsizei bufSize, void *values);
typedef void (*PFNGLGETNMINMAXPROC)(GLenum target, GLboolean reset, GLenum format, GLenum type, GLsizei bufSize, void *values);
typedef void (*PFNGLTEXTUREBARRIERPROC)(void);
#endif

#ifndef GL_VERSION_4_6
#define GL_VERSION_4_6 1
#define GL_SHADER_BINARY_FORMAT_SPIR_V          0x9551
#define GL_SPIR_V_BINARY                        0x9552
#define GL_PARAMETER_BUFFER                     0x80EE
#define GL_PARAMETER_BUFFER_BINDING             0x80EF
#define GL_CONTEXT_FLAG_NO_ERROR_BIT            0x00000008
#define GL_VERTICES_SUBMITTED                   0x82EE
#define GL_PRIMITIVES_SUBMITTED                 0x82EF
#define GL_VERTEX_SHADER_INVOCATIONS            0x82F0
#define GL_TESS_CONTROL_SHADER_PATCHES          0x82F1
#define GL_TESS_EVALUATION_SHADER_INVOCATIONS   0x82F2
#define GL_GEOMETRY_SHADER_PRIMITIVES_EMITTED   0x82F3
#define GL_FRAGMENT_SHADER_INVOCATIONS          0x82F4
#define GL_COMPUTE_SHADER_INVOCATIONS           0x82F5
#define GL_CLIPPING_INPUT_PRIMITIVES            0x82F6
#define GL_CLIPPING_OUTPUT_PRIMITIVES           0x82F7
#define GL_POLYGON_OFFSET_CLAMP                 0x8E1B
#define GL_SPIR_V_EXTENSIONS                    0x9553
#define GL_NUM_SPIR_V_EXTENSIONS                0x9554
#define GL_TEXTURE_MAX_ANISOTROPY               0x84FE
#define GL_MAX_TEXTURE_MAX_ANISOTROPY           0x84FF
#define GL_TRANSFORM_FEEDBACK_OVERFLOW          0x82EC
#define GL_TRANSFORM_FEEDBACK_STREAM_OVERFLOW   0x82ED
typedef void (*PFNGLSPECIALIZESHADERPROC)(GLuint shader, const GLchar *pEntryPoint, GLuint numSpecializationConstants, const GLuint *pConstantIndex, const GLuint *pConstantValue);
typedef void (*PFNGLMULTIDRAWARRAYSINDIRECTCOUNTPROC)(GLenum mode, const void *indirect, GLintptr drawcount, GLsizei maxdrawcount, GLsizei stride);
typedef void (*PFNGLMULTIDRAWELEMENTSINDIRECTCOUNTPROC)(GLenum mode, GLenum type, const void *indirect, GLintptr drawcount, GLsizei maxdrawcount, GLsizei stride);
typedef void (*PFNGLPOLYGONOFFSETCLAMPPROC)(GLfloat factor, GLfloat units, GLfloat clamp);
#endif

#ifndef GL_3DFX_multisample
#define GL_3DFX_multisample 1
#define GL_MULTISAMPLE_3DFX                     0x86B2
#define GL_SAMPLE_BUFFERS_3DFX                  0x86B3
#define GL_SAMPLES_3DFX                         0x86B4
#define GL_MULTISAMPLE_BIT_3DFX                 0x20000000
#endif

#ifndef GL_3DFX_tbuffer
#define GL_3DFX_tbuffer 1
typedef void (*PFNGLTBUFFERMASK3DFXPROC)(GLuint mask);
#endif

#ifndef GL_3DFX_texture_compression_FXT1
#define GL_3DFX_texture_compression_FXT1 1
#define GL_COMPRESSED_RGB_FXT1_3DFX             0x86B0
#define GL_COMPRESSED_RGBA_FXT1_3DFX            0x86B1
#endif

#ifndef GL_AMD_blend_minmax_factor
#define GL_AMD_blend_minmax_factor 1
#define GL_FACTOR_MIN_AMD                       0x901C
#define GL_FACTOR_MAX_AMD                       0x901D
#endif

#ifndef GL_AMD_conservative_depth
#define GL_AMD_conservative_depth 1
#endif

#ifndef GL_AMD_debug_output
#define GL_AMD_debug_output 1
#define GL_MAX_DEBUG_MESSAGE_LENGTH_AMD         0x9143
#define GL_MAX_DEBUG_LOGGED_MESSAGES_AMD        0x9144
#define GL_DEBUG_LOGGED_MESSAGES_AMD            0x9145
#define GL_DEBUG_SEVERITY_HIGH_AMD              0x9146
#define GL_DEBUG_SEVERITY_MEDIUM_AMD            0x9147
#define GL_DEBUG_SEVERITY_LOW_AMD               0x9148
#define GL_DEBUG_CATEGORY_API_ERROR_AMD         0x9149
#define GL_DEBUG_CATEGORY_WINDOW_SYSTEM_AMD     0x914A
#define GL_DEBUG_CATEGORY_DEPRECATION_AMD       0x914B
#define GL_DEBUG_CATEGORY_UNDEFINED_BEHAVIOR_AMD 0x914C
#define GL_DEBUG_CATEGORY_PERFORMANCE_AMD       0x914D
#define GL_DEBUG_CATEGORY_SHADER_COMPILER_AMD   0x914E
#define GL_DEBUG_CATEGORY_APPLICATION_AMD       0x914F
#define GL_DEBUG_CATEGORY_OTHER_AMD             0x9150
typedef void (*GLDEBUGPROCAMD)(GLuint id, GLenum category, GLenum severity, GLsizei length, const GLchar *message, void *userParam);
typedef void (*PFNGLDEBUGMESSAGEENABLEAMDPROC)(GLenum category, GLenum severity, GLsizei count, const GLuint *ids, GLboolean enabled);
typedef void (*PFNGLDEBUGMESSAGEINSERTAMDPROC)(GLenum category, GLenum severity, GLuint id, GLsizei length, const GLchar *buf);
typedef void (*PFNGLDEBUGMESSAGECALLBACKAMDPROC)(GLDEBUGPROCAMD callback, void *userParam);
typedef GLuint (*PFNGLGETDEBUGMESSAGELOGAMDPROC)(GLuint count, GLsizei bufsize, GLenum *categories, GLuint *severities, GLuint *ids, GLsizei *lengths, GLchar *message);
#endif

#ifndef GL_AMD_depth_clamp_separate
#define GL_AMD_depth_clamp_separate 1
#define GL_DEPTH_CLAMP_NEAR_AMD                 0x901E
#define GL_DEPTH_CLAMP_FAR_AMD                  0x901F
#endif

#ifndef GL_AMD_draw_buffers_blend
#define GL_AMD_draw_buffers_blend 1
typedef void (*PFNGLBLENDFUNCINDEXEDAMDPROC)(GLuint buf, GLenum src, GLenum dst);
typedef void (*PFNGLBLENDFUNCSEPARATEINDEXEDAMDPROC)(GLuint buf, GLenum srcRGB, GLenum dstRGB, GLenum srcAlpha, GLenum dstAlpha);
typedef void (*PFNGLBLENDEQUATIONINDEXEDAMDPROC)(GLuint buf, GLenum mode);
typedef void (*PFNGLBLENDEQUATIONSEPARATEINDEXEDAMDPROC)(GLuint buf, GLenum modeRGB, GLenum modeAlpha);
#endif

#ifndef GL_AMD_framebuffer_multisample_advanced
#define GL_AMD_framebuffer_multisample_advanced 1
#define GL_RENDERBUFFER_STORAGE_SAMPLES_AMD     0x91B2
#define GL_MAX_COLOR_FRAMEBUFFER_SAMPLES_AMD    0x91B3
#define GL_MAX_COLOR_FRAMEBUFFER_STORAGE_SAMPLES_AMD 0x91B4
#define GL_MAX_DEPTH_STENCIL_FRAMEBUFFER_SAMPLES_AMD 0x91B5
#define GL_NUM_SUPPORTED_MULTISAMPLE_MODES_AMD  0x91B6
#define GL_SUPPORTED_MULTISAMPLE_MODES_AMD      0x91B7
typedef void (*PFNGLRENDERBUFFERSTORAGEMULTISAMPLEADVANCEDAMDPROC)(GLenum target, GLsizei samples, GLsizei storageSamples, GLenum internalformat, GLsizei width, GLsizei height);
typedef void (*PFNGLNAMEDRENDERBUFFERSTORAGEMULTISAMPLEADVANCEDAMDPROC)(GLuint renderbuffer, GLsizei samples, GLsizei storageSamples, GLenum internalformat, GLsizei width, GLsizei height);
#endif

#ifndef GL_AMD_framebuffer_sample_positions
#define GL_AMD_framebuffer_sample_positions 1
#define GL_SUBSAMPLE_DISTANCE_AMD               0x883F
#define GL_PIXELS_PER_SAMPLE_PATTERN_X_AMD      0x91AE
#define GL_PIXELS_PER_SAMPLE_PATTERN_Y_AMD      0x91AF
#define GL_ALL_PIXELS_AMD                       0xFFFFFFFF
typedef void (*PFNGLFRAMEBUFFERSAMPLEPOSITIONSFVAMDPROC)(GLenum target, GLuint numsamples, GLuint pixelindex, const GLfloat *values);
typedef void (*PFNGLNAMEDFRAMEBUFFERSAMPLEPOSITIONSFVAMDPROC)(GLuint framebuffer, GLuint numsamples, GLuint pixelindex, const GLfloat *values);
typedef void (*PFNGLGETFRAMEBUFFERPARAMETERFVAMDPROC)(GLenum target, GLenum pname, GLuint numsamples, GLuint pixelindex, GLsizei size, GLfloat *values);
typedef void (*PFNGLGETNAMEDFRAMEBUFFERPARAMETERFVAMDPROC)(GLuint framebuffer, GLenum pname, GLuint numsamples, GLuint pixelindex, GLsizei size, GLfloat *values);
#endif

#ifndef GL_AMD_gcn_shader
#define GL_AMD_gcn_shader 1
#endif

#ifndef GL_AMD_gpu_shader_half_float
#define GL_AMD_gpu_shader_half_float 1
#define GL_FLOAT16_NV                           0x8FF8
#define GL_FLOAT16_VEC2_NV                      0x8FF9
#define GL_FLOAT16_VEC3_NV                      0x8FFA
#define GL_FLOAT16_VEC4_NV                      0x8FFB
#define GL_FLOAT16_MAT2_AMD                     0x91C5
#define GL_FLOAT16_MAT3_AMD                     0x91C6
#define GL_FLOAT16_MAT4_AMD                     0x91C7
#define GL_FLOAT16_MAT2x3_AMD                   0x91C8
#define GL_FLOAT16_MAT2x4_AMD                   0x91C9
#define GL_FLOAT16_MAT3x2_AMD                   0x91CA
#define GL_FLOAT16_MAT3x4_AMD                   0x91CB
#define GL_FLOAT16_MAT4x2_AMD                   0x91CC
#define GL_FLOAT16_MAT4x3_AMD                   0x91CD
#endif

#ifndef GL_AMD_gpu_shader_int16
#define GL_AMD_gpu_shader_int16 1
#endif

#ifndef GL_AMD_gpu_shader_int64
#define GL_AMD_gpu_shader_int64 1
#define GL_INT64_NV                             0x140E
#define GL_UNSIGNED_INT64_NV                    0x140F
#define GL_INT8_NV                              0x8FE0
#define GL_INT8_VEC2_NV                         0x8FE1
#define GL_INT8_VEC3_NV                         0x8FE2
#define GL_INT8_VEC4_NV                         0x8FE3
#define GL_INT16_NV                             0x8FE4
#define GL_INT16_VEC2_NV                        0x8FE5
#define GL_INT16_VEC3_NV                        0x8FE6
#define GL_INT16_VEC4_NV                        0x8FE7
#define GL_INT64_VEC2_NV                        0x8FE9
#define GL_INT64_VEC3_NV                        0x8FEA
#define GL_INT64_VEC4_NV                        0x8FEB
#define GL_UNSIGNED_INT8_NV                     0x8FEC
#define GL_UNSIGNED_INT8_VEC2_NV                0x8FED
#define GL_UNSIGNED_INT8_VEC3_NV                0x8FEE
#define GL_UNSIGNED_INT8_VEC4_NV                0x8FEF
#define GL_UNSIGNED_INT16_NV                    0x8FF0
#define GL_UNSIGNED_INT16_VEC2_NV               0x8FF1
#define GL_UNSIGNED_INT16_VEC3_NV               0x8FF2
#define GL_UNSIGNED_INT16_VEC4_NV               0x8FF3
#define GL_UNSIGNED_INT64_VEC2_NV               0x8FF5
#define GL_UNSIGNED_INT64_VEC3_NV               0x8FF6
#define GL_UNSIGNED_INT64_VEC4_NV               0x8FF7
typedef int64_t GLint64EXT;
typedef uint64_t GLuint64EXT;
typedef void (*PFNGLUNIFORM1I64NVPROC)(GLint location, GLint64EXT x);
typedef void (*PFNGLUNIFORM2I64NVPROC)(GLint location, GLint64EXT x, GLint64EXT y);
typedef void (*PFNGLUNIFORM3I64NVPROC)(GLint location, GLint64EXT x, GLint64EXT y, GLint64EXT z);
typedef void (*PFNGLUNIFORM4I64NVPROC)(GLint location, GLint64EXT x, GLint64EXT y, GLint64EXT z, GLint64EXT w);
typedef void (*PFNGLUNIFORM1I64VNVPROC)(GLint location, GLsizei count, const GLint64EXT *value);
typedef void (*PFNGLUNIFORM2I64VNVPROC)(GLint location, GLsizei count, const GLint64EXT *value);
typedef void (*PFNGLUNIFORM3I64VNVPROC)(GLint location, GLsizei count, const GLint64EXT *value);
typedef void (*PFNGLUNIFORM4I64VNVPROC)(GLint location, GLsizei count, const GLint64EXT *value);
typedef void (*PFNGLUNIFORM1UI64NVPROC)(GLint location, GLuint64EXT x);
typedef void (*PFNGLUNIFORM2UI64NVPROC)(GLint location, GLuint64EXT x, GLuint64EXT y);
typedef void (*PFNGLUNIFORM3UI64NVPROC)(GLint location, GLuint64EXT x, GLuint64EXT y, GLuint64EXT z);
typedef void (*PFNGLUNIFORM4UI64NVPROC)(GLint location, GLuint64EXT x, GLuint64EXT y, GLuint64EXT z, GLuint64EXT w);
typedef void (*PFNGLUNIFORM1UI64VNVPROC)(GLint location, GLsizei count, const GLuint64EXT *value);
typedef void (*PFNGLUNIFORM2UI64VNVPROC)(GLint location, GLsizei count, const GLuint64EXT *value);
typedef void (*PFNGLUNIFORM3UI64VNVPROC)(GLint location, GLsizei count, const GLuint64EXT *value);
typedef void (*PFNGLUNIFORM4UI64VNVPROC)(GLint location, GLsizei count, const GLuint64EXT *value);
typedef void (*PFNGLGETUNIFORMI64VNVPROC)(GLuint program, GLint location, GLint64EXT *params);
typedef void (*PFNGLGETUNIFORMUI64VNVPROC)(GLuint program, GLint location, GLuint64EXT *params);
typedef void (*PFNGLPROGRAMUNIFORM1I64NVPROC)(GLuint program, GLint location, GLint64EXT x);
typedef void (*PFNGLPROGRAMUNIFORM2I64NVPROC)(GLuint program, GLint location, GLint64EXT x, GLint64EXT y);
typedef void (*PFNGLPROGRAMUNIFORM3I64NVPROC)(GLuint program, GLint location, GLint64EXT x, GLint64EXT y, GLint64EXT z);
typedef void (*PFNGLPROGRAMUNIFORM4I64NVPROC)(GLuint program, GLint location, GLint64EXT x, GLint64EXT y, GLint64EXT z, GLint64EXT w);
typedef void (*PFNGLPROGRAMUNIFORM1I64VNVPROC)(GLuint program, GLint location, GLsizei count, const GLint64EXT *value);
typedef void (*PFNGLPROGRAMUNIFORM2I64VNVPROC)(GLuint program, GLint location, GLsizei count, const GLint64EXT *value);
typedef void (*PFNGLPROGRAMUNIFORM3I64VNVPROC)(GLuint program, GLint location, GLsizei count, const GLint64EXT *value);
typedef void (*PFNGLPROGRAMUNIFORM4I64VNVPROC)(GLuint program, GLint location, GLsizei count, const GLint64EXT *value);
typedef void (*PFNGLPROGRAMUNIFORM1UI64NVPROC)(GLuint program, GLint location, GLuint64EXT x);
typedef void (*PFNGLPROGRAMUNIFORM2UI64NVPROC)(GLuint program, GLint location, GLuint64EXT x, GLuint64EXT y);
typedef void (*PFNGLPROGRAMUNIFORM3UI64NVPROC)(GLuint program, GLint location, GLuint64EXT x, GLuint64EXT y, GLuint64EXT z);
typedef void (*PFNGLPROGRAMUNIFORM4UI64NVPROC)(GLuint program, GLint location, GLuint64EXT x, GLuint64EXT y, GLuint64EXT z, GLuint64EXT w);
typedef void (*PFNGLPROGRAMUNIFORM1UI64VNVPROC)(GLuint program, GLint location, GLsizei count, const GLuint64EXT *value);
typedef void (*PFNGLPROGRAMUNIFORM2UI64VNVPROC)(GLuint program, GLint location, GLsizei count, const GLuint64EXT *value);
typedef void (*PFNGLPROGRAMUNIFORM3UI64VNVPROC)(GLuint program, GLint location, GLsizei count, const GLuint64EXT *value);
typedef void (*PFNGLPROGRAMUNIFORM4UI64VNVPROC)(GLuint program, GLint location, GLsizei count, const GLuint64EXT *value);
#endif

#ifndef GL_AMD_interleaved_elements
#define GL_AMD_interleaved_elements 1
#define GL_VERTEX_ELEMENT_SWIZZLE_AMD           0x91A4
#define GL_VERTEX_ID_SWIZZLE_AMD                0x91A5
typedef void (*PFNGLVERTEXATTRIBPARAMETERIAMDPROC)(GLuint index, GLenum pname, GLint param);
#endif

#ifndef GL_AMD_multi_draw_indirect
#define GL_AMD_multi_draw_indirect 1
typedef void (*PFNGLMULTIDRAWARRAYSINDIRECTAMDPROC)(GLenum mode, const void *indirect, GLsizei primcount, GLsizei stride);
typedef void (*PFNGLMULTIDRAWELEMENTSINDIRECTAMDPROC)(GLenum mode, GLenum type, const void *indirect, GLsizei primcount, GLsizei stride);
#endif

#ifndef GL_AMD_name_gen_delete
#define GL_AMD_name_gen_delete 1
#define GL_DATA_BUFFER_AMD                      0x9151
#define GL_PERFORMANCE_MONITOR_AMD              0x9152
#define GL_QUERY_OBJECT_AMD                     0x9153
#define GL_VERTEX_ARRAY_OBJECT_AMD              0x9154
#define GL_SAMPLER_OBJECT_AMD                   0x9155
typedef void (*PFNGLGENNAMESAMDPROC)(GLenum identifier, GLuint num, GLuint *names);
typedef void (*PFNGLDELETENAMESAMDPROC)(GLenum identifier, GLuint num, const GLuint *names);
typedef GLboolean (*PFNGLISNAMEAMDPROC)(GLenum identifier, GLuint name);
#endif

#ifndef GL_AMD_occlusion_query_event
#define GL_AMD_occlusion_query_event 1
#define GL_OCCLUSION_QUERY_EVENT_MASK_AMD       0x874F
#define GL_QUERY_DEPTH_PASS_EVENT_BIT_AMD       0x00000001
#define GL_QUERY_DEPTH_FAIL_EVENT_BIT_AMD       0x00000002
#define GL_QUERY_STENCIL_FAIL_EVENT_BIT_AMD     0x00000004
#define GL_QUERY_DEPTH_BOUNDS_FAIL_EVENT_BIT_AMD 0x00000008
#define GL_QUERY_ALL_EVENT_BITS_AMD             0xFFFFFFFF
typedef void (*PFNGLQUERYOBJECTPARAMETERUIAMDPROC)(GLenum target, GLuint id, GLenum pname, GLuint param);
#endif

#ifndef GL_AMD_performance_monitor
#define GL_AMD_performance_monitor 1
#define GL_COUNTER_TYPE_AMD                     0x8BC0
#define GL_COUNTER_RANGE_AMD                    0x8BC1
#define GL_UNSIGNED_INT64_AMD                   0x8BC2
#define GL_PERCENTAGE_AMD                       0x8BC3
#define GL_PERFMON_RESULT_AVAILABLE_AMD         0x8BC4
#define GL_PERFMON_RESULT_SIZE_AMD              0x8BC5
#define GL_PERFMON_RESULT_AMD                   0x8BC6
typedef void (*PFNGLGETPERFMONITORGROUPSAMDPROC)(GLint *numGroups, GLsizei groupsSize, GLuint *groups);
typedef void (*PFNGLGETPERFMONITORCOUNTERSAMDPROC)(GLuint group, GLint *numCounters, GLint *maxActiveCounters, GLsizei counterSize, GLuint *counters);
typedef void (*PFNGLGETPERFMONITORGROUPSTRINGAMDPROC)(GLuint group, GLsizei bufSize, GLsizei *length, GLchar *groupString);
typedef void (*PFNGLGETPERFMONITORCOUNTERSTRINGAMDPROC)(GLuint group, GLuint counter, GLsizei bufSize, GLsizei *length, GLchar *counterString);
typedef void (*PFNGLGETPERFMONITORCOUNTERINFOAMDPROC)(GLuint group, GLuint counter, GLenum pname, void *data);
typedef void (*PFNGLGENPERFMONITORSAMDPROC)(GLsizei n, GLuint *monitors);
typedef void (*PFNGLDELETEPERFMONITORSAMDPROC)(GLsizei n, GLuint *monitors);
typedef void (*PFNGLSELECTPERFMONITORCOUNTERSAMDPROC)(GLuint monitor, GLboolean enable, GLuint group, GLint numCounters, GLuint *counterList);
typedef void (*PFNGLBEGINPERFMONITORAMDPROC)(GLuint monitor);
typedef void (*PFNGLENDPERFMONITORAMDPROC)(GLuint monitor);
typedef void (*PFNGLGETPERFMONITORCOUNTERDATAAMDPROC)(GLuint monitor, GLenum pname, GLsizei dataSize, GLuint *data, GLint *bytesWritten);
#endif

#ifndef GL_AMD_pinned_memory
#define GL_AMD_pinned_memory 1
#define GL_EXTERNAL_VIRTUAL_MEMORY_BUFFER_AMD   0x9160
#endif

#ifndef GL_AMD_query_buffer_object
#define GL_AMD_query_buffer_object 1
#define GL_QUERY_BUFFER_AMD                     0x9192
#define GL_QUERY_BUFFER_BINDING_AMD             0x9193
#define GL_QUERY_RESULT_NO_WAIT_AMD             0x9194
#endif

#ifndef GL_AMD_sample_positions
#define GL_AMD_sample_positions 1
typedef void (*PFNGLSETMULTISAMPLEFVAMDPROC)(GLenum pname, GLuint index, const GLfloat *val);
#endif

#ifndef GL_AMD_seamless_cubemap_per_texture
#define GL_AMD_seamless_cubemap_per_texture 1
#endif

#ifndef GL_AMD_shader_atomic_counter_ops
#define GL_AMD_shader_atomic_counter_ops 1
#endif

#ifndef GL_AMD_shader_ballot
#define GL_AMD_shader_ballot 1
#endif

#ifndef GL_AMD_shader_gpu_shader_half_float_fetch
#define GL_AMD_shader_gpu_shader_half_float_fetch 1
#endif

#ifndef GL_AMD_shader_image_load_store_lod
#define GL_AMD_shader_image_load_store_lod 1
#endif

#ifndef GL_AMD_shader_stencil_export
#define GL_AMD_shader_stencil_export 1
#endif

#ifndef GL_AMD_shader_trinary_minmax
#define GL_AMD_shader_trinary_minmax 1
#endif

#ifndef GL_AMD_shader_explicit_vertex_parameter
#define GL_AMD_shader_explicit_vertex_parameter 1
#endif

#ifndef GL_AMD_sparse_texture
#define GL_AMD_sparse_texture 1
#define GL_VIRTUAL_PAGE_SIZE_X_AMD              0x9195
#define GL_VIRTUAL_PAGE_SIZE_Y_AMD              0x9196
#define GL_VIRTUAL_PAGE_SIZE_Z_AMD              0x9197
#define GL_MAX_SPARSE_TEXTURE_SIZE_AMD          0x9198
#define GL_MAX_SPARSE_3D_TEXTURE_SIZE_AMD       0x9199
#define GL_MAX_SPARSE_ARRAY_TEXTURE_LAYERS      0x919A
#define GL_MIN_SPARSE_LEVEL_AMD                 0x919B
#define GL_MIN_LOD_WARNING_AMD                  0x919C
#define GL_TEXTURE_STORAGE_SPARSE_BIT_AMD       0x00000001
typedef void (*PFNGLTEXSTORAGESPARSEAMDPROC)(GLenum target, GLenum internalFormat, GLsizei width, GLsizei height, GLsizei depth, GLsizei layers, GLbitfield flags);
typedef void (*PFNGLTEXTURESTORAGESPARSEAMDPROC)(GLuint texture, GLenum target, GLenum internalFormat, GLsizei width, GLsizei height, GLsizei depth, GLsizei layers, GLbitfield flags);
#endif

#ifndef GL_AMD_stencil_operation_extended
#define GL_AMD_stencil_operation_extended 1
#define GL_SET_AMD                              0x874A
#define GL_REPLACE_VALUE_AMD                    0x874B
#define GL_STENCIL_OP_VALUE_AMD                 0x874C
#define GL_STENCIL_BACK_OP_VALUE_AMD            0x874D
typedef void (*PFNGLSTENCILOPVALUEAMDPROC)(GLenum face, GLuint value);
#endif

#ifndef GL_AMD_texture_gather_bias_lod
#define GL_AMD_texture_gather_bias_lod 1
#endif

#ifndef GL_AMD_texture_texture4
#define GL_AMD_texture_texture4 1
#endif

#ifndef GL_AMD_transform_feedback3_lines_triangles
#define GL_AMD_transform_feedback3_lines_triangles 1
#endif

#ifndef GL_AMD_transform_feedback4
#define GL_AMD_transform_feedback4 1
#define GL_STREAM_RASTERIZATION_AMD             0x91A0
#endif

#ifndef GL_AMD_vertex_shader_layer
#define GL_AMD_vertex_shader_layer 1
#endif

#ifndef GL_AMD_vertex_shader_tessellator
#define GL_AMD_vertex_shader_tessellator 1
#define GL_SAMPLER_BUFFER_AMD                   0x9001
#define GL_INT_SAMPLER_BUFFER_AMD               0x9002
#define GL_UNSIGNED_INT_SAMPLER_BUFFER_AMD      0x9003
#define GL_TESSELLATION_MODE_AMD                0x9004
#define GL_TESSELLATION_FACTOR_AMD              0x9005
#define GL_DISCRETE_AMD                         0x9006
#define GL_CONTINUOUS_AMD                       0x9007
typedef void (*PFNGLTESSELLATIONFACTORAMDPROC)(GLfloat factor);
typedef void (*PFNGLTESSELLATIONMODEAMDPROC)(GLenum mode);
#endif

#ifndef GL_AMD_vertex_shader_viewport_index
#define GL_AMD_vertex_shader_viewport_index 1
#endif

#ifndef GL_APPLE_aux_depth_stencil
#define GL_APPLE_aux_depth_stencil 1
#define GL_AUX_DEPTH_STENCIL_APPLE              0x8A14
#endif

#ifndef GL_APPLE_client_storage
#define GL_APPLE_client_storage 1
#define GL_UNPACK_CLIENT_STORAGE_APPLE          0x85B2
#endif

#ifndef GL_APPLE_element_array
#define GL_APPLE_element_array 1
#define GL_ELEMENT_ARRAY_APPLE                  0x8A0C
#define GL_ELEMENT_ARRAY_TYPE_APPLE             0x8A0D
#define GL_ELEMENT_ARRAY_POINTER_APPLE          0x8A0E
typedef void (*PFNGLELEMENTPOINTERAPPLEPROC)(GLenum type, const void *pointer);
typedef void (*PFNGLDRAWELEMENTARRAYAPPLEPROC)(GLenum mode, GLint first, GLsizei count);
typedef void (*PFNGLDRAWRANGEELEMENTARRAYAPPLEPROC)(GLenum mode, GLuint start, GLuint end, GLint first, GLsizei count);
typedef void (*PFNGLMULTIDRAWELEMENTARRAYAPPLEPROC)(GLenum mode, const GLint *first, const GLsizei *count, GLsizei primcount);
typedef void (*PFNGLMULTIDRAWRANGEELEMENTARRAYAPPLEPROC)(GLenum mode, GLuint start, GLuint end, const GLint *first, const GLsizei *count, GLsizei primcount);
#endif

#ifndef GL_APPLE_fence
#define GL_APPLE_fence 1
#define GL_DRAW_PIXELS_APPLE                    0x8A0A
#define GL_FENCE_APPLE                          0x8A0B
typedef void (*PFNGLGENFENCESAPPLEPROC)(GLsizei n, GLuint *fences);
typedef void (*PFNGLDELETEFENCESAPPLEPROC)(GLsizei n, const GLuint *fences);
typedef void (*PFNGLSETFENCEAPPLEPROC)(GLuint fence);
typedef GLboolean (*PFNGLISFENCEAPPLEPROC)(GLuint fence);
typedef GLboolean (*PFNGLTESTFENCEAPPLEPROC)(GLuint fence);
typedef void (*PFNGLFINISHFENCEAPPLEPROC)(GLuint fence);
typedef GLboolean (*PFNGLTESTOBJECTAPPLEPROC)(GLenum object, GLuint name);
typedef void (*PFNGLFINISHOBJECTAPPLEPROC)(GLenum object, GLint name);
#endif

#ifndef GL_APPLE_float_pixels
#define GL_APPLE_float_pixels 1
#define GL_HALF_APPLE                           0x140B
#define GL_RGBA_FLOAT32_APPLE                   0x8814
#define GL_RGB_FLOAT32_APPLE                    0x8815
#define GL_ALPHA_FLOAT32_APPLE                  0x8816
#define GL_INTENSITY_FLOAT32_APPLE              0x8817
#define GL_LUMINANCE_FLOAT32_APPLE              0x8818
#define GL_LUMINANCE_ALPHA_FLOAT32_APPLE        0x8819
#define GL_RGBA_FLOAT16_APPLE                   0x881A
#define GL_RGB_FLOAT16_APPLE                    0x881B
#define GL_ALPHA_FLOAT16_APPLE                  0x881C
#define GL_INTENSITY_FLOAT16_APPLE              0x881D
#define GL_LUMINANCE_FLOAT16_APPLE              0x881E
#define GL_LUMINANCE_ALPHA_FLOAT16_APPLE        0x881F
#define GL_COLOR_FLOAT_APPLE                    0x8A0F
#endif

#ifndef GL_APPLE_flush_buffer_range
#define GL_APPLE_flush_buffer_range 1
#define GL_BUFFER_SERIALIZED_MODIFY_APPLE       0x8A12
#define GL_BUFFER_FLUSHING_UNMAP_APPLE          0x8A13
typedef void (*PFNGLBUFFERPARAMETERIAPPLEPROC)(GLenum target, GLenum pname, GLint param);
typedef void (*PFNGLFLUSHMAPPEDBUFFERRANGEAPPLEPROC)(GLenum target, GLintptr offset, GLsizeiptr size);
#endif

#ifndef GL_APPLE_object_purgeable
#define GL_APPLE_object_purgeable 1
#define GL_BUFFER_OBJECT_APPLE                  0x85B3
#define GL_RELEASED_APPLE                       0x8A19
#define GL_VOLATILE_APPLE                       0x8A1A
#define GL_RETAINED_APPLE                       0x8A1B
#define GL_UNDEFINED_APPLE                      0x8A1C
#define GL_PURGEABLE_APPLE                      0x8A1D
typedef GLenum (*PFNGLOBJECTPURGEABLEAPPLEPROC)(GLenum objectType, GLuint name, GLenum option);
typedef GLenum (*PFNGLOBJECTUNPURGEABLEAPPLEPROC)(GLenum objectType, GLuint name, GLenum option);
typedef void (*PFNGLGETOBJECTPARAMETERIVAPPLEPROC)(GLenum objectType, GLuint name, GLenum pname, GLint *params);
#endif

#ifndef GL_APPLE_rgb_422
#define GL_APPLE_rgb_422 1
#define GL_RGB_422_APPLE                        0x8A1F
#define GL_UNSIGNED_SHORT_8_8_APPLE             0x85BA
#define GL_UNSIGNED_SHORT_8_8_REV_APPLE         0x85BB
#define GL_RGB_RAW_422_APPLE                    0x8A51
#endif

#ifndef GL_APPLE_row_bytes
#define GL_APPLE_row_bytes 1
#define GL_PACK_ROW_BYTES_APPLE                 0x8A15
#define GL_UNPACK_ROW_BYTES_APPLE               0x8A16
#endif

#ifndef GL_APPLE_specular_vector
#define GL_APPLE_specular_vector 1
#define GL_LIGHT_MODEL_SPECULAR_VECTOR_APPLE    0x85B0
#endif

#ifndef GL_APPLE_texture_range
#define GL_APPLE_texture_range 1
#define GL_TEXTURE_RANGE_LENGTH_APPLE           0x85B7
#define GL_TEXTURE_RANGE_POINTER_APPLE          0x85B8
#define GL_TEXTURE_STORAGE_HINT_APPLE           0x85BC
#define GL_STORAGE_PRIVATE_APPLE                0x85BD
#define GL_STORAGE_CACHED_APPLE                 0x85BE
#define GL_STORAGE_SHARED_APPLE                 0x85BF
typedef void (*PFNGLTEXTURERANGEAPPLEPROC)(GLenum target, GLsizei length, const void *pointer);
typedef void (*PFNGLGETTEXPARAMETERPOINTERVAPPLEPROC)(GLenum target, GLenum pname, void **params);
#endif

#ifndef GL_APPLE_transform_hint
#define GL_APPLE_transform_hint 1
#define GL_TRANSFORM_HINT_APPLE                 0x85B1
#endif

#ifndef GL_APPLE_vertex_array_object
#define GL_APPLE_vertex_array_object 1
#define GL_VERTEX_ARRAY_BINDING_APPLE           0x85B5
typedef void (*PFNGLBINDVERTEXARRAYAPPLEPROC)(GLuint array);
typedef void (*PFNGLDELETEVERTEXARRAYSAPPLEPROC)(GLsizei n, const GLuint *arrays);
typedef void (*PFNGLGENVERTEXARRAYSAPPLEPROC)(GLsizei n, GLuint *arrays);
typedef GLboolean (*PFNGLISVERTEXARRAYAPPLEPROC)(GLuint array);
#endif

#ifndef GL_APPLE_vertex_array_range
#define GL_APPLE_vertex_array_range 1
#define GL_VERTEX_ARRAY_RANGE_APPLE             0x851D
#define GL_VERTEX_ARRAY_RANGE_LENGTH_APPLE      0x851E
#define GL_VERTEX_ARRAY_STORAGE_HINT_APPLE      0x851F
#define GL_VERTEX_ARRAY_RANGE_POINTER_APPLE     0x8521
#define GL_STORAGE_CLIENT_APPLE                 0x85B4
typedef void (*PFNGLVERTEXARRAYRANGEAPPLEPROC)(GLsizei length, void *pointer);
typedef void (*PFNGLFLUSHVERTEXARRAYRANGEAPPLEPROC)(GLsizei length, void *pointer);
typedef void (*PFNGLVERTEXARRAYPARAMETERIAPPLEPROC)(GLenum pname, GLint param);
#endif

#ifndef GL_APPLE_vertex_program_evaluators
#define GL_APPLE_vertex_program_evaluators 1
#define GL_VERTEX_ATTRIB_MAP1_APPLE             0x8A00
#define GL_VERTEX_ATTRIB_MAP2_APPLE             0x8A01
#define GL_VERTEX_ATTRIB_MAP1_SIZE_APPLE        0x8A02
#define GL_VERTEX_ATTRIB_MAP1_COEFF_APPLE       0x8A03
#define GL_VERTEX_ATTRIB_MAP1_ORDER_APPLE       0x8A04
#define GL_VERTEX_ATTRIB_MAP1_DOMAIN_APPLE      0x8A05
#define GL_VERTEX_ATTRIB_MAP2_SIZE_APPLE        0x8A06
#define GL_VERTEX_ATTRIB_MAP2_COEFF_APPLE       0x8A07
#define GL_VERTEX_ATTRIB_MAP2_ORDER_APPLE       0x8A08
#define GL_VERTEX_ATTRIB_MAP2_DOMAIN_APPLE      0x8A09
typedef void (*PFNGLENABLEVERTEXATTRIBAPPLEPROC)(GLuint index, GLenum pname);
typedef void (*PFNGLDISABLEVERTEXATTRIBAPPLEPROC)(GLuint index, GLenum pname);
typedef GLboolean (*PFNGLISVERTEXATTRIBENABLEDAPPLEPROC)(GLuint index, GLenum pname);
typedef void (*PFNGLMAPVERTEXATTRIB1DAPPLEPROC)(GLuint index, GLuint size, GLdouble u1, GLdouble u2, GLint stride, GLint order, const GLdouble *points);
typedef void (*PFNGLMAPVERTEXATTRIB1FAPPLEPROC)(GLuint index, GLuint size, GLfloat u1, GLfloat u2, GLint stride, GLint order, const GLfloat *points);
typedef void (*PFNGLMAPVERTEXATTRIB2DAPPLEPROC)(GLuint index, GLuint size, GLdouble u1, GLdouble u2, GLint ustride, GLint uorder, GLdouble v1, GLdouble v2, GLint vstride, GLint vorder, const GLdouble *points);
typedef void (*PFNGLMAPVERTEXATTRIB2FAPPLEPROC)(GLuint index, GLuint size, GLfloat u1, GLfloat u2, GLint ustride, GLint uorder, GLfloat v1, GLfloat v2, GLint vstride, GLint vorder, const GLfloat *points);
#endif

#ifndef GL_APPLE_ycbcr_422
#define GL_APPLE_ycbcr_422 1
#define GL_YCBCR_422_APPLE                      0x85B9
#endif

#ifndef GL_ARB_ES2_compatibility
#define GL_ARB_ES2_compatibility 1
#endif

#ifndef GL_ARB_ES3_1_compatibility
#define GL_ARB_ES3_1_compatibility 1
#endif

#ifndef GL_ARB_ES3_2_compatibility
#define GL_ARB_ES3_2_compatibility 1
#define GL_PRIMITIVE_BOUNDING_BOX_ARB           0x92BE
#define GL_MULTISAMPLE_LINE_WIDTH_RANGE_ARB     0x9381
#define GL_MULTISAMPLE_LINE_WIDTH_GRANULARITY_ARB 0x9382
typedef void (*PFNGLPRIMITIVEBOUNDINGBOXARBPROC)(GLfloat minX, GLfloat minY, GLfloat minZ, GLfloat minW, GLfloat maxX, GLfloat maxY, GLfloat maxZ, GLfloat maxW);
#endif

#ifndef GL_ARB_ES3_compatibility
#define GL_ARB_ES3_compatibility 1
#endif

#ifndef GL_ARB_arrays_of_arrays
#define GL_ARB_arrays_of_arrays 1
#endif

#ifndef GL_ARB_base_instance
#define GL_ARB_base_instance 1
#endif

#ifndef GL_ARB_bindless_texture
#define GL_ARB_bindless_texture 1
#define GL_UNSIGNED_INT64_ARB                   0x140F
typedef GLuint64 (*PFNGLGETTEXTUREHANDLEARBPROC)(GLuint texture);
typedef GLuint64 (*PFNGLGETTEXTURESAMPLERHANDLEARBPROC)(GLuint texture, GLuint sampler);
typedef void (*PFNGLMAKETEXTUREHANDLERESIDENTARBPROC)(GLuint64 handle);
typedef void (*PFNGLMAKETEXTUREHANDLENONRESIDENTARBPROC)(GLuint64 handle);
typedef GLuint64 (*PFNGLGETIMAGEHANDLEARBPROC)(GLuint texture, GLint level, GLboolean layered, GLint layer, GLenum format);
typedef void (*PFNGLMAKEIMAGEHANDLERESIDENTARBPROC)(GLuint64 handle, GLenum access);
typedef void (*PFNGLMAKEIMAGEHANDLENONRESIDENTARBPROC)(GLuint64 handle);
typedef void (*PFNGLUNIFORMHANDLEUI64ARBPROC)(GLint location, GLuint64 value);
typedef void (*PFNGLUNIFORMHANDLEUI64VARBPROC)(GLint location, GLsizei count, const GLuint64 *value);
typedef void (*PFNGLPROGRAMUNIFORMHANDLEUI64ARBPROC)(GLuint program, GLint location, GLuint64 value);
typedef void (*PFNGLPROGRAMUNIFORMHANDLEUI64VARBPROC)(GLuint program, GLint location, GLsizei count, const GLuint64 *values);
typedef GLboolean (*PFNGLISTEXTUREHANDLERESIDENTARBPROC)(GLuint64 handle);
typedef GLboolean (*PFNGLISIMAGEHANDLERESIDENTARBPROC)(GLuint64 handle);
typedef void (*PFNGLVERTEXATTRIBL1UI64ARBPROC)(GLuint index, GLuint64EXT x);
typedef void (*PFNGLVERTEXATTRIBL1UI64VARBPROC)(GLuint index, const GLuint64EXT *v);
typedef void (*PFNGLGETVERTEXATTRIBLUI64VARBPROC)(GLuint index, GLenum pname, GLuint64EXT *params);
#endif

#ifndef GL_ARB_blend_func_extended
#define GL_ARB_blend_func_extended 1
#endif

#ifndef GL_ARB_buffer_storage
#define GL_ARB_buffer_storage 1
#endif

#ifndef GL_ARB_cl_event
#define GL_ARB_cl_event 1
#define GL_SYNC_CL_EVENT_ARB                    0x8240
#define GL_SYNC_CL_EVENT_COMPLETE_ARB           0x8241
struct _cl_context;
struct _cl_event;
typedef GLsync (*PFNGLCREATESYNCFROMCLEVENTARBPROC)(struct _cl_context *context, struct _cl_event *event, GLbitfield flags);
#endif

#ifndef GL_ARB_clear_buffer_object
#define GL_ARB_clear_buffer_object 1
#endif

#ifndef GL_ARB_clear_texture
#define GL_ARB_clear_texture 1
#endif

#ifndef GL_ARB_clip_control
#define GL_ARB_clip_control 1
#endif

#ifndef GL_ARB_color_buffer_float
#define GL_ARB_color_buffer_float 1
#define GL_RGBA_FLOAT_MODE_ARB                  0x8820
#define GL_CLAMP_VERTEX_COLOR_ARB               0x891A
#define GL_CLAMP_FRAGMENT_COLOR_ARB             0x891B
#define GL_CLAMP_READ_COLOR_ARB                 0x891C
#define GL_FIXED_ONLY_ARB                       0x891D
typedef void (*PFNGLCLAMPCOLORARBPROC)(GLenum target, GLenum clamp);
#endif

#ifndef GL_ARB_compatibility
#define GL_ARB_compatibility 1
#endif

#ifndef GL_ARB_compressed_texture_pixel_storage
#define GL_ARB_compressed_texture_pixel_storage 1
#endif

#ifndef GL_ARB_compute_shader
#define GL_ARB_compute_shader 1
#endif

#ifndef GL_ARB_compute_variable_group_size
#define GL_ARB_compute_variable_group_size 1
#define GL_MAX_COMPUTE_VARIABLE_GROUP_INVOCATIONS_ARB 0x9344
#define GL_MAX_COMPUTE_FIXED_GROUP_INVOCATIONS_ARB 0x90EB
#define GL_MAX_COMPUTE_VARIABLE_GROUP_SIZE_ARB  0x9345
#define GL_MAX_COMPUTE_FIXED_GROUP_SIZE_ARB     0x91BF
typedef void (*PFNGLDISPATCHCOMPUTEGROUPSIZEARBPROC)(GLuint num_groups_x, GLuint num_groups_y, GLuint num_groups_z, GLuint group_size_x, GLuint group_size_y, GLuint group_size_z);
#endif

#ifndef GL_ARB_conditional_render_inverted
#define GL_ARB_conditional_render_inverted 1
#endif

#ifndef GL_ARB_conservative_depth
#define GL_ARB_conservative_depth 1
#endif

#ifndef GL_ARB_copy_buffer
#define GL_ARB_copy_buffer 1
#endif

#ifndef GL_ARB_copy_image
#define GL_ARB_copy_image 1
#endif

#ifndef GL_ARB_cull_distance
#define GL_ARB_cull_distance 1
#endif

#ifndef GL_ARB_debug_output
#define GL_ARB_debug_output 1
#define GL_DEBUG_OUTPUT_SYNCHRONOUS_ARB         0x8242
#define GL_DEBUG_NEXT_LOGGED_MESSAGE_LENGTH_ARB 0x8243
#define GL_DEBUG_CALLBACK_FUNCTION_ARB          0x8244
#define GL_DEBUG_CALLBACK_USER_PARAM_ARB        0x8245
#define GL_DEBUG_SOURCE_API_ARB                 0x8246
#define GL_DEBUG_SOURCE_WINDOW_SYSTEM_ARB       0x8247
#define GL_DEBUG_SOURCE_SHADER_COMPILER_ARB     0x8248
#define GL_DEBUG_SOURCE_THIRD_PARTY_ARB         0x8249
#define GL_DEBUG_SOURCE_APPLICATION_ARB         0x824A
#define GL_DEBUG_SOURCE_OTHER_ARB               0x824B
#define GL_DEBUG_TYPE_ERROR_ARB                 0x824C
#define GL_DEBUG_TYPE_DEPRECATED_BEHAVIOR_ARB   0x824D
#define GL_DEBUG_TYPE_UNDEFINED_BEHAVIOR_ARB    0x824E
#define GL_DEBUG_TYPE_PORTABILITY_ARB           0x824F
#define GL_DEBUG_TYPE_PERFORMANCE_ARB           0x8250
#define GL_DEBUG_TYPE_OTHER_ARB                 0x8251
#define GL_MAX_DEBUG_MESSAGE_LENGTH_ARB         0x9143
#define GL_MAX_DEBUG_LOGGED_MESSAGES_ARB        0x9144
#define GL_DEBUG_LOGGED_MESSAGES_ARB            0x9145
#define GL_DEBUG_SEVERITY_HIGH_ARB              0x9146
#define GL_DEBUG_SEVERITY_MEDIUM_ARB            0x9147
#define GL_DEBUG_SEVERITY_LOW_ARB               0x9148
typedef void (*GLDEBUGPROCARB)(GLenum source, GLenum type, GLuint id, GLenum severity, GLsizei length, const GLchar *message, const void *userParam);
typedef void (*PFNGLDEBUGMESSAGECONTROLARBPROC)(GLenum source, GLenum type, GLenum severity, GLsizei count, const GLuint *ids, GLboolean enabled);
typedef void (*PFNGLDEBUGMESSAGEINSERTARBPROC)(GLenum source, GLenum type, GLuint id, GLenum severity, GLsizei length, const GLchar *buf);
typedef void (*PFNGLDEBUGMESSAGECALLBACKARBPROC)(GLDEBUGPROCARB callback, const void *userParam);
typedef GLuint (*PFNGLGETDEBUGMESSAGELOGARBPROC)(GLuint count, GLsizei bufSize, GLenum *sources, GLenum *types, GLuint *ids, GLenum *severities, GLsizei *lengths, GLchar *messageLog);
#endif

#ifndef GL_ARB_depth_clamp
#define GL_ARB_depth_clamp 1
#endif

#ifndef GL_ARB_derivative_control
#define GL_ARB_derivative_control 1
#endif

#ifndef GL_ARB_direct_state_access
#define GL_ARB_direct_state_access 1
#endif

#ifndef GL_ARB_draw_buffers_blend
#define GL_ARB_draw_buffers_blend 1
typedef void (*PFNGLBLENDEQUATIONIARBPROC)(GLuint buf, GLenum mode);
typedef void (*PFNGLBLENDEQUATIONSEPARATEIARBPROC)(GLuint buf, GLenum modeRGB, GLenum modeAlpha);
typedef void (*PFNGLBLENDFUNCIARBPROC)(GLuint buf, GLenum src, GLenum dst);
typedef void (*PFNGLBLENDFUNCSEPARATEIARBPROC)(GLuint buf, GLenum srcRGB, GLenum dstRGB, GLenum srcAlpha, GLenum dstAlpha);
#endif

#ifndef GL_ARB_draw_elements_base_vertex
#define GL_ARB_draw_elements_base_vertex 1
#endif

#ifndef GL_ARB_draw_indirect
#define GL_ARB_draw_indirect 1
#endif

#ifndef GL_ARB_draw_instanced
#define GL_ARB_draw_instanced 1
typedef void (*PFNGLDRAWARRAYSINSTANCEDARBPROC)(GLenum mode, GLint first, GLsizei count, GLsizei primcount);
typedef void (*PFNGLDRAWELEMENTSINSTANCEDARBPROC)(GLenum mode, GLsizei count, GLenum type, const void *indices, GLsizei primcount);
#endif

#ifndef GL_ARB_enhanced_layouts
#define GL_ARB_enhanced_layouts 1
#endif

#ifndef GL_ARB_explicit_uniform_location
#define GL_ARB_explicit_uniform_location 1
#endif

#ifndef GL_ARB_fragment_coord_conventions
#define GL_ARB_fragment_coord_conventions 1
#endif

#ifndef GL_ARB_fragment_layer_viewport
#define GL_ARB_fragment_layer_viewport 1
#endif

#ifndef GL_ARB_fragment_program
#define GL_ARB_fragment_program 1
#define GL_FRAGMENT_PROGRAM_ARB                 0x8804
#define GL_PROGRAM_FORMAT_ASCII_ARB             0x8875
#define GL_PROGRAM_LENGTH_ARB                   0x8627
#define GL_PROGRAM_FORMAT_ARB                   0x8876
#define GL_PROGRAM_BINDING_ARB                  0x8677
#define GL_PROGRAM_INSTRUCTIONS_ARB             0x88A0
#define GL_MAX_PROGRAM_INSTRUCTIONS_ARB         0x88A1
#define GL_PROGRAM_NATIVE_INSTRUCTIONS_ARB      0x88A2
#define GL_MAX_PROGRAM_NATIVE_INSTRUCTIONS_ARB  0x88A3
#define GL_PROGRAM_TEMPORARIES_ARB              0x88A4
#define GL_MAX_PROGRAM_TEMPORARIES_ARB          0x88A5
#define GL_PROGRAM_NATIVE_TEMPORARIES_ARB       0x88A6
#define GL_MAX_PROGRAM_NATIVE_TEMPORARIES_ARB   0x88A7
#define GL_PROGRAM_PARAMETERS_ARB               0x88A8
#define GL_MAX_PROGRAM_PARAMETERS_ARB           0x88A9
#define GL_PROGRAM_NATIVE_PARAMETERS_ARB        0x88AA
#define GL_MAX_PROGRAM_NATIVE_PARAMETERS_ARB    0x88AB
#define GL_PROGRAM_ATTRIBS_ARB                  0x88AC
#define GL_MAX_PROGRAM_ATTRIBS_ARB              0x88AD
#define GL_PROGRAM_NATIVE_ATTRIBS_ARB           0x88AE
#define GL_MAX_PROGRAM_NATIVE_ATTRIBS_ARB       0x88AF
#define GL_MAX_PROGRAM_LOCAL_PARAMETERS_ARB     0x88B4
#define GL_MAX_PROGRAM_ENV_PARAMETERS_ARB       0x88B5
#define GL_PROGRAM_UNDER_NATIVE_LIMITS_ARB      0x88B6
#define GL_PROGRAM_ALU_INSTRUCTIONS_ARB         0x8805
#define GL_PROGRAM_TEX_INSTRUCTIONS_ARB         0x8806
#define GL_PROGRAM_TEX_INDIRECTIONS_ARB         0x8807
#define GL_PROGRAM_NATIVE_ALU_INSTRUCTIONS_ARB  0x8808
#define GL_PROGRAM_NATIVE_TEX_INSTRUCTIONS_ARB  0x8809
#define GL_PROGRAM_NATIVE_TEX_INDIRECTIONS_ARB  0x880A
#define GL_MAX_PROGRAM_ALU_INSTRUCTIONS_ARB     0x880B
#define GL_MAX_PROGRAM_TEX_INSTRUCTIONS_ARB     0x880C
#define GL_MAX_PROGRAM_TEX_INDIRECTIONS_ARB     0x880D
#define GL_MAX_PROGRAM_NATIVE_ALU_INSTRUCTIONS_ARB 0x880E
#define GL_MAX_PROGRAM_NATIVE_TEX_INSTRUCTIONS_ARB 0x880F
#define GL_MAX_PROGRAM_NATIVE_TEX_INDIRECTIONS_ARB 0x8810
#define GL_PROGRAM_STRING_ARB                   0x8628
#define GL_PROGRAM_ERROR_POSITION_ARB           0x864B
#define GL_CURRENT_MATRIX_ARB                   0x8641
#define GL_TRANSPOSE_CURRENT_MATRIX_ARB         0x88B7
#define GL_CURRENT_MATRIX_STACK_DEPTH_ARB       0x8640
#define GL_MAX_PROGRAM_MATRICES_ARB             0x862F
#define GL_MAX_PROGRAM_MATRIX_STACK_DEPTH_ARB   0x862E
#define GL_PROGRAM_ERROR_STRING_ARB             0x8874
#define GL_MATRIX0_ARB                          0x88C0
#define GL_MATRIX1_ARB                          0x88C1
#define GL_MATRIX2_ARB                          0x88C2
#define GL_MATRIX3_ARB                          0x88C3
#define GL_MATRIX4_ARB                          0x88C4
#define GL_MATRIX5_ARB                          0x88C5
#define GL_MATRIX6_ARB                          0x88C6
#define GL_MATRIX7_ARB                          0x88C7
#define GL_MATRIX8_ARB                          0x88C8
#define GL_MATRIX9_ARB                          0x88C9
#define GL_MATRIX10_ARB                         0x88CA
#define GL_MATRIX11_ARB                         0x88CB
#define GL_MATRIX12_ARB                         0x88CC
#define GL_MATRIX13_ARB                         0x88CD
#define GL_MATRIX14_ARB                         0x88CE
#define GL_MATRIX15_ARB                         0x88CF
#define GL_MATRIX16_ARB                         0x88D0
#define GL_MATRIX17_ARB                         0x88D1
#define GL_MATRIX18_ARB                         0x88D2
#define GL_MATRIX19_ARB                         0x88D3
#define GL_MATRIX20_ARB                         0x88D4
#define GL_MATRIX21_ARB                         0x88D5
#define GL_MATRIX22_ARB                         0x88D6
#define GL_MATRIX23_ARB                         0x88D7
#define GL_MATRIX24_ARB                         0x88D8
#define GL_MATRIX25_ARB                         0x88D9
#define GL_MATRIX26_ARB                         0x88DA
#define GL_MATRIX27_ARB                         0x88DB
#define GL_MATRIX28_ARB                         0x88DC
#define GL_MATRIX29_ARB                         0x88DD
#define GL_MATRIX30_ARB                         0x88DE
#define GL_MATRIX31_ARB                         0x88DF
typedef void (*PFNGLPROGRAMSTRINGARBPROC)(GLenum target, GLenum format, GLsizei len, const void *string);
typedef void (*PFNGLBINDPROGRAMARBPROC)(GLenum target, GLuint program);
typedef void (*PFNGLDELETEPROGRAMSARBPROC)(GLsizei n, const GLuint *programs);
typedef void (*PFNGLGENPROGRAMSARBPROC)(GLsizei n, GLuint *programs);
typedef void (*PFNGLPROGRAMENVPARAMETER4DARBPROC)(GLenum target, GLuint index, GLdouble x, GLdouble y, GLdouble z, GLdouble w);
typedef void (*PFNGLPROGRAMENVPARAMETER4DVARBPROC)(GLenum target, GLuint index, const GLdouble *params);
typedef void (*PFNGLPROGRAMENVPARAMETER4FARBPROC)(GLenum target, GLuint index, GLfloat x, GLfloat y, GLfloat z, GLfloat w);
typedef void (*PFNGLPROGRAMENVPARAMETER4FVARBPROC)(GLenum target, GLuint index, const GLfloat *params);
typedef void (*PFNGLPROGRAMLOCALPARAMETER4DARBPROC)(GLenum target, GLuint index, GLdouble x, GLdouble y, GLdouble z, GLdouble w);
typedef void (*PFNGLPROGRAMLOCALPARAMETER4DVARBPROC)(GLenum target, GLuint index, const GLdouble *params);
typedef void (*PFNGLPROGRAMLOCALPARAMETER4FARBPROC)(GLenum target, GLuint index, GLfloat x, GLfloat y, GLfloat z, GLfloat w);
typedef void (*PFNGLPROGRAMLOCALPARAMETER4FVARBPROC)(GLenum target, GLuint index, const GLfloat *params);
typedef void (*PFNGLGETPROGRAMENVPARAMETERDVARBPROC)(GLenum target, GLuint index, GLdouble *params);
typedef void (*PFNGLGETPROGRAMENVPARAMETERFVARBPROC)(GLenum target, GLuint index, GLfloat *params);
typedef void (*PFNGLGETPROGRAMLOCALPARAMETERDVARBPROC)(GLenum target, GLuint index, GLdouble *params);
typedef void (*PFNGLGETPROGRAMLOCALPARAMETERFVARBPROC)(GLenum target, GLuint index, GLfloat *params);
typedef void (*PFNGLGETPROGRAMIVARBPROC)(GLenum target, GLenum pname, GLint *params);
typedef void (*PFNGLGETPROGRAMSTRINGARBPROC)(GLenum target, GLenum pname, void *string);
typedef GLboolean (*PFNGLISPROGRAMARBPROC)(GLuint program);
#endif

#ifndef GL_ARB_fragment_program_shadow
#define GL_ARB_fragment_program_shadow 1
#endif

#ifndef GL_ARB_fragment_shader_interlock
#define GL_ARB_fragment_shader_interlock 1
#endif

#ifndef GL_ARB_framebuffer_no_attachments
#define GL_ARB_framebuffer_no_attachments 1
#endif

#ifndef GL_ARB_framebuffer_sRGB
#define GL_ARB_framebuffer_sRGB 1
#endif

#ifndef GL_ARB_geometry_shader4
#define GL_ARB_geometry_shader4 1
#define GL_LINES_ADJACENCY_ARB                  0x000A
#define GL_LINE_STRIP_ADJACENCY_ARB             0x000B
#define GL_TRIANGLES_ADJACENCY_ARB              0x000C
#define GL_TRIANGLE_STRIP_ADJACENCY_ARB         0x000D
#define GL_PROGRAM_POINT_SIZE_ARB               0x8642
#define GL_MAX_GEOMETRY_TEXTURE_IMAGE_UNITS_ARB 0x8C29
#define GL_FRAMEBUFFER_ATTACHMENT_LAYERED_ARB   0x8DA7
#define GL_FRAMEBUFFER_INCOMPLETE_LAYER_TARGETS_ARB 0x8DA8
#define GL_FRAMEBUFFER_INCOMPLETE_LAYER_COUNT_ARB 0x8DA9
#define GL_GEOMETRY_SHADER_ARB                  0x8DD9
#define GL_GEOMETRY_VERTICES_OUT_ARB            0x8DDA
#define GL_GEOMETRY_INPUT_TYPE_ARB              0x8DDB
#define GL_GEOMETRY_OUTPUT_TYPE_ARB             0x8DDC
#define GL_MAX_GEOMETRY_VARYING_COMPONENTS_ARB  0x8DDD
#define GL_MAX_VERTEX_VARYING_COMPONENTS_ARB    0x8DDE
#define GL_MAX_GEOMETRY_UNIFORM_COMPONENTS_ARB  0x8DDF
#define GL_MAX_GEOMETRY_OUTPUT_VERTICES_ARB     0x8DE0
#define GL_MAX_GEOMETRY_TOTAL_OUTPUT_COMPONENTS_ARB 0x8DE1
typedef void (*PFNGLPROGRAMPARAMETERIARBPROC)(GLuint program, GLenum pname, GLint value);
typedef void (*PFNGLFRAMEBUFFERTEXTUREARBPROC)(GLenum target, GLenum attachment, GLuint texture, GLint level);
typedef void (*PFNGLFRAMEBUFFERTEXTURELAYERARBPROC)(GLenum target, GLenum attachment, GLuint texture, GLint level, GLint layer);
typedef void (*PFNGLFRAMEBUFFERTEXTUREFACEARBPROC)(GLenum target, GLenum attachment, GLuint texture, GLint level, GLenum face);
#endif

#ifndef GL_ARB_get_program_binary
#define GL_ARB_get_program_binary 1
#endif

#ifndef GL_ARB_get_texture_sub_image
#define GL_ARB_get_texture_sub_image 1
#endif

#ifndef GL_ARB_gl_spirv
#define GL_ARB_gl_spirv 1
#define GL_SHADER_BINARY_FORMAT_SPIR_V_ARB      0x9551
#define GL_SPIR_V_BINARY_ARB                    0x9552
typedef void (*PFNGLSPECIALIZESHADERARBPROC)(GLuint shader, const GLchar *pEntryPoint, GLuint numSpecializationConstants, const GLuint *pConstantIndex, const GLuint *pConstantValue);
#endif

#ifndef GL_ARB_gpu_shader5
#define GL_ARB_gpu_shader5 1
#endif

#ifndef GL_ARB_gpu_shader_fp64
#define GL_ARB_gpu_shader_fp64 1
#endif

#ifndef GL_ARB_gpu_shader_int64
#define GL_ARB_gpu_shader_int64 1
#define GL_INT64_ARB                            0x140E
#define GL_INT64_VEC2_ARB                       0x8FE9
#define GL_INT64_VEC3_ARB                       0x8FEA
#define GL_INT64_VEC4_ARB                       0x8FEB
#define GL_UNSIGNED_INT64_VEC2_ARB              0x8FF5
#define GL_UNSIGNED_INT64_VEC3_ARB              0x8FF6
#define GL_UNSIGNED_INT64_VEC4_ARB              0x8FF7
typedef void (*PFNGLUNIFORM1I64ARBPROC)(GLint location, GLint64 x);
typedef void (*PFNGLUNIFORM2I64ARBPROC)(GLint location, GLint64 x, GLint64 y);
typedef void (*PFNGLUNIFORM3I64ARBPROC)(GLint location, GLint64 x, GLint64 y, GLint64 z);
typedef void (*PFNGLUNIFORM4I64ARBPROC)(GLint location, GLint64 x, GLint64 y, GLint64 z, GLint64 w);
typedef void (*PFNGLUNIFORM1I64VARBPROC)(GLint location, GLsizei count, const GLint64 *value);
typedef void (*PFNGLUNIFORM2I64VARBPROC)(GLint location, GLsizei count, const GLint64 *value);
typedef void (*PFNGLUNIFORM3I64VARBPROC)(GLint location, GLsizei count, const GLint64 *value);
typedef void (*PFNGLUNIFORM4I64VARBPROC)(GLint location, GLsizei count, const GLint64 *value);
typedef void (*PFNGLUNIFORM1UI64ARBPROC)(GLint location, GLuint64 x);
typedef void (*PFNGLUNIFORM2UI64ARBPROC)(GLint location, GLuint64 x, GLuint64 y);
typedef void (*PFNGLUNIFORM3UI64ARBPROC)(GLint location, GLuint64 x, GLuint64 y, GLuint64 z);
typedef void (*PFNGLUNIFORM4UI64ARBPROC)(GLint location, GLuint64 x, GLuint64 y, GLuint64 z, GLuint64 w);
typedef void (*PFNGLUNIFORM1UI64VARBPROC)(GLint location, GLsizei count, const GLuint64 *value);
typedef void (*PFNGLUNIFORM2UI64VARBPROC)(GLint location, GLsizei count, const GLuint64 *value);
typedef void (*PFNGLUNIFORM3UI64VARBPROC)(GLint location, GLsizei count, const GLuint64 *value);
typedef void (*PFNGLUNIFORM4UI64VARBPROC)(GLint location, GLsizei count, const GLuint64 *value);
typedef void (*PFNGLGETUNIFORMI64VARBPROC)(GLuint program, GLint location, GLint64 *params);
typedef void (*PFNGLGETUNIFORMUI64VARBPROC)(GLuint program, GLint location, GLuint64 *params);
typedef void (*PFNGLGETNUNIFORMI64VARBPROC)(GLuint program, GLint location, GLsizei bufSize, GLint64 *params);
typedef void (*PFNGLGETNUNIFORMUI64VARBPROC)(GLuint program, GLint location, GLsizei bufSize, GLuint64 *params);
typedef void (*PFNGLPROGRAMUNIFORM1I64ARBPROC)(GLuint program, GLint location, GLint64 x);
typedef void (*PFNGLPROGRAMUNIFORM2I64ARBPROC)(GLuint program, GLint location, GLint64 x, GLint64 y);
typedef void (*PFNGLPROGRAMUNIFORM3I64ARBPROC)(GLuint program, GLint location, GLint64 x, GLint64 y, GLint64 z);
typedef void (*PFNGLPROGRAMUNIFORM4I64ARBPROC)(GLuint program, GLint location, GLint64 x, GLint64 y, GLint64 z, GLint64 w);
typedef void (*PFNGLPROGRAMUNIFORM1I64VARBPROC)(GLuint program, GLint location, GLsizei count, const GLint64 *value);
typedef void (*PFNGLPROGRAMUNIFORM2I64VARBPROC)(GLuint program, GLint location, GLsizei count, const GLint64 *value);
typedef void (*PFNGLPROGRAMUNIFORM3I64VARBPROC)(GLuint program, GLint location, GLsizei count, const GLint64 *value);
typedef void (*PFNGLPROGRAMUNIFORM4I64VARBPROC)(GLuint program, GLint location, GLsizei count, const GLint64 *value);
typedef void (*PFNGLPROGRAMUNIFORM1UI64ARBPROC)(GLuint program, GLint location, GLuint64 x);
typedef void (*PFNGLPROGRAMUNIFORM2UI64ARBPROC)(GLuint program, GLint location, GLuint64 x, GLuint64 y);
typedef void (*PFNGLPROGRAMUNIFORM3UI64ARBPROC)(GLuint program, GLint location, GLuint64 x, GLuint64 y, GLuint64 z);
typedef void (*PFNGLPROGRAMUNIFORM4UI64ARBPROC)(GLuint program, GLint location, GLuint64 x, GLuint64 y, GLuint64 z, GLuint64 w);
typedef void (*PFNGLPROGRAMUNIFORM1UI64VARBPROC)(GLuint program, GLint location, GLsizei count, const GLuint64 *value);
typedef void (*PFNGLPROGRAMUNIFORM2UI64VARBPROC)(GLuint program, GLint location, GLsizei count, const GLuint64 *value);
typedef void (*PFNGLPROGRAMUNIFORM3UI64VARBPROC)(GLuint program, GLint location, GLsizei count, const GLuint64 *value);
typedef void (*PFNGLPROGRAMUNIFORM4UI64VARBPROC)(GLuint program, GLint location, GLsizei count, const GLuint64 *value);
#endif

#ifndef GL_ARB_half_float_vertex
#define GL_ARB_half_float_vertex 1
#endif

#ifndef GL_ARB_imaging
#define GL_ARB_imaging 1
#define GL_CONVOLUTION_1D                       0x8010
#define GL_CONVOLUTION_2D                       0x8011
#define GL_SEPARABLE_2D                         0x8012
#define GL_CONVOLUTION_BORDER_MODE              0x8013
#define GL_CONVOLUTION_FILTER_SCALE             0x8014
#define GL_CONVOLUTION_FILTER_BIAS              0x8015
#define GL_REDUCE                               0x8016
#define GL_CONVOLUTION_FORMAT                   0x8017
#define GL_CONVOLUTION_WIDTH                    0x8018
#define GL_CONVOLUTION_HEIGHT                   0x8019
#define GL_MAX_CONVOLUTION_WIDTH                0x801A
#define GL_MAX_CONVOLUTION_HEIGHT               0x801B
#define GL_POST_CONVOLUTION_RED_SCALE           0x801C
#define GL_POST_CONVOLUTION_GREEN_SCALE         0x801D
#define GL_POST_CONVOLUTION_BLUE_SCALE          0x801E
#define GL_POST_CONVOLUTION_ALPHA_SCALE         0x801F
#define GL_POST_CONVOLUTION_RED_BIAS            0x8020
#define GL_POST_CONVOLUTION_GREEN_BIAS          0x8021
#define GL_POST_CONVOLUTION_BLUE_BIAS           0x8022
#define GL_POST_CONVOLUTION_ALPHA_BIAS          0x8023
#define GL_HISTOGRAM                            0x8024
#define GL_PROXY_HISTOGRAM                      0x8025
#define GL_HISTOGRAM_WIDTH                      0x8026
#define GL_HISTOGRAM_FORMAT                     0x8027
#define GL_HISTOGRAM_RED_SIZE                   0x8028
#define GL_HISTOGRAM_GREEN_SIZE                 0x8029
#define GL_HISTOGRAM_BLUE_SIZE                  0x802A
#define GL_HISTOGRAM_ALPHA_SIZE                 0x802B
#define GL_HISTOGRAM_LUMINANCE_SIZE             0x802C
#define GL_HISTOGRAM_SINK                       0x802D
#define GL_MINMAX                               0x802E
#define GL_MINMAX_FORMAT                        0x802F
#define GL_MINMAX_SINK                          0x8030
#define GL_TABLE_TOO_LARGE                      0x8031
#define GL_COLOR_MATRIX                         0x80B1
#define GL_COLOR_MATRIX_STACK_DEPTH             0x80B2
#define GL_MAX_COLOR_MATRIX_STACK_DEPTH         0x80B3
#define GL_POST_COLOR_MATRIX_RED_SCALE          0x80B4
#define GL_POST_COLOR_MATRIX_GREEN_SCALE        0x80B5
#define GL_POST_COLOR_MATRIX_BLUE_SCALE         0x80B6
#define GL_POST_COLOR_MATRIX_ALPHA_SCALE        0x80B7
#define GL_POST_COLOR_MATRIX_RED_BIAS           0x80B8
#define GL_POST_COLOR_MATRIX_GREEN_BIAS         0x80B9
#define GL_POST_COLOR_MATRIX_BLUE_BIAS          0x80BA
#define GL_POST_COLOR_MATRIX_ALPHA_BIAS         0x80BB
#define GL_COLOR_TABLE                          0x80D0
#define GL_POST_CONVOLUTION_COLOR_TABLE         0x80D1
#define GL_POST_COLOR_MATRIX_COLOR_TABLE        0x80D2
#define GL_PROXY_COLOR_TABLE                    0x80D3
#define GL_PROXY_POST_CONVOLUTION_COLOR_TABLE   0x80D4
#define GL_PROXY_POST_COLOR_MATRIX_COLOR_TABLE  0x80D5
#define GL_COLOR_TABLE_SCALE                    0x80D6
#define GL_COLOR_TABLE_BIAS                     0x80D7
#define GL_COLOR_TABLE_FORMAT                   0x80D8
#define GL_COLOR_TABLE_WIDTH                    0x80D9
#define GL_COLOR_TABLE_RED_SIZE                 0x80DA
#define GL_COLOR_TABLE_GREEN_SIZE               0x80DB
#define GL_COLOR_TABLE_BLUE_SIZE                0x80DC
#define GL_COLOR_TABLE_ALPHA_SIZE               0x80DD
#define GL_COLOR_TABLE_LUMINANCE_SIZE           0x80DE
#define GL_COLOR_TABLE_INTENSITY_SIZE           0x80DF
#define GL_CONSTANT_BORDER                      0x8151
#define GL_REPLICATE_BORDER                     0x8153
#define GL_CONVOLUTION_BORDER_COLOR             0x8154
typedef void (*PFNGLCOLORTABLEPROC)(GLenum target, GLenum internalformat, GLsizei width, GLenum format, GLenum type, const void *table);
typedef void (*PFNGLCOLORTABLEPARAMETERFVPROC)(GLenum target, GLenum pname, const GLfloat *params);
typedef void (*PFNGLCOLORTABLEPARAMETERIVPROC)(GLenum target, GLenum pname, const GLint *params);
typedef void (*PFNGLCOPYCOLORTABLEPROC)(GLenum target, GLenum internalformat, GLint x, GLint y, GLsizei width);
typedef void (*PFNGLGETCOLORTABLEPROC)(GLenum target, GLenum format, GLenum type, void *table);
typedef void (*PFNGLGETCOLORTABLEPARAMETERFVPROC)(GLenum target, GLenum pname, GLfloat *params);
typedef void (*PFNGLGETCOLORTABLEPARAMETERIVPROC)(GLenum target, GLenum pname, GLint *params);
typedef void (*PFNGLCOLORSUBTABLEPROC)(GLenum target, GLsizei start, GLsizei count, GLenum format, GLenum type, const void *data);
typedef void (*PFNGLCOPYCOLORSUBTABLEPROC)(GLenum target, GLsizei start, GLint x, GLint y, GLsizei width);
typedef void (*PFNGLCONVOLUTIONFILTER1DPROC)(GLenum target, GLenum internalformat, GLsizei width, GLenum format, GLenum type, const void *image);
typedef void (*PFNGLCONVOLUTIONFILTER2DPROC)(GLenum target, GLenum internalformat, GLsizei width, GLsizei height, GLenum format, GLenum type, const void *image);
typedef void (*PFNGLCONVOLUTIONPARAMETERFPROC)(GLenum target, GLenum pname, GLfloat params);
typedef void (*PFNGLCONVOLUTIONPARAMETERFVPROC)(GLenum target, GLenum pname, const GLfloat *params);
typedef void (*PFNGLCONVOLUTIONPARAMETERIPROC)(GLenum target, GLenum pname, GLint params);
typedef void (*PFNGLCONVOLUTIONPARAMETERIVPROC)(GLenum target, GLenum pname, const GLint *params);
typedef void (*PFNGLCOPYCONVOLUTIONFILTER1DPROC)(GLenum target, GLenum internalformat, GLint x, GLint y, GLsizei width);
typedef void (*PFNGLCOPYCONVOLUTIONFILTER2DPROC)(GLenum target, GLenum internalformat, GLint x, GLint y, GLsizei width, GLsizei height);
typedef void (*PFNGLGETCONVOLUTIONFILTERPROC)(GLenum target, GLenum format, GLenum type, void *image);
typedef void (*PFNGLGETCONVOLUTIONPARAMETERFVPROC)(GLenum target, GLenum pname, GLfloat *params);
typedef void (*PFNGLGETCONVOLUTIONPARAMETERIVPROC)(GLenum target, GLenum pname, GLint *params);
typedef void (*PFNGLGETSEPARABLEFILTERPROC)(GLenum target, GLenum format, GLenum type, void *row, void *column, void *span);
typedef void (*PFNGLSEPARABLEFILTER2DPROC)(GLenum target, GLenum internalformat, GLsizei width, GLsizei height, GLenum format, GLenum type, const void *row, const void *column);
typedef void (*PFNGLGETHISTOGRAMPROC)(GLenum target, GLboolean reset, GLenum format, GLenum type, void *values);
typedef void (*PFNGLGETHISTOGRAMPARAMETERFVPROC)(GLenum target, GLenum pname, GLfloat *params);
typedef void (*PFNGLGETHISTOGRAMPARAMETERIVPROC)(GLenum target, GLenum pname, GLint *params);
typedef void (*PFNGLGETMINMAXPROC)(GLenum target, GLboolean reset, GLenum format, GLenum type, void *values);
typedef void (*PFNGLGETMINMAXPARAMETERFVPROC)(GLenum target, GLenum pname, GLfloat *params);
typedef void (*PFNGLGETMINMAXPARAMETERIVPROC)(GLenum target, GLenum pname, GLint *params);
typedef void (*PFNGLHISTOGRAMPROC)(GLenum target, GLsizei width, GLenum internalformat, GLboolean sink);
typedef void (*PFNGLMINMAXPROC)(GLenum target, GLenum internalformat, GLboolean sink);
typedef void (*PFNGLRESETHISTOGRAMPROC)(GLenum target);
typedef void (*PFNGLRESETMINMAXPROC)(GLenum target);
#endif

#ifndef GL_ARB_indirect_parameters
#define GL_ARB_indirect_parameters 1
#define GL_PARAMETER_BUFFER_ARB                 0x80EE
#define GL_PARAMETER_BUFFER_BINDING_ARB         0x80EF
typedef void (*PFNGLMULTIDRAWARRAYSINDIRECTCOUNTARBPROC)(GLenum mode, const void *indirect, GLintptr drawcount, GLsizei maxdrawcount, GLsizei stride);
typedef void (*PFNGLMULTIDRAWELEMENTSINDIRECTCOUNTARBPROC)(GLenum mode, GLenum type, const void *indirect, GLintptr drawcount, GLsizei maxdrawcount, GLsizei stride);
#endif

#ifndef GL_ARB_instanced_arrays
#define GL_ARB_instanced_arrays 1
#define GL_VERTEX_ATTRIB_ARRAY_DIVISOR_ARB      0x88FE
typedef void (*PFNGLVERTEXATTRIBDIVISORARBPROC)(GLuint index, GLuint divisor);
#endif

#ifndef GL_ARB_internalformat_query
#define GL_ARB_internalformat_query 1
#endif

#ifndef GL_ARB_internalformat_query2
#define GL_ARB_internalformat_query2 1
#define GL_SRGB_DECODE_ARB                      0x8299
#define GL_VIEW_CLASS_EAC_R11                   0x9383
#define GL_VIEW_CLASS_EAC_RG11                  0x9384
#define GL_VIEW_CLASS_ETC2_RGB                  0x9385
#define GL_VIEW_CLASS_ETC2_RGBA                 0x9386
#define GL_VIEW_CLASS_ETC2_EAC_RGBA             0x9387
#define GL_VIEW_CLASS_ASTC_4x4_RGBA             0x9388
#define GL_VIEW_CLASS_ASTC_5x4_RGBA             0x9389
#define GL_VIEW_CLASS_ASTC_5x5_RGBA             0x938A
#define GL_VIEW_CLASS_ASTC_6x5_RGBA             0x938B
#define GL_VIEW_CLASS_ASTC_6x6_RGBA             0x938C
#define GL_VIEW_CLASS_ASTC_8x5_RGBA             0x938D
#define GL_VIEW_CLASS_ASTC_8x6_RGBA             0x938E
#define GL_VIEW_CLASS_ASTC_8x8_RGBA             0x938F
#define GL_VIEW_CLASS_ASTC_10x5_RGBA            0x9390
#define GL_VIEW_CLASS_ASTC_10x6_RGBA            0x9391
#define GL_VIEW_CLASS_ASTC_10x8_RGBA            0x9392
#define GL_VIEW_CLASS_ASTC_10x10_RGBA           0x9393
#define GL_VIEW_CLASS_ASTC_12x10_RGBA           0x9394
#define GL_VIEW_CLASS_ASTC_12x12_RGBA           0x9395
#endif

#ifndef GL_ARB_invalidate_subdata
#define GL_ARB_invalidate_subdata 1
#endif

#ifndef GL_ARB_map_buffer_alignment
#define GL_ARB_map_buffer_alignment 1
#endif

#ifndef GL_ARB_matrix_palette
#define GL_ARB_matrix_palette 1
#define GL_MATRIX_PALETTE_ARB                   0x8840
#define GL_MAX_MATRIX_PALETTE_STACK_DEPTH_ARB   0x8841
#define GL_MAX_PALETTE_MATRICES_ARB             0x8842
#define GL_CURRENT_PALETTE_MATRIX_ARB           0x8843
#define GL_MATRIX_INDEX_ARRAY_ARB               0x8844
#define GL_CURRENT_MATRIX_INDEX_ARB             0x8845
#define GL_MATRIX_INDEX_ARRAY_SIZE_ARB          0x8846
#define GL_MATRIX_INDEX_ARRAY_TYPE_ARB          0x8847
#define GL_MATRIX_INDEX_ARRAY_STRIDE_ARB        0x8848
#define GL_MATRIX_INDEX_ARRAY_POINTER_ARB       0x8849
typedef void (*PFNGLCURRENTPALETTEMATRIXARBPROC)(GLint index);
typedef void (*PFNGLMATRIXINDEXUBVARBPROC)(GLint size, const GLubyte *indices);
typedef void (*PFNGLMATRIXINDEXUSVARBPROC)(GLint size, const GLushort *indices);
typedef void (*PFNGLMATRIXINDEXUIVARBPROC)(GLint size, const GLuint *indices);
typedef void (*PFNGLMATRIXINDEXPOINTERARBPROC)(GLint size, GLenum type, GLsizei stride, const void *pointer);
#endif

#ifndef GL_ARB_multi_bind
#define GL_ARB_multi_bind 1
#endif

#ifndef GL_ARB_multi_draw_indirect
#define GL_ARB_multi_draw_indirect 1
#endif

#ifndef GL_ARB_occlusion_query2
#define GL_ARB_occlusion_query2 1
#endif

#ifndef GL_ARB_parallel_shader_compile
#define GL_ARB_parallel_shader_compile 1
#define GL_MAX_SHADER_COMPILER_THREADS_ARB      0x91B0
#define GL_COMPLETION_STATUS_ARB                0x91B1
typedef void (*PFNGLMAXSHADERCOMPILERTHREADSARBPROC)(GLuint count);
#endif

#ifndef GL_ARB_pipeline_statistics_query
#define GL_ARB_pipeline_statistics_query 1
#define GL_VERTICES_SUBMITTED_ARB               0x82EE
#define GL_PRIMITIVES_SUBMITTED_ARB             0x82EF
#define GL_VERTEX_SHADER_INVOCATIONS_ARB        0x82F0
#define GL_TESS_CONTROL_SHADER_PATCHES_ARB      0x82F1
#define GL_TESS_EVALUATION_SHADER_INVOCATIONS_ARB 0x82F2
#define GL_GEOMETRY_SHADER_PRIMITIVES_EMITTED_ARB 0x82F3
#define GL_FRAGMENT_SHADER_INVOCATIONS_ARB      0x82F4
#define GL_COMPUTE_SHADER_INVOCATIONS_ARB       0x82F5
#define GL_CLIPPING_INPUT_PRIMITIVES_ARB        0x82F6
#define GL_CLIPPING_OUTPUT_PRIMITIVES_ARB       0x82F7
#endif

#ifndef GL_ARB_polygon_offset_clamp
#define GL_ARB_polygon_offset_clamp 1
#endif

#ifndef GL_ARB_post_depth_coverage
#define GL_ARB_post_depth_coverage 1
#endif

#ifndef GL_ARB_program_interface_query
#define GL_ARB_program_interface_query 1
#endif

#ifndef GL_ARB_provoking_vertex
#define GL_ARB_provoking_vertex 1
#endif

#ifndef GL_ARB_query_buffer_object
#define GL_ARB_query_buffer_object 1
#endif

#ifndef GL_ARB_robust_buffer_access_behavior
#define GL_ARB_robust_buffer_access_behavior 1
#endif

#ifndef GL_ARB_robustness
#define GL_ARB_robustness 1
#define GL_CONTEXT_FLAG_ROBUST_ACCESS_BIT_ARB   0x00000004
#define GL_LOSE_CONTEXT_ON_RESET_ARB            0x8252
#define GL_GUILTY_CONTEXT_RESET_ARB             0x8253
#define GL_INNOCENT_CONTEXT_RESET_ARB           0x8254
#define GL_UNKNOWN_CONTEXT_RESET_ARB            0x8255
#define GL_RESET_NOTIFICATION_STRATEGY_ARB      0x8256
#define GL_NO_RESET_NOTIFICATION_ARB            0x8261
typedef GLenum (*PFNGLGETGRAPHICSRESETSTATUSARBPROC)(void);
typedef void (*PFNGLGETNTEXIMAGEARBPROC)(GLenum target, GLint level, GLenum format, GLenum type, GLsizei bufSize, void *img);
typedef void (*PFNGLREADNPIXELSARBPROC)(GLint x, GLint y, GLsizei width, GLsizei height, GLenum format, GLenum type, GLsizei bufSize, void *data);
typedef void (*PFNGLGETNCOMPRESSEDTEXIMAGEARBPROC)(GLenum target, GLint lod, GLsizei bufSize, void *img);
typedef void (*PFNGLGETNUNIFORMFVARBPROC)(GLuint program, GLint location, GLsizei bufSize, GLfloat *params);
typedef void (*PFNGLGETNUNIFORMIVARBPROC)(GLuint program, GLint location, GLsizei bufSize, GLint *params);
typedef void (*PFNGLGETNUNIFORMUIVARBPROC)(GLuint program, GLint location, GLsizei bufSize, GLuint *params);
typedef void (*PFNGLGETNUNIFORMDVARBPROC)(GLuint program, GLint location, GLsizei bufSize, GLdouble *params);
typedef void (*PFNGLGETNMAPDVARBPROC)(GLenum target, GLenum query, GLsizei bufSize, GLdouble *v);
typedef void (*PFNGLGETNMAPFVARBPROC)(GLenum target, GLenum query, GLsizei bufSize, GLfloat *v);
typedef void (*PFNGLGETNMAPIVARBPROC)(GLenum target, GLenum query, GLsizei bufSize, GLint *v);
typedef void (*PFNGLGETNPIXELMAPFVARBPROC)(GLenum map, GLsizei bufSize, GLfloat *values);
typedef void (*PFNGLGETNPIXELMAPUIVARBPROC)(GLenum map, GLsizei bufSize, GLuint *values);
typedef void (*PFNGLGETNPIXELMAPUSVARBPROC)(GLenum map, GLsizei bufSize, GLushort *values);
typedef void (*PFNGLGETNPOLYGONSTIPPLEARBPROC)(GLsizei bufSize, GLubyte *pattern);
typedef void (*PFNGLGETNCOLORTABLEARBPROC)(GLenum target, GLenum format, GLenum type, GLsizei bufSize, void *table);
typedef void (*PFNGLGETNCONVOLUTIONFILTERARBPROC)(GLenum target, GLenum format, GLenum type, GLsizei bufSize, void *image);
typedef void (*PFNGLGETNSEPARABLEFILTERARBPROC)(GLenum target, GLenum format, GLenum type, GLsizei rowBufSize, void *row, GLsizei columnBufSize, void *column, void *span);
typedef void (*PFNGLGETNHISTOGRAMARBPROC)(GLenum target, GLboolean reset, GLenum format, GLenum type, GLsizei bufSize, void *values);
typedef void (*PFNGLGETNMINMAXARBPROC)(GLenum target, GLboolean reset, GLenum format, GLenum type, GLsizei bufSize, void *values);
#endif

#ifndef GL_ARB_robustness_isolation
#define GL_ARB_robustness_isolation 1
#endif

#ifndef GL_ARB_sample_locations
#define GL_ARB_sample_locations 1
#define GL_SAMPLE_LOCATION_SUBPIXEL_BITS_ARB    0x933D
#define GL_SAMPLE_LOCATION_PIXEL_GRID_WIDTH_ARB 0x933E
#define GL_SAMPLE_LOCATION_PIXEL_GRID_HEIGHT_ARB 0x933F
#define GL_PROGRAMMABLE_SAMPLE_LOCATION_TABLE_SIZE_ARB 0x9340
#define GL_SAMPLE_LOCATION_ARB                  0x8E50
#define GL_PROGRAMMABLE_SAMPLE_LOCATION_ARB     0x9341
#define GL_FRAMEBUFFER_PROGRAMMABLE_SAMPLE_LOCATIONS_ARB 0x9342
#define GL_FRAMEBUFFER_SAMPLE_LOCATION_PIXEL_GRID_ARB 0x9343
typedef void (*PFNGLFRAMEBUFFERSAMPLELOCATIONSFVARBPROC)(GLenum target, GLuint start, GLsizei count, const GLfloat *v);
typedef void (*PFNGLNAMEDFRAMEBUFFERSAMPLELOCATIONSFVARBPROC)(GLuint framebuffer, GLuint start, GLsizei count, const GLfloat *v);
typedef void (*PFNGLEVALUATEDEPTHVALUESARBPROC)(void);
#endif

#ifndef GL_ARB_sample_shading
#define GL_ARB_sample_shading 1
#define GL_SAMPLE_SHADING_ARB                   0x8C36
#define GL_MIN_SAMPLE_SHADING_VALUE_ARB         0x8C37
typedef void (*PFNGLMINSAMPLESHADINGARBPROC)(GLfloat value);
#endif

#ifndef GL_ARB_seamless_cube_map
#define GL_ARB_seamless_cube_map 1
#endif

#ifndef GL_ARB_seamless_cubemap_per_texture
#define GL_ARB_seamless_cubemap_per_texture 1
#endif

#ifndef GL_ARB_separate_shader_objects
#define GL_ARB_separate_shader_objects 1
#endif

#ifndef GL_ARB_shader_atomic_counter_ops
#define GL_ARB_shader_atomic_counter_ops 1
#endif

#ifndef GL_ARB_shader_atomic_counters
#define GL_ARB_shader_atomic_counters 1
#endif

#ifndef GL_ARB_shader_ballot
#define GL_ARB_shader_ballot 1
#endif

#ifndef GL_ARB_shader_bit_encoding
#define GL_ARB_shader_bit_encoding 1
#endif

#ifndef GL_ARB_shader_clock
#define GL_ARB_shader_clock 1
#endif

#ifndef GL_ARB_shader_draw_parameters
#define GL_ARB_shader_draw_parameters 1
#endif

#ifndef GL_ARB_shader_group_vote
#define GL_ARB_shader_group_vote 1
#endif

#ifndef GL_ARB_shader_image_load_store
#define GL_ARB_shader_image_load_store 1
#endif

#ifndef GL_ARB_shader_image_size
#define GL_ARB_shader_image_size 1
#endif

#ifndef GL_ARB_shader_precision
#define GL_ARB_shader_precision 1
#endif

#ifndef GL_ARB_shader_stencil_export
#define GL_ARB_shader_stencil_export 1
#endif

#ifndef GL_ARB_shader_storage_buffer_object
#define GL_ARB_shader_storage_buffer_object 1
#endif

#ifndef GL_ARB_shader_subroutine
#define GL_ARB_shader_subroutine 1
#endif

#ifndef GL_ARB_shader_texture_image_samples
#define GL_ARB_shader_texture_image_samples 1
#endif

#ifndef GL_ARB_shader_viewport_layer_array
#define GL_ARB_shader_viewport_layer_array 1
#endif

#ifndef GL_ARB_shading_language_420pack
#define GL_ARB_shading_language_420pack 1
#endif

#ifndef GL_ARB_shading_language_include
#define GL_ARB_shading_language_include 1
#define GL_SHADER_INCLUDE_ARB                   0x8DAE
#define GL_NAMED_STRING_LENGTH_ARB              0x8DE9
#define GL_NAMED_STRING_TYPE_ARB                0x8DEA
typedef void (*PFNGLNAMEDSTRINGARBPROC)(GLenum type, GLint namelen, const GLchar *name, GLint stringlen, const GLchar *string);
typedef void (*PFNGLDELETENAMEDSTRINGARBPROC)(GLint namelen, const GLchar *name);
typedef void (*PFNGLCOMPILESHADERINCLUDEARBPROC)(GLuint shader, GLsizei count, const GLchar *const*path, const GLint *length);
typedef GLboolean (*PFNGLISNAMEDSTRINGARBPROC)(GLint namelen, const GLchar *name);
typedef void (*PFNGLGETNAMEDSTRINGARBPROC)(GLint namelen, const GLchar *name, GLsizei bufSize, GLint *stringlen, GLchar *string);
typedef void (*PFNGLGETNAMEDSTRINGIVARBPROC)(GLint namelen, const GLchar *name, GLenum pname, GLint *params);
#endif

#ifndef GL_ARB_shading_language_packing
#define GL_ARB_shading_language_packing 1
#endif

#ifndef GL_ARB_shadow_ambient
#define GL_ARB_shadow_ambient 1
#define GL_TEXTURE_COMPARE_FAIL_VALUE_ARB       0x80BF
#endif

#ifndef GL_ARB_sparse_buffer
#define GL_ARB_sparse_buffer 1
#define GL_SPARSE_STORAGE_BIT_ARB               0x0400
#define GL_SPARSE_BUFFER_PAGE_SIZE_ARB          0x82F8
typedef void (*PFNGLBUFFERPAGECOMMITMENTARBPROC)(GLenum target, GLintptr offset, GLsizeiptr size, GLboolean commit);
typedef void (*PFNGLNAMEDBUFFERPAGECOMMITMENTEXTPROC)(GLuint buffer, GLintptr offset, GLsizeiptr size, GLboolean commit);
typedef void (*PFNGLNAMEDBUFFERPAGECOMMITMENTARBPROC)(GLuint buffer, GLintptr offset, GLsizeiptr size, GLboolean commit);
#endif

#ifndef GL_ARB_sparse_texture
#define GL_ARB_sparse_texture 1
#define GL_TEXTURE_SPARSE_ARB                   0x91A6
#define GL_VIRTUAL_PAGE_SIZE_INDEX_ARB          0x91A7
#define GL_NUM_SPARSE_LEVELS_ARB                0x91AA
#define GL_NUM_VIRTUAL_PAGE_SIZES_ARB           0x91A8
#define GL_VIRTUAL_PAGE_SIZE_X_ARB              0x9195
#define GL_VIRTUAL_PAGE_SIZE_Y_ARB              0x9196
#define GL_VIRTUAL_PAGE_SIZE_Z_ARB              0x9197
#define GL_MAX_SPARSE_TEXTURE_SIZE_ARB          0x9198
#define GL_MAX_SPARSE_3D_TEXTURE_SIZE_ARB       0x9199
#define GL_MAX_SPARSE_ARRAY_TEXTURE_LAYERS_ARB  0x919A
#define GL_SPARSE_TEXTURE_FULL_ARRAY_CUBE_MIPMAPS_ARB 0x91A9
typedef void (*PFNGLTEXPAGECOMMITMENTARBPROC)(GLenum target, GLint level, GLint xoffset, GLint yoffset, GLint zoffset, GLsizei width, GLsizei height, GLsizei depth, GLboolean commit);
#endif

#ifndef GL_ARB_sparse_texture2
#define GL_ARB_sparse_texture2 1
#endif

#ifndef GL_ARB_sparse_texture_clamp
#define GL_ARB_sparse_texture_clamp 1
#endif

#ifndef GL_ARB_spirv_extensions
#define GL_ARB_spirv_extensions 1
#endif

#ifndef GL_ARB_stencil_texturing
#define GL_ARB_stencil_texturing 1
#endif

#ifndef GL_ARB_sync
#define GL_ARB_sync 1
#endif

#ifndef GL_ARB_tessellation_shader
#define GL_ARB_tessellation_shader 1
#endif

#ifndef GL_ARB_texture_barrier
#define GL_ARB_texture_barrier 1
#endif

#ifndef GL_ARB_texture_buffer_object
#define GL_ARB_texture_buffer_object 1
#define GL_TEXTURE_BUFFER_ARB                   0x8C2A
#define GL_MAX_TEXTURE_BUFFER_SIZE_ARB          0x8C2B
#define GL_TEXTURE_BINDING_BUFFER_ARB           0x8C2C
#define GL_TEXTURE_BUFFER_DATA_STORE_BINDING_ARB 0x8C2D
#define GL_TEXTURE_BUFFER_FORMAT_ARB            0x8C2E
typedef void (*PFNGLTEXBUFFERARBPROC)(GLenum target, GLenum internalformat, GLuint buffer);
#endif

#ifndef GL_ARB_texture_buffer_object_rgb32
#define GL_ARB_texture_buffer_object_rgb32 1
#endif

#ifndef GL_ARB_texture_buffer_range
#define GL_ARB_texture_buffer_range 1
#endif

#ifndef GL_ARB_texture_compression_bptc
#define GL_ARB_texture_compression_bptc 1
#define GL_COMPRESSED_RGBA_BPTC_UNORM_ARB       0x8E8C
#define GL_COMPRESSED_SRGB_ALPHA_BPTC_UNORM_ARB 0x8E8D
#define GL_COMPRESSED_RGB_BPTC_SIGNED_FLOAT_ARB 0x8E8E
#define GL_COMPRESSED_RGB_BPTC_UNSIGNED_FLOAT_ARB 0x8E8F
#endif

#ifndef GL_ARB_texture_compression_rgtc
#define GL_ARB_texture_compression_rgtc 1
#endif

#ifndef GL_ARB_texture_cube_map_array
#define GL_ARB_texture_cube_map_array 1
#define GL_TEXTURE_CUBE_MAP_ARRAY_ARB           0x9009
#define GL_TEXTURE_BINDING_CUBE_MAP_ARRAY_ARB   0x900A
#define GL_PROXY_TEXTURE_CUBE_MAP_ARRAY_ARB     0x900B
#define GL_SAMPLER_CUBE_MAP_ARRAY_ARB           0x900C
#define GL_SAMPLER_CUBE_MAP_ARRAY_SHADOW_ARB    0x900D
#define GL_INT_SAMPLER_CUBE_MAP_ARRAY_ARB       0x900E
#define GL_UNSIGNED_INT_SAMPLER_CUBE_MAP_ARRAY_ARB 0x900F
#endif

#ifndef GL_ARB_texture_filter_anisotropic
#define GL_ARB_texture_filter_anisotropic 1
#endif

#ifndef GL_ARB_texture_filter_minmax
#define GL_ARB_texture_filter_minmax 1
#define GL_TEXTURE_REDUCTION_MODE_ARB           0x9366
#define GL_WEIGHTED_AVERAGE_ARB                 0x9367
#endif

#ifndef GL_ARB_texture_gather
#define GL_ARB_texture_gather 1
#define GL_MIN_PROGRAM_TEXTURE_GATHER_OFFSET_ARB 0x8E5E
#define GL_MAX_PROGRAM_TEXTURE_GATHER_OFFSET_ARB 0x8E5F
#define GL_MAX_PROGRAM_TEXTURE_GATHER_COMPONENTS_ARB 0x8F9F
#endif

#ifndef GL_ARB_texture_mirror_clamp_to_edge
#define GL_ARB_texture_mirror_clamp_to_edge 1
#endif

#ifndef GL_ARB_texture_multisample
#define GL_ARB_texture_multisample 1
#endif

#ifndef GL_ARB_texture_query_levels
#define GL_ARB_texture_query_levels 1
#endif

#ifndef GL_ARB_texture_query_lod
#define GL_ARB_texture_query_lod 1
#endif

#ifndef GL_ARB_texture_rgb10_a2ui
#define GL_ARB_texture_rgb10_a2ui 1
#endif

#ifndef GL_ARB_texture_stencil8
#define GL_ARB_texture_stencil8 1
#endif

#ifndef GL_ARB_texture_storage_multisample
#define GL_ARB_texture_storage_multisample 1
#endif

#ifndef GL_ARB_texture_view
#define GL_ARB_texture_view 1
#endif

#ifndef GL_ARB_timer_query
#define GL_ARB_timer_query 1
#endif

#ifndef GL_ARB_transform_feedback2
#define GL_ARB_transform_feedback2 1
#endif

#ifndef GL_ARB_transform_feedback3
#define GL_ARB_transform_feedback3 1
#endif

#ifndef GL_ARB_transform_feedback_instanced
#define GL_ARB_transform_feedback_instanced 1
#endif

#ifndef GL_ARB_transform_feedback_overflow_query
#define GL_ARB_transform_feedback_overflow_query 1
#define GL_TRANSFORM_FEEDBACK_OVERFLOW_ARB      0x82EC
#define GL_TRANSFORM_FEEDBACK_STREAM_OVERFLOW_ARB 0x82ED
#endif

#ifndef GL_ARB_uniform_buffer_object
#define GL_ARB_uniform_buffer_object 1
#endif

#ifndef GL_ARB_vertex_array_bgra
#define GL_ARB_vertex_array_bgra 1
#endif

#ifndef GL_ARB_vertex_attrib_64bit
#define GL_ARB_vertex_attrib_64bit 1
#endif

#ifndef GL_ARB_vertex_attrib_binding
#define GL_ARB_vertex_attrib_binding 1
#endif

#ifndef GL_ARB_vertex_blend
#define GL_ARB_vertex_blend 1
#define GL_MAX_VERTEX_UNITS_ARB                 0x86A4
#define GL_ACTIVE_VERTEX_UNITS_ARB              0x86A5
#define GL_WEIGHT_SUM_UNITY_ARB                 0x86A6
#define GL_VERTEX_BLEND_ARB                     0x86A7
#define GL_CURRENT_WEIGHT_ARB                   0x86A8
#define GL_WEIGHT_ARRAY_TYPE_ARB                0x86A9
#define GL_WEIGHT_ARRAY_STRIDE_ARB              0x86AA
#define GL_WEIGHT_ARRAY_SIZE_ARB                0x86AB
#define GL_WEIGHT_ARRAY_POINTER_ARB             0x86AC
#define GL_WEIGHT_ARRAY_ARB                     0x86AD
#define GL_MODELVIEW0_ARB                       0x1700
#define GL_MODELVIEW1_ARB                       0x850A
#define GL_MODELVIEW2_ARB                       0x8722
#define GL_MODELVIEW3_ARB                       0x8723
#define GL_MODELVIEW4_ARB                       0x8724
#define GL_MODELVIEW5_ARB                       0x8725
#define GL_MODELVIEW6_ARB                       0x8726
#define GL_MODELVIEW7_ARB                       0x8727
#define GL_MODELVIEW8_ARB                       0x8728
#define GL_MODELVIEW9_ARB                       0x8729
#define GL_MODELVIEW10_ARB                      0x872A
#define GL_MODELVIEW11_ARB                      0x872B
#define GL_MODELVIEW12_ARB                      0x872C
#define GL_MODELVIEW13_ARB                      0x872D
#define GL_MODELVIEW14_ARB                      0x872E
#define GL_MODELVIEW15_ARB                      0x872F
#define GL_MODELVIEW16_ARB                      0x8730
#define GL_MODELVIEW17_ARB                      0x8731
#define GL_MODELVIEW18_ARB                      0x8732
#define GL_MODELVIEW19_ARB                      0x8733
#define GL_MODELVIEW20_ARB                      0x8734
#define GL_MODELVIEW21_ARB                      0x8735
#define GL_MODELVIEW22_ARB                      0x8736
#define GL_MODELVIEW23_ARB                      0x8737
#define GL_MODELVIEW24_ARB                      0x8738
#define GL_MODELVIEW25_ARB                      0x8739
#define GL_MODELVIEW26_ARB                      0x873A
#define GL_MODELVIEW27_ARB                      0x873B
#define GL_MODELVIEW28_ARB                      0x873C
#define GL_MODELVIEW29_ARB                      0x873D
#define GL_MODELVIEW30_ARB                      0x873E
#define GL_MODELVIEW31_ARB                      0x873F
typedef void (*PFNGLWEIGHTBVARBPROC)(GLint size, const GLbyte *weights);
typedef void (*PFNGLWEIGHTSVARBPROC)(GLint size, const GLshort *weights);
typedef void (*PFNGLWEIGHTIVARBPROC)(GLint size, const GLint *weights);
typedef void (*PFNGLWEIGHTFVARBPROC)(GLint size, const GLfloat *weights);
typedef void (*PFNGLWEIGHTDVARBPROC)(GLint size, const GLdouble *weights);
typedef void (*PFNGLWEIGHTUBVARBPROC)(GLint size, const GLubyte *weights);
typedef void (*PFNGLWEIGHTUSVARBPROC)(GLint size, const GLushort *weights);
typedef void (*PFNGLWEIGHTUIVARBPROC)(GLint size, const GLuint *weights);
typedef void (*PFNGLWEIGHTPOINTERARBPROC)(GLint size, GLenum type, GLsizei stride, const void *pointer);
typedef void (*PFNGLVERTEXBLENDARBPROC)(GLint count);
#endif

#ifndef GL_ARB_vertex_program
#define GL_ARB_vertex_program 1
#define GL_COLOR_SUM_ARB                        0x8458
#define GL_VERTEX_PROGRAM_ARB                   0x8620
#define GL_PROGRAM_ADDRESS_REGISTERS_ARB        0x88B0
#define GL_MAX_PROGRAM_ADDRESS_REGISTERS_ARB    0x88B1
#define GL_PROGRAM_NATIVE_ADDRESS_REGISTERS_ARB 0x88B2
#define GL_MAX_PROGRAM_NATIVE_ADDRESS_REGISTERS_ARB 0x88B3
#endif

#ifndef GL_ARB_vertex_type_10f_11f_11f_rev
#define GL_ARB_vertex_type_10f_11f_11f_rev 1
#endif

#ifndef GL_ARB_vertex_type_2_10_10_10_rev
#define GL_ARB_vertex_type_2_10_10_10_rev 1
#endif

#ifndef GL_ARB_viewport_array
#define GL_ARB_viewport_array 1
#endif

#ifndef GL_ATI_element_array
#define GL_ATI_element_array 1
#define GL_ELEMENT_ARRAY_ATI                    0x8768
#define GL_ELEMENT_ARRAY_TYPE_ATI               0x8769
#define GL_ELEMENT_ARRAY_POINTER_ATI            0x876A
typedef void (*PFNGLELEMENTPOINTERATIPROC)(GLenum type, const void *pointer);
typedef void (*PFNGLDRAWELEMENTARRAYATIPROC)(GLenum mode, GLsizei count);
typedef void (*PFNGLDRAWRANGEELEMENTARRAYATIPROC)(GLenum mode, GLuint start, GLuint end, GLsizei count);
#endif

#ifndef GL_ATI_envmap_bumpmap
#define GL_ATI_envmap_bumpmap 1
#define GL_BUMP_ROT_MATRIX_ATI                  0x8775
#define GL_BUMP_ROT_MATRIX_SIZE_ATI             0x8776
#define GL_BUMP_NUM_TEX_UNITS_ATI               0x8777
#define GL_BUMP_TEX_UNITS_ATI                   0x8778
#define GL_DUDV_ATI                             0x8779
#define GL_DU8DV8_ATI                           0x877A
#define GL_BUMP_ENVMAP_ATI                      0x877B
#define GL_BUMP_TARGET_ATI                      0x877C
typedef void (*PFNGLTEXBUMPPARAMETERIVATIPROC)(GLenum pname, const GLint *param);
typedef void (*PFNGLTEXBUMPPARAMETERFVATIPROC)(GLenum pname, const GLfloat *param);
typedef void (*PFNGLGETTEXBUMPPARAMETERIVATIPROC)(GLenum pname, GLint *param);
typedef void (*PFNGLGETTEXBUMPPARAMETERFVATIPROC)(GLenum pname, GLfloat *param);
#endif

#ifndef GL_ATI_fragment_shader
#define GL_ATI_fragment_shader 1
#define GL_FRAGMENT_SHADER_ATI                  0x8920
#define GL_REG_0_ATI                            0x8921
#define GL_REG_1_ATI                            0x8922
#define GL_REG_2_ATI                            0x8923
#define GL_REG_3_ATI                            0x8924
#define GL_REG_4_ATI                            0x8925
#define GL_REG_5_ATI                            0x8926
#define GL_REG_6_ATI                            0x8927
#define GL_REG_7_ATI                            0x8928
#define GL_REG_8_ATI                            0x8929
#define GL_REG_9_ATI                            0x892A
#define GL_REG_10_ATI                           0x892B
#define GL_REG_11_ATI                           0x892C
#define GL_REG_12_ATI                           0x892D
#define GL_REG_13_ATI                           0x892E
#define GL_REG_14_ATI                           0x892F
#define GL_REG_15_ATI                           0x8930
#define GL_REG_16_ATI                           0x8931
#define GL_REG_17_ATI                           0x8932
#define GL_REG_18_ATI                           0x8933
#define GL_REG_19_ATI                           0x8934
#define GL_REG_20_ATI                           0x8935
#define GL_REG_21_ATI                           0x8936
#define GL_REG_22_ATI                           0x8937
#define GL_REG_23_ATI                           0x8938
#define GL_REG_24_ATI                           0x8939
#define GL_REG_25_ATI                           0x893A
#define GL_REG_26_ATI                           0x893B
#define GL_REG_27_ATI                           0x893C
#define GL_REG_28_ATI                           0x893D
#define GL_REG_29_ATI                           0x893E
#define GL_REG_30_ATI                           0x893F
#define GL_REG_31_ATI                           0x8940
#define GL_CON_0_ATI                            0x8941
#define GL_CON_1_ATI                            0x8942
#define GL_CON_2_ATI                            0x8943
#define GL_CON_3_ATI                            0x8944
#define GL_CON_4_ATI                            0x8945
#define GL_CON_5_ATI                            0x8946
#define GL_CON_6_ATI                            0x8947
#define GL_CON_7_ATI                            0x8948
#define GL_CON_8_ATI                            0x8949
#define GL_CON_9_ATI                            0x894A
#define GL_CON_10_ATI                           0x894B
#define GL_CON_11_ATI                           0x894C
#define GL_CON_12_ATI                           0x894D
#define GL_CON_13_ATI                           0x894E
#define GL_CON_14_ATI                           0x894F
#define GL_CON_15_ATI                           0x8950
#define GL_CON_16_ATI                           0x8951
#define GL_CON_17_ATI                           0x8952
#define GL_CON_18_ATI                           0x8953
#define GL_CON_19_ATI                           0x8954
#define GL_CON_20_ATI                           0x8955
#define GL_CON_21_ATI                           0x8956
#define GL_CON_22_ATI                           0x8957
#define GL_CON_23_ATI                           0x8958
#define GL_CON_24_ATI                           0x8959
#define GL_CON_25_ATI                           0x895A
#define GL_CON_26_ATI                           0x895B
#define GL_CON_27_ATI                           0x895C
#define GL_CON_28_ATI                           0x895D
#define GL_CON_29_ATI                           0x895E
#define GL_CON_30_ATI                           0x895F
#define GL_CON_31_ATI                           0x8960
#define GL_MOV_ATI                              0x8961
#define GL_ADD_ATI                              0x8963
#define GL_MUL_ATI                              0x8964
#define GL_SUB_ATI                              0x8965
#define GL_DOT3_ATI                             0x8966
#define GL_DOT4_ATI                             0x8967
#define GL_MAD_ATI                              0x8968
#define GL_LERP_ATI                             0x8969
#define GL_CND_ATI                              0x896A
#define GL_CND0_ATI                             0x896B
#define GL_DOT2_ADD_ATI                         0x896C
#define GL_SECONDARY_INTERPOLATOR_ATI           0x896D
#define GL_NUM_FRAGMENT_REGISTERS_ATI           0x896E
#define GL_NUM_FRAGMENT_CONSTANTS_ATI           0x896F
#define GL_NUM_PASSES_ATI                       0x8970
#define GL_NUM_INSTRUCTIONS_PER_PASS_ATI        0x8971
#define GL_NUM_INSTRUCTIONS_TOTAL_ATI           0x8972
#define GL_NUM_INPUT_INTERPOLATOR_COMPONENTS_ATI 0x8973
#define GL_NUM_LOOPBACK_COMPONENTS_ATI          0x8974
#define GL_COLOR_ALPHA_PAIRING_ATI              0x8975
#define GL_SWIZZLE_STR_ATI                      0x8976
#define GL_SWIZZLE_STQ_ATI                      0x8977
#define GL_SWIZZLE_STR_DR_ATI                   0x8978
#define GL_SWIZZLE_STQ_DQ_ATI                   0x8979
#define GL_SWIZZLE_STRQ_ATI                     0x897A
#define GL_SWIZZLE_STRQ_DQ_ATI                  0x897B
#define GL_RED_BIT_ATI                          0x00000001
#define GL_GREEN_BIT_ATI                        0x00000002
#define GL_BLUE_BIT_ATI                         0x00000004
#define GL_2X_BIT_ATI                           0x00000001
#define GL_4X_BIT_ATI                           0x00000002
#define GL_8X_BIT_ATI                           0x00000004
#define GL_HALF_BIT_ATI                         0x00000008
#define GL_QUARTER_BIT_ATI                      0x00000010
#define GL_EIGHTH_BIT_ATI                       0x00000020
#define GL_SATURATE_BIT_ATI                     0x00000040
#define GL_COMP_BIT_ATI                         0x00000002
#define GL_NEGATE_BIT_ATI                       0x00000004
#define GL_BIAS_BIT_ATI                         0x00000008
typedef GLuint (*PFNGLGENFRAGMENTSHADERSATIPROC)(GLuint range);
typedef void (*PFNGLBINDFRAGMENTSHADERATIPROC)(GLuint id);
typedef void (*PFNGLDELETEFRAGMENTSHADERATIPROC)(GLuint id);
typedef void (*PFNGLBEGINFRAGMENTSHADERATIPROC)(void);
typedef void (*PFNGLENDFRAGMENTSHADERATIPROC)(void);
typedef void (*PFNGLPASSTEXCOORDATIPROC)(GLuint dst, GLuint coord, GLenum swizzle);
typedef void (*PFNGLSAMPLEMAPATIPROC)(GLuint dst, GLuint interp, GLenum swizzle);
typedef void (*PFNGLCOLORFRAGMENTOP1ATIPROC)(GLenum op, GLuint dst, GLuint dstMask, GLuint dstMod, GLuint arg1, GLuint arg1Rep, GLuint arg1Mod);
typedef void (*PFNGLCOLORFRAGMENTOP2ATIPROC)(GLenum op, GLuint dst, GLuint dstMask, GLuint dstMod, GLuint arg1, GLuint arg1Rep, GLuint arg1Mod, GLuint arg2, GLuint arg2Rep, GLuint arg2Mod);
typedef void (*PFNGLCOLORFRAGMENTOP3ATIPROC)(GLenum op, GLuint dst, GLuint dstMask, GLuint dstMod, GLuint arg1, GLuint arg1Rep, GLuint arg1Mod, GLuint arg2, GLuint arg2Rep, GLuint arg2Mod, GLuint arg3, GLuint arg3Rep, GLuint arg3Mod);
typedef void (*PFNGLALPHAFRAGMENTOP1ATIPROC)(GLenum op, GLuint dst, GLuint dstMod, GLuint arg1, GLuint arg1Rep, GLuint arg1Mod);
typedef void (*PFNGLALPHAFRAGMENTOP2ATIPROC)(GLenum op, GLuint dst, GLuint dstMod, GLuint arg1, GLuint arg1Rep, GLuint arg1Mod, GLuint arg2, GLuint arg2Rep, GLuint arg2Mod);
typedef void (*PFNGLALPHAFRAGMENTOP3ATIPROC)(GLenum op, GLuint dst, GLuint dstMod, GLuint arg1, GLuint arg1Rep, GLuint arg1Mod, GLuint arg2, GLuint arg2Rep, GLuint arg2Mod, GLuint arg3, GLuint arg3Rep, GLuint arg3Mod);
typedef void (*PFNGLSETFRAGMENTSHADERCONSTANTATIPROC)(GLuint dst, const GLfloat *value);
#endif

#ifndef GL_ATI_map_object_buffer
#define GL_ATI_map_object_buffer 1
typedef void *(*PFNGLMAPOBJECTBUFFERATIPROC)(GLuint buffer);
typedef void (*PFNGLUNMAPOBJECTBUFFERATIPROC)(GLuint buffer);
#endif

#ifndef GL_ATI_meminfo
#define GL_ATI_meminfo 1
#define GL_VBO_FREE_MEMORY_ATI                  0x87FB
#define GL_TEXTURE_FREE_MEMORY_ATI              0x87FC
#define GL_RENDERBUFFER_FREE_MEMORY_ATI         0x87FD
#endif

#ifndef GL_ATI_pixel_format_float
#define GL_ATI_pixel_format_float 1
#define GL_RGBA_FLOAT_MODE_ATI                  0x8820
#define GL_COLOR_CLEAR_UNCLAMPED_VALUE_ATI      0x8835
#endif

#ifndef GL_ATI_pn_triangles
#define GL_ATI_pn_triangles 1
#define GL_PN_TRIANGLES_ATI                     0x87F0
#define GL_MAX_PN_TRIANGLES_TESSELATION_LEVEL_ATI 0x87F1
#define GL_PN_TRIANGLES_POINT_MODE_ATI          0x87F2
#define GL_PN_TRIANGLES_NORMAL_MODE_ATI         0x87F3
#define GL_PN_TRIANGLES_TESSELATION_LEVEL_ATI   0x87F4
#define GL_PN_TRIANGLES_POINT_MODE_LINEAR_ATI   0x87F5
#define GL_PN_TRIANGLES_POINT_MODE_CUBIC_ATI    0x87F6
#define GL_PN_TRIANGLES_NORMAL_MODE_LINEAR_ATI  0x87F7
#define GL_PN_TRIANGLES_NORMAL_MODE_QUADRATIC_ATI 0x87F8
typedef void (*PFNGLPNTRIANGLESIATIPROC)(GLenum pname, GLint param);
typedef void (*PFNGLPNTRIANGLESFATIPROC)(GLenum pname, GLfloat param);
#endif

#ifndef GL_ATI_separate_stencil
#define GL_ATI_separate_stencil 1
#define GL_STENCIL_BACK_FUNC_ATI                0x8800
#define GL_STENCIL_BACK_FAIL_ATI                0x8801
#define GL_STENCIL_BACK_PASS_DEPTH_FAIL_ATI     0x8802
#define GL_STENCIL_BACK_PASS_DEPTH_PASS_ATI     0x8803
typedef void (*PFNGLSTENCILOPSEPARATEATIPROC)(GLenum face, GLenum sfail, GLenum dpfail, GLenum dppass);
typedef void (*PFNGLSTENCILFUNCSEPARATEATIPROC)(GLenum frontfunc, GLenum backfunc, GLint ref, GLuint mask);
#endif

#ifndef GL_ATI_text_fragment_shader
#define GL_ATI_text_fragment_shader 1
#define GL_TEXT_FRAGMENT_SHADER_ATI             0x8200
#endif

#ifndef GL_ATI_texture_env_combine3
#define GL_ATI_texture_env_combine3 1
#define GL_MODULATE_ADD_ATI                     0x8744
#define GL_MODULATE_SIGNED_ADD_ATI              0x8745
#define GL_MODULATE_SUBTRACT_ATI                0x8746
#endif

#ifndef GL_ATI_texture_float
#define GL_ATI_texture_float 1
#define GL_RGBA_FLOAT32_ATI                     0x8814
#define GL_RGB_FLOAT32_ATI                      0x8815
#define GL_ALPHA_FLOAT32_ATI                    0x8816
#define GL_INTENSITY_FLOAT32_ATI                0x8817
#define GL_LUMINANCE_FLOAT32_ATI                0x8818
#define GL_LUMINANCE_ALPHA_FLOAT32_ATI          0x8819
#define GL_RGBA_FLOAT16_ATI                     0x881A
#define GL_RGB_FLOAT16_ATI                      0x881B
#define GL_ALPHA_FLOAT16_ATI                    0x881C
#define GL_INTENSITY_FLOAT16_ATI                0x881D
#define GL_LUMINANCE_FLOAT16_ATI                0x881E
#define GL_LUMINANCE_ALPHA_FLOAT16_ATI          0x881F
#endif

#ifndef GL_ATI_texture_mirror_once
#define GL_ATI_texture_mirror_once 1
#define GL_MIRROR_CLAMP_ATI                     0x8742
#define GL_MIRROR_CLAMP_TO_EDGE_ATI             0x8743
#endif

#ifndef GL_ATI_vertex_array_object
#define GL_ATI_vertex_array_object 1
#define GL_STATIC_ATI                           0x8760
#define GL_DYNAMIC_ATI                          0x8761
#define GL_PRESERVE_ATI                         0x8762
#define GL_DISCARD_ATI                          0x8763
#define GL_OBJECT_BUFFER_SIZE_ATI               0x8764
#define GL_OBJECT_BUFFER_USAGE_ATI              0x8765
#define GL_ARRAY_OBJECT_BUFFER_ATI              0x8766
#define GL_ARRAY_OBJECT_OFFSET_ATI              0x8767
typedef GLuint (*PFNGLNEWOBJECTBUFFERATIPROC)(GLsizei size, const void *pointer, GLenum usage);
typedef GLboolean (*PFNGLISOBJECTBUFFERATIPROC)(GLuint buffer);
typedef void (*PFNGLUPDATEOBJECTBUFFERATIPROC)(GLuint buffer, GLuint offset, GLsizei size, const void *pointer, GLenum preserve);
typedef void (*PFNGLGETOBJECTBUFFERFVATIPROC)(GLuint buffer, GLenum pname, GLfloat *params);
typedef void (*PFNGLGETOBJECTBUFFERIVATIPROC)(GLuint buffer, GLenum pname, GLint *params);
typedef void (*PFNGLFREEOBJECTBUFFERATIPROC)(GLuint buffer);
typedef void (*PFNGLARRAYOBJECTATIPROC)(GLenum array, GLint size, GLenum type, GLsizei stride, GLuint buffer, GLuint offset);
typedef void (*PFNGLGETARRAYOBJECTFVATIPROC)(GLenum array, GLenum pname, GLfloat *params);
typedef void (*PFNGLGETARRAYOBJECTIVATIPROC)(GLenum array, GLenum pname, GLint *params);
typedef void (*PFNGLVARIANTARRAYOBJECTATIPROC)(GLuint id, GLenum type, GLsizei stride, GLuint buffer, GLuint offset);
typedef void (*PFNGLGETVARIANTARRAYOBJECTFVATIPROC)(GLuint id, GLenum pname, GLfloat *params);
typedef void (*PFNGLGETVARIANTARRAYOBJECTIVATIPROC)(GLuint id, GLenum pname, GLint *params);
#endif

#ifndef GL_ATI_vertex_attrib_array_object
#define GL_ATI_vertex_attrib_array_object 1
typedef void (*PFNGLVERTEXATTRIBARRAYOBJECTATIPROC)(GLuint index, GLint size, GLenum type, GLboolean normalized, GLsizei stride, GLuint buffer, GLuint offset);
typedef void (*PFNGLGETVERTEXATTRIBARRAYOBJECTFVATIPROC)(GLuint index, GLenum pname, GLfloat *params);
typedef void (*PFNGLGETVERTEXATTRIBARRAYOBJECTIVATIPROC)(GLuint index, GLenum pname, GLint *params);
#endif

#ifndef GL_ATI_vertex_streams
#define GL_ATI_vertex_streams 1
#define GL_MAX_VERTEX_STREAMS_ATI               0x876B
#define GL_VERTEX_STREAM0_ATI                   0x876C
#define GL_VERTEX_STREAM1_ATI                   0x876D
#define GL_VERTEX_STREAM2_ATI                   0x876E
#define GL_VERTEX_STREAM3_ATI                   0x876F
#define GL_VERTEX_STREAM4_ATI                   0x8770
#define GL_VERTEX_STREAM5_ATI                   0x8771
#define GL_VERTEX_STREAM6_ATI                   0x8772
#define GL_VERTEX_STREAM7_ATI                   0x8773
#define GL_VERTEX_SOURCE_ATI                    0x8774
typedef void (*PFNGLVERTEXSTREAM1SATIPROC)(GLenum stream, GLshort x);
typedef void (*PFNGLVERTEXSTREAM1SVATIPROC)(GLenum stream, const GLshort *coords);
typedef void (*PFNGLVERTEXSTREAM1IATIPROC)(GLenum stream, GLint x);
typedef void (*PFNGLVERTEXSTREAM1IVATIPROC)(GLenum stream, const GLint *coords);
typedef void (*PFNGLVERTEXSTREAM1FATIPROC)(GLenum stream, GLfloat x);
typedef void (*PFNGLVERTEXSTREAM1FVATIPROC)(GLenum stream, const GLfloat *coords);
typedef void (*PFNGLVERTEXSTREAM1DATIPROC)(GLenum stream, GLdouble x);
typedef void (*PFNGLVERTEXSTREAM1DVATIPROC)(GLenum stream, const GLdouble *coords);
typedef void (*PFNGLVERTEXSTREAM2SATIPROC)(GLenum stream, GLshort x, GLshort y);
typedef void (*PFNGLVERTEXSTREAM2SVATIPROC)(GLenum stream, const GLshort *coords);
typedef void (*PFNGLVERTEXSTREAM2IATIPROC)(GLenum stream, GLint x, GLint y);
typedef void (*PFNGLVERTEXSTREAM2IVATIPROC)(GLenum stream, const GLint *coords);
typedef void (*PFNGLVERTEXSTREAM2FATIPROC)(GLenum stream, GLfloat x, GLfloat y);
typedef void (*PFNGLVERTEXSTREAM2FVATIPROC)(GLenum stream, const GLfloat *coords);
typedef void (*PFNGLVERTEXSTREAM2DATIPROC)(GLenum stream, GLdouble x, GLdouble y);
typedef void (*PFNGLVERTEXSTREAM2DVATIPROC)(GLenum stream, const GLdouble *coords);
typedef void (*PFNGLVERTEXSTREAM3SATIPROC)(GLenum stream, GLshort x, GLshort y, GLshort z);
typedef void (*PFNGLVERTEXSTREAM3SVATIPROC)(GLenum stream, const GLshort *coords);
typedef void (*PFNGLVERTEXSTREAM3IATIPROC)(GLenum stream, GLint x, GLint y, GLint z);
typedef void (*PFNGLVERTEXSTREAM3IVATIPROC)(GLenum stream, const GLint *coords);
typedef void (*PFNGLVERTEXSTREAM3FATIPROC)(GLenum stream, GLfloat x, GLfloat y, GLfloat z);
typedef void (*PFNGLVERTEXSTREAM3FVATIPROC)(GLenum stream, const GLfloat *coords);
typedef void (*PFNGLVERTEXSTREAM3DATIPROC)(GLenum stream, GLdouble x, GLdouble y, GLdouble z);
typedef void (*PFNGLVERTEXSTREAM3DVATIPROC)(GLenum stream, const GLdouble *coords);
typedef void (*PFNGLVERTEXSTREAM4SATIPROC)(GLenum stream, GLshort x, GLshort y, GLshort z, GLshort w);
typedef void (*PFNGLVERTEXSTREAM4SVATIPROC)(GLenum stream, const GLshort *coords);
typedef void (*PFNGLVERTEXSTREAM4IATIPROC)(GLenum stream, GLint x, GLint y, GLint z, GLint w);
typedef void (*PFNGLVERTEXSTREAM4IVATIPROC)(GLenum stream, const GLint *coords);
typedef void (*PFNGLVERTEXSTREAM4FATIPROC)(GLenum stream, GLfloat x, GLfloat y, GLfloat z, GLfloat w);
typedef void (*PFNGLVERTEXSTREAM4FVATIPROC)(GLenum stream, const GLfloat *coords);
typedef void (*PFNGLVERTEXSTREAM4DATIPROC)(GLenum stream, GLdouble x, GLdouble y, GLdouble z, GLdouble w);
typedef void (*PFNGLVERTEXSTREAM4DVATIPROC)(GLenum stream, const GLdouble *coords);
typedef void (*PFNGLNORMALSTREAM3BATIPROC)(GLenum stream, GLbyte nx, GLbyte ny, GLbyte nz);
typedef void (*PFNGLNORMALSTREAM3BVATIPROC)(GLenum stream, const GLbyte *coords);
typedef void (*PFNGLNORMALSTREAM3SATIPROC)(GLenum stream, GLshort nx, GLshort ny, GLshort nz);
typedef void (*PFNGLNORMALSTREAM3SVATIPROC)(GLenum stream, const GLshort *coords);
typedef void (*PFNGLNORMALSTREAM3IATIPROC)(GLenum stream, GLint nx, GLint ny, GLint nz);
typedef void (*PFNGLNORMALSTREAM3IVATIPROC)(GLenum stream, const GLint *coords);
typedef void (*PFNGLNORMALSTREAM3FATIPROC)(GLenum stream, GLfloat nx, GLfloat ny, GLfloat nz);
typedef void (*PFNGLNORMALSTREAM3FVATIPROC)(GLenum stream, const GLfloat *coords);
typedef void (*PFNGLNORMALSTREAM3DATIPROC)(GLenum stream, GLdouble nx, GLdouble ny, GLdouble nz);
typedef void (*PFNGLNORMALSTREAM3DVATIPROC)(GLenum stream, const GLdouble *coords);
typedef void (*PFNGLCLIENTACTIVEVERTEXSTREAMATIPROC)(GLenum stream);
typedef void (*PFNGLVERTEXBLENDENVIATIPROC)(GLenum pname, GLint param);
typedef void (*PFNGLVERTEXBLENDENVFATIPROC)(GLenum pname, GLfloat param);
#endif

#ifndef GL_EXT_422_pixels
#define GL_EXT_422_pixels 1
#define GL_422_EXT                              0x80CC
#define GL_422_REV_EXT                          0x80CD
#define GL_422_AVERAGE_EXT                      0x80CE
#define GL_422_REV_AVERAGE_EXT                  0x80CF
#endif

#ifndef GL_EXT_EGL_image_storage
#define GL_EXT_EGL_image_storage 1
typedef void *GLeglImageOES;
typedef void (*PFNGLEGLIMAGETARGETTEXSTORAGEEXTPROC)(GLenum target, GLeglImageOES image, const GLint* attrib_list);
typedef void (*PFNGLEGLIMAGETARGETTEXTURESTORAGEEXTPROC)(GLuint texture, GLeglImageOES image, const GLint* attrib_list);
#endif

#ifndef GL_EXT_bindable_uniform
#define GL_EXT_bindable_uniform 1
#define GL_MAX_VERTEX_BINDABLE_UNIFORMS_EXT     0x8DE2
#define GL_MAX_FRAGMENT_BINDABLE_UNIFORMS_EXT   0x8DE3
#define GL_MAX_GEOMETRY_BINDABLE_UNIFORMS_EXT   0x8DE4
#define GL_MAX_BINDABLE_UNIFORM_SIZE_EXT        0x8DED
#define GL_UNIFORM_BUFFER_EXT                   0x8DEE
#define GL_UNIFORM_BUFFER_BINDING_EXT           0x8DEF
typedef void (*PFNGLUNIFORMBUFFEREXTPROC)(GLuint program, GLint location, GLuint buffer);
typedef GLint (*PFNGLGETUNIFORMBUFFERSIZEEXTPROC)(GLuint program, GLint location);
typedef GLintptr (*PFNGLGETUNIFORMOFFSETEXTPROC)(GLuint program, GLint location);
#endif

#ifndef GL_EXT_blend_logic_op
#define GL_EXT_blend_logic_op 1
#endif

#ifndef GL_EXT_clip_volume_hint
#define GL_EXT_clip_volume_hint 1
#define GL_CLIP_VOLUME_CLIPPING_HINT_EXT        0x80F0
#endif

#ifndef GL_EXT_cmyka
#define GL_EXT_cmyka 1
#define GL_CMYK_EXT                             0x800C
#define GL_CMYKA_EXT                            0x800D
#define GL_PACK_CMYK_HINT_EXT                   0x800E
#define GL_UNPACK_CMYK_HINT_EXT                 0x800F
#endif

#ifndef GL_EXT_color_subtable
#define GL_EXT_color_subtable 1
typedef void (*PFNGLCOLORSUBTABLEEXTPROC)(GLenum target, GLsizei start, GLsizei count, GLenum format, GLenum type, const void *data);
typedef void (*PFNGLCOPYCOLORSUBTABLEEXTPROC)(GLenum target, GLsizei start, GLint x, GLint y, GLsizei width);
#endif

#ifndef GL_EXT_convolution
#define GL_EXT_convolution 1
#define GL_CONVOLUTION_1D_EXT                   0x8010
#define GL_CONVOLUTION_2D_EXT                   0x8011
#define GL_SEPARABLE_2D_EXT                     0x8012
#define GL_CONVOLUTION_BORDER_MODE_EXT          0x8013
#define GL_CONVOLUTION_FILTER_SCALE_EXT         0x8014
#define GL_CONVOLUTION_FILTER_BIAS_EXT          0x8015
#define GL_REDUCE_EXT                           0x8016
#define GL_CONVOLUTION_FORMAT_EXT               0x8017
#define GL_CONVOLUTION_WIDTH_EXT                0x8018
#define GL_CONVOLUTION_HEIGHT_EXT               0x8019
#define GL_MAX_CONVOLUTION_WIDTH_EXT            0x801A
#define GL_MAX_CONVOLUTION_HEIGHT_EXT           0x801B
#define GL_POST_CONVOLUTION_RED_SCALE_EXT       0x801C
#define GL_POST_CONVOLUTION_GREEN_SCALE_EXT     0x801D
#define GL_POST_CONVOLUTION_BLUE_SCALE_EXT      0x801E
#define GL_POST_CONVOLUTION_ALPHA_SCALE_EXT     0x801F
#define GL_POST_CONVOLUTION_RED_BIAS_EXT        0x8020
#define GL_POST_CONVOLUTION_GREEN_BIAS_EXT      0x8021
#define GL_POST_CONVOLUTION_BLUE_BIAS_EXT       0x8022
#define GL_POST_CONVOLUTION_ALPHA_BIAS_EXT      0x8023
typedef void (*PFNGLCONVOLUTIONFILTER1DEXTPROC)(GLenum target, GLenum internalformat, GLsizei width, GLenum format, GLenum type, const void *image);
typedef void (*PFNGLCONVOLUTIONFILTER2DEXTPROC)(GLenum target, GLenum internalformat, GLsizei width, GLsizei height, GLenum format, GLenum type, const void *image);
typedef void (*PFNGLCONVOLUTIONPARAMETERFEXTPROC)(GLenum target, GLenum pname, GLfloat params);
typedef void (*PFNGLCONVOLUTIONPARAMETERFVEXTPROC)(GLenum target, GLenum pname, const GLfloat *params);
typedef void (*PFNGLCONVOLUTIONPARAMETERIEXTPROC)(GLenum target, GLenum pname, GLint params);
typedef void (*PFNGLCONVOLUTIONPARAMETERIVEXTPROC)(GLenum target, GLenum pname, const GLint *params);
typedef void (*PFNGLCOPYCONVOLUTIONFILTER1DEXTPROC)(GLenum target, GLenum internalformat, GLint x, GLint y, GLsizei width);
typedef void (*PFNGLCOPYCONVOLUTIONFILTER2DEXTPROC)(GLenum target, GLenum internalformat, GLint x, GLint y, GLsizei width, GLsizei height);
typedef void (*PFNGLGETCONVOLUTIONFILTEREXTPROC)(GLenum target, GLenum format, GLenum type, void *image);
typedef void (*PFNGLGETCONVOLUTIONPARAMETERFVEXTPROC)(GLenum target, GLenum pname, GLfloat *params);
typedef void (*PFNGLGETCONVOLUTIONPARAMETERIVEXTPROC)(GLenum target, GLenum pname, GLint *params);
typedef void (*PFNGLGETSEPARABLEFILTEREXTPROC)(GLenum target, GLenum format, GLenum type, void *row, void *column, void *span);
typedef void (*PFNGLSEPARABLEFILTER2DEXTPROC)(GLenum target, GLenum internalformat, GLsizei width, GLsizei height, GLenum format, GLenum type, const void *row, const void *column);
#endif

#ifndef GL_EXT_coordinate_frame
#define GL_EXT_coordinate_frame 1
#define GL_TANGENT_ARRAY_EXT                    0x8439
#define GL_BINORMAL_ARRAY_EXT                   0x843A
#define GL_CURRENT_TANGENT_EXT                  0x843B
#define GL_CURRENT_BINORMAL_EXT                 0x843C
#define GL_TANGENT_ARRAY_TYPE_EXT               0x843E
#define GL_TANGENT_ARRAY_STRIDE_EXT             0x843F
#define GL_BINORMAL_ARRAY_TYPE_EXT              0x8440
#define GL_BINORMAL_ARRAY_STRIDE_EXT            0x8441
#define GL_TANGENT_ARRAY_POINTER_EXT            0x8442
#define GL_BINORMAL_ARRAY_POINTER_EXT           0x8443
#define GL_MAP1_TANGENT_EXT                     0x8444
#define GL_MAP2_TANGENT_EXT                     0x8445
#define GL_MAP1_BINORMAL_EXT                    0x8446
#define GL_MAP2_BINORMAL_EXT                    0x8447
typedef void (*PFNGLTANGENT3BEXTPROC)(GLbyte tx, GLbyte ty, GLbyte tz);
typedef void (*PFNGLTANGENT3BVEXTPROC)(const GLbyte *v);
typedef void (*PFNGLTANGENT3DEXTPROC)(GLdouble tx, GLdouble ty, GLdouble tz);
typedef void (*PFNGLTANGENT3DVEXTPROC)(const GLdouble *v);
typedef void (*PFNGLTANGENT3FEXTPROC)(GLfloat tx, GLfloat ty, GLfloat tz);
typedef void (*PFNGLTANGENT3FVEXTPROC)(const GLfloat *v);
typedef void (*PFNGLTANGENT3IEXTPROC)(GLint tx, GLint ty, GLint tz);
typedef void (*PFNGLTANGENT3IVEXTPROC)(const GLint *v);
typedef void (*PFNGLTANGENT3SEXTPROC)(GLshort tx, GLshort ty, GLshort tz);
typedef void (*PFNGLTANGENT3SVEXTPROC)(const GLshort *v);
typedef void (*PFNGLBINORMAL3BEXTPROC)(GLbyte bx, GLbyte by, GLbyte bz);
typedef void (*PFNGLBINORMAL3BVEXTPROC)(const GLbyte *v);
typedef void (*PFNGLBINORMAL3DEXTPROC)(GLdouble bx, GLdouble by, GLdouble bz);
typedef void (*PFNGLBINORMAL3DVEXTPROC)(const GLdouble *v);
typedef void (*PFNGLBINORMAL3FEXTPROC)(GLfloat bx, GLfloat by, GLfloat bz);
typedef void (*PFNGLBINORMAL3FVEXTPROC)(const GLfloat *v);
typedef void (*PFNGLBINORMAL3IEXTPROC)(GLint bx, GLint by, GLint bz);
typedef void (*PFNGLBINORMAL3IVEXTPROC)(const GLint *v);
typedef void (*PFNGLBINORMAL3SEXTPROC)(GLshort bx, GLshort by, GLshort bz);
typedef void (*PFNGLBINORMAL3SVEXTPROC)(const GLshort *v);
typedef void (*PFNGLTANGENTPOINTEREXTPROC)(GLenum type, GLsizei stride, const void *pointer);
typedef void (*PFNGLBINORMALPOINTEREXTPROC)(GLenum type, GLsizei stride, const void *pointer);
#endif

#ifndef GL_EXT_cull_vertex
#define GL_EXT_cull_vertex 1
#define GL_CULL_VERTEX_EXT                      0x81AA
#define GL_CULL_VERTEX_EYE_POSITION_EXT         0x81AB
#define GL_CULL_VERTEX_OBJECT_POSITION_EXT      0x81AC
typedef void (*PFNGLCULLPARAMETERDVEXTPROC)(GLenum pname, GLdouble *params);
typedef void (*PFNGLCULLPARAMETERFVEXTPROC)(GLenum pname, GLfloat *params);
#endif

#ifndef GL_EXT_debug_label
#define GL_EXT_debug_label 1
#define GL_PROGRAM_PIPELINE_OBJECT_EXT          0x8A4F
#define GL_PROGRAM_OBJECT_EXT                   0x8B40
#define GL_SHADER_OBJECT_EXT                    0x8B48
#define GL_BUFFER_OBJECT_EXT                    0x9151
#define GL_QUERY_OBJECT_EXT                     0x9153
#define GL_VERTEX_ARRAY_OBJECT_EXT              0x9154
typedef void (*PFNGLLABELOBJECTEXTPROC)(GLenum type, GLuint object, GLsizei length, const GLchar *label);
typedef void (*PFNGLGETOBJECTLABELEXTPROC)(GLenum type, GLuint object, GLsizei bufSize, GLsizei *length, GLchar *label);
#endif

#ifndef GL_EXT_debug_marker
#define GL_EXT_debug_marker 1
typedef void (*PFNGLINSERTEVENTMARKEREXTPROC)(GLsizei length, const GLchar *marker);
typedef void (*PFNGLPUSHGROUPMARKEREXTPROC)(GLsizei length, const GLchar *marker);
typedef void (*PFNGLPOPGROUPMARKEREXTPROC)(void);
#endif

#ifndef GL_EXT_depth_bounds_test
#define GL_EXT_depth_bounds_test 1
#define GL_DEPTH_BOUNDS_TEST_EXT                0x8890
#define GL_DEPTH_BOUNDS_EXT                     0x8891
typedef void (*PFNGLDEPTHBOUNDSEXTPROC)(GLclampd zmin, GLclampd zmax);
#endif

#ifndef GL_EXT_direct_state_access
#define GL_EXT_direct_state_access 1
#define GL_PROGRAM_MATRIX_EXT                   0x8E2D
#define GL_TRANSPOSE_PROGRAM_MATRIX_EXT         0x8E2E
#define GL_PROGRAM_MATRIX_STACK_DEPTH_EXT       0x8E2F
typedef void (*PFNGLMATRIXLOADFEXTPROC)(GLenum mode, const GLfloat *m);
typedef void (*PFNGLMATRIXLOADDEXTPROC)(GLenum mode, const GLdouble *m);
typedef void (*PFNGLMATRIXMULTFEXTPROC)(GLenum mode, const GLfloat *m);
typedef void (*PFNGLMATRIXMULTDEXTPROC)(GLenum mode, const GLdouble *m);
typedef void (*PFNGLMATRIXLOADIDENTITYEXTPROC)(GLenum mode);
typedef void (*PFNGLMATRIXROTATEFEXTPROC)(GLenum mode, GLfloat angle, GLfloat x, GLfloat y, GLfloat z);
typedef void (*PFNGLMATRIXROTATEDEXTPROC)(GLenum mode, GLdouble angle, GLdouble x, GLdouble y, GLdouble z);
typedef void (*PFNGLMATRIXSCALEFEXTPROC)(GLenum mode, GLfloat x, GLfloat y, GLfloat z);
typedef void (*PFNGLMATRIXSCALEDEXTPROC)(GLenum mode, GLdouble x, GLdouble y, GLdouble z);
typedef void (*PFNGLMATRIXTRANSLATEFEXTPROC)(GLenum mode, GLfloat x, GLfloat y, GLfloat z);
typedef void (*PFNGLMATRIXTRANSLATEDEXTPROC)(GLenum mode, GLdouble x, GLdouble y, GLdouble z);
typedef void (*PFNGLMATRIXFRUSTUMEXTPROC)(GLenum mode, GLdouble left, GLdouble right, GLdouble bottom, GLdouble top, GLdouble zNear, GLdouble zFar);
typedef void (*PFNGLMATRIXORTHOEXTPROC)(GLenum mode, GLdouble left, GLdouble right, GLdouble bottom, GLdouble top, GLdouble zNear, GLdouble zFar);
typedef void (*PFNGLMATRIXPOPEXTPROC)(GLenum mode);
typedef void (*PFNGLMATRIXPUSHEXTPROC)(GLenum mode);
typedef void (*PFNGLCLIENTATTRIBDEFAULTEXTPROC)(GLbitfield mask);
typedef void (*PFNGLPUSHCLIENTATTRIBDEFAULTEXTPROC)(GLbitfield mask);
typedef void (*PFNGLTEXTUREPARAMETERFEXTPROC)(GLuint texture, GLenum target, GLenum pname, GLfloat param);
typedef void (*PFNGLTEXTUREPARAMETERFVEXTPROC)(GLuint texture, GLenum target, GLenum pname, const GLfloat *params);
typedef void (*PFNGLTEXTUREPARAMETERIEXTPROC)(GLuint texture, GLenum target, GLenum pname, GLint param);
typedef void (*PFNGLTEXTUREPARAMETERIVEXTPROC)(GLuint texture, GLenum target, GLenum pname, const GLint *params);
typedef void (*PFNGLTEXTUREIMAGE1DEXTPROC)(GLuint texture, GLenum target, GLint level, GLint internalformat, GLsizei width, GLint border, GLenum format, GLenum type, const void *pixels);
typedef void (*PFNGLTEXTUREIMAGE2DEXTPROC)(GLuint texture, GLenum target, GLint level, GLint internalformat, GLsizei width, GLsizei height, GLint border, GLenum format, GLenum type, const void *pixels);
typedef void (*PFNGLTEXTURESUBIMAGE1DEXTPROC)(GLuint texture, GLenum target, GLint level, GLint xoffset, GLsizei width, GLenum format, GLenum type, const void *pixels);
typedef void (*PFNGLTEXTURESUBIMAGE2DEXTPROC)(GLuint texture, GLenum target, GLint level, GLint xoffset, GLint yoffset, GLsizei width, GLsizei height, GLenum format, GLenum type, const void *pixels);
typedef void (*PFNGLCOPYTEXTUREIMAGE1DEXTPROC)(GLuint texture, GLenum target, GLint level, GLenum internalformat, GLint x, GLint y, GLsizei width, GLint border);
typedef void (*PFNGLCOPYTEXTUREIMAGE2DEXTPROC)(GLuint texture, GLenum target, GLint level, GLenum internalformat, GLint x, GLint y, GLsizei width, GLsizei height, GLint border);
typedef void (*PFNGLCOPYTEXTURESUBIMAGE1DEXTPROC)(GLuint texture, GLenum target, GLint level, GLint xoffset, GLint x, GLint y, GLsizei width);
typedef void (*PFNGLCOPYTEXTURESUBIMAGE2DEXTPROC)(GLuint texture, GLenum target, GLint level, GLint xoffset, GLint yoffset, GLint x, GLint y, GLsizei width, GLsizei height);
typedef void (*PFNGLGETTEXTUREIMAGEEXTPROC)(GLuint texture, GLenum target, GLint level, GLenum format, GLenum type, void *pixels);
typedef void (*PFNGLGETTEXTUREPARAMETERFVEXTPROC)(GLuint texture, GLenum target, GLenum pname, GLfloat *params);
typedef void (*PFNGLGETTEXTUREPARAMETERIVEXTPROC)(GLuint texture, GLenum target, GLenum pname, GLint *params);
typedef void (*PFNGLGETTEXTURELEVELPARAMETERFVEXTPROC)(GLuint texture, GLenum target, GLint level, GLenum pname, GLfloat *params);
typedef void (*PFNGLGETTEXTURELEVELPARAMETERIVEXTPROC)(GLuint texture, GLenum target, GLint level, GLenum pname, GLint *params);
typedef void (*PFNGLTEXTUREIMAGE3DEXTPROC)(GLuint texture, GLenum target, GLint level, GLint internalformat, GLsizei width, GLsizei height, GLsizei depth, GLint border, GLenum format, GLenum type, const void *pixels);
typedef void (*PFNGLTEXTURESUBIMAGE3DEXTPROC)(GLuint texture, GLenum target, GLint level, GLint xoffset, GLint yoffset, GLint zoffset, GLsizei width, GLsizei height, GLsizei depth, GLenum format, GLenum type, const void *pixels);
typedef void (*PFNGLCOPYTEXTURESUBIMAGE3DEXTPROC)(GLuint texture, GLenum target, GLint level, GLint xoffset, GLint yoffset, GLint zoffset, GLint x, GLint y, GLsizei width, GLsizei height);
typedef void (*PFNGLBINDMULTITEXTUREEXTPROC)(GLenum texunit, GLenum target, GLuint texture);
typedef void (*PFNGLMULTITEXCOORDPOINTEREXTPROC)(GLenum texunit, GLint size, GLenum type, GLsizei stride, const void *pointer);
typedef void (*PFNGLMULTITEXENVFEXTPROC)(GLenum texunit, GLenum target, GLenum pname, GLfloat param);
typedef void (*PFNGLMULTITEXENVFVEXTPROC)(GLenum texunit, GLenum target, GLenum pname, const GLfloat *params);
typedef void (*PFNGLMULTITEXENVIEXTPROC)(GLenum texunit, GLenum target, GLenum pname, GLint param);
typedef void (*PFNGLMULTITEXENVIVEXTPROC)(GLenum texunit, GLenum target, GLenum pname, const GLint *params);
typedef void (*PFNGLMULTITEXGENDEXTPROC)(GLenum texunit, GLenum coord, GLenum pname, GLdouble param);
typedef void (*PFNGLMULTITEXGENDVEXTPROC)(GLenum texunit, GLenum coord, GLenum pname, const GLdouble *params);
typedef void (*PFNGLMULTITEXGENFEXTPROC)(GLenum texunit, GLenum coord, GLenum pname, GLfloat param);
typedef void (*PFNGLMULTITEXGENFVEXTPROC)(GLenum texunit, GLenum coord, GLenum pname, const GLfloat *params);
typedef void (*PFNGLMULTITEXGENIEXTPROC)(GLenum texunit, GLenum coord, GLenum pname, GLint param);
typedef void (*PFNGLMULTITEXGENIVEXTPROC)(GLenum texunit, GLenum coord, GLenum pname, const GLint *params);
typedef void (*PFNGLGETMULTITEXENVFVEXTPROC)(GLenum texunit, GLenum target, GLenum pname, GLfloat *params);
typedef void (*PFNGLGETMULTITEXENVIVEXTPROC)(GLenum texunit, GLenum target, GLenum pname, GLint *params);
typedef void (*PFNGLGETMULTITEXGENDVEXTPROC)(GLenum texunit, GLenum coord, GLenum pname, GLdouble *params);
typedef void (*PFNGLGETMULTITEXGENFVEXTPROC)(GLenum texunit, GLenum coord, GLenum pname, GLfloat *params);
typedef void (*PFNGLGETMULTITEXGENIVEXTPROC)(GLenum texunit, GLenum coord, GLenum pname, GLint *params);
typedef void (*PFNGLMULTITEXPARAMETERIEXTPROC)(GLenum texunit, GLenum target, GLenum pname, GLint param);
typedef void (*PFNGLMULTITEXPARAMETERIVEXTPROC)(GLenum texunit, GLenum target, GLenum pname, const GLint *params);
typedef void (*PFNGLMULTITEXPARAMETERFEXTPROC)(GLenum texunit, GLenum target, GLenum pname, GLfloat param);
typedef void (*PFNGLMULTITEXPARAMETERFVEXTPROC)(GLenum texunit, GLenum target, GLenum pname, const GLfloat *params);
typedef void (*PFNGLMULTITEXIMAGE1DEXTPROC)(GLenum texunit, GLenum target, GLint level, GLint internalformat, GLsizei width, GLint border, GLenum format, GLenum type, const void *pixels);
typedef void (*PFNGLMULTITEXIMAGE2DEXTPROC)(GLenum texunit, GLenum target, GLint level, GLint internalformat, GLsizei width, GLsizei height, GLint border, GLenum format, GLenum type, const void *pixels);
typedef void (*PFNGLMULTITEXSUBIMAGE1DEXTPROC)(GLenum texunit, GLenum target, GLint level, GLint xoffset, GLsizei width, GLenum format, GLenum type, const void *pixels);
typedef void (*PFNGLMULTITEXSUBIMAGE2DEXTPROC)(GLenum texunit, GLenum target, GLint level, GLint xoffset, GLint yoffset, GLsizei width, GLsizei height, GLenum format, GLenum type, const void *pixels);
typedef void (*PFNGLCOPYMULTITEXIMAGE1DEXTPROC)(GLenum texunit, GLenum target, GLint level, GLenum internalformat, GLint x, GLint y, GLsizei width, GLint border);
typedef void (*PFNGLCOPYMULTITEXIMAGE2DEXTPROC)(GLenum texunit, GLenum target, GLint level, GLenum internalformat, GLint x, GLint y, GLsizei width, GLsizei height, GLint border);
typedef void (*PFNGLCOPYMULTITEXSUBIMAGE1DEXTPROC)(GLenum texunit, GLenum target, GLint level, GLint xoffset, GLint x, GLint y, GLsizei width);
typedef void (*PFNGLCOPYMULTITEXSUBIMAGE2DEXTPROC)(GLenum texunit, GLenum target, GLint level, GLint xoffset, GLint yoffset, GLint x, GLint y, GLsizei width, GLsizei height);
typedef void (*PFNGLGETMULTITEXIMAGEEXTPROC)(GLenum texunit, GLenum target, GLint level, GLenum format, GLenum type, void *pixels);
typedef void (*PFNGLGETMULTITEXPARAMETERFVEXTPROC)(GLenum texunit, GLenum target, GLenum pname, GLfloat *params);
typedef void (*PFNGLGETMULTITEXPARAMETERIVEXTPROC)(GLenum texunit, GLenum target, GLenum pname, GLint *params);
typedef void (*PFNGLGETMULTITEXLEVELPARAMETERFVEXTPROC)(GLenum texunit, GLenum target, GLint level, GLenum pname, GLfloat *params);
typedef void (*PFNGLGETMULTITEXLEVELPARAMETERIVEXTPROC)(GLenum texunit, GLenum target, GLint level, GLenum pname, GLint *params);
typedef void (*PFNGLMULTITEXIMAGE3DEXTPROC)(GLenum texunit, GLenum target, GLint level, GLint internalformat, GLsizei width, GLsizei height, GLsizei depth, GLint border, GLenum format, GLenum type, const void *pixels);
typedef void (*PFNGLMULTITEXSUBIMAGE3DEXTPROC)(GLenum texunit, GLenum target, GLint level, GLint xoffset, GLint yoffset, GLint zoffset, GLsizei width, GLsizei height, GLsizei depth, GLenum format, GLenum type, const void *pixels);
typedef void (*PFNGLCOPYMULTITEXSUBIMAGE3DEXTPROC)(GLenum texunit, GLenum target, GLint level, GLint xoffset, GLint yoffset, GLint zoffset, GLint x, GLint y, GLsizei width, GLsizei height);
typedef void (*PFNGLENABLECLIENTSTATEINDEXEDEXTPROC)(GLenum array, GLuint index);
typedef void (*PFNGLDISABLECLIENTSTATEINDEXEDEXTPROC)(GLenum array, GLuint index);
typedef void (*PFNGLGETFLOATINDEXEDVEXTPROC)(GLenum target, GLuint index, GLfloat *data);
typedef void (*PFNGLGETDOUBLEINDEXEDVEXTPROC)(GLenum target, GLuint index, GLdouble *data);
typedef void (*PFNGLGETPOINTERINDEXEDVEXTPROC)(GLenum target, GLuint index, void **data);
typedef void (*PFNGLENABLEINDEXEDEXTPROC)(GLenum target, GLuint index);
typedef void (*PFNGLDISABLEINDEXEDEXTPROC)(GLenum target, GLuint index);
typedef GLboolean (*PFNGLISENABLEDINDEXEDEXTPROC)(GLenum target, GLuint index);
typedef void (*PFNGLGETINTEGERINDEXEDVEXTPROC)(GLenum target, GLuint index, GLint *data);
typedef void (*PFNGLGETBOOLEANINDEXEDVEXTPROC)(GLenum target, GLuint index, GLboolean *data);
typedef void (*PFNGLCOMPRESSEDTEXTUREIMAGE3DEXTPROC)(GLuint texture, GLenum target, GLint level, GLenum internalformat, GLsizei width, GLsizei height, GLsizei depth, GLint border, GLsizei imageSize, const void *bits);
typedef void (*PFNGLCOMPRESSEDTEXTUREIMAGE2DEXTPROC)(GLuint texture, GLenum target, GLint level, GLenum internalformat, GLsizei width, GLsizei height, GLint border, GLsizei imageSize, const void *bits);
typedef void (*PFNGLCOMPRESSEDTEXTUREIMAGE1DEXTPROC)(GLuint texture, GLenum target, GLint level, GLenum internalformat, GLsizei width, GLint border, GLsizei imageSize, const void *bits);
typedef void (*PFNGLCOMPRESSEDTEXTURESUBIMAGE3DEXTPROC)(GLuint texture, GLenum target, GLint level, GLint xoffset, GLint yoffset, GLint zoffset, GLsizei width, GLsizei height, GLsizei depth, GLenum format, GLsizei imageSize, const void *bits);
typedef void (*PFNGLCOMPRESSEDTEXTURESUBIMAGE2DEXTPROC)(GLuint texture, GLenum target, GLint level, GLint xoffset, GLint yoffset, GLsizei width, GLsizei height, GLenum format, GLsizei imageSize, const void *bits);
typedef void (*PFNGLCOMPRESSEDTEXTURESUBIMAGE1DEXTPROC)(GLuint texture, GLenum target, GLint level, GLint xoffset, GLsizei width, GLenum format, GLsizei imageSize, const void *bits);
typedef void (*PFNGLGETCOMPRESSEDTEXTUREIMAGEEXTPROC)(GLuint texture, GLenum target, GLint lod, void *img);
typedef void (*PFNGLCOMPRESSEDMULTITEXIMAGE3DEXTPROC)(GLenum texunit, GLenum target, GLint level, GLenum internalformat, GLsizei width, GLsizei height, GLsizei depth, GLint border, GLsizei imageSize, const void *bits);
typedef void (*PFNGLCOMPRESSEDMULTITEXIMAGE2DEXTPROC)(GLenum texunit, GLenum target, GLint level, GLenum internalformat, GLsizei width, GLsizei height, GLint border, GLsizei imageSize, const void *bits);
typedef void (*PFNGLCOMPRESSEDMULTITEXIMAGE1DEXTPROC)(GLenum texunit, GLenum target, GLint level, GLenum internalformat, GLsizei width, GLint border, GLsizei imageSize, const void *bits);
typedef void (*PFNGLCOMPRESSEDMULTITEXSUBIMAGE3DEXTPROC)(GLenum texunit, GLenum target, GLint level, GLint xoffset, GLint yoffset, GLint zoffset, GLsizei width, GLsizei height, GLsizei depth, GLenum format, GLsizei imageSize, const void *bits);
typedef void (*PFNGLCOMPRESSEDMULTITEXSUBIMAGE2DEXTPROC)(GLenum texunit, GLenum target, GLint level, GLint xoffset, GLint yoffset, GLsizei width, GLsizei height, GLenum format, GLsizei imageSize, const void *bits);
typedef void (*PFNGLCOMPRESSEDMULTITEXSUBIMAGE1DEXTPROC)(GLenum texunit, GLenum target, GLint level, GLint xoffset, GLsizei width, GLenum format, GLsizei imageSize, const void *bits);
typedef void (*PFNGLGETCOMPRESSEDMULTITEXIMAGEEXTPROC)(GLenum texunit, GLenum target, GLint lod, void *img);
typedef void (*PFNGLMATRIXLOADTRANSPOSEFEXTPROC)(GLenum mode, const GLfloat *m);
typedef void (*PFNGLMATRIXLOADTRANSPOSEDEXTPROC)(GLenum mode, const GLdouble *m);
typedef void (*PFNGLMATRIXMULTTRANSPOSEFEXTPROC)(GLenum mode, const GLfloat *m);
typedef void (*PFNGLMATRIXMULTTRANSPOSEDEXTPROC)(GLenum mode, const GLdouble *m);
typedef void (*PFNGLNAMEDBUFFERDATAEXTPROC)(GLuint buffer, GLsizeiptr size, const void *data, GLenum usage);
typedef void (*PFNGLNAMEDBUFFERSUBDATAEXTPROC)(GLuint buffer, GLintptr offset, GLsizeiptr size, const void *data);
typedef void *(*PFNGLMAPNAMEDBUFFEREXTPROC)(GLuint buffer, GLenum access);
typedef GLboolean (*PFNGLUNMAPNAMEDBUFFEREXTPROC)(GLuint buffer);
typedef void (*PFNGLGETNAMEDBUFFERPARAMETERIVEXTPROC)(GLuint buffer, GLenum pname, GLint *params);
typedef void (*PFNGLGETNAMEDBUFFERPOINTERVEXTPROC)(GLuint buffer, GLenum pname, void **params);
typedef void (*PFNGLGETNAMEDBUFFERSUBDATAEXTPROC)(GLuint buffer, GLintptr offset, GLsizeiptr size, void *data);
typedef void (*PFNGLPROGRAMUNIFORM1FEXTPROC)(GLuint program, GLint location, GLfloat v0);
typedef void (*PFNGLPROGRAMUNIFORM2FEXTPROC)(GLuint program, GLint location, GLfloat v0, GLfloat v1);
typedef void (*PFNGLPROGRAMUNIFORM3FEXTPROC)(GLuint program, GLint location, GLfloat v0, GLfloat v1, GLfloat v2);
typedef void (*PFNGLPROGRAMUNIFORM4FEXTPROC)(GLuint program, GLint location, GLfloat v0, GLfloat v1, GLfloat v2, GLfloat v3);
typedef void (*PFNGLPROGRAMUNIFORM1IEXTPROC)(GLuint program, GLint location, GLint v0);
typedef void (*PFNGLPROGRAMUNIFORM2IEXTPROC)(GLuint program, GLint location, GLint v0, GLint v1);
typedef void (*PFNGLPROGRAMUNIFORM3IEXTPROC)(GLuint program, GLint location, GLint v0, GLint v1, GLint v2);
typedef void (*PFNGLPROGRAMUNIFORM4IEXTPROC)(GLuint program, GLint location, GLint v0, GLint v1, GLint v2, GLint v3);
typedef void (*PFNGLPROGRAMUNIFORM1FVEXTPROC)(GLuint program, GLint location, GLsizei count, const GLfloat *value);
typedef void (*PFNGLPROGRAMUNIFORM2FVEXTPROC)(GLuint program, GLint location, GLsizei count, const GLfloat *value);
typedef void (*PFNGLPROGRAMUNIFORM3FVEXTPROC)(GLuint program, GLint location, GLsizei count, const GLfloat *value);
typedef void (*PFNGLPROGRAMUNIFORM4FVEXTPROC)(GLuint program, GLint location, GLsizei count, const GLfloat *value);
typedef void (*PFNGLPROGRAMUNIFORM1IVEXTPROC)(GLuint program, GLint location, GLsizei count, const GLint *value);
typedef void (*PFNGLPROGRAMUNIFORM2IVEXTPROC)(GLuint program, GLint location, GLsizei count, const GLint *value);
typedef void (*PFNGLPROGRAMUNIFORM3IVEXTPROC)(GLuint program, GLint location, GLsizei count, const GLint *value);
typedef void (*PFNGLPROGRAMUNIFORM4IVEXTPROC)(GLuint program, GLint location, GLsizei count, const GLint *value);
typedef void (*PFNGLPROGRAMUNIFORMMATRIX2FVEXTPROC)(GLuint program, GLint location, GLsizei count, GLboolean transpose, const GLfloat *value);
typedef void (*PFNGLPROGRAMUNIFORMMATRIX3FVEXTPROC)(GLuint program, GLint location, GLsizei count, GLboolean transpose, const GLfloat *value);
typedef void (*PFNGLPROGRAMUNIFORMMATRIX4FVEXTPROC)(GLuint program, GLint location, GLsizei count, GLboolean transpose, const GLfloat *value);
typedef void (*PFNGLPROGRAMUNIFORMMATRIX2X3FVEXTPROC)(GLuint program, GLint location, GLsizei count, GLboolean transpose, const GLfloat *value);
typedef void (*PFNGLPROGRAMUNIFORMMATRIX3X2FVEXTPROC)(GLuint program, GLint location, GLsizei count, GLboolean transpose, const GLfloat *value);
typedef void (*PFNGLPROGRAMUNIFORMMATRIX2X4FVEXTPROC)(GLuint program, GLint location, GLsizei count, GLboolean transpose, const GLfloat *value);
typedef void (*PFNGLPROGRAMUNIFORMMATRIX4X2FVEXTPROC)(GLuint program, GLint location, GLsizei count, GLboolean transpose, const GLfloat *value);
typedef void (*PFNGLPROGRAMUNIFORMMATRIX3X4FVEXTPROC)(GLuint program, GLint location, GLsizei count, GLboolean transpose, const GLfloat *value);
typedef void (*PFNGLPROGRAMUNIFORMMATRIX4X3FVEXTPROC)(GLuint program, GLint location, GLsizei count, GLboolean transpose, const GLfloat *value);
typedef void (*PFNGLTEXTUREBUFFEREXTPROC)(GLuint texture, GLenum target, GLenum internalformat, GLuint buffer);
typedef void (*PFNGLMULTITEXBUFFEREXTPROC)(GLenum texunit, GLenum target, GLenum internalformat, GLuint buffer);
typedef void (*PFNGLTEXTUREPARAMETERIIVEXTPROC)(GLuint texture, GLenum target, GLenum pname, const GLint *params);
typedef void (*PFNGLTEXTUREPARAMETERIUIVEXTPROC)(GLuint texture, GLenum target, GLenum pname, const GLuint *params);
typedef void (*PFNGLGETTEXTUREPARAMETERIIVEXTPROC)(GLuint texture, GLenum target, GLenum pname, GLint *params);
typedef void (*PFNGLGETTEXTUREPARAMETERIUIVEXTPROC)(GLuint texture, GLenum target, GLenum pname, GLuint *params);
typedef void (*PFNGLMULTITEXPARAMETERIIVEXTPROC)(GLenum texunit, GLenum target, GLenum pname, const GLint *params);
typedef void (*PFNGLMULTITEXPARAMETERIUIVEXTPROC)(GLenum texunit, GLenum target, GLenum pname, const GLuint *params);
typedef void (*PFNGLGETMULTITEXPARAMETERIIVEXTPROC)(GLenum texunit, GLenum target, GLenum pname, GLint *params);
typedef void (*PFNGLGETMULTITEXPARAMETERIUIVEXTPROC)(GLenum texunit, GLenum target, GLenum pname, GLuint *params);
typedef void (*PFNGLPROGRAMUNIFORM1UIEXTPROC)(GLuint program, GLint location, GLuint v0);
typedef void (*PFNGLPROGRAMUNIFORM2UIEXTPROC)(GLuint program, GLint location, GLuint v0, GLuint v1);
typedef void (*PFNGLPROGRAMUNIFORM3UIEXTPROC)(GLuint program, GLint location, GLuint v0, GLuint v1, GLuint v2);
typedef void (*PFNGLPROGRAMUNIFORM4UIEXTPROC)(GLuint program, GLint location, GLuint v0, GLuint v1, GLuint v2, GLuint v3);
typedef void (*PFNGLPROGRAMUNIFORM1UIVEXTPROC)(GLuint program, GLint location, GLsizei count, const GLuint *value);
typedef void (*PFNGLPROGRAMUNIFORM2UIVEXTPROC)(GLuint program, GLint location, GLsizei count, const GLuint *value);
typedef void (*PFNGLPROGRAMUNIFORM3UIVEXTPROC)(GLuint program, GLint location, GLsizei count, const GLuint *value);
typedef void (*PFNGLPROGRAMUNIFORM4UIVEXTPROC)(GLuint program, GLint location, GLsizei count, const GLuint *value);
typedef void (*PFNGLNAMEDPROGRAMLOCALPARAMETERS4FVEXTPROC)(GLuint program, GLenum target, GLuint index, GLsizei count, const GLfloat *params);
typedef void (*PFNGLNAMEDPROGRAMLOCALPARAMETERI4IEXTPROC)(GLuint program, GLenum target, GLuint index, GLint x, GLint y, GLint z, GLint w);
typedef void (*PFNGLNAMEDPROGRAMLOCALPARAMETERI4IVEXTPROC)(GLuint program, GLenum target, GLuint index, const GLint *params);
typedef void (*PFNGLNAMEDPROGRAMLOCALPARAMETERSI4IVEXTPROC)(GLuint program, GLenum target, GLuint index, GLsizei count, const GLint *params);
typedef void (*PFNGLNAMEDPROGRAMLOCALPARAMETERI4UIEXTPROC)(GLuint program, GLenum target, GLuint index, GLuint x, GLuint y, GLuint z, GLuint w);
typedef void (*PFNGLNAMEDPROGRAMLOCALPARAMETERI4UIVEXTPROC)(GLuint program, GLenum target, GLuint index, const GLuint *params);
typedef void (*PFNGLNAMEDPROGRAMLOCALPARAMETERSI4UIVEXTPROC)(GLuint program, GLenum target, GLuint index, GLsizei count, const GLuint *params);
typedef void (*PFNGLGETNAMEDPROGRAMLOCALPARAMETERIIVEXTPROC)(GLuint program, GLenum target, GLuint index, GLint *params);
typedef void (*PFNGLGETNAMEDPROGRAMLOCALPARAMETERIUIVEXTPROC)(GLuint program, GLenum target, GLuint index, GLuint *params);
typedef void (*PFNGLENABLECLIENTSTATEIEXTPROC)(GLenum array, GLuint index);
typedef void (*PFNGLDISABLECLIENTSTATEIEXTPROC)(GLenum array, GLuint index);
typedef void (*PFNGLGETFLOATI_VEXTPROC)(GLenum pname, GLuint index, GLfloat *params);
typedef void (*PFNGLGETDOUBLEI_VEXTPROC)(GLenum pname, GLuint index, GLdouble *params);
typedef void (*PFNGLGETPOINTERI_VEXTPROC)(GLenum pname, GLuint index, void **params);
typedef void (*PFNGLNAMEDPROGRAMSTRINGEXTPROC)(GLuint program, GLenum target, GLenum format, GLsizei len, const void *string);
typedef void (*PFNGLNAMEDPROGRAMLOCALPARAMETER4DEXTPROC)(GLuint program, GLenum target, GLuint index, GLdouble x, GLdouble y, GLdouble z, GLdouble w);
typedef void (*PFNGLNAMEDPROGRAMLOCALPARAMETER4DVEXTPROC)(GLuint program, GLenum target, GLuint index, const GLdouble *params);
typedef void (*PFNGLNAMEDPROGRAMLOCALPARAMETER4FEXTPROC)(GLuint program, GLenum target, GLuint index, GLfloat x, GLfloat y, GLfloat z, GLfloat w);
typedef void (*PFNGLNAMEDPROGRAMLOCALPARAMETER4FVEXTPROC)(GLuint program, GLenum target, GLuint index, const GLfloat *params);
typedef void (*PFNGLGETNAMEDPROGRAMLOCALPARAMETERDVEXTPROC)(GLuint program, GLenum target, GLuint index, GLdouble *params);
typedef void (*PFNGLGETNAMEDPROGRAMLOCALPARAMETERFVEXTPROC)(GLuint program, GLenum target, GLuint index, GLfloat *params);
typedef void (*PFNGLGETNAMEDPROGRAMIVEXTPROC)(GLuint program, GLenum target, GLenum pname, GLint *params);
typedef void (*PFNGLGETNAMEDPROGRAMSTRINGEXTPROC)(GLuint program, GLenum target, GLenum pname, void *string);
typedef void (*PFNGLNAMEDRENDERBUFFERSTORAGEEXTPROC)(GLuint renderbuffer, GLenum internalformat, GLsizei width, GLsizei height);
typedef void (*PFNGLGETNAMEDRENDERBUFFERPARAMETERIVEXTPROC)(GLuint renderbuffer, GLenum pname, GLint *params);
typedef void (*PFNGLNAMEDRENDERBUFFERSTORAGEMULTISAMPLEEXTPROC)(GLuint renderbuffer, GLsizei samples, GLenum internalformat, GLsizei width, GLsizei height);
typedef void (*PFNGLNAMEDRENDERBUFFERSTORAGEMULTISAMPLECOVERAGEEXTPROC)(GLuint renderbuffer, GLsizei coverageSamples, GLsizei colorSamples, GLenum internalformat, GLsizei width, GLsizei height);
typedef GLenum (*PFNGLCHECKNAMEDFRAMEBUFFERSTATUSEXTPROC)(GLuint framebuffer, GLenum target);
typedef void (*PFNGLNAMEDFRAMEBUFFERTEXTURE1DEXTPROC)(GLuint framebuffer, GLenum attachment, GLenum textarget, GLuint texture, GLint level);
typedef void (*PFNGLNAMEDFRAMEBUFFERTEXTURE2DEXTPROC)(GLuint framebuffer, GLenum attachment, GLenum textarget, GLuint texture, GLint level);
typedef void (*PFNGLNAMEDFRAMEBUFFERTEXTURE3DEXTPROC)(GLuint framebuffer, GLenum attachment, GLenum textarget, GLuint texture, GLint level, GLint zoffset);
typedef void (*PFNGLNAMEDFRAMEBUFFERRENDERBUFFEREXTPROC)(GLuint framebuffer, GLenum attachment, GLenum renderbuffertarget, GLuint renderbuffer);
typedef void (*PFNGLGETNAMEDFRAMEBUFFERATTACHMENTPARAMETERIVEXTPROC)(GLuint framebuffer, GLenum attachment, GLenum pname, GLint *params);
typedef void (*PFNGLGENERATETEXTUREMIPMAPEXTPROC)(GLuint texture, GLenum target);
typedef void (*PFNGLGENERATEMULTITEXMIPMAPEXTPROC)(GLenum texunit, GLenum target);
typedef void (*PFNGLFRAMEBUFFERDRAWBUFFEREXTPROC)(GLuint framebuffer, GLenum mode);
typedef void (*PFNGLFRAMEBUFFERDRAWBUFFERSEXTPROC)(GLuint framebuffer, GLsizei n, const GLenum *bufs);
typedef void (*PFNGLFRAMEBUFFERREADBUFFEREXTPROC)(GLuint framebuffer, GLenum mode);
typedef void (*PFNGLGETFRAMEBUFFERPARAMETERIVEXTPROC)(GLuint framebuffer, GLenum pname, GLint *params);
typedef void (*PFNGLNAMEDCOPYBUFFERSUBDATAEXTPROC)(GLuint readBuffer, GLuint writeBuffer, GLintptr readOffset, GLintptr writeOffset, GLsizeiptr size);
typedef void (*PFNGLNAMEDFRAMEBUFFERTEXTUREEXTPROC)(GLuint framebuffer, GLenum attachment, GLuint texture, GLint level);
typedef void (*PFNGLNAMEDFRAMEBUFFERTEXTURELAYEREXTPROC)(GLuint framebuffer, GLenum attachment, GLuint texture, GLint level, GLint layer);
typedef void (*PFNGLNAMEDFRAMEBUFFERTEXTUREFACEEXTPROC)(GLuint framebuffer, GLenum attachment, GLuint texture, GLint level, GLenum face);
typedef void (*PFNGLTEXTURERENDERBUFFEREXTPROC)(GLuint texture, GLenum target, GLuint renderbuffer);
typedef void (*PFNGLMULTITEXRENDERBUFFEREXTPROC)(GLenum texunit, GLenum target, GLuint renderbuffer);
typedef void (*PFNGLVERTEXARRAYVERTEXOFFSETEXTPROC)(GLuint vaobj, GLuint buffer, GLint size, GLenum type, GLsizei stride, GLintptr offset);
typedef void (*PFNGLVERTEXARRAYCOLOROFFSETEXTPROC)(GLuint vaobj, GLuint buffer, GLint size, GLenum type, GLsizei stride, GLintptr offset);
typedef void (*PFNGLVERTEXARRAYEDGEFLAGOFFSETEXTPROC)(GLuint vaobj, GLuint buffer, GLsizei stride, GLintptr offset);
typedef void (*PFNGLVERTEXARRAYINDEXOFFSETEXTPROC)(GLuint vaobj, GLuint buffer, GLenum type, GLsizei stride, GLintptr offset);
typedef void (*PFNGLVERTEXARRAYNORMALOFFSETEXTPROC)(GLuint vaobj, GLuint buffer, GLenum type, GLsizei stride, GLintptr offset);
typedef void (*PFNGLVERTEXARRAYTEXCOORDOFFSETEXTPROC)(GLuint vaobj, GLuint buffer, GLint size, GLenum type, GLsizei stride, GLintptr offset);
typedef void (*PFNGLVERTEXARRAYMULTITEXCOORDOFFSETEXTPROC)(GLuint vaobj, GLuint buffer, GLenum texunit, GLint size, GLenum type, GLsizei stride, GLintptr offset);
typedef void (*PFNGLVERTEXARRAYFOGCOORDOFFSETEXTPROC)(GLuint vaobj, GLuint buffer, GLenum type, GLsizei stride, GLintptr offset);
typedef void (*PFNGLVERTEXARRAYSECONDARYCOLOROFFSETEXTPROC)(GLuint vaobj, GLuint buffer, GLint size, GLenum type, GLsizei stride, GLintptr offset);
typedef void (*PFNGLVERTEXARRAYVERTEXATTRIBOFFSETEXTPROC)(GLuint vaobj, GLuint buffer, GLuint index, GLint size, GLenum type, GLboolean normalized, GLsizei stride, GLintptr offset);
typedef void (*PFNGLVERTEXARRAYVERTEXATTRIBIOFFSETEXTPROC)(GLuint vaobj, GLuint buffer, GLuint index, GLint size, GLenum type, GLsizei stride, GLintptr offset);
typedef void (*PFNGLENABLEVERTEXARRAYEXTPROC)(GLuint vaobj, GLenum array);
typedef void (*PFNGLDISABLEVERTEXARRAYEXTPROC)(GLuint vaobj, GLenum array);
typedef void (*PFNGLENABLEVERTEXARRAYATTRIBEXTPROC)(GLuint vaobj, GLuint index);
typedef void (*PFNGLDISABLEVERTEXARRAYATTRIBEXTPROC)(GLuint vaobj, GLuint index);
typedef void (*PFNGLGETVERTEXARRAYINTEGERVEXTPROC)(GLuint vaobj, GLenum pname, GLint *param);
typedef void (*PFNGLGETVERTEXARRAYPOINTERVEXTPROC)(GLuint vaobj, GLenum pname, void **param);
typedef void (*PFNGLGETVERTEXARRAYINTEGERI_VEXTPROC)(GLuint vaobj, GLuint index, GLenum pname, GLint *param);
typedef void (*PFNGLGETVERTEXARRAYPOINTERI_VEXTPROC)(GLuint vaobj, GLuint index, GLenum pname, void **param);
typedef void *(*PFNGLMAPNAMEDBUFFERRANGEEXTPROC)(GLuint buffer, GLintptr offset, GLsizeiptr length, GLbitfield access);
typedef void (*PFNGLFLUSHMAPPEDNAMEDBUFFERRANGEEXTPROC)(GLuint buffer, GLintptr offset, GLsizeiptr length);
typedef void (*PFNGLNAMEDBUFFERSTORAGEEXTPROC)(GLuint buffer, GLsizeiptr size, const void *data, GLbitfield flags);
typedef void (*PFNGLCLEARNAMEDBUFFERDATAEXTPROC)(GLuint buffer, GLenum internalformat, GLenum format, GLenum type, const void *data);
typedef void (*PFNGLCLEARNAMEDBUFFERSUBDATAEXTPROC)(GLuint buffer, GLenum internalformat, GLsizeiptr offset, GLsizeiptr size, GLenum format, GLenum type, const void *data);
typedef void (*PFNGLNAMEDFRAMEBUFFERPARAMETERIEXTPROC)(GLuint framebuffer, GLenum pname, GLint param);
typedef void (*PFNGLGETNAMEDFRAMEBUFFERPARAMETERIVEXTPROC)(GLuint framebuffer, GLenum pname, GLint *params);
typedef void (*PFNGLPROGRAMUNIFORM1DEXTPROC)(GLuint program, GLint location, GLdouble x);
typedef void (*PFNGLPROGRAMUNIFORM2DEXTPROC)(GLuint program, GLint location, GLdouble x, GLdouble y);
typedef void (*PFNGLPROGRAMUNIFORM3DEXTPROC)(GLuint program, GLint location, GLdouble x, GLdouble y, GLdouble z);
typedef void (*PFNGLPROGRAMUNIFORM4DEXTPROC)(GLuint program, GLint location, GLdouble x, GLdouble y, GLdouble z, GLdouble w);
typedef void (*PFNGLPROGRAMUNIFORM1DVEXTPROC)(GLuint program, GLint location, GLsizei count, const GLdouble *value);
typedef void (*PFNGLPROGRAMUNIFORM2DVEXTPROC)(GLuint program, GLint location, GLsizei count, const GLdouble *value);
typedef void (*PFNGLPROGRAMUNIFORM3DVEXTPROC)(GLuint program, GLint location, GLsizei count, const GLdouble *value);
typedef void (*PFNGLPROGRAMUNIFORM4DVEXTPROC)(GLuint program, GLint location, GLsizei count, const GLdouble *value);
typedef void (*PFNGLPROGRAMUNIFORMMATRIX2DVEXTPROC)(GLuint program, GLint location, GLsizei count, GLboolean transpose, const GLdouble *value);
typedef void (*PFNGLPROGRAMUNIFORMMATRIX3DVEXTPROC)(GLuint program, GLint location, GLsizei count, GLboolean transpose, const GLdouble *value);
typedef void (*PFNGLPROGRAMUNIFORMMATRIX4DVEXTPROC)(GLuint program, GLint location, GLsizei count, GLboolean transpose, const GLdouble *value);
typedef void (*PFNGLPROGRAMUNIFORMMATRIX2X3DVEXTPROC)(GLuint program, GLint location, GLsizei count, GLboolean transpose, const GLdouble *value);
typedef void (*PFNGLPROGRAMUNIFORMMATRIX2X4DVEXTPROC)(GLuint program, GLint location, GLsizei count, GLboolean transpose, const GLdouble *value);
typedef void (*PFNGLPROGRAMUNIFORMMATRIX3X2DVEXTPROC)(GLuint program, GLint location, GLsizei count, GLboolean transpose, const GLdouble *value);
typedef void (*PFNGLPROGRAMUNIFORMMATRIX3X4DVEXTPROC)(GLuint program, GLint location, GLsizei count, GLboolean transpose, const GLdouble *value);
typedef void (*PFNGLPROGRAMUNIFORMMATRIX4X2DVEXTPROC)(GLuint program, GLint location, GLsizei count, GLboolean transpose, const GLdouble *value);
typedef void (*PFNGLPROGRAMUNIFORMMATRIX4X3DVEXTPROC)(GLuint program, GLint location, GLsizei count, GLboolean transpose, const GLdouble *value);
typedef void (*PFNGLTEXTUREBUFFERRANGEEXTPROC)(GLuint texture, GLenum target, GLenum internalformat, GLuint buffer, GLintptr offset, GLsizeiptr size);
typedef void (*PFNGLTEXTURESTORAGE1DEXTPROC)(GLuint texture, GLenum target, GLsizei levels, GLenum internalformat, GLsizei width);
typedef void (*PFNGLTEXTURESTORAGE2DEXTPROC)(GLuint texture, GLenum target, GLsizei levels, GLenum internalformat, GLsizei width, GLsizei height);
typedef void (*PFNGLTEXTURESTORAGE3DEXTPROC)(GLuint texture, GLenum target, GLsizei levels, GLenum internalformat, GLsizei width, GLsizei height, GLsizei depth);
typedef void (*PFNGLTEXTURESTORAGE2DMULTISAMPLEEXTPROC)(GLuint texture, GLenum target, GLsizei samples, GLenum internalformat, GLsizei width, GLsizei height, GLboolean fixedsamplelocations);
typedef void (*PFNGLTEXTURESTORAGE3DMULTISAMPLEEXTPROC)(GLuint texture, GLenum target, GLsizei samples, GLenum internalformat, GLsizei width, GLsizei height, GLsizei depth, GLboolean fixedsamplelocations);
typedef void (*PFNGLVERTEXARRAYBINDVERTEXBUFFEREXTPROC)(GLuint vaobj, GLuint bindingindex, GLuint buffer, GLintptr offset, GLsizei stride);
typedef void (*PFNGLVERTEXARRAYVERTEXATTRIBFORMATEXTPROC)(GLuint vaobj, GLuint attribindex, GLint size, GLenum type, GLboolean normalized, GLuint relativeoffset);
typedef void (*PFNGLVERTEXARRAYVERTEXATTRIBIFORMATEXTPROC)(GLuint vaobj, GLuint attribindex, GLint size, GLenum type, GLuint relativeoffset);
typedef void (*PFNGLVERTEXARRAYVERTEXATTRIBLFORMATEXTPROC)(GLuint vaobj, GLuint attribindex, GLint size, GLenum type, GLuint relativeoffset);
typedef void (*PFNGLVERTEXARRAYVERTEXATTRIBBINDINGEXTPROC)(GLuint vaobj, GLuint attribindex, GLuint bindingindex);
typedef void (*PFNGLVERTEXARRAYVERTEXBINDINGDIVISOREXTPROC)(GLuint vaobj, GLuint bindingindex, GLuint divisor);
typedef void (*PFNGLVERTEXARRAYVERTEXATTRIBLOFFSETEXTPROC)(GLuint vaobj, GLuint buffer, GLuint index, GLint size, GLenum type, GLsizei stride, GLintptr offset);
typedef void (*PFNGLTEXTUREPAGECOMMITMENTEXTPROC)(GLuint texture, GLint level, GLint xoffset, GLint yoffset, GLint zoffset, GLsizei width, GLsizei height, GLsizei depth, GLboolean commit);
typedef void (*PFNGLVERTEXARRAYVERTEXATTRIBDIVISOREXTPROC)(GLuint vaobj, GLuint index, GLuint divisor);
#endif

#ifndef GL_EXT_draw_buffers2
#define GL_EXT_draw_buffers2 1
typedef void (*PFNGLCOLORMASKINDEXEDEXTPROC)(GLuint index, GLboolean r, GLboolean g, GLboolean b, GLboolean a);
#endif

#ifndef GL_EXT_draw_instanced
#define GL_EXT_draw_instanced 1
typedef void (*PFNGLDRAWARRAYSINSTANCEDEXTPROC)(GLenum mode, GLint start, GLsizei count, GLsizei primcount);
typedef void (*PFNGLDRAWELEMENTSINSTANCEDEXTPROC)(GLenum mode, GLsizei count, GLenum type, const void *indices, GLsizei primcount);
#endif

#ifndef GL_EXT_external_buffer
#define GL_EXT_external_buffer 1
typedef void *GLeglClientBufferEXT;
typedef void (*PFNGLBUFFERSTORAGEEXTERNALEXTPROC)(GLenum target, GLintptr offset, GLsizeiptr size, GLeglClientBufferEXT clientBuffer, GLbitfield flags);
typedef void (*PFNGLNAMEDBUFFERSTORAGEEXTERNALEXTPROC)(GLuint buffer, GLintptr offset, GLsizeiptr size, GLeglClientBufferEXT clientBuffer, GLbitfield flags);
#endif

#ifndef GL_EXT_framebuffer_multisample_blit_scaled
#define GL_EXT_framebuffer_multisample_blit_scaled 1
#define GL_SCALED_RESOLVE_FASTEST_EXT           0x90BA
#define GL_SCALED_RESOLVE_NICEST_EXT            0x90BB
#endif

#ifndef GL_EXT_framebuffer_sRGB
#define GL_EXT_framebuffer_sRGB 1
#define GL_FRAMEBUFFER_SRGB_EXT                 0x8DB9
#define GL_FRAMEBUFFER_SRGB_CAPABLE_EXT         0x8DBA
#endif

#ifndef GL_EXT_geometry_shader4
#define GL_EXT_geometry_shader4 1
#define GL_GEOMETRY_SHADER_EXT                  0x8DD9
#define GL_GEOMETRY_VERTICES_OUT_EXT            0x8DDA
#define GL_GEOMETRY_INPUT_TYPE_EXT              0x8DDB
#define GL_GEOMETRY_OUTPUT_TYPE_EXT             0x8DDC
#define GL_MAX_GEOMETRY_TEXTURE_IMAGE_UNITS_EXT 0x8C29
#define GL_MAX_GEOMETRY_VARYING_COMPONENTS_EXT  0x8DDD
#define GL_MAX_VERTEX_VARYING_COMPONENTS_EXT    0x8DDE
#define GL_MAX_VARYING_COMPONENTS_EXT           0x8B4B
#define GL_MAX_GEOMETRY_UNIFORM_COMPONENTS_EXT  0x8DDF
#define GL_MAX_GEOMETRY_OUTPUT_VERTICES_EXT     0x8DE0
#define GL_MAX_GEOMETRY_TOTAL_OUTPUT_COMPONENTS_EXT 0x8DE1
#define GL_LINES_ADJACENCY_EXT                  0x000A
#define GL_LINE_STRIP_ADJACENCY_EXT             0x000B
#define GL_TRIANGLES_ADJACENCY_EXT              0x000C
#define GL_TRIANGLE_STRIP_ADJACENCY_EXT         0x000D
#define GL_FRAMEBUFFER_INCOMPLETE_LAYER_TARGETS_EXT 0x8DA8
#define GL_FRAMEBUFFER_INCOMPLETE_LAYER_COUNT_EXT 0x8DA9
#define GL_FRAMEBUFFER_ATTACHMENT_LAYERED_EXT   0x8DA7
#define GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER_EXT 0x8CD4
#define GL_PROGRAM_POINT_SIZE_EXT               0x8642
typedef void (*PFNGLPROGRAMPARAMETERIEXTPROC)(GLuint program, GLenum pname, GLint value);
#endif

#ifndef GL_EXT_gpu_program_parameters
#define GL_EXT_gpu_program_parameters 1
typedef void (*PFNGLPROGRAMENVPARAMETERS4FVEXTPROC)(GLenum target, GLuint index, GLsizei count, const GLfloat *params);
typedef void (*PFNGLPROGRAMLOCALPARAMETERS4FVEXTPROC)(GLenum target, GLuint index, GLsizei count, const GLfloat *params);
#endif

#ifndef GL_EXT_gpu_shader4
#define GL_EXT_gpu_shader4 1
#define GL_VERTEX_ATTRIB_ARRAY_INTEGER_EXT      0x88FD
#define GL_SAMPLER_1D_ARRAY_EXT                 0x8DC0
#define GL_SAMPLER_2D_ARRAY_EXT                 0x8DC1
#define GL_SAMPLER_BUFFER_EXT                   0x8DC2
#define GL_SAMPLER_1D_ARRAY_SHADOW_EXT          0x8DC3
#define GL_SAMPLER_2D_ARRAY_SHADOW_EXT          0x8DC4
#define GL_SAMPLER_CUBE_SHADOW_EXT              0x8DC5
#define GL_UNSIGNED_INT_VEC2_EXT                0x8DC6
#define GL_UNSIGNED_INT_VEC3_EXT                0x8DC7
#define GL_UNSIGNED_INT_VEC4_EXT                0x8DC8
#define GL_INT_SAMPLER_1D_EXT                   0x8DC9
#define GL_INT_SAMPLER_2D_EXT                   0x8DCA
#define GL_INT_SAMPLER_3D_EXT                   0x8DCB
#define GL_INT_SAMPLER_CUBE_EXT                 0x8DCC
#define GL_INT_SAMPLER_2D_RECT_EXT              0x8DCD
#define GL_INT_SAMPLER_1D_ARRAY_EXT             0x8DCE
#define GL_INT_SAMPLER_2D_ARRAY_EXT             0x8DCF
#define GL_INT_SAMPLER_BUFFER_EXT               0x8DD0
#define GL_UNSIGNED_INT_SAMPLER_1D_EXT          0x8DD1
#define GL_UNSIGNED_INT_SAMPLER_2D_EXT          0x8DD2
#define GL_UNSIGNED_INT_SAMPLER_3D_EXT          0x8DD3
#define GL_UNSIGNED_INT_SAMPLER_CUBE_EXT        0x8DD4
#define GL_UNSIGNED_INT_SAMPLER_2D_RECT_EXT     0x8DD5
#define GL_UNSIGNED_INT_SAMPLER_1D_ARRAY_EXT    0x8DD6
#define GL_UNSIGNED_INT_SAMPLER_2D_ARRAY_EXT    0x8DD7
#define GL_UNSIGNED_INT_SAMPLER_BUFFER_EXT      0x8DD8
#define GL_MIN_PROGRAM_TEXEL_OFFSET_EXT         0x8904
#define GL_MAX_PROGRAM_TEXEL_OFFSET_EXT         0x8905
typedef void (*PFNGLGETUNIFORMUIVEXTPROC)(GLuint program, GLint location, GLuint *params);
typedef void (*PFNGLBINDFRAGDATALOCATIONEXTPROC)(GLuint program, GLuint color, const GLchar *name);
typedef GLint (*PFNGLGETFRAGDATALOCATIONEXTPROC)(GLuint program, const GLchar *name);
typedef void (*PFNGLUNIFORM1UIEXTPROC)(GLint location, GLuint v0);
typedef void (*PFNGLUNIFORM2UIEXTPROC)(GLint location, GLuint v0, GLuint v1);
typedef void (*PFNGLUNIFORM3UIEXTPROC)(GLint location, GLuint v0, GLuint v1, GLuint v2);
typedef void (*PFNGLUNIFORM4UIEXTPROC)(GLint location, GLuint v0, GLuint v1, GLuint v2, GLuint v3);
typedef void (*PFNGLUNIFORM1UIVEXTPROC)(GLint location, GLsizei count, const GLuint *value);
typedef void (*PFNGLUNIFORM2UIVEXTPROC)(GLint location, GLsizei count, const GLuint *value);
typedef void (*PFNGLUNIFORM3UIVEXTPROC)(GLint location, GLsizei count, const GLuint *value);
typedef void (*PFNGLUNIFORM4UIVEXTPROC)(GLint location, GLsizei count, const GLuint *value);
#endif

#ifndef GL_EXT_histogram
#define GL_EXT_histogram 1
#define GL_HISTOGRAM_EXT                        0x8024
#define GL_PROXY_HISTOGRAM_EXT                  0x8025
#define GL_HISTOGRAM_WIDTH_EXT                  0x8026
#define GL_HISTOGRAM_FORMAT_EXT                 0x8027
#define GL_HISTOGRAM_RED_SIZE_EXT               0x8028
#define GL_HISTOGRAM_GREEN_SIZE_EXT             0x8029
#define GL_HISTOGRAM_BLUE_SIZE_EXT              0x802A
#define GL_HISTOGRAM_ALPHA_SIZE_EXT             0x802B
#define GL_HISTOGRAM_LUMINANCE_SIZE_EXT         0x802C
#define GL_HISTOGRAM_SINK_EXT                   0x802D
#define GL_MINMAX_EXT                           0x802E
#define GL_MINMAX_FORMAT_EXT                    0x802F
#define GL_MINMAX_SINK_EXT                      0x8030
#define GL_TABLE_TOO_LARGE_EXT                  0x8031
typedef void (*PFNGLGETHISTOGRAMEXTPROC)(GLenum target, GLboolean reset, GLenum format, GLenum type, void *values);
typedef void (*PFNGLGETHISTOGRAMPARAMETERFVEXTPROC)(GLenum target, GLenum pname, GLfloat *params);
typedef void (*PFNGLGETHISTOGRAMPARAMETERIVEXTPROC)(GLenum target, GLenum pname, GLint *params);
typedef void (*PFNGLGETMINMAXEXTPROC)(GLenum target, GLboolean reset, GLenum format, GLenum type, void *values);
typedef void (*PFNGLGETMINMAXPARAMETERFVEXTPROC)(GLenum target, GLenum pname, GLfloat *params);
typedef void (*PFNGLGETMINMAXPARAMETERIVEXTPROC)(GLenum target, GLenum pname, GLint *params);
typedef void (*PFNGLHISTOGRAMEXTPROC)(GLenum target, GLsizei width, GLenum internalformat, GLboolean sink);
typedef void (*PFNGLMINMAXEXTPROC)(GLenum target, GLenum internalformat, GLboolean sink);
typedef void (*PFNGLRESETHISTOGRAMEXTPROC)(GLenum target);
typedef void (*PFNGLRESETMINMAXEXTPROC)(GLenum target);
#endif

#ifndef GL_EXT_index_array_formats
#define GL_EXT_index_array_formats 1
#define GL_IUI_V2F_EXT                          0x81AD
#define GL_IUI_V3F_EXT                          0x81AE
#define GL_IUI_N3F_V2F_EXT                      0x81AF
#define GL_IUI_N3F_V3F_EXT                      0x81B0
#define GL_T2F_IUI_V2F_EXT                      0x81B1
#define GL_T2F_IUI_V3F_EXT                      0x81B2
#define GL_T2F_IUI_N3F_V2F_EXT                  0x81B3
#define GL_T2F_IUI_N3F_V3F_EXT                  0x81B4
#endif

#ifndef GL_EXT_index_func
#define GL_EXT_index_func 1
#define GL_INDEX_TEST_EXT                       0x81B5
#define GL_INDEX_TEST_FUNC_EXT                  0x81B6
#define GL_INDEX_TEST_REF_EXT                   0x81B7
typedef void (*PFNGLINDEXFUNCEXTPROC)(GLenum func, GLclampf ref);
#endif

#ifndef GL_EXT_index_material
#define GL_EXT_index_material 1
#define GL_INDEX_MATERIAL_EXT                   0x81B8
#define GL_INDEX_MATERIAL_PARAMETER_EXT         0x81B9
#define GL_INDEX_MATERIAL_FACE_EXT              0x81BA
typedef void (*PFNGLINDEXMATERIALEXTPROC)(GLenum face, GLenum mode);
#endif

#ifndef GL_EXT_index_texture
#define GL_EXT_index_texture 1
#endif

#ifndef GL_EXT_light_texture
#define GL_EXT_light_texture 1
#define GL_FRAGMENT_MATERIAL_EXT                0x8349
#define GL_FRAGMENT_NORMAL_EXT                  0x834A
#define GL_FRAGMENT_COLOR_EXT                   0x834C
#define GL_ATTENUATION_EXT                      0x834D
#define GL_SHADOW_ATTENUATION_EXT               0x834E
#define GL_TEXTURE_APPLICATION_MODE_EXT         0x834F
#define GL_TEXTURE_LIGHT_EXT                    0x8350
#define GL_TEXTURE_MATERIAL_FACE_EXT            0x8351
#define GL_TEXTURE_MATERIAL_PARAMETER_EXT       0x8352
typedef void (*PFNGLAPPLYTEXTUREEXTPROC)(GLenum mode);
typedef void (*PFNGLTEXTURELIGHTEXTPROC)(GLenum pname);
typedef void (*PFNGLTEXTUREMATERIALEXTPROC)(GLenum face, GLenum mode);
#endif

#ifndef GL_EXT_memory_object
#define GL_EXT_memory_object 1
#define GL_TEXTURE_TILING_EXT                   0x9580
#define GL_DEDICATED_MEMORY_OBJECT_EXT          0x9581
#define GL_PROTECTED_MEMORY_OBJECT_EXT          0x959B
#define GL_NUM_TILING_TYPES_EXT                 0x9582
#define GL_TILING_TYPES_EXT                     0x9583
#define GL_OPTIMAL_TILING_EXT                   0x9584
#define GL_LINEAR_TILING_EXT                    0x9585
#define GL_NUM_DEVICE_UUIDS_EXT                 0x9596
#define GL_DEVICE_UUID_EXT                      0x9597
#define GL_DRIVER_UUID_EXT                      0x9598
#define GL_UUID_SIZE_EXT                        16
typedef void (*PFNGLGETUNSIGNEDBYTEVEXTPROC)(GLenum pname, GLubyte *data);
typedef void (*PFNGLGETUNSIGNEDBYTEI_VEXTPROC)(GLenum target, GLuint index, GLubyte *data);
typedef void (*PFNGLDELETEMEMORYOBJECTSEXTPROC)(GLsizei n, const GLuint *memoryObjects);
typedef GLboolean (*PFNGLISMEMORYOBJECTEXTPROC)(GLuint memoryObject);
typedef void (*PFNGLCREATEMEMORYOBJECTSEXTPROC)(GLsizei n, GLuint *memoryObjects);
typedef void (*PFNGLMEMORYOBJECTPARAMETERIVEXTPROC)(GLuint memoryObject, GLenum pname, const GLint *params);
typedef void (*PFNGLGETMEMORYOBJECTPARAMETERIVEXTPROC)(GLuint memoryObject, GLenum pname, GLint *params);
typedef void (*PFNGLTEXSTORAGEMEM2DEXTPROC)(GLenum target, GLsizei levels, GLenum internalFormat, GLsizei width, GLsizei height, GLuint memory, GLuint64 offset);
typedef void (*PFNGLTEXSTORAGEMEM2DMULTISAMPLEEXTPROC)(GLenum target, GLsizei samples, GLenum internalFormat, GLsizei width, GLsizei height, GLboolean fixedSampleLocations, GLuint memory, GLuint64 offset);
typedef void (*PFNGLTEXSTORAGEMEM3DEXTPROC)(GLenum target, GLsizei levels, GLenum internalFormat, GLsizei width, GLsizei height, GLsizei depth, GLuint memory, GLuint64 offset);
typedef void (*PFNGLTEXSTORAGEMEM3DMULTISAMPLEEXTPROC)(GLenum target, GLsizei samples, GLenum internalFormat, GLsizei width, GLsizei height, GLsizei depth, GLboolean fixedSampleLocations, GLuint memory, GLuint64 offset);
typedef void (*PFNGLBUFFERSTORAGEMEMEXTPROC)(GLenum target, GLsizeiptr size, GLuint memory, GLuint64 offset);
typedef void (*PFNGLTEXTURESTORAGEMEM2DEXTPROC)(GLuint texture, GLsizei levels, GLenum internalFormat, GLsizei width, GLsizei height, GLuint memory, GLuint64 offset);
typedef void (*PFNGLTEXTURESTORAGEMEM2DMULTISAMPLEEXTPROC)(GLuint texture, GLsizei samples, GLenum internalFormat, GLsizei width, GLsizei height, GLboolean fixedSampleLocations, GLuint memory, GLuint64 offset);
typedef void (*PFNGLTEXTURESTORAGEMEM3DEXTPROC)(GLuint texture, GLsizei levels, GLenum internalFormat, GLsizei width, GLsizei height, GLsizei depth, GLuint memory, GLuint64 offset);
typedef void (*PFNGLTEXTURESTORAGEMEM3DMULTISAMPLEEXTPROC)(GLuint texture, GLsizei samples, GLenum internalFormat, GLsizei width, GLsizei height, GLsizei depth, GLboolean fixedSampleLocations, GLuint memory, GLuint64 offset);
typedef void (*PFNGLNAMEDBUFFERSTORAGEMEMEXTPROC)(GLuint buffer, GLsizeiptr size, GLuint memory, GLuint64 offset);
typedef void (*PFNGLTEXSTORAGEMEM1DEXTPROC)(GLenum target, GLsizei levels, GLenum internalFormat, GLsizei width, GLuint memory, GLuint64 offset);
typedef void (*PFNGLTEXTURESTORAGEMEM1DEXTPROC)(GLuint texture, GLsizei levels, GLenum internalFormat, GLsizei width, GLuint memory, GLuint64 offset);
#endif

#ifndef GL_EXT_memory_object_fd
#define GL_EXT_memory_object_fd 1
#define GL_HANDLE_TYPE_OPAQUE_FD_EXT            0x9586
typedef void (*PFNGLIMPORTMEMORYFDEXTPROC)(GLuint memory, GLuint64 size, GLenum handleType, GLint fd);
#endif

#ifndef GL_EXT_memory_object_win32
#define GL_EXT_memory_object_win32 1
#define GL_HANDLE_TYPE_OPAQUE_WIN32_EXT         0x9587
#define GL_HANDLE_TYPE_OPAQUE_WIN32_KMT_EXT     0x9588
#define GL_DEVICE_LUID_EXT                      0x9599
#define GL_DEVICE_NODE_MASK_EXT                 0x959A
#define GL_LUID_SIZE_EXT                        8
#define GL_HANDLE_TYPE_D3D12_TILEPOOL_EXT       0x9589
#define GL_HANDLE_TYPE_D3D12_RESOURCE_EXT       0x958A
#define GL_HANDLE_TYPE_D3D11_IMAGE_EXT          0x958B
#define GL_HANDLE_TYPE_D3D11_IMAGE_KMT_EXT      0x958C
typedef void (*PFNGLIMPORTMEMORYWIN32HANDLEEXTPROC)(GLuint memory, GLuint64 size, GLenum handleType, void *handle);
typedef void (*PFNGLIMPORTMEMORYWIN32NAMEEXTPROC)(GLuint memory, GLuint64 size, GLenum handleType, const void *name);
#endif

#ifndef GL_EXT_misc_attribute
#define GL_EXT_misc_attribute 1
#endif

#ifndef GL_EXT_multisample
#define GL_EXT_multisample 1
#define GL_MULTISAMPLE_EXT                      0x809D
#define GL_SAMPLE_ALPHA_TO_MASK_EXT             0x809E
#define GL_SAMPLE_ALPHA_TO_ONE_EXT              0x809F
#define GL_SAMPLE_MASK_EXT                      0x80A0
#define GL_1PASS_EXT                            0x80A1
#define GL_2PASS_0_EXT                          0x80A2
#define GL_2PASS_1_EXT                          0x80A3
#define GL_4PASS_0_EXT                          0x80A4
#define GL_4PASS_1_EXT                          0x80A5
#define GL_4PASS_2_EXT                          0x80A6
#define GL_4PASS_3_EXT                          0x80A7
#define GL_SAMPLE_BUFFERS_EXT                   0x80A8
#define GL_SAMPLES_EXT                          0x80A9
#define GL_SAMPLE_MASK_VALUE_EXT                0x80AA
#define GL_SAMPLE_MASK_INVERT_EXT               0x80AB
#define GL_SAMPLE_PATTERN_EXT                   0x80AC
#define GL_MULTISAMPLE_BIT_EXT                  0x20000000
typedef void (*PFNGLSAMPLEMASKEXTPROC)(GLclampf value, GLboolean invert);
typedef void (*PFNGLSAMPLEPATTERNEXTPROC)(GLenum pattern);
#endif

#ifndef GL_EXT_paletted_texture
#define GL_EXT_paletted_texture 1
#define GL_COLOR_INDEX1_EXT                     0x80E2
#define GL_COLOR_INDEX2_EXT                     0x80E3
#define GL_COLOR_INDEX4_EXT                     0x80E4
#define GL_COLOR_INDEX8_EXT                     0x80E5
#define GL_COLOR_INDEX12_EXT                    0x80E6
#define GL_COLOR_INDEX16_EXT                    0x80E7
#define GL_TEXTURE_INDEX_SIZE_EXT               0x80ED
typedef void (*PFNGLCOLORTABLEEXTPROC)(GLenum target, GLenum internalFormat, GLsizei width, GLenum format, GLenum type, const void *table);
typedef void (*PFNGLGETCOLORTABLEEXTPROC)(GLenum target, GLenum format, GLenum type, void *data);
typedef void (*PFNGLGETCOLORTABLEPARAMETERIVEXTPROC)(GLenum target, GLenum pname, GLint *params);
typedef void (*PFNGLGETCOLORTABLEPARAMETERFVEXTPROC)(GLenum target, GLenum pname, GLfloat *params);
#endif

#ifndef GL_EXT_pixel_transform
#define GL_EXT_pixel_transform 1
#define GL_PIXEL_TRANSFORM_2D_EXT               0x8330
#define GL_PIXEL_MAG_FILTER_EXT                 0x8331
#define GL_PIXEL_MIN_FILTER_EXT                 0x8332
#define GL_PIXEL_CUBIC_WEIGHT_EXT               0x8333
#define GL_CUBIC_EXT                            0x8334
#define GL_AVERAGE_EXT                          0x8335
#define GL_PIXEL_TRANSFORM_2D_STACK_DEPTH_EXT   0x8336
#define GL_MAX_PIXEL_TRANSFORM_2D_STACK_DEPTH_EXT 0x8337
#define GL_PIXEL_TRANSFORM_2D_MATRIX_EXT        0x8338
typedef void (*PFNGLPIXELTRANSFORMPARAMETERIEXTPROC)(GLenum target, GLenum pname, GLint param);
typedef void (*PFNGLPIXELTRANSFORMPARAMETERFEXTPROC)(GLenum target, GLenum pname, GLfloat param);
typedef void (*PFNGLPIXELTRANSFORMPARAMETERIVEXTPROC)(GLenum target, GLenum pname, const GLint *params);
typedef void (*PFNGLPIXELTRANSFORMPARAMETERFVEXTPROC)(GLenum target, GLenum pname, const GLfloat *params);
typedef void (*PFNGLGETPIXELTRANSFORMPARAMETERIVEXTPROC)(GLenum target, GLenum pname, GLint *params);
typedef void (*PFNGLGETPIXELTRANSFORMPARAMETERFVEXTPROC)(GLenum target, GLenum pname, GLfloat *params);
#endif

#ifndef GL_EXT_pixel_transform_color_table
#define GL_EXT_pixel_transform_color_table 1
#endif

#ifndef GL_EXT_polygon_offset_clamp
#define GL_EXT_polygon_offset_clamp 1
#define GL_POLYGON_OFFSET_CLAMP_EXT             0x8E1B
typedef void (*PFNGLPOLYGONOFFSETCLAMPEXTPROC)(GLfloat factor, GLfloat units, GLfloat clamp);
#endif

#ifndef GL_EXT_post_depth_coverage
#define GL_EXT_post_depth_coverage 1
#endif

#ifndef GL_EXT_provoking_vertex
#define GL_EXT_provoking_vertex 1
#define GL_QUADS_FOLLOW_PROVOKING_VERTEX_CONVENTION_EXT 0x8E4C
#define GL_FIRST_VERTEX_CONVENTION_EXT          0x8E4D
#define GL_LAST_VERTEX_CONVENTION_EXT           0x8E4E
#define GL_PROVOKING_VERTEX_EXT                 0x8E4F
typedef void (*PFNGLPROVOKINGVERTEXEXTPROC)(GLenum mode);
#endif

#ifndef GL_EXT_raster_multisample
#define GL_EXT_raster_multisample 1
#define GL_RASTER_MULTISAMPLE_EXT               0x9327
#define GL_RASTER_SAMPLES_EXT                   0x9328
#define GL_MAX_RASTER_SAMPLES_EXT               0x9329
#define GL_RASTER_FIXED_SAMPLE_LOCATIONS_EXT    0x932A
#define GL_MULTISAMPLE_RASTERIZATION_ALLOWED_EXT 0x932B
#define GL_EFFECTIVE_RASTER_SAMPLES_EXT         0x932C
typedef void (*PFNGLRASTERSAMPLESEXTPROC)(GLuint samples, GLboolean fixedsamplelocations);
#endif

#ifndef GL_EXT_semaphore
#define GL_EXT_semaphore 1
#define GL_LAYOUT_GENERAL_EXT                   0x958D
#define GL_LAYOUT_COLOR_ATTACHMENT_EXT          0x958E
#define GL_LAYOUT_DEPTH_STENCIL_ATTACHMENT_EXT  0x958F
#define GL_LAYOUT_DEPTH_STENCIL_READ_ONLY_EXT   0x9590
#define GL_LAYOUT_SHADER_READ_ONLY_EXT          0x9591
#define GL_LAYOUT_TRANSFER_SRC_EXT              0x9592
#define GL_LAYOUT_TRANSFER_DST_EXT              0x9593
#define GL_LAYOUT_DEPTH_READ_ONLY_STENCIL_ATTACHMENT_EXT 0x9530
#define GL_LAYOUT_DEPTH_ATTACHMENT_STENCIL_READ_ONLY_EXT 0x9531
typedef void (*PFNGLGENSEMAPHORESEXTPROC)(GLsizei n, GLuint *semaphores);
typedef void (*PFNGLDELETESEMAPHORESEXTPROC)(GLsizei n, const GLuint *semaphores);
typedef GLboolean (*PFNGLISSEMAPHOREEXTPROC)(GLuint semaphore);
typedef void (*PFNGLSEMAPHOREPARAMETERUI64VEXTPROC)(GLuint semaphore, GLenum pname, const GLuint64 *params);
typedef void (*PFNGLGETSEMAPHOREPARAMETERUI64VEXTPROC)(GLuint semaphore, GLenum pname, GLuint64 *params);
typedef void (*PFNGLWAITSEMAPHOREEXTPROC)(GLuint semaphore, GLuint numBufferBarriers, const GLuint *buffers, GLuint numTextureBarriers, const GLuint *textures, const GLenum *srcLayouts);
typedef void (*PFNGLSIGNALSEMAPHOREEXTPROC)(GLuint semaphore, GLuint numBufferBarriers, const GLuint *buffers, GLuint numTextureBarriers, const GLuint *textures, const GLenum *dstLayouts);
#endif

#ifndef GL_EXT_semaphore_fd
#define GL_EXT_semaphore_fd 1
typedef void (*PFNGLIMPORTSEMAPHOREFDEXTPROC)(GLuint semaphore, GLenum handleType, GLint fd);
#endif

#ifndef GL_EXT_semaphore_win32
#define GL_EXT_semaphore_win32 1
#define GL_HANDLE_TYPE_D3D12_FENCE_EXT          0x9594
#define GL_D3D12_FENCE_VALUE_EXT                0x9595
typedef void (*PFNGLIMPORTSEMAPHOREWIN32HANDLEEXTPROC)(GLuint semaphore, GLenum handleType, void *handle);
typedef void (*PFNGLIMPORTSEMAPHOREWIN32NAMEEXTPROC)(GLuint semaphore, GLenum handleType, const void *name);
#endif

#ifndef GL_EXT_separate_shader_objects
#define GL_EXT_separate_shader_objects 1
#define GL_ACTIVE_PROGRAM_EXT                   0x8B8D
typedef void (*PFNGLUSESHADERPROGRAMEXTPROC)(GLenum type, GLuint program);
typedef void (*PFNGLACTIVEPROGRAMEXTPROC)(GLuint program);
typedef GLuint (*PFNGLCREATESHADERPROGRAMEXTPROC)(GLenum type, const GLchar *string);
#endif

#ifndef GL_EXT_shader_framebuffer_fetch
#define GL_EXT_shader_framebuffer_fetch 1
#define GL_FRAGMENT_SHADER_DISCARDS_SAMPLES_EXT 0x8A52
#endif

#ifndef GL_EXT_shader_framebuffer_fetch_non_coherent
#define GL_EXT_shader_framebuffer_fetch_non_coherent 1
typedef void (*PFNGLFRAMEBUFFERFETCHBARRIEREXTPROC)(void);
#endif

#ifndef GL_EXT_shader_image_load_formatted
#define GL_EXT_shader_image_load_formatted 1
#endif

#ifndef GL_EXT_shader_image_load_store
#define GL_EXT_shader_image_load_store 1
#define GL_MAX_IMAGE_UNITS_EXT                  0x8F38
#define GL_MAX_COMBINED_IMAGE_UNITS_AND_FRAGMENT_OUTPUTS_EXT 0x8F39
#define GL_IMAGE_BINDING_NAME_EXT               0x8F3A
#define GL_IMAGE_BINDING_LEVEL_EXT              0x8F3B
#define GL_IMAGE_BINDING_LAYERED_EXT            0x8F3C
#define GL_IMAGE_BINDING_LAYER_EXT              0x8F3D
#define GL_IMAGE_BINDING_ACCESS_EXT             0x8F3E
#define GL_IMAGE_1D_EXT                         0x904C
#define GL_IMAGE_2D_EXT                         0x904D
#define GL_IMAGE_3D_EXT                         0x904E
#define GL_IMAGE_2D_RECT_EXT                    0x904F
#define GL_IMAGE_CUBE_EXT                       0x9050
#define GL_IMAGE_BUFFER_EXT                     0x9051
#define GL_IMAGE_1D_ARRAY_EXT                   0x9052
#define GL_IMAGE_2D_ARRAY_EXT                   0x9053
#define GL_IMAGE_CUBE_MAP_ARRAY_EXT             0x9054
#define GL_IMAGE_2D_MULTISAMPLE_EXT             0x9055
#define GL_IMAGE_2D_MULTISAMPLE_ARRAY_EXT       0x9056
#define GL_INT_IMAGE_1D_EXT                     0x9057
#define GL_INT_IMAGE_2D_EXT                     0x9058
#define GL_INT_IMAGE_3D_EXT                     0x9059
#define GL_INT_IMAGE_2D_RECT_EXT                0x905A
#define GL_INT_IMAGE_CUBE_EXT                   0x905B
#define GL_INT_IMAGE_BUFFER_EXT                 0x905C
#define GL_INT_IMAGE_1D_ARRAY_EXT               0x905D
#define GL_INT_IMAGE_2D_ARRAY_EXT               0x905E
#define GL_INT_IMAGE_CUBE_MAP_ARRAY_EXT         0x905F
#define GL_INT_IMAGE_2D_MULTISAMPLE_EXT         0x9060
#define GL_INT_IMAGE_2D_MULTISAMPLE_ARRAY_EXT   0x9061
#define GL_UNSIGNED_INT_IMAGE_1D_EXT            0x9062
#define GL_UNSIGNED_INT_IMAGE_2D_EXT            0x9063
#define GL_UNSIGNED_INT_IMAGE_3D_EXT            0x9064
#define GL_UNSIGNED_INT_IMAGE_2D_RECT_EXT       0x9065
#define GL_UNSIGNED_INT_IMAGE_CUBE_EXT          0x9066
#define GL_UNSIGNED_INT_IMAGE_BUFFER_EXT        0x9067
#define GL_UNSIGNED_INT_IMAGE_1D_ARRAY_EXT      0x9068
#define GL_UNSIGNED_INT_IMAGE_2D_ARRAY_EXT      0x9069
#define GL_UNSIGNED_INT_IMAGE_CUBE_MAP_ARRAY_EXT 0x906A
#define GL_UNSIGNED_INT_IMAGE_2D_MULTISAMPLE_EXT 0x906B
#define GL_UNSIGNED_INT_IMAGE_2D_MULTISAMPLE_ARRAY_EXT 0x906C
#define GL_MAX_IMAGE_SAMPLES_EXT                0x906D
#define GL_IMAGE_BINDING_FORMAT_EXT             0x906E
#define GL_VERTEX_ATTRIB_ARRAY_BARRIER_BIT_EXT  0x00000001
#define GL_ELEMENT_ARRAY_BARRIER_BIT_EXT        0x00000002
#define GL_UNIFORM_BARRIER_BIT_EXT              0x00000004
#define GL_TEXTURE_FETCH_BARRIER_BIT_EXT        0x00000008
#define GL_SHADER_IMAGE_ACCESS_BARRIER_BIT_EXT  0x00000020
#define GL_COMMAND_BARRIER_BIT_EXT              0x00000040
#define GL_PIXEL_BUFFER_BARRIER_BIT_EXT         0x00000080
#define GL_TEXTURE_UPDATE_BARRIER_BIT_EXT       0x00000100
#define GL_BUFFER_UPDATE_BARRIER_BIT_EXT        0x00000200
#define GL_FRAMEBUFFER_BARRIER_BIT_EXT          0x00000400
#define GL_TRANSFORM_FEEDBACK_BARRIER_BIT_EXT   0x00000800
#define GL_ATOMIC_COUNTER_BARRIER_BIT_EXT       0x00001000
#define GL_ALL_BARRIER_BITS_EXT                 0xFFFFFFFF
typedef void (*PFNGLBINDIMAGETEXTUREEXTPROC)(GLuint index, GLuint texture, GLint level, GLboolean layered, GLint layer, GLenum access, GLint format);
typedef void (*PFNGLMEMORYBARRIEREXTPROC)(GLbitfield barriers);
#endif

#ifndef GL_EXT_shader_integer_mix
#define GL_EXT_shader_integer_mix 1
#endif

#ifndef GL_EXT_shared_texture_palette
#define GL_EXT_shared_texture_palette 1
#define GL_SHARED_TEXTURE_PALETTE_EXT           0x81FB
#endif

#ifndef GL_EXT_sparse_texture2
#define GL_EXT_sparse_texture2 1
#endif

#ifndef GL_EXT_stencil_clear_tag
#define GL_EXT_stencil_clear_tag 1
#define GL_STENCIL_TAG_BITS_EXT                 0x88F2
#define GL_STENCIL_CLEAR_TAG_VALUE_EXT          0x88F3
typedef void (*PFNGLSTENCILCLEARTAGEXTPROC)(GLsizei stencilTagBits, GLuint stencilClearTag);
#endif

#ifndef GL_EXT_stencil_two_side
#define GL_EXT_stencil_two_side 1
#define GL_STENCIL_TEST_TWO_SIDE_EXT            0x8910
#define GL_ACTIVE_STENCIL_FACE_EXT              0x8911
typedef void (*PFNGLACTIVESTENCILFACEEXTPROC)(GLenum face);
#endif

#ifndef GL_EXT_texture_array
#define GL_EXT_texture_array 1
#define GL_TEXTURE_1D_ARRAY_EXT                 0x8C18
#define GL_PROXY_TEXTURE_1D_ARRAY_EXT           0x8C19
#define GL_TEXTURE_2D_ARRAY_EXT                 0x8C1A
#define GL_PROXY_TEXTURE_2D_ARRAY_EXT           0x8C1B
#define GL_TEXTURE_BINDING_1D_ARRAY_EXT         0x8C1C
#define GL_TEXTURE_BINDING_2D_ARRAY_EXT         0x8C1D
#define GL_MAX_ARRAY_TEXTURE_LAYERS_EXT         0x88FF
#define GL_COMPARE_REF_DEPTH_TO_TEXTURE_EXT     0x884E
typedef void (*PFNGLFRAMEBUFFERTEXTURELAYEREXTPROC)(GLenum target, GLenum attachment, GLuint texture, GLint level, GLint layer);
#endif

#ifndef GL_EXT_texture_buffer_object
#define GL_EXT_texture_buffer_object 1
#define GL_TEXTURE_BUFFER_EXT                   0x8C2A
#define GL_MAX_TEXTURE_BUFFER_SIZE_EXT          0x8C2B
#define GL_TEXTURE_BINDING_BUFFER_EXT           0x8C2C
#define GL_TEXTURE_BUFFER_DATA_STORE_BINDING_EXT 0x8C2D
#define GL_TEXTURE_BUFFER_FORMAT_EXT            0x8C2E
typedef void (*PFNGLTEXBUFFEREXTPROC)(GLenum target, GLenum internalformat, GLuint buffer);
#endif

#ifndef GL_EXT_texture_compression_latc
#define GL_EXT_texture_compression_latc 1
#define GL_COMPRESSED_LUMINANCE_LATC1_EXT       0x8C70
#define GL_COMPRESSED_SIGNED_LUMINANCE_LATC1_EXT 0x8C71
#define GL_COMPRESSED_LUMINANCE_ALPHA_LATC2_EXT 0x8C72
#define GL_COMPRESSED_SIGNED_LUMINANCE_ALPHA_LATC2_EXT 0x8C73
#endif

#ifndef GL_EXT_texture_compression_rgtc
#define GL_EXT_texture_compression_rgtc 1
#define GL_COMPRESSED_RED_RGTC1_EXT             0x8DBB
#define GL_COMPRESSED_SIGNED_RED_RGTC1_EXT      0x8DBC
#define GL_COMPRESSED_RED_GREEN_RGTC2_EXT       0x8DBD
#define GL_COMPRESSED_SIGNED_RED_GREEN_RGTC2_EXT 0x8DBE
#endif

#ifndef GL_EXT_texture_compression_s3tc
#define GL_EXT_texture_compression_s3tc 1
#define GL_COMPRESSED_RGB_S3TC_DXT1_EXT         0x83F0
#define GL_COMPRESSED_RGBA_S3TC_DXT1_EXT        0x83F1
#define GL_COMPRESSED_RGBA_S3TC_DXT3_EXT        0x83F2
#define GL_COMPRESSED_RGBA_S3TC_DXT5_EXT        0x83F3
#endif

#ifndef GL_EXT_texture_env_dot3
#define GL_EXT_texture_env_dot3 1
#define GL_DOT3_RGB_EXT                         0x8740
#define GL_DOT3_RGBA_EXT                        0x8741
#endif

#ifndef GL_EXT_texture_filter_minmax
#define GL_EXT_texture_filter_minmax 1
#define GL_TEXTURE_REDUCTION_MODE_EXT           0x9366
#define GL_WEIGHTED_AVERAGE_EXT                 0x9367
#endif

#ifndef GL_EXT_texture_mirror_clamp
#define GL_EXT_texture_mirror_clamp 1
#define GL_MIRROR_CLAMP_EXT                     0x8742
#define GL_MIRROR_CLAMP_TO_EDGE_EXT             0x8743
#define GL_MIRROR_CLAMP_TO_BORDER_EXT           0x8912
#endif

#ifndef GL_EXT_texture_perturb_normal
#define GL_EXT_texture_perturb_normal 1
#define GL_PERTURB_EXT                          0x85AE
#define GL_TEXTURE_NORMAL_EXT                   0x85AF
typedef void (*PFNGLTEXTURENORMALEXTPROC)(GLenum mode);
#endif

#ifndef GL_EXT_texture_sRGB_decode
#define GL_EXT_texture_sRGB_decode 1
#define GL_TEXTURE_SRGB_DECODE_EXT              0x8A48
#define GL_DECODE_EXT                           0x8A49
#define GL_SKIP_DECODE_EXT                      0x8A4A
#endif

#ifndef GL_EXT_timer_query
#define GL_EXT_timer_query 1
#define GL_TIME_ELAPSED_EXT                     0x88BF
typedef void (*PFNGLGETQUERYOBJECTI64VEXTPROC)(GLuint id, GLenum pname, GLint64 *params);
typedef void (*PFNGLGETQUERYOBJECTUI64VEXTPROC)(GLuint id, GLenum pname, GLuint64 *params);
#endif

#ifndef GL_EXT_transform_feedback
#define GL_EXT_transform_feedback 1
#define GL_TRANSFORM_FEEDBACK_BUFFER_EXT        0x8C8E
#define GL_TRANSFORM_FEEDBACK_BUFFER_START_EXT  0x8C84
#define GL_TRANSFORM_FEEDBACK_BUFFER_SIZE_EXT   0x8C85
#define GL_TRANSFORM_FEEDBACK_BUFFER_BINDING_EXT 0x8C8F
#define GL_INTERLEAVED_ATTRIBS_EXT              0x8C8C
#define GL_SEPARATE_ATTRIBS_EXT                 0x8C8D
#define GL_PRIMITIVES_GENERATED_EXT             0x8C87
#define GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN_EXT 0x8C88
#define GL_RASTERIZER_DISCARD_EXT               0x8C89
#define GL_MAX_TRANSFORM_FEEDBACK_INTERLEAVED_COMPONENTS_EXT 0x8C8A
#define GL_MAX_TRANSFORM_FEEDBACK_SEPARATE_ATTRIBS_EXT 0x8C8B
#define GL_MAX_TRANSFORM_FEEDBACK_SEPARATE_COMPONENTS_EXT 0x8C80
#define GL_TRANSFORM_FEEDBACK_VARYINGS_EXT      0x8C83
#define GL_TRANSFORM_FEEDBACK_BUFFER_MODE_EXT   0x8C7F
#define GL_TRANSFORM_FEEDBACK_VARYING_MAX_LENGTH_EXT 0x8C76
typedef void (*PFNGLBEGINTRANSFORMFEEDBACKEXTPROC)(GLenum primitiveMode);
typedef void (*PFNGLENDTRANSFORMFEEDBACKEXTPROC)(void);
typedef void (*PFNGLBINDBUFFERRANGEEXTPROC)(GLenum target, GLuint index, GLuint buffer, GLintptr offset, GLsizeiptr size);
typedef void (*PFNGLBINDBUFFEROFFSETEXTPROC)(GLenum target, GLuint index, GLuint buffer, GLintptr offset);
typedef void (*PFNGLBINDBUFFERBASEEXTPROC)(GLenum target, GLuint index, GLuint buffer);
typedef void (*PFNGLTRANSFORMFEEDBACKVARYINGSEXTPROC)(GLuint program, GLsizei count, const GLchar *const*varyings, GLenum bufferMode);
typedef void (*PFNGLGETTRANSFORMFEEDBACKVARYINGEXTPROC)(GLuint program, GLuint index, GLsizei bufSize, GLsizei *length, GLsizei *size, GLenum *type, GLchar *name);
#endif

#ifndef GL_EXT_vertex_array_bgra
#define GL_EXT_vertex_array_bgra 1
#endif

#ifndef GL_EXT_vertex_attrib_64bit
#define GL_EXT_vertex_attrib_64bit 1
#define GL_DOUBLE_VEC2_EXT                      0x8FFC
#define GL_DOUBLE_VEC3_EXT                      0x8FFD
#define GL_DOUBLE_VEC4_EXT                      0x8FFE
#define GL_DOUBLE_MAT2_EXT                      0x8F46
#define GL_DOUBLE_MAT3_EXT                      0x8F47
#define GL_DOUBLE_MAT4_EXT                      0x8F48
#define GL_DOUBLE_MAT2x3_EXT                    0x8F49
#define GL_DOUBLE_MAT2x4_EXT                    0x8F4A
#define GL_DOUBLE_MAT3x2_EXT                    0x8F4B
#define GL_DOUBLE_MAT3x4_EXT                    0x8F4C
#define GL_DOUBLE_MAT4x2_EXT                    0x8F4D
#define GL_DOUBLE_MAT4x3_EXT                    0x8F4E
typedef void (*PFNGLVERTEXATTRIBL1DEXTPROC)(GLuint index, GLdouble x);
typedef void (*PFNGLVERTEXATTRIBL2DEXTPROC)(GLuint index, GLdouble x, GLdouble y);
typedef void (*PFNGLVERTEXATTRIBL3DEXTPROC)(GLuint index, GLdouble x, GLdouble y, GLdouble z);
typedef void (*PFNGLVERTEXATTRIBL4DEXTPROC)(GLuint index, GLdouble x, GLdouble y, GLdouble z, GLdouble w);
typedef void (*PFNGLVERTEXATTRIBL1DVEXTPROC)(GLuint index, const GLdouble *v);
typedef void (*PFNGLVERTEXATTRIBL2DVEXTPROC)(GLuint index, const GLdouble *v);
typedef void (*PFNGLVERTEXATTRIBL3DVEXTPROC)(GLuint index, const GLdouble *v);
typedef void (*PFNGLVERTEXATTRIBL4DVEXTPROC)(GLuint index, const GLdouble *v);
typedef void (*PFNGLVERTEXATTRIBLPOINTEREXTPROC)(GLuint index, GLint size, GLenum type, GLsizei stride, const void *pointer);
typedef void (*PFNGLGETVERTEXATTRIBLDVEXTPROC)(GLuint index, GLenum pname, GLdouble *params);
#endif

#ifndef GL_EXT_vertex_shader
#define GL_EXT_vertex_shader 1
#define GL_VERTEX_SHADER_EXT                    0x8780
#define GL_VERTEX_SHADER_BINDING_EXT            0x8781
#define GL_OP_INDEX_EXT                         0x8782
#define GL_OP_NEGATE_EXT                        0x8783
#define GL_OP_DOT3_EXT                          0x8784
#define GL_OP_DOT4_EXT                          0x8785
#define GL_OP_MUL_EXT                           0x8786
#define GL_OP_ADD_EXT                           0x8787
#define GL_OP_MADD_EXT                          0x8788
#define GL_OP_FRAC_EXT                          0x8789
#define GL_OP_MAX_EXT                           0x878A
#define GL_OP_MIN_EXT                           0x878B
#define GL_OP_SET_GE_EXT                        0x878C
#define GL_OP_SET_LT_EXT                        0x878D
#define GL_OP_CLAMP_EXT                         0x878E
#define GL_OP_FLOOR_EXT                         0x878F
#define GL_OP_ROUND_EXT                         0x8790
#define GL_OP_EXP_BASE_2_EXT                    0x8791
#define GL_OP_LOG_BASE_2_EXT                    0x8792
#define GL_OP_POWER_EXT                         0x8793
#define GL_OP_RECIP_EXT                         0x8794
#define GL_OP_RECIP_SQRT_EXT                    0x8795
#define GL_OP_SUB_EXT                           0x8796
#define GL_OP_CROSS_PRODUCT_EXT                 0x8797
#define GL_OP_MULTIPLY_MATRIX_EXT               0x8798
#define GL_OP_MOV_EXT                           0x8799
#define GL_OUTPUT_VERTEX_EXT                    0x879A
#define GL_OUTPUT_COLOR0_EXT                    0x879B
#define GL_OUTPUT_COLOR1_EXT                    0x879C
#define GL_OUTPUT_TEXTURE_COORD0_EXT            0x879D
#define GL_OUTPUT_TEXTURE_COORD1_EXT            0x879E
#define GL_OUTPUT_TEXTURE_COORD2_EXT            0x879F
#define GL_OUTPUT_TEXTURE_COORD3_EXT            0x87A0
#define GL_OUTPUT_TEXTURE_COORD4_EXT            0x87A1
#define GL_OUTPUT_TEXTURE_COORD5_EXT            0x87A2
#define GL_OUTPUT_TEXTURE_COORD6_EXT            0x87A3
#define GL_OUTPUT_TEXTURE_COORD7_EXT            0x87A4
#define GL_OUTPUT_TEXTURE_COORD8_EXT            0x87A5
#define GL_OUTPUT_TEXTURE_COORD9_EXT            0x87A6
#define GL_OUTPUT_TEXTURE_COORD10_EXT           0x87A7
#define GL_OUTPUT_TEXTURE_COORD11_EXT           0x87A8
#define GL_OUTPUT_TEXTURE_COORD12_EXT           0x87A9
#define GL_OUTPUT_TEXTURE_COORD13_EXT           0x87AA
#define GL_OUTPUT_TEXTURE_COORD14_EXT           0x87AB
#define GL_OUTPUT_TEXTURE_COORD15_EXT           0x87AC
#define GL_OUTPUT_TEXTURE_COORD16_EXT           0x87AD
#define GL_OUTPUT_TEXTURE_COORD17_EXT           0x87AE
#define GL_OUTPUT_TEXTURE_COORD18_EXT           0x87AF
#define GL_OUTPUT_TEXTURE_COORD19_EXT           0x87B0
#define GL_OUTPUT_TEXTURE_COORD20_EXT           0x87B1
#define GL_OUTPUT_TEXTURE_COORD21_EXT           0x87B2
#define GL_OUTPUT_TEXTURE_COORD22_EXT           0x87B3
#define GL_OUTPUT_TEXTURE_COORD23_EXT           0x87B4
#define GL_OUTPUT_TEXTURE_COORD24_EXT           0x87B5
#define GL_OUTPUT_TEXTURE_COORD25_EXT           0x87B6
#define GL_OUTPUT_TEXTURE_COORD26_EXT           0x87B7
#define GL_OUTPUT_TEXTURE_COORD27_EXT           0x87B8
#define GL_OUTPUT_TEXTURE_COORD28_EXT           0x87B9
#define GL_OUTPUT_TEXTURE_COORD29_EXT           0x87BA
#define GL_OUTPUT_TEXTURE_COORD30_EXT           0x87BB
#define GL_OUTPUT_TEXTURE_COORD31_EXT           0x87BC
#define GL_OUTPUT_FOG_EXT                       0x87BD
#define GL_SCALAR_EXT                           0x87BE
#define GL_VECTOR_EXT                           0x87BF
#define GL_MATRIX_EXT                           0x87C0
#define GL_VARIANT_EXT                          0x87C1
#define GL_INVARIANT_EXT                        0x87C2
#define GL_LOCAL_CONSTANT_EXT                   0x87C3
#define GL_LOCAL_EXT                            0x87C4
#define GL_MAX_VERTEX_SHADER_INSTRUCTIONS_EXT   0x87C5
#define GL_MAX_VERTEX_SHADER_VARIANTS_EXT       0x87C6
#define GL_MAX_VERTEX_SHADER_INVARIANTS_EXT     0x87C7
#define GL_MAX_VERTEX_SHADER_LOCAL_CONSTANTS_EXT 0x87C8
#define GL_MAX_VERTEX_SHADER_LOCALS_EXT         0x87C9
#define GL_MAX_OPTIMIZED_VERTEX_SHADER_INSTRUCTIONS_EXT 0x87CA
#define GL_MAX_OPTIMIZED_VERTEX_SHADER_VARIANTS_EXT 0x87CB
#define GL_MAX_OPTIMIZED_VERTEX_SHADER_LOCAL_CONSTANTS_EXT 0x87CC
#define GL_MAX_OPTIMIZED_VERTEX_SHADER_INVARIANTS_EXT 0x87CD
#define GL_MAX_OPTIMIZED_VERTEX_SHADER_LOCALS_EXT 0x87CE
#define GL_VERTEX_SHADER_INSTRUCTIONS_EXT       0x87CF
#define GL_VERTEX_SHADER_VARIANTS_EXT           0x87D0
#define GL_VERTEX_SHADER_INVARIANTS_EXT         0x87D1
#define GL_VERTEX_SHADER_LOCAL_CONSTANTS_EXT    0x87D2
#define GL_VERTEX_SHADER_LOCALS_EXT             0x87D3
#define GL_VERTEX_SHADER_OPTIMIZED_EXT          0x87D4
#define GL_X_EXT                                0x87D5
#define GL_Y_EXT                                0x87D6
#define GL_Z_EXT                                0x87D7
#define GL_W_EXT                                0x87D8
#define GL_NEGATIVE_X_EXT                       0x87D9
#define GL_NEGATIVE_Y_EXT                       0x87DA
#define GL_NEGATIVE_Z_EXT                       0x87DB
#define GL_NEGATIVE_W_EXT                       0x87DC
#define GL_ZERO_EXT                             0x87DD
#define GL_ONE_EXT                              0x87DE
#define GL_NEGATIVE_ONE_EXT                     0x87DF
#define GL_NORMALIZED_RANGE_EXT                 0x87E0
#define GL_FULL_RANGE_EXT                       0x87E1
#define GL_CURRENT_VERTEX_EXT                   0x87E2
#define GL_MVP_MATRIX_EXT                       0x87E3
#define GL_VARIANT_VALUE_EXT                    0x87E4
#define GL_VARIANT_DATATYPE_EXT                 0x87E5
#define GL_VARIANT_ARRAY_STRIDE_EXT             0x87E6
#define GL_VARIANT_ARRAY_TYPE_EXT               0x87E7
#define GL_VARIANT_ARRAY_EXT                    0x87E8
#define GL_VARIANT_ARRAY_POINTER_EXT            0x87E9
#define GL_INVARIANT_VALUE_EXT                  0x87EA
#define GL_INVARIANT_DATATYPE_EXT               0x87EB
#define GL_LOCAL_CONSTANT_VALUE_EXT             0x87EC
#define GL_LOCAL_CONSTANT_DATATYPE_EXT          0x87ED
typedef void (*PFNGLBEGINVERTEXSHADEREXTPROC)(void);
typedef void (*PFNGLENDVERTEXSHADEREXTPROC)(void);
typedef void (*PFNGLBINDVERTEXSHADEREXTPROC)(GLuint id);
typedef GLuint (*PFNGLGENVERTEXSHADERSEXTPROC)(GLuint range);
typedef void (*PFNGLDELETEVERTEXSHADEREXTPROC)(GLuint id);
typedef void (*PFNGLSHADEROP1EXTPROC)(GLenum op, GLuint res, GLuint arg1);
typedef void (*PFNGLSHADEROP2EXTPROC)(GLenum op, GLuint res, GLuint arg1, GLuint arg2);
typedef void (*PFNGLSHADEROP3EXTPROC)(GLenum op, GLuint res, GLuint arg1, GLuint arg2, GLuint arg3);
typedef void (*PFNGLSWIZZLEEXTPROC)(GLuint res, GLuint in, GLenum outX, GLenum outY, GLenum outZ, GLenum outW);
typedef void (*PFNGLWRITEMASKEXTPROC)(GLuint res, GLuint in, GLenum outX, GLenum outY, GLenum outZ, GLenum outW);
typedef void (*PFNGLINSERTCOMPONENTEXTPROC)(GLuint res, GLuint src, GLuint num);
typedef void (*PFNGLEXTRACTCOMPONENTEXTPROC)(GLuint res, GLuint src, GLuint num);
typedef GLuint (*PFNGLGENSYMBOLSEXTPROC)(GLenum datatype, GLenum storagetype, GLenum range, GLuint components);
typedef void (*PFNGLSETINVARIANTEXTPROC)(GLuint id, GLenum type, const void *addr);
typedef void (*PFNGLSETLOCALCONSTANTEXTPROC)(GLuint id, GLenum type, const void *addr);
typedef void (*PFNGLVARIANTBVEXTPROC)(GLuint id, const GLbyte *addr);
typedef void (*PFNGLVARIANTSVEXTPROC)(GLuint id, const GLshort *addr);
typedef void (*PFNGLVARIANTIVEXTPROC)(GLuint id, const GLint *addr);
typedef void (*PFNGLVARIANTFVEXTPROC)(GLuint id, const GLfloat *addr);
typedef void (*PFNGLVARIANTDVEXTPROC)(GLuint id, const GLdouble *addr);
typedef void (*PFNGLVARIANTUBVEXTPROC)(GLuint id, const GLubyte *addr);
typedef void (*PFNGLVARIANTUSVEXTPROC)(GLuint id, const GLushort *addr);
typedef void (*PFNGLVARIANTUIVEXTPROC)(GLuint id, const GLuint *addr);
typedef void (*PFNGLVARIANTPOINTEREXTPROC)(GLuint id, GLenum type, GLuint stride, const void *addr);
typedef void (*PFNGLENABLEVARIANTCLIENTSTATEEXTPROC)(GLuint id);
typedef void (*PFNGLDISABLEVARIANTCLIENTSTATEEXTPROC)(GLuint id);
typedef GLuint (*PFNGLBINDLIGHTPARAMETEREXTPROC)(GLenum light, GLenum value);
typedef GLuint (*PFNGLBINDMATERIALPARAMETEREXTPROC)(GLenum face, GLenum value);
typedef GLuint (*PFNGLBINDTEXGENPARAMETEREXTPROC)(GLenum unit, GLenum coord, GLenum value);
typedef GLuint (*PFNGLBINDTEXTUREUNITPARAMETEREXTPROC)(GLenum unit, GLenum value);
typedef GLuint (*PFNGLBINDPARAMETEREXTPROC)(GLenum value);
typedef GLboolean (*PFNGLISVARIANTENABLEDEXTPROC)(GLuint id, GLenum cap);
typedef void (*PFNGLGETVARIANTBOOLEANVEXTPROC)(GLuint id, GLenum value, GLboolean *data);
typedef void (*PFNGLGETVARIANTINTEGERVEXTPROC)(GLuint id, GLenum value, GLint *data);
typedef void (*PFNGLGETVARIANTFLOATVEXTPROC)(GLuint id, GLenum value, GLfloat *data);
typedef void (*PFNGLGETVARIANTPOINTERVEXTPROC)(GLuint id, GLenum value, void **data);
typedef void (*PFNGLGETINVARIANTBOOLEANVEXTPROC)(GLuint id, GLenum value, GLboolean *data);
typedef void (*PFNGLGETINVARIANTINTEGERVEXTPROC)(GLuint id, GLenum value, GLint *data);
typedef void (*PFNGLGETINVARIANTFLOATVEXTPROC)(GLuint id, GLenum value, GLfloat *data);
typedef void (*PFNGLGETLOCALCONSTANTBOOLEANVEXTPROC)(GLuint id, GLenum value, GLboolean *data);
typedef void (*PFNGLGETLOCALCONSTANTINTEGERVEXTPROC)(GLuint id, GLenum value, GLint *data);
typedef void (*PFNGLGETLOCALCONSTANTFLOATVEXTPROC)(GLuint id, GLenum value, GLfloat *data);
#endif

#ifndef GL_EXT_vertex_weighting
#define GL_EXT_vertex_weighting 1
#define GL_MODELVIEW0_STACK_DEPTH_EXT           0x0BA3
#define GL_MODELVIEW1_STACK_DEPTH_EXT           0x8502
#define GL_MODELVIEW0_MATRIX_EXT                0x0BA6
#define GL_MODELVIEW1_MATRIX_EXT                0x8506
#define GL_VERTEX_WEIGHTING_EXT                 0x8509
#define GL_MODELVIEW0_EXT                       0x1700
#define GL_MODELVIEW1_EXT                       0x850A
#define GL_CURRENT_VERTEX_WEIGHT_EXT            0x850B
#define GL_VERTEX_WEIGHT_ARRAY_EXT              0x850C
#define GL_VERTEX_WEIGHT_ARRAY_SIZE_EXT         0x850D
#define GL_VERTEX_WEIGHT_ARRAY_TYPE_EXT         0x850E
#define GL_VERTEX_WEIGHT_ARRAY_STRIDE_EXT       0x850F
#define GL_VERTEX_WEIGHT_ARRAY_POINTER_EXT      0x8510
typedef void (*PFNGLVERTEXWEIGHTFEXTPROC)(GLfloat weight);
typedef void (*PFNGLVERTEXWEIGHTFVEXTPROC)(const GLfloat *weight);
typedef void (*PFNGLVERTEXWEIGHTPOINTEREXTPROC)(GLint size, GLenum type, GLsizei stride, const void *pointer);
#endif

#ifndef GL_EXT_win32_keyed_mutex
#define GL_EXT_win32_keyed_mutex 1
typedef GLboolean (*PFNGLACQUIREKEYEDMUTEXWIN32EXTPROC)(GLuint memory, GLuint64 key, GLuint timeout);
typedef GLboolean (*PFNGLRELEASEKEYEDMUTEXWIN32EXTPROC)(GLuint memory, GLuint64 key);
#endif

#ifndef GL_EXT_window_rectangles
#define GL_EXT_window_rectangles 1
#define GL_INCLUSIVE_EXT                        0x8F10
#define GL_EXCLUSIVE_EXT                        0x8F11
#define GL_WINDOW_RECTANGLE_EXT                 0x8F12
#define GL_WINDOW_RECTANGLE_MODE_EXT            0x8F13
#define GL_MAX_WINDOW_RECTANGLES_EXT            0x8F14
#define GL_NUM_WINDOW_RECTANGLES_EXT            0x8F15
typedef void (*PFNGLWINDOWRECTANGLESEXTPROC)(GLenum mode, GLsizei count, const GLint *box);
#endif

#ifndef GL_EXT_x11_sync_object
#define GL_EXT_x11_sync_object 1
#define GL_SYNC_X11_FENCE_EXT                   0x90E1
typedef GLsync (*PFNGLIMPORTSYNCEXTPROC)(GLenum external_sync_type, GLintptr external_sync, GLbitfield flags);
#endif

#ifndef GL_GREMEDY_frame_terminator
#define GL_GREMEDY_frame_terminator 1
typedef void (*PFNGLFRAMETERMINATORGREMEDYPROC)(void);
#endif

#ifndef GL_GREMEDY_string_marker
#define GL_GREMEDY_string_marker 1
typedef void (*PFNGLSTRINGMARKERGREMEDYPROC)(GLsizei len, const void *string);
#endif

#ifndef GL_HP_convolution_border_modes
#define GL_HP_convolution_border_modes 1
#define GL_IGNORE_BORDER_HP                     0x8150
#define GL_CONSTANT_BORDER_HP                   0x8151
#define GL_REPLICATE_BORDER_HP                  0x8153
#define GL_CONVOLUTION_BORDER_COLOR_HP          0x8154
#endif

#ifndef GL_HP_image_transform
#define GL_HP_image_transform 1
#define GL_IMAGE_SCALE_X_HP                     0x8155
#define GL_IMAGE_SCALE_Y_HP                     0x8156
#define GL_IMAGE_TRANSLATE_X_HP                 0x8157
#define GL_IMAGE_TRANSLATE_Y_HP                 0x8158
#define GL_IMAGE_ROTATE_ANGLE_HP                0x8159
#define GL_IMAGE_ROTATE_ORIGIN_X_HP             0x815A
#define GL_IMAGE_ROTATE_ORIGIN_Y_HP             0x815B
#define GL_IMAGE_MAG_FILTER_HP                  0x815C
#define GL_IMAGE_MIN_FILTER_HP                  0x815D
#define GL_IMAGE_CUBIC_WEIGHT_HP                0x815E
#define GL_CUBIC_HP                             0x815F
#define GL_AVERAGE_HP                           0x8160
#define GL_IMAGE_TRANSFORM_2D_HP                0x8161
#define GL_POST_IMAGE_TRANSFORM_COLOR_TABLE_HP  0x8162
#define GL_PROXY_POST_IMAGE_TRANSFORM_COLOR_TABLE_HP 0x8163
typedef void (*PFNGLIMAGETRANSFORMPARAMETERIHPPROC)(GLenum target, GLenum pname, GLint param);
typedef void (*PFNGLIMAGETRANSFORMPARAMETERFHPPROC)(GLenum target, GLenum pname, GLfloat param);
typedef void (*PFNGLIMAGETRANSFORMPARAMETERIVHPPROC)(GLenum target, GLenum pname, const GLint *params);
typedef void (*PFNGLIMAGETRANSFORMPARAMETERFVHPPROC)(GLenum target, GLenum pname, const GLfloat *params);
typedef void (*PFNGLGETIMAGETRANSFORMPARAMETERIVHPPROC)(GLenum target, GLenum pname, GLint *params);
typedef void (*PFNGLGETIMAGETRANSFORMPARAMETERFVHPPROC)(GLenum target, GLenum pname, GLfloat *params);
#endif

#ifndef GL_HP_occlusion_test
#define GL_HP_occlusion_test 1
#define GL_OCCLUSION_TEST_HP                    0x8165
#define GL_OCCLUSION_TEST_RESULT_HP             0x8166
#endif

#ifndef GL_HP_texture_lighting
#define GL_HP_texture_lighting 1
#define GL_TEXTURE_LIGHTING_MODE_HP             0x8167
#define GL_TEXTURE_POST_SPECULAR_HP             0x8168
#define GL_TEXTURE_PRE_SPECULAR_HP              0x8169
#endif

#ifndef GL_IBM_cull_vertex
#define GL_IBM_cull_vertex 1
#define GL_CULL_VERTEX_IBM                      103050
#endif

#ifndef GL_IBM_multimode_draw_arrays
#define GL_IBM_multimode_draw_arrays 1
typedef void (*PFNGLMULTIMODEDRAWARRAYSIBMPROC)(const GLenum *mode, const GLint *first, const GLsizei *count, GLsizei primcount, GLint modestride);
typedef void (*PFNGLMULTIMODEDRAWELEMENTSIBMPROC)(const GLenum *mode, const GLsizei *count, GLenum type, const void *const*indices, GLsizei primcount, GLint modestride);
#endif

#ifndef GL_IBM_rasterpos_clip
#define GL_IBM_rasterpos_clip 1
#define GL_RASTER_POSITION_UNCLIPPED_IBM        0x19262
#endif

#ifndef GL_IBM_static_data
#define GL_IBM_static_data 1
#define GL_ALL_STATIC_DATA_IBM                  103060
#define GL_STATIC_VERTEX_ARRAY_IBM              103061
typedef void (*PFNGLFLUSHSTATICDATAIBMPROC)(GLenum target);
#endif

#ifndef GL_IBM_texture_mirrored_repeat
#define GL_IBM_texture_mirrored_repeat 1
#define GL_MIRRORED_REPEAT_IBM                  0x8370
#endif

#ifndef GL_IBM_vertex_array_lists
#define GL_IBM_vertex_array_lists 1
#define GL_VERTEX_ARRAY_LIST_IBM                103070
#define GL_NORMAL_ARRAY_LIST_IBM                103071
#define GL_COLOR_ARRAY_LIST_IBM                 103072
#define GL_INDEX_ARRAY_LIST_IBM                 103073
#define GL_TEXTURE_COORD_ARRAY_LIST_IBM         103074
#define GL_EDGE_FLAG_ARRAY_LIST_IBM             103075
#define GL_FOG_COORDINATE_ARRAY_LIST_IBM        103076
#define GL_SECONDARY_COLOR_ARRAY_LIST_IBM       103077
#define GL_VERTEX_ARRAY_LIST_STRIDE_IBM         103080
#define GL_NORMAL_ARRAY_LIST_STRIDE_IBM         103081
#define GL_COLOR_ARRAY_LIST_STRIDE_IBM          103082
#define GL_INDEX_ARRAY_LIST_STRIDE_IBM          103083
#define GL_TEXTURE_COORD_ARRAY_LIST_STRIDE_IBM  103084
#define GL_EDGE_FLAG_ARRAY_LIST_STRIDE_IBM      103085
#define GL_FOG_COORDINATE_ARRAY_LIST_STRIDE_IBM 103086
#define GL_SECONDARY_COLOR_ARRAY_LIST_STRIDE_IBM 103087
typedef void (*PFNGLCOLORPOINTERLISTIBMPROC)(GLint size, GLenum type, GLint stride, const void **pointer, GLint ptrstride);
typedef void (*PFNGLSECONDARYCOLORPOINTERLISTIBMPROC)(GLint size, GLenum type, GLint stride, const void **pointer, GLint ptrstride);
typedef void (*PFNGLEDGEFLAGPOINTERLISTIBMPROC)(GLint stride, const GLboolean **pointer, GLint ptrstride);
typedef void (*PFNGLFOGCOORDPOINTERLISTIBMPROC)(GLenum type, GLint stride, const void **pointer, GLint ptrstride);
typedef void (*PFNGLINDEXPOINTERLISTIBMPROC)(GLenum type, GLint stride, const void **pointer, GLint ptrstride);
typedef void (*PFNGLNORMALPOINTERLISTIBMPROC)(GLenum type, GLint stride, const void **pointer, GLint ptrstride);
typedef void (*PFNGLTEXCOORDPOINTERLISTIBMPROC)(GLint size, GLenum type, GLint stride, const void **pointer, GLint ptrstride);
typedef void (*PFNGLVERTEXPOINTERLISTIBMPROC)(GLint size, GLenum type, GLint stride, const void **pointer, GLint ptrstride);
#endif

#ifndef GL_INGR_blend_func_separate
#define GL_INGR_blend_func_separate 1
typedef void (*PFNGLBLENDFUNCSEPARATEINGRPROC)(GLenum sfactorRGB, GLenum dfactorRGB, GLenum sfactorAlpha, GLenum dfactorAlpha);
#endif

#ifndef GL_INGR_color_clamp
#define GL_INGR_color_clamp 1
#define GL_RED_MIN_CLAMP_INGR                   0x8560
#define GL_GREEN_MIN_CLAMP_INGR                 0x8561
#define GL_BLUE_MIN_CLAMP_INGR                  0x8562
#define GL_ALPHA_MIN_CLAMP_INGR                 0x8563
#define GL_RED_MAX_CLAMP_INGR                   0x8564
#define GL_GREEN_MAX_CLAMP_INGR                 0x8565
#define GL_BLUE_MAX_CLAMP_INGR                  0x8566
#define GL_ALPHA_MAX_CLAMP_INGR                 0x8567
#endif

#ifndef GL_INGR_interlace_read
#define GL_INGR_interlace_read 1
#define GL_INTERLACE_READ_INGR                  0x8568
#endif

#ifndef GL_INTEL_conservative_rasterization
#define GL_INTEL_conservative_rasterization 1
#define GL_CONSERVATIVE_RASTERIZATION_INTEL     0x83FE
#endif

#ifndef GL_INTEL_fragment_shader_ordering
#define GL_INTEL_fragment_shader_ordering 1
#endif

#ifndef GL_INTEL_framebuffer_CMAA
#define GL_INTEL_framebuffer_CMAA 1
typedef void (*PFNGLAPPLYFRAMEBUFFERATTACHMENTCMAAINTELPROC)(void);
#endif

#ifndef GL_INTEL_map_texture
#define GL_INTEL_map_texture 1
#define GL_TEXTURE_MEMORY_LAYOUT_INTEL          0x83FF
#define GL_LAYOUT_DEFAULT_INTEL                 0
#define GL_LAYOUT_LINEAR_INTEL                  1
#define GL_LAYOUT_LINEAR_CPU_CACHED_INTEL       2
typedef void (*PFNGLSYNCTEXTUREINTELPROC)(GLuint texture);
typedef void (*PFNGLUNMAPTEXTURE2DINTELPROC)(GLuint texture, GLint level);
typedef void *(*PFNGLMAPTEXTURE2DINTELPROC)(GLuint texture, GLint level, GLbitfield access, GLint *stride, GLenum *layout);
#endif

#ifndef GL_INTEL_blackhole_render
#define GL_INTEL_blackhole_render 1
#define GL_BLACKHOLE_RENDER_INTEL               0x83FC
#endif

#ifndef GL_INTEL_parallel_arrays
#define GL_INTEL_parallel_arrays 1
#define GL_PARALLEL_ARRAYS_INTEL                0x83F4
#define GL_VERTEX_ARRAY_PARALLEL_POINTERS_INTEL 0x83F5
#define GL_NORMAL_ARRAY_PARALLEL_POINTERS_INTEL 0x83F6
#define GL_COLOR_ARRAY_PARALLEL_POINTERS_INTEL  0x83F7
#define GL_TEXTURE_COORD_ARRAY_PARALLEL_POINTERS_INTEL 0x83F8
typedef void (*PFNGLVERTEXPOINTERVINTELPROC)(GLint size, GLenum type, const void **pointer);
typedef void (*PFNGLNORMALPOINTERVINTELPROC)(GLenum type, const void **pointer);
typedef void (*PFNGLCOLORPOINTERVINTELPROC)(GLint size, GLenum type, const void **pointer);
typedef void (*PFNGLTEXCOORDPOINTERVINTELPROC)(GLint size, GLenum type, const void **pointer);
#endif

#ifndef GL_INTEL_performance_query
#define GL_INTEL_performance_query 1
#define GL_PERFQUERY_SINGLE_CONTEXT_INTEL       0x00000000
#define GL_PERFQUERY_GLOBAL_CONTEXT_INTEL       0x00000001
#define GL_PERFQUERY_WAIT_INTEL                 0x83FB
#define GL_PERFQUERY_FLUSH_INTEL                0x83FA
#define GL_PERFQUERY_DONOT_FLUSH_INTEL          0x83F9
#define GL_PERFQUERY_COUNTER_EVENT_INTEL        0x94F0
#define GL_PERFQUERY_COUNTER_DURATION_NORM_INTEL 0x94F1
#define GL_PERFQUERY_COUNTER_DURATION_RAW_INTEL 0x94F2
#define GL_PERFQUERY_COUNTER_THROUGHPUT_INTEL   0x94F3
#define GL_PERFQUERY_COUNTER_RAW_INTEL          0x94F4
#define GL_PERFQUERY_COUNTER_TIMESTAMP_INTEL    0x94F5
#define GL_PERFQUERY_COUNTER_DATA_UINT32_INTEL  0x94F8
#define GL_PERFQUERY_COUNTER_DATA_UINT64_INTEL  0x94F9
#define GL_PERFQUERY_COUNTER_DATA_FLOAT_INTEL   0x94FA
#define GL_PERFQUERY_COUNTER_DATA_DOUBLE_INTEL  0x94FB
#define GL_PERFQUERY_COUNTER_DATA_BOOL32_INTEL  0x94FC
#define GL_PERFQUERY_QUERY_NAME_LENGTH_MAX_INTEL 0x94FD
#define GL_PERFQUERY_COUNTER_NAME_LENGTH_MAX_INTEL 0x94FE
#define GL_PERFQUERY_COUNTER_DESC_LENGTH_MAX_INTEL 0x94FF
#define GL_PERFQUERY_GPA_EXTENDED_COUNTERS_INTEL 0x9500
typedef void (*PFNGLBEGINPERFQUERYINTELPROC)(GLuint queryHandle);
typedef void (*PFNGLCREATEPERFQUERYINTELPROC)(GLuint queryId, GLuint *queryHandle);
typedef void (*PFNGLDELETEPERFQUERYINTELPROC)(GLuint queryHandle);
typedef void (*PFNGLENDPERFQUERYINTELPROC)(GLuint queryHandle);
typedef void (*PFNGLGETFIRSTPERFQUERYIDINTELPROC)(GLuint *queryId);
typedef void (*PFNGLGETNEXTPERFQUERYIDINTELPROC)(GLuint queryId, GLuint *nextQueryId);
typedef void (*PFNGLGETPERFCOUNTERINFOINTELPROC)(GLuint queryId, GLuint counterId, GLuint counterNameLength, GLchar *counterName, GLuint counterDescLength, GLchar *counterDesc, GLuint *counterOffset, GLuint *counterDataSize, GLuint *counterTypeEnum, GLuint *counterDataTypeEnum, GLuint64 *rawCounterMaxValue);
typedef void (*PFNGLGETPERFQUERYDATAINTELPROC)(GLuint queryHandle, GLuint flags, GLsizei dataSize, void *data, GLuint *bytesWritten);
typedef void (*PFNGLGETPERFQUERYIDBYNAMEINTELPROC)(GLchar *queryName, GLuint *queryId);
typedef void (*PFNGLGETPERFQUERYINFOINTELPROC)(GLuint queryId, GLuint queryNameLength, GLchar *queryName, GLuint *dataSize, GLuint *noCounters, GLuint *noInstances, GLuint *capsMask);
#endif

#ifndef GL_KHR_blend_equation_advanced
#define GL_KHR_blend_equation_advanced 1
#define GL_MULTIPLY_KHR                         0x9294
#define GL_SCREEN_KHR                           0x9295
#define GL_OVERLAY_KHR                          0x9296
#define GL_DARKEN_KHR                           0x9297
#define GL_LIGHTEN_KHR                          0x9298
#define GL_COLORDODGE_KHR                       0x9299
#define GL_COLORBURN_KHR                        0x929A
#define GL_HARDLIGHT_KHR                        0x929B
#define GL_SOFTLIGHT_KHR                        0x929C
#define GL_DIFFERENCE_KHR                       0x929E
#define GL_EXCLUSION_KHR                        0x92A0
#define GL_HSL_HUE_KHR                          0x92AD
#define GL_HSL_SATURATION_KHR                   0x92AE
#define GL_HSL_COLOR_KHR                        0x92AF
#define GL_HSL_LUMINOSITY_KHR                   0x92B0
typedef void (*PFNGLBLENDBARRIERKHRPROC)(void);
#endif

#ifndef GL_KHR_blend_equation_advanced_coherent
#define GL_KHR_blend_equation_advanced_coherent 1
#define GL_BLEND_ADVANCED_COHERENT_KHR          0x9285
#endif

#ifndef GL_KHR_context_flush_control
#define GL_KHR_context_flush_control 1
#endif

#ifndef GL_KHR_debug
#define GL_KHR_debug 1
#endif

#ifndef GL_KHR_no_error
#define GL_KHR_no_error 1
#define GL_CONTEXT_FLAG_NO_ERROR_BIT_KHR        0x00000008
#endif

#ifndef GL_KHR_robust_buffer_access_behavior
#define GL_KHR_robust_buffer_access_behavior 1
#endif

#ifndef GL_KHR_robustness
#define GL_KHR_robustness 1
#define GL_CONTEXT_ROBUST_ACCESS                0x90F3
#endif

#ifndef GL_KHR_texture_compression_astc_hdr
#define GL_KHR_texture_compression_astc_hdr 1
#define GL_COMPRESSED_RGBA_ASTC_4x4_KHR         0x93B0
#define GL_COMPRESSED_RGBA_ASTC_5x4_KHR         0x93B1
#define GL_COMPRESSED_RGBA_ASTC_5x5_KHR         0x93B2
#define GL_COMPRESSED_RGBA_ASTC_6x5_KHR         0x93B3
#define GL_COMPRESSED_RGBA_ASTC_6x6_KHR         0x93B4
#define GL_COMPRESSED_RGBA_ASTC_8x5_KHR         0x93B5
#define GL_COMPRESSED_RGBA_ASTC_8x6_KHR         0x93B6
#define GL_COMPRESSED_RGBA_ASTC_8x8_KHR         0x93B7
#define GL_COMPRESSED_RGBA_ASTC_10x5_KHR        0x93B8
#define GL_COMPRESSED_RGBA_ASTC_10x6_KHR        0x93B9
#define GL_COMPRESSED_RGBA_ASTC_10x8_KHR        0x93BA
#define GL_COMPRESSED_RGBA_ASTC_10x10_KHR       0x93BB
#define GL_COMPRESSED_RGBA_ASTC_12x10_KHR       0x93BC
#define GL_COMPRESSED_RGBA_ASTC_12x12_KHR       0x93BD
#define GL_COMPRESSED_SRGB8_ALPHA8_ASTC_4x4_KHR 0x93D0
#define GL_COMPRESSED_SRGB8_ALPHA8_ASTC_5x4_KHR 0x93D1
#define GL_COMPRESSED_SRGB8_ALPHA8_ASTC_5x5_KHR 0x93D2
#define GL_COMPRESSED_SRGB8_ALPHA8_ASTC_6x5_KHR 0x93D3
#define GL_COMPRESSED_SRGB8_ALPHA8_ASTC_6x6_KHR 0x93D4
#define GL_COMPRESSED_SRGB8_ALPHA8_ASTC_8x5_KHR 0x93D5
#define GL_COMPRESSED_SRGB8_ALPHA8_ASTC_8x6_KHR 0x93D6
#define GL_COMPRESSED_SRGB8_ALPHA8_ASTC_8x8_KHR 0x93D7
#define GL_COMPRESSED_SRGB8_ALPHA8_ASTC_10x5_KHR 0x93D8
#define GL_COMPRESSED_SRGB8_ALPHA8_ASTC_10x6_KHR 0x93D9
#define GL_COMPRESSED_SRGB8_ALPHA8_ASTC_10x8_KHR 0x93DA
#define GL_COMPRESSED_SRGB8_ALPHA8_ASTC_10x10_KHR 0x93DB
#define GL_COMPRESSED_SRGB8_ALPHA8_ASTC_12x10_KHR 0x93DC
#define GL_COMPRESSED_SRGB8_ALPHA8_ASTC_12x12_KHR 0x93DD
#endif

#ifndef GL_KHR_texture_compression_astc_ldr
#define GL_KHR_texture_compression_astc_ldr 1
#endif

#ifndef GL_KHR_texture_compression_astc_sliced_3d
#define GL_KHR_texture_compression_astc_sliced_3d 1
#endif

#ifndef GL_KHR_parallel_shader_compile
#define GL_KHR_parallel_shader_compile 1
#define GL_MAX_SHADER_COMPILER_THREADS_KHR      0x91B0
#define GL_COMPLETION_STATUS_KHR                0x91B1
typedef void (*PFNGLMAXSHADERCOMPILERTHREADSKHRPROC)(GLuint count);
#endif

#ifndef GL_MESAX_texture_stack
#define GL_MESAX_texture_stack 1
#define GL_TEXTURE_1D_STACK_MESAX               0x8759
#define GL_TEXTURE_2D_STACK_MESAX               0x875A
#define GL_PROXY_TEXTURE_1D_STACK_MESAX         0x875B
#define GL_PROXY_TEXTURE_2D_STACK_MESAX         0x875C
#define GL_TEXTURE_1D_STACK_BINDING_MESAX       0x875D
#define GL_TEXTURE_2D_STACK_BINDING_MESAX       0x875E
#endif

#ifndef GL_MESA_pack_invert
#define GL_MESA_pack_invert 1
#define GL_PACK_INVERT_MESA                     0x8758
#endif

#ifndef GL_MESA_program_binary_formats
#define GL_MESA_program_binary_formats 1
#define GL_PROGRAM_BINARY_FORMAT_MESA           0x875F
#endif

#ifndef GL_MESA_resize_buffers
#define GL_MESA_resize_buffers 1
typedef void (*PFNGLRESIZEBUFFERSMESAPROC)(void);
#endif

#ifndef GL_MESA_shader_integer_functions
#define GL_MESA_shader_integer_functions 1
#endif

#ifndef GL_MESA_tile_raster_order
#define GL_MESA_tile_raster_order 1
#define GL_TILE_RASTER_ORDER_FIXED_MESA         0x8BB8
#define GL_TILE_RASTER_ORDER_INCREASING_X_MESA  0x8BB9
#define GL_TILE_RASTER_ORDER_INCREASING_Y_MESA  0x8BBA
#endif

#ifndef GL_MESA_window_pos
#define GL_MESA_window_pos 1
typedef void (*PFNGLWINDOWPOS2DMESAPROC)(GLdouble x, GLdouble y);
typedef void (*PFNGLWINDOWPOS2DVMESAPROC)(const GLdouble *v);
typedef void (*PFNGLWINDOWPOS2FMESAPROC)(GLfloat x, GLfloat y);
typedef void (*PFNGLWINDOWPOS2FVMESAPROC)(const GLfloat *v);
typedef void (*PFNGLWINDOWPOS2IMESAPROC)(GLint x, GLint y);
typedef void (*PFNGLWINDOWPOS2IVMESAPROC)(const GLint *v);
typedef void (*PFNGLWINDOWPOS2SMESAPROC)(GLshort x, GLshort y);
typedef void (*PFNGLWINDOWPOS2SVMESAPROC)(const GLshort *v);
typedef void (*PFNGLWINDOWPOS3DMESAPROC)(GLdouble x, GLdouble y, GLdouble z);
typedef void (*PFNGLWINDOWPOS3DVMESAPROC)(const GLdouble *v);
typedef void (*PFNGLWINDOWPOS3FMESAPROC)(GLfloat x, GLfloat y, GLfloat z);
typedef void (*PFNGLWINDOWPOS3FVMESAPROC)(const GLfloat *v);
typedef void (*PFNGLWINDOWPOS3IMESAPROC)(GLint x, GLint y, GLint z);
typedef void (*PFNGLWINDOWPOS3IVMESAPROC)(const GLint *v);
typedef void (*PFNGLWINDOWPOS3SMESAPROC)(GLshort x, GLshort y, GLshort z);
typedef void (*PFNGLWINDOWPOS3SVMESAPROC)(const GLshort *v);
typedef void (*PFNGLWINDOWPOS4DMESAPROC)(GLdouble x, GLdouble y, GLdouble z, GLdouble w);
typedef void (*PFNGLWINDOWPOS4DVMESAPROC)(const GLdouble *v);
typedef void (*PFNGLWINDOWPOS4FMESAPROC)(GLfloat x, GLfloat y, GLfloat z, GLfloat w);
typedef void (*PFNGLWINDOWPOS4FVMESAPROC)(const GLfloat *v);
typedef void (*PFNGLWINDOWPOS4IMESAPROC)(GLint x, GLint y, GLint z, GLint w);
typedef void (*PFNGLWINDOWPOS4IVMESAPROC)(const GLint *v);
typedef void (*PFNGLWINDOWPOS4SMESAPROC)(GLshort x, GLshort y, GLshort z, GLshort w);
typedef void (*PFNGLWINDOWPOS4SVMESAPROC)(const GLshort *v);
#endif

#ifndef GL_MESA_ycbcr_texture
#define GL_MESA_ycbcr_texture 1
#define GL_UNSIGNED_SHORT_8_8_MESA              0x85BA
#define GL_UNSIGNED_SHORT_8_8_REV_MESA          0x85BB
#define GL_YCBCR_MESA                           0x8757
#endif

#ifndef GL_NVX_blend_equation_advanced_multi_draw_buffers
#define GL_NVX_blend_equation_advanced_multi_draw_buffers 1
#endif

#ifndef GL_NVX_conditional_render
#define GL_NVX_conditional_render 1
typedef void (*PFNGLBEGINCONDITIONALRENDERNVXPROC)(GLuint id);
typedef void (*PFNGLENDCONDITIONALRENDERNVXPROC)(void);
#endif

#ifndef GL_NVX_gpu_memory_info
#define GL_NVX_gpu_memory_info 1
#define GL_GPU_MEMORY_INFO_DEDICATED_VIDMEM_NVX 0x9047
#define GL_GPU_MEMORY_INFO_TOTAL_AVAILABLE_MEMORY_NVX 0x9048
#define GL_GPU_MEMORY_INFO_CURRENT_AVAILABLE_VIDMEM_NVX 0x9049
#define GL_GPU_MEMORY_INFO_EVICTION_COUNT_NVX   0x904A
#define GL_GPU_MEMORY_INFO_EVICTED_MEMORY_NVX   0x904B
#endif

#ifndef GL_NVX_linked_gpu_multicast
#define GL_NVX_linked_gpu_multicast 1
#define GL_LGPU_SEPARATE_STORAGE_BIT_NVX        0x0800
#define GL_MAX_LGPU_GPUS_NVX                    0x92BA
typedef void (*PFNGLLGPUNAMEDBUFFERSUBDATANVXPROC)(GLbitfield gpuMask, GLuint buffer, GLintptr offset, GLsizeiptr size, const void *data);
typedef void (*PFNGLLGPUCOPYIMAGESUBDATANVXPROC)(GLuint sourceGpu, GLbitfield destinationGpuMask, GLuint srcName, GLenum srcTarget, GLint srcLevel, GLint srcX, GLint srxY, GLint srcZ, GLuint dstName, GLenum dstTarget, GLint dstLevel, GLint dstX, GLint dstY, GLint dstZ, GLsizei width, GLsizei height, GLsizei depth);
typedef void (*PFNGLLGPUINTERLOCKNVXPROC)(void);
#endif

#ifndef GL_NV_alpha_to_coverage_dither_control
#define GL_NV_alpha_to_coverage_dither_control 1
#define GL_ALPHA_TO_COVERAGE_DITHER_DEFAULT_NV  0x934D
#define GL_ALPHA_TO_COVERAGE_DITHER_ENABLE_NV   0x934E
#define GL_ALPHA_TO_COVERAGE_DITHER_DISABLE_NV  0x934F
#define GL_ALPHA_TO_COVERAGE_DITHER_MODE_NV     0x92BF
typedef void (*PFNGLALPHATOCOVERAGEDITHERCONTROLNVPROC)(GLenum mode);
#endif

#ifndef GL_NV_bindless_multi_draw_indirect
#define GL_NV_bindless_multi_draw_indirect 1
typedef void (*PFNGLMULTIDRAWARRAYSINDIRECTBINDLESSNVPROC)(GLenum mode, const void *indirect, GLsizei drawCount, GLsizei stride, GLint vertexBufferCount);
typedef void (*PFNGLMULTIDRAWELEMENTSINDIRECTBINDLESSNVPROC)(GLenum mode, GLenum type, const void *indirect, GLsizei drawCount, GLsizei stride, GLint vertexBufferCount);
#endif

#ifndef GL_NV_bindless_multi_draw_indirect_count
#define GL_NV_bindless_multi_draw_indirect_count 1
typedef void (*PFNGLMULTIDRAWARRAYSINDIRECTBINDLESSCOUNTNVPROC)(GLenum mode, const void *indirect, GLsizei drawCount, GLsizei maxDrawCount, GLsizei stride, GLint vertexBufferCount);
typedef void (*PFNGLMULTIDRAWELEMENTSINDIRECTBINDLESSCOUNTNVPROC)(GLenum mode, GLenum type, const void *indirect, GLsizei drawCount, GLsizei maxDrawCount, GLsizei stride, GLint vertexBufferCount);
#endif

#ifndef GL_NV_bindless_texture
#define GL_NV_bindless_texture 1
typedef GLuint64 (*PFNGLGETTEXTUREHANDLENVPROC)(GLuint texture);
typedef GLuint64 (*PFNGLGETTEXTURESAMPLERHANDLENVPROC)(GLuint texture, GLuint sampler);
typedef void (*PFNGLMAKETEXTUREHANDLERESIDENTNVPROC)(GLuint64 handle);
typedef void (*PFNGLMAKETEXTUREHANDLENONRESIDENTNVPROC)(GLuint64 handle);
typedef GLuint64 (*PFNGLGETIMAGEHANDLENVPROC)(GLuint texture, GLint level, GLboolean layered, GLint layer, GLenum format);
typedef void (*PFNGLMAKEIMAGEHANDLERESIDENTNVPROC)(GLuint64 handle, GLenum access);
typedef void (*PFNGLMAKEIMAGEHANDLENONRESIDENTNVPROC)(GLuint64 handle);
typedef void (*PFNGLUNIFORMHANDLEUI64NVPROC)(GLint location, GLuint64 value);
typedef void (*PFNGLUNIFORMHANDLEUI64VNVPROC)(GLint location, GLsizei count, const GLuint64 *value);
typedef void (*PFNGLPROGRAMUNIFORMHANDLEUI64NVPROC)(GLuint program, GLint location, GLuint64 value);
typedef void (*PFNGLPROGRAMUNIFORMHANDLEUI64VNVPROC)(GLuint program, GLint location, GLsizei count, const GLuint64 *values);
typedef GLboolean (*PFNGLISTEXTUREHANDLERESIDENTNVPROC)(GLuint64 handle);
typedef GLboolean (*PFNGLISIMAGEHANDLERESIDENTNVPROC)(GLuint64 handle);
#endif

#ifndef GL_NV_blend_equation_advanced
#define GL_NV_blend_equation_advanced 1
#define GL_BLEND_OVERLAP_NV                     0x9281
#define GL_BLEND_PREMULTIPLIED_SRC_NV           0x9280
#define GL_BLUE_NV                              0x1905
#define GL_COLORBURN_NV                         0x929A
#define GL_COLORDODGE_NV                        0x9299
#define GL_CONJOINT_NV                          0x9284
#define GL_CONTRAST_NV                          0x92A1
#define GL_DARKEN_NV                            0x9297
#define GL_DIFFERENCE_NV                        0x929E
#define GL_DISJOINT_NV                          0x9283
#define GL_DST_ATOP_NV                          0x928F
#define GL_DST_IN_NV                            0x928B
#define GL_DST_NV                               0x9287
#define GL_DST_OUT_NV                           0x928D
#define GL_DST_OVER_NV                          0x9289
#define GL_EXCLUSION_NV                         0x92A0
#define GL_GREEN_NV                             0x1904
#define GL_HARDLIGHT_NV                         0x929B
#define GL_HARDMIX_NV                           0x92A9
#define GL_HSL_COLOR_NV                         0x92AF
#define GL_HSL_HUE_NV                           0x92AD
#define GL_HSL_LUMINOSITY_NV                    0x92B0
#define GL_HSL_SATURATION_NV                    0x92AE
#define GL_INVERT_OVG_NV                        0x92B4
#define GL_INVERT_RGB_NV                        0x92A3
#define GL_LIGHTEN_NV                           0x9298
#define GL_LINEARBURN_NV                        0x92A5
#define GL_LINEARDODGE_NV                       0x92A4
#define GL_LINEARLIGHT_NV                       0x92A7
#define GL_MINUS_CLAMPED_NV                     0x92B3
#define GL_MINUS_NV                             0x929F
#define GL_MULTIPLY_NV                          0x9294
#define GL_OVERLAY_NV                           0x9296
#define GL_PINLIGHT_NV                          0x92A8
#define GL_PLUS_CLAMPED_ALPHA_NV                0x92B2
#define GL_PLUS_CLAMPED_NV                      0x92B1
#define GL_PLUS_DARKER_NV                       0x9292
#define GL_PLUS_NV                              0x9291
#define GL_RED_NV                               0x1903
#define GL_SCREEN_NV                            0x9295
#define GL_SOFTLIGHT_NV                         0x929C
#define GL_SRC_ATOP_NV                          0x928E
#define GL_SRC_IN_NV                            0x928A
#define GL_SRC_NV                               0x9286
#define GL_SRC_OUT_NV                           0x928C
#define GL_SRC_OVER_NV                          0x9288
#define GL_UNCORRELATED_NV                      0x9282
#define GL_VIVIDLIGHT_NV                        0x92A6
#define GL_XOR_NV                               0x1506
typedef void (*PFNGLBLENDPARAMETERINVPROC)(GLenum pname, GLint value);
typedef void (*PFNGLBLENDBARRIERNVPROC)(void);
#endif

#ifndef GL_NV_blend_equation_advanced_coherent
#define GL_NV_blend_equation_advanced_coherent 1
#define GL_BLEND_ADVANCED_COHERENT_NV           0x9285
#endif

#ifndef GL_NV_blend_minmax_factor
#define GL_NV_blend_minmax_factor 1
#endif

#ifndef GL_NV_clip_space_w_scaling
#define GL_NV_clip_space_w_scaling 1
#define GL_VIEWPORT_POSITION_W_SCALE_NV         0x937C
#define GL_VIEWPORT_POSITION_W_SCALE_X_COEFF_NV 0x937D
#define GL_VIEWPORT_POSITION_W_SCALE_Y_COEFF_NV 0x937E
typedef void (*PFNGLVIEWPORTPOSITIONWSCALENVPROC)(GLuint index, GLfloat xcoeff, GLfloat ycoeff);
#endif

#ifndef GL_NV_command_list
#define GL_NV_command_list 1
#define GL_TERMINATE_SEQUENCE_COMMAND_NV        0x0000
#define GL_NOP_COMMAND_NV                       0x0001
#define GL_DRAW_ELEMENTS_COMMAND_NV             0x0002
#define GL_DRAW_ARRAYS_COMMAND_NV               0x0003
#define GL_DRAW_ELEMENTS_STRIP_COMMAND_NV       0x0004
#define GL_DRAW_ARRAYS_STRIP_COMMAND_NV         0x0005
#define GL_DRAW_ELEMENTS_INSTANCED_COMMAND_NV   0x0006
#define GL_DRAW_ARRAYS_INSTANCED_COMMAND_NV     0x0007
#define GL_ELEMENT_ADDRESS_COMMAND_NV           0x0008
#define GL_ATTRIBUTE_ADDRESS_COMMAND_NV         0x0009
#define GL_UNIFORM_ADDRESS_COMMAND_NV           0x000A
#define GL_BLEND_COLOR_COMMAND_NV               0x000B
#define GL_STENCIL_REF_COMMAND_NV               0x000C
#define GL_LINE_WIDTH_COMMAND_NV                0x000D
#define GL_POLYGON_OFFSET_COMMAND_NV            0x000E
#define GL_ALPHA_REF_COMMAND_NV                 0x000F
#define GL_VIEWPORT_COMMAND_NV                  0x0010
#define GL_SCISSOR_COMMAND_NV                   0x0011
#define GL_FRONT_FACE_COMMAND_NV                0x0012
typedef void (*PFNGLCREATESTATESNVPROC)(GLsizei n, GLuint *states);
typedef void (*PFNGLDELETESTATESNVPROC)(GLsizei n, const GLuint *states);
typedef GLboolean (*PFNGLISSTATENVPROC)(GLuint state);
typedef void (*PFNGLSTATECAPTURENVPROC)(GLuint state, GLenum mode);
typedef GLuint (*PFNGLGETCOMMANDHEADERNVPROC)(GLenum tokenID, GLuint size);
typedef GLushort (*PFNGLGETSTAGEINDEXNVPROC)(GLenum shadertype);
typedef void (*PFNGLDRAWCOMMANDSNVPROC)(GLenum primitiveMode, GLuint buffer, const GLintptr *indirects, const GLsizei *sizes, GLuint count);
typedef void (*PFNGLDRAWCOMMANDSADDRESSNVPROC)(GLenum primitiveMode, const GLuint64 *indirects, const GLsizei *sizes, GLuint count);
typedef void (*PFNGLDRAWCOMMANDSSTATESNVPROC)(GLuint buffer, const GLintptr *indirects, const GLsizei *sizes, const GLuint *states, const GLuint *fbos, GLuint count);
typedef void (*PFNGLDRAWCOMMANDSSTATESADDRESSNVPROC)(const GLuint64 *indirects, const GLsizei *sizes, const GLuint *states, const GLuint *fbos, GLuint count);
typedef void (*PFNGLCREATECOMMANDLISTSNVPROC)(GLsizei n, GLuint *lists);
typedef void (*PFNGLDELETECOMMANDLISTSNVPROC)(GLsizei n, const GLuint *lists);
typedef GLboolean (*PFNGLISCOMMANDLISTNVPROC)(GLuint list);
typedef void (*PFNGLLISTDRAWCOMMANDSSTATESCLIENTNVPROC)(GLuint list, GLuint segment, const void **indirects, const GLsizei *sizes, const GLuint *states, const GLuint *fbos, GLuint count);
typedef void (*PFNGLCOMMANDLISTSEGMENTSNVPROC)(GLuint list, GLuint segments);
typedef void (*PFNGLCOMPILECOMMANDLISTNVPROC)(GLuint list);
typedef void (*PFNGLCALLCOMMANDLISTNVPROC)(GLuint list);
#endif

#ifndef GL_NV_compute_program5
#define GL_NV_compute_program5 1
#define GL_COMPUTE_PROGRAM_NV                   0x90FB
#define GL_COMPUTE_PROGRAM_PARAMETER_BUFFER_NV  0x90FC
#endif

#ifndef GL_NV_compute_shader_derivatives
#define GL_NV_compute_shader_derivatives 1
#endif

#ifndef GL_NV_conditional_render
#define GL_NV_conditional_render 1
#define GL_QUERY_WAIT_NV                        0x8E13
#define GL_QUERY_NO_WAIT_NV                     0x8E14
#define GL_QUERY_BY_REGION_WAIT_NV              0x8E15
#define GL_QUERY_BY_REGION_NO_WAIT_NV           0x8E16
typedef void (*PFNGLBEGINCONDITIONALRENDERNVPROC)(GLuint id, GLenum mode);
typedef void (*PFNGLENDCONDITIONALRENDERNVPROC)(void);
#endif

#ifndef GL_NV_conservative_raster
#define GL_NV_conservative_raster 1
#define GL_CONSERVATIVE_RASTERIZATION_NV        0x9346
#define GL_SUBPIXEL_PRECISION_BIAS_X_BITS_NV    0x9347
#define GL_SUBPIXEL_PRECISION_BIAS_Y_BITS_NV    0x9348
#define GL_MAX_SUBPIXEL_PRECISION_BIAS_BITS_NV  0x9349
typedef void (*PFNGLSUBPIXELPRECISIONBIASNVPROC)(GLuint xbits, GLuint ybits);
#endif

#ifndef GL_NV_conservative_raster_dilate
#define GL_NV_conservative_raster_dilate 1
#define GL_CONSERVATIVE_RASTER_DILATE_NV        0x9379
#define GL_CONSERVATIVE_RASTER_DILATE_RANGE_NV  0x937A
#define GL_CONSERVATIVE_RASTER_DILATE_GRANULARITY_NV 0x937B
typedef void (*PFNGLCONSERVATIVERASTERPARAMETERFNVPROC)(GLenum pname, GLfloat value);
#endif

#ifndef GL_NV_conservative_raster_pre_snap
#define GL_NV_conservative_raster_pre_snap 1
#define GL_CONSERVATIVE_RASTER_MODE_PRE_SNAP_NV 0x9550
#endif

#ifndef GL_NV_conservative_raster_pre_snap_triangles
#define GL_NV_conservative_raster_pre_snap_triangles 1
#define GL_CONSERVATIVE_RASTER_MODE_NV          0x954D
#define GL_CONSERVATIVE_RASTER_MODE_POST_SNAP_NV 0x954E
#define GL_CONSERVATIVE_RASTER_MODE_PRE_SNAP_TRIANGLES_NV 0x954F
typedef void (*PFNGLCONSERVATIVERASTERPARAMETERINVPROC)(GLenum pname, GLint param);
#endif

#ifndef GL_NV_conservative_raster_underestimation
#define GL_NV_conservative_raster_underestimation 1
#endif

#ifndef GL_NV_copy_depth_to_color
#define GL_NV_copy_depth_to_color 1
#define GL_DEPTH_STENCIL_TO_RGBA_NV             0x886E
#define GL_DEPTH_STENCIL_TO_BGRA_NV             0x886F
#endif

#ifndef GL_NV_copy_image
#define GL_NV_copy_image 1
typedef void (*PFNGLCOPYIMAGESUBDATANVPROC)(GLuint srcName, GLenum srcTarget, GLint srcLevel, GLint srcX, GLint srcY, GLint srcZ, GLuint dstName, GLenum dstTarget, GLint dstLevel, GLint dstX, GLint dstY, GLint dstZ, GLsizei width, GLsizei height, GLsizei depth);
#endif

#ifndef GL_NV_deep_texture3D
#define GL_NV_deep_texture3D 1
#define GL_MAX_DEEP_3D_TEXTURE_WIDTH_HEIGHT_NV  0x90D0
#define GL_MAX_DEEP_3D_TEXTURE_DEPTH_NV         0x90D1
#endif

#ifndef GL_NV_depth_buffer_float
#define GL_NV_depth_buffer_float 1
#define GL_DEPTH_COMPONENT32F_NV                0x8DAB
#define GL_DEPTH32F_STENCIL8_NV                 0x8DAC
#define GL_FLOAT_32_UNSIGNED_INT_24_8_REV_NV    0x8DAD
#define GL_DEPTH_BUFFER_FLOAT_MODE_NV           0x8DAF
typedef void (*PFNGLDEPTHRANGEDNVPROC)(GLdouble zNear, GLdouble zFar);
typedef void (*PFNGLCLEARDEPTHDNVPROC)(GLdouble depth);
typedef void (*PFNGLDEPTHBOUNDSDNVPROC)(GLdouble zmin, GLdouble zmax);
#endif

#ifndef GL_NV_depth_clamp
#define GL_NV_depth_clamp 1
#define GL_DEPTH_CLAMP_NV                       0x864F
#endif

#ifndef GL_NV_draw_texture
#define GL_NV_draw_texture 1
typedef void (*PFNGLDRAWTEXTURENVPROC)(GLuint texture, GLuint sampler, GLfloat x0, GLfloat y0, GLfloat x1, GLfloat y1, GLfloat z, GLfloat s0, GLfloat t0, GLfloat s1, GLfloat t1);
#endif

#ifndef GL_NV_draw_vulkan_image
#define GL_NV_draw_vulkan_image 1
typedef void (*GLVULKANPROCNV)(void);
typedef void (*PFNGLDRAWVKIMAGENVPROC)(GLuint64 vkImage, GLuint sampler, GLfloat x0, GLfloat y0, GLfloat x1, GLfloat y1, GLfloat z, GLfloat s0, GLfloat t0, GLfloat s1, GLfloat t1);
typedef GLVULKANPROCNV (*PFNGLGETVKPROCADDRNVPROC)(const GLchar *name);
typedef void (*PFNGLWAITVKSEMAPHORENVPROC)(GLuint64 vkSemaphore);
typedef void (*PFNGLSIGNALVKSEMAPHORENVPROC)(GLuint64 vkSemaphore);
typedef void (*PFNGLSIGNALVKFENCENVPROC)(GLuint64 vkFence);
#endif

#ifndef GL_NV_evaluators
#define GL_NV_evaluators 1
#define GL_EVAL_2D_NV                           0x86C0
#define GL_EVAL_TRIANGULAR_2D_NV                0x86C1
#define GL_MAP_TESSELLATION_NV                  0x86C2
#define GL_MAP_ATTRIB_U_ORDER_NV                0x86C3
#define GL_MAP_ATTRIB_V_ORDER_NV                0x86C4
#define GL_EVAL_FRACTIONAL_TESSELLATION_NV      0x86C5
#define GL_EVAL_VERTEX_ATTRIB0_NV               0x86C6
#define GL_EVAL_VERTEX_ATTRIB1_NV               0x86C7
#define GL_EVAL_VERTEX_ATTRIB2_NV               0x86C8
#define GL_EVAL_VERTEX_ATTRIB3_NV               0x86C9
#define GL_EVAL_VERTEX_ATTRIB4_NV               0x86CA
#define GL_EVAL_VERTEX_ATTRIB5_NV               0x86CB
#define GL_EVAL_VERTEX_ATTRIB6_NV               0x86CC
#define GL_EVAL_VERTEX_ATTRIB7_NV               0x86CD
#define GL_EVAL_VERTEX_ATTRIB8_NV               0x86CE
#define GL_EVAL_VERTEX_ATTRIB9_NV               0x86CF
#define GL_EVAL_VERTEX_ATTRIB10_NV              0x86D0
#define GL_EVAL_VERTEX_ATTRIB11_NV              0x86D1
#define GL_EVAL_VERTEX_ATTRIB12_NV              0x86D2
#define GL_EVAL_VERTEX_ATTRIB13_NV              0x86D3
#define GL_EVAL_VERTEX_ATTRIB14_NV              0x86D4
#define GL_EVAL_VERTEX_ATTRIB15_NV              0x86D5
#define GL_MAX_MAP_TESSELLATION_NV              0x86D6
#define GL_MAX_RATIONAL_EVAL_ORDER_NV           0x86D7
typedef void (*PFNGLMAPCONTROLPOINTSNVPROC)(GLenum target, GLuint index, GLenum type, GLsizei ustride, GLsizei vstride, GLint uorder, GLint vorder, GLboolean packed, const void *points);
typedef void (*PFNGLMAPPARAMETERIVNVPROC)(GLenum target, GLenum pname, const GLint *params);
typedef void (*PFNGLMAPPARAMETERFVNVPROC)(GLenum target, GLenum pname, const GLfloat *params);
typedef void (*PFNGLGETMAPCONTROLPOINTSNVPROC)(GLenum target, GLuint index, GLenum type, GLsizei ustride, GLsizei vstride, GLboolean packed, void *points);
typedef void (*PFNGLGETMAPPARAMETERIVNVPROC)(GLenum target, GLenum pname, GLint *params);
typedef void (*PFNGLGETMAPPARAMETERFVNVPROC)(GLenum target, GLenum pname, GLfloat *params);
typedef void (*PFNGLGETMAPATTRIBPARAMETERIVNVPROC)(GLenum target, GLuint index, GLenum pname, GLint *params);
typedef void (*PFNGLGETMAPATTRIBPARAMETERFVNVPROC)(GLenum target, GLuint index, GLenum pname, GLfloat *params);
typedef void (*PFNGLEVALMAPSNVPROC)(GLenum target, GLenum mode);
#endif

#ifndef GL_NV_explicit_multisample
#define GL_NV_explicit_multisample 1
#define GL_SAMPLE_POSITION_NV                   0x8E50
#define GL_SAMPLE_MASK_NV                       0x8E51
#define GL_SAMPLE_MASK_VALUE_NV                 0x8E52
#define GL_TEXTURE_BINDING_RENDERBUFFER_NV      0x8E53
#define GL_TEXTURE_RENDERBUFFER_DATA_STORE_BINDING_NV 0x8E54
#define GL_TEXTURE_RENDERBUFFER_NV              0x8E55
#define GL_SAMPLER_RENDERBUFFER_NV              0x8E56
#define GL_INT_SAMPLER_RENDERBUFFER_NV          0x8E57
#define GL_UNSIGNED_INT_SAMPLER_RENDERBUFFER_NV 0x8E58
#define GL_MAX_SAMPLE_MASK_WORDS_NV             0x8E59
typedef void (*PFNGLGETMULTISAMPLEFVNVPROC)(GLenum pname, GLuint index, GLfloat *val);
typedef void (*PFNGLSAMPLEMASKINDEXEDNVPROC)(GLuint index, GLbitfield mask);
typedef void (*PFNGLTEXRENDERBUFFERNVPROC)(GLenum target, GLuint renderbuffer);
#endif

#ifndef GL_NV_fence
#define GL_NV_fence 1
#define GL_ALL_COMPLETED_NV                     0x84F2
#define GL_FENCE_STATUS_NV                      0x84F3
#define GL_FENCE_CONDITION_NV                   0x84F4
typedef void (*PFNGLDELETEFENCESNVPROC)(GLsizei n, const GLuint *fences);
typedef void (*PFNGLGENFENCESNVPROC)(GLsizei n, GLuint *fences);
typedef GLboolean (*PFNGLISFENCENVPROC)(GLuint fence);
typedef GLboolean (*PFNGLTESTFENCENVPROC)(GLuint fence);
typedef void (*PFNGLGETFENCEIVNVPROC)(GLuint fence, GLenum pname, GLint *params);
typedef void (*PFNGLFINISHFENCENVPROC)(GLuint fence);
typedef void (*PFNGLSETFENCENVPROC)(GLuint fence, GLenum condition);
#endif

#ifndef GL_NV_fill_rectangle
#define GL_NV_fill_rectangle 1
#define GL_FILL_RECTANGLE_NV                    0x933C
#endif

#ifndef GL_NV_float_buffer
#define GL_NV_float_buffer 1
#define GL_FLOAT_R_NV                           0x8880
#define GL_FLOAT_RG_NV                          0x8881
#define GL_FLOAT_RGB_NV                         0x8882
#define GL_FLOAT_RGBA_NV                        0x8883
#define GL_FLOAT_R16_NV                         0x8884
#define GL_FLOAT_R32_NV                         0x8885
#define GL_FLOAT_RG16_NV                        0x8886
#define GL_FLOAT_RG32_NV                        0x8887
#define GL_FLOAT_RGB16_NV                       0x8888
#define GL_FLOAT_RGB32_NV                       0x8889
#define GL_FLOAT_RGBA16_NV                      0x888A
#define GL_FLOAT_RGBA32_NV                      0x888B
#define GL_TEXTURE_FLOAT_COMPONENTS_NV          0x888C
#define GL_FLOAT_CLEAR_COLOR_VALUE_NV           0x888D
#define GL_FLOAT_RGBA_MODE_NV                   0x888E
#endif

#ifndef GL_NV_fog_distance
#define GL_NV_fog_distance 1
#define GL_FOG_DISTANCE_MODE_NV                 0x855A
#define GL_EYE_RADIAL_NV                        0x855B
#define GL_EYE_PLANE_ABSOLUTE_NV                0x855C
#endif

#ifndef GL_NV_fragment_coverage_to_color
#define GL_NV_fragment_coverage_to_color 1
#define GL_FRAGMENT_COVERAGE_TO_COLOR_NV        0x92DD
#define GL_FRAGMENT_COVERAGE_COLOR_NV           0x92DE
typedef void (*PFNGLFRAGMENTCOVERAGECOLORNVPROC)(GLuint color);
#endif

#ifndef GL_NV_fragment_program
#define GL_NV_fragment_program 1
#define GL_MAX_FRAGMENT_PROGRAM_LOCAL_PARAMETERS_NV 0x8868
#define GL_FRAGMENT_PROGRAM_NV                  0x8870
#define GL_MAX_TEXTURE_COORDS_NV                0x8871
#define GL_MAX_TEXTURE_IMAGE_UNITS_NV           0x8872
#define GL_FRAGMENT_PROGRAM_BINDING_NV          0x8873
#define GL_PROGRAM_ERROR_STRING_NV              0x8874
typedef void (*PFNGLPROGRAMNAMEDPARAMETER4FNVPROC)(GLuint id, GLsizei len, const GLubyte *name, GLfloat x, GLfloat y, GLfloat z, GLfloat w);
typedef void (*PFNGLPROGRAMNAMEDPARAMETER4FVNVPROC)(GLuint id, GLsizei len, const GLubyte *name, const GLfloat *v);
typedef void (*PFNGLPROGRAMNAMEDPARAMETER4DNVPROC)(GLuint id, GLsizei len, const GLubyte *name, GLdouble x, GLdouble y, GLdouble z, GLdouble w);
typedef void (*PFNGLPROGRAMNAMEDPARAMETER4DVNVPROC)(GLuint id, GLsizei len, const GLubyte *name, const GLdouble *v);
typedef void (*PFNGLGETPROGRAMNAMEDPARAMETERFVNVPROC)(GLuint id, GLsizei len, const GLubyte *name, GLfloat *params);
typedef void (*PFNGLGETPROGRAMNAMEDPARAMETERDVNVPROC)(GLuint id, GLsizei len, const GLubyte *name, GLdouble *params);
#endif

#ifndef GL_NV_fragment_program2
#define GL_NV_fragment_program2 1
#define GL_MAX_PROGRAM_EXEC_INSTRUCTIONS_NV     0x88F4
#define GL_MAX_PROGRAM_CALL_DEPTH_NV            0x88F5
#define GL_MAX_PROGRAM_IF_DEPTH_NV              0x88F6
#define GL_MAX_PROGRAM_LOOP_DEPTH_NV            0x88F7
#define GL_MAX_PROGRAM_LOOP_COUNT_NV            0x88F8
#endif

#ifndef GL_NV_fragment_program4
#define GL_NV_fragment_program4 1
#endif

#ifndef GL_NV_fragment_program_option
#define GL_NV_fragment_program_option 1
#endif

#ifndef GL_NV_fragment_shader_barycentric
#define GL_NV_fragment_shader_barycentric 1
#endif

#ifndef GL_NV_fragment_shader_interlock
#define GL_NV_fragment_shader_interlock 1
#endif

#ifndef GL_NV_framebuffer_mixed_samples
#define GL_NV_framebuffer_mixed_samples 1
#define GL_COVERAGE_MODULATION_TABLE_NV         0x9331
#define GL_COLOR_SAMPLES_NV                     0x8E20
#define GL_DEPTH_SAMPLES_NV                     0x932D
#define GL_STENCIL_SAMPLES_NV                   0x932E
#define GL_MIXED_DEPTH_SAMPLES_SUPPORTED_NV     0x932F
#define GL_MIXED_STENCIL_SAMPLES_SUPPORTED_NV   0x9330
#define GL_COVERAGE_MODULATION_NV               0x9332
#define GL_COVERAGE_MODULATION_TABLE_SIZE_NV    0x9333
typedef void (*PFNGLCOVERAGEMODULATIONTABLENVPROC)(GLsizei n, const GLfloat *v);
typedef void (*PFNGLGETCOVERAGEMODULATIONTABLENVPROC)(GLsizei bufsize, GLfloat *v);
typedef void (*PFNGLCOVERAGEMODULATIONNVPROC)(GLenum components);
#endif

#ifndef GL_NV_framebuffer_multisample_coverage
#define GL_NV_framebuffer_multisample_coverage 1
#define GL_RENDERBUFFER_COVERAGE_SAMPLES_NV     0x8CAB
#define GL_RENDERBUFFER_COLOR_SAMPLES_NV        0x8E10
#define GL_MAX_MULTISAMPLE_COVERAGE_MODES_NV    0x8E11
#define GL_MULTISAMPLE_COVERAGE_MODES_NV        0x8E12
typedef void (*PFNGLRENDERBUFFERSTORAGEMULTISAMPLECOVERAGENVPROC)(GLenum target, GLsizei coverageSamples, GLsizei colorSamples, GLenum internalformat, GLsizei width, GLsizei height);
#endif

#ifndef GL_NV_geometry_program4
#define GL_NV_geometry_program4 1
#define GL_GEOMETRY_PROGRAM_NV                  0x8C26
#define GL_MAX_PROGRAM_OUTPUT_VERTICES_NV       0x8C27
#define GL_MAX_PROGRAM_TOTAL_OUTPUT_COMPONENTS_NV 0x8C28
typedef void (*PFNGLPROGRAMVERTEXLIMITNVPROC)(GLenum target, GLint limit);
typedef void (*PFNGLFRAMEBUFFERTEXTUREEXTPROC)(GLenum target, GLenum attachment, GLuint texture, GLint level);
typedef void (*PFNGLFRAMEBUFFERTEXTUREFACEEXTPROC)(GLenum target, GLenum attachment, GLuint texture, GLint level, GLenum face);
#endif

#ifndef GL_NV_geometry_shader4
#define GL_NV_geometry_shader4 1
#endif

#ifndef GL_NV_geometry_shader_passthrough
#define GL_NV_geometry_shader_passthrough 1
#endif

#ifndef GL_NV_gpu_program4
#define GL_NV_gpu_program4 1
#define GL_MIN_PROGRAM_TEXEL_OFFSET_NV          0x8904
#define GL_MAX_PROGRAM_TEXEL_OFFSET_NV          0x8905
#define GL_PROGRAM_ATTRIB_COMPONENTS_NV         0x8906
#define GL_PROGRAM_RESULT_COMPONENTS_NV         0x8907
#define GL_MAX_PROGRAM_ATTRIB_COMPONENTS_NV     0x8908
#define GL_MAX_PROGRAM_RESULT_COMPONENTS_NV     0x8909
#define GL_MAX_PROGRAM_GENERIC_ATTRIBS_NV       0x8DA5
#define GL_MAX_PROGRAM_GENERIC_RESULTS_NV       0x8DA6
typedef void (*PFNGLPROGRAMLOCALPARAMETERI4INVPROC)(GLenum target, GLuint index, GLint x, GLint y, GLint z, GLint w);
typedef void (*PFNGLPROGRAMLOCALPARAMETERI4IVNVPROC)(GLenum target, GLuint index, const GLint *params);
typedef void (*PFNGLPROGRAMLOCALPARAMETERSI4IVNVPROC)(GLenum target, GLuint index, GLsizei count, const GLint *params);
typedef void (*PFNGLPROGRAMLOCALPARAMETERI4UINVPROC)(GLenum target, GLuint index, GLuint x, GLuint y, GLuint z, GLuint w);
typedef void (*PFNGLPROGRAMLOCALPARAMETERI4UIVNVPROC)(GLenum target, GLuint index, const GLuint *params);
typedef void (*PFNGLPROGRAMLOCALPARAMETERSI4UIVNVPROC)(GLenum target, GLuint index, GLsizei count, const GLuint *params);
typedef void (*PFNGLPROGRAMENVPARAMETERI4INVPROC)(GLenum target, GLuint index, GLint x, GLint y, GLint z, GLint w);
typedef void (*PFNGLPROGRAMENVPARAMETERI4IVNVPROC)(GLenum target, GLuint index, const GLint *params);
typedef void (*PFNGLPROGRAMENVPARAMETERSI4IVNVPROC)(GLenum target, GLuint index, GLsizei count, const GLint *params);
typedef void (*PFNGLPROGRAMENVPARAMETERI4UINVPROC)(GLenum target, GLuint index, GLuint x, GLuint y, GLuint z, GLuint w);
typedef void (*PFNGLPROGRAMENVPARAMETERI4UIVNVPROC)(GLenum target, GLuint index, const GLuint *params);
typedef void (*PFNGLPROGRAMENVPARAMETERSI4UIVNVPROC)(GLenum target, GLuint index, GLsizei count, const GLuint *params);
typedef void (*PFNGLGETPROGRAMLOCALPARAMETERIIVNVPROC)(GLenum target, GLuint index, GLint *params);
typedef void (*PFNGLGETPROGRAMLOCALPARAMETERIUIVNVPROC)(GLenum target, GLuint index, GLuint *params);
typedef void (*PFNGLGETPROGRAMENVPARAMETERIIVNVPROC)(GLenum target, GLuint index, GLint *params);
typedef void (*PFNGLGETPROGRAMENVPARAMETERIUIVNVPROC)(GLenum target, GLuint index, GLuint *params);
#endif

#ifndef GL_NV_gpu_program5
#define GL_NV_gpu_program5 1
#define GL_MAX_GEOMETRY_PROGRAM_INVOCATIONS_NV  0x8E5A
#define GL_MIN_FRAGMENT_INTERPOLATION_OFFSET_NV 0x8E5B
#define GL_MAX_FRAGMENT_INTERPOLATION_OFFSET_NV 0x8E5C
#define GL_FRAGMENT_PROGRAM_INTERPOLATION_OFFSET_BITS_NV 0x8E5D
#define GL_MIN_PROGRAM_TEXTURE_GATHER_OFFSET_NV 0x8E5E
#define GL_MAX_PROGRAM_TEXTURE_GATHER_OFFSET_NV 0x8E5F
#define GL_MAX_PROGRAM_SUBROUTINE_PARAMETERS_NV 0x8F44
#define GL_MAX_PROGRAM_SUBROUTINE_NUM_NV        0x8F45
typedef void (*PFNGLPROGRAMSUBROUTINEPARAMETERSUIVNVPROC)(GLenum target, GLsizei count, const GLuint *params);
typedef void (*PFNGLGETPROGRAMSUBROUTINEPARAMETERUIVNVPROC)(GLenum target, GLuint index, GLuint *param);
#endif

#ifndef GL_NV_gpu_program5_mem_extended
#define GL_NV_gpu_program5_mem_extended 1
#endif

#ifndef GL_NV_gpu_shader5
#define GL_NV_gpu_shader5 1
#endif

#ifndef GL_NV_half_float
#define GL_NV_half_float 1
#define GL_HALF_FLOAT_NV                        0x140B
typedef unsigned short GLhalfNV;
typedef void (*PFNGLVERTEX2HNVPROC)(GLhalfNV x, GLhalfNV y);
typedef void (*PFNGLVERTEX2HVNVPROC)(const GLhalfNV *v);
typedef void (*PFNGLVERTEX3HNVPROC)(GLhalfNV x, GLhalfNV y, GLhalfNV z);
typedef void (*PFNGLVERTEX3HVNVPROC)(const GLhalfNV *v);
typedef void (*PFNGLVERTEX4HNVPROC)(GLhalfNV x, GLhalfNV y, GLhalfNV z, GLhalfNV w);
typedef void (*PFNGLVERTEX4HVNVPROC)(const GLhalfNV *v);
typedef void (*PFNGLNORMAL3HNVPROC)(GLhalfNV nx, GLhalfNV ny, GLhalfNV nz);
typedef void (*PFNGLNORMAL3HVNVPROC)(const GLhalfNV *v);
typedef void (*PFNGLCOLOR3HNVPROC)(GLhalfNV red, GLhalfNV green, GLhalfNV blue);
typedef void (*PFNGLCOLOR3HVNVPROC)(const GLhalfNV *v);
typedef void (*PFNGLCOLOR4HNVPROC)(GLhalfNV red, GLhalfNV green, GLhalfNV blue, GLhalfNV alpha);
typedef void (*PFNGLCOLOR4HVNVPROC)(const GLhalfNV *v);
typedef void (*PFNGLTEXCOORD1HNVPROC)(GLhalfNV s);
typedef void (*PFNGLTEXCOORD1HVNVPROC)(const GLhalfNV *v);
typedef void (*PFNGLTEXCOORD2HNVPROC)(GLhalfNV s, GLhalfNV t);
typedef void (*PFNGLTEXCOORD2HVNVPROC)(const GLhalfNV *v);
typedef void (*PFNGLTEXCOORD3HNVPROC)(GLhalfNV s, GLhalfNV t, GLhalfNV r);
typedef void (*PFNGLTEXCOORD3HVNVPROC)(const GLhalfNV *v);
typedef void (*PFNGLTEXCOORD4HNVPROC)(GLhalfNV s, GLhalfNV t, GLhalfNV r, GLhalfNV q);
typedef void (*PFNGLTEXCOORD4HVNVPROC)(const GLhalfNV *v);
typedef void (*PFNGLMULTITEXCOORD1HNVPROC)(GLenum target, GLhalfNV s);
typedef void (*PFNGLMULTITEXCOORD1HVNVPROC)(GLenum target, const GLhalfNV *v);
typedef void (*PFNGLMULTITEXCOORD2HNVPROC)(GLenum target, GLhalfNV s, GLhalfNV t);
typedef void (*PFNGLMULTITEXCOORD2HVNVPROC)(GLenum target, const GLhalfNV *v);
typedef void (*PFNGLMULTITEXCOORD3HNVPROC)(GLenum target, GLhalfNV s, GLhalfNV t, GLhalfNV r);
typedef void (*PFNGLMULTITEXCOORD3HVNVPROC)(GLenum target, const GLhalfNV *v);
typedef void (*PFNGLMULTITEXCOORD4HNVPROC)(GLenum target, GLhalfNV s, GLhalfNV t, GLhalfNV r, GLhalfNV q);
typedef void (*PFNGLMULTITEXCOORD4HVNVPROC)(GLenum target, const GLhalfNV *v);
typedef void (*PFNGLFOGCOORDHNVPROC)(GLhalfNV fog);
typedef void (*PFNGLFOGCOORDHVNVPROC)(const GLhalfNV *fog);
typedef void (*PFNGLSECONDARYCOLOR3HNVPROC)(GLhalfNV red, GLhalfNV green, GLhalfNV blue);
typedef void (*PFNGLSECONDARYCOLOR3HVNVPROC)(const GLhalfNV *v);
typedef void (*PFNGLVERTEXWEIGHTHNVPROC)(GLhalfNV weight);
typedef void (*PFNGLVERTEXWEIGHTHVNVPROC)(const GLhalfNV *weight);
typedef void (*PFNGLVERTEXATTRIB1HNVPROC)(GLuint index, GLhalfNV x);
typedef void (*PFNGLVERTEXATTRIB1HVNVPROC)(GLuint index, const GLhalfNV *v);
typedef void (*PFNGLVERTEXATTRIB2HNVPROC)(GLuint index, GLhalfNV x, GLhalfNV y);
typedef void (*PFNGLVERTEXATTRIB2HVNVPROC)(GLuint index, const GLhalfNV *v);
typedef void (*PFNGLVERTEXATTRIB3HNVPROC)(GLuint index, GLhalfNV x, GLhalfNV y, GLhalfNV z);
typedef void (*PFNGLVERTEXATTRIB3HVNVPROC)(GLuint index, const GLhalfNV *v);
typedef void (*PFNGLVERTEXATTRIB4HNVPROC)(GLuint index, GLhalfNV x, GLhalfNV y, GLhalfNV z, GLhalfNV w);
typedef void (*PFNGLVERTEXATTRIB4HVNVPROC)(GLuint index, const GLhalfNV *v);
typedef void (*PFNGLVERTEXATTRIBS1HVNVPROC)(GLuint index, GLsizei n, const GLhalfNV *v);
typedef void (*PFNGLVERTEXATTRIBS2HVNVPROC)(GLuint index, GLsizei n, const GLhalfNV *v);
typedef void (*PFNGLVERTEXATTRIBS3HVNVPROC)(GLuint index, GLsizei n, const GLhalfNV *v);
typedef void (*PFNGLVERTEXATTRIBS4HVNVPROC)(GLuint index, GLsizei n, const GLhalfNV *v);
#endif

#ifndef GL_NV_internalformat_sample_query
#define GL_NV_internalformat_sample_query 1
#define GL_MULTISAMPLES_NV                      0x9371
#define GL_SUPERSAMPLE_SCALE_X_NV               0x9372
#define GL_SUPERSAMPLE_SCALE_Y_NV               0x9373
#define GL_CONFORMANT_NV                        0x9374
typedef void (*PFNGLGETINTERNALFORMATSAMPLEIVNVPROC)(GLenum target, GLenum internalformat, GLsizei samples, GLenum pname, GLsizei bufSize, GLint *params);
#endif

#ifndef GL_NV_light_max_exponent
#define GL_NV_light_max_exponent 1
#define GL_MAX_SHININESS_NV                     0x8504
#define GL_MAX_SPOT_EXPONENT_NV                 0x8505
#endif

#ifndef GL_NV_gpu_multicast
#define GL_NV_gpu_multicast 1
#define GL_PER_GPU_STORAGE_BIT_NV               0x0800
#define GL_MULTICAST_GPUS_NV                    0x92BA
#define GL_RENDER_GPU_MASK_NV                   0x9558
#define GL_PER_GPU_STORAGE_NV                   0x9548
#define GL_MULTICAST_PROGRAMMABLE_SAMPLE_LOCATION_NV 0x9549
typedef void (*PFNGLRENDERGPUMASKNVPROC)(GLbitfield mask);
typedef void (*PFNGLMULTICASTBUFFERSUBDATANVPROC)(GLbitfield gpuMask, GLuint buffer, GLintptr offset, GLsizeiptr size, const void *data);
typedef void (*PFNGLMULTICASTCOPYBUFFERSUBDATANVPROC)(GLuint readGpu, GLbitfield writeGpuMask, GLuint readBuffer, GLuint writeBuffer, GLintptr readOffset, GLintptr writeOffset, GLsizeiptr size);
typedef void (*PFNGLMULTICASTCOPYIMAGESUBDATANVPROC)(GLuint srcGpu, GLbitfield dstGpuMask, GLuint srcName, GLenum srcTarget, GLint srcLevel, GLint srcX, GLint srcY, GLint srcZ, GLuint dstName, GLenum dstTarget, GLint dstLevel, GLint dstX, GLint dstY, GLint dstZ, GLsizei srcWidth, GLsizei srcHeight, GLsizei srcDepth);
typedef void (*PFNGLMULTICASTBLITFRAMEBUFFERNVPROC)(GLuint srcGpu, GLuint dstGpu, GLint srcX0, GLint srcY0, GLint srcX1, GLint srcY1, GLint dstX0, GLint dstY0, GLint dstX1, GLint dstY1, GLbitfield mask, GLenum filter);
typedef void (*PFNGLMULTICASTFRAMEBUFFERSAMPLELOCATIONSFVNVPROC)(GLuint gpu, GLuint framebuffer, GLuint start, GLsizei count, const GLfloat *v);
typedef void (*PFNGLMULTICASTBARRIERNVPROC)(void);
typedef void (*PFNGLMULTICASTWAITSYNCNVPROC)(GLuint signalGpu, GLbitfield waitGpuMask);
typedef void (*PFNGLMULTICASTGETQUERYOBJECTIVNVPROC)(GLuint gpu, GLuint id, GLenum pname, GLint *params);
typedef void (*PFNGLMULTICASTGETQUERYOBJECTUIVNVPROC)(GLuint gpu, GLuint id, GLenum pname, GLuint *params);
typedef void (*PFNGLMULTICASTGETQUERYOBJECTI64VNVPROC)(GLuint gpu, GLuint id, GLenum pname, GLint64 *params);
typedef void (*PFNGLMULTICASTGETQUERYOBJECTUI64VNVPROC)(GLuint gpu, GLuint id, GLenum pname, GLuint64 *params);
#endif

#ifndef GL_NV_memory_attachment
#define GL_NV_memory_attachment 1
#define GL_ATTACHED_MEMORY_OBJECT_NV            0x95A4
#define GL_ATTACHED_MEMORY_OFFSET_NV            0x95A5
#define GL_MEMORY_ATTACHABLE_ALIGNMENT_NV       0x95A6
#define GL_MEMORY_ATTACHABLE_SIZE_NV            0x95A7
#define GL_MEMORY_ATTACHABLE_NV                 0x95A8
#define GL_DETACHED_MEMORY_INCARNATION_NV       0x95A9
#define GL_DETACHED_TEXTURES_NV                 0x95AA
#define GL_DETACHED_BUFFERS_NV                  0x95AB
#define GL_MAX_DETACHED_TEXTURES_NV             0x95AC
#define GL_MAX_DETACHED_BUFFERS_NV              0x95AD
typedef void (*PFNGLGETMEMORYOBJECTDETACHEDRESOURCESUIVNVPROC)(GLuint memory, GLenum pname, GLint first, GLsizei count, GLuint *params);
typedef void (*PFNGLRESETMEMORYOBJECTPARAMETERNVPROC)(GLuint memory, GLenum pname);
typedef void (*PFNGLTEXATTACHMEMORYNVPROC)(GLenum target, GLuint memory, GLuint64 offset);
typedef void (*PFNGLBUFFERATTACHMEMORYNVPROC)(GLenum target, GLuint memory, GLuint64 offset);
typedef void (*PFNGLTEXTUREATTACHMEMORYNVPROC)(GLuint texture, GLuint memory, GLuint64 offset);
typedef void (*PFNGLNAMEDBUFFERATTACHMEMORYNVPROC)(GLuint buffer, GLuint memory, GLuint64 offset);
#endif

#ifndef GL_NV_mesh_shader
#define GL_NV_mesh_shader 1
#define GL_MESH_SHADER_NV                       0x9559
#define GL_TASK_SHADER_NV                       0x955A
#define GL_MAX_MESH_UNIFORM_BLOCKS_NV           0x8E60
#define GL_MAX_MESH_TEXTURE_IMAGE_UNITS_NV      0x8E61
#define GL_MAX_MESH_IMAGE_UNIFORMS_NV           0x8E62
#define GL_MAX_MESH_UNIFORM_COMPONENTS_NV       0x8E63
#define GL_MAX_MESH_ATOMIC_COUNTER_BUFFERS_NV   0x8E64
#define GL_MAX_MESH_ATOMIC_COUNTERS_NV          0x8E65
#define GL_MAX_MESH_SHADER_STORAGE_BLOCKS_NV    0x8E66
#define GL_MAX_COMBINED_MESH_UNIFORM_COMPONENTS_NV 0x8E67
#define GL_MAX_TASK_UNIFORM_BLOCKS_NV           0x8E68
#define GL_MAX_TASK_TEXTURE_IMAGE_UNITS_NV      0x8E69
#define GL_MAX_TASK_IMAGE_UNIFORMS_NV           0x8E6A
#define GL_MAX_TASK_UNIFORM_COMPONENTS_NV       0x8E6B
#define GL_MAX_TASK_ATOMIC_COUNTER_BUFFERS_NV   0x8E6C
#define GL_MAX_TASK_ATOMIC_COUNTERS_NV          0x8E6D
#define GL_MAX_TASK_SHADER_STORAGE_BLOCKS_NV    0x8E6E
#define GL_MAX_COMBINED_TASK_UNIFORM_COMPONENTS_NV 0x8E6F
#define GL_MAX_MESH_WORK_GROUP_INVOCATIONS_NV   0x95A2
#define GL_MAX_TASK_WORK_GROUP_INVOCATIONS_NV   0x95A3
#define GL_MAX_MESH_TOTAL_MEMORY_SIZE_NV        0x9536
#define GL_MAX_TASK_TOTAL_MEMORY_SIZE_NV        0x9537
#define GL_MAX_MESH_OUTPUT_VERTICES_NV          0x9538
#define GL_MAX_MESH_OUTPUT_PRIMITIVES_NV        0x9539
#define GL_MAX_TASK_OUTPUT_COUNT_NV             0x953A
#define GL_MAX_DRAW_MESH_TASKS_COUNT_NV         0x953D
#define GL_MAX_MESH_VIEWS_NV                    0x9557
#define GL_MESH_OUTPUT_PER_VERTEX_GRANULARITY_NV 0x92DF
#define GL_MESH_OUTPUT_PER_PRIMITIVE_GRANULARITY_NV 0x9543
#define GL_MAX_MESH_WORK_GROUP_SIZE_NV          0x953B
#define GL_MAX_TASK_WORK_GROUP_SIZE_NV          0x953C
#define GL_MESH_WORK_GROUP_SIZE_NV              0x953E
#define GL_TASK_WORK_GROUP_SIZE_NV              0x953F
#define GL_MESH_VERTICES_OUT_NV                 0x9579
#define GL_MESH_PRIMITIVES_OUT_NV               0x957A
#define GL_MESH_OUTPUT_TYPE_NV                  0x957B
#define GL_UNIFORM_BLOCK_REFERENCED_BY_MESH_SHADER_NV 0x959C
#define GL_UNIFORM_BLOCK_REFERENCED_BY_TASK_SHADER_NV 0x959D
#define GL_ATOMIC_COUNTER_BUFFER_REFERENCED_BY_MESH_SHADER_NV 0x959E
#define GL_ATOMIC_COUNTER_BUFFER_REFERENCED_BY_TASK_SHADER_NV 0x959F
#define GL_REFERENCED_BY_MESH_SHADER_NV         0x95A0
#define GL_REFERENCED_BY_TASK_SHADER_NV         0x95A1
#define GL_MESH_SUBROUTINE_NV                   0x957C
#define GL_TASK_SUBROUTINE_NV                   0x957D
#define GL_MESH_SUBROUTINE_UNIFORM_NV           0x957E
#define GL_TASK_SUBROUTINE_UNIFORM_NV           0x957F
#define GL_MESH_SHADER_BIT_NV                   0x00000040
#define GL_TASK_SHADER_BIT_NV                   0x00000080
typedef void (*PFNGLDRAWMESHTASKSNVPROC)(GLuint first, GLuint count);
typedef void (*PFNGLDRAWMESHTASKSINDIRECTNVPROC)(GLintptr indirect);
typedef void (*PFNGLMULTIDRAWMESHTASKSINDIRECTNVPROC)(GLintptr indirect, GLsizei drawcount, GLsizei stride);
typedef void (*PFNGLMULTIDRAWMESHTASKSINDIRECTCOUNTNVPROC)(GLintptr indirect, GLintptr drawcount, GLsizei maxdrawcount, GLsizei stride);
#endif

#ifndef GL_NV_multisample_coverage
#define GL_NV_multisample_coverage 1
#endif

#ifndef GL_NV_multisample_filter_hint
#define GL_NV_multisample_filter_hint 1
#define GL_MULTISAMPLE_FILTER_HINT_NV           0x8534
#endif

#ifndef GL_NV_occlusion_query
#define GL_NV_occlusion_query 1
#define GL_PIXEL_COUNTER_BITS_NV                0x8864
#define GL_CURRENT_OCCLUSION_QUERY_ID_NV        0x8865
#define GL_PIXEL_COUNT_NV                       0x8866
#define GL_PIXEL_COUNT_AVAILABLE_NV             0x8867
typedef void (*PFNGLGENOCCLUSIONQUERIESNVPROC)(GLsizei n, GLuint *ids);
typedef void (*PFNGLDELETEOCCLUSIONQUERIESNVPROC)(GLsizei n, const GLuint *ids);
typedef GLboolean (*PFNGLISOCCLUSIONQUERYNVPROC)(GLuint id);
typedef void (*PFNGLBEGINOCCLUSIONQUERYNVPROC)(GLuint id);
typedef void (*PFNGLENDOCCLUSIONQUERYNVPROC)(void);
typedef void (*PFNGLGETOCCLUSIONQUERYIVNVPROC)(GLuint id, GLenum pname, GLint *params);
typedef void (*PFNGLGETOCCLUSIONQUERYUIVNVPROC)(GLuint id, GLenum pname, GLuint *params);
#endif

#ifndef GL_NV_packed_depth_stencil
#define GL_NV_packed_depth_stencil 1
#define GL_DEPTH_STENCIL_NV                     0x84F9
#define GL_UNSIGNED_INT_24_8_NV                 0x84FA
#endif

#ifndef GL_NV_parameter_buffer_object
#define GL_NV_parameter_buffer_object 1
#define GL_MAX_PROGRAM_PARAMETER_BUFFER_BINDINGS_NV 0x8DA0
#define GL_MAX_PROGRAM_PARAMETER_BUFFER_SIZE_NV 0x8DA1
#define GL_VERTEX_PROGRAM_PARAMETER_BUFFER_NV   0x8DA2
#define GL_GEOMETRY_PROGRAM_PARAMETER_BUFFER_NV 0x8DA3
#define GL_FRAGMENT_PROGRAM_PARAMETER_BUFFER_NV 0x8DA4
typedef void (*PFNGLPROGRAMBUFFERPARAMETERSFVNVPROC)(GLenum target, GLuint bindingIndex, GLuint wordIndex, GLsizei count, const GLfloat *params);
typedef void (*PFNGLPROGRAMBUFFERPARAMETERSIIVNVPROC)(GLenum target, GLuint bindingIndex, GLuint wordIndex, GLsizei count, const GLint *params);
typedef void (*PFNGLPROGRAMBUFFERPARAMETERSIUIVNVPROC)(GLenum target, GLuint bindingIndex, GLuint wordIndex, GLsizei count, const GLuint *params);
#endif

#ifndef GL_NV_parameter_buffer_object2
#define GL_NV_parameter_buffer_object2 1
#endif

#ifndef GL_NV_path_rendering
#define GL_NV_path_rendering 1
#define GL_PATH_FORMAT_SVG_NV                   0x9070
#define GL_PATH_FORMAT_PS_NV                    0x9071
#define GL_STANDARD_FONT_NAME_NV                0x9072
#define GL_SYSTEM_FONT_NAME_NV                  0x9073
#define GL_FILE_NAME_NV                         0x9074
#define GL_PATH_STROKE_WIDTH_NV                 0x9075
#define GL_PATH_END_CAPS_NV                     0x9076
#define GL_PATH_INITIAL_END_CAP_NV              0x9077
#define GL_PATH_TERMINAL_END_CAP_NV             0x9078
#define GL_PATH_JOIN_STYLE_NV                   0x9079
#define GL_PATH_MITER_LIMIT_NV                  0x907A
#define GL_PATH_DASH_CAPS_NV                    0x907B
#define GL_PATH_INITIAL_DASH_CAP_NV             0x907C
#define GL_PATH_TERMINAL_DASH_CAP_NV            0x907D
#define GL_PATH_DASH_OFFSET_NV                  0x907E
#define GL_PATH_CLIENT_LENGTH_NV                0x907F
#define GL_PATH_FILL_MODE_NV                    0x9080
#define GL_PATH_FILL_MASK_NV                    0x9081
#define GL_PATH_FILL_COVER_MODE_NV              0x9082
#define GL_PATH_STROKE_COVER_MODE_NV            0x9083
#define GL_PATH_STROKE_MASK_NV                  0x9084
#define GL_COUNT_UP_NV                          0x9088
#define GL_COUNT_DOWN_NV                        0x9089
#define GL_PATH_OBJECT_BOUNDING_BOX_NV          0x908A
#define GL_CONVEX_HULL_NV                       0x908B
#define GL_BOUNDING_BOX_NV                      0x908D
#define GL_TRANSLATE_X_NV                       0x908E
#define GL_TRANSLATE_Y_NV                       0x908F
#define GL_TRANSLATE_2D_NV                      0x9090
#define GL_TRANSLATE_3D_NV                      0x9091
#define GL_AFFINE_2D_NV                         0x9092
#define GL_AFFINE_3D_NV                         0x9094
#define GL_TRANSPOSE_AFFINE_2D_NV               0x9096
#define GL_TRANSPOSE_AFFINE_3D_NV               0x9098
#define GL_UTF8_NV                              0x909A
#define GL_UTF16_NV                             0x909B
#define GL_BOUNDING_BOX_OF_BOUNDING_BOXES_NV    0x909C
#define GL_PATH_COMMAND_COUNT_NV                0x909D
#define GL_PATH_COORD_COUNT_NV                  0x909E
#define GL_PATH_DASH_ARRAY_COUNT_NV             0x909F
#define GL_PATH_COMPUTED_LENGTH_NV              0x90A0
#define GL_PATH_FILL_BOUNDING_BOX_NV            0x90A1
#define GL_PATH_STROKE_BOUNDING_BOX_NV          0x90A2
#define GL_SQUARE_NV                            0x90A3
#define GL_ROUND_NV                             0x90A4
#define GL_TRIANGULAR_NV                        0x90A5
#define GL_BEVEL_NV                             0x90A6
#define GL_MITER_REVERT_NV                      0x90A7
#define GL_MITER_TRUNCATE_NV                    0x90A8
#define GL_SKIP_MISSING_GLYPH_NV                0x90A9
#define GL_USE_MISSING_GLYPH_NV                 0x90AA
#define GL_PATH_ERROR_POSITION_NV               0x90AB
#define GL_ACCUM_ADJACENT_PAIRS_NV              0x90AD
#define GL_ADJACENT_PAIRS_NV                    0x90AE
#define GL_FIRST_TO_REST_NV                     0x90AF
#define GL_PATH_GEN_MODE_NV                     0x90B0
#define GL_PATH_GEN_COEFF_NV                    0x90B1
#define GL_PATH_GEN_COMPONENTS_NV               0x90B3
#define GL_PATH_STENCIL_FUNC_NV                 0x90B7
#define GL_PATH_STENCIL_REF_NV                  0x90B8
#define GL_PATH_STENCIL_VALUE_MASK_NV           0x90B9
#define GL_PATH_STENCIL_DEPTH_OFFSET_FACTOR_NV  0x90BD
#define GL_PATH_STENCIL_DEPTH_OFFSET_UNITS_NV   0x90BE
#define GL_PATH_COVER_DEPTH_FUNC_NV             0x90BF
#define GL_PATH_DASH_OFFSET_RESET_NV            0x90B4
#define GL_MOVE_TO_RESETS_NV                    0x90B5
#define GL_MOVE_TO_CONTINUES_NV                 0x90B6
#define GL_CLOSE_PATH_NV                        0x00
#define GL_MOVE_TO_NV                           0x02
#define GL_RELATIVE_MOVE_TO_NV                  0x03
#define GL_LINE_TO_NV                           0x04
#define GL_RELATIVE_LINE_TO_NV                  0x05
#define GL_HORIZONTAL_LINE_TO_NV                0x06
#define GL_RELATIVE_HORIZONTAL_LINE_TO_NV       0x07
#define GL_VERTICAL_LINE_TO_NV                  0x08
#define GL_RELATIVE_VERTICAL_LINE_TO_NV         0x09
#define GL_QUADRATIC_CURVE_TO_NV                0x0A
#define GL_RELATIVE_QUADRATIC_CURVE_TO_NV       0x0B
#define GL_CUBIC_CURVE_TO_NV                    0x0C
#define GL_RELATIVE_CUBIC_CURVE_TO_NV           0x0D
#define GL_SMOOTH_QUADRATIC_CURVE_TO_NV         0x0E
#define GL_RELATIVE_SMOOTH_QUADRATIC_CURVE_TO_NV 0x0F
#define GL_SMOOTH_CUBIC_CURVE_TO_NV             0x10
#define GL_RELATIVE_SMOOTH_CUBIC_CURVE_TO_NV    0x11
#define GL_SMALL_CCW_ARC_TO_NV                  0x12
#define GL_RELATIVE_SMALL_CCW_ARC_TO_NV         0x13
#define GL_SMALL_CW_ARC_TO_NV                   0x14
#define GL_RELATIVE_SMALL_CW_ARC_TO_NV          0x15
#define GL_LARGE_CCW_ARC_TO_NV                  0x16
#define GL_RELATIVE_LARGE_CCW_ARC_TO_NV         0x17
#define GL_LARGE_CW_ARC_TO_NV                   0x18
#define GL_RELATIVE_LARGE_CW_ARC_TO_NV          0x19
#define GL_RESTART_PATH_NV                      0xF0
#define GL_DUP_FIRST_CUBIC_CURVE_TO_NV          0xF2
#define GL_DUP_LAST_CUBIC_CURVE_TO_NV           0xF4
#define GL_RECT_NV                              0xF6
#define GL_CIRCULAR_CCW_ARC_TO_NV               0xF8
#define GL_CIRCULAR_CW_ARC_TO_NV                0xFA
#define GL_CIRCULAR_TANGENT_ARC_TO_NV           0xFC
#define GL_ARC_TO_NV                            0xFE
#define GL_RELATIVE_ARC_TO_NV                   0xFF
#define GL_BOLD_BIT_NV                          0x01
#define GL_ITALIC_BIT_NV                        0x02
#define GL_GLYPH_WIDTH_BIT_NV                   0x01
#define GL_GLYPH_HEIGHT_BIT_NV                  0x02
#define GL_GLYPH_HORIZONTAL_BEARING_X_BIT_NV    0x04
#define GL_GLYPH_HORIZONTAL_BEARING_Y_BIT_NV    0x08
#define GL_GLYPH_HORIZONTAL_BEARING_ADVANCE_BIT_NV 0x10
#define GL_GLYPH_VERTICAL_BEARING_X_BIT_NV      0x20
#define GL_GLYPH_VERTICAL_BEARING_Y_BIT_NV      0x40
#define GL_GLYPH_VERTICAL_BEARING_ADVANCE_BIT_NV 0x80
#define GL_GLYPH_HAS_KERNING_BIT_NV             0x100
#define GL_FONT_X_MIN_BOUNDS_BIT_NV             0x00010000
#define GL_FONT_Y_MIN_BOUNDS_BIT_NV             0x00020000
#define GL_FONT_X_MAX_BOUNDS_BIT_NV             0x00040000
#define GL_FONT_Y_MAX_BOUNDS_BIT_NV             0x00080000
#define GL_FONT_UNITS_PER_EM_BIT_NV             0x00100000
#define GL_FONT_ASCENDER_BIT_NV                 0x00200000
#define GL_FONT_DESCENDER_BIT_NV                0x00400000
#define GL_FONT_HEIGHT_BIT_NV                   0x00800000
#define GL_FONT_MAX_ADVANCE_WIDTH_BIT_NV        0x01000000
#define GL_FONT_MAX_ADVANCE_HEIGHT_BIT_NV       0x02000000
#define GL_FONT_UNDERLINE_POSITION_BIT_NV       0x04000000
#define GL_FONT_UNDERLINE_THICKNESS_BIT_NV      0x08000000
#define GL_FONT_HAS_KERNING_BIT_NV              0x10000000
#define GL_ROUNDED_RECT_NV                      0xE8
#define GL_RELATIVE_ROUNDED_RECT_NV             0xE9
#define GL_ROUNDED_RECT2_NV                     0xEA
#define GL_RELATIVE_ROUNDED_RECT2_NV            0xEB
#define GL_ROUNDED_RECT4_NV                     0xEC
#define GL_RELATIVE_ROUNDED_RECT4_NV            0xED
#define GL_ROUNDED_RECT8_NV                     0xEE
#define GL_RELATIVE_ROUNDED_RECT8_NV            0xEF
#define GL_RELATIVE_RECT_NV                     0xF7
#define GL_FONT_GLYPHS_AVAILABLE_NV             0x9368
#define GL_FONT_TARGET_UNAVAILABLE_NV           0x9369
#define GL_FONT_UNAVAILABLE_NV                  0x936A
#define GL_FONT_UNINTELLIGIBLE_NV               0x936B
#define GL_CONIC_CURVE_TO_NV                    0x1A
#define GL_RELATIVE_CONIC_CURVE_TO_NV           0x1B
#define GL_FONT_NUM_GLYPH_INDICES_BIT_NV        0x20000000
#define GL_STANDARD_FONT_FORMAT_NV              0x936C
#define GL_2_BYTES_NV                           0x1407
#define GL_3_BYTES_NV                           0x1408
#define GL_4_BYTES_NV                           0x1409
#define GL_EYE_LINEAR_NV                        0x2400
#define GL_OBJECT_LINEAR_NV                     0x2401
#define GL_CONSTANT_NV                          0x8576
#define GL_PATH_FOG_GEN_MODE_NV                 0x90AC
#define GL_PRIMARY_COLOR_NV                     0x852C
#define GL_SECONDARY_COLOR_NV                   0x852D
#define GL_PATH_GEN_COLOR_FORMAT_NV             0x90B2
#define GL_PATH_PROJECTION_NV                   0x1701
#define GL_PATH_MODELVIEW_NV                    0x1700
#define GL_PATH_MODELVIEW_STACK_DEPTH_NV        0x0BA3
#define GL_PATH_MODELVIEW_MATRIX_NV             0x0BA6
#define GL_PATH_MAX_MODELVIEW_STACK_DEPTH_NV    0x0D36
#define GL_PATH_TRANSPOSE_MODELVIEW_MATRIX_NV   0x84E3
#define GL_PATH_PROJECTION_STACK_DEPTH_NV       0x0BA4
#define GL_PATH_PROJECTION_MATRIX_NV            0x0BA7
#define GL_PATH_MAX_PROJECTION_STACK_DEPTH_NV   0x0D38
#define GL_PATH_TRANSPOSE_PROJECTION_MATRIX_NV  0x84E4
#define GL_FRAGMENT_INPUT_NV                    0x936D
typedef GLuint (*PFNGLGENPATHSNVPROC)(GLsizei range);
typedef void (*PFNGLDELETEPATHSNVPROC)(GLuint path, GLsizei range);
typedef GLboolean (*PFNGLISPATHNVPROC)(GLuint path);
typedef void (*PFNGLPATHCOMMANDSNVPROC)(GLuint path, GLsizei numCommands, const GLubyte *commands, GLsizei numCoords, GLenum coordType, const void *coords);
typedef void (*PFNGLPATHCOORDSNVPROC)(GLuint path, GLsizei numCoords, GLenum coordType, const void *coords);
typedef void (*PFNGLPATHSUBCOMMANDSNVPROC)(GLuint path, GLsizei commandStart, GLsizei commandsToDelete, GLsizei numCommands, const GLubyte *commands, GLsizei numCoords, GLenum coordType, const void *coords);
typedef void (*PFNGLPATHSUBCOORDSNVPROC)(GLuint path, GLsizei coordStart, GLsizei numCoords, GLenum coordType, const void *coords);
typedef void (*PFNGLPATHSTRINGNVPROC)(GLuint path, GLenum format, GLsizei length, const void *pathString);
typedef void (*PFNGLPATHGLYPHSNVPROC)(GLuint firstPathName, GLenum fontTarget, const void *fontName, GLbitfield fontStyle, GLsizei numGlyphs, GLenum type, const void *charcodes, GLenum handleMissingGlyphs, GLuint pathParameterTemplate, GLfloat emScale);
typedef void (*PFNGLPATHGLYPHRANGENVPROC)(GLuint firstPathName, GLenum fontTarget, const void *fontName, GLbitfield fontStyle, GLuint firstGlyph, GLsizei numGlyphs, GLenum handleMissingGlyphs, GLuint pathParameterTemplate, GLfloat emScale);
typedef void (*PFNGLWEIGHTPATHSNVPROC)(GLuint resultPath, GLsizei numPaths, const GLuint *paths, const GLfloat *weights);
typedef void (*PFNGLCOPYPATHNVPROC)(GLuint resultPath, GLuint srcPath);
typedef void (*PFNGLINTERPOLATEPATHSNVPROC)(GLuint resultPath, GLuint pathA, GLuint pathB, GLfloat weight);
typedef void (*PFNGLTRANSFORMPATHNVPROC)(GLuint resultPath, GLuint srcPath, GLenum transformType, const GLfloat *transformValues);
typedef void (*PFNGLPATHPARAMETERIVNVPROC)(GLuint path, GLenum pname, const GLint *value);
typedef void (*PFNGLPATHPARAMETERINVPROC)(GLuint path, GLenum pname, GLint value);
typedef void (*PFNGLPATHPARAMETERFVNVPROC)(GLuint path, GLenum pname, const GLfloat *value);
typedef void (*PFNGLPATHPARAMETERFNVPROC)(GLuint path, GLenum pname, GLfloat value);
typedef void (*PFNGLPATHDASHARRAYNVPROC)(GLuint path, GLsizei dashCount, const GLfloat *dashArray);
typedef void (*PFNGLPATHSTENCILFUNCNVPROC)(GLenum func, GLint ref, GLuint mask);
typedef void (*PFNGLPATHSTENCILDEPTHOFFSETNVPROC)(GLfloat factor, GLfloat units);
typedef void (*PFNGLSTENCILFILLPATHNVPROC)(GLuint path, GLenum fillMode, GLuint mask);
typedef void (*PFNGLSTENCILSTROKEPATHNVPROC)(GLuint path, GLint reference, GLuint mask);
typedef void (*PFNGLSTENCILFILLPATHINSTANCEDNVPROC)(GLsizei numPaths, GLenum pathNameType, const void *paths, GLuint pathBase, GLenum fillMode, GLuint mask, GLenum transformType, const GLfloat *transformValues);
typedef void (*PFNGLSTENCILSTROKEPATHINSTANCEDNVPROC)(GLsizei numPaths, GLenum pathNameType, const void *paths, GLuint pathBase, GLint reference, GLuint mask, GLenum transformType, const GLfloat *transformValues);
typedef void (*PFNGLPATHCOVERDEPTHFUNCNVPROC)(GLenum func);
typedef void (*PFNGLCOVERFILLPATHNVPROC)(GLuint path, GLenum coverMode);
typedef void (*PFNGLCOVERSTROKEPATHNVPROC)(GLuint path, GLenum coverMode);
typedef void (*PFNGLCOVERFILLPATHINSTANCEDNVPROC)(GLsizei numPaths, GLenum pathNameType, const void *paths, GLuint pathBase, GLenum coverMode, GLenum transformType, const GLfloat *transformValues);
typedef void (*PFNGLCOVERSTROKEPATHINSTANCEDNVPROC)(GLsizei numPaths, GLenum pathNameType, const void *paths, GLuint pathBase, GLenum coverMode, GLenum transformType, const GLfloat *transformValues);
typedef void (*PFNGLGETPATHPARAMETERIVNVPROC)(GLuint path, GLenum pname, GLint *value);
typedef void (*PFNGLGETPATHPARAMETERFVNVPROC)(GLuint path, GLenum pname, GLfloat *value);
typedef void (*PFNGLGETPATHCOMMANDSNVPROC)(GLuint path, GLubyte *commands);
typedef void (*PFNGLGETPATHCOORDSNVPROC)(GLuint path, GLfloat *coords);
typedef void (*PFNGLGETPATHDASHARRAYNVPROC)(GLuint path, GLfloat *dashArray);
typedef void (*PFNGLGETPATHMETRICSNVPROC)(GLbitfield metricQueryMask, GLsizei numPaths, GLenum pathNameType, const void *paths, GLuint pathBase, GLsizei stride, GLfloat *metrics);
typedef void (*PFNGLGETPATHMETRICRANGENVPROC)(GLbitfield metricQueryMask, GLuint firstPathName, GLsizei numPaths, GLsizei stride, GLfloat *metrics);
typedef void (*PFNGLGETPATHSPACINGNVPROC)(GLenum pathListMode, GLsizei numPaths, GLenum pathNameType, const void *paths, GLuint pathBase, GLfloat advanceScale, GLfloat kerningScale, GLenum transformType, GLfloat *returnedSpacing);
typedef GLboolean (*PFNGLISPOINTINFILLPATHNVPROC)(GLuint path, GLuint mask, GLfloat x, GLfloat y);
typedef GLboolean (*PFNGLISPOINTINSTROKEPATHNVPROC)(GLuint path, GLfloat x, GLfloat y);
typedef GLfloat (*PFNGLGETPATHLENGTHNVPROC)(GLuint path, GLsizei startSegment, GLsizei numSegments);
typedef GLboolean (*PFNGLPOINTALONGPATHNVPROC)(GLuint path, GLsizei startSegment, GLsizei numSegments, GLfloat distance, GLfloat *x, GLfloat *y, GLfloat *tangentX, GLfloat *tangentY);
typedef void (*PFNGLMATRIXLOAD3X2FNVPROC)(GLenum matrixMode, const GLfloat *m);
typedef void (*PFNGLMATRIXLOAD3X3FNVPROC)(GLenum matrixMode, const GLfloat *m);
typedef void (*PFNGLMATRIXLOADTRANSPOSE3X3FNVPROC)(GLenum matrixMode, const GLfloat *m);
typedef void (*PFNGLMATRIXMULT3X2FNVPROC)(GLenum matrixMode, const GLfloat *m);
typedef void (*PFNGLMATRIXMULT3X3FNVPROC)(GLenum matrixMode, const GLfloat *m);
typedef void (*PFNGLMATRIXMULTTRANSPOSE3X3FNVPROC)(GLenum matrixMode, const GLfloat *m);
typedef void (*PFNGLSTENCILTHENCOVERFILLPATHNVPROC)(GLuint path, GLenum fillMode, GLuint mask, GLenum coverMode);
typedef void (*PFNGLSTENCILTHENCOVERSTROKEPATHNVPROC)(GLuint path, GLint reference, GLuint mask, GLenum coverMode);
typedef void (*PFNGLSTENCILTHENCOVERFILLPATHINSTANCEDNVPROC)(GLsizei numPaths, GLenum pathNameType, const void *paths, GLuint pathBase, GLenum fillMode, GLuint mask, GLenum coverMode, GLenum transformType, const GLfloat *transformValues);
typedef void (*PFNGLSTENCILTHENCOVERSTROKEPATHINSTANCEDNVPROC)(GLsizei numPaths, GLenum pathNameType, const void *paths, GLuint pathBase, GLint reference, GLuint mask, GLenum coverMode, GLenum transformType, const GLfloat *transformValues);
typedef GLenum (*PFNGLPATHGLYPHINDEXRANGENVPROC)(GLenum fontTarget, const void *fontName, GLbitfield fontStyle, GLuint pathParameterTemplate, GLfloat emScale, GLuint baseAndCount[2]);
typedef GLenum (*PFNGLPATHGLYPHINDEXARRAYNVPROC)(GLuint firstPathName, GLenum fontTarget, const void *fontName, GLbitfield fontStyle, GLuint firstGlyphIndex, GLsizei numGlyphs, GLuint pathParameterTemplate, GLfloat emScale);
typedef GLenum (*PFNGLPATHMEMORYGLYPHINDEXARRAYNVPROC)(GLuint firstPathName, GLenum fontTarget, GLsizeiptr fontSize, const void *fontData, GLsizei faceIndex, GLuint firstGlyphIndex, GLsizei numGlyphs, GLuint pathParameterTemplate, GLfloat emScale);
typedef void (*PFNGLPROGRAMPATHFRAGMENTINPUTGENNVPROC)(GLuint program, GLint location, GLenum genMode, GLint components, const GLfloat *coeffs);
typedef void (*PFNGLGETPROGRAMRESOURCEFVNVPROC)(GLuint program, GLenum programInterface, GLuint index, GLsizei propCount, const GLenum *props, GLsizei bufSize, GLsizei *length, GLfloat *params);
typedef void (*PFNGLPATHCOLORGENNVPROC)(GLenum color, GLenum genMode, GLenum colorFormat, const GLfloat *coeffs);
typedef void (*PFNGLPATHTEXGENNVPROC)(GLenum texCoordSet, GLenum genMode, GLint components, const GLfloat *coeffs);
typedef void (*PFNGLPATHFOGGENNVPROC)(GLenum genMode);
typedef void (*PFNGLGETPATHCOLORGENIVNVPROC)(GLenum color, GLenum pname, GLint *value);
typedef void (*PFNGLGETPATHCOLORGENFVNVPROC)(GLenum color, GLenum pname, GLfloat *value);
typedef void (*PFNGLGETPATHTEXGENIVNVPROC)(GLenum texCoordSet, GLenum pname, GLint *value);
typedef void (*PFNGLGETPATHTEXGENFVNVPROC)(GLenum texCoordSet, GLenum pname, GLfloat *value);
#endif

#ifndef GL_NV_path_rendering_shared_edge
#define GL_NV_path_rendering_shared_edge 1
#define GL_SHARED_EDGE_NV                       0xC0
#endif

#ifndef GL_NV_pixel_data_range
#define GL_NV_pixel_data_range 1
#define GL_WRITE_PIXEL_DATA_RANGE_NV            0x8878
#define GL_READ_PIXEL_DATA_RANGE_NV             0x8879
#define GL_WRITE_PIXEL_DATA_RANGE_LENGTH_NV     0x887A
#define GL_READ_PIXEL_DATA_RANGE_LENGTH_NV      0x887B
#define GL_WRITE_PIXEL_DATA_RANGE_POINTER_NV    0x887C
#define GL_READ_PIXEL_DATA_RANGE_POINTER_NV     0x887D
typedef void (*PFNGLPIXELDATARANGENVPROC)(GLenum target, GLsizei length, const void *pointer);
typedef void (*PFNGLFLUSHPIXELDATARANGENVPROC)(GLenum target);
#endif

#ifndef GL_NV_point_sprite
#define GL_NV_point_sprite 1
#define GL_POINT_SPRITE_NV                      0x8861
#define GL_COORD_REPLACE_NV                     0x8862
#define GL_POINT_SPRITE_R_MODE_NV               0x8863
typedef void (*PFNGLPOINTPARAMETERINVPROC)(GLenum pname, GLint param);
typedef void (*PFNGLPOINTPARAMETERIVNVPROC)(GLenum pname, const GLint *params);
#endif

#ifndef GL_NV_present_video
#define GL_NV_present_video 1
#define GL_FRAME_NV                             0x8E26
#define GL_FIELDS_NV                            0x8E27
#define GL_CURRENT_TIME_NV                      0x8E28
#define GL_NUM_FILL_STREAMS_NV                  0x8E29
#define GL_PRESENT_TIME_NV                      0x8E2A
#define GL_PRESENT_DURATION_NV                  0x8E2B
typedef void (*PFNGLPRESENTFRAMEKEYEDNVPROC)(GLuint video_slot, GLuint64EXT minPresentTime, GLuint beginPresentTimeId, GLuint presentDurationId, GLenum type, GLenum target0, GLuint fill0, GLuint key0, GLenum target1, GLuint fill1, GLuint key1);
typedef void (*PFNGLPRESENTFRAMEDUALFILLNVPROC)(GLuint video_slot, GLuint64EXT minPresentTime, GLuint beginPresentTimeId, GLuint presentDurationId, GLenum type, GLenum target0, GLuint fill0, GLenum target1, GLuint fill1, GLenum target2, GLuint fill2, GLenum target3, GLuint fill3);
typedef void (*PFNGLGETVIDEOIVNVPROC)(GLuint video_slot, GLenum pname, GLint *params);
typedef void (*PFNGLGETVIDEOUIVNVPROC)(GLuint video_slot, GLenum pname, GLuint *params);
typedef void (*PFNGLGETVIDEOI64VNVPROC)(GLuint video_slot, GLenum pname, GLint64EXT *params);
typedef void (*PFNGLGETVIDEOUI64VNVPROC)(GLuint video_slot, GLenum pname, GLuint64EXT *params);
#endif

#ifndef GL_NV_primitive_restart
#define GL_NV_primitive_restart 1
#define GL_PRIMITIVE_RESTART_NV                 0x8558
#define GL_PRIMITIVE_RESTART_INDEX_NV           0x8559
typedef void (*PFNGLPRIMITIVERESTARTNVPROC)(void);
typedef void (*PFNGLPRIMITIVERESTARTINDEXNVPROC)(GLuint index);
#endif

#ifndef GL_NV_query_resource
#define GL_NV_query_resource 1
#define GL_QUERY_RESOURCE_TYPE_VIDMEM_ALLOC_NV  0x9540
#define GL_QUERY_RESOURCE_MEMTYPE_VIDMEM_NV     0x9542
#define GL_QUERY_RESOURCE_SYS_RESERVED_NV       0x9544
#define GL_QUERY_RESOURCE_TEXTURE_NV            0x9545
#define GL_QUERY_RESOURCE_RENDERBUFFER_NV       0x9546
#define GL_QUERY_RESOURCE_BUFFEROBJECT_NV       0x9547
typedef GLint (*PFNGLQUERYRESOURCENVPROC)(GLenum queryType, GLint tagId, GLuint bufSize, GLint *buffer);
#endif

#ifndef GL_NV_query_resource_tag
#define GL_NV_query_resource_tag 1
typedef void (*PFNGLGENQUERYRESOURCETAGNVPROC)(GLsizei n, GLint *tagIds);
typedef void (*PFNGLDELETEQUERYRESOURCETAGNVPROC)(GLsizei n, const GLint *tagIds);
typedef void (*PFNGLQUERYRESOURCETAGNVPROC)(GLint tagId, const GLchar *tagString);
#endif

#ifndef GL_NV_register_combiners
#define GL_NV_register_combiners 1
#define GL_REGISTER_COMBINERS_NV                0x8522
#define GL_VARIABLE_A_NV                        0x8523
#define GL_VARIABLE_B_NV                        0x8524
#define GL_VARIABLE_C_NV                        0x8525
#define GL_VARIABLE_D_NV                        0x8526
#define GL_VARIABLE_E_NV                        0x8527
#define GL_VARIABLE_F_NV                        0x8528
#define GL_VARIABLE_G_NV                        0x8529
#define GL_CONSTANT_COLOR0_NV                   0x852A
#define GL_CONSTANT_COLOR1_NV                   0x852B
#define GL_SPARE0_NV                            0x852E
#define GL_SPARE1_NV                            0x852F
#define GL_DISCARD_NV                           0x8530
#define GL_E_TIMES_F_NV                         0x8531
#define GL_SPARE0_PLUS_SECONDARY_COLOR_NV       0x8532
#define GL_UNSIGNED_IDENTITY_NV                 0x8536
#define GL_UNSIGNED_INVERT_NV                   0x8537
#define GL_EXPAND_NORMAL_NV                     0x8538
#define GL_EXPAND_NEGATE_NV                     0x8539
#define GL_HALF_BIAS_NORMAL_NV                  0x853A
#define GL_HALF_BIAS_NEGATE_NV                  0x853B
#define GL_SIGNED_IDENTITY_NV                   0x853C
#define GL_SIGNED_NEGATE_NV                     0x853D
#define GL_SCALE_BY_TWO_NV                      0x853E
#define GL_SCALE_BY_FOUR_NV                     0x853F
#define GL_SCALE_BY_ONE_HALF_NV                 0x8540
#define GL_BIAS_BY_NEGATIVE_ONE_HALF_NV         0x8541
#define GL_COMBINER_INPUT_NV                    0x8542
#define GL_COMBINER_MAPPING_NV                  0x8543
#define GL_COMBINER_COMPONENT_USAGE_NV          0x8544
#define GL_COMBINER_AB_DOT_PRODUCT_NV           0x8545
#define GL_COMBINER_CD_DOT_PRODUCT_NV           0x8546
#define GL_COMBINER_MUX_SUM_NV                  0x8547
#define GL_COMBINER_SCALE_NV                    0x8548
#define GL_COMBINER_BIAS_NV                     0x8549
#define GL_COMBINER_AB_OUTPUT_NV                0x854A
#define GL_COMBINER_CD_OUTPUT_NV                0x854B
#define GL_COMBINER_SUM_OUTPUT_NV               0x854C
#define GL_MAX_GENERAL_COMBINERS_NV             0x854D
#define GL_NUM_GENERAL_COMBINERS_NV             0x854E
#define GL_COLOR_SUM_CLAMP_NV                   0x854F
#define GL_COMBINER0_NV                         0x8550
#define GL_COMBINER1_NV                         0x8551
#define GL_COMBINER2_NV                         0x8552
#define GL_COMBINER3_NV                         0x8553
#define GL_COMBINER4_NV                         0x8554
#define GL_COMBINER5_NV                         0x8555
#define GL_COMBINER6_NV                         0x8556
#define GL_COMBINER7_NV                         0x8557
typedef void (*PFNGLCOMBINERPARAMETERFVNVPROC)(GLenum pname, const GLfloat *params);
typedef void (*PFNGLCOMBINERPARAMETERFNVPROC)(GLenum pname, GLfloat param);
typedef void (*PFNGLCOMBINERPARAMETERIVNVPROC)(GLenum pname, const GLint *params);
typedef void (*PFNGLCOMBINERPARAMETERINVPROC)(GLenum pname, GLint param);
typedef void (*PFNGLCOMBINERINPUTNVPROC)(GLenum stage, GLenum portion, GLenum variable, GLenum input, GLenum mapping, GLenum componentUsage);
typedef void (*PFNGLCOMBINEROUTPUTNVPROC)(GLenum stage, GLenum portion, GLenum abOutput, GLenum cdOutput, GLenum sumOutput, GLenum scale, GLenum bias, GLboolean abDotProduct, GLboolean cdDotProduct, GLboolean muxSum);
typedef void (*PFNGLFINALCOMBINERINPUTNVPROC)(GLenum variable, GLenum input, GLenum mapping, GLenum componentUsage);
typedef void (*PFNGLGETCOMBINERINPUTPARAMETERFVNVPROC)(GLenum stage, GLenum portion, GLenum variable, GLenum pname, GLfloat *params);
typedef void (*PFNGLGETCOMBINERINPUTPARAMETERIVNVPROC)(GLenum stage, GLenum portion, GLenum variable, GLenum pname, GLint *params);
typedef void (*PFNGLGETCOMBINEROUTPUTPARAMETERFVNVPROC)(GLenum stage, GLenum portion, GLenum pname, GLfloat *params);
typedef void (*PFNGLGETCOMBINEROUTPUTPARAMETERIVNVPROC)(GLenum stage, GLenum portion, GLenum pname, GLint *params);
typedef void (*PFNGLGETFINALCOMBINERINPUTPARAMETERFVNVPROC)(GLenum variable, GLenum pname, GLfloat *params);
typedef void (*PFNGLGETFINALCOMBINERINPUTPARAMETERIVNVPROC)(GLenum variable, GLenum pname, GLint *params);
#endif

#ifndef GL_NV_register_combiners2
#define GL_NV_register_combiners2 1
#define GL_PER_STAGE_CONSTANTS_NV               0x8535
typedef void (*PFNGLCOMBINERSTAGEPARAMETERFVNVPROC)(GLenum stage, GLenum pname, const GLfloat *params);
typedef void (*PFNGLGETCOMBINERSTAGEPARAMETERFVNVPROC)(GLenum stage, GLenum pname, GLfloat *params);
#endif

#ifndef GL_NV_representative_fragment_test
#define GL_NV_representative_fragment_test 1
#define GL_REPRESENTATIVE_FRAGMENT_TEST_NV      0x937F
#endif

#ifndef GL_NV_robustness_video_memory_purge
#define GL_NV_robustness_video_memory_purge 1
#define GL_PURGED_CONTEXT_RESET_NV              0x92BB
#endif

#ifndef GL_NV_sample_locations
#define GL_NV_sample_locations 1
#define GL_SAMPLE_LOCATION_SUBPIXEL_BITS_NV     0x933D
#define GL_SAMPLE_LOCATION_PIXEL_GRID_WIDTH_NV  0x933E
#define GL_SAMPLE_LOCATION_PIXEL_GRID_HEIGHT_NV 0x933F
#define GL_PROGRAMMABLE_SAMPLE_LOCATION_TABLE_SIZE_NV 0x9340
#define GL_SAMPLE_LOCATION_NV                   0x8E50
#define GL_PROGRAMMABLE_SAMPLE_LOCATION_NV      0x9341
#define GL_FRAMEBUFFER_PROGRAMMABLE_SAMPLE_LOCATIONS_NV 0x9342
#define GL_FRAMEBUFFER_SAMPLE_LOCATION_PIXEL_GRID_NV 0x9343
typedef void (*PFNGLFRAMEBUFFERSAMPLELOCATIONSFVNVPROC)(GLenum target, GLuint start, GLsizei count, const GLfloat *v);
typedef void (*PFNGLNAMEDFRAMEBUFFERSAMPLELOCATIONSFVNVPROC)(GLuint framebuffer, GLuint start, GLsizei count, const GLfloat *v);
typedef void (*PFNGLRESOLVEDEPTHVALUESNVPROC)(void);
#endif

#ifndef GL_NV_sample_mask_override_coverage
#define GL_NV_sample_mask_override_coverage 1
#endif

#ifndef GL_NV_scissor_exclusive
#define GL_NV_scissor_exclusive 1
#define GL_SCISSOR_TEST_EXCLUSIVE_NV            0x9555
#define GL_SCISSOR_BOX_EXCLUSIVE_NV             0x9556
typedef void (*PFNGLSCISSOREXCLUSIVENVPROC)(GLint x, GLint y, GLsizei width, GLsizei height);
typedef void (*PFNGLSCISSOREXCLUSIVEARRAYVNVPROC)(GLuint first, GLsizei count, const GLint *v);
#endif

#ifndef GL_NV_shader_atomic_counters
#define GL_NV_shader_atomic_counters 1
#endif

#ifndef GL_NV_shader_atomic_float
#define GL_NV_shader_atomic_float 1
#endif

#ifndef GL_NV_shader_atomic_float64
#define GL_NV_shader_atomic_float64 1
#endif

#ifndef GL_NV_shader_atomic_fp16_vector
#define GL_NV_shader_atomic_fp16_vector 1
#endif

#ifndef GL_NV_shader_atomic_int64
#define GL_NV_shader_atomic_int64 1
#endif

#ifndef GL_NV_shader_buffer_load
#define GL_NV_shader_buffer_load 1
#define GL_BUFFER_GPU_ADDRESS_NV                0x8F1D
#define GL_GPU_ADDRESS_NV                       0x8F34
#define GL_MAX_SHADER_BUFFER_ADDRESS_NV         0x8F35
typedef void (*PFNGLMAKEBUFFERRESIDENTNVPROC)(GLenum target, GLenum access);
typedef void (*PFNGLMAKEBUFFERNONRESIDENTNVPROC)(GLenum target);
typedef GLboolean (*PFNGLISBUFFERRESIDENTNVPROC)(GLenum target);
typedef void (*PFNGLMAKENAMEDBUFFERRESIDENTNVPROC)(GLuint buffer, GLenum access);
typedef void (*PFNGLMAKENAMEDBUFFERNONRESIDENTNVPROC)(GLuint buffer);
typedef GLboolean (*PFNGLISNAMEDBUFFERRESIDENTNVPROC)(GLuint buffer);
typedef void (*PFNGLGETBUFFERPARAMETERUI64VNVPROC)(GLenum target, GLenum pname, GLuint64EXT *params);
typedef void (*PFNGLGETNAMEDBUFFERPARAMETERUI64VNVPROC)(GLuint buffer, GLenum pname, GLuint64EXT *params);
typedef void (*PFNGLGETINTEGERUI64VNVPROC)(GLenum value, GLuint64EXT *result);
typedef void (*PFNGLUNIFORMUI64NVPROC)(GLint location, GLuint64EXT value);
typedef void (*PFNGLUNIFORMUI64VNVPROC)(GLint location, GLsizei count, const GLuint64EXT *value);
typedef void (*PFNGLPROGRAMUNIFORMUI64NVPROC)(GLuint program, GLint location, GLuint64EXT value);
typedef void (*PFNGLPROGRAMUNIFORMUI64VNVPROC)(GLuint program, GLint location, GLsizei count, const GLuint64EXT *value);
#endif

#ifndef GL_NV_shader_buffer_store
#define GL_NV_shader_buffer_store 1
#define GL_SHADER_GLOBAL_ACCESS_BARRIER_BIT_NV  0x00000010
#endif

#ifndef GL_NV_shader_storage_buffer_object
#define GL_NV_shader_storage_buffer_object 1
#endif

#ifndef GL_NV_shader_texture_footprint
#define GL_NV_shader_texture_footprint 1
#endif

#ifndef GL_NV_shader_thread_group
#define GL_NV_shader_thread_group 1
#define GL_WARP_SIZE_NV                         0x9339
#define GL_WARPS_PER_SM_NV                      0x933A
#define GL_SM_COUNT_NV                          0x933B
#endif

#ifndef GL_NV_shader_thread_shuffle
#define GL_NV_shader_thread_shuffle 1
#endif

#ifndef GL_NV_shading_rate_image
#define GL_NV_shading_rate_image 1
#define GL_SHADING_RATE_IMAGE_NV                0x9563
#define GL_SHADING_RATE_NO_INVOCATIONS_NV       0x9564
#define GL_SHADING_RATE_1_INVOCATION_PER_PIXEL_NV 0x9565
#define GL_SHADING_RATE_1_INVOCATION_PER_1X2_PIXELS_NV 0x9566
#define GL_SHADING_RATE_1_INVOCATION_PER_2X1_PIXELS_NV 0x9567
#define GL_SHADING_RATE_1_INVOCATION_PER_2X2_PIXELS_NV 0x9568
#define GL_SHADING_RATE_1_INVOCATION_PER_2X4_PIXELS_NV 0x9569
#define GL_SHADING_RATE_1_INVOCATION_PER_4X2_PIXELS_NV 0x956A
#define GL_SHADING_RATE_1_INVOCATION_PER_4X4_PIXELS_NV 0x956B
#define GL_SHADING_RATE_2_INVOCATIONS_PER_PIXEL_NV 0x956C
#define GL_SHADING_RATE_4_INVOCATIONS_PER_PIXEL_NV 0x956D
#define GL_SHADING_RATE_8_INVOCATIONS_PER_PIXEL_NV 0x956E
#define GL_SHADING_RATE_16_INVOCATIONS_PER_PIXEL_NV 0x956F
#define GL_SHADING_RATE_IMAGE_BINDING_NV        0x955B
#define GL_SHADING_RATE_IMAGE_TEXEL_WIDTH_NV    0x955C
#define GL_SHADING_RATE_IMAGE_TEXEL_HEIGHT_NV   0x955D
#define GL_SHADING_RATE_IMAGE_PALETTE_SIZE_NV   0x955E
#define GL_MAX_COARSE_FRAGMENT_SAMPLES_NV       0x955F
#define GL_SHADING_RATE_SAMPLE_ORDER_DEFAULT_NV 0x95AE
#define GL_SHADING_RATE_SAMPLE_ORDER_PIXEL_MAJOR_NV 0x95AF
#define GL_SHADING_RATE_SAMPLE_ORDER_SAMPLE_MAJOR_NV 0x95B0
typedef void (*PFNGLBINDSHADINGRATEIMAGENVPROC)(GLuint texture);
typedef void (*PFNGLGETSHADINGRATEIMAGEPALETTENVPROC)(GLuint viewport, GLuint entry, GLenum *rate);
typedef void (*PFNGLGETSHADINGRATESAMPLELOCATIONIVNVPROC)(GLenum rate, GLuint samples, GLuint index, GLint *location);
typedef void (*PFNGLSHADINGRATEIMAGEBARRIERNVPROC)(GLboolean synchronize);
typedef void (*PFNGLSHADINGRATEIMAGEPALETTENVPROC)(GLuint viewport, GLuint first, GLsizei count, const GLenum *rates);
typedef void (*PFNGLSHADINGRATESAMPLEORDERNVPROC)(GLenum order);
typedef void (*PFNGLSHADINGRATESAMPLEORDERCUSTOMNVPROC)(GLenum rate, GLuint samples, const GLint *locations);
#endif

#ifndef GL_NV_stereo_view_rendering
#define GL_NV_stereo_view_rendering 1
#endif

#ifndef GL_NV_tessellation_program5
#define GL_NV_tessellation_program5 1
#define GL_MAX_PROGRAM_PATCH_ATTRIBS_NV         0x86D8
#define GL_TESS_CONTROL_PROGRAM_NV              0x891E
#define GL_TESS_EVALUATION_PROGRAM_NV           0x891F
#define GL_TESS_CONTROL_PROGRAM_PARAMETER_BUFFER_NV 0x8C74
#define GL_TESS_EVALUATION_PROGRAM_PARAMETER_BUFFER_NV 0x8C75
#endif

#ifndef GL_NV_texgen_emboss
#define GL_NV_texgen_emboss 1
#define GL_EMBOSS_LIGHT_NV                      0x855D
#define GL_EMBOSS_CONSTANT_NV                   0x855E
#define GL_EMBOSS_MAP_NV                        0x855F
#endif

#ifndef GL_NV_texture_barrier
#define GL_NV_texture_barrier 1
typedef void (*PFNGLTEXTUREBARRIERNVPROC)(void);
#endif

#ifndef GL_NV_texture_compression_vtc
#define GL_NV_texture_compression_vtc 1
#endif

#ifndef GL_NV_texture_env_combine4
#define GL_NV_texture_env_combine4 1
#define GL_COMBINE4_NV                          0x8503
#define GL_SOURCE3_RGB_NV                       0x8583
#define GL_SOURCE3_ALPHA_NV                     0x858B
#define GL_OPERAND3_RGB_NV                      0x8593
#define GL_OPERAND3_ALPHA_NV                    0x859B
#endif

#ifndef GL_NV_texture_expand_normal
#define GL_NV_texture_expand_normal 1
#define GL_TEXTURE_UNSIGNED_REMAP_MODE_NV       0x888F
#endif

#ifndef GL_NV_texture_multisample
#define GL_NV_texture_multisample 1
#define GL_TEXTURE_COVERAGE_SAMPLES_NV          0x9045
#define GL_TEXTURE_COLOR_SAMPLES_NV             0x9046
typedef void (*PFNGLTEXIMAGE2DMULTISAMPLECOVERAGENVPROC)(GLenum target, GLsizei coverageSamples, GLsizei colorSamples, GLint internalFormat, GLsizei width, GLsizei height, GLboolean fixedSampleLocations);
typedef void (*PFNGLTEXIMAGE3DMULTISAMPLECOVERAGENVPROC)(GLenum target, GLsizei coverageSamples, GLsizei colorSamples, GLint internalFormat, GLsizei width, GLsizei height, GLsizei depth, GLboolean fixedSampleLocations);
typedef void (*PFNGLTEXTUREIMAGE2DMULTISAMPLENVPROC)(GLuint texture, GLenum target, GLsizei samples, GLint internalFormat, GLsizei width, GLsizei height, GLboolean fixedSampleLocations);
typedef void (*PFNGLTEXTUREIMAGE3DMULTISAMPLENVPROC)(GLuint texture, GLenum target, GLsizei samples, GLint internalFormat, GLsizei width, GLsizei height, GLsizei depth, GLboolean fixedSampleLocations);
typedef void (*PFNGLTEXTUREIMAGE2DMULTISAMPLECOVERAGENVPROC)(GLuint texture, GLenum target, GLsizei coverageSamples, GLsizei colorSamples, GLint internalFormat, GLsizei width, GLsizei height, GLboolean fixedSampleLocations);
typedef void (*PFNGLTEXTUREIMAGE3DMULTISAMPLECOVERAGENVPROC)(GLuint texture, GLenum target, GLsizei coverageSamples, GLsizei colorSamples, GLint internalFormat, GLsizei width, GLsizei height, GLsizei depth, GLboolean fixedSampleLocations);
#endif

#ifndef GL_NV_texture_rectangle_compressed
#define GL_NV_texture_rectangle_compressed 1
#endif

#ifndef GL_NV_texture_shader
#define GL_NV_texture_shader 1
#define GL_OFFSET_TEXTURE_RECTANGLE_NV          0x864C
#define GL_OFFSET_TEXTURE_RECTANGLE_SCALE_NV    0x864D
#define GL_DOT_PRODUCT_TEXTURE_RECTANGLE_NV     0x864E
#define GL_RGBA_UNSIGNED_DOT_PRODUCT_MAPPING_NV 0x86D9
#define GL_UNSIGNED_INT_S8_S8_8_8_NV            0x86DA
#define GL_UNSIGNED_INT_8_8_S8_S8_REV_NV        0x86DB
#define GL_DSDT_MAG_INTENSITY_NV                0x86DC
#define GL_SHADER_CONSISTENT_NV                 0x86DD
#define GL_TEXTURE_SHADER_NV                    0x86DE
#define GL_SHADER_OPERATION_NV                  0x86DF
#define GL_CULL_MODES_NV                        0x86E0
#define GL_OFFSET_TEXTURE_MATRIX_NV             0x86E1
#define GL_OFFSET_TEXTURE_SCALE_NV              0x86E2
#define GL_OFFSET_TEXTURE_BIAS_NV               0x86E3
#define GL_OFFSET_TEXTURE_2D_MATRIX_NV          0x86E1
#define GL_OFFSET_TEXTURE_2D_SCALE_NV           0x86E2
#define GL_OFFSET_TEXTURE_2D_BIAS_NV            0x86E3
#define GL_PREVIOUS_TEXTURE_INPUT_NV            0x86E4
#define GL_CONST_EYE_NV                         0x86E5
#define GL_PASS_THROUGH_NV                      0x86E6
#define GL_CULL_FRAGMENT_NV                     0x86E7
#define GL_OFFSET_TEXTURE_2D_NV                 0x86E8
#define GL_DEPENDENT_AR_TEXTURE_2D_NV           0x86E9
#define GL_DEPENDENT_GB_TEXTURE_2D_NV           0x86EA
#define GL_DOT_PRODUCT_NV                       0x86EC
#define GL_DOT_PRODUCT_DEPTH_REPLACE_NV         0x86ED
#define GL_DOT_PRODUCT_TEXTURE_2D_NV            0x86EE
#define GL_DOT_PRODUCT_TEXTURE_CUBE_MAP_NV      0x86F0
#define GL_DOT_PRODUCT_DIFFUSE_CUBE_MAP_NV      0x86F1
#define GL_DOT_PRODUCT_REFLECT_CUBE_MAP_NV      0x86F2
#define GL_DOT_PRODUCT_CONST_EYE_REFLECT_CUBE_MAP_NV 0x86F3
#define GL_HILO_NV                              0x86F4
#define GL_DSDT_NV                              0x86F5
#define GL_DSDT_MAG_NV                          0x86F6
#define GL_DSDT_MAG_VIB_NV                      0x86F7
#define GL_HILO16_NV                            0x86F8
#define GL_SIGNED_HILO_NV                       0x86F9
#define GL_SIGNED_HILO16_NV                     0x86FA
#define GL_SIGNED_RGBA_NV                       0x86FB
#define GL_SIGNED_RGBA8_NV                      0x86FC
#define GL_SIGNED_RGB_NV                        0x86FE
#define GL_SIGNED_RGB8_NV                       0x86FF
#define GL_SIGNED_LUMINANCE_NV                  0x8701
#define GL_SIGNED_LUMINANCE8_NV                 0x8702
#define GL_SIGNED_LUMINANCE_ALPHA_NV            0x8703
#define GL_SIGNED_LUMINANCE8_ALPHA8_NV          0x8704
#define GL_SIGNED_ALPHA_NV                      0x8705
#define GL_SIGNED_ALPHA8_NV                     0x8706
#define GL_SIGNED_INTENSITY_NV                  0x8707
#define GL_SIGNED_INTENSITY8_NV                 0x8708
#define GL_DSDT8_NV                             0x8709
#define GL_DSDT8_MAG8_NV                        0x870A
#define GL_DSDT8_MAG8_INTENSITY8_NV             0x870B
#define GL_SIGNED_RGB_UNSIGNED_ALPHA_NV         0x870C
#define GL_SIGNED_RGB8_UNSIGNED_ALPHA8_NV       0x870D
#define GL_HI_SCALE_NV                          0x870E
#define GL_LO_SCALE_NV                          0x870F
#define GL_DS_SCALE_NV                          0x8710
#define GL_DT_SCALE_NV                          0x8711
#define GL_MAGNITUDE_SCALE_NV                   0x8712
#define GL_VIBRANCE_SCALE_NV                    0x8713
#define GL_HI_BIAS_NV                           0x8714
#define GL_LO_BIAS_NV                           0x8715
#define GL_DS_BIAS_NV                           0x8716
#define GL_DT_BIAS_NV                           0x8717
#define GL_MAGNITUDE_BIAS_NV                    0x8718
#define GL_VIBRANCE_BIAS_NV                     0x8719
#define GL_TEXTURE_BORDER_VALUES_NV             0x871A
#define GL_TEXTURE_HI_SIZE_NV                   0x871B
#define GL_TEXTURE_LO_SIZE_NV                   0x871C
#define GL_TEXTURE_DS_SIZE_NV                   0x871D
#define GL_TEXTURE_DT_SIZE_NV                   0x871E
#define GL_TEXTURE_MAG_SIZE_NV                  0x871F
#endif

#ifndef GL_NV_texture_shader2
#define GL_NV_texture_shader2 1
#define GL_DOT_PRODUCT_TEXTURE_3D_NV            0x86EF
#endif

#ifndef GL_NV_texture_shader3
#define GL_NV_texture_shader3 1
#define GL_OFFSET_PROJECTIVE_TEXTURE_2D_NV      0x8850
#define GL_OFFSET_PROJECTIVE_TEXTURE_2D_SCALE_NV 0x8851
#define GL_OFFSET_PROJECTIVE_TEXTURE_RECTANGLE_NV 0x8852
#define GL_OFFSET_PROJECTIVE_TEXTURE_RECTANGLE_SCALE_NV 0x8853
#define GL_OFFSET_HILO_TEXTURE_2D_NV            0x8854
#define GL_OFFSET_HILO_TEXTURE_RECTANGLE_NV     0x8855
#define GL_OFFSET_HILO_PROJECTIVE_TEXTURE_2D_NV 0x8856
#define GL_OFFSET_HILO_PROJECTIVE_TEXTURE_RECTANGLE_NV 0x8857
#define GL_DEPENDENT_HILO_TEXTURE_2D_NV         0x8858
#define GL_DEPENDENT_RGB_TEXTURE_3D_NV          0x8859
#define GL_DEPENDENT_RGB_TEXTURE_CUBE_MAP_NV    0x885A
#define GL_DOT_PRODUCT_PASS_THROUGH_NV          0x885B
#define GL_DOT_PRODUCT_TEXTURE_1D_NV            0x885C
#define GL_DOT_PRODUCT_AFFINE_DEPTH_REPLACE_NV  0x885D
#define GL_HILO8_NV                             0x885E
#define GL_SIGNED_HILO8_NV                      0x885F
#define GL_FORCE_BLUE_TO_ONE_NV                 0x8860
#endif

#ifndef GL_NV_transform_feedback
#define GL_NV_transform_feedback 1
#define GL_BACK_PRIMARY_COLOR_NV                0x8C77
#define GL_BACK_SECONDARY_COLOR_NV              0x8C78
#define GL_TEXTURE_COORD_NV                     0x8C79
#define GL_CLIP_DISTANCE_NV                     0x8C7A
#define GL_VERTEX_ID_NV                         0x8C7B
#define GL_PRIMITIVE_ID_NV                      0x8C7C
#define GL_GENERIC_ATTRIB_NV                    0x8C7D
#define GL_TRANSFORM_FEEDBACK_ATTRIBS_NV        0x8C7E
#define GL_TRANSFORM_FEEDBACK_BUFFER_MODE_NV    0x8C7F
#define GL_MAX_TRANSFORM_FEEDBACK_SEPARATE_COMPONENTS_NV 0x8C80
#define GL_ACTIVE_VARYINGS_NV                   0x8C81
#define GL_ACTIVE_VARYING_MAX_LENGTH_NV         0x8C82
#define GL_TRANSFORM_FEEDBACK_VARYINGS_NV       0x8C83
#define GL_TRANSFORM_FEEDBACK_BUFFER_START_NV   0x8C84
#define GL_TRANSFORM_FEEDBACK_BUFFER_SIZE_NV    0x8C85
#define GL_TRANSFORM_FEEDBACK_RECORD_NV         0x8C86
#define GL_PRIMITIVES_GENERATED_NV              0x8C87
#define GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN_NV 0x8C88
#define GL_RASTERIZER_DISCARD_NV                0x8C89
#define GL_MAX_TRANSFORM_FEEDBACK_INTERLEAVED_COMPONENTS_NV 0x8C8A
#define GL_MAX_TRANSFORM_FEEDBACK_SEPARATE_ATTRIBS_NV 0x8C8B
#define GL_INTERLEAVED_ATTRIBS_NV               0x8C8C
#define GL_SEPARATE_ATTRIBS_NV                  0x8C8D
#define GL_TRANSFORM_FEEDBACK_BUFFER_NV         0x8C8E
#define GL_TRANSFORM_FEEDBACK_BUFFER_BINDING_NV 0x8C8F
#define GL_LAYER_NV                             0x8DAA
#define GL_NEXT_BUFFER_NV                       -2
#define GL_SKIP_COMPONENTS4_NV                  -3
#define GL_SKIP_COMPONENTS3_NV                  -4
#define GL_SKIP_COMPONENTS2_NV                  -5
#define GL_SKIP_COMPONENTS1_NV                  -6
typedef void (*PFNGLBEGINTRANSFORMFEEDBACKNVPROC)(GLenum primitiveMode);
typedef void (*PFNGLENDTRANSFORMFEEDBACKNVPROC)(void);
typedef void (*PFNGLTRANSFORMFEEDBACKATTRIBSNVPROC)(GLsizei count, const GLint *attribs, GLenum bufferMode);
typedef void (*PFNGLBINDBUFFERRANGENVPROC)(GLenum target, GLuint index, GLuint buffer, GLintptr offset, GLsizeiptr size);
typedef void (*PFNGLBINDBUFFEROFFSETNVPROC)(GLenum target, GLuint index, GLuint buffer, GLintptr offset);
typedef void (*PFNGLBINDBUFFERBASENVPROC)(GLenum target, GLuint index, GLuint buffer);
typedef void (*PFNGLTRANSFORMFEEDBACKVARYINGSNVPROC)(GLuint program, GLsizei count, const GLint *locations, GLenum bufferMode);
typedef void (*PFNGLACTIVEVARYINGNVPROC)(GLuint program, const GLchar *name);
typedef GLint (*PFNGLGETVARYINGLOCATIONNVPROC)(GLuint program, const GLchar *name);
typedef void (*PFNGLGETACTIVEVARYINGNVPROC)(GLuint program, GLuint index, GLsizei bufSize, GLsizei *length, GLsizei *size, GLenum *type, GLchar *name);
typedef void (*PFNGLGETTRANSFORMFEEDBACKVARYINGNVPROC)(GLuint program, GLuint index, GLint *location);
typedef void (*PFNGLTRANSFORMFEEDBACKSTREAMATTRIBSNVPROC)(GLsizei count, const GLint *attribs, GLsizei nbuffers, const GLint *bufstreams, GLenum bufferMode);
#endif

#ifndef GL_NV_transform_feedback2
#define GL_NV_transform_feedback2 1
#define GL_TRANSFORM_FEEDBACK_NV                0x8E22
#define GL_TRANSFORM_FEEDBACK_BUFFER_PAUSED_NV  0x8E23
#define GL_TRANSFORM_FEEDBACK_BUFFER_ACTIVE_NV  0x8E24
#define GL_TRANSFORM_FEEDBACK_BINDING_NV        0x8E25
typedef void (*PFNGLBINDTRANSFORMFEEDBACKNVPROC)(GLenum target, GLuint id);
typedef void (*PFNGLDELETETRANSFORMFEEDBACKSNVPROC)(GLsizei n, const GLuint *ids);
typedef void (*PFNGLGENTRANSFORMFEEDBACKSNVPROC)(GLsizei n, GLuint *ids);
typedef GLboolean (*PFNGLISTRANSFORMFEEDBACKNVPROC)(GLuint id);
typedef void (*PFNGLPAUSETRANSFORMFEEDBACKNVPROC)(void);
typedef void (*PFNGLRESUMETRANSFORMFEEDBACKNVPROC)(void);
typedef void (*PFNGLDRAWTRANSFORMFEEDBACKNVPROC)(GLenum mode, GLuint id);
#endif

#ifndef GL_NV_uniform_buffer_unified_memory
#define GL_NV_uniform_buffer_unified_memory 1
#define GL_UNIFORM_BUFFER_UNIFIED_NV            0x936E
#define GL_UNIFORM_BUFFER_ADDRESS_NV            0x936F
#define GL_UNIFORM_BUFFER_LENGTH_NV             0x9370
#endif

#ifndef GL_NV_vdpau_interop
#define GL_NV_vdpau_interop 1
#define GL_SURFACE_STATE_NV                     0x86EB
#define GL_SURFACE_REGISTERED_NV                0x86FD
#define GL_SURFACE_MAPPED_NV                    0x8700
#define GL_WRITE_DISCARD_NV                     0x88BE
typedef GLintptr GLvdpauSurfaceNV;
typedef void (*PFNGLVDPAUINITNVPROC)(const void *vdpDevice, const void *getProcAddress);
typedef void (*PFNGLVDPAUFININVPROC)(void);
typedef GLvdpauSurfaceNV (*PFNGLVDPAUREGISTERVIDEOSURFACENVPROC)(const void *vdpSurface, GLenum target, GLsizei numTextureNames, const GLuint *textureNames);
typedef GLvdpauSurfaceNV (*PFNGLVDPAUREGISTEROUTPUTSURFACENVPROC)(const void *vdpSurface, GLenum target, GLsizei numTextureNames, const GLuint *textureNames);
typedef GLboolean (*PFNGLVDPAUISSURFACENVPROC)(GLvdpauSurfaceNV surface);
typedef void (*PFNGLVDPAUUNREGISTERSURFACENVPROC)(GLvdpauSurfaceNV surface);
typedef void (*PFNGLVDPAUGETSURFACEIVNVPROC)(GLvdpauSurfaceNV surface, GLenum pname, GLsizei bufSize, GLsizei *length, GLint *values);
typedef void (*PFNGLVDPAUSURFACEACCESSNVPROC)(GLvdpauSurfaceNV surface, GLenum access);
typedef void (*PFNGLVDPAUMAPSURFACESNVPROC)(GLsizei numSurfaces, const GLvdpauSurfaceNV *surfaces);
typedef void (*PFNGLVDPAUUNMAPSURFACESNVPROC)(GLsizei numSurface, const GLvdpauSurfaceNV *surfaces);
#endif

#ifndef GL_NV_vdpau_interop2
#define GL_NV_vdpau_interop2 1
typedef GLvdpauSurfaceNV (*PFNGLVDPAUREGISTERVIDEOSURFACEWITHPICTURESTRUCTURENVPROC)(const void *vdpSurface, GLenum target, GLsizei numTextureNames, const GLuint *textureNames, GLboolean isFrameStructure);
#endif

#ifndef GL_NV_vertex_array_range
#define GL_NV_vertex_array_range 1
#define GL_VERTEX_ARRAY_RANGE_NV                0x851D
#define GL_VERTEX_ARRAY_RANGE_LENGTH_NV         0x851E
#define GL_VERTEX_ARRAY_RANGE_VALID_NV          0x851F
#define GL_MAX_VERTEX_ARRAY_RANGE_ELEMENT_NV    0x8520
#define GL_VERTEX_ARRAY_RANGE_POINTER_NV        0x8521
typedef void (*PFNGLFLUSHVERTEXARRAYRANGENVPROC)(void);
typedef void (*PFNGLVERTEXARRAYRANGENVPROC)(GLsizei length, const void *pointer);
#endif

#ifndef GL_NV_vertex_array_range2
#define GL_NV_vertex_array_range2 1
#define GL_VERTEX_ARRAY_RANGE_WITHOUT_FLUSH_NV  0x8533
#endif

#ifndef GL_NV_vertex_attrib_integer_64bit
#define GL_NV_vertex_attrib_integer_64bit 1
typedef void (*PFNGLVERTEXATTRIBL1I64NVPROC)(GLuint index, GLint64EXT x);
typedef void (*PFNGLVERTEXATTRIBL2I64NVPROC)(GLuint index, GLint64EXT x, GLint64EXT y);
typedef void (*PFNGLVERTEXATTRIBL3I64NVPROC)(GLuint index, GLint64EXT x, GLint64EXT y, GLint64EXT z);
typedef void (*PFNGLVERTEXATTRIBL4I64NVPROC)(GLuint index, GLint64EXT x, GLint64EXT y, GLint64EXT z, GLint64EXT w);
typedef void (*PFNGLVERTEXATTRIBL1I64VNVPROC)(GLuint index, const GLint64EXT *v);
typedef void (*PFNGLVERTEXATTRIBL2I64VNVPROC)(GLuint index, const GLint64EXT *v);
typedef void (*PFNGLVERTEXATTRIBL3I64VNVPROC)(GLuint index, const GLint64EXT *v);
typedef void (*PFNGLVERTEXATTRIBL4I64VNVPROC)(GLuint index, const GLint64EXT *v);
typedef void (*PFNGLVERTEXATTRIBL1UI64NVPROC)(GLuint index, GLuint64EXT x);
typedef void (*PFNGLVERTEXATTRIBL2UI64NVPROC)(GLuint index, GLuint64EXT x, GLuint64EXT y);
typedef void (*PFNGLVERTEXATTRIBL3UI64NVPROC)(GLuint index, GLuint64EXT x, GLuint64EXT y, GLuint64EXT z);
typedef void (*PFNGLVERTEXATTRIBL4UI64NVPROC)(GLuint index, GLuint64EXT x, GLuint64EXT y, GLuint64EXT z, GLuint64EXT w);
typedef void (*PFNGLVERTEXATTRIBL1UI64VNVPROC)(GLuint index, const GLuint64EXT *v);
typedef void (*PFNGLVERTEXATTRIBL2UI64VNVPROC)(GLuint index, const GLuint64EXT *v);
typedef void (*PFNGLVERTEXATTRIBL3UI64VNVPROC)(GLuint index, const GLuint64EXT *v);
typedef void (*PFNGLVERTEXATTRIBL4UI64VNVPROC)(GLuint index, const GLuint64EXT *v);
typedef void (*PFNGLGETVERTEXATTRIBLI64VNVPROC)(GLuint index, GLenum pname, GLint64EXT *params);
typedef void (*PFNGLGETVERTEXATTRIBLUI64VNVPROC)(GLuint index, GLenum pname, GLuint64EXT *params);
typedef void (*PFNGLVERTEXATTRIBLFORMATNVPROC)(GLuint index, GLint size, GLenum type, GLsizei stride);
#endif

#ifndef GL_NV_vertex_buffer_unified_memory
#define GL_NV_vertex_buffer_unified_memory 1
#define GL_VERTEX_ATTRIB_ARRAY_UNIFIED_NV       0x8F1E
#define GL_ELEMENT_ARRAY_UNIFIED_NV             0x8F1F
#define GL_VERTEX_ATTRIB_ARRAY_ADDRESS_NV       0x8F20
#define GL_VERTEX_ARRAY_ADDRESS_NV              0x8F21
#define GL_NORMAL_ARRAY_ADDRESS_NV              0x8F22
#define GL_COLOR_ARRAY_ADDRESS_NV               0x8F23
#define GL_INDEX_ARRAY_ADDRESS_NV               0x8F24
#define GL_TEXTURE_COORD_ARRAY_ADDRESS_NV       0x8F25
#define GL_EDGE_FLAG_ARRAY_ADDRESS_NV           0x8F26
#define GL_SECONDARY_COLOR_ARRAY_ADDRESS_NV     0x8F27
#define GL_FOG_COORD_ARRAY_ADDRESS_NV           0x8F28
#define GL_ELEMENT_ARRAY_ADDRESS_NV             0x8F29
#define GL_VERTEX_ATTRIB_ARRAY_LENGTH_NV        0x8F2A
#define GL_VERTEX_ARRAY_LENGTH_NV               0x8F2B
#define GL_NORMAL_ARRAY_LENGTH_NV               0x8F2C
#define GL_COLOR_ARRAY_LENGTH_NV                0x8F2D
#define GL_INDEX_ARRAY_LENGTH_NV                0x8F2E
#define GL_TEXTURE_COORD_ARRAY_LENGTH_NV        0x8F2F
#define GL_EDGE_FLAG_ARRAY_LENGTH_NV            0x8F30
#define GL_SECONDARY_COLOR_ARRAY_LENGTH_NV      0x8F31
#define GL_FOG_COORD_ARRAY_LENGTH_NV            0x8F32
#define GL_ELEMENT_ARRAY_LENGTH_NV              0x8F33
#define GL_DRAW_INDIRECT_UNIFIED_NV             0x8F40
#define GL_DRAW_INDIRECT_ADDRESS_NV             0x8F41
#define GL_DRAW_INDIRECT_LENGTH_NV              0x8F42
typedef void (*PFNGLBUFFERADDRESSRANGENVPROC)(GLenum pname, GLuint index, GLuint64EXT address, GLsizeiptr length);
typedef void (*PFNGLVERTEXFORMATNVPROC)(GLint size, GLenum type, GLsizei stride);
typedef void (*PFNGLNORMALFORMATNVPROC)(GLenum type, GLsizei stride);
typedef void (*PFNGLCOLORFORMATNVPROC)(GLint size, GLenum type, GLsizei stride);
typedef void (*PFNGLINDEXFORMATNVPROC)(GLenum type, GLsizei stride);
typedef void (*PFNGLTEXCOORDFORMATNVPROC)(GLint size, GLenum type, GLsizei stride);
typedef void (*PFNGLEDGEFLAGFORMATNVPROC)(GLsizei stride);
typedef void (*PFNGLSECONDARYCOLORFORMATNVPROC)(GLint size, GLenum type, GLsizei stride);
typedef void (*PFNGLFOGCOORDFORMATNVPROC)(GLenum type, GLsizei stride);
typedef void (*PFNGLVERTEXATTRIBFORMATNVPROC)(GLuint index, GLint size, GLenum type, GLboolean normalized, GLsizei stride);
typedef void (*PFNGLVERTEXATTRIBIFORMATNVPROC)(GLuint index, GLint size, GLenum type, GLsizei stride);
typedef void (*PFNGLGETINTEGERUI64I_VNVPROC)(GLenum value, GLuint index, GLuint64EXT *result);
#endif

#ifndef GL_NV_vertex_program
#define GL_NV_vertex_program 1
#define GL_VERTEX_PROGRAM_NV                    0x8620
#define GL_VERTEX_STATE_PROGRAM_NV              0x8621
#define GL_ATTRIB_ARRAY_SIZE_NV                 0x8623
#define GL_ATTRIB_ARRAY_STRIDE_NV               0x8624
#define GL_ATTRIB_ARRAY_TYPE_NV                 0x8625
#define GL_CURRENT_ATTRIB_NV                    0x8626
#define GL_PROGRAM_LENGTH_NV                    0x8627
#define GL_PROGRAM_STRING_NV                    0x8628
#define GL_MODELVIEW_PROJECTION_NV              0x8629
#define GL_IDENTITY_NV                          0x862A
#define GL_INVERSE_NV                           0x862B
#define GL_TRANSPOSE_NV                         0x862C
#define GL_INVERSE_TRANSPOSE_NV                 0x862D
#define GL_MAX_TRACK_MATRIX_STACK_DEPTH_NV      0x862E
#define GL_MAX_TRACK_MATRICES_NV                0x862F
#define GL_MATRIX0_NV                           0x8630
#define GL_MATRIX1_NV                           0x8631
#define GL_MATRIX2_NV                           0x8632
#define GL_MATRIX3_NV                           0x8633
#define GL_MATRIX4_NV                           0x8634
#define GL_MATRIX5_NV                           0x8635
#define GL_MATRIX6_NV                           0x8636
#define GL_MATRIX7_NV                           0x8637
#define GL_CURRENT_MATRIX_STACK_DEPTH_NV        0x8640
#define GL_CURRENT_MATRIX_NV                    0x8641
#define GL_VERTEX_PROGRAM_POINT_SIZE_NV         0x8642
#define GL_VERTEX_PROGRAM_TWO_SIDE_NV           0x8643
#define GL_PROGRAM_PARAMETER_NV                 0x8644
#define GL_ATTRIB_ARRAY_POINTER_NV              0x8645
#define GL_PROGRAM_TARGET_NV                    0x8646
#define GL_PROGRAM_RESIDENT_NV                  0x8647
#define GL_TRACK_MATRIX_NV                      0x8648
#define GL_TRACK_MATRIX_TRANSFORM_NV            0x8649
#define GL_VERTEX_PROGRAM_BINDING_NV            0x864A
#define GL_PROGRAM_ERROR_POSITION_NV            0x864B
#define GL_VERTEX_ATTRIB_ARRAY0_NV              0x8650
#define GL_VERTEX_ATTRIB_ARRAY1_NV              0x8651
#define GL_VERTEX_ATTRIB_ARRAY2_NV              0x8652
#define GL_VERTEX_ATTRIB_ARRAY3_NV              0x8653
#define GL_VERTEX_ATTRIB_ARRAY4_NV              0x8654
#define GL_VERTEX_ATTRIB_ARRAY5_NV              0x8655
#define GL_VERTEX_ATTRIB_ARRAY6_NV              0x8656
#define GL_VERTEX_ATTRIB_ARRAY7_NV              0x8657
#define GL_VERTEX_ATTRIB_ARRAY8_NV              0x8658
#define GL_VERTEX_ATTRIB_ARRAY9_NV              0x8659
#define GL_VERTEX_ATTRIB_ARRAY10_NV             0x865A
#define GL_VERTEX_ATTRIB_ARRAY11_NV             0x865B
#define GL_VERTEX_ATTRIB_ARRAY12_NV             0x865C
#define GL_VERTEX_ATTRIB_ARRAY13_NV             0x865D
#define GL_VERTEX_ATTRIB_ARRAY14_NV             0x865E
#define GL_VERTEX_ATTRIB_ARRAY15_NV             0x865F
#define GL_MAP1_VERTEX_ATTRIB0_4_NV             0x8660
#define GL_MAP1_VERTEX_ATTRIB1_4_NV             0x8661
#define GL_MAP1_VERTEX_ATTRIB2_4_NV             0x8662
#define GL_MAP1_VERTEX_ATTRIB3_4_NV             0x8663
#define GL_MAP1_VERTEX_ATTRIB4_4_NV             0x8664
#define GL_MAP1_VERTEX_ATTRIB5_4_NV             0x8665
#define GL_MAP1_VERTEX_ATTRIB6_4_NV             0x8666
#define GL_MAP1_VERTEX_ATTRIB7_4_NV             0x8667
#define GL_MAP1_VERTEX_ATTRIB8_4_NV             0x8668
#define GL_MAP1_VERTEX_ATTRIB9_4_NV             0x8669
#define GL_MAP1_VERTEX_ATTRIB10_4_NV            0x866A
#define GL_MAP1_VERTEX_ATTRIB11_4_NV            0x866B
#define GL_MAP1_VERTEX_ATTRIB12_4_NV            0x866C
#define GL_MAP1_VERTEX_ATTRIB13_4_NV            0x866D
#define GL_MAP1_VERTEX_ATTRIB14_4_NV            0x866E
#define GL_MAP1_VERTEX_ATTRIB15_4_NV            0x866F
#define GL_MAP2_VERTEX_ATTRIB0_4_NV             0x8670
#define GL_MAP2_VERTEX_ATTRIB1_4_NV             0x8671
#define GL_MAP2_VERTEX_ATTRIB2_4_NV             0x8672
#define GL_MAP2_VERTEX_ATTRIB3_4_NV             0x8673
#define GL_MAP2_VERTEX_ATTRIB4_4_NV             0x8674
#define GL_MAP2_VERTEX_ATTRIB5_4_NV             0x8675
#define GL_MAP2_VERTEX_ATTRIB6_4_NV             0x8676
#define GL_MAP2_VERTEX_ATTRIB7_4_NV             0x8677
#define GL_MAP2_VERTEX_ATTRIB8_4_NV             0x8678
#define GL_MAP2_VERTEX_ATTRIB9_4_NV             0x8679
#define GL_MAP2_VERTEX_ATTRIB10_4_NV            0x867A
#define GL_MAP2_VERTEX_ATTRIB11_4_NV            0x867B
#define GL_MAP2_VERTEX_ATTRIB12_4_NV            0x867C
#define GL_MAP2_VERTEX_ATTRIB13_4_NV            0x867D
#define GL_MAP2_VERTEX_ATTRIB14_4_NV            0x867E
#define GL_MAP2_VERTEX_ATTRIB15_4_NV            0x867F
typedef GLboolean (*PFNGLAREPROGRAMSRESIDENTNVPROC)(GLsizei n, const GLuint *programs, GLboolean *residences);
typedef void (*PFNGLBINDPROGRAMNVPROC)(GLenum target, GLuint id);
typedef void (*PFNGLDELETEPROGRAMSNVPROC)(GLsizei n, const GLuint *programs);
typedef void (*PFNGLEXECUTEPROGRAMNVPROC)(GLenum target, GLuint id, const GLfloat *params);
typedef void (*PFNGLGENPROGRAMSNVPROC)(GLsizei n, GLuint *programs);
typedef void (*PFNGLGETPROGRAMPARAMETERDVNVPROC)(GLenum target, GLuint index, GLenum pname, GLdouble *params);
typedef void (*PFNGLGETPROGRAMPARAMETERFVNVPROC)(GLenum target, GLuint index, GLenum pname, GLfloat *params);
typedef void (*PFNGLGETPROGRAMIVNVPROC)(GLuint id, GLenum pname, GLint *params);
typedef void (*PFNGLGETPROGRAMSTRINGNVPROC)(GLuint id, GLenum pname, GLubyte *program);
typedef void (*PFNGLGETTRACKMATRIXIVNVPROC)(GLenum target, GLuint address, GLenum pname, GLint *params);
typedef void (*PFNGLGETVERTEXATTRIBDVNVPROC)(GLuint index, GLenum pname, GLdouble *params);
typedef void (*PFNGLGETVERTEXATTRIBFVNVPROC)(GLuint index, GLenum pname, GLfloat *params);
typedef void (*PFNGLGETVERTEXATTRIBIVNVPROC)(GLuint index, GLenum pname, GLint *params);
typedef void (*PFNGLGETVERTEXATTRIBPOINTERVNVPROC)(GLuint index, GLenum pname, void **pointer);
typedef GLboolean (*PFNGLISPROGRAMNVPROC)(GLuint id);
typedef void (*PFNGLLOADPROGRAMNVPROC)(GLenum target, GLuint id, GLsizei len, const GLubyte *program);
typedef void (*PFNGLPROGRAMPARAMETER4DNVPROC)(GLenum target, GLuint index, GLdouble x, GLdouble y, GLdouble z, GLdouble w);
typedef void (*PFNGLPROGRAMPARAMETER4DVNVPROC)(GLenum target, GLuint index, const GLdouble *v);
typedef void (*PFNGLPROGRAMPARAMETER4FNVPROC)(GLenum target, GLuint index, GLfloat x, GLfloat y, GLfloat z, GLfloat w);
typedef void (*PFNGLPROGRAMPARAMETER4FVNVPROC)(GLenum target, GLuint index, const GLfloat *v);
typedef void (*PFNGLPROGRAMPARAMETERS4DVNVPROC)(GLenum target, GLuint index, GLsizei count, const GLdouble *v);
typedef void (*PFNGLPROGRAMPARAMETERS4FVNVPROC)(GLenum target, GLuint index, GLsizei count, const GLfloat *v);
typedef void (*PFNGLREQUESTRESIDENTPROGRAMSNVPROC)(GLsizei n, const GLuint *programs);
typedef void (*PFNGLTRACKMATRIXNVPROC)(GLenum target, GLuint address, GLenum matrix, GLenum transform);
typedef void (*PFNGLVERTEXATTRIBPOINTERNVPROC)(GLuint index, GLint fsize, GLenum type, GLsizei stride, const void *pointer);
typedef void (*PFNGLVERTEXATTRIB1DNVPROC)(GLuint index, GLdouble x);
typedef void (*PFNGLVERTEXATTRIB1DVNVPROC)(GLuint index, const GLdouble *v);
typedef void (*PFNGLVERTEXATTRIB1FNVPROC)(GLuint index, GLfloat x);
typedef void (*PFNGLVERTEXATTRIB1FVNVPROC)(GLuint index, const GLfloat *v);
typedef void (*PFNGLVERTEXATTRIB1SNVPROC)(GLuint index, GLshort x);
typedef void (*PFNGLVERTEXATTRIB1SVNVPROC)(GLuint index, const GLshort *v);
typedef void (*PFNGLVERTEXATTRIB2DNVPROC)(GLuint index, GLdouble x, GLdouble y);
typedef void (*PFNGLVERTEXATTRIB2DVNVPROC)(GLuint index, const GLdouble *v);
typedef void (*PFNGLVERTEXATTRIB2FNVPROC)(GLuint index, GLfloat x, GLfloat y);
typedef void (*PFNGLVERTEXATTRIB2FVNVPROC)(GLuint index, const GLfloat *v);
typedef void (*PFNGLVERTEXATTRIB2SNVPROC)(GLuint index, GLshort x, GLshort y);
typedef void (*PFNGLVERTEXATTRIB2SVNVPROC)(GLuint index, const GLshort *v);
typedef void (*PFNGLVERTEXATTRIB3DNVPROC)(GLuint index, GLdouble x, GLdouble y, GLdouble z);
typedef void (*PFNGLVERTEXATTRIB3DVNVPROC)(GLuint index, const GLdouble *v);
typedef void (*PFNGLVERTEXATTRIB3FNVPROC)(GLuint index, GLfloat x, GLfloat y, GLfloat z);
typedef void (*PFNGLVERTEXATTRIB3FVNVPROC)(GLuint index, const GLfloat *v);
typedef void (*PFNGLVERTEXATTRIB3SNVPROC)(GLuint index, GLshort x, GLshort y, GLshort z);
typedef void (*PFNGLVERTEXATTRIB3SVNVPROC)(GLuint index, const GLshort *v);
typedef void (*PFNGLVERTEXATTRIB4DNVPROC)(GLuint index, GLdouble x, GLdouble y, GLdouble z, GLdouble w);
typedef void (*PFNGLVERTEXATTRIB4DVNVPROC)(GLuint index, const GLdouble *v);
typedef void (*PFNGLVERTEXATTRIB4FNVPROC)(GLuint index, GLfloat x, GLfloat y, GLfloat z, GLfloat w);
typedef void (*PFNGLVERTEXATTRIB4FVNVPROC)(GLuint index, const GLfloat *v);
typedef void (*PFNGLVERTEXATTRIB4SNVPROC)(GLuint index, GLshort x, GLshort y, GLshort z, GLshort w);
typedef void (*PFNGLVERTEXATTRIB4SVNVPROC)(GLuint index, const GLshort *v);
typedef void (*PFNGLVERTEXATTRIB4UBNVPROC)(GLuint index, GLubyte x, GLubyte y, GLubyte z, GLubyte w);
typedef void (*PFNGLVERTEXATTRIB4UBVNVPROC)(GLuint index, const GLubyte *v);
typedef void (*PFNGLVERTEXATTRIBS1DVNVPROC)(GLuint index, GLsizei count, const GLdouble *v);
typedef void (*PFNGLVERTEXATTRIBS1FVNVPROC)(GLuint index, GLsizei count, const GLfloat *v);
typedef void (*PFNGLVERTEXATTRIBS1SVNVPROC)(GLuint index, GLsizei count, const GLshort *v);
typedef void (*PFNGLVERTEXATTRIBS2DVNVPROC)(GLuint index, GLsizei count, const GLdouble *v);
typedef void (*PFNGLVERTEXATTRIBS2FVNVPROC)(GLuint index, GLsizei count, const GLfloat *v);
typedef void (*PFNGLVERTEXATTRIBS2SVNVPROC)(GLuint index, GLsizei count, const GLshort *v);
typedef void (*PFNGLVERTEXATTRIBS3DVNVPROC)(GLuint index, GLsizei count, const GLdouble *v);
typedef void (*PFNGLVERTEXATTRIBS3FVNVPROC)(GLuint index, GLsizei count, const GLfloat *v);
typedef void (*PFNGLVERTEXATTRIBS3SVNVPROC)(GLuint index, GLsizei count, const GLshort *v);
typedef void (*PFNGLVERTEXATTRIBS4DVNVPROC)(GLuint index, GLsizei count, const GLdouble *v);
typedef void (*PFNGLVERTEXATTRIBS4FVNVPROC)(GLuint index, GLsizei count, const GLfloat *v);
typedef void (*PFNGLVERTEXATTRIBS4SVNVPROC)(GLuint index, GLsizei count, const GLshort *v);
typedef void (*PFNGLVERTEXATTRIBS4UBVNVPROC)(GLuint index, GLsizei count, const GLubyte *v);
#endif

#ifndef GL_NV_vertex_program1_1
#define GL_NV_vertex_program1_1 1
#endif

#ifndef GL_NV_vertex_program2
#define GL_NV_vertex_program2 1
#endif

#ifndef GL_NV_vertex_program2_option
#define GL_NV_vertex_program2_option 1
#endif

#ifndef GL_NV_vertex_program3
#define GL_NV_vertex_program3 1
#endif

#ifndef GL_NV_vertex_program4
#define GL_NV_vertex_program4 1
#define GL_VERTEX_ATTRIB_ARRAY_INTEGER_NV       0x88FD
typedef void (*PFNGLVERTEXATTRIBI1IEXTPROC)(GLuint index, GLint x);
typedef void (*PFNGLVERTEXATTRIBI2IEXTPROC)(GLuint index, GLint x, GLint y);
typedef void (*PFNGLVERTEXATTRIBI3IEXTPROC)(GLuint index, GLint x, GLint y, GLint z);
typedef void (*PFNGLVERTEXATTRIBI4IEXTPROC)(GLuint index, GLint x, GLint y, GLint z, GLint w);
typedef void (*PFNGLVERTEXATTRIBI1UIEXTPROC)(GLuint index, GLuint x);
typedef void (*PFNGLVERTEXATTRIBI2UIEXTPROC)(GLuint index, GLuint x, GLuint y);
typedef void (*PFNGLVERTEXATTRIBI3UIEXTPROC)(GLuint index, GLuint x, GLuint y, GLuint z);
typedef void (*PFNGLVERTEXATTRIBI4UIEXTPROC)(GLuint index, GLuint x, GLuint y, GLuint z, GLuint w);
typedef void (*PFNGLVERTEXATTRIBI1IVEXTPROC)(GLuint index, const GLint *v);
typedef void (*PFNGLVERTEXATTRIBI2IVEXTPROC)(GLuint index, const GLint *v);
typedef void (*PFNGLVERTEXATTRIBI3IVEXTPROC)(GLuint index, const GLint *v);
typedef void (*PFNGLVERTEXATTRIBI4IVEXTPROC)(GLuint index, const GLint *v);
typedef void (*PFNGLVERTEXATTRIBI1UIVEXTPROC)(GLuint index, const GLuint *v);
typedef void (*PFNGLVERTEXATTRIBI2UIVEXTPROC)(GLuint index, const GLuint *v);
typedef void (*PFNGLVERTEXATTRIBI3UIVEXTPROC)(GLuint index, const GLuint *v);
typedef void (*PFNGLVERTEXATTRIBI4UIVEXTPROC)(GLuint index, const GLuint *v);
typedef void (*PFNGLVERTEXATTRIBI4BVEXTPROC)(GLuint index, const GLbyte *v);
typedef void (*PFNGLVERTEXATTRIBI4SVEXTPROC)(GLuint index, const GLshort *v);
typedef void (*PFNGLVERTEXATTRIBI4UBVEXTPROC)(GLuint index, const GLubyte *v);
typedef void (*PFNGLVERTEXATTRIBI4USVEXTPROC)(GLuint index, const GLushort *v);
typedef void (*PFNGLVERTEXATTRIBIPOINTEREXTPROC)(GLuint index, GLint size, GLenum type, GLsizei stride, const void *pointer);
typedef void (*PFNGLGETVERTEXATTRIBIIVEXTPROC)(GLuint index, GLenum pname, GLint *params);
typedef void (*PFNGLGETVERTEXATTRIBIUIVEXTPROC)(GLuint index, GLenum pname, GLuint *params);
#endif

#ifndef GL_NV_video_capture
#define GL_NV_video_capture 1
#define GL_VIDEO_BUFFER_NV                      0x9020
#define GL_VIDEO_BUFFER_BINDING_NV              0x9021
#define GL_FIELD_UPPER_NV                       0x9022
#define GL_FIELD_LOWER_NV                       0x9023
#define GL_NUM_VIDEO_CAPTURE_STREAMS_NV         0x9024
#define GL_NEXT_VIDEO_CAPTURE_BUFFER_STATUS_NV  0x9025
#define GL_VIDEO_CAPTURE_TO_422_SUPPORTED_NV    0x9026
#define GL_LAST_VIDEO_CAPTURE_STATUS_NV         0x9027
#define GL_VIDEO_BUFFER_PITCH_NV                0x9028
#define GL_VIDEO_COLOR_CONVERSION_MATRIX_NV     0x9029
#define GL_VIDEO_COLOR_CONVERSION_MAX_NV        0x902A
#define GL_VIDEO_COLOR_CONVERSION_MIN_NV        0x902B
#define GL_VIDEO_COLOR_CONVERSION_OFFSET_NV     0x902C
#define GL_VIDEO_BUFFER_INTERNAL_FORMAT_NV      0x902D
#define GL_PARTIAL_SUCCESS_NV                   0x902E
#define GL_SUCCESS_NV                           0x902F
#define GL_FAILURE_NV                           0x9030
#define GL_YCBYCR8_422_NV                       0x9031
#define GL_YCBAYCR8A_4224_NV                    0x9032
#define GL_Z6Y10Z6CB10Z6Y10Z6CR10_422_NV        0x9033
#define GL_Z6Y10Z6CB10Z6A10Z6Y10Z6CR10Z6A10_4224_NV 0x9034
#define GL_Z4Y12Z4CB12Z4Y12Z4CR12_422_NV        0x9035
#define GL_Z4Y12Z4CB12Z4A12Z4Y12Z4CR12Z4A12_4224_NV 0x9036
#define GL_Z4Y12Z4CB12Z4CR12_444_NV             0x9037
#define GL_VIDEO_CAPTURE_FRAME_WIDTH_NV         0x9038
#define GL_VIDEO_CAPTURE_FRAME_HEIGHT_NV        0x9039
#define GL_VIDEO_CAPTURE_FIELD_UPPER_HEIGHT_NV  0x903A
#define GL_VIDEO_CAPTURE_FIELD_LOWER_HEIGHT_NV  0x903B
#define GL_VIDEO_CAPTURE_SURFACE_ORIGIN_NV      0x903C
typedef void (*PFNGLBEGINVIDEOCAPTURENVPROC)(GLuint video_capture_slot);
typedef void (*PFNGLBINDVIDEOCAPTURESTREAMBUFFERNVPROC)(GLuint video_capture_slot, GLuint stream, GLenum frame_region, GLintptrARB offset);
typedef void (*PFNGLBINDVIDEOCAPTURESTREAMTEXTURENVPROC)(GLuint video_capture_slot, GLuint stream, GLenum frame_region, GLenum target, GLuint texture);
typedef void (*PFNGLENDVIDEOCAPTURENVPROC)(GLuint video_capture_slot);
typedef void (*PFNGLGETVIDEOCAPTUREIVNVPROC)(GLuint video_capture_slot, GLenum pname, GLint *params);
typedef void (*PFNGLGETVIDEOCAPTURESTREAMIVNVPROC)(GLuint video_capture_slot, GLuint stream, GLenum pname, GLint *params);
typedef void (*PFNGLGETVIDEOCAPTURESTREAMFVNVPROC)(GLuint video_capture_slot, GLuint stream, GLenum pname, GLfloat *params);
typedef void (*PFNGLGETVIDEOCAPTURESTREAMDVNVPROC)(GLuint video_capture_slot, GLuint stream, GLenum pname, GLdouble *params);
typedef GLenum (*PFNGLVIDEOCAPTURENVPROC)(GLuint video_capture_slot, GLuint *sequence_num, GLuint64EXT *capture_time);
typedef void (*PFNGLVIDEOCAPTURESTREAMPARAMETERIVNVPROC)(GLuint video_capture_slot, GLuint stream, GLenum pname, const GLint *params);
typedef void (*PFNGLVIDEOCAPTURESTREAMPARAMETERFVNVPROC)(GLuint video_capture_slot, GLuint stream, GLenum pname, const GLfloat *params);
typedef void (*PFNGLVIDEOCAPTURESTREAMPARAMETERDVNVPROC)(GLuint video_capture_slot, GLuint stream, GLenum pname, const GLdouble *params);
#endif

#ifndef GL_NV_viewport_array2
#define GL_NV_viewport_array2 1
#endif

#ifndef GL_NV_viewport_swizzle
#define GL_NV_viewport_swizzle 1
#define GL_VIEWPORT_SWIZZLE_POSITIVE_X_NV       0x9350
#define GL_VIEWPORT_SWIZZLE_NEGATIVE_X_NV       0x9351
#define GL_VIEWPORT_SWIZZLE_POSITIVE_Y_NV       0x9352
#define GL_VIEWPORT_SWIZZLE_NEGATIVE_Y_NV       0x9353
#define GL_VIEWPORT_SWIZZLE_POSITIVE_Z_NV       0x9354
#define GL_VIEWPORT_SWIZZLE_NEGATIVE_Z_NV       0x9355
#define GL_VIEWPORT_SWIZZLE_POSITIVE_W_NV       0x9356
#define GL_VIEWPORT_SWIZZLE_NEGATIVE_W_NV       0x9357
#define GL_VIEWPORT_SWIZZLE_X_NV                0x9358
#define GL_VIEWPORT_SWIZZLE_Y_NV                0x9359
#define GL_VIEWPORT_SWIZZLE_Z_NV                0x935A
#define GL_VIEWPORT_SWIZZLE_W_NV                0x935B
typedef void (*PFNGLVIEWPORTSWIZZLENVPROC)(GLuint index, GLenum swizzlex, GLenum swizzley, GLenum swizzlez, GLenum swizzlew);
#endif

#ifndef GL_OES_byte_coordinates
#define GL_OES_byte_coordinates 1
typedef void (*PFNGLMULTITEXCOORD1BOESPROC)(GLenum texture, GLbyte s);
typedef void (*PFNGLMULTITEXCOORD1BVOESPROC)(GLenum texture, const GLbyte *coords);
typedef void (*PFNGLMULTITEXCOORD2BOESPROC)(GLenum texture, GLbyte s, GLbyte t);
typedef void (*PFNGLMULTITEXCOORD2BVOESPROC)(GLenum texture, const GLbyte *coords);
typedef void (*PFNGLMULTITEXCOORD3BOESPROC)(GLenum texture, GLbyte s, GLbyte t, GLbyte r);
typedef void (*PFNGLMULTITEXCOORD3BVOESPROC)(GLenum texture, const GLbyte *coords);
typedef void (*PFNGLMULTITEXCOORD4BOESPROC)(GLenum texture, GLbyte s, GLbyte t, GLbyte r, GLbyte q);
typedef void (*PFNGLMULTITEXCOORD4BVOESPROC)(GLenum texture, const GLbyte *coords);
typedef void (*PFNGLTEXCOORD1BOESPROC)(GLbyte s);
typedef void (*PFNGLTEXCOORD1BVOESPROC)(const GLbyte *coords);
typedef void (*PFNGLTEXCOORD2BOESPROC)(GLbyte s, GLbyte t);
typedef void (*PFNGLTEXCOORD2BVOESPROC)(const GLbyte *coords);
typedef void (*PFNGLTEXCOORD3BOESPROC)(GLbyte s, GLbyte t, GLbyte r);
typedef void (*PFNGLTEXCOORD3BVOESPROC)(const GLbyte *coords);
typedef void (*PFNGLTEXCOORD4BOESPROC)(GLbyte s, GLbyte t, GLbyte r, GLbyte q);
typedef void (*PFNGLTEXCOORD4BVOESPROC)(const GLbyte *coords);
typedef void (*PFNGLVERTEX2BOESPROC)(GLbyte x, GLbyte y);
typedef void (*PFNGLVERTEX2BVOESPROC)(const GLbyte *coords);
typedef void (*PFNGLVERTEX3BOESPROC)(GLbyte x, GLbyte y, GLbyte z);
typedef void (*PFNGLVERTEX3BVOESPROC)(const GLbyte *coords);
typedef void (*PFNGLVERTEX4BOESPROC)(GLbyte x, GLbyte y, GLbyte z, GLbyte w);
typedef void (*PFNGLVERTEX4BVOESPROC)(const GLbyte *coords);
#endif

#ifndef GL_OES_compressed_paletted_texture
#define GL_OES_compressed_paletted_texture 1
#define GL_PALETTE4_RGB8_OES                    0x8B90
#define GL_PALETTE4_RGBA8_OES                   0x8B91
#define GL_PALETTE4_R5_G6_B5_OES                0x8B92
#define GL_PALETTE4_RGBA4_OES                   0x8B93
#define GL_PALETTE4_RGB5_A1_OES                 0x8B94
#define GL_PALETTE8_RGB8_OES                    0x8B95
#define GL_PALETTE8_RGBA8_OES                   0x8B96
#define GL_PALETTE8_R5_G6_B5_OES                0x8B97
#define GL_PALETTE8_RGBA4_OES                   0x8B98
#define GL_PALETTE8_RGB5_A1_OES                 0x8B99
#endif

#ifndef GL_OES_fixed_point
#define GL_OES_fixed_point 1
#define GL_FIXED_OES                            0x140C
typedef GLint GLfixed;
typedef void (*PFNGLALPHAFUNCXOESPROC)(GLenum func, GLfixed ref);
typedef void (*PFNGLCLEARCOLORXOESPROC)(GLfixed red, GLfixed green, GLfixed blue, GLfixed alpha);
typedef void (*PFNGLCLEARDEPTHXOESPROC)(GLfixed depth);
typedef void (*PFNGLCLIPPLANEXOESPROC)(GLenum plane, const GLfixed *equation);
typedef void (*PFNGLCOLOR4XOESPROC)(GLfixed red, GLfixed green, GLfixed blue, GLfixed alpha);
typedef void (*PFNGLDEPTHRANGEXOESPROC)(GLfixed n, GLfixed f);
typedef void (*PFNGLFOGXOESPROC)(GLenum pname, GLfixed param);
typedef void (*PFNGLFOGXVOESPROC)(GLenum pname, const GLfixed *param);
typedef void (*PFNGLFRUSTUMXOESPROC)(GLfixed l, GLfixed r, GLfixed b, GLfixed t, GLfixed n, GLfixed f);
typedef void (*PFNGLGETCLIPPLANEXOESPROC)(GLenum plane, GLfixed *equation);
typedef void (*PFNGLGETFIXEDVOESPROC)(GLenum pname, GLfixed *params);
typedef void (*PFNGLGETTEXENVXVOESPROC)(GLenum target, GLenum pname, GLfixed *params);
typedef void (*PFNGLGETTEXPARAMETERXVOESPROC)(GLenum target, GLenum pname, GLfixed *params);
typedef void (*PFNGLLIGHTMODELXOESPROC)(GLenum pname, GLfixed param);
typedef void (*PFNGLLIGHTMODELXVOESPROC)(GLenum pname, const GLfixed *param);
typedef void (*PFNGLLIGHTXOESPROC)(GLenum light, GLenum pname, GLfixed param);
typedef void (*PFNGLLIGHTXVOESPROC)(GLenum light, GLenum pname, const GLfixed *params);
typedef void (*PFNGLLINEWIDTHXOESPROC)(GLfixed width);
typedef void (*PFNGLLOADMATRIXXOESPROC)(const GLfixed *m);
typedef void (*PFNGLMATERIALXOESPROC)(GLenum face, GLenum pname, GLfixed param);
typedef void (*PFNGLMATERIALXVOESPROC)(GLenum face, GLenum pname, const GLfixed *param);
typedef void (*PFNGLMULTMATRIXXOESPROC)(const GLfixed *m);
typedef void (*PFNGLMULTITEXCOORD4XOESPROC)(GLenum texture, GLfixed s, GLfixed t, GLfixed r, GLfixed q);
typedef void (*PFNGLNORMAL3XOESPROC)(GLfixed nx, GLfixed ny, GLfixed nz);
typedef void (*PFNGLORTHOXOESPROC)(GLfixed l, GLfixed r, GLfixed b, GLfixed t, GLfixed n, GLfixed f);
typedef void (*PFNGLPOINTPARAMETERXVOESPROC)(GLenum pname, const GLfixed *params);
typedef void (*PFNGLPOINTSIZEXOESPROC)(GLfixed size);
typedef void (*PFNGLPOLYGONOFFSETXOESPROC)(GLfixed factor, GLfixed units);
typedef void (*PFNGLROTATEXOESPROC)(GLfixed angle, GLfixed x, GLfixed y, GLfixed z);
typedef void (*PFNGLSCALEXOESPROC)(GLfixed x, GLfixed y, GLfixed z);
typedef void (*PFNGLTEXENVXOESPROC)(GLenum target, GLenum pname, GLfixed param);
typedef void (*PFNGLTEXENVXVOESPROC)(GLenum target, GLenum pname, const GLfixed *params);
typedef void (*PFNGLTEXPARAMETERXOESPROC)(GLenum target, GLenum pname, GLfixed param);
typedef void (*PFNGLTEXPARAMETERXVOESPROC)(GLenum target, GLenum pname, const GLfixed *params);
typedef void (*PFNGLTRANSLATEXOESPROC)(GLfixed x, GLfixed y, GLfixed z);
typedef void (*PFNGLACCUMXOESPROC)(GLenum op, GLfixed value);
typedef void (*PFNGLBITMAPXOESPROC)(GLsizei width, GLsizei height, GLfixed xorig, GLfixed yorig, GLfixed xmove, GLfixed ymove, const GLubyte *bitmap);
typedef void (*PFNGLBLENDCOLORXOESPROC)(GLfixed red, GLfixed green, GLfixed blue, GLfixed alpha);
typedef void (*PFNGLCLEARACCUMXOESPROC)(GLfixed red, GLfixed green, GLfixed blue, GLfixed alpha);
typedef void (*PFNGLCOLOR3XOESPROC)(GLfixed red, GLfixed green, GLfixed blue);
typedef void (*PFNGLCOLOR3XVOESPROC)(const GLfixed *components);
typedef void (*PFNGLCOLOR4XVOESPROC)(const GLfixed *components);
typedef void (*PFNGLCONVOLUTIONPARAMETERXOESPROC)(GLenum target, GLenum pname, GLfixed param);
typedef void (*PFNGLCONVOLUTIONPARAMETERXVOESPROC)(GLenum target, GLenum pname, const GLfixed *params);
typedef void (*PFNGLEVALCOORD1XOESPROC)(GLfixed u);
typedef void (*PFNGLEVALCOORD1XVOESPROC)(const GLfixed *coords);
typedef void (*PFNGLEVALCOORD2XOESPROC)(GLfixed u, GLfixed v);
typedef void (*PFNGLEVALCOORD2XVOESPROC)(const GLfixed *coords);
typedef void (*PFNGLFEEDBACKBUFFERXOESPROC)(GLsizei n, GLenum type, const GLfixed *buffer);
typedef void (*PFNGLGETCONVOLUTIONPARAMETERXVOESPROC)(GLenum target, GLenum pname, GLfixed *params);
typedef void (*PFNGLGETHISTOGRAMPARAMETERXVOESPROC)(GLenum target, GLenum pname, GLfixed *params);
typedef void (*PFNGLGETLIGHTXOESPROC)(GLenum light, GLenum pname, GLfixed *params);
typedef void (*PFNGLGETMAPXVOESPROC)(GLenum target, GLenum query, GLfixed *v);
typedef void (*PFNGLGETMATERIALXOESPROC)(GLenum face, GLenum pname, GLfixed param);
typedef void (*PFNGLGETPIXELMAPXVPROC)(GLenum map, GLint size, GLfixed *values);
typedef void (*PFNGLGETTEXGENXVOESPROC)(GLenum coord, GLenum pname, GLfixed *params);
typedef void (*PFNGLGETTEXLEVELPARAMETERXVOESPROC)(GLenum target, GLint level, GLenum pname, GLfixed *params);
typedef void (*PFNGLINDEXXOESPROC)(GLfixed component);
typedef void (*PFNGLINDEXXVOESPROC)(const GLfixed *component);
typedef void (*PFNGLLOADTRANSPOSEMATRIXXOESPROC)(const GLfixed *m);
typedef void (*PFNGLMAP1XOESPROC)(GLenum target, GLfixed u1, GLfixed u2, GLint stride, GLint order, GLfixed points);
typedef void (*PFNGLMAP2XOESPROC)(GLenum target, GLfixed u1, GLfixed u2, GLint ustride, GLint uorder, GLfixed v1, GLfixed v2, GLint vstride, GLint vorder, GLfixed points);
typedef void (*PFNGLMAPGRID1XOESPROC)(GLint n, GLfixed u1, GLfixed u2);
typedef void (*PFNGLMAPGRID2XOESPROC)(GLint n, GLfixed u1, GLfixed u2, GLfixed v1, GLfixed v2);
typedef void (*PFNGLMULTTRANSPOSEMATRIXXOESPROC)(const GLfixed *m);
typedef void (*PFNGLMULTITEXCOORD1XOESPROC)(GLenum texture, GLfixed s);
typedef void (*PFNGLMULTITEXCOORD1XVOESPROC)(GLenum texture, const GLfixed *coords);
typedef void (*PFNGLMULTITEXCOORD2XOESPROC)(GLenum texture, GLfixed s, GLfixed t);
typedef void (*PFNGLMULTITEXCOORD2XVOESPROC)(GLenum texture, const GLfixed *coords);
typedef void (*PFNGLMULTITEXCOORD3XOESPROC)(GLenum texture, GLfixed s, GLfixed t, GLfixed r);
typedef void (*PFNGLMULTITEXCOORD3XVOESPROC)(GLenum texture, const GLfixed *coords);
typedef void (*PFNGLMULTITEXCOORD4XVOESPROC)(GLenum texture, const GLfixed *coords);
typedef void (*PFNGLNORMAL3XVOESPROC)(const GLfixed *coords);
typedef void (*PFNGLPASSTHROUGHXOESPROC)(GLfixed token);
typedef void (*PFNGLPIXELMAPXPROC)(GLenum map, GLint size, const GLfixed *values);
typedef void (*PFNGLPIXELSTOREXPROC)(GLenum pname, GLfixed param);
typedef void (*PFNGLPIXELTRANSFERXOESPROC)(GLenum pname, GLfixed param);
typedef void (*PFNGLPIXELZOOMXOESPROC)(GLfixed xfactor, GLfixed yfactor);
typedef void (*PFNGLPRIORITIZETEXTURESXOESPROC)(GLsizei n, const GLuint *textures, const GLfixed *priorities);
typedef void (*PFNGLRASTERPOS2XOESPROC)(GLfixed x, GLfixed y);
typedef void (*PFNGLRASTERPOS2XVOESPROC)(const GLfixed *coords);
typedef void (*PFNGLRASTERPOS3XOESPROC)(GLfixed x, GLfixed y, GLfixed z);
typedef void (*PFNGLRASTERPOS3XVOESPROC)(const GLfixed *coords);
typedef void (*PFNGLRASTERPOS4XOESPROC)(GLfixed x, GLfixed y, GLfixed z, GLfixed w);
typedef void (*PFNGLRASTERPOS4XVOESPROC)(const GLfixed *coords);
typedef void (*PFNGLRECTXOESPROC)(GLfixed x1, GLfixed y1, GLfixed x2, GLfixed y2);
typedef void (*PFNGLRECTXVOESPROC)(const GLfixed *v1, const GLfixed *v2);
typedef void (*PFNGLTEXCOORD1XOESPROC)(GLfixed s);
typedef void (*PFNGLTEXCOORD1XVOESPROC)(const GLfixed *coords);
typedef void (*PFNGLTEXCOORD2XOESPROC)(GLfixed s, GLfixed t);
typedef void (*PFNGLTEXCOORD2XVOESPROC)(const GLfixed *coords);
typedef void (*PFNGLTEXCOORD3XOESPROC)(GLfixed s, GLfixed t, GLfixed r);
typedef void (*PFNGLTEXCOORD3XVOESPROC)(const GLfixed *coords);
typedef void (*PFNGLTEXCOORD4XOESPROC)(GLfixed s, GLfixed t, GLfixed r, GLfixed q);
typedef void (*PFNGLTEXCOORD4XVOESPROC)(const GLfixed *coords);
typedef void (*PFNGLTEXGENXOESPROC)(GLenum coord, GLenum pname, GLfixed param);
typedef void (*PFNGLTEXGENXVOESPROC)(GLenum coord, GLenum pname, const GLfixed *params);
typedef void (*PFNGLVERTEX2XOESPROC)(GLfixed x);
typedef void (*PFNGLVERTEX2XVOESPROC)(const GLfixed *coords);
typedef void (*PFNGLVERTEX3XOESPROC)(GLfixed x, GLfixed y);
typedef void (*PFNGLVERTEX3XVOESPROC)(const GLfixed *coords);
typedef void (*PFNGLVERTEX4XOESPROC)(GLfixed x, GLfixed y, GLfixed z);
typedef void (*PFNGLVERTEX4XVOESPROC)(const GLfixed *coords);
#endif

#ifndef GL_OES_query_matrix
#define GL_OES_query_matrix 1
typedef GLbitfield (*PFNGLQUERYMATRIXXOESPROC)(GLfixed *mantissa, GLint *exponent);
#endif

#ifndef GL_OES_read_format
#define GL_OES_read_format 1
#define GL_IMPLEMENTATION_COLOR_READ_TYPE_OES   0x8B9A
#define GL_IMPLEMENTATION_COLOR_READ_FORMAT_OES 0x8B9B
#endif

#ifndef GL_OES_single_precision
#define GL_OES_single_precision 1
typedef void (*PFNGLCLEARDEPTHFOESPROC)(GLclampf depth);
typedef void (*PFNGLCLIPPLANEFOESPROC)(GLenum plane, const GLfloat *equation);
typedef void (*PFNGLDEPTHRANGEFOESPROC)(GLclampf n, GLclampf f);
typedef void (*PFNGLFRUSTUMFOESPROC)(GLfloat l, GLfloat r, GLfloat b, GLfloat t, GLfloat n, GLfloat f);
typedef void (*PFNGLGETCLIPPLANEFOESPROC)(GLenum plane, GLfloat *equation);
typedef void (*PFNGLORTHOFOESPROC)(GLfloat l, GLfloat r, GLfloat b, GLfloat t, GLfloat n, GLfloat f);
#endif

#ifndef GL_OML_interlace
#define GL_OML_interlace 1
#define GL_INTERLACE_OML                        0x8980
#define GL_INTERLACE_READ_OML                   0x8981
#endif

#ifndef GL_OML_resample
#define GL_OML_resample 1
#define GL_PACK_RESAMPLE_OML                    0x8984
#define GL_UNPACK_RESAMPLE_OML                  0x8985
#define GL_RESAMPLE_REPLICATE_OML               0x8986
#define GL_RESAMPLE_ZERO_FILL_OML               0x8987
#define GL_RESAMPLE_AVERAGE_OML                 0x8988
#define GL_RESAMPLE_DECIMATE_OML                0x8989
#endif

#ifndef GL_OML_subsample
#define GL_OML_subsample 1
#define GL_FORMAT_SUBSAMPLE_24_24_OML           0x8982
#define GL_FORMAT_SUBSAMPLE_244_244_OML         0x8983
#endif

#ifndef GL_OVR_multiview
#define GL_OVR_multiview 1
#define GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_NUM_VIEWS_OVR 0x9630
#define GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_BASE_VIEW_INDEX_OVR 0x9632
#define GL_MAX_VIEWS_OVR                        0x9631
#define GL_FRAMEBUFFER_INCOMPLETE_VIEW_TARGETS_OVR 0x9633
typedef void (*PFNGLFRAMEBUFFERTEXTUREMULTIVIEWOVRPROC)(GLenum target, GLenum attachment, GLuint texture, GLint level, GLint baseViewIndex, GLsizei numViews);
#endif

#ifndef GL_OVR_multiview2
#define GL_OVR_multiview2 1
#endif

#ifndef GL_PGI_misc_hints
#define GL_PGI_misc_hints 1
#define GL_PREFER_DOUBLEBUFFER_HINT_PGI         0x1A1F8
#define GL_CONSERVE_MEMORY_HINT_PGI             0x1A1FD
#define GL_RECLAIM_MEMORY_HINT_PGI              0x1A1FE
#define GL_NATIVE_GRAPHICS_HANDLE_PGI           0x1A202
#define GL_NATIVE_GRAPHICS_BEGIN_HINT_PGI       0x1A203
#define GL_NATIVE_GRAPHICS_END_HINT_PGI         0x1A204
#define GL_ALWAYS_FAST_HINT_PGI                 0x1A20C
#define GL_ALWAYS_SOFT_HINT_PGI                 0x1A20D
#define GL_ALLOW_DRAW_OBJ_HINT_PGI              0x1A20E
#define GL_ALLOW_DRAW_WIN_HINT_PGI              0x1A20F
#define GL_ALLOW_DRAW_FRG_HINT_PGI              0x1A210
#define GL_ALLOW_DRAW_MEM_HINT_PGI              0x1A211
#define GL_STRICT_DEPTHFUNC_HINT_PGI            0x1A216
#define GL_STRICT_LIGHTING_HINT_PGI             0x1A217
#define GL_STRICT_SCISSOR_HINT_PGI              0x1A218
#define GL_FULL_STIPPLE_HINT_PGI                0x1A219
#define GL_CLIP_NEAR_HINT_PGI                   0x1A220
#define GL_CLIP_FAR_HINT_PGI                    0x1A221
#define GL_WIDE_LINE_HINT_PGI                   0x1A222
#define GL_BACK_NORMALS_HINT_PGI                0x1A223
typedef void (*PFNGLHINTPGIPROC)(GLenum target, GLint mode);
#endif

#ifndef GL_PGI_vertex_hints
#define GL_PGI_vertex_hints 1
#define GL_VERTEX_DATA_HINT_PGI                 0x1A22A
#define GL_VERTEX_CONSISTENT_HINT_PGI           0x1A22B
#define GL_MATERIAL_SIDE_HINT_PGI               0x1A22C
#define GL_MAX_VERTEX_HINT_PGI                  0x1A22D
#define GL_COLOR3_BIT_PGI                       0x00010000
#define GL_COLOR4_BIT_PGI                       0x00020000
#define GL_EDGEFLAG_BIT_PGI                     0x00040000
#define GL_INDEX_BIT_PGI                        0x00080000
#define GL_MAT_AMBIENT_BIT_PGI                  0x00100000
#define GL_MAT_AMBIENT_AND_DIFFUSE_BIT_PGI      0x00200000
#define GL_MAT_DIFFUSE_BIT_PGI                  0x00400000
#define GL_MAT_EMISSION_BIT_PGI                 0x00800000
#define GL_MAT_COLOR_INDEXES_BIT_PGI            0x01000000
#define GL_MAT_SHININESS_BIT_PGI                0x02000000
#define GL_MAT_SPECULAR_BIT_PGI                 0x04000000
#define GL_NORMAL_BIT_PGI                       0x08000000
#define GL_TEXCOORD1_BIT_PGI                    0x10000000
#define GL_TEXCOORD2_BIT_PGI                    0x20000000
#define GL_TEXCOORD3_BIT_PGI                    0x40000000
#define GL_TEXCOORD4_BIT_PGI                    0x80000000
#define GL_VERTEX23_BIT_PGI                     0x00000004
#define GL_VERTEX4_BIT_PGI                      0x00000008
#endif

#ifndef GL_REND_screen_coordinates
#define GL_REND_screen_coordinates 1
#define GL_SCREEN_COORDINATES_REND              0x8490
#define GL_INVERTED_SCREEN_W_REND               0x8491
#endif

#ifndef GL_S3_s3tc
#define GL_S3_s3tc 1
#define GL_RGB_S3TC                             0x83A0
#define GL_RGB4_S3TC                            0x83A1
#define GL_RGBA_S3TC                            0x83A2
#define GL_RGBA4_S3TC                           0x83A3
#define GL_RGBA_DXT5_S3TC                       0x83A4
#define GL_RGBA4_DXT5_S3TC                      0x83A5
#endif

#ifndef GL_SGIS_detail_texture
#define GL_SGIS_detail_texture 1
#define GL_DETAIL_TEXTURE_2D_SGIS               0x8095
#define GL_DETAIL_TEXTURE_2D_BINDING_SGIS       0x8096
#define GL_LINEAR_DETAIL_SGIS                   0x8097
#define GL_LINEAR_DETAIL_ALPHA_SGIS             0x8098
#define GL_LINEAR_DETAIL_COLOR_SGIS             0x8099
#define GL_DETAIL_TEXTURE_LEVEL_SGIS            0x809A
#define GL_DETAIL_TEXTURE_MODE_SGIS             0x809B
#define GL_DETAIL_TEXTURE_FUNC_POINTS_SGIS      0x809C
typedef void (*PFNGLDETAILTEXFUNCSGISPROC)(GLenum target, GLsizei n, const GLfloat *points);
typedef void (*PFNGLGETDETAILTEXFUNCSGISPROC)(GLenum target, GLfloat *points);
#endif

#ifndef GL_SGIS_fog_function
#define GL_SGIS_fog_function 1
#define GL_FOG_FUNC_SGIS                        0x812A
#define GL_FOG_FUNC_POINTS_SGIS                 0x812B
#define GL_MAX_FOG_FUNC_POINTS_SGIS             0x812C
typedef void (*PFNGLFOGFUNCSGISPROC)(GLsizei n, const GLfloat *points);
typedef void (*PFNGLGETFOGFUNCSGISPROC)(GLfloat *points);
#endif

#ifndef GL_SGIS_multisample
#define GL_SGIS_multisample 1
#define GL_MULTISAMPLE_SGIS                     0x809D
#define GL_SAMPLE_ALPHA_TO_MASK_SGIS            0x809E
#define GL_SAMPLE_ALPHA_TO_ONE_SGIS             0x809F
#define GL_SAMPLE_MASK_SGIS                     0x80A0
#define GL_1PASS_SGIS                           0x80A1
#define GL_2PASS_0_SGIS                         0x80A2
#define GL_2PASS_1_SGIS                         0x80A3
#define GL_4PASS_0_SGIS                         0x80A4
#define GL_4PASS_1_SGIS                         0x80A5
#define GL_4PASS_2_SGIS                         0x80A6
#define GL_4PASS_3_SGIS                         0x80A7
#define GL_SAMPLE_BUFFERS_SGIS                  0x80A8
#define GL_SAMPLES_SGIS                         0x80A9
#define GL_SAMPLE_MASK_VALUE_SGIS               0x80AA
#define GL_SAMPLE_MASK_INVERT_SGIS              0x80AB
#define GL_SAMPLE_PATTERN_SGIS                  0x80AC
typedef void (*PFNGLSAMPLEMASKSGISPROC)(GLclampf value, GLboolean invert);
typedef void (*PFNGLSAMPLEPATTERNSGISPROC)(GLenum pattern);
#endif

#ifndef GL_SGIS_pixel_texture
#define GL_SGIS_pixel_texture 1
#define GL_PIXEL_TEXTURE_SGIS                   0x8353
#define GL_PIXEL_FRAGMENT_RGB_SOURCE_SGIS       0x8354
#define GL_PIXEL_FRAGMENT_ALPHA_SOURCE_SGIS     0x8355
#define GL_PIXEL_GROUP_COLOR_SGIS               0x8356
typedef void (*PFNGLPIXELTEXGENPARAMETERISGISPROC)(GLenum pname, GLint param);
typedef void (*PFNGLPIXELTEXGENPARAMETERIVSGISPROC)(GLenum pname, const GLint *params);
typedef void (*PFNGLPIXELTEXGENPARAMETERFSGISPROC)(GLenum pname, GLfloat param);
typedef void (*PFNGLPIXELTEXGENPARAMETERFVSGISPROC)(GLenum pname, const GLfloat *params);
typedef void (*PFNGLGETPIXELTEXGENPARAMETERIVSGISPROC)(GLenum pname, GLint *params);
typedef void (*PFNGLGETPIXELTEXGENPARAMETERFVSGISPROC)(GLenum pname, GLfloat *params);
#endif

#ifndef GL_SGIS_point_line_texgen
#define GL_SGIS_point_line_texgen 1
#define GL_EYE_DISTANCE_TO_POINT_SGIS           0x81F0
#define GL_OBJECT_DISTANCE_TO_POINT_SGIS        0x81F1
#define GL_EYE_DISTANCE_TO_LINE_SGIS            0x81F2
#define GL_OBJECT_DISTANCE_TO_LINE_SGIS         0x81F3
#define GL_EYE_POINT_SGIS                       0x81F4
#define GL_OBJECT_POINT_SGIS                    0x81F5
#define GL_EYE_LINE_SGIS                        0x81F6
#define GL_OBJECT_LINE_SGIS                     0x81F7
#endif

#ifndef GL_SGIS_point_parameters
#define GL_SGIS_point_parameters 1
#define GL_POINT_SIZE_MIN_SGIS                  0x8126
#define GL_POINT_SIZE_MAX_SGIS                  0x8127
#define GL_POINT_FADE_THRESHOLD_SIZE_SGIS       0x8128
#define GL_DISTANCE_ATTENUATION_SGIS            0x8129
typedef void (*PFNGLPOINTPARAMETERFSGISPROC)(GLenum pname, GLfloat param);
typedef void (*PFNGLPOINTPARAMETERFVSGISPROC)(GLenum pname, const GLfloat *params);
#endif

#ifndef GL_SGIS_sharpen_texture
#define GL_SGIS_sharpen_texture 1
#define GL_LINEAR_SHARPEN_SGIS                  0x80AD
#define GL_LINEAR_SHARPEN_ALPHA_SGIS            0x80AE
#define GL_LINEAR_SHARPEN_COLOR_SGIS            0x80AF
#define GL_SHARPEN_TEXTURE_FUNC_POINTS_SGIS     0x80B0
typedef void (*PFNGLSHARPENTEXFUNCSGISPROC)(GLenum target, GLsizei n, const GLfloat *points);
typedef void (*PFNGLGETSHARPENTEXFUNCSGISPROC)(GLenum target, GLfloat *points);
#endif

#ifndef GL_SGIS_texture4D
#define GL_SGIS_texture4D 1
#define GL_PACK_SKIP_VOLUMES_SGIS               0x8130
#define GL_PACK_IMAGE_DEPTH_SGIS                0x8131
#define GL_UNPACK_SKIP_VOLUMES_SGIS             0x8132
#define GL_UNPACK_IMAGE_DEPTH_SGIS              0x8133
#define GL_TEXTURE_4D_SGIS                      0x8134
#define GL_PROXY_TEXTURE_4D_SGIS                0x8135
#define GL_TEXTURE_4DSIZE_SGIS                  0x8136
#define GL_TEXTURE_WRAP_Q_SGIS                  0x8137
#define GL_MAX_4D_TEXTURE_SIZE_SGIS             0x8138
#define GL_TEXTURE_4D_BINDING_SGIS              0x814F
typedef void (*PFNGLTEXIMAGE4DSGISPROC)(GLenum target, GLint level, GLenum internalformat, GLsizei width, GLsizei height, GLsizei depth, GLsizei size4d, GLint border, GLenum format, GLenum type, const void *pixels);
typedef void (*PFNGLTEXSUBIMAGE4DSGISPROC)(GLenum target, GLint level, GLint xoffset, GLint yoffset, GLint zoffset, GLint woffset, GLsizei width, GLsizei height, GLsizei depth, GLsizei size4d, GLenum format, GLenum type, const void *pixels);
#endif

#ifndef GL_SGIS_texture_color_mask
#define GL_SGIS_texture_color_mask 1
#define GL_TEXTURE_COLOR_WRITEMASK_SGIS         0x81EF
typedef void (*PFNGLTEXTURECOLORMASKSGISPROC)(GLboolean red, GLboolean green, GLboolean blue, GLboolean alpha);
#endif

#ifndef GL_SGIS_texture_filter4
#define GL_SGIS_texture_filter4 1
#define GL_FILTER4_SGIS                         0x8146
#define GL_TEXTURE_FILTER4_SIZE_SGIS            0x8147
typedef void (*PFNGLGETTEXFILTERFUNCSGISPROC)(GLenum target, GLenum filter, GLfloat *weights);
typedef void (*PFNGLTEXFILTERFUNCSGISPROC)(GLenum target, GLenum filter, GLsizei n, const GLfloat *weights);
#endif

#ifndef GL_SGIS_texture_select
#define GL_SGIS_texture_select 1
#define GL_DUAL_ALPHA4_SGIS                     0x8110
#define GL_DUAL_ALPHA8_SGIS                     0x8111
#define GL_DUAL_ALPHA12_SGIS                    0x8112
#define GL_DUAL_ALPHA16_SGIS                    0x8113
#define GL_DUAL_LUMINANCE4_SGIS                 0x8114
#define GL_DUAL_LUMINANCE8_SGIS                 0x8115
#define GL_DUAL_LUMINANCE12_SGIS                0x8116
#define GL_DUAL_LUMINANCE16_SGIS                0x8117
#define GL_DUAL_INTENSITY4_SGIS                 0x8118
#define GL_DUAL_INTENSITY8_SGIS                 0x8119
#define GL_DUAL_INTENSITY12_SGIS                0x811A
#define GL_DUAL_INTENSITY16_SGIS                0x811B
#define GL_DUAL_LUMINANCE_ALPHA4_SGIS           0x811C
#define GL_DUAL_LUMINANCE_ALPHA8_SGIS           0x811D
#define GL_QUAD_ALPHA4_SGIS                     0x811E
#define GL_QUAD_ALPHA8_SGIS                     0x811F
#define GL_QUAD_LUMINANCE4_SGIS                 0x8120
#define GL_QUAD_LUMINANCE8_SGIS                 0x8121
#define GL_QUAD_INTENSITY4_SGIS                 0x8122
#define GL_QUAD_INTENSITY8_SGIS                 0x8123
#define GL_DUAL_TEXTURE_SELECT_SGIS             0x8124
#define GL_QUAD_TEXTURE_SELECT_SGIS             0x8125
#endif

#ifndef GL_SGIX_async
#define GL_SGIX_async 1
#define GL_ASYNC_MARKER_SGIX                    0x8329
typedef void (*PFNGLASYNCMARKERSGIXPROC)(GLuint marker);
typedef GLint (*PFNGLFINISHASYNCSGIXPROC)(GLuint *markerp);
typedef GLint (*PFNGLPOLLASYNCSGIXPROC)(GLuint *markerp);
typedef GLuint (*PFNGLGENASYNCMARKERSSGIXPROC)(GLsizei range);
typedef void (*PFNGLDELETEASYNCMARKERSSGIXPROC)(GLuint marker, GLsizei range);
typedef GLboolean (*PFNGLISASYNCMARKERSGIXPROC)(GLuint marker);
#endif

#ifndef GL_SGIX_async_histogram
#define GL_SGIX_async_histogram 1
#define GL_ASYNC_HISTOGRAM_SGIX                 0x832C
#define GL_MAX_ASYNC_HISTOGRAM_SGIX             0x832D
#endif

#ifndef GL_SGIX_async_pixel
#define GL_SGIX_async_pixel 1
#define GL_ASYNC_TEX_IMAGE_SGIX                 0x835C
#define GL_ASYNC_DRAW_PIXELS_SGIX               0x835D
#define GL_ASYNC_READ_PIXELS_SGIX               0x835E
#define GL_MAX_ASYNC_TEX_IMAGE_SGIX             0x835F
#define GL_MAX_ASYNC_DRAW_PIXELS_SGIX           0x8360
#define GL_MAX_ASYNC_READ_PIXELS_SGIX           0x8361
#endif

#ifndef GL_SGIX_blend_alpha_minmax
#define GL_SGIX_blend_alpha_minmax 1
#define GL_ALPHA_MIN_SGIX                       0x8320
#define GL_ALPHA_MAX_SGIX                       0x8321
#endif

#ifndef GL_SGIX_calligraphic_fragment
#define GL_SGIX_calligraphic_fragment 1
#define GL_CALLIGRAPHIC_FRAGMENT_SGIX           0x8183
#endif

#ifndef GL_SGIX_clipmap
#define GL_SGIX_clipmap 1
#define GL_LINEAR_CLIPMAP_LINEAR_SGIX           0x8170
#define GL_TEXTURE_CLIPMAP_CENTER_SGIX          0x8171
#define GL_TEXTURE_CLIPMAP_FRAME_SGIX           0x8172
#define GL_TEXTURE_CLIPMAP_OFFSET_SGIX          0x8173
#define GL_TEXTURE_CLIPMAP_VIRTUAL_DEPTH_SGIX   0x8174
#define GL_TEXTURE_CLIPMAP_LOD_OFFSET_SGIX      0x8175
#define GL_TEXTURE_CLIPMAP_DEPTH_SGIX           0x8176
#define GL_MAX_CLIPMAP_DEPTH_SGIX               0x8177
#define GL_MAX_CLIPMAP_VIRTUAL_DEPTH_SGIX       0x8178
#define GL_NEAREST_CLIPMAP_NEAREST_SGIX         0x844D
#define GL_NEAREST_CLIPMAP_LINEAR_SGIX          0x844E
#define GL_LINEAR_CLIPMAP_NEAREST_SGIX          0x844F
#endif

#ifndef GL_SGIX_convolution_accuracy
#define GL_SGIX_convolution_accuracy 1
#define GL_CONVOLUTION_HINT_SGIX                0x8316
#endif

#ifndef GL_SGIX_depth_pass_instrument
#define GL_SGIX_depth_pass_instrument 1
#endif

#ifndef GL_SGIX_depth_texture
#define GL_SGIX_depth_texture 1
#define GL_DEPTH_COMPONENT16_SGIX               0x81A5
#define GL_DEPTH_COMPONENT24_SGIX               0x81A6
#define GL_DEPTH_COMPONENT32_SGIX               0x81A7
#endif

#ifndef GL_SGIX_flush_raster
#define GL_SGIX_flush_raster 1
typedef void (*PFNGLFLUSHRASTERSGIXPROC)(void);
#endif

#ifndef GL_SGIX_fog_offset
#define GL_SGIX_fog_offset 1
#define GL_FOG_OFFSET_SGIX                      0x8198
#define GL_FOG_OFFSET_VALUE_SGIX                0x8199
#endif

#ifndef GL_SGIX_fragment_lighting
#define GL_SGIX_fragment_lighting 1
#define GL_FRAGMENT_LIGHTING_SGIX               0x8400
#define GL_FRAGMENT_COLOR_MATERIAL_SGIX         0x8401
#define GL_FRAGMENT_COLOR_MATERIAL_FACE_SGIX    0x8402
#define GL_FRAGMENT_COLOR_MATERIAL_PARAMETER_SGIX 0x8403
#define GL_MAX_FRAGMENT_LIGHTS_SGIX             0x8404
#define GL_MAX_ACTIVE_LIGHTS_SGIX               0x8405
#define GL_CURRENT_RASTER_NORMAL_SGIX           0x8406
#define GL_LIGHT_ENV_MODE_SGIX                  0x8407
#define GL_FRAGMENT_LIGHT_MODEL_LOCAL_VIEWER_SGIX 0x8408
#define GL_FRAGMENT_LIGHT_MODEL_TWO_SIDE_SGIX   0x8409
#define GL_FRAGMENT_LIGHT_MODEL_AMBIENT_SGIX    0x840A
#define GL_FRAGMENT_LIGHT_MODEL_NORMAL_INTERPOLATION_SGIX 0x840B
#define GL_FRAGMENT_LIGHT0_SGIX                 0x840C
#define GL_FRAGMENT_LIGHT1_SGIX                 0x840D
#define GL_FRAGMENT_LIGHT2_SGIX                 0x840E
#define GL_FRAGMENT_LIGHT3_SGIX                 0x840F
#define GL_FRAGMENT_LIGHT4_SGIX                 0x8410
#define GL_FRAGMENT_LIGHT5_SGIX                 0x8411
#define GL_FRAGMENT_LIGHT6_SGIX                 0x8412
#define GL_FRAGMENT_LIGHT7_SGIX                 0x8413
typedef void (*PFNGLFRAGMENTCOLORMATERIALSGIXPROC)(GLenum face, GLenum mode);
typedef void (*PFNGLFRAGMENTLIGHTFSGIXPROC)(GLenum light, GLenum pname, GLfloat param);
typedef void (*PFNGLFRAGMENTLIGHTFVSGIXPROC)(GLenum light, GLenum pname, const GLfloat *params);
typedef void (*PFNGLFRAGMENTLIGHTISGIXPROC)(GLenum light, GLenum pname, GLint param);
typedef void (*PFNGLFRAGMENTLIGHTIVSGIXPROC)(GLenum light, GLenum pname, const GLint *params);
typedef void (*PFNGLFRAGMENTLIGHTMODELFSGIXPROC)(GLenum pname, GLfloat param);
typedef void (*PFNGLFRAGMENTLIGHTMODELFVSGIXPROC)(GLenum pname, const GLfloat *params);
typedef void (*PFNGLFRAGMENTLIGHTMODELISGIXPROC)(GLenum pname, GLint param);
typedef void (*PFNGLFRAGMENTLIGHTMODELIVSGIXPROC)(GLenum pname, const GLint *params);
typedef void (*PFNGLFRAGMENTMATERIALFSGIXPROC)(GLenum face, GLenum pname, GLfloat param);
typedef void (*PFNGLFRAGMENTMATERIALFVSGIXPROC)(GLenum face, GLenum pname, const GLfloat *params);
typedef void (*PFNGLFRAGMENTMATERIALISGIXPROC)(GLenum face, GLenum pname, GLint param);
typedef void (*PFNGLFRAGMENTMATERIALIVSGIXPROC)(GLenum face, GLenum pname, const GLint *params);
typedef void (*PFNGLGETFRAGMENTLIGHTFVSGIXPROC)(GLenum light, GLenum pname, GLfloat *params);
typedef void (*PFNGLGETFRAGMENTLIGHTIVSGIXPROC)(GLenum light, GLenum pname, GLint *params);
typedef void (*PFNGLGETFRAGMENTMATERIALFVSGIXPROC)(GLenum face, GLenum pname, GLfloat *params);
typedef void (*PFNGLGETFRAGMENTMATERIALIVSGIXPROC)(GLenum face, GLenum pname, GLint *params);
typedef void (*PFNGLLIGHTENVISGIXPROC)(GLenum pname, GLint param);
#endif

#ifndef GL_SGIX_framezoom
#define GL_SGIX_framezoom 1
#define GL_FRAMEZOOM_SGIX                       0x818B
#define GL_FRAMEZOOM_FACTOR_SGIX                0x818C
#define GL_MAX_FRAMEZOOM_FACTOR_SGIX            0x818D
typedef void (*PFNGLFRAMEZOOMSGIXPROC)(GLint factor);
#endif

#ifndef GL_SGIX_igloo_interface
#define GL_SGIX_igloo_interface 1
typedef void (*PFNGLIGLOOINTERFACESGIXPROC)(GLenum pname, const void *params);
#endif

#ifndef GL_SGIX_instruments
#define GL_SGIX_instruments 1
#define GL_INSTRUMENT_BUFFER_POINTER_SGIX       0x8180
#define GL_INSTRUMENT_MEASUREMENTS_SGIX         0x8181
typedef GLint (*PFNGLGETINSTRUMENTSSGIXPROC)(void);
typedef void (*PFNGLINSTRUMENTSBUFFERSGIXPROC)(GLsizei size, GLint *buffer);
typedef GLint (*PFNGLPOLLINSTRUMENTSSGIXPROC)(GLint *marker_p);
typedef void (*PFNGLREADINSTRUMENTSSGIXPROC)(GLint marker);
typedef void (*PFNGLSTARTINSTRUMENTSSGIXPROC)(void);
typedef void (*PFNGLSTOPINSTRUMENTSSGIXPROC)(GLint marker);
#endif

#ifndef GL_SGIX_interlace
#define GL_SGIX_interlace 1
#define GL_INTERLACE_SGIX                       0x8094
#endif

#ifndef GL_SGIX_ir_instrument1
#define GL_SGIX_ir_instrument1 1
#define GL_IR_INSTRUMENT1_SGIX                  0x817F
#endif

#ifndef GL_SGIX_list_priority
#define GL_SGIX_list_priority 1
#define GL_LIST_PRIORITY_SGIX                   0x8182
typedef void (*PFNGLGETLISTPARAMETERFVSGIXPROC)(GLuint list, GLenum pname, GLfloat *params);
typedef void (*PFNGLGETLISTPARAMETERIVSGIXPROC)(GLuint list, GLenum pname, GLint *params);
typedef void (*PFNGLLISTPARAMETERFSGIXPROC)(GLuint list, GLenum pname, GLfloat param);
typedef void (*PFNGLLISTPARAMETERFVSGIXPROC)(GLuint list, GLenum pname, const GLfloat *params);
typedef void (*PFNGLLISTPARAMETERISGIXPROC)(GLuint list, GLenum pname, GLint param);
typedef void (*PFNGLLISTPARAMETERIVSGIXPROC)(GLuint list, GLenum pname, const GLint *params);
#endif

#ifndef GL_SGIX_pixel_texture
#define GL_SGIX_pixel_texture 1
#define GL_PIXEL_TEX_GEN_SGIX                   0x8139
#define GL_PIXEL_TEX_GEN_MODE_SGIX              0x832B
typedef void (*PFNGLPIXELTEXGENSGIXPROC)(GLenum mode);
#endif

#ifndef GL_SGIX_pixel_tiles
#define GL_SGIX_pixel_tiles 1
#define GL_PIXEL_TILE_BEST_ALIGNMENT_SGIX       0x813E
#define GL_PIXEL_TILE_CACHE_INCREMENT_SGIX      0x813F
#define GL_PIXEL_TILE_WIDTH_SGIX                0x8140
#define GL_PIXEL_TILE_HEIGHT_SGIX               0x8141
#define GL_PIXEL_TILE_GRID_WIDTH_SGIX           0x8142
#define GL_PIXEL_TILE_GRID_HEIGHT_SGIX          0x8143
#define GL_PIXEL_TILE_GRID_DEPTH_SGIX           0x8144
#define GL_PIXEL_TILE_CACHE_SIZE_SGIX           0x8145
#endif

#ifndef GL_SGIX_polynomial_ffd
#define GL_SGIX_polynomial_ffd 1
#define GL_TEXTURE_DEFORMATION_BIT_SGIX         0x00000001
#define GL_GEOMETRY_DEFORMATION_BIT_SGIX        0x00000002
#define GL_GEOMETRY_DEFORMATION_SGIX            0x8194
#define GL_TEXTURE_DEFORMATION_SGIX             0x8195
#define GL_DEFORMATIONS_MASK_SGIX               0x8196
#define GL_MAX_DEFORMATION_ORDER_SGIX           0x8197
typedef void (*PFNGLDEFORMATIONMAP3DSGIXPROC)(GLenum target, GLdouble u1, GLdouble u2, GLint ustride, GLint uorder, GLdouble v1, GLdouble v2, GLint vstride, GLint vorder, GLdouble w1, GLdouble w2, GLint wstride, GLint worder, const GLdouble *points);
typedef void (*PFNGLDEFORMATIONMAP3FSGIXPROC)(GLenum target, GLfloat u1, GLfloat u2, GLint ustride, GLint uorder, GLfloat v1, GLfloat v2, GLint vstride, GLint vorder, GLfloat w1, GLfloat w2, GLint wstride, GLint worder, const GLfloat *points);
typedef void (*PFNGLDEFORMSGIXPROC)(GLbitfield mask);
typedef void (*PFNGLLOADIDENTITYDEFORMATIONMAPSGIXPROC)(GLbitfield mask);
#endif

#ifndef GL_SGIX_reference_plane
#define GL_SGIX_reference_plane 1
#define GL_REFERENCE_PLANE_SGIX                 0x817D
#define GL_REFERENCE_PLANE_EQUATION_SGIX        0x817E
typedef void (*PFNGLREFERENCEPLANESGIXPROC)(const GLdouble *equation);
#endif

#ifndef GL_SGIX_resample
#define GL_SGIX_resample 1
#define GL_PACK_RESAMPLE_SGIX                   0x842E
#define GL_UNPACK_RESAMPLE_SGIX                 0x842F
#define GL_RESAMPLE_REPLICATE_SGIX              0x8433
#define GL_RESAMPLE_ZERO_FILL_SGIX              0x8434
#define GL_RESAMPLE_DECIMATE_SGIX               0x8430
#endif

#ifndef GL_SGIX_scalebias_hint
#define GL_SGIX_scalebias_hint 1
#define GL_SCALEBIAS_HINT_SGIX                  0x8322
#endif

#ifndef GL_SGIX_shadow
#define GL_SGIX_shadow 1
#define GL_TEXTURE_COMPARE_SGIX                 0x819A
#define GL_TEXTURE_COMPARE_OPERATOR_SGIX        0x819B
#define GL_TEXTURE_LEQUAL_R_SGIX                0x819C
#define GL_TEXTURE_GEQUAL_R_SGIX                0x819D
#endif

#ifndef GL_SGIX_shadow_ambient
#define GL_SGIX_shadow_ambient 1
#define GL_SHADOW_AMBIENT_SGIX                  0x80BF
#endif

#ifndef GL_SGIX_sprite
#define GL_SGIX_sprite 1
#define GL_SPRITE_SGIX                          0x8148
#define GL_SPRITE_MODE_SGIX                     0x8149
#define GL_SPRITE_AXIS_SGIX                     0x814A
#define GL_SPRITE_TRANSLATION_SGIX              0x814B
#define GL_SPRITE_AXIAL_SGIX                    0x814C
#define GL_SPRITE_OBJECT_ALIGNED_SGIX           0x814D
#define GL_SPRITE_EYE_ALIGNED_SGIX              0x814E
typedef void (*PFNGLSPRITEPARAMETERFSGIXPROC)(GLenum pname, GLfloat param);
typedef void (*PFNGLSPRITEPARAMETERFVSGIXPROC)(GLenum pname, const GLfloat *params);
typedef void (*PFNGLSPRITEPARAMETERISGIXPROC)(GLenum pname, GLint param);
typedef void (*PFNGLSPRITEPARAMETERIVSGIXPROC)(GLenum pname, const GLint *params);
#endif

#ifndef GL_SGIX_subsample
#define GL_SGIX_subsample 1
#define GL_PACK_SUBSAMPLE_RATE_SGIX             0x85A0
#define GL_UNPACK_SUBSAMPLE_RATE_SGIX           0x85A1
#define GL_PIXEL_SUBSAMPLE_4444_SGIX            0x85A2
#define GL_PIXEL_SUBSAMPLE_2424_SGIX            0x85A3
#define GL_PIXEL_SUBSAMPLE_4242_SGIX            0x85A4
#endif

#ifndef GL_SGIX_tag_sample_buffer
#define GL_SGIX_tag_sample_buffer 1
typedef void (*PFNGLTAGSAMPLEBUFFERSGIXPROC)(void);
#endif

#ifndef GL_SGIX_texture_add_env
#define GL_SGIX_texture_add_env 1
#define GL_TEXTURE_ENV_BIAS_SGIX                0x80BE
#endif

#ifndef GL_SGIX_texture_coordinate_clamp
#define GL_SGIX_texture_coordinate_clamp 1
#define GL_TEXTURE_MAX_CLAMP_S_SGIX             0x8369
#define GL_TEXTURE_MAX_CLAMP_T_SGIX             0x836A
#define GL_TEXTURE_MAX_CLAMP_R_SGIX             0x836B
#endif

#ifndef GL_SGIX_texture_lod_bias
#define GL_SGIX_texture_lod_bias 1
#define GL_TEXTURE_LOD_BIAS_S_SGIX              0x818E
#define GL_TEXTURE_LOD_BIAS_T_SGIX              0x818F
#define GL_TEXTURE_LOD_BIAS_R_SGIX              0x8190
#endif

#ifndef GL_SGIX_texture_multi_buffer
#define GL_SGIX_texture_multi_buffer 1
#define GL_TEXTURE_MULTI_BUFFER_HINT_SGIX       0x812E
#endif

#ifndef GL_SGIX_texture_scale_bias
#define GL_SGIX_texture_scale_bias 1
#define GL_POST_TEXTURE_FILTER_BIAS_SGIX        0x8179
#define GL_POST_TEXTURE_FILTER_SCALE_SGIX       0x817A
#define GL_POST_TEXTURE_FILTER_BIAS_RANGE_SGIX  0x817B
#define GL_POST_TEXTURE_FILTER_SCALE_RANGE_SGIX 0x817C
#endif

#ifndef GL_SGIX_vertex_preclip
#define GL_SGIX_vertex_preclip 1
#define GL_VERTEX_PRECLIP_SGIX                  0x83EE
#define GL_VERTEX_PRECLIP_HINT_SGIX             0x83EF
#endif

#ifndef GL_SGIX_ycrcb
#define GL_SGIX_ycrcb 1
#define GL_YCRCB_422_SGIX                       0x81BB
#define GL_YCRCB_444_SGIX                       0x81BC
#endif

#ifndef GL_SGIX_ycrcb_subsample
#define GL_SGIX_ycrcb_subsample 1
#endif

#ifndef GL_SGIX_ycrcba
#define GL_SGIX_ycrcba 1
#define GL_YCRCB_SGIX                           0x8318
#define GL_YCRCBA_SGIX                          0x8319
#endif

#ifndef GL_SGI_color_matrix
#define GL_SGI_color_matrix 1
#define GL_COLOR_MATRIX_SGI                     0x80B1
#define GL_COLOR_MATRIX_STACK_DEPTH_SGI         0x80B2
#define GL_MAX_COLOR_MATRIX_STACK_DEPTH_SGI     0x80B3
#define GL_POST_COLOR_MATRIX_RED_SCALE_SGI      0x80B4
#define GL_POST_COLOR_MATRIX_GREEN_SCALE_SGI    0x80B5
#define GL_POST_COLOR_MATRIX_BLUE_SCALE_SGI     0x80B6
#define GL_POST_COLOR_MATRIX_ALPHA_SCALE_SGI    0x80B7
#define GL_POST_COLOR_MATRIX_RED_BIAS_SGI       0x80B8
#define GL_POST_COLOR_MATRIX_GREEN_BIAS_SGI     0x80B9
#define GL_POST_COLOR_MATRIX_BLUE_BIAS_SGI      0x80BA
#define GL_POST_COLOR_MATRIX_ALPHA_BIAS_SGI     0x80BB
#endif

#ifndef GL_SGI_color_table
#define GL_SGI_color_table 1
#define GL_COLOR_TABLE_SGI                      0x80D0
#define GL_POST_CONVOLUTION_COLOR_TABLE_SGI     0x80D1
#define GL_POST_COLOR_MATRIX_COLOR_TABLE_SGI    0x80D2
#define GL_PROXY_COLOR_TABLE_SGI                0x80D3
#define GL_PROXY_POST_CONVOLUTION_COLOR_TABLE_SGI 0x80D4
#define GL_PROXY_POST_COLOR_MATRIX_COLOR_TABLE_SGI 0x80D5
#define GL_COLOR_TABLE_SCALE_SGI                0x80D6
#define GL_COLOR_TABLE_BIAS_SGI                 0x80D7
#define GL_COLOR_TABLE_FORMAT_SGI               0x80D8
#define GL_COLOR_TABLE_WIDTH_SGI                0x80D9
#define GL_COLOR_TABLE_RED_SIZE_SGI             0x80DA
#define GL_COLOR_TABLE_GREEN_SIZE_SGI           0x80DB
#define GL_COLOR_TABLE_BLUE_SIZE_SGI            0x80DC
#define GL_COLOR_TABLE_ALPHA_SIZE_SGI           0x80DD
#define GL_COLOR_TABLE_LUMINANCE_SIZE_SGI       0x80DE
#define GL_COLOR_TABLE_INTENSITY_SIZE_SGI       0x80DF
typedef void (*PFNGLCOLORTABLESGIPROC)(GLenum target, GLenum internalformat, GLsizei width, GLenum format, GLenum type, const void *table);
typedef void (*PFNGLCOLORTABLEPARAMETERFVSGIPROC)(GLenum target, GLenum pname, const GLfloat *params);
typedef void (*PFNGLCOLORTABLEPARAMETERIVSGIPROC)(GLenum target, GLenum pname, const GLint *params);
typedef void (*PFNGLCOPYCOLORTABLESGIPROC)(GLenum target, GLenum internalformat, GLint x, GLint y, GLsizei width);
typedef void (*PFNGLGETCOLORTABLESGIPROC)(GLenum target, GLenum format, GLenum type, void *table);
typedef void (*PFNGLGETCOLORTABLEPARAMETERFVSGIPROC)(GLenum target, GLenum pname, GLfloat *params);
typedef void (*PFNGLGETCOLORTABLEPARAMETERIVSGIPROC)(GLenum target, GLenum pname, GLint *params);
#endif

#ifndef GL_SGI_texture_color_table
#define GL_SGI_texture_color_table 1
#define GL_TEXTURE_COLOR_TABLE_SGI              0x80BC
#define GL_PROXY_TEXTURE_COLOR_TABLE_SGI        0x80BD
#endif

#ifndef GL_SUNX_constant_data
#define GL_SUNX_constant_data 1
#define GL_UNPACK_CONSTANT_DATA_SUNX            0x81D5
#define GL_TEXTURE_CONSTANT_DATA_SUNX           0x81D6
typedef void (*PFNGLFINISHTEXTURESUNXPROC)(void);
#endif

#ifndef GL_SUN_convolution_border_modes
#define GL_SUN_convolution_border_modes 1
#define GL_WRAP_BORDER_SUN                      0x81D4
#endif

#ifndef GL_SUN_global_alpha
#define GL_SUN_global_alpha 1
#define GL_GLOBAL_ALPHA_SUN                     0x81D9
#define GL_GLOBAL_ALPHA_FACTOR_SUN              0x81DA
typedef void (*PFNGLGLOBALALPHAFACTORBSUNPROC)(GLbyte factor);
typedef void (*PFNGLGLOBALALPHAFACTORSSUNPROC)(GLshort factor);
typedef void (*PFNGLGLOBALALPHAFACTORISUNPROC)(GLint factor);
typedef void (*PFNGLGLOBALALPHAFACTORFSUNPROC)(GLfloat factor);
typedef void (*PFNGLGLOBALALPHAFACTORDSUNPROC)(GLdouble factor);
typedef void (*PFNGLGLOBALALPHAFACTORUBSUNPROC)(GLubyte factor);
typedef void (*PFNGLGLOBALALPHAFACTORUSSUNPROC)(GLushort factor);
typedef void (*PFNGLGLOBALALPHAFACTORUISUNPROC)(GLuint factor);
#endif

#ifndef GL_SUN_mesh_array
#define GL_SUN_mesh_array 1
#define GL_QUAD_MESH_SUN                        0x8614
#define GL_TRIANGLE_MESH_SUN                    0x8615
typedef void (*PFNGLDRAWMESHARRAYSSUNPROC)(GLenum mode, GLint first, GLsizei count, GLsizei width);
#endif

#ifndef GL_SUN_slice_accum
#define GL_SUN_slice_accum 1
#define GL_SLICE_ACCUM_SUN                      0x85CC
#endif

#ifndef GL_SUN_triangle_list
#define GL_SUN_triangle_list 1
#define GL_RESTART_SUN                          0x0001
#define GL_REPLACE_MIDDLE_SUN                   0x0002
#define GL_REPLACE_OLDEST_SUN                   0x0003
#define GL_TRIANGLE_LIST_SUN                    0x81D7
#define GL_REPLACEMENT_CODE_SUN                 0x81D8
#define GL_REPLACEMENT_CODE_ARRAY_SUN           0x85C0
#define GL_REPLACEMENT_CODE_ARRAY_TYPE_SUN      0x85C1
#define GL_REPLACEMENT_CODE_ARRAY_STRIDE_SUN    0x85C2
#define GL_REPLACEMENT_CODE_ARRAY_POINTER_SUN   0x85C3
#define GL_R1UI_V3F_SUN                         0x85C4
#define GL_R1UI_C4UB_V3F_SUN                    0x85C5
#define GL_R1UI_C3F_V3F_SUN                     0x85C6
#define GL_R1UI_N3F_V3F_SUN                     0x85C7
#define GL_R1UI_C4F_N3F_V3F_SUN                 0x85C8
#define GL_R1UI_T2F_V3F_SUN                     0x85C9
#define GL_R1UI_T2F_N3F_V3F_SUN                 0x85CA
#define GL_R1UI_T2F_C4F_N3F_V3F_SUN             0x85CB
typedef void (*PFNGLREPLACEMENTCODEUISUNPROC)(GLuint code);
typedef void (*PFNGLREPLACEMENTCODEUSSUNPROC)(GLushort code);
typedef void (*PFNGLREPLACEMENTCODEUBSUNPROC)(GLubyte code);
typedef void (*PFNGLREPLACEMENTCODEUIVSUNPROC)(const GLuint *code);
typedef void (*PFNGLREPLACEMENTCODEUSVSUNPROC)(const GLushort *code);
typedef void (*PFNGLREPLACEMENTCODEUBVSUNPROC)(const GLubyte *code);
typedef void (*PFNGLREPLACEMENTCODEPOINTERSUNPROC)(GLenum type, GLsizei stride, const void **pointer);
#endif

#ifndef GL_SUN_vertex
#define GL_SUN_vertex 1
typedef void (*PFNGLCOLOR4UBVERTEX2FSUNPROC)(GLubyte r, GLubyte g, GLubyte b, GLubyte a, GLfloat x, GLfloat y);
typedef void (*PFNGLCOLOR4UBVERTEX2FVSUNPROC)(const GLubyte *c, const GLfloat *v);
typedef void (*PFNGLCOLOR4UBVERTEX3FSUNPROC)(GLubyte r, GLubyte g, GLubyte b, GLubyte a, GLfloat x, GLfloat y, GLfloat z);
typedef void (*PFNGLCOLOR4UBVERTEX3FVSUNPROC)(const GLubyte *c, const GLfloat *v);
typedef void (*PFNGLCOLOR3FVERTEX3FSUNPROC)(GLfloat r, GLfloat g, GLfloat b, GLfloat x, GLfloat y, GLfloat z);
typedef void (*PFNGLCOLOR3FVERTEX3FVSUNPROC)(const GLfloat *c, const GLfloat *v);
typedef void (*PFNGLNORMAL3FVERTEX3FSUNPROC)(GLfloat nx, GLfloat ny, GLfloat nz, GLfloat x, GLfloat y, GLfloat z);
typedef void (*PFNGLNORMAL3FVERTEX3FVSUNPROC)(const GLfloat *n, const GLfloat *v);
typedef void (*PFNGLCOLOR4FNORMAL3FVERTEX3FSUNPROC)(GLfloat r, GLfloat g, GLfloat b, GLfloat a, GLfloat nx, GLfloat ny, GLfloat nz, GLfloat x, GLfloat y, GLfloat z);
typedef void (*PFNGLCOLOR4FNORMAL3FVERTEX3FVSUNPROC)(const GLfloat *c, const GLfloat *n, const GLfloat *v);
typedef void (*PFNGLTEXCOORD2FVERTEX3FSUNPROC)(GLfloat s, GLfloat t, GLfloat x, GLfloat y, GLfloat z);
typedef void (*PFNGLTEXCOORD2FVERTEX3FVSUNPROC)(const GLfloat *tc, const GLfloat *v);
typedef void (*PFNGLTEXCOORD4FVERTEX4FSUNPROC)(GLfloat s, GLfloat t, GLfloat p, GLfloat q, GLfloat x, GLfloat y, GLfloat z, GLfloat w);
typedef void (*PFNGLTEXCOORD4FVERTEX4FVSUNPROC)(const GLfloat *tc, const GLfloat *v);
typedef void (*PFNGLTEXCOORD2FCOLOR4UBVERTEX3FSUNPROC)(GLfloat s, GLfloat t, GLubyte r, GLubyte g, GLubyte b, GLubyte a, GLfloat x, GLfloat y, GLfloat z);
typedef void (*PFNGLTEXCOORD2FCOLOR4UBVERTEX3FVSUNPROC)(const GLfloat *tc, const GLubyte *c, const GLfloat *v);
typedef void (*PFNGLTEXCOORD2FCOLOR3FVERTEX3FSUNPROC)(GLfloat s, GLfloat t, GLfloat r, GLfloat g, GLfloat b, GLfloat x, GLfloat y, GLfloat z);
typedef void (*PFNGLTEXCOORD2FCOLOR3FVERTEX3FVSUNPROC)(const GLfloat *tc, const GLfloat *c, const GLfloat *v);
typedef void (*PFNGLTEXCOORD2FNORMAL3FVERTEX3FSUNPROC)(GLfloat s, GLfloat t, GLfloat nx, GLfloat ny, GLfloat nz, GLfloat x, GLfloat y, GLfloat z);
typedef void (*PFNGLTEXCOORD2FNORMAL3FVERTEX3FVSUNPROC)(const GLfloat *tc, const GLfloat *n, const GLfloat *v);
typedef void (*PFNGLTEXCOORD2FCOLOR4FNORMAL3FVERTEX3FSUNPROC)(GLfloat s, GLfloat t, GLfloat r, GLfloat g, GLfloat b, GLfloat a, GLfloat nx, GLfloat ny, GLfloat nz, GLfloat x, GLfloat y, GLfloat z);
typedef void (*PFNGLTEXCOORD2FCOLOR4FNORMAL3FVERTEX3FVSUNPROC)(const GLfloat *tc, const GLfloat *c, const GLfloat *n, const GLfloat *v);
typedef void (*PFNGLTEXCOORD4FCOLOR4FNORMAL3FVERTEX4FSUNPROC)(GLfloat s, GLfloat t, GLfloat p, GLfloat q, GLfloat r, GLfloat g, GLfloat b, GLfloat a, GLfloat nx, GLfloat ny, GLfloat nz, GLfloat x, GLfloat y, GLfloat z, GLfloat w);
typedef void (*PFNGLTEXCOORD4FCOLOR4FNORMAL3FVERTEX4FVSUNPROC)(const GLfloat *tc, const GLfloat *c, const GLfloat *n, const GLfloat *v);
typedef void (*PFNGLREPLACEMENTCODEUIVERTEX3FSUNPROC)(GLuint rc, GLfloat x, GLfloat y, GLfloat z);
typedef void (*PFNGLREPLACEMENTCODEUIVERTEX3FVSUNPROC)(const GLuint *rc, const GLfloat *v);
typedef void (*PFNGLREPLACEMENTCODEUICOLOR4UBVERTEX3FSUNPROC)(GLuint rc, GLubyte r, GLubyte g, GLubyte b, GLubyte a, GLfloat x, GLfloat y, GLfloat z);
typedef void (*PFNGLREPLACEMENTCODEUICOLOR4UBVERTEX3FVSUNPROC)(const GLuint *rc, const GLubyte *c, const GLfloat *v);
typedef void (*PFNGLREPLACEMENTCODEUICOLOR3FVERTEX3FSUNPROC)(GLuint rc, GLfloat r, GLfloat g, GLfloat b, GLfloat x, GLfloat y, GLfloat z);
typedef void (*PFNGLREPLACEMENTCODEUICOLOR3FVERTEX3FVSUNPROC)(const GLuint *rc, const GLfloat *c, const GLfloat *v);
typedef void (*PFNGLREPLACEMENTCODEUINORMAL3FVERTEX3FSUNPROC)(GLuint rc, GLfloat nx, GLfloat ny, GLfloat nz, GLfloat x, GLfloat y, GLfloat z);
typedef void (*PFNGLREPLACEMENTCODEUINORMAL3FVERTEX3FVSUNPROC)(const GLuint *rc, const GLfloat *n, const GLfloat *v);
typedef void (*PFNGLREPLACEMENTCODEUICOLOR4FNORMAL3FVERTEX3FSUNPROC)(GLuint rc, GLfloat r, GLfloat g, GLfloat b, GLfloat a, GLfloat nx, GLfloat ny, GLfloat nz, GLfloat x, GLfloat y, GLfloat z);
typedef void (*PFNGLREPLACEMENTCODEUICOLOR4FNORMAL3FVERTEX3FVSUNPROC)(const GLuint *rc, const GLfloat *c, const GLfloat *n, const GLfloat *v);
typedef void (*PFNGLREPLACEMENTCODEUITEXCOORD2FVERTEX3FSUNPROC)(GLuint rc, GLfloat s, GLfloat t, GLfloat x, GLfloat y, GLfloat z);
typedef void (*PFNGLREPLACEMENTCODEUITEXCOORD2FVERTEX3FVSUNPROC)(const GLuint *rc, const GLfloat *tc, const GLfloat *v);
typedef void (*PFNGLREPLACEMENTCODEUITEXCOORD2FNORMAL3FVERTEX3FSUNPROC)(GLuint rc, GLfloat s, GLfloat t, GLfloat nx, GLfloat ny, GLfloat nz, GLfloat x, GLfloat y, GLfloat z);
typedef void (*PFNGLREPLACEMENTCODEUITEXCOORD2FNORMAL3FVERTEX3FVSUNPROC)(const GLuint *rc, const GLfloat *tc, const GLfloat *n, const GLfloat *v);
typedef void (*PFNGLREPLACEMENTCODEUITEXCOORD2FCOLOR4FNORMAL3FVERTEX3FSUNPROC)(GLuint rc, GLfloat s, GLfloat t, GLfloat r, GLfloat g, GLfloat b, GLfloat a, GLfloat nx, GLfloat ny, GLfloat nz, GLfloat x, GLfloat y, GLfloat z);
typedef void (*PFNGLREPLACEMENTCODEUITEXCOORD2FCOLOR4FNORMAL3FVERTEX3FVSUNPROC)(const GLuint *rc, const GLfloat *tc, const GLfloat *c, const GLfloat *n, const GLfloat *v);
#endif

#ifndef GL_WIN_phong_shading
#define GL_WIN_phong_shading 1
#define GL_PHONG_WIN                            0x80EA
#define GL_PHONG_HINT_WIN                       0x80EB
#endif

#ifndef GL_WIN_specular_fog
#define GL_WIN_specular_fog 1
#define GL_FOG_SPECULAR_TEXTURE_WIN             0x80EC
#endif

#endif

#if defined GL_GLEXT_PROTOTYPES && !defined GLASSIC_GLEXT_REST_PROTOTYPES
#define GLASSIC_GLEXT_REST_PROTOTYPES

/* GL_VERSION_3_0 */
void glColorMaski(GLuint index, GLboolean r, GLboolean g, GLboolean b, GLboolean a);
void glGetBooleani_v(GLenum target, GLuint index, GLboolean *data);
void glGetIntegeri_v(GLenum target, GLuint index, GLint *data);
void glEnablei(GLenum target, GLuint index);
void glDisablei(GLenum target, GLuint index);
GLboolean glIsEnabledi(GLenum target, GLuint index);
void glBeginTransformFeedback(GLenum primitiveMode);
void glEndTransformFeedback(void);
void glBindBufferRange(GLenum target, GLuint index, GLuint buffer, GLintptr offset, GLsizeiptr size);
void glBindBufferBase(GLenum target, GLuint index, GLuint buffer);
void glTransformFeedbackVaryings(GLuint program, GLsizei count, const GLchar *const*varyings, GLenum bufferMode);
void glGetTransformFeedbackVarying(GLuint program, GLuint index, GLsizei bufSize, GLsizei *length, GLsizei *size, GLenum *type, GLchar *name);
void glClampColor(GLenum target, GLenum clamp);
void glBeginConditionalRender(GLuint id, GLenum mode);
void glEndConditionalRender(void);
void glVertexAttribIPointer(GLuint index, GLint size, GLenum type, GLsizei stride, const void *pointer);
void glGetVertexAttribIiv(GLuint index, GLenum pname, GLint *params);
void glGetVertexAttribIuiv(GLuint index, GLenum pname, GLuint *params);
void glVertexAttribI1i(GLuint index, GLint x);
void glVertexAttribI2i(GLuint index, GLint x, GLint y);
void glVertexAttribI3i(GLuint index, GLint x, GLint y, GLint z);
void glVertexAttribI4i(GLuint index, GLint x, GLint y, GLint z, GLint w);
void glVertexAttribI1ui(GLuint index, GLuint x);
void glVertexAttribI2ui(GLuint index, GLuint x, GLuint y);
void glVertexAttribI3ui(GLuint index, GLuint x, GLuint y, GLuint z);
void glVertexAttribI4ui(GLuint index, GLuint x, GLuint y, GLuint z, GLuint w);
void glVertexAttribI1iv(GLuint index, const GLint *v);
void glVertexAttribI2iv(GLuint index, const GLint *v);
void glVertexAttribI3iv(GLuint index, const GLint *v);
void glVertexAttribI4iv(GLuint index, const GLint *v);
void glVertexAttribI1uiv(GLuint index, const GLuint *v);
void glVertexAttribI2uiv(GLuint index, const GLuint *v);
void glVertexAttribI3uiv(GLuint index, const GLuint *v);
void glVertexAttribI4uiv(GLuint index, const GLuint *v);
void glVertexAttribI4bv(GLuint index, const GLbyte *v);
void glVertexAttribI4sv(GLuint index, const GLshort *v);
void glVertexAttribI4ubv(GLuint index, const GLubyte *v);
void glVertexAttribI4usv(GLuint index, const GLushort *v);
void glGetUniformuiv(GLuint program, GLint location, GLuint *params);
void glBindFragDataLocation(GLuint program, GLuint color, const GLchar *name);
GLint glGetFragDataLocation(GLuint program, const GLchar *name);
void glUniform1ui(GLint location, GLuint v0);
void glUniform2ui(GLint location, GLuint v0, GLuint v1);
void glUniform3ui(GLint location, GLuint v0, GLuint v1, GLuint v2);
void glUniform4ui(GLint location, GLuint v0, GLuint v1, GLuint v2, GLuint v3);
void glUniform1uiv(GLint location, GLsizei count, const GLuint *value);
void glUniform2uiv(GLint location, GLsizei count, const GLuint *value);
void glUniform3uiv(GLint location, GLsizei count, const GLuint *value);
void glUniform4uiv(GLint location, GLsizei count, const GLuint *value);
void glTexParameterIiv(GLenum target, GLenum pname, const GLint *params);
void glTexParameterIuiv(GLenum target, GLenum pname, const GLuint *params);
void glGetTexParameterIiv(GLenum target, GLenum pname, GLint *params);
void glGetTexParameterIuiv(GLenum target, GLenum pname, GLuint *params);
void glClearBufferiv(GLenum buffer, GLint drawbuffer, const GLint *value);
void glClearBufferuiv(GLenum buffer, GLint drawbuffer, const GLuint *value);
void glClearBufferfv(GLenum buffer, GLint drawbuffer, const GLfloat *value);
void glClearBufferfi(GLenum buffer, GLint drawbuffer, GLfloat depth, GLint stencil);
const GLubyte *glGetStringi(GLenum name, GLuint index);

/* GL_VERSION_3_1 */
void glDrawArraysInstanced(GLenum mode, GLint first, GLsizei count, GLsizei instancecount);
void glDrawElementsInstanced(GLenum mode, GLsizei count, GLenum type, const void *indices, GLsizei instancecount);
void glTexBuffer(GLenum target, GLenum internalformat, GLuint buffer);
void glPrimitiveRestartIndex(GLuint index);
void glCopyBufferSubData(GLenum readTarget, GLenum writeTarget, GLintptr readOffset, GLintptr writeOffset, GLsizeiptr size);
void glGetUniformIndices(GLuint program, GLsizei uniformCount, const GLchar *const*uniformNames, GLuint *uniformIndices);
void glGetActiveUniformsiv(GLuint program, GLsizei uniformCount, const GLuint *uniformIndices, GLenum pname, GLint *params);
void glGetActiveUniformName(GLuint program, GLuint uniformIndex, GLsizei bufSize, GLsizei *length, GLchar *uniformName);
GLuint glGetUniformBlockIndex(GLuint program, const GLchar *uniformBlockName);
void glGetActiveUniformBlockiv(GLuint program, GLuint uniformBlockIndex, GLenum pname, GLint *params);
void glGetActiveUniformBlockName(GLuint program, GLuint uniformBlockIndex, GLsizei bufSize, GLsizei *length, GLchar *uniformBlockName);
void glUniformBlockBinding(GLuint program, GLuint uniformBlockIndex, GLuint uniformBlockBinding);

/* GL_VERSION_3_2 */
void glDrawElementsBaseVertex(GLenum mode, GLsizei count, GLenum type, const void *indices, GLint basevertex);
void glDrawRangeElementsBaseVertex(GLenum mode, GLuint start, GLuint end, GLsizei count, GLenum type, const void *indices, GLint basevertex);
void glDrawElementsInstancedBaseVertex(GLenum mode, GLsizei count, GLenum type, const void *indices, GLsizei instancecount, GLint basevertex);
void glMultiDrawElementsBaseVertex(GLenum mode, const GLsizei *count, GLenum type, const void *const*indices, GLsizei drawcount, const GLint *basevertex);
void glProvokingVertex(GLenum mode);
GLsync glFenceSync(GLenum condition, GLbitfield flags);
GLboolean glIsSync(GLsync sync);
void glDeleteSync(GLsync sync);
GLenum glClientWaitSync(GLsync sync, GLbitfield flags, GLuint64 timeout);
void glWaitSync(GLsync sync, GLbitfield flags, GLuint64 timeout);
void glGetInteger64v(GLenum pname, GLint64 *data);
void glGetSynciv(GLsync sync, GLenum pname, GLsizei bufSize, GLsizei *length, GLint *values);
void glGetInteger64i_v(GLenum target, GLuint index, GLint64 *data);
void glGetBufferParameteri64v(GLenum target, GLenum pname, GLint64 *params);
void glFramebufferTexture(GLenum target, GLenum attachment, GLuint texture, GLint level);
void glTexImage2DMultisample(GLenum target, GLsizei samples, GLenum internalformat, GLsizei width, GLsizei height, GLboolean fixedsamplelocations);
void glTexImage3DMultisample(GLenum target, GLsizei samples, GLenum internalformat, GLsizei width, GLsizei height, GLsizei depth, GLboolean fixedsamplelocations);
void glGetMultisamplefv(GLenum pname, GLuint index, GLfloat *val);
void glSampleMaski(GLuint maskNumber, GLbitfield mask);

/* GL_VERSION_3_3 */
void glBindFragDataLocationIndexed(GLuint program, GLuint colorNumber, GLuint index, const GLchar *name);
GLint glGetFragDataIndex(GLuint program, const GLchar *name);
void glQueryCounter(GLuint id, GLenum target);
void glGetQueryObjecti64v(GLuint id, GLenum pname, GLint64 *params);
void glGetQueryObjectui64v(GLuint id, GLenum pname, GLuint64 *params);
void glVertexAttribDivisor(GLuint index, GLuint divisor);
void glVertexAttribP1ui(GLuint index, GLenum type, GLboolean normalized, GLuint value);
void glVertexAttribP1uiv(GLuint index, GLenum type, GLboolean normalized, const GLuint *value);
void glVertexAttribP2ui(GLuint index, GLenum type, GLboolean normalized, GLuint value);
void glVertexAttribP2uiv(GLuint index, GLenum type, GLboolean normalized, const GLuint *value);
void glVertexAttribP3ui(GLuint index, GLenum type, GLboolean normalized, GLuint value);
void glVertexAttribP3uiv(GLuint index, GLenum type, GLboolean normalized, const GLuint *value);
void glVertexAttribP4ui(GLuint index, GLenum type, GLboolean normalized, GLuint value);
void glVertexAttribP4uiv(GLuint index, GLenum type, GLboolean normalized, const GLuint *value);
void glVertexP2ui(GLenum type, GLuint value);
void glVertexP2uiv(GLenum type, const GLuint *value);
void glVertexP3ui(GLenum type, GLuint value);
void glVertexP3uiv(GLenum type, const GLuint *value);
void glVertexP4ui(GLenum type, GLuint value);
void glVertexP4uiv(GLenum type, const GLuint *value);
void glTexCoordP1ui(GLenum type, GLuint coords);
void glTexCoordP1uiv(GLenum type, const GLuint *coords);
void glTexCoordP2ui(GLenum type, GLuint coords);
void glTexCoordP2uiv(GLenum type, const GLuint *coords);
void glTexCoordP3ui(GLenum type, GLuint coords);
void glTexCoordP3uiv(GLenum type, const GLuint *coords);
void glTexCoordP4ui(GLenum type, GLuint coords);
void glTexCoordP4uiv(GLenum type, const GLuint *coords);
void glMultiTexCoordP1ui(GLenum texture, GLenum type, GLuint coords);
void glMultiTexCoordP1uiv(GLenum texture, GLenum type, const GLuint *coords);
void glMultiTexCoordP2ui(GLenum texture, GLenum type, GLuint coords);
void glMultiTexCoordP2uiv(GLenum texture, GLenum type, const GLuint *coords);
void glMultiTexCoordP3ui(GLenum texture, GLenum type, GLuint coords);
void glMultiTexCoordP3uiv(GLenum texture, GLenum type, const GLuint *coords);
void glMultiTexCoordP4ui(GLenum texture, GLenum type, GLuint coords);
void glMultiTexCoordP4uiv(GLenum texture, GLenum type, const GLuint *coords);
void glNormalP3ui(GLenum type, GLuint coords);
void glNormalP3uiv(GLenum type, const GLuint *coords);
void glColorP3ui(GLenum type, GLuint color);
void glColorP3uiv(GLenum type, const GLuint *color);
void glColorP4ui(GLenum type, GLuint color);
void glColorP4uiv(GLenum type, const GLuint *color);
void glSecondaryColorP3ui(GLenum type, GLuint color);
void glSecondaryColorP3uiv(GLenum type, const GLuint *color);

/* GL_VERSION_4_0 */
void glMinSampleShading(GLfloat value);
void glBlendEquationi(GLuint buf, GLenum mode);
void glBlendEquationSeparatei(GLuint buf, GLenum modeRGB, GLenum modeAlpha);
void glBlendFunci(GLuint buf, GLenum src, GLenum dst);
void glBlendFuncSeparatei(GLuint buf, GLenum srcRGB, GLenum dstRGB, GLenum srcAlpha, GLenum dstAlpha);
void glDrawArraysIndirect(GLenum mode, const void *indirect);
void glDrawElementsIndirect(GLenum mode, GLenum type, const void *indirect);
void glUniform1d(GLint location, GLdouble x);
void glUniform2d(GLint location, GLdouble x, GLdouble y);
void glUniform3d(GLint location, GLdouble x, GLdouble y, GLdouble z);
void glUniform4d(GLint location, GLdouble x, GLdouble y, GLdouble z, GLdouble w);
void glUniform1dv(GLint location, GLsizei count, const GLdouble *value);
void glUniform2dv(GLint location, GLsizei count, const GLdouble *value);
void glUniform3dv(GLint location, GLsizei count, const GLdouble *value);
void glUniform4dv(GLint location, GLsizei count, const GLdouble *value);
void glUniformMatrix2dv(GLint location, GLsizei count, GLboolean transpose, const GLdouble *value);
void glUniformMatrix3dv(GLint location, GLsizei count, GLboolean transpose, const GLdouble *value);
void glUniformMatrix4dv(GLint location, GLsizei count, GLboolean transpose, const GLdouble *value);
void glUniformMatrix2x3dv(GLint location, GLsizei count, GLboolean transpose, const GLdouble *value);
void glUniformMatrix2x4dv(GLint location, GLsizei count, GLboolean transpose, const GLdouble *value);
void glUniformMatrix3x2dv(GLint location, GLsizei count, GLboolean transpose, const GLdouble *value);
void glUniformMatrix3x4dv(GLint location, GLsizei count, GLboolean transpose, const GLdouble *value);
void glUniformMatrix4x2dv(GLint location, GLsizei count, GLboolean transpose, const GLdouble *value);
void glUniformMatrix4x3dv(GLint location, GLsizei count, GLboolean transpose, const GLdouble *value);
void glGetUniformdv(GLuint program, GLint location, GLdouble *params);
GLint glGetSubroutineUniformLocation(GLuint program, GLenum shadertype, const GLchar *name);
GLuint glGetSubroutineIndex(GLuint program, GLenum shadertype, const GLchar *name);
void glGetActiveSubroutineUniformiv(GLuint program, GLenum shadertype, GLuint index, GLenum pname, GLint *values);
void glGetActiveSubroutineUniformName(GLuint program, GLenum shadertype, GLuint index, GLsizei bufsize, GLsizei *length, GLchar *name);
void glGetActiveSubroutineName(GLuint program, GLenum shadertype, GLuint index, GLsizei bufsize, GLsizei *length, GLchar *name);
void glUniformSubroutinesuiv(GLenum shadertype, GLsizei count, const GLuint *indices);
void glGetUniformSubroutineuiv(GLenum shadertype, GLint location, GLuint *params);
void glGetProgramStageiv(GLuint program, GLenum shadertype, GLenum pname, GLint *values);
void glPatchParameteri(GLenum pname, GLint value);
void glPatchParameterfv(GLenum pname, const GLfloat *values);
void glBindTransformFeedback(GLenum target, GLuint id);
void glDeleteTransformFeedbacks(GLsizei n, const GLuint *ids);
void glGenTransformFeedbacks(GLsizei n, GLuint *ids);
GLboolean glIsTransformFeedback(GLuint id);
void glPauseTransformFeedback(void);
void glResumeTransformFeedback(void);
void glDrawTransformFeedback(GLenum mode, GLuint id);
void glDrawTransformFeedbackStream(GLenum mode, GLuint id, GLuint stream);
void glBeginQueryIndexed(GLenum target, GLuint index, GLuint id);
void glEndQueryIndexed(GLenum target, GLuint index);
void glGetQueryIndexediv(GLenum target, GLuint index, GLenum pname, GLint *params);

/* GL_VERSION_4_1 */
void glReleaseShaderCompiler(void);
void glShaderBinary(GLsizei count, const GLuint *shaders, GLenum binaryformat, const void *binary, GLsizei length);
void glGetShaderPrecisionFormat(GLenum shadertype, GLenum precisiontype, GLint *range, GLint *precision);
void glDepthRangef(GLfloat n, GLfloat f);
void glClearDepthf(GLfloat d);
void glGetProgramBinary(GLuint program, GLsizei bufSize, GLsizei *length, GLenum *binaryFormat, void *binary);
void glProgramBinary(GLuint program, GLenum binaryFormat, const void *binary, GLsizei length);
void glProgramParameteri(GLuint program, GLenum pname, GLint value);
void glUseProgramStages(GLuint pipeline, GLbitfield stages, GLuint program);
void glActiveShaderProgram(GLuint pipeline, GLuint program);
GLuint glCreateShaderProgramv(GLenum type, GLsizei count, const GLchar *const*strings);
void glBindProgramPipeline(GLuint pipeline);
void glDeleteProgramPipelines(GLsizei n, const GLuint *pipelines);
void glGenProgramPipelines(GLsizei n, GLuint *pipelines);
GLboolean glIsProgramPipeline(GLuint pipeline);
void glGetProgramPipelineiv(GLuint pipeline, GLenum pname, GLint *params);
void glProgramUniform1i(GLuint program, GLint location, GLint v0);
void glProgramUniform1iv(GLuint program, GLint location, GLsizei count, const GLint *value);
void glProgramUniform1f(GLuint program, GLint location, GLfloat v0);
void glProgramUniform1fv(GLuint program, GLint location, GLsizei count, const GLfloat *value);
void glProgramUniform1d(GLuint program, GLint location, GLdouble v0);
void glProgramUniform1dv(GLuint program, GLint location, GLsizei count, const GLdouble *value);
void glProgramUniform1ui(GLuint program, GLint location, GLuint v0);
void glProgramUniform1uiv(GLuint program, GLint location, GLsizei count, const GLuint *value);
void glProgramUniform2i(GLuint program, GLint location, GLint v0, GLint v1);
void glProgramUniform2iv(GLuint program, GLint location, GLsizei count, const GLint *value);
void glProgramUniform2f(GLuint program, GLint location, GLfloat v0, GLfloat v1);
void glProgramUniform2fv(GLuint program, GLint location, GLsizei count, const GLfloat *value);
void glProgramUniform2d(GLuint program, GLint location, GLdouble v0, GLdouble v1);
void glProgramUniform2dv(GLuint program, GLint location, GLsizei count, const GLdouble *value);
void glProgramUniform2ui(GLuint program, GLint location, GLuint v0, GLuint v1);
void glProgramUniform2uiv(GLuint program, GLint location, GLsizei count, const GLuint *value);
void glProgramUniform3i(GLuint program, GLint location, GLint v0, GLint v1, GLint v2);
void glProgramUniform3iv(GLuint program, GLint location, GLsizei count, const GLint *value);
void glProgramUniform3f(GLuint program, GLint location, GLfloat v0, GLfloat v1, GLfloat v2);
void glProgramUniform3fv(GLuint program, GLint location, GLsizei count, const GLfloat *value);
void glProgramUniform3d(GLuint program, GLint location, GLdouble v0, GLdouble v1, GLdouble v2);
void glProgramUniform3dv(GLuint program, GLint location, GLsizei count, const GLdouble *value);
void glProgramUniform3ui(GLuint program, GLint location, GLuint v0, GLuint v1, GLuint v2);
void glProgramUniform3uiv(GLuint program, GLint location, GLsizei count, const GLuint *value);
void glProgramUniform4i(GLuint program, GLint location, GLint v0, GLint v1, GLint v2, GLint v3);
void glProgramUniform4iv(GLuint program, GLint location, GLsizei count, const GLint *value);
void glProgramUniform4f(GLuint program, GLint location, GLfloat v0, GLfloat v1, GLfloat v2, GLfloat v3);
void glProgramUniform4fv(GLuint program, GLint location, GLsizei count, const GLfloat *value);
void glProgramUniform4d(GLuint program, GLint location, GLdouble v0, GLdouble v1, GLdouble v2, GLdouble v3);
void glProgramUniform4dv(GLuint program, GLint location, GLsizei count, const GLdouble *value);
void glProgramUniform4ui(GLuint program, GLint location, GLuint v0, GLuint v1, GLuint v2, GLuint v3);
void glProgramUniform4uiv(GLuint program, GLint location, GLsizei count, const GLuint *value);
void glProgramUniformMatrix2fv(GLuint program, GLint location, GLsizei count, GLboolean transpose, const GLfloat *value);
void glProgramUniformMatrix3fv(GLuint program, GLint location, GLsizei count, GLboolean transpose, const GLfloat *value);
void glProgramUniformMatrix4fv(GLuint program, GLint location, GLsizei count, GLboolean transpose, const GLfloat *value);
void glProgramUniformMatrix2dv(GLuint program, GLint location, GLsizei count, GLboolean transpose, const GLdouble *value);
void glProgramUniformMatrix3dv(GLuint program, GLint location, GLsizei count, GLboolean transpose, const GLdouble *value);
void glProgramUniformMatrix4dv(GLuint program, GLint location, GLsizei count, GLboolean transpose, const GLdouble *value);
void glProgramUniformMatrix2x3fv(GLuint program, GLint location, GLsizei count, GLboolean transpose, const GLfloat *value);
void glProgramUniformMatrix3x2fv(GLuint program, GLint location, GLsizei count, GLboolean transpose, const GLfloat *value);
void glProgramUniformMatrix2x4fv(GLuint program, GLint location, GLsizei count, GLboolean transpose, const GLfloat *value);
void glProgramUniformMatrix4x2fv(GLuint program, GLint location, GLsizei count, GLboolean transpose, const GLfloat *value);
void glProgramUniformMatrix3x4fv(GLuint program, GLint location, GLsizei count, GLboolean transpose, const GLfloat *value);
void glProgramUniformMatrix4x3fv(GLuint program, GLint location, GLsizei count, GLboolean transpose, const GLfloat *value);
void glProgramUniformMatrix2x3dv(GLuint program, GLint location, GLsizei count, GLboolean transpose, const GLdouble *value);
void glProgramUniformMatrix3x2dv(GLuint program, GLint location, GLsizei count, GLboolean transpose, const GLdouble *value);
void glProgramUniformMatrix2x4dv(GLuint program, GLint location, GLsizei count, GLboolean transpose, const GLdouble *value);
void glProgramUniformMatrix4x2dv(GLuint program, GLint location, GLsizei count, GLboolean transpose, const GLdouble *value);
void glProgramUniformMatrix3x4dv(GLuint program, GLint location, GLsizei count, GLboolean transpose, const GLdouble *value);
void glProgramUniformMatrix4x3dv(GLuint program, GLint location, GLsizei count, GLboolean transpose, const GLdouble *value);
void glValidateProgramPipeline(GLuint pipeline);
void glGetProgramPipelineInfoLog(GLuint pipeline, GLsizei bufSize, GLsizei *length, GLchar *infoLog);
void glVertexAttribL1d(GLuint index, GLdouble x);
void glVertexAttribL2d(GLuint index, GLdouble x, GLdouble y);
void glVertexAttribL3d(GLuint index, GLdouble x, GLdouble y, GLdouble z);
void glVertexAttribL4d(GLuint index, GLdouble x, GLdouble y, GLdouble z, GLdouble w);
void glVertexAttribL1dv(GLuint index, const GLdouble *v);
void glVertexAttribL2dv(GLuint index, const GLdouble *v);
void glVertexAttribL3dv(GLuint index, const GLdouble *v);
void glVertexAttribL4dv(GLuint index, const GLdouble *v);
void glVertexAttribLPointer(GLuint index, GLint size, GLenum type, GLsizei stride, const void *pointer);
void glGetVertexAttribLdv(GLuint index, GLenum pname, GLdouble *params);
void glViewportArrayv(GLuint first, GLsizei count, const GLfloat *v);
void glViewportIndexedf(GLuint index, GLfloat x, GLfloat y, GLfloat w, GLfloat h);
void glViewportIndexedfv(GLuint index, const GLfloat *v);
void glScissorArrayv(GLuint first, GLsizei count, const GLint *v);
void glScissorIndexed(GLuint index, GLint left, GLint bottom, GLsizei width, GLsizei height);
void glScissorIndexedv(GLuint index, const GLint *v);
void glDepthRangeArrayv(GLuint first, GLsizei count, const GLdouble *v);
void glDepthRangeIndexed(GLuint index, GLdouble n, GLdouble f);
void glGetFloati_v(GLenum target, GLuint index, GLfloat *data);
void glGetDoublei_v(GLenum target, GLuint index, GLdouble *data);

/* GL_VERSION_4_2 */
void glDrawArraysInstancedBaseInstance(GLenum mode, GLint first, GLsizei count, GLsizei instancecount, GLuint baseinstance);
void glDrawElementsInstancedBaseInstance(GLenum mode, GLsizei count, GLenum type, const void *indices, GLsizei instancecount, GLuint baseinstance);
void glDrawElementsInstancedBaseVertexBaseInstance(GLenum mode, GLsizei count, GLenum type, const void *indices, GLsizei instancecount, GLint basevertex, GLuint baseinstance);
void glGetInternalformativ(GLenum target, GLenum internalformat, GLenum pname, GLsizei bufSize, GLint *params);
void glGetActiveAtomicCounterBufferiv(GLuint program, GLuint bufferIndex, GLenum pname, GLint *params);
void glBindImageTexture(GLuint unit, GLuint texture, GLint level, GLboolean layered, GLint layer, GLenum access, GLenum format);
void glMemoryBarrier(GLbitfield barriers);
void glDrawTransformFeedbackInstanced(GLenum mode, GLuint id, GLsizei instancecount);
void glDrawTransformFeedbackStreamInstanced(GLenum mode, GLuint id, GLuint stream, GLsizei instancecount);

/* GL_VERSION_4_3 */
void glClearBufferData(GLenum target, GLenum internalformat, GLenum format, GLenum type, const void *data);
void glClearBufferSubData(GLenum target, GLenum internalformat, GLintptr offset, GLsizeiptr size, GLenum format, GLenum type, const void *data);
void glDispatchCompute(GLuint num_groups_x, GLuint num_groups_y, GLuint num_groups_z);
void glDispatchComputeIndirect(GLintptr indirect);
void glCopyImageSubData(GLuint srcName, GLenum srcTarget, GLint srcLevel, GLint srcX, GLint srcY, GLint srcZ, GLuint dstName, GLenum dstTarget, GLint dstLevel, GLint dstX, GLint dstY, GLint dstZ, GLsizei srcWidth, GLsizei srcHeight, GLsizei srcDepth);
void glFramebufferParameteri(GLenum target, GLenum pname, GLint param);
void glGetFramebufferParameteriv(GLenum target, GLenum pname, GLint *params);
void glGetInternalformati64v(GLenum target, GLenum internalformat, GLenum pname, GLsizei bufSize, GLint64 *params);
void glInvalidateTexSubImage(GLuint texture, GLint level, GLint xoffset, GLint yoffset, GLint zoffset, GLsizei width, GLsizei height, GLsizei depth);
void glInvalidateTexImage(GLuint texture, GLint level);
void glInvalidateBufferSubData(GLuint buffer, GLintptr offset, GLsizeiptr length);
void glInvalidateBufferData(GLuint buffer);
void glInvalidateFramebuffer(GLenum target, GLsizei numAttachments, const GLenum *attachments);
void glInvalidateSubFramebuffer(GLenum target, GLsizei numAttachments, const GLenum *attachments, GLint x, GLint y, GLsizei width, GLsizei height);
void glMultiDrawArraysIndirect(GLenum mode, const void *indirect, GLsizei drawcount, GLsizei stride);
void glMultiDrawElementsIndirect(GLenum mode, GLenum type, const void *indirect, GLsizei drawcount, GLsizei stride);
void glGetProgramInterfaceiv(GLuint program, GLenum programInterface, GLenum pname, GLint *params);
GLuint glGetProgramResourceIndex(GLuint program, GLenum programInterface, const GLchar *name);
void glGetProgramResourceName(GLuint program, GLenum programInterface, GLuint index, GLsizei bufSize, GLsizei *length, GLchar *name);
void glGetProgramResourceiv(GLuint program, GLenum programInterface, GLuint index, GLsizei propCount, const GLenum *props, GLsizei bufSize, GLsizei *length, GLint *params);
GLint glGetProgramResourceLocation(GLuint program, GLenum programInterface, const GLchar *name);
GLint glGetProgramResourceLocationIndex(GLuint program, GLenum programInterface, const GLchar *name);
void glShaderStorageBlockBinding(GLuint program, GLuint storageBlockIndex, GLuint storageBlockBinding);
void glTexBufferRange(GLenum target, GLenum internalformat, GLuint buffer, GLintptr offset, GLsizeiptr size);
void glTexStorage2DMultisample(GLenum target, GLsizei samples, GLenum internalformat, GLsizei width, GLsizei height, GLboolean fixedsamplelocations);
void glTexStorage3DMultisample(GLenum target, GLsizei samples, GLenum internalformat, GLsizei width, GLsizei height, GLsizei depth, GLboolean fixedsamplelocations);
void glTextureView(GLuint texture, GLenum target, GLuint origtexture, GLenum internalformat, GLuint minlevel, GLuint numlevels, GLuint minlayer, GLuint numlayers);
void glBindVertexBuffer(GLuint bindingindex, GLuint buffer, GLintptr offset, GLsizei stride);
void glVertexAttribFormat(GLuint attribindex, GLint size, GLenum type, GLboolean normalized, GLuint relativeoffset);
void glVertexAttribIFormat(GLuint attribindex, GLint size, GLenum type, GLuint relativeoffset);
void glVertexAttribLFormat(GLuint attribindex, GLint size, GLenum type, GLuint relativeoffset);
void glVertexAttribBinding(GLuint attribindex, GLuint bindingindex);
void glVertexBindingDivisor(GLuint bindingindex, GLuint divisor);
void glDebugMessageInsert(GLenum source, GLenum type, GLuint id, GLenum severity, GLsizei length, const GLchar *buf);
GLuint glGetDebugMessageLog(GLuint count, GLsizei bufSize, GLenum *sources, GLenum *types, GLuint *ids, GLenum *severities, GLsizei *lengths, GLchar *messageLog);
void glPushDebugGroup(GLenum source, GLuint id, GLsizei length, const GLchar *message);
void glPopDebugGroup(void);
void glObjectLabel(GLenum identifier, GLuint name, GLsizei length, const GLchar *label);
void glGetObjectLabel(GLenum identifier, GLuint name, GLsizei bufSize, GLsizei *length, GLchar *label);
void glObjectPtrLabel(const void *ptr, GLsizei length, const GLchar *label);
void glGetObjectPtrLabel(const void *ptr, GLsizei bufSize, GLsizei *length, GLchar *label);

/* GL_VERSION_4_4 */
void glBufferStorage(GLenum target, GLsizeiptr size, const void *data, GLbitfield flags);
void glClearTexImage(GLuint texture, GLint level, GLenum format, GLenum type, const void *data);
void glClearTexSubImage(GLuint texture, GLint level, GLint xoffset, GLint yoffset, GLint zoffset, GLsizei width, GLsizei height, GLsizei depth, GLenum format, GLenum type, const void *data);
void glBindBuffersBase(GLenum target, GLuint first, GLsizei count, const GLuint *buffers);
void glBindBuffersRange(GLenum target, GLuint first, GLsizei count, const GLuint *buffers, const GLintptr *offsets, const GLsizeiptr *sizes);
void glBindTextures(GLuint first, GLsizei count, const GLuint *textures);
void glBindSamplers(GLuint first, GLsizei count, const GLuint *samplers);
void glBindImageTextures(GLuint first, GLsizei count, const GLuint *textures);
void glBindVertexBuffers(GLuint first, GLsizei count, const GLuint *buffers, const GLintptr *offsets, const GLsizei *strides);

/* GL_VERSION_4_5 */
void glClipControl(GLenum origin, GLenum depth);
void glCreateTransformFeedbacks(GLsizei n, GLuint *ids);
void glTransformFeedbackBufferBase(GLuint xfb, GLuint index, GLuint buffer);
void glTransformFeedbackBufferRange(GLuint xfb, GLuint index, GLuint buffer, GLintptr offset, GLsizeiptr size);
void glGetTransformFeedbackiv(GLuint xfb, GLenum pname, GLint *param);
void glGetTransformFeedbacki_v(GLuint xfb, GLenum pname, GLuint index, GLint *param);
void glGetTransformFeedbacki64_v(GLuint xfb, GLenum pname, GLuint index, GLint64 *param);
void glCreateBuffers(GLsizei n, GLuint *buffers);
void glNamedBufferStorage(GLuint buffer, GLsizeiptr size, const void *data, GLbitfield flags);
void glNamedBufferData(GLuint buffer, GLsizeiptr size, const void *data, GLenum usage);
void glNamedBufferSubData(GLuint buffer, GLintptr offset, GLsizeiptr size, const void *data);
void glCopyNamedBufferSubData(GLuint readBuffer, GLuint writeBuffer, GLintptr readOffset, GLintptr writeOffset, GLsizeiptr size);
void glClearNamedBufferData(GLuint buffer, GLenum internalformat, GLenum format, GLenum type, const void *data);
void glClearNamedBufferSubData(GLuint buffer, GLenum internalformat, GLintptr offset, GLsizeiptr size, GLenum format, GLenum type, const void *data);
void *glMapNamedBuffer(GLuint buffer, GLenum access);
void *glMapNamedBufferRange(GLuint buffer, GLintptr offset, GLsizeiptr length, GLbitfield access);
GLboolean glUnmapNamedBuffer(GLuint buffer);
void glFlushMappedNamedBufferRange(GLuint buffer, GLintptr offset, GLsizeiptr length);
void glGetNamedBufferParameteriv(GLuint buffer, GLenum pname, GLint *params);
void glGetNamedBufferParameteri64v(GLuint buffer, GLenum pname, GLint64 *params);
void glGetNamedBufferPointerv(GLuint buffer, GLenum pname, void **params);
void glGetNamedBufferSubData(GLuint buffer, GLintptr offset, GLsizeiptr size, void *data);
void glCreateFramebuffers(GLsizei n, GLuint *framebuffers);
void glNamedFramebufferRenderbuffer(GLuint framebuffer, GLenum attachment, GLenum renderbuffertarget, GLuint renderbuffer);
void glNamedFramebufferParameteri(GLuint framebuffer, GLenum pname, GLint param);
void glNamedFramebufferTexture(GLuint framebuffer, GLenum attachment, GLuint texture, GLint level);
void glNamedFramebufferTextureLayer(GLuint framebuffer, GLenum attachment, GLuint texture, GLint level, GLint layer);
void glNamedFramebufferDrawBuffer(GLuint framebuffer, GLenum buf);
void glNamedFramebufferDrawBuffers(GLuint framebuffer, GLsizei n, const GLenum *bufs);
void glNamedFramebufferReadBuffer(GLuint framebuffer, GLenum src);
void glInvalidateNamedFramebufferData(GLuint framebuffer, GLsizei numAttachments, const GLenum *attachments);
void glInvalidateNamedFramebufferSubData(GLuint framebuffer, GLsizei numAttachments, const GLenum *attachments, GLint x, GLint y, GLsizei width, GLsizei height);
void glClearNamedFramebufferiv(GLuint framebuffer, GLenum buffer, GLint drawbuffer, const GLint *value);
void glClearNamedFramebufferuiv(GLuint framebuffer, GLenum buffer, GLint drawbuffer, const GLuint *value);
void glClearNamedFramebufferfv(GLuint framebuffer, GLenum buffer, GLint drawbuffer, const GLfloat *value);
void glClearNamedFramebufferfi(GLuint framebuffer, GLenum buffer, GLint drawbuffer, GLfloat depth, GLint stencil);
void glBlitNamedFramebuffer(GLuint readFramebuffer, GLuint drawFramebuffer, GLint srcX0, GLint srcY0, GLint srcX1, GLint srcY1, GLint dstX0, GLint dstY0, GLint dstX1, GLint dstY1, GLbitfield mask, GLenum filter);
GLenum glCheckNamedFramebufferStatus(GLuint framebuffer, GLenum target);
void glGetNamedFramebufferParameteriv(GLuint framebuffer, GLenum pname, GLint *param);
void glGetNamedFramebufferAttachmentParameteriv(GLuint framebuffer, GLenum attachment, GLenum pname, GLint *params);
void glCreateRenderbuffers(GLsizei n, GLuint *renderbuffers);
void glNamedRenderbufferStorage(GLuint renderbuffer, GLenum internalformat, GLsizei width, GLsizei height);
void glNamedRenderbufferStorageMultisample(GLuint renderbuffer, GLsizei samples, GLenum internalformat, GLsizei width, GLsizei height);
void glGetNamedRenderbufferParameteriv(GLuint renderbuffer, GLenum pname, GLint *params);
void glCreateTextures(GLenum target, GLsizei n, GLuint *textures);
void glTextureBuffer(GLuint texture, GLenum internalformat, GLuint buffer);
void glTextureBufferRange(GLuint texture, GLenum internalformat, GLuint buffer, GLintptr offset, GLsizeiptr size);
void glTextureStorage1D(GLuint texture, GLsizei levels, GLenum internalformat, GLsizei width);
void glTextureStorage2D(GLuint texture, GLsizei levels, GLenum internalformat, GLsizei width, GLsizei height);
void glTextureStorage3D(GLuint texture, GLsizei levels, GLenum internalformat, GLsizei width, GLsizei height, GLsizei depth);
void glTextureStorage2DMultisample(GLuint texture, GLsizei samples, GLenum internalformat, GLsizei width, GLsizei height, GLboolean fixedsamplelocations);
void glTextureStorage3DMultisample(GLuint texture, GLsizei samples, GLenum internalformat, GLsizei width, GLsizei height, GLsizei depth, GLboolean fixedsamplelocations);
void glTextureSubImage1D(GLuint texture, GLint level, GLint xoffset, GLsizei width, GLenum format, GLenum type, const void *pixels);
void glTextureSubImage2D(GLuint texture, GLint level, GLint xoffset, GLint yoffset, GLsizei width, GLsizei height, GLenum format, GLenum type, const void *pixels);
void glTextureSubImage3D(GLuint texture, GLint level, GLint xoffset, GLint yoffset, GLint zoffset, GLsizei width, GLsizei height, GLsizei depth, GLenum format, GLenum type, const void *pixels);
void glCompressedTextureSubImage1D(GLuint texture, GLint level, GLint xoffset, GLsizei width, GLenum format, GLsizei imageSize, const void *data);
void glCompressedTextureSubImage2D(GLuint texture, GLint level, GLint xoffset, GLint yoffset, GLsizei width, GLsizei height, GLenum format, GLsizei imageSize, const void *data);
void glCompressedTextureSubImage3D(GLuint texture, GLint level, GLint xoffset, GLint yoffset, GLint zoffset, GLsizei width, GLsizei height, GLsizei depth, GLenum format, GLsizei imageSize, const void *data);
void glCopyTextureSubImage1D(GLuint texture, GLint level, GLint xoffset, GLint x, GLint y, GLsizei width);
void glCopyTextureSubImage2D(GLuint texture, GLint level, GLint xoffset, GLint yoffset, GLint x, GLint y, GLsizei width, GLsizei height);
void glCopyTextureSubImage3D(GLuint texture, GLint level, GLint xoffset, GLint yoffset, GLint zoffset, GLint x, GLint y, GLsizei width, GLsizei height);
void glTextureParameterf(GLuint texture, GLenum pname, GLfloat param);
void glTextureParameterfv(GLuint texture, GLenum pname, const GLfloat *param);
void glTextureParameteri(GLuint texture, GLenum pname, GLint param);
void glTextureParameterIiv(GLuint texture, GLenum pname, const GLint *params);
void glTextureParameterIuiv(GLuint texture, GLenum pname, const GLuint *params);
void glTextureParameteriv(GLuint texture, GLenum pname, const GLint *param);
void glGenerateTextureMipmap(GLuint texture);
void glBindTextureUnit(GLuint unit, GLuint texture);
void glGetTextureImage(GLuint texture, GLint level, GLenum format, GLenum type, GLsizei bufSize, void *pixels);
void glGetCompressedTextureImage(GLuint texture, GLint level, GLsizei bufSize, void *pixels);
void glGetTextureLevelParameterfv(GLuint texture, GLint level, GLenum pname, GLfloat *params);
void glGetTextureLevelParameteriv(GLuint texture, GLint level, GLenum pname, GLint *params);
void glGetTextureParameterfv(GLuint texture, GLenum pname, GLfloat *params);
void glGetTextureParameterIiv(GLuint texture, GLenum pname, GLint *params);
void glGetTextureParameterIuiv(GLuint texture, GLenum pname, GLuint *params);
void glGetTextureParameteriv(GLuint texture, GLenum pname, GLint *params);
void glCreateVertexArrays(GLsizei n, GLuint *arrays);
void glDisableVertexArrayAttrib(GLuint vaobj, GLuint index);
void glEnableVertexArrayAttrib(GLuint vaobj, GLuint index);
void glVertexArrayElementBuffer(GLuint vaobj, GLuint buffer);
void glVertexArrayVertexBuffer(GLuint vaobj, GLuint bindingindex, GLuint buffer, GLintptr offset, GLsizei stride);
void glVertexArrayVertexBuffers(GLuint vaobj, GLuint first, GLsizei count, const GLuint *buffers, const GLintptr *offsets, const GLsizei *strides);
void glVertexArrayAttribBinding(GLuint vaobj, GLuint attribindex, GLuint bindingindex);
void glVertexArrayAttribFormat(GLuint vaobj, GLuint attribindex, GLint size, GLenum type, GLboolean normalized, GLuint relativeoffset);
void glVertexArrayAttribIFormat(GLuint vaobj, GLuint attribindex, GLint size, GLenum type, GLuint relativeoffset);
void glVertexArrayAttribLFormat(GLuint vaobj, GLuint attribindex, GLint size, GLenum type, GLuint relativeoffset);
void glVertexArrayBindingDivisor(GLuint vaobj, GLuint bindingindex, GLuint divisor);
void glGetVertexArrayiv(GLuint vaobj, GLenum pname, GLint *param);
void glGetVertexArrayIndexediv(GLuint vaobj, GLuint index, GLenum pname, GLint *param);
void glGetVertexArrayIndexed64iv(GLuint vaobj, GLuint index, GLenum pname, GLint64 *param);
void glCreateSamplers(GLsizei n, GLuint *samplers);
void glCreateProgramPipelines(GLsizei n, GLuint *pipelines);
void glCreateQueries(GLenum target, GLsizei n, GLuint *ids);
void glGetQueryBufferObjecti64v(GLuint id, GLuint buffer, GLenum pname, GLintptr offset);
void glGetQueryBufferObjectiv(GLuint id, GLuint buffer, GLenum pname, GLintptr offset);
void glGetQueryBufferObjectui64v(GLuint id, GLuint buffer, GLenum pname, GLintptr offset);
void glGetQueryBufferObjectuiv(GLuint id, GLuint buffer, GLenum pname, GLintptr offset);
void glMemoryBarrierByRegion(GLbitfield barriers);
void glGetTextureSubImage(GLuint texture, GLint level, GLint xoffset, GLint yoffset, GLint zoffset, GLsizei width, GLsizei height, GLsizei depth, GLenum format, GLenum type, GLsizei bufSize, void *pixels);
void glGetCompressedTextureSubImage(GLuint texture, GLint level, GLint xoffset, GLint yoffset, GLint zoffset, GLsizei width, GLsizei height, GLsizei depth, GLsizei bufSize, void *pixels);
GLenum glGetGraphicsResetStatus(void);
void glGetnCompressedTexImage(GLenum target, GLint lod, GLsizei bufSize, void *pixels);
void glGetnTexImage(GLenum target, GLint level, GLenum format, GLenum type, GLsizei bufSize, void *pixels);
void glGetnUniformdv(GLuint program, GLint location, GLsizei bufSize, GLdouble *params);
void glGetnUniformfv(GLuint program, GLint location, GLsizei bufSize, GLfloat *params);
void glGetnUniformiv(GLuint program, GLint location, GLsizei bufSize, GLint *params);
void glGetnUniformuiv(GLuint program, GLint location, GLsizei bufSize, GLuint *params);
void glReadnPixels(GLint x, GLint y, GLsizei width, GLsizei height, GLenum format, GLenum type, GLsizei bufSize, void *data);
void glGetnMapdv(GLenum target, GLenum query, GLsizei bufSize, GLdouble *v);
void glGetnMapfv(GLenum target, GLenum query, GLsizei bufSize, GLfloat *v);
void glGetnMapiv(GLenum target, GLenum query, GLsizei bufSize, GLint *v);
void glGetnPixelMapfv(GLenum map, GLsizei bufSize, GLfloat *values);
void glGetnPixelMapuiv(GLenum map, GLsizei bufSize, GLuint *values);
void glGetnPixelMapusv(GLenum map, GLsizei bufSize, GLushort *values);
void glGetnPolygonStipple(GLsizei bufSize, GLubyte *pattern);
void glGetnColorTable(GLenum target, GLenum format, GLenum type, GLsizei bufSize, void *table);
void glGetnConvolutionFilter(GLenum target, GLenum format, GLenum type, GLsizei bufSize, void *image);
void glGetnSeparableFilter(GLenum target, GLenum format, GLenum type, GLsizei rowBufSize, void *row, GLsizei columnBufSize, void *column, void *span);
void glGetnHistogram(GLenum target, GLboolean reset, GLenum format, GLenum type, GLsizei bufSize, void *values);
void glGetnMinmax(GLenum target, GLboolean reset, GLenum format, GLenum type, GLsizei bufSize, void *values);
void glTextureBarrier(void);

/* GL_VERSION_4_6 */
void glSpecializeShader(GLuint shader, const GLchar *pEntryPoint, GLuint numSpecializationConstants, const GLuint *pConstantIndex, const GLuint *pConstantValue);
void glMultiDrawArraysIndirectCount(GLenum mode, const void *indirect, GLintptr drawcount, GLsizei maxdrawcount, GLsizei stride);
void glMultiDrawElementsIndirectCount(GLenum mode, GLenum type, const void *indirect, GLintptr drawcount, GLsizei maxdrawcount, GLsizei stride);
void glPolygonOffsetClamp(GLfloat factor, GLfloat units, GLfloat clamp);

/* GL_3DFX_tbuffer */
void glTbufferMask3DFX(GLuint mask);

/* GL_AMD_debug_output */
void glDebugMessageEnableAMD(GLenum category, GLenum severity, GLsizei count, const GLuint *ids, GLboolean enabled);
void glDebugMessageInsertAMD(GLenum category, GLenum severity, GLuint id, GLsizei length, const GLchar *buf);
void glDebugMessageCallbackAMD(GLDEBUGPROCAMD callback, void *userParam);
GLuint glGetDebugMessageLogAMD(GLuint count, GLsizei bufsize, GLenum *categories, GLuint *severities, GLuint *ids, GLsizei *lengths, GLchar *message);

/* GL_AMD_draw_buffers_blend */
void glBlendFuncIndexedAMD(GLuint buf, GLenum src, GLenum dst);
void glBlendFuncSeparateIndexedAMD(GLuint buf, GLenum srcRGB, GLenum dstRGB, GLenum srcAlpha, GLenum dstAlpha);
void glBlendEquationIndexedAMD(GLuint buf, GLenum mode);
void glBlendEquationSeparateIndexedAMD(GLuint buf, GLenum modeRGB, GLenum modeAlpha);

/* GL_AMD_framebuffer_multisample_advanced */
void glRenderbufferStorageMultisampleAdvancedAMD(GLenum target, GLsizei samples, GLsizei storageSamples, GLenum internalformat, GLsizei width, GLsizei height);
void glNamedRenderbufferStorageMultisampleAdvancedAMD(GLuint renderbuffer, GLsizei samples, GLsizei storageSamples, GLenum internalformat, GLsizei width, GLsizei height);

/* GL_AMD_framebuffer_sample_positions */
void glFramebufferSamplePositionsfvAMD(GLenum target, GLuint numsamples, GLuint pixelindex, const GLfloat *values);
void glNamedFramebufferSamplePositionsfvAMD(GLuint framebuffer, GLuint numsamples, GLuint pixelindex, const GLfloat *values);
void glGetFramebufferParameterfvAMD(GLenum target, GLenum pname, GLuint numsamples, GLuint pixelindex, GLsizei size, GLfloat *values);
void glGetNamedFramebufferParameterfvAMD(GLuint framebuffer, GLenum pname, GLuint numsamples, GLuint pixelindex, GLsizei size, GLfloat *values);

/* GL_AMD_gpu_shader_int64 */
void glUniform1i64NV(GLint location, GLint64EXT x);
void glUniform2i64NV(GLint location, GLint64EXT x, GLint64EXT y);
void glUniform3i64NV(GLint location, GLint64EXT x, GLint64EXT y, GLint64EXT z);
void glUniform4i64NV(GLint location, GLint64EXT x, GLint64EXT y, GLint64EXT z, GLint64EXT w);
void glUniform1i64vNV(GLint location, GLsizei count, const GLint64EXT *value);
void glUniform2i64vNV(GLint location, GLsizei count, const GLint64EXT *value);
void glUniform3i64vNV(GLint location, GLsizei count, const GLint64EXT *value);
void glUniform4i64vNV(GLint location, GLsizei count, const GLint64EXT *value);
void glUniform1ui64NV(GLint location, GLuint64EXT x);
void glUniform2ui64NV(GLint location, GLuint64EXT x, GLuint64EXT y);
void glUniform3ui64NV(GLint location, GLuint64EXT x, GLuint64EXT y, GLuint64EXT z);
void glUniform4ui64NV(GLint location, GLuint64EXT x, GLuint64EXT y, GLuint64EXT z, GLuint64EXT w);
void glUniform1ui64vNV(GLint location, GLsizei count, const GLuint64EXT *value);
void glUniform2ui64vNV(GLint location, GLsizei count, const GLuint64EXT *value);
void glUniform3ui64vNV(GLint location, GLsizei count, const GLuint64EXT *value);
void glUniform4ui64vNV(GLint location, GLsizei count, const GLuint64EXT *value);
void glGetUniformi64vNV(GLuint program, GLint location, GLint64EXT *params);
void glGetUniformui64vNV(GLuint program, GLint location, GLuint64EXT *params);
void glProgramUniform1i64NV(GLuint program, GLint location, GLint64EXT x);
void glProgramUniform2i64NV(GLuint program, GLint location, GLint64EXT x, GLint64EXT y);
void glProgramUniform3i64NV(GLuint program, GLint location, GLint64EXT x, GLint64EXT y, GLint64EXT z);
void glProgramUniform4i64NV(GLuint program, GLint location, GLint64EXT x, GLint64EXT y, GLint64EXT z, GLint64EXT w);
void glProgramUniform1i64vNV(GLuint program, GLint location, GLsizei count, const GLint64EXT *value);
void glProgramUniform2i64vNV(GLuint program, GLint location, GLsizei count, const GLint64EXT *value);
void glProgramUniform3i64vNV(GLuint program, GLint location, GLsizei count, const GLint64EXT *value);
void glProgramUniform4i64vNV(GLuint program, GLint location, GLsizei count, const GLint64EXT *value);
void glProgramUniform1ui64NV(GLuint program, GLint location, GLuint64EXT x);
void glProgramUniform2ui64NV(GLuint program, GLint location, GLuint64EXT x, GLuint64EXT y);
void glProgramUniform3ui64NV(GLuint program, GLint location, GLuint64EXT x, GLuint64EXT y, GLuint64EXT z);
void glProgramUniform4ui64NV(GLuint program, GLint location, GLuint64EXT x, GLuint64EXT y, GLuint64EXT z, GLuint64EXT w);
void glProgramUniform1ui64vNV(GLuint program, GLint location, GLsizei count, const GLuint64EXT *value);
void glProgramUniform2ui64vNV(GLuint program, GLint location, GLsizei count, const GLuint64EXT *value);
void glProgramUniform3ui64vNV(GLuint program, GLint location, GLsizei count, const GLuint64EXT *value);
void glProgramUniform4ui64vNV(GLuint program, GLint location, GLsizei count, const GLuint64EXT *value);

/* GL_AMD_interleaved_elements */
void glVertexAttribParameteriAMD(GLuint index, GLenum pname, GLint param);

/* GL_AMD_multi_draw_indirect */
void glMultiDrawArraysIndirectAMD(GLenum mode, const void *indirect, GLsizei primcount, GLsizei stride);
void glMultiDrawElementsIndirectAMD(GLenum mode, GLenum type, const void *indirect, GLsizei primcount, GLsizei stride);

/* GL_AMD_name_gen_delete */
void glGenNamesAMD(GLenum identifier, GLuint num, GLuint *names);
void glDeleteNamesAMD(GLenum identifier, GLuint num, const GLuint *names);
GLboolean glIsNameAMD(GLenum identifier, GLuint name);

/* GL_AMD_occlusion_query_event */
void glQueryObjectParameteruiAMD(GLenum target, GLuint id, GLenum pname, GLuint param);

/* GL_AMD_performance_monitor */
void glGetPerfMonitorGroupsAMD(GLint *numGroups, GLsizei groupsSize, GLuint *groups);
void glGetPerfMonitorCountersAMD(GLuint group, GLint *numCounters, GLint *maxActiveCounters, GLsizei counterSize, GLuint *counters);
void glGetPerfMonitorGroupStringAMD(GLuint group, GLsizei bufSize, GLsizei *length, GLchar *groupString);
void glGetPerfMonitorCounterStringAMD(GLuint group, GLuint counter, GLsizei bufSize, GLsizei *length, GLchar *counterString);
void glGetPerfMonitorCounterInfoAMD(GLuint group, GLuint counter, GLenum pname, void *data);
void glGenPerfMonitorsAMD(GLsizei n, GLuint *monitors);
void glDeletePerfMonitorsAMD(GLsizei n, GLuint *monitors);
void glSelectPerfMonitorCountersAMD(GLuint monitor, GLboolean enable, GLuint group, GLint numCounters, GLuint *counterList);
void glBeginPerfMonitorAMD(GLuint monitor);
void glEndPerfMonitorAMD(GLuint monitor);
void glGetPerfMonitorCounterDataAMD(GLuint monitor, GLenum pname, GLsizei dataSize, GLuint *data, GLint *bytesWritten);

/* GL_AMD_sample_positions */
void glSetMultisamplefvAMD(GLenum pname, GLuint index, const GLfloat *val);

/* GL_AMD_sparse_texture */
void glTexStorageSparseAMD(GLenum target, GLenum internalFormat, GLsizei width, GLsizei height, GLsizei depth, GLsizei layers, GLbitfield flags);
void glTextureStorageSparseAMD(GLuint texture, GLenum target, GLenum internalFormat, GLsizei width, GLsizei height, GLsizei depth, GLsizei layers, GLbitfield flags);

/* GL_AMD_stencil_operation_extended */
void glStencilOpValueAMD(GLenum face, GLuint value);

/* GL_AMD_vertex_shader_tessellator */
void glTessellationFactorAMD(GLfloat factor);
void glTessellationModeAMD(GLenum mode);

/* GL_APPLE_element_array */
void glElementPointerAPPLE(GLenum type, const void *pointer);
void glDrawElementArrayAPPLE(GLenum mode, GLint first, GLsizei count);
void glDrawRangeElementArrayAPPLE(GLenum mode, GLuint start, GLuint end, GLint first, GLsizei count);
void glMultiDrawElementArrayAPPLE(GLenum mode, const GLint *first, const GLsizei *count, GLsizei primcount);
void glMultiDrawRangeElementArrayAPPLE(GLenum mode, GLuint start, GLuint end, const GLint *first, const GLsizei *count, GLsizei primcount);

/* GL_APPLE_fence */
void glGenFencesAPPLE(GLsizei n, GLuint *fences);
void glDeleteFencesAPPLE(GLsizei n, const GLuint *fences);
void glSetFenceAPPLE(GLuint fence);
GLboolean glIsFenceAPPLE(GLuint fence);
GLboolean glTestFenceAPPLE(GLuint fence);
void glFinishFenceAPPLE(GLuint fence);
GLboolean glTestObjectAPPLE(GLenum object, GLuint name);
void glFinishObjectAPPLE(GLenum object, GLint name);

/* GL_APPLE_flush_buffer_range */
void glBufferParameteriAPPLE(GLenum target, GLenum pname, GLint param);
void glFlushMappedBufferRangeAPPLE(GLenum target, GLintptr offset, GLsizeiptr size);

/* GL_APPLE_object_purgeable */
GLenum glObjectPurgeableAPPLE(GLenum objectType, GLuint name, GLenum option);
GLenum glObjectUnpurgeableAPPLE(GLenum objectType, GLuint name, GLenum option);
void glGetObjectParameterivAPPLE(GLenum objectType, GLuint name, GLenum pname, GLint *params);

/* GL_APPLE_texture_range */
void glTextureRangeAPPLE(GLenum target, GLsizei length, const void *pointer);
void glGetTexParameterPointervAPPLE(GLenum target, GLenum pname, void **params);

/* GL_APPLE_vertex_array_object */
void glBindVertexArrayAPPLE(GLuint array);
void glDeleteVertexArraysAPPLE(GLsizei n, const GLuint *arrays);
void glGenVertexArraysAPPLE(GLsizei n, GLuint *arrays);
GLboolean glIsVertexArrayAPPLE(GLuint array);

/* GL_APPLE_vertex_array_range */
void glVertexArrayRangeAPPLE(GLsizei length, void *pointer);
void glFlushVertexArrayRangeAPPLE(GLsizei length, void *pointer);
void glVertexArrayParameteriAPPLE(GLenum pname, GLint param);

/* GL_APPLE_vertex_program_evaluators */
void glEnableVertexAttribAPPLE(GLuint index, GLenum pname);
void glDisableVertexAttribAPPLE(GLuint index, GLenum pname);
GLboolean glIsVertexAttribEnabledAPPLE(GLuint index, GLenum pname);
void glMapVertexAttrib1dAPPLE(GLuint index, GLuint size, GLdouble u1, GLdouble u2, GLint stride, GLint order, const GLdouble *points);
void glMapVertexAttrib1fAPPLE(GLuint index, GLuint size, GLfloat u1, GLfloat u2, GLint stride, GLint order, const GLfloat *points);
void glMapVertexAttrib2dAPPLE(GLuint index, GLuint size, GLdouble u1, GLdouble u2, GLint ustride, GLint uorder, GLdouble v1, GLdouble v2, GLint vstride, GLint vorder, const GLdouble *points);
void glMapVertexAttrib2fAPPLE(GLuint index, GLuint size, GLfloat u1, GLfloat u2, GLint ustride, GLint uorder, GLfloat v1, GLfloat v2, GLint vstride, GLint vorder, const GLfloat *points);

/* GL_ARB_ES3_2_compatibility */
void glPrimitiveBoundingBoxARB(GLfloat minX, GLfloat minY, GLfloat minZ, GLfloat minW, GLfloat maxX, GLfloat maxY, GLfloat maxZ, GLfloat maxW);

/* GL_ARB_bindless_texture */
GLuint64 glGetTextureHandleARB(GLuint texture);
GLuint64 glGetTextureSamplerHandleARB(GLuint texture, GLuint sampler);
void glMakeTextureHandleResidentARB(GLuint64 handle);
void glMakeTextureHandleNonResidentARB(GLuint64 handle);
GLuint64 glGetImageHandleARB(GLuint texture, GLint level, GLboolean layered, GLint layer, GLenum format);
void glMakeImageHandleResidentARB(GLuint64 handle, GLenum access);
void glMakeImageHandleNonResidentARB(GLuint64 handle);
void glUniformHandleui64ARB(GLint location, GLuint64 value);
void glUniformHandleui64vARB(GLint location, GLsizei count, const GLuint64 *value);
void glProgramUniformHandleui64ARB(GLuint program, GLint location, GLuint64 value);
void glProgramUniformHandleui64vARB(GLuint program, GLint location, GLsizei count, const GLuint64 *values);
GLboolean glIsTextureHandleResidentARB(GLuint64 handle);
GLboolean glIsImageHandleResidentARB(GLuint64 handle);
void glVertexAttribL1ui64ARB(GLuint index, GLuint64EXT x);
void glVertexAttribL1ui64vARB(GLuint index, const GLuint64EXT *v);
void glGetVertexAttribLui64vARB(GLuint index, GLenum pname, GLuint64EXT *params);

/* GL_ARB_cl_event */
GLsync glCreateSyncFromCLeventARB(struct _cl_context *context, struct _cl_event *event, GLbitfield flags);

/* GL_ARB_color_buffer_float */
void glClampColorARB(GLenum target, GLenum clamp);

/* GL_ARB_compute_variable_group_size */
void glDispatchComputeGroupSizeARB(GLuint num_groups_x, GLuint num_groups_y, GLuint num_groups_z, GLuint group_size_x, GLuint group_size_y, GLuint group_size_z);

/* GL_ARB_debug_output */
void glDebugMessageControlARB(GLenum source, GLenum type, GLenum severity, GLsizei count, const GLuint *ids, GLboolean enabled);
void glDebugMessageInsertARB(GLenum source, GLenum type, GLuint id, GLenum severity, GLsizei length, const GLchar *buf);
void glDebugMessageCallbackARB(GLDEBUGPROCARB callback, const void *userParam);
GLuint glGetDebugMessageLogARB(GLuint count, GLsizei bufSize, GLenum *sources, GLenum *types, GLuint *ids, GLenum *severities, GLsizei *lengths, GLchar *messageLog);

/* GL_ARB_draw_buffers_blend */
void glBlendEquationiARB(GLuint buf, GLenum mode);
void glBlendEquationSeparateiARB(GLuint buf, GLenum modeRGB, GLenum modeAlpha);
void glBlendFunciARB(GLuint buf, GLenum src, GLenum dst);
void glBlendFuncSeparateiARB(GLuint buf, GLenum srcRGB, GLenum dstRGB, GLenum srcAlpha, GLenum dstAlpha);

/* GL_ARB_draw_instanced */
void glDrawArraysInstancedARB(GLenum mode, GLint first, GLsizei count, GLsizei primcount);
void glDrawElementsInstancedARB(GLenum mode, GLsizei count, GLenum type, const void *indices, GLsizei primcount);

/* GL_ARB_fragment_program */
void glProgramStringARB(GLenum target, GLenum format, GLsizei len, const void *string);
void glBindProgramARB(GLenum target, GLuint program);
void glDeleteProgramsARB(GLsizei n, const GLuint *programs);
void glGenProgramsARB(GLsizei n, GLuint *programs);
void glProgramEnvParameter4dARB(GLenum target, GLuint index, GLdouble x, GLdouble y, GLdouble z, GLdouble w);
void glProgramEnvParameter4dvARB(GLenum target, GLuint index, const GLdouble *params);
void glProgramEnvParameter4fARB(GLenum target, GLuint index, GLfloat x, GLfloat y, GLfloat z, GLfloat w);
void glProgramEnvParameter4fvARB(GLenum target, GLuint index, const GLfloat *params);
void glProgramLocalParameter4dARB(GLenum target, GLuint index, GLdouble x, GLdouble y, GLdouble z, GLdouble w);
void glProgramLocalParameter4dvARB(GLenum target, GLuint index, const GLdouble *params);
void glProgramLocalParameter4fARB(GLenum target, GLuint index, GLfloat x, GLfloat y, GLfloat z, GLfloat w);
void glProgramLocalParameter4fvARB(GLenum target, GLuint index, const GLfloat *params);
void glGetProgramEnvParameterdvARB(GLenum target, GLuint index, GLdouble *params);
void glGetProgramEnvParameterfvARB(GLenum target, GLuint index, GLfloat *params);
void glGetProgramLocalParameterdvARB(GLenum target, GLuint index, GLdouble *params);
void glGetProgramLocalParameterfvARB(GLenum target, GLuint index, GLfloat *params);
void glGetProgramivARB(GLenum target, GLenum pname, GLint *params);
void glGetProgramStringARB(GLenum target, GLenum pname, void *string);
GLboolean glIsProgramARB(GLuint program);

/* GL_ARB_geometry_shader4 */
void glProgramParameteriARB(GLuint program, GLenum pname, GLint value);
void glFramebufferTextureARB(GLenum target, GLenum attachment, GLuint texture, GLint level);
void glFramebufferTextureLayerARB(GLenum target, GLenum attachment, GLuint texture, GLint level, GLint layer);
void glFramebufferTextureFaceARB(GLenum target, GLenum attachment, GLuint texture, GLint level, GLenum face);

/* GL_ARB_gl_spirv */
void glSpecializeShaderARB(GLuint shader, const GLchar *pEntryPoint, GLuint numSpecializationConstants, const GLuint *pConstantIndex, const GLuint *pConstantValue);

/* GL_ARB_gpu_shader_int64 */
void glUniform1i64ARB(GLint location, GLint64 x);
void glUniform2i64ARB(GLint location, GLint64 x, GLint64 y);
void glUniform3i64ARB(GLint location, GLint64 x, GLint64 y, GLint64 z);
void glUniform4i64ARB(GLint location, GLint64 x, GLint64 y, GLint64 z, GLint64 w);
void glUniform1i64vARB(GLint location, GLsizei count, const GLint64 *value);
void glUniform2i64vARB(GLint location, GLsizei count, const GLint64 *value);
void glUniform3i64vARB(GLint location, GLsizei count, const GLint64 *value);
void glUniform4i64vARB(GLint location, GLsizei count, const GLint64 *value);
void glUniform1ui64ARB(GLint location, GLuint64 x);
void glUniform2ui64ARB(GLint location, GLuint64 x, GLuint64 y);
void glUniform3ui64ARB(GLint location, GLuint64 x, GLuint64 y, GLuint64 z);
void glUniform4ui64ARB(GLint location, GLuint64 x, GLuint64 y, GLuint64 z, GLuint64 w);
void glUniform1ui64vARB(GLint location, GLsizei count, const GLuint64 *value);
void glUniform2ui64vARB(GLint location, GLsizei count, const GLuint64 *value);
void glUniform3ui64vARB(GLint location, GLsizei count, const GLuint64 *value);
void glUniform4ui64vARB(GLint location, GLsizei count, const GLuint64 *value);
void glGetUniformi64vARB(GLuint program, GLint location, GLint64 *params);
void glGetUniformui64vARB(GLuint program, GLint location, GLuint64 *params);
void glGetnUniformi64vARB(GLuint program, GLint location, GLsizei bufSize, GLint64 *params);
void glGetnUniformui64vARB(GLuint program, GLint location, GLsizei bufSize, GLuint64 *params);
void glProgramUniform1i64ARB(GLuint program, GLint location, GLint64 x);
void glProgramUniform2i64ARB(GLuint program, GLint location, GLint64 x, GLint64 y);
void glProgramUniform3i64ARB(GLuint program, GLint location, GLint64 x, GLint64 y, GLint64 z);
void glProgramUniform4i64ARB(GLuint program, GLint location, GLint64 x, GLint64 y, GLint64 z, GLint64 w);
void glProgramUniform1i64vARB(GLuint program, GLint location, GLsizei count, const GLint64 *value);
void glProgramUniform2i64vARB(GLuint program, GLint location, GLsizei count, const GLint64 *value);
void glProgramUniform3i64vARB(GLuint program, GLint location, GLsizei count, const GLint64 *value);
void glProgramUniform4i64vARB(GLuint program, GLint location, GLsizei count, const GLint64 *value);
void glProgramUniform1ui64ARB(GLuint program, GLint location, GLuint64 x);
void glProgramUniform2ui64ARB(GLuint program, GLint location, GLuint64 x, GLuint64 y);
void glProgramUniform3ui64ARB(GLuint program, GLint location, GLuint64 x, GLuint64 y, GLuint64 z);
void glProgramUniform4ui64ARB(GLuint program, GLint location, GLuint64 x, GLuint64 y, GLuint64 z, GLuint64 w);
void glProgramUniform1ui64vARB(GLuint program, GLint location, GLsizei count, const GLuint64 *value);
void glProgramUniform2ui64vARB(GLuint program, GLint location, GLsizei count, const GLuint64 *value);
void glProgramUniform3ui64vARB(GLuint program, GLint location, GLsizei count, const GLuint64 *value);
void glProgramUniform4ui64vARB(GLuint program, GLint location, GLsizei count, const GLuint64 *value);

/* GL_ARB_imaging */
void glColorTable(GLenum target, GLenum internalformat, GLsizei width, GLenum format, GLenum type, const void *table);
void glColorTableParameterfv(GLenum target, GLenum pname, const GLfloat *params);
void glColorTableParameteriv(GLenum target, GLenum pname, const GLint *params);
void glCopyColorTable(GLenum target, GLenum internalformat, GLint x, GLint y, GLsizei width);
void glGetColorTable(GLenum target, GLenum format, GLenum type, void *table);
void glGetColorTableParameterfv(GLenum target, GLenum pname, GLfloat *params);
void glGetColorTableParameteriv(GLenum target, GLenum pname, GLint *params);
void glColorSubTable(GLenum target, GLsizei start, GLsizei count, GLenum format, GLenum type, const void *data);
void glCopyColorSubTable(GLenum target, GLsizei start, GLint x, GLint y, GLsizei width);
void glConvolutionFilter1D(GLenum target, GLenum internalformat, GLsizei width, GLenum format, GLenum type, const void *image);
void glConvolutionFilter2D(GLenum target, GLenum internalformat, GLsizei width, GLsizei height, GLenum format, GLenum type, const void *image);
void glConvolutionParameterf(GLenum target, GLenum pname, GLfloat params);
void glConvolutionParameterfv(GLenum target, GLenum pname, const GLfloat *params);
void glConvolutionParameteri(GLenum target, GLenum pname, GLint params);
void glConvolutionParameteriv(GLenum target, GLenum pname, const GLint *params);
void glCopyConvolutionFilter1D(GLenum target, GLenum internalformat, GLint x, GLint y, GLsizei width);
void glCopyConvolutionFilter2D(GLenum target, GLenum internalformat, GLint x, GLint y, GLsizei width, GLsizei height);
void glGetConvolutionFilter(GLenum target, GLenum format, GLenum type, void *image);
void glGetConvolutionParameterfv(GLenum target, GLenum pname, GLfloat *params);
void glGetConvolutionParameteriv(GLenum target, GLenum pname, GLint *params);
void glGetSeparableFilter(GLenum target, GLenum format, GLenum type, void *row, void *column, void *span);
void glSeparableFilter2D(GLenum target, GLenum internalformat, GLsizei width, GLsizei height, GLenum format, GLenum type, const void *row, const void *column);
void glGetHistogram(GLenum target, GLboolean reset, GLenum format, GLenum type, void *values);
void glGetHistogramParameterfv(GLenum target, GLenum pname, GLfloat *params);
void glGetHistogramParameteriv(GLenum target, GLenum pname, GLint *params);
void glGetMinmax(GLenum target, GLboolean reset, GLenum format, GLenum type, void *values);
void glGetMinmaxParameterfv(GLenum target, GLenum pname, GLfloat *params);
void glGetMinmaxParameteriv(GLenum target, GLenum pname, GLint *params);
void glHistogram(GLenum target, GLsizei width, GLenum internalformat, GLboolean sink);
void glMinmax(GLenum target, GLenum internalformat, GLboolean sink);
void glResetHistogram(GLenum target);
void glResetMinmax(GLenum target);

/* GL_ARB_indirect_parameters */
void glMultiDrawArraysIndirectCountARB(GLenum mode, const void *indirect, GLintptr drawcount, GLsizei maxdrawcount, GLsizei stride);
void glMultiDrawElementsIndirectCountARB(GLenum mode, GLenum type, const void *indirect, GLintptr drawcount, GLsizei maxdrawcount, GLsizei stride);

/* GL_ARB_instanced_arrays */
void glVertexAttribDivisorARB(GLuint index, GLuint divisor);

/* GL_ARB_matrix_palette */
void glCurrentPaletteMatrixARB(GLint index);
void glMatrixIndexubvARB(GLint size, const GLubyte *indices);
void glMatrixIndexusvARB(GLint size, const GLushort *indices);
void glMatrixIndexuivARB(GLint size, const GLuint *indices);
void glMatrixIndexPointerARB(GLint size, GLenum type, GLsizei stride, const void *pointer);

/* GL_ARB_parallel_shader_compile */
void glMaxShaderCompilerThreadsARB(GLuint count);

/* GL_ARB_robustness */
GLenum glGetGraphicsResetStatusARB(void);
void glGetnTexImageARB(GLenum target, GLint level, GLenum format, GLenum type, GLsizei bufSize, void *img);
void glReadnPixelsARB(GLint x, GLint y, GLsizei width, GLsizei height, GLenum format, GLenum type, GLsizei bufSize, void *data);
void glGetnCompressedTexImageARB(GLenum target, GLint lod, GLsizei bufSize, void *img);
void glGetnUniformfvARB(GLuint program, GLint location, GLsizei bufSize, GLfloat *params);
void glGetnUniformivARB(GLuint program, GLint location, GLsizei bufSize, GLint *params);
void glGetnUniformuivARB(GLuint program, GLint location, GLsizei bufSize, GLuint *params);
void glGetnUniformdvARB(GLuint program, GLint location, GLsizei bufSize, GLdouble *params);
void glGetnMapdvARB(GLenum target, GLenum query, GLsizei bufSize, GLdouble *v);
void glGetnMapfvARB(GLenum target, GLenum query, GLsizei bufSize, GLfloat *v);
void glGetnMapivARB(GLenum target, GLenum query, GLsizei bufSize, GLint *v);
void glGetnPixelMapfvARB(GLenum map, GLsizei bufSize, GLfloat *values);
void glGetnPixelMapuivARB(GLenum map, GLsizei bufSize, GLuint *values);
void glGetnPixelMapusvARB(GLenum map, GLsizei bufSize, GLushort *values);
void glGetnPolygonStippleARB(GLsizei bufSize, GLubyte *pattern);
void glGetnColorTableARB(GLenum target, GLenum format, GLenum type, GLsizei bufSize, void *table);
void glGetnConvolutionFilterARB(GLenum target, GLenum format, GLenum type, GLsizei bufSize, void *image);
void glGetnSeparableFilterARB(GLenum target, GLenum format, GLenum type, GLsizei rowBufSize, void *row, GLsizei columnBufSize, void *column, void *span);
void glGetnHistogramARB(GLenum target, GLboolean reset, GLenum format, GLenum type, GLsizei bufSize, void *values);
void glGetnMinmaxARB(GLenum target, GLboolean reset, GLenum format, GLenum type, GLsizei bufSize, void *values);

/* GL_ARB_sample_locations */
void glFramebufferSampleLocationsfvARB(GLenum target, GLuint start, GLsizei count, const GLfloat *v);
void glNamedFramebufferSampleLocationsfvARB(GLuint framebuffer, GLuint start, GLsizei count, const GLfloat *v);
void glEvaluateDepthValuesARB(void);

/* GL_ARB_sample_shading */
void glMinSampleShadingARB(GLfloat value);

/* GL_ARB_shading_language_include */
void glNamedStringARB(GLenum type, GLint namelen, const GLchar *name, GLint stringlen, const GLchar *string);
void glDeleteNamedStringARB(GLint namelen, const GLchar *name);
void glCompileShaderIncludeARB(GLuint shader, GLsizei count, const GLchar *const*path, const GLint *length);
GLboolean glIsNamedStringARB(GLint namelen, const GLchar *name);
void glGetNamedStringARB(GLint namelen, const GLchar *name, GLsizei bufSize, GLint *stringlen, GLchar *string);
void glGetNamedStringivARB(GLint namelen, const GLchar *name, GLenum pname, GLint *params);

/* GL_ARB_sparse_buffer */
void glBufferPageCommitmentARB(GLenum target, GLintptr offset, GLsizeiptr size, GLboolean commit);
void glNamedBufferPageCommitmentEXT(GLuint buffer, GLintptr offset, GLsizeiptr size, GLboolean commit);
void glNamedBufferPageCommitmentARB(GLuint buffer, GLintptr offset, GLsizeiptr size, GLboolean commit);

/* GL_ARB_sparse_texture */
void glTexPageCommitmentARB(GLenum target, GLint level, GLint xoffset, GLint yoffset, GLint zoffset, GLsizei width, GLsizei height, GLsizei depth, GLboolean commit);

/* GL_ARB_texture_buffer_object */
void glTexBufferARB(GLenum target, GLenum internalformat, GLuint buffer);

/* GL_ARB_vertex_blend */
void glWeightbvARB(GLint size, const GLbyte *weights);
void glWeightsvARB(GLint size, const GLshort *weights);
void glWeightivARB(GLint size, const GLint *weights);
void glWeightfvARB(GLint size, const GLfloat *weights);
void glWeightdvARB(GLint size, const GLdouble *weights);
void glWeightubvARB(GLint size, const GLubyte *weights);
void glWeightusvARB(GLint size, const GLushort *weights);
void glWeightuivARB(GLint size, const GLuint *weights);
void glWeightPointerARB(GLint size, GLenum type, GLsizei stride, const void *pointer);
void glVertexBlendARB(GLint count);

/* GL_ATI_element_array */
void glElementPointerATI(GLenum type, const void *pointer);
void glDrawElementArrayATI(GLenum mode, GLsizei count);
void glDrawRangeElementArrayATI(GLenum mode, GLuint start, GLuint end, GLsizei count);

/* GL_ATI_envmap_bumpmap */
void glTexBumpParameterivATI(GLenum pname, const GLint *param);
void glTexBumpParameterfvATI(GLenum pname, const GLfloat *param);
void glGetTexBumpParameterivATI(GLenum pname, GLint *param);
void glGetTexBumpParameterfvATI(GLenum pname, GLfloat *param);

/* GL_ATI_fragment_shader */
GLuint glGenFragmentShadersATI(GLuint range);
void glBindFragmentShaderATI(GLuint id);
void glDeleteFragmentShaderATI(GLuint id);
void glBeginFragmentShaderATI(void);
void glEndFragmentShaderATI(void);
void glPassTexCoordATI(GLuint dst, GLuint coord, GLenum swizzle);
void glSampleMapATI(GLuint dst, GLuint interp, GLenum swizzle);
void glColorFragmentOp1ATI(GLenum op, GLuint dst, GLuint dstMask, GLuint dstMod, GLuint arg1, GLuint arg1Rep, GLuint arg1Mod);
void glColorFragmentOp2ATI(GLenum op, GLuint dst, GLuint dstMask, GLuint dstMod, GLuint arg1, GLuint arg1Rep, GLuint arg1Mod, GLuint arg2, GLuint arg2Rep, GLuint arg2Mod);
void glColorFragmentOp3ATI(GLenum op, GLuint dst, GLuint dstMask, GLuint dstMod, GLuint arg1, GLuint arg1Rep, GLuint arg1Mod, GLuint arg2, GLuint arg2Rep, GLuint arg2Mod, GLuint arg3, GLuint arg3Rep, GLuint arg3Mod);
void glAlphaFragmentOp1ATI(GLenum op, GLuint dst, GLuint dstMod, GLuint arg1, GLuint arg1Rep, GLuint arg1Mod);
void glAlphaFragmentOp2ATI(GLenum op, GLuint dst, GLuint dstMod, GLuint arg1, GLuint arg1Rep, GLuint arg1Mod, GLuint arg2, GLuint arg2Rep, GLuint arg2Mod);
void glAlphaFragmentOp3ATI(GLenum op, GLuint dst, GLuint dstMod, GLuint arg1, GLuint arg1Rep, GLuint arg1Mod, GLuint arg2, GLuint arg2Rep, GLuint arg2Mod, GLuint arg3, GLuint arg3Rep, GLuint arg3Mod);
void glSetFragmentShaderConstantATI(GLuint dst, const GLfloat *value);

/* GL_ATI_map_object_buffer */
void *glMapObjectBufferATI(GLuint buffer);
void glUnmapObjectBufferATI(GLuint buffer);

/* GL_ATI_pn_triangles */
void glPNTrianglesiATI(GLenum pname, GLint param);
void glPNTrianglesfATI(GLenum pname, GLfloat param);

/* GL_ATI_separate_stencil */
void glStencilOpSeparateATI(GLenum face, GLenum sfail, GLenum dpfail, GLenum dppass);
void glStencilFuncSeparateATI(GLenum frontfunc, GLenum backfunc, GLint ref, GLuint mask);

/* GL_ATI_vertex_array_object */
GLuint glNewObjectBufferATI(GLsizei size, const void *pointer, GLenum usage);
GLboolean glIsObjectBufferATI(GLuint buffer);
void glUpdateObjectBufferATI(GLuint buffer, GLuint offset, GLsizei size, const void *pointer, GLenum preserve);
void glGetObjectBufferfvATI(GLuint buffer, GLenum pname, GLfloat *params);
void glGetObjectBufferivATI(GLuint buffer, GLenum pname, GLint *params);
void glFreeObjectBufferATI(GLuint buffer);
void glArrayObjectATI(GLenum array, GLint size, GLenum type, GLsizei stride, GLuint buffer, GLuint offset);
void glGetArrayObjectfvATI(GLenum array, GLenum pname, GLfloat *params);
void glGetArrayObjectivATI(GLenum array, GLenum pname, GLint *params);
void glVariantArrayObjectATI(GLuint id, GLenum type, GLsizei stride, GLuint buffer, GLuint offset);
void glGetVariantArrayObjectfvATI(GLuint id, GLenum pname, GLfloat *params);
void glGetVariantArrayObjectivATI(GLuint id, GLenum pname, GLint *params);

/* GL_ATI_vertex_attrib_array_object */
void glVertexAttribArrayObjectATI(GLuint index, GLint size, GLenum type, GLboolean normalized, GLsizei stride, GLuint buffer, GLuint offset);
void glGetVertexAttribArrayObjectfvATI(GLuint index, GLenum pname, GLfloat *params);
void glGetVertexAttribArrayObjectivATI(GLuint index, GLenum pname, GLint *params);

/* GL_ATI_vertex_streams */
void glVertexStream1sATI(GLenum stream, GLshort x);
void glVertexStream1svATI(GLenum stream, const GLshort *coords);
void glVertexStream1iATI(GLenum stream, GLint x);
void glVertexStream1ivATI(GLenum stream, const GLint *coords);
void glVertexStream1fATI(GLenum stream, GLfloat x);
void glVertexStream1fvATI(GLenum stream, const GLfloat *coords);
void glVertexStream1dATI(GLenum stream, GLdouble x);
void glVertexStream1dvATI(GLenum stream, const GLdouble *coords);
void glVertexStream2sATI(GLenum stream, GLshort x, GLshort y);
void glVertexStream2svATI(GLenum stream, const GLshort *coords);
void glVertexStream2iATI(GLenum stream, GLint x, GLint y);
void glVertexStream2ivATI(GLenum stream, const GLint *coords);
void glVertexStream2fATI(GLenum stream, GLfloat x, GLfloat y);
void glVertexStream2fvATI(GLenum stream, const GLfloat *coords);
void glVertexStream2dATI(GLenum stream, GLdouble x, GLdouble y);
void glVertexStream2dvATI(GLenum stream, const GLdouble *coords);
void glVertexStream3sATI(GLenum stream, GLshort x, GLshort y, GLshort z);
void glVertexStream3svATI(GLenum stream, const GLshort *coords);
void glVertexStream3iATI(GLenum stream, GLint x, GLint y, GLint z);
void glVertexStream3ivATI(GLenum stream, const GLint *coords);
void glVertexStream3fATI(GLenum stream, GLfloat x, GLfloat y, GLfloat z);
void glVertexStream3fvATI(GLenum stream, const GLfloat *coords);
void glVertexStream3dATI(GLenum stream, GLdouble x, GLdouble y, GLdouble z);
void glVertexStream3dvATI(GLenum stream, const GLdouble *coords);
void glVertexStream4sATI(GLenum stream, GLshort x, GLshort y, GLshort z, GLshort w);
void glVertexStream4svATI(GLenum stream, const GLshort *coords);
void glVertexStream4iATI(GLenum stream, GLint x, GLint y, GLint z, GLint w);
void glVertexStream4ivATI(GLenum stream, const GLint *coords);
void glVertexStream4fATI(GLenum stream, GLfloat x, GLfloat y, GLfloat z, GLfloat w);
void glVertexStream4fvATI(GLenum stream, const GLfloat *coords);
void glVertexStream4dATI(GLenum stream, GLdouble x, GLdouble y, GLdouble z, GLdouble w);
void glVertexStream4dvATI(GLenum stream, const GLdouble *coords);
void glNormalStream3bATI(GLenum stream, GLbyte nx, GLbyte ny, GLbyte nz);
void glNormalStream3bvATI(GLenum stream, const GLbyte *coords);
void glNormalStream3sATI(GLenum stream, GLshort nx, GLshort ny, GLshort nz);
void glNormalStream3svATI(GLenum stream, const GLshort *coords);
void glNormalStream3iATI(GLenum stream, GLint nx, GLint ny, GLint nz);
void glNormalStream3ivATI(GLenum stream, const GLint *coords);
void glNormalStream3fATI(GLenum stream, GLfloat nx, GLfloat ny, GLfloat nz);
void glNormalStream3fvATI(GLenum stream, const GLfloat *coords);
void glNormalStream3dATI(GLenum stream, GLdouble nx, GLdouble ny, GLdouble nz);
void glNormalStream3dvATI(GLenum stream, const GLdouble *coords);
void glClientActiveVertexStreamATI(GLenum stream);
void glVertexBlendEnviATI(GLenum pname, GLint param);
void glVertexBlendEnvfATI(GLenum pname, GLfloat param);

/* GL_EXT_EGL_image_storage */
void glEGLImageTargetTexStorageEXT(GLenum target, GLeglImageOES image, const GLint* attrib_list);
void glEGLImageTargetTextureStorageEXT(GLuint texture, GLeglImageOES image, const GLint* attrib_list);

/* GL_EXT_bindable_uniform */
void glUniformBufferEXT(GLuint program, GLint location, GLuint buffer);
GLint glGetUniformBufferSizeEXT(GLuint program, GLint location);
GLintptr glGetUniformOffsetEXT(GLuint program, GLint location);

/* GL_EXT_color_subtable */
void glColorSubTableEXT(GLenum target, GLsizei start, GLsizei count, GLenum format, GLenum type, const void *data);
void glCopyColorSubTableEXT(GLenum target, GLsizei start, GLint x, GLint y, GLsizei width);

/* GL_EXT_convolution */
void glConvolutionFilter1DEXT(GLenum target, GLenum internalformat, GLsizei width, GLenum format, GLenum type, const void *image);
void glConvolutionFilter2DEXT(GLenum target, GLenum internalformat, GLsizei width, GLsizei height, GLenum format, GLenum type, const void *image);
void glConvolutionParameterfEXT(GLenum target, GLenum pname, GLfloat params);
void glConvolutionParameterfvEXT(GLenum target, GLenum pname, const GLfloat *params);
void glConvolutionParameteriEXT(GLenum target, GLenum pname, GLint params);
void glConvolutionParameterivEXT(GLenum target, GLenum pname, const GLint *params);
void glCopyConvolutionFilter1DEXT(GLenum target, GLenum internalformat, GLint x, GLint y, GLsizei width);
void glCopyConvolutionFilter2DEXT(GLenum target, GLenum internalformat, GLint x, GLint y, GLsizei width, GLsizei height);
void glGetConvolutionFilterEXT(GLenum target, GLenum format, GLenum type, void *image);
void glGetConvolutionParameterfvEXT(GLenum target, GLenum pname, GLfloat *params);
void glGetConvolutionParameterivEXT(GLenum target, GLenum pname, GLint *params);
void glGetSeparableFilterEXT(GLenum target, GLenum format, GLenum type, void *row, void *column, void *span);
void glSeparableFilter2DEXT(GLenum target, GLenum internalformat, GLsizei width, GLsizei height, GLenum format, GLenum type, const void *row, const void *column);

/* GL_EXT_coordinate_frame */
void glTangent3bEXT(GLbyte tx, GLbyte ty, GLbyte tz);
void glTangent3bvEXT(const GLbyte *v);
void glTangent3dEXT(GLdouble tx, GLdouble ty, GLdouble tz);
void glTangent3dvEXT(const GLdouble *v);
void glTangent3fEXT(GLfloat tx, GLfloat ty, GLfloat tz);
void glTangent3fvEXT(const GLfloat *v);
void glTangent3iEXT(GLint tx, GLint ty, GLint tz);
void glTangent3ivEXT(const GLint *v);
void glTangent3sEXT(GLshort tx, GLshort ty, GLshort tz);
void glTangent3svEXT(const GLshort *v);
void glBinormal3bEXT(GLbyte bx, GLbyte by, GLbyte bz);
void glBinormal3bvEXT(const GLbyte *v);
void glBinormal3dEXT(GLdouble bx, GLdouble by, GLdouble bz);
void glBinormal3dvEXT(const GLdouble *v);
void glBinormal3fEXT(GLfloat bx, GLfloat by, GLfloat bz);
void glBinormal3fvEXT(const GLfloat *v);
void glBinormal3iEXT(GLint bx, GLint by, GLint bz);
void glBinormal3ivEXT(const GLint *v);
void glBinormal3sEXT(GLshort bx, GLshort by, GLshort bz);
void glBinormal3svEXT(const GLshort *v);
void glTangentPointerEXT(GLenum type, GLsizei stride, const void *pointer);
void glBinormalPointerEXT(GLenum type, GLsizei stride, const void *pointer);

/* GL_EXT_cull_vertex */
void glCullParameterdvEXT(GLenum pname, GLdouble *params);
void glCullParameterfvEXT(GLenum pname, GLfloat *params);

/* GL_EXT_debug_label */
void glLabelObjectEXT(GLenum type, GLuint object, GLsizei length, const GLchar *label);
void glGetObjectLabelEXT(GLenum type, GLuint object, GLsizei bufSize, GLsizei *length, GLchar *label);

/* GL_EXT_debug_marker */
void glInsertEventMarkerEXT(GLsizei length, const GLchar *marker);
void glPushGroupMarkerEXT(GLsizei length, const GLchar *marker);
void glPopGroupMarkerEXT(void);

/* GL_EXT_depth_bounds_test */
void glDepthBoundsEXT(GLclampd zmin, GLclampd zmax);

/* GL_EXT_direct_state_access */
void glMatrixLoadfEXT(GLenum mode, const GLfloat *m);
void glMatrixLoaddEXT(GLenum mode, const GLdouble *m);
void glMatrixMultfEXT(GLenum mode, const GLfloat *m);
void glMatrixMultdEXT(GLenum mode, const GLdouble *m);
void glMatrixLoadIdentityEXT(GLenum mode);
void glMatrixRotatefEXT(GLenum mode, GLfloat angle, GLfloat x, GLfloat y, GLfloat z);
void glMatrixRotatedEXT(GLenum mode, GLdouble angle, GLdouble x, GLdouble y, GLdouble z);
void glMatrixScalefEXT(GLenum mode, GLfloat x, GLfloat y, GLfloat z);
void glMatrixScaledEXT(GLenum mode, GLdouble x, GLdouble y, GLdouble z);
void glMatrixTranslatefEXT(GLenum mode, GLfloat x, GLfloat y, GLfloat z);
void glMatrixTranslatedEXT(GLenum mode, GLdouble x, GLdouble y, GLdouble z);
void glMatrixFrustumEXT(GLenum mode, GLdouble left, GLdouble right, GLdouble bottom, GLdouble top, GLdouble zNear, GLdouble zFar);
void glMatrixOrthoEXT(GLenum mode, GLdouble left, GLdouble right, GLdouble bottom, GLdouble top, GLdouble zNear, GLdouble zFar);
void glMatrixPopEXT(GLenum mode);
void glMatrixPushEXT(GLenum mode);
void glClientAttribDefaultEXT(GLbitfield mask);
void glPushClientAttribDefaultEXT(GLbitfield mask);
void glTextureParameterfEXT(GLuint texture, GLenum target, GLenum pname, GLfloat param);
void glTextureParameterfvEXT(GLuint texture, GLenum target, GLenum pname, const GLfloat *params);
void glTextureParameteriEXT(GLuint texture, GLenum target, GLenum pname, GLint param);
void glTextureParameterivEXT(GLuint texture, GLenum target, GLenum pname, const GLint *params);
void glTextureImage1DEXT(GLuint texture, GLenum target, GLint level, GLint internalformat, GLsizei width, GLint border, GLenum format, GLenum type, const void *pixels);
void glTextureImage2DEXT(GLuint texture, GLenum target, GLint level, GLint internalformat, GLsizei width, GLsizei height, GLint border, GLenum format, GLenum type, const void *pixels);
void glTextureSubImage1DEXT(GLuint texture, GLenum target, GLint level, GLint xoffset, GLsizei width, GLenum format, GLenum type, const void *pixels);
void glTextureSubImage2DEXT(GLuint texture, GLenum target, GLint level, GLint xoffset, GLint yoffset, GLsizei width, GLsizei height, GLenum format, GLenum type, const void *pixels);
void glCopyTextureImage1DEXT(GLuint texture, GLenum target, GLint level, GLenum internalformat, GLint x, GLint y, GLsizei width, GLint border);
void glCopyTextureImage2DEXT(GLuint texture, GLenum target, GLint level, GLenum internalformat, GLint x, GLint y, GLsizei width, GLsizei height, GLint border);
void glCopyTextureSubImage1DEXT(GLuint texture, GLenum target, GLint level, GLint xoffset, GLint x, GLint y, GLsizei width);
void glCopyTextureSubImage2DEXT(GLuint texture, GLenum target, GLint level, GLint xoffset, GLint yoffset, GLint x, GLint y, GLsizei width, GLsizei height);
void glGetTextureImageEXT(GLuint texture, GLenum target, GLint level, GLenum format, GLenum type, void *pixels);
void glGetTextureParameterfvEXT(GLuint texture, GLenum target, GLenum pname, GLfloat *params);
void glGetTextureParameterivEXT(GLuint texture, GLenum target, GLenum pname, GLint *params);
void glGetTextureLevelParameterfvEXT(GLuint texture, GLenum target, GLint level, GLenum pname, GLfloat *params);
void glGetTextureLevelParameterivEXT(GLuint texture, GLenum target, GLint level, GLenum pname, GLint *params);
void glTextureImage3DEXT(GLuint texture, GLenum target, GLint level, GLint internalformat, GLsizei width, GLsizei height, GLsizei depth, GLint border, GLenum format, GLenum type, const void *pixels);
void glTextureSubImage3DEXT(GLuint texture, GLenum target, GLint level, GLint xoffset, GLint yoffset, GLint zoffset, GLsizei width, GLsizei height, GLsizei depth, GLenum format, GLenum type, const void *pixels);
void glCopyTextureSubImage3DEXT(GLuint texture, GLenum target, GLint level, GLint xoffset, GLint yoffset, GLint zoffset, GLint x, GLint y, GLsizei width, GLsizei height);
void glBindMultiTextureEXT(GLenum texunit, GLenum target, GLuint texture);
void glMultiTexCoordPointerEXT(GLenum texunit, GLint size, GLenum type, GLsizei stride, const void *pointer);
void glMultiTexEnvfEXT(GLenum texunit, GLenum target, GLenum pname, GLfloat param);
void glMultiTexEnvfvEXT(GLenum texunit, GLenum target, GLenum pname, const GLfloat *params);
void glMultiTexEnviEXT(GLenum texunit, GLenum target, GLenum pname, GLint param);
void glMultiTexEnvivEXT(GLenum texunit, GLenum target, GLenum pname, const GLint *params);
void glMultiTexGendEXT(GLenum texunit, GLenum coord, GLenum pname, GLdouble param);
void glMultiTexGendvEXT(GLenum texunit, GLenum coord, GLenum pname, const GLdouble *params);
void glMultiTexGenfEXT(GLenum texunit, GLenum coord, GLenum pname, GLfloat param);
void glMultiTexGenfvEXT(GLenum texunit, GLenum coord, GLenum pname, const GLfloat *params);
void glMultiTexGeniEXT(GLenum texunit, GLenum coord, GLenum pname, GLint param);
void glMultiTexGenivEXT(GLenum texunit, GLenum coord, GLenum pname, const GLint *params);
void glGetMultiTexEnvfvEXT(GLenum texunit, GLenum target, GLenum pname, GLfloat *params);
void glGetMultiTexEnvivEXT(GLenum texunit, GLenum target, GLenum pname, GLint *params);
void glGetMultiTexGendvEXT(GLenum texunit, GLenum coord, GLenum pname, GLdouble *params);
void glGetMultiTexGenfvEXT(GLenum texunit, GLenum coord, GLenum pname, GLfloat *params);
void glGetMultiTexGenivEXT(GLenum texunit, GLenum coord, GLenum pname, GLint *params);
void glMultiTexParameteriEXT(GLenum texunit, GLenum target, GLenum pname, GLint param);
void glMultiTexParameterivEXT(GLenum texunit, GLenum target, GLenum pname, const GLint *params);
void glMultiTexParameterfEXT(GLenum texunit, GLenum target, GLenum pname, GLfloat param);
void glMultiTexParameterfvEXT(GLenum texunit, GLenum target, GLenum pname, const GLfloat *params);
void glMultiTexImage1DEXT(GLenum texunit, GLenum target, GLint level, GLint internalformat, GLsizei width, GLint border, GLenum format, GLenum type, const void *pixels);
void glMultiTexImage2DEXT(GLenum texunit, GLenum target, GLint level, GLint internalformat, GLsizei width, GLsizei height, GLint border, GLenum format, GLenum type, const void *pixels);
void glMultiTexSubImage1DEXT(GLenum texunit, GLenum target, GLint level, GLint xoffset, GLsizei width, GLenum format, GLenum type, const void *pixels);
void glMultiTexSubImage2DEXT(GLenum texunit, GLenum target, GLint level, GLint xoffset, GLint yoffset, GLsizei width, GLsizei height, GLenum format, GLenum type, const void *pixels);
void glCopyMultiTexImage1DEXT(GLenum texunit, GLenum target, GLint level, GLenum internalformat, GLint x, GLint y, GLsizei width, GLint border);
void glCopyMultiTexImage2DEXT(GLenum texunit, GLenum target, GLint level, GLenum internalformat, GLint x, GLint y, GLsizei width, GLsizei height, GLint border);
void glCopyMultiTexSubImage1DEXT(GLenum texunit, GLenum target, GLint level, GLint xoffset, GLint x, GLint y, GLsizei width);
void glCopyMultiTexSubImage2DEXT(GLenum texunit, GLenum target, GLint level, GLint xoffset, GLint yoffset, GLint x, GLint y, GLsizei width, GLsizei height);
void glGetMultiTexImageEXT(GLenum texunit, GLenum target, GLint level, GLenum format, GLenum type, void *pixels);
void glGetMultiTexParameterfvEXT(GLenum texunit, GLenum target, GLenum pname, GLfloat *params);
void glGetMultiTexParameterivEXT(GLenum texunit, GLenum target, GLenum pname, GLint *params);
void glGetMultiTexLevelParameterfvEXT(GLenum texunit, GLenum target, GLint level, GLenum pname, GLfloat *params);
void glGetMultiTexLevelParameterivEXT(GLenum texunit, GLenum target, GLint level, GLenum pname, GLint *params);
void glMultiTexImage3DEXT(GLenum texunit, GLenum target, GLint level, GLint internalformat, GLsizei width, GLsizei height, GLsizei depth, GLint border, GLenum format, GLenum type, const void *pixels);
void glMultiTexSubImage3DEXT(GLenum texunit, GLenum target, GLint level, GLint xoffset, GLint yoffset, GLint zoffset, GLsizei width, GLsizei height, GLsizei depth, GLenum format, GLenum type, const void *pixels);
void glCopyMultiTexSubImage3DEXT(GLenum texunit, GLenum target, GLint level, GLint xoffset, GLint yoffset, GLint zoffset, GLint x, GLint y, GLsizei width, GLsizei height);
void glEnableClientStateIndexedEXT(GLenum array, GLuint index);
void glDisableClientStateIndexedEXT(GLenum array, GLuint index);
void glGetFloatIndexedvEXT(GLenum target, GLuint index, GLfloat *data);
void glGetDoubleIndexedvEXT(GLenum target, GLuint index, GLdouble *data);
void glGetPointerIndexedvEXT(GLenum target, GLuint index, void **data);
void glEnableIndexedEXT(GLenum target, GLuint index);
void glDisableIndexedEXT(GLenum target, GLuint index);
GLboolean glIsEnabledIndexedEXT(GLenum target, GLuint index);
void glGetIntegerIndexedvEXT(GLenum target, GLuint index, GLint *data);
void glGetBooleanIndexedvEXT(GLenum target, GLuint index, GLboolean *data);
void glCompressedTextureImage3DEXT(GLuint texture, GLenum target, GLint level, GLenum internalformat, GLsizei width, GLsizei height, GLsizei depth, GLint border, GLsizei imageSize, const void *bits);
void glCompressedTextureImage2DEXT(GLuint texture, GLenum target, GLint level, GLenum internalformat, GLsizei width, GLsizei height, GLint border, GLsizei imageSize, const void *bits);
void glCompressedTextureImage1DEXT(GLuint texture, GLenum target, GLint level, GLenum internalformat, GLsizei width, GLint border, GLsizei imageSize, const void *bits);
void glCompressedTextureSubImage3DEXT(GLuint texture, GLenum target, GLint level, GLint xoffset, GLint yoffset, GLint zoffset, GLsizei width, GLsizei height, GLsizei depth, GLenum format, GLsizei imageSize, const void *bits);
void glCompressedTextureSubImage2DEXT(GLuint texture, GLenum target, GLint level, GLint xoffset, GLint yoffset, GLsizei width, GLsizei height, GLenum format, GLsizei imageSize, const void *bits);
void glCompressedTextureSubImage1DEXT(GLuint texture, GLenum target, GLint level, GLint xoffset, GLsizei width, GLenum format, GLsizei imageSize, const void *bits);
void glGetCompressedTextureImageEXT(GLuint texture, GLenum target, GLint lod, void *img);
void glCompressedMultiTexImage3DEXT(GLenum texunit, GLenum target, GLint level, GLenum internalformat, GLsizei width, GLsizei height, GLsizei depth, GLint border, GLsizei imageSize, const void *bits);
void glCompressedMultiTexImage2DEXT(GLenum texunit, GLenum target, GLint level, GLenum internalformat, GLsizei width, GLsizei height, GLint border, GLsizei imageSize, const void *bits);
void glCompressedMultiTexImage1DEXT(GLenum texunit, GLenum target, GLint level, GLenum internalformat, GLsizei width, GLint border, GLsizei imageSize, const void *bits);
void glCompressedMultiTexSubImage3DEXT(GLenum texunit, GLenum target, GLint level, GLint xoffset, GLint yoffset, GLint zoffset, GLsizei width, GLsizei height, GLsizei depth, GLenum format, GLsizei imageSize, const void *bits);
void glCompressedMultiTexSubImage2DEXT(GLenum texunit, GLenum target, GLint level, GLint xoffset, GLint yoffset, GLsizei width, GLsizei height, GLenum format, GLsizei imageSize, const void *bits);
void glCompressedMultiTexSubImage1DEXT(GLenum texunit, GLenum target, GLint level, GLint xoffset, GLsizei width, GLenum format, GLsizei imageSize, const void *bits);
void glGetCompressedMultiTexImageEXT(GLenum texunit, GLenum target, GLint lod, void *img);
void glMatrixLoadTransposefEXT(GLenum mode, const GLfloat *m);
void glMatrixLoadTransposedEXT(GLenum mode, const GLdouble *m);
void glMatrixMultTransposefEXT(GLenum mode, const GLfloat *m);
void glMatrixMultTransposedEXT(GLenum mode, const GLdouble *m);
void glNamedBufferDataEXT(GLuint buffer, GLsizeiptr size, const void *data, GLenum usage);
void glNamedBufferSubDataEXT(GLuint buffer, GLintptr offset, GLsizeiptr size, const void *data);
void *glMapNamedBufferEXT(GLuint buffer, GLenum access);
GLboolean glUnmapNamedBufferEXT(GLuint buffer);
void glGetNamedBufferParameterivEXT(GLuint buffer, GLenum pname, GLint *params);
void glGetNamedBufferPointervEXT(GLuint buffer, GLenum pname, void **params);
void glGetNamedBufferSubDataEXT(GLuint buffer, GLintptr offset, GLsizeiptr size, void *data);
void glProgramUniform1fEXT(GLuint program, GLint location, GLfloat v0);
void glProgramUniform2fEXT(GLuint program, GLint location, GLfloat v0, GLfloat v1);
void glProgramUniform3fEXT(GLuint program, GLint location, GLfloat v0, GLfloat v1, GLfloat v2);
void glProgramUniform4fEXT(GLuint program, GLint location, GLfloat v0, GLfloat v1, GLfloat v2, GLfloat v3);
void glProgramUniform1iEXT(GLuint program, GLint location, GLint v0);
void glProgramUniform2iEXT(GLuint program, GLint location, GLint v0, GLint v1);
void glProgramUniform3iEXT(GLuint program, GLint location, GLint v0, GLint v1, GLint v2);
void glProgramUniform4iEXT(GLuint program, GLint location, GLint v0, GLint v1, GLint v2, GLint v3);
void glProgramUniform1fvEXT(GLuint program, GLint location, GLsizei count, const GLfloat *value);
void glProgramUniform2fvEXT(GLuint program, GLint location, GLsizei count, const GLfloat *value);
void glProgramUniform3fvEXT(GLuint program, GLint location, GLsizei count, const GLfloat *value);
void glProgramUniform4fvEXT(GLuint program, GLint location, GLsizei count, const GLfloat *value);
void glProgramUniform1ivEXT(GLuint program, GLint location, GLsizei count, const GLint *value);
void glProgramUniform2ivEXT(GLuint program, GLint location, GLsizei count, const GLint *value);
void glProgramUniform3ivEXT(GLuint program, GLint location, GLsizei count, const GLint *value);
void glProgramUniform4ivEXT(GLuint program, GLint location, GLsizei count, const GLint *value);
void glProgramUniformMatrix2fvEXT(GLuint program, GLint location, GLsizei count, GLboolean transpose, const GLfloat *value);
void glProgramUniformMatrix3fvEXT(GLuint program, GLint location, GLsizei count, GLboolean transpose, const GLfloat *value);
void glProgramUniformMatrix4fvEXT(GLuint program, GLint location, GLsizei count, GLboolean transpose, const GLfloat *value);
void glProgramUniformMatrix2x3fvEXT(GLuint program, GLint location, GLsizei count, GLboolean transpose, const GLfloat *value);
void glProgramUniformMatrix3x2fvEXT(GLuint program, GLint location, GLsizei count, GLboolean transpose, const GLfloat *value);
void glProgramUniformMatrix2x4fvEXT(GLuint program, GLint location, GLsizei count, GLboolean transpose, const GLfloat *value);
void glProgramUniformMatrix4x2fvEXT(GLuint program, GLint location, GLsizei count, GLboolean transpose, const GLfloat *value);
void glProgramUniformMatrix3x4fvEXT(GLuint program, GLint location, GLsizei count, GLboolean transpose, const GLfloat *value);
void glProgramUniformMatrix4x3fvEXT(GLuint program, GLint location, GLsizei count, GLboolean transpose, const GLfloat *value);
void glTextureBufferEXT(GLuint texture, GLenum target, GLenum internalformat, GLuint buffer);
void glMultiTexBufferEXT(GLenum texunit, GLenum target, GLenum internalformat, GLuint buffer);
void glTextureParameterIivEXT(GLuint texture, GLenum target, GLenum pname, const GLint *params);
void glTextureParameterIuivEXT(GLuint texture, GLenum target, GLenum pname, const GLuint *params);
void glGetTextureParameterIivEXT(GLuint texture, GLenum target, GLenum pname, GLint *params);
void glGetTextureParameterIuivEXT(GLuint texture, GLenum target, GLenum pname, GLuint *params);
void glMultiTexParameterIivEXT(GLenum texunit, GLenum target, GLenum pname, const GLint *params);
void glMultiTexParameterIuivEXT(GLenum texunit, GLenum target, GLenum pname, const GLuint *params);
void glGetMultiTexParameterIivEXT(GLenum texunit, GLenum target, GLenum pname, GLint *params);
void glGetMultiTexParameterIuivEXT(GLenum texunit, GLenum target, GLenum pname, GLuint *params);
void glProgramUniform1uiEXT(GLuint program, GLint location, GLuint v0);
void glProgramUniform2uiEXT(GLuint program, GLint location, GLuint v0, GLuint v1);
void glProgramUniform3uiEXT(GLuint program, GLint location, GLuint v0, GLuint v1, GLuint v2);
void glProgramUniform4uiEXT(GLuint program, GLint location, GLuint v0, GLuint v1, GLuint v2, GLuint v3);
void glProgramUniform1uivEXT(GLuint program, GLint location, GLsizei count, const GLuint *value);
void glProgramUniform2uivEXT(GLuint program, GLint location, GLsizei count, const GLuint *value);
void glProgramUniform3uivEXT(GLuint program, GLint location, GLsizei count, const GLuint *value);
void glProgramUniform4uivEXT(GLuint program, GLint location, GLsizei count, const GLuint *value);
void glNamedProgramLocalParameters4fvEXT(GLuint program, GLenum target, GLuint index, GLsizei count, const GLfloat *params);
void glNamedProgramLocalParameterI4iEXT(GLuint program, GLenum target, GLuint index, GLint x, GLint y, GLint z, GLint w);
void glNamedProgramLocalParameterI4ivEXT(GLuint program, GLenum target, GLuint index, const GLint *params);
void glNamedProgramLocalParametersI4ivEXT(GLuint program, GLenum target, GLuint index, GLsizei count, const GLint *params);
void glNamedProgramLocalParameterI4uiEXT(GLuint program, GLenum target, GLuint index, GLuint x, GLuint y, GLuint z, GLuint w);
void glNamedProgramLocalParameterI4uivEXT(GLuint program, GLenum target, GLuint index, const GLuint *params);
void glNamedProgramLocalParametersI4uivEXT(GLuint program, GLenum target, GLuint index, GLsizei count, const GLuint *params);
void glGetNamedProgramLocalParameterIivEXT(GLuint program, GLenum target, GLuint index, GLint *params);
void glGetNamedProgramLocalParameterIuivEXT(GLuint program, GLenum target, GLuint index, GLuint *params);
void glEnableClientStateiEXT(GLenum array, GLuint index);
void glDisableClientStateiEXT(GLenum array, GLuint index);
void glGetFloati_vEXT(GLenum pname, GLuint index, GLfloat *params);
void glGetDoublei_vEXT(GLenum pname, GLuint index, GLdouble *params);
void glGetPointeri_vEXT(GLenum pname, GLuint index, void **params);
void glNamedProgramStringEXT(GLuint program, GLenum target, GLenum format, GLsizei len, const void *string);
void glNamedProgramLocalParameter4dEXT(GLuint program, GLenum target, GLuint index, GLdouble x, GLdouble y, GLdouble z, GLdouble w);
void glNamedProgramLocalParameter4dvEXT(GLuint program, GLenum target, GLuint index, const GLdouble *params);
void glNamedProgramLocalParameter4fEXT(GLuint program, GLenum target, GLuint index, GLfloat x, GLfloat y, GLfloat z, GLfloat w);
void glNamedProgramLocalParameter4fvEXT(GLuint program, GLenum target, GLuint index, const GLfloat *params);
void glGetNamedProgramLocalParameterdvEXT(GLuint program, GLenum target, GLuint index, GLdouble *params);
void glGetNamedProgramLocalParameterfvEXT(GLuint program, GLenum target, GLuint index, GLfloat *params);
void glGetNamedProgramivEXT(GLuint program, GLenum target, GLenum pname, GLint *params);
void glGetNamedProgramStringEXT(GLuint program, GLenum target, GLenum pname, void *string);
void glNamedRenderbufferStorageEXT(GLuint renderbuffer, GLenum internalformat, GLsizei width, GLsizei height);
void glGetNamedRenderbufferParameterivEXT(GLuint renderbuffer, GLenum pname, GLint *params);
void glNamedRenderbufferStorageMultisampleEXT(GLuint renderbuffer, GLsizei samples, GLenum internalformat, GLsizei width, GLsizei height);
void glNamedRenderbufferStorageMultisampleCoverageEXT(GLuint renderbuffer, GLsizei coverageSamples, GLsizei colorSamples, GLenum internalformat, GLsizei width, GLsizei height);
GLenum glCheckNamedFramebufferStatusEXT(GLuint framebuffer, GLenum target);
void glNamedFramebufferTexture1DEXT(GLuint framebuffer, GLenum attachment, GLenum textarget, GLuint texture, GLint level);
void glNamedFramebufferTexture2DEXT(GLuint framebuffer, GLenum attachment, GLenum textarget, GLuint texture, GLint level);
void glNamedFramebufferTexture3DEXT(GLuint framebuffer, GLenum attachment, GLenum textarget, GLuint texture, GLint level, GLint zoffset);
void glNamedFramebufferRenderbufferEXT(GLuint framebuffer, GLenum attachment, GLenum renderbuffertarget, GLuint renderbuffer);
void glGetNamedFramebufferAttachmentParameterivEXT(GLuint framebuffer, GLenum attachment, GLenum pname, GLint *params);
void glGenerateTextureMipmapEXT(GLuint texture, GLenum target);
void glGenerateMultiTexMipmapEXT(GLenum texunit, GLenum target);
void glFramebufferDrawBufferEXT(GLuint framebuffer, GLenum mode);
void glFramebufferDrawBuffersEXT(GLuint framebuffer, GLsizei n, const GLenum *bufs);
void glFramebufferReadBufferEXT(GLuint framebuffer, GLenum mode);
void glGetFramebufferParameterivEXT(GLuint framebuffer, GLenum pname, GLint *params);
void glNamedCopyBufferSubDataEXT(GLuint readBuffer, GLuint writeBuffer, GLintptr readOffset, GLintptr writeOffset, GLsizeiptr size);
void glNamedFramebufferTextureEXT(GLuint framebuffer, GLenum attachment, GLuint texture, GLint level);
void glNamedFramebufferTextureLayerEXT(GLuint framebuffer, GLenum attachment, GLuint texture, GLint level, GLint layer);
void glNamedFramebufferTextureFaceEXT(GLuint framebuffer, GLenum attachment, GLuint texture, GLint level, GLenum face);
void glTextureRenderbufferEXT(GLuint texture, GLenum target, GLuint renderbuffer);
void glMultiTexRenderbufferEXT(GLenum texunit, GLenum target, GLuint renderbuffer);
void glVertexArrayVertexOffsetEXT(GLuint vaobj, GLuint buffer, GLint size, GLenum type, GLsizei stride, GLintptr offset);
void glVertexArrayColorOffsetEXT(GLuint vaobj, GLuint buffer, GLint size, GLenum type, GLsizei stride, GLintptr offset);
void glVertexArrayEdgeFlagOffsetEXT(GLuint vaobj, GLuint buffer, GLsizei stride, GLintptr offset);
void glVertexArrayIndexOffsetEXT(GLuint vaobj, GLuint buffer, GLenum type, GLsizei stride, GLintptr offset);
void glVertexArrayNormalOffsetEXT(GLuint vaobj, GLuint buffer, GLenum type, GLsizei stride, GLintptr offset);
void glVertexArrayTexCoordOffsetEXT(GLuint vaobj, GLuint buffer, GLint size, GLenum type, GLsizei stride, GLintptr offset);
void glVertexArrayMultiTexCoordOffsetEXT(GLuint vaobj, GLuint buffer, GLenum texunit, GLint size, GLenum type, GLsizei stride, GLintptr offset);
void glVertexArrayFogCoordOffsetEXT(GLuint vaobj, GLuint buffer, GLenum type, GLsizei stride, GLintptr offset);
void glVertexArraySecondaryColorOffsetEXT(GLuint vaobj, GLuint buffer, GLint size, GLenum type, GLsizei stride, GLintptr offset);
void glVertexArrayVertexAttribOffsetEXT(GLuint vaobj, GLuint buffer, GLuint index, GLint size, GLenum type, GLboolean normalized, GLsizei stride, GLintptr offset);
void glVertexArrayVertexAttribIOffsetEXT(GLuint vaobj, GLuint buffer, GLuint index, GLint size, GLenum type, GLsizei stride, GLintptr offset);
void glEnableVertexArrayEXT(GLuint vaobj, GLenum array);
void glDisableVertexArrayEXT(GLuint vaobj, GLenum array);
void glEnableVertexArrayAttribEXT(GLuint vaobj, GLuint index);
void glDisableVertexArrayAttribEXT(GLuint vaobj, GLuint index);
void glGetVertexArrayIntegervEXT(GLuint vaobj, GLenum pname, GLint *param);
void glGetVertexArrayPointervEXT(GLuint vaobj, GLenum pname, void **param);
void glGetVertexArrayIntegeri_vEXT(GLuint vaobj, GLuint index, GLenum pname, GLint *param);
void glGetVertexArrayPointeri_vEXT(GLuint vaobj, GLuint index, GLenum pname, void **param);
void *glMapNamedBufferRangeEXT(GLuint buffer, GLintptr offset, GLsizeiptr length, GLbitfield access);
void glFlushMappedNamedBufferRangeEXT(GLuint buffer, GLintptr offset, GLsizeiptr length);
void glNamedBufferStorageEXT(GLuint buffer, GLsizeiptr size, const void *data, GLbitfield flags);
void glClearNamedBufferDataEXT(GLuint buffer, GLenum internalformat, GLenum format, GLenum type, const void *data);
void glClearNamedBufferSubDataEXT(GLuint buffer, GLenum internalformat, GLsizeiptr offset, GLsizeiptr size, GLenum format, GLenum type, const void *data);
void glNamedFramebufferParameteriEXT(GLuint framebuffer, GLenum pname, GLint param);
void glGetNamedFramebufferParameterivEXT(GLuint framebuffer, GLenum pname, GLint *params);
void glProgramUniform1dEXT(GLuint program, GLint location, GLdouble x);
void glProgramUniform2dEXT(GLuint program, GLint location, GLdouble x, GLdouble y);
void glProgramUniform3dEXT(GLuint program, GLint location, GLdouble x, GLdouble y, GLdouble z);
void glProgramUniform4dEXT(GLuint program, GLint location, GLdouble x, GLdouble y, GLdouble z, GLdouble w);
void glProgramUniform1dvEXT(GLuint program, GLint location, GLsizei count, const GLdouble *value);
void glProgramUniform2dvEXT(GLuint program, GLint location, GLsizei count, const GLdouble *value);
void glProgramUniform3dvEXT(GLuint program, GLint location, GLsizei count, const GLdouble *value);
void glProgramUniform4dvEXT(GLuint program, GLint location, GLsizei count, const GLdouble *value);
void glProgramUniformMatrix2dvEXT(GLuint program, GLint location, GLsizei count, GLboolean transpose, const GLdouble *value);
void glProgramUniformMatrix3dvEXT(GLuint program, GLint location, GLsizei count, GLboolean transpose, const GLdouble *value);
void glProgramUniformMatrix4dvEXT(GLuint program, GLint location, GLsizei count, GLboolean transpose, const GLdouble *value);
void glProgramUniformMatrix2x3dvEXT(GLuint program, GLint location, GLsizei count, GLboolean transpose, const GLdouble *value);
void glProgramUniformMatrix2x4dvEXT(GLuint program, GLint location, GLsizei count, GLboolean transpose, const GLdouble *value);
void glProgramUniformMatrix3x2dvEXT(GLuint program, GLint location, GLsizei count, GLboolean transpose, const GLdouble *value);
void glProgramUniformMatrix3x4dvEXT(GLuint program, GLint location, GLsizei count, GLboolean transpose, const GLdouble *value);
void glProgramUniformMatrix4x2dvEXT(GLuint program, GLint location, GLsizei count, GLboolean transpose, const GLdouble *value);
void glProgramUniformMatrix4x3dvEXT(GLuint program, GLint location, GLsizei count, GLboolean transpose, const GLdouble *value);
void glTextureBufferRangeEXT(GLuint texture, GLenum target, GLenum internalformat, GLuint buffer, GLintptr offset, GLsizeiptr size);
void glTextureStorage1DEXT(GLuint texture, GLenum target, GLsizei levels, GLenum internalformat, GLsizei width);
void glTextureStorage2DEXT(GLuint texture, GLenum target, GLsizei levels, GLenum internalformat, GLsizei width, GLsizei height);
void glTextureStorage3DEXT(GLuint texture, GLenum target, GLsizei levels, GLenum internalformat, GLsizei width, GLsizei height, GLsizei depth);
void glTextureStorage2DMultisampleEXT(GLuint texture, GLenum target, GLsizei samples, GLenum internalformat, GLsizei width, GLsizei height, GLboolean fixedsamplelocations);
void glTextureStorage3DMultisampleEXT(GLuint texture, GLenum target, GLsizei samples, GLenum internalformat, GLsizei width, GLsizei height, GLsizei depth, GLboolean fixedsamplelocations);
void glVertexArrayBindVertexBufferEXT(GLuint vaobj, GLuint bindingindex, GLuint buffer, GLintptr offset, GLsizei stride);
void glVertexArrayVertexAttribFormatEXT(GLuint vaobj, GLuint attribindex, GLint size, GLenum type, GLboolean normalized, GLuint relativeoffset);
void glVertexArrayVertexAttribIFormatEXT(GLuint vaobj, GLuint attribindex, GLint size, GLenum type, GLuint relativeoffset);
void glVertexArrayVertexAttribLFormatEXT(GLuint vaobj, GLuint attribindex, GLint size, GLenum type, GLuint relativeoffset);
void glVertexArrayVertexAttribBindingEXT(GLuint vaobj, GLuint attribindex, GLuint bindingindex);
void glVertexArrayVertexBindingDivisorEXT(GLuint vaobj, GLuint bindingindex, GLuint divisor);
void glVertexArrayVertexAttribLOffsetEXT(GLuint vaobj, GLuint buffer, GLuint index, GLint size, GLenum type, GLsizei stride, GLintptr offset);
void glTexturePageCommitmentEXT(GLuint texture, GLint level, GLint xoffset, GLint yoffset, GLint zoffset, GLsizei width, GLsizei height, GLsizei depth, GLboolean commit);
void glVertexArrayVertexAttribDivisorEXT(GLuint vaobj, GLuint index, GLuint divisor);

/* GL_EXT_draw_buffers2 */
void glColorMaskIndexedEXT(GLuint index, GLboolean r, GLboolean g, GLboolean b, GLboolean a);

/* GL_EXT_draw_instanced */
void glDrawArraysInstancedEXT(GLenum mode, GLint start, GLsizei count, GLsizei primcount);
void glDrawElementsInstancedEXT(GLenum mode, GLsizei count, GLenum type, const void *indices, GLsizei primcount);

/* GL_EXT_external_buffer */
void glBufferStorageExternalEXT(GLenum target, GLintptr offset, GLsizeiptr size, GLeglClientBufferEXT clientBuffer, GLbitfield flags);
void glNamedBufferStorageExternalEXT(GLuint buffer, GLintptr offset, GLsizeiptr size, GLeglClientBufferEXT clientBuffer, GLbitfield flags);

/* GL_EXT_geometry_shader4 */
void glProgramParameteriEXT(GLuint program, GLenum pname, GLint value);

/* GL_EXT_gpu_program_parameters */
void glProgramEnvParameters4fvEXT(GLenum target, GLuint index, GLsizei count, const GLfloat *params);
void glProgramLocalParameters4fvEXT(GLenum target, GLuint index, GLsizei count, const GLfloat *params);

/* GL_EXT_gpu_shader4 */
void glGetUniformuivEXT(GLuint program, GLint location, GLuint *params);
void glBindFragDataLocationEXT(GLuint program, GLuint color, const GLchar *name);
GLint glGetFragDataLocationEXT(GLuint program, const GLchar *name);
void glUniform1uiEXT(GLint location, GLuint v0);
void glUniform2uiEXT(GLint location, GLuint v0, GLuint v1);
void glUniform3uiEXT(GLint location, GLuint v0, GLuint v1, GLuint v2);
void glUniform4uiEXT(GLint location, GLuint v0, GLuint v1, GLuint v2, GLuint v3);
void glUniform1uivEXT(GLint location, GLsizei count, const GLuint *value);
void glUniform2uivEXT(GLint location, GLsizei count, const GLuint *value);
void glUniform3uivEXT(GLint location, GLsizei count, const GLuint *value);
void glUniform4uivEXT(GLint location, GLsizei count, const GLuint *value);

/* GL_EXT_histogram */
void glGetHistogramEXT(GLenum target, GLboolean reset, GLenum format, GLenum type, void *values);
void glGetHistogramParameterfvEXT(GLenum target, GLenum pname, GLfloat *params);
void glGetHistogramParameterivEXT(GLenum target, GLenum pname, GLint *params);
void glGetMinmaxEXT(GLenum target, GLboolean reset, GLenum format, GLenum type, void *values);
void glGetMinmaxParameterfvEXT(GLenum target, GLenum pname, GLfloat *params);
void glGetMinmaxParameterivEXT(GLenum target, GLenum pname, GLint *params);
void glHistogramEXT(GLenum target, GLsizei width, GLenum internalformat, GLboolean sink);
void glMinmaxEXT(GLenum target, GLenum internalformat, GLboolean sink);
void glResetHistogramEXT(GLenum target);
void glResetMinmaxEXT(GLenum target);

/* GL_EXT_index_func */
void glIndexFuncEXT(GLenum func, GLclampf ref);

/* GL_EXT_index_material */
void glIndexMaterialEXT(GLenum face, GLenum mode);

/* GL_EXT_light_texture */
void glApplyTextureEXT(GLenum mode);
void glTextureLightEXT(GLenum pname);
void glTextureMaterialEXT(GLenum face, GLenum mode);

/* GL_EXT_memory_object */
void glGetUnsignedBytevEXT(GLenum pname, GLubyte *data);
void glGetUnsignedBytei_vEXT(GLenum target, GLuint index, GLubyte *data);
void glDeleteMemoryObjectsEXT(GLsizei n, const GLuint *memoryObjects);
GLboolean glIsMemoryObjectEXT(GLuint memoryObject);
void glCreateMemoryObjectsEXT(GLsizei n, GLuint *memoryObjects);
void glMemoryObjectParameterivEXT(GLuint memoryObject, GLenum pname, const GLint *params);
void glGetMemoryObjectParameterivEXT(GLuint memoryObject, GLenum pname, GLint *params);
void glTexStorageMem2DEXT(GLenum target, GLsizei levels, GLenum internalFormat, GLsizei width, GLsizei height, GLuint memory, GLuint64 offset);
void glTexStorageMem2DMultisampleEXT(GLenum target, GLsizei samples, GLenum internalFormat, GLsizei width, GLsizei height, GLboolean fixedSampleLocations, GLuint memory, GLuint64 offset);
void glTexStorageMem3DEXT(GLenum target, GLsizei levels, GLenum internalFormat, GLsizei width, GLsizei height, GLsizei depth, GLuint memory, GLuint64 offset);
void glTexStorageMem3DMultisampleEXT(GLenum target, GLsizei samples, GLenum internalFormat, GLsizei width, GLsizei height, GLsizei depth, GLboolean fixedSampleLocations, GLuint memory, GLuint64 offset);
void glBufferStorageMemEXT(GLenum target, GLsizeiptr size, GLuint memory, GLuint64 offset);
void glTextureStorageMem2DEXT(GLuint texture, GLsizei levels, GLenum internalFormat, GLsizei width, GLsizei height, GLuint memory, GLuint64 offset);
void glTextureStorageMem2DMultisampleEXT(GLuint texture, GLsizei samples, GLenum internalFormat, GLsizei width, GLsizei height, GLboolean fixedSampleLocations, GLuint memory, GLuint64 offset);
void glTextureStorageMem3DEXT(GLuint texture, GLsizei levels, GLenum internalFormat, GLsizei width, GLsizei height, GLsizei depth, GLuint memory, GLuint64 offset);
void glTextureStorageMem3DMultisampleEXT(GLuint texture, GLsizei samples, GLenum internalFormat, GLsizei width, GLsizei height, GLsizei depth, GLboolean fixedSampleLocations, GLuint memory, GLuint64 offset);
void glNamedBufferStorageMemEXT(GLuint buffer, GLsizeiptr size, GLuint memory, GLuint64 offset);
void glTexStorageMem1DEXT(GLenum target, GLsizei levels, GLenum internalFormat, GLsizei width, GLuint memory, GLuint64 offset);
void glTextureStorageMem1DEXT(GLuint texture, GLsizei levels, GLenum internalFormat, GLsizei width, GLuint memory, GLuint64 offset);

/* GL_EXT_memory_object_fd */
void glImportMemoryFdEXT(GLuint memory, GLuint64 size, GLenum handleType, GLint fd);

/* GL_EXT_memory_object_win32 */
void glImportMemoryWin32HandleEXT(GLuint memory, GLuint64 size, GLenum handleType, void *handle);
void glImportMemoryWin32NameEXT(GLuint memory, GLuint64 size, GLenum handleType, const void *name);

/* GL_EXT_multisample */
void glSampleMaskEXT(GLclampf value, GLboolean invert);
void glSamplePatternEXT(GLenum pattern);

/* GL_EXT_paletted_texture */
void glColorTableEXT(GLenum target, GLenum internalFormat, GLsizei width, GLenum format, GLenum type, const void *table);
void glGetColorTableEXT(GLenum target, GLenum format, GLenum type, void *data);
void glGetColorTableParameterivEXT(GLenum target, GLenum pname, GLint *params);
void glGetColorTableParameterfvEXT(GLenum target, GLenum pname, GLfloat *params);

/* GL_EXT_pixel_transform */
void glPixelTransformParameteriEXT(GLenum target, GLenum pname, GLint param);
void glPixelTransformParameterfEXT(GLenum target, GLenum pname, GLfloat param);
void glPixelTransformParameterivEXT(GLenum target, GLenum pname, const GLint *params);
void glPixelTransformParameterfvEXT(GLenum target, GLenum pname, const GLfloat *params);
void glGetPixelTransformParameterivEXT(GLenum target, GLenum pname, GLint *params);
void glGetPixelTransformParameterfvEXT(GLenum target, GLenum pname, GLfloat *params);

/* GL_EXT_polygon_offset_clamp */
void glPolygonOffsetClampEXT(GLfloat factor, GLfloat units, GLfloat clamp);

/* GL_EXT_provoking_vertex */
void glProvokingVertexEXT(GLenum mode);

/* GL_EXT_raster_multisample */
void glRasterSamplesEXT(GLuint samples, GLboolean fixedsamplelocations);

/* GL_EXT_semaphore */
void glGenSemaphoresEXT(GLsizei n, GLuint *semaphores);
void glDeleteSemaphoresEXT(GLsizei n, const GLuint *semaphores);
GLboolean glIsSemaphoreEXT(GLuint semaphore);
void glSemaphoreParameterui64vEXT(GLuint semaphore, GLenum pname, const GLuint64 *params);
void glGetSemaphoreParameterui64vEXT(GLuint semaphore, GLenum pname, GLuint64 *params);
void glWaitSemaphoreEXT(GLuint semaphore, GLuint numBufferBarriers, const GLuint *buffers, GLuint numTextureBarriers, const GLuint *textures, const GLenum *srcLayouts);
void glSignalSemaphoreEXT(GLuint semaphore, GLuint numBufferBarriers, const GLuint *buffers, GLuint numTextureBarriers, const GLuint *textures, const GLenum *dstLayouts);

/* GL_EXT_semaphore_fd */
void glImportSemaphoreFdEXT(GLuint semaphore, GLenum handleType, GLint fd);

/* GL_EXT_semaphore_win32 */
void glImportSemaphoreWin32HandleEXT(GLuint semaphore, GLenum handleType, void *handle);
void glImportSemaphoreWin32NameEXT(GLuint semaphore, GLenum handleType, const void *name);

/* GL_EXT_separate_shader_objects */
void glUseShaderProgramEXT(GLenum type, GLuint program);
void glActiveProgramEXT(GLuint program);
GLuint glCreateShaderProgramEXT(GLenum type, const GLchar *string);

/* GL_EXT_shader_framebuffer_fetch_non_coherent */
void glFramebufferFetchBarrierEXT(void);

/* GL_EXT_shader_image_load_store */
void glBindImageTextureEXT(GLuint index, GLuint texture, GLint level, GLboolean layered, GLint layer, GLenum access, GLint format);
void glMemoryBarrierEXT(GLbitfield barriers);

/* GL_EXT_stencil_clear_tag */
void glStencilClearTagEXT(GLsizei stencilTagBits, GLuint stencilClearTag);

/* GL_EXT_stencil_two_side */
void glActiveStencilFaceEXT(GLenum face);

/* GL_EXT_texture_array */
void glFramebufferTextureLayerEXT(GLenum target, GLenum attachment, GLuint texture, GLint level, GLint layer);

/* GL_EXT_texture_buffer_object */
void glTexBufferEXT(GLenum target, GLenum internalformat, GLuint buffer);

/* GL_EXT_texture_perturb_normal */
void glTextureNormalEXT(GLenum mode);

/* GL_EXT_timer_query */
void glGetQueryObjecti64vEXT(GLuint id, GLenum pname, GLint64 *params);
void glGetQueryObjectui64vEXT(GLuint id, GLenum pname, GLuint64 *params);

/* GL_EXT_transform_feedback */
void glBeginTransformFeedbackEXT(GLenum primitiveMode);
void glEndTransformFeedbackEXT(void);
void glBindBufferRangeEXT(GLenum target, GLuint index, GLuint buffer, GLintptr offset, GLsizeiptr size);
void glBindBufferOffsetEXT(GLenum target, GLuint index, GLuint buffer, GLintptr offset);
void glBindBufferBaseEXT(GLenum target, GLuint index, GLuint buffer);
void glTransformFeedbackVaryingsEXT(GLuint program, GLsizei count, const GLchar *const*varyings, GLenum bufferMode);
void glGetTransformFeedbackVaryingEXT(GLuint program, GLuint index, GLsizei bufSize, GLsizei *length, GLsizei *size, GLenum *type, GLchar *name);

/* GL_EXT_vertex_attrib_64bit */
void glVertexAttribL1dEXT(GLuint index, GLdouble x);
void glVertexAttribL2dEXT(GLuint index, GLdouble x, GLdouble y);
void glVertexAttribL3dEXT(GLuint index, GLdouble x, GLdouble y, GLdouble z);
void glVertexAttribL4dEXT(GLuint index, GLdouble x, GLdouble y, GLdouble z, GLdouble w);
void glVertexAttribL1dvEXT(GLuint index, const GLdouble *v);
void glVertexAttribL2dvEXT(GLuint index, const GLdouble *v);
void glVertexAttribL3dvEXT(GLuint index, const GLdouble *v);
void glVertexAttribL4dvEXT(GLuint index, const GLdouble *v);
void glVertexAttribLPointerEXT(GLuint index, GLint size, GLenum type, GLsizei stride, const void *pointer);
void glGetVertexAttribLdvEXT(GLuint index, GLenum pname, GLdouble *params);

/* GL_EXT_vertex_shader */
void glBeginVertexShaderEXT(void);
void glEndVertexShaderEXT(void);
void glBindVertexShaderEXT(GLuint id);
GLuint glGenVertexShadersEXT(GLuint range);
void glDeleteVertexShaderEXT(GLuint id);
void glShaderOp1EXT(GLenum op, GLuint res, GLuint arg1);
void glShaderOp2EXT(GLenum op, GLuint res, GLuint arg1, GLuint arg2);
void glShaderOp3EXT(GLenum op, GLuint res, GLuint arg1, GLuint arg2, GLuint arg3);
void glSwizzleEXT(GLuint res, GLuint in, GLenum outX, GLenum outY, GLenum outZ, GLenum outW);
void glWriteMaskEXT(GLuint res, GLuint in, GLenum outX, GLenum outY, GLenum outZ, GLenum outW);
void glInsertComponentEXT(GLuint res, GLuint src, GLuint num);
void glExtractComponentEXT(GLuint res, GLuint src, GLuint num);
GLuint glGenSymbolsEXT(GLenum datatype, GLenum storagetype, GLenum range, GLuint components);
void glSetInvariantEXT(GLuint id, GLenum type, const void *addr);
void glSetLocalConstantEXT(GLuint id, GLenum type, const void *addr);
void glVariantbvEXT(GLuint id, const GLbyte *addr);
void glVariantsvEXT(GLuint id, const GLshort *addr);
void glVariantivEXT(GLuint id, const GLint *addr);
void glVariantfvEXT(GLuint id, const GLfloat *addr);
void glVariantdvEXT(GLuint id, const GLdouble *addr);
void glVariantubvEXT(GLuint id, const GLubyte *addr);
void glVariantusvEXT(GLuint id, const GLushort *addr);
void glVariantuivEXT(GLuint id, const GLuint *addr);
void glVariantPointerEXT(GLuint id, GLenum type, GLuint stride, const void *addr);
void glEnableVariantClientStateEXT(GLuint id);
void glDisableVariantClientStateEXT(GLuint id);
GLuint glBindLightParameterEXT(GLenum light, GLenum value);
GLuint glBindMaterialParameterEXT(GLenum face, GLenum value);
GLuint glBindTexGenParameterEXT(GLenum unit, GLenum coord, GLenum value);
GLuint glBindTextureUnitParameterEXT(GLenum unit, GLenum value);
GLuint glBindParameterEXT(GLenum value);
GLboolean glIsVariantEnabledEXT(GLuint id, GLenum cap);
void glGetVariantBooleanvEXT(GLuint id, GLenum value, GLboolean *data);
void glGetVariantIntegervEXT(GLuint id, GLenum value, GLint *data);
void glGetVariantFloatvEXT(GLuint id, GLenum value, GLfloat *data);
void glGetVariantPointervEXT(GLuint id, GLenum value, void **data);
void glGetInvariantBooleanvEXT(GLuint id, GLenum value, GLboolean *data);
void glGetInvariantIntegervEXT(GLuint id, GLenum value, GLint *data);
void glGetInvariantFloatvEXT(GLuint id, GLenum value, GLfloat *data);
void glGetLocalConstantBooleanvEXT(GLuint id, GLenum value, GLboolean *data);
void glGetLocalConstantIntegervEXT(GLuint id, GLenum value, GLint *data);
void glGetLocalConstantFloatvEXT(GLuint id, GLenum value, GLfloat *data);

/* GL_EXT_vertex_weighting */
void glVertexWeightfEXT(GLfloat weight);
void glVertexWeightfvEXT(const GLfloat *weight);
void glVertexWeightPointerEXT(GLint size, GLenum type, GLsizei stride, const void *pointer);

/* GL_EXT_win32_keyed_mutex */
GLboolean glAcquireKeyedMutexWin32EXT(GLuint memory, GLuint64 key, GLuint timeout);
GLboolean glReleaseKeyedMutexWin32EXT(GLuint memory, GLuint64 key);

/* GL_EXT_window_rectangles */
void glWindowRectanglesEXT(GLenum mode, GLsizei count, const GLint *box);

/* GL_EXT_x11_sync_object */
GLsync glImportSyncEXT(GLenum external_sync_type, GLintptr external_sync, GLbitfield flags);

/* GL_GREMEDY_frame_terminator */
void glFrameTerminatorGREMEDY(void);

/* GL_GREMEDY_string_marker */
void glStringMarkerGREMEDY(GLsizei len, const void *string);

/* GL_HP_image_transform */
void glImageTransformParameteriHP(GLenum target, GLenum pname, GLint param);
void glImageTransformParameterfHP(GLenum target, GLenum pname, GLfloat param);
void glImageTransformParameterivHP(GLenum target, GLenum pname, const GLint *params);
void glImageTransformParameterfvHP(GLenum target, GLenum pname, const GLfloat *params);
void glGetImageTransformParameterivHP(GLenum target, GLenum pname, GLint *params);
void glGetImageTransformParameterfvHP(GLenum target, GLenum pname, GLfloat *params);

/* GL_IBM_multimode_draw_arrays */
void glMultiModeDrawArraysIBM(const GLenum *mode, const GLint *first, const GLsizei *count, GLsizei primcount, GLint modestride);
void glMultiModeDrawElementsIBM(const GLenum *mode, const GLsizei *count, GLenum type, const void *const*indices, GLsizei primcount, GLint modestride);

/* GL_IBM_static_data */
void glFlushStaticDataIBM(GLenum target);

/* GL_IBM_vertex_array_lists */
void glColorPointerListIBM(GLint size, GLenum type, GLint stride, const void **pointer, GLint ptrstride);
void glSecondaryColorPointerListIBM(GLint size, GLenum type, GLint stride, const void **pointer, GLint ptrstride);
void glEdgeFlagPointerListIBM(GLint stride, const GLboolean **pointer, GLint ptrstride);
void glFogCoordPointerListIBM(GLenum type, GLint stride, const void **pointer, GLint ptrstride);
void glIndexPointerListIBM(GLenum type, GLint stride, const void **pointer, GLint ptrstride);
void glNormalPointerListIBM(GLenum type, GLint stride, const void **pointer, GLint ptrstride);
void glTexCoordPointerListIBM(GLint size, GLenum type, GLint stride, const void **pointer, GLint ptrstride);
void glVertexPointerListIBM(GLint size, GLenum type, GLint stride, const void **pointer, GLint ptrstride);

/* GL_INGR_blend_func_separate */
void glBlendFuncSeparateINGR(GLenum sfactorRGB, GLenum dfactorRGB, GLenum sfactorAlpha, GLenum dfactorAlpha);

/* GL_INTEL_framebuffer_CMAA */
void glApplyFramebufferAttachmentCMAAINTEL(void);

/* GL_INTEL_map_texture */
void glSyncTextureINTEL(GLuint texture);
void glUnmapTexture2DINTEL(GLuint texture, GLint level);
void *glMapTexture2DINTEL(GLuint texture, GLint level, GLbitfield access, GLint *stride, GLenum *layout);

/* GL_INTEL_parallel_arrays */
void glVertexPointervINTEL(GLint size, GLenum type, const void **pointer);
void glNormalPointervINTEL(GLenum type, const void **pointer);
void glColorPointervINTEL(GLint size, GLenum type, const void **pointer);
void glTexCoordPointervINTEL(GLint size, GLenum type, const void **pointer);

/* GL_INTEL_performance_query */
void glBeginPerfQueryINTEL(GLuint queryHandle);
void glCreatePerfQueryINTEL(GLuint queryId, GLuint *queryHandle);
void glDeletePerfQueryINTEL(GLuint queryHandle);
void glEndPerfQueryINTEL(GLuint queryHandle);
void glGetFirstPerfQueryIdINTEL(GLuint *queryId);
void glGetNextPerfQueryIdINTEL(GLuint queryId, GLuint *nextQueryId);
void glGetPerfCounterInfoINTEL(GLuint queryId, GLuint counterId, GLuint counterNameLength, GLchar *counterName, GLuint counterDescLength, GLchar *counterDesc, GLuint *counterOffset, GLuint *counterDataSize, GLuint *counterTypeEnum, GLuint *counterDataTypeEnum, GLuint64 *rawCounterMaxValue);
void glGetPerfQueryDataINTEL(GLuint queryHandle, GLuint flags, GLsizei dataSize, void *data, GLuint *bytesWritten);
void glGetPerfQueryIdByNameINTEL(GLchar *queryName, GLuint *queryId);
void glGetPerfQueryInfoINTEL(GLuint queryId, GLuint queryNameLength, GLchar *queryName, GLuint *dataSize, GLuint *noCounters, GLuint *noInstances, GLuint *capsMask);

/* GL_KHR_blend_equation_advanced */
void glBlendBarrierKHR(void);

/* GL_KHR_parallel_shader_compile */
void glMaxShaderCompilerThreadsKHR(GLuint count);

/* GL_MESA_resize_buffers */
void glResizeBuffersMESA(void);

/* GL_MESA_window_pos */
void glWindowPos2dMESA(GLdouble x, GLdouble y);
void glWindowPos2dvMESA(const GLdouble *v);
void glWindowPos2fMESA(GLfloat x, GLfloat y);
void glWindowPos2fvMESA(const GLfloat *v);
void glWindowPos2iMESA(GLint x, GLint y);
void glWindowPos2ivMESA(const GLint *v);
void glWindowPos2sMESA(GLshort x, GLshort y);
void glWindowPos2svMESA(const GLshort *v);
void glWindowPos3dMESA(GLdouble x, GLdouble y, GLdouble z);
void glWindowPos3dvMESA(const GLdouble *v);
void glWindowPos3fMESA(GLfloat x, GLfloat y, GLfloat z);
void glWindowPos3fvMESA(const GLfloat *v);
void glWindowPos3iMESA(GLint x, GLint y, GLint z);
void glWindowPos3ivMESA(const GLint *v);
void glWindowPos3sMESA(GLshort x, GLshort y, GLshort z);
void glWindowPos3svMESA(const GLshort *v);
void glWindowPos4dMESA(GLdouble x, GLdouble y, GLdouble z, GLdouble w);
void glWindowPos4dvMESA(const GLdouble *v);
void glWindowPos4fMESA(GLfloat x, GLfloat y, GLfloat z, GLfloat w);
void glWindowPos4fvMESA(const GLfloat *v);
void glWindowPos4iMESA(GLint x, GLint y, GLint z, GLint w);
void glWindowPos4ivMESA(const GLint *v);
void glWindowPos4sMESA(GLshort x, GLshort y, GLshort z, GLshort w);
void glWindowPos4svMESA(const GLshort *v);

/* GL_NVX_conditional_render */
void glBeginConditionalRenderNVX(GLuint id);
void glEndConditionalRenderNVX(void);

/* GL_NVX_linked_gpu_multicast */
void glLGPUNamedBufferSubDataNVX(GLbitfield gpuMask, GLuint buffer, GLintptr offset, GLsizeiptr size, const void *data);
void glLGPUCopyImageSubDataNVX(GLuint sourceGpu, GLbitfield destinationGpuMask, GLuint srcName, GLenum srcTarget, GLint srcLevel, GLint srcX, GLint srxY, GLint srcZ, GLuint dstName, GLenum dstTarget, GLint dstLevel, GLint dstX, GLint dstY, GLint dstZ, GLsizei width, GLsizei height, GLsizei depth);
void glLGPUInterlockNVX(void);

/* GL_NV_alpha_to_coverage_dither_control */
void glAlphaToCoverageDitherControlNV(GLenum mode);

/* GL_NV_bindless_multi_draw_indirect */
void glMultiDrawArraysIndirectBindlessNV(GLenum mode, const void *indirect, GLsizei drawCount, GLsizei stride, GLint vertexBufferCount);
void glMultiDrawElementsIndirectBindlessNV(GLenum mode, GLenum type, const void *indirect, GLsizei drawCount, GLsizei stride, GLint vertexBufferCount);

/* GL_NV_bindless_multi_draw_indirect_count */
void glMultiDrawArraysIndirectBindlessCountNV(GLenum mode, const void *indirect, GLsizei drawCount, GLsizei maxDrawCount, GLsizei stride, GLint vertexBufferCount);
void glMultiDrawElementsIndirectBindlessCountNV(GLenum mode, GLenum type, const void *indirect, GLsizei drawCount, GLsizei maxDrawCount, GLsizei stride, GLint vertexBufferCount);

/* GL_NV_bindless_texture */
GLuint64 glGetTextureHandleNV(GLuint texture);
GLuint64 glGetTextureSamplerHandleNV(GLuint texture, GLuint sampler);
void glMakeTextureHandleResidentNV(GLuint64 handle);
void glMakeTextureHandleNonResidentNV(GLuint64 handle);
GLuint64 glGetImageHandleNV(GLuint texture, GLint level, GLboolean layered, GLint layer, GLenum format);
void glMakeImageHandleResidentNV(GLuint64 handle, GLenum access);
void glMakeImageHandleNonResidentNV(GLuint64 handle);
void glUniformHandleui64NV(GLint location, GLuint64 value);
void glUniformHandleui64vNV(GLint location, GLsizei count, const GLuint64 *value);
void glProgramUniformHandleui64NV(GLuint program, GLint location, GLuint64 value);
void glProgramUniformHandleui64vNV(GLuint program, GLint location, GLsizei count, const GLuint64 *values);
GLboolean glIsTextureHandleResidentNV(GLuint64 handle);
GLboolean glIsImageHandleResidentNV(GLuint64 handle);

/* GL_NV_blend_equation_advanced */
void glBlendParameteriNV(GLenum pname, GLint value);
void glBlendBarrierNV(void);

/* GL_NV_clip_space_w_scaling */
void glViewportPositionWScaleNV(GLuint index, GLfloat xcoeff, GLfloat ycoeff);

/* GL_NV_command_list */
void glCreateStatesNV(GLsizei n, GLuint *states);
void glDeleteStatesNV(GLsizei n, const GLuint *states);
GLboolean glIsStateNV(GLuint state);
void glStateCaptureNV(GLuint state, GLenum mode);
GLuint glGetCommandHeaderNV(GLenum tokenID, GLuint size);
GLushort glGetStageIndexNV(GLenum shadertype);
void glDrawCommandsNV(GLenum primitiveMode, GLuint buffer, const GLintptr *indirects, const GLsizei *sizes, GLuint count);
void glDrawCommandsAddressNV(GLenum primitiveMode, const GLuint64 *indirects, const GLsizei *sizes, GLuint count);
void glDrawCommandsStatesNV(GLuint buffer, const GLintptr *indirects, const GLsizei *sizes, const GLuint *states, const GLuint *fbos, GLuint count);
void glDrawCommandsStatesAddressNV(const GLuint64 *indirects, const GLsizei *sizes, const GLuint *states, const GLuint *fbos, GLuint count);
void glCreateCommandListsNV(GLsizei n, GLuint *lists);
void glDeleteCommandListsNV(GLsizei n, const GLuint *lists);
GLboolean glIsCommandListNV(GLuint list);
void glListDrawCommandsStatesClientNV(GLuint list, GLuint segment, const void **indirects, const GLsizei *sizes, const GLuint *states, const GLuint *fbos, GLuint count);
void glCommandListSegmentsNV(GLuint list, GLuint segments);
void glCompileCommandListNV(GLuint list);
void glCallCommandListNV(GLuint list);

/* GL_NV_conditional_render */
void glBeginConditionalRenderNV(GLuint id, GLenum mode);
void glEndConditionalRenderNV(void);

/* GL_NV_conservative_raster */
void glSubpixelPrecisionBiasNV(GLuint xbits, GLuint ybits);

/* GL_NV_conservative_raster_dilate */
void glConservativeRasterParameterfNV(GLenum pname, GLfloat value);

/* GL_NV_conservative_raster_pre_snap_triangles */
void glConservativeRasterParameteriNV(GLenum pname, GLint param);

/* GL_NV_copy_image */
void glCopyImageSubDataNV(GLuint srcName, GLenum srcTarget, GLint srcLevel, GLint srcX, GLint srcY, GLint srcZ, GLuint dstName, GLenum dstTarget, GLint dstLevel, GLint dstX, GLint dstY, GLint dstZ, GLsizei width, GLsizei height, GLsizei depth);

/* GL_NV_depth_buffer_float */
void glDepthRangedNV(GLdouble zNear, GLdouble zFar);
void glClearDepthdNV(GLdouble depth);
void glDepthBoundsdNV(GLdouble zmin, GLdouble zmax);

/* GL_NV_draw_texture */
void glDrawTextureNV(GLuint texture, GLuint sampler, GLfloat x0, GLfloat y0, GLfloat x1, GLfloat y1, GLfloat z, GLfloat s0, GLfloat t0, GLfloat s1, GLfloat t1);

/* GL_NV_draw_vulkan_image */
void glDrawVkImageNV(GLuint64 vkImage, GLuint sampler, GLfloat x0, GLfloat y0, GLfloat x1, GLfloat y1, GLfloat z, GLfloat s0, GLfloat t0, GLfloat s1, GLfloat t1);
GLVULKANPROCNV glGetVkProcAddrNV(const GLchar *name);
void glWaitVkSemaphoreNV(GLuint64 vkSemaphore);
void glSignalVkSemaphoreNV(GLuint64 vkSemaphore);
void glSignalVkFenceNV(GLuint64 vkFence);

/* GL_NV_evaluators */
void glMapControlPointsNV(GLenum target, GLuint index, GLenum type, GLsizei ustride, GLsizei vstride, GLint uorder, GLint vorder, GLboolean packed, const void *points);
void glMapParameterivNV(GLenum target, GLenum pname, const GLint *params);
void glMapParameterfvNV(GLenum target, GLenum pname, const GLfloat *params);
void glGetMapControlPointsNV(GLenum target, GLuint index, GLenum type, GLsizei ustride, GLsizei vstride, GLboolean packed, void *points);
void glGetMapParameterivNV(GLenum target, GLenum pname, GLint *params);
void glGetMapParameterfvNV(GLenum target, GLenum pname, GLfloat *params);
void glGetMapAttribParameterivNV(GLenum target, GLuint index, GLenum pname, GLint *params);
void glGetMapAttribParameterfvNV(GLenum target, GLuint index, GLenum pname, GLfloat *params);
void glEvalMapsNV(GLenum target, GLenum mode);

/* GL_NV_explicit_multisample */
void glGetMultisamplefvNV(GLenum pname, GLuint index, GLfloat *val);
void glSampleMaskIndexedNV(GLuint index, GLbitfield mask);
void glTexRenderbufferNV(GLenum target, GLuint renderbuffer);

/* GL_NV_fence */
void glDeleteFencesNV(GLsizei n, const GLuint *fences);
void glGenFencesNV(GLsizei n, GLuint *fences);
GLboolean glIsFenceNV(GLuint fence);
GLboolean glTestFenceNV(GLuint fence);
void glGetFenceivNV(GLuint fence, GLenum pname, GLint *params);
void glFinishFenceNV(GLuint fence);
void glSetFenceNV(GLuint fence, GLenum condition);

/* GL_NV_fragment_coverage_to_color */
void glFragmentCoverageColorNV(GLuint color);

/* GL_NV_fragment_program */
void glProgramNamedParameter4fNV(GLuint id, GLsizei len, const GLubyte *name, GLfloat x, GLfloat y, GLfloat z, GLfloat w);
void glProgramNamedParameter4fvNV(GLuint id, GLsizei len, const GLubyte *name, const GLfloat *v);
void glProgramNamedParameter4dNV(GLuint id, GLsizei len, const GLubyte *name, GLdouble x, GLdouble y, GLdouble z, GLdouble w);
void glProgramNamedParameter4dvNV(GLuint id, GLsizei len, const GLubyte *name, const GLdouble *v);
void glGetProgramNamedParameterfvNV(GLuint id, GLsizei len, const GLubyte *name, GLfloat *params);
void glGetProgramNamedParameterdvNV(GLuint id, GLsizei len, const GLubyte *name, GLdouble *params);

/* GL_NV_framebuffer_mixed_samples */
void glCoverageModulationTableNV(GLsizei n, const GLfloat *v);
void glGetCoverageModulationTableNV(GLsizei bufsize, GLfloat *v);
void glCoverageModulationNV(GLenum components);

/* GL_NV_framebuffer_multisample_coverage */
void glRenderbufferStorageMultisampleCoverageNV(GLenum target, GLsizei coverageSamples, GLsizei colorSamples, GLenum internalformat, GLsizei width, GLsizei height);

/* GL_NV_geometry_program4 */
void glProgramVertexLimitNV(GLenum target, GLint limit);
void glFramebufferTextureEXT(GLenum target, GLenum attachment, GLuint texture, GLint level);
void glFramebufferTextureFaceEXT(GLenum target, GLenum attachment, GLuint texture, GLint level, GLenum face);

/* GL_NV_gpu_program4 */
void glProgramLocalParameterI4iNV(GLenum target, GLuint index, GLint x, GLint y, GLint z, GLint w);
void glProgramLocalParameterI4ivNV(GLenum target, GLuint index, const GLint *params);
void glProgramLocalParametersI4ivNV(GLenum target, GLuint index, GLsizei count, const GLint *params);
void glProgramLocalParameterI4uiNV(GLenum target, GLuint index, GLuint x, GLuint y, GLuint z, GLuint w);
void glProgramLocalParameterI4uivNV(GLenum target, GLuint index, const GLuint *params);
void glProgramLocalParametersI4uivNV(GLenum target, GLuint index, GLsizei count, const GLuint *params);
void glProgramEnvParameterI4iNV(GLenum target, GLuint index, GLint x, GLint y, GLint z, GLint w);
void glProgramEnvParameterI4ivNV(GLenum target, GLuint index, const GLint *params);
void glProgramEnvParametersI4ivNV(GLenum target, GLuint index, GLsizei count, const GLint *params);
void glProgramEnvParameterI4uiNV(GLenum target, GLuint index, GLuint x, GLuint y, GLuint z, GLuint w);
void glProgramEnvParameterI4uivNV(GLenum target, GLuint index, const GLuint *params);
void glProgramEnvParametersI4uivNV(GLenum target, GLuint index, GLsizei count, const GLuint *params);
void glGetProgramLocalParameterIivNV(GLenum target, GLuint index, GLint *params);
void glGetProgramLocalParameterIuivNV(GLenum target, GLuint index, GLuint *params);
void glGetProgramEnvParameterIivNV(GLenum target, GLuint index, GLint *params);
void glGetProgramEnvParameterIuivNV(GLenum target, GLuint index, GLuint *params);

/* GL_NV_gpu_program5 */
void glProgramSubroutineParametersuivNV(GLenum target, GLsizei count, const GLuint *params);
void glGetProgramSubroutineParameteruivNV(GLenum target, GLuint index, GLuint *param);

/* GL_NV_half_float */
void glVertex2hNV(GLhalfNV x, GLhalfNV y);
void glVertex2hvNV(const GLhalfNV *v);
void glVertex3hNV(GLhalfNV x, GLhalfNV y, GLhalfNV z);
void glVertex3hvNV(const GLhalfNV *v);
void glVertex4hNV(GLhalfNV x, GLhalfNV y, GLhalfNV z, GLhalfNV w);
void glVertex4hvNV(const GLhalfNV *v);
void glNormal3hNV(GLhalfNV nx, GLhalfNV ny, GLhalfNV nz);
void glNormal3hvNV(const GLhalfNV *v);
void glColor3hNV(GLhalfNV red, GLhalfNV green, GLhalfNV blue);
void glColor3hvNV(const GLhalfNV *v);
void glColor4hNV(GLhalfNV red, GLhalfNV green, GLhalfNV blue, GLhalfNV alpha);
void glColor4hvNV(const GLhalfNV *v);
void glTexCoord1hNV(GLhalfNV s);
void glTexCoord1hvNV(const GLhalfNV *v);
void glTexCoord2hNV(GLhalfNV s, GLhalfNV t);
void glTexCoord2hvNV(const GLhalfNV *v);
void glTexCoord3hNV(GLhalfNV s, GLhalfNV t, GLhalfNV r);
void glTexCoord3hvNV(const GLhalfNV *v);
void glTexCoord4hNV(GLhalfNV s, GLhalfNV t, GLhalfNV r, GLhalfNV q);
void glTexCoord4hvNV(const GLhalfNV *v);
void glMultiTexCoord1hNV(GLenum target, GLhalfNV s);
void glMultiTexCoord1hvNV(GLenum target, const GLhalfNV *v);
void glMultiTexCoord2hNV(GLenum target, GLhalfNV s, GLhalfNV t);
void glMultiTexCoord2hvNV(GLenum target, const GLhalfNV *v);
void glMultiTexCoord3hNV(GLenum target, GLhalfNV s, GLhalfNV t, GLhalfNV r);
void glMultiTexCoord3hvNV(GLenum target, const GLhalfNV *v);
void glMultiTexCoord4hNV(GLenum target, GLhalfNV s, GLhalfNV t, GLhalfNV r, GLhalfNV q);
void glMultiTexCoord4hvNV(GLenum target, const GLhalfNV *v);
void glFogCoordhNV(GLhalfNV fog);
void glFogCoordhvNV(const GLhalfNV *fog);
void glSecondaryColor3hNV(GLhalfNV red, GLhalfNV green, GLhalfNV blue);
void glSecondaryColor3hvNV(const GLhalfNV *v);
void glVertexWeighthNV(GLhalfNV weight);
void glVertexWeighthvNV(const GLhalfNV *weight);
void glVertexAttrib1hNV(GLuint index, GLhalfNV x);
void glVertexAttrib1hvNV(GLuint index, const GLhalfNV *v);
void glVertexAttrib2hNV(GLuint index, GLhalfNV x, GLhalfNV y);
void glVertexAttrib2hvNV(GLuint index, const GLhalfNV *v);
void glVertexAttrib3hNV(GLuint index, GLhalfNV x, GLhalfNV y, GLhalfNV z);
void glVertexAttrib3hvNV(GLuint index, const GLhalfNV *v);
void glVertexAttrib4hNV(GLuint index, GLhalfNV x, GLhalfNV y, GLhalfNV z, GLhalfNV w);
void glVertexAttrib4hvNV(GLuint index, const GLhalfNV *v);
void glVertexAttribs1hvNV(GLuint index, GLsizei n, const GLhalfNV *v);
void glVertexAttribs2hvNV(GLuint index, GLsizei n, const GLhalfNV *v);
void glVertexAttribs3hvNV(GLuint index, GLsizei n, const GLhalfNV *v);
void glVertexAttribs4hvNV(GLuint index, GLsizei n, const GLhalfNV *v);

/* GL_NV_internalformat_sample_query */
void glGetInternalformatSampleivNV(GLenum target, GLenum internalformat, GLsizei samples, GLenum pname, GLsizei bufSize, GLint *params);

/* GL_NV_gpu_multicast */
void glRenderGpuMaskNV(GLbitfield mask);
void glMulticastBufferSubDataNV(GLbitfield gpuMask, GLuint buffer, GLintptr offset, GLsizeiptr size, const void *data);
void glMulticastCopyBufferSubDataNV(GLuint readGpu, GLbitfield writeGpuMask, GLuint readBuffer, GLuint writeBuffer, GLintptr readOffset, GLintptr writeOffset, GLsizeiptr size);
void glMulticastCopyImageSubDataNV(GLuint srcGpu, GLbitfield dstGpuMask, GLuint srcName, GLenum srcTarget, GLint srcLevel, GLint srcX, GLint srcY, GLint srcZ, GLuint dstName, GLenum dstTarget, GLint dstLevel, GLint dstX, GLint dstY, GLint dstZ, GLsizei srcWidth, GLsizei srcHeight, GLsizei srcDepth);
void glMulticastBlitFramebufferNV(GLuint srcGpu, GLuint dstGpu, GLint srcX0, GLint srcY0, GLint srcX1, GLint srcY1, GLint dstX0, GLint dstY0, GLint dstX1, GLint dstY1, GLbitfield mask, GLenum filter);
void glMulticastFramebufferSampleLocationsfvNV(GLuint gpu, GLuint framebuffer, GLuint start, GLsizei count, const GLfloat *v);
void glMulticastBarrierNV(void);
void glMulticastWaitSyncNV(GLuint signalGpu, GLbitfield waitGpuMask);
void glMulticastGetQueryObjectivNV(GLuint gpu, GLuint id, GLenum pname, GLint *params);
void glMulticastGetQueryObjectuivNV(GLuint gpu, GLuint id, GLenum pname, GLuint *params);
void glMulticastGetQueryObjecti64vNV(GLuint gpu, GLuint id, GLenum pname, GLint64 *params);
void glMulticastGetQueryObjectui64vNV(GLuint gpu, GLuint id, GLenum pname, GLuint64 *params);

/* GL_NV_memory_attachment */
void glGetMemoryObjectDetachedResourcesuivNV(GLuint memory, GLenum pname, GLint first, GLsizei count, GLuint *params);
void glResetMemoryObjectParameterNV(GLuint memory, GLenum pname);
void glTexAttachMemoryNV(GLenum target, GLuint memory, GLuint64 offset);
void glBufferAttachMemoryNV(GLenum target, GLuint memory, GLuint64 offset);
void glTextureAttachMemoryNV(GLuint texture, GLuint memory, GLuint64 offset);
void glNamedBufferAttachMemoryNV(GLuint buffer, GLuint memory, GLuint64 offset);

/* GL_NV_mesh_shader */
void glDrawMeshTasksNV(GLuint first, GLuint count);
void glDrawMeshTasksIndirectNV(GLintptr indirect);
void glMultiDrawMeshTasksIndirectNV(GLintptr indirect, GLsizei drawcount, GLsizei stride);
void glMultiDrawMeshTasksIndirectCountNV(GLintptr indirect, GLintptr drawcount, GLsizei maxdrawcount, GLsizei stride);

/* GL_NV_occlusion_query */
void glGenOcclusionQueriesNV(GLsizei n, GLuint *ids);
void glDeleteOcclusionQueriesNV(GLsizei n, const GLuint *ids);
GLboolean glIsOcclusionQueryNV(GLuint id);
void glBeginOcclusionQueryNV(GLuint id);
void glEndOcclusionQueryNV(void);
void glGetOcclusionQueryivNV(GLuint id, GLenum pname, GLint *params);
void glGetOcclusionQueryuivNV(GLuint id, GLenum pname, GLuint *params);

/* GL_NV_parameter_buffer_object */
void glProgramBufferParametersfvNV(GLenum target, GLuint bindingIndex, GLuint wordIndex, GLsizei count, const GLfloat *params);
void glProgramBufferParametersIivNV(GLenum target, GLuint bindingIndex, GLuint wordIndex, GLsizei count, const GLint *params);
void glProgramBufferParametersIuivNV(GLenum target, GLuint bindingIndex, GLuint wordIndex, GLsizei count, const GLuint *params);

/* GL_NV_path_rendering */
GLuint glGenPathsNV(GLsizei range);
void glDeletePathsNV(GLuint path, GLsizei range);
GLboolean glIsPathNV(GLuint path);
void glPathCommandsNV(GLuint path, GLsizei numCommands, const GLubyte *commands, GLsizei numCoords, GLenum coordType, const void *coords);
void glPathCoordsNV(GLuint path, GLsizei numCoords, GLenum coordType, const void *coords);
void glPathSubCommandsNV(GLuint path, GLsizei commandStart, GLsizei commandsToDelete, GLsizei numCommands, const GLubyte *commands, GLsizei numCoords, GLenum coordType, const void *coords);
void glPathSubCoordsNV(GLuint path, GLsizei coordStart, GLsizei numCoords, GLenum coordType, const void *coords);
void glPathStringNV(GLuint path, GLenum format, GLsizei length, const void *pathString);
void glPathGlyphsNV(GLuint firstPathName, GLenum fontTarget, const void *fontName, GLbitfield fontStyle, GLsizei numGlyphs, GLenum type, const void *charcodes, GLenum handleMissingGlyphs, GLuint pathParameterTemplate, GLfloat emScale);
void glPathGlyphRangeNV(GLuint firstPathName, GLenum fontTarget, const void *fontName, GLbitfield fontStyle, GLuint firstGlyph, GLsizei numGlyphs, GLenum handleMissingGlyphs, GLuint pathParameterTemplate, GLfloat emScale);
void glWeightPathsNV(GLuint resultPath, GLsizei numPaths, const GLuint *paths, const GLfloat *weights);
void glCopyPathNV(GLuint resultPath, GLuint srcPath);
void glInterpolatePathsNV(GLuint resultPath, GLuint pathA, GLuint pathB, GLfloat weight);
void glTransformPathNV(GLuint resultPath, GLuint srcPath, GLenum transformType, const GLfloat *transformValues);
void glPathParameterivNV(GLuint path, GLenum pname, const GLint *value);
void glPathParameteriNV(GLuint path, GLenum pname, GLint value);
void glPathParameterfvNV(GLuint path, GLenum pname, const GLfloat *value);
void glPathParameterfNV(GLuint path, GLenum pname, GLfloat value);
void glPathDashArrayNV(GLuint path, GLsizei dashCount, const GLfloat *dashArray);
void glPathStencilFuncNV(GLenum func, GLint ref, GLuint mask);
void glPathStencilDepthOffsetNV(GLfloat factor, GLfloat units);
void glStencilFillPathNV(GLuint path, GLenum fillMode, GLuint mask);
void glStencilStrokePathNV(GLuint path, GLint reference, GLuint mask);
void glStencilFillPathInstancedNV(GLsizei numPaths, GLenum pathNameType, const void *paths, GLuint pathBase, GLenum fillMode, GLuint mask, GLenum transformType, const GLfloat *transformValues);
void glStencilStrokePathInstancedNV(GLsizei numPaths, GLenum pathNameType, const void *paths, GLuint pathBase, GLint reference, GLuint mask, GLenum transformType, const GLfloat *transformValues);
void glPathCoverDepthFuncNV(GLenum func);
void glCoverFillPathNV(GLuint path, GLenum coverMode);
void glCoverStrokePathNV(GLuint path, GLenum coverMode);
void glCoverFillPathInstancedNV(GLsizei numPaths, GLenum pathNameType, const void *paths, GLuint pathBase, GLenum coverMode, GLenum transformType, const GLfloat *transformValues);
void glCoverStrokePathInstancedNV(GLsizei numPaths, GLenum pathNameType, const void *paths, GLuint pathBase, GLenum coverMode, GLenum transformType, const GLfloat *transformValues);
void glGetPathParameterivNV(GLuint path, GLenum pname, GLint *value);
void glGetPathParameterfvNV(GLuint path, GLenum pname, GLfloat *value);
void glGetPathCommandsNV(GLuint path, GLubyte *commands);
void glGetPathCoordsNV(GLuint path, GLfloat *coords);
void glGetPathDashArrayNV(GLuint path, GLfloat *dashArray);
void glGetPathMetricsNV(GLbitfield metricQueryMask, GLsizei numPaths, GLenum pathNameType, const void *paths, GLuint pathBase, GLsizei stride, GLfloat *metrics);
void glGetPathMetricRangeNV(GLbitfield metricQueryMask, GLuint firstPathName, GLsizei numPaths, GLsizei stride, GLfloat *metrics);
void glGetPathSpacingNV(GLenum pathListMode, GLsizei numPaths, GLenum pathNameType, const void *paths, GLuint pathBase, GLfloat advanceScale, GLfloat kerningScale, GLenum transformType, GLfloat *returnedSpacing);
GLboolean glIsPointInFillPathNV(GLuint path, GLuint mask, GLfloat x, GLfloat y);
GLboolean glIsPointInStrokePathNV(GLuint path, GLfloat x, GLfloat y);
GLfloat glGetPathLengthNV(GLuint path, GLsizei startSegment, GLsizei numSegments);
GLboolean glPointAlongPathNV(GLuint path, GLsizei startSegment, GLsizei numSegments, GLfloat distance, GLfloat *x, GLfloat *y, GLfloat *tangentX, GLfloat *tangentY);
void glMatrixLoad3x2fNV(GLenum matrixMode, const GLfloat *m);
void glMatrixLoad3x3fNV(GLenum matrixMode, const GLfloat *m);
void glMatrixLoadTranspose3x3fNV(GLenum matrixMode, const GLfloat *m);
void glMatrixMult3x2fNV(GLenum matrixMode, const GLfloat *m);
void glMatrixMult3x3fNV(GLenum matrixMode, const GLfloat *m);
void glMatrixMultTranspose3x3fNV(GLenum matrixMode, const GLfloat *m);
void glStencilThenCoverFillPathNV(GLuint path, GLenum fillMode, GLuint mask, GLenum coverMode);
void glStencilThenCoverStrokePathNV(GLuint path, GLint reference, GLuint mask, GLenum coverMode);
void glStencilThenCoverFillPathInstancedNV(GLsizei numPaths, GLenum pathNameType, const void *paths, GLuint pathBase, GLenum fillMode, GLuint mask, GLenum coverMode, GLenum transformType, const GLfloat *transformValues);
void glStencilThenCoverStrokePathInstancedNV(GLsizei numPaths, GLenum pathNameType, const void *paths, GLuint pathBase, GLint reference, GLuint mask, GLenum coverMode, GLenum transformType, const GLfloat *transformValues);
GLenum glPathGlyphIndexRangeNV(GLenum fontTarget, const void *fontName, GLbitfield fontStyle, GLuint pathParameterTemplate, GLfloat emScale, GLuint baseAndCount[2]);
GLenum glPathGlyphIndexArrayNV(GLuint firstPathName, GLenum fontTarget, const void *fontName, GLbitfield fontStyle, GLuint firstGlyphIndex, GLsizei numGlyphs, GLuint pathParameterTemplate, GLfloat emScale);
GLenum glPathMemoryGlyphIndexArrayNV(GLuint firstPathName, GLenum fontTarget, GLsizeiptr fontSize, const void *fontData, GLsizei faceIndex, GLuint firstGlyphIndex, GLsizei numGlyphs, GLuint pathParameterTemplate, GLfloat emScale);
void glProgramPathFragmentInputGenNV(GLuint program, GLint location, GLenum genMode, GLint components, const GLfloat *coeffs);
void glGetProgramResourcefvNV(GLuint program, GLenum programInterface, GLuint index, GLsizei propCount, const GLenum *props, GLsizei bufSize, GLsizei *length, GLfloat *params);
void glPathColorGenNV(GLenum color, GLenum genMode, GLenum colorFormat, const GLfloat *coeffs);
void glPathTexGenNV(GLenum texCoordSet, GLenum genMode, GLint components, const GLfloat *coeffs);
void glPathFogGenNV(GLenum genMode);
void glGetPathColorGenivNV(GLenum color, GLenum pname, GLint *value);
void glGetPathColorGenfvNV(GLenum color, GLenum pname, GLfloat *value);
void glGetPathTexGenivNV(GLenum texCoordSet, GLenum pname, GLint *value);
void glGetPathTexGenfvNV(GLenum texCoordSet, GLenum pname, GLfloat *value);

/* GL_NV_pixel_data_range */
void glPixelDataRangeNV(GLenum target, GLsizei length, const void *pointer);
void glFlushPixelDataRangeNV(GLenum target);

/* GL_NV_point_sprite */
void glPointParameteriNV(GLenum pname, GLint param);
void glPointParameterivNV(GLenum pname, const GLint *params);

/* GL_NV_present_video */
void glPresentFrameKeyedNV(GLuint video_slot, GLuint64EXT minPresentTime, GLuint beginPresentTimeId, GLuint presentDurationId, GLenum type, GLenum target0, GLuint fill0, GLuint key0, GLenum target1, GLuint fill1, GLuint key1);
void glPresentFrameDualFillNV(GLuint video_slot, GLuint64EXT minPresentTime, GLuint beginPresentTimeId, GLuint presentDurationId, GLenum type, GLenum target0, GLuint fill0, GLenum target1, GLuint fill1, GLenum target2, GLuint fill2, GLenum target3, GLuint fill3);
void glGetVideoivNV(GLuint video_slot, GLenum pname, GLint *params);
void glGetVideouivNV(GLuint video_slot, GLenum pname, GLuint *params);
void glGetVideoi64vNV(GLuint video_slot, GLenum pname, GLint64EXT *params);
void glGetVideoui64vNV(GLuint video_slot, GLenum pname, GLuint64EXT *params);

/* GL_NV_primitive_restart */
void glPrimitiveRestartNV(void);
void glPrimitiveRestartIndexNV(GLuint index);

/* GL_NV_query_resource */
GLint glQueryResourceNV(GLenum queryType, GLint tagId, GLuint bufSize, GLint *buffer);

/* GL_NV_query_resource_tag */
void glGenQueryResourceTagNV(GLsizei n, GLint *tagIds);
void glDeleteQueryResourceTagNV(GLsizei n, const GLint *tagIds);
void glQueryResourceTagNV(GLint tagId, const GLchar *tagString);

/* GL_NV_register_combiners */
void glCombinerParameterfvNV(GLenum pname, const GLfloat *params);
void glCombinerParameterfNV(GLenum pname, GLfloat param);
void glCombinerParameterivNV(GLenum pname, const GLint *params);
void glCombinerParameteriNV(GLenum pname, GLint param);
void glCombinerInputNV(GLenum stage, GLenum portion, GLenum variable, GLenum input, GLenum mapping, GLenum componentUsage);
void glCombinerOutputNV(GLenum stage, GLenum portion, GLenum abOutput, GLenum cdOutput, GLenum sumOutput, GLenum scale, GLenum bias, GLboolean abDotProduct, GLboolean cdDotProduct, GLboolean muxSum);
void glFinalCombinerInputNV(GLenum variable, GLenum input, GLenum mapping, GLenum componentUsage);
void glGetCombinerInputParameterfvNV(GLenum stage, GLenum portion, GLenum variable, GLenum pname, GLfloat *params);
void glGetCombinerInputParameterivNV(GLenum stage, GLenum portion, GLenum variable, GLenum pname, GLint *params);
void glGetCombinerOutputParameterfvNV(GLenum stage, GLenum portion, GLenum pname, GLfloat *params);
void glGetCombinerOutputParameterivNV(GLenum stage, GLenum portion, GLenum pname, GLint *params);
void glGetFinalCombinerInputParameterfvNV(GLenum variable, GLenum pname, GLfloat *params);
void glGetFinalCombinerInputParameterivNV(GLenum variable, GLenum pname, GLint *params);

/* GL_NV_register_combiners2 */
void glCombinerStageParameterfvNV(GLenum stage, GLenum pname, const GLfloat *params);
void glGetCombinerStageParameterfvNV(GLenum stage, GLenum pname, GLfloat *params);

/* GL_NV_sample_locations */
void glFramebufferSampleLocationsfvNV(GLenum target, GLuint start, GLsizei count, const GLfloat *v);
void glNamedFramebufferSampleLocationsfvNV(GLuint framebuffer, GLuint start, GLsizei count, const GLfloat *v);
void glResolveDepthValuesNV(void);

/* GL_NV_scissor_exclusive */
void glScissorExclusiveNV(GLint x, GLint y, GLsizei width, GLsizei height);
void glScissorExclusiveArrayvNV(GLuint first, GLsizei count, const GLint *v);

/* GL_NV_shader_buffer_load */
void glMakeBufferResidentNV(GLenum target, GLenum access);
void glMakeBufferNonResidentNV(GLenum target);
GLboolean glIsBufferResidentNV(GLenum target);
void glMakeNamedBufferResidentNV(GLuint buffer, GLenum access);
void glMakeNamedBufferNonResidentNV(GLuint buffer);
GLboolean glIsNamedBufferResidentNV(GLuint buffer);
void glGetBufferParameterui64vNV(GLenum target, GLenum pname, GLuint64EXT *params);
void glGetNamedBufferParameterui64vNV(GLuint buffer, GLenum pname, GLuint64EXT *params);
void glGetIntegerui64vNV(GLenum value, GLuint64EXT *result);
void glUniformui64NV(GLint location, GLuint64EXT value);
void glUniformui64vNV(GLint location, GLsizei count, const GLuint64EXT *value);
void glProgramUniformui64NV(GLuint program, GLint location, GLuint64EXT value);
void glProgramUniformui64vNV(GLuint program, GLint location, GLsizei count, const GLuint64EXT *value);

/* GL_NV_shading_rate_image */
void glBindShadingRateImageNV(GLuint texture);
void glGetShadingRateImagePaletteNV(GLuint viewport, GLuint entry, GLenum *rate);
void glGetShadingRateSampleLocationivNV(GLenum rate, GLuint samples, GLuint index, GLint *location);
void glShadingRateImageBarrierNV(GLboolean synchronize);
void glShadingRateImagePaletteNV(GLuint viewport, GLuint first, GLsizei count, const GLenum *rates);
void glShadingRateSampleOrderNV(GLenum order);
void glShadingRateSampleOrderCustomNV(GLenum rate, GLuint samples, const GLint *locations);

/* GL_NV_texture_barrier */
void glTextureBarrierNV(void);

/* GL_NV_texture_multisample */
void glTexImage2DMultisampleCoverageNV(GLenum target, GLsizei coverageSamples, GLsizei colorSamples, GLint internalFormat, GLsizei width, GLsizei height, GLboolean fixedSampleLocations);
void glTexImage3DMultisampleCoverageNV(GLenum target, GLsizei coverageSamples, GLsizei colorSamples, GLint internalFormat, GLsizei width, GLsizei height, GLsizei depth, GLboolean fixedSampleLocations);
void glTextureImage2DMultisampleNV(GLuint texture, GLenum target, GLsizei samples, GLint internalFormat, GLsizei width, GLsizei height, GLboolean fixedSampleLocations);
void glTextureImage3DMultisampleNV(GLuint texture, GLenum target, GLsizei samples, GLint internalFormat, GLsizei width, GLsizei height, GLsizei depth, GLboolean fixedSampleLocations);
void glTextureImage2DMultisampleCoverageNV(GLuint texture, GLenum target, GLsizei coverageSamples, GLsizei colorSamples, GLint internalFormat, GLsizei width, GLsizei height, GLboolean fixedSampleLocations);
void glTextureImage3DMultisampleCoverageNV(GLuint texture, GLenum target, GLsizei coverageSamples, GLsizei colorSamples, GLint internalFormat, GLsizei width, GLsizei height, GLsizei depth, GLboolean fixedSampleLocations);

/* GL_NV_transform_feedback */
void glBeginTransformFeedbackNV(GLenum primitiveMode);
void glEndTransformFeedbackNV(void);
void glTransformFeedbackAttribsNV(GLsizei count, const GLint *attribs, GLenum bufferMode);
void glBindBufferRangeNV(GLenum target, GLuint index, GLuint buffer, GLintptr offset, GLsizeiptr size);
void glBindBufferOffsetNV(GLenum target, GLuint index, GLuint buffer, GLintptr offset);
void glBindBufferBaseNV(GLenum target, GLuint index, GLuint buffer);
void glTransformFeedbackVaryingsNV(GLuint program, GLsizei count, const GLint *locations, GLenum bufferMode);
void glActiveVaryingNV(GLuint program, const GLchar *name);
GLint glGetVaryingLocationNV(GLuint program, const GLchar *name);
void glGetActiveVaryingNV(GLuint program, GLuint index, GLsizei bufSize, GLsizei *length, GLsizei *size, GLenum *type, GLchar *name);
void glGetTransformFeedbackVaryingNV(GLuint program, GLuint index, GLint *location);
void glTransformFeedbackStreamAttribsNV(GLsizei count, const GLint *attribs, GLsizei nbuffers, const GLint *bufstreams, GLenum bufferMode);

/* GL_NV_transform_feedback2 */
void glBindTransformFeedbackNV(GLenum target, GLuint id);
void glDeleteTransformFeedbacksNV(GLsizei n, const GLuint *ids);
void glGenTransformFeedbacksNV(GLsizei n, GLuint *ids);
GLboolean glIsTransformFeedbackNV(GLuint id);
void glPauseTransformFeedbackNV(void);
void glResumeTransformFeedbackNV(void);
void glDrawTransformFeedbackNV(GLenum mode, GLuint id);

/* GL_NV_vdpau_interop */
void glVDPAUInitNV(const void *vdpDevice, const void *getProcAddress);
void glVDPAUFiniNV(void);
GLvdpauSurfaceNV glVDPAURegisterVideoSurfaceNV(const void *vdpSurface, GLenum target, GLsizei numTextureNames, const GLuint *textureNames);
GLvdpauSurfaceNV glVDPAURegisterOutputSurfaceNV(const void *vdpSurface, GLenum target, GLsizei numTextureNames, const GLuint *textureNames);
GLboolean glVDPAUIsSurfaceNV(GLvdpauSurfaceNV surface);
void glVDPAUUnregisterSurfaceNV(GLvdpauSurfaceNV surface);
void glVDPAUGetSurfaceivNV(GLvdpauSurfaceNV surface, GLenum pname, GLsizei bufSize, GLsizei *length, GLint *values);
void glVDPAUSurfaceAccessNV(GLvdpauSurfaceNV surface, GLenum access);
void glVDPAUMapSurfacesNV(GLsizei numSurfaces, const GLvdpauSurfaceNV *surfaces);
void glVDPAUUnmapSurfacesNV(GLsizei numSurface, const GLvdpauSurfaceNV *surfaces);

/* GL_NV_vdpau_interop2 */
GLvdpauSurfaceNV glVDPAURegisterVideoSurfaceWithPictureStructureNV(const void *vdpSurface, GLenum target, GLsizei numTextureNames, const GLuint *textureNames, GLboolean isFrameStructure);

/* GL_NV_vertex_array_range */
void glFlushVertexArrayRangeNV(void);
void glVertexArrayRangeNV(GLsizei length, const void *pointer);

/* GL_NV_vertex_attrib_integer_64bit */
void glVertexAttribL1i64NV(GLuint index, GLint64EXT x);
void glVertexAttribL2i64NV(GLuint index, GLint64EXT x, GLint64EXT y);
void glVertexAttribL3i64NV(GLuint index, GLint64EXT x, GLint64EXT y, GLint64EXT z);
void glVertexAttribL4i64NV(GLuint index, GLint64EXT x, GLint64EXT y, GLint64EXT z, GLint64EXT w);
void glVertexAttribL1i64vNV(GLuint index, const GLint64EXT *v);
void glVertexAttribL2i64vNV(GLuint index, const GLint64EXT *v);
void glVertexAttribL3i64vNV(GLuint index, const GLint64EXT *v);
void glVertexAttribL4i64vNV(GLuint index, const GLint64EXT *v);
void glVertexAttribL1ui64NV(GLuint index, GLuint64EXT x);
void glVertexAttribL2ui64NV(GLuint index, GLuint64EXT x, GLuint64EXT y);
void glVertexAttribL3ui64NV(GLuint index, GLuint64EXT x, GLuint64EXT y, GLuint64EXT z);
void glVertexAttribL4ui64NV(GLuint index, GLuint64EXT x, GLuint64EXT y, GLuint64EXT z, GLuint64EXT w);
void glVertexAttribL1ui64vNV(GLuint index, const GLuint64EXT *v);
void glVertexAttribL2ui64vNV(GLuint index, const GLuint64EXT *v);
void glVertexAttribL3ui64vNV(GLuint index, const GLuint64EXT *v);
void glVertexAttribL4ui64vNV(GLuint index, const GLuint64EXT *v);
void glGetVertexAttribLi64vNV(GLuint index, GLenum pname, GLint64EXT *params);
void glGetVertexAttribLui64vNV(GLuint index, GLenum pname, GLuint64EXT *params);
void glVertexAttribLFormatNV(GLuint index, GLint size, GLenum type, GLsizei stride);

/* GL_NV_vertex_buffer_unified_memory */
void glBufferAddressRangeNV(GLenum pname, GLuint index, GLuint64EXT address, GLsizeiptr length);
void glVertexFormatNV(GLint size, GLenum type, GLsizei stride);
void glNormalFormatNV(GLenum type, GLsizei stride);
void glColorFormatNV(GLint size, GLenum type, GLsizei stride);
void glIndexFormatNV(GLenum type, GLsizei stride);
void glTexCoordFormatNV(GLint size, GLenum type, GLsizei stride);
void glEdgeFlagFormatNV(GLsizei stride);
void glSecondaryColorFormatNV(GLint size, GLenum type, GLsizei stride);
void glFogCoordFormatNV(GLenum type, GLsizei stride);
void glVertexAttribFormatNV(GLuint index, GLint size, GLenum type, GLboolean normalized, GLsizei stride);
void glVertexAttribIFormatNV(GLuint index, GLint size, GLenum type, GLsizei stride);
void glGetIntegerui64i_vNV(GLenum value, GLuint index, GLuint64EXT *result);

/* GL_NV_vertex_program */
GLboolean glAreProgramsResidentNV(GLsizei n, const GLuint *programs, GLboolean *residences);
void glBindProgramNV(GLenum target, GLuint id);
void glDeleteProgramsNV(GLsizei n, const GLuint *programs);
void glExecuteProgramNV(GLenum target, GLuint id, const GLfloat *params);
void glGenProgramsNV(GLsizei n, GLuint *programs);
void glGetProgramParameterdvNV(GLenum target, GLuint index, GLenum pname, GLdouble *params);
void glGetProgramParameterfvNV(GLenum target, GLuint index, GLenum pname, GLfloat *params);
void glGetProgramivNV(GLuint id, GLenum pname, GLint *params);
void glGetProgramStringNV(GLuint id, GLenum pname, GLubyte *program);
void glGetTrackMatrixivNV(GLenum target, GLuint address, GLenum pname, GLint *params);
void glGetVertexAttribdvNV(GLuint index, GLenum pname, GLdouble *params);
void glGetVertexAttribfvNV(GLuint index, GLenum pname, GLfloat *params);
void glGetVertexAttribivNV(GLuint index, GLenum pname, GLint *params);
void glGetVertexAttribPointervNV(GLuint index, GLenum pname, void **pointer);
GLboolean glIsProgramNV(GLuint id);
void glLoadProgramNV(GLenum target, GLuint id, GLsizei len, const GLubyte *program);
void glProgramParameter4dNV(GLenum target, GLuint index, GLdouble x, GLdouble y, GLdouble z, GLdouble w);
void glProgramParameter4dvNV(GLenum target, GLuint index, const GLdouble *v);
void glProgramParameter4fNV(GLenum target, GLuint index, GLfloat x, GLfloat y, GLfloat z, GLfloat w);
void glProgramParameter4fvNV(GLenum target, GLuint index, const GLfloat *v);
void glProgramParameters4dvNV(GLenum target, GLuint index, GLsizei count, const GLdouble *v);
void glProgramParameters4fvNV(GLenum target, GLuint index, GLsizei count, const GLfloat *v);
void glRequestResidentProgramsNV(GLsizei n, const GLuint *programs);
void glTrackMatrixNV(GLenum target, GLuint address, GLenum matrix, GLenum transform);
void glVertexAttribPointerNV(GLuint index, GLint fsize, GLenum type, GLsizei stride, const void *pointer);
void glVertexAttrib1dNV(GLuint index, GLdouble x);
void glVertexAttrib1dvNV(GLuint index, const GLdouble *v);
void glVertexAttrib1fNV(GLuint index, GLfloat x);
void glVertexAttrib1fvNV(GLuint index, const GLfloat *v);
void glVertexAttrib1sNV(GLuint index, GLshort x);
void glVertexAttrib1svNV(GLuint index, const GLshort *v);
void glVertexAttrib2dNV(GLuint index, GLdouble x, GLdouble y);
void glVertexAttrib2dvNV(GLuint index, const GLdouble *v);
void glVertexAttrib2fNV(GLuint index, GLfloat x, GLfloat y);
void glVertexAttrib2fvNV(GLuint index, const GLfloat *v);
void glVertexAttrib2sNV(GLuint index, GLshort x, GLshort y);
void glVertexAttrib2svNV(GLuint index, const GLshort *v);
void glVertexAttrib3dNV(GLuint index, GLdouble x, GLdouble y, GLdouble z);
void glVertexAttrib3dvNV(GLuint index, const GLdouble *v);
void glVertexAttrib3fNV(GLuint index, GLfloat x, GLfloat y, GLfloat z);
void glVertexAttrib3fvNV(GLuint index, const GLfloat *v);
void glVertexAttrib3sNV(GLuint index, GLshort x, GLshort y, GLshort z);
void glVertexAttrib3svNV(GLuint index, const GLshort *v);
void glVertexAttrib4dNV(GLuint index, GLdouble x, GLdouble y, GLdouble z, GLdouble w);
void glVertexAttrib4dvNV(GLuint index, const GLdouble *v);
void glVertexAttrib4fNV(GLuint index, GLfloat x, GLfloat y, GLfloat z, GLfloat w);
void glVertexAttrib4fvNV(GLuint index, const GLfloat *v);
void glVertexAttrib4sNV(GLuint index, GLshort x, GLshort y, GLshort z, GLshort w);
void glVertexAttrib4svNV(GLuint index, const GLshort *v);
void glVertexAttrib4ubNV(GLuint index, GLubyte x, GLubyte y, GLubyte z, GLubyte w);
void glVertexAttrib4ubvNV(GLuint index, const GLubyte *v);
void glVertexAttribs1dvNV(GLuint index, GLsizei count, const GLdouble *v);
void glVertexAttribs1fvNV(GLuint index, GLsizei count, const GLfloat *v);
void glVertexAttribs1svNV(GLuint index, GLsizei count, const GLshort *v);
void glVertexAttribs2dvNV(GLuint index, GLsizei count, const GLdouble *v);
void glVertexAttribs2fvNV(GLuint index, GLsizei count, const GLfloat *v);
void glVertexAttribs2svNV(GLuint index, GLsizei count, const GLshort *v);
void glVertexAttribs3dvNV(GLuint index, GLsizei count, const GLdouble *v);
void glVertexAttribs3fvNV(GLuint index, GLsizei count, const GLfloat *v);
void glVertexAttribs3svNV(GLuint index, GLsizei count, const GLshort *v);
void glVertexAttribs4dvNV(GLuint index, GLsizei count, const GLdouble *v);
void glVertexAttribs4fvNV(GLuint index, GLsizei count, const GLfloat *v);
void glVertexAttribs4svNV(GLuint index, GLsizei count, const GLshort *v);
void glVertexAttribs4ubvNV(GLuint index, GLsizei count, const GLubyte *v);

/* GL_NV_vertex_program4 */
void glVertexAttribI1iEXT(GLuint index, GLint x);
void glVertexAttribI2iEXT(GLuint index, GLint x, GLint y);
void glVertexAttribI3iEXT(GLuint index, GLint x, GLint y, GLint z);
void glVertexAttribI4iEXT(GLuint index, GLint x, GLint y, GLint z, GLint w);
void glVertexAttribI1uiEXT(GLuint index, GLuint x);
void glVertexAttribI2uiEXT(GLuint index, GLuint x, GLuint y);
void glVertexAttribI3uiEXT(GLuint index, GLuint x, GLuint y, GLuint z);
void glVertexAttribI4uiEXT(GLuint index, GLuint x, GLuint y, GLuint z, GLuint w);
void glVertexAttribI1ivEXT(GLuint index, const GLint *v);
void glVertexAttribI2ivEXT(GLuint index, const GLint *v);
void glVertexAttribI3ivEXT(GLuint index, const GLint *v);
void glVertexAttribI4ivEXT(GLuint index, const GLint *v);
void glVertexAttribI1uivEXT(GLuint index, const GLuint *v);
void glVertexAttribI2uivEXT(GLuint index, const GLuint *v);
void glVertexAttribI3uivEXT(GLuint index, const GLuint *v);
void glVertexAttribI4uivEXT(GLuint index, const GLuint *v);
void glVertexAttribI4bvEXT(GLuint index, const GLbyte *v);
void glVertexAttribI4svEXT(GLuint index, const GLshort *v);
void glVertexAttribI4ubvEXT(GLuint index, const GLubyte *v);
void glVertexAttribI4usvEXT(GLuint index, const GLushort *v);
void glVertexAttribIPointerEXT(GLuint index, GLint size, GLenum type, GLsizei stride, const void *pointer);
void glGetVertexAttribIivEXT(GLuint index, GLenum pname, GLint *params);
void glGetVertexAttribIuivEXT(GLuint index, GLenum pname, GLuint *params);

/* GL_NV_video_capture */
void glBeginVideoCaptureNV(GLuint video_capture_slot);
void glBindVideoCaptureStreamBufferNV(GLuint video_capture_slot, GLuint stream, GLenum frame_region, GLintptrARB offset);
void glBindVideoCaptureStreamTextureNV(GLuint video_capture_slot, GLuint stream, GLenum frame_region, GLenum target, GLuint texture);
void glEndVideoCaptureNV(GLuint video_capture_slot);
void glGetVideoCaptureivNV(GLuint video_capture_slot, GLenum pname, GLint *params);
void glGetVideoCaptureStreamivNV(GLuint video_capture_slot, GLuint stream, GLenum pname, GLint *params);
void glGetVideoCaptureStreamfvNV(GLuint video_capture_slot, GLuint stream, GLenum pname, GLfloat *params);
void glGetVideoCaptureStreamdvNV(GLuint video_capture_slot, GLuint stream, GLenum pname, GLdouble *params);
GLenum glVideoCaptureNV(GLuint video_capture_slot, GLuint *sequence_num, GLuint64EXT *capture_time);
void glVideoCaptureStreamParameterivNV(GLuint video_capture_slot, GLuint stream, GLenum pname, const GLint *params);
void glVideoCaptureStreamParameterfvNV(GLuint video_capture_slot, GLuint stream, GLenum pname, const GLfloat *params);
void glVideoCaptureStreamParameterdvNV(GLuint video_capture_slot, GLuint stream, GLenum pname, const GLdouble *params);

/* GL_NV_viewport_swizzle */
void glViewportSwizzleNV(GLuint index, GLenum swizzlex, GLenum swizzley, GLenum swizzlez, GLenum swizzlew);

/* GL_OES_byte_coordinates */
void glMultiTexCoord1bOES(GLenum texture, GLbyte s);
void glMultiTexCoord1bvOES(GLenum texture, const GLbyte *coords);
void glMultiTexCoord2bOES(GLenum texture, GLbyte s, GLbyte t);
void glMultiTexCoord2bvOES(GLenum texture, const GLbyte *coords);
void glMultiTexCoord3bOES(GLenum texture, GLbyte s, GLbyte t, GLbyte r);
void glMultiTexCoord3bvOES(GLenum texture, const GLbyte *coords);
void glMultiTexCoord4bOES(GLenum texture, GLbyte s, GLbyte t, GLbyte r, GLbyte q);
void glMultiTexCoord4bvOES(GLenum texture, const GLbyte *coords);
void glTexCoord1bOES(GLbyte s);
void glTexCoord1bvOES(const GLbyte *coords);
void glTexCoord2bOES(GLbyte s, GLbyte t);
void glTexCoord2bvOES(const GLbyte *coords);
void glTexCoord3bOES(GLbyte s, GLbyte t, GLbyte r);
void glTexCoord3bvOES(const GLbyte *coords);
void glTexCoord4bOES(GLbyte s, GLbyte t, GLbyte r, GLbyte q);
void glTexCoord4bvOES(const GLbyte *coords);
void glVertex2bOES(GLbyte x, GLbyte y);
void glVertex2bvOES(const GLbyte *coords);
void glVertex3bOES(GLbyte x, GLbyte y, GLbyte z);
void glVertex3bvOES(const GLbyte *coords);
void glVertex4bOES(GLbyte x, GLbyte y, GLbyte z, GLbyte w);
void glVertex4bvOES(const GLbyte *coords);

/* GL_OES_fixed_point */
void glAlphaFuncxOES(GLenum func, GLfixed ref);
void glClearColorxOES(GLfixed red, GLfixed green, GLfixed blue, GLfixed alpha);
void glClearDepthxOES(GLfixed depth);
void glClipPlanexOES(GLenum plane, const GLfixed *equation);
void glColor4xOES(GLfixed red, GLfixed green, GLfixed blue, GLfixed alpha);
void glDepthRangexOES(GLfixed n, GLfixed f);
void glFogxOES(GLenum pname, GLfixed param);
void glFogxvOES(GLenum pname, const GLfixed *param);
void glFrustumxOES(GLfixed l, GLfixed r, GLfixed b, GLfixed t, GLfixed n, GLfixed f);
void glGetClipPlanexOES(GLenum plane, GLfixed *equation);
void glGetFixedvOES(GLenum pname, GLfixed *params);
void glGetTexEnvxvOES(GLenum target, GLenum pname, GLfixed *params);
void glGetTexParameterxvOES(GLenum target, GLenum pname, GLfixed *params);
void glLightModelxOES(GLenum pname, GLfixed param);
void glLightModelxvOES(GLenum pname, const GLfixed *param);
void glLightxOES(GLenum light, GLenum pname, GLfixed param);
void glLightxvOES(GLenum light, GLenum pname, const GLfixed *params);
void glLineWidthxOES(GLfixed width);
void glLoadMatrixxOES(const GLfixed *m);
void glMaterialxOES(GLenum face, GLenum pname, GLfixed param);
void glMaterialxvOES(GLenum face, GLenum pname, const GLfixed *param);
void glMultMatrixxOES(const GLfixed *m);
void glMultiTexCoord4xOES(GLenum texture, GLfixed s, GLfixed t, GLfixed r, GLfixed q);
void glNormal3xOES(GLfixed nx, GLfixed ny, GLfixed nz);
void glOrthoxOES(GLfixed l, GLfixed r, GLfixed b, GLfixed t, GLfixed n, GLfixed f);
void glPointParameterxvOES(GLenum pname, const GLfixed *params);
void glPointSizexOES(GLfixed size);
void glPolygonOffsetxOES(GLfixed factor, GLfixed units);
void glRotatexOES(GLfixed angle, GLfixed x, GLfixed y, GLfixed z);
void glScalexOES(GLfixed x, GLfixed y, GLfixed z);
void glTexEnvxOES(GLenum target, GLenum pname, GLfixed param);
void glTexEnvxvOES(GLenum target, GLenum pname, const GLfixed *params);
void glTexParameterxOES(GLenum target, GLenum pname, GLfixed param);
void glTexParameterxvOES(GLenum target, GLenum pname, const GLfixed *params);
void glTranslatexOES(GLfixed x, GLfixed y, GLfixed z);
void glAccumxOES(GLenum op, GLfixed value);
void glBitmapxOES(GLsizei width, GLsizei height, GLfixed xorig, GLfixed yorig, GLfixed xmove, GLfixed ymove, const GLubyte *bitmap);
void glBlendColorxOES(GLfixed red, GLfixed green, GLfixed blue, GLfixed alpha);
void glClearAccumxOES(GLfixed red, GLfixed green, GLfixed blue, GLfixed alpha);
void glColor3xOES(GLfixed red, GLfixed green, GLfixed blue);
void glColor3xvOES(const GLfixed *components);
void glColor4xvOES(const GLfixed *components);
void glConvolutionParameterxOES(GLenum target, GLenum pname, GLfixed param);
void glConvolutionParameterxvOES(GLenum target, GLenum pname, const GLfixed *params);
void glEvalCoord1xOES(GLfixed u);
void glEvalCoord1xvOES(const GLfixed *coords);
void glEvalCoord2xOES(GLfixed u, GLfixed v);
void glEvalCoord2xvOES(const GLfixed *coords);
void glFeedbackBufferxOES(GLsizei n, GLenum type, const GLfixed *buffer);
void glGetConvolutionParameterxvOES(GLenum target, GLenum pname, GLfixed *params);
void glGetHistogramParameterxvOES(GLenum target, GLenum pname, GLfixed *params);
void glGetLightxOES(GLenum light, GLenum pname, GLfixed *params);
void glGetMapxvOES(GLenum target, GLenum query, GLfixed *v);
void glGetMaterialxOES(GLenum face, GLenum pname, GLfixed param);
void glGetPixelMapxv(GLenum map, GLint size, GLfixed *values);
void glGetTexGenxvOES(GLenum coord, GLenum pname, GLfixed *params);
void glGetTexLevelParameterxvOES(GLenum target, GLint level, GLenum pname, GLfixed *params);
void glIndexxOES(GLfixed component);
void glIndexxvOES(const GLfixed *component);
void glLoadTransposeMatrixxOES(const GLfixed *m);
void glMap1xOES(GLenum target, GLfixed u1, GLfixed u2, GLint stride, GLint order, GLfixed points);
void glMap2xOES(GLenum target, GLfixed u1, GLfixed u2, GLint ustride, GLint uorder, GLfixed v1, GLfixed v2, GLint vstride, GLint vorder, GLfixed points);
void glMapGrid1xOES(GLint n, GLfixed u1, GLfixed u2);
void glMapGrid2xOES(GLint n, GLfixed u1, GLfixed u2, GLfixed v1, GLfixed v2);
void glMultTransposeMatrixxOES(const GLfixed *m);
void glMultiTexCoord1xOES(GLenum texture, GLfixed s);
void glMultiTexCoord1xvOES(GLenum texture, const GLfixed *coords);
void glMultiTexCoord2xOES(GLenum texture, GLfixed s, GLfixed t);
void glMultiTexCoord2xvOES(GLenum texture, const GLfixed *coords);
void glMultiTexCoord3xOES(GLenum texture, GLfixed s, GLfixed t, GLfixed r);
void glMultiTexCoord3xvOES(GLenum texture, const GLfixed *coords);
void glMultiTexCoord4xvOES(GLenum texture, const GLfixed *coords);
void glNormal3xvOES(const GLfixed *coords);
void glPassThroughxOES(GLfixed token);
void glPixelMapx(GLenum map, GLint size, const GLfixed *values);
void glPixelStorex(GLenum pname, GLfixed param);
void glPixelTransferxOES(GLenum pname, GLfixed param);
void glPixelZoomxOES(GLfixed xfactor, GLfixed yfactor);
void glPrioritizeTexturesxOES(GLsizei n, const GLuint *textures, const GLfixed *priorities);
void glRasterPos2xOES(GLfixed x, GLfixed y);
void glRasterPos2xvOES(const GLfixed *coords);
void glRasterPos3xOES(GLfixed x, GLfixed y, GLfixed z);
void glRasterPos3xvOES(const GLfixed *coords);
void glRasterPos4xOES(GLfixed x, GLfixed y, GLfixed z, GLfixed w);
void glRasterPos4xvOES(const GLfixed *coords);
void glRectxOES(GLfixed x1, GLfixed y1, GLfixed x2, GLfixed y2);
void glRectxvOES(const GLfixed *v1, const GLfixed *v2);
void glTexCoord1xOES(GLfixed s);
void glTexCoord1xvOES(const GLfixed *coords);
void glTexCoord2xOES(GLfixed s, GLfixed t);
void glTexCoord2xvOES(const GLfixed *coords);
void glTexCoord3xOES(GLfixed s, GLfixed t, GLfixed r);
void glTexCoord3xvOES(const GLfixed *coords);
void glTexCoord4xOES(GLfixed s, GLfixed t, GLfixed r, GLfixed q);
void glTexCoord4xvOES(const GLfixed *coords);
void glTexGenxOES(GLenum coord, GLenum pname, GLfixed param);
void glTexGenxvOES(GLenum coord, GLenum pname, const GLfixed *params);
void glVertex2xOES(GLfixed x);
void glVertex2xvOES(const GLfixed *coords);
void glVertex3xOES(GLfixed x, GLfixed y);
void glVertex3xvOES(const GLfixed *coords);
void glVertex4xOES(GLfixed x, GLfixed y, GLfixed z);
void glVertex4xvOES(const GLfixed *coords);

/* GL_OES_query_matrix */
GLbitfield glQueryMatrixxOES(GLfixed *mantissa, GLint *exponent);

/* GL_OES_single_precision */
void glClearDepthfOES(GLclampf depth);
void glClipPlanefOES(GLenum plane, const GLfloat *equation);
void glDepthRangefOES(GLclampf n, GLclampf f);
void glFrustumfOES(GLfloat l, GLfloat r, GLfloat b, GLfloat t, GLfloat n, GLfloat f);
void glGetClipPlanefOES(GLenum plane, GLfloat *equation);
void glOrthofOES(GLfloat l, GLfloat r, GLfloat b, GLfloat t, GLfloat n, GLfloat f);

/* GL_OVR_multiview */
void glFramebufferTextureMultiviewOVR(GLenum target, GLenum attachment, GLuint texture, GLint level, GLint baseViewIndex, GLsizei numViews);

/* GL_PGI_misc_hints */
void glHintPGI(GLenum target, GLint mode);

/* GL_SGIS_detail_texture */
void glDetailTexFuncSGIS(GLenum target, GLsizei n, const GLfloat *points);
void glGetDetailTexFuncSGIS(GLenum target, GLfloat *points);

/* GL_SGIS_fog_function */
void glFogFuncSGIS(GLsizei n, const GLfloat *points);
void glGetFogFuncSGIS(GLfloat *points);

/* GL_SGIS_multisample */
void glSampleMaskSGIS(GLclampf value, GLboolean invert);
void glSamplePatternSGIS(GLenum pattern);

/* GL_SGIS_pixel_texture */
void glPixelTexGenParameteriSGIS(GLenum pname, GLint param);
void glPixelTexGenParameterivSGIS(GLenum pname, const GLint *params);
void glPixelTexGenParameterfSGIS(GLenum pname, GLfloat param);
void glPixelTexGenParameterfvSGIS(GLenum pname, const GLfloat *params);
void glGetPixelTexGenParameterivSGIS(GLenum pname, GLint *params);
void glGetPixelTexGenParameterfvSGIS(GLenum pname, GLfloat *params);

/* GL_SGIS_point_parameters */
void glPointParameterfSGIS(GLenum pname, GLfloat param);
void glPointParameterfvSGIS(GLenum pname, const GLfloat *params);

/* GL_SGIS_sharpen_texture */
void glSharpenTexFuncSGIS(GLenum target, GLsizei n, const GLfloat *points);
void glGetSharpenTexFuncSGIS(GLenum target, GLfloat *points);

/* GL_SGIS_texture4D */
void glTexImage4DSGIS(GLenum target, GLint level, GLenum internalformat, GLsizei width, GLsizei height, GLsizei depth, GLsizei size4d, GLint border, GLenum format, GLenum type, const void *pixels);
void glTexSubImage4DSGIS(GLenum target, GLint level, GLint xoffset, GLint yoffset, GLint zoffset, GLint woffset, GLsizei width, GLsizei height, GLsizei depth, GLsizei size4d, GLenum format, GLenum type, const void *pixels);

/* GL_SGIS_texture_color_mask */
void glTextureColorMaskSGIS(GLboolean red, GLboolean green, GLboolean blue, GLboolean alpha);

/* GL_SGIS_texture_filter4 */
void glGetTexFilterFuncSGIS(GLenum target, GLenum filter, GLfloat *weights);
void glTexFilterFuncSGIS(GLenum target, GLenum filter, GLsizei n, const GLfloat *weights);

/* GL_SGIX_async */
void glAsyncMarkerSGIX(GLuint marker);
GLint glFinishAsyncSGIX(GLuint *markerp);
GLint glPollAsyncSGIX(GLuint *markerp);
GLuint glGenAsyncMarkersSGIX(GLsizei range);
void glDeleteAsyncMarkersSGIX(GLuint marker, GLsizei range);
GLboolean glIsAsyncMarkerSGIX(GLuint marker);

/* GL_SGIX_flush_raster */
void glFlushRasterSGIX(void);

/* GL_SGIX_fragment_lighting */
void glFragmentColorMaterialSGIX(GLenum face, GLenum mode);
void glFragmentLightfSGIX(GLenum light, GLenum pname, GLfloat param);
void glFragmentLightfvSGIX(GLenum light, GLenum pname, const GLfloat *params);
void glFragmentLightiSGIX(GLenum light, GLenum pname, GLint param);
void glFragmentLightivSGIX(GLenum light, GLenum pname, const GLint *params);
void glFragmentLightModelfSGIX(GLenum pname, GLfloat param);
void glFragmentLightModelfvSGIX(GLenum pname, const GLfloat *params);
void glFragmentLightModeliSGIX(GLenum pname, GLint param);
void glFragmentLightModelivSGIX(GLenum pname, const GLint *params);
void glFragmentMaterialfSGIX(GLenum face, GLenum pname, GLfloat param);
void glFragmentMaterialfvSGIX(GLenum face, GLenum pname, const GLfloat *params);
void glFragmentMaterialiSGIX(GLenum face, GLenum pname, GLint param);
void glFragmentMaterialivSGIX(GLenum face, GLenum pname, const GLint *params);
void glGetFragmentLightfvSGIX(GLenum light, GLenum pname, GLfloat *params);
void glGetFragmentLightivSGIX(GLenum light, GLenum pname, GLint *params);
void glGetFragmentMaterialfvSGIX(GLenum face, GLenum pname, GLfloat *params);
void glGetFragmentMaterialivSGIX(GLenum face, GLenum pname, GLint *params);
void glLightEnviSGIX(GLenum pname, GLint param);

/* GL_SGIX_framezoom */
void glFrameZoomSGIX(GLint factor);

/* GL_SGIX_igloo_interface */
void glIglooInterfaceSGIX(GLenum pname, const void *params);

/* GL_SGIX_instruments */
GLint glGetInstrumentsSGIX(void);
void glInstrumentsBufferSGIX(GLsizei size, GLint *buffer);
GLint glPollInstrumentsSGIX(GLint *marker_p);
void glReadInstrumentsSGIX(GLint marker);
void glStartInstrumentsSGIX(void);
void glStopInstrumentsSGIX(GLint marker);

/* GL_SGIX_list_priority */
void glGetListParameterfvSGIX(GLuint list, GLenum pname, GLfloat *params);
void glGetListParameterivSGIX(GLuint list, GLenum pname, GLint *params);
void glListParameterfSGIX(GLuint list, GLenum pname, GLfloat param);
void glListParameterfvSGIX(GLuint list, GLenum pname, const GLfloat *params);
void glListParameteriSGIX(GLuint list, GLenum pname, GLint param);
void glListParameterivSGIX(GLuint list, GLenum pname, const GLint *params);

/* GL_SGIX_pixel_texture */
void glPixelTexGenSGIX(GLenum mode);

/* GL_SGIX_polynomial_ffd */
void glDeformationMap3dSGIX(GLenum target, GLdouble u1, GLdouble u2, GLint ustride, GLint uorder, GLdouble v1, GLdouble v2, GLint vstride, GLint vorder, GLdouble w1, GLdouble w2, GLint wstride, GLint worder, const GLdouble *points);
void glDeformationMap3fSGIX(GLenum target, GLfloat u1, GLfloat u2, GLint ustride, GLint uorder, GLfloat v1, GLfloat v2, GLint vstride, GLint vorder, GLfloat w1, GLfloat w2, GLint wstride, GLint worder, const GLfloat *points);
void glDeformSGIX(GLbitfield mask);
void glLoadIdentityDeformationMapSGIX(GLbitfield mask);

/* GL_SGIX_reference_plane */
void glReferencePlaneSGIX(const GLdouble *equation);

/* GL_SGIX_sprite */
void glSpriteParameterfSGIX(GLenum pname, GLfloat param);
void glSpriteParameterfvSGIX(GLenum pname, const GLfloat *params);
void glSpriteParameteriSGIX(GLenum pname, GLint param);
void glSpriteParameterivSGIX(GLenum pname, const GLint *params);

/* GL_SGIX_tag_sample_buffer */
void glTagSampleBufferSGIX(void);

/* GL_SGI_color_table */
void glColorTableSGI(GLenum target, GLenum internalformat, GLsizei width, GLenum format, GLenum type, const void *table);
void glColorTableParameterfvSGI(GLenum target, GLenum pname, const GLfloat *params);
void glColorTableParameterivSGI(GLenum target, GLenum pname, const GLint *params);
void glCopyColorTableSGI(GLenum target, GLenum internalformat, GLint x, GLint y, GLsizei width);
void glGetColorTableSGI(GLenum target, GLenum format, GLenum type, void *table);
void glGetColorTableParameterfvSGI(GLenum target, GLenum pname, GLfloat *params);
void glGetColorTableParameterivSGI(GLenum target, GLenum pname, GLint *params);

/* GL_SUNX_constant_data */
void glFinishTextureSUNX(void);

/* GL_SUN_global_alpha */
void glGlobalAlphaFactorbSUN(GLbyte factor);
void glGlobalAlphaFactorsSUN(GLshort factor);
void glGlobalAlphaFactoriSUN(GLint factor);
void glGlobalAlphaFactorfSUN(GLfloat factor);
void glGlobalAlphaFactordSUN(GLdouble factor);
void glGlobalAlphaFactorubSUN(GLubyte factor);
void glGlobalAlphaFactorusSUN(GLushort factor);
void glGlobalAlphaFactoruiSUN(GLuint factor);

/* GL_SUN_mesh_array */
void glDrawMeshArraysSUN(GLenum mode, GLint first, GLsizei count, GLsizei width);

/* GL_SUN_triangle_list */
void glReplacementCodeuiSUN(GLuint code);
void glReplacementCodeusSUN(GLushort code);
void glReplacementCodeubSUN(GLubyte code);
void glReplacementCodeuivSUN(const GLuint *code);
void glReplacementCodeusvSUN(const GLushort *code);
void glReplacementCodeubvSUN(const GLubyte *code);
void glReplacementCodePointerSUN(GLenum type, GLsizei stride, const void **pointer);

/* GL_SUN_vertex */
void glColor4ubVertex2fSUN(GLubyte r, GLubyte g, GLubyte b, GLubyte a, GLfloat x, GLfloat y);
void glColor4ubVertex2fvSUN(const GLubyte *c, const GLfloat *v);
void glColor4ubVertex3fSUN(GLubyte r, GLubyte g, GLubyte b, GLubyte a, GLfloat x, GLfloat y, GLfloat z);
void glColor4ubVertex3fvSUN(const GLubyte *c, const GLfloat *v);
void glColor3fVertex3fSUN(GLfloat r, GLfloat g, GLfloat b, GLfloat x, GLfloat y, GLfloat z);
void glColor3fVertex3fvSUN(const GLfloat *c, const GLfloat *v);
void glNormal3fVertex3fSUN(GLfloat nx, GLfloat ny, GLfloat nz, GLfloat x, GLfloat y, GLfloat z);
void glNormal3fVertex3fvSUN(const GLfloat *n, const GLfloat *v);
void glColor4fNormal3fVertex3fSUN(GLfloat r, GLfloat g, GLfloat b, GLfloat a, GLfloat nx, GLfloat ny, GLfloat nz, GLfloat x, GLfloat y, GLfloat z);
void glColor4fNormal3fVertex3fvSUN(const GLfloat *c, const GLfloat *n, const GLfloat *v);
void glTexCoord2fVertex3fSUN(GLfloat s, GLfloat t, GLfloat x, GLfloat y, GLfloat z);
void glTexCoord2fVertex3fvSUN(const GLfloat *tc, const GLfloat *v);
void glTexCoord4fVertex4fSUN(GLfloat s, GLfloat t, GLfloat p, GLfloat q, GLfloat x, GLfloat y, GLfloat z, GLfloat w);
void glTexCoord4fVertex4fvSUN(const GLfloat *tc, const GLfloat *v);
void glTexCoord2fColor4ubVertex3fSUN(GLfloat s, GLfloat t, GLubyte r, GLubyte g, GLubyte b, GLubyte a, GLfloat x, GLfloat y, GLfloat z);
void glTexCoord2fColor4ubVertex3fvSUN(const GLfloat *tc, const GLubyte *c, const GLfloat *v);
void glTexCoord2fColor3fVertex3fSUN(GLfloat s, GLfloat t, GLfloat r, GLfloat g, GLfloat b, GLfloat x, GLfloat y, GLfloat z);
void glTexCoord2fColor3fVertex3fvSUN(const GLfloat *tc, const GLfloat *c, const GLfloat *v);
void glTexCoord2fNormal3fVertex3fSUN(GLfloat s, GLfloat t, GLfloat nx, GLfloat ny, GLfloat nz, GLfloat x, GLfloat y, GLfloat z);
void glTexCoord2fNormal3fVertex3fvSUN(const GLfloat *tc, const GLfloat *n, const GLfloat *v);
void glTexCoord2fColor4fNormal3fVertex3fSUN(GLfloat s, GLfloat t, GLfloat r, GLfloat g, GLfloat b, GLfloat a, GLfloat nx, GLfloat ny, GLfloat nz, GLfloat x, GLfloat y, GLfloat z);
void glTexCoord2fColor4fNormal3fVertex3fvSUN(const GLfloat *tc, const GLfloat *c, const GLfloat *n, const GLfloat *v);
void glTexCoord4fColor4fNormal3fVertex4fSUN(GLfloat s, GLfloat t, GLfloat p, GLfloat q, GLfloat r, GLfloat g, GLfloat b, GLfloat a, GLfloat nx, GLfloat ny, GLfloat nz, GLfloat x, GLfloat y, GLfloat z, GLfloat w);
void glTexCoord4fColor4fNormal3fVertex4fvSUN(const GLfloat *tc, const GLfloat *c, const GLfloat *n, const GLfloat *v);
void glReplacementCodeuiVertex3fSUN(GLuint rc, GLfloat x, GLfloat y, GLfloat z);
void glReplacementCodeuiVertex3fvSUN(const GLuint *rc, const GLfloat *v);
void glReplacementCodeuiColor4ubVertex3fSUN(GLuint rc, GLubyte r, GLubyte g, GLubyte b, GLubyte a, GLfloat x, GLfloat y, GLfloat z);
void glReplacementCodeuiColor4ubVertex3fvSUN(const GLuint *rc, const GLubyte *c, const GLfloat *v);
void glReplacementCodeuiColor3fVertex3fSUN(GLuint rc, GLfloat r, GLfloat g, GLfloat b, GLfloat x, GLfloat y, GLfloat z);
void glReplacementCodeuiColor3fVertex3fvSUN(const GLuint *rc, const GLfloat *c, const GLfloat *v);
void glReplacementCodeuiNormal3fVertex3fSUN(GLuint rc, GLfloat nx, GLfloat ny, GLfloat nz, GLfloat x, GLfloat y, GLfloat z);
void glReplacementCodeuiNormal3fVertex3fvSUN(const GLuint *rc, const GLfloat *n, const GLfloat *v);
void glReplacementCodeuiColor4fNormal3fVertex3fSUN(GLuint rc, GLfloat r, GLfloat g, GLfloat b, GLfloat a, GLfloat nx, GLfloat ny, GLfloat nz, GLfloat x, GLfloat y, GLfloat z);
void glReplacementCodeuiColor4fNormal3fVertex3fvSUN(const GLuint *rc, const GLfloat *c, const GLfloat *n, const GLfloat *v);
void glReplacementCodeuiTexCoord2fVertex3fSUN(GLuint rc, GLfloat s, GLfloat t, GLfloat x, GLfloat y, GLfloat z);
void glReplacementCodeuiTexCoord2fVertex3fvSUN(const GLuint *rc, const GLfloat *tc, const GLfloat *v);
void glReplacementCodeuiTexCoord2fNormal3fVertex3fSUN(GLuint rc, GLfloat s, GLfloat t, GLfloat nx, GLfloat ny, GLfloat nz, GLfloat x, GLfloat y, GLfloat z);
void glReplacementCodeuiTexCoord2fNormal3fVertex3fvSUN(const GLuint *rc, const GLfloat *tc, const GLfloat *n, const GLfloat *v);
void glReplacementCodeuiTexCoord2fColor4fNormal3fVertex3fSUN(GLuint rc, GLfloat s, GLfloat t, GLfloat r, GLfloat g, GLfloat b, GLfloat a, GLfloat nx, GLfloat ny, GLfloat nz, GLfloat x, GLfloat y, GLfloat z);
void glReplacementCodeuiTexCoord2fColor4fNormal3fVertex3fvSUN(const GLuint *rc, const GLfloat *tc, const GLfloat *c, const GLfloat *n, const GLfloat *v);

#endif

#ifdef __cplusplus
}
#endif
