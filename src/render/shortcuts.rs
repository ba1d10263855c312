//! Work that a draw can be spared, judging by the tables of its finished queue.

use std::ops::Range;

use glam::{Mat4, Vec4Swizzles};

use crate::model::geometry::Mesh;
use crate::model::state::{MaterialColors, Winding};
use crate::queue::{Draw, Queue, Setup, Source, Switches};

/// A smaller draw is not worth another shader.
const LEAST_INDICES: usize = 2048;
/// The change of depth across a pixel, on a slope of 45°, below which rounding could let a back face
/// win. It is 64 steps of a 24-bit buffer.
const LEAST_DEPTH_STEP: f32 = 1.0 / (1 << 18) as f32;

/// The parts of the shader that a draw has no use for.
pub fn needless_work(queue: &Queue, draw: &Draw, instances: u32) -> Switches {
    let (setup, mut switches) = (&queue.setups[draw.setup as usize], Switches::empty());
    if draw.indices.len() * (instances as usize) < LEAST_INDICES
        || setup.key.switches.contains(Switches::USER_VERTEX)
    {
        return switches;
    }
    let has_one_row = match &draw.source {
        Source::Stream(_) => queue.tables.rows.len() == setup.row.len(),
        Source::Mesh { rows, row_len, .. } => rows.len() == *row_len as usize,
        Source::Buffers(_) => false,
    };
    switches.set(Switches::ONE_ROW, has_one_row);
    if let Some(lighting) = &setup.key.lighting {
        let follows_color =
            lighting.following_color.iter().any(|colors| colors.contains(MaterialColors::SPECULAR));
        switches.set(Switches::ONE_MATERIAL, queue.tables.has_one_material(setup.row));
        switches.set(Switches::NO_HIGHLIGHTS, !follows_color && !queue.tables.has_highlights());
    }
    switches
}

/// How the near faces of a mesh's solids wind, if no instance can show any others. `rows` has the
/// address of each part's row, for one instance after the other.
pub fn nearer_winding(
    queue: &Queue,
    setup: &Setup,
    mesh: &Mesh,
    parts: &Range<u32>,
    rows: impl Iterator<Item = u32>,
) -> Option<Winding> {
    let parts = mesh.parts()[parts.start as usize..parts.end as usize].iter().cycle();
    let mut windings = rows.zip(parts).map(|(row, part)| {
        let (to_clip, bounds) = (queue.tables.matrix(row as usize), part.bounds?);
        let is_safe = bounds.is_beyond_near_plane(&to_clip)
            && depth_step(setup, &to_clip, bounds.centre.extend(1.0)) >= LEAST_DEPTH_STEP;
        // The usual projections turn z round.
        is_safe
            .then(|| if to_clip.determinant() < 0.0 { Winding::CounterClockwise } else { Winding::Clockwise })
    });
    let first = windings.next()??;
    windings.all(|winding| winding == Some(first)).then_some(first)
}

/// How much depth changes across one pixel at `point`. It is negative if the depth range is reversed.
fn depth_step(setup: &Setup, to_clip: &Mat4, point: glam::Vec4) -> f32 {
    let (viewport, clip) = (setup.driver_state.viewport, *to_clip * point);
    let gradient = |axis: usize| (to_clip.row(axis) - to_clip.row(3) * (clip[axis] / clip.w)).xyz();
    let [x, y] = [0, 1].map(|axis| gradient(axis) * viewport.area.size[axis] as f32);
    // Along the line of sight, which need not be where depth changes fastest.
    let along_view = gradient(2).dot(x.cross(y).normalize()).abs();
    (viewport.depth_range[1] - viewport.depth_range[0]) * along_view / x.length().max(y.length())
}
