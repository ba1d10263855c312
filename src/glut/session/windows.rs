//! Makes, changes and destroys windows, and keeps the screen in step with the tree.

use glam::{IVec2, UVec2};

use super::{Session, SessionEvent, WindowNumber, WindowState};
use crate::Context;
use crate::base::message;
use crate::glut::ColorMap;
use crate::model::state::Rect;
use crate::platform::window::{Event, Visibility, WindowError, WindowRequest, WindowSpec};
use crate::queue::{Canvas, CanvasFormat};
use crate::render::Layer;
use crate::tools::{inspect, options, screenshot};

impl<T> Session<T> {
    /// The window gets a context of its own, unless it is to share that of the window `sharing`.
    pub fn create_window(
        &mut self,
        spec: &WindowSpec,
        sharing: Option<WindowNumber>,
    ) -> Result<WindowNumber, WindowError> {
        self.require_same_color_mode(spec.format, sharing)?;
        // A window manager would centre it, and leave the inspector no room on either side.
        let makes_room = options::get().inspect() && self.windows.count == 0;
        let spec =
            &WindowSpec { position: spec.position.or(makes_room.then_some(IVec2::ZERO)), ..spec.clone() };
        let canvas = self.screen.create_window(spec)?;
        if self.windows.count == 0 {
            self.candidate.claim();
        }
        let position = self.screen.position(canvas.id).or(spec.position).unwrap_or_default();
        inspect::open(&[position.x, position.y, canvas.size.x as i32]);
        let id = self.add_window(canvas, None, position, sharing);
        if spec.is_stretched {
            self.windows.change(id, |window| window.is_stretched = true);
            self.set_full_screen(id, true);
        }
        Ok(id)
    }

    /// `parent` has to exist.
    pub fn create_subwindow(
        &mut self,
        parent: WindowNumber,
        area: Rect,
        format: CanvasFormat,
        sharing: Option<WindowNumber>,
    ) -> Result<WindowNumber, WindowError> {
        self.require_same_color_mode(format, sharing)?;
        let canvas = self.screen.create_window_canvas(area.size, format)?;
        Ok(self.add_window(canvas, Some(parent), area.origin, sharing))
    }

    fn add_window(
        &mut self,
        canvas: Canvas,
        parent: Option<WindowNumber>,
        position: IVec2,
        sharing: Option<WindowNumber>,
    ) -> WindowNumber {
        let id = self.windows.add(canvas, parent, position, sharing, self.screen.device());
        // freeglut reshapes the newest window first, and programs share variables between windows.
        self.events.ready.push_front(SessionEvent::Window(id, Event::Resized(canvas.size)));
        self.events.ready.push_front(SessionEvent::Window(id, Event::Moved(position)));
        self.rearrange(self.windows.root(id));
        self.events.ready.push_back(SessionEvent::Created(id));
        if canvas.format.is_indexed {
            self.windows.change(id, |window| window.color_map = Some(Box::default()));
            self.change_color_map(id, |_| {});
        }
        id
    }

    /// The window's subwindows have to be gone.
    pub fn destroy_window(&mut self, id: WindowNumber) {
        let root = self.windows.root(id);
        self.close_menu_of(id);
        let Some(canvas) = self.windows.remove(id) else { return };
        self.events.forget(id);
        self.screen.delete(canvas);
        self.rearrange(root);
    }

    pub fn window(&self, id: WindowNumber) -> Option<&WindowState> {
        self.windows.get(id)
    }

    pub fn window_mut(&mut self, id: WindowNumber) -> Option<&mut WindowState> {
        self.windows.get_mut(id)
    }

    pub fn context(&mut self, id: WindowNumber) -> Option<&mut Context> {
        self.windows.context(id)
    }

    pub fn window_numbers(&self) -> Vec<WindowNumber> {
        self.windows.iter().map(|(id, _)| id).collect()
    }

    /// The window, and then the subtree of each of its subwindows.
    pub fn subtree(&self, id: WindowNumber) -> Vec<WindowNumber> {
        self.windows.subtree(id)
    }

    /// The window's top left corner: within its parent, or on the screen if it has none.
    pub fn position(&self, id: WindowNumber) -> Option<IVec2> {
        let window = self.window(id)?;
        Some(self.screen.position(window.canvas.id).unwrap_or(window.position))
    }

    /// The width of the window's frame at its left, and its height at its top.
    pub fn frame_size(&self, id: WindowNumber) -> Option<IVec2> {
        Some(self.screen.frame(self.window(id)?.canvas.id))
    }

    /// The number by which X11 knows the window's root.
    pub fn x_window(&self, id: WindowNumber) -> Option<u64> {
        self.screen.x_window(self.window(self.windows.root(id))?.canvas.id)
    }

    /// Returns whether the window has a colour map. What it shows changes with the map.
    pub fn change_color_map(&mut self, id: WindowNumber, edit: impl FnOnce(&mut ColorMap)) -> bool {
        let Some(WindowState { canvas, color_map: Some(map), .. }) = self.windows.get_mut(id) else {
            return false;
        };
        edit(map);
        self.screen.device().with_renderer(|renderer| renderer.set_palette(canvas.id, map.palette()));
        self.show_again(id);
        true
    }

    /// Puts the picture that the canvas has on the screen, without a redraw.
    pub(super) fn show_again(&mut self, id: WindowNumber) {
        let Some(window) = self.windows.get_mut(id).filter(|_| !self.screen.is_headless()) else { return };
        window.needs_showing = window.is_due();
        if !window.needs_showing {
            self.screen.device().show_soon(window.canvas.id, None);
        }
    }

    pub fn request_redraw(&mut self, id: WindowNumber) {
        self.windows.change(id, |window| window.needs_redraw = true);
    }

    /// Asks for the size that is nearest to `size` among those that the driver can draw.
    pub fn resize(&mut self, id: WindowNumber, size: UVec2) {
        let largest = self.screen.device().limits().max_size;
        self.ask(id, WindowRequest::Size(size.max(UVec2::ONE).min(largest)));
    }

    /// A new size or position takes effect in the loop, as one that the user chose does.
    pub fn ask(&mut self, id: WindowNumber, request: WindowRequest) {
        use WindowRequest::{Hide, Iconify, Lower, Pointer, Position, Raise, Show, Size};
        if matches!(request, Size(_) | Position(_)) {
            // Game mode has the whole screen for as long as it lasts.
            if self.window(id).is_some_and(|window| window.is_stretched) {
                return;
            }
            self.set_full_screen(id, false);
        }
        let (root, offset) = (self.windows.root(id), self.windows.offset(id));
        let Some(window) = self.windows.get_mut(id) else { return };
        // The screen does not answer for a window that it does not have.
        let (canvas, is_ours) = (window.canvas.id, window.parent.is_some() || self.screen.is_headless());
        match request {
            Size(size) if is_ours => self.events.simulate(canvas, Event::Resized(size)),
            Position(position) if is_ours => self.events.simulate(canvas, Event::Moved(position)),
            Show => {
                window.is_shown = true;
                if window.on_screen == Visibility::Hidden {
                    window.on_screen = Visibility::Visible;
                }
            }
            Hide => window.is_shown = false,
            Iconify if is_ours && root == id => window.is_shown = false,
            Raise | Lower => {
                let rank = |&sibling: &WindowNumber| (sibling == id) == matches!(request, Raise);
                self.windows.siblings(id).into_iter().for_each(|siblings| siblings.sort_by_key(rank));
            }
            Pointer(position) => {
                return self
                    .screen
                    .ask(self.windows[root].canvas.id, Pointer(position.saturating_add(offset)));
            }
            _ => {}
        }
        self.screen.ask(canvas, request);
        if matches!(request, Hide | Iconify) {
            self.close_menu_of(id);
        }
        if matches!(request, Show | Hide | Iconify | Raise | Lower) {
            self.rearrange(root);
        }
    }

    pub fn set_full_screen(&mut self, id: WindowNumber, is_on: bool) {
        let changes = |window: &&WindowState| window.parent.is_none() && window.is_full_screen() != is_on;
        let Some(&WindowState { canvas, windowed, is_stretched, .. }) = self.window(id).filter(changes)
        else {
            return;
        };
        let before = (self.position(id).unwrap_or_default() - self.screen.frame(canvas.id), canvas.size);
        self.windows.change(id, |window| window.windowed = is_on.then_some(before));
        self.screen.ask(canvas.id, WindowRequest::FullScreen(is_on));
        if self.screen.has_window_manager() {
            return;
        }
        let (position, size) = windowed.unwrap_or((IVec2::ZERO, self.screen.size().max(UVec2::ONE)));
        self.screen.ask(canvas.id, WindowRequest::Position(position));
        self.screen.ask(canvas.id, WindowRequest::Size(size));
        if self.screen.is_headless() && !is_stretched {
            self.events.simulate(canvas.id, Event::Moved(position));
            self.events.simulate(canvas.id, Event::Resized(size));
        }
    }

    pub(super) fn take_size(&mut self, id: WindowNumber, size: UVec2) {
        let Some(context) = self.context(id).filter(|context| context.size() != size) else { return };
        if let Err(cause) = context.resize(size) {
            return message::warn_once(
                "resize",
                format_args!("the picture cannot follow the window's size: {cause}"),
            );
        }
        self.windows.change(id, |window| {
            (window.canvas.size, window.needs_redraw, window.needs_second_redraw) =
                (size, true, window.parent.is_some())
        });
        self.events.push(id, Event::Resized(size));
        self.close_menu_of(id);
        self.rearrange(self.windows.root(id));
    }

    pub(super) fn take_position(&mut self, id: WindowNumber, position: IVec2) {
        if let Some(window) = self.window_mut(id).filter(|window| window.position != position) {
            window.position = position;
            self.events.push(id, Event::Moved(position));
            self.rearrange(self.windows.root(id));
        }
    }

    pub(super) fn take_visibility(&mut self, id: WindowNumber, visibility: Visibility) {
        self.windows.change(id, |window| window.on_screen = visibility);
        self.rearrange(id);
    }

    /// Brings the visibility of the windows under `root`, and the layers of its picture, up to date.
    pub(super) fn rearrange(&mut self, root: WindowNumber) {
        if let Some(id) = self.windows.screenshot_window().filter(|_| screenshot::is_wanted())
            && self.candidate.is_subject()
        {
            screenshot::choose_window(self.windows[id].canvas.id, self.screen.device());
        }
        let Some(&WindowState { canvas, on_screen, .. }) = self.window(root) else { return };
        let mut layers = Vec::new();
        self.arrange(root, on_screen, Rect::of_size(canvas.size), &mut layers);
        layers.extend(self.menu_layers(root));
        self.update_hover();
        let has_changed =
            self.screen.device().with_renderer(|renderer| renderer.set_layers(canvas.id, layers));
        if has_changed == Some(true) {
            self.show_again(root);
        }
    }

    fn arrange(&mut self, id: WindowNumber, inherited: Visibility, bounds: Rect, layers: &mut Vec<Layer>) {
        let origin = self.windows.offset(id);
        let Some(window) = self.windows.get_mut(id) else { return };
        let visibility = if window.is_shown { inherited } else { Visibility::Hidden };
        let previous = std::mem::replace(&mut window.visibility, visibility);
        if previous != visibility {
            window.needs_redraw |= previous == Visibility::Hidden;
            self.events.push(id, Event::Visibility(visibility));
        }
        // A hidden subwindow stays a layer, of no extent, so that its root is known.
        let bounds = if window.is_shown || window.parent.is_none() { bounds } else { Rect::default() };
        if window.parent.is_some() {
            layers.push(Layer { canvas: window.canvas.id, origin, bounds });
        }
        let inner = bounds.intersection(Rect { origin, size: window.canvas.size }).unwrap_or_default();
        for child in window.children.clone() {
            self.arrange(child, visibility, inner, layers);
        }
    }
}
