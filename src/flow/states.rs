//! The states of annex G that a user's request and its answer enter.

use super::item::Item;
use super::memory::Transaction;
use super::seen::{Seen, Stage};
use crate::procedure::Kind;
use crate::procedure::states::{
    AlertEvent, Emergency, EmergencyAlert, EmergencyEvent, EmergencyGroup,
    EmergencyPrivatePriority, ImminentPerilGroup, PriorityEvent, PrivateEmergencyAlert,
};

/// Those that the sender of a request enters by sending it or, given one, by its final `answer`.
pub fn entered(transaction: &Transaction, answer: Option<&Seen>) -> Vec<&'static str> {
    let (request, mut states) = (&transaction.request, Vec::new());
    if request.stage == Stage::Onward
        || transaction.cause.is_some()
        || request.kind == Some(Kind::EmergencyReceipt)
    {
        return states;
    }
    let said = |item: Item| {
        [true, false]
            .into_iter()
            .find(|flag| request.says(item, if *flag { "true" } else { "false" }))
    };
    let outcome = match answer {
        Some(answer) if !answer.is_success() && !answer.is_refusal() => return states,
        answer => answer.map(Seen::is_success),
    };
    // Another user's alert is cancelled for that user, whose states do not show here.
    let alert = said(Item::Alert).filter(|_| !request.has(Item::Originator)).and_then(|raises| {
        Some(match (raises, outcome) {
            (true, None) => AlertEvent::RequestSent,
            (true, Some(true)) => AlertEvent::RequestSucceeded,
            (true, Some(false)) => AlertEvent::RequestDenied,
            (false, None) => AlertEvent::CancellationSent,
            (false, Some(true)) => AlertEvent::Cancelled,
            (false, Some(false)) => return None,
        })
    });
    let priority = |item: Item| {
        Some(match (said(item)?, outcome) {
            (true, None) => PriorityEvent::RequestSent,
            (true, Some(true)) => PriorityEvent::RequestConfirmed,
            (false, None) => PriorityEvent::CancellationSent,
            (false, Some(true)) => PriorityEvent::CancellationConfirmed,
            (_, Some(false)) => return None,
        })
    };
    let emergency = priority(Item::Emergency);
    if request.says(Item::Private, "true") || request.has(Item::Entry) {
        states.extend(alert.map(|event| PrivateEmergencyAlert::default().on(event).as_str()));
        states
            .extend(emergency.map(|event| EmergencyPrivatePriority::default().on(event).as_str()));
    } else {
        states.extend(alert.map(|event| EmergencyAlert::default().on(event).as_str()));
        states.extend(emergency.map(|event| EmergencyGroup::default().on(event).as_str()));
    }
    states.extend(
        priority(Item::Peril).map(|event| ImminentPerilGroup::default().on(event).as_str()),
    );
    let event = match (alert, emergency) {
        (Some(AlertEvent::RequestSent), _) => EmergencyEvent::AlertInitiated,
        (_, Some(PriorityEvent::RequestSent)) => EmergencyEvent::GroupCommunicationInitiated,
        (Some(AlertEvent::Cancelled), _) => EmergencyEvent::AlertCancelled,
        _ => return states,
    };
    states.push(if Emergency::default().on(event) == Emergency::Set {
        "emergency state: set"
    } else {
        "emergency state: clear"
    });
    states
}
