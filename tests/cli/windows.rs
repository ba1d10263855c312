//! What `include/compat` declares.

use std::fs;

use crate::Picture;
use crate::desk::*;

#[test]
fn each_header_compiles_alone_without_a_warning() {
    let desk = Desk::with(&[("lab.c", "")]);
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/include/compat");
    let entries = fs::read_dir(folder).unwrap().chain(fs::read_dir(format!("{folder}/GL")).unwrap());
    for path in entries.map(|entry| entry.unwrap().path()).filter(|path| path.is_file()) {
        let dialects = [["-xc++", "-std=gnu++98"], ["-xc", "-std=gnu89"]];
        for dialect in &dialects[..if path.ends_with("iostream.h") { 1 } else { 2 }] {
            let mut command =
                desk.command("cc", &["-Wall", "-Wextra", "-Werror", "-fsyntax-only", "-include"]);
            succeed(command.arg(&path).args(dialect).arg("lab.c"));
        }
    }
}

#[test]
fn runtime_compiles_without_a_warning() {
    let root = env!("CARGO_MANIFEST_DIR");
    let files =
        fs::read_dir(format!("{root}/src/bin/glassic/runtime")).unwrap().map(|entry| entry.unwrap().path());
    let options = ["-Wall", "-Wextra", "-Werror", "-fsyntax-only", "-DWEAK=", "-DDATA_FOLDERS=", "-I"];
    let mut command = std::process::Command::new("cc");
    succeed(
        command
            .args(options)
            .arg(format!("{root}/include"))
            .args(files.filter(|it| it.extension().is_some_and(|it| it == "c"))),
    );
}

#[test]
fn types_clocks_and_messages_work() {
    let source = r#"#include <windows.h>
        #include <stdio.h>
        int WINAPI WinMain(HINSTANCE self, HINSTANCE previous, LPSTR line, int show) {
            LARGE_INTEGER rate, before, after;
            SYSTEMTIME now;
            DWORD start = GetTickCount();
            QueryPerformanceFrequency(&rate);
            QueryPerformanceCounter(&before);
            Sleep(30);
            QueryPerformanceCounter(&after);
            GetLocalTime(&now);
            printf("%zu %zu %zu %s ", sizeof(BITMAPFILEHEADER), sizeof(BITMAPINFOHEADER), sizeof(LONG), line);
            printf("%d%d", GetTickCount() - start >= 30, (after.QuadPart - before.QuadPart) * 1000 / rate.QuadPart >= 30);
            printf("%d", now.wYear > 2000 && now.wMonth >= 1 && now.wMonth <= 12);
            printf("%d", MessageBox(NULL, TEXT("Full screen?"), "Start", MB_YESNO | MB_ICONQUESTION) == IDYES);
            MessageBoxW(NULL, L"Würfel 큐브", L"Wide", MB_OK);
            printf("%d", PlaySound(TEXT("a.wav"), NULL, SND_ASYNC) && sndPlaySound("b.wav", SND_LOOP));
            return system("PAUSE") + system("cls") + system("color 0a") + (system("exit 3") != 3 << 8);
        }"#;
    for (name, compilers) in ["lab.c", "lab.cpp"].into_iter().zip(COMPILERS) {
        let desk = Desk::with(&[(name, source)]);
        let mut command = desk.run(&[name, "--", "easy"]);
        let output = succeed(command.envs(compilers));
        assert_eq!(String::from_utf8_lossy(&output.stdout), "14 40 4 easy 11111");
        let warning = "glassic: warning: PlaySound plays nothing, as glassic has no sound";
        assert_eq!(
            stderr_after_system(&output),
            format!("Start: Full screen?\nWide: Würfel 큐브\n{warning}\n")
        );
    }
}

#[test]
fn msvc_names_need_no_header() {
    let source = r#"#include "stdafx.h"
        void __cdecl nothing(void) {}
        int _tmain(int argc, _TCHAR *argv[]) {
            char small[4], word[8], letter, digits[34];
            unsigned __int64 big = 1;
            int number;
            FILE *file;
            BOOL is_missing = fopen_s(&file, "absent", "r") != 0 && !file;
            printf("%d ", sscanf_s("abcdef 50% x]y 12 z", "%s%*s %*d%% %[]xy] %d %c", small, 4, word, 8, &number, &letter, 1));
            printf("%s %s %d %c %d|", small, word, number, letter, is_missing == TRUE);
            printf("%d ", sprintf_s(small, _countof(small), "%d", 12345));
            strcpy_s(word, sizeof word, small);
            printf("%d %s|", strcat_s(word, sizeof word, "456789") != 0, word);
            printf("%s ", itoa(-42, digits, 10));
            printf("%s %d %zu", _strupr(_itoa(255, digits, 16)), _stricmp("a", "A"), sizeof big);
        }"#;
    for name in ["lab.c", "lab.cpp"] {
        assert_source_prints(name, source, "4 abc x]y 12 z 1|-1 1 1234567|-42 FF 0 8");
    }
}

#[test]
fn arrays_give_their_size_and_the_programs_own_itoa_is_kept() {
    let source = r#"#include <stdio.h>
        const char *itoa(int value, char *text, int radix) { return "own"; }
        int main() { char text[8]; sprintf_s(text, "%d", 12); strcat_s(text, itoa(1, text, 10)); puts(text); }"#;
    assert_source_prints("lab.cpp", source, "12own\n");
}

#[test]
fn conio_reads_single_keys_from_a_terminal_or_a_file() {
    let source =
        "#include <conio.h>\n#include <stdio.h>\nint main(void) { clrscr(); printf(\"[%c]\", _getch()); }";
    let desk = Desk::with(&[("lab.c", source), ("keys", "k")]);
    let mut command = desk.run(&["lab.c"]);
    assert_prints(command.stdin(fs::File::open(desk.path("keys")).unwrap()), "[k]");
    let shown = desk.run_on_terminal("lab.c", "q\n");
    assert!(shown.ends_with("\x1B[2J[q]"), "{shown:?}");
}

#[test]
fn glew_answers_from_the_context() {
    let source = r#"#include <GL/glew.h>
        #include <GL/glut.h>
        #include <stdio.h>
        int main(void) {
            glutCreateWindow("");
            glewExperimental = GL_TRUE;
            printf("%d%d%d", glewInit() == GLEW_OK, GLEW_VERSION_1_4, GLEW_VERSION_4_6);
            printf("%d%d%d", GLEW_ARB_multitexture, glewIsSupported("GL_VERSION_1_1  GL_ARB_multitexture"),
                   glewIsSupported("GL_VERSION_1_1 GL_ARB_multi"));
            glActiveTexture(GL_TEXTURE1);
        }"#;
    assert_source_prints("lab.c", source, "110110");
}

/// A file of 2×2 pixels. `table` is the palette or the masks, and `rows` are padded here.
fn bmp(bits: u32, height: i32, compression: u32, table: &[u32], rows: [&[u8]; 2]) -> Vec<u8> {
    let count = table.len() as u32;
    let fields = [0, 0, 54 + 4 * count, 40, 2, height as u32, 1 | bits << 16, compression, 0, 0, 0, count, 0];
    let mut bytes: Vec<u8> = b"BM".to_vec();
    bytes.extend(fields.iter().chain(table).flat_map(|field| field.to_le_bytes()));
    for row in rows {
        bytes.extend(row.iter().chain(&[0; 3][..row.len().next_multiple_of(4) - row.len()]));
    }
    bytes
}

#[test]
fn glaux_loads_each_kind_of_bmp_and_explains_a_bad_one() {
    let source = r#"#include <stdio.h>
        #include <gl\glaux.h>
        int main(int count, char **words) {
            AUX_RGBImageRec *image = auxDIBImageLoad(words[1]);
            for (int i = 0; image && i < image->sizeX * image->sizeY * 3; i++) printf("%02x", image->data[i]);
        }"#;
    let desk = Desk::with(&[("lab.c", source)]);
    let load = |bytes: &[u8]| {
        desk.write("Data/a.bmp", bytes);
        let output = succeed(&mut desk.run(&["lab.c", "--", r"data\A.bmp"]));
        format!("{}{}", String::from_utf8_lossy(&output.stdout), stderr_after_system(&output))
    };
    let palette = [0xFF0000, 0x0000FF];
    let files = [
        bmp(1, 2, 0, &palette, [&[0x40], &[0xC0]]),
        bmp(4, 2, 0, &palette, [&[0x01], &[0x11]]),
        bmp(8, -2, 0, &palette, [&[1, 1], &[0, 1]]),
        bmp(16, 2, 3, &[0xF800, 0x7E0, 0x1F], [&[0, 0xF8, 0x1F, 0], &[0x1F, 0, 0x1F, 0]]),
        bmp(24, 2, 0, &[], [&[0, 0, 255, 255, 0, 0], &[255, 0, 0, 255, 0, 0]]),
        bmp(32, 2, 0, &[], [&[0, 0, 255, 9, 255, 0, 0, 9], &[255, 0, 0, 9, 255, 0, 0, 9]]),
    ];
    for file in &files {
        assert_eq!(load(file), "ff00000000ff0000ff0000ff");
    }
    assert!(load(&files[4][..60]).contains("ends too soon"));
    assert!(load(&bmp(8, 2, 1, &palette, [&[], &[]])).contains("compressed"));
    assert!(load(&bmp(24, i32::MIN, 0, &[], [&[], &[]])).contains("size is not valid"));
    assert!(load(b"GIF89a").contains("not a Windows BMP"));
}

/// How many pixels the statements draw in an aux window of 100×100, which spans -1 to 1.
fn pixels_drawn(desk: &Desk, statements: &str) -> usize {
    let source = format!(
        "#include <GL/glaux.h>\n#include <GL/glut.h>\n\
         void CALLBACK display(void) {{ glClear(GL_COLOR_BUFFER_BIT); {statements} glFlush(); }}\n\
         void main() {{ auxInitDisplayMode(AUX_SINGLE | AUX_RGBA); auxInitPosition(0, 0, 100, 100);\n\
         auxInitWindow(\"aux\"); auxMainLoop(display); }}"
    );
    desk.write("lab.c", source);
    succeed(&mut desk.run(&["--headless", "--screenshot", "a.png", "lab.c"]));
    Picture::read_png(&desk.path("a.png")).places(|pixel| pixel != [0; 3]).len()
}

#[test]
fn aux_shapes_have_their_sizes() {
    let desk = Desk::with(&[]);
    let areas = [
        ("auxSolidBox(0.8, 0.4, 1);", 800),
        ("auxSolidSphere(0.8);", 4900),
        ("auxSolidCylinder(0.4, 1);", 2000),
        ("auxSolidOctahedron(0.8);", 3200),
    ];
    for (statement, area) in areas {
        let drawn = pixels_drawn(&desk, statement);
        assert!(drawn.abs_diff(area) <= area / 25, "{statement} {drawn}");
    }
}

#[test]
fn wgl_fonts_are_gluts() {
    let desk = Desk::with(&[]);
    let by_wgl = r#"HDC context = wglGetCurrentDC();
        SelectObject(context, CreateFont(-18, 0, 0, 0, FW_BOLD, 0, 0, 0, ANSI_CHARSET, 0, 0, 0, 0, "Arial"));
        wglUseFontBitmaps(context, 32, 96, 1000);
        glRasterPos2f(0, 0);
        glCallList(1000 + 'W' - 32);"#;
    let by_glut =
        pixels_drawn(&desk, "glRasterPos2f(0, 0); glutBitmapCharacter(GLUT_BITMAP_HELVETICA_18, 'W');");
    assert!(by_glut > 50);
    assert_eq!(pixels_drawn(&desk, by_wgl), by_glut);
}
