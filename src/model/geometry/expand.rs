//! Rewrites what core GL cannot draw (wide and stippled lines, polygon outlines) into what it can.
//!
//! Each new vertex carries its neighbours' positions and a role, from which `raster.glsl` places it.
//! Only [`Cuts`] depend on the view, so without them an expanded display list can be cached.

use glam::Vec4;

use super::{Dasher, Layout, Piece, Primitive, Tag, Topology, Vertices};
use crate::Result;
use crate::base::memory;
use crate::model::state::{Attribute, Attributes, PolygonMode};

/// The elements of one primitive.
pub struct Run<'a> {
    pub primitive: Primitive,
    pub piece: Piece,
    /// If they have an auxiliary, it stands for their position wherever a neighbour or a dash needs that.
    pub vertices: &'a Vertices,
    pub indices: &'a [u32],
}

impl<'a> Run<'a> {
    /// The indices of each point, segment, triangle or quad that stands alone, or else all of them.
    pub fn shapes(&self) -> std::slice::Chunks<'a, u32> {
        let len = match self.primitive.independent_size() {
            Some(4) => 6,
            Some(size) => size as usize,
            None => self.indices.len().max(1),
        };
        self.indices.chunks(len)
    }
}

/// What cuts lines and outlines up in ways that depend on the view.
#[derive(Debug, Default)]
pub struct Cuts {
    pub dasher: Option<Dasher>,
    /// The program's clip planes in object coordinates. An outline gains an edge along each.
    pub planes: Vec<Vec4>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Expansion {
    Lines {
        /// Whether segments become quads, rather than the driver's lines.
        uses_quads: bool,
        is_flat: bool,
    },
    Polygons {
        /// The modes of front and of back faces.
        modes: [PolygonMode; 2],
        /// Whether edges and corners become quads, rather than the driver's lines and points.
        uses_quads: bool,
        is_flat: bool,
    },
}

/// What an expanded vertex is part of.
#[derive(Clone, Copy, Debug)]
pub enum Role {
    Interior,
    /// The start of the edge that leads to the next corner.
    EdgeStart,
    /// The end of the edge that comes from the previous corner.
    EdgeEnd,
    Corner,
}

impl Role {
    pub const ALL: [Self; 4] = [Self::Interior, Self::EdgeStart, Self::EdgeEnd, Self::Corner];
}

const FRONT: u8 = 1;
const BACK: u8 = 2;

impl Expansion {
    /// The next corner, the previous corner, and the role with the colour of the edge's other end.
    pub const AUXILIARIES: u8 = 3;

    pub fn input(self) -> Topology {
        match self {
            Self::Lines { .. } => Topology::Lines,
            Self::Polygons { .. } => Topology::Triangles,
        }
    }

    pub fn output(self) -> Topology {
        match self {
            Self::Lines { uses_quads: false, .. }
            | Self::Polygons { modes: [PolygonMode::Line, _], uses_quads: false, .. } => Topology::Lines,
            Self::Polygons { modes: [PolygonMode::Point, _], uses_quads: false, .. } => Topology::Points,
            _ => Topology::Triangles,
        }
    }

    /// Appends the expansion of `run`. `caller_edge_flag` serves vertices that inherit theirs.
    /// If memory runs out, what was appended until then stays.
    pub fn apply(
        self,
        run: &Run,
        caller_edge_flag: bool,
        Cuts { dasher, planes }: &mut Cuts,
        vertices: &mut Vertices,
        indices: &mut Vec<u32>,
    ) -> Result {
        let (Self::Lines { uses_quads, is_flat } | Self::Polygons { uses_quads, is_flat, .. }) = self;
        let dasher = dasher.as_mut();
        let given = run.vertices.layout();
        let place = if given.auxiliaries > 0 { given.first_auxiliary() } else { Layout::POSITION };
        let mut output = Output {
            place,
            vertices,
            indices,
            dasher,
            uses_quads,
            is_flat,
            faces: FRONT | BACK,
            provoking: &[],
        };
        let Self::Polygons { modes, .. } = self else {
            for (nth, &[start, end]) in run.indices.as_chunks().0.iter().enumerate() {
                let ends = [start, end, end].map(|index| run.vertices.get(index));
                output.begin_element(ends[2], run.primitive.restarts_stipple(nth, run.piece));
                output.edge(&ends, 0)?;
            }
            return Ok(());
        };
        let passes: &[(PolygonMode, u8)] = if modes[0] == modes[1] {
            &[(modes[0], FRONT | BACK)]
        } else {
            &[(modes[0], FRONT), (modes[1], BACK)]
        };
        let edge_flag = |tag: Tag| match tag.inherited().contains(Attribute::EDGE_FLAG) {
            true => caller_edge_flag,
            false => tag.edge_flag(),
        };

        let triangles = run.indices.as_chunks::<3>().0;
        for (nth, triangle) in triangles.iter().enumerate() {
            let corners = triangle.map(|index| run.vertices.get(index));
            let drawn = run.primitive.drawn_edges(
                nth,
                triangles.len(),
                run.piece,
                corners.map(|corner| edge_flag(Tag::of(corner))),
            );
            output.begin_element(corners[2], run.primitive.restarts_stipple(nth, run.piece));
            for &(mode, faces) in passes {
                output.faces = faces;
                match mode {
                    PolygonMode::Fill => output.interior(&corners)?,
                    PolygonMode::Line => drawn.clone().try_for_each(|k| output.edge(&corners, k))?,
                    PolygonMode::Point => drawn.clone().try_for_each(|k| output.corner(&corners, k))?,
                }
                for cutting in (0..planes.len()).filter(|_| mode != PolygonMode::Fill) {
                    output.outline_of_cut(&corners, planes, cutting, mode, drawn.clone())?;
                }
            }
        }
        Ok(())
    }
}

type Triangle<'a> = [&'a [Vec4]; 3];

struct Output<'a> {
    /// The entry that says where a given vertex is.
    place: usize,
    vertices: &'a mut Vertices,
    indices: &'a mut Vec<u32>,
    dasher: Option<&'a mut Dasher>,
    /// The vertex that flat shading takes its colour from.
    provoking: &'a [Vec4],
    uses_quads: bool,
    is_flat: bool,
    /// The ways the triangle may face for these vertices to show.
    faces: u8,
}

impl<'a> Output<'a> {
    fn begin_element(&mut self, provoking: &'a [Vec4], restarts_stipple: bool) {
        self.provoking = provoking;
        if let Some(dasher) = self.dasher.as_mut().filter(|_| restarts_stipple) {
            dasher.counter = 0;
        }
    }

    fn interior(&mut self, triangle: &Triangle) -> Result {
        self.element(triangle, &[0, 1, 2].map(|k| (k, Role::Interior, 0)), &[0, 1, 2])
    }

    /// Draws the boundary that clipping by one of the planes gives the triangle (GL 1.5 §2.12).
    fn outline_of_cut(
        &mut self,
        triangle: &Triangle,
        planes: &[Vec4],
        cutting: usize,
        mode: PolygonMode,
        drawn: impl Iterator<Item = usize>,
    ) -> Result {
        // The new edge lies just inside the plane, because rounding could otherwise let the plane clip it.
        const MARGIN: f32 = 1e-4;
        let height = |plane: Vec4, vertex: &[Vec4]| {
            plane.dot(vertex[Layout::POSITION]) - MARGIN * plane.abs().dot(vertex[Layout::POSITION].abs())
        };
        let heights = triangle.map(|corner| height(planes[cutting], corner));
        let crossing = |is_leaving: bool| {
            let k = (0..3)
                .find(|&k| [k, (k + 1) % 3].map(|end| heights[end] > 0.0) == [is_leaving, !is_leaving])?;
            let share = heights[k] / (heights[k] - heights[(k + 1) % 3]);
            Some((k, between(triangle[k], triangle[(k + 1) % 3], share)))
        };
        let (Some((left, exit)), Some((entered, entry))) = (crossing(true), crossing(false)) else {
            return Ok(());
        };
        // With a corner that is kept, the new edge makes a triangle that faces the same way as the whole.
        let narrowed = [&exit, &entry, triangle[(entered + 1) % 3]];
        if mode == PolygonMode::Line {
            return self.edge(&narrowed, 0);
        }
        for k in drawn.filter(|&k| k == left || k == entered) {
            self.corner(&narrowed, usize::from(k == entered))?;
        }
        // Where two planes meet, the boundary along one of them leaves the other.
        for (_, &other) in planes.iter().enumerate().filter(|&(nth, _)| nth != cutting) {
            let [first, last] = [&exit, &entry].map(|end| height(other, end));
            if first > 0.0 && last <= 0.0 {
                self.corner(&[&exit, &between(&exit, &entry, first / (first - last)), narrowed[2]], 1)?;
            }
        }
        Ok(())
    }

    fn edge(&mut self, triangle: &Triangle, k: usize) -> Result {
        let Some(dasher) = &mut self.dasher else { return self.solid_edge(triangle, k) };
        let (start, end) = (triangle[k], triangle[(k + 1) % 3]);
        let mut ends = [start.to_vec(), end.to_vec()];
        for dash in dasher.dashes(start[self.place], end[self.place]) {
            // With the third corner, a dash makes a triangle that faces the same way as the whole.
            let mut narrowed = *triangle;
            ends.iter_mut().zip(dash).for_each(|(vertex, share)| write_between(vertex, start, end, share));
            (narrowed[k], narrowed[(k + 1) % 3]) = (&ends[0], &ends[1]);
            self.solid_edge(&narrowed, k)?;
        }
        Ok(())
    }

    fn solid_edge(&mut self, triangle: &Triangle, k: usize) -> Result {
        let (start, end) = (|side| (k, Role::EdgeStart, side), |side| ((k + 1) % 3, Role::EdgeEnd, side));
        if self.uses_quads {
            // Both triangles finish at the segment's end, which flat shading takes its colour from.
            self.element(triangle, &[start(0), start(1), end(0), end(1)], &[0, 1, 3, 0, 3, 2])
        } else {
            self.element(triangle, &[start(0), end(0)], &[0, 1])
        }
    }

    fn corner(&mut self, triangle: &Triangle, k: usize) -> Result {
        if self.uses_quads {
            self.element(triangle, &[0, 1, 2, 3].map(|side| (k, Role::Corner, side)), &[0, 1, 3, 0, 3, 2])
        } else {
            self.element(triangle, &[(k, Role::Corner, 0)], &[0])
        }
    }

    fn element(&mut self, triangle: &Triangle, vertices: &[(usize, Role, u8)], indices: &[u32]) -> Result {
        self.vertices.reserve(vertices.len())?;
        memory::reserve(self.indices, indices.len())?;
        let first = self.vertices.len();
        self.indices.extend(indices.iter().map(|index| first + index));
        let layout = self.vertices.layout();
        for &(k, role, side) in vertices {
            let code = role as u8 | side << 2 | (k as u8) << 4 | self.faces << 6;
            let neighbour = |step: usize| triangle[(k + step) % 3][self.place];
            let other_end = triangle[(k + if matches!(role, Role::EdgeStart) { 1 } else { 2 }) % 3];
            let [low, high] = pack_color(other_end[Layout::COLOR]);
            let inherits_color = Tag::of(other_end).inherited().contains(Attribute::COLOR);
            let role = Vec4::new((u16::from(code) | u16::from(inherits_color) << 8).into(), 0.0, low, high);
            let auxiliaries = [neighbour(1), neighbour(2), role];
            let vertex = self.vertices.push_copy(&triangle[k][..layout.first_auxiliary()], &auxiliaries);
            if self.is_flat {
                take_shading_from(self.provoking, vertex, layout);
            }
        }
        Ok(())
    }
}

fn between(start: &[Vec4], end: &[Vec4], share: f32) -> Vec<Vec4> {
    let mut vertex = start.to_vec();
    write_between(&mut vertex, start, end, share);
    vertex
}

#[inline]
fn write_between(vertex: &mut [Vec4], start: &[Vec4], end: &[Vec4], share: f32) {
    vertex
        .iter_mut()
        .zip(start.iter().zip(end))
        .for_each(|(entry, (from, to))| *entry = from.lerp(*to, share));
    Tag::of(start).write_to(vertex);
}

/// Two floats of two 12-bit numbers each, as `color_step` in `raster.glsl` reads them.
fn pack_color(color: Vec4) -> [f32; 2] {
    let [red, green, blue, alpha] = (color.clamp(Vec4::ZERO, Vec4::ONE) * 4095.0 + 0.5).as_uvec4().into();
    [(red | green << 12) as f32, (blue | alpha << 12) as f32]
}

/// Gives `vertex` everything that decides the colour of `provoking`, its material included.
fn take_shading_from(provoking: &[Vec4], vertex: &mut [Vec4], layout: Layout) {
    const SHADING: Attributes =
        Attributes::NONE.with(Attribute::COLOR).with(Attribute::NORMAL).with(Attribute::SECONDARY_COLOR);
    let (own, taken) = (Tag::of(vertex), Tag::of(provoking));
    for entry in [Layout::COLOR, Layout::NORMAL].into_iter().chain(layout.offset(Attribute::SECONDARY_COLOR))
    {
        vertex[entry] = provoking[entry];
    }
    Tag::new(taken.slot(), taken.inherited() & SHADING | own.inherited() & !SHADING).write_to(vertex);
}
