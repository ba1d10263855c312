//! The program's call that is under way, and the latest of each kind of call that findings point back to.

use std::cell::RefCell;
use std::fmt::{self, Display};
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::spelling;
use crate::platform::process::{SourceLine, Stack};
use crate::queue::CanvasId;
use crate::tools::finding::Finding;

/// A frame's frequent calls get a stack until there are so many, as each takes microseconds.
const MOST_STACKS_PER_FRAME: u32 = 5000;

#[derive(Debug, Default)]
pub struct Call {
    pub name: &'static str,
    /// The C type of each argument, with commas between. Empty for arguments that are all numbers.
    types: &'static str,
    /// `None` if the arguments are not known.
    arguments: Option<Vec<f64>>,
    stack: Stack,
}

#[derive(Default)]
struct Calls {
    /// The name is empty in a Rust program, whose calls pass no export.
    name: &'static str,
    types: &'static str,
    arguments: Vec<f64>,
    has_arguments: bool,
    /// The record of the call under way, once something has asked for it.
    record: Option<Arc<Call>>,
    stacks_taken: u32,
    /// The key is the call's name, and for `glEnable` its argument too.
    last_calls: FxHashMap<(&'static str, u32), Arc<Call>>,
    display_registrations: FxHashMap<CanvasId, Arc<Call>>,
}

thread_local! {
    static CALLS: RefCell<Calls> = RefCell::default();
}

/// Exit handlers call GL after the thread-local is gone.
fn with_calls<T: Default>(work: impl FnOnce(&mut Calls) -> T) -> T {
    CALLS.try_with(|calls| work(&mut calls.borrow_mut())).unwrap_or_default()
}

/// Every export calls this first, while contexts have an observer.
pub fn enter(name: &'static str, types: &'static str, arguments: Option<&[f64]>) {
    with_calls(|calls| {
        (calls.name, calls.types, calls.has_arguments, calls.record) =
            (name, types, arguments.is_some(), None);
        calls.arguments.clear();
        calls.arguments.extend(arguments.unwrap_or_default());
        let (key, is_frequent) = match name {
            "glEnable" => ((name, calls.arguments.first().map_or(0, |&capability| capability as u32)), true),
            "glBegin" | "glMatrixMode" | "glViewport" | "glClearColor" => ((name, 0), true),
            _ if name.starts_with("glColor3") || name.starts_with("glColor4") => (("glColor", 0), true),
            "glutInitDisplayMode" | "glutAttachMenu" => ((name, 0), false),
            _ if name.starts_with("glut") && name.ends_with("Func") => ((name, 0), false),
            _ => return,
        };
        let call = calls.record(is_frequent);
        calls.last_calls.insert(key, call);
    });
}

/// Forgets the call under way, which is a registration that has taken its callback away.
pub fn forget_current() {
    with_calls(|calls| _ = calls.last_calls.remove(&(calls.name, 0)));
}

/// Takes note that the call under way has given this window its display callback.
pub fn note_display_callback(window: CanvasId) {
    with_calls(|calls| {
        let call = calls.record(false);
        calls.display_registrations.insert(window, call);
    });
}

pub fn reset_stack_count() {
    with_calls(|calls| calls.stacks_taken = 0);
}

impl Calls {
    fn stack(&mut self, is_frequent: bool) -> Stack {
        self.stacks_taken = self.stacks_taken.saturating_add(1);
        if is_frequent && self.stacks_taken > MOST_STACKS_PER_FRAME {
            Stack::default()
        } else {
            Stack::here()
        }
    }

    fn record(&mut self, is_frequent: bool) -> Arc<Call> {
        let known = self.record.take().filter(|call| is_frequent || !call.stack.is_empty());
        let call = known.unwrap_or_else(|| {
            let arguments = self.has_arguments.then(|| self.arguments.clone());
            Arc::new(Call { name: self.name, types: self.types, arguments, stack: self.stack(is_frequent) })
        });
        // In a Rust program nothing tells when a call is over.
        self.record = (!self.name.is_empty()).then(|| Arc::clone(&call));
        call
    }
}

impl Call {
    pub fn current() -> Arc<Self> {
        with_calls(|calls| calls.record(false))
    }

    /// The call under way, for an event that a frame may have thousands of. It may lack its stack.
    pub fn frequent() -> Arc<Self> {
        with_calls(|calls| calls.record(true))
    }

    pub fn current_name() -> &'static str {
        with_calls(|calls| calls.name)
    }

    /// Vertices belong to the call that began their primitive.
    pub fn drawing() -> Arc<Self> {
        let name = Self::current_name();
        let is_within =
            ["glEnd", "glVertex", "glArrayElement", "glEvalCoord"].iter().any(|it| name.starts_with(it));
        is_within.then(|| Self::last("glBegin")).flatten().unwrap_or_else(Self::frequent)
    }

    pub fn last(name: &'static str) -> Option<Arc<Self>> {
        with_calls(|calls| calls.last_calls.get(&(name, 0)).cloned())
    }

    pub fn display_registration(window: CanvasId) -> Option<Arc<Self>> {
        with_calls(|calls| calls.display_registrations.get(&window).cloned())
    }

    pub fn last_enabling(capability: u32) -> Option<Arc<Self>> {
        with_calls(|calls| calls.last_calls.get(&("glEnable", capability)).cloned())
    }

    /// The same place, as another call: a command of a list, or a Rust method.
    pub fn renamed(&self, name: &'static str, arguments: Option<Vec<f64>>) -> Self {
        Self { name, types: "", arguments, stack: self.stack.clone() }
    }

    pub fn arguments(&self) -> &[f64] {
        self.arguments.as_deref().unwrap_or_default()
    }

    pub fn line(&self) -> Option<SourceLine> {
        self.stack.source_line()
    }

    pub fn has_place_of(&self, other: &Self) -> bool {
        !self.stack.is_empty()
            && (self.stack == other.stack || self.line().is_some_and(|it| Some(it) == other.line()))
    }

    /// Names the call and its place, as in "glScalef(2, 2, 2) at lab.c:12".
    pub fn cited(&self) -> String {
        let what = if self.name.is_empty() { "the call".to_owned() } else { self.to_string() };
        self.line().map_or_else(|| what.clone(), |line| format!("{what} at {line}"))
    }
}

impl Display for Call {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Some(arguments) = &self.arguments else { return formatter.write_str(self.name) };
        write!(formatter, "{}({})", self.name, spelling::arguments(self.name, self.types, arguments))
    }
}

impl Finding {
    pub fn at(self, call: &Call) -> Self {
        let placed = self.at_stack(&call.stack);
        if call.name.is_empty() { placed } else { placed.in_call(call) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn text(name: &'static str, types: &'static str, arguments: &[f64]) -> String {
        enter(name, types, Some(arguments));
        Call::current().to_string()
    }

    #[test]
    fn arguments_are_spelled_as_in_the_source() {
        assert_eq!(text("glBegin", "GLenum,", &[9.0]), "glBegin(GL_POLYGON)");
        assert_eq!(text("glBegin", "GLenum,", &[f64::from(0x1b01)]), "glBegin(GL_LINE)");
        assert_eq!(
            text("glBlendFunc", "GLenum,GLenum,", &[1.0, f64::from(0x302)]),
            "glBlendFunc(1, GL_SRC_ALPHA)"
        );
        assert_eq!(
            text("glClear", "GLbitfield,", &[f64::from(0x4100)]),
            "glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT)"
        );
        assert_eq!(text("glClear", "GLbitfield,", &[f64::from(0xb71)]), "glClear(GL_DEPTH_TEST)");
        assert_eq!(
            text("glLightfv", "GLenum,GLenum,In<T>,", &[16384.0, 4611.0, 0.0]),
            "glLightfv(GL_LIGHT0, GL_POSITION, NULL)"
        );
    }
}
