//! What is kept of a message once its verdict is gone. Any thread can make it.

use std::sync::Arc;
use std::time::Duration;

use super::digest::Digest;
use super::host::Ends;
use super::item::{Item, Value};
use super::links;
use super::step::{Mention, fingerprint};
use super::values::Values;
use super::via::{ViaChain, token_parameter};
use crate::check::{Facts, OwedRefusal, Verdict};
use crate::input::{Form, Frame, Record};
use crate::mime::FieldName;
use crate::procedure::{Kind, Leg, Legs};
use crate::sip::Message;

/// All that [`Flow::push`](super::Flow::push) needs to know of a record's verdict.
pub struct RecordSummary {
    pub(super) source: Arc<str>,
    pub(super) content: Content,
}

debug_only!(RecordSummary { source });

pub enum Content {
    Message(Arc<MessageSummary>),
    /// A bare body, or MCData that cannot be read. It is an exchange of its own.
    OtherMcdata,
    Foreign,
}

impl RecordSummary {
    /// Summarises a `record` of the input named `source`.
    pub fn new(source: &Arc<str>, record: &Record, verdict: &Verdict<'_>) -> Self {
        let content = match record.message() {
            Some(message) if message.headers().has(FieldName::CallId) => {
                Content::Message(Arc::new(MessageSummary::new(source, record, &message, verdict)))
            }
            _ if shows_mcdata(record, verdict) => Content::OtherMcdata,
            _ => Content::Foreign,
        };
        Self { source: source.clone(), content }
    }
}

fn shows_mcdata(record: &Record, verdict: &Verdict<'_>) -> bool {
    verdict.kind().is_some()
        || !verdict.contents().parts.is_empty()
        || matches!(record.form, Form::Unread(..) | Form::Foreign(..))
        || !verdict.is_valid()
}

/// How far a request has come.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Stage {
    /// As far as it shows, it has not passed a participating function.
    Client,
    /// It is on its way from the participating to the controlling function.
    Forwarded,
    /// The controlling function has sent it towards a recipient.
    Onward,
    Unknown,
}

impl Stage {
    fn of(facts: &Facts<'_>) -> Self {
        let has_procedure = !matches!(facts.kind, None | Some(Kind::WithinDialog));
        let has_caller = facts.params.is_some_and(|params| params.mcdata_calling_user_id.is_some());
        if !has_procedure && facts.leg.is_on(Legs::CLIENT) != Some(true) {
            Self::Unknown
        } else if facts.leg.is_on(Legs::TERMINATING).is_some() {
            Self::Onward
        } else if has_caller || facts.leg.is_on(Legs::FORWARDED).is_some() {
            Self::Forwarded
        } else {
            Self::Client
        }
    }
}

/// The methods that the rules across messages tell apart.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Method {
    Invite,
    Message,
    Refer,
    Bye,
    Notify,
    Ack,
    Other(Digest),
}

impl Method {
    fn named(name: &[u8]) -> Self {
        match name {
            b"INVITE" => Self::Invite,
            b"MESSAGE" => Self::Message,
            b"REFER" => Self::Refer,
            b"BYE" => Self::Bye,
            b"NOTIFY" => Self::Notify,
            b"ACK" => Self::Ack,
            other => Self::Other(Digest::of(other)),
        }
    }
}

/// Returns the number and the method in the `value` of CSeq.
fn read_cseq(value: &[u8]) -> (u64, Method) {
    let digits = value.iter().take_while(|octet| octet.is_ascii_digit()).count();
    let (number, method) = value.split_at(digits);
    let number = str::from_utf8(number).ok().and_then(|number| number.parse().ok());
    (number.unwrap_or_default(), Method::named(method.trim_ascii()))
}

#[derive(Clone)]
pub struct MessageSummary {
    pub mention: Mention,
    /// Its place among all messages, in the order in which the flow took them.
    pub sequence: u64,
    pub frame: Option<Frame>,
    /// The status code of a response. A request has none.
    pub status: Option<u16>,
    /// The method of a request, or the one in the CSeq of a response.
    pub method: Method,
    pub cseq: u64,
    pub call_id: Digest,
    /// It tells the two directions of a dialog apart.
    pub from_tag: Option<Digest>,
    pub to_tag: Option<Digest>,
    pub via: ViaChain,
    /// The same for all copies of one attempt at a request, at every proxy, and for their responses.
    pub attempt: Digest,
    /// Whether nothing in it says MCData.
    pub is_foreign: bool,
    pub kind: Option<Kind>,
    pub leg: Leg,
    pub stage: Stage,
    pub values: Values,
    pub owed_refusals: Vec<OwedRefusal>,
    /// The fingerprints of the findings that it has by itself.
    pub findings: Vec<Digest>,
    /// The keys under which a request's effects look for it.
    pub cause_keys: Vec<Digest>,
}

impl MessageSummary {
    fn new(
        source: &Arc<str>,
        record: &Record,
        message: &Message<'_>,
        verdict: &Verdict<'_>,
    ) -> Self {
        let facts = Facts::of_verdict(message, verdict);
        let headers = message.headers();
        let value = |name: FieldName| headers.field(name).map_or(&[][..], |field| field.raw());
        let tag = |name: FieldName| token_parameter(value(name), "tag").map(Digest::of);
        let (cseq, cseq_method) = read_cseq(value(FieldName::CSeq));
        let call_id = Digest::of(value(FieldName::CallId));
        let from_tag = tag(FieldName::From);
        let via = ViaChain::read(headers);
        let stage = Stage::of(&facts);
        let mut summary = Self {
            mention: Mention::of(source, record),
            sequence: 0,
            frame: record.frame,
            status: message.status(),
            method: message.method().map_or(cseq_method, |name| Method::named(name.as_bytes())),
            cseq,
            call_id,
            from_tag,
            to_tag: tag(FieldName::To),
            attempt: Digest::of((call_id, from_tag, cseq, cseq_method, via.bottom_branch())),
            via,
            is_foreign: verdict.contents().is_foreign,
            kind: facts.kind,
            leg: facts.leg,
            stage,
            values: Values::read(message, &facts, record.frame, stage),
            owed_refusals: verdict.owed_refusals.clone(),
            findings: verdict.findings().map(fingerprint).collect(),
            cause_keys: Vec::new(),
        };
        if summary.status.is_none() {
            summary.cause_keys = links::cause_keys(&summary);
        }
        summary
    }

    pub fn get(&self, item: Item) -> Value<'_> {
        self.values.get(item)
    }

    /// Returns whether it has `item`, readable or not.
    pub fn has(&self, item: Item) -> bool {
        self.get(item) != Value::Absent
    }

    pub fn says(&self, item: Item, value: &str) -> bool {
        self.get(item) == Value::Present(value.as_bytes())
    }

    pub fn is(&self, kind: Kind, stage: Stage) -> bool {
        self.kind == Some(kind) && self.stage == stage
    }

    pub fn is_any_of(&self, kinds: &[Kind]) -> bool {
        self.kind.is_some_and(|kind| kinds.contains(&kind))
    }

    pub fn is_provisional(&self) -> bool {
        matches!(self.status, Some(..200))
    }

    pub fn is_success(&self) -> bool {
        matches!(self.status, Some(200..300))
    }

    /// Returns whether it is a response that asks for the request to be changed and sent again
    /// (RFC 3261 8.1.3.4, 8.1.3.5, 10.2.8 and 14.1, RFC 4028 7.3), or to be sent elsewhere (RFC 3263 4.3).
    pub fn invites_retry(&self) -> bool {
        matches!(
            self.status,
            Some(301 | 302 | 305 | 401 | 407 | 413 | 415 | 416 | 420..=423 | 491 | 503)
        )
    }

    /// Returns whether it is a failure that settles the request.
    pub fn is_refusal(&self) -> bool {
        let is_transient = matches!(self.status, Some(408 | 500 | 504));
        matches!(self.status, Some(400..)) && !is_transient && !self.invites_retry()
    }

    /// Returns the MCData warning codes of a response.
    pub fn warning_codes(&self) -> Vec<u16> {
        let Value::Present(codes) = self.get(Item::WarningCodes) else { return Vec::new() };
        String::from_utf8_lossy(codes).split(' ').filter_map(|code| code.parse().ok()).collect()
    }

    pub fn time(&self) -> Option<Duration> {
        self.frame.map(|frame| frame.time)
    }

    /// Returns the two ends of its hop.
    pub fn ends(&self) -> Ends {
        Ends::new(self.frame, self.stage)
    }

    /// Returns whether it came before the `other` message.
    pub fn precedes(&self, other: &Self) -> bool {
        self.precedes_by(other, Duration::ZERO)
    }

    /// Returns whether it came before the `other` message, by more than a `margin` if both have times.
    pub fn precedes_by(&self, other: &Self, margin: Duration) -> bool {
        match (self.time(), other.time()) {
            (Some(own), Some(others)) => {
                (own.saturating_add(margin), self.sequence) < (others, other.sequence)
            }
            _ => self.sequence < other.sequence,
        }
    }

    /// Returns whether the two are at most this `span` apart. Messages without times are taken to
    /// be so if they are in the same input.
    pub fn is_within(&self, span: Duration, other: &Self) -> bool {
        match (self.time(), other.time()) {
            (Some(own), Some(others)) => own.abs_diff(others) <= span,
            _ => self.mention.source == other.mention.source,
        }
    }

    /// Returns how a finding on the `other` message names this one.
    pub fn name_for(&self, other: &Self) -> String {
        let Mention { source, message, frame } = &self.mention;
        let name = match frame {
            Some(frame) => format!("frame {frame}"),
            None => format!("message {message}"),
        };
        if *source == other.mention.source { name } else { format!("{name} of {source}") }
    }

    /// Returns about how much memory it takes, with its keys in the index.
    pub fn footprint(&self) -> usize {
        const INDEX_ENTRY: usize = 64;
        size_of::<Self>()
            + self.values.footprint()
            + self.via.footprint()
            + size_of_val(&*self.findings)
            + INDEX_ENTRY * self.cause_keys.len()
    }
}
