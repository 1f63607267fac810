//! Encrypting and decrypting the octets of any body.

use std::cell::OnceCell;
use std::collections::{BTreeSet, HashMap, HashSet};

use super::signalling::{Envelope, protect};
use super::{Body, BodyKind, Part};
use crate::finding::{Error, Finding, Layer, Report, Rule, clip};
use crate::options::Options;
use crate::rewritten::Rewritten;
use crate::schema::Schema;
use crate::trace;
use crate::xmlenc::{self, Decrypted, Encryption, Keyring};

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
        match trace::find(octets).filter(|_| !self.decodes_whole(octets, options)) {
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
            Some(schema) => xmlenc::decrypt(octets, Some(schema), keys, options),
            None => protect::decrypt(octets, self == Self::Payload, keys, options),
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
    xmlenc::decrypt(octets, schema, keys, options)
}

impl Part<'_> {
    /// Decrypts the body, and adds to the report what only that reveals. If a value does not open,
    /// the body becomes that error, unless its key is missing and the `options` skip those.
    pub fn decrypt(&mut self, keys: &Keyring, options: &Options) {
        match self.kind.schema() {
            Some(schema) => self.decrypt_xml(schema, keys, options),
            None => self.decrypt_binary(keys, options),
        }
    }

    fn decrypt_xml(&mut self, schema: &'static Schema, keys: &Keyring, options: &Options) {
        let decrypted =
            xmlenc::decrypt_what_opens(&self.octets, Some(schema), keys, &options.limits, false);
        // A body that cannot be walked has its fault in the report already.
        let Ok(Decrypted { rewritten, mut failures, keys: used, unlisted }) = decrypted else {
            return;
        };
        if rewritten.changes > 0 {
            self.read_plaintext(&rewritten.body, keys, options);
            self.ciphers.plaintext = Some(rewritten.body);
        }
        self.ciphers.opened_by = used;
        self.ciphers.unlisted = unlisted;
        self.ciphers.is_unopened = !failures.is_empty();
        self.ciphers.needs_xpk = !failures.is_empty();
        self.ciphers.missing_keys = failures.iter().filter_map(Finding::missing_key).collect();
        if options.skip_missing_keys {
            failures.retain(|failure| !failure.lacks_key());
        }
        if let Some(failure) = failures.first() {
            self.body = Err(failure.clone().into());
        }
        self.report.findings.extend(failures);
        self.report.findings.sort_by_key(Finding::offset);
    }

    /// Takes the body from the `plaintext` of an XML part, and reports what the ciphers had hidden.
    fn read_plaintext(&mut self, plaintext: &[u8], keys: &Keyring, options: &Options) {
        let (body, report) = self.kind.read(plaintext, options);
        // Naming the places takes longer than decrypting, so it waits until one is needed.
        let marks: OnceCell<Report> = OnceCell::new();
        let places: OnceCell<HashMap<&str, &Finding>> = OnceCell::new();
        let find_marks = || {
            let schema = self.kind.schema();
            let marked =
                xmlenc::decrypt_what_opens(&self.octets, schema, keys, &options.limits, true);
            marked.map(|marked| marked.rewritten.notes).unwrap_or_default()
        };
        let place = |finding: Finding| {
            let places = places.get_or_init(|| {
                let marks = marks.get_or_init(find_marks).into_iter();
                marks.filter_map(|mark| Some((mark.path.as_deref()?, mark))).collect()
            });
            in_cipher(finding, places)
        };
        let known: HashSet<(Rule, Option<String>)> = self
            .report
            .findings
            .iter()
            .map(|finding| (finding.rule, finding.path.clone()))
            .collect();
        for finding in report {
            if !known.contains(&(finding.rule, finding.path.clone())) {
                self.report.findings.push(place(finding));
            }
        }
        self.body = body.map(Body::into_owned).map_err(|error| place(error.into_finding()).into());
    }

    fn decrypt_binary(&mut self, keys: &Keyring, options: &Options) {
        let outcome = match self.body {
            Ok(_) if Envelope::is_at_start_of(&self.octets) => self.open_envelope(keys, options),
            _ => Ok(()),
        };
        self.survey_binary();
        if let Err(error) = outcome {
            // A payload is for its recipient alone to open.
            let may_stay_closed = self.kind == BodyKind::Payload || options.skip_missing_keys;
            if !(may_stay_closed && error.finding().lacks_key()) {
                self.report = error.clone().into();
                self.body = Err(error);
            }
        }
    }

    /// Takes the body from the plaintext of its envelope. Fails if that does not open.
    fn open_envelope(&mut self, keys: &Keyring, options: &Options) -> Result<(), Error> {
        let envelope = Envelope::parse(&self.octets)?;
        let (plaintext, key) = envelope.open_with_key(keys)?;
        let (mut body, mut report) = self.kind.read(&plaintext, options);
        if body.is_err() && (envelope.payload_id, envelope.sequence) != (0, 0) {
            // It is one piece of a longer message.
            return Ok(());
        }
        if body.is_ok() && plaintext[0] & 0x3F != u8::from(envelope.message_type) {
            let message =
                format!("the envelope says {}, but holds another message", envelope.message_type);
            let finding = Finding::new(Rule::InconsistentMessage, message);
            report.findings.push(finding.clone());
            body = Err(finding.into());
        }
        let cipher = self.octets.len() - envelope.cipher.len()..self.octets.len();
        let hidden =
            |finding: Finding| Finding { layer: Layer::Crypto, ..finding.at(cipher.clone()) };
        self.report.findings.retain(|finding| !finding.lacks_key());
        self.report.findings.extend(report.into_iter().map(hidden));
        self.body = body.map(Body::into_owned).map_err(|error| hidden(error.into_finding()).into());
        if self.kind == BodyKind::Signalling {
            self.ciphers.opened_by.add(key);
            self.ciphers.plaintext = Some(plaintext);
        }
        Ok(())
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
