//! The Warning header fields of a response (4.9.2).

use super::Answer;
use crate::check::At;
use crate::finding::{Rule, clip};
use crate::flow::fault::Fault;
use crate::mime::FieldName;
use crate::procedure::Kind::{
    self, AdhocSetup, EmergencyNotification, IpConnectivity, LeaveOrRelease,
};
use crate::procedure::{Legs, Warning, WarningCode};

/// The status that goes with some warning codes, in answer to a kind of request on a leg.
struct Usage {
    kind: Kind,
    legs: Legs,
    clause: &'static str,
    status: u16,
    codes: &'static [u16],
}

const USAGES: &[Usage] = &[
    Usage {
        kind: EmergencyNotification,
        legs: Legs::CLIENT,
        clause: "16.2.2.1",
        status: 486,
        codes: &[102],
    },
    Usage {
        kind: EmergencyNotification,
        legs: Legs::FORWARDED,
        clause: "16.2.3.1",
        status: 403,
        codes: &[120],
    },
    Usage {
        kind: IpConnectivity,
        legs: Legs::CLIENT,
        clause: "20.3.1",
        status: 404,
        codes: &[141, 142],
    },
    Usage {
        kind: IpConnectivity,
        legs: Legs::CLIENT,
        clause: "20.3.1",
        status: 403,
        codes: &[200],
    },
    Usage {
        kind: IpConnectivity,
        legs: Legs::FORWARDED,
        clause: "20.4.2",
        status: 403,
        codes: &[145, 227],
    },
    Usage {
        kind: AdhocSetup,
        legs: Legs::CLIENT,
        clause: "24.3.2.2.1",
        status: 404,
        codes: &[141, 142],
    },
    Usage {
        kind: AdhocSetup,
        legs: Legs::CLIENT,
        clause: "24.3.2.2.1",
        status: 403,
        codes: &[237, 238],
    },
    Usage {
        kind: LeaveOrRelease,
        legs: Legs::CLIENT,
        clause: "24.3.3.2.1",
        status: 404,
        codes: &[141],
    },
];

pub fn judge(answer: &Answer<'_, '_>) -> Vec<Fault> {
    let mut faults: Vec<Fault> = Vec::new();
    // A warning that is passed on is the next hop's, and its status need not be kept.
    let Some(message) = answer.full.message().filter(|_| answer.is_own()) else { return faults };
    for value in message.headers().fields(FieldName::Warning).flat_map(|field| field.items()) {
        match Warning::parse(&value).pop() {
            Some(warning) => {
                faults.extend(wrong_text(answer, &warning));
                faults.extend(wrong_status(answer, warning.code));
            }
            None => faults.extend(wrong_form(answer, &value)),
        }
    }
    faults
}

fn misuse(answer: &Answer<'_, '_>, clause: &'static str, how: &str) -> Fault {
    let description = format!("answers {} {how}", answer.request_name());
    answer.fault(Rule::WarningMisused, Some(clause), At::Field(FieldName::Warning), description)
}

/// Finds a `value` that has the code and the words of an MCData warning, but not its form.
fn wrong_form(answer: &Answer<'_, '_>, value: &str) -> Option<Fault> {
    let written = letters(value);
    let code = WarningCode::known().find(|&code| {
        value.contains(&code.0.to_string())
            && opening_letters(code).is_some_and(|opening| written.contains(&opening))
    })?;
    let how = format!("with a warning that is not the quoted text \"{}\"", Warning::from(code));
    Some(misuse(answer, "4.9.2", &how))
}

fn wrong_text(answer: &Answer<'_, '_>, warning: &Warning) -> Option<Fault> {
    if letters(&warning.text).contains(&opening_letters(warning.code)?) {
        return None;
    }
    let written = warning.to_string();
    let how = format!(
        "with the warning {:?}, where the table has \"{}\"",
        clip(&written),
        Warning::from(warning.code)
    );
    Some(misuse(answer, "4.9.2", &how))
}

fn wrong_status(answer: &Answer<'_, '_>, code: WarningCode) -> Option<Fault> {
    let usage = USAGES
        .iter()
        .find(|usage| answer.asked.kind == Some(usage.kind) && usage.codes.contains(&code.0))?;
    let (status, leg) = (answer.response.status?, answer.request.leg);
    if status == usage.status || leg.is_on(Legs::ORIGINATING).is_none() {
        return None;
    }
    let how = format!("with {status} and the warning {}, which goes with {}", code.0, usage.status);
    Some(Fault {
        is_certain: leg.is_on(usage.legs) == Some(true),
        ..misuse(answer, usage.clause, &how)
    })
}

/// Returns the letters and digits of `text`, which a peer's spacing, quotes, capitals and American spelling
/// leave the same.
fn letters(text: &str) -> String {
    let mut kept = text.to_ascii_lowercase();
    kept.retain(|c| c.is_ascii_alphanumeric());
    kept.replace("iz", "is")
}

/// Returns the letters that every warning of this `code` starts with. Some go on with details.
fn opening_letters(code: WarningCode) -> Option<String> {
    Some(letters(code.text()?.split('<').next()?))
}
