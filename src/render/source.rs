//! Makes the text of a shader: constants from its key, then the fixed GLSL.

mod user;

use std::fmt::Write as _;

pub use self::user::{input_name, is_own_uniform, probe_sources};
use super::Limits;
use super::buffers::location;
use super::unit_source::unit_macros;
use crate::model::geometry::INHERITED;
use crate::model::program::Executable;
use crate::model::state::{Attribute, Attributes, Comparison, FogSource, TEXTURE_UNITS};
use crate::queue::{
    CoordinateKey, LightKind, PixelSource, Rasterization, RowLayout, ShaderKey, Switches, UnitKey,
};

macro_rules! includes {
    ($($name:literal),*) => {
        [$((concat!("#include \"", $name, "\""), include_str!(concat!("shaders/", $name)))),*]
    };
}

/// A file comes before those that it includes.
const INCLUDES: [(&str, &str); 8] = includes!(
    "rows.glsl",
    "user_fragment.glsl",
    "varyings.glsl",
    "raster.glsl",
    "lighting.glsl",
    "coordinates.glsl",
    "texturing.glsl",
    "units.glsl"
);

const VERTEX: &str = include_str!("shaders/vertex.glsl");
const FRAGMENT: &str = include_str!("shaders/fragment.glsl");

/// The text of each shader object of the vertex and the fragment stage.
pub type Sources = [Vec<String>; 2];

fn assembled(prelude: &str, body: &str) -> String {
    INCLUDES
        .iter()
        .fold(prelude.to_owned() + body, |text, (directive, included)| text.replace(directive, included))
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ProgramKey {
    pub shader: ShaderKey,
    pub row: RowLayout,
    /// The attributes that follow the matrices in each row.
    pub inherited: Attributes,
}

impl ProgramKey {
    /// `user` is the program that the key names.
    pub fn sources(&self, user: Option<&Executable>, limits: &Limits) -> Sources {
        match user {
            Some(executable) => user::variant_sources(self, executable, limits),
            None => [VERTEX, FRAGMENT].map(|body| vec![assembled(&self.prelude(limits.table_entries), body)]),
        }
    }

    fn prelude(&self, table_entries: usize) -> String {
        let Self { shader, row, inherited } = *self;
        let lighting = shader.lighting.unwrap_or_default();
        let lights = || lighting.lights.iter().flatten();
        let light_bits = |test: fn(&LightKind) -> bool| {
            lights().rev().fold(0, |bits, light| bits << 1 | usize::from(test(light)))
        };
        let units: Vec<UnitKey> = shader.units.into_iter().flatten().flatten().collect();
        let constants: [(&str, usize); _] = [
            ("TABLE_ENTRIES", table_entries),
            ("POINT", (shader.rasterization == Rasterization::Point).into()),
            ("LINE", (shader.rasterization == Rasterization::Line).into()),
            ("EXPANDED_LINE", matches!(shader.rasterization, Rasterization::ExpandedLine { .. }).into()),
            (
                "EXPANDED_POLYGON",
                matches!(shader.rasterization, Rasterization::ExpandedPolygon { .. }).into(),
            ),
            (
                "QUADS",
                matches!(
                    shader.rasterization,
                    Rasterization::ExpandedLine { uses_quads: true }
                        | Rasterization::ExpandedPolygon { uses_quads: true }
                )
                .into(),
            ),
            ("PIXELS", matches!(shader.rasterization, Rasterization::Pixels(_)).into()),
            ("BITMAP", (shader.rasterization == Rasterization::Pixels(PixelSource::Bitmap)).into()),
            ("SPRITE", (shader.rasterization == Rasterization::Pixels(PixelSource::Sprite)).into()),
            ("COLOR_PIXELS", (shader.rasterization == Rasterization::Pixels(PixelSource::Colors)).into()),
            ("DEPTH_PIXELS", (shader.rasterization == Rasterization::Pixels(PixelSource::Depths)).into()),
            ("CLIP_PLANES", shader.clip_planes.into()),
            ("VIEW_PLANES", shader.view_planes.into()),
            ("OUTPUTS", shader.outputs.max(1).into()),
            ("UNIT_COUNT", units.len()),
            ("COORDINATE_COUNT", shader.tex_coords.count_ones() as usize),
            ("REPLACED_COORDINATES", shader.replaced_coordinates.into()),
            ("FIRST_GENERIC", Attributes::CONVENTIONAL.len()),
            ("FOG", shader.fog.map_or(0, |(mode, _)| mode as usize + 1)),
            ("FOG_COORD", matches!(shader.fog, Some((_, FogSource::FogCoord))).into()),
            ("ALPHA_TEST", shader.alpha_test.unwrap_or(Comparison::Always) as usize),
            ("HAS_NORMALS", row.has_normal_matrix.into()),
            ("HAS_MODELVIEW", row.has_modelview.into()),
            ("MODELVIEW_AT", row.modelview_at()),
            ("LIGHTING", shader.lighting.is_some().into()),
            ("LIGHT_COUNT", lights().count()),
            ("LOCAL_LIGHTS", light_bits(|light| light.is_local)),
            ("SPOT_LIGHTS", light_bits(|light| light.is_spot)),
            ("LOCAL_VIEWER", lighting.has_local_viewer.into()),
            (
                "TWO_SIDED",
                (lighting.is_two_sided || shader.switches.contains(Switches::USER_BACK_COLORS)).into(),
            ),
            ("FRONT_FOLLOWS_COLOR", lighting.following_color[0].bits().into()),
            ("BACK_FOLLOWS_COLOR", lighting.following_color[1].bits().into()),
        ];
        let address = |attribute: Attribute| match inherited.contains(attribute) {
            true => (row.len() + inherited.rank(attribute)).to_string(),
            false => "-1".to_owned(),
        };
        let addresses: Vec<String> = Attributes::ALL.iter().map(address).collect();

        let mut text = String::from("#version 330 core\n");
        let switches = Switches::all()
            .iter_names()
            .map(|(name, switch)| (name, shader.switches.contains(switch).into()));
        for (name, value) in constants.into_iter().chain(switches) {
            let _ = writeln!(text, "#define {name} {value}");
        }
        let _ = writeln!(
            text,
            "#define SHADING {}",
            if shader.switches.contains(Switches::FLAT) { "flat" } else { "smooth" }
        );
        let _ = writeln!(text, "#define INHERITED_BITS {}u", INHERITED.w.to_bits());
        text += &unit_macros(&units);
        text += &coordinate_macros(&shader);
        let _ = writeln!(text, "const int INHERITED_AT[] = int[]({});", addresses.join(", "));
        text
    }
}

/// The macros that `coordinates.glsl` and `varyings.glsl` list the texture coordinates with.
fn coordinate_macros(key: &ShaderKey) -> String {
    let units = (0..TEXTURE_UNITS).filter(|unit| key.tex_coords >> unit & 1 == 1);
    let call = |(rank, unit): (usize, usize)| {
        let CoordinateKey { generated, has_matrix } =
            key.coordinates.map_or(CoordinateKey::GIVEN, |keys| keys[unit]);
        let (location, modes) = (
            location(Attribute::tex_coord(unit)),
            generated.map(|mode| mode.map_or(0, |mode| mode as u8 + 1)),
        );
        format!("DO({rank}, {unit}, {location}, ivec4({}), {has_matrix}) ", list(&modes))
    };
    format!("#define EACH_COORDINATE(DO) {}\n", units.enumerate().map(call).collect::<String>())
}

pub fn list(items: &[impl ToString]) -> String {
    items.iter().map(ToString::to_string).collect::<Vec<_>>().join(", ")
}
