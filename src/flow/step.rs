//! What following a record tells.

use std::sync::Arc;

use super::digest::Digest;
use super::host::{Ends, Host};
use crate::finding::Finding;
use crate::input::Record;

/// Which message of which input.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Mention {
    /// The name of its input.
    pub source: Arc<str>,
    /// As [`Record::number`].
    pub message: usize,
    /// The number of its frame in a capture.
    pub frame: Option<u64>,
}

impl Mention {
    pub(super) fn of(source: &Arc<str>, record: &Record) -> Self {
        Self {
            source: source.clone(),
            message: record.number.unwrap_or(1),
            frame: record.frame.map(|frame| frame.number),
        }
    }
}

/// A finding on a message that only another one shows.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Breach {
    /// Its span is in the message that was followed.
    pub finding: Finding,
    /// The other message, which as a rule is an earlier one.
    pub related: Mention,
    /// Who is at fault.
    pub culprit: Host,
}

/// A record's place among the others.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Step {
    /// The same number for all messages that stem from one request, across the Call-IDs of its legs.
    /// `None` for what is not MCData's.
    pub exchange: Option<u64>,
    /// The sender on this hop.
    pub sender: Host,
    /// The receiver on this hop.
    pub receiver: Host,
    /// Who made the message, if a proxy sends it on; otherwise its sender.
    pub origin: Host,
    /// Whether it was seen before, as a retransmission or at a proxy.
    pub is_repeat: bool,
    /// The states of annex G that the requesting user enters.
    pub states: Vec<&'static str>,
    /// What is wrong between it and other messages. A fault that several copies show is on one of them.
    pub breaches: Vec<Breach>,
    /// The fingerprints of those of its own findings that an earlier copy had too.
    pub(super) repeated_findings: Vec<Digest>,
}

impl Step {
    pub(super) fn new(Ends { sender, receiver }: Ends) -> Self {
        Self {
            exchange: None,
            origin: sender.clone(),
            sender,
            receiver,
            is_repeat: false,
            states: Vec::new(),
            breaches: Vec::new(),
            repeated_findings: Vec::new(),
        }
    }

    /// Returns whether an earlier copy of the message, or an earlier attempt at the same request, had this
    /// `finding` of its verdict too. Whoever counts faults leaves such a finding out.
    pub fn repeats(&self, finding: &Finding) -> bool {
        self.repeats_any() && self.repeated_findings.contains(&fingerprint(finding))
    }

    /// Returns whether it [`repeats`](Self::repeats) any finding.
    pub fn repeats_any(&self) -> bool {
        !self.repeated_findings.is_empty()
    }
}

/// Returns what is the same for one fault in all copies of a message. Its place is not, since a proxy adds
/// header fields.
pub(super) fn fingerprint(finding: &Finding) -> Digest {
    Digest::of((finding.rule, finding.severity, &finding.path, &finding.message))
}

/// A record that [`Flow::pop`](super::Flow::pop) gives back.
#[derive(Debug)]
#[non_exhaustive]
pub struct Followed {
    /// The name of its input.
    pub source: Arc<str>,
    /// The record as it was pushed.
    pub record: Record,
    /// What was found of it.
    pub step: Step,
    /// Whether it is a request that was given back before, and comes again because what had to follow it
    /// [is missing](super::Flow::expecting_complete).
    pub is_overdue: bool,
}
