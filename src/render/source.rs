//! Makes the text of a shader: constants from its key, then the fixed GLSL.

use std::fmt::Write as _;

use crate::batch::{LightKind, RowLayout, ShaderKey, Shape};
use crate::state::{Attribute, Attributes};

const INCLUDES: [(&str, &str); 2] = [
    ("#include \"raster.glsl\"", include_str!("shaders/raster.glsl")),
    ("#include \"lighting.glsl\"", include_str!("shaders/lighting.glsl")),
];

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ProgramKey {
    pub shader: ShaderKey,
    pub row: RowLayout,
    /// The attributes that follow the matrices in each row.
    pub inherited: Attributes,
}

impl ProgramKey {
    /// The vertex and the fragment shader.
    pub fn sources(&self, table_entries: usize) -> [String; 2] {
        let prelude = self.prelude(table_entries);
        [include_str!("shaders/vertex.glsl"), include_str!("shaders/fragment.glsl")].map(|body| {
            INCLUDES
                .iter()
                .fold(prelude.clone() + body, |text, (directive, included)| text.replace(directive, included))
        })
    }

    fn prelude(&self, table_entries: usize) -> String {
        let Self { shader, row, inherited } = *self;
        let lighting = shader.lighting.unwrap_or_default();
        let lights = || lighting.lights.iter().flatten();
        let light_bits = |test: fn(&LightKind) -> bool| {
            lights().rev().fold(0, |bits, light| bits << 1 | usize::from(test(light)))
        };
        let constants: [(&str, usize); _] = [
            ("TABLE_ENTRIES", table_entries),
            ("POINT", (shader.shape == Shape::Point).into()),
            ("LINE", (shader.shape == Shape::Line).into()),
            ("EXPANDED_LINE", (shader.shape == Shape::ExpandedLine).into()),
            ("EXPANDED_POLYGON", matches!(shader.shape, Shape::ExpandedPolygon { .. }).into()),
            ("QUADS", (shader.shape != Shape::ExpandedPolygon { uses_quads: false }).into()),
            ("BITMAP", (shader.shape == Shape::Bitmap).into()),
            ("FLAT", shader.is_flat.into()),
            ("HAS_MODELVIEW", row.has_modelview.into()),
            ("MODELVIEW_AT", row.modelview_at()),
            ("LIGHTING", shader.lighting.is_some().into()),
            ("LIGHT_COUNT", lights().count()),
            ("LOCAL_LIGHTS", light_bits(|light| light.is_local)),
            ("SPOT_LIGHTS", light_bits(|light| light.is_spot)),
            ("LOCAL_VIEWER", lighting.has_local_viewer.into()),
            ("TWO_SIDED", lighting.is_two_sided.into()),
            ("NORMALIZE", lighting.normalizes.into()),
            ("FRONT_FOLLOWS_COLOR", lighting.following_color[0].bits().into()),
            ("BACK_FOLLOWS_COLOR", lighting.following_color[1].bits().into()),
        ];
        let address = |attribute: Attribute| match inherited.contains(attribute) {
            true => (row.len() + inherited.rank(attribute)).to_string(),
            false => "-1".to_owned(),
        };
        let addresses: Vec<String> = Attributes::ALL.iter().map(address).collect();

        let mut text = String::from("#version 330 core\n");
        for (name, value) in constants {
            let _ = writeln!(text, "#define {name} {value}");
        }
        let _ = writeln!(text, "#define SHADING {}", if shader.is_flat { "flat" } else { "smooth" });
        let _ = writeln!(text, "const int INHERITED_AT[] = int[]({});", addresses.join(", "));
        text
    }
}
