//! `mcdata inspect`.

use std::io::{self, Write};

use mcdata_codec::input::Form;
use mcdata_codec::procedure::Warning;
use mcdata_codec::signalling::{Envelope, Payload, Signalling};
use mcdata_codec::xmlenc::EncryptedData;
use mcdata_codec::{Body, Companion, Extra, Report, Verdict};
use serde::Deserialize;
use serde_json::Value;

use super::outline::{ITEMS, Outline};
use crate::charset;
use crate::text::{self, safe};
use crate::unit::Unit;

/// How many characters of a value are shown.
const CHARACTERS: usize = 400;
/// How many octets are shown of one message.
const MAX_OCTETS: usize = 256 << 10;

pub fn print(out: &mut Vec<u8>, unit: &Unit<'_>, verdict: &Verdict<'_>) -> io::Result<()> {
    let start = out.len();
    print_all(out, unit, verdict)?;
    if out.len() - start > MAX_OCTETS {
        let last_line = memchr::memrchr(b'\n', &out[start..start + MAX_OCTETS]);
        let rest = out.split_off(start + last_line.map_or(0, |end| end + 1));
        let lines = text::count(memchr::memchr_iter(b'\n', &rest).count(), "line", "lines");
        writeln!(out, "  and {lines} more, which `mcdata decode` prints")?;
    }
    Ok(())
}

fn print_all(out: &mut Vec<u8>, unit: &Unit<'_>, verdict: &Verdict<'_>) -> io::Result<()> {
    let (name, contents) = (unit.name(), verdict.contents());
    if let Some(message) = unit.record.message() {
        let first_line = unit.scene(None).first_line();
        writeln!(out, "{name}: {}{}", safe(&first_line), tally(&contents.report))?;
        unit.packet().iter().try_for_each(|packet| line(out, 1, "packet", &packet.to_string()))?;
        verdict.kind().iter().try_for_each(|kind| line(out, 1, "kind", kind.as_str()))?;
        for warning in Warning::of(&message) {
            let listed = warning
                .code
                .text()
                .filter(|text| *text != warning.text)
                .map(|text| format!(" (in the specification: {text})"));
            line(out, 1, "warning", &format!("{warning}{}", listed.unwrap_or_default()))?;
        }
        for field in ["From", "P-Asserted-Identity", "To"] {
            message.headers().all(field).try_for_each(|value| line(out, 1, field, &value))?;
        }
    }
    if let Some(packet) = unit.packet().filter(|_| matches!(unit.record.form, Form::Entity(_))) {
        writeln!(out, "{name}: {}{}", unit.record.transport, tally(&contents.report))?;
        line(out, 1, "packet", &packet.to_string())?;
    }
    let mut companions = contents.companions.iter().peekable();
    let (lead, depth) =
        if unit.record.message().is_some() { ("  ".into(), 2) } else { (format!("{name}, "), 1) };
    for part in &contents.parts {
        while let Some(companion) = companions.next_if(|companion| companion.number < part.number) {
            print_companion(out, &lead, companion, depth)?;
        }
        let label = match unit.record.form {
            Form::Body(..) => name.clone(),
            Form::Message(_) => {
                format!(
                    "  part {}{}",
                    part.number,
                    if part.in_message {
                        ", in an enclosed message"
                    } else if part.in_uri {
                        ", in a URI"
                    } else {
                        ""
                    }
                )
            }
            _ => format!("{name}, part {}", part.number),
        };
        writeln!(out, "{label}: {}{}", part.kind, tally(&part.report))?;
        if let Some(envelope) = Envelope::parse(&part.octets).ok().filter(|_| !part.kind.is_xml()) {
            line(
                out,
                depth,
                "protected",
                &format!(
                    "{} under the {}, {}",
                    envelope.message_type,
                    envelope.key_id.named(),
                    envelope.date
                ),
            )?;
        }
        part.body.iter().try_for_each(|body| print_body(out, body, depth))?;
    }
    companions.try_for_each(|companion| print_companion(out, &lead, companion, depth))
}

fn print_companion(
    out: &mut Vec<u8>,
    lead: &str,
    companion: &Companion<'_>,
    depth: usize,
) -> io::Result<()> {
    let Companion { number, entity, mikey, .. } = companion;
    let name = mcdata_codec::hide_tokens(
        entity.content_type.split(';').next().unwrap_or_default().as_bytes(),
    );
    let size = text::count(entity.content.len(), "octet", "octets");
    line(
        out,
        0,
        &format!("{lead}part {number}"),
        &format!("{}, {size}", String::from_utf8_lossy(&name)),
    )?;
    for message in mikey {
        line(out, depth, "MIKEY", &message.key_id.named())?;
        let rows = [
            ("time", &message.time.map(|time| time.to_string())),
            ("initiator", &message.initiator),
            ("responder", &message.responder),
            ("initiator's KMS", &message.initiator_kms),
            ("responder's KMS", &message.responder_kms),
            ("payloads", &Some(message.payloads.join(", "))),
        ];
        rows.iter().try_for_each(|(name, value)| {
            value.iter().try_for_each(|value| line(out, depth + 1, name, value))
        })?;
    }
    Ok(())
}

fn tally(report: &Report) -> String {
    match (report.errors().count(), report.warnings().count()) {
        (0, 0) => String::new(),
        (errors, warnings) => format!(" ({})", text::tally(errors, warnings)),
    }
}

fn print_body(out: &mut Vec<u8>, body: &Body<'_>, depth: usize) -> io::Result<()> {
    let mut value = Outline::of(body)?.0["body"].take();
    // A root that only wraps its parameters is not worth a line.
    if let Some([(name, inner)]) = value.as_object().map(Vec::from_iter).as_deref()
        && name.ends_with("-Params")
    {
        value = (*inner).clone();
    }
    match body {
        Body::Signatures(signatures) => {
            line(out, depth, "signatures", &signatures.unknown.as_slice().len().to_string())?
        }
        // A cipher tells nothing.
        Body::Signalling(message) if matches!(&**message, Signalling::Opaque(opaque) if opaque.envelope().is_some()) =>
            {}
        Body::Payload(message) if matches!(&**message, Payload::Opaque(opaque) if opaque.envelope().is_some()) =>
            {}
        _ => members(out, &value, depth)?,
    }
    match body {
        Body::Info(info) => line(out, depth, "oldest revision", info.oldest_revision().as_str()),
        Body::Location(location) => {
            degrees(out, depth, location.report().and_then(|report| report.point()?.degrees()))
        }
        Body::Payload(payload) => payload.contents().iter().take(ITEMS).try_for_each(|content| {
            let text =
                content.coded_text().and_then(|(number, octets)| charset::decode(number, octets));
            text.iter().try_for_each(|(name, text)| {
                line(out, depth, &format!("coded text in {name}"), text)
            })?;
            degrees(out, depth, content.degrees())
        }),
        _ => Ok(()),
    }
}

fn degrees(out: &mut Vec<u8>, depth: usize, point: Option<(f64, f64)>) -> io::Result<()> {
    point.map_or(Ok(()), |(north, east)| {
        line(out, depth, "degrees north, east", &format!("{north:.5}, {east:.5}"))
    })
}

fn members(out: &mut Vec<u8>, value: &Value, depth: usize) -> io::Result<()> {
    value
        .as_object()
        .into_iter()
        .flatten()
        .try_for_each(|(name, value)| member(out, name, value, depth))
}

fn member(out: &mut Vec<u8>, name: &str, value: &Value, depth: usize) -> io::Result<()> {
    let encrypted =
        value.get("EncryptedData").and_then(|data| EncryptedData::deserialize(data).ok());
    match (value, encrypted.map(|data| data.key_id())) {
        (_, Some(Some(key))) => line(out, depth, name, &format!("(encrypted with key {key})")),
        (_, Some(None)) => line(out, depth, name, "(encrypted)"),
        _ if name == "mcdata-access-token" => line(out, depth, name, "(hidden)"),
        (Value::Array(items), _) => {
            for item in items.iter().take(ITEMS) {
                match name {
                    // By name only, since a misplaced access token ends up here.
                    "unknown" => {
                        line(out, depth, name, &format!("{:?}", Extra::deserialize(item)?))?
                    }
                    "Payload" if item["text"].is_string() => {
                        member(out, item["type"].as_str().unwrap_or(name), &item["text"], depth)?
                    }
                    "items" => members(out, item, depth)?,
                    _ => member(out, name, item, depth)?,
                }
            }
            match items.get(ITEMS) {
                Some(others) => line(out, depth, name, &format!("and {others} more")),
                None => Ok(()),
            }
        }
        (Value::Object(_), _) => {
            line(out, depth, name, "").and_then(|()| members(out, value, depth + 1))
        }
        (Value::String(text), _) => line(out, depth, name, text),
        _ => line(out, depth, name, &value.to_string()),
    }
}

fn line(out: &mut Vec<u8>, depth: usize, name: &str, value: &str) -> io::Result<()> {
    let end = value.char_indices().nth(CHARACTERS).map_or(value.len(), |(at, _)| at);
    let (space, more) =
        (if value.is_empty() { "" } else { " " }, if end < value.len() { "…" } else { "" });
    writeln!(out, "{:indent$}{name}:{space}{}{more}", "", safe(&value[..end]), indent = 2 * depth)
}
