//! Reads from an executable how the system will load it.

use std::ffi::OsStr;
use std::fs::File;
use std::io::Read;
use std::os::unix::ffi::OsStrExt;
use std::path::{Path, PathBuf};

use object::elf::{DT_NEEDED, DT_NULL, DT_RPATH, DT_STRTAB, DynamicTag, FileHeader64, PT_LOAD};
use object::read::elf::{Dyn, FileHeader, ProgramHeader};
use object::{NativeEndian, ReadCache, ReadRef};

const MAGIC: &[u8; 4] = b"\x7FELF";

pub fn is_elf_file(path: &Path) -> bool {
    let mut start = [0; MAGIC.len()];
    path.is_file() && File::open(path).and_then(|mut it| it.read_exact(&mut start)).is_ok() && start == *MAGIC
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Architecture {
    machine: u16,
    is_64_bit: bool,
}

impl Architecture {
    pub const OURS: Self = Self { machine: 62, is_64_bit: true };

    /// `None` if these first bytes are not those of an ELF file.
    pub fn of(start: &[u8]) -> Option<Self> {
        let machine = *start.strip_prefix(MAGIC)?.get(14..)?.first_chunk()?;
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

impl Linkage {
    /// Reads a file of our own architecture. Returns `None` if the file is damaged.
    ///
    /// Like the loader it reads only segments, since a packed program has no sections.
    pub fn of(file: &File) -> Option<Self> {
        let data = &ReadCache::new(file);
        let header = FileHeader64::<NativeEndian>::parse(data).ok()?;
        let endian = header.endian().ok()?;
        let segments = header.program_headers(endian, data).ok()?;
        let mut loaded = segments.iter().filter(|segment| segment.p_type(endian) == PT_LOAD);
        loaded.clone().next()?;
        let loader = segments.iter().find_map(|segment| segment.interpreter(endian, data).transpose());
        let entries = segments.iter().find_map(|segment| segment.dynamic(endian, data).transpose());
        let (Some(loader), Some(entries)) = (loader, entries) else { return Some(Self::default()) };

        let entries = entries.ok()?.iter().take_while(|entry| entry.tag(endian) != DT_NULL);
        let values = |tag: DynamicTag| {
            entries.clone().filter(move |entry| entry.tag(endian) == tag).map(|entry| entry.val(endian))
        };
        let strings = values(DT_STRTAB).next()?;
        let (start, end) = loaded.find_map(|segment| {
            let (offset, len) = segment.file_range(endian);
            let within = strings.checked_sub(segment.p_vaddr(endian)).filter(|&within| within < len)?;
            Some((offset.checked_add(within)?, offset.checked_add(len)?))
        })?;
        let path = |bytes: &[u8]| PathBuf::from(OsStr::from_bytes(bytes));
        let name = |at: u64| data.read_bytes_at_until(start.checked_add(at)?..end, 0).ok().map(path);
        Some(Self {
            loader: Some(path(loader.ok()?)),
            libraries: values(DT_NEEDED).filter_map(name).collect(),
            early_search_path: values(DT_RPATH).find_map(name),
        })
    }

    pub fn needs(&self, prefix: &str) -> bool {
        self.libraries.iter().any(|name| name.as_os_str().as_bytes().starts_with(prefix.as_bytes()))
    }
}
