//! One thing found in an input, and where it came from.

use mcdata_codec::capture::Frame;
use mcdata_codec::mime::Entity;
use mcdata_codec::procedure::{Kind, Request};
use mcdata_codec::signalling::Timestamp;
use mcdata_codec::sip::Message;
use mcdata_codec::xmlenc::Keyring;
use mcdata_codec::{BodyKind, Contents, Error, Finding, Options, Part, Position};
use serde::Serialize;

use crate::text::safe;

/// A body, a multipart body or a message; or what lies between the messages of a log.
pub struct Unit<'u> {
    pub source: &'u str,
    pub octets: &'u [u8],
    pub form: Form<'u>,
    /// Which message of its file it is, from 1.
    pub number: Option<usize>,
    /// Where it starts in a text file.
    pub origin: Position,
    pub frame: Option<Frame>,
}

pub enum Form<'u> {
    Body(BodyKind),
    Multipart(Entity<'u>),
    Message(Message<'u>),
    Between,
    Unreadable(Error),
}

/// What reading a unit found.
#[derive(Default)]
pub struct Examined<'u> {
    /// Its report holds all the findings that belong to no part.
    pub contents: Contents<'u>,
    pub kind: Option<Kind>,
}

/// Where a message was in a capture.
#[derive(Serialize)]
pub struct Packet {
    frame: u64,
    time: String,
    from: String,
    to: String,
    call_id: Option<String>,
}

impl<'u> Unit<'u> {
    pub fn new(source: &'u str, octets: &'u [u8], form: Form<'u>) -> Self {
        Self { source, octets, form, number: None, origin: Position::START, frame: None }
    }

    pub fn message(&self) -> Option<&Message<'u>> {
        if let Form::Message(message) = &self.form { Some(message) } else { None }
    }

    pub fn examine(&self, options: &Options, keys: Option<&Keyring>) -> Examined<'_> {
        let mut examined = Examined::default();
        match (&self.form, keys) {
            (Form::Body(kind), _) => {
                let mut part = Part::read(*kind, self.octets, options);
                keys.inspect(|keys| part.decrypt(keys, options));
                examined.contents.parts.push(part);
            }
            (Form::Multipart(entity), Some(keys)) => examined.contents = entity.open(keys, options),
            (Form::Multipart(entity), None) => examined.contents = entity.contents(options),
            (Form::Message(message), Some(keys)) => examined.contents = message.open(keys, options),
            (Form::Message(message), None) => examined.contents = message.contents(options),
            (Form::Unreadable(error), _) => examined.contents.report = error.clone().into(),
            (Form::Between, _) => {}
        }
        if let Some(message) = self.message() {
            let request = Request::new(message, &examined.contents);
            let (kind, report) = (request.kind(), request.check());
            examined.kind = kind;
            examined.contents.report.extend(report);
        }
        examined
    }

    /// Where the findings of `part`, or of the unit itself, lie.
    pub fn site<'s>(&'s self, part: Option<&'s Part<'_>>) -> Site<'s> {
        Site { unit: self, part, origin: Default::default(), shown: Default::default() }
    }

    /// Its file and, if it is a message, which one.
    pub fn name(&self) -> String {
        match (self.frame, self.number) {
            (Some(frame), _) => format!("{}, frame {}", safe(self.source), frame.number),
            (None, Some(number)) => {
                format!("{}:{}, message {number}", safe(self.source), self.origin.line)
            }
            (None, None) => safe(self.source).into(),
        }
    }

    pub fn packet(&self) -> Option<Packet> {
        let frame = self.frame?;
        let second =
            Timestamp::new(frame.time.as_secs()).map(|time| time.to_string()).unwrap_or_default();
        Some(Packet {
            frame: frame.number,
            time: second.replace('Z', &format!(".{:06}Z", frame.time.subsec_micros())),
            from: frame.source.to_string(),
            to: frame.destination.to_string(),
            call_id: self
                .message()
                .and_then(|message| message.headers().get("Call-ID"))
                .map(String::from),
        })
    }
}

impl std::fmt::Display for Packet {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{}, {} to {}", self.time, self.from, self.to)?;
        self.call_id.iter().try_for_each(|id| write!(f, ", Call-ID {}", safe(id)))
    }
}

/// The octets that some findings refer to.
pub struct Site<'s> {
    unit: &'s Unit<'s>,
    part: Option<&'s Part<'s>>,
    origin: std::cell::OnceCell<Position>,
    shown: std::cell::OnceCell<std::borrow::Cow<'s, [u8]>>,
}

impl Site<'_> {
    pub fn octets(&self) -> &[u8] {
        let octets = self.part.map_or(self.unit.octets, |part| &part.octets);
        self.shown.get_or_init(|| mcdata_codec::hide_tokens(octets))
    }

    /// Where the octets are in the unit, if lines and columns are to be those of its file.
    fn offset_in_file(&self) -> Option<usize> {
        self.part.map_or(Some(0), |part| part.offset).filter(|_| self.unit.frame.is_none())
    }

    /// Where `finding` is: `file:line:column` if that is a place in the file.
    pub fn place(&self, finding: &Finding) -> String {
        let part = self
            .part
            .filter(|part| part.offset != Some(0))
            .map(|part| format!(", part {}", part.number))
            .unwrap_or_default();
        match (self.position(finding), self.offset_in_file()) {
            (Some(at), Some(_)) => format!("{}:{}:{}", safe(self.unit.source), at.line, at.column),
            (Some(at), None) => format!("{}{part}, {at}", self.unit.name()),
            (None, _) => format!("{}{part}", self.unit.name()),
        }
    }

    /// The line and column to show.
    pub fn position(&self, finding: &Finding) -> Option<Position> {
        let origin = || {
            self.offset_in_file().map_or(Position::START, |offset| {
                self.unit.origin.after(&self.unit.octets[..offset])
            })
        };
        finding.position.map(|position| position.within(*self.origin.get_or_init(origin)))
    }

    pub fn context(&self) -> Option<String> {
        self.unit.packet().map(|packet| packet.to_string())
    }
}
