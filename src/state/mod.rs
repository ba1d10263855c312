//! Everything that a legacy context remembers, one small struct per attribute group.
//!
//! State is only data: changing it draws nothing and flushes nothing. The parts that a draw depends
//! on are [`Tracked`], which is how the next draw learns that it has to look at them again.

mod capability;
mod current;
mod fragment;
mod lighting;
mod pixel_store;
mod rasterization;
mod tracked;
mod transform;

pub use capability::*;
pub(crate) use current::*;
pub use fragment::*;
pub use lighting::*;
pub(crate) use pixel_store::*;
pub use rasterization::*;
pub(crate) use tracked::Tracked;
pub use transform::*;

/// The state that decides how a primitive is drawn, apart from its matrices and materials.
#[derive(Clone, Debug, Default)]
pub(crate) struct Pipeline {
    pub enabled: Capabilities,
    pub viewport: Viewport,
    pub lighting: Lighting,
    pub point: PointState,
    pub line: LineState,
    pub polygon: PolygonState,
    pub depth: DepthState,
    pub color: ColorState,
}

#[derive(Debug, Default)]
pub(crate) struct State {
    pub current: Current,
    pub raster: RasterPosition,
    pub matrices: Matrices,
    /// Front and back. Read them through [`State::effective_materials`].
    pub materials: Tracked<[Material; 2]>,
    pub pipeline: Tracked<Pipeline>,
    pub hints: Hints,
    pub pack: PixelStore,
    pub unpack: PixelStore,
    pub list_base: u32,
}

impl State {
    /// The materials, with the current colour in every property that follows it.
    ///
    /// Setting a colour is the commonest call after a vertex, so it never touches the materials.
    pub fn effective_materials(&self) -> [Material; 2] {
        let mut materials = *self.materials;
        for (material, following) in materials.iter_mut().zip(self.pipeline.properties_following_color()) {
            material.set_colors(following, self.current.color());
        }
        materials
    }

    /// Stores the current colour in the properties that follow it, before they stop doing so.
    pub fn settle_color_material(&mut self) {
        *self.materials = self.effective_materials();
    }
}

impl Pipeline {
    /// For the front and the back material.
    pub fn properties_following_color(&self) -> [MaterialColors; 2] {
        let (face, mode) = self.lighting.color_material;
        let is_on = self.enabled.contains(Capability::ColorMaterial);
        face.sides().map(|is_chosen| if is_on && is_chosen { mode.colors() } else { MaterialColors::empty() })
    }

    pub fn enabled_lights(&self) -> impl Iterator<Item = &LightSource> {
        let is_on = |index: usize| self.enabled.contains(Light::at(index).into());
        self.lighting
            .lights
            .iter()
            .enumerate()
            .filter_map(move |(index, light)| is_on(index).then_some(light))
    }
}
