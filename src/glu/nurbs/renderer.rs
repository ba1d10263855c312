//! The object behind `GLUnurbs`: it checks how calls nest and collects them into jobs.
//!
//! As in GLU, a call that comes too early first ends what is open, and a map that comes outside any
//! curve or surface is one by itself.

use glam::DVec2;

use super::maps::Maps;
use super::trim_loop::{TrimLoop, TrimPath};
use super::{DisplayMode, Job, Mode, NurbsError, Properties, Spline, Target};
use crate::glu::Error;

/// What the program has to be told or shown, once the renderer is no longer borrowed.
#[derive(Debug)]
pub enum Event {
    Error(NurbsError),
    Finished(Box<Job>),
}

/// A map as the program gave it, or what was wrong with it.
type Map = Result<(Target, Spline), NurbsError>;

#[derive(Debug, Default)]
pub struct Renderer {
    pub properties: Properties,
    curve: Option<Maps>,
    surface: Option<(Maps, Vec<TrimLoop>)>,
    trim: Option<TrimLoop>,
    /// Whether an error has made the open curve or surface invalid.
    is_invalid: bool,
    events: Vec<Event>,
}

impl Renderer {
    pub fn take_events(&mut self) -> Vec<Event> {
        std::mem::take(&mut self.events)
    }

    pub fn report(&mut self, error: NurbsError) {
        self.events.push(Event::Error(error));
    }

    fn refuse(&mut self, error: NurbsError) {
        self.is_invalid |= error.drops_shape();
        self.report(error);
    }

    fn finish(&mut self, maps: Maps, loops: Option<Vec<TrimLoop>>) {
        let mut properties = self.properties;
        // As in GLU, callbacks get polygons instead of their outlines.
        if (properties.mode, properties.display_mode) == (Mode::Tessellator, DisplayMode::OutlinePolygon) {
            properties.display_mode = DisplayMode::Fill;
        }
        if !self.is_invalid {
            self.events.push(Event::Finished(Box::new(Job::new(maps, loops, properties))));
        }
    }

    pub fn begin_curve(&mut self) {
        if self.curve.is_some() {
            self.report(NurbsError::CurveNotEnded);
            self.end_curve();
        }
        self.is_invalid &= self.surface.is_some();
        self.curve = Some(Maps::default());
    }

    pub fn end_curve(&mut self) {
        match self.curve.take() {
            None => self.report(NurbsError::CurveNotBegun),
            // Programs bracket trimming curves too.
            Some(_) if self.trim.is_some() => {}
            Some(maps) if maps.is_empty() && !self.is_invalid => self.report(NurbsError::EmptyCurve),
            Some(maps) => self.finish(maps, None),
        }
    }

    pub fn curve(&mut self, map: Map) {
        match (map, &mut self.trim, &mut self.curve) {
            (Err(error), ..) => self.refuse(error),
            (Ok((Target::Trim, spline)), Some(curves), _) => curves.push(TrimPath::Spline(spline)),
            (Ok(_), Some(_), _) => self.refuse(NurbsError::NotATrimCurve),
            (Ok((Target::Trim, _)), None, _) => self.refuse(NurbsError::MisusedTrimType),
            (Ok((target, spline)), None, Some(maps)) => maps.set(target, spline),
            (map, None, None) => {
                self.begin_curve();
                self.curve(map);
                self.end_curve();
            }
        }
    }

    pub fn begin_surface(&mut self) {
        if self.surface.is_some() {
            self.report(NurbsError::SurfaceNotEnded);
            self.end_surface();
        }
        (self.surface, self.trim, self.is_invalid) = (Some(Default::default()), None, false);
    }

    pub fn end_surface(&mut self) {
        if self.trim.is_some() {
            self.report(NurbsError::SurfaceEndedInTrim);
            self.end_trim();
        }
        match self.surface.take() {
            Some((maps, loops)) => self.finish(maps, Some(loops)),
            None => self.report(NurbsError::SurfaceNotBegun),
        }
    }

    pub fn surface(&mut self, map: Map) {
        match (map, &mut self.surface) {
            (Err(error), _) => self.refuse(error),
            (Ok((Target::Trim, _)), _) => self.refuse(NurbsError::MisusedTrimType),
            (Ok((target, spline)), Some((maps, _))) => maps.set(target, spline),
            (map, None) => {
                self.begin_surface();
                self.surface(map);
                self.end_surface();
            }
        }
    }

    pub fn begin_trim(&mut self) {
        if self.surface.is_none() {
            self.report(NurbsError::TrimOutsideSurface);
        }
        if self.trim.is_some() {
            self.report(NurbsError::TrimNotEnded);
            self.end_trim();
        }
        self.trim = Some(TrimLoop::new());
    }

    pub fn end_trim(&mut self) {
        match (self.trim.take(), &mut self.surface) {
            (None, _) => self.report(NurbsError::TrimNotBegun),
            (Some(curves), _) if curves.is_empty() => self.refuse(Error::InvalidTrim.into()),
            (Some(curves), Some((_, loops))) => loops.push(curves),
            (Some(_), None) => {}
        }
    }

    pub fn polyline(&mut self, points: Result<Vec<DVec2>, NurbsError>) {
        match (points, &mut self.trim) {
            (Err(error), _) => self.refuse(error),
            (Ok(points), Some(curves)) => curves.push(TrimPath::Polyline(points)),
            (Ok(_), None) => self.report(NurbsError::PolylineOutsideTrim),
        }
    }
}
