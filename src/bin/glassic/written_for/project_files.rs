//! What the files of an editor or a build tool show of the system that a program was written for.

use std::path::{Path, PathBuf};

use glassic::for_command::decode;

use super::{Evidence, System, Weight};
use crate::sources::inputs::{Inputs, Listing};
use crate::sources::project;

/// Code::Blocks runs on Linux too, so its project has to name one of these.
const OF_WINDOWS: [&str; 5] = ["opengl32", "glut32", "gdi32", "mingw", ".exe"];

/// The project files in the folder of `main`, and those in the two above it that name it.
pub fn around(main: &Path, inputs: &Inputs) -> Vec<Evidence> {
    let Ok(absolute) = main.canonicalize() else { return Vec::new() };
    let mut all = Vec::new();
    for (levels, folder) in absolute.ancestors().skip(1).take(3).enumerate() {
        let way = absolute.strip_prefix(folder).unwrap_or(&absolute).to_string_lossy().to_lowercase();
        let shown = main.with_file_name("../".repeat(levels));
        let files = inputs.list(&shown, Listing::ProjectFiles).into_iter();
        all.extend(files.filter_map(|file| of_file(file, &way, levels == 0, inputs)));
    }
    all
}

/// `way` leads from the file's folder to the source with `main`.
fn of_file(file: PathBuf, way: &str, is_beside: bool, inputs: &Inputs) -> Option<Evidence> {
    let extension = file.extension().unwrap_or_default().to_string_lossy().to_lowercase();
    let list = if extension == "xcodeproj" { file.join("project.pbxproj") } else { file.clone() };
    let text = decode(&inputs.read(&list).unwrap_or_default(), None).text.to_lowercase().replace('\\', "/");
    let (system, weight) = match &*extension {
        "cbp" if !OF_WINDOWS.iter().any(|it| text.contains(it)) => return None,
        "cbp" | "dev" | "dsp" | "dsw" | "sln" | "vcproj" | "vcxproj" => (System::Windows, Weight::Hint),
        "xcodeproj" => (System::Macos, Weight::Hint),
        _ if !is_beside => return None,
        _ if ["-lgl ", "-lgl\n"].iter().any(|it| text.contains(it)) => (System::Linux, Weight::Portable),
        _ if text.contains("opengl32") => (System::Windows, Weight::Hint),
        _ if text.contains("find_package(opengl") => (System::Linux, Weight::Portable),
        _ => return None,
    };
    // Xcode lists a file by its name alone.
    let name = if system == System::Macos { way.rsplit('/').next()? } else { way };
    let names_main =
        ["\"", "\"./", "=", "=./", "= "].iter().any(|start| text.contains(&format!("{start}{name}")));
    let names_no_source = ![".c\"", ".c\n", ".cpp"].iter().any(|ending| text.contains(ending));
    let is_about_it = names_main || (is_beside && (names_no_source || project::is_build_file(&file)));
    is_about_it.then(|| Evidence { system, weight, file, line: None, what: "is its project".into() })
}
