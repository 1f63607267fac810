//! The two things that a walk starts from: a message, and an entity.

use super::edits::{Edits, apply, edits_for};
use super::walk::{Head, Place, Visitor, Walk};
use crate::mime::{Entity, FieldName, wrong_length};
use crate::sip::Message;

pub trait Carrier {
    /// What locations refer to.
    fn octets(&self) -> &[u8];

    /// Returns those octets changed, if the visitor changed anything.
    fn walk<V: Visitor>(&self, walk: &mut Walk<'_>, visitor: &mut V) -> Option<Vec<u8>>;
}

impl Carrier for Entity<'_> {
    fn octets(&self) -> &[u8] {
        &self.content
    }

    fn walk<V: Visitor>(&self, walk: &mut Walk<'_>, visitor: &mut V) -> Option<Vec<u8>> {
        walk.entity(visitor, &Head::of_entity(self), &self.content, Place::at(0)).content
    }
}

impl Carrier for Message<'_> {
    fn octets(&self) -> &[u8] {
        Message::octets(self)
    }

    fn walk<V: Visitor>(&self, walk: &mut Walk<'_>, visitor: &mut V) -> Option<Vec<u8>> {
        let (headers, body, start) = (self.headers(), self.body(), self.body_offset());
        let described = Head::of(headers).and_then(|head| Ok((head, headers.content_length()?)));
        let (head, length) =
            described.map_err(|error| walk.findings.push(error.into_finding())).ok()?;
        let wrong = length.filter(|(length, _)| *length != body.len());
        walk.findings.extend(wrong.map(|(length, field)| wrong_length(length, body, &field)));
        let mut edits: Edits = Vec::new();
        let change = if body.is_empty() {
            Default::default()
        } else {
            walk.entity(visitor, &head, body, Place::at(start))
        };
        if V::REWRITES {
            edits_for(change, headers, start..start + body.len(), self.line_end(), &mut edits);
        }
        for field in headers.fields(FieldName::ReferTo) {
            let changed = walk.uri(visitor, &field.value(), Place::at(field.span().start));
            edits.extend(changed.map(|value| (field.span(), value.into_bytes())));
        }
        apply(Message::octets(self), edits)
    }
}

impl Message<'_> {
    /// The line end of its first line.
    pub(super) fn line_end(&self) -> &'static str {
        let first = self.octets().split(|&octet| octet == b'\n').next();
        if first.is_some_and(|line| line.ends_with(b"\r")) { "\r\n" } else { "\n" }
    }
}
