//! Legacy drawing inside an application that has its own winit window, glutin context and shader.
//!
//! The shader draws a planet, and the legacy pipeline a ring around it. They share one depth buffer.
//! `scene.rs` is the part to read: the rest is what any glutin application has.

#![allow(unsafe_code, reason = "glutin and glow are unsafe, and so is lending their context to glassic")]

#[path = "../common/mod.rs"]
mod common;
mod desktop;
mod egl;
mod planet;
mod scene;

use std::env;
use std::error::Error;
use std::fs::File;
use std::process::ExitCode;

use glassic::glam::UVec2;

type Outcome<T = ()> = Result<T, Box<dyn Error>>;

const SIZE: UVec2 = UVec2::new(800, 500);

/// Draws one frame without a window. The window is ours, so glassic cannot do that for us.
fn draw_headless() -> Outcome {
    let offscreen = egl::Offscreen::new(SIZE)?;
    // SAFETY: the offscreen context stays current, and is dropped after the scene.
    let mut scene = unsafe { scene::Scene::new(offscreen.driver.clone()) }?;
    scene.draw(SIZE, scene::Controls::default())?;
    if let Some(path) = env::var_os("GLASSIC_SCREENSHOT") {
        let mut encoder = png::Encoder::new(File::create(path)?, SIZE.x, SIZE.y);
        encoder.set_color(png::ColorType::Rgba);
        let pixels = offscreen.pixels();
        let top_down: Vec<_> = pixels.rchunks(SIZE.x as usize).flatten().copied().collect();
        encoder.write_header()?.write_image_data(top_down.as_flattened())?;
    }
    Ok(())
}

fn main() -> ExitCode {
    let is_headless = env::var("GLASSIC_HEADLESS")
        .is_ok_and(|value| matches!(value.to_lowercase().as_str(), "1" | "true" | "yes" | "on"));
    common::exit_code(if is_headless { draw_headless() } else { desktop::run() })
}
