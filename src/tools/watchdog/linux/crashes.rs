//! Puts a crash into words.

use crate::platform::process::signals::Crash;
use crate::platform::process::{self, Overrun};
use crate::tools::finding::{Code, Finding};

/// Below this, an address is a null pointer plus the offset of a member.
const NULL_PAGE: usize = 1 << 16;

pub fn crashed(Crash { signal, address, is_stack_full, stack }: Crash) -> Finding {
    if let Some(overrun) = process::overrun_in(&stack).filter(|_| signal == libc::SIGABRT) {
        return overran(overrun);
    }
    let (what, help) = match (signal, address) {
        _ if is_stack_full => (
            "its stack is full (SIGSEGV)".to_owned(),
            "look for a recursion that never ends, or make a large local array static",
        ),
        (libc::SIGSEGV, Some(..NULL_PAGE)) => (
            "it used a null pointer (SIGSEGV)".to_owned(),
            "check the pointers on that line; fopen gives null when a file is missing",
        ),
        (libc::SIGSEGV | libc::SIGBUS, _) => (
            format!(
                "it used memory that is not its own ({})",
                if signal == libc::SIGBUS { "SIGBUS" } else { "SIGSEGV" }
            ),
            match process::ends_in_our_call(&stack) {
                true => {
                    "check the sizes and counts that the call is given; for an image whose rows are no multiple of 4 bytes, call glPixelStorei(GL_UNPACK_ALIGNMENT, 1) or (GL_PACK_ALIGNMENT, 1) first"
                }
                false => "check the indices and pointers on that line",
            },
        ),
        (libc::SIGFPE, _) => {
            ("it divided a whole number by zero (SIGFPE)".to_owned(), "check the divisors on that line")
        }
        (libc::SIGILL, _) => (
            "it ran into an illegal instruction (SIGILL)".to_owned(),
            "check that the function ends in a return statement",
        ),
        _ => (
            "it aborted (SIGABRT)".to_owned(),
            "read the message above: an assertion failed, an exception was not caught, or memory was overwritten",
        ),
    };
    Finding::new(Code::Crash, format!("the program crashed: {what}"), help)
        .at_stack(&stack)
        .note(input_has_ended())
}

fn overran(Overrun { is_found_on_return, function, stack }: Overrun) -> Finding {
    let place = function.map(|name| format!(" in `{name}`")).unwrap_or_default();
    let (note, help) = match is_found_on_return {
        true => (
            "something wrote past the end of one of that function's local arrays; the stack protector noticed when it returned",
            "check their sizes, and the indices and the calls such as sprintf and strcpy that fill them; a text needs a byte for its closing zero",
        ),
        false => (
            "a call was about to write past the end of an array; _FORTIFY_SOURCE stopped it",
            "make the array larger, or pass its true size; a text needs a byte for its closing zero",
        ),
    };
    Finding::new(Code::Crash, format!("the program crashed: it had a buffer overrun{place} (SIGABRT)"), help)
        .at_stack(&stack)
        .note(note.to_owned())
}

pub fn input_has_ended() -> Option<String> {
    let note = "it has read past the end of standard input, so it may lack the answers that it asked for";
    process::has_input_ended().then(|| note.to_owned())
}
