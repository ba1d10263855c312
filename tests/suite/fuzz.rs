//! Random calls to every export cause no crash, hang, panic or runaway allocation. `tests/c/fuzz` makes them.

mod declarations;
mod hints;
mod table;

use std::collections::BTreeSet;
use std::time::{Duration, Instant};
use std::{env, fmt, fs};

use crate::support::{Finished, Lab, Side, is_refused_by_driver, seeds_or};

const EXCLUDED: [(&str, &str); 1] = [("glutMainLoop", "it never returns; glutMainLoopEvent runs its rounds")];

/// Some seeds run with an option, which leads the same calls through other code. The period is odd, so that
/// each option meets the seeds that draw.
const OPTIONS: [(&str, &str); 4] = [
    ("GLASSIC_DISABLE", "all"),
    ("GLASSIC_EXPLAIN", "1"),
    ("GLASSIC_SCREENSHOT", "last.png"),
    ("GLASSIC_RECORD", "all.gif"),
];
const OPTION_PERIOD: usize = 11;

/// Only a deadlock lasts this long, as the program limits its own CPU time.
const TIME_FOR_A_SEED: Duration = Duration::from_secs(240);

/// What is printed when glassic survives a fault of its own.
const SIGNS_OF_FAULTS: [&str; 2] = ["panicked", "fault in glassic"];

#[derive(Default)]
struct Tally {
    seeds: usize,
    calls: usize,
    functions: BTreeSet<String>,
    /// The numbers of the program's last line.
    judged: usize,
    accepted: usize,
    frames: usize,
    drawn: usize,
}

impl Tally {
    /// `None` if the log lacks its last line.
    fn add(&mut self, log: &str) -> Option<()> {
        let calls = log.lines().filter_map(|line| Some(line.split_once('(')?.0.trim()));
        for name in calls {
            self.calls += 1;
            self.functions.insert(name.to_owned());
        }
        self.seeds += 1;
        let numbers = log.lines().last()?.strip_prefix("tally ")?.split(' ');
        for (sum, number) in
            [&mut self.judged, &mut self.accepted, &mut self.frames, &mut self.drawn].into_iter().zip(numbers)
        {
            *sum += number.parse::<usize>().ok()?;
        }
        Some(())
    }

    fn accepted_percent(&self) -> usize {
        100 * self.accepted / self.judged.max(1)
    }

    fn drawn_percent(&self) -> usize {
        100 * self.drawn / self.frames.max(1)
    }
}

impl fmt::Display for Tally {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let Self { seeds, calls, functions, judged, frames, .. } = self;
        let (functions, accepted, drawn) = (functions.len(), self.accepted_percent(), self.drawn_percent());
        write!(formatter, "{seeds} seeds, {calls} calls to {functions} functions; ")?;
        write!(
            formatter,
            "{accepted}% of {judged} random GL calls raised no error; {drawn}% of {frames} frames show drawing"
        )
    }
}

fn fault(finished: &Finished, is_complete: bool) -> Option<String> {
    let has_sign = is_refused_by_driver(&finished.stderr)
        || SIGNS_OF_FAULTS.iter().any(|sign| finished.stderr.contains(sign));
    let message =
        || format!("{}: {}", if has_sign { "a fault was caught" } else { "it ended early" }, finished.stderr);
    finished.failure().or_else(|| (has_sign || !is_complete).then(message))
}

fn report(lab: &Lab, seed: usize, fault: &str, log: &str) {
    const CALLS_SHOWN: usize = 12;
    let (path, calls) = (lab.path(&format!("{seed}.calls")), log.lines().collect::<Vec<_>>());
    fs::write(&path, log).unwrap();
    let last = calls[calls.len().saturating_sub(CALLS_SHOWN)..].join("\n");
    println!("seed {seed} failed: {fault}\nits last calls, of those in {}:\n{last}\n", path.display());
}

#[test]
fn random_calls_do_no_harm() {
    let mut functions = declarations::functions();
    let declared = functions.len();
    functions.retain(|function| EXCLUDED.iter().all(|(name, _)| *name != function.name));
    assert_eq!(declared - functions.len(), EXCLUDED.len());
    let lab = Lab::new();
    fs::write(lab.path("table.h"), table::table(&functions, &declarations::constants())).unwrap();
    let fuzzer = lab.build("tests/c/fuzz/fuzz.c", Side::Glassic).headless().with("MESA_DEBUG", 1);

    let minutes =
        env::var("MINUTES").ok().map(|minutes| minutes.parse::<f64>().expect("MINUTES should be a number"));
    let deadline = minutes.map(|minutes| Instant::now() + Duration::from_secs_f64(60.0 * minutes));
    let (mut tally, mut failed) = (Tally::default(), Vec::new());
    for seed in seeds_or(0..5).take_while(|_| deadline.is_none_or(|deadline| Instant::now() < deadline)) {
        let fuzzer = OPTIONS
            .get(seed % OPTION_PERIOD)
            .map_or(fuzzer.clone(), |&(name, value)| fuzzer.with(name, value));
        let finished = fuzzer.start(&[&seed.to_string()]).wait_for(TIME_FOR_A_SEED);
        if let Some(fault) = fault(&finished, tally.add(&finished.stdout).is_some()) {
            report(&lab, seed, &fault, &finished.stdout);
            failed.push(seed);
        }
    }
    println!("{tally}; {} functions are declared", declared);
    assert!(failed.is_empty(), "these seeds failed: {failed:?}");
    // A fuzzer that is refused at every door proves nothing. Single seeds vary too much to be held to this.
    if tally.seeds >= 5 {
        assert!(tally.accepted_percent() >= 50 && tally.drawn_percent() >= 10, "{tally}");
        assert!(2 * tally.functions.len() >= declared, "{tally}");
    }
}
