//! The syntax within a header field's value: lists, parameters and quoted strings (RFC
//! 3261 25.1, RFC 2045 5.1).

use std::borrow::Cow;
use std::ops::Range;

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};

use crate::support::scan;

pub fn is_token(octet: u8) -> bool {
    octet.is_ascii_alphanumeric()
        || matches!(octet, b'-' | b'.' | b'!' | b'%' | b'*' | b'_' | b'+' | b'`' | b'\'' | b'~')
}

/// The parameter `name` of a header value, without its quotes. Empty if it has no value. Those of
/// a URI in angle brackets are the URI's own, and do not count.
pub fn parameter<'v>(value: &'v str, name: &str) -> Option<Cow<'v, str>> {
    let mut pairs = split_unquoted(value, *b";,").skip(1).map(|pair| {
        pair.bytes()
            .position(|octet| octet == b'=')
            .map_or((pair, ""), |at| (&pair[..at], &pair[at + 1..]))
    });
    pairs
        .find(|(key, _)| key.trim_ascii().eq_ignore_ascii_case(name))
        .map(|(_, found)| unquote(found.trim_ascii()))
}

/// Splits at the `separators` that are neither in a quoted string nor in angle brackets.
pub fn split_unquoted<const N: usize>(
    value: &str,
    separators: [u8; N],
) -> impl Iterator<Item = &str> {
    let (mut rest, mut may_close) = (Some(value), true);
    std::iter::from_fn(move || {
        let (text, mut quoted, mut at) = (rest.take()?, false, 0);
        let is_special = |octet: u8| {
            separators
                .iter()
                .fold((octet == b'"') | (octet == b'\\') | (octet == b'<'), |is, &other| {
                    is | (octet == other)
                })
        };
        loop {
            at = scan::span(text.as_bytes(), at, |octet| !is_special(octet));
            let Some(octet) = text.as_bytes().get(at) else { break };
            match octet {
                b'"' => quoted = !quoted,
                b'\\' if quoted => at += 1,
                _ if quoted => {}
                _ if separators.contains(octet) => {
                    rest = Some(&text[at + 1..]);
                    return Some(&text[..at]);
                }
                b'<' if may_close => match memchr::memchr(b'>', &text.as_bytes()[at..]) {
                    Some(length) => at += length,
                    None => may_close = false,
                },
                _ => {}
            }
            at += 1;
        }
        Some(text)
    })
}

pub fn unquote(text: &str) -> Cow<'_, str> {
    let Some(inside) = text.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')) else {
        return text.into();
    };
    if !inside.contains('\\') {
        return inside.into();
    }
    let mut chars = inside.chars();
    std::iter::from_fn(|| chars.next().and_then(|c| if c == '\\' { chars.next() } else { Some(c) }))
        .collect()
}

/// The `cid:` URL of a Content-ID (RFC 2392).
pub fn cid_url(id: &str) -> String {
    const ESCAPED: &AsciiSet =
        &NON_ALPHANUMERIC.remove(b'@').remove(b'.').remove(b'-').remove(b'_');
    format!("cid:{}", utf8_percent_encode(id, ESCAPED))
}

/// What is between the first angle bracket after any display name, and its match. A careless peer
/// leaves the brackets of a body unescaped.
pub fn bracketed(text: &str) -> Option<&str> {
    let quoted = split_unquoted(text, *b"<").next().filter(|before| before.len() < text.len());
    let before = quoted.or_else(|| Some(text.split_once('<')?.0))?;
    let rest = Some(&text[before.len() + 1..])
        .filter(|_| !before.contains('?') || before.contains('"'))?;
    let mut depth = 1_usize;
    let closes = |c: char| {
        depth = depth + usize::from(c == '<') - usize::from(c == '>');
        depth == 0
    };
    Some(&rest[..rest.find(closes).or_else(|| rest.rfind('>'))?])
}

/// Where the URI is, if `value` opens with one of printable ASCII in angle brackets.
pub fn plain_address(value: &[u8]) -> Option<Range<usize>> {
    let end = scan::span(value, 1, |octet| (octet as i8 > b' ' as i8) & (octet | 2 != b'>'));
    (value.first() == Some(&b'<') && value.get(end) == Some(&b'>')).then_some(1..end)
}

/// The URI of the first address in a value, without a display name, the brackets and the field's
/// parameters.
pub fn address(value: &str) -> &str {
    if let Some(uri) = plain_address(value.as_bytes()) {
        return &value[uri];
    }
    let address = split_unquoted(value, *b";,").next().unwrap_or_default();
    bracketed(address).unwrap_or(address).trim()
}
