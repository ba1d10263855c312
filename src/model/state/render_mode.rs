//! Selection and feedback: what the program is told instead of being shown (GL 1.5 §5.2, §5.3).

use crate::base::memory;
use crate::{Error, ErrorKind, Result};

pub(crate) const NAME_STACK_DEPTH: usize = 64;

gl_enum! {
    /// Whether primitives are drawn, or go to selection or feedback.
    #[derive(Default)]
    #[non_exhaustive]
    pub enum RenderMode {
        #[default]
        Render = GL_RENDER,
        Select = GL_SELECT,
        Feedback = GL_FEEDBACK,
    }

    /// What feedback says of each vertex.
    #[derive(Default)]
    pub(crate) enum FeedbackType {
        #[default]
        Xy = GL_2D,
        Xyz = GL_3D,
        XyzColor = GL_3D_COLOR,
        XyzColorTexture = GL_3D_COLOR_TEXTURE,
        XyzwColorTexture = GL_4D_COLOR_TEXTURE,
    }
}

/// Where a C program wants the results of selection or feedback.
#[derive(Clone, Copy, Debug)]
pub(crate) struct ResultBuffer {
    pub address: usize,
    /// The capacity counts values, not bytes.
    pub capacity: usize,
}

/// The values that selection or feedback has gathered. The program gets them when the mode ends.
#[derive(Debug, Default)]
pub(crate) struct Results<T> {
    /// `None` until the program names one.
    pub buffer: Option<ResultBuffer>,
    values: Vec<T>,
    has_overflowed: bool,
}

impl<T> Results<T> {
    pub fn capacity(&self) -> usize {
        self.buffer.map_or(0, |buffer| buffer.capacity)
    }

    pub fn address(&self) -> usize {
        self.buffer.map_or(0, |buffer| buffer.address)
    }

    pub fn extend(&mut self, values: impl IntoIterator<Item = T>) {
        for value in values {
            // Running out of memory looks like a full buffer.
            self.has_overflowed = self.has_overflowed
                || self.values.len() == self.capacity()
                || memory::push(&mut self.values, value).is_err();
        }
    }

    /// The values that fit, and whether that is all of them.
    pub fn take(&mut self) -> (Vec<T>, bool) {
        (std::mem::take(&mut self.values), !std::mem::take(&mut self.has_overflowed))
    }
}

#[derive(Debug, Default)]
pub(crate) struct Feedback {
    pub records: Results<f32>,
    pub kind: FeedbackType,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum NameChange {
    Clear,
    Load(u32),
    Push(u32),
    Pop,
}

#[derive(Debug, Default)]
pub(crate) struct Selection {
    pub records: Results<u32>,
    pub names: Vec<u32>,
    /// The nearest and the farthest depth that was hit since the names last changed.
    depths: Option<[f32; 2]>,
    record_count: u32,
}

impl Selection {
    pub fn hit(&mut self, depth: f32) {
        let [near, far] = self.depths.unwrap_or([depth; 2]);
        self.depths = Some([near.min(depth), far.max(depth)]);
    }

    pub fn change_names(&mut self, change: NameChange) -> Result {
        let depth = self.names.len();
        match change {
            NameChange::Clear => Ok(()),
            NameChange::Load(_) => Error::operation("the name stack is empty").unless(depth > 0),
            NameChange::Push(_) => Error::new(ErrorKind::StackOverflow, "the name stack is full")
                .unless(depth < NAME_STACK_DEPTH),
            NameChange::Pop => Error::new(ErrorKind::StackUnderflow, "no name was pushed").unless(depth > 0),
        }?;
        self.close_record();
        match change {
            NameChange::Clear => self.names.clear(),
            NameChange::Load(name) => self.names[depth - 1] = name,
            NameChange::Push(name) => self.names.push(name),
            NameChange::Pop => self.names.truncate(depth - 1),
        }
        Ok(())
    }

    /// Ends selection, and returns the number of hit records.
    pub fn finish(&mut self) -> u32 {
        self.close_record();
        self.names.clear();
        std::mem::take(&mut self.record_count)
    }

    fn close_record(&mut self) {
        if let Some(depths) = self.depths.take() {
            let [near, far] = depths.map(|depth| (f64::from(depth) * f64::from(u32::MAX)).round() as u32);
            self.records
                .extend([self.names.len() as u32, near, far].into_iter().chain(self.names.iter().copied()));
            self.record_count += 1;
        }
    }
}
