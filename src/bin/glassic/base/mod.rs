//! What every other folder needs: failures, the build's log, and the files and folders that the command writes.
//!
//! Nothing here knows C or a compiler. A failure always says what the user can do about it.

pub mod failure;
pub mod files;
pub mod log;
pub mod programs;
pub mod user_folders;
