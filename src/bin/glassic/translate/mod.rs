//! Compiles a source that was written for another system, through a corrected copy.

mod complaints;
pub mod conditions;
mod counters;
mod edits;
pub mod file;
mod file_formats;
mod formats;
pub mod known_names;
mod longs;
mod operands;
pub mod outline;
mod platform;
mod remedies;
mod rewrite;
mod scopes;
pub mod search;
#[cfg(test)]
mod tests;
pub mod tokens;
pub mod unit;
mod warnings;

use std::ffi::OsString;
use std::mem;
use std::path::{Path, PathBuf};

use complaints::Complaint;
pub use platform::{MARK_OF_SHARED_LONG, MARK_OF_WINDOWS, Platform, allow_wide_long_alone};
pub use remedies::RENAMED;
use remedies::{Remedies, UNDECLARED};
use unit::Unit;

use crate::compiler::{Compiler, Dialect, Outcome};
use crate::failure::Failure;
use crate::log::{Log, Note, Place};
use crate::workspace::{self, Workspace};
use crate::written_for::System;
use crate::{packages, runtime};

/// One remedy can uncover the need for another, but seldom more than twice.
const MOST_RETRIES: usize = 5;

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
    /// The line for whose sake the unit was compiled with a `long` of 8 bytes, though the platform's has 4.
    pub needs_wide_long: Option<Place>,
}

struct Attempt {
    remedies: Remedies,
    dialect: Dialect,
    outcome: Outcome,
    complaints: Vec<Complaint>,
}

impl Attempt {
    fn faults(&self) -> usize {
        let errors = self.complaints.iter().filter(|complaint| complaint.is_error).count();
        if self.outcome.is_success { 0 } else { errors.max(1) }
    }

    fn missing_header(&self) -> Option<&str> {
        self.complaints.iter().find_map(Complaint::missing_header)
    }

    fn troubles(&self) -> impl Iterator<Item = &Complaint> {
        self.complaints.iter().filter(|it| it.is_error || it.is_misfit())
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

    /// Runs the compiler until it succeeds or no remedy is left, and logs the messages of the best attempt.
    pub fn compile(&self, job: &Job, log: &Log) -> Result<Compiled, Failure> {
        let remedies = job.platform.remedies(&self.unit, job.compiler.language)?;
        let mut best = self.best_attempt(job, remedies)?;
        let mut needs_wide_long = None;
        let is_troubled = best.troubles().next().is_some() && best.missing_header().is_none();
        if is_troubled && best.remedies.has_narrowed_type {
            (best, needs_wide_long) = self.reconsider_long(job, best)?;
        }

        // The user's `-w` was kept from the compiler, so that misfits show.
        if !best.outcome.is_success || !job.arguments.contains(&"-w".into()) {
            log.add_messages(&self.in_users_terms(&best.outcome.messages));
        }
        if !best.outcome.is_success {
            return Err(self.failure(&best, job.compiler));
        }
        warnings::of(&self.unit, &best.remedies, best.dialect).into_iter().for_each(|it| log.note(it));
        Ok(Compiled { output: best.outcome.output, needs_wide_long })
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

    /// Finds out whether the troubles of `narrow` come from its `long` of 4 bytes. If so, returns the attempt with
    /// one of 8, and the line that needs it.
    fn reconsider_long(&self, job: &Job, narrow: Attempt) -> Result<(Attempt, Option<Place>), Failure> {
        let mut remedies = job.platform.remedies(&self.unit, job.compiler.language)?;
        remedies.narrowed_files.clear();
        let wide = self.best_attempt(job, remedies)?;
        let count = |attempt: &Attempt, like: &Complaint| {
            attempt.troubles().filter(|it| it.places[0] == like.places[0]).count()
        };
        let is_new = |it: &&Complaint| it.is_error || count(&narrow, it) > count(&wide, it);
        let is_users = |(name, _): &&(String, usize)| {
            self.unit.files.iter().any(|it| it.path.to_string_lossy() == *name)
        };
        let new =
            narrow.troubles().find(is_new).map(|it| it.places.iter().find(is_users).unwrap_or(&it.places[0]));
        let place = new.map(|(file, line)| Place { file: file.clone(), line: *line });
        match place {
            Some(place) if wide.outcome.is_success => {
                platform::check_long_stays_out_of_files(&self.unit, &place)?;
                Ok((wide, Some(place)))
            }
            Some(place) if narrow.outcome.is_success => Err(platform::no_size_fits(&place)),
            // These errors speak of `long` where the source does.
            Some(_) if wide.faults() <= narrow.faults() => Ok((wide, None)),
            // The other attempt has replaced its object file.
            _ => Ok((self.attempt(job, narrow.remedies, narrow.dialect)?, None)),
        }
    }

    fn best_attempt(&self, job: &Job, remedies: Remedies) -> Result<Attempt, Failure> {
        let best = self.attempt_with_remedies(job, remedies)?;
        if !best.outcome.is_success && !best.complaints.is_empty() && best.missing_header().is_none() {
            for dialect in job.compiler.other_dialects() {
                let next = self.attempt(job, best.remedies.clone(), *dialect)?;
                if next.outcome.is_success {
                    return Ok(next);
                }
            }
        }
        Ok(best)
    }

    /// A remedy that was guessed wrongly adds errors, so the first attempt with the fewest is returned.
    fn attempt_with_remedies(&self, job: &Job, remedies: Remedies) -> Result<Attempt, Failure> {
        let attempt = |remedies| self.attempt(job, remedies, Dialect::Usual);
        let mut latest = attempt(remedies)?;
        let mut earlier = Vec::new();
        while earlier.len() < MOST_RETRIES && latest.missing_header().is_none() {
            let mut remedies = latest.remedies.clone();
            latest.complaints.iter().for_each(|it| remedies.learn(it, &self.unit, job.compiler.language));
            if remedies == latest.remedies {
                break;
            }
            earlier.push(mem::replace(&mut latest, attempt(remedies)?));
        }
        match earlier.into_iter().min_by_key(Attempt::faults) {
            _ if latest.outcome.is_success => Ok(latest),
            // The failure after it has removed its object file.
            Some(best) if best.outcome.is_success => attempt(best.remedies),
            Some(best) if best.faults() <= latest.faults() => Ok(best),
            _ => Ok(latest),
        }
    }

    fn attempt(&self, job: &Job, remedies: Remedies, dialect: Dialect) -> Result<Attempt, Failure> {
        let Job { compiler, arguments, platform } = job;
        self.unit.write_copies(&self.folder, &remedies).map_err(workspace::unusable)?;
        let mut command = compiler.lenient_command(dialect);
        if platform.system != System::Linux {
            let folder = self.folder.join("standard headers");
            runtime::write_amended_headers(&folder).map_err(workspace::unusable)?;
            command.arg("-isystem").arg(folder);
        }
        // Before glm 0.9.9, a matrix that was given no value was the identity.
        command.args((!remedies.spares_glm).then_some("-DGLM_FORCE_CTOR_INIT="));
        let is_narrow = !remedies.narrowed_files.is_empty();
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
        // For `#include MACRO`, which only the compiler can follow.
        command.arg("-iquote").arg(Path::new(".").join(self.unit.files[0].folder()));
        command.arg("-I").arg(self.folder.with_file_name("include")).args(arguments);
        command.args(["-x", compiler.language.option()]).arg(self.folder.join(self.unit.copy_name(0)));
        let outcome = compiler.run(command)?;
        Ok(Attempt { complaints: complaints::parse(&outcome.messages), outcome, remedies, dialect })
    }

    fn in_users_terms(&self, messages: &str) -> String {
        let ours = format!("{}/../include/", self.folder.display());
        let mut messages = messages.replace(RENAMED, "").replace(&ours, "<glassic>/");
        for (copy, original) in self.copies() {
            messages = messages.replace(&*copy.to_string_lossy(), &original.to_string_lossy());
        }
        messages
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
                None => packages::cure_for_header(header, &compiler.system_folders),
            }
        };
        let first = attempt.complaints.iter().find(|it| it.is_error);
        let unknown = first.filter(|it| it.says(&UNDECLARED) && !self.unit.declares(it.subject()));
        let cure = attempt
            .missing_header()
            .map(for_header)
            .or_else(|| known_names::cure_for_unknown(unknown?.subject()));
        let cure = cure.unwrap_or("mend the first error above; the others often follow from it".into());
        Failure::new(format!("{} did not compile", self.unit.files[0].path.display()), cure)
    }
}

/// A symbol or a linker's message, with the names that the user wrote.
pub fn unrenamed(text: &str) -> String {
    text.replace(RENAMED, "")
}
