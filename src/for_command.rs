//! What the `glassic` command shares with the library. It is no part of the API, and may change in any release.

pub use crate::glut::open_beside;
pub use crate::platform::process::supervise;
pub use crate::platform::whole_file::{remove_abandoned_drafts, replace as replace_whole};
pub use crate::tools::finding::{
    BUILD_IS_REPORTED, print_unanswered_timeout, set_build_notes, write_message, write_report,
};
pub use crate::tools::inspect::scene;
pub use crate::tools::options::seconds;
pub use crate::tools::screenshot::save_png;
pub use crate::tools::script::{HELP as SCRIPT_HELP, check as check_script};
pub use crate::tools::text::{
    Decoded, VARIABLE as ENCODING_VARIABLE, code_page_from_environment, decode, describe_guess,
    encoding_named,
};

pub fn driver_name(gl: &crate::Context) -> String {
    gl.device().limits().renderer.clone()
}
