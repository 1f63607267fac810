//! The binary bodies, `application/vnd.3gpp.mcdata-signalling` and `…mcdata-payload` (TS 24.282
//! clause 15, annex E). The layout of SDS SIGNALLING PAYLOAD rests on the specification, and that
//! of the others on secondary sources. Whatever is read is written back as the same octets.
//!
//! ```
//! use mcdata_codec::signalling::{Content, DataPayload, Payload};
//!
//! let body = Payload::from(DataPayload::new().with_payload(Content::text("Go to gate 4"))).to_vec()?;
//! assert_eq!(Payload::parse(&body)?.contents()[0].as_text(), Some("Go to gate 4"));
//! # Ok::<(), mcdata_codec::Error>(())
//! ```

#[macro_use]
mod wire;

mod codes;
mod content;
mod conversion;
mod envelope;
mod messages;
mod metadata;
#[cfg(feature = "crypto")]
pub(super) mod protect;
mod values;

pub use codes::*;
pub use content::{Content, ExtendedApplicationId};
pub use envelope::Envelope;
pub use messages::*;
pub use metadata::{FileDetails, Metadata};
pub use values::{Octets, Timestamp, Uuid};

use self::wire::{Input, Message};
use crate::codec::IntoOwned;
use crate::finding::{Error, Finding, Report, Rule, Severity};
use crate::limits::Limits;
use crate::options::Options;

const AUTHENTICATED: u8 = 0x80;
const PROTECTED: u8 = 0x40;
const TYPE: u8 = 0x3F;

/// A message that is kept as it came: it is protected or authenticated (TS 33.180 8.5), or the
/// layout of its type is not confirmed.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
pub struct Opaque<'a> {
    /// The whole message.
    pub octets: Octets<'a>,
}

impl Opaque<'_> {
    fn first(&self) -> u8 {
        self.octets.first().copied().unwrap_or_default()
    }

    /// Whether its content is encrypted end to end.
    pub fn is_protected(&self) -> bool {
        self.first() & PROTECTED != 0
    }

    /// Its envelope, if it is protected and not authenticated too.
    pub fn envelope(&self) -> Option<Envelope<'_>> {
        Envelope::parse(&self.octets).ok()
    }

    /// Whether it is signed end to end.
    pub fn is_authenticated(&self) -> bool {
        self.first() & AUTHENTICATED != 0
    }
}

/// Reads the first octet. Returns the type, and whether the rest is to be left alone.
fn message_type(
    input: &mut Input<'_>,
    limits: &Limits,
    is_payload: bool,
) -> Result<(MessageType, bool), Error> {
    if input.octets.len() > limits.body_size {
        return Err(Limits::exceeded("octets in a body", limits.body_size).into());
    }
    let first: u8 = input.fixed("Message type")?;
    let kind = MessageType::from(first & TYPE);
    let finding =
        |rule: Rule, message: String| Finding::new(rule, message).at(0..1).in_path("Message type");
    if let MessageType::Other(code) = kind {
        return Err(finding(
            Rule::UnknownMessageType,
            format!("there is no message of type {code}"),
        )
        .into());
    }
    if (kind == MessageType::DataPayload) != is_payload {
        let body = if is_payload { "mcdata-payload" } else { "mcdata-signalling" };
        return Err(finding(
            Rule::UnknownMessageType,
            format!("{kind} does not belong in an {body} body"),
        )
        .into());
    }
    Ok((kind, first & !TYPE != 0))
}

fn unchecked(kind: MessageType, why: &str) -> Finding {
    Finding::new(Rule::UncheckedMessage, format!("{kind} {why}, so it was not checked"))
        .at(0..1)
        .in_path("Message type")
}

/// An envelope's layout rests on secondary sources, so a fault in it is a warning.
fn opaque<'a>(input: &mut Input<'a>, kind: MessageType) -> Opaque<'a> {
    let opaque = Opaque { octets: input.octets.into() };
    match (opaque.is_authenticated(), opaque.is_protected().then(|| Envelope::parse(input.octets)))
    {
        (true, _) => input.findings.push(unchecked(kind, "is authenticated end to end")),
        (_, None) => input.findings.push(unchecked(kind, "has no confirmed layout")),
        (_, Some(Ok(envelope))) => {
            input.findings.extend([envelope.unopened(kind)].into_iter().chain(envelope.remarks()))
        }
        (_, Some(Err(error))) => input
            .findings
            .extend([unchecked(kind, "is protected"), error.into_finding().error_if(false)]),
    }
    opaque
}

/// Holds nothing against an off-network message that only a guess would. One that does not fit what is
/// known of its layout is kept opaque.
fn off_network<'a, T>(
    input: &mut Input<'a>,
    read: Result<T, Error>,
    keep: fn(Opaque<'a>) -> T,
) -> T {
    input.findings.retain(|finding| finding.rule != Rule::IeOrder);
    input
        .findings
        .iter_mut()
        .filter(|finding| finding.rule == Rule::UnknownIe)
        .for_each(|finding| finding.severity = Severity::Note);
    read.unwrap_or_else(|error| {
        input.findings.push(error.into_finding().error_if(false));
        keep(Opaque { octets: input.octets.into() })
    })
}

/// A body, which is one of some messages. A row is `Variant(Message) = "name",`. Some formats of serde number
/// the variants, so a new row goes last: those before the semicolon come before `Opaque`.
macro_rules! binary_body {
    ($(#[$doc:meta])* $name:ident, $is_payload:literal {
        $($variant:ident($message:ident) = $json:literal,)* ; $($later:ident($later_message:ident) = $later_json:literal,)*
    }) => {
        $(#[$doc])*
        #[derive(Clone, Debug, PartialEq, Eq)]
        #[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
        #[non_exhaustive]
        pub enum $name<'a> {
            $(#[doc = $json] #[cfg_attr(feature = "serde", serde(rename = $json))] $variant($message<'a>),)*
            /// A message that is not looked into.
            #[cfg_attr(feature = "serde", serde(rename = "opaque"))]
            Opaque(Opaque<'a>),
            $(#[doc = $later_json] #[cfg_attr(feature = "serde", serde(rename = $later_json))] $later($later_message<'a>),)*
        }

        binary_body!(@impls $name, $is_payload, $($variant($message),)* $($later($later_message),)*);
    };
    (@impls $name:ident, $is_payload:literal, $($variant:ident($message:ident),)*) => {
        $(impl<'a> From<$message<'a>> for $name<'a> {
            fn from(message: $message<'a>) -> Self {
                Self::$variant(message)
            }
        })*

        body_conveniences!($name);

        impl<'a> $name<'a> {
            /// The type of the message.
            pub fn message_type(&self) -> MessageType {
                match self {
                    $(Self::$variant(_) => MessageType::$message,)*
                    Self::Opaque(opaque) => (opaque.first() & TYPE).into(),
                }
            }

            /// Returns the octets that were kept without being understood: all of an opaque message,
            /// or those from an unknown element on.
            pub(crate) fn undecoded(&self) -> &[u8] {
                match self {
                    $(Self::$variant(message) => &message.rest,)*
                    Self::Opaque(opaque) => &opaque.octets,
                }
            }

            /// [`parse`](Self::parse) within the limits of `options`.
            pub fn parse_with(octets: &'a [u8], options: &Options) -> Result<Self, Error> {
                Self::read(octets, options).0
            }

            /// [`check`](Self::check) within the limits of `options`.
            pub fn check_with(octets: &[u8], options: &Options) -> Report {
                $name::read(octets, options).1
            }

            /// What [`parse_with`](Self::parse_with) and [`check_with`](Self::check_with) return,
            /// in one pass.
            pub fn read(octets: &'a [u8], options: &Options) -> (Result<Self, Error>, Report) {
                let (body, report) = Self::read_plainly(octets, options);
                let is_sound = |report: &Report| report.findings.iter().all(|finding| finding.severity == Severity::Note);
                let reads = |octets: &[u8]| is_sound(&$name::read_plainly(octets, options).1);
                match (!is_sound(&report)).then(|| conversion::find(octets, reads)).flatten() {
                    Some(finding) => (Err(finding.clone().into()), Report { findings: vec![finding] }),
                    None => (body, report),
                }
            }

            /// A made-up message, if its octets happen to read.
            #[cfg(any(feature = "generate", feature = "arbitrary"))]
            pub(super) fn sample(dice: &mut crate::codec::sample::Dice<'_>) -> Option<$name<'static>> {
                let kind = dice.pick(&[$(MessageType::$message),*]);
                let mut octets = if $is_payload { vec![kind.into(), 1] } else { vec![kind.into()] };
                match kind {
                    $(MessageType::$message => $message::sample_elements(dice, &mut octets),)*
                    _ => return None,
                }
                $name::parse(&octets).ok().map($name::into_owned)
            }

            fn read_plainly(octets: &'a [u8], options: &Options) -> (Result<Self, Error>, Report) {
                let mut input = Input::new(octets);
                input.max_elements = options.limits.elements;
                let body = message_type(&mut input, &options.limits, $is_payload).and_then(|(kind, sealed)| {
                    let read = match kind {
                        $(MessageType::$message if !sealed => $message::read(&mut input).map(Self::$variant),)*
                        _ => return Ok(Self::Opaque(opaque(&mut input, kind))),
                    };
                    let is_off_network = matches!(kind, MessageType::SdsOffNetworkMessage | MessageType::SdsOffNetworkNotification);
                    if is_off_network { Ok(off_network(&mut input, read, Self::Opaque)) } else { read }
                });
                input.findings.extend(body.as_ref().err().map(|error| error.finding().clone()));
                (body, Report { findings: input.findings })
            }

            /// [`validate`](Self::validate) within the limits of `options`.
            pub fn validate_with(&self, options: &Options) -> Report {
                self.to_vec().map_or_else(Report::from, |octets| $name::check_with(&octets, options))
            }

            /// [`write_to`](Self::write_to). No option changes a binary body.
            pub fn write_with(&self, out: &mut Vec<u8>, _: &Options) -> Result<(), Error> {
                let start = out.len();
                match self {
                    $(Self::$variant(message) => {
                        out.push(MessageType::$message.into());
                        message.write(out).inspect_err(|_| out.truncate(start))
                    })*
                    Self::Opaque(opaque) => {
                        out.extend_from_slice(&opaque.octets);
                        Ok(())
                    }
                }
            }
        }

        into_owned!($name, |this| match this {
            $($name::$variant(message) => $name::$variant(message.owned()),)*
            $name::Opaque(opaque) => $name::Opaque(Opaque { octets: opaque.octets.owned() }),
        });
    };
}

binary_body! {
    /// An `application/vnd.3gpp.mcdata-signalling` body (TS 24.282 E.1).
    Signalling, false {
        Sds(SdsSignalling) = "SDS SIGNALLING PAYLOAD",
        Fd(FdSignalling) = "FD SIGNALLING PAYLOAD",
        SdsNotification(SdsNotification) = "SDS NOTIFICATION",
        FdNotification(FdNotification) = "FD NOTIFICATION",
        FdNetworkNotification(FdNetworkNotification) = "FD NETWORK NOTIFICATION",
        CommunicationRelease(CommunicationRelease) = "COMMUNICATION RELEASE",
        FdHttpTermination(FdHttpTermination) = "FD HTTP TERMINATION",
        ;
        SdsOffNetwork(SdsOffNetworkMessage) = "SDS OFF-NETWORK MESSAGE",
        SdsOffNetworkNotification(SdsOffNetworkNotification) = "SDS OFF-NETWORK NOTIFICATION",
    }
}

binary_body! {
    /// An `application/vnd.3gpp.mcdata-payload` body (TS 24.282 E.2).
    Payload, true {
        Data(DataPayload) = "DATA PAYLOAD",
        ;
    }
}

impl<'a> Payload<'a> {
    /// Returns whether it has the element that holds payloads protected end to end.
    pub(crate) fn has_protected_element(&self) -> bool {
        matches!(self, Self::Data(data) if data.protected.is_some())
    }

    /// The payloads that are in the clear.
    pub fn contents(&self) -> &[Content<'a>] {
        match self {
            Self::Data(data) => &data.payloads,
            Self::Opaque(_) => &[],
        }
    }
}

impl Signalling<'_> {
    /// Returns how many Payload elements it has. No other element may be repeated.
    pub(crate) fn payload_count(&self) -> usize {
        match self {
            Self::Fd(message) => message.payloads.len(),
            Self::FdHttpTermination(message) => message.payloads.len(),
            Self::SdsOffNetwork(message) => message.payloads.len(),
            _ => 0,
        }
    }
}
