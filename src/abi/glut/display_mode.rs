//! The small languages in which a program or its user describes a window.

use glam::IVec2;

use super::constants::*;
use crate::base::registry::{GL_DEPTH, GL_DEPTH_TEST, GL_DOUBLE, GL_RGB, GL_RGBA};

/// Programs slip GL's constants into a display mode, and get away with it on Windows. Returns the mode
/// without the bits that would do harm here, and the name of the wrong constant and of the right one.
pub fn without_gl_constants(mode: u32) -> (u32, Option<(&'static str, &'static str)>) {
    const MISTAKES: [(u32, &str, &str); 5] = [
        (GL_RGB, "GL_RGB", "GLUT_RGB"),
        (GL_RGBA, "GL_RGBA", "GLUT_RGBA"),
        (GL_DOUBLE, "GL_DOUBLE", "GLUT_DOUBLE"),
        (GL_DEPTH, "GL_DEPTH", "GLUT_DEPTH"),
        (GL_DEPTH_TEST, "GL_DEPTH_TEST", "GLUT_DEPTH"),
    ];
    const HARMFUL: u32 = GLUT_INDEX | GLUT_STEREO | GLUT_CAPTIONLESS | GLUT_BORDERLESS;
    match MISTAKES.into_iter().find(|&(bits, ..)| mode & bits == bits) {
        Some((_, name, help)) => (mode & !HARMFUL | GLUT_DEPTH, Some((name, help))),
        None => (mode, None),
    }
}

#[derive(Debug, Default, PartialEq, Eq)]
pub struct DisplayString {
    pub mode: u32,
    pub samples: Option<i32>,
    /// Whether `num` asks for a later match than the first, which is the only one.
    pub skips_match: bool,
    pub unknown: Vec<String>,
}

/// Words such as `double depth>=16 samples=4`. A buffer is present or absent: we offer one size of each.
pub fn parse_display_string(text: &str) -> DisplayString {
    let mut wanted = DisplayString::default();
    for word in text.split_whitespace() {
        let (name, condition) = word.split_at(word.find(['=', '<', '>', '~', '!']).unwrap_or(word.len()));
        let number: Option<i32> = condition.trim_start_matches(['=', '<', '>', '~', '!']).parse().ok();
        let bits = match name {
            "alpha" | "rgba" => GLUT_ALPHA,
            "acc" | "acca" => GLUT_ACCUM,
            "depth" => GLUT_DEPTH,
            "double" => GLUT_DOUBLE,
            "index" => GLUT_INDEX,
            "samples" => GLUT_MULTISAMPLE,
            "stencil" => GLUT_STENCIL,
            "stereo" => GLUT_STEREO,
            "borderless" => GLUT_BORDERLESS,
            "rgb" | "red" | "green" | "blue" | "buffer" | "single" | "luminance" | "conformant" | "slow"
            | "num" | "aux" | "win32pfd" => 0,
            _ if name.starts_with('x') => 0,
            _ => {
                wanted.unknown.push(word.to_owned());
                0
            }
        };
        wanted.skips_match |= name == "num" && number > Some(1);
        if !matches!(condition, "=0" | "<=0" | "~0" | "<1") {
            wanted.mode |= bits;
            wanted.samples = wanted.samples.or(number.filter(|&number| name == "samples" && number > 1));
        }
    }
    wanted
}

fn parse_size(text: &str) -> Option<IVec2> {
    let (width, height) = text.split_once(['x', 'X'])?;
    Some(IVec2::new(width.trim().parse().ok()?, height.trim().parse().ok()?))
        .filter(|size| size.min_element() > 0)
}

/// X11's `WIDTHxHEIGHT+X+Y`, in which either half may be missing.
#[derive(Debug, PartialEq, Eq)]
pub struct Geometry {
    pub size: Option<IVec2>,
    /// Each distance, and whether it is from the screen's far edge.
    pub offsets: Option<[(bool, i32); 2]>,
}

impl Geometry {
    pub fn parse(text: &str) -> Option<Self> {
        let text = text.trim().trim_start_matches('=');
        let (size, offsets) = text.split_at(text.find(['+', '-']).unwrap_or(text.len()));
        let offset = |text: &str| Some((text.starts_with('-'), text.get(1..)?.parse().ok()?));
        let offsets = match offsets.rfind(['+', '-']).map(|second| offsets.split_at(second)) {
            Some((x, y)) => Some([offset(x)?, offset(y)?]),
            None => None,
        };
        Some(Self {
            size: if size.is_empty() && offsets.is_some() { None } else { Some(parse_size(size)?) },
            offsets,
        })
    }
}

/// The size in a game mode such as `640x480:32@60` or `width=640 height=480`, if it names one.
pub fn parse_game_mode(text: &str) -> Option<IVec2> {
    let number = |name: &str| {
        text.split_whitespace().find_map(|word| {
            word.strip_prefix(name)?.trim_start_matches(['=', '<', '>', '~']).parse::<i32>().ok()
        })
    };
    parse_size(text.split([':', '@']).next()?).or_else(|| {
        Some(IVec2::new(number("width")?, number("height")?)).filter(|size| size.min_element() > 0)
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_display_string_asks_for_the_buffers_that_it_does_not_rule_out() {
        let wanted = parse_display_string(" rgb double\tdepth>=16 stencil=0 samples~8 sparkle=2");
        let mode = GLUT_DOUBLE | GLUT_DEPTH | GLUT_MULTISAMPLE;
        let unknown = vec!["sparkle=2".into()];
        assert_eq!(wanted, DisplayString { mode, samples: Some(8), skips_match: false, unknown });
    }

    #[test]
    fn a_geometry_has_a_size_or_offsets_or_both() {
        let (size, offsets) = (Some(IVec2::new(640, 480)), Some([(false, 10), (true, 0)]));
        assert_eq!(Geometry::parse("=640X480+10-0"), Some(Geometry { size, offsets }));
        assert_eq!(Geometry::parse("640x480"), Some(Geometry { size, offsets: None }));
        assert_eq!(Geometry::parse("+10-0"), Some(Geometry { size: None, offsets }));
        for malformed in ["", "640", "640x", "0x9", "640x480+1", "640x480+é+1", "9x9+1+2+3"] {
            assert_eq!(Geometry::parse(malformed), None, "{malformed}");
        }
    }

    #[test]
    fn a_game_mode_names_its_size_in_either_notation() {
        for text in ["800x600", "800x600:32@60", "800x600@75", "width>=800 height=600 bpp=16"] {
            assert_eq!(parse_game_mode(text), Some(IVec2::new(800, 600)), "{text}");
        }
        assert_eq!(parse_game_mode(":32@60"), None);
    }
}
