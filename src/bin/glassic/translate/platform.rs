//! What a source gets because of the system that its program was written for.

use std::collections::BTreeSet;

use super::corrections::Corrections;
use super::edits::Edits;
use super::file_formats;
use super::longs;
use crate::base::failure::Failure;
use crate::base::log::{Log, Note, Place};
use crate::sources::unit::Unit;
use crate::syntax::Language;
use crate::written_for::System;

/// Each object for Windows defines this symbol. The link and the library look for it.
pub const MARK_OF_WINDOWS: &str = "_glassic_written_for_windows";
/// An object defines this symbol if a `long` in one of its headers has 4 bytes.
pub const MARK_OF_SHARED_LONG: &str = "_glassic_shares_a_long";

const WIDE_LONG_HELP: &str =
    "write `int` where 4 bytes are meant, and `intptr_t` or `time_t` for a pointer or a time";
const NARROW_LONG_HELP: &str = "write `long long` where 8 bytes are meant, and `int` where 4 are";

pub struct Platform {
    pub system: System,
    /// Whether the program becomes a web page. There the compiler's `long` has 4 bytes, and the system is not Linux.
    pub is_web: bool,
    /// The line for whose sake `long` keeps the size that the compiler gives it, though the system's has another.
    pub plain_long_for: Option<Place>,
}

impl Platform {
    pub fn native(system: System) -> Self {
        Self { system, is_web: false, plain_long_for: None }
    }

    /// The corrections that the first attempt to compile the unit starts with.
    pub(super) fn corrections(&self, unit: &Unit, language: Language) -> Result<Corrections, Failure> {
        let mut corrections = match self.system {
            System::Windows => self.corrections_for_windows(unit, language)?,
            _ => Corrections::initial(unit, language, BTreeSet::new()),
        };
        if self.is_web {
            corrections.files_for_linux = unit.own_files();
            if self.system != System::Windows && self.plain_long_for.is_none() {
                corrections.widened_files = unit.own_files();
                corrections.has_resized_type = has_long(unit, corrections.widened_files.iter());
            }
        }
        Ok(corrections)
    }

    /// Whether a `long` of the compiler's size has other bytes in a file than the program expects.
    pub(super) fn is_plain_long_too_wide(&self) -> bool {
        !self.is_web
    }

    fn corrections_for_windows(&self, unit: &Unit, language: Language) -> Result<Corrections, Failure> {
        let narrowed_files = match &self.plain_long_for {
            Some(_) if !self.is_plain_long_too_wide() => BTreeSet::new(),
            Some(place) => check_long_stays_out_of_files(unit, place).map(|()| BTreeSet::new())?,
            None => unit.own_files(),
        };
        let mut corrections = Corrections::initial(unit, language, narrowed_files);
        corrections.has_resized_type = has_long(unit, corrections.narrowed_files.iter());
        // These rename a function's symbol, and leave a variable or a member of the same name alone.
        let redirections = ["rand", "srand", "clock", "fseek"]
            .map(|it| format!("#pragma redefine_extname {it} _glassic_{it}\n"));
        let shares_a_long = has_long(unit, corrections.narrowed_files.range(1..));
        let marks = [MARK_OF_WINDOWS].into_iter().chain(shares_a_long.then_some(MARK_OF_SHARED_LONG));
        let marks = marks.map(|it| {
            format!("extern char {it}; __attribute__((weak, visibility(\"default\"))) char {it} = 1;\n")
        });
        corrections.preamble = ["#define GLASSIC_FOR_WINDOWS\n".into(), longs::time_macro(language).into()]
            .into_iter()
            .chain(redirections)
            .chain(marks)
            .collect();
        Ok(corrections)
    }

    pub fn warning(&self) -> Option<Note> {
        let needed = self.plain_long_for.as_ref()?;
        match (self.system == System::Windows, self.is_web) {
            (true, false) => Some(wide_long_warning(needed)),
            (false, true) => {
                let message = "`long` has 4 bytes in the page, and not 8, because of this line".into();
                Some(Note::warning("narrow-long", Some(needed.clone()), message, NARROW_LONG_HELP))
            }
            _ => None,
        }
    }
}

/// Whether any of the files with these numbers has a `long` that changes.
fn has_long<'a>(unit: &Unit, mut numbers: impl Iterator<Item = &'a usize>) -> bool {
    numbers.any(|&number| {
        let (file, mut edits) = (&unit.files[number], Edits::default());
        longs::narrow_types(file, &file.tokens(), &mut edits);
        !edits.is_empty()
    })
}

/// A `long` of 8 bytes, which the line at `needed` calls for, would misread a file.
pub fn check_long_stays_out_of_files(unit: &Unit, needed: &Place) -> Result<(), Failure> {
    long_in_files(unit).map_or(Ok(()), |place| {
        let cause = format!(
            "a `long` has to have 4 bytes for the data at {place}, as on Windows, but 8 for {needed}"
        );
        Err(Failure::new(cause, WIDE_LONG_HELP))
    })
}

/// The first line that moves the bytes of a `long` to or from a file.
pub fn long_in_files(unit: &Unit) -> Option<Place> {
    file_formats::first_use_of_long(&Vec::from_iter(
        unit.own_files().into_iter().map(|number| &unit.files[number]),
    ))
}

pub fn no_size_fits(place: &Place) -> Failure {
    Failure::new(
        format!("a `long` has to have 4 bytes, as on Windows, but {place} needs one of 8"),
        WIDE_LONG_HELP,
    )
}

/// Checks a unit whose `long` has 8 bytes while that of other units, which cannot be compiled again, has 4.
pub fn allow_wide_long_alone(unit: &Unit, needed: &Place, log: &Log) -> Result<(), Failure> {
    if has_long(unit, unit.own_files().range(1..)) {
        return Err(no_size_fits(needed));
    }
    log.note(wide_long_warning(needed));
    Ok(())
}

fn wide_long_warning(needed: &Place) -> Note {
    let message = "`long` keeps 8 bytes, and not Windows' 4, since this line needs them".into();
    Note::warning("wide-long", Some(needed.clone()), message, WIDE_LONG_HELP)
}
