//! Keeping the parts of an upload that describe a file, and dropping the file as it comes.

use memchr::memmem;

use crate::bodies::BodyKind;
use crate::input::record::Form;
use crate::input::sink::{Route, Sink, is_mcdata};
use crate::limits::Limits;
use crate::mime::{Entity, Headers, boundary, essence, is_multipart, parameter};

/// A part of an unknown type is taken for a file from this size on.
const LONGEST_UNKNOWN: usize = 64 << 10;
/// What stands in for a file, so that the parts keep their numbers.
const NO_FILE: &[u8] = b"\r\nContent-Type: application/octet-stream\r\n\r\n";

pub struct Sieve {
    /// Its content is what is kept.
    entity: Entity<'static>,
    /// With the line end before it. `None` if the body is kept whole.
    delimiter: Option<Vec<u8>>,
    /// Where the part at hand starts in the content: after its delimiter.
    part: usize,
    /// How much of the content was searched for the delimiter.
    searched: usize,
    is_file: bool,
    is_mcdata: bool,
    is_too_long: bool,
}

impl Sieve {
    /// `None` if a body of this type has no MCData body in it.
    pub fn new(content_type: &str, encoding: Option<&str>) -> Option<Self> {
        let entity = Entity::new(content_type.to_owned(), Vec::new());
        let entity = encoding
            .into_iter()
            .fold(entity, |entity, name| entity.with_header("Content-Encoding", name.to_owned()));
        let delimiter = boundary(content_type, &[])
            .filter(|_| encoding.is_none())
            .map(|boundary| format!("\r\n--{boundary}").into_bytes());
        let is_mcdata =
            is_mcdata(content_type.as_bytes()) && BodyKind::from_media_type(content_type).is_some();
        (is_mcdata || is_multipart(content_type)).then_some(Self {
            entity,
            delimiter,
            part: 0,
            searched: 0,
            is_file: false,
            is_mcdata,
            is_too_long: false,
        })
    }

    pub fn cost(&self) -> usize {
        self.entity.content.len()
    }

    pub fn is_mcdata(&self) -> bool {
        self.is_mcdata
    }

    /// Takes the next octets, and keeps no more than `most` in all.
    pub fn push(&mut self, data: &[u8], most: usize) {
        if self.is_too_long {
            return;
        }
        self.entity.content.to_mut().extend_from_slice(data);
        while let Some(delimiter) = &self.delimiter {
            let (content, length) = (&self.entity.content, delimiter.len());
            let found =
                memmem::find(&content[self.searched..], delimiter).map(|at| self.searched + at);
            // The body may open with a delimiter, without the line end.
            if self.part == 0 && content.starts_with(&delimiter[2..]) {
                (self.part, self.searched) = (length - 2, length - 2);
                continue;
            }
            let end = self.sift(
                found.unwrap_or(content.len().saturating_sub(length).max(self.searched)),
                found.is_some(),
            );
            self.searched = end;
            if found.is_none() {
                break;
            }
            (self.part, self.searched, self.is_file) = (end + length, end + length, false);
        }
        if self.entity.content.len() > most {
            self.is_mcdata |= is_mcdata(&self.entity.content);
            (self.entity.content, self.is_too_long) = (Vec::new().into(), true);
        }
    }

    /// Drops the part at hand up to `end` if it is a file. Returns where `end` then is.
    fn sift(&mut self, end: usize, is_over: bool) -> usize {
        let part = &self.entity.content[self.part..end];
        let start = memchr::memchr(b'\n', part).map_or(part.len(), |end| end + 1);
        if !self.is_file && self.part > 0 && (is_over || part.len() > LONGEST_UNKNOWN) {
            let headers =
                Headers::read(&part[..part.len().min(LONGEST_UNKNOWN)], start.min(LONGEST_UNKNOWN))
                    .map(|(headers, _)| headers)
                    .unwrap_or_default();
            let content_type = headers.get("Content-Type").unwrap_or_default();
            let is_named = headers
                .get("Content-Disposition")
                .is_some_and(|value| parameter(&value, "filename").is_some());
            let is_opaque = ["mcdata-file", "octet-stream"]
                .iter()
                .any(|name| essence(&content_type).ends_with(name));
            self.is_file = BodyKind::from_media_type(&content_type).is_none()
                && (is_named || is_opaque || part.len() > LONGEST_UNKNOWN);
            self.is_mcdata = self.is_mcdata
                || (!self.is_file && is_mcdata(&part[..part.len().min(LONGEST_UNKNOWN)]));
        }
        if self.is_file {
            self.entity.content.to_mut().splice(self.part..end, NO_FILE.iter().copied());
        }
        if self.is_file { self.part + NO_FILE.len() } else { end }
    }

    /// Hands over what was kept: if the body is not whole, the parts that are. Returns the rest.
    pub fn finish(mut self, route: Route, is_whole: bool, sink: &mut Sink) -> Vec<u8> {
        let content = self.entity.content.to_mut();
        let rest = if is_whole { Vec::new() } else { content.split_off(self.part) };
        let is_ours = self.is_mcdata || is_mcdata(content);
        if self.is_too_long && is_ours {
            sink.refuse(
                route,
                Limits::exceeded("octets in an upload, beside its file", sink.limits.message_size),
            );
        } else if is_ours && !content.is_empty() {
            content.extend_from_slice(if is_whole { b"" } else { b"--" });
            sink.push(route, Form::Entity(self.entity));
        } else {
            sink.pass_over(route, content, "it is in an upload that cannot be taken apart");
        }
        rest
    }
}
