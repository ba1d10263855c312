//! The files that the process's code was loaded from.

use std::ffi::{CStr, OsStr, c_int, c_void};
use std::os::unix::ffi::OsStrExt;
use std::path::{Path, PathBuf};
use std::slice;

/// This path still opens when the file has been deleted, as that of `glassic run` has.
pub const PROGRAM: &str = "/proc/self/exe";

#[derive(Debug, PartialEq, Eq)]
pub struct Module {
    pub path: PathBuf,
    /// What was added to the addresses in the file.
    pub bias: usize,
}

impl Module {
    pub fn at(address: usize) -> Option<Self> {
        Self::matching(&|start, len| address.wrapping_sub(start) < len).pop()
    }

    pub fn ours() -> Option<Self> {
        Self::at((Self::ours as *const ()).addr())
    }

    /// The loader always lists the executable first.
    pub fn program() -> Option<Self> {
        Self::all().into_iter().next()
    }

    pub fn all() -> Vec<Self> {
        Self::matching(&|_, _| true)
    }

    /// The modules that have a segment whose start and length are wanted.
    fn matching(is_wanted: &dyn Fn(usize, usize) -> bool) -> Vec<Self> {
        type Search<'a> = (&'a dyn Fn(usize, usize) -> bool, Vec<Module>);

        unsafe extern "C" fn visit(info: *mut libc::dl_phdr_info, _: usize, search: *mut c_void) -> c_int {
            // SAFETY: the loader passes a whole record with its name and headers, and our own pointer.
            let (info, name, segments, (is_wanted, found)) = unsafe {
                let info = &*info;
                let segments = slice::from_raw_parts(info.dlpi_phdr, info.dlpi_phnum.into());
                (info, CStr::from_ptr(info.dlpi_name), segments, &mut *search.cast::<Search>())
            };
            let bias = info.dlpi_addr as usize;
            let mut loaded = segments.iter().filter(|segment| segment.p_type == libc::PT_LOAD);
            if loaded.any(|it| is_wanted(bias.wrapping_add(it.p_vaddr as usize), it.p_memsz as usize)) {
                let path =
                    if name.is_empty() { PROGRAM.as_ref() } else { OsStr::from_bytes(name.to_bytes()) };
                found.push(Module { path: path.into(), bias });
            }
            0
        }

        let mut search: Search = (is_wanted, Vec::new());
        // SAFETY: `visit` takes the pointer for what it is, and only during this call.
        unsafe { libc::dl_iterate_phdr(Some(visit), (&raw mut search).cast()) };
        search.1
    }

    pub fn is_program(&self) -> bool {
        self.path == Path::new(PROGRAM)
    }
}

pub fn are_we_the_program() -> bool {
    Module::ours().is_none_or(|ours| ours.is_program())
}

/// The shared library, or the executable that we are a part of.
pub fn own_file() -> Option<PathBuf> {
    Module::ours()?.path.canonicalize().ok()
}
