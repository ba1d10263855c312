//! Reads the symbols of a WebAssembly object file, and writes a copy in which some of them are changed.
//!
//! The format is that of "Linking.md" in the WebAssembly tool conventions. No edit moves code or data within its
//! section, so the relocations stay valid.

use std::ops::Range;

use wasmparser::{
    BinaryReader, FuncType, KnownCustom, Linking, LinkingSectionReader, Parser, Payload, RelocSectionReader,
    RelocationType, SymbolFlags, SymbolInfo, TypeRef,
};

/// LLVM pads the size of each section to this many bytes, so that it can be filled in later.
const SIZE_LENGTH: usize = 5;
const FUNCTION_SYMBOL: u8 = 0;

pub enum Kind {
    Function(FuncType),
    Data { size: u32, is_zero: bool },
    Other,
}

pub struct Symbol<'a> {
    pub name: &'a str,
    pub kind: Kind,
    flags: SymbolFlags,
    /// The offset of its entry in the symbol table.
    start: usize,
    /// Its number among the object's functions, if it is one.
    pub function: u32,
}

impl Symbol<'_> {
    pub fn is_undefined(&self) -> bool {
        self.flags.contains(SymbolFlags::UNDEFINED)
    }

    pub fn is_weak(&self) -> bool {
        self.flags.contains(SymbolFlags::BINDING_WEAK)
    }

    pub fn is_local(&self) -> bool {
        self.flags.contains(SymbolFlags::BINDING_LOCAL)
    }

    /// Whether it is a definition that other objects see.
    pub fn is_export(&self) -> bool {
        !self.is_undefined() && !self.is_local()
    }
}

/// A direct call of a function.
pub struct Call {
    pub symbol: usize,
    /// The number of the function that makes it.
    pub caller: u32,
    /// Where its relocation has the symbol's number.
    field: Range<usize>,
}

#[derive(Default)]
pub struct Object<'a> {
    pub symbols: Vec<Symbol<'a>>,
    pub calls: Vec<Call>,
    bytes: &'a [u8],
    /// Where the contents are of the sections that an edit can lengthen.
    sections: Vec<Range<usize>>,
    symbol_table: Range<usize>,
}

/// What the sections before the symbol table say about the functions.
#[derive(Default)]
struct Functions<'a> {
    types: Vec<FuncType>,
    type_numbers: Vec<u32>,
    imports: Vec<&'a str>,
    code_start: usize,
    bodies: Vec<Range<usize>>,
}

impl<'a> Object<'a> {
    /// `None` unless the bytes are an object as LLVM writes them.
    pub fn parse(bytes: &'a [u8]) -> Option<Self> {
        let (mut object, mut functions) = (Self { bytes, ..Self::default() }, Functions::default());
        for payload in Parser::new(0).parse_all(bytes) {
            match payload.ok()? {
                Payload::TypeSection(types) => {
                    functions.types = types.into_iter_err_on_gc_types().collect::<Result<_, _>>().ok()?;
                }
                Payload::ImportSection(imports) => {
                    object.sections.push(span(imports.range()));
                    for import in imports.into_imports().flatten() {
                        if let TypeRef::Func(number) = import.ty {
                            functions.type_numbers.push(number);
                            functions.imports.push(import.name);
                        }
                    }
                }
                Payload::FunctionSection(numbers) => {
                    functions.type_numbers.extend(numbers.into_iter().flatten())
                }
                Payload::CodeSectionStart { unchecked_range: range, .. } => {
                    functions.code_start = span(range).start
                }
                Payload::CodeSectionEntry(body) => functions.bodies.push(span(body.range())),
                Payload::CustomSection(section) => {
                    match section.as_known() {
                        KnownCustom::Linking(linking) => object.read_symbols(&linking, &functions)?,
                        KnownCustom::Reloc(relocations) if section.name() == "reloc.CODE" => {
                            object.read_calls(&relocations, &functions)?;
                        }
                        _ => continue,
                    }
                    object.sections.push(span(section.range()));
                }
                _ => {}
            }
        }
        let is_padded = |section: &Range<usize>| {
            bytes.get(section.start.wrapping_sub(SIZE_LENGTH)..section.start) == Some(&padded(section.len()))
        };
        (!object.sections.is_empty() && object.sections.iter().all(is_padded)).then_some(object)
    }

    fn read_symbols(&mut self, linking: &LinkingSectionReader<'a>, functions: &Functions<'a>) -> Option<()> {
        let parts = Vec::from_iter(linking.subsections().flatten());
        let segments = parts
            .iter()
            .filter_map(|it| if let Linking::SegmentInfo(it) = it { Some(it.clone()) } else { None });
        let segments = Vec::from_iter(segments.flatten().flatten());
        for part in parts {
            let Linking::SymbolTable(table) = part else { continue };
            self.symbol_table = span(table.range());
            self.sections.push(span(table.range()));
            for entry in table.into_iter_with_offsets() {
                let (start, info) = entry.ok()?;
                let (name, kind, flags, function) = match info {
                    SymbolInfo::Func { flags, index, name } => {
                        let signature =
                            functions.types.get(*functions.type_numbers.get(index as usize)? as usize)?;
                        let name = name.or(functions.imports.get(index as usize).copied())?;
                        (name, Kind::Function(signature.clone()), flags, index)
                    }
                    SymbolInfo::Data { flags, name, symbol } => {
                        let segment = symbol.and_then(|it| segments.get(it.index as usize));
                        let is_zero = segment.is_some_and(|it| it.name.starts_with(".bss"));
                        (name, Kind::Data { size: symbol.map_or(0, |it| it.size), is_zero }, flags, 0)
                    }
                    _ => ("", Kind::Other, SymbolFlags::BINDING_LOCAL, 0),
                };
                self.symbols.push(Symbol { name, kind, flags, start: start as usize, function });
            }
        }
        Some(())
    }

    fn read_calls(&mut self, relocations: &RelocSectionReader, functions: &Functions) -> Option<()> {
        for entry in relocations.entries().into_iter_with_offsets() {
            let (start, relocation) = entry.ok()?;
            if relocation.ty == RelocationType::FunctionIndexLeb {
                let symbol = relocation.index as usize;
                self.symbols.get(symbol)?;
                let place = functions.code_start + relocation.offset as usize;
                let caller =
                    (functions.imports.len() + functions.bodies.partition_point(|it| it.end <= place)) as u32;
                // The entry has its type in one byte, the offset, and then the symbol.
                let field = self.number_at(self.number_at(start as usize + 1).end);
                self.calls.push(Call { symbol, caller, field });
            }
        }
        Some(())
    }

    /// Where the number is that starts at this offset.
    fn number_at(&self, start: usize) -> Range<usize> {
        let mut reader = BinaryReader::new(&self.bytes[start..], 0);
        _ = reader.read_var_u32();
        start..start + reader.current_position()
    }
}

/// Changes to an object.
pub struct Edits<'a> {
    object: &'a Object<'a>,
    replacements: Vec<(Range<usize>, Vec<u8>)>,
    added_symbols: Vec<Vec<u8>>,
}

impl<'a> Edits<'a> {
    pub fn of(object: &'a Object<'a>) -> Self {
        Self { object, replacements: Vec::new(), added_symbols: Vec::new() }
    }

    pub fn rename(&mut self, symbol: &Symbol, name: &str) {
        // The old name is a part of the object's bytes, and follows its length.
        let start = symbol.name.as_ptr().addr() - self.object.bytes.as_ptr().addr();
        let old = start - leb128(symbol.name.len()).len()..start + symbol.name.len();
        self.replacements.push((old, with_length(name)));
    }

    /// Makes a definition visible to other objects.
    pub fn bind(&mut self, symbol: &Symbol, is_weak: bool) {
        let mut flags = symbol.flags - SymbolFlags::BINDING_LOCAL;
        flags.set(SymbolFlags::BINDING_WEAK, is_weak);
        self.replacements.push((self.object.number_at(symbol.start + 1), leb128(flags.bits() as usize)));
    }

    /// Sends these calls of `symbol` to the function `name`, which another object has to define.
    pub fn redirect(&mut self, symbol: &Symbol, calls: &[&Call], name: &str) {
        let number = self.object.symbols.len() + self.added_symbols.len();
        // The new symbol has to stand for one of the object's functions, until the linker finds the real one.
        let flags = match symbol.is_undefined() {
            true => SymbolFlags::UNDEFINED | SymbolFlags::EXPLICIT_NAME,
            false => SymbolFlags::BINDING_WEAK,
        };
        let numbers = [flags.bits(), symbol.function].map(|it| leb128(it as usize)).concat();
        self.added_symbols.push([vec![FUNCTION_SYMBOL], numbers, with_length(name)].concat());
        self.replacements.extend(calls.iter().map(|call| (call.field.clone(), leb128(number))));
    }

    pub fn apply(mut self) -> Vec<u8> {
        let Object { bytes, sections, symbol_table: table, symbols, .. } = self.object;
        if !self.added_symbols.is_empty() {
            let count = leb128(symbols.len() + self.added_symbols.len());
            self.replacements.push((self.object.number_at(table.start), count));
            self.replacements.push((table.end..table.end, self.added_symbols.concat()));
        }
        let new_size = |section: &Range<usize>| {
            let inside = self
                .replacements
                .iter()
                .filter(|(old, _)| section.start <= old.start && old.end <= section.end);
            let size = inside.fold(section.len(), |size, (old, new)| size + new.len() - old.len());
            (section.start - SIZE_LENGTH..section.start, padded(size).to_vec())
        };
        let sizes = Vec::from_iter(sections.iter().map(new_size));
        self.replacements.extend(sizes);
        self.replacements.sort_by_key(|(old, _)| (old.start, old.end));

        let (mut result, mut done) = (Vec::with_capacity(bytes.len()), 0);
        for (old, new) in &self.replacements {
            result.extend_from_slice(&bytes[done..old.start]);
            result.extend_from_slice(new);
            done = old.end;
        }
        result.extend_from_slice(&bytes[done..]);
        result
    }
}

pub fn span(range: Range<u64>) -> Range<usize> {
    range.start as usize..range.end as usize
}

fn with_length(name: &str) -> Vec<u8> {
    [&leb128(name.len()), name.as_bytes()].concat()
}

fn padded(number: usize) -> [u8; SIZE_LENGTH] {
    std::array::from_fn(|at| (number >> (7 * at)) as u8 & 0x7F | if at + 1 < SIZE_LENGTH { 0x80 } else { 0 })
}

fn leb128(number: usize) -> Vec<u8> {
    let length = number.max(1).ilog2() as usize / 7 + 1;
    let mut bytes = padded(number)[..length].to_vec();
    bytes[length - 1] &= 0x7F;
    bytes
}
