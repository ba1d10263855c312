//! The inspector's end of the connection to the program.

use std::collections::BTreeMap;
use std::io::{self, Write};
use std::os::fd::AsFd;
use std::os::unix::net::UnixStream;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::thread;
use std::time::Duration;

use glassic::for_command::scene::{Order, Scene};

use crate::base::failure::Failure;

/// The latest scene of each window.
pub type Scenes = BTreeMap<u32, Scene>;

pub struct Connection {
    socket: UnixStream,
    arrivals: Receiver<Scene>,
    pub scenes: Scenes,
}

impl Connection {
    pub fn on_standard_input() -> Result<Self, Failure> {
        Self::open().map_err(|error| {
            Failure::new(
                format!("the inspector has no program to inspect: {error}"),
                "use `glassic run --inspect`",
            )
        })
    }

    fn open() -> io::Result<Self> {
        let socket = UnixStream::from(io::stdin().as_fd().try_clone_to_owned()?);
        socket.peer_addr()?;
        // While this is full the program skips scenes.
        let (sender, arrivals) = mpsc::sync_channel(0);
        let mut reader = socket.try_clone()?;
        thread::Builder::new().spawn(move || {
            std::iter::from_fn(|| Scene::receive(&mut reader).ok())
                .try_for_each(|scene| sender.send(scene).ok())
        })?;
        Ok(Self { socket, arrivals, scenes: Scenes::new() })
    }

    /// Returns whether a scene came, or `None` once the program has ended.
    pub fn receive(&mut self, patience: Duration) -> Option<bool> {
        match self.arrivals.recv_timeout(patience) {
            Ok(scene) => {
                self.scenes.insert(scene.window, scene);
                Some(true)
            }
            Err(error) => (error == RecvTimeoutError::Timeout).then_some(false),
        }
    }

    /// A program that has ended is noticed in [`Connection::receive`].
    pub fn order(&self, order: Order) {
        _ = (&self.socket).write_all(&[order as u8]);
    }
}
