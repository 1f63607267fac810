//! Hexadecimal as people type it.

/// Fills `out` from exactly enough digits. Either case, a leading `0x`, and spaces or colons
/// between digits are read.
pub fn decode_into(text: &str, out: &mut [u8]) -> Option<()> {
    let text = text.trim();
    let text = text.strip_prefix("0x").or_else(|| text.strip_prefix("0X")).unwrap_or(text);
    let mut digits =
        text.chars().filter(|&c| !c.is_whitespace() && c != ':').map(|c| c.to_digit(16));
    for octet in out {
        *octet = (digits.next()?? << 4 | digits.next()??) as u8;
    }
    digits.next().is_none().then_some(())
}
