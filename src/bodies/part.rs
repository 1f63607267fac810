//! A body together with its octets and its findings.

use std::borrow::Cow;

use super::ciphers::Ciphers;
use super::{Body, BodyKind};
use crate::finding::{Error, Report};
use crate::options::Options;

/// One body, read and checked. Locations in it refer to [`octets`](Self::octets).
#[derive(Clone)]
#[non_exhaustive]
pub struct Part<'a> {
    /// Its place among the parts of its message, from 1. Parts of other types count too.
    pub number: usize,
    /// Its kind.
    pub kind: BodyKind,
    /// The body, after any transfer encoding is undone.
    pub octets: Cow<'a, [u8]>,
    /// Where the octets are in the message; `None` if they were encoded.
    pub offset: Option<usize>,
    /// Whether it belongs to another request than the message itself: to one in a URI or, if
    /// [`in_message`](Self::in_message) is set too, to an enclosed one.
    pub in_uri: bool,
    /// Whether it is in a `message/sip` part, as in a third-party REGISTER.
    pub in_message: bool,
    /// The index of the list entry in whose URI it is.
    pub(crate) entry: Option<usize>,
    /// What `parse` returns.
    pub body: Result<Body<'a>, Error>,
    /// What `check` returns.
    pub report: Report,
    pub(crate) ciphers: Ciphers,
}

debug_only!(Part<'a> { number, kind, offset, in_uri, body, report });

impl<'a> Part<'a> {
    /// A copy that borrows nothing.
    pub fn into_owned(self) -> Part<'static> {
        let Self { number, kind, offset, in_uri, in_message, entry, report, ciphers, .. } = self;
        let (octets, body) = (self.octets.into_owned().into(), self.body.map(Body::into_owned));
        Part { number, kind, octets, offset, in_uri, in_message, entry, body, report, ciphers }
    }

    /// Reads a body that stands alone.
    pub fn read(kind: BodyKind, octets: impl Into<Cow<'a, [u8]>>, options: &Options) -> Self {
        let octets: Cow<'a, [u8]> = octets.into();
        let (body, report) = match &octets {
            Cow::Borrowed(octets) => kind.read(octets, options),
            Cow::Owned(octets) => {
                let (body, report) = kind.read(octets, options);
                (body.map(Body::into_owned), report)
            }
        };
        Self {
            number: 1,
            kind,
            octets,
            offset: Some(0),
            in_uri: false,
            in_message: false,
            entry: None,
            body,
            report,
            ciphers: Ciphers::default(),
        }
    }
}
