//! Ad hoc groups in a pre-established session (clause 24).

use super::{FORWARD, ONWARD, SAME_CALL, SAME_USER, SUCCESSION, caller_added, may_be_forwarded};
use crate::finding::Rule::ChangedOnTheWay;
use crate::flow::compare::Keep;
use crate::flow::item::Item::{
    AssertedIdentity, CallId, ClientId, Event, FollowsAlert, From, ListEntry, ReferSub, RequestUri,
    ResourcePriority, SessionToEnd, SessionToLeave, Target, TargetDialog,
};
use crate::flow::item::Value;
use crate::flow::link::{Check, Link, Pair};
use crate::flow::summary::{MessageSummary, Method};
use crate::procedure::Kind::{self, AdhocRejoin, AdhocSetup, LeaveOrRelease, WithinDialog};

pub const LINKS: &[Link] = &[
    Link {
        cause: |request| {
            request.method == Method::Refer && request.is_any_of(&[AdhocSetup, Kind::Hidden])
        },
        effect: |request| may_be_forwarded(request, AdhocSetup),
        keys: &[&[(ClientId, ClientId)]],
        hints: SAME_USER,
        checks: &[
            Check::taken_from_request("24.3.2.2.1", Target, ListEntry)
                .when(|pair| pair.earlier.says(FollowsAlert, "true")),
            Check::kept("24.3.2.2.1", ResourcePriority, Keep::EveryItem),
            caller_added("24.3.2.2.1"),
        ],
        ..FORWARD
    },
    Link {
        cause: |request| request.kind == Some(LeaveOrRelease),
        effect: |request| request.method == Method::Bye,
        keys: &[&[(SessionToLeave, SessionToEnd)], &[(From, From)]],
        is_open: is_bye_for_leaving,
        checks: &[
            Check::taken_from_request("24.3.3.2.1", SessionToEnd, SessionToLeave).as_warning(),
            Check::forbidden(
                "24.3.3.2.1",
                RequestUri,
                "left the method parameter of {} in the Request-URI",
            )
            .when(|pair| has_method_parameter(pair.later))
            .reported_as(ChangedOnTheWay),
            Check::forbidden(
                "24.3.3.2.1",
                AssertedIdentity,
                "does not assert its own identity in the BYE for {}",
            )
            .when(|pair| !pair.later.has(AssertedIdentity) || pair.shares(AssertedIdentity))
            .reported_as(ChangedOnTheWay),
        ],
        ..ONWARD
    },
    Link {
        cause: |request| {
            request.method == Method::Bye
                || (request.method == Method::Invite && request.kind != Some(WithinDialog))
        },
        effect: is_adhoc_refer,
        keys: &[&[(CallId, TargetDialog)]],
        checks: &[Check::forbidden(
            "24.2.2.2.1",
            TargetDialog,
            "names a session in Target-Dialog that failed or ended with {}",
        )
        .when(has_session_ended)
        .as_warning()],
        ..SUCCESSION
    },
    Link {
        cause: |request| request.method == Method::Refer,
        effect: |request| request.method == Method::Notify && request.says(Event, "refer"),
        keys: SAME_CALL,
        checks: &[Check::forbidden(
            "24.3.2.2.1, 24.3.3.2.1",
            Event,
            "notifies although {} asked for no subscription",
        )
        .when(|pair| is_adhoc_refer(pair.earlier) && pair.earlier.says(ReferSub, "false"))],
        ..SUCCESSION
    },
];

fn is_adhoc_refer(request: &MessageSummary) -> bool {
    request.method == Method::Refer && request.is_any_of(&[AdhocSetup, AdhocRejoin, LeaveOrRelease])
}

/// Returns whether the BYE is the one that a participating function sends for the REFER.
fn is_bye_for_leaving(pair: &Pair<'_>) -> bool {
    let (refer, bye) = (pair.earlier, pair.later);
    let ends_pre_established_session = bye.get(CallId) == refer.get(TargetDialog);
    let ends_named_session = bye.get(SessionToEnd) == refer.get(SessionToLeave);
    // A BYE to another session is taken only if it shows MCData, and a capture shows who sent it.
    let is_servers_bye = bye.kind.is_some() && bye.frame.is_some();
    !pair.cause.effects.is_passed_on()
        && pair.may_follow()
        && !ends_pre_established_session
        && (ends_named_session || is_servers_bye)
}

fn has_method_parameter(request: &MessageSummary) -> bool {
    matches!(request.get(RequestUri), Value::Present(uri) if memchr::memmem::find(uri, b";method=").is_some())
}

fn has_session_ended(pair: &Pair<'_>) -> bool {
    if pair.earlier.method == Method::Bye {
        pair.was_answered(MessageSummary::is_success)
    } else {
        pair.was_answered(MessageSummary::is_refusal)
    }
}
