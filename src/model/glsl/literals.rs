//! The forms of numbers (GLSL 1.20, sections 4.1.3 and 4.1.4).

/// The value of a decimal, octal or hexadecimal integer, which saturates.
pub fn integer(text: &str) -> Option<u64> {
    let (digits, radix) = match text.as_bytes() {
        [b'0', b'x' | b'X', _, ..] => (&text[2..], 16),
        [b'0', ..] => (text, 8),
        _ => (text, 10),
    };
    digits.chars().try_fold(0_u64, |value, digit| {
        Some(value.saturating_mul(radix.into()).saturating_add(digit.to_digit(radix)?.into()))
    })
}

/// The value of `text`, which begins like a number and has no suffix, if it is a floating-point one.
pub fn float(text: &str) -> Option<f32> {
    text.parse().ok().filter(|_| text.contains(['.', 'e', 'E']))
}
