//! All the bodies of a message, however they are nested and encoded: reading, rewriting, signing.

#[cfg(feature = "crypto")]
mod c14n;
mod carrier;
mod collect;
mod companion;
mod damage;
mod edits;
mod element_count;
mod leaf;
mod ledger;
mod protection;
mod recognise;
mod replace;
#[cfg(feature = "crypto")]
mod reprotect;
mod rewrite;
mod service;
#[cfg(feature = "crypto")]
mod sign;
#[cfg(feature = "crypto")]
mod verify;
mod walk;
#[cfg(feature = "crypto")]
mod xmldsig;

#[cfg(feature = "crypto")]
pub(crate) use reprotect::NextHop;
#[cfg(feature = "crypto")]
pub use sign::{Canonicalisation, Signing};

pub(crate) use self::carrier::Carrier;
use self::collect::Collector;
pub use self::companion::Companion;
use self::leaf::Site;
pub(crate) use self::protection::SignaturePolicy;
use self::protection::SignatureRecord;
use self::walk::Walk;
use crate::bodies::info::{McdataInfo, Params};
use crate::bodies::{BodyKind, Part, Typed};
use crate::finding::{Error, Report};
use crate::mime::{Entity, essence};
use crate::options::Options;
use crate::sip::Message;
use crate::xmlenc::Keyring;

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
    pub(crate) signatures: SignatureRecord,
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
        self.fault.as_ref().or(self.signatures.failure.as_ref()).or_else(in_parts)
    }

    /// Of something that could not be read at all.
    #[cfg(feature = "input")]
    pub(crate) fn unread(finding: crate::finding::Finding) -> Self {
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
        let Self { report, fault, signatures, is_foreign, ids, .. } = self;
        Contents {
            parts: self.parts.into_iter().map(Part::into_owned).collect(),
            companions: companions.collect(),
            report,
            fault,
            signatures,
            is_foreign,
            ids,
        }
    }

    /// Reads every body in one walk. With `keys`, the same walk decrypts them and verifies the
    /// signatures.
    pub(crate) fn read(
        carrier: &impl Carrier,
        octets: &'a [u8],
        options: &Options,
        keys: Option<&Keyring>,
        policy: SignaturePolicy,
    ) -> Self {
        let mut walk = Walk::new(options);
        let mut collector = Collector::new(octets, keys);
        carrier.walk(&mut walk, &mut collector, Site::START);
        collector.finish(walk, policy)
    }
}

impl<'a> Message<'a> {
    /// Reads and checks its bodies. To judge the message, use a [`Validator`](crate::Validator).
    pub fn contents(&self, options: &Options) -> Contents<'a> {
        Contents::read(self, self.octets(), options, None, SignaturePolicy::IfPresent)
    }

    /// The same, but decrypts them and, if there are signatures, verifies those. To insist on
    /// signatures, call [`verify`](Self::verify) too.
    #[cfg(feature = "crypto")]
    pub fn open(&self, keys: &Keyring, options: &Options) -> Contents<'a> {
        Contents::read(self, self.octets(), options, Some(keys), SignaturePolicy::IfPresent)
    }
}

impl Entity<'_> {
    /// As [`Message::contents`].
    pub fn contents(&self, options: &Options) -> Contents<'_> {
        Contents::read(self, &self.content, options, None, SignaturePolicy::IfPresent)
    }

    /// As [`Message::open`].
    #[cfg(feature = "crypto")]
    pub fn open(&self, keys: &Keyring, options: &Options) -> Contents<'_> {
        Contents::read(self, &self.content, options, Some(keys), SignaturePolicy::IfPresent)
    }
}
