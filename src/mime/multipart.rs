//! Cutting a multipart body into its parts (RFC 2046 5.1.1).

use std::borrow::Cow;
use std::ops::Range;
use std::sync::LazyLock;

use memchr::memmem;

use super::headers::{HeaderField, Headers};
use super::value::parameter;
use crate::finding::{Error, Finding, Report, Rule, clip, set_positions};
use crate::limits::Limits;
use crate::support::media::{essence, without_comments};
use crate::support::scan;

/// How many header fields a part may have. Those of all parts are held at once.
const MAX_FIELDS: usize = 1000;

/// The parts of a multipart body. A preamble and an epilogue are passed over.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Multipart<'a> {
    /// In order. A nested multipart is one part.
    pub parts: Vec<BodyPart<'a>>,
    /// Where the closing delimiter starts.
    pub(crate) close: Option<usize>,
    /// The line end of its delimiters.
    pub(crate) line_end: &'static str,
    /// The preamble and the epilogue.
    pub(crate) margins: [Range<usize>; 2],
    /// The finding on a body that stops before its first or its closing delimiter.
    pub(crate) unfinished: Option<Finding>,
}

/// One part, as it is written.
#[derive(Clone)]
#[non_exhaustive]
pub struct BodyPart<'a> {
    /// Its header fields.
    pub headers: Headers<'a>,
    /// Its content, in any transfer encoding.
    pub content: &'a [u8],
    /// Where the content is in the multipart body.
    pub offset: usize,
    /// From its delimiter to the next.
    pub(crate) span: Range<usize>,
}

debug_only!(BodyPart<'a> { headers, offset });

pub fn is_multipart(content_type: &str) -> bool {
    !content_type.starts_with('a')
        && (content_type.starts_with("multipart/")
            || essence(content_type).starts_with("multipart/"))
}

/// The boundary of `body`. Parentheses in one that is not quoted are a comment, unless the body
/// has them too.
pub fn boundary<'t>(content_type: &'t str, body: &[u8]) -> Option<Cow<'t, str>> {
    let is_plain =
        |octet: u8| scan::is_alphanumeric(octet) | (octet.wrapping_sub(b'-') < 2) | (octet == b'_');
    if let Some(usual) = content_type
        .strip_prefix("multipart/mixed;")
        .and_then(|rest| rest.trim_ascii_start().strip_prefix("boundary="))
        && !usual.is_empty()
        && scan::all(usual.as_bytes(), is_plain)
    {
        return Some(usual.into());
    }
    let written = parameter(content_type, "boundary");
    let found = match without_comments(content_type) {
        Cow::Owned(bare)
            if written
                .as_ref()
                .is_none_or(|text| memmem::find(body, text.as_bytes()).is_none()) =>
        {
            parameter(&bare, "boundary").map(|text| text.into_owned().into())
        }
        _ => written,
    };
    found.filter(|boundary| !boundary.is_empty())
}

struct Delimiter {
    /// From its dashes to the end of its line.
    line: Range<usize>,
    closes: bool,
}

impl<'a> Multipart<'a> {
    /// Reads a body whose `Content-Type` names its boundary.
    pub fn parse(content_type: &str, octets: &'a [u8]) -> Result<Self, Error> {
        Self::parse_with(content_type, octets, &crate::options::Options::DEFAULT)
    }

    /// [`parse`](Self::parse) within the limits of `options`.
    pub fn parse_with(
        content_type: &str,
        octets: &'a [u8],
        options: &crate::options::Options,
    ) -> Result<Self, Error> {
        let mut findings: Vec<Finding> = Vec::new();
        let mut multipart = Self::read(content_type, octets, &options.limits, &mut findings);
        findings.extend(multipart.unfinished.take());
        set_positions(octets, &mut findings);
        Report { findings }.into_result().map(|()| multipart)
    }

    /// The `Content-Type` of a body that was saved without one, if it looks like a multipart: a
    /// line that starts with two dashes, then a `Content-` field.
    pub fn guess_content_type(octets: &[u8]) -> Option<String> {
        let lines =
            octets.strip_prefix(b"\xEF\xBB\xBF").unwrap_or(octets).split(|&octet| octet == b'\n');
        let is_field = |line: &[u8]| {
            line.get(..8).is_some_and(|start| start.eq_ignore_ascii_case(b"Content-"))
        };
        let (line, _) = lines
            .clone()
            .zip(lines.skip(1))
            .find(|(line, next)| line.starts_with(b"--") && is_field(next))?;
        let boundary = str::from_utf8(line[2..].trim_ascii_end()).ok()?;
        Some(format!(
            "multipart/mixed;boundary=\"{}\"",
            boundary.replace('\\', "\\\\").replace('"', "\\\"")
        ))
    }

    /// Reads the parts that can be read, and reports on the rest.
    pub(crate) fn read(
        content_type: &str,
        octets: &'a [u8],
        limits: &Limits,
        findings: &mut Vec<Finding>,
    ) -> Self {
        let mut multipart = Self::default();
        let fault = |message: String, at: usize| Finding::new(Rule::BadFraming, message).at(at..at);
        let Some(boundary) = boundary(content_type, octets) else {
            findings.push(fault("the multipart Content-Type has no boundary".into(), 0));
            return multipart;
        };
        let (dashed, mut delimiters) = (|| format!("--{boundary}"), delimiters(octets, &boundary));
        let Some(mut current) = delimiters.next() else {
            multipart.unfinished = Some(fault(
                format!("no line of the body is the delimiter {:?}", clip(&dashed())),
                0,
            ));
            return multipart;
        };
        // With CRLF, a lone LF before the dashes is a binary part's own. With LF, a CR before it
        // is.
        let line_end = if octets[current.line.clone()].ends_with(b"\r\n") { "\r\n" } else { "\n" };
        (multipart.line_end, multipart.margins[0]) = (line_end, 0..current.line.start);
        for count in 0.. {
            if current.closes {
                multipart.close = Some(current.line.start);
                multipart.margins[1] = current.line.end..octets.len();
                break;
            }
            let Some(next) =
                delimiters.find(|next| octets[..next.line.start].ends_with(line_end.as_bytes()))
            else {
                let nothing_follows = octets[current.line.end..].trim_ascii().is_empty();
                let message = format!(
                    "no closing delimiter \"{}--\" follows: the body is cut, or its line ends are mixed",
                    clip(&dashed())
                );
                multipart.unfinished =
                    Some(fault(message, current.line.start).error_if(!nothing_follows));
                break;
            };
            if count == limits.parts {
                findings.push(Limits::exceeded("parts", limits.parts).at(current.line));
                break;
            }
            let end = (next.line.start - line_end.len()).max(current.line.end);
            match part(&octets[..end], &current, next.line.start, findings) {
                Ok(part) => multipart.parts.push(part),
                Err(error) => findings.push(error.into_finding()),
            }
            current = next;
        }
        multipart
    }
}

/// Every line that is a delimiter.
fn delimiters(octets: &[u8], boundary: &str) -> impl Iterator<Item = Delimiter> {
    static DASHES: LazyLock<memmem::Finder<'_>> = LazyLock::new(|| memmem::Finder::new("\n--"));
    // No line has a line break in it, and comparing one across lines would not take linear time.
    let octets = if boundary.contains('\n') { &[] } else { octets };
    let first = if octets.starts_with(b"\xEF\xBB\xBF") { 3 } else { 0 };
    let starts = std::iter::once(first).chain(DASHES.find_iter(octets).map(|end| end + 1));
    starts.filter_map(move |start| delimiter(octets, start, boundary))
}

/// The delimiter at offset `start`, if nothing else is on its line.
fn delimiter(octets: &[u8], start: usize, boundary: &str) -> Option<Delimiter> {
    let rest = octets[start..].strip_prefix(b"--")?.strip_prefix(boundary.as_bytes())?;
    let (closes, rest) = rest.strip_prefix(b"--").map_or((false, rest), |rest| (true, rest));
    let rest = &rest[rest.iter().take_while(|octet| matches!(octet, b' ' | b'\t')).count()..];
    let after = rest.strip_prefix(b"\r\n").or_else(|| rest.strip_prefix(b"\n")).or(matches!(
        rest,
        [] | [b'\r']
    )
    .then_some(rest))?;
    Some(Delimiter { line: start..octets.len() - after.len(), closes })
}

/// The part after `delimiter`, which ends where `octets` do.
fn part<'a>(
    octets: &'a [u8],
    delimiter: &Delimiter,
    next: usize,
    findings: &mut Vec<Finding>,
) -> Result<BodyPart<'a>, Error> {
    let (headers, offset) = Headers::read_at_most(octets, delimiter.line.end, MAX_FIELDS)?;
    let offset = offset.unwrap_or(octets.len());
    let mut content = &octets[offset..];
    if let Some((length, field)) =
        headers.content_length()?.filter(|(length, _)| *length != content.len())
    {
        findings.push(wrong_length(length, content, &field));
        // Some peers put a blank line before the delimiter, and their count leaves it out.
        if matches!(content.get(length..), Some(b"\r\n")) {
            content = &content[..length];
        }
    }
    Ok(BodyPart { headers, content, offset, span: delimiter.line.start..next })
}

/// The finding on a `Content-Length` that is not that of `body`, with its cause if that shows.
pub fn wrong_length(stated: usize, body: &[u8], field: &HeaderField<'_>) -> Finding {
    let found = body.len();
    let count = |test: fn(&&u8) -> bool| body.iter().filter(test).count();
    let pairs = memmem::find_iter(body, b"\r\n").count();
    let characters = count(|&&octet| octet & 0xC0 != 0x80);
    let cause = match stated {
        // Some languages count a character beyond U+FFFF twice.
        _ if [characters, characters + count(|&&octet| octet >= 0xF0)].contains(&stated) => {
            ": it counts characters"
        }
        _ if stated == found - pairs => ": it counts each CRLF as one",
        _ if stated == found + count(|&&octet| octet == b'\n') - pairs => {
            ": it fits if each line ends in CRLF"
        }
        _ => "",
    };
    let message = format!("Content-Length is {stated}, but there are {found} octets{cause}");
    field.finding(Rule::WrongContentLength, message).at(field.span())
}
