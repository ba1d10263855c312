//! The options that the library acts on. Each reaches it as an environment variable.

use std::ffi::OsString;
use std::num::NonZeroU32;
use std::path::{self, Path, PathBuf};
use std::process::Command;

use crate::elf::Linkage;
use crate::failure::Failure;

#[derive(clap::Args)]
pub struct Options {
    /// Draw without a window or a display server
    #[arg(long)]
    headless: bool,

    /// End the program after N frames, or when nothing more is due to be drawn
    #[arg(long, value_name = "N", value_parser = frame_count, allow_negative_numbers = true)]
    frames: Option<NonZeroU32>,

    /// Animate at no more than N frames a second, instead of at the display's rate; 0 is no limit
    #[arg(long, value_name = "N", allow_negative_numbers = true)]
    fps: Option<u32>,

    /// Save what the window shows at the end
    #[arg(long, value_name = "F.png")]
    screenshot: Option<PathBuf>,

    /// Print each frame's draws, uploads and uploaded vertices on standard error
    #[arg(long)]
    stats: bool,
}

impl Options {
    /// The variables to set. An option that is not given leaves its variable as it was inherited.
    pub fn environment(&self) -> Result<Vec<(&'static str, OsString)>, Failure> {
        let switch = |is_on: bool| is_on.then(|| "1".into());
        let variables = [
            ("GLASSIC_HEADLESS", switch(self.headless)),
            ("GLASSIC_FRAMES", self.frames.map(|count| count.to_string().into())),
            ("GLASSIC_FPS", self.fps.map(|rate| rate.to_string().into())),
            ("GLASSIC_SCREENSHOT", self.screenshot.as_deref().map(screenshot_path).transpose()?),
            ("GLASSIC_STATS", switch(self.stats)),
        ];
        Ok(variables.into_iter().filter_map(|(name, value)| Some((name, value?))).collect())
    }

    /// A program that opens its own window is headless only if its toolkit can be.
    pub fn prepare_toolkits(&self, program: &Linkage, command: &mut Command) {
        if !self.headless {
            return;
        }
        command.env("SDL_VIDEODRIVER", "offscreen");
        let uses_glx = program.needs("libX11")
            && (program.needs("libGL.") || program.needs("libGLX"))
            && !program.needs("libglut");
        if program.needs("libglfw") || uses_glx {
            eprintln!(
                "glassic: warning: --headless cannot hide a window that the program opens through GLFW or GLX\n  \
                 help: run glassic under xvfb-run instead"
            );
        }
    }
}

fn frame_count(text: &str) -> Result<NonZeroU32, String> {
    text.parse().map_err(|_| format!("give a whole number from 1 to {}, or leave the option out", u32::MAX))
}

/// Absolute, because the program may change its working folder.
fn screenshot_path(given: &Path) -> Result<OsString, Failure> {
    let refuse = |reason: &str, cure: &str| {
        Failure::new(format!("cannot save the screenshot as {}: {reason}", given.display()), cure)
    };
    let path = path::absolute(given).map_err(|error| refuse(&error.to_string(), "give an absolute path"))?;
    // This also keeps `--screenshot main.c shapes.c` from overwriting a source.
    if path.is_dir() || !path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("png")) {
        return Err(refuse("that is not the name of a PNG file", "give a name such as picture.png"));
    }
    if let Some(folder) = path.parent().filter(|folder| !folder.is_dir()) {
        let reason = format!("there is no folder {}", folder.display());
        return Err(refuse(&reason, "create the folder, or choose another"));
    }
    Ok(path.into())
}
