//! Finds the system's own libraries, whose names lead to us.

use std::ffi::{CStr, CString, OsStr, c_char, c_int, c_void};
use std::os::unix::ffi::{OsStrExt, OsStringExt};
use std::path::{Path, PathBuf};
use std::ptr::{self, NonNull};
use std::sync::LazyLock;
use std::{env, fs, mem};

use super::symbols::own_path;
use crate::platform::function_slot::{Function, Slot};

const OUR_FILE: &str = "libglassic.so";
/// Where the loader looks when its cache does not have a library.
const LAST_RESORTS: [&str; 4] = ["/lib64", "/usr/lib64", "/lib", "/usr/lib"];

/// A loaded library. It is never unloaded.
pub struct Library {
    handle: usize,
    #[cfg_attr(not(has_forwarders), allow(dead_code))]
    path: CString,
}

/// Without libglvnd, GLX is a part of libGL.
pub static GLX: LazyLock<Option<Library>> =
    LazyLock::new(|| Library::of_system(c"libGLX.so.0").or_else(|| Library::of_system(c"libGL.so.1")));
pub static EGL: LazyLock<Option<Library>> = LazyLock::new(|| Library::of_system(c"libEGL.so.1"));
pub static XLIB: LazyLock<Option<Library>> = LazyLock::new(|| Library::open(c"libX11.so.6", 0));
/// `None` where we are a part of the program.
static OURS: LazyLock<Option<Library>> = LazyLock::new(|| Library::open(own_path()?, libc::RTLD_NOLOAD));

impl Library {
    fn open(path: &CStr, flags: c_int) -> Option<Self> {
        // SAFETY: `dlopen` has this type, and the path is a C string.
        let handle = unsafe {
            let dlopen =
                mem::transmute::<Function, extern "C" fn(*const c_char, c_int) -> usize>(next_dlopen()?);
            dlopen(path.as_ptr(), libc::RTLD_LAZY | flags)
        };
        (handle != 0).then(|| Self { handle, path: path.to_owned() })
    }

    fn of_system(name: &CStr) -> Option<Self> {
        // The loader answers with the first library that it knows by a name. If the name leads to us, this
        // makes it know, before the system's library arrives with that name as its own.
        Self::open(name, libc::RTLD_NOLOAD);
        let is_ours =
            |file: PathBuf| file.file_name().is_some_and(|it| it.as_bytes().starts_with(OUR_FILE.as_bytes()));
        places_of(OsStr::from_bytes(name.to_bytes()))
            .filter(|path| path.canonicalize().is_ok_and(|file| !is_ours(file)))
            .find_map(|path| Self::open(&CString::new(path.into_os_string().into_vec()).ok()?, 0))
    }
}

/// Returns null if the library or the symbol is missing.
pub fn symbol(library: &Option<Library>, name: &CStr) -> *const c_void {
    // SAFETY: the handle stays open, and the name is a C string.
    library.as_ref().map_or(ptr::null(), |library| unsafe {
        libc::dlsym(ptr::with_exposed_provenance_mut(library.handle), name.as_ptr())
    })
}

/// Our symbol for a function that we only forward, or null.
pub fn forwarder(name: &CStr) -> *const c_void {
    symbol(&OURS, name)
}

/// The `dlopen` that ours stands in front of.
pub fn next_dlopen() -> Option<Function> {
    static DLOPEN: Slot = Slot::new();
    DLOPEN.get_or_find("dlopen", |name| {
        // SAFETY: the name is a C string.
        let find = |scope| NonNull::new(unsafe { libc::dlsym(scope, name.as_ptr()) });
        // There is no next one if libc was loaded before us.
        find(libc::RTLD_NEXT).or_else(|| find(libc::RTLD_DEFAULT)).map_or(ptr::null(), |it| it.as_ptr())
    })
}

/// The path to open when the code at `caller` passes `asked` to `dlopen`, if that is another than `asked`.
/// `stand_ins` has the names of the libraries that we replace, one on each line.
///
/// GLFW and SDL load libGL by name, even in a program that is linked with us, and they must get us. Glutin,
/// which makes GLUT's windows and is a part of us, must get the system's EGL.
#[cfg(has_forwarders)]
pub fn substitute(asked: &CStr, caller: *const c_void, stand_ins: &str) -> Option<&'static CStr> {
    let name = asked.to_bytes().rsplit(|&byte| byte == b'/').next()?;
    let name = stand_ins.lines().find(|known| known.as_bytes() == name)?;
    match super::symbols::file_at(caller) == own_path() {
        true if name.starts_with("libEGL") => Some(EGL.as_ref().map_or(c"/libEGL.so.1", |egl| &egl.path)),
        true => None,
        false => own_path(),
    }
}

/// The paths that the loader would try, in its order. Some may be for other architectures.
fn places_of(name: &OsStr) -> impl Iterator<Item = PathBuf> {
    let folders = env::var_os("LD_LIBRARY_PATH").filter(|it| !it.is_empty());
    let chosen: Vec<_> =
        folders.iter().flat_map(env::split_paths).map(|it| Path::new(".").join(it).join(name)).collect();
    // In every format of the cache, the paths are C strings.
    let cache = fs::read("/etc/ld.so.cache").unwrap_or_default();
    let strings = cache.split(|&byte| byte == 0).map(|text| Path::new(OsStr::from_bytes(text)));
    let cached: Vec<_> =
        strings.filter(|path| path.is_absolute() && path.ends_with(name)).map(Path::to_owned).collect();
    chosen.into_iter().chain(cached).chain(LAST_RESORTS.map(|folder| Path::new(folder).join(name)))
}
