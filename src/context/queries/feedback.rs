//! Feedback: the primitives that would be drawn, after transformation, lighting and clipping (GL 1.5 §5.3).

use glam::Vec4;

use crate::Result;
use crate::base::memory;
use crate::base::registry::{
    GL_BITMAP_TOKEN, GL_COPY_PIXEL_TOKEN, GL_DRAW_PIXEL_TOKEN, GL_LINE_RESET_TOKEN, GL_LINE_TOKEN,
    GL_PASS_THROUGH_TOKEN, GL_POINT_TOKEN, GL_POLYGON_TOKEN,
};
use crate::context::Context;
use crate::model::command::Command;
use crate::model::state::RenderMode;

/// A vertex as it would be rasterised.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct FeedbackVertex {
    /// The window's x and y in pixels from the lower left, the depth from 0 to 1, and the clip coordinate w.
    pub position: Vec4,
    /// The colour after lighting. In colour-index mode, its first component is the index.
    pub color: Vec4,
    /// The coordinates of the first texture unit, after the texture matrix.
    pub tex_coord: Vec4,
}

/// One thing that [`Context::feedback`] saw.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum FeedbackRecord {
    /// A point.
    Point(FeedbackVertex),
    /// A line segment, or an edge of an outlined polygon.
    Line {
        /// Its start and its end.
        ends: [FeedbackVertex; 2],
        /// Whether the line stipple starts again with this segment.
        resets_stipple: bool,
    },
    /// A filled polygon. Larger ones may arrive as several triangles.
    Polygon(Vec<FeedbackVertex>),
    /// A bitmap, at this raster position.
    Bitmap(FeedbackVertex),
    /// A pixel rectangle that is drawn from memory, at this raster position.
    DrawPixels(FeedbackVertex),
    /// A pixel rectangle that is copied, at this raster position.
    CopyPixels(FeedbackVertex),
    /// A marker from [`Context::pass_through`].
    PassThrough(f32),
}

/// Reads the words of a feedback buffer of the fullest type.
struct Records<I> {
    values: I,
    /// 1 in colour-index mode, and else 4.
    color_components: usize,
}

impl<I: Iterator<Item = f32>> Records<I> {
    fn vertex(&mut self) -> FeedbackVertex {
        let [position, color, tex_coord] = [4, self.color_components, 4].map(|count| {
            let mut vector = Vec4::W;
            (0..count).zip(&mut self.values).for_each(|(nth, value)| vector[nth] = value);
            vector
        });
        FeedbackVertex { position, color, tex_coord }
    }

    /// Reads the record that `token` begins.
    fn record(&mut self, token: f32) -> Result<FeedbackRecord> {
        Ok(match token as u32 {
            GL_POINT_TOKEN => FeedbackRecord::Point(self.vertex()),
            token @ (GL_LINE_TOKEN | GL_LINE_RESET_TOKEN) => FeedbackRecord::Line {
                ends: [self.vertex(), self.vertex()],
                resets_stipple: token == GL_LINE_RESET_TOKEN,
            },
            GL_POLYGON_TOKEN => {
                let count = self.values.next().unwrap_or_default() as usize;
                let mut corners = memory::vec_with_capacity(count)?;
                corners.extend((0..count).map(|_| self.vertex()));
                FeedbackRecord::Polygon(corners)
            }
            GL_BITMAP_TOKEN => FeedbackRecord::Bitmap(self.vertex()),
            GL_DRAW_PIXEL_TOKEN => FeedbackRecord::DrawPixels(self.vertex()),
            GL_COPY_PIXEL_TOKEN => FeedbackRecord::CopyPixels(self.vertex()),
            _ => FeedbackRecord::PassThrough(self.values.next().unwrap_or_default()),
        })
    }
}

impl Context {
    /// Runs `draw` without changing the picture, and returns what would have been rasterised, in drawing order.
    ///
    /// ```
    /// # #[cfg(feature = "window")] {
    /// use glassic::{FeedbackRecord, Primitive};
    /// # let mut window = glassic::Window::headless([8, 8])?;
    /// # let gl = window.gl();
    /// let records = gl.feedback(|gl| Ok(gl.draw(Primitive::Points, |points| _ = points.vertex([0.5, 0.0]))))?;
    /// assert!(matches!(records[..], [FeedbackRecord::Point(point)] if point.position.x == 6.0));
    /// # }
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// When selection or feedback is already under way, a list is being recorded, `draw` fails, or memory runs out.
    #[doc(alias = "glRenderMode", alias = "glFeedbackBuffer")]
    pub fn feedback(&mut self, draw: impl FnOnce(&mut Self) -> Result) -> Result<Vec<FeedbackRecord>> {
        let values = self.gather(RenderMode::Feedback, draw)?.into_iter().map(f32::from_bits);
        let mut reader =
            Records { values, color_components: if self.state.pipeline.is_indexed { 1 } else { 4 } };
        let mut records = Vec::new();
        while let Some(token) = reader.values.next() {
            memory::push(&mut records, reader.record(token)?)?;
        }
        Ok(records)
    }

    /// Puts a marker between the records of [`Context::feedback`], and does nothing elsewhere: `glPassThrough`.
    #[doc(alias = "glPassThrough")]
    pub fn pass_through(&mut self, marker: f32) {
        self.run_infallible(&Command::PassThrough(marker));
    }

    pub(in crate::context) fn add_feedback_marker(&mut self, marker: f32) {
        if self.state.pipeline.render_mode == RenderMode::Feedback {
            self.state.feedback.records.extend([GL_PASS_THROUGH_TOKEN as f32, marker]);
        }
    }
}
