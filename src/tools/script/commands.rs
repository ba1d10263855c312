//! What each command of a script does.

use std::ops::RangeInclusive;
use std::path::PathBuf;
use std::time::Duration;

use glam::{IVec2, UVec2};
use unicode_normalization::UnicodeNormalization;

use super::text::Word;
use super::{Action, keys};
use crate::{Key, Modifiers, MouseButton};

const DRAG_MOTIONS: i32 = 10;
const COORDINATES: RangeInclusive<i32> = -32_768..=32_767;
const SIZES: RangeInclusive<i32> = 1..=16_384;
const COUNTS: RangeInclusive<i32> = 1..=1_000;
const FRAMES: RangeInclusive<i32> = 0..=1_000_000;
const LONGEST_WAIT: Duration = Duration::from_secs(24 * 3600);

/// Each command, with an example of it.
const EXAMPLES: [(&str, &str); 13] = [
    ("key", "key a, or key Left 5"),
    ("type", "type some text"),
    ("press", "press w"),
    ("release", "release w"),
    ("click", "click 100 50, or click 100 50 right"),
    ("move", "move 100 50"),
    ("drag", "drag 10 10 200 50, or drag 10 10 200 50 right"),
    ("wheel", "wheel up, or wheel down 3"),
    ("menu", "menu Colour > Red"),
    ("resize", "resize 640 480"),
    ("window", "window 2"),
    ("wait", "wait 2s, wait 500ms or wait 10 frames"),
    ("screenshot", "screenshot after.png"),
];

type Parsed<T> = Result<T, String>;

pub fn actions(words: &[Word]) -> Parsed<Vec<Action>> {
    let Some((first, words)) = words.split_first() else { return Ok(Vec::new()) };
    let command = first.text.to_lowercase();
    let Some((_, example)) = EXAMPLES.iter().find(|(name, _)| *name == command) else {
        return Err(format!("{:?} is not a command", first.text));
    };
    let texts: Vec<&str> = words.iter().map(|word| word.text).collect();
    let takes_coordinates = matches!(command.as_str(), "click" | "move" | "drag" | "resize");
    let arguments: Vec<&str> = match takes_coordinates {
        true => texts.iter().flat_map(|text| text.split(',')).filter(|text| !text.is_empty()).collect(),
        false => texts,
    };
    Ok(match (command.as_str(), &arguments[..]) {
        ("key", [name, count @ ..]) if count.len() < 2 => repeated(&tap(keys::key(name)?), count)?,
        ("type", [_, ..]) => {
            let text = arguments.join(" ");
            text.nfc().flat_map(|character| tap((Key::Character(character), Modifiers::empty()))).collect()
        }
        ("press", [name]) => vec![key_action(keys::key(name)?, true)],
        ("release", [name]) => vec![key_action(keys::key(name)?, false)],
        ("click", [x, y, button @ ..]) if button.len() < 2 => drag(point(x, y)?, None, button)?,
        ("move", [x, y]) => vec![Action::Move(point(x, y)?)],
        ("drag", [x, y, to_x, to_y, button @ ..]) if button.len() < 2 => {
            drag(point(x, y)?, Some(point(to_x, to_y)?), button)?
        }
        ("wheel", [direction, count @ ..]) if count.len() < 2 => repeated(&notch(direction)?, count)?,
        ("menu", [_, ..]) => vec![Action::Menu(labels(words)?)],
        ("resize", [width, height]) => {
            vec![Action::Resize(UVec2::new(whole(width, SIZES)? as u32, whole(height, SIZES)? as u32))]
        }
        ("window", [number]) => vec![Action::Window(whole(number, COUNTS)? as usize)],
        ("wait", [_] | [_, _]) => vec![wait(&arguments.join(" "))?],
        ("screenshot", [_, ..]) => vec![Action::Screenshot(png_file(&arguments.join(" "))?)],
        ("key" | "press" | "release", []) => {
            return Err("the key is missing; the key # is written \"#\"".to_owned());
        }
        _ => return Err(format!("`{command}` is written like this: {example}")),
    })
}

fn whole(text: &str, range: RangeInclusive<i32>) -> Parsed<i32> {
    let number = text.parse().ok().filter(|number| range.contains(number));
    number.ok_or_else(|| format!("{text:?} is not a whole number from {} to {}", range.start(), range.end()))
}

fn point(x: &str, y: &str) -> Parsed<IVec2> {
    Ok(IVec2::new(whole(x, COORDINATES)?, whole(y, COORDINATES)?))
}

fn repeated(actions: &[Action], count: &[&str]) -> Parsed<Vec<Action>> {
    let count = count.first().map_or(Ok(1), |count| whole(count, COUNTS))?;
    Ok((0..count).flat_map(|_| actions.iter().cloned()).collect())
}

fn key_action((key, modifiers): (Key, Modifiers), is_pressed: bool) -> Action {
    Action::Key { key, modifiers, is_pressed }
}

fn tap(key: (Key, Modifiers)) -> [Action; 2] {
    [true, false].map(|is_pressed| key_action(key, is_pressed))
}

fn push((button, modifiers): (MouseButton, Modifiers)) -> [Action; 2] {
    [true, false].map(|is_pressed| Action::Button { button, modifiers, is_pressed })
}

fn notch(direction: &str) -> Parsed<[Action; 2]> {
    match direction.to_ascii_lowercase().as_str() {
        "up" => Ok(push((MouseButton::WheelUp, Modifiers::empty()))),
        "down" => Ok(push((MouseButton::WheelDown, Modifiers::empty()))),
        _ => Err(format!("the wheel turns up or down, not {direction:?}")),
    }
}

/// A click is a drag that goes nowhere.
fn drag(from: IVec2, to: Option<IVec2>, button: &[&str]) -> Parsed<Vec<Action>> {
    let [press, release] = push(keys::button(button.first().unwrap_or(&"left"))?);
    let way =
        |to: IVec2| (1..=DRAG_MOTIONS).map(move |nth| Action::Move(from + (to - from) * nth / DRAG_MOTIONS));
    Ok([Action::Move(from), press].into_iter().chain(to.into_iter().flat_map(way)).chain([release]).collect())
}

fn labels(words: &[Word]) -> Parsed<Vec<String>> {
    let label = |words: &[Word]| match words {
        [] => Err("a label is missing beside `>`".to_owned()),
        _ => Ok(words.iter().map(|word| word.text).collect::<Vec<_>>().join(" ")),
    };
    words.split(|word| word.text == ">" && !word.is_quoted).map(label).collect()
}

fn wait(text: &str) -> Parsed<Action> {
    let (amount, unit) = text.split_at(text.find(char::is_alphabetic).unwrap_or(text.len()));
    let amount = amount.trim_end();
    let per_second = match unit.to_ascii_lowercase().as_str() {
        "frame" | "frames" => return Ok(Action::WaitFrames(whole(amount, FRAMES)? as u64)),
        "s" | "second" | "seconds" => 1.0,
        "ms" => 1000.0,
        _ => return Err(format!("{text:?} needs one of the units s, ms and frames")),
    };
    let duration =
        amount.parse::<f64>().ok().and_then(|it| Duration::try_from_secs_f64(it / per_second).ok());
    (duration.filter(|duration| *duration <= LONGEST_WAIT).map(Action::Wait))
        .ok_or_else(|| format!("{text:?} is not a time from 0 to a day, such as 1.5s"))
}

fn png_file(name: &str) -> Parsed<PathBuf> {
    let path = PathBuf::from(name);
    match path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("png")) {
        true => Ok(path),
        false => Err(format!("{name:?} is not the name of a PNG file")),
    }
}
