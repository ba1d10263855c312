//! The primitives that a curve or surface comes to.

use glam::{Vec3, Vec4};

use crate::command::Command;
use crate::geometry::{Layout, MeshBuilder, Vertices};
use crate::state::{Attribute, Attributes, Current};
use crate::{Context, Face, PolygonMode, Primitive, Result};

/// All samples of a tessellation have the same attributes.
#[derive(Clone, Copy, Debug)]
pub struct Sample {
    pub position: Vec3,
    pub normal: Option<Vec3>,
    pub color: Option<Vec4>,
    pub tex_coord: Option<Vec4>,
}

impl Sample {
    fn attributes(&self) -> impl Iterator<Item = (Attribute, Vec4)> {
        let normal = self.normal.map(|normal| normal.extend(0.0));
        [
            (Attribute::NORMAL, normal),
            (Attribute::COLOR, self.color),
            (Attribute::tex_coord(0), self.tex_coord),
        ]
        .into_iter()
        .filter_map(|(attribute, value)| Some((attribute, value?)))
    }
}

#[derive(Debug, Default)]
pub struct Tessellation {
    pub samples: Vec<Sample>,
    /// All lines or all polygons, as indices of samples.
    pub primitives: Vec<(Primitive, Vec<u32>)>,
}

impl Tessellation {
    /// Like an evaluator, it leaves the current attributes as they are, in a list too.
    pub fn draw(&self, gl: &mut Context) -> Result {
        let (Some(sample), Some((kind, _))) = (self.samples.first(), self.primitives.first()) else {
            return Ok(());
        };
        let supplied = sample.attributes().fold(Attributes::NONE, |set, (attribute, _)| set.with(attribute));
        let uses = self.primitives.iter().map(|(_, indices)| indices.len()).sum();
        MeshBuilder::claim(Layout::holding(supplied), self.samples.len(), uses)?;
        let (mut mesh, mut values) = (MeshBuilder::default(), Current::default());
        mesh.vertices = Vertices::new(Layout::holding(supplied));
        let part = mesh.begin_part(kind.topology());
        let tag = mesh.tag(part, !supplied);
        for sample in &self.samples {
            sample.attributes().for_each(|(attribute, value)| values[attribute] = value);
            mesh.vertices.push(sample.position.extend(1.0), &values, tag);
        }
        for (kind, indices) in &self.primitives {
            mesh.add_primitive(*kind, indices.len() as u32, |nth| indices[nth as usize]);
        }
        // GLU's display mode overrides the polygon mode. A list cannot know which mode to go back to.
        let [front, back] = gl.state.pipeline.polygon.modes;
        let overrides = [front, back] != [PolygonMode::Fill; 2] && gl.open_list().is_none();
        if overrides {
            gl.polygon_mode(Face::FrontAndBack, PolygonMode::Fill);
        }
        gl.run_infallible(&Command::Shape(mesh.finish()));
        if overrides {
            gl.polygon_mode(Face::Front, front);
            gl.polygon_mode(Face::Back, back);
        }
        Ok(())
    }
}
