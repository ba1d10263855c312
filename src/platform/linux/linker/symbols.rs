//! Looks up symbols by name, and addresses by symbol, in what the process has loaded.

use std::ffi::{CStr, CString, c_char, c_int, c_void};
use std::{mem, ptr};

use crate::base::message;

/// The address of the first definition of `name`, or null.
fn first_definition(name: &CStr) -> *const c_void {
    // SAFETY: the name is a C string.
    unsafe { libc::dlsym(libc::RTLD_DEFAULT, name.as_ptr()) }
}

/// The file and the exported symbol that `address` lies in. Both texts last while that file is loaded.
fn describe(address: *const c_void) -> [Option<&'static CStr>; 2] {
    // SAFETY: zeros are a valid record, and `dladdr` takes any address. It fills in null or C strings.
    unsafe {
        let mut found: libc::Dl_info = mem::zeroed();
        libc::dladdr(address, &mut found);
        [found.dli_fname, found.dli_sname].map(|text| (!text.is_null()).then(|| CStr::from_ptr(text)))
    }
}

/// The file that the code at `address` was loaded from.
pub(super) fn file_at(address: *const c_void) -> Option<&'static CStr> {
    describe(address)[0]
}

/// The file that this library was loaded from.
pub(super) fn own_path() -> Option<&'static CStr> {
    file_at(own_path as *const c_void)
}

/// The exported function that `address` lies in.
pub fn exported_name(address: usize) -> Option<&'static CStr> {
    describe(ptr::without_provenance(address))[1]
}

/// Whether the library can be loaded. It stays loaded, as the caller is about to use it.
pub fn is_loadable(library: &CStr) -> bool {
    // SAFETY: the name is a C string.
    !unsafe { libc::dlopen(library.as_ptr(), libc::RTLD_LAZY) }.is_null()
}

/// The addresses of these functions in libc itself. Our own imports would not do, because they can lead
/// through the executable's rewritten import table.
pub fn in_libc<const N: usize>(names: [&CStr; N]) -> Option<[usize; N]> {
    // SAFETY: the names are C strings, and the handle is used only if it is not null.
    let addresses = unsafe {
        let libc =
            ptr::NonNull::new(libc::dlopen(c"libc.so.6".as_ptr(), libc::RTLD_LAZY | libc::RTLD_NOLOAD))?;
        names.map(|name| libc::dlsym(libc.as_ptr(), name.as_ptr()).expose_provenance())
    };
    (!addresses.contains(&0)).then_some(addresses)
}

/// Decodes a C++ name. This uses the C++ library, which a machine that runs a C++ program has.
pub fn demangled(symbol: &str) -> Option<String> {
    type Demangle = extern "C" fn(*const c_char, *mut c_char, *mut usize, *mut c_int) -> *mut c_char;
    let symbol = CString::new(symbol).ok().filter(|_| symbol.starts_with("_Z"))?;
    // SAFETY: the names are C strings, and the function has this type. It returns null or a C string.
    unsafe {
        let library = ptr::NonNull::new(libc::dlopen(c"libstdc++.so.6".as_ptr(), libc::RTLD_LAZY))?;
        let demangle = mem::transmute::<*mut c_void, Option<Demangle>>(libc::dlsym(
            library.as_ptr(),
            c"__cxa_demangle".as_ptr(),
        ))?;
        let name = demangle(symbol.as_ptr(), ptr::null_mut(), ptr::null_mut(), ptr::null_mut());
        (!name.is_null()).then(|| CStr::from_ptr(name).to_string_lossy().into_owned())
    }
}

pub fn is_under_renderdoc() -> bool {
    !first_definition(c"RENDERDOC_GetAPI").is_null()
}

/// The `glassic` command links this symbol into a program that was written for Windows.
pub fn is_written_for_windows() -> bool {
    !first_definition(c"_glassic_written_for_windows").is_null()
}

/// RenderDoc exports GL's names too, and puts itself before a program's own libraries.
pub fn warn_if_behind_renderdoc() {
    let first = file_at(first_definition(c"glBegin"));
    if first.is_some_and(|path| path.to_string_lossy().contains("librenderdoc"))
        && let Some(ours) = own_path()
    {
        message::warn_once(
            "renderdoc",
            format_args!(
                "RenderDoc takes the program's GL calls before glassic sees them\n  \
                 help: start RenderDoc with LD_PRELOAD={}",
                ours.to_string_lossy()
            ),
        );
    }
}
