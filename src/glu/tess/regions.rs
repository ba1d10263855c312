//! Triangulates an arrangement, and finds which triangles a winding rule puts inside.

use spade::handles::DirectedEdgeHandle;
use spade::{CdtEdge, ConstrainedDelaunayTriangulation, Point2, Triangulation};

use super::WindingRule;
use super::snap::Arrangement;

/// An edge of the triangle on its left.
type Edge<'a> = DirectedEdgeHandle<'a, Point2<f64>, (), CdtEdge<()>, ()>;

pub(super) struct Regions {
    /// Its vertices have the indices of their sites.
    mesh: ConstrainedDelaunayTriangulation<Point2<f64>>,
    /// Whether each face of the mesh is inside.
    is_inside: Vec<bool>,
}

impl Regions {
    pub fn new(arrangement: &Arrangement, rule: WindingRule) -> Self {
        let sites = arrangement.sites.iter().map(|site| site.as_dvec2().to_array().into()).collect();
        let mesh: ConstrainedDelaunayTriangulation<Point2<f64>> =
            ConstrainedDelaunayTriangulation::bulk_load_cdt(sites, arrangement.edges().collect())
                .expect("grid points are finite and in range");

        // Winding numbers spread inwards from the unbounded face, where they are zero.
        let mut windings = vec![None; mesh.num_all_faces()];
        windings[mesh.outer_face().index()] = Some(0);
        let mut entrances: Vec<_> = mesh.convex_hull().map(|edge| (edge.rev(), 0)).collect();
        while let Some((edge, behind)) = entrances.pop() {
            if let unknown @ None = &mut windings[edge.face().index()] {
                let winding = behind + arrangement.winding_step(edge.from().index(), edge.to().index());
                *unknown = Some(winding);
                entrances.extend([edge.next(), edge.prev()].map(|exit| (exit.rev(), winding)));
            }
        }
        let is_inside = windings.into_iter().map(|winding| rule.includes(winding.unwrap_or(0))).collect();
        Self { mesh, is_inside }
    }

    fn has_inside_on_left(&self, edge: Edge) -> bool {
        self.is_inside[edge.face().index()]
    }

    fn is_boundary(&self, edge: Edge) -> bool {
        self.has_inside_on_left(edge) && !self.has_inside_on_left(edge.rev())
    }

    /// The corners of anticlockwise triangles: a site, and whether the edge from it is on the boundary.
    pub fn corners(&self) -> impl Iterator<Item = (usize, bool)> {
        let triangles = self.mesh.inner_faces().filter(|face| self.is_inside[face.index()]);
        triangles
            .flat_map(|face| face.adjacent_edges())
            .map(|edge| (edge.from().index(), self.is_boundary(edge)))
    }

    /// Loops of sites with the inside on their left. Regions that only touch get a loop each.
    pub fn outlines(&self) -> Vec<Vec<usize>> {
        let mut is_traced = vec![false; self.mesh.num_directed_edges()];
        let mut outlines = Vec::new();
        for mut edge in self.mesh.directed_edges().filter(|&edge| self.is_boundary(edge)) {
            let mut outline = Vec::new();
            while !std::mem::replace(&mut is_traced[edge.index()], true) {
                outline.push(edge.from().index());
                edge = edge.next();
                while !self.is_boundary(edge) {
                    edge = edge.rev().next();
                }
            }
            if !outline.is_empty() {
                outlines.push(outline);
            }
        }
        outlines
    }
}
