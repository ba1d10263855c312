//! The window of `--inspect`. It draws through glassic's own API, and egui lays out its controls.
//!
//! It runs in a process of its own and gets scenes through a socket, so it answers while the program is paused.

mod connection;
mod egui_bridge;
mod orbit;
mod panels;
mod selection;
mod views;

use std::time::Duration;

use glassic::{Buffers, Context, Event, for_command};

use self::connection::Connection;
use self::egui_bridge::Bridge;
use self::selection::Selection;
use self::views::{Space, View};
use crate::base::failure::Failure;

const SIZE: [u32; 2] = [1100, 680];
/// How long the loop waits for a scene before it looks for input again.
const POLL_INTERVAL: Duration = Duration::from_millis(25);

struct Inspector {
    connection: Connection,
    is_paused: bool,
    selection: Selection,
    views: [View; 2],
}

/// Returns when the program ends, or the user closes the window.
pub fn inspect(beside: &[i32]) -> Result<(), Failure> {
    let connection = Connection::on_standard_input()?;
    let mut window = for_command::open_beside("glassic inspector", SIZE.into(), beside.try_into().ok())
        .map_err(|error| {
            Failure::new(format!("the inspector has no window: {error}"), "the program runs on without it")
        })?;
    window.set_animating(true);
    let views = [Space::World, Space::Device].map(View::new);
    let mut inspector = Inspector { connection, is_paused: false, selection: Selection::default(), views };
    let mut bridge = Bridge::default();
    while let Some(event) = window.next_event() {
        if event != Event::Redraw {
            bridge.take(event);
            continue;
        }
        let timeout = if bridge.needs_frame() { Duration::ZERO } else { POLL_INTERVAL };
        let Some(has_news) = inspector.connection.receive(timeout) else { break };
        if has_news || bridge.needs_frame() {
            (inspector.draw(&mut bridge, window.gl())).map_err(|error| {
                Failure::new(format!("the inspector cannot draw: {error}"), "please report this")
            })?;
        }
    }
    Ok(())
}

impl Inspector {
    fn draw(&mut self, bridge: &mut Bridge, gl: &mut Context) -> glassic::Result {
        let controls = bridge.run(gl.size(), |ui| panels::show(ui, self));
        gl.clear_color(views::BACKGROUND);
        gl.clear(Buffers::COLOR | Buffers::DEPTH);
        if let Some(focus) = self.selection.focus(&self.connection.scenes) {
            self.views.iter().try_for_each(|view| view.draw(gl, &focus))?;
        }
        bridge.paint(gl, controls)
    }
}
