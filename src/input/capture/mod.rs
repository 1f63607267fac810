//! SIP messages out of a pcap or pcapng file of any size, in bounded memory.
//!
//! SIP is found by its content on any port: over UDP and TCP, IPv4 and IPv6 with fragments, inside
//! IP-in-IP, GTP-U and VXLAN. What cannot be read is counted in [`Skipped`].

mod file;
mod fragments;
mod packet;
mod tcp;

use std::collections::VecDeque;
use std::fmt;
use std::io::{self, Read};
use std::net::SocketAddr;
use std::time::Duration;

use self::file::File;
use self::packet::Decoder;
use crate::Limits;

/// Which packet completed a message, and between whom.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Frame {
    /// As Wireshark counts, from 1.
    pub number: u64,
    /// Since 1970 began in UTC.
    pub time: Duration,
    /// The innermost sender.
    pub source: SocketAddr,
    /// The innermost receiver.
    pub destination: SocketAddr,
}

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

/// What may have held SIP, but could not be read.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Skipped {
    /// Packets that are malformed or were not captured whole, and the end of a cut or damaged file.
    pub cut_packets: u64,
    /// IP datagrams of which a fragment never came.
    pub incomplete_datagrams: u64,
    /// Places in a TCP stream of SIP where part of a message is missing.
    pub tcp_gaps: u64,
    /// TCP packets of TLS.
    pub tls_packets: u64,
    /// Packets of IPsec ESP.
    pub esp_packets: u64,
    /// Packets of another link type, or of SCTP, GRE, MPLS or PPPoE.
    pub unsupported_packets: u64,
}

impl Skipped {
    /// Each count that is not zero, with words for it.
    pub fn counts(&self) -> impl Iterator<Item = (u64, &'static str)> {
        let all = [
            (self.cut_packets, "cut or malformed packets"),
            (self.incomplete_datagrams, "incomplete datagrams"),
            (self.tcp_gaps, "gaps in TCP"),
            (self.tls_packets, "TLS packets"),
            (self.esp_packets, "ESP packets"),
            (self.unsupported_packets, "packets of other protocols"),
        ];
        all.into_iter().filter(|(count, _)| *count > 0)
    }
}

impl std::ops::AddAssign for Skipped {
    fn add_assign(&mut self, other: Self) {
        self.cut_packets += other.cut_packets;
        self.incomplete_datagrams += other.incomplete_datagrams;
        self.tcp_gaps += other.tcp_gaps;
        self.tls_packets += other.tls_packets;
        self.esp_packets += other.esp_packets;
        self.unsupported_packets += other.unsupported_packets;
    }
}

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

/// Where the decoding layers leave what they find.
#[derive(Default)]
struct Harvest {
    messages: VecDeque<Captured>,
    skipped: Skipped,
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
        decoder.harvest.skipped.cut_packets += u64::from(file.is_none());
        Ok(Self { file, decoder })
    }

    /// What was skipped so far. It is complete once the messages are.
    pub fn skipped(&self) -> Skipped {
        self.decoder.harvest.skipped
    }
}

impl<R: Read> Iterator for Capture<R> {
    type Item = io::Result<Captured>;

    fn next(&mut self) -> Option<Self::Item> {
        loop {
            if let Some(message) = self.decoder.harvest.messages.pop_front() {
                return Some(Ok(message));
            }
            let more = self.file.as_mut()?.advance(&mut self.decoder);
            if !matches!(more, Ok(true)) {
                self.file = None;
                self.decoder.finish();
            }
            if let Err(error) = more {
                return Some(Err(error));
            }
        }
    }
}

/// Divides the older half of some state from the newer.
fn median(ages: impl Iterator<Item = u64>) -> u64 {
    let mut ages: Vec<u64> = ages.collect();
    ages.sort_unstable();
    ages.get(ages.len().saturating_sub(1) / 2).copied().unwrap_or_default()
}
