//! The response to a request that had to be refused.

use super::Answer;
use crate::check::{At, OwedRefusal};
use crate::finding::{Reject, Rule, Severity};
use crate::flow::fault::Fault;
use crate::procedure::{Kind, Legs};

/// The procedures also give these statuses for reasons that no message shows, such as an unknown user or a
/// lack of resources, and a server may find such a reason first.
const STATUSES_WITH_OTHER_REASONS: [u16; 6] = [403, 404, 480, 486, 488, 606];

/// Where the text says that a server refuses a request.
struct Duty {
    owed: OwedRefusal,
    clause: &'static str,
    /// Whether the text at hand demands it, and the request is certainly on a leg for which it does.
    is_certain: bool,
}

pub fn judge(answer: &Answer<'_, '_>) -> Option<Fault> {
    let mut duties: Vec<Duty> =
        answer.asked.owed_refusals.iter().filter_map(|&owed| duty(answer, owed)).collect();
    duties.sort_by_key(|duty| !duty.is_certain);
    let first = duties.first()?;
    if answer.response.is_success() {
        Some(accepted(answer, first))
    } else {
        refused_otherwise(answer, first)
    }
}

/// Returns the duty to give the `owed` refusal, if the responder may be the function that has it.
fn duty(answer: &Answer<'_, '_>, owed: OwedRefusal) -> Option<Duty> {
    let is_call = answer.asked.kind == Some(Kind::IpConnectivity);
    let (legs, clause, is_shall) = match (owed.rule, owed.reject.warning) {
        (Rule::WrongService, _) => (Legs::TO_SERVER, "6.3.1.1", true),
        (Rule::MissingAcceptContact, _) if is_call => (Legs::FORWARDED, "20.4.2", true),
        (Rule::MissingAcceptContact, _) => (Legs::FORWARDED, "16.2.3.1", true),
        (_, Some(227)) => (Legs::ORIGINATING, "20.4.2", true),
        (_, Some(_)) => (Legs::TO_SERVER, "4.9.2", false),
        (_, None) => (Legs::TO_SERVER, "6.3.1.1", false),
    };
    let is_leg_certain = answer.request.leg.is_on(legs)?;
    Some(Duty {
        owed,
        clause,
        is_certain: is_shall && is_leg_certain && owed.severity == Severity::Error,
    })
}

fn accepted(answer: &Answer<'_, '_>, duty: &Duty) -> Fault {
    let OwedRefusal { rule, reject, .. } = duty.owed;
    let description = format!(
        "accepts {}, which breaks {rule} and is to be refused with {reject}",
        answer.request_name()
    );
    let fault = answer.fault(Rule::AcceptedInvalid, Some(duty.clause), At::Start, description);
    Fault { is_certain: duty.is_certain, ..fault }
}

fn refused_otherwise(answer: &Answer<'_, '_>, duty: &Duty) -> Option<Fault> {
    let status = answer.response.status?;
    let is_about_request = answer.response.is_refusal() && !matches!(status, 487 | 500..600);
    if !is_about_request || !answer.is_own() {
        return None;
    }
    let codes = answer.response.warning_codes();
    let is_given = |owed: &OwedRefusal| {
        owed.reject.status == status && owed.reject.warning.is_none_or(|code| codes.contains(&code))
    };
    if answer.asked.owed_refusals.iter().any(is_given)
        || codes.iter().any(|&code| names_unseen_reason(code))
    {
        return None;
    }
    let OwedRefusal { rule, reject, .. } = duty.owed;
    let given = Reject { status, warning: codes.first().copied() };
    let description = format!(
        "refuses {} with {given}, although it breaks {rule} and is to be refused with {reject}",
        answer.request_name()
    );
    // On the forwarded leg the controlling function names its other reasons for a 403 by warnings of their own.
    let lacks_only_warning =
        status == reject.status && answer.request.leg.is_on(Legs::FORWARDED) == Some(true);
    let has_no_excuse = lacks_only_warning || !STATUSES_WITH_OTHER_REASONS.contains(&status);
    let fault = answer.fault(Rule::ResponseDemand, Some(duty.clause), At::Start, description);
    Some(Fault { is_certain: duty.is_certain && has_no_excuse, ..fault })
}

/// Returns whether this warning `code` gives a reason that no rule can find in a request, such as an unknown user.
fn names_unseen_reason(code: u16) -> bool {
    let mut rejections = Rule::ALL.iter().flat_map(|rule| rule.rejections());
    !rejections.any(|reject| reject.warning == Some(code))
}
