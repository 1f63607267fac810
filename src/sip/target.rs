//! A SIP URI that carries header fields and a body, as an ad hoc group REFER has them in Refer-To
//! or in each entry of its list (RFC 3261 19.1.1, TS 24.282 24.2.2.2.1 and 24.2.5.2.1).

use std::borrow::Cow;
use std::fmt::Write;

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, percent_encode};

use crate::finding::{Error, Rule, clip};
use crate::mime::{Entity, bracketed, same_name, write_header};

/// All but the unreserved characters of RFC 3986.
const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'.').remove(b'_').remove(b'~');

/// A URI, split at its header fields.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Target<'a> {
    uri: &'a str,
    /// What follows the question mark.
    headers: &'a str,
}

debug_only!(Target<'a> { uri });

impl<'a> Target<'a> {
    /// Splits a URI, or the URI between the angle brackets of a header value.
    pub fn new(text: &'a str) -> Self {
        let text = bracketed(text).unwrap_or(text);
        // A user part may hold a question mark of its own, but no header's name holds an at sign.
        let starts_headers = |&at: &usize| {
            text[at + 1..].split(['=', '?']).next().is_some_and(|name| !name.contains('@'))
        };
        match memchr::memchr_iter(b'?', text.as_bytes()).find(starts_headers) {
            Some(at) => Self { uri: &text[..at], headers: &text[at + 1..] },
            None => Self { uri: text, headers: &text[text.len()..] },
        }
    }

    /// Writes `uri` with `headers`, and with the fields and content of `body`. Fails on a line
    /// break in a field, and on a character that would end `uri`.
    pub fn write(uri: &str, headers: &[(&str, &str)], body: &Entity<'_>) -> Result<String, Error> {
        if uri.contains(|c: char| c.is_control() || matches!(c, ' ' | '<' | '>' | '"')) {
            return Err(Error::new(Rule::InvalidValue, format!("{:?} is not a URI", clip(uri))));
        }
        let mut text =
            format!("{uri}{}", if Target::new(uri).headers.is_empty() { '?' } else { '&' });
        for (name, value) in headers.iter().copied().chain(body.fields()) {
            write_header(&mut Vec::new(), name, value, "")?;
            let _ = write!(
                text,
                "{}={}&",
                percent_encode(name.as_bytes(), ESCAPED),
                percent_encode(value.as_bytes(), ESCAPED)
            );
        }
        Ok(format!("{text}body={}", percent_encode(&body.content, ESCAPED)))
    }

    /// The URI without its header fields.
    pub fn uri(&self) -> &'a str {
        self.uri
    }

    /// The values, still escaped, of the fields with this name.
    pub(crate) fn escaped(&self, name: &str) -> impl Iterator<Item = &'a str> {
        let fields = self.headers.split('&').filter_map(|field| field.split_once('='));
        fields
            .filter(move |(key, _)| same_name(&Cow::from(percent_decode_str(key)), name.as_bytes()))
            .map(|(_, value)| value)
    }

    /// The values of the fields with this name.
    pub fn headers(&self, name: &str) -> impl Iterator<Item = Cow<'a, str>> {
        self.escaped(name).map(|value| percent_decode_str(value).decode_utf8_lossy())
    }

    /// The body. Its type is empty if the URI gives none.
    pub fn body(&self) -> Option<Entity<'a>> {
        let content: Cow<'a, [u8]> = percent_decode_str(self.escaped("body").next()?).into();
        let entity = Entity::new(self.headers("Content-Type").next().unwrap_or_default(), content);
        let encodings = ["Content-Encoding", "Content-Transfer-Encoding"]
            .into_iter()
            .filter_map(|name| Some((name, self.headers(name).next()?)));
        Some(encodings.fold(entity, |entity, (name, value)| entity.with_header(name, value)))
    }

    /// `octets` escaped the way `earlier` is, so that changing a body and changing it back restores
    /// it.
    pub(crate) fn escape_like(octets: &[u8], earlier: &str) -> String {
        let (mut literal, mut lower_case) = ([false; 256], false);
        for (index, piece) in earlier.as_bytes().split(|&octet| octet == b'%').enumerate() {
            let (digits, rest) = piece.split_at(if index == 0 { 0 } else { piece.len().min(2) });
            lower_case |= digits.iter().any(u8::is_ascii_lowercase);
            rest.iter()
                .filter(|octet| octet.is_ascii_graphic())
                .for_each(|&octet| literal[usize::from(octet)] = true);
        }
        let mut text = String::with_capacity(2 * octets.len());
        for &octet in octets {
            let _ = match octet {
                _ if literal[usize::from(octet)] || octet.is_ascii_alphanumeric() => {
                    text.write_char(octet.into())
                }
                _ if lower_case => write!(text, "%{octet:02x}"),
                _ => write!(text, "%{octet:02X}"),
            };
        }
        text
    }
}
