//! The one descent through multiparts, encodings and URIs. A visitor sees each leaf and may change
//! it; the walk then puts the layers back around it, and touches nothing else.

use std::borrow::Cow;
use std::ops::Range;

use memchr::memmem;

use super::edits::{Edits, apply, edits_for};
use super::recognise::recognise;
use crate::finding::{Error, Finding, Report, Rule, set_positions};
use crate::mime::{self, Encoding, Entity, FieldName, Headers, Multipart, essence, is_multipart};
use crate::sip::Target;
use crate::{BodyKind, Limits, Options};

/// Where some content is.
#[derive(Clone, Copy, Default)]
pub struct Place {
    /// In the outermost octets; `None` under an encoding.
    pub offset: Option<usize>,
    /// Where findings point if there is no offset: at the outermost encoded content.
    pub anchor: usize,
    pub in_uri: bool,
    pub depth: usize,
}

impl Place {
    pub fn at(offset: usize) -> Self {
        Self { offset: Some(offset), anchor: offset, ..Self::default() }
    }

    /// `span`, which counts from here, in the outermost octets.
    pub fn span(self, span: Option<Range<usize>>) -> Range<usize> {
        self.offset.zip(span).map_or(self.anchor..self.anchor, |(offset, span)| {
            offset + span.start..offset + span.end
        })
    }

    fn inner(self, offset: usize) -> Self {
        let offset = self.offset.map(|outer| outer + offset);
        Self { offset, anchor: offset.unwrap_or(self.anchor), depth: self.depth + 1, ..self }
    }
}

/// What the header fields say of some content.
#[derive(Default)]
pub struct Head<'h> {
    pub content_type: Cow<'h, str>,
    /// The transfer encoding, then the content encoding.
    pub encodings: [Option<Cow<'h, str>>; 2],
    pub id: Option<Cow<'h, str>>,
}

const ENCODING_FIELDS: [FieldName; 2] =
    [FieldName::ContentTransferEncoding, FieldName::ContentEncoding];

impl<'h> Head<'h> {
    pub fn of(headers: &Headers<'h>) -> Result<Self, Error> {
        let content_type =
            headers.single(FieldName::ContentType)?.map(|field| field.value()).unwrap_or_default();
        let id = headers.single(FieldName::ContentId)?.map(|field| field.value());
        Ok(Self {
            content_type,
            encodings: ENCODING_FIELDS.map(|name| headers.get(name.as_str())),
            id,
        })
    }

    pub fn of_entity(entity: &'h Entity<'_>) -> Self {
        let field = |name: FieldName| entity.values(name).next().map(Cow::Borrowed);
        Self {
            content_type: Cow::Borrowed(&entity.content_type),
            encodings: ENCODING_FIELDS.map(field),
            id: field(FieldName::ContentId),
        }
    }
}

/// Content that holds no parts, decoded.
pub struct Leaf<'l> {
    pub number: usize,
    pub kind: Option<BodyKind>,
    pub head: &'l Head<'l>,
    pub content: &'l [u8],
    pub place: Place,
}

impl Leaf<'_> {
    /// Whether it is a part that signatures must cover.
    #[cfg(feature = "crypto")]
    pub fn is_signable(&self) -> bool {
        let is_xml =
            self.kind.map_or_else(|| is_xml_type(&self.head.content_type), BodyKind::is_xml);
        is_xml && !self.place.in_uri && self.kind != Some(BodyKind::Signatures)
    }

    /// Its Content-ID, without the angle brackets.
    #[cfg(feature = "crypto")]
    pub fn id(&self) -> Option<&str> {
        self.head.id.as_deref().map(|id| id.trim_start_matches('<').trim_end_matches('>'))
    }
}

fn is_xml_type(content_type: &str) -> bool {
    let name = essence(content_type);
    name.ends_with("+xml") || name.ends_with("/xml")
}

/// What is to become of some content.
#[derive(Default)]
pub struct Change {
    pub content: Option<Vec<u8>>,
    pub content_type: Option<&'static str>,
    /// A Content-ID to add.
    pub id: Option<String>,
    pub remove: bool,
}

pub trait Visitor {
    /// Whether a wrong `Content-Length` is to be corrected.
    const REWRITES: bool = false;

    fn leaf(&mut self, walk: &mut Walk<'_>, leaf: &Leaf<'_>) -> Change;

    /// A part to add at the end of the outermost multipart.
    fn last_part(&mut self) -> Option<Entity<'static>> {
        None
    }
}

pub struct Walk<'o> {
    pub options: &'o Options,
    pub findings: Vec<Finding>,
    leaves: usize,
    /// How many more octets decoding may produce.
    room: usize,
}

impl<'o> Walk<'o> {
    pub fn new(options: &'o Options) -> Self {
        Self { options, findings: Vec::new(), leaves: 0, room: options.limits.message_size }
    }

    pub fn finish(mut self, octets: &[u8]) -> Report {
        set_positions(octets, &mut self.findings);
        Report { findings: self.findings }
    }

    /// Records a finding whose span counts from `place`.
    pub fn report(&mut self, finding: Finding, place: Place) {
        let span = place.span(finding.span.clone());
        self.findings.push(finding.at(span));
    }

    pub fn entity<V: Visitor>(
        &mut self,
        visitor: &mut V,
        head: &Head<'_>,
        content: &[u8],
        place: Place,
    ) -> Change {
        let of_interest = || {
            is_multipart(&head.content_type)
                || is_xml_type(&head.content_type)
                || BodyKind::from_media_type(&head.content_type).is_some()
        };
        let encodings = if head.encodings.iter().all(Option::is_none) || !of_interest() {
            &[][..]
        } else {
            &head.encodings
        };
        self.decode(visitor, head, encodings, content, place).unwrap_or_else(|error| {
            self.report(error.into_finding(), place);
            Change::default()
        })
    }

    fn decode<V: Visitor>(
        &mut self,
        visitor: &mut V,
        head: &Head<'_>,
        encodings: &[Option<Cow<'_, str>>],
        content: &[u8],
        place: Place,
    ) -> Result<Change, Error> {
        let limits = &self.options.limits;
        if place.depth > limits.nesting.min(Limits::MAX_DEPTH / 4) {
            return Err(Limits::exceeded("levels of nested bodies", place.depth - 1).into());
        }
        let Some((name, inner)) = encodings.split_first() else {
            return Ok(match is_multipart(&head.content_type) {
                true => Change {
                    content: self.multipart(visitor, &head.content_type, content, place),
                    ..Change::default()
                },
                false => self.leaf(visitor, head, content, place),
            });
        };
        let Some(encoding) = Encoding::named(name.as_deref().unwrap_or_default())? else {
            return self.decode(visitor, head, inner, content, place);
        };
        let decoded = encoding.decode(content, self.room, limits).inspect_err(|error| {
            // One bomb spends it all, so that many cost no more.
            self.room *= usize::from(error.rule() != Rule::LimitExceeded);
        })?;
        self.room -= decoded.len();
        let change =
            self.decode(visitor, head, inner, &decoded, Place { offset: None, ..place })?;
        Ok(Change { content: change.content.map(|new| encoding.encode(&new, content)), ..change })
    }

    fn multipart<V: Visitor>(
        &mut self,
        visitor: &mut V,
        content_type: &str,
        content: &[u8],
        place: Place,
    ) -> Option<Vec<u8>> {
        let (mut findings, mut edits): (Vec<Finding>, Edits) = (Vec::new(), Vec::new());
        let multipart = Multipart::read(content_type, content, &self.options.limits, &mut findings);
        let boundary = || mime::boundary(content_type, content).unwrap_or_default();
        for part in &multipart.parts {
            let Ok(head) =
                Head::of(&part.headers).map_err(|error| findings.push(error.into_finding()))
            else {
                continue;
            };
            let change = self.entity(visitor, &head, part.content, place.inner(part.offset));
            if change.content.as_ref().is_some_and(|new| {
                memmem::find(&[b"\n", &new[..]].concat(), format!("\n--{}", boundary()).as_bytes())
                    .is_some()
            }) {
                findings.push(
                    Finding::new(
                        Rule::BadFraming,
                        "the rewritten part would hold its own boundary",
                    )
                    .at(part.span.clone()),
                );
            } else if change.remove {
                edits.push((part.span.clone(), Vec::new()));
            } else if V::REWRITES {
                edits_for(
                    change,
                    &part.headers,
                    part.offset..part.offset + part.content.len(),
                    multipart.line_end,
                    &mut edits,
                );
            }
        }
        if let Some(last) = (place.depth == 0).then(|| visitor.last_part()).flatten() {
            let (mut written, at) = (
                Vec::new(),
                multipart
                    .close
                    .or(multipart.parts.last().map(|part| part.span.end))
                    .unwrap_or_default(),
            );
            findings.extend(
                mime::write_part(&mut written, &last, &boundary(), multipart.line_end)
                    .err()
                    .map(Error::into_finding),
            );
            edits.push((at..at, written));
        }
        findings.into_iter().for_each(|finding| self.report(finding, place));
        apply(content, edits)
    }

    fn leaf<V: Visitor>(
        &mut self,
        visitor: &mut V,
        head: &Head<'_>,
        content: &[u8],
        place: Place,
    ) -> Change {
        self.leaves += 1;
        if self.leaves > self.options.limits.parts {
            if self.leaves - 1 == self.options.limits.parts {
                self.report(Limits::exceeded("parts", self.leaves - 1), place);
            }
            return Change::default();
        }
        let (kind, remark) = recognise(&head.content_type, content, place, &self.options.limits);
        remark.into_iter().for_each(|finding| self.report(finding.in_path("Content-Type"), place));
        visitor.leaf(self, &Leaf { number: self.leaves, kind, head, content, place })
    }

    /// Walks the body that `uri` carries. Returns the URI with that body changed, if it was.
    pub fn uri<V: Visitor>(&mut self, visitor: &mut V, uri: &str, outer: Place) -> Option<String> {
        let target = Target::new(uri);
        let (mut entity, escaped) = (target.body()?, target.escaped("body").next()?);
        let place = Place { offset: None, in_uri: true, depth: outer.depth + 1, ..outer };
        if target.escaped("body").count() > 1 {
            self.report(Finding::new(Rule::BadFraming, "a URI carries two bodies"), place);
        }
        if entity.content_type.is_empty() {
            entity.content_type =
                Multipart::guess_content_type(&entity.content).unwrap_or_default().into();
        }
        let new = self.entity(visitor, &Head::of_entity(&entity), &entity.content, place).content?;
        let within = |piece: &str| {
            piece.as_ptr().addr() - uri.as_ptr().addr()
                ..piece.as_ptr().addr() - uri.as_ptr().addr() + piece.len()
        };
        let lengths = target
            .escaped("Content-Length")
            .map(|old| (within(old), new.len().to_string().into_bytes()));
        let edits: Edits = lengths
            .chain([(within(escaped), Target::escape_like(&new, escaped).into_bytes())])
            .collect();
        String::from_utf8(apply(uri.as_bytes(), edits)?).ok()
    }
}
