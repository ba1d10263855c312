//! Uses the `glassic` command as a user would.

mod cache;
mod compare;
mod corrections;
mod data_files;
mod desk;
mod dialects;
mod doctor;
mod encodings;
mod explain;
mod full_disk;
mod grading;
mod help;
mod includes;
#[cfg(feature = "inspect")]
mod inspector;
mod longs;
mod neighbours;
mod pages;
mod programs;
mod running;
mod samples;
mod windows;
mod wrapper;
mod written_for;

// The suite's X server, of which these tests need only a part.
#[allow(dead_code)]
#[path = "../suite/support/picture.rs"]
mod picture;
#[allow(dead_code)]
#[path = "../suite/support/process.rs"]
mod process;
#[allow(dead_code)]
#[path = "../suite/support/screen.rs"]
mod screen;

use picture::Picture;
use process::{Running, eventually};
