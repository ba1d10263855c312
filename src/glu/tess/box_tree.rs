//! A hierarchy of bounding boxes, which finds what lies along a segment without visiting everything.

use std::ops::Range;

use glam::DVec2;

use super::plane::Point;

const LEAF_SIZE: usize = 8;

#[derive(Clone, Copy)]
struct Bounds {
    low: DVec2,
    high: DVec2,
}

impl Bounds {
    fn of(segment: [Point; 2]) -> Self {
        let [from, to] = segment.map(Point::as_dvec2);
        Self { low: from.min(to), high: from.max(to) }
    }

    fn union(self, other: Self) -> Self {
        Self { low: self.low.min(other.low), high: self.high.max(other.high) }
    }

    fn centre(self) -> DVec2 {
        (self.low + self.high) / 2.0
    }

    /// Whether the segment that spans `span` in `direction` may come within a grid step of this box.
    fn is_near(self, span: Self, direction: DVec2) -> bool {
        let reach = (self.high - self.low) / 2.0 + 1.0;
        self.low.cmple(span.high).all()
            && span.low.cmple(self.high).all()
            && direction.perp_dot(self.centre() - span.centre()).abs() <= direction.perp().abs().dot(reach)
    }
}

struct Node {
    bounds: Bounds,
    /// The range is empty unless this node is a leaf.
    items: Range<usize>,
    /// The first node that is not a descendant. Descendants follow their ancestor directly.
    after: usize,
}

pub(super) struct BoxTree {
    nodes: Vec<Node>,
    items: Vec<(usize, Bounds)>,
}

impl BoxTree {
    pub fn new(segments: impl Iterator<Item = [Point; 2]>) -> Self {
        let mut tree = Self { nodes: Vec::new(), items: segments.map(Bounds::of).enumerate().collect() };
        tree.add_subtree(0..tree.items.len());
        tree
    }

    fn add_subtree(&mut self, range: Range<usize>) {
        let items = &mut self.items[range.clone()];
        let Some(bounds) = items.iter().map(|item| item.1).reduce(Bounds::union) else { return };
        let node = self.nodes.len();
        self.nodes.push(Node { bounds, items: 0..0, after: 0 });
        if items.len() <= LEAF_SIZE {
            self.nodes[node].items = range;
        } else {
            // The axis follows the centres, since long boxes side by side are only told apart across.
            let centres = items.iter().map(|item| Bounds { low: item.1.centre(), high: item.1.centre() });
            let spread = centres.reduce(Bounds::union).unwrap_or(bounds);
            let (axis, half) = ((spread.high - spread.low).max_position(), items.len() / 2);
            items.select_nth_unstable_by(half, |a, b| a.1.centre()[axis].total_cmp(&b.1.centre()[axis]));
            self.add_subtree(range.start..range.start + half);
            self.add_subtree(range.start + half..range.end);
        }
        self.nodes[node].after = self.nodes.len();
    }

    /// Visits the index of each item that overlaps the box of `segment` within a grid step of its
    /// line, and of some others.
    pub fn visit_along(&self, segment: [Point; 2], mut visit: impl FnMut(usize)) {
        let (span, direction) = (Bounds::of(segment), (segment[1] - segment[0]).as_dvec2());
        let mut next = 0;
        while let Some(node) = self.nodes.get(next) {
            if node.bounds.is_near(span, direction) {
                self.items[node.items.clone()].iter().for_each(|item| visit(item.0));
                next += 1;
            } else {
                next = node.after;
            }
        }
    }
}
