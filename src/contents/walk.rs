//! The one descent through messages, multiparts, encodings and URIs. A visitor sees each leaf and
//! may change it; the walk then puts the layers back around it, and touches nothing else. Whatever
//! is no body goes to the ledger.

use std::ops::Range;

use memchr::memmem;

use super::damage;
use super::edits::{Change, Edits, apply, edits_for};
use super::leaf::{Head, Leaf, Site};
use super::ledger::Ledger;
use super::recognise::{is_latin1, recognise};
use super::service;
use crate::bodies::BodyKind;
use crate::finding::{Error, Finding, Rule, clip};
use crate::limits::Limits;
use crate::mime::{
    self, Encoding, Entity, FieldName, Multipart, essence, is_multipart, media_type,
};
use crate::options::Options;
use crate::sip::{Medium, Message, Target};
use crate::trace;

#[derive(PartialEq, Eq)]
pub enum Purpose {
    /// Reads every body, and reports every fault.
    Judge,
    /// Changes bodies, and corrects each `Content-Length`.
    Rewrite,
    #[cfg(feature = "crypto")]
    Survey,
}

pub trait Visitor: Sized {
    const PURPOSE: Purpose;

    /// Whether a leaf is to be put into UTF-8, where only its `charset` tells that it is not.
    fn reads_text(&self) -> bool {
        true
    }

    /// Whether every body is read and checked, in this walk or in an earlier one. Otherwise the walk
    /// itself searches each body that the visitor might not look into.
    fn are_bodies_judged(&self) -> bool {
        Self::PURPOSE == Purpose::Judge
    }

    /// Whether to go into a message in which nothing says MCData, although the options say not to.
    fn claims(&mut self, _: &mut Walk<'_>, _: &Message<'_>) -> bool {
        false
    }

    fn leaf(&mut self, walk: &mut Walk<'_>, leaf: &Leaf<'_>) -> Change;

    /// Sees the same leaf in the octets that a signature covers, with the `change` that is to be
    /// made to them.
    fn leaf_as_sent(&mut self, _: &mut Walk<'_>, _: &Leaf<'_>, _change: &mut Change) {}

    /// Deals with a message that is a part of another. Returns it changed, if it was.
    fn enclosed(
        &mut self,
        walk: &mut Walk<'_>,
        message: &Message<'_>,
        site: Site,
    ) -> Option<Vec<u8>> {
        walk.message(self, message, site)
    }

    /// A part to add at the end of the outermost multipart.
    fn last_part(&mut self) -> Option<Entity<'static>> {
        None
    }
}

pub struct Walk<'o> {
    pub options: &'o Options,
    pub ledger: Ledger,
    /// What the outermost message came by.
    pub medium: Medium,
    /// Whether that was left alone as another service's.
    pub is_foreign: bool,
    /// Each Content-ID of its own, and the type that it goes with.
    pub ids: Vec<(String, String)>,
    /// Whether that stops short. It is reported once, and not again for each layer.
    is_cut: bool,
    leaves: usize,
    /// The leaves that are of a known kind.
    pub bodies: usize,
    requests: usize,
    /// How many more octets decoding may produce.
    room: usize,
}

impl<'o> Walk<'o> {
    pub fn new(options: &'o Options) -> Self {
        let (ledger, room) = (Ledger::default(), options.limits.message_size);
        Self {
            options,
            ledger,
            medium: Medium::Unknown,
            is_foreign: false,
            ids: Vec::new(),
            is_cut: false,
            leaves: 0,
            bodies: 0,
            requests: 0,
            room,
        }
    }

    /// Returns `message` changed, if the visitor changed anything.
    pub fn message<V: Visitor>(
        &mut self,
        visitor: &mut V,
        message: &Message<'_>,
        site: Site,
    ) -> Option<Vec<u8>> {
        let (headers, body, start) = (message.headers(), message.body(), message.body_offset());
        if site.request == 0 {
            if self.options.mcdata_only
                && !service::is_mcdata(message)
                && !visitor.claims(self, message)
            {
                self.is_foreign = true;
                return None;
            }
            (self.medium, self.is_cut) = (message.medium(), message.cut().is_some());
        }
        self.ledger.pass_over_fields(headers, message.octets(), site, false);
        match (damage::cut(message), headers.content_length()) {
            (Some(cut), _) => self.ledger.fault(cut, site),
            (None, Err(error)) => self.ledger.fault(error, site),
            // A fragment of a message may leave out its body (RFC 3420).
            _ if site.in_message && body.is_empty() => {}
            (None, Ok(stated)) => damage::length(message, stated, V::PURPOSE == Purpose::Judge)
                .into_iter()
                .for_each(|wrong| self.ledger.remark(wrong, site)),
        }
        if V::PURPOSE == Purpose::Judge {
            self.ledger.repeats(headers, site);
        }
        let head = Head::of(headers).map_err(|error| self.ledger.fault(error, site)).ok()?;
        let change = match body {
            [] => Change::default(),
            _ if self.is_cut && site.request == 0 && !is_multipart(&head.content_type) => {
                Change::default()
            }
            _ => self.entity(visitor, &head, body, site.after(start)),
        };
        let mut edits: Edits = Vec::new();
        let keeps_length =
            message.medium() == Medium::Dressed || (site.in_message && body.is_empty());
        if V::PURPOSE == Purpose::Rewrite && !(keeps_length && change.is_none()) {
            // Once out of its packet, a message needs a length.
            if message.medium().is_wire() && !headers.has(FieldName::ContentLength) {
                let length = change.content.as_ref().map_or(body.len(), Vec::len);
                let (at, field) = (
                    headers.span().start,
                    format!("Content-Length: {length}{}", message.line_end()),
                );
                edits.push((at..at, field.into_bytes()));
            }
            edits_for(change, headers, start..start + body.len(), message.line_end(), &mut edits);
        }
        for field in headers.fields(FieldName::ReferTo) {
            let changed = self.uri(visitor, &field.value(), site.after(field.span().start));
            edits.extend(changed.map(|value| (field.span(), value.into_bytes())));
        }
        apply(message.octets(), edits)
    }

    #[inline]
    pub fn entity<V: Visitor>(
        &mut self,
        visitor: &mut V,
        head: &Head<'_>,
        content: &[u8],
        site: Site,
    ) -> Change {
        if let Some(id) = head.id().filter(|_| site.request == 0) {
            self.ids.push((id.into(), head.content_type.to_string()));
        }
        let encodings =
            if head.encodings.is_empty() || !head.is_decoded() { &[][..] } else { &head.encodings };
        self.decode(visitor, head, encodings, content, site).unwrap_or_else(|error| {
            self.ledger.fault(error, site);
            Change::default()
        })
    }

    fn decode<V: Visitor>(
        &mut self,
        visitor: &mut V,
        head: &Head<'_>,
        encodings: &[String],
        content: &[u8],
        site: Site,
    ) -> Result<Change, Error> {
        let limits = &self.options.limits;
        let deepest = limits.nesting.min(Limits::MAX_DEPTH / 4);
        if site.depth > deepest {
            return Err(Limits::exceeded("levels of nested bodies", deepest).into());
        }
        if encodings.len() > Encoding::MOST {
            return Err(Limits::exceeded("encodings of one body", Encoding::MOST).into());
        }
        let Some((name, inner)) = encodings.split_first() else {
            return Ok(match is_multipart(&head.content_type) {
                true => self.multipart(visitor, &head.content_type, content, site).into(),
                false => self.leaf(visitor, head, content, site),
            });
        };
        let Some(encoding) = Encoding::named(name)? else {
            return self.decode(visitor, head, inner, content, site);
        };
        let decoded = encoding.decode(content, self.room, limits).map_err(|error| {
            // One bomb spends it all, so that many cost no more.
            self.room *= usize::from(error.rule() != Rule::LimitExceeded);
            damage::binary(content, self.medium)
                .filter(|_| encoding.is_binary())
                .map_or(error, Error::from)
        })?;
        self.room -= decoded.len();
        let bodies = self.bodies;
        let change = self.decode(visitor, head, inner, &decoded, Site { offset: None, ..site })?;
        if self.bodies == bodies && !head.is_xml() && !self.ledger.has_fault() {
            self.ledger.pass_over(content, site, "it is not in the encoding that its field names");
        }
        Ok(Change { content: change.content.map(|new| encoding.encode(&new, content)), ..change })
    }

    fn multipart<V: Visitor>(
        &mut self,
        visitor: &mut V,
        content_type: &str,
        content: &[u8],
        site: Site,
    ) -> Option<Vec<u8>> {
        let (mut findings, mut edits): (Vec<Finding>, Edits) = (Vec::new(), Vec::new());
        let mut multipart =
            Multipart::read(content_type, content, &self.options.limits, &mut findings);
        findings.extend(multipart.unfinished.take().filter(|_| !self.is_cut));
        let boundary = || mime::boundary(content_type, content).unwrap_or_default();
        for (span, place) in multipart
            .margins
            .iter()
            .zip(["it is before the first part", "it is after the last part"])
        {
            self.ledger.pass_over(&content[span.clone()], site.after(span.start), place);
        }
        for part in &multipart.parts {
            let unusual = || {
                if V::PURPOSE == Purpose::Judge {
                    self.ledger.repeats(&part.headers, site);
                }
                let head =
                    Head::of(&part.headers).map_err(|error| findings.push(error.into())).ok()?;
                self.ledger.pass_over_fields(&part.headers, content, site, true);
                Some(head)
            };
            let Some(head) = Head::usual(&part.headers).or_else(unusual) else { continue };
            let inner = Site { is_part: true, depth: site.depth + 1, ..site.after(part.offset) };
            let change = self.entity(visitor, &head, part.content, inner);
            let holds_boundary = |new: &Vec<u8>| {
                memmem::find(&[b"\n", &new[..]].concat(), format!("\n--{}", boundary()).as_bytes())
                    .is_some()
            };
            if change.content.as_ref().is_some_and(holds_boundary) {
                let message = "the rewritten part would hold its own boundary";
                findings.push(Finding::new(Rule::BadFraming, message).at(part.span.clone()));
            } else if change.remove {
                edits.push((part.span.clone(), Vec::new()));
            } else if V::PURPOSE == Purpose::Rewrite {
                let span = part.offset..part.offset + part.content.len();
                edits_for(change, &part.headers, span, multipart.line_end, &mut edits);
            }
        }
        if let Some(last) = (!site.is_part && !site.in_uri).then(|| visitor.last_part()).flatten() {
            let at = multipart
                .close
                .or(multipart.parts.last().map(|part| part.span.end))
                .unwrap_or_default();
            let mut written: Vec<u8> = Vec::new();
            let failure =
                mime::write_part(&mut written, &last, &boundary(), multipart.line_end).err();
            findings.extend(failure.map(Finding::from));
            edits.push((at..at, written));
        }
        findings.into_iter().for_each(|finding| self.ledger.fault(finding, site));
        apply(content, edits)
    }

    fn leaf<V: Visitor>(
        &mut self,
        visitor: &mut V,
        head: &Head<'_>,
        content: &[u8],
        site: Site,
    ) -> Change {
        self.leaves += 1;
        if self.leaves > self.options.limits.parts {
            if self.leaves - 1 == self.options.limits.parts {
                self.ledger.fault(Limits::exceeded("parts", self.leaves - 1), site);
            }
            return Change::default();
        }
        let (kind, remark) =
            recognise(&head.content_type, content, site.in_uri, &self.options.limits);
        remark
            .into_iter()
            .for_each(|finding| self.ledger.remark(finding.in_path("Content-Type"), site));
        self.bodies += usize::from(kind.is_some());
        let is_claimed = |kind: BodyKind| {
            visitor.are_bodies_judged()
                || (kind != BodyKind::Signatures
                    && (kind.is_xml() || kind.decodes_whole(content, self.options)))
        };
        if !kind.is_some_and(is_claimed)
            && let Some(change) = self.unclaimed(visitor, head, content, site)
        {
            return change;
        }
        let leaf = Leaf { number: self.leaves, kind, head, content, site };
        let mut change = self.leaf_as_text(visitor, &leaf);
        visitor.leaf_as_sent(self, &leaf, &mut change);
        change
    }

    /// Shows `leaf` to the visitor, in UTF-8 if it is XML in another charset.
    fn leaf_as_text<V: Visitor>(&mut self, visitor: &mut V, leaf: &Leaf<'_>) -> Change {
        if !visitor.reads_text() || !leaf.kind.is_some_and(BodyKind::is_xml) {
            return visitor.leaf(self, leaf);
        }
        match is_latin1(&leaf.head.content_type, leaf.content) {
            Ok(false) => visitor.leaf(self, leaf),
            Ok(true) => {
                let text = Encoding::Latin1.decode(leaf.content, usize::MAX, &self.options.limits);
                let text = text.unwrap_or_default();
                let site = Site { offset: None, ..leaf.site };
                let change = visitor.leaf(self, &Leaf { content: &text, site, ..*leaf });
                let content = change.content.map(|new| Encoding::Latin1.encode(&new, leaf.content));
                Change { content, ..change }
            }
            Err(mismatch) => {
                self.ledger.fault(mismatch, leaf.site);
                visitor.leaf(self, leaf)
            }
        }
    }

    /// Goes into `content` that is no body if it is a message or a multipart, whatever its type
    /// says. Otherwise accounts for it, and returns `None`.
    fn unclaimed<V: Visitor>(
        &mut self,
        visitor: &mut V,
        head: &Head<'_>,
        content: &[u8],
        site: Site,
    ) -> Option<Change> {
        // Other XML formats share the names of some elements.
        let is_other_format = essence(&head.content_type).ends_with("+xml")
            && BodyKind::from_media_type(&head.content_type).is_none();
        let trace = trace::find(content).filter(|trace| trace.is_certain || !is_other_format);
        let inner = Site { depth: site.depth + 1, ..site };
        if (head.is_message() || trace.is_some())
            && let Ok(message) = Message::head(content)
        {
            self.requests += 1;
            let site = Site { request: self.requests, in_message: true, is_part: false, ..inner };
            return Some(visitor.enclosed(self, &message, site).into());
        }
        let (trace, name) = (trace?, clip(media_type(&head.content_type)));
        if let Some(guessed) = Multipart::guess_content_type(content)
            .filter(|_| content.trim_ascii_start().starts_with(b"--"))
        {
            let slip = Finding::new(
                Rule::MediaTypeSlip,
                format!("the media type {name:?} should be multipart/mixed"),
            );
            self.ledger.remark(slip.in_path("Content-Type"), site);
            let head = Head { content_type: guessed.into(), ..Head::default() };
            return Some(self.entity(visitor, &head, content, inner));
        }
        let place = match &*name {
            "" => {
                "it is in a part that has no Content-Type, or a blank line before its fields".into()
            }
            name => format!("it is in a part of type {name}"),
        };
        self.ledger.unread(trace, site, &place);
        None
    }

    /// Walks the body that `uri` carries. Returns the URI with that body changed, if it was.
    pub fn uri<V: Visitor>(&mut self, visitor: &mut V, uri: &str, outer: Site) -> Option<String> {
        self.requests += 1;
        let (target, depth) = (Target::new(uri), outer.depth + 1);
        let site = Site {
            offset: None,
            request: self.requests,
            in_uri: true,
            is_part: false,
            depth,
            ..outer
        };
        let within = |piece: &str| -> Range<usize> {
            let start = piece.as_ptr().addr() - uri.as_ptr().addr();
            start..start + piece.len()
        };
        let span = target.escaped("body").next().map_or(0..0, within);
        for rest in [&uri[..span.start], &uri[span.end..]] {
            self.ledger.pass_over(rest.as_bytes(), site, "it is in a URI, but not in its body");
        }
        let mut entity = target.body()?;
        if target.escaped("body").count() > 1 {
            self.ledger.fault(Finding::new(Rule::BadFraming, "a URI carries two bodies"), site);
        }
        if entity.content_type.is_empty() {
            entity.content_type =
                Multipart::guess_content_type(&entity.content).unwrap_or_default().into();
        }
        let new = self.entity(visitor, &Head::of_entity(&entity), &entity.content, site).content?;
        let lengths = target
            .escaped("Content-Length")
            .map(|old| (within(old), new.len().to_string().into_bytes()));
        let body = (span.clone(), Target::escape_like(&new, &uri[span]).into_bytes());
        String::from_utf8(apply(uri.as_bytes(), lengths.chain([body]).collect())?).ok()
    }
}
