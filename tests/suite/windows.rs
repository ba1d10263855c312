//! GLUT's windows and subwindows: their life, what they report, and what the screen shows of them.

use crate::support::{Lab, ONE_WINDOW, Picture, Puppet, Side, assert_like_freeglut, assert_same_log};

/// The puppet's windows 1 to 4.
const RED: [u8; 3] = [255, 0, 0];
const GREEN: [u8; 3] = [0, 255, 0];
const YELLOW: [u8; 3] = [255, 255, 0];
const BLUE: [u8; 3] = [0, 0, 255];
const LIFE: &str = "on Display Reshape Position WindowStatus InitContext Close;";

#[test]
fn window_is_reshaped_moved_hidden_shown_and_destroyed_on_request() {
    assert_like_freeglut(
        &format!("{ONE_WINDOW} {LIFE}"),
        &[
            "glutReshapeWindow 100 120; get glutGet WINDOW_WIDTH",
            "glutPositionWindow 70 80",
            "get glutGet WINDOW_X WINDOW_Y WINDOW_WIDTH WINDOW_HEIGHT",
            "xdotool search --name one windowmove 11 12",
            "glutHideWindow",
            "glutPostRedisplay",
            "glutShowWindow",
            "xdotool search --name one windowunmap",
            "xdotool search --name one windowmap",
            "glutDestroyWindow 1; show glutGetWindow",
        ],
    );
}

#[test]
fn covering_and_restacking_are_reported() {
    for topic in ["WindowStatus", "Visibility"] {
        assert_like_freeglut(
            &format!(
                "{ONE_WINDOW} glutInitDisplayMode RGB; glutInitWindowPosition 300 20; window two; on {topic}"
            ),
            &[
                "glutSetWindow 1; glutPopWindow",
                "glutSetWindow 1; glutPositionWindow 250 20",
                "glutSetWindow 1; glutPositionWindow 300 20",
                "glutSetWindow 1; glutPushWindow",
            ],
        );
    }
}

#[test]
fn only_a_display_callback_leaves_the_current_window_as_it_was() {
    assert_like_freeglut(
        &format!(
            "{ONE_WINDOW} on Reshape Display; glutInitWindowPosition 300 20; window two; on Reshape Display Mouse Close"
        ),
        &[
            "show glutGetWindow; glutPostWindowRedisplay 2",
            "show glutGetWindow",
            "xdotool mousemove 310 30 click 1",
            "show glutGetWindow; glutSetWindow 1; glutDestroyWindow 2",
            "show glutGetWindow",
        ],
    );
}

#[test]
fn queries_answer_as_in_freeglut() {
    let numbers =
        |range: std::ops::RangeInclusive<u32>| range.map(|name| format!(" {name}")).collect::<String>();
    let window = format!("get glutGet {} 124 200 201 300 400", numbers(100..=122));
    assert_like_freeglut(
        ONE_WINDOW,
        &[
            &window,
            &format!("get glutGet {} 4096 128", numbers(500..=519)),
            "get glutDeviceGet 600 601 602 603 604 607 608 609 610 611 612 616",
            "get glutLayerGet 800 801 802 804 805; get glutVideoResizeGet 900 901; get glutGameModeGet 0 6",
            // With alpha, depth, stencil and accumulation; then multisampled.
            "glutInitDisplayMode 60; window two; glutSetCursor CURSOR_CROSSHAIR",
            &window,
            "glutInitDisplayMode 130; window three",
            &window,
        ],
    );
}

#[test]
fn joystick_is_reported_absent() {
    let lab = Lab::new();
    let script = "get glutJoystickNotWorking 0; get glutJoystickGetNumAxes 0; glutJoystickGetCenter 0 0";
    let output = lab.program("puppet", Side::Glassic).headless().run(&[script]).clean_output();
    assert_eq!(output, "glutJoystickNotWorking 0: 1\nglutJoystickGetNumAxes 0: 0\n");
}

#[test]
fn init_takes_its_options_off_the_command_line() {
    let lab = Lab::new();
    let script = "init; window one; get glutGet INIT_WINDOW_X INIT_WINDOW_Y WINDOW_X WINDOW_Y WINDOW_WIDTH WINDOW_HEIGHT";
    let options = [
        "a",
        "-display",
        &lab.screen().name,
        "-geometry",
        "100x90-10+5",
        "-gldebug",
        "b",
        "-sync",
        "-direct",
    ];
    let [freeglut, glassic] = [Side::Mesa, Side::Glassic].map(|side| {
        lab.program("puppet", side).without_display().run(&[&[script], &options[..]].concat()).clean_output()
    });
    assert_same_log(&freeglut, &glassic);
}

#[test]
fn program_with_its_own_loop_can_exit_and_start_again() {
    let first = "on Close; menu; on MenuDestroy; glutSetKeyRepeat KEY_REPEAT_OFF; on Timer; glutExit; get glutGet INIT_STATE";
    let second = "init; get glutGet INIT_WINDOW_WIDTH; get glutDeviceGet 611; window two; show glutGetWindow; menu; \
        show glutGetMenu; on Display Reshape Idle Close; glutMainLoopEvent; glutPostRedisplay; on Timer; \
        glutMainLoopEvent; glutIdleFunc 0; glutSetOption ACTION_ON_WINDOW_CLOSE ACTION_GLUTMAINLOOP_RETURNS";
    assert_like_freeglut(&format!("{ONE_WINDOW} {first}; {second}"), &["glutLeaveMainLoop"]);
}

#[test]
fn closing_a_window_has_the_chosen_effect() {
    let lab = Lab::new();
    let _manager = lab.screen().start_openbox(&lab.path(""));
    let programs = [Side::Mesa, Side::Glassic].map(|side| lab.program("puppet", side));
    for action in ["EXIT", "GLUTMAINLOOP_RETURNS", "CONTINUE_EXECUTION"] {
        let script = format!(
            "{ONE_WINDOW} on Close; glutSetOption ACTION_ON_WINDOW_CLOSE ACTION_{action}; window two; on Close; \
             subwindow 2 0 0 9 9; on Close"
        );
        let [freeglut, glassic] = programs.each_ref().map(|program| {
            let mut puppet = Puppet::of(&lab, program, &script);
            lab.window("two").xdotool("windowactivate --sync WINDOW");
            puppet.act_until("xdotool key alt+F4", "Close in 2:");
            let log = puppet.running.output();
            let is_running = !puppet.act("").contains("status");
            let lines: Vec<_> = log.lines().filter(|line| !line.starts_with("settled")).collect();
            format!("{lines:?}, running: {is_running}, {:?}", puppet.finish().code())
        });
        assert_eq!(glassic, freeglut, "{action}");
    }
}

#[test]
fn managed_window_is_iconified_and_fills_the_screen() {
    let lab = Lab::new();
    let _manager = lab.screen().start_openbox(&lab.path(""));
    let mut puppet = Puppet::start(&lab, &format!("{ONE_WINDOW} {LIFE}"));
    let [left, top, ..] =
        puppet.screen_when(|screen| screen.extent_of(RED).is_some()).extent_of(RED).unwrap();
    let place = format!("glutGet WINDOW_X: {left}\nglutGet WINDOW_Y: {top}\n");
    assert!(puppet.act("get glutGet WINDOW_X WINDOW_Y").contains(&place));
    for iconify in ["glutIconifyWindow", "xdotool search --name one windowminimize"] {
        puppet.act_until(iconify, "WindowStatus in 1: 0");
        puppet.assert_extent(RED, None);
        puppet.act_until("glutShowWindow", "WindowStatus in 1: 1");
        puppet.assert_extent(RED, Some([left, top, 200, 150]));
    }
    puppet.act("glutFullScreen");
    puppet.assert_extent(RED, Some([0, 0, 800, 600]));
    puppet.act("glutReshapeWindow 90 80");
    puppet.assert_extent(RED, Some([left, top, 90, 80]));
}

#[test]
fn window_fills_the_screen_without_a_manager_and_headless() {
    let lab = Lab::new();
    let windowed = lab.program("puppet", Side::Glassic);
    for (program, size) in [(windowed.headless(), "1920 1080"), (windowed, "800 600")] {
        let mut puppet = Puppet::of(&lab, &program, &format!("{ONE_WINDOW} on Position Reshape"));
        assert_eq!(puppet.act("glutFullScreenToggle"), format!("Position in 1: 0 0\nReshape in 1: {size}\n"));
        assert_eq!(puppet.act("get glutGet FULL_SCREEN"), "glutGet FULL_SCREEN: 1\n");
        assert_eq!(puppet.act("glutFullScreenToggle"), "Position in 1: 30 20\nReshape in 1: 200 150\n");
    }
}

#[test]
fn motion_has_the_modifiers_that_are_held_now() {
    let lab = Lab::new();
    let mut puppet = Puppet::start(&lab, &format!("{ONE_WINDOW} on PassiveMotion"));
    puppet.act("xdotool mousemove 50 50");
    puppet.act("when PassiveMotion show glutGetModifiers");
    for (keys, x, held) in [("keydown shift", 60, 1), ("keyup shift", 70, 0)] {
        let log = puppet.act(&format!("xdotool {keys} mousemove {x} 50"));
        assert!(log.ends_with(&format!(": {held}\n")), "{log}");
    }
}

#[test]
fn glut_knows_the_extensions_of_the_string() {
    let asked = ["GL_EXT_texture_rectangle", "GL_ARB_multitexture", "GL_ARB"];
    let script = asked.map(|name| format!("show glutExtensionSupported {name}")).join("; ");
    assert_like_freeglut(ONE_WINDOW, &[&script]);
}

/// GLUT 3.7 defines `num`, and freeglut ignores it.
#[test]
fn display_string_has_only_one_match() {
    let lab = Lab::new();
    let mut puppet = Puppet::start(&lab, ONE_WINDOW);
    for (choice, is_possible) in [("String num=1", 1), ("String num=2", 0), ("Mode 0", 1)] {
        let answer = puppet.act(&format!("glutInitDisplay{choice}; get glutGet DISPLAY_MODE_POSSIBLE"));
        assert_eq!(answer, format!("glutGet DISPLAY_MODE_POSSIBLE: {is_possible}\n"), "{choice}");
    }
}

#[test]
fn game_mode_stretches_its_picture_over_the_screen() {
    let lab = Lab::new();
    let script = "init; glutGameModeString 200x200:32; get glutGameModeGet GAME_MODE_POSSIBLE GAME_MODE_ACTIVE; \
        glutSetOption ACTION_ON_WINDOW_CLOSE ACTION_GLUTMAINLOOP_RETURNS; glutEnterGameMode; on Display Reshape Mouse";
    let program = lab.program("puppet", Side::Glassic);
    for is_managed in [false, true] {
        let _manager = is_managed.then(|| lab.screen().start_openbox(&lab.path("")));
        let mut puppet = Puppet::of(&lab, &program, script);
        let log = "glutGameModeGet GAME_MODE_POSSIBLE: 1\nglutGameModeGet GAME_MODE_ACTIVE: 0\n";
        assert_eq!(puppet.first_lines, format!("{log}Reshape in 1: 200 200\nDisplay in 1:\n"));
        puppet.assert_extent(RED, Some([100, 0, 600, 600]));
        puppet.act_until("xdotool mousemove 130 599 click 1", "Mouse in 1: 0 1 10 199 with 0");
        assert_eq!(puppet.act("glutLeaveGameMode"), "the loop returned\nstatus Some(0)\n");
    }
}

#[test]
fn each_window_has_its_own_state_unless_it_shares_a_context() {
    let probe = "show glIsEnabled GL_LIGHTING; show glIsList 1";
    assert_like_freeglut(
        &format!("{ONE_WINDOW} glEnable GL_LIGHTING; glGenLists 1"),
        &[
            &format!("window two; {probe}; glutSetWindow 1; {probe}"),
            &format!(
                "glutSetWindow 1; glutSetOption RENDERING_CONTEXT USE_CURRENT_CONTEXT; window three; {probe}"
            ),
            &format!("glutSetWindow 3; glDisable GL_LIGHTING; glutSetWindow 1; {probe}"),
        ],
    );
}

#[test]
fn sharing_a_context_warns_of_other_buffering_and_refuses_another_colour_mode() {
    let lab = Lab::new();
    let share = "glutInitDisplayMode DOUBLE; window one; glutSetOption RENDERING_CONTEXT USE_CURRENT_CONTEXT";
    // Mode 1 is `GLUT_INDEX`.
    let script = format!("{share}; glutInitDisplayMode RGB; window two; glutInitDisplayMode 1; window three");
    let finished = Puppet::start(&lab, &script).running.wait();
    assert!(
        finished.stderr.contains("warning: a single-buffered and a double-buffered"),
        "{}",
        finished.stderr
    );
    assert!(finished.stderr.contains("error: a colour-index window and an RGB window"));
    assert_eq!(finished.code(), Some(1));
}

#[test]
fn destroyed_windows_give_their_memory_back() {
    let lab = Lab::new();
    let mut puppet = Puppet::start(&lab, &format!("{ONE_WINDOW} glutInitWindowSize 700 500"));
    let status = format!("/proc/{}/statm", puppet.running.id());
    let resident_pages: Vec<u64> = (1..=24)
        .map(|nth| {
            puppet.act(&format!("window big; subwindow {} 0 0 600 400", 2 * nth));
            puppet.act(&format!("glutDestroyWindow {}", 2 * nth));
            std::fs::read_to_string(&status).unwrap().split(' ').nth(1).unwrap().parse().unwrap()
        })
        .collect();
    // One pair of windows has over 1,000 pages of pixels.
    assert!(resident_pages[23] < resident_pages[7] + 3000, "{resident_pages:?}");
    puppet.assert_extent(RED, Some([30, 20, 200, 150]));
}

/// Window 3 is cut off by its parent, 2, and 4 lies over both.
const NEST: &str =
    "subwindow 1 10 10 100 100; TOPICS; subwindow 2 50 50 80 80; TOPICS; subwindow 1 90 20 50 50; TOPICS";

fn nest(topics: &str) -> String {
    format!("{ONE_WINDOW} TOPICS; {NEST}").replace("TOPICS", topics)
}

#[test]
fn input_goes_to_the_innermost_window_and_a_drag_stays_with_it() {
    assert_like_freeglut(
        &nest("on Reshape Mouse Motion PassiveMotion Keyboard"),
        &[
            "xdotool mousemove 35 25",
            "xdotool click 1 key a mousemove 50 50 click 1 key a",
            "xdotool mousemove 100 90 click 1 key a mousemove 130 85 click 1 mousemove 150 140 click 1",
            "xdotool mousemove 50 50 mousedown 1 mousemove 200 30 mouseup 1 mousemove 201 30",
            "glutSetWindow 3; get glutGet WINDOW_X WINDOW_Y WINDOW_PARENT; glutWarpPointer 3 4",
            "glutSetWindow 2; get glutGet WINDOW_NUM_CHILDREN; glutHideWindow",
            "xdotool click 1",
        ],
    );
}

#[test]
fn pointer_crosses_between_subwindows_whichever_of_them_moves() {
    let lab = Lab::new();
    let mut puppet = Puppet::start(&lab, &nest("on Entry"));
    assert_eq!(puppet.act("xdotool mousemove 50 50"), "Entry in 2: 1\n");
    assert_eq!(puppet.act("xdotool mousemove 100 90"), "Entry in 2: 0\nEntry in 3: 1\n");
    assert_eq!(puppet.act("glutSetWindow 2; glutHideWindow"), "Entry in 3: 0\nEntry in 1: 1\n");
    assert_eq!(puppet.act("xdotool mousemove 500 500"), "Entry in 1: 0\n");
}

#[test]
fn subwindows_are_clipped_stacked_and_moved_as_in_freeglut() {
    let steps = [
        "",
        "glutSetWindow 2; glutPopWindow",
        "glutSetWindow 2; glutPushWindow; glutPositionWindow -20 30",
        "glutSetWindow 3; glutReshapeWindow 20 10",
        "glutSetWindow 2; glutHideWindow",
        "glutSetWindow 2; glutShowWindow; glutDestroyWindow 4",
    ];
    let (oracle, lab) = (Lab::new(), Lab::new());
    let mut freeglut = Puppet::of(&oracle, &oracle.program("puppet", Side::Mesa), &nest(""));
    let mut glassic = Puppet::start(&lab, &nest(""));
    for step in steps {
        freeglut.act(step);
        glassic.act(step);
        let is_same = |screen: &Picture| *screen == oracle.screen().grab();
        assert!(is_same(&glassic.screen_when(is_same)), "after {step:?}");
    }
}

#[test]
fn cursor_is_that_of_the_window_under_the_pointer_or_of_its_parent() {
    let lab = Lab::new();
    let mut puppet = Puppet::start(&lab, &nest(""));
    let mut cursor_after = |step: &str| {
        puppet.act(step);
        lab.screen().cursor()
    };
    let plain = cursor_after("xdotool mousemove 35 25");
    let mut shapes: Vec<_> =
        (0..20).map(|code| cursor_after(&format!("glutSetWindow 1; glutSetCursor {code}"))).collect();
    let cross = shapes[9].clone();
    shapes.sort();
    shapes.dedup();
    assert!(shapes.len() >= 15 && !shapes[0].is_empty(), "only {} shapes", shapes.len());
    assert!(
        cursor_after("glutSetCursor CURSOR_CROSSHAIR; glutSetWindow 2; glutSetCursor CURSOR_NONE") == cross
    );
    assert!(cursor_after("xdotool mousemove 100 90").is_empty());
    assert!(cursor_after("glutSetCursor CURSOR_INHERIT") == cross);
    assert!(!plain.is_empty() && plain != cross);
}

#[test]
fn window_that_reshapes_itself_is_drawn_again_before_a_limited_run_ends() {
    let lab = Lab::new();
    let program = lab.program("puppet", Side::Glassic).with("GLASSIC_FRAMES", 5);
    let script =
        format!("{ONE_WINDOW} on Display Reshape; when Display glutReshapeWindow 90 80; glutMainLoop");
    let log = "Reshape in 1: 200 150\nDisplay in 1:\nReshape in 1: 90 80\nDisplay in 1:\n";
    for program in [program.headless(), program] {
        assert_eq!(program.run(&[&script]).clean_output(), log);
    }
}

#[test]
fn screenshot_has_the_subwindows_even_if_the_program_destroys_its_window() {
    let lab = Lab::new();
    let program = lab.program("puppet", Side::Glassic).headless().with("GLASSIC_SCREENSHOT", "nest.png");
    assert_eq!(Puppet::of(&lab, &program, &nest("")).act("glutDestroyWindow 1"), "status Some(0)\n");
    let picture = Picture::read_png(&lab.path("nest.png"));
    let extents = [RED, GREEN, YELLOW, BLUE].map(|color| picture.extent_of(color).unwrap());
    assert_eq!(extents, [[0, 0, 200, 150], [10, 10, 100, 100], [60, 60, 50, 50], [90, 20, 50, 50]]);
}

#[test]
fn dense_screen_doubles_pictures_and_halves_positions() {
    let lab = Lab::new();
    let program = lab.program("puppet", Side::Glassic).with("WINIT_X11_SCALE_FACTOR", 2);
    let mut puppet = Puppet::of(&lab, &program, &nest("on Mouse PassiveMotion"));
    puppet.assert_extent(RED, Some([60, 40, 400, 300]));
    puppet.assert_extent(BLUE, Some([240, 80, 100, 100]));
    let clicked = "PassiveMotion in 4: 5 7\nMouse in 4: 0 0 5 7 with 0\nMouse in 4: 0 1 5 7 with 0\n";
    assert!(puppet.act("xdotool mousemove 251 95 click 1").ends_with(clicked));
    assert_eq!(puppet.act("glutSetWindow 1; glutWarpPointer 3 140"), "PassiveMotion in 1: 3 140\n");
    let sizes = puppet.act("get glutGet WINDOW_X WINDOW_WIDTH SCREEN_WIDTH");
    assert_eq!(sizes, "glutGet WINDOW_X: 30\nglutGet WINDOW_WIDTH: 200\nglutGet SCREEN_WIDTH: 400\n");
    puppet.act("xdotool search --name one windowsize 501 401");
    puppet.assert_extent(RED, Some([60, 40, 501, 401]));
}

#[test]
fn density_that_the_desktop_has_set_doubles_pictures() {
    let lab = Lab::new();
    lab.screen().set_resources("Xft.dpi:\t192\n");
    Puppet::start(&lab, ONE_WINDOW).assert_extent([255, 0, 0], Some([60, 40, 400, 300]));
}

#[test]
fn window_that_is_destroyed_from_outside_ends_the_program() {
    let lab = Lab::new();
    let mut puppet = Puppet::start(&lab, &format!("{ONE_WINDOW} on Close"));
    lab.window("one").xdotool("windowclose WINDOW");
    assert!(puppet.running.wait().clean_output().ends_with("Close in 1:\n"));

    let mut puppet = Puppet::start(&lab, ONE_WINDOW);
    lab.window("one").xdotool("windowkill WINDOW");
    assert_eq!(puppet.running.wait().code(), Some(1));

    let program = lab.program("own_loop", Side::Glassic);
    for (way, command) in [("sleeps", "windowclose WINDOW"), ("double sleeps", "windowkill WINDOW")] {
        let mut running = program.start(&[way]);
        running.await_output("a picture's number", |output| !output.is_empty());
        lab.window("bars").xdotool(command);
        running.wait().succeeded();
    }
}

#[test]
fn calls_on_what_does_not_exist_are_ignored_with_a_warning() {
    let lab = Lab::new();
    let script = "glutPostRedisplay; glutAddMenuEntry a 1; window one; glutSetWindow 9; glutDestroyWindow -1; glutSetMenu 4; \
        glutCreateSubWindow 7 0 0 5 5; glutSetCursor 55; menu; glutRemoveMenuItem 1; show glutGet 9999; show glutGetWindow";
    let finished = lab.program("puppet", Side::Glassic).headless().run(&[script]).succeeded();
    assert_eq!(finished.stdout, "glutGet: -1\nglutGetWindow: 1\n");
    for words in [
        "needs a window",
        "needs a menu",
        "window 9",
        "window -1",
        "menu 4",
        "window 7",
        "cursor 55",
        "item 1",
        "9999",
    ] {
        assert!(finished.stderr.contains(words), "no {words:?} in {}", finished.stderr);
    }
}
