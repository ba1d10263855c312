//! The C headers, carried inside the executable so that it works from any folder.

use std::path::Path;
use std::{fs, io};

macro_rules! embed {
    ($($name:literal),*) => {
        &[$(($name, include_str!(concat!("../../../include/", $name)))),*]
    };
}

const HEADERS: &[(&str, &str)] =
    embed!["GL/freeglut.h", "GL/gl.h", "GL/glext.h", "GL/glu.h", "GL/glut.h", "glassic/view.h"];

/// Makes `folder` a copy of `include/`.
pub fn unpack(folder: &Path) -> io::Result<()> {
    for (name, text) in HEADERS {
        let path = folder.join(name);
        fs::create_dir_all(path.parent().unwrap_or(folder))?;
        fs::write(path, text)?;
    }
    Ok(())
}
