//! The program's end of the connection to the inspector.
//!
//! The inspector is a process of its own. So it answers while the program is paused or blocked, needs no
//! second event loop, and keeps its toolkit out of the library.

use std::collections::BTreeMap;
use std::io::{self, BufReader, Read};
use std::path::PathBuf;
use std::process::{Child, Command, Stdio};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Condvar, Mutex, MutexGuard, PoisonError};
use std::{env, thread};

use super::Snapshot;
use super::scene::Order;
use crate::base::message;
use crate::platform::clock;
use crate::platform::process::{self, Channel};
use crate::tools::options;

/// Where the command is, from the library's folder: the reverse of where the command looks for the library.
const COMMAND_PLACES: [&str; 3] = ["glassic", "../glassic", "../bin/glassic"];

struct Link {
    is_open: bool,
    /// The latest snapshot of each window. An inspector that is slow misses frames, and never holds the program up.
    unsent: BTreeMap<u32, Snapshot>,
    /// While paused, how many more frames the program may draw.
    frames_allowed: Option<u32>,
}

static LINK: Mutex<Link> = Mutex::new(Link { is_open: false, unsent: BTreeMap::new(), frames_allowed: None });
static CHANGED: Condvar = Condvar::new();

fn lock() -> MutexGuard<'static, Link> {
    LINK.lock().unwrap_or_else(PoisonError::into_inner)
}

fn wait_while(condition: impl FnMut(&mut Link) -> bool) -> MutexGuard<'static, Link> {
    CHANGED.wait_while(lock(), condition).unwrap_or_else(PoisonError::into_inner)
}

fn change(edit: impl FnOnce(&mut Link)) {
    edit(&mut lock());
    CHANGED.notify_all();
}

pub fn is_open() -> bool {
    lock().is_open
}

/// Only the first call counts. `beside` has the left edge, the top and the width of the program's window.
pub fn open(beside: &[i32]) {
    static HAS_BEGUN: AtomicBool = AtomicBool::new(false);
    if !options::get().inspect() || HAS_BEGUN.swap(true, Ordering::Relaxed) {
        return;
    }
    lock().is_open = true;
    if let Err(cause) = connect(beside) {
        lock().is_open = false;
        let is_missing = cause.kind() == io::ErrorKind::NotFound;
        let help = if is_missing { "\n  help: put the glassic command on PATH" } else { "" };
        message::say(format_args!("warning: the inspector could not be started: {cause}{help}"));
    }
}

fn command() -> PathBuf {
    let own = process::own_file().unwrap_or_default();
    let beside = COMMAND_PLACES
        .iter()
        .map(|place| own.with_file_name(place))
        .find(|path| own.is_absolute() && path.is_file());
    beside.unwrap_or_else(|| "glassic".into())
}

fn connect(beside: &[i32]) -> io::Result<()> {
    let mut command = Command::new(command());
    command.arg("inspector").args(beside.iter().map(i32::to_string)).stdout(Stdio::null());
    env::vars_os()
        .filter(|(name, _)| options::is_variable(name))
        .for_each(|(name, _)| _ = command.env_remove(name));
    let (inspector, scenes) = process::spawn_with_channel(command)?;
    let orders = scenes.try_clone()?;
    thread::Builder::new().name("glassic-orders".into()).spawn(move || take_orders(orders, inspector))?;
    thread::Builder::new().name("glassic-scenes".into()).spawn(move || send_scenes(scenes))?;
    Ok(())
}

fn take_orders(channel: Channel, mut inspector: Child) {
    for order in BufReader::new(channel).bytes().map_while(|byte| Order::from_byte(byte.ok()?)) {
        change(|link| {
            link.frames_allowed = match order {
                Order::Pause => Some(0),
                Order::Resume => None,
                Order::OneFrame => Some(link.frames_allowed.map_or(0, |frames| frames + 1)),
            }
        });
    }
    change(|link| (link.is_open, link.frames_allowed) = (false, None));
    _ = inspector.wait();
}

fn send_scenes(mut channel: Channel) {
    loop {
        let unsent = std::mem::take(&mut wait_while(|link| link.is_open && link.unsent.is_empty()).unsent);
        if unsent.is_empty()
            || unsent.values().any(|snapshot| snapshot.to_scene().send(&mut channel).is_err())
        {
            return;
        }
    }
}

pub fn send(snapshot: Snapshot) {
    change(|link| _ = link.unsent.insert(snapshot.window, snapshot));
}

/// Runs after a frame has gone on show, and holds the program there for as long as the user has paused it.
pub fn wait_while_paused() {
    if options::get().inspect() {
        clock::pause(|| {
            let mut link = wait_while(|link| link.frames_allowed == Some(0));
            link.frames_allowed = link.frames_allowed.map(|frames| frames - 1);
        });
    }
}
