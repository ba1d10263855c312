//! The syntax of input scripts, and the messages for mistakes in them.

use proptest::prelude::*;

use super::*;

fn parse(bytes: &[u8]) -> (Vec<Step>, Vec<(usize, String)>) {
    super::parse(&text::decode(bytes, None).text)
}

fn actions(text: &str) -> Vec<Action> {
    let (steps, faults) = parse(text.as_bytes());
    assert_eq!(faults, []);
    steps.into_iter().map(|step| step.action).collect()
}

fn key(key: Key, modifiers: Modifiers) -> [Action; 2] {
    [true, false].map(|is_pressed| Action::Key { key, modifiers, is_pressed })
}

fn plain(character: char) -> [Action; 2] {
    key(Key::Character(character), Modifiers::empty())
}

#[test]
fn keys_keep_their_case_and_take_modifiers_and_counts() {
    assert_eq!(actions("KEY a\nkey A"), [plain('a'), plain('A')].concat());
    assert_eq!(actions("key ctrl+C"), key(Key::Character('\x03'), Modifiers::CONTROL));
    assert_eq!(actions("key Shift+a"), key(Key::Character('A'), Modifiers::SHIFT));
    assert_eq!(actions("key alt++"), key(Key::Character('+'), Modifiers::ALT));
    assert_eq!(actions("key page_up"), key(Key::PageUp, Modifiers::empty()));
    assert_eq!(actions("key f12"), key(Key::Function(12), Modifiers::empty()));
    assert_eq!(actions("key 3 2"), [plain('3'), plain('3')].concat());
}

#[test]
fn accent_that_is_saved_apart_joins_its_letter_except_in_a_file_name() {
    assert_eq!(actions("key e\u{301}\ntype n\u{303}"), ['é', 'ñ'].map(plain).concat());
    assert_eq!(actions("screenshot e\u{301}.png"), [Action::Screenshot("e\u{301}.png".into())]);
}

#[test]
fn quotes_protect_spaces_hashes_and_arrows() {
    assert_eq!(actions("key \"#\" # a comment\nkey '\nkey '\"'"), ['#', '\'', '"'].map(plain).concat());
    assert_eq!(actions("type a#  \" b\""), ['a', '#', ' ', ' ', 'b'].map(plain).concat());
    let menu = |labels: &[&str]| [Action::Menu(labels.iter().map(|&label| label.into()).collect())];
    assert_eq!(actions("menu Line  width > “a > b”"), menu(&["Line width", "a > b"]));
    assert_eq!(actions("menu 'it's on'"), menu(&["it's on"]));
}

#[test]
fn drag_presses_moves_evenly_and_releases() {
    let drag = actions("drag 0, 100 50,0 shift+right");
    let button =
        |is_pressed| Action::Button { button: MouseButton::Right, modifiers: Modifiers::SHIFT, is_pressed };
    assert_eq!(drag[..3], [Action::Move([0, 100].into()), button(true), Action::Move([5, 90].into())]);
    assert_eq!(drag[11..], [Action::Move([50, 0].into()), button(false)]);
}

#[test]
fn waits_have_units() {
    let time = |milliseconds| Action::Wait(Duration::from_millis(milliseconds));
    assert_eq!(
        actions("wait 1.5s\nwait 20 MS\nwait 2 seconds\nwait 1 frame"),
        [time(1500), time(20), time(2000), Action::WaitFrames(1)]
    );
}

#[test]
fn each_bad_line_gets_its_number_and_cause() {
    let cases = [
        ("clik 1 2", "\"clik\" is not a command"),
        ("click 1", "click 100 50"),
        ("click 1.5 2", "\"1.5\" is not a whole number"),
        ("click 1 2 top", "not a button"),
        ("key #", "\"#\""),
        ("key hello", "`type` takes text"),
        ("key F13", "not a key"),
        ("key a 0", "from 1 to 1000"),
        ("wait 500", "units"),
        ("wait 1,5s", "such as 1.5s"),
        ("wait -1s", "from 0 to a day"),
        ("resize 0 10", "from 1 to 16384"),
        ("menu a >", "label is missing"),
        ("type \"open", "never closed"),
        ("screenshot main.c", "not the name of a PNG"),
    ];
    for (line, cause) in cases {
        let (_, faults) = parse(format!("# first\r\n\r\n{line}\r\nkey a").as_bytes());
        assert!(matches!(&faults[..], [(3, found)] if found.contains(cause)), "{line}: {faults:?}");
    }
}

#[test]
fn code_page_is_guessed_and_the_first_word_that_depends_on_it_is_known() {
    let bytes = b"key a # caf\xe9\nmenu Caf\xe9 cr\xe8me";
    assert_eq!(parse(bytes).0[2].action, Action::Menu(vec!["Café crème".into()]));
    assert_eq!(first_guessed_word(&text::decode(bytes, None)), Some((2, "Café")));
    assert_eq!(first_guessed_word(&text::decode(&bytes[..12], None)), None);
    assert_eq!(first_guessed_word(&text::decode(bytes, Some(encoding_rs::WINDOWS_1252))), None);
}

#[test]
fn bytes_that_the_marked_encoding_lacks_are_refused_except_in_comments() {
    let (steps, faults) = parse(b"\xef\xbb\xbfkey a # caf\xe9\nmenu caf\xe9");
    assert_eq!(steps.len(), 2);
    assert!(matches!(&faults[..], [(2, cause)] if cause.contains("save the file as UTF-8")));
}

#[test]
fn counts_cannot_make_a_script_huge() {
    let (steps, faults) = parse("key a 1000\n".repeat(50_000).as_bytes());
    assert!(steps.len() < 2 * MOST_STEPS);
    assert!(matches!(&faults[..], [(525, cause)] if cause.contains("million")));
}

/// A command, its arguments, and what it has to do.
fn command() -> impl Strategy<Value = (&'static str, String, Vec<Action>)> {
    let click =
        |is_pressed| Action::Button { button: MouseButton::Left, modifiers: Modifiers::empty(), is_pressed };
    prop_oneof![
        "[a-zA-Z0-9é+,>]".prop_map(|text| ("key", text.clone(), plain(text.parse().unwrap()).into())),
        "[a-z #>é漢😀]{1,9}".prop_map(|text| (
            "type",
            format!("\"{text}\""),
            text.chars().flat_map(plain).collect()
        )),
        (-99..999, -99..999).prop_map(move |(x, y)| {
            ("click", format!("{x} {y}"), vec![Action::Move([x, y].into()), click(true), click(false)])
        }),
        (1..999u32, 1..999u32).prop_map(|(x, y)| (
            "resize",
            format!("{x} {y}"),
            vec![Action::Resize([x, y].into())]
        )),
        (0..999u64).prop_map(|it| ("wait", format!("{it} s"), vec![Action::Wait(Duration::from_secs(it))])),
        prop::collection::vec("[A-Za-zß]{1,5}", 1..4).prop_map(|it| (
            "menu",
            it.join(" > "),
            vec![Action::Menu(it)]
        )),
    ]
}

fn encodings(text: &str) -> Vec<Vec<u8>> {
    let each = |text: &str| {
        let wide = |bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
        [text.as_bytes().to_vec(), wide(u16::to_le_bytes), wide(u16::to_be_bytes)]
    };
    [each(text), each(&format!("\u{feff}{text}"))].concat()
}

proptest! {
    #[test]
    fn meaning_survives_case_spacing_comments_line_ends_and_encodings(
        lines in prop::collection::vec((command(), any::<u16>(), "[ \t\u{a0}]{1,3}", "( #[ -~é]{0,9})?", 0..3usize), 0..8),
        end in "\n|\r\n|\r",
    ) {
        let (mut text, mut expected, mut line) = (String::new(), Vec::new(), 1);
        for ((name, arguments, actions), capitals, gap, comment, blanks) in lines {
            let cased = |(nth, letter): (usize, char)| if capitals >> nth & 1 == 1 { letter.to_ascii_uppercase() } else { letter };
            let name: String = name.char_indices().map(cased).collect();
            text += &format!("{gap}{name}{gap}{arguments}{comment}{}", end.repeat(1 + blanks));
            expected.extend(actions.into_iter().map(|action| Step { line, action }));
            line += 1 + blanks;
        }
        for bytes in encodings(&text) {
            prop_assert_eq!(parse(&bytes), (expected.clone(), Vec::new()));
        }
    }

    #[test]
    fn any_line_is_either_done_or_refused(
        lines in prop::collection::vec("(key|type|click|drag|wheel|menu|wait|screenshot|resize)( [-+0-9a-z\"'“”#>,.é]{1,5}){0,5}", 1..6),
    ) {
        let (steps, faults) = parse(lines.join("\n").as_bytes());
        for (text, line) in lines.iter().zip(1..) {
            let is_done = steps.iter().any(|step| step.line == line);
            let is_refused = faults.iter().any(|fault| fault.0 == line);
            let types_nothing = text.starts_with("type") && !is_done;
            prop_assert!(is_done != is_refused || types_nothing, "{text}");
        }
    }

    #[test]
    fn faults_of_any_bytes_are_one_line_of_plain_text(bytes in prop::collection::vec(any::<u8>(), 0..200)) {
        for (_, cause) in parse(&bytes).1 {
            prop_assert!(!cause.contains(char::is_control), "{cause:?}");
        }
    }
}
