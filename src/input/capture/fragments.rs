//! IP datagrams from their fragments.

use std::collections::{BTreeMap, HashMap};
use std::hash::BuildHasher;
use std::net::IpAddr;
use std::time::Duration;

use crate::input::sink::{Route, Sink};

/// When this much is held, the older half of the datagrams is given up.
const BUDGET: usize = 8 << 20;
/// What holding a datagram or a fragment costs beyond its octets.
const OVERHEAD: usize = 384;
const MOST_PIECES: usize = 256;
/// After this, an identification stands for another datagram.
const LIFETIME: Duration = Duration::from_secs(60);

/// The addresses, the identification and the protocol.
type Key = ((IpAddr, IpAddr), u32, u8);

pub struct Fragment<'f> {
    pub offset: usize,
    pub more: bool,
    pub data: &'f [u8],
    pub route: Route,
}

struct Datagram {
    /// Where its first fragment was.
    route: Route,
    pieces: BTreeMap<usize, Vec<u8>>,
    length: Option<usize>,
    /// The hashes of its fragments, in the order of their coming.
    seen: Vec<u64>,
    /// Those of the last whole datagram with this key. A mirror port shows each fragment twice.
    before: Vec<u64>,
}

impl Datagram {
    fn new(route: Route, before: Vec<u64>) -> Self {
        Self { route, pieces: BTreeMap::new(), length: None, seen: Vec::new(), before }
    }

    fn cost(&self) -> usize {
        OVERHEAD
            + 8 * self.before.len()
            + self.pieces.values().map(|piece| piece.len() + OVERHEAD).sum::<usize>()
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

    /// Counts it as lost, unless it only repeats the one before.
    fn give_up(self, sink: &mut Sink) -> Vec<u64> {
        if self.seen.iter().any(|hash| !self.before.contains(hash)) {
            sink.skipped.incomplete_datagrams += 1;
            let octets: Vec<u8> = self.pieces.into_values().flatten().collect();
            sink.lost(self.route, &octets, "the capture lacks a fragment of its datagram");
        }
        self.before
    }
}

#[derive(Default)]
pub struct Fragments {
    datagrams: HashMap<Key, Datagram>,
    held: usize,
}

impl Fragments {
    /// Returns the datagram once it is whole.
    pub fn add(&mut self, key: Key, fragment: &Fragment<'_>, sink: &mut Sink) -> Option<Vec<u8>> {
        let (route, hash) =
            (fragment.route, self.datagrams.hasher().hash_one((fragment.offset, fragment.data)));
        let known = self.datagrams.remove(&key).inspect(|datagram| self.held -= datagram.cost());
        let mut datagram = known.unwrap_or_else(|| Datagram::new(route, Vec::new()));
        let contradicts =
            datagram.pieces.get(&fragment.offset).is_some_and(|piece| piece != fragment.data);
        if route.frame.time.abs_diff(datagram.route.frame.time) > LIFETIME {
            datagram.give_up(sink);
            datagram = Datagram::new(route, Vec::new());
        } else if contradicts || datagram.pieces.len() == MOST_PIECES {
            datagram = Datagram::new(route, datagram.give_up(sink));
        }
        // A datagram that is sent again starts as it did before. Any other repeat is an echo.
        let is_echo = datagram.pieces.is_empty()
            && datagram.before.iter().skip(1).any(|&before| before == hash);
        if !is_echo && datagram.pieces.insert(fragment.offset, fragment.data.to_vec()).is_none() {
            datagram.route = if datagram.seen.is_empty() { route } else { datagram.route };
            datagram.seen.push(hash);
            datagram.length = datagram
                .length
                .or((!fragment.more).then_some(fragment.offset + fragment.data.len()));
        }
        let whole = datagram.whole();
        if whole.is_some() {
            datagram = Datagram::new(route, datagram.seen);
        }
        self.held += datagram.cost();
        self.datagrams.insert(key, datagram);
        if self.held > BUDGET {
            self.give_up(
                super::median(self.datagrams.values().map(|datagram| datagram.route.frame.number)),
                sink,
            );
        }
        whole
    }

    /// Readies the datagrams to go on in the next file of a rotated capture, which numbers its frames anew.
    pub fn prepare_for_next_file(&mut self) {
        for datagram in self.datagrams.values_mut() {
            datagram.route.frame.number = 1;
        }
    }

    /// Gives up the datagrams that began no later than frame `number`.
    pub fn give_up(&mut self, number: u64, sink: &mut Sink) {
        let old = self.datagrams.extract_if(|_, datagram| datagram.route.frame.number <= number);
        let mut old: Vec<Datagram> = old.map(|(_, datagram)| datagram).collect();
        old.sort_by_key(|datagram| datagram.route.frame.number);
        for datagram in old {
            self.held -= datagram.cost();
            datagram.give_up(sink);
        }
    }
}
