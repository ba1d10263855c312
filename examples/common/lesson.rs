//! The event loop of an example, and the bars that hold its title and its help.

use std::error::Error;
use std::process::ExitCode;

use glassic::glam::{IVec2, Vec2, vec2};
use glassic::{Buffers, Context, Event, Key, MouseButton, Result, Window, WindowBuilder};

use super::{Panel, palette, text};

const TITLE_HEIGHT: f32 = 36.0;
const HELP_HEIGHT: f32 = 26.0;
const ESCAPE: char = '\x1b';

/// An example's state. The loop keeps a clone of the first, to reset it.
pub trait Lesson: Clone {
    const TITLE: &str;
    const HELP: &str;
    const SIZE: [u32; 2] = [1060, 660];

    /// Asks for any buffers beyond the usual ones.
    fn window(builder: WindowBuilder) -> WindowBuilder {
        builder
    }

    /// `area` is the room between the two bars.
    fn draw(&self, gl: &mut Context, area: Panel) -> Result;

    fn press(&mut self, key: Key);

    /// The left button went down at this pixel, which counts from the window's lower left corner.
    fn click(&mut self, _area: Panel, _pixel: Vec2) -> Result {
        Ok(())
    }

    /// The mouse was dragged to this pixel. Returns whether that moved something; if not, [`Lesson::drag`] follows.
    fn pull(&mut self, _area: Panel, _pixel: Vec2) -> Result<bool> {
        Ok(false)
    }

    /// The mouse was dragged this far to the right and down.
    fn drag(&mut self, pixels: Vec2);

    /// While this holds, frames keep coming, and each is preceded by [`Lesson::advance`].
    fn is_moving(&self) -> bool {
        false
    }

    fn advance(&mut self, _seconds: f32) {}
}

/// Opens a window, and shows the lesson that `start` makes until the reader leaves.
pub fn run<L: Lesson>(start: impl FnOnce(&mut Context) -> Result<L>) -> ExitCode {
    exit_code(show(start))
}

pub fn exit_code(outcome: Result<(), Box<dyn Error>>) -> ExitCode {
    outcome.inspect_err(|error| eprintln!("error: {error}")).map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}

fn show<L: Lesson>(start: impl FnOnce(&mut Context) -> Result<L>) -> Result<(), Box<dyn Error>> {
    let mut window = L::window(Window::builder(L::SIZE).title(L::TITLE)).open()?;
    let first = start(window.gl())?;
    let (mut lesson, mut pointer, mut clock) = (first.clone(), IVec2::ZERO, window.elapsed());
    while let Some(event) = window.next_event() {
        let seconds = (window.elapsed() - clock).as_secs_f32();
        clock = window.elapsed();
        if lesson.is_moving() {
            lesson.advance(seconds);
            window.request_redraw();
        }
        match event {
            Event::Redraw => draw_frame(window.gl(), &lesson)?,
            Event::Key { key, is_pressed: true, .. } => {
                match key {
                    Key::Character(ESCAPE) => break,
                    Key::Character('r') => lesson = first.clone(),
                    _ => lesson.press(key),
                }
                window.request_redraw();
            }
            Event::Button { button: MouseButton::Left, is_pressed: true, position, .. } => {
                lesson.click(area(window.gl()), pixel(window.gl(), position))?;
                window.request_redraw();
            }
            Event::Motion { position, is_dragging, .. } => {
                if is_dragging {
                    if !lesson.pull(area(window.gl()), pixel(window.gl(), position))? {
                        lesson.drag((position - pointer).as_vec2());
                    }
                    window.request_redraw();
                }
                pointer = position;
            }
            _ => {}
        }
        window.set_animating(lesson.is_moving());
    }
    Ok(())
}

fn draw_frame<L: Lesson>(gl: &mut Context, lesson: &L) -> Result {
    gl.clear_color(palette::BACKGROUND);
    gl.clear(Buffers::COLOR | Buffers::DEPTH);
    lesson.draw(gl, area(gl))?;
    draw_bars(gl, L::TITLE, L::HELP)
}

/// The centre of the pixel under the pointer. Events count rows from the top, and GL counts them from the bottom.
fn pixel(gl: &Context, position: IVec2) -> Vec2 {
    vec2(position.x as f32 + 0.5, gl.size().y as f32 - position.y as f32 - 0.5)
}

fn area(gl: &Context) -> Panel {
    let [_, area, _] = layout(gl);
    area.inset(vec2(4.0, 0.0))
}

/// The title bar, the room for the lesson, and the help bar.
fn layout(gl: &Context) -> [Panel; 3] {
    let [title, rest] = Panel::window(gl).cut_top(TITLE_HEIGHT);
    let [area, help] = rest.cut_bottom(HELP_HEIGHT);
    [title, area, help]
}

pub fn draw_bars(gl: &mut Context, title: &str, help: &str) -> Result {
    let [top, _, bottom] = layout(gl);
    top.fill(gl, palette::BACKGROUND)?;
    bottom.fill(gl, palette::BACKGROUND)?;
    text::one_line(gl, top, text::TITLE, palette::TEXT, title);
    let help = format!("{help}     drag: turn     r: reset     esc: quit");
    text::one_line(gl, bottom, text::LABEL, palette::MUTED, &help);
    Ok(())
}
