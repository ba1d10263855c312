//! Puts a linked program, its data files and the files of `web/page/` into one HTML file.

use std::io::{self, Write};

use base64::prelude::{BASE64_STANDARD, Engine};
use flate2::Compression;
use flate2::write::GzEncoder;
use serde_json::json;

macro_rules! web_file {
    ($($piece:literal),+) => {
        include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/web/", $($piece),+))
    };
}

macro_rules! modules {
    ($($name:literal)+) => {
        [$(web_file!("page/", $name, ".js")),+]
    };
}

/// They become one script, so each comes after those that it imports.
const MODULES: [&str; 15] = modules!(
    "elements" "turns" "events" "keyboard" "mouse" "touch" "window" "windows"
    "screen_text" "terminal" "callbacks" "crashes" "imports" "program" "main"
);

/// The licences ask that these go with each copy.
const NOTICES: &str = concat!(
    web_file!("page/notices.txt"),
    web_file!("../LICENSE-MIT"),
    "\n",
    web_file!("../data/fonts/LICENSE")
);

/// What em++ needs to link a program for a page, beside `--js-library` with [`javascript_library`].
pub fn link_options() -> impl Iterator<Item = &'static str> {
    web_file!("link.txt").lines().filter(|line| line.starts_with('-'))
}

/// Tells Emscripten the names of the functions that the page supplies when it starts the program.
pub fn javascript_library() -> String {
    let lines = web_file!("page/imports.js").lines();
    let names = lines.filter_map(|line| line.trim_start().strip_prefix("glassic_")?.split_once(':'));
    let ours = names.map(|(name, _)| format!("glassic_{name}"));
    // A program may name the functions of GL that we lack, as long as it needs none.
    let words = include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/include/glassic/glext_rest.h"))
        .split([' ', '*', '(']);
    let lacking = words.filter(|word| {
        word.starts_with("gl") && word.bytes().all(|it| it.is_ascii_alphanumeric() || it == b'_')
    });
    let names = json!(ours.chain(lacking.map(str::to_owned)).collect::<Vec<_>>());
    format!(
        "for (const name of {names}) name in LibraryManager.library || addToLibrary({{ [name]: () => abort() }});\n"
    )
}

/// The line of the user's source whose code starts at an offset in the `.wasm` file. Line 0 is nobody's.
pub struct SourceLine {
    pub offset: u32,
    pub file: String,
    pub line: u32,
}

#[derive(Default)]
pub struct Page {
    /// The program's name, which is the title until a window has one.
    pub title: String,
    /// The JavaScript that em++ has written.
    pub script: String,
    pub wasm: Vec<u8>,
    /// Each data file, by its path from the program's working folder.
    pub files: Vec<(String, Vec<u8>)>,
    pub arguments: Vec<String>,
    pub variables: Vec<(String, String)>,
    /// These are sorted by their offsets.
    pub lines: Vec<SourceLine>,
}

impl Page {
    pub fn html(&self) -> io::Result<String> {
        let (manifest, contents) = (self.manifest(), self.contents()?);
        let (title, runtime, page) = (escaped(&self.title), script(&self.script), script(&MODULES.concat()));
        // The template alone is searched for names, so the user's text is never taken for one.
        let pieces = web_file!("page/page.html").split("{{").map(|piece| match piece.split_once("}}") {
            Some(("title", rest)) => [&title, rest],
            Some(("style", rest)) => [web_file!("page/page.css"), rest],
            Some(("notices", rest)) => [NOTICES, rest],
            Some(("manifest", rest)) => [&manifest, rest],
            Some(("contents", rest)) => [&contents, rest],
            Some(("runtime", rest)) => [&runtime, rest],
            Some(("page", rest)) => [&page, rest],
            _ => [piece, ""],
        });
        Ok(pieces.flatten().collect())
    }

    /// `Manifest` in `types.d.ts` is the other side.
    fn manifest(&self) -> String {
        let mut source_files: Vec<&str> = self.lines.iter().map(|it| it.file.as_str()).collect();
        source_files.sort_unstable();
        source_files.dedup();
        let number_of = |file: &str| source_files.partition_point(|&other| other < file);
        let manifest = json!({
            "name": self.title,
            "arguments": self.arguments,
            "variables": self.variables,
            "codeSize": self.wasm.len(),
            "files": self.files.iter().map(|(path, bytes)| (path, bytes.len())).collect::<Vec<_>>(),
            "sourceFiles": source_files,
            "lines": self.lines.iter().map(|it| (it.offset, number_of(&it.file), it.line)).collect::<Vec<_>>(),
        });
        manifest.to_string().replace('<', "\\u003c")
    }

    /// The page is then small as a file too, and on a host that compresses nothing.
    fn contents(&self) -> io::Result<String> {
        let mut packed = GzEncoder::new(Vec::new(), Compression::default());
        packed.write_all(&self.wasm)?;
        self.files.iter().try_for_each(|(_, bytes)| packed.write_all(bytes))?;
        Ok(BASE64_STANDARD.encode(packed.finish()?))
    }
}

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;")
}

/// Drops imports, and the lines of comment, some of which name the builder's folders.
fn script(source: &str) -> String {
    let is_code = |line: &&str| !(line.is_empty() || line.starts_with("//") || line.starts_with("import "));
    let code: Vec<&str> = source.lines().map(str::trim_start).filter(is_code).collect();
    code.join("\n").replace("</", "<\\/").replace("<!--", "<\\!--")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_users_text_adds_no_element_to_the_page() {
        let plain = Page::default().html().unwrap();
        let text = || "</title></script><!--<script>{{runtime}}&lt;".to_owned();
        let page = Page {
            title: text(),
            files: vec![(text(), Vec::new())],
            arguments: vec![text()],
            variables: vec![(text(), text())],
            lines: vec![SourceLine { offset: 1, file: text(), line: 1 }],
            ..Page::default()
        };
        let html = page.html().unwrap();
        assert_eq!(html.matches('<').count(), plain.matches('<').count());
        assert!(html.contains("<title>&lt;/title>&lt;/script>&lt;!--&lt;script>{{runtime}}&amp;lt;</title>"));
    }
}
