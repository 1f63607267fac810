//! One thing found in an input, and where it came from.

use std::net::SocketAddr;
use std::sync::LazyLock;
use std::time::Duration;

use memchr::memmem::Finder;

use crate::bodies::BodyKind;
use crate::check::{Validator, Verdict};
use crate::contents::Contents;
use crate::finding::{Error, Finding, Position};
use crate::mikey::IMessage;
use crate::mime::Entity;
use crate::options::Options;
use crate::sip::{Map, Message, OwnedMessage};

/// Which packet completed a message, and between whom.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Frame {
    /// As Wireshark counts, from 1.
    pub number: u64,
    /// Since 1970 began in UTC.
    pub time: Duration,
    /// The innermost sender.
    pub source: SocketAddr,
    /// The innermost receiver.
    pub destination: SocketAddr,
}

named_enum! {
    /// What carried a record.
    #[non_exhaustive]
    pub enum Transport {
        /// A file that is no capture.
        File = "file",
        /// UDP.
        Udp = "udp",
        /// TCP.
        Tcp = "tcp",
        /// WebSocket.
        WebSocket = "websocket",
        /// HEP3. The addresses and the time are those that it carries.
        Hep = "hep",
        /// A PDU that Wireshark exported.
        Exported = "exported",
        /// MSRP, in the media plane.
        Msrp = "msrp",
        /// An upload over HTTP. The file itself is left out.
        Http = "http",
        /// A packet of some other protocol.
        Other = "other",
    }
}

/// What a record is.
#[derive(Clone)]
#[non_exhaustive]
pub enum Form {
    /// A body that stands alone.
    Body(BodyKind, Vec<u8>),
    /// A body with its type, such as a multipart that was saved without its message.
    Entity(Entity<'static>),
    /// A SIP message.
    Message(OwnedMessage),
    /// Text between messages, or a malformed message of another service. No MCData shows in it.
    Other(Vec<u8>),
    /// A message that cannot be taken apart, or MCData that is not where it can be read.
    Unread(Vec<u8>, Box<Finding>),
    /// A whole file of another kind: its octets if it is a document in XML, and the error for a user who meant
    /// it to be read.
    Foreign(Vec<u8>, Error),
}

/// A piece of an input. It borrows nothing, so any thread can check it.
#[derive(Clone)]
#[non_exhaustive]
pub struct Record {
    /// What it is.
    pub form: Form,
    /// Which SIP message of its input it is, from 1. One that cannot be taken apart counts too.
    pub number: Option<usize>,
    /// Where it starts in a text file.
    pub position: Position,
    /// Where it is in a capture.
    pub frame: Option<Frame>,
    /// What carried it.
    pub transport: Transport,
    /// The message as a log has it, if the logger has changed its lines.
    pub(super) logged: Option<Box<(Vec<u8>, Map)>>,
    /// Whether it is a message that cannot be taken apart, and in which nothing says MCData.
    pub(super) is_unmarked: bool,
}

debug_only!(Record { number, position, frame, transport });

impl std::fmt::Debug for Form {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::Body(kind, _) => f.debug_tuple("Body").field(kind).finish(),
            Self::Entity(entity) => entity.fmt(f),
            Self::Message(message) => message.fmt(f),
            Self::Other(_) => f.write_str("Other"),
            Self::Unread(_, finding) => f.debug_tuple("Unread").field(finding).finish(),
            Self::Foreign(_, error) => f.debug_tuple("Foreign").field(error).finish(),
        }
    }
}

impl From<Form> for Record {
    fn from(form: Form) -> Self {
        let number = matches!(form, Form::Message(_)).then_some(1);
        Self {
            form,
            number,
            position: Position::START,
            frame: None,
            transport: Transport::File,
            logged: None,
            is_unmarked: false,
        }
    }
}

impl Form {
    pub(super) fn unread(octets: impl Into<Vec<u8>>, finding: impl Into<Finding>) -> Self {
        Self::Unread(octets.into(), Box::new(finding.into()))
    }
}

impl Record {
    /// What the spans of its findings refer to.
    pub fn octets(&self) -> &[u8] {
        match &self.form {
            Form::Body(_, octets)
            | Form::Other(octets)
            | Form::Unread(octets, _)
            | Form::Foreign(octets, _) => octets,
            Form::Entity(entity) => &entity.content,
            Form::Message(message) => message.octets(),
        }
    }

    /// Returns when it was captured.
    pub(crate) fn time(&self) -> Option<Duration> {
        self.frame.map(|frame| frame.time)
    }

    /// Returns about how much memory it takes.
    pub(crate) fn footprint(&self) -> usize {
        let fields = self.message().map_or(0, |message| message.headers().footprint());
        size_of::<Self>() + self.octets().len() + fields
    }

    /// Returns the MIKEY messages that it carries. It is quick if there is no sign of any.
    pub fn mikey_messages(&self, options: &Options) -> Vec<IMessage> {
        static LOWER_CASE: LazyLock<Finder<'_>> = LazyLock::new(|| Finder::new("ikey"));
        static UPPER_CASE: LazyLock<Finder<'_>> = LazyLock::new(|| Finder::new("IKEY"));
        let octets = self.octets();
        let is_marked = LOWER_CASE.find(octets).is_some() || UPPER_CASE.find(octets).is_some();
        let Some(message) = self.message().filter(|_| is_marked) else { return Vec::new() };
        let companions = message.contents(options).companions;
        companions.into_iter().flat_map(|companion| companion.mikey).collect()
    }

    /// The SIP message, if it is one.
    pub fn message(&self) -> Option<Message<'_>> {
        if let Form::Message(message) = &self.form { Some(message.as_message()) } else { None }
    }

    /// Turns places in a body at `offset` of its [`octets`](Self::octets) into those in the file.
    pub fn locator(&self, offset: usize) -> impl Fn(&Finding) -> Option<Position> {
        let origin = self.position.after(&self.octets()[..offset]);
        move |finding| match (&self.logged, finding.position?) {
            (None, position) => Some(position.within(origin)),
            (Some(logged), _) => {
                let (raw, map) = &**logged;
                Some(
                    self.position
                        .after(&raw[..map.in_log(offset + finding.offset()).min(raw.len())]),
                )
            }
        }
    }

    /// Judges it.
    pub fn check(&self, validator: &Validator) -> Verdict<'_> {
        match &self.form {
            Form::Body(kind, octets) => validator.check_body(*kind, octets),
            Form::Entity(entity) => validator.check_entity(entity),
            Form::Message(message) => validator.check(&message.as_message()),
            Form::Other(_) => validator.conclude(Contents::default()),
            Form::Unread(_, finding) => validator.conclude(Contents::unread((**finding).clone())),
            Form::Foreign(_, error) => {
                validator.conclude(Contents::unread(error.finding().clone()))
            }
        }
    }
}
