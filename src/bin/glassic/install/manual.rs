//! Man pages and shell completions, made from the same descriptions as `--help`.

use std::io::{self, Write};

use clap::Command;
use clap_complete::Shell;
use clap_mangen::Man;

use crate::base::failure::Failure;

pub const AFTER_COMPLETIONS_HELP: &str = "\
Examples:
  source <(glassic completions bash)   in ~/.bashrc
  glassic completions fish | source    in ~/.config/fish/config.fish";

pub fn print_completions(shell: Shell, root: Command) -> Result<(), Failure> {
    io::stdout()
        .write_all(&completions(shell, root))
        .map_err(|error| Failure::unwritable("standard output", &error))
}

pub fn completions(shell: Shell, mut root: Command) -> Vec<u8> {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut root, "glassic", &mut script);
    script
}

/// The name and the text of `glassic.1`, and of a page for each command.
pub fn pages(root: Command) -> Vec<(String, Vec<u8>)> {
    let mut root = root.disable_help_subcommand(true);
    root.build();
    [&root].into_iter().chain(root.get_subcommands()).map(page).collect()
}

fn page(command: &Command) -> (String, Vec<u8>) {
    let source = concat!("glassic ", env!("CARGO_PKG_VERSION"));
    // The generator would run the examples together as one paragraph.
    let man = Man::new(command.clone().after_help(None::<&str>)).source(source).manual("User Commands");
    let mut text = Vec::new();
    man.render(&mut text).expect("a vector takes any text");
    let after_help = command.get_after_help().map(ToString::to_string).unwrap_or_default();
    for paragraph in after_help.split("\n\n") {
        let (heading, lines) = paragraph.split_once(":\n").unwrap_or(("See also", paragraph));
        let lines = lines.replace('\\', "\\e").replace('-', "\\-").replace('\'', "\\(aq");
        text.extend(format!(".SH \"{}\"\n.nf\n{lines}\n.fi\n", heading.to_uppercase()).bytes());
    }
    (man.get_filename(), text)
}
