//! What has to be done before the program runs: it can read the time, hang or crash before its first call to us.

use crate::platform::{clock, process};
use crate::tools::options;
use crate::tools::watchdog;

#[used]
// SAFETY: the loader calls each function in this section once, and this one ignores its arguments.
#[unsafe(link_section = ".init_array")]
static AT_LOAD: extern "C" fn() = at_load;

extern "C" fn at_load() {
    _ = std::panic::catch_unwind(|| {
        let has_options = std::env::vars_os().any(|(name, _)| options::is_variable(&name));
        // As a part of an executable we cannot tell its calls from ours, nor whether it will draw at all.
        if has_options && !process::are_we_the_program() {
            options::choose_clock();
            if clock::is_virtual() {
                process::give_program_the_clock();
            }
            watchdog::start();
        }
    });
}
