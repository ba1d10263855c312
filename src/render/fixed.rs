//! Sets the state that core GL still has, skipping what the driver already holds.

use glow::HasContext;

use crate::batch::Fixed;
use crate::gl_enum::GlEnum;

pub fn switch(gl: &glow::Context, capability: u32, is_on: bool) {
    // SAFETY: the context is current; the calls take plain values.
    unsafe { if is_on { gl.enable(capability) } else { gl.disable(capability) } }
}

/// Brings the driver from `held`, or from an unknown state, to `wanted`.
pub fn apply(gl: &glow::Context, held: Option<&Fixed>, wanted: &Fixed) {
    macro_rules! differs {
        ($field:ident) => {
            held.is_none_or(|held| held.$field != wanted.$field)
        };
    }
    // SAFETY: the context is current; the calls take plain values.
    unsafe {
        if differs!(viewport) {
            let (area, [near, far]) = (wanted.viewport.area, wanted.viewport.depth_range);
            gl.viewport(area.origin.x, area.origin.y, area.size.x as i32, area.size.y as i32);
            gl.depth_range_f64(near.into(), far.into());
        }
        if differs!(depth) {
            switch(gl, glow::DEPTH_TEST, wanted.depth.is_some());
            gl.depth_mask(wanted.depth.is_none_or(|(_, is_writable)| is_writable));
            if let Some((comparison, _)) = wanted.depth {
                gl.depth_func(comparison.to_gl());
            }
        }
        if differs!(blend) {
            switch(gl, glow::BLEND, wanted.blend.is_some());
            if let Some(blend) = wanted.blend {
                gl.blend_func(blend.source.to_gl(), blend.destination.to_gl());
            }
        }
        if differs!(culled) {
            switch(gl, glow::CULL_FACE, wanted.culled.is_some());
            if let Some(face) = wanted.culled {
                gl.cull_face(face.to_gl());
            }
        }
        if differs!(front) {
            gl.front_face(wanted.front.to_gl());
        }
    }
}
