//! One packet, from its link layer down to UDP or TCP.

use std::net::{Ipv4Addr, SocketAddr};
use std::time::Duration;

use etherparse::{IpNumber, Ipv6ExtensionSlice, LaxIpSlice, TcpSlice, UdpSlice};

use super::fragments::{Fragment, Fragments};
use super::tcp::{Segment, Streams};
use crate::input::protocol::sip;
use crate::input::record::{Frame, Transport};
use crate::input::sink::{Route, Sink};
use crate::limits::Limits;

const NOBODY: SocketAddr = SocketAddr::new(std::net::IpAddr::V4(Ipv4Addr::UNSPECIFIED), 0);

const GTP_U: u16 = 2152;
const VXLAN: u16 = 4789;
const ESP_IN_UDP: u16 = 4500;

/// Tunnels within tunnels.
const DEEPEST: u8 = 8;

pub struct Decoder {
    pub sink: Sink,
    fragments: Fragments,
    streams: Streams,
    /// The packet at hand, with the innermost addresses found so far.
    frame: Frame,
}

impl Decoder {
    pub fn new(limits: &Limits) -> Self {
        let frame = Frame { number: 0, time: Duration::ZERO, source: NOBODY, destination: NOBODY };
        Self {
            sink: Sink::new(limits),
            fragments: Fragments::default(),
            streams: Streams::default(),
            frame,
        }
    }

    pub fn finish(&mut self) {
        self.fragments.give_up(u64::MAX, &mut self.sink);
        self.streams.give_up(u64::MAX, &mut self.sink);
    }

    /// Counts a record that is no packet, but that Wireshark numbers as a frame.
    pub fn record(&mut self) {
        self.frame.number += 1;
    }

    /// `link` is a LINKTYPE number.
    pub fn packet(&mut self, link: i32, time: Duration, data: &[u8]) {
        self.frame =
            Frame { number: self.frame.number + 1, time, source: NOBODY, destination: NOBODY };
        let whole = match link {
            1 => self.ether_type(data, 12, 14, 0),
            113 => self.ether_type(data, 14, 16, 0),
            276 => self.ether_type(data, 0, 20, 0),
            12 | 14 | 101 | 228 | 229 => self.ip(data, 0),
            0 | 108 => data.get(4..).and_then(|packet| self.ip(packet, 0)),
            _ => self.unsupported(data),
        };
        if whole.is_none() {
            self.sink.skipped.cut_packets += 1;
            self.sink.lost(
                self.route(Transport::Other),
                data,
                "its packet is malformed, or was not captured whole",
            );
        }
    }

    fn route(&self, transport: Transport) -> Route {
        Route { frame: self.frame, transport }
    }

    fn unsupported(&mut self, data: &[u8]) -> Option<()> {
        self.sink.skipped.unsupported_packets += 1;
        self.pass_over(data)
    }

    fn pass_over(&mut self, data: &[u8]) -> Option<()> {
        self.sink.pass_over(
            self.route(Transport::Other),
            data,
            "it is in a packet of no known protocol",
        );
        Some(())
    }

    /// Goes on from a header of `length` octets with an EtherType `at`. Like all that follow, it
    /// returns `None` if the packet is cut or malformed.
    fn ether_type(&mut self, data: &[u8], at: usize, length: usize, depth: u8) -> Option<()> {
        let payload = data.get(length..).filter(|_| depth < DEEPEST)?;
        match u16::from_be_bytes([data[at], data[at + 1]]) {
            0x0800 | 0x86DD => self.ip(payload, depth),
            0x8100 | 0x88A8 | 0x9100 => self.ether_type(payload, 2, 4, depth + 1),
            0x8847 | 0x8848 | 0x8864 => self.unsupported(payload),
            _ => self.pass_over(payload),
        }
    }

    fn ip(&mut self, data: &[u8], depth: u8) -> Option<()> {
        let (packet, None) = LaxIpSlice::from_slice(data).ok()? else { return None };
        let addresses = (packet.source_addr(), packet.destination_addr());
        (self.frame.source, self.frame.destination) =
            ((addresses.0, 0).into(), (addresses.1, 0).into());
        let payload =
            Some(packet.payload()).filter(|payload| !payload.incomplete && depth < DEEPEST)?;
        if !payload.fragmented {
            return self.transport(payload.ip_number, payload.payload, depth);
        }
        let (id, offset, more) = match &packet {
            LaxIpSlice::Ipv4(packet) => (
                packet.header().identification().into(),
                packet.header().fragments_offset(),
                packet.header().more_fragments(),
            ),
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
        match self.fragments.add((addresses, id, payload.ip_number.0), &fragment, &mut self.sink) {
            Some(datagram) => self.transport(payload.ip_number, &datagram, depth),
            None => Some(()),
        }
    }

    fn transport(&mut self, protocol: IpNumber, data: &[u8], depth: u8) -> Option<()> {
        match protocol {
            IpNumber::UDP => {
                let udp = UdpSlice::from_slice(data).ok()?;
                self.set_ports(udp.source_port(), udp.destination_port());
                return self.udp(udp.payload(), depth);
            }
            IpNumber::TCP => {
                let tcp = TcpSlice::from_slice(data).ok()?;
                self.set_ports(tcp.source_port(), tcp.destination_port());
                let (syn, fin, rst) = (tcp.syn(), tcp.fin(), tcp.rst());
                let sequence = tcp.sequence_number().wrapping_add(syn.into());
                let segment =
                    Segment { frame: self.frame, sequence, data: tcp.payload(), syn, fin, rst };
                self.streams.add(&segment, &mut self.sink);
            }
            IpNumber::IPV4 | IpNumber::IPV6 => return self.ip(data, depth + 1),
            IpNumber::ENCAPSULATING_SECURITY_PAYLOAD => {
                self.sink.skipped.esp_packets += 1;
                return self.pass_over(data);
            }
            // An error message quotes a packet that the capture has too.
            IpNumber::ICMP | IpNumber::IPV6_ICMP => {}
            IpNumber::SCTP | IpNumber::GRE => return self.unsupported(data),
            _ => return self.pass_over(data),
        }
        Some(())
    }

    fn set_ports(&mut self, source: u16, destination: u16) {
        self.frame.source.set_port(source);
        self.frame.destination.set_port(destination);
    }

    fn udp(&mut self, data: &[u8], depth: u8) -> Option<()> {
        let frame = self.frame;
        let uses = |port: u16| frame.source.port() == port || frame.destination.port() == port;
        match data {
            [0x30..=0x37, 0xFF, ..] if uses(GTP_U) => self.ip(gtp_payload(data)?, depth + 1),
            [0x08, _, _, _, _, _, _, _, inner @ ..] if uses(VXLAN) => {
                self.ether_type(inner, 12, 14, depth + 1)
            }
            _ if sip::datagram(self.route(Transport::Udp), data, &mut self.sink) => Some(()),
            // Four zero octets mark key exchange instead (RFC 3948).
            [a, b, c, d, ..] if uses(ESP_IN_UDP) && [*a, *b, *c, *d] != [0; 4] => {
                self.transport(IpNumber::ENCAPSULATING_SECURITY_PAYLOAD, data, depth)
            }
            _ => self.pass_over(data),
        }
    }
}

/// What follows the header of a G-PDU and its extension headers (TS 29.281).
fn gtp_payload(data: &[u8]) -> Option<&[u8]> {
    const ANY_OPTION: u8 = 0x07;
    const EXTENSION: u8 = 0x04;
    let mut end = if data[0] & ANY_OPTION == 0 { 8 } else { 12 };
    while data[0] & EXTENSION != 0 && *data.get(end - 1)? != 0 {
        end += 4 * usize::from(*data.get(end).filter(|&&length| length > 0)?);
    }
    data.get(end..)
}
