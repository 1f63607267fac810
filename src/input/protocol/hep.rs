//! HEP3, with which a server sends copies of its messages to a monitor (the HEP3 Network Protocol
//! Specification of sipcapture.org).

use std::net::IpAddr;
use std::time::Duration;

use memchr::memmem;

use super::{Input, Protocol, Step, sip};
use crate::input::capture::layers::word;
use crate::input::record::Transport;
use crate::input::sink::{Route, Sink};
use crate::mime::Encoding;

const MAGIC: &[u8] = b"HEP3";

struct Hep;

pub fn find(octets: &[u8]) -> Option<(usize, Box<dyn Protocol>)> {
    // A length, and then a generic chunk.
    let is_packet = |&at: &usize| matches!(octets[at + MAGIC.len()..], [_, _, 0, 0, 0, 1..=64, ..]);
    Some((memmem::find_iter(octets, MAGIC).find(is_packet)?, Box::new(Hep)))
}

impl Protocol for Hep {
    fn step(&mut self, input: &Input<'_>, sink: &mut Sink) -> Step {
        match word(input.octets, MAGIC.len()).map(usize::from) {
            None => Step::Wait(6),
            Some(length) if length < 6 || !input.octets.starts_with(MAGIC) => Step::Astray,
            Some(length) if length > input.octets.len() => Step::Wait(length),
            Some(length) => {
                datagram(input.route(length, Transport::Hep), &input.octets[..length], sink);
                Step::Took(length)
            }
        }
    }
}

/// Reads the packets in `data`. Returns whether it is HEP3.
pub fn datagram(route: Route, mut data: &[u8], sink: &mut Sink) -> bool {
    let (route, is_hep) = (Route { transport: Transport::Hep, ..route }, data.starts_with(MAGIC));
    while is_hep && !data.is_empty() {
        let length = word(data, MAGIC.len()).map(usize::from).filter(|_| data.starts_with(MAGIC));
        let Some(length) = length.filter(|&length| {
            data.get(6..length).and_then(|chunks| packet(route, chunks, sink)).is_some()
        }) else {
            sink.skipped.cut_packets += 1;
            sink.lost(route, data, "its HEP packet is malformed");
            break;
        };
        data = &data[length..];
    }
    is_hep
}

fn packet(mut route: Route, mut chunks: &[u8], sink: &mut Sink) -> Option<()> {
    let (frame, mut payload): (_, Vec<u8>) = (&mut route.frame, Vec::new());
    let (mut seconds, mut micros, mut is_sip) = (None::<u32>, 0_u32, true);
    while !chunks.is_empty() {
        let (chunk, rest) = chunks.split_at_checked(word(chunks, 4)?.into())?;
        let (kind, value) = (word(chunk, 2)?, chunk.get(6..)?);
        // Of each pair of chunks, the first is the source's.
        let end = if kind % 2 == 1 { &mut frame.source } else { &mut frame.destination };
        match kind {
            _ if word(chunk, 0)? != 0 => {}
            3 | 4 => end.set_ip(IpAddr::from(*value.first_chunk::<4>()?)),
            5 | 6 => end.set_ip(IpAddr::from(*value.first_chunk::<16>()?)),
            7 | 8 => end.set_port(word(value, 0)?),
            9 => seconds = Some(u32::from_be_bytes(*value.first_chunk()?)),
            10 => micros = u32::from_be_bytes(*value.first_chunk()?),
            11 => is_sip = value == [1],
            15 => payload = value.to_vec(),
            16 => {
                let encoding =
                    if value.starts_with(b"\x1F\x8B") { Encoding::Gzip } else { Encoding::Deflate };
                payload = encoding
                    .decode(value, sink.limits.message_size.min(1 << 20), &sink.limits)
                    .ok()?;
            }
            _ => {}
        }
        chunks = rest;
    }
    frame.time = seconds.map_or(frame.time, |seconds| {
        Duration::from_secs(seconds.into()) + Duration::from_micros(micros.into())
    });
    if !(is_sip && sip::datagram(route, &payload, sink)) {
        sink.pass_over(route, &payload, "it is in a HEP packet that holds no SIP message");
    }
    Some(())
}
