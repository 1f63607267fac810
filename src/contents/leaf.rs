//! What a walk knows of some content: where it is, and what its header fields say.

use std::borrow::Cow;
use std::ops::Range;

use crate::bodies::BodyKind;
use crate::finding::Error;
use crate::mime::{Entity, FieldName, Headers, essence, is_multipart};

/// Where some content is.
#[derive(Clone, Copy, Default)]
pub struct Site {
    /// In the outermost octets; `None` under an encoding.
    pub offset: Option<usize>,
    /// Where findings point if there is no offset: at the outermost encoded content.
    pub anchor: usize,
    /// Tells the request that it belongs to: 0 for the outermost, another number for each URI and
    /// each enclosed message.
    pub request: usize,
    pub in_uri: bool,
    pub in_message: bool,
    /// Whether it is in a multipart of its request, rather than that request's whole body.
    pub is_part: bool,
    pub depth: usize,
}

impl Site {
    pub const START: Self = Self {
        offset: Some(0),
        anchor: 0,
        request: 0,
        in_uri: false,
        in_message: false,
        is_part: false,
        depth: 0,
    };

    /// `span`, which counts from here, in the outermost octets.
    pub fn span(self, span: Option<Range<usize>>) -> Range<usize> {
        self.offset.zip(span).map_or(self.anchor..self.anchor, |(offset, span)| {
            offset + span.start..offset + span.end
        })
    }

    /// The site `offset` octets further on.
    pub fn after(self, offset: usize) -> Self {
        let offset = self.offset.map(|outer| outer + offset);
        Self { offset, anchor: offset.unwrap_or(self.anchor), ..self }
    }
}

/// What the header fields say of some content.
#[derive(Default)]
pub struct Head<'h> {
    pub content_type: Cow<'h, str>,
    /// In the order of undoing them.
    pub encodings: Vec<String>,
    pub id: Option<Cow<'h, str>>,
}

impl<'h> Head<'h> {
    /// Of the usual part. It has one field, which is a known media type and nothing else.
    pub fn usual(headers: &Headers<'_>) -> Option<Self> {
        let value =
            headers.only().filter(|only| only.known() == Some(FieldName::ContentType))?.raw();
        let name =
            BodyKind::ALL.iter().map(|kind| kind.as_str()).find(|name| name.as_bytes() == value)?;
        Some(Self { content_type: name.into(), ..Self::default() })
    }

    pub fn of(headers: &Headers<'h>) -> Result<Self, Error> {
        let value =
            |name: FieldName| Ok::<_, Error>(headers.single(name)?.map(|field| field.value()));
        let applied = headers.fields(FieldName::ContentEncoding).map(|field| field.value());
        Ok(Self {
            content_type: value(FieldName::ContentType)?.unwrap_or_default(),
            encodings: encodings(applied.chain(value(FieldName::ContentTransferEncoding)?)),
            id: value(FieldName::ContentId)?,
        })
    }

    pub fn of_entity(entity: &'h Entity<'_>) -> Self {
        let transfer = entity.values(FieldName::ContentTransferEncoding).take(1);
        let applied = entity.values(FieldName::ContentEncoding).chain(transfer);
        Self {
            content_type: Cow::Borrowed(&entity.content_type),
            encodings: encodings(applied.map(Cow::Borrowed)),
            id: entity.values(FieldName::ContentId).next().map(Cow::Borrowed),
        }
    }

    /// Its Content-ID, without the angle brackets.
    pub fn id(&self) -> Option<&str> {
        self.id.as_deref().map(|id| id.trim_start_matches('<').trim_end_matches('>'))
    }

    /// Whether its encodings are undone. A file or an image is left as it is.
    pub fn is_decoded(&self) -> bool {
        let name = &self.content_type;
        is_multipart(name)
            || self.is_xml()
            || self.is_message()
            || matches!(&*essence(name), "application/sdp" | crate::mikey::MEDIA_TYPE)
            || BodyKind::from_media_type(name).is_some()
    }

    pub fn is_xml(&self) -> bool {
        let name = essence(&self.content_type);
        name.ends_with("+xml") || name.ends_with("/xml")
    }

    /// RFC 3261 27.5, RFC 3420.
    pub fn is_message(&self) -> bool {
        essence(&self.content_type).starts_with("message/sip")
    }
}

/// `applied` are lists, in the order of applying them (RFC 3261 20.12).
fn encodings<'v>(applied: impl Iterator<Item = Cow<'v, str>>) -> Vec<String> {
    let mut names: Vec<String> = Vec::new();
    applied.for_each(|list| names.extend(list.split(',').map(|name| essence(name).into_owned())));
    names.reverse();
    names
}

/// Content that holds no parts, decoded.
pub struct Leaf<'l> {
    pub number: usize,
    pub kind: Option<BodyKind>,
    pub head: &'l Head<'l>,
    pub content: &'l [u8],
    pub site: Site,
}

#[cfg(feature = "crypto")]
impl Leaf<'_> {
    /// Whether it is a part that signatures must cover.
    pub fn is_signable(&self) -> bool {
        let is_xml = self.kind.map_or_else(|| self.head.is_xml(), BodyKind::is_xml);
        is_xml && !self.site.in_uri && self.kind != Some(BodyKind::Signatures)
    }
}
