//! Checking a program without a display: the virtual clock, input scripts, recordings, hangs and crashes.

mod endings;

use std::fs::{self, File};
use std::os::unix::process::ExitStatusExt;
use std::path::Path;
use std::process::Command;
use std::sync::LazyLock;
use std::time::SystemTime;

use crate::desk::{Desk, GLASSIC, assert_prints, assert_refuses, stderr, succeed};
use crate::screen::Screen;
use crate::{Picture, Running, eventually};

const SOURCE: &str = include_str!("programs/submission.c");
const RED: [u8; 3] = [255, 0, 0];
const GREEN: [u8; 3] = [0, 255, 0];
const BLUE: [u8; 3] = [0, 0, 255];

/// Where the program is built, once for all tests.
static FOLDER: LazyLock<&Path> = LazyLock::new(|| {
    let folder = Path::new(concat!(env!("CARGO_TARGET_TMPDIR"), "/grading"));
    fs::remove_dir_all(folder).ok();
    fs::create_dir_all(folder).unwrap();
    fs::write(folder.join("submission.c"), SOURCE).unwrap();
    let mut build = Command::new(GLASSIC);
    succeed(
        build
            .args(["build", "-o", "submission", "submission.c"])
            .current_dir(folder)
            .env("CC", "gcc -Wall -Werror"),
    );
    folder
});

fn headless(desk: &Desk, options: &[&str], task: &str) -> Command {
    let mut command = desk.command(GLASSIC, &["exec", "--headless"]);
    command.args(options).arg("--").arg(FOLDER.join("submission")).arg(task);
    command
}

fn place_of(marker: &str) -> String {
    let line = SOURCE.lines().position(|line| line.ends_with(&format!("/* {marker} */"))).unwrap() + 1;
    format!("submission.c:{line}\n")
}

#[track_caller]
fn assert_both_rectangles(path: &Path) {
    let picture = Picture::read_png(path);
    assert_eq!([RED, BLUE].map(|color| picture.places(|it| it == color).len()), [200, 200]);
}

#[test]
fn half_an_hour_of_waiting_and_ten_seconds_of_animation_pass_virtually_and_repeat_exactly() {
    let desk = Desk::with(&[]);
    let files = ["first", "second"].map(|name| {
        let [png, gif] = ["png", "gif"].map(|kind| format!("{name}.{kind}"));
        let options = ["--frames", "630", "--timeout", "50", "--screenshot", &png, "--record", &gif];
        // 2020-01-01 10:09:00, and then 1801 seconds of waiting and 10.5 of frames.
        assert_prints(&mut headless(&desk, &options, "clocks"), "size 40 20\n1801 s\n1577875151 1811\n");
        [png, gif].map(|file| fs::read(desk.path(file)).unwrap())
    });
    assert!(files[0] == files[1]);
}

#[test]
fn date_is_virtual_before_glut_starts_unless_real_time_is_asked_for() {
    let desk = Desk::with(&[]);
    assert_prints(&mut headless(&desk, &[], "date"), "1577873340 0\n");
    let before = SystemTime::UNIX_EPOCH.elapsed().unwrap().as_secs();
    let output = String::from_utf8(succeed(&mut headless(&desk, &["--real-time"], "date")).stdout).unwrap();
    assert!(output.split(' ').next().unwrap().parse::<u64>().unwrap() + 1 >= before, "{output}");
}

#[test]
fn clocks_of_cpp_and_of_windows_are_virtual() {
    let source = "#include <windows.h>\n#include <GL/glut.h>\n#include <chrono>\n#include <cstdio>\n#include <thread>\n\
        using namespace std::chrono;\nint main() {\nauto start = steady_clock::now();\nDWORD ticks = GetTickCount();\n\
        std::this_thread::sleep_for(hours(1));\nSleep(3600000);\n\
        printf(\"%d %d %d\", (int)duration_cast<seconds>(steady_clock::now() - start).count(),\n\
        (int)(GetTickCount() - ticks), glutGet(GLUT_INIT_WINDOW_WIDTH));\n}\n";
    let desk = Desk::with(&[("wait.cpp", source)]);
    assert_prints(&mut desk.run(&["--headless", "--timeout", "50", "wait.cpp"]), "7200 7200000 300");
}

#[test]
fn waits_by_select_and_poll_pass_virtual_time() {
    let source = "#include <GL/glut.h>\n#include <poll.h>\n#include <stdio.h>\n#include <sys/select.h>\n\
        #include <sys/timeb.h>\n#include <unistd.h>\nint main(void) {\n\
        struct timeval hour = {3600, 0}; struct timeb now; int ends[2]; pipe(ends);\n\
        struct pollfd silent = {ends[0], POLLIN}, ready = {ends[1], POLLOUT};\n\
        int found = select(0, 0, 0, 0, &hour) + poll(0, 0, 3600000) + poll(&silent, 1, 7) + poll(&ready, 1, 9000);\n\
        glutInitWindowSize(9, 9); ftime(&now); printf(\"%d %ld %d\", found, now.time - 1577873340, now.millitm);\n}\n";
    let desk = Desk::with(&[("wait.c", source)]);
    assert_prints(&mut desk.run(&["--headless", "--timeout", "50", "wait.c"]), "1 7200 7");
}

#[test]
fn program_with_threads_keeps_the_real_clock_and_is_told_so() {
    let source = "#include <GL/glut.h>\n#include <pthread.h>\n#include <stdio.h>\n#include <time.h>\n\
        static void *work(void *it) { return it; }\n\
        int main(void) { pthread_t it; pthread_create(&it, 0, work, 0); glutInitWindowSize(9, 9); printf(\"%d\", time(0) > 1600000000); }\n";
    let desk = Desk::with(&[("threads.c", source)]);
    let output = succeed(&mut desk.run(&["--headless", "threads.c"]));
    assert_eq!(output.stdout, b"1");
    assert!(stderr(&output).contains("keeps the real clock"));
}

const SCRIPT: &str = "# Every command\r\nCLICK 3 4\r\nkey shift+a\r\n\r\npress Left\r\nrelease left\r\ntype o\r\n\
    drag 0 0 10 20 middle\r\nwheel down\r\nscreenshot red.png\r\nmenu colour > Bright green\r\nresize 20 10\r\n\
    window 1\r\nwait 1 frame\r\nwait 0.2s\r\nScreenshot green.png\r\n";

fn assert_script_was_played(desk: &Desk, output: &[u8]) {
    let motions: String = (1..=10).map(|step| format!("motion {step} {}\n", 2 * step)).collect();
    let expected = format!(
        "size 40 20\nmouse 0 0 at 3 4\nmouse 0 1 at 3 4\nkey 65 at 3 4 with 1\nup 65\nspecial 100\nkey 111 at 3 4 with 0\nup 111\n\
         mouse 1 0 at 0 0\n{motions}mouse 1 1 at 10 20\nmouse 4 0 at 10 20\nmouse 4 1 at 10 20\nmenu 2\nsize 20 10\n"
    );
    assert_eq!(String::from_utf8_lossy(output), expected);
    assert_both_rectangles(&desk.path("red.png"));
    assert_eq!(Picture::read_png(&desk.path("green.png")).places(|it| it == GREEN).len(), 50);
}

#[test]
fn script_in_utf_16_is_played_headless() {
    let desk = Desk::with(&[]);
    desk.write(
        "steps.txt",
        Vec::from_iter(format!("\u{feff}{SCRIPT}").encode_utf16().flat_map(u16::to_le_bytes)),
    );
    let output = succeed(&mut headless(&desk, &["--input", "steps.txt"], ""));
    assert_eq!(stderr(&output), "");
    assert_script_was_played(&desk, &output.stdout);
}

#[test]
fn script_is_played_in_a_real_window() {
    let desk = Desk::with(&[("steps.txt", SCRIPT)]);
    let screen = Screen::start(desk.temporary.path());
    let mut command = desk.command(FOLDER.join("submission"), &[]);
    command.envs([
        ("DISPLAY", screen.name.as_str()),
        ("GLASSIC_INPUT", "steps.txt"),
        ("GLASSIC_FRAMES", "99"),
    ]);
    assert_script_was_played(&desk, &succeed(&mut command).stdout);
}

#[test]
fn bad_lines_are_named_before_anything_is_compiled_or_opened() {
    let desk = Desk::with(&[
        ("steps.txt", "key a\nclik 1 2\n\nscreenshot no/such.png\n"),
        ("broken.c", "int main( {"),
    ]);
    let phrases = ["line 2: \"clik\" is not a command", "line 4: there is no folder"];
    assert_refuses(&mut desk.run(&["--input", "steps.txt", "broken.c"]), 125, &phrases);
    assert_refuses(
        &mut desk.run(&["--input", "absent.txt", "broken.c"]),
        125,
        &["absent.txt", "No such file"],
    );
    let mut linked = desk.command(FOLDER.join("submission"), &[]);
    assert_refuses(linked.envs([("GLASSIC_HEADLESS", "1"), ("GLASSIC_INPUT", "steps.txt")]), 1, &phrases);
}

#[test]
fn label_matches_however_its_accent_is_saved() {
    let desk = Desk::with(&[("menu.txt", "menu Colour > Rose\u{301}\nmenu Colour > ROSÉ")]);
    assert_prints(&mut headless(&desk, &["--input", "menu.txt"], ""), "size 40 20\nmenu 1\nmenu 1\n");
}

#[test]
fn missing_menu_entry_fails_the_run_and_an_early_exit_is_noted() {
    let desk = Desk::with(&[
        ("menu.txt", "menu Colour > Blue\nscreenshot after.png"),
        ("exit.txt", "key esc\n\nkey a"),
    ]);
    let output = headless(&desk, &["--input", "menu.txt"], "").output().unwrap();
    let said = "glassic: error: line 1 of the input script: the menu has no \"Blue\", only \"Rosé\", \"  Bright  green \"\n";
    assert_eq!((output.status.code(), stderr(&output).as_str()), (Some(1), said));
    assert_both_rectangles(&desk.path("after.png"));

    let output = headless(&desk, &["--input", "exit.txt"], "").output().unwrap();
    let said = "glassic: warning: the run ended before line 3 of the input script\n";
    assert_eq!((output.status.code(), stderr(&output).as_str()), (Some(7), said));
}

/// Each frame's delay in hundredths of a second, and the picture that the frames so far add up to.
fn gif_frames(path: &Path) -> Vec<(u16, Picture)> {
    let mut options = gif::DecodeOptions::new();
    options.set_color_output(gif::ColorOutput::RGBA);
    let decoder = options.read_info(File::open(path).unwrap()).unwrap();
    let [width, height] = [decoder.width(), decoder.height()].map(usize::from);
    let mut canvas = vec![[9; 3]; width * height];
    let add = |frame: Result<gif::Frame, _>| {
        let frame = frame.unwrap();
        for (nth, pixel) in frame.buffer.chunks(4).enumerate() {
            let (x, y) = (nth % usize::from(frame.width), nth / usize::from(frame.width));
            canvas[(usize::from(frame.top) + y) * width + usize::from(frame.left) + x]
                .copy_from_slice(&pixel[..3]);
        }
        (frame.delay, Picture::from_fn(width, height, |x, y| canvas[y * width + x]))
    };
    decoder.into_iter().map(add).collect()
}

#[test]
fn recording_has_each_picture_for_as_long_as_it_showed() {
    let desk = Desk::with(&[("steps.txt", "wait 2s")]);
    let said =
        stderr(&succeed(&mut headless(&desk, &["--record", "slide.gif", "--input", "steps.txt"], "slide")));
    assert!(
        said.starts_with("glassic: recording: 1 picture, 0.1 s\n")
            && said.contains("recorded 11 pictures, 2.0 s"),
        "{said}"
    );

    let frames = gif_frames(&desk.path("slide.gif"));
    assert_eq!(
        Vec::from_iter(frames.iter().map(|(delay, _)| *delay)),
        [10, 10, 10, 10, 10, 10, 10, 10, 10, 10, 100]
    );
    for (step, (_, picture)) in frames.iter().enumerate() {
        let expected = |x: usize, y: usize| match y {
            ..10 if x >= 20 => BLUE,
            10.. if (2 * step..2 * step + 20).contains(&x) => RED,
            _ => [0; 3],
        };
        assert!(*picture == Picture::from_fn(40, 20, expected), "step {step}");
    }
    desk.assert_nothing_is_left_beside(2);
}

#[test]
fn recording_has_what_was_flushed_last_before_each_sleep() {
    let desk = Desk::with(&[]);
    succeed(&mut headless(&desk, &["--record", "blink.gif"], "blink"));
    let frames = gif_frames(&desk.path("blink.gif"));
    assert_eq!(Vec::from_iter(frames.iter().map(|(delay, _)| *delay)), [100; 3]);
    assert!(
        frames
            .iter()
            .zip(100..)
            .all(|((_, picture), red)| *picture == Picture::from_fn(40, 20, |_, _| [red, 0, 0]))
    );
}

#[test]
fn recording_grows_with_its_window() {
    let desk = Desk::with(&[("steps.txt", "wait 1s\nresize 80 10\nwait 1s")]);
    succeed(&mut headless(&desk, &["--record", "grown.gif", "--input", "steps.txt"], ""));
    let expected = |x: usize, y: usize| match (x, y) {
        (40.., ..5) => BLUE,
        (..40, 5..10) => RED,
        _ => [0; 3],
    };
    assert!(gif_frames(&desk.path("grown.gif")).pop().unwrap().1 == Picture::from_fn(80, 20, expected));
}

#[test]
fn crash_is_reported_at_its_line_and_keeps_the_signal_the_output_and_the_last_picture() {
    let crashes = [
        ("null", 11, "null pointer"),
        ("pointer", 11, "null pointer"),
        ("print", 11, "null pointer"),
        ("divide", 8, "by zero"),
        ("index", 11, "check the indices"),
        ("image", 11, "GL_UNPACK_ALIGNMENT"),
        ("answer", 8, "end of standard input"),
        ("assert", 6, "aborted"),
        ("overflow", 11, "stack is full"),
    ];
    for (nth, (task, signal, cause)) in crashes.into_iter().enumerate() {
        let desk = Desk::with(&[]);
        let options =
            ["--screenshot", "last.png", "--record", "all.gif", "--report", "found.json", "--timeout", "50"];
        // With and without a time limit.
        let output = headless(&desk, &options[..6 + nth % 2 * 2], task).output().unwrap();
        let said = stderr(&output);
        assert_eq!(output.status.signal(), Some(signal), "{task}: {said}");
        assert!(
            said.contains("error[crash]") && said.contains(cause) && said.contains(&place_of(task)),
            "{task}: {said}"
        );
        assert_eq!(output.stdout, b"size 40 20\nbefore\n");
        assert_both_rectangles(&desk.path("last.png"));
        assert!(
            gif_frames(&desk.path("all.gif")).pop().unwrap().1 == Picture::read_png(&desk.path("last.png"))
        );
        assert!(fs::read_to_string(desk.path("found.json")).unwrap().contains("\"code\": \"crash\""));
    }
}

#[track_caller]
fn assert_has_ended(id: &str) {
    let status = fs::read_to_string(format!("/proc/{}/stat", id.parse::<u32>().unwrap())).unwrap_or_default();
    assert!(status.is_empty() || status.contains(") Z "), "{status}");
}

#[test]
fn hang_is_ended_with_all_descendants_at_its_line_and_keeps_the_last_picture() {
    let desk = Desk::with(&[]);
    // By the variable, so that it is the library alone that does this.
    let output =
        headless(&desk, &["--screenshot", "last.png"], "hang").env("GLASSIC_TIMEOUT", "3").output().unwrap();
    let said = stderr(&output);
    assert_eq!(output.status.code(), Some(124), "{said}");
    assert!(
        said.starts_with("error[timeout]: the program was ended after 3 s\n")
            && said.contains(&place_of("hang")),
        "{said}"
    );
    assert_has_ended(String::from_utf8(output.stdout).unwrap().lines().last().unwrap());
    assert_both_rectangles(&desk.path("last.png"));
}

#[test]
fn program_whose_child_is_ended_cannot_pass_for_finished_and_the_shells_own_children_live_on() {
    let desk = Desk::with(&[]);
    let script = "(while [ ! -e over ] && [ -e \"$PWD\" ]; do sleep 0.1; done; touch alive) >/dev/null 2>&1 & exec \"$@\"";
    let mut shell =
        desk.command("sh", &["-c", script, "sh", GLASSIC, "exec", "--headless", "--timeout", "2", "--"]);
    let output = shell.arg(FOLDER.join("submission")).arg("child").output().unwrap();
    assert_eq!(output.status.code(), Some(124), "{}", stderr(&output));
    desk.write("over", "");
    eventually(|| desk.path("alive").metadata().ok()).expect("the shell's child was ended");
}

#[test]
fn timeout_ends_a_program_that_never_loads_the_library_and_what_a_program_leaves_behind() {
    let desk = Desk::with(&[]);
    for (script, status) in
        [("trap '' TERM; sleep 99 & echo $!; wait", 124), ("sleep 99 & echo $!; exit 5", 5)]
    {
        let output =
            desk.command(GLASSIC, &["exec", "--timeout", "0.1", "--", "sh", "-c", script]).output().unwrap();
        assert_eq!(output.status.code(), Some(status));
        assert_has_ended(String::from_utf8(output.stdout).unwrap().trim());
    }
    assert_refuses(&mut desk.command(GLASSIC, &["exec", "--timeout", "-1", "true"]), 2, &["seconds above 0"]);
}

#[test]
fn run_that_is_told_to_end_saves_its_picture_first() {
    let desk = Desk::with(&[]);
    let options = ["--timeout", "50", "--screenshot", "last.png", "--record", "all.gif"];
    let mut running = Running::start(&mut headless(&desk, &options, "read"), &desk.path("log"));
    let child = || fs::read_to_string(format!("/proc/{0}/task/{0}/children", running.id())).ok();
    let is_reading = || {
        fs::read_to_string(format!("/proc/{}/syscall", child()?.trim()))
            .ok()
            .filter(|call| call.starts_with("0 0x0 "))
    };
    eventually(is_reading).expect("the program never reads");
    // As from a runner that signals the whole group: the program gets it twice.
    succeed(Command::new("sh").args(["-c", &format!("kill {} {}", child().unwrap().trim(), running.id())]));
    assert_eq!(running.wait().status.unwrap().signal(), Some(15));
    assert_both_rectangles(&desk.path("last.png"));
    assert!(!gif_frames(&desk.path("all.gif")).is_empty());
}

#[test]
fn frame_that_takes_many_slow_idle_calls_is_waited_for() {
    // The system call takes real time and no virtual time, as work does.
    let source = r#"#include <GL/glut.h>
        #include <stdio.h>
        #include <sys/syscall.h>
        #include <time.h>
        #include <unistd.h>
        static int rows;
        static void display(void) { printf("%d ", rows); glFlush(); }
        static void work(void) {
            syscall(SYS_nanosleep, &(struct timespec){0, 10000000}, 0);
            if (++rows == 350) glutPostRedisplay();
        }
        int main(void) { glutCreateWindow(""); glutDisplayFunc(display); glutIdleFunc(work); glutMainLoop(); }"#;
    assert_prints(
        &mut Desk::with(&[("lab.c", source)]).run(&["--headless", "--frames", "2", "lab.c"]),
        "0 350 ",
    );
}

#[test]
fn table_of_imports_is_as_protected_as_it_was_once_the_clock_is_virtual() {
    // The kernel refuses to read into a page that is not writable.
    let source = r#"#include <GL/glut.h>
        #include <stdio.h>
        #include <time.h>
        #include <unistd.h>
        extern void *_GLOBAL_OFFSET_TABLE_[];
        int main(void) {
            int ends[2];
            void **entry = &_GLOBAL_OFFSET_TABLE_[3];
            glutInitWindowSize(1, 1);
            pipe(ends), write(ends[1], entry, sizeof *entry);
            printf("%ld %d", time(NULL), read(ends[0], entry, sizeof *entry) > 0);
        }"#;
    let desk = Desk::with(&[("lab.c", source)]);
    for (binding, expected) in [("now", "1577873340 0"), ("lazy", "1577873340 1")] {
        let compiler = format!("gcc -Wl,-z,relro,-z,{binding}");
        assert_prints(desk.run(&["--headless", "lab.c"]).env("CC", compiler), expected);
    }
}
