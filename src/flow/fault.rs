//! A fault across messages, and how it becomes a finding.

use std::cell::OnceCell;

use super::host::Host;
use super::step::{Breach, Mention};
use crate::check::{At, Facts, Validator, Verdict};
use crate::finding::{Finding, Report, Rule, hide_in};
use crate::input::Record;
use crate::sip::Message;

/// A finding that does not have its place in the message yet.
pub struct Fault {
    pub rule: Rule,
    pub clause: Option<&'static str>,
    /// Whether it is an error, and not a warning.
    pub is_certain: bool,
    pub at: At,
    pub culprit: Host,
    /// What the culprit did. Its name goes before that.
    pub description: String,
    pub related: Mention,
}

/// The whole message that is being judged, for the few rules and findings that its summary is not enough for.
pub struct FullMessage<'r> {
    record: &'r Record,
    message: OnceCell<Option<Message<'r>>>,
    validator: &'r Validator,
    /// The verdict, if the caller still has it. Otherwise the record is checked again when that is needed.
    given_verdict: Option<&'r Verdict<'r>>,
    new_verdict: OnceCell<Verdict<'r>>,
}

impl<'r> FullMessage<'r> {
    pub fn new(
        record: &'r Record,
        given_verdict: Option<&'r Verdict<'r>>,
        validator: &'r Validator,
    ) -> Self {
        Self {
            record,
            message: OnceCell::new(),
            validator,
            given_verdict,
            new_verdict: OnceCell::new(),
        }
    }

    pub fn message(&self) -> Option<&Message<'r>> {
        self.message.get_or_init(|| self.record.message()).as_ref()
    }

    /// Returns what the rules read, if the record is a SIP message.
    pub fn facts(&self) -> Option<Facts<'_>> {
        let message = self.message()?;
        let verdict = match self.given_verdict {
            Some(verdict) => verdict,
            None => self.new_verdict.get_or_init(|| self.record.check(self.validator)),
        };
        Some(Facts::of_verdict(message, verdict))
    }

    /// Turns a `fault` into a finding on this message, unless its rule is allowed.
    pub fn breach(&self, fault: Fault) -> Option<Breach> {
        let Fault { rule, clause, is_certain, at, culprit, description, related } = fault;
        let facts = self.facts()?;
        let spot = facts.at(at);
        let mut finding = Finding::new(rule, format!("{culprit} {description}"))
            .citing(clause)
            .error_if(is_certain)
            .at(spot.span)
            .placed_in(facts.octets);
        finding.path = spot.path;
        let mut report = Report { findings: vec![finding] };
        hide_in(facts.octets, &mut report.findings);
        self.validator.overrides.raise_denied(&mut report);
        self.validator.overrides.drop_allowed(&mut report, None);
        Some(Breach { finding: report.findings.pop()?, related, culprit })
    }
}
