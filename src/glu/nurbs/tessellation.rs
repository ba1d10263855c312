//! The primitives that a curve or surface comes to.

use std::sync::Arc;

use glam::{Vec3, Vec4};

use crate::base::memory;
use crate::model::command::Command;
use crate::model::geometry::{Layout, Mesh, MeshBuilder, Vertices};
use crate::model::state::{Attribute, Attributes, Current};
use crate::{Context, Primitive, Result};

/// All samples of a tessellation have the same attributes.
#[derive(Clone, Copy, Debug)]
pub struct Sample {
    pub position: Vec3,
    /// The normal is derived from the positions if that was asked for, and else the map's.
    pub normal: Option<Vec3>,
    pub mapped_normal: Option<Vec3>,
    pub color: Option<Vec4>,
    pub tex_coord: Option<Vec4>,
}

impl Sample {
    fn attributes(&self, is_mapped: bool) -> impl Iterator<Item = (Attribute, Vec4)> {
        let normal =
            if is_mapped { self.mapped_normal } else { self.normal }.map(|normal| normal.extend(0.0));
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
        let (Some(sample), Some(&(kind, _))) = (self.samples.first(), self.primitives.first()) else {
            return Ok(());
        };
        let derived = self.mesh(sample, kind, false)?;
        // Only when a list is called is it known whether `GL_AUTO_NORMAL` is on.
        let mapped =
            match gl.open_list().is_some() && self.samples.iter().any(|it| it.normal != it.mapped_normal) {
                true => self.mesh(sample, kind, true)?,
                false => Arc::clone(&derived),
            };
        gl.run(&Command::Nurbs([mapped, derived]))
    }

    /// `sample` and `kind` are any of its samples and primitives.
    fn mesh(&self, sample: &Sample, kind: Primitive, is_mapped: bool) -> Result<Arc<Mesh>> {
        let supplied =
            sample.attributes(is_mapped).fold(Attributes::NONE, |set, (attribute, _)| set.with(attribute));
        let uses = self.primitives.iter().map(|(_, indices)| indices.len()).sum();
        memory::claim_temporary(MeshBuilder::bytes_to_claim(
            Layout::holding(supplied),
            self.samples.len(),
            uses,
        )?)?;
        let (mut mesh, mut values) = (MeshBuilder::default(), Current::default());
        mesh.vertices = Vertices::new(Layout::holding(supplied));
        let part = mesh.begin_part(kind.topology());
        let tag = mesh.tag(part, !supplied);
        for sample in &self.samples {
            sample.attributes(is_mapped).for_each(|(attribute, value)| values[attribute] = value);
            mesh.vertices.push(sample.position.extend(1.0), &values, tag);
        }
        for (kind, indices) in &self.primitives {
            mesh.add_primitive(*kind, indices.len() as u32, |nth| indices[nth as usize]);
        }
        Ok(mesh.finish())
    }
}
