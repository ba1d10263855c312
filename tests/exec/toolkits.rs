//! Programs of SDL, GLFW, GLEW, freeglut and PyOpenGL: built ones, linked with us, and from source.

use std::fs;
use std::path::Path;

use crate::bench::{Bench, GLASSIC, SCREENSHOT, built, compile, source};

/// Ending by `--frames` holds the count of frames to the program's own.
const THREE_FRAMES: [&str; 4] = ["--frames", "3", "--screenshot", SCREENSHOT];

fn run<'a>(options: &[&'a str], source: &'a str, mode: &'a str) -> Vec<&'a str> {
    [&[GLASSIC, "run"], &THREE_FRAMES[..], options, &[source, "--", mode]].concat()
}

#[test]
fn an_sdl_program_draws_as_on_mesa_built_from_source_and_headless() {
    let (bench, program, source) = (Bench::new(), built("sdl"), source("sdl.c"));
    let expected = bench.on_mesa(&[&program]);
    bench.assert_gives(&mut bench.exec(&THREE_FRAMES, &[&program]), &expected);
    bench.assert_gives(&mut bench.on_display(&run(&[], &source, "")), &expected);
    bench.assert_gives(&mut bench.without_display(&run(&["--headless"], &source, "")), &expected);
}

#[test]
fn a_glfw_program_draws_as_on_mesa_built_and_from_source() {
    let (bench, program, source) = (Bench::new(), built("glfw"), source("glfw.c"));
    let expected = bench.on_mesa(&[&program]);
    for mode in ["glx", "egl"] {
        bench.assert_gives(&mut bench.exec(&THREE_FRAMES, &[&program, mode]), &expected);
    }
    bench.assert_gives(&mut bench.on_display(&run(&[], &source, "")), &expected);
}

#[test]
fn a_glew_program_draws_as_on_mesa_built_and_from_source() {
    let (bench, program, source) = (Bench::new(), built("glfw_glew"), source("glfw_glew.c"));
    for mode in ["legacy", "core"] {
        let expected = bench.on_mesa(&[&program, mode]);
        bench.assert_gives(&mut bench.exec(&THREE_FRAMES, &[&program, mode]), &expected);
        bench.assert_gives(&mut bench.on_display(&run(&[], &source, mode)), &expected);
    }
}

#[test]
fn a_core_program_builds_without_glads_files_and_with_no_loader() {
    let bench = Bench::new();
    let expected = bench.on_mesa(&[&built("glfw_glew"), "core"]);
    let with_glad = "#include <glad/glad.h>\n#define LOAD gladLoadGLLoader((GLADloadproc)glfwGetProcAddress)";
    for (name, start) in [("with_glad.c", with_glad), ("bare.c", "#define GL_GLEXT_PROTOTYPES")] {
        let text = format!("{start}\n#define WITH_SHADERS\n#include \"{}\"\n", source("glfw.c"));
        fs::write(bench.path(name), text).unwrap();
        bench.assert_gives(&mut bench.on_display(&run(&[], name, "core")), &expected);
    }
}

#[test]
fn programs_that_are_linked_with_the_library_need_no_command() {
    let bench = Bench::new();
    let library = Path::new(GLASSIC).with_file_name("deps/libglassic.so").display().to_string();
    // GLEW brings the system's libGL into the process.
    for (name, others) in [("glx", "-lX11"), ("sdl", "-lSDL2"), ("glfw_glew", "-lglfw -lGLEW")] {
        let program = bench.path(name);
        compile(&source(&format!("{name}.c")), &program, [&*library].into_iter().chain(others.split(' ')));
        bench.assert_gives(&mut bench.on_display(&[&program]), &bench.on_mesa(&[&built(name)]));
    }
}

#[test]
fn a_program_built_for_freeglut_draws_as_on_mesa_in_a_window_and_headless() {
    let (bench, program) = (Bench::new(), built("glut"));
    bench.assert_like_mesa(&[&program, "compatibility"]);
    let words = [GLASSIC, "exec", "--headless", "--screenshot", SCREENSHOT, "--", &program, "shapes"];
    bench.assert_gives(&mut bench.without_display(&words), &bench.on_mesa(&[&program, "shapes"]));
}

#[test]
fn a_core_context_of_glut_passes_through_in_a_window_and_headless() {
    let (bench, program) = (Bench::new(), built("glut"));
    let expected = bench.on_mesa(&[&program, "core"]);
    for mode in ["core", "core-by-version", "core-single"] {
        bench.assert_gives(&mut bench.exec(&THREE_FRAMES, &[&program, mode]), &expected);
    }
    bench
        .assert_gives(&mut bench.exec(&["--screenshot", SCREENSHOT], &[&program, "core-resized"]), &expected);
    bench.assert_gives(
        &mut bench.without_display(&run(&["--headless"], &source("glut.c"), "core")),
        &expected,
    );
}

#[test]
fn a_glut_program_has_xlibs_display_the_callback_for_errors_and_its_context_after_destroying_its_window() {
    let (bench, program) = (Bench::new(), built("glut_system"));
    for mode in ["font", "errors", "destroyed"] {
        bench.assert_like_mesa(&[&program, mode]);
    }
}

/// Zink compiles and draws on threads of its own, and without a cache it is still at that when `exit` comes.
#[test]
fn a_program_may_exit_while_the_driver_is_working() {
    let bench = Bench::new();
    for mut command in
        [bench.exec(&[], &[&built("glut_system"), "exit"]), bench.exec(&["--frames", "1"], &[&built("glx")])]
    {
        command.envs([("LIBGL_ALWAYS_SOFTWARE", "1"), ("MESA_SHADER_CACHE_DISABLE", "true")]);
        command.envs(["GALLIUM_DRIVER", "MESA_LOADER_DRIVER_OVERRIDE"].map(|name| (name, "zink")));
        for _ in 0..3 {
            bench.finish(&mut command).succeeded();
        }
    }
}

#[test]
fn a_pyopengl_program_draws_and_raises_errors_as_on_mesa_with_debians_release_and_with_pypis() {
    let (bench, script) = (Bench::new(), source("pyopengl.py"));
    let from_pypi = concat!(env!("CARGO_MANIFEST_DIR"), "/target/pyopengl/bin/python3");
    assert!(Path::new(from_pypi).exists(), "run scripts/setup test");
    for python in ["/usr/bin/python3", from_pypi] {
        let expected = bench.on_mesa(&[python, &script]);
        assert!(expected.text.contains("glLineWidth raised 1281"), "{}", expected.text);
        bench.assert_gives(&mut bench.exec(&["--screenshot", SCREENSHOT], &[python, &script]), &expected);
        // PyOpenGL then asks EGL for the current context, which a flush has handed to another thread.
        let mut in_wayland_session = bench.exec(&[], &[python, &script, "single"]);
        bench.assert_gives(in_wayland_session.env("XDG_SESSION_TYPE", "wayland"), &expected);
    }
}
