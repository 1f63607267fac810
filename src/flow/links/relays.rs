//! Requests that proxies, border controllers and gateways pass on, and migration (clause 7A).

use super::data::is_data;
use super::{ONWARD, REPLY};
use crate::finding::Rule::MismatchedReply;
use crate::flow::compare::Keep;
use crate::flow::item::Item::{
    Alert, Caller, ClientId, DestinationAddress, From, Group, InfoBody, ListEntry, LocationBody,
    MessageId, PartnerId, Payload, RequestUri, SourceAddress, Target,
};
use crate::flow::item::Value;
use crate::flow::link::{Check, Link, Pair, Relation};
use crate::flow::summary::{MessageSummary, Stage};
use crate::procedure::Kind::{MigrationRequest, MigrationResponse};

/// What must hold between the copies on either side of a proxy.
pub const THROUGH_A_PROXY: &[Check] = &[
    Check::kept("RFC 3261, 16.6", InfoBody, Keep::Same),
    Check::kept("RFC 3261, 16.6", LocationBody, Keep::Same),
    Check::kept("RFC 3261, 16.6", Payload, Keep::Same),
];

pub const LINKS: &[Link] = &[
    Link {
        cause: |request| request.kind == Some(MigrationRequest),
        effect: |request| request.kind == Some(MigrationResponse),
        keys: &[&[(Target, Target)], &[(PartnerId, PartnerId)]],
        checks: &[
            Check::kept("7A.6.1", Target, Keep::SameOrDropped).reported_as(MismatchedReply),
            Check::kept("7A.6.1", PartnerId, Keep::SameOrDropped).reported_as(MismatchedReply),
        ],
        ..REPLY
    },
    // A terminating participating function, or a gateway between two systems, starts a new Call-ID.
    Link {
        relation: Relation::Relay,
        cause: goes_to_recipient_or_partner,
        effect: goes_to_recipient_or_partner,
        keys: &[&[
            (Target, Target),
            (Caller, Caller),
            (Group, Group),
            (Alert, Alert),
            (ClientId, ClientId),
            (PartnerId, PartnerId),
        ]],
        is_open: is_relayed,
        ..ONWARD
    },
    // So does a border controller in front of the participating function. Only a capture can show that.
    Link {
        relation: Relation::Relay,
        cause: |request| request.stage == Stage::Client,
        effect: |request| request.stage == Stage::Client,
        keys: &[&[
            (DestinationAddress, SourceAddress),
            (From, From),
            (RequestUri, RequestUri),
            (Target, Target),
            (ListEntry, ListEntry),
            (Alert, Alert),
            (MessageId, MessageId),
        ]],
        is_open: is_relayed,
        ..ONWARD
    },
];

fn goes_to_recipient_or_partner(request: &MessageSummary) -> bool {
    let has_own_link = is_data(request) && matches!(request.get(MessageId), Value::Present(_));
    (request.stage == Stage::Onward || request.has(PartnerId)) && !has_own_link
}

fn is_relayed(pair: &Pair<'_>) -> bool {
    pair.earlier.kind == pair.later.kind
        && !pair.cause.effects.is_passed_on()
        && pair.is_pending()
        && pair.may_follow()
}
