//! MSVC lets an operator or a copy constructor take a temporary by a reference that is not `const`.
//!
//! Each such function gets an inline overload that takes `const` references and calls it. Its own signature
//! stays, so a source that was compiled without the overload still links with this one.

use std::collections::HashSet;
use std::ops::Range;

use super::edits::Edits;
use crate::syntax::outline::body_after;
use crate::syntax::scopes::{class_name, enclosing, list_items, semicolon_after};
use crate::syntax::tokens::{Kind, Token, closing, text_at, text_before};

/// An operator or a copy constructor, where it is declared in its class or outside any.
struct Function<'a> {
    /// `None` for a free function or a friend.
    class: Option<&'a str>,
    /// The operator's symbol, such as `+=`. It is empty for a constructor.
    symbol: String,
    /// The declaration from its first token up to its name.
    head: Range<usize>,
    /// The type of each parameter.
    types: Vec<Range<usize>>,
    closing: usize,
}

/// The signatures that a unit has, so that none is added twice.
#[derive(Default)]
pub struct Signatures(HashSet<String>);

impl Signatures {
    pub fn read(&mut self, code: &[Token]) {
        self.0.extend(functions(code).map(|it| it.signature(code, false)));
    }

    pub fn add_overloads(&mut self, code: &[Token], edits: &mut Edits) {
        for function in functions(code) {
            if self.0.insert(function.signature(code, true)) {
                let body = body_after(code, function.closing);
                let end =
                    body.map_or_else(|| semicolon_after(code, function.closing + 1), |it| closing(code, it));
                let overload = function.overload(code, edits);
                edits.suffix(&code[end], &overload);
            }
        }
    }
}

fn functions<'a>(code: &'a [Token<'a>]) -> impl Iterator<Item = Function<'a>> {
    (0..code.len()).filter_map(|at| function_named_at(code, at))
}

fn function_named_at<'a>(code: &'a [Token<'a>], at: usize) -> Option<Function<'a>> {
    let is_operator = code[at].text == "operator";
    let is_copy = code[at].kind == Kind::Word
        && text_at(code, at + 1) == "("
        && text_at(code, at + 2 + usize::from(text_at(code, at + 2) == "const")) == code[at].text;
    if !(is_operator || is_copy) || matches!(text_before(code, at, 1), "::" | "." | "->") {
        return None;
    }
    let opening = (at + 1..code.len()).find(|&it| code[it].text == "(")?;
    let symbol: String = code[at + 1..opening].iter().map(|it| it.text).collect();
    // `>>` reads into its operand, and the others here take no object or change it.
    let takes_values = symbol.chars().all(|it| "+-*/%^!=<>|&".contains(it))
        && !matches!(&*symbol, "" | ">>" | "++" | "--" | "->");

    let block = enclosing(code, at);
    let class = block.and_then(|block| class_name(code, block));
    let is_in_function =
        class.is_none() && block.is_some_and(|it| matches!(text_before(code, it, 1), ")" | "const"));
    let start =
        (0..at).rev().find(|&it| matches!(code[it].text, ";" | "{" | "}" | ":")).map_or(0, |it| it + 1);
    let is_friend = code[start..at].iter().any(|it| it.text == "friend");
    let (types, closing) = (parameter_types(code, opening), closing(code, opening));
    let is_wanted = if is_operator { takes_values } else { class == Some(code[at].text) && types.len() == 1 };
    (is_wanted && !is_in_function && text_at(code, closing + 2) != "delete").then(|| Function {
        class: class.filter(|_| !is_friend),
        symbol,
        head: start..at,
        types,
        closing,
    })
}

fn parameter_types(code: &[Token], opening: usize) -> Vec<Range<usize>> {
    let without_name = |item: Range<usize>| match &code[item.clone()] {
        [.., before, name]
            if name.kind == Kind::Word && !matches!(before.text, "::" | "const" | "unsigned") =>
        {
            item.start..item.end - 1
        }
        _ => item,
    };
    list_items(code, opening).into_iter().filter(|it| !it.is_empty()).map(without_name).collect()
}

impl Function<'_> {
    /// Whether the overload takes this parameter as `const`. A stream and the target of `+=` are meant to change.
    fn gains_const(&self, code: &[Token], number: usize) -> bool {
        let tokens = &code[self.types[number].clone()];
        let is_assignment = self.symbol.ends_with('=') && !matches!(&*self.symbol, "==" | "!=" | "<=" | ">=");
        let is_target = self.class.is_none() && number == 0 && (is_assignment || self.symbol == "<<");
        tokens.split_last().is_some_and(|(last, rest)| {
            last.text == "&" && !rest.iter().any(|it| matches!(it.text, "const" | "&" | "*"))
        }) && !is_target
    }

    fn signature(&self, code: &[Token], of_overload: bool) -> String {
        let parameter = |number: usize| {
            let tokens = &code[self.types[number].clone()];
            let is_const =
                tokens.iter().any(|it| it.text == "const") || (of_overload && self.gains_const(code, number));
            (is_const, String::from_iter(tokens.iter().map(|it| it.text).filter(|it| *it != "const")))
        };
        let parameters = Vec::from_iter((0..self.types.len()).map(parameter));
        format!("{:?} {} {parameters:?} {}", self.class, self.symbol, self.qualifier(code))
    }

    fn qualifier(&self, code: &[Token]) -> &'static str {
        if text_at(code, self.closing + 1) == "const" { "const" } else { "" }
    }

    fn overload(&self, code: &[Token], edits: &Edits) -> String {
        // A virtual overload would change the table that other sources know.
        let spell = |range: &Range<usize>| {
            let is_kept =
                |it: &&Token| !matches!(edits.text(it), "virtual" | "inline" | "extern" | "constexpr");
            edits.spelled(code[range.clone()].iter().filter(is_kept))
        };
        let (mut parameters, mut arguments) = (Vec::new(), Vec::new());
        for (number, range) in self.types.iter().enumerate() {
            let (kind, name) = (spell(range), format!("operand{number}"));
            let gains_const = self.gains_const(code, number);
            parameters.push(format!("{} {kind} {name}", if gains_const { "const" } else { "" }));
            arguments.push(if gains_const { format!("const_cast<{kind}>({name})") } else { name });
        }
        let (symbol, parameters, head) = (&self.symbol, parameters.join(", "), spell(&self.head));
        let call = match (self.class, &arguments[..]) {
            (Some(class), [other]) if symbol.is_empty() => {
                return format!(" {head} {class}({parameters}) : {class}({other}) {{}}");
            }
            (Some(_), _) => format!("operator{symbol}({})", arguments.join(", ")),
            (None, [left, right]) => format!("{left} {symbol} {right}"),
            (None, _) => format!("{symbol} {}", arguments.join(", ")),
        };
        let inline = if head.starts_with("template") { "" } else { "inline" };
        format!(
            " {inline} {head} operator{symbol}({parameters}) {} {{ return {call}; }}",
            self.qualifier(code)
        )
    }
}
