//! Writes the GLSL function that samples one texture in one way. Our shaders and the program's own both use it.

use crate::model::state::{Comparison, IMAGE_UNITS, TextureTarget};
use crate::queue::{DriverCapabilities, LookupMode, LookupSwitches};
use crate::render::Limits;

const TEMPLATE: &str = include_str!("../shaders/lookup.glsl");

/// How the mipmap level is chosen. It decides which parameters follow the sampler and the place.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Level {
    /// By the derivatives of the place. Only the fragment stage has them.
    Implicit,
    /// The same, with the bias `float amount`.
    Biased,
    /// The base level, as the vertex stage has it.
    Base,
    /// By the level of detail `float amount`.
    Explicit,
    /// By the derivatives `vec3 dx, vec3 dy`.
    Gradients,
}

#[derive(Clone, Copy, Debug)]
pub struct Lookup {
    pub target: TextureTarget,
    pub is_shadow: bool,
    pub level: Level,
    pub mode: LookupMode,
}

impl Lookup {
    /// The target that the driver has the texture under.
    fn driver_target(self, limits: &Limits) -> TextureTarget {
        match self.target {
            TextureTarget::Texture1D | TextureTarget::Rectangle
                if !limits.has(DriverCapabilities::ALL_TARGETS) =>
            {
                TextureTarget::Texture2D
            }
            same => same,
        }
    }

    pub fn sampler_type(self, limits: &Limits) -> String {
        let dimensions = match self.driver_target(limits) {
            TextureTarget::Texture1D => "1DArray",
            TextureTarget::Texture2D => "2D",
            TextureTarget::Rectangle => "2DRect",
            TextureTarget::Texture3D => "3D",
            TextureTarget::CubeMap => "Cube",
        };
        format!("sampler{dimensions}{}", if self.is_shadow { "Shadow" } else { "" })
    }

    /// Defines `vec4 name(sampler image, vec4 place, ...)`, which needs nothing but the header before it.
    ///
    /// The place is already divided by q. A reference depth is in z, or in w for a cube map. The text defines no other
    /// global names than those that start with `name` or with `glassic_`.
    pub fn function(self, name: &str, limits: &Limits) -> String {
        use TextureTarget::*;
        let (target, switches) = (self.driver_target(limits), self.mode.switches());
        let coordinates = match (self.target, self.is_shadow) {
            (Texture1D, false) => "vec2(place.x, 0.0)",
            (Texture1D, true) => "vec3(place.x, 0.0, place.z)",
            (Texture2D | Rectangle, false) => "place.xy",
            (CubeMap, true) => "place",
            _ => "place.xyz",
        };
        let gradients = match (self.target, target) {
            (_, Texture1D) => "dx.x, dy.x",
            (Texture1D, _) => "vec2(dx.x, 0.0), vec2(dy.x, 0.0)",
            (Texture2D | Rectangle, _) => "dx.xy, dy.xy",
            _ => "dx, dy",
        };
        let size = match target {
            Texture1D => "vec3(textureSize(image, level).x, 1.0, 1.0)",
            Rectangle => "vec3(textureSize(image), 1.0)",
            Texture3D => "vec3(textureSize(image, level))",
            Texture2D | CubeMap => "vec3(textureSize(image, level), 1.0)",
        };
        let parameters = match self.level {
            Level::Implicit | Level::Base => "",
            Level::Biased | Level::Explicit => ", float amount",
            Level::Gradients => ", vec3 dx, vec3 dy",
        };
        let border_passes = match self.mode.comparison() {
            Comparison::Never => "false",
            Comparison::Less => "reference < border.r",
            Comparison::Equal => "reference == border.r",
            Comparison::LessOrEqual => "reference <= border.r",
            Comparison::Greater => "reference > border.r",
            Comparison::NotEqual => "reference != border.r",
            Comparison::GreaterOrEqual => "reference >= border.r",
            Comparison::Always => "true",
        };
        let sources = ["texel.r", "texel.g", "texel.b", "texel.a", "0.0", "1.0"];
        let texts = [
            ("NAME", name),
            ("SAMPLER", &self.sampler_type(limits)),
            ("COORDINATES", coordinates),
            ("GRADIENTS", gradients),
            ("SIZE", size),
            ("PARAMETERS", parameters),
            ("BORDER_PASSES", border_passes),
            ("SWIZZLE", &self.mode.swizzle().map(|source| sources[source as usize]).join(", ")),
        ];
        let numbers = [
            ("IMAGE_UNITS", IMAGE_UNITS),
            ("UNIT", self.mode.unit()),
            ("DIMENSIONS", if self.target == CubeMap { 2 } else { self.target.dimensions() }),
            ("CHOOSES_LEVELS", switches.intersects(LookupSwitches::WITH_FILTERS).into()),
            ("CLAMPS_PLACE", switches.intersects(LookupSwitches::CLAMPS).into()),
            ("IS_CUBE", (self.target == CubeMap).into()),
            ("IS_SHADOW", self.is_shadow.into()),
            ("IS_RECTANGLE", (self.target == Rectangle).into()),
            ("TAKES_TEXELS", (target == Rectangle).into()),
            ("HAS_DERIVATIVES", matches!(self.level, Level::Implicit | Level::Biased).into()),
            ("HAS_AMOUNT", matches!(self.level, Level::Biased | Level::Explicit).into()),
            ("HAS_GRADIENTS", (self.level == Level::Gradients).into()),
        ];
        let flags =
            LookupSwitches::all().iter_names().map(|(name, flag)| (name, switches.contains(flag).into()));
        let numbers = numbers.into_iter().chain(flags).map(|(name, number)| (name, number.to_string()));
        (texts.into_iter().map(|(name, text)| (name, text.to_owned())).chain(numbers))
            .fold(TEMPLATE.to_owned(), |text, (name, value)| text.replace(&format!("${name}$"), &value))
    }
}
