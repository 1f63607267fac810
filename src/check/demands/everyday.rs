//! Short data, files, their notifications, affiliation and authorisation. Beyond 6.3.1.1 their clauses
//! are not at hand, so these rest on what other implementations send and expect.

use super::emergency::{CALLER, CLIENT_ID};
use super::{Demand, of, uncited};
use crate::bodies::BodyKind;
use crate::bodies::resource_lists::ResourceLists;
use crate::bodies::signalling::MessageType;
use crate::check::needs::{At, Need, Scope, Wanted};
use crate::finding::Rule;
use crate::mime::FieldName::{Accept, AcceptContact, Expires, SipIfMatch};
use crate::procedure::Kind::{
    Affiliation, AffiliationCommand, AffiliationSubscription, Authorisation, DeferredData,
    FdDisposition, FdHttp, FdNetworkNotification, MediaSession, SdsDisposition, StandaloneSds,
    UriDiscoveryRequest, UriDiscoveryResponse,
};
use crate::procedure::{Kind, Legs, Service};

const SDS: &str = "MESSAGE sds\ninfo request-type=group-sds mcdata-request-uri mcdata-client-id\nsignalling 01 IDS\npayload 03 01 78 0002 01 41";
const OFFER: &str =
    "MESSAGE fd\ninfo request-type=one-to-one-fd\nlist sip:a@b\nsignalling 02 IDS 78 0002 04 41";
const DELIVERED: &str = "MESSAGE fd\ninfo request-type=one-to-one-fd mcdata-request-uri mcdata-calling-user-id\nsignalling 02 IDS 78 0002 04 41";
const READ: &str = "MESSAGE sds\nlist sip:a@b\nsignalling 05 02 IDS";
const SESSION: &str = "INVITE fd\ninfo request-type=one-to-one-fd\nlist sip:a@b\nsignalling 02 IDS";
const STORAGE: &str = "MESSAGE fd\ninfo request-type=msf-disc-res mcdata-controller-psi";
const PUBLISH: &str = "PUBLISH mcdata\nEvent: presence\nExpires: 4294967295\ninfo mcdata-request-uri\nxml <presence xmlns='urn:ietf:params:xml:ns:pidf' entity='sip:a@b'/>";
const SUBSCRIBE: &str =
    "SUBSCRIBE mcdata\no: presence;id=1\nAccept: application/pidf+xml\ninfo mcdata-request-uri";
const LOG_ON: &str = "PUBLISH mcdata\nEvent: poc-settings\ninfo mcdata-access-token mcdata-client-id\npart application/poc-settings+xml";

/// The kinds that 6.3.1.1 tells by their ICSI.
const BY_SERVICE: &[Kind] = &[
    StandaloneSds,
    SdsDisposition,
    FdHttp,
    FdDisposition,
    FdNetworkNotification,
    DeferredData,
    UriDiscoveryRequest,
    UriDiscoveryResponse,
];
const DATA: &[Kind] = &[StandaloneSds, FdHttp, MediaSession];
const SENT_BY_SERVICE: &[Kind] =
    &[StandaloneSds, SdsDisposition, FdHttp, FdDisposition, UriDiscoveryRequest, MediaSession];
const AFFILIATING: &[Kind] = &[Affiliation, AffiliationSubscription, AffiliationCommand];

const TARGET: Need =
    Need::Element("mcdata-request-uri", |params| params.mcdata_request_uri.is_some());
const OWN_TYPE: Need =
    Need::That("a <request-type> of its own service", At::Element("request-type"), |scope| {
        let other = if scope.facts.kind == Some(StandaloneSds) { "-fd" } else { "-sds" };
        scope.params().is_none_or(|params| {
            params.request_type.as_ref().is_some_and(|name| !name.as_str().ends_with(other))
        })
    });
const ONE_ENTRY: Need = Need::That(
    "a resource list with one entry, the sender of the message",
    At::Body(BodyKind::ResourceLists),
    |scope| {
        scope.facts.body::<ResourceLists<'_>>().is_some_and(|lists| lists.entries().count() == 1)
    },
);
const NO_LIST: Need = Need::That("no resource list", At::Body(BodyKind::ResourceLists), |scope| {
    scope.part(BodyKind::ResourceLists).is_none()
});
const NO_PAYLOAD: Need = Need::That(
    "no payload body, since the URL is in its signalling",
    At::Body(BodyKind::Payload),
    |scope| scope.part(BodyKind::Payload).is_none(),
);
const FOR_EVER: Need = Need::That("Expires: 4294967295 or 0", At::Field(Expires), |scope| {
    matches!(expires(scope), Some(0 | 4_294_967_295..))
});
const TOKEN_OR_USER: Need = Need::That(
    "<mcdata-access-token> or, for settings alone, <mcdata-request-uri>",
    At::Element(""),
    |scope| {
        scope.params().is_none_or(|params| {
            params.mcdata_access_token.is_some() || params.mcdata_request_uri.is_some()
        })
    },
);

fn expires(scope: &Scope<'_>) -> Option<u64> {
    scope.facts.headers.field(Expires)?.number()
}

/// A PUBLISH that refreshes or removes has no body (RFC 3903 4.3, 4.5).
fn publishes(scope: &Scope<'_>) -> bool {
    scope.facts.method == "PUBLISH"
        && expires(scope) != Some(0)
        && !scope.facts.headers.has(SipIfMatch)
}

fn is_for_group(scope: &Scope<'_>) -> bool {
    scope
        .params()
        .and_then(|params| params.request_type.as_ref())
        .is_some_and(|name| name.as_str().starts_with("group-"))
}

const fn listed(need: Need) -> Demand {
    of(BY_SERVICE, Legs::TO_SERVER, "6.3.1.1", need).under(Rule::WrongService)
}

const fn usual(kinds: &'static [Kind], legs: Legs, need: Need) -> Demand {
    uncited(kinds, legs, need).secondary()
}

#[rustfmt::skip]
pub const ROWS: &[Demand] = &[
    listed(Need::Icsi(AcceptContact, Wanted::Own)).spoil(SDS, "MESSAGE sds", "MESSAGE fd"),
    listed(Need::Service(Wanted::Own)).spoil(OFFER, "MESSAGE fd", "MESSAGE sds"),
    usual(&[MediaSession], Legs::ORIGINATING, Need::Icsi(AcceptContact, Wanted::Own)).spoil(SESSION, "INVITE fd", "INVITE sds"),
    usual(&[MediaSession], Legs::ORIGINATING, Need::Service(Wanted::Own)).spoil(SESSION, "INVITE fd", "INVITE sds"),
    usual(SENT_BY_SERVICE, Legs::CLIENT, Need::Tag(AcceptContact, Wanted::Own))
        .when("it has the ICSI there", |scope| Need::Icsi(AcceptContact, Wanted::Own).is_met(scope))
        .spoil(READ, "MESSAGE sds", "MESSAGE\nP-Preferred-Service: ICSI.sds\na: *;+g.3gpp.icsi-ref=\"ICSI.sds\";require;explicit"),
    usual(SENT_BY_SERVICE, Legs::CLIENT, Need::Insisting(Wanted::Own)).spoil(SDS, "MESSAGE sds", "MESSAGE sds loosely"),
    usual(&[StandaloneSds, FdHttp], Legs::ANY, OWN_TYPE)
        .when("it is no FD HTTP TERMINATION", |scope| !scope.has_type(MessageType::FdHttpTermination))
        .spoil(SDS, "group-sds", "group-fd"),
    usual(DATA, Legs::CLIENT, CLIENT_ID).when("it is for a group", is_for_group).spoil(SDS, " mcdata-client-id", ""),
    usual(DATA, Legs::CLIENT, NO_LIST).when("it is for a group", is_for_group).spoil(SDS, "\nsignalling", "\nlist sip:a@b\nsignalling"),
    usual(DATA, Legs::TERMINATING, CALLER).spoil(DELIVERED, " mcdata-calling-user-id", ""),
    usual(DATA, Legs::TERMINATING, TARGET).spoil(DELIVERED, " mcdata-request-uri", ""),
    usual(&[FdHttp], Legs::ANY, NO_PAYLOAD).spoil(OFFER, "\nlist", "\npayload 03 01 78 0002 01 41\nlist"),
    usual(&[SdsDisposition, FdDisposition], Legs::CLIENT, ONE_ENTRY).spoil(READ, "\nlist sip:a@b", ""),
    usual(&[UriDiscoveryResponse], Legs::ANY, Need::Element("mcdata-controller-psi", |params| params.mcdata_controller_psi.is_some()))
        .spoil(STORAGE, " mcdata-controller-psi", ""),
    usual(&[MediaSession], Legs::ANY, Need::Companion("application/sdp")).spoil(SESSION, "\nlist", "\nno-sdp\nlist"),
    usual(&[MediaSession], Legs::CLIENT, Need::Body(BodyKind::Signalling))
        .when("it is for a file", |scope| scope.service(Wanted::Own) == Some(Service::Fd))
        .spoil(SESSION, "\nsignalling 02 IDS", ""),
    usual(AFFILIATING, Legs::CLIENT, Need::Service(Wanted::Just(Service::Mcdata))).spoil(SUBSCRIBE, "SUBSCRIBE mcdata", "SUBSCRIBE sds"),
    usual(AFFILIATING, Legs::CLIENT, Need::Body(BodyKind::Info))
        .when("it is no refresh or removal", |scope| scope.facts.method != "PUBLISH" || publishes(scope))
        .spoil(SUBSCRIBE, "\ninfo mcdata-request-uri", ""),
    usual(AFFILIATING, Legs::CLIENT, TARGET).spoil(PUBLISH, "mcdata-request-uri", "mcdata-client-id"),
    usual(&[Affiliation], Legs::ANY, FOR_EVER).spoil(PUBLISH, "4294967295", "3600"),
    usual(&[Affiliation], Legs::ANY, Need::Body(BodyKind::Presence)).when("it is no refresh or removal", publishes)
        .spoil(PUBLISH, "\nxml ", "\nX-Not: "),
    usual(&[AffiliationSubscription], Legs::ANY, Need::Item(Accept, "application/pidf+xml"))
        .when("it has that field, with no wildcard", |scope| scope.facts.headers.has(Accept) && !scope.has_item(Accept, |item| item.contains("/*")))
        .spoil(SUBSCRIBE, "application/pidf+xml", "text/plain"),
    usual(&[Authorisation], Legs::ANY, Need::Service(Wanted::Just(Service::Mcdata)))
        .when("it is a PUBLISH", |scope| scope.facts.method == "PUBLISH")
        .spoil(LOG_ON, "PUBLISH mcdata", "PUBLISH"),
    usual(&[Authorisation], Legs::ANY, Need::Body(BodyKind::Info)).when("it publishes settings", publishes).spoil(LOG_ON, "\ninfo ", "\nX-Not: "),
    usual(&[Authorisation], Legs::ANY, Need::Companion("application/poc-settings+xml")).when("it publishes settings", publishes)
        .spoil(LOG_ON, "\npart ", "\nX-Not: "),
    usual(&[Authorisation], Legs::ANY, TOKEN_OR_USER).spoil(LOG_ON, "mcdata-access-token ", ""),
    usual(&[Authorisation], Legs::ANY, CLIENT_ID)
        .when("it has a token", |scope| scope.params().is_some_and(|params| params.mcdata_access_token.is_some()))
        .spoil(LOG_ON, " mcdata-client-id", ""),
];
