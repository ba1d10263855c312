//! One point in every coordinate system of the pipeline.

use std::fmt;

use glam::{Mat4, Vec3, Vec4};

use super::viewport::divided;
use super::{Error, Outcode, Result, Viewport, check};

/// What [`trace()`] found. It prints as a table, with three decimals unless the format asks for others.
#[doc(alias = "glassic_view_format_trace")]
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Trace {
    /// As it was given, with w = 1.
    pub object: Vec4,
    /// The point after the model matrix.
    pub world: Vec4,
    /// The point after the view matrix.
    pub eye: Vec4,
    /// The point after the projection.
    pub clip: Vec4,
    /// The point after the divide by w: normalised device coordinates. `None` when w is 0.
    pub device: Option<Vec3>,
    /// The point after the viewport. `None` when w is 0.
    pub window: Option<Vec3>,
}

/// Follows a point from object to window coordinates, even if it is outside the view volume.
/// The [module's documentation](super) has an example.
///
/// # Errors
/// [`Error::EmptyViewport`].
#[doc(alias = "glassic_view_trace")]
pub fn trace(object: Vec3, model: Mat4, view: Mat4, projection: Mat4, viewport: Viewport) -> Result<Trace> {
    check::finite(object.as_ref())?;
    check::finite_matrices(&[model, view, projection])?;
    let object = object.extend(1.0);
    let world = model * object;
    let eye = view * world;
    let clip = projection * eye;
    Error::OutOfRange.unless(clip.is_finite())?;
    let unless_at_infinity = |point: Result<Vec3>| match point {
        Err(Error::PointAtInfinity) => Ok(None),
        other => other.map(Some),
    };
    let device = unless_at_infinity(divided(clip.as_dvec4()))?;
    let window = unless_at_infinity(viewport.mapped(clip.as_dvec4()))?;
    Ok(Trace { object, world, eye, clip, device, window })
}

impl fmt::Display for Trace {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let decimals = formatter.precision().unwrap_or(3);
        // Adding 0 turns −0 into 0.
        let cells = |numbers: &[f32]| -> Vec<String> {
            numbers.iter().map(|number| format!("{:.decimals$}", number + 0.0)).collect()
        };
        let divided_row = |name, point: Option<Vec3>| match point {
            Some(point) => (name, cells(point.as_ref()), String::new()),
            None => (name, Vec::new(), "  at infinity".to_owned()),
        };
        let rows = [
            ("space", ["x", "y", "z", "w"].map(String::from).into(), String::new()),
            ("object", cells(self.object.as_ref()), String::new()),
            ("world", cells(self.world.as_ref()), String::new()),
            ("eye", cells(self.eye.as_ref()), String::new()),
            ("clip", cells(self.clip.as_ref()), verdict(Outcode::of(self.clip))),
            divided_row("device", self.device),
            divided_row("window", self.window),
        ];
        // The least width keeps the columns still while a point moves about a window.
        let width =
            rows.iter().flat_map(|(_, cells, _)| cells).map(String::len).fold(decimals + 6, usize::max);
        let lines = rows.map(|(name, cells, note)| {
            cells.iter().fold(format!("{name:6}"), |line, cell| format!("{line}  {cell:>width$}")) + &note
        });
        formatter.write_str(&lines.join("\n"))
    }
}

fn verdict(outcode: Outcode) -> String {
    let planes: Vec<_> = outcode.iter_names().map(|(name, _)| name.to_lowercase()).collect();
    if planes.is_empty() { "  inside".to_owned() } else { format!("  outside: {}", planes.join(", ")) }
}
