/* What shaders see of the fixed function, and what the fixed function does around them. */
#include "shaders.h"

/* Each expression fills a cell, after the state was given values that tell its members apart. */
static void show_expressions(const char *const *expressions, int count)
{
    char source[4000] = "uniform int chosen; void main() { gl_Position = gl_Vertex; vec4 value;";
    for (int i = 0; i < count; i++) {
        snprintf(source + strlen(source), 200, "if (chosen == %d) value = vec4(%s);", i, expressions[i]);
    }
    strcat(source, "gl_FrontColor = vec4(fract(value.xyz * 0.31 + value.w * 0.23 + 0.113), 1.0); }");
    use(source, NULL);
    for (int i = 0; i < count; i++) {
        glUniform1i(uniform("chosen"), i);
        glViewport(i % 6 * 26, i / 6 * 26, 24, 24);
        square(1);
    }
    require_close_pixels();
}

#define SHOW_EXPRESSIONS(...) \
    static const char *const expressions[] = {__VA_ARGS__}; \
    show_expressions(expressions, COUNT(expressions))

CASE(matrices_are_built_in_uniforms)
{
    glActiveTexture(GL_TEXTURE3);
    FOR_EACH(mode, GL_TEXTURE, GL_PROJECTION, GL_MODELVIEW) {
        glMatrixMode(mode);
        glRotatef(mode % 7 * 20 + 10, 1, 2, 3);
        glTranslatef(0.3f, 0.5f, mode % 3);
        glScalef(2, 0.7f, 1.3f);
    }
#define FORMS(matrix, index) matrix index "[1]", matrix "Inverse" index "[3]", matrix "Transpose" index "[1]", matrix "InverseTranspose" index "[2]"
    SHOW_EXPRESSIONS(FORMS("gl_ModelViewMatrix", ""), FORMS("gl_ProjectionMatrix", ""), FORMS("gl_ModelViewProjectionMatrix", ""),
                     FORMS("gl_TextureMatrix", "[3]"), "gl_TextureMatrix[2][0]", "gl_NormalMatrix[0], 0");
}

CASE(lights_and_materials_are_built_in_uniforms)
{
    glRotatef(30, 1, 1, 0);
    FOR_EACH(name, GL_AMBIENT, GL_DIFFUSE, GL_SPECULAR, GL_POSITION, GL_SPOT_DIRECTION, GL_SPOT_EXPONENT, GL_SPOT_CUTOFF,
             GL_CONSTANT_ATTENUATION, GL_LINEAR_ATTENUATION, GL_QUADRATIC_ATTENUATION)
        glLightfv(GL_LIGHT5, name, FLOATS(0.3f + name_index * 0.7f, 0.9f, 0.2f * name_index, name != GL_POSITION));
    FOR_EACH(face, GL_FRONT, GL_BACK) FOR_EACH(name, GL_AMBIENT, GL_DIFFUSE, GL_SPECULAR, GL_EMISSION, GL_SHININESS)
        glMaterialfv(face, name, FLOATS(0.1f + 0.2f * name_index, 0.4f + 0.5f * face_index, 0.7f, 0.6f));
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, FLOATS(0.9f, 0.1f, 0.5f, 0.3f));
#define LIGHT "gl_LightSource[5]."
#define COLORS(of) of ".ambient", of ".diffuse", of ".specular"
    SHOW_EXPRESSIONS(COLORS("gl_LightSource[5]"), LIGHT "position", LIGHT "halfVector.xyz, 0", LIGHT "spotDirection, 0",
                     LIGHT "spotExponent", LIGHT "spotCutoff", LIGHT "spotCosCutoff", LIGHT "constantAttenuation",
                     LIGHT "linearAttenuation", LIGHT "quadraticAttenuation", "gl_LightSource[0].diffuse",
                     COLORS("gl_FrontMaterial"), "gl_FrontMaterial.emission", "gl_FrontMaterial.shininess", COLORS("gl_BackMaterial"),
                     COLORS("gl_FrontLightProduct[5]"), "gl_BackLightProduct[5].diffuse", "gl_LightModel.ambient",
                     "gl_FrontLightModelProduct.sceneColor", "gl_BackLightModelProduct.sceneColor");
}

CASE(planes_fog_and_points_are_built_in_uniforms)
{
    glTranslatef(0.2f, 0.4f, 0.6f);
    glClipPlane(GL_CLIP_PLANE4, DOUBLES(0.5, 1, 1.5, 2));
    glActiveTexture(GL_TEXTURE2);
    glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, FLOATS(0.1f, 0.5f, 0.9f, 0.7f));
    FOR_EACH(coordinate, GL_S, GL_T, GL_R, GL_Q) FOR_EACH(plane, GL_EYE_PLANE, GL_OBJECT_PLANE)
        glTexGenfv(coordinate, plane, FLOATS(coordinate_index, plane_index, 0.5f, 1));
    FOR_EACH(name, GL_FOG_COLOR, GL_FOG_DENSITY, GL_FOG_START, GL_FOG_END) glFogfv(name, FLOATS(0.4f + name_index * 0.6f, 0.2f, 0.8f, 1));
    FOR_EACH(name, GL_POINT_DISTANCE_ATTENUATION, GL_POINT_SIZE_MIN, GL_POINT_SIZE_MAX, GL_POINT_FADE_THRESHOLD_SIZE)
        glPointParameterfv(name, FLOATS(0.7f + name_index, 0.3f, 1.1f));
    glPointSize(4);
    glDepthRange(0.25, 0.75);
    SHOW_EXPRESSIONS("gl_ClipPlane[4]", "gl_TextureEnvColor[2]", "gl_EyePlaneS[2]", "gl_EyePlaneT[2]", "gl_EyePlaneR[2]", "gl_EyePlaneQ[2]",
                     "gl_ObjectPlaneS[2]", "gl_ObjectPlaneQ[2]", "gl_ObjectPlaneT[0]", "gl_Fog.color", "gl_Fog.density", "gl_Fog.start",
                     "gl_Fog.end", "gl_Fog.scale", "gl_Point.size", "gl_Point.sizeMin", "gl_Point.sizeMax", "gl_Point.fadeThresholdSize",
                     "gl_Point.distanceConstantAttenuation", "gl_Point.distanceLinearAttenuation",
                     "gl_Point.distanceQuadraticAttenuation", "gl_DepthRange.near", "gl_DepthRange.diff");
}

static void use_lighting_per_pixel(void)
{
    use(GLSL(varying vec3 normal, eye;
             void main() { normal = gl_NormalMatrix * gl_Normal; eye = vec3(gl_ModelViewMatrix * gl_Vertex); gl_Position = ftransform(); }),
        GLSL(varying vec3 normal, eye;
             void main() {
                 vec3 n = normalize(normal), light = normalize(gl_LightSource[0].position.xyz);
                 gl_FragColor = gl_FrontLightProduct[0].diffuse * max(dot(n, light), 0.0)
                     + pow(max(dot(reflect(-light, n), -normalize(eye)), 0.0), 20.0);
             }));
}

CASE(state_that_changes_between_draws_reaches_the_shaders)
{
    use_lit_camera();
    use_lighting_per_pixel();
    glEnable(GL_COLOR_MATERIAL);
    glNewList(1, GL_COMPILE);
    glutSolidSphere(0.4, 20, 12);
    glEndList();
    for (int i = 0; i < 9; i++) {
        pick_color(i);
        glPushMatrix();
        glTranslatef(i % 3 - 1, i / 3 - 1, 0);
        if (i % 2) glCallList(1); else glutSolidTorus(0.12, 0.3, 10, 16);
        glPopMatrix();
    }
}

CASE(colour_material_follows_the_colour_though_nothing_else_changes)
{
    use(GLSL(void main() { gl_Position = gl_Vertex; gl_FrontColor = gl_FrontMaterial.diffuse; }), NULL);
    glEnable(GL_COLOR_MATERIAL);
    for (int i = 0; i < 4; i++) {
        pick_color(i);
        square(0.9f - 0.2f * i);
        if (ON_MESA) glFlush();
    }
}

CASE(vertex_shader_feeds_fixed_texturing_fog_and_colour_sum)
{
    texture_with_coordinates();
    glEnable(GL_FOG);
    glFogfv(GL_FOG_COLOR, FLOATS(0, 1, 0, 1));
    glEnable(GL_COLOR_SUM);
    use(GLSL(void main() {
        gl_Position = gl_Vertex;
        gl_TexCoord[0] = gl_TextureMatrix[0] * (gl_Vertex.yxzw * 0.5 + 0.5);
        gl_FogFragCoord = gl_Vertex.x + 1.0;
        gl_FrontColor = vec4(2.0);
        gl_FrontSecondaryColor = gl_SecondaryColor;
    }), NULL);
    glSecondaryColor3f(0, 0, 0.5f);
    square(0.9f);
    require_close_pixels();
}

CASE(fragment_shader_reads_fixed_lighting_coordinates_and_fog)
{
    use_lit_camera();
    glMaterialfv(GL_FRONT, GL_SPECULAR, FLOATS(1, 1, 1, 1));
    glMaterialf(GL_FRONT, GL_SHININESS, 20);
    glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, GL_SEPARATE_SPECULAR_COLOR);
    glActiveTexture(GL_TEXTURE5);
    glEnable(GL_TEXTURE_GEN_S);
    glTexGeni(GL_S, GL_TEXTURE_GEN_MODE, GL_SPHERE_MAP);
    use(NULL, GLSL(void main() {
        gl_FragColor = vec4(gl_Color.r * gl_TexCoord[5].s, gl_SecondaryColor.g, gl_FogFragCoord - 3.7, 1.0);
    }));
    glutSolidSphere(1.2, 24, 16);
}

CASE(alpha_test_stipple_and_depth_apply_after_a_fragment_shader)
{
    GLubyte stipple[128];
    memset(stipple, 0xf3, sizeof stipple);
    glPolygonStipple(stipple);
    glEnable(GL_POLYGON_STIPPLE);
    glEnable(GL_ALPHA_TEST);
    glAlphaFunc(GL_GREATER, 0.5f);
    glEnable(GL_DEPTH_TEST);
    use(NULL, GLSL(void main() {
        if (gl_FragCoord.y > 130.0) discard;
        gl_FragData[0] = vec4(1.0, 0.0, 0.0, gl_FragCoord.x / 79.0);
        gl_FragDepth = gl_FragCoord.y / 160.0;
    }));
    square(1);
    glUseProgram(0);
    glDisable(GL_POLYGON_STIPPLE);
    square(0.7f);
    require_exact_pixels();
}

CASE(fragment_shader_colours_bitmaps_and_images)
{
    static GLubyte image[40][40][3];
    for (int i = 0; i < 1600; i++) image[i / 40][i % 40][0] = i % 40 * 6;
    glColor3f(1, 0, 0);
    glWindowPos2i(20, 20);
    use(GLSL(void main() { gl_Position = vec4(0.0); gl_FrontColor = gl_Normal.xyzz; }), GLSL(void main() { gl_FragColor = gl_Color.grbr + vec4(0, 0, 0.4, 0); }));
    write_text("shaded text");
    glWindowPos2i(40, 60);
    glDrawPixels(40, 40, GL_RGB, GL_UNSIGNED_BYTE, image);
}

CASE(ftransform_gives_the_depths_of_the_fixed_function)
{
    use_lit_camera();
    glutSolidTorus(0.4, 1, 16, 24);
    glDepthFunc(GL_EQUAL);
    use(PLAIN_VERTEX, GLSL(void main() { gl_FragColor = vec4(0, 1, 0, 1); }));
    glutSolidTorus(0.4, 1, 16, 24);
    static GLubyte pixels[SIZE * SIZE][4];
    int unpainted = 0;
    glReadPixels(0, 0, SIZE, SIZE, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    for (int i = 0; i < SIZE * SIZE; i++) unpainted += pixels[i][0] != 0;
    REQUIRE(unpainted == 0);
}

CASE(outputs_keep_their_values_when_the_shader_reads_them_back)
{
    use(GLSL(varying vec4 at; void main() { gl_Position = gl_Vertex * gl_Color; at = gl_Position; }),
        GLSL(varying vec4 at; void main() { gl_FragColor = abs(at); gl_FragDepth = dot(gl_FragColor, at); }));
    square(0.9f);
}

CASE(outputs_at_locations_go_to_their_draw_buffers)
{
    glDrawBuffers(2, (const GLenum[]){GL_NONE, GL_BACK_LEFT});
    use("#extension GL_ARB_explicit_attrib_location : require\n"
        GLSL(layout(location = 6) in vec3 given; out vec3 tint; void main() { gl_Position = gl_Vertex; tint = given; }),
        "#extension GL_ARB_explicit_attrib_location : require\n"
        GLSL(in vec3 tint; layout(location = 0) out vec4 lost; layout(location = 1) out vec3 shown;
             void main() { lost = vec4(1.0); shown = tint; }));
    glVertexAttrib3f(6, 1, 0.5f, 0);
    square(0.5f);
}

CASE(geometry_that_a_shader_moves_into_view_is_drawn)
{
    use(GLSL(void main() { gl_Position = gl_Vertex * vec4(1, 1, 0.1, 1); gl_FrontColor = abs(gl_Normal.xyzz); }), NULL);
    glTranslatef(50, 0, 0);
    glEnable(GL_DEPTH_TEST);
    glutSolidSphere(0.8, 80, 60);
}

CASE(clip_planes_cut_at_the_clip_vertex_or_else_as_in_the_fixed_function)
{
    use_grid(2);
    glClipPlane(GL_CLIP_PLANE2, DOUBLES(1, 0.3, 0, -1.7));
    glEnable(GL_CLIP_PLANE2);
    if (!ON_MESA) use(PLAIN_VERTEX, NULL);
    enter_cell(0);
    square(0.9f);
    use(GLSL(void main() { gl_Position = ftransform(); gl_FrontColor = gl_Color; gl_ClipVertex = gl_Vertex.yxzw * vec4(4, 4, 1, 1); }), NULL);
    enter_cell(3);
    square(0.9f);
}

CASE(faces_choose_their_colours_in_every_polygon_mode)
{
    glEnable(GL_VERTEX_PROGRAM_TWO_SIDE);
    use(GLSL(void main() { gl_Position = ftransform(); gl_FrontColor = vec4(1, 0, 0, 1); gl_BackColor = vec4(0, 1, 0, 1); }),
        GLSL(void main() { gl_FragColor = gl_Color + vec4(0, 0, gl_FrontFacing, 0); }));
    use_grid(3);
    glPointSize(7);
    glLineWidth(3);
    FOR_EACH(mode, GL_FILL, GL_LINE, GL_POINT) for (int side = 0; side < 2; side++) {
        enter_cell(3 * side + mode_index);
        glRotatef(180 * side, 0, 1, 0);
        glPolygonMode(GL_FRONT_AND_BACK, mode);
        square(0.7f);
    }
}

CASE(wide_and_stippled_lines_follow_a_vertex_shader)
{
    use(GLSL(void main() { gl_Position = gl_Vertex.yxzw; gl_FrontColor = gl_Color; }), NULL);
    glLineWidth(5);
    figure(GL_LINE_LOOP, 8);
    use(PLAIN_VERTEX, PLAIN_FRAGMENT);
    glEnable(GL_LINE_STIPPLE);
    glLineStipple(3, 0x0fff);
    glLineWidth(1);
    glScalef(0.5f, 0.5f, 1);
    figure(GL_LINE_STRIP, 4);
}

CASE(lines_and_outlines_follow_a_position_that_comes_from_other_attributes)
{
    use_numbered(GLSL(attribute vec3 a0; attribute vec2 a1; uniform vec2 shift;
                      void main() { gl_Position = vec4(a1 * 0.004 + shift, 0, 1); gl_FrontColor = vec4(a0, 1); }), NULL);
    glNewList(1, GL_COMPILE);
    for (int way = 0; way < 4; way++) {
        glUniform2f(uniform("shift"), way % 2 - 0.503f, way / 2 - 0.497f);
        glLineWidth(way == 0 ? 5 : 1);
        (way == 1 ? glEnable : glDisable)(GL_LINE_STIPPLE);
        glBegin(way < 2 ? GL_LINE_STRIP : GL_TRIANGLES);
        for (int k = 0; k < 3; k++) {
            glVertexAttrib2f(1, (k ? 81 : -81) * (way == 3 ? -1 : 1), k == 2 ? 81 : -81);
            glVertexAttrib3f(0, 1, way % 2, k / 2.0f);
        }
        glEnd();
    }
    glEndList();
    glLineStipple(4, 0x3333);
    glPolygonMode(GL_BACK, GL_LINE);
    glCallList(1);
}

CASE(colours_of_a_list_reach_the_built_in_material)
{
    use(GLSL(void main() { gl_Position = ftransform(); gl_FrontColor = gl_FrontMaterial.diffuse; }), NULL);
    glEnable(GL_COLOR_MATERIAL);
    if (!ON_MESA) glNewList(1, GL_COMPILE);
    for (int i = 0; i < 5; i++) {
        if (i > 0) pick_color(i);
        if (i == 3) glScalef(1, 0.5f, 1);
        square(0.9f - 0.15f * i);
        if (ON_MESA) glFlush();
    }
    if (!ON_MESA) glEndList(), glCallList(1);
}

CASE(flat_shading_applies_to_colours_and_not_to_varyings)
{
    glShadeModel(GL_FLAT);
    use(GLSL(varying float ramp; void main() { gl_Position = ftransform(); gl_FrontColor = gl_Color; ramp = gl_Vertex.x; }),
        GLSL(varying float ramp; void main() { gl_FragColor = gl_Color * (0.6 + 0.4 * ramp); }));
    figures_from_both_sides();
}

static void three_points(void)
{
    glBegin(GL_POINTS);
    for (int i = 0; i < 3; i++) glVertex2f(0.6f * i - 0.6f, 0);
    glEnd();
    glTranslatef(0, -0.5f, 0);
}

CASE(point_sprites_replace_the_coordinates_of_chosen_units)
{
    texture_with_coordinates();
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    glPointSize(30);
    glEnable(GL_POINT_SMOOTH);
    glEnable(GL_POINT_SPRITE);
    glTranslatef(0, 0.5f, 0);
    three_points();
    glTexEnvi(GL_POINT_SPRITE, GL_COORD_REPLACE, GL_TRUE);
    three_points();
    glPushAttrib(GL_POINT_BIT);
    glPointParameteri(GL_POINT_SPRITE_COORD_ORIGIN, GL_LOWER_LEFT);
    three_points();
    glTexEnvi(GL_POINT_SPRITE, GL_COORD_REPLACE, GL_FALSE);
    glPopAttrib();
    GLint is_replaced;
    glGetTexEnviv(GL_POINT_SPRITE, GL_COORD_REPLACE, &is_replaced);
    REQUIRE(is_replaced);
    SHOW(GL_POINT_SPRITE_COORD_ORIGIN, 1);
}

CASE(shaders_size_points_only_when_that_is_enabled)
{
    use(GLSL(void main() { gl_Position = ftransform(); gl_PointSize = 26.0 + 10.0 * gl_Vertex.x; }),
        GLSL_120(void main() { gl_FragColor = vec4(gl_PointCoord, 1.0, 1.0); }));
    glEnable(GL_POINT_SPRITE);
    glPointSize(12);
    glTranslatef(0, 0.25f, 0);
    three_points();
    glEnable(GL_VERTEX_PROGRAM_POINT_SIZE);
    three_points();
}

CASE(samplers_read_every_target_on_any_unit_without_enabling)
{
    static const GLubyte texels[] = {255, 0, 0, 255, 0, 255, 0, 255, 0, 0, 255, 255, 255, 255, 0, 255};
    use(GLSL(uniform sampler2D lift; void main() {
            gl_Position = ftransform() + vec4(0.0, 0.03 * texture2DLod(lift, vec2(0.2), 0.0).r, 0.0, 0.0);
            gl_TexCoord[0] = gl_Vertex * 0.5 + 0.5;
        }),
        GLSL(uniform sampler1D line; uniform sampler2D lift, missing; uniform sampler3D solid; uniform sampler2DRect sheet; uniform int chosen;
             void main() {
                 vec4 at = gl_TexCoord[0];
                 gl_FragColor = chosen == 0 ? texture1D(line, at.s) : chosen == 1 ? texture2DProj(lift, at) : chosen == 2 ? texture3D(solid, at.sts)
                     : chosen == 3 ? texture2DRect(sheet, 2.0 * at.st) : texture2D(missing, at.st).argb;
             }));
    static const char *const names[] = {"line", "lift", "solid", "sheet"};
    FOR_EACH(target, GL_TEXTURE_1D, GL_TEXTURE_2D, GL_TEXTURE_3D, GL_TEXTURE_RECTANGLE_ARB) {
        glActiveTexture(GL_TEXTURE0 + 12 + target_index);
        glUniform1i(uniform(names[target_index]), 12 + target_index);
        glTexParameteri(target, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
        if (target == GL_TEXTURE_1D) glTexImage1D(target, 0, GL_RGB, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
        else if (target == GL_TEXTURE_3D) glTexImage3D(target, 0, GL_LUMINANCE, 1, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
        else glTexImage2D(target, 0, GL_RGB, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    }
    use_grid(3);
    for (int i = 0; i < 5; i++) {
        glUniform1i(uniform("chosen"), i);
        enter_cell(3 + i);
        square(0.8f);
    }
}

CASE(shadow_lookups_follow_the_depth_texture_mode)
{
    glTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, 2, 1, 0, GL_DEPTH_COMPONENT, GL_FLOAT, FLOATS(0.3f, 0.7f));
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_R_TO_TEXTURE);
    use(GLSL(varying vec3 at; void main() { gl_Position = ftransform(); at = gl_Vertex.xzy * 0.5 + 0.5; }),
        GLSL(uniform sampler2DShadow depths; varying vec3 at; void main() { gl_FragColor = shadow2D(depths, at).rgaa * 0.7 + 0.3; }));
    use_grid(2);
    FOR_EACH(mode, GL_LUMINANCE, GL_INTENSITY, GL_ALPHA, GL_RED) {
        glTexParameteri(GL_TEXTURE_2D, GL_DEPTH_TEXTURE_MODE, mode);
        enter_cell(mode_index);
        square(0.9f);
    }
}

static void use_small_texture(int unit, GLenum target, GLenum format)
{
    static const GLfloat texels[32] = {0.3f, 0.7f, 0.9f, 1, 0, 0.5f, 0.2f, 1, 0.8f, 1, 0, 0.6f, 1, 0.9f, 0.4f, 0, 1, 1, 0.5f};
    glActiveTexture(GL_TEXTURE0 + unit);
    if (target == GL_TEXTURE_1D) glTexImage1D(target, 0, format, 2, 0, format, GL_FLOAT, texels);
    else if (target == GL_TEXTURE_3D) glTexImage3D(target, 0, format, 2, 2, 2, 0, format, GL_FLOAT, texels);
    else glTexImage2D(target, 0, format, 2, 2, 0, format, GL_FLOAT, texels);
    glTexParameteri(target, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    if (format == GL_DEPTH_COMPONENT) glTexParameteri(target, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_R_TO_TEXTURE);
}

#define WIDE_COORDINATES GLSL(varying vec4 at; void main() { gl_Position = ftransform(); at = vec4(gl_Vertex.xyx * 1.3 + 0.5, 1); })

CASE(each_shadow_sampler_has_its_own_depth_texture_mode)
{
    require_close_pixels();
    use(WIDE_COORDINATES, GLSL(uniform sampler2DShadow a, b; varying vec4 at;
        void main() { gl_FragColor = vec4(shadow2D(a, vec3(at.xy, 0.5)).ra * 0.5, shadow2D(b, vec3(at.yx, 0.5)).g, 1) + 0.2; }));
    glUniform1i(uniform("b"), 1);
    use_grid(4);
    for (int i = 0; i < 9; i++) {
        for (int unit = 0; unit < 2; unit++) {
            use_small_texture(unit, GL_TEXTURE_2D, GL_DEPTH_COMPONENT);
            glTexParameteri(GL_TEXTURE_2D, GL_DEPTH_TEXTURE_MODE, INTS(GL_LUMINANCE, GL_INTENSITY, GL_ALPHA)[unit ? i / 3 : i % 3]);
        }
        enter_cell(i);
        square(0.9f);
    }
}

/* Beyond the edge, half of the border colour shows. The second sampler repeats all the while. */
CASE(incomplete_texture_is_black_whatever_its_unit_held_before)
{
    static const GLfloat RED[] = {1, 0, 0, 1};
    require_close_pixels();
    use_grid(2);
    use(WIDE_COORDINATES, "uniform sampler2D s; varying vec4 at;"
                          "void main() { gl_FragColor = texture2D(s, at.xy) + vec4(0, 0, 0.5, 0); }");
    use_small_texture(0, GL_TEXTURE_2D, GL_RGB);
    glTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, RED);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_BORDER);
    for (int i = 0; i < 3; i++) {
        /* Only the second square's texture lacks its mipmaps. */
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, i == 1 ? GL_LINEAR_MIPMAP_LINEAR : GL_NEAREST);
        enter_cell(i);
        square(0.9f);
    }
}

CASE(lookups_of_each_kind_obey_gl_clamp)
{
    static const struct { GLenum target; const char *sampler, *lookup; } kinds[] = {
        {GL_TEXTURE_1D, "1D", "texture1D(s, at.x)"},
        {GL_TEXTURE_1D, "1D", "texture1DProj(s, 2.0 * at.xw, 0.5)"},
        {GL_TEXTURE_2D, "2D", "texture2D(s, at.xy) + 0.2 * texture2D(other, at.xy)"},
        {GL_TEXTURE_2D, "2D", "texture2DProj(s, 2.0 * at.xyw, 0.5)"},
        {GL_TEXTURE_2D, "2D", "texture2DProj(s, 3.0 * at)"},
        {GL_TEXTURE_2D, "2D", "through(s)"},
        {GL_TEXTURE_3D, "3D", "texture3D(s, at.xyz)"},
        {GL_TEXTURE_RECTANGLE_ARB, "2DRect", "texture2DRect(s, 2.0 * at.xy)"},
        {GL_TEXTURE_2D, "2DShadow", "shadow2DProj(s, vec4(2.0 * at.xy, 1, 2))"},
    };
    require_close_pixels();
    use_grid(4);
    use_small_texture(1, GL_TEXTURE_2D, GL_RGB);
    for (int i = 0; i < COUNT(kinds); i++) {
        char source[999];
        sprintf(source, "uniform sampler%s s; uniform sampler2D other; varying vec4 at;"
                        "vec4 through(sampler2D given) { return texture2D(given, at.xy); }"
                        "void main() { gl_FragColor = %s; }", kinds[i].sampler, kinds[i].lookup);
        use(WIDE_COORDINATES, source);
        glUniform1i(uniform("other"), 1);
        use_small_texture(0, kinds[i].target, i == 8 ? GL_DEPTH_COMPONENT : GL_RGB);
        FOR_EACH(axis, GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T, GL_TEXTURE_WRAP_R) {
            glTexParameteri(kinds[i].target, axis, i == 4 && axis == GL_TEXTURE_WRAP_T ? GL_REPEAT : GL_CLAMP);
        }
        glTexParameterfv(kinds[i].target, GL_TEXTURE_BORDER_COLOR, FLOATS(0.1f, 0, 1, 1));
        enter_cell(i);
        square(0.9f);
    }
}

CASE(stencil_and_blending_have_separate_settings)
{
    glEnable(GL_STENCIL_TEST);
    glStencilFuncSeparate(GL_FRONT, GL_ALWAYS, 1, 255);
    glStencilFuncSeparate(GL_BACK, GL_ALWAYS, 6, 255);
    glStencilOpSeparate(GL_FRONT_AND_BACK, GL_KEEP, GL_KEEP, GL_REPLACE);
    glStencilMaskSeparate(GL_BACK, 3);
    glRectf(-0.9f, 0.1f, -0.1f, 0.9f);
    glRectf(0.9f, 0.1f, 0.1f, 0.9f);
    glLineWidth(9);
    glBegin(GL_LINES);
    FOR_EACH(end, 0, 1, 3, 2) glVertex2f(end % 2 * 1.6f - 0.8f, end / 2 * 0.4f - 0.7f);
    glEnd();
    glStencilOp(GL_KEEP, GL_KEEP, GL_KEEP);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    glBlendEquationSeparate(GL_FUNC_REVERSE_SUBTRACT, GL_MAX);
    for (int value = 1; value <= 2; value++) {
        glStencilFunc(GL_EQUAL, value, 255);
        pick_color(value);
        square(1);
    }
    SHOW(GL_STENCIL_BACK_WRITEMASK, 1);
    SHOW(GL_BLEND_EQUATION_ALPHA, 1);
}

static void use_shifting_shader(void)
{
    use(GLSL(uniform float shift; void main() {
        gl_Position = gl_Vertex + vec4(shift, 0.0, 0.25, 0.0);
        gl_FrontColor = gl_Color.gbra;
        gl_TexCoord[0] = gl_Vertex * 2.0;
    }), NULL);
}

CASE(selection_finds_what_a_vertex_shader_moves_into_view)
{
    GLuint hits[16] = {0};
    use_shifting_shader();
    glNewList(1, GL_COMPILE);
    glRectf(2, 0, 3, 1);
    glEndList();
    glSelectBuffer(16, hits);
    glRenderMode(GL_SELECT);
    glPushName(0);
    for (int i = 0; i < 4; i++) {
        glLoadName(i);
        glUniform1f(uniform("shift"), i % 2 * -2.5f);
        if (i < 2) glRectf(2, 0, 3, 1); else glCallList(1);
    }
    printf("%d hits:", glRenderMode(GL_RENDER));
    printf(" %u and %u at %g\n", hits[3], hits[7], hits[1] / 4294967295.0);
}

CASE(feedback_and_the_raster_position_pass_through_a_vertex_shader)
{
    GLfloat values[16] = {0};
    use_shifting_shader();
    glUniform1f(uniform("shift"), -0.5f);
    glColor3f(0.25f, 0.5f, 1);
    glFeedbackBuffer(16, GL_3D_COLOR_TEXTURE, values);
    glRenderMode(GL_FEEDBACK);
    glBegin(GL_POINTS);
    glVertex2f(0.25f, 0.5f);
    glEnd();
    show_floats("feedback", values, glRenderMode(GL_RENDER));
    FOR_EACH(x, 1, 2) {
        glRasterPos2i(x, 0);
        SHOW(GL_CURRENT_RASTER_POSITION_VALID, 1);
        if (x == 2) break;
        SHOW(GL_CURRENT_RASTER_POSITION, 4);
        SHOW(GL_CURRENT_RASTER_TEXTURE_COORDS, 4);
        write_text("moved");
    }
}
