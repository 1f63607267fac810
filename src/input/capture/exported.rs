//! The PDUs that Wireshark exports (LINKTYPE_WIRESHARK_UPPER_PDU): tags, then what a dissector read.

use std::net::{IpAddr, SocketAddr};

use super::layers::word;
use crate::input::record::Frame;

pub const LINK: i32 = 252;

/// The name of the PDU's dissector, and the PDU. Gives `frame` the addresses in the tags.
pub fn read<'p>(mut data: &'p [u8], frame: &mut Frame) -> Option<(&'p str, &'p [u8])> {
    let mut name = "";
    loop {
        let (tag, (value, rest)) =
            (word(data, 0)?, data.get(4..)?.split_at_checked(word(data, 2)?.into())?);
        // Of each pair of tags, the first is the source's.
        let end: &mut SocketAddr =
            if matches!(tag, 20 | 22 | 25) { &mut frame.source } else { &mut frame.destination };
        match tag {
            0 => return Some((name, rest)),
            12..=14 => name = str::from_utf8(value).ok()?.trim_end_matches('\0'),
            20 | 21 => end.set_ip(IpAddr::from(*value.first_chunk::<4>()?)),
            22 | 23 => end.set_ip(IpAddr::from(*value.first_chunk::<16>()?)),
            25 | 26 => end.set_port(word(value, 2)?),
            _ => {}
        }
        data = rest;
    }
}
