//! What only `scripts/test es` runs: the choice between OpenGL and OpenGL ES, and the lists of misses.

use std::fs;

use crate::support::{Lab, ROOT, Side, case_files, case_names, misses_of};

const ON_DESKTOP: &str = "status 0x8cd5\nstatus 0x8cd5\n";
const ON_ES: &str = "status 0x8cdd\nstatus 0x8cdd\n";

#[test]
#[ignore = "scripts/test es runs it"]
fn es_is_taken_without_gl_or_on_request_and_says_once_what_it_lacks() {
    let lab = Lab::new();
    let windowed = lab.program("driver_kind", Side::Glassic);
    for program in [windowed.headless(), windowed] {
        assert!(program.run(&[]).clean_output().ends_with(ON_DESKTOP));
        assert!(program.with("GLASSIC_API", "gl").run(&[]).clean_output().ends_with(ON_DESKTOP));
        for on_es in [program.with("GLASSIC_API", "es"), program.with("MESA_GL_VERSION_OVERRIDE", "2.1")] {
            let finished = on_es.run(&[]).succeeded();
            assert!(finished.stdout.ends_with(ON_ES), "{finished:?}");
            assert_eq!(finished.stderr.matches("signed numbers").count(), 1, "{finished:?}");
        }
    }
}

#[test]
#[ignore = "scripts/test es runs it"]
fn a_choice_that_the_driver_lacks_is_refused_and_an_unknown_one_ignored() {
    let lab = Lab::new();
    let program = lab.program("driver_kind", Side::Glassic).headless();
    let refused = program.with("MESA_GL_VERSION_OVERRIDE", "2.1").with("GLASSIC_API", "gl").run(&[]);
    assert!(refused.code() == Some(1) && refused.stderr.contains("unset GLASSIC_API"), "{refused:?}");
    let ignored = program.with("GLASSIC_API", "vulkan").run(&[]).succeeded();
    assert!(ignored.stdout.ends_with(ON_DESKTOP) && ignored.stderr.contains("gl or es"), "{ignored:?}");
}

#[test]
#[ignore = "scripts/test es runs it"]
fn at_most_three_cases_in_a_hundred_miss_and_the_manual_has_each_reason() {
    let (lab, files) = (Lab::new(), case_files());
    let count: usize = files.iter().map(|file| case_names(&lab.build(file, Side::Glassic)).len()).sum();
    let manual = fs::read_to_string(format!("{ROOT}/docs/es.md")).unwrap();
    for driver in ["mesa-es", "mesa-es-extended", "angle", "angle-extended", "chromium"] {
        let mut in_tests = 0;
        for miss in misses_of(driver) {
            let (file, case) = miss.case.split_once('/').unwrap();
            in_tests += usize::from(files.contains(&format!("tests/c/{file}.c")));
            let is_explained = manual.lines().any(|line| line.contains(&miss.reason) && line.contains(case));
            assert!(is_explained, "docs/es.md does not give {case} the reason {:?}", miss.reason);
        }
        assert!(100 * in_tests <= 3 * count, "{in_tests} of {count} cases miss on {driver}");
    }
}
