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
fn a_pyopengl_program_draws_as_on_mesa() {
    Bench::new().assert_like_mesa(&["/usr/bin/python3", &source("pyopengl.py")]);
}
