//! The directives that choose the language: `#version`, `#extension` and `#pragma`.

use super::super::lexer::{Kind, Token};
use super::super::log::{Location, Result, Warnings};
use super::spell;

const RECTANGLES: &str = "GL_ARB_texture_rectangle";
const TEXTURE_LOD: &str = "GL_ARB_shader_texture_lod";
const LOCATIONS: &str = "GL_ARB_explicit_attrib_location";
pub const EXTENSIONS: [&str; 4] = [RECTANGLES, TEXTURE_LOD, LOCATIONS, "GL_ARB_draw_buffers"];

#[derive(Clone, Copy)]
pub struct Dialect {
    pub version: u32,
    pub has_rectangles: bool,
    pub has_texture_lod: bool,
    /// Whether `layout(location = N)` is known, and globals can be `in` and `out`.
    pub has_locations: bool,
    pub is_all_invariant: bool,
}

impl Default for Dialect {
    fn default() -> Self {
        // Many shaders use rectangles without asking, because drivers let them.
        Self {
            version: 110,
            has_rectangles: true,
            has_texture_lod: false,
            has_locations: false,
            is_all_invariant: false,
        }
    }
}

impl Dialect {
    pub fn is_120(self) -> bool {
        self.version >= 120
    }

    pub(super) fn set_version(&mut self, arguments: &[Token], at: Location) -> Result<()> {
        self.version = match arguments {
            [number] if number.is("110") => 110,
            [number] if number.is("120") => 120,
            _ => {
                let given = spell(arguments);
                return at.fail(format!("`#version{given}' is not supported; the versions are 110 and 120"));
            }
        };
        Ok(())
    }

    pub(super) fn apply_extension(
        &mut self,
        arguments: &[Token],
        at: Location,
        warnings: &mut Warnings,
    ) -> Result<()> {
        let (name, behaviour) = match arguments {
            [name, colon, behaviour] if name.kind == Kind::Word && colon.is(":") => {
                (&*name.text, &*behaviour.text)
            }
            _ => return at.fail("the form of this directive is `#extension name : behavior'"),
        };
        match (name, behaviour) {
            ("all", "require" | "enable") => return at.fail(format!("cannot {behaviour} all extensions")),
            (_, "require" | "enable" | "warn" | "disable") => {}
            _ => return at.fail(format!("`{behaviour}' is not one of require, enable, warn and disable")),
        }
        if name != "all" && !EXTENSIONS.contains(&name) {
            let message = format!("the extension `{name}' is not supported");
            if behaviour == "require" {
                return at.fail(message);
            }
            warnings.add(at, message);
        }
        for (extension, is_on) in [
            (RECTANGLES, &mut self.has_rectangles),
            (TEXTURE_LOD, &mut self.has_texture_lod),
            (LOCATIONS, &mut self.has_locations),
        ] {
            if name == extension || name == "all" {
                *is_on = behaviour != "disable";
            }
        }
        Ok(())
    }

    /// Other pragmas are hints or unknown, and may be ignored.
    pub(super) fn apply_pragma(&mut self, arguments: &[Token], warnings: &mut Warnings) {
        if !arguments.iter().map(|token| &*token.text).eq(["STDGL", "invariant", "(", "all", ")"]) {
            return;
        }
        self.is_all_invariant = self.is_120();
        if !self.is_120() {
            warnings.add(arguments[0].at, "`invariant(all)' is ignored; it needs `#version 120'");
        }
    }
}
