//! `--input`: a script of what a user would do. `docs/input-scripts.md` defines the format.
//!
//! Invariant: users keep these files, so a line that is accepted has to keep its meaning.

mod commands;
mod keys;
#[cfg(test)]
mod tests;
mod text;

use std::fmt::{self, Display};
use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::time::Duration;

use encoding_rs::Encoding;
use glam::{IVec2, UVec2};

use crate::base::message;
use crate::tools::text::{Decoded, code_page_from_environment, describe_guess};
use crate::{Key, Modifiers, MouseButton};

const MOST_BYTES: u64 = 1 << 20;
/// Counts multiply what a line does.
const MOST_STEPS: usize = 1 << 20;
const MOST_FAULTS_SHOWN: usize = 10;

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    Key {
        key: Key,
        modifiers: Modifiers,
        is_pressed: bool,
    },
    Button {
        button: MouseButton,
        modifiers: Modifiers,
        is_pressed: bool,
    },
    Move(IVec2),
    /// The labels, from the outermost menu in.
    Menu(Vec<String>),
    Resize(UVec2),
    Window(usize),
    Wait(Duration),
    WaitFrames(u64),
    Screenshot(PathBuf),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Step {
    pub line: usize,
    pub action: Action,
}

/// Why a script cannot be used. Each fault has its line, unless it concerns the whole file.
#[derive(Debug)]
pub struct Faults {
    path: PathBuf,
    faults: Vec<(Option<usize>, String)>,
}

impl Display for Faults {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "the input script {:?} cannot be used", self.path)?;
        for (line, cause) in self.faults.iter().take(MOST_FAULTS_SHOWN) {
            match line {
                Some(line) => write!(formatter, "\n  line {line}: {cause}")?,
                None => write!(formatter, ": {cause}")?,
            }
        }
        match self.faults.len().saturating_sub(MOST_FAULTS_SHOWN) {
            0 => Ok(()),
            more => write!(formatter, "\n  and {more} more"),
        }
    }
}

/// The help that goes with any fault.
pub const HELP: &str = "the commands are key, type, press, release, click, move, drag, wheel, menu, resize, window, wait and screenshot";

/// The paths of screenshots become absolute, as the program may change its working folder.
pub fn read(path: &Path) -> Result<Vec<Step>, Faults> {
    let (steps, decoded) = load(path, None)?;
    if let Some((line, word)) = first_guessed_word(&decoded) {
        let guess = describe_guess(decoded.encoding, &format!("{word:?}"));
        message::say(format_args!("note: line {line} of the input script: {guess}"));
    }
    Ok(steps)
}

/// Works like `read`, but prints nothing. The run that plays the script does that.
#[cfg(feature = "cli")]
pub fn check(path: &Path, code_page: Option<&'static Encoding>) -> Result<(), Faults> {
    load(path, code_page).map(drop)
}

fn first_guessed_word(script: &Decoded) -> Option<(usize, &str)> {
    let mut lines = script.text.split('\n').zip(1..).filter(|_| script.is_guessed);
    lines.find_map(|(text, line)| {
        Some((line, text::words(text).ok()?.iter().find(|it| !it.text.is_ascii())?.text))
    })
}

fn load(path: &Path, code_page: Option<&'static Encoding>) -> Result<(Vec<Step>, Decoded), Faults> {
    let refuse = |faults| Faults { path: path.to_owned(), faults };
    let code_page = match code_page {
        Some(_) => code_page,
        None => code_page_from_environment()
            .map_err(|(cause, help)| refuse(vec![(None, format!("{cause}; {help}"))]))?,
    };
    let mut bytes = Vec::new();
    File::open(path)
        .and_then(|file| file.take(MOST_BYTES + 1).read_to_end(&mut bytes))
        .map_err(|cause| refuse(vec![(None, cause.to_string())]))?;
    if bytes.len() as u64 > MOST_BYTES {
        return Err(refuse(vec![(None, "it is larger than 1 MiB".to_owned())]));
    }
    let decoded = text::decode(&bytes, code_page);
    let (mut steps, mut faults) = parse(&decoded.text);
    for Step { line, action } in &mut steps {
        if let Action::Screenshot(file) = action {
            *file = std::path::absolute(&file).unwrap_or_else(|_| file.clone());
            if let Some(folder) = file.parent().filter(|folder| !folder.is_dir()) {
                faults.push((*line, format!("there is no folder {folder:?}")));
            }
        }
    }
    faults.sort();
    match faults.is_empty() {
        true => Ok((steps, decoded)),
        false => Err(refuse(faults.into_iter().map(|(line, cause)| (Some(line), cause)).collect())),
    }
}

/// The steps of the good lines, and the number and the fault of each bad one.
fn parse(script: &str) -> (Vec<Step>, Vec<(usize, String)>) {
    let (mut steps, mut faults) = (Vec::new(), Vec::new());
    for (text, line) in script.split('\n').zip(1..) {
        match text::words(text).and_then(|words| commands::actions(&words)) {
            Ok(actions) => steps.extend(actions.into_iter().map(|action| Step { line, action })),
            Err(cause) => faults.push((line, cause)),
        }
        if steps.len() > MOST_STEPS {
            faults.push((line, "the script has more than a million events by here".to_owned()));
            break;
        }
    }
    (steps, faults)
}
