//! Requests that do not suit the emergency state that an earlier one left (annex G).

use super::{SAME_CALL, SUCCESSION};
use crate::finding::Rule::UnexpectedState;
use crate::flow::item::Item::{
    Alert, Caller, Emergency, Group, ImminentPeril, IsOneToOne, ListEntry, OriginatedBy,
    ResourcePriority, Sender,
};
use crate::flow::link::{Check, Link, Pair};
use crate::flow::summary::{MessageSummary, Method, Stage};
use crate::procedure::Kind::EmergencyNotification;

pub const LINKS: &[Link] = &[
    Link {
        cause: |request| request.kind == Some(EmergencyNotification) && request.stage < Stage::Onward,
        effect: |request| request.is(EmergencyNotification, Stage::Client) && request.has(OriginatedBy),
        keys: &[
            &[(Sender, OriginatedBy), (Group, Group)],
            &[(Caller, OriginatedBy), (Group, Group)],
            &[(OriginatedBy, OriginatedBy), (Group, Group)],
        ],
        checks: &[
            Check::forbidden("D.1.3, G.4.1", OriginatedBy, "cancels an alert that was denied or cancelled with {}")
                .when(|pair| pair.later.says(Alert, "false") && has_alert_ended(pair))
                .reported_as(UnexpectedState),
            Check::forbidden(
                "D.1.3",
                OriginatedBy,
                "raises an alert with <originated-by>, which is for cancelling one such as that of {}",
            )
            .when(|pair| pair.later.says(Alert, "true"))
            .reported_as(UnexpectedState),
        ],
        ..SUCCESSION
    },
    Link {
        cause: |request| request.has(Emergency),
        effect: |request| request.says(ImminentPeril, "true") && !request.says(Emergency, "false"),
        keys: SAME_CALL,
        checks: &[Check::forbidden("4.11, G.4.3", ImminentPeril, "goes straight to imminent peril from the emergency of {}")
            .when(is_in_emergency)
            .reported_as(UnexpectedState)],
        ..SUCCESSION
    },
    Link {
        cause: starts_or_ends_private_emergency,
        effect: is_ordinary_private_call,
        // Either party may call the other. A cancellation has no list, which the last two keys match
        // with the Resource-Priority that the effect does not have.
        keys: &[
            &[(Sender, Sender), (ListEntry, ListEntry)],
            &[(Sender, ListEntry), (ListEntry, Sender)],
            &[(Sender, Sender), (ListEntry, ResourcePriority)],
            &[(Sender, ListEntry), (ListEntry, ResourcePriority)],
        ],
        checks: &[Check::forbidden("4.12, G.4.9", ResourcePriority, "has no Resource-Priority during the private emergency of {}")
            .when(is_in_emergency)
            .reported_as(UnexpectedState)],
        ..SUCCESSION
    },
];

fn has_alert_ended(pair: &Pair<'_>) -> bool {
    if pair.earlier.says(Alert, "false") {
        pair.was_answered(MessageSummary::is_success)
    } else {
        pair.was_answered(MessageSummary::is_refusal)
    }
}

fn is_in_emergency(pair: &Pair<'_>) -> bool {
    pair.earlier.says(Emergency, "true") && pair.was_answered(MessageSummary::is_success)
}

fn starts_or_ends_private_emergency(request: &MessageSummary) -> bool {
    request.has(Emergency)
        && request.stage != Stage::Onward
        && (request.has(ListEntry) || request.says(Emergency, "false"))
}

fn is_ordinary_private_call(request: &MessageSummary) -> bool {
    request.method == Method::Invite
        && request.stage == Stage::Client
        && request.says(IsOneToOne, "true")
        && !request.has(ResourcePriority)
        && !request.has(Emergency)
}
