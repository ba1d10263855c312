//! Finds out what a driver can do, and which of its faults we have to avoid.
//!
//! This is the only file that looks at a driver's name or its extensions.

use glow::HasContext;

use crate::model::state::CLIP_PLANES;
use crate::queue::{Api, DriverCapabilities};

bitflags::bitflags! {
    /// Faults of particular drivers. Where one way of writing suits every driver, there is a comment and no flag.
    #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
    pub struct Workarounds: u8 {
        /// llvmpipe of Mesa 22.3 has a shortcut for very simple fragment shaders in a window, which mixes up
        /// their components. We subtract a uniform zero, so that no shader is that simple.
        const SIMPLE_SHADERS = 1;
        /// llvmpipe of Mesa 22.3 crashes when it filters a 1D texture anisotropically. We filter it plainly.
        const ANISOTROPY_IN_1D = 1 << 1;
        /// Zink of Mesa 22.3 returns from `glFinish` too early unless there is new work. We give it some.
        const IDLE_FINISH = 1 << 2;
    }
}

/// The extensions of ES that have clip distances. WebGL's has the last name in shaders.
const CLIP_EXTENSIONS: [(&str, &str); 3] = [
    ("GL_EXT_clip_cull_distance", "GL_EXT_clip_cull_distance"),
    ("GL_WEBGL_clip_cull_distance", "GL_ANGLE_clip_cull_distance"),
    ("GL_ANGLE_clip_cull_distance", "GL_ANGLE_clip_cull_distance"),
];

/// The extensions of ES, each of which gives a capability.
const ES_EXTENSIONS: [(&str, DriverCapabilities); 8] = [
    ("GL_EXT_texture_border_clamp", DriverCapabilities::BORDER_COLORS),
    ("GL_OES_texture_border_clamp", DriverCapabilities::BORDER_COLORS),
    ("GL_OES_texture_float_linear", DriverCapabilities::FLOAT_FILTERING),
    ("GL_EXT_color_buffer_float", DriverCapabilities::FLOAT_TARGETS),
    ("GL_EXT_float_blend", DriverCapabilities::FLOAT_BLENDING),
    ("GL_EXT_multisample_compatibility", DriverCapabilities::MULTISAMPLE_SWITCHES),
    ("GL_EXT_shader_framebuffer_fetch", DriverCapabilities::FRAMEBUFFER_FETCH),
    ("GL_EXT_sRGB_write_control", DriverCapabilities::SRGB_CONTROL),
];

pub(super) struct Driver {
    pub api: Api,
    pub capabilities: DriverCapabilities,
    pub workarounds: Workarounds,
    /// The extension that a shader has to enable for clip distances, if any.
    pub clip_extension: Option<&'static str>,
}

/// `has_logic_op` tells whether the address of `glLogicOp` is known. A context that is too old is refused.
pub(super) fn detect(gl: &glow::Context, has_logic_op: bool) -> Result<Driver, String> {
    let version = gl.version();
    let (api, least, kind) =
        if version.is_embedded { (Api::Es, (3, 0), " ES") } else { (Api::Gl, (3, 3), "") };
    // SAFETY: the context is current.
    let [name, version_text] =
        [glow::RENDERER, glow::VERSION].map(|text| unsafe { gl.get_parameter_string(text) });
    let is_in_browser = version_text.contains("WebGL");
    if (version.major, version.minor) < least && !version_text.contains("WebGL 2") {
        return Err(format!(
            "the driver offers OpenGL{kind} {}.{}, and OpenGL 3.3 or OpenGL ES 3.0 is needed",
            version.major, version.minor
        ));
    }
    let has = |extension: &str| gl.supported_extensions().contains(extension);
    let mut capabilities = capabilities(api, &name, is_in_browser, has);
    capabilities.set(DriverCapabilities::LOGIC_OPS, api == Api::Gl && has_logic_op);
    let clip_extension = (CLIP_EXTENSIONS.into_iter())
        .find_map(|(extension, in_shaders)| (api == Api::Es && has(extension)).then_some(in_shaders))
        // SAFETY: the context is current, and has the extension that defines the query.
        .filter(|_| unsafe { gl.get_parameter_i32(glow::MAX_CLIP_DISTANCES) } >= CLIP_PLANES as i32);
    capabilities.set(DriverCapabilities::CLIP_DISTANCES, api == Api::Gl || clip_extension.is_some());
    // SAFETY: the context is current; the query returns one integer.
    let is_fine = api == Api::Gl || unsafe { gl.get_parameter_i32(glow::SUBPIXEL_BITS) } >= 8;
    capabilities.set(DriverCapabilities::FINE_RASTERIZER, is_fine);
    Ok(Driver { api, capabilities, workarounds: workarounds(&name), clip_extension })
}

fn capabilities(api: Api, name: &str, is_in_browser: bool, has: impl Fn(&str) -> bool) -> DriverCapabilities {
    let mut capabilities = match api {
        Api::Gl => DriverCapabilities::OF_DESKTOP,
        Api::Es => ES_EXTENSIONS.into_iter().filter(|(name, _)| has(name)).map(|(_, given)| given).collect(),
    };
    // ANGLE can apply WebGL's rules outside a browser too.
    let is_webgl = is_in_browser || has("GL_ANGLE_webgl_compatibility");
    capabilities.set(DriverCapabilities::BEYOND_WEBGL, !is_webgl);
    capabilities.set(DriverCapabilities::BUFFER_READS, api == Api::Gl || is_in_browser);
    capabilities.set(
        DriverCapabilities::ANISOTROPY,
        has("GL_EXT_texture_filter_anisotropic") || has("GL_ARB_texture_filter_anisotropic"),
    );
    // Zink, virgl and ANGLE name the driver underneath them too, but they queue their draws as a GPU's driver does.
    capabilities.set(DriverCapabilities::BUFFER_REUSE, !is_webgl && name.starts_with("llvmpipe"));
    capabilities.set(DriverCapabilities::SOFTWARE_RASTERIZER, !is_webgl && name.contains("llvmpipe"));
    capabilities
}

fn workarounds(name: &str) -> Workarounds {
    let mut workarounds = Workarounds::empty();
    workarounds.set(Workarounds::SIMPLE_SHADERS | Workarounds::ANISOTROPY_IN_1D, name.contains("llvmpipe"));
    workarounds.set(Workarounds::IDLE_FINISH, name.starts_with("zink"));
    workarounds
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_llvmpipe_itself_reuses_buffers() {
        let of = |name| capabilities(Api::Gl, name, false, |_| false) - DriverCapabilities::OF_DESKTOP;
        let software = DriverCapabilities::SOFTWARE_RASTERIZER;
        assert_eq!(of("llvmpipe (LLVM 15.0.6, 256 bits)"), software | DriverCapabilities::BUFFER_REUSE);
        assert_eq!(of("zink (llvmpipe (LLVM 15.0.6, 256 bits))"), software);
        assert_eq!(of("AMD Radeon RX 6600 (navi23, LLVM 15.0.6, DRM 3.49)"), DriverCapabilities::empty());
    }

    #[test]
    fn a_browser_has_only_what_its_extensions_give() {
        let of =
            |is_in_browser| capabilities(Api::Es, "", is_in_browser, |name| name == "GL_EXT_float_blend");
        assert_eq!(of(true), DriverCapabilities::FLOAT_BLENDING | DriverCapabilities::BUFFER_READS);
        assert_eq!(of(false), DriverCapabilities::FLOAT_BLENDING | DriverCapabilities::BEYOND_WEBGL);
    }

    #[test]
    fn a_driver_gets_the_workarounds_of_the_one_underneath() {
        let of_llvmpipe = Workarounds::SIMPLE_SHADERS | Workarounds::ANISOTROPY_IN_1D;
        assert_eq!(workarounds("llvmpipe (LLVM 15.0.6, 256 bits)"), of_llvmpipe);
        assert_eq!(
            workarounds("zink (llvmpipe (LLVM 15.0.6, 256 bits))"),
            of_llvmpipe | Workarounds::IDLE_FINISH
        );
        assert_eq!(workarounds("Mesa Intel(R) UHD Graphics 620 (KBL GT2)"), Workarounds::empty());
    }
}
