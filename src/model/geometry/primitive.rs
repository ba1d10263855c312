//! Turns the ten legacy primitives into indexed points, lines and triangles.
//! The vertex that flat shading uses always comes last.

gl_enum! {
    /// What a run of vertices draws.
    #[non_exhaustive]
    pub enum Primitive {
        Points = GL_POINTS,
        Lines = GL_LINES,
        LineLoop = GL_LINE_LOOP,
        LineStrip = GL_LINE_STRIP,
        Triangles = GL_TRIANGLES,
        TriangleStrip = GL_TRIANGLE_STRIP,
        TriangleFan = GL_TRIANGLE_FAN,
        Quads = GL_QUADS,
        QuadStrip = GL_QUAD_STRIP,
        Polygon = GL_POLYGON,
    }

    /// What core GL draws. One point, line or triangle is an element.
    pub(crate) enum Topology {
        Points = GL_POINTS,
        Lines = GL_LINES,
        Triangles = GL_TRIANGLES,
    }
}

/// Where a run of vertices lies in a primitive that was too long to draw at once.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Piece {
    pub is_first: bool,
    pub is_last: bool,
}

impl Piece {
    pub const WHOLE: Self = Self { is_first: true, is_last: true };
}

impl Topology {
    /// How many vertices each element has.
    pub fn vertices(self) -> usize {
        self as usize + 1
    }
}

impl Primitive {
    pub(crate) fn topology(self) -> Topology {
        match self {
            Self::Points => Topology::Points,
            Self::Lines | Self::LineLoop | Self::LineStrip => Topology::Lines,
            _ => Topology::Triangles,
        }
    }

    /// How many vertices make one shape, where shapes share none.
    pub(crate) fn independent_size(self) -> Option<u32> {
        match self {
            Self::Points => Some(1),
            Self::Lines => Some(2),
            Self::Triangles => Some(3),
            Self::Quads => Some(4),
            _ => None,
        }
    }

    /// Appends the elements of `count` vertices, numbered from `first`. Leftover vertices are dropped.
    #[inline]
    pub(crate) fn assemble(self, first: u32, count: u32, piece: Piece, indices: &mut Vec<u32>) {
        fn repeat<const N: usize>(indices: &mut Vec<u32>, times: u32, shape: impl Fn(u32) -> [u32; N]) {
            indices.extend((0..times).flat_map(shape));
        }
        let from = |start: u32| move |offset: u32| first + start + offset;
        let fanned = count.saturating_sub(2);
        match self {
            Self::Points => indices.extend(first..first + count),
            Self::Lines => indices.extend(first..first + count / 2 * 2),
            Self::Triangles => indices.extend(first..first + count / 3 * 3),
            Self::LineStrip => repeat(indices, count.saturating_sub(1), |n| [0, 1].map(from(n))),
            Self::LineLoop => {
                // A later piece starts with the loop's first vertex only in order to close it.
                let skipped = u32::from(!piece.is_first);
                repeat(indices, count.saturating_sub(1 + skipped), |n| [0, 1].map(from(n + skipped)));
                if piece.is_last && count >= 2 {
                    indices.extend([first + count - 1, first]);
                }
            }
            Self::TriangleStrip => repeat(indices, fanned, |n| [n & 1, 1 - (n & 1), 2].map(from(n))),
            Self::TriangleFan => repeat(indices, fanned, |n| [0, n + 1, n + 2].map(from(0))),
            // A polygon is the one primitive that takes its flat colour from its first vertex.
            Self::Polygon => repeat(indices, fanned, |n| [n + 1, n + 2, 0].map(from(0))),
            Self::Quads => repeat(indices, count / 4, |n| [0, 1, 3, 1, 2, 3].map(from(4 * n))),
            Self::QuadStrip => repeat(indices, fanned / 2, |n| [0, 1, 3, 2, 0, 3].map(from(2 * n))),
        }
    }

    /// [`Primitive::assemble`] and [`Primitive::resplit_for_smooth_fill`] in one pass.
    #[inline]
    pub(crate) fn assemble_for_smooth_fill(
        self,
        first: u32,
        count: u32,
        piece: Piece,
        indices: &mut Vec<u32>,
    ) {
        if self != Self::Quads {
            return self.assemble(first, count, piece, indices);
        }
        indices.reserve(count as usize / 4 * 6);
        for corner in (0..count / 4).map(|nth| first + 4 * nth) {
            indices.extend_from_slice(&[0, 1, 2, 0, 2, 3].map(|offset| corner + offset));
        }
    }

    /// Splits assembled quads along their other diagonal, the one from their first vertex.
    ///
    /// That is the split that GPUs and Mesa make, and that concave and many-coloured quads were drawn
    /// for. Flat shading cannot use it, as only one of its triangles has the last vertex.
    pub(crate) fn resplit_for_smooth_fill(self, indices: &mut [u32]) {
        if self == Self::Quads {
            for quad in indices.as_chunks_mut().0 {
                let [a, b, d, _, c, _] = *quad;
                *quad = [a, b, c, a, c, d];
            }
        }
    }

    /// Which edges of the `nth` of `total` triangles belong to the primitive's outline.
    /// Edge k starts at corner k.
    fn outline(self, nth: usize, total: usize, piece: Piece) -> [bool; 3] {
        match self {
            Self::Quads => [true, !nth.is_multiple_of(2), nth.is_multiple_of(2)],
            Self::QuadStrip => [true, nth.is_multiple_of(2), !nth.is_multiple_of(2)],
            Self::Polygon => [true, piece.is_last && nth + 1 == total, piece.is_first && nth == 0],
            _ => [true; 3],
        }
    }

    /// The edges of its outline that a triangle draws, given its corners' edge flags. In this order
    /// the edges of successive triangles join up.
    pub(crate) fn drawn_edges(
        self,
        nth: usize,
        total: usize,
        piece: Piece,
        flags: [bool; 3],
    ) -> impl Iterator<Item = usize> + Clone {
        // Strips and fans ignore edge flags (GL 1.5 §2.6.2).
        let obeys_flags = matches!(self, Self::Triangles | Self::Quads | Self::Polygon);
        let outline = self.outline(nth, total, piece);
        [2, 0, 1].into_iter().filter(move |&k| outline[k] && (flags[k] || !obeys_flags))
    }

    /// Whether the line stipple begins anew with the `nth` element.
    pub(crate) fn restarts_stipple(self, nth: usize, piece: Piece) -> bool {
        match self {
            Self::LineStrip | Self::LineLoop | Self::Polygon => nth == 0 && piece.is_first,
            Self::Quads | Self::QuadStrip => nth.is_multiple_of(2),
            _ => true,
        }
    }

    /// Splits an unfinished primitive of `count` vertices: how many can be drawn now, and which
    /// vertices the next piece has to start with.
    pub(crate) fn split(self, count: u32) -> (u32, Vec<u32>) {
        let nothing_yet = || (0, (0..count).collect());
        match self {
            Self::Points | Self::Lines | Self::Triangles | Self::Quads => {
                let drawn = count - count % self.independent_size().unwrap_or(1);
                (drawn, (drawn..count).collect())
            }
            _ if count < 4 => nothing_yet(),
            Self::LineStrip => (count, vec![count - 1]),
            Self::LineLoop | Self::TriangleFan => (count, vec![0, count - 1]),
            // The closing edge needs a triangle in the last piece.
            Self::Polygon => (count - 1, vec![0, count - 2, count - 1]),
            // An even split keeps the winding of what follows.
            Self::TriangleStrip | Self::QuadStrip => (count & !1, ((count & !1) - 2..count).collect()),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::gl_enum::GlEnum;

    fn elements(primitive: Primitive, vertices: &[u32], piece: Piece) -> Vec<(Vec<u32>, [bool; 3])> {
        let mut indices = Vec::new();
        primitive.assemble(0, vertices.len() as u32, piece, &mut indices);
        let chunks = indices.chunks(primitive.topology().vertices());
        let total = chunks.len();
        let named = |element: &[u32]| element.iter().map(|&index| vertices[index as usize]).collect();
        chunks
            .enumerate()
            .map(|(nth, element)| (named(element), primitive.outline(nth, total, piece)))
            .collect()
    }

    #[test]
    fn a_split_primitive_has_the_same_elements_and_outline_wherever_it_is_split() {
        for &primitive in Primitive::ALL {
            for total in 0..12 {
                let all: Vec<u32> = (0..total).collect();
                for at in 0..=total {
                    let (drawn, kept) = primitive.split(at);
                    let rest: Vec<u32> = kept.into_iter().chain(at..total).collect();
                    let mut pieces =
                        elements(primitive, &all[..drawn as usize], Piece { is_first: true, is_last: false });
                    pieces.extend(elements(primitive, &rest, Piece { is_first: drawn == 0, is_last: true }));
                    assert_eq!(pieces, elements(primitive, &all, Piece::WHOLE), "{primitive:?} {at}/{total}");
                }
            }
        }
    }
}
