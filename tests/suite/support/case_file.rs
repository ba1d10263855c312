//! Runs each case of a C file on Mesa and on glassic. `tests/c/case.h` is the other half.

use std::fs;
use std::path::Path;

use super::browser::Browser;
use super::{
    DRIVERS, Faults, Finished, Lab, Outcome, Picture, Program, ROOT, Rule, Side, Variables, is_selected,
    misses_of,
};

/// What `case.h` prints after a case that raised no error.
const NOTHING_TO_SAY: &str = "error 0x0000";

type Run<'a> = dyn Fn(&[&str]) -> Finished + 'a;

/// One way to run the cases of a file with glassic.
pub struct Runner<'a> {
    /// It names the list of misses.
    pub driver: &'a str,
    /// What Mesa runs with, for these results.
    pub oracle_variables: Variables,
    /// Runs the built file with these arguments. A file that it writes has to end up in the lab's folder.
    pub run: Box<Run<'a>>,
}

fn run_case(lab: &Lab, run: impl Fn(&[&str]) -> Finished, name: &str) -> (Option<Outcome>, Finished) {
    let (finished, path) = (run(&[name, "picture.ppm"]), lab.path("picture.ppm"));
    let outcome = Picture::read_ppm(&path).map(|picture| Outcome { text: finished.stdout.clone(), picture });
    fs::remove_file(path).ok();
    (outcome, finished)
}

/// Whether Mesa, `strict_egl.c` or the browser has reported a call of glassic's, or glassic a shader.
pub fn is_refused_by_driver(stderr: &str) -> bool {
    let signs = [
        "User error: GL_INVALID",
        "ANGLE refused a call",
        "WebGL refused a call",
        "the driver refused a shader",
    ];
    signs.iter().any(|sign| stderr.contains(sign))
}

/// What is wrong with a case apart from its differences: it shows nothing, or its messages are not as expected.
pub fn case_fault(expected: &Outcome, stderr: &str) -> Option<String> {
    let lines = expected.text.lines();
    if expected.picture.is_blank()
        && lines.clone().all(|line| line.starts_with('#') || line == NOTHING_TO_SAY)
    {
        return Some("draws nothing and prints nothing, even on Mesa".into());
    }
    let mut messages = lines.filter_map(|line| line.strip_prefix("#message ")).peekable();
    if messages.peek().is_none() && !stderr.is_empty() {
        return Some(format!("printed on standard error: {}", stderr.trim()));
    }
    messages.find(|message| !stderr.contains(message)).map(|message| format!("no {message:?} in {stderr:?}"))
}

fn rule_of(outcome: &Outcome) -> Rule {
    let named = outcome.text.lines().find_map(|line| match line {
        "#exact" => Some(Rule::Exact),
        "#close" => Some(Rule::Close),
        _ => None,
    });
    named.unwrap_or(Rule::Tolerant)
}

/// The path of each file of cases in `tests/c`.
pub fn case_files() -> Vec<String> {
    let names =
        fs::read_dir(Path::new(ROOT).join("tests/c")).unwrap().map(|entry| entry.unwrap().file_name());
    names.map(|name| format!("tests/c/{}", name.display())).filter(|path| path.ends_with(".c")).collect()
}

pub fn case_names(program: &Program) -> Vec<String> {
    program.without_display().run(&[]).clean_output().lines().map(String::from).collect()
}

/// Fails with the name of every case in `source` that differs from Mesa, on each of the chosen drivers.
pub fn compare_cases(source: &str) {
    compare_cases_in(&Lab::new(), source);
}

/// The same, for cases that read a file in the lab's folder.
pub fn compare_cases_in(lab: &Lab, source: &str) {
    let glassic = lab.build(source, Side::Glassic);
    let runners = DRIVERS.iter().map(|driver| {
        if driver.name == "chromium" {
            let browser = Browser::with_page(lab, source);
            let run = Box::new(move |arguments: &[&str]| browser.run(arguments));
            return Runner { driver: &driver.name, oracle_variables: Vec::new(), run };
        }
        // A window takes half the time of a case, and other tests show the other drivers in windows.
        let program = if driver.name == "core" { glassic.on(driver) } else { glassic.on(driver).headless() };
        let run = Box::new(move |arguments: &[&str]| program.run(arguments));
        Runner { driver: &driver.name, oracle_variables: driver.oracle_variables.clone(), run }
    });
    compare_cases_with(lab, source, &runners.collect::<Vec<_>>());
}

/// Exactly the cases in a runner's list of misses may differ, and none of those by a crash or a refused call.
pub fn compare_cases_with(lab: &Lab, source: &str, runners: &[Runner]) {
    let (mesa, file) = (lab.build(source, Side::Mesa), Path::new(source).file_stem().unwrap().display());
    let (names, mut faults) = (case_names(&mesa), Faults::new(lab));
    assert!(!names.is_empty(), "{source} has no cases");
    let listed = |runner: &Runner| {
        let cases = misses_of(runner.driver).into_iter();
        cases.filter_map(|miss| miss.case.strip_prefix(&format!("{file}/")).map(String::from)).collect()
    };
    let misses: Vec<Vec<String>> = runners.iter().map(listed).collect();
    for unknown in misses.iter().flatten().filter(|name| !names.contains(name)) {
        faults.add(unknown, "is listed as a miss, but there is no such case");
    }
    for name in names.iter().filter(|name| is_selected(name)) {
        let mut oracle = None;
        for (runner, misses) in runners.iter().zip(&misses) {
            oracle.take_if(|(variables, _)| *variables != &runner.oracle_variables);
            let (_, (expected, on_mesa)) = oracle.get_or_insert_with(|| {
                let variables = runner.oracle_variables.iter();
                let mesa =
                    variables.fold(mesa.clone(), |program, (variable, value)| program.with(variable, value));
                (&runner.oracle_variables, run_case(lab, |arguments| mesa.run(arguments), name))
            });
            let Some(expected) = expected.as_ref().filter(|_| on_mesa.failure().is_none()) else {
                faults.add(name, &format!("fails on Mesa: {:?}", on_mesa.failure()));
                break;
            };
            let label =
                if runner.driver == "core" { name.clone() } else { format!("{name}.{}", runner.driver) };
            match judge(lab, &label, expected, run_case(lab, &runner.run, name)) {
                Err(failure) => faults.add(&label, &failure),
                Ok(found) if !misses.contains(name) => faults.append(found),
                Ok(found) if found.is_empty() => faults.add(&label, "matches, but is listed as a miss"),
                Ok(_) => {}
            }
        }
    }
    faults.assert_none();
}

/// The differences from Mesa, or else what no list of misses can excuse.
fn judge<'a>(
    lab: &'a Lab,
    label: &str,
    expected: &Outcome,
    (actual, finished): (Option<Outcome>, Finished),
) -> Result<Faults<'a>, String> {
    if is_refused_by_driver(&finished.stderr) {
        return Err(finished.stderr);
    }
    // A case ends with status 1 if one of its requirements does not hold.
    let Some(actual) = actual.filter(|_| matches!(finished.code(), Some(0 | 1))) else {
        return Err(finished.failure().unwrap_or("no picture was saved".into()));
    };
    let mut faults = Faults::new(lab);
    if let Some(fault) = finished.failure().or_else(|| case_fault(expected, &finished.stderr)) {
        faults.add(label, &fault);
    }
    faults.compare(label, expected, &actual, rule_of(expected));
    Ok(faults)
}
