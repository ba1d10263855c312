//! A connection in both directions with a child.

use std::io;
use std::os::fd::OwnedFd;
use std::os::unix::net::UnixStream;
use std::process::{Child, Command};

/// Unlike a pipe, a socket raises no signal when the child is gone.
pub type Channel = UnixStream;

/// The child's end is its standard input.
pub fn spawn_with_channel(mut command: Command) -> io::Result<(Child, Channel)> {
    let (ours, theirs) = UnixStream::pair()?;
    Ok((command.stdin(OwnedFd::from(theirs)).spawn()?, ours))
}
