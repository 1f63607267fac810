//! The walk that reads a message: it reads and decrypts each body, and verifies the signatures.

use std::borrow::Cow;

use smallvec::SmallVec;

use super::edits::Change;
use super::element_count::ElementCount;
use super::leaf::{Leaf, Site};
use super::protection::{SignaturePolicy, SignatureRecord};
#[cfg(feature = "crypto")]
use super::verify::SignatureSurvey;
use super::walk::{Purpose, Visitor, Walk};
use super::{Companion, Contents, damage};
use crate::bodies::resource_lists::ResourceLists;
use crate::bodies::signalling::Envelope;
use crate::bodies::{Body, BodyKind, Part};
use crate::finding::{Finding, Rule};
use crate::xmlenc::Keyring;

pub struct Collector<'a, 'k> {
    octets: &'a [u8],
    keys: Option<&'k Keyring>,
    parts: Vec<Part<'a>>,
    companions: Vec<Companion<'a>>,
    /// Each request that has an mcdata-info, and the index of its first.
    infos: SmallVec<[(usize, usize); 2]>,
    elements: ElementCount,
    #[cfg(feature = "crypto")]
    signatures: SignatureSurvey,
}

impl<'a, 'k> Collector<'a, 'k> {
    /// Makes a collector for a walk over `octets`.
    pub fn new(octets: &'a [u8], keys: Option<&'k Keyring>) -> Self {
        Self {
            octets,
            keys,
            parts: Vec::with_capacity(4),
            companions: Vec::new(),
            infos: SmallVec::new(),
            elements: ElementCount::default(),
            #[cfg(feature = "crypto")]
            signatures: SignatureSurvey::default(),
        }
    }

    /// Returns all that the finished `walk` found.
    #[cfg_attr(not(feature = "crypto"), expect(unused, reason = "only verifying needs these"))]
    pub fn finish(self, walk: Walk<'_>, policy: SignaturePolicy) -> Contents<'a> {
        let (mut report, fault) = walk.ledger.finish(self.octets);
        let signatures = match self.keys {
            None => SignatureRecord {
                is_unverified: self.parts.iter().any(|part| part.kind == BodyKind::Signatures),
                ..SignatureRecord::default()
            },
            // The signatures cannot be verified without the parts that were not read.
            Some(_) if self.elements.is_exceeded => SignatureRecord::default(),
            #[cfg(feature = "crypto")]
            Some(keys) => {
                let (record, failures) =
                    self.signatures.verify(self.octets, keys, walk.options, policy);
                report.extend(failures);
                record
            }
            #[cfg(not(feature = "crypto"))]
            Some(keys) => match *keys {},
        };
        Contents {
            parts: self.parts,
            companions: self.companions,
            report,
            fault,
            signatures,
            is_foreign: walk.is_foreign,
            ids: walk.ids,
        }
    }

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
        let are_open = !first.ciphers.is_unopened && !info.ciphers.is_unopened;
        let is_certain = are_open || around_ciphers(first) != around_ciphers(info);
        let how = if is_certain { "differ" } else { "cannot be compared without their key" };
        let message =
            format!("parts {} and {} are both mcdata-info, and {how}", first.number, info.number);
        let finding = Finding::new(Rule::ConflictingBodies, message);
        let finding = if is_certain { finding } else { finding.error_if(false).lacking(None) };
        walk.ledger.refuse(finding, site);
    }

    /// Walks the bodies in the URIs of the last part, if that is a resource list.
    fn walk_entries(&mut self, walk: &mut Walk<'_>, site: Site) {
        let last = self.parts.last().and_then(|part| part.body.as_ref().ok());
        let Some(lists) = last.and_then(Body::get::<ResourceLists<'_>>) else { return };
        let mut uris: Vec<(usize, String)> = Vec::new();
        for (index, entry) in lists.entries().enumerate() {
            if entry.uri.as_str().contains('?') {
                uris.push((index, entry.uri.to_string()));
            }
        }
        for (index, uri) in uris {
            let first_part = self.parts.len();
            let first_companion = self.companions.len();
            walk.uri(self, &uri, site);
            for part in &mut self.parts[first_part..] {
                part.entry = Some(index);
            }
            for companion in &mut self.companions[first_companion..] {
                companion.entry = Some(index);
            }
        }
    }
}

/// Returns whether a binary `part` is neither understood to its end nor a well-formed envelope.
fn is_irregular(part: &Part<'_>) -> bool {
    match &part.body {
        Ok(body) => body.has_undecoded_octets() && Envelope::parse(&part.octets).is_err(),
        Err(_) => true,
    }
}

/// Returns what a log has done to the binary `part`, if that shows.
fn log_damage(walk: &Walk<'_>, part: &Part<'_>) -> Option<Finding> {
    // An encoded part has come through the log as text.
    part.offset?;
    let converted = || damage::converted(part.body.as_ref().err()?, walk.medium);
    damage::binary(&part.octets, walk.medium).or_else(converted)
}

impl<'a> Visitor for Collector<'a, '_> {
    const PURPOSE: Purpose = Purpose::Judge;

    fn leaf(&mut self, walk: &mut Walk<'_>, leaf: &Leaf<'_>) -> Change {
        let options = walk.options;
        if self.elements.is_exceeded {
            return Change::default();
        }
        if !self.elements.admit(leaf, &self.parts, &options.limits) {
            walk.ledger.fault(options.limits.too_many_elements(), leaf.site);
            return Change::default();
        }
        let octets: Cow<'a, [u8]> = match leaf.site.offset {
            Some(offset) => self.octets[offset..offset + leaf.content.len()].into(),
            None => leaf.content.to_vec().into(),
        };
        let Some(kind) = leaf.kind else {
            self.companions.push(Companion::read(walk, leaf, octets));
            return Change::default();
        };
        let mut part = Part::read(kind, octets, options);
        part.number = leaf.number;
        part.offset = leaf.site.offset;
        part.in_uri = leaf.site.request != 0;
        part.in_message = leaf.site.in_message;
        if !kind.is_xml() && is_irregular(&part) {
            if let Some(damage) = log_damage(walk, &part) {
                walk.ledger.fault(damage, leaf.site);
                return Change::default();
            }
            walk.ledger.pass_over(leaf.content, leaf.site, "it is in a binary body");
        }
        part.open(self.keys, options);
        if kind == BodyKind::Info {
            self.compare(walk, &part, leaf.site);
        }
        self.parts.push(part);
        self.walk_entries(walk, leaf.site);
        Change::default()
    }

    #[cfg(feature = "crypto")]
    fn leaf_as_sent(&mut self, _: &mut Walk<'_>, leaf: &Leaf<'_>, _: &mut Change) {
        if self.keys.is_some() && !self.elements.is_exceeded {
            self.signatures.add(leaf);
        }
    }
}
