//! Writes the C functions that stand between a call and the function that it calls.

use std::fmt::Write as _;

use wasmparser::{FuncType, ValType};

use crate::syntax::literals;

/// A browser gives WebAssembly a stack of about 1 MB, on which a level of recursion takes up to a few hundred
/// bytes. The variables that have an address are on the program's own stack, which is as large as on Linux.
const LEVELS_ON_ONE_STACK: usize = 500;

const PRELUDE: &str = "\
void glassic_call_on_new_stack(void (*function)(void *), void *argument);
static void leave(unsigned **depth) { --**depth; }
";

#[derive(Default)]
pub struct Adapters {
    source: String,
    count: usize,
}

impl Adapters {
    /// `None` if there is no adapter.
    pub fn source(&self) -> Option<String> {
        (self.count > 0).then(|| format!("{PRELUDE}{}", self.source))
    }

    /// Adds a function with the signature `called`, which calls `target` with its arguments converted. Arguments and
    /// results that are missing are 0. Returns its name.
    pub fn converting(&mut self, target: &str, defined: &FuncType, called: &FuncType) -> String {
        let name = self.declare(target, defined);
        let argument = |at: usize| if at < called.params().len() { format!("a{at}") } else { "0".into() };
        let call = format!("{name}_target({})", list(defined, |at, _| argument(at)));
        let body = match (called.results(), defined.results()) {
            ([], _) => format!("{call};"),
            (_, []) => format!("{call}; return 0;"),
            _ => format!("return {call};"),
        };
        _ = writeln!(self.source, "{} {{ {body} }}", head(&name, called));
        name
    }

    /// Adds a function for the recursive calls of `target`, which goes on with a new stack from time to time. Returns its name.
    pub fn deepening(&mut self, target: &str, signature: &FuncType) -> String {
        let name = self.declare(target, signature);
        let (keep, give, give_kept) = if signature.results().is_empty() {
            ("", "", "")
        } else {
            ("frame->result = ", "return ", "return frame.result;")
        };
        let fields = String::from_iter(
            signature.params().iter().enumerate().map(|(at, it)| format!("{} a{at}; ", in_c(it))),
        );
        let result = signature.results().first().map_or("int", in_c);
        let (arguments, kept) =
            (list(signature, |at, _| format!("a{at}")), list(signature, |at, _| format!("frame->a{at}")));
        let head = head(&name, signature);
        _ = writeln!(
            self.source,
            "struct {name}_frame {{ {result} result; {fields}}};
            static void {name}_resume(void *it) {{ struct {name}_frame *frame = it; {keep}{name}_target({kept}); }}
            {head} {{
                static unsigned levels;
                __attribute__((cleanup(leave))) unsigned *depth = &levels;
                if (++levels % {LEVELS_ON_ONE_STACK}) {{ {give}{name}_target({arguments}); }}
                else {{
                    struct {name}_frame frame = {{0, {arguments}}};
                    glassic_call_on_new_stack({name}_resume, &frame);
                    {give_kept}
                }}
            }}"
        );
        name
    }

    /// Declares the target of a new adapter, and returns the adapter's name.
    fn declare(&mut self, target: &str, signature: &FuncType) -> String {
        self.count += 1;
        let name = format!("_glassic_adapter_{}", self.count);
        let label = literals::quoted(target.as_bytes());
        _ = writeln!(self.source, "{} __asm__({label});", head(&format!("{name}_target"), signature));
        name
    }
}

fn head(name: &str, signature: &FuncType) -> String {
    let parameters = list(signature, |at, it| format!("{} a{at}", in_c(it)));
    let result = signature.results().first().map_or("void", in_c);
    format!("{result} {name}({})", if parameters.is_empty() { "void" } else { &parameters })
}

fn list(signature: &FuncType, item: impl Fn(usize, &ValType) -> String) -> String {
    Vec::from_iter(signature.params().iter().enumerate().map(|(at, it)| item(at, it))).join(", ")
}

fn in_c(value: &ValType) -> &'static str {
    match value {
        ValType::I64 => "long long",
        ValType::F32 => "float",
        ValType::F64 => "double",
        _ => "int",
    }
}
