use glassic::{Buffers, Event, Window};

fn main() -> Result<(), glassic::WindowError> {
    let mut window = Window::open("lab", [300, 300])?;
    while let Some(event) = window.next_event() {
        if event == Event::Redraw {
            let gl = window.gl();
            gl.clear(Buffers::COLOR);
            gl.color([0.0, 1.0, 0.0]);
            gl.rect([-0.5, -0.5], [0.5, 0.5]);
        }
    }
    Ok(())
}
