//! What happens to pixels on their way in and out: scaling, biasing and maps (GL 2.1 §3.6.1, §3.6.3).

use glam::{Vec2, Vec4};

use crate::model::command::Setting;
use crate::model::pixel::{PixelMap, StoreProperty, TransferParameter};
use crate::{Context, Result};

/// A change to the pixels that are drawn, read, copied or loaded into a texture, with its new value.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum TransferProperty {
    /// Each component of a colour is multiplied by this.
    ColorScale(Vec4),
    /// This is added to a colour after scaling.
    ColorBias(Vec4),
    /// A depth is multiplied by this.
    DepthScale(f32),
    /// This is added to a depth after scaling.
    DepthBias(f32),
    /// A colour index or a stencil index is shifted left by this many bits, or right if it is negative.
    IndexShift(i32),
    /// This is added to an index after shifting.
    IndexOffset(i32),
    /// Whether colours and colour indices then go through their [`PixelMap`]s.
    MapColor(bool),
    /// Whether stencil indices then go through [`PixelMap::Stencil`].
    MapStencil(bool),
}

/// The value of each [`TransferProperty`], and the zoom.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct TransferState {
    /// See [`TransferProperty::ColorScale`].
    pub color_scale: Vec4,
    /// See [`TransferProperty::ColorBias`].
    pub color_bias: Vec4,
    /// See [`TransferProperty::DepthScale`].
    pub depth_scale: f32,
    /// See [`TransferProperty::DepthBias`].
    pub depth_bias: f32,
    /// See [`TransferProperty::IndexShift`].
    pub index_shift: i32,
    /// See [`TransferProperty::IndexOffset`].
    pub index_offset: i32,
    /// See [`TransferProperty::MapColor`].
    pub maps_colors: bool,
    /// See [`TransferProperty::MapStencil`].
    pub maps_stencil: bool,
    /// See [`Context::pixel_zoom`].
    pub zoom: Vec2,
}

/// Which way an image moves.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Direction {
    /// The pixels go into the program's memory.
    Pack,
    /// Out of the program's memory.
    Unpack,
}

impl Context {
    /// Changes the pixels that are drawn, read, copied or loaded into a texture from now on: `glPixelTransfer`.
    #[doc(alias = "glPixelTransfer")]
    pub fn pixel_transfer(&mut self, property: TransferProperty) {
        use TransferParameter::*;
        let (parameters, values): (&[_], Vec4) = match property {
            TransferProperty::ColorScale(scale) => (&[RedScale, GreenScale, BlueScale, AlphaScale], scale),
            TransferProperty::ColorBias(bias) => (&[RedBias, GreenBias, BlueBias, AlphaBias], bias),
            TransferProperty::DepthScale(scale) => (&[DepthScale], Vec4::splat(scale)),
            TransferProperty::DepthBias(bias) => (&[DepthBias], Vec4::splat(bias)),
            TransferProperty::IndexShift(bits) => (&[IndexShift], Vec4::splat(bits as f32)),
            TransferProperty::IndexOffset(offset) => (&[IndexOffset], Vec4::splat(offset as f32)),
            TransferProperty::MapColor(is_on) => (&[MapColor], Vec4::splat(is_on.into())),
            TransferProperty::MapStencil(is_on) => (&[MapStencil], Vec4::splat(is_on.into())),
        };
        for (&parameter, value) in parameters.iter().zip(values.to_array()) {
            self.set_transfer_parameter(parameter, value);
        }
    }

    pub(crate) fn set_transfer_parameter(&mut self, parameter: TransferParameter, value: f32) {
        self.set(Setting::PixelTransfer(parameter, value));
    }

    /// What [`Context::pixel_transfer`] and [`Context::pixel_zoom`] have set.
    pub fn pixel_transfer_state(&self) -> TransferState {
        use TransferParameter::*;
        let mode = &self.state.transfer.mode;
        TransferState {
            color_scale: mode.four_from(RedScale),
            color_bias: mode.four_from(RedBias),
            depth_scale: mode.get(DepthScale),
            depth_bias: mode.get(DepthBias),
            index_shift: mode.get(IndexShift) as i32,
            index_offset: mode.get(IndexOffset) as i32,
            maps_colors: mode.get(MapColor) != 0.0,
            maps_stencil: mode.get(MapStencil) != 0.0,
            zoom: mode.zoom,
        }
    }

    /// Fills a table that pixels are looked up in: `glPixelMap`. Colour components are clamped to 0 to 1.
    ///
    /// # Errors
    /// When there are not 1 to 256 entries, or indices look the table up and its length is no power of two.
    #[doc(alias = "glPixelMap")]
    pub fn pixel_map(&mut self, map: PixelMap, entries: &[f32]) -> Result {
        self.set_pixel_map(map, entries.iter().copied())
    }

    pub(crate) fn set_pixel_map(
        &mut self,
        map: PixelMap,
        entries: impl ExactSizeIterator<Item = f32>,
    ) -> Result {
        map.check_len(entries.len())?;
        self.try_set(Setting::PixelMap(map, entries.map(|entry| map.stored_entry(entry)).collect()))
    }

    /// The entries of a table: `glGetPixelMap`.
    #[doc(alias = "glGetPixelMap")]
    pub fn pixel_map_entries(&self, map: PixelMap) -> &[f32] {
        &self.state.transfer.maps[map as usize]
    }

    /// `glPixelStore`. Only C's pointers follow these modes, because a slice comes with a layout.
    pub(crate) fn set_pixel_store(&mut self, direction: Direction, property: StoreProperty) -> Result {
        match direction {
            Direction::Pack => self.state.pack.set(property),
            Direction::Unpack => self.state.unpack.set(property),
        }
    }
}
