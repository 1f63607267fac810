//! Emergency notifications, their receipts, and priority (clause 16, 4.10 to 4.12).

use super::{Demand, of};
use crate::bodies::info::CommunicationState::{EstablishRequest, TerminateRequest};
use crate::check::needs::{At, Need, Scope};
use crate::codec::Protected;
use crate::finding::Rule;
use crate::mime::FieldName::{AcceptContact, PAssertedIdentity, ResourcePriority};
use crate::procedure::{Features, Kind, Legs, Service};

const ALERT: &str = "MESSAGE mcdata\nResource-Priority: dsn.flash, MCPTTP.15\ninfo mcdata-request-uri alert-ind=true mcdata-client-id\nfixture location/report.xml";
const FORWARDED: &str = "MESSAGE mcdata\nP-Asserted-Identity: <sip:a@b>\ninfo mcdata-request-uri mcdata-calling-user-id alert-ind=true mcdata-client-id";
const TO_MEMBER: &str = "MESSAGE\ninfo mcdata-request-uri mcdata-calling-user-id mcdata-calling-group-id alert-ind=true";
const RECEIPT: &str =
    "MESSAGE\ninfo mcdata-request-uri alert-ind=true mcdata-client-id | alert-ind-rcvd=true";
const STATE: &str = "INFO sds\nTo: <sip:a@b>;tag=1\ninfo | mcdata-communication-state=terminated";

const NOTIFICATION: &[Kind] = &[Kind::EmergencyNotification];
const ACCEPTED: Need = Need::That(
    "Accept-Contact whose +g.3gpp.icsi-ref has the ICSI of MCData, SDS or FD",
    At::Field(AcceptContact),
    |scope| {
        let accepted = Features::of(scope.values(AcceptContact));
        [Service::Mcdata, Service::Sds, Service::Fd]
            .into_iter()
            .any(|service| accepted.has_icsi(service))
    },
);
pub const CALLER: Need =
    Need::Element("mcdata-calling-user-id", |params| params.mcdata_calling_user_id.is_some());
pub const CLIENT_ID: Need =
    Need::Element("mcdata-client-id", |params| params.mcdata_client_id.is_some());

fn is_alert(scope: &Scope<'_>) -> bool {
    scope.params().is_some_and(|params| params.alert_ind == Some(Protected::Clear(true)))
}

fn answers_alert(scope: &Scope<'_>) -> bool {
    scope.params().is_some_and(|params| params.alert_ind_rcvd.is_some())
}

fn has_priority(scope: &Scope<'_>) -> bool {
    let mut all = scope.facts.contents.infos().map(|(_, params)| params);
    scope.facts.headers.has(ResourcePriority)
        && (is_alert(scope)
            || all.any(|params| {
                params.emergency_ind == Some(true) || params.imminentperil_ind == Some(true)
            }))
}

#[rustfmt::skip]
pub const ROWS: &[Demand] = &[
    of(NOTIFICATION, Legs::FORWARDED, "16.2.3.1", ACCEPTED).under(Rule::MissingAcceptContact)
        .spoil(FORWARDED, "MESSAGE mcdata", "MESSAGE ipconn"),
    // The client's own clause is not at hand, but nobody else is told to add the field.
    of(NOTIFICATION, Legs::CLIENT, "16.2.3.1", ACCEPTED).under(Rule::MissingAcceptContact).described()
        .spoil(ALERT, "MESSAGE mcdata", "MESSAGE"),
    of(NOTIFICATION, Legs::CLIENT, "16.2.3.1", CLIENT_ID).when("it raises an alert", is_alert).described()
        .spoil(ALERT, " mcdata-client-id", ""),
    of(NOTIFICATION, Legs::FORWARDED, "16.2.2.1", CALLER)
        .spoil(FORWARDED, " mcdata-calling-user-id", ""),
    of(NOTIFICATION, Legs::FORWARDED, "16.2.2.1", Need::Field(PAssertedIdentity))
        .spoil(FORWARDED, "P-Asserted-Identity", "P-Preferred-Identity"),
    of(NOTIFICATION, Legs::TERMINATING, "16.2.3.1", CALLER).when("it raises an alert", is_alert)
        .spoil(TO_MEMBER, " mcdata-calling-user-id", ""),
    of(&[Kind::EmergencyReceipt], Legs::ANY, "16.2.3.1", Need::Element("alert-ind", |params| params.alert_ind.is_some()))
        .when("it has <alert-ind-rcvd>", answers_alert)
        .spoil(RECEIPT, " alert-ind=true", ""),
    of(&[Kind::EmergencyReceipt], Legs::ANY, "16.2.3.1", CLIENT_ID)
        .when("it answers an alert", |scope| is_alert(scope) && answers_alert(scope))
        .spoil(RECEIPT, " mcdata-client-id", ""),
    of(&[], Legs::ANY, "4.10", Need::That("a Resource-Priority in the namespace mcpttp or mcpttq", At::Field(ResourcePriority), |scope| {
        let is_ours = |name: &str| ["mcpttp", "mcpttq"].iter().any(|ours| name.eq_ignore_ascii_case(ours));
        scope.has_item(ResourcePriority, |value| value.split_once('.').is_some_and(|(name, _)| is_ours(name)))
    })).when("it has that field and tells of an emergency or peril", has_priority).described()
        .spoil(ALERT, ", MCPTTP.15", ""),
    of(&[], Legs::CLIENT, "D.1.3", Need::That("a communication state other than establish-request and terminate-request", At::Element("mcdata-communication-state"), |scope| {
        !matches!(scope.params().and_then(|params| params.mcdata_communication_state), Some(EstablishRequest | TerminateRequest))
    })).described()
        .spoil(STATE, "terminated", "terminate-request"),
];
