//! Measures a parameter in sample steps, so that a grid's cells are about square whatever the knots are.
//!
//! In the parameters themselves, the Delaunay triangles of a narrow span would fan out across its whole patch.

use super::patch::Patch;

pub struct Ruler<'a> {
    knots: &'a [f64],
    /// The steps up to each knot.
    marks: Vec<f64>,
}

impl<'a> Ruler<'a> {
    /// The rulers along u and v. A span is as long as the most steps that a patch has in it.
    pub fn pair(knots: &'a [Vec<f64>; 2], patches: &[Patch]) -> [Self; 2] {
        let columns = knots[1].len() - 1;
        [0, 1].map(|axis| {
            let mut marks = vec![0.0_f64; knots[axis].len()];
            for (index, patch) in patches.iter().enumerate() {
                let end = [index / columns, index % columns][axis] + 1;
                marks[end] = marks[end].max(patch.steps[axis].into());
            }
            (1..marks.len()).for_each(|end| marks[end] += marks[end - 1]);
            Self { knots: &knots[axis], marks }
        })
    }

    /// Exact at the knots and linear between them, so that a line within a patch stays straight.
    pub fn measure(&self, parameter: f64) -> f64 {
        let Self { knots, marks } = self;
        let end = knots.partition_point(|&knot| knot <= parameter).clamp(1, knots.len() - 1);
        let share = (parameter - knots[end - 1]) / (knots[end] - knots[end - 1]);
        marks[end - 1] + share * (marks[end] - marks[end - 1])
    }

    /// The span that begins at or before a measure, and ends after it.
    pub fn span_at(&self, measure: f64) -> Option<usize> {
        let end = self.marks.partition_point(|&mark| mark <= measure);
        (1..self.marks.len()).contains(&end).then(|| end - 1)
    }
}
