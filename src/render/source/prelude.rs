//! Writes a shader key as the macros that come before our GLSL.
//!
//! The key is taken apart by patterns that name every field, so a new field cannot be left out.

use std::fmt::Write as _;

use super::enums::ENUM_MACROS;
use super::units::{unit_lookups, unit_macros};
use super::{ProgramKey, list};
use crate::model::geometry::INHERITED;
use crate::model::state::{Attribute, Attributes, Comparison, FogSource, TEXTURE_UNITS};
use crate::queue::{
    Api, CoordinateKey, DriverCapabilities, LightKind, LightingKey, PixelSource, Rasterization, ShaderKey,
    Switches, UnitKey,
};
use crate::render::Limits;
use crate::render::buffers::location;
use crate::render::driver::Workarounds;

/// ES has no default precision for most of these, and too low a one for the others.
const PRECISE_TYPES: &str = "float int sampler2D sampler3D samplerCube sampler2DShadow samplerCubeShadow \
    isampler2D isampler3D isamplerCube usampler2D usampler3D usamplerCube";

/// The lines that open a shader: its version, its extensions and its precisions.
pub fn header<'a>(api: Api, extensions: impl IntoIterator<Item = &'a str>) -> String {
    let mut text = format!("#version {}\n", if api == Api::Gl { "330 core" } else { "300 es" });
    text.extend(extensions.into_iter().map(|name| format!("#extension {name} : enable\n")));
    if api == Api::Es {
        text.extend(PRECISE_TYPES.split_whitespace().map(|name| format!("precision highp {name};\n")));
    }
    text
}

/// What a key adds to the fixed text of our shaders.
pub(super) struct Prelude {
    /// It comes first, and starts with the header.
    pub text: String,
    /// The functions that the fixed fragment stage samples its textures with.
    pub unit_lookups: String,
}

impl ProgramKey {
    pub(super) fn header(&self, limits: &Limits) -> String {
        let clips = self.shader.clip_planes + self.shader.view_planes > 0;
        let fetch = self.fetches_destination(limits).then_some("GL_EXT_shader_framebuffer_fetch");
        header(limits.api, limits.clip_extension.filter(|_| clips).into_iter().chain(fetch))
    }

    fn fetches_destination(&self, limits: &Limits) -> bool {
        self.shader.switches.contains(Switches::READS_DESTINATION)
            && limits.has(DriverCapabilities::FRAMEBUFFER_FETCH)
    }

    pub(super) fn prelude(&self, limits: &Limits) -> Prelude {
        Prelude {
            text: self.header(limits) + &self.macros(limits),
            unit_lookups: unit_lookups(&self.units(), limits),
        }
    }

    fn units(&self) -> Vec<UnitKey> {
        self.shader.units.into_iter().flatten().flatten().collect()
    }

    pub(super) fn macros(&self, limits: &Limits) -> String {
        let Self { shader, row, inherited, workarounds } = *self;
        let ShaderKey {
            rasterization,
            switches,
            lighting,
            clip_planes,
            view_planes,
            outputs,
            units,
            tex_coords,
            coordinates,
            replaced_coordinates,
            fog,
            alpha_test,
            logic_op,
            counted_levels,
            // `user.rs` writes these into the program's own shaders.
            program: _,
            sampler_modes: _,
        } = shader;
        let LightingKey { lights, has_local_viewer, is_two_sided, following_color } =
            lighting.unwrap_or_default();
        let lights = || lights.iter().flatten();
        let light_bits = |test: fn(&LightKind) -> bool| {
            lights().rev().fold(0, |bits, light| bits << 1 | usize::from(test(light)))
        };
        let units: Vec<UnitKey> = units.into_iter().flatten().flatten().collect();
        let constants: [(&str, usize); _] = [
            ("TABLE_ENTRIES", limits.table_entries),
            ("HAS_CLIP_DISTANCES", limits.has(DriverCapabilities::CLIP_DISTANCES).into()),
            ("HAS_FINE_RASTERIZER", limits.has(DriverCapabilities::FINE_RASTERIZER).into()),
            ("HAS_BUFFER_TEXTURES", limits.has(DriverCapabilities::BUFFER_TEXTURES).into()),
            ("POINT", (rasterization == Rasterization::Point).into()),
            ("LINE", (rasterization == Rasterization::Line).into()),
            ("EXPANDED_LINE", matches!(rasterization, Rasterization::ExpandedLine { .. }).into()),
            ("EXPANDED_POLYGON", matches!(rasterization, Rasterization::ExpandedPolygon { .. }).into()),
            (
                "QUADS",
                matches!(
                    rasterization,
                    Rasterization::ExpandedLine { uses_quads: true }
                        | Rasterization::ExpandedPolygon { uses_quads: true }
                )
                .into(),
            ),
            ("PIXELS", matches!(rasterization, Rasterization::Pixels(_)).into()),
            ("BITMAP", (rasterization == Rasterization::Pixels(PixelSource::Bitmap)).into()),
            ("SPRITE", (rasterization == Rasterization::Pixels(PixelSource::Sprite)).into()),
            ("COLOR_PIXELS", (rasterization == Rasterization::Pixels(PixelSource::Colors)).into()),
            ("DEPTH_PIXELS", (rasterization == Rasterization::Pixels(PixelSource::Depths)).into()),
            ("CLIP_PLANES", clip_planes.into()),
            ("VIEW_PLANES", view_planes.into()),
            ("OUTPUTS", outputs.max(1).into()),
            ("UNIT_COUNT", units.len()),
            ("COORDINATE_COUNT", tex_coords.count_ones() as usize),
            ("REPLACED_COORDINATES", replaced_coordinates.into()),
            ("FIRST_GENERIC", Attributes::CONVENTIONAL.len()),
            ("FOG", fog.is_some().into()),
            ("FOG_MODE", fog.map_or(0, |(mode, _)| mode as usize)),
            ("FOG_COORD", matches!(fog, Some((_, FogSource::FogCoord))).into()),
            ("ALPHA_TEST", alpha_test.unwrap_or(Comparison::Always) as usize),
            ("HAS_LOGIC_OP", logic_op.is_some().into()),
            ("LOGIC_OP", logic_op.map_or(0, |operation| operation as usize)),
            ("FETCHES_DESTINATION", self.fetches_destination(limits).into()),
            ("COUNTED_LEVELS", counted_levels.into()),
            ("AVOIDS_SIMPLE_SHADERS", workarounds.contains(Workarounds::SIMPLE_SHADERS).into()),
            ("HAS_NORMALS", row.has_normal_matrix.into()),
            ("HAS_MODELVIEW", row.has_modelview.into()),
            ("MODELVIEW_AT", row.modelview_at()),
            ("LIGHTING", lighting.is_some().into()),
            ("LIGHT_COUNT", lights().count()),
            ("LOCAL_LIGHTS", light_bits(|light| light.is_local)),
            ("SPOT_LIGHTS", light_bits(|light| light.is_spot)),
            ("LOCAL_VIEWER", has_local_viewer.into()),
            ("TWO_SIDED", (is_two_sided || switches.contains(Switches::USER_BACK_COLORS)).into()),
            ("FRONT_FOLLOWS_COLOR", following_color[0].bits().into()),
            ("BACK_FOLLOWS_COLOR", following_color[1].bits().into()),
        ];
        let address = |attribute: Attribute| match inherited.contains(attribute) {
            true => (row.len() + inherited.rank(attribute)).to_string(),
            false => "-1".to_owned(),
        };
        let addresses: Vec<String> = Attributes::ALL.iter().map(address).collect();

        let mut text = ENUM_MACROS.clone();
        let flags =
            Switches::all().iter_names().map(|(name, switch)| (name, switches.contains(switch).into()));
        for (name, value) in constants.into_iter().chain(flags) {
            let _ = writeln!(text, "#define {name} {value}");
        }
        let _ = writeln!(
            text,
            "#define SHADING {}",
            if switches.contains(Switches::FLAT) { "flat" } else { "smooth" }
        );
        let _ = writeln!(text, "#define INHERITED_BITS {}u", INHERITED.w.to_bits());
        // ES takes only a constant as the index of an output.
        let each_output: String = (0..outputs.max(1)).map(|index| format!("DO({index}) ")).collect();
        let _ = writeln!(text, "#define EACH_COLOR_BUFFER(DO) {each_output}");
        text += &unit_macros(&units);
        text += &coordinate_macros(tex_coords, coordinates);
        let _ = writeln!(text, "const int INHERITED_AT[] = int[]({});", addresses.join(", "));
        text
    }
}

/// The macros that `coordinates.glsl` and `varyings.glsl` list the texture coordinates with. They give
/// whole names, because ES cannot paste tokens.
fn coordinate_macros(tex_coords: u8, coordinates: Option<[CoordinateKey; TEXTURE_UNITS]>) -> String {
    let units = (0..TEXTURE_UNITS).filter(|unit| tex_coords >> unit & 1 == 1);
    let call = |(rank, unit): (usize, usize)| {
        let CoordinateKey { generated, has_matrix } =
            coordinates.map_or(CoordinateKey::GIVEN, |keys| keys[unit]);
        let (location, modes) =
            (location(Attribute::tex_coord(unit)), generated.map(|mode| mode.map_or(-1, |mode| mode as i8)));
        format!(
            "DO({rank}, {unit}, {location}, a_tex_coord{unit}, v_tex_coord{unit}, ivec4({}), {has_matrix}) ",
            list(&modes)
        )
    };
    format!("#define EACH_COORDINATE(DO) {}\n", units.enumerate().map(call).collect::<String>())
}
