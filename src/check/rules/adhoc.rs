//! Setting up an ad hoc group communication (clause 24).

use super::{Definition, Findings, Stage};
use crate::bodies::BodyKind;
use crate::bodies::info::Params;
use crate::bodies::resource_lists::ResourceLists;
use crate::check::facts::Facts;
use crate::finding::{Row, Severity};
use crate::procedure::{Kind, Legs};

/// What a set-up says of its participants.
struct Setup {
    is_refer: bool,
    entries: usize,
    has_criteria: bool,
    is_after_alert: bool,
}

impl Setup {
    fn of(facts: &Facts<'_>) -> Option<Self> {
        let any =
            |test: fn(&Params<'_>) -> bool| facts.contents.infos().any(|(_, params)| test(params));
        let is_refer = facts.method == "REFER";
        // With a calling group, the controlling function invites one participant.
        let applies =
            facts.is_read && (is_refer || !any(|params| params.mcdata_calling_group_id.is_some()));
        applies.then(|| Self {
            is_refer,
            entries: facts.body::<ResourceLists<'_>>().map_or(0, |lists| lists.entries().count()),
            has_criteria: any(|params| params.comn_participants_criteria.is_some()),
            is_after_alert: any(|params| params.adhoc_grp_emg_alert_grp_ind == Some(true)),
        })
    }

    /// An INVITE that names nobody may be a rejoin, which only its Request-URI would tell.
    fn is_certain(&self) -> bool {
        self.is_refer || self.is_after_alert || self.has_criteria || self.entries > 0
    }
}

pub const ADHOC_WITHOUT_CLIENT_ID: Definition = Definition {
    row: Row::procedure(
        Severity::Error,
        "24.2.2.2.1",
        "An ad hoc set-up carries `mcdata-client-id`. A warning for an INVITE that may be a rejoin, \
         or that a server sends.",
    ),
    kinds: &[Kind::AdhocSetup],
    stage: Stage::Values,
    check: |facts, findings| {
        if let Some(setup) = Setup::of(facts)
            && let Some((part, _)) =
                facts.contents.infos().find(|(_, params)| params.mcdata_client_id.is_none())
        {
            let message = "an ad hoc set-up has no <mcdata-client-id>";
            findings.add_with(facts.at_part(part, "mcdata-Params"), message, |finding| {
                finding.error_if(setup.is_certain() && facts.leg.may_be_on(Legs::CLIENT))
            });
        }
    },
    examples: [
        "INVITE sds\ninfo request-type=adhoc-group-sds-session {} | comn-participants-criteria=near",
        "",
        "mcdata-client-id",
    ],
};

pub const ADHOC_PARTICIPANTS: Definition = Definition {
    row: Row::procedure(
        Severity::Error,
        "24.2.2.2.1",
        "An ad hoc set-up carries either a list of users or criteria. A warning for an INVITE that \
         may be a rejoin. The answer is inferred from the warning's text.",
    )
    .refusing(403, Some(240)),
    kinds: &[Kind::AdhocSetup],
    stage: Stage::Values,
    check: participants,
    examples: [
        "INVITE sds\nlist sip:a@b\ninfo request-type=adhoc-group-sds-session mcdata-client-id{}",
        " | comn-participants-criteria=near",
        "",
    ],
};

fn participants(facts: &Facts<'_>, findings: &mut Findings) {
    let Some(setup) = Setup::of(facts).filter(|setup| !setup.is_after_alert) else { return };
    let message = match (setup.entries, setup.has_criteria) {
        (0, false) => "an ad hoc set-up has neither a list of users nor criteria",
        (1.., true) => "an ad hoc set-up has both a list of users and criteria",
        _ => return,
    };
    findings.add_with(facts.at_param("comn-participants-criteria"), message, |finding| {
        finding.error_if(setup.is_certain())
    });
}

pub const ADHOC_AFTER_ALERT: Definition = Definition {
    row: Row::procedure(
        Severity::Error,
        "24.2.2.2.1",
        "A set-up that follows an ad hoc emergency alert has no criteria and exactly one entry, the \
         group. In the INVITE that is made from it, the group is in `mcdata-request-uri`, and \
         there is no list.",
    ),
    kinds: &[Kind::AdhocSetup],
    stage: Stage::Values,
    check: after_alert,
    examples: [
        "INVITE sds\ninfo request-type=adhoc-group-sds-session mcdata-client-id | adhoc-grp-emg-alert-grp-ind=true\nlist sip:g@example.org {}",
        "sip:b@example.org",
        "",
    ],
};

fn after_alert(facts: &Facts<'_>, findings: &mut Findings) {
    let Some(setup) = Setup::of(facts).filter(|setup| setup.is_after_alert) else { return };
    let has_uri = facts.contents.infos().any(|(_, params)| params.mcdata_request_uri.is_some());
    let (is_listed, is_named) = (setup.entries == 1, setup.entries == 0 && has_uri);
    let message = match (setup.is_refer, facts.leg.may_be_on(Legs::CLIENT)) {
        _ if setup.has_criteria => "after an ad hoc alert, a set-up has no criteria",
        (false, false) if !is_named => {
            "after an ad hoc alert, a server's INVITE names the group in <mcdata-request-uri>, and has no list"
        }
        (is_refer, _) if !is_listed && (is_refer || !is_named) => {
            "after an ad hoc alert, a set-up names the group alone"
        }
        _ => return,
    };
    findings.add(facts.at_body(BodyKind::ResourceLists, "list/entry[2]"), message);
}
