//! What a web page can have of the libraries and system calls that programs use.

use super::packages::{self, Package};
use crate::base::failure::Failure;
use crate::syntax::tokens::lists;

/// Each of these is only headers, or `runtime/web/` stands in for its code.
const PORTABLE: [&str; 5] = ["glm", "Eigen", "stb", "SOIL", "DevIL"];

const SYSTEM_CALLS: [(&str, &str); 3] = [
    ("starts a thread", "pthread_create thrd_create"),
    (
        "starts another process",
        "fork vfork popen posix_spawn posix_spawnp execl execle execlp execv execve execvp",
    ),
    ("uses the network", "socket socketpair getaddrinfo gethostbyname"),
];

/// The libraries whose installed headers also serve a page.
pub fn portable_packages() -> impl Iterator<Item = &'static Package> {
    packages::all().iter().filter(|package| PORTABLE.contains(&package.name))
}

/// Why a program that does not define `symbol` itself cannot be a page. If it `has_linked`, Emscripten has
/// supplied the symbol.
pub fn refusal_of_symbol(symbol: &str, has_linked: bool) -> Option<Failure> {
    if let Some((deed, _)) = SYSTEM_CALLS.iter().find(|(_, names)| lists(names, symbol)) {
        return Some(refusal(&format!("{deed} with `{symbol}`")));
    }
    // A program that starts no thread may still lock a mutex.
    let package = packages::with_symbol(symbol).filter(|_| !symbol.starts_with("pthread_"))?;
    match PORTABLE.contains(&package.name) {
        true => None,
        false => {
            (has_linked || package.surely_has(symbol)).then(|| refusal(&format!("uses {}", package.name)))
        }
    }
}

/// The help for a symbol that is missing, if it is one that `runtime/web/` has left out of a library.
pub fn help_for_missing(symbol: &str) -> Option<String> {
    let name = packages::with_symbol(symbol).map(|it| it.name).filter(|name| PORTABLE.contains(name))?;
    Some(format!("a page has only a part of {name}: do without `{symbol}`, or name a source that defines it"))
}

/// Why a program that fails on this header cannot be a page.
pub fn refusal_of_header(header: &str) -> Option<Failure> {
    if header.to_lowercase().ends_with("/glx.h") {
        return Some(refusal("uses GLX"));
    }
    let (package, _) = packages::with_header(header).filter(|(it, _)| !PORTABLE.contains(&it.name))?;
    Some(refusal(&format!("uses {}", package.name)))
}

fn refusal(deed: &str) -> Failure {
    Failure::new(
        format!("the program cannot be a web page, because it {deed}"),
        "`glassic run` runs it on this machine",
    )
}
