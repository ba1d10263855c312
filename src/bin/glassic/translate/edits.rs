//! Changes to a file's tokens. No edit adds or removes a line.

use std::collections::BTreeMap;

use crate::syntax::tokens::Token;

#[derive(Default)]
struct Edit {
    end: usize,
    before: String,
    replacement: Option<String>,
    after: String,
}

/// The edits are looked up by where each token starts.
#[derive(Default)]
pub struct Edits(BTreeMap<usize, Edit>);

impl Edits {
    pub fn replace(&mut self, token: &Token, text: impl Into<String>) {
        self.of(token).replacement = Some(text.into());
    }

    pub fn prefix(&mut self, token: &Token, text: &str) {
        self.of(token).before.insert_str(0, text);
    }

    pub fn suffix(&mut self, token: &Token, text: &str) {
        self.of(token).after.push_str(text);
    }

    /// The token as it stands after the replacements so far.
    pub fn text<'a>(&'a self, token: &Token<'a>) -> &'a str {
        self.0.get(&token.start).and_then(|edit| edit.replacement.as_deref()).unwrap_or(token.text)
    }

    /// The text of those tokens on one line, to be repeated elsewhere.
    pub fn spelled<'a>(&'a self, tokens: impl IntoIterator<Item = &'a Token<'a>>) -> String {
        Vec::from_iter(tokens.into_iter().map(|token| self.text(token))).join(" ")
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn apply(self, original: &str) -> String {
        let (mut text, mut done) = (String::with_capacity(original.len()), 0);
        for (start, edit) in self.0 {
            let token = edit.replacement.as_deref().unwrap_or(&original[start..edit.end]);
            text.extend([&original[done..start], &edit.before, token, &edit.after]);
            done = edit.end;
        }
        text + &original[done..]
    }

    fn of(&mut self, token: &Token) -> &mut Edit {
        self.0.entry(token.start).or_insert_with(|| Edit { end: token.end(), ..Edit::default() })
    }
}
