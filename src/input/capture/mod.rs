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
use std::time::Duration;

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
    /// Whether what is unfinished at the end of the file is kept, since it may go on in another.
    pub may_continue: bool,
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
        Ok(Self { file, decoder, may_continue: false })
    }

    /// What was skipped so far. It is complete once the messages are.
    pub fn skipped(&self) -> Skipped {
        self.decoder.sink.skipped
    }

    pub(super) fn unsupported(&self) -> impl Iterator<Item = (&str, u64)> {
        self.decoder.sink.names.iter().map(|(name, count)| (name.as_str(), *count))
    }

    pub(super) fn next_record(&mut self) -> io::Result<Option<Record>> {
        while self.decoder.sink.records.is_empty() && self.file.is_some() {
            self.read_block()?;
        }
        Ok(self.decoder.sink.records.pop_front())
    }

    fn read_block(&mut self) -> io::Result<()> {
        let Some(file) = &mut self.file else { return Ok(()) };
        let has_more = file.advance(&mut self.decoder);
        if !matches!(has_more, Ok(true)) {
            self.file = None;
            if !self.may_continue {
                self.decoder.finish();
            }
        }
        has_more.map(drop)
    }

    /// Reads the first packets, whose records stay to be taken, and returns when the capture starts.
    pub(super) fn start_time(&mut self) -> io::Result<Duration> {
        let mut times: Vec<Duration> = Vec::new();
        while times.len() < 2 && self.file.is_some() {
            let before = self.decoder.last_frame().number;
            self.read_block()?;
            let frame = self.decoder.last_frame();
            if frame.number > before {
                times.push(frame.time);
            }
        }
        // The first packet may have a wrong date. One that is too early does no harm.
        Ok(times.into_iter().min().unwrap_or_default())
    }

    /// Returns the time of the last packet that was read.
    pub(super) fn last_time(&self) -> Duration {
        self.decoder.last_frame().time
    }

    /// Ends a capture that [may continue](Self::may_continue), either in the `next` file or for good.
    /// Either may bring further records.
    pub(super) fn end(&mut self, next: Option<&mut Self>) {
        self.may_continue = false;
        match next {
            Some(next) => self.decoder.hand_over(&mut next.decoder),
            None => self.decoder.finish(),
        }
    }
}

/// Divides the older half of some state from the newer.
fn median(ages: impl Iterator<Item = u64>) -> u64 {
    let mut ages: Vec<u64> = ages.collect();
    ages.sort_unstable();
    ages.get(ages.len().saturating_sub(1) / 2).copied().unwrap_or_default()
}
