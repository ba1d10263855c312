//! The symbols of a program's object files, for what has to agree among its sources.
//!
//! `glassic cc` compiles each source by itself, so the link is the first step that sees them all.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use object::elf::FileHeader64;
use object::read::archive::ArchiveFile;
use object::read::elf::ElfFile;
use object::{NativeEndian, Object as _, ObjectSymbol, SymbolKind};

use super::wasm::objects::{self as wasm, Kind};
use crate::translate::RENAMED;

pub struct Object {
    /// The name of the file that it was compiled from.
    pub source: Option<String>,
    pub is_in_archive: bool,
    functions: BTreeSet<String>,
    pub defined: BTreeSet<String>,
    undefined: BTreeSet<String>,
}

impl Object {
    /// Reads an object file, or all the objects in an archive.
    pub fn read(path: &Path) -> Vec<Self> {
        let bytes = &*fs::read(path).unwrap_or_default();
        if let Some(object) = wasm::Object::parse(bytes) {
            return vec![Self::of_wasm(&object)];
        }
        let contents = match ArchiveFile::parse(bytes) {
            Ok(archive) => archive.members().flatten().filter_map(|member| member.data(bytes).ok()).collect(),
            Err(_) => vec![bytes],
        };
        let is_in_archive = bytes.starts_with(&object::archive::MAGIC);
        contents.into_iter().filter_map(|bytes| Self::parse(bytes, is_in_archive)).collect()
    }

    fn of_wasm(object: &wasm::Object) -> Self {
        let names = |is_wanted: fn(&wasm::Symbol) -> bool| {
            object.symbols.iter().filter(|it| is_wanted(it)).map(|it| it.name.to_owned()).collect()
        };
        Self {
            source: None,
            is_in_archive: false,
            functions: names(|it| it.is_export() && matches!(it.kind, Kind::Function(_))),
            defined: names(|it| it.is_export()),
            undefined: names(|it| it.is_undefined()),
        }
    }

    fn parse(bytes: &[u8], is_in_archive: bool) -> Option<Self> {
        let file = ElfFile::<FileHeader64<NativeEndian>>::parse(bytes).ok()?;
        let names = |is_wanted: &dyn Fn(SymbolKind, bool, bool) -> bool| -> BTreeSet<String> {
            let wanted = file.symbols().filter(|it| is_wanted(it.kind(), it.is_global(), it.is_undefined()));
            wanted.filter_map(|it| Some(it.name().ok()?.to_owned())).collect()
        };
        Some(Self {
            is_in_archive,
            source: names(&|kind, _, _| kind == SymbolKind::File).pop_first(),
            functions: names(&|kind, is_global, is_undefined| {
                kind == SymbolKind::Text && is_global && !is_undefined
            }),
            defined: names(&|_, is_global, is_undefined| is_global && !is_undefined),
            undefined: names(&|_, _, is_undefined| is_undefined),
        })
    }
}

fn in_all(objects: &[Object], part: fn(&Object) -> &BTreeSet<String>) -> BTreeSet<&String> {
    objects.iter().flat_map(part).collect()
}

/// The symbols that the objects use, and that none of them defines.
pub fn wanted(objects: &[Object]) -> BTreeSet<&String> {
    &in_all(objects, |it| &it.undefined) - &in_all(objects, |it| &it.defined)
}

/// A function that clashes with the system's is renamed only in the sources that include the system's header.
/// These are the pairs of a symbol that some object wants, and the one under which another defines it.
pub fn aliases(objects: &[Object]) -> BTreeSet<(String, String)> {
    let (defined, functions) = (in_all(objects, |it| &it.defined), in_all(objects, |it| &it.functions));
    let wanted = wanted(objects);
    let mut aliases = BTreeSet::new();
    for renamed in defined.union(&wanted).filter(|it| it.contains(RENAMED)) {
        let plain = original_symbol(renamed);
        // A variable named `time` leaves the function of that name to the other sources.
        if wanted.contains(&plain)
            && (functions.contains(renamed) || (defined.contains(renamed) && plain.starts_with("_Z")))
        {
            aliases.insert((plain, (*renamed).clone()));
        } else if wanted.contains(renamed) && defined.contains(&plain) {
            aliases.insert(((*renamed).clone(), plain));
        }
    }
    aliases
}

/// In a C++ symbol, each name follows its length.
fn original_symbol(symbol: &str) -> String {
    let Some((before, after)) = symbol.split_once(RENAMED) else { return symbol.into() };
    let with_length = (1..before.len()).filter(|_| symbol.starts_with("_Z")).find_map(|length| {
        let (head, name) = before.split_at_checked(before.len() - length)?;
        Some(format!("{}{length}{name}", head.strip_suffix(&(length + RENAMED.len()).to_string())?))
    });
    original_symbol(&(with_length.unwrap_or(before.into()) + after))
}

#[cfg(test)]
mod tests {
    use super::original_symbol;

    #[test]
    fn a_renamed_symbol_leads_back_to_the_one_that_other_sources_use() {
        assert_eq!(original_symbol("round_glassic"), "round");
        assert_eq!(original_symbol("_Z13round_glassicf"), "_Z5roundf");
        assert_eq!(original_symbol("_ZN14random_glassic10y1_glassicEv"), "_ZN6random2y1Ev");
    }
}
