//! The blocks of a capture file, through pcap-parser.

use std::io::{self, Chain, Cursor, Read};
use std::sync::mpsc::{Receiver, Sender, channel};
use std::time::Duration;

use pcap_parser::traits::{PcapNGPacketBlock, PcapReaderIterator};
use pcap_parser::{Block, LegacyPcapReader, PcapBlockOwned, PcapError, PcapNGReader};

use super::packet::Decoder;

/// Room for the longest block. Capture tools cut a packet at 256 KiB.
const BUFFER: usize = 2 << 20;

/// How much of it is filled at a time. Filling it all would empty the processor's cache.
const READ: usize = 64 << 10;
/// More interfaces than any section has; bounds the memory for them.
const INTERFACES: usize = 65_536;

/// The type of a pcapng block that holds a packet, but that pcap-parser does not read.
const OBSOLETE_PACKET: u32 = 2;

pub fn is_pcapng(start: &[u8]) -> bool {
    start.starts_with(b"\n\r\r\n")
        && matches!(start.get(8..12), Some(b"\x1A\x2B\x3C\x4D" | b"\x4D\x3C\x2B\x1A"))
}

pub fn is_pcap(start: &[u8]) -> bool {
    matches!(
        start,
        [0xA1, 0xB2, 0xC3, 0xD4, ..]
            | [0xD4, 0xC3, 0xB2, 0xA1, ..]
            | [0xA1, 0xB2, 0x3C, 0x4D, ..]
            | [0x4D, 0x3C, 0xB2, 0xA1, ..]
            | [0x34, 0xCD, 0xB2, 0xA1, ..]
    )
}

/// pcap-parser wants the whole file header from its first read, which a pipe does not promise.
type Primed<R> = Chain<Cursor<Vec<u8>>, Watched<R>>;

/// It also drops the error of a read, so that is sent past it.
struct Watched<R>(R, Sender<io::Error>);

impl<R: Read> Read for Watched<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let length = buffer.len().min(READ);
        match self.0.read(&mut buffer[..length]) {
            Err(error) if error.kind() == io::ErrorKind::Interrupted => self.read(buffer),
            Err(error) => Err(self
                .1
                .send(error)
                .map_or_else(|unsent| unsent.0, |()| io::ErrorKind::Other.into())),
            read => read,
        }
    }
}

enum Blocks<R: Read> {
    Pcap(LegacyPcapReader<Primed<R>>),
    PcapNg(PcapNGReader<Primed<R>>),
}

#[derive(Clone, Copy)]
struct Interface {
    link: i32,
    ticks_per_second: u64,
    seconds_offset: i64,
}

impl Interface {
    fn time(self, ticks: u64) -> Duration {
        let nanoseconds = u128::from(ticks % self.ticks_per_second) * 1_000_000_000
            / u128::from(self.ticks_per_second);
        Duration::new(
            (ticks / self.ticks_per_second).saturating_add_signed(self.seconds_offset),
            nanoseconds as u32,
        )
    }
}

pub struct File<R: Read> {
    blocks: Blocks<R>,
    section: Section,
    errors: Receiver<io::Error>,
}

#[derive(Default)]
struct Section {
    interfaces: Vec<Interface>,
    big_endian: bool,
}

impl<R: Read> File<R> {
    /// `None` if its header cannot be read.
    pub fn open(mut reader: R) -> io::Result<Option<Self>> {
        let mut start: Vec<u8> = Vec::new();
        reader.by_ref().take(24).read_to_end(&mut start)?;
        if let Some(&length) =
            start.get(4..).and_then(<[u8]>::first_chunk).filter(|_| is_pcapng(&start))
        {
            let length = if start[8] == 0x1A {
                u32::from_be_bytes(length)
            } else {
                u32::from_le_bytes(length)
            };
            reader
                .by_ref()
                .take(u64::from(length).min(BUFFER as u64).saturating_sub(24))
                .read_to_end(&mut start)?;
        }
        let (sender, errors) = channel();
        let (is_ng, primed) =
            (is_pcapng(&start), Cursor::new(start).chain(Watched(reader, sender)));
        let blocks = match is_ng {
            true => PcapNGReader::new(BUFFER, primed).map(Blocks::PcapNg),
            false => LegacyPcapReader::new(BUFFER, primed).map(Blocks::Pcap),
        };
        Ok(blocks.ok().map(|blocks| Self { blocks, section: Section::default(), errors }))
    }

    /// Gives the next block to `decoder`. Returns whether more may follow.
    pub fn advance(&mut self, decoder: &mut Decoder) -> io::Result<bool> {
        let blocks: &mut dyn PcapReaderIterator = match &mut self.blocks {
            Blocks::Pcap(blocks) => blocks,
            Blocks::PcapNg(blocks) => blocks,
        };
        match blocks.next() {
            Ok((length, block)) => {
                take(&block, &mut self.section, decoder);
                blocks.consume_noshift(length);
            }
            Err(PcapError::Incomplete(_)) => blocks
                .refill()
                .map_err(|_| self.errors.try_recv().unwrap_or_else(io::Error::other))?,
            Err(error) => {
                decoder.sink.skipped.cut_packets += u64::from(!matches!(error, PcapError::Eof));
                return Ok(false);
            }
        }
        Ok(true)
    }
}

fn take(block: &PcapBlockOwned<'_>, section: &mut Section, decoder: &mut Decoder) {
    let Section { interfaces, big_endian } = section;
    let unknown = Interface { link: -1, ticks_per_second: 1, seconds_offset: 0 };
    let interface = |index: u32| interfaces.get(index as usize).copied().unwrap_or(unknown);
    match block {
        PcapBlockOwned::LegacyHeader(header) => {
            let ticks_per_second =
                if header.is_nanosecond_precision() { 1_000_000_000 } else { 1_000_000 };
            // The high bits of the field tell of a frame check sequence.
            interfaces.push(Interface {
                link: header.network.0 & 0xFFFF,
                ticks_per_second,
                seconds_offset: 0,
            });
        }
        PcapBlockOwned::Legacy(packet) => {
            let ticks = u64::from(packet.ts_sec) * interface(0).ticks_per_second
                + u64::from(packet.ts_usec);
            decoder.packet(interface(0).link, interface(0).time(ticks), packet.data);
        }
        PcapBlockOwned::NG(Block::SectionHeader(header)) => {
            *section = Section { interfaces: Vec::new(), big_endian: header.big_endian() };
        }
        PcapBlockOwned::NG(Block::InterfaceDescription(new)) if interfaces.len() < INTERFACES => {
            let (base, exponent) =
                (if new.if_tsresol < 0x80 { 10_u64 } else { 2 }, new.if_tsresol & 0x7F);
            let ticks_per_second = base.saturating_pow(exponent.into());
            interfaces.push(Interface {
                link: new.linktype.0,
                ticks_per_second,
                // pcap-parser reads this one option as little-endian in any section.
                seconds_offset: if *big_endian {
                    new.if_tsoffset.swap_bytes()
                } else {
                    new.if_tsoffset
                },
            });
        }
        PcapBlockOwned::NG(Block::EnhancedPacket(packet)) => {
            let (on, ticks) = (
                interface(packet.if_id),
                u64::from(packet.ts_high) << 32 | u64::from(packet.ts_low),
            );
            decoder.packet(on.link, on.time(ticks), packet.packet_data());
        }
        PcapBlockOwned::NG(Block::SimplePacket(packet)) => {
            decoder.packet(interface(0).link, Duration::ZERO, packet.packet_data())
        }
        PcapBlockOwned::NG(Block::Unknown(other))
            if [other.block_type, other.block_type.swap_bytes()].contains(&OBSOLETE_PACKET) =>
        {
            let number = |at: usize, length: usize| {
                let octets = other.data.get(at..at + length).unwrap_or_default().iter();
                let join = |number: u32, &octet: &u8| number << 8 | u32::from(octet);
                if *big_endian { octets.fold(0, join) } else { octets.rev().fold(0, join) }
            };
            let (on, ticks) =
                (interface(number(0, 2)), u64::from(number(4, 4)) << 32 | u64::from(number(8, 4)));
            let data = other.data.get(20..).and_then(|data| data.get(..number(12, 4) as usize));
            decoder.packet(on.link, on.time(ticks), data.unwrap_or_default())
        }
        PcapBlockOwned::NG(Block::SystemdJournalExport(_) | Block::Custom(_)) => decoder.record(),
        PcapBlockOwned::NG(_) => {}
    }
}
