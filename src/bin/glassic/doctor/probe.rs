//! The doctor's test drawing. It is a process of its own, because a broken driver can crash or hang.

use std::error::Error;

use glassic::{Buffers, Window, for_command};

const GREEN: [u8; 4] = [0, 255, 0, 255];

/// Prints the driver's name.
pub fn probe() -> Result<(), Box<dyn Error>> {
    let mut window = Window::open("glassic doctor", [160, 120])?;
    let gl = window.gl();
    gl.clear(Buffers::COLOR);
    gl.color([0.0, 1.0, 0.0]);
    gl.rect([-0.5, -0.5], [0.5, 0.5]);
    let driver = for_command::driver_name(gl);
    let [centre, corner] = [[80, 60], [4, 4]].map(|place| gl.read_pixels(place, [1, 1]));
    if centre? != [GREEN] || corner? == [GREEN] {
        return Err(format!("{driver} draws a square wrongly\n  help: try LIBGL_ALWAYS_SOFTWARE=1").into());
    }
    println!("{driver}");
    Ok(())
}
