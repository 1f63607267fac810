//! What one direction of a TCP connection carries: finding its protocol, and accounting for the
//! octets that no framer takes.

use std::collections::VecDeque;

use crate::input::protocol::{FINDERS, Input, Protocol, Step, sip};
use crate::input::record::{Frame, Transport};
use crate::input::sink::{Route, Sink, has_body, is_mcdata};
use crate::sip::framer::Rest;
use crate::sip::start_line::versions;

/// How much is kept in view while no protocol is found, if that may be the start of a message.
const LOOKBACK: usize = 8 << 10;

/// Octets between two units of a protocol, or their absence.
#[derive(Clone)]
pub struct Dropped {
    frame: Frame,
    start: Vec<u8>,
    count: usize,
    /// Whether the capture lacks some, so that the sender is not to blame.
    is_lost: bool,
    is_mcdata: bool,
    has_body: bool,
}

#[derive(Default)]
pub struct Carried {
    protocol: Option<Box<dyn Protocol>>,
    buffer: Vec<u8>,
    /// The offset of the buffer in the stream.
    offset: usize,
    segments: VecDeque<(usize, Frame)>,
    /// That of the last segment.
    frame: Option<Frame>,
    /// How long the buffer must be for the next step.
    wanted: usize,
    dropped: Option<Dropped>,
    /// Whether the capture starts later than the stream does, as far as is known.
    starts_late: bool,
    /// Where a protocol was first found, and what came before in a capture that starts late. That is
    /// counted only at the end, since an earlier segment may still come.
    pub footing: Option<usize>,
    pub late: Option<Dropped>,
    /// Whether what is dropped now belongs to something that was reported.
    is_excused: bool,
    matters: bool,
    is_strict: bool,
    is_mcdata: bool,
    is_tls: bool,
}

impl Carried {
    pub fn new(starts_late: bool) -> Self {
        Self { starts_late, ..Self::default() }
    }

    pub fn cost(&self) -> usize {
        let framer = self.protocol.as_ref().map_or(0, |protocol| protocol.cost());
        self.buffer.capacity() + self.segments.capacity() * size_of::<(usize, Frame)>() + framer
    }

    /// Whether the stream is TLS, given one more segment.
    pub fn is_tls(&mut self, data: &[u8]) -> bool {
        // One record header could be chance in a message's binary part; at a stream's start it is not.
        self.is_tls |= !self.matters
            && self.buffer.is_empty()
            && matches!(data, [0x14..=0x17, 3, 0..=4, _, _, ..]);
        self.is_tls
    }

    /// How many octets wait for a framer, if `piece` starts with them all.
    pub fn pending_in(&self, piece: &[u8]) -> usize {
        if piece.starts_with(&self.buffer) { self.buffer.len() } else { 0 }
    }

    /// Takes the next octets.
    pub fn push(&mut self, frame: Frame, data: &[u8], sink: &mut Sink) {
        if self.buffer.capacity() < self.buffer.len() + data.len() {
            let known = self.wanted.saturating_sub(self.buffer.len()).max(LOOKBACK);
            self.buffer.reserve_exact(self.buffer.len().min(known).max(data.len()));
        }
        self.buffer.extend_from_slice(data);
        self.frame = Some(frame);
        self.segments.push_back((self.offset + self.buffer.len(), frame));
        if self.buffer.len() >= self.wanted {
            self.run(Rest::Open, sink);
        }
    }

    /// Goes on after `length` octets that the capture lacks, and that `frame` reveals.
    pub fn gap(&mut self, frame: Frame, length: usize, sink: &mut Sink) {
        self.stop(Rest::Lost, sink);
        self.dropped(frame).is_lost = true;
        self.offset = self.offset.saturating_add(length);
    }

    /// Makes of the buffer what can be made, given that `rest` follows.
    pub fn stop(&mut self, rest: Rest, sink: &mut Sink) {
        self.run(rest, sink);
        let (buffer, was_in_step) = (std::mem::take(&mut self.buffer), self.protocol.is_some());
        self.abandon(&buffer, sink);
        self.discard(&buffer, was_in_step && (rest == Rest::Lost || !self.is_strict));
        self.segments.clear();
        self.wanted = 0;
    }

    /// Accounts for what was dropped last. Returns what came before the first unit, unaccounted.
    pub fn close(&mut self, sink: &mut Sink) -> Option<Dropped> {
        match self.footing {
            None if self.starts_late => self.late = self.dropped.take(),
            _ => self.settle(sink),
        }
        self.late.take()
    }

    pub fn finish(&mut self, rest: Rest, sink: &mut Sink) {
        self.stop(rest, sink);
        // A keep-alive probe is one octet of nothing (RFC 1122 4.2.3.6).
        self.dropped = self.close(sink).filter(|late| late.count != 1);
        self.settle(sink);
    }

    /// Learns what `earlier` octets of the same stream showed.
    pub fn inherit(&mut self, earlier: &Self) {
        self.matters |= earlier.matters;
    }

    /// Lets go of the protocol, which has not taken `rest`.
    fn abandon(&mut self, rest: &[u8], sink: &mut Sink) {
        let held = self
            .protocol
            .take()
            .map(|mut protocol| protocol.unfinished(rest, sink))
            .unwrap_or_default();
        if let Some(frame) = self.frame.filter(|_| !held.is_empty()) {
            let dropped = self.dropped(frame);
            (dropped.is_lost, dropped.is_mcdata) = (true, dropped.is_mcdata || is_mcdata(&held));
            dropped.count += held.len();
        }
    }

    fn run(&mut self, rest: Rest, sink: &mut Sink) {
        let (mut buffer, mut done) = (std::mem::take(&mut self.buffer), 0);
        self.wanted = 0;
        while done < buffer.len() && self.wanted == 0 {
            let octets = &buffer[done..];
            let Some(protocol) = &mut self.protocol else {
                done += self.search(0, octets, sink);
                self.wanted = if self.protocol.is_none() { 1 } else { 0 };
                continue;
            };
            let step = protocol
                .step(&Input { octets, rest, offset: self.offset, segments: &self.segments }, sink);
            (self.matters, self.is_strict) = (protocol.matters(), protocol.is_strict());
            let length = match step {
                Step::Wait(wanted) => {
                    self.wanted = wanted.max(1);
                    0
                }
                Step::Took(length) => length,
                Step::Broke(length) => {
                    (self.protocol, self.is_excused) = (None, true);
                    length
                }
                Step::Over(length, next) => {
                    self.protocol = next;
                    length
                }
                Step::Astray => {
                    self.abandon(&[], sink);
                    done += self.search(1, octets, sink);
                    self.wanted = usize::from(self.protocol.is_none());
                    0
                }
            };
            self.is_mcdata = self.is_mcdata || (self.is_strict && is_mcdata(&octets[..length]));
            self.advance(length);
            done += length;
        }
        self.buffer = if done == 0 { buffer } else { buffer.split_off(done) };
    }

    /// Looks for a protocol, from offset `least` on. Returns how many octets it dropped.
    fn search(&mut self, least: usize, octets: &[u8], sink: &mut Sink) -> usize {
        let found =
            FINDERS.iter().filter_map(|find| find(&octets[least..])).min_by_key(|(at, _)| *at);
        let lookback = || {
            if octets.contains(&b'\n') && versions(octets).next().is_none() {
                LOOKBACK / 16
            } else {
                LOOKBACK
            }
        };
        let length = match &found {
            Some((at, _)) => least + at,
            None if octets.len() > 2 * lookback() => octets.len() - lookback(),
            None => least,
        };
        self.discard(&octets[..length], false);
        if let Some((_, protocol)) = found {
            self.matters |= protocol.matters();
            self.is_strict |= self.footing.is_none() && protocol.is_strict();
            self.is_mcdata =
                self.is_mcdata || (self.dropped.is_some() && is_mcdata(&octets[length..]));
            match self.footing {
                None if self.starts_late => self.late = self.dropped.take(),
                // Before the first message may come the greeting of a proxy.
                None => {
                    drop(self.dropped.take_if(|dropped| {
                        !dropped.is_lost && !dropped.has_body && dropped.count > 2
                    }))
                }
                Some(_) => {}
            }
            self.settle(sink);
            (self.protocol, self.footing) = (Some(protocol), self.footing.or(Some(self.offset)));
        }
        length
    }

    fn discard(&mut self, octets: &[u8], is_lost: bool) {
        let text =
            if self.dropped.is_some() { octets.trim_ascii_end() } else { octets.trim_ascii() };
        if let Some(&(_, frame)) = self.segments.front().filter(|_| !text.is_empty()) {
            let dropped = self.dropped(frame);
            dropped.start.extend(text.iter().take(256 - dropped.start.len()));
            dropped.count += text.len();
            dropped.is_lost |= is_lost;
            dropped.is_mcdata = dropped.is_mcdata || is_mcdata(text);
            dropped.has_body = dropped.has_body || has_body(text);
        }
        self.advance(octets.len());
    }

    fn dropped(&mut self, frame: Frame) -> &mut Dropped {
        let is_lost = self.starts_late && self.footing.is_none();
        self.dropped.get_or_insert(Dropped {
            frame,
            start: Vec::new(),
            count: 0,
            is_lost,
            is_mcdata: false,
            has_body: false,
        })
    }

    fn advance(&mut self, length: usize) {
        self.offset = self.offset.saturating_add(length);
        self.segments.drain(..self.segments.partition_point(|(end, _)| *end <= self.offset));
    }

    /// Counts or reports what was dropped.
    fn settle(&mut self, sink: &mut Sink) {
        let is_excused = std::mem::take(&mut self.is_excused);
        let Some(dropped) = self.dropped.take() else { return };
        let route = Route { frame: dropped.frame, transport: Transport::Tcp };
        let is_ours = dropped.has_body || (self.matters && dropped.is_mcdata);
        match dropped.is_lost {
            true => {
                sink.skipped.tcp_gaps += u64::from(self.matters || dropped.has_body);
                is_ours.then(|| sink.warn(route, "the capture lacks the rest of its message"));
            }
            false if is_excused => {}
            false
                if self.is_strict && (self.is_mcdata || is_ours)
                    || is_ours && sip::is_named_first(&dropped.start) =>
            {
                sink.push(route, sip::stray(&dropped.start, dropped.count, true));
            }
            false if is_ours => sink.warn(route, "it is in a TCP stream of no known protocol"),
            false => {}
        }
    }
}
