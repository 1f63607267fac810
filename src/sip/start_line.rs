//! The first line of a message, and finding one among other octets (RFC 3261 7.1, 7.2).

use memchr::memmem;

use crate::mime::is_token;

const VERSION: &str = "SIP/2.0";

/// How far back from the version a request line is looked for.
const LONGEST: usize = 8192;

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
pub enum StartLine<'a> {
    Request { method: &'a str, uri: &'a str },
    Response { status: u16 },
}

impl<'a> StartLine<'a> {
    /// The line that opens `octets`, and the offset after its end.
    pub fn read(octets: &'a [u8]) -> Option<(Self, usize)> {
        let end = memchr::memchr(b'\n', &octets[..octets.len().min(LONGEST)])?;
        let (first, rest) = split_word(octets[..end].trim_ascii_end())?;
        let (second, third) = split_word(rest)?;
        let line = if first == VERSION {
            Self::Response {
                status: second.parse().ok().filter(|status| second.len() == 3 && *status >= 100)?,
            }
        } else {
            let fits = third == VERSION.as_bytes()
                && !first.is_empty()
                && first.bytes().all(is_token)
                && second.contains(':');
            fits.then_some(Self::Request { method: first, uri: second })?
        };
        Some((line, end + 1))
    }
}

/// What comes before the first space, if that is UTF-8, and what comes after it.
fn split_word(line: &[u8]) -> Option<(&str, &[u8])> {
    let (word, rest) = line.split_at(crate::scan::span(line, 0, |octet| octet != b' '));
    Some((str::from_utf8(word).ok()?, rest.get(1..).unwrap_or_default()))
}

/// The offset of the first start line in `octets`, and whether that is the start of a line too.
pub fn find_start(octets: &[u8]) -> Option<(usize, bool)> {
    memmem::find_iter(octets, VERSION).find_map(|at| {
        let start = match octets.get(at + VERSION.len()..)? {
            [b' ', b'1'..=b'9', ..] => at,
            [b'\r' | b'\n' | b' ', ..] => request_start(&octets[..at])?,
            _ => return None,
        };
        StartLine::read(&octets[start..])
            .map(|_| (start, matches!(octets[..start], [] | [.., b'\n'])))
    })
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
