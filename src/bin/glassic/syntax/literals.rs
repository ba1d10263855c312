//! Writes bytes as C source.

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
