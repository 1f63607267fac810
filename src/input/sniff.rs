//! What kind of file an input is, from its content.

use std::io;

use memchr::memmem;

use super::capture::is_capture;
use super::record::Form;
use super::unpack::{Damage, Peek, Reader};
use crate::bodies::BodyKind;
use crate::finding::{Error, Layer, Rule};
use crate::limits::Limits;
use crate::mime::{Entity, Multipart, is_multipart, parameter};
use crate::options::Options;
use crate::sip::Medium;
use crate::sip::framer::Framer;
use crate::sip::start_line::candidates;
use crate::support::utf16::Utf16;
use crate::trace;

/// How much of a file is looked at before it is taken for a log.
const START: usize = 64 << 10;

/// Packed formats that are not read: how each starts, its name, and what unpacks it.
const PACKED: &[(&[u8], &str, &str)] = &[
    (b"BZh", "bzip2", "bzip2 -dc"),
    (b"\xFD7zXZ\0", "xz", "xz -dc"),
    (b"\x28\xB5\x2F\xFD", "zstd", "zstd -dc"),
    (b"\x04\x22\x4D\x18", "lz4", "lz4 -dc"),
    (b"PK\x03\x04", "zip", "unzip -p"),
    (b"7z\xBC\xAF\x27\x1C", "7z", "7z e -so"),
];

pub enum Sniffed<'r> {
    Capture(Reader<'r>),
    /// Anything else that may have SIP messages in it.
    Log(Reader<'r>),
    /// A file that is one record.
    Whole(Form),
}

pub fn sniff<'r>(
    mut peek: Peek<'r>,
    given: Option<&str>,
    limits: &Limits,
    damage: &Damage,
) -> io::Result<Sniffed<'r>> {
    const MAGIC: usize = 12;
    let has_magic = |start: &[u8]| start.len() >= MAGIC;
    peek.extend(START, has_magic)?;
    if peek.start.starts_with(&[0x1F, 0x8B, 8]) {
        peek = peek.gunzip(damage);
        peek.extend(START, has_magic)?;
    }
    Ok(if let Some(kind) = given.and_then(BodyKind::from_media_type) {
        // One octet more than the limit is enough to tell that it is passed.
        peek.extend(limits.body_size.saturating_add(1), |_| false)?;
        Sniffed::Whole(Form::Body(kind, peek.start))
    } else if is_capture(&peek.start) {
        Sniffed::Capture(peek.into_reader())
    } else if let Some((_, name, command)) =
        PACKED.iter().find(|(magic, ..)| peek.start.starts_with(magic))
    {
        let message = format!(
            "the file is packed with {name}, which is not read; pipe it in with `{command} FILE`"
        );
        Sniffed::Whole(Form::Foreign(Vec::new(), Error::new(Rule::UnknownBody, message)))
    } else {
        text(peek, given, limits, damage)?
    })
}

fn text<'r>(
    mut peek: Peek<'r>,
    given: Option<&str>,
    limits: &Limits,
    damage: &Damage,
) -> io::Result<Sniffed<'r>> {
    peek.extend(START, |start| candidates(&narrowed(start)).next().is_some())?;
    if is_markup(&peek.start) {
        let start = narrowed(&peek.start);
        let is_body =
            BodyKind::from_root(&peek.start[..peek.start.len() & !1], &Limits::DEFAULT).is_ok();
        if is_body || is_scenario(&start) || candidates(&start).next().is_none() {
            peek.extend(limits.body_size.saturating_add(1), |_| false)?;
            if let Some(form) = markup(&mut peek, limits) {
                return Ok(Sniffed::Whole(form));
            }
        }
    }
    if let Some(order) = Utf16::of(&peek.start) {
        peek = peek.narrow(order, damage);
        peek.extend(START, |start| candidates(start).next().is_some())?;
    }
    let given = given.filter(|given| is_multipart(given) && parameter(given, "boundary").is_some());
    let before_messages = &peek.start[..candidates(&peek.start).next().unwrap_or(peek.start.len())];
    let Some(content_type) =
        given.map(String::from).or_else(|| Multipart::guess_content_type(before_messages))
    else {
        return Ok(Sniffed::Log(peek.into_reader()));
    };
    // A log that starts within a message looks like a multipart, up to the next message.
    let mut most = START;
    while given.is_some() || !has_message(&peek.start) {
        if peek.start.len() > limits.message_size {
            return Ok(Sniffed::Whole(Form::unread(
                [],
                Limits::exceeded("octets in a message", limits.message_size),
            )));
        }
        if peek.is_whole {
            return Ok(Sniffed::Whole(Form::Entity(Entity::new(content_type, peek.start))));
        }
        let had = peek.start.len();
        most = most.max(2 * had);
        peek.extend(most, |start| had < START && start.len() > had)?;
    }
    Ok(Sniffed::Log(peek.into_reader()))
}

/// What a file that starts with a tag is, unless it is a log.
fn markup(peek: &mut Peek<'_>, limits: &Limits) -> Option<Form> {
    let text = narrowed(&peek.start);
    let kind = BodyKind::from_root(&peek.start, limits).or_else(|error| match peek.is_whole {
        true => Err(error),
        false => {
            BodyKind::from_root(&peek.start[..peek.start.len().min(START) & !1], &Limits::DEFAULT)
                .map_err(|_| error)
        }
    });
    let is_xml = |kind: &BodyKind| {
        let report = kind.check(&peek.start, &Options::DEFAULT.with_limits(*limits));
        report.errors().all(|finding| !matches!(finding.layer, Layer::Xml | Layer::Limit))
    };
    if !is_scenario(&text) && (has_message(&text) && !kind.as_ref().is_ok_and(is_xml)) {
        return None;
    }
    let (trace, is_scenario) = (trace::find(&peek.start), is_scenario(&text));
    let error = match kind {
        _ if is_scenario => Error::new(
            Rule::UnknownBody,
            "this is a SIPp scenario, whose messages are only templates; run it with -trace_msg, and check that log",
        ),
        Ok(kind) => return Some(Form::Body(kind, std::mem::take(&mut peek.start))),
        // Large XML of another kind, unless MCData comes later on.
        Err(_) if !peek.is_whole && trace.is_none() => return None,
        Err(error) => error,
    };
    let (octets, is_root_unknown) =
        (std::mem::take(&mut peek.start), error.rule() == Rule::UnknownBody);
    Some(match trace.filter(|trace| trace.is_certain || !is_root_unknown) {
        None => Form::Foreign(if is_scenario { Vec::new() } else { octets }, error),
        Some(trace) if is_root_unknown => {
            let finding = trace.finding(&error.finding().message).placed_in(&octets);
            Form::unread(octets, finding)
        }
        Some(_) => Form::unread(octets, error),
    })
}

/// The ASCII of a text in UTF-8, UTF-16 or UTF-32, without its byte-order mark.
fn narrowed(start: &[u8]) -> Vec<u8> {
    start.iter().copied().filter(|octet| matches!(octet, 1..0x80)).collect()
}

/// Syslog's `<134>` and Asterisk's `<--- SIP read` are none.
fn is_markup(start: &[u8]) -> bool {
    let mut text = start
        .iter()
        .filter(|octet| !matches!(octet, 0 | 0xEF | 0xBB | 0xBF | 0xFE | 0xFF))
        .skip_while(|octet| octet.is_ascii_whitespace());
    text.next() == Some(&b'<')
        && text.next().is_none_or(|&next| next.is_ascii_alphabetic() || b"?!_".contains(&next))
}

fn is_scenario(text: &[u8]) -> bool {
    let start = &text[..text.len().min(START)];
    memmem::find(start, b"<scenario").is_some_and(|at| {
        [b"<send", b"<recv"].iter().any(|tag| memmem::find(&start[at..], *tag).is_some())
    })
}

fn has_message(text: &[u8]) -> bool {
    Framer { medium: Medium::Text, limits: Limits::DEFAULT }
        .messages(text, usize::MAX)
        .next()
        .is_some()
}
