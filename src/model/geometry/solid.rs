//! Finds the parts of a mesh whose back faces are always hidden from outside.

use std::hash::{BuildHasher, RandomState};

use glam::{Vec3, Vec4Swizzles};

use super::{Layout, Mesh, Part, Topology};

/// A smaller mesh has nothing to gain.
const LEAST_TRIANGLES: usize = 64;
/// The solid parts need this many times the triangles of the others, which are drawn twice.
const LEAST_RATIO: usize = 4;

/// A mesh's triangles for drawing with back faces culled. A part that is not solid has each of its
/// triangles in both windings, so that it looks as it does without culling.
#[derive(Debug)]
pub struct Solids {
    pub indices: Vec<u32>,
    /// Where each part's indices start, and where the last one's end.
    pub starts: Vec<u32>,
}

impl Solids {
    /// `None` unless most of the mesh is solid. It is for smooth filling.
    pub fn of(mesh: &Mesh) -> Option<Self> {
        let triangles = |part: &Part| match part.topology {
            Topology::Triangles => {
                mesh.indices()[mesh.smooth_fill_offset..]
                    [part.indices.start as usize..part.indices.end as usize]
                    .as_chunks::<3>()
                    .0
            }
            _ => &[],
        };
        let are_solid: Vec<bool> = mesh
            .parts()
            .iter()
            .map(|part| part.bounds.is_some_and(|bounds| is_solid(mesh, triangles(part), bounds.centre)))
            .collect();
        let count = |solid: bool| -> usize {
            mesh.parts()
                .iter()
                .zip(&are_solid)
                .filter(|(_, is_solid)| **is_solid == solid)
                .map(|(part, _)| triangles(part).len())
                .sum()
        };
        if count(true) < LEAST_TRIANGLES.max(LEAST_RATIO * count(false)) {
            return None;
        }
        let mut solids = Self { indices: Vec::new(), starts: vec![0] };
        for (part, is_solid) in mesh.parts().iter().zip(are_solid) {
            for &[a, b, c] in triangles(part).iter().filter(|triangle| !is_collapsed(triangle)) {
                solids.indices.extend_from_slice(&[a, b, c, b, a, c][..if is_solid { 3 } else { 6 }]);
            }
            solids.starts.push(solids.indices.len() as u32);
        }
        Some(solids)
    }
}

fn is_collapsed(&[a, b, c]: &[u32; 3]) -> bool {
    a == b || b == c || c == a
}

/// Whether the surface is closed, and every triangle faces away from `centre`. A ray from outside
/// then meets a front face first. Neighbours have to share their vertices, colours and all, so
/// that the two faces which meet at the outline look alike there.
fn is_solid(mesh: &Mesh, triangles: &[[u32; 3]], centre: Vec3) -> bool {
    let faces_outward = |triangle: &[u32; 3]| {
        let [a, b, c] = triangle.map(|index| mesh.vertices().get(index)[Layout::POSITION].xyz() - centre);
        is_collapsed(triangle) || a.dot((b - a).cross(c - a)) > 0.0
    };
    // On a closed surface each edge runs both ways, so their hashes cancel.
    let hasher = RandomState::new();
    let imbalance = |&[a, b, c]: &[u32; 3]| {
        let signed = |(from, to): (u32, u32)| {
            hasher
                .hash_one(u64::from(from.min(to)) << 32 | u64::from(from.max(to)))
                .wrapping_mul(from.cmp(&to) as i64 as u64)
        };
        [(a, b), (b, c), (c, a)].into_iter().map(signed)
    };
    triangles.iter().all(faces_outward)
        && triangles.iter().flat_map(imbalance).fold(0, u64::wrapping_add) == 0
}
