//! Reading state back. No getter asks the driver, or changes anything.
//!
//! Each row of a `getters!` table gives Rust a typed method and C its names for `glGet*`, so the two cannot differ.

/// Declares methods of [`StateView`], and `$lookup`, which finds the same values by their GL names.
///
/// A row is `method: Type = value => [GL_NAME, …];`. A name may be followed by `: function`, which picks the part
/// of the value that the name stands for, or converts it.
macro_rules! getters {
    (fn $lookup:ident(|$gl:ident, $state:ident|) {$(
        $(#[$attribute:meta])*
        $method:ident: $type:ty = $value:expr => [$($name:ident $(: $convert:expr)?),+ $(,)?];
    )*}) => {
        impl $crate::context::getters::StateView<'_> {
            $(
                $(#[$attribute])*
                #[doc = concat!("\n\nIn C:" $(, " `", stringify!($name), "`")+)]
                pub fn $method(self) -> $type {
                    #[allow(unused_variables, reason = "a row needs only one of them")]
                    let ($gl, $state) = (self.0, &self.0.state);
                    $value
                }
            )*

            pub(super) fn $lookup(self, name: u32) -> Option<$crate::context::Value> {
                match name {
                    $($($crate::base::registry::$name => Some(self.$method())$(.map($convert))?.map(Into::into),)+)*
                    _ => None,
                }
            }
        }
    };
}

mod fragments;
mod limits;
mod value;
mod vertices;

use std::ops::RangeInclusive;

use glam::Vec4;

pub(crate) use self::value::Value;
use super::Context;
use crate::model::state::{Light, LightSource, MapKind, Material, Rect};
use crate::{Error, Result};

/// The state and the limits of a [`Context`], with a typed method for each. [`Context::get`] lends one out.
///
/// While a list is only being recorded, its calls do not show here.
#[derive(Clone, Copy, Debug)]
pub struct StateView<'a>(&'a Context);

impl Context {
    /// Reads state back, as `glGet` does.
    ///
    /// ```
    /// # #[cfg(feature = "window")] {
    /// # let mut window = glassic::Window::headless([8, 8])?;
    /// # let gl = window.gl();
    /// gl.line_width(3.0)?;
    /// assert_eq!(gl.get().line_width(), 3.0);
    /// assert_eq!(gl.get().viewport(), [0, 0, 8, 8]);
    /// # }
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[doc(alias = "glGetBoolean", alias = "glGetInteger", alias = "glGetFloat", alias = "glGetDouble")]
    pub fn get(&self) -> StateView<'_> {
        StateView(self)
    }
}

impl StateView<'_> {
    /// The value of a getter, by its GL name.
    pub(crate) fn by_name(self, name: u32) -> Option<Value> {
        self.vertex_state(name).or_else(|| self.fragment_state(name)).or_else(|| self.limit(name))
    }

    /// All the properties of a light: `glGetLight`.
    #[doc(alias = "glGetLight")]
    pub fn light(self, light: Light) -> LightSource {
        self.0.state.pipeline.lighting.lights[light as usize]
    }

    /// The front and the back material: `glGetMaterial`. What follows the current colour has that colour.
    #[doc(alias = "glGetMaterial")]
    pub fn materials(self) -> [Material; 2] {
        self.0.state.effective_materials()
    }

    /// Plane 0 to 7, in eye coordinates: `glGetClipPlane`.
    ///
    /// # Errors
    /// When there is no such plane.
    #[doc(alias = "glGetClipPlane")]
    pub fn clip_plane(self, index: usize) -> Result<Vec4> {
        let plane = self.0.state.pipeline.clip_planes.get(index);
        plane.copied().ok_or(Error::enumeration("there are eight clip planes"))
    }

    /// The pattern that [`Context::polygon_stipple`] set: `glGetPolygonStipple`.
    #[doc(alias = "glGetPolygonStipple")]
    pub fn polygon_stipple(self) -> [u32; 32] {
        self.0.state.pipeline.polygon_stipple.0
    }

    /// The domain and the control points that [`Context::map1`] set: `glGetMap`.
    #[doc(alias = "glGetMap")]
    pub fn map1(self, kind: MapKind) -> (RangeInclusive<f32>, Vec<Vec4>) {
        let map = &self.0.state.evaluators.maps[kind.target(1) as usize];
        (map.start.x..=map.end.x, map.points.clone())
    }

    /// The domains of u and v, and the rows of control points, that [`Context::map2`] set: `glGetMap`.
    #[doc(alias = "glGetMap")]
    pub fn map2(self, kind: MapKind) -> ([RangeInclusive<f32>; 2], Vec<Vec<Vec4>>) {
        let map = &self.0.state.evaluators.maps[kind.target(2) as usize];
        let rows = map.points.chunks(map.orders[1]).map(<[Vec4]>::to_vec);
        ([map.start.x..=map.end.x, map.start.y..=map.end.y], rows.collect())
    }
}

/// x, y, width and height.
fn rectangle(Rect { origin, size }: Rect) -> [i32; 4] {
    [origin.x, origin.y, size.x as i32, size.y as i32]
}
