//! `--inspect`: what the program sends, and the inspector in a real window.

use std::fs::{self, File};
use std::path::Path;
use std::process::Command;
use std::thread::sleep;
use std::time::Duration;

use glassic::for_command::scene::Scene;
use glassic::glam::{Mat4, Vec3, Vec4};

use crate::desk::{Desk, GLASSIC, succeed};
use crate::screen::{Screen, Window};
use crate::{Picture, Running, eventually};

const SOURCE: &str = include_str!("programs/inspected.c");
const RED: [u8; 3] = [255, 0, 0];
const GREEN: [u8; 3] = [0, 255, 0];
const VOLUME: [u8; 3] = [255, 217, 51];
const LIGHT: [u8; 3] = [255, 255, 191];
const PICKED: [u8; 3] = [255, 51, 255];

#[test]
fn scene_has_the_three_matrices_the_lights_and_the_calls_with_their_lines() {
    // The library starts the command that is beside it, which here only saves what it is sent.
    let folder = tempfile::tempdir_in(env!("CARGO_TARGET_TMPDIR")).unwrap();
    let library = folder.path().join("libglassic.so");
    fs::hard_link(Path::new(GLASSIC).with_file_name("deps/libglassic.so"), &library).unwrap();
    let desk = Desk::with(&[("lab.c", SOURCE), ("saver", "#!/bin/sh\nexec cat > scenes\n")]);
    desk.install(desk.path("saver"), folder.path().join("glassic").to_str().unwrap());
    let include = concat!("-I", env!("CARGO_MANIFEST_DIR"), "/include");
    succeed(desk.command("cc", &["-g", "-Wall", "-Werror", include, "-o", "lab", "lab.c"]).arg(library));
    let mut command = desk.command(desk.path("lab"), &[]);
    command.envs([("GLASSIC_HEADLESS", "1"), ("GLASSIC_REAL_TIME", "1"), ("GLASSIC_INSPECT", "1")]);
    let _running = Running::start(&mut command, &desk.path("log"));
    let scene = eventually(|| Scene::receive(&mut File::open(desk.path("scenes")).ok()?).ok()).unwrap();

    let [square, triangle] = &scene.draws[..] else { panic!("{scene:?}") };
    assert_eq!(
        (triangle.call.text.as_str(), triangle.call.place.as_deref()),
        ("glBegin(GL_TRIANGLES)", Some("lab.c:24"))
    );
    let shape = &square.shape;
    assert_eq!(shape.model, Mat4::from_translation(Vec3::new(2.0, 0.0, 0.0)));
    assert_eq!(shape.view, Mat4::from_translation(Vec3::new(0.0, 0.0, -4.0)));
    assert!(
        (shape.projection * Vec4::new(2.0, 1.0, -4.0, 1.0)).abs_diff_eq(Vec4::new(2.0, 1.0, 2.0, 4.0), 1e-5)
    );
    assert_eq!((shape.positions.len(), shape.indices.len(), shape.colors[0]), (4, 6, RED));
    assert_eq!(
        Vec::from_iter(shape.lights.iter().map(|light| (light.number, light.position))),
        [(0, Vec4::Z)]
    );

    let calls = |top: Option<u32>| -> Vec<String> {
        let steps = std::iter::successors(top, |&number| scene.steps[number as usize].earlier);
        steps
            .map(|number| &scene.steps[number as usize].call)
            .map(|it| format!("{} {}", it.place.as_ref().unwrap(), it.text))
            .collect()
    };
    let camera = ["lab.c:15 gluLookAt(0, 0, 4, 0, 0, 0, 0, 1, 0)", "lab.c:14 glLoadIdentity()"];
    assert_eq!(calls(square.steps[0]), [&["lab.c:20 glTranslatef(2, 0, 0)"], &camera[..]].concat());
    assert_eq!(calls(triangle.steps[0]), camera);
    assert_eq!(
        calls(triangle.steps[1]),
        ["lab.c:12 gluPerspective(90, 1, 2, 6)", "lab.c:11 glLoadIdentity()"]
    );
}

/// Waits until the world and the device view both satisfy `is_ready`, and returns the former.
#[track_caller]
fn await_views(window: &Window, is_ready: impl Fn(&Picture) -> bool) -> Picture {
    let views = || {
        let picture = window.grab();
        [0..630, 645..1100].map(|columns| picture.cropped(columns, 0..400))
    };
    let [world, _] = eventually(|| Some(views()).filter(|views| views.iter().all(&is_ready)))
        .expect("the views never showed that");
    world
}

fn has(picture: &Picture, color: [u8; 3]) -> bool {
    picture.extent_of(color).is_some()
}

/// The count of frames, once it has stood still for several of the program's ticks.
fn frames_at_rest(running: &Running) -> usize {
    let count = || running.output().lines().count();
    let at_rest = || {
        let before = count();
        sleep(Duration::from_millis(600));
        Some(count()).filter(|&after| after == before)
    };
    eventually(at_rest).expect("the program never pauses")
}

#[test]
fn inspector_shows_steps_picks_and_orbits_while_the_programs_picture_stays_the_same() {
    let desk = Desk::with(&[("lab.c", SOURCE)]);
    succeed(&mut desk.run(&["--headless", "--frames", "1", "--screenshot", "alone.png", "lab.c"]));
    let alone = Picture::read_png(&desk.path("alone.png"));
    let screen = Screen::of_size(desk.temporary.path(), [1280, 700]);
    let running =
        Running::start(desk.run(&["--inspect", "lab.c"]).env("DISPLAY", &screen.name), &desk.path("log"));
    let (program, inspector) = (screen.window("inspected"), screen.window("glassic inspector"));
    let world = await_views(&inspector, |view| [RED, GREEN, VOLUME].iter().all(|&color| has(view, color)));
    assert!(has(&world, LIGHT) && !has(&world, PICKED));

    // The first step pauses, and shows the first draw alone.
    inspector.xdotool("mousemove --window WINDOW 300 380 key Right");
    await_views(&inspector, |view| has(view, RED) && !has(view, GREEN));
    let frames = frames_at_rest(&running);
    assert!(program.grab() == alone);
    inspector.xdotool("key n");
    running.await_output("one more frame", |output| output.lines().count() > frames);
    assert_eq!(frames_at_rest(&running), frames + 1);

    inspector.xdotool("key a");
    let world = await_views(&inspector, |view| has(view, GREEN));
    let [x, y] = world.places(|color| color == GREEN)[0];
    inspector.xdotool(&format!("mousemove --window WINDOW {x} {y} click 1"));
    let picked = await_views(&inspector, |view| has(view, PICKED)).extent_of(PICKED);
    inspector.xdotool("mousemove --window WINDOW 300 380 mousedown 1 mousemove_relative 30 0 mousemove_relative 60 0 mouseup 1");
    let has_moved =
        || inspector.grab().cropped(0..630, 0..400).extent_of(PICKED).filter(|&now| Some(now) != picked);
    eventually(has_moved).expect("the view never turns");

    // A program that is paused goes on when its inspector goes away.
    let child = fs::read_to_string(format!("/proc/{0}/task/{0}/children", running.id())).unwrap();
    succeed(Command::new("sh").args(["-c", &format!("kill {child}")]));
    running.await_output("more frames", |output| output.lines().count() > frames + 3);
    assert!(program.grab() == alone);
    assert_eq!(fs::read_to_string(desk.path("log.stderr")).unwrap(), "");
}

#[test]
fn window_without_a_place_of_its_own_is_not_covered_under_a_window_manager() {
    let source = SOURCE.replace("glutInitWindowPosition(1150, 0);", "");
    let desk = Desk::with(&[("lab.c", &source)]);
    succeed(&mut desk.run(&["--headless", "--frames", "1", "--screenshot", "alone.png", "lab.c"]));
    let alone = Picture::read_png(&desk.path("alone.png"));
    let screen = Screen::of_size(desk.temporary.path(), [1280, 760]);
    let _manager = screen.start_openbox(desk.temporary.path());
    let _running =
        Running::start(desk.run(&["--inspect", "lab.c"]).env("DISPLAY", &screen.name), &desk.path("log"));
    await_views(&screen.window("glassic inspector"), |view| has(view, RED));
    let left_margin = screen.grab().cropped(0..110, 0..150);
    let red_pixels = |picture: &Picture| picture.places(|color| color == RED).len();
    assert_eq!(red_pixels(&left_margin), red_pixels(&alone));
}

#[test]
fn inspector_ends_with_its_program() {
    let desk = Desk::with(&[("lab.c", SOURCE)]);
    let screen = Screen::start(desk.temporary.path());
    // This returns only when all who hold the standard error have ended.
    let output = succeed(desk.run(&["--inspect", "--frames", "2", "lab.c"]).env("DISPLAY", &screen.name));
    assert_eq!((output.stdout.as_slice(), output.stderr.as_slice()), (&b"frame\nframe\n"[..], &b""[..]));
}
