//! The functions that the page supplies. `web/page/imports.js` has their other side.

use std::ffi::c_int;

/// What can end a wait before its time is over. The order is that of `WAKERS` in `turns.js`.
#[repr(u32)]
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Waker {
    Nothing,
    /// Something has happened to a window.
    Event,
    /// The user has typed into the console.
    Input,
    /// The browser has shown the pictures that it was given, and has done its other work.
    Paint,
}

/// An event as the page writes it. `window::events` says what the fields mean.
#[repr(C)]
#[derive(Default)]
pub struct RawEvent {
    pub window: u32,
    pub kind: u32,
    pub modifiers: u32,
    pub detail: u32,
    pub x: f32,
    pub y: f32,
    /// The name of a key, filled up with zeros.
    pub key: [u8; 16],
}

// SAFETY: the page's functions have these types. Each touches only the memory that its references and lengths name.
unsafe extern "C" {
    /// Whether the browser can suspend the program, which [`glassic_wait`] needs.
    pub safe fn glassic_can_suspend() -> bool;
    pub safe fn glassic_wait(milliseconds: f64, waker: Waker);
    /// Has the page call `next_turn` after such a wait.
    pub safe fn glassic_call_after(milliseconds: f64, waker: Waker, next_turn: extern "C-unwind" fn());
    /// Tells the page that the trap which follows is no crash.
    pub safe fn glassic_expect_trap();
    pub safe fn glassic_exit(status: c_int);

    /// Whether reading from the file would have to wait for the user.
    pub safe fn glassic_would_block(descriptor: c_int) -> bool;
    /// How many bytes could be read from the file now, or -1 if it is not the console.
    pub safe fn glassic_bytes_typed(descriptor: c_int) -> c_int;
    /// Whether the user has ended standard input.
    pub safe fn glassic_has_input_ended() -> bool;

    /// Returns a new context's number, or 0.
    pub safe fn glassic_create_context(is_shown: bool) -> u32;
    pub safe fn glassic_make_current(context: u32);
    pub safe fn glassic_delete_context(context: u32);
    pub safe fn glassic_screen_size(size: &mut [u32; 2]);
    pub safe fn glassic_open_window(window: u32, width: u32, height: u32, is_stretched: bool);
    fn glassic_ask(
        window: u32,
        name: *const u8,
        name_length: usize,
        text: *const u8,
        length: usize,
        x: i32,
        y: i32,
    );
    /// Whether the browser has yet to show the window's last picture.
    pub safe fn glassic_is_unpainted(window: u32) -> bool;
    /// Makes the context's own framebuffer ready for a picture of the window. Returns whether the window exists.
    pub safe fn glassic_begin_picture(window: u32, width: u32, height: u32) -> bool;
    pub safe fn glassic_end_picture(window: u32);
    pub safe fn glassic_next_event(event: &mut RawEvent) -> bool;

    /// Fills in the places of the calls that are under way, from the innermost out, and returns their number.
    pub safe fn glassic_stack(addresses: &mut [usize; MAX_STACK_DEPTH]) -> usize;
    /// Returns the line of the user's source at an address, or 0. `file` is filled up with zeros.
    pub safe fn glassic_source_line(address: usize, file: &mut [u8; MAX_NAME_BYTES]) -> u32;
    pub safe fn glassic_adapt(function: *const (), arguments: usize) -> *const ();

    pub safe fn emscripten_get_now() -> f64;
}

pub const MAX_STACK_DEPTH: usize = 80;
pub const MAX_NAME_BYTES: usize = 256;

/// Makes the request that `name` stands for in `windows.js`.
pub fn ask(window: u32, name: &str, text: &str, [x, y]: [i32; 2]) {
    // SAFETY: the page only reads the two texts, which come with their lengths.
    unsafe { glassic_ask(window, name.as_ptr(), name.len(), text.as_ptr(), text.len(), x, y) }
}

/// The text in a field that is filled up with zeros.
pub fn text_of(field: &[u8]) -> &str {
    str::from_utf8(field).unwrap_or_default().trim_end_matches('\0')
}
