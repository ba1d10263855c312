//! The processes that this one has started, and theirs.

use std::sync::OnceLock;
use std::time::Duration;
use std::{fs, process, thread};

/// Each round catches the processes that were started during the one before.
const MOST_ROUNDS: usize = 100;

/// The children that a shell had when it became this process, such as a `tee` of its output.
static INHERITED: OnceLock<Vec<i32>> = OnceLock::new();

/// This has to run before the program starts a child. From now on, a process whose parent ends stays among our
/// descendants.
pub fn start_following() {
    let inherited = living();
    INHERITED.get_or_init(|| inherited);
    // SAFETY: it sets a flag of this process.
    unsafe { libc::prctl(libc::PR_SET_CHILD_SUBREAPER, 1) };
}

/// Returns whether there were any.
pub fn signal(signal: i32) -> bool {
    let living = living();
    // SAFETY: each number is that of one process, which descends from this one.
    living.iter().for_each(|&id| _ = unsafe { libc::kill(id, signal) });
    !living.is_empty()
}

pub fn end() {
    for _ in (0..MOST_ROUNDS).take_while(|_| signal(libc::SIGKILL)) {
        thread::sleep(Duration::from_millis(5));
    }
}

/// Whether any has a library whose path holds this text.
#[cfg(feature = "cli")]
pub fn have_loaded(library: &str) -> bool {
    let mut maps = living().into_iter().filter_map(|id| fs::read(format!("/proc/{id}/maps")).ok());
    maps.any(|map| String::from_utf8_lossy(&map).contains(library))
}

fn living() -> Vec<i32> {
    let entries = fs::read_dir("/proc").into_iter().flatten().flatten();
    let mut others: Vec<[i32; 2]> =
        entries.filter_map(|entry| with_parent(entry.file_name().to_str()?.parse().ok()?)).collect();
    others.retain(|[id, _]| INHERITED.get().is_none_or(|inherited| !inherited.contains(id)));
    let (mut family, mut visited) = (vec![process::id() as i32], 0);
    while let Some(&parent) = family.get(visited) {
        family.extend(others.extract_if(.., |[_, its_parent]| *its_parent == parent).map(|[id, _]| id));
        visited += 1;
    }
    family.split_off(1)
}

/// The process and its parent. `None` if the process has ended.
fn with_parent(id: i32) -> Option<[i32; 2]> {
    let status = fs::read(format!("/proc/{id}/stat")).ok()?;
    // The name comes before, in brackets, and may hold anything.
    let mut fields = str::from_utf8(status.rsplit(|&byte| byte == b')').next()?).ok()?.split_whitespace();
    fields.next().filter(|&state| state != "Z")?;
    Some([id, fields.next()?.parse().ok()?])
}
