//! The tree of windows. Only its roots are the screen's: a subwindow is a layer of its root's picture.

use glam::{IVec2, UVec2};

use super::{Change, Occurrence, Session};
use crate::glut::MenuId;
use crate::render::{Canvas, CanvasFormat, Layer, Palette};
use crate::state::Rect;
use crate::window::{Cursor, Event, Notice, WindowError, WindowRequest, Wish};
use crate::{Context, report};

/// GLUT's number for a window. The first is 1.
pub type WindowId = usize;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Visibility {
    Hidden,
    Visible,
    Covered,
}

pub struct Window {
    pub canvas: Canvas,
    /// The window that its context was made for.
    context: WindowId,
    pub parent: Option<WindowId>,
    /// From the bottom up.
    pub children: Vec<WindowId>,
    /// Within its parent, or as far as is known on the screen.
    pub position: IVec2,
    /// `None` for its parent's.
    pub cursor: Option<Cursor>,
    /// For the left, the middle and the right button.
    pub menus: [Option<MenuId>; 3],
    /// Its position and its size from before it filled the screen.
    pub windowed: Option<(IVec2, UVec2)>,
    is_stretched: bool,
    /// By itself, whatever its parent's is.
    own_visibility: Visibility,
    /// As the caller was last told.
    visibility: Visibility,
    pub(super) needs_redraw: bool,
}

impl Window {
    pub(super) fn is_due(&self) -> bool {
        self.needs_redraw && self.visibility != Visibility::Hidden
    }

    fn area(&self) -> Rect {
        Rect { origin: self.position, size: self.canvas.size }
    }
}

impl<T> Session<T> {
    /// It gets a context of its own, unless it is to share that of the window `sharing`.
    pub fn create_window(
        &mut self,
        request: &WindowRequest,
        sharing: Option<WindowId>,
    ) -> Result<WindowId, WindowError> {
        let canvas = self.screen.create_window(request)?;
        let id = self.adopt(canvas, None, request.position.unwrap_or_default(), sharing);
        if request.is_stretched {
            self.windows.entry(id).and_modify(|window| window.is_stretched = true);
            self.set_full_screen(id, true);
        }
        Ok(id)
    }

    /// `parent` has to exist.
    pub fn create_subwindow(
        &mut self,
        parent: WindowId,
        area: Rect,
        format: CanvasFormat,
        sharing: Option<WindowId>,
    ) -> Result<WindowId, WindowError> {
        let canvas = self.screen.create_canvas(area.size, format)?;
        Ok(self.adopt(canvas, Some(parent), area.origin, sharing))
    }

    fn adopt(
        &mut self,
        canvas: Canvas,
        parent: Option<WindowId>,
        position: IVec2,
        sharing: Option<WindowId>,
    ) -> WindowId {
        self.windows_made += 1;
        let id = self.windows_made;
        let context = sharing.and_then(|other| self.window(other)).map_or(id, |other| other.context);
        self.contexts
            .entry(context)
            .or_insert_with(|| Box::new(Context::new(self.screen.device().clone(), canvas)));
        let window = Window {
            canvas,
            context,
            parent,
            children: Vec::new(),
            position,
            cursor: None,
            menus: [None; 3],
            windowed: None,
            is_stretched: false,
            own_visibility: Visibility::Visible,
            visibility: Visibility::Hidden,
            needs_redraw: true,
        };
        self.windows.insert(id, window);
        self.siblings(id).into_iter().for_each(|siblings| siblings.push(id));
        self.ready
            .extend([Change::Created, Change::Moved(position)].map(|change| Occurrence::Change(id, change)));
        self.ready.push_back(Occurrence::Window(id, Event::Resized(canvas.size)));
        self.rearrange(self.root(id));
        id
    }

    /// Its subwindows have to be gone.
    pub fn destroy_window(&mut self, id: WindowId) {
        let root = self.root(id);
        if root == id && self.windows.len() == 1 && self.windows.contains_key(&id) {
            self.finish();
        }
        self.close_menu_of(id);
        self.context(id).into_iter().for_each(Context::end_frame);
        self.siblings(id).into_iter().for_each(|siblings| siblings.retain(|&sibling| sibling != id));
        let Some(window) = self.windows.remove(&id) else { return };
        self.ready.retain(|occurrence| !matches!(*occurrence, Occurrence::Window(of, _) | Occurrence::Change(of, _) if of == id));
        match self.windows.iter().find(|(_, other)| other.context == window.context) {
            Some((&sharing, _)) => _ = self.context(sharing),
            None => self.contexts.remove(&window.context).into_iter().for_each(|context| context.dispose()),
        }
        self.screen.delete(window.canvas.id);
        self.rearrange(root);
    }

    pub fn window(&self, id: WindowId) -> Option<&Window> {
        self.windows.get(&id)
    }

    pub fn window_mut(&mut self, id: WindowId) -> Option<&mut Window> {
        self.windows.get_mut(&id)
    }

    pub fn context(&mut self, id: WindowId) -> Option<&mut Context> {
        let window = self.windows.get(&id)?;
        let context = self.contexts.get_mut(&window.context)?;
        if context.canvas().id != window.canvas.id {
            context.move_to(window.canvas);
        }
        Some(context)
    }

    /// The window, its parent, and so on.
    pub(super) fn lineage(&self, id: WindowId) -> impl Iterator<Item = (WindowId, &Window)> {
        let with_id = |id: WindowId| Some((id, self.window(id)?));
        std::iter::successors(with_id(id), move |(_, window)| with_id(window.parent?))
    }

    pub(super) fn root(&self, id: WindowId) -> WindowId {
        self.lineage(id).last().map_or(id, |(root, _)| root)
    }

    /// Within its root.
    pub(super) fn offset(&self, id: WindowId) -> IVec2 {
        self.lineage(id)
            .filter(|(_, window)| window.parent.is_some())
            .fold(IVec2::ZERO, |sum, (_, window)| sum.saturating_add(window.position))
    }

    pub fn screen_position(&self, id: WindowId) -> Option<IVec2> {
        let root = self.window(self.root(id))?;
        Some(self.screen.position(root.canvas.id).unwrap_or(root.position).saturating_add(self.offset(id)))
    }

    /// What a screenshot shows: the first of the windows that fill the screen, or else of those in sight.
    pub(super) fn foremost_window(&self) -> Option<WindowId> {
        let roots = self.windows.iter().filter(|(_, window)| window.parent.is_none());
        roots
            .min_by_key(|(_, window)| (window.visibility == Visibility::Hidden, window.windowed.is_none()))
            .map(|(&id, _)| id)
    }

    /// The innermost window at a point of `id`.
    pub(super) fn window_at(&self, id: WindowId, point: IVec2) -> WindowId {
        let children = self.window(id).into_iter().flat_map(|window| window.children.iter().rev());
        let is_hit = |child: &Window| {
            child.visibility != Visibility::Hidden
                && child.area().intersection(Rect { origin: point, size: UVec2::ONE }).is_some()
        };
        let hit = children.map(|&child| (child, &self.windows[&child])).find(|(_, child)| is_hit(child));
        hit.map_or(id, |(child, window)| self.window_at(child, point - window.position))
    }

    fn siblings(&mut self, id: WindowId) -> Option<&mut Vec<WindowId>> {
        Some(&mut self.window_mut(self.window(id)?.parent?)?.children)
    }

    pub fn set_palette(&mut self, id: WindowId, palette: &Palette) {
        let Some(window) = self.window(id) else { return };
        self.screen.device().with_renderer(|renderer| renderer.set_palette(window.canvas.id, palette));
        if !window.needs_redraw && !self.screen.is_headless() {
            self.screen.device().show_soon(window.canvas.id, None);
        }
    }

    pub fn request_redraw(&mut self, id: WindowId) {
        self.windows.entry(id).and_modify(|window| window.needs_redraw = true);
    }

    /// A new size or position takes effect in the loop, as one that the user chose does.
    pub fn ask(&mut self, id: WindowId, wish: Wish) {
        if matches!(wish, Wish::Size(_)) {
            self.set_full_screen(id, false);
        }
        let (root, offset) = (self.root(id), self.offset(id));
        let Some(window) = self.windows.get_mut(&id) else { return };
        let canvas = window.canvas.id;
        match wish {
            Wish::Size(size) if !window.is_stretched => {
                self.notices.push_back((canvas, Notice::Event(Event::Resized(size))))
            }
            Wish::Position(position) => self.notices.push_back((canvas, Notice::Moved(position))),
            Wish::Show => window.own_visibility = Visibility::Visible,
            Wish::Hide | Wish::Iconify => window.own_visibility = Visibility::Hidden,
            Wish::Raise | Wish::Lower => {
                let rank = |&sibling: &WindowId| (sibling == id) == matches!(wish, Wish::Raise);
                self.siblings(id).into_iter().for_each(|siblings| siblings.sort_by_key(rank));
            }
            Wish::Pointer(position) => {
                return self
                    .screen
                    .ask(self.windows[&root].canvas.id, Wish::Pointer(position.saturating_add(offset)));
            }
            _ => {}
        }
        self.screen.ask(canvas, wish);
        if matches!(wish, Wish::Show | Wish::Hide | Wish::Iconify | Wish::Raise | Wish::Lower) {
            self.rearrange(root);
        }
    }

    pub fn set_full_screen(&mut self, id: WindowId, is_on: bool) {
        let (screen, position) =
            (self.screen.size().max(UVec2::ONE), self.screen_position(id).unwrap_or_default());
        let Some(window) = self
            .windows
            .get_mut(&id)
            .filter(|window| window.parent.is_none() && window.windowed.is_some() != is_on)
        else {
            return;
        };
        let (canvas, windowed) = (window.canvas, window.windowed.take());
        let before = (position - self.screen.frame(canvas.id), canvas.size);
        self.screen.ask(canvas.id, Wish::FullScreen(is_on));
        // Without a window manager, nobody else would move it.
        let (position, size) = windowed.unwrap_or((IVec2::ZERO, screen));
        self.ask(id, Wish::Position(position));
        self.ask(id, Wish::Size(size));
        self.windows.entry(id).and_modify(|window| window.windowed = is_on.then_some(before));
    }

    pub(super) fn take_size(&mut self, id: WindowId, size: UVec2) {
        let Some(context) = self.context(id).filter(|context| context.size() != size) else { return };
        if let Err(cause) = context.resize(size) {
            return report::warn_once(
                "resize",
                format_args!("the picture cannot follow the window's size: {cause}"),
            );
        }
        self.windows.entry(id).and_modify(|window| (window.canvas.size, window.needs_redraw) = (size, true));
        self.ready.push_back(Occurrence::Window(id, Event::Resized(size)));
        self.close_menu_of(id);
        self.rearrange(self.root(id));
    }

    pub(super) fn take_position(&mut self, id: WindowId, position: IVec2) {
        if let Some(window) = self.window_mut(id).filter(|window| window.position != position) {
            window.position = position;
            self.ready.push_back(Occurrence::Change(id, Change::Moved(position)));
            self.rearrange(self.root(id));
        }
    }

    /// A window that the screen uncovers is in sight, even if the program had iconified it.
    pub(super) fn take_covering(&mut self, id: WindowId, is_covered: bool) {
        if let Some(window) =
            self.window_mut(id).filter(|window| !is_covered || window.own_visibility != Visibility::Hidden)
        {
            window.own_visibility = if is_covered { Visibility::Covered } else { Visibility::Visible };
            self.rearrange(id);
        }
    }

    /// Brings the visibility of the windows under `root`, and the layers of its picture, up to date.
    pub(super) fn rearrange(&mut self, root: WindowId) {
        let Some(&Window { canvas, needs_redraw, .. }) = self.window(root) else { return };
        let mut layers = Vec::new();
        self.arrange(root, Visibility::Visible, Rect::of_size(canvas.size), &mut layers);
        layers.extend(self.menu_layers(root));
        let has_changed =
            self.screen.device().with_renderer(|renderer| renderer.set_layers(canvas.id, layers));
        if has_changed == Some(true) && !needs_redraw && !self.screen.is_headless() {
            self.screen.device().show_soon(canvas.id, None);
        }
    }

    fn arrange(&mut self, id: WindowId, inherited: Visibility, bounds: Rect, layers: &mut Vec<Layer>) {
        let origin = self.offset(id);
        let Some(window) = self.windows.get_mut(&id) else { return };
        let visibility =
            if window.own_visibility == Visibility::Visible { inherited } else { window.own_visibility };
        let previous = std::mem::replace(&mut window.visibility, visibility);
        if previous != visibility {
            window.needs_redraw |= previous == Visibility::Hidden;
            self.ready.push_back(Occurrence::Change(id, Change::Visibility(visibility)));
        }
        if window.parent.is_some() && visibility != Visibility::Hidden {
            layers.push(Layer { canvas: window.canvas.id, origin, bounds });
        }
        let inner = bounds.intersection(Rect { origin, size: window.canvas.size }).unwrap_or_default();
        for child in window.children.clone() {
            self.arrange(child, visibility, inner, layers);
        }
    }
}
