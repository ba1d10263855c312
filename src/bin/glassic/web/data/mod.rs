//! Chooses the data files that go into a page.
//!
//! A file belongs to the program if its sources, its arguments or its other data could name it. Even then, a hidden
//! file, a source and anything outside the program's folders are packed only if the user asks for them.

mod clues;
mod kinds;
mod names;
#[cfg(test)]
mod tests;

use std::cell::OnceCell;
use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

pub use self::clues::Clues;
use self::names::{Finder, Found, Pieces};
use crate::base::failure::Failure;
use crate::sources;
use crate::syntax::Language;

/// A page holds all of its data in memory several times over while it starts, which a phone has to afford.
const MAX_BYTES: u64 = 50_000_000;
/// The page's working folder has this many folders above it.
const MAX_LEVELS_UP: usize = 4;
/// A list of levels or models may have their names without extensions. A larger file is not such a list.
const MAX_LIST_BYTES: usize = 16 << 10;

pub struct Packer {
    /// The real paths of the program's folders. The one with `main` comes first.
    own: Vec<PathBuf>,
    /// The folders in which a native run looks for a name. In the page, all but the one above are the working folder.
    bases: Vec<Found>,
    /// The files in the program's folders.
    listing: Vec<Found>,
    /// The files and folders of `--pack`, with their real paths.
    asked: Vec<Found>,
    left_out: Vec<PathBuf>,
    finder: Finder,
    /// It is found out only if needed, and once, because that reads every source in the folder.
    is_alone: OnceCell<bool>,
}

#[derive(Default)]
pub struct Choice {
    /// The path and the size of each file, by its name in the page.
    files: BTreeMap<String, (PathBuf, u64)>,
    notes: BTreeSet<String>,
    /// The names that the program may put together, and may not.
    doubtful: BTreeSet<String>,
}

impl Packer {
    pub fn new(folders: &[PathBuf], pack: &[PathBuf], leave_out: &[PathBuf]) -> Result<Self, Failure> {
        let real = |path: &PathBuf| {
            Path::new(".").join(path).canonicalize().map_err(|error| Failure::unreadable(path, &error))
        };
        let mut own = folders.iter().map(real).collect::<Result<Vec<_>, _>>()?;
        let mut seen = BTreeSet::new();
        own.retain(|folder| seen.insert(folder.clone()));
        let mut bases = Vec::from_iter(own.iter().map(|it| Found::root(it)));
        bases.extend([bases[0].up(), Found::root(Path::new("."))]);
        let asked = |path: &PathBuf| {
            let real_path = real(path)?;
            // A link keeps its own name.
            let place = path
                .parent()
                .and_then(|it| real(&it.into()).ok())
                .zip(path.file_name())
                .map(|(folder, name)| folder.join(name));
            Ok(Found { name: name_in_page(place.as_ref().unwrap_or(&real_path), &own), path: real_path })
        };
        Ok(Self {
            bases,
            listing: own.iter().flat_map(|folder| Found::root(folder).files(|_| false)).collect(),
            asked: pack.iter().map(asked).collect::<Result<_, Failure>>()?,
            left_out: leave_out.iter().map(real).collect::<Result<_, _>>()?,
            own,
            finder: Finder::default(),
            is_alone: OnceCell::new(),
        })
    }

    pub fn choose(&self, clues: &Clues) -> Result<Choice, Failure> {
        let (mut choice, mut pieces) = (Choice::default(), Pieces::default());
        let mut waiting = Vec::new();
        for text in &clues.texts {
            pieces.add(text);
            waiting.extend(self.named(text, None, clues, &mut choice));
        }
        if clues.reads_a_name {
            waiting.extend(self.for_typed_names(&mut choice));
        }
        self.add_with_those_they_name(waiting, &mut pieces, clues, &mut choice)?;

        // A file that the program names has its place in the page already.
        let packed =
            BTreeSet::from_iter(choice.files.values().filter_map(|(path, _)| path.canonicalize().ok()));
        let asked = self
            .asked
            .iter()
            .flat_map(|it| if it.path.is_dir() { it.files(|_| false) } else { vec![it.clone()] });
        self.add_with_those_they_name(
            asked.filter(|it| !packed.contains(&real(it))).collect(),
            &mut pieces,
            clues,
            &mut choice,
        )?;
        self.add_whole_folders(clues, &mut choice);
        for name in choice.doubtful.iter().filter(|&name| !choice.files.contains_key(name)) {
            choice.notes.insert(not_packed(name, "may be another program's"));
        }
        choice.check_size()?;
        Ok(choice)
    }

    /// Also adds the files that `pieces` spell, which grow by the words of the data.
    fn add_with_those_they_name(
        &self,
        mut waiting: Vec<Found>,
        pieces: &mut Pieces,
        clues: &Clues,
        choice: &mut Choice,
    ) -> Result<(), Failure> {
        let mut has_new_pieces = true;
        while has_new_pieces || !waiting.is_empty() {
            if std::mem::take(&mut has_new_pieces) {
                waiting.extend(self.spelled(pieces, choice));
            }
            let added = Vec::from_iter(waiting.drain(..).filter(|file| self.add(file, choice)));
            choice.check_size()?;
            for file in added.iter().filter(|it| !kinds::is_picture(&it.path)) {
                let content =
                    fs::read(&file.path).map_err(|error| Failure::unreadable(&file.path, &error))?;
                for name in clues::names_in(&content) {
                    has_new_pieces |= pieces.add(&name);
                    waiting.extend(self.named(&name, Some(&file.parent()), clues, choice));
                }
                let list =
                    str::from_utf8(&content).ok().filter(|it| it.len() <= MAX_LIST_BYTES).unwrap_or_default();
                list.lines()
                    .filter_map(clues::entry_of_list)
                    .for_each(|word| has_new_pieces |= pieces.add(word));
            }
        }
        Ok(())
    }

    /// The files whose names `pieces` spell. Among other programs, a document may be spelled by chance, from labels.
    fn spelled(&self, pieces: &Pieces, choice: &mut Choice) -> Vec<Found> {
        let files = self.listing.iter().filter(|it| pieces.spell(&it.name)).cloned();
        let (doubtful, sure): (Vec<_>, _) = files
            .partition(|it| kinds::is_document(&it.path) && self.objection(it).is_none() && !self.is_alone());
        choice.doubtful.extend(doubtful.into_iter().map(|it| it.name));
        sure
    }

    /// Whether no other program has the same folder.
    fn is_alone(&self) -> bool {
        *self
            .is_alone
            .get_or_init(|| programs_in(&self.own[0]) <= 1 && !kinds::is_shared_folder(&self.own[0]))
    }

    /// An argument as the page gets it. A full path would name the builder's folders, so it becomes the file's name there.
    pub fn argument_in_page(&self, argument: &str) -> String {
        let (option, value) = argument
            .split_at(argument.find("=/").filter(|_| !argument.starts_with('/')).map_or(0, |at| at + 1));
        match Path::new(value).canonicalize() {
            Ok(path) if value.starts_with('/') && !value.starts_with("/dev/") => {
                format!("{option}{}", name_in_page(&path, &self.own))
            }
            _ => argument.to_owned(),
        }
    }

    /// The file that `text` is the name of, if it may be packed. A data file's names count from its folder too.
    fn named(&self, text: &str, beside: Option<&Found>, clues: &Clues, choice: &mut Choice) -> Option<Found> {
        let file =
            self.finder.find(text, beside.into_iter().chain(&self.bases)).filter(|it| it.path.is_file())?;
        let Some(reason) = self.objection(&file) else { return Some(file) };
        // A program's title or its help may name its own source, and so may a comment in a data file.
        let is_chance = (kinds::is_source(&file.path) && (beside.is_some() || !clues.opens_files))
            || kinds::is_built(&file.path);
        if !is_chance && !self.is_left_out(&file) {
            choice.notes.insert(not_packed(&file.name, reason));
        }
        None
    }

    /// The program may be given any of the inputs that lie with it, unless they are other programs' too.
    fn for_typed_names(&self, choice: &mut Choice) -> Vec<Found> {
        let is_alone = self.is_alone();
        let note = match is_alone {
            true => {
                "the program may ask for a file's name, so the usual kinds of input in its folder are packed"
            }
            false => "the program may ask for a file's name; --pack adds the files that its users may name",
        };
        choice.notes.insert(note.into());
        let mut files = if is_alone {
            Found::root(&self.own[0])
                .files(|folder| !kinds::is_folder_of_data(folder) || programs_in(folder) > 0)
        } else {
            Vec::new()
        };
        files.retain(|file| kinds::is_usual_input(&file.path));
        files
    }

    /// Packs what is directly in a folder that the program lists, or whose files it names in a way that we cannot follow.
    fn add_whole_folders(&self, clues: &Clues, choice: &mut Choice) {
        for start in clues.texts.iter().map(|text| clues::pieces(text)[0]) {
            let is_folder_name = start.ends_with(['/', '\\']) || clues.lists_folders;
            let folder =
                self.finder.find(start, self.bases.iter()).filter(|it| is_folder_name && it.path.is_dir());
            let Some(folder) =
                folder.filter(|it| !start.is_empty() && it.name != "/" && !it.name.ends_with(".."))
            else {
                continue;
            };
            // The whole of the program's own folder is never meant by `./`.
            let mut files = folder.files(|_| true);
            files.retain(|file| {
                !folder.name.is_empty() || (clues.lists_folders && kinds::is_usual_input(&file.path))
            });
            if clues.lists_folders || !files.iter().any(|it| choice.files.contains_key(&it.name)) {
                let count = files.iter().filter(|file| self.add(file, choice)).count();
                if count == 0
                    && !self.own.iter().any(|own| real(&folder).starts_with(own))
                    && !files.is_empty()
                    && !self.is_left_out(&folder)
                {
                    let reason = "is outside the program's folder";
                    choice.notes.insert(not_packed(&folder.name, reason));
                }
            }
        }
    }

    /// Returns whether the file is new, and may be packed.
    fn add(&self, file: &Found, choice: &mut Choice) -> bool {
        let is_added = !choice.files.contains_key(&file.name) && self.objection(file).is_none();
        if is_added {
            choice.files.insert(
                file.name.clone(),
                (file.path.clone(), file.path.metadata().map_or(0, |it| it.len())),
            );
        }
        is_added
    }

    /// Why the file is not to be published. Both its name and what its links lead to count.
    fn objection(&self, file: &Found) -> Option<&'static str> {
        let real = real(file);
        if self.is_left_out(file) {
            return Some("is left out");
        }
        if file.name.matches("../").count() > MAX_LEVELS_UP {
            return Some("is too many folders above the program");
        }
        if self.asked.iter().any(|it| it.path == real) {
            return None;
        }
        let allowed = self.asked.iter().map(|it| &it.path).chain(&self.own);
        let Some(inside) =
            allowed.filter_map(|folder| real.strip_prefix(folder).ok()).min_by_key(|it| it.iter().count())
        else {
            return Some("is outside the program's folder");
        };
        let mut parts = inside.iter().chain(file.path.file_name());
        match () {
            () if parts.any(|it| it.as_encoded_bytes().starts_with(b".")) => Some("is hidden"),
            () if kinds::is_source(&real) || kinds::is_source(&file.path) => Some("is a source"),
            () if kinds::is_built(&real) => Some("is a built program"),
            () => None,
        }
    }

    fn is_left_out(&self, file: &Found) -> bool {
        self.left_out.iter().any(|it| real(file).starts_with(it))
    }
}

fn real(file: &Found) -> PathBuf {
    file.path.canonicalize().unwrap_or_default()
}

/// The place in the page for what the user has asked for. It has the name of no folder above the program's.
fn name_in_page(path: &Path, own: &[PathBuf]) -> String {
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    let levels_to = |place: &Path| own[0].ancestors().position(|it| it == place);
    match (own.iter().find_map(|folder| path.strip_prefix(folder).ok()), path.parent().and_then(levels_to)) {
        (Some(inside), _) => inside.to_string_lossy().into(),
        _ if levels_to(path).is_some() => vec![".."; levels_to(path).unwrap_or_default()].join("/"),
        (None, Some(levels @ ..=MAX_LEVELS_UP)) => "../".repeat(levels) + &name,
        // The page looks for a name in the folder above too.
        _ => own[0]
            .parent()
            .and_then(|it| path.strip_prefix(it).ok())
            .map_or(name.into(), |it| format!("../{}", it.display())),
    }
}

impl Choice {
    fn check_size(&self) -> Result<(), Failure> {
        let total: u64 = self.files.values().map(|(_, size)| size).sum();
        if total <= MAX_BYTES {
            return Ok(());
        }
        let mut files = Vec::from_iter(&self.files);
        files.sort_by_key(|(_, (_, size))| Reverse(*size));
        let largest = String::from_iter(files.iter().take(5).map(|(name, (_, size))| row(name, *size)));
        Err(Failure::new(
            format!(
                "the data files have {}, and a page takes at most {}; the largest are:{largest}",
                spelled(total),
                spelled(MAX_BYTES)
            ),
            "make them smaller, or name those that the page can do without with --leave-out",
        ))
    }

    pub fn read(&self) -> Result<Vec<(String, Vec<u8>)>, Failure> {
        let read = |(name, (path, _)): (&String, &(PathBuf, u64))| {
            Ok((name.clone(), fs::read(path).map_err(|error| Failure::unreadable(path, &error))?))
        };
        self.files.iter().map(read).collect()
    }

    pub fn print(&self) {
        self.notes.iter().for_each(|note| eprintln!("glassic: note: {note}"));
        if !self.files.is_empty() {
            let rows = String::from_iter(self.files.iter().map(|(name, (_, size))| row(name, *size)));
            eprintln!("glassic: the page has these data files, which everyone who gets it can read:{rows}");
        }
    }
}

fn not_packed(name: &str, reason: &str) -> String {
    format!("{} is not packed, because it {reason}; --pack adds it", name.escape_debug())
}

fn row(name: &str, size: u64) -> String {
    format!("\n  {:>9}  {}", spelled(size), name.escape_debug())
}

fn spelled(bytes: u64) -> String {
    match bytes {
        ..1000 => format!("{bytes} B"),
        1000..1_000_000 => format!("{:.1} kB", bytes as f64 / 1e3),
        _ => format!("{:.1} MB", bytes as f64 / 1e6),
    }
}

fn programs_in(folder: &Path) -> usize {
    let entries = sources::entries_of(folder).unwrap_or_default();
    entries.iter().filter(|it| Language::of(it).is_some() && sources::is_program(it)).count()
}
