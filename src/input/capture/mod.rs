//! SIP messages out of a pcap or pcapng file of any size, in bounded memory.
//!
//! SIP is found by its content on any port: over UDP, TCP, WebSocket and HEP3, in IPv4 and IPv6
//! with fragments, and inside the usual tunnels. What cannot be read is counted in [`Skipped`].
//! [`Records`](super::Records) gives the same messages, and also tells of MCData that was not read.

mod carried;
mod exported;
mod file;
mod fragments;
pub(super) mod layers;
mod packet;
mod tcp;

use std::fmt;
use std::io::{self, Read};

use self::file::File;
use self::packet::Decoder;
pub use super::record::Frame;
use super::record::Record;
pub use super::sink::Skipped;
use crate::limits::Limits;

/// A message of a capture.
#[derive(Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Captured {
    /// Where it was found.
    pub frame: Frame,
    /// For [`Message::parse`](crate::sip::Message::parse).
    pub octets: Vec<u8>,
}

debug_only!(Captured { frame });

/// The messages of a capture, in the order in which they became whole.
pub struct Capture<R: Read> {
    file: Option<File<R>>,
    decoder: Decoder,
}

impl<R: Read> fmt::Debug for Capture<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Capture").field("skipped", &self.skipped()).finish_non_exhaustive()
    }
}

/// Whether a file that starts with these octets is a capture.
pub fn is_capture(start: &[u8]) -> bool {
    file::is_pcapng(start) || file::is_pcap(start)
}

impl<R: Read> Capture<R> {
    /// A capture that reads from `reader`. Fails if reading does; a file that is cut or is no
    /// capture has no messages, and counts one cut packet.
    pub fn new(reader: R, limits: &Limits) -> io::Result<Self> {
        let (file, mut decoder) = (File::open(reader)?, Decoder::new(limits));
        decoder.sink.skipped.cut_packets += u64::from(file.is_none());
        Ok(Self { file, decoder })
    }

    /// What was skipped so far. It is complete once the messages are.
    pub fn skipped(&self) -> Skipped {
        self.decoder.sink.skipped
    }

    pub(super) fn unsupported(&self) -> impl Iterator<Item = (&str, u64)> {
        self.decoder.sink.names.iter().map(|(name, count)| (name.as_str(), *count))
    }

    pub(super) fn next_record(&mut self) -> io::Result<Option<Record>> {
        while self.decoder.sink.records.is_empty()
            && let Some(file) = &mut self.file
        {
            let more = file.advance(&mut self.decoder);
            if !matches!(more, Ok(true)) {
                self.file = None;
                self.decoder.finish();
            }
            more?;
        }
        Ok(self.decoder.sink.records.pop_front())
    }
}

impl<R: Read> Iterator for Capture<R> {
    type Item = io::Result<Captured>;

    fn next(&mut self) -> Option<Self::Item> {
        let message = |record: Record| {
            let (frame, octets) = (record.number.and(record.frame)?, record.octets());
            crate::sip::start_line::StartLine::read(octets)
                .map(|_| Captured { frame, octets: octets.to_vec() })
        };
        std::iter::from_fn(|| self.next_record().transpose())
            .find_map(|record| record.map(message).transpose())
    }
}

/// Divides the older half of some state from the newer.
fn median(ages: impl Iterator<Item = u64>) -> u64 {
    let mut ages: Vec<u64> = ages.collect();
    ages.sort_unstable();
    ages.get(ages.len().saturating_sub(1) / 2).copied().unwrap_or_default()
}
