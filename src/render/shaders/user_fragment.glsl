// Runs the program's own fragment shader, whose built-in variables are these globals.

vec4 glassic_Color;
vec4 glassic_SecondaryColor;
vec4 glassic_TexCoord[TEX_COORDS];
float glassic_FogFragCoord;
bool glassic_FrontFacing;
vec2 glassic_PointCoord;
vec4 glassic_FragColor;
vec4 glassic_FragData[DRAW_BUFFERS];
#include "user code"

vec4 user_color(vec4 primary, vec4 secondary) {
    glassic_Color = primary;
    glassic_SecondaryColor = secondary;
#define LOAD_COORDINATE(rank, number, place, given, passed, modes, has_matrix) glassic_TexCoord[number] = TEX_COORD(number, passed);
    EACH_COORDINATE(LOAD_COORDINATE)
#if FOG
    glassic_FogFragCoord = v_fog_distance;
#endif
#if EXPANDED_POLYGON
    glassic_FrontFacing = v_is_back == 0;
#elif EXPANDED_LINE || PIXELS
    glassic_FrontFacing = true;
#else
    glassic_FrontFacing = gl_FrontFacing;
#endif
    glassic_PointCoord = sprite_coordinates();
    glassic_main();
    return WRITES_FRAG_DATA == 1 ? glassic_FragData[0] : glassic_FragColor;
}
