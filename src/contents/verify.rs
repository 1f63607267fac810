//! Verifying that signatures cover every XML part of a message, and hold.

use std::collections::{BTreeMap, BTreeSet};

use sha2::{Digest, Sha256};

use super::carrier::Carrier;
use super::edits::Change;
use super::leaf::{Leaf, Site};
use super::ledger::Ledger;
use super::protection::{SignaturePolicy, SignatureRecord};
use super::sign::repeated_id;
use super::walk::{Purpose, Visitor, Walk};
use super::xmldsig::Verifier;
use crate::bodies::BodyKind;
use crate::finding::{Error, Finding, Report, Rule};
use crate::mime::Entity;
use crate::options::Options;
use crate::sip::Message;
use crate::xmlenc::{Keyring, UsedKeys};

impl Message<'_> {
    /// Fails unless it is signed, every signature holds, and every XML part is covered by one. Only
    /// HMAC-SHA-256 over SHA-256 digests of `cid:` references, without transforms, is accepted. An
    /// enclosed message is held to the same.
    pub fn verify(&self, keys: &Keyring, options: &Options) -> Result<(), Error> {
        verify(self, keys, options)
    }
}

impl Entity<'_> {
    /// As [`Message::verify`].
    pub fn verify(&self, keys: &Keyring, options: &Options) -> Result<(), Error> {
        verify(self, keys, options)
    }
}

/// Verifies the signatures of `carrier` without reading its bodies.
fn verify(carrier: &impl Carrier, keys: &Keyring, options: &Options) -> Result<(), Error> {
    let mut walk = Walk::new(options);
    let mut survey = SignatureSurvey::default();
    carrier.walk(&mut walk, &mut survey, Site::START);
    if survey.requests.values().all(Signed::is_empty) {
        walk.ledger.remark(failure("there are no signatures"), Site::START);
    }
    let (mut report, _) = walk.ledger.finish(carrier.octets());
    report.extend(survey.verify(carrier.octets(), keys, options, SignaturePolicy::Required).1);
    // A signature that is wrong matters more than one whose key is missing.
    report.findings.sort_by_key(Finding::lacks_key);
    report.into_result()
}

/// What a walk has passed that signatures concern, for each request in the message.
#[derive(Default)]
pub struct SignatureSurvey {
    requests: BTreeMap<usize, Signed>,
}

/// What one request has that signatures concern.
#[derive(Default)]
struct Signed {
    /// By Content-ID.
    digests: BTreeMap<String, [u8; 32]>,
    /// The number, Content-ID and site of each part that must be covered.
    signable: Vec<(usize, Option<String>, Site)>,
    signatures: Vec<(Vec<u8>, Site)>,
    repeated: Vec<(Finding, Site)>,
}

impl Visitor for SignatureSurvey {
    const PURPOSE: Purpose = Purpose::Survey;

    fn reads_text(&self) -> bool {
        false
    }

    fn leaf(&mut self, _: &mut Walk<'_>, leaf: &Leaf<'_>) -> Change {
        self.add(leaf);
        Change::default()
    }
}

impl SignatureSurvey {
    /// Takes note of a `leaf`, in the octets in which it was sent.
    pub fn add(&mut self, leaf: &Leaf<'_>) {
        if leaf.site.in_uri {
            return;
        }
        let signed = self.requests.entry(leaf.site.request).or_default();
        if let Some(id) = leaf.head.id()
            && signed.digests.insert(id.into(), Sha256::digest(leaf.content).into()).is_some()
        {
            signed.repeated.push((repeated_id(id), leaf.site));
        }
        if leaf.is_signable() {
            signed.signable.push((leaf.number, leaf.head.id().map(String::from), leaf.site));
        } else if leaf.kind == Some(BodyKind::Signatures) {
            signed.signatures.push((leaf.content.to_vec(), leaf.site));
        }
    }

    /// Verifies the signatures. Returns what that established, and the failures with their places
    /// in the outermost `octets`.
    pub fn verify(
        self,
        octets: &[u8],
        keys: &Keyring,
        options: &Options,
        policy: SignaturePolicy,
    ) -> (SignatureRecord, Report) {
        let is_required = policy == SignaturePolicy::Required;
        let mut record = SignatureRecord::default();
        let mut ledger = Ledger::default();
        for (request, signed) in self.requests {
            if signed.is_empty() || (signed.signatures.is_empty() && !is_required) {
                continue;
            }
            let is_own = request == Site::START.request;
            let (used_keys, failures) = signed.verify(keys, options);
            if is_own && failures.is_empty() {
                record.verified_by = used_keys;
            }
            for (failure, site) in failures {
                record.is_unverified |= failure.lacks_key();
                record.missing_keys.extend(failure.missing_key().filter(|_| is_own));
                let is_skipped = failure.lacks_key() && options.skip_missing_keys && !is_required;
                if !is_skipped {
                    ledger.remark(failure, site);
                }
            }
        }
        let (report, _) = ledger.finish(octets);
        record.failure = report.errors().next().cloned().map(Error::from);
        (record, report)
    }
}

impl Signed {
    /// Returns whether the request has neither signatures nor anything to sign.
    fn is_empty(&self) -> bool {
        self.signatures.is_empty() && self.signable.is_empty()
    }

    /// Returns the keys that the signatures hold under, and all that is wrong with them.
    fn verify(self, keys: &Keyring, options: &Options) -> (UsedKeys, Vec<(Finding, Site)>) {
        let mut verifier = Verifier {
            keys,
            digests: &self.digests,
            used_keys: UsedKeys::default(),
            covered: BTreeSet::new(),
            failures: Vec::new(),
        };
        let mut failures = self.repeated;
        for (octets, site) in &self.signatures {
            if let Err(error) = verifier.document(octets, options) {
                verifier.failures.push(failure(format!(
                    "the signatures cannot be read: {}",
                    error.finding().message
                )));
            }
            failures.extend(verifier.failures.drain(..).map(|finding| (finding, *site)));
        }
        let is_bare =
            |id: &Option<String>| id.as_ref().is_none_or(|id| !verifier.covered.contains(&**id));
        let bare = self.signable.iter().filter(|(_, id, _)| is_bare(id));
        match (&self.signatures[..], &self.signable[..]) {
            ([], [(.., site), ..]) => failures.push((failure("there are no signatures"), *site)),
            // What a failed signature would have covered is not known.
            _ if !failures.is_empty() => {}
            ([(_, site), ..], []) if verifier.covered.is_empty() => {
                failures.push((failure("nothing is signed"), *site))
            }
            _ => failures.extend(bare.map(|(number, _, site)| {
                (failure(format!("no signature covers part {number}")), *site)
            })),
        }
        (verifier.used_keys, failures)
    }
}

fn failure(message: impl Into<String>) -> Finding {
    Finding::new(Rule::BadSignature, message)
}
