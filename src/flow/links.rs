//! Which requests stem from which, and what must hold between them (clauses 7A, 16, 20 and 24, annex G).

use super::compare::Keep::{Any, Every, Exactly, Same, Unchanged};
use super::item::Item::{
    Addressee, AfterAlert, Alert, Alias, Asserted, CallId, CalledAlias, Caller, Client, Contact,
    Conversation, Data, Emergency, Entry, Event, Failure, From, Group, Identity, Info, Location,
    MessageId, Originator, Partner, Peril, Point, Priority, Private, ReferSub, RequestUri, Session,
    Target, TargetDialog, ToAlias,
};
use super::item::Value;
use super::link::{Check, Key, Link};
use super::memory::{Tie, Transaction};
use super::seen::Stage::{self, Forwarded, Onward};
use super::seen::{Method, Seen};
use crate::finding::Rule::{ChangedOnTheWay, MismatchedReply, UnexpectedState};
use crate::procedure::Kind::{
    self, AdhocRejoin, AdhocSetup, EmergencyNotification as Alerting, EmergencyReceipt,
    FdDisposition, FdHttp, FdNetworkNotification, IpConnectivity, LeaveOrRelease, MediaSession,
    MigrationRequest, MigrationResponse, SdsDisposition, StandaloneSds, WithinDialog,
};
use crate::procedure::Legs;

/// Every request is filed under this.
pub const CALL: Key = &[(CallId, CallId)];
const USER: &[Key] = &[&[(Identity, Identity)], &[(From, From)]];

/// A SIP transaction lasts 32 seconds (RFC 3261 17.1.1.2), a session or a state any time.
const LINK: Link = Link {
    tie: None,
    cause: |_| true,
    effect: |_| true,
    keys: &[],
    hints: &[],
    is_open: |_, _| true,
    within: 32,
    checks: &[],
};
const LASTING: Link = Link { within: u64::MAX, ..LINK };
const FORWARD: Link = Link { tie: Some(Tie::Forward), is_open: awaits_forwarding, ..LINK };
const ONWARD: Link = Link { tie: Some(Tie::Onward), ..LINK };
const REPLY: Link =
    Link { tie: Some(Tie::Reply), is_open: |cause, _| !cause.led_to(Tie::Reply), ..LINK };

fn is_any(seen: &Seen, kinds: &[Kind]) -> bool {
    seen.kind.is_some_and(|kind| kinds.contains(&kind))
}

fn is_fresh(cause: &Transaction) -> bool {
    cause.effects == [None; 4]
}

/// Whether it may come from a participating function, even one that left out the calling user.
fn may_be_forwarded(seen: &Seen, kind: Kind) -> bool {
    seen.kind == Some(kind)
        && seen.method != Method::Refer
        && seen.stage != Onward
        && seen.leg.may_be_on(Legs::FORWARDED)
}

/// Without a calling user, only its sender and its Request-URI tell a forwarded request from a
/// client's second attempt, or from one that a border controller relays.
fn awaits_forwarding(cause: &Transaction, effect: &Seen) -> bool {
    let is_new = effect.follows(&cause.request) != Some(false)
        && effect.get(RequestUri) != cause.request.get(RequestUri);
    let is_early = cause.request.method == Method::Refer
        && effect.has(Caller)
        && cause.answered(Seen::is_success);
    is_fresh(cause) && (cause.is_pending(effect) || is_early) && (effect.has(Caller) || is_new)
}

/// Whether its participating function is the controlling one too, or the leg between them is missing.
fn is_unforwarded(cause: &Transaction, _: &Seen) -> bool {
    !cause.led_to(Tie::Forward) && !cause.led_to(Tie::Relay)
}

const fn caller_added(clause: &'static str) -> Check {
    Check::never(
        clause,
        Caller,
        "forwarded {} without adding <mcdata-calling-user-id>",
        |_, effect| !effect.has(Caller),
    )
    .under(ChangedOnTheWay)
}

const REFUSED: Check =
    Check::never("16.2.3.1", Alert, "acts on the alert of {}, which it has refused", |cause, _| {
        cause.answered(|answer| answer.status == 403)
    })
    .in_doubt();
const ALERTER: Check = Check::kept("16.2.3.1", Caller, Same).when(raises);
const ALERTER_ALIAS: Check = Check::kept("16.2.3.1", Alias, Exactly).when(raises);
const NOTIFIED: Key = &[(Caller, Caller), (Group, Group), (Alert, Alert)];
const NEARBY: Key = &[(Point, Point), (Group, Group), (Alert, Alert)];

/// The clause on cancelling is not at hand.
fn raises(cause: &Transaction, _: &Seen) -> bool {
    cause.request.says(Alert, "true")
}

/// Whether the client's request was seen too, and the controlling function is still at work.
fn is_under_way(cause: &Transaction, effect: &Seen) -> bool {
    cause.cause.is_some() && cause.is_pending(effect)
}

fn is_data(seen: &Seen) -> bool {
    is_any(seen, &[StandaloneSds, FdHttp])
}

fn is_disposition(seen: &Seen) -> bool {
    is_any(seen, &[SdsDisposition, FdDisposition, FdNetworkNotification])
}

fn is_accepted(cause: &Transaction, item: super::item::Item) -> bool {
    cause.request.says(item, "true") && cause.answered(Seen::is_success)
}

/// What a proxy passes on as it came.
pub const PROXIED: &[Check] = &{
    const CLAUSE: &str = "RFC 3261, 16.6";
    [
        Check::kept(CLAUSE, Info, Same),
        Check::kept(CLAUSE, Location, Same),
        Check::kept(CLAUSE, Data, Same),
    ]
};

/// Where several links fit, the first is taken.
#[rustfmt::skip]
pub const LINKS: &[Link] = &[
    // Emergency alerts.
    Link {
        cause: |seen| seen.is(Alerting, Stage::Client), effect: |seen| may_be_forwarded(seen, Alerting),
        keys: &[&[(Client, Client)]], hints: &[&[(Identity, Identity), (Group, Group)], &[(From, From), (Group, Group)]],
        checks: &[
            Check::kept("16.2.2.1", Info, Same), Check::kept("16.2.2.1", Location, Same), Check::kept("16.2.2.1", Asserted, Any),
            Check::kept("16.2.2.1", Alias, Unchanged), caller_added("16.2.2.1"),
        ],
        ..FORWARD
    },
    Link {
        cause: |seen| seen.is(Alerting, Forwarded), effect: |seen| seen.is(Alerting, Onward),
        keys: &[NOTIFIED], hints: &[NEARBY, &[(Caller, Caller), (Alert, Alert)], &[(Identity, Identity), (Group, Group), (Alert, Alert)]],
        is_open: is_under_way,
        checks: &[
            ALERTER, ALERTER_ALIAS,
            Check::kept_uncited(Group, Unchanged).in_doubt(), Check::kept_uncited(Point, Unchanged).in_doubt(),
        ],
        ..ONWARD
    },
    Link {
        cause: |seen| seen.is(Alerting, Forwarded), effect: |seen| seen.is(Alerting, Onward),
        keys: &[NOTIFIED], is_open: |cause, effect| !is_under_way(cause, effect), checks: &[ALERTER_ALIAS, REFUSED],
        ..ONWARD
    },
    Link {
        cause: |seen| seen.is(Alerting, Stage::Client), effect: |seen| seen.is(Alerting, Onward),
        keys: &[&[(Identity, Caller), (Group, Group), (Alert, Alert)]], hints: &[NEARBY], is_open: is_unforwarded,
        ..ONWARD
    },
    Link {
        cause: |seen| seen.is(Alerting, Forwarded), effect: |seen| seen.kind == Some(EmergencyReceipt),
        keys: &[&[(Client, Client)], &[(Caller, Target)]], hints: &[&[(Identity, Identity), (Caller, Target)]],
        checks: &[
            Check::kept("16.2.3.1", Client, Unchanged).when(raises).under(MismatchedReply),
            Check::kept("16.2.3.1", Alert, Unchanged).when(raises).under(MismatchedReply).in_doubt(),
            REFUSED,
        ],
        ..REPLY
    },
    Link {
        cause: |seen| seen.is(Alerting, Stage::Client), effect: |seen| seen.kind == Some(EmergencyReceipt),
        keys: &[&[(Client, Client), (Alert, Alert)]], hints: &[&[(Identity, Target), (Alert, Alert)]],
        is_open: |cause, effect| is_unforwarded(cause, effect) && !cause.led_to(Tie::Reply),
        checks: &[Check::kept("16.2.3.1", Client, Unchanged).when(raises).under(MismatchedReply).in_doubt()],
        ..REPLY
    },

    // IP connectivity.
    Link {
        cause: |seen| seen.is(IpConnectivity, Stage::Client), effect: |seen| may_be_forwarded(seen, IpConnectivity),
        keys: &[&[(Identity, Identity), (Entry, Entry)]], hints: &[&[(From, From), (Entry, Entry)]],
        checks: &[Check::kept("20.3.1", Asserted, Any), Check::kept("20.3.1", Alias, Unchanged), caller_added("20.3.1")],
        ..FORWARD
    },
    Link {
        cause: |seen| seen.is(IpConnectivity, Forwarded), effect: |seen| seen.is(IpConnectivity, Onward),
        keys: &[&[(Caller, Caller)]], is_open: |cause, effect| is_fresh(cause) && cause.is_pending(effect),
        checks: &[
            Check::taken("20.4.2", Target, Entry).when(|cause, _| !cause.request.says(ToAlias, "true")),
            Check::never("20.4.2", Target, "invites a user for the call to an alias in {}, which it is to redirect", |cause, effect| {
                cause.request.says(ToAlias, "true") && !effect.has(CalledAlias)
            }).in_doubt(),
        ],
        ..ONWARD
    },
    Link {
        cause: |seen| seen.is(IpConnectivity, Stage::Client), effect: |seen| seen.is(IpConnectivity, Onward),
        keys: &[&[(Identity, Caller), (Entry, Target)]], is_open: |cause, effect| is_fresh(cause) && cause.is_pending(effect),
        ..ONWARD
    },
    Link {
        cause: |seen| seen.is(IpConnectivity, Stage::Client) && seen.says(ToAlias, "true"), effect: |seen| seen.is(IpConnectivity, Stage::Client),
        keys: USER,
        // With neither the alias nor its user, it is another call.
        is_open: |cause, retry| !cause.led_to(Tie::Reply) && cause.answered(|answer| answer.status == 300 && {
            matches!(retry.get(Entry), Value::Is(_)) && (retry.get(CalledAlias) == cause.request.get(Entry) || retry.get(Entry) == answer.get(Target))
        }),
        checks: &[
            Check::told("20.2.1", Entry, Target).under(MismatchedReply),
            Check::taken("20.2.1", CalledAlias, Entry).under(MismatchedReply),
            Check::never("20.2.1", ToAlias, "has <call-to-functional-alias-ind> in its retry of {}", |_, retry| retry.has(ToAlias)).under(MismatchedReply),
        ],
        ..REPLY
    },
    Link {
        cause: |seen| seen.is(IpConnectivity, Stage::Client), effect: |seen| seen.method == Method::Bye && seen.has(Failure),
        keys: &[CALL], is_open: |call, bye| bye.get(From) == call.request.get(From),
        checks: &[
            Check::never("20.2.1", Failure, "ends the call of {} for a failure without the text \"Media bearer or QoS lost\"", |_, bye| {
                !matches!(bye.get(Failure), Value::Is(text) if text.eq_ignore_ascii_case(b"Media bearer or QoS lost"))
            }).under(MismatchedReply),
            // A strict router or a new target would change it too.
            Check::told("20.2.1", RequestUri, Contact).under(MismatchedReply).in_doubt(),
        ],
        ..LASTING
    },

    // Ad hoc groups in a pre-established session.
    Link {
        cause: |seen| seen.method == Method::Refer && is_any(seen, &[AdhocSetup, Kind::Hidden]), effect: |seen| may_be_forwarded(seen, AdhocSetup),
        keys: &[&[(Client, Client)]], hints: USER,
        checks: &[
            Check::taken("24.3.2.2.1", Target, Entry).when(|cause, _| cause.request.says(AfterAlert, "true")),
            Check::kept("24.3.2.2.1", Priority, Every), caller_added("24.3.2.2.1"),
        ],
        ..FORWARD
    },
    Link {
        cause: |seen| seen.kind == Some(LeaveOrRelease), effect: |seen| seen.method == Method::Bye,
        keys: &[&[(Session, Addressee)], &[(From, From)]],
        is_open: |leave, bye| is_fresh(leave) && bye.follows(&leave.request) != Some(false) && bye.get(CallId) != leave.request.get(TargetDialog)
            && (bye.get(Addressee) == leave.request.get(Session) || bye.kind.is_some() && bye.frame.is_some()),
        checks: &[
            Check::taken("24.3.3.2.1", Addressee, Session).in_doubt(),
            Check::never("24.3.3.2.1", RequestUri, "left the method parameter of {} in the Request-URI", |_, bye| {
                matches!(bye.get(RequestUri), Value::Is(uri) if memchr::memmem::find(uri, b";method=").is_some())
            }).under(ChangedOnTheWay),
            Check::never("24.3.3.2.1", Asserted, "does not assert its own identity in the BYE for {}", |leave, bye| {
                !bye.has(Asserted) || bye.get(Asserted) == leave.request.get(Asserted)
            }).under(ChangedOnTheWay),
        ],
        tie: Some(Tie::Onward), ..LINK
    },
    Link {
        cause: |seen| seen.method == Method::Bye || seen.method == Method::Invite && seen.kind != Some(WithinDialog),
        effect: |seen| seen.method == Method::Refer && is_any(seen, &[AdhocSetup, AdhocRejoin, LeaveOrRelease]),
        keys: &[&[(CallId, TargetDialog)]],
        checks: &[Check::never("24.2.2.2.1", TargetDialog, "names a session in Target-Dialog that failed or ended with {}", |last, _| {
            last.answered(if last.request.method == Method::Bye { Seen::is_success } else { Seen::is_refusal })
        }).in_doubt()],
        ..LASTING
    },
    Link {
        cause: |seen| seen.method == Method::Refer, effect: |seen| seen.method == Method::Notify && seen.says(Event, "refer"),
        keys: &[CALL],
        checks: &[Check::never("24.3.2.2.1, 24.3.3.2.1", Event, "notifies although {} asked for no subscription", |refer, _| {
            refer.request.says(ReferSub, "false") && is_any(&refer.request, &[AdhocSetup, AdhocRejoin, LeaveOrRelease])
        })],
        ..LASTING
    },

    // Short data and files, by secondary sources.
    Link {
        cause: is_data, effect: |seen| is_data(seen) && seen.stage != Stage::Client,
        keys: &[&[(MessageId, MessageId)]],
        is_open: |cause, effect| cause.request.kind == effect.kind && (cause.request.stage < effect.stage
            || effect.stage == Onward && cause.request.get(Target) == effect.get(Target) && effect.follows(&cause.request) != Some(false)),
        checks: &[
            Check::kept_uncited(Data, Same).in_doubt(), Check::kept_uncited(Conversation, Same).in_doubt(),
            Check::kept_uncited(Group, Unchanged).in_doubt(),
        ],
        ..ONWARD
    },
    Link {
        cause: is_disposition, effect: is_disposition, keys: &[&[(MessageId, MessageId), (Conversation, Conversation)]],
        is_open: |cause, effect| cause.request.stage < effect.stage || effect.follows(&cause.request) == Some(true),
        ..ONWARD
    },
    Link {
        cause: is_data, effect: is_disposition, keys: &[&[(MessageId, MessageId)], &[(Conversation, MessageId)]],
        checks: &[
            Check::kept_uncited(Conversation, Same).under(MismatchedReply).in_doubt(),
            Check::kept_uncited(MessageId, Same).under(MismatchedReply).in_doubt(),
        ],
        tie: Some(Tie::Reply), ..LASTING
    },
    Link {
        cause: |seen| seen.is(MediaSession, Stage::Client), effect: |seen| seen.is(MediaSession, Forwarded),
        keys: &[&[(Client, Client), (Group, Group)]], hints: &[&[(Identity, Identity), (Group, Group), (Entry, Entry)]],
        checks: &[Check::kept_uncited(Emergency, Same).in_doubt(), Check::kept_uncited(Peril, Same).in_doubt(), Check::kept_uncited(Priority, Every).in_doubt()],
        ..FORWARD
    },
    Link {
        cause: |seen| is_any(seen, &[MediaSession, AdhocSetup]) && seen.stage == Forwarded,
        effect: |seen| is_any(seen, &[MediaSession, AdhocSetup]) && seen.stage == Onward,
        hints: &[&[(Caller, Caller)]],
        ..ONWARD
    },

    // Migration. The gateways between the two systems pass both messages on.
    Link {
        cause: |seen| seen.kind == Some(MigrationRequest), effect: |seen| seen.kind == Some(MigrationResponse),
        keys: &[&[(Target, Target)], &[(Partner, Partner)]],
        checks: &[Check::kept("7A.6.1", Target, Unchanged).under(MismatchedReply), Check::kept("7A.6.1", Partner, Unchanged).under(MismatchedReply)],
        ..REPLY
    },

    // The same request under a new Call-ID, as from a terminating participating function.
    Link {
        cause: |seen| seen.stage == Onward || seen.has(Partner), effect: |seen| seen.stage == Onward || seen.has(Partner),
        keys: &[&[(Target, Target), (Caller, Caller), (Group, Group), (Alert, Alert), (Client, Client), (Partner, Partner)]],
        is_open: is_relayed, tie: Some(Tie::Relay), ..LINK
    },
    Link {
        cause: |seen| seen.stage == Stage::Client, effect: |seen| seen.stage == Stage::Client,
        keys: &[&[(From, From), (RequestUri, RequestUri), (Target, Target), (Entry, Entry), (Alert, Alert), (MessageId, MessageId)]],
        is_open: |cause, effect| effect.frame.is_some() && is_relayed(cause, effect), tie: Some(Tie::Relay), ..LINK
    },

    // Annex G.
    Link {
        cause: |seen| seen.kind == Some(Alerting) && seen.stage < Onward,
        effect: |seen| seen.is(Alerting, Stage::Client) && seen.has(Originator),
        keys: &[&[(Identity, Originator), (Group, Group)], &[(Caller, Originator), (Group, Group)], &[(Originator, Originator), (Group, Group)]],
        checks: &[
            Check::never("D.1.3, G.4.1", Originator, "cancels an alert that was denied or cancelled with {}", |last, effect| {
                effect.says(Alert, "false") && last.answered(if last.request.says(Alert, "false") { Seen::is_success } else { Seen::is_refusal })
            }).under(UnexpectedState),
            Check::never("D.1.3", Originator, "raises an alert with <originated-by>, which is for cancelling one such as that of {}", |_, effect| {
                effect.says(Alert, "true")
            }).under(UnexpectedState),
        ],
        ..LASTING
    },
    Link {
        cause: |seen| seen.has(Emergency), effect: |seen| seen.says(Peril, "true") && !seen.says(Emergency, "false"),
        keys: &[CALL],
        checks: &[Check::never("4.11, G.4.3", Peril, "goes straight to imminent peril from the emergency of {}", |last, _| is_accepted(last, Emergency)).under(UnexpectedState)],
        ..LASTING
    },
    // The last two keys find a cancellation that has no list, as the effect has no priority.
    Link {
        cause: |seen| seen.has(Emergency) && seen.stage != Onward && (seen.has(Entry) || seen.says(Emergency, "false")),
        keys: &[&[(Identity, Identity), (Entry, Entry)], &[(Identity, Entry), (Entry, Identity)], &[(Identity, Identity), (Entry, Priority)], &[(Identity, Entry), (Entry, Priority)]],
        effect: |seen| seen.method == Method::Invite && seen.stage == Stage::Client && seen.says(Private, "true") && !seen.has(Priority) && !seen.has(Emergency),
        checks: &[Check::never("4.12, G.4.9", Priority, "has no Resource-Priority during the private emergency of {}", |last, _| is_accepted(last, Emergency)).under(UnexpectedState)],
        ..LASTING
    },
];

fn is_relayed(cause: &Transaction, effect: &Seen) -> bool {
    cause.request.kind == effect.kind
        && is_fresh(cause)
        && cause.is_pending(effect)
        && effect.follows(&cause.request) != Some(false)
}
