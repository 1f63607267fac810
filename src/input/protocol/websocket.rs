//! SIP over WebSocket (RFC 6455 5, RFC 7118). A message is a datagram.

use super::{Input, Protocol, Step, sip};
use crate::input::record::Transport;
use crate::input::sink::Sink;
use crate::limits::Limits;
use crate::sip::start_line::may_open;

const FINAL: u8 = 0x80;
const COMPRESSED: u8 = 0x40;

#[derive(Default)]
pub struct WebSocket {
    /// The fragments so far.
    message: Vec<u8>,
    is_compressed: bool,
}

struct Header {
    first: u8,
    mask: [u8; 4],
    /// Where the payload starts and ends.
    start: usize,
    end: usize,
}

impl Header {
    /// `None` if it is not all there.
    fn read(octets: &[u8]) -> Option<Self> {
        let [first, second, rest @ ..] = octets else { return None };
        let (length, rest): (u64, &[u8]) = match second & 0x7F {
            126 => rest
                .split_first_chunk()
                .map(|(length, rest)| (u16::from_be_bytes(*length).into(), rest))?,
            127 => rest
                .split_first_chunk()
                .map(|(length, rest)| (u64::from_be_bytes(*length), rest))?,
            short => (short.into(), rest),
        };
        let (mask, rest) =
            if second & 0x80 == 0 { (&[0; 4], rest) } else { rest.split_first_chunk()? };
        let start = octets.len() - rest.len();
        Some(Self {
            first: *first,
            mask: *mask,
            start,
            end: start.saturating_add(length.try_into().unwrap_or(usize::MAX)),
        })
    }

    /// As much of the payload as `octets` have.
    fn payload(&self, octets: &[u8]) -> impl Iterator<Item = u8> {
        octets[self.start..octets.len().min(self.end)]
            .iter()
            .zip(self.mask.iter().cycle())
            .map(|(octet, mask)| octet ^ mask)
    }
}

/// Without its handshake, a connection is known by a frame that opens with a start line.
pub fn find(octets: &[u8]) -> Option<(usize, Box<dyn Protocol>)> {
    let is_frame = |&at: &usize| {
        Header::read(&octets[at..]).is_some_and(|header| {
            let mut start = [0; 14];
            header.payload(&octets[at..]).zip(&mut start).for_each(|(octet, slot)| *slot = octet);
            may_open(&start)
        })
    };
    let mut openers = (0..octets.len()).filter(|&at| matches!(octets[at] & !FINAL, 1 | 2));
    Some((openers.find(is_frame)?, Box::<WebSocket>::default()))
}

impl Protocol for WebSocket {
    fn step(&mut self, input: &Input<'_>, sink: &mut Sink) -> Step {
        let Some(header) = Header::read(input.octets) else {
            return Step::Wait(input.octets.len() + 1);
        };
        let (route, most) = (
            input.route(header.end.min(input.octets.len()), Transport::WebSocket),
            sink.limits.message_size,
        );
        match header.first & !(FINAL | COMPRESSED) {
            3..=7 | 11.. => return Step::Astray,
            _ if (header.end - header.start).saturating_add(self.message.len()) > most => {
                sink.refuse(route, Limits::exceeded("octets in a WebSocket message", most));
                return Step::Broke(header.start);
            }
            _ if header.end > input.octets.len() => return Step::Wait(header.end),
            // Close, ping and pong may come between fragments.
            8..=10 => return Step::Took(header.end),
            0 => {}
            _ => {
                sink.lost(
                    route,
                    &std::mem::take(&mut self.message),
                    "its WebSocket message has no last fragment",
                );
                self.is_compressed = header.first & COMPRESSED != 0;
            }
        }
        self.message.extend(header.payload(input.octets));
        if header.first & FINAL != 0 {
            let message = std::mem::take(&mut self.message);
            if self.is_compressed {
                sink.unsupported(route, "compressed WebSocket", &[]);
            } else if !sip::datagram(route, &message, sink) {
                sink.pass_over(route, &message, "it is in a WebSocket message that is not SIP");
            }
        }
        Step::Took(header.end)
    }

    fn cost(&self) -> usize {
        self.message.capacity()
    }

    fn unfinished(&mut self, rest: &[u8], _: &mut Sink) -> Vec<u8> {
        self.message.extend(Header::read(rest).iter().flat_map(|header| header.payload(rest)));
        std::mem::take(&mut self.message)
    }
}
