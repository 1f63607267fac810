//! Naming a record, and the places in it, for a person.

use std::borrow::Cow;
use std::cell::OnceCell;
use std::sync::Arc;

use mcdata_codec::input::{Record, Transport};
use mcdata_codec::signalling::Timestamp;
use mcdata_codec::{Finding, Part, Position, hide_tokens};
use serde::Serialize;

use crate::text::safe;
use crate::uploads::Uploads;

/// A record of a file.
pub struct Unit<'u> {
    pub source: &'u Arc<str>,
    pub record: &'u Record,
    /// Its place among the records of all inputs.
    pub sequence: u64,
    pub uploads: &'u Uploads,
}

/// Where a record was in a capture.
#[derive(Serialize)]
pub struct Packet {
    frame: u64,
    time: String,
    from: String,
    to: String,
    transport: Transport,
    call_id: Option<String>,
}

impl Unit<'_> {
    /// Where the findings of `part`, or of the unit itself, lie.
    pub fn scene<'s>(&'s self, part: Option<&'s Part<'_>>) -> Scene<'s> {
        Scene { unit: self, part, locator: OnceCell::new(), shown: OnceCell::new() }
    }

    /// Its file and, if it is a message, which one.
    pub fn name(&self) -> String {
        let mut name = String::new();
        self.write_name(&mut name);
        name
    }

    pub fn write_name(&self, out: &mut String) {
        *out += &safe(self.source);
        match (self.record.frame, self.record.number) {
            (Some(frame), _) => out.extend([", frame ", itoa::Buffer::new().format(frame.number)]),
            (None, Some(number)) => {
                *out += &format!(":{}, message {number}", self.record.position.line)
            }
            (None, None) => {}
        }
    }

    pub fn packet(&self) -> Option<Packet> {
        let frame = self.record.frame?;
        let second =
            Timestamp::new(frame.time.as_secs()).map(|time| time.to_string()).unwrap_or_default();
        Some(Packet {
            frame: frame.number,
            time: second.replace('Z', &format!(".{:06}Z", frame.time.subsec_micros())),
            from: frame.source.to_string(),
            to: frame.destination.to_string(),
            transport: self.record.transport,
            call_id: self
                .record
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

type Locator<'l> = Box<dyn Fn(&Finding) -> Option<Position> + 'l>;

/// The octets that some findings refer to.
pub struct Scene<'s> {
    unit: &'s Unit<'s>,
    part: Option<&'s Part<'s>>,
    locator: OnceCell<Locator<'s>>,
    shown: OnceCell<Cow<'s, [u8]>>,
}

impl Scene<'_> {
    /// The octets, without any access token.
    pub fn octets(&self) -> &[u8] {
        self.shown.get_or_init(|| {
            hide_tokens(self.part.map_or(self.unit.record.octets(), |part| &part.octets))
        })
    }

    /// Returns the first line of a message, without any access token.
    pub fn first_line(&self) -> String {
        let line = self.unit.record.octets().split(|&octet| octet == b'\n').next();
        String::from_utf8_lossy(&hide_tokens(line.unwrap_or_default())).trim_end().into()
    }

    /// Where the octets are in the record, if lines and columns are to be those of its file.
    fn offset_in_file(&self) -> Option<usize> {
        self.part.map_or(Some(0), |part| part.offset).filter(|_| self.unit.record.frame.is_none())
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
        let Some(offset) = self.offset_in_file() else { return finding.position };
        self.locator.get_or_init(|| Box::new(self.unit.record.locator(offset)))(finding)
    }

    /// What `finding` says, with what earlier records add to that.
    pub fn message<'f>(&self, finding: &'f Finding) -> Cow<'f, str> {
        self.unit.uploads.explain(finding, self.unit.sequence, self.unit.source)
    }

    pub fn context(&self) -> Option<String> {
        self.unit.packet().map(|packet| packet.to_string())
    }
}
