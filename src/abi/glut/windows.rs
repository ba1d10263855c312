//! Making, changing and destroying windows.

use std::ffi::{c_int, c_void};

use glam::{IVec2, UVec2};

use super::callbacks::CallbackKind;
use super::constants::*;
use super::dispatch::Step;
use super::toolkit::{Toolkit, WindowRecord, claim_screen, fail, with_toolkit};
use crate::abi::guard::contain_panic;
use crate::abi::prelude::*;
use crate::glut::{Session, WindowNumber};
use crate::model::state::Rect;
use crate::platform::window::{Cursor, WindowError, WindowRequest, WindowSpec};
use crate::queue::CanvasFormat;

entry_points! {
    toolkit glutCreateWindow(title: Text) -> c_int => |glut| {
        let spec = WindowSpec { title: title.decoded(), ..glut.settings.window_spec() };
        create_window(glut, &spec) as c_int
    };
    toolkit glutCreateSubWindow(parent: c_int, x: c_int, y: c_int, width: c_int, height: c_int) -> c_int
        => |glut| glut.known_window("glutCreateSubWindow", parent).map_or(0, |parent| create_subwindow(glut, parent, IVec2::new(x, y), IVec2::new(width, height))) as c_int;
    toolkit glutDestroyWindow(window: c_int) => |glut| glut.known_window("glutDestroyWindow", window).map_or((), |id| schedule_destruction(glut, id));
    toolkit glutGetWindow() -> c_int => |glut| glut.current_window as c_int;
    toolkit glutSetWindow(window: c_int) => |glut| glut.known_window("glutSetWindow", window).map_or((), |id| glut.current_window = id);
    toolkit glutGetWindowData() -> usize => |glut| glut.window().map_or(0, |window| window.data);
    toolkit glutSetWindowData(data: Out<c_void>) => |glut| glut.window().map_or((), |window| window.data = data.address());

    toolkit glutPostRedisplay() => |glut| glut.with_window(|session, id| session.request_redraw(id));
    toolkit glutPostWindowRedisplay(window: c_int) => |glut| glut.known_window("glutPostWindowRedisplay", window).map_or((), |id| glut.session().request_redraw(id));
    // In a single-buffered window, a swap is a flush.
    #[after(contain_panic("glutSwapBuffers", super::after_flush))]
    toolkit glutSwapBuffers() => |glut| glut.with_window(|session, id| session.swap_buffers(id));

    toolkit glutSetWindowTitle(title: Text) => |glut| ask(glut, WindowRequest::Title(&title.decoded()));
    // Today's desktops label an icon with the window's title.
    toolkit glutSetIconTitle(_title: Text) => |glut| _ = glut.window();
    toolkit glutReshapeWindow(width: c_int, height: c_int) => |glut| glut.with_window(|session, id| session.resize(id, at_least_one(IVec2::new(width, height))));
    toolkit glutPositionWindow(x: c_int, y: c_int) => |glut| ask(glut, WindowRequest::Position(IVec2::new(x, y)));
    toolkit glutShowWindow() => |glut| ask(glut, WindowRequest::Show);
    toolkit glutHideWindow() => |glut| ask(glut, WindowRequest::Hide);
    toolkit glutIconifyWindow() => |glut| ask(glut, WindowRequest::Iconify);
    toolkit glutPopWindow() => |glut| ask(glut, WindowRequest::Raise);
    toolkit glutPushWindow() => |glut| ask(glut, WindowRequest::Lower);
    toolkit glutFullScreen() => |glut| glut.with_window(|session, id| session.set_full_screen(id, true));
    toolkit glutLeaveFullScreen() => |glut| glut.with_window(|session, id| session.set_full_screen(id, false));
    toolkit glutFullScreenToggle()
        => |glut| glut.with_window(|session, id| session.set_full_screen(id, session.window(id).is_some_and(|window| !window.is_full_screen())));
    toolkit glutWarpPointer(x: c_int, y: c_int) => |glut| ask(glut, WindowRequest::Pointer(IVec2::new(x, y)));
    toolkit glutSetCursor(cursor: c_int) => |glut| set_cursor(glut, cursor.cast_unsigned());
}

/// Follows a `glFlush` that went to the driver.
pub fn flush_core_window() {
    with_toolkit("glFlush", |glut| {
        glut.with_window(|session, id| session.flush_core_window(id));
        Ok(())
    });
}

/// Does the work of `glutSwapBuffers`, for a program that calls the window system's function instead.
pub fn swap_buffers() {
    with_toolkit("glutSwapBuffers", |glut| {
        glut.with_window(|session, id| session.swap_buffers(id));
        Ok(())
    });
    super::after_flush();
}

/// A negative interval lets a late frame tear, and is otherwise like the positive one.
pub fn set_swap_interval(interval: c_int) {
    with_toolkit("the swap interval", |glut| {
        glut.with_window(|session, _| session.set_swap_interval(interval.unsigned_abs()));
        Ok(())
    });
}

pub fn swap_interval() -> c_int {
    with_toolkit("the swap interval", |glut| {
        Ok(glut.session.as_ref().map_or(1, Session::swap_interval) as c_int)
    })
}

/// The number by which X11 knows the current window, or the window that it lies in.
pub fn x_window() -> Option<u64> {
    with_toolkit("glXGetCurrentDrawable", |glut| {
        Ok(glut.session.as_ref().and_then(|session| session.x_window(glut.current_window)))
    })
}

fn ask(glut: &mut Toolkit, request: WindowRequest) {
    glut.with_window(|session, id| session.ask(id, request));
}

fn at_least_one(size: IVec2) -> UVec2 {
    size.max(IVec2::ONE).as_uvec2()
}

/// The window whose context a new one is to share.
fn sharing(glut: &Toolkit) -> Option<WindowNumber> {
    (glut.settings.option(GLUT_RENDERING_CONTEXT) == Some(GLUT_USE_CURRENT_CONTEXT as c_int))
        .then_some(glut.current_window)
}

fn warn_of_other_buffering(glut: &mut Toolkit, format: CanvasFormat, sharing: Option<WindowNumber>) {
    if let Err(cause) = glut.session().require_same_buffering(format, sharing) {
        glut.warn("shared-buffering", format_args!("{cause}"));
    }
}

pub fn create_window(glut: &mut Toolkit, spec: &WindowSpec) -> WindowNumber {
    let sharing = sharing(glut);
    warn_of_other_buffering(glut, spec.format, sharing);
    let closing: Vec<_> = glut.windows.keys().copied().filter(|&id| !glut.is_open(id)).collect();
    let session = glut.session();
    closing
        .into_iter()
        .for_each(|id| session.window_mut(id).into_iter().for_each(|it| it.is_replaced = true));
    let created = on_screens_thread().and_then(|()| session.create_window(spec, sharing));
    let id = register(glut, created);
    if glut.settings.starts_iconic {
        ask(glut, WindowRequest::Iconify);
    }
    id
}

/// The driver's context stays with the thread that made the first window.
fn on_screens_thread() -> Result<(), WindowError> {
    claim_screen().then_some(()).ok_or_else(|| {
        WindowError::new(
            "a window cannot be made on this thread, as another has already made one",
            "make all windows on one thread",
        )
    })
}

/// As in freeglut, a negative position counts from the parent's far edge, and a negative size leaves
/// that much of the parent free.
fn create_subwindow(glut: &mut Toolkit, parent: WindowNumber, position: IVec2, size: IVec2) -> WindowNumber {
    let room = glut.session().window(parent).map_or(IVec2::ZERO, |parent| parent.canvas.size.as_ivec2());
    let from_far_edge = room.saturating_add(position).saturating_sub(size.max(IVec2::ZERO));
    let origin = IVec2::select(position.cmplt(IVec2::ZERO), from_far_edge, position);
    let size = IVec2::select(size.cmplt(IVec2::ZERO), room.saturating_sub(origin).saturating_add(size), size);
    let (format, sharing) = (glut.settings.window_spec().format, sharing(glut));
    warn_of_other_buffering(glut, format, sharing);
    let area = Rect { origin, size: at_least_one(size) };
    let created =
        on_screens_thread().and_then(|()| glut.session().create_subwindow(parent, area, format, sharing));
    register(glut, created)
}

fn register(glut: &mut Toolkit, created: Result<WindowNumber, WindowError>) -> WindowNumber {
    let sharing = sharing(glut);
    glut.current_window = created.unwrap_or_else(|error| fail(glut.on_error, &error));
    glut.windows.insert(glut.current_window, WindowRecord::default());
    if let Some(request) = glut.settings.core_request() {
        let id = glut.current_window;
        glut.session()
            .add_core_context(id, &request, sharing)
            .unwrap_or_else(|error| fail(glut.on_error, &error));
    }
    glut.settings.warn_of_missing_features();
    glut.current_window
}

/// Has the loop destroy a window and its subwindows, after their close callbacks.
pub fn schedule_destruction(glut: &mut Toolkit, id: WindowNumber) {
    if glut.windows.get_mut(&id).is_none_or(|window| std::mem::replace(&mut window.is_closing, true)) {
        return;
    }
    glut.session().save_screenshot_of(id);
    for child in glut.session().window(id).map(|window| window.children.clone()).unwrap_or_default() {
        schedule_destruction(glut, child);
    }
    glut.current_window *= usize::from(glut.current_window != id);
    glut.queue_and_restore(id, CallbackKind::Close);
    glut.steps.push_back(Step::Destroy(id));
}

fn set_cursor(glut: &mut Toolkit, code: u32) {
    // The order is that of the `GLUT_CURSOR_*` numbers. Both of GLUT's arrows are the usual one.
    const SHAPES: [Cursor; 20] = {
        use Cursor::*;
        [
            Arrow,
            Arrow,
            Hand,
            NotAllowed,
            Help,
            Progress,
            Cell,
            Wait,
            Text,
            Crosshair,
            UpDown,
            LeftRight,
            Top,
            Bottom,
            Left,
            Right,
            TopLeft,
            TopRight,
            BottomRight,
            BottomLeft,
        ]
    };
    let cursor = match (code, SHAPES.get(code as usize)) {
        (GLUT_CURSOR_INHERIT, _) => None,
        (GLUT_CURSOR_NONE, _) => Some(Cursor::Hidden),
        (GLUT_CURSOR_FULL_CROSSHAIR, _) => Some(Cursor::Crosshair),
        (_, Some(&shape)) => Some(shape),
        (_, None) => {
            return glut.warn(
                "glutSetCursor",
                format_args!("glutSetCursor is ignored: there is no cursor {}", code.cast_signed()),
            );
        }
    };
    glut.window().into_iter().for_each(|window| window.cursor = code);
    glut.with_window(|session, id| session.set_cursor(id, cursor));
}
