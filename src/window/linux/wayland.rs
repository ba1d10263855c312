//! What GLUT needs of Wayland and winit leaves out, over a short connection of our own.
//!
//! A program asks for the screen's size before it has a window, and winit knows a fractional scale only
//! of windows. The connection also tells whether the compositor exists: winit can try just once.

use std::env;
use std::io::{self, BufReader, Read, Write};
use std::os::unix::net::UnixStream;
use std::path::PathBuf;
use std::time::Duration;

use glam::UVec2;

use crate::window::scale::Monitor;

const PATIENCE: Duration = Duration::from_secs(2);

// The objects. A client numbers them in the order in which it makes them.
const DISPLAY: u32 = 1;
const REGISTRY: u32 = 2;
const END_OF_GLOBALS: u32 = 3;
const OUTPUT: u32 = 4;
const OUTPUT_MANAGER: u32 = 5;
const LOGICAL_OUTPUT: u32 = 6;
const END_OF_OUTPUT: u32 = 7;

// Requests.
const SYNC: u16 = 0;
const GET_REGISTRY: u16 = 1;
const BIND: u16 = 0;
const GET_XDG_OUTPUT: u16 = 1;

// Events.
const GLOBAL: u16 = 0;
const MODE: u16 = 1;
const SCALE: u16 = 3;
const LOGICAL_SIZE: u16 = 1;

const CURRENT_MODE: u32 = 1;

pub struct Compositor(BufReader<UnixStream>);

/// The object that sent it, its number, and its arguments.
type Event = (u32, u16, Vec<u32>);

impl Compositor {
    /// Connects to the one that `WAYLAND_DISPLAY` names.
    pub fn connect() -> io::Result<Self> {
        let variable = |name| PathBuf::from(env::var_os(name).unwrap_or_default());
        let socket = UnixStream::connect(variable("XDG_RUNTIME_DIR").join(variable("WAYLAND_DISPLAY")))?;
        socket.set_read_timeout(Some(PATIENCE))?;
        Ok(Self(BufReader::new(socket)))
    }

    /// Its first monitor, if it tells the logical size, and whether it is weston.
    pub fn describe(mut self) -> Option<(Option<Monitor>, bool)> {
        self.send(DISPLAY, GET_REGISTRY, &[REGISTRY])?;
        let globals = self.events_until(END_OF_GLOBALS)?;
        let is_westons = |(_, _, arguments): &Event| {
            arguments.get(2..).is_some_and(|name| bytemuck::cast_slice(name).starts_with(b"weston_"))
        };
        Some((self.first_monitor(&globals), globals.iter().any(is_westons)))
    }

    fn first_monitor(&mut self, globals: &[Event]) -> Option<Monitor> {
        let name_of = |interface: &str| {
            globals.iter().find_map(|(object, event, arguments)| {
                let (&name, rest) = arguments.split_first()?;
                ((*object, *event) == (REGISTRY, GLOBAL) && rest.starts_with(&encoded(interface)))
                    .then_some(name)
            })
        };
        for (interface, version, object) in
            [("wl_output", 2, OUTPUT), ("zxdg_output_manager_v1", 1, OUTPUT_MANAGER)]
        {
            self.send(
                REGISTRY,
                BIND,
                &[&[name_of(interface)?], &*encoded(interface), &[version, object]].concat(),
            )?;
        }
        self.send(OUTPUT_MANAGER, GET_XDG_OUTPUT, &[LOGICAL_OUTPUT, OUTPUT])?;
        let (mut mode, mut logical, mut factor) = (UVec2::ZERO, UVec2::ZERO, 1);
        for (object, event, arguments) in self.events_until(END_OF_OUTPUT)? {
            match (object, event, &*arguments) {
                (OUTPUT, MODE, &[flags, width, height, _]) if flags & CURRENT_MODE != 0 => {
                    mode = UVec2::new(width, height)
                }
                (OUTPUT, SCALE, &[whole]) => factor = whole.max(1),
                (LOGICAL_OUTPUT, LOGICAL_SIZE, &[width, height]) => logical = UVec2::new(width, height),
                _ => {}
            }
        }
        let has_fractions =
            ["wp_fractional_scale_manager_v1", "wp_viewporter"].iter().all(|it| name_of(it).is_some());
        (mode.min(logical).min_element() > 0)
            .then(|| Monitor::of_wayland(mode, logical, factor, has_fractions))
    }

    fn send(&mut self, object: u32, request: u16, arguments: &[u32]) -> Option<()> {
        let header = [object, (8 + size_of_val(arguments) as u32) << 16 | u32::from(request)];
        self.0.get_mut().write_all(bytemuck::cast_slice(&[&header, arguments].concat())).ok()
    }

    /// The answers to all that has been sent. `callback` is made to mark their end.
    fn events_until(&mut self, callback: u32) -> Option<Vec<Event>> {
        self.send(DISPLAY, SYNC, &[callback])?;
        let mut events = Vec::new();
        loop {
            let mut header = [0_u32; 2];
            self.0.read_exact(bytemuck::cast_slice_mut(&mut header)).ok()?;
            let mut arguments = vec![0; (header[1] as usize >> 16).checked_sub(8)? / 4];
            self.0.read_exact(bytemuck::cast_slice_mut(&mut arguments)).ok()?;
            if header[0] == callback {
                return Some(events);
            }
            events.push((header[0], header[1] as u16, arguments));
        }
    }
}

/// A string as the protocol has it: its length with the final zero, and then its bytes, padded to whole words.
fn encoded(text: &str) -> Vec<u32> {
    let mut words = vec![0; 2 + text.len() / 4];
    words[0] = text.len() as u32 + 1;
    bytemuck::cast_slice_mut(&mut words[1..])[..text.len()].copy_from_slice(text.as_bytes());
    words
}
