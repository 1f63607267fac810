//! One request or response.

use super::start_line::StartLine;
use crate::finding::{Error, Finding, Rule, set_positions};
use crate::mime::{DESCRIBING_FIELDS, Entity, Headers, write_header};
use crate::{Limits, Options};

/// A SIP request or response, borrowed from its octets. Lines may end in CRLF or LF.
#[derive(Clone)]
pub struct Message<'a> {
    octets: &'a [u8],
    start_line: StartLine<'a>,
    headers: Headers<'a>,
    /// Where the body starts, unless the octets end before the blank line.
    body: Option<usize>,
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
        let octets = octets.trim_ascii_start();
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
        read().map_err(|error| located(error, octets))
    }

    /// Reads a message that is known to end where `octets` do, whatever its `Content-Length` says.
    pub fn parse_whole(octets: &'a [u8], options: &Options) -> Result<Self, Error> {
        Self::head(octets)
            .and_then(|message| message.within(&options.limits))
            .map_err(|error| located(error, octets))
    }

    /// Takes the next message off the front of `stream`, after any keep-alives. `None` until all of
    /// it is there. As on TCP, a message without `Content-Length` has no body.
    pub fn take_from(stream: &mut &'a [u8], options: &Options) -> Result<Option<Self>, Error> {
        *stream = stream.trim_ascii_start();
        let octets: &'a [u8] = stream;
        let lines = &octets[..memchr::memrchr(b'\n', octets).map_or(0, |last| last + 1)];
        let head = (!lines.is_empty())
            .then(|| Self::head(lines))
            .transpose()
            .map_err(|error| located(error, octets))?;
        let Some((message, body)) =
            head.and_then(|message| message.body.map(|body| (message, body)))
        else {
            return if octets.len() > options.limits.message_size {
                Err(too_long(&options.limits))
            } else {
                Ok(None)
            };
        };
        let end = message
            .stated_end(&options.limits)
            .map_err(|error| located(error, octets))?
            .unwrap_or(body);
        let Some((octets, rest)) = octets.split_at_checked(end) else { return Ok(None) };
        *stream = rest;
        Ok(Some(Self { octets, ..message }))
    }

    /// Writes a message: its first line, `headers`, and the fields and content of `body`. Fails on
    /// a line break in any field, and on a `Content-Type` or `Content-Length` that contradicts the
    /// body's.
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
        fields
            .chain([("Content-Length", length.as_str())])
            .try_for_each(|(name, value)| write_header(&mut out, name, value, "\r\n"))?;
        out.extend_from_slice(b"\r\n");
        let written = Message::head(&out)?.headers;
        written
            .single("Content-Type")
            .and(written.single("Content-Length"))
            .map_err(Error::without_location)?;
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
        Ok(Self { octets, start_line, headers, body })
    }

    /// Where `Content-Length` says that it ends.
    pub(crate) fn stated_end(&self, limits: &Limits) -> Result<Option<usize>, Error> {
        match self
            .headers
            .content_length()?
            .map(|(length, span)| (self.body_offset().saturating_add(length), span))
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
        ["Via", "CSeq", "Call-ID"].iter().any(|name| self.headers.fields(name).next().is_some())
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
        if let StartLine::Request { method, .. } = self.start_line { Some(method) } else { None }
    }

    /// The Request-URI of a request.
    pub fn request_uri(&self) -> Option<&'a str> {
        if let StartLine::Request { uri, .. } = self.start_line { Some(uri) } else { None }
    }

    /// The status code of a response.
    pub fn status(&self) -> Option<u16> {
        if let StartLine::Response { status } = self.start_line { Some(status) } else { None }
    }

    /// The header fields.
    pub fn headers(&self) -> &Headers<'a> {
        &self.headers
    }

    /// The body with the fields that describe it.
    pub fn entity(&self) -> Entity<'a> {
        let fields = DESCRIBING_FIELDS
            .into_iter()
            .filter_map(|name| Some((name.into(), self.headers.get(name)?)));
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

fn located(error: Error, octets: &[u8]) -> Error {
    let mut finding = error.into_finding();
    set_positions(octets, std::slice::from_mut(&mut finding));
    finding.into()
}
