//! Writes bytes as C source, and reads its string literals.

/// A string literal.
pub fn quoted(bytes: &[u8]) -> String {
    // A question mark could start a trigraph.
    let is_plain = |byte: u8| (byte == b' ' || byte.is_ascii_graphic()) && !b"\"\\?".contains(&byte);
    format!("\"{}\"", escape(bytes, is_plain))
}

/// A literal's source, with an escape for each byte that is not ASCII.
pub fn in_ascii(literal: &[u8]) -> String {
    escape(literal, |byte| byte.is_ascii())
}

/// The escapes are octal, because a hexadecimal escape would swallow the letters after it.
fn escape(bytes: &[u8], is_plain: impl Fn(u8) -> bool) -> String {
    bytes
        .iter()
        .map(|&byte| if is_plain(byte) { char::from(byte).into() } else { format!("\\{byte:03o}") })
        .collect()
}

/// The text that a string literal stands for, as far as a file's name goes: an escape for a number ends it.
pub fn value(literal: &str) -> String {
    let Some((prefix, quoted)) = literal.split_once('"') else { return String::new() };
    let inside = quoted.strip_suffix('"').unwrap_or(quoted);
    if prefix.ends_with('R') {
        let content = inside.split_once('(').and_then(|(_, rest)| rest.rsplit_once(')'));
        return content.map_or(inside, |(content, _)| content).into();
    }
    let (mut text, mut characters) = (String::new(), inside.chars());
    while let Some(character) = characters.next() {
        match (character == '\\').then(|| characters.next()) {
            None => text.push(character),
            Some(Some('\n')) => {}
            Some(Some('n')) => text.push('\n'),
            Some(Some('t')) => text.push('\t'),
            Some(Some('r')) => text.push('\r'),
            Some(Some('0'..='7' | 'x') | None) => break,
            Some(Some(escaped)) => text.push(escaped),
        }
    }
    text
}
