//! What in a file's text shows the system that it was written for.

use super::{Evidence, System, Weight};
use crate::catalog::headers;
use crate::sources::file::SourceFile;
use crate::syntax::Language;
use crate::syntax::conditions;
use crate::syntax::tokens::{Kind, Token, lists, text_at, text_before};

/// Our headers that stand in for those which only Windows has.
const STAND_INS: &str = "compat/windows.h compat/mmsystem.h compat/conio.h compat/tchar.h compat/GL/glaux.h";
const OTHER_HEADERS: &str = "<io.h> <process.h> <direct.h> <crtdbg.h> <dos.h> <gl/wglew.h> <gl/wglext.h>";
const OF_LINUX: [&str; 6] = ["<X11/", "<linux/", "<GL/glx", "<termios.h", "<sys/ioctl.h", "<sys/wait.h"];
const OF_MSVC: &str =
    "WinMain _tWinMain _tmain scanf_s fscanf_s sscanf_s sprintf_s vsprintf_s fopen_s strcpy_s strcat_s";

/// Only what is compiled on Linux for sure counts against Linux.
pub fn in_file(file: &SourceFile) -> Vec<Evidence> {
    let tokens = file.tokens();
    let branches = conditions::branches(&tokens);
    let found = (0..tokens.len()).filter_map(|at| {
        let (system, weight, what) = match branches[at].is_taken {
            _ if file.outline.has_entry_point && conditions::tells_windows_from_linux(&tokens[at]) => {
                (System::Linux, Weight::Portable, String::new())
            }
            Some(true) if tokens[at].kind == Kind::HeaderName => of_header(file, tokens[at].text)?,
            Some(true) if tokens[at].kind == Kind::Word => of_word(file, &tokens, at)?,
            _ => return None,
        };
        Some(Evidence { system, weight, file: file.path.clone(), line: Some(tokens[at].line), what })
    });
    found.collect()
}

fn of_header(file: &SourceFile, written: &str) -> Option<(System, Weight, String)> {
    let name = written[1..written.len() - 1].trim();
    let lower = name.to_lowercase();
    let is_own = || written.starts_with('"') && file.folder().join(name).is_file();
    let is_of_windows = name.contains('\\')
        || lower == "stdafx.h"
        || lists(OTHER_HEADERS, &written.to_lowercase())
        || ((name.starts_with("gl/") || headers::meant_by(name).is_some_and(|it| lists(STAND_INS, it)))
            && !is_own());
    let (system, weight) = if is_of_windows {
        (System::Windows, Weight::OnlyWindows)
    } else if lower.starts_with("opengl/") || lower == "glut/glut.h" {
        (System::Macos, Weight::OnlyMacos)
    } else if OF_LINUX.iter().any(|start| written.starts_with(start)) {
        (System::Linux, Weight::Portable)
    } else {
        return None;
    };
    Some((system, weight, format!("includes {written}")))
}

fn of_word(file: &SourceFile, tokens: &[Token], at: usize) -> Option<(System, Weight, String)> {
    let (word, next) = (tokens[at].text, |distance| text_at(tokens, at + distance));
    let (weight, what) = match word {
        // gcc takes it in C.
        "main" if text_before(tokens, at, 1) == "void" && Language::of(&file.path) == Some(Language::Cpp) => {
            let is_entry_point = file.outline.has_entry_point && next(1) == "(";
            (is_entry_point.then_some(Weight::OnlyWindows)?, "has `void main` in C++".into())
        }
        "comment" if tokens[at].directive == Some("pragma") => (Weight::Hint, "has `#pragma comment`".into()),
        "_CRT_SECURE_NO_WARNINGS" => (Weight::Hint, format!("has {word}")),
        "system" if next(1) == "(" && lists("\"pause\" \"cls\"", &next(2).to_lowercase()) => {
            (Weight::Hint, format!("calls system({})", next(2)))
        }
        // A portable program may define these functions for itself, in any of its files.
        _ if next(1) == "(" && lists(OF_MSVC, word) => {
            (if word.ends_with("_s") { Weight::Hint } else { Weight::OnlyWindows }, format!("has {word}"))
        }
        _ => return None,
    };
    Some((System::Windows, weight, what))
}
