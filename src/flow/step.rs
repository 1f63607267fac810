//! What following a record tells.

use super::seen::{Host, Mention};
use crate::finding::Finding;

/// A finding on a message that only an earlier one shows.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Breach {
    /// Its span is in the later message.
    pub finding: Finding,
    /// The earlier one.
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
    /// The two ends of this hop.
    pub sender: Host,
    /// See [`sender`](Self::sender).
    pub receiver: Host,
    /// Who made the message, if a proxy sends it on; otherwise its sender.
    pub origin: Host,
    /// Whether it was seen before, as a retransmission or at a proxy. It is judged only once.
    pub is_repeat: bool,
    /// The states of annex G that the requesting user enters.
    pub states: Vec<&'static str>,
    /// What is wrong between it and earlier messages.
    pub breaches: Vec<Breach>,
}
