//! The functions that an executable or a library takes from others, and leading some of them to us instead.
//!
//! Exporting the names would catch the driver's calls too, and in every run. Rewriting the executable's
//! table of imported addresses catches the program's alone.

use std::fs::File;
use std::ptr;

use object::{Object, ObjectSymbol, ObjectSymbolTable, ReadCache, RelocationTarget};

use super::modules::Module;

pub type Replacement = (&'static str, *const ());

/// Each name, and where the loader keeps its address.
pub struct Imports(Vec<(String, usize)>);

impl Imports {
    pub fn of_program() -> Option<Self> {
        Self::of(&Module::program()?)
    }

    pub fn of(module: &Module) -> Option<Self> {
        let file = ReadCache::new(File::open(&module.path).ok()?);
        let file = object::File::parse(&file).ok()?;
        let symbols = file.dynamic_symbol_table()?;
        let imports = file.dynamic_relocations()?.filter_map(|(place, relocation)| {
            let RelocationTarget::Symbol(index) = relocation.target() else { return None };
            let symbol = symbols.symbol_by_index(index).ok().filter(ObjectSymbol::is_undefined)?;
            Some((symbol.name().ok()?.to_owned(), module.bias.wrapping_add(place as usize)))
        });
        Some(Self(imports.collect()))
    }

    pub fn has_gl(&self) -> bool {
        let mut rests = self
            .0
            .iter()
            .filter_map(|(name, _)| ["glut", "gl", "SDL_GL_"].iter().find_map(|it| name.strip_prefix(it)));
        rests.any(|rest| rest.starts_with(char::is_uppercase))
    }

    pub fn starts_threads(&self) -> bool {
        let starters = ["pthread_create", "thrd_create", "SDL_CreateThread", "_ZNSt6thread15_M_start_thread"];
        self.0.iter().any(|(name, _)| starters.iter().any(|starter| name.starts_with(starter)))
    }

    pub fn redirect(&self, replacements: &[Replacement]) {
        for (name, place) in &self.0 {
            if let Some(&(_, function)) = replacements.iter().find(|(replaced, _)| replaced == name) {
                // SAFETY: the loader keeps that function's address there, and the replacement has its type.
                unsafe { overwrite(*place, function) };
            }
        }
    }
}

/// # Safety
/// `place` has to hold the address of a function of the same type as `function`.
unsafe fn overwrite(place: usize, function: *const ()) {
    // SAFETY: the page is one of data, which the loader may have made read-only after filling it in.
    unsafe {
        let page_size = libc::sysconf(libc::_SC_PAGESIZE) as usize;
        let page = ptr::with_exposed_provenance_mut(place - place % page_size);
        if libc::mprotect(page, page_size, libc::PROT_READ | libc::PROT_WRITE) == 0 {
            ptr::with_exposed_provenance_mut::<*const ()>(place).write(function);
        }
    }
}
