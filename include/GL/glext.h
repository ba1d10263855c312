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
typedef long GLsizeiptr;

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

#ifdef __cplusplus
}
#endif

#endif
