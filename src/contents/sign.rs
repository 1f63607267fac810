//! Signing every XML part of a message (TS 24.282 6.5, TS 33.180 9.3).

use std::collections::BTreeSet;

use sha2::{Digest, Sha256};

use super::carrier::Carrier;
use super::edits::{Change, Edits, apply, edits_for};
use super::leaf::{Leaf, Site};
use super::rewrite::{Rewriter, run};
use super::walk::{Purpose, Visitor, Walk};
use crate::bodies::BodyKind;
use crate::bodies::signalling::Octets;
use crate::finding::{Error, Finding, Report, Rule, clip};
use crate::mime::{DESCRIBING_FIELDS, Entity, FieldName, cid_url, is_multipart};
use crate::options::Options;
use crate::rewritten::Rewritten;
use crate::sip::Message;
use crate::support::b64;
use crate::xml::Ns;
use crate::xmlenc::Key;

pub const HMAC_SHA256: &str = "http://www.w3.org/2001/04/xmldsig-more#hmac-sha256";
pub const SHA256: &str = "http://www.w3.org/2001/04/xmlenc#sha256";

named_enum! {
    /// How `SignedInfo` is made canonical. What this crate signs is the same in both.
    #[derive(Default)]
    #[non_exhaustive]
    pub enum Canonicalisation {
        /// Canonical XML 1.0, which the 3GPP conformance tests use.
        #[default]
        Inclusive = "http://www.w3.org/TR/2001/REC-xml-c14n-20010315",
        /// Exclusive XML Canonicalization 1.0.
        Exclusive = "http://www.w3.org/2001/10/xml-exc-c14n#",
    }
}

/// How to sign. A `&Key` converts into one with the default canonicalisation.
#[derive(Clone, Copy, Debug)]
pub struct Signing<'k> {
    key: &'k Key,
    canonicalisation: Canonicalisation,
}

impl<'k> Signing<'k> {
    /// Signs with `key`.
    pub fn new(key: &'k Key) -> Self {
        Self { key, canonicalisation: Canonicalisation::default() }
    }

    /// Sets the canonicalisation that the signatures declare.
    #[must_use]
    pub fn with_canonicalisation(self, canonicalisation: Canonicalisation) -> Self {
        Self { canonicalisation, ..self }
    }

    /// `SignedInfo` is written in its canonical form, and no other namespace is in scope there.
    fn signature(self, id: &str, digest: &[u8]) -> String {
        let (dsig, method, id, digest) =
            (Ns::DSIG_URI, self.canonicalisation, cid_url(id), b64::encode(digest));
        let inside = format!(
            "<CanonicalizationMethod Algorithm=\"{method}\"></CanonicalizationMethod>\
             <SignatureMethod Algorithm=\"{HMAC_SHA256}\"></SignatureMethod><Reference URI=\"{id}\">\
             <DigestMethod Algorithm=\"{SHA256}\"></DigestMethod><DigestValue>{digest}</DigestValue></Reference>"
        );
        let mac = b64::encode(
            &self
                .key
                .sign(format!("<SignedInfo xmlns=\"{dsig}\">{inside}</SignedInfo>").as_bytes()),
        );
        let key = &self.key.name;
        format!(
            "<Signature xmlns=\"{dsig}\"><SignedInfo>{inside}</SignedInfo><SignatureValue>{mac}</SignatureValue>\
             <KeyInfo><KeyName>{key}</KeyName></KeyInfo></Signature>"
        )
    }
}

impl<'k> From<&'k Key> for Signing<'k> {
    fn from(key: &'k Key) -> Self {
        Self::new(key)
    }
}

/// Signs each XML part, after any `encrypter` has dealt with it in the same walk.
struct Signer<'k, 'r, 'o> {
    how: Signing<'k>,
    encrypter: Option<&'r mut Rewriter<'o>>,
    ids: BTreeSet<String>,
    signatures: Vec<String>,
    /// How many more were made for enclosed messages.
    enclosed: usize,
}

impl Visitor for Signer<'_, '_, '_> {
    const PURPOSE: Purpose = Purpose::Rewrite;

    fn reads_text(&self) -> bool {
        self.encrypter.is_some()
    }

    fn are_bodies_judged(&self) -> bool {
        self.encrypter.as_ref().is_some_and(|encrypter| encrypter.are_bodies_judged())
    }

    fn leaf(&mut self, walk: &mut Walk<'_>, leaf: &Leaf<'_>) -> Change {
        match &mut self.encrypter {
            Some(encrypter) => encrypter.leaf(walk, leaf),
            None => Change::default(),
        }
    }

    fn leaf_as_sent(&mut self, walk: &mut Walk<'_>, leaf: &Leaf<'_>, change: &mut Change) {
        if let Some(id) =
            leaf.head.id().filter(|id| !leaf.site.in_uri && !self.ids.insert((*id).into()))
        {
            walk.ledger.remark(repeated_id(id), leaf.site);
        }
        if !leaf.is_signable() {
            change.remove = leaf.kind == Some(BodyKind::Signatures) && !leaf.site.in_uri;
            return;
        }
        if leaf.head.content_type.is_empty() {
            walk.ledger.remark(
                Finding::new(Rule::BadFraming, "a part without a Content-Type cannot be signed"),
                leaf.site,
            );
        }
        let digest = Sha256::digest(change.content.as_deref().unwrap_or(leaf.content));
        let new_id =
            leaf.head.id().is_none().then(|| {
                format!("part{}.{}@mcdata.invalid", leaf.number, Octets::from(&digest[..8]))
            });
        self.signatures.push(
            self.how.signature(leaf.head.id().or(new_id.as_deref()).unwrap_or_default(), &digest),
        );
        change.id = new_id;
    }

    fn enclosed(
        &mut self,
        walk: &mut Walk<'_>,
        message: &Message<'_>,
        site: Site,
    ) -> Option<Vec<u8>> {
        let (signed, count) =
            sign_message(message, self.how, self.encrypter.as_deref_mut(), walk, site);
        self.enclosed += count;
        signed
    }

    fn last_part(&mut self) -> Option<Entity<'static>> {
        let (kind, all) = (BodyKind::Signatures, self.signatures.concat());
        let namespace = kind.schema().filter(|_| !all.is_empty())?.namespaces[0].uri;
        let xml = format!(
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?><signatures xmlns=\"{namespace}\">{all}</signatures>"
        );
        Some(Entity::new(kind.as_str(), xml.into_bytes()))
    }
}

pub fn repeated_id(id: &str) -> Finding {
    Finding::new(Rule::BadSignature, format!("two parts have the Content-ID <{}>", clip(id)))
}

/// Returns `carrier` signed, and the numbers of its own signatures and of enclosed messages'.
fn sign(
    carrier: &impl Carrier,
    how: Signing<'_>,
    encrypter: Option<&mut Rewriter<'_>>,
    walk: &mut Walk<'_>,
    site: Site,
) -> (Option<Vec<u8>>, usize, usize) {
    let mut signer =
        Signer { how, encrypter, ids: BTreeSet::new(), signatures: Vec::new(), enclosed: 0 };
    let signed = carrier.walk(walk, &mut signer, site);
    (signed, signer.signatures.len(), signer.enclosed)
}

pub(super) fn sign_message(
    message: &Message<'_>,
    how: Signing<'_>,
    mut encrypter: Option<&mut Rewriter<'_>>,
    walk: &mut Walk<'_>,
    site: Site,
) -> (Option<Vec<u8>>, usize) {
    let (mut signed, own, enclosed) = sign(message, how, encrypter.as_deref_mut(), walk, site);
    if own > 0 && !is_multipart(&message.headers().get("Content-Type").unwrap_or_default()) {
        let again = message.as_multipart().and_then(|octets| {
            let wrapped = Message::head(&octets)?.by(message.medium());
            Ok(sign(&wrapped, how, encrypter.as_deref_mut(), walk, Site { offset: None, ..site }).0)
        });
        signed = again.map_err(|error| walk.ledger.fault(error, site)).ok().flatten();
    }
    // A message with nothing to sign keeps even a wrong length.
    let is_rewritten = own + enclosed > 0 || encrypter.is_some() || message.medium().is_wire();
    (signed.filter(|_| is_rewritten), own + enclosed)
}

impl Message<'_> {
    /// Signs every XML part: gives each a Content-ID if it has none, and adds the part with the
    /// signatures in place of any earlier one. A lone XML body becomes a multipart. An enclosed
    /// message gets signatures of its own. Encrypt first.
    pub fn sign<'k>(
        &self,
        how: impl Into<Signing<'k>>,
        options: &Options,
    ) -> Result<Rewritten, Error> {
        run(self, options, |walk| sign_message(self, how.into(), None, walk, Site::START))
    }

    fn as_multipart(&self) -> Result<Vec<u8>, Error> {
        let moved = DESCRIBING_FIELDS.iter().flat_map(|&name| self.headers().fields(name));
        let mut edits: Edits = moved.map(|field| (field.line(), Vec::new())).collect();
        let multipart = Entity::multipart_with_line_end([self.entity()], self.line_end())?;
        edits.extend(
            self.headers()
                .fields(FieldName::ContentType)
                .map(|field| (field.span(), multipart.content_type.as_bytes().to_vec())),
        );
        let change = Change { content: Some(multipart.content.into_owned()), ..Change::default() };
        edits_for(
            change,
            self.headers(),
            self.body_offset()..self.octets().len(),
            self.line_end(),
            &mut edits,
        );
        Ok(apply(self.octets(), edits).unwrap_or_default())
    }
}

impl Entity<'_> {
    /// As [`Message::sign`], in place. Returns the notes. On failure nothing changes.
    pub fn sign<'k>(
        &mut self,
        how: impl Into<Signing<'k>>,
        options: &Options,
    ) -> Result<Report, Error> {
        self.sign_after(how.into(), None, options)
    }

    /// Signs in place, after any `encrypter` has dealt with each part in the same walk.
    pub(super) fn sign_after(
        &mut self,
        how: Signing<'_>,
        encrypter: Option<&mut Rewriter<'_>>,
        options: &Options,
    ) -> Result<Report, Error> {
        let only_signs = encrypter.is_none();
        let wrapped = (!is_multipart(&self.content_type))
            .then(|| Self::multipart([self.clone()]))
            .transpose()?;
        let (carrier, mut count) = (wrapped.as_ref().unwrap_or(self), 0);
        let done = run(carrier, options, |walk| {
            let (signed, own, enclosed) = sign(carrier, how, encrypter, walk, Site::START);
            count = own + enclosed;
            (signed, count)
        })?;
        if count == 0 && only_signs {
            return Ok(Report::default());
        }
        if let Some(wrapped) = wrapped {
            *self = wrapped;
        }
        Ok(self.take(done))
    }
}
