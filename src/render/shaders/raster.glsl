// Legacy rasterisation of points, wide lines and polygon outlines, done by moving vertices.
// Everything stays in clip coordinates, so an offset on the screen is multiplied by w.

#if CLIP_COUNT > 0 && HAS_CLIP_DISTANCES
out float gl_ClipDistance[CLIP_COUNT];
#endif

// The viewport is given by its centre and its half size. The result lies on a fine rasteriser's grid of 1/256 pixel,
// so that rounding errors decide no tie.
vec2 window_position(vec4 clip, vec4 viewport) {
    return floor((clip.xy / clip.w * viewport.zw + viewport.xy) * 256.0 + 0.5) / 256.0;
}

#if AVOIDS_CENTRES
uniform vec4 u_viewport[1];
#endif

// The last thing that the vertex stage does.
void finish_vertex() {
#if AVOIDS_CENTRES
    // A coarse rasteriser would round a vertex that is near a pixel's centre onto it. A rectangle would then gain or
    // lose a whole row. Every rasteriser has steps of 1/16 pixel.
    vec2 from_centre = fract(window_position(gl_Position, u_viewport[0])) - 0.5;
    vec2 shift = sign(from_centre) * max(1.0 / 16.0 - abs(from_centre), 0.0);
    if (gl_Position.w > 0.0 && shift != vec2(0.0)) gl_Position.xy += shift / u_viewport[0].zw * gl_Position.w;
#endif
#if REVERSES_DEPTH
    gl_Position.z = -gl_Position.z;
#endif
}

#if POINT || LINE || EXPANDED_LINE || EXPANDED_POLYGON
uniform vec4 u_raster[2];
uniform vec4 u_attenuation[2];
uniform vec4 u_offset[1];
#define u_viewport_centre u_raster[0].xy
#define u_viewport_half u_raster[0].zw
#define u_point_size u_raster[1].x
#define u_line_width u_raster[1].y
#define u_shown_faces int(u_raster[1].z)
#define u_front_sign u_raster[1].w

const vec4 NOWHERE = vec4(2.0, 2.0, 2.0, 1.0);

vec2 window_position(vec4 clip) {
    return window_position(clip, u_raster[0]);
}

vec4 moved_to(vec4 clip, vec2 window) {
    return vec4((window - u_viewport_centre) / u_viewport_half * clip.w, clip.zw);
}

// A window's rows run downwards and a framebuffer's upwards, so a thin line that ends exactly on a
// pixel's centre or edge would be cut differently. Other ends stay, so that they round as in a window.
vec4 break_ties_as_in_a_window(vec4 clip) {
    float half_rows = 2.0 * (clip.y / clip.w * u_viewport_half.y + u_viewport_centre.y);
    bool is_tie = REPLACES_WINDOW == 1 && abs(half_rows - floor(half_rows + 0.5)) < 1.0 / 1024.0;
    return vec4(clip.x, is_tie ? clip.y - clip.w / (1024.0 * u_viewport_half.y) : clip.y, clip.zw);
}

const bool HAS_ALIASED_POINTS = SMOOTH_POINTS == 0 && MULTISAMPLE == 0 && POINT_SPRITE == 0;

// An aliased size is whole, and halves round down, as on Mesa.
float drawn_size(float size) {
    return max(HAS_ALIASED_POINTS ? ceil(size - 0.5) : size, FADES_POINTS == 1 ? 0.0 : 1.0);
}

// The side of the square that holds the centres of a point's fragments.
float square_side(float size) {
    return size + float(FADES_POINTS);
}

// GL 1.5, section 3.3.
float point_size(vec4 eye, inout float fade) {
    float size = u_point_size;
#if ATTENUATION
    float range = length(eye.xyz);
    size *= inversesqrt(dot(u_attenuation[0].xyz, vec3(1.0, range, range * range)));
    size = min(max(size, u_attenuation[1].x), u_attenuation[1].y);
    float threshold = u_attenuation[0].w;
    if (MULTISAMPLE == 1 && size < threshold) {
        fade = size * size / (threshold * threshold);
        size = threshold;
    }
#endif
    return drawn_size(size);
}

// An aliased point is centred on a pixel if its size is odd, and on a pixel's corner if it is even.
vec4 place_point(vec4 clip, float size) {
#if SMOOTH_POINTS
    v_coverage = vec4(clip.xy / clip.w * u_viewport_half + u_viewport_centre, size / 2.0, 0.0);
#endif
    if (any(greaterThan(abs(clip.xyz), vec3(clip.w)))) return NOWHERE;
    if (!HAS_ALIASED_POINTS) return clip;
    vec2 window = window_position(clip);
    return moved_to(clip, mod(size, 2.0) == 1.0 ? floor(window) + 0.5 : floor(window + 0.5));
}
#endif

#if EXPANDED_LINE || EXPANDED_POLYGON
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

// The polygon offset (GL 1.5, section 3.5.5), in device depths.
float depth_offset(Role role, vec4 own, vec4 next, vec4 previous) {
    if (((int(u_offset[0].z) >> role.kind) & 1) == 0) return 0.0;
    // The triangle's plane, from its homogeneous corners, which may lie behind the eye.
    vec3 a = own.xyw, b = next.xyw, c = previous.xyw;
    vec3 plane = own.z * cross(b, c) + next.z * cross(c, a) + previous.z * cross(a, b);
    float volume = dot(a, cross(b - a, c - a));
    vec2 slopes = volume == 0.0 ? vec2(0.0) : abs(plane.xy / (volume * u_viewport_half));
    return max(slopes.x, slopes.y) * u_offset[0].x + u_offset[0].y;
}

// Where a widened corner would lie if its segment had no width. Other vertices count as in the view.
vec4 middle = vec4(0.0, 0.0, 0.0, 1.0);

// A corner of the rectangle that a smooth or multisampled segment covers. A smooth one gets half a
// pixel more all round, to fade in.
vec4 rectangle_corner(vec4 own, vec4 other, bool is_start, int side) {
    vec2 to_other = window_position(other) - window_position(own);
    vec2 forward = normalize(is_start ? to_other : -to_other);
    vec2 half_size = vec2(u_line_width, length(to_other)) / 2.0;
    vec2 signs = vec2(2 * side - 1, is_start ? -1 : 1);
    float margin = 0.5 * float(SMOOTH_LINES);
#if SMOOTH_LINES
    v_coverage = vec4(signs * (half_size + margin), half_size) * own.w;
#if !HAS_FINE_RASTERIZER
    v_line = vec4(window_position(is_start ? own : other), window_position(is_start ? other : own));
#endif
#endif
    middle = vec4(own.xy + signs.y * margin * forward / u_viewport_half * own.w, own.zw);
    vec2 offset = signs.x * (half_size.x + margin) * vec2(-forward.y, forward.x) + signs.y * margin * forward;
    return vec4(own.xy + offset / u_viewport_half * own.w, own.zw);
}

// How far `own` has to move towards `other` to be in front of the eye, as a share of the way.
float share_behind_eye(vec4 own, vec4 other) {
#if !HAS_FINE_RASTERIZER
    // Just in front of the eye the coordinates would be too large for it, so this goes on to the near plane.
    float height = own.z + own.w, other_height = other.z + other.w;
    if (height < 0.0 && other_height > 0.0) return height / (height - other_height);
#endif
    return own.w > 0.0 ? 0.0 : (1e-4 * other.w - own.w) / (other.w - own.w);
}

// How far an end moves along the major axis, to the edge of a pixel. By the diamond-exit rule, a column belongs to the
// segment that leaves its pixel's diamond.
float end_shift(vec4 end, vec2 major, float forward) {
    vec2 from_centre = fract(window_position(end)) - 0.5;
    float along = dot(from_centre, major) * forward;
    float radius = abs(from_centre.x) + abs(from_centre.y);
    bool has_yet_to_leave = along < 0.0 || radius < 0.5;
    return ((has_yet_to_leave ? -0.5 : 0.5) - along) * forward;
}

// A corner of the parallelogram that covers a wide segment's fragments (GL 1.5, section 3.4.2).
// `share` is how far the corner has moved towards the other end, which its colour has to follow.
vec4 widen(vec4 own, vec4 other, bool is_start, int side, out float share) {
    share = share_behind_eye(own, other);
    if (own.w <= 0.0 && other.w <= 0.0) return NOWHERE;
    float other_kept = 1.0 - share_behind_eye(other, own);
    vec4 visible_other = mix(other, own, share_behind_eye(other, own));
    vec4 given = own;
    own = mix(own, other, share);
    other = visible_other;

    vec2 extent = abs(window_position(other) - window_position(own));
    if (extent == vec2(0.0)) return NOWHERE;
    if (SMOOTH_LINES == 1 || MULTISAMPLE == 1) return rectangle_corner(own, other, is_start, side);
    vec2 major = extent.x >= extent.y ? vec2(1.0, 0.0) : vec2(0.0, 1.0);
    vec3 to_other = (other.xyz / other.w - own.xyz / own.w) * vec3(u_viewport_half, 1.0);
    float travel = dot(to_other.xy, major);
    float forward = is_start ? sign(travel) : -sign(travel);

#if EXACT_LINES
    // The end that is nearer to the view is the more precise.
    vec2 start = window_position(is_start ? own : other), end = window_position(is_start ? other : own);
    vec2 anchor = distance(start, u_viewport_centre) < distance(end, u_viewport_centre) ? start : end;
    float slope = dot(end - start, major.yx) / dot(end - start, major);
    v_line = vec4(dot(anchor, major), dot(anchor, major.yx), slope, (major.x - major.y) * u_line_width / 2.0);
    vec2 across = major.yx * (u_line_width + 0.5) * (float(side) - 0.5);
    // An end beyond the near plane is left for the driver to clip, which then interpolates all else rightly.
    if (share > 0.0) {
        share = 0.0;
        middle = given;
        return vec4(given.xy + across / u_viewport_half * given.w, given.zw);
    }
#else
    vec2 across = major.yx * u_line_width * (float(side) - 0.5);
#endif

    float shift = end_shift(own, major, forward) / travel;
    share += (1.0 - share) * clamp(shift * own.w / other.w, -1.0, 1.0);
#if !HAS_FINE_RASTERIZER
    share *= other_kept;
#endif
#if CORRECTS_COLORS
    v_stretch = clamp(shift, -4.0, 4.0) * (travel + end_shift(other, major, forward) - shift * travel);
    share = 0.0;
#endif

    middle = vec4(own.xy + shift * to_other.xy / u_viewport_half * own.w, own.zw);
    vec3 offset = shift * to_other + vec3(across, 0.0);
    return vec4(own.xyz + offset / vec3(u_viewport_half, 1.0) * own.w, own.w);
}

vec4 place_expanded(Role role, vec4 own, vec4 next, vec4 previous, float size, out float share) {
    share = 0.0;
    if (role.kind == Role_Corner) {
        vec4 centre = place_point(own, size);
        if (QUADS == 0 || centre == NOWHERE) return centre;
        vec2 offset = (vec2(role.side & 1, role.side >> 1) - 0.5) * square_side(size);
        return vec4(centre.xy + offset / u_viewport_half * centre.w, centre.zw);
    }
    if (role.kind == Role_Interior) return own;
    if (QUADS == 0) return break_ties_as_in_a_window(own);
    bool is_start = role.kind == Role_EdgeStart;
    return widen(own, is_start ? next : previous, is_start, role.side, share);
}

// Writes the position of an expanded vertex, and all else that its role decides. Returns whether
// it belongs to a polygon that faces away.
bool place_outline(Role role, vec4 own, vec4 next, vec4 previous, float size, out float share) {
#if EXACT_LINES
    v_line = vec4(0.0);
#endif
#if CORRECTS_COLORS
    v_stretch = 0.0;
#endif
    gl_Position = place_expanded(role, own, next, previous, size, share);
#if VIEW_PLANES > 0
    // A segment is clipped before it is widened (GL 1.5, section 2.12), so it ends where its middle leaves the view.
    // The slack keeps a line that runs along the edge of the view.
    vec4 inside = 1.00001 * middle.w + vec4(middle.y, -middle.y, middle.x, -middle.x);
    for (int plane = 0; plane < VIEW_PLANES; plane++) CLIP_DISTANCE(CLIP_PLANES + plane) = inside[plane];
#endif
#if EXPANDED_POLYGON
    gl_PointSize = square_side(size);
#if QUADS
    v_role = role.kind;
#endif
#if OUTLINE_OFFSET
    if (gl_Position != NOWHERE) gl_Position.z += depth_offset(role, own, next, previous) * gl_Position.w;
#endif
    bool is_back = faces_back(role, own, next, previous);
    if ((role.faces & u_shown_faces & (is_back ? 2 : 1)) == 0) gl_Position = NOWHERE;
#if USER_FRAGMENT
    v_is_back = int(is_back);
#endif
    return is_back;
#else
    return false;
#endif
}

vec4 quantized(vec4 color) {
    return floor(clamp(color, 0.0, 1.0) * 4095.0 + 0.5);
}

// The step from the vertex's colour to that of its edge's other end, which is packed, or else the caller's.
vec4 color_step(Role role, vec4 own, vec2 packed_other, vec4 callers) {
    ivec2 bits = ivec2(packed_other);
    vec4 other = vec4(bits.x & 4095, bits.x >> 12, bits.y & 4095, bits.y >> 12);
    return ((role.other_inherits_color ? quantized(callers) : other) - quantized(own)) / 4095.0;
}
#endif
