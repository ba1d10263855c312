//! What happens to pixels on their way in and out (GL 1.5 §3.6.5).

use std::sync::Arc;

use glam::{Vec2, Vec4};

use super::PixelFormat;
use crate::base::gl_enum::GlEnum;
use crate::{Error, Result};

pub(crate) const MAX_PIXEL_MAP: usize = 256;

gl_enum! {
    /// A table that pixels are looked up in on their way in or out. The last four map a component to itself.
    #[non_exhaustive]
    pub enum PixelMap {
        IndexToIndex = GL_PIXEL_MAP_I_TO_I,
        Stencil = GL_PIXEL_MAP_S_TO_S,
        IndexToRed = GL_PIXEL_MAP_I_TO_R,
        IndexToGreen = GL_PIXEL_MAP_I_TO_G,
        IndexToBlue = GL_PIXEL_MAP_I_TO_B,
        IndexToAlpha = GL_PIXEL_MAP_I_TO_A,
        Red = GL_PIXEL_MAP_R_TO_R,
        Green = GL_PIXEL_MAP_G_TO_G,
        Blue = GL_PIXEL_MAP_B_TO_B,
        Alpha = GL_PIXEL_MAP_A_TO_A,
    }

    pub(crate) enum TransferParameter {
        MapColor = GL_MAP_COLOR,
        MapStencil = GL_MAP_STENCIL,
        IndexShift = GL_INDEX_SHIFT,
        IndexOffset = GL_INDEX_OFFSET,
        RedScale = GL_RED_SCALE,
        GreenScale = GL_GREEN_SCALE,
        BlueScale = GL_BLUE_SCALE,
        AlphaScale = GL_ALPHA_SCALE,
        DepthScale = GL_DEPTH_SCALE,
        RedBias = GL_RED_BIAS,
        GreenBias = GL_GREEN_BIAS,
        BlueBias = GL_BLUE_BIAS,
        AlphaBias = GL_ALPHA_BIAS,
        DepthBias = GL_DEPTH_BIAS,
    }
}

impl PixelMap {
    /// Whether its entries are indices, rather than colour components.
    pub(crate) fn gives_indices(self) -> bool {
        matches!(self, Self::IndexToIndex | Self::Stencil)
    }

    /// Rounds or clamps an entry, as the map stores it.
    pub(crate) fn stored_entry(self, entry: f32) -> f32 {
        match self {
            Self::IndexToIndex => entry,
            Self::Stencil => entry.round(),
            _ => entry.clamp(0.0, 1.0),
        }
    }

    pub(crate) fn check_len(self, len: usize) -> Result {
        let takes_indices = (self as usize) < Self::Red as usize;
        Error::value("a pixel map has 1 to 256 entries").unless((1..=MAX_PIXEL_MAP).contains(&len))?;
        Error::value("the size of a map of indices is not a power of two")
            .unless(!takes_indices || len.is_power_of_two())
    }
}

/// The part of the pixel transfer that `GL_PIXEL_MODE_BIT` saves, which is all but the maps.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct PixelMode {
    parameters: [f32; TransferParameter::ALL.len()],
    pub zoom: Vec2,
}

impl PixelMode {
    pub fn get(&self, parameter: TransferParameter) -> f32 {
        self.parameters[parameter as usize]
    }

    pub fn set(&mut self, parameter: TransferParameter, value: f32) {
        self.parameters[parameter as usize] = match parameter {
            TransferParameter::MapColor | TransferParameter::MapStencil => f32::from(value != 0.0),
            TransferParameter::IndexShift | TransferParameter::IndexOffset => value.round(),
            _ => value,
        };
    }

    pub fn four_from(&self, first: TransferParameter) -> Vec4 {
        Vec4::from_slice(&self.parameters[first as usize..])
    }
}

impl Default for PixelMode {
    fn default() -> Self {
        let mut parameters = [0.0; _];
        parameters[TransferParameter::RedScale as usize..=TransferParameter::DepthScale as usize].fill(1.0);
        Self { parameters, zoom: Vec2::ONE }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct PixelTransfer {
    pub mode: PixelMode,
    /// Each map has at least one entry.
    pub maps: [Arc<[f32]>; PixelMap::ALL.len()],
}

impl PixelTransfer {
    /// Whether pixels of `format` pass unchanged.
    pub fn keeps(&self, format: PixelFormat) -> bool {
        use TransferParameter::*;
        let neutral = PixelMode::default();
        let parameters: &[TransferParameter] = match format {
            PixelFormat::ColorIndex => return false,
            PixelFormat::StencilIndex => &[MapStencil, IndexShift, IndexOffset],
            PixelFormat::DepthComponent => &[DepthScale, DepthBias],
            PixelFormat::DepthStencil => &[MapStencil, IndexShift, IndexOffset, DepthScale, DepthBias],
            _ => &[
                MapColor, RedScale, GreenScale, BlueScale, AlphaScale, RedBias, GreenBias, BlueBias,
                AlphaBias,
            ],
        };
        parameters.iter().all(|&parameter| self.mode.get(parameter) == neutral.get(parameter))
    }

    /// Scales, biases and maps a colour. The caller clamps it to the range of its destination.
    pub fn color(&self, color: Vec4) -> Vec4 {
        let scaled = color * self.mode.four_from(TransferParameter::RedScale)
            + self.mode.four_from(TransferParameter::RedBias);
        if self.mode.get(TransferParameter::MapColor) == 0.0 {
            return scaled;
        }
        Vec4::from_array(std::array::from_fn(|channel| {
            let map = &self.maps[PixelMap::Red as usize + channel];
            map[(scaled[channel].clamp(0.0, 1.0) * (map.len() - 1) as f32).round() as usize]
        }))
    }

    /// Transfers a pixel that has a depth in x and a stencil index in y.
    pub fn depth_and_stencil(&self, pixel: Vec4) -> Vec4 {
        pixel.with_x(self.depth(pixel.x)).with_y(self.stencil(pixel.y))
    }

    pub fn color_of_index(&self, index: f32) -> Vec4 {
        let index = self.shifted(index);
        Vec4::from_array(std::array::from_fn(|channel| {
            self.look_up(PixelMap::IndexToRed as usize + channel, index)
        }))
    }

    pub fn depth(&self, depth: f32) -> f32 {
        (depth * self.mode.get(TransferParameter::DepthScale) + self.mode.get(TransferParameter::DepthBias))
            .clamp(0.0, 1.0)
    }

    pub fn index(&self, index: f32) -> f32 {
        let index = self.shifted(index);
        if self.mode.get(TransferParameter::MapColor) == 0.0 {
            index as f32
        } else {
            self.look_up(PixelMap::IndexToIndex as usize, index)
        }
    }

    pub fn stencil(&self, index: f32) -> f32 {
        let index = self.shifted(index);
        if self.mode.get(TransferParameter::MapStencil) == 0.0 {
            index as f32
        } else {
            self.look_up(PixelMap::Stencil as usize, index)
        }
    }

    fn shifted(&self, index: f32) -> i64 {
        let shifted = f64::from(index) * f64::from(self.mode.get(TransferParameter::IndexShift)).exp2();
        (shifted.floor() + f64::from(self.mode.get(TransferParameter::IndexOffset))) as i64
    }

    fn look_up(&self, map: usize, index: i64) -> f32 {
        self.maps[map][index as usize & (self.maps[map].len() - 1)]
    }
}

impl Default for PixelTransfer {
    fn default() -> Self {
        Self { mode: PixelMode::default(), maps: std::array::from_fn(|_| Arc::from([0.0])) }
    }
}
