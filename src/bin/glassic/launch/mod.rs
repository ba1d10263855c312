//! `glassic run` and `glassic exec`: start a program with the options that the user gave.
//!
//! Options reach the library only as environment variables, and the command ends with the program's own status.

/// The end of the help of both commands. It is a macro because `concat!` takes no constants.
macro_rules! exit_status_help {
    () => {
        "

Exit status:
  1       a screenshot or a recording was asked for, and not saved
  124     --timeout ended the program
  125     the program was not started
  other   the program's own"
    };
}

pub mod exec;
pub mod options;
pub mod run;
