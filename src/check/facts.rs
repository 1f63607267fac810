//! What the rules read: worked out once a message.

use std::cell::OnceCell;
use std::ops::Range;

use super::verdict::Verdict;
use crate::bodies::info::{McdataInfo, Params};
use crate::bodies::{BodyKind, Part, Typed};
use crate::contents::Contents;
use crate::limits::Limits;
use crate::mime::{FieldName, Headers};
use crate::procedure::{Features, Kind, Leg, Legs, Request, Signs};
use crate::sip::Message;
use crate::xml::{self, Source};

pub struct Facts<'f> {
    /// What spans refer to.
    pub octets: &'f [u8],
    pub method: &'f str,
    pub headers: &'f Headers<'f>,
    pub contents: &'f Contents<'f>,
    /// `None` for a bare body, and for a request that no procedure here covers.
    pub kind: Option<Kind>,
    pub leg: Leg,
    /// What its Accept-Contact asks for, once a rule has wanted that.
    pub accepted: OnceCell<Features>,
    /// Those of the message's own mcdata-info.
    pub params: Option<&'f Params<'f>>,
    /// Whether every part was found, and whether every one was read too.
    pub is_whole: bool,
    pub is_read: bool,
}

/// Where in a message something is, or belongs.
#[derive(Clone, Copy)]
pub enum At {
    Start,
    Field(FieldName),
    /// A parameter of mcdata-info.
    Element(&'static str),
    Body(BodyKind),
}

/// What a finding points at.
pub struct Spot {
    pub span: Range<usize>,
    pub path: Option<String>,
}

impl<'f> Facts<'f> {
    /// Of a `request` of this `kind`. `None` if it is a response, or is not known to be MCData's.
    pub fn of(request: &Request<'f>, kind: Option<Kind>) -> Option<Self> {
        let (message, contents) = (request.message, request.contents);
        let (method, headers) =
            (message.method().filter(|_| !contents.is_foreign)?, message.headers());
        let bare = Self::of_bodies(message.octets(), contents, headers);
        let inferred = || {
            Leg::infer(&Signs {
                kind,
                params: bare.params,
                has_list: contents.own(BodyKind::ResourceLists).next().is_some(),
                prefers_service: headers.has(FieldName::PPreferredService)
                    && !headers.has(FieldName::PAssertedService),
                is_refer: method == "REFER",
            })
        };
        let leg = request.role.map_or_else(inferred, |role| Leg::certain(Legs::to(role)));
        Some(Self { method, kind, leg, ..bare })
    }

    /// Of a request or a response that has been judged.
    pub fn of_verdict(message: &'f Message<'f>, verdict: &'f Verdict<'f>) -> Self {
        let (method, leg) =
            (message.method().unwrap_or_default(), verdict.leg.unwrap_or(Leg::UNKNOWN));
        Self {
            method,
            kind: verdict.kind,
            leg,
            ..Self::of_bodies(message.octets(), &verdict.contents, message.headers())
        }
    }

    pub fn of_bodies(
        octets: &'f [u8],
        contents: &'f Contents<'f>,
        headers: &'f Headers<'f>,
    ) -> Self {
        Self {
            octets,
            method: "",
            headers,
            contents,
            kind: None,
            leg: Leg::UNKNOWN,
            accepted: OnceCell::new(),
            params: contents.get::<McdataInfo<'_>>().map(McdataInfo::params),
            is_whole: contents.fault().is_none(),
            is_read: contents.is_read(),
        }
    }

    pub fn body<T: Typed<'f>>(&self) -> Option<&'f T> {
        self.contents.get()
    }

    pub fn at(&self, at: At) -> Spot {
        match at {
            At::Start => self.at_start(),
            At::Field(name) => self.at_field(name),
            At::Element(name) => self.at_param(name),
            At::Body(kind) => self.at_body(kind, ""),
        }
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
