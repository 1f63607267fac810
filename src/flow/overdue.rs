//! Requests that are never answered, or accepted and never passed on.

use std::collections::VecDeque;
use std::sync::Arc;
use std::time::Duration;

use super::coverage::Coverage;
use super::fault::{Fault, FullMessage};
use super::history::{History, MAX_SKEW};
use super::links::TRANSACTION_TIME;
use super::request::{Request, RequestId};
use super::step::{Followed, Step};
use super::summary::{MessageSummary, Method, Stage};
use crate::check::{At, Validator};
use crate::finding::Rule;
use crate::input::Record;
use crate::procedure::Kind::{
    self, AdhocSetup, EmergencyNotification, FdHttp, IpConnectivity, MediaSession, StandaloneSds,
};
use crate::procedure::Legs;

/// How long an INVITE may ring (timer C of RFC 3261 16.6).
const RINGING_TIME: Duration = Duration::from_secs(181);
/// How much memory the incomplete requests may take.
const MAX_OCTETS: usize = 8 << 20;
/// The requests that a participating function must pass on once it has accepted them.
const ALWAYS_PASSED_ON: &[Kind] =
    &[EmergencyNotification, StandaloneSds, FdHttp, IpConnectivity, MediaSession, AdhocSetup];

/// What a request still lacks.
#[derive(Clone, Copy)]
enum Lack {
    FinalResponse,
    NextLeg,
}

struct Incomplete {
    id: RequestId,
    message: Arc<MessageSummary>,
    record: Record,
    step: Step,
}

#[derive(Default)]
pub struct OverdueRequests {
    /// The oldest first.
    incomplete: VecDeque<Incomplete>,
    octets: usize,
    pub coverage: Coverage,
    /// How many were incomplete when the input ended or the space ran out, too soon to tell.
    pub undecided: u64,
}

impl OverdueRequests {
    /// Keeps the first copy of the request `id`, if that is not complete yet.
    pub fn watch(
        &mut self,
        history: &History,
        id: RequestId,
        message: &Arc<MessageSummary>,
        record: &Record,
        step: &Step,
    ) {
        if step.exchange.is_none() || history.table.get(id).and_then(lack).is_none() {
            return;
        }
        let step = Step {
            is_repeat: true,
            states: Vec::new(),
            breaches: Vec::new(),
            repeated_findings: message.findings.clone(),
            ..step.clone()
        };
        self.octets += record.footprint() + message.footprint();
        self.incomplete.push_back(Incomplete {
            id,
            message: message.clone(),
            record: record.clone(),
            step,
        });
    }

    /// Returns the next request that is overdue. Once the input `has_ended`, the others are given up.
    pub fn pop(
        &mut self,
        history: &History,
        validator: &Validator,
        has_ended: bool,
    ) -> Option<Followed> {
        loop {
            let oldest = self.incomplete.front()?;
            let state = match history.table.get(oldest.id) {
                Some(request) => self.state(history, request),
                None => State::CannotTell,
            };
            if matches!(state, State::Waiting) && !has_ended && self.octets <= MAX_OCTETS {
                return None;
            }
            let Incomplete { message, record, mut step, .. } = self.incomplete.pop_front()?;
            self.octets -= record.footprint() + message.footprint();
            match state {
                State::Complete => {}
                State::Waiting | State::CannotTell => self.undecided += 1,
                State::Overdue(fault) => {
                    step.breaches.extend(FullMessage::new(&record, None, validator).breach(fault));
                    if !step.breaches.is_empty() {
                        return Some(Followed {
                            source: message.mention.source.clone(),
                            record,
                            step,
                            is_overdue: true,
                        });
                    }
                }
            }
        }
    }

    fn state(&self, history: &History, request: &Request) -> State {
        let Some(lack) = lack(request) else { return State::Complete };
        let last = request.received();
        let Some(sent) = last.time() else { return State::Waiting };
        let is_ringing =
            last.method == Method::Invite && request.responses(last.attempt).next().is_some();
        let patience = match lack {
            Lack::FinalResponse if is_ringing => RINGING_TIME,
            _ => TRANSACTION_TIME,
        };
        let deadline = sent.saturating_add(patience + MAX_SKEW);
        if !self.coverage.reaches(&last.mention.source, deadline) {
            return State::Waiting;
        }
        match lack {
            Lack::FinalResponse => State::Overdue(never_answered(request, patience)),
            // A request that could not be paired, such as an encrypted one, may be its next leg.
            Lack::NextLeg
                if history.unpaired.has_one_of(
                    last.kind,
                    sent.saturating_sub(MAX_SKEW),
                    deadline,
                ) =>
            {
                State::CannotTell
            }
            Lack::NextLeg => State::Overdue(never_passed_on(request)),
        }
    }
}

enum State {
    Complete,
    Waiting,
    CannotTell,
    Overdue(Fault),
}

fn lack(request: &Request) -> Option<Lack> {
    let Some(outcome) = request.outcome() else { return Some(Lack::FinalResponse) };
    let message = request.received();
    let is_clients = message.stage == Stage::Client && request.leg.is_on(Legs::CLIENT).is_some();
    // A reply, such as the receipt for an alert, shows that the controlling function got it.
    let has_gone_on = request.effects.is_passed_on() || request.effects.has_reply;
    let lacks_next_leg =
        outcome.is_success() && is_clients && message.is_any_of(ALWAYS_PASSED_ON) && !has_gone_on;
    lacks_next_leg.then_some(Lack::NextLeg)
}

fn never_answered(request: &Request, patience: Duration) -> Fault {
    let last = request.received();
    // If a branch was answered, a proxy owes the response.
    let is_answered_on_branch =
        request.responses(last.attempt).any(|response| !response.is_provisional());
    let culprit = if is_answered_on_branch {
        request.sent().ends().receiver
    } else {
        request.ends.receiver.clone()
    };
    Fault {
        rule: Rule::MissingMessage,
        clause: Some("RFC 3261, 17"),
        // No rule limits how long a user agent lets an INVITE ring.
        is_certain: patience != RINGING_TIME,
        at: At::Start,
        culprit,
        description: format!(
            "gave no final response to this request within {} seconds",
            patience.as_secs()
        ),
        related: last.mention.clone(),
    }
}

fn never_passed_on(request: &Request) -> Fault {
    let sent = request.sent();
    let outcome = request.outcome().unwrap_or(sent);
    let clause = match sent.kind {
        Some(EmergencyNotification) => Some("16.2.2.1"),
        Some(IpConnectivity) => Some("20.3.1"),
        Some(AdhocSetup) if sent.method == Method::Refer => Some("24.3.2.2.1"),
        _ => None,
    };
    Fault {
        rule: Rule::MissingMessage,
        clause,
        is_certain: clause.is_some(),
        at: At::Start,
        culprit: request.ends.receiver.clone(),
        description: format!(
            "accepted this request in {}, and never passed it on",
            outcome.name_for(sent)
        ),
        related: outcome.mention.clone(),
    }
}
