//! A block of header fields, of a SIP message or a MIME part (RFC 3261 7.3, RFC 2045).

use std::borrow::Cow;
use std::fmt;
use std::ops::Range;

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};

use crate::finding::{Error, Finding, Rule};
use crate::scan;

/// The compact forms that matter here (RFC 3261 7.3.3, RFC 3515, RFC 3841), and the others of RFC
/// 3261.
const COMPACT: &[(u8, &str)] = &[
    (b'a', "Accept-Contact"),
    (b'c', "Content-Type"),
    (b'e', "Content-Encoding"),
    (b'f', "From"),
    (b'i', "Call-ID"),
    (b'k', "Supported"),
    (b'l', "Content-Length"),
    (b'm', "Contact"),
    (b'r', "Refer-To"),
    (b's', "Subject"),
    (b't', "To"),
    (b'v', "Via"),
];

#[derive(Clone)]
pub struct Header<'a> {
    /// In its long form.
    name: &'a [u8],
    /// The value without the space around it, still folded.
    pub raw: &'a [u8],
    /// Where `raw` is.
    pub span: Range<usize>,
    /// Where the whole field is, with its line end.
    pub line: Range<usize>,
}

impl<'a> Header<'a> {
    pub fn value(&self) -> Cow<'a, str> {
        let text = str::from_utf8(self.raw)
            .map_or_else(|_| String::from_utf8_lossy(self.raw), Cow::Borrowed);
        if scan::all(self.raw, |octet| octet != b'\n') {
            return text;
        }
        text.lines().map(str::trim_ascii).collect::<Vec<&str>>().join(" ").into()
    }
}

/// Header fields. Names match in any letter case and in their compact forms; values come unfolded.
#[derive(Clone, Default)]
pub struct Headers<'a>(Vec<Header<'a>>);

/// Shows names only: a value may hold credentials, or a body.
impl fmt::Debug for Headers<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.iter().map(|(name, _)| name)).finish()
    }
}

pub fn is_token(octet: u8) -> bool {
    octet.is_ascii_alphanumeric()
        || matches!(octet, b'-' | b'.' | b'!' | b'%' | b'*' | b'_' | b'+' | b'`' | b'\'' | b'~')
}

impl<'a> Headers<'a> {
    /// Reads the fields that start at offset `at` of `octets`. Also returns the offset after the
    /// blank line that ends them, or `None` if the octets end first.
    pub(crate) fn read(octets: &'a [u8], mut at: usize) -> Result<(Self, Option<usize>), Error> {
        let mut fields: Vec<Header<'a>> = Vec::with_capacity(if at == 0 { 4 } else { 16 });
        let line_end = |from: usize| {
            memchr::memchr(b'\n', &octets[from..]).map_or(octets.len(), |length| from + length + 1)
        };
        while at < octets.len() {
            let mut end = line_end(at);
            match &octets[at..end] {
                b"\r\n" | b"\n" => return Ok((Self(fields), Some(end))),
                b"\r" => break,
                _ => {}
            }
            while matches!(octets.get(end), Some(b' ' | b'\t')) {
                end = line_end(end);
            }
            let usual =
                scan::span(octets, at, |octet| scan::is_alphanumeric(octet) | (octet == b'-'));
            let unusual =
                octets[usual..end].iter().take_while(|&&octet| octet != b':' && is_token(octet));
            let colon = usual + unusual.count();
            let (name, rest) = (&octets[at..colon], &octets[colon..end]);
            let value = rest
                .strip_prefix(b": ")
                .or_else(|| rest.trim_ascii_start().strip_prefix(b":"))
                .filter(|_| !name.is_empty());
            let malformed = || {
                Finding::new(
                    Rule::BadFraming,
                    "this line is no header field, and no blank line has ended them",
                )
            };
            let value = value.ok_or_else(|| malformed().at(at..end))?.trim_ascii_start();
            let (start, raw) =
                (end - value.len(), value.strip_suffix(b"\r\n").unwrap_or(value).trim_ascii_end());
            let long = match name {
                [only] => COMPACT.iter().find(|(letter, _)| only.eq_ignore_ascii_case(letter)),
                _ => None,
            };
            fields.push(Header {
                name: long.map_or(name, |(_, long)| long.as_bytes()),
                raw,
                span: start..start + raw.len(),
                line: at..end,
            });
            at = end;
        }
        Ok((Self(fields), None))
    }

    #[inline]
    pub(crate) fn fields<'s>(&'s self, name: &'s str) -> impl Iterator<Item = &'s Header<'a>> {
        let name = name.as_bytes();
        // Most differ in length, and most others are the same to the letter.
        self.0.iter().filter(move |field| {
            field.name.len() == name.len()
                && (field.name == name || field.name.eq_ignore_ascii_case(name))
        })
    }

    /// The field `name`, unless there are two that differ.
    #[inline]
    pub(crate) fn single<'s>(&'s self, name: &'s str) -> Result<Option<&'s Header<'a>>, Error> {
        let mut fields = self.fields(name);
        let first = fields.next();
        match fields.find(|other| first.is_some_and(|first| first.raw != other.raw)) {
            Some(other) => {
                Err(Finding::new(Rule::BadFraming, format!("{name} is given twice, differently"))
                    .at(other.line.clone())
                    .in_path(name)
                    .into())
            }
            None => Ok(first),
        }
    }

    /// The `Content-Length`, and where its value is.
    pub(crate) fn content_length(&self) -> Result<Option<(usize, Range<usize>)>, Error> {
        let Some(field) = self.single("Content-Length")? else { return Ok(None) };
        if field.raw.is_empty() || !field.raw.iter().all(u8::is_ascii_digit) {
            return Err(Finding::new(Rule::BadFraming, "Content-Length is no number")
                .at(field.line.clone())
                .in_path("Content-Length")
                .into());
        }
        let length = field.raw.iter().fold(0_usize, |length, digit| {
            length.saturating_mul(10).saturating_add((digit - b'0').into())
        });
        Ok(Some((length, field.span.clone())))
    }

    /// The value of the first field with this name. Octets that are not UTF-8 become U+FFFD.
    pub fn get(&self, name: &str) -> Option<Cow<'a, str>> {
        self.fields(name).next().map(Header::value)
    }

    /// The values of all fields with this name.
    pub fn all<'s>(&'s self, name: &'s str) -> impl Iterator<Item = Cow<'a, str>> {
        self.fields(name).map(Header::value)
    }

    /// Every name and value, in order.
    pub fn iter(&self) -> impl Iterator<Item = (&'a str, Cow<'a, str>)> {
        self.0.iter().map(|field| (str::from_utf8(field.name).unwrap_or_default(), field.value()))
    }
}

/// A `Content-Type` without its parameters.
pub fn media_type(content_type: &str) -> &str {
    content_type[..scan::span(content_type.as_bytes(), 0, |octet| octet != b';')].trim()
}

/// The parameter `name` of a header value, without its quotes. Empty if it has no value.
pub fn parameter<'v>(value: &'v str, name: &str) -> Option<Cow<'v, str>> {
    let mut pairs = split_unquoted(value, *b";,")
        .skip(1)
        .map(|pair| pair.split_once('=').unwrap_or((pair, "")));
    pairs
        .find(|(key, _)| key.trim().eq_ignore_ascii_case(name))
        .map(|(_, found)| unquote(found.trim()))
}

/// Splits at the `separators` that are not in a quoted string.
pub fn split_unquoted<const N: usize>(
    value: &str,
    separators: [u8; N],
) -> impl Iterator<Item = &str> {
    let mut rest = Some(value);
    std::iter::from_fn(move || {
        let (text, mut quoted, mut at) = (rest.take()?, false, 0);
        while let Some(octet) = text.as_bytes().get(at) {
            match octet {
                b'"' => quoted = !quoted,
                b'\\' if quoted => at += 1,
                _ if separators.contains(octet) && !quoted => {
                    rest = Some(&text[at + 1..]);
                    return Some(&text[..at]);
                }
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
