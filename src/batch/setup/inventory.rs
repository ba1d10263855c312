//! Makes new state a compile error here, until someone has decided how it reaches a picture.
//!
//! Give the new field to a setup first, in the file that reads its neighbours. Then add it to the pattern.

use crate::model::state::{
    ColorState, DepthState, Environment, Fog, LightSource, Lighting, LineState, Pipeline, PointState,
    PolygonState, StencilState, TexGen, TextureParameters, TextureUnit,
};

const _: fn(&Pipeline) = |pipeline| {
    let Pipeline {
        // `mod.rs` reads these.
        is_indexed: _,
        render_mode: _,
        is_counting_samples: _,
        enabled: _,
        clip_planes: _,
        fog: Fog { mode: _, density: _, start: _, end: _, color: _, index: _, source: _ },
        // `lighting.rs` reads these.
        lighting:
            Lighting {
                lights:
                    [
                        LightSource {
                            ambient: _,
                            diffuse: _,
                            specular: _,
                            position: _,
                            spot_direction: _,
                            spot_exponent: _,
                            spot_cutoff: _,
                            attenuation: _,
                        },
                        ..,
                    ],
                ambient: _,
                has_local_viewer: _,
                is_two_sided: _,
                separates_specular: _,
                color_material: _,
                shade_model: _,
            },
        // `rasterization.rs` reads these.
        point:
            PointState {
                size: _,
                min_size: _,
                max_size: _,
                fade_threshold: _,
                attenuation: _,
                sprite_origin: _,
                replaced_coordinates: _,
            },
        line: LineState { width: _, stipple_factor: _, stipple_pattern: _ },
        polygon: PolygonState { modes: _, culled: _, front: _, offset: _ },
        polygon_stipple: _,
        // `driver_state.rs` reads these, apart from the alpha test and the values that only a clear reads.
        viewport: _,
        scissor: _,
        sample_coverage: _,
        stencil: StencilState { tests: _, write_masks: _, clear_value: _ },
        depth: DepthState { comparison: _, is_writable: _, clear_value: _ },
        color:
            ColorState {
                alpha_test: _,
                blend: _,
                logic_op: _,
                draw_buffers: _,
                write_mask: _,
                clear_value: _,
                index_write_mask: _,
                index_clear_value: _,
            },
        accum_clear_value: _,
    } = pipeline;
};

// `texturing.rs`, `combiners.rs` and `coordinates.rs` read these. Only the context reads a priority, or generates mipmaps.
const _: fn(&TextureUnit, &TextureParameters) = |unit, parameters| {
    let TextureUnit {
        enabled: _,
        environment: Environment { function: _, color: _, combiners: _, lod_bias: _ },
        generators: [TexGen { mode: _, object_plane: _, eye_plane: _ }, ..],
    } = unit;
    let TextureParameters {
        min_filter: _,
        mag_filter: _,
        wrap: _,
        border_color: _,
        priority: _,
        min_lod: _,
        max_lod: _,
        lod_bias: _,
        base_level: _,
        max_level: _,
        generates_mipmaps: _,
        depth_mode: _,
        compare_mode: _,
        compare_func: _,
        max_anisotropy: _,
        swizzle: _,
    } = parameters;
};
