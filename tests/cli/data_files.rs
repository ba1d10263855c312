//! Data files that a program names as Windows would find them.

use crate::desk::*;

const READER: &str = r#"#include <cstdio>
    #include <fcntl.h>
    #include <fstream>
    #include <unistd.h>
    int main(int, char **words) {
        char byte = '-';
        FILE *file = fopen(words[1], "r");
        read(open(words[1], O_RDONLY), &byte, 1);
        std::ifstream stream(words[1]);
        printf("%c%c", file ? fgetc(file) : '-', byte);
        printf("%c%c", stream ? stream.get() : '-', freopen(words[1], "r", stdin) ? getchar() : '-');
    }"#;

#[test]
fn files_are_found_beside_the_source_however_they_are_spelled() {
    let desk = Desk::with(&[
        ("lab/src/lab.cpp", READER),
        ("lab/src/Data/Wall.bmp", "w"),
        ("lab/src/both.txt", "s"),
        ("lab/models/car.obj", "c"),
        ("both.txt", "h"),
    ]);
    let found = [
        ("Data/Wall.bmp", "w"),
        (r"data\WALL.BMP", "w"),
        (r".\DATA\\wall.bmp", "w"),
        ("data/wall.bmp\r", "w"),
        (r"C:\Users\me\lab\data\wall.bmp", "w"),
        ("/Users/me/lab/Data/Wall.bmp", "w"),
        (r"..\Models\car.obj", "c"),
        ("models/car.obj", "c"),
        ("both.txt", "h"),
        ("absent.bmp", "-"),
        ("/absent/both.txt", "-"),
    ];
    for (name, content) in found {
        assert_prints(&mut desk.run(&["lab/src/lab.cpp", "--", name]), &content.repeat(4));
    }
}

#[test]
fn file_beside_the_source_is_added_to_and_updated_but_never_emptied() {
    let source = r#"#include <cstdio>
        #include <fstream>
        static void put(const char *text, FILE *file) { fputs(text, file), fclose(file); }
        int main() {
            char line[8];
            put("b", fopen("score.txt", "r+"));
            put("e", fopen("score.txt", "a"));
            std::ofstream("score.txt", std::ios::app) << "r";
            printf("%s", fgets(line, sizeof line, fopen("score.txt", "r")));
            put("new", fopen("score.txt", "w"));
            put("game", fopen("saves/1.txt", "w"));
            put("log", fopen("OUT\\log.txt", "a"));
        }"#;
    let desk = Desk::with(&[
        ("lab/lab.cpp", source),
        ("lab/score.txt", "gold"),
        ("out/kept", ""),
        ("lab/Saves/kept", ""),
    ]);
    assert_prints(&mut desk.run(&["lab/lab.cpp"]), "bolder");
    let read = |name| std::fs::read_to_string(desk.path(name)).unwrap();
    assert_eq!(
        ["lab/score.txt", "score.txt", "out/log.txt", "lab/Saves/1.txt"].map(read),
        ["bolder", "new", "log", "game"]
    );
}

#[test]
fn file_in_another_case_is_added_to_but_never_emptied() {
    let source = r#"#include <fcntl.h>
        #include <stdio.h>
        #include <unistd.h>
        static void put(const char *text, FILE *file) { fputs(text, file), fclose(file); }
        int main(void) {
            put("1", fopen("Scores.txt", "r+"));
            put("b", fopen("Scores.txt", "a"));
            write(open("SCORES.txt", O_WRONLY | O_APPEND | O_CREAT, 0600), "c", 1);
            put("new", fopen("Scores.TXT", "w"));
        }"#;
    let desk = Desk::with(&[("lab.c", source), ("scores.txt", "0a")]);
    succeed(&mut desk.run(&["lab.c"]));
    let read = |name| std::fs::read_to_string(desk.path(name)).unwrap();
    assert_eq!(["scores.txt", "Scores.TXT"].map(read), ["1abc", "new"]);
}

#[test]
fn program_for_windows_replaces_a_file_in_another_case_and_finds_one_by_a_latin_1_name() {
    let source = r#"#include <windows.h>
        #include <stdio.h>
        const char *name = "Würfel.txt";
        int main(void) {
            FILE *file = fopen("SCORES.TXT", "w");
            fputc(fgetc(fopen(name, "r")), file), fclose(file);
            putchar(fgetc(fopen("scores.txt", "r")));
        }"#;
    let desk = Desk::with(&[("scores.txt", "0"), ("Würfel.txt", "6")]);
    desk.write("lab.c", encoding_rs::WINDOWS_1252.encode(source).0);
    assert_prints(&mut desk.run(&["--encoding", "cp1252", "lab.c"]), "6");
}

#[test]
fn file_is_saved_by_renaming_another_over_it() {
    let source = r#"#include <stdio.h>
        #include <unistd.h>
        int main(void) {
            FILE *file = fopen("data\\new.txt", "w");
            fputc('2', file), fclose(file);
            printf("%d", access("data\\save.txt", F_OK));
            printf("%d", remove("data\\save.txt"));
            printf("%d", rename("data\\new.txt", "data\\save.txt"));
            putchar(fgetc(fopen("data\\save.txt", "r")));
        }"#;
    assert_prints(&mut Desk::with(&[("lab.c", source), ("data/save.txt", "1")]).run(&["lab.c"]), "0002");
}
