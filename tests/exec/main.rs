//! Runs built programs on the stand-in libraries, and beside them on Mesa.

mod bench;
mod contexts;
mod options;
mod starting;
mod toolkits;
mod window_systems;

// The suite's X server and pictures, of which these tests need only a part.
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
