//! Finds the header that an `#include` meant on the system where it was written.

use std::cell::OnceCell;
use std::fs;
use std::os::unix::fs::MetadataExt;
use std::path::{Path, PathBuf};

use super::inputs::{self, Inputs};
use super::neighbours::OwnFolders;
use super::project::Project;
use crate::catalog::headers;
use crate::catalog::packages;

/// A project's own `Math.h` must not hide these from `#include "math.h"`, as it does not on Linux.
const STANDARD: [&str; 6] = ["math.h", "string.h", "time.h", "stdio.h", "stdlib.h", "assert.h"];

/// Where a project's settings, which are not read, most often point. Relative to the source, and to
/// the one with `main`.
const NEARBY: [&str; 7] = ["", "include", "includes", "headers", "..", "../include", "../common"];

/// Our headers that also have names which projects give their own headers, such as `pch.h`, `io.h` and `mem.h`.
const COMMON_NAMES: [&str; 4] = ["compat/stdafx.h", "compat/direct.h", "compat/msvc.h", "compat/minmax.h"];

/// Headers that projects carry, of libraries that [`packages`] does not list.
const OF_OTHER_LIBRARIES: [&str; 7] =
    ["glext.h", "glad.h", "khrplatform.h", "zlib.h", "ft2build.h", "lua.h", "sqlite3.h"];

pub enum Header {
    Users(PathBuf),
    /// The header is in a folder that no option points to.
    Guessed(PathBuf),
    /// The header has the name, but lies in the folder of another program.
    Refused(PathBuf),
    /// The header is one of [`headers`].
    Ours(&'static str),
    /// The spelling that the compiler will find.
    System(String),
}

#[derive(Default)]
pub struct SearchPath<'a> {
    /// The folders from `-iquote`.
    pub quoted: Vec<PathBuf>,
    /// The folders from `-I`.
    pub users: Vec<PathBuf>,
    pub system: Vec<PathBuf>,
    pub project: Option<&'a Project>,
    /// The folders of the program's other sources.
    pub own_folders: OwnFolders,
}

pub struct Search<'a> {
    pub path: &'a SearchPath<'a>,
    pub source_folder: &'a Path,
    pub inputs: &'a Inputs,
}

impl Search<'_> {
    /// `written` has its quotes or angle brackets. A header that exists as written comes before any guess.
    pub fn find(&self, written: &str, includer: &Path) -> Option<Header> {
        let name = written[1..written.len() - 1].trim().replace("\\\\", "/").replace('\\', "/");
        let beside = includer.parent()?;
        let is_quoted = written.starts_with('"');
        let quoted = [beside].into_iter().chain(self.path.quoted.iter().map(PathBuf::as_path));
        let given: Vec<_> =
            quoted.filter(|_| is_quoted).chain(self.path.users.iter().map(PathBuf::as_path)).collect();
        let in_any_case = |folder: &Path, name: &str| {
            find_in_any_case(folder, name, Some(self.inputs)).filter(|path| path != includer)
        };

        let mut users = given.iter().map(|folder| folder.join(&name)).find(|path| self.inputs.is_file(path));
        if users.is_none() && is_quoted && !STANDARD.contains(&name.as_str()) {
            users = in_any_case(beside, &name);
        }
        let ours = headers::meant_by(&name);
        match (users, ours) {
            (Some(path), Some(ours)) if self.is_copy_of(ours, &path) => return Some(Header::Ours(ours)),
            (Some(path), _) => return Some(Header::Users(path)),
            (None, Some(ours)) if !(is_quoted && COMMON_NAMES.contains(&ours)) => {
                return Some(Header::Ours(ours));
            }
            (None, _) => {}
        }
        if ours.is_none() && self.path.system.iter().any(|folder| folder.join(&name).is_file()) {
            return Some(Header::System(name));
        }

        let bases =
            [self.source_folder].into_iter().chain(self.path.project.map(|it| it.source_folder.as_path()));
        let nearby: Vec<_> = bases.flat_map(|base| NEARBY.map(|folder| base.join(folder))).collect();
        let folders: Vec<_> =
            given.iter().copied().chain([beside]).chain(nearby.iter().map(PathBuf::as_path)).collect();
        let refused = OnceCell::new();
        let may_take = |path: &PathBuf, name: &str| {
            let is_ours = have_one_owner(path, includer);
            let is_in_reach = is_ours && self.is_in_reach(path, name, beside);
            if is_ours && !is_in_reach {
                _ = refused.set(path.clone());
            }
            is_in_reach
        };
        let guess = |name: &str| {
            let mut found = folders.iter().filter_map(|folder| in_any_case(folder, name));
            found.find(|path| may_take(path, name)).map(Header::Guessed)
        };
        // Another letter case in a folder that the compiler is given is no guess.
        let as_given = || given.iter().find_map(|folder| in_any_case(folder, &name)).map(Header::Users);
        if let Some(ours) = ours {
            return as_given().or_else(|| guess(&name)).or(Some(Header::Ours(ours)));
        }
        let distant = || {
            let project = self.path.project?;
            let mut found = project.find(&name).filter(|path| may_take(path, &name));
            let first = found.next()?;
            project.watch(self.inputs);
            // Several headers count as one if they are equal.
            let content = self.inputs.read(first).ok()?;
            found
                .all(|it| self.inputs.read(it).is_ok_and(|it| it == content))
                .then(|| Header::Guessed(first.clone()))
        };
        // An absolute path on the author's machine may end in a path that exists here.
        let mut tails = name.match_indices('/').map(|(slash, _)| &name[slash + 1..]);
        let found = as_given().or_else(|| guess(&name)).or_else(|| self.in_system(&name));
        let found = found.or_else(|| tails.find_map(guess)).or_else(distant);
        found
            .or_else(|| headers::in_place_of(&name).map(Header::Ours))
            .or(refused.into_inner().map(Header::Refused))
    }

    /// The folders that `name` spells are the `#include`'s own choice, and only the way to them is a guess.
    fn is_in_reach(&self, header: &Path, name: &str, beside: &Path) -> bool {
        let mut own = self.path.own_folders.clone();
        [self.source_folder, beside].into_iter().for_each(|folder| own.add(folder));
        let spelled = name.rsplit('/').take_while(|part| !matches!(*part, "" | "." | "..")).count();
        let Ok(header) = header.canonicalize() else { return false };
        header
            .ancestors()
            .nth(spelled)
            .is_some_and(|base| (spelled > 1 && own.are_below(base)) || own.may_take_from(base, self.inputs))
    }

    fn in_system(&self, name: &str) -> Option<Header> {
        [name.to_owned()].into_iter().chain(packages::usual_spelling(name)).find_map(|name| {
            self.path.system.iter().find_map(|folder| {
                let path = find_in_any_case(folder, &name, None)?;
                Some(Header::System(path.strip_prefix(folder).ok()?.to_str()?.into()))
            })
        })
    }

    /// Projects carry the `glut.h` of their own system. A `gl.h` that they wrote has few GL constants.
    /// Their `glext.h` works anywhere, and may know constants that ours does not.
    fn is_copy_of(&self, ours: &str, path: &Path) -> bool {
        let constants = |text: &[u8]| {
            let text = String::from_utf8_lossy(text);
            let names = text.lines().filter_map(|line| line.split_whitespace().nth(1));
            names
                .filter(|name| ["GL_", "GLU_", "GLUT_", "AUX_"].iter().any(|it| name.starts_with(it)))
                .count()
        };
        ours != "GL/glext.h" && self.inputs.read(path).is_ok_and(|text| constants(&text) >= 20)
    }
}

/// Whether the `#include` asks for a library's header, whose types its compiled code has fixed.
pub fn is_library_header(written: &str) -> bool {
    let name = written[1..written.len() - 1].trim().replace('\\', "/").to_lowercase();
    packages::usual_spelling(&name).is_some()
        || OF_OTHER_LIBRARIES.contains(&name.rsplit('/').next().unwrap_or_default())
}

/// A guess can reach a shared folder such as `/tmp`, and must not compile what another user put there.
pub fn have_one_owner(a: &Path, b: &Path) -> bool {
    let owner = |path| fs::metadata(path).map(|it| it.uid()).ok();
    owner(a) == owner(b)
}

/// Tries every spelling of each folder on the way, since a system may have both `GL` and `gl`.
fn find_in_any_case(folder: &Path, name: &str, inputs: Option<&Inputs>) -> Option<PathBuf> {
    let (first, rest) = name.split_once('/').map_or((name, None), |(first, rest)| (first, Some(rest)));
    if matches!(first, "" | "." | "..") {
        return find_in_any_case(&folder.join(first), rest?, inputs);
    }
    let wanted = folder.join(first);
    let paths = inputs.map_or_else(|| inputs::spellings(&wanted), |inputs| inputs.spellings(&wanted));
    paths.into_iter().find_map(|path| match rest {
        Some(rest) => find_in_any_case(&path, rest, inputs),
        None => path.is_file().then_some(path),
    })
}
