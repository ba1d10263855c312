//! The options that the library acts on. Each reaches it as an environment variable.

use std::ffi::OsString;
use std::num::NonZeroU32;
use std::os::unix::process::CommandExt;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;
use std::{env, io};

use encoding_rs::Encoding;
use glassic::for_command;

use crate::base::failure::Failure;
use crate::base::files::output_path;
use crate::link::elf::Linkage;

#[derive(clap::Args)]
pub struct Options {
    /// Draw without a window or a display server
    #[arg(long)]
    headless: bool,

    /// Keep the machine's clock in a headless run, instead of a virtual one
    #[arg(long)]
    real_time: bool,

    /// End the program after N frames, or when nothing more is due to be drawn
    #[arg(long, value_name = "N", value_parser = frame_count, allow_negative_numbers = true)]
    frames: Option<NonZeroU32>,

    /// Animate at no more than N frames a second, instead of at the display's rate; 0 is no limit
    #[arg(long, value_name = "N", allow_negative_numbers = true)]
    fps: Option<u32>,

    /// Save what the window shows at the end
    #[arg(long, value_name = "F.png")]
    screenshot: Option<PathBuf>,

    /// Save what the window shows as an animation
    #[arg(long, value_name = "F.gif")]
    record: Option<PathBuf>,

    /// Play a script of keys, clicks, menu choices, waits and screenshots
    #[arg(long, value_name = "SCRIPT")]
    input: Option<PathBuf>,

    /// End the program and its children after so many seconds, with status 124
    #[arg(long, value_name = "SECONDS", value_parser = time_limit, allow_negative_numbers = true)]
    timeout: Option<Duration>,

    /// Say why the window is black, and what else looks like a mistake
    #[arg(long)]
    pub explain: bool,

    /// As --explain, and save the findings
    #[arg(long, value_name = "F.json")]
    report: Option<PathBuf>,

    /// Open a second window that shows the scene, its camera and its matrices
    #[arg(long, conflicts_with = "headless")]
    inspect: bool,

    /// Print each frame's draws, uploads and uploaded vertices on standard error
    #[arg(long)]
    stats: bool,
}

impl Options {
    /// Their names on the command line, in the order of the fields.
    pub const NAMES: [&str; 12] = [
        "headless",
        "real-time",
        "frames",
        "fps",
        "screenshot",
        "record",
        "input",
        "timeout",
        "explain",
        "report",
        "inspect",
        "stats",
    ];

    /// The variables to set. An option that is not given leaves its variable as it was inherited.
    pub fn environment(
        &self,
        code_page: Option<&'static Encoding>,
    ) -> Result<Vec<(&'static str, OsString)>, Failure> {
        let switch = |is_on: bool| is_on.then(|| "1".into());
        let output = |path: &Option<PathBuf>, what: &str, format: &str| {
            path.as_deref().map(|path| output_path(path, what, format)).transpose()
        };
        let variables = [
            ("GLASSIC_REAL_TIME", switch(self.real_time)),
            ("GLASSIC_HEADLESS", switch(self.headless)),
            ("GLASSIC_FRAMES", self.frames.map(|count| count.to_string().into())),
            ("GLASSIC_FPS", self.fps.map(|rate| rate.to_string().into())),
            ("GLASSIC_SCREENSHOT", output(&self.screenshot, "screenshot", "PNG")?),
            ("GLASSIC_RECORD", output(&self.record, "recording", "GIF")?),
            (for_command::ENCODING_VARIABLE, code_page.map(|it| it.name().into())),
            ("GLASSIC_INPUT", self.input.as_deref().map(|path| checked_script(path, code_page)).transpose()?),
            ("GLASSIC_TIMEOUT", self.timeout.map(|limit| limit.as_secs_f64().to_string().into())),
            ("GLASSIC_EXPLAIN", switch(self.explain || self.report.is_some())),
            ("GLASSIC_REPORT", output(&self.report, "report", "JSON")?),
            ("GLASSIC_INSPECT", switch(self.inspect)),
            ("GLASSIC_STATS", switch(self.stats)),
        ];
        Ok(variables.into_iter().filter_map(|(name, value)| Some((name, value?))).collect())
    }

    /// The names of the options that were given, without their dashes.
    pub fn given(&self) -> impl Iterator<Item = &'static str> {
        let Self {
            headless,
            real_time,
            frames,
            fps,
            screenshot,
            record,
            input,
            timeout,
            explain,
            report,
            inspect,
            stats,
        } = self;
        let are_given = [
            *headless,
            *real_time,
            frames.is_some(),
            fps.is_some(),
            screenshot.is_some(),
            record.is_some(),
            input.is_some(),
            timeout.is_some(),
            *explain,
            report.is_some(),
            *inspect,
            *stats,
        ];
        Self::NAMES.into_iter().zip(are_given).filter_map(|(name, is_given)| is_given.then_some(name))
    }

    /// Becomes the program, so that its streams, signals and exit status need no forwarding. Under a time
    /// limit, or with a picture to save, it stays to watch over it, and ends as it does. Returns only if
    /// the program cannot be started.
    pub fn start(&self, program: &Linkage, command: &mut Command) -> io::Error {
        self.prepare_toolkits(program, command);
        // The report must exist, and not be an earlier run's, even if the program never uses GL.
        self.report.iter().for_each(|path| _ = for_command::write_report(path));
        let pictures = self.pictures();
        if self.timeout.is_none() && pictures.is_empty() {
            return command.exec();
        }
        for_command::supervise(command, self.timeout, for_command::print_unanswered_timeout, &pictures)
    }

    /// The pictures that an option or an inherited variable asks for.
    fn pictures(&self) -> Vec<(&'static str, PathBuf)> {
        let asked = [
            ("screenshot", &self.screenshot, "GLASSIC_SCREENSHOT"),
            ("recording", &self.record, "GLASSIC_RECORD"),
        ];
        let inherited = |name| env::var_os(name).filter(|path| !path.is_empty()).map(PathBuf::from);
        asked
            .into_iter()
            .filter_map(|(what, option, name)| Some((what, option.clone().or_else(|| inherited(name))?)))
            .collect()
    }

    /// A program that opens its own window is headless only if its toolkit can be.
    fn prepare_toolkits(&self, program: &Linkage, command: &mut Command) {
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

fn time_limit(text: &str) -> Result<Duration, &'static str> {
    for_command::seconds(text).ok_or("give a number of seconds above 0, such as 10 or 2.5")
}

/// Checks the script first, so that the user hears of a bad line before the compiler runs.
fn checked_script(path: &Path, code_page: Option<&'static Encoding>) -> Result<OsString, Failure> {
    if path.metadata().is_ok_and(|found| !found.is_file()) {
        return Err(Failure::new(
            format!("the input script {path:?} is not a plain file"),
            "save the script in a file",
        ));
    }
    for_command::check_script(path, code_page)
        .map_err(|faults| Failure::new(faults.to_string(), for_command::SCRIPT_HELP))?;
    Ok(path.into())
}
