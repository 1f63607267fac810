//! What only several messages show: a response against its request, a leg against the one before.
//!
//! A message that is missing is no fault, and neither is a retransmission or a proxy. State is bounded,
//! and expires.
//!
//! ```
//! use mcdata_codec::{Options, Rule, Validator, flow::Flow, input::Records};
//!
//! let (options, name) = (Options::default(), "fixtures/alert.pcap");
//! let validator = Validator::new(options).observing();
//! let (mut flow, mut breaches) = (Flow::new(&validator), Vec::new());
//! for record in Records::new(std::fs::File::open(name)?, None, &options)? {
//!     let record = record?;
//!     breaches.extend(flow.follow(name, &record, &record.check(&validator)).breaches);
//! }
//! assert_eq!(breaches[0].finding.rule, Rule::ChangedOnTheWay);
//! assert_eq!(breaches[0].culprit.to_string(), "192.0.2.2");
//! # Ok::<(), std::io::Error>(())
//! ```

mod answers;
mod compare;
mod item;
mod link;
mod links;
mod memory;
mod parties;
mod seen;
mod states;
mod step;
mod warnings;

use std::sync::Arc;

pub use parties::concerns;
pub use seen::{Host, Mention};
pub use step::{Breach, Step};

use self::answers::Answer;
use self::compare::Fault;
use self::item::Item;
use self::links::{CALL, PROXIED};
use self::memory::{Id, Memory, Tie, Transaction};
use self::seen::{Method, Path, Seen, Stage, token_parameter};
use crate::check::{Facts, Validator, Verdict};
use crate::finding::{Finding, Reject, Report, Rule, hide_in};
use crate::input::{Form, Record};
use crate::mime::FieldName;
use crate::procedure::{Leg, Legs};
use crate::sip::Message;

/// Takes the records of one or more inputs in order, with their verdicts.
pub struct Flow {
    validator: Validator,
    memory: Memory,
    source: Arc<str>,
    exchanges: u64,
}

debug_only!(Flow { exchanges });

impl Flow {
    /// For the verdicts of `validator`. What that allows or denies holds here too.
    pub fn new(validator: &Validator) -> Self {
        Self {
            validator: validator.clone(),
            memory: Memory::default(),
            source: "".into(),
            exchanges: 0,
        }
    }

    /// How many requests were forgotten before their time, for lack of space. Nothing that came of
    /// them afterwards was judged.
    pub fn forgotten(&self) -> u64 {
        self.memory.forgotten
    }

    /// Takes the next `record` of the input named `source`.
    pub fn follow(&mut self, source: &str, record: &Record, verdict: &Verdict<'_>) -> Step {
        if *self.source != *source {
            self.source = source.into();
        }
        let [sender, receiver] = Host::ends(record.frame, Stage::Unknown);
        let mut step = Step {
            exchange: None,
            origin: sender.clone(),
            sender,
            receiver,
            is_repeat: false,
            states: Vec::new(),
            breaches: Vec::new(),
        };
        let contents = verdict.contents();
        let Some(message) =
            record.message().filter(|message| message.headers().has(FieldName::CallId))
        else {
            let is_ours = verdict.kind().is_some()
                || !contents.parts.is_empty()
                || matches!(record.form, Form::Unread(..) | Form::Foreign(..))
                || !verdict.is_valid();
            return Step { exchange: is_ours.then(|| self.new_exchange()), ..step };
        };
        self.memory.tidy(record.frame.map(|frame| frame.time));
        if contents.is_foreign && self.memory.is_empty() {
            return step;
        }
        let facts = Facts::of_verdict(&message, verdict);
        let path = Path::of(&message, |branch| self.memory.key(branch));
        let seen = Seen::new(&self.source, record, &message, &facts, path);
        let key = self.transaction_key(&message, &seen);
        let mut faults: Vec<Fault> = Vec::new();
        if seen.status == 0 {
            self.request(seen, key, verdict, &mut step, &mut faults);
        } else {
            self.response(seen, key, &facts, &mut step, &mut faults);
        }
        step.breaches =
            faults.into_iter().filter_map(|fault| self.breach(fault, &facts, &step)).collect();
        step
    }

    fn new_exchange(&mut self) -> u64 {
        self.exchanges += 1;
        self.exchanges
    }

    /// The tag of From tells the two directions of a dialog apart.
    fn transaction_key(&self, message: &Message<'_>, seen: &Seen) -> u64 {
        let value =
            |name: FieldName| message.headers().field(name).map_or(&[][..], |field| field.raw());
        let sequence = value(FieldName::CSeq);
        let (number, method) =
            sequence.split_at(sequence.iter().take_while(|octet| octet.is_ascii_digit()).count());
        let number = number.iter().fold(0_u64, |number, digit| {
            number.wrapping_mul(10).wrapping_add((digit - b'0').into())
        });
        self.memory.key((
            seen.get(Item::CallId),
            number,
            method.trim_ascii(),
            token_parameter(value(FieldName::From), "tag"),
        ))
    }

    /// The key of all requests with the Call-ID of `seen`, and the latest of them.
    fn call(&self, seen: &Seen) -> Option<(u64, Option<&Transaction>)> {
        let key = link::own_digest(&self.memory, CALL, seen)?;
        Some((key, self.memory.under(key).next().map(|(_, latest)| latest)))
    }

    fn request(
        &mut self,
        mut seen: Seen,
        key: u64,
        verdict: &Verdict<'_>,
        step: &mut Step,
        faults: &mut Vec<Fault>,
    ) {
        let (call_key, call) = self.call(&seen).unwrap_or((key, None));
        if seen.frame.is_none() {
            if let Some(call) = call.filter(|_| seen.stage == Stage::Unknown) {
                seen.ends = call.request.ends.clone();
                if seen.get(Item::From) != call.request.get(Item::From) {
                    seen.ends.reverse();
                }
            }
            [step.sender, step.receiver] = seen.ends.clone();
        }
        (step.exchange, step.origin) = (call.map(|call| call.exchange), seen.ends[0].clone());
        let refusal = verdict.owed_refusal;
        let is_same = |earlier: &Seen| {
            earlier.path.branch == seen.path.branch
                && earlier.has(Item::Caller) == seen.has(Item::Caller)
                && (earlier.path.hops != seen.path.hops || earlier.values == seen.values)
        };
        let repeated =
            self.memory.under(key).find(|(_, earlier)| is_same(&earlier.request)).map(|(id, _)| id);
        if let Some(id) = repeated {
            self.memory.change(id, |earlier| repeat(earlier, seen, refusal, step, faults));
            return self.file(id, &[key, call_key]);
        }
        let cause = link::cause_of(&self.memory, &seen, faults);
        let inherited = cause.and_then(|(id, _)| self.memory.get(id)).map(|cause| cause.exchange);
        step.exchange = inherited
            .or(step.exchange)
            .or_else(|| (!verdict.contents().is_foreign).then(|| self.new_exchange()));
        let Some(exchange) = step.exchange.filter(|_| seen.method != Method::Ack) else { return };
        if matches!(cause, Some((_, Tie::Forward))) {
            (seen.stage, seen.leg) = (Stage::Forwarded, Leg::certain(Legs::FORWARDED));
            if seen.frame.is_none() {
                seen.ends = Host::ends(None, seen.stage);
                [step.sender, step.receiver] = seen.ends.clone();
                step.origin = step.sender.clone();
            }
        }
        let mut transaction = Transaction::new(seen, exchange);
        (transaction.refusal, transaction.cause) =
            (refusal, cause.filter(|(_, tie)| *tie != Tie::Reply).map(|(id, _)| id));
        step.states = states::entered(&transaction, None);
        let id = self.memory.add(transaction);
        self.file(id, &[key, call_key]);
        if let Some((cause, tie)) = cause {
            self.memory.change(cause, |cause| {
                cause.effects[tie as usize] = Some(id);
                if tie == Tie::Forward {
                    cause.request.leg = Leg::certain(Legs::CLIENT);
                }
            });
        }
    }

    /// Files a transaction under its `own` keys, and under all that later requests may look for.
    fn file(&mut self, id: Id, own: &[u64]) {
        let Some(Transaction { request, .. }) = self.memory.get(id) else { return };
        let mut digests = smallvec::SmallVec::<[u64; 16]>::from_slice(own);
        link::keys_of(request)
            .filter_map(|key| link::own_digest(&self.memory, key, request))
            .for_each(|digest| digests.push(digest));
        self.memory.file(id, &digests);
    }

    fn response(
        &mut self,
        mut seen: Seen,
        key: u64,
        facts: &Facts<'_>,
        step: &mut Step,
        faults: &mut Vec<Fault>,
    ) {
        let Some((id, asked)) =
            self.memory.under(key).find(|(_, asked)| asked.request.path.may_be(&seen.path))
        else {
            let call = self.call(&seen).and_then(|(_, latest)| Some(latest?.exchange));
            step.exchange =
                call.or_else(|| (!facts.contents.is_foreign).then(|| self.new_exchange()));
            return;
        };
        let [client, server] = asked.request.ends.clone();
        if seen.frame.is_none() {
            (step.sender, step.receiver) = (server.clone(), client.clone());
        }
        step.origin =
            if seen.path.hops < asked.request.path.hops { server } else { step.sender.clone() };
        seen.ends = [step.origin.clone(), client];
        let is_final = seen.status >= 200;
        step.exchange = Some(asked.exchange);
        step.is_repeat = if is_final {
            asked.answered(|first| first.status == seen.status)
        } else {
            asked.progress == seen.status
        };
        if step.is_repeat || asked.answer.is_some() {
            return;
        }
        let related = |id: Option<Id>| self.memory.get(id?);
        let answer = Answer {
            response: &seen,
            facts,
            asked,
            cause: related(asked.cause),
            forward: related(asked.effects[Tie::Forward as usize]),
        };
        answers::judge(&answer, faults);
        warnings::judge(&answer, faults);
        if is_final {
            step.states = states::entered(asked, Some(&seen));
            self.memory.change(id, |asked| asked.answer = Some(Box::new(seen)));
        } else {
            self.memory.change(id, |asked| asked.progress = seen.status);
        }
    }

    fn breach(&self, fault: Fault, facts: &Facts<'_>, step: &Step) -> Option<Breach> {
        let culprit = if fault.is_receivers { &step.receiver } else { &step.origin }.clone();
        let spot = facts.at(fault.at);
        let finding = Finding::new(fault.rule, format!("{culprit} {}", fault.deed))
            .citing(fault.clause)
            .error_if(fault.is_certain);
        let mut report = Report {
            findings: vec![Finding {
                path: spot.path,
                ..finding.at(spot.span).placed_in(facts.octets)
            }],
        };
        hide_in(facts.octets, &mut report.findings);
        self.validator.overrides.raise_denied(&mut report);
        self.validator.overrides.drop_allowed(&mut report, None);
        Some(Breach { finding: report.findings.pop()?, related: fault.related, culprit })
    }
}

/// Takes another copy of the request of `earlier`.
fn repeat(
    earlier: &mut Transaction,
    copy: Seen,
    refusal: Option<(Rule, Reject)>,
    step: &mut Step,
    faults: &mut Vec<Fault>,
) {
    let further = copy.path.hops.saturating_sub(earlier.request.path.hops);
    if further > 0 {
        let is_next = further == 1 && copy.frame.is_some();
        faults.extend(PROXIED.iter().filter_map(|check| check.apply(earlier, &copy, is_next)));
    }
    let request = &mut earlier.request;
    (step.is_repeat, step.exchange) = (true, Some(earlier.exchange));
    step.origin = if faults.is_empty() { &request.ends[0] } else { &step.sender }.clone();
    if let Some((first, now)) = request.frame.as_mut().zip(copy.frame) {
        first.time = now.time;
        if further > 0 {
            (first.destination, request.ends[1]) = (now.destination, step.receiver.clone());
        }
    }
    // The receiver acts on what the last proxy made of it.
    if further > 0 {
        (request.values, request.path, request.mention) = (copy.values, copy.path, copy.mention);
        earlier.refusal = refusal;
    }
}
