//! A message once it has passed: who sent it, on which leg, and its values.

use std::borrow::Cow;
use std::fmt;
use std::net::{IpAddr, SocketAddr};
use std::sync::Arc;
use std::time::Duration;

use super::item::{Item, Reading, Value, Values};
use crate::check::Facts;
use crate::finding::clip;
use crate::input::{Frame, Record};
use crate::mime::FieldName;
use crate::procedure::{Kind, Leg, Legs};
use crate::sip::Message;

/// Which message of which input.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Mention {
    /// The name of its input.
    pub source: Arc<str>,
    /// As [`Record::number`].
    pub message: usize,
    /// The number of its frame in a capture.
    pub frame: Option<u64>,
}

/// A sender or a receiver. It is shown as its address or, in a log, as its function.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Host(Name);

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Name {
    Address(IpAddr),
    /// Where both ends are on one machine.
    Socket(SocketAddr),
    Words(Cow<'static, str>),
}

impl fmt::Display for Host {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Name::Address(address) => address.fmt(f),
            Name::Socket(socket) => socket.fmt(f),
            Name::Words(words) => f.pad(words),
        }
    }
}

impl Host {
    /// The sender and the receiver of a `frame`, or else of a request at this `stage`.
    pub(super) fn ends(frame: Option<Frame>, stage: Stage) -> [Self; 2] {
        match frame.map(|frame| [frame.source, frame.destination]) {
            Some([one, other]) if one.ip() == other.ip() => [one, other].map(Name::Socket),
            Some(sockets) => sockets.map(|socket| Name::Address(socket.ip())),
            None => match stage {
                Stage::Client => ["client", "participating"],
                Stage::Forwarded => ["participating", "controlling"],
                Stage::Onward => ["controlling", "recipient"],
                Stage::Unknown => ["sender", "receiver"],
            }
            .map(|words| Name::Words(words.into())),
        }
        .map(Self)
    }
}

/// How far a request has come.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Stage {
    /// Not yet through a participating function, as far as it shows.
    Client,
    Forwarded,
    Onward,
    Unknown,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Method {
    Invite,
    Refer,
    Bye,
    Notify,
    Ack,
    Other,
}

/// The last parameter of this `name` in a field's value, where that is a token and so needs no quotes.
pub fn token_parameter<'v>(value: &'v [u8], name: &str) -> Option<&'v [u8]> {
    let mut end = value.len();
    memchr::memrchr2_iter(b';', b'>', value).take_while(|&at| value[at] == b';').find_map(|at| {
        let (key, rest) = value[at + 1..std::mem::replace(&mut end, at)]
            .trim_ascii()
            .split_at_checked(name.len())?;
        rest.trim_ascii_start()
            .strip_prefix(b"=")
            .filter(|_| key.eq_ignore_ascii_case(name.as_bytes()))
            .map(<[u8]>::trim_ascii_start)
    })
}

/// What tells one transaction from another (RFC 3261 17.1.3), at every proxy on its way.
pub struct Path {
    /// How many Via it has, and the branch and the host of the one that its origin wrote.
    pub hops: usize,
    pub branch: u64,
    origin: Option<Host>,
}

impl Path {
    pub fn of(message: &Message<'_>, digest: impl Fn(&[u8]) -> u64) -> Self {
        let (mut hops, mut via): (usize, &[u8]) = (0, &[]);
        for field in message.headers().fields(FieldName::Via) {
            let (list, mut start) = (field.raw(), 0);
            // No parameter of a Via is likely to quote a comma.
            memchr::memchr_iter(b',', list).for_each(|comma| (hops, start) = (hops + 1, comma + 1));
            (hops, via) = (hops + 1, &list[start..]);
        }
        let origin = (hops > 1).then(|| {
            let text = String::from_utf8_lossy(via);
            let sent_by = text
                .split(';')
                .next()
                .and_then(|start| start.split_whitespace().next_back())
                .unwrap_or_default();
            let address = sent_by
                .parse()
                .map(|socket: SocketAddr| socket.ip())
                .or_else(|_| sent_by.trim_matches(['[', ']']).parse());
            Host(
                address
                    .map_or_else(|_| Name::Words(clip(sent_by).into_owned().into()), Name::Address),
            )
        });
        Self { hops, branch: token_parameter(via, "branch").map_or(0, digest), origin }
    }

    pub fn may_be(&self, other: &Self) -> bool {
        self.branch == other.branch || self.branch == 0 || other.branch == 0
    }
}

pub struct Seen {
    pub mention: Mention,
    /// From its first sender to its last receiver, at the time of its last copy.
    pub frame: Option<Frame>,
    pub path: Path,
    /// Who made it, and who was to act on it.
    pub ends: [Host; 2],
    pub method: Method,
    /// 0 for a request.
    pub status: u16,
    pub kind: Option<Kind>,
    pub leg: Leg,
    pub stage: Stage,
    pub values: Values,
}

impl Seen {
    pub fn new(
        source: &Arc<str>,
        record: &Record,
        message: &Message<'_>,
        facts: &Facts<'_>,
        path: Path,
    ) -> Self {
        let has_caller = facts.params.is_some_and(|params| params.mcdata_calling_user_id.is_some());
        let stage = match facts.kind {
            None | Some(Kind::WithinDialog) if facts.leg.is_on(Legs::CLIENT) != Some(true) => {
                Stage::Unknown
            }
            _ if facts.leg.is_on(Legs::TERMINATING).is_some() => Stage::Onward,
            _ if has_caller || facts.leg.is_on(Legs::FORWARDED).is_some() => Stage::Forwarded,
            _ => Stage::Client,
        };
        let status = message.status().unwrap_or_default();
        let keeps_bodies = status != 0
            || (facts.kind == Some(Kind::EmergencyNotification) && stage != Stage::Onward);
        let reading = Reading { is_onward: stage == Stage::Onward, keeps_bodies };
        let [sender, receiver] = Host::ends(record.frame, stage);
        Self {
            mention: Mention {
                source: source.clone(),
                message: record.number.unwrap_or(1),
                frame: record.frame.map(|frame| frame.number),
            },
            frame: record.frame,
            ends: [
                path.origin
                    .clone()
                    .filter(|_| status == 0 && record.frame.is_some())
                    .unwrap_or(sender),
                receiver,
            ],
            path,
            method: match facts.method {
                "INVITE" => Method::Invite,
                "REFER" => Method::Refer,
                "BYE" => Method::Bye,
                "NOTIFY" => Method::Notify,
                "ACK" => Method::Ack,
                _ => Method::Other,
            },
            status,
            kind: facts.kind,
            leg: facts.leg,
            stage,
            values: Values::read(message, facts, reading),
        }
    }

    pub fn get(&self, item: Item) -> Value<'_> {
        self.values.get(item)
    }

    /// Whether it has `item`, readable or not.
    pub fn has(&self, item: Item) -> bool {
        self.get(item) != Value::Absent
    }

    pub fn says(&self, item: Item, value: &str) -> bool {
        self.get(item) == Value::Is(value.as_bytes())
    }

    pub fn is(&self, kind: Kind, stage: Stage) -> bool {
        self.kind == Some(kind) && self.stage == stage
    }

    pub fn is_success(&self) -> bool {
        (200..300).contains(&self.status)
    }

    /// Whether it is a failure other than those that SIP itself answers with a new attempt.
    pub fn is_refusal(&self) -> bool {
        self.status >= 400
            && !matches!(self.status, 401 | 407 | 408 | 422 | 423 | 491 | 500 | 503 | 504)
    }

    pub fn time(&self) -> Option<Duration> {
        self.frame.map(|frame| frame.time)
    }

    /// Whether its sender is who received `earlier`. A log cannot tell.
    pub fn follows(&self, earlier: &Self) -> Option<bool> {
        self.frame.zip(earlier.frame).map(|(now, then)| {
            let is_local = now.source.ip() == now.destination.ip();
            (self.ends[0] == earlier.ends[1]
                || (is_local && now.source.ip() == then.destination.ip()))
                && now.source != then.source
        })
    }

    /// How a finding on `later` names it.
    pub fn name(&self, later: &Self) -> String {
        let Mention { source, message, frame } = &self.mention;
        let own =
            frame.map_or_else(|| format!("message {message}"), |frame| format!("frame {frame}"));
        if *source == later.mention.source { own } else { format!("{own} of {source}") }
    }
}
