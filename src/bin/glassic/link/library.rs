//! Finds a copy of the shared library that this command was built with, or unpacks one.

use std::ffi::OsString;
use std::fs::File;
use std::path::PathBuf;
use std::{env, io};

use glassic::for_command::remove_abandoned_drafts;
use object::ReadCache;

use super::carried::{self, SHARED, SONAME};
use crate::base::failure::Failure;
use crate::base::files::{replace, replace_link};
use crate::base::user_folders;

#[derive(Hash)]
pub struct Library {
    /// The path is absolute.
    pub path: PathBuf,
}

impl Library {
    pub fn find() -> Result<Self, Failure> {
        let id = carried::build_id()?;
        let is_ours = |path: &PathBuf| {
            File::open(path)
                .is_ok_and(|file| carried::build_id_in(&ReadCache::new(file)).as_ref() == Some(&id))
        };
        let command = env::current_exe().unwrap_or_default();
        // `cargo test` renews only the copy in `deps`.
        let beside = [format!("deps/{SHARED}"), SHARED.into(), format!("../lib/{SONAME}")];
        let mut copies = beside.iter().filter_map(|place| command.with_file_name(place).canonicalize().ok());
        let is_usable = |path: &PathBuf| !path.ends_with(SONAME) || user_folders::fits_search_path(path);
        if let Some(path) = copies.find(|path| is_usable(path) && is_ours(path)) {
            return Ok(Self { path });
        }

        // Built programs depend on the unpacked library, so it is not in the cache, and another release does not replace it.
        let unpacked = user_folders::first_usable(user_folders::data(), |parent| {
            let folder = parent.join(env!("CARGO_PKG_VERSION"));
            user_folders::make_private(&folder)?;
            let path = folder.join(SHARED);
            if !is_ours(&path) {
                remove_abandoned_drafts(&folder);
                let bytes = carried::open(SHARED).map_err(|it| io::Error::other(it.cause()))?;
                replace(&path, 0o600, bytes)?;
            }
            // For `--inspect`, the library starts the command that is beside it.
            replace_link(&folder.join("glassic"), &command)?;
            Ok(Self { path })
        });
        unpacked.map_err(|(folder, error)| {
            Failure::new(
                format!("cannot unpack {SHARED} into {}: {error}", folder.display()),
                "set XDG_DATA_HOME to a folder of your own that has room",
            )
        })
    }

    /// A program records the library's path, unless that has a soname.
    pub fn link_arguments(&self) -> Vec<OsString> {
        let mut words: Vec<OsString> = vec![
            "-Wl,--push-state,--no-as-needed".into(),
            self.path.clone().into(),
            "-Wl,--pop-state".into(),
        ];
        if let Some(folder) = self.path.parent().filter(|_| self.path.ends_with(SONAME)) {
            words.extend(["-Xlinker".into(), "-rpath".into(), "-Xlinker".into(), folder.into()]);
        }
        words
    }
}
