//! The tree of windows. Only its roots are the screen's: a subwindow is a layer of its root's picture.

use glam::{IVec2, UVec2};

use super::pace::Pace;
use super::{Change, Occurrence, Session};
use crate::Context;
use crate::base::message;
use crate::glut::MenuId;
use crate::model::state::Rect;
use crate::platform::window::{
    Cursor, Event, Notice, Visibility, WindowAttributes, WindowError, WindowRequest,
};
use crate::queue::{Canvas, CanvasFormat};
use crate::render::{Layer, Palette};
use crate::tools::{options, watch};

/// GLUT's number for a window. The first is 1.
pub type WindowId = usize;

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
    /// The colour map of a window in colour-index mode.
    pub palette: Option<Box<Palette>>,
    /// Whether the program has destroyed it and made another, before the loop could remove it.
    pub is_replaced: bool,
    /// Whether the program wants it shown, whatever its parent is.
    is_shown: bool,
    /// As the screen last reported it, for a root.
    on_screen: Visibility,
    /// As the caller was last told.
    visibility: Visibility,
    pub(super) needs_redraw: bool,
    /// On X11 a resized subwindow is drawn again when it is exposed, and programs whose subwindows
    /// use each other's results rely on that.
    pub(super) needs_second_redraw: bool,
    /// Whether the screen needs its picture, which waits for the redraw that is due.
    pub(super) needs_showing: bool,
    pub(super) pace: Pace,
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
        request: &WindowAttributes,
        sharing: Option<WindowId>,
    ) -> Result<WindowId, WindowError> {
        // A window manager would centre it, and leave the inspector no room on either side.
        let makes_room = options::get().inspect && self.windows_made == 0;
        let position = request.position.or(makes_room.then_some(IVec2::ZERO));
        let request = &WindowAttributes { position, ..request.clone() };
        let canvas = self.screen.create_window(request)?;
        let position = self.screen.position(canvas.id).or(request.position).unwrap_or_default();
        watch::inspect::open(&[position.x, position.y, canvas.size.x as i32]);
        let id = self.adopt(canvas, None, position, sharing);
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
        let canvas = self.screen.create_window_canvas(area.size, format)?;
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
        self.contexts.entry(context).or_insert_with(|| {
            let mut context = Box::new(Context::new(self.screen.device().clone(), canvas));
            watch::attach(&mut context);
            context
        });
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
            palette: None,
            is_replaced: false,
            is_shown: true,
            on_screen: Visibility::Visible,
            visibility: Visibility::Hidden,
            needs_redraw: true,
            needs_second_redraw: false,
            needs_showing: false,
            pace: Pace::new(),
        };
        self.windows.insert(id, window);
        self.siblings(id).into_iter().for_each(|siblings| siblings.push(id));
        // freeglut reshapes the newest window first, and programs share variables between windows.
        self.ready.push_front(Occurrence::Window(id, Event::Resized(canvas.size)));
        self.ready.push_front(Occurrence::Change(id, Change::Moved(position)));
        self.rearrange(self.root(id));
        self.ready.push_back(Occurrence::Change(id, Change::Created));
        if canvas.format.is_indexed {
            self.set_palette(id, &initial_palette());
        }
        id
    }

    /// Its subwindows have to be gone.
    pub fn destroy_window(&mut self, id: WindowId) {
        let root = self.root(id);
        self.close_menu_of(id);
        self.context(id).into_iter().for_each(Context::end_frame);
        self.siblings(id).into_iter().for_each(|siblings| siblings.retain(|&sibling| sibling != id));
        let Some(window) = self.windows.remove(&id) else { return };
        self.ready.retain(|occurrence| match *occurrence {
            // Programs pause while a menu is open.
            Occurrence::Change(_, Change::MenuInUse(..)) => true,
            Occurrence::Window(of, _) | Occurrence::Change(of, _) => of != id,
            _ => true,
        });
        match self.windows.iter().find(|(_, other)| other.context == window.context) {
            Some((&sharing, _)) => _ = self.context(sharing),
            None => self.contexts.remove(&window.context).into_iter().for_each(|context| context.dispose()),
        }
        self.core_contexts.remove(&id);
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

    /// The window, and then each of its subwindows with its own.
    pub fn family(&self, id: WindowId) -> Vec<WindowId> {
        let children = self.window(id).into_iter().flat_map(|window| &window.children);
        std::iter::once(id).chain(children.flat_map(|&child| self.family(child))).collect()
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

    /// The number by which X11 knows its root.
    pub fn x_window(&self, id: WindowId) -> Option<u64> {
        self.screen.x_window(self.window(self.root(id))?.canvas.id)
    }

    /// What a screenshot shows: the first of the windows that fill the screen, or else of those in sight.
    pub(super) fn foremost_window(&self) -> Option<WindowId> {
        let roots = self.windows.iter().filter(|(_, window)| window.parent.is_none());
        roots
            .min_by_key(|(_, window)| (window.is_replaced, !window.is_shown, window.windowed.is_none()))
            .map(|(&id, _)| id)
    }

    /// The innermost window at a point of `id`.
    pub(super) fn window_at(&self, id: WindowId, point: IVec2) -> WindowId {
        let children = self.window(id).into_iter().flat_map(|window| window.children.iter().rev());
        let is_hit = |child: &Window| {
            child.is_shown && child.area().intersection(Rect { origin: point, size: UVec2::ONE }).is_some()
        };
        let hit = children.map(|&child| (child, &self.windows[&child])).find(|(_, child)| is_hit(child));
        hit.map_or(id, |(child, window)| self.window_at(child, point - window.position))
    }

    fn siblings(&mut self, id: WindowId) -> Option<&mut Vec<WindowId>> {
        Some(&mut self.window_mut(self.window(id)?.parent?)?.children)
    }

    pub fn set_palette(&mut self, id: WindowId, palette: &Palette) {
        let Some(window) = self.windows.get_mut(&id) else { return };
        window.palette = Some(Box::new(*palette));
        self.screen.device().with_renderer(|renderer| renderer.set_palette(window.canvas.id, palette));
        self.show_again(id);
    }

    /// Puts the picture that the canvas has on the screen. The program need not be troubled.
    pub(super) fn show_again(&mut self, id: WindowId) {
        let Some(window) = self.windows.get_mut(&id).filter(|_| !self.screen.is_headless()) else { return };
        window.needs_showing = window.is_due();
        if !window.needs_showing {
            self.screen.device().show_soon(window.canvas.id, None);
        }
    }

    pub fn request_redraw(&mut self, id: WindowId) {
        self.windows.entry(id).and_modify(|window| window.needs_redraw = true);
    }

    /// A new size or position takes effect in the loop, as one that the user chose does.
    pub fn ask(&mut self, id: WindowId, wish: WindowRequest) {
        if matches!(wish, WindowRequest::Size(_) | WindowRequest::Position(_)) {
            // Game mode has the whole screen for as long as it lasts.
            if self.window(id).is_some_and(|window| window.is_stretched) {
                return;
            }
            self.set_full_screen(id, false);
        }
        let (root, offset) = (self.root(id), self.offset(id));
        let Some(window) = self.windows.get_mut(&id) else { return };
        // Nobody else will answer for a window that is not the screen's.
        let (canvas, is_ours) = (window.canvas.id, window.parent.is_some() || self.screen.is_headless());
        match wish {
            WindowRequest::Size(size) if is_ours => {
                self.notices.push_back((canvas, Notice::Event(Event::Resized(size))))
            }
            WindowRequest::Position(position) if is_ours => {
                self.notices.push_back((canvas, Notice::Moved(position)))
            }
            WindowRequest::Show => {
                window.is_shown = true;
                if window.on_screen == Visibility::Hidden {
                    window.on_screen = Visibility::Visible;
                }
            }
            WindowRequest::Hide => window.is_shown = false,
            WindowRequest::Iconify if is_ours && root == id => window.is_shown = false,
            WindowRequest::Raise | WindowRequest::Lower => {
                let rank = |&sibling: &WindowId| (sibling == id) == matches!(wish, WindowRequest::Raise);
                self.siblings(id).into_iter().for_each(|siblings| siblings.sort_by_key(rank));
            }
            WindowRequest::Pointer(position) => {
                return self.screen.ask(
                    self.windows[&root].canvas.id,
                    WindowRequest::Pointer(position.saturating_add(offset)),
                );
            }
            _ => {}
        }
        self.screen.ask(canvas, wish);
        if matches!(wish, WindowRequest::Hide | WindowRequest::Iconify) {
            self.close_menu_of(id);
        }
        if matches!(
            wish,
            WindowRequest::Show
                | WindowRequest::Hide
                | WindowRequest::Iconify
                | WindowRequest::Raise
                | WindowRequest::Lower
        ) {
            self.rearrange(root);
        }
    }

    pub fn set_full_screen(&mut self, id: WindowId, is_on: bool) {
        let changes = |window: &&Window| window.parent.is_none() && window.windowed.is_some() != is_on;
        let Some(&Window { canvas, windowed, is_stretched, .. }) = self.window(id).filter(changes) else {
            return;
        };
        let before =
            (self.screen_position(id).unwrap_or_default() - self.screen.frame(canvas.id), canvas.size);
        self.windows.entry(id).and_modify(|window| window.windowed = is_on.then_some(before));
        self.screen.ask(canvas.id, WindowRequest::FullScreen(is_on));
        if self.screen.has_window_manager() {
            return;
        }
        let (position, size) = windowed.unwrap_or((IVec2::ZERO, self.screen.size().max(UVec2::ONE)));
        self.screen.ask(canvas.id, WindowRequest::Position(position));
        self.screen.ask(canvas.id, WindowRequest::Size(size));
        if self.screen.is_headless() && !is_stretched {
            self.notices.extend(
                [Notice::Moved(position), Notice::Event(Event::Resized(size))]
                    .map(|notice| (canvas.id, notice)),
            );
        }
    }

    pub(super) fn take_size(&mut self, id: WindowId, size: UVec2) {
        let Some(context) = self.context(id).filter(|context| context.size() != size) else { return };
        if let Err(cause) = context.resize(size) {
            return message::warn_once(
                "resize",
                format_args!("the picture cannot follow the window's size: {cause}"),
            );
        }
        self.windows.entry(id).and_modify(|window| {
            (window.canvas.size, window.needs_redraw, window.needs_second_redraw) =
                (size, true, window.parent.is_some())
        });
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

    pub(super) fn take_visibility(&mut self, id: WindowId, visibility: Visibility) {
        self.windows.entry(id).and_modify(|window| window.on_screen = visibility);
        self.rearrange(id);
    }

    /// Brings the visibility of the windows under `root`, and the layers of its picture, up to date.
    pub(super) fn rearrange(&mut self, root: WindowId) {
        self.choose_captured_window();
        let Some(&Window { canvas, on_screen, .. }) = self.window(root) else { return };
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

    fn arrange(&mut self, id: WindowId, inherited: Visibility, bounds: Rect, layers: &mut Vec<Layer>) {
        let origin = self.offset(id);
        let Some(window) = self.windows.get_mut(&id) else { return };
        let visibility = if window.is_shown { inherited } else { Visibility::Hidden };
        let previous = std::mem::replace(&mut window.visibility, visibility);
        if previous != visibility {
            window.needs_redraw |= previous == Visibility::Hidden;
            self.ready.push_back(Occurrence::Change(id, Change::Visibility(visibility)));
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

/// The eight colours that SGI's maps began with, which programs count on, and then a grey ramp.
fn initial_palette() -> Palette {
    std::array::from_fn(|index| {
        let level = |bit: usize| if index < 8 { u8::MAX * (index >> bit & 1) as u8 } else { index as u8 };
        [level(0), level(1), level(2), u8::MAX]
    })
}
