//! Holds the command's folders to the order in which `main.rs` lists them.

use std::fs;
use std::path::{Path, PathBuf};

fn rust_files(path: &Path) -> Vec<PathBuf> {
    match fs::read_dir(path) {
        Ok(entries) => entries.flat_map(|entry| rust_files(&entry.unwrap().path())).collect(),
        Err(_) => Vec::from_iter(path.extension().filter(|&it| it == "rs").map(|_| path.to_owned())),
    }
}

/// The words of each path that starts with `crate::`: its first name, or all names in its braces.
fn imports(code: &str) -> impl Iterator<Item = &str> {
    code.split("crate::").skip(1).flat_map(|path| {
        let words = path.split(';').next().unwrap().split(|it: char| !it.is_alphanumeric() && it != '_');
        words.take(if path.starts_with('{') { usize::MAX } else { 1 })
    })
}

#[test]
fn each_folder_uses_only_those_before_it_and_only_link_reads_elf_files() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src/bin/glassic");
    let main = fs::read_to_string(root.join("main.rs")).unwrap();
    let order = Vec::from_iter(main.lines().filter_map(|line| line.strip_prefix("mod ")?.strip_suffix(';')));
    assert!(order.len() > 10, "{order:?}");
    for (rank, folder) in order.iter().enumerate() {
        for file in rust_files(&root.join(folder)) {
            let code = fs::read_to_string(&file).unwrap();
            assert_eq!(
                imports(&code).find(|name| order[rank + 1..].contains(name)),
                None,
                "{}",
                file.display()
            );
            assert!(*folder == "link" || !code.contains("use object::"), "{}", file.display());
        }
    }
}
