//! Curves and surfaces as Rust values. Each is checked when it is made, so there are no calls to nest.

use glam::Vec2;

use super::maps::Maps;
use super::trim_loop::{TrimLoop, TrimPath};
use super::{Job, Knots, Mode, NurbsMesh, NurbsOptions, Spline, Target, Tessellation};
use crate::glu::{Error, Result};
use crate::{Components, Context};

/// What a further spline over a curve or a surface gives to its vertices.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum NurbsAttribute {
    /// The normal. Under [`Capability::AutoNormal`](crate::Capability::AutoNormal), a surface is drawn with its
    /// true normals instead.
    Normal,
    /// The colour.
    Color,
    /// The coordinates of the first texture unit.
    TexCoord,
    /// The colour index, for drawing in colour-index mode.
    ColorIndex,
}

impl NurbsAttribute {
    fn replace_in(self, maps: &mut Maps, spline: Spline) {
        *match self {
            Self::Normal => &mut maps.normal,
            Self::Color => &mut maps.color,
            Self::TexCoord => &mut maps.tex_coord,
            Self::ColorIndex => &mut maps.index,
        } = Some(spline);
    }
}

/// A NURBS curve.
///
/// A control point with four components is homogeneous: for the weight w, give (wx, wy, wz, w).
///
/// ```
/// use glassic::glu::{Knots, NurbsCurve, NurbsOptions, Sampling};
///
/// // A quarter of the unit circle.
/// let w = 0.5_f32.sqrt();
/// let points = [[1.0, 0.0, 0.0, 1.0], [w, w, 0.0, w], [0.0, 1.0, 0.0, 1.0]];
/// let arc = NurbsCurve::new(&Knots::clamped(3, 3)?, &points)?;
/// let mesh = arc.tessellate(&NurbsOptions::new().sampling(Sampling::ObjectPathLength(0.1)))?;
/// assert!(mesh.vertices.iter().all(|vertex| (vertex.position.length() - 1.0).abs() < 1e-6));
/// # Ok::<(), glassic::glu::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct NurbsCurve {
    maps: Maps,
}

impl NurbsCurve {
    /// The curve with these knots and control points.
    ///
    /// # Errors
    /// [`Error::WrongPointCount`].
    #[doc(alias = "gluNurbsCurve", alias = "gluBeginCurve", alias = "gluEndCurve")]
    pub fn new(knots: &Knots, points: &[impl Components + Copy]) -> Result<Self> {
        let mut maps = Maps::default();
        maps.set(Target::Position, curve_spline(knots, points)?);
        Ok(Self { maps })
    }

    /// Lets an attribute vary along the curve, by a spline of its own. The curve then has only the range of the
    /// parameter in which all its splines are defined.
    ///
    /// # Errors
    /// [`Error::WrongPointCount`].
    #[doc(alias = "gluNurbsCurve")]
    pub fn attribute(
        mut self,
        attribute: NurbsAttribute,
        knots: &Knots,
        values: &[impl Components + Copy],
    ) -> Result<Self> {
        attribute.replace_in(&mut self.maps, curve_spline(knots, values)?);
        Ok(self)
    }

    /// Draws the curve as lines. The current attributes stay as they are.
    ///
    /// # Errors
    /// When memory runs out, or nothing can be drawn now.
    #[doc(alias = "gluEndCurve")]
    pub fn draw(&self, gl: &mut Context, options: &NurbsOptions) -> crate::Result {
        draw(Job::new(self.maps.clone(), None, options.properties(Mode::Renderer)), gl)
    }

    /// Returns the curve's points and segments, as `GLU_NURBS_TESSELLATOR` gives them to callbacks.
    ///
    /// # Errors
    /// [`Error::NoView`] if `options` measure pixels or cull, and have no [view](NurbsOptions::view), or
    /// [`Error::OutOfMemory`].
    #[doc(alias = "gluNurbsCallback", alias = "gluNurbsCallbackData")]
    pub fn tessellate(&self, options: &NurbsOptions) -> Result<NurbsMesh> {
        mesh(&Job::new(self.maps.clone(), None, options.properties(Mode::Tessellator)))
    }
}

/// A NURBS surface, which loops in its parameters can trim.
///
/// ```
/// # fn example(gl: &mut glassic::Context, net: [[glassic::glam::Vec3; 5]; 5]) -> glassic::Result {
/// use glassic::Capability;
/// use glassic::glu::{Knots, NurbsOptions, NurbsSurface, Sampling, TrimCurve};
///
/// let knots = Knots::clamped(4, 5)?;
/// let edge = TrimCurve::polyline([[0.0, 0.0], [1.0, 0.0], [1.0, 1.0], [0.0, 1.0], [0.0, 0.0]]);
/// let hole = TrimCurve::polyline([[0.3, 0.3], [0.5, 0.7], [0.7, 0.3], [0.3, 0.3]]);
/// let surface = NurbsSurface::new(&knots, &knots, &net)?.trim([edge])?.trim([hole])?;
/// gl.enable(Capability::AutoNormal);
/// surface.draw(gl, &NurbsOptions::new().sampling(Sampling::PathLength(10.0)))
/// # }
/// ```
#[derive(Clone, Debug)]
pub struct NurbsSurface {
    maps: Maps,
    loops: Vec<TrimLoop>,
}

impl NurbsSurface {
    /// The surface with these knots and control points. In `points[i][j]`, `i` grows with u and `j` with v.
    ///
    /// A control point with four components is homogeneous, as for a [`NurbsCurve`].
    ///
    /// # Errors
    /// [`Error::WrongPointCount`], or [`Error::OutOfMemory`] for more than 2²² points.
    #[doc(alias = "gluNurbsSurface", alias = "gluBeginSurface", alias = "gluEndSurface")]
    pub fn new<P: Components + Copy>(u: &Knots, v: &Knots, points: &[impl AsRef<[P]>]) -> Result<Self> {
        let mut maps = Maps::default();
        maps.set(Target::Position, surface_spline(u, v, points)?);
        Ok(Self { maps, loops: Vec::new() })
    }

    /// Lets an attribute vary over the surface, as [`NurbsCurve::attribute`] does along a curve.
    ///
    /// # Errors
    /// As [`NurbsSurface::new`].
    #[doc(alias = "gluNurbsSurface")]
    pub fn attribute<P: Components + Copy>(
        mut self,
        attribute: NurbsAttribute,
        u: &Knots,
        v: &Knots,
        values: &[impl AsRef<[P]>],
    ) -> Result<Self> {
        attribute.replace_in(&mut self.maps, surface_spline(u, v, values)?);
        Ok(self)
    }

    /// Adds a closed loop of curves, each of which starts where the one before it ends.
    ///
    /// Only what lies to the left of the loops is kept. So a hole is a clockwise loop, and needs an anticlockwise
    /// one around it. The loops are checked against each other when the surface is drawn or tessellated.
    ///
    /// # Errors
    /// [`Error::InvalidTrim`] if there is no curve.
    #[doc(alias = "gluBeginTrim", alias = "gluEndTrim")]
    pub fn trim(mut self, curves: impl IntoIterator<Item = TrimCurve>) -> Result<Self> {
        let paths = TrimLoop::from_iter(curves.into_iter().map(|curve| curve.0));
        Error::InvalidTrim.unless(!paths.is_empty())?;
        self.loops.push(paths);
        Ok(self)
    }

    /// Draws the surface. The current attributes stay as they are.
    ///
    /// For lighting, enable [`Capability::AutoNormal`](crate::Capability::AutoNormal) or give it normals.
    ///
    /// # Errors
    /// When the trimming loops are wrong, memory runs out, or nothing can be drawn now.
    #[doc(alias = "gluEndSurface")]
    pub fn draw(&self, gl: &mut Context, options: &NurbsOptions) -> crate::Result {
        draw(self.job(options, Mode::Renderer), gl)
    }

    /// Returns the surface's triangles or outlines, as `GLU_NURBS_TESSELLATOR` gives them to callbacks.
    ///
    /// # Errors
    /// One of the errors of trimming, [`Error::OutOfMemory`], or as [`NurbsCurve::tessellate`].
    #[doc(alias = "gluNurbsCallback", alias = "gluNurbsCallbackData")]
    pub fn tessellate(&self, options: &NurbsOptions) -> Result<NurbsMesh> {
        mesh(&self.job(options, Mode::Tessellator))
    }

    fn job(&self, options: &NurbsOptions, mode: Mode) -> Job {
        Job::new(self.maps.clone(), Some(self.loops.clone()), options.properties(mode))
    }
}

/// A part of a trimming loop, in the parameters u and v of its surface.
#[derive(Clone, Debug)]
pub struct TrimCurve(TrimPath);

impl TrimCurve {
    /// Straight segments through these points. To close a loop, repeat its first point.
    ///
    /// Within a patch, a segment is straight in space too. Give it more points to make it follow the surface.
    #[doc(alias = "gluPwlCurve")]
    pub fn polyline(points: impl IntoIterator<Item = impl Into<Vec2>>) -> Self {
        Self(TrimPath::Polyline(points.into_iter().map(|point| point.into().as_dvec2()).collect()))
    }

    /// A NURBS curve. A control point is (u, v), or (wu, wv, 0, w) for the weight w.
    ///
    /// # Errors
    /// [`Error::WrongPointCount`].
    #[doc(alias = "gluNurbsCurve")]
    pub fn nurbs(knots: &Knots, points: &[impl Components + Copy]) -> Result<Self> {
        Ok(Self(TrimPath::Spline(curve_spline(knots, points)?)))
    }
}

fn curve_spline(knots: &Knots, points: &[impl Components + Copy]) -> Result<Spline> {
    Error::WrongPointCount.unless(points.len() == knots.control_count())?;
    Spline::new([knots.clone(), Knots::constant()], |index, _| points[index].to_vec4().as_dvec4())
}

fn surface_spline<P: Components + Copy>(u: &Knots, v: &Knots, rows: &[impl AsRef<[P]>]) -> Result<Spline> {
    Error::WrongPointCount.unless(rows.len() == u.control_count())?;
    let rows = Vec::from_iter(rows.iter().map(AsRef::as_ref));
    Error::WrongPointCount.unless(rows.iter().all(|row| row.len() == v.control_count()))?;
    Spline::new([u.clone(), v.clone()], |row, column| rows[row][column].to_vec4().as_dvec4())
}

/// C also gets what misoriented loops enclose. Here, an error comes without geometry.
fn tessellation(job: &Job) -> Result<Tessellation> {
    let (tessellation, error) = job.tessellate();
    error.map_or(Ok(tessellation), Err)
}

fn draw(mut job: Job, gl: &mut Context) -> crate::Result {
    job.read_context(gl);
    tessellation(&job)?.draw(gl)
}

fn mesh(job: &Job) -> Result<NurbsMesh> {
    Error::NoView.unless(!job.depends_on_context())?;
    tessellation(job).map(NurbsMesh::of)
}
