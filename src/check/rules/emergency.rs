//! Emergency alerts and imminent peril (4.11, 6.2.5.1).

use super::{Definition, Findings, Stage};
use crate::bodies::info::RequestType;
use crate::bodies::location::LocationInfo;
use crate::check::facts::Facts;
use crate::codec::Protected;
use crate::finding::{Row, Severity};
use crate::procedure::{Kind, Legs};

/// The kinds of request with which a client can raise an alert.
const ALERTING: &[Kind] = &[
    Kind::EmergencyNotification,
    Kind::StandaloneSds,
    Kind::FdHttp,
    Kind::MediaSession,
    Kind::IpConnectivity,
    Kind::AdhocSetup,
    Kind::WithinDialog,
];

pub const ALERT_WITHOUT_LOCATION: Definition = Definition {
    row: Row::procedure(
        Severity::Warning,
        "6.2.5.1",
        "A client's emergency alert, in a request of any method, should carry a location `Report`.",
    ),
    kinds: ALERTING,
    stage: Stage::Bodies,
    check: |facts, findings| {
        if let Some(Protected::Clear(true)) = alert_without_report(facts) {
            findings.add(facts.at_param("alert-ind"), "the alert carries no location <Report>");
        }
    },
    examples: [
        "MESSAGE mcdata\ninfo mcdata-request-uri alert-ind=true mcdata-client-id{}",
        "",
        "\nfixture location/report.xml",
    ],
};

/// The `alert-ind` of a request that has no location report, although an alert would need one.
pub fn alert_without_report<'f>(facts: &Facts<'f>) -> Option<&'f Protected<'f, bool>> {
    let alert = facts.params?.alert_ind.as_ref()?;
    facts
        .leg
        .is_on(Legs::CLIENT)
        .filter(|_| facts.kind.is_some_and(|kind| ALERTING.contains(&kind)))?;
    let has_report =
        facts.body::<LocationInfo<'_>>().is_some_and(|location| location.report().is_some());
    (!has_report && facts.is_read).then_some(alert)
}

pub const PERIL_MISUSED: Definition = Definition {
    row: Row::procedure(
        Severity::Error,
        "4.11",
        "Imminent peril applies to group communications only, and has no alert.",
    ),
    kinds: &[],
    stage: Stage::Values,
    check: peril,
    examples: [
        "MESSAGE sds\ninfo request-type={} mcdata-request-uri | imminentperil-ind=true\nsignalling 01 IDS\npayload 03 01 78 0002 01 41",
        "one-to-one-sds",
        "group-sds",
    ],
};

fn peril(facts: &Facts<'_>, findings: &mut Findings) {
    for (part, params) in
        facts.contents.infos().filter(|(_, params)| params.imminentperil_ind == Some(true))
    {
        let message = match params.request_type.as_ref().map(RequestType::as_str) {
            Some(name) if name.starts_with("one-to-one") => {
                "imminent peril applies to groups only, and this request is one-to-one"
            }
            _ if params.alert_ind == Some(Protected::Clear(true)) => {
                "imminent peril has no alert, but <alert-ind> is true"
            }
            _ => continue,
        };
        return findings.add(facts.at_part(part, "mcdata-Params/imminentperil-ind"), message);
    }
}
