//! References and line ends, in both directions (XML 1.0, 2.11, 3.3.3 and 4.1).

use std::borrow::Cow;

use super::chars::is_char;
use crate::support::scan;

/// The character that `&name;` stands for, if it is predefined or a legal character reference.
pub fn resolve(name: &str) -> Option<char> {
    let (digits, radix) = match name.as_bytes() {
        b"lt" => return Some('<'),
        b"gt" => return Some('>'),
        b"amp" => return Some('&'),
        b"apos" => return Some('\''),
        b"quot" => return Some('"'),
        [b'#', b'x', ..] => (&name[2..], 16),
        [b'#', ..] => (&name[1..], 10),
        _ => return None,
    };
    let code = u32::from_str_radix(digits, radix).ok().filter(|_| !digits.starts_with('+'))?;
    char::from_u32(code).filter(|&c| is_char(c))
}

/// `text` with every line end as a line feed.
pub fn normalise_line_ends(text: &str) -> Cow<'_, str> {
    if text.contains('\r') {
        text.replace("\r\n", "\n").replace('\r', "\n").into()
    } else {
        text.into()
    }
}

/// The value of an attribute written as `raw`, or `None` if that holds `<` or a bad reference.
pub fn attribute_value(raw: &str) -> Option<Cow<'_, str>> {
    let special = |octet: u8| {
        (octet == b'&') | (octet == b'<') | (octet.wrapping_sub(b'\t') < 2) | (octet == b'\r')
    };
    if scan::all(raw.as_bytes(), |octet| !special(octet)) {
        return Some(raw.into());
    }
    let mut value = String::with_capacity(raw.len());
    let mut rest = raw;
    while let Some(at) = rest.bytes().position(special) {
        value.push_str(&rest[..at]);
        let after = &rest[at + 1..];
        let (c, after) = match rest.as_bytes()[at] {
            b'<' => return None,
            b'&' => {
                after.split_once(';').and_then(|(name, after)| Some((resolve(name)?, after)))?
            }
            b'\r' => (' ', after.strip_prefix('\n').unwrap_or(after)),
            _ => (' ', after),
        };
        value.push(c);
        rest = after;
    }
    value.push_str(rest);
    Some(value.into())
}

/// Appends `text` so that it reads back unchanged, as content or, given its `quote`, in an
/// attribute. Fails on a character that XML cannot carry.
#[inline]
pub fn write(out: &mut Vec<u8>, text: &str, quote: Option<u8>) -> Result<(), char> {
    let is_plain = |octet: u8| {
        (octet >= b' ')
            & (octet != b'"')
            & (octet | 1 != b'\'')
            & (octet | 2 != b'>')
            & (octet != 0xEF)
    };
    if scan::all(text.as_bytes(), is_plain) {
        out.extend_from_slice(text.as_bytes());
        return Ok(());
    }
    write_escaped(out, text, quote)
}

fn write_escaped(out: &mut Vec<u8>, text: &str, quote: Option<u8>) -> Result<(), char> {
    let mut done = 0;
    for (at, c) in text.char_indices() {
        let reference = match c {
            '&' => "&amp;",
            '<' => "&lt;",
            '>' => "&gt;",
            '\r' => "&#13;",
            '"' if quote == Some(b'"') => "&quot;",
            '\'' if quote == Some(b'\'') => "&apos;",
            '\t' if quote.is_some() => "&#9;",
            '\n' if quote.is_some() => "&#10;",
            _ if is_char(c) => continue,
            _ => return Err(c),
        };
        out.extend_from_slice(&text.as_bytes()[done..at]);
        out.extend_from_slice(reference.as_bytes());
        done = at + 1;
    }
    out.extend_from_slice(&text.as_bytes()[done..]);
    Ok(())
}

/// Appends ` xmlns:prefix="uri"`, for a `uri` of legal characters.
pub fn write_binding(out: &mut Vec<u8>, prefix: &str, uri: &str) {
    out.extend_from_slice(if prefix.is_empty() { b" xmlns" } else { b" xmlns:" });
    out.extend_from_slice(prefix.as_bytes());
    out.extend_from_slice(b"=\"");
    let _ = write(out, uri, Some(b'"'));
    out.push(b'"');
}
