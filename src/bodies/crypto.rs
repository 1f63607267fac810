//! Encrypting and decrypting the octets of any body.

use std::collections::{BTreeSet, HashMap, HashSet};

use super::signalling::{Envelope, protect};
use super::{Body, BodyKind, Part};
use crate::finding::{Error, Finding, Layer, Rule, clip};
use crate::options::Options;
use crate::rewritten::Rewritten;
use crate::trace;
use crate::xmlenc::{self, Encryption, Keyring};

impl BodyKind {
    /// The names of the elements and attributes that may be encrypted.
    pub fn protectable(self) -> impl Iterator<Item = &'static str> {
        self.schema().into_iter().flat_map(|schema| {
            let elements = schema
                .holders
                .iter()
                .filter(|field| field.holder.as_ref().is_some_and(|holder| holder.encryptable));
            let attributes = schema
                .protected_attributes
                .iter()
                .flat_map(|attribute| [attribute.element, attribute.name]);
            elements.map(|field| field.name).chain(attributes)
        })
    }

    /// Encrypts the protectable values that are in the clear, in whatever form `parse` tolerates,
    /// and changes no other octet. A binary body is protected whole, if `how` has a key for it. The notes
    /// tell what stays in the clear.
    pub fn encrypt<'k>(
        self,
        octets: &[u8],
        how: impl Into<Encryption<'k>>,
        options: &Options,
    ) -> Result<Rewritten, Error> {
        let how = how.into();
        how.check_names()?;
        if let Some(schema) = self.schema() {
            return xmlenc::encrypt(octets, schema, &how, &options.limits);
        }
        match trace::find(octets).filter(|_| !self.check(octets, options).findings().is_empty()) {
            Some(trace) => Err(trace.finding("it is in a binary body").into()),
            None => protect::encrypt(octets, self == Self::Payload, &how),
        }
    }

    /// Decrypts every encrypted value and changes no other octet, or fails on the first that does
    /// not open. A conforming body comes back as it was before [`encrypt`](Self::encrypt). A
    /// payload whose key is not there passes, with a note.
    pub fn decrypt(
        self,
        octets: &[u8],
        keys: &Keyring,
        options: &Options,
    ) -> Result<Rewritten, Error> {
        match self.schema() {
            Some(schema) => xmlenc::decrypt(octets, Some(schema), keys, &options.limits),
            None => protect::decrypt(octets, self == Self::Payload, keys),
        }
    }
}

impl Encryption<'_> {
    /// Fails if [`only`](Self::only) was given a name that no body has.
    pub fn check_names(&self) -> Result<(), Error> {
        let known = || BodyKind::ALL.iter().flat_map(|kind| kind.protectable());
        let Some(name) = self.names().iter().find(|name| known().all(|known| known != *name))
        else {
            return Ok(());
        };
        let known = Vec::from_iter(BTreeSet::from_iter(known())).join(", ");
        Err(Error::new(
            Rule::EncryptionFailed,
            format!("no body has {:?}; these can be encrypted: {known}", clip(name)),
        ))
    }
}

/// [`BodyKind::decrypt`] for any XML document, an MCPTT body for instance.
pub fn decrypt_xml(octets: &[u8], keys: &Keyring, options: &Options) -> Result<Rewritten, Error> {
    let schema = BodyKind::from_root(octets, &options.limits).ok().and_then(BodyKind::schema);
    xmlenc::decrypt(octets, schema, keys, &options.limits)
}

impl Part<'_> {
    /// Decrypts the body, and adds to the report what only that reveals. If a value does not open,
    /// the body becomes that error.
    pub fn decrypt(&mut self, keys: &Keyring, options: &Options) {
        let Some(schema) = self.kind.schema() else { return self.open_envelope(keys, options) };
        let open = |marks: bool| {
            xmlenc::decrypt_what_opens(&self.octets, schema, keys, &options.limits, marks)
        };
        // A body that cannot be walked has its fault in the report already.
        let Ok(opened) = open(false) else { return };
        if opened.rewritten.changes > 0 {
            let (body, report) = self.kind.read(&opened.rewritten.body, options);
            // Naming the places takes longer than decrypting, and only a finding needs them.
            let marked =
                (body.is_err() || !report.findings.is_empty()).then(|| open(true).ok()).flatten();
            let places = marked.iter().flat_map(|marked| &marked.rewritten.notes);
            let places: HashMap<&str, &Finding> =
                places.filter_map(|place| Some((place.path.as_deref()?, place))).collect();
            let known: HashSet<(Rule, Option<String>)> = self
                .report
                .findings
                .iter()
                .map(|finding| (finding.rule, finding.path.clone()))
                .collect();
            let revealed = report
                .into_iter()
                .filter(|finding| !known.contains(&(finding.rule, finding.path.clone())));
            self.report.findings.extend(revealed.map(|finding| in_cipher(finding, &places)));
            self.body = body
                .map(Body::into_owned)
                .map_err(|error| in_cipher(error.into_finding(), &places).into());
        }
        if let Some(failure) = opened.failures.first() {
            self.body = Err(failure.clone().into());
        }
        self.report.findings.extend(opened.failures);
        self.report.findings.sort_by_key(Finding::offset);
    }

    fn open_envelope(&mut self, keys: &Keyring, options: &Options) {
        if self.body.is_err() || !Envelope::is_at_start_of(&self.octets) {
            return;
        }
        let opened = match self.kind.decrypt(&self.octets, keys, options) {
            Ok(opened) if opened.changes == 0 => return,
            Ok(opened) => opened.body,
            Err(error) => {
                self.report = error.clone().into();
                self.body = Err(error);
                return;
            }
        };
        let Ok(envelope) = Envelope::parse(&self.octets) else { return };
        let (mut body, mut report) = self.kind.read(&opened, options);
        if body.is_err() && (envelope.payload_id, envelope.sequence) != (0, 0) {
            // It is one piece of a longer message.
            return;
        } else if body.is_ok() && opened[0] & 0x3F != u8::from(envelope.message_type) {
            body = Err(Error::new(
                Rule::InconsistentMessage,
                format!("the envelope says {}, but holds another message", envelope.message_type),
            ));
            report.findings.extend(body.as_ref().err().map(|error| error.finding().clone()));
        }
        let cipher = self.octets.len() - envelope.cipher.len()..self.octets.len();
        let hidden =
            |finding: Finding| Finding { layer: Layer::Crypto, ..finding.at(cipher.clone()) };
        self.report.findings.retain(|finding| finding.missing_key().is_none());
        self.report.findings.extend(report.into_iter().map(hidden));
        self.body = body.map(Body::into_owned).map_err(|error| hidden(error.into_finding()).into());
    }
}

/// Moves a finding in the plaintext to the encrypted element or attribute that holds it.
fn in_cipher(finding: Finding, places: &HashMap<&str, &Finding>) -> Finding {
    let mut ancestors =
        std::iter::successors(finding.path.as_deref(), |path| Some(path.rsplit_once('/')?.0));
    let place = ancestors.find_map(|path| places.get(path));
    let (span, position) =
        (place.and_then(|place| place.span.clone()), place.and_then(|place| place.position));
    Finding { layer: Layer::Crypto, span, position, ..finding }
}
