//! Colour-index mode, on top of RGBA: an index travels as red, and a palette colours what is shown.

use glam::Vec4;

use super::{Attribute, Capability, LightSource, Material, Pipeline, State};

pub(crate) fn index_as_color(index: f32) -> Vec4 {
    Vec4::new(index.rem_euclid(256.0) / 255.0, 0.0, 0.0, 1.0)
}

impl State {
    /// In RGBA mode the raster index keeps its initial value (GL 1.5 §2.13).
    pub fn raster_index(&self) -> f32 {
        if self.pipeline.is_indexed { self.raster.attributes.color().x * 255.0 } else { 1.0 }
    }

    pub fn set_index(&mut self, index: f32) {
        self.index = index;
        if self.pipeline.is_indexed {
            self.current[Attribute::COLOR] = index_as_color(index);
        }
    }
}

impl Pipeline {
    /// The RGBA state that has the same effect on indices.
    pub fn for_indices(&self) -> Self {
        let mut rgba = self.clone();
        for capability in
            [Capability::AlphaTest, Capability::Blend, Capability::ColorMaterial, Capability::ColorSum]
        {
            rgba.enabled.set(capability, false);
        }
        rgba.enabled.set(Capability::ColorLogicOp, self.enabled.contains(Capability::IndexLogicOp));
        rgba.color.write_mask = [self.color.index_write_mask as u8 != 0; 4];
        rgba.color.clear_value = index_as_color(self.color.index_clear_value);
        rgba.fog.color = index_as_color(self.fog.index);
        (rgba.lighting.ambient, rgba.lighting.separates_specular) = (Vec4::ZERO, false);
        // GL 1.5 §2.14.5.
        let intensity = |color: Vec4| Vec4::splat(color.dot(Vec4::new(0.30, 0.59, 0.11, 0.0)));
        for light in &mut rgba.lighting.lights {
            *light = LightSource {
                ambient: Vec4::ZERO,
                diffuse: intensity(light.diffuse),
                specular: intensity(light.specular),
                ..*light
            };
        }
        rgba
    }
}

impl Material {
    /// The RGBA material whose red channel climbs from the ambient to the diffuse index with the light, and on
    /// to the specular index in a highlight.
    pub(crate) fn for_indices(&self) -> Self {
        let [ambient, diffuse, specular] = self.color_indexes.to_array().map(index_as_color);
        Self {
            emission: ambient,
            diffuse: (diffuse - ambient).with_w(1.0),
            specular: specular - diffuse,
            ..*self
        }
    }
}
