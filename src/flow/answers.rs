//! What a response must be, given its request and what the next hop answered.

use std::ops::RangeInclusive;

use super::compare::{Fault, Keep};
use super::item::{Item, Value};
use super::memory::{Tie, Transaction};
use super::seen::{Method, Seen};
use crate::bodies::BodyKind;
use crate::check::{At, Facts, Need, Scope, Wanted};
use crate::codec::Protected;
use crate::finding::{Reject, Rule};
use crate::mime::FieldName::{
    Contact, ContentType, PAssertedIdentity, ReferSub, Require, SessionExpires, Supported,
};
use crate::procedure::Kind::{
    self, AdhocRejoin, AdhocSetup, EmergencyNotification, IpConnectivity, LeaveOrRelease,
    MediaSession,
};
use crate::procedure::{Legs, Service};

/// A response, and all that it is judged by.
pub struct Answer<'a> {
    pub response: &'a Seen,
    pub facts: &'a Facts<'a>,
    pub asked: &'a Transaction,
    /// The request that this one was made from, and the one made from it.
    pub cause: Option<&'a Transaction>,
    pub forward: Option<&'a Transaction>,
}

impl Answer<'_> {
    fn next_hops(&self) -> Option<&Seen> {
        self.forward?.answer.as_deref()
    }

    pub fn fault(
        &self,
        rule: Rule,
        clause: impl Into<Option<&'static str>>,
        at: At,
        deed: String,
    ) -> Fault {
        Fault {
            rule,
            clause: clause.into(),
            is_certain: false,
            at,
            deed,
            is_receivers: false,
            related: self.asked.request.mention.clone(),
        }
    }

    pub fn request_name(&self) -> String {
        self.asked.request.name(self.response)
    }
}

#[derive(Clone, Copy)]
enum Demand {
    Has(Need),
    /// What the next hop answered goes on.
    Copies(Item, Keep),
    /// In its words, `{}` is the request.
    Never(Rule, &'static str),
    /// The REFER that the request was made from has not been accepted yet.
    Early,
}

struct Row {
    kinds: &'static [Kind],
    statuses: RangeInclusive<u16>,
    /// The request's legs on which it is checked, and those on which the text demands it.
    legs: Legs,
    bound: Legs,
    clause: Option<&'static str>,
    when: fn(&Answer<'_>) -> bool,
    demand: Demand,
}

const fn row(
    kinds: &'static [Kind],
    statuses: RangeInclusive<u16>,
    legs: Legs,
    clause: &'static str,
    demand: Demand,
) -> Row {
    Row { kinds, statuses, legs, bound: legs, clause: Some(clause), when: |_| true, demand }
}

impl Row {
    const fn bound(self, bound: Legs) -> Self {
        Self { bound, ..self }
    }

    const fn when(self, when: fn(&Answer<'_>) -> bool) -> Self {
        Self { when, ..self }
    }
}

const OK: RangeInclusive<u16> = 200..=299;
const CALL: &[Kind] = &[IpConnectivity];
const ALERT: &[Kind] = &[EmergencyNotification];
const SETUP: &[Kind] = &[AdhocSetup];
const IPCONN: Wanted = Wanted::Just(Service::IpConnectivity);
const MCDATA: Wanted = Wanted::Just(Service::Mcdata);

const FOCUS: Need = Need::That("isfocus in Contact", At::Field(Contact), |scope| {
    scope.parameter(Contact, "isfocus").is_some()
});
const SIP_CONTACT: Need = Need::That("a SIP URI in Contact", At::Field(Contact), |scope| {
    scope.values(Contact).any(|value| {
        value.to_ascii_lowercase().contains("sip:") || value.to_ascii_lowercase().contains("sips:")
    })
});
const UAC: Need =
    Need::That("refresher=uac in Session-Expires", At::Field(SessionExpires), |scope| {
        has_refresher(scope, "uac")
    });
const UAS: Need =
    Need::That("refresher=uas in Session-Expires", At::Field(SessionExpires), |scope| {
        has_refresher(scope, "uas")
    });
/// The body of a response in which nothing says MCData is not read.
const SDP: Need = Need::That("an SDP answer", At::Field(ContentType), |scope| {
    Need::Companion("application/sdp").is_met(scope)
        || (scope.facts.contents.is_foreign && scope.facts.headers.has(ContentType))
});
const DENIED: Need =
    Need::That("<alert-ind> false in any mcdata-info", At::Element("alert-ind"), |scope| {
        scope.params().is_none_or(|params| {
            matches!(params.alert_ind, Some(Protected::Clear(false) | Protected::Encrypted(_)))
        })
    });
const USER: Need =
    Need::That("mcdata-info with <mcdata-request-uri>", At::Body(BodyKind::Info), |scope| {
        scope.params().is_some_and(|params| params.mcdata_request_uri.is_some())
    });

fn has_refresher(scope: &Scope<'_>, wanted: &str) -> bool {
    !scope.facts.headers.has(SessionExpires)
        || scope
            .parameter(SessionExpires, "refresher")
            .is_some_and(|name| name.eq_ignore_ascii_case(wanted))
}

/// Whether it is not known to be a copy, whose faults would be the next hop's.
fn is_own(answer: &Answer<'_>) -> bool {
    answer.forward.is_none() && !answer.asked.led_to(Tie::Relay)
}

/// A terminating participating function answers alike, but its clause is not at hand.
fn may_be_callee(answer: &Answer<'_>) -> bool {
    is_own(answer) && answer.asked.request.leg.may_be_on(Legs::LAST)
}

fn is_refer(answer: &Answer<'_>) -> bool {
    answer.asked.request.method == Method::Refer
}

fn follows_success(answer: &Answer<'_>) -> bool {
    answer.next_hops().is_some_and(Seen::is_success)
}

const fn progress(need: Need) -> Row {
    Row {
        kinds: &[IpConnectivity, MediaSession, AdhocSetup],
        statuses: 101..=199,
        legs: Legs::FORWARDED,
        bound: Legs::FORWARDED,
        clause: None,
        when: |_| true,
        demand: Demand::Has(need),
    }
}

const fn by_server(need: Need) -> Row {
    row(CALL, OK, Legs::CLIENT, "20.3.1", Demand::Has(need))
}

const fn by_callee(need: Need) -> Row {
    row(CALL, OK, Legs::TERMINATING, "20.2.2", Demand::Has(need))
        .bound(Legs::LAST)
        .when(may_be_callee)
}

const fn copied(kinds: &'static [Kind], clause: &'static str, item: Item, keep: Keep) -> Row {
    row(kinds, OK, Legs::CLIENT, clause, Demand::Copies(item, keep)).when(follows_success)
}

const fn never(
    kinds: &'static [Kind],
    statuses: RangeInclusive<u16>,
    legs: Legs,
    clause: &'static str,
    deed: &'static str,
) -> Row {
    row(kinds, statuses, legs, clause, Demand::Never(Rule::ResponseDemand, deed))
}

#[rustfmt::skip]
const ROWS: &[Row] = &[
    // The controlling function's provisional responses. The excerpt lacks the number of this clause.
    progress(Need::Field(PAssertedIdentity)),
    progress(Need::Tag(Contact, MCDATA)),
    progress(Need::Icsi(Contact, MCDATA)),
    progress(FOCUS),

    row(ALERT, 403..=403, Legs::ORIGINATING, "16.2.3.1", Demand::Has(DENIED)).bound(Legs::FORWARDED)
        .when(|answer| is_own(answer) && answer.asked.request.says(Item::Alert, "true")),
    row(ALERT, 403..=403, Legs::FORWARDED, "16.2.3.1", Demand::Never(Rule::OutOfTurn, "refuses the alert of {}, which it has acted on")).bound(Legs::NONE)
        .when(|answer| answer.asked.led_to(Tie::Onward) || answer.asked.led_to(Tie::Reply)),
    copied(ALERT, "16.2.2.1", Item::Asserted, Keep::Any),

    by_server(Need::Item(Require, "timer")),
    by_server(Need::Field(SessionExpires)),
    by_server(UAC).when(|answer| !answer.asked.request.has(Item::Refresher)),
    by_server(Need::Tag(Contact, IPCONN)),
    by_server(Need::Icsi(Contact, IPCONN)),
    by_server(FOCUS),
    by_server(Need::Field(PAssertedIdentity)).bound(Legs::NONE).when(is_own),
    copied(CALL, "20.3.1", Item::Asserted, Keep::Any),
    copied(CALL, "20.3.1", Item::Info, Keep::Same),
    row(CALL, 200..=699, Legs::CLIENT, "20.3.1", Demand::Copies(Item::Warnings, Keep::Every))
        .when(|answer| answer.next_hops().is_some_and(|next| next.is_success() || next.is_refusal()) && !is_cut_short(answer.response)),
    by_callee(Need::Item(Require, "timer")),
    by_callee(Need::Field(SessionExpires)),
    // RFC 4028 makes an answer keep the refresher of its request.
    by_callee(UAS).when(|answer| may_be_callee(answer) && !answer.asked.request.says(Item::Refresher, "uac")),
    by_callee(Need::Tag(Contact, IPCONN)),
    by_callee(Need::Icsi(Contact, IPCONN)),
    by_callee(SDP),
    row(CALL, 300..=300, Legs::ORIGINATING, "20.4.2", Demand::Has(SIP_CONTACT)).bound(Legs::FORWARDED).when(is_own),
    row(CALL, 300..=300, Legs::ORIGINATING, "20.4.2", Demand::Has(USER)).bound(Legs::FORWARDED).when(is_own),
    row(CALL, 300..=300, Legs::CLIENT, "20.2.1", Demand::Copies(Item::Target, Keep::Same)).bound(Legs::NONE),
    never(CALL, OK, Legs::ORIGINATING, "20.4.2", "accepts the call to an alias in {}, which is to be redirected with a 300")
        .when(|answer| answer.asked.request.says(Item::ToAlias, "true") && !follows_success(answer)),
    never(CALL, 403..=403, Legs::FORWARDED, "20.4.2", "refuses {} for its targets without the warning 227").when(|answer| {
        matches!(answer.asked.refusal, Some((Rule::NoSingleTarget, _)))
            && !matches!(answer.response.get(Item::Warnings), Value::Is(codes) if codes.split(|&octet| octet == b' ').any(|code| code == b"227"))
    }),

    row(&[LeaveOrRelease], OK, Legs::CLIENT, "24.3.3.2.1", Demand::Has(Need::Item(Supported, "norefersub"))),
    row(&[LeaveOrRelease], OK, Legs::CLIENT, "24.3.3.2.1", Demand::Has(Need::Item(ReferSub, "false")))
        .when(|answer| answer.asked.request.says(Item::ReferSub, "false")),
    row(&[AdhocSetup, AdhocRejoin], OK, Legs::CLIENT, "24.3.2.2.1", Demand::Has(Need::Item(ReferSub, "false"))).bound(Legs::NONE)
        .when(|answer| answer.asked.request.says(Item::ReferSub, "false")),
    copied(SETUP, "24.3.2.2.1", Item::Info, Keep::Same),
    never(SETUP, 101..=199, Legs::CLIENT, "24.3.2.2.1", "passes on a provisional response to the REFER of {}").when(is_refer),
    row(SETUP, 200..=699, Legs::FORWARDED, "24.3.2.2.1", Demand::Early).bound(Legs::NONE),

    never(&[EmergencyNotification, IpConnectivity, AdhocSetup], 201..=699, Legs::CLIENT, "16.2.2.1, 20.3.1, 24.3.2.2.1", "does not answer {} with a 200, although the controlling function accepted it")
        .when(|answer| follows_success(answer) && !is_cut_short(answer.response)),
    never(&[IpConnectivity, AdhocSetup], OK, Legs::CLIENT, "20.3.1, 24.3.2.2.1", "accepts {}, although the controlling function refused it")
        .when(|answer| answer.next_hops().is_some_and(Seen::is_refusal)),
];

/// Whether a timer or a CANCEL may have ended the transaction, whatever the next hop said.
fn is_cut_short(response: &Seen) -> bool {
    matches!(response.status, 408 | 487 | 504)
}

/// The faults of the first sighting of a response.
pub fn judge(answer: &Answer<'_>, faults: &mut Vec<Fault>) {
    let (request, response) = (&answer.asked.request, answer.response);
    let Some(kind) = request.kind else { return };
    for row in ROWS
        .iter()
        .filter(|row| row.statuses.contains(&response.status) && row.kinds.contains(&kind))
    {
        if request.leg.is_on(row.legs).is_none() || !(row.when)(answer) {
            continue;
        }
        let fault = match row.demand {
            Demand::Has(need) if need.is_met(&Scope::whole(answer.facts)) => continue,
            Demand::Has(need) => {
                let deed =
                    format!("answers {} without {}", answer.request_name(), need.describe(None));
                answer.fault(Rule::ResponseDemand, row.clause, need.at(answer.facts), deed)
            }
            Demand::Copies(item, keep) => {
                let Some((next, deed)) = answer
                    .next_hops()
                    .and_then(|next| Some((next, keep.test((next, item), (response, item))?)))
                else {
                    continue;
                };
                Fault {
                    related: next.mention.clone(),
                    ..answer.fault(Rule::ChangedOnTheWay, row.clause, item.at(), deed)
                }
            }
            Demand::Early => {
                let refer = answer.cause.filter(|refer| !refer.is_pending(response));
                let Some(early) = refer
                    .and_then(|refer| refer.answer.as_deref())
                    .filter(|early| early.is_success())
                else {
                    continue;
                };
                let deed = format!(
                    "accepted the REFER in {}, before this answer to its INVITE",
                    early.name(response)
                );
                Fault {
                    related: early.mention.clone(),
                    is_receivers: true,
                    ..answer.fault(Rule::OutOfTurn, row.clause, At::Start, deed)
                }
            }
            Demand::Never(rule, deed) => answer.fault(
                rule,
                row.clause,
                At::Start,
                deed.replace("{}", &answer.request_name()),
            ),
        };
        // What rests on the next hop is certain only if that is known to be this server's.
        let is_next = answer.forward.is_none_or(|forward| {
            matches!(row.demand, Demand::Has(_)) || forward.request.follows(request) == Some(true)
        });
        faults.push(Fault {
            is_certain: request.leg.is_on(row.bound) == Some(true) && is_next,
            ..fault
        });
    }
    faults.extend(
        answer
            .asked
            .refusal
            .filter(|_| response.is_success())
            .and_then(|refusal| accepted(answer, refusal)),
    );
}

/// A 2xx to a request that had to be refused, if it comes from the function that was to refuse.
fn accepted(answer: &Answer<'_>, (rule, reject): (Rule, Reject)) -> Option<Fault> {
    let (legs, clause, is_shall) = match (rule, reject.warning, answer.asked.request.kind) {
        (Rule::WrongService, ..) => (Legs::TO_SERVER, "6.3.1.1", true),
        (Rule::MissingAcceptContact, _, Some(IpConnectivity)) => (Legs::FORWARDED, "20.4.2", true),
        (Rule::MissingAcceptContact, ..) => (Legs::FORWARDED, "16.2.3.1", true),
        (_, Some(227), _) => (Legs::ORIGINATING, "20.4.2", true),
        (_, Some(_), _) => (Legs::ORIGINATING, "4.9.2", false),
        _ => (Legs::TO_SERVER, "6.3.1.1", false),
    };
    answer.asked.request.leg.is_on(legs).filter(|is_certain| *is_certain)?;
    let deed = format!(
        "accepts {}, which breaks {rule} and is to be refused with {reject}",
        answer.request_name()
    );
    Some(Fault {
        is_certain: is_shall,
        ..answer.fault(Rule::AcceptedInvalid, clause, At::Start, deed)
    })
}
