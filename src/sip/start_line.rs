//! The first line of a message, and finding one among other octets (RFC 3261 7.1, 7.2).

use std::sync::LazyLock;

use memchr::memmem;

use crate::mime::{FieldName, is_token};
use crate::support::scan;

const VERSION: &str = "SIP/2.0";

/// How far back from the version a request line is looked for.
pub const LONGEST: usize = 8192;

/// In mid-line, only these can be told from what precedes them.
const METHODS: &[&str] = &[
    "ACK",
    "BYE",
    "CANCEL",
    "INFO",
    "INVITE",
    "MESSAGE",
    "NOTIFY",
    "OPTIONS",
    "PRACK",
    "PUBLISH",
    "REFER",
    "REGISTER",
    "SUBSCRIBE",
    "UPDATE",
];

#[derive(Clone, Copy, Debug)]
pub enum StartLine {
    /// Where the method and the Request-URI end.
    Request(usize, usize),
    Response(u16),
}

impl StartLine {
    /// The line that opens `octets`, and the offset after its end.
    pub fn read(octets: &[u8]) -> Option<(Self, usize)> {
        let end = memchr::memchr(b'\n', &octets[..octets.len().min(LONGEST)])?;
        let line = octets[..end].trim_ascii_end();
        // Looking on past the line costs nothing, and lets whole blocks be scanned.
        let word_end = |from: usize| {
            scan::span(octets, from, |octet| (octet != b' ') & (octet != b'\n')).min(line.len())
        };
        let first = &line[..word_end(0)];
        let second = line.get(first.len() + 1..word_end(first.len() + 1))?;
        let third = line.get(first.len() + second.len() + 2..).unwrap_or_default();
        let line = if first.eq_ignore_ascii_case(VERSION.as_bytes()) {
            let [b'1'..=b'9', b'0'..=b'9', b'0'..=b'9'] = second else { return None };
            Self::Response(
                second.iter().fold(0, |status, digit| status * 10 + u16::from(digit - b'0')),
            )
        } else {
            let fits = third.eq_ignore_ascii_case(VERSION.as_bytes())
                && !first.is_empty()
                && first.iter().all(|&octet| octet.is_ascii_uppercase() || is_token(octet))
                && second.contains(&b':')
                && (second.is_ascii() || str::from_utf8(second).is_ok());
            fits.then_some(Self::Request(first.len(), first.len() + 1 + second.len()))?
        };
        Some((line, end + 1))
    }
}

/// The offsets of the protocol's version in `octets`, in any letter case (RFC 3261 7.1).
pub fn versions(octets: &[u8]) -> impl Iterator<Item = usize> {
    static NUMBER: LazyLock<memmem::Finder<'_>> = LazyLock::new(|| memmem::Finder::new("/2.0"));
    let starts = NUMBER.find_iter(octets).filter_map(|at| at.checked_sub(3));
    starts.filter(|&at| octets[at..at + 3].eq_ignore_ascii_case(b"SIP"))
}

/// The offsets at which something opens like a start line, however its line ends.
pub fn candidates(octets: &[u8]) -> impl Iterator<Item = usize> {
    versions(octets).filter_map(|at| match octets[at + VERSION.len()..] {
        [b' ', b'1'..=b'9', b'0'..=b'9', b'0'..=b'9', ..] => Some(at),
        [next, ..] if next != b'/' && !next.is_ascii_alphanumeric() => request_start(&octets[..at]),
        _ => None,
    })
}

/// Whether `start` is how a start line opens, and unlikely to be chance.
#[cfg(feature = "input")]
pub fn may_open(start: &[u8]) -> bool {
    let (first, rest) =
        start.split_at(start.iter().position(|&octet| octet == b' ').unwrap_or_default());
    let is_known = first.eq_ignore_ascii_case(VERSION.as_bytes())
        || METHODS.iter().any(|method| method.as_bytes() == first);
    is_known && rest.get(1..4).is_some_and(|next| next.iter().all(u8::is_ascii_alphanumeric))
}

/// Whether the line that opens `octets` is followed by a field that every real message has, and a
/// line in a log does not. `None` if that depends on `more` to come.
pub fn has_fields(octets: &[u8], more: bool) -> Option<bool> {
    let near = &octets[..octets.len().min(2 * LONGEST)];
    let mut rest = memchr::memchr(b'\n', near).map_or(&[][..], |end| &near[end + 1..]);
    loop {
        let name = rest[..rest.len().min(16)]
            .split(|&octet| octet == b':')
            .next()
            .filter(|name| name.len() < rest.len());
        if let Some(FieldName::Via | FieldName::CSeq | FieldName::CallId) =
            name.and_then(|name| FieldName::of(name.trim_ascii_end()))
        {
            return Some(true);
        }
        let Some(end) = memchr::memchr(b'\n', rest) else {
            return (!more || near.len() < octets.len()).then_some(false);
        };
        if rest[..end].trim_ascii().is_empty() || candidates(&rest[..=end]).next().is_some() {
            return Some(false);
        }
        rest = &rest[end + 1..];
    }
}

/// Where the method starts, if `before` ends with a method, a URI and a space.
fn request_start(before: &[u8]) -> Option<usize> {
    let line = before.strip_suffix(b" ")?;
    let uri =
        line.iter().rev().take(LONGEST).take_while(|octet| !octet.is_ascii_whitespace()).count();
    let line = line[..line.len() - uri].strip_suffix(b" ")?;
    let start =
        line.len() - line.iter().rev().take(LONGEST).take_while(|&&octet| is_token(octet)).count();
    let known = METHODS
        .iter()
        .find(|method| line.ends_with(method.as_bytes()))
        .map(|method| line.len() - method.len());
    known.or(matches!(line[..start], [] | [.., b'\n']).then_some(start))
}
