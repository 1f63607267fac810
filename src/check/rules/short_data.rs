//! The bodies of short data and of file offers, as the warnings of 4.9.2 tell them.

use super::{Definition, Findings, Stage};
use crate::bodies::BodyKind;
use crate::bodies::signalling::{Content, ContentType, Signalling};
use crate::check::facts::Facts;
use crate::finding::{Row, Severity};
use crate::mime::FieldName;
use crate::procedure::Kind;

const OFFER: &str =
    "MESSAGE fd\ninfo request-type=group-fd mcdata-request-uri\nsignalling 02 IDS 78 0002 {}";

pub const MISSING_BODY: Definition = Definition {
    row: Row::procedure(Severity::Error, "4.9.2", "A standalone SDS carries mcdata-info, signalling and a payload; an FD request the first two. \
         Inferred from the warning's text.").refusing(403, Some(199)),
    kinds: &[Kind::StandaloneSds, Kind::FdHttp],
    stage: Stage::Bodies,
    check: bodies,
    examples: ["MESSAGE sds\ninfo request-type=group-sds mcdata-request-uri\nsignalling 01 IDS{}", "", "\npayload 03 01 78 0002 01 41"],
};

fn bodies(facts: &Facts<'_>, findings: &mut Findings) {
    let (what, kinds): (&str, &[BodyKind]) = match facts.kind {
        _ if !facts.is_whole => return,
        Some(Kind::StandaloneSds) => {
            ("a standalone SDS", &[BodyKind::Info, BodyKind::Signalling, BodyKind::Payload])
        }
        _ => ("an FD request", &[BodyKind::Info, BodyKind::Signalling]),
    };
    let missing: Vec<&str> = kinds
        .iter()
        .filter(|&&kind| facts.contents.own(kind).next().is_none())
        .map(|kind| kind.as_str())
        .collect();
    if !missing.is_empty() {
        findings.add(
            facts.at_field(FieldName::ContentType),
            format!("{what} needs a body of {}", missing.join(" and of ")),
        );
    }
}

pub const FD_SIGNALLING_COUNT: Definition = Definition {
    row: Row::procedure(Severity::Error, "4.9.2", "An FD request over HTTP has one FD SIGNALLING PAYLOAD or FD HTTP TERMINATION. Inferred from \
         the warning's text.").refusing(403, Some(209)),
    kinds: &[Kind::FdHttp],
    stage: Stage::Values,
    check: |facts, findings| {
        if let Err(Some(message)) = offered(facts) {
            findings.add(facts.at_body(BodyKind::Signalling, ""), message);
        }
    },
    examples: [OFFER, "04 41\nsignalling 02 IDS 78 0002 04 41", "04 41"],
};

pub const FD_URL_COUNT: Definition = Definition {
    row: Row::procedure(
        Severity::Error,
        "4.9.2",
        "An FD request over HTTP has one file URL. Inferred from the warning's text.",
    )
    .refusing(403, Some(210)),
    kinds: &[Kind::FdHttp],
    stage: Stage::Values,
    check: |facts, findings| {
        if let Ok((payloads, least)) = offered(facts)
            && !(least..=1).contains(&payloads.len())
        {
            let message =
                format!("an FD request has {} payloads, not one file URL", payloads.len());
            findings.add(facts.at_body(BodyKind::Signalling, ""), message);
        }
    },
    examples: [OFFER, "04 41 78 0002 04 41", "04 41"],
};

pub const FD_PAYLOAD_NOT_URL: Definition = Definition {
    row: Row::procedure(
        Severity::Error,
        "4.9.2",
        "The payload of an FD request over HTTP is a file URL. Inferred from the warning's text.",
    )
    .refusing(403, Some(211)),
    kinds: &[Kind::FdHttp],
    stage: Stage::Values,
    check: |facts, findings| {
        let payloads = offered(facts).map(|(payloads, _)| payloads).unwrap_or_default();
        if let Some(other) = payloads.iter().find(|payload| payload.kind != ContentType::FileUrl) {
            let message =
                format!("the payload of an FD request is of type {}, not a file URL", other.kind);
            findings.add(facts.at_body(BodyKind::Signalling, ""), message);
        }
    },
    examples: [OFFER, "01 41", "04 41"],
};

/// The payloads of an FD request over HTTP, and how many it needs. Otherwise, what is wrong with its
/// signalling, if that is known.
fn offered<'f>(facts: &Facts<'f>) -> Result<(&'f [Content<'f>], usize), Option<String>> {
    if !facts.is_whole {
        return Err(None);
    }
    match (facts.contents.own(BodyKind::Signalling).count(), facts.body::<Signalling<'_>>()) {
        (1, Some(Signalling::Fd(offer))) => {
            Ok((&offer.payloads, usize::from(offer.rest.is_empty())))
        }
        (1, Some(Signalling::FdHttpTermination(termination))) => Ok((&termination.payloads, 0)),
        (1, Some(Signalling::Opaque(_)) | None) => Err(None),
        (1, Some(other)) => {
            Err(Some(format!("the signalling of an FD request is {}", other.message_type())))
        }
        (count, _) => Err(Some(format!("an FD request has {count} signalling bodies, not one"))),
    }
}
