//! Whom a request is for: its target or group, and the service that it asks of them.

use super::{Definition, Findings, Stage};
use crate::bodies::BodyKind;
use crate::bodies::info::RequestType;
use crate::bodies::resource_lists::ResourceLists;
use crate::check::facts::Facts;
use crate::finding::{Finding, Reject, Row, Severity};
use crate::mime::FieldName;
use crate::procedure::{Kind, Role, Service};

const DATA: &[Kind] = &[Kind::StandaloneSds, Kind::FdHttp, Kind::MediaSession];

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
    stage: Stage::Values,
    check: single_target,
    examples: [
        "INVITE ipconn\ninfo request-type=one-to-one-ipconn\nlist sip:a@example.org {}",
        "sip:b@example.org",
        "",
    ],
};

fn single_target(facts: &Facts<'_>, findings: &mut Findings) {
    let [ipconn, sds, fd] = NO_TARGET;
    let (reject, clause) =
        match facts.params_of(DATA).and_then(|params| params.request_type.as_ref()) {
            _ if !facts.is_whole => return,
            _ if facts.kind == Kind::IpConnectivity => (ipconn, "20.4.2"),
            Some(RequestType::OneToOneSds | RequestType::OneToOneSdsSession) => (sds, "4.9.2"),
            Some(RequestType::OneToOneFd) => (fd, "4.9.2"),
            _ => return,
        };
    let lists = facts.contents.own(BodyKind::ResourceLists);
    let entries = lists
        .map(|part| Some(part.body.as_ref().ok()?.get::<ResourceLists<'_>>()?.entries().count()));
    let may_terminate =
        !matches!(facts.role, Some(Role::OriginatingParticipating | Role::Controlling));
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
    let is_for_group = facts.kind == Kind::EmergencyNotification
        || (DATA.contains(&facts.kind)
            && matches!(params.request_type, Some(GroupSds | GroupSdsSession | GroupFd)));
    if is_for_group
        && params.mcdata_request_uri.is_none()
        && params.mcdata_calling_group_id.is_none()
    {
        findings.add(
            facts.at_param(""),
            "a group request names no group: there is no <mcdata-request-uri>",
        );
    }
}

pub const MISSING_ACCEPT_CONTACT: Definition = Definition {
    row: Row::procedure(
        Severity::Error,
        "16.2",
        "The controlling function checks `Accept-Contact`. An emergency notification needs \
         `g.3gpp.icsi-ref` with the ICSI of MCData, SDS or FD. An IP connectivity request needs it \
         with its own ICSI, and `g.3gpp.mcdata.ipconn` too.",
    )
    .refusing(403, None),
    stage: Stage::Fields,
    check: accept_contact,
    examples: ["MESSAGE {}\ninfo mcdata-request-uri alert-ind=false", "ipconn", "fd"],
};

fn accept_contact(facts: &Facts<'_>, findings: &mut Findings) {
    let (headers, ipconn) = (facts.headers, Service::IpConnectivity);
    let mut demand = |is_met: bool, tag: &str, clause: &'static str| {
        if !is_met {
            findings.add_with(
                facts.at_field(FieldName::AcceptContact),
                format!("no Accept-Contact has {tag}"),
                |finding| finding.citing(clause),
            );
        }
    };
    match facts.kind {
        // On later legs their absence is no fault.
        _ if matches!(facts.role, Some(Role::Client | Role::TerminatingParticipating)) => {}
        Kind::EmergencyNotification => {
            let is_met = [Service::Mcdata, Service::Sds, Service::Fd]
                .iter()
                .any(|service| service.is_accepted_by(headers));
            demand(is_met, "g.3gpp.icsi-ref with the ICSI of MCData, SDS or FD", "16.2");
        }
        Kind::IpConnectivity => {
            demand(ipconn.is_tagged_in(headers), "g.3gpp.mcdata.ipconn", "20.4.2");
            demand(
                ipconn.is_accepted_by(headers),
                "g.3gpp.icsi-ref with the ICSI of IP connectivity",
                "20.4.2",
            );
        }
        _ => {}
    }
}
