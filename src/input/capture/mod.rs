//! SIP messages out of a pcap or pcapng file of any size, in bounded memory.
//!
//! SIP is found by its content on any port: over UDP, TCP, WebSocket and HEP3, in IPv4 and IPv6
//! with fragments, and inside the usual tunnels. What cannot be read is counted in [`Skipped`].
//! A program reads a capture through [`Records`](super::Records).

mod carried;
mod deprecated;
mod exported;
mod file;
mod fragments;
pub(super) mod layers;
mod packet;
mod tcp;

use std::io::{self, Read};

#[expect(deprecated)]
pub use self::deprecated::{Capture, Captured};
use self::file::File;
use self::packet::Decoder;
pub use super::record::Frame;
use super::record::Record;
pub use super::sink::Skipped;
use crate::limits::Limits;

/// The records of a capture, in the order in which they became whole.
pub(super) struct CaptureReader<R: Read> {
    file: Option<File<R>>,
    decoder: Decoder,
}

/// Whether a file that starts with these octets is a capture.
pub fn is_capture(start: &[u8]) -> bool {
    file::is_pcapng(start) || file::is_pcap(start)
}

impl<R: Read> CaptureReader<R> {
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

/// Divides the older half of some state from the newer.
fn median(ages: impl Iterator<Item = u64>) -> u64 {
    let mut ages: Vec<u64> = ages.collect();
    ages.sort_unstable();
    ages.get(ages.len().saturating_sub(1) / 2).copied().unwrap_or_default()
}
