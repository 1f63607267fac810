//! Test traffic for another implementation: bodies and requests that conform, or that break one named rule.
//!
//! The same seed gives the same items on every machine, but for the IVs of what is encrypted. Each item is
//! judged before it is given out, so it is what it says.
//!
//! ```
//! use mcdata_codec::generate::{Generator, Subject};
//!
//! let item = Generator::new(Subject::Requests, 7).faulty().item(0)?;
//! println!("a request that breaks {:?}, to be refused with {:?}", item.breaks, item.reject);
//! # Ok::<(), mcdata_codec::Error>(())
//! ```

mod faults;
mod layout;
mod requests;

use self::faults::{FAULTS, Fault};
use self::requests::RECIPES;
use crate::bodies::info::McdataInfo;
use crate::bodies::{BodyKind, sample};
use crate::build::Outgoing;
use crate::check::Validator;
use crate::codec::sample::Dice;
use crate::finding::{Error, Finding, Reject, Rule, Severity};
use crate::input::Records;
use crate::options::Options;
use crate::procedure::Kind;
use crate::schema::Revision;
use crate::support::sequence::Sequence;
use crate::xmlenc::{Encryption, Key};

/// What to make.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Subject {
    /// mcdata-info bodies, which between them use every element of their schema.
    Info,
    /// Requests of every kind that has a builder, in turn.
    Requests,
    /// Requests of one of the [`kinds`](Self::kinds).
    Kind(Kind),
}

impl Subject {
    /// The kinds of request that can be made.
    pub fn kinds() -> impl Iterator<Item = Kind> {
        RECIPES.iter().map(|(kind, _)| *kind)
    }
}

/// One body or request.
#[derive(Clone)]
#[non_exhaustive]
pub struct Item {
    /// The whole of it.
    pub octets: Vec<u8>,
    /// The kind of request that it is, or was before it was spoilt.
    pub kind: Option<Kind>,
    /// The rule that it breaks.
    pub breaks: Option<Rule>,
    /// What a server owes it, where the specification names an answer.
    pub reject: Option<Reject>,
}

debug_only!(Item { kind, breaks, reject });

/// Makes items from a seed.
#[derive(Clone, Debug)]
pub struct Generator {
    subject: Subject,
    seed: u64,
    options: Options,
    is_faulty: bool,
    key: Option<Key>,
}

impl Generator {
    /// One of conforming items in the clear, for the newest revision.
    pub fn new(subject: Subject, seed: u64) -> Self {
        Self {
            subject,
            seed,
            options: Options::DEFAULT.with_mcdata_only(true),
            is_faulty: false,
            key: None,
        }
    }

    /// Makes only what conforms to this revision of mcdata-info, or breaks a rule under it.
    #[must_use]
    pub fn with_revision(self, revision: Revision) -> Self {
        Self { options: self.options.with_revision(revision), ..self }
    }

    /// Makes each item break one rule.
    #[must_use]
    pub fn faulty(self) -> Self {
        Self { is_faulty: true, ..self }
    }

    /// Encrypts each item and, if it is a request, signs it.
    #[must_use]
    pub fn with_key(self, key: Key) -> Self {
        Self { key: Some(key), ..self }
    }

    /// The item of this `index`, which no other depends on. Fails if the revision has no such request.
    pub fn item(&self, index: u64) -> Result<Item, Error> {
        let mut dice = Dice::new(
            &[],
            Sequence(self.seed).next() ^ Sequence(!index).next(),
            self.options.revision,
        );
        let validator = Validator::new(self.options).observing();
        let validator = self.key.iter().cloned().fold(validator, Validator::with_keys);
        // Kinds and faults are taken in turn. One that does not fit gives way to any other.
        let mut attempts = 0;
        let item = dice.until(|dice| {
            attempts += 1;
            let mut turn = |count: usize, patience: u64| if attempts <= patience { index % count as u64 } else { dice.below(count as u64) } as usize;
            let fault = self.is_faulty.then(|| &FAULTS[turn(FAULTS.len(), 40)]);
            let kind = match (self.subject, fault.and_then(|fault| fault.kind)) {
                (Subject::Info, _) => None,
                (Subject::Kind(kind), _) | (_, Some(kind)) => Some(kind),
                _ => Some(RECIPES[turn(RECIPES.len(), u64::from(!self.is_faulty))].0),
            };
            let octets = match kind {
                Some(kind) => self.request(kind, fault, dice)?,
                None => self.body(fault, dice)?,
            };
            self.judged(Item { octets, kind, breaks: fault.map(|fault| fault.rule), reject: None }, fault, &validator)
        });
        item.ok_or_else(|| {
            Error::new(
                Rule::UnusableRequest,
                format!("no such item can be made under the revision {}", self.options.revision),
            )
        })
    }

    fn encryption(&self) -> Option<Encryption<'_>> {
        self.key
            .as_ref()
            .map(|key| Encryption::new(key).with_signalling().with_date(requests::EPOCH))
    }

    fn body(&self, fault: Option<&Fault>, dice: &mut Dice<'_>) -> Option<Vec<u8>> {
        let mut octets: Vec<u8> = Vec::new();
        sample::conforming(BodyKind::Info, dice, &self.options)
            .filter(|body| body.get::<McdataInfo<'_>>().is_some_and(|info| info.params.is_some()))?
            .write_with(&mut octets, &self.options)
            .ok()?;
        match fault {
            Some(fault) => fault.spoil_body(BodyKind::Info, &mut octets)?,
            None => layout::vary_xml(BodyKind::Info, &mut octets, dice, &self.options)?,
        }
        let Some(how) = self.encryption() else { return Some(octets) };
        BodyKind::Info.encrypt(&octets, how, &self.options).ok().map(|done| done.body)
    }

    fn request(&self, kind: Kind, fault: Option<&Fault>, dice: &mut Dice<'_>) -> Option<Vec<u8>> {
        let mut request: Outgoing = requests::make(kind, dice)?;
        match fault {
            Some(fault) => fault.spoil(&mut request, dice)?,
            None => layout::vary_bodies(&mut request, dice, &self.options)?,
        }
        if let Some((key, how)) = self.key.as_ref().zip(self.encryption()) {
            request = request.encrypted(how).and_then(|request| request.signed(key)).ok()?;
        }
        fault.map_or(Some(()), |fault| fault.spoil_whole(&mut request))?;
        layout::vary_fields(&mut request, dice);
        request.to_vec().ok()
    }

    /// `item` with its rejection, if checking it as a file finds just what it should.
    fn judged(&self, item: Item, fault: Option<&Fault>, validator: &Validator) -> Option<Item> {
        let records: Vec<_> = Records::new(&item.octets[..], None, &self.options)
            .ok()?
            .collect::<Result<_, _>>()
            .ok()?;
        let [record] = &records[..] else { return None };
        let verdict = record.check(validator);
        let mut findings = verdict.findings().filter(|finding| finding.severity > Severity::Note);
        let Some(fault) = fault else {
            return (findings.next().is_none() && verdict.kind() == item.kind).then_some(item);
        };
        let findings: Vec<&Finding> = findings.collect();
        let named = findings
            .iter()
            .filter(|finding| finding.rule == fault.rule)
            .min_by_key(|finding| std::cmp::Reverse(finding.severity))?;
        let is_alone = findings
            .iter()
            .all(|finding| finding.rule == fault.rule || fault.implies.contains(&finding.rule));
        let reject = named.reject.or_else(|| findings.iter().find_map(|finding| finding.reject));
        is_alone.then_some(Item { reject, ..item })
    }
}
