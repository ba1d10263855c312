//! Several contexts, sharing and threads. `programs/contexts.c` has the cases.

use crate::bench::{Bench, built};

macro_rules! like_mesa {
    ($($test:ident: $mode:literal,)*) => {$(
        #[test]
        fn $test() {
            Bench::new().assert_like_mesa(&[&built("contexts"), $mode]);
        }
    )*};
}

like_mesa! {
    contexts_have_their_own_state_and_lists: "separate",
    lists_buffers_and_textures_are_shared_and_outlive_their_maker: "shared",
    threads_draw_at_once_each_with_its_own_context: "threads",
    a_context_takes_its_state_to_another_thread: "moving",
    a_destroyed_context_works_until_it_is_released: "destroyed",
    a_legacy_and_a_core_context_take_turns: "mixed",
    a_very_simple_fragment_shader_gives_the_right_colour: "simple",
    a_destroyed_context_leaves_nothing_behind_in_its_share_group: "replaced",
}

/// Mesa itself crashes here, as its own handlers have run by then.
#[test]
fn exit_handlers_may_draw_and_destroy_the_context() {
    let bench = Bench::new();
    let output = bench.finish(&mut bench.exec(&[], &[&built("contexts"), "exiting"])).clean_output();
    assert_eq!(output, "before the exit: 255 255 255, error 0\nhandler ran\n");
}

/// Here too.
#[test]
fn an_exit_handler_may_release_a_context_that_has_drawing_queued() {
    let bench = Bench::new();
    let output = bench.finish(&mut bench.exec(&[], &[&built("contexts"), "releasing"])).clean_output();
    assert_eq!(output, "before the exit: 255 255 255, error 0\nreleased\n");
}

#[test]
fn calls_that_cannot_work_say_so_once_and_do_no_harm() {
    let bench = Bench::new();
    let run = bench.finish(&mut bench.exec(&[], &[&built("contexts"), "unimplemented"])).succeeded();
    assert_eq!(run.stdout, "0\nafterwards: 255 255 255, error 0\n");
    let warnings: Vec<_> =
        run.stderr.lines().filter_map(|line| line.strip_prefix("glassic: warning: ")).collect();
    let expected = [
        "glEnd was called with no GL context",
        "glDispatchCompute is not implemented",
        "glCreateShaderProgramv is not implemented",
        "glXUseXFont could not read the font",
    ];
    assert_eq!(warnings.len(), expected.len(), "{}", run.stderr);
    warnings
        .iter()
        .zip(expected)
        .for_each(|(warning, start)| assert!(warning.starts_with(start), "{warning}"));
}

#[test]
fn threads_make_and_delete_shared_images_while_another_draws() {
    Bench::new().assert_like_mesa(&[&built("shared_images")]);
}
