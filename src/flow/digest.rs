//! Digests of identifiers, and the maps that they are the keys of.

use std::collections::HashMap;
use std::hash::{BuildHasher, BuildHasherDefault, Hash, Hasher};
use std::sync::LazyLock;

use foldhash::quality::RandomState;

/// The seed is random, so that a sender cannot choose values that collide. All threads share it.
static SEED: LazyLock<RandomState> = LazyLock::new(RandomState::default);

/// Stands for a value where only equality matters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Digest(u64);

impl Digest {
    pub fn of(value: impl Hash) -> Self {
        Self(SEED.hash_one(value))
    }

    pub fn to_octets(self) -> [u8; 8] {
        self.0.to_ne_bytes()
    }
}

/// A map that does not hash its keys a second time.
pub type DigestMap<V> = HashMap<Digest, V, BuildHasherDefault<DigestHasher>>;

#[derive(Default)]
pub struct DigestHasher(u64);

impl Hasher for DigestHasher {
    fn write(&mut self, octets: &[u8]) {
        self.0 = u64::from_ne_bytes(octets.try_into().unwrap_or_default());
    }

    fn finish(&self) -> u64 {
        self.0
    }
}

/// A set that keeps at least its last 50,000 members, and at most twice as many.
#[derive(Default)]
pub struct RecentSet {
    newer: DigestMap<()>,
    older: DigestMap<()>,
}

impl RecentSet {
    const GENERATION: usize = 50_000;

    /// Adds `value`, and returns whether it is new.
    pub fn insert(&mut self, value: impl Hash) -> bool {
        if self.newer.len() == Self::GENERATION {
            std::mem::swap(&mut self.newer, &mut self.older);
            self.newer.clear();
        }
        let digest = Digest::of(value);
        self.newer.insert(digest, ()).is_none() && !self.older.contains_key(&digest)
    }

    pub fn is_empty(&self) -> bool {
        self.newer.is_empty()
    }

    pub fn contains(&self, value: impl Hash) -> bool {
        let digest = Digest::of(value);
        self.newer.contains_key(&digest) || self.older.contains_key(&digest)
    }
}
