//! IP connectivity (clause 20).

use super::{
    FORWARD, ONWARD, REPLY, SAME_CALL, SAME_USER, SUCCESSION, caller_added, may_be_forwarded,
};
use crate::finding::Rule::MismatchedReply;
use crate::flow::compare::Keep;
use crate::flow::item::Item::{
    Alias, AssertedIdentity, CalledAlias, Caller, CallsAlias, FailureText, From, ListEntry,
    RequestUri, Sender, SessionIdentity, Target,
};
use crate::flow::item::Value;
use crate::flow::link::{Check, Link, Pair, Rank};
use crate::flow::summary::{MessageSummary, Method, Stage};
use crate::procedure::Kind::IpConnectivity;

pub const LINKS: &[Link] = &[
    Link {
        cause: is_clients_call,
        effect: |request| may_be_forwarded(request, IpConnectivity),
        keys: &[&[(Sender, Sender), (ListEntry, ListEntry)]],
        hints: &[&[(From, From), (ListEntry, ListEntry)]],
        checks: &[
            Check::kept("20.3.1", AssertedIdentity, Keep::AnyItem),
            Check::kept("20.3.1", Alias, Keep::SameOrDropped),
            caller_added("20.3.1"),
        ],
        ..FORWARD
    },
    Link {
        cause: |request| request.is(IpConnectivity, Stage::Forwarded),
        effect: is_onward_call,
        keys: &[&[(Caller, Caller)]],
        is_open: awaits_invitation,
        checks: &[
            Check::taken_from_request("20.4.2", Target, ListEntry)
                .when(|pair| !pair.earlier.says(CallsAlias, "true")),
            Check::forbidden(
                "20.4.2",
                Target,
                "invites a user for the call to an alias in {}, which it is to redirect",
            )
            .when(|pair| pair.earlier.says(CallsAlias, "true") && !pair.later.has(CalledAlias))
            .as_warning(),
        ],
        ..ONWARD
    },
    Link {
        rank: Rank::Fallback,
        cause: is_clients_call,
        effect: is_onward_call,
        keys: &[&[(Sender, Caller), (ListEntry, Target)]],
        is_open: awaits_invitation,
        ..ONWARD
    },
    // The controlling function may invite the same user again, such as at another server.
    Link {
        rank: Rank::Fallback,
        cause: |request| request.is(IpConnectivity, Stage::Forwarded),
        effect: is_onward_call,
        keys: &[&[(Caller, Caller), (ListEntry, Target)]],
        is_open: |pair| pair.cause.effects.is_sent_onward && pair.is_pending(),
        ..ONWARD
    },
    Link {
        cause: |request| is_clients_call(request) && request.says(CallsAlias, "true"),
        effect: is_clients_call,
        keys: SAME_USER,
        is_open: is_call_after_redirection,
        checks: &[
            Check::taken_from_response("20.2.1", ListEntry, Target).reported_as(MismatchedReply),
            Check::taken_from_request("20.2.1", CalledAlias, ListEntry)
                .reported_as(MismatchedReply),
            Check::forbidden(
                "20.2.1",
                CallsAlias,
                "has <call-to-functional-alias-ind> in its retry of {}",
            )
            .when(|pair| pair.later.has(CallsAlias))
            .reported_as(MismatchedReply),
        ],
        ..REPLY
    },
    Link {
        cause: is_clients_call,
        effect: |request| request.method == Method::Bye && request.has(FailureText),
        keys: SAME_CALL,
        is_open: |pair| pair.shares(From),
        checks: &[
            Check::forbidden(
                "20.2.1",
                FailureText,
                "ends the call of {} for a failure without the text \"Media bearer or QoS lost\"",
            )
            .when(|pair| !has_failure_text(pair.later))
            .reported_as(MismatchedReply),
            // A strict router or a new target would change the Request-URI too.
            Check::taken_from_response("20.2.1", RequestUri, SessionIdentity)
                .reported_as(MismatchedReply)
                .as_warning(),
        ],
        ..SUCCESSION
    },
];

fn is_clients_call(request: &MessageSummary) -> bool {
    request.is(IpConnectivity, Stage::Client)
}

fn is_onward_call(request: &MessageSummary) -> bool {
    request.is(IpConnectivity, Stage::Onward)
}

fn awaits_invitation(pair: &Pair<'_>) -> bool {
    let is_redirected = pair.was_answered(|outcome| outcome.status == Some(300));
    !pair.cause.effects.is_surely_passed_on() && pair.is_pending() && !is_redirected
}

/// Returns whether the later call follows a 300 to the earlier. If it names neither the alias nor its user,
/// it is another call.
fn is_call_after_redirection(pair: &Pair<'_>) -> bool {
    let called = pair.later.get(ListEntry);
    let names_alias = pair.later.get(CalledAlias) == pair.earlier.get(ListEntry);
    let is_redirection = |outcome: &MessageSummary| {
        outcome.status == Some(300) && (names_alias || called == outcome.get(Target))
    };
    !pair.cause.effects.has_reply
        && matches!(called, Value::Present(_))
        && pair.was_answered(is_redirection)
}

fn has_failure_text(bye: &MessageSummary) -> bool {
    matches!(bye.get(FailureText), Value::Present(text) if text.eq_ignore_ascii_case(b"Media bearer or QoS lost"))
}
