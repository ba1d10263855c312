//! Tells kinds of files apart, by their names.

use std::env;
use std::fs::File;
use std::io::Read;
use std::path::Path;

use crate::sources::project;
use crate::syntax::Language;
use crate::syntax::tokens::lists;

const CODE: &str = "h hh hpp hxx h++ inl ipp tpp m mm rs asm py java cs sh bat cmd ps1 mk cmake cbp dev dsp dsw sln vcproj vcxproj \
    filters user pbxproj";
const BACKUPS: &str = "bak orig old save tmp";
const BUILT: &str = "exe dll lib a so dylib o pdb ilk";
const PICTURES: &str = "bmp png jpg jpeg gif tga tif tiff ppm pgm pbm rgb rgba sgi bw raw dds pcx hdr";
const MODELS: &str =
    "obj mtl off ply stl 3ds md2 md3 ms3d smf dae gltf glb fbx bvh vert frag geom glsl vs fs vsh fsh";
const NUMBERS: &str = "txt dat in data";
const DOCUMENTS: &str = "txt csv md pdf doc docx odt xls xlsx ods";
const NOTES: &str = "readme license licence copying notes todo changelog authors";
const FOLDERS_OF_DATA: &str = "data in input inputs assets res resources media models objs meshes scenes levels maps textures images img shaders";
/// A program that lies directly in one of these shares it with anything.
const SHARED_FOLDERS: &str = "desktop documents downloads tmp";

fn name(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().to_lowercase()
}

pub fn is_folder_of_data(folder: &Path) -> bool {
    lists(FOLDERS_OF_DATA, &name(folder))
}

pub fn is_shared_folder(folder: &Path) -> bool {
    lists(SHARED_FOLDERS, &name(folder))
        || env::home_dir().and_then(|home| home.canonicalize().ok()).is_some_and(|home| home == folder)
}

fn extension(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_lowercase()
}

/// Whether it is code, a copy of code that an editor has kept, or a file that builds code.
pub fn is_source(path: &Path) -> bool {
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    if let Some(original) = name.strip_suffix('~') {
        return is_source(Path::new(original));
    }
    match lists(BACKUPS, &extension(path)) {
        true => is_source(&path.with_extension("")),
        false => {
            Language::of(path).is_some()
                || lists(CODE, &extension(path))
                || project::is_build_file(path)
                || lists("Cargo.toml Cargo.lock", &name)
        }
    }
}

/// Whether it is compiled code, which has the builder's paths in it.
pub fn is_built(path: &Path) -> bool {
    let mut start = [0; 4];
    let is_read = File::open(path).and_then(|mut file| file.read_exact(&mut start)).is_ok();
    lists(BUILT, &extension(path))
        || (is_read && matches!(&start, b"\x7FELF" | b"\xCF\xFA\xED\xFE"))
        || crate::web::is_page(path)
}

pub fn is_picture(path: &Path) -> bool {
    lists(PICTURES, &extension(path))
}

/// Whether a user might type its name at a graphics program's prompt.
pub fn is_usual_input(path: &Path) -> bool {
    let stem = path.file_stem().unwrap_or_default().to_string_lossy().to_lowercase();
    [PICTURES, MODELS, NUMBERS].iter().any(|kinds| lists(kinds, &extension(path))) && !lists(NOTES, &stem)
}

/// Whether people write such files for each other, as well as for programs.
pub fn is_document(path: &Path) -> bool {
    let extension = extension(path);
    extension.is_empty() || lists(DOCUMENTS, &extension)
}
