//! The Warning fields of a response (4.9.2).

use super::answers::Answer;
use super::compare::Fault;
use super::memory::Tie;
use crate::check::At;
use crate::finding::{Rule, clip};
use crate::mime::FieldName;
use crate::procedure::Kind::{
    self, AdhocSetup, EmergencyNotification, IpConnectivity, LeaveOrRelease,
};
use crate::procedure::{Legs, Warning, WarningCode};

/// The status that goes with some warnings, in answer to a kind of request on a leg.
#[rustfmt::skip]
const STATUSES: &[(Kind, Legs, &str, u16, &[u16])] = &[
    (EmergencyNotification, Legs::CLIENT, "16.2.2.1", 486, &[102]),
    (EmergencyNotification, Legs::FORWARDED, "16.2.3.1", 403, &[120]),
    (IpConnectivity, Legs::CLIENT, "20.3.1", 404, &[141, 142]),
    (IpConnectivity, Legs::CLIENT, "20.3.1", 403, &[200]),
    (IpConnectivity, Legs::FORWARDED, "20.4.2", 403, &[145, 227]),
    (AdhocSetup, Legs::CLIENT, "24.3.2.2.1", 404, &[141, 142]),
    (AdhocSetup, Legs::CLIENT, "24.3.2.2.1", 403, &[237, 238]),
    (LeaveOrRelease, Legs::CLIENT, "24.3.3.2.1", 404, &[141]),
];

/// The letters and digits of `text`, which a peer's spacing, quotes and capitals leave the same.
fn letters(text: &str) -> String {
    text.chars()
        .filter(char::is_ascii_alphanumeric)
        .map(|letter| letter.to_ascii_lowercase())
        .collect::<String>()
        .replace("iz", "is")
}

/// What every warning of this code starts with. Some go on with details.
fn words(code: WarningCode) -> Option<String> {
    Some(letters(code.text()?.split('<').next()?))
}

pub fn judge(answer: &Answer<'_>, faults: &mut Vec<Fault>) {
    let (request, status) = (&answer.asked.request, answer.response.status);
    // A warning that is passed on is the next hop's, and its status need not be kept.
    if answer.forward.is_some() || answer.asked.led_to(Tie::Relay) {
        return;
    }
    let mut report = |clause: &'static str, is_certain: bool, deed: String| {
        let deed = format!("answers {} {deed}", answer.request_name());
        faults.push(Fault {
            is_certain,
            ..answer.fault(Rule::WarningMisused, clause, At::Field(FieldName::Warning), deed)
        });
    };
    for value in answer.facts.headers.fields(FieldName::Warning).flat_map(|field| field.items()) {
        let Some(warning) = Warning::parse(&value).pop() else {
            let all = letters(&value);
            let is_there = |code: &WarningCode| {
                words(*code).is_some_and(|words| all.contains(&words))
                    && value.contains(&code.0.to_string())
            };
            if let Some(code) = WarningCode::known().find(is_there) {
                report(
                    "4.9.2",
                    false,
                    format!(
                        "with a warning that is not the quoted text \"{}\"",
                        Warning::from(code)
                    ),
                );
            }
            continue;
        };
        if words(warning.code).is_some_and(|words| !letters(&warning.text).contains(&words)) {
            report(
                "4.9.2",
                false,
                format!(
                    "with the warning {:?}, where the table has \"{}\"",
                    clip(&warning.to_string()),
                    Warning::from(warning.code)
                ),
            );
        }
        let is_ours = |(kind, .., codes): &&(Kind, Legs, &str, u16, &[u16])| {
            request.kind == Some(*kind) && codes.contains(&warning.code.0)
        };
        if let Some(&(_, legs, clause, wanted, _)) = STATUSES.iter().find(is_ours)
            && status != wanted
            && request.leg.is_on(Legs::ORIGINATING).is_some()
        {
            let deed = format!(
                "with {status} and the warning {}, which goes with {wanted}",
                warning.code.0
            );
            report(clause, request.leg.is_on(legs) == Some(true), deed);
        }
    }
}
