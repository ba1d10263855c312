//! The preprocessor (GLSL 1.20, section 3.3). Where the specification is silent, it does what C's does.

mod arithmetic;
mod conditionals;
mod dialect;
mod expansion;
mod macros;

pub use dialect::Dialect;

use super::lexer::{Kind, Lexer, Token};
use super::log::{Location, Result, Warnings};
use conditionals::Conditionals;
use expansion::Expander;

/// The tokens of the code, of which the last is [`Kind::End`], and the language that they are in.
pub fn run(source: &[u8], warnings: &mut Warnings) -> Result<(Vec<Token>, Dialect)> {
    let mut preprocessor = Preprocessor {
        lexer: Lexer::new(source)?,
        expander: Expander::default(),
        conditionals: Conditionals::default(),
        dialect: Dialect::default(),
        pending: Vec::new(),
        code: Vec::new(),
        open_braces: 0,
        warnings,
    };
    preprocessor.read_lines()?;
    Ok((preprocessor.code, preprocessor.dialect))
}

struct Preprocessor<'a> {
    lexer: Lexer,
    expander: Expander,
    conditionals: Conditionals,
    dialect: Dialect,
    /// Code waits here until a macro changes, because a macro's arguments may span lines and conditionals.
    pending: Vec<Token>,
    code: Vec<Token>,
    open_braces: i32,
    warnings: &'a mut Warnings,
}

impl Preprocessor<'_> {
    fn read_lines(&mut self) -> Result<()> {
        let mut is_first = true;
        while let Some(line) = self.lexer.next_line()? {
            match &line[..] {
                [] => continue,
                [hash] if hash.is("#") => {}
                [hash, name, rest @ ..] if hash.is("#") && name.is("version") && is_first => {
                    self.dialect.set_version(rest, name.at)?;
                }
                [hash, name, rest @ ..] if hash.is("#") => self.directive(name, rest)?,
                _ if self.conditionals.is_active() => self.pending.extend(line),
                _ => {}
            }
            if std::mem::take(&mut is_first) {
                self.expander.macros.version = self.dialect.version;
            }
        }
        self.conditionals.finish()?;
        self.flush()?;
        let end = self.code.last().map_or(Location::START, |token| token.at);
        self.code.push(Token::new(Kind::End, "", end));
        Ok(())
    }

    fn flush(&mut self) -> Result<()> {
        let expanded = self.expander.expand_code(std::mem::take(&mut self.pending))?;
        for token in &expanded {
            self.open_braces += i32::from(token.is("{")) - i32::from(token.is("}"));
        }
        self.code.extend(expanded);
        Ok(())
    }

    fn directive(&mut self, name: &Token, rest: &[Token]) -> Result<()> {
        let at = name.at;
        let (expander, warnings) = (&mut self.expander, &mut *self.warnings);
        match &*name.text {
            "if" => self.conditionals.open(at, || is_true(expander, rest, at)),
            "ifdef" | "ifndef" => self.conditionals.open(at, || {
                let (macro_name, extra) = macros::split_name(rest, name)?;
                warn_of_extra(extra, name, warnings);
                Ok(expander.macros.is_defined(macro_name) == name.is("ifdef"))
            }),
            "elif" => self.conditionals.next_branch(name, || is_true(expander, rest, at)),
            "else" => {
                warn_of_extra(rest, name, warnings);
                self.conditionals.next_branch(name, || Ok(true))
            }
            "endif" => {
                warn_of_extra(rest, name, warnings);
                self.conditionals.close(at)
            }
            _ if !self.conditionals.is_active() => Ok(()),
            "define" => {
                self.flush()?;
                let (macro_name, definition) = macros::split_name(rest, name)?;
                self.expander.macros.define(macro_name, definition)
            }
            "undef" => {
                let (macro_name, extra) = macros::split_name(rest, name)?;
                warn_of_extra(extra, name, warnings);
                self.flush()?;
                self.expander.macros.undefine(macro_name)
            }
            "line" => self.line(rest, at),
            "error" => at.fail(format!("#error{}", spell(rest))),
            "pragma" => self.pragma(rest),
            "extension" => {
                self.flush()?;
                if !self.code.is_empty() {
                    return at.fail("#extension must come before the shader's code");
                }
                self.dialect.apply_extension(rest, at, self.warnings)
            }
            "version" => at.fail("#version must come before everything but comments"),
            other => at.fail(format!("there is no directive `#{other}'")),
        }
    }

    fn pragma(&mut self, arguments: &[Token]) -> Result<()> {
        if let [name, _, setting, _] = arguments
            && matches!((&*name.text, &*setting.text), ("debug" | "optimize", "on" | "off"))
        {
            self.flush()?;
            if self.open_braces > 0 {
                return name.at.fail(format!("`#pragma {}' cannot be used inside a function", name.text));
            }
        }
        self.dialect.apply_pragma(arguments, self.warnings);
        Ok(())
    }

    fn line(&mut self, arguments: &[Token], at: Location) -> Result<()> {
        // Leaves room to count every line of the source in the driver's `int`.
        const LARGEST: u32 = 2_000_000_000;
        let numbers = arithmetic::evaluate_all(&self.expander.expand_code(arguments.to_vec())?, at)?;
        let checked = |number: i64| {
            (u32::try_from(number).ok().filter(|&number| number <= LARGEST))
                .ok_or_else(|| at.error(format!("the numbers of #line must be from 0 to {LARGEST}")))
        };
        let (line, source) = match numbers[..] {
            [line] => (checked(line)?, None),
            [line, source] => (checked(line)?, Some(checked(source)?)),
            _ => return at.fail("#line takes a line number, and optionally a source number"),
        };
        // Before GLSL 3.30, the number is that of the directive's own line.
        self.lexer.renumber(line + 1, source);
        Ok(())
    }
}

fn is_true(expander: &mut Expander, condition: &[Token], at: Location) -> Result<bool> {
    match arithmetic::evaluate_all(&expander.expand_condition(condition.to_vec())?, at)?[..] {
        [value] => Ok(value != 0),
        _ => at.fail("a condition must be one expression"),
    }
}

fn warn_of_extra(extra: &[Token], directive: &Token, warnings: &mut Warnings) {
    if let Some(first) = extra.first() {
        warnings.add(first.at, format!("the rest of this #{} is ignored", directive.text));
    }
}

fn spell(tokens: &[Token]) -> String {
    tokens.iter().flat_map(|token| [if token.follows_space { " " } else { "" }, &token.text]).collect()
}
