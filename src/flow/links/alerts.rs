//! Emergency alerts (clause 16).

use super::{FORWARD, ONWARD, REPLY, caller_added, is_unforwarded, may_be_forwarded};
use crate::finding::Rule::MismatchedReply;
use crate::flow::compare::Keep;
use crate::flow::item::Item::{
    Alert, Alias, AssertedIdentity, Caller, ClientId, From, Group, InfoBody, LocationBody,
    Position, Sender, Target,
};
use crate::flow::link::{Check, Key, Link, Pair, Rank};
use crate::flow::summary::{MessageSummary, Stage};
use crate::procedure::Kind::{EmergencyNotification, EmergencyReceipt};

const SAME_ALERT: Key = &[(Caller, Caller), (Group, Group), (Alert, Alert)];
const SAME_PLACE: Key = &[(Position, Position), (Group, Group), (Alert, Alert)];

const NOT_REFUSED: Check =
    Check::forbidden("16.2.3.1", Alert, "acts on the alert of {}, which it has refused")
        .when(|pair| pair.cause.is_answered(|outcome| outcome.status == Some(403)))
        .as_warning();
const ALIAS_KEPT: Check = Check::kept("16.2.3.1", Alias, Keep::Exactly).when(raises_alert);
const CLIENT_ID_RETURNED: Check = Check::kept("16.2.3.1", ClientId, Keep::SameOrDropped)
    .when(raises_alert)
    .reported_as(MismatchedReply);

pub const LINKS: &[Link] = &[
    Link {
        cause: is_clients_alert,
        effect: |request| may_be_forwarded(request, EmergencyNotification),
        keys: &[&[(ClientId, ClientId)]],
        hints: &[&[(Sender, Sender), (Group, Group)], &[(From, From), (Group, Group)]],
        checks: &[
            Check::kept("16.2.2.1", InfoBody, Keep::Same),
            Check::kept("16.2.2.1", LocationBody, Keep::Same),
            Check::kept("16.2.2.1", AssertedIdentity, Keep::AnyItem),
            Check::kept("16.2.2.1", Alias, Keep::SameOrDropped),
            caller_added("16.2.2.1"),
        ],
        ..FORWARD
    },
    Link {
        cause: is_forwarded_alert,
        effect: is_notification,
        keys: &[SAME_ALERT],
        hints: &[
            SAME_PLACE,
            &[(Caller, Caller), (Alert, Alert)],
            &[(Sender, Sender), (Group, Group), (Alert, Alert)],
        ],
        is_open: |pair| is_notifying(pair) && !pair.has_reached_recipient(),
        checks: &[
            Check::kept("16.2.3.1", Caller, Keep::Same).when(raises_alert),
            ALIAS_KEPT,
            Check::presumably_kept(Group, Keep::SameOrDropped),
            Check::presumably_kept(Position, Keep::SameOrDropped),
            NOT_REFUSED,
        ],
        ..ONWARD
    },
    // A member who affiliates later is told of the alert too, perhaps with a newer position.
    Link {
        rank: Rank::Fallback,
        cause: is_forwarded_alert,
        effect: is_notification,
        keys: &[SAME_ALERT],
        is_open: |pair| !is_notifying(&pair.without_skew()) && !pair.has_reached_recipient(),
        checks: &[ALIAS_KEPT, NOT_REFUSED],
        ..ONWARD
    },
    Link {
        rank: Rank::Fallback,
        cause: is_clients_alert,
        effect: is_notification,
        keys: &[&[(Sender, Caller), (Group, Group), (Alert, Alert)]],
        hints: &[SAME_PLACE],
        is_open: is_unforwarded,
        ..ONWARD
    },
    // A member may be notified twice, such as on two devices.
    Link {
        rank: Rank::LastResort,
        cause: is_forwarded_alert,
        effect: is_notification,
        keys: &[SAME_ALERT],
        ..ONWARD
    },
    Link {
        cause: is_forwarded_alert,
        effect: is_receipt,
        keys: &[&[(ClientId, ClientId)], &[(Caller, Target)]],
        hints: &[&[(Sender, Sender), (Caller, Target)]],
        checks: &[
            CLIENT_ID_RETURNED,
            Check::kept("16.2.3.1", Alert, Keep::SameOrDropped)
                .when(raises_alert)
                .reported_as(MismatchedReply)
                .as_warning(),
            NOT_REFUSED,
        ],
        ..REPLY
    },
    Link {
        rank: Rank::Fallback,
        cause: is_clients_alert,
        effect: is_receipt,
        keys: &[&[(ClientId, ClientId), (Alert, Alert)]],
        hints: &[&[(Sender, Target), (Alert, Alert)]],
        is_open: |pair| is_unforwarded(pair) && !pair.cause.effects.has_reply,
        checks: &[CLIENT_ID_RETURNED.as_warning()],
        ..REPLY
    },
];

fn is_clients_alert(request: &MessageSummary) -> bool {
    request.is(EmergencyNotification, Stage::Client)
}

fn is_forwarded_alert(request: &MessageSummary) -> bool {
    request.is(EmergencyNotification, Stage::Forwarded)
}

fn is_notification(request: &MessageSummary) -> bool {
    request.is(EmergencyNotification, Stage::Onward)
}

fn is_receipt(request: &MessageSummary) -> bool {
    request.kind == Some(EmergencyReceipt)
}

/// The clause on cancelling an alert is not at hand, so some checks are only for raising one.
fn raises_alert(pair: &Pair<'_>) -> bool {
    pair.earlier.says(Alert, "true")
}

/// Returns whether the controlling function is still at work on the alert. It may accept it before it notifies.
fn is_notifying(pair: &Pair<'_>) -> bool {
    pair.is_pending() || pair.is_just_accepted()
}
