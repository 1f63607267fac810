//! One packet, from its link layer down to UDP or TCP.

use std::net::{IpAddr, SocketAddr};
use std::time::Duration;

use etherparse::{IpNumber, Ipv6ExtensionSlice, LaxIpSlice, TcpSlice, UdpSlice};
use memchr::memmem;

use super::fragments::{Fragment, Fragments};
use super::tcp::Streams;
use super::{Captured, Frame, Harvest};
use crate::Limits;
use crate::sip::start_line::StartLine;

const GTP_U: u16 = 2152;
const VXLAN: u16 = 4789;
const ESP_IN_UDP: u16 = 4500;

/// Tunnels within tunnels.
const DEEPEST: u8 = 8;

pub struct Decoder {
    pub harvest: Harvest,
    fragments: Fragments,
    streams: Streams,
    number: u64,
    time: Duration,
}

impl Decoder {
    pub fn new(limits: &Limits) -> Self {
        Self {
            harvest: Harvest::default(),
            fragments: Fragments::default(),
            streams: Streams::new(limits),
            number: 0,
            time: Duration::ZERO,
        }
    }

    pub fn finish(&mut self) {
        self.harvest.skipped.incomplete_datagrams += self.fragments.finish();
        self.streams.finish(&mut self.harvest);
    }

    /// Counts a record that is no packet, but that Wireshark numbers as a frame.
    pub fn record(&mut self) {
        self.number += 1;
    }

    /// `link` is a LINKTYPE number.
    pub fn packet(&mut self, link: i32, time: Duration, data: &[u8]) {
        (self.number, self.time) = (self.number + 1, time);
        let whole = match link {
            1 => self.ether_type(data, 12, 14, 0),
            113 => self.ether_type(data, 14, 16, 0),
            276 => self.ether_type(data, 0, 20, 0),
            12 | 14 | 101 | 228 | 229 => self.ip(data, 0),
            0 | 108 => data.get(4..).and_then(|packet| self.ip(packet, 0)),
            _ => self.unsupported(),
        };
        self.harvest.skipped.cut_packets += u64::from(whole.is_none());
    }

    fn unsupported(&mut self) -> Option<()> {
        self.harvest.skipped.unsupported_packets += 1;
        Some(())
    }

    /// Goes on from a header of `length` octets with an EtherType `at`. Like all that follow, it
    /// returns `None` if the packet is cut or malformed.
    fn ether_type(&mut self, data: &[u8], at: usize, length: usize, depth: u8) -> Option<()> {
        let payload = data.get(length..).filter(|_| depth < DEEPEST)?;
        match u16::from_be_bytes([data[at], data[at + 1]]) {
            0x0800 | 0x86DD => self.ip(payload, depth),
            0x8100 | 0x88A8 | 0x9100 => self.ether_type(payload, 2, 4, depth + 1),
            0x8847 | 0x8848 | 0x8864 => self.unsupported(),
            _ => Some(()),
        }
    }

    fn ip(&mut self, data: &[u8], depth: u8) -> Option<()> {
        let (packet, None) = LaxIpSlice::from_slice(data).ok()? else { return None };
        let payload =
            Some(packet.payload()).filter(|payload| !payload.incomplete && depth < DEEPEST)?;
        let addresses = (packet.source_addr(), packet.destination_addr());
        if !payload.fragmented {
            return self.transport(addresses, payload.ip_number, payload.payload, depth);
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
            time: self.time,
        };
        match self.fragments.add(
            (addresses, id, payload.ip_number.0),
            &fragment,
            &mut self.harvest.skipped.incomplete_datagrams,
        ) {
            Some(datagram) => self.transport(addresses, payload.ip_number, &datagram, depth),
            None => Some(()),
        }
    }

    fn transport(
        &mut self,
        (source, destination): (IpAddr, IpAddr),
        protocol: IpNumber,
        data: &[u8],
        depth: u8,
    ) -> Option<()> {
        let (number, time) = (self.number, self.time);
        let frame = |from: u16, to: u16| Frame {
            number,
            time,
            source: SocketAddr::new(source, from),
            destination: SocketAddr::new(destination, to),
        };
        match protocol {
            IpNumber::UDP => {
                let udp = UdpSlice::from_slice(data).ok()?;
                return self.udp(
                    frame(udp.source_port(), udp.destination_port()),
                    udp.payload(),
                    depth,
                );
            }
            IpNumber::TCP => {
                let tcp = TcpSlice::from_slice(data).ok()?;
                let frame = frame(tcp.source_port(), tcp.destination_port());
                self.streams.segment(
                    frame,
                    tcp.sequence_number(),
                    tcp.syn(),
                    tcp.payload(),
                    &mut self.harvest,
                );
            }
            IpNumber::IPV4 | IpNumber::IPV6 => return self.ip(data, depth + 1),
            IpNumber::ENCAPSULATING_SECURITY_PAYLOAD => self.harvest.skipped.esp_packets += 1,
            IpNumber::SCTP | IpNumber::GRE => return self.unsupported(),
            _ => {}
        }
        Some(())
    }

    fn udp(&mut self, frame: Frame, data: &[u8], depth: u8) -> Option<()> {
        let uses = |port: u16| frame.source.port() == port || frame.destination.port() == port;
        match data {
            _ if StartLine::read(data.trim_ascii_start()).is_some() => {
                self.harvest
                    .messages
                    .push_back(Captured { frame, octets: data.trim_ascii_start().to_vec() });
            }
            [0x30..=0x37, 0xFF, ..] if uses(GTP_U) => {
                return self.ip(gtp_payload(data)?, depth + 1);
            }
            [0x08, _, _, _, _, _, _, _, inner @ ..] if uses(VXLAN) => {
                return self.ether_type(inner, 12, 14, depth + 1);
            }
            // Four zero octets mark key exchange instead (RFC 3948).
            [a, b, c, d, ..] if uses(ESP_IN_UDP) && [*a, *b, *c, *d] != [0; 4] => {
                self.harvest.skipped.esp_packets += 1
            }
            // A malformed start line, or SIP inside some other protocol.
            _ if ["SIP/2.0", "sip/2.0"]
                .iter()
                .any(|version| memmem::find(data, version.as_bytes()).is_some()) =>
            {
                return None;
            }
            _ => {}
        }
        Some(())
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
