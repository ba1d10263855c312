//! The application's own window and event loop. Nothing here knows about legacy GL.

use std::num::NonZeroU32;

use glassic::glam::{DVec2, UVec2};
use glutin::api::egl::context::PossiblyCurrentContext;
use glutin::api::egl::display::Display;
use glutin::api::egl::surface::Surface;
use glutin::config::ConfigSurfaceTypes;
use glutin::platform::x11::X11GlConfigExt;
use glutin::prelude::*;
use glutin::surface::{SurfaceAttributesBuilder, WindowSurface};
use raw_window_handle::{HasDisplayHandle, HasWindowHandle};
use winit::application::ApplicationHandler;
use winit::dpi::PhysicalSize;
use winit::event::WindowEvent;
use winit::event_loop::{ActiveEventLoop, EventLoop};
use winit::keyboard::{Key, NamedKey};
use winit::platform::x11::WindowAttributesExtX11;
use winit::window::{Window, WindowId};

use crate::scene::{Controls, Scene, TITLE};
use crate::{Outcome, SIZE, egl};

/// Fields are dropped in this order, and each needs those below it.
struct Output {
    drawn_size: UVec2,
    scene: Scene,
    context: PossiblyCurrentContext,
    surface: Surface<WindowSurface>,
    window: Window,
}

fn nonzero_size(window: &Window) -> [NonZeroU32; 2] {
    <[u32; 2]>::from(window.inner_size()).map(|side| NonZeroU32::new(side).unwrap_or(NonZeroU32::MIN))
}

impl Output {
    fn open(event_loop: &ActiveEventLoop) -> Outcome<Self> {
        // SAFETY: the event loop owns the native display, and `exiting` drops all this before it ends.
        let display = unsafe { Display::new(event_loop.display_handle()?.as_raw()) }?;
        let (config, context) = egl::create_context(&display, ConfigSurfaceTypes::WINDOW)?;
        let mut wanted =
            Window::default_attributes().with_title(TITLE).with_inner_size(PhysicalSize::new(SIZE.x, SIZE.y));
        if let Some(visual) = config.x11_visual() {
            wanted = wanted.with_x11_visual(visual.visual_id() as _);
        }
        let window = event_loop.create_window(wanted)?;
        let ([width, height], handle) = (nonzero_size(&window), window.window_handle()?.as_raw());
        let attributes = SurfaceAttributesBuilder::<WindowSurface>::new().build(handle, width, height);
        // SAFETY: the window is dropped after its surface.
        let surface = unsafe { display.create_window_surface(&config, &attributes) }?;
        let context = context.make_current(&surface)?;
        // SAFETY: the context is current, no other is ever made so, and it is dropped after the scene.
        let scene = unsafe { Scene::new(egl::load_functions(&display)) }?;
        Ok(Self { drawn_size: SIZE, scene, context, surface, window })
    }

    fn draw(&mut self, controls: Controls) -> Outcome {
        let [width, height] = nonzero_size(&self.window);
        self.surface.resize(&self.context, width, height);
        let size = UVec2::new(width.get(), height.get());
        // EGL may resize its buffers only at the next swap, so a new size is drawn twice.
        if std::mem::replace(&mut self.drawn_size, size) != size {
            self.window.request_redraw();
        }
        self.scene.draw(size, controls)?;
        Ok(self.surface.swap_buffers(&self.context)?)
    }
}

#[derive(Default)]
struct Application {
    output: Option<Output>,
    controls: Controls,
    pointer: DVec2,
    is_dragging: bool,
    failure: Option<Box<dyn std::error::Error>>,
}

impl Application {
    fn stop_on_failure(&mut self, event_loop: &ActiveEventLoop, outcome: Outcome) {
        if let Err(failure) = outcome {
            self.failure = Some(failure);
            event_loop.exit();
        }
    }
}

impl ApplicationHandler for Application {
    fn resumed(&mut self, event_loop: &ActiveEventLoop) {
        let opened = Output::open(event_loop).map(|output| self.output = Some(output));
        self.stop_on_failure(event_loop, opened);
    }

    fn window_event(&mut self, event_loop: &ActiveEventLoop, _: WindowId, event: WindowEvent) {
        let (Some(output), controls) = (&mut self.output, &mut self.controls) else { return };
        match event {
            WindowEvent::CloseRequested => event_loop.exit(),
            WindowEvent::Resized(_) => output.window.request_redraw(),
            WindowEvent::RedrawRequested => {
                let drawn = output.draw(*controls);
                self.stop_on_failure(event_loop, drawn);
            }
            WindowEvent::KeyboardInput { event, is_synthetic: false, .. } if event.state.is_pressed() => {
                match event.logical_key.as_ref() {
                    Key::Named(NamedKey::Escape) => event_loop.exit(),
                    Key::Named(NamedKey::ArrowLeft) => controls.tilt += 5.0,
                    Key::Named(NamedKey::ArrowRight) => controls.tilt -= 5.0,
                    Key::Character("d") => controls.shares_depth = !controls.shares_depth,
                    Key::Character("r") => *controls = Controls::default(),
                    _ => {}
                }
                output.window.request_redraw();
            }
            WindowEvent::MouseInput { state, .. } => self.is_dragging = state.is_pressed(),
            WindowEvent::CursorMoved { position, .. } => {
                let position = DVec2::new(position.x, position.y);
                if self.is_dragging {
                    controls.orbit.drag((position - self.pointer).as_vec2());
                    output.window.request_redraw();
                }
                self.pointer = position;
            }
            _ => {}
        }
    }

    fn exiting(&mut self, _: &ActiveEventLoop) {
        self.output = None;
    }
}

pub fn run() -> Outcome {
    let mut application = Application::default();
    EventLoop::new()?.run_app(&mut application)?;
    application.failure.map_or(Ok(()), Err)
}
