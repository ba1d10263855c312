//! The tests' C programs are clean under memcheck, but for the noise in `tests/c/valgrind.supp`.

use std::fs;
use std::time::Duration;

use crate::cases::write_constants;
use crate::support::{Faults, Lab, Program, ROOT, Side, is_selected};

/// Those of `tests/c/programs` that run unattended, with their arguments.
const PROGRAMS: [(&str, &[&str]); 22] = [
    ("animate.c", &["timer"]),
    ("bulk_draws.c", &["buffer"]),
    ("color_index.c", &[]),
    ("crowded_scenes.c", &["3", "scenes.ppm"]),
    ("crowds.c", &["quadrics"]),
    ("draw_at_exit.c", &["registered-last"]),
    ("draw_too_early.c", &[]),
    ("endings.c", &["handler"]),
    ("fixed_viewport.c", &[]),
    ("habits.cpp", &["thread"]),
    ("log_input.c", &[]),
    ("log_schedule.c", &[]),
    ("menu_over_bars.c", &[]),
    ("paint_on_click.c", &[]),
    (
        "puppet.c",
        &[
            "init; window one; subwindow 1 5 5 20 20; menu; glutAddMenuEntry first 1; glutMainLoopEvent; glutDestroyWindow 2",
        ],
    ),
    ("random_matrices.c", &["50"]),
    ("random_streams.c", &["direct", "48", "2", "streams.ppm"]),
    ("random_streams.c", &["replayed", "50", "2", "streams.ppm"]),
    ("show_and_wait.c", &["flush", "scanf"]),
    ("still_snowmen.c", &[]),
    ("view_interface.c", &[]),
    ("view_matrices.c", &["50"]),
];

const ALL_CASES: &[&str] = &["--all"];

/// Its ten million vertices would take longer than all the other programs together.
const TOO_SLOW: &str = "large.c";

/// Memcheck's report, if it found an error or a leak, or if the program did not come to a good end.
fn fault(program: &Program, arguments: &[&str]) -> Option<String> {
    let suppressions = format!("--suppressions={ROOT}/tests/c/valgrind.supp");
    let memcheck = [
        "valgrind",
        "--quiet",
        "--error-exitcode=99",
        "--leak-check=full",
        "--num-callers=40",
        &suppressions,
    ];
    let leaks = ["--show-leak-kinds=definite", "--errors-for-leak-kinds=definite"];
    // Mesa's plain rasteriser: LLVM takes a second for each shader here, and its code is full of noise.
    let program = program.headless().with("GALLIUM_DRIVER", "softpipe").with("DRAW_USE_LLVM", 0);
    // A limit on frames would end a file of cases after three seconds without one.
    let has_cases = arguments == ALL_CASES;
    let program = if has_cases { program } else { program.with("GLASSIC_FRAMES", 3) };
    let mut running = program.under(&[&memcheck[..], &leaks].concat()).start(arguments);
    running.type_line("1");
    let finished = running.wait_for(Duration::from_secs(3600));
    let is_cut_short = has_cases && !finished.stdout.ends_with("cases have run\n");
    finished.failure().or(is_cut_short.then(|| "it ended before its last case".to_owned()))
}

#[test]
fn a_program_with_a_window_is_clean() {
    let lab = Lab::new();
    assert_eq!(fault(&lab.program("draw_at_exit", Side::Glassic), &["registered-last"]), None);
}

#[test]
fn an_error_within_the_library_is_not_suppressed() {
    let lab = Lab::new();
    let source = "#include <glassic/view.h>\n#include <stdlib.h>\n\
        int main(int size, char **arguments) { return glassic_view_pinhole(1, malloc(60 * size)); }";
    fs::write(lab.path("overrun.c"), source).unwrap();
    let program = lab.build(lab.path("overrun.c").to_str().unwrap(), Side::Glassic);
    assert!(fault(&program, &[]).is_some_and(|report| report.contains("Invalid write")));
}

#[test]
#[ignore = "slow: scripts/valgrind runs it"]
fn every_program_is_clean() {
    let lab = Lab::new();
    write_constants(&lab);
    let files = fs::read_dir(format!("{ROOT}/tests/c"))
        .unwrap()
        .map(|entry| entry.unwrap().file_name().into_string().unwrap());
    let mut runs: Vec<(String, &[&str])> =
        files.filter(|name| name.ends_with(".c") && name != TOO_SLOW).map(|name| (name, ALL_CASES)).collect();
    runs.sort();
    runs.extend(PROGRAMS.map(|(name, arguments)| (format!("programs/{name}"), arguments)));
    let mut faults = Faults::new(&lab);
    for (name, arguments) in runs.iter().filter(|(name, _)| is_selected(name)) {
        let fault = fault(&lab.build(&format!("tests/c/{name}"), Side::Glassic), arguments);
        println!("{name}: {}", fault.as_deref().unwrap_or("clean"));
        fault.into_iter().for_each(|_| faults.add(name, "see above"));
    }
    faults.assert_none();
}
