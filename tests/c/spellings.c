/* The ARB and EXT spellings do what the plain ones do. */
#include "images.h"

static const GLfloat SQUARE[] = {-0.8f, -0.8f, 0.8f, -0.8f, 0.8f, 0.8f, -0.8f, 0.8f};
static const GLubyte INDICES[] = {0, 1, 2, 3};

CASE(promoted_extensions_are_announced)
{
    static const char *const names[] = {
        "ARB_depth_texture", "ARB_multisample", "ARB_multitexture", "ARB_occlusion_query", "ARB_point_parameters",
        "ARB_shadow", "ARB_texture_border_clamp", "ARB_texture_compression", "ARB_texture_cube_map",
        "ARB_texture_env_add", "ARB_texture_env_combine", "ARB_texture_env_crossbar", "ARB_texture_env_dot3",
        "ARB_texture_mirrored_repeat", "ARB_texture_non_power_of_two", "ARB_transpose_matrix",
        "ARB_vertex_buffer_object", "ARB_window_pos", "EXT_bgra", "EXT_blend_color", "EXT_blend_func_separate",
        "EXT_blend_minmax", "EXT_blend_subtract", "EXT_copy_texture", "EXT_draw_range_elements", "EXT_fog_coord",
        "EXT_multi_draw_arrays", "EXT_packed_pixels", "EXT_point_parameters", "EXT_rescale_normal",
        "EXT_secondary_color", "EXT_separate_specular_color", "EXT_shadow_funcs", "EXT_stencil_wrap", "EXT_subtexture",
        "EXT_texture3D", "EXT_texture_env_add", "EXT_texture_env_combine", "EXT_texture_lod_bias",
        "EXT_texture_object", "EXT_vertex_array",
    };
    for (int i = 0; i < COUNT(names); i++) {
        char name[64];
        snprintf(name, sizeof name, "GL_%s", names[i]);
        const char *found = strstr((const char *)glGetString(GL_EXTENSIONS), name);
        printf("%s %d\n", name, found && found[strlen(name)] <= ' ');
    }
    REQUIRE(atof((const char *)glGetString(GL_VERSION)) >= 1.5);
}

SCENE(texture_calls)
{
    use_cells(3);
    glActiveTextureARB(GL_TEXTURE1_ARB);
    glBindTextureEXT(GL_TEXTURE_3D_EXT, 3);
    glTexImage3DEXT(GL_TEXTURE_3D_EXT, 0, GL_RGB, 4, 4, 4, 0, GL_BGRA_EXT, GL_UNSIGNED_BYTE, noise(0));
    set_filters(GL_TEXTURE_3D_EXT, GL_NEAREST);
    glEnable(GL_TEXTURE_3D_EXT);
    next_tile();
    glTexSubImage3DEXT(GL_TEXTURE_3D_EXT, 0, 0, 0, 0, 2, 2, 2, GL_RGBA, GL_UNSIGNED_BYTE, plain_pixels(1));
    glCopyTexSubImage3DEXT(GL_TEXTURE_3D_EXT, 0, 2, 2, 3, 20, 130, 2, 2);
    next_tile();
    glMultiTexCoord3fARB(GL_TEXTURE1_ARB, 0.6f, 0.1f, 0.4f), next_cell(), square(0.8f);
    glMultiTexCoord2dvARB(GL_TEXTURE1_ARB, DOUBLES(0.9, 0.6)), next_cell(), square(0.8f);
    glDisable(GL_TEXTURE_3D_EXT);
    use_noise(GL_TEXTURE_1D, GL_RGB, 0);
    glCopyTexImage1DEXT(GL_TEXTURE_1D, 0, GL_RGB, 12, 130, 32, 0);
    glCopyTexSubImage1DEXT(GL_TEXTURE_1D, 0, 4, 70, 120, 4);
    glTexSubImage1DEXT(GL_TEXTURE_1D, 0, 20, 4, GL_RGBA, GL_UNSIGNED_BYTE, noise(2));
    next_tile();
    use_noise(GL_TEXTURE_2D, GL_RGB, 0);
    glCopyTexImage2DEXT(GL_TEXTURE_2D, 0, GL_RGB, 12, 120, 8, 8, 0);
    glCopyTexSubImage2DEXT(GL_TEXTURE_2D, 0, 0, 0, 70, 120, 4, 4);
    glTexSubImage2DEXT(GL_TEXTURE_2D, 0, 4, 4, 4, 4, GL_RGBA, GL_UNSIGNED_BYTE, noise(2));
    next_tile();
}

CASE(object_calls)
{
    GLuint texture, buffer, query, samples;
    GLboolean resident;
    GLint size, current;
    GLfloat read[2];
    void *pointer;
    glGenTexturesEXT(1, &texture), glBindTextureEXT(GL_TEXTURE_2D, texture), glPrioritizeTexturesEXT(1, &texture, FLOATS(1));
    /* Debian's libGL sends the second of these to another function. */
    printf("%d %d\n", glIsTextureEXT(texture), (ON_MESA ? glAreTexturesResident : glAreTexturesResidentEXT)(1, &texture, &resident));
    glDeleteTexturesEXT(1, &texture);
    glGenBuffersARB(1, &buffer), glBindBufferARB(GL_ARRAY_BUFFER_ARB, buffer);
    glBufferDataARB(GL_ARRAY_BUFFER_ARB, sizeof SQUARE, SQUARE, GL_STATIC_DRAW_ARB);
    glBufferSubDataARB(GL_ARRAY_BUFFER_ARB, 0, 4, FLOATS(0.25f));
    void *mapped = glMapBufferARB(GL_ARRAY_BUFFER_ARB, GL_READ_ONLY_ARB);
    glGetBufferPointervARB(GL_ARRAY_BUFFER_ARB, GL_BUFFER_MAP_POINTER_ARB, &pointer);
    printf("%d %d %d\n", mapped == pointer, glUnmapBufferARB(GL_ARRAY_BUFFER_ARB), glIsBufferARB(buffer));
    glGetBufferSubDataARB(GL_ARRAY_BUFFER_ARB, 0, sizeof read, read);
    glGetBufferParameterivARB(GL_ARRAY_BUFFER_ARB, GL_BUFFER_SIZE_ARB, &size);
    glDeleteBuffersARB(1, &buffer);
    glGenQueriesARB(1, &query), glBeginQueryARB(GL_SAMPLES_PASSED_ARB, query);
    square(0.5f);
    glGetQueryivARB(GL_SAMPLES_PASSED_ARB, GL_CURRENT_QUERY_ARB, &current), glEndQueryARB(GL_SAMPLES_PASSED_ARB);
    glGetQueryObjectuivARB(query, GL_QUERY_RESULT_ARB, &samples);
    printf("%g %g %d %d %u %d\n", read[0], read[1], size, current == query, samples, glIsQueryARB(query));
    glDeleteQueriesARB(1, &query);
    printf("%d %d %d\n", glIsTexture(texture), glIsBuffer(buffer), glIsQuery(query));
}

/* EXT_vertex_array's pointers take a count that the later calls dropped. */
SCENE(array_calls)
{
    use_cells(3);
    FOR_EACH(array, GL_VERTEX_ARRAY_EXT, GL_COLOR_ARRAY_EXT, GL_NORMAL_ARRAY_EXT, GL_EDGE_FLAG_ARRAY_EXT) glEnableClientState(array);
    glVertexPointerEXT(2, GL_FLOAT, 0, 4, SQUARE);
    glColorPointerEXT(3, GL_UNSIGNED_BYTE, 5, 4, noise(0));
    glNormalPointerEXT(GL_BYTE, 0, 4, noise(1));
    glEdgeFlagPointerEXT(0, 4, noise(2));
    glIndexPointerEXT(GL_SHORT, 0, 4, noise(3));
    next_cell(), glDrawArraysEXT(GL_TRIANGLE_FAN, 0, 4);
    glClientActiveTextureARB(GL_TEXTURE1_ARB);
    glTexCoordPointerEXT(2, GL_FLOAT, 0, 4, SQUARE);
    glEnableClientState(GL_TEXTURE_COORD_ARRAY_EXT);
    use_noise_in_unit(1, GL_RGB);
    set_filters(GL_TEXTURE_2D, GL_LINEAR);
    next_cell(), glDrawRangeElementsEXT(GL_TRIANGLES, 0, 2, 3, GL_UNSIGNED_BYTE, INDICES);
    glSecondaryColorPointerEXT(3, GL_UNSIGNED_BYTE, 0, (const GLubyte[12]){40, 0, 0, 0, 40, 0, 0, 0, 40});
    glFogCoordPointerEXT(GL_FLOAT, 0, FLOATS(0, 0.2f, 0.4f, 0.1f));
    FOR_EACH(array, GL_SECONDARY_COLOR_ARRAY_EXT, GL_FOG_COORDINATE_ARRAY_EXT) glEnableClientState(array);
    FOR_EACH(name, GL_COLOR_SUM_EXT, GL_FOG) glEnable(name);
    glFogi(GL_FOG_COORDINATE_SOURCE_EXT, GL_FOG_COORDINATE_EXT);
    next_cell(), glMultiDrawArraysEXT(GL_TRIANGLES, INTS(1), INTS(3), 1);
    next_cell(), glMultiDrawElementsEXT(GL_TRIANGLE_FAN, INTS(4), GL_UNSIGNED_BYTE, (const void *[]){INDICES}, 1);
    next_cell(), glBegin(GL_TRIANGLES), glArrayElementEXT(0), glArrayElementEXT(1), glArrayElementEXT(3), glEnd();
}

CASE(state_calls)
{
    static const GLfloat rows[16] = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 0, 0, 0, 1};
    void *pointer;
    glNewList(1, GL_COMPILE);
    glLoadTransposeMatrixfARB(rows);
    glMultTransposeMatrixdARB(DOUBLES(1, 0, 0, 2, 0, 1, 0, 3, 0, 0, 1, 4, 0, 0, 0, 1));
    glBlendColorEXT(0.1f, 0.2f, 0.3f, 0.4f);
    glBlendEquationEXT(GL_MAX_EXT);
    glBlendFuncSeparateEXT(GL_ONE, GL_SRC_ALPHA, GL_ZERO, GL_CONSTANT_COLOR_EXT);
    glPointParameterfARB(GL_POINT_SIZE_MIN_ARB, 2), glPointParameterfEXT(GL_POINT_SIZE_MAX_EXT, 9);
    glPointParameterfvEXT(GL_DISTANCE_ATTENUATION_EXT, FLOATS(1, 2, 3));
    glSampleCoverageARB(0.25f, GL_TRUE);
    glSecondaryColor3ubEXT(51, 102, 255);
    glFogCoorddvEXT(DOUBLES(2.5));
    glWindowPos3fARB(5, 6, 0.5f);
    glEndList();
    glCallList(1);
    FOR_EACH(name, GL_TRANSPOSE_MODELVIEW_MATRIX_ARB, GL_BLEND_COLOR_EXT, GL_BLEND_EQUATION_EXT, GL_BLEND_DST_ALPHA_EXT,
             GL_POINT_SIZE_MIN_ARB, GL_POINT_SIZE_MAX_ARB, GL_DISTANCE_ATTENUATION_EXT, GL_SAMPLE_COVERAGE_VALUE_ARB,
             GL_CURRENT_FOG_COORDINATE_EXT, GL_CURRENT_RASTER_POSITION) show("value", name, 16);
    SHOW(GL_CURRENT_SECONDARY_COLOR_EXT, 3);
    glVertexPointer(2, GL_FLOAT, 0, SQUARE);
    glGetPointervEXT(GL_VERTEX_ARRAY_POINTER_EXT, &pointer);
    REQUIRE(pointer == SQUARE);
}
