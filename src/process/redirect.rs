//! Leads some of the executable's own calls into libraries to us instead.
//!
//! Exporting the names would catch the driver's calls too, and in every run. Rewriting the executable's
//! table of imported addresses catches the program's alone.

use std::fs::File;
use std::ptr;

use object::{Object, ObjectSymbol, ObjectSymbolTable, ReadCache, RelocationTarget};

use super::modules::Module;

pub type Replacement = (&'static str, *const ());

/// Does nothing to a program that imports no GL function, such as an interpreter that loads us midway.
pub fn program_calls(replacements: &[Replacement]) -> Option<()> {
    let program = Module::program()?;
    let file = ReadCache::new(File::open(&program.path).ok()?);
    let file = object::File::parse(&file).ok()?;
    let symbols = file.dynamic_symbol_table()?;
    let imports: Vec<(&str, u64)> = (file.dynamic_relocations()?)
        .filter_map(|(place, relocation)| {
            let RelocationTarget::Symbol(index) = relocation.target() else { return None };
            let symbol = symbols.symbol_by_index(index).ok().filter(ObjectSymbol::is_undefined)?;
            Some((symbol.name().ok()?, place))
        })
        .collect();
    if !imports.iter().any(|(name, _)| is_gl(name)) {
        return None;
    }
    for (name, place) in imports {
        if let Some(&(_, function)) = replacements.iter().find(|(replaced, _)| *replaced == name) {
            // SAFETY: the loader keeps that function's address there, and the replacement has its type.
            unsafe { overwrite(program.bias.wrapping_add(place as usize), function) };
        }
    }
    Some(())
}

fn is_gl(name: &str) -> bool {
    let rest = ["glut", "gl", "SDL_GL_"].iter().find_map(|prefix| name.strip_prefix(prefix));
    rest.is_some_and(|rest| rest.starts_with(char::is_uppercase))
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
