//! What the rules read: worked out once a message.

use std::ops::Range;

use crate::bodies::info::{McdataInfo, Params};
use crate::bodies::{BodyKind, Part, Typed};
use crate::contents::Contents;
use crate::limits::Limits;
use crate::mime::{FieldName, Headers};
use crate::procedure::{Kind, Request, Role};
use crate::xml::{self, Source};

pub struct Facts<'f> {
    /// What spans refer to.
    pub octets: &'f [u8],
    pub method: &'f str,
    pub headers: &'f Headers<'f>,
    pub contents: &'f Contents<'f>,
    pub kind: Kind,
    /// The receiver's, if it is known.
    pub role: Option<Role>,
    /// Those of the message's own mcdata-info.
    pub params: Option<&'f Params<'f>>,
    /// Whether every part was found, and whether every one was read too.
    pub is_whole: bool,
    pub is_read: bool,
}

/// What a finding points at.
pub struct Spot {
    pub span: Range<usize>,
    pub path: Option<String>,
}

impl<'f> Facts<'f> {
    /// `None` if it is no request that a rule applies to.
    pub fn of(request: &Request<'f>) -> Option<Self> {
        let (message, contents) = (request.message, request.contents);
        Some(Self {
            octets: message.octets(),
            method: message.method()?,
            headers: message.headers(),
            contents,
            kind: request.kind()?,
            role: request.role,
            params: contents.get::<McdataInfo<'_>>().map(McdataInfo::params),
            is_whole: contents.fault().is_none(),
            is_read: contents.is_read(),
        })
    }

    /// The parameters of a request of one of these `kinds`.
    pub fn params_of(&self, kinds: &[Kind]) -> Option<&'f Params<'f>> {
        self.params.filter(|_| kinds.contains(&self.kind))
    }

    pub fn body<T: Typed<'f>>(&self) -> Option<&'f T> {
        self.contents.get()
    }

    pub fn at_start(&self) -> Spot {
        Spot { span: 0..memchr::memchr2(b'\r', b'\n', self.octets).unwrap_or_default(), path: None }
    }

    /// The first field of this name or, without one, the request line.
    pub fn at_field(&self, name: FieldName) -> Spot {
        let span = self.headers.field(name).map(|field| field.line().start..field.span().end);
        Spot {
            span: span.unwrap_or_else(|| self.at_start().span),
            path: Some(name.as_str().into()),
        }
    }

    /// As [`at_part`](Self::at_part), in the message's own body of this `kind`.
    pub fn at_body(&self, kind: BodyKind, path: &str) -> Spot {
        self.contents
            .own(kind)
            .next()
            .map_or_else(|| self.at_field(FieldName::ContentType), |part| self.at_part(part, path))
    }

    pub fn at_param(&self, name: &str) -> Spot {
        self.at_body(BodyKind::Info, &format!("mcdata-Params/{name}"))
    }

    /// The element at `path` under the root of `part`, or the nearest that is there. If the part is
    /// encoded, the field that leads to it.
    pub fn at_part(&self, part: &Part<'_>, path: &str) -> Spot {
        let Some(offset) = part.offset else {
            let is_referred =
                part.in_uri && self.contents.own(BodyKind::ResourceLists).next().is_none();
            return self.at_field(if is_referred {
                FieldName::ReferTo
            } else {
                FieldName::ContentType
            });
        };
        let element = part.kind.schema().zip(Source::new(&part.octets, &Limits::NONE).ok());
        let spot = element.map(|(schema, source)| xml::locate(&source, schema.namespaces, path));
        let (span, path) = spot.unwrap_or((0..0, None));
        Spot { span: offset + span.start..offset + span.end, path }
    }
}
