//! The options of `glassic build` that only a web page has.

use std::path::PathBuf;

use encoding_rs::Encoding;

use crate::base::failure::Failure;
use crate::launch::options::Options;

/// The options of `run` that a page can have. The others need files, processes or a second window.
const FOR_PAGES: [&str; 4] = ["explain", "fps", "frames", "stats"];

#[derive(clap::Args)]
#[command(mut_args = hide_unless_for_pages)]
pub struct PageOptions {
    /// Pack this file too, or the data files in this folder
    #[arg(long, value_name = "PATH")]
    pub pack: Vec<PathBuf>,

    /// Pack neither this file nor anything in this folder
    #[arg(long, value_name = "PATH")]
    pub leave_out: Vec<PathBuf>,

    #[command(flatten)]
    pub of_run: Options,

    /// Arguments for the program
    #[arg(value_name = "ARGS", last = true)]
    pub arguments: Vec<String>,
}

/// They are still parsed, so that they can be refused with the reason.
fn hide_unless_for_pages(argument: clap::Arg) -> clap::Arg {
    let is_refused =
        argument.get_long().is_some_and(|name| Options::NAMES.contains(&name) && !FOR_PAGES.contains(&name));
    argument.hide(is_refused)
}

impl PageOptions {
    /// The page's environment. A page never inherits the builder's.
    pub fn variables(&self, code_page: Option<&'static Encoding>) -> Result<Vec<(String, String)>, Failure> {
        if let Some(name) = self.of_run.given().find(|name| !FOR_PAGES.contains(name)) {
            let help =
                format!("leave it out; of the options of `run`, a page takes --{}", FOR_PAGES.join(", --"));
            return Err(Failure::new(format!("a web page cannot have --{name}"), help));
        }
        let variables = self.of_run.environment(code_page)?.into_iter();
        Ok(variables.map(|(name, value)| (name.into(), value.to_string_lossy().into())).collect())
    }

    /// Fails if any was given, for a build that is no page.
    pub fn refuse_all(&self) -> Result<(), Failure> {
        let refuse = |what: &str, help: &str| {
            Err(Failure::new(format!("an executable cannot be built with {what}"), help))
        };
        match self.of_run.given().next() {
            Some(name) => refuse(
                &format!("--{name}"),
                "give it to `glassic run` or `glassic exec`, or build with --target web",
            ),
            None if !self.pack.is_empty() => refuse("--pack", "add --target web"),
            None if !self.leave_out.is_empty() => refuse("--leave-out", "add --target web"),
            None if !self.arguments.is_empty() => {
                refuse("arguments", "give them when you run it, or build with --target web")
            }
            None => Ok(()),
        }
    }
}
