//! One request or response.

use super::framer::{Framed, Framer, Rest};
use super::start_line::StartLine;
use crate::finding::{Error, Finding, Rule};
use crate::limits::Limits;
use crate::mime::{DESCRIBING_FIELDS, Entity, FieldName, Headers, write_header};
use crate::options::Options;

/// A SIP request or response, borrowed from its octets. Lines may end in CRLF or LF.
#[derive(Clone)]
pub struct Message<'a> {
    octets: &'a [u8],
    start_line: StartLine,
    headers: Headers<'a>,
    /// Where the body starts, unless the octets end before the blank line.
    body: Option<usize>,
    medium: Medium,
    cut: Option<Cut>,
}

/// What a message came by. It tells whom to blame if the message is not as long as it says.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Medium {
    /// The caller has framed it.
    Unknown,
    Datagram,
    Stream,
    /// A text file.
    Text,
    /// A text file that changes each line, by a prefix or escapes for instance.
    Dressed,
}

impl Medium {
    pub fn is_wire(self) -> bool {
        matches!(self, Self::Datagram | Self::Stream)
    }

    pub fn is_log(self) -> bool {
        matches!(self, Self::Text | Self::Dressed)
    }
}

/// Where a message stops short.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cut {
    /// Where a string ends in C.
    AtZero,
    Elsewhere,
}

debug_only!(Message<'a> { start_line, headers });

impl<'a> Message<'a> {
    /// Reads the message that opens `octets`, after any keep-alives. Its body is as long as
    /// `Content-Length` says or, without one, all that follows.
    pub fn parse(octets: &'a [u8]) -> Result<Self, Error> {
        Self::parse_with(octets, &Options::DEFAULT)
    }

    /// [`parse`](Self::parse) within the limits of `options`.
    pub fn parse_with(octets: &'a [u8], options: &Options) -> Result<Self, Error> {
        let (input, octets) = (octets, octets.trim_ascii_start());
        let read = || {
            let message = Self::head(octets)?;
            let end = message.stated_end(&options.limits)?.unwrap_or(octets.len());
            let cut = || {
                format!(
                    "the message is cut: Content-Length asks for {} more octets",
                    end - octets.len()
                )
            };
            let octets = octets.get(..end).ok_or_else(|| {
                Finding::new(Rule::BadFraming, cut()).at(octets.len()..octets.len())
            })?;
            Self { octets, ..message }.within(&options.limits)
        };
        read().map_err(|error| located(error, input, octets))
    }

    /// Reads a message that is known to end where `octets` do, whatever its `Content-Length` says.
    pub fn parse_whole(octets: &'a [u8], options: &Options) -> Result<Self, Error> {
        Self::head(octets)
            .and_then(|message| message.within(&options.limits))
            .map_err(|error| located(error, octets, octets))
    }

    /// Takes the next message off the front of `stream`, after any keep-alives. `None` until all of
    /// it is there. As on TCP, a message without `Content-Length` has no body.
    pub fn take_from(stream: &mut &'a [u8], options: &Options) -> Result<Option<Self>, Error> {
        let (input, octets): (&'a [u8], &'a [u8]) = (stream, stream.trim_ascii_start());
        let message = match (Framer { medium: Medium::Unknown, limits: options.limits })
            .frame(octets, Rest::Open)
        {
            Framed::Wait(_) => None,
            Framed::Message(message) => Some(message),
            Framed::Broken(_, error) => return Err(located(error, input, octets)),
        };
        *stream = &octets[message.as_ref().map_or(0, |message| message.octets.len())..];
        Ok(message)
    }

    /// Writes a message: its first line, `headers`, and the fields and content of `body`. A field
    /// that describes the body is written once, so `headers` may be those of a received message.
    /// Fails on a line break in any field, and on a field that contradicts the body's.
    pub fn write(
        start_line: &str,
        headers: &[(&str, &str)],
        body: Option<&Entity<'_>>,
    ) -> Result<Vec<u8>, Error> {
        let mut out = format!("{start_line}\r\n").into_bytes();
        if StartLine::read(&out).is_none() || start_line.contains(['\r', '\n']) {
            return Err(Error::new(Rule::BadFraming, "that is no request line and no status line"));
        }
        let content: &[u8] = body.map_or(&[], |body| &body.content);
        let length = content.len().to_string();
        let fields = headers.iter().copied().chain(body.into_iter().flat_map(Entity::fields));
        let mut described: Vec<(FieldName, &str)> = Vec::new();
        for (name, value) in fields.chain([("Content-Length", length.as_str())]) {
            if let Some(known) = FieldName::of(name).filter(|known| known.describes_body()) {
                let is_padding = |c: char| c == '0' && known == FieldName::ContentLength;
                let value = value.trim_ascii().trim_start_matches(is_padding);
                if described.contains(&(known, value)) {
                    continue;
                }
                if !known.may_repeat() && described.iter().any(|(earlier, _)| *earlier == known) {
                    let message = format!("{known} is given twice, differently");
                    return Err(Finding::new(Rule::BadFraming, message)
                        .in_path(known.as_str())
                        .into());
                }
                described.push((known, value));
            }
            write_header(&mut out, name, value, "\r\n")?;
        }
        out.extend_from_slice(b"\r\n");
        out.extend_from_slice(content);
        Ok(out)
    }

    /// Reads up to the body, and takes all that follows for it.
    pub(crate) fn head(octets: &'a [u8]) -> Result<Self, Error> {
        let not_sip = || {
            Finding::new(Rule::BadFraming, "this is no SIP request line or status line").at(0..0)
        };
        let (start_line, at) = StartLine::read(octets).ok_or_else(not_sip)?;
        let (headers, body) = Headers::read(octets, at)?;
        Ok(Self { octets, start_line, headers, body, medium: Medium::Unknown, cut: None })
    }

    /// Where `Content-Length` says that it ends.
    pub(crate) fn stated_end(&self, limits: &Limits) -> Result<Option<usize>, Error> {
        match self
            .headers
            .content_length()?
            .map(|(length, field)| (self.body_offset().saturating_add(length), field.span()))
        {
            Some((end, span)) if end > limits.message_size => {
                Err(too_long(limits).into_finding().at(span).into())
            }
            stated => Ok(stated.map(|(end, _)| end)),
        }
    }

    fn within(self, limits: &Limits) -> Result<Self, Error> {
        if self.octets.len() > limits.message_size { Err(too_long(limits)) } else { Ok(self) }
    }

    /// Whether the blank line after its header fields is there.
    pub(crate) fn has_whole_head(&self) -> bool {
        self.body.is_some()
    }

    /// Whether it has a field that every real message has, and a line in a log does not.
    pub(crate) fn is_plausible(&self) -> bool {
        [FieldName::Via, FieldName::CSeq, FieldName::CallId]
            .iter()
            .any(|&name| self.headers.has(name))
    }

    /// The same head, in a message that is `octets`.
    pub(super) fn ending(self, octets: &'a [u8], cut: Option<Cut>) -> Self {
        Self { octets, cut, ..self }
    }

    /// All but its octets.
    pub(super) fn detached(self) -> Message<'static> {
        let Self { start_line, body, medium, cut, .. } = self;
        Message { octets: &[], headers: self.headers.detached(), start_line, body, medium, cut }
    }

    /// A [`detached`](Self::detached) message with a copy of its octets.
    pub(super) fn attached<'b>(&'b self, octets: &'b [u8]) -> Message<'b> {
        Message { octets, headers: self.headers.attached(octets), ..*self }
    }

    pub(crate) fn by(self, medium: Medium) -> Self {
        Self { medium, ..self }
    }

    pub(crate) fn medium(&self) -> Medium {
        self.medium
    }

    pub(crate) fn cut(&self) -> Option<Cut> {
        self.cut
    }

    /// The line end of its first line.
    pub(crate) fn line_end(&self) -> &'static str {
        if self.octets[..self.headers.span().start].ends_with(b"\r\n") { "\r\n" } else { "\n" }
    }

    pub(crate) fn body_offset(&self) -> usize {
        self.body.unwrap_or(self.octets.len())
    }

    /// All of it.
    pub fn octets(&self) -> &'a [u8] {
        self.octets
    }

    /// The method of a request.
    pub fn method(&self) -> Option<&'a str> {
        let StartLine::Request(end, _) = self.start_line else { return None };
        str::from_utf8(&self.octets[..end]).ok()
    }

    /// The Request-URI of a request.
    pub fn request_uri(&self) -> Option<&'a str> {
        let StartLine::Request(method, end) = self.start_line else { return None };
        str::from_utf8(&self.octets[method + 1..end]).ok()
    }

    /// The status code of a response.
    pub fn status(&self) -> Option<u16> {
        if let StartLine::Response(status) = self.start_line { Some(status) } else { None }
    }

    /// The header fields.
    pub fn headers(&self) -> &Headers<'a> {
        &self.headers
    }

    /// The body with the fields that describe it.
    pub fn entity(&self) -> Entity<'a> {
        let fields = DESCRIBING_FIELDS.into_iter().flat_map(|name| {
            self.headers.fields(name).map(move |field| (name.as_str().into(), field.value()))
        });
        Entity {
            headers: fields.collect(),
            ..Entity::new(self.headers.get("Content-Type").unwrap_or_default(), self.body())
        }
    }

    /// The body, in any content encoding.
    pub fn body(&self) -> &'a [u8] {
        &self.octets[self.body_offset()..]
    }
}

pub(super) fn too_long(limits: &Limits) -> Error {
    Limits::exceeded("octets in a message", limits.message_size).into()
}

/// An `error` in `octets`, as one in the `input` that ends with them.
fn located(error: Error, input: &[u8], octets: &[u8]) -> Error {
    error.into_finding().shifted(input.len() - octets.len()).placed_in(input).into()
}
