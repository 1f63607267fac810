//! The header with which a load balancer opens a connection (HAProxy's PROXY protocol, 2.1 and 2.2).

use super::{Input, Protocol, Step};
use crate::input::capture::layers::word;
use crate::input::sink::Sink;

const TEXT: &[u8] = b"PROXY ";
const BINARY: &[u8] = b"\r\n\r\n\0\r\nQUIT\n";

struct Proxy;

/// The length of the header that opens `octets`, if it is all there.
pub fn header(octets: &[u8]) -> Option<usize> {
    match octets.starts_with(BINARY) {
        true => Some(16 + usize::from(word(octets, 14)?)).filter(|&length| length <= octets.len()),
        false => Some(
            TEXT.len()
                + octets.strip_prefix(TEXT)?.iter().take(102).position(|&octet| octet == b'\n')?
                + 1,
        ),
    }
}

pub fn find(octets: &[u8]) -> Option<(usize, Box<dyn Protocol>)> {
    header(octets).and(Some((0, Box::new(Proxy))))
}

impl Protocol for Proxy {
    fn step(&mut self, input: &Input<'_>, _: &mut Sink) -> Step {
        header(input.octets).map_or(Step::Astray, |length| Step::Over(length, None))
    }

    fn matters(&self) -> bool {
        false
    }
}
