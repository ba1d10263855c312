//! Finds the program that `glassic exec` is to run, and checks that the stand-ins can reach it.

use std::env;
use std::ffi::OsStr;
use std::fs::{self, File, Metadata};
use std::io::{ErrorKind, Read};
use std::os::unix::fs::MetadataExt;
use std::path::{Path, PathBuf};

use super::elf::{Architecture, Linkage};
use crate::base::failure::Failure;
use crate::base::user_folders;
use crate::syntax::Language;

const REBUILD: &str = "build it again from its sources, with `glassic build` or `glassic cc`";

pub struct Executable {
    pub path: PathBuf,
    /// This is empty for a script, and for a program that may be run but not read.
    pub linkage: Linkage,
}

impl Executable {
    pub fn find(name: &OsStr) -> Result<Self, Failure> {
        let path = if name.as_encoded_bytes().contains(&b'/') { name.into() } else { search(name)? };
        let refuse = |reason: &str, help: &str| Failure::new(format!("{} {reason}", path.display()), help);
        let metadata = fs::metadata(&path).map_err(|error| match error.kind() {
            ErrorKind::NotFound => refuse("does not exist", "check the spelling"),
            _ => Failure::unreadable(&path, &error),
        })?;
        if metadata.is_dir() || (Language::of(&path).is_some() && !may_run(&metadata)) {
            return Err(refuse("is not a program", "name a built program, or give sources to `glassic run`"));
        }
        if !metadata.is_file() {
            return Err(refuse("is not a program", "name a built program"));
        }
        let linkage = linkage(&path, &refuse)?;
        if !may_run(&metadata) {
            return Err(refuse("is not executable", "if it is a program, allow it to run with `chmod +x`"));
        }
        let owner = [metadata.uid(), metadata.gid()];
        let ours = user_folders::own_identity().unwrap_or(owner);
        if linkage.loader.is_some() && changes_identity(metadata.mode(), owner, ours) {
            return Err(refuse(
                "is setuid or setgid, so the loader would ignore glassic's libraries",
                "run a copy of it, which will not have that bit",
            ));
        }
        Ok(Self { path, linkage })
    }
}

fn may_run(metadata: &Metadata) -> bool {
    metadata.is_file() && metadata.mode() & 0o111 != 0
}

/// An identity is a user and a group.
fn changes_identity(mode: u32, owner: [u32; 2], ours: [u32; 2]) -> bool {
    (mode & 0o4000 != 0 && owner[0] != ours[0]) || (mode & 0o2010 == 0o2010 && owner[1] != ours[1])
}

fn search(name: &OsStr) -> Result<PathBuf, Failure> {
    let folders = env::var_os("PATH").unwrap_or_else(|| "/bin:/usr/bin".into());
    let mut places = env::split_paths(&folders).map(|folder| Path::new(".").join(folder).join(name));
    places.find(|path| fs::metadata(path).is_ok_and(|it| may_run(&it))).ok_or_else(|| {
        let help = match Path::new(name).exists() {
            true => format!("for the one in this folder, write ./{}", name.display()),
            false => "check the spelling, or give the program's path".into(),
        };
        Failure::new(format!("there is no program `{}` on PATH", name.display()), help)
    })
}

fn linkage(path: &Path, refuse: &dyn Fn(&str, &str) -> Failure) -> Result<Linkage, Failure> {
    let Ok(file) = File::open(path) else { return Ok(Linkage::default()) };
    let mut start = Vec::new();
    (&file).take(64).read_to_end(&mut start).map_err(|error| Failure::unreadable(path, &error))?;
    match (Architecture::of(&start), &start[..]) {
        (Some(Architecture::OURS), _) => {}
        (Some(other), _) => {
            let reason =
                format!("is for another architecture: it is {other}, and glassic is {}", Architecture::OURS);
            return Err(refuse(&reason, REBUILD));
        }
        (None, [b'#', b'!', ..]) => return Ok(Linkage::default()),
        (None, [b'M', b'Z', ..]) => return Err(refuse("is a program for Windows", REBUILD)),
        (None, [0xCE | 0xCF, 0xFA, 0xED, 0xFE, ..] | [0xFE, 0xED, 0xFA, ..]) => {
            return Err(refuse("is a program for macOS", REBUILD));
        }
        (None, _) => {
            return Err(refuse(
                "is not a program",
                "name a built program, or a script that starts with `#!`",
            ));
        }
    }
    let linkage =
        Linkage::of(&file).ok_or_else(|| refuse("is damaged, or is only a part of a program", REBUILD))?;
    match &linkage.loader {
        Some(loader) if !loader.exists() => Err(refuse(
            &format!("is for another system: its loader {} is missing", loader.display()),
            REBUILD,
        )),
        Some(_) => Ok(linkage),
        // A static program may be a launcher, whose children do load libraries.
        None => {
            eprintln!(
                "glassic: warning: {} is statically linked, so it cannot use glassic's libraries\n  help: {REBUILD}",
                path.display()
            );
            Ok(linkage)
        }
    }
}

#[cfg(test)]
mod tests {
    use super::changes_identity;

    #[test]
    fn a_setuid_or_setgid_bit_counts_only_if_the_owner_is_someone_else() {
        assert!(changes_identity(0o4755, [0, 100], [1000, 100]));
        assert!(changes_identity(0o2755, [1000, 60], [1000, 100]));
        assert!(!changes_identity(0o6755, [1000, 100], [1000, 100]));
        assert!(!changes_identity(0o0755, [0, 0], [1000, 100]));
    }
}
