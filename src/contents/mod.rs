//! All the bodies of a message, however they are nested and encoded: reading, rewriting, signing.

#[cfg(feature = "crypto")]
mod c14n;
mod carrier;
mod edits;
mod recognise;
mod replace;
mod rewrite;
#[cfg(feature = "crypto")]
mod sign;
#[cfg(feature = "crypto")]
mod verify;
mod walk;

use std::borrow::Cow;

#[cfg(feature = "crypto")]
pub use sign::{Canonicalisation, Signing};

use self::carrier::Carrier;
use self::walk::{Change, Leaf, Visitor, Walk};
use crate::finding::{Error, Report};
use crate::mime::Entity;
use crate::resource_lists::ResourceLists;
use crate::sip::Message;
use crate::{Options, Part, Typed};

/// The bodies that this crate knows in one message or entity, each read and checked.
///
/// They are found in nested multiparts, under base64 and gzip, and in the URIs of Refer-To and of
/// list entries. Parts of other types, such as SDP, are left out.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Contents<'a> {
    /// In order.
    pub parts: Vec<Part<'a>>,
    /// The findings on framing and signatures. Locations refer to the message or the entity's
    /// content.
    pub report: Report,
}

impl<'a> Contents<'a> {
    /// The first body of type `T` that the message itself carries and that could be read.
    pub fn get<T: Typed<'a>>(&self) -> Option<&T> {
        self.parts
            .iter()
            .filter(|part| !part.in_uri)
            .find_map(|part| part.body.as_ref().ok()?.get())
    }

    /// Fails unless the framing, any signatures, and every body have one reading. This is to
    /// [`report`](Self::report) and the parts' reports what `parse` is to `check`.
    pub fn readable(self) -> Result<Self, Error> {
        let in_parts = self.parts.iter().find_map(|part| part.body.as_ref().err().cloned());
        let error = self.report.errors().next().cloned().map(Error::from).or(in_parts);
        error.map_or(Ok(self), Err)
    }

    fn read(
        carrier: &impl Carrier,
        octets: &'a [u8],
        options: &Options,
        open: &dyn Fn(&mut Part<'_>),
    ) -> Self {
        let (mut walk, mut reader) =
            (Walk::new(options), Collector { octets, parts: Vec::with_capacity(4), open });
        carrier.walk(&mut walk, &mut reader);
        Self { parts: reader.parts, report: walk.finish(octets) }
    }

    #[cfg(feature = "crypto")]
    fn open(
        carrier: &impl Carrier,
        octets: &'a [u8],
        keys: &crate::xmlenc::Keyring,
        options: &Options,
    ) -> Self {
        let mut contents =
            Self::read(carrier, octets, options, &|part| part.decrypt(keys, options));
        if contents.parts.iter().any(|part| part.kind == crate::BodyKind::Signatures) {
            let failures = verify::verify(carrier, keys, options).into_iter();
            contents
                .report
                .findings
                .extend(failures.filter(|finding| finding.rule == crate::Rule::BadSignature));
        }
        contents
    }
}

struct Collector<'a, 'o> {
    octets: &'a [u8],
    parts: Vec<Part<'a>>,
    open: &'o dyn Fn(&mut Part<'_>),
}

impl<'a> Visitor for Collector<'a, '_> {
    fn leaf(&mut self, walk: &mut Walk<'_>, leaf: &Leaf<'_>) -> Change {
        let Some(kind) = leaf.kind else { return Change::default() };
        let octets: Cow<'a, [u8]> = match leaf.place.offset {
            Some(offset) => self.octets[offset..offset + leaf.content.len()].into(),
            None => leaf.content.to_vec().into(),
        };
        let mut part = Part::read(kind, octets, walk.options);
        (part.number, part.offset, part.in_uri) =
            (leaf.number, leaf.place.offset, leaf.place.in_uri);
        (self.open)(&mut part);
        let entries = part
            .body
            .iter()
            .filter_map(|body| body.get::<ResourceLists<'_>>())
            .flat_map(ResourceLists::entries);
        let nested: Vec<String> = entries
            .map(|entry| entry.uri.as_str())
            .filter(|uri| uri.contains('?'))
            .map(String::from)
            .collect();
        self.parts.push(part);
        for uri in nested {
            walk.uri(self, &uri, leaf.place);
        }
        Change::default()
    }
}

impl<'a> Message<'a> {
    /// Reads and checks its bodies.
    pub fn contents(&self, options: &Options) -> Contents<'a> {
        Contents::read(self, self.octets(), options, &|_| {})
    }

    /// The same, but decrypts them and, if there are signatures, verifies those. To insist on
    /// signatures, call [`verify`](Self::verify) too.
    #[cfg(feature = "crypto")]
    pub fn open(&self, keys: &crate::xmlenc::Keyring, options: &Options) -> Contents<'a> {
        Contents::open(self, self.octets(), keys, options)
    }
}

impl Entity<'_> {
    /// As [`Message::contents`].
    pub fn contents(&self, options: &Options) -> Contents<'_> {
        Contents::read(self, &self.content, options, &|_| {})
    }

    /// As [`Message::open`].
    #[cfg(feature = "crypto")]
    pub fn open(&self, keys: &crate::xmlenc::Keyring, options: &Options) -> Contents<'_> {
        Contents::open(self, &self.content, keys, options)
    }
}
