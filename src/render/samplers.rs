//! One sampler of the driver's for each unit, so that two units can read one texture in different ways.

use glow::HasContext;

use crate::base::gl_enum::GlEnum;
use crate::model::state::IMAGE_UNITS;
use crate::queue::{DriverCapabilities, Sampling};

#[derive(Clone, Copy)]
struct Sampler {
    handle: glow::Sampler,
    is_bound: bool,
    /// What the driver holds.
    sampling: Option<Sampling>,
}

#[derive(Default)]
pub struct Samplers([Option<Sampler>; IMAGE_UNITS]);

impl Samplers {
    pub fn set(&mut self, gl: &glow::Context, unit: u8, wanted: &Sampling, capabilities: DriverCapabilities) {
        let slot = &mut self.0[usize::from(unit)];
        if slot.is_none() {
            // SAFETY: the context is current.
            *slot = unsafe { gl.create_sampler() }.ok().map(|handle| Sampler {
                handle,
                is_bound: false,
                sampling: None,
            });
        }
        let Some(sampler) = slot else { return };
        if !std::mem::replace(&mut sampler.is_bound, true) {
            // SAFETY: the context is current, and the handle is alive.
            unsafe { gl.bind_sampler(unit.into(), Some(sampler.handle)) };
        }
        if sampler.sampling.as_ref() != Some(wanted) {
            set_differences(gl, sampler.handle, sampler.sampling.replace(*wanted), wanted, capabilities);
        }
    }

    pub fn unbind(&mut self, gl: &glow::Context, unit: u8) {
        if self.0[usize::from(unit)].as_mut().is_some_and(|sampler| std::mem::take(&mut sampler.is_bound)) {
            // SAFETY: the context is current.
            unsafe { gl.bind_sampler(unit.into(), None) };
        }
    }

    pub fn forget_bindings(&mut self) {
        self.0.iter_mut().flatten().for_each(|sampler| sampler.is_bound = false);
    }

    pub fn delete_all(&mut self, gl: &glow::Context) {
        // SAFETY: the context is current, and nothing else holds the handles.
        self.0
            .iter_mut()
            .filter_map(Option::take)
            .for_each(|sampler| unsafe { gl.delete_sampler(sampler.handle) });
    }
}

fn set_differences(
    gl: &glow::Context,
    sampler: glow::Sampler,
    held: Option<Sampling>,
    wanted: &Sampling,
    capabilities: DriverCapabilities,
) {
    use glow::*;
    let enums = |sampling: &Sampling| {
        let ([min, mag], [s, t, r]) = (sampling.filters.map(GlEnum::to_gl), sampling.wrap.map(GlEnum::to_gl));
        [
            (TEXTURE_MIN_FILTER, min),
            (TEXTURE_MAG_FILTER, mag),
            (TEXTURE_WRAP_S, s),
            (TEXTURE_WRAP_T, t),
            (TEXTURE_WRAP_R, r),
            (TEXTURE_COMPARE_MODE, sampling.comparison.map_or(NONE, |_| COMPARE_REF_TO_TEXTURE)),
            (TEXTURE_COMPARE_FUNC, sampling.comparison.map_or(LEQUAL, GlEnum::to_gl)),
        ]
    };
    let held_enums = held.as_ref().map(enums);
    // SAFETY: the context is current, the handle is alive, and the border colour has its four values.
    unsafe {
        for (index, (name, value)) in enums(wanted).into_iter().enumerate() {
            if held_enums.is_none_or(|held| held[index].1 != value) {
                gl.sampler_parameter_i32(sampler, name, value as i32);
            }
        }
        if held.is_none_or(|held| held.lod != wanted.lod) {
            let count = 2 + usize::from(capabilities.contains(DriverCapabilities::LOD_BIAS));
            for (name, value) in
                [TEXTURE_MIN_LOD, TEXTURE_MAX_LOD, TEXTURE_LOD_BIAS].into_iter().zip(wanted.lod).take(count)
            {
                gl.sampler_parameter_f32(sampler, name, value);
            }
        }
        if capabilities.contains(DriverCapabilities::BORDER_COLORS)
            && held.is_none_or(|held| held.border_color != wanted.border_color)
        {
            gl.sampler_parameter_f32_slice(sampler, TEXTURE_BORDER_COLOR, &wanted.border_color);
        }
        // It stays 1 on a driver that does not know it.
        if held.map_or(1.0, |held| held.max_anisotropy) != wanted.max_anisotropy {
            gl.sampler_parameter_f32(sampler, TEXTURE_MAX_ANISOTROPY, wanted.max_anisotropy);
        }
    }
}
