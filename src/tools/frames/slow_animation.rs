//! The hint about an animation whose step was tuned to thousands of frames a second, and which barely moves at 60.
//!
//! Pixels cannot tell such a picture from a still one. So the places of the vertices in three frames are compared.

use std::cell::RefCell;
use std::rc::Rc;
use std::time::{Duration, Instant};

use glam::{Vec2, Vec4, Vec4Swizzles};

use crate::Context;
use crate::base::message;
use crate::batch::{ObservedEvent, Observer};
use crate::model::geometry::Layout;
use crate::model::state::State;
use crate::platform::clock;
use crate::queue::Canvas;
use crate::tools::options::{self, Explain};

/// The frames to compare. Two are neighbours, so that a turn which comes full circle is not taken for a slow one.
const SAMPLED: [u64; 3] = [10, 11, 50];
const SPAN: u64 = SAMPLED[2] - SAMPLED[0];
/// A still picture is looked at again after this many frames, as its animation may wait for a key.
const PERIOD: u64 = 120;
/// A step of so many pixels in a frame makes about 5 pixels a second.
const SLOW_STEP: f32 = 0.08;
const MAX_VERTICES: usize = 200_000;

/// What the hint has to know of the program after a frame.
#[derive(Clone, Copy)]
pub struct AnimationFacts {
    pub frames: u64,
    /// How many timers the program has set so far.
    pub timers_set: u64,
    pub contexts: usize,
    /// Whether the frames wait for the display.
    pub is_paced: bool,
    /// The time between two refreshes of the display.
    pub refresh: Duration,
}

#[derive(Default)]
pub struct SlowAnimationHint {
    is_decided: bool,
    /// The probe of the frame that is being drawn.
    probe: Option<Rc<RefCell<Probe>>>,
    samples: Vec<Vec<Vec2>>,
    /// The time and the count of timers at the first sample.
    start: Option<(Instant, u64)>,
}

struct Probe {
    /// The places of the vertices, in the viewport's pixels. `None` if they cannot all be known.
    places: Option<Vec<Vec2>>,
    /// The observer of `--explain`, which goes on working.
    displaced: Option<Observer>,
}

impl Probe {
    fn attach(context: &mut Context) -> Rc<RefCell<Self>> {
        let displaced = context.replace_observer(None);
        let probe = Rc::new(RefCell::new(Self { places: Some(Vec::new()), displaced }));
        let shared = Rc::clone(&probe);
        context.replace_observer(Some(Box::new(move |event, state, canvas| {
            shared.borrow_mut().observe(event, state, canvas)
        })));
        probe
    }

    fn observe(&mut self, event: ObservedEvent, state: &State, canvas: &Canvas) {
        self.displaced.iter_mut().for_each(|observer| observer(event, state, canvas));
        let Some(places) = &mut self.places else { return };
        let place = |position: Vec4, to_clip: glam::Mat4| {
            let clip = to_clip * position;
            // Far outside the view, a small step goes a long way.
            let in_view =
                (clip.xy() / clip.w.max(f32::MIN_POSITIVE)).clamp(Vec2::splat(-2.0), Vec2::splat(2.0));
            in_view * state.pipeline.viewport.area.size.as_vec2() / 2.0
        };
        match event {
            ObservedEvent::Draw(geometry) if places.len() + geometry.indices.len() <= MAX_VERTICES => {
                let to_clip = state.matrices.modelview_projection();
                let positions =
                    geometry.indices.iter().map(|&index| geometry.vertices.get(index)[Layout::POSITION]);
                places.extend(positions.map(|position| place(position, to_clip)));
            }
            ObservedEvent::Draw(_) | ObservedEvent::DirectDraw => self.places = None,
            ObservedEvent::RasterPosition(position) => {
                places.push(place(position, state.matrices.modelview_projection()))
            }
            _ => {}
        }
    }
}

/// How far the fastest vertex has moved. Frames of different figures are infinitely far apart.
fn distance(from: &[Vec2], to: &[Vec2]) -> f32 {
    match from.len() == to.len() {
        true => from.iter().zip(to).map(|(from, to)| from.distance(*to)).fold(0.0, f32::max),
        false => f32::INFINITY,
    }
}

impl SlowAnimationHint {
    /// Whether [`Self::after_frame`] has anything to do.
    pub fn is_wanted(&self) -> bool {
        !self.is_decided && options::get().explain != Explain::Off && options::get().frame_interval.is_none()
    }

    /// `context` is the program's oldest.
    pub fn after_frame(&mut self, mut context: Option<&mut Context>, progress: AnimationFacts) {
        if let Some(probe) = self.probe.take() {
            // If the probe's context has been destroyed, it has dropped its share, and `context` is another.
            if let Some(context) = context.as_mut().filter(|_| Rc::strong_count(&probe) > 1) {
                context.replace_observer(probe.borrow_mut().displaced.take());
            }
            self.take_sample(probe.borrow_mut().places.take(), progress);
        }
        let is_next_sampled = SAMPLED.get(self.samples.len()) == Some(&((progress.frames + 1) % PERIOD));
        // With several contexts, a frame shows only a part of what moves.
        if is_next_sampled && progress.is_paced && progress.contexts == 1 && !self.is_decided {
            self.probe = context.map(Probe::attach);
        }
    }

    fn take_sample(&mut self, places: Option<Vec<Vec2>>, progress: AnimationFacts) {
        let Some(places) = places else { return self.is_decided = true };
        self.samples.push(places);
        match &self.samples[..] {
            [_] => {
                clock::take_program_has_read();
                self.start = Some((clock::now(), progress.timers_set));
            }
            [first, second] => self.is_decided = distance(first, second) > SLOW_STEP,
            [first, second, last] => {
                let (step, way) = (distance(first, second), distance(first, last));
                let is_steady = step > 0.0 && way > step * SPAN as f32 / 4.0;
                if is_steady && way < SLOW_STEP * SPAN as f32 && self.is_held_by_display(progress) {
                    message::say(
                        "hint: the animation barely moves at the display's rate; if it was tuned on a machine \
                         without that limit, run it with --fps 0",
                    );
                }
                *self = Self { is_decided: way > 0.0, ..Self::default() };
            }
            _ => {}
        }
    }

    /// Whether more frames would make the animation faster. They would not if it follows timers or the clock,
    /// or if the machine has no time for more.
    fn is_held_by_display(&self, progress: AnimationFacts) -> bool {
        self.start.is_some_and(|(start, timers_set)| {
            let refreshes = (clock::now() - start).div_duration_f32(progress.refresh) / SPAN as f32;
            (0.75..2.0).contains(&refreshes)
                && progress.timers_set - timers_set < SPAN / 4
                && !clock::take_program_has_read()
        })
    }
}
