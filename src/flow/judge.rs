//! Judging one message against the others, once the flow has waited for those around it.

use super::digest::Digest;
use super::fault::{Fault, FullMessage};
use super::history::{History, Lookahead};
use super::pairing;
use super::request::{Request, RequestId};
use super::responses::{self, Provenance};
use super::states::{self, Progress};
use super::step::Step;
use super::summary::MessageSummary;
use super::transactions::Placement;

pub fn judge(
    history: &mut History,
    message: &MessageSummary,
    placement: Placement,
    full: &FullMessage<'_>,
    lookahead: Lookahead,
) -> Step {
    let mut faults: Vec<Fault> = Vec::new();
    if let Placement::FirstCopy(id) = placement {
        faults = pairing::judge_against_cause(history, id, lookahead);
    }
    let exchange = placement.request().and_then(|id| history.exchange_of(id));
    let Some(request) = placement.request().and_then(|id| history.table.get(id)) else {
        return judge_unplaced(history, message, placement);
    };
    let id = request.id;
    let mut step = first_step(request, message);
    step.exchange = exchange;
    step.is_repeat = match placement {
        Placement::Response { is_repeat, .. } => is_repeat,
        Placement::ProxyCopy(_) | Placement::Retransmission(_) => true,
        _ => false,
    };
    if message.status.is_some() {
        faults.extend(judge_response(history, request, message, placement, full, &mut step));
    } else {
        faults.extend(judge_request(history, request, message, placement, &mut step));
    }
    if matches!(placement, Placement::Surplus(_)) {
        history.unpaired.add(message);
    }
    if exchange.is_some() {
        let copies = identity_of_copies(id, message);
        faults.retain(|fault| history.counted.insert((copies, fault.rule, &fault.description)));
        step.breaches = faults.into_iter().filter_map(|fault| full.breach(fault)).collect();
        step.repeated_findings = repeated_findings(history, copies, message);
    }
    step
}

/// Returns a step with the ends of the message's hop. In a log, those are its request's.
fn first_step(request: &Request, message: &MessageSummary) -> Step {
    Step::new(match (message.frame, message.status) {
        (Some(_), _) => message.ends(),
        (None, None) => request.ends.clone(),
        (None, Some(_)) => request.ends.clone().reversed(),
    })
}

fn judge_request(
    history: &History,
    request: &Request,
    message: &MessageSummary,
    placement: Placement,
    step: &mut Step,
) -> Vec<Fault> {
    step.origin = request.ends.sender.clone();
    let mut faults = match placement {
        Placement::FirstCopy(_) => {
            step.states = states::entered(request, Progress::Sent);
            pairing::judge_against_predecessors(history, request)
        }
        Placement::Retry(_) => pairing::judge_retry(history, request, message),
        Placement::ProxyCopy(_) => Vec::new(),
        _ => return Vec::new(),
    };
    let proxys_faults = pairing::judge_proxy(history, request, message);
    if !proxys_faults.is_empty() {
        step.origin = step.sender.clone();
    }
    faults.extend(proxys_faults);
    faults
}

fn judge_response(
    history: &History,
    request: &Request,
    response: &MessageSummary,
    placement: Placement,
    full: &FullMessage<'_>,
    step: &mut Step,
) -> Vec<Fault> {
    let is_new_on_hop = matches!(placement, Placement::Response { .. });
    if request.is_answered(|outcome| outcome.sequence == response.sequence) {
        if response.is_success() {
            step.states = states::entered(request, Progress::Accepted);
        } else if response.is_refusal() {
            step.states = states::entered(request, Progress::Refused);
        }
    }
    match responses::provenance(request, response, &step.sender) {
        Provenance::UserAgent(responder) if is_new_on_hop => {
            step.origin = responder;
            return responses::judge(history, request, response, &step.origin, full);
        }
        Provenance::UserAgent(responder) | Provenance::PassedOn(responder) => {
            step.origin = responder
        }
        Provenance::Unknown => {}
    }
    Vec::new()
}

/// Deals with a message whose request is not known, or is forgotten by now.
fn judge_unplaced(history: &mut History, message: &MessageSummary, placement: Placement) -> Step {
    let mut step = Step::new(message.ends());
    if let Placement::Unplaced { call: Some(call) } = placement {
        step.exchange = history.exchange_of(call);
        if let Some(request) = history.table.get(call).filter(|_| message.status.is_none()) {
            // It is an ACK, which goes the way of its INVITE.
            step = Step { exchange: step.exchange, ..first_step(request, message) };
            step.origin = request.ends.sender.clone();
        }
    }
    if step.exchange.is_none() && !message.is_foreign {
        step.exchange = Some(history.new_exchange());
    }
    if step.exchange.is_some() {
        // Messages without times have to do with each other only within one input.
        let input = message.frame.is_none().then_some(&message.mention.source);
        let copies = Digest::of((input, message.attempt, message.status, message.to_tag));
        step.is_repeat = !history.counted.insert(copies);
        step.repeated_findings = repeated_findings(history, copies, message);
        if message.status.is_some() && !step.is_repeat {
            history.unpaired.add(message);
        }
    }
    step
}

/// Returns what all copies of a `message` of the request `id` have in common.
fn identity_of_copies(id: RequestId, message: &MessageSummary) -> Digest {
    match message.status {
        None => Digest::of(id),
        Some(status) => Digest::of((id, message.attempt, status, message.to_tag)),
    }
}

/// Counts the findings that a `message` has by itself, and returns those that one of its `copies` had too.
fn repeated_findings(
    history: &mut History,
    copies: Digest,
    message: &MessageSummary,
) -> Vec<Digest> {
    let mut repeated = message.findings.clone();
    repeated.retain(|finding| history.counted.contains((copies, finding)));
    for finding in &message.findings {
        history.counted.insert((copies, finding));
    }
    repeated
}
