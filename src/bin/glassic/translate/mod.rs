//! Compiles a source that was written for another system, through a corrected copy.

mod complaints;
pub mod encoding;
pub mod file;
mod known_names;
pub mod outline;
mod remedies;
mod rewrite;
pub mod search;
pub mod tokens;
pub mod unit;

use std::ffi::OsString;
use std::mem;
use std::path::{Path, PathBuf};

use complaints::Complaint;
use remedies::{RENAMED, Remedies};
use unit::Unit;

use crate::compiler::{Compiler, Dialect, Outcome};
use crate::failure::Failure;
use crate::packages;
use crate::workspace::{self, Workspace};

/// One remedy can uncover the need for another, but seldom more than twice.
const MOST_RETRIES: usize = 5;

/// A unit and the folder for its copies.
pub struct Translation {
    pub unit: Unit,
    folder: PathBuf,
}

struct Attempt {
    remedies: Remedies,
    outcome: Outcome,
    complaints: Vec<Complaint>,
}

impl Attempt {
    fn faults(&self) -> usize {
        let errors = self.complaints.iter().filter(|complaint| complaint.is_error).count();
        if self.outcome.is_success { 0 } else { errors.max(1) }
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

    /// Runs the compiler until it succeeds or no remedy is left, and shows the messages of the best attempt.
    /// Returns the compiler's standard output.
    pub fn compile(&self, compiler: &Compiler, arguments: &[OsString]) -> Result<Vec<u8>, Failure> {
        let mut best = self.attempt_with_remedies(compiler, arguments)?;
        let missing_header = best.complaints.iter().find_map(Complaint::missing_header).map(str::to_owned);
        if !best.outcome.is_success && !best.complaints.is_empty() && missing_header.is_none() {
            for dialect in compiler.other_dialects() {
                let next = self.attempt(compiler, arguments, best.remedies.clone(), *dialect)?;
                if next.outcome.is_success {
                    best = next;
                    break;
                }
            }
        }

        eprint!("{}", self.in_users_terms(&best.outcome.messages));
        if best.faults() == 0 { Ok(best.outcome.output) } else { Err(self.failure(&best, missing_header)) }
    }

    /// A remedy that was guessed wrongly adds errors, so the first attempt with the fewest is returned.
    fn attempt_with_remedies(&self, compiler: &Compiler, arguments: &[OsString]) -> Result<Attempt, Failure> {
        let attempt = |remedies| self.attempt(compiler, arguments, remedies, Dialect::Usual);
        let mut latest = attempt(Remedies::initial(&self.unit, compiler.language))?;
        let mut earlier = Vec::new();
        while earlier.len() < MOST_RETRIES && latest.complaints.iter().all(|it| it.missing_header().is_none())
        {
            let mut remedies = latest.remedies.clone();
            latest.complaints.iter().for_each(|it| remedies.learn(it, &self.unit, compiler.language));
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

    fn attempt(
        &self,
        compiler: &Compiler,
        arguments: &[OsString],
        remedies: Remedies,
        dialect: Dialect,
    ) -> Result<Attempt, Failure> {
        self.unit.write_copies(&self.folder, &remedies).map_err(workspace::unusable)?;
        let mut command = compiler.lenient_command(dialect);
        // gcc quotes lines from the original file, byte for byte.
        if !compiler.is_clang() && self.unit.files.iter().any(|file| file.content.is_utf_16()) {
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
        Ok(Attempt { complaints: complaints::parse(&outcome.messages), outcome, remedies })
    }

    fn in_users_terms(&self, messages: &str) -> String {
        let ours = format!("{}/../include/", self.folder.display());
        let mut messages = messages.replace(RENAMED, "").replace(&ours, "<glassic>/");
        for (copy, original) in self.copies() {
            messages = messages.replace(&*copy.to_string_lossy(), &original.to_string_lossy());
        }
        messages
    }

    fn failure(&self, attempt: &Attempt, missing_header: Option<String>) -> Failure {
        let source = self.unit.files[0].path.display();
        let cure = match missing_header {
            Some(header) => packages::cure_for_header(&header),
            None => attempt.complaints.iter().find_map(|it| packages::cure_for_name(it.subject())),
        };
        let cure = cure.unwrap_or("mend the first error above; the others often follow from it".into());
        Failure::new(format!("{source} did not compile"), cure)
    }
}

/// A symbol or a linker's message, with the names that the user wrote.
pub fn unrenamed(text: &str) -> String {
    text.replace(RENAMED, "")
}
