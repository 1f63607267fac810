//! The REFER in a pre-established session, and the INVITE that is made from it (clause 24).

use percent_encoding::percent_decode_str;

use super::emergency::CALLER;
use super::{Demand, of};
use crate::bodies::BodyKind;
use crate::bodies::info::RequestType::{AdhocGroupFdSession, AdhocGroupSdsSession};
use crate::bodies::signalling::MessageType;
use crate::check::needs::{At, Need, Scope, Wanted};
use crate::mime::FieldName::{
    AcceptContact, Contact, ReferSub, ReferTo, Require, Supported, TargetDialog, To,
};
use crate::mime::{is_multipart, parameter};
use crate::procedure::{Kind, Legs, Service};
use crate::sip::Target;

macro_rules! refer {
    ($service:literal, $rest:literal) => {
        concat!(
            "REFER ", $service, "\nTo: <sip:psi@b;tag=x>\nRefer-Sub: False\nSupported: norefersub\nRequire: multiple-refer\nTarget-Dialog: 1\n",
            "Contact: <sip:a@b>;+g.3gpp.mcdata;+g.3gpp.mcdata.", $service, ";+g.3gpp.icsi-ref=\"ICSI,ICSI.", $service, "\"\n", $rest
        )
    };
}

const USERS: &str = refer!(
    "sds",
    "Refer-To: <cid:l%40b>\nContent-ID: <l@b>\nentry sds\ninfo request-type=adhoc-group-sds-session mcdata-client-id\nentry  sds\ninfo  request-type=adhoc-group-sds-session mcdata-client-id"
);
const CRITERIA: &str = refer!(
    "fd",
    "Refer-To: <CID:l@b>\nContent-ID: <l@b>\ninfo request-type=adhoc-group-fd-session mcdata-client-id | comn-participants-criteria=near\nsignalling 02 IDS"
);
const REJOIN: &str = refer!(
    "sds",
    "rejoin application/vnd.3gpp.mcdata-info+xml request-type=adhoc-group-sds-session"
);
const LEAVE: &str = "REFER sds\nRefer-To: <sip:s@b;method=BYE>\nRefer-Sub: false\nSupported: norefersub\nTarget-Dialog: 1";
const INVITE: &str = "INVITE sds\ninfo request-type=adhoc-group-sds-session mcdata-calling-user-id mcdata-client-id\nlist sip:a@b";

const SETUP: &[Kind] = &[Kind::AdhocSetup];
const JOINING: &[Kind] = &[Kind::AdhocSetup, Kind::AdhocRejoin];
const LEAVING: &[Kind] = &[Kind::LeaveOrRelease];
const MCDATA: Wanted = Wanted::Just(Service::Mcdata);

const NO_DIALOG: Need =
    Need::That("a To with no tag, since it is outside a dialog", At::Field(To), |scope| {
        scope.parameter(To, "tag").is_none()
    });
const CID: Need = Need::That(
    "a Refer-To whose cid: URL is the Content-ID of its list or, for criteria, of its bodies",
    At::Field(ReferTo),
    points_at_body,
);
const SAME_TYPE: Need = Need::That(
    "<request-type> adhoc-group-sds-session or adhoc-group-fd-session, the same in all",
    At::Element("request-type"),
    |scope| {
        let first =
            scope.facts.contents.infos().find_map(|(_, params)| params.request_type.as_ref());
        scope.params().is_none_or(|params| {
            matches!(first, Some(AdhocGroupSdsSession | AdhocGroupFdSession))
                && params.request_type.as_ref() == first
        })
    },
);
const FILE: Need = Need::That(
    "signalling that is an FD SIGNALLING PAYLOAD",
    At::Body(BodyKind::Signalling),
    |scope| scope.has_type(MessageType::FdSignalling),
);
const CRITERION: Need = Need::That(
    "a criterion in any <comn-participants-criteria>",
    At::Element("comn-participants-criteria"),
    |scope| {
        let criteria = scope.params().and_then(|params| params.comn_participants_criteria.as_ref());
        criteria.is_none_or(|list| list.split(',').any(|criterion| !criterion.trim().is_empty()))
    },
);
const TYPED_BODY: Need = Need::That(
    "a Content-Type for mcdata-info in the URI of Refer-To",
    At::Field(ReferTo),
    |scope| {
        let is_info = |name: &str| {
            is_multipart(name) || BodyKind::from_media_type(name) == Some(BodyKind::Info)
        };
        scope
            .values(ReferTo)
            .any(|value| Target::new(&value).headers("Content-Type").any(|name| is_info(&name)))
    },
);
const REJOIN_TYPE: Need = Need::That(
    "a body in the URI of Refer-To whose <request-type> is adhoc-group-sds-session or adhoc-group-fd-session",
    At::Field(ReferTo),
    |scope| {
        scope.facts.contents.infos().any(|(part, params)| {
            part.in_uri
                && matches!(params.request_type, Some(AdhocGroupSdsSession | AdhocGroupFdSession))
        })
    },
);
const METHOD: Need = Need::That(
    "method=BYE in the URI of Refer-To, inside the angle brackets",
    At::Field(ReferTo),
    |scope| {
        scope.values(ReferTo).any(|value| {
            value.contains('<') && parameter(Target::new(&value).uri(), "method").is_some()
        })
    },
);

fn is_refer(scope: &Scope<'_>) -> bool {
    scope.facts.method == "REFER"
}

/// As RFC 2392 compares them. The clause has the Content-ID set to the URL itself, so that passes too.
fn points_at_body(scope: &Scope<'_>) -> bool {
    let without_scheme = |url: &str| {
        let (_, id) =
            url.split_once(':').filter(|(scheme, _)| scheme.eq_ignore_ascii_case("cid"))?;
        Some(percent_decode_str(id).decode_utf8_lossy().into_owned())
    };
    let Some(field) = scope.facts.headers.field(ReferTo).filter(|_| scope.facts.is_whole) else {
        return true;
    };
    let (wanted, has_list) =
        (without_scheme(&field.uri()), scope.part(BodyKind::ResourceLists).is_some());
    let kind = if has_list { BodyKind::ResourceLists } else { BodyKind::Info };
    scope.facts.contents.ids.iter().any(|(id, content_type)| {
        let is_named = wanted
            .as_ref()
            .is_some_and(|wanted| wanted == id || without_scheme(id).as_ref() == Some(wanted));
        is_named
            && (is_multipart(content_type)
                || BodyKind::from_media_type(content_type).is_none_or(|found| found == kind)
                    && !content_type.contains("sdp"))
    })
}

/// A demand on a REFER that sets up a communication or rejoins one.
const fn joining(kinds: &'static [Kind], need: Need) -> Demand {
    of(kinds, Legs::CLIENT, "24.2.2.2.1", need).when("it is a REFER", is_refer)
}

const fn leaving(need: Need) -> Demand {
    of(LEAVING, Legs::CLIENT, "24.2.3.2.1, 24.2.4.2.1", need)
}

#[rustfmt::skip]
pub const ROWS: &[Demand] = &[
    joining(JOINING, NO_DIALOG).spoil(USERS, ";tag=x>", ">;tag=x"),
    joining(JOINING, Need::Item(ReferSub, "false")).spoil(USERS, "False", "true"),
    joining(JOINING, Need::Item(Supported, "norefersub")).spoil(REJOIN, "norefersub", "timer"),
    joining(JOINING, Need::Item(Require, "multiple-refer")).spoil(USERS, "Require", "Supported"),
    joining(JOINING, Need::Field(TargetDialog)).spoil(REJOIN, "Target-Dialog", "X-Not"),
    joining(JOINING, Need::Tag(Contact, MCDATA)).spoil(USERS, "+g.3gpp.mcdata;", ""),
    joining(JOINING, Need::Tag(Contact, Wanted::Own)).spoil(CRITERIA, "+g.3gpp.mcdata.fd", "+g.3gpp.mcdata.sds"),
    joining(JOINING, Need::Icsi(Contact, MCDATA)).spoil(USERS, "ICSI,", ""),
    joining(JOINING, Need::Icsi(Contact, Wanted::Own)).spoil(USERS, ",ICSI.sds", ""),
    joining(JOINING, Need::Service(Wanted::Own)).spoil(USERS, "REFER sds", "REFER fd"),
    joining(SETUP, Need::Field(ReferTo)).spoil(USERS, "Refer-To", "X-Not"),
    joining(SETUP, CID).spoil(USERS, "<l@b>", "<m@b>"),
    joining(SETUP, CRITERION).spoil(CRITERIA, "near", ","),
    joining(SETUP, Need::Tag(AcceptContact, Wanted::Own)).per_entry().spoil(USERS, "entry  sds", "entry fd"),
    joining(SETUP, Need::Icsi(AcceptContact, Wanted::Own)).per_entry().spoil(CRITERIA, "REFER fd", "REFER sds"),
    joining(SETUP, Need::Insisting(Wanted::Own)).per_entry().spoil(USERS, "entry  sds", "entry sds loosely"),
    joining(SETUP, Need::Companion("application/sdp")).per_entry().spoil(USERS, "entry  sds", "entry sds\nno-sdp"),
    joining(SETUP, Need::Body(BodyKind::Info)).per_entry().spoil(USERS, "info  ", "X-Not: "),
    joining(SETUP, SAME_TYPE).per_entry().spoil(USERS, "info  request-type=adhoc-group-sds", "info request-type=adhoc-group-fd"),
    joining(SETUP, FILE).per_entry()
        .when("it is a REFER for a file", |scope| is_refer(scope) && scope.service(Wanted::Own) == Some(Service::Fd))
        .spoil(CRITERIA, "signalling 02", "signalling 01"),
    of(&[Kind::AdhocRejoin], Legs::CLIENT, "24.2.5.2.1", TYPED_BODY)
        .spoil(REJOIN, "application/vnd.3gpp.mcdata-info+xml", "-"),
    of(&[Kind::AdhocRejoin], Legs::CLIENT, "24.2.5.2.1", REJOIN_TYPE)
        .spoil(REJOIN, "=adhoc-group-sds-session", "=adhoc"),
    leaving(NO_DIALOG).spoil(LEAVE, "\nRefer-Sub", "\nTo: <sip:a@b>;tag=1\nRefer-Sub"),
    leaving(Need::Item(ReferSub, "false")).spoil(LEAVE, "Refer-Sub", "X-Not"),
    leaving(Need::Item(Supported, "norefersub")).spoil(LEAVE, "Supported", "Require"),
    leaving(Need::Field(TargetDialog)).spoil(LEAVE, "Target-Dialog", "X-Not"),
    leaving(METHOD).spoil(LEAVE, ";method=BYE>", ">;method=BYE"),
    of(&[Kind::OtherRefer], Legs::ANY, "RFC 3515, 2.4.1", Need::Field(ReferTo))
        .spoil("REFER sds\nRefer-To: <sip:a@b>", "Refer-To", "X-Not"),
    of(SETUP, Legs::FORWARDED, "24.3.2.2.1", CALLER).when("it is an INVITE", |scope| !is_refer(scope))
        .spoil(INVITE, " mcdata-calling-user-id", ""),
];
