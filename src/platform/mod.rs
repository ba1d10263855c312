//! Windows, processes and clocks.

pub mod clock;
pub mod process;
pub mod whole_file;
pub mod window;
