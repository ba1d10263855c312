//! The messages and the cache of a build for the web.

use std::fs;

use crate::desk::*;
use crate::pages::{CACHE, console_of};

#[test]
fn program_that_cannot_be_a_page_gets_one_line_with_the_cause() {
    for (name, source, cause) in [
        ("a.c", "#include <SDL2/SDL.h>\nint main(void) { SDL_Init(0); }", "uses SDL"),
        ("b.c", "#include <SDL.h>\nint main(void) { SDL_Init(0); }", "uses SDL"),
        ("c.c", "#include <GLFW/glfw3.h>\nint main(void) { glfwInit(); }", "uses GLFW"),
        ("d.c", "#include <GL/glx.h>\nint main(void) { glXWaitGL(); }", "uses GLX"),
        (
            "e.cpp",
            "#include <thread>\nint main() { std::thread([] {}).join(); }",
            "starts a thread with `pthread_create`",
        ),
        ("f.c", "#include <unistd.h>\nint main(void) { fork(); }", "starts another process with `fork`"),
        (
            "g.c",
            "#include <sys/socket.h>\nint main(void) { socket(0, 0, 0); }",
            "uses the network with `socket`",
        ),
    ] {
        let desk = Desk::with(&[(name, source)]);
        let output = desk.build_for_web("lab.html", &[name]).output().unwrap();
        let said = stderr(&output);
        assert_eq!(
            said.lines().next().unwrap(),
            format!("glassic: error: the program cannot be a web page, because it {cause}")
        );
        assert_eq!((said.lines().count(), output.status.code()), (2, Some(1)), "{said}");
        desk.assert_nothing_is_left_beside(1);
    }
}

#[test]
fn errors_name_the_users_files_and_leave_the_earlier_page() {
    let desk = Desk::with(&[("lab.c", HELLO)]);
    let before = fs::read(desk.page("lab.html", &["lab.c"])).unwrap();
    for (source, phrases) in [
        ("int main(void) {\nreturn typo; }", ["lab.c:2:8: error", "lab.c did not compile"]),
        (
            "void draw(void);\nint main(void) { draw(); }",
            ["lab.c: undefined symbol: draw", "no source defines `draw`"],
        ),
        (
            "int SOIL_save_image();\nint main(void) { SOIL_save_image(); }",
            ["did not link", "a page has only a part of SOIL"],
        ),
        ("void draw(void) {}", ["did not link", "no source defines `main`"]),
    ] {
        desk.write("lab.c", source);
        let mut build = desk.build_for_web("lab.html", &["lab.c"]);
        assert_refuses(&mut build, 1, &phrases);
        assert!(!stderr(&build.output().unwrap()).contains("glassic-build-"));
    }
    assert_eq!(fs::read(desk.path("lab.html")).unwrap(), before);
}

#[test]
fn second_build_compiles_only_after_a_change_but_always_packs_todays_data() {
    let source = "#include <stdio.h>\n#include \"lab.h\"\n#warning compiled\n\
        int main(void) { printf(\"%d %c\\n\", SIDES, getc(fopen(\"a.txt\", \"r\"))); }";
    let desk = Desk::with(&[("lab.c", source), ("lab.h", "#define SIDES 3"), ("a.txt", "a")]);
    let build = || {
        let said = stderr(&succeed(&mut desk.build_for_web("lab.html", &["lab.c"])));
        assert!(said.ends_with("everyone who gets it can read:\n        1 B  a.txt\n"), "{said}");
        (said.contains("compiled"), console_of(&desk.path("lab.html")))
    };
    assert_eq!(build(), (true, "3 a\n".into()));
    desk.write("a.txt", "b");
    assert_eq!(build(), (false, "3 b\n".into()));
    desk.write("lab.h", "#define SIDES 4");
    assert_eq!(build(), (true, "4 b\n".into()));
}

#[test]
fn runtime_of_pages_compiles_without_a_warning() {
    let desk = Desk::with(&[("lab.c", HELLO)]);
    desk.page("lab.html", &["lab.c"]);
    // A build has put the header of the image decoder there.
    let mut entries =
        fs::read_dir(format!("{CACHE}/glassic")).unwrap().map(|entry| entry.unwrap().path().join("include"));
    let headers = entries.find(|folder| folder.join("glassic_stb_image.h").exists()).unwrap();
    let root = env!("CARGO_MANIFEST_DIR");
    let runtime = format!("{root}/src/bin/glassic/runtime");
    let mut cc =
        desk.command("cc", &["-Wall", "-Wextra", "-Werror", "-fsyntax-only", "-DWEAK=", "-I", &runtime]);
    let files = fs::read_dir(format!("{runtime}/web")).unwrap().map(|entry| entry.unwrap().path());
    cc.arg(format!("-I{root}/include")).arg("-isystem").arg(headers);
    succeed(cc.args(files.filter(|path| path.extension().is_some_and(|it| it == "c"))));
}
