//! Merges streamed draws that others stand between, where those touch none of the same pixels.
//!
//! A coarse grid remembers the last draw that touched each cell. A primitive may join any draw of
//! its setup that comes no earlier than all the cells that it touches.

use glam::{UVec2, Vec2, Vec4, Vec4Swizzles};

use crate::model::geometry::{Layout, Tag};
use crate::queue::{Draw, Queue, Source, Step};

/// Fewer streamed draws than this are left as they are.
const LEAST_DRAWS: usize = 32;
/// A draw with more indices or more cells is taken to touch every pixel.
const MOST_INDICES: usize = 256;
const MOST_CELLS: u32 = 512;
/// The width of a cell, in pixels, on a canvas of up to [`MOST_COLUMNS`] times that.
const CELL: u32 = 8;
const MOST_COLUMNS: u32 = 128;

/// The steps in their new order. Each streamed draw is a group, which later ones can join.
struct Schedule {
    steps: Vec<Step>,
    /// For each setup, its groups in ascending order.
    groups: Vec<Vec<u16>>,
    /// Each group with the indices of a draw that it has taken, in the order of those draws.
    members: Vec<(u16, std::ops::Range<u32>)>,
    /// The last step that touched each cell, or every cell.
    cells: Vec<u16>,
    everywhere: u16,
    columns: usize,
}

impl Schedule {
    /// `area` has the first and the last cell that the draw touches, if it is small.
    fn add(&mut self, draw: Draw, area: Option<[UVec2; 2]>) {
        let rows = |[low, high]: [UVec2; 2]| {
            let columns = self.columns;
            (low.y as usize..=high.y as usize)
                .map(move |y| y * columns + low.x as usize..=y * columns + high.x as usize)
        };
        let rows = area.map(rows);
        let earliest = match rows.clone() {
            Some(rows) => {
                rows.flat_map(|row| &self.cells[row]).fold(self.everywhere, |last, &cell| last.max(cell))
            }
            None => self.everywhere.max(self.steps.len().saturating_sub(1) as u16),
        };
        let (groups, indices) = (&mut self.groups[draw.setup as usize], draw.indices.clone());
        let group =
            groups.get(groups.partition_point(|&group| group < earliest)).copied().unwrap_or_else(|| {
                groups.push(self.steps.len() as u16);
                self.steps.push(Step::Draw(Draw { indices: 0..0, ..draw }));
                self.steps.len() as u16 - 1
            });
        self.members.push((group, indices));
        match rows {
            Some(rows) => rows.for_each(|row| self.cells[row].fill(group)),
            None => self.everywhere = group,
        }
    }
}

fn is_streamed(step: &Step) -> bool {
    matches!(step, Step::Draw(Draw { source: Source::Stream(_), .. }))
}

impl Queue {
    /// The queue has to be complete.
    pub fn reorder(&mut self, canvas: UVec2) {
        let streamed = self.steps.iter().filter(|step| is_streamed(step)).count();
        if streamed < LEAST_DRAWS.max(2 * self.setups.len()) || canvas.min_element() == 0 {
            return;
        }
        let cell = CELL.max(canvas.max_element().div_ceil(MOST_COLUMNS));
        let last_cell = (canvas - 1) / cell;
        let mut schedule = Schedule {
            steps: Vec::new(),
            groups: vec![Vec::new(); self.setups.len()],
            members: Vec::with_capacity(streamed),
            cells: vec![0; (last_cell + 1).element_product() as usize],
            everywhere: 0,
            columns: last_cell.x as usize + 1,
        };
        let mut steps = std::mem::take(&mut self.steps);
        let mut target = None;
        for step in steps.drain(..) {
            // What was drawn into one framebuffer may be sampled anywhere in the next.
            let object = self.writes_of(&step).map_or(target, |writes| writes.object);
            if std::mem::replace(&mut target, object) != object {
                schedule.everywhere = schedule.steps.len() as u16;
            }
            match step {
                Step::Draw(draw @ Draw { source: Source::Stream(layout), .. }) => {
                    let cells = self.window_bounds(&draw, layout).map(|corners| {
                        corners.map(|corner| (corner / cell as f32).as_uvec2().min(last_cell))
                    });
                    schedule.add(
                        draw,
                        cells.filter(|[low, high]| (high + 1 - low).element_product() <= MOST_CELLS),
                    );
                }
                other => {
                    schedule.everywhere = schedule.steps.len() as u16;
                    schedule.steps.push(other);
                }
            }
        }
        self.gather_indices(&mut schedule);
        steps.append(&mut schedule.steps);
        self.steps = steps;
    }

    /// Two corners of a rectangle that holds every pixel of a draw, unless that is hard to say.
    fn window_bounds(&self, draw: &Draw, layout: Layout) -> Option<[Vec2; 2]> {
        let indices = Some(&self.indices[draw.indices.start as usize..draw.indices.end as usize])
            .filter(|indices| indices.len() <= MOST_INDICES)?;
        let (first, last) =
            indices.iter().fold((u32::MAX, 0), |(first, last), &index| (first.min(index), last.max(index)));
        let stream = self
            .streams
            .iter()
            .find(|stream| stream.layout() == layout)
            .filter(|_| (last - first) as usize <= MOST_INDICES)?;
        let (mut low, mut high, mut sum) = (Vec4::INFINITY, Vec4::NEG_INFINITY, Vec4::ZERO);
        for vertex in stream.range(first..last + 1) {
            let clip = self.tables.matrix(Tag::of(vertex).slot().into()) * vertex[Layout::POSITION];
            // Its w is 1 in front of the eye, and −1 behind.
            let device = clip / clip.wwww().abs();
            (low, high, sum) = (low.min(device), high.max(device), sum + device);
        }
        if !(low.w > 0.0 && sum.is_finite()) {
            return None;
        }
        let setup = &self.setups[draw.setup as usize];
        let (area, reach) = (setup.driver_state.viewport.area, setup.margin);
        let in_window = |device: Vec2| area.origin.as_vec2() + (device + 1.0) / 2.0 * area.size.as_vec2();
        Some([in_window(low.xy()) - reach, in_window(high.xy()) + reach])
    }

    /// Puts the indices of each group's members side by side.
    fn gather_indices(&mut self, schedule: &mut Schedule) {
        let mut lengths = vec![0; schedule.steps.len()];
        schedule
            .members
            .iter()
            .for_each(|(group, indices)| lengths[usize::from(*group)] += indices.end - indices.start);
        let mut end = 0;
        for (step, len) in schedule.steps.iter_mut().zip(lengths) {
            if let Step::Draw(Draw { source: Source::Stream(_), indices, .. }) = step {
                (*indices, end) = (end..end, end + len);
            }
        }
        let mut gathered = vec![0; end as usize];
        for (group, member) in &schedule.members {
            if let Step::Draw(Draw { indices, .. }) = &mut schedule.steps[usize::from(*group)] {
                let member = &self.indices[member.start as usize..member.end as usize];
                gathered[indices.end as usize..][..member.len()].copy_from_slice(member);
                indices.end += member.len() as u32;
            }
        }
        self.indices.clone_from(&gathered);
    }
}
