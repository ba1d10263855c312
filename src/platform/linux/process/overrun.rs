//! Tells when the stack protector or `_FORTIFY_SOURCE` is what has aborted the program.

use crate::platform::linux::linker::debug_info::{function_at, source_line_at};
use crate::platform::linux::linker::symbols::{demangled, exported_name};
use crate::platform::process::Stack;

pub struct Overrun {
    /// The stack protector notices only when the function returns. `_FORTIFY_SOURCE` refuses the call that would overrun.
    pub is_found_on_return: bool,
    pub function: Option<String>,
    /// The part of the stack that can be trusted. It starts at that call, or else where the function does.
    pub stack: Stack,
}

pub fn overrun_in(Stack(addresses): &Stack) -> Option<Overrun> {
    let (index, is_found_on_return) = addresses.iter().enumerate().find_map(|(index, &address)| {
        match exported_name(address)?.to_bytes() {
            b"__stack_chk_fail" => Some((index, true)),
            b"__chk_fail" => Some((index, false)),
            _ => None,
        }
    })?;
    let callers = &addresses[index + 1..];
    let (function, stack) = if is_found_on_return {
        // The return address may be overwritten, so nothing is known of the function's own callers.
        let (address, function) = (*callers.first()?, function_at(*callers.first()?));
        let stack = function.as_ref().map(|it| it.start).into_iter().chain([address]).collect();
        (function.map(|it| it.outermost), stack)
    } else {
        let call = callers.iter().find(|&&address| source_line_at(address).is_some());
        let function = match call {
            Some(&call) => function_at(call).map(|it| it.of_user),
            None => callers
                .iter()
                .filter_map(|&it| function_at(it))
                .find(|it| it.is_in_program)
                .map(|it| it.outermost),
        };
        (function, callers.to_vec())
    };
    Some(Overrun { is_found_on_return, function: function.map(as_written), stack: Stack(stack) })
}

/// Removes the suffixes that the optimiser adds to a copy of a function, and that the command adds to a global.
fn as_written(symbol: String) -> String {
    let symbol = symbol.split('.').next().unwrap_or_default();
    demangled(symbol).as_deref().unwrap_or(symbol).replace("_glassic", "")
}
