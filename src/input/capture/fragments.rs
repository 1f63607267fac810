//! IP datagrams from their fragments.

use std::collections::{BTreeMap, HashMap};
use std::net::IpAddr;
use std::time::Duration;

/// When this much is held, the older half of the datagrams is given up.
const BUDGET: usize = 8 << 20;
/// What holding a fragment costs beyond its octets.
const OVERHEAD: usize = 512;
const MOST_PIECES: usize = 256;
/// After this, an identification stands for another datagram.
const LIFETIME: Duration = Duration::from_secs(60);

/// The addresses, the identification and the protocol.
type Key = ((IpAddr, IpAddr), u32, u8);

pub struct Fragment<'f> {
    pub offset: usize,
    pub more: bool,
    pub data: &'f [u8],
    pub time: Duration,
}

#[derive(Default)]
struct Datagram {
    pieces: BTreeMap<usize, Vec<u8>>,
    length: Option<usize>,
    began: Duration,
    /// Tells older from newer even where times are equal.
    serial: u64,
}

impl Datagram {
    fn cost(&self) -> usize {
        self.pieces.values().map(|piece| piece.len() + OVERHEAD).sum()
    }

    fn whole(&self) -> Option<Vec<u8>> {
        let reach = |end: usize, (&offset, piece): (&usize, &Vec<u8>)| {
            (offset <= end).then(|| end.max(offset + piece.len()))
        };
        let length = self.length.filter(|&length| {
            self.pieces.iter().try_fold(0, reach).is_some_and(|end| end >= length)
        })?;
        let mut whole: Vec<u8> = Vec::with_capacity(length);
        for (offset, piece) in &self.pieces {
            whole.extend(piece.iter().skip(whole.len() - offset));
        }
        whole.truncate(length);
        Some(whole)
    }
}

#[derive(Default)]
pub struct Fragments {
    datagrams: HashMap<Key, Datagram>,
    held: usize,
    serial: u64,
}

impl Fragments {
    /// Returns the datagram once it is whole. Counts in `lost` those that are given up.
    pub fn add(&mut self, key: Key, fragment: &Fragment<'_>, lost: &mut u64) -> Option<Vec<u8>> {
        let mut datagram = self.datagrams.remove(&key).unwrap_or_default();
        self.held -= datagram.cost();
        let contradicts =
            datagram.pieces.get(&fragment.offset).is_some_and(|piece| piece != fragment.data);
        if datagram.pieces.is_empty()
            || contradicts
            || fragment.time.abs_diff(datagram.began) > LIFETIME
            || datagram.pieces.len() == MOST_PIECES
        {
            *lost += u64::from(!datagram.pieces.is_empty());
            self.serial += 1;
            datagram =
                Datagram { began: fragment.time, serial: self.serial, ..Datagram::default() };
        }
        datagram.pieces.insert(fragment.offset, fragment.data.to_vec());
        datagram.length =
            datagram.length.or((!fragment.more).then_some(fragment.offset + fragment.data.len()));
        if let Some(whole) = datagram.whole() {
            return Some(whole);
        }
        self.held += datagram.cost();
        self.datagrams.insert(key, datagram);
        if self.held > BUDGET {
            let middle = super::median(self.datagrams.values().map(|datagram| datagram.serial));
            for (_, given_up) in self.datagrams.extract_if(|_, datagram| datagram.serial <= middle)
            {
                self.held -= given_up.cost();
                *lost += 1;
            }
        }
        None
    }

    /// Gives up all that are held, and returns how many.
    pub fn finish(&mut self) -> u64 {
        std::mem::take(self).datagrams.len() as u64
    }
}
