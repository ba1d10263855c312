//! Draws from arrays, directly or into a list.
//!
//! A draw takes the first of three ways that it can: the driver reads the buffers itself, a cached mesh is
//! drawn again, or the elements are read and streamed.

use glam::Vec4;

use super::ClientMemory;
use super::cache::{ArrayDraw, CacheAction};
use super::readers::{Reader, read_indices};
use super::snapshots::Snapshot;
use crate::base::error::BadArgument;
use crate::base::optimizations::Optimizations;
use crate::batch::Elements;
use crate::context::{Context, Refusal};
use crate::model::command::Command;
use crate::model::geometry::MeshBuilder;
use crate::model::state::{
    ArrayKind, ArrayPointer, Attribute, Attributes, BufferTarget, ClientArrays, Current, NumberType,
    index_as_color,
};
use crate::{Error, Primitive, Result};

/// A shorter draw is always streamed, so that it can join others.
const MIN_CACHED_VERTICES: u32 = 256;
/// The limit for one draw. Under a vertex shader a draw needs no array, so memory alone would not bound it.
const MAX_VERTICES: u32 = 1 << 28;

impl Context {
    /// `glArrayElement`. Without `arrays`, it reads those in the context's state.
    pub(crate) fn add_array_element(
        &mut self,
        memory: &impl ClientMemory,
        arrays: Option<&ClientArrays>,
        index: u32,
    ) -> Result<(), BadArgument> {
        let arrays = arrays.unwrap_or(&self.state.arrays);
        let element = |pointer: &ArrayPointer| {
            let reader = Reader::new(&self.state.buffers, memory, pointer, &(index..=index))?;
            Ok(reader.map(|reader| reader.get(0)))
        };
        let (mut values, mut supplied) = (self.state.current, Attributes::NONE);
        for (attribute, pointer) in arrays.enabled(Attributes::ALL) {
            if let Some(value) = element(pointer)? {
                (values[attribute], supplied) = (value, supplied.with(attribute));
            }
        }
        let (color_index, position) = (element(arrays.get(ArrayKind::Index))?, element(arrays.positions())?);
        supplied.iter().for_each(|attribute| self.attribute(attribute, values[attribute]));
        color_index.into_iter().for_each(|index| self.color_index(index.x));
        position.into_iter().for_each(|position| self.vertex(position));
        Ok(())
    }

    /// `glDrawElements`. `address` is within the element buffer, if one is bound.
    #[inline]
    pub(crate) fn draw_client_elements(
        &mut self,
        memory: &impl ClientMemory,
        primitive: Primitive,
        len: u32,
        number: NumberType,
        address: usize,
    ) -> Result<(), Refusal> {
        let buffer = self.state.arrays.bound[BufferTarget::ElementArray as usize];
        self.draw_client_arrays(
            memory,
            primitive,
            0,
            len,
            Some(ArrayPointer::of_indices(number, address, buffer)),
        )
    }

    /// Draws `len` vertices from the arrays in the context's state: those that `indices` names, or else those
    /// from `first` on.
    pub(crate) fn draw_client_arrays(
        &mut self,
        memory: &impl ClientMemory,
        primitive: Primitive,
        first: u32,
        len: u32,
        indices: Option<ArrayPointer>,
    ) -> Result<(), Refusal> {
        Error::memory("a draw takes at most 268,435,456 vertices")
            .unless(len <= MAX_VERTICES)
            .map_err(BadArgument)?;
        if self.state.programs.has_vertex_shader() && self.executes_at_once() {
            self.require_drawable()?;
            if self.batcher.draw_from_buffers(
                &mut self.state,
                primitive,
                first..first + len,
                indices.as_ref(),
            )? {
                return Ok(());
            }
        }
        let (needed, is_indexed) = (self.attributes_needed(primitive)?, self.state.pipeline.is_indexed);
        // In colour-index mode, the colour attribute holds the index.
        let needed = if is_indexed { needed.without(Attribute::COLOR) } else { needed };
        let attributes =
            self.state.arrays.enabled(needed).map(|(attribute, pointer)| (attribute, *pointer)).collect();
        let positions = *self.state.arrays.positions();
        let draw = ArrayDraw { primitive, first, len, indices, positions, attributes };
        let is_cached = len >= MIN_CACHED_VERTICES
            && !is_indexed
            && positions.is_enabled
            && self.recording.is_none()
            && self.optimizations().contains(Optimizations::ARRAYS);
        let is_unchanged = |snapshot: &Snapshot| snapshot.is_unchanged(&self.state.buffers.lock(), memory);
        let action =
            if is_cached { self.array_cache.choose_action(&draw, is_unchanged) } else { CacheAction::Stream };
        match action {
            CacheAction::Draw(mesh) => Ok(self.run(&Command::Shape(mesh))?),
            _ => self.read_and_draw(memory, &draw, &action),
        }
    }

    /// The attributes whose arrays a draw of `primitive` has to read. Programs leave others enabled
    /// that point at freed memory, and drivers let them.
    fn attributes_needed(&mut self, primitive: Primitive) -> Result<Attributes> {
        if self.recording.is_some() {
            return Ok(Attributes::ALL);
        }
        self.require_outside_primitive()?;
        self.require_drawable()?;
        Ok(self.batcher.attributes_read(&mut self.state, primitive))
    }

    /// A list keeps even an empty draw, which is refused if the list is called between begin and end.
    fn draw_nothing(&mut self) -> Result<(), Refusal> {
        match self.recording {
            Some(_) => Ok(self.record(&Command::Shape(MeshBuilder::default().finish()))?),
            None => Ok(()),
        }
    }

    fn read_and_draw(
        &mut self,
        memory: &impl ClientMemory,
        draw: &ArrayDraw,
        action: &CacheAction,
    ) -> Result<(), Refusal> {
        let Some(last) = draw.len.checked_sub(1) else { return self.draw_nothing() };
        let (range, indices) = match &draw.indices {
            Some(pointer) => read_indices(&self.state.buffers, memory, pointer, draw.len)?,
            None => (draw.first..=draw.first + last, Vec::new()),
        };
        // The indices were a null pointer.
        if range.is_empty() {
            return self.draw_nothing();
        }
        let (first, vertex_count) = (*range.start(), (range.end() - range.start()).saturating_add(1));
        let indices = draw.indices.and(Some(indices.as_slice()));
        let elements = Elements { primitive: draw.primitive, vertex_count, indices, run_len: usize::MAX };
        let reader = |pointer: &ArrayPointer| Reader::new(&self.state.buffers, memory, pointer, &range);
        let positions = reader(&draw.positions)?;
        // A vertex shader may take the position from any attribute.
        if positions.is_none() && !self.state.programs.has_vertex_shader() {
            return self.draw_nothing();
        }
        let mut readers = Vec::new();
        for &(attribute, ref pointer) in &draw.attributes {
            readers.extend(reader(pointer)?.map(|reader| (attribute, reader)));
        }
        let index_array =
            Some(self.state.arrays.get(ArrayKind::Index)).filter(|_| self.state.pipeline.is_indexed);
        let color_indices = index_array.map_or(Ok(None), reader)?;
        let own =
            if color_indices.is_some() { Attributes::NONE.with(Attribute::COLOR) } else { Attributes::NONE };
        let supplied = readers.iter().fold(own, |supplied, &(attribute, _)| supplied.with(attribute));
        let (is_unused, constant_position) =
            (unused_vertices(&elements), self.state.programs.constant_position());
        let fetch = |index: u32, values: &mut Current| {
            if is_unused.get(index as usize) == Some(&true) {
                return Vec4::W;
            }
            readers.iter().for_each(|(attribute, reader)| values[*attribute] = reader.get(index));
            color_indices
                .iter()
                .for_each(|reader| values[Attribute::COLOR] = index_as_color(reader.get(index).x));
            positions.as_ref().map_or(constant_position, |reader| reader.get(index))
        };
        match action {
            // The cache only saves time, so a draw that it has no room for is streamed.
            CacheAction::BuildMesh | CacheAction::TakeSnapshot if elements.claim_mesh(supplied).is_err() => {}
            CacheAction::BuildMesh => {
                let mesh = elements.to_mesh(supplied, fetch);
                self.array_cache.keep_mesh(draw, mesh.clone());
                return Ok(self.run(&Command::Shape(mesh))?);
            }
            CacheAction::TakeSnapshot => {
                let snapshot = Snapshot::take(draw, first, &elements, &self.state.buffers.lock(), memory);
                self.array_cache.keep_snapshot(draw, snapshot);
            }
            CacheAction::Stream | CacheAction::Draw(_) => {}
        }
        if self.recording.is_none() {
            self.batcher.draw_elements(&mut self.state, elements, fetch);
            return Ok(());
        }
        elements.claim_mesh(supplied)?;
        Ok(self.record(&Command::Shape(elements.to_mesh(supplied, fetch)))?)
    }
}

/// Marks the vertices that sharing would fetch though no index names them: their memory need not exist.
fn unused_vertices(elements: &Elements) -> Vec<bool> {
    let Some(indices) = elements.indices.filter(|_| elements.shares_vertices()) else { return Vec::new() };
    let mut is_unused = vec![true; elements.vertex_count as usize];
    indices.iter().for_each(|&index| is_unused[index as usize] = false);
    is_unused
}
