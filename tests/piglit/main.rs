//! Runs piglit's tests on the stand-in libraries, and holds the results to `expected_failures.txt`.
//!
//! `ONLY` selects the tests with that in their name. `GLASSIC_BLESS=1` records their results instead.

// The suite's X server, of which this needs only a part.
#[allow(dead_code)]
#[path = "../suite/support/picture.rs"]
mod picture;
#[allow(dead_code)]
#[path = "../suite/support/process.rs"]
mod process;
#[allow(dead_code)]
#[path = "../suite/support/screen.rs"]
mod screen;

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::Mutex;
use std::{env, fs, thread};

use picture::Picture;
use process::{Running, eventually};
use screen::Screen;

const TESTS: &str = include_str!("tests.txt");
const FAILURES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/piglit/expected_failures.txt");
const PIGLIT: &str = "/usr/lib/x86_64-linux-gnu/piglit";
/// Stands between a test's name and the reason why it fails.
const REASON: &str = "  # ";

/// The program and the arguments of each test, from piglit's own profile.
fn commands(names: &[&str]) -> Vec<Vec<String>> {
    let profile =
        Command::new("gzip").args(["-dc", &format!("{PIGLIT}/tests/opengl.xml.gz")]).output().unwrap();
    assert!(profile.status.success(), "piglit is not installed: run scripts/setup test");
    let profile = String::from_utf8(profile.stdout).unwrap();
    let attribute =
        |text: &'_ str, start: &str| Some(text.split_once(start)?.1.split_once('"')?.0.to_owned());
    let command = |test| Some((attribute(test, "name=\"")?, attribute(test, "name=\"command\" value=\"")?));
    let commands: BTreeMap<_, _> = profile.split("<Test ").filter_map(command).collect();
    let words = |name: &&str| {
        // A list in Python's syntax.
        let list = commands.get(*name).unwrap_or_else(|| panic!("piglit has no test {name}"));
        list.split('\'').skip(1).step_by(2).map(str::to_owned).collect()
    };
    names.iter().map(words).collect()
}

fn folder() -> PathBuf {
    Path::new(env!("CARGO_TARGET_TMPDIR")).join("piglit")
}

/// As piglit says it, or else `crash` or `timeout`.
fn result(name: &str, words: &[String], screen: &Screen, scratch: &Path) -> String {
    let mut command = Command::new(env!("CARGO_BIN_EXE_glassic"));
    command.args(["exec", "--", &format!("{PIGLIT}/bin/{}", words[0])]).args(&words[1..]).arg("-auto");
    command.current_dir(scratch).env_clear().env("XDG_CACHE_HOME", folder()).env("DISPLAY", &screen.name);
    command
        .env("MESA_GL_VERSION_OVERRIDE", "3.3FC")
        .envs(process::QUICK_DRIVER)
        .env("PIGLIT_PLATFORM", "glx")
        .env("PIGLIT_SOURCE_DIR", PIGLIT);
    let run = Running::start(&mut command, &folder().join(name.replace('/', "-"))).wait();
    let mut said =
        run.stdout.lines().filter_map(|line| line.strip_prefix("PIGLIT: {\"result\": \"")?.split('"').next());
    match run.status {
        Some(status) => said.next_back().filter(|_| status.code().is_some()).unwrap_or("crash").to_owned(),
        None => "timeout".to_owned(),
    }
}

/// Each worker has a display of its own, because windows that overlap spoil the tests of the front buffer.
fn results<'a>(names: &[&'a str]) -> BTreeMap<&'a str, String> {
    let waiting = Mutex::new(names.iter().zip(commands(names)));
    let work = |worker: usize| {
        let scratch = folder().join(format!("worker-{worker}"));
        fs::create_dir_all(&scratch).unwrap();
        let screen = Screen::start(&scratch);
        let tests = std::iter::from_fn(|| waiting.lock().unwrap().next());
        tests.map(|(&name, words)| (name, result(name, &words, &screen, &scratch))).collect::<Vec<_>>()
    };
    // A test spends part of its time waiting for its X server.
    let count = (thread::available_parallelism().map_or(1, usize::from) + 1).min(names.len());
    thread::scope(|scope| {
        let workers: Vec<_> = (0..count).map(|worker| scope.spawn(move || work(worker))).collect();
        workers.into_iter().flat_map(|worker| worker.join().unwrap()).collect()
    })
}

#[test]
fn exactly_the_expected_tests_fail() {
    let only = env::var("ONLY").unwrap_or_default();
    let names: Vec<_> = TESTS.lines().filter(|name| name.contains(&only)).collect();
    assert!(!names.is_empty(), "no test has {only:?} in its name");
    let file = fs::read_to_string(FAILURES).unwrap();
    let mut expected: BTreeMap<_, _> =
        file.lines().map(|line| line.split_once(REASON).unwrap_or((line, ""))).collect();
    assert_eq!(
        expected.keys().find(|&name| TESTS.lines().all(|test| test != *name)),
        None,
        "is not in tests.txt"
    );

    let results = results(&names);
    println!("{} of {} pass", results.values().filter(|result| *result == "pass").count(), names.len());
    let mut surprises = String::new();
    for (name, result) in &results {
        if (result == "pass") == expected.contains_key(name) {
            surprises += &format!("{result:8}{name}\n");
            expected.remove(name).is_none().then(|| expected.insert(name, result));
        }
    }
    if env::var_os("GLASSIC_BLESS").is_some_and(|value| value == "1") {
        let lines = expected.iter().map(|(name, reason)| format!("{name}{REASON}{reason}\n"));
        return fs::write(FAILURES, lines.collect::<String>()).unwrap();
    }
    assert!(surprises.is_empty(), "unexpected results:\n{surprises}the output is in {}", folder().display());
}
