//! A system that has no port yet has no watchdog. This says what the options then lack.

use crate::base::message;
use crate::platform::clock;
use crate::tools::options::{self, Explain};
use crate::tools::screenshot;

pub fn start() {
    let options = options::get();
    let features = [
        (options.timeout.is_some(), "GLASSIC_TIMEOUT"),
        (options.explain == Explain::On, "explaining a crash or a hang"),
        (screenshot::is_wanted(), "saving the pictures of a program that crashes or is interrupted"),
        (clock::is_virtual(), "virtual time for a program's own clocks and sleeps"),
    ];
    for (_, feature) in features.into_iter().filter(|&(is_wanted, _)| is_wanted) {
        message::only_on_linux(feature);
    }
}
