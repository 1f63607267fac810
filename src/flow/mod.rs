//! What only several messages show: a response against its request, a leg against the one before.
//!
//! A message that is missing is no fault, and neither is a retransmission or a proxy. State is bounded,
//! and expires.
//!
//! ```
//! use mcdata_codec::flow::{Flow, RecordSummary};
//! use mcdata_codec::input::Records;
//! use mcdata_codec::{Options, Rule, Validator};
//!
//! let options = Options::default();
//! let validator = Validator::new(options).observing();
//! let mut flow = Flow::new(&validator);
//! let mut followed = Vec::new();
//! let source = "fixtures/alert.pcap".into();
//! for record in Records::new(std::fs::File::open("fixtures/alert.pcap")?, None, &options)? {
//!     let record = record?;
//!     let summary = RecordSummary::new(&source, &record, &record.check(&validator));
//!     flow.push(record, summary);
//!     followed.extend(std::iter::from_fn(|| flow.pop()));
//! }
//! flow.finish();
//! followed.extend(std::iter::from_fn(|| flow.pop()));
//!
//! let breaches: Vec<_> = followed.iter().flat_map(|followed| &followed.step.breaches).collect();
//! assert_eq!(breaches[0].finding.rule, Rule::ChangedOnTheWay);
//! assert_eq!(breaches[0].culprit.to_string(), "192.0.2.2");
//! # Ok::<(), std::io::Error>(())
//! ```
//!
//! A message goes through four steps:
//!
//! 1. It is summarised, on any thread (`summary`).
//! 2. It is entered in the transaction and the request that it belongs to (`transactions`).
//! 3. A request is paired with a cause that fits it (`pairing`, by the tables in `links`).
//! 4. It is judged (`judge`): a request that nothing has fitted against its likeliest cause, and a
//!    response against its request (`responses`).

mod body_difference;
mod compare;
mod coverage;
mod digest;
mod fault;
mod history;
mod host;
mod item;
mod judge;
mod link;
mod links;
mod losses;
mod overdue;
mod pairing;
mod parties;
mod queue;
mod request;
mod responses;
mod search;
mod states;
mod step;
mod summary;
mod table;
mod transactions;
mod uri;
mod values;
mod via;

use std::sync::Arc;

pub use host::Host;
pub use parties::concerns;
pub use step::{Breach, Followed, Mention, Step};
pub use summary::RecordSummary;

use self::fault::FullMessage;
use self::history::{History, Lookahead};
use self::host::Ends;
use self::overdue::OverdueRequests;
use self::queue::{Placed, Queue, Waiting};
use self::summary::{Content, Stage};
use self::transactions::Placement;
use crate::check::{Validator, Verdict};
use crate::input::{Clock, Record};

/// Holds the records of one or more inputs against each other. It wants them in the order of their times, as
/// [`Timeline`](crate::input::Timeline) and [`SortWindow`](crate::input::SortWindow) give them.
pub struct Flow {
    validator: Validator,
    history: History,
    clock: Clock,
    queue: Queue,
    /// It is there if missing messages are to be reported.
    overdue: Option<OverdueRequests>,
    messages: u64,
    has_ended: bool,
    /// The name that [`follow`](Self::follow) was last given, which all its mentions share.
    last_source: Arc<str>,
}

debug_only!(Flow { messages });

impl Flow {
    /// Creates a flow for the verdicts of `validator`. The rules that it allows or denies are so here too.
    pub fn new(validator: &Validator) -> Self {
        Self {
            validator: validator.clone(),
            history: History::default(),
            clock: Clock::default(),
            queue: Queue::default(),
            overdue: None,
            messages: 0,
            has_ended: false,
            last_source: "".into(),
        }
    }

    /// Takes the capture to have every message. A request that is never answered, or is accepted and never
    /// passed on, then [comes again](Followed::is_overdue) with a finding, once the capture has gone on for long enough.
    #[must_use]
    pub fn expecting_complete(self) -> Self {
        Self { overdue: Some(OverdueRequests::default()), ..self }
    }

    /// Takes the next `record`, with the `summary` that was made of it. [`pop`](Self::pop) gives it back once the
    /// capture has gone on for a few seconds, so call that after each push until it has nothing more.
    pub fn push(&mut self, record: Record, summary: RecordSummary) {
        let has_time = record.frame.is_some();
        let source = summary.source.clone();
        let content = self.place(&record, summary);
        if !has_time {
            // The captures before it have ended, and in a log nothing is out of order.
            self.queue.release(Lookahead::Full);
        }
        self.queue.push(source, record, content);
        if !has_time {
            self.queue.release(Lookahead::CutShort);
        }
    }

    /// Returns the next record whose judgement is due. Records leave in the order in which they came.
    pub fn pop(&mut self) -> Option<Followed> {
        while let Some(content) = self.queue.next_to_pair(&self.clock) {
            match content {
                Placed::Message(_, Placement::FirstCopy(id)) => {
                    pairing::connect_if_fitting(&mut self.history, *id)
                }
                Placed::Message(response, placement @ Placement::Unplaced { .. })
                    if response.status.is_some() =>
                {
                    // Its request may have come after it, if that was seen only by a tap whose clock is ahead.
                    if let Some(found) =
                        transactions::place_response(&mut self.history.table, response)
                    {
                        *placement = found;
                        self.history.shows_skew = true;
                    } else {
                        self.history.losses.note(response);
                    }
                }
                _ => {}
            }
        }
        if let Some((Waiting { source, record, content, .. }, lookahead)) =
            self.queue.next_to_judge(&self.clock)
        {
            let step = self.judge(&source, &record, None, &content, lookahead);
            return Some(Followed { source, record, step, is_overdue: false });
        }
        let has_ended = self.has_ended && self.queue.is_empty();
        self.overdue.as_mut()?.pop(&self.history, &self.validator, has_ended)
    }

    /// Makes the records so far due although more may come, as when a live capture pauses. They are
    /// judged without allowing for a difference between clocks.
    pub fn flush(&mut self) {
        self.queue.release(Lookahead::CutShort);
    }

    /// Makes the records so far due, since the inputs have ended.
    pub fn finish(&mut self) {
        self.queue.release(Lookahead::Full);
        self.has_ended = true;
    }

    /// Judges the next `record` of the input named `source` at once, by the records before it alone.
    ///
    /// That suits a log, or a capture from one tap. [`push`](Self::push) also pairs the messages of taps whose
    /// clocks differ, and is better at telling a lost message from a fault.
    pub fn follow(&mut self, source: &str, record: &Record, verdict: &Verdict<'_>) -> Step {
        if *self.last_source != *source {
            self.last_source = source.into();
        }
        let source = self.last_source.clone();
        let content = self.place(record, RecordSummary::new(&source, record, verdict));
        if let Placed::Message(response, Placement::Unplaced { .. }) = &content
            && response.status.is_some()
        {
            self.history.losses.note(response);
        }
        self.judge(&source, record, Some(verdict), &content, Lookahead::CutShort)
    }

    /// Returns how many requests were forgotten before their time, for lack of space. Nothing that came of
    /// them afterwards was judged.
    pub fn forgotten(&self) -> u64 {
        self.history.table.forgotten
    }

    /// Returns how many messages could not be held against the request that they stem from or answer, because
    /// that was not seen or could not be told from others.
    pub fn unpaired(&self) -> u64 {
        self.history.unpaired.count
    }

    /// Returns how many requests were incomplete, although the flow is [`expecting_complete`](Self::expecting_complete),
    /// where it could not be told whether a message is missing.
    pub fn undecided(&self) -> u64 {
        self.overdue.as_ref().map_or(0, |overdue| overdue.undecided)
    }

    /// Enters a record in the request that it belongs to.
    fn place(&mut self, record: &Record, summary: RecordSummary) -> Placed {
        self.history.table.make_room(self.clock.now());
        self.has_ended = false;
        if let Some(time) = record.time() {
            self.clock.advance(time);
        }
        let mut message = match summary.content {
            Content::Message(message) => message,
            Content::OtherMcdata => return Placed::OtherMcdata,
            Content::Foreign => return Placed::Foreign,
        };
        self.messages += 1;
        Arc::make_mut(&mut message).sequence = self.messages;
        let placement = transactions::place(&mut self.history.table, &mut message);
        if matches!(placement, Placement::FirstCopy(_)) {
            self.history.grant_search_steps(&message);
        }
        Placed::Message(message, placement)
    }

    fn judge(
        &mut self,
        source: &Arc<str>,
        record: &Record,
        verdict: Option<&Verdict<'_>>,
        content: &Placed,
        lookahead: Lookahead,
    ) -> Step {
        if let (Some(overdue), Some(time)) = (&mut self.overdue, record.time()) {
            overdue.coverage.extend(source, time);
        }
        let Placed::Message(message, placement) = content else {
            let mut step = Step::new(Ends::new(record.frame, Stage::Unknown));
            if matches!(content, Placed::OtherMcdata) {
                step.exchange = Some(self.history.new_exchange());
            }
            return step;
        };
        let full = FullMessage::new(record, verdict, &self.validator);
        let step = judge::judge(&mut self.history, message, *placement, &full, lookahead);
        if let (Some(overdue), Placement::FirstCopy(id)) = (&mut self.overdue, *placement) {
            overdue.watch(&self.history, id, message, record, &step);
        }
        step
    }
}
