//! The libraries that course code uses beside GLUT: how to link each, and what to install.

use std::path::PathBuf;

pub struct Package {
    pub name: &'static str,
    debian: &'static str,
    /// Where Debian puts its headers, and how their names or folders start, in lower case.
    pub folder: &'static str,
    headers: &'static [&'static str],
    /// How its symbols start. A capital or `_` follows a prefix that ends in a small letter.
    symbols: &'static [&'static str],
    pub libraries: &'static [&'static str],
}

const fn package(
    (name, debian): (&'static str, &'static str),
    (folder, headers): (&'static str, &'static [&'static str]),
    symbols: &'static [&'static str],
    libraries: &'static [&'static str],
) -> Package {
    Package { name, debian, folder, headers, symbols, libraries }
}

const PACKAGES: [Package; 19] = [
    package(("SOIL", "libsoil-dev"), ("SOIL", &["soil.h"]), &["SOIL_"], &["SOIL"]),
    package(
        ("DevIL", "libdevil-dev"),
        ("IL", &["il.h", "ilu.h", "ilut.h"]),
        &["il", "ilu", "ilut"],
        &["ILUT", "ILU", "IL"],
    ),
    package(("glm", "libglm-dev"), ("glm", &["glm/", "glm.hpp", "gtc/", "gtx/"]), &[], &[]),
    package(("stb", "libstb-dev"), ("stb", &["stb_"]), &["stbi_"], &["stb"]),
    package(("FreeImage", "libfreeimage-dev"), ("", &["freeimage.h"]), &["FreeImage_"], &["freeimage"]),
    package(("libpng", "libpng-dev"), ("", &["png.h"]), &["png_"], &["png"]),
    package(("libjpeg", "libjpeg-dev"), ("", &["jpeglib.h"]), &["jpeg_"], &["jpeg"]),
    package(("libtiff", "libtiff-dev"), ("", &["tiffio.h"]), &["TIFF"], &["tiff"]),
    package(("Assimp", "libassimp-dev"), ("assimp", &["assimp/"]), &["ai", "Assimp::"], &["assimp"]),
    package(("Eigen", "libeigen3-dev"), ("eigen3", &["eigen/"]), &[], &[]),
    package(("OpenAL", "libopenal-dev"), ("AL", &["al.h", "alc.h"]), &["al", "alc"], &["openal"]),
    package(("SDL_mixer", "libsdl2-mixer-dev"), ("SDL2", &["sdl_mixer.h"]), &["Mix_"], &["SDL2_mixer"]),
    package(("SDL_image", "libsdl2-image-dev"), ("SDL2", &["sdl_image.h"]), &["IMG_"], &["SDL2_image"]),
    package(("SDL_ttf", "libsdl2-ttf-dev"), ("SDL2", &["sdl_ttf.h"]), &["TTF_"], &["SDL2_ttf"]),
    package(("SDL", "libsdl2-dev"), ("SDL2", &["sdl.h", "sdl_"]), &["SDL_"], &["SDL2"]),
    package(("GLFW", "libglfw3-dev"), ("GLFW", &["glfw3"]), &["glfw"], &["glfw"]),
    package(("TinyXML-2", "libtinyxml2-dev"), ("", &["tinyxml2.h"]), &["tinyxml2::"], &["tinyxml2"]),
    package(("Xlib", "libx11-dev"), ("X11", &["xlib.h"]), &["X"], &["X11"]),
    package(("POSIX threads", "libc6-dev"), ("", &["pthread.h"]), &["pthread_"], &["pthread"]),
];

impl Package {
    pub fn help(&self) -> String {
        format!("the program needs {}: {}", self.name, self.installation())
    }

    /// A short prefix, such as `ai`, may as well be the program's own.
    pub fn surely_has(&self, symbol: &str) -> bool {
        self.symbols.iter().any(|prefix| prefix.len() > 3 && has_prefix(symbol, prefix))
    }

    pub fn help_for_symbol(&self, symbol: &str) -> String {
        if self.surely_has(symbol) {
            return self.help();
        }
        format!(
            "no source defines `{symbol}`: name the file that has it, or if it is part of {}, {}",
            self.name,
            self.installation()
        )
    }

    fn installation(&self) -> String {
        format!("install it (on Debian: sudo apt install {})", self.debian)
    }
}

pub fn with_symbol(symbol: &str) -> Option<&'static Package> {
    PACKAGES.iter().find(|package| package.symbols.iter().any(|prefix| has_prefix(symbol, prefix)))
}

pub fn all() -> &'static [Package] {
    &PACKAGES
}

pub fn with_library(library: &str) -> Option<&'static Package> {
    PACKAGES.iter().find(|package| package.libraries.contains(&library))
}

/// Returns `SOIL/SOIL.h` for `SOIL.h` or `lib/SOIL.h`, except for letter case.
pub fn usual_spelling(header: &str) -> Option<String> {
    let (package, tail) = with_header(header)?;
    let tail = tail.strip_prefix(&format!("{}/", package.folder)).unwrap_or(&tail);
    Some(format!("{}/{tail}", package.folder))
}

/// `system_folders` are where the compiler has looked for it.
pub fn help_for_header(header: &str, system_folders: &[PathBuf]) -> String {
    // Several packages put their headers into SDL's folder.
    let is_installed = |package: &Package| {
        !["", "SDL2"].contains(&package.folder)
            && system_folders.iter().any(|it| it.join(package.folder).is_dir())
    };
    match with_header(header) {
        Some((package, _)) if is_installed(package) => format!(
            "the installed {} has no {header}: check the spelling, or put the program's own copy beside the source",
            package.name
        ),
        Some((package, _)) => package.help(),
        None => format!("put {header} beside the source, or install the library that it belongs to"),
    }
}

/// The package, and the header's path from where the package's part begins.
pub fn with_header(header: &str) -> Option<(&'static Package, String)> {
    let path = format!("/{}", header.to_lowercase().replace('\\', "/"));
    PACKAGES.iter().find_map(|package| {
        let start = package.headers.iter().find_map(|start| path.rfind(&format!("/{start}")))?;
        Some((package, path[start + 1..].to_owned()))
    })
}

pub fn has_prefix(symbol: &str, prefix: &str) -> bool {
    let is_whole_word = |rest: &str| prefix.ends_with(['_', ':']) || rest.starts_with(char::is_uppercase);
    symbol.strip_prefix(prefix).is_some_and(is_whole_word)
}
