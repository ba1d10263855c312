//! A source file with all of the user's headers that it reaches, and the copy that the compiler reads.
//!
//! Every line of a copy has the number that it has in the original, and a `#line` names the original.

use std::collections::HashMap;
use std::os::unix::ffi::OsStrExt;
use std::path::{Path, PathBuf};
use std::{fs, io};

use encoding_rs::Encoding;

use super::file::SourceFile;
use super::outline::Declaration;
use super::remedies::Remedies;
use super::rewrite;
use super::search::{Header, Search, SearchPath};
use crate::c_text;
use crate::failure::Failure;
use crate::inputs::Inputs;

pub struct Unit {
    /// The source comes first.
    pub files: Vec<SourceFile>,
    /// Those that only a search of the whole project found.
    pub distant: Vec<PathBuf>,
    /// For each file, what its `#include`s become.
    respellings: Vec<HashMap<String, String>>,
}

impl Unit {
    pub fn read(
        source: &Path,
        path: &SearchPath,
        code_page: Option<&'static Encoding>,
        inputs: &Inputs,
    ) -> Result<Self, Failure> {
        let search = Search { path, source_folder: source.parent().unwrap_or(source), inputs };
        let mut unit = Self {
            files: vec![SourceFile::read(source, code_page, inputs)?],
            distant: Vec::new(),
            respellings: Vec::new(),
        };
        // One copy for each file, however it is spelled, keeps `#pragma once` working and ends cycles.
        let mut numbers = HashMap::from([(source.canonicalize().unwrap_or_default(), 0)]);
        while let Some(file) = unit.files.get(unit.respellings.len()) {
            let (includer, mut respellings) = (file.path.clone(), HashMap::new());
            for written in file.includes.clone() {
                let header = search.find(&written, &includer);
                let is_distant = matches!(header, Some(Header::Distant(_)));
                let spelling = match header {
                    None => continue,
                    Some(Header::System(name)) => format!("<{name}>"),
                    Some(Header::Ours(name)) => ours(name),
                    Some(Header::Users(path) | Header::Distant(path)) => {
                        let next = unit.files.len();
                        let number = *numbers.entry(path.canonicalize().unwrap_or_default()).or_insert(next);
                        if number == next {
                            unit.files.push(SourceFile::read(&path, code_page, inputs)?);
                            unit.distant.extend(is_distant.then_some(path));
                        }
                        format!("\"{}\"", unit.copy_name(number).display())
                    }
                };
                respellings.insert(written, spelling);
            }
            unit.respellings.push(respellings);
        }
        Ok(unit)
    }

    pub fn declarations(&self) -> impl Iterator<Item = &Declaration> {
        self.files.iter().flat_map(|file| &file.outline.declarations)
    }

    pub fn declares(&self, name: &str) -> bool {
        self.files.iter().any(|file| file.outline.declares(name))
    }

    /// The source's copy has its name, which the object file records.
    pub fn copy_name(&self, number: usize) -> PathBuf {
        match number {
            0 => self.files[0].path.file_name().unwrap_or_default().into(),
            _ => format!("glassic-{number}.h").into(),
        }
    }

    /// `folder` must stand beside the unpacked headers.
    pub fn write_copies(&self, folder: &Path, remedies: &Remedies) -> io::Result<()> {
        for (number, file) in self.files.iter().enumerate() {
            let mut text = if number == 0 { remedies.prelude() } else { String::new() };
            text += &format!("#line 1 {}\n", c_text::quoted(file.path.as_os_str().as_bytes()));
            text += &rewrite::apply(file, &self.respellings[number], remedies);
            text += "\n";
            if number == 0 && self.starts_in_win_main() {
                text += "\n#ifdef GLASSIC_CALL_WIN_MAIN\nGLASSIC_CALL_WIN_MAIN\n#endif\n";
            }
            fs::write(folder.join(self.copy_name(number)), text)?;
        }
        Ok(())
    }

    fn starts_in_win_main(&self) -> bool {
        self.files[0].outline.has_entry_point && !self.declares("main") && !self.declares("_tmain")
    }
}

/// How a copy names one of our headers, so that no `-I` can put another in its place.
pub fn ours(name: &str) -> String {
    format!("\"../include/{name}\"")
}
