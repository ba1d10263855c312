//! Writes the corrected copies of a unit's files, which the compiler reads.
//!
//! Every line of a copy has the number that it has in the original, and a `#line` names the original.

use std::os::unix::ffi::OsStrExt;
use std::path::Path;
use std::{fs, io};

use super::corrections::Corrections;
use super::rewrite;
use crate::sources::unit::Unit;
use crate::syntax::literals;

/// `folder` must stand beside the unpacked headers.
pub fn write(unit: &Unit, folder: &Path, corrections: &Corrections) -> io::Result<()> {
    for ((number, file), corrected) in unit.files.iter().enumerate().zip(rewrite::apply(unit, corrections)) {
        let mut text = if number == 0 { corrections.prelude() } else { String::new() };
        text += &format!("#line 1 {}\n", literals::quoted(file.path.as_os_str().as_bytes()));
        text += &corrected;
        text += "\n";
        if number == 0 && starts_in_win_main(unit) {
            text += "\n#ifdef GLASSIC_CALL_WIN_MAIN\nGLASSIC_CALL_WIN_MAIN\n#endif\n";
        }
        fs::write(folder.join(unit.copy_name(number)), text)?;
    }
    Ok(())
}

fn starts_in_win_main(unit: &Unit) -> bool {
    unit.files[0].outline.has_entry_point && !unit.declares("main") && !unit.declares("_tmain")
}
