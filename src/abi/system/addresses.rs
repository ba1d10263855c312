//! Answers `glXGetProcAddress` and its like. An address holds for every context, so it is ours even
//! for a function that we only forward.

use std::ffi::{CStr, CString, c_void};
use std::sync::LazyLock;

use rustc_hash::FxHashMap;

use super::{pass_through, platform, wgl};
use crate::abi::declare::Entries;

static IMPLEMENTED: LazyLock<FxHashMap<&[u8], usize>> = LazyLock::new(|| {
    const ALL: Entries = Entries::Group(&[crate::abi::ENTRY_POINTS, platform::ENTRY_POINTS]);
    ALL.all().iter().map(|entry| (entry.name.as_bytes(), entry.address.expose_provenance())).collect()
});

/// `of_system` answers for EGL's other functions, and for those that the registry lacks.
pub fn address(name: &[u8], of_system: impl FnOnce(&CStr) -> *const c_void) -> usize {
    let is_forwarded = name.starts_with(b"gl");
    IMPLEMENTED.get(name).copied().unwrap_or_else(|| {
        let name = CString::new(name).unwrap_or_default();
        let forwarder = is_forwarded.then(|| platform::forwarder(&name));
        forwarder.filter(|it| !it.is_null()).unwrap_or_else(|| of_system(&name)).expose_provenance()
    })
}

/// GLUT's answer is for the current context, so a legacy one has only what is implemented.
pub fn address_for_glut(name: &[u8]) -> usize {
    if name.starts_with(b"wgl") {
        return wgl::address(name);
    }
    match pass_through::loader() {
        Some(load) => address(name, load),
        None => IMPLEMENTED.get(name).copied().unwrap_or(0),
    }
}
