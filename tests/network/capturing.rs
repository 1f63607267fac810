//! What capturing does to traffic.

use std::collections::HashMap;

use crate::common::exchange::{Hop, timed_packets};
use crate::common::traffic::{ipv4, udp};
use crate::traffic::{Dice, LAST_SERVER};

#[derive(Clone, Copy, Debug, Default)]
pub struct Conditions {
    pub over_tcp: bool,
    pub loss_percent: u32,
    pub repeat_percent: u32,
    /// A packet is written to the file up to this many milliseconds late, with its true time.
    pub max_delay: u32,
    pub taps: Taps,
    /// By how many milliseconds the clock of the second tap is ahead.
    pub skew: i32,
    /// Whether the taps are merged into one file.
    pub is_merged: bool,
    /// After how many packets a tap starts a new file.
    pub rotation: Option<usize>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Taps {
    #[default]
    One,
    /// One sees the clients' side, and one the rest.
    AccessAndCore,
    /// One is at each function, so that both see what passes between the two.
    AtEachFunction,
}

/// An IP packet and its time in milliseconds.
type Packet = (u32, Vec<u8>);

/// Returns the files with their names, the last one first.
pub fn capture(
    messages: &[(u32, Hop)],
    conditions: Conditions,
    dice: &mut Dice,
) -> Vec<(String, Vec<u8>)> {
    let is_access = |hop: &Hop| hop.from.max(hop.to) > LAST_SERVER;
    let is_at = |host: u16, hop: &Hop| hop.from == host || hop.to == host;
    let mut tap = |sees: &dyn Fn(&Hop) -> bool, skew: i32| {
        let seen = messages.iter().filter(|(_, hop)| sees(hop));
        let seen: Vec<(u32, &Hop)> =
            seen.map(|(time, hop)| (time.saturating_add_signed(skew), hop)).collect();
        let packets = if conditions.over_tcp { over_tcp(&seen) } else { over_udp(&seen) };
        lose_and_repeat(packets, conditions, dice)
    };
    let mut taps = match conditions.taps {
        Taps::One => vec![tap(&|_| true, 0)],
        Taps::AccessAndCore => {
            vec![tap(&is_access, 0), tap(&|hop| !is_access(hop), conditions.skew)]
        }
        Taps::AtEachFunction => {
            vec![tap(&|hop| is_at(2, hop), 0), tap(&|hop| is_at(3, hop), conditions.skew)]
        }
    };
    if conditions.is_merged {
        taps = vec![taps.concat()];
    }
    let mut files = Vec::new();
    for (name, mut packets) in ["first", "second"].into_iter().zip(taps) {
        packets.sort_by_key(|(time, _)| *time);
        packets.sort_by_cached_key(|(time, _)| time + dice.below(conditions.max_delay + 1));
        for (index, piece) in packets.chunks(conditions.rotation.unwrap_or(usize::MAX)).enumerate()
        {
            files.insert(0, (format!("{name}{index}.pcap"), timed_packets(piece.iter().cloned())));
        }
    }
    files
}

fn lose_and_repeat(packets: Vec<Packet>, conditions: Conditions, dice: &mut Dice) -> Vec<Packet> {
    let mut kept = Vec::new();
    for (time, packet) in packets {
        if dice.percent(conditions.repeat_percent) {
            kept.push((time + dice.below(600), packet.clone()));
        }
        if !dice.percent(conditions.loss_percent) {
            kept.push((time, packet));
        }
    }
    kept
}

fn between(from: u16, to: u16, mut packet: Vec<u8>) -> Vec<u8> {
    packet[14..16].copy_from_slice(&(0x200 + from).to_be_bytes());
    packet[18..20].copy_from_slice(&(0x200 + to).to_be_bytes());
    packet
}

fn over_udp(messages: &[(u32, &Hop)]) -> Vec<Packet> {
    let packet = |hop: &Hop| between(hop.from, hop.to, ipv4(17, 0, &udp(5060, &hop.octets)));
    messages.iter().map(|&(time, hop)| (time, packet(hop))).collect()
}

/// One connection for each pair of hosts. Each message is acknowledged.
fn over_tcp(messages: &[(u32, &Hop)]) -> Vec<Packet> {
    const SYN: u8 = 0x02;
    const ACK: u8 = 0x10;
    let mut next_sequence: HashMap<(u16, u16), u32> = HashMap::new();
    let mut packets = Vec::new();
    for &(time, hop) in messages {
        let is_new = !next_sequence.contains_key(&(hop.from, hop.to));
        let mut send = |from: u16, to: u16, flags: u8, data: &[u8]| {
            let acknowledged = *next_sequence.entry((to, from)).or_insert(1000);
            let sequence = next_sequence.entry((from, to)).or_insert(1000);
            let ports: [u16; 2] = if from < to { [5060, 40_000] } else { [40_000, 5060] };
            let mut segment = ports.map(u16::to_be_bytes).concat();
            segment.extend([*sequence, acknowledged].map(u32::to_be_bytes).concat());
            segment.extend([0x50, flags, 0xFF, 0xFF, 0, 0, 0, 0]);
            segment.extend(data);
            *sequence += data.len() as u32 + u32::from(flags & SYN != 0);
            packets.push((time, between(from, to, ipv4(6, 0, &segment))));
        };
        if is_new {
            send(hop.from, hop.to, SYN, b"");
            send(hop.to, hop.from, SYN | ACK, b"");
        }
        for piece in hop.octets.chunks(1400) {
            send(hop.from, hop.to, ACK, piece);
        }
        send(hop.to, hop.from, ACK, b"");
    }
    packets
}
