//! Drives `tests/c/programs/puppet.c`, whose first comment describes its scripts.

use super::{Finished, Lab, Picture, Program, Running, Side, eventually, text_fault};

/// A red window of 200 by 150, at 30, 20.
pub const ONE_WINDOW: &str =
    "init; glutInitDisplayMode DOUBLE; glutInitWindowPosition 30 20; glutInitWindowSize 200 150; window one;";
const MARK: &str = "settled-";

pub struct Puppet<'a> {
    lab: &'a Lab,
    pub running: Running,
    marks: usize,
    /// How much of the output has been handed out.
    seen: usize,
    /// What it printed until its first frame.
    pub first_lines: String,
}

impl<'a> Puppet<'a> {
    pub fn start(lab: &'a Lab, script: &str) -> Self {
        Self::of(lab, &lab.program("puppet", Side::Glassic), script)
    }

    /// Runs the script, and then the main loop.
    pub fn of(lab: &'a Lab, program: &Program, script: &str) -> Self {
        let running = program.start(&[&format!("{script}; loop")]);
        let mut puppet = Self { lab, running, marks: 0, seen: 0, first_lines: String::new() };
        puppet.first_lines = puppet.act("") + &puppet.act("");
        puppet
    }

    /// Runs a line of script, or of `xdotool`, and returns what is printed until the program has reacted.
    pub fn act(&mut self, step: &str) -> String {
        match step.strip_prefix("xdotool ") {
            Some(commands) => self.lab.screen().xdotool(commands),
            None => self.running.type_line(step),
        }
        self.marks += 1;
        let mark = format!("{MARK}{}", self.marks);
        self.running.type_line(&format!("settle {mark}"));
        let is_alive = self.running.await_line_or_end(&mark);
        let output = self.running.output();
        let news = output[std::mem::replace(&mut self.seen, output.len())..].split_inclusive('\n');
        let log: String = news.filter(|line| !line.starts_with(MARK)).collect();
        if is_alive { log } else { format!("{log}status {:?}\n", self.running.wait().code()) }
    }

    /// For a step that a window manager answers in its own time.
    #[track_caller]
    pub fn act_until(&mut self, step: &str, line: &str) {
        let mut log = self.act(step);
        let found = eventually(|| {
            let is_there = log.lines().any(|printed| printed == line);
            log += &self.act("");
            is_there.then_some(())
        });
        assert!(found.is_some(), "{step:?} did not bring {line:?}, but:\n{log}");
    }

    /// Waits until the screen's pixels of this colour fill a box: its left, top, width and height.
    #[track_caller]
    pub fn assert_extent(&self, color: [u8; 3], extent: Option<[usize; 4]>) {
        assert_eq!(self.screen_when(|screen| screen.extent_of(color) == extent).extent_of(color), extent);
    }

    /// The screen once it is as wanted, or else as it stays.
    pub fn screen_when(&self, is_wanted: impl Fn(&Picture) -> bool) -> Picture {
        let grab = || self.lab.screen().grab();
        eventually(|| Some(grab()).filter(&is_wanted)).unwrap_or_else(grab)
    }

    pub fn finish(mut self) -> Finished {
        self.running.type_line("exit 0");
        self.running.wait()
    }
}

#[track_caller]
pub fn assert_same_log(freeglut: &str, glassic: &str) {
    if let Some(fault) = text_fault(freeglut, glassic) {
        panic!("{fault}\nfreeglut:\n{freeglut}\nglassic:\n{glassic}");
    }
}

/// Asserts that the steps make the puppet print on glassic what it prints on freeglut.
#[track_caller]
pub fn assert_like_freeglut(script: &str, steps: &[&str]) {
    let [freeglut, glassic] = [Side::Mesa, Side::Glassic].map(|side| {
        // Each has a server of its own, with the pointer and the focus as they start.
        let lab = Lab::new();
        let mut puppet = Puppet::of(&lab, &lab.program("puppet", side), script);
        let log = steps
            .iter()
            .fold(puppet.first_lines.clone(), |log, step| log + "> " + step + "\n" + &puppet.act(step));
        let stderr = puppet.finish().stderr;
        assert!(side == Side::Mesa || stderr.is_empty(), "{stderr}");
        // freeglut reports each crossing twice, and displays again whenever a window is exposed.
        let mut lines: Vec<_> = log.lines().collect();
        let mut crossing = "";
        lines.retain(|&line| !line.starts_with("Entry") || std::mem::replace(&mut crossing, line) != line);
        lines.dedup_by(|next, last| next == last && next.starts_with("Display"));
        lines.join("\n")
    });
    assert!(freeglut.lines().any(|line| !line.starts_with('>')), "freeglut printed nothing");
    assert_same_log(&freeglut, &glassic);
}
