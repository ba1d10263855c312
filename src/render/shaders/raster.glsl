// Legacy rasterisation of points, wide lines and polygon outlines, done by moving vertices.
// Everything stays in clip coordinates, so an offset on the screen is multiplied by w.

#if POINT || LINE || EXPANDED_LINE || EXPANDED_POLYGON
uniform vec4 u_raster[2];
#define u_viewport_centre u_raster[0].xy
#define u_viewport_half u_raster[0].zw
#define u_point_size u_raster[1].x
#define u_line_width u_raster[1].y
#define u_shown_faces int(u_raster[1].z)
#define u_front_sign u_raster[1].w

const vec4 NOWHERE = vec4(2.0, 2.0, 2.0, 1.0);

// On the rasteriser's grid of 1/256 pixel, so that rounding errors decide no tie.
vec2 window_position(vec4 clip) {
    return floor((clip.xy / clip.w * u_viewport_half + u_viewport_centre) * 256.0 + 0.5) / 256.0;
}

vec4 moved_to(vec4 clip, vec2 window) {
    return vec4((window - u_viewport_centre) / u_viewport_half * clip.w, clip.zw);
}

// A window's rows run downwards and a framebuffer's upwards, so a thin line that ends exactly on a
// pixel's centre or edge would be cut differently. This is too little to move anything else.
vec4 break_ties_as_in_a_window(vec4 clip) {
    return vec4(clip.x, clip.y - clip.w / (1024.0 * u_viewport_half.y), clip.zw);
}

// A legacy point is centred on a pixel if its size is odd, and on a pixel's corner if it is even.
vec4 snap_point(vec4 clip) {
    if (any(greaterThan(abs(clip.xyz), vec3(clip.w)))) return NOWHERE;
    vec2 window = window_position(clip);
    return moved_to(clip, mod(u_point_size, 2.0) == 1.0 ? floor(window) + 0.5 : floor(window + 0.5));
}
#endif

#if EXPANDED_LINE || EXPANDED_POLYGON
// The numbers are those of `Role` in expand.rs.
const int INTERIOR = 0, EDGE_START = 1, EDGE_END = 2, CORNER = 3;

struct Role {
    int kind;
    int side;    // Which vertex of its quad this is.
    int corner;  // Which corner of its triangle.
    int faces;   // The ways that the triangle may face for the vertex to show.
    bool other_inherits_color;
};

Role unpack_role(int code) {
    return Role(code & 3, (code >> 2) & 3, (code >> 4) & 3, (code >> 6) & 3, code >> 8 == 1);
}

vec4 corner(Role role, int index, vec4 own, vec4 next, vec4 previous) {
    int steps = (index + 3 - role.corner) % 3;
    return steps == 0 ? own : steps == 1 ? next : previous;
}

// Every vertex of a triangle takes the corners in the same order, so that all get the same answer.
bool faces_back(Role role, vec4 own, vec4 next, vec4 previous) {
    vec3 a = corner(role, 0, own, next, previous).xyw;
    vec3 b = corner(role, 1, own, next, previous).xyw;
    vec3 c = corner(role, 2, own, next, previous).xyw;
    return (dot(a, cross(b - a, c - a)) > 0.0) != (u_front_sign > 0.0);
}

// How far `own` has to move towards `other` to be in front of the eye, as a share of the way.
float share_behind_eye(vec4 own, vec4 other) {
    return own.w > 0.0 ? 0.0 : (1e-4 * other.w - own.w) / (other.w - own.w);
}

// A corner of the parallelogram that covers a wide segment's fragments (GL 1.5, section 3.4.2).
// `share` is how far the corner has moved towards the other end, which its colour has to follow.
vec4 widen(vec4 own, vec4 other, bool is_start, int side, out float share) {
    share = share_behind_eye(own, other);
    if (own.w <= 0.0 && other.w <= 0.0) return NOWHERE;
    vec4 visible_other = mix(other, own, share_behind_eye(other, own));
    own = mix(own, other, share);
    other = visible_other;

    vec2 extent = abs(window_position(other) - window_position(own));
    if (extent == vec2(0.0)) return NOWHERE;
    vec2 major = extent.x >= extent.y ? vec2(1.0, 0.0) : vec2(0.0, 1.0);
    vec3 to_other = (other.xyz / other.w - own.xyz / own.w) * vec3(u_viewport_half, 1.0);
    float travel = dot(to_other.xy, major);
    float forward = is_start ? sign(travel) : -sign(travel);

    // The diamond-exit rule: a column belongs to the segment that leaves its pixel's diamond.
    vec2 from_centre = fract(window_position(own)) - 0.5;
    float along = dot(from_centre, major) * forward;
    float radius = abs(from_centre.x) + abs(from_centre.y);
    bool has_yet_to_leave = along < 0.0 || radius < 0.5;
    float shift = ((has_yet_to_leave ? -0.5 : 0.5) - along) * forward / travel;
    share += (1.0 - share) * clamp(shift * own.w / other.w, -1.0, 1.0);

    vec3 offset = shift * to_other + vec3(major.yx * u_line_width * (float(side) - 0.5), 0.0);
    return vec4(own.xyz + offset / vec3(u_viewport_half, 1.0) * own.w, own.w);
}

vec4 place_expanded(Role role, vec4 own, vec4 next, vec4 previous, out float share) {
    share = 0.0;
    if (role.kind == CORNER) {
        vec4 centre = snap_point(own);
        if (QUADS == 0 || centre == NOWHERE) return centre;
        vec2 offset = (vec2(role.side & 1, role.side >> 1) - 0.5) * u_point_size;
        return vec4(centre.xy + offset / u_viewport_half * centre.w, centre.zw);
    }
    if (role.kind == INTERIOR) return own;
    if (QUADS == 0) return break_ties_as_in_a_window(own);
    bool is_start = role.kind == EDGE_START;
    return widen(own, is_start ? next : previous, is_start, role.side, share);
}

vec4 quantized(vec4 color) {
    return floor(clamp(color, 0.0, 1.0) * 4095.0 + 0.5);
}

// From the vertex's colour to that of its edge's other end, which is packed, or else the caller's.
vec4 color_step(Role role, vec4 own, vec2 packed_other, vec4 callers) {
    ivec2 bits = ivec2(packed_other);
    vec4 other = vec4(bits.x & 4095, bits.x >> 12, bits.y & 4095, bits.y >> 12);
    return ((role.other_inherits_color ? quantized(callers) : other) - quantized(own)) / 4095.0;
}
#endif
