//! Packs the library's sources into the command, which builds them for other targets when the clone may be gone.

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};

use flate2::Compression;
use flate2::write::GzEncoder;
use tar::{Builder, Header};

const PARTS: [&str; 7] =
    ["Cargo.toml", "Cargo.lock", "build.rs", "build", "data", "include/GL", "include/glassic"];

/// The archive depends only on the files' names and contents, since its digest tells one library from another.
pub fn pack(archive: &Path) -> io::Result<()> {
    let mut builder = Builder::new(GzEncoder::new(File::create(archive)?, Compression::new(3)));
    // The command's own sources are left out, so that a change to them does not compile the library again.
    let library = entries(Path::new("src"))?.into_iter().filter(|path| !path.ends_with("bin"));
    for part in PARTS.map(PathBuf::from).into_iter().chain(library) {
        println!("cargo::rerun-if-changed={}", part.display());
        add(&mut builder, &part)?;
    }
    builder.into_inner()?.finish().map(drop)
}

fn add(builder: &mut Builder<impl io::Write>, path: &Path) -> io::Result<()> {
    if path.is_dir() {
        return entries(path)?.iter().try_for_each(|entry| add(builder, entry));
    }
    let content = if path == "Cargo.toml" {
        without_programs(&fs::read_to_string(path)?).into()
    } else {
        fs::read(path)?
    };
    let mut header = Header::new_gnu();
    header.set_size(content.len() as u64);
    header.set_mode(0o644);
    builder.append_data(&mut header, path, &content[..])
}

/// Editors leave hidden files beside those that are open.
fn entries(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut paths = fs::read_dir(folder)?.map(|entry| Ok(entry?.path())).collect::<io::Result<Vec<_>>>()?;
    paths.retain(|path| path.file_name().is_some_and(|name| !name.as_encoded_bytes().starts_with(b".")));
    paths.sort();
    Ok(paths)
}

/// Cargo refuses a manifest that lists a binary, an example or a test whose file is missing. The empty workspace
/// keeps it from taking the copy for a member of one around it.
fn without_programs(manifest: &str) -> String {
    let mut is_program = false;
    let is_kept = |line: &&str| {
        if line.starts_with('[') {
            is_program = line.starts_with("[[");
        }
        !is_program
    };
    Vec::from_iter(manifest.lines().filter(is_kept)).join("\n") + "\n[workspace]\n"
}
