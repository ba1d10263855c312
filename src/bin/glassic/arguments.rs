//! Turns the command line into an action.

use std::env;
use std::ffi::OsString;
use std::path::Path;

use clap::Parser;

use crate::sources::{self, Language};
use crate::{build, cc, compare, exec, run};

/// Runs old OpenGL, GLU and GLUT code unchanged on core-profile GL
#[derive(Parser)]
#[command(name = "glassic", version)]
pub enum Action {
    /// Compile a C or C++ program and run it
    Run(run::Request),
    /// Run a built program, with glassic in place of the system's GL libraries
    Exec(exec::Request),
    /// Compile a C or C++ program as `run` does, and save it
    Build(build::Request),
    /// Stand in for the compiler: make CC='glassic cc' CXX='glassic cc'
    Cc(cc::Request),
    /// Compare two pictures. The status is 0 for same, 1 for different and 3 for unreadable
    Compare(compare::Request),
    /// The window of `--inspect`. The library starts it, with a socket as its standard input
    #[command(hide = true)]
    Inspector {
        /// The left edge, the top and the width of the program's window
        #[arg(allow_negative_numbers = true)]
        beside: Vec<i32>,
    },
}

pub fn parse() -> Action {
    let mut words: Vec<OsString> = env::args_os().collect();
    if words.get(1).is_some_and(|action| action == "cc" || action == "exec" || action == "compare") {
        return Action::parse_from(words);
    }
    // `--` starts the program's own arguments, so it cannot serve to mark `-lab.c` as a file.
    for word in words.iter_mut().skip(1).take_while(|word| *word != "--") {
        let path = Path::new(word);
        if path.is_dir() || (path.is_file() && Language::of(path).is_some()) {
            *word = sources::unlike_an_option(path).into();
        }
    }
    Action::parse_from(words)
}
