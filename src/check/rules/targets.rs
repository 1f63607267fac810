//! Whom a request is for and from: its target, its group and its caller.

use super::{Definition, Findings, Stage};
use crate::bodies::BodyKind;
use crate::bodies::info::RequestType;
use crate::bodies::resource_lists::ResourceLists;
use crate::check::facts::Facts;
use crate::finding::{Finding, Reject, Row, Severity};
use crate::procedure::{Kind, Legs};

const NO_TARGET: [Reject; 3] = [
    Reject { status: 403, warning: Some(227) },
    Reject { status: 403, warning: Some(204) },
    Reject { status: 403, warning: Some(205) },
];

pub const NO_SINGLE_TARGET: Definition = Definition {
    row: Row::procedure(
        Severity::Error,
        "20.4.2",
        "A one-to-one request names exactly one target: one entry in a resource list or, on the \
         terminating leg, `mcdata-request-uri`. The answer is 403 with warning 227 for IP \
         connectivity, 204 for SDS and 205 for FD; for those two the status is inferred from the \
         warning's text.",
    )
    .refusing_by_case(&NO_TARGET),
    kinds: &[Kind::StandaloneSds, Kind::FdHttp, Kind::MediaSession, Kind::IpConnectivity],
    stage: Stage::Values,
    check: single_target,
    examples: [
        "INVITE sds\ninfo request-type=one-to-one-sds-session\nlist sip:a@example.org {}",
        "sip:b@example.org",
        "",
    ],
};

fn single_target(facts: &Facts<'_>, findings: &mut Findings) {
    let [ipconn, sds, fd] = NO_TARGET;
    let (reject, clause) = match facts.params.and_then(|params| params.request_type.as_ref()) {
        _ if !facts.is_whole => return,
        _ if facts.kind == Some(Kind::IpConnectivity) => (ipconn, "20.4.2"),
        Some(RequestType::OneToOneSds | RequestType::OneToOneSdsSession) => (sds, "4.9.2"),
        Some(RequestType::OneToOneFd) => (fd, "4.9.2"),
        _ => return,
    };
    let lists = facts.contents.own(BodyKind::ResourceLists);
    let entries = lists
        .map(|part| Some(part.body.as_ref().ok()?.get::<ResourceLists<'_>>()?.entries().count()));
    let may_terminate = facts.leg.may_be_on(Legs::TERMINATING);
    let message = match entries.sum::<Option<usize>>() {
        None | Some(1) => return,
        Some(0)
            if may_terminate
                && facts.params.is_some_and(|params| params.mcdata_request_uri.is_some()) =>
        {
            return;
        }
        Some(0) => {
            "a one-to-one request names no target: there is no <entry> in a resource list".into()
        }
        Some(entries) => format!("a one-to-one request names {entries} targets"),
    };
    let spot = facts.at_body(BodyKind::ResourceLists, "list/entry[2]");
    findings.add_with(spot, message, |finding| Finding {
        reject: Some(reject),
        ..finding.citing(clause)
    });
}

pub const NO_GROUP: Definition = Definition {
    row: Row::procedure(
        Severity::Error,
        "D.1.3",
        "A group request or an emergency notification names its group, in `mcdata-request-uri` or, on \
         the terminating leg, in `mcdata-calling-group-id`.",
    ),
    kinds: &[Kind::StandaloneSds, Kind::FdHttp, Kind::MediaSession, Kind::EmergencyNotification],
    stage: Stage::Values,
    check: group,
    examples: [
        "MESSAGE sds\ninfo request-type=group-sds {}\nsignalling 01 IDS\npayload 03 01 78 0002 01 41",
        "",
        "mcdata-request-uri",
    ],
};

fn group(facts: &Facts<'_>, findings: &mut Findings) {
    use RequestType::{GroupFd, GroupSds, GroupSdsSession};
    let Some(params) = facts.params else { return };
    let is_private = params.request_type.as_ref().is_some_and(RequestType::is_one_to_one)
        || facts.contents.own(BodyKind::ResourceLists).next().is_some();
    let is_for_group = match facts.kind {
        // A cancellation may be one-to-one (G.4.12).
        Some(Kind::EmergencyNotification) => !is_private && facts.is_whole,
        _ => matches!(params.request_type, Some(GroupSds | GroupSdsSession | GroupFd)),
    };
    let has_calling_group =
        params.mcdata_calling_group_id.is_some() && facts.leg.may_be_on(Legs::TERMINATING);
    if is_for_group && params.mcdata_request_uri.is_none() && !has_calling_group {
        findings.add(
            facts.at_param(""),
            "a group request names no group: there is no <mcdata-request-uri>",
        );
    }
}

pub const SET_BY_CLIENT: Definition = Definition {
    row: Row::uncited_procedure(
        Severity::Warning,
        "A client's request has `mcdata-calling-user-id` or, outside a disposition notification, \
         `mcdata-calling-group-id`. Servers set these, and one that passes on a client's lets it \
         speak for others. Inferred from secondary sources.",
    ),
    kinds: &[
        Kind::StandaloneSds,
        Kind::FdHttp,
        Kind::SdsDisposition,
        Kind::FdDisposition,
        Kind::MediaSession,
        Kind::IpConnectivity,
        Kind::EmergencyNotification,
    ],
    stage: Stage::Values,
    check: set_by_client,
    examples: [
        "MESSAGE\nAccept-Contact: *;+g.3gpp.icsi-ref=\"ICSI\";require;explicit\nP-Preferred-Service: ICSI\ninfo {} alert-ind=false mcdata-client-id\nlist sip:a@b",
        "mcdata-calling-group-id",
        "",
    ],
};

fn set_by_client(facts: &Facts<'_>, findings: &mut Findings) {
    let Some(params) = facts.params else { return };
    if facts.leg.is_on(Legs::CLIENT) != Some(true) {
        return;
    }
    let mut report = |name: &str, setter: &str| {
        let message =
            format!("a client has set <{name}>, which is for the {setter} function to set");
        findings.add(facts.at_param(name), message);
    };
    if params.mcdata_calling_user_id.is_some() {
        report("mcdata-calling-user-id", "participating");
    }
    if params.mcdata_calling_group_id.is_some() && !facts.kind.is_some_and(Kind::is_disposition) {
        report("mcdata-calling-group-id", "controlling");
    }
}
