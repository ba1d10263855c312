//! Collects the translated tokens, and writes each on the line that it came from.

use std::borrow::Cow;
use std::collections::BTreeMap;

use super::log::Location;

/// A longer gap is bridged by `#line`.
const MOST_BLANK_LINES: u32 = 8;

#[derive(Clone)]
struct Piece<'a> {
    text: Cow<'a, str>,
    at: Location,
}

/// A place between two tokens of the output.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Mark(usize);

#[derive(Default)]
pub struct Output<'a> {
    pieces: Vec<Piece<'a>>,
    /// Insertions are kept apart, so that inserting leaves every mark valid.
    insertions: BTreeMap<Mark, Vec<Piece<'a>>>,
}

impl<'a> Output<'a> {
    pub fn mark(&self) -> Mark {
        Mark(self.pieces.len())
    }

    pub fn push(&mut self, text: impl Into<Cow<'a, str>>, at: Location) {
        self.pieces.push(Piece { text: text.into(), at });
    }

    pub fn insert(&mut self, place: Mark, text: impl Into<Cow<'a, str>>, at: Location) {
        self.insertions.entry(place).or_default().push(Piece { text: text.into(), at });
    }

    pub fn drop_from(&mut self, start: Mark) {
        self.pieces.truncate(start.0);
    }

    /// Moves everything after `start` to an earlier place.
    pub fn hoist(&mut self, start: Mark, place: Mark) {
        self.insertions.entry(place).or_default().extend(self.pieces.drain(start.0..));
    }

    pub fn move_to_end(&mut self, start: Mark, end: Mark) {
        for index in start.0..end.0 {
            let piece = &mut self.pieces[index];
            let (text, at) = (std::mem::take(&mut piece.text), piece.at);
            self.push(text, at);
        }
    }

    pub fn into_text(mut self) -> String {
        let mut writer = Writer::default();
        for (index, piece) in self.pieces.iter().enumerate() {
            for inserted in self.insertions.remove(&Mark(index)).unwrap_or_default() {
                writer.write(&inserted);
            }
            writer.write(piece);
        }
        self.insertions.values().flatten().for_each(|inserted| writer.write(inserted));
        writer.text + "\n"
    }
}

#[derive(Default)]
struct Writer {
    text: String,
    last: Option<Location>,
}

impl Writer {
    fn write(&mut self, Piece { text, at }: &Piece) {
        if text.is_empty() {
            return;
        }
        let same_source = self.last.replace(*at).filter(|last| last.source == at.source);
        match same_source.and_then(|last| at.line.checked_sub(last.line)) {
            Some(0) => self.text.push(' '),
            Some(gap @ ..=MOST_BLANK_LINES) => self.text.extend((0..gap).map(|_| '\n')),
            // In GLSL 3.30 the number is that of the line after the directive.
            _ => self.text += &format!("\n#line {} {}\n", at.line, at.source),
        }
        self.text += text;
    }
}
