//! A logical request: all its copies at proxies, forks and retries, with their responses.

use std::sync::Arc;

use smallvec::{SmallVec, smallvec};

use super::digest::Digest;
use super::host::{Ends, Host};
use super::link::{Link, Relation};
use super::links;
use super::summary::{MessageSummary, Stage};
use crate::procedure::{Leg, Legs};

/// How many copies of one request are kept, and how many responses. It bounds the time for comparing them.
const MAX_MESSAGES: usize = 256;

/// With more candidates for the request that was made from it, a response is not held against the next hop's.
const MAX_POSSIBLE_FORWARDS: usize = 32;

/// Requests are numbered in the order in which they come.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct RequestId(pub u64);

/// The request that another one stems from.
#[derive(Clone, Copy)]
pub struct Cause {
    pub request: RequestId,
    pub link: &'static Link,
    /// Whether the two passed all of the link's checks.
    pub fits: bool,
    /// Whether another request was as likely a cause.
    pub is_ambiguous: bool,
    /// Whether the same user had other such requests at about that time.
    pub is_user_busy: bool,
}

/// What came of a request.
#[derive(Default)]
pub struct Effects {
    /// The last request that a participating function made from it or, in doubt, all that it may have.
    pub forwards: SmallVec<[RequestId; 2]>,
    pub is_relayed: bool,
    pub is_sent_onward: bool,
    pub has_reply: bool,
    /// Whether it was sent onward or replied to, without any fault.
    pub is_acted_on: bool,
    /// Whether its effect may as well be another request's, or another's effect may be its own.
    pub is_in_doubt: bool,
}

impl Effects {
    pub fn add(&mut self, effect: RequestId, cause: Cause) {
        self.is_in_doubt |= cause.is_ambiguous;
        match cause.link.relation {
            Relation::Forward if self.is_in_doubt => self.add_possible_forward(effect),
            Relation::Forward => self.forwards = smallvec![effect],
            Relation::Relay => self.is_relayed = true,
            Relation::Onward => self.is_sent_onward = true,
            Relation::Reply => self.has_reply = true,
            Relation::Succession => {}
        }
        let is_acting = matches!(cause.link.relation, Relation::Onward | Relation::Reply);
        self.is_acted_on |= is_acting && cause.fits;
    }

    pub fn add_possible_forward(&mut self, effect: RequestId) {
        self.is_in_doubt = true;
        if !self.has_too_many_forwards() {
            self.forwards.push(effect);
        }
    }

    /// Returns whether some of the requests that may have been made from it were not kept.
    pub fn has_too_many_forwards(&self) -> bool {
        self.forwards.len() > MAX_POSSIBLE_FORWARDS
    }

    /// Returns whether another function was left to answer the request, or may have been.
    pub fn is_handed_over(&self) -> bool {
        !self.forwards.is_empty() || self.is_relayed
    }

    /// Returns whether the request went on in any way, or may have.
    pub fn is_passed_on(&self) -> bool {
        self.is_handed_over() || self.is_sent_onward
    }

    /// Returns whether the request is known to have had its next leg.
    pub fn is_surely_passed_on(&self) -> bool {
        self.is_passed_on() && !self.is_in_doubt
    }
}

pub struct Request {
    pub id: RequestId,
    /// One copy for each transaction, which is one hop and branch of one attempt.
    copies: SmallVec<[Arc<MessageSummary>; 1]>,
    /// One response for each transaction, status and To tag.
    responses: SmallVec<[Arc<MessageSummary>; 2]>,
    /// The index of the first attempt's copy that is nearest to the sender.
    sent: usize,
    /// The index of the last attempt's copy that is nearest to the receiver.
    received: usize,
    /// Who made it, and who was to act on it.
    pub ends: Ends,
    /// The leg that it is on. Pairing can make that certain.
    pub leg: Leg,
    /// The request before it that has the same Call-ID.
    pub earlier_in_call: Option<RequestId>,
    pub cause: Option<Cause>,
    /// Whether it was chosen as the cause of a forwarded request. Others that are just like it are chosen first.
    pub is_chosen: bool,
    pub effects: Effects,
    pub exchange: Option<u64>,
}

impl Request {
    pub fn new(id: RequestId, first: Arc<MessageSummary>) -> Self {
        Self {
            id,
            ends: Ends { sender: origin(&first), ..first.ends() },
            leg: first.leg,
            copies: smallvec![first],
            responses: SmallVec::new(),
            sent: 0,
            received: 0,
            earlier_in_call: None,
            cause: None,
            is_chosen: false,
            effects: Effects::default(),
            exchange: None,
        }
    }

    /// Returns the request as its sender made it.
    pub fn sent(&self) -> &MessageSummary {
        &self.copies[self.sent]
    }

    /// Returns the request as its receiver acts on it.
    pub fn received(&self) -> &MessageSummary {
        &self.copies[self.received]
    }

    pub fn copies(&self) -> impl Iterator<Item = &MessageSummary> {
        self.copies.iter().map(Arc::as_ref)
    }

    /// Returns the responses to one `attempt`, on all hops.
    pub fn responses(&self, attempt: Digest) -> impl Iterator<Item = &MessageSummary> {
        self.responses.iter().map(Arc::as_ref).filter(move |response| response.attempt == attempt)
    }

    pub fn last_attempt(&self) -> Digest {
        self.received().attempt
    }

    pub fn has_attempt(&self, attempt: Digest) -> bool {
        self.copies().any(|copy| copy.attempt == attempt)
    }

    /// Returns its copy in the same transaction as `message` (RFC 3261 17.1.3, 17.2.3).
    pub fn copy_in_transaction_of(&self, message: &MessageSummary) -> Option<&MessageSummary> {
        self.copies()
            .find(|copy| copy.attempt == message.attempt && copy.via.is_same_hop(&message.via))
    }

    /// Returns whether a further copy or response can be kept.
    pub fn has_room(&self) -> bool {
        self.copies.len() < MAX_MESSAGES && self.responses.len() < MAX_MESSAGES
    }

    /// Adds the `copy` of a transaction that it does not have yet.
    pub fn add_copy(&mut self, copy: Arc<MessageSummary>) {
        let index = self.copies.len();
        let is_retry = !self.has_attempt(copy.attempt);
        let is_further =
            copy.attempt == self.last_attempt() && copy.via.depth() >= self.received().via.depth();
        if is_retry || is_further {
            self.received = index;
            if copy.frame.is_some() {
                self.ends.receiver = copy.ends().receiver;
            }
        }
        if copy.attempt == self.sent().attempt && copy.via.depth() < self.sent().via.depth() {
            self.sent = index;
            if copy.frame.is_some() {
                self.ends.sender = origin(&copy);
            }
        }
        self.copies.push(copy);
        if self.cause.is_some_and(|cause| cause.link.relation == Relation::Forward) {
            self.mark_as_forwarded();
        }
    }

    pub fn add_response(&mut self, response: Arc<MessageSummary>) {
        self.responses.push(response);
    }

    /// Records that a participating function made it, which it may not show by itself.
    pub fn mark_as_forwarded(&mut self) {
        self.leg = Leg::certain(Legs::FORWARDED);
        for copy in &mut self.copies {
            if copy.stage != Stage::Forwarded {
                let copy = Arc::make_mut(copy);
                copy.stage = Stage::Forwarded;
                copy.cause_keys = links::cause_keys(copy);
            }
        }
        if self.sent().frame.is_none() {
            self.ends = self.sent().ends();
        }
    }

    /// Returns the final response that settles the last attempt. A 2xx on any branch reaches the sender
    /// (RFC 3261 16.7). A failure does so only on the first hop, since a proxy may try another branch.
    pub fn outcome(&self) -> Option<&MessageSummary> {
        let attempt = self.last_attempt();
        let successes = self.responses(attempt).filter(|response| response.is_success());
        if let Some(success) = successes.min_by_key(|response| response.via.depth()) {
            return Some(success);
        }
        let first_hop = self.first_hop(attempt);
        let mut last: Option<&MessageSummary> = None;
        for response in self.responses(attempt) {
            if !response.is_provisional() && response.via.depth() <= first_hop {
                last = Some(response);
            }
        }
        last
    }

    /// Returns the number of Via values on the hop of an `attempt` that was seen nearest to the sender.
    pub fn first_hop(&self, attempt: Digest) -> usize {
        let copies = self.copies().filter(|copy| copy.attempt == attempt);
        copies.map(|copy| copy.via.depth()).min().unwrap_or_default()
    }

    /// Returns whether it has an outcome that passes the `test`.
    pub fn is_answered(&self, test: impl Fn(&MessageSummary) -> bool) -> bool {
        self.outcome().is_some_and(test)
    }

    /// Returns whether its sender is a host that received the `earlier` request. A log cannot tell.
    pub fn follows(&self, earlier: &Self) -> Option<bool> {
        let own = self.sent().frame?;
        let is_on_one_machine = own.source.ip() == own.destination.ip();
        for copy in earlier.copies() {
            let frame = copy.frame?;
            let is_its_receiver = self.ends.sender == copy.ends().receiver
                || (is_on_one_machine && own.source.ip() == frame.destination.ip());
            if is_its_receiver && own.source != frame.source {
                return Some(true);
            }
        }
        Some(false)
    }
}

/// Returns who made a `request`, as far as that copy shows.
fn origin(request: &MessageSummary) -> Host {
    match &request.via.origin {
        Some(origin) if request.frame.is_some() => (**origin).clone(),
        _ => request.ends().sender,
    }
}
