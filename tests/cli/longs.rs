//! A `long` has 4 bytes in a program that was written for Windows.

use crate::desk::*;

const HEAD: &str = "#include <windows.h>\n#include <limits.h>\n#include <stdio.h>\n#include <time.h>\n";

fn desk_with(name: &str, body: &str) -> Desk {
    let desk = Desk::with(&[(name, &format!("{HEAD}{body}"))]);
    desk.write("data.bin", Vec::from_iter([8, -2, 7, 9].into_iter().flat_map(i32::to_le_bytes)));
    desk
}

#[test]
fn long_has_four_bytes_in_files_however_it_is_declared() {
    let body = r#"typedef unsigned long int U32;
        #define S32 signed long
        struct Inner { S32 height; };
        typedef struct { U32 width; struct Inner inner; long rest[2]; } Header;
        static void take(FILE *file, long *value) { fread(value, sizeof *value, 1, file); }
        int main(void) {
            Header header;
            char bytes[16];
            long first, second;
            FILE *file = fopen("data.bin", "rb"), *copy = tmpfile();
            fread(&header, sizeof header, 1, file);
            printf("%lu %ld %li|", header.width, header.inner.height, header.rest[1]);
            rewind(file), take(file, &first), fread(&second, 4, 1, file);
            printf("%ld %3ld|", first, second);
            rewind(file), fread(bytes, 1, 16, file);
            fwrite(&header, sizeof(Header), 1, copy);
            printf("%ld %ld", *(long *)(bytes + 4), ftell(copy));
        }"#;
    for name in ["lab.c", "lab.cpp"] {
        desk_with(name, body).assert_program_prints(name, "8 -2 9|8  -2|-2 16");
    }
}

#[test]
fn structure_is_the_same_in_all_sources_and_for_streams() {
    let desk = desk_with(
        "main.cpp",
        "#include \"image.h\"\nint main() { Size size = load(); printf(\"%ld\", size.height); }",
    );
    desk.write("image.h", "struct Size { long width, height; };\nSize load(long skip = 0L);");
    let loader = "#include <algorithm>\n#include <fstream>\n#include \"image.h\"\nSize load(long skip) { Size it;\n\
        std::ifstream(\"data.bin\", std::ios::binary).seekg(std::max(skip, 0L)).read((char *)&it, sizeof it); return it; }";
    desk.write("image.cpp", loader);
    assert_prints(&mut desk.run(&["main.cpp"]), "-2");
}

#[test]
fn arithmetic_limits_and_formats_agree_and_wider_types_are_left_alone() {
    let body = r#"int main(void) {
            unsigned long seed = ~0UL;
            long pair[2] = {0, 5}, now;
            size_t size = -1;
            long long big = 1LL << 40;
            long double half = .5L;
            const char *format = "%ld|";
            sscanf("-3 4", "%ld %lu", pair, &size);
            time(&now);
            fread(&seed, sizeof seed, 0, stdin);
            printf("%lu %d %ld %ld %zu|", seed + 2, seed == ULONG_MAX, pair[0], pair[1], size);
            printf("%lld %I64d %Lg %d|", big, big, half, now > 1500000000);
            printf("%d|", gmtime(&now)->tm_year >= 120);
            printf(format, LONG_MIN);
            printf("%d%% lower, %s", 50, "%ld");
            fputs(" 100%long", stdout);
        }"#;
    let expected = "1 1 -3 5 4|1099511627776 1099511627776 0.5 1|1|-2147483648|50% lower, %ld 100%long";
    for name in ["lab.c", "lab.cpp"] {
        desk_with(name, body).assert_program_prints(name, expected);
    }
}

#[test]
fn formats_know_members_and_typedefs_and_an_unsigned_offset_goes_back() {
    let body = r#"typedef size_t Count;
        struct Score { time_t when; Count games; long points; } best = {-1, -1, 0};
        int main(void) {
            unsigned long back = 4;
            FILE *file = fopen("data.bin", "rb");
            sscanf("1577873340 2 -3", "%ld %lu %ld", &best.when, &best.games, &best.points);
            printf("%ld %zu %ld %ld ", best.when, best.games, best.points, (long)-best.when);
            fseek(file, 0, SEEK_END), fseek(file, -back, SEEK_CUR);
            printf("%d", fgetc(file));
        }"#;
    desk_with("lab.c", body).assert_program_prints("lab.c", "1577873340 2 -3 -1577873340 9");
}

#[test]
fn librarys_header_and_code_for_other_systems_keep_their_long() {
    let body = "#include \"zlib.h\"\n#ifdef _WIN64\ntypedef long long Address;\n#else\ntypedef long Address;\n#endif\n\
        int main(void) { printf(\"%zu %zu %zu\", sizeof(uLong), sizeof(Address), sizeof(long)); }";
    let desk = desk_with("lab.c", body);
    desk.write("zlib.h", "#include \"zconf.h\"");
    desk.write("zconf.h", "typedef unsigned long uLong;");
    assert_prints(&mut desk.run(&["lab.c"]), "8 8 4");
}

/// Each has a line 6 that cannot work with 4 bytes, and prints 1.
const NEEDING_EIGHT: [(&str, &str); 4] = [
    (
        "lab.c",
        "int one = 1;\nvoid show(void) { long address = (long)&one; printf(\"%d\", *(int *)address); }",
    ),
    ("lab.cpp", "int one = 1;\nvoid show() { long address = (long)&one; printf(\"%d\", *(int *)address); }"),
    (
        "lab.c",
        "#include <sys/time.h>\nvoid show(void) { struct timeval t = {1}; long *p = &t.tv_sec; printf(\"%ld\", *p); }",
    ),
    (
        "lab.cpp",
        "int kind(int) { return 0; }\nint kind(long) { return 1; }\nvoid show() { printf(\"%d\", kind(0L)); }",
    ),
];

#[test]
fn program_that_needs_eight_bytes_keeps_them_if_no_file_depends_on_it() {
    for ((name, body), compilers) in NEEDING_EIGHT.into_iter().zip(COMPILERS.into_iter().cycle()) {
        let main = "int main(void) { char byte; fread(&byte, 1, 1, fopen(\"data.bin\", \"rb\")); show(); }";
        let output = succeed(desk_with(name, &format!("{body}\n{main}")).run(&[name]).envs(compilers));
        let said = stderr(&output);
        assert_eq!(output.stdout, b"1");
        assert!(said.contains("warning[wide-long]") && said.contains(&format!("--> {name}:6\n")), "{said}");
    }
}

#[test]
fn program_that_needs_both_sizes_is_stopped_with_both_lines() {
    let uses = [
        "long size; fread(&size, sizeof size, 1, stdin);",
        "struct Head { long size; } head; fread((char *)&head, 1, 4, stdin);",
        "char bytes[4] = {0}; return *(unsigned long *)bytes;",
        "long sizes[2]; fwrite(sizes, 4, 2, stdout);",
        "void take(void *, int); long size; take(&size, sizeof size);",
        "void get(void *, int); long size; get(&size, 4);",
        "long size; TAKE(size);",
    ];
    let compilers = COMPILERS.into_iter().rev().cycle();
    for (((name, body), statements), compilers) in NEEDING_EIGHT.into_iter().cycle().zip(uses).zip(compilers)
    {
        let desk = desk_with(
            name,
            &format!(
                "{body}\n#define TAKE(it) fread(&it, sizeof it, 1, stdin)\nint main(void) {{ {statements} }}"
            ),
        );
        let line = HEAD.lines().count() + body.lines().count() + 2;
        let phrases = [&*format!("data at {name}:{line}"), &format!("8 for {name}:6"), "intptr_t"];
        assert_refuses(desk.run(&[name]).envs(compilers), 125, &phrases);
    }
}

#[test]
fn what_only_looks_like_a_file_format_stops_nothing() {
    let rest = "struct Node { long size; };\nvoid visit(Node *);\nvoid writeText(void *one) {}\nlong font;\n\
        int main() { char size; Node node; fread(&size, 1, 1, stdin); memset(&node, 0, sizeof node); writeText((void *)font); show(); }";
    assert_prints(
        &mut desk_with("lab.cpp", &format!("{}\n{rest}", NEEDING_EIGHT[1].1)).run(&["lab.cpp"]),
        "1",
    );
}

#[test]
fn font_fits_in_a_long() {
    let body = "#include <GL/glut.h>\nstatic long font = (long)GLUT_BITMAP_8_BY_13;\n\
        int main() { glutCreateWindow(\"\"); printf(\"%d %zu\", glutBitmapWidth((void *)font, 'a'), sizeof font); }";
    desk_with("lab.cpp", body).assert_program_prints("lab.cpp", "8 4");
}

#[test]
fn hidden_warnings_hide_no_misfit_and_a_refused_object_is_removed() {
    let desk =
        desk_with("lab.c", "#include \"lab.h\"\nvoid start(struct Game *game) { game->start = (long)game; }");
    desk.write("lab.h", "struct Game { long start; };");
    assert_refuses(&mut desk.command(GLASSIC, &["cc", "-w", "-c", "lab.c"]), 1, &["lab.c:6 needs one of 8"]);
    assert!(!desk.path("lab.o").exists());
}

#[test]
fn error_of_the_programs_own_is_shown_as_it_is() {
    let desk = desk_with("lab.cpp", "long total;\nint main() { total.size(); }");
    assert_refuses(&mut desk.run(&["lab.cpp"]), 125, &["lab.cpp:6", "'long int'", "mend the first error"]);
}
