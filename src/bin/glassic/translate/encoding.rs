//! Reads a source file in whatever encoding its editor chose.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

/// The text of a file, with `\n` for every line end.
pub struct Decoded {
    pub text: String,
    pub encoding: &'static Encoding,
    /// Whether its own compiler gave narrow literals the bytes of a code page, as MSVC does.
    pub has_code_page_literals: bool,
}

impl Decoded {
    /// `code_page` replaces the guess for a file that is not Unicode.
    pub fn new(bytes: &[u8], code_page: Option<&'static Encoding>) -> Self {
        let (encoding, mark_length) =
            Encoding::for_bom(bytes).unwrap_or_else(|| (unmarked_encoding(bytes, code_page), 0));
        let (text, _) = encoding.decode_without_bom_handling(&bytes[mark_length..]);
        // DOS ends a file with Ctrl-Z. Each pass through a careless converter adds a CR to a CRLF.
        let text = text.trim_end_matches(['\x1A', '\0']).replace("\r\r\n", "\n");
        let text = text.replace("\r\n", "\n").replace('\r', "\n");
        Self { text, encoding, has_code_page_literals: encoding != UTF_8 || mark_length > 0 }
    }

    pub fn is_utf_16(&self) -> bool {
        self.encoding == UTF_16LE || self.encoding == UTF_16BE
    }
}

/// Takes the web's labels, and the Windows names that those lack.
pub fn named(label: &str) -> Result<&'static Encoding, String> {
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

fn unmarked_encoding(bytes: &[u8], code_page: Option<&'static Encoding>) -> &'static Encoding {
    // Source code is mostly ASCII, so in UTF-16 most pairs of bytes hold a zero.
    let is_mostly_zero =
        |half: usize| bytes.chunks_exact(2).filter(|pair| pair[half] == 0).count() > bytes.len() / 4;
    if is_mostly_zero(1) {
        UTF_16LE
    } else if is_mostly_zero(0) {
        UTF_16BE
    } else if str::from_utf8(bytes).is_ok() {
        UTF_8
    } else {
        code_page.unwrap_or_else(|| {
            let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
            detector.feed(bytes, true);
            detector.guess(None, Utf8Detection::Deny)
        })
    }
}
