//! One of the user's source files or headers, as it was read.

use std::path::{Path, PathBuf};

use encoding_rs::Encoding;

use super::encoding::Decoded;
use super::outline::Outline;
use super::tokens::{self, Kind, Token};
use crate::failure::Failure;
use crate::inputs::Inputs;

pub struct SourceFile {
    /// As the compiler's messages are to spell it.
    pub path: PathBuf,
    pub content: Decoded,
    pub outline: Outline,
    /// What follows each `#include`, in every branch of every conditional.
    pub includes: Vec<String>,
}

impl SourceFile {
    pub fn read(path: &Path, code_page: Option<&'static Encoding>, inputs: &Inputs) -> Result<Self, Failure> {
        let bytes = inputs.read(path).map_err(|error| Failure::unreadable(path, &error))?;
        let content = Decoded::new(&bytes, code_page);
        let tokens = tokens::split(&content.text);
        let includes =
            tokens.iter().filter(|it| it.kind == Kind::HeaderName).map(|it| it.text.into()).collect();
        Ok(Self { path: path.into(), outline: Outline::of(&tokens), includes, content })
    }

    pub fn tokens(&self) -> Vec<Token<'_>> {
        tokens::split(&self.content.text)
    }

    pub fn folder(&self) -> &Path {
        self.path.parent().unwrap_or(Path::new(""))
    }

    /// Whether it includes a file with the name of `other`, in any letter case.
    pub fn includes_name_of(&self, other: &Path) -> bool {
        let wanted = other.file_name().unwrap_or_default();
        let mut names = self.includes.iter().filter_map(|it| it[1..it.len() - 1].rsplit(['/', '\\']).next());
        names.any(|name| wanted.eq_ignore_ascii_case(name))
    }
}
