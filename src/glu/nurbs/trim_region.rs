//! Triangulates what the trimming polygons leave of a surface's domain.
//!
//! The polygons and the lines of the knots are the constraints of one Delaunay triangulation of all
//! sample points. Each triangle thus lies in one patch, and wholly inside or outside the region.

use std::cmp::Reverse;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};

use glam::DVec2;
use spade::handles::{FixedFaceHandle, FixedVertexHandle, InnerTag, VertexHandle};
use spade::{CdtEdge, ConstrainedDelaunayTriangulation, HasPosition, Point2, Triangulation};

use super::maps::DomainPrimitive;
use super::patch::Patch;
use super::ruler::Ruler;
use crate::Primitive;
use crate::glu::Error;

struct Site {
    /// The site's parameters u and v.
    place: DVec2,
    /// What is triangulated: the place, as the rulers measure it.
    steps: DVec2,
}

impl HasPosition for Site {
    type Scalar = f64;

    fn position(&self) -> Point2<f64> {
        Point2::new(self.steps.x, self.steps.y)
    }
}

/// A directed edge holds how much the winding number is greater on its left than on its right.
type Mesh = ConstrainedDelaunayTriangulation<Site, i32>;

pub struct Region {
    mesh: Mesh,
    /// The triangles that are kept, for each patch.
    kept: Vec<Vec<FixedFaceHandle<InnerTag>>>,
    /// Whether anticlockwise and clockwise loops alternate, from the outside in.
    pub is_well_oriented: bool,
}

impl Region {
    pub fn new(polygons: &[Vec<DVec2>], knots: &[Vec<f64>; 2], patches: &[Patch]) -> Result<Self, Error> {
        let samples = patches.iter().filter(|patch| !patch.is_culled).flat_map(Patch::points);
        let (mut mesh, rulers) = (Mesh::new(), Ruler::pair(knots, patches));
        let mut insert = |points: &[DVec2]| insert(&mut mesh, &rulers, points);
        insert(&samples.collect::<Vec<_>>())?;
        // All vertices come before any constraint, because splitting an edge would lose its winding.
        let loops: Vec<_> = polygons.iter().map(|polygon| insert(polygon)).collect::<Result<_, _>>()?;
        let lines: Vec<_> = knot_lines(knots).map(|ends| insert(&ends)).collect::<Result<_, _>>()?;
        for ends in lines {
            mesh.try_add_constraint(ends[0], ends[1]);
        }
        for corners in loops {
            for (&from, &to) in
                corners.iter().zip(corners.iter().cycle().skip(1)).filter(|(from, to)| from != to)
            {
                add_trim_edge(&mut mesh, from, to)?;
            }
        }
        let windings = windings(&mesh);
        let mut kept = vec![Vec::new(); patches.len()];
        for face in mesh.inner_faces().filter(|face| windings[face.index()] > 0) {
            let lowest = face.vertices().map(steps).into_iter().fold(DVec2::MAX, DVec2::min);
            if let [Some(row), Some(column)] = [0, 1].map(|axis| rulers[axis].span_at(lowest[axis])) {
                kept[row * (knots[1].len() - 1) + column].push(face.fix());
            }
        }
        Ok(Self { mesh, kept, is_well_oriented: windings.iter().all(|winding| matches!(winding, 0 | 1)) })
    }

    /// The edges of a patch's part of the region.
    pub fn border(&self, patch: usize) -> Vec<DomainPrimitive> {
        let edges = self.kept[patch].iter().flat_map(|&face| self.mesh.face(face).adjacent_edges());
        let ends = edges.filter(|edge| edge.is_constraint_edge()).flat_map(|edge| edge.vertices().map(place));
        vec![(Primitive::Lines, ends.collect())]
    }

    /// A patch's part of the region: quad strips for whole cells of the grid, and triangles for the rest.
    pub fn cover(&self, patch: usize) -> Vec<DomainPrimitive> {
        let (mut cells, mut triangles) = (Vec::new(), Vec::new());
        for face in self.kept[patch].iter().map(|&face| self.mesh.face(face)) {
            let diagonal = face.adjacent_edges().into_iter().find_map(|edge| {
                let [from, to] = edge.vertices().map(place);
                let others = [edge.opposite_vertex()?, edge.rev().opposite_vertex()?].map(place);
                let is_cell = others.contains(&from.with_y(to.y)) && others.contains(&from.with_x(to.x));
                (is_cell && !edge.is_constraint_edge()).then_some([from, to])
            });
            match diagonal {
                // The cell's other triangle has the diagonal the other way round.
                Some([from, to]) => cells.extend((from.x < to.x).then(|| [from.min(to), from.max(to)])),
                None => triangles.extend(face.vertices().map(place)),
            }
        }
        let mut primitives = strips(cells);
        primitives.push((Primitive::Triangles, triangles));
        primitives
    }
}

fn site([u, v]: &[Ruler; 2], place: DVec2) -> Site {
    let Point2 { x, y } = spade::mitigate_underflow(Point2::new(u.measure(place.x), v.measure(place.y)));
    Site { place, steps: DVec2::new(x, y) }
}

fn place(vertex: VertexHandle<'_, Site, i32, CdtEdge<()>>) -> DVec2 {
    vertex.data().place
}

fn steps(vertex: VertexHandle<'_, Site, i32, CdtEdge<()>>) -> DVec2 {
    vertex.data().steps
}

/// Gives each point's vertex. Points go in by rounds, each a random sample that is twice as dense as the last,
/// which keeps flips few; within a round they keep their order, which keeps searches short. A sweep, such as
/// `bulk_load`, takes quadratic time where the samples are much closer along one axis.
fn insert(mesh: &mut Mesh, rulers: &[Ruler; 2], points: &[DVec2]) -> Result<Vec<FixedVertexHandle>, Error> {
    let mut order: Vec<usize> = (0..points.len()).collect();
    order.sort_by_cached_key(|index| {
        Reverse(BuildHasherDefault::<DefaultHasher>::new().hash_one(index).trailing_zeros())
    });
    let mut vertices = vec![FixedVertexHandle::from_index(0); points.len()];
    for index in order {
        vertices[index] = mesh.insert(site(rulers, points[index])).or(Err(Error::InvalidTrim))?;
    }
    Ok(vertices)
}

fn knot_lines([u, v]: &[Vec<f64>; 2]) -> impl Iterator<Item = [DVec2; 2]> {
    let ends = |knots: &[f64]| [knots[0], knots[knots.len() - 1]];
    let along_v = u.iter().map(move |&u| ends(v).map(|v| DVec2::new(u, v)));
    along_v.chain(v.iter().map(move |&v| ends(u).map(|u| DVec2::new(u, v))))
}

fn add_trim_edge(mesh: &mut Mesh, from: FixedVertexHandle, to: FixedVertexHandle) -> Result<(), Error> {
    let direction = steps(mesh.vertex(to)) - steps(mesh.vertex(from));
    let parts = mesh.try_add_constraint(from, to);
    Error::IntersectingTrim.unless(!parts.is_empty())?;
    for part in parts {
        let [start, end] = mesh.directed_edge(part).vertices().map(steps);
        let rise = if (end - start).dot(direction) > 0.0 { 1 } else { -1 };
        *mesh.directed_edge_data_mut(part) += rise;
        *mesh.directed_edge_data_mut(part.rev()) -= rise;
    }
    Ok(())
}

/// The winding number of each face, spreading inwards from the outer face, where it is zero.
fn windings(mesh: &Mesh) -> Vec<i32> {
    let mut windings = vec![None; mesh.num_all_faces()];
    // Each edge has a face of the given winding on its right.
    let mut entrances: Vec<_> = mesh.convex_hull().map(|edge| (edge.rev(), 0)).collect();
    while let Some((edge, outside)) = entrances.pop() {
        let Some(face) = edge.face().as_inner().filter(|face| windings[face.index()].is_none()) else {
            continue;
        };
        let winding = outside + edge.data();
        windings[face.index()] = Some(winding);
        entrances.extend([edge.next(), edge.prev()].map(|exit| (exit.rev(), winding)));
    }
    windings.into_iter().map(Option::unwrap_or_default).collect()
}

/// Joins cells, each given by its lowest and highest corner, into strips along v.
fn strips(mut cells: Vec<[DVec2; 2]>) -> Vec<DomainPrimitive> {
    cells.sort_by(|[a, _], [b, _]| a.x.total_cmp(&b.x).then(a.y.total_cmp(&b.y)));
    let strip = |run: &[[DVec2; 2]]| {
        let [low, high] = run[0];
        let rungs = std::iter::once(low.y).chain(run.iter().map(|[_, high]| high.y));
        (Primitive::QuadStrip, rungs.flat_map(|v| [low.with_y(v), high.with_y(v)]).collect())
    };
    cells.chunk_by(|a, b| a[0].x == b[0].x && a[1].x == b[1].x && a[1].y == b[0].y).map(strip).collect()
}
