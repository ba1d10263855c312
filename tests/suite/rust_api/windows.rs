//! `Window`: its buffers, events, timers, menus, subwindows and pointer.

use std::process::Command;
use std::task::Poll;
use std::time::Duration;
use std::{env, fs, iter, mem, thread};

use glassic::glam::{IVec2, UVec2, ivec2, uvec2};
use glassic::{
    Cursor, Event, Key, ListMode, Menu, MouseButton, OptionalEvents, StrokeFont, Visibility, WindowId,
};

use super::*;
use crate::support::{Lab, Picture, Running, eventually};

const CHILD: &str = "IS_CHILD_OF_TEST";

/// A process reads its options once, and has one real `Window`. So a test that needs either runs itself again.
fn is_child() -> bool {
    env::var_os(CHILD).is_some()
}

fn start_child(lab: &Lab, settings: &[(&str, &str)]) -> Running {
    let mut command = Command::new(env::current_exe().unwrap());
    command.args(["--exact", thread::current().name().unwrap(), "--nocapture"]).current_dir(lab.path(""));
    command.env(CHILD, "1").env_remove("WAYLAND_DISPLAY").envs(settings.iter().copied());
    Running::start(&mut command, &lab.path("child"))
}

#[track_caller]
fn assert_passes(mut child: Running) {
    assert!(child.wait().succeeded().stdout.contains(" 1 passed"));
}

/// Runs `program` on the virtual clock, under an input script. Only the parent gets the folder back.
fn under_script(script: &str, program: impl FnOnce(Window)) -> Option<Lab> {
    if is_child() {
        program(Window::open("", [200, 150]).unwrap());
        return None;
    }
    let lab = Lab::new();
    fs::write(lab.path("script"), script).unwrap();
    assert_passes(start_child(&lab, &[("GLASSIC_HEADLESS", "1"), ("GLASSIC_INPUT", "script")]));
    Some(lab)
}

/// Runs `program` in a real window at (30, 20), while `user` works on the screen.
fn on_screen(has_manager: bool, program: impl FnOnce(Window), user: impl FnOnce(&Lab, &Running)) {
    if is_child() {
        return program(Window::builder([200, 150]).title("rust").position([30, 20]).open().unwrap());
    }
    let lab = Lab::new();
    let _manager = has_manager.then(|| lab.screen().start_openbox(&lab.path("")));
    let child = start_child(&lab, &[("DISPLAY", &lab.screen().name)]);
    user(&lab, &child);
    assert_passes(child);
}

/// All that happens until the run ends.
fn events(window: &mut Window) -> Vec<Event> {
    iter::from_fn(|| window.next_event()).collect()
}

fn events_by_window(window: &mut Window) -> Vec<(WindowId, Event)> {
    iter::from_fn(|| window.next_event().map(|event| (window.id(), event))).collect()
}

#[track_caller]
fn await_event(window: &mut Window, is_wanted: impl Fn(Event) -> bool) {
    assert!(iter::from_fn(|| window.next_event()).any(is_wanted));
}

/// A window that has had its first events.
fn settled() -> Window {
    let mut window = window();
    events(&mut window);
    window
}

fn paint(window: &mut Window, color: Vec3) {
    window.gl().clear_color(color);
    window.gl().clear(Buffers::COLOR);
}

#[test]
fn window_stores_alpha_only_if_the_builder_asks_for_it() {
    for (has_alpha, alpha) in [(true, 51), (false, 255)] {
        let mut window = Window::builder([SIDE; 2]).alpha(has_alpha).headless().unwrap();
        let gl = window.gl();
        gl.clear_color([1.0, 0.0, 0.0, 0.2]);
        gl.clear(Buffers::COLOR);
        assert_eq!(centre(gl), [255, 0, 0, alpha]);
    }
}

#[test]
fn window_has_the_buffers_that_its_builder_names() {
    let usual = window().format();
    assert!(usual.is_double_buffered && !usual.is_color_index && usual.depth_bits >= 24);
    assert_eq!([usual.stencil_bits, usual.alpha_bits, usual.accumulation_bits, usual.samples], [8, 0, 0, 0]);

    let builder = Window::builder([SIDE; 2]).double_buffered(false).depth(false).stencil(false);
    let window = builder.clone().alpha(true).accumulation(true).samples(u32::MAX).headless().unwrap();
    let other = window.format();
    assert!(!other.is_double_buffered);
    assert_eq!(
        [other.depth_bits, other.stencil_bits, other.alpha_bits, other.accumulation_bits],
        [0, 0, 8, 16]
    );
    // OpenGL 3.3 demands 4.
    assert!(other.samples >= 4 && other.samples == window.max_samples());

    let indexed = builder.samples(4).color_index(true).headless().unwrap().format();
    assert!(indexed.is_color_index && indexed.samples == 0);
}

#[test]
fn program_that_asks_for_nothing_gets_only_sizes_and_redraws() {
    let mut window = window();
    assert_eq!(events(&mut window), [Event::Resized(uvec2(SIDE, SIDE)), Event::Redraw]);
    window.set_position([5, 6]);
    window.hide();
    assert_eq!(events(&mut window), []);
    assert_eq!(window.position(), ivec2(5, 6));
    window.show();
    assert_eq!(events(&mut window), [Event::Redraw]);
}

#[test]
fn optional_events_tell_of_moves_and_of_hiding() {
    let mut window = settled();
    window.set_optional_events(OptionalEvents::MOVED | OptionalEvents::VISIBILITY);
    window.set_position([5, 6]);
    assert_eq!(events(&mut window), [Event::Moved(ivec2(5, 6))]);
    for put_away in [Window::hide, Window::iconify] {
        put_away(&mut window);
        window.request_redraw();
        assert_eq!(events(&mut window), [Event::Visibility(Visibility::Hidden)]);
        window.show();
        assert_eq!(events(&mut window), [Event::Visibility(Visibility::Visible), Event::Redraw]);
    }
}

#[test]
fn new_size_arrives_as_an_event_and_the_full_screen_gives_the_old_one_back() {
    let mut window = Window::builder([40, 30]).position([7, 8]).headless().unwrap();
    events(&mut window);
    window.set_size([0, 20]);
    assert_eq!(events(&mut window), [Event::Resized(uvec2(1, 20)), Event::Redraw]);

    let state = |window: &mut Window| {
        events(window);
        (window.is_full_screen(), window.position(), window.size())
    };
    window.set_full_screen(true);
    assert_eq!(state(&mut window), (true, IVec2::ZERO, uvec2(1920, 1080)));
    window.set_full_screen(false);
    assert_eq!(state(&mut window), (false, ivec2(7, 8), uvec2(1, 20)));
    assert_eq!((window.screen_size(), window.frame_size()), (uvec2(1920, 1080), IVec2::ZERO));
    assert_eq!(window.refresh_interval().as_micros(), 16_667);
}

#[test]
fn game_mode_fills_the_screen_and_keeps_the_size_of_its_picture() {
    let mut window = settled();
    let game = window.add_window(Window::builder([64, 48]).game_mode(true)).unwrap();
    window.set_size([10, 10]);
    assert_eq!(events_by_window(&mut window), [(game, Event::Resized(uvec2(64, 48))), (game, Event::Redraw)]);
    assert!(window.is_full_screen());
    window.close(game).unwrap();
    assert!(!window.is_full_screen());
}

#[test]
fn timers_arrive_by_their_times_and_then_in_the_order_in_which_they_were_set() {
    under_script("wait 10s", |mut window| {
        for (milliseconds, value) in [(3000, 1), (1000, 2), (1000, 3), (u64::MAX, 4)] {
            window.set_timer(Duration::from_millis(milliseconds), value);
        }
        let timed = iter::from_fn(|| Some((window.next_event()?, window.elapsed().as_secs())));
        let expected = [(Event::Timer(2), 1), (Event::Timer(3), 1), (Event::Timer(1), 3)];
        assert_eq!(timed.skip(2).collect::<Vec<_>>(), expected);
    });
}

#[test]
fn idle_events_come_when_nothing_else_is_due() {
    let mut window = settled();
    window.set_idle(true);
    window.request_redraw();
    let first: Vec<_> = iter::from_fn(|| window.next_event()).take(3).collect();
    assert_eq!(first, [Event::Redraw, Event::Idle, Event::Idle]);
    window.set_idle(false);
    assert_eq!(events(&mut window), []);
}

#[test]
fn swap_interval_of_three_gives_twenty_frames_in_a_second() {
    under_script("wait 2s", |mut window| {
        window.set_swap_interval(3);
        window.set_animating(true);
        let frames = events(&mut window).into_iter().filter(|&event| event == Event::Redraw).count();
        assert!((39..=43).contains(&frames), "{frames}");
    });
}

#[test]
fn polling_ends_each_round_without_waiting_for_a_timer() {
    let mut window = window();
    window.set_timer(Duration::from_secs(3600), 0);
    let polled = [(); 4].map(|()| window.poll_event());
    let [resized, redraw] =
        [Event::Resized(uvec2(SIDE, SIDE)), Event::Redraw].map(|it| Poll::Ready(Some(it)));
    assert_eq!(polled, [resized, redraw, Poll::Pending, Poll::Pending]);
}

#[test]
fn redraw_that_swaps_for_itself_is_not_swapped_again() {
    let lab = under_script("screenshot shown.png", |mut window| {
        await_event(&mut window, |event| event == Event::Redraw);
        paint(&mut window, Vec3::X);
        window.swap_buffers();
        paint(&mut window, Vec3::Y);
        events(&mut window);
    });
    let Some(lab) = lab else { return };
    assert_eq!(Picture::read_png(&lab.path("shown.png")).extent_of([255, 0, 0]), Some([0, 0, 200, 150]));
}

#[test]
fn menu_sends_the_value_of_a_nested_entry_and_can_be_replaced_and_detached() {
    under_script("menu Look > Colour > Green\nmenu Solid > Cube\nmenu New\nclick 5 5 right", |mut window| {
        let colors = Menu::new().entry("Red", 1).entry("Green", 2);
        let menu = Menu::new()
            .submenu("Solid", Menu::new().entry("Cube", 3))
            .submenu("Look", Menu::new().submenu("Colour", colors));
        assert_eq!(
            window.attach_menu(MouseButton::WheelUp, &menu).unwrap_err().kind(),
            ErrorKind::InvalidValue
        );
        window.attach_menu(MouseButton::Right, &menu).unwrap();
        await_event(&mut window, |event| event == Event::Redraw);
        assert_eq!([(); 2].map(|()| window.next_event()), [2, 3].map(|value| Some(Event::MenuChosen(value))));
        window.attach_menu(MouseButton::Right, &Menu::new().entry("New", 4)).unwrap();
        assert_eq!(window.next_event(), Some(Event::MenuChosen(4)));
        window.detach_menu(MouseButton::Right);
        await_event(&mut window, |event| matches!(event, Event::Button { button: MouseButton::Right, .. }));
        events(&mut window);
    });
}

#[test]
fn open_menu_follows_a_change_and_tells_when_it_opens_and_closes() {
    // Rows of this font are 29 + 6 pixels high, below 6 of padding. So 80 lies in the second.
    under_script("click 10 10 right\nclick 30 80", |mut window| {
        window.set_optional_events(OptionalEvents::MENU_STATUS | OptionalEvents::POINTER_INSIDE);
        let menu = Menu::new().entry("One", 1);
        window.attach_menu(MouseButton::Right, &menu).unwrap();
        await_event(&mut window, |event| event == Event::PointerInside(true));
        await_event(&mut window, |event| {
            matches!(event, Event::MenuStatus { is_open: true, position: IVec2 { x: 10, y: 10 }, .. })
        });
        let longer = menu.entry("Two", 2).entry("Three", 3).font(BitmapFont::TimesRoman24);
        window.attach_menu(MouseButton::Right, &longer).unwrap();
        let rest = events(&mut window);
        assert!(
            matches!(rest[..], [Event::MenuStatus { is_open: false, .. }, Event::MenuChosen(2)]),
            "{rest:?}"
        );
    });
}

#[test]
fn subwindows_are_stacked_in_their_parent_and_get_the_input_that_falls_on_them() {
    let script =
        "screenshot before.png\nclick 55 45\nscreenshot lowered.png\nclick 55 45\nscreenshot raised.png";
    let lab = under_script(script, |mut window| {
        let top = window.id();
        let [red, green] = [[20, 10], [50, 40]]
            .map(|position| window.add_subwindow(top, Window::builder([40, 40]).position(position)).unwrap());
        let mut clicks = Vec::new();
        while let Some(event) = window.next_event() {
            let id = window.id();
            match event {
                Event::Redraw => paint(&mut window, vec3((id == red).into(), (id == green).into(), 0.0)),
                Event::Button { is_pressed: false, position, .. } => {
                    clicks.push((id, position));
                    window.make_current(green).unwrap();
                    if id == green { window.lower() } else { window.raise() }
                }
                _ => {}
            }
        }
        assert_eq!(clicks, [(green, ivec2(5, 5)), (red, ivec2(35, 35))]);
    });
    let Some(lab) = lab else { return };
    // The two overlap in 10 by 10 pixels.
    for (file, count) in [("before.png", 1600), ("lowered.png", 1500), ("raised.png", 1600)] {
        let picture = Picture::read_png(&lab.path(file));
        assert_eq!(picture.extent_of([255, 0, 0]), Some([20, 10, 40, 40]));
        assert_eq!(picture.places(|pixel| pixel == [0, 255, 0]).len(), count, "{file}");
    }
}

#[test]
fn closing_a_window_closes_its_subwindows_and_their_names_are_refused() {
    let mut window = settled();
    let first = window.id();
    let outer = window.add_subwindow(first, Window::builder([8, 8])).unwrap();
    let inner = window.add_subwindow(outer, Window::builder([4, 4])).unwrap();
    window.set_animating(true);
    assert_eq!((window.id(), window.parent()), (inner, Some(outer)));
    window.make_current(first).unwrap();
    assert_eq!((window.parent(), window.children()), (None, vec![outer]));

    await_event(&mut window, |event| event == Event::Resized(uvec2(4, 4)));
    window.close(outer).unwrap();
    assert_eq!((window.id(), window.children(), events(&mut window)), (first, vec![], vec![]));
    for unknown in [inner, settled().id()] {
        assert_eq!(window.make_current(unknown).unwrap_err().kind(), ErrorKind::InvalidValue);
        assert_eq!(window.close(unknown).unwrap_err().kind(), ErrorKind::InvalidValue);
        assert!(window.add_subwindow(unknown, Window::builder([4, 4])).is_err());
        assert!(window.add_window(Window::builder([4, 4]).share_context(unknown)).is_err());
    }
    assert_eq!(window.close(first).unwrap_err().kind(), ErrorKind::InvalidOperation);
}

#[test]
fn further_window_has_its_own_picture_and_shares_state_only_if_it_asks_to() {
    let mut window = window();
    let first = window.id();
    paint(&mut window, Vec3::X);
    window.gl().clear_color(Vec3::Y);
    let builder = Window::builder([SIDE; 2]);
    for (builder, expected) in [(builder.clone(), BLACK), (builder.share_context(first), GREEN)] {
        let id = window.add_window(builder).unwrap();
        window.gl().clear(Buffers::COLOR);
        assert_eq!(centre(window.gl()), expected);
        window.close(id).unwrap();
    }
    assert_eq!(centre(window.gl()), RED);
}

#[test]
fn each_window_of_a_shared_context_keeps_its_own_accumulation_buffer() -> Result {
    let builder = Window::builder([SIDE; 2]).accumulation(true);
    let mut window = builder.clone().headless().unwrap();
    let first = window.id();
    let second = window.add_window(builder.share_context(first)).unwrap();
    for (id, color) in [(first, Vec3::X), (second, Vec3::Y)] {
        window.make_current(id)?;
        paint(&mut window, color);
        window.gl().accum_load(1.0)?;
    }
    for (id, expected) in [(first, RED), (second, GREEN)] {
        window.make_current(id)?;
        paint(&mut window, Vec3::Z);
        window.gl().accum_return(1.0)?;
        assert_eq!(centre(window.gl()), expected);
    }
    Ok(())
}

#[test]
fn query_of_a_shared_context_is_known_in_both_windows_and_outlives_one() -> Result {
    let mut window = window();
    let (first, query) = (window.id(), window.gl().create_query()?);
    window.gl().with_query(query, |gl| fill(gl, Vec3::X))?;
    let second = window.add_subwindow(first, Window::builder([4, 4]).share_context(first)).unwrap();
    assert_eq!(window.gl().query_result(query)?, SIDE * SIDE);
    window.gl().with_query(query, |gl| fill(gl, Vec3::X))?;
    window.close(second)?;
    assert_eq!(window.gl().query_result(query)?, 16);
    Ok(())
}

#[test]
fn windows_of_different_modes_cannot_share_a_context() {
    let usual = Window::builder([SIDE; 2]);
    let modes = [
        (usual.clone().double_buffered(false), "single-buffered"),
        (usual.clone().color_index(true), "colour-index"),
    ];
    for (other, cause) in modes {
        for (first, second) in [(&usual, &other), (&other, &usual)] {
            let mut window = first.clone().headless().unwrap();
            let id = window.id();
            let sharing = second.clone().share_context(id);
            for refused in [window.add_window(sharing.clone()), window.add_subwindow(id, sharing)] {
                assert!(refused.unwrap_err().to_string().contains(cause));
            }
            assert_eq!((window.id(), window.children()), (id, vec![]));
        }
    }
}

#[test]
fn window_replaces_a_context_that_was_swapped_in_and_draws_only_into_itself() {
    for has_subwindow in [false, true] {
        let (mut one, mut other) = (settled(), settled());
        if has_subwindow {
            one.add_subwindow(one.id(), Window::builder([SIDE; 2])).unwrap();
        }
        paint(&mut other, Vec3::Y);
        other.gl().finish();
        mem::swap(one.gl(), other.gl());
        paint(&mut one, Vec3::X);
        assert_eq!([centre(one.gl()), centre(other.gl())], [RED, GREEN]);

        mem::swap(one.gl(), other.gl());
        one.set_size([9, 9]);
        events(&mut one);
        assert_eq!([one.gl().size(), other.gl().size()], [uvec2(9, 9), uvec2(SIDE, SIDE)]);
    }
}

#[test]
fn query_exists_from_its_creation_to_its_deletion() -> Result {
    let mut window = window();
    let gl = window.gl();
    let query = gl.create_query()?;
    assert!(gl.is_query(query) && gl.query_result(query).is_err());
    gl.delete_query(query);
    assert_eq!(gl.with_query(query, |_| Ok(())).unwrap_err().kind(), ErrorKind::InvalidOperation);
    assert!(!gl.is_query(query));
    Ok(())
}

#[test]
fn query_of_another_context_or_a_deleted_one_names_no_later_query() -> Result {
    let (mut one, mut other) = (window(), window());
    let (foreign, gl) = (other.gl().create_query()?, one.gl());
    let deleted = gl.create_query()?;
    gl.delete_query(deleted);
    let own = gl.create_query()?;
    gl.with_query(own, |gl| fill(gl, Vec3::X))?;
    for unknown in [foreign, deleted] {
        assert!(!gl.is_query(unknown) && gl.query_result(unknown).is_err());
        assert!(gl.with_query(unknown, |_| Ok(())).is_err());
        gl.delete_query(unknown);
    }
    assert_eq!(gl.query_result(own)?, SIDE * SIDE);
    Ok(())
}

#[test]
fn refused_query_leaves_nothing_in_the_open_list() -> Result {
    let mut window = window();
    let gl = window.gl();
    let (query, list) = (gl.create_query()?, gl.create_lists(1)?[0]);
    gl.with_query(query, |gl| {
        gl.define_list(list, ListMode::CompileAndExecute, |gl| {
            assert!(gl.with_query(query, |_| Ok(())).is_err());
            Ok(())
        })
    })?;
    gl.call_list(list)?;
    assert_eq!(gl.active_query(), None);
    Ok(())
}

#[test]
fn program_fails_if_a_line_of_its_script_has_failed() {
    if is_child() {
        return drop(events(&mut Window::open("", [8, 8]).unwrap()));
    }
    let lab = Lab::new();
    fs::write(lab.path("script"), "window 9").unwrap();
    let finished = start_child(&lab, &[("GLASSIC_HEADLESS", "1"), ("GLASSIC_INPUT", "script")]).wait();
    assert!(finished.stdout.contains(" 1 passed") && finished.stderr.contains("there is no window 9"));
    assert_eq!(finished.code(), Some(1));
}

/// Returns what the child printed on standard error. Its screenshot has to be red, and 40 by 30.
fn record_child(lab: &Lab) -> String {
    fs::write(lab.path("script"), "wait 1s").unwrap();
    let settings = [
        ("GLASSIC_HEADLESS", "1"),
        ("GLASSIC_SCREENSHOT", "shown.png"),
        ("GLASSIC_RECORD", "shown.gif"),
        ("GLASSIC_INPUT", "script"),
    ];
    let finished = start_child(lab, &settings).wait().succeeded();
    assert_eq!(Picture::read_png(&lab.path("shown.png")).extent_of([255, 0, 0]), Some([0, 0, 40, 30]));
    // A GIF has its width and its height after six bytes of signature.
    assert_eq!(fs::read(lab.path("shown.gif")).unwrap()[6..10], [40, 0, 30, 0]);
    finished.stderr
}

fn show(window: &mut Window, color: Vec3) {
    while let Some(event) = window.next_event() {
        if event == Event::Redraw {
            paint(window, color);
        }
    }
}

#[test]
fn headless_windows_beside_the_main_one_leave_its_pictures_and_its_script_alone() {
    if is_child() {
        show(&mut window(), Vec3::Y);
        let mut older = window();
        let mut main = Window::open("", [40, 30]).unwrap();
        drop(window());
        show(&mut main, Vec3::X);
        show(&mut older, Vec3::Y);
        drop(main);
        return show(&mut window(), Vec3::Y);
    }
    assert!(!record_child(&Lab::new()).contains("warning"));
}

#[test]
fn oldest_headless_window_is_saved_if_the_program_opens_no_other() {
    if is_child() {
        let mut oldest = Window::headless([40, 30]).unwrap();
        show(&mut window(), Vec3::Y);
        return show(&mut oldest, Vec3::X);
    }
    assert_eq!(record_child(&Lab::new()).matches("recorded").count(), 1);
}

#[test]
fn extreme_sizes_and_places_are_refused_or_harmless() {
    assert!(Window::builder(UVec2::MAX).headless().is_err());
    let mut window = settled();
    assert!(window.add_subwindow(window.id(), Window::builder(UVec2::MAX)).is_err());
    for position in [IVec2::MAX, IVec2::MAX, IVec2::MIN, IVec2::MIN, IVec2::MIN] {
        window.add_subwindow(window.id(), Window::builder([9, 9]).position(position)).unwrap();
        window.warp_pointer(position);
        events(&mut window);
        assert_eq!((window.position(), window.size()), (position, uvec2(9, 9)));
    }
}

#[test]
fn color_map_starts_as_in_glut_and_recolours_what_is_drawn() {
    let lab = under_script("screenshot shown.png", |mut window| {
        assert_eq!(window.colors(), []);
        assert_eq!(window.set_colors(0, &[Vec3::X]).unwrap_err().kind(), ErrorKind::InvalidOperation);
        window.add_subwindow(window.id(), Window::builder([40, 30]).color_index(true)).unwrap();
        let colors = window.colors();
        assert_eq!((colors.len(), colors[3], colors[51]), (256, vec3(1.0, 1.0, 0.0), Vec3::splat(0.2)));
        assert_eq!(window.set_colors(255, &[Vec3::X; 2]).unwrap_err().kind(), ErrorKind::InvalidValue);
        window.set_colors(254, &[Vec3::X, Vec3::Y]).unwrap();
        assert_eq!(window.colors()[254..], [Vec3::X, Vec3::Y]);
        // Every pixel of a new window holds index 0.
        window.set_colors(0, &[Vec3::Z]).unwrap();
        events(&mut window);
    });
    let Some(lab) = lab else { return };
    assert_eq!(Picture::read_png(&lab.path("shown.png")).extent_of([0, 0, 255]), Some([0, 0, 40, 30]));
}

#[test]
fn join_dots_put_a_point_on_each_vertex_of_a_stroke_character() {
    let [plain, dotted] = [false, true].map(|has_join_dots| {
        let mut window = window();
        let gl = window.gl();
        gl.point_size(5.0).unwrap();
        gl.load_matrix(Mat4::from_translation(vec3(-0.5, -0.5, 0.0)) * Mat4::from_scale(Vec3::splat(0.01)));
        gl.stroke_character(StrokeFont::Roman, 'I', has_join_dots);
        everything(gl).into_iter().filter(|&pixel| pixel != BLACK).count()
    });
    // The letter is one line of 16 pixels. Each of its two dots has 25, and covers 2 or 3 of those.
    assert!((15..=17).contains(&plain) && (44..=46).contains(&(dotted - plain)), "{plain} {dotted}");
}

#[test]
fn real_window_moves_the_pointer_and_takes_a_cursor_and_any_title() {
    let program = |mut window: Window| {
        assert_eq!((window.position(), window.cursor()), (ivec2(30, 20), None));
        window.set_cursor(Cursor::Hidden);
        assert_eq!(window.cursor(), Some(Cursor::Hidden));
        window.warp_pointer([50, 40]);
        await_event(&mut window, |event| {
            matches!(event, Event::Motion { position: IVec2 { x: 50, y: 40 }, .. })
        });
        window.set_title("with\0zero");
        await_event(&mut window, |event| matches!(event, Event::Button { .. }));
    };
    on_screen(false, program, |lab, _| {
        lab.window("with zero");
        assert!(eventually(|| lab.screen().cursor().is_empty().then_some(())).is_some());
        lab.screen().xdotool("click 1");
    });
}

#[test]
fn held_key_stops_repeating_when_the_program_asks() {
    let program = |mut window: Window| {
        await_event(&mut window, |event| matches!(event, Event::Motion { .. }));
        println!("\nready");
        await_event(&mut window, |it| {
            matches!(it, Event::Key { key: Key::Character('a'), is_repeat: true, .. })
        });
        let is_silent = |window: &mut Window| {
            window.set_timer(Duration::from_millis(400), 0);
            window.next_event() == Some(Event::Timer(0))
        };
        window.ignore_key_repeat(true);
        assert!(is_silent(&mut window));

        // The pointer is over this subwindow, which has asked for nothing.
        window.add_subwindow(window.id(), Window::builder([50, 50])).unwrap();
        await_event(&mut window, |event| event == Event::Redraw);
        await_event(&mut window, |event| matches!(event, Event::Key { is_repeat: true, .. }));
        window.set_key_repeat(false);
        assert!(is_silent(&mut window));
    };
    on_screen(false, program, |lab, child| {
        lab.window("rust").xdotool("mousemove --window WINDOW 10 10");
        child.await_line("ready");
        lab.screen().xdotool("keydown a");
    });
}

#[test]
fn request_to_close_is_an_event_if_the_program_asks_and_otherwise_ends_the_events() {
    let program = |mut window: Window| {
        let title_height = window.frame_size().y;
        window.add_window(Window::builder([50, 50]).borderless(true).position([400, 400])).unwrap();
        assert!(title_height > 0 && window.frame_size() == IVec2::ZERO);
        window.close(window.id()).unwrap();
        window.set_optional_events(OptionalEvents::CLOSE_REQUESTED);
        println!("\nready");
        await_event(&mut window, |event| event == Event::CloseRequested);
        window.set_optional_events(OptionalEvents::empty());
        println!("asked");
        assert!(!events(&mut window).contains(&Event::CloseRequested));
    };
    on_screen(true, program, |lab, child| {
        for line in ["ready", "asked"] {
            child.await_line(line);
            lab.window("rust").xdotool("windowactivate --sync WINDOW key alt+F4");
        }
    });
}
