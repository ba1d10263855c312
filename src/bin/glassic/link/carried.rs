//! The libraries that `build/linux/carried.rs` has put inside this executable.

use std::fs::File;
use std::io::{Read, Seek, SeekFrom, Take};

use object::elf::{DT_RUNPATH, DT_SONAME};
use object::read::elf::ElfFile64;
use object::{NativeEndian, Object, ObjectSection, ReadCache, ReadRef};

use crate::base::failure::Failure;

/// Unlike its path, this is the running executable even while an upgrade replaces it.
pub const OWN_FILE: &str = "/proc/self/exe";
pub const SHARED: &str = "libglassic.so";
pub const STATIC: &str = "libglassic.a";
pub const SONAME: &str = "libglassic.so.1";
const SPARE_SONAME: &str = include_str!("../../../../build/linux/spare_soname.txt");

/// The bytes of [`SHARED`] or [`STATIC`].
pub fn open(name: &str) -> Result<Take<File>, Failure> {
    let (mut file, offset, len) = locate(name)?;
    file.seek(SeekFrom::Start(offset)).map_err(unreadable)?;
    Ok(file.take(len))
}

/// Tells this build of the shared library from any other, even when it is stripped or has its soname.
pub fn build_id() -> Result<Vec<u8>, Failure> {
    let (file, offset, len) = locate(SHARED)?;
    build_id_in(ReadCache::new(file).range(offset, len)).ok_or_else(|| unreadable("it has no build ID"))
}

/// `None` unless `data` is a whole library.
pub fn build_id_in<'a>(data: impl ReadRef<'a>) -> Option<Vec<u8>> {
    Some(ElfFile64::<NativeEndian, _>::parse(data).ok()?.build_id().ok()??.to_vec())
}

/// The shared library, with its spare run path turned into [`SONAME`].
pub fn with_soname() -> Result<Vec<u8>, Failure> {
    let mut bytes = Vec::new();
    open(SHARED)?.read_to_end(&mut bytes).map_err(unreadable)?;
    let (place, name) = spare_entry(&bytes).ok_or_else(|| unreadable("it has no room for a soname"))?;
    let entry = [DT_SONAME.0.to_ne_bytes(), name.to_ne_bytes()];
    bytes[place..][..16].copy_from_slice(entry.as_flattened());
    Ok(bytes)
}

/// Where the run path's entry is in the file, and where the soname is among the dynamic strings.
fn spare_entry(library: &[u8]) -> Option<(usize, u64)> {
    let elf = ElfFile64::<NativeEndian>::parse(library).ok()?;
    let endian = elf.endian();
    let (entries, _) = elf.elf_section_table().dynamic(endian, library).ok()??;
    let nth = entries.iter().position(|entry| entry.d_tag.get(endian) == DT_RUNPATH)?;
    let start = entries[nth].d_val.get(endian) as usize;
    let strings = elf.section_by_name(".dynstr")?.data().ok()?;
    // A packager's flags may have put other folders first.
    let path = strings.get(start..)?.split(|&byte| byte == 0).next()?;
    let name = path.ends_with(SPARE_SONAME.as_bytes()).then(|| start + path.len() - SONAME.len())?;
    let (table, _) = elf.section_by_name(".dynamic")?.file_range()?;
    Some((table as usize + nth * size_of_val(&entries[nth]), name as u64))
}

fn locate(name: &str) -> Result<(File, u64, u64), Failure> {
    let own = ReadCache::new(File::open(OWN_FILE).map_err(unreadable)?);
    let section = format!(".carried.{name}");
    let elf = ElfFile64::<NativeEndian, _>::parse(&own).map_err(unreadable)?;
    let range = elf.section_by_name(&section).and_then(|section| section.file_range());
    let (offset, len) = range.ok_or_else(|| unreadable(format!("{section} is missing")))?;
    Ok((own.into_inner(), offset, len))
}

fn unreadable(cause: impl std::fmt::Display) -> Failure {
    Failure::new(
        format!("cannot read the library that this command carries: {cause}"),
        "check that /proc is mounted, and install glassic again",
    )
}
