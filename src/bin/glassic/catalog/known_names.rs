//! Which header declares a name. Programs lean on their system's headers to include one another.

use std::collections::HashMap;
use std::sync::LazyLock;

use super::headers;
use super::packages;
use crate::syntax::Language;
use crate::syntax::outline::Outline;
use crate::syntax::tokens::{self, lists};

/// The system's names that would make good names for variables.
const FUNCTIONS_OF_LIBC: &str = "y0 y1 yn j0 j1 jn gamma time clock index rindex random round div signal \
    read write open close link pause sleep alarm access select remove rename raise step advance sync nice \
    times wait kill pipe send connect listen shutdown floor ceil log exp pow nan remainder drem finite";

const C_HEADERS: [(&str, &str); 13] = [
    (
        "stdlib.h",
        "exit malloc calloc realloc free rand srand abs labs atoi atol atof strtol strtod system qsort getenv \
         abort atexit NULL size_t RAND_MAX EXIT_SUCCESS EXIT_FAILURE",
    ),
    (
        "stdio.h",
        "printf fprintf sprintf snprintf vsprintf vsnprintf scanf fscanf sscanf puts gets fgets fputs getchar \
         putchar fopen freopen fclose fread fwrite fflush perror FILE EOF stdin stdout stderr",
    ),
    (
        "string.h",
        "memset memcpy memmove memcmp strlen strcpy strncpy strcat strncat strcmp strncmp strchr strrchr strstr \
         strtok strdup",
    ),
    (
        "math.h",
        "sin cos tan asin acos atan atan2 sqrt pow exp log log10 fabs floor ceil round fmod hypot sinf cosf tanf \
         sqrtf powf fabsf floorf fmin fmax isnan M_PI INFINITY",
    ),
    ("time.h", "time clock time_t clock_t localtime CLOCKS_PER_SEC"),
    ("ctype.h", "toupper tolower isdigit isalpha isalnum isspace"),
    ("limits.h", "INT_MAX INT_MIN UINT_MAX LONG_MAX SHRT_MAX"),
    ("float.h", "FLT_MAX FLT_MIN FLT_EPSILON DBL_MAX DBL_MIN DBL_EPSILON"),
    ("stdarg.h", "va_list va_start va_end"),
    ("assert.h", "assert"),
    ("unistd.h", "sleep usleep"),
    // With glibc, `stdlib.h` brings these along.
    ("sys/types.h", "uint ushort ulong u_char u_short u_int u_long u_int8_t u_int16_t u_int32_t ssize_t"),
    ("sys/select.h", "timeval fd_set"),
];

const CPP_HEADERS: [(&str, &str); 10] = [
    ("algorithm", "sort reverse find fill count remove remove_if min_element max_element min max"),
    ("string", "string to_string stoi stof getline"),
    ("sstream", "stringstream istringstream ostringstream"),
    ("vector", "vector"),
    ("array", "array"),
    ("limits", "numeric_limits"),
    ("memory", "unique_ptr shared_ptr make_shared make_unique"),
    ("functional", "function"),
    ("stdexcept", "runtime_error out_of_range invalid_argument"),
    ("cstdint", FIXED_WIDTH_TYPES),
];

const FIXED_WIDTH_TYPES: &str = "uint8_t uint16_t uint32_t uint64_t int8_t int16_t int32_t int64_t intptr_t uintptr_t \
    intmax_t uintmax_t uint_fast8_t uint_fast16_t uint_fast32_t uint_fast64_t int_fast8_t int_fast16_t int_fast32_t \
    int_fast64_t uint_least8_t uint_least16_t uint_least32_t uint_least64_t int_least8_t int_least16_t int_least32_t \
    int_least64_t UINT8_MAX UINT16_MAX UINT32_MAX UINT64_MAX INT8_MAX INT16_MAX INT32_MAX INT64_MAX SIZE_MAX";

/// A name that several declare belongs to the first.
const OUR_HEADERS: [&str; 10] = [
    "GL/gl.h",
    "GL/glu.h",
    "GL/glut.h",
    "GL/freeglut.h",
    "compat/minmax.h",
    "compat/msvc.h",
    "compat/tchar.h",
    "compat/conio.h",
    "compat/windows.h",
    "compat/mmsystem.h",
];

static OUR_NAMES: LazyLock<HashMap<String, &str>> = LazyLock::new(|| {
    let names =
        |header: &'static str| outline(header).declarations.into_iter().map(move |it| (it.name, header));
    OUR_HEADERS.into_iter().rev().flat_map(names).collect()
});

pub fn is_function_of_libc(name: &str) -> bool {
    lists(FUNCTIONS_OF_LIBC, name)
}

/// Whether a prototype with this name is most likely the C library's.
pub fn is_standard_function(name: &str) -> bool {
    is_function_of_libc(name)
        || lists("ftell fseek lseek strtoul", name)
        || standard_header(name, Language::C).is_some()
}

pub fn standard_header(name: &str, language: Language) -> Option<&'static str> {
    let own: &[_] = match language {
        Language::C => &[("stdbool.h", "bool true false"), ("stdint.h", FIXED_WIDTH_TYPES)],
        Language::Cpp => &CPP_HEADERS,
    };
    C_HEADERS.iter().chain(own).find(|(_, names)| lists(names, name)).map(|(header, _)| *header)
}

/// The C++ header that puts the names of a C header into `std` too.
pub fn in_std(header: &str) -> String {
    match header.strip_suffix(".h") {
        Some(stem) if stem != "unistd" && !stem.contains('/') => format!("c{stem}"),
        _ => header.into(),
    }
}

/// The help for a function that the compiler or the linker does not know, if its name is like ours and we lack it.
pub fn help_for_unknown(name: &str) -> Option<String> {
    let is_like_ours =
        ["gl", "glu", "glut", "glew", "wgl", "aux"].iter().any(|it| packages::has_prefix(name, it))
            && name.chars().all(|it| it.is_ascii_alphanumeric() || it == '_');
    let is_lacking = is_like_ours
        && !OUR_NAMES.contains_key(name)
        && !is_gl_function(name)
        && !["compat/GL/glew.h", "compat/GL/glaux.h"].iter().any(|header| outline(header).declares(name));
    is_lacking.then(|| {
        format!("glassic has no `{name}`: check the spelling; if it is the program's own, name the file that has it")
    })
}

pub fn our_header(name: &str) -> Option<&'static str> {
    OUR_NAMES.get(name).copied().or_else(|| name.starts_with("glut").then_some("GL/freeglut.h"))
}

/// This finds a header only for a name that no other system uses.
pub fn compatibility_header(name: &str) -> Option<&'static str> {
    let is_telling = name.starts_with('_') || !name.contains(char::is_lowercase);
    our_header(name).filter(|header| is_telling && header.starts_with("compat/"))
}

/// Whether `GL_GLEXT_PROTOTYPES` would declare it.
pub fn is_extension(name: &str) -> bool {
    static OUTLINE: LazyLock<Outline> = LazyLock::new(|| outline("GL/glext.h"));
    name.starts_with("gl") && OUTLINE.declares(name)
}

/// Whether only a program that includes `GL/glext.h` itself gets it.
pub fn is_of_rest_of_registry(name: &str) -> bool {
    static OUTLINE: LazyLock<Outline> = LazyLock::new(|| outline("glassic/glext_rest.h"));
    ["gl", "GL", "PFNGL"].iter().any(|start| name.starts_with(start)) && OUTLINE.declares(name)
}

/// Whether it is a function of OpenGL 1.4 or later, or of an extension.
pub fn is_gl_function(name: &str) -> bool {
    packages::has_prefix(name, "gl") && (is_extension(name) || is_of_rest_of_registry(name))
}

fn outline(header: &str) -> Outline {
    Outline::of(&tokens::split(headers::text(header)))
}
