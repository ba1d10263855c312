//! What the topics share: building and running C programs, and comparing what they print and draw.

mod browser;
mod case_file;
mod driver;
mod lab;
mod misses;
mod outcome;
mod picture;
mod process;
mod puppet;
mod screen;
mod text;
mod weston;

pub use case_file::{
    case_fault, case_files, case_names, compare_cases, compare_cases_in, is_refused_by_driver,
};
pub use driver::{DRIVERS, Driver, Variables};
pub use lab::{Lab, Program, ROOT, Side};
pub use misses::misses_of;
pub use outcome::{Faults, Outcome, is_selected, seeds_or};
pub use picture::{Picture, Rule};
pub use process::{Finished, Running, eventually};
pub use puppet::{ONE_WINDOW, Puppet, assert_like_freeglut, assert_same_log};
pub use screen::Window;
pub use text::text_fault;
pub use weston::Weston;

/// What `GLASSIC_DISABLE` can switch off without a change to any picture: the optimisations, and two capabilities.
pub const OPTIMIZATIONS: [&str; 12] = [
    "batching",
    "instancing",
    "culling",
    "reordering",
    "hidden-faces",
    "sprites",
    "variants",
    "sharing",
    "arrays",
    "overlap",
    "buffer-reuse",
    "software-rasterizer",
];
