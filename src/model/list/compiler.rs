//! Compiles commands, as they arrive, into one mesh and the steps between its parts.
//!
//! Vertices keep their object coordinates and every other command is kept as it is, so a replay
//! computes exactly what the direct calls would. A primitive that cannot be known in full now (it
//! ends in another list, or calls one) is kept as commands too.

use glam::Vec4;

use super::size_limit::Budget;
use super::{CompiledList, Step, call_limit};
use crate::Result;
use crate::base::memory;
use crate::base::optimizations::Optimizations;
use crate::model::command::Command;
use crate::model::geometry::{INHERITED, Layout, Mesh, MeshBuilder, Part, Primitive, Topology};
use crate::model::state::{Attribute, Attributes, Current};

/// A list with fewer vertices is not searched for equal ones.
const LEAST_SHARED: u32 = 256;

#[derive(Clone, Copy, Debug, Default)]
enum Phase {
    #[default]
    Outside,
    /// The primitive's vertices are going into the mesh, from index `first`. The steps from `step` on
    /// came after its begin.
    Meshing { primitive: Primitive, first: u32, part: u32, step: usize },
    /// The primitive is being kept as commands.
    Verbatim,
}

#[derive(Debug)]
pub struct Compiler {
    steps: Vec<Step>,
    mesh: MeshBuilder,
    phase: Phase,
    /// The current attributes, as far as they are `known`.
    values: Current,
    /// The attributes that the list has set itself. The rest come from its caller.
    known: Attributes,
    /// The attributes whose latest value no step sets yet.
    unsaved: Attributes,
    budget: Budget,
}

impl Default for Compiler {
    fn default() -> Self {
        let (steps, mesh, phase, values, known, unsaved, budget) = Default::default();
        let mut compiler = Self { steps, mesh, phase, values, known, unsaved, budget };
        compiler.forget(Attributes::ALL);
        compiler
    }
}

/// After an error, a compiler is good only for dropping.
impl Compiler {
    pub fn record(&mut self, command: &Command) -> Result {
        match (command, self.phase) {
            (&Command::Attribute(attribute, value), _) => self.attribute(attribute, value)?,
            (&Command::Vertex(position), _) => self.vertex(position)?,
            (&Command::Begin(primitive), Phase::Outside) => self.begin(primitive),
            (Command::End, Phase::Meshing { .. }) => self.end()?,
            (&Command::Rect(a, b), Phase::Outside) => {
                Command::rect_steps(a, b).iter().try_for_each(|step| self.record(step))?
            }
            (Command::Shape(shape), Phase::Outside) if !shape.parts().is_empty() => self.shape(shape)?,
            (Command::Material(..), Phase::Meshing { first, .. }) if first == self.mesh.vertices.len() => {
                self.keep(command)?;
                if let Phase::Meshing { part, .. } = &mut self.phase {
                    *part = self.mesh.part_count();
                }
            }
            (Command::Material(..), Phase::Meshing { primitive, first, .. })
                if self.is_between_shapes(primitive, first) =>
            {
                self.end()?;
                self.keep(command)?;
                self.begin(primitive);
            }
            _ => {
                self.abandon_meshing()?;
                self.keep(command)?;
                if matches!(command, Command::End) {
                    self.phase = Phase::Outside;
                }
            }
        }
        Ok(())
    }

    pub fn finish(mut self, optimizations: Optimizations) -> Result<CompiledList> {
        self.abandon_meshing()?;
        self.save_attributes()?;
        self.budget.spend(size_of::<CompiledList>() + size_of::<Mesh>())?;
        // Sharing takes a copy of the vertices that may grow to twice their size, and a table.
        if self.mesh.vertices.len() >= LEAST_SHARED
            && optimizations.contains(Optimizations::SHARING)
            && memory::claim(4 * size_of_val(self.mesh.vertices.entries())).is_ok()
        {
            self.mesh.share_vertices();
        }
        let affects_calls = self.steps.iter().any(Step::affects_calls);
        let cost = call_limit::cost(&self.steps, self.budget.spent());
        Ok(CompiledList { steps: self.steps.into(), mesh: self.mesh.finish(), affects_calls, cost })
    }

    #[inline]
    pub fn attribute(&mut self, attribute: Attribute, value: Vec4) -> Result {
        if !self.known.contains(attribute) {
            self.widen(attribute)?;
            self.known = self.known.with(attribute);
        }
        self.values[attribute] = value;
        self.unsaved = self.unsaved.with(attribute);
        Ok(())
    }

    #[inline]
    pub fn vertex(&mut self, position: Vec4) -> Result {
        let Phase::Meshing { part, .. } = self.phase else { return self.keep(&Command::Vertex(position)) };
        self.budget.spend(self.mesh.vertices.layout().byte_size() + MeshBuilder::INDEX_BYTES_PER_USE)?;
        let tag = self.mesh.tag(part, !self.known).with_edge_flag(self.values.edge_flag());
        self.mesh.vertices.push(position, &self.values, tag);
        Ok(())
    }

    fn widen(&mut self, attribute: Attribute) -> Result {
        let vertices = &mut self.mesh.vertices;
        if Layout::holding(vertices.layout().extras().with(attribute)) != vertices.layout() {
            self.budget.spend(vertices.len() as usize * size_of::<Vec4>())?;
            vertices.widen(attribute);
        }
        Ok(())
    }

    fn push_step(&mut self, command: &Command) -> Result {
        self.budget.spend(size_of::<Step>() + command.owned_bytes())?;
        self.steps.push(Step::Run(command.clone()));
        Ok(())
    }

    fn begin(&mut self, primitive: Primitive) {
        let part = self.continued_part(primitive.topology()).unwrap_or(self.mesh.part_count());
        self.phase =
            Phase::Meshing { primitive, first: self.mesh.vertices.len(), part, step: self.steps.len() };
    }

    fn end(&mut self) -> Result {
        let Phase::Meshing { primitive, first, .. } = std::mem::take(&mut self.phase) else { return Ok(()) };
        let count = self.mesh.vertices.len() - first;
        if count > 0 {
            self.open_part(primitive.topology())?;
            self.mesh.add_primitive(primitive, count, |nth| first + nth);
        }
        Ok(())
    }

    /// The last part, if no command has come since that could change how more geometry is drawn.
    fn continued_part(&self, topology: Topology) -> Option<u32> {
        match self.steps.last() {
            Some(&Step::Draw(part)) if self.mesh.last_topology() == Some(topology) => Some(part),
            _ => None,
        }
    }

    fn open_part(&mut self, topology: Topology) -> Result<u32> {
        if let Some(part) = self.continued_part(topology) {
            return Ok(part);
        }
        self.budget.spend(size_of::<Step>() + size_of::<Part>())?;
        let part = self.mesh.begin_part(topology);
        self.steps.push(Step::Draw(part));
        Ok(part)
    }

    /// Whether the open primitive could end here and begin again without a change to the picture.
    fn is_between_shapes(&self, primitive: Primitive, first: u32) -> bool {
        let count = self.mesh.vertices.len() - first;
        primitive.independent_size().is_some_and(|size| count.is_multiple_of(size))
    }

    /// Copies a shape into the list's mesh, so that a list of several shapes is still one draw.
    fn shape(&mut self, shape: &Mesh) -> Result {
        let (source, supplied) = (shape.vertices(), !shape.inherited());
        supplied.iter().try_for_each(|attribute| self.widen(attribute))?;
        // The indices are held twice if the list has quads.
        self.budget.spend(
            source.len() as usize * self.mesh.vertices.layout().byte_size()
                + 2 * size_of_val(shape.indices()),
        )?;
        let Some(shape_part) = shape.parts().first() else { return Ok(()) };
        let (part, first) = (self.open_part(shape_part.topology)?, self.mesh.vertices.len());
        let tag = self.mesh.tag(part, !(self.known | supplied));
        for index in 0..source.len() {
            let values = source.attributes(index, &self.values);
            self.mesh.vertices.push(
                source.get(index)[Layout::POSITION],
                &values,
                tag.with_edge_flag(values.edge_flag()),
            );
        }
        for run in shape.runs(shape_part) {
            self.mesh.add_run(&run, first);
        }
        Ok(())
    }

    /// Turns the open primitive's vertices back into commands.
    fn abandon_meshing(&mut self) -> Result {
        let Phase::Meshing { primitive, first, step, .. } = self.phase else { return Ok(()) };
        self.push_step(&Command::Begin(primitive))?;
        self.steps[step..].rotate_right(1);
        for index in first..self.mesh.vertices.len() {
            let vertices = &self.mesh.vertices;
            let (position, values) =
                (vertices.get(index)[Layout::POSITION], vertices.attributes(index, &self.values));
            for attribute in vertices.own_attributes(index).iter() {
                self.push_step(&Command::Attribute(attribute, values[attribute]))?;
            }
            self.push_step(&Command::Vertex(position))?;
        }
        self.mesh.vertices.truncate(first);
        self.phase = Phase::Verbatim;
        Ok(())
    }

    fn keep(&mut self, command: &Command) -> Result {
        // Matrix commands read no attribute, so saving them can wait.
        if !matches!(command, Command::Matrix(_)) {
            self.save_attributes()?;
        }
        self.push_step(command)?;
        if command.may_replace_attributes() {
            self.forget(self.known);
        }
        Ok(())
    }

    /// From now on, vertices take these attributes from the list's caller.
    fn forget(&mut self, attributes: Attributes) {
        self.known = self.known & !attributes;
        (attributes & Attributes::GENERIC).iter().for_each(|generic| self.values[generic] = INHERITED);
    }

    fn save_attributes(&mut self) -> Result {
        let unsaved = std::mem::take(&mut self.unsaved);
        unsaved
            .iter()
            .try_for_each(|attribute| self.push_step(&Command::Attribute(attribute, self.values[attribute])))
    }
}
