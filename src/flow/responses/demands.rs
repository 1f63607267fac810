//! What the procedures demand of a response (clauses 16, 20 and 24).

use std::ops::RangeInclusive;

use super::{Answer, is_answered_later};
use crate::bodies::BodyKind;
use crate::check::{At, Need, Scope, Wanted};
use crate::codec::Protected;
use crate::finding::Rule;
use crate::flow::compare::{ItemOf, Keep, describe_change};
use crate::flow::fault::Fault;
use crate::flow::item::Item;
use crate::flow::link::Relation;
use crate::flow::losses::Doubt;
use crate::flow::summary::{MessageSummary, Method};
use crate::mime::FieldName::{
    Contact, ContentType, PAssertedIdentity, ReferSub, Require, SessionExpires, Supported,
};
use crate::procedure::Kind::{
    self, AdhocRejoin, AdhocSetup, EmergencyNotification, IpConnectivity, LeaveOrRelease,
    MediaSession,
};
use crate::procedure::{Legs, Service};

/// The responses that one clause speaks of.
struct Case {
    kinds: &'static [Kind],
    statuses: RangeInclusive<u16>,
    /// The legs of the request on which they are checked.
    legs: Legs,
    clause: Option<&'static str>,
    demands: &'static [ResponseDemand],
}

#[derive(Clone, Copy)]
struct ResponseDemand {
    test: Test,
    applies: fn(&Answer<'_, '_>) -> bool,
    /// The legs on which a fault is an error, if those are fewer than the case's.
    binding_on: Option<Legs>,
}

#[derive(Clone, Copy)]
enum Test {
    Has(Need),
    /// This item of the next hop's response is passed on.
    Copies(Item, Keep),
    /// It is a fault wherever the demand applies. In the description, `{}` stands for the request.
    Forbidden(Rule, &'static str),
    /// The REFER that the request was made from has not been accepted yet.
    ReferStillOpen,
}

impl ResponseDemand {
    const fn new(test: Test) -> Self {
        Self { test, applies: |_| true, binding_on: None }
    }

    const fn when(self, applies: fn(&Answer<'_, '_>) -> bool) -> Self {
        Self { applies, ..self }
    }

    const fn binding_on(self, legs: Legs) -> Self {
        Self { binding_on: Some(legs), ..self }
    }

    const fn as_warning(self) -> Self {
        self.binding_on(Legs::NONE)
    }
}

const fn has(need: Need) -> ResponseDemand {
    ResponseDemand::new(Test::Has(need))
}

const fn copies(item: Item, keep: Keep) -> ResponseDemand {
    ResponseDemand::new(Test::Copies(item, keep)).when(follows_success)
}

const fn forbidden(description: &'static str) -> ResponseDemand {
    ResponseDemand::new(Test::Forbidden(Rule::ResponseDemand, description))
}

/// A terminating participating function answers as the called client does, but its clause is not at hand.
const fn callee_has(need: Need) -> ResponseDemand {
    has(need).binding_on(Legs::LAST).when(may_be_callee)
}

const PROVISIONAL: RangeInclusive<u16> = 101..=199;
const SUCCESS: RangeInclusive<u16> = 200..=299;
const FINAL: RangeInclusive<u16> = 200..=699;
const IPCONN: Wanted = Wanted::Just(Service::IpConnectivity);
const MCDATA: Wanted = Wanted::Just(Service::Mcdata);

const FOCUS: Need = Need::That("isfocus in Contact", At::Field(Contact), |scope| {
    scope.parameter(Contact, "isfocus").is_some()
});
const SIP_CONTACT: Need = Need::That("a SIP URI in Contact", At::Field(Contact), has_sip_contact);
const REFRESHER_UAC: Need =
    Need::That("refresher=uac in Session-Expires", At::Field(SessionExpires), |scope| {
        has_refresher(scope, "uac")
    });
const REFRESHER_UAS: Need =
    Need::That("refresher=uas in Session-Expires", At::Field(SessionExpires), |scope| {
        has_refresher(scope, "uas")
    });
const SDP_ANSWER: Need = Need::That("an SDP answer", At::Field(ContentType), has_sdp);
const ALERT_DENIED: Need =
    Need::That("<alert-ind> false in any mcdata-info", At::Element("alert-ind"), denies_alert);
const USER_OF_ALIAS: Need =
    Need::That("mcdata-info with <mcdata-request-uri>", At::Body(BodyKind::Info), |scope| {
        scope.params().is_some_and(|params| params.mcdata_request_uri.is_some())
    });

const CASES: &[Case] = &[
    // The excerpt on the controlling function's provisional responses lacks the number of its clause.
    Case {
        kinds: &[IpConnectivity, MediaSession, AdhocSetup],
        statuses: PROVISIONAL,
        legs: Legs::FORWARDED,
        clause: None,
        demands: &[
            has(Need::Field(PAssertedIdentity)),
            has(Need::Tag(Contact, MCDATA)),
            has(Need::Icsi(Contact, MCDATA)),
            has(FOCUS),
        ],
    },
    Case {
        kinds: &[EmergencyNotification],
        statuses: 403..=403,
        legs: Legs::ORIGINATING,
        clause: Some("16.2.3.1"),
        demands: &[has(ALERT_DENIED)
            .binding_on(Legs::FORWARDED)
            .when(|answer| answer.is_own() && answer.asked.says(Item::Alert, "true"))],
    },
    Case {
        kinds: &[EmergencyNotification],
        statuses: 403..=403,
        legs: Legs::FORWARDED,
        clause: Some("16.2.3.1"),
        demands: &[ResponseDemand::new(Test::Forbidden(
            Rule::OutOfTurn,
            "refuses the alert of {}, which it has acted on",
        ))
        .as_warning()
        .when(|answer| {
            answer.request.effects.is_acted_on
                && answer.request.is_answered(MessageSummary::is_refusal)
        })],
    },
    Case {
        kinds: &[EmergencyNotification],
        statuses: SUCCESS,
        legs: Legs::CLIENT,
        clause: Some("16.2.2.1"),
        demands: &[copies(Item::AssertedIdentity, Keep::AnyItem)],
    },
    Case {
        kinds: &[IpConnectivity],
        statuses: SUCCESS,
        legs: Legs::CLIENT,
        clause: Some("20.3.1"),
        demands: &[
            has(Need::Item(Require, "timer")),
            has(Need::Field(SessionExpires)),
            has(REFRESHER_UAC).when(|answer| !answer.asked.has(Item::Refresher)),
            has(Need::Tag(Contact, IPCONN)),
            has(Need::Icsi(Contact, IPCONN)),
            has(FOCUS),
            has(Need::Field(PAssertedIdentity)).as_warning().when(|answer| answer.is_own()),
            copies(Item::AssertedIdentity, Keep::AnyItem),
            copies(Item::InfoBody, Keep::Same),
        ],
    },
    Case {
        kinds: &[IpConnectivity],
        statuses: FINAL,
        legs: Legs::CLIENT,
        clause: Some("20.3.1"),
        demands: &[copies(Item::WarningCodes, Keep::EveryItem).when(|answer| {
            (follows_success(answer) || follows_refusal(answer)) && !is_cut_short(answer)
        })],
    },
    Case {
        kinds: &[IpConnectivity],
        statuses: SUCCESS,
        legs: Legs::TERMINATING,
        clause: Some("20.2.2"),
        demands: &[
            callee_has(Need::Item(Require, "timer")),
            callee_has(Need::Field(SessionExpires)),
            // RFC 4028 makes an answer keep the refresher of its request.
            callee_has(REFRESHER_UAS)
                .when(|answer| may_be_callee(answer) && !answer.asked.says(Item::Refresher, "uac")),
            callee_has(Need::Tag(Contact, IPCONN)),
            callee_has(Need::Icsi(Contact, IPCONN)),
            callee_has(SDP_ANSWER),
        ],
    },
    Case {
        kinds: &[IpConnectivity],
        statuses: 300..=300,
        legs: Legs::ORIGINATING,
        clause: Some("20.4.2"),
        demands: &[
            has(SIP_CONTACT).binding_on(Legs::FORWARDED).when(|answer| answer.is_own()),
            has(USER_OF_ALIAS).binding_on(Legs::FORWARDED).when(|answer| answer.is_own()),
        ],
    },
    Case {
        kinds: &[IpConnectivity],
        statuses: 300..=300,
        legs: Legs::CLIENT,
        clause: Some("20.2.1"),
        demands: &[copies(Item::Target, Keep::Same).as_warning().when(|_| true)],
    },
    Case {
        kinds: &[IpConnectivity],
        statuses: SUCCESS,
        legs: Legs::ORIGINATING,
        clause: Some("20.4.2"),
        demands: &[forbidden(
            "accepts the call to an alias in {}, which is to be redirected with a 300",
        )
        .when(|answer| answer.asked.says(Item::CallsAlias, "true") && !follows_success(answer))],
    },
    Case {
        kinds: &[LeaveOrRelease],
        statuses: SUCCESS,
        legs: Legs::CLIENT,
        clause: Some("24.3.3.2.1"),
        demands: &[
            has(Need::Item(Supported, "norefersub")),
            has(Need::Item(ReferSub, "false")).when(wants_no_subscription),
        ],
    },
    Case {
        kinds: &[AdhocSetup, AdhocRejoin],
        statuses: SUCCESS,
        legs: Legs::CLIENT,
        clause: Some("24.3.2.2.1"),
        demands: &[has(Need::Item(ReferSub, "false")).as_warning().when(wants_no_subscription)],
    },
    Case {
        kinds: &[AdhocSetup],
        statuses: SUCCESS,
        legs: Legs::CLIENT,
        clause: Some("24.3.2.2.1"),
        demands: &[copies(Item::InfoBody, Keep::Same)],
    },
    Case {
        kinds: &[AdhocSetup],
        statuses: PROVISIONAL,
        legs: Legs::CLIENT,
        clause: Some("24.3.2.2.1"),
        demands: &[forbidden("passes on a provisional response to the REFER of {}")
            .when(|answer| answer.asked.method == Method::Refer)],
    },
    Case {
        kinds: &[AdhocSetup],
        statuses: FINAL,
        legs: Legs::FORWARDED,
        clause: Some("24.3.2.2.1"),
        demands: &[ResponseDemand::new(Test::ReferStillOpen).as_warning().when(settles_request)],
    },
    Case {
        kinds: &[EmergencyNotification, IpConnectivity, AdhocSetup],
        statuses: 201..=699,
        legs: Legs::CLIENT,
        clause: Some("16.2.2.1, 20.3.1, 24.3.2.2.1"),
        demands: &[forbidden(
            "does not answer {} with a 200, although the controlling function accepted it",
        )
        .when(|answer| follows_success(answer) && !is_cut_short(answer))],
    },
    Case {
        kinds: &[IpConnectivity, AdhocSetup],
        statuses: SUCCESS,
        legs: Legs::CLIENT,
        clause: Some("20.3.1, 24.3.2.2.1"),
        demands: &[forbidden("accepts {}, although the controlling function refused it")
            .when(follows_refusal)],
    },
];

fn has_sip_contact(scope: &Scope<'_>) -> bool {
    let mut contacts = scope.values(Contact).map(|value| value.to_ascii_lowercase());
    contacts.any(|contact| contact.contains("sip:") || contact.contains("sips:"))
}

/// A missing Session-Expires is another demand's fault.
fn has_refresher(scope: &Scope<'_>, wanted: &str) -> bool {
    !scope.facts.headers.has(SessionExpires)
        || scope
            .parameter(SessionExpires, "refresher")
            .is_some_and(|name| name.eq_ignore_ascii_case(wanted))
}

/// The body of a response in which nothing says MCData is not read, so any body passes there.
fn has_sdp(scope: &Scope<'_>) -> bool {
    Need::Companion("application/sdp").is_met(scope)
        || (scope.facts.contents.is_foreign && scope.facts.headers.has(ContentType))
}

fn denies_alert(scope: &Scope<'_>) -> bool {
    scope.params().is_none_or(|params| {
        matches!(params.alert_ind, Some(Protected::Clear(false) | Protected::Encrypted(_)))
    })
}

fn may_be_callee(answer: &Answer<'_, '_>) -> bool {
    answer.is_own() && answer.request.leg.may_be_on(Legs::LAST)
}

fn settles_request(answer: &Answer<'_, '_>) -> bool {
    let response = answer.response;
    let is_outcome = |outcome: &MessageSummary| {
        (outcome.status, outcome.to_tag) == (response.status, response.to_tag)
    };
    !response.invites_retry() && answer.request.is_answered(is_outcome)
}

fn wants_no_subscription(answer: &Answer<'_, '_>) -> bool {
    answer.asked.says(Item::ReferSub, "false")
}

fn follows_success(answer: &Answer<'_, '_>) -> bool {
    answer.next_hops_outcome().is_some_and(MessageSummary::is_success)
}

fn follows_refusal(answer: &Answer<'_, '_>) -> bool {
    answer.next_hops_outcome().is_some_and(MessageSummary::is_refusal)
}

/// Returns whether a timer or a CANCEL may have ended the transaction, whatever the next hop said.
fn is_cut_short(answer: &Answer<'_, '_>) -> bool {
    matches!(answer.response.status, Some(408 | 487 | 504))
}

pub fn judge(answer: &Answer<'_, '_>) -> Vec<Fault> {
    let mut faults: Vec<Fault> = Vec::new();
    let (Some(kind), Some(status)) = (answer.asked.kind, answer.response.status) else {
        return faults;
    };
    let leg = answer.request.leg;
    for case in CASES {
        if !case.statuses.contains(&status)
            || !case.kinds.contains(&kind)
            || leg.is_on(case.legs).is_none()
        {
            continue;
        }
        for demand in case.demands.iter().filter(|demand| (demand.applies)(answer)) {
            let Some(mut fault) = apply(demand.test, case.clause, answer) else { continue };
            let is_binding = leg.is_on(demand.binding_on.unwrap_or(case.legs)) == Some(true);
            fault.is_certain =
                is_binding && (matches!(demand.test, Test::Has(_)) || answer.is_next_hop_certain());
            faults.push(fault);
        }
    }
    faults
}

fn apply(test: Test, clause: Option<&'static str>, answer: &Answer<'_, '_>) -> Option<Fault> {
    match test {
        Test::Has(need) => lacking(need, clause, answer),
        Test::Copies(item, keep) => not_copied(item, keep, clause, answer),
        Test::Forbidden(rule, description) => Some(answer.fault(
            rule,
            clause,
            At::Start,
            description.replace("{}", &answer.request_name()),
        )),
        Test::ReferStillOpen => refer_accepted_early(clause, answer),
    }
}

fn lacking(need: Need, clause: Option<&'static str>, answer: &Answer<'_, '_>) -> Option<Fault> {
    let facts = answer.full.facts()?;
    if need.is_met(&Scope::whole(&facts)) {
        return None;
    }
    let description = format!("answers {} without {}", answer.request_name(), need.describe(None));
    Some(answer.fault(Rule::ResponseDemand, clause, need.at(&facts), description))
}

fn not_copied(
    item: Item,
    keep: Keep,
    clause: Option<&'static str>,
    answer: &Answer<'_, '_>,
) -> Option<Fault> {
    let outcome = answer.next_hops_outcome()?;
    let own = ItemOf(answer.response, item);
    // A forked request may have been accepted more than once, and any of those responses may be passed on.
    let mut alike =
        answer.forwarded?.responses(outcome.attempt).filter(|other| other.status == outcome.status);
    if alike.any(|other| keep.holds(ItemOf(other, item), own)) {
        return None;
    }
    let fault = answer.fault(
        Rule::ChangedOnTheWay,
        clause,
        item.location(),
        describe_change(ItemOf(outcome, item), own),
    );
    Some(Fault { related: outcome.mention.clone(), ..fault })
}

/// The fault is that of the participating function, which receives this response.
fn refer_accepted_early(clause: Option<&'static str>, answer: &Answer<'_, '_>) -> Option<Fault> {
    let cause = answer
        .request
        .cause
        .filter(|cause| cause.link.relation == Relation::Forward && !cause.is_ambiguous)?;
    let refer = answer.history.table.get(cause.request)?;
    let early = refer
        .outcome()
        .filter(|_| answer.history.doubt_of_forwarding(refer, answer.request) != Doubt::Strong)?;
    if !early.is_success() || !is_answered_later(answer.history, refer, answer.request, early) {
        return None;
    }
    // A capture that loses messages may have only a retransmission of this response.
    let skew = answer.history.suspected_skew(early, answer.asked);
    if answer.history.losses.has_any() && !early.precedes_by(answer.asked, skew) {
        return None;
    }
    let description = format!(
        "accepted the REFER in {}, before this answer to its INVITE",
        early.name_for(answer.response)
    );
    let fault = answer.fault(Rule::OutOfTurn, clause, At::Start, description);
    Some(Fault {
        culprit: answer.request.ends.sender.clone(),
        related: early.mention.clone(),
        ..fault
    })
}
