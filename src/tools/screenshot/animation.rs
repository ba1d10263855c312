//! Writes an animated GIF as its pictures arrive, so that a long one needs no more memory than a short one.
//!
//! The watchdog may finish it while the program's thread is stopped inside malloc, whose lock it then holds.
//! So finishing neither frees nor grows a block that another thread has allocated.

use std::io::{self, BufWriter, Write};
use std::mem;
use std::path::Path;
use std::time::Duration;

use glam::UVec2;

use super::picture::Picture;
use crate::base::memory;
use crate::platform::whole_file::WholeFile;

/// The unit is GIF's, a hundredth of a second. Browsers stretch a shorter delay to a tenth of a second.
const SHORTEST_DELAY: u64 = 2;
/// The speed of the colour quantiser, from 1 to 30.
const QUANTIZER_SPEED: i32 = 10;
/// Where the file stores the width and the height.
const SIZE_OFFSET: u64 = 6;
const LARGEST: UVec2 = UVec2::splat(u16::MAX as u32);
const BLACK: [u8; 3] = [0; 3];

pub struct Animation {
    encoder: gif::Encoder<BufWriter<WholeFile>>,
    /// The size is large enough for every picture so far. A smaller picture is padded to it.
    size: UVec2,
    /// What the frames so far add up to, from the top row down. Empty before the first.
    written: Vec<[u8; 3]>,
    /// The picture on show. It is written once we know how long it stays.
    showing: Vec<[u8; 3]>,
    showing_since: u64,
    start: Duration,
    pub frames: u64,
}

impl Animation {
    pub fn new(path: &Path, first: &Picture, time: Duration) -> io::Result<Self> {
        let size = first.size.min(LARGEST);
        let file = BufWriter::new(WholeFile::create(path)?);
        let mut encoder =
            gif::Encoder::new(file, size.x as u16, size.y as u16, &[]).map_err(io::Error::other)?;
        encoder.set_repeat(gif::Repeat::Infinite).map_err(io::Error::other)?;
        let showing = fitted(first, size)?;
        Ok(Self { encoder, size, written: Vec::new(), showing, showing_since: 0, start: time, frames: 0 })
    }

    pub fn length(&self) -> Duration {
        Duration::from_millis(10 * self.showing_since)
    }

    fn hundredths_at(&self, time: Duration) -> u64 {
        (time.saturating_sub(self.start).as_millis() as u64 + 5) / 10
    }

    /// A picture that is replaced sooner than a GIF can show is left out.
    pub fn add(&mut self, picture: &Picture, time: Duration) -> io::Result<()> {
        let can_grow = self.encoder.get_ref().get_ref().is_amendable();
        let size = if can_grow { self.size.max(picture.size).min(LARGEST) } else { self.size };
        let (next, now) = (fitted(picture, size)?, self.hundredths_at(time));
        if size == self.size && next == self.showing {
            return Ok(());
        }
        if now >= self.showing_since + SHORTEST_DELAY {
            self.write_showing(now)?;
        }
        if size == self.size {
            self.showing.copy_from_slice(&next);
            return Ok(());
        }
        (self.size, self.showing, self.written) = (size, next, Vec::new());
        let file = self.encoder.get_mut();
        file.flush()?;
        file.get_mut()
            .amend(SIZE_OFFSET, size.to_array().map(|side| (side as u16).to_le_bytes()).as_flattened())
    }

    /// Returns the number of frames, and their length.
    pub fn finish(mut self, time: Duration) -> io::Result<(u64, Duration)> {
        self.write_showing(self.hundredths_at(time).max(self.showing_since + SHORTEST_DELAY))?;
        let summary = (self.frames, self.length());
        let mut buffered = self.encoder.into_inner().map_err(io::Error::other)?;
        buffered.flush()?;
        buffered.get_mut().finish()?;
        mem::forget((buffered, self.written, self.showing));
        Ok(summary)
    }

    /// Stores only the rectangle that has changed.
    fn write_showing(&mut self, until: u64) -> io::Result<()> {
        // Two copies of ours, and the encoder's.
        memory::claim_temporary(16 * self.showing.len()).map_err(io::Error::other)?;
        let width = self.size.x as usize;
        let changed =
            (0..self.showing.len()).filter(|&index| self.written.get(index) != Some(&self.showing[index]));
        let [left, top, right, bottom] = changed
            .map(|index| [index % width, index / width, index % width, index / width])
            .reduce(|a, b| [a[0].min(b[0]), a[1].min(b[1]), a[2].max(b[2]), a[3].max(b[3])])
            .unwrap_or_default();
        let rows = self.showing.chunks(width).take(bottom + 1).skip(top);
        let rgb: Vec<u8> = rows.flat_map(|row| row[left..=right].as_flattened()).copied().collect();
        let mut frame = gif::Frame::from_rgb_speed(
            (right - left + 1) as u16,
            (bottom - top + 1) as u16,
            &rgb,
            QUANTIZER_SPEED,
        );
        (frame.left, frame.top, frame.dispose) = (left as u16, top as u16, gif::DisposalMethod::Keep);
        frame.delay = (until - self.showing_since).try_into().unwrap_or(u16::MAX);
        frame.make_lzw_pre_encoded();
        self.encoder.write_lzw_pre_encoded_frame(&frame).map_err(io::Error::other)?;
        self.written.clone_from(&self.showing);
        (self.showing_since, self.frames) = (until, self.frames + 1);
        Ok(())
    }
}

fn fitted(picture: &Picture, size: UVec2) -> io::Result<Vec<[u8; 3]>> {
    let mut pixels =
        memory::try_filled(BLACK, size.x as usize * size.y as usize).map_err(io::Error::other)?;
    for (row, source) in pixels.chunks_mut(size.x as usize).zip(picture.rows()) {
        row.iter_mut().zip(source).for_each(|(pixel, &[red, green, blue, _])| *pixel = [red, green, blue]);
    }
    Ok(pixels)
}
