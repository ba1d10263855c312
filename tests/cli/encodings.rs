//! Sources as editors on other systems save them.

use encoding_rs::{EUC_KR, Encoding, GBK, SHIFT_JIS, WINDOWS_1250, WINDOWS_1251, WINDOWS_1252};

use crate::desk::*;

fn printing(text: &str) -> String {
    format!("#include <stdio.h>\r\n// {text}\r\nint main(void) {{ printf(\"{text}\"); return 0; }}\r\n")
}

fn utf_16(text: &str, to_bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(to_bytes).collect()
}

#[test]
fn unicode_is_read_without_a_word_and_unmarked_utf_16_is_named() {
    let (plain, marked) = (printing("Würfel 큐브"), format!("\u{FEFF}{}", printing("Würfel 큐브")));
    let desk = Desk::with(&[]);
    let orders = [u16::to_le_bytes, u16::to_be_bytes];
    for bytes in
        orders.map(|it| utf_16(&marked, it)).into_iter().chain([&plain, &marked].map(|it| it.clone().into()))
    {
        desk.write("lab.c", bytes);
        let output = succeed(&mut desk.run(&["lab.c"]));
        assert_eq!((&output.stdout[..], &*stderr(&output)), ("Würfel 큐브".as_bytes(), ""));
    }
    for order in orders {
        desk.write("lab.c", utf_16(&plain, order));
        assert_refuses(
            &mut desk.run(&["lab.c"]),
            125,
            &["UTF-16 without a byte order mark", "save it as UTF-8"],
        );
    }
}

#[test]
fn guess_that_decides_a_literal_is_named_on_every_run_and_others_are_not() {
    let desk = Desk::with(&[]);
    let said = |arguments: &[&str]| stderr(&succeed(&mut desk.run(arguments)));
    // The text is too short to be told from other code pages.
    desk.write("lab.c", WINDOWS_1251.encode(&printing("Куб")).0);
    for _ in 0..2 {
        let said = said(&["lab.c"]);
        assert!(
            said.starts_with("glassic: note: lab.c:3: guessed the encoding ") && said.contains("--encoding"),
            "{said}"
        );
    }
    assert_eq!(said(&["lab.c", "--encoding", "cp1251"]), "");
    desk.write("lab.c", WINDOWS_1251.encode(&format!("// Куб\n{HELLO}")).0);
    assert_eq!(said(&["lab.c"]), "");
    // The letter ends in the byte of a backslash, which would take the next line into the comment.
    desk.write("lab.c", SHIFT_JIS.encode(&format!("// 表\nint unused;\n{HELLO}")).0);
    assert!(said(&["lab.c"]).contains("lab.c:1: guessed the encoding"));
}

#[test]
fn script_is_read_as_a_source_is() {
    let source = "#include <GL/glut.h>\n#include <stdio.h>\nstatic void chosen(int it) { printf(\"%d\", it); }\n\
        static void display(void) { glFlush(); }\nint main(void) { glutCreateWindow(\"\"); glutDisplayFunc(display);\n\
        glutCreateMenu(chosen); glutAddMenuEntry(\"Лабораторная работа\", 7); glutAttachMenu(0); glutMainLoop(); }";
    let desk = Desk::with(&[("lab.c", source)]);
    desk.write("steps.txt", WINDOWS_1251.encode("\r\nmenu Лабораторная работа").0);
    for (option, notes) in [(&[][..], 1), (&["--encoding", "cp1251"], 0)] {
        let output = succeed(desk.run(&["--headless", "--input", "steps.txt", "lab.c"]).args(option));
        assert_eq!(output.stdout, b"7");
        assert_eq!(
            stderr(&output).matches("line 2 of the input script: guessed the encoding windows-1251").count(),
            notes
        );
    }
}

#[test]
fn code_pages_are_recognised() {
    let texts: [(&Encoding, _); 6] = [
        (WINDOWS_1252, "Computação gráfica"),
        (WINDOWS_1250, "Sześcian się obraca, żółty"),
        (WINDOWS_1251, "Лабораторная работа"),
        (EUC_KR, "컴퓨터 그래픽스 실습"),
        (GBK, "计算机图形学实验"),
        // The last letter ends in the byte of a backslash.
        (SHIFT_JIS, "ウィンドウの一覧表"),
    ];
    let desk = Desk::with(&[]);
    for (encoding, text) in texts {
        desk.write("lab.cpp", encoding.encode(&printing(text)).0);
        desk.assert_program_prints("lab.cpp", text);
    }
}

#[test]
fn option_or_variable_replaces_the_guess() {
    let desk = Desk::with(&[]);
    desk.write("lab.c", WINDOWS_1252.encode(&printing("Würfel")).0);
    assert_prints(&mut desk.run(&["lab.c"]), "Würfel");
    assert_prints(&mut desk.run(&["lab.c", "--encoding", "cp1251"]), "Wьrfel");
    assert_prints(desk.run(&["lab.c"]).env("GLASSIC_ENCODING", "CP1253"), "Wόrfel");
    assert_refuses(
        desk.run(&["lab.c"]).env("GLASSIC_ENCODING", "morse"),
        125,
        &["GLASSIC_ENCODING", "cp1251"],
    );
}

#[test]
fn keys_and_texts_for_gluts_fonts_keep_one_byte_for_each_letter() {
    let source = r#"#include <stdio.h>
        char label[7] = "Würfel";
        int main(void) { printf("%d %c %d", (unsigned char)label[1], label[2], (unsigned char)'ä'); }"#;
    let desk = Desk::with(&[]);
    desk.write("lab.cpp", WINDOWS_1252.encode(source).0);
    desk.assert_program_prints("lab.cpp", "252 r 228");
}

#[test]
fn old_line_ends_and_stray_characters_are_tolerated() {
    let source = "#include <stdio.h>\r// note\rint\u{A0}main(void) { printf(\"%d\", __LINE__); }\r\x1A";
    assert_source_prints("lab.c", source, "3");
}

#[test]
fn error_in_utf_16_is_readable_and_the_file_is_untouched() {
    let bytes = utf_16("\u{FEFF}\r\nvoid main() { typo = 1; }\r\n", u16::to_le_bytes);
    let desk = Desk::with(&[]);
    desk.write("lab.cpp", &bytes);
    let message = stderr(&desk.run(&["lab.cpp"]).output().unwrap());
    assert!(message.contains("lab.cpp:2:15: error") && !message.contains('\0'), "{message}");
    assert_eq!(std::fs::read(desk.path("lab.cpp")).unwrap(), bytes);
    desk.assert_nothing_is_left_beside(1);
}
