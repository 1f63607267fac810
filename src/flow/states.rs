//! The states of annex G that a user's request and its answer enter.

use super::item::Item;
use super::link::Relation;
use super::request::Request;
use super::summary::{MessageSummary, Stage};
use crate::procedure::Kind;
use crate::procedure::states::{
    AlertEvent, Emergency, EmergencyAlert, EmergencyEvent, EmergencyGroup,
    EmergencyPrivatePriority, ImminentPerilGroup, PriorityEvent, PrivateEmergencyAlert,
};

/// What has just happened to a request.
#[derive(Clone, Copy)]
pub enum Progress {
    Sent,
    Accepted,
    Refused,
}

/// Returns the states that the sender of a `request` enters.
pub fn entered(request: &Request, progress: Progress) -> Vec<&'static str> {
    let message = request.sent();
    let is_servers = request.cause.is_some_and(|cause| cause.link.relation != Relation::Reply)
        || message.stage == Stage::Onward
        || message.kind == Some(Kind::EmergencyReceipt);
    let mut states: Vec<&'static str> = Vec::new();
    if is_servers {
        return states;
    }
    let alert = alert_event(message, progress);
    let emergency = priority_event(message, Item::Emergency, progress);
    if message.says(Item::IsOneToOne, "true") || message.has(Item::ListEntry) {
        states.extend(alert.map(|event| PrivateEmergencyAlert::default().on(event).as_str()));
        states
            .extend(emergency.map(|event| EmergencyPrivatePriority::default().on(event).as_str()));
    } else {
        states.extend(alert.map(|event| EmergencyAlert::default().on(event).as_str()));
        states.extend(emergency.map(|event| EmergencyGroup::default().on(event).as_str()));
    }
    if let Some(event) = priority_event(message, Item::ImminentPeril, progress) {
        states.push(ImminentPerilGroup::default().on(event).as_str());
    }
    let event = match (alert, emergency) {
        (Some(AlertEvent::RequestSent), _) => EmergencyEvent::AlertInitiated,
        (_, Some(PriorityEvent::RequestSent)) => EmergencyEvent::GroupCommunicationInitiated,
        (Some(AlertEvent::Cancelled), _) => EmergencyEvent::AlertCancelled,
        _ => return states,
    };
    let is_set = Emergency::default().on(event) == Emergency::Set;
    states.push(if is_set { "emergency state: set" } else { "emergency state: clear" });
    states
}

fn flag(message: &MessageSummary, item: Item) -> Option<bool> {
    if message.says(item, "true") {
        Some(true)
    } else if message.says(item, "false") {
        Some(false)
    } else {
        None
    }
}

fn alert_event(message: &MessageSummary, progress: Progress) -> Option<AlertEvent> {
    // Another user's alert is cancelled for that user, whose states do not show here.
    if message.has(Item::OriginatedBy) {
        return None;
    }
    match (flag(message, Item::Alert)?, progress) {
        (true, Progress::Sent) => Some(AlertEvent::RequestSent),
        (true, Progress::Accepted) => Some(AlertEvent::RequestSucceeded),
        (true, Progress::Refused) => Some(AlertEvent::RequestDenied),
        (false, Progress::Sent) => Some(AlertEvent::CancellationSent),
        (false, Progress::Accepted) => Some(AlertEvent::Cancelled),
        (false, Progress::Refused) => None,
    }
}

fn priority_event(
    message: &MessageSummary,
    indicator: Item,
    progress: Progress,
) -> Option<PriorityEvent> {
    match (flag(message, indicator)?, progress) {
        (true, Progress::Sent) => Some(PriorityEvent::RequestSent),
        (true, Progress::Accepted) => Some(PriorityEvent::RequestConfirmed),
        (false, Progress::Sent) => Some(PriorityEvent::CancellationSent),
        (false, Progress::Accepted) => Some(PriorityEvent::CancellationConfirmed),
        (_, Progress::Refused) => None,
    }
}
