//! Encrypting and decrypting the octets of any body.

use std::collections::{BTreeSet, HashMap, HashSet};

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
    /// and changes no other octet. The notes tell what stays in the clear.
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
            None => Ok(Rewritten::unchanged(octets)),
        }
    }

    /// Decrypts every encrypted value and changes no other octet, or fails on the first that does
    /// not open. A conforming body comes back as it was before [`encrypt`](Self::encrypt).
    pub fn decrypt(
        self,
        octets: &[u8],
        keys: &Keyring,
        options: &Options,
    ) -> Result<Rewritten, Error> {
        match self.schema() {
            Some(schema) => xmlenc::decrypt(octets, Some(schema), keys, &options.limits),
            None => Ok(Rewritten::unchanged(octets)),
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
        let opened = self
            .kind
            .schema()
            .map(|schema| xmlenc::decrypt_what_opens(&self.octets, schema, keys, &options.limits));
        // A body that cannot be walked has its fault in the report already.
        let Some(Ok(opened)) = opened else { return };
        if opened.rewritten.changes > 0 {
            let places = opened.rewritten.notes.findings.iter();
            let places: HashMap<&str, &Finding> =
                places.filter_map(|place| Some((place.path.as_deref()?, place))).collect();
            let (body, report) = self.kind.read(&opened.rewritten.body, options);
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
