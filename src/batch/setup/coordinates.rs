//! What a setup holds of the texture coordinates that the fixed vertex stage computes.

use glam::{Mat4, Vec4};

use crate::model::state::{Attribute, State, TEXTURE_UNITS, TexGenMode};
use crate::queue::{CoordinateKey, Setup, Uniform};

impl Setup {
    /// Adds the coordinates of the units in `self.key.tex_coords`.
    pub(super) fn add_coordinates(&mut self, state: &State) {
        let (units, mut entries) = (self.key.tex_coords, Vec::new());
        for number in (0..TEXTURE_UNITS).filter(|number| units >> number & 1 == 1) {
            let unit = &state.textures.units[number];
            // The raster position has transformed those of pixels.
            let (generated, matrix) = match self.row.is_for_window {
                true => ([None; 4], Mat4::IDENTITY),
                false => (unit.generated_modes(), state.matrices.texture[number].top),
            };
            let key = CoordinateKey { generated, has_matrix: matrix != Mat4::IDENTITY };
            if key != CoordinateKey::GIVEN {
                self.key.coordinates.get_or_insert([CoordinateKey::GIVEN; TEXTURE_UNITS])[number] = key;
            }
            entries.extend(generated.iter().zip(&unit.generators).map(|(mode, generator)| match mode {
                Some(TexGenMode::ObjectLinear) => generator.object_plane,
                Some(TexGenMode::EyeLinear) => generator.eye_plane,
                _ => Vec4::ZERO,
            }));
            entries.extend([matrix.x_axis, matrix.y_axis, matrix.z_axis, matrix.w_axis]);
            self.attributes = self.attributes.with(Attribute::tex_coord(number));
            for mode in generated.into_iter().flatten() {
                self.row.has_modelview |= !matches!(mode, TexGenMode::ObjectLinear | TexGenMode::NormalMap);
                if !matches!(mode, TexGenMode::ObjectLinear | TexGenMode::EyeLinear) {
                    self.read_normals(&state.pipeline);
                }
            }
        }
        if self.key.coordinates.is_some() {
            self.uniforms.set(Uniform::Coordinates, entries);
        }
    }
}
