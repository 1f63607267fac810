//! The octets of TCP connections, from segments that may be reordered, repeated or missing (RFC
//! 9293). Nothing here knows what they carry.

use std::collections::{BTreeMap, BTreeSet, HashMap, VecDeque};
use std::hash::BuildHasher;
use std::net::SocketAddr;
use std::time::Duration;

use super::carried::Carried;
use crate::input::protocol::sip;
use crate::input::record::{Frame, Transport};
use crate::input::sink::{Route, Sink};
use crate::sip::framer::Rest;

/// When this much is held beyond one message of the largest size, the older half of the streams is
/// given up.
const BUDGET: usize = 4 << 20;
/// What holding a stream or a segment costs beyond its octets.
const OVERHEAD: usize = 768;
/// A missing segment is waited for until this much has come after it.
const WINDOW: usize = 2 << 20;
/// How much of its start a stream remembers.
const OPENING: usize = 16 << 10;
/// A segment this far before a stream's start, or after its end, is another connection's.
const FARTHEST: (i64, i64) = (1 << 20, 16 << 20);

/// How long a missing segment is waited for once the receiver has acknowledged it. It will not be sent
/// again, but the capture may have it out of order, or from a second tap whose clock is a second off.
const ACKNOWLEDGED_WAIT: Duration = Duration::from_millis(1200);
/// How long it is waited for otherwise, which allows for two retransmissions (RFC 6298).
const UNACKNOWLEDGED_WAIT: Duration = Duration::from_secs(5);
/// How often the gaps are looked at, by the capture's clock.
const GAP_CHECK_INTERVAL: Duration = Duration::from_millis(100);

const MOST_ECHOES: usize = 256;

pub struct Segment<'s> {
    pub frame: Frame,
    /// Of its data, so after any SYN.
    pub sequence: u32,
    /// Up to where its sender has received the other direction.
    pub acknowledgement: Option<u32>,
    pub data: &'s [u8],
    pub syn: bool,
    pub fin: bool,
    pub rst: bool,
}

#[derive(Default)]
pub struct Streams {
    streams: HashMap<(SocketAddr, SocketAddr), Box<Stream>>,
    held: usize,
    /// The hashes of the last exported messages, and whether each came in pieces.
    exported: VecDeque<(u64, bool)>,
    /// The streams in which segments wait behind a gap.
    with_gaps: BTreeSet<(SocketAddr, SocketAddr)>,
    last_gap_check: Duration,
}

impl Streams {
    pub fn add(&mut self, segment: &Segment<'_>, sink: &mut Sink) {
        let key = (segment.frame.source, segment.frame.destination);
        let reverse = (segment.frame.destination, segment.frame.source);
        if let Some(acknowledgement) = segment.acknowledgement
            && let Some(stream) = self.streams.get_mut(&reverse)
        {
            stream.acknowledged = stream.acknowledged.max(stream.offset_of(acknowledgement));
        }
        if segment.rst {
            // Its data, if any, is a reason and no part of the stream.
            return self
                .streams
                .get_mut(&key)
                .into_iter()
                .for_each(|stream| stream.is_reset = true);
        }
        if segment.data.is_empty()
            && !segment.syn
            && !(segment.fin && self.streams.contains_key(&key))
        {
            return;
        }
        let fresh = || Box::new(Stream::new(segment.frame, segment.sequence, segment.syn));
        let stream = self
            .streams
            .entry(key)
            .and_modify(|stream| self.held -= stream.cost())
            .or_insert_with(fresh);
        if stream.is_another(segment) {
            std::mem::replace(stream, fresh()).finish(sink);
        }
        stream.add(segment, sink);
        self.held += stream.cost();
        if stream.ahead.first().is_some() {
            self.with_gaps.insert(key);
        }
        if self.held > BUDGET.saturating_add(sink.limits.message_size) {
            self.give_up(
                super::median(self.streams.values().map(|stream| stream.frame.number)),
                sink,
            );
        }
    }

    /// Gives up the gaps that have been waited for long enough by `now`, so that the messages behind
    /// them are not read late.
    pub fn skip_old_gaps(&mut self, now: Duration, sink: &mut Sink) {
        if now.abs_diff(self.last_gap_check) < GAP_CHECK_INTERVAL {
            return;
        }
        self.last_gap_check = now;
        self.with_gaps.retain(|key| {
            let Some(stream) = self.streams.get_mut(key) else { return false };
            self.held -= stream.cost();
            while let Some((&offset, &(_, frame))) = stream.ahead.segments.first_key_value()
                && now.saturating_sub(frame.time) >= stream.patience_for(offset)
            {
                stream.skip_to(offset, frame, sink);
                stream.catch_up(WINDOW, sink);
            }
            self.held += stream.cost();
            stream.ahead.first().is_some()
        });
    }

    /// Readies the streams to go on in the next file of a rotated capture.
    pub fn prepare_for_next_file(&mut self) {
        // That file numbers its frames anew. What is still waiting will be read with its first ones.
        for stream in self.streams.values_mut() {
            stream.frame.number = 1;
            for (_, frame) in stream.ahead.segments.values_mut() {
                frame.number = 1;
            }
        }
    }

    /// Takes the next `piece` of a stream that Wireshark has put in order. Where a piece ended within
    /// a message, it exports that message again from its start.
    pub fn add_exported_piece(&mut self, frame: Frame, piece: &[u8], sink: &mut Sink) {
        let hasher = self.streams.hasher().clone();
        let sequence = self.streams.get(&(frame.source, frame.destination)).map_or(0, |stream| {
            let (length, hash) = stream.last_piece;
            let is_longer = length < piece.len() && hasher.hash_one(&piece[..length]) == hash;
            let again = if is_longer { length } else { stream.carried.pending_in(piece) };
            stream.first_sequence.wrapping_add((stream.next - again as i64) as u32)
        });
        let before = sink.records.len();
        self.add(
            &Segment {
                frame,
                sequence,
                acknowledgement: None,
                data: piece,
                syn: false,
                fin: false,
                rst: false,
            },
            sink,
        );
        if let Some(stream) = self.streams.get_mut(&(frame.source, frame.destination)) {
            stream.last_piece = (piece.len(), hasher.hash_one(piece));
        }
        self.drop_echoes(before, true, sink);
    }

    /// Takes a whole message that Wireshark exported.
    pub fn add_exported_message(&mut self, route: Route, data: &[u8], sink: &mut Sink) {
        let before = sink.records.len();
        if !sip::datagram(route, data, sink) {
            sink.pass_over(route, data, "it is in an exported PDU that has no SIP start line");
        }
        self.drop_echoes(before, false, sink);
    }

    /// Wireshark may export a message both whole and `in_pieces`, in either order. Drops the second
    /// from the records after the first `before`.
    fn drop_echoes(&mut self, before: usize, in_pieces: bool, sink: &mut Sink) {
        for mut record in sink.records.split_off(before) {
            let hash = self
                .streams
                .hasher()
                .hash_one((record.frame.map(|frame| frame.source), record.octets()));
            if let Some(index) = self.exported.iter().position(|&other| other == (hash, !in_pieces))
            {
                self.exported.remove(index);
                continue;
            }
            if record.number.is_some() {
                self.exported.truncate(MOST_ECHOES);
                self.exported.push_front((hash, in_pieces));
                record.transport = Transport::Exported;
            }
            sink.records.push_back(record);
        }
    }

    /// Ends the streams that were last used no later than frame `number`.
    pub fn give_up(&mut self, number: u64, sink: &mut Sink) {
        let old = self.streams.extract_if(|_, stream| stream.frame.number <= number);
        let mut old: Vec<Box<Stream>> = old.map(|(_, stream)| stream).collect();
        old.sort_by_key(|stream| stream.frame.number);
        for mut stream in old {
            self.held -= stream.cost();
            stream.finish(sink);
        }
        self.with_gaps.retain(|key| self.streams.contains_key(key));
    }
}

/// Segments that wait for their turn, by offset.
#[derive(Default)]
struct Waiting {
    segments: BTreeMap<i64, (Vec<u8>, Frame)>,
    cost: usize,
}

impl Waiting {
    fn add(&mut self, offset: i64, data: &[u8], frame: Frame) {
        if self.segments.get(&offset).is_none_or(|(held, _)| held.len() < data.len()) {
            self.take(offset);
            self.cost += data.len() + OVERHEAD;
            self.segments.insert(offset, (data.to_vec(), frame));
        }
    }

    fn take(&mut self, offset: i64) -> Option<(Vec<u8>, Frame)> {
        self.segments.remove(&offset).inspect(|(data, _)| self.cost -= data.len() + OVERHEAD)
    }

    fn first(&self) -> Option<i64> {
        self.segments.keys().next().copied()
    }
}

/// One direction of a connection. Offsets count from its first segment seen.
struct Stream {
    /// The last packet.
    frame: Frame,
    first_sequence: u32,
    has_syn: bool,
    is_reset: bool,
    /// The octets between these two were handed on, or given up.
    start: i64,
    next: i64,
    /// Up to where the receiver has acknowledged it.
    acknowledged: i64,
    /// Where a FIN says that it ends.
    end: Option<i64>,
    /// The first of them. They tell a repeated segment from one of a new connection, and can be read
    /// again if an earlier segment comes.
    opening: Vec<u8>,
    /// Before `start`, and after `next`.
    early: Waiting,
    ahead: Waiting,
    carried: Carried,
    /// The length and the hash of the last piece that Wireshark exported.
    last_piece: (usize, u64),
}

impl Stream {
    fn new(frame: Frame, first_sequence: u32, has_syn: bool) -> Self {
        Self {
            frame,
            first_sequence,
            has_syn,
            is_reset: false,
            start: 0,
            next: 0,
            acknowledged: 0,
            end: None,
            opening: Vec::new(),
            early: Waiting::default(),
            ahead: Waiting::default(),
            carried: Carried::new(!has_syn),
            last_piece: (0, 0),
        }
    }

    fn cost(&self) -> usize {
        OVERHEAD + self.opening.capacity() + self.early.cost + self.ahead.cost + self.carried.cost()
    }

    /// Returns how long the octets that are missing before `offset` are waited for.
    fn patience_for(&self, offset: i64) -> Duration {
        if self.acknowledged >= offset { ACKNOWLEDGED_WAIT } else { UNACKNOWLEDGED_WAIT }
    }

    fn offset_of(&self, sequence: u32) -> i64 {
        let expected = self.first_sequence.wrapping_add(self.next as u32);
        self.next + i64::from(sequence.wrapping_sub(expected).cast_signed())
    }

    /// Whether `segment` opens a new connection between the same ports.
    fn is_another(&self, segment: &Segment<'_>) -> bool {
        let offset = self.offset_of(segment.sequence);
        if segment.syn {
            // A SYN may also come after the data that it opens.
            let is_own = offset == self.start
                || (!self.has_syn && (self.start - OPENING as i64..self.start).contains(&offset));
            return !is_own || self.end.is_some() || self.is_reset;
        }
        let (old, new) = match usize::try_from(offset - self.start) {
            Ok(skip) => (self.opening.get(skip..), Some(segment.data)),
            Err(_) => (Some(&self.opening[..]), segment.data.get((self.start - offset) as usize..)),
        };
        let differs =
            old.zip(new).is_some_and(|(old, new)| old.iter().zip(new).any(|(old, new)| old != new));
        let before = if self.has_syn { 0 } else { FARTHEST.0 };
        // A keep-alive probe is one octet of anything, just before the next (RFC 1122 4.2.3.6).
        segment.data.len() > 1
            && ((differs && self.opening.len() > 1)
                || offset < self.start - before
                || offset > self.next + FARTHEST.1
                || self.end.is_some_and(|end| offset >= end))
    }

    fn add(&mut self, segment: &Segment<'_>, sink: &mut Sink) {
        let (frame, data, offset) = (segment.frame, segment.data, self.offset_of(segment.sequence));
        self.frame = frame;
        if self.carried.is_tls(data) {
            sink.skipped.tls_packets += u64::from(!data.is_empty());
            self.next = self.next.max(offset + data.len() as i64);
            return;
        }
        if offset < self.start && !self.has_syn && !data.is_empty() {
            self.early.add(offset, &data[..data.len().min((self.start - offset) as usize)], frame);
            self.reach_back(WINDOW, sink);
        }
        if offset <= self.next {
            self.append(offset, data, frame, sink);
        } else if !data.is_empty() {
            self.ahead.add(offset, data, frame);
        }
        self.catch_up(WINDOW, sink);
        let end = offset + data.len() as i64;
        self.end = self
            .end
            .or((segment.fin && (self.next..self.next + FARTHEST.1).contains(&end)).then_some(end));
        if self.end == Some(self.next) {
            self.carried.stop(Rest::Closed, sink);
        }
    }

    fn append(&mut self, offset: i64, data: &[u8], frame: Frame, sink: &mut Sink) {
        let Some(new) = data.get((self.next - offset) as usize..).filter(|new| !new.is_empty())
        else {
            return;
        };
        if self.start + self.opening.len() as i64 == self.next {
            self.opening.extend_from_slice(&new[..new.len().min(OPENING - self.opening.len())]);
        }
        self.next += new.len() as i64;
        self.carried.push(frame, new, sink);
    }

    /// Takes in the waiting segments that fit now, and skips gaps while more than `patience` waits.
    fn catch_up(&mut self, patience: usize, sink: &mut Sink) {
        while let Some(offset) =
            self.ahead.first().filter(|&first| first <= self.next || self.ahead.cost > patience)
            && let Some((data, frame)) = self.ahead.take(offset)
        {
            self.skip_to(offset, frame, sink);
            self.append(offset, &data, frame, sink);
        }
    }

    fn skip_to(&mut self, offset: i64, frame: Frame, sink: &mut Sink) {
        if offset > self.next {
            self.carried.gap(frame, (offset - self.next) as usize, sink);
            self.next = offset;
        }
    }

    /// Reads the early segments once they join the start, or once more than `patience` waits. The
    /// octets up to the first message that was read are read again after them.
    fn reach_back(&mut self, patience: usize, sink: &mut Sink) {
        let mut from = self.start;
        for (&offset, (data, _)) in self.early.segments.iter().rev() {
            if self.early.cost <= patience && offset + (data.len() as i64) < from {
                break;
            }
            from = offset;
        }
        if from == self.start {
            return;
        }
        let mut earlier = Self { start: from, next: from, ..Self::new(self.frame, 0, false) };
        while let Some(&offset) = self.early.segments.range(from..).next().map(|(offset, _)| offset)
            && let Some((data, frame)) = self.early.take(offset)
        {
            earlier.ahead.add(offset, &data, frame);
        }
        let again = self.carried.footing.unwrap_or((self.next - self.start) as usize);
        earlier.ahead.add(self.start, &self.opening[..again.min(self.opening.len())], self.frame);
        earlier.catch_up(0, sink);
        earlier.skip_to(self.start + again as i64, self.frame, sink);
        if self.carried.footing.is_none() {
            self.carried = earlier.carried;
        } else {
            earlier.carried.inherit(&self.carried);
            earlier.carried.stop(Rest::Lost, sink);
            self.carried.late = earlier.carried.close(sink);
            self.carried.footing = earlier.carried.footing.or(Some((earlier.next - from) as usize));
        }
        if from + earlier.opening.len() as i64 == self.start + again as i64 {
            earlier
                .opening
                .extend(self.opening.iter().skip(again).take(OPENING - earlier.opening.len()));
        }
        (self.start, self.opening) = (from, earlier.opening);
    }

    fn finish(&mut self, sink: &mut Sink) {
        self.reach_back(0, sink);
        self.catch_up(0, sink);
        self.skip_to(self.end.unwrap_or(self.next), self.frame, sink);
        self.carried.finish(if self.end.is_some() { Rest::Closed } else { Rest::Lost }, sink);
    }
}
