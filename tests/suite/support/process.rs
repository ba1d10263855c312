//! Child processes that can be watched while they run, and that never outlive their test.

use std::fs::{self, File};
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Child, Command, ExitStatus, Stdio};
use std::thread::sleep;
use std::time::{Duration, Instant};

/// For llvmpipe, which would spend half the time on threads and on fast shaders, to draw a few pixels.
/// The tests of the command and of `exec` keep its threads. `LP_NATIVE_VECTOR_WIDTH` would save more,
/// but Mesa's shader cache mixes the widths up, and programs then crash.
pub const QUICK_DRIVER: [(&str, &str); 2] = [("GALLIVM_PERF", "nopt"), ("LP_NUM_THREADS", "0")];

/// Generous, because these run out only when something is wrong.
const TIME_TO_FINISH: Duration = Duration::from_secs(180);
const TIME_TO_REACT: Duration = Duration::from_secs(10);

fn poll<T>(patience: Duration, mut attempt: impl FnMut() -> Option<T>) -> Option<T> {
    let start = Instant::now();
    loop {
        let found = attempt();
        if found.is_some() || start.elapsed() > patience {
            return found;
        }
        sleep(Duration::from_millis(4));
    }
}

/// Repeats `attempt` until it gives a value, or until a program has had ample time to react.
pub fn eventually<T>(attempt: impl FnMut() -> Option<T>) -> Option<T> {
    poll(TIME_TO_REACT, attempt)
}

/// A child whose output goes to files, which never fill up as pipes do.
pub struct Running {
    child: Child,
    log: PathBuf,
}

impl Running {
    /// Starts `command`, writing `log.stdout` and `log.stderr`.
    pub fn start(command: &mut Command, log: &Path) -> Self {
        let file = |stream| File::create(log.with_added_extension(stream)).unwrap();
        let child = command.stdin(Stdio::piped()).stdout(file("stdout")).stderr(file("stderr")).spawn();
        let child = child.unwrap_or_else(|error| panic!("cannot start {:?}: {error}", command.get_program()));
        Self { child, log: log.to_owned() }
    }

    pub fn id(&self) -> u32 {
        self.child.id()
    }

    fn read(&self, stream: &str) -> String {
        String::from_utf8_lossy(&fs::read(self.log.with_added_extension(stream)).unwrap()).into_owned()
    }

    /// Waits until the output so far satisfies `is_ready`, and returns it.
    #[track_caller]
    pub fn await_output(&self, what: &str, is_ready: impl Fn(&str) -> bool) -> String {
        let Some(output) = eventually(|| Some(self.read("stdout")).filter(|output| is_ready(output))) else {
            panic!(
                "{} never printed {what}:\n{}{}",
                self.log.display(),
                self.read("stdout"),
                self.read("stderr")
            )
        };
        output
    }

    /// Waits until the latest line starts with `start`.
    #[track_caller]
    pub fn await_line(&self, start: &str) {
        self.await_output(start, |output| output.lines().last().is_some_and(|line| line.starts_with(start)));
    }

    /// Waits until the output has this line. Returns whether it came, or else the child ended first.
    #[track_caller]
    pub fn await_line_or_end(&mut self, line: &str) -> bool {
        let outcome = eventually(|| match self.child.try_wait().unwrap() {
            Some(_) => Some(false),
            None => self.output().lines().any(|printed| printed == line).then_some(true),
        });
        outcome.unwrap_or_else(|| panic!("no line {line:?} in:\n{}{}", self.output(), self.read("stderr")))
    }

    pub fn output(&self) -> String {
        self.read("stdout")
    }

    /// A child that has ended is not told.
    pub fn type_line(&mut self, line: &str) {
        self.child.stdin.iter().for_each(|mut input| _ = writeln!(input, "{line}"));
    }

    /// Waits for the child to end; one that hangs is killed.
    pub fn wait(&mut self) -> Finished {
        self.wait_for(TIME_TO_FINISH)
    }

    pub fn wait_for(&mut self, patience: Duration) -> Finished {
        let status = poll(patience, || self.child.try_wait().unwrap());
        self.kill();
        Finished { status, stdout: self.read("stdout"), stderr: self.read("stderr") }
    }

    fn kill(&mut self) {
        self.child.kill().ok();
        self.child.wait().ok();
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        self.kill();
    }
}

/// What a child left behind.
#[derive(Debug)]
pub struct Finished {
    /// `None` if it hung.
    pub status: Option<ExitStatus>,
    pub stdout: String,
    pub stderr: String,
}

impl Finished {
    pub fn code(&self) -> Option<i32> {
        self.status?.code()
    }

    /// How the child failed, unless it ended with status 0.
    pub fn failure(&self) -> Option<String> {
        match self.status {
            Some(status) if status.success() => None,
            Some(status) => Some(format!("{status}: {}", self.stderr.trim())),
            None => Some(format!("still running when its time was up: {}", self.stderr.trim())),
        }
    }

    /// Asserts status 0.
    #[track_caller]
    pub fn succeeded(self) -> Self {
        if let Some(failure) = self.failure() {
            panic!("{failure}");
        }
        self
    }

    /// Asserts status 0 and silence on standard error, and returns standard output.
    #[track_caller]
    pub fn clean_output(self) -> String {
        let finished = self.succeeded();
        assert_eq!(finished.stderr, "", "standard error should be empty");
        finished.stdout
    }
}
