//! One packet, from its link layer down to UDP or TCP.

use std::net::{IpAddr, Ipv4Addr, SocketAddr};
use std::time::Duration;

use etherparse::{Ipv6ExtensionSlice, LaxIpSlice, TcpSlice, UdpSlice};

use super::exported;
use super::fragments::{Fragment, Fragments};
use super::layers::{self, ETHER_TYPES, Inner, LINKS, PORTS, PROTOCOLS, row};
use super::tcp::{Segment, Streams};
use crate::input::protocol::{hep, proxy, sip};
use crate::input::record::{Frame, Transport};
use crate::input::sink::{Route, Sink};
use crate::limits::Limits;
use crate::sip::start_line::candidates;

const NOBODY: SocketAddr = SocketAddr::new(IpAddr::V4(Ipv4Addr::UNSPECIFIED), 0);

/// Layers in one packet.
const DEEPEST: u8 = 32;

const TCP: u8 = 6;
const UDP: u8 = 17;
const ESP: u8 = 50;
const SCTP: u8 = 132;

pub struct Decoder {
    pub sink: Sink,
    fragments: Fragments,
    streams: Streams,
    /// The packet at hand, with the innermost addresses found so far.
    frame: Frame,
    depth: u8,
}

impl Decoder {
    pub fn new(limits: &Limits) -> Self {
        let frame = Frame { number: 0, time: Duration::ZERO, source: NOBODY, destination: NOBODY };
        Self {
            sink: Sink::new(limits),
            fragments: Fragments::default(),
            streams: Streams::default(),
            frame,
            depth: 0,
        }
    }

    pub fn finish(&mut self) {
        self.fragments.give_up(u64::MAX, &mut self.sink);
        self.streams.give_up(u64::MAX, &mut self.sink);
    }

    /// Returns the last packet.
    pub fn last_frame(&self) -> Frame {
        self.frame
    }

    /// Gives the unfinished TCP streams and datagrams to the decoder of the `next` file.
    pub fn hand_over(&mut self, next: &mut Self) {
        self.streams.prepare_for_next_file();
        self.fragments.prepare_for_next_file();
        next.streams = std::mem::take(&mut self.streams);
        next.fragments = std::mem::take(&mut self.fragments);
    }

    /// Counts a record that is no packet, but that Wireshark numbers as a frame.
    pub fn record(&mut self) {
        self.frame.number += 1;
    }

    /// `link` is a LINKTYPE number.
    pub fn packet(&mut self, link: i32, time: Duration, data: &[u8]) {
        self.frame =
            Frame { number: self.frame.number + 1, time, source: NOBODY, destination: NOBODY };
        self.depth = 0;
        self.streams.skip_old_gaps(time, &mut self.sink);
        if self.layer(Inner::Link(link, data)).is_none() {
            self.sink.skipped.cut_packets += 1;
            self.sink.lost(
                self.route(Transport::Other),
                data,
                "its packet is malformed, or was not captured whole",
            );
        }
    }

    /// Like all that follow, it returns `None` if the packet is cut or malformed.
    fn layer(&mut self, inner: Inner<'_>) -> Option<()> {
        self.depth = Some(self.depth + 1).filter(|&depth| depth <= DEEPEST)?;
        let (peel, data) = match inner {
            Inner::Nothing => return Some(()),
            Inner::Ip(data) => return self.ip(data),
            Inner::Link(exported::LINK, data) => return self.exported(data),
            Inner::Protocol(UDP, data) => return self.udp(data),
            Inner::Protocol(TCP, data) => return self.tcp(data),
            Inner::Protocol(ESP, data) => return self.esp(data),
            Inner::Link(link, data) => (row(LINKS, link), data),
            Inner::EtherType(kind, data) => (row(ETHER_TYPES, kind), data),
            Inner::Protocol(number, data) => (row(PROTOCOLS, number), data),
        };
        match (peel, inner) {
            (Some(peel), _) => return self.layer(peel(data)?),
            (None, Inner::Link(link, _)) => self.unsupported(&format!("link type {link}"), data),
            (None, Inner::EtherType(0, _)) => self.unsupported("an unknown payload of MPLS", data),
            (None, Inner::EtherType(kind, _)) => {
                self.unsupported(&format!("EtherType {kind:#06x}"), data)
            }
            (None, Inner::Protocol(SCTP, _)) => {
                self.unknown(data, || "SCTP (IP protocol 132)".into())
            }
            (None, Inner::Protocol(number, _)) => {
                self.unknown(data, || format!("IP protocol {number}"))
            }
            (None, _) => {}
        }
        Some(())
    }

    fn route(&self, transport: Transport) -> Route {
        Route { frame: self.frame, transport }
    }

    fn unsupported(&mut self, name: &str, data: &[u8]) {
        self.sink.unsupported(self.route(Transport::Other), name, data);
    }

    /// Accounts for the `data` of a protocol that mostly carries other things.
    fn unknown(&mut self, data: &[u8], name: impl Fn() -> String) {
        match candidates(data).next() {
            Some(_) => self.unsupported(&name(), data),
            None => self.sink.pass_over(
                self.route(Transport::Other),
                data,
                "it is in a packet of no known protocol",
            ),
        }
    }

    fn ip(&mut self, data: &[u8]) -> Option<()> {
        let (packet, None) = LaxIpSlice::from_slice(data).ok()? else { return None };
        let addresses = (packet.source_addr(), packet.destination_addr());
        (self.frame.source, self.frame.destination) =
            ((addresses.0, 0).into(), (addresses.1, 0).into());
        let payload = Some(packet.payload()).filter(|payload| !payload.incomplete)?;
        let protocol = payload.ip_number.0;
        if !payload.fragmented {
            return self.layer(Inner::Protocol(protocol, payload.payload));
        }
        let (id, offset, more) = match &packet {
            LaxIpSlice::Ipv4(packet) => {
                let header = packet.header();
                (header.identification().into(), header.fragments_offset(), header.more_fragments())
            }
            LaxIpSlice::Ipv6(packet) => {
                packet.extensions().clone().into_iter().find_map(|extension| match extension {
                    Ipv6ExtensionSlice::Fragment(header) => Some((
                        header.identification(),
                        header.fragment_offset(),
                        header.more_fragments(),
                    )),
                    _ => None,
                })?
            }
        };
        let fragment = Fragment {
            offset: usize::from(offset.value()) * 8,
            more,
            data: payload.payload,
            route: self.route(Transport::Other),
        };
        match self.fragments.add((addresses, id, protocol), &fragment, &mut self.sink) {
            Some(datagram) => self.layer(Inner::Protocol(protocol, &datagram)),
            None => Some(()),
        }
    }

    fn esp(&mut self, data: &[u8]) -> Option<()> {
        if let Some(inner) = layers::clear_esp(data) {
            return self.layer(inner);
        }
        self.sink.skipped.esp_packets += 1;
        self.sink.pass_over(
            self.route(Transport::Other),
            data,
            "it is in ESP whose trailer makes no sense",
        );
        Some(())
    }

    fn tcp(&mut self, data: &[u8]) -> Option<()> {
        let tcp = TcpSlice::from_slice(data).ok()?;
        self.frame.source.set_port(tcp.source_port());
        self.frame.destination.set_port(tcp.destination_port());
        let (syn, fin, rst) = (tcp.syn(), tcp.fin(), tcp.rst());
        let sequence = tcp.sequence_number().wrapping_add(syn.into());
        let acknowledgement = tcp.ack().then(|| tcp.acknowledgment_number());
        self.streams.add(
            &Segment {
                frame: self.frame,
                sequence,
                acknowledgement,
                data: tcp.payload(),
                syn,
                fin,
                rst,
            },
            &mut self.sink,
        );
        Some(())
    }

    fn udp(&mut self, data: &[u8]) -> Option<()> {
        let udp = UdpSlice::from_slice(data).ok()?;
        let (from, to, data) = (udp.source_port(), udp.destination_port(), udp.payload());
        self.frame.source.set_port(from);
        self.frame.destination.set_port(to);
        let (route, data) =
            (self.route(Transport::Udp), &data[proxy::header(data).unwrap_or_default()..]);
        if sip::datagram(route, data, &mut self.sink) || hep::datagram(route, data, &mut self.sink)
        {
            return Some(());
        }
        match [to, from].into_iter().find_map(|port| row(PORTS, port)?(data)) {
            Some(inner) => return self.layer(inner),
            None => self.unknown(data, || format!("an unknown protocol on UDP port {to}")),
        }
        Some(())
    }

    fn exported(&mut self, data: &[u8]) -> Option<()> {
        match exported::read(data, &mut self.frame)? {
            ("ip" | "ipv6", pdu) => return self.layer(Inner::Ip(pdu)),
            ("udp", pdu) => return self.udp(pdu),
            ("tcp", pdu) => return self.tcp(pdu),
            ("sip", pdu) => self.streams.add_exported_message(
                self.route(Transport::Exported),
                pdu,
                &mut self.sink,
            ),
            (_, piece) => self.streams.add_exported_piece(self.frame, piece, &mut self.sink),
        }
        Some(())
    }
}
