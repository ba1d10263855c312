// Samples one texture, and does what the driver's sampler cannot. `source/lookups.rs` fills in the words between dollar signs.

#if ($CHOOSES_LEVELS$ || $ADDS_BIAS$) && !defined(GLASSIC_SAMPLING)
#define GLASSIC_SAMPLING
uniform vec4 glassic_sampling[2 * $IMAGE_UNITS$];
#endif

// A level's size in texels. Levels count from the base.
vec3 $NAME$_size($SAMPLER$ image, int level) {
    return $SIZE$;
}

#if $CHOOSES_LEVELS$
// From here on, a place runs from 0 to 1 across the image.
vec4 $NAME$_fetch($SAMPLER$ image, vec4 place, float lod) {
#if $TAKES_TEXELS$
    place.xyz *= $NAME$_size(image, 0);
    return vec4(texture(image, $COORDINATES$));
#else
    return vec4(textureLod(image, $COORDINATES$, lod));
#endif
}

#if $IS_CUBE$
// The axis that a direction's face is on.
vec3 $NAME$_major(vec3 direction) {
    vec3 lengths = abs(direction);
    return lengths.z >= max(lengths.x, lengths.y) ? vec3(0.0, 0.0, 1.0) : lengths.y >= lengths.x ? vec3(0.0, 1.0, 0.0) : vec3(1.0, 0.0, 0.0);
}
#endif

// The weight of the texels that lie inside the image. The rest is the border's, or another face's.
float $NAME$_inside(vec3 place, vec3 size, bool is_linear) {
#if $IS_CUBE$
    vec3 major = $NAME$_major(place);
    place = place / dot(abs(place), major) / 2.0 + 0.5;
    size = size.xxx;
    bvec3 has_border = equal(major, vec3(0.0));
#else
    bvec3 has_border = bvec3($BORDERS_S$, $BORDERS_T$, $BORDERS_R$);
#endif
    vec3 inside = is_linear
        ? clamp(min(place, 1.0 - place) * size + 0.5, 0.0, 1.0)
        : step(0.0, place) - step(1.0, place);
    inside = mix(vec3(1.0), inside, has_border);
    return inside.x * inside.y * inside.z;
}

// Filters one level (GL 2.1, section 3.8.8).
vec4 $NAME$_level($SAMPLER$ image, vec4 place, float level, bool is_magnified) {
    vec3 size = $NAME$_size(image, int(level));
    bool is_linear = is_magnified ? $MAGNIFIES_LINEARLY$ == 1 : $MINIFIES_LINEARLY$ == 1;
    // At exactly 0 the driver would use the filter for magnification.
    float lod = is_magnified ? 0.0 : max(level, 1.0 / 256.0);
#if $IS_CUBE$
    // The taps lie in the plane of the face, and stay on it.
    vec3 major = $NAME$_major(place.xyz), on_face = place.xyz / dot(abs(place.xyz), major);
    vec3 first = (on_face + 1.0) / 2.0 * size.x - 0.5;
    vec4 texel = vec4(0.0);
    for (int corner = 0; corner < 4; corner++) {
        vec3 steps = float(corner & 1) * major.yzx + float(corner >> 1) * major.zxy;
        vec3 weights = mix(mix(1.0 - fract(first), fract(first), steps), vec3(1.0), major);
        vec3 tap = (clamp(floor(first) + steps, 0.0, size.x - 1.0) + 0.5) / size.x * 2.0 - 1.0;
        texel += weights.x * weights.y * weights.z * $NAME$_fetch(image, is_linear ? vec4(mix(tap, on_face, major), 1.0) : place, lod);
    }
#elif $FILTERS$
    vec3 first = place.xyz * size - 0.5, is_axis = vec3(true, $DIMENSIONS$ > 1, $DIMENSIONS$ > 2);
    vec4 texel = vec4(0.0);
    for (int corner = 0; corner < 1 << $DIMENSIONS$; corner++) {
        vec3 steps = vec3(ivec3(corner, corner >> 1, corner >> 2) & 1);
        vec3 weights = mix(vec3(1.0), mix(1.0 - fract(first), fract(first), steps), is_axis);
        vec4 tap = vec4((floor(first) + steps + 0.5) / size, 1.0);
        texel += weights.x * weights.y * weights.z * $NAME$_fetch(image, is_linear ? tap : place, lod);
    }
#else
    vec4 texel = $NAME$_fetch(image, place, lod);
#endif
#if $BORDERS_S$ || $BORDERS_T$ || $BORDERS_R$
    vec4 border = glassic_sampling[2 * $UNIT$];
#if $IS_SHADOW$
    float reference = clamp(place.z, 0.0, 1.0);
    border = vec4($BORDER_PASSES$);
#endif
    // The sampler repeats the edge, so the texel stands for all the taps that are inside.
    texel = mix(border, texel, $NAME$_inside(place.xyz, size, is_linear));
#endif
    return texel;
}
#endif

vec4 $NAME$($SAMPLER$ image, vec4 place$PARAMETERS$) {
#if !$HAS_AMOUNT$
    float amount = 0.0;
#endif
#if $ADDS_BIAS$
    amount += glassic_sampling[2 * $UNIT$ + 1].x;
#endif
#if $HAS_DERIVATIVES$
    // The level of detail has to come from the place before it is clamped.
    vec3 dx = dFdx(place.xyz), dy = dFdy(place.xyz);
#endif
#if $IS_RECTANGLE$
    vec3 extent = $NAME$_size(image, 0);
#else
    vec3 extent = vec3(1.0);
#endif
#if $CLAMPS_PLACE$
    // GL_CLAMP stops just short of the end, so that the nearest texel is never the border.
    place.xyz = mix(place.xyz, clamp(place.xyz, vec3(0.0), 0.999999 * extent), bvec3($CLAMPS_S$, $CLAMPS_T$, $CLAMPS_R$));
#endif
    vec4 scaled = vec4(place.xyz / extent, place.w);
#if $HAS_DERIVATIVES$ || $HAS_GRADIENTS$
    dx *= exp2(amount) / extent;
    dy *= exp2(amount) / extent;
#endif
#if !$TAKES_TEXELS$
    place = scaled;
#endif

#if $TAKES_TEXELS$ && $HAS_GRADIENTS$
    dx *= extent;
    dy *= extent;
#endif
#if $HAS_GRADIENTS$ || $HAS_DERIVATIVES$ && !$TAKES_TEXELS$ && $CLAMPS_PLACE$
    vec4 texel = vec4(textureGrad(image, $COORDINATES$, $GRADIENTS$));
#elif $TAKES_TEXELS$ || !$HAS_AMOUNT$ && !$ADDS_BIAS$
    vec4 texel = vec4(texture(image, $COORDINATES$));
#elif $HAS_DERIVATIVES$
    vec4 texel = vec4(texture(image, $COORDINATES$, amount));
#else
    vec4 texel = vec4(textureLod(image, $COORDINATES$, amount));
#endif

#if $CHOOSES_LEVELS$
    vec4 limits = glassic_sampling[2 * $UNIT$ + 1];
#if $HAS_DERIVATIVES$ || $HAS_GRADIENTS$
#if $IS_CUBE$
    vec3 texels = vec3(0.5 * $NAME$_size(image, 0).x / max(max(abs(place.x), abs(place.y)), abs(place.z)));
#elif $TAKES_TEXELS$ && $HAS_GRADIENTS$
    vec3 texels = vec3(1.0, 1.0, 0.0);
#else
    vec3 texels = $NAME$_size(image, 0) * vec3(true, $DIMENSIONS$ > 1, $DIMENSIONS$ > 2);
#endif
    amount = log2(max(max(length(dx * texels), length(dy * texels)), 1e-30));
#endif
    float lod = clamp(amount, limits.y, limits.z), level = $USES_MIPMAPS$ == 1 ? clamp(lod, 0.0, limits.w) : 0.0;
    float finer = $BLENDS_MIPMAPS$ == 1 ? floor(level) : max(ceil(level - 0.5), 0.0);
    float coarser = $BLENDS_MIPMAPS$ == 1 ? ceil(level) : finer;
    // Away from the border the driver's result stands, with its anisotropy.
    if ($FILTERS$ == 1 || $NAME$_inside(scaled.xyz, $NAME$_size(image, int(coarser)), true) < 1.0) {
        texel = $NAME$_level(image, scaled, finer, lod <= 0.0);
#if $BLENDS_MIPMAPS$
        texel = mix(texel, $NAME$_level(image, scaled, coarser, lod <= 0.0), fract(level));
#endif
    }
#endif
    return vec4($SWIZZLE$);
}
