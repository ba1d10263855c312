//! The tree of windows, with their contexts. Only its roots are windows of the screen: a subwindow is a layer
//! of its root's picture.

use std::collections::BTreeMap;
use std::ops::Index;
use std::sync::Arc;

use glam::{IVec2, UVec2, Vec4};

use crate::Context;
use crate::glut::{ColorMap, MenuNumber};
use crate::model::state::Rect;
use crate::platform::window::{CoreContext, Cursor, Visibility};
use crate::queue::{Canvas, CanvasId};
use crate::render::Device;
use crate::tools::frames::Pace;
use crate::tools::observer;
use crate::tools::screenshot::{self, Picture};

/// GLUT's number for a window. The first is 1.
pub type WindowNumber = usize;

pub struct WindowState {
    pub canvas: Canvas,
    /// The window that this one's context was made for. Windows can share a context.
    context_owner: WindowNumber,
    /// The accumulation buffer, while the context draws into another window.
    accumulation: Vec<Vec4>,
    /// The driver's context, if the program draws with that itself.
    pub(super) core_context: Option<CoreContext>,
    pub parent: Option<WindowNumber>,
    /// The subwindows, from the bottom up.
    pub children: Vec<WindowNumber>,
    /// The top left corner: within the parent, or on the screen as far as that is known.
    pub(super) position: IVec2,
    /// `None` stands for the parent's cursor.
    pub cursor: Option<Cursor>,
    /// The menus of the left, the middle and the right button.
    pub(super) menus: [Option<MenuNumber>; 3],
    /// While the window fills the screen, the position and the size that it had before.
    pub(super) windowed: Option<(IVec2, UVec2)>,
    /// Whether it is in game mode, in which its picture is stretched over the screen.
    pub(super) is_stretched: bool,
    /// `None` unless the window is in colour-index mode.
    pub color_map: Option<Box<ColorMap>>,
    /// Whether the program has destroyed it and made another, before the loop could remove it.
    pub is_replaced: bool,
    /// Whether the program wants it shown, even if its parent is not.
    pub(super) is_shown: bool,
    /// What the screen last said of a root's visibility.
    pub(super) on_screen: Visibility,
    /// What the caller was last told of its visibility.
    pub(super) visibility: Visibility,
    pub(super) needs_redraw: bool,
    /// On X11 a resized subwindow is drawn again when it is exposed, and programs whose subwindows
    /// use each other's results rely on that.
    pub(super) needs_second_redraw: bool,
    /// Whether the screen needs its picture, which waits for the redraw that is due.
    pub(super) needs_showing: bool,
    pub(super) pace: Pace,
}

impl WindowState {
    pub fn is_full_screen(&self) -> bool {
        self.windowed.is_some()
    }

    pub(super) fn is_due(&self) -> bool {
        self.needs_redraw && self.visibility != Visibility::Hidden
    }

    fn contains(&self, point: IVec2) -> bool {
        let area = Rect { origin: self.position, size: self.canvas.size };
        self.is_shown && area.intersection(Rect { origin: point, size: UVec2::ONE }).is_some()
    }
}

/// Holds the context of the windows that share one. A Rust program can swap another context into it.
struct ContextSlot {
    /// The C exports keep an address, hence the box.
    context: Box<Context>,
    /// The canvas that the rightful context draws into. No other context does.
    canvas: CanvasId,
    device: Arc<Device>,
}

impl ContextSlot {
    fn new(device: &Arc<Device>, canvas: Canvas) -> Self {
        let mut context = Box::new(Context::new(Arc::clone(device), canvas));
        observer::attach(&mut context);
        Self { context, canvas: canvas.id, device: Arc::clone(device) }
    }

    /// Replaces a context that was swapped in, which would draw into a canvas that is not ours, or is gone.
    fn checked(&mut self, windows: &BTreeMap<WindowNumber, WindowState>) -> &mut Self {
        if self.context.canvas().id != self.canvas
            && let Some(window) = windows.values().find(|window| window.canvas.id == self.canvas)
        {
            self.device.with_renderer(|renderer| renderer.delete_queries(self.canvas));
            let foreign = std::mem::replace(self, Self::new(&self.device, window.canvas)).context;
            // The driver context of another device may not be current. Its objects are freed with it.
            if std::ptr::eq(foreign.device(), &*self.device) {
                foreign.dispose();
            }
        }
        self
    }
}

#[derive(Default)]
pub struct WindowTree {
    windows: BTreeMap<WindowNumber, WindowState>,
    /// The key is the window that a context was made for.
    contexts: BTreeMap<WindowNumber, ContextSlot>,
    /// How many windows have ever been added.
    pub count: usize,
}

impl Index<WindowNumber> for WindowTree {
    type Output = WindowState;

    fn index(&self, id: WindowNumber) -> &WindowState {
        &self.windows[&id]
    }
}

impl WindowTree {
    /// The window gets the context of the window `sharing`, or else a new one.
    pub fn add(
        &mut self,
        canvas: Canvas,
        parent: Option<WindowNumber>,
        position: IVec2,
        sharing: Option<WindowNumber>,
        device: &Arc<Device>,
    ) -> WindowNumber {
        self.count += 1;
        let id = self.count;
        let context_owner = sharing.and_then(|other| self.get(other)).map_or(id, |other| other.context_owner);
        self.contexts.entry(context_owner).or_insert_with(|| ContextSlot::new(device, canvas));
        let window = WindowState {
            canvas,
            context_owner,
            accumulation: Vec::new(),
            core_context: None,
            parent,
            children: Vec::new(),
            position,
            cursor: None,
            menus: [None; 3],
            windowed: None,
            is_stretched: false,
            color_map: None,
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
        id
    }

    /// Removes a window that has no subwindows, and returns its canvas, which no context uses any more.
    pub fn remove(&mut self, id: WindowNumber) -> Option<CanvasId> {
        self.context(id)?.end_frame();
        self.siblings(id).into_iter().for_each(|siblings| siblings.retain(|&sibling| sibling != id));
        let window = self.windows.remove(&id)?;
        match self.windows.iter().find(|(_, other)| other.context_owner == window.context_owner) {
            Some((&sharing, _)) => _ = self.context(sharing),
            None => self
                .contexts
                .remove(&window.context_owner)
                .into_iter()
                .for_each(|slot| slot.context.dispose()),
        }
        Some(window.canvas.id)
    }

    pub fn get(&self, id: WindowNumber) -> Option<&WindowState> {
        self.windows.get(&id)
    }

    pub fn get_mut(&mut self, id: WindowNumber) -> Option<&mut WindowState> {
        self.windows.get_mut(&id)
    }

    /// Changes the window, if it exists.
    pub fn change(&mut self, id: WindowNumber, edit: impl FnOnce(&mut WindowState)) {
        self.windows.entry(id).and_modify(edit);
    }

    /// All windows, from the oldest on.
    pub fn iter(&self) -> impl Iterator<Item = (WindowNumber, &WindowState)> {
        self.windows.iter().map(|(&id, window)| (id, window))
    }

    fn roots(&self) -> impl Iterator<Item = (WindowNumber, &WindowState)> {
        self.iter().filter(|(_, window)| window.parent.is_none())
    }

    /// The window's context, which from now on draws into that window.
    pub fn context(&mut self, id: WindowNumber) -> Option<&mut Context> {
        let slot = self.contexts.get_mut(&self.windows.get(&id)?.context_owner)?.checked(&self.windows);
        let window = self.windows.get_mut(&id)?;
        if slot.canvas != window.canvas.id {
            let left = std::mem::replace(&mut slot.canvas, window.canvas.id);
            let accumulation = slot.context.move_to(window.canvas, std::mem::take(&mut window.accumulation));
            if let Some(window) = self.windows.values_mut().find(|window| window.canvas.id == left) {
                window.accumulation = accumulation;
            }
        }
        Some(&mut slot.context)
    }

    /// All contexts, from the oldest on.
    pub fn contexts(&mut self) -> impl ExactSizeIterator<Item = &mut Context> {
        self.contexts.values_mut().map(|slot| &mut *slot.checked(&self.windows).context)
    }

    /// Many drivers show single-buffered drawing that was never flushed, and programs count on that.
    pub fn flush_all(&mut self) {
        self.contexts()
            .filter(|context| context.require_outside_primitive().is_ok())
            .for_each(Context::flush);
    }

    pub fn is_any_due(&self) -> bool {
        self.windows.values().any(WindowState::is_due)
    }

    /// The windows that are to be redrawn, each before its subwindows.
    pub fn due(&self) -> Vec<WindowNumber> {
        self.roots().flat_map(|(root, _)| self.subtree(root)).filter(|&id| self[id].is_due()).collect()
    }

    /// The window, its parent, and so on.
    pub fn ancestors(&self, id: WindowNumber) -> impl Iterator<Item = (WindowNumber, &WindowState)> {
        let with_id = |id: WindowNumber| Some((id, self.get(id)?));
        std::iter::successors(with_id(id), move |(_, window)| with_id(window.parent?))
    }

    /// The window, and then the subtree of each of its subwindows.
    pub fn subtree(&self, id: WindowNumber) -> Vec<WindowNumber> {
        let children = self.get(id).into_iter().flat_map(|window| &window.children);
        std::iter::once(id).chain(children.flat_map(|&child| self.subtree(child))).collect()
    }

    pub fn root(&self, id: WindowNumber) -> WindowNumber {
        self.ancestors(id).last().map_or(id, |(root, _)| root)
    }

    /// The window's top left corner within its root.
    pub fn offset(&self, id: WindowNumber) -> IVec2 {
        self.ancestors(id)
            .filter(|(_, window)| window.parent.is_some())
            .fold(IVec2::ZERO, |sum, (_, window)| sum.saturating_add(window.position))
    }

    /// The children of the window's parent, among which it is itself.
    pub fn siblings(&mut self, id: WindowNumber) -> Option<&mut Vec<WindowNumber>> {
        Some(&mut self.get_mut(self.get(id)?.parent?)?.children)
    }

    /// The innermost window at a point of `id`.
    pub fn window_at(&self, id: WindowNumber, point: IVec2) -> WindowNumber {
        let mut children = self.get(id).into_iter().flat_map(|window| window.children.iter().rev());
        let hit = children.find(|&&child| self[child].contains(point));
        hit.map_or(id, |&child| self.window_at(child, point - self[child].position))
    }

    /// A screenshot shows the first of the windows that fill the screen, or else the first of those in sight.
    pub fn screenshot_window(&self) -> Option<WindowNumber> {
        let rank = |window: &WindowState| (window.is_replaced, !window.is_shown, !window.is_full_screen());
        self.roots().min_by_key(|(_, window)| rank(window)).map(|(id, _)| id)
    }

    /// What the window shows, with all that its subwindows have drawn.
    pub fn picture(&mut self, id: WindowNumber) -> Option<Picture> {
        self.contexts().for_each(Context::end_frame);
        shown_picture(self.context(id)?)
    }

    pub fn screenshot_picture(&mut self) -> Option<Picture> {
        self.picture(self.screenshot_window()?)
    }
}

pub fn shown_picture(context: &mut Context) -> Option<Picture> {
    screenshot::read_back(context.size(), context.shown_pixels()?)
}
