// What the vertex stage hands to the fragment stage. VARYING is `out` in one and `in` in the other.

// Outlines choose their side in the vertex stage, as the driver does not know how they face.
#define HAS_BACK_COLORS (TWO_SIDED && !EXPANDED_POLYGON)

SHADING VARYING vec4 v_color;
#if COLOR_SUM
SHADING VARYING vec4 v_secondary;
#endif
#if HAS_BACK_COLORS
SHADING VARYING vec4 v_back_color;
#if COLOR_SUM
SHADING VARYING vec4 v_back_secondary;
#endif
#endif
#define DECLARE_COORDINATE(rank, number, place, given, passed, modes, has_matrix) VARYING vec4 passed;
EACH_COORDINATE(DECLARE_COORDINATE)
#if FOG
VARYING float v_fog_distance;
#endif
#if SPRITE
// The offset from a pixel to its texel, and the end of the bitmap's texels.
flat VARYING vec4 v_texel;
#elif PIXELS
VARYING vec2 v_texel;
#endif
#if SMOOTH_LINES || SMOOTH_POINTS
// The unit is the pixel. A line has the place across it and along it, then half its width and its length.
// A point has its centre in the window, then its radius.
// A line's are multiplied by w, to make them linear on the screen: Mesa's clipping spoils `noperspective`.
VARYING vec4 v_coverage;
#endif
#if EXACT_LINES
// A point of the line, along and then across its major axis; its slope; and half its width, which is negative if that
// axis is y. It is all 0 for what is not a line.
flat VARYING vec4 v_line;
#elif SMOOTH_LINES && !HAS_FINE_RASTERIZER
// The line's start and its end, in the window.
flat VARYING vec4 v_line;
#endif
// An exact line is stretched to whole pixels. A lit colour cannot follow in the vertex stage, which lacks the other end's.
#define CORRECTS_COLORS (EXACT_LINES && LIGHTING && !FLAT)
#if CORRECTS_COLORS
// How many pixels further along the major axis the right colour is.
VARYING float v_stretch;
#endif
#if EXPANDED_POLYGON && QUADS
flat VARYING int v_role;
#endif
#if EXPANDED_POLYGON && USER_FRAGMENT
flat VARYING int v_is_back;
#endif

// The vertex stage assigns to CLIP_DISTANCE. Where the driver cannot clip by it, the fragment stage does.
#define CLIP_COUNT (CLIP_PLANES + VIEW_PLANES)
#if HAS_CLIP_DISTANCES
#define CLIP_DISTANCE(plane) gl_ClipDistance[plane]
#elif CLIP_COUNT > 0
VARYING vec4 v_clip_distances[(CLIP_COUNT + 3) / 4];
#define CLIP_DISTANCE(plane) v_clip_distances[(plane) >> 2][(plane) & 3]
#endif
