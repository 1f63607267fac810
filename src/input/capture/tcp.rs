//! SIP messages from TCP segments that may be reordered, repeated or missing.

use std::collections::{BTreeMap, HashMap};
use std::net::SocketAddr;

use memchr::memmem;

use super::{Captured, Frame, Harvest};
use crate::Limits;
use crate::sip::{Message, start_line::find_start};

/// When this much is held beyond one message of the largest size, the older half of the streams is
/// given up.
const BUDGET: usize = 4 << 20;
/// What holding a stream or a segment costs beyond its octets.
const OVERHEAD: usize = 512;
/// A missing segment is waited for until this much has come after it.
const WINDOW: usize = 2 << 20;
/// How much is kept while no message has started, and how long header fields may be.
const LOOKBACK: usize = 64 << 10;

pub struct Streams {
    streams: HashMap<(SocketAddr, SocketAddr), Stream>,
    held: usize,
    limits: Limits,
}

impl Streams {
    pub fn new(limits: &Limits) -> Self {
        Self { streams: HashMap::new(), held: 0, limits: *limits }
    }

    pub fn segment(
        &mut self,
        frame: Frame,
        sequence: u32,
        syn: bool,
        data: &[u8],
        harvest: &mut Harvest,
    ) {
        if data.is_empty() && !syn {
            return;
        }
        let (key, sequence) =
            ((frame.source, frame.destination), sequence.wrapping_add(syn.into()));
        let fresh = || Stream::new(frame, sequence, syn);
        let stream = self
            .streams
            .entry(key)
            .and_modify(|stream| self.held -= stream.cost())
            .or_insert_with(fresh);
        if syn && stream.first_sequence != sequence {
            std::mem::replace(stream, fresh()).finish(&self.limits, harvest);
        }
        stream.add(frame, sequence, data, &self.limits, harvest);
        self.held += stream.cost();
        if self.held > BUDGET.saturating_add(self.limits.message_size) {
            self.give_up(
                super::median(self.streams.values().map(|stream| stream.frame.number)),
                harvest,
            );
        }
    }

    pub fn finish(&mut self, harvest: &mut Harvest) {
        self.give_up(u64::MAX, harvest);
    }

    /// Ends the streams that were last used no later than frame `number`.
    fn give_up(&mut self, number: u64, harvest: &mut Harvest) {
        let mut old: Vec<Stream> = self
            .streams
            .extract_if(|_, stream| stream.frame.number <= number)
            .map(|(_, stream)| stream)
            .collect();
        old.sort_by_key(|stream| stream.frame.number);
        for stream in old {
            self.held -= stream.cost();
            stream.finish(&self.limits, harvest);
        }
    }
}

/// One direction of a connection. Offsets count from its first segment seen.
struct Stream {
    /// The last packet that was taken in.
    frame: Frame,
    first_sequence: u32,
    /// The lowest offset seen; the lowest there can be if the SYN was seen.
    lowest: i64,
    /// The offset after `buffer`.
    next: i64,
    /// In order, and not yet a whole message.
    buffer: Vec<u8>,
    /// The length of the message that opens `buffer`, once its header fields have told.
    expected: Option<usize>,
    /// Segments that wait for an earlier one, and their cost.
    waiting: BTreeMap<i64, (Vec<u8>, Frame)>,
    waiting_cost: usize,
    /// Whether `buffer` still holds everything from `lowest` on.
    intact: bool,
    is_sip: bool,
    is_tls: bool,
    /// Whether octets were lost since the last message.
    lost: bool,
}

impl Stream {
    fn new(frame: Frame, first_sequence: u32, syn: bool) -> Self {
        Self {
            frame,
            first_sequence,
            lowest: if syn { i64::MIN } else { 0 },
            next: 0,
            buffer: Vec::new(),
            expected: None,
            waiting: BTreeMap::new(),
            waiting_cost: 0,
            intact: true,
            is_sip: false,
            is_tls: false,
            lost: false,
        }
    }

    fn cost(&self) -> usize {
        OVERHEAD + self.buffer.capacity() + self.waiting_cost
    }

    fn add(
        &mut self,
        frame: Frame,
        sequence: u32,
        data: &[u8],
        limits: &Limits,
        harvest: &mut Harvest,
    ) {
        self.frame = frame;
        // One record header could be chance in a message's binary part; at a stream's start it is
        // not.
        self.is_tls |= !self.is_sip
            && self.buffer.is_empty()
            && matches!(data, [0x14..=0x17, 3, 0..=4, _, _, ..]);
        if self.is_tls {
            harvest.skipped.tls_packets += 1;
            return;
        }
        let offset = self.next
            + i64::from(
                sequence
                    .wrapping_sub(self.first_sequence.wrapping_add(self.next as u32))
                    .cast_signed(),
            );
        if offset < self.lowest {
            self.reach_back(offset, data, limits, harvest);
        }
        if offset <= self.next {
            self.append(offset, data, limits, harvest);
        } else {
            self.wait(offset, data.to_vec(), frame);
        }
        self.catch_up(WINDOW, limits, harvest);
    }

    /// A capture that starts in mid-stream may show a segment that comes before its first.
    fn reach_back(&mut self, offset: i64, data: &[u8], limits: &Limits, harvest: &mut Harvest) {
        let lowest = std::mem::replace(&mut self.lowest, offset);
        if self.intact {
            let later = std::mem::take(&mut self.buffer);
            self.wait(lowest, later, self.frame);
            (self.next, self.expected) = (offset, None);
        } else {
            let mut earlier = Self { is_sip: self.is_sip, ..Self::new(self.frame, 0, true) };
            earlier.append(0, &data[..data.len().min((lowest - offset) as usize)], limits, harvest);
            earlier.finish(limits, harvest);
        }
    }

    fn wait(&mut self, offset: i64, data: Vec<u8>, frame: Frame) {
        if self.waiting.get(&offset).is_none_or(|(held, _)| held.len() < data.len()) {
            self.waiting_cost += data.len() + OVERHEAD;
            self.waiting_cost -= self
                .waiting
                .insert(offset, (data, frame))
                .map_or(0, |(held, _)| held.len() + OVERHEAD);
        }
    }

    /// Takes in the waiting segments that fit now, and skips gaps while more than `patience` waits.
    fn catch_up(&mut self, patience: usize, limits: &Limits, harvest: &mut Harvest) {
        while let Some(first) = self
            .waiting
            .first_entry()
            .filter(|first| *first.key() <= self.next || self.waiting_cost > patience)
        {
            let (offset, (data, frame)) = first.remove_entry();
            self.waiting_cost -= data.len() + OVERHEAD;
            if offset > self.next {
                self.discard(self.buffer.len());
                (self.next, self.lost, self.frame) = (offset, true, frame);
            }
            self.append(offset, &data, limits, harvest);
        }
    }

    fn discard(&mut self, length: usize) {
        self.lost |= !self.buffer[..length].trim_ascii().is_empty();
        self.consume(length);
    }

    fn consume(&mut self, length: usize) {
        if length > 0 {
            self.buffer = self.buffer.split_off(length);
            (self.expected, self.intact) = (None, false);
        }
    }

    fn append(&mut self, offset: i64, data: &[u8], limits: &Limits, harvest: &mut Harvest) {
        let new = data.get((self.next - offset) as usize..).unwrap_or_default();
        let fresh = self.buffer.len().saturating_sub(3);
        if let Some(expected) =
            self.expected.filter(|_| self.buffer.capacity() < self.buffer.len() + new.len())
        {
            self.buffer
                .reserve_exact(self.buffer.len().min(expected - self.buffer.len()).max(new.len()));
        }
        self.buffer.extend_from_slice(new);
        self.next += new.len() as i64;
        // Nothing can be told before the header fields end, so long ones are not read again and
        // again.
        let ends_head = || {
            memmem::find(&self.buffer[fresh..], b"\n\r\n")
                .or_else(|| memmem::find(&self.buffer[fresh..], b"\n\n"))
                .is_some()
        };
        if self.expected.map_or_else(ends_head, |expected| self.buffer.len() >= expected) {
            self.extract(limits, harvest);
        }
        if self.expected.is_none() && self.buffer.len() > 2 * LOOKBACK {
            self.discard(self.buffer.len() - LOOKBACK);
        }
    }

    /// Hands over the whole messages in the buffer.
    fn extract(&mut self, limits: &Limits, harvest: &mut Harvest) {
        let (mut done, mut searched, mut expected) = (0, 0, None::<usize>);
        let lines = memchr::memrchr(b'\n', &self.buffer).map_or(0, |last| last + 1);
        while let Some(start) =
            self.buffer.get(searched..lines).and_then(find_start).map(|(start, _)| searched + start)
        {
            let follows_message = self.buffer[done..start].trim_ascii().is_empty() && !self.lost;
            let (end, readable) = match Message::head(&self.buffer[start..lines]) {
                Ok(head) if !head.has_whole_head() => break,
                Ok(head) if head.is_plausible() || follows_message => match head.stated_end(limits)
                {
                    Ok(end) => (start + end.unwrap_or(head.body_offset()), true),
                    Err(_) => (start + head.body_offset(), false),
                },
                Err(error) if follows_message => {
                    (start + error.span().map_or(1, |span| span.end), false)
                }
                _ => {
                    searched =
                        start + memchr::memchr(b'\n', &self.buffer[start..]).unwrap_or_default();
                    continue;
                }
            };
            harvest.skipped.tcp_gaps += u64::from(!follows_message);
            (self.is_sip, self.lost, done) = (true, false, start);
            let Some(octets) = self.buffer.get(start..end) else {
                expected = Some(end - start);
                break;
            };
            // One that cannot be framed is handed over as far as it shows that; the rest is lost.
            harvest.messages.push_back(Captured { frame: self.frame, octets: octets.to_vec() });
            (done, searched, self.lost) = (end, end, !readable);
        }
        self.consume(done);
        self.expected = expected;
    }

    fn finish(mut self, limits: &Limits, harvest: &mut Harvest) {
        self.catch_up(0, limits, harvest);
        let is_sip = self.is_sip || find_start(&self.buffer).is_some();
        self.discard(self.buffer.len());
        harvest.skipped.tcp_gaps += u64::from(is_sip && self.lost);
    }
}
