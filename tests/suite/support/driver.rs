//! The drivers that glassic's side of a test can run on. `DRIVERS` names some, separated by commas.

use std::env;
use std::path::Path;
use std::sync::LazyLock;

use super::ROOT;

pub type Variables = Vec<(&'static str, String)>;

#[derive(Clone)]
pub struct Driver {
    pub name: String,
    pub variables: Variables,
    /// Where glassic can offer no anisotropy, the oracle must offer none either.
    pub oracle_variables: Variables,
}

/// The files of cases run on each of these, and every other test on the first.
pub static DRIVERS: LazyLock<Vec<Driver>> = LazyLock::new(|| {
    env::var("DRIVERS").as_deref().unwrap_or("core").split(',').map(Driver::named).collect()
});

const ANISOTROPY: &str = "-GL_EXT_texture_filter_anisotropic -GL_ARB_texture_filter_anisotropic";
const OPTIONAL_IN_MESA: &str = "-GL_EXT_clip_cull_distance -GL_OES_texture_float_linear -GL_EXT_float_blend \
    -GL_EXT_shader_framebuffer_fetch -GL_EXT_sRGB_write_control -GL_EXT_texture_filter_anisotropic";
/// Mesa cannot hide the extensions that give these.
const ALWAYS_IN_MESA: &str = "border-colors,float-targets";
const USUAL_IN_BROWSERS: &str = "GL_ANGLE_clip_cull_distance GL_EXT_color_buffer_float GL_EXT_float_blend \
    GL_EXT_texture_filter_anisotropic GL_OES_texture_float_linear";
/// Every capability that a browser with those extensions lacks.
const MISSING_IN_BROWSERS: &str = "logic-ops,clip-distances,border-colors,lod-bias,swizzles,all-targets,all-formats,\
    depth-filtering,float-filtering,texture-reads,depth-reads,all-copies,output-routing,sample-counts,polygon-modes,\
    buffer-textures,all-arrays,srgb-control,buffer-reads,reversed-depths,mixed-blend-constants,\
    separate-stencil-masks,feedback-loops,mixed-sizes,cube-seams";

impl Driver {
    fn named(name: &str) -> Self {
        let core = [("MESA_GL_VERSION_OVERRIDE", "3.3FC")];
        // Under MESA_DEBUG, Mesa reports each call that it refuses.
        let es =
            [("MESA_GL_VERSION_OVERRIDE", "2.1"), ("MESA_GLES_VERSION_OVERRIDE", "3.0"), ("MESA_DEBUG", "1")];
        let bare = [("MESA_EXTENSION_OVERRIDE", OPTIONAL_IN_MESA), ("GLASSIC_DISABLE", ALWAYS_IN_MESA)];
        let strict_egl = format!("{ROOT}/target/angle/strict");
        let angle = [("LD_LIBRARY_PATH", strict_egl.as_str()), ("ANGLE_DEFAULT_PLATFORM", "swiftshader")];
        // Without it the tests would silently run on Mesa.
        assert!(
            !name.starts_with("angle") || Path::new(&strict_egl).join("libEGL.so.1").exists(),
            "ANGLE is missing: run scripts/setup es"
        );
        let (variables, has_anisotropy) = match name {
            // Only the files of cases run in the browser.
            "core" | "chromium" => (core.to_vec(), true),
            "core-emulating" => {
                ([&core[..], &[("GLASSIC_DISABLE", MISSING_IN_BROWSERS), ("MESA_DEBUG", "1")]].concat(), true)
            }
            "mesa-es" => ([&es[..], &bare].concat(), false),
            "mesa-es-extended" => (es.to_vec(), true),
            "angle" => (angle.to_vec(), false),
            "angle-extended" => ([&angle[..], &[("STRICT_EXTENSIONS", USUAL_IN_BROWSERS)]].concat(), true),
            _ => panic!("there is no driver {name:?}"),
        };
        let oracle = (!has_anisotropy).then_some(("MESA_EXTENSION_OVERRIDE", ANISOTROPY));
        let owned = |(variable, value): (&'static str, &str)| (variable, value.to_owned());
        Self {
            name: name.to_owned(),
            variables: variables.into_iter().map(owned).collect(),
            oracle_variables: oracle.into_iter().map(owned).collect(),
        }
    }
}
