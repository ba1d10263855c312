//! Finds out what a driver can do, and which of its faults we have to avoid.
//!
//! This is the only file that looks at a driver's name or its extensions.

use glow::HasContext;

use crate::queue::DriverCapabilities;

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

/// `has_logic_op` tells whether the address of `glLogicOp` is known.
pub(super) fn detect(gl: &glow::Context, has_logic_op: bool) -> (DriverCapabilities, Workarounds) {
    // SAFETY: the context is current.
    let name = unsafe { gl.get_parameter_string(glow::RENDERER) };
    let mut capabilities = capabilities(&name, |extension| gl.supported_extensions().contains(extension));
    capabilities.set(DriverCapabilities::LOGIC_OPS, has_logic_op);
    (capabilities, workarounds(&name))
}

fn capabilities(name: &str, has: impl Fn(&str) -> bool) -> DriverCapabilities {
    let mut capabilities = DriverCapabilities::empty();
    capabilities.set(
        DriverCapabilities::ANISOTROPY,
        has("GL_EXT_texture_filter_anisotropic") || has("GL_ARB_texture_filter_anisotropic"),
    );
    // Zink and virgl name the driver underneath them too, but they queue their draws as a GPU's driver does.
    capabilities.set(DriverCapabilities::BUFFER_REUSE, name.starts_with("llvmpipe"));
    capabilities.set(DriverCapabilities::SOFTWARE_RASTERIZER, name.contains("llvmpipe"));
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
        let of = |name| capabilities(name, |_| false);
        let software = DriverCapabilities::SOFTWARE_RASTERIZER;
        assert_eq!(of("llvmpipe (LLVM 15.0.6, 256 bits)"), software | DriverCapabilities::BUFFER_REUSE);
        assert_eq!(of("zink (llvmpipe (LLVM 15.0.6, 256 bits))"), software);
        assert_eq!(of("AMD Radeon RX 6600 (navi23, LLVM 15.0.6, DRM 3.49)"), DriverCapabilities::empty());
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
