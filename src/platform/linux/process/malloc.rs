//! Living with a thread that has stopped inside glibc's malloc, and so holds the lock of its arena for good.
//!
//! Other threads have arenas of their own. They wait only if they free or grow a block of that thread's.

use std::hint::black_box;
use std::sync::mpsc;
use std::thread;
use std::time::Duration;

/// No call of malloc holds its lock for so long.
const LONGEST_CALL: Duration = Duration::from_secs(2);

/// A thread keeps the small blocks that it frees and hands them out again, and a new thread has freed some of
/// its parent's. While the result lives, those are out of the way.
pub fn take_cached_blocks() -> Vec<Vec<u8>> {
    const BLOCKS_OF_A_SIZE: usize = 7;
    let sizes = (24..=1032).step_by(16).flat_map(|size| [size; BLOCKS_OF_A_SIZE]);
    black_box(sizes.map(Vec::with_capacity).collect())
}

pub(super) fn is_stuck() -> bool {
    let (sender, receiver) = mpsc::channel();
    let probe = thread::Builder::new().spawn(move || {
        // SAFETY: it only counts, under the lock of each arena in turn.
        unsafe { libc::mallinfo() };
        _ = sender.send(());
    });
    probe.is_ok() && receiver.recv_timeout(LONGEST_CALL).is_err()
}
