// Runs the program's own vertex shader, whose attributes and built-in variables are globals, and
// then does what legacy rasterisation needs. The constants in capitals come from the shader key.

#if PROBE
#define DECLARE_INPUT(number, name) in vec4 name;
#else
#define DECLARE_INPUT(number, name) layout(location = number) in vec4 name;
#endif
EACH_INPUT(DECLARE_INPUT)
#if HAS_TAG
layout(location = TAG_AT) in uvec4 a_normal_and_tag;
#include "rows.glsl"
#endif
#if FETCHES_AUXILIARIES
// The shader's attributes leave no locations, so these are read from the vertex buffer as texels.
#if HAS_BUFFER_TEXTURES
uniform samplerBuffer u_vertices;
#define VERTEX_ENTRY(index) texelFetch(u_vertices, index)
#else
uniform sampler2D u_vertices;
#define VERTEX_ENTRY(index) texelFetch(u_vertices, ivec2((index) % textureSize(u_vertices, 0).x, (index) / textureSize(u_vertices, 0).x), 0)
#endif
// The entry at which the first vertex has its auxiliaries, and the entries of a vertex.
uniform ivec2 u_auxiliaries;
#define AUXILIARY(nth) VERTEX_ENTRY(u_auxiliaries.x + gl_VertexID * u_auxiliaries.y + nth)
#define a_auxiliary0 AUXILIARY(0)
#define a_auxiliary1 AUXILIARY(1)
#define a_auxiliary2 AUXILIARY(2)
#elif EXPANDED_LINE || EXPANDED_POLYGON
layout(location = AUXILIARY0_AT) in vec4 a_auxiliary0;
layout(location = AUXILIARY1_AT) in vec4 a_auxiliary1;
layout(location = AUXILIARY2_AT) in vec4 a_auxiliary2;
#endif
#if CLIP_PLANES > 0
uniform vec4 u_clip_planes[CLIP_PLANES];
uniform vec4 u_projected_planes[CLIP_PLANES];
#endif

// Multipass drawing needs the same depth from every variant, and from the fixed function.
invariant gl_Position;

#if TRANSFORM_FEEDBACK
vec4 kept[7 + TEX_COORDS];
#define DECLARE_KEPT(index, name) out vec4 name;
EACH_KEPT(DECLARE_KEPT)
#endif
#define VARYING out
#include "varyings.glsl"
#include "raster.glsl"

vec4 glassic_FrontColor;
vec4 glassic_Position;
float glassic_PointSize;
vec4 glassic_ClipVertex;
vec4 glassic_BackColor;
vec4 glassic_FrontSecondaryColor;
vec4 glassic_BackSecondaryColor;
vec4 glassic_TexCoord[TEX_COORDS];
float glassic_FogFragCoord;

// The same sum as in the fixed function, so that it rounds alike.
vec4 glassic_ftransform(mat4 to_clip, vec4 object) {
    return to_clip[0] * object.x + to_clip[1] * object.y + to_clip[2] * object.z + to_clip[3] * object.w;
}

#include "user code"

// Where the shader puts a vertex that has this one's attributes, and `a_object` as its position.
vec4 run_shader(vec4 a_object) {
    glassic_FrontColor = glassic_FrontSecondaryColor = vec4(0.0, 0.0, 0.0, 1.0);
    glassic_FogFragCoord = 0.0;
#define CLEAR_COORDINATE(rank, number, place, given, passed, modes, has_matrix) glassic_TexCoord[number] = vec4(0.0, 0.0, 0.0, 1.0);
    EACH_COORDINATE(CLEAR_COORDINATE)
    LOAD_ATTRIBUTES
    glassic_main();
    return glassic_Position;
}

float user_point_size() {
#if POINT || EXPANDED_LINE || EXPANDED_POLYGON
    return drawn_size(min(USER_POINT_SIZE == 1 ? glassic_PointSize : u_point_size, float(MAX_SIZE)));
#else
    return 1.0;
#endif
}

// A back colour that the shader never writes is the front one, as on Mesa.
void write_colors(bool is_back) {
    vec4 back = WRITES_BACK_COLOR == 1 ? glassic_BackColor : glassic_FrontColor;
    vec4 back_secondary = WRITES_BACK_SECONDARY_COLOR == 1 ? glassic_BackSecondaryColor : glassic_FrontSecondaryColor;
#if TRANSFORM_FEEDBACK
    vec4 colors[] = vec4[](glassic_FrontColor, glassic_FrontSecondaryColor, back, back_secondary);
    for (int index = 0; index < 4; index++) kept[2 + index] = clamp(colors[index], 0.0, 1.0);
#endif
    bool takes_back = TWO_SIDED == 1 && is_back;
    v_color = clamp(takes_back ? back : glassic_FrontColor, 0.0, 1.0);
#if COLOR_SUM
    v_secondary = clamp(takes_back ? back_secondary : glassic_FrontSecondaryColor, 0.0, 1.0);
#endif
#if HAS_BACK_COLORS
    v_back_color = clamp(back, 0.0, 1.0);
#if COLOR_SUM
    v_back_secondary = clamp(back_secondary, 0.0, 1.0);
#endif
#endif
}

void main() {
    bool is_back = false;
#if EXPANDED_LINE || EXPANDED_POLYGON
    vec4 next = PLACED_NEIGHBOURS == 1 ? a_auxiliary0 : run_shader(a_auxiliary0);
    vec4 previous = PLACED_NEIGHBOURS == 1 ? a_auxiliary1 : run_shader(a_auxiliary1);
#endif
    // The vertex's own run comes last, so that the shader's varyings are this vertex's.
    vec4 clip = run_shader(OWN_POSITION);

#if POINT
    float size = user_point_size();
    gl_PointSize = square_side(size);
    gl_Position = place_point(clip, size);
#elif LINE
    gl_Position = break_ties_as_in_a_window(clip);
#elif EXPANDED_LINE || EXPANDED_POLYGON
    float share;
    is_back = place_outline(unpack_role(int(a_auxiliary2.x)), clip, next, previous, user_point_size(), share);
#else
    gl_Position = clip;
#endif

    write_colors(is_back);
#if CLIP_PLANES > 0
    for (int plane = 0; plane < CLIP_PLANES; plane++) {
        CLIP_DISTANCE(plane) = WRITES_CLIP_VERTEX == 1
            ? dot(u_clip_planes[plane], glassic_ClipVertex)
            : dot(u_projected_planes[plane], clip);
    }
#endif
#define WRITE_COORDINATE(rank, number, place, given, passed, modes, has_matrix) passed = glassic_TexCoord[number];
    EACH_COORDINATE(WRITE_COORDINATE)
#if FOG
    v_fog_distance = glassic_FogFragCoord;
#endif
#if TRANSFORM_FEEDBACK
    kept[0] = clip;
    kept[1] = glassic_ClipVertex;
    kept[6] = vec4(glassic_FogFragCoord, 0.0, 0.0, 1.0);
    for (int unit = 0; unit < TEX_COORDS; unit++) kept[7 + unit] = glassic_TexCoord[unit];
#define WRITE_KEPT(index, name) name = kept[index];
    EACH_KEPT(WRITE_KEPT)
#endif
    finish_vertex();
}
