//! Compiles a source that was written for another system, through a corrected copy.
//!
//! The user's files never change, and each line of a copy keeps its number. No correction changes what another
//! source sees of a header, except for the size of `long`, which the link checks.

mod conversions;
mod copies;
mod corrections;
mod counters;
mod diagnostics;
mod edits;
mod file_formats;
mod formats;
mod longs;
mod operands;
mod platform;
mod rewrite;
#[cfg(test)]
mod tests;
mod warnings;

use std::collections::BTreeSet;
use std::ffi::OsString;
use std::mem;
use std::path::{Path, PathBuf};

pub use corrections::RENAMED;
use corrections::{Corrections, UNDECLARED};
use diagnostics::Diagnostic;
pub use platform::{MARK_OF_SHARED_LONG, MARK_OF_WINDOWS, Platform, allow_wide_long_alone};

use crate::base::failure::Failure;
use crate::base::log::{Log, Note, Place};
use crate::catalog::known_names;
use crate::catalog::{packages, pages};
use crate::compiler::workspace::{self, Workspace};
use crate::compiler::{Compiler, Dialect, Outcome};
use crate::runtime;
use crate::sources::unit::Unit;
use crate::written_for::System;

/// One correction can uncover the need for another, but seldom more than twice.
const MAX_RETRIES: usize = 5;

/// A unit and the folder for its copies.
pub struct Translation {
    pub unit: Unit,
    folder: PathBuf,
}

/// What stays the same over the attempts to compile a unit.
pub struct Job<'a> {
    pub compiler: &'a Compiler,
    pub arguments: &'a [OsString],
    pub platform: &'a Platform,
}

pub struct Compiled {
    /// The compiler's standard output.
    pub output: Vec<u8>,
    /// The line for whose sake the unit needs the compiler's `long`, though the platform's has another size.
    /// A unit that is not for the web has been compiled with it.
    pub needs_plain_long: Option<Place>,
}

struct Attempt {
    corrections: Corrections,
    dialect: Dialect,
    outcome: Outcome,
    diagnostics: Vec<Diagnostic>,
}

impl Attempt {
    fn faults(&self) -> usize {
        let errors = self.diagnostics.iter().filter(|diagnostic| diagnostic.is_error).count();
        if self.outcome.is_success { 0 } else { errors.max(1) }
    }

    fn missing_header(&self) -> Option<&str> {
        self.diagnostics.iter().find_map(Diagnostic::missing_header)
    }

    fn problems(&self) -> impl Iterator<Item = &Diagnostic> {
        self.diagnostics.iter().filter(|it| it.is_error || it.is_mismatch())
    }
}

impl Translation {
    pub fn new(unit: Unit, workspace: &Workspace) -> Result<Self, Failure> {
        Ok(Self { unit, folder: workspace.new_folder()? })
    }

    /// Each copy, with the file that it stands for.
    pub fn copies(&self) -> impl Iterator<Item = (PathBuf, &Path)> {
        let files = self.unit.files.iter().enumerate();
        files.map(|(number, file)| (self.folder.join(self.unit.copy_name(number)), file.path.as_path()))
    }

    /// Runs the compiler until it succeeds or no correction is left, and logs the messages of the best attempt.
    pub fn compile(&self, job: &Job, log: &Log) -> Result<Compiled, Failure> {
        let corrections = job.platform.corrections(&self.unit, job.compiler.language)?;
        // A program from 32-bit Linux reads the header of a picture into a `long`.
        if corrections.has_resized_type
            && !corrections.widened_files.is_empty()
            && let Some(place) = platform::long_in_files(&self.unit)
        {
            return Ok(Compiled { output: Vec::new(), needs_plain_long: Some(place) });
        }
        let mut best = self.best_attempt(job, corrections)?;
        let mut needs_plain_long = None;
        let has_problems = best.problems().next().is_some() && best.missing_header().is_none();
        if has_problems && best.corrections.has_resized_type {
            (best, needs_plain_long) = self.reconsider_long(job, best)?;
        }

        if job.platform.is_web
            && let Some(refusal) = self.refusal_of_page(&best)
        {
            return Err(refusal);
        }

        // The user's `-w` was kept from the compiler, so that mismatches show.
        if !best.outcome.is_success || !job.arguments.contains(&"-w".into()) {
            log.add_messages(&self.with_original_names(&best.outcome.messages));
        }
        if !best.outcome.is_success {
            return Err(self.failure(&best, job.compiler));
        }
        warnings::of(&self.unit, &best.corrections, best.dialect).into_iter().for_each(|it| log.note(it));
        Ok(Compiled { output: best.outcome.output, needs_plain_long })
    }

    /// Tells what was guessed about the files with these numbers.
    pub fn log_guesses(&self, is_read: impl Fn(usize) -> bool, log: &Log) {
        for (number, written) in self.unit.guesses.iter().filter(|(number, _)| is_read(*number)) {
            let header = &self.unit.files[*number].path;
            log.note(Note::guess(
                "guessed-header",
                header,
                None,
                format!("using {} for {written}", header.display()),
            ));
        }
        let files = self.unit.files.iter().enumerate().filter(|(number, _)| is_read(*number));
        files.filter_map(|(_, file)| file.note_on_encoding()).for_each(|note| log.note(note));
    }

    /// Finds out whether the problems of `resized` come from the size of its `long`. If so, returns the attempt with
    /// the compiler's, and the line that needs it.
    fn reconsider_long(&self, job: &Job, resized: Attempt) -> Result<(Attempt, Option<Place>), Failure> {
        let mut corrections = job.platform.corrections(&self.unit, job.compiler.language)?;
        corrections.narrowed_files.clear();
        corrections.widened_files.clear();
        let plain = self.best_attempt(job, corrections)?;
        let count = |attempt: &Attempt, like: &Diagnostic| {
            attempt.problems().filter(|it| it.places[0] == like.places[0]).count()
        };
        let is_new = |it: &&Diagnostic| it.is_error || count(&resized, it) > count(&plain, it);
        let is_users = |(name, _): &&(String, usize)| {
            self.unit.files.iter().any(|it| it.path.to_string_lossy() == *name)
        };
        let new = resized
            .problems()
            .find(is_new)
            .map(|it| it.places.iter().find(is_users).unwrap_or(&it.places[0]));
        let place = new.map(|(file, line)| Place { file: file.clone(), line: *line });
        match place {
            Some(place) if plain.outcome.is_success => {
                if job.platform.is_plain_long_too_wide() {
                    platform::check_long_stays_out_of_files(&self.unit, &place)?;
                }
                Ok((plain, Some(place)))
            }
            Some(place) if resized.outcome.is_success && job.platform.is_plain_long_too_wide() => {
                Err(platform::no_size_fits(&place))
            }
            // These errors speak of `long` where the source does.
            Some(_) if plain.faults() <= resized.faults() => Ok((plain, None)),
            // The other attempt has replaced its object file.
            _ => Ok((self.attempt(job, resized.corrections, resized.dialect)?, None)),
        }
    }

    fn best_attempt(&self, job: &Job, corrections: Corrections) -> Result<Attempt, Failure> {
        let best = self.attempt_with_corrections(job, corrections.clone(), |_| true)?;
        // A header that a warning has called for can clash with the program's own declarations.
        let is_warned = best.diagnostics.iter().any(|it| !it.is_error);
        if !best.outcome.is_success && is_warned && best.missing_header().is_none() {
            let next = self.attempt_with_corrections(job, corrections, |it| it.is_error)?;
            if next.outcome.is_success {
                return Ok(next);
            }
        }
        if !best.outcome.is_success && !best.diagnostics.is_empty() && best.missing_header().is_none() {
            for dialect in job.compiler.other_dialects() {
                let next = self.attempt(job, best.corrections.clone(), *dialect)?;
                if next.outcome.is_success {
                    return Ok(next);
                }
            }
        }
        Ok(best)
    }

    /// A correction that was guessed wrongly adds errors, so the first attempt with the fewest is returned.
    fn attempt_with_corrections(
        &self,
        job: &Job,
        corrections: Corrections,
        is_heeded: fn(&&Diagnostic) -> bool,
    ) -> Result<Attempt, Failure> {
        let attempt = |corrections| self.attempt(job, corrections, Dialect::Usual);
        let mut latest = attempt(corrections)?;
        let mut earlier = Vec::new();
        while earlier.len() < MAX_RETRIES && latest.missing_header().is_none() {
            let mut corrections = latest.corrections.clone();
            latest
                .diagnostics
                .iter()
                .filter(is_heeded)
                .for_each(|it| corrections.learn(it, &self.unit, job.compiler.language));
            if corrections == latest.corrections {
                break;
            }
            earlier.push(mem::replace(&mut latest, attempt(corrections)?));
        }
        match earlier.into_iter().min_by_key(Attempt::faults) {
            _ if latest.outcome.is_success => Ok(latest),
            // The failure after it has removed its object file.
            Some(best) if best.outcome.is_success => attempt(best.corrections),
            Some(best) if best.faults() <= latest.faults() => Ok(best),
            _ => Ok(latest),
        }
    }

    fn attempt(&self, job: &Job, corrections: Corrections, dialect: Dialect) -> Result<Attempt, Failure> {
        let Job { compiler, arguments, platform } = job;
        copies::write(&self.unit, &self.folder, &corrections).map_err(workspace::unusable)?;
        let mut command = compiler.lenient_command(dialect);
        if platform.system != System::Linux {
            let folder = self.folder.join("standard headers");
            runtime::write_amended_headers(&folder).map_err(workspace::unusable)?;
            command.arg("-isystem").arg(folder);
        }
        // Before glm 0.9.9, a matrix that was given no value was the identity.
        command.args((!corrections.leaves_glm_uninitialized).then_some("-DGLM_FORCE_CTOR_INIT="));
        let is_narrow = !corrections.narrowed_files.is_empty();
        command.args(is_narrow.then_some("-Wno-int-to-pointer-cast"));
        let arguments = arguments.iter().filter(|word| !is_narrow || *word != "-w");
        // gcc quotes lines from the original file, byte for byte.
        if !compiler.is_clang() && self.unit.files.iter().any(|file| file.is_utf_16()) {
            command.arg("-fno-diagnostics-show-caret");
        }
        // Debug information names the file that the compiler was given, whatever `#line` says.
        let mut map = OsString::from("-fdebug-prefix-map=");
        map.extend([
            self.folder.join("").as_os_str(),
            "=".as_ref(),
            self.unit.files[0].folder().join("").as_os_str(),
        ]);
        command.arg(map);
        // The name of a lambda's type has the path of its file.
        for folder in BTreeSet::from_iter(self.unit.files.iter().map(|it| it.folder()))
            .into_iter()
            .filter(|_| platform.is_web)
        {
            command.arg(OsString::from_iter([
                "-fmacro-prefix-map=".as_ref(),
                folder.join("").as_os_str(),
                "=".as_ref(),
            ]));
        }
        // This folder serves `#include MACRO`, which only the compiler can follow.
        command.arg("-iquote").arg(Path::new(".").join(self.unit.files[0].folder()));
        command.arg("-I").arg(self.folder.with_file_name("include")).args(arguments);
        command.args(["-x", compiler.language.option()]).arg(self.folder.join(self.unit.copy_name(0)));
        let outcome = compiler.run(command)?;
        Ok(Attempt { diagnostics: diagnostics::parse(&outcome.messages), outcome, corrections, dialect })
    }

    fn with_original_names(&self, messages: &str) -> String {
        let ours = format!("{}/../include/", self.folder.display());
        let mut messages = messages.replace(RENAMED, "").replace(&ours, "<glassic>/");
        for (copy, original) in self.copies() {
            messages = messages.replace(&*copy.to_string_lossy(), &original.to_string_lossy());
        }
        messages
    }

    /// Some headers of Emscripten's only say that their library is missing.
    fn refusal_of_page(&self, attempt: &Attempt) -> Option<Failure> {
        let first = attempt.diagnostics.iter().find(|it| it.is_error)?;
        let (file, _) = &first.places[0];
        let is_users = self.unit.files.iter().any(|it| it.path.to_string_lossy() == *file);
        pages::refusal_of_header(attempt.missing_header().or((!is_users).then_some(file))?)
    }

    fn failure(&self, attempt: &Attempt, compiler: &Compiler) -> Failure {
        let for_header = |header: &str| {
            let name = header.rsplit(['/', '\\']).next().unwrap_or(header);
            match self
                .unit
                .refused
                .iter()
                .find(|path| path.file_name().is_some_and(|it| it.eq_ignore_ascii_case(name)))
            {
                Some(path) => format!(
                    "put {header} beside the source; {} belongs to another program, so it is used only if the #include spells the way there",
                    path.display()
                ),
                None => packages::help_for_header(header, &compiler.system_folders),
            }
        };
        let first = attempt.diagnostics.iter().find(|it| it.is_error);
        let unknown = first.filter(|it| it.says(&UNDECLARED) && !self.unit.declares(it.subject()));
        let help = attempt
            .missing_header()
            .map(for_header)
            .or_else(|| known_names::help_for_unknown(unknown?.subject()));
        let help = help.unwrap_or("mend the first error above; the others often follow from it".into());
        Failure::new(format!("{} did not compile", self.unit.files[0].path.display()), help)
    }
}

/// A symbol or a linker's message, with the names that the user wrote.
pub fn unrenamed(text: &str) -> String {
    text.replace(RENAMED, "")
}
