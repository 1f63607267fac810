//! Where the layers of a capture leave what they find, and what they cannot read.

use std::collections::{BTreeMap, VecDeque};

use super::record::{Form, Frame, Record, Transport};
use crate::finding::{Finding, Rule};
use crate::limits::Limits;
use crate::trace;

/// What may have held SIP, but could not be read.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Skipped {
    /// Packets that are malformed or were not captured whole, and the end of a cut or damaged file.
    pub cut_packets: u64,
    /// IP datagrams of which a fragment never came.
    pub incomplete_datagrams: u64,
    /// Places in a TCP stream where part of a message is missing.
    pub tcp_gaps: u64,
    /// TCP packets of TLS.
    pub tls_packets: u64,
    /// Packets of IPsec ESP with a real cipher.
    pub esp_packets: u64,
    /// Packets of an unknown link type or EtherType, and SIP in a protocol that is not read, such as
    /// SCTP.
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

/// Where something was in a capture.
#[derive(Clone, Copy)]
pub struct Route {
    pub frame: Frame,
    pub transport: Transport,
}

pub struct Sink {
    pub records: VecDeque<Record>,
    pub skipped: Skipped,
    /// The unsupported packets, by name.
    pub names: BTreeMap<String, u64>,
    pub limits: Limits,
}

impl Sink {
    pub fn new(limits: &Limits) -> Self {
        Self {
            records: VecDeque::new(),
            skipped: Skipped::default(),
            names: BTreeMap::new(),
            limits: *limits,
        }
    }

    pub fn push(&mut self, route: Route, record: impl Into<Record>) {
        self.records.push_back(Record {
            frame: Some(route.frame),
            transport: route.transport,
            ..record.into()
        });
    }

    /// Accounts for `octets` of a message whose rest the capture lacks. The caller counts it.
    pub fn lost(&mut self, route: Route, octets: &[u8], why: &str) {
        if is_mcdata(octets) {
            self.warn(route, why);
        }
    }

    /// Accounts for `octets` of a protocol that is not read.
    pub fn pass_over(&mut self, route: Route, octets: &[u8], place: &str) {
        if has_body(octets) {
            self.warn(route, place);
        }
    }

    /// Counts a packet of a protocol that may carry SIP and is not read, under its `name`.
    pub fn unsupported(&mut self, route: Route, name: &str, octets: &[u8]) {
        const MOST_NAMES: usize = 16;
        let is_listed = self.names.len() < MOST_NAMES || self.names.contains_key(name);
        *self.names.entry(if is_listed { name } else { "others" }.into()).or_default() += 1;
        self.skipped.unsupported_packets += 1;
        self.pass_over(route, octets, &format!("it is in {name}"));
    }

    pub fn refuse(&mut self, route: Route, finding: Finding) {
        self.push(route, Form::unread([], finding));
    }

    /// Nobody is at fault for what a capture lacks, so it is no error.
    pub fn warn(&mut self, route: Route, why: &str) {
        let finding =
            Finding::new(Rule::UnreadContent, format!("MCData content was not read: {why}"));
        self.push(route, Form::unread([], finding.error_if(false)));
    }
}

/// Whether `octets` are some of an MCData message.
pub fn is_mcdata(octets: &[u8]) -> bool {
    trace::is_marked(octets)
}

/// Whether they show some of a body. Other protocols name the service too.
pub fn has_body(octets: &[u8]) -> bool {
    trace::mentions(octets).next().is_some()
        && trace::find(octets).is_some_and(|trace| trace.is_certain)
}
