//! All the bodies of a message, however they are nested and encoded: reading, rewriting, signing.

#[cfg(feature = "crypto")]
mod c14n;
mod carrier;
mod companion;
mod damage;
mod edits;
mod leaf;
mod ledger;
mod recognise;
#[cfg(feature = "crypto")]
mod rekey;
mod replace;
mod rewrite;
mod service;
#[cfg(feature = "crypto")]
mod sign;
#[cfg(feature = "crypto")]
mod verify;
mod walk;

use std::borrow::Cow;

use smallvec::SmallVec;

#[cfg(feature = "crypto")]
pub use sign::{Canonicalisation, Signing};

pub(crate) use self::carrier::Carrier;
pub use self::companion::Companion;
use self::edits::Change;
use self::leaf::{Leaf, Site};
use self::walk::{Purpose, Visitor, Walk};
use crate::bodies::info::{McdataInfo, Params};
use crate::bodies::resource_lists::ResourceLists;
use crate::bodies::{Body, BodyKind, Part, Typed};
use crate::finding::{Error, Finding, Report, Rule};
use crate::mime::{Entity, essence};
use crate::options::Options;
use crate::sip::Message;

/// The bodies that this crate knows in one message or entity, each read and checked.
///
/// They are found in nested multiparts, under base64 and gzip, in enclosed messages, and in the URIs
/// of Refer-To and of list entries. MCData content anywhere else is reported as unread.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Contents<'a> {
    /// In order.
    pub parts: Vec<Part<'a>>,
    /// The parts of other types, such as SDP, in order.
    pub companions: Vec<Companion<'a>>,
    /// The findings on framing and signatures. Locations refer to the message or the entity's
    /// content.
    pub report: Report,
    /// The first reason why the parts may not be all, or the only, that the sender meant.
    fault: Option<Error>,
    /// The first signature that does not hold.
    forgery: Option<Error>,
    /// Whether the message was left alone as another service's.
    pub(crate) is_foreign: bool,
    /// Each Content-ID of the message's own, without its brackets, and the type that it goes with.
    pub(crate) ids: Vec<(String, String)>,
}

impl<'a> Contents<'a> {
    /// The first part of another type, such as `application/sdp`, that the message itself carries.
    pub fn companion(&self, media_type: &str) -> Option<&Entity<'a>> {
        let own = self.companions.iter().filter(|other| !other.in_uri).map(|other| &other.entity);
        own.clone().find(|entity| essence(&entity.content_type) == essence(media_type))
    }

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
        self.failure().cloned().map_or(Ok(self), Err)
    }

    /// The message's own parts of one kind, readable or not.
    pub(crate) fn own(&self, kind: BodyKind) -> impl Iterator<Item = &Part<'a>> {
        self.parts.iter().filter(move |part| part.kind == kind && !part.in_uri)
    }

    /// Each mcdata-info that could be read, those in URIs too, with its parameters.
    pub(crate) fn infos(&self) -> impl Iterator<Item = (&Part<'a>, &Params<'a>)> + Clone {
        let parts = self.parts.iter().filter(|part| !part.in_message);
        parts.filter_map(|part| {
            Some((part, part.body.as_ref().ok()?.get::<McdataInfo<'_>>()?.params()))
        })
    }

    /// Whether every part was found, and has a value.
    pub(crate) fn is_read(&self) -> bool {
        self.fault.is_none() && self.parts.iter().all(|part| part.body.is_ok())
    }

    pub(crate) fn failure(&self) -> Option<&Error> {
        let in_parts = || self.parts.iter().find_map(|part| part.body.as_ref().err());
        self.fault.as_ref().or(self.forgery.as_ref()).or_else(in_parts)
    }

    /// Of something that could not be read at all.
    #[cfg(feature = "input")]
    pub(crate) fn unread(finding: Finding) -> Self {
        let report = Report { findings: vec![finding] };
        Self { fault: report.clone().into_result().err(), report, ..Self::default() }
    }

    /// Why the parts may not be all, or the only, that the sender meant.
    pub(crate) fn fault(&self) -> Option<&Error> {
        self.fault.as_ref()
    }

    /// A copy that borrows nothing.
    pub fn into_owned(self) -> Contents<'static> {
        let companions = self.companions.into_iter().map(Companion::into_owned);
        let Self { report, fault, forgery, is_foreign, ids, .. } = self;
        Contents {
            parts: self.parts.into_iter().map(Part::into_owned).collect(),
            companions: companions.collect(),
            report,
            fault,
            forgery,
            is_foreign,
            ids,
        }
    }

    pub(crate) fn read(
        carrier: &impl Carrier,
        octets: &'a [u8],
        options: &Options,
        open: Option<&Open<'_>>,
    ) -> Self {
        let mut walk = Walk::new(options);
        let mut collector = Collector {
            octets,
            parts: Vec::with_capacity(4),
            companions: Vec::new(),
            infos: SmallVec::new(),
            open,
        };
        carrier.walk(&mut walk, &mut collector, Site::START);
        let (report, fault) = walk.ledger.finish(octets);
        Self {
            parts: collector.parts,
            companions: collector.companions,
            report,
            fault,
            forgery: None,
            is_foreign: walk.is_foreign,
            ids: walk.ids,
        }
    }

    #[cfg(feature = "crypto")]
    /// To `insist` is to fail on an XML part that is not signed.
    pub(crate) fn open(
        carrier: &impl Carrier,
        octets: &'a [u8],
        keys: &crate::xmlenc::Keyring,
        options: &Options,
        insist: bool,
    ) -> Self {
        let mut contents =
            Self::read(carrier, octets, options, Some(&|part| part.decrypt(keys, options)));
        let is_due = |part: &Part<'_>| {
            part.kind == BodyKind::Signatures || (insist && part.kind.is_xml() && !part.in_uri)
        };
        if contents.parts.iter().any(is_due) {
            let failures =
                verify::verify(carrier, keys, options, verify::Asking::Beside { insist });
            contents.forgery = failures.clone().into_result().err();
            contents.report.extend(failures);
        }
        contents
    }
}

/// Decrypts a part.
type Open<'o> = dyn Fn(&mut Part<'_>) + 'o;

struct Collector<'a, 'o> {
    octets: &'a [u8],
    parts: Vec<Part<'a>>,
    companions: Vec<Companion<'a>>,
    /// Each request that has an mcdata-info, and the index of its first.
    infos: SmallVec<[(usize, usize); 2]>,
    open: Option<&'o Open<'o>>,
}

impl<'a> Collector<'a, '_> {
    /// Holds an mcdata-info against the first of its request.
    fn compare(&mut self, walk: &mut Walk<'_>, info: &Part<'a>, site: Site) {
        let Some(&(_, index)) = self.infos.iter().find(|(request, _)| *request == site.request)
        else {
            return self.infos.push((site.request, self.parts.len()));
        };
        let first = &self.parts[index];
        if !matches!((&first.body, &info.body), (Ok(one), Ok(other)) if one != other) {
            return;
        }
        let around_ciphers = |part: &Part<'_>| -> Vec<String> {
            String::from_utf8_lossy(&part.octets)
                .split("CipherValue>")
                .step_by(2)
                .map(String::from)
                .collect()
        };
        let is_certain = self.open.is_some() || around_ciphers(first) != around_ciphers(info);
        let how = if is_certain { "differ" } else { "cannot be compared without their key" };
        let message =
            format!("parts {} and {} are both mcdata-info, and {how}", first.number, info.number);
        walk.ledger
            .refuse(Finding::new(Rule::ConflictingBodies, message).error_if(is_certain), site);
    }
}

impl<'a> Visitor for Collector<'a, '_> {
    const PURPOSE: Purpose = Purpose::Judge;

    fn leaf(&mut self, walk: &mut Walk<'_>, leaf: &Leaf<'_>) -> Change {
        let octets: Cow<'a, [u8]> = match leaf.site.offset {
            Some(offset) => self.octets[offset..offset + leaf.content.len()].into(),
            None => leaf.content.to_vec().into(),
        };
        let Some(kind) = leaf.kind else {
            self.companions.push(Companion::read(walk, leaf, octets));
            return Change::default();
        };
        let mut part = Part::read(kind, octets, walk.options);
        (part.number, part.offset) = (leaf.number, leaf.site.offset);
        (part.in_uri, part.in_message) = (leaf.site.request != 0, leaf.site.in_message);
        if !kind.is_xml() && part.report.errors().chain(part.report.warnings()).next().is_some() {
            let converted =
                part.body.as_ref().err().and_then(|error| damage::converted(error, walk.medium));
            if let Some(damage) = damage::binary(leaf.content, walk.medium)
                .or(converted)
                .filter(|_| leaf.site.offset.is_some())
            {
                walk.ledger.fault(damage, leaf.site);
                return Change::default();
            }
            walk.ledger.pass_over(leaf.content, leaf.site, "it is in a binary body");
        }
        self.open.inspect(|open| open(&mut part));
        if kind == BodyKind::Info {
            self.compare(walk, &part, leaf.site);
        }
        let mut nested: Vec<(usize, String)> = Vec::new();
        if let Some(lists) = part.body.as_ref().ok().and_then(Body::get::<ResourceLists<'_>>) {
            let with_fields =
                lists.entries().enumerate().filter(|(_, entry)| entry.uri.as_str().contains('?'));
            with_fields.for_each(|(index, entry)| nested.push((index, entry.uri.to_string())));
        }
        self.parts.push(part);
        for (index, uri) in nested {
            let (parts, companions) = (self.parts.len(), self.companions.len());
            walk.uri(self, &uri, leaf.site);
            let new = self.parts[parts..].iter_mut().map(|part| &mut part.entry);
            new.chain(self.companions[companions..].iter_mut().map(|other| &mut other.entry))
                .for_each(|entry| *entry = Some(index));
        }
        Change::default()
    }
}

impl<'a> Message<'a> {
    /// Reads and checks its bodies.
    pub fn contents(&self, options: &Options) -> Contents<'a> {
        Contents::read(self, self.octets(), options, None)
    }

    /// The same, but decrypts them and, if there are signatures, verifies those. To insist on
    /// signatures, call [`verify`](Self::verify) too.
    #[cfg(feature = "crypto")]
    pub fn open(&self, keys: &crate::xmlenc::Keyring, options: &Options) -> Contents<'a> {
        Contents::open(self, self.octets(), keys, options, false)
    }
}

impl Entity<'_> {
    /// As [`Message::contents`].
    pub fn contents(&self, options: &Options) -> Contents<'_> {
        Contents::read(self, &self.content, options, None)
    }

    /// As [`Message::open`].
    #[cfg(feature = "crypto")]
    pub fn open(&self, keys: &crate::xmlenc::Keyring, options: &Options) -> Contents<'_> {
        Contents::open(self, &self.content, keys, options, false)
    }
}
