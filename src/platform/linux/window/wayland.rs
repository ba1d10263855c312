//! What GLUT needs of Wayland and winit leaves out, over a short connection of our own.
//!
//! A program asks for the screen's size before it has a window, and winit knows a fractional scale only
//! of windows. The connection also tells whether the compositor exists: winit can try just once.

use std::os::unix::net::UnixStream;
use std::path::PathBuf;
use std::{env, io};

use glam::{IVec2, UVec2};
use wayland_client::globals::{GlobalList, GlobalListContents, registry_queue_init};
use wayland_client::protocol::wl_output::{self, Mode, WlOutput};
use wayland_client::protocol::wl_registry::{self, WlRegistry};
use wayland_client::{Connection, Dispatch, EventQueue, QueueHandle, WEnum, delegate_noop};
use wayland_protocols::xdg::xdg_output::zv1::client::zxdg_output_manager_v1::ZxdgOutputManagerV1;
use wayland_protocols::xdg::xdg_output::zv1::client::zxdg_output_v1::{self, ZxdgOutputV1};

use crate::platform::window::desktop::scale::{Monitor, Scale};

pub struct Compositor(UnixStream);

/// What the compositor says of a monitor.
#[derive(Default)]
struct Output {
    mode: IVec2,
    logical_size: IVec2,
    whole_scale: i32,
}

impl Compositor {
    /// Connects to the one that `WAYLAND_DISPLAY` names. A socket in `WAYLAND_SOCKET` is left for winit.
    pub fn connect() -> io::Result<Self> {
        let variable = |name| PathBuf::from(env::var_os(name).unwrap_or_default());
        UnixStream::connect(variable("XDG_RUNTIME_DIR").join(variable("WAYLAND_DISPLAY"))).map(Self)
    }

    /// The compositor's first monitor, if it tells the logical size, and whether the compositor is weston.
    pub fn describe(self) -> Option<(Option<Monitor>, bool)> {
        let (globals, mut queue) = registry_queue_init(&Connection::from_socket(self.0).ok()?).ok()?;
        Some((first_monitor(&globals, &mut queue), offers(&globals, "weston_")))
    }
}

fn first_monitor(globals: &GlobalList, queue: &mut EventQueue<Output>) -> Option<Monitor> {
    let handle = queue.handle();
    let manager: ZxdgOutputManagerV1 = globals.bind(&handle, 1..=1, ()).ok()?;
    manager.get_xdg_output(&globals.bind(&handle, 2..=2, ()).ok()?, &handle, ());
    let mut output = Output::default();
    queue.roundtrip(&mut output).ok()?;
    let sizes = [output.mode, output.logical_size]
        .map(|size| UVec2::try_from(size).ok().filter(|it| it.min_element() > 0));
    let has_fractions = offers(globals, "wp_fractional_scale_manager_v1") && offers(globals, "wp_viewporter");
    Some(monitor(sizes[0]?, sizes[1]?, output.whole_scale.max(1) as u32, has_fractions))
}

/// `mode` is in pixels and not rotated, and `whole_factor` is the true one rounded up.
fn monitor(mode: UVec2, logical: UVec2, whole_factor: u32, has_fractions: bool) -> Monitor {
    let ratio = f64::from(mode.max_element()) / f64::from(logical.max_element());
    // GNOME without fractional scaling gives the size in pixels as the logical one.
    let is_in_pixels = ratio == 1.0;
    let factor = match has_fractions && !is_in_pixels {
        // The protocol counts in 120ths.
        true => (ratio * 120.0).round() / 120.0,
        false => whole_factor.into(),
    };
    let units = if is_in_pixels { logical / whole_factor } else { logical };
    Monitor { units, scale: Scale { factor, is_logical: true }, has_fractions }
}

/// Whether the name of some interface starts so.
fn offers(globals: &GlobalList, start: &str) -> bool {
    globals.contents().with_list(|list| list.iter().any(|global| global.interface.starts_with(start)))
}

impl Dispatch<WlOutput, ()> for Output {
    fn event(
        output: &mut Self,
        _: &WlOutput,
        event: wl_output::Event,
        _: &(),
        _: &Connection,
        _: &QueueHandle<Self>,
    ) {
        match event {
            wl_output::Event::Mode { flags: WEnum::Value(flags), width, height, .. }
                if flags.contains(Mode::Current) =>
            {
                output.mode = IVec2::new(width, height);
            }
            wl_output::Event::Scale { factor } => output.whole_scale = factor,
            _ => {}
        }
    }
}

impl Dispatch<ZxdgOutputV1, ()> for Output {
    fn event(
        output: &mut Self,
        _: &ZxdgOutputV1,
        event: zxdg_output_v1::Event,
        _: &(),
        _: &Connection,
        _: &QueueHandle<Self>,
    ) {
        if let zxdg_output_v1::Event::LogicalSize { width, height } = event {
            output.logical_size = IVec2::new(width, height);
        }
    }
}

/// Globals that come or go later are of no interest.
impl Dispatch<WlRegistry, GlobalListContents> for Output {
    fn event(
        _: &mut Self,
        _: &WlRegistry,
        _: wl_registry::Event,
        _: &GlobalListContents,
        _: &Connection,
        _: &QueueHandle<Self>,
    ) {
    }
}

delegate_noop!(Output: ZxdgOutputManagerV1);

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_screen_is_as_large_as_a_window_that_fills_it() {
        for (logical, whole_factor, has_fractions, size) in [
            ([1920, 1080], 1, true, [1920, 1080]),
            ([1536, 864], 2, true, [1920, 1080]),
            ([1280, 720], 2, true, [1920, 1080]),
            ([960, 540], 2, true, [960, 540]),
            ([720, 1280], 2, true, [1080, 1920]),
            ([1920, 1080], 2, true, [960, 540]),
            // Such a compositor has windows drawn at 200%, and shrinks them.
            ([1536, 864], 2, false, [1536, 864]),
        ] {
            let monitor = monitor([1920, 1080].into(), logical.into(), whole_factor, has_fractions);
            assert_eq!(monitor.size(), size.into(), "{logical:?}");
        }
    }
}
