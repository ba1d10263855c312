//! The values that a setup gives to the uniforms of our shaders.

use glam::Vec4;

macro_rules! uniforms {
    ($($(#[$comment:meta])* $variant:ident = $name:literal,)*) => {
        /// An array of `vec4`s in the shaders.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Uniform {
            $($(#[$comment])* $variant,)*
        }

        impl Uniform {
            pub const NAMES: [&str; [$($name),*].len()] = [$($name),*];
        }
    };
}

uniforms! {
    /// The viewport's centre and half size; then the point size, the line width, the faces that
    /// show, and the sign of a front face's area.
    Raster = "u_raster",
    /// The viewport's centre and half size, for what corrects a coarse rasteriser.
    Viewport = "u_viewport",
    /// The three factors and the fade threshold; then the least and the greatest size.
    Attenuation = "u_attenuation",
    /// The factor, the constant in device depths, and a bit for each role that is offset.
    Offset = "u_offset",
    /// The model's ambient colour, then six entries for each light.
    Lights = "u_lights",
    ClipPlanes = "u_clip_planes",
    /// The same planes in clip coordinates.
    ProjectedPlanes = "u_projected_planes",
    /// For each unit, four planes and a matrix.
    Coordinates = "u_coordinates",
    /// For each unit, its environment's colour.
    Constants = "u_constants",
    /// For each image unit, its border colour; then its bias, its least and greatest level of detail, and the
    /// number of its last level.
    Sampling = "glassic_sampling",
    /// The colour; then the density, the end, and one over the distance from start to end.
    Fog = "u_fog",
    /// The reference value, from 0 to 255.
    AlphaReference = "u_alpha_reference",
    /// Each row as two numbers of 16 bits.
    Stipple = "u_stipple",
    /// The blend factor that the shader multiplies its colour by.
    SourceFactor = "u_source_factor",
    StencilBits = "u_stencil_bits",
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Uniforms {
    values: Vec<Vec4>,
    /// Each array, with the index at which its values end.
    ends: Vec<(Uniform, usize)>,
}

impl Uniforms {
    pub fn set(&mut self, uniform: Uniform, values: impl IntoIterator<Item = Vec4>) {
        self.values.extend(values);
        self.ends.push((uniform, self.values.len()));
    }

    /// Sets the entries from `first` on, and keeps any others that the array has.
    pub fn set_from(&mut self, uniform: Uniform, first: usize, values: &[Vec4]) {
        let index = self.ends.iter().position(|&(known, _)| known == uniform).unwrap_or_else(|| {
            self.set(uniform, []);
            self.ends.len() - 1
        });
        let (start, end) = (self.ends[..index].last().map_or(0, |&(_, end)| end), self.ends[index].1);
        let added = (start + first + values.len()).saturating_sub(end);
        self.values.splice(end..end, std::iter::repeat_n(Vec4::ZERO, added));
        self.ends[index..].iter_mut().for_each(|(_, end)| *end += added);
        self.values[start + first..][..values.len()].copy_from_slice(values);
    }

    pub fn iter(&self) -> impl Iterator<Item = (Uniform, &[Vec4])> {
        self.ends.iter().scan(0, |start, &(uniform, end)| {
            Some((uniform, &self.values[std::mem::replace(start, end)..end]))
        })
    }
}
