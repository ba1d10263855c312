//! In place of the guardian, on a system that has no port yet: says what the options then lack.

use crate::options::{self, Explain};
use crate::{capture, clock, report};

pub fn start() {
    let options = options::get();
    let features = [
        (options.timeout.is_some(), "GLASSIC_TIMEOUT"),
        (options.explain == Explain::On, "explaining a crash or a hang"),
        (capture::is_wanted(), "saving the pictures of a program that crashes or is interrupted"),
        (clock::is_virtual(), "virtual time for a program's own clocks and sleeps"),
    ];
    for (_, feature) in features.into_iter().filter(|&(is_wanted, _)| is_wanted) {
        report::only_on_linux(feature);
    }
}
