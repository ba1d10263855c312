//! Gives `libglassic.so` every other symbol of the libraries that it stands in for.
//!
//! Each is a weak symbol in an assembly file that only the shared library is linked with, so an entry
//! point of the same name simply wins. They jump to `src/abi/system/linux/trampolines.rs`.
//!
//! `libglassic.a` gets those that `GL/glext.h` declares, so that a call which a program never reaches links.

use std::collections::BTreeSet;
use std::fmt::Write as _;
use std::path::Path;
use std::process::Command;
use std::{env, fs};

use roxmltree::{Document, Node};

/// rustc's own version script hides all that it did not define. This is a second one. It has only patterns,
/// since a plain name would have to be defined in the probe too.
const EXPORTS: &str = "{ global: gl[A-Z]*; egl[A-Z]*; dlope[n]; };\n";
/// GNU ld refuses a second version script, so where it is the default, others are tried.
const LINKERS: [Option<&str>; 4] = [None, Some("-fuse-ld=lld"), Some("-fuse-ld=mold"), Some("-fuse-ld=gold")];

/// This header declares none of our entry points. A linker takes the first member of an archive that has a name, weak or not.
const UNIMPLEMENTED: &str = include_str!("../../include/glassic/glext_rest.h");

const DLOPEN: &str = "
    .text
    .globl dlopen
    .type dlopen, @function
dlopen:
    jmp glassic_dlopen
    .size dlopen, . - dlopen
";

pub fn add(gl: &Document, folder: &Path) {
    // Programs have variables named as GL's functions are, and unload libGL before our exit handlers run.
    println!("cargo::rustc-cdylib-link-arg=-Wl,-Bsymbolic-functions,-z,nodelete");
    if !env::var("CARGO_CFG_TARGET_ARCH").is_ok_and(|arch| arch == "x86_64") {
        return;
    }

    let (source, script) = (folder.join("forwarders.s"), folder.join("forwarders.map"));
    let names = names(gl);
    fs::write(&source, assembly(names.iter()) + DLOPEN).expect("OUT_DIR is writable");
    fs::write(&script, EXPORTS).expect("OUT_DIR is writable");
    let script = format!("--version-script={}", script.display());
    let options = |linker| Vec::from_iter(["-Xlinker", &script].into_iter().chain(linker));
    let Some(options) = LINKERS.into_iter().map(options).find(|options| links_with(options, folder)) else {
        return println!(
            "cargo::warning=`glassic exec` is left out: it needs lld, mold or gold as the linker"
        );
    };
    options.iter().for_each(|option| println!("cargo::rustc-cdylib-link-arg={option}"));
    println!("cargo::rustc-cdylib-link-arg={}", source.display());
    println!("cargo::rustc-cfg=has_forwarders");
    add_to_archive(&names, folder);
}

fn add_to_archive(names: &BTreeSet<String>, folder: &Path) {
    let declared: BTreeSet<_> = UNIMPLEMENTED.split([' ', '*', '(']).collect();
    let source = assembly(names.iter().filter(|name| declared.contains(name.as_str())));
    fs::write(folder.join("unimplemented.s"), source).expect("OUT_DIR is writable");
    let run = |program: &str, arguments: &[&str]| {
        Command::new(program).args(arguments).current_dir(folder).status().is_ok_and(|it| it.success())
    };
    let compiler = env::var("RUSTC_LINKER").unwrap_or_else(|_| "cc".into());
    if run(&compiler, &["-c", "unimplemented.s"])
        && run("ar", &["crs", "libunimplemented.a", "unimplemented.o"])
    {
        println!("cargo::rustc-link-search=native={}", folder.display());
        println!("cargo::rustc-link-lib=static=unimplemented");
    } else {
        println!(
            "cargo::warning=libglassic.a has only the functions that glassic implements: the rest need `ar`"
        );
    }
}

/// All of GL and GLX, as in libGL, and the core of EGL, as in libEGL.
fn names(gl: &Document) -> BTreeSet<String> {
    let parse = |xml| Document::parse(str::from_utf8(xml).expect("it is UTF-8")).expect("it is XML");
    let (glx, egl) = (parse(khronos_api::GLX_XML), parse(khronos_api::EGL_XML));
    let is_in = |node: &Node, tag: &str| node.ancestors().any(|outer| outer.has_tag_name(tag));
    let defined = gl.descendants().chain(glx.descendants());
    let defined = defined.filter(|node| node.has_tag_name("name") && is_in(node, "proto"));
    let core = egl.descendants().filter(|node| node.has_tag_name("command") && is_in(node, "feature"));
    let names = defined.filter_map(|node| node.text()).chain(core.filter_map(|node| node.attribute("name")));
    names.map(str::to_owned).collect()
}

fn assembly<'a>(names: impl Iterator<Item = &'a String>) -> String {
    let mut text = String::from(
        r#"
.macro forwarder name, trampoline
    .section .rodata.str1.1, "aMS", @progbits, 1
.Lname_\name: .asciz "\name"
    .bss
    .balign 8
.Lslot_\name: .zero 8
    .text
    .weak \name
    .type \name, @function
\name:
    lea .Lname_\name(%rip), %r10
    lea .Lslot_\name(%rip), %r11
    jmp \trampoline
    .size \name, . - \name
.endm

    .section .note.GNU-stack, "", @progbits
"#,
    );
    for name in names {
        let suffix = if name.starts_with("glX") || name.starts_with("egl") { "" } else { "_gl" };
        writeln!(text, "forwarder {name}, glassic_forward{suffix}").expect("strings take any text");
    }
    text
}

/// Whether an empty library links with these options, as cargo would link it.
fn links_with(options: &[&str], folder: &Path) -> bool {
    let variable = |name| env::var(name).unwrap_or_default();
    let source = folder.join("probe.rs");
    fs::write(&source, "#[no_mangle] pub extern \"C\" fn probe() {}\n").expect("OUT_DIR is writable");
    let mut rustc = Command::new(variable("RUSTC"));
    rustc.args(["--crate-type=cdylib", "--cap-lints=allow", "--target", &variable("TARGET"), "--out-dir"]);
    rustc.args([folder, &source]);
    rustc.args(variable("CARGO_ENCODED_RUSTFLAGS").split_terminator('\x1f'));
    rustc.args(env::var("RUSTC_LINKER").map(|linker| format!("-Clinker={linker}")));
    rustc.args(options.iter().map(|option| format!("-Clink-arg={option}")));
    rustc.output().is_ok_and(|output| output.status.success())
}
