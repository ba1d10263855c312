//! Decides whether a face that lies behind another can be left out without a change to the picture.
//!
//! The patterns here name every field, and the two sets name every switch. So new state does not compile until
//! someone has decided whether it can make a hidden face show.

use crate::model::state::Comparison;
use crate::queue::{DriverState, Setup, ShaderKey, Switches};

/// These can discard a fragment, leave its fate to the program's shaders, or let the farthest one win.
const REVEALING: Switches = Switches::POLYGON_STIPPLE
    .union(Switches::USER_VERTEX)
    .union(Switches::USER_FRAGMENT)
    .union(Switches::USER_POINT_SIZE)
    .union(Switches::USER_BACK_COLORS)
    .union(Switches::TRANSFORM_FEEDBACK)
    .union(Switches::PLACED_NEIGHBOURS)
    .union(Switches::SEPARATE_OUTPUTS)
    .union(Switches::REVERSES_DEPTH)
    .union(Switches::READS_DESTINATION);

/// These change only a fragment's colour, or apply only to points, lines and outlines.
const HARMLESS: Switches = Switches::FLAT
    .union(Switches::NORMALIZE)
    .union(Switches::COLOR_SUM)
    .union(Switches::INDEXED)
    .union(Switches::SMOOTH_POINTS)
    .union(Switches::FADES_POINTS)
    .union(Switches::POINT_SPRITE)
    .union(Switches::FLIPS_SPRITE)
    .union(Switches::ATTENUATION)
    .union(Switches::SMOOTH_LINES)
    .union(Switches::MULTISAMPLE)
    .union(Switches::OUTLINE_OFFSET)
    .union(Switches::REPLACES_WINDOW)
    .union(Switches::ALPHA_TO_ONE)
    .union(Switches::SCALES_COLOR)
    .union(Switches::DECODES_SRGB)
    .union(Switches::EXACT_LINES)
    .union(Switches::AVOIDS_CENTRES)
    .union(Switches::ONE_ROW)
    .union(Switches::ONE_MATERIAL)
    .union(Switches::NO_HIGHLIGHTS);

const _: () = assert!(
    REVEALING.symmetric_difference(HARMLESS).is_all(),
    "each switch has to be in exactly one of the two sets"
);

pub(super) fn keeps_only_the_nearest(setup: &Setup) -> bool {
    let Setup {
        key,
        driver_state,
        textures,
        program,
        row,
        is_smooth_fill,
        // These follow from the fields above, or do not apply to filled triangles.
        capabilities: _,
        uniforms: _,
        is_outlined: _,
        topology: _,
        expansion: _,
        attributes: _,
        layout: _,
        has_dashes: _,
        route: _,
        margin: _,
        is_opaque: _,
    } = setup;
    *is_smooth_fill
        && has_only_a_depth_test(driver_state)
        && keeps_every_fragment(key)
        && textures.is_empty()
        && program.is_none()
        && row.material_sides < 2
}

fn has_only_a_depth_test(state: &DriverState) -> bool {
    let DriverState { viewport, writes, depth, front, .. } = *state;
    *state == DriverState { depth, front, ..DriverState::plain(viewport, writes) }
        && matches!(depth, Some(Comparison::Less | Comparison::LessOrEqual))
        && writes.depth
}

fn keeps_every_fragment(key: &ShaderKey) -> bool {
    let ShaderKey {
        switches,
        alpha_test,
        clip_planes,
        view_planes,
        program,
        // These decide only where a vertex goes, and which colour a fragment has.
        rasterization: _,
        lighting: _,
        outputs: _,
        units: _,
        tex_coords: _,
        coordinates: _,
        replaced_coordinates: _,
        sampler_modes: _,
        fog: _,
        logic_op: _,
        counted_levels: _,
    } = key;
    !switches.intersects(REVEALING)
        && alpha_test.is_none()
        && clip_planes + view_planes == 0
        && program.is_none()
}
