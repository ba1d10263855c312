//! What the topics share: building and running C programs, and comparing what they print and draw.

mod case_file;
mod lab;
mod outcome;
mod picture;
mod process;
mod screen;
mod text;

pub use case_file::{case_fault, compare_cases, compare_cases_in};
pub use lab::{Lab, Program, Side};
pub use outcome::{Faults, Outcome, is_selected};
pub use picture::{Picture, Rule};
pub use process::{Finished, Running, eventually};
pub use screen::Window;
pub use text::text_fault;
