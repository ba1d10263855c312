//! Which files are packed, and which are not.

use std::fs;
use std::os::unix::fs::symlink;
use std::path::PathBuf;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use tempfile::TempDir;

use super::names::Pieces;
use super::{Choice, Clues, MAX_BYTES, Packer, clues};
use crate::base::failure::Failure;
use crate::sources::Reader;

/// A folder `lab` with the program `main.cpp`, inside another.
struct Course(TempDir);

impl Course {
    /// Each file's name counts from `lab`, and may be followed by `=` and its text.
    fn with(source: &str, files: &[&str]) -> Self {
        let course = Self(TempDir::new().unwrap());
        for file in [format!("main.cpp=int main() {{ {source} }}").as_str()].iter().chain(files) {
            let (name, text) = file.split_once('=').unwrap_or((file, "?"));
            fs::create_dir_all(course.path(name).parent().unwrap()).unwrap();
            fs::write(course.path(name), text).unwrap();
        }
        course
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join("lab").join(name)
    }

    fn choose(&self, pack: &[&str], leave_out: &[&str], arguments: &[&str]) -> Result<Choice, Failure> {
        let paths = |names: &[&str]| Vec::from_iter(names.iter().map(|it| self.path(it)));
        let arguments = Vec::from_iter(arguments.iter().map(|it| it.to_string()));
        let clues = Clues::gather(&[self.path("main.cpp")], &arguments, &Reader::new(None)?)?;
        Packer::new(&[self.path("")], &paths(pack), &paths(leave_out))?.choose(&clues)
    }

    /// The names in the page, and the notes.
    fn outcome(&self, pack: &[&str], leave_out: &[&str]) -> (String, String) {
        let Choice { files, notes, .. } = self.choose(pack, leave_out, &[]).ok().unwrap();
        (Vec::from_iter(files.into_keys()).join(" "), Vec::from_iter(notes).join("\n"))
    }
}

#[track_caller]
fn assert_packs(source: &str, files: &[&str], expected: &str) {
    assert_eq!(Course::with(source, files).outcome(&[], &[]).0, expected);
}

#[test]
fn named_file_is_packed_however_its_name_is_spelled() {
    let files = ["data/wall.bmp", "other.bmp", "wall.bmp.bak"];
    for name in [
        r#""data/wall.bmp""#,
        r#""DATA\\Wall.BMP""#,
        r#""./data/" "wall.bmp""#,
        r#""C:\\me\\data\\wall.bmp""#,
        r#"R"(data\wall.bmp)""#,
    ] {
        assert_packs(&format!("load({name});"), &files, "data/wall.bmp");
    }
    assert_packs(r#"load("../lab/data/wall.bmp");"#, &files, "../lab/data/wall.bmp");
}

#[test]
fn name_that_is_put_together_is_followed() {
    let files = [
        "frames/f01.png",
        "frames/f02.png",
        "frames/sketch.png",
        "cube.obj",
        "cow.obj",
        "12.txt",
        "20231/cube.obj",
    ];
    assert_packs(r#"sprintf(name, "frames/f%02d.png", i);"#, &files, "frames/f01.png frames/f02.png");
    assert_packs(r#"load("frames\\f" + to_string(i) + ".png");"#, &files, "frames/f01.png frames/f02.png");
    assert_packs(r#"sprintf(name, "%s.obj", "cube");"#, &files, "cube.obj");
    assert_packs(r#"sprintf(name, "%d.txt", i);"#, &files, "12.txt");
    assert_packs(r#"load(folder("frames") + "/" + "sketch.png");"#, &files, "frames/sketch.png");
}

#[test]
fn folder_is_packed_if_its_files_cannot_be_told() {
    let files = ["maps/a.map", "maps/b.map", "maps/.hidden", "maps/make.py", "maps/old/c.map", "grades.csv"];
    assert_packs(r#"opendir("maps");"#, &files, "maps/a.map maps/b.map");
    assert_packs(r#"sprintf(name, "maps/%s", chosen);"#, &files, "maps/a.map maps/b.map");
    assert_packs(r#"load(string("maps/") + "a.map");"#, &files, "maps/a.map");
    assert_packs(r#"printf("maps"); load("./"); load("../"); load("/");"#, &files, "");
}

#[test]
fn files_that_data_names_are_packed() {
    let files = [
        "models/cow.obj=mtllib cow.mtl\r\nv 1.0 2.5 3.1e5\r\n",
        "models/cow.mtl=map_Kd -s 1 1 1 Skins\\brown fur.png\nmap_Ks D:\\art\\shine.png",
        "models/skins/brown fur.png",
        "models/shine.png",
        "models/unused.png",
        "levels.txt=first\n",
        "first.lvl",
        "second.lvl",
    ];
    assert_packs(
        r#"load("models/cow.obj");"#,
        &files,
        "models/cow.mtl models/cow.obj models/shine.png models/skins/brown fur.png",
    );
    assert_packs(r#"load("levels.txt"); load(line + ".lvl");"#, &files, "first.lvl levels.txt");
}

#[test]
fn title_output_and_sound_are_no_data() {
    assert_packs(
        r#"glutCreateWindow("a.txt"); fopen("b.txt", "w"); fopen("c.txt", "a"); /* "d.txt" */"#,
        &["a.txt", "b.txt", "c.txt", "d.txt"],
        "c.txt",
    );
    assert_packs(r#"PlaySound(TEXT("a.wav"), 0, 0);"#, &["a.wav"], "");
    assert_packs(r#"fopen("a.wav", "rb");"#, &["a.wav"], "a.wav");
    let course = Course::with(r#"fopen("lab", "r");"#, &["lab=\x7FELF..."]);
    assert_eq!(course.outcome(&[], &[]), Default::default());
}

#[test]
fn prose_comments_and_labels_bring_in_no_documents() {
    let files = ["help.txt=Do it first; grades are out\ngrades are out", "grades.txt", "20231234.txt"];
    assert_packs(r#"sprintf(name, "%s.txt", "help");"#, &files, "help.txt");
    assert_packs(r#"load("cow.obj");"#, &["cow.obj=# made from grades.csv", "grades.csv"], "cow.obj");

    let source = r#"load("a.txt"); sprintf(name, "%s.txt", label("Exam")); sprintf(name, "f%d.png", i);"#;
    let course = Course::with(source, &["other.c=int main() {}", "a.txt", "exam.txt", "f1.png"]);
    let note = "exam.txt is not packed, because it may be another program's; --pack adds it";
    assert_eq!(course.outcome(&[], &[]), ("a.txt f1.png".into(), note.into()));
}

#[test]
fn argument_loses_the_builders_folders() {
    let course = Course::with("", &["models/a.obj"]);
    let (packer, path) =
        (Packer::new(&[course.path("")], &[], &[]).ok().unwrap(), course.path("models/a.obj"));
    assert_eq!(packer.argument_in_page(path.to_str().unwrap()), "models/a.obj");
    assert_eq!(packer.argument_in_page(&format!("--model={}", path.display())), "--model=models/a.obj");
    assert_eq!(packer.argument_in_page("/no-such-file"), "/no-such-file");
}

#[test]
fn argument_names_a_file() {
    let choice = Course::with("", &["a.obj", "b.obj", "c.obj"])
        .choose(&[], &[], &["a.obj", "--model=b.obj"])
        .ok()
        .unwrap();
    assert_eq!(Vec::from_iter(choice.files.into_keys()), ["a.obj", "b.obj"]);
}

#[test]
fn program_that_asks_for_a_name_gets_the_inputs_of_a_folder_that_is_its_alone() {
    let files = [
        "cow.obj",
        "in/points.txt",
        "README.txt",
        "grades.xlsx",
        "letters/a.txt",
        "data/main.c=int main() {}",
        "data/pig.obj",
    ];
    for asks in [
        r#"char name[9]; scanf("%s", name); fopen(name, "r");"#,
        "string name; getline(cin, name); ifstream file(name);",
    ] {
        assert_packs(asks, &files, "cow.obj in/points.txt");
        let (packed, notes) = Course::with(asks, &["cow.obj", "other.c=int main() {}"]).outcome(&[], &[]);
        assert!(packed.is_empty() && notes.contains("--pack adds"), "{notes}");
    }
    assert_packs(r#"int count; cin >> count; fopen(name, "r");"#, &files, "");
}

#[test]
fn hidden_file_source_and_outside_are_named_and_packed_only_when_asked() {
    let source = r#"fopen(".key", "r"); load(".git/config", "main.cpp", "main.cpp~", "../marks.txt", "link.txt", "out/marks.txt", "code.txt");"#;
    let course = Course::with(source, &[".key", ".git/config", "main.cpp~", "../marks.txt"]);
    for (target, link) in [("../marks.txt", "link.txt"), ("..", "out"), ("main.cpp", "code.txt")] {
        symlink(target, course.path(link)).unwrap();
    }
    let (packed, notes) = course.outcome(&[], &[]);
    assert_eq!(packed, "");
    for (name, reason) in [
        (".key", "hidden"),
        (".git/config", "hidden"),
        ("main.cpp", "a source"),
        ("main.cpp~", "a source"),
        ("code.txt", "a source"),
        ("../marks.txt", "outside"),
        ("link.txt", "outside"),
        ("out/marks.txt", "outside"),
    ] {
        assert!(notes.contains(&format!("{name} is not packed, because it is {reason}")), "{name}: {notes}");
    }
    assert_eq!(course.outcome(&["."], &[]).0, "");
    assert_eq!(course.outcome(&[".key"], &[]).0, ".key");
    assert_eq!(course.outcome(&["../marks.txt"], &[]).0, "../marks.txt link.txt out/marks.txt");
}

#[test]
fn data_file_cannot_bring_in_what_is_outside() {
    let course =
        Course::with(r#"load("a.obj");"#, &["a.obj=mtllib ../marks.txt\n# from main.cpp", "../marks.txt"]);
    let (packed, notes) = course.outcome(&[], &[]);
    assert_eq!(packed, "a.obj");
    assert_eq!(
        notes,
        "../marks.txt is not packed, because it is outside the program's folder; --pack adds it"
    );
}

#[test]
fn asked_folder_gives_its_data_once_and_no_name_above_it() {
    let course = Course::with(
        r#"load("data/a.bmp");"#,
        &["../data/a.bmp", "../data/b.bmp", "../data/b.c", "../data/.c"],
    );
    assert_eq!(course.outcome(&["../data"], &[]).0, "../data/a.bmp ../data/b.bmp");
    assert_eq!(course.outcome(&["../data"], &["../data/a.bmp"]), ("../data/b.bmp".into(), String::new()));

    let far = Course::with("", &["far.bmp"]);
    let name = format!("../../{}/lab/far.bmp", far.0.path().file_name().unwrap().display());
    let naming = Course::with(&format!("load({name:?});"), &[]);
    assert_eq!(naming.outcome(&[&name], &[]).0, name);
    assert_eq!(course.outcome(&[far.path("far.bmp").to_str().unwrap()], &[]).0, "far.bmp");
}

#[test]
fn limit_is_on_the_sum_of_the_files() {
    let course = Course::with(r#"load("a.raw", "b.raw");"#, &["a.raw", "b.raw=12"]);
    let resize = |size| fs::File::create(course.path("a.raw")).unwrap().set_len(size).unwrap();
    resize(MAX_BYTES - 2);
    assert_eq!(course.outcome(&[], &[]).0, "a.raw b.raw");
    resize(MAX_BYTES - 1);
    assert!(course.choose(&[], &[], &[]).err().unwrap().cause().contains("at most 50.0 MB"));
    assert_eq!(course.outcome(&[], &["a.raw"]).0, "b.raw");
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 500, rng_seed: RngSeed::Fixed(17), ..ProptestConfig::default() })]

    #[test]
    fn any_text_spells_itself_and_any_bytes_give_names_that_they_hold(text in "[a-cé%{}./\\\\ 0-9\"\0]{0,20}") {
        let mut pieces = Pieces::default();
        pieces.add(&text);
        pieces.spell(&text);
        let plain = format!("ab{}", text.replace(['%', '{', '\\'], ""));
        pieces.add(&plain);
        prop_assert!(pieces.spell(&plain));
        prop_assert!(clues::names_in(text.as_bytes()).iter().all(|name| text.contains(name)));
    }

    #[test]
    fn any_tokens_give_clues(pieces in prop::collection::vec(prop::sample::select(&[
        "fopen", "fopen_s", "ifstream", "cin", "stdin", "(", ")", ",", ";", "{", "\"", "\"a\"", "R\"(", "\\", "!", "char", "n", "[",
    ][..]), 0..16)) {
        let course = Course::with(&pieces.join(" "), &["../outside"]);
        prop_assert_eq!(course.outcome(&[], &[]).0, "");
    }
}
