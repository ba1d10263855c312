//! What `glassic exec` keeps of a program's surroundings, and what it refuses to start.

use std::ffi::OsStr;
use std::fs::{self, Permissions};
use std::os::unix::ffi::OsStrExt;
use std::os::unix::fs::PermissionsExt;
use std::os::unix::process::ExitStatusExt;
use std::process::Command;

use crate::bench::{Bench, GLASSIC, compile};

fn exec(bench: &Bench, program: &[&str]) -> Command {
    bench.without_display(&[&[GLASSIC, "exec", "--"], program].concat())
}

/// Copies in a process of its own: a file that this one is writing could be inherited by another test's
/// child, and would be too busy to execute.
fn install(bench: &Bench, name: &str, content: &[u8], mode: &str) {
    fs::write(bench.path("content"), content).unwrap();
    let status =
        Command::new("install").args(["-m", mode, &bench.path("content"), &bench.path(name)]).status();
    assert!(status.unwrap().success());
}

#[test]
fn the_program_keeps_its_arguments_streams_and_status() {
    let bench = Bench::new();
    let script = r#"read line; printf '%s|' "$line" "$@"; echo complaint >&2; exit 7"#;
    let mut command = exec(&bench, &["sh", "-c", script, "name", "--frames", "--", "a b", "$(ls); *", ""]);
    let mut running = bench.start(command.arg(OsStr::from_bytes(b"\xFF")));
    running.type_line("typed");
    let run = running.wait();
    assert_eq!(run.stdout, "typed|--frames|--|a b|$(ls); *||\u{FFFD}|");
    assert_eq!((run.code(), &*run.stderr), (Some(7), "complaint\n"));
}

#[test]
fn the_signal_that_ends_the_program_reaches_the_caller() {
    let bench = Bench::new();
    let run = bench.finish(&mut exec(&bench, &["sh", "-c", "kill -PIPE $$"]));
    assert_eq!(run.status.unwrap().signal(), Some(13));
}

#[test]
fn the_callers_library_path_follows_the_stand_ins_even_without_a_usable_cache() {
    let bench = Bench::new();
    fs::create_dir_all(bench.path("open/glassic")).unwrap();
    fs::set_permissions(bench.path("open/glassic"), Permissions::from_mode(0o777)).unwrap();
    for cache in ["open", "with:colon"] {
        let mut command = exec(&bench, &["printenv", "LD_LIBRARY_PATH"]);
        command
            .env("LD_LIBRARY_PATH", "/mine")
            .env("XDG_CACHE_HOME", bench.path(cache))
            .env("TMPDIR", bench.path(""));
        let output = bench.finish(&mut command).clean_output();
        let folder = output.strip_suffix(":/mine\n").unwrap();
        assert!(folder.starts_with(&bench.path("glassic-")), "{folder}");
        for name in ["libGL.so.1", "libOpenGL.so.0", "libGLU.so.1", "libglut.so.3", "libglut.so.3.12"] {
            assert!(fs::canonicalize(format!("{folder}/{name}")).unwrap().ends_with("libglassic.so"));
        }
    }
}

#[test]
fn what_cannot_run_is_refused_with_the_reason() {
    let bench = Bench::new();
    let program = fs::read("/bin/true").unwrap();
    let patched = |changes: &[(usize, u8)]| {
        let mut bytes = program.clone();
        changes.iter().for_each(|&(at, byte)| bytes[at] = byte);
        bytes
    };
    let loader = program.windows(9).position(|text| text == b"/ld-linux").unwrap();
    let files: [(&str, &[u8], &str, &str); 11] = [
        ("plain", &program, "644", "is not executable"),
        ("arm", &patched(&[(18, 183)]), "755", "it is 64-bit ARM, and glassic is 64-bit x86"),
        ("i386", &patched(&[(4, 1), (18, 3)]), "755", "it is 32-bit x86"),
        ("foreign", &patched(&[(loader + 1, b'X')]), "755", "Xd-linux-x86-64.so.2 is missing"),
        ("cut", &program[..100], "755", "is damaged"),
        ("wild", &patched(&[(39, 0xFF)]), "755", "is damaged"),
        ("lab.exe", b"MZ\x90\0", "644", "is a program for Windows"),
        ("lab.c", b"int main() {}", "644", "glassic run"),
        ("text", b"touch made-by-a-shell", "755", "is not a program"),
        ("empty", b"", "755", "is not a program"),
        ("script", b"#!/absent/shell\n", "755", "its interpreter is missing"),
    ];
    files.iter().for_each(|(name, content, mode, _)| install(&bench, name, content, mode));
    let others = [
        ("./absent", "./absent does not exist"),
        ("absent", "there is no program `absent` on PATH"),
        ("plain", "write ./plain"),
        ("/", "is not a program"),
        ("/dev/null", "is not a program"),
    ];
    let cases = files.iter().map(|(name, .., reason)| (format!("./{name}"), *reason));
    for (path, reason) in cases.chain(others.map(|(path, reason)| (path.to_owned(), reason))) {
        let run = bench.finish(&mut exec(&bench, &[&path]));
        assert_eq!(run.code(), Some(125), "{path}");
        assert!(run.stderr.contains(reason) && run.stderr.contains("\n  help: "), "{path}: {}", run.stderr);
    }
    assert_eq!(bench.finish(&mut exec(&bench, &[])).code(), Some(2));
}

#[test]
fn a_static_program_runs_with_a_warning() {
    let bench = Bench::new();
    fs::write(bench.path("static.c"), "int main(void) { return 3; }").unwrap();
    compile(&bench.path("static.c"), &bench.path("static"), ["-static"]);
    let run = bench.finish(&mut exec(&bench, &["./static"]));
    assert_eq!(run.code(), Some(3));
    assert!(run.stderr.contains("./static is statically linked"), "{}", run.stderr);
}
