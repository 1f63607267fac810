//! The INVITE for IP connectivity (20.2.1, 20.3.1, 20.4.2).

use super::emergency::CALLER;
use super::{Demand, of};
use crate::bodies::BodyKind;
use crate::bodies::info::RequestType;
use crate::check::needs::{At, Need, Wanted};
use crate::finding::Rule;
use crate::mime::FieldName::{
    AcceptContact, Contact, PAssertedIdentity, SessionExpires, Supported,
};
use crate::procedure::{Kind, Legs, Service};

const SENT: &str = "INVITE ipconn\nm: <sip:a@b>;+g.3gpp.mcdata.ipconn;+g.3gpp.icsi-ref=\"ICSI.ipconn \"\nx: 90;refresher=UAC\ninfo request-type=one-to-one-ipconn | called-functional-alias-URI\nlist sip:b@b";
const FORWARDED: &str = "INVITE ipconn\nP-Asserted-Identity: <sip:a@b>\nk: 100rel, timer\ninfo request-type=one-to-one-ipconn mcdata-calling-user-id\nlist sip:b@b";

const KIND: &[Kind] = &[Kind::IpConnectivity];
const IPCONN: Wanted = Wanted::Just(Service::IpConnectivity);

const TYPE: Need =
    Need::That("<request-type> one-to-one-ipconn", At::Element("request-type"), |scope| {
        scope.params().is_none_or(|params| params.request_type == Some(RequestType::OneToOneIpconn))
    });
const REFRESHER: Need =
    Need::That("no refresher in Session-Expires but uac", At::Field(SessionExpires), |scope| {
        scope
            .parameter(SessionExpires, "refresher")
            .is_none_or(|refresher| refresher.eq_ignore_ascii_case("uac"))
    });
const RETRY: Need = Need::That(
    "no <call-to-functional-alias-ind> beside <called-functional-alias-URI>, which marks a retry",
    At::Element("call-to-functional-alias-ind"),
    |scope| {
        scope.params().is_none_or(|params| {
            params.called_functional_alias_uri.is_none()
                || params.call_to_functional_alias_ind.is_none()
        })
    },
);

#[rustfmt::skip]
pub const ROWS: &[Demand] = &[
    of(KIND, Legs::CLIENT, "20.2.1", Need::Tag(Contact, IPCONN))
        .spoil(SENT, ">;+g.3gpp.mcdata.ipconn", ">"),
    of(KIND, Legs::CLIENT, "20.2.1", Need::Icsi(Contact, IPCONN))
        .spoil(SENT, "ICSI.ipconn ", "ICSI"),
    of(KIND, Legs::ORIGINATING, "20.4.2", Need::Tag(AcceptContact, IPCONN)).under(Rule::MissingAcceptContact)
        .spoil(FORWARDED, "INVITE ipconn", "INVITE sds"),
    of(KIND, Legs::ORIGINATING, "20.4.2", Need::Icsi(AcceptContact, IPCONN)).under(Rule::MissingAcceptContact)
        .spoil(FORWARDED, "INVITE ipconn", "INVITE sds"),
    of(KIND, Legs::CLIENT, "20.2.1", Need::Insisting(IPCONN))
        .spoil(SENT, "INVITE ipconn", "INVITE ipconn loosely"),
    of(KIND, Legs::CLIENT, "20.2.1", Need::Service(IPCONN))
        .spoil(SENT, "INVITE ipconn", "INVITE mcdata"),
    of(KIND, Legs::FORWARDED, "20.3.1", Need::Service(IPCONN))
        .spoil(FORWARDED, "INVITE ipconn", "INVITE mcdata"),
    of(KIND, Legs::ORIGINATING, "20.2.1, 20.3.1", REFRESHER)
        .spoil(SENT, "UAC", "uas"),
    of(KIND, Legs::ORIGINATING, "20.2.1, 20.3.1", Need::Body(BodyKind::Info))
        .spoil(SENT, "\ninfo ", "\nX-Not: "),
    of(KIND, Legs::CLIENT, "20.2.1", TYPE)
        .spoil(SENT, "one-to-one-ipconn", "one-to-one-sds-session"),
    of(KIND, Legs::ORIGINATING, "20.2.1, 20.3.1", Need::Companion("application/sdp"))
        .spoil(SENT, "\nlist", "\nno-sdp\nlist"),
    of(KIND, Legs::CLIENT, "20.2.1", RETRY).described()
        .spoil(SENT, " | ", " | call-to-functional-alias-ind=false "),
    of(KIND, Legs::FORWARDED, "20.3.1", Need::Item(Supported, "timer"))
        .spoil(FORWARDED, ", timer", ""),
    of(KIND, Legs::FORWARDED, "20.3.1", CALLER)
        .spoil(FORWARDED, " mcdata-calling-user-id", ""),
    of(KIND, Legs::FORWARDED, "20.3.1", Need::Field(PAssertedIdentity))
        .spoil(FORWARDED, "P-Asserted-Identity", "P-Preferred-Identity"),
];
