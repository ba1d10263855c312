//! A full disk or an unwritable path never leaves a half-written file over a good one.

use std::fs::{self, Permissions};
use std::os::unix::fs::{PermissionsExt, symlink};
use std::os::unix::process::ExitStatusExt;
use std::path::Path;
use std::process::Command;
use std::sync::LazyLock;

use crate::desk::{Desk, GLASSIC, stderr, succeed};
use crate::{Picture, Running};

const GOOD: &str = "the good file of an earlier run";
const OUTPUTS: [(&str, &str); 3] =
    [("GLASSIC_SCREENSHOT", "shot.png"), ("GLASSIC_RECORD", "film.gif"), ("GLASSIC_REPORT", "found.json")];

/// Where the program, the bad disk and the inputs are made, once for all tests.
static FOLDER: LazyLock<&Path> = LazyLock::new(|| {
    let folder = Path::new(concat!(env!("CARGO_TARGET_TMPDIR"), "/full_disk"));
    fs::create_dir_all(folder).unwrap();
    let source = |name| Path::new(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/cli/programs")).join(name);
    let options = ["-Wall", "-Werror", "-shared", "-fPIC", "-o", "bad_disk.so"];
    succeed(Command::new("gcc").args(options).arg(source("bad_disk.c")).current_dir(folder));
    succeed(Command::new(GLASSIC).args(["build", "-o", "noise"]).arg(source("noise.c")).current_dir(folder));
    fs::write(folder.join("steps.txt"), "screenshot step.png").unwrap();
    Picture::bars(3).write_png(&folder.join("bars.png"));
    folder
});

/// A desk on which an earlier run has left each kind of file.
fn used_desk() -> Desk {
    Desk::with(&names().map(|name| (name, GOOD)))
}

fn names() -> [&'static str; 5] {
    [OUTPUTS[0].1, OUTPUTS[1].1, OUTPUTS[2].1, "step.png", "diff.png"]
}

/// `before` is a command of the shell. The driver's cache is a file too, and not ours to test.
fn start(desk: &Desk, before: &str, program: &Path) -> Command {
    let mut command = desk.command("sh", &["-c", &format!("{before}\nexec \"$0\" \"$@\"")]);
    command.arg(program).envs([("GLASSIC_HEADLESS", "1"), ("MESA_SHADER_CACHE_DISABLE", "true")]);
    command
}

fn noise(desk: &Desk, before: &str) -> Command {
    start(desk, before, &FOLDER.join("noise"))
}

fn with_fault<'a>(command: &'a mut Command, fault: &str) -> &'a mut Command {
    command.env("LD_PRELOAD", FOLDER.join("bad_disk.so")).env("FAULT", fault)
}

/// A run for each of [`names`] that writes only that file, with its status if it cannot.
fn writers(desk: &Desk, before: &str) -> Vec<(Command, i32)> {
    let variables = OUTPUTS.map(|(variable, name)| (variable, name.into()));
    let run = |(variable, path)| {
        let mut command = noise(desk, before);
        command.env(variable, path);
        (command, 1)
    };
    let mut compare = start(desk, before, Path::new(GLASSIC));
    compare.args(["compare", "--diff", "diff.png"]).args([0; 2].map(|_| FOLDER.join("bars.png")));
    let script = ("GLASSIC_INPUT", FOLDER.join("steps.txt"));
    variables.into_iter().chain([script]).map(run).chain([(compare, 3)]).collect()
}

#[track_caller]
fn assert_good_files_stay(desk: &Desk) {
    for name in names() {
        assert!(fs::read(desk.path(name)).unwrap() == GOOD.as_bytes(), "{name} has changed");
    }
}

#[track_caller]
fn assert_each_writer_fails(desk: &Desk, before: &str, fault: &str, cause: &str) {
    for ((mut command, status), name) in writers(desk, before).into_iter().zip(names()) {
        let output = with_fault(&mut command, fault).output().unwrap();
        let said = stderr(&output);
        assert_eq!(output.status.code(), Some(status), "{name}: {}: {said}", output.status);
        assert_eq!(
            said.lines().filter(|line| line.contains(name) && line.contains(cause)).count(),
            1,
            "{said}"
        );
    }
    assert_good_files_stay(desk);
    desk.assert_nothing_is_left_beside(names().len());
}

fn set_mode(path: &Path, mode: u32) {
    fs::set_permissions(path, Permissions::from_mode(mode)).unwrap();
}

#[test]
fn disk_that_fills_up_in_mid_write_is_an_error() {
    assert_each_writer_fails(&used_desk(), "", "full", "No space left");
}

#[test]
fn disk_that_refuses_the_bytes_only_at_the_end_is_an_error() {
    assert_each_writer_fails(&used_desk(), "", "late", "No space left");
}

#[test]
fn limit_on_the_size_of_files_is_an_error_and_not_a_signal() {
    assert_each_writer_fails(&used_desk(), "ulimit -f 0", "none", "ulimit -f");

    // In blocks of 512 or 1024 bytes: room for the recording's first writes, but not for both frames.
    let desk = used_desk();
    let output = noise(&desk, "ulimit -f 32").envs([OUTPUTS[1]]).output().unwrap();
    assert_eq!(output.status.code(), Some(1), "{}: {}", output.status, stderr(&output));
    assert_good_files_stay(&desk);
}

#[test]
fn read_only_file_is_not_replaced() {
    let desk = used_desk();
    names().into_iter().for_each(|name| set_mode(&desk.path(name), 0o444));
    assert_each_writer_fails(&desk, "", "none", "Permission denied");
}

#[test]
fn read_only_folder_is_an_error() {
    let desk = used_desk();
    set_mode(desk.work.path(), 0o555);
    assert_each_writer_fails(&desk, "", "none", "Permission denied");
    set_mode(desk.work.path(), 0o700);
}

#[test]
fn kill_in_mid_write_leaves_the_earlier_file_and_nothing_beside_it() {
    let desk = used_desk();
    for (mut command, _) in writers(&desk, "") {
        assert_eq!(with_fault(&mut command, "kill").output().unwrap().status.signal(), Some(9));
    }
    assert_good_files_stay(&desk);
    desk.assert_nothing_is_left_beside(names().len());
}

#[test]
fn replaced_file_keeps_its_permissions_and_its_links_and_may_have_the_longest_name() {
    let (desk, longest) = (used_desk(), format!("{}.json", "n".repeat(250)));
    set_mode(&desk.path("shot.png"), 0o640);
    symlink("../shot.png", desk.path("links/old.png")).unwrap();
    symlink("../new.gif", desk.path("links/new.gif")).unwrap();
    let paths = ["links/old.png", "links/new.gif", &longest];
    succeed(noise(&desk, "").envs(OUTPUTS.iter().map(|(variable, _)| variable).zip(paths)));

    assert!(!Picture::read_png(&desk.path("shot.png")).is_blank());
    assert_eq!(desk.path("shot.png").metadata().unwrap().permissions().mode() & 0o777, 0o640);
    assert!(fs::read(desk.path("new.gif")).unwrap().starts_with(b"GIF89a"));
    assert!(fs::read_to_string(desk.path(longest)).unwrap().contains("glassic-report"));
}

fn pictures(desk: &Desk) -> [Vec<u8>; 2] {
    [OUTPUTS[0].1, OUTPUTS[1].1].map(|name| fs::read(desk.path(name)).unwrap())
}

fn record(desk: &Desk, task: &str) -> Command {
    let mut command = noise(desk, "");
    command.arg(task).envs(OUTPUTS.into_iter().take(2));
    command
}

/// What a run leaves that has a desk to itself.
fn pictures_of(task: &str) -> [Vec<u8>; 2] {
    let desk = Desk::with(&[]);
    succeed(&mut record(&desk, task));
    pictures(&desk)
}

/// Lets `meanwhile` happen while the program's recording is half written.
fn interrupt(desk: &Desk, task: &str, meanwhile: impl FnOnce()) {
    let mut running = Running::start(&mut record(desk, task), &desk.cache.path().join("log"));
    running.await_line("halfway");
    meanwhile();
    running.type_line("");
    running.wait().succeeded();
}

#[test]
fn of_two_runs_with_the_same_names_each_leaves_its_own_files_whole() {
    let (desk, [quick, slow]) = (used_desk(), ["", "wait"].map(pictures_of));
    assert!(quick[0] != slow[0] && quick[1] != slow[1]);
    interrupt(&desk, "wait", || {
        succeed(&mut record(&desk, ""));
        assert!(pictures(&desk) == quick);
    });
    assert!(pictures(&desk) == slow);
    desk.assert_nothing_is_left_beside(names().len());
}

#[test]
fn forked_child_that_exits_leaves_the_files_to_its_parent() {
    let desk = used_desk();
    interrupt(&desk, "fork", || assert_good_files_stay(&desk));
    assert!(pictures(&desk) == pictures_of("wait"));
}
