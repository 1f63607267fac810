//! What makes a MESSAGE one of the kinds of 6.3.1.1.

use super::{Definition, Findings, Stage};
use crate::check::facts::Facts;
use crate::codec::Protected;
use crate::finding::{Row, Severity};
use crate::procedure::Kind;

pub const UNLISTED_KIND: Definition = Definition {
    row: Row::procedure(
        Severity::Warning,
        "6.3.1.1",
        "The MESSAGE is of no kind that the specification lists, or lists for the role given. A \
         server is to refuse it, but later releases add kinds.",
    )
    .refusing(403, None),
    kinds: &[Kind::Unlisted],
    stage: Stage::Kind,
    check: |facts, findings| {
        findings.add(
            facts.at_start(),
            "this MESSAGE is of no kind that the specification lists for its receiver",
        );
    },
    examples: ["MESSAGE fd\ninfo request-type={}", "notify", "msf-disc-req"],
};

pub const HIDDEN_BY_ENCRYPTION: Definition = Definition {
    row: Row::procedure(
        Severity::Note,
        "6.5",
        "An encrypted value would decide the kind of request, or whether a rule applies. Give the key.",
    ),
    kinds: &[],
    stage: Stage::Kind,
    check: hidden,
    examples: [
        "MESSAGE mcdata\ninfo mcdata-request-uri alert-ind={} mcdata-client-id",
        "CIPHER",
        "false",
    ],
};

fn hidden(facts: &Facts<'_>, findings: &mut Findings) {
    if facts.kind == Some(Kind::Hidden) {
        findings
            .add(facts.at_start(), "what kind of request this is cannot be told without its key");
    } else if let Some(Protected::Encrypted(_)) = super::emergency::alert_without_report(facts) {
        let message = "<alert-ind> is encrypted, so this may be a cancellation or an alert that lacks its location";
        findings.add(facts.at_param("alert-ind"), message);
    }
}

pub const MIGRATION_INCOMPLETE: Definition = Definition {
    row: Row::procedure(
        Severity::Error,
        "6.3.1.1",
        "A MESSAGE on migration has `mcdata-request-uri`, `partner-mcdata-id`, and either \
         `selected-user-profile-index` (a request) or `migration-auth-result` (a response).",
    )
    .refusing(403, None),
    kinds: &[Kind::MigrationRequest, Kind::MigrationResponse],
    stage: Stage::Values,
    check: migration,
    examples: [
        "MESSAGE\ninfo mcdata-request-uri partner-mcdata-id {}",
        "",
        "migration-auth-result=true",
    ],
};

fn migration(facts: &Facts<'_>, findings: &mut Findings) {
    let Some(params) = facts.params else {
        return;
    };
    let is_request = facts.kind == Some(Kind::MigrationRequest);
    let elements = [
        (params.mcdata_request_uri.is_some(), "no <mcdata-request-uri>"),
        (params.partner_mcdata_id.is_some(), "no <partner-mcdata-id>"),
        (
            !is_request || params.selected_user_profile_index.is_some(),
            "neither <selected-user-profile-index> nor <migration-auth-result>",
        ),
    ];
    for (_, lack) in elements.iter().filter(|(present, _)| !present) {
        let message = format!("a message on migration has {lack}");
        findings.add_with(facts.at_param(""), message, |finding| {
            finding.citing(if is_request { "7A.6.1" } else { "7A.3.5" })
        });
    }
}

pub const BINDING_INCOMPLETE: Definition = Definition {
    row: Row::procedure(Severity::Error, "D.1.3", "An alias binding request has `binding-ind` and the URI that its value calls for. The answer \
         is inferred from the warning's text.").refusing(403, Some(177)),
    kinds: &[Kind::AliasBinding],
    stage: Stage::Values,
    check: binding,
    examples: ["MESSAGE\ninfo request-type=fa-group-binding-req | binding-ind=true {}", "", "binding-fa-uri=sip:desk@example.org"],
};

fn binding(facts: &Facts<'_>, findings: &mut Findings) {
    let Some(params) = facts.params else { return };
    let lack = match params.binding_ind {
        None => "binding-ind",
        Some(true) if params.binding_fa_uri.is_none() => "binding-fa-uri",
        Some(false) if params.unbinding_fa_uri.is_none() => "unbinding-fa-uri",
        Some(_) => return,
    };
    findings
        .add(facts.at_param("binding-ind"), format!("an alias binding request has no <{lack}>"));
}
