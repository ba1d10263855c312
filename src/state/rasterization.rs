//! How points, lines and polygons become fragments.

/// Wider points and lines are drawn at this size, in pixels.
pub(crate) const MAX_SIZE: f32 = 255.0;

gl_enum! {
    /// One side of a polygon, or both.
    pub enum Face {
        Front = GL_FRONT,
        Back = GL_BACK,
        FrontAndBack = GL_FRONT_AND_BACK,
    }

    /// The order in which a polygon's vertices appear on the screen.
    pub enum Winding {
        Clockwise = GL_CW,
        CounterClockwise = GL_CCW,
    }

    /// Which part of a polygon is drawn.
    pub enum PolygonMode {
        Point = GL_POINT,
        Line = GL_LINE,
        Fill = GL_FILL,
    }
}

impl Face {
    /// Whether it includes the front, and whether the back.
    pub(crate) fn sides(self) -> [bool; 2] {
        [self != Self::Back, self != Self::Front]
    }

    /// The members of a front-and-back pair that it includes.
    pub(crate) fn select<T>(self, pair: &mut [T; 2]) -> &mut [T] {
        match self {
            Self::Front => &mut pair[..1],
            Self::Back => &mut pair[1..],
            Self::FrontAndBack => pair,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct PointState {
    pub size: f32,
}

impl Default for PointState {
    fn default() -> Self {
        Self { size: 1.0 }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct LineState {
    pub width: f32,
}

impl Default for LineState {
    fn default() -> Self {
        Self { width: 1.0 }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct PolygonState {
    /// Front and back.
    pub modes: [PolygonMode; 2],
    pub culled: Face,
    pub front: Winding,
}

impl Default for PolygonState {
    fn default() -> Self {
        Self { modes: [PolygonMode::Fill; 2], culled: Face::Back, front: Winding::CounterClockwise }
    }
}
