//! The process on Linux with glibc: signals, exits, children, stacks and the program's own clocks.
//!
//! Invariant: code that runs in a signal handler allocates nothing and takes no lock.

mod channel;
pub mod descendants;
pub mod exits;
pub mod malloc;
mod nameless_file;
mod overrun;
mod resources;
pub mod signals;
mod standard_streams;
#[cfg(feature = "cli")]
mod supervisor;
mod thread_number;
mod time_functions;
mod unwinder;

pub use super::linker::debug_info::{ends_in_our_call, remember_first_folder, source_line_at};
pub use super::linker::modules::{are_we_the_program, own_file};
pub use channel::{Channel, spawn_with_channel};
pub use exits::fail_at_exit;
pub use nameless_file::{create_nameless, give_name};
pub use overrun::{Overrun, overrun_in};
pub use resources::{file_size_limit, processor_time};
pub use signals::BlockedSignals;
pub use standard_streams::{exit_at_once, flush_output, has_input_ended, is_input_empty, is_reading_input};
#[cfg(feature = "cli")]
pub use supervisor::supervise;
pub use thread_number::thread_number;
pub use time_functions::give_program_the_clock;
pub use unwinder::{is_in_signal_handler, walk_stack};

/// The exit status after a timeout, which is that of the `timeout` command.
pub const TIMED_OUT: i32 = 124;
