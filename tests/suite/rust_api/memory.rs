//! Results that do not fit into memory. A limit holds for the whole process, so each test runs in one of its own.

use std::process::Command;

use glassic::{ErrorKind, Primitive, glu};
use rustix::process::{Resource, Rlimit, getrlimit, setrlimit};

use super::images::kind;
use super::window;

/// Runs the calling test again in a new process, and calls `test` only there.
fn in_own_process(test: impl FnOnce()) {
    const MARK: &str = "TEST_HAS_OWN_PROCESS";
    if std::env::var_os(MARK).is_some() {
        return test();
    }
    let mut command = Command::new(std::env::current_exe().unwrap());
    let output =
        command.args(["--exact", std::thread::current().name().unwrap()]).env(MARK, "1").output().unwrap();
    assert!(String::from_utf8_lossy(&output.stdout).contains(" 1 passed"), "{output:?}");
}

/// Lets the process's address space grow by 16 MiB at most.
fn limit_memory() {
    let status = std::fs::read_to_string("/proc/self/status").unwrap();
    let size = status.lines().find_map(|line| line.strip_prefix("VmSize:")?.strip_suffix("kB")).unwrap();
    let current = Some((size.trim().parse::<u64>().unwrap() << 10) + (16 << 20));
    setrlimit(Resource::As, Rlimit { current, ..getrlimit(Resource::As) }).unwrap();
}

#[test]
fn feedback_that_is_too_large_for_memory_is_an_error() {
    in_own_process(|| {
        let mut window = window();
        let records = window.gl().feedback(|gl| {
            (0..2_000_000).for_each(|_| gl.pass_through(1.0));
            limit_memory();
            Ok(())
        });
        assert_eq!(kind(records), Some(ErrorKind::OutOfMemory));
    });
}

#[test]
fn hits_that_are_too_large_for_memory_are_an_error() {
    in_own_process(|| {
        let mut window = window();
        let hits = window.gl().select(|gl| {
            (0..64).try_for_each(|name| gl.push_name(name))?;
            for name in 0..400_000 {
                gl.draw(Primitive::Points, |points| _ = points.vertex([0.0, 0.0]));
                gl.load_name(name)?;
            }
            limit_memory();
            Ok(())
        });
        assert_eq!(kind(hits), Some(ErrorKind::OutOfMemory));
    });
}

#[test]
fn an_endless_contour_is_an_error() {
    in_own_process(|| {
        limit_memory();
        let outcome = glu::Tessellator::new().triangles([std::iter::repeat([0.0; 3])]);
        assert_eq!(outcome.err(), Some(glu::Error::OutOfMemory));
    });
}

#[test]
fn a_curve_with_too_many_samples_for_memory_is_an_error() {
    in_own_process(|| {
        let curve =
            glu::NurbsCurve::new(&glu::Knots::clamped(3, 1000).unwrap(), &[[0.0, 0.0]; 1000]).unwrap();
        let options = glu::NurbsOptions::new().sampling(glu::Sampling::DomainDistance([1e6; 2]));
        limit_memory();
        assert_eq!(curve.tessellate(&options).err(), Some(glu::Error::OutOfMemory));
    });
}
