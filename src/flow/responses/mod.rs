//! Judging a response by its request, and by what the next hop answered.

mod demands;
mod refusals;
mod warnings;

use std::time::Duration;

use super::fault::{Fault, FullMessage};
use super::history::{History, MAX_SKEW};
use super::host::Host;
use super::losses::Doubt;
use super::request::Request;
use super::summary::MessageSummary;
use crate::check::At;
use crate::finding::Rule;

/// A response, and all that it is judged by.
#[derive(Clone, Copy)]
pub struct Answer<'a, 'r> {
    history: &'a History,
    request: &'a Request,
    /// The copy of the request that it answers.
    asked: &'a MessageSummary,
    response: &'a MessageSummary,
    full: &'a FullMessage<'r>,
    /// Who made it.
    responder: &'a Host,
    /// The request that the responder forwarded, if this response is to follow from its outcome.
    forwarded: Option<&'a Request>,
}

/// Where a response comes from.
pub enum Provenance {
    /// This is the copy that is nearest to the user agent that made it.
    UserAgent(Host),
    /// A proxy passes on the response of this host, which was seen too.
    PassedOn(Host),
    /// A proxy may have made it, or it cannot be told which branch it came from.
    Unknown,
}

/// Returns where a `response` to this `request` comes from. Its hop is from `sender`.
pub fn provenance(request: &Request, response: &MessageSummary, sender: &Host) -> Provenance {
    let is_further = |other: &&MessageSummary| {
        other.attempt == response.attempt && other.via.extends(&response.via)
    };
    let further_responses = || request.responses(response.attempt).filter(is_further);
    let twins = further_responses()
        .filter(|other| other.status == response.status && other.to_tag == response.to_tag);
    if let Some(original) = twins.max_by_key(|other| other.via.depth()) {
        let maker = if original.frame.is_some() { original.ends().sender } else { sender.clone() };
        return Provenance::PassedOn(maker);
    }
    let further_copies = || request.copies().filter(is_further);
    if further_copies().next().is_none() && further_responses().next().is_none() {
        // Proxies send these by themselves (RFC 3261 16.2 and 21.1, RFC 6228), and a user agent adds a To tag.
        let may_be_proxys = matches!(response.status, Some(100 | 181 | 182 | 199))
            || (response.is_provisional() && response.to_tag.is_none());
        return if may_be_proxys {
            Provenance::Unknown
        } else {
            Provenance::UserAgent(sender.clone())
        };
    }
    // The sender is a proxy, which never makes a 2xx itself. If it did not fork, the 2xx is the receiver's.
    let last = request.received();
    let is_one_branch =
        further_copies().all(|copy| copy.via.is_same_hop(&last.via) || last.via.extends(&copy.via));
    if response.is_success() && is_one_branch && last.via.extends(&response.via) {
        Provenance::UserAgent(request.ends.receiver.clone())
    } else {
        Provenance::Unknown
    }
}

/// Returns the faults of a `response` that the `responder` made.
pub fn judge(
    history: &History,
    request: &Request,
    response: &MessageSummary,
    responder: &Host,
    full: &FullMessage<'_>,
) -> Vec<Fault> {
    let own_copy = request.copy_in_transaction_of(response);
    let asked = own_copy
        .filter(|copy| !request.received().via.extends(&copy.via))
        .unwrap_or(request.received());
    let answer = Answer { history, request, asked, response, full, responder, forwarded: None };
    // If it is not known which request was made from this one, the one that is kindest to the response counts.
    let forwards = forwards_to_compare(history, request, response).into_iter();
    let by_forward =
        forwards.map(|forwarded| demands::judge(&Answer { forwarded: Some(forwarded), ..answer }));
    let mut faults = by_forward.min_by_key(Vec::len).unwrap_or_else(|| demands::judge(&answer));
    faults.extend(refusals::judge(&answer));
    faults.extend(warnings::judge(&answer));
    faults
}

/// Returns the forwarded requests whose outcome the `response` may follow from, or none if that cannot be told.
fn forwards_to_compare<'h>(
    history: &'h History,
    request: &Request,
    response: &MessageSummary,
) -> Vec<&'h Request> {
    // What the next hop said is the reason only for the response that settles the request.
    let is_superseded = response.attempt != request.last_attempt()
        || (!response.is_success()
            && request.is_answered(|outcome| outcome.to_tag != response.to_tag));
    if is_superseded || request.effects.has_too_many_forwards() {
        return Vec::new();
    }
    let mut forwards: Vec<&Request> = Vec::new();
    for &id in &request.effects.forwards {
        match history.table.get(id) {
            Some(forwarded) if history.doubt_of_forwarding(request, forwarded) != Doubt::Strong => {
                forwards.push(forwarded)
            }
            _ => return Vec::new(),
        }
    }
    // A server accepts a request once the next hop has answered, which rules out some of the candidates.
    let is_later = |forwarded: &Request| is_answered_later(history, request, forwarded, response);
    if response.is_success() && !forwards.iter().all(|forwarded| is_later(forwarded)) {
        forwards.retain(|forwarded| !is_later(forwarded));
    }
    forwards
}

/// Returns whether the request that was `forwarded` got its outcome only after this `response` to the `request`,
/// by more than a difference between two clocks explains.
fn is_answered_later(
    history: &History,
    request: &Request,
    forwarded: &Request,
    response: &MessageSummary,
) -> bool {
    // A clock that is ahead on the next leg delays the forwarded request as much as its outcome.
    let mut skew = Duration::ZERO;
    if let (Some(received), Some(sent)) = (request.received().time(), forwarded.sent().time())
        && response.is_success()
    {
        skew = sent.saturating_sub(received).min(MAX_SKEW);
    }
    forwarded.is_answered(|outcome| {
        response.precedes_by(outcome, skew.max(history.suspected_skew(outcome, response)))
    })
}

impl<'a> Answer<'a, '_> {
    /// Returns whether it is not known to be passed on from the next hop, whose faults it would then have.
    fn is_own(&self) -> bool {
        !self.request.effects.is_handed_over()
    }

    /// Returns the final response that the responder had got to the request that it forwarded.
    fn next_hops_outcome(&self) -> Option<&'a MessageSummary> {
        let outcome = self.forwarded?.outcome()?;
        // A failure behind a proxy may not be what that proxy passed back.
        let is_received = outcome.is_success()
            || outcome.via.depth() <= 1
            || outcome.via.extends(&self.asked.via);
        (is_received
            && !is_answered_later(self.history, self.request, self.forwarded?, self.response))
        .then_some(outcome)
    }

    /// Returns whether the capture shows for certain that the responder had the next hop's outcome.
    fn is_next_hop_certain(&self) -> bool {
        let Some(forwarded) = self.forwarded else { return true };
        forwarded.follows(self.request) == Some(true)
            && !self.request.effects.is_in_doubt
            && self.history.doubt_of_forwarding(self.request, forwarded) == Doubt::None
            && self.next_hops_outcome().is_none_or(|outcome| outcome.precedes(self.response))
    }

    /// Returns how a finding names the request.
    fn request_name(&self) -> String {
        self.asked.name_for(self.response)
    }

    /// Returns a fault of the responder's, as a warning.
    fn fault(
        &self,
        rule: Rule,
        clause: Option<&'static str>,
        at: At,
        description: String,
    ) -> Fault {
        Fault {
            rule,
            clause,
            is_certain: false,
            at,
            culprit: self.responder.clone(),
            description,
            related: self.asked.mention.clone(),
        }
    }
}
