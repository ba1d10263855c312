//! What a page is given, and what it must not tell.

use serde_json::json;

use crate::desk::*;
use crate::pages::{assert_tells_no_path, console_of, manifest_of, published_bytes};

#[test]
fn page_has_its_arguments_its_options_and_only_its_own_data() {
    let source = r#"
        #include <stdio.h>
        void show(const char *name) { FILE *file = fopen(name, "r"); putchar(file ? getc(file) : '-'); }
        int main(int count, char **words) { show(words[1]); show("../marks.txt"); show("data/b.txt"); show(".key"); puts(words[2]); }"#;
    let desk = Desk::with(&[
        ("lab/main.c", source),
        ("lab/a b.txt", "a"),
        ("lab/.key", "not for the public"),
        ("marks.txt", "not for the public"),
        ("data/b.txt", "b"),
    ]);
    let arguments = ["--fps", "5", "--pack", "data", "lab", "--", "a b.txt", "</script>"];
    let said = stderr(&succeed(desk.build_for_web("lab.html", &arguments).env("GLASSIC_STATS", "1")));
    assert!(said.contains("../marks.txt is not packed") && said.contains(".key is not packed"), "{said}");
    let page = desk.path("lab.html");
    assert_eq!(console_of(&page), "a-b-</script>\n");
    assert_eq!(manifest_of(&page)["variables"], json!([["GLASSIC_FPS", "5"]]));
    assert!(!String::from_utf8_lossy(&published_bytes(&page)).contains("not for the public"));
}

#[test]
fn page_tells_no_path_and_explain_names_the_line() {
    let source = "#include <GL/glut.h>\n#include <glm/glm.hpp>\n#include \"../shared/view.h\"\n\
        template <class T> const char *name_of(T) { return __PRETTY_FUNCTION__; }\n\
        int main(int count, char **words) { glutInit(&count, words); glutCreateWindow(name_of([] {})); assert(__FILE__[0]);\n\
        look(glm::vec3(2)[count]); }";
    let header = "void look(int levels) {\nif (levels) return look(levels - 1);\nglMatrixMode(GL_PROJECTION);\nglFrustum(-1, 1, -1, 1, -1, 9); }";
    let desk = Desk::with(&[("lab/main.cpp", source), ("shared/view.h", header)]);
    let main = desk.path("lab/main.cpp");
    let plain = desk.page("plain.html", &[main.to_str().unwrap()]);
    assert_tells_no_path(&plain);
    assert_eq!(manifest_of(&plain)["lines"], json!([]));

    let explained = desk.page("explained.html", &["--explain", main.to_str().unwrap()]);
    assert_tells_no_path(&explained);
    assert_eq!(manifest_of(&explained)["sourceFiles"], json!(["", "main.cpp", "view.h"]));
    let console = console_of(&explained);
    assert!(console.contains("near-not-positive") && console.contains("view.h:4"), "{console}");
}
