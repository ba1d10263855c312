//! Calls that GL refuses or ignores.

use rustc_hash::FxHashMap;

use super::matrices::stack_name;
use crate::model::state::MatrixMode;
use crate::platform::process::Stack;
use crate::tools::calls::Situation;
use crate::tools::calls::call::Call;
use crate::tools::calls::numbers::number;
use crate::tools::finding::{Code, Finding};
use crate::{Error, ErrorKind};

/// A refusal in a loop comes again in every frame. After so many, no new place is to be expected.
const MOST_CHECKS: u32 = 200;
const MOST_CONSTANTS_LISTED: usize = 10;

#[derive(Default)]
pub struct Refusals {
    checks: FxHashMap<&'static str, u32>,
    has_open_primitive: bool,
}

impl Refusals {
    pub fn observe(&mut self, error: Error, situation: Situation) {
        let checks = self.checks.entry(Call::current_name()).or_default();
        *checks = checks.saturating_add(1);
        // After a forgotten glEnd every call is refused, and only the first tells anything.
        let is_inside = error == Error::INSIDE_PRIMITIVE;
        if *checks > MOST_CHECKS || is_inside && std::mem::replace(&mut self.has_open_primitive, true) {
            return;
        }
        let call = Call::current();
        let finding = match (call.name, call.arguments(), error.kind()) {
            ("glPushMatrix", _, ErrorKind::StackOverflow) | ("glPopMatrix", _, ErrorKind::StackUnderflow) => {
                unbalanced(&call, situation)
            }
            ("glFrustum", &[.., near, far], ErrorKind::InvalidValue) if near <= 0.0 || far <= 0.0 => {
                let message = format!(
                    "the near and the far plane are at {} and {}, so GL ignores the call",
                    number(near),
                    number(far)
                );
                Finding::new(Code::NearNotPositive, message, "pass two positive distances, such as 1 and 100")
            }
            ("glFrustum" | "glOrtho" | "gluOrtho2D", sides, ErrorKind::InvalidValue) => flat_volume(sides),
            _ if error == Error::NO_PRIMITIVE && !Code::GlError.is_new() => return,
            _ => refused(&call, error),
        };
        finding.at(&call).publish();
    }
}

fn refused(call: &Call, error: Error) -> Finding {
    let name = match error.kind() {
        ErrorKind::InvalidEnum => "GL_INVALID_ENUM",
        ErrorKind::InvalidValue => "GL_INVALID_VALUE",
        ErrorKind::InvalidOperation => "GL_INVALID_OPERATION",
        ErrorKind::StackOverflow => "GL_STACK_OVERFLOW",
        ErrorKind::StackUnderflow => "GL_STACK_UNDERFLOW",
        ErrorKind::OutOfMemory => "GL_OUT_OF_MEMORY",
        ErrorKind::InvalidFramebufferOperation => "GL_INVALID_FRAMEBUFFER_OPERATION",
    };
    let subject = match call.name {
        "" => "a call",
        "glCallList" | "glCallLists" => "a call in the list",
        name => name,
    };
    let reason = error.to_string();
    let constants = right_constants(&reason);
    let choice = constants.as_ref().filter(|all| all.len() <= MOST_CONSTANTS_LISTED);
    let choice = choice.map(|all| format!("pass one of {}", all.join(", ")));
    let help = match call.to_string().as_str() {
        _ if error == Error::INSIDE_PRIMITIVE => {
            "call glEnd() first, with its brackets, or move this call before glBegin"
        }
        _ if error == Error::NO_PRIMITIVE => "remove it, or add the glBegin that it belongs to",
        "glBegin(GL_LINE)" => "write GL_LINES",
        "glBegin(GL_POINT)" => "write GL_POINTS",
        "glMatrixMode(GL_PROJECTION_MATRIX)" => "write GL_PROJECTION",
        "glMatrixMode(GL_MODELVIEW_MATRIX)" => "write GL_MODELVIEW",
        "glEnable(GL_DEPTH)" => "write GL_DEPTH_TEST",
        _ if call.name == "glClear" => "pass GL_COLOR_BUFFER_BIT, GL_DEPTH_BUFFER_BIT, or both joined by |",
        _ if error.kind() == ErrorKind::InvalidEnum => {
            choice.as_deref().unwrap_or("look up which constants the function takes")
        }
        _ => "the call has no effect: mend it or remove it",
    };
    let begin = Call::last("glBegin").filter(|_| error == Error::INSIDE_PRIMITIVE && call.name != "glBegin");
    let reason = if constants.is_some() { "a constant does not belong there" } else { &reason };
    Finding::new(Code::GlError, format!("{subject} is refused with {name}: {reason}"), help)
        .note(begin.map(|begin| format!("{} is still open", begin.cited())))
}

/// The reason for a wrong constant lists the right ones, which is too long for a message.
fn right_constants(reason: &str) -> Option<Vec<&str>> {
    Some(reason.strip_prefix("a constant is none of ")?.split(' ').collect())
}

fn unbalanced(call: &Call, Situation { state, history, .. }: Situation) -> Finding {
    let (mode, help) =
        (state.matrices.mode, "give each glPushMatrix one glPopMatrix, under the same glMatrixMode");
    let stack = stack_name(mode);
    if call.name == "glPopMatrix" {
        let others =
            [MatrixMode::Modelview, MatrixMode::Projection].into_iter().filter(|&other| other != mode);
        let pushed = others.filter_map(|other| Some((other, &history.stack(other)?.saved.last()?.1))).next();
        return Finding::new(
            Code::UnbalancedStack,
            format!("nothing was pushed on the {stack} stack, so this pop is refused"),
            help,
        )
        .note(
            pushed.map(|(other, push)| format!("{} went to the {} stack", push.cited(), stack_name(other))),
        );
    }
    let depth = state.matrices.stack(mode).depth();
    let middle = history.stack(mode).and_then(|stack| stack.saved.get(depth / 2));
    Finding::new(
        Code::UnbalancedStack,
        format!("the {stack} stack is full at {depth} matrices, so this push is refused"),
        help,
    )
    .note(middle.map(|(_, push)| format!("{} was never popped", push.cited())))
}

fn flat_volume(sides: &[f64]) -> Finding {
    let names = ["left and right", "bottom and top", "near and far"];
    let equal = sides.chunks(2).zip(names).find(|(pair, _)| pair[0] as f32 == pair[1] as f32);
    let cause = equal.map_or("the view volume is flat".to_owned(), |(pair, names)| {
        format!("{names} are both {}", number(pair[0]))
    });
    let help = "the order is left, right, bottom, top; check too for a variable that is still 0";
    Finding::new(Code::DegenerateCamera, format!("{cause}, so GL ignores the call"), help)
}

pub fn no_context(name: &str) {
    if Code::NoContext.is_new() {
        let message = format!("{name} is called while there is no GL context, so it has no effect");
        let finding = Finding::new(
            Code::NoContext,
            message,
            "move it after glutCreateWindow, and make GL calls on that thread",
        );
        // A function that we only forward has not been entered.
        match Call::current() {
            call if call.name == name => finding.at(&call),
            _ => finding.at_stack(&Stack::here()).in_call(name),
        }
        .publish();
    }
}
