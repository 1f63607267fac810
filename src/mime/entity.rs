//! A body with its type, and writing several as one.

use std::borrow::Cow;

use memchr::memmem;

use super::names::{FieldName, same_name};
use super::value::is_token;
use crate::bodies::{Body, Typed};
use crate::codec::IntoOwned;
use crate::finding::{Error, Finding, Rule, clip};
use crate::support::sequence::Sequence;

/// The fields other than `Content-Type` that belong to a body rather than to its message.
pub const DESCRIBING_FIELDS: [FieldName; 4] = [
    FieldName::ContentId,
    FieldName::ContentDisposition,
    FieldName::ContentEncoding,
    FieldName::ContentTransferEncoding,
];

/// A body and its `Content-Type`: what a SIP stack hands over and takes.
#[derive(Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Entity<'a> {
    /// The value of `Content-Type`.
    pub content_type: Cow<'a, str>,
    /// Further fields that describe it, such as `Content-ID` or `Content-Encoding`.
    pub headers: Vec<(Cow<'a, str>, Cow<'a, str>)>,
    /// The octets.
    pub content: Cow<'a, [u8]>,
}

debug_only!(Entity<'a> { content_type, headers });

impl<'a> Entity<'a> {
    /// Octets of any type.
    pub fn new(content_type: impl Into<Cow<'a, str>>, content: impl Into<Cow<'a, [u8]>>) -> Self {
        Self { content_type: content_type.into(), headers: Vec::new(), content: content.into() }
    }

    /// A typed body, written.
    pub fn of<'b, T: Typed<'b>>(body: &T) -> Result<Self, Error> {
        Ok(Self::new(T::KIND.as_str(), body.written()?))
    }

    /// Any body, written.
    pub fn of_any(body: &Body<'_>) -> Result<Self, Error> {
        Ok(Self::new(body.kind().as_str(), body.to_vec()?))
    }

    /// Adds a header field.
    #[must_use]
    pub fn with_header(
        mut self,
        name: impl Into<Cow<'a, str>>,
        value: impl Into<Cow<'a, str>>,
    ) -> Self {
        self.headers.push((name.into(), value.into()));
        self
    }

    /// `parts` as `multipart/mixed`, under a boundary that occurs in none of them. Fails if there
    /// are none, or if a header field has a line break. SDP belongs first (TS 24.282 6.4).
    pub fn multipart<'p>(parts: impl IntoIterator<Item = Entity<'p>>) -> Result<Self, Error> {
        Self::multipart_with_line_end(parts, "\r\n")
    }

    pub(crate) fn multipart_with_line_end<'p>(
        parts: impl IntoIterator<Item = Entity<'p>>,
        line_end: &str,
    ) -> Result<Self, Error> {
        let parts: Vec<Entity<'_>> = parts.into_iter().collect();
        if parts.is_empty() {
            return Err(Error::new(Rule::BadFraming, "a multipart body needs a part"));
        }
        // It follows from the contents, so the same parts give the same octets.
        let pieces = parts.iter().flat_map(|part| part.content.chunks(8));
        let mix = |digest: u64, piece: &[u8]| {
            Sequence(
                piece.iter().fold(digest, |word, &octet| word.rotate_left(8) ^ u64::from(octet)),
            )
            .next()
        };
        let mut candidates = Sequence(pieces.fold(0, mix));
        let boundary = loop {
            let boundary = format!("mcdata-{:016x}", candidates.next());
            if parts.iter().all(|part| memmem::find(&part.content, boundary.as_bytes()).is_none()) {
                break boundary;
            }
        };
        let mut content: Vec<u8> = Vec::new();
        parts.iter().try_for_each(|part| write_part(&mut content, part, &boundary, line_end))?;
        content.extend_from_slice(format!("--{boundary}--{line_end}").as_bytes());
        Ok(Self::new(format!("multipart/mixed;boundary={boundary}"), content))
    }

    /// A copy that borrows nothing.
    pub fn into_owned(self) -> Entity<'static> {
        let headers =
            self.headers.into_iter().map(|(name, value)| (name.owned(), value.owned())).collect();
        Entity { content_type: self.content_type.owned(), headers, content: self.content.owned() }
    }

    /// Returns a copy that borrows its content from this one.
    pub(crate) fn borrowed(&self) -> Entity<'_> {
        Entity { headers: self.headers.clone(), ..Entity::new(&*self.content_type, &*self.content) }
    }

    /// `Content-Type` if it has one, then the further fields.
    pub(crate) fn fields(&self) -> impl Iterator<Item = (&str, &str)> {
        [("Content-Type", &*self.content_type)]
            .into_iter()
            .filter(|(_, value)| !value.is_empty())
            .chain(self.headers.iter().map(|(name, value)| (&**name, &**value)))
    }

    pub(crate) fn values(&self, name: FieldName) -> impl Iterator<Item = &str> {
        let named =
            move |(known, _): &(&str, &str)| same_name(known.as_bytes(), name.as_str().as_bytes());
        self.fields().filter(named).map(|(_, value)| value)
    }
}

/// Appends a delimiter, `part`, and the line end that belongs to the next delimiter.
pub fn write_part(
    out: &mut Vec<u8>,
    part: &Entity<'_>,
    boundary: &str,
    line_end: &str,
) -> Result<(), Error> {
    out.extend_from_slice(["--", boundary, line_end].concat().as_bytes());
    part.fields().try_for_each(|(name, value)| write_header(out, name, value, line_end))?;
    [line_end.as_bytes(), &part.content, line_end.as_bytes()]
        .iter()
        .for_each(|piece| out.extend_from_slice(piece));
    Ok(())
}

pub fn write_header(
    out: &mut Vec<u8>,
    name: &str,
    value: &str,
    line_end: &str,
) -> Result<(), Error> {
    if name.is_empty() || !name.bytes().all(is_token) || value.contains(['\r', '\n', '\0']) {
        let message = "a header field needs a token for its name, and no line break in its value";
        return Err(Finding::new(Rule::BadFraming, message).in_path(clip(name)).into());
    }
    [name, ": ", value, line_end].iter().for_each(|piece| out.extend_from_slice(piece.as_bytes()));
    Ok(())
}
