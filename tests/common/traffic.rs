//! Made-up packets, and what holds for any multipart body, log or capture. The fuzz targets use it
//! too.
#![allow(deprecated, reason = "what is deprecated must keep working")]

use mcdata_codec::capture::{Capture, Skipped};
use mcdata_codec::mime::{Entity, Multipart};
use mcdata_codec::procedure::{Warning, WarningCode};
use mcdata_codec::signalling::{FileDetails, Metadata, Timestamp};
use mcdata_codec::sip::{Log, Message, Target};
use mcdata_codec::{Body, BodyKind, Limits, Options};

use super::properties::{KEY, KEYRING};

const OPTIONS: &Options = &Options::DEFAULT;
pub const ALERT: &[u8] = include_bytes!("../../fixtures/messages/alert.sip");
pub const SDS: &[u8] = include_bytes!("../../fixtures/messages/sds.sip");

/// `fragment` is the flags and the offset, as in the header.
pub fn ipv4(protocol: u8, fragment: u16, data: &[u8]) -> Vec<u8> {
    let length = (20 + data.len() as u16).to_be_bytes();
    [
        &[0x45, 0][..],
        &length,
        &[0, 1],
        &fragment.to_be_bytes(),
        &[64, protocol, 0, 0, 192, 0, 2, 1, 192, 0, 2, 2],
        data,
    ]
    .concat()
}

pub fn ipv6(protocol: u8, data: &[u8]) -> Vec<u8> {
    [
        &[0x60, 0, 0, 0][..],
        &(data.len() as u16).to_be_bytes(),
        &[protocol, 64],
        &[0x20; 16],
        &[0x21; 16],
        data,
    ]
    .concat()
}

pub fn udp(port: u16, data: &[u8]) -> Vec<u8> {
    [&[port, port, 8 + data.len() as u16, 0].map(u16::to_be_bytes).concat(), data].concat()
}

/// A whole packet. Without data it is a SYN.
pub fn tcp(sequence: u32, data: &[u8]) -> Vec<u8> {
    segment(sequence, if data.is_empty() { 0x02 } else { 0x18 }, data)
}

pub fn segment(sequence: u32, flags: u8, data: &[u8]) -> Vec<u8> {
    ipv4(
        6,
        0,
        &[
            &[0x9C, 0x40, 0x13, 0xC4][..],
            &sequence.to_be_bytes(),
            &[0, 0, 0, 0, 0x50, flags, 0xFF, 0xFF, 0, 0, 0, 0],
            data,
        ]
        .concat(),
    )
}

pub fn pcap(link: u32, packets: &[Vec<u8>]) -> Vec<u8> {
    let mut file = [0xA1B2_C3D4, 0x0004_0002, 0, 0, 262_144, link].map(u32::to_le_bytes).concat();
    for packet in packets {
        file.extend(
            [1_700_000_000, 0, packet.len() as u32, packet.len() as u32]
                .map(u32::to_le_bytes)
                .concat(),
        );
        file.extend(packet);
    }
    file
}

pub fn captured(file: &[u8]) -> (Vec<Vec<u8>>, Skipped) {
    let mut capture = Capture::new(file, &Limits::DEFAULT).unwrap();
    (capture.by_ref().map(|message| message.unwrap().octets).collect(), capture.skipped())
}

/// However `dice` cut, repeat and reorder TCP segments and IP fragments, the messages come out
/// whole.
pub fn reassembly_restores(dice: &[u8]) {
    let (mut dice, stream) =
        (dice.iter().map(|&roll| usize::from(roll)), [ALERT, b"\r\n\r\n", SDS, ALERT].concat());
    let mut roll = || dice.next().unwrap_or(200);
    let first = u32::MAX - 16 * roll() as u32;
    let (mut segments, mut fragments, mut at) = (Vec::new(), Vec::new(), 0);
    while at < stream.len() {
        let (from, to) = (at.saturating_sub(roll() % 4), stream.len().min(at + 1 + 3 * roll()));
        for _ in 0..1 + usize::from(roll() < 40) {
            segments.insert(
                segments.len().saturating_sub(roll() % 8),
                tcp(first.wrapping_add(from as u32), &stream[from..to]),
            );
        }
        at = to;
    }
    let (datagram, size) = (udp(5060, SDS), 8 * (1 + roll() % 64));
    for (index, piece) in datagram.chunks(size).enumerate() {
        let more = u16::from((index + 1) * size < datagram.len()) << 13;
        fragments.insert(roll() % (index + 1), ipv4(17, more | (index * size / 8) as u16, piece));
    }
    let packets = [vec![tcp(first.wrapping_sub(1), b"")], segments, fragments].concat();
    assert_eq!(
        captured(&pcap(101, &packets)),
        ([ALERT, SDS, ALERT, SDS].map(Vec::from).to_vec(), Skipped::default())
    );
}

/// Whatever a capture yields opens with a start line.
pub fn captures_yield_messages(file: &[u8]) {
    for octets in captured(file).0 {
        let first_line = octets.split(|&octet| octet == b'\n').next().unwrap();
        assert!(first_line.windows(7).any(|word| word.eq_ignore_ascii_case(b"SIP/2.0")));
    }
}

/// The parts of a multipart lie in it in order, and are the same once written anew.
pub fn multipart_round_trips(octets: &[u8]) {
    let Ok(multipart) = Multipart::parse("multipart/mixed;boundary=part", octets) else { return };
    let contents: Vec<&[u8]> = multipart.parts.iter().map(|part| part.content).collect();
    assert!(multipart.parts.is_sorted_by_key(|part| part.offset));
    assert!(multipart.parts.iter().all(|part| octets[part.offset..].starts_with(part.content)));
    let Ok(written) =
        Entity::multipart(contents.iter().map(|&content| Entity::new("a/b", content)))
    else {
        return assert!(contents.is_empty());
    };
    let again = Multipart::parse(&written.content_type, &written.content).unwrap();
    assert_eq!(again.parts.iter().map(|part| part.content).collect::<Vec<_>>(), contents);
}

/// The entries of a log are the log, and each message can be signed, encrypted and decrypted.
pub fn logs_lose_nothing(octets: &[u8]) {
    let (mut log, mut joined) = (Log::new(octets, &Limits::DEFAULT), Vec::new());
    while let Some(entry) = log.next_entry().unwrap() {
        assert!(!entry.octets.is_empty());
        joined.extend_from_slice(entry.octets);
        if let (Some(Ok(())), Ok(message)) =
            (entry.message, Message::parse_whole(entry.octets, OPTIONS))
        {
            protection_keeps_bodies(&message);
        }
    }
    assert_eq!(joined, octets);
}

fn protection_keeps_bodies(message: &Message) {
    let bodies = |message: &Message| -> Option<Vec<Body<'static>>> {
        let parts = message
            .open(&KEYRING, OPTIONS)
            .readable()
            .ok()?
            .parts
            .into_iter()
            .filter(|part| part.kind != BodyKind::Signatures);
        parts
            .map(|part| part.report.findings().is_empty().then(|| part.body.unwrap().into_owned()))
            .collect()
    };
    let whole = |octets| Message::parse_whole(octets, OPTIONS).unwrap();
    let before = bodies(message);
    let contents = message.contents(OPTIONS);
    let request = mcdata_codec::procedure::Request::new(message, &contents);
    assert!(request.kind().is_some() || request.check().findings().is_empty());
    let Ok(encrypted) = message.encrypt(&*KEY, OPTIONS) else { return };
    let Ok(signed) = whole(&encrypted.body).sign(&*KEY, OPTIONS) else { return };
    if signed.changes > 0 && signed.body != encrypted.body {
        whole(&signed.body).verify(&KEYRING, OPTIONS).unwrap();
        assert!(before.is_none() || bodies(&whole(&signed.body)) == before);
    }
}

/// Text stays text in a header field, a URI, a warning and file metadata, or is refused there.
pub fn values_round_trip(text: &str) {
    let body = Entity::new("text/plain", text.as_bytes());
    if let Ok(octets) = Message::write("INFO sip:a SIP/2.0", &[("Subject", text)], Some(&body)) {
        let message = Message::parse(&octets).unwrap();
        assert_eq!(message.headers().iter().count(), 3);
        assert_eq!(message.headers().get("Subject").unwrap(), text.trim_ascii());
        assert_eq!(message.entity(), body);
    }
    if let Ok(uri) = Target::write("sip:a@b", &[("Subject", text)], &body) {
        let target = Target::new(&uri);
        assert_eq!((target.uri(), target.body()), ("sip:a@b", Some(body)));
        assert_eq!(target.headers("Subject").collect::<Vec<_>>(), [text]);
    }
    let mut warnings = Warning::parse(text);
    warnings.push(WarningCode(227).into());
    warnings.last_mut().unwrap().text = text.to_owned().into();
    for warning in warnings {
        if let Ok(value) = warning.to_header_value("example.org") {
            assert_eq!(Warning::parse(&value), [warning]);
        }
    }
    let metadata = Metadata(text.into());
    let mut details = FileDetails::default();
    (details.name, details.size) = (Some(text.into()), metadata.details().size);
    assert_eq!(details.to_metadata().unwrap().details(), details);
    assert!(text.parse::<Timestamp>().ok().is_none_or(|time| time.to_string() == text));
}

/// A big-endian pcapng file whose clock is an hour behind. A journal entry, a custom block and a
/// packet in an obsolete block come before its one usual packet, and a statistics block after.
pub fn unusual_pcapng() -> Vec<u8> {
    let words =
        |words: &[u32]| words.iter().flat_map(|word| word.to_be_bytes()).collect::<Vec<_>>();
    let block = |kind: u32, head: &[u32], data: &[u8]| {
        let length = (12 + 4 * head.len() + data.len().next_multiple_of(4)) as u32;
        let padding = &[0; 3][..data.len().wrapping_neg() % 4];
        [&words(&[kind, length]), &words(head), data, padding, &words(&[length])].concat()
    };
    let packet = ipv4(17, 0, &udp(5060, ALERT));
    let head = [0, 0, 0, packet.len() as u32, packet.len() as u32];
    [
        block(0x0A0D_0D0A, &[0x1A2B_3C4D, 1 << 16, u32::MAX, u32::MAX], b""),
        block(1, &[101 << 16, 262_144, 14 << 16 | 8, 0, 3600, 0], b""),
        block(9, &[], b"__REALTIME_TIMESTAMP=1000000\nMESSAGE=hello\n"),
        block(0xBAD, &[32_473], b"data"),
        block(2, &head, &packet),
        block(6, &head, &packet),
        block(5, &[0, 0, 0], b""),
    ]
    .concat()
}
