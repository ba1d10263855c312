//! `glassic install`, the package made of it, and the build systems that use them.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;

use crate::cargo::FROM_GIT;
use crate::desk::*;
use crate::{FROM_LINUX, FROM_MACOS, FROM_WINDOWS, assert_draws_the_square, assert_runs_course_code};

/// A prefix that was installed twice, as an upgrade would, and then moved.
static PREFIX: LazyLock<PathBuf> = LazyLock::new(|| {
    let [first, prefix] = ["first", "my prefix"].map(|name| FROM_GIT.package.with_file_name(name));
    for _ in 0..2 {
        succeed(Command::new(&FROM_GIT.command).args(["install", "--prefix"]).arg(&first));
    }
    fs::rename(first, &prefix).unwrap();
    prefix
});

fn printed(command: &mut Command) -> String {
    String::from_utf8(succeed(command).stdout).unwrap()
}

fn dynamic_section(file: impl AsRef<Path>) -> String {
    printed(Command::new("readelf").arg("--dynamic").arg(file.as_ref()))
}

/// A command that has the installed glassic on its path.
fn tool(desk: &Desk, program: &str, arguments: &[&str]) -> Command {
    let mut command = desk.command(program, arguments);
    command.env("PATH", format!("{}/bin:{}", PREFIX.display(), std::env::var("PATH").unwrap()));
    command
}

#[test]
fn nothing_that_is_installed_can_hide_a_file_of_the_system() {
    let listing = printed(Command::new("find").arg(&*PREFIX).args(["-not", "-type", "d", "-printf", "%P\n"]));
    assert!(listing.lines().count() > 20);
    assert_eq!(listing.lines().find(|file| !file.contains("glassic")), None);
    let library = dynamic_section(PREFIX.join("lib/libglassic.so"));
    assert!(library.contains("soname: [libglassic.so.1]") && !library.contains("PATH"), "{library}");
}

#[test]
fn installed_command_links_the_installed_library_and_unpacks_none() {
    let desk = Desk::with(&[("lab.c", FROM_MACOS)]);
    succeed(&mut tool(&desk, "glassic", &["build", "-o", "lab", "lab.c"]));
    assert!(dynamic_section(desk.path("lab")).contains("[libglassic.so.1]"));
    assert_eq!(fs::read_dir(&desk.data).unwrap().count(), 0);
    assert_draws_the_square(&desk, &mut desk.command(desk.path("lab"), &[]));
}

#[test]
fn pkg_config_links_the_shared_library_and_names_the_static_one() {
    let makefile = "shared:\n\tcc -Wall -Werror lab.c -o $@ $(shell pkg-config --cflags --libs glassic)\n\
        static:\n\tcc lab.c -o $@ $(shell pkg-config --static --cflags --libs glassic | sed s/-lglassic/-l:libglassic.a/)\n";
    let desk = Desk::with(&[("Makefile", makefile), ("lab.c", FROM_LINUX)]);
    succeed(desk.command("make", &["shared", "static"]).env("PKG_CONFIG_PATH", PREFIX.join("lib/pkgconfig")));
    for (program, is_shared) in [("shared", true), ("static", false)] {
        assert_eq!(dynamic_section(desk.path(program)).contains("[libglassic"), is_shared);
        assert_draws_the_square(&desk, &mut desk.command(desk.path(program), &[]));
    }
}

#[test]
fn untouched_makefiles_of_three_systems_build() {
    for (source, libraries) in [
        ("linux.c", "-lglut -lGLU -lGL"),
        ("windows.cpp", "-lopengl32 -lglut32"),
        ("macos.c", "-framework GLUT -framework OpenGL"),
    ] {
        let makefile =
            format!("lab: lab.o\n\t$(CC) -o $@ $^ {libraries}\nlab.o: {source}\n\t$(CC) -c $< -o $@\n");
        let desk = Desk::with(&[("Makefile", &makefile), ("linux.c", FROM_LINUX), ("macos.c", FROM_MACOS)]);
        desk.write("windows.cpp", FROM_WINDOWS);
        succeed(&mut tool(&desk, "make", &["CC=glassic cc"]));
        assert_draws_the_square(&desk, &mut desk.command(desk.path("lab"), &[]));
    }
}

fn build_with_cmake(project: &str, options: &[&str], programs: [&str; 2]) {
    let desk = Desk::with(&[("CMakeLists.txt", project), ("lab.c", FROM_LINUX)]);
    desk.write("windows.cpp", FROM_WINDOWS);
    succeed(
        desk.command("cmake", &["-B", "build"]).args(options).env("PKG_CONFIG_LIBDIR", desk.path("none")),
    );
    succeed(&mut desk.command("cmake", &["--build", "build"]));
    for program in programs {
        assert_draws_the_square(&desk, &mut desk.command(desk.path("build").join(program), &[]));
    }
}

#[test]
fn cmake_package_has_a_shared_and_a_static_target() {
    let found_in = format!("-DCMAKE_PREFIX_PATH={}", PREFIX.display());
    build_with_cmake(include_str!("projects/package.cmake"), &[&found_in], ["shared", "static"]);
}

#[test]
fn untouched_cmake_project_builds_whether_or_not_the_system_has_gl() {
    let toolchain = format!("--toolchain={}/lib/cmake/glassic/toolchain.cmake", PREFIX.display());
    let hide_system = [
        "-DCMAKE_FIND_ROOT_PATH=/dev/null",
        "-DCMAKE_FIND_ROOT_PATH_MODE_LIBRARY=ONLY",
        "-DCMAKE_FIND_ROOT_PATH_MODE_INCLUDE=ONLY",
    ];
    for more in [&[][..], &hide_system] {
        let options = [&[&*toolchain], more].concat();
        build_with_cmake(include_str!("projects/course.cmake"), &options, ["by_variables", "by_targets"]);
    }
}

#[test]
fn debian_package_runs_course_code_and_depends_on_the_driver() {
    let desk = Desk::with(&[]);
    succeed(desk.command("dpkg-deb", &["--extract"]).arg(&FROM_GIT.package).arg("root"));
    assert_runs_course_code(&desk.path("root/usr/bin/glassic"));
    let depends = printed(desk.command("dpkg-deb", &["--field"]).arg(&FROM_GIT.package).arg("Depends"));
    assert!(depends.contains("libc6 (>= ") && depends.contains(", libegl1, "), "{depends}");
}

#[test]
fn debian_package_has_the_licences_of_the_crates_inside_it() {
    let desk = Desk::with(&[]);
    succeed(desk.command("dpkg-deb", &["--extract"]).arg(&FROM_GIT.package).arg("root"));
    let notices = fs::read_to_string(desk.path("root/usr/share/doc/glassic/copyright")).unwrap();
    let notice_of = |name: &str| notices.split("\n==== ").find(|part| part.starts_with(&format!("{name} v")));
    assert!(notice_of("encoding_rs").unwrap().contains("Copyright © WHATWG"));
    assert!(notice_of("winit").unwrap().contains("Apache-2.0\n---- LICENSE"));
    assert_eq!(notice_of("proptest"), None, "only the tests use it");
}

#[test]
fn man_page_and_completions_know_the_options() {
    let desk = Desk::with(&[]);
    let page =
        succeed(desk.command("man", &["--warnings", "glassic-run"]).env("MANPATH", PREFIX.join("share/man")));
    assert!(String::from_utf8_lossy(&page.stdout).contains("glassic run --headless --frames 3"));
    assert_eq!(stderr(&page), "");

    let complete = r#"source "$1"; shift; COMP_WORDS=("$@") COMP_CWORD=$(($# - 1))
        _glassic glassic "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"; echo "${COMPREPLY[*]}""#;
    for (words, expected) in [("glassic ins", "install\n"), ("glassic run --scr", "--screenshot\n")] {
        let mut bash = desk.command("bash", &["-c", complete, "bash"]);
        bash.arg(PREFIX.join("share/bash-completion/completions/glassic")).args(words.split(' '));
        assert_prints(&mut bash, expected);
    }
}

#[test]
fn prefix_that_cannot_be_written_is_refused_by_name() {
    let desk = Desk::with(&[("file", "")]);
    let mut install = desk.command(GLASSIC, &["install", "--prefix", "file"]);
    assert_refuses(&mut install, 1, &["cannot install", "file/lib/libglassic.so.1", "--prefix"]);
}
