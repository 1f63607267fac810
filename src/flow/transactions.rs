//! Finding the request that a message belongs to, as RFC 3261 17 does, and entering it there.

use std::sync::Arc;
use std::time::Duration;

use super::item::Item;
use super::links;
use super::request::{Request, RequestId};
use super::summary::{MessageSummary, Method, Stage};
use super::table::RequestTable;

/// How far apart the copies of a request may be. A proxy may let one branch ring for three minutes before it
/// tries the next (timer C of RFC 3261 16.6).
const COPY_SPAN: Duration = Duration::from_secs(300);
/// How many of the last requests with the same identifiers are looked at. Only a faulty sender has more than two.
const MAX_NAMESAKES: usize = 8;

/// What a message turned out to be.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Placement {
    /// It is the first that was seen of a request.
    FirstCopy(RequestId),
    /// It is a new attempt at a request, after a challenge or at another server.
    Retry(RequestId),
    /// It is the request on another hop or branch.
    ProxyCopy(RequestId),
    /// It is a response that is new on its hop. It is a repeat if it was seen on another.
    Response { request: RequestId, is_repeat: bool },
    /// It was seen before on the same hop.
    Retransmission(RequestId),
    /// Its request has too many branches or responses for it to be kept.
    Surplus(RequestId),
    /// It is an ACK, a response whose request was not seen, or another service's. Its call may be known.
    Unplaced { call: Option<RequestId> },
}

impl Placement {
    /// Returns the request that the message is a copy of or a response to.
    pub fn request(self) -> Option<RequestId> {
        match self {
            Self::FirstCopy(request)
            | Self::Retry(request)
            | Self::ProxyCopy(request)
            | Self::Response { request, .. }
            | Self::Retransmission(request)
            | Self::Surplus(request) => Some(request),
            Self::Unplaced { .. } => None,
        }
    }
}

pub fn place(table: &mut RequestTable, message: &mut Arc<MessageSummary>) -> Placement {
    if message.status.is_none() {
        return place_request(table, message);
    }
    place_response(table, message).unwrap_or_else(|| Placement::Unplaced {
        call: same_call(table, message).next().map(|request| request.id),
    })
}

/// Returns the last requests that have the Call-ID of `message`, the latest first.
fn same_call<'t>(
    table: &'t RequestTable,
    message: &'t MessageSummary,
) -> impl Iterator<Item = &'t Request> {
    table.latest(message.call_id).take(MAX_NAMESAKES)
}

/// Returns the last requests that have the attempt of `message`, the latest first.
fn same_attempt<'t>(
    table: &'t RequestTable,
    message: &'t MessageSummary,
) -> impl Iterator<Item = &'t Request> {
    table.latest(message.attempt).take(MAX_NAMESAKES)
}

fn place_request(table: &mut RequestTable, message: &Arc<MessageSummary>) -> Placement {
    let call = same_call(table, message).next().map(|request| request.id);
    if message.method == Method::Ack {
        return Placement::Unplaced { call };
    }
    if call.is_some()
        && let Some(placement) = place_in_known_request(table, message)
    {
        if let Placement::ProxyCopy(id) | Placement::Retry(id) = placement {
            table.add_copy(id, message);
        }
        return placement;
    }
    if message.is_foreign && call.is_none() && !links::may_have_cause(table, message) {
        return Placement::Unplaced { call };
    }
    // In a log, only its dialog says between which functions a request such as a BYE goes.
    let in_dialog = call
        .and_then(|id| table.get(id))
        .filter(|_| message.frame.is_none() && message.stage == Stage::Unknown);
    let ends = in_dialog.map(|earlier| {
        let is_same_direction = earlier.sent().get(Item::From) == message.get(Item::From);
        if is_same_direction { earlier.ends.clone() } else { earlier.ends.clone().reversed() }
    });
    let id = table.add_request(message);
    if let Some(request) = table.get_mut(id) {
        request.earlier_in_call = call;
        if let Some(ends) = ends {
            request.ends = ends;
        }
    }
    Placement::FirstCopy(id)
}

fn place_in_known_request(table: &RequestTable, message: &MessageSummary) -> Option<Placement> {
    for request in same_attempt(table, message) {
        // A participating function may keep the Call-ID and the Via values of the request that it forwards.
        let is_same_leg = request.sent().has(Item::Caller) == message.has(Item::Caller);
        if !is_same_leg || !request.received().is_within(COPY_SPAN, message) {
            continue;
        }
        match request.copy_in_transaction_of(message) {
            Some(copy) if copy.values.say_the_same(&message.values) => {
                return Some(Placement::Retransmission(request.id));
            }
            // A test tool may send different requests with the same identifiers.
            Some(_) => {}
            None if request.has_room() => return Some(Placement::ProxyCopy(request.id)),
            None => return Some(Placement::Surplus(request.id)),
        }
    }
    let earlier = same_call(table, message)
        .find(|request| is_same_sender_and_method(request.sent(), message))?;
    (is_retry(earlier, message) && earlier.has_room()).then_some(Placement::Retry(earlier.id))
}

fn is_same_sender_and_method(one: &MessageSummary, other: &MessageSummary) -> bool {
    one.from_tag == other.from_tag && one.method == other.method
}

/// Returns whether `message` is a new attempt at the `earlier` request of the same call.
fn is_retry(earlier: &Request, message: &MessageSummary) -> bool {
    let last = earlier.received();
    let is_new_attempt = !earlier.has_attempt(message.attempt) && message.cseq >= last.cseq;
    let sender = |copy: &MessageSummary| copy.frame.map(|frame| frame.source.ip());
    let is_same_host = earlier.copies().any(|copy| sender(copy) == sender(message));
    if !is_new_attempt
        || !is_same_host
        || last.to_tag != message.to_tag
        || !last.is_within(COPY_SPAN, message)
    {
        return false;
    }
    match earlier.outcome() {
        Some(outcome) if outcome.invites_retry() => last.kind == message.kind,
        Some(outcome) if outcome.is_success() || outcome.status == Some(300) => false,
        // A sender that tries another server keeps the CSeq (RFC 3263 4.3).
        _ if message.cseq == last.cseq => last.kind == message.kind && last.stage == message.stage,
        Some(_) => false,
        // The capture may have lost the challenge.
        None => earlier.copies().any(|copy| copy.values.say_the_same(&message.values)),
    }
}

/// Enters a `response` in its request, if that is known.
pub fn place_response(
    table: &mut RequestTable,
    response: &mut Arc<MessageSummary>,
) -> Option<Placement> {
    let id = answered_request(table, response)?;
    let request = table.get(id)?;
    if !request.has_attempt(response.attempt) {
        Arc::make_mut(response).attempt = request.last_attempt();
    }
    let mut is_repeat = false;
    for earlier in request.responses(response.attempt) {
        if earlier.status == response.status && earlier.to_tag == response.to_tag {
            if earlier.via.is_same_hop(&response.via) {
                return Some(Placement::Retransmission(id));
            }
            is_repeat = true;
        }
    }
    if !request.has_room() {
        return Some(Placement::Surplus(id));
    }
    table.add_response(id, response);
    Some(Placement::Response { request: id, is_repeat })
}

fn answered_request(table: &RequestTable, response: &MessageSummary) -> Option<RequestId> {
    let mut on_another_hop: Option<RequestId> = None;
    for request in same_attempt(table, response) {
        if request.copy_in_transaction_of(response).is_some() {
            return Some(request.id);
        }
        on_another_hop = on_another_hop.or(Some(request.id));
    }
    // RFC 2543 has no branches, and a hand-written message may lack them too.
    let without_branch = || {
        let request = same_call(table, response).find(|request| {
            let last = request.received();
            let lacks_branch =
                last.via.bottom_branch().is_none() || response.via.bottom_branch().is_none();
            lacks_branch && last.cseq == response.cseq && is_same_sender_and_method(last, response)
        });
        request.map(|request| request.id)
    };
    on_another_hop.or_else(without_branch)
}
