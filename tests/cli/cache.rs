//! When a program is compiled again, and what interrupted or parallel runs leave behind.

use std::fs::{self, File, Permissions};
use std::os::unix::fs::PermissionsExt;
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::time::{Duration, SystemTime};

use crate::desk::*;
use crate::eventually;

const MAIN: &str = "#include <stdio.h>\n#include \"value.h\"\nint part(void);\n\
    int main(void) { printf(\"%d\", VALUE + part()); }";

fn project() -> Desk {
    Desk::with(&[
        ("lab.c", MAIN),
        ("Value.h", "#define VALUE 10"),
        ("part.c", "int part(void) { return 1; }"),
        ("noting-cc", ": > compiled; exec cc \"$@\""),
    ])
}

/// Checks the output, and says whether the compiler ran.
#[track_caller]
fn compiles(desk: &Desk, expected: &str) -> bool {
    assert_prints(desk.run(&["lab.c"]).env("CC", "sh noting-cc").env("CPATH", "installed"), expected);
    fs::remove_file(desk.path("compiled")).is_ok()
}

fn files_in(folder: impl AsRef<Path>) -> Vec<PathBuf> {
    fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect()
}

fn cache_folder(desk: &Desk) -> PathBuf {
    desk.cache.path().join("glassic")
}

fn make_old(file: &File) {
    file.set_modified(SystemTime::now() - Duration::from_secs(7200)).unwrap();
}

#[test]
fn program_is_compiled_again_only_when_something_it_read_has_changed() {
    let desk = project();
    assert!(compiles(&desk, "11"));
    desk.write("lab.c", MAIN);
    desk.write("unrelated.c", HELLO);
    assert!(!compiles(&desk, "11"));

    let changes = [
        ("Value.h", "#define VALUE 20", "21"),
        ("part.c", "int part(void) { return 2; }", "22"),
        ("value.h", "#define VALUE 30", "32"),
        ("installed/library.h", "#define VALUE 40", "32"),
        ("value.h", "#include <library.h>", "42"),
        ("installed/library.h", "#define VALUE 50", "52"),
        ("noting-cc", ": > compiled; exec cc -O1 \"$@\"", "52"),
    ];
    for (index, (name, text, printed)) in changes.into_iter().enumerate() {
        desk.write(name, text);
        assert_eq!(compiles(&desk, printed), index != 3, "{name}");
        assert!(!compiles(&desk, printed), "{name}");
    }
}

#[test]
fn damaged_entry_is_replaced() {
    let desk = project();
    assert!(compiles(&desk, "11"));
    let entry = &files_in(cache_folder(&desk))[0];
    let mut flipped = fs::read(entry).unwrap();
    flipped[5000] ^= 1;
    for damaged in [&flipped[..], &flipped[..100], &[]] {
        fs::write(entry, damaged).unwrap();
        assert!(compiles(&desk, "11"));
    }
}

#[test]
fn cache_is_private_and_is_not_used_when_others_can_reach_it() {
    let desk = project();
    assert!(compiles(&desk, "11"));
    let folder = cache_folder(&desk);
    for path in [&folder, &files_in(&folder)[0]] {
        assert_eq!(fs::metadata(path).unwrap().permissions().mode() & 0o777, 0o700);
    }
    fs::set_permissions(&folder, Permissions::from_mode(0o777)).unwrap();
    assert!(compiles(&desk, "11"));
    assert!(stderr(&succeed(&mut desk.run(&["lab.c"]))).contains("not yours alone"));
    assert_prints(desk.run(&["lab.c"]).env("XDG_CACHE_HOME", desk.path("lab.c")), "11");
    assert_prints(desk.run(&["lab.c"]).env_remove("XDG_CACHE_HOME").env_remove("HOME"), "11");
}

#[test]
fn least_recently_used_entries_go_when_there_are_too_many_or_too_much() {
    for (count, size, left) in [(250, 1, 200), (5, 100 << 20, 4)] {
        let desk = project();
        desk.write("hello.c", HELLO);
        assert!(compiles(&desk, "11"));
        let folder = cache_folder(&desk);
        make_old(&File::open(&files_in(&folder)[0]).unwrap());
        for name in (0..count).map(|number| format!("program-{number}")).chain(["glassic-partial-0".into()]) {
            let file = File::create(folder.join(name)).unwrap();
            file.set_len(size).unwrap();
            make_old(&file);
        }
        assert!(!compiles(&desk, "11"));
        assert_prints(&mut desk.run(&["hello.c"]), "hello\n");
        assert_eq!(files_in(&folder).len(), left);
        assert!(!compiles(&desk, "11"));
    }
}

#[test]
fn twenty_first_runs_at_once_all_succeed_and_leave_one_entry_and_one_library() {
    let (desk, elsewhere) = (project(), Desk::with(&[]));
    let glassic = elsewhere.install(GLASSIC, "glassic");
    let start =
        |_| desk.run_with(&glassic, &["lab.c"]).stdout(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap();
    for child in (0..20).map(start).collect::<Vec<_>>() {
        assert_eq!(child.wait_with_output().unwrap().stdout, b"11");
    }
    assert_eq!(files_in(cache_folder(&desk)).len(), 1);
    // The other is the link to the command.
    assert_eq!(files_in(desk.data.path().join("glassic").join(env!("CARGO_PKG_VERSION"))).len(), 2);
    desk.assert_nothing_is_left_beside(4);
}

fn start_slow_build(desk: &Desk) -> Child {
    desk.write("slow-cc", ": > started; exec sleep 60");
    let child = desk.run(&["lab.c"]).env("CC", "sh slow-cc").process_group(0).stderr(Stdio::null()).spawn();
    eventually(|| fs::remove_file(desk.path("started")).ok()).expect("the compiler starts");
    child.unwrap()
}

fn end_by_signal(mut child: Child, signal: i32) {
    succeed(Command::new("sh").args(["-c", &format!("kill -{signal} -{}", child.id())]));
    assert_eq!(child.wait().unwrap().signal(), Some(signal));
}

#[test]
fn interrupted_build_leaves_nothing_behind() {
    let desk = project();
    end_by_signal(start_slow_build(&desk), 15);
    desk.assert_nothing_is_left_beside(5);
    assert!(files_in(cache_folder(&desk)).is_empty());
}

#[test]
fn folder_of_a_killed_build_is_removed_later_but_that_of_a_slow_one_is_not() {
    let desk = project();
    end_by_signal(start_slow_build(&desk), 9);
    let killed = files_in(&desk.temporary).remove(0);
    let slow = start_slow_build(&desk);
    for folder in files_in(&desk.temporary) {
        make_old(&File::open(folder.join("glassic.lock")).unwrap());
    }
    assert!(compiles(&desk, "11"));
    let left = files_in(&desk.temporary);
    end_by_signal(slow, 15);
    assert!(left.len() == 1 && left[0] != killed, "{left:?}");
}
