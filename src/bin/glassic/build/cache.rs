//! Keeps built programs, so that an unchanged one starts at once.
//!
//! An entry is one file: the executable, the build's notes, the record of its inputs, two lengths and a checksum.
//! It appears by a rename and runs from an open descriptor, so runs need no lock, and neither a kill nor
//! an eviction can leave a run with half an entry. A cache that cannot be used only costs time.

use std::cmp::Reverse;
use std::fs::{self, File};
use std::io::{self, Read};
use std::path::PathBuf;
use std::time::SystemTime;

use glassic::for_command::remove_abandoned_drafts;

use crate::base::files::replace;
use crate::base::log::Note;
use crate::base::user_folders::{self, is_private};
use crate::sources::inputs::{self, Inputs};

const MAX_ENTRIES: usize = 200;
const MAX_BYTES: u64 = 256 << 20;
const ENTRY: &str = "program-";

pub struct CacheEntry {
    folder: PathBuf,
    path: PathBuf,
}

pub struct Kept {
    /// The whole entry, which starts with the program and so can be run.
    pub file: File,
    pub program: Vec<u8>,
    pub notes: Vec<Note>,
}

impl CacheEntry {
    /// `key` digests all that decides the build, except the files that [`Inputs`] records.
    pub fn new(key: u64) -> Option<Self> {
        let folder = user_folders::cache()?;
        user_folders::create(&folder).ok()?;
        if !is_private(&fs::metadata(&folder).ok()?) {
            eprintln!(
                "glassic: warning: {} is not yours alone, so programs are not kept there\n  \
                 help: remove the folder, or set XDG_CACHE_HOME to another",
                folder.display()
            );
            return None;
        }
        Some(Self { path: folder.join(format!("{ENTRY}{key:016x}")), folder })
    }

    /// `None` unless the entry is whole and its inputs are unchanged.
    pub fn fetch(&self) -> Option<Kept> {
        let mut file =
            File::open(&self.path).ok().filter(|it| it.metadata().is_ok_and(|it| is_private(&it)))?;
        let mut bytes = Vec::new();
        file.read_to_end(&mut bytes).ok()?;
        let (checked, checksum) = bytes.split_last_chunk()?;
        let (rest, notes_length) = checked.split_last_chunk()?;
        let (body, length) = rest.split_last_chunk()?;
        let (notes, record) = body
            .get(usize::from_le_bytes(*length)..)?
            .split_at_checked(usize::from_le_bytes(*notes_length))?;
        if inputs::digest(&checked) != u64::from_le_bytes(*checksum) || !inputs::are_unchanged(record) {
            return None;
        }
        // If this fails, the entry is only evicted sooner.
        let _ = file.set_modified(SystemTime::now());
        let notes = serde_json::from_slice(notes).ok()?;
        bytes.truncate(usize::from_le_bytes(*length));
        Some(Kept { file, program: bytes, notes })
    }

    /// A failure is only a warning.
    pub fn store(&self, program: io::Result<Vec<u8>>, notes: &[Note], inputs: &Inputs) {
        if let Err(error) = program.and_then(|program| self.write(program, notes, inputs)) {
            eprintln!("glassic: warning: cannot keep the program for the next run: {error}");
        }
    }

    fn write(&self, mut bytes: Vec<u8>, notes: &[Note], inputs: &Inputs) -> io::Result<()> {
        let notes = serde_json::to_vec(notes)?;
        let lengths = [bytes.len(), notes.len()];
        bytes.extend(notes);
        bytes.extend(inputs.to_record());
        bytes.extend(lengths.into_iter().flat_map(usize::to_le_bytes));
        bytes.extend(inputs::digest(&bytes).to_le_bytes());
        replace(&self.path, 0o700, &bytes[..])?;
        remove_abandoned_drafts(&self.folder);
        self.evict()
    }

    /// Removes the entries that were used longest ago.
    fn evict(&self) -> io::Result<()> {
        let mut entries = Vec::new();
        for entry in fs::read_dir(&self.folder)?.flatten() {
            // Another run may have removed it meanwhile.
            let Ok(metadata) = entry.metadata() else { continue };
            if entry.file_name().as_encoded_bytes().starts_with(ENTRY.as_bytes()) {
                entries.push((Reverse(metadata.modified()?), metadata.len(), entry.path()));
            }
        }
        entries.sort();
        let mut total = 0;
        for (rank, (_, size, path)) in entries.iter().enumerate() {
            total += size;
            if rank >= MAX_ENTRIES || total > MAX_BYTES {
                let _ = fs::remove_file(path);
            }
        }
        Ok(())
    }
}
