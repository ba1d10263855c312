//! What passes between a program and its inspector. Both are of one release, so the form is not a promise.

#![allow(missing_docs, reason = "only the command sees it")]
#![cfg_attr(not(feature = "cli"), allow(dead_code))]

use std::io::{self, Read, Write};

use glam::{IVec2, Mat4, UVec2, Vec3, Vec4};
use serde::{Deserialize, Serialize};

/// What a window holds after a frame.
#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Scene {
    /// Windows count from 1, in the order of their first frames.
    pub window: u32,
    pub frame: u64,
    pub draws: Vec<Draw>,
    pub steps: Vec<Step>,
    /// Draws that are not here: there were too many, or a vertex shader places them.
    pub omitted: u64,
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Call {
    pub text: String,
    /// The place is written as `file:line`.
    pub place: Option<String>,
}

/// A call that changed a matrix.
#[derive(Debug, Serialize, Deserialize)]
pub struct Step {
    pub call: Call,
    /// The index of the step before, among the scene's steps.
    pub earlier: Option<u32>,
    pub result: Mat4,
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Draw {
    pub call: Call,
    /// The last step of the modelview and of the projection matrix.
    pub steps: [Option<u32>; 2],
    pub shape: std::sync::Arc<Shape>,
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Shape {
    /// How many indices an element has: 1, 2 or 3.
    pub corners: usize,
    pub is_outlined: bool,
    /// The vertices, in object coordinates.
    pub positions: Vec<Vec3>,
    /// Their colours after lighting.
    pub colors: Vec<[u8; 3]>,
    pub indices: Vec<u32>,
    pub model: Mat4,
    pub view: Mat4,
    pub projection: Mat4,
    pub viewport: (IVec2, UVec2),
    pub lights: Vec<Light>,
}

/// A light, in eye coordinates.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Light {
    pub number: usize,
    /// A direction, if its w is 0.
    pub position: Vec4,
    pub spot_direction: Option<Vec3>,
}

impl Scene {
    pub fn send(&self, to: &mut impl Write) -> io::Result<()> {
        let bytes = postcard::to_stdvec(self).map_err(io::Error::other)?;
        to.write_all(&(bytes.len() as u64).to_le_bytes())?;
        to.write_all(&bytes)
    }

    pub fn receive(from: &mut impl Read) -> io::Result<Self> {
        let (mut len, mut bytes) = ([0; 8], Vec::new());
        from.read_exact(&mut len)?;
        from.take(u64::from_le_bytes(len)).read_to_end(&mut bytes)?;
        postcard::from_bytes(&bytes).map_err(io::Error::other)
    }
}

/// What the inspector tells the program to do. It travels as one byte.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Order {
    Pause,
    Resume,
    OneFrame,
}

impl Order {
    pub fn from_byte(byte: u8) -> Option<Self> {
        [Self::Pause, Self::Resume, Self::OneFrame].get(usize::from(byte)).copied()
    }
}
