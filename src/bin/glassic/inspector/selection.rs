//! What the user is looking at: a window, a draw of its frame, and a vertex of that.

use glassic::for_command::scene::{Draw, Scene, Shape};
use glassic::glam::Mat4;
use glassic::view::{self, Trace, Viewport};

use super::connection::Scenes;

/// The selection is kept as numbers, so that it follows an animation.
#[derive(Default)]
pub struct Selection {
    pub window: u32,
    /// The last draw that is shown. `None` for all of them.
    pub until: Option<usize>,
    /// A draw, and one of its vertices.
    pub picked: Option<(usize, usize)>,
}

pub struct Focus<'a> {
    pub scene: &'a Scene,
    pub shown: &'a [Draw],
    /// The draw whose matrices, camera and lights are shown, and its number.
    pub draw: &'a Draw,
    pub number: usize,
    /// Whether the user has chosen that draw.
    pub is_chosen: bool,
    pub vertex: Option<usize>,
}

impl Selection {
    pub fn scene<'a>(&self, scenes: &'a Scenes) -> Option<&'a Scene> {
        scenes
            .get(&self.window)
            .or_else(|| scenes.values().find(|scene| !scene.draws.is_empty()))
            .or(scenes.values().next())
    }

    /// `None` while there is no draw.
    pub fn focus<'a>(&self, scenes: &'a Scenes) -> Option<Focus<'a>> {
        let scene = self.scene(scenes)?;
        let last = self.until.unwrap_or(usize::MAX).min(scene.draws.len().checked_sub(1)?);
        let shown = &scene.draws[..=last];
        let picked = self
            .picked
            .filter(|&(draw, vertex)| shown.get(draw).is_some_and(|it| vertex < it.shape.positions.len()));
        let chosen = picked.map(|(draw, _)| draw).or(self.until.map(|_| last));
        let number = chosen.unwrap_or_else(|| principal(shown));
        Some(Focus {
            scene,
            shown,
            draw: &shown[number],
            number,
            is_chosen: chosen.is_some(),
            vertex: picked.map(|(_, vertex)| vertex),
        })
    }

    pub fn step(&mut self, by: isize, draws: usize) {
        let last = draws.saturating_sub(1);
        let next = match self.until {
            Some(until) => until.min(last).saturating_add_signed(by),
            None if by > 0 => 0,
            None => last,
        };
        (self.until, self.picked) = (Some(next.min(last)), None);
    }
}

/// The largest draw in perspective if there is one, which is seldom a backdrop or a caption.
fn principal(draws: &[Draw]) -> usize {
    let weight = |shape: &Shape| (shape.projection.row(3).z != 0.0, shape.indices.len());
    (0..draws.len()).rev().max_by_key(|&number| weight(&draws[number].shape)).unwrap_or(0)
}

impl Focus<'_> {
    /// The matrix from world to clip coordinates.
    pub fn camera(&self) -> Mat4 {
        self.draw.shape.projection * self.draw.shape.view
    }

    pub fn trace(&self) -> Option<view::Result<Trace>> {
        let shape = &self.draw.shape;
        let (origin, size) = shape.viewport;
        let viewport = Viewport::new(origin.x, origin.y, size.x, size.y);
        Some(view::trace(shape.positions[self.vertex?], shape.model, shape.view, shape.projection, viewport))
    }
}
