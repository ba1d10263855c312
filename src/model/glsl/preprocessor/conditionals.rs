//! The open `#if` groups, which decide whether a line counts.

use super::super::lexer::Token;
use super::super::log::{Location, Result};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Progress {
    Searching,
    Active,
    /// A branch was taken, or the whole group is skipped. No further condition is evaluated.
    Done,
}

struct Group {
    start: Location,
    progress: Progress,
    has_else: bool,
}

#[derive(Default)]
pub struct Conditionals(Vec<Group>);

impl Conditionals {
    pub fn is_active(&self) -> bool {
        self.0.last().is_none_or(|group| group.progress == Progress::Active)
    }

    pub fn open(&mut self, at: Location, condition: impl FnOnce() -> Result<bool>) -> Result<()> {
        at.check_nesting(self.0.len() + 1, "#if groups")?;
        let progress = if self.is_active() { test(condition)? } else { Progress::Done };
        self.0.push(Group { start: at, progress, has_else: false });
        Ok(())
    }

    /// `#elif` or `#else`.
    pub fn next_branch(&mut self, directive: &Token, condition: impl FnOnce() -> Result<bool>) -> Result<()> {
        let Some(group) = self.0.last_mut() else {
            return directive.at.fail(format!("#{} has no #if", directive.text));
        };
        if group.has_else {
            return directive.at.fail(format!("#{} follows #else", directive.text));
        }
        group.has_else = directive.is("else");
        group.progress =
            if group.progress == Progress::Searching { test(condition)? } else { Progress::Done };
        Ok(())
    }

    pub fn close(&mut self, at: Location) -> Result<()> {
        self.0.pop().map(drop).ok_or_else(|| at.error("#endif has no #if"))
    }

    pub fn finish(&self) -> Result<()> {
        self.0.last().map_or(Ok(()), |group| group.start.fail("this #if has no #endif"))
    }
}

fn test(condition: impl FnOnce() -> Result<bool>) -> Result<Progress> {
    Ok(if condition()? { Progress::Active } else { Progress::Searching })
}
