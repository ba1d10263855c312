//! Absurd sizes are refused, and running out of memory is an error, under caps on memory and time.

use crate::support::{Faults, Lab, Side, is_selected};

#[test]
fn each_limit_is_refused_and_loses_nothing() {
    let lab = Lab::new();
    let program = lab.program("limits", Side::Glassic).headless();
    let (names, mut faults) = (program.run(&[]).clean_output(), Faults::new(&lab));
    assert!(!names.is_empty());
    for name in names.lines().filter(|name| is_selected(name)) {
        let finished = program.run(&[name]);
        print!("{name}: {}", finished.stdout);
        let has_panicked = finished.stderr.contains("panicked");
        if let Some(failure) = finished.failure().or(has_panicked.then_some(finished.stderr)) {
            faults.add(name, &failure);
        }
    }
    faults.assert_none();
}

/// llvmpipe's buffers are used over and over, but this driver's are replaced, as a GPU's are.
#[test]
fn streaming_is_refused_until_there_is_memory_again() {
    let lab = Lab::new();
    let finished = lab.program("limits", Side::Glassic).headless().with("GALLIUM_NOOP", 1).run(&["stream"]);
    assert_eq!(finished.failure(), None);
    assert!(finished.stderr.contains("some drawing is missing"), "{}", finished.stderr);
}

#[test]
fn picture_that_there_is_no_memory_for_fails_the_run_and_keeps_the_old_file() {
    let lab = Lab::new();
    let program = lab.program("limits", Side::Glassic).headless();
    for (option, file) in [("GLASSIC_SCREENSHOT", "old.png"), ("GLASSIC_RECORD", "old.gif")] {
        std::fs::write(lab.path(file), "old").unwrap();
        let finished = program.with(option, file).run(&["picture"]);
        assert!(finished.code() == Some(1) && finished.stderr.contains("not enough memory"), "{finished:?}");
        assert_eq!(std::fs::read(lab.path(file)).unwrap(), b"old");
    }
}

#[test]
fn a_giant_window_ends_the_program_with_the_reason() {
    let lab = Lab::new();
    let program = lab.program("limits", Side::Glassic).headless();
    for kind in ["window", "subwindow"] {
        for (side, reason) in [("2000000000", "more than the driver's limit"), ("16000", "not enough memory")]
        {
            let finished = program.run(&[kind, side]);
            assert_eq!(finished.code(), Some(1), "{}", finished.stderr);
            assert!(
                finished.stderr.contains(reason) && finished.stderr.contains("smaller window"),
                "{finished:?}"
            );
        }
    }
}

#[test]
fn free_memory_is_probed_only_under_a_limit_and_never_for_a_frame() {
    let lab = Lab::new();
    let program = lab.program("probes", Side::Glassic).headless();
    let program = program.with("GLASSIC_DISABLE", "buffer-reuse").with("GLASSIC_SCREENSHOT", "last.png");
    assert_eq!(program.run(&[]).clean_output(), "frames 0\ntexture 0\n");
    assert_eq!(program.run(&["limited"]).clean_output(), "frames 0\ntexture 1\n");
}
