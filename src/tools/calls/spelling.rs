//! A call's arguments, as the source would have them.

use super::numbers::number;

/// `types` has the C type of each argument, with commas between. It may end early.
pub fn arguments(function: &str, types: &str, values: &[f64]) -> String {
    let types = types.split(',').chain(std::iter::repeat(""));
    let spelled = values.iter().zip(types).map(|(&value, kind)| match kind {
        "GLenum" => constant(value as u32, function == "glBegin" || function.starts_with("glDraw")),
        // These take constants as numbers.
        _ if function.starts_with("glTex") && kind == "T" && value >= 256.0 && value.fract() == 0.0 => {
            constant(value as u32, false)
        }
        "GLbitfield" if function == "glClear" => buffer_bits(value as u32),
        _ if kind.contains(['<', '*']) || kind == "Text" => {
            (if value == 0.0 { "NULL" } else { "…" }).to_owned()
        }
        _ => number(value),
    });
    spelled.collect::<Vec<_>>().join(", ")
}

/// The constants of our headers that are written in hexadecimal, in their order.
fn constants() -> impl Iterator<Item = (&'static str, u32)> {
    include_str!(concat!(env!("OUT_DIR"), "/constant_names.txt")).lines().filter_map(|line| {
        let (name, value) = line.split_once(' ')?;
        Some((name, u32::from_str_radix(value, 16).ok()?))
    })
}

/// The smallest numbers have many names, of which only those of primitives can be told by the call.
fn constant(value: u32, takes_primitive: bool) -> String {
    let is_primitive =
        |name: &str| ["POINT", "LINE", "TRIANGLE", "QUAD", "POLYGON"].iter().any(|it| name.contains(it));
    let fits =
        |name: &str| !name.ends_with("_BIT") && (value >= 0x100 || takes_primitive && is_primitive(name));
    let name = constants().find(|&(name, known)| known == value && fits(name));
    name.map_or_else(|| value.to_string(), |(name, _)| name.to_owned())
}

fn buffer_bits(value: u32) -> String {
    let set = constants().filter(|&(name, bit)| name.ends_with("_BUFFER_BIT") && value & bit != 0);
    let (mut names, bits): (Vec<_>, Vec<_>) = set.unzip();
    names.sort_unstable();
    if value != 0 && bits.iter().sum::<u32>() == value { names.join(" | ") } else { constant(value, false) }
}
