//! Each way of getting a context from GLX or EGL, and of finding the functions.

use crate::bench::{Bench, GLASSIC, SCREENSHOT, built, compile, source};

#[track_caller]
fn assert_modes_like_mesa(name: &str, modes: &[&str]) {
    let (bench, program) = (Bench::new(), built(name));
    modes.iter().for_each(|mode| bench.assert_like_mesa(&[&program, mode]));
}

#[test]
fn each_way_to_ask_glx_for_a_legacy_context_draws_as_on_mesa() {
    let (bench, program) = (Bench::new(), built("glx"));
    let expected = bench.on_mesa(&[&program]);
    for mode in ["visual", "new", "sgix", "2.1", "compatibility"] {
        bench.assert_gives(&mut bench.exec(&["--screenshot", SCREENSHOT], &[&program, mode]), &expected);
    }
}

#[test]
fn the_driver_alone_cannot_draw_the_legacy_scene() {
    let bench = Bench::new();
    let output = bench.finish(&mut bench.on_display(&[&built("glx")])).stdout;
    assert!(output.ends_with("error 0x502\n"), "{output}");
}

#[test]
fn each_kind_of_glx_drawable_shows_what_it_does_on_mesa() {
    assert_modes_like_mesa("glx", &["single", "pbuffer", "pixmap", "resized"]);
}

#[test]
fn an_x_font_gives_the_bitmaps_that_it_does_on_mesa() {
    assert_modes_like_mesa("glx", &["font"]);
}

#[test]
fn core_and_es_contexts_of_glx_pass_through() {
    assert_modes_like_mesa("glx", &["core", "es"]);
}

#[test]
fn legacy_contexts_of_egl_draw_as_on_mesa() {
    assert_modes_like_mesa("egl", &["window", "3.0", "surfaceless"]);
}

#[test]
fn core_and_es_contexts_of_egl_pass_through() {
    assert_modes_like_mesa("egl", &["core", "es"]);
}

#[test]
fn a_pbuffer_of_egl_needs_no_display() {
    let (bench, program) = (Bench::new(), built("egl"));
    let words = [GLASSIC, "exec", "--headless", "--screenshot", SCREENSHOT, "--", &program, "pbuffer"];
    bench.assert_gives(&mut bench.without_display(&words), &bench.on_mesa(&[&program, "pbuffer"]));
}

#[test]
fn libraries_that_are_opened_by_name_are_ours() {
    let (bench, program) = (Bench::new(), built("loaded"));
    let expected = bench.on_mesa(&[&program, "libGL.so.1"]);
    for names in [&["libGL.so.1"][..], &["libGL.so", "libGL.so.1"], &["libGLX.so.0", "libOpenGL.so.0"]] {
        bench.assert_gives(&mut bench.exec(&[], &[&[&*program], names].concat()), &expected);
    }
}

#[test]
fn a_program_whose_run_path_leads_to_the_systems_libraries_still_gets_ours() {
    let bench = Bench::new();
    let program = bench.path("program");
    let run_path = "-Wl,--disable-new-dtags,-rpath,/usr/lib/x86_64-linux-gnu";
    compile(&source("glx.c"), &program, [run_path, "-lGL", "-lGLU", "-lX11"]);
    bench.assert_like_mesa(&[&program]);
}

#[test]
fn a_script_hands_the_stand_ins_on_to_its_children() {
    Bench::new().assert_like_mesa(&["env", "sh", "-c", "\"$0\"; echo ended", &built("glx")]);
}
