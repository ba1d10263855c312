//! `glassic compare`: whether two pictures are the same, within a tolerance.
//!
//! The test suite includes `rule/` as it is, so that folder uses nothing else of the command.

mod difference;
mod image;
mod rule;

use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use serde::Serialize;

use self::difference::Difference;
use self::image::Image;
use self::rule::{Cause, Rule, USUAL_PERCENT, USUAL_TOLERANCE};
use crate::base::failure::Failure;
use crate::base::files::output_path;

pub const AFTER_HELP: &str = "\
Examples:
  glassic compare --diff diff.png expected.png lab.png

Exit status:
  0   same
  1   different
  3   unreadable";

const FORMAT_VERSION: u32 = 1;

#[derive(clap::Args)]
pub struct Request {
    #[arg(value_name = "EXPECTED.png")]
    expected: PathBuf,

    #[arg(value_name = "ACTUAL.png")]
    actual: PathBuf,

    /// Pixels are alike if no channel differs by more than so many levels of 255
    #[arg(long, value_name = "LEVELS", default_value_t = USUAL_TOLERANCE)]
    tolerance: u8,

    /// The share of the drawn pixels that may be unlike; above 2, small things and text may differ too
    #[arg(long, value_name = "PERCENT", default_value_t = USUAL_PERCENT, value_parser = percentage)]
    allow: f64,

    /// Do not count edges, lines and points that have moved by one pixel
    #[arg(long)]
    forgive_shifts: bool,

    /// Save a picture in which the unlike pixels are red
    #[arg(long, value_name = "F.png")]
    diff: Option<PathBuf>,

    /// Print the result as JSON
    #[arg(long)]
    json: bool,
}

fn percentage(text: &str) -> Result<f64, &'static str> {
    let number = text.strip_suffix('%').unwrap_or(text).parse().ok();
    number.filter(|number| (0.0..=100.0).contains(number)).ok_or("give a number from 0 to 100")
}

/// A verdict's value is the exit status. The status 2 is that of a malformed command line.
#[derive(Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
enum Verdict {
    Same = 0,
    Different = 1,
    Unreadable = 3,
}

/// Users keep these, so a field never changes its meaning within a version.
#[derive(Serialize)]
struct Report {
    format: &'static str,
    version: u32,
    result: Verdict,
    expected: String,
    actual: String,
    tolerance: u8,
    allowed_percent: f64,
    forgive_shifts: bool,
    #[serde(flatten)]
    difference: Option<Difference>,
    #[serde(skip_serializing_if = "Option::is_none")]
    error: Option<String>,
}

pub fn compare(request: &Request) -> ExitCode {
    let outcome = measure(request).inspect_err(|failure| eprintln!("{failure}"));
    let result = match &outcome {
        Ok(difference) if difference.is_none() => Verdict::Same,
        Ok(_) => Verdict::Different,
        Err(_) => Verdict::Unreadable,
    };
    let report = Report {
        format: "glassic-comparison",
        version: FORMAT_VERSION,
        result,
        expected: request.expected.to_string_lossy().into(),
        actual: request.actual.to_string_lossy().into(),
        tolerance: request.tolerance,
        allowed_percent: request.allow,
        forgive_shifts: request.forgive_shifts,
        error: outcome.as_ref().err().map(|failure| failure.cause().to_owned()),
        difference: outcome.ok(),
    };
    // The report is one line, so that the results of many runs can be joined.
    let text = if request.json { serde_json::to_string(&report).ok() } else { report.summary() };
    // The status has the verdict even if nobody reads this.
    text.iter().for_each(|text| _ = writeln!(io::stdout(), "{text}"));
    ExitCode::from(result as u8)
}

fn measure(request: &Request) -> Result<Difference, Failure> {
    let diff = request.diff.as_deref().map(|path| diff_path(path, request)).transpose()?;
    let [expected, actual] = [Image::read(&request.expected)?, Image::read(&request.actual)?];
    let rule = Rule {
        tolerance: request.tolerance,
        allowed_percent: request.allow,
        forgives_shifts: request.forgive_shifts,
    };
    let difference = Difference::between(&expected, &actual, &rule);
    if let Some(path) = diff {
        difference.picture(&expected, &actual, &rule).write(&path)?;
    }
    Ok(difference)
}

fn diff_path(given: &Path, request: &Request) -> Result<PathBuf, Failure> {
    let path = PathBuf::from(output_path(given, "difference", "PNG")?);
    let is_path = |input: &PathBuf| {
        path.canonicalize().is_ok_and(|it| input.canonicalize().is_ok_and(|input| it == input))
    };
    match is_path(&request.expected) || is_path(&request.actual) {
        true => Err(Failure::new(
            format!("{} is one of the pictures to compare", given.display()),
            "give --diff another name",
        )),
        false => Ok(path),
    }
}

impl Report {
    fn summary(&self) -> Option<String> {
        let it = self.difference.as_ref()?;
        let ([a, b], [c, d]) = (it.expected_size, it.actual_size);
        let share = format!(
            "{} of {} drawn pixels ({:.2}%) differ by more than {} levels; {}% may",
            it.different_pixels, it.drawn_pixels, it.different_percent, self.tolerance, self.allowed_percent
        );
        Some(match it.fault {
            _ if (a, b) != (c, d) => format!("different: the picture is {c} by {d} pixels, not {a} by {b}"),
            None => format!("same: {share}"),
            Some((Cause::Share, area)) => format!("different: {share}; they lie within {area}"),
            Some((Cause::Thing, area)) => {
                format!("different: something is missing, extra or of another colour, within {area}")
            }
            Some((Cause::Text, area)) => {
                format!("different: text or a small shape has changed, within {area}")
            }
        })
    }
}
