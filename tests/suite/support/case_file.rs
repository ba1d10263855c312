//! Runs each case of a C file on Mesa and on glassic. `tests/c/case.h` is the other half.

use std::fs;

use super::{Faults, Finished, Lab, Outcome, Picture, Program, Rule, Side, is_selected};

/// What `case.h` prints after a case that raised no error.
const NOTHING_TO_SAY: &str = "error 0x0000";

fn run_case(lab: &Lab, program: &Program, name: &str) -> Result<(Outcome, Finished), String> {
    let finished = program.run(&[name, "picture.ppm"]);
    if let Some(failure) = finished.failure() {
        return Err(failure);
    }
    let path = lab.path("picture.ppm");
    let picture = Picture::read_ppm(&path).ok_or("no picture was saved")?;
    fs::remove_file(path).unwrap();
    Ok((Outcome { text: finished.stdout.clone(), picture }, finished))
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

/// Fails with the name of every case in `source` that differs from Mesa.
pub fn compare_cases(source: &str) {
    compare_cases_in(&Lab::new(), source);
}

/// The same, for cases that read a file in the lab's folder.
pub fn compare_cases_in(lab: &Lab, source: &str) {
    let [mesa, glassic] = [Side::Mesa, Side::Glassic].map(|side| lab.build(source, side));
    let names = mesa.without_display().run(&[]).clean_output();
    assert!(!names.is_empty(), "{source} has no cases");

    let mut faults = Faults::new(lab);
    for name in names.lines().filter(|name| is_selected(name)) {
        match (run_case(lab, &mesa, name), run_case(lab, &glassic, name)) {
            (Err(failure), _) => faults.add(name, &format!("fails on Mesa: {failure}")),
            (_, Err(failure)) => faults.add(name, &failure),
            (Ok((expected, _)), Ok((actual, finished))) => {
                if let Some(fault) = case_fault(&expected, &finished.stderr) {
                    faults.add(name, &fault);
                }
                faults.compare(name, &expected, &actual, rule_of(&expected));
            }
        }
    }
    faults.assert_none();
}
