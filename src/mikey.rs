//! What a MIKEY-SAKKE I_MESSAGE says of the key that it carries (RFC 3830, 6043, 6509). The key itself
//! is not recovered, and the signature is not verified.
//!
//! ```
//! use mcdata_codec::{mikey::IMessage, xmlenc::Purpose};
//!
//! // A header, and a signature of one octet.
//! let message = IMessage::parse(&[1, 26, 4, 1, 0x2D, 0xDD, 0x5B, 0xF0, 0, 1, 0x20, 1, 0])?;
//! assert_eq!(message.key_id.purpose(), Some(Purpose::Csk));
//! # Ok::<(), mcdata_codec::Error>(())
//! ```

use crate::bodies::signalling::Timestamp;
use crate::finding::{Error, Finding, Rule};
use crate::limits::Limits;
use crate::xmlenc::KeyId;

/// The media type of a part that holds one.
pub const MEDIA_TYPE: &str = "application/mikey";

const SAKKE_MESSAGE: u8 = 26;
const MOST_PAYLOADS: usize = 64;
/// Seconds from 1900, where NTP starts, to 1970.
const NTP_TO_UNIX: u64 = 2_208_988_800;

const LAST: u8 = 0;
const SIGNATURE: u8 = 4;
const TIME: u8 = 5;
const IDENTITY: u8 = 14;

/// A payload's number, its name, how many octets of fields it has after the number of the next, and how
/// many then give the length of its data.
const PAYLOADS: &[(u8, &str, usize, usize)] = &[
    (TIME, "time", 1, 0),
    (6, "identity without a role", 1, 2),
    (10, "policy", 2, 2),
    (11, "random", 0, 1),
    (IDENTITY, "identity", 2, 2),
    (21, "extension", 1, 2),
    (26, "SAKKE", 2, 2),
];

/// An I_MESSAGE, as far as it reads without keys.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct IMessage {
    /// Its CSB-ID. For a GMK that is the ID of one user's copy.
    pub key_id: KeyId,
    /// When it was made.
    pub time: Option<Timestamp>,
    /// The URI of its initiator, unless only a UID is given.
    pub initiator: Option<String>,
    /// The same of its responder.
    pub responder: Option<String>,
    /// The URI of the initiator's KMS.
    pub initiator_kms: Option<String>,
    /// That of the responder's.
    pub responder_kms: Option<String>,
    /// The names of its payloads, in order.
    pub payloads: Vec<&'static str>,
}

struct Input<'a> {
    octets: &'a [u8],
    at: usize,
    /// What is being read.
    name: &'static str,
}

impl<'a> Input<'a> {
    fn fault(&self, message: String) -> Finding {
        Finding::new(Rule::BadMikey, message).at(self.at..self.octets.len())
    }

    /// Another mode of MIKEY, or a later addition, is no fault.
    fn unknown(&self, what: String) -> Error {
        Finding {
            span: Some(self.at..self.at),
            ..Finding::new(
                Rule::UncheckedMessage,
                format!("the MIKEY message has {what}, so it was not read"),
            )
        }
        .citing("RFC 3830, 6")
        .into()
    }

    fn take(&mut self, length: usize) -> Result<&'a [u8], Error> {
        let taken = self.octets[self.at..].get(..length).ok_or_else(|| {
            self.fault(format!("the MIKEY message ends within its {}", self.name))
        })?;
        self.at += length;
        Ok(taken)
    }

    fn number(&mut self, length: usize) -> Result<usize, Error> {
        Ok(self.take(length)?.iter().fold(0, |number, &octet| number << 8 | usize::from(octet)))
    }

    /// Data after a length of so many octets.
    fn counted(&mut self, length: usize) -> Result<&'a [u8], Error> {
        self.number(length).and_then(|length| self.take(length))
    }

    /// The key ID, and the number of the first payload.
    fn header(&mut self) -> Result<(KeyId, u8), Error> {
        match self.number(1)? {
            1 => {}
            version => {
                return Err(Finding::new(
                    Rule::BadMikey,
                    format!("the MIKEY message has the version {version}, not 1"),
                )
                .at(0..1)
                .into());
            }
        }
        let (fields, id) = (self.take(3)?, self.number(4)? as u32);
        if fields[0] != SAKKE_MESSAGE {
            return Err(self.unknown(format!("the type {}, which is not SAKKE's", fields[0])));
        }
        let (count, map) = (self.number(1)?, self.number(1)?);
        for _ in 0..count {
            match map {
                0 => _ = self.take(9)?,
                1 => {}
                2 => {
                    let policies = self.take(3)?[2] & 0x7F;
                    _ = (self.take(policies.into())?, self.counted(2)?, self.counted(1)?);
                }
                _ => return Err(self.unknown(format!("a map of the unknown type {map}"))),
            }
        }
        Ok((KeyId(id), fields[1]))
    }
}

impl IMessage {
    /// Reads the raw octets of one. The error is [`Rule::UncheckedMessage`] if they are another mode of
    /// MIKEY, or have a payload of an unknown type, whose length is not known.
    pub fn parse(octets: &[u8]) -> Result<Self, Error> {
        let mut input = Input { octets, at: 0, name: "header" };
        let (key_id, mut next) = input.header()?;
        let mut message = Self {
            key_id,
            time: None,
            initiator: None,
            responder: None,
            initiator_kms: None,
            responder_kms: None,
            payloads: Vec::new(),
        };
        while next != SIGNATURE {
            let Some(&(number, name, fields, length)) =
                PAYLOADS.iter().find(|payload| payload.0 == next)
            else {
                return Err(if next == LAST {
                    input.fault("the MIKEY message has no signature".into()).into()
                } else {
                    input.unknown(format!("a payload of the unknown type {next}"))
                });
            };
            if message.payloads.len() == MOST_PAYLOADS {
                return Err(Limits::exceeded("payloads in a MIKEY message", MOST_PAYLOADS).into());
            }
            input.name = name;
            next = input.take(1)?[0];
            let fields = input.take(fields)?;
            message.payloads.push(name);
            match (number, fields) {
                (TIME, &[kind @ (0 | 1 | 3)]) => {
                    // A time whose top bit is clear is after 2036 (RFC 4330 3).
                    let seconds = input.number(4)? as u64;
                    message.time = (seconds + ((!seconds >> 31 & 1) << 32))
                        .checked_sub(NTP_TO_UNIX)
                        .and_then(Timestamp::new);
                    input.take(if kind == 3 { 0 } else { 4 })?;
                }
                (TIME, [2]) => _ = input.take(4)?,
                (TIME, _) => return Err(input.unknown("a time of an unknown type".into())),
                (IDENTITY, &[role, _]) => message.identify(role, input.counted(length)?),
                _ => _ = input.counted(length)?,
            }
        }
        input.name = "signature";
        input.number(2).and_then(|both| input.take(both & 0x0FFF))?;
        message.payloads.push(input.name);
        match octets.len() - input.at {
            0 => Ok(message),
            more => Err(input
                .fault(format!("{more} octets follow the signature of the MIKEY message"))
                .into()),
        }
    }

    fn identify(&mut self, role: u8, data: &[u8]) {
        let field = match role {
            1 => &mut self.initiator,
            2 => &mut self.responder,
            6 => &mut self.initiator_kms,
            7 => &mut self.responder_kms,
            _ => return,
        };
        *field = str::from_utf8(data).ok().map(String::from);
    }
}
