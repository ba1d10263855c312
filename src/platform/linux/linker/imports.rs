//! The functions that an executable or a library takes from others, and a way to redirect some of them to us.
//!
//! Exporting the names would catch the driver's calls too, and in every run. Rewriting the executable's
//! table of imported addresses catches the program's alone.

use std::fs::File;
use std::ops::Range;
use std::ptr;

use object::elf::PT_GNU_RELRO;
use object::read::elf::{ElfFile64, ProgramHeader};
use object::{NativeEndian, Object, ObjectSymbol, ObjectSymbolTable, ReadCache, RelocationTarget};

use super::modules::Module;

pub type Replacement = (&'static str, *const ());

pub struct Imports {
    /// Each name, and where the loader keeps its address.
    places: Vec<(String, usize)>,
    /// What the loader has made read-only after filling it in.
    protected: Range<usize>,
}

impl Imports {
    pub fn of_program() -> Option<Self> {
        Self::of(&Module::program()?)
    }

    pub fn of(module: &Module) -> Option<Self> {
        let file = ReadCache::new(File::open(&module.path).ok()?);
        let file = ElfFile64::<NativeEndian, _>::parse(&file).ok()?;
        let symbols = file.dynamic_symbol_table()?;
        let imports = file.dynamic_relocations()?.filter_map(|(place, relocation)| {
            let RelocationTarget::Symbol(index) = relocation.target() else { return None };
            let symbol = symbols.symbol_by_index(index).ok().filter(ObjectSymbol::is_undefined)?;
            Some((symbol.name().ok()?.to_owned(), module.bias.wrapping_add(place as usize)))
        });
        let endian = file.endian();
        let segment = file.elf_program_headers().iter().find(|it| it.p_type(endian) == PT_GNU_RELRO);
        // The loader leaves a last page that the segment does not fill.
        let protected = segment.map_or(0..0, |segment| {
            let start = module.bias.wrapping_add(segment.p_vaddr(endian) as usize);
            page_of(start)..page_of(start + segment.p_memsz(endian) as usize)
        });
        Some(Self { places: imports.collect(), protected })
    }

    pub fn has_gl(&self) -> bool {
        let mut rests = self
            .places
            .iter()
            .filter_map(|(name, _)| ["glut", "gl", "SDL_GL_"].iter().find_map(|it| name.strip_prefix(it)));
        rests.any(|rest| rest.starts_with(char::is_uppercase))
    }

    pub fn starts_threads(&self) -> bool {
        let starters = ["pthread_create", "thrd_create", "SDL_CreateThread", "_ZNSt6thread15_M_start_thread"];
        self.places.iter().any(|(name, _)| starters.iter().any(|starter| name.starts_with(starter)))
    }

    pub fn redirect(&self, replacements: &[Replacement]) {
        for (name, place) in &self.places {
            if let Some(&(_, function)) = replacements.iter().find(|(replaced, _)| replaced == name) {
                // SAFETY: the loader keeps that function's address there, and the replacement has its type.
                unsafe { overwrite(*place, function, self.protected.contains(place)) };
            }
        }
    }
}

fn page_of(address: usize) -> usize {
    // SAFETY: the call only answers.
    address - address % unsafe { libc::sysconf(libc::_SC_PAGESIZE) } as usize
}

/// # Safety
/// `place` has to hold the address of a function of the same type as `function`.
unsafe fn overwrite(place: usize, function: *const (), is_protected: bool) {
    // SAFETY: the page is one of data. A length of 1 stands for all of it.
    let protect =
        |access| unsafe { libc::mprotect(ptr::with_exposed_provenance_mut(page_of(place)), 1, access) == 0 };
    if protect(libc::PROT_READ | libc::PROT_WRITE) {
        // SAFETY: the page is writable now, and the caller vouches for the type.
        unsafe { ptr::with_exposed_provenance_mut::<*const ()>(place).write(function) };
        if is_protected {
            protect(libc::PROT_READ);
        }
    }
}
