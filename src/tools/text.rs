//! Turns the bytes of a source file or an input script into text.

use std::env;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8};

/// Names the code page of files that are not Unicode.
pub const VARIABLE: &str = "GLASSIC_ENCODING";

/// The text of a file, with `\n` for every line end.
#[allow(missing_docs)]
pub struct Decoded {
    pub text: String,
    pub encoding: &'static Encoding,
    /// Whether the encoding is a code page that nobody has named.
    pub is_guessed: bool,
    pub has_byte_order_mark: bool,
}

/// A byte order mark decides the encoding. `code_page` replaces the guess for a file that is not UTF-8.
pub fn decode(bytes: &[u8], code_page: Option<&'static Encoding>) -> Decoded {
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(bytes, true);
    let guess = detector.guess(None, Utf8Detection::Allow);
    let (text, encoding, _) = code_page.filter(|_| guess != UTF_8).unwrap_or(guess).decode(bytes);
    let has_byte_order_mark = Encoding::for_bom(bytes).is_some();
    // DOS ends a file with Ctrl-Z. Each pass through a careless converter adds a CR to a CRLF.
    let text = text.trim_end_matches(['\x1A', '\0']).replace("\r\r\n", "\n");
    Decoded {
        text: text.replace("\r\n", "\n").replace('\r', "\n"),
        encoding,
        is_guessed: encoding != UTF_8 && !has_byte_order_mark && code_page.is_none(),
        has_byte_order_mark,
    }
}

/// Takes the web's labels, and the Windows names that those lack.
pub fn encoding_named(label: &str) -> Result<&'static Encoding, String> {
    let lower = label.to_ascii_lowercase();
    let web_label = match lower.as_str() {
        "cp874" => "windows-874",
        "cp932" => "shift_jis",
        "cp936" => "gbk",
        "cp949" => "euc-kr",
        "cp950" => "big5",
        other => other,
    };
    Encoding::for_label_no_replacement(web_label.as_bytes())
        .ok_or_else(|| "give a name such as cp1251, cp949, gbk or shift_jis".into())
}

/// The code page that [`VARIABLE`] names. An error has the cause and the help.
pub fn code_page_from_environment() -> Result<Option<&'static Encoding>, (String, String)> {
    let name = env::var(VARIABLE).ok().filter(|name| !name.is_empty());
    name.map(|name| encoding_named(&name).map_err(|help| (format!("{VARIABLE} is `{name}`"), help)))
        .transpose()
}

/// What to tell the user when a guess has decided the value of `sample`.
pub fn describe_guess(encoding: &'static Encoding, sample: &str) -> String {
    format!(
        "guessed the encoding {} for {sample}; if that is garbled, name the right one with --encoding",
        encoding.name()
    )
}
