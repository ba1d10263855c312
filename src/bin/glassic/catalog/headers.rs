//! The C headers, carried inside the executable so that it works from any folder.

use std::path::Path;
use std::{fs, io};

macro_rules! embed {
    ($($name:literal),*) => {
        &[$(($name, include_str!(concat!("../../../../include/", $name)))),*]
    };
}

/// The headers that a program can include without the command's help.
pub const STANDARD: &[(&str, &str)] = embed![
    "GL/freeglut.h",
    "GL/freeglut_ext.h",
    "GL/freeglut_std.h",
    "GL/freeglut_ucall.h",
    "GL/gl.h",
    "GL/glext.h",
    "GL/glu.h",
    "GL/glut.h",
    "glassic/glext_rest.h",
    "glassic/view.h"
];

const COMPATIBILITY: &[(&str, &str)] = embed![
    "compat/GL/glaux.h",
    "compat/GL/glew.h",
    "compat/conio.h",
    "compat/core_gl.h",
    "compat/direct.h",
    "compat/font_numbers.h",
    "compat/glad_loader.h",
    "compat/glew_names.h",
    "compat/iostream.h",
    "compat/minmax.h",
    "compat/mmsystem.h",
    "compat/msvc.h",
    "compat/stdafx.h",
    "compat/tchar.h",
    "compat/windows.h"
];

/// Other names for our headers, in lower case. The names for `GL` count in any folder.
const ALIASES: [(&str, &str); 10] = [
    ("GL/gl.h", "gl3.h"),
    ("GL/freeglut.h", "openglut.h"),
    ("compat/GL/glew.h", "glee.h"),
    ("GL/glext.h", "gl3ext.h"),
    ("compat/windows.h", "windef.h winbase.h wingdi.h winuser.h wtypes.h windowsx.h"),
    ("compat/stdafx.h", "pch.h"),
    ("compat/msvc.h", "targetver.h sdkddkver.h crtdbg.h corecrt.h dos.h mem.h alloc.h"),
    ("compat/direct.h", "io.h process.h"),
    ("compat/iostream.h", "fstream.h iomanip.h strstream.h"),
    ("compat/mmsystem.h", "playsoundapi.h timeapi.h"),
];

/// Libraries that have a `gl.h` of their own.
const FOREIGN_FOLDERS: [&str; 7] = ["gles", "gles2", "gles3", "glad", "epoxy", "fl", "glbinding"];

/// The header of ours that `#include <name>` asks for on some system.
pub fn meant_by(name: &str) -> Option<&'static str> {
    let name = name.to_lowercase();
    let mut parts = name.rsplit('/');
    let (file, folder) = (parts.next()?, parts.next());
    if name == "opengl/opengl.h" {
        return Some("GL/gl.h");
    }
    let by_alias = ALIASES.iter().find(|(_, aliases)| aliases.split(' ').any(|alias| alias == file));
    let by_name = all().find(|(ours, _)| ours.rsplit('/').next() == Some(file));
    let (ours, _) = by_name.or(by_alias)?;
    let fits = match folder {
        _ if ours.starts_with("glassic/") => name == *ours,
        Some(folder) => ours.contains("GL/") && !FOREIGN_FOLDERS.contains(&folder),
        None => true,
    };
    fits.then_some(ours)
}

/// Our replacement for a header that a project should have brought along, but did not.
pub fn in_place_of(name: &str) -> Option<&'static str> {
    let name = format!("/{}", name.to_lowercase());
    (name.ends_with("/glad.h") || name.ends_with("/glad/gl.h")).then_some("compat/glad_loader.h")
}

pub fn text(name: &str) -> &'static str {
    all().find(|(ours, _)| *ours == name).map_or("", |(_, text)| text)
}

/// Makes `folder` a copy of `include/`.
pub fn unpack(folder: &Path) -> io::Result<()> {
    for (name, text) in all() {
        let path = folder.join(name);
        fs::create_dir_all(path.parent().unwrap_or(folder))?;
        fs::write(path, text)?;
    }
    Ok(())
}

fn all() -> impl Iterator<Item = &'static (&'static str, &'static str)> {
    STANDARD.iter().chain(COMPATIBILITY)
}
