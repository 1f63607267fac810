//! The parts of other types: what is kept of them, and the little that is checked.

use std::borrow::Cow;
use std::ops::Range;

use memchr::memmem;

use super::damage;
use super::leaf::Leaf;
use super::walk::Walk;
use crate::finding::{Error, Finding, Rule, hide_in};
use crate::mikey::{self, IMessage};
use crate::mime::{Entity, essence};
use crate::support::b64;
use crate::xml::edit;

/// The XML bodies that MCData's procedures use, and that have no types here.
const XML: [&str; 3] = [
    "application/poc-settings+xml",
    "application/simple-filter+xml",
    "application/conference-info+xml",
];
/// How many MIKEY messages of one SDP are read.
const MOST_KEYS: usize = 16;

/// A part of a type that this crate does not read.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Companion<'a> {
    /// As [`Part::number`](crate::Part::number).
    pub number: usize,
    /// As [`Part::in_uri`](crate::Part::in_uri).
    pub in_uri: bool,
    /// Its type and content, with its `Content-ID`, and any `Content-Encoding` that it still has.
    pub entity: Entity<'a>,
    /// The key that a MIKEY part carries, or those in the `key-mgmt` attributes of SDP.
    pub mikey: Vec<IMessage>,
    pub(crate) entry: Option<usize>,
}

impl<'a> Companion<'a> {
    /// A copy that borrows nothing.
    pub fn into_owned(self) -> Companion<'static> {
        let Self { number, in_uri, mikey, entry, .. } = self;
        Companion { number, in_uri, mikey, entry, entity: self.entity.into_owned() }
    }

    pub(super) fn read(walk: &mut Walk<'_>, leaf: &Leaf<'_>, octets: Cow<'a, [u8]>) -> Self {
        let id = leaf.head.id.iter().map(|id| ("Content-ID", id.to_string()));
        let encodings = leaf.head.encodings.iter().rev().filter(|_| !leaf.head.is_decoded());
        let fields = id.chain(encodings.map(|name| ("Content-Encoding", name.clone())));
        let entity = fields.fold(
            Entity::new(leaf.head.content_type.to_string(), octets),
            |entity, (name, value)| entity.with_header(name, value),
        );
        let (mut mikey, mut findings) = (Vec::<IMessage>::new(), Vec::<Finding>::new());
        let mut keep = |read: Result<IMessage, Error>| {
            read.map_or_else(
                |error| {
                    findings
                        .push(Finding { severity: error.rule().severity(), ..error.into_finding() })
                },
                |message| mikey.push(message),
            )
        };
        match &*essence(&leaf.head.content_type) {
            mikey::MEDIA_TYPE => keep(key_part(leaf.content, walk)),
            "application/sdp" => key_attributes(leaf.content).for_each(keep),
            name if XML.contains(&name) => findings.extend(malformed(leaf.content, walk)),
            _ => {}
        }
        hide_in(leaf.content, &mut findings);
        for finding in findings {
            let message = format!("in part {}, {}", leaf.number, finding.message);
            walk.ledger.remark(Finding { message, ..finding }, leaf.site);
        }
        Self { number: leaf.number, in_uri: leaf.site.request != 0, entry: None, entity, mikey }
    }
}

/// What this crate merely refuses to read, such as a DOCTYPE, is not the sender's fault.
fn malformed(content: &[u8], walk: &Walk<'_>) -> Option<Finding> {
    let finding = edit(content, &[], &walk.options.limits, |editor, root| editor.cursor.skip(root))
        .err()?
        .into_finding();
    let is_certain = finding.rule == Rule::NotWellFormed;
    Some(finding.error_if(is_certain))
}

/// No source confirms that the part is raw, so base64 passes too.
fn key_part(content: &[u8], walk: &Walk<'_>) -> Result<IMessage, Error> {
    if content.starts_with(b"AR") {
        return in_base64(content, 0..content.len());
    }
    let blame = |error: Error| {
        damage::binary(content, walk.medium)
            .filter(|_| error.rule() == Rule::BadMikey)
            .map_or(error, Error::from)
    };
    IMessage::parse(content).map_err(blame)
}

/// RFC 4567 3.1.
fn key_attributes(sdp: &[u8]) -> impl Iterator<Item = Result<IMessage, Error>> {
    const ATTRIBUTE: &str = "\na=key-mgmt:";
    let values = memmem::find_iter(sdp, ATTRIBUTE).filter_map(|at| {
        let rest = &sdp[at + ATTRIBUTE.len()..];
        let line = &rest[..memchr::memchr2(b'\r', b'\n', rest).unwrap_or(rest.len())];
        let (data, end) =
            (line.trim_ascii_start().strip_prefix(b"mikey ")?, at + ATTRIBUTE.len() + line.len());
        Some(end - data.len()..end)
    });
    values.take(MOST_KEYS).map(|span| in_base64(sdp, span))
}

fn in_base64(text: &[u8], span: Range<usize>) -> Result<IMessage, Error> {
    let digits = String::from_utf8_lossy(&text[span.clone()]);
    let octets = b64::decode(&digits).or_else(|| b64::decode_loosely(digits.trim()));
    let octets =
        octets.ok_or_else(|| Error::new(Rule::BadMikey, "the MIKEY message is not base64"));
    octets
        .and_then(|octets| IMessage::parse(&octets))
        .map_err(|error| error.into_finding().at(span).into())
}
