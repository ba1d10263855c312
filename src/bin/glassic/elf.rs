//! Reads from an executable how the system will load it.

use std::ffi::{CStr, OsStr};
use std::fs::File;
use std::os::unix::ffi::OsStrExt;
use std::os::unix::fs::FileExt;
use std::path::PathBuf;

const LOAD: u32 = 1;
const DYNAMIC: u32 = 2;
const INTERPRETER: u32 = 3;
const NEEDED: u64 = 1;
const STRINGS: u64 = 5;
const RPATH: u64 = 15;
/// More than any real table or name has, so that a damaged file costs little.
const MOST_BYTES: u64 = 1 << 16;

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Architecture {
    machine: u16,
    is_64_bit: bool,
}

impl Architecture {
    pub const OURS: Self = Self { machine: 62, is_64_bit: true };

    /// `None` if these first bytes are not those of an ELF file.
    pub fn of(start: &[u8]) -> Option<Self> {
        let machine = *start.strip_prefix(b"\x7FELF")?.get(14..)?.first_chunk()?;
        let machine = if start[5] == 2 { u16::from_be_bytes(machine) } else { u16::from_le_bytes(machine) };
        Some(Self { machine, is_64_bit: start[4] == 2 })
    }
}

impl std::fmt::Display for Architecture {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        let family = match self.machine {
            2 | 18 | 43 => "SPARC",
            3 | 62 => "x86",
            8 => "MIPS",
            20 | 21 => "PowerPC",
            22 => "S/390",
            40 | 183 => "ARM",
            243 => "RISC-V",
            other => &format!("ELF machine {other}"),
        };
        write!(formatter, "{}-bit {family}", if self.is_64_bit { 64 } else { 32 })
    }
}

#[derive(Default)]
pub struct Linkage {
    /// `None` for a statically linked program.
    pub loader: Option<PathBuf>,
    pub libraries: Vec<PathBuf>,
    /// Folders, between colons, that the loader searches before `LD_LIBRARY_PATH`.
    pub early_search_path: Option<PathBuf>,
}

struct Segment {
    kind: u32,
    offset: u64,
    address: u64,
    len: u64,
}

impl Linkage {
    /// For a file of our own architecture. `None` if it is damaged.
    pub fn of(file: &File) -> Option<Self> {
        let read = |offset: u64, len: u64| {
            let mut bytes = vec![0; len.min(MOST_BYTES) as usize];
            let len = file.read_at(&mut bytes, offset).unwrap_or(0);
            bytes.truncate(len);
            bytes
        };
        let text = |offset: u64| {
            let bytes = read(offset, 4096);
            Some(PathBuf::from(OsStr::from_bytes(CStr::from_bytes_until_nul(&bytes).ok()?.to_bytes())))
        };
        let number = |bytes: &[u8], at: usize| Some(u64::from_le_bytes(*bytes.get(at..)?.first_chunk()?));

        let header = read(0, 64);
        let table = read(number(&header, 32)?, 56 * (number(&header, 56)? & 0xFFFF));
        let segment = |row: &[u8]| {
            let kind = number(row, 0)? as u32;
            Some(Segment { kind, offset: number(row, 8)?, address: number(row, 16)?, len: number(row, 32)? })
        };
        let segments: Vec<_> = table.chunks(56).map(segment).collect::<Option<_>>()?;
        let find = |kind: u32| segments.iter().find(|segment| segment.kind == kind);
        find(LOAD)?;
        let (Some(loader), Some(dynamic)) = (find(INTERPRETER), find(DYNAMIC)) else {
            return Some(Self::default());
        };

        let entries = read(dynamic.offset, dynamic.len);
        let entries = entries
            .chunks(16)
            .map_while(|row| Some((number(row, 0).filter(|&tag| tag != 0)?, number(row, 8)?)));
        let values = |tag: u64| entries.clone().filter(move |entry| entry.0 == tag).map(|entry| entry.1);
        let strings = values(STRINGS).next()?;
        let strings = segments.iter().filter(|segment| segment.kind == LOAD).find_map(|segment| {
            strings
                .checked_sub(segment.address)
                .filter(|&within| within < segment.len)?
                .checked_add(segment.offset)
        })?;
        let names = |tag: u64| values(tag).filter_map(|at| text(strings.checked_add(at)?));
        Some(Self {
            loader: Some(text(loader.offset)?),
            libraries: names(NEEDED).collect(),
            early_search_path: names(RPATH).next(),
        })
    }

    pub fn needs(&self, prefix: &str) -> bool {
        self.libraries.iter().any(|name| name.as_os_str().as_bytes().starts_with(prefix.as_bytes()))
    }
}
