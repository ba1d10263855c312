//! Takes the debug sections out of linked WebAssembly, and reads the source lines in them.

use std::collections::HashMap;

use addr2line::gimli::{self, Dwarf, EndianSlice, LittleEndian, SectionId};
use wasmparser::{Parser, Payload};

use super::objects::span;

/// The code from `offset` in the module up to the next such entry.
pub struct Line {
    pub offset: u32,
    /// The file, as the compiler was told its name, and the line. Code without debug information has none.
    pub place: Option<(String, u32)>,
}

/// The module without its debug sections, and its lines in order. These sections follow the code, which
/// therefore does not move.
pub fn split(module: &[u8]) -> Option<(Vec<u8>, Vec<Line>)> {
    let (mut stripped, mut debug, mut code_start) = (Vec::new(), HashMap::new(), 0);
    let mut done = 0;
    for payload in Parser::new(0).parse_all(module) {
        let payload = payload.ok()?;
        let end = match (&payload, payload.as_section()) {
            (Payload::Version { range, .. }, _) => span(range.clone()).end,
            (_, Some((_, range))) => span(range).end,
            _ => continue,
        };
        match &payload {
            Payload::CustomSection(section) if section.name().starts_with(".debug_") => {
                debug.insert(section.name(), section.data());
            }
            _ => stripped.extend_from_slice(module.get(done..end)?),
        }
        if let Payload::CodeSectionStart { unchecked_range: range, .. } = payload {
            code_start = span(range).start as u64;
        }
        done = end;
    }
    Some((stripped, read(&debug, code_start).ok()?))
}

fn read(sections: &HashMap<&str, &[u8]>, code_start: u64) -> gimli::Result<Vec<Line>> {
    let section =
        |id: SectionId| Ok(EndianSlice::new(sections.get(id.name()).unwrap_or(&&[][..]), LittleEndian));
    let dwarf = Dwarf::load::<_, gimli::Error>(section)?;
    let (mut lines, mut headers) = (Vec::new(), dwarf.units());
    while let Some(header) = headers.next()? {
        let unit = dwarf.unit(header)?;
        let Some(mut rows) = unit.line_program.clone().map(|program| program.rows()) else { continue };
        while let Some((table, row)) = rows.next_row()? {
            let text = |value| Some(dwarf.attr_string(&unit, value).ok()?.to_string_lossy().into_owned());
            let path = |file: &gimli::FileEntry<_>| {
                let name = text(file.path_name())?;
                // Folder 0 is the working folder.
                let folder =
                    file.directory(table).filter(|_| file.directory_index() > 0 && !name.starts_with('/'));
                Some(folder.and_then(text).map_or_else(|| name.clone(), |folder| format!("{folder}/{name}")))
            };
            let line = row.line().filter(|_| !row.end_sequence()).map(|line| line.get() as u32);
            let place = row.file(table).and_then(path).zip(line);
            // Addresses count from the start of the code section.
            lines.extend(u32::try_from(code_start + row.address()).map(|offset| Line { offset, place }));
        }
    }
    // Where one function ends and the next begins, the end comes first.
    lines.sort_by_key(|line| (line.offset, line.place.is_some()));
    Ok(lines)
}
